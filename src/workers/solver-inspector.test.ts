import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PATIENCE_MS } from './solver-client.ts';
import { createInspector } from './solver-inspector.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('only a worker that lingers over an abandoned question is replaced', async () => {
  const workers = [];
  const inspector = createInspector(() => {
    const worker = { answer: null, isClosed: false };
    workers.push(worker);
    return {
      ready: Promise.resolve(),
      call: () => new Promise((resolve) => (worker.answer = resolve)),
      close() {
        worker.isClosed = true;
        worker.answer(null);
      },
    };
  });
  const quick = inspector.inspect({ id: 1 } as never);
  inspector.abandon();
  workers[0].answer('cell');
  expect(await quick).toBe('cell');

  const slow = inspector.inspect({ id: 2 } as never);
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers[0].isClosed).toBe(false);
  inspector.abandon();
  await vi.advanceTimersByTimeAsync(PATIENCE_MS);
  expect(await slow).toBeNull();

  void inspector.inspect({ id: 3 } as never);
  expect(workers.map(({ isClosed }) => isClosed)).toEqual([true, false]);
});
