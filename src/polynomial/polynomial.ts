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
  for (let k = 0; k < exponents.length; k++) degree += exponents[k];
  return degree;
}

/** Its copies are all of one kind of array, which `map` does not promise, and loops run faster on one. */
export function originOf(variables: readonly string[]): number[] {
  const origin: number[] = [];
  while (origin.length < variables.length) origin.push(0);
  return origin;
}

export function isOrigin(exponents: Exponents): boolean {
  for (let k = 0; k < exponents.length; k++) if (exponents[k] !== 0) return false;
  return true;
}

/** Higher degree first, then higher powers of the earlier variables first. */
export function compareExponents(a: Exponents, b: Exponents): number {
  let degree = 0;
  let first = 0;
  for (let k = a.length - 1; k >= 0; k--) {
    const difference = b[k] - a[k];
    degree += difference;
    if (difference !== 0) first = difference;
  }
  return degree || first;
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
