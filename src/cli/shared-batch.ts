// The part of a batch that this thread shares with a pool. Each entry is solved whole by one thread,
// so no result depends on how many there are.
import type { BatchEntry } from '../reading/files/batch.ts';
import type { Result } from '../search/result.ts';
import type { Settings } from '../search/settings.ts';
import type { OnResults } from '../workers/pool-service.ts';
import type { Pool } from '../workers/pool.ts';
import { closeQueue, shareQueue, takeNext, type SharedQueue } from '../workers/shared-queue.ts';

export type Threads = Pick<Pool, 'size' | 'solve' | 'solveQueue'>;
export type Readable = Extract<BatchEntry, { text: string }>;

/** A thread that is lost so often, with no result in between, is not replaced again. */
const MOST_LOSSES = 3;

export class SharedBatch {
  private readonly entries: readonly Readable[];
  private readonly queue: SharedQueue;
  /** The entries that this thread has taken, or that another has answered. */
  private readonly settled = new Set<number>();
  private readonly threads: Promise<unknown>;
  /** Known once the queue is closed. */
  private taken: number | null = null;
  private lastReport = Promise.resolve();
  private onAllSettled = (): void => {};

  constructor(
    entries: readonly Readable[],
    private readonly settings: Partial<Settings>,
    private readonly pool: Threads,
    private readonly signal: AbortSignal,
    private readonly report: (name: string, result: Result) => Promise<void>,
  ) {
    // With the long texts first, no thread is left alone with one at the end.
    this.entries = entries.toSorted((a, b) => b.text.length - a.text.length);
    this.queue = shareQueue(this.entries.map(({ text }) => text));
    signal.addEventListener('abort', () => this.close());
    const length = Math.min(pool.size, entries.length);
    this.threads = Promise.all(Array.from({ length }, () => this.keepThread()));
  }

  /** The next entry, for this thread to solve and report. */
  take(): Readable | undefined {
    const place = takeNext(this.queue);
    if (place === null) return undefined;
    this.settled.add(place);
    return this.entries[place];
  }

  /** Waits for the entries that other threads have begun, but not for a thread that has none. */
  async finish(): Promise<void> {
    const taken = this.close();
    if (this.settled.size < taken)
      await Promise.race([this.threads, new Promise<void>((wake) => (this.onAllSettled = wake))]);
    // After the loss of a thread, only an entry that fails by itself is to blame.
    for (let place = 0; place < taken; place++) {
      if (this.settled.has(place)) continue;
      const { text } = this.entries[place];
      await this.settle(place, await this.pool.solve(text, this.settings, this.signal));
    }
    await this.lastReport;
  }

  private close(): number {
    return (this.taken ??= closeQueue(this.queue));
  }

  private async settle(place: number, result: Result): Promise<void> {
    if (this.settled.has(place)) return;
    this.settled.add(place);
    this.lastReport = this.report(this.entries[place].name, result);
    if (this.settled.size === this.taken) this.onAllSettled();
    await this.lastReport;
  }

  private async keepThread(): Promise<void> {
    let losses = 0;
    const onResults: OnResults = async (bundle) => {
      losses = 0;
      await Promise.all(bundle.map(({ place, result }) => this.settle(place, result)));
    };
    while (this.taken === null && losses < MOST_LOSSES) {
      try {
        return await this.pool.solveQueue(this.queue, this.settings, onResults, this.signal);
      } catch {
        // Without the thread the batch only takes longer.
        losses++;
      }
    }
  }
}
