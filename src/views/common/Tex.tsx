import { Fragment, memo, useSyncExternalStore, type ReactNode } from 'react';
import './common.css';
import { texAsText } from './tex-as-text.ts';

type Typesetter = typeof import('./typeset.ts').typeset;

let typesetter: Typesetter | null = null;
let loading: Promise<void> | null = null;
const waiting = new Set<() => void>();

function subscribe(onLoad: () => void): () => void {
  if (typesetter) return () => {};
  waiting.add(onLoad);
  loading ??= import('./typeset.ts').then(
    (module) => {
      typesetter = module.typeset;
      for (const notify of waiting) notify();
    },
    // The plain text stays, and the next formula to appear asks again.
    () => void (loading = null),
  );
  return () => waiting.delete(onLoad);
}

const current = (): Typesetter | null => typesetter;

export interface TexProps {
  /** Made by the program from parsed data, never a user's text. */
  readonly tex: string;
  readonly display?: boolean;
}

/** A formula. It reads as plain text, with the class `tex-plain`, until KaTeX has loaded. */
export const Tex = memo(function Tex({ tex, display = false }: TexProps): ReactNode {
  const html = useSyncExternalStore(subscribe, current, current)?.(tex, display);
  const className = display ? 'tex tex-display' : 'tex';
  if (!html) return <span className={`${className} tex-plain`}>{texAsText(tex)}</span>;
  return <span className={className} dangerouslySetInnerHTML={{ __html: html }} />;
});

/** A sentence of the program's own with formulas between dollar signs. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return text
    .split('$')
    .map((part, k) => (k % 2 ? <Tex key={k} tex={part} /> : <Fragment key={k}>{part}</Fragment>));
}
