// Which circuit gets how much of each term.
import type { CellDetail } from '../../search/detail.ts';
import { toNumber } from '../../exact/float.ts';
import { abs, divide, max, subtract, sum, ZERO, type Rational } from '../../exact/rational.ts';
import { constantOf, isOrigin, keyOf, type Exponents } from '../../polynomial/polynomial.ts';
import { relaxedCoefficient } from '../../polynomial/signs.ts';

export interface Share {
  /** Null for what no circuit uses. */
  readonly circuit: number | null;
  readonly amount: Rational;
  /** Of the whole bar, from 0 to 1. */
  readonly part: number;
}

export interface SharedTerm {
  readonly key: string;
  readonly exponents: Exponents;
  /** The size of the coefficient; for the constant, with the bound taken off. */
  readonly total: Rational;
  readonly shares: readonly Share[];
}

export interface Sharing {
  /** The constant comes first, because what it gives decides the bound. */
  readonly positive: readonly SharedTerm[];
  readonly negative: readonly SharedTerm[];
}

/** What rounding leaves unused is not worth a piece of the bar. */
const SMALLEST_REST = 1e-4;

export function sharingOf(
  { polynomial, signs }: CellDetail,
  proof: NonNullable<CellDetail['proof']>,
): Sharing {
  type Uses = Map<string, Omit<Share, 'part'>[]>;
  const [given, covered]: Uses[] = [new Map(), new Map()];
  const note = (uses: Uses, exponents: Exponents, circuit: number, amount: Rational): void => {
    const key = keyOf(exponents);
    if (!uses.get(key)?.push({ circuit, amount })) uses.set(key, [{ circuit, amount }]);
  };
  proof.circuits.forEach(({ inner, outer }, index) => {
    note(covered, inner.exponents, index, inner.share);
    for (const { exponents, share } of outer) note(given, exponents, index, share);
  });

  function row(exponents: Exponents, coefficient: Rational): SharedTerm {
    const key = keyOf(exponents);
    const uses = (coefficient.num < 0n ? covered : given).get(key) ?? [];
    const [total, used] = [abs(coefficient), sum(uses.map(({ amount }) => amount))];
    const whole = max(total, used);
    const shares = [...uses, { circuit: null, amount: max(ZERO, subtract(total, used)) }]
      .map((use) => ({ ...use, part: toNumber(divide(use.amount, whole)) }))
      .filter(({ circuit, part }) => circuit !== null || part > SMALLEST_REST);
    return { key, exponents, total, shares };
  }

  const terms = [
    { exponents: signs.map(() => 0), coefficient: subtract(constantOf(polynomial), proof.bound) },
    ...polynomial.terms
      .filter((term) => !isOrigin(term.exponents))
      .map((term) => ({ ...term, coefficient: relaxedCoefficient(term, signs) })),
  ];
  const rows = (side: bigint): SharedTerm[] =>
    terms
      .filter(({ coefficient }) => side * coefficient.num > 0n)
      .map(({ exponents, coefficient }) => row(exponents, coefficient));
  return { positive: rows(1n), negative: rows(-1n) };
}
