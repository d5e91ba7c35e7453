// A polynomial as the solver sees it, prepared once for all of its cells.
import { estimateLog } from '../../exact/float.ts';
import { memoised } from '../../exact/memo.ts';
import { isZero, sign, type Rational } from '../../exact/rational.ts';
import { doubles } from '../../numeric/dense.ts';
import { padded } from '../../numeric/kernel.ts';
import { faceAround, sameVariables, smallestFace } from '../../polynomial/faces.ts';
import {
  constantOf,
  degreeOf,
  isOrigin,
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
  readonly logSizes: readonly number[];
  /** For each term, the variables in which it is odd. */
  readonly oddVariables: readonly (readonly number[])[];
  readonly constant: number;
  readonly unit: number;
  private readonly faces: (readonly number[] | undefined)[] = [];
  /** The highest even power of each variable alone that has a positive coefficient. */
  private readonly reach: number[];

  constructor(readonly polynomial: Polynomial) {
    const terms = polynomial.terms.filter((term) => !isOrigin(term.exponents));
    this.points = [
      Array.from(polynomial.variables, () => 0),
      ...terms.map((term) => term.exponents),
    ];
    const pitch = padded(1 + polynomial.variables.length);
    const columns = (this.columns = doubles(this.points.length * pitch));
    this.points.forEach((point, i) => {
      columns[i * pitch] = 1;
      for (let k = 0; k < point.length; k++) columns[i * pitch + 1 + k] = point[k];
    });
    this.coefficients = [constantOf(polynomial), ...terms.map((term) => term.coefficient)];
    this.logSizes = this.coefficients.map((c) => (isZero(c) ? -Infinity : estimateLog(c)));
    this.oddVariables = this.points.map((point) => {
      const odd: number[] = [];
      for (let k = 0; k < point.length; k++) if (point[k] % 2 === 1) odd.push(k);
      return odd;
    });
    this.constant = toFiniteNumber(this.coefficients[0]);
    this.unit = unitOf(polynomial);
    this.reach = polynomial.variables.map(() => 0);
    this.points.forEach((point, i) => {
      const k = i > 0 && this.isSquare(i) ? point.indexOf(degreeOf(point)) : -1;
      if (k >= 0) this.reach[k] = Math.max(this.reach[k], point[k]);
    });
  }

  /** The constant counts as a square, since no bound exceeds p(0). */
  isSquare(i: number): boolean {
    return i === 0 || (this.oddVariables[i].length === 0 && sign(this.coefficients[i]) > 0);
  }

  /** Which terms are nonnegative all over the cone. */
  positiveOn(signs: SignCone): boolean[] {
    return this.oddVariables.map((odd, i) => {
      let product: number = sign(this.coefficients[i]);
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
    points[j].forEach((exponent, k) => {
      if (exponent === 0) return;
      height += exponent / reach[k];
      dimension++;
    });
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
