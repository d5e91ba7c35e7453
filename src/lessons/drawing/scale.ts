// Between a drawing's own coordinates and its pixels.
import { createContext, useContext } from 'react';

export type Point = readonly [number, number];
export type Range = readonly [number, number];

export interface Scale {
  readonly x: Range;
  readonly y: Range;
  /** The id of the clip path around the plotting area. */
  readonly clip: string;
  toPixel(point: Point): Point;
  fromPixel(pixel: Point): Point;
}

export const ScaleContext = createContext<Scale | null>(null);

export function useScale(): Scale {
  const scale = useContext(ScaleContext);
  if (!scale) throw new Error('A mark has to stand inside a Chart.');
  return scale;
}

export const clamp = (value: number, [least, most]: Range): number =>
  Math.min(most, Math.max(least, value));

/** The nearest multiple of `step` within the range. */
export const snap = (value: number, step: number, range: Range): number =>
  clamp(Number((Math.round(value / step) * step).toPrecision(12)), range);

/** Where `value` of the range `from` falls in the range `to`. */
export const rescale = (value: number, from: Range, to: Range): number =>
  to[0] + ((value - from[0]) / (from[1] - from[0])) * (to[1] - to[0]);

/** Round numbers in the range, at most about `count` of them and no closer than `finest`. */
export function ticks([least, most]: Range, count: number, finest = 0): number[] {
  const rough = Math.max(finest, (most - least) / Math.max(1, count));
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, k) => (first + k) * step);
}

export function sample(value: (x: number) => number, range: Range, count = 240): Point[] {
  return Array.from({ length: count + 1 }, (_, k) => {
    const x = rescale(k, [0, count], range);
    return [x, value(x)];
  });
}
