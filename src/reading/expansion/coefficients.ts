// Exact arithmetic on coefficients that counts its work, so that no text can make it hang.
import { tenTo } from '../../exact/decimal.ts';
import { estimateLog, isSafe } from '../../exact/float.ts';
import { bitLength, gcd, ONE, power, rational, ZERO, type Rational } from '../../exact/rational.ts';
import { pastLimit, READING_LIMITS } from '../limits.ts';

const STEPS_PER_CHARACTER = 4;
/** A double holds every whole number of so many digits. */
const DOUBLE_DIGITS = 15;
const MOST_BITS = Math.ceil(READING_LIMITS.digits * Math.log2(10));

const LITERAL = /^(\d*)(?:\.(\d*))?(?:[eE](.*))?$/;

/** The size of an integer in machine words. */
export const wordsIn = (value: bigint): number => (isSafe(value) ? 1 : bitLength(value) / 64 + 1);

/** Its faults carry no position: the grammar adds that. */
export class Coefficients {
  private stepsLeft: number = READING_LIMITS.steps;

  /** Work is paid from an account that the text tops up as it is read, to a ceiling. */
  earn(characters: number): void {
    this.stepsLeft = Math.min(
      READING_LIMITS.steps,
      this.stepsLeft + STEPS_PER_CHARACTER * characters,
    );
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw pastLimit('steps');
  }

  checkSize(value: bigint): bigint {
    if (isSafe(value)) return value;
    const bits = bitLength(value);
    if (bits > MOST_BITS) throw pastLimit('digits');
    this.spend(bits / 128);
    return value;
  }

  private checked(num: bigint, den: bigint): Rational {
    return { num: this.checkSize(num), den: this.checkSize(den) };
  }

  gcd(a: bigint, b: bigint): bigint {
    if (a === 1n || b === 1n) return 1n;
    if (!isSafe(a) && !isSafe(b)) {
      // One of two denominators most often divides the other, and then Euclid has nothing to do.
      if (a % b === 0n) return b < 0n ? -b : b;
      if (b % a === 0n) return a < 0n ? -a : a;
      const words = Math.min(wordsIn(a), wordsIn(b));
      this.spend(words * (10 + words / 2));
    }
    return gcd(a, b);
  }

  reduce(num: bigint, den: bigint): Rational {
    if (num === 0n) return ZERO;
    const divisor = this.gcd(num, den);
    return this.checked(num / divisor, den / divisor);
  }

  // Sums and products cancel before they multiply, which keeps the gcds small (Knuth, 4.5.1).
  add(a: Rational, b: Rational): Rational {
    const shared = this.gcd(a.den, b.den);
    const num = a.num * (b.den / shared) + b.num * (a.den / shared);
    if (num === 0n) return ZERO;
    const divisor = this.gcd(num, shared);
    return this.checked(num / divisor, (a.den / shared) * (b.den / divisor));
  }

  multiply(a: Rational, b: Rational): Rational {
    if (a === ONE || b === ONE) return a === ONE ? b : a;
    const [left, right] = [this.gcd(a.num, b.den), this.gcd(b.num, a.den)];
    return this.checked((a.num / left) * (b.num / right), (a.den / right) * (b.den / left));
  }

  /** `base` is not zero. */
  power(base: Rational, exponent: bigint): Rational {
    if (base.den === 1n && (base.num === 1n || base.num === -1n)) {
      return exponent % 2n === 0n ? ONE : base;
    }
    const { num, den } = exponent < 0n ? invert(base) : base;
    const times = exponent < 0n ? -exponent : exponent;
    const size = Math.max(estimateLog({ num, den: 1n }), estimateLog({ num: den, den: 1n }));
    if ((Number(times) * size) / Math.LN2 > MOST_BITS) throw pastLimit('digits');
    const result = power({ num, den }, times);
    return this.checked(result.num, result.den);
  }

  /** The value of a number such as `12`, `.5` or `1.5E-7`. */
  literal(text: string): Rational {
    const { 1: whole, 2: decimals = '', 3: exponent = '0' } = LITERAL.exec(text)!;
    const digits = whole + decimals;
    if (digits.length > READING_LIMITS.digits) throw pastLimit('digits');
    const tens = Number(exponent) - decimals.length;
    if (digits.length <= DOUBLE_DIGITS && tens <= 0 && tens >= -DOUBLE_DIGITS)
      return rational(Number(digits), Number(tenTo(0 - tens)));
    let num = BigInt(digits);
    if (num === 0n) return ZERO;
    if (Math.abs(tens) > READING_LIMITS.digits) throw pastLimit('digits');
    if (tens >= 0) return this.checked(num * tenTo(tens), 1n);
    // Only 2 and 5 can cancel, and dividing them out is far quicker than Euclid.
    let [twos, fives] = [-tens, -tens];
    for (; twos > 0 && num % 2n === 0n; twos--) num /= 2n;
    for (; fives > 0 && num % 5n === 0n; fives--) num /= 5n;
    const den = twos === fives ? tenTo(twos) : tenTo(fives) << BigInt(twos - fives);
    return digits.length < 30 && tens > -30 ? { num, den } : this.checked(num, den);
  }
}

export const invert = ({ num, den }: Rational): Rational =>
  num < 0n ? { num: -den, den: -num } : { num: den, den: num };
