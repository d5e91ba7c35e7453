import type { ReactNode } from 'react';
import { PAPER } from '../../experiment/paper-figures.ts';
import type { Row } from '../../experiment/row.ts';
import {
  closedShare,
  comparable,
  forkFailures,
  geometricMean,
  SEARCHES,
  sparseSpeedUps,
} from '../../experiment/statistics.ts';

/** Rounded down, so that 100% means all. */
const percent = (part: number, whole: number): string =>
  whole ? `${Math.floor((1000 * part) / whole) / 10}%` : '–';

const paperPercent = (part: number): string => `${((100 * part) / PAPER.cases).toFixed(1)}%`;

const inPaper = (figure: string): string => `Paper, on other cases: ${figure}`;

const outOf = (part: number, whole: number): string =>
  whole ? `${part.toLocaleString('en')} of ${whole.toLocaleString('en')}` : '';

interface Headline {
  readonly title: string;
  readonly figure: string;
  readonly detail: string;
  readonly paper: string;
}

function headlines(rows: readonly Row[]): Headline[] {
  const share = (title: string, [part, whole]: [number, number], paper: string): Headline => ({
    title,
    figure: percent(part, whole),
    detail: outOf(part, whole),
    paper,
  });
  const speedUps = sparseSpeedUps(rows);
  const cuts = closedShare(rows, ['cuts']);
  return [
    share('Closed by SAGE alone', closedShare(rows, ['sage']), 'The paper gives no share'),
    share('Closed by the search', closedShare(rows, SEARCHES), inPaper(paperPercent(PAPER.closed))),
    ...(cuts[1] ? [share('Closed with cuts', cuts, 'Not in the paper')] : []),
    share(
      'Fork loses the bound',
      [forkFailures(rows), comparable(rows).length],
      inPaper(paperPercent(PAPER.forkFailures)),
    ),
    {
      title: 'Sparse traverse’s speed',
      figure: speedUps.length ? `${geometricMean(speedUps).toFixed(2)}×` : '–',
      detail: speedUps.length ? 'the standard’s' : '',
      paper: inPaper(`${PAPER.sparseSpeedUp}×`),
    },
  ];
}

export function Summary({ rows }: { readonly rows: readonly Row[] }): ReactNode {
  return (
    <section aria-label="Summary" className="experiment-summary">
      <dl>
        {headlines(rows).map(({ title, figure, detail, paper }) => (
          <div key={title} className="card">
            <dt>{title}</dt>
            <dd>
              <strong>{figure}</strong> <span className="muted">{detail}</span>
            </dd>
            <dd className="muted">{paper}</dd>
          </div>
        ))}
      </dl>
      <p className="view-note">
        The paper’s figures are of the same kind but of other cases: its own{' '}
        {PAPER.cases.toLocaleString('en')} polynomials. A gap is closed when it is at most 10⁻⁶ ·
        max(1, |value|). Unbounded and failed polynomials are not counted.
      </p>
    </section>
  );
}
