// The memory that the page and its workers hold, from the browser's heap snapshots.
import type { Browser } from '@playwright/test';

interface Snapshot {
  readonly snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  readonly nodes: readonly number[];
}

/** Compiled code is left out: the browser goes on optimising for thousands of edits. */
function dataBytes({ snapshot: { meta }, nodes }: Snapshot): number {
  const [type, size] = ['type', 'self_size'].map((field) => meta.node_fields.indexOf(field));
  const code = meta.node_types[0].indexOf('code');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += meta.node_fields.length) {
    if (nodes[at + type] !== code) bytes += nodes[at + size];
  }
  return bytes;
}

/** In megabytes. Taking a snapshot collects the garbage first. */
export async function heapSize(browser: Browser): Promise<number> {
  const root = await browser.newBrowserCDPSession();
  const { targetInfos } = await root.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId, type } of targetInfos) {
    if (type !== 'page' && type !== 'worker') continue;
    const { sessionId } = await root.send('Target.attachToTarget', { targetId, flatten: false });
    const chunks: string[] = [];
    await new Promise<void>((resolve, reject) => {
      root.on('Target.receivedMessageFromTarget', (event) => {
        if (event.sessionId !== sessionId) return;
        const { id, params } = JSON.parse(event.message);
        if (params?.chunk) chunks.push(params.chunk);
        if (id) resolve();
      });
      const message = JSON.stringify({ id: 1, method: 'HeapProfiler.takeHeapSnapshot' });
      root.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
    // A worker that has ended meanwhile sends nothing, and holds nothing.
    if (chunks.length) bytes += dataBytes(JSON.parse(chunks.join('')));
  }
  await root.detach();
  return bytes / 1e6;
}
