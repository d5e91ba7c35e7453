import { createPool, MAX_DEFAULT_WORKERS, type Pool, type Spawn } from './pool.ts';

const spawn: Spawn = (onDeath) => {
  const worker = new Worker(new URL('./browser-pool-worker.ts', import.meta.url), {
    type: 'module',
  });
  worker.addEventListener('error', (event) => {
    // Otherwise the error would also count against the worker that owns the pool.
    event.preventDefault();
    onDeath(event.message || 'it could not be loaded');
  });
  worker.addEventListener('messageerror', () => onDeath('its answer could not be read'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

export const coreCount = (): number =>
  Math.min(navigator.hardwareConcurrency || 2, MAX_DEFAULT_WORKERS);

/** One worker for each core, started on demand. It works on the page and inside a worker. */
export function createBrowserPool(size = coreCount()): Pool {
  return createPool(spawn, size);
}
