// A slider moves in whole steps of a round size, so every coefficient it gives is exact and short.
import { fromDecimal } from '../../exact/decimal.ts';
import { estimateLog, toNumber } from '../../exact/float.ts';
import { divide, isZero, multiply, rational, type Rational } from '../../exact/rational.ts';

/** On each side of zero. */
export const SLIDER_STEPS = 100;

/** The least of 1, 2 and 5 times a power of ten with which the slider reaches twice as far. */
export function stepFor(coefficient: Rational): Rational {
  if (isZero(coefficient)) return rational(2, SLIDER_STEPS);
  const log = (estimateLog(coefficient) + Math.log(2 / SLIDER_STEPS)) / Math.LN10 - 1e-9;
  const exponent = Math.floor(log);
  const digit = [2, 5].find((round) => Math.log10(round) >= log - exponent) ?? 10;
  return fromDecimal(BigInt(digit), exponent);
}

export const notchOf = (coefficient: Rational, step: Rational): number =>
  Math.round(toNumber(divide(coefficient, step)));

export const coefficientAt = (notch: number, step: Rational): Rational =>
  multiply(rational(notch), step);
