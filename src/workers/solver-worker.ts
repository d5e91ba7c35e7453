// The entry of the solver's worker.
import { expose } from 'comlink';
import { coreCount, createBrowserPool } from './browser-pool.ts';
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

// One core is left to the search itself and to the page, which must answer meanwhile.
const pool = createBrowserPool(Math.max(1, coreCount() - 1));
const api: WorkerApi = {
  ...createSolverService((update) => listener(update), pool),
  listen(callback) {
    listener = callback;
    return holdLock();
  },
};

expose(api);
