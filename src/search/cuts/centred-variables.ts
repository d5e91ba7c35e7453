// Variables centred at a local minimiser, along the axes in which its Hessian has no mixed terms.
import { landscapeOf } from '../../bounds/landscape.ts';
import { factor, vector } from '../../bounds/dense.ts';
import { fromNumber } from '../../exact/float.ts';
import { ONE, ZERO } from '../../exact/rational.ts';
import type { Polynomial } from '../../polynomial/polynomial.ts';
import type { Substitution } from '../../polynomial/region.ts';

const T = globalThis as unknown as Record<string, number>;
const short = (value: number, unit: number) => {
  const grid = 2 ** Math.floor(Math.log2(unit));
  return Number.isFinite(value / grid) ? fromNumber(Math.round(value / grid) * grid) : ZERO;
};

export function centredVariables(polynomial: Polynomial, point: readonly number[]): Substitution {
  const size = point.length;
  const [gradient, hessian] = [vector(size), vector(size * size)];
  landscapeOf(polynomial).derivatives(point, gradient, hessian);
  const widths = point.map((_, k) => 1 / Math.sqrt(Math.abs(hessian[k * size + k])));
  factor(hessian, size);
  // x_k = u_k − Σ_{l>k} L_lk x_l, with L unit lower triangular.
  const rows: number[][] = [];
  for (let k = size - 1; k >= 0; k--) {
    rows[k] = point.map((_, l) => Number(l === k));
    for (let l = k + 1; l < size && !T.NOLDL; l++) {
      const slope = hessian[l * size + k] * hessian[k * size + k];
      rows[l].forEach((entry, m) => (rows[k][m] -= slope * entry));
    }
  }
  return rows.map((row, k) => ({
    constant: short(point[k], 1e-4 * widths[k]),
    coefficients: row.map((entry, l) => (l === k ? ONE : short(entry, (0.03 * widths[k]) / widths[l]))),
  }));
}
