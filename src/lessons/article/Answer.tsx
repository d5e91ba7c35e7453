import { useContext, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Prose } from '../../views/common/Tex.tsx';
import { mark, type Field, type Mark, type Task } from '../marking/task.ts';
import { progress } from '../progress.ts';
import { solveInWorker } from '../solver/ask.ts';
import { LessonSlug } from './lesson-slug.ts';
import { Sentence } from './Paragraph.tsx';

const VERDICTS: Record<Mark['verdict'], { readonly words: string; readonly tone: string }> = {
  right: { words: 'Right.', tone: 'good' },
  wrong: { words: 'Not yet.', tone: 'bad' },
  unread: { words: 'That cannot be marked.', tone: 'warn' },
  unmarked: { words: 'Not marked.', tone: 'warn' },
};

function Input({ field }: { readonly field: Field }): ReactNode {
  const { name, label, options, placeholder, isWide } = field;
  return (
    <label data-wide={isWide || undefined}>
      <span>
        <Prose text={label} />
      </span>
      {options ? (
        <select name="answer" aria-label={name}>
          <option value="">…</option>
          {options.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      ) : (
        <input
          name="answer"
          aria-label={name}
          placeholder={placeholder}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
      )}
    </label>
  );
}

/** The fields of an exercise, and the mark that they get. */
export function Answer({ task }: { readonly task: Task }): ReactNode {
  const slug = useContext(LessonSlug);
  const { solved, isKept, markSolved } = useStore(progress);
  const [shown, setShown] = useState<Mark | 'marking' | null>(null);
  /** Counts edits and submissions, so that a mark never stands under another answer. */
  const edition = useRef(0);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const submitted = ++edition.current;
    const answers = new FormData(event.currentTarget).getAll('answer').map(String);
    setShown('marking');
    const given = await mark(task, answers, solveInWorker);
    if (given.verdict === 'right') markSolved(slug);
    if (edition.current === submitted) setShown(given);
  }

  function withdraw(): void {
    edition.current++;
    setShown(null);
  }

  return (
    <form className="exercise-form" onSubmit={submit} onChange={withdraw}>
      <div className="exercise-fields">
        {task.fields.map((field) => (
          <Input key={field.name} field={field} />
        ))}
      </div>
      <div className="toolbar">
        <button className="primary">Check</button>
        {solved.includes(slug) && (
          <span className="course-solved">
            ✓ Solved{isKept ? '' : ', but this browser does not let the page store that'}
          </span>
        )}
      </div>
      <div role="status">
        {shown === 'marking' && <p className="notice">Checking…</p>}
        {shown && shown !== 'marking' && (
          <p className={`notice ${VERDICTS[shown.verdict].tone}`} data-verdict={shown.verdict}>
            <strong>{VERDICTS[shown.verdict].words}</strong> <Sentence text={shown.reason} />
          </p>
        )}
      </div>
    </form>
  );
}
