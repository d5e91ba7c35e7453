/** An exact fraction in lowest terms with `den > 0`. Plain data, so it crosses to a worker as is. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export const ZERO: Rational = { num: 0n, den: 1n };
export const ONE: Rational = { num: 1n, den: 1n };

/** Twice a number up to this is still a whole double. */
const SAFE = 1n << 52n;
/** From here down to that, Euclid's own few steps are the quickest. */
const WORD = 1n << 64n;

/**
 * Lehmer's shortcut (Knuth, TAOCP 4.5.2): as many of Euclid's steps on a ≥ b as their leading digits
 * x and y decide, taken at once. Each step keeps the gcd, whatever its quotient.
 */
function euclidSteps(a: bigint, b: bigint, x: number, y: number): [bigint, bigint] {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
    [x, y] = [y, x - quotient * y];
  }
  if (q === 0) return [b, a % b];
  return [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
}

export function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  if (b < 0n) b = -b;
  if (a < b) [a, b] = [b, a];
  if (b > WORD) {
    // Denominators are often a small number times a high power of two.
    const [twosOfA, twosOfB] = [a & -a, b & -b];
    if (twosOfA > 0xffffn || twosOfB > 0xffffn) {
      return (twosOfA < twosOfB ? twosOfA : twosOfB) * gcd(a / twosOfA, b / twosOfB);
    }
  }
  for (let shift = 0; b > WORD;) {
    const top = Number(a >> BigInt(shift));
    shift = (top > 0 && top < Infinity ? shift + Math.floor(Math.log2(top)) : bitLength(a)) - 49;
    [a, b] = euclidSteps(a, b, Number(a >> BigInt(shift)), Number(b >> BigInt(shift)));
  }
  for (let rest; b > SAFE; a = b, b = rest) rest = a % b;
  if (b === 0n) return a;
  return BigInt(smallGcd(Number(b), Number(a % b)));
}

/** For whole numbers from 0 to 2^52. Doubles divide far faster than BigInt, and than `%`. */
function smallGcd(x: number, y: number): number {
  while (y !== 0) {
    // The quotient may be rounded up to the next whole number. Any quotient keeps the gcd.
    const rest = Math.abs(x - Math.floor(x / y) * y);
    x = y;
    y = rest;
  }
  return x;
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

const isSmall = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= 2 ** 52;

export function rational(top: bigint | number, bottom: bigint | number = 1n): Rational {
  if (typeof top === 'number' && typeof bottom === 'number' && isSmall(top) && isSmall(bottom)) {
    if (bottom === 0) throw new RangeError('Division by zero');
    const divisor = Math.sign(bottom) * smallGcd(Math.abs(top), Math.abs(bottom));
    return { num: BigInt(top / divisor), den: BigInt(bottom / divisor) };
  }
  const num = BigInt(top);
  const den = BigInt(bottom);
  if (den === 1n) return { num, den };
  if (den === 0n) throw new RangeError('Division by zero');
  const divisor = den < 0n ? -gcd(num, den) : gcd(num, den);
  return divisor === 1n ? { num, den } : { num: num / divisor, den: den / divisor };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return rational(a.num + b.num, a.den);
  return rational(a.num * b.den + b.num * a.den, a.den * b.den);
}

export const negate = (a: Rational): Rational => ({ num: -a.num, den: a.den });
export const abs = (a: Rational): Rational => (a.num < 0n ? negate(a) : a);
export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));
export const multiply = (a: Rational, b: Rational): Rational =>
  rational(a.num * b.num, a.den * b.den);
export const divide = (a: Rational, b: Rational): Rational =>
  rational(a.num * b.den, a.den * b.num);
export const sum = (values: readonly Rational[]): Rational => values.reduce(add, ZERO);

/** `base` to a whole power, which may be negative. */
export function power(base: Rational, exponent: number | bigint): Rational {
  const k = BigInt(exponent);
  return k < 0n ? power(divide(ONE, base), -k) : { num: base.num ** k, den: base.den ** k };
}

export const sign = (a: Rational): -1 | 0 | 1 => (a.num < 0n ? -1 : a.num > 0n ? 1 : 0);
export const isZero = (a: Rational): boolean => a.num === 0n;
export const equals = (a: Rational, b: Rational): boolean => a.num === b.num && a.den === b.den;

export function compare(a: Rational, b: Rational): -1 | 0 | 1 {
  const left = a.num * b.den;
  const right = b.num * a.den;
  return left < right ? -1 : left > right ? 1 : 0;
}

export const min = (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b);
export const max = (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b);

export function floor({ num, den }: Rational): bigint {
  const quotient = num / den;
  return num < 0n && quotient * den !== num ? quotient - 1n : quotient;
}

/** The number of binary digits of |value|; 0 for 0. */
export function bitLength(value: bigint): number {
  let rest = value < 0n ? -value : value;
  let bits = 0;
  for (
    let step = rest < WORD ? 32 : Number(rest) < Infinity ? 1024 : 2 ** 30;
    step >= 32;
    step /= 2
  ) {
    const top = rest >> BigInt(step);
    if (top !== 0n) [rest, bits] = [top, bits + step];
  }
  return bits + 32 - Math.clz32(Number(rest));
}

/** About log₂ of 1 + |value|: faster than `bitLength`, for where only the cost depends on it. */
export function roughBits(value: bigint): number {
  const size = Math.abs(Number(value));
  return size < Infinity ? Math.log2(1 + size) : bitLength(value);
}

/** The rough number of bits in a fraction's two parts. */
export const sizeOf = ({ num, den }: Rational): number => roughBits(num) + roughBits(den);
