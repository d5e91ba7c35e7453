// Browsers break a line between a formula or a button and the comma after it. This prevents that.
import { Children, isValidElement, type ComponentProps, type ReactNode } from 'react';
import { Prose } from '../../views/common/Tex.tsx';
import { Code, Inline } from './formulas.tsx';

const PUNCTUATION = /^[.,:;?]/;

/** Inside the formula rather than in a box with it, so that a long formula can still break. */
const endingIn = (tex: string, mark: string): string => `${tex}\\text{${mark}}`;

function joined(part: ReactNode, mark: string, key: number): ReactNode {
  if (isValidElement<ComponentProps<'code'>>(part) && part.type === Code) {
    const { className, children } = part.props;
    if (className?.includes('language-math')) {
      return <Inline key={key} tex={endingIn(String(children), mark)} />;
    }
  }
  return (
    <span key={key} className="lesson-unbroken">
      {part}
      {mark}
    </span>
  );
}

export function Paragraph({ children }: ComponentProps<'p'>): ReactNode {
  const parts = Children.toArray(children);
  // Plain elements, such as emphasis and links, hold on to their punctuation by themselves.
  const markAfter = (k: number): string => {
    const [part, next] = [parts[k], parts[k + 1]];
    const isBox = isValidElement(part) && typeof part.type !== 'string';
    return (isBox && typeof next === 'string' && PUNCTUATION.exec(next)?.[0]) || '';
  };
  return (
    <p>
      {parts.map((part, k) => {
        if (typeof part === 'string') return part.slice(markAfter(k - 1).length);
        return markAfter(k) ? joined(part, markAfter(k), k) : part;
      })}
    </p>
  );
}

/** A sentence of the program's own, with formulas between dollar signs. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  const tied = text.replace(/\$([^$]*)\$([.,:;?]?)/g, (formula, tex: string, mark: string) =>
    mark ? `$${endingIn(tex, mark)}$` : formula,
  );
  return <Prose text={tied} />;
}
