// All output goes through here, so that no user's text can command the terminal.
import { EXIT } from './exit.ts';

/** Control characters but the line feed, and the marks that reorder or break a line. */
const HARMFUL = /(?!\n)[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** The escapes are JSON's, so a line of JSON keeps its meaning. */
export const harmless = (text: string): string =>
  text.replace(HARMFUL, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Settles once the text is taken, so that a slow reader holds the writer back. */
export const print = (text: string): Promise<void> =>
  new Promise((resolve) => process.stdout.write(`${harmless(text)}\n`, () => resolve()));

export function warn(text: string): void {
  process.stderr.write(`sonc: ${harmless(text)}\n`);
}

/** One line that rewrites itself, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${harmless(text)}`);
}

/** A reader such as `head` may leave early, which is no fault. */
export function handleOutputErrors(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    showProgress('');
    if (error.code === 'EPIPE') process.exit();
    warn(`Cannot write the output: ${error.message}`);
    process.exit(EXIT.failed);
  });
  process.stderr.on('error', () => {});
}
