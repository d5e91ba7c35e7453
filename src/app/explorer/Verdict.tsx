import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Curve } from '../../certificate/certificate.ts';
import { describeCurve } from '../../polynomial/curve.ts';
import { DEFAULT_CUTS_SECONDS, DEFAULT_SETTINGS, mostNodes } from '../../search/settings.ts';
import { MAX_NODE_LIMIT } from '../../state/link.ts';
import type { Picture } from '../../state/picture.ts';
import { isBusy, isStale } from '../../state/session-state.ts';
import type { Session } from '../../state/session.ts';
import { superscript, variableText } from '../../views/common/labels.ts';
import { formatNumber, withMinus } from '../../views/common/numbers.ts';
import { holdRedraws } from '../../views/common/redraw-queue.ts';
import { Term } from '../../views/glossary/Term.tsx';
import { verdictOf, type VerdictModel } from './verdict-model.ts';
import './verdict.css';

const COORDINATES_SHOWN = 8;
const GO_ON_SECONDS = 10;
const STOP_MILLISECONDS = 200;

function pointText(variables: readonly string[], point: readonly number[]): string {
  const digits = point.length > 3 ? 4 : 6;
  const shown = point.slice(0, COORDINATES_SHOWN).map((x) => formatNumber(x, digits));
  if (point.length > 3) return `(${shown.join(', ')}${point.length > shown.length ? ', …' : ''})`;
  return shown.map((x, k) => `${variableText(variables[k])}\u00a0=\u00a0${x}`).join(', ');
}

const curveText = (variables: readonly string[], curve: Curve): string =>
  withMinus(describeCurve(variables, curve))
    .replace(/\^(−?\d+)/g, (_, exponent: string) => superscript(exponent))
    .replaceAll('*', '·');

function Claim({
  model: { lower, best, term },
  picture,
}: {
  model: VerdictModel;
  picture: Picture;
}): ReactNode {
  const { variables } = picture.polynomial;
  const curve = term === 'unbounded' && picture.outcome?.curve;
  if (curve) {
    return (
      <span className="verdict-claim">
        <span className="verdict-math">
          <i>p</i> → −∞
        </span>{' '}
        <span className="verdict-point">
          along the <Term id="witness">curve</Term> {curveText(variables, curve)}
        </span>
      </span>
    );
  }
  if (!lower && !best) return null;
  return (
    <span className="verdict-claim">
      {lower && (
        <>
          <b className="verdict-number" data-estimate={!lower.isProved || undefined}>
            {lower.text}
          </b>{' '}
          {!lower.isProved && <span className="verdict-estimate">estimate </span>}
        </>
      )}
      <span className="verdict-math">
        {lower && (lower.isProved ? '≤ ' : '≲ ')}min <i>p</i>
        {best && ' ≤'}
      </span>{' '}
      {best && <b className="verdict-number">{best.text}</b>}{' '}
      {best && variables.length > 0 && (
        <span className="verdict-point">at {pointText(variables, best.point)}</span>
      )}
    </span>
  );
}

function Offer({ offer, session }: { offer: VerdictModel['offer']; session: Session }): ReactNode {
  const settings = useStore(session.store, (state) => state.settings);
  const polynomial = useStore(session.store, (state) => state.picture?.polynomial);
  if (!offer || !polynomial) return null;
  const seconds = Math.max(GO_ON_SECONDS, settings.timeLimit ?? DEFAULT_CUTS_SECONDS);
  const limit = mostNodes(polynomial, settings);
  const more = Math.min(MAX_NODE_LIMIT, Math.ceil(4 * limit));
  // The default's own number would be lowered again for a large polynomial.
  const nodes = more === DEFAULT_SETTINGS.nodeLimit ? 2 * more : more;
  if (offer === 'more-nodes' && nodes <= limit) return null;
  const offers = {
    cuts: ['Try Cuts', () => session.configure({ method: 'cuts' })],
    'go-on': [`Go on for ${seconds} s`, () => void session.goOn(seconds)],
    'more-nodes': [
      `Allow ${nodes.toLocaleString('en')} nodes`,
      () => session.configure({ nodeLimit: nodes }),
    ],
    'solve-again': ['Start over', () => session.configure({})],
  } as const;
  const [label, onClick] = offers[offer];
  return (
    <button className="primary" onClick={onClick}>
      {label}
    </button>
  );
}

interface VerdictProps {
  readonly session: Session;
  /** Without the advice, for an embedded view. */
  readonly isCompact?: boolean;
}

export function Verdict({ session, isCompact = false }: VerdictProps): ReactNode {
  const picture = useStore(session.store, (state) => state.picture);
  const position = useStore(session.store, (state) => state.position);
  const busy = useStore(session.store, isBusy);
  const stale = useStore(session.store, isStale);
  const model = useMemo(() => picture && verdictOf(picture, position), [picture, position]);
  const stop = (): void => {
    holdRedraws(STOP_MILLISECONDS);
    session.stop();
  };
  const facts = [
    ...(stale ? ['for the last text that could be read'] : []),
    ...(model?.facts ?? []),
  ];
  return (
    <div className="verdict" data-tone={model?.tone}>
      {/* While it is busy a screen reader holds its tongue, and then reads the result once. */}
      <div className="verdict-status" role="status" aria-busy={busy} data-run={picture?.id}>
        {model && picture ? (
          <>
            <span className="verdict-label">
              {model.term ? <Term id={model.term}>{model.label}</Term> : model.label}
            </span>{' '}
            <Claim model={model} picture={picture} />{' '}
            <span className="verdict-facts">
              {!isCompact && model.sentence && (
                <span className="verdict-sentence">{model.sentence} </span>
              )}
              {facts.join(' · ')}
            </span>
          </>
        ) : (
          <span className="verdict-facts">
            {busy ? 'Starting the solver…' : 'Type a polynomial, or pick one of the examples.'}
          </span>
        )}
      </div>
      {picture?.phase === 'running' && (
        <button className="verdict-stop" onClick={stop}>
          Stop
        </button>
      )}
      {!stale && <Offer offer={model?.offer} session={session} />}
    </div>
  );
}
