// Which cell a point lies in, in floating point: for drawing and for choosing starts.
import { toNumber } from '../exact/float.ts';
import { memoised } from '../exact/memo.ts';
import { invert } from '../polynomial/affine.ts';
import type { AffineForm, Substitution } from '../polynomial/region.ts';
import { landscapeOf } from '../primal/landscape.ts';
import { logExcess } from '../relaxations/measures.ts';
import type { Branch, Side } from './events.ts';

export const formAt = ({ constant, coefficients }: AffineForm, point: readonly number[]): number =>
  coefficients.reduce((sum, slope, k) => sum + toNumber(slope) * point[k], toNumber(constant));

const inverseOf = memoised((substitution: Substitution) => invert(substitution) ?? substitution);

/** The point in the substitution's new variables. */
export const pullBack = (substitution: Substitution, point: readonly number[]): number[] =>
  inverseOf(substitution).map((form) => formAt(form, point));

/** Negative below the border that a branch draws, and positive above it. */
function heightOver(branch: Extract<Branch, { side: Side }>, point: readonly number[]): number {
  switch (branch.kind) {
    case 'split':
      return formAt(branch.form, point);
    case 'box':
      return point[branch.variable] - toNumber(branch.at);
    case 'denominator':
      return landscapeOf(branch.polynomial).value(point);
    case 'cut':
      return logExcess(
        branch.limit,
        point.map((entry) => Math.log(Math.abs(entry))),
      );
  }
}

/** The point in the child's variables, or null where it lies outside the child. */
export function enterBranch(branch: Branch, point: readonly number[]): number[] | null {
  if (branch.kind === 'signs' && branch.signs.some((sign, k) => !(sign * point[k] >= 0)))
    return null;
  if ('side' in branch && heightOver(branch, point) * (branch.side === 'below' ? 1 : -1) > 0)
    return null;
  return 'substitution' in branch ? pullBack(branch.substitution, point) : [...point];
}
