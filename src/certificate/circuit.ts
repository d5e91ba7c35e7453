// One circuit: the weighted inequality of the arithmetic and geometric means, checked exactly.
import { compareProductWithOne, type Factor } from '../exact/power-product.ts';
import { roughBits, sizeOf, type Rational } from '../exact/rational.ts';
import { isShort, overCommonDenominator, type Meter } from '../exact/meter.ts';
import { compareExponents, type Exponents, type Polynomial } from '../polynomial/polynomial.ts';
import type { Circuit } from './certificate.ts';
import { LIMITS, reject } from './limits.ts';

export const isPositive = ({ num, den }: Rational): boolean => num > 0n && den > 0n;

export function checkExponents(exponents: Exponents, count: number): void {
  if (exponents.length !== count)
    reject(`it has ${exponents.length} exponents for ${count} variables`);
  for (let k = 0; k < count; k++) {
    if (Number.isInteger(exponents[k]) && Math.abs(exponents[k]) <= LIMITS.exponent) continue;
    reject(`an exponent is not a whole number of size at most ${LIMITS.exponent}`);
  }
}

/** A polynomial that a program built may break the rules of its type, which a file's cannot. */
export function checkPolynomial({ variables, terms }: Polynomial, count: number): void {
  if (variables.length !== count) reject(`a polynomial does not have ${count} variables`);
  terms.forEach(({ coefficient, exponents }, i) => {
    checkExponents(exponents, count);
    const isInOrder = i === 0 || compareExponents(terms[i - 1].exponents, exponents) < 0;
    if (!isInOrder || !coefficient.num || coefficient.den <= 0n || exponents.some((k) => k < 0)) {
      reject('the terms of a polynomial are not nonzero, distinct and in order');
    }
  });
}

/**
 * Whether Σ weight · exponent k is zero. `doubles` are the weights, rounded. While the sizes add up
 * to a safe whole number, neither they nor any product or sum on the way has been rounded.
 */
function isBalanced(
  points: readonly Exponents[],
  k: number,
  weights: readonly bigint[],
  doubles: readonly number[],
): boolean {
  let sum = 0;
  let size = 0;
  for (let i = 0; i < points.length; i++) {
    sum += doubles[i] * points[i][k];
    size += Math.abs(doubles[i] * points[i][k]);
  }
  if (size <= Number.MAX_SAFE_INTEGER) return sum === 0;
  return points.reduce((exact, point, i) => exact + weights[i] * BigInt(point[k]), 0n) === 0n;
}

/** Returns only if Σ share·|x|^outer ≥ share·|x|^inner wherever the circuit's limits hold. */
export function checkCircuit({ inner, outer, limits }: Circuit, meter: Meter): void {
  const parts = [...outer, ...limits];
  const count = inner.exponents.length;
  const points = [...parts, inner].map(({ exponents }) => exponents);
  for (const point of points) checkExponents(point, count);
  if (!isPositive(inner.share) || !outer.every(({ share }) => isPositive(share)))
    reject('a share is not positive');
  if (!parts.every(({ weight }) => isPositive(weight))) reject('a weight is not positive');
  if (!limits.every(({ threshold }) => isPositive(threshold)))
    reject('a threshold is not positive');

  const { nums: weights, den } = overCommonDenominator(
    parts.map(({ weight }) => weight),
    meter,
  );
  if (outer.reduce((sum, _, i) => sum + weights[i], 0n) !== den) {
    reject('the weights of its outer terms do not add up to 1');
  }
  meter(parts.length * count, roughBits(den), 64);
  const signed = [...weights, -den];
  const doubles = signed.map((weight) => Number(weight));
  for (let k = 0; k < count; k++) {
    if (!isBalanced(points, k, signed, doubles)) {
      reject(`its weights do not give the inner term's exponent of variable ${k + 1}`);
    }
  }

  // ∏ (share / (λ · inner share))^λ · ∏ threshold^−ν ≥ 1, raised to the weights' denominator.
  const isInnerShort = isShort(inner.share);
  const factors = outer.map(({ share, weight }, i): Factor => {
    if (!(isInnerShort && isShort(share) && isShort(weight))) {
      meter(4, sizeOf(inner.share) + sizeOf(share) + sizeOf(weight));
    }
    return {
      num: share.num * weight.den * inner.share.den,
      den: share.den * weight.num * inner.share.num,
      exponent: weights[i],
    };
  });
  limits.forEach(({ threshold }, j) => {
    factors.push({ num: threshold.den, den: threshold.num, exponent: weights[outer.length + j] });
  });
  if (compareProductWithOne(factors, meter) < 0) {
    reject('its circuit number is less than the share of its inner term');
  }
}
