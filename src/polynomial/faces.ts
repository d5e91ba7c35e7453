// Faces of the Newton polytope. A term can be covered only by terms of its own smallest face.
import type { Exponents } from './polynomial.ts';
import { inKernel } from '../numeric/kernel.ts';

export interface Face {
  /** Positions in the list of points, followed by those of the rays counted on from there. */
  readonly members: number[];
  readonly dimension: number;
}

/**
 * The points and rays that take part in some way of writing `inner` as a convex combination of
 * the points plus a nonnegative one of the rays. No point takes part where there is no way.
 */
export function faceAround(
  inner: Exponents,
  points: readonly Exponents[],
  rays: readonly Exponents[] = [],
): Face {
  const count = points.length + rays.length;
  return inKernel((kernel) => {
    const table = kernel.writeRows([inner].concat(points, rays), inner.length);
    const flags = kernel.run.allocate(8 * count);
    const dimension = kernel.run.findFace(table, inner.length, points.length, count, flags);
    const { heap } = kernel;
    const members: number[] = [];
    for (let c = 0; c < count; c++) if (heap[(flags >> 3) + c]) members.push(c);
    return { members, dimension };
  });
}

/** The other points that use no variable beyond those of point j: its face lies among them. */
export function sameVariables(points: readonly Exponents[], j: number): number[] {
  const absent: number[] = [];
  points[j].forEach((exponent, k) => exponent === 0 && absent.push(k));
  const found: number[] = [];
  for (let i = 0; i < points.length; i++) {
    let lacked = 0;
    while (lacked < absent.length && points[i][absent[lacked]] === 0) lacked++;
    if (i !== j && lacked === absent.length) found.push(i);
  }
  return found;
}

/** The other points on the smallest face that holds point j; none for a vertex. */
export function smallestFace(points: readonly Exponents[], j: number): number[] {
  const candidates = sameVariables(points, j);
  const others = candidates.map((i) => points[i]);
  return faceAround(points[j], others).members.map((position) => candidates[position]);
}
