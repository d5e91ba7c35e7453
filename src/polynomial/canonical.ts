// The one spelling of a polynomial in certificates: `3/2*x^2*y - x + 1`.
import { formatRational } from '../exact/decimal.ts';
import { abs, equals, ONE, sign, type Rational } from '../exact/rational.ts';
import type { Exponents, Polynomial, Term } from './polynomial.ts';

export function spellMonomial(variables: readonly string[], exponents: Exponents): string {
  const powers = exponents.flatMap((exponent, k) =>
    exponent === 0 ? [] : [exponent === 1 ? variables[k] : `${variables[k]}^${exponent}`],
  );
  return powers.join('*') || '1';
}

export function spellTerms(
  variables: readonly string[],
  terms: readonly Term[],
  spellNumber: (value: Rational) => string = formatRational,
): string {
  const parts = terms.map(({ coefficient, exponents }, i) => {
    const size = abs(coefficient);
    const monomial = spellMonomial(variables, exponents);
    const factors = [equals(size, ONE) ? '1' : spellNumber(size), monomial];
    const joint = sign(coefficient) < 0 ? (i ? ' - ' : '-') : i ? ' + ' : '';
    return joint + (factors.filter((factor) => factor !== '1').join('*') || '1');
  });
  return parts.join('') || '0';
}

export const spellPolynomial = ({ variables, terms }: Polynomial): string =>
  spellTerms(variables, terms);
