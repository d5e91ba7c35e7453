// Which cell a point lies in, in floating point: for drawing and for choosing starts.
import { estimateLog, toNumber } from '../exact/float.ts';
import { invert } from '../polynomial/affine.ts';
import type { AffineForm, Limit, Substitution } from '../polynomial/region.ts';
import type { Branch } from './events.ts';

export const formAt = ({ constant, coefficients }: AffineForm, point: readonly number[]): number =>
  coefficients.reduce((sum, slope, k) => sum + toNumber(slope) * point[k], toNumber(constant));

/** log(|x|^g / threshold), which is at most 0 where the limit holds. */
export function logExcess({ exponents, threshold }: Limit, logPoint: readonly number[]): number {
  const terms = exponents.map((exponent, k) => (exponent === 0 ? 0 : exponent * logPoint[k]));
  return terms.reduce((sum, term) => sum + term, -estimateLog(threshold));
}

const inverses = new WeakMap<Substitution, Substitution>();

/** The point in the substitution's new variables. */
export function pullBack(substitution: Substitution, point: readonly number[]): number[] {
  const inverse = inverses.get(substitution) ?? invert(substitution) ?? substitution;
  inverses.set(substitution, inverse);
  return inverse.map((form) => formAt(form, point));
}

/** The point in the child's variables, or null where it lies outside the child. */
export function enterBranch(branch: Branch, point: readonly number[]): number[] | null {
  if (branch.kind === 'change') return pullBack(branch.substitution, point);
  if (branch.kind === 'signs') {
    return branch.signs.every((sign, k) => sign * point[k] >= 0) ? [...point] : null;
  }
  const height =
    branch.kind === 'split'
      ? formAt(branch.form, point)
      : logExcess(
          branch.limit,
          point.map((entry) => Math.log(Math.abs(entry))),
        );
  if (branch.side === 'below' ? height > 0 : height < 0) return null;
  return branch.kind === 'split' ? pullBack(branch.substitution, point) : [...point];
}
