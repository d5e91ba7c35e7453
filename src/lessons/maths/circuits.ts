// Circuits that a reader puts together, in the form that the exact checker takes.
import type { Circuit } from '../../certificate/certificate.ts';
import { solveExactly } from '../../exact/linear.ts';
import { abs, type Rational } from '../../exact/rational.ts';
import {
  isOrigin,
  type Exponents,
  type Polynomial,
  type Term,
} from '../../polynomial/polynomial.ts';
import { negativeTerms, positiveTerms } from './polynomials.ts';

/** The weights that balance the corners on the point. Some are negative if it lies outside. */
export const weightsOf = (point: Exponents, corners: readonly Exponents[]): Rational[] | null =>
  solveExactly(
    corners.map((corner) => [1, ...corner]),
    [1, ...point],
  );

/** With each term's whole coefficient as its share. Null unless the inner term lies inside. */
export function circuitOf(inner: Term, outer: readonly Term[]): Circuit | null {
  const weights = weightsOf(
    inner.exponents,
    outer.map(({ exponents }) => exponents),
  );
  if (!weights?.every(({ num }) => num > 0n)) return null;
  return {
    inner: { exponents: inner.exponents, share: abs(inner.coefficient) },
    outer: outer.map(({ exponents, coefficient }, i) => ({
      exponents,
      share: abs(coefficient),
      weight: weights[i],
    })),
    limits: [],
  };
}

/** For a polynomial that is a single circuit. */
export function soleCircuit(polynomial: Polynomial): Circuit {
  const [inner, ...others] = negativeTerms(polynomial);
  const circuit = inner && others.length === 0 && circuitOf(inner, positiveTerms(polynomial));
  if (!circuit) throw new Error('This polynomial is not a single circuit.');
  return circuit;
}

const subsets = <T>(items: readonly T[]): T[][] =>
  items.reduce<T[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);

/** Every circuit that has the constant as a corner. It tries all subsets, so keep p short. */
export function circuitsWithConstant(polynomial: Polynomial): Circuit[] {
  const corners = subsets(positiveTerms(polynomial)).filter((terms) =>
    terms.some(({ exponents }) => isOrigin(exponents)),
  );
  return negativeTerms(polynomial).flatMap((inner) =>
    corners.flatMap((outer) => circuitOf(inner, outer) ?? []),
  );
}

/** The circuit with the shares that `shareOf` gives to its points. */
export const withShares = (
  { inner, outer, limits }: Circuit,
  shareOf: (exponents: Exponents) => Rational,
): Circuit => ({
  inner: { ...inner, share: shareOf(inner.exponents) },
  outer: outer.map((term) => ({ ...term, share: shareOf(term.exponents) })),
  limits,
});
