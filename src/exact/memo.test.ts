import { expect, test } from 'vitest';
import { memoised } from './memo.ts';

const doubled = memoised(({ n }) => ({ twice: 2 * n }));
const squared = memoised(({ n }) => ({ square: n * n }));

test.each([
  ['plain', (key) => key],
  ['frozen', Object.freeze],
])('each function has one value for a %s key', (_, prepare) => {
  const key = prepare({ n: 3 });
  const first = doubled(key);
  expect(squared(key)).toEqual({ square: 9 });
  expect(first).toEqual({ twice: 6 });
  expect(doubled(key)).toBe(first);
  expect(doubled(prepare({ n: 3 }))).not.toBe(first);
});

test('a key shows nothing of it, and hands nothing on to a copy', () => {
  // Often enough for the engine's quick way of copying to take over.
  for (let n = 0; n < 5000; n++) {
    const key = { n };
    doubled(key);
    const copies = [{ ...key }, Object.create(key), structuredClone(key)];
    for (const copy of copies) copy.n = -1;
    expect(copies.map((copy) => doubled(copy).twice)).toEqual([-2, -2, -2]);
    expect(Reflect.ownKeys(key)).toEqual(['n']);
  }
});

test('an error is not remembered', () => {
  const key = {};
  let tries = 0;
  const attempt = memoised(() => {
    if (tries++ === 0) throw new Error('No luck');
    return [];
  });
  expect(() => attempt(key)).toThrow('No luck');
  expect(attempt(key)).toEqual([]);
});
