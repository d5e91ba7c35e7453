import { parseRational } from '../../exact/decimal.ts';
import type { Result } from '../../search/result.ts';
import { formatBound } from '../../views/common/numbers.ts';

/** The exact bound where there is one: rounding the double down again would turn 0.3 into 0.299999. */
export function boundText({ exactBound, lowerBound }: Result): string | null {
  const bound = parseRational(exactBound ?? '') ?? lowerBound;
  return bound === null ? null : formatBound(bound, 'down');
}

export const valueText = ({ value }: Result): string | null =>
  value === null ? null : formatBound(value, 'up');

/** A number that is already spelt and rounded, as TeX. */
export const speltTex = (text: string): string =>
  text.replaceAll('−', '-').replace(/e(-?\d+)$/, '{\\cdot}10^{$1}');
