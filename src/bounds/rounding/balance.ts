// Dropping and rounding leave some negative terms a little short of cover. Raising their circuits'
// masses takes from their neighbours, who take from theirs, until the constant pays.
import { vector } from '../dense.ts';
import type { Relaxation } from '../solver/programme.ts';
import { Sharing, type Draft } from './draft.ts';

/**
 * Changes the masses until every inner term is covered with a relative `margin` to spare.
 * Returns null where that fails, as it must on a face that is used up exactly.
 */
export function balance(
  relaxation: Relaxation,
  drafts: readonly Draft[],
  margin: number,
): Sharing | null {
  const { logSizes } = relaxation.support;
  const inners = [...new Set(drafts.map((draft) => draft.inner))];
  const placeOf = logSizes.map(() => -1);
  const active: number[] = [];
  let stalls = 0;
  let least = Infinity;
  for (let round = 0; round < 60 && stalls < 3; round++) {
    const sharing = new Sharing(relaxation, drafts);
    const shortfall = (j: number): number => logSizes[j] - sharing.logCovered[j] + margin;
    const worst = inners.reduce((most, j) => Math.max(most, shortfall(j)), -Infinity);
    if (worst <= 0) return sharing;
    const before = active.length;
    for (const j of inners) {
      if (placeOf[j] < 0 && shortfall(j) > -margin / 2) placeOf[j] = active.push(j) - 1;
    }
    const step = active.map((j) => shortfall(j) + margin / 2);
    solveChain(sensitivity(relaxation, drafts, sharing, placeOf, active.length), step);
    const largest = step.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    if (!Number.isFinite(largest)) return null;
    if (active.length === before && worst > 0.7 * least) stalls++;
    least = Math.min(least, worst);
    for (const draft of drafts) {
      const place = placeOf[draft.inner];
      if (place >= 0) draft.logMass += step[place] / Math.max(1, largest / 3);
    }
  }
  return null;
}

/** How the logarithm of each active term's cover answers to that of each active term's mass. */
function sensitivity(
  { support }: Relaxation,
  drafts: readonly Draft[],
  sharing: Sharing,
  placeOf: readonly number[],
  size: number,
): Float64Array {
  const uses = support.points.map((): { place: number; reliance: number; part: number }[] => []);
  drafts.forEach(({ inner, rows, weights }, c) => {
    const place = placeOf[inner];
    if (place < 0) return;
    const innerPart = Math.exp(sharing.logInnerPart(c));
    rows.forEach((row, k) => {
      if (row === 0 || row >= uses.length) return;
      const part = Math.exp(sharing.logOuterPart(c, k));
      uses[row].push({ place, reliance: innerPart * weights[k], part });
    });
  });
  const matrix = vector(size * size);
  for (let j = 0; j < size; j++) matrix[j * size + j] = 1;
  for (const users of uses) {
    for (const { place, reliance } of users) {
      for (const other of users) matrix[place * size + other.place] -= reliance * other.part;
    }
  }
  return matrix;
}

/**
 * Gauss without pivoting, which suits the identity less a Markov chain. Terms that never reach the
 * constant make a pivot vanish; one of them then stands still and keeps their common slack.
 */
function solveChain(matrix: Float64Array, side: number[]): void {
  const size = side.length;
  const isLive = (j: number): boolean => matrix[j * size + j] > 1e-13;
  for (let j = 0; j < size; j++) {
    if (!isLive(j)) continue;
    for (let r = j + 1; r < size; r++) {
      const factor = matrix[r * size + j] / matrix[j * size + j];
      if (factor === 0) continue;
      for (let c = j + 1; c < size; c++) matrix[r * size + c] -= factor * matrix[j * size + c];
      side[r] -= factor * side[j];
    }
  }
  for (let j = size - 1; j >= 0; j--) {
    for (let c = j + 1; c < size; c++) side[j] -= matrix[j * size + c] * side[c];
    side[j] = isLive(j) ? side[j] / matrix[j * size + j] : 0;
  }
}
