// Conversions between fractions and doubles, with a stated direction of rounding.
import { TooMuchWork } from './meter.ts';
import { bitLength, compare, negate, type Rational } from './rational.ts';

const bits = new DataView(new ArrayBuffer(8));

/** The exact value of a double. One that has overflowed ends an attempt, as too much work does. */
export function fromNumber(value: number): Rational {
  if (!Number.isFinite(value)) throw new TooMuchWork('A number is past the range of doubles');
  if (Number.isInteger(value)) return { num: BigInt(value), den: 1n };
  let shift = 0;
  // Doubling is exact, and the first integer met is odd, so the fraction is in lowest terms.
  for (; !Number.isInteger(value * 256); value *= 256) shift += 8;
  for (; !Number.isInteger(value); value *= 2) shift++;
  return { num: BigInt(value), den: 1n << BigInt(shift) };
}

/** `value · 2^exponent` without overflow on the way. */
function scale(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/** A double within two units in the last place; 0 or ±Infinity outside the doubles' range. */
export function toNumber({ num, den }: Rational): number {
  const top = Number(num);
  const bottom = Number(den);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = bitLength(num) - bitLength(den) - 64;
  const quotient = shift >= 0 ? num / (den << BigInt(shift)) : (num << BigInt(-shift)) / den;
  return scale(Number(quotient), shift);
}

/** The next double towards −∞. */
export function nextDown(value: number): number {
  if (value === 0) return -Number.MIN_VALUE;
  if (value === -Infinity) return value;
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? -1n : 1n));
  return bits.getFloat64(0);
}

export const nextUp = (value: number): number => 0 - nextDown(-value);

const SAFE = 2n ** 53n;
const LEAST_SAFE = -SAFE;

/** `Number.isSafeInteger` for a BigInt. */
export const isSafe = (whole: bigint): boolean => whole < SAFE && whole > LEAST_SAFE;

/** The largest double that does not exceed the fraction. */
export function toNumberDown(value: Rational): number {
  const exceeds = (x: number): boolean =>
    x === Infinity || (x > -Infinity && compare(fromNumber(x), value) > 0);
  let result = toNumber(value);
  // A quotient of two doubles is rounded once, so the fraction is not a whole step from it.
  if (isSafe(value.num) && isSafe(value.den))
    return value.den !== 1n && exceeds(result) ? nextDown(result) : result;
  while (exceeds(result)) result = nextDown(result);
  while (!exceeds(nextUp(result))) result = nextUp(result);
  return result + 0;
}

/** The smallest double that is not below the fraction. */
export const toNumberUp = (value: Rational): number => 0 - toNumberDown(negate(value));

/** An estimate of log |value|, finite for every nonzero fraction. Not for proofs. */
export function estimateLog(value: Rational): number {
  const size = Math.abs(toNumber(value));
  if (size > 1e-300 && size < 1e300) return Math.log(size);
  // The difference of two logarithms would lose digits where both parts are long.
  const { num, den } = value;
  const shift = bitLength(num) - bitLength(den);
  const near = shift > 0 ? { num, den: den << BigInt(shift) } : { num: num << BigInt(-shift), den };
  return Math.log(Math.abs(toNumber(near))) + shift * Math.LN2;
}
