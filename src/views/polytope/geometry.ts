// Plane geometry in pixels.
import { polygonHull } from 'd3-polygon';

export type Pixel = [number, number];

export const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const between = (a: Pixel, b: Pixel, part: number): Pixel => [
  a[0] + part * (b[0] - a[0]),
  a[1] + part * (b[1] - a[1]),
];

export const centreOf = (points: readonly Pixel[]): Pixel => [
  points.reduce((sum, point) => sum + point[0], 0) / points.length,
  points.reduce((sum, point) => sum + point[1], 0) / points.length,
];

/** The corners of the convex hull; one or two where the points are flat. */
export const outlineOf = (points: readonly Pixel[]): Pixel[] =>
  polygonHull([...points]) ?? [...points];

export const closed = <T>(corners: readonly T[]): T[] => [...corners, ...corners.slice(0, 1)];

/** A convex outline with every edge moved inwards. Sharp corners move no more than looks right. */
export function inset(outline: readonly Pixel[], depth: number): Pixel[] {
  return outline.map((corner, k) => {
    const neighbours = [outline.at(k - 1) ?? corner, outline[(k + 1) % outline.length]];
    const [a, b] = neighbours.map((next) =>
      [0, 1].map((axis) => (next[axis] - corner[axis]) / (distance(corner, next) || 1)),
    );
    const room = Math.min(...neighbours.map((next) => distance(corner, next))) / 8;
    const step = Math.min(room, 2 * depth, depth / Math.abs(a[0] * b[1] - a[1] * b[0]));
    return [corner[0] + step * (a[0] + b[0]), corner[1] + step * (a[1] + b[1])];
  });
}

export function distanceToSegment(point: Pixel, a: Pixel, b: Pixel): number {
  const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  const part = Math.min(1, Math.max(0, along / (distance(a, b) ** 2 || 1)));
  return distance(point, between(a, b, part));
}
