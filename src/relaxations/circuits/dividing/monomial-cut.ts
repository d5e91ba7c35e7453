// Where to cut an orthant. At a gap the negative terms want different points. The cut runs between
// their compromise and the term that is furthest from it, so each half rules out today's answer.
import { dot, factor, solveFactored, vector } from '../../../numeric/dense.ts';
import type { Exponents } from '../../../polynomial/polynomial.ts';
import type { Limit } from '../../../polynomial/region.ts';
import { logExcess } from '../../measures.ts';
import type { Cut, Subproblem } from '../../relaxation.ts';
import { decimalNear } from '../rounding/numbers.ts';
import type { Sharing } from '../solver/estimate.ts';
import { signedPoint } from '../starts.ts';
import { supportOf } from '../support.ts';

/** A slight pull back, for directions in which the cell is open and nothing else holds. */
const RIDGE = 1e-3;
/** How many times the strongest pull counts in a cut's exponents: fewer where they grow too large. */
const GRAINS = [8, 2, 1];
/** The cut runs this far along the way from the compromise to the term's own point. */
const PLACE = 0.3;

/** What it costs a negative term to be moved from its own point. */
interface Wish {
  readonly point: readonly number[];
  /** Each outer term holds it like a spring. */
  readonly springs: readonly Pull[];
  /** It presses against each limit that it leans on with a constant force. */
  readonly pressures: readonly Pull[];
}

interface Pull {
  readonly direction: Exponents;
  readonly strength: number;
}

/** A pull on a term that has been moved to the compromise. */
interface Strain {
  readonly direction: Exponents;
  readonly force: number;
  readonly cost: number;
}

const minus = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((entry, k) => entry - b[k]);

/** Strengths are in units of the gap. */
function wishesOf({ polynomial, limits }: Subproblem, sharing: Sharing, gap: number): Wish[] {
  const { points } = supportOf(polynomial);
  // Without a bound the gap is endless, and the masses alone give the scale.
  const logGap = Math.min(Math.log(gap), Math.max(...sharing.flows.map((flow) => flow.logMass)));
  return sharing.flows.map(({ inner, logMass, rows, weights }, j) => {
    const mass = Math.exp(logMass - logGap);
    const springs: Pull[] = [];
    const pressures: Pull[] = [];
    rows.forEach((row, k) => {
      if (weights[k] < 1e-5) return;
      const strength = mass * weights[k];
      if (row < points.length)
        springs.push({ direction: minus(points[row], points[inner]), strength });
      else pressures.push({ direction: limits[row - points.length].exponents, strength });
    });
    return { point: sharing.points[j], springs, pressures };
  });
}

/** The point of least cost to all, kept off the cell's limits by a barrier. */
function compromise(
  wishes: readonly Wish[],
  limits: readonly Limit[],
  inside: readonly number[],
): number[] {
  const size = inside.length;
  const [stiffness, force] = [vector(size * size), vector(size)];
  const add = (
    matrix: Float64Array,
    side: Float64Array,
    direction: Exponents,
    curvature: number,
    push: number,
  ): void => {
    for (let k = 0; k < size; k++) {
      side[k] += push * direction[k];
      for (let l = 0; l <= k; l++) matrix[k * size + l] += curvature * direction[k] * direction[l];
    }
  };
  for (const { point, springs, pressures } of wishes) {
    const offset = minus(point, inside);
    for (const { direction, strength } of springs) {
      add(stiffness, force, direction, strength, strength * dot(direction, offset));
    }
    for (const { direction, strength } of pressures) add(stiffness, force, direction, 0, strength);
  }
  const barrier = 1 / (limits.length || 1);
  const room = limits.map((limit) => -logExcess(limit, inside));
  const shift = inside.map(() => 0);
  const [hessian, step] = [vector(size * size), vector(size)];
  for (let round = 0; round < 30; round++) {
    hessian.set(stiffness);
    for (let k = 0; k < size; k++) {
      step[k] = force[k];
      for (let l = 0; l < size; l++)
        step[k] -= stiffness[Math.max(k, l) * size + Math.min(k, l)] * shift[l];
      hessian[k * size + k] += RIDGE;
      step[k] -= RIDGE * shift[k];
    }
    limits.forEach(({ exponents }, l) =>
      add(hessian, step, exponents, barrier / room[l] ** 2, -barrier / room[l]),
    );
    const slope = Array.from(step);
    factor(hessian, size);
    solveFactored(hessian, size, step);
    const rates = limits.map(({ exponents }) => dot(exponents, step));
    const length = Math.min(1, ...rates.map((rate, l) => (rate > 0 ? (0.8 * room[l]) / rate : 1)));
    for (let k = 0; k < size; k++) shift[k] += length * step[k];
    rates.forEach((rate, l) => (room[l] -= length * rate));
    if (dot(slope, step) < 0.01 * barrier) break;
  }
  return inside.map((entry, k) => entry + shift[k]);
}

