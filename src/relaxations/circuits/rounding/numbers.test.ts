import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd, rational } from '../../../exact/rational.ts';
import { decimalNear, noiseOf, simpleFraction } from './numbers.ts';

const Precise = Decimal.clone({ precision: 40 });

test('a decimal is close, on its side, and in lowest terms', () => {
  const check = (millionths, digits, direction) => {
    const log = millionths / 2 ** 20;
    const { num, den } = decimalNear(log, digits, direction);
    const error = new Precise(`${num}`).div(`${den}`).ln().minus(log.toFixed(20)).toNumber();
    const outwards = direction === 'up' ? error : -error;
    expect(outwards).toBeGreaterThanOrEqual(0);
    expect(outwards).toBeLessThan(1.01 * 10 ** (1 - digits) + 3 * noiseOf(Math.abs(log) + 30));
    expect(gcd(num, den)).toBe(1n);
  };
  const logs = fc.integer({ min: -1e9, max: 1e9 });
  const cases = [logs, fc.integer({ min: 10, max: 15 }), fc.constantFrom('up', 'down')];
  fc.assert(fc.property(...cases, check), { seed: 1, numRuns: 300 });
});

test('the simplest fraction within a tolerance', () => {
  expect(simpleFraction(0.3334, 1e-3)).toEqual(rational(1, 3));
  expect(simpleFraction(Math.PI, 1e-6)).toEqual(rational(355, 113));
  expect(simpleFraction(-2.5, 0)).toEqual(rational(-5, 2));
  expect(simpleFraction(NaN, 1)).toBeNull();
});
