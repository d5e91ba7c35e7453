// Linear systems in whole numbers, solved exactly.
import { rational, type Rational } from './rational.ts';

type Columns = readonly (readonly number[])[];

/** The x with Σ x_k · columns[k] = target, or null unless there is exactly one. */
export function solveExactly(columns: Columns, target: readonly number[]): Rational[] | null {
  const rows: number[][] = [];
  for (let r = 0; r < target.length; r++) {
    const row = columns.map((column) => column[r]);
    row.push(target[r]);
    if (row.some((entry) => entry !== 0)) rows.push(row);
  }
  if (rows.length < columns.length) return null;
  const small = solveInDoubles(rows, columns.length);
  return small === OVERFLOW ? solveInBigInts(rows, columns.length) : small;
}

const OVERFLOW = Symbol('overflow');

/** Bareiss's elimination. Doubles are exact while every product stays below 2^53. */
function solveInDoubles(system: Columns, size: number): Rational[] | null | typeof OVERFLOW {
  const rows = system.map((row) => row.slice());
  let previous = 1;
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, r) => r >= k && row[k] !== 0);
    if (found < 0) return null;
    const top = rows[found];
    rows[found] = rows[k];
    rows[k] = top;
    for (const row of rows) {
      if (row === top) continue;
      for (let c = k + 1; c <= size; c++) {
        const kept = row[c] * top[k];
        const taken = row[k] * top[c];
        if (Math.abs(kept) + Math.abs(taken) > Number.MAX_SAFE_INTEGER) return OVERFLOW;
        row[c] = (kept - taken) / previous;
      }
    }
    previous = top[k];
  }
  if (rows.some((row, r) => r >= size && row[size] !== 0)) return null;
  return rows.slice(0, size).map((row) => rational(row[size], previous));
}

/** The same without a limit. A row waits, unscaled, for as long as the pivots do not touch it. */
function solveInBigInts(system: Columns, size: number): Rational[] | null {
  const rows = system.map((row) => ({ entries: row.map(BigInt), scale: 1n }));
  let previous = 1n;
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex(({ entries }, r) => r >= k && entries[k] !== 0n);
    if (found < 0) return null;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const { entries: top, scale } = rows[k];
    if (scale !== previous) for (let c = k; c <= size; c++) top[c] = (top[c] * previous) / scale;
    previous = top[k];
    for (let r = k + 1; r < rows.length; r++) {
      const { entries, scale: divisor } = rows[r];
      const factor = entries[k];
      if (factor === 0n) continue;
      for (let c = k + 1; c <= size; c++) {
        if (top[c] !== 0n) entries[c] = (entries[c] * previous - factor * top[c]) / divisor;
        else if (entries[c] !== 0n) entries[c] = (entries[c] * previous) / divisor;
      }
      rows[r].scale = previous;
    }
  }
  if (rows.some(({ entries }, r) => r >= size && entries[size] !== 0n)) return null;
  // The last pivot is the determinant, so by Cramer's rule these divisions leave no remainder.
  const numerators: bigint[] = new Array<bigint>(size);
  for (let k = size - 1; k >= 0; k--) {
    const { entries } = rows[k];
    let rest = entries[size] * previous;
    for (let c = k + 1; c < size; c++) if (entries[c] !== 0n) rest -= entries[c] * numerators[c];
    numerators[k] = rest / entries[k];
  }
  return numerators.map((numerator) => rational(numerator, previous));
}
