// Compares a product of powers of fractions with 1, without ever forming the powers.
import { fastLog, LOG_ERROR, preciseLog, ROUNDING } from './logarithm.ts';
import { gcd, roughBits } from './rational.ts';
import { meterGcd, UNMETERED, type Meter } from './meter.ts';

/** `(num/den)^exponent`. All three are positive; the fraction need not be in lowest terms. */
export interface Factor {
  readonly num: bigint;
  readonly den: bigint;
  readonly exponent: bigint;
}

/** The sign of Σ exponent·log(num/den) as far as doubles can tell; else 0. */
function signInDoubles(factors: readonly Factor[]): -1 | 0 | 1 {
  let sum = 0;
  let size = 0;
  for (const { num, den, exponent } of factors) {
    const log = fastLog(num, den);
    const times = Number(exponent);
    sum += times * log;
    size += times * (1 + Math.abs(log));
  }
  // A summand meets one conversion, one product and fewer sums than there are factors. The last
  // factor covers the rounding of this very bound. After an overflow both comparisons are false.
  const error = size * (LOG_ERROR + (factors.length + 2) * ROUNDING) * 1.01;
  return sum > error ? 1 : sum < -error ? -1 : 0;
}

/** The same in fixed point. */
function signAtPrecision(factors: readonly Factor[], bits: number, meter: Meter): -1 | 0 | 1 {
  meter(((factors.length + 1) * bits) / 3, bits);
  const log = preciseLog(bits);
  let sum = 0n;
  let error = 0n;
  for (const { num, den, exponent } of factors) {
    meter(4, roughBits(num) + roughBits(den) + roughBits(exponent), bits);
    const { centre, radius } = log(num, den);
    sum += exponent * centre;
    error += exponent * radius;
  }
  return sum > error ? 1 : sum < -error ? -1 : 0;
}

/**
 * Whether the product is exactly 1. Common divisors are split off until the bases are pairwise
 * coprime; such a product is 1 only if nothing is left of it. The exponents' size hardly matters.
 */
function isOne(factors: readonly Factor[], meter: Meter): boolean {
  const waiting = factors.flatMap(({ num, den, exponent }) => [
    { base: num, exponent },
    { base: den, exponent: -exponent },
  ]);
  const coprime: typeof waiting = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { base, exponent } = next;
    if (base === 1n || exponent === 0n) continue;
    let common = 1n;
    const position = coprime.findLastIndex((other) => {
      meterGcd(meter, 1, roughBits(base), roughBits(other.base));
      common = gcd(base, other.base);
      return common > 1n;
    });
    if (position < 0) coprime.push(next);
    else {
      const [other] = coprime.splice(position, 1);
      meter(1, roughBits(exponent) + roughBits(other.exponent), 64);
      const mine = divideOut(base, common, meter);
      const theirs = divideOut(other.base, common, meter);
      waiting.push(
        { base: mine.rest, exponent },
        { base: theirs.rest, exponent: other.exponent },
        { base: common, exponent: mine.times * exponent + theirs.times * other.exponent },
      );
    }
  }
  return coprime.length === 0;
}

/** Writes the value as `rest · divisor^times`, with `times` as large as it can be. */
function divideOut(value: bigint, divisor: bigint, meter: Meter): { rest: bigint; times: bigint } {
  meter(3, roughBits(value), roughBits(divisor));
  if (value % divisor !== 0n) return { rest: value, times: 0n };
  const { rest, times } = divideOut(value / divisor, divisor * divisor, meter);
  const isOdd = rest % divisor === 0n;
  return { rest: isOdd ? rest / divisor : rest, times: 2n * times + (isOdd ? 2n : 1n) };
}

/** For who needs no more than this. Telling the side of a near tie can take any precision. */
export const isProductOne = (factors: readonly Factor[]): boolean =>
  signInDoubles(factors) === 0 && isOne(factors, UNMETERED);

/** −1, 0 or 1 as the product is below, exactly or above 1. */
export function compareProductWithOne(
  allFactors: readonly Factor[],
  meter: Meter = UNMETERED,
): -1 | 0 | 1 {
  const factors = allFactors.filter(({ num, den }) => num !== den);
  if (factors.length === 0) return 0;
  let result = signInDoubles(factors) || signAtPrecision(factors, 96, meter);
  if (result === 0 && isOne(factors, meter)) return 0;
  // It is not a tie, so some precision decides.
  for (let bits = 256; result === 0; bits *= 2) result = signAtPrecision(factors, bits, meter);
  return result;
}
