// The entry of the solver's worker.
import { expose } from 'comlink';
import { createBrowserPool } from './browser-pool.ts';
import type { Update, WorkerApi } from './solver-protocol.ts';
import { createSolverService } from './solver-service.ts';

/** A worker that is killed sends no event, but its lock comes free. */
function holdLock(): Promise<string | null> {
  if (!navigator.locks) return Promise.resolve(null);
  const name = `sonc-solver-${crypto.randomUUID()}`;
  return new Promise((resolve) => {
    navigator.locks
      .request(name, () => new Promise(() => resolve(name)))
      .catch(() => resolve(null));
  });
}

let listener: (update: Update) => void;

const api: WorkerApi = {
  ...createSolverService((update) => listener(update), createBrowserPool()),
  listen(callback) {
    listener = callback;
    return holdLock();
  },
};

expose(api);
