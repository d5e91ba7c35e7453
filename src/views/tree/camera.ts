// From the layout to pixels. Zooming spreads the nodes, each direction until it has room enough.
import type { Box } from '../common/use-box.ts';
import type { Layout, Place } from './layout.ts';

export interface Pair {
  readonly x: number;
  readonly y: number;
}

export interface Camera {
  /** Pixels from one sibling to the next and from row to row, at a zoom of 1. */
  readonly base: Pair;
  readonly zoom: number;
  /** Where the root is. */
  readonly origin: Pair;
  /** The gaps at which cards stand comfortably. */
  readonly natural: Pair;
}

const MOST_WHEN_FITTED = { x: 1.9, y: 1.5 };
const MOST_WHEN_ZOOMED = 2.4;

export const gapsOf = ({ base, zoom, natural }: Camera): Pair => ({
  x: Math.min(base.x * zoom, natural.x * MOST_WHEN_ZOOMED),
  y: Math.min(base.y * zoom, natural.y * MOST_WHEN_ZOOMED),
});

export function project(camera: Camera, { x, depth }: Place): Pair {
  const gaps = gapsOf(camera);
  return { x: camera.origin.x + x * gaps.x, y: camera.origin.y + depth * gaps.y };
}

export function fit({ left, right, rows }: Layout, box: Box, natural: Pair): Camera {
  const levels = rows.length - 1;
  const x = Math.min(
    natural.x * MOST_WHEN_FITTED.x,
    box.width / (right - left + 1.1),
    Math.max(1, box.width - natural.x * 1.1) / (right - left),
  );
  const y = Math.min(natural.y * MOST_WHEN_FITTED.y, Math.max(1, box.height - natural.y) / levels);
  const origin = { x: (box.width - (left + right) * x) / 2, y: (box.height - levels * y) / 2 };
  return { base: { x, y }, zoom: 1, origin, natural };
}

export const pan = (camera: Camera, by: Pair): Camera => ({
  ...camera,
  origin: { x: camera.origin.x + by.x, y: camera.origin.y + by.y },
});

/** What lies at `anchor` stays there. */
export function zoomAt(camera: Camera, factor: number, anchor: Pair): Camera {
  const { base, natural, origin } = camera;
  const most = MOST_WHEN_ZOOMED * Math.max(natural.x / base.x, natural.y / base.y);
  const next = { ...camera, zoom: Math.max(0.5, Math.min(most, camera.zoom * factor)) };
  const [before, after] = [gapsOf(camera), gapsOf(next)];
  const along = (axis: keyof Pair): number =>
    anchor[axis] + ((origin[axis] - anchor[axis]) * after[axis]) / before[axis];
  return { ...next, origin: { x: along('x'), y: along('y') } };
}

/** The same camera, or one moved just enough to show the node. */
export function reveal(camera: Camera, place: Place, box: Box): Camera {
  const at = project(camera, place);
  const shift = (value: number, margin: number, size: number): number =>
    value < 0 ? margin - value : value > size ? size - margin - value : 0;
  const x = shift(at.x, camera.natural.x, box.width);
  const y = shift(at.y, camera.natural.y, box.height);
  return x || y ? pan(camera, { x, y }) : camera;
}

/** The nodes to draw: those in the box, at most one in a few pixels, and all that `isKept` wants. */
export function inSight(
  layout: Layout,
  camera: Camera,
  box: Box,
  isKept: (place: Place) => boolean,
): Place[] {
  const lastDrawn: number[] = [];
  const gaps = gapsOf(camera);
  const margin = { x: camera.natural.x, y: gaps.y + camera.natural.y };
  return [...layout.places.values()].filter((place) => {
    const { x, y } = project(camera, place);
    const isInside =
      x > -margin.x && x < box.width + margin.x && y > -margin.y && y < box.height + margin.y;
    const isDrawn = isKept(place) || (isInside && x - (lastDrawn[place.depth] ?? -Infinity) >= 3);
    if (isDrawn) lastDrawn[place.depth] = x;
    return isDrawn;
  });
}
