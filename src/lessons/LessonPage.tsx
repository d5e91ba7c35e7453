import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { COMPONENTS } from './article/components.ts';
import { LessonSlug } from './article/lesson-slug.ts';
import { lessonLink, LESSONS, type Lesson } from './catalogue.ts';
import { progress } from './progress.ts';

function Steps({ current }: { readonly current: Lesson }): ReactNode {
  const solved = useStore(progress, (state) => state.solved);
  return (
    <nav className="lesson-steps" aria-label="Lessons">
      <a href="#/learn">All lessons</a>
      <ol>
        {LESSONS.map((lesson) => {
          const isSolved = solved.includes(lesson.slug);
          return (
            <li key={lesson.slug}>
              <a
                className="lesson-number"
                href={lessonLink(lesson)}
                title={lesson.title}
                aria-label={`${lesson.number}. ${lesson.title}${isSolved ? ', solved' : ''}`}
                aria-current={lesson === current ? 'page' : undefined}
                data-solved={isSolved || undefined}
              >
                {lesson.number}
              </a>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

export function LessonPage({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const { number, slug, title, summary, Content } = lesson;
  const previous = number > 1 ? LESSONS[number - 2] : null;
  const next = LESSONS.at(number);
  return (
    <>
      <Steps current={lesson} />
      <article className="lesson">
        <header>
          <p className="learn-kicker">Lesson {number}</p>
          <h1 tabIndex={-1}>{title}</h1>
          <p className="learn-lead">{summary}</p>
        </header>
        <LessonSlug value={slug}>
          <Content components={COMPONENTS} />
        </LessonSlug>
      </article>
      <nav className="lesson-turn" aria-label="Previous and next lesson">
        {previous && (
          <a href={lessonLink(previous)} rel="prev">
            <span className="muted">Previous</span> {previous.title}
          </a>
        )}
        <a href={next ? lessonLink(next) : '#/learn'} rel="next">
          <span className="muted">{next ? 'Next' : 'The end'}</span>{' '}
          {next?.title ?? 'Back to all lessons'}
        </a>
      </nav>
    </>
  );
}
