import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Prose } from '../common/Tex.tsx';
import { GLOSSARY, type GlossaryId } from './glossary.ts';
import './glossary.css';

const MARGIN = 8;

/** Below the word where there is room, above it otherwise, and always on the screen. */
function place(popover: HTMLElement, word: HTMLElement): void {
  const anchor = word.getBoundingClientRect();
  const { width, height } = popover.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = anchor.bottom + height + 2 * MARGIN <= clientHeight;
  const top = fitsBelow ? anchor.bottom + MARGIN : anchor.top - height - MARGIN;
  popover.style.top = `${Math.max(MARGIN, top)}px`;
  popover.style.left = `${Math.max(MARGIN, Math.min(anchor.left, clientWidth - width - MARGIN))}px`;
}

export interface TermProps {
  readonly id: GlossaryId;
  /** The words as the sentence needs them; by default the entry's name. */
  readonly children?: ReactNode;
}

/** A word that explains itself on a click, a tap or Enter. Escape or a click elsewhere closes it. */
export function Term({ id, children }: TermProps): ReactNode {
  const { name, definition } = GLOSSARY[id];
  const popoverId = useId();
  const word = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLSpanElement>(null);
  const [isOpen, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (isOpen && popover.current && word.current) place(popover.current, word.current);
  }, [isOpen]);

  useEffect(() => {
    if (!isOpen) return;
    const follow = (): void => {
      if (popover.current && word.current) place(popover.current, word.current);
    };
    const listening = new AbortController();
    addEventListener('scroll', follow, { capture: true, signal: listening.signal });
    addEventListener('resize', follow, { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);

  return (
    <>
      <button ref={word} type="button" className="glossary-word" popoverTarget={popoverId}>
        {children ?? name}
      </button>
      <span
        ref={popover}
        id={popoverId}
        className="glossary-popover"
        popover="auto"
        role="note"
        aria-live="polite"
        onToggle={(event) => {
          event.stopPropagation();
          setOpen(event.newState === 'open');
        }}
      >
        {isOpen && (
          <>
            <dfn>{name}</dfn> <Prose text={definition} />
          </>
        )}
      </span>
    </>
  );
}
