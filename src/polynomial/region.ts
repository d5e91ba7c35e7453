// The vocabulary for parts of ℝⁿ that are smaller than an orthant.
import type { Rational } from '../exact/rational.ts';
import type { Exponents } from './polynomial.ts';

/** The inequality |x|^exponents ≤ threshold. Exponents may be negative; the threshold is positive. */
export interface Limit {
  readonly exponents: Exponents;
  readonly threshold: Rational;
}

/** The function `constant + coefficients · x`. */
export interface AffineForm {
  readonly constant: Rational;
  readonly coefficients: readonly Rational[];
}

/** An invertible change of variables: each old variable as an affine form in the new ones. */
export type Substitution = readonly AffineForm[];
