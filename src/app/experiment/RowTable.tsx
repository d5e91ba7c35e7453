import { memo, useId, useMemo, useState, type ReactNode } from 'react';
import { bestValue, hasFailed, isUnbounded, relativeGap, type Row } from '../../experiment/row.ts';
import { SEARCHES } from '../../experiment/statistics.ts';
import { OPTIMAL_GAP } from '../../search/result.ts';
import type { Method } from '../../search/settings.ts';
import { explorerLink } from '../../state/link.ts';
import { Choice } from '../../views/common/controls.tsx';
import { formatBound } from '../../views/common/numbers.ts';
import { boundText, formatDuration, gapText } from '../../views/compare/outcome-text.ts';

const ROWS_AT_ONCE = 15;

const errorOf = (row: Row): string | undefined =>
  row.error ?? Object.values(row.outcomes).find(({ status }) => status === 'error')?.message;

const hasGap = (row: Row): boolean =>
  !hasFailed(row) && !isUnbounded(row) && relativeGap(row, SEARCHES) > OPTIMAL_GAP;

const hasError = (row: Row): boolean => hasFailed(row) || errorOf(row) !== undefined;

interface LineProps {
  readonly row: Row;
  readonly hasCuts: boolean;
}

const Line = memo(function Line({ row, hasCuts }: LineProps): ReactNode {
  const { name, text, size, outcomes } = row;
  const bound = (method: Method): string => (outcomes[method] ? boundText(outcomes[method]) : '–');
  const time = (method: Method): ReactNode => {
    const outcome = outcomes[method];
    if (outcome?.status === 'error') return <span title={outcome.message}>failed</span>;
    if (!outcome) return '–';
    return `${outcome.status === 'stopped' ? '> ' : ''}${formatDuration(outcome.milliseconds)}`;
  };
  const gap = (methods: readonly Method[]): ReactNode => {
    const label = gapText(relativeGap(row, methods));
    return <td className={label === 'closed' ? 'experiment-closed' : undefined}>{label}</td>;
  };
  const value = isUnbounded(row) ? Infinity : bestValue(row);
  return (
    <tr>
      <th scope="row">
        {text ? <a href={explorerLink(text, { method: 'tree' })}>{name || 'unnamed'}</a> : name}
      </th>
      {hasFailed(row) ? (
        <td colSpan={hasCuts ? 11 : 10} className="experiment-error">
          {errorOf(row)}
        </td>
      ) : (
        <>
          <td>{size?.variables}</td>
          <td>{size?.terms}</td>
          <td>{size?.degree}</td>
          <td>{bound('sage')}</td>
          <td>{bound('tree')}</td>
          <td>{value === Infinity ? '–' : formatBound(value, 'up')}</td>
          {gap(SEARCHES)}
          {hasCuts && gap(['cuts'])}
          {SEARCHES.map((method) => (
            <td key={method}>{time(method)}</td>
          ))}
        </>
      )}
    </tr>
  );
});

export function RowTable({ rows }: { readonly rows: readonly Row[] }): ReactNode {
  const id = useId();
  const [filter, setFilter] = useState<'all' | 'open' | 'failed'>('all');
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const groups = useMemo(
    () => ({ all: rows, open: rows.filter(hasGap), failed: rows.filter(hasError) }),
    [rows],
  );
  const shown = groups[filter];
  const hasCuts = rows.some(({ outcomes }) => outcomes.cuts);
  const headers = [
    ...['Name', 'n', 't', 'Degree', 'SAGE bound', 'Traverse’s bound', 'Least value', 'Gap'],
    ...(hasCuts ? ['With cuts'] : []),
    ...['Traverse', 'Sparse', 'Fork'],
  ];
  const options = {
    all: `All (${rows.length})`,
    open: `With a gap (${groups.open.length})`,
    failed: `Failed (${groups.failed.length})`,
  };
  return (
    <section className="card experiment-panel" aria-labelledby={id}>
      <header>
        <h2 id={id}>Polynomials</h2>
        <span className="view-bar">
          <Choice label="Show" options={options} value={filter} onChange={setFilter} />
        </span>
      </header>
      <p className="view-note">
        A name opens its polynomial in the explorer. The results stay here.
      </p>
      <div className="experiment-scroll" tabIndex={0} role="group" aria-label="Table of results">
        <table className="data-table">
          <thead>
            <tr>
              {headers.map((header) => (
                <th key={header} scope="col">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.slice(0, limit).map((row, index) => (
              <Line key={index} row={row} hasCuts={hasCuts} />
            ))}
          </tbody>
        </table>
      </div>
      {shown.length === 0 && <p className="view-note">There is none.</p>}
      {shown.length > limit && (
        <button type="button" className="small" onClick={() => setLimit(4 * limit)}>
          Show more of the {shown.length.toLocaleString('en')}
        </button>
      )}
    </section>
  );
}
