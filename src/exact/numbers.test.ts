import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatDecimal,
  formatOutwards,
  formatRational,
  parseRational,
  roundDecimal,
} from './decimal.ts';
import {
  estimateLog,
  fromNumber,
  nextDown,
  nextUp,
  toNumber,
  toNumberDown,
  toNumberUp,
} from './float.ts';
import * as Q from './rational.ts';

const sized = fc.oneof(
  ...[4, 50, 60, 200, 1100, 2500].map((bits) => fc.bigInt({ min: 1n, max: 1n << BigInt(bits) })),
);
const whole = fc.oneof(
  sized,
  fc.nat(1200).map((k) => 1n << BigInt(k)),
  fc.nat(400).map((k) => 10n ** BigInt(k)),
);
const fraction = fc
  .tuple(whole, whole, fc.constantFrom(-1n, 1n))
  .map(([num, den, sign]) => Q.rational(sign * num, den));
const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 400 });

describe('fractions', () => {
  test("the gcd is Euclid's", () => {
    holds(whole, whole, whole, (a, b, common) => {
      let [x, y] = [a * common, b * common];
      while (y !== 0n) [x, y] = [y, x % y];
      expect(Q.gcd(-a * common, b * common)).toBe(x);
    });
    expect([Q.gcd(0n, 0n), Q.gcd(0n, -(1n << 80n))]).toEqual([0n, 1n << 80n]);
  });

  test('results are in lowest terms, so equal values are equal objects', () => {
    holds(fraction, fraction, (a, b) => {
      expect(Q.subtract(Q.add(a, b), b)).toEqual(a);
      expect(Q.divide(Q.multiply(a, b), b)).toEqual(a);
      expect(Q.compare(a, b)).toBe(Q.sign(Q.subtract(a, b)));
    });
    expect(Q.rational(0, -5)).toEqual(Q.ZERO);
    expect(Q.power(Q.rational(-2, 3), -3)).toEqual({ num: -27n, den: 8n });
    expect(() => Q.divide(Q.ONE, Q.ZERO)).toThrow(RangeError);
  });

  test('floor and bit length', () => {
    expect([-7, -6, 7].map((num) => Q.floor(Q.rational(num, 2)))).toEqual([-4n, -3n, 3n]);
    holds(whole, (value) => Q.bitLength(-value) === value.toString(2).length);
  });
});

describe('doubles', () => {
  test('come back from their fractions unchanged', () => {
    holds(double, (x) => {
      for (const convert of [toNumberDown, toNumberUp]) expect(convert(fromNumber(x))).toBe(x + 0);
    });
  });

  test('a fraction lies between neighbours', () => {
    holds(fraction, (value) => {
      const [low, high] = [toNumberDown(value), toNumberUp(value)];
      expect([low, nextUp(low)]).toContain(high);
      if (low > -Infinity) expect(Q.compare(fromNumber(low), value)).toBeLessThan(1);
      if (high < Infinity) expect(Q.compare(fromNumber(high), value)).toBeGreaterThan(-1);
      expect(toNumber(value)).toBeGreaterThanOrEqual(nextDown(nextDown(low)));
      expect(toNumber(value)).toBeLessThanOrEqual(nextUp(nextUp(high)));
    });
  });

  test.each(['1', '1e320', '1e-320'])(
    'a long fraction near %s loses no digits of its logarithm',
    (text) => {
      const short = Q.multiply(parseRational(text), Q.rational(8, 9));
      const long = Q.multiply(short, Q.add(Q.ONE, parseRational('1e-30000')));
      const expected = Math.log(8 / 9) + Math.LN10 * Number(text.slice(2));
      expect(estimateLog(long) / expected).toBeCloseTo(1, 14);
    },
  );

  test('a short fraction is rounded to its side', () => {
    const ends = (value) => [toNumberDown(value), toNumberUp(value)];
    expect(ends(Q.rational(1, 3))).toEqual([1 / 3, nextUp(1 / 3)]);
    expect(ends(Q.rational(1, 10))).toEqual([nextDown(0.1), 0.1]);
    expect(ends(Q.rational(-1, 10))).toEqual([-0.1, nextUp(-0.1)]);
    expect(ends(Q.rational(2n ** 53n + 1n))).toEqual([2 ** 53, 2 ** 53 + 2]);
  });

  test('out of range', () => {
    const [huge, tiny] = ['1e400', '1e-400'].map(parseRational);
    expect([toNumberDown(huge), toNumberUp(huge)]).toEqual([Number.MAX_VALUE, Infinity]);
    expect([toNumberDown(tiny), toNumberUp(tiny)]).toEqual([0, Number.MIN_VALUE]);
    expect(estimateLog(Q.negate(tiny))).toBeCloseTo(-400 * Math.LN10, 9);
  });
});

describe('text', () => {
  test('a spelling reads back exactly', () => {
    holds(fraction, (value) => void expect(parseRational(formatRational(value))).toEqual(value));
    expect(
      ['1/3', '-3/4', '1/1024', '15e-1', '007'].map((text) => formatRational(parseRational(text))),
    ).toEqual(['1/3', '-0.75', '1/1024', '1.5', '7']);
    expect(formatDecimal(Q.rational(1, 6))).toBeNull();
  });

  test.each(['', '1/0', '1/-2', '.5', '1.', '+1', '1e', '0x10', ' 1', '1\n', '1.5/2', 'NaN'])(
    '%j is no number',
    (text) => {
      expect(parseRational(text)).toBeNull();
    },
  );

  test('rounding goes the stated way, and not far', () => {
    holds(fraction, fc.integer({ min: 1, max: 15 }), (value, digits) => {
      for (const [direction, side] of [
        ['down', -1],
        ['up', 1],
      ]) {
        const printed = parseRational(formatOutwards(value, direction, digits));
        expect(printed).toEqual(roundDecimal(value, digits, direction));
        const error = Q.subtract(printed, value);
        expect([0, side]).toContain(Q.sign(error));
        expect(Math.abs(toNumber(Q.divide(error, value)))).toBeLessThan(1.01 * 10 ** (1 - digits));
      }
    });
  });

  test.each([
    [-1 / 3, 'down', '-0.333334'],
    [0.9999999, 'up', '1'],
    [0.1, 'up', '0.100001'],
    [1.5e-7, 'down', '1.49999e-7'],
    [1e12, 'down', '1e12'],
    [0, 'up', '0'],
    [-Infinity, 'down', '-∞'],
  ])('%d rounded %s is %s', (value, direction, text) => {
    expect(formatOutwards(value, direction)).toBe(text);
  });
});
