// Enclosures of the natural logarithm of a positive fraction. `Math.log` promises no accuracy, so
// both sum the series log m = 2·(z + z³/3 + z⁵/5 + …) with z = (m − 1)/(m + 1).
import { bitLength } from './rational.ts';

/** The relative error of one +, −, ×, ÷ or conversion from BigInt: 2^−53. */
export const ROUNDING = Number.EPSILON / 2;

/** `fastLog` is within LOG_ERROR · (1 + |result|) of the truth. */
export const LOG_ERROR = 10 * ROUNDING;

/**
 * log(num/den) in doubles. In units of ROUNDING, the quotient is off by less than 3.1, relatively,
 * and so is its logarithm, absolutely. The series is at most 0.35 and off by less than 6 of itself.
 * The multiple of log 2 is at most |result| + 0.35 and off by 2 of itself, and the last sum by 1.
 * That makes less than 6 + 3·|result|.
 */
export function fastLog(num: bigint, den: bigint): number {
  let twos = 0;
  let m = Number(num) / Number(den);
  if (!(m > 1e-300 && m < 1e300)) {
    const [top, bottom] = [bitLength(num) - 64, bitLength(den) - 64];
    m = Number(num >> BigInt(top)) / Number(den >> BigInt(bottom));
    twos = top - bottom;
  }
  // Scaling by a power of two is exact.
  for (; m > 256; m /= 256) twos += 8;
  for (; m < Math.SQRT1_2; m *= 256) twos -= 8;
  for (; m > Math.SQRT2; m /= 2) twos++;
  const z = (m - 1) / (m + 1);
  let series = 0;
  // |z| < 0.172, so the terms left out come to less than 1e-18 of the sum.
  for (let k = 21; k > 0; k -= 2) series = 1 / k + z * z * series;
  return twos * Math.LN2 + 2 * z * series;
}

/** The true value, times 2^precision, lies within `radius` of `centre`. */
export interface Enclosure {
  readonly centre: bigint;
  readonly radius: bigint;
}

/**
 * log(num/den) for 1 ≤ num/den ≤ 2, where z ≤ 1/3. Every rounding is downwards. A power of z falls
 * short by less than 2 units, so a term by less than 3, and the terms left out come to less than 3.
 */
function seriesLog(num: bigint, den: bigint, precision: bigint): Enclosure {
  const z = ((num - den) << precision) / (num + den);
  const square = (z * z) >> precision;
  let sum = 0n;
  let k = 1n;
  for (let power = z; power > 0n; power = (power * square) >> precision, k += 2n) sum += power / k;
  return { centre: 2n * sum, radius: 3n * (k + 1n) };
}

/** A function that encloses log(num/den) in fixed point with `bits` binary places. */
export function preciseLog(bits: number): (num: bigint, den: bigint) => Enclosure {
  const precision = BigInt(bits);
  const logTwo = seriesLog(2n, 1n, precision);
  return (num, den) => {
    let twos = BigInt(bitLength(num) - bitLength(den));
    if (twos < 0n) num <<= -twos;
    else den <<= twos;
    if (num < den) {
      num <<= 1n;
      twos--;
    }
    const { centre, radius } = seriesLog(num, den, precision);
    return {
      centre: centre + twos * logTwo.centre,
      radius: radius + (twos < 0n ? -twos : twos) * logTwo.radius,
    };
  };
}
