// Straight splits. Each half measures its variables from the new wall, which turns many terms
// positive and makes the bound's error shrink with the square of the cell's size.
import { simpleFraction } from '../../bounds/rounding/numbers.ts';
import { guiltyTerms, type Estimate } from '../../bounds/solver/estimate.ts';
import { supportOf } from '../../bounds/support.ts';
import { fromNumber, toNumber } from '../../exact/float.ts';
import {
  divide,
  multiply,
  negate,
  ONE,
  rational,
  ZERO,
  type Rational,
} from '../../exact/rational.ts';
import { identitySubstitution } from '../../polynomial/affine.ts';
import { degreeOf } from '../../polynomial/polynomial.ts';
import type { AffineForm } from '../../polynomial/region.ts';
import { bySign } from '../branching.ts';
import type { Branch } from '../events.ts';
import type { Region } from '../region.ts';

const T = globalThis as unknown as Record<string, number>;

function form(count: number, constant: Rational, slopes: [number, Rational][]): AffineForm {
  const coefficients = new Array<Rational>(count).fill(ZERO);
  for (const [k, slope] of slopes) coefficients[k] = slope;
  return { constant, coefficients };
}

/** From where to where |x_k| runs in the cell. */
function rangeOf({ cell, signs }: Region, k: number): { near: number; far: number } {
  const { low, high } = cell.intervals[k];
  const [near, far] = signs[k] < 0 ? [high, low] : [low, high];
  return { near: near ? Math.abs(toNumber(near)) : 0, far: far ? Math.abs(toNumber(far)) : Infinity };
}

const isFree = (region: Region, k: number): boolean =>
  rangeOf(region, k).near === 0 && rangeOf(region, k).far === Infinity;

/** The number with the fewest binary digits within `tolerance` of a positive value. */
function roundNumber(value: number, tolerance: number): Rational {
  for (let unit = 2 ** Math.ceil(Math.log2(value)); ; unit /= 2) {
    const near = Math.round(value / unit) * unit;
    if (near > 0 && Math.abs(near - value) <= tolerance) return fromNumber(near);
  }
}

/** Splits at |x_k| = size. A variable without a sign gets one first. */
function splitAt(region: Region, k: number, size: Rational, moves = { inner: true, outer: true }): Branch[] {
  const { signs, cell } = region;
  if (signs[k] === 0) return bySign(signs, k);
  const toNearWalls = identitySubstitution(signs.length).map((own, l) => ({ ...own, constant: (signs[l] > 0 ? cell.intervals[l].low : signs[l] < 0 ? cell.intervals[l].high : null) ?? ZERO }));
  const count = signs.length;
  const at = multiply(size, rational(signs[k]));
  const wall = form(count, negate(at), [[k, ONE]]);
  return (['below', 'above'] as const).map((side) => {
    const fromWall = form(count, at, [[k, side === 'below' ? negate(ONE) : ONE]]);
    const isMoved = (side === 'below') === signs[k] > 0 ? moves.inner : moves.outer;
    const identity = identitySubstitution(count);
    return {
      kind: 'split',
      form: wall,
      side,
      substitution: isMoved ? toNearWalls.with(k, fromWall) : identity,
    };
  });
}

/** Splits along |x_k| = ratio·|x_l|. Each half is an orthant again in its new variables. */
function shearAt({ signs }: Region, k: number, l: number, ratio: Rational): Branch[] {
  if (signs[k] * signs[l] === 0) return bySign(signs, signs[k] === 0 ? k : l);
  const count = signs.length;
  const [own, other] = [rational(signs[k]), rational(signs[l])];
  const slope = multiply(ratio, multiply(own, other));
  const wall = form(count, ZERO, [
    [k, own],
    [l, negate(multiply(ratio, other))],
  ]);
  const identity = identitySubstitution(count);
  const below = identity.with(
    l,
    form(count, ZERO, [
      [l, other],
      [k, divide(ONE, slope)],
    ]),
  );
  const above = identity.with(
    k,
    form(count, ZERO, [
      [k, own],
      [l, slope],
    ]),
  );
  return [
    { kind: 'split', form: wall, side: 'below', substitution: below },
    { kind: 'split', form: wall, side: 'above', substitution: above },
  ];
}

/** The mean of `read` over the negative terms' points, by their masses times `weigh`. */
function meanOver(
  { flows, points }: Estimate,
  weigh: (inner: number) => number,
  read: (point: readonly number[]) => number,
): { weight: number; mean: number } {
  const heaviest = Math.max(...flows.map((flow) => flow.logMass));
  let [weight, sum] = [0, 0];
  flows.forEach(({ inner, logMass }, j) => {
    const part = Math.exp(logMass - heaviest) * weigh(inner);
    weight += part;
    sum += part * read(points[j]);
  });
  return { weight, mean: sum / weight };
}

