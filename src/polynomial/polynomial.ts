import { add, isZero, ZERO, type Rational } from '../exact/rational.ts';

/** One whole number for each variable: a point of the lattice. */
export type Exponents = readonly number[];

export interface Term {
  readonly coefficient: Rational;
  readonly exponents: Exponents;
}

/**
 * A polynomial with exact coefficients. Its terms are nonzero, distinct and sorted by
 * `compareExponents`, so the constant, if there is one, comes last.
 */
export interface Polynomial {
  /** A name starts with a letter and goes on with letters, digits and `_`. */
  readonly variables: readonly string[];
  readonly terms: readonly Term[];
}

export const VARIABLE_NAME = /^\p{L}[\p{L}\p{Nd}_]*$/u;

/** Identifies a monomial in maps and in the selection. */
export const keyOf = (exponents: Exponents): string => exponents.join();

export function degreeOf(exponents: Exponents): number {
  let degree = 0;
  for (const exponent of exponents) degree += exponent;
  return degree;
}

export const isOrigin = (exponents: Exponents): boolean => exponents.every((k) => k === 0);

/** Higher degree first, then higher powers of the earlier variables first. */
export function compareExponents(a: Exponents, b: Exponents): number {
  let difference = degreeOf(b) - degreeOf(a);
  for (let k = 0; difference === 0 && k < a.length; k++) difference = b[k] - a[k];
  return difference;
}

/** Adds up like terms, drops zeros and sorts. */
export function makePolynomial(variables: readonly string[], terms: Iterable<Term>): Polynomial {
  const merged: Term[] = [];
  for (const term of [...terms].sort((a, b) => compareExponents(a.exponents, b.exponents))) {
    const last = merged.at(-1);
    if (last && compareExponents(last.exponents, term.exponents) === 0) {
      const coefficient = add(last.coefficient, term.coefficient);
      merged[merged.length - 1] = { coefficient, exponents: term.exponents };
    } else merged.push(term);
  }
  return { variables, terms: merged.filter((term) => !isZero(term.coefficient)) };
}

export const totalDegree = ({ terms }: Polynomial): number =>
  terms.length ? degreeOf(terms[0].exponents) : 0;

export function constantOf({ terms }: Polynomial): Rational {
  const last = terms.at(-1);
  return last && isOrigin(last.exponents) ? last.coefficient : ZERO;
}
