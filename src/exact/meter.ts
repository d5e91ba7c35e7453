// Exact arithmetic can be made to take for ever. So whatever may be long announces its work first,
// and a meter can refuse it. Work is counted, not timed: every machine gives the same answer.
import { lcm, roughBits, type Rational } from './rational.ts';

/** Is told of `count` products of numbers with these many bits. It may throw `TooMuchWork`. */
export type Meter = (count: number, bits: number, otherBits?: number) => void;

export class TooMuchWork extends RangeError {}

/** Null where the action ran out of work. */
export function unlessTooMuch<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof TooMuchWork) return null;
    throw error;
  }
}

export const UNMETERED: Meter = () => {};

/** In units of very roughly a nanosecond. */
export function costOf(count: number, bits: number, otherBits = bits): number {
  const shorter = Math.min(bits, otherBits) / 64;
  const longer = Math.max(bits, otherBits) / 64;
  return count * (100 + 4 * longer * (shorter > 1 ? shorter ** 0.7 : 1));
}

/** A meter that allows this many units in all. */
export function limitedMeter(units: number): Meter {
  return (count, bits, otherBits) => {
    units -= costOf(count, bits, otherBits);
    if (!(units >= 0)) throw new TooMuchWork('This needs too much exact arithmetic');
  };
}

/** Announces `count` gcds of numbers with these many bits. */
export function meterGcd(meter: Meter, count: number, bits: number, otherBits = bits): void {
  const shorter = Math.min(bits, otherBits);
  meter(count, bits, otherBits);
  meter((count * shorter) / 6, shorter, 64);
}

/** A few operations on numbers below this cost no more than reading them, and are not announced. */
const SHORT = 1n << 256n;

/** For a positive fraction. */
export const isShort = ({ num, den }: Rational): boolean => num < SHORT && den < SHORT;

/** It also announces the work of bringing a fraction to the new denominator. */
export function meteredLcm(a: bigint, b: bigint, meter: Meter): bigint {
  if (a === b && a < SHORT) return a;
  if (a < SHORT && b < SHORT) return a >= b ? lcm(a, b) : lcm(b, a);
  const bits = roughBits(a);
  const otherBits = roughBits(b);
  meter(10, bits, otherBits);
  if (a % b === 0n) return a;
  meterGcd(meter, 1, bits, otherBits);
  meter(10, bits, otherBits);
  return lcm(a, b);
}

/** `den` is a multiple of the fraction's own denominator. */
export const numeratorOver = (den: bigint, value: Rational): bigint =>
  value.den === den ? value.num : value.num * (den / value.den);

/** The fractions as whole numbers over their least common denominator. */
export function overCommonDenominator(
  values: readonly Rational[],
  meter: Meter = UNMETERED,
): { nums: bigint[]; den: bigint } {
  let den = 1n;
  for (const value of values) den = meteredLcm(den, value.den, meter);
  meter(values.length, roughBits(den));
  return { nums: values.map((value) => numeratorOver(den, value)), den };
}
