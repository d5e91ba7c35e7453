import { useState, type ReactNode } from 'react';
import { rational } from '../../exact/rational.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { superscript } from '../../views/common/labels.ts';
import { formatFraction, fractionTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { DividedBar } from '../drawing/DividedBar.tsx';
import { Dot, Graph, Label } from '../drawing/marks.tsx';
import { Heading, OpenLink } from '../drawing/parts.tsx';

/** The weighted average of 1 and x^degree, above the power of |x| that the weights pick. */
export function PowerBetween({ degree }: { readonly degree: number }): ReactNode {
  const [power, setPower] = useState(1);
  const weights = [rational(power, degree), rational(degree - power, degree)];
  const [high, low] = weights.map((weight) => fractionTex(weight, { fraction: true }));
  const average = (x: number): number => (power * x ** degree + degree - power) / degree;
  const names = [`x${superscript(degree)}`, '1'];
  const size = `|x|${power > 1 ? superscript(power) : ''}`;
  return (
    <>
      <Heading tex={`${high}\\,x^{${degree}} + ${low} \\ \\ge\\ |x|^{${power > 1 ? power : ''}}`} />
      <Chart
        label={`The weighted average lies above ${size} and touches it at −1 and 1`}
        x={[-1.6, 1.6]}
        y={[-0.2, 2.5]}
        across="x"
      >
        <Graph of={(x) => Math.abs(x) ** power} colour={COLOUR.negative} isDashed />
        <Graph of={average} colour={COLOUR.positive} />
        <Dot at={[-1, 1]} />
        <Dot at={[1, 1]} />
        <Label at={[0, average(0)]} colour={COLOUR.positive}>
          average
        </Label>
        <Label at={[0.8, 0.8 ** power]} shift={[10, 14]} colour={COLOUR.negative}>
          {size}
        </Label>
      </Chart>
      <DividedBar
        label="The weights"
        pieces={[power, degree - power].map((parts, k) => ({
          size: parts,
          colour: `var(--circuit-${k})`,
          name: names[k],
          amount: `${formatFraction(weights[k], { fraction: true })} on ${names[k]}`,
        }))}
        onChange={([parts]) => setPower(parts)}
      />
      <OpenLink
        text={`${power}/${degree}*x^${degree} + ${degree - power}/${degree} - x^${power}`}
      />
    </>
  );
}
