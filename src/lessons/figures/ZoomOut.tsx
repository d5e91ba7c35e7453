import { useState, type ReactNode } from 'react';
import { polynomialTex } from '../../polynomial/tex.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { formatNumber, numberTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { Dot, Graph } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout, Slider } from '../drawing/parts.tsx';
import { rescale, sample, type Range } from '../drawing/scale.ts';
import { functionOf, polynomialOf } from '../maths/polynomials.ts';

interface ZoomOutProps {
  readonly of: string;
  /** The first window and the widest. */
  readonly near: Range;
  readonly far: Range;
}

/** A window on a graph that widens, and the lowest point within it. */
export function ZoomOut({ of, near, far }: ZoomOutProps): ReactNode {
  const [zoom, setZoom] = useState(0);
  const value = functionOf(polynomialOf(of));
  const edge = (side: 0 | 1): number => rescale(zoom, [0, 1], [near[side], far[side]]);
  const x: Range = [edge(0), edge(1)];
  const points = sample(value, x, 2000);
  const lowest = points.reduce((a, b) => (b[1] < a[1] ? b : a));
  const highest = Math.max(...points.map((point) => point[1]));
  const room = (highest - lowest[1]) / 10;
  return (
    <>
      <Heading tex={`r = ${polynomialTex(polynomialOf(of))}`} />
      <Chart label="The graph of r" x={x} y={[lowest[1] - room, highest + room]} across="x">
        <Graph of={value} />
        <Dot at={lowest} colour={COLOUR.accent} radius={6} />
      </Chart>
      <Slider
        name="The width of the window"
        label="Zoom out"
        value={zoom}
        valueText={`from ${formatNumber(x[0])} to ${formatNumber(x[1])}`}
        range={[0, 1]}
        step={0.01}
        onChange={setZoom}
      />
      <Readout text={`The lowest value in this window is about $${numberTex(lowest[1], 3)}$.`} />
      <OpenLink text={of} />
    </>
  );
}
