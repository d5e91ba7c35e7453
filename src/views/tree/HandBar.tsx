import type { ReactNode } from 'react';
import type { Move, Settings } from '../../search/settings.ts';
import { variableText } from '../common/labels.ts';
import type { Scene } from '../scene.ts';
import { searchState } from '../search-state.ts';

interface HandProps {
  readonly scene: Scene;
  readonly moves: readonly Move[];
  readonly onChange: (settings: Partial<Settings>) => void;
}

/** Branching by hand: divide the selected node, take it back, or let the search finish. */
export function HandBar({ scene, moves, onChange }: HandProps): ReactNode {
  const node = searchState(scene.events).nodes.at(scene.node);
  const unknown = node?.signs.flatMap((sign, k) => (sign === 0 ? k : [])) ?? [];
  const canBranch = node && node.children.length === 0 && unknown.length > 0;
  const obstacle = node?.children.length
    ? 'This node is divided. Pick one at the end of a branch.'
    : 'Every sign is known here. Pick another node.';
  return (
    <div className="hand" role="group" aria-label="Branching by hand">
      <div className="toolbar hand-variables">
        <span className="muted">{canBranch ? 'Divide by the sign of' : obstacle}</span>
        {canBranch &&
          unknown.map((variable) => {
            const name = scene.polynomial.variables[variable];
            return (
              <button
                key={variable}
                className="primary small"
                aria-label={`Branch on ${name}`}
                onClick={() => onChange({ moves: [...moves, { signs: node.signs, variable }] })}
              >
                {variableText(name)}
              </button>
            );
          })}
      </div>
      <div className="toolbar">
        <button
          className="small"
          disabled={!moves.length}
          onClick={() => onChange({ moves: moves.slice(0, -1) })}
        >
          Undo
        </button>
        <button className="small" onClick={() => onChange({ byHand: false })}>
          Let the search finish
        </button>
      </div>
    </div>
  );
}
