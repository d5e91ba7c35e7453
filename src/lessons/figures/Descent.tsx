import { useState, type ReactNode } from 'react';
import { polynomialTex } from '../../polynomial/tex.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { formatNumber, numberTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Dot, Graph, Label } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout } from '../drawing/parts.tsx';
import { snap, type Range } from '../drawing/scale.ts';
import { downhill } from '../maths/downhill.ts';
import { functionOf, polynomialOf } from '../maths/polynomials.ts';

const STEP = 0.05;

interface DescentProps {
  readonly of: string;
  readonly x: Range;
  readonly y: Range;
  readonly from: number;
}

/** A walk downhill from a start that the reader drags along the graph. */
export function Descent({ of, x, y, from }: DescentProps): ReactNode {
  const [start, setStart] = useState(from);
  const value = functionOf(polynomialOf(of));
  const end = downhill(value, start);
  return (
    <>
      <Heading tex={`p = ${polynomialTex(polynomialOf(of))}`} />
      <Chart label="The graph of p, with the path of a descent" x={x} y={y} across="x">
        <Graph of={value} />
        <Graph of={value} over={[start, end]} colour={COLOUR.accent} width={5} />
        <Dot at={[end, value(end)]} radius={6} />
        <Label at={[end, value(end)]} shift={[0, 19]}>
          stops here
        </Label>
        <Handle
          at={[start, value(start)]}
          label="The start of the descent"
          valueText={`x = ${formatNumber(start)}`}
          step={[2 * STEP, 0]}
          onMove={([to]) => {
            const next = snap(to, STEP, x);
            if (value(next) <= y[1]) setStart(next);
          }}
        />
      </Chart>
      <Readout
        text={`From $x = ${numberTex(start)}$ the walk stops at $x \\approx ${numberTex(end)}$, where $p \\approx ${numberTex(value(end))}$.`}
      />
      <OpenLink text={of} />
    </>
  );
}
