// The lessons are the files in content/, in the order of their names: `03-some-slug.mdx`.
import type { MDXContent } from 'mdx/types';

interface LessonModule {
  readonly default: MDXContent;
  readonly title?: unknown;
  readonly summary?: unknown;
}

export interface Lesson {
  /** Counted from 1. */
  readonly number: number;
  /** Names it in its address and in the stored progress, so it never changes. */
  readonly slug: string;
  readonly title: string;
  readonly summary: string;
  readonly Content: MDXContent;
}

const modules = import.meta.glob<LessonModule>('./content/*.mdx', { eager: true });

export const LESSONS: readonly Lesson[] = Object.keys(modules)
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  .map((path, position) => {
    const { default: Content, title, summary } = modules[path];
    const slug = /\/\d+-([a-z\d-]+)\.mdx$/.exec(path)?.[1];
    if (!slug) throw new Error(`The lesson ${path} needs a name like 03-some-slug.mdx.`);
    if (typeof title !== 'string' || typeof summary !== 'string') {
      throw new Error(`The lesson ${path} has to export a title and a summary.`);
    }
    return { number: position + 1, slug, title, summary, Content };
  });

export const lessonLink = ({ slug }: Lesson): string => `#/learn/${slug}`;
