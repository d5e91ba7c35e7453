import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromNumber, toNumber, toNumberUp } from '../exact/float.ts';
import { negate, rational, subtract } from '../exact/rational.ts';
import { parsePolynomial } from '../reading/read.ts';
import { twofoldAbove } from './evaluate-twofold.ts';
import { evaluateExactly } from './evaluate.ts';
import { makePolynomial } from './polynomial.ts';

const whole = fc.oneof(
  fc.integer({ min: 1 }),
  fc.maxSafeNat().map((k) => k || 1),
);
const term = fc.record({
  coefficient: fc.tuple(whole, whole, fc.boolean()).map(([a, b, is]) => rational(is ? -a : a, b)),
  exponents: fc.tuple(fc.nat(40), fc.nat(40)),
});
const coordinate = fc.integer().map((k) => (k || 1) / 777_777_777);
const cases = fc.tuple(fc.array(term, { minLength: 1 }), fc.tuple(coordinate, coordinate));

const exactly = (polynomial, point) => evaluateExactly(polynomial, point.map(fromNumber));

function isDecided(terms, point) {
  const polynomial = makePolynomial(['x', 'y', 'z', 'w'].slice(0, point.length), terms);
  const value = twofoldAbove(polynomial.terms, point);
  if (value !== null) expect(value).toBe(toNumberUp(exactly(polynomial, point)));
  return value !== null;
}

test('it mostly decides, and then gives the next double', () => {
  const samples = fc.sample(cases, { seed: 1, numRuns: 300 });
  expect(samples.filter(([terms, point]) => isDecided(terms, point)).length).toBeGreaterThan(150);
});

test('it does not decide what lies within its error of a double', () => {
  // Without its leading double the value has mostly cancelled, and without the next it is nearly one.
  for (const [terms, point] of fc.sample(cases, { seed: 2, numRuns: 300 })) {
    const value = exactly(makePolynomial(['x', 'y'], terms), point);
    const high = toNumber(value);
    const low = toNumber(subtract(value, fromNumber(high)));
    const widened = terms.map((it) => ({ ...it, exponents: [...it.exponents, 0, 0] }));
    const less = (...exponents) => ({ coefficient: negate(rational(1)), exponents });
    isDecided([...widened, less(0, 0, 1, 0)], [...point, high, 1]);
    expect(isDecided([...widened, less(0, 0, 0, 1)], [...point, 1, low])).toBe(false);
  }
});

test.each([
  ['0.1*x - 0.1', 1],
  ['x^2 + 1', 3],
  ['x^1000 + 0.1', 0.3],
  ['x^1000 + 0.1', 3],
  ['x + 0.1', 1e305],
  ['x/9007199254740993', 0.3],
])('%s at %d is left to longer numbers', (text, x) => {
  expect(twofoldAbove(parsePolynomial(text).terms, [x])).toBeNull();
});
