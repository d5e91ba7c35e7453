// remark-math hands over a formula as <code class="language-math">, in a <pre> if it is displayed.
import { isValidElement, type ComponentProps, type ReactNode } from 'react';
import { polynomialTex } from '../../polynomial/tex.ts';
import { Tex } from '../../views/common/Tex.tsx';
import { polynomialOf } from '../maths/polynomials.ts';

/** Set as inline mathematics, which unlike KaTeX's display mode breaks on a narrow screen. */
export function Displayed({ tex }: { readonly tex: string }): ReactNode {
  return (
    <div className="lesson-display">
      <Tex tex={`\\displaystyle ${tex}`} />
    </div>
  );
}

const SHORT = 36;

/** A formula within a sentence. Braces keep a short one on one line. */
export function Inline({ tex }: { readonly tex: string }): ReactNode {
  return <Tex tex={tex.length <= SHORT ? `{${tex}}` : tex} />;
}

export function Code(props: ComponentProps<'code'>): ReactNode {
  const { className, children } = props;
  if (!className?.includes('language-math') || typeof children !== 'string') {
    return <code {...props} />;
  }
  return className.includes('math-display') ? (
    <Displayed tex={children} />
  ) : (
    <Inline tex={children} />
  );
}

export function Pre(props: ComponentProps<'pre'>): ReactNode {
  const { children } = props;
  const isFormula =
    isValidElement<ComponentProps<'code'>>(children) &&
    children.props.className?.includes('language-math');
  return isFormula ? children : <pre {...props} />;
}

interface PolyProps {
  readonly of: string;
  readonly name?: string;
  /** The punctuation that ends its sentence. */
  readonly end?: string;
}

/** A polynomial on a line of its own, multiplied out, from the text that the figures are given. */
export function Poly({ of, name = 'p', end = '' }: PolyProps): ReactNode {
  return <Displayed tex={`${name} = ${polynomialTex(polynomialOf(of))}${end}`} />;
}
