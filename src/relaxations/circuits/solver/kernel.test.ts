import { afterEach, expect, test, vi } from 'vitest';
import { generate } from '../../../experiment/generate.ts';
import { finish } from '../../../numeric/work.ts';
import { BEST_BOUND } from '../../relaxation.ts';
import { circuits } from '../relaxation.ts';

const estimate = (cell) => circuits('sage').estimate(cell, BEST_BOUND);

afterEach(() => vi.unstubAllGlobals());

test('solves that take turns, or are given up, leave each other alone', () => {
  const cells = [...generate({ variables: 3, terms: 90, degree: 30, count: 3 })].map(
    ({ polynomial }) => ({ polynomial, signs: [0, 0, 0], limits: [] }),
  );
  const alone = cells.map((cell) => finish(estimate(cell)));
  const works = cells.map((cell) => estimate(cell));
  const together = [];
  for (let turn = 0; together.filter(Boolean).length < works.length; turn++) {
    const k = turn % works.length;
    if (!together[k]) together[k] = works[k].next().value;
    if (turn % 5 > 0) continue;
    const givenUp = estimate(cells[k]);
    for (let step = 0; step < 3; step++) expect(givenUp.next().done).toBe(false);
  }
  expect(alone.every(({ bound }) => Number.isFinite(bound))).toBe(true);
  expect(together).toEqual(alone);
});

function NoRoom() {
  throw new RangeError('Out of memory');
}

test.each([
  [undefined, /needs WebAssembly/],
  [{ Module: WebAssembly.Module, Instance: NoRoom }, /address space/],
])('an engine that cannot run the kernel gives an error with the cause', async (engine, cause) => {
  vi.resetModules();
  const { solve } = await import('../../../api/solve.ts');
  vi.stubGlobal('WebAssembly', engine);
  const { result } = await solve('x^4 - x');
  expect(result).toMatchObject({ status: 'error', message: expect.stringMatching(cause) });
});
