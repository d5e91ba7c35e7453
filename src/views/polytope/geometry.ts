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

export function distanceToSegment(point: Pixel, a: Pixel, b: Pixel): number {
  const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  const part = Math.min(1, Math.max(0, along / (distance(a, b) ** 2 || 1)));
  return distance(point, between(a, b, part));
}
