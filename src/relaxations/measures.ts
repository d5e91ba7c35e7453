// Sizes in floating point, by which both the search and the relaxations steer.
import { estimateLog, toNumber } from '../exact/float.ts';
import { divide, negate, ZERO, type Rational } from '../exact/rational.ts';
import {
  constantOf,
  degreeOf,
  isOrigin,
  totalDegree,
  type Polynomial,
} from '../polynomial/polynomial.ts';
import type { Limit } from '../polynomial/region.ts';
import type { Subproblem } from './relaxation.ts';

/** What accuracy is measured against near zero: 1, or less where all of p is small. */
export function unitOf({ terms }: Polynomial): number {
  let largest = -400;
  for (let i = 0; i < terms.length && largest < 0; i++)
    largest = Math.max(largest, estimateLog(terms[i].coefficient));
  return Math.exp(Math.min(0, largest));
}

/** What differences near a value are measured against. */
export const scaleAt = (value: number, unit: number): number =>
  Math.min(Number.MAX_VALUE, Math.max(unit, Math.abs(value)));

/** A number past the doubles' range stays finite, since the infinities mean no bound and no point. */
export const toFiniteNumber = (value: Rational): number =>
  Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, toNumber(value)));

/** The end of x_k's interval that lies towards zero. */
export function nearEnd({ intervals, signs }: Subproblem, k: number): Rational {
  const { low, high } = intervals[k];
  return (signs[k] > 0 ? low : signs[k] < 0 ? high : null) ?? ZERO;
}

/** From where to where |x_k| runs in the cell. */
export function rangeOf(cell: Subproblem, k: number): { near: number; far: number } {
  const { low, high } = cell.intervals[k];
  const far = cell.signs[k] > 0 ? high : cell.signs[k] < 0 ? low : null;
  const near = Math.abs(toNumber(nearEnd(cell, k)));
  return { near, far: far ? Math.abs(toNumber(far)) : Infinity };
}

export const isEndless = (cell: Subproblem, k: number): boolean =>
  rangeOf(cell, k).far === Infinity;

/** log(|x|^g / threshold), which is at most 0 where the limit holds. */
export function logExcess({ exponents, threshold }: Limit, logPoint: readonly number[]): number {
  const terms = exponents.map((exponent, k) => (exponent === 0 ? 0 : exponent * logPoint[k]));
  return terms.reduce((sum, term) => sum + term, -estimateLog(threshold));
}

/** What `polynomial ≥ 0` says, if it is linear in a single variable. */
export function boxEndOf(
  polynomial: Polynomial,
): { variable: number; end: 'low' | 'high'; at: Rational } | null {
  const [first, second] = polynomial.terms;
  if (totalDegree(polynomial) !== 1 || (second && !isOrigin(second.exponents))) return null;
  const at = negate(divide(constantOf(polynomial), first.coefficient));
  return {
    variable: first.exponents.indexOf(1),
    end: first.coefficient.num > 0n ? 'low' : 'high',
    at,
  };
}

/** A cell's interval in floating point. An endless one is cut off at a few times its end. */
export function extentsOf({ intervals }: Subproblem): { from: number; to: number }[] {
  return intervals.map(({ low, high }) => {
    const [from, to] = [low && toNumber(low), high && toNumber(high)];
    const reach = 4 * (1 + Math.abs(from ?? to ?? 0));
    return { from: from ?? (to ?? reach / 2) - reach, to: to ?? (from ?? -reach / 2) + reach };
  });
}

/** For each variable, its share in how much the polynomials can change across the cell. */
export function smearOf(cell: Subproblem, polynomials: readonly Polynomial[]): number[] {
  const extents = extentsOf(cell);
  const sizes = extents.map(({ from, to }) => Math.max(-from, to));
  const shares = extents.map(() => 0);
  for (const { terms } of polynomials) {
    const own = extents.map(() => 0);
    for (const { coefficient, exponents } of terms) {
      // A multiplier can balance a linear term, so it counts for little.
      const weight = Math.abs(toNumber(coefficient)) * (degreeOf(exponents) > 1 ? 1 : 0.1);
      const size = exponents.reduce((product, power, k) => product * sizes[k] ** power, weight);
      extents.forEach(
        ({ from, to }, k) => (own[k] += (exponents[k] * size * (to - from)) / sizes[k]),
      );
    }
    const total = own.reduce((a, b) => a + b, 0);
    own.forEach((part, k) => (shares[k] += part / total || 0));
  }
  return shares;
}
