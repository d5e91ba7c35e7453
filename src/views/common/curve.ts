// What the views say about a witness of unboundedness.
import type { Curve } from '../../certificate/certificate.ts';
import { add, isZero, multiply, ONE, sizeOf, ZERO, type Rational } from '../../exact/rational.ts';
import type { Polynomial } from '../../polynomial/polynomial.ts';

/** A sum of terms `coefficient · t^power`. */
export type Series = Curve[number];

/** Like powers added up, zeros dropped, and the highest power first. */
export function tidy(series: Series): Series {
  const sums = new Map<number, Rational>();
  for (const { coefficient, power } of series) {
    sums.set(power, add(sums.get(power) ?? ZERO, coefficient));
  }
  return Array.from(sums, ([power, coefficient]) => ({ coefficient, power }))
    .filter(({ coefficient }) => !isZero(coefficient))
    .sort((a, b) => b.power - a.power);
}

/** The power of t with which each variable grows; null for one that stays zero. */
export const growthRates = (curve: Curve): (number | null)[] =>
  curve.map((series) => tidy(series)[0]?.power ?? null);

/** About as many products of short fractions as go unnoticed on the main thread. */
const MOST_WORK = 15_000;

/** All of p along the curve, or null where that is too long to write out. */
export function seriesAlong({ terms }: Polynomial, curve: Curve): Series | null {
  let work = 0;
  const weigh = (series: Series): number =>
    series.reduce((sum, { coefficient }) => sum + 1 + sizeOf(coefficient) / 32, 0);

  function times(a: Series, b: Series): Series {
    work += weigh(a) * weigh(b);
    if (work > MOST_WORK) return [];
    return tidy(
      a.flatMap((x) =>
        b.map((y) => ({
          coefficient: multiply(x.coefficient, y.coefficient),
          power: x.power + y.power,
        })),
      ),
    );
  }

  function raise(base: Series, exponent: number): Series {
    if (exponent <= 1) return exponent === 1 ? base : [{ coefficient: ONE, power: 0 }];
    const half = raise(base, Math.floor(exponent / 2));
    return exponent % 2 ? times(times(half, half), base) : times(half, half);
  }

  const parts = terms.flatMap(({ coefficient, exponents }) =>
    exponents.reduce<Series>(
      (product, exponent, k) => (exponent ? times(product, raise(curve[k], exponent)) : product),
      [{ coefficient, power: 0 }],
    ),
  );
  return work > MOST_WORK ? null : tidy(parts);
}
