// Under the text box: how the text was understood, or why it was not.
import { memo, type ReactNode } from 'react';
import { totalDegree, type Polynomial, type Term } from '../../polynomial/polynomial.ts';
import type { Refusal } from '../../workers/solver-protocol.ts';
import { variableText } from '../../views/common/labels.ts';
import { countOf } from '../../views/common/numbers.ts';
import { PolynomialTex } from '../../views/common/PolynomialTex.tsx';
import { useFirstVerdict } from '../use-first-verdict.ts';
import { usePaced } from '../use-paced.ts';
import { session, useSessionState } from './explorer.ts';

/** About two lines of powers and coefficients. */
const FACTORS_SHOWN = 64;
const VARIABLES_SHOWN = 12;
const QUOTED = 24;
/** In a text this short the mark in the box is always in sight. */
const SHORT_TEXT = 120;

function termsThatFit({ terms }: Polynomial): number {
  let factors = 0;
  const overflows = ({ exponents }: Term): boolean =>
    (factors += 2 + exponents.filter(Boolean).length) > FACTORS_SHOWN;
  return terms.findIndex(overflows) + 1 || terms.length;
}

function Quotation({
  text,
  place,
}: {
  text: string;
  place: NonNullable<Refusal['place']>;
}): ReactNode {
  const { start, end } = place;
  const last = Math.min(end, start + QUOTED);
  return (
    <code>
      {start > QUOTED && '…'}
      {text.slice(Math.max(0, start - QUOTED), start)}
      <mark>{text.slice(start, last)}</mark>
      {text.slice(last, last + QUOTED)}
      {last + QUOTED < text.length && '…'}
    </code>
  );
}

function InputError({ refusal: { message, place } }: { readonly refusal: Refusal }): ReactNode {
  const text = useSessionState((state) => (state.pending === null ? state.text : ''));
  const isLong = text.length > SHORT_TEXT;
  return (
    <p className="reading input-error" id="input-error" role="alert">
      {message}{' '}
      {place && (
        <span className={isLong ? undefined : 'visually-hidden'}>
          At character {(place.start + 1).toLocaleString('en')}
          {isLong ? ': ' : '.'}
          {isLong && <Quotation text={text} place={place} />}
        </span>
      )}
    </p>
  );
}

export function Reading(): ReactNode {
  const refusal = useSessionState((state) => state.refusal);
  const latest = useSessionState((state) => state.picture?.polynomial);
  const isEdit = useSessionState((state) => state.picture?.isEdit);
  // Under a slider it keeps the views' pace, and leaves the time to the verdict.
  const paced = usePaced(latest);
  const polynomial = isEdit ? paced : latest;
  const mayTypeset = useFirstVerdict(session);
  if (refusal) return <InputError refusal={refusal} />;
  if (!polynomial || !mayTypeset) return <div className="reading" />;
  return <Understood polynomial={polynomial} />;
}

const Understood = memo(function Understood({ polynomial }: { readonly polynomial: Polynomial }) {
  const selected = useSessionState((state) => state.selected.term);
  const pointed = useSessionState((state) => state.pointed.term);
  const { variables, terms } = polynomial;
  const names = variables.slice(0, VARIABLES_SHOWN).map(variableText).join(', ');
  return (
    <div className="reading">
      <PolynomialTex
        {...{ polynomial, selected, pointed }}
        actions={session}
        label="The text as it was understood"
        limit={termsThatFit(polynomial)}
        exact={terms.every(({ coefficient: { num, den } }) => (num < 0n ? -num : num) * den < 1e30)}
      />{' '}
      <span className="reading-facts">
        {countOf(variables.length, 'variable')}
        {names && ` (${names}${variables.length > VARIABLES_SHOWN ? ', …' : ''})`},{' '}
        {countOf(terms.length, 'term')}, degree {totalDegree(polynomial).toLocaleString('en')}
      </span>
    </div>
  );
});
