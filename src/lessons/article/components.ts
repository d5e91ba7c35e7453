// What every lesson may use without importing it. Figures and tasks are imported by the lesson.
import type { MDXComponents } from 'mdx/types';
import { Term } from '../../views/glossary/Term.tsx';
import { Answer } from './Answer.tsx';
import './article.css';
import { Code, Poly, Pre } from './formulas.tsx';
import * as layout from './layout.tsx';
import * as numbers from './numbers.tsx';
import { Paragraph } from './Paragraph.tsx';

export const COMPONENTS: MDXComponents = {
  code: Code,
  p: Paragraph,
  pre: Pre,
  Answer,
  Poly,
  Term,
  ...layout,
  ...numbers,
};
