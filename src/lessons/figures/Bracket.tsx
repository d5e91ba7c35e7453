import { useState, type ReactNode } from 'react';
import { polynomialTex } from '../../polynomial/tex.ts';
import { isClosed } from '../../search/result.ts';
import type { Settings } from '../../search/settings.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { Choice } from '../../views/common/controls.tsx';
import { Chart } from '../drawing/Chart.tsx';
import { Dot, Graph, Label } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout } from '../drawing/parts.tsx';
import type { Range } from '../drawing/scale.ts';
import { polynomialOf } from '../maths/polynomials.ts';
import { useSolved } from '../solver/ask.ts';
import { outcomeOf } from './outcome.ts';

interface BracketProps {
  readonly of: string;
  /** The values on the axis. */
  readonly x: Range;
  /** The settings to choose among, by their names. */
  readonly ways: Readonly<Record<string, Partial<Settings>>>;
}

/** The bound and the best value on a number line, for each of several ways to solve. */
export function Bracket({ of, x, ways }: BracketProps): ReactNode {
  const [way, setWay] = useState(Object.keys(ways)[0]);
  const { result, error } = useSolved(of, ways[way]);
  const { lowerBound = null, value = null } = result ?? {};
  return (
    <>
      <Heading tex={`p = ${polynomialTex(polynomialOf(of))}`} />
      <div className="view-bar figure-controls">
        <Choice
          label="The way to solve"
          options={Object.fromEntries(Object.keys(ways).map((name) => [name, name]))}
          value={way}
          onChange={setWay}
        />
      </div>
      <Chart label="The values of p as a number line" kind="line" x={x} y={[-1, 1]} height={8}>
        {lowerBound !== null && value !== null && (
          <>
            <Graph of={() => 0} over={[x[0], lowerBound]} colour={COLOUR.good} width={4} />
            <Graph of={() => 0} over={[lowerBound, value]} colour={COLOUR.warn} isDashed />
            <Graph of={() => 0} over={[value, x[1]]} colour={COLOUR.accent} width={4} />
            <Dot at={[lowerBound, 0]} colour={COLOUR.good} radius={7} isDiamond />
            <Dot at={[value, 0]} colour={COLOUR.accent} radius={6} />
            <Label at={[lowerBound, 0]} shift={[0, 28]} colour={COLOUR.good}>
              proved bound
            </Label>
            <Label at={[value, 0]} shift={[0, -18]} colour={COLOUR.accent}>
              best value
            </Label>
            {!isClosed(lowerBound, value) && (
              <Label at={[(lowerBound + value) / 2, 0]} shift={[0, -8]} colour={COLOUR.warn}>
                gap
              </Label>
            )}
          </>
        )}
      </Chart>
      <Readout isBusy={!result && !error} {...outcomeOf(result, error)} />
      <OpenLink text={of} link={ways[way]} />
    </>
  );
}
