// A target vector and some columns, all written in a basis chosen among the columns. Pivots move
// towards a basis in which the target is a nonnegative combination.
import { addMultiple, clear, scale } from './algebra';
import { indices, list, padded, vector, Vector } from './memory';

/** Entries are ratios of lattice volumes, so one this small is a zero that picked up noise. */
export const NOISE = 1e-10;

/** Each row holds an entry for each of `width` columns, and then the target's. */
export let rows = list<Vector>(0);
export let width: i32;
/** The column that each row stands for. */
export let basis = indices(0);
/** How welcome each column is in the basis; at 0 it never enters. */
export let appeal = vector(0);
/** That of the basis in the entries as they were given, up to its sign. */
export let determinant: f64;
let room = vector(0);

/** Makes room for all tableaux up to this size. */
export function reserveTableau(height: i32, columns: i32): void {
  rows = list<Vector>(height);
  basis = indices(height);
  appeal = vector(columns);
  room = vector(height * padded(columns + 1));
}

/** A tableau of zeros. The caller fills in `rows` and `appeal`, and then calls `findBasis`. */
export function beginTableau(height: i32, columns: i32): void {
  width = columns;
  rows.length = 0;
  for (let r = 0; r < height; r++) rows.push(room.from(r * padded(width + 1)));
  clear(room, height * padded(width + 1));
}

/** Drops the rows that depend on others, and says whether the columns span the target. */
export function findBasis(): bool {
  determinant = 1;
  for (let r = rows.length - 1; r >= 0; r--) {
    const row = rows[r];
    let largest = 0.0;
    for (let c = 0; c <= width; c++) if (abs(row[c]) > largest) largest = abs(row[c]);
    if (largest == 0) removeRow(r);
    else {
      scale(row, 1 / largest, padded(width + 1));
      determinant *= largest;
    }
  }
  let isSpanned = true;
  for (let r = 0; r < rows.length;) {
    const column = entering(r, false);
    if (column >= 0) pivot(r++, column);
    else {
      if (abs(rows[r][width]) > 1e-7) isSpanned = false;
      removeRow(r);
    }
  }
  return isSpanned;
}

/** The most welcome column with an entry in the row, a negative one if so asked, or −1. */
export function entering(r: i32, isNegative: bool): i32 {
  const row = rows[r];
  const welcome = appeal;
  let best = -1;
  let bestScore = 0.0;
  for (let c = 0, end = width; c < end; c++) {
    const size = isNegative ? -row[c] : abs(row[c]);
    if (size * welcome[c] > bestScore && size > NOISE) {
      best = c;
      bestScore = size * welcome[c];
    }
  }
  return best;
}

/** The step of Gauss and Jordan: the column gets 1 in row r, and 0 in all others. */
export function pivot(r: i32, column: i32): void {
  const stride = padded(width + 1);
  const lead = rows[r];
  determinant *= lead[column];
  scale(lead, 1 / lead[column], stride);
  lead[column] = 1;
  for (let other = 0; other < rows.length; other++) {
    const row = rows[other];
    if (other != r && row[column] != 0) addMultiple(row, -row[column], lead, stride);
  }
  basis[r] = column;
}

/** Pivots until the target is nonnegative and returns −1, or returns a row that forbids it. */
export function makeNonnegative(): i32 {
  const patience = 20 + 10 * rows.length;
  let worst = -1;
  for (let round = 0; round <= 200 * patience; round++) {
    // The greedy rule is quick but may cycle; Bland's cannot.
    const isGreedy = round < patience;
    worst = -1;
    for (let r = 0; r < rows.length; r++) {
      if (rows[r][width] >= -NOISE) continue;
      if (worst < 0 || (isGreedy ? rows[r][width] < rows[worst][width] : basis[r] < basis[worst])) {
        worst = r;
      }
    }
    if (worst < 0) break;
    const column = isGreedy ? entering(worst, true) : firstNegative(rows[worst]);
    if (column < 0 || round == 200 * patience) break;
    pivot(worst, column);
  }
  return worst;
}

function firstNegative(row: Vector): i32 {
  for (let c = 0; c < width; c++) if (appeal[c] > 0 && row[c] < -NOISE) return c;
  return -1;
}

export function removeRow(r: i32): void {
  for (rows.length--; r < rows.length; r++) {
    rows[r] = rows[r + 1];
    basis[r] = basis[r + 1];
  }
}
