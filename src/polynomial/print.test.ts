import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { fromDecimal } from '../exact/decimal.ts';
import { rational } from '../exact/rational.ts';
import { parsePolynomial } from '../reading/read.ts';
import { compareNames } from './names.ts';
import { makePolynomial } from './polynomial.ts';
import { NOTATIONS, printPolynomial } from './print.ts';
import { monomialTex, rationalTex, variableTex } from './tex.ts';

test.each([
  ['text', '-1/3*x1^6*β + 1.5*x1 + 2e-30'],
  ['latex', '-\\frac{1}{3} x_{1}^{6} \\beta + 1.5 x_{1} + 2 \\cdot 10^{-30}'],
  ['python', '-x1**6*β/3 + 1.5*x1 + 2e-30'],
  ['julia', '-1//3*x1^6*β + 1.5*x1 + 2e-30'],
  ['mathematica', `-1/3*x1^6*β + 3/2*x1 + 1/5${'0'.repeat(29)}`],
])('prints %s', (notation, expected) => {
  expect(printPolynomial(parsePolynomial('2e-30 + 3/2 x1 - β x1^6/3'), notation)).toBe(expected);
});

test('a name that could be taken for a product is declared', () => {
  const polynomial = parsePolynomial('\\mathit{xy}^2 + p');
  expect(printPolynomial(polynomial)).toBe('p0(p, xy) = xy^2 + p');
  expect(printPolynomial(polynomial, 'python')).toBe('lambda p, xy: xy**2 + p');
  expect(printPolynomial(polynomial, 'mathematica')).toBe('p0[p_, xy_] := xy^2 + p');
});

test('the pieces of TeX', () => {
  expect(['x1_2', 'unit_price', 'x_max'].map(variableTex)).toEqual([
    'x_{1,2}',
    '\\mathit{unit\\_price}',
    'x_{\\mathit{max}}',
  ]);
  expect(monomialTex(['x', 'y'], [0, 0])).toBe('1');
  expect(rationalTex(rational(-2, 3))).toBe('-\\frac{2}{3}');
});

const NAMES =
  `x y z a m u p e E e1 i I eta2 x12 x21 f0 d S x1 x2 x10 x41 y2 x1_2 x_a x_max xy dx mu beta β ϕ π π1 pi sin min
  price cost größe 价格 theta1 unit_price x4y2 h2o a_1_b Poly lamda О`.split(/\s+/);

const coefficients = fc.oneof(
  fc.integer({ min: -2, max: 2 }).map((k) => rational(k)),
  fc
    .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.bigInt(1n, 999n))
    .map(([a, b]) => rational(a, b)),
  fc
    .tuple(fc.bigInt(-9999n, 9999n), fc.integer({ min: -400, max: 400 }))
    .map(([a, k]) => fromDecimal(a, k)),
  fc.bigInt(-9999n, 9999n).map((a) => fromDecimal(a, -3)),
);

const polynomials = fc.subarray(NAMES, { maxLength: 4 }).chain((names) => {
  const exponents = fc.array(fc.constantFrom(0, 0, 1, 1, 1, 2, 1_000_000), {
    minLength: names.length,
    maxLength: names.length,
  });
  const terms = fc.array(fc.record({ coefficient: coefficients, exponents }), { maxLength: 4 });
  return terms.map((list) => makePolynomial(names.toSorted(compareNames), list));
});

/** Free of the variables that occur in no term. */
const namedTerms = ({ variables, terms }) =>
  terms.map(({ coefficient, exponents }) => [
    coefficient,
    exponents.flatMap((k, j) => (k ? [variables[j], k] : [])),
  ]);

test.each(NOTATIONS)('%s reads back to the same polynomial', (notation) => {
  const property = fc.property(polynomials, (polynomial) => {
    const text = printPolynomial(polynomial, notation);
    expect(namedTerms(parsePolynomial(text)), text).toEqual(namedTerms(polynomial));
  });
  fc.assert(property, { seed: 6, numRuns: 600 });
});

test('KaTeX typesets every name', () => {
  const exponents = NAMES.map(() => 2);
  expect(katex.renderToString(monomialTex(NAMES, exponents), { strict: 'ignore' })).toContain(
    '价格',
  );
});
