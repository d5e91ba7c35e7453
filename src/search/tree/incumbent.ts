// The best point so far. Floating point proposes; only an exact value is believed.
import { checkPoint, type ProvedPoint } from '../../certificate/point.ts';
import { fromNumber, toNumber, toNumberUp } from '../../exact/float.ts';
import { add, multiply, type Rational } from '../../exact/rational.ts';
import { valueAbove } from '../../polynomial/evaluate.ts';
import { constantOf, type Polynomial } from '../../polynomial/polynomial.ts';
import type { Problem } from '../../polynomial/problem.ts';
import { barePolynomial } from '../../polynomial/standard-form.ts';
import { provePoint } from '../../primal/feasible/prove-point.ts';
import { landscapeOf } from '../../primal/landscape.ts';
import type { LowPoint, Point } from '../../relaxations/relaxation.ts';
import type { Region } from './region.ts';

/** The relaxations need every lowest point, to find their face, but few of the others. */
const MOST_LOW_POINTS = 64;

/** The same minimum found again would differ in its last digits, and is not worth the check. */
const SAME_VALUE = 1e-11;

const isSamePoint = (a: Point, b: Point): boolean =>
  a.every((entry, k) => Math.abs(entry - b[k]) <= 1e-5 * Math.max(1e-3, Math.abs(entry)));

/** A descent ends at 0.99999999997 where the minimiser is 1. */
const shortened = (point: Point): Point =>
  point.map((entry) => {
    const size = Math.abs(entry);
    if (size < 1e-7) return 0;
    const digits = size * 10 ** (3 - Math.floor(Math.log10(size)));
    const isNear = Math.abs(Math.round(digits) - digits) <= 2e-7 * digits;
    return isNear ? Number(entry.toPrecision(4)) : entry;
  });

export class Incumbent {
  point: Point | null = null;
  /** What is minimised, at the point and rounded up. */
  value = Infinity;
  /** The point with its proof. A bare polynomial needs none: the doubles themselves are its point. */
  proved: ProvedPoint | null = null;
  /** The distinct local minima that were offered as such, the lowest first. Nothing is proved of them. */
  lowPoints: readonly LowPoint[] = [];
  private readonly bare: Polynomial | null;

  constructor(private readonly problem: Problem) {
    this.bare = barePolynomial(problem);
    const origin = problem.variables.map(() => 0);
    const value = this.bare ? toNumberUp(constantOf(this.bare)) : Infinity;
    if (Math.abs(value) < Number.MAX_VALUE) [this.point, this.value] = [origin, value];
    else if (!this.bare && problem.constraints.length === 0) this.take(origin);
  }

  /** Takes a point in the variables of a region without constraints if it is better, and says so. */
  offer({ cell, substitution }: Region, point: Point): boolean {
    const landscape = landscapeOf(cell.polynomial);
    const guess = landscape.value(point);
    if (!this.isPromising(guess - 1e-14 * landscape.magnitude)) return false;
    const exact = point.map(fromNumber);
    const own = substitution?.map(({ constant, coefficients }) =>
      toNumber(coefficients.reduce((sum, c, k) => add(sum, multiply(c, exact[k])), constant)),
    );
    return this.take(own ?? point);
  }

  /** The same for a local minimum of the problem, which is remembered either way. */
  offerMinimum(minimum: LowPoint): boolean {
    if (this.lowPoints.some(({ point }) => isSamePoint(point, minimum.point))) return false;
    this.lowPoints = [...this.lowPoints, minimum]
      .sort((a, b) => a.value - b.value)
      .slice(0, MOST_LOW_POINTS);
    if (this.isPromising(minimum.value)) return this.take(minimum.point);
    // Among equal minima, one with short coordinates has the exact value.
    const short = shortened(minimum.point);
    const isEqual = minimum.value <= this.value + SAME_VALUE * Math.max(1, Math.abs(this.value));
    return (
      isEqual && short.every((entry) => entry === Number(entry.toPrecision(4))) && this.take(short)
    );
  }

  /** The same for a point that has its proof already. */
  offerProved(point: ProvedPoint): boolean {
    return this.keep(point, checkPoint(this.problem, point).high);
  }

  private isPromising(guess: number): boolean {
    return guess < (this.point ? this.value - SAME_VALUE * Math.abs(this.value) : Infinity);
  }

  private take(point: Point): boolean {
    if (this.bare) {
      const value = valueAbove(this.bare, point);
      if (!(value < this.value)) return false;
      [this.point, this.value] = [point, value];
      this.tidy(this.bare, point);
      return true;
    }
    const found = provePoint(this.problem, point);
    return found !== null && this.keep(found.point, found.high);
  }

  private keep(point: ProvedPoint, high: Rational): boolean {
    const value = toNumberUp(high);
    if (!(value < this.value && value > -Number.MAX_VALUE)) return false;
    [this.proved, this.point, this.value] = [point, point.coordinates.map(toNumber), value];
    return true;
  }

  private tidy(polynomial: Polynomial, point: Point): void {
    const tidied = shortened(point);
    if (tidied.every((entry, k) => entry === point[k])) return;
    const value = valueAbove(polynomial, tidied);
    if (value <= this.value) [this.point, this.value] = [tidied, value];
  }
}
