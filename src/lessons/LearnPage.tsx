import { useEffect, useRef, type ReactNode } from 'react';
import { LESSONS } from './catalogue.ts';
import { CourseIndex } from './CourseIndex.tsx';
import './learn.css';
import { LessonPage } from './LessonPage.tsx';
import { progress } from './progress.ts';

/** The lesson with this slug, or the list of all of them. */
export default function LearnPage({ slug }: { readonly slug: string }): ReactNode {
  const lesson = LESSONS.find((candidate) => candidate.slug === slug);
  const page = useRef<HTMLDivElement>(null);

  useEffect(() => {
    document.title = `${lesson ? `${lesson.title} · ` : ''}Learn · SONC Explorer`;
    // The link that led here is gone, so the keyboard and a screen reader start from the title.
    page.current?.querySelector('h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [lesson]);

  useEffect(() => {
    const { refresh } = progress.getState();
    refresh();
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);

  return (
    <div ref={page} className="learn">
      {lesson ? <LessonPage key={slug} lesson={lesson} /> : <CourseIndex missing={slug} />}
    </div>
  );
}
