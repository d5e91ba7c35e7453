// The best multipliers for a finite set of points, by the dual simplex method. Its programme mixes
// the points so that the objective's mean is least and no constraint's mean is negative.
import { doubles } from '../../numeric/dense.ts';
import { pivot } from '../../numeric/tableau.ts';

export interface Mixture {
  /** For each constraint. If `isEmpty`, their sum with these weights is negative at every point. */
  readonly multipliers: readonly number[];
  readonly isEmpty: boolean;
  /** The points that take part. */
  readonly weights: ReadonlyMap<number, number>;
}

const TOLERANCE = 1e-10;

const largestOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;

/** Each list has one value for each point. Where it stalls, its multipliers are weaker but valid. */
export function bestMixture(
  objective: readonly number[],
  constraints: readonly (readonly number[])[],
): Mixture {
  const count = objective.length;
  const last = count + constraints.length;
  const scales = constraints.map(largestOf);
  const rowOf = (entry: (j: number) => number): number[] =>
    doubles(last + 1).map((_, j) => entry(j));
  const rows = [
    ...constraints.map((values, i) =>
      rowOf((j) => (j < count ? -values[j] / scales[i] : Number(j === count + i))),
    ),
    rowOf((j) => Number(j < count || j === last)),
    rowOf((j) => objective[j] ?? 0),
  ];
  const costs = rows[rows.length - 1];
  const lowest = objective.reduce((best, value, j) => (value < objective[best] ? j : best), 0);
  const basis = [...constraints.map((_, i) => count + i), lowest];
  pivot(rows, constraints.length, lowest);

  const mixture = (row: readonly number[], isEmpty: boolean): Mixture => ({
    multipliers: scales.map((scale, i) => Math.max(0, row[count + i]) / scale),
    isEmpty,
    weights: new Map(
      basis.flatMap((j, r) => (j < count && rows[r][last] > 0 ? [[j, rows[r][last]]] : [])),
    ),
  });
  for (let step = 0; step < 20 * basis.length; step++) {
    const leaving = basis.reduce(
      (worst, _, r) => (rows[r][last] < rows[worst][last] ? r : worst),
      0,
    );
    const row = rows[leaving];
    if (row[last] > -TOLERANCE) break;
    let entering = -1;
    for (let j = 0; j < last; j++) {
      if (
        row[j] < -TOLERANCE &&
        (entering < 0 || costs[j] / row[j] > costs[entering] / row[entering])
      )
        entering = j;
    }
    if (entering < 0) return mixture(row, true);
    pivot(rows, leaving, entering);
    basis[leaving] = entering;
  }
  return mixture(costs, false);
}
