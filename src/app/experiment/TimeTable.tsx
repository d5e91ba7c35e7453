import { useId, type ReactNode } from 'react';
import { paperSeconds } from '../../experiment/paper-figures.ts';
import type { Row } from '../../experiment/row.ts';
import { meanTimes } from '../../experiment/statistics.ts';
import { formatDuration } from '../../views/compare/outcome-text.ts';

interface TimeTableProps {
  readonly rows: readonly Row[];
  readonly method: 'tree' | 'fork';
}

export function TimeTable({ rows, method }: TimeTableProps): ReactNode {
  const id = useId();
  const means = meanTimes(rows, method);
  const sizes = [...new Set(means.map(({ variables }) => variables))];
  const columns = [...new Set(means.map(({ terms }) => terms))].sort((a, b) => a - b);

  function cell(variables: number, terms: number): ReactNode {
    const ours = means.find((mean) => mean.variables === variables && mean.terms === terms);
    const paper = ours ? paperSeconds(method, variables, terms) : null;
    return (
      <td key={terms}>
        {ours ? formatDuration(ours.milliseconds) : '–'}
        {paper !== null && <span className="muted"> ({paper} s)</span>}
      </td>
    );
  }

  return (
    <section className="card experiment-panel" aria-labelledby={id}>
      <header>
        <h2 id={id}>Mean time of {method === 'tree' ? 'traverse' : 'Fork'}</h2>
      </header>
      <p className="view-note">
        In brackets are the paper’s times: other cases, in Python, on a Core i7-8550U.
      </p>
      <div className="experiment-scroll" tabIndex={0} role="group" aria-label="Table of times">
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Variables</th>
              {columns.map((terms) => (
                <th key={terms} scope="col">
                  {terms} terms
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sizes.map((variables) => (
              <tr key={variables}>
                <th scope="row">{variables}</th>
                {columns.map((terms) => cell(variables, terms))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
