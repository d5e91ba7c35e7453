// Multiplying out, within the limits. This is apart from polynomial/arithmetic.ts for speed: its
// monomials are sparse, and it raises by the binomial theorem, where squaring takes about eight
// times as long for (x + 1)^1500.
import { isZero, ONE, ZERO, type Rational } from '../../exact/rational.ts';
import { makePolynomial, originOf, type Polynomial } from '../../polynomial/polynomial.ts';
import { Coefficients, wordsIn } from './coefficients.ts';
import { pastLimit, READING_LIMITS } from '../limits.ts';
import { multiplyMonomials, raiseMonomial, TermTable, type Entry } from './monomial.ts';

/** Distinct terms, none of them zero. */
export type Sum = readonly Entry<Rational>[];

type IntegerSum = readonly Entry<bigint>[];

export const constant = (value: Rational): Sum => (isZero(value) ? [] : [{ monomial: [], value }]);

export const variable = (position: number): Sum => [{ monomial: [position, 1], value: ONE }];

export const termsOf = (table: TermTable<Rational>): Sum =>
  table.entries().filter(({ value }) => !isZero(value));

/** The number that a sum is, or null where it has a variable. */
export function asConstant(sum: Sum): Rational | null {
  if (sum.length === 0) return ZERO;
  return sum.length === 1 && sum[0].monomial.length === 0 ? sum[0].value : null;
}

/**
 * `places` says where in `variables` each position is, unless they are the same. Like terms and
 * zeros may occur, and a monomial's pairs may be in any order.
 */
export function toPolynomial(
  variables: readonly string[],
  sum: readonly Entry<Rational>[],
  places?: readonly number[],
): Polynomial {
  const origin = originOf(variables);
  const terms = sum.map(({ monomial, value }) => {
    const exponents = origin.slice();
    for (let k = 0; k < monomial.length; k += 2)
      exponents[places ? places[monomial[k]] : monomial[k]] = monomial[k + 1];
    return { coefficient: value, exponents };
  });
  return makePolynomial(variables, terms);
}

const largest = (sum: IntegerSum, measure: (term: Entry<bigint>) => number): number =>
  sum.reduce((most, term) => Math.max(most, measure(term)), 0);

const newIntegerTable = (): TermTable<bigint> => new TermTable((a, b) => a + b);

export class Expansion extends Coefficients {
  newTable(): TermTable<Rational> {
    return new TermTable((a, b) => this.add(a, b));
  }

  include(table: TermTable<Rational>, sum: Sum): void {
    for (const { monomial, value } of sum) {
      if (sum.length > 1) this.spend(1 + monomial.length / 16);
      table.include(monomial, value);
    }
  }

  total(sums: readonly Sum[]): Sum {
    const table = this.newTable();
    for (const sum of sums) this.include(table, sum);
    return termsOf(table);
  }

  product(a: Sum, b: Sum): Sum {
    if (a.length === 1 && b.length === 1) {
      const monomial = multiplyMonomials(a[0].monomial, b[0].monomial);
      return [{ monomial, value: this.multiply(a[0].value, b[0].value) }];
    }
    if (a.length === 1 || b.length === 1) {
      const [[factor], sum] = a.length === 1 ? [a, b] : [b, a];
      return sum.map(({ monomial, value }) => {
        this.spend(1 + (monomial.length + factor.monomial.length) / 16);
        const scaled = this.multiply(value, factor.value);
        return { monomial: multiplyMonomials(monomial, factor.monomial), value: scaled };
      });
    }
    const [left, right] = [this.inIntegers(a), this.inIntegers(b)];
    const table = newIntegerTable();
    this.includeProduct(table, left.terms, right.terms);
    return this.inFractions(table, left.den * right.den);
  }

  /** `exponent` is at least 0, unless `base` is a nonzero constant. */
  raise(base: Sum, exponent: bigint): Sum {
    if (exponent === 0n) return constant(ONE);
    if (exponent === 1n || base.length === 0) return base;
    if (base.length === 1) {
      const monomial = raiseMonomial(base[0].monomial, Number(exponent));
      return [
        { monomial, value: base[0].value === ONE ? ONE : this.power(base[0].value, exponent) },
      ];
    }
    // A k-th power of several terms has more than k terms.
    if (exponent >= READING_LIMITS.terms) throw pastLimit('terms');
    const { terms, den } = this.inIntegers(base);
    const scale = this.power({ num: den, den: 1n }, exponent).num;
    return this.inFractions(this.binomialTheorem(terms, exponent), scale);
  }

  /** (first + rest)^k as Σ C(k, j) · first^(k−j) · rest^j, which is linear in k for two terms. */
  private binomialTheorem([first, ...rest]: IntegerSum, k: bigint): TermTable<bigint> {
    const table = newIntegerTable();
    let factor = this.power({ num: first.value, den: 1n }, k).num;
    let restPower: IntegerSum = [{ monomial: [], value: 1n }];
    for (let j = 0n; ; j++) {
      const monomial = raiseMonomial(first.monomial, Number(k - j));
      this.includeProduct(table, [{ monomial, value: factor }], restPower);
      if (j === k) return table;
      factor = this.checkSize((factor * (k - j)) / ((j + 1n) * first.value));
      const next = newIntegerTable();
      this.includeProduct(next, restPower, rest);
      restPower = next.entries().filter(({ value }) => this.checkSize(value) !== 0n);
    }
  }

  private includeProduct(table: TermTable<bigint>, a: IntegerSum, b: IntegerSum): void {
    const [wordsA, wordsB] = [a, b].map((sum) => largest(sum, ({ value }) => wordsIn(value)));
    const [lengthA, lengthB] = [a, b].map((sum) => largest(sum, (term) => term.monomial.length));
    const cost = 0.5 + (lengthA + lengthB) / 16 + (wordsA + wordsB) / 40 + (wordsA * wordsB) / 200;
    for (const left of a) {
      this.spend(cost * b.length);
      for (const right of b) {
        table.include(multiplyMonomials(left.monomial, right.monomial), left.value * right.value);
      }
    }
  }

  /** Over a common denominator, the many products and sums need no gcd. */
  private inIntegers(sum: Sum): { terms: IntegerSum; den: bigint } {
    let den = 1n;
    for (const { value } of sum) den = this.checkSize((den / this.gcd(den, value.den)) * value.den);
    const terms = sum.map(({ monomial, value }) => ({
      monomial,
      value: value.num * (den / value.den),
    }));
    this.spend(2 + sum.length);
    return { terms, den };
  }

  private inFractions(table: TermTable<bigint>, den: bigint): Sum {
    const terms = table.entries().filter(({ value }) => value !== 0n);
    this.spend(2 + terms.length);
    return terms.map(({ monomial, value }) => ({ monomial, value: this.reduce(value, den) }));
  }
}
