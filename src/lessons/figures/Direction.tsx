import { useState, type ReactNode } from 'react';
import { checkCertificate } from '../../certificate/check.ts';
import { rational } from '../../exact/rational.ts';
import { polynomialTex } from '../../polynomial/tex.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { Toggle } from '../../views/common/controls.tsx';
import { seriesAlong } from '../../views/common/curve.ts';
import { formatPoint } from '../../views/common/numbers.ts';
import { centreOf, outlineOf, type Pixel } from '../../views/polytope/geometry.ts';
import { Chart } from '../drawing/Chart.tsx';
import { Handle } from '../drawing/Handle.tsx';
import { Dot, Label, Line } from '../drawing/marks.tsx';
import { Heading, OpenLink, Readout } from '../drawing/parts.tsx';
import { snap, type Point } from '../drawing/scale.ts';
import { polynomialOf } from '../maths/polynomials.ts';
import { seriesTex } from '../maths/series.ts';
import { placeOf, TermDots } from './TermDots.tsx';

/** The length on the lattice of one unit of the arrow. */
const UNIT = 0.4;
const MOST = 3;

/** A curve (±t^a, ±t^b) as an arrow (a, b), and the terms that lead along it. */
export function Direction({ of }: { readonly of: string }): ReactNode {
  const polynomial = polynomialOf(of);
  const [arrow, setArrow] = useState<Point>([1, -1]);
  const [signs, setSigns] = useState([1, 1]);
  const points = polynomial.terms.map(({ exponents }): Pixel => [...placeOf(exponents)]);
  const outline = outlineOf(points);
  const centre = centreOf(outline);
  const reach = Math.max(...points.flat()) + 0.9;
  const [a, b] = arrow;
  const tip: Point = [centre[0] + UNIT * a, centre[1] + UNIT * b];
  const highest = Math.max(...points.map(([i, j]) => a * i + b * j));
  const leaders = points.filter(([i, j]) => a * i + b * j === highest);
  const front = [-reach, reach].map((k): Point => [leaders[0][0] - k * b, leaders[0][1] + k * a]);

  const curve = arrow.map((power, k) => [{ coefficient: rational(signs[k]), power }]);
  const isWitness = checkCertificate({ kind: 'unbounded', polynomial, curve }).ok;
  const series = seriesAlong(polynomial, curve) ?? [];
  const fate = isWitness
    ? 'goes to $-\\infty$'
    : series[0]?.power > 0
      ? 'goes to $+\\infty$'
      : 'stays bounded';
  const coordinates = polynomial.variables.map((name, k) => `$${name} = ${seriesTex(curve[k])}$`);

  function turn(to: Point): void {
    const [x, y] = to.map((z, k) => snap((z - centre[k]) / UNIT, 1, [-MOST, MOST]));
    setArrow([x, y]);
  }

  return (
    <>
      <Heading tex={`p = ${polynomialTex(polynomial)}`} />
      <Chart
        label="The Newton polytope with an arrow. A line across the arrow touches the leading terms."
        kind="lattice"
        x={[-0.9, reach]}
        y={[-0.9, reach]}
        height={21}
      >
        <Line through={outline} colour={COLOUR.lineStrong} width={1.5} fill={0.1} />
        <Line through={front} colour={COLOUR.accent} width={1.5} isDashed />
        {leaders.map((point) => (
          <Dot key={point.join()} at={point} colour={COLOUR.highlight} radius={15} />
        ))}
        <TermDots polynomial={polynomial} />
        <Line through={[centre, tip]} colour={COLOUR.accent} width={3} />
        <Dot at={centre} colour={COLOUR.accent} radius={3.5} />
        <Label at={tip} shift={[0, b < 0 ? 28 : -18]} colour={COLOUR.accent}>
          {formatPoint(arrow)}
        </Label>
        <Handle
          at={tip}
          label="The direction (a, b)"
          valueText={`(${a}, ${b})`}
          step={[UNIT, UNIT]}
          onMove={turn}
        />
      </Chart>
      <div className="view-bar figure-controls">
        {polynomial.variables.map((name, k) => (
          <Toggle
            key={name}
            isOn={signs[k] < 0}
            onChange={(isOn) => setSigns(signs.with(k, isOn ? -1 : 1))}
          >
            Make {name} negative
          </Toggle>
        ))}
      </div>
      <Readout
        tone={isWitness ? 'bad' : 'plain'}
        text={`Put ${coordinates.join(' and ')}. Then $p = ${seriesTex(series)}$, which ${fate}.`}
      />
      <OpenLink text={of} />
    </>
  );
}
