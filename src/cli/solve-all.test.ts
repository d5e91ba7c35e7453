import { setImmediate } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../search/settings.ts';
import { createPoolService } from '../workers/pool-service.ts';
import { takeNext, textAt } from '../workers/shared-queue.ts';
import { solveAll } from './solve-all.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

const ENTRIES = Array.from({ length: 40 }, (_, k) =>
  k % 9 === 8 ? { name: `${k}`, error: 'bad line' } : { name: `${k}`, text: `x^2 + ${k}` },
);
const EXPECTED = ENTRIES.map((entry, k) => ('error' in entry ? null : k));

/** The bounds by the entries' names. The threads' time has come after the first result. */
async function boundsWith(pool, stopAfter = Infinity) {
  const stopping = new AbortController();
  const reports = [];
  async function report(name, { lowerBound }) {
    if (reports.push([Number(name), lowerBound]) === stopAfter) stopping.abort();
    vi.runAllTimers();
  }
  await solveAll(ENTRIES, DEFAULT_SETTINGS, { pool, signal: stopping.signal, report });
  return reports.sort(([a], [b]) => a - b).map(([, bound]) => bound);
}

const solveQueue = (queue, settings, onResults) =>
  createPoolService().solveQueue(queue, settings, onResults);

test('each entry is solved once, by any thread', async () => {
  const answered = [];
  const counted = (queue, settings, onResults) =>
    solveQueue(queue, settings, (bundle) => (answered.push(...bundle), onResults(bundle)));
  expect(await boundsWith({ size: 2, solveQueue: counted })).toEqual(EXPECTED);
  expect(answered.length).toBeGreaterThan(2);
});

test('the batch waits for an entry that a thread has begun', async () => {
  async function slowly(queue, settings, onResults) {
    const place = takeNext(queue);
    for (let turns = 0; turns < 200; turns++) await setImmediate();
    const result = await createPoolService().solve(textAt(queue, place), settings);
    await onResults([{ place, result }]);
    return new Promise(() => {});
  }
  expect(await boundsWith({ size: 1, solveQueue: slowly })).toEqual(EXPECTED);
});

test('a lost thread is replaced, and its entry tried again', async () => {
  const solve = vi.fn((text, settings) => createPoolService().solve(text, settings));
  const once = vi.fn(solveQueue).mockImplementationOnce(async (queue) => {
    takeNext(queue);
    throw new Error('lost');
  });
  expect(await boundsWith({ size: 1, solveQueue: once, solve })).toEqual(EXPECTED);
  expect(once).toHaveBeenCalledTimes(2);
  expect(solve).toHaveBeenCalledOnce();
});

test.each([
  ['never starts', () => new Promise(() => {})],
  ['cannot start', () => Promise.reject(new Error('forbidden'))],
])('a thread that %s holds nothing up', async (_, solveQueue) => {
  expect(await boundsWith({ size: 1, solveQueue })).toEqual(EXPECTED);
});

test.each([
  [40, 0],
  [500, 1],
])('for %i short lines, %i threads start before their time', async (length, threads) => {
  const entries = Array.from({ length }, () => ENTRIES[0]);
  const pool = { size: 1, solveQueue: vi.fn(() => new Promise(() => {})) };
  const stopping = new AbortController();
  const report = async () => stopping.abort();
  await solveAll(entries, DEFAULT_SETTINGS, { pool, signal: stopping.signal, report });
  expect(pool.solveQueue).toHaveBeenCalledTimes(threads);
});

test('a stop begins no more entries', async () => {
  expect(await boundsWith(null, 3)).toEqual([0, 1, 2]);
});

test('nor does it on another thread', async () => {
  let shared;
  const idle = (queue) => ((shared = queue), new Promise(() => {}));
  expect(await boundsWith({ size: 1, solveQueue: idle }, 7)).toHaveLength(7);
  expect(takeNext(shared)).toBeNull();
});
