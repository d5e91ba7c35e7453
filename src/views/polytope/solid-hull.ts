// The convex hull of points in space, also where they lie in a plane or on a line.
import quickHull from 'quickhull3d';
import { outlineOf, type Pixel } from './geometry.ts';

type Point = readonly number[];

const minus = (a: Point, b: Point): number[] => a.map((x, k) => x - b[k]);
const dot = (a: Point, b: Point): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
const cross = (a: Point, b: Point): number[] =>
  [1, 2, 0].map((k) => a[k] * b[(k + 1) % 3] - a[(k + 1) % 3] * b[k]);
const longest = (vectors: readonly Point[]): Point =>
  vectors.reduce((best, v) => (dot(v, v) > dot(best, best) ? v : best));

/** Each face as positions in `points`, in order around it. A flat hull is its one face. */
export function hullFaces(points: readonly Point[]): number[][] {
  // Scaling each axis keeps the faces and makes one tolerance right for every degree.
  const sizes = [0, 1, 2].map((k) => points.reduce((most, p) => Math.max(most, p[k]), 1));
  const offsets = points.map((point) => minus(point, points[0]).map((x, k) => x / sizes[k]));
  const along = longest(offsets);
  const normal = longest(offsets.map((offset) => cross(along, offset)));
  if (offsets.some((offset) => Math.abs(dot(offset, normal)) > 1e-9)) {
    return quickHull(offsets as [number, number, number][], { skipTriangulation: true });
  }
  const across = dot(normal, normal) > 1e-18 ? cross(normal, along) : [0, 0, 0];
  // Rounding lines up the points that belong on one edge.
  const place = (offset: Point, axis: Point): number => Math.round(dot(offset, axis) * 2 ** 24);
  const flat = offsets.map((offset): Pixel => [place(offset, along), place(offset, across)]);
  return [outlineOf(flat).map((corner) => flat.indexOf(corner))];
}