/** As far from `inside` towards `point` as the cell reaches. */
function within(
  limits: readonly Limit[],
  inside: readonly number[],
  point: readonly number[],
): number[] {
  let length = 1;
  for (const limit of limits) {
    const [from, to] = [logExcess(limit, inside), logExcess(limit, point)];
    if (to > 0) length = Math.min(length, from / (from - to));
  }
  return inside.map((entry, k) => entry + length * (point[k] - entry));
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

export function chooseCut(
  cell: Subproblem,
  sharing: Sharing,
  gap: number,
  inside?: readonly number[],
): Cut | null {
  const wishes = wishesOf(cell, sharing, gap);
  const centre = compromise(wishes, cell.limits, inside ?? cell.signs.map(() => 0));
  const ranked = wishes
    .map(({ point, springs, pressures }) => {
      const offset = minus(point, centre);
      const pulls = [
        ...springs.map(({ direction, strength }) => {
          const stretch = dot(direction, offset);
          return { direction, force: strength * stretch, cost: (strength * stretch ** 2) / 2 };
        }),
        ...pressures.map(({ direction, strength }) => ({
          direction,
          force: strength,
          cost: strength * dot(direction, offset),
        })),
      ];
      return { point, pulls, cost: pulls.reduce((sum, pull) => sum + pull.cost, 0) };
    })
    .sort((a, b) => b.cost - a.cost);
  for (const grain of GRAINS) {
    for (const { point, pulls, cost } of ranked.slice(0, 3)) {
      const exponents = directionOf(pulls, cost, grain);
      const cut = exponents && cutBetween(exponents, centre, within(cell.limits, centre, point));
      if (cut)
        return { ...cut, centre: signedPoint(supportOf(cell.polynomial), cell.signs, centre) };
    }
  }
  return null;
}

/** A whole combination of the pulls' directions, since the term can slide along any other. */
function directionOf(all: readonly Strain[], cost: number, grain: number): Exponents | null {
  const dearest = Math.max(...all.map((pull) => pull.cost));
  const pulls = all.filter((pull) => pull.cost >= 0.05 * cost || pull.cost === dearest);
  if (pulls.length === 0) return null;
  const strongest = Math.max(...pulls.map(({ force }) => Math.abs(force)));
  const counts = pulls.map(({ force }) => Math.round((grain * force) / strongest));
  const sum = pulls[0].direction.map((_, k) =>
    dot(
      counts,
      pulls.map(({ direction }) => direction[k]),
    ),
  );
  const divisor = sum.every(Number.isFinite) ? sum.reduce(gcd, 0) : 0;
  return divisor === 0 ? null : sum.map((entry) => entry / divisor + 0);
}

/** Null where the two points are too close to part, or the threshold would be too long a number. */
function cutBetween(
  exponents: Exponents,
  centre: number[],
  far: readonly number[],
): Omit<Cut, 'centre'> | null {
  const [low, high] = [dot(exponents, centre), dot(exponents, far)];
  if (!(high - low > 1e-11 && Math.max(-low, high) < 3000)) return null;
  const middle = low + PLACE * (high - low);
  const digits = Math.min(15, Math.max(2, Math.ceil(2.5 - Math.log10(high - low))));
  const limit = { exponents, threshold: decimalNear(middle, digits, 'up') };
  return { limit, inside: [centre, centre.map((entry, k) => entry + 0.75 * (far[k] - entry))] };
}
