import { useState, type ReactNode } from 'react';
import { circuitColour, COLOUR } from '../../views/common/colours.ts';
import { formatNumber, numberTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { DividedBar } from '../drawing/DividedBar.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Dot, Graph, Label, Line } from '../drawing/marks.tsx';
import { Readout } from '../drawing/parts.tsx';
import { snap, type Point, type Range } from '../drawing/scale.ts';

const PARTS = 20;
const NUMBERS: Range = [0.5, 9.5];
const FLOOR = -1.2;
const NAMES = ['t₁', 't₂'];

/** The two means of two numbers, on the graph of the logarithm and on its chord. */
export function TwoMeans(): ReactNode {
  const [numbers, setNumbers] = useState([1, 9]);
  const [parts, setParts] = useState([PARTS / 2, PARTS / 2]);
  const weights = parts.map((part) => part / PARTS);
  const average = weights[0] * numbers[0] + weights[1] * numbers[1];
  const product = numbers[0] ** weights[0] * numbers[1] ** weights[1];
  const onGraph = (t: number): Point => [t, Math.log(t)];
  const onChord: Point = [average, Math.log(product)];
  const [t, w] = [numbers, weights].map((values) => values.map((value) => numberTex(value)));
  const isEqual = numbers[0] === numbers[1];
  return (
    <>
      <Chart
        label="The graph of the logarithm lies above its chord"
        x={[0, 10]}
        y={[FLOOR, 2.7]}
        across="t"
      >
        <Graph of={Math.log} over={[0.2, 10]} />
        <Line through={numbers.map(onGraph)} colour={COLOUR.lineStrong} />
        <Line through={[onGraph(average), [average, FLOOR]]} colour={COLOUR.positive} isDashed />
        <Line
          through={[onChord, onGraph(product), [product, FLOOR]]}
          colour={COLOUR.negative}
          isDashed
        />
        <Dot at={onGraph(average)} colour={COLOUR.positive} />
        <Dot at={onChord} colour={COLOUR.lineStrong} />
        <Dot at={onGraph(product)} colour={COLOUR.negative} isDiamond />
        <Label at={[average, FLOOR]} shift={[average > 8 ? -6 : 6, -26]} colour={COLOUR.positive}>
          average
        </Label>
        <Label at={[product, FLOOR]} shift={[product < 2 ? 6 : -6, -8]} colour={COLOUR.negative}>
          product
        </Label>
        {numbers.map((number, k) => (
          <g key={k}>
            <Label at={onGraph(number)} shift={[0, -18]} colour={circuitColour(k)}>
              {NAMES[k]}
            </Label>
            <Handle
              at={onGraph(number)}
              label={`The number ${NAMES[k]}`}
              valueText={formatNumber(number)}
              step={[0.5, 0]}
              colour={circuitColour(k)}
              onMove={([to]) => setNumbers(numbers.with(k, snap(to, 0.1, NUMBERS)))}
            />
          </g>
        ))}
      </Chart>
      <DividedBar
        label="The weights"
        pieces={parts.map((size, k) => ({
          size,
          colour: circuitColour(k),
          name: NAMES[k],
          badge: `λ${'₁₂'[k]} =`,
          amount: formatNumber(weights[k]),
        }))}
        onChange={setParts}
      />
      <Readout
        tone={isEqual ? 'good' : 'plain'}
        text={
          `The average $${w[0]} \\cdot ${t[0]} + ${w[1]} \\cdot ${t[1]} = ${numberTex(average)}$ ` +
          `${isEqual ? 'equals' : 'exceeds'} the product ` +
          `$${t[0]}^{${w[0]}} \\cdot ${t[1]}^{${w[1]}} ${isEqual ? '=' : '\\approx'} ${numberTex(product)}$.`
        }
      />
    </>
  );
}
