// A polynomial in floating point, for the local search. Nothing computed here is reported as is.
import { toNumber } from '../exact/float.ts';
import { memoised } from '../exact/memo.ts';
import { doubles } from '../numeric/dense.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';

/** Derivatives divide a term by its variables, so a zero is moved this far away. */
const NEARLY_ZERO = 1e-70;

export function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent; rest > 0; rest >>>= 1, base *= base) if (rest & 1) result *= base;
  return result;
}

export class Landscape {
  /** The sum of the terms' sizes at the last point, which says how much rounding to expect. */
  magnitude = 0;
  readonly coefficients: number[];
  /** The distinct powers of variables. Terms share them, most of all in a dense polynomial. */
  readonly variables: number[] = [];
  readonly exponents: number[] = [];
  /** Term i is the product of the powers `factors[starts[i]]` up to `factors[starts[i + 1]]`. */
  readonly starts = [0];
  readonly factors: number[] = [];
  /** The last point, with its powers and terms. Derivatives are mostly wanted just there. */
  private readonly point: number[];
  private readonly powers: number[];
  private readonly terms: number[];
  /** For each power, the sum of the terms that have it. */
  private readonly totals: number[];

  constructor({ variables, terms }: Polynomial) {
    this.coefficients = terms.map((term) => toNumber(term.coefficient));
    const places = new Map<number, number>();
    for (const term of terms) {
      term.exponents.forEach((exponent, k) => {
        if (exponent === 0) return;
        const key = exponent * variables.length + k;
        let place = places.get(key);
        if (place === undefined) {
          places.set(key, (place = places.size));
          this.variables.push(k);
          this.exponents.push(exponent);
        }
        this.factors.push(place);
      });
      this.starts.push(this.factors.length);
    }
    this.point = doubles(variables.length);
    this.powers = doubles(places.size);
    this.terms = doubles(terms.length);
    this.totals = doubles(places.size);
  }

  /** Works out the terms at `point`. */
  private expand(): void {
    const { point, powers, terms, variables, exponents, coefficients, starts, factors } = this;
    for (let p = 0; p < powers.length; p++)
      powers[p] = wholePower(point[variables[p]], exponents[p]);
    for (let i = 0, f = 0; i < terms.length; i++) {
      let term = coefficients[i];
      for (const end = starts[i + 1]; f < end; f++) term *= powers[factors[f]];
      terms[i] = term;
    }
  }

  value(x: readonly number[]): number {
    const { point, terms } = this;
    for (let k = 0; k < point.length; k++) point[k] = x[k];
    this.expand();
    let sum = 0;
    let magnitude = 0;
    for (let i = 0; i < terms.length; i++) {
      sum += terms[i];
      magnitude += Math.abs(terms[i]);
    }
    this.magnitude = magnitude;
    return Number.isFinite(magnitude) ? sum : Infinity;
  }

  /** Adds a multiple of the gradient, and of the Hessian's lower triangle, to those that are given. */
  addDerivatives(
    x: readonly number[],
    weight: number,
    gradient: Float64Array | null,
    hessian: Float64Array | null,
  ): void {
    const { point, terms, variables, exponents, starts, factors, totals, powers: rates } = this;
    const size = point.length;
    let hasMoved = false;
    for (let k = 0; k < size; k++) {
      const entry = Math.abs(x[k]) < NEARLY_ZERO ? NEARLY_ZERO : x[k];
      hasMoved ||= entry !== point[k];
      point[k] = entry;
    }
    if (hasMoved) this.expand();
    // Each power's derivative over the power itself.
    for (let p = 0; p < rates.length; p++) {
      rates[p] = exponents[p] / point[variables[p]];
      totals[p] = 0;
    }
    for (let i = 0; i < terms.length; i++) {
      const value = weight * terms[i];
      for (let first = starts[i], end = starts[i + 1], f = first; f < end; f++) {
        const p = factors[f];
        totals[p] += value;
        if (!hessian) continue;
        const row = variables[p] * size;
        const slope = value * rates[p];
        for (let g = first; g < f; g++) {
          const other = factors[g];
          hessian[row + variables[other]] += slope * rates[other];
        }
      }
    }
    for (let p = 0; p < rates.length; p++) {
      const k = variables[p];
      const slope = totals[p] * rates[p];
      if (gradient) gradient[k] += slope;
      if (hessian) hessian[k * size + k] += (slope * (exponents[p] - 1)) / point[k];
    }
  }
}

export const landscapeOf = memoised((polynomial: Polynomial) => new Landscape(polynomial));
