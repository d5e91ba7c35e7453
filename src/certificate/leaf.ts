// The bookkeeping at a leaf: the circuits may use no more of any term than the cell has of it.
import { formatOutwards } from '../exact/decimal.ts';
import { memoised } from '../exact/memo.ts';
import { bitLength, compare, negate, sizeOf, ZERO, type Rational } from '../exact/rational.ts';
import { meteredLcm, numeratorOver, type Meter } from '../exact/meter.ts';
import {
  constantOf,
  isOrigin,
  keyOf,
  type Exponents,
  type Polynomial,
} from '../polynomial/polynomial.ts';
import type { Limit } from '../polynomial/region.ts';
import { relaxedCoefficient, type SignCone } from '../polynomial/signs.ts';
import { spellMonomial } from '../polynomial/canonical.ts';
import type { Decomposition } from './certificate.ts';
import { reject } from './limits.ts';

/** What a decomposition asks of any cell that it serves. Its fractions are not in lowest terms. */
export interface Demand {
  /** Outer shares less inner shares, for each monomial but the constant. */
  readonly uses: ReadonlyMap<string, { readonly exponents: Exponents; readonly amount: Rational }>;
  readonly constant: Rational;
  /** The tightest limit leant on, for each monomial. */
  readonly limits: ReadonlyMap<string, Limit>;
  /** The size of its longest number. */
  readonly bits: number;
  /** The number of variables; null if there is no circuit. */
  readonly variables: number | null;
}

/** A sum over the least common denominator. Shares are mostly decimals, so that seldom grows. */
function plus(a: Rational, b: Rational, meter: Meter): Rational {
  if (a.den === b.den) return { num: a.num + b.num, den: a.den };
  const den = meteredLcm(a.den, b.den, meter);
  return { num: numeratorOver(den, a) + numeratorOver(den, b), den };
}

export function demandOf(decomposition: Decomposition, meter: Meter): Demand {
  const uses = new Map<string, { exponents: Exponents; amount: Rational }>();
  // Circuits often share their arrays of exponents, which saves spelling a key.
  const seen = new Map<Exponents, { amount: Rational }>();
  const constant = { amount: ZERO };
  const use = (exponents: Exponents, share: Rational): void => {
    let entry = seen.get(exponents) ?? (isOrigin(exponents) ? constant : undefined);
    if (!entry) {
      const key = keyOf(exponents);
      const found = uses.get(key) ?? { exponents, amount: ZERO };
      uses.set(key, found);
      seen.set(exponents, (entry = found));
    }
    entry.amount = entry.amount === ZERO ? share : plus(entry.amount, share, meter);
  };
  const limits = new Map<string, Limit>();
  for (const circuit of decomposition) {
    use(circuit.inner.exponents, negate(circuit.inner.share));
    for (const { exponents, share } of circuit.outer) use(exponents, share);
    for (const limit of circuit.limits) {
      const key = keyOf(limit.exponents);
      const other = limits.get(key);
      if (other) meter(2, sizeOf(other.threshold), sizeOf(limit.threshold));
      if (!other || compare(limit.threshold, other.threshold) < 0) limits.set(key, limit);
    }
  }
  let bits = sizeOf(constant.amount);
  for (const { amount } of uses.values()) bits = Math.max(bits, sizeOf(amount));
  for (const { threshold } of limits.values()) bits = Math.max(bits, sizeOf(threshold));
  const variables = decomposition.at(0)?.inner.exponents.length ?? null;
  return { uses, constant: constant.amount, limits, bits, variables };
}

/** Many leaves have the same polynomial, so its keys are spelt once. */
const indexOf = memoised(({ terms }: Polynomial) => ({
  keys: new Set(terms.map(({ exponents }) => keyOf(exponents))),
  bits: terms.reduce((most, term) => Math.max(most, sizeOf(term.coefficient)), 0),
}));

/** The best bound that the demand leaves room for, not in lowest terms. */
export const boundLeft = (polynomial: Polynomial, demand: Demand, meter: Meter): Rational =>
  plus(constantOf(polynomial), negate(demand.constant), meter);

/** A number for a message. Reducing one of a million digits would take too long, so it is cut. */
function about({ num, den }: Rational, direction: 'down' | 'up'): string {
  const excess = BigInt(Math.max(0, Math.min(bitLength(num), bitLength(den)) - 20_000));
  return formatOutwards({ num: num >> excess, den: den >> excess }, direction, 10);
}

/** Returns only if the polynomial is at least `bound` wherever the signs and the limits hold. */
export function checkLeaf(
  {
    polynomial,
    signs,
    limits,
  }: { polynomial: Polynomial; signs: SignCone; limits: readonly Limit[] },
  demand: Demand,
  bound: Rational,
  meter: Meter,
): void {
  const { variables, terms } = polynomial;
  const { keys, bits } = indexOf(polynomial);
  if ((demand.variables ?? variables.length) !== variables.length) {
    reject(`its circuits do not have one exponent for each of the ${variables.length} variables`);
  }
  if (keys.size !== terms.length) reject('the polynomial has a monomial twice');
  meter((terms.length + demand.uses.size) * (2 + variables.length / 32), bits, demand.bits);

  for (const { exponents, threshold } of demand.limits.values()) {
    meter((limits.length * variables.length) / 32, 0);
    const implies = (known: Limit): boolean => {
      if (!known.exponents.every((exponent, k) => exponent === exponents[k])) return false;
      meter(2, sizeOf(known.threshold), demand.bits);
      return compare(known.threshold, threshold) <= 0;
    };
    if (!limits.findLast(implies)) {
      const claim = `|${spellMonomial(variables, exponents)}| ≤ ${about(threshold, 'up')}`;
      reject(`a circuit leans on ${claim}, which is not known on this cell`);
    }
  }

  const afford = (exponents: Exponents, used: Rational, available: Rational): void => {
    if (compare(used, available) <= 0) return;
    const term = `the term ${spellMonomial(variables, exponents)}`;
    if (available.num < 0n) {
      const [size, covered] = [about(negate(available), 'up'), about(negate(used), 'down')];
      reject(`${term} can be negative here, and the circuits cover only ${covered} of its ${size}`);
    }
    const [spent, there] = [about(used, 'up'), about(available, 'down')];
    reject(`${term} is overspent: the circuits use ${spent} of it, and there is only ${there}`);
  };
  let position = 0;
  for (const key of keys) {
    const term = terms[position++];
    if (isOrigin(term.exponents)) continue;
    afford(term.exponents, demand.uses.get(key)?.amount ?? ZERO, relaxedCoefficient(term, signs));
  }
  for (const [key, { exponents, amount }] of demand.uses) {
    if (!keys.has(key)) afford(exponents, amount, ZERO);
  }

  const best = boundLeft(polynomial, demand, meter);
  meter(2, bits + demand.bits, sizeOf(bound));
  if (compare(bound, best) > 0) {
    reject(
      `the bound ${about(bound, 'up')} is too high: the circuits prove only ${about(best, 'down')}`,
    );
  }
}
