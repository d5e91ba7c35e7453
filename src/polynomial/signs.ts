// Sign cones, and the relaxation of a polynomial on one.
import { abs, negate, sign, type Rational } from '../exact/rational.ts';
import type { Polynomial, Term } from './polynomial.ts';

/** What is known of a variable: at most zero, nothing, or at least zero. */
export type Sign = -1 | 0 | 1;

/** One sign for each variable. With no zero in it, it is an orthant. */
export type SignCone = readonly Sign[];

export const wholeSpace = (polynomial: Polynomial): SignCone => polynomial.variables.map(() => 0);

/** The sign that a term has all over the cone, or 0 where it takes both. */
export function signOfTerm({ coefficient, exponents }: Term, cone: SignCone): Sign {
  let result: number = sign(coefficient);
  for (let k = 0; k < exponents.length; k++) if (exponents[k] % 2 === 1) result *= cone[k];
  return (result + 0) as Sign;
}

/** The coefficient of |x|^a that stays below the term on the cone. */
export function relaxedCoefficient(term: Term, cone: SignCone): Rational {
  const size = abs(term.coefficient);
  return signOfTerm(term, cone) > 0 ? size : negate(size);
}

/** The relaxation: on the cone, p(x) ≥ relax(p)(|x|). */
export function relax(polynomial: Polynomial, cone: SignCone): Polynomial {
  const terms = polynomial.terms.map((term) => ({
    coefficient: relaxedCoefficient(term, cone),
    exponents: term.exponents,
  }));
  return { variables: polynomial.variables, terms };
}
