// The parts that a lesson's page is made of.
import { Children, isValidElement, useId, type ReactNode } from 'react';
import { ErrorBoundary, getErrorMessage } from 'react-error-boundary';

interface Parent {
  readonly children: ReactNode;
}

/** Its first child is the drawing, and the rest is the caption: what to try. */
export function Figure({ children }: Parent): ReactNode {
  const [drawing, ...caption] = Children.toArray(children).filter(isValidElement);
  return (
    <figure className="lesson-figure">
      <div className="card lesson-drawing">
        <ErrorBoundary
          fallbackRender={({ error }) => (
            <p className="notice bad">This figure failed. {getErrorMessage(error)}</p>
          )}
        >
          {drawing}
        </ErrorBoundary>
      </div>
      {caption.length > 0 && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

function besideFigure(children: ReactNode): [ReactNode[], ReactNode[]] {
  const parts = Children.toArray(children);
  const isFigure = (part: ReactNode): boolean => isValidElement(part) && part.type === Figure;
  return [parts.filter((part) => !isFigure(part)), parts.filter(isFigure)];
}

/** A heading and its prose, with the figure beside them where there is room, unless it is wide. */
export function Idea({ children, isWide }: Parent & { readonly isWide?: boolean }): ReactNode {
  const [prose, figure] = besideFigure(children);
  return (
    <section className="idea" data-wide={isWide || undefined}>
      <div className="idea-prose">{prose}</div>
      {figure}
    </section>
  );
}

export function Exercise({ children }: Parent): ReactNode {
  const [prose, figure] = besideFigure(children);
  const heading = useId();
  return (
    <section className="idea exercise" aria-labelledby={heading}>
      <div className="idea-prose">
        <h2 id={heading}>Exercise</h2>
        {prose}
      </div>
      {figure}
    </section>
  );
}

export function Hint({ children }: Parent): ReactNode {
  return (
    <details className="exercise-hint">
      <summary>Hint</summary>
      {children}
    </details>
  );
}

/** A result worth remembering. */
export function Fact({ children }: Parent): ReactNode {
  return <div className="lesson-fact">{children}</div>;
}

export function Credit({ children }: Parent): ReactNode {
  return (
    <footer className="lesson-credit">
      <h2>Who found this</h2>
      {children}
    </footer>
  );
}
