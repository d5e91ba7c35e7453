// Solves a batch in its order on this thread, until it is clear that more threads will pay.
import { setImmediate } from 'node:timers/promises';
import type { BatchEntry } from '../reading/files/batch.ts';
import type { Result } from '../search/result.ts';
import type { Settings } from '../search/settings.ts';
import { createPoolService } from '../workers/pool-service.ts';
import { tuneForThreads } from './engine.ts';
import { refusedResult } from './options.ts';
import { SharedBatch, type Threads } from './shared-batch.ts';

interface Means {
  /** The threads besides this one. */
  readonly pool: Threads | null;
  readonly signal: AbortSignal;
  report(name: string, result: Result): Promise<void>;
}

/** A batch that ends sooner than this is done before a thread would have paid for its start. */
const THREADS_AFTER_MILLISECONDS = 300;
/** So many characters last about that long by the quickest method, so threads start at once. */
const MUCH_TEXT = 100_000;
/** Any line costs as much as this many more characters. */
const LINE = 200;

const sizeOf = (entries: readonly BatchEntry[]): number =>
  entries.reduce((sum, entry) => sum + ('text' in entry ? LINE + entry.text.length : 0), 0);

export async function solveAll(
  entries: readonly BatchEntry[],
  settings: Partial<Settings>,
  { pool, signal, report }: Means,
): Promise<void> {
  /** The next entry is the last. */
  let waiting = entries.toReversed();
  let shared: SharedBatch | undefined;
  const here = createPoolService();

  function startThreads(): void {
    if (!pool || shared || signal.aborted) return;
    tuneForThreads(pool.size + 1, waiting.length);
    const readable = waiting.filter((entry) => 'text' in entry).reverse();
    waiting = waiting.filter((entry) => 'error' in entry);
    shared = new SharedBatch(readable, settings, pool, signal, report);
  }

  if (sizeOf(entries) >= MUCH_TEXT) startThreads();
  const timer = setTimeout(startThreads, THREADS_AFTER_MILLISECONDS);
  signal.addEventListener('abort', here.stop);
  try {
    while (!signal.aborted) {
      const entry = waiting.pop() ?? shared?.take();
      if (!entry) break;
      if ('error' in entry) await report(entry.name, refusedResult(entry.error, settings));
      else await report(entry.name, await here.solve(entry.text, settings));
      // Short solves never yield, and the threads, the timer and Ctrl-C need a turn.
      await setImmediate();
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', here.stop);
  }
  await shared?.finish();
}
