import { abs, equals, ONE } from '../../exact/rational.ts';
import { isOrigin, type Exponents, type Term } from '../../polynomial/polynomial.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import { monomialTex, variableTex } from '../../polynomial/tex.ts';
import { fractionTex } from './numbers.ts';

export interface TermStyle {
  readonly exact?: boolean;
  /** With a cone, terms stand for powers of |x|, and bars are set wherever they matter on it. */
  readonly sizesOn?: SignCone;
}

/** |x|^exponents, without the bars where the monomial cannot be negative on the cone. */
export function sizeTex(
  variables: readonly string[],
  exponents: Exponents,
  cone: SignCone,
): string {
  const sign = exponents.reduce((product, k, i) => (k % 2 ? product * cone[i] : product), 1);
  const monomial = monomialTex(variables, exponents);
  return sign > 0 ? monomial : `\\lvert ${monomial}\\rvert`;
}

/** A term without its sign. */
export function unsignedTermTex(
  variables: readonly string[],
  { coefficient, exponents }: Term,
  { exact, sizesOn }: TermStyle = {},
): string {
  const size = fractionTex(abs(coefficient), { exact });
  if (isOrigin(exponents)) return size;
  const monomial = sizesOn
    ? sizeTex(variables, exponents, sizesOn)
    : monomialTex(variables, exponents);
  return equals(abs(coefficient), ONE) ? monomial : `${size}\\,${monomial}`;
}

/** A term with the sign that joins it to those before. */
export function termTex(
  variables: readonly string[],
  term: Term,
  isFirst: boolean,
  style: TermStyle = {},
): string {
  const sign = term.coefficient.num < 0n ? '-' : isFirst ? '' : '+';
  return `${isFirst ? '' : '{}'}${sign}${unsignedTermTex(variables, term, style)}`;
}

/** `(x, y)`, or `x` alone. */
export const tupleTex = (parts: readonly string[]): string =>
  parts.length === 1 ? parts[0] : `(${parts.join(',\\allowbreak\\ ')})`;

export const variablesTex = (variables: readonly string[]): string =>
  tupleTex(variables.map((name) => variableTex(name)));

/** What formulas call the polynomial: p, unless a variable has that name. */
export const functionName = (variables: readonly string[]): string =>
  ['p', 'f', 'P', 'F'].find((name) => !variables.includes(name)) ?? '\\mathcal{P}';
