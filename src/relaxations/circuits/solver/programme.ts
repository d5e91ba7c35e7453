// Which terms may cover which: the shape of the convex programme for one cell.
import { estimateLog } from '../../../exact/float.ts';
import { padded, type Kernel } from '../../../numeric/kernel.ts';
import { faceAround } from '../../../polynomial/faces.ts';
import type { Limit } from '../../../polynomial/region.ts';
import type { Support } from '../support.ts';
import type { Work } from '../../../numeric/work.ts';

/** The polynomial in |x|: the terms' signs on a cell, and the limits that hold there. */
export interface Signomial {
  readonly support: Support;
  readonly isPositive: readonly boolean[];
  readonly limits: readonly Limit[];
  /** Asks whether the constant itself is a bound: no circuit may draw on it. */
  readonly isConstantKept?: boolean;
  /** Counts every negative term as larger by this part, which leaves the rounding room. */
  readonly margin?: number;
}

type Rows = Pick<Signomial, 'support' | 'limits'>;

/** A negative term and what may cover it: terms by their place, then limits counted on from there. */
export interface Demand {
  readonly inner: number;
  readonly rows: readonly number[];
  /** Where a cover allows only certain circuits: their weights, one for each row. */
  readonly circuits?: readonly (readonly number[])[];
}

/** How a negative term, or a part of it, draws on the rows that cover it. */
export interface Flow {
  readonly inner: number;
  readonly logMass: number;
  readonly rows: readonly number[];
  readonly weights: readonly number[];
  /** Its share of the constant is e^logBoost times what its mass and weight say. */
  readonly logBoost: number;
}

/** The demands, the terms of a face whose negative terms nothing can cover, or a refusal. */
export type Programme =
  | { readonly demands: readonly Demand[] }
  | { readonly uncoveredFace: readonly number[] }
  | { readonly tooLarge: string };

/** Whether to pause after the j-th negative term. A pause costs more than a small one's work. */
export function isTimeToPause({ points }: Support, j: number): boolean {
  const work = points.length ** 2 * (1 + points[0].length);
  return (j + 1) % Math.ceil(2e6 / work) === 0;
}

/** About 400 MB of doubles. */
const MOST_NUMBERS = 5e7;

/** The column of a row in the equations for the weights: Σ λ = 1 and Σ λ a + Σ ν g = b. */
export function columnOf({ support, limits }: Rows, row: number): readonly number[] {
  const { points } = support;
  return row < points.length ? [1, ...points[row]] : [0, ...limits[row - points.length].exponents];
}

/** Makes it the one that the kernel's routines work on. */
export function setSignomial(kernel: Kernel, signomial: Rows): void {
  const { support, limits } = signomial;
  const { points, columns, logSizes } = support;
  const variables = points[0].length;
  const pitch = padded(1 + variables);
  const table = kernel.run.allocate(8 * (points.length + limits.length) * pitch);
  kernel.heap.set(columns, table >> 3);
  for (let row = points.length; row < points.length + limits.length; row++) {
    kernel.heap.set(columnOf(signomial, row), (table >> 3) + row * pitch);
  }
  kernel.run.setSignomial(
    table,
    kernel.write(logSizes.concat(limits.map((limit) => estimateLog(limit.threshold)))),
    points.length,
    limits.length,
    variables,
  );
}

/** SAGE: every positive term and every limit that can take part. */
export function* sageProgramme(signomial: Signomial): Work<Programme> {
  const { support, isPositive, limits, isConstantKept } = signomial;
  const { points } = support;
  const positive: number[] = [];
  const negative: number[] = [];
  isPositive.forEach((is, i) => (is ? positive : negative).push(i));
  const isInside = (j: number): boolean => support.faceOf(j).length === points.length - 1;
  const demands: Demand[] = [];
  // The Schur complement, and the scratch matrix for a block that has only some of its rows.
  let numbers = positive.length ** 2;
  let scratch = 0;
  let vertex = -1;
  for (const inner of negative) {
    const rows = isInside(inner) ? positive : support.faceOf(inner).filter((i) => isPositive[i]);
    if (support.faceOf(inner).length === 0) vertex = inner;
    if (vertex >= 0 && limits.length === 0) return { uncoveredFace: [vertex] };
    demands.push({ inner, rows });
    const isPartial = rows.length < positive.length;
    if (isPartial) scratch = Math.max(scratch, rows.length * positive.length);
    // Such a block may need a frame of its own too, which is as large as its other matrix.
    numbers += rows.length * ((isPartial ? 2 : 1) * Math.min(rows.length, points[0].length) + 8);
    if (numbers + scratch > MOST_NUMBERS) {
      return { tooLarge: tooLarge(positive.length, negative.length) };
    }
    if (isTimeToPause(support, demands.length - 1)) yield;
  }
  if (limits.length === 0 && !isConstantKept) return { demands };

  const lenders = isConstantKept ? positive.slice(1) : positive;
  const everything = [...lenders, ...limits.map((_, l) => points.length + l)];
  const outer = lenders.map((i) => points[i]);
  const rays = limits.map((limit) => limit.exponents);
  for (const [position, { inner }] of demands.entries()) {
    const rows =
      !isConstantKept && vertex < 0 && isInside(inner)
        ? everything
        : faceAround(points[inner], outer, rays).members.map((member) => everything[member]);
    if (!rows.some((row) => row < points.length)) return { uncoveredFace: [inner] };
    demands[position] = { inner, rows };
  }
  return { demands };
}

const tooLarge = (positive: number, negative: number): string =>
  `This polynomial is too large to solve: sharing ${positive} positive terms among ` +
  `${negative} negative ones would need more than the limit of 400 MB.`;
