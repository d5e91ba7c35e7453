import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { createPool } from './pool.ts';

const channels = [];
afterEach(() => {
  vi.useRealTimers();
  for (const { port1 } of channels.splice(0)) port1.close();
});

/** A pool whose workers are message channels. Each solve waits until the test ends it. */
function poolOfStandIns(size, { hearsStop = true } = {}) {
  const workers = [];
  const pool = createPool((onDeath) => {
    const channel = new MessageChannel();
    channels.push(channel);
    const worker = { die: onDeath, isBusy: false, isTerminated: false, texts: [], end: null };
    workers.push(worker);
    const service = {
      runCone(job) {
        if (job === 'bad') throw new RangeError('no such cone');
        return 2 * job;
      },
      solve: (text) =>
        new Promise((resolve) => {
          worker.texts.push(text);
          worker.end = (status) => resolve({ status, text });
        }),
      stop: () => void (hearsStop && worker.end('stopped')),
    };
    expose(service, channel.port2);
    return {
      endpoint: channel.port1,
      terminate: () => (worker.isTerminated = true),
      setBusy: (isBusy) => (worker.isBusy = isBusy),
    };
  }, size);
  const begun = (index, text) => vi.waitFor(() => expect(workers[index]?.texts).toContain(text));
  return { pool, workers, begun };
}

test('workers start on demand, never more than the size, and end up idle', async () => {
  const { pool, workers } = poolOfStandIns(3);
  expect(workers).toHaveLength(0);
  expect([await pool.run(1), await pool.run(2)]).toEqual([2, 4]);
  expect(workers).toHaveLength(1);
  expect(await Promise.all([1, 2, 3, 4, 5, 6].map(pool.run))).toEqual([2, 4, 6, 8, 10, 12]);
  expect(workers.map(({ isBusy }) => isBusy)).toEqual([false, false, false]);
});

test('a job that throws does not cost its worker', async () => {
  const { pool, workers } = poolOfStandIns(1);
  await expect(pool.run('bad')).rejects.toThrow('no such cone');
  expect(await pool.run(4)).toBe(8);
  expect(workers).toHaveLength(1);
});

test('a dead worker fails only its own job, and is replaced', async () => {
  const { pool, workers, begun } = poolOfStandIns(1);
  const [first, second] = [pool.solve('a', { method: 'fork' }), pool.solve('b')];
  await begun(0, 'a');
  workers[0].die('out of memory');
  const message = 'The worker failed: out of memory';
  expect(await first).toMatchObject({ status: 'error', method: 'fork', message });
  await begun(1, 'b');
  workers[1].end('optimal');
  expect(await second).toEqual({ status: 'optimal', text: 'b' });
});

test('a signal stops its own solve only, whether it runs or waits', async () => {
  const { pool, workers, begun } = poolOfStandIns(1);
  const stopping = new AbortController();
  const [running, waiting] = ['a', 'b'].map((text) => pool.solve(text, {}, stopping.signal));
  const other = pool.solve('c');
  await begun(0, 'a');
  stopping.abort();
  expect(await running).toEqual({ status: 'stopped', text: 'a' });
  expect(await waiting).toMatchObject({ status: 'stopped', stoppedBy: 'user', lowerBound: null });
  await begun(0, 'c');
  workers[0].end('gap');
  expect(await other).toEqual({ status: 'gap', text: 'c' });
  expect(workers[0].texts).toEqual(['a', 'c']);
});

test('a worker that does not hear a stop is ended', async () => {
  const { pool, workers, begun } = poolOfStandIns(1, { hearsStop: false });
  const solving = pool.solve('a');
  await begun(0, 'a');
  vi.useFakeTimers();
  pool.stop();
  vi.runAllTimers();
  expect((await solving).message).toBe('The worker did not stop in time.');
  expect(workers[0].isTerminated).toBe(true);
});

test('closing settles every job, and the pool can be used again', async () => {
  const { pool, workers } = poolOfStandIns(1);
  const jobs = Promise.allSettled([pool.solve('a'), pool.run(1)]);
  pool.close();
  expect(await jobs).toMatchObject([{ value: { status: 'error' } }, { status: 'rejected' }]);
  expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true]);
  expect(await pool.run(1)).toBe(2);
});

test('where no worker can start, each job says so', async () => {
  const pool = createPool(() => {
    throw new Error('forbidden');
  }, 2);
  expect((await pool.solve('x')).message).toMatch(/No worker could be started.*forbidden/);
});

test.each([0, 1.5, NaN])('%s is no number of workers', (size) => {
  expect(() => createPool(() => null, size)).toThrow(/number of workers/);
});
