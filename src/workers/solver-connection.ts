// One worker behind comlink, from its start to its end.
import { proxy, wrap } from 'comlink';
import type { SolverService, Update, WorkerApi } from './solver-protocol.ts';

export interface Connection {
  /** Settles once the worker's script has loaded. */
  readonly ready: Promise<unknown>;
  /** Resolves to null if the worker ends first, where comlink alone would never settle. */
  call<Name extends keyof SolverService>(
    name: Name,
    ...parameters: Parameters<SolverService[Name]>
  ): Promise<ReturnType<SolverService[Name]> | null>;
  close(): void;
}

export type Connect = (
  onUpdate: (update: Update) => void,
  onDeath: (cause: string) => void,
  /** What the browser's tools call the worker. */
  name?: string,
) => Connection;

export const connectToWorker: Connect = (onUpdate, onDeath, name = 'solver') => {
  const worker = new Worker(new URL('./solver-worker.ts', import.meta.url), {
    type: 'module',
    name,
  });
  const remote = wrap<WorkerApi>(worker);
  const unanswered = new Set<(answer: null) => void>();
  let isClosed = false;

  function close(): void {
    isClosed = true;
    worker.terminate();
    for (const resolve of unanswered) resolve(null);
  }

  function die(cause: string): void {
    if (isClosed) return;
    close();
    onDeath(cause);
  }

  worker.addEventListener('error', (event) => {
    event.preventDefault();
    die(event.message || 'its script could not be loaded');
  });
  const ready = remote
    .listen(proxy((update) => void (isClosed || onUpdate(update))))
    .then(
      (lock) => void (lock && navigator.locks.request(lock, () => die('the browser ended it'))),
    );

  return {
    ready,
    call: (name, ...parameters) =>
      new Promise((resolve) => {
        if (isClosed) return resolve(null);
        unanswered.add(resolve);
        const method = remote[name] as unknown as (...all: unknown[]) => Promise<never>;
        method(...parameters)
          .then(resolve, (error: unknown) => die(String(error)))
          .finally(() => unanswered.delete(resolve));
      }),
    close,
  };
};
