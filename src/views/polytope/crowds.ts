// Hundreds of marks as one path each. Plotly makes an element of every marker and of every piece of
// a line, and styling them all anew whenever the pointer moves would hold the page up.
import type { Data, Shape } from 'plotly.js';
import { joinLines } from '../common/figure.ts';
import type { Pixel } from './geometry.ts';

/** Corners, the first one's angle in turns, and the radius of a mark of size 1. */
const OUTLINES = {
  circle: [10, 0, 0.5],
  'circle-open': [10, 0, 0.5],
  diamond: [4, 0, 0.65],
  square: [4, 1 / 8, 0.7],
} as const;

export function crowdOfMarks(
  places: readonly Pixel[],
  symbol: keyof typeof OUTLINES,
  size: number,
  fillcolor: string,
): Data {
  const [count, start, radius] = OUTLINES[symbol];
  const corners = Array.from({ length: count }, (_, k) => 2 * Math.PI * (start + k / count));
  const marks = places.map(([x, y]) =>
    corners.map((angle) => [
      x + radius * size * Math.cos(angle),
      y + radius * size * Math.sin(angle),
    ]),
  );
  return { ...joinLines(marks), mode: 'none', fill: 'toself', fillcolor };
}

export function crowdOfOutlines(
  outlines: readonly (readonly Pixel[])[],
  color: string,
  opacity: number,
): Partial<Shape> {
  const paths = outlines.map(
    (corners) => `M${corners.map((at) => at.map((x) => x.toFixed(1))).join('L')}Z`,
  );
  const path = [...new Set(paths)].join('');
  return { type: 'path', path, layer: 'below', line: { color, width: 1.2 }, opacity };
}
