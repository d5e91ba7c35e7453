import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, multiply, rational, sum, ZERO } from '../exact/rational.ts';
import { parsePolynomial } from '../reading/read.ts';
import { spellPolynomial } from './canonical.ts';
import { describeCurve, leadingTerm } from './curve.ts';
import { evaluateExactly } from './evaluate.ts';
import { makePolynomial } from './polynomial.ts';
import { compose, identitySubstitution, invert, substitute, substituteForm } from './substitute.ts';

const fraction = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 6 }))
  .map(([a, b]) => rational(a, b));
const three = (item) => fc.tuple(item, item, item);
const sparse = fc.oneof(fraction, fc.constant(ZERO));
const forms = fc.record({ constant: sparse, coefficients: three(sparse) });
const shifts = fc
  .tuple(fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), three(sparse), three(fraction))
  .map(([order, constants, slopes]) =>
    order.map((j, k) => ({
      constant: constants[k],
      coefficients: [ZERO, ZERO, ZERO].with(j, slopes[k]),
    })),
  );
const substitutions = fc.oneof(three(forms), shifts);
const polynomials = fc
  .array(fc.record({ coefficient: fraction, exponents: three(fc.nat(4)) }))
  .map((terms) => makePolynomial(['x', 'y', 'z'], terms));

const valueOf = ({ constant, coefficients }, point) =>
  add(constant, sum(coefficients.map((c, k) => multiply(c, point[k]))));
const form = (constant, ...slopes) => ({
  constant: rational(constant),
  coefficients: slopes.map((c) => rational(c)),
});
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 200 });

test('the new polynomial and form have the old values', () => {
  holds(
    polynomials,
    forms,
    substitutions,
    three(fraction),
    (polynomial, wall, substitution, point) => {
      const old = substitution.map((row) => valueOf(row, point));
      const result = substitute(polynomial, substitution);
      expect(evaluateExactly(result, point)).toEqual(evaluateExactly(polynomial, old));
      expect(makePolynomial(result.variables, result.terms)).toEqual(result);
      expect(valueOf(substituteForm(wall, substitution), point)).toEqual(valueOf(wall, old));
    },
  );
});

test('there is an inverse exactly when the determinant is not 0', () => {
  holds(substitutions, (substitution) => {
    const entry = (i, j) => substitution[i].coefficients[j % 3];
    const diagonal = (j, step) =>
      multiply(entry(0, j), multiply(entry(1, j + step), entry(2, j + 2 * step)));
    const [plus, minus] = [1, 2].map((step) => sum([0, 1, 2].map((j) => diagonal(j, step))));
    const inverse = invert(substitution);
    if (inverse === null) expect(plus).toEqual(minus);
    else expect(compose(substitution, inverse)).toEqual(identitySubstitution(3));
  });
});

test('a high power of a variable that is only mirrored stays one term', () => {
  const polynomial = parsePolynomial('x^999999 + y*z');
  const mirrored = substitute(polynomial, [form(0, -1, 0, 0), form(0, 0, 1, 1), form(0, 0, 1, -1)]);
  expect(spellPolynomial(mirrored)).toBe('-x^999999 + y^2 - z^2');
});

test('the new variables may be fewer', () => {
  const line = substitute(parsePolynomial('x*y + 1'), [form(1, 1), form(-1, 1)], ['t']);
  expect(spellPolynomial(line)).toBe('t^2');
});

test('the leading term along a curve is the first that does not cancel', () => {
  const term = (coefficient, power) => ({ coefficient: rational(coefficient), power });
  const curve = [[term(1, 1)], [term(1, 1), term(-2, -40)]];
  const along = (text) => leadingTerm(parsePolynomial(text), curve);
  expect(along('x^1000000 - y^1000000')).toEqual({ power: 999959, sign: 1 });
  expect(along('(y - x)*x^41')).toEqual({ power: 1, sign: -1 });
  expect(along('(y - x)*x^40')).toBeNull();
  expect(describeCurve(['x', 'y'], curve)).toBe('x = t, y = t - 2*t^-40');
});
