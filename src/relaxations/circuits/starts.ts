// Where descents begin. At high degree p is flat around zero and random starts miss its minimum,
// but the solver has already worked out how large each monomial wants to be.
import { sign } from '../../exact/rational.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import { doubles, factor, solveFactored, vector } from '../../numeric/dense.ts';
import type { Sharing } from './solver/estimate.ts';
import type { Support } from './support.ts';

/** The log|x| that comes closest to the solver's value of every monomial, the large terms first. */
function fittedPoint({ points, logSizes }: Support, { logValues }: Sharing): number[] {
  const size = points[0].length;
  const normal = vector(size * size);
  const side = vector(size);
  let largest = -Infinity;
  for (let i = 1; i < logValues.length; i++) {
    if (logSizes[i] + logValues[i] > largest) largest = logSizes[i] + logValues[i];
  }
  for (let i = 1; i < logValues.length; i++) {
    // A positive term that covers nothing would best be zero.
    const logValue = Number.isNaN(logValues[i]) ? largest - logSizes[i] - 25 : logValues[i];
    const weight = Math.exp(Math.max(-28, logSizes[i] + logValue - largest));
    const point = points[i];
    for (let k = 0; k < size; k++) {
      if (point[k] === 0) continue;
      side[k] += weight * point[k] * logValue;
      for (let l = 0; l <= k; l++) normal[k * size + l] += weight * point[k] * point[l];
    }
  }
  for (let k = 0; k < size; k++) normal[k * size + k] *= 1 + 1e-14;
  factor(normal, size);
  solveFactored(normal, size, side);
  return points[0].map((_, k) => side[k]);
}

/** That the open signs of these variables multiply to −1 if `isFlipped`, and else to 1. */
interface SignEquation {
  open: bigint;
  isFlipped: boolean;
}

/** From sizes to the point of the cone whose open signs make the largest terms negative. */
export function signChooser(
  { points, logSizes, oddVariables, coefficients }: Support,
  signs: SignCone,
): (logPoint: readonly number[]) => number[] {
  const bits = signs.map((known, k) => (known === 0 ? 1n << BigInt(k) : 0n));
  const unknowns = signs.filter((known) => known === 0).length;
  const terms: (SignEquation & { term: number })[] = [];
  for (let term = 0; term < points.length && unknowns > 0; term++) {
    let open = 0n;
    let product: number = sign(coefficients[term]);
    for (const k of oddVariables[term]) {
      if (signs[k] === 0) open |= bits[k];
      else product *= signs[k];
    }
    if (open !== 0n) terms.push({ open, isFlipped: product > 0, term });
  }
  const sizes = doubles(terms.length);
  return (logPoint) => {
    for (let e = 0; e < terms.length; e++) {
      const point = points[terms[e].term];
      let size = logSizes[terms[e].term];
      for (let k = 0; k < point.length; k++) size += point[k] * logPoint[k];
      sizes[e] = size;
    }
    const flipped = solveSigns(terms, sizes, unknowns);
    return logPoint.map((logSize, k) => {
      const side = signs[k] || (flipped & bits[k] ? -1 : 1);
      return side * Math.exp(Math.max(-300, Math.min(300, logSize)));
    });
  };
}

/** The place of the largest size that is left, which is struck out; or −1. */
function takeLargest(sizes: number[]): number {
  let place = -1;
  let largest = -Infinity;
  for (let e = 0; e < sizes.length; e++) {
    if (!(sizes[e] > largest)) continue;
    place = e;
    largest = sizes[e];
  }
  if (place >= 0) sizes[place] = -Infinity;
  return place;
}

/**
 * Gauss over the field of two elements, keeping each equation that the larger ones leave free. The
 * first few mostly settle it, so they are not sorted.
 */
function solveSigns(equations: readonly SignEquation[], sizes: number[], unknowns: number): bigint {
  const kept: (SignEquation & { lead: bigint })[] = [];
  while (kept.length < unknowns) {
    const next = takeLargest(sizes);
    if (next < 0) break;
    let { open, isFlipped } = equations[next];
    for (const row of kept) {
      if (!(open & row.lead)) continue;
      open ^= row.open;
      isFlipped = isFlipped !== row.isFlipped;
    }
    if (open === 0n) continue;
    const lead = open & -open;
    for (const row of kept) {
      if (!(row.open & lead)) continue;
      row.open ^= open;
      row.isFlipped = row.isFlipped !== isFlipped;
    }
    kept.push({ open, isFlipped, lead });
  }
  return kept.reduce((all, row) => (row.isFlipped ? all | row.lead : all), 0n);
}

const FURTHER_PAIRS = 8;

/** The fitted point, and then for a cell whose gap stays open the heaviest circuits' points, and a few nearby. */
export function* startsOf(
  support: Support,
  signs: SignCone,
  sharing: Sharing,
): Generator<number[]> {
  const withSigns = signChooser(support, signs);
  const centre = fittedPoint(support, sharing);
  yield withSigns(centre);
  const { flows, points } = sharing;
  const heaviest = [...flows.keys()]
    .filter((j) => points[j])
    .sort((i, j) => flows[j].logMass - flows[i].logMass);
  for (let m = 0; m < FURTHER_PAIRS; m++) {
    if (m < heaviest.length) yield withSigns(points[heaviest[m]]);
    // Multiples of irrational numbers spread evenly, and the same way on every run.
    const turn = (k: number): number => ((m + 1) * Math.sqrt(k + 2.5)) % 1;
    yield withSigns(centre.map((entry, k) => entry + 0.3 * (m + 1) * (turn(k) - 0.6)));
  }
}
