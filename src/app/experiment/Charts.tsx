import { useId, useMemo, useState, type ReactNode } from 'react';
import type { Row } from '../../experiment/row.ts';
import { Choice, Placeholder } from '../../views/common/controls.tsx';
import { Plot } from '../../views/common/Plot.tsx';
import { forkChart, gapChart, sparseChart, timeChart, type Chart } from './figures.ts';
import { TimeTable } from './TimeTable.tsx';

interface PanelProps {
  readonly title: string;
  /** Null until there is a row. */
  readonly chart: Chart | null;
  readonly control?: ReactNode;
  readonly children: ReactNode;
}

function Panel({ title, chart, control, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className="card experiment-panel" aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {control}
      </header>
      <p className="view-note">{children}</p>
      {chart ? (
        <Plot {...chart} isStatic />
      ) : (
        <Placeholder>Drawn as the results arrive.</Placeholder>
      )}
    </section>
  );
}

export function Charts({ rows }: { readonly rows: readonly Row[] }): ReactNode {
  const [method, setMethod] = useState<'tree' | 'fork'>('tree');
  const [gap, fork, sparse, time] = useMemo(
    () =>
      rows.length
        ? [gapChart(rows), forkChart(rows), sparseChart(rows), timeChart(rows, method)]
        : [null, null, null, null],
    [rows, method],
  );
  const choice = (
    <span className="view-bar">
      <Choice
        label="Timed method"
        options={{ tree: 'Traverse', fork: 'Fork' }}
        value={method}
        onChange={setMethod}
      />
    </span>
  );
  return (
    <>
      <div className="experiment-charts">
        <Panel title="Optimality gap" chart={gap}>
          From the proved bound to the least value found. The search is the best of traverse, sparse
          traverse and Fork.
        </Panel>
        <Panel title="Traverse against Fork" chart={fork}>
          Both aim at the least bound of any orthant. Right of the middle, traverse’s was the
          better.
        </Panel>
        <Panel title="Standard against sparse" chart={sparse}>
          Right of the middle, the tree over the minimal orthants was the faster one.
        </Panel>
        <Panel title="Time by variables and terms" chart={time} control={choice}>
          The mean on one worker, from the text to the checked proof.
        </Panel>
      </div>
      {rows.length > 0 && <TimeTable rows={rows} method={method} />}
    </>
  );
}
