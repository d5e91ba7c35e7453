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

const weightedSum = (
  parts: readonly { readonly exponents: Exponents }[],
  weights: readonly bigint[],
  k: number,
): bigint => parts.reduce((sum, { exponents }, i) => sum + weights[i] * BigInt(exponents[k]), 0n);

/** Returns only if Σ share·|x|^outer ≥ share·|x|^inner wherever the circuit's limits hold. */
export function checkCircuit({ inner, outer, limits }: Circuit, meter: Meter): void {
  const parts = limits.length > 0 ? [...outer, ...limits] : outer;
  const count = inner.exponents.length;
  checkExponents(inner.exponents, count);
  for (const { exponents } of parts) checkExponents(exponents, count);
  if (!isPositive(inner.share)) reject('a share is not positive');
  for (const { share } of outer) if (!isPositive(share)) reject('a share is not positive');
  for (const { weight } of parts) if (!isPositive(weight)) reject('a weight is not positive');
  for (const { threshold } of limits)
    if (!isPositive(threshold)) reject('a threshold is not positive');

  const { nums: weights, den } = overCommonDenominator(
    parts.map(({ weight }) => weight),
    meter,
  );
  if (outer.reduce((sum, _, i) => sum + weights[i], 0n) !== den) {
    reject('the weights of its outer terms do not add up to 1');
  }
  meter(parts.length * count, roughBits(den), 64);
  const doubles = weights.map(Number);
  const whole = Number(den);
  for (let k = 0; k < count; k++) {
    // While the sizes add up to a safe whole number, no weight, product or sum has been rounded.
    let excess = -whole * inner.exponents[k];
    let size = Math.abs(excess);
    for (let i = 0; i < parts.length; i++) {
      const product = doubles[i] * parts[i].exponents[k];
      excess += product;
      size += Math.abs(product);
    }
    const isBalanced =
      size <= Number.MAX_SAFE_INTEGER
        ? excess === 0
        : weightedSum(parts, weights, k) === den * BigInt(inner.exponents[k]);
    if (!isBalanced)
      reject(`its weights do not give the inner term's exponent of variable ${k + 1}`);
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
