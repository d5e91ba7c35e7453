import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromNumber, toNumberUp } from '../exact/float.ts';
import { multiply, negate, power, rational, sum } from '../exact/rational.ts';
import { parsePolynomial } from '../reading/read.ts';
import { evaluateExactly, valueAbove } from './evaluate.ts';
import { makePolynomial } from './polynomial.ts';

const fraction = fc
  .tuple(fc.integer(), fc.integer({ min: 1 }), fc.integer({ min: -30, max: 30 }))
  .map(([num, den, tens]) => multiply(rational(num, den), power(rational(10), tens)));
const polynomials = fc
  .array(fc.record({ coefficient: fraction, exponents: fc.tuple(fc.nat(12), fc.nat(12)) }))
  .map((terms) => makePolynomial(['x', 'y'], terms));
const coordinate = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer().map((k) => k / 777_777_777),
);
const points = fc.tuple(coordinate, coordinate);

test('the exact value is the sum of the terms', () => {
  const property = fc.property(polynomials, fraction, fraction, (polynomial, x, y) => {
    const terms = polynomial.terms.map(({ coefficient, exponents: [a, b] }) =>
      multiply(coefficient, multiply(power(x, a), power(y, b))),
    );
    expect(evaluateExactly(polynomial, [x, y])).toEqual(sum(terms));
  });
  fc.assert(property, { seed: 1 });
});

test('the value above is the next double, also when nearly all of it cancels', () => {
  const property = fc.property(polynomials, points, fraction, (polynomial, point, rest) => {
    const exact = evaluateExactly(polynomial, point.map(fromNumber));
    expect(valueAbove(polynomial, point)).toBe(toNumberUp(exact));
    const constants = [negate(exact), rest].map((coefficient) => ({
      coefficient,
      exponents: [0, 0],
    }));
    expect(valueAbove(makePolynomial(['x', 'y'], [...polynomial.terms, ...constants]), point)).toBe(
      toNumberUp(rest),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test.each([
  ['x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1', [1, -1], 0],
  ['0.1*x - 0.1', [1], 0],
  ['(x - y)^8', [0.1, 0.1], 0],
  ['x^2 - y^2 + 1', [1e300, 1e300], 1],
  ['7', [], 7],
  ['x^1000000 - x', [-1], 2],
  ['x^1000000', [0.3], Number.MIN_VALUE],
  ['-x^1000000', [0.3], 0],
  ['x^1000000', [1.1], Infinity],
  ['-x^1000000', [1.1], Infinity],
  ['x^1000000 - y^1000000 + 3', [2, 2], 3],
  ['x', [NaN], Infinity],
])('%s at %j is %d', (text, point, value) => {
  expect(valueAbove(parsePolynomial(text), point)).toBe(value);
});

test('at degree a million', () => {
  const value = valueAbove(parsePolynomial('x^1000000 - 3'), [1 + 2 ** -20]);
  expect(value).toBeCloseTo(Math.exp(1e6 * Math.log1p(2 ** -20)) - 3, 14);
  expect(valueAbove(parsePolynomial('x^1000000 - y^1000000'), [1.1, 1.1])).toBeGreaterThanOrEqual(
    0,
  );
});
