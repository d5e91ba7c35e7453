import { useMemo, useState, type ReactNode } from 'react';
import type { Rational } from '../../exact/rational.ts';
import {
  isOrigin,
  keyOf,
  makePolynomial,
  type Polynomial,
  type Term,
} from '../../polynomial/polynomial.ts';
import { signOfTerm, wholeSpace } from '../../polynomial/signs.ts';
import { isStale } from '../../state/session-state.ts';
import { monomialText } from '../../views/common/labels.ts';
import { formatFraction } from '../../views/common/numbers.ts';
import { markSmallChange } from './address.ts';
import { session, useSessionState } from './explorer.ts';
import { coefficientAt, notchOf, SLIDER_STEPS, stepFor } from './slider-scale.ts';

/** The rest are reached by selecting them in a view. */
const TERMS_LISTED = 200;

/** The drag so far. It keeps the scale still, and the term at hand while it passes through zero. */
interface Drag {
  readonly text: string;
  readonly term: Term;
  readonly step: Rational;
}

/** The selected term, or else one that works against the bound. */
function termFor(polynomial: Polynomial, selected: string | null): Term | undefined {
  const { terms } = polynomial;
  const cone = wholeSpace(polynomial);
  return (
    terms.find(({ exponents }) => keyOf(exponents) === selected) ??
    terms.findLast((term) => !isOrigin(term.exponents) && signOfTerm(term, cone) <= 0) ??
    terms[0]
  );
}

export function CoefficientSlider(): ReactNode {
  const polynomial = useSessionState((state) => state.picture?.polynomial);
  const selected = useSessionState((state) => state.selected.term);
  const isOff = useSessionState(isStale);
  const [lastDrag, setDrag] = useState<Drag | null>(null);
  const isDragged = useSessionState(({ text }) => text === lastDrag?.text);
  const drag =
    isDragged && lastDrag && keyOf(lastDrag.term.exponents) === selected ? lastDrag : null;
  const resting = useMemo(
    () => polynomial && termFor(polynomial, selected),
    [polynomial, selected],
  );
  const term = drag?.term ?? resting;
  if (!polynomial || !term) return null;

  const { variables, terms } = polynomial;
  const { exponents, coefficient } = term;
  const key = keyOf(exponents);
  const step = drag?.step ?? stepFor(coefficient);
  const listed = terms.slice(0, TERMS_LISTED);
  if (!listed.some((other) => keyOf(other.exponents) === key)) listed.push(term);
  const nameOf = (it: Term): string =>
    isOrigin(it.exponents) ? 'the constant' : monomialText(variables, it.exponents);

  function slide(notch: number): void {
    const moved = { exponents, coefficient: coefficientAt(notch, step) };
    const others = terms.filter((other) => keyOf(other.exponents) !== key);
    markSmallChange();
    session.edit(makePolynomial(variables, [...others, moved]));
    if (selected !== key) session.select({ term: key });
    setDrag({ text: session.store.getState().text, term: moved, step });
  }

  return (
    <div className="slider">
      <label>
        <span className="muted">Coefficient of</span>{' '}
        <select
          className="small"
          aria-label="Term of the slider"
          value={key}
          disabled={isOff}
          onChange={({ target }) => session.select({ term: target.value })}
        >
          {listed.map((it) => (
            <option key={keyOf(it.exponents)} value={keyOf(it.exponents)}>
              {nameOf(it)}
            </option>
          ))}
        </select>
      </label>
      <b>{formatFraction(coefficient)}</b>
      <input
        type="range"
        aria-label={`Coefficient of ${nameOf(term)}`}
        aria-valuetext={formatFraction(coefficient)}
        min={-SLIDER_STEPS}
        max={SLIDER_STEPS}
        value={notchOf(coefficient, step)}
        disabled={isOff}
        onChange={({ target }) => slide(target.valueAsNumber)}
      />
    </div>
  );
}
