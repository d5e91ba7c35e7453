// Linear systems in whole numbers, solved exactly.
import { rational, type Rational } from './rational.ts';

type Columns = readonly (readonly number[])[];

/** The x with Σ x_k · columns[k] = target, or null unless there is exactly one. */
export function solveExactly(columns: Columns, target: readonly number[]): Rational[] | null {
  if (target.length < columns.length) return null;
  const small = solveInDoubles(columns, target);
  if (small !== OVERFLOW) return small;
  const rows = target.map((entry, r) => [...columns.map((column) => column[r]), entry]);
  return solveInBigInts(rows, columns.length);
}

const OVERFLOW = Symbol('overflow');
let room = new Float64Array(256);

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

/** Bareiss's elimination. Its divisions leave no remainder, so the nearest whole number is exact. */
function solveInDoubles(
  columns: Columns,
  target: readonly number[],
): Rational[] | null | typeof OVERFLOW {
  const size = columns.length;
  const width = size + 1;
  const end = target.length * width;
  const matrix = room.length >= end ? room : (room = new Float64Array(end));
  for (let c = 0; c <= size; c++) {
    const column = c < size ? columns[c] : target;
    for (let r = 0; r < target.length; r++) {
      if (Math.abs(column[r]) > LARGEST_ENTRY) return OVERFLOW;
      matrix[r * width + c] = column[r];
    }
  }
  let previous = 1;
  for (let k = 0, top = 0; k < size; k++, top += width) {
    let found = top;
    while (found < end && matrix[found + k] === 0) found += width;
    if (found === end) return null;
    for (let c = k; c <= size && found !== top; c++) {
      const entry = matrix[top + c];
      matrix[top + c] = matrix[found + c];
      matrix[found + c] = entry;
    }
    for (let row = 0; row < end; row += width) {
      for (let c = k + 1; c <= size && row !== top; c++) {
        const kept = matrix[row + c] * matrix[top + k];
        const taken = matrix[row + k] * matrix[top + c];
        const isRounded = Math.abs(kept) + Math.abs(taken) > Number.MAX_SAFE_INTEGER;
        const lost = isRounded
          ? lostIn(matrix[row + c], matrix[top + k]) - lostIn(matrix[row + k], matrix[top + c])
          : 0;
        const entry = (kept - taken + lost) / previous;
        if (Math.abs(entry) > LARGEST_ENTRY) return OVERFLOW;
        matrix[row + c] = isRounded ? Math.round(entry) : entry;
      }
    }
    previous = matrix[top + k];
  }
  for (let row = size * width; row < end; row += width) if (matrix[row + size] !== 0) return null;
  return columns.map((_, r) => rational(matrix[r * width + size], previous));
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
