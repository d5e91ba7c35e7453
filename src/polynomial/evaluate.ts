// The value of a polynomial at a point: exactly, or as a double that is not below it.
import { fromNumber, toNumberUp } from '../exact/float.ts';
import { bitLength, lcm, rational, roughBits, type Rational } from '../exact/rational.ts';
import { costOf, overCommonDenominator } from '../exact/meter.ts';
import { twofoldAbove } from './evaluate-twofold.ts';
import { degreeOf, type Polynomial, type Term } from './polynomial.ts';

/** The highest power of each variable. */
export function degreesOf({ variables, terms }: Polynomial): number[] {
  return variables.map((_, k) =>
    terms.reduce((most, term) => Math.max(most, term.exponents[k]), 0),
  );
}

/** The exact value, but not in lowest terms, which at a high degree is most of the work. */
export function evaluateUnreduced(polynomial: Polynomial, point: readonly Rational[]): Rational {
  const { nums, den } = overCommonDenominator(polynomial.terms.map((term) => term.coefficient));
  let denominator = den;
  degreesOf(polynomial).forEach((degree, k) => {
    const powers = new Map<number, bigint>();
    polynomial.terms.forEach(({ exponents: { [k]: exponent } }, i) => {
      const power =
        powers.get(exponent) ??
        point[k].num ** BigInt(exponent) * point[k].den ** BigInt(degree - exponent);
      powers.set(exponent, power);
      nums[i] *= power;
    });
    denominator *= point[k].den ** BigInt(degree);
  });
  return { num: nums.reduce((sum, value) => sum + value, 0n), den: denominator };
}

/** Its cost grows with the degree times the digits of the point; `valueAbove` is free of that. */
export function evaluateExactly(polynomial: Polynomial, point: readonly Rational[]): Rational {
  const { num, den } = evaluateUnreduced(polynomial, point);
  return rational(num, den);
}

/** A positive number between `low · 2^shift` and `high · 2^shift`; `low` has about `bits` bits. */
interface Interval {
  readonly low: bigint;
  readonly high: bigint;
  readonly shift: number;
  readonly bits: number;
}

const exactly = (value: bigint, shift = 0): Interval => {
  return { low: value, high: value, shift, bits: roughBits(value - 1n) };
};

/** The size of a nonzero double, as an odd number times a power of two. */
function intervalOf(value: number): Interval {
  const { num, den } = fromNumber(Math.abs(value));
  const twos = num & -num;
  return exactly(num / twos, bitLength(twos) - bitLength(den));
}

/** Cutting a product short costs more than a few further words in it do. */
const SPARE_BITS = 256;

/** Exact for as long as the product fits into `precision` bits and those to spare. */
function times(a: Interval, b: Interval, precision: number): Interval {
  const low = a.low * b.low;
  const high = a.low === a.high && b.low === b.high ? low : a.high * b.high;
  const over = Math.floor(a.bits + b.bits - precision);
  const excess = over > SPARE_BITS ? over : 0;
  const shift = a.shift + b.shift + excess;
  const bits = a.bits + b.bits - excess;
  if (excess === 0) return { low, high, shift, bits };
  const dropped = BigInt(excess);
  return { low: low >> dropped, high: (high >> dropped) + 1n, shift, bits };
}

/** The powers of one number, each computed once. */
function powersOf(base: Interval, precision: number): (exponent: number) => Interval {
  const known = new Map([[1, base]]);
  return function power(exponent): Interval {
    let result = known.get(exponent);
    if (!result) {
      const part = exponent % 2 === 1 ? 1 : exponent / 2;
      result = times(power(part), power(exponent - part), precision);
      known.set(exponent, result);
    }
    return result;
  };
}

/** `value · 2^shift / divisor` rounded up, without writing out a shift that is far out of range. */
function roundUp(value: bigint, shift: number, divisor: bigint): number {
  const size = roughBits(value) - roughBits(divisor);
  const within = BigInt(Math.round(Math.min(Math.max(shift, -1100 - size), 1100 - size)));
  if (within >= 0n) return toNumberUp({ num: value << within, den: divisor });
  return toNumberUp({ num: value, den: divisor << -within });
}

/** Both ends of an enclosure of the terms' sum, each rounded up. No term may vanish at the point. */
function enclose(terms: readonly Term[], point: readonly number[], precision: number): number[] {
  // With the denominators cleared, 0.1·x − 0.1 is exactly 0 at 1. Too many are left in.
  const tooMany = 1n << BigInt(64 * precision);
  let common = 1n;
  for (const { coefficient } of terms) if (common < tooMany) common = lcm(common, coefficient.den);
  const powers = point.map((x) => powersOf(intervalOf(x || 1), precision));
  const parts = terms.map(({ coefficient: { num, den }, exponents }) => {
    let isNegative = num < 0n;
    const scaled = (isNegative ? -num : num) * common;
    let size = exactly(scaled / den);
    if (common >= tooMany && scaled % den !== 0n) {
      const extra = precision + bitLength(den);
      size = exactly((scaled << BigInt(extra)) / den, -extra);
      size = { ...size, high: size.low + 1n };
    }
    for (let k = 0; k < exponents.length; k++) {
      if (exponents[k] > 0) size = times(size, powers[k](exponents[k]), precision);
      if (point[k] < 0 && exponents[k] % 2 === 1) isNegative = !isNegative;
    }
    const { low, high, shift, bits } = size;
    return isNegative ? { low: -high, high: -low, shift, bits } : size;
  });
  const largest = parts.reduce((most, part) => Math.max(most, part.shift + part.bits), -Infinity);
  // Sums cost far less than products, so exact parts get much more room.
  const finest = parts.reduce((least, part) => Math.min(least, part.shift), Infinity);
  const room = parts.every((part) => part.low === part.high) ? 64 * precision : precision;
  const shift = Math.max(finest, Math.floor(largest) - room);
  let low = 0n;
  let high = 0n;
  for (const part of parts) {
    const dropped = BigInt(shift - part.shift);
    low += part.low >> dropped;
    high -= -part.high >> dropped;
  }
  const above = roundUp(high, shift, common);
  return [low === high ? above : roundUp(low, shift, common), above];
}

/** Up to this precision the result is the very next double; past it, a close one will do. */
const CHEAP_BITS = 8192;
const MOST_WORK = 2e9;

/**
 * The polynomial at the point, rounded up; Infinity where that is outside the range of doubles. The
 * precision grows until cancellation no longer matters. Only if some 100,000 digits cancel is the
 * result left less tight than 1e-14, relatively, or 1e-20. It is never too low.
 */
export function valueAbove(polynomial: Polynomial, point: readonly number[]): number {
  if (!point.every(Number.isFinite)) return Infinity;
  const terms = polynomial.terms.filter(({ exponents }) =>
    exponents.every((exponent, k) => exponent === 0 || point[k] !== 0),
  );
  if (terms.length === 0) return 0;
  const quick = twofoldAbove(terms, point);
  if (quick !== null) return quick;
  const products = 4 * terms.length * Math.log2(2 + degreeOf(terms[0].exponents));
  for (let precision = 128; ; precision *= 4) {
    const [low, high] = enclose(terms, point, precision);
    const isClose = high - low <= 1e-14 * Math.min(Math.abs(low), Math.abs(high)) + 1e-20;
    const isLast = costOf(products, 4 * precision) > MOST_WORK;
    if (low === high || (isClose && precision >= CHEAP_BITS) || isLast) {
      return high === -Number.MAX_VALUE ? Infinity : high;
    }
  }
}
