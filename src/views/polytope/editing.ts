// What a click on the lattice does to the polynomial.
import { negate, ONE } from '../../exact/rational.ts';
import { keyOf, makePolynomial } from '../../polynomial/polynomial.ts';
import type { Exponents, Polynomial, Term } from '../../polynomial/polynomial.ts';

/** A square where the exponents allow one, and otherwise a term that shows its sign. */
export const newTerm = (exponents: Exponents): Term => ({
  coefficient: exponents.every((k) => k % 2 === 0) ? ONE : negate(ONE),
  exponents,
});

export const withTerm = ({ variables, terms }: Polynomial, exponents: Exponents): Polynomial =>
  makePolynomial(variables, [...terms, newTerm(exponents)]);

export const withoutTerm = ({ variables, terms }: Polynomial, key: string): Polynomial => ({
  variables,
  terms: terms.filter((term) => keyOf(term.exponents) !== key),
});

export const exponentsOfKey = (key: string): Exponents => (key ? key.split(',').map(Number) : []);
