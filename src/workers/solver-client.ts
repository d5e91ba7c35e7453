// The page's side: keeps one worker alive and listening, and gives it only the newest job.
import type { Certificate } from '../certificate/certificate.ts';
import { connectToWorker, type Connect, type Connection } from './solver-connection.ts';
import type { CellQuery, Inspection, Job, Update } from './solver-protocol.ts';

/** A busy worker hears nothing. After this long, starting a new one is the quicker way. */
export const PATIENCE_MS = 400;
/** Longer, because ending the worker costs the proof that Stop is waiting for. */
export const STOP_PATIENCE_MS = 2000;

/** Why a worker and its search are gone. */
export type Loss =
  { readonly reason: 'replaced' | 'stopped' } | { readonly reason: 'died'; readonly cause: string };

export interface SolverListener {
  onUpdate(update: Update): void;
  /** `isResent`: the newest job had no answer yet, and goes to the next worker. */
  onLoss(loss: Loss, isResent: boolean): void;
}

export interface SolverClient {
  submit(job: Job): void;
  stop(): void;
  /** Whether the worker still has that search. */
  resume(id: number, seconds: number): Promise<boolean>;
  inspect(query: CellQuery): Promise<Inspection | null>;
  certificate(id: number): Promise<Certificate | null>;
  /** Ends the worker. The next job starts another. */
  close(): void;
}

export function createSolverClient(
  listener: SolverListener,
  connect: Connect = connectToWorker,
): SolverClient {
  let connection: Connection | null = null;
  let hasWorked = false;
  /** Sent, and not yet answered by a frame or a refusal. */
  let sent: Job | null = null;
  /** Held back meanwhile, so that a dragged slider never builds a queue. */
  let waiting: Job | null = null;
  /** Counts the times the worker took a job, which is the sign of life that `watch` looks for. */
  let taken = 0;
  let isWatching = false;

  function close(): void {
    connection?.close();
    connection = sent = waiting = null;
    hasWorked = isWatching = false;
  }

  function lose(loss: Loss): void {
    const next = waiting ?? (loss.reason === 'replaced' ? sent : null);
    close();
    listener.onLoss(loss, next !== null);
    if (next) send(next);
  }

  function receive(update: Update): void {
    listener.onUpdate(update);
    if (update.id !== sent?.id) return;
    sent = null;
    if (waiting) send(waiting);
  }

  const worker = (): Connection =>
    (connection ??= connect(receive, (cause) => lose({ reason: 'died', cause })));

  /** Calls back later, if the worker is still the same. Time spent loading its script is free. */
  function after(milliseconds: number, callback: () => void): void {
    const mine = worker();
    // In two halves: if the page itself was busy, the worker's answer gets in between them.
    const later = (next: () => void) => () => void setTimeout(next, milliseconds / 2);
    void mine.ready.then(later(later(() => mine === connection && callback())));
  }

  function watch(): void {
    if (isWatching) return;
    isWatching = true;
    const before = taken;
    after(PATIENCE_MS, () => taken === before && lose({ reason: 'replaced' }));
  }

  function send(job: Job): void {
    const mine = worker();
    sent = job;
    waiting = null;
    if (hasWorked) watch();
    hasWorked = true;
    void mine.call('submit', job).then(() => {
      if (mine !== connection) return;
      taken++;
      isWatching = false;
      if (waiting) watch();
    });
  }

  return {
    submit(job) {
      if (!sent) return send(job);
      waiting = job;
      watch();
    },
    stop() {
      if (waiting) send(waiting);
      let isHeard = false;
      const mine = worker();
      void mine.call('stop').then(() => (isHeard = true));
      after(STOP_PATIENCE_MS, () => isHeard || lose({ reason: 'stopped' }));
    },
    resume: async (id, seconds) => (await connection?.call('resume', id, seconds)) ?? false,
    inspect(query) {
      const answer = worker().call('inspect', query);
      hasWorked = true;
      return answer;
    },
    certificate: async (id) => (await connection?.call('certificate', id)) ?? null,
    close,
  };
}
