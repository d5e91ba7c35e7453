import { useState, type ReactNode } from 'react';

type Run = (done: string, action: () => Promise<void>) => void;

/** Runs a menu's actions, and gives the line that says how the last one went. */
export function useAction(): [Run, ReactNode] {
  const [said, say] = useState<{ text: string; tone: 'good' | 'bad' } | null>(null);
  const run: Run = (done, action) => {
    say(null);
    action().then(
      () => say({ text: done, tone: 'good' }),
      (error: unknown) =>
        say({ text: error instanceof Error ? error.message : String(error), tone: 'bad' }),
    );
  };
  const line = (
    <p className={said ? `notice ${said.tone}` : undefined} aria-live="polite">
      {said?.text}
    </p>
  );
  return [run, line];
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    throw new Error('The browser did not allow copying.', { cause });
  }
}
