// Small dense systems in whole numbers, without fractions. Every circuit needs one solved, which
// takes many times as long in echelon.ts; all sparse or rational elimination belongs there.
import { rational, type Rational } from './rational.ts';

type Columns = readonly (readonly number[])[];

interface Solution {
  readonly numerators: bigint[];
  readonly determinant: bigint;
}

/**
 * Bareiss's step: clears the column in all rows but `lead`, from position `from` on. Dividing by the
 * pivot of the step before leaves no remainder, and keeps the entries as short as determinants.
 */
export function clearColumn(
  rows: readonly bigint[][],
  lead: readonly bigint[],
  column: number,
  previous: bigint,
  from = 0,
): void {
  const pivot = lead[column];
  for (const row of rows) {
    const factor = row[column];
    for (let c = from; c < row.length && row !== lead; c++) {
      if (factor !== 0n && lead[c] !== 0n) row[c] = (row[c] * pivot - factor * lead[c]) / previous;
      else if (row[c] !== 0n) row[c] = (row[c] * pivot) / previous;
    }
  }
}

/** Entries up to this size survive the few roundings of a step, which err by under 2^−51 of them. */
const LARGEST_ENTRY = 2 ** 49;

/** The upper half of a double's digits (Veltkamp). */
function upperHalf(value: number): number {
  const spread = (2 ** 27 + 1) * value;
  return spread - (spread - value);
}

/** Exactly what rounding took from the product of two doubles (Dekker). */
function lostIn(a: number, b: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** The matrix before and after a step. */
let rooms = [new Float64Array(256), new Float64Array(256)];

/**
 * The x with Σ x_k · columns[k] = target, or null unless there is exactly one. Bareiss's elimination
 * runs in doubles for as long as its entries fit.
 */
export function solveExactly(columns: Columns, target: readonly number[]): Rational[] | null {
  const size = columns.length;
  if (target.length < size) return null;
  const width = size + 1;
  const end = target.length * width;
  if (rooms[0].length < end) rooms = rooms.map(() => new Float64Array(end));
  let largest = 0;
  for (let c = 0; c <= size; c++) {
    const column = c < size ? columns[c] : target;
    for (let r = 0; r < target.length; r++) {
      rooms[0][r * width + c] = column[r];
      largest = Math.max(largest, Math.abs(column[r]));
    }
  }
  let previous = 1;
  for (let k = 0; k < size; k++) {
    const matrix = rooms[k % 2];
    if (!raisePivot(matrix, width, end, k)) return null;
    if (
      largest > LARGEST_ENTRY ||
      !eliminate(matrix, rooms[1 - (k % 2)], width, end, k, previous)
    ) {
      return finishInBigInts(matrix, width, end, k, BigInt(previous));
    }
    previous = matrix[k * width + k];
  }
  const matrix = rooms[size % 2];
  for (let row = size * width; row < end; row += width) if (matrix[row + size] !== 0) return null;
  return columns.map((_, r) => rational(matrix[r * width + size], previous));
}

/** Swaps a row with an entry in column k into row k, if there is one from there on. */
function raisePivot(matrix: Float64Array, width: number, end: number, k: number): boolean {
  const top = k * width;
  let found = top;
  while (found < end && matrix[found + k] === 0) found += width;
  if (found === end) return false;
  for (let c = k; c < width && found !== top; c++) {
    const entry = matrix[top + c];
    matrix[top + c] = matrix[found + c];
    matrix[found + c] = entry;
  }
  return true;
}

/**
 * Clears column k, above the pivot and below. The divisions leave no remainder, so the nearest
 * whole number is exact. Returns false where an entry grows too large.
 */
function eliminate(
  matrix: Float64Array,
  into: Float64Array,
  width: number,
  end: number,
  k: number,
  previous: number,
): boolean {
  const top = k * width;
  const pivot = matrix[top + k];
  for (let c = k + 1; c < width; c++) into[top + c] = matrix[top + c];
  for (let row = 0; row < end; row += width) {
    const factor = matrix[row + k];
    for (let c = k + 1; c < width && row !== top; c++) {
      const kept = matrix[row + c] * pivot;
      const taken = factor * matrix[top + c];
      const isRounded = Math.abs(kept) + Math.abs(taken) > Number.MAX_SAFE_INTEGER;
      const lost = isRounded ? lostIn(matrix[row + c], pivot) - lostIn(factor, matrix[top + c]) : 0;
      const entry = (kept - taken + lost) / previous;
      if (Math.abs(entry) > LARGEST_ENTRY) return false;
      into[row + c] = isRounded ? Math.round(entry) : entry;
    }
  }
  return true;
}

/** The first k columns are cleared: each has `previous` in its own row, and nothing else. */
function finishInBigInts(
  matrix: Float64Array,
  width: number,
  end: number,
  k: number,
  previous: bigint,
): Rational[] | null {
  const rows: bigint[][] = [];
  for (let row = 0; row < end; row += width) {
    const entries: bigint[] = [];
    for (let c = k; c < width; c++) entries.push(BigInt(matrix[row + c]));
    rows.push(entries);
  }
  const size = width - 1 - k;
  const rest = solveInBigInts(rows.slice(k), size, previous);
  if (!rest) return null;
  const { numerators, determinant } = rest;
  const first = rows.slice(0, k).map((entries) => {
    let sum = entries[size] * determinant;
    for (let c = 0; c < size; c++) if (entries[c] !== 0n) sum -= entries[c] * numerators[c];
    return sum / previous;
  });
  return [...first, ...numerators].map((numerator) => rational(numerator, determinant));
}

/**
 * Bareiss's elimination without a limit, going on from the pivot `previous`. A row waits, unscaled,
 * for as long as the pivots do not touch it: with `clearColumn`, `sage` in 40 variables takes 1.5
 * times as long.
 */
function solveInBigInts(system: bigint[][], size: number, previous: bigint): Solution | null {
  const rows = system.map((entries) => ({ entries, scale: previous }));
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
  return { numerators, determinant: previous };
}