/** For a cell with a finite bound: the variable that carries most of the curved negative terms. */
export function chooseSplit(
  region: Region,
  estimate: Estimate,
  minimiser: readonly number[] | null,
): Branch[] {
  const { points } = supportOf(region.polynomial);
  const choices = region.signs.map((_, k) => {
    const weigh = (inner: number): number => {
      const degree = degreeOf(points[inner]);
      return (points[inner][k] / degree) * (degree === 1 ? (T.LIN ?? 0.3) : 1);
    };
    return { k, ...meanOver(estimate, weigh, (point) => point[k]) };
  });
  const active = choices.filter(({ weight }) => weight > 0);
  if (active.length === 0) return [];
  const open = active.filter(({ k }) => rangeOf(region, k).far === Infinity);
  const score = ({ k, weight }: (typeof choices)[number]): number => weight * (rangeOf(region, k).far === Infinity ? (T.OPEN ?? 3) : 1);
  const { k, mean } = active.reduce((a, b) => (score(b) > score(a) ? b : a));
  const { near, far } = rangeOf(region, k);
  const isInside = minimiser?.every((entry, l) => entry * region.signs[l] >= 0 && Math.abs(entry) <= rangeOf(region, l).far && Math.abs(entry) >= rangeOf(region, l).near);
  const own = isInside && minimiser ? Math.abs(minimiser[k]) : 0;
  const width = far - near;
  let size: number;
  let precision = 0.1;
  if (far === Infinity) size = (T.GROW ?? 1.5) * Math.max(Math.exp(mean), near * 1.3);
  else if (own > near + (T.LO ?? 0.05) * width && own < far - 0.05 * width) [size, precision] = [own, 0.002];
  else size = near + Math.max((T.LOW ?? 0.2) * width, Math.min(Math.exp(mean) - near, (T.HI ?? 0.6) * width));
  if (!(size > 1e-300 && size < 1e300 && size > near)) return [];
  if (T.OUTCUT && open.some((o) => rangeOf(region, o.k).near > 0) && active.length > 1) return [];
  const inner = open.length <= (far === Infinity ? 1 : 0) || T.ALWAYS === 1;
  const outer = inner && (far < Infinity || active.length === 1 || T.ALWAYS >= 1);
  return splitAt(region, k, roundNumber(size, precision * Math.min(size - near, far - size)), { inner, outer });
}

/**
 * For a cell without a bound: a split through the guilty face, at a simple ratio. Where p has a
 * straight valley, repeated splits of this kind land exactly on it.
 */
export function splitGuiltyFace(region: Region, estimate: Estimate): Branch[] {
  const { points } = supportOf(region.polynomial);
  const guilty = new Set(guiltyTerms(estimate));
  const heaviest = Math.max(...estimate.flows.map((flow) => flow.logMass));
  // Each neighbour of a negative term votes for the variable, or the pair, in which they differ.
  const votes = new Map<string, { k: number; l: number; weight: number; sum: number }>();
  estimate.flows.forEach(({ inner, rows, weights, logMass }, j) => {
    rows.forEach((row, r) => {
      if (!guilty.has(inner) || row >= points.length) return;
      const differences = points[row].map((exponent, k) => exponent - points[inner][k]);
      const [k, l = -1, third] = [...differences.keys()].filter((k) => differences[k] !== 0);
      if (third !== undefined) return;
      const isShear = l >= 0 && differences[k] === -differences[l];
      if (
        l >= 0 &&
        !(isShear && rangeOf(region, k).far === Infinity && rangeOf(region, l).far === Infinity)
      )
        return;
      const vote = votes.get(`${k} ${l}`) ?? { k, l, weight: 0, sum: 0 };
      const weight = Math.exp(logMass - heaviest) * weights[r];
      vote.weight += weight;
      vote.sum += weight * (estimate.points[j][k] - (estimate.points[j][l] ?? 0));
      votes.set(`${k} ${l}`, vote);
    });
  });
  const [best] = [...votes.values()].sort((a, b) => b.weight - a.weight);
  if (!best) return [];
  const { k, l } = best;
  const { near, far } = l < 0 ? rangeOf(region, k) : { near: 0, far: Infinity };
  const wish = Math.exp(best.sum / best.weight);
  const size = near + Math.min(Math.max(wish - near, 0.1 * near), 0.7 * (far - near));
  const ratio = simpleFraction(size, (T.RATIO ?? 0.2) * (size - near));
  if (!ratio || ratio.num <= 0n) return [];
  return l < 0 ? splitAt(region, k, ratio) : shearAt(region, k, l, ratio);
}
