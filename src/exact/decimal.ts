// Fractions as text: exact spellings, and short ones rounded in a stated direction.
import { estimateLog, fromNumber } from './float.ts';
import { floor, isZero, negate, rational, type Rational } from './rational.ts';

export type Direction = 'down' | 'up';

const smallPowersOfTen: bigint[] = [];

export const tenTo = (k: number): bigint =>
  k < 256 ? (smallPowersOfTen[k] ??= 10n ** BigInt(k)) : 10n ** BigInt(k);

/** `digits · 10^exponent`. */
export function fromDecimal(digits: bigint, exponent: number): Rational {
  const scale = tenTo(Math.abs(exponent));
  return exponent >= 0 ? rational(digits * scale) : rational(digits, scale);
}

const SPELLING = /^(-?\d+)(?:\/(\d+)|(?:\.(\d+))?(?:e([-+]?\d{1,5}))?)$/;

/** Reads `-12`, `3/4`, `0.25` or `1.5e-7`; null for anything else. */
export function parseRational(text: string): Rational | null {
  const match = SPELLING.exec(text);
  if (!match) return null;
  const [, whole, bottom, decimals = '', exponent = '0'] = match;
  if (bottom === undefined) {
    return fromDecimal(BigInt(whole + decimals), Number(exponent) - decimals.length);
  }
  return BigInt(bottom) === 0n ? null : rational(BigInt(whole), BigInt(bottom));
}

/** The decimal spelling, or null where it would never end. */
export function formatDecimal({ num, den }: Rational): string | null {
  const places = den === 1n ? 0 : 4 * den.toString().length;
  const scaled = (num < 0n ? -num : num) * tenTo(places);
  if (scaled % den !== 0n) return null;
  const digits = (scaled / den).toString().padStart(places + 1, '0');
  let end = digits.length;
  const point = end - places;
  while (end > point && digits[end - 1] === '0') end--;
  const decimals = end > point ? `.${digits.slice(point, end)}` : '';
  return `${num < 0n ? '-' : ''}${digits.slice(0, point)}${decimals}`;
}

/** An exact spelling that `parseRational` reads back: a decimal, unless a fraction is far shorter. */
export function formatRational(value: Rational): string {
  const fraction = `${value.num}/${value.den}`;
  const decimal = formatDecimal(value);
  return decimal !== null && decimal.length <= fraction.length + 4 ? decimal : fraction;
}

/** The nearest decimal of `significant` digits on the given side. */
export function roundDecimal(value: Rational, significant: number, direction: Direction): Rational {
  if (isZero(value)) return value;
  if (direction === 'up') return negate(roundDecimal(negate(value), significant, 'down'));
  const exponent = Math.floor(estimateLog(value) / Math.LN10 + 1e-14) + 1 - significant;
  const scale = tenTo(Math.abs(exponent));
  const { num, den } = value;
  const digits = floor(exponent < 0 ? { num: num * scale, den } : { num, den: den * scale });
  return fromDecimal(digits, exponent);
}

/**
 * A bound or value for people to read. It is rounded in `direction`, so that a printed lower bound
 * ('down') or value ('up') is as true as the number it stands for. At most 15 digits.
 */
export function formatOutwards(
  value: Rational | number,
  direction: Direction,
  significant = 6,
): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return value < 0 ? '-∞' : '∞';
  const exact = typeof value === 'number' ? fromNumber(value) : value;
  const plain = formatDecimal(roundDecimal(exact, significant, direction)) ?? '';
  const [, minus, whole, decimals = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(plain) ?? [];
  const first = (whole + decimals).search(/[1-9]/);
  const exponent = whole.length - 1 - first;
  if (first < 0 || (exponent >= -5 && exponent < Math.max(significant, 9))) return plain;
  const digits = (whole + decimals).slice(first, first + significant + 1).replace(/0+$/, '');
  return `${minus}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${exponent}`;
}
