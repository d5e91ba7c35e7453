import type { SignCone } from '../../polynomial/signs.ts';
import { fractionTex } from '../common/numbers.ts';
import type { Notation } from './notation.ts';

/** On the screen numbers are short unless the reader asks for them exactly. */
export const screenNotation = (
  variables: readonly string[],
  signs: SignCone,
  exact: boolean,
): Notation => ({
  variables,
  signs,
  number: (value, style) => fractionTex(value, { ...style, exact }),
});
