import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromNumber } from './float.ts';
import { fastLog, LOG_ERROR, preciseLog } from './logarithm.ts';

const whole = (bits) => fc.bigInt({ min: 1n, max: 1n << BigInt(bits) });
const fractions = fc.oneof(
  fc.tuple(whole(10), whole(10)),
  fc.tuple(whole(70), whole(70)),
  fc.tuple(whole(3000), whole(40)),
  fc.tuple(whole(1020), whole(1030)),
  fc.tuple(whole(40), whole(3000)),
  // Next to 1, and next to the places where the argument is halved.
  fc
    .tuple(
      whole(200),
      whole(100),
      fc.constantFrom(1000000n, 1414213n, 707106n, 2000000n, 256000000n),
    )
    .map(([base, step, ratio]) => [base * ratio + step, base * 1000000n]),
);

function logOf(num, den, precision) {
  const Precise = Decimal.clone({ precision });
  return Precise.ln(Precise.div(`${num}`, `${den}`));
}

test('the fast logarithm keeps within its stated error', () => {
  const Precise = Decimal.clone({ precision: 40 });
  const property = fc.property(fractions, ([num, den]) => {
    const log = fastLog(num, den);
    const exact = fromNumber(log);
    const error = logOf(num, den, 40).minus(Precise.div(`${exact.num}`, `${exact.den}`));
    expect(error.abs().toNumber()).toBeLessThan(LOG_ERROR * (1 + Math.abs(log)));
  });
  fc.assert(property, { seed: 1, numRuns: 800 });
});

test.each([
  [8, 200],
  [96, 200],
  [256, 100],
  [1024, 20],
])('the enclosure at %i bits holds the logarithm, narrowly', (bits, numRuns) => {
  const log = preciseLog(bits);
  const property = fc.property(fractions, ([num, den]) => {
    const { centre, radius } = log(num, den);
    const truth = logOf(num, den, Math.ceil(bits / 3) + 20);
    const error = truth.times(`${1n << BigInt(bits)}`).minus(`${centre}`);
    expect(error.abs().lessThanOrEqualTo(`${radius}`)).toBe(true);
    expect(Number(radius)).toBeLessThan(10 * bits * (2 + truth.abs().toNumber()));
  });
  fc.assert(property, { seed: 2, numRuns });
});
