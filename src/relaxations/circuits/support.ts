// A polynomial as the solver sees it, prepared once for all of its cells.
import { estimateLog } from '../../exact/float.ts';
import { memoised } from '../../exact/memo.ts';
import { sign, type Rational } from '../../exact/rational.ts';
import { doubles } from '../../numeric/dense.ts';
import { padded } from '../../numeric/kernel.ts';
import { faceAround, sameVariables, smallestFace } from '../../polynomial/faces.ts';
import {
  constantOf,
  degreeOf,
  isOrigin,
  originOf,
  type Exponents,
  type Polynomial,
} from '../../polynomial/polynomial.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import { toFiniteNumber, unitOf } from '../measures.ts';

export class Support {
  /** The origin first, even where the constant is 0. Terms are known by their place here. */
  readonly points: readonly Exponents[];
  /** Each point with a 1 before it, and padded: its column in the equations for a circuit's weights. */
  readonly columns: readonly number[];
  readonly coefficients: readonly Rational[];
  readonly signs: readonly number[];
  readonly logSizes: readonly number[];
  /** For each term, the variables in which it is odd. */
  readonly oddVariables: readonly (readonly number[])[];
  readonly constant: number;
  readonly unit: number;
  private readonly faces: (readonly number[] | undefined)[] = [];
  /** The highest even power of each variable alone that has a positive coefficient. */
  private readonly reach: number[];

  constructor(readonly polynomial: Polynomial) {
    const origin = originOf(polynomial.variables);
    const points: Exponents[] = (this.points = [origin]);
    const coefficients = (this.coefficients = [constantOf(polynomial)]);
    for (const { coefficient, exponents } of polynomial.terms) {
      if (isOrigin(exponents)) continue;
      points.push(exponents);
      coefficients.push(coefficient);
    }
    const pitch = padded(1 + origin.length);
    const columns = (this.columns = doubles(points.length * pitch));
    const reach = (this.reach = origin.slice());
    const logSizes = (this.logSizes = doubles(points.length));
    const signs: number[] = (this.signs = []);
    const oddVariables: number[][] = (this.oddVariables = []);
    for (let i = 0; i < points.length; i++) {
      const point = points[i];
      const odd: number[] = [];
      columns[i * pitch] = 1;
      for (let k = 0; k < point.length; k++) {
        columns[i * pitch + 1 + k] = point[k];
        if (point[k] % 2 === 1) odd.push(k);
      }
      oddVariables.push(odd);
      signs.push(sign(coefficients[i]));
      logSizes[i] = signs[i] === 0 ? -Infinity : estimateLog(coefficients[i]);
      const k = i > 0 && this.isSquare(i) ? point.indexOf(degreeOf(point)) : -1;
      if (k >= 0) reach[k] = Math.max(reach[k], point[k]);
    }
    this.constant = toFiniteNumber(coefficients[0]);
    this.unit = unitOf(polynomial);
  }

  /** The constant counts as a square, since no bound exceeds p(0). */
  isSquare(i: number): boolean {
    return i === 0 || (this.oddVariables[i].length === 0 && this.signs[i] > 0);
  }

  /** Which terms are nonnegative all over the cone. */
  positiveOn(signs: SignCone): boolean[] {
    return this.oddVariables.map((odd, i) => {
      let product = this.signs[i];
      for (const k of odd) product *= signs[k];
      return i === 0 || product > 0;
    });
  }

  /** The other terms on the smallest face that holds term j. */
  faceOf(j: number): readonly number[] {
    return (this.faces[j] ??= this.findFace(j));
  }

  private findFace(j: number): number[] {
    const { points, reach } = this;
    const candidates = sameVariables(points, j);
    let height = 0;
    let dimension = 0;
    for (let k = 0; k < reach.length; k++) {
      if (points[j][k] === 0) continue;
      height += points[j][k] / reach[k];
      dimension++;
    }
    // Most terms lie deep inside, which the pure powers or the squares alone show more cheaply.
    if (height < 1 - 1e-12) return candidates;
    const squares = candidates.filter((i) => this.isSquare(i)).map((i) => points[i]);
    if (squares.length > dimension && faceAround(points[j], squares).dimension === dimension) {
      return candidates;
    }
    return smallestFace(points, j);
  }
}

export const supportOf = memoised((polynomial: Polynomial) => new Support(polynomial));
