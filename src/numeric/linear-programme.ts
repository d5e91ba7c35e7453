// The linear programme behind every cover: minimise Σ λ subject to Σ λ·column = target and λ ≥ 0.
//
// No cost is negative, so the dual simplex method starts from the empty basis, and the last
// optimal basis is a valid start for the next target.
import { clearColumn } from '../exact/linear.ts';
import { doubles } from './dense.ts';
import { pivot } from './tableau.ts';

type Vector = readonly number[];

/** The columns with λ > 0, in ascending order and linearly independent, and Σ λ. */
export interface Combination {
  readonly support: number[];
  readonly total: number;
}

/** Marks a row whose basic variable is artificial, so that its value has to be zero. */
const ARTIFICIAL = -1;
const TOLERANCE = 1e-11;
const SMALLEST_PIVOT = 1e-9;

const ascending = (a: number, b: number): number => a - b;

/** Solves the programme in floating point for one target after another; null means infeasible. */
export function createProgramme(
  columns: readonly Vector[],
  height: number,
): (target: Vector) => Combination | null {
  const count = columns.length;
  // A row holds the tableau, then the basis's inverse, then the value. The costs come last.
  const value = count + height;
  const rows = Array.from({ length: height + 1 }, () => doubles(value + 1));
  const costs = rows[height];
  const basis = Array<number>(height);
  const scales = Array.from({ length: height }, (_, r) =>
    columns.reduce((largest, column) => Math.max(largest, Math.abs(column[r])), 1),
  );
  const patience = 50 + 20 * height;
  let pivots = Infinity;

  function restart(): void {
    for (let r = 0; r < height; r++) {
      rows[r].fill(0);
      for (let j = 0; j < count; j++) rows[r][j] = columns[j][r] / scales[r];
      rows[r][count + r] = 1 / scales[r];
    }
    costs.fill(1);
    basis.fill(ARTIFICIAL);
    pivots = 0;
  }

  function worstRow(): number {
    let worst = -1;
    let violation = TOLERANCE;
    for (let r = 0; r < height; r++) {
      const off = basis[r] === ARTIFICIAL ? Math.abs(rows[r][value]) : -rows[r][value];
      if (off > violation) [worst, violation] = [r, off];
    }
    return worst;
  }

  function enteringColumn(row: Vector): number {
    const direction = Math.sign(row[value]);
    let best = -1;
    let least = Infinity;
    for (let j = 0; j < count; j++) {
      const entry = direction * row[j];
      if (entry < SMALLEST_PIVOT) continue;
      const ratio = costs[j] / entry;
      // Among equal ratios the largest pivot loses the fewest digits.
      const isTie = ratio < least + TOLERANCE && entry > direction * row[best];
      if (ratio < least - TOLERANCE || isTie) {
        best = j;
        least = ratio;
      }
    }
    return best;
  }

  return (target) => {
    // Rounding errors pile up in the tableau, so it is rebuilt now and then.
    if (pivots > patience / 2) restart();
    for (let r = 0; r < height; r++) {
      const row = rows[r];
      row[value] = 0;
      for (let k = 0; k < height; k++) row[value] += row[count + k] * target[k];
    }
    for (let r = worstRow(), step = 0; r >= 0; r = worstRow(), step++) {
      const column = enteringColumn(rows[r]);
      if (column < 0 || step > patience) return null;
      pivot(rows, r, column);
      basis[r] = column;
      pivots++;
    }
    const support: number[] = [];
    let total = 0;
    for (let r = 0; r < height; r++) {
      if (rows[r][value] <= TOLERANCE) continue;
      support.push(basis[r]);
      total += rows[r][value];
    }
    return { support: support.sort(ascending), total };
  };
}

/**
 * The same programme in integers, with fraction-free pivots and Bland's rule, for the cases that
 * floating point misjudges. The support of an optimum with Σ λ ≤ 1, or null if there is none.
 */
export function solveProgrammeExactly(columns: readonly Vector[], target: Vector): number[] | null {
  const count = columns.length;
  const rows = target.map((entry, r) => [...columns.map((column) => column[r]), entry].map(BigInt));
  const costs = [...columns.map(() => 1n), 0n];
  const basis = target.map(() => ARTIFICIAL);
  let denominator = 1n;
  // The dual method's objective only rises, so it may stop as soon as that passes 1.
  while (-costs[count] <= denominator) {
    const [r] = [...basis.keys()]
      .filter((k) => (basis[k] === ARTIFICIAL ? rows[k][count] !== 0n : rows[k][count] < 0n))
      .sort((a, b) => basis[a] - basis[b]);
    if (r === undefined) return basis.filter((_, k) => rows[k][count] > 0n).sort(ascending);
    if (rows[r][count] < 0n) rows[r] = rows[r].map((entry) => -entry);
    const lead = rows[r];
    let column = -1;
    for (let j = 0; j < count; j++) {
      if (lead[j] <= 0n) continue;
      if (column < 0 || costs[j] * lead[column] < costs[column] * lead[j]) column = j;
    }
    if (column < 0) return null;
    clearColumn([...rows, costs], lead, column, denominator);
    denominator = lead[column];
    basis[r] = column;
  }
  return null;
}
