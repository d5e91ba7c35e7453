// Circuits on a flat chart: simplices in the plane, and balances above a number line.
import { polygonArea, polygonContains } from 'd3-polygon';
import type { Circuit } from '../../certificate/certificate.ts';
import { toNumber } from '../../exact/float.ts';
import { fontSize } from '../common/figure.ts';
import type { Chart } from './chart.ts';
import {
  between,
  closed,
  distance,
  distanceToSegment,
  inset,
  outlineOf,
  type Pixel,
} from './geometry.ts';

export interface CircuitShape {
  readonly outline: readonly Pixel[];
  /** The outer points, and their weighted mean: the inner point, unless limits shift it. */
  readonly corners: readonly Pixel[];
  readonly pivot: Pixel;
  readonly inner: Pixel;
}

/** With more circuits than this, only the one in focus is filled. */
export const FEW_CIRCUITS = 8;
const LANE = 4;
const REACH = 7;

function shapeOf({ inner, outer, limits }: Circuit, chart: Chart): CircuitShape {
  const corners = outer.map(({ exponents }) => chart.pixel(exponents));
  const mean = (axis: number): number =>
    outer.reduce((sum, { weight }, k) => sum + toNumber(weight) * corners[k][axis], 0);
  const at = chart.pixel(inner.exponents);
  const pivot: Pixel = limits.length ? [mean(0), mean(1)] : at;
  return { outline: outlineOf(corners), corners, pivot, inner: at };
}

function moved(shape: CircuitShape, dx: number, dy: number): CircuitShape {
  const move = ([x, y]: Pixel): Pixel => [x + dx, y + dy];
  const { outline, corners, pivot, inner } = shape;
  return { outline: outline.map(move), corners: corners.map(move), pivot: move(pivot), inner };
}

/** Circuits would hide each other's edges, so segments run side by side and polygons are nested. */
function sideBySide(shapes: readonly CircuitShape[]): CircuitShape[] {
  const lanes = new Map<string, number>();
  let polygons = 0;
  return shapes.map((shape) => {
    if (shape.outline.length !== 2) {
      const isNested =
        shape.outline.length > 2 && shapes.length > 1 && shapes.length <= FEW_CIRCUITS;
      return isNested
        ? { ...shape, outline: inset(shape.outline, 2.5 + 2 * (polygons++ % 4)) }
        : shape;
    }
    const [a, b] = shape.outline.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
    const length = distance(a, b) || 1;
    const normal = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
    const line = [100 * normal[0], 100 * normal[1], normal[0] * a[0] + normal[1] * a[1]];
    const key = line.map(Math.round).join();
    const lane = lanes.get(key) ?? 0;
    lanes.set(key, (lane + 1) % 5);
    const shift = LANE * Math.ceil(lane / 2) * (lane % 2 ? 1 : -1);
    return moved(shape, shift * normal[0], shift * normal[1]);
  });
}

export function circuitShapes(circuits: readonly Circuit[], chart: Chart): CircuitShape[] {
  const shapes = circuits.map((circuit) => shapeOf(circuit, chart));
  if (chart.kind !== 'line') return sideBySide(shapes);
  const size = fontSize(chart.box);
  const step = Math.min(3.2 * size, (chart.pixel([0])[1] - 3 * size) / shapes.length);
  return shapes.map((shape, k) => moved(shape, 0, -size - step * (shapes.length - k)));
}

/** Where each outer term's weight is written: on its spoke, and if possible clear of the terms. */
export function weightPlaces(
  { corners, pivot }: CircuitShape,
  chart: Chart,
  terms: readonly Pixel[],
): Pixel[] {
  const size = fontSize(chart.box);
  if (chart.kind === 'line') return corners.map(([x, y]) => [x, y - 1.1 * size]);
  const taken = [...terms];
  const room = (at: Pixel): number =>
    taken.reduce((least, other) => Math.min(least, distance(at, other)), 2.2 * size);
  return corners.map((corner) => {
    const places = [0.58, 0.48, 0.68, 0.38, 0.78, 0.28].map((part) => between(pivot, corner, part));
    const best = places.reduce((chosen, place) => (room(place) > room(chosen) ? place : chosen));
    taken.push(best);
    return best;
  });
}

/** The circuit under the pointer: one whose edge is near, or else the smallest around it. */
export function circuitAt(shapes: readonly CircuitShape[], pixel: Pixel): number | null {
  let best: number | null = null;
  let least = Infinity;
  shapes.forEach(({ outline }, index) => {
    const ring = closed(outline);
    const edge = Math.min(...outline.map((a, k) => distanceToSegment(pixel, a, ring[k + 1])));
    const isInside = outline.length > 2 && polygonContains(ring, pixel);
    const score = edge < REACH ? edge : isInside ? REACH + Math.abs(polygonArea(ring)) : Infinity;
    if (score < least) [best, least] = [index, score];
  });
  return best;
}
