import { useState, type ReactNode } from 'react';
import { isOrigin } from '../../polynomial/polynomial.ts';
import { monomialTex } from '../../polynomial/tex.ts';
import { circuitStyle } from '../common/controls.tsx';
import { monomialText } from '../common/labels.ts';
import { countOf, formatFraction } from '../common/numbers.ts';
import { Tex } from '../common/Tex.tsx';
import type { ViewProps } from '../scene.ts';
import type { Share, SharedTerm } from './shares.ts';

const ROWS_AT_ONCE = 16;
/** Pieces thinner than this are drawn as one, which keeps 400 circuits light. */
const THINNEST = 0.012;

interface Props extends ViewProps {
  readonly variables: readonly string[];
  readonly terms: readonly SharedTerm[];
  readonly title: string;
  readonly sign: string;
}

const describe = ({ circuit, amount }: Share): string =>
  `${circuit === null ? 'unused' : `circuit ${circuit + 1}`}: ${formatFraction(amount)}`;

function Bar({ shares, scene, actions }: ViewProps & Pick<SharedTerm, 'shares'>): ReactNode {
  const focus = scene.pointed.circuit ?? scene.selected.circuit;
  const isDrawn = ({ part, circuit }: Share): boolean =>
    part >= THINNEST || (circuit !== null && circuit === focus);
  const [drawn, thin] = [shares.filter(isDrawn), shares.filter((share) => !isDrawn(share))];
  const others = countOf(thin.length, 'small share');
  const label = [...drawn.map(describe), ...(thin.length ? [others] : [])].join('; ');
  return (
    <div className="share-bar" role="img" aria-label={label}>
      {drawn.map((share) => {
        const { circuit, amount, part } = share;
        return (
          <span
            key={circuit}
            title={describe(share)}
            data-circuit={circuit ?? undefined}
            data-faded={(focus !== null && circuit !== focus) || undefined}
            style={{ flexGrow: part, ...(circuit !== null && circuitStyle(circuit)) }}
            onPointerEnter={() => actions.point({ circuit })}
            onPointerLeave={() => actions.point({ circuit: null })}
            onClick={() =>
              actions.select({ circuit: circuit === scene.selected.circuit ? null : circuit })
            }
          >
            {circuit === null ? <i>unused</i> : <b>{circuit + 1}</b>}
            <span>{formatFraction(amount)}</span>
          </span>
        );
      })}
      {thin.length > 0 && (
        <span
          title={others}
          style={{ flexGrow: thin.reduce((sum, { part }) => sum + part, 0) }}
          data-thin
        />
      )}
    </div>
  );
}

export function ShareBars({ variables, terms, title, sign, ...view }: Props): ReactNode {
  const { scene, actions } = view;
  const [count, setCount] = useState(ROWS_AT_ONCE);
  return (
    <div className="share-bars" role="group" aria-label={title}>
      <p aria-hidden="true">{title}</p>
      {terms.slice(0, count).map(({ key, exponents, total, shares }) => (
        <div key={key} className="share-row">
          <button
            type="button"
            className="formula-term"
            aria-label={`${monomialText(variables, exponents)}, ${sign}${formatFraction(total)}`}
            aria-pressed={key === scene.selected.term}
            data-term={key}
            data-pointed={key === scene.pointed.term || undefined}
            data-selected={key === scene.selected.term || undefined}
            onPointerEnter={() => actions.point({ term: key })}
            onPointerLeave={() => actions.point({ term: null })}
            onClick={() => actions.select({ term: key === scene.selected.term ? null : key })}
          >
            {isOrigin(exponents) ? (
              'constant − bound'
            ) : (
              <Tex tex={monomialTex(variables, exponents)} />
            )}
          </button>
          <Bar shares={shares} {...view} />
          <span aria-hidden="true">{sign + formatFraction(total)}</span>
        </div>
      ))}
      {terms.length > count && (
        <button type="button" className="view-link" onClick={() => setCount(count + ROWS_AT_ONCE)}>
          {countOf(terms.length - count, 'more term')}
        </button>
      )}
    </div>
  );
}
