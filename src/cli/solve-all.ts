// Shares a batch between this thread and a pool. Each entry is solved whole by one thread, so no
// result depends on how many there are.
import { setImmediate } from 'node:timers/promises';
import type { BatchEntry } from '../reading/files/batch.ts';
import type { Result } from '../search/result.ts';
import type { Settings } from '../search/settings.ts';
import { createPoolService } from '../workers/pool-service.ts';
import type { Pool } from '../workers/pool.ts';
import { tuneForThreads } from './engine.ts';
import { refusedResult } from './options.ts';

interface Means {
  /** The threads besides this one. */
  readonly pool: Pick<Pool, 'size' | 'solve' | 'solveSome'> | null;
  readonly signal: AbortSignal;
  report(name: string, result: Result): Promise<void>;
}

type Readable = Extract<BatchEntry, { text: string }>;

const lengthOf = (entry: BatchEntry): number => ('text' in entry ? entry.text.length : 0);

/** A batch that ends sooner than this is done before a thread would have paid for its start. */
const THREADS_AFTER_MILLISECONDS = 300;
/** Where so many entries show that it will last twice as long, they start without waiting. */
const FAIR_SAMPLE = 8;
const LARGEST_BUNDLE = 64;

export async function solveAll(
  entries: readonly BatchEntry[],
  settings: Partial<Settings>,
  { pool, signal, report }: Means,
): Promise<void> {
  /** The next entry is the last. */
  const waiting = entries.toReversed();
  const hasWork = (): boolean => waiting.length > 0 && !signal.aborted;
  const bundles = new Set<Promise<void>>();
  const here = createPoolService();
  let idleThreads = 0;
  let areThreadsStarted = false;

  /** Bundles shrink towards the end, so that all threads finish together. */
  function takeBundle(threads: number): Readable[] {
    const size = Math.min(LARGEST_BUNDLE, waiting.length / (2 * threads));
    const bundle: Readable[] = [];
    for (let next = waiting.at(-1); next && 'text' in next && bundle.length < size;) {
      bundle.push(next);
      waiting.pop();
      next = waiting.at(-1);
    }
    return bundle;
  }

  async function solveBundle(pool: NonNullable<Means['pool']>, bundle: Readable[]): Promise<void> {
    const texts = bundle.map(({ text }) => text);
    // After the loss of a worker, only an entry that fails by itself is to blame.
    const results = await pool
      .solveSome(texts, settings, signal)
      .catch(() => Promise.all(texts.map((text) => pool.solve(text, settings, signal))));
    waiting.push(...bundle.slice(results.length).reverse());
    for (const [k, result] of results.entries()) await report(bundle[k].name, result);
  }

  function handOut(): void {
    while (pool && idleThreads > 0 && hasWork()) {
      const bundle = takeBundle(pool.size + 1);
      if (bundle.length === 0) return;
      idleThreads--;
      const solving = solveBundle(pool, bundle).then(() => {
        bundles.delete(solving);
        idleThreads++;
        handOut();
      });
      bundles.add(solving);
    }
  }

  /** A thread gets entries only once it has loaded, so that none waits for its start. */
  function startThread(): void {
    const enlist = (): void => {
      idleThreads++;
      handOut();
    };
    // Without the thread the batch only takes longer.
    pool?.solveSome([], settings).then(enlist, () => {});
  }

  function startThreads(): void {
    if (!pool || areThreadsStarted) return;
    areThreadsStarted = true;
    tuneForThreads(pool.size + 1);
    // With the long texts first, no thread is left alone with one at the end.
    waiting.sort((a, b) => lengthOf(a) - lengthOf(b));
    for (let k = 0; k < Math.min(pool.size, waiting.length); k++) startThread();
  }

  const started = performance.now();
  function looksLong(): boolean {
    const done = entries.length - waiting.length;
    const expected = ((performance.now() - started) / done) * waiting.length;
    return done >= FAIR_SAMPLE && expected > 2 * THREADS_AFTER_MILLISECONDS;
  }

  const timer = setTimeout(startThreads, THREADS_AFTER_MILLISECONDS);
  signal.addEventListener('abort', here.stop);
  try {
    while (hasWork() || bundles.size > 0) {
      if (looksLong()) startThreads();
      const entry = hasWork() ? waiting.pop() : undefined;
      handOut();
      if (!entry) await Promise.race(bundles);
      else if ('error' in entry) await report(entry.name, refusedResult(entry.error, settings));
      else await report(entry.name, await here.solve(entry.text, settings));
      // Short solves never yield, and the threads, the timer and Ctrl-C need a turn.
      await setImmediate();
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', here.stop);
  }
}
