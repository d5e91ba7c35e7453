import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../search/settings.ts';
import { createSolverClient, PATIENCE_MS, STOP_PATIENCE_MS } from './solver-client.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const job = (id) =>
  ({ id, source: { kind: 'text', text: 'x' }, settings: DEFAULT_SETTINGS, node: null }) as const;

/** A client whose workers answer calls until they are made deaf, and send updates on demand. */
function setUp(ready: Promise<void> = Promise.resolve()) {
  const workers = [];
  const losses = [];
  const client = createSolverClient(
    { onUpdate() {}, onLoss: (loss) => losses.push(loss.reason) },
    (onUpdate, die) => {
      const worker = {
        jobs: [],
        isDeaf: false,
        isClosed: false,
        die,
        answer: (id) => onUpdate({ type: 'frame', id }),
      };
      workers.push(worker);
      return {
        ready,
        call(name, parameter) {
          if (name === 'submit') worker.jobs.push(parameter.id);
          return worker.isDeaf ? new Promise(() => {}) : ready;
        },
        close: () => (worker.isClosed = true),
      };
    },
  );
  return { client, workers, losses };
}

test('of the jobs that come while one is unanswered, only the newest is sent', async () => {
  const { client, workers, losses } = setUp();
  for (const id of [1, 2, 3, 4]) client.submit(job(id));
  await vi.advanceTimersByTimeAsync(1);
  workers[0].answer(1);
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers.map((worker) => worker.jobs)).toEqual([[1, 4]]);
  expect(losses).toEqual([]);
});

test('a worker that does not hear a job is replaced, and the job goes to the new one', async () => {
  const { client, workers, losses } = setUp();
  client.submit(job(1));
  await vi.advanceTimersByTimeAsync(1);
  workers[0].answer(1);
  workers[0].isDeaf = true;
  client.submit(job(2));
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers.map(({ jobs, isClosed }) => [jobs, isClosed])).toEqual([
    [[1, 2], true],
    [[2], false],
  ]);
  expect(losses).toEqual(['replaced']);
});

test('a slow job is left alone until a newer one waits', async () => {
  const { client, workers } = setUp();
  client.submit(job(1));
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers).toHaveLength(1);
  client.submit(job(2));
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS);
  expect(workers.map((worker) => worker.jobs)).toEqual([[1], [2]]);
});

test('a worker whose script is still loading is not replaced', async () => {
  const { client, workers } = setUp(new Promise(() => {}));
  client.submit(job(1));
  client.submit(job(2));
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers).toHaveLength(1);
});

test('Stop ends a worker only if it does not hear', async () => {
  const { client, workers, losses } = setUp();
  client.submit(job(1));
  client.stop();
  await vi.advanceTimersByTimeAsync(2 * STOP_PATIENCE_MS);
  expect(losses).toEqual([]);
  workers[0].isDeaf = true;
  client.stop();
  await vi.advanceTimersByTimeAsync(2 * STOP_PATIENCE_MS);
  expect(losses).toEqual(['stopped']);
});

test('the job that a worker died of is not tried again by itself', () => {
  const { client, workers, losses } = setUp();
  client.submit(job(1));
  workers[0].die('out of memory');
  expect([losses, workers.length]).toEqual([['died'], 1]);
  client.submit(job(2));
  expect(workers[1].jobs).toEqual([2]);
});
