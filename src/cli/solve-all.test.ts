import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../search/settings.ts';
import { createPoolService } from '../workers/pool-service.ts';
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

test('what a thread leaves of its bundle is solved once, by any thread', async () => {
  const sizes = [];
  function solveSome(texts, settings) {
    sizes.push(texts.length);
    return createPoolService().solveSome(texts.slice(0, 2), settings);
  }
  expect(await boundsWith({ size: 2, solveSome })).toEqual(EXPECTED);
  expect(Math.max(...sizes)).toBeGreaterThan(2);
});

test('the entries of a lost thread are tried again one by one', async () => {
  const solve = vi.fn((text, settings) => createPoolService().solve(text, settings));
  const solveSome = async (texts) => (texts.length ? Promise.reject(new Error('lost')) : []);
  expect(await boundsWith({ size: 1, solveSome, solve })).toEqual(EXPECTED);
  expect(solve).toHaveBeenCalled();
});

test.each([
  ['never starts', () => new Promise(() => {})],
  ['cannot start', () => Promise.reject(new Error('forbidden'))],
])('a thread that %s holds nothing up', async (_, solveSome) => {
  expect(await boundsWith({ size: 1, solveSome })).toEqual(EXPECTED);
});

test.each([
  [1, 0],
  [100, 1],
])('at %i ms an entry, %i threads start before their time', async (milliseconds, threads) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const solveSome = vi.fn(() => new Promise(() => {}));
  const report = async () => void (now += milliseconds);
  const { signal } = new AbortController();
  await solveAll(ENTRIES, DEFAULT_SETTINGS, { pool: { size: 1, solveSome }, signal, report });
  clock.mockRestore();
  expect(solveSome).toHaveBeenCalledTimes(threads);
});

test('a stop begins no more entries', async () => {
  expect(await boundsWith(null, 3)).toEqual([0, 1, 2]);
});
