import { useState, type ReactNode } from 'react';
import { negate, ONE, rational } from '../../exact/rational.ts';
import { makePolynomial } from '../../polynomial/polynomial.ts';
import { printPolynomial } from '../../polynomial/print.ts';
import { monomialTex } from '../../polynomial/tex.ts';
import { circuitColour, COLOUR } from '../../views/common/colours.ts';
import { monomialText } from '../../views/common/labels.ts';
import { formatFraction, fractionTex } from '../../views/common/numbers.ts';
import { Chart } from '../drawing/Chart.tsx';
import { DividedBar } from '../drawing/DividedBar.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Dot, Label, Line } from '../drawing/marks.tsx';
import { Heading, OpenLink } from '../drawing/parts.tsx';
import { snap, type Point } from '../drawing/scale.ts';

const VARIABLES = ['x', 'y'];

/** Weights on x^degree, y^degree and 1, and the point on which they balance. */
export function Balance({ degree }: { readonly degree: number }): ReactNode {
  const [point, setPoint] = useState<Point>([1, 2]);
  const corners: Point[] = [
    [degree, 0],
    [0, degree],
    [0, 0],
  ];
  const parts = [...point, degree - point[0] - point[1]];
  const weights = parts.map((part) => rational(part, degree));
  const outer = corners.map((exponents, k) => ({ exponents, coefficient: weights[k] }));
  const inner = { exponents: point, coefficient: negate(ONE) };
  const average = outer.map(
    ({ exponents, coefficient }, k) =>
      fractionTex(coefficient, { fraction: true }) +
      (k < 2 ? monomialTex(VARIABLES, exponents) : ''),
  );

  function move([x, y]: Point): void {
    const across = snap(x, 1, [1, degree - 2]);
    setPoint([across, snap(y, 1, [1, degree - 1 - across])]);
  }

  return (
    <>
      <Heading tex={`${average.join(' + ')} \\ \\ge\\ |${monomialTex(VARIABLES, point)}|`} />
      <Chart
        label="A triangle with a weight on each corner, and the point on which it balances"
        kind="lattice"
        x={[-0.7, degree + 0.7]}
        y={[-0.7, degree + 0.7]}
        height={19}
      >
        <Line through={corners} colour={COLOUR.lineStrong} width={1.5} fill={0.1} />
        {corners.map((corner, k) => (
          <g key={k}>
            <Line through={[corner, point]} colour={circuitColour(k)} width={1.5} isDashed />
            <Dot at={corner} colour={circuitColour(k)} radius={20 * Math.sqrt(parts[k] / degree)} />
            <Label at={corner} shift={k === 0 ? [0, -23] : [20, -8]} colour={circuitColour(k)}>
              {monomialText(VARIABLES, corner)}
            </Label>
          </g>
        ))}
        <Label at={point} shift={[14, -12]} colour={COLOUR.accent}>
          {monomialText(VARIABLES, point)}
        </Label>
        <Handle
          at={point}
          label="The point of balance"
          valueText={`(${point.join(', ')})`}
          step={[1, 1]}
          onMove={move}
        />
      </Chart>
      <DividedBar
        label="The weights"
        pieces={parts.map((size, k) => ({
          size,
          colour: circuitColour(k),
          name: monomialText(VARIABLES, corners[k]),
          amount: formatFraction(weights[k], { fraction: true }),
        }))}
        onChange={([x, y]) => setPoint([x, y])}
      />
      <OpenLink text={printPolynomial(makePolynomial(VARIABLES, [...outer, inner]))} />
    </>
  );
}
