import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { keyOf, type Polynomial, type Term } from '../../polynomial/polynomial.ts';
import type { SceneActions } from '../scene.ts';
import { countOf } from './numbers.ts';
import { termParts, termTex, type TermStyle } from './term-tex.ts';
import { Tex } from './Tex.tsx';

const TERMS_AT_ONCE = 60;

export interface PolynomialTexProps extends TermStyle {
  /** The terms appear in the order given. */
  readonly polynomial: Polynomial;
  /** Terms by `keyOf`: `scene.selected.term` and `scene.pointed.term`. */
  readonly selected?: string | null;
  readonly pointed?: string | null;
  /** With these, terms can be pointed at and chosen. */
  readonly actions?: Pick<SceneActions, 'select' | 'point'>;
  /** With a name the formula is a stop for the Tab key, and arrow keys walk along its terms. */
  readonly label?: string;
  /** How many terms appear before a button offers more. */
  readonly limit?: number;
}

interface TermProps {
  readonly variables: readonly string[];
  readonly term: Term;
  readonly isFirst: boolean;
  readonly style: TermStyle;
}

/** Plain digits need no typesetting, so a slider changes their text and leaves the monomial alone. */
function TermTex({ variables, term, isFirst, style }: TermProps): ReactNode {
  const { size, monomial } = termParts(variables, term, style);
  if (!/^[\d.]*$/.test(size)) return <Tex tex={termTex(variables, term, isFirst, style)} />;
  const sign = term.coefficient.num < 0n ? '−' : isFirst ? '' : '+';
  return (
    <span className="formula-digits">
      {sign && <span data-joins={!isFirst || undefined}>{sign}</span>}
      {size}
      {size && monomial && <span data-gap />}
      {monomial && <Tex tex={monomial} />}
    </span>
  );
}

/**
 * A polynomial that wraps between its terms, each typeset apart so that a change to one costs one.
 * Long coefficients are rounded unless `exact` is set.
 */
export function PolynomialTex(props: PolynomialTexProps): ReactNode {
  const { polynomial, selected, pointed, actions, label, limit = TERMS_AT_ONCE } = props;
  const [extra, setExtra] = useState(0);
  // A button for one more term would take more room than the term.
  const count = limit + extra;
  const terms = polynomial.terms.slice(
    0,
    polynomial.terms.length === count + 1 ? undefined : count,
  );
  const keys = terms.map((term) => keyOf(term.exponents));
  const hidden = polynomial.terms.length - terms.length;
  const toggle = (key: string): void => actions?.select({ term: key === selected ? null : key });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || keys.length === 0) return;
    const position = keys.indexOf(pointed ?? '');
    if (event.key === 'ArrowRight') actions?.point({ term: keys[(position + 1) % keys.length] });
    else if (event.key === 'ArrowLeft')
      actions?.point({ term: keys.at(Math.max(position, 0) - 1) });
    else if ((event.key === 'Enter' || event.key === ' ') && position >= 0) toggle(keys[position]);
    else return;
    event.preventDefault();
  }

  const keyboard = actions &&
    label && {
      role: 'group',
      'aria-label': `${label}. Arrow keys point at a term, and Enter selects it.`,
      tabIndex: 0,
      onKeyDown,
      onBlur: () => actions.point({ term: null }),
    };
  return (
    <span className={actions ? 'formula formula-pointable' : 'formula'} {...keyboard}>
      {terms.length === 0 && <Tex tex="0" />}
      {terms.map((term, k) => (
        <span
          key={keys[k]}
          className="formula-term"
          data-term={keys[k]}
          data-pointed={keys[k] === pointed || undefined}
          data-selected={keys[k] === selected || undefined}
          onPointerEnter={() => actions?.point({ term: keys[k] })}
          onPointerLeave={() => actions?.point({ term: null })}
          onClick={() => toggle(keys[k])}
        >
          <TermTex variables={polynomial.variables} term={term} isFirst={k === 0} style={props} />
        </span>
      ))}
      {hidden > 0 && (
        <button type="button" className="view-link" onClick={() => setExtra(extra + TERMS_AT_ONCE)}>
          … {countOf(hidden, 'more term')}
        </button>
      )}
    </span>
  );
}
