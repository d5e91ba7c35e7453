// Short exact numbers near floating-point ones.
import { fromDecimal, type Direction } from '../../../exact/decimal.ts';
import { rational, type Rational } from '../../../exact/rational.ts';

/** What a sum of logarithms of about this size may be off by. */
export const noiseOf = (logSize: number): number => 6e-16 * (Math.abs(logSize) + 8);

export function logOfSum(a: number, b: number): number {
  if (a === -Infinity) return b;
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** A decimal of at most 15 digits on the given side of e^logValue, which may be of any size. */
export function decimalNear(logValue: number, digits: number, direction: Direction): Rational {
  const exponent = Math.floor(logValue / Math.LN10) + 1 - digits;
  const scaled = Math.exp(logValue - exponent * Math.LN10);
  const room = scaled * noiseOf(Math.abs(logValue) + 2 * digits);
  const whole = direction === 'down' ? Math.floor(scaled - room) : Math.ceil(scaled + room);
  return fromDecimal(BigInt(whole), exponent);
}

/** The first convergent of a number's continued fraction that lies within `tolerance` of it. */
export function simpleFraction(value: number, tolerance: number): Rational | null {
  let [top, bottom, topBefore, bottomBefore] = [1, 0, 0, 1];
  for (let rest = value; Number.isFinite(rest) && bottom < 1e12;) {
    const whole = Math.floor(rest);
    [top, topBefore] = [whole * top + topBefore, top];
    [bottom, bottomBefore] = [whole * bottom + bottomBefore, bottom];
    if (Math.abs(top / bottom - value) <= tolerance) return rational(top, bottom);
    rest = 1 / (rest - whole);
  }
  return null;
}
