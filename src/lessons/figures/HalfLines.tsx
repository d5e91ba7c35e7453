import { useEffect, useState, type ReactNode } from 'react';
import { Choice } from '../../views/common/controls.tsx';
import { formatBound } from '../../views/common/numbers.ts';
import { searchState } from '../../views/search-state.ts';
import { useScene } from '../../views/use-scene.ts';
import { coneTex } from '../maths/polynomials.ts';
import { boundText, speltTex } from '../solver/proved.ts';
import { Stage, type Staging } from './Stage.tsx';
import { whenNear } from './when-near.tsx';

const CONES = { whole: 'any x', below: 'x ≤ 0', above: 'x ≥ 0' };
const SIGNS = { whole: 0, below: -1, above: 1 } as const;
const ONE_BRANCHING = [{ signs: [0], variable: 0 }] as const;

interface HalfLinesProps extends Staging {
  readonly of: string;
  readonly from: keyof typeof CONES;
}

/** A polynomial in x on the whole line, or on one half of it with the other solved as well. */
export const HalfLines = whenNear(function HalfLines(props: HalfLinesProps): ReactNode {
  const { of, from, ...staging } = props;
  const [cone, setCone] = useState(from);
  const sign = SIGNS[cone];
  const live = useScene(of, { method: 'tree', byHand: true, moves: sign ? ONE_BRANCHING : [] });
  const { scene, actions, result } = live;
  const node = scene && searchState(scene.events).nodes.find(({ signs }) => signs[0] === sign)?.id;
  useEffect(() => {
    if (typeof node === 'number') actions.selectNode(node);
  }, [actions, node]);

  const cell = scene?.cell;
  const overall = result && boundText(result);
  const readout =
    cell?.proof && cell.signs[0] !== 0 && overall
      ? `Proved on $${coneTex(cell.polynomial, cell.signs)}$: $p \\ge ${speltTex(formatBound(cell.proof.bound, 'down'))}$. ` +
        `On both halves together: $p \\ge ${speltTex(overall)}$.`
      : undefined;
  return (
    <Stage live={live} readout={readout} {...staging}>
      <div className="view-bar figure-controls">
        <Choice label="What is known of x" options={CONES} value={cone} onChange={setCone} />
      </div>
    </Stage>
  );
});
