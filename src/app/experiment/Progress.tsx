import type { ReactNode } from 'react';
import { hasFailed, isUnbounded, type Row } from '../../experiment/row.ts';
import { writeCsv, writeJsonLines } from '../../experiment/save.ts';
import { countOf } from '../../views/common/numbers.ts';
import { download } from '../../views/export/download.ts';
import { proceed, stop, useExperiment, type ExperimentState } from './store.ts';

function sentence({ phase, job, workers }: ExperimentState, rows: readonly Row[]): string {
  const all = countOf(job?.sources.length ?? rows.length, 'polynomial');
  const part = `${rows.length.toLocaleString('en')} of ${all}`;
  const main = {
    new: 'Nothing has run yet.',
    running: `Running on ${countOf(workers, 'worker')}: ${part}.`,
    stopped: `Stopped after ${part}.`,
    finished: `Finished ${all}.`,
    loaded: `Loaded the results of ${all}, as the file states them. Run proves them again.`,
  }[phase];
  const isCutShort = (row: Row): boolean =>
    Object.values(row.outcomes).some(({ status }) => status === 'stopped');
  const asides = [
    [rows.filter(hasFailed).length, 'failed'],
    [rows.filter(isUnbounded).length, 'proved unbounded'],
    [rows.filter(isCutShort).length, 'met a limit'],
  ].filter(([count]) => count);
  return asides.length ? `${main} ${asides.map((aside) => aside.join(' ')).join(', ')}.` : main;
}

export function Progress({ rows }: { readonly rows: readonly Row[] }): ReactNode {
  const state = useExperiment();
  const { phase, job, skipped } = state;
  const save = (ending: string, type: string, write: (rows: readonly Row[]) => string) => () =>
    download(`sonc-experiment.${ending}`, new Blob([write(rows)], { type }));
  return (
    <div className="experiment-progress">
      <div className="toolbar">
        <p role="status" aria-busy={phase === 'running'}>
          {sentence(state, rows)}
        </p>
        {(phase === 'running' || phase === 'stopped') && (
          <button type="button" onClick={phase === 'running' ? stop : proceed}>
            {phase === 'running' ? 'Stop' : 'Continue'}
          </button>
        )}
        <span className="toolbar experiment-exports">
          <button type="button" disabled={!rows.length} onClick={save('csv', 'text/csv', writeCsv)}>
            Export CSV
          </button>
          <button
            type="button"
            disabled={!rows.length}
            onClick={save('jsonl', 'application/jsonl', writeJsonLines)}
          >
            Export JSON Lines
          </button>
        </span>
      </div>
      <progress
        aria-label="Progress"
        value={rows.length}
        max={job?.sources.length ?? Math.max(1, rows.length)}
      />
      {skipped.length > 0 && (
        <p className="notice warn">
          Some combinations were left out, since{' '}
          {skipped.map((reason) => reason.slice(0, -1)).join('; ')}.
        </p>
      )}
    </div>
  );
}
