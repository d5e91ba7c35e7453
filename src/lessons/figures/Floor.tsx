import { useState, type ReactNode } from 'react';
import { polynomialTex } from '../../polynomial/tex.ts';
import type { Result } from '../../search/result.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { formatNumber, numberTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Graph, Label, Line } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout, type Tone } from '../drawing/parts.tsx';
import { rescale, sample, snap, type Range } from '../drawing/scale.ts';
import { functionOf, polynomialOf } from '../maths/polynomials.ts';
import { useSolved } from '../solver/ask.ts';
import { boundText, speltTex, valueText } from '../solver/proved.ts';

const STEP = 0.05;

function judge(result: Result, level: number): { tone: Tone; text: string } {
  const { lowerBound, value, point } = result;
  const claim = `$p \\ge ${numberTex(level)}$`;
  if (lowerBound !== null && level <= lowerBound) {
    const bound = speltTex(boundText(result) ?? '');
    return {
      tone: 'good',
      text: `${claim} is true: a checked certificate proves $p \\ge ${bound}$.`,
    };
  }
  if (value !== null && point && level > value) {
    const [at, low] = [numberTex(point[0]), speltTex(valueText(result) ?? '')];
    return { tone: 'bad', text: `${claim} is false: near $x = ${at}$ it is as low as $${low}$.` };
  }
  return { tone: 'warn', text: `${claim} is neither proved nor refuted.` };
}

interface FloorProps {
  readonly of: string;
  readonly x: Range;
  readonly y: Range;
  readonly from: number;
}

/** A level to drag, which the solver's certificate proves to be a bound or its point refutes. */
export function Floor({ of, x, y, from }: FloorProps): ReactNode {
  const [level, setLevel] = useState(from);
  const { result, error } = useSolved(of, { method: 'tree' });
  const value = functionOf(polynomialOf(of));
  const verdict = result && judge(result, level);
  const colour = verdict && verdict.tone !== 'plain' ? COLOUR[verdict.tone] : COLOUR.muted;
  const grip = rescale(0.9, [0, 1], x);
  return (
    <>
      <Heading tex={`p = ${polynomialTex(polynomialOf(of))}`} />
      <Chart label="The graph of p above or across a level line" x={x} y={y} across="x">
        <Line
          through={sample((at) => Math.min(level, value(at)), x)}
          colour={COLOUR.bad}
          width={0}
          fill={0.25}
        />
        <Graph of={value} />
        <Graph of={() => level} colour={colour} />
        <Label at={[grip, level]} shift={[-20, 17]} colour={colour}>
          b = {formatNumber(level)}
        </Label>
        <Handle
          at={[grip, level]}
          label="The level b"
          valueText={formatNumber(level)}
          step={[0, 2 * STEP]}
          onMove={([, to]) => setLevel(snap(to, STEP, y))}
        />
      </Chart>
      <Readout
        tone={verdict?.tone}
        isBusy={!result && !error}
        text={error ? `The solver failed: ${error}.` : (verdict?.text ?? 'Solving…')}
      />
      <OpenLink text={of} />
    </>
  );
}
