import { useEffect, useMemo, type DragEvent, type ReactNode } from 'react';
import { useHash } from '../../state/use-hash.ts';
import { Charts } from './Charts.tsx';
import './experiment.css';
import { formInLink } from './form.ts';
import { Progress } from './Progress.tsx';
import { RowTable } from './RowTable.tsx';
import { SettingsForm } from './SettingsForm.tsx';
import { changeForm, openFile, useExperiment } from './store.ts';
import { Summary } from './Summary.tsx';

function acceptFiles(event: DragEvent): void {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'drop') void openFile(event.dataTransfer.files[0]);
}

export default function ExperimentPage(): ReactNode {
  const hash = useHash();
  useEffect(() => changeForm(formInLink(hash)), [hash]);
  const slots = useExperiment((state) => state.rows);
  const rows = useMemo(() => slots.filter((row) => row !== undefined), [slots]);

  return (
    <div className="experiment" onDragOver={acceptFiles} onDrop={acceptFiles}>
      <header>
        <h1>Experiment</h1>
        <p className="muted">
          Repeat the paper’s evaluation in this browser. SAGE, traverse, sparse traverse and Fork
          run on seeded random polynomials, or on your own, and every bound is checked exactly.
        </p>
      </header>
      <SettingsForm />
      <Progress rows={rows} />
      <Summary rows={rows} />
      <Charts rows={rows} />
      {rows.length > 0 && <RowTable rows={rows} />}
    </div>
  );
}
