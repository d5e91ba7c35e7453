import { useState, type ReactNode } from 'react';
import { printPolynomial } from '../../polynomial/print.ts';
import { polynomialTex } from '../../polynomial/tex.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { formatNumber } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Graph, Label, Line } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout } from '../drawing/parts.tsx';
import { snap, type Range } from '../drawing/scale.ts';
import { functionOf, hundredths, polynomialOf, recentred } from '../maths/polynomials.ts';
import { useSolved } from '../solver/ask.ts';
import { outcomeOf } from './outcome.ts';

const STEP = 0.1;
const SIGNS_ONLY = { method: 'tree' } as const;

interface RecentreProps {
  readonly of: string;
  readonly x: Range;
  readonly y: Range;
}

/** The origin of a polynomial in one variable to drag, and what signs prove around it. */
export function Recentre({ of, x, y }: RecentreProps): ReactNode {
  const [centre, setCentre] = useState(0);
  const moved = recentred(polynomialOf(of), hundredths(centre));
  const text = printPolynomial(moved);
  // Every centre gives the same values, so the bound from the last one stays true meanwhile.
  const { result, latest, error } = useSolved(text, SIGNS_ONLY);
  const bound = latest?.lowerBound ?? null;
  const grip = y[1] - (y[1] - y[0]) / 10;
  return (
    <>
      <Heading tex={`p = ${polynomialTex(moved)}`} />
      <Chart label="The graph of p, its new origin and the bound" x={x} y={y} across="x">
        <Line
          through={[
            [centre, y[0]],
            [centre, y[1]],
          ]}
          colour={COLOUR.accent}
          isDashed
        />
        <Graph of={functionOf(polynomialOf(of))} />
        {bound !== null && (
          <>
            <Graph of={() => bound} colour={COLOUR.good} width={3} />
            <Label at={[x[1], bound]} shift={[-4, 17]} colour={COLOUR.good}>
              bound
            </Label>
          </>
        )}
        <Label at={[centre, grip]} shift={[centre > x[1] - 1 ? -18 : 18, 4]} colour={COLOUR.accent}>
          c = {formatNumber(centre)}
        </Label>
        <Handle
          at={[centre, grip]}
          label="The centre c"
          valueText={formatNumber(centre)}
          step={[STEP, 0]}
          onMove={([to]) => setCentre(snap(to, STEP, [0, x[1] - STEP]))}
        />
      </Chart>
      <Readout isBusy={!result && !error} {...outcomeOf(latest, error)} />
      <OpenLink text={text} link={SIGNS_ONLY} />
    </>
  );
}
