// The shortest exact way to write a coefficient, shared by the printers.
import { formatRational, formatDecimal } from '../exact/decimal.ts';
import type { Rational } from '../exact/rational.ts';

/** `digits · 10^tens`, where `digits` may hold a point. */
export interface DecimalSpelling {
  readonly digits: string;
  readonly tens: number;
}

const MOST_ZEROS = 9;

/** A positive number as a decimal, or null where a fraction serves better. */
export function spellDecimal(size: Rational): DecimalSpelling | null {
  const plain = formatDecimal(size);
  if (plain === null) return null;
  const [whole, decimals = ''] = plain.split('.');
  const all = whole + decimals;
  const first = all.search(/[1-9]/);
  let end = all.length;
  while (end > 0 && all[end - 1] === '0') end--;
  if (first < MOST_ZEROS && all.length - end <= MOST_ZEROS) {
    return formatRational(size) === plain ? { digits: plain, tens: 0 } : null;
  }
  const digits = all[first] + (end > first + 1 ? `.${all.slice(first + 1, end)}` : '');
  const isShort = digits.length <= `${size.num}/${size.den}`.length;
  return isShort ? { digits, tens: whole.length - 1 - first } : null;
}

/** Terms without their signs, joined as a sum. */
export function joinTerms(terms: readonly { isNegative: boolean; text: string }[]): string {
  const signed = terms.map(({ isNegative, text }, k) => {
    if (k === 0) return isNegative ? `-${text}` : text;
    return `${isNegative ? '-' : '+'} ${text}`;
  });
  return signed.join(' ') || '0';
}
