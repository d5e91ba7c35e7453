import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveExactly } from './linear.ts';
import { equals, multiply, rational, sum } from './rational.ts';

test("Motzkin's weights are thirds", () => {
  const columns = [
    [1, 0, 0],
    [1, 4, 2],
    [1, 2, 4],
  ];
  expect(solveExactly(columns, [1, 2, 2])).toEqual(columns.map(() => rational(1, 3)));
});

test.each([1, 1e15])('null where there is no solution or many, at the scale %d', (k) => {
  const line = [k, 3 * k, 2];
  expect(solveExactly([line, [3, k, k]], [0, 0, 1])).toBeNull();
  expect(solveExactly([line, line.map((entry) => 2 * entry)], line)).toBeNull();
  expect(solveExactly([[1], [k]], [1])).toBeNull();
});

test.each([9, 100, 1000, 1e6, 1e14])(
  'solutions satisfy their equations, with entries up to %d',
  (most) => {
    let solved = 0;
    const system = fc.integer({ min: 1, max: 7 }).chain((size) => {
      const entry = fc.oneof(fc.constant(0), fc.integer({ min: -most, max: most }));
      const column = fc.array(entry, { minLength: size, maxLength: size });
      return fc.array(column, { minLength: size + 1, maxLength: size + 1 });
    });
    const holds = ([target, ...columns]) => {
      const x = solveExactly(columns, target);
      if (!x) return true;
      solved++;
      const row = (r) => sum(columns.map((column, k) => multiply(x[k], rational(column[r]))));
      return target.every((entry, r) => equals(row(r), rational(entry)));
    };
    fc.assert(fc.property(system, holds), { seed: 1, numRuns: 400 });
    expect(solved).toBeGreaterThan(100);
  },
);

test.each([30, 600, 1e5, 1e12])('a planted solution is found, with entries up to %d', (most) => {
  for (let size = 1; size <= 12; size++) {
    const entries = fc.sample(fc.integer({ min: 0, max: most }), { seed: size, numRuns: 200 });
    // A heavy diagonal keeps the columns independent. Two rows more than needed must agree too.
    const columns = Array.from({ length: size }, (_, c) =>
      Array.from({ length: size + 2 }, (_, r) => entries[c * 14 + r] + (r === c ? 14 * most : 0)),
    );
    const target = columns[0].map((_, r) => columns.reduce((s, it, c) => s + (c - 3) * it[r], 0));
    const scaled = columns.map((column) => column.map((entry) => 7 * entry));
    expect(solveExactly(scaled, target)).toEqual(columns.map((_, c) => rational(c - 3, 7)));
    expect(solveExactly(scaled, target.with(size, target[size] + 1))).toBeNull();
  }
});
