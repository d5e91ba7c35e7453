// Circuits as flat arrays. Most proofs are never looked at again. As objects they would fill the
// heap of a long search, and take longer to copy to another thread than they took to check.
import type {
  Circuit,
  Decomposition,
  OuterTerm,
  WeightedLimit,
} from '../../certificate/certificate.ts';
import type { Rational } from '../../exact/rational.ts';
import type { Exponents } from '../../polynomial/polynomial.ts';

export interface Packed {
  readonly monomials: readonly Exponents[];
  /** For each circuit: its numbers of outer terms and of limits, then each part's monomial. */
  readonly shape: Int32Array;
  /** The numerators and denominators, which are all positive. A 0 stands for the next long one. */
  readonly short: BigUint64Array;
  readonly long: readonly bigint[];
}

const LONGEST_SHORT = 2n ** 64n - 1n;

/** For circuits that the checker has accepted. */
export function pack(circuits: Decomposition): Packed {
  const parts = circuits.reduce((sum, { outer, limits }) => sum + outer.length + limits.length, 0);
  const shape = new Int32Array(3 * circuits.length + parts);
  const short = new BigUint64Array(2 * circuits.length + 4 * parts);
  const long: bigint[] = [];
  const places = new Map<Exponents, number>();
  let [shapes, numbers] = [0, 0];

  function putWhole(value: bigint): void {
    if (value > LONGEST_SHORT) long.push(value);
    else short[numbers] = value;
    numbers++;
  }
  function put({ num, den }: Rational): void {
    putWhole(num);
    putWhole(den);
  }
  function putPart(exponents: Exponents, size: Rational, weight?: Rational): void {
    let place = places.get(exponents);
    if (place === undefined) places.set(exponents, (place = places.size));
    shape[shapes++] = place;
    put(size);
    if (weight) put(weight);
  }

  for (const { inner, outer, limits } of circuits) {
    shape[shapes++] = outer.length;
    shape[shapes++] = limits.length;
    putPart(inner.exponents, inner.share);
    for (const term of outer) putPart(term.exponents, term.share, term.weight);
    for (const limit of limits) putPart(limit.exponents, limit.threshold, limit.weight);
  }
  return { monomials: [...places.keys()], shape, short, long };
}

export function unpack({ monomials, shape, short, long }: Packed): Decomposition {
  let [shapes, numbers, longs] = [0, 0, 0];
  const whole = (): bigint => short[numbers++] || long[longs++];
  const fraction = (): Rational => ({ num: whole(), den: whole() });
  const monomial = (): Exponents => monomials[shape[shapes++]];
  const term = (): OuterTerm => ({ exponents: monomial(), share: fraction(), weight: fraction() });
  const limit = (): WeightedLimit => ({
    exponents: monomial(),
    threshold: fraction(),
    weight: fraction(),
  });

  const circuits: Circuit[] = [];
  while (shapes < shape.length) {
    const [outers, limits] = [shape[shapes++], shape[shapes++]];
    circuits.push({
      inner: { exponents: monomial(), share: fraction() },
      outer: Array.from({ length: outers }, term),
      limits: Array.from({ length: limits }, limit),
    });
  }
  return circuits;
}
