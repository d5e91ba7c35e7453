import { useId, type FormEvent, type ReactNode } from 'react';
import type { Shape } from '../../experiment/generate.ts';
import { countOf } from '../../views/common/numbers.ts';
import { FileButton } from '../FileButton.tsx';
import { experimentLink, type Form } from './form.ts';
import { changeForm, dropFile, openFile, start, useExperiment } from './store.ts';

const SHAPE_NAMES: Record<Shape | 'all', string> = {
  all: 'All three',
  'standard-simplex': 'Standard simplex',
  simplex: 'Simplex',
  general: 'General',
};

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function SettingsForm(): ReactNode {
  const form = useExperiment((state) => state.form);
  const file = useExperiment((state) => state.file);
  const fault = useExperiment((state) => state.fault);
  const faultId = useId();

  const field = (setting: Exclude<keyof Form, 'cuts'>, label: string): ReactNode => (
    <label className="field" data-setting={setting}>
      <span>{label}</span>
      <input
        value={form[setting]}
        autoComplete="off"
        aria-invalid={fault?.setting === setting}
        aria-describedby={fault?.setting === setting ? faultId : undefined}
        onChange={(event) => changeForm({ [setting]: event.target.value })}
      />
    </label>
  );

  function submit(event: FormEvent): void {
    event.preventDefault();
    start();
    if (useExperiment.getState().fault) return;
    history.replaceState(history.state, '', file ? '#/experiment' : experimentLink(form));
  }

  return (
    <form className="card experiment-form" aria-label="Settings" onSubmit={submit}>
      <div className="experiment-fields">
        {file ? (
          <p className="notice experiment-file">
            <span>
              <strong>{file.name}</strong>, {countOf(file.sources.length, 'polynomial')}
            </span>
            <button type="button" className="small" onClick={dropFile}>
              Generate instead
            </button>
          </p>
        ) : (
          <>
            {field('variables', 'Variables')}
            {field('terms', 'Terms')}
            {field('degree', 'Degree')}
            <label className="field" data-setting="shape">
              <span>Shape</span>
              <select
                value={form.shape}
                onChange={(event) => changeForm({ shape: event.target.value })}
              >
                {Object.entries(SHAPE_NAMES).map(([shape, name]) => (
                  <option key={shape} value={shape}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
            {field('count', 'Count of each')}
            {field('seed', 'Seed')}
          </>
        )}
        {field('seconds', 'Time limit (s)')}
      </div>
      {fault && (
        <p id={faultId} className="notice bad" role="alert">
          {fault.setting === 'file' ? fault.message : capitalised(fault.message)}
        </p>
      )}
      <div className="toolbar">
        <button className="primary">Run</button>
        <FileButton onFile={(file) => void openFile(file)}>Load a file…</FileButton>
        <label className="experiment-check">
          <input
            type="checkbox"
            checked={form.cuts}
            onChange={(event) => changeForm({ cuts: event.target.checked })}
          />
          Also cut past orthants
        </label>
        <span className="muted experiment-hint">
          {file
            ? 'The time limit is for each method on each polynomial.'
            : 'Variables, terms and degree take lists. Every combination is drawn.'}
        </span>
      </div>
    </form>
  );
}
