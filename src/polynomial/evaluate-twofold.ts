// A polynomial's value in twice the precision of doubles, with a proved bound on its error. Below,
// u = 2^−53, and errors are given to first order.
import { nextUp } from '../exact/float.ts';
import { degreeOf, type Term } from './polynomial.ts';

/** Two numbers, each the sum of a double and of a rest that is at most u times its size. */
const slots = new Float64Array(4);
const [TERM, BASE] = [0, 2];

/** Within this range, what underflow takes from a rest is far below u² of its number. */
const SMALLEST = 1e-240;
const LARGEST = 1e240;
/** Veltkamp's 2^27 + 1, which cuts a double into two halves whose products are exact. */
const SPLITTER = 134_217_729;

/**
 * Exact where both rests are 0, and NaN outside the range. Else it is off by at most 8u², relatively:
 * 1 for each product with a rest, 2 and 3 for the sums in `rest`, and 1 for the rests' own product.
 */
function multiply(into: number, by: number): void {
  const a = slots[into];
  const b = slots[by];
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const product = a * b;
  const lost = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  const rest = lost + (a * slots[by + 1] + slots[into + 1] * b);
  const size = Math.abs(product);
  slots[into] = size > SMALLEST && size < LARGEST ? product + rest : NaN;
  slots[into + 1] = rest - (slots[into] - product);
}

/** Leaves the term in its slot, off by at most 8u² for its coefficient and for each of its factors. */
function evaluate({ coefficient, exponents }: Term, point: readonly number[]): void {
  const num = Number(coefficient.num);
  const den = Number(coefficient.den);
  const quotient = Number.isSafeInteger(num) && Number.isSafeInteger(den) ? num / den : NaN;
  slots[TERM] = quotient;
  slots[BASE] = den;
  slots[TERM + 1] = slots[BASE + 1] = 0;
  multiply(TERM, BASE);
  slots[TERM + 1] = (num - slots[TERM] - slots[TERM + 1]) / den;
  slots[TERM] = quotient;
  for (let k = 0; k < exponents.length; k++) {
    slots[BASE] = point[k];
    slots[BASE + 1] = 0;
    for (let rest = exponents[k]; rest > 0; rest >>>= 1) {
      if (rest & 1) multiply(TERM, BASE);
      if (rest > 1) multiply(BASE, BASE);
    }
  }
}

/** What rounding took from `a + b`, exactly (Knuth's two-sum). */
function lostInSum(a: number, b: number): number {
  const part = a + b - a;
  return a - (a + b - part) + (b - part);
}

/**
 * The least double that is not below the sum of the terms, of which the first has the highest
 * degree. Null where this precision cannot tell, as for a sum that is itself a double.
 */
export function twofoldAbove(terms: readonly Term[], point: readonly number[]): number | null {
  let sum = 0;
  let rest = 0;
  let magnitude = 0;
  for (let i = 0; i < terms.length; i++) {
    evaluate(terms[i], point);
    rest += lostInSum(sum, slots[TERM]) + slots[TERM + 1];
    sum += slots[TERM];
    magnitude += Math.abs(slots[TERM]);
  }
  // With n terms, `rest` stays below (n + 1)·u·magnitude and is rounded 2n times. The bound is
  // doubled, which covers products of errors and its own rounding.
  const count = 8 * (degreeOf(terms[0].exponents) + 1) + 2 * (terms.length + 1) ** 2;
  const error = 2 * count * (Number.EPSILON / 2) ** 2 * magnitude;
  // This is at most half of the way to the next double, so a smaller error cannot pass that one.
  const excess = lostInSum(sum, rest);
  return excess > error ? nextUp(sum + rest) : excess < -error ? sum + rest : null;
}
