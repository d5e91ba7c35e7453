import { printPolynomial } from '../../polynomial/print.ts';
import type { Result } from '../../search/result.ts';
import type { Picture } from '../../state/picture.ts';

const RESULT_VERSION = 1;

/** The command's result, with the problem it answers. docs/explorer.md lists the fields. */
export function writeResult(
  { polynomial, settings }: Pick<Picture, 'polynomial' | 'settings'>,
  result: Result,
): string {
  const head = { format: 'sonc-result', version: RESULT_VERSION };
  const file = { ...head, polynomial: printPolynomial(polynomial), ...result, settings };
  return `${JSON.stringify(file, null, 2)}\n`;
}
