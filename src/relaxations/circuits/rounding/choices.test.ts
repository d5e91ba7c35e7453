import { expect, test } from 'vitest';
import { createChecker } from '../../../certificate/check.ts';
import { gcd, rational } from '../../../exact/rational.ts';
import { generate } from '../../../experiment/generate.ts';
import { finish } from '../../../numeric/work.ts';
import { parsePolynomial } from '../../../reading/read.ts';
import { estimateBySage } from '../sage.ts';
import { Support } from '../support.ts';
import { bySketch, bySplitting } from './choices.ts';
import { withCircuits } from './circuit-list.ts';
import { decimalShares } from './decimal-shares.ts';
import { logOfSum } from './numbers.ts';

const size = { variables: 4, terms: 50, degree: 20, shape: 'standard-simplex', count: 8 };

function solved(polynomial, signs, enough = Infinity) {
  const support = new Support(polynomial);
  const signomial = { support, isPositive: support.positiveOn(signs), limits: [] };
  const { flows, bound } = finish(estimateBySage(signomial, { enough, roughness: 0 })).answer;
  return { signomial, flows, bound };
}

/** Early iterates, whose flows use every row. */
const CASES = [...generate(size)].map(({ polynomial }) =>
  solved(polynomial, [1, -1, 1, 1], -Number.MAX_VALUE),
);

const chosen = ({ signomial, flows }, choice, use = (list) => list.sharedCircuits()) =>
  finish(withCircuits(signomial, flows, choice, use));

function demandOf(circuits) {
  const demand = Array(size.terms + 1).fill(0);
  for (const { rows, weights, logMass } of circuits) {
    rows.forEach((row, k) => (demand[row] += weights[k] * Math.exp(logMass)));
  }
  return demand;
}

/** What the circuits take of the constant. */
const costOf = (circuits) =>
  circuits.reduce(
    (sum, { rows, weights, logMass, logBoost }) =>
      sum + (weights[rows.indexOf(0)] ?? 0) * Math.exp(logMass + logBoost),
    0,
  );

test('a sketch has few circuits, and asks nearly the same of each term as the flows do', () => {
  for (const one of CASES) {
    const { flows } = one;
    const logTotal = flows.reduce((sum, flow) => logOfSum(sum, flow.logMass), -Infinity);
    const circuits = chosen(one, bySketch(logTotal, 1));
    expect(chosen(one, bySketch(logTotal, 0))).toHaveLength(flows.length);
    expect(circuits.length).toBeLessThan(size.terms + flows.length);
    const wanted = demandOf(flows);
    const errors = demandOf(circuits).map((demand, i) => Math.abs(demand - wanted[i]));
    expect(errors.reduce((a, b) => a + b) / Math.exp(logTotal)).toBeLessThan(0.15);
  }
});

test('thinning keeps the demand on every term, with one circuit for each at most', () => {
  const negligible = () => 1e-12;
  for (const one of CASES) {
    const all = chosen(one, bySplitting(negligible, null));
    const few = chosen(one, bySplitting(negligible));
    expect(all.length).toBeGreaterThan(2 * size.terms);
    expect(few.length).toBeLessThanOrEqual(size.terms);
    const [before, after] = [all, few].map(demandOf);
    before.forEach(
      (demand, i) => i > 0 && demand > 0 && expect(after[i] / demand).toBeCloseTo(1, 5),
    );
    expect(costOf(few)).toBeLessThanOrEqual(costOf(all) * (1 + 1e-5));
  }
});

const usual = bySplitting(() => 1e-9);

test.each([10, 12, 15])('shares of %i digits hold, and are in lowest terms', (digits) => {
  const scaled = ['1e-200', '1e200'].map((c) =>
    solved(parsePolynomial(`${c} * (x^6 + y^6 + x^2y^2 - 5xy^2 - 3x^3y - x)`), [0, 0]),
  );
  for (const one of [...CASES, ...scaled]) {
    for (const circuit of chosen(one, usual, (list) => decimalShares(list, digits))) {
      expect(createChecker().circuit(circuit)).toEqual({ ok: true });
      const numbers = [circuit.inner.share, ...circuit.outer.flatMap((t) => [t.share, t.weight])];
      expect(numbers.filter(({ num, den }) => gcd(num, den) !== 1n)).toEqual([]);
    }
  }
});

test('shares are not written out for a bound that is too low', () => {
  const one = solved(parsePolynomial('x^4 + x^2 - 3x - x^3'), [1]);
  const reaching = (lowest) => chosen(one, usual, (list) => decimalShares(list, 10, lowest));
  expect(reaching(one.bound - 1e-5)).not.toBeNull();
  expect(reaching(one.bound + 1e-5)).toBeNull();
});

test('weights too long for doubles are exact all the same', () => {
  const [a, b, c] = [200006n, 400002n, 600014n];
  const text = `x^${a} + y^${b} + z^${c} + w^${a + 32n} - x^50001 y^70001 z^90001 w^30001`;
  const [{ exactWeights }] = chosen(solved(parsePolynomial(text), [0, 0, 0, 0]), usual);
  expect(exactWeights[0].den).toBeGreaterThan(2n ** 53n);
  expect(exactWeights).toContainEqual(rational(70001n, b));
});
