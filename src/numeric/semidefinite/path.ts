// A primal–dual point near the central path X Z = μ I, and the Newton steps that follow it.
import type { Address } from '../address.ts';
import type { Work } from '../work.ts';
import type { Layout } from './layout.ts';

const MOST_REFINEMENTS = 6;
/** From this order of the whole matrix on, a few products are worth a pause. */
const LARGE = 60;

export class Path {
  isPrecise = false;
  readonly X: Address;
  readonly y: Address;
  readonly Z: Address;
  readonly dX: Address;
  readonly dZ: Address;
  private readonly dy: Address;
  /** Z⁻¹. */
  private readonly W: Address;
  /** target − A(X), and C − Z − Aᵀ(y). */
  readonly primalResidual: Address;
  readonly dualResidual: Address;
  /** What Z X is to become, to first order. */
  private readonly aim: Address;
  private readonly fix: Address;
  private readonly change: Address;
  private readonly product: Address;

  constructor(private readonly layout: Layout) {
    const { matrices, vectors } = layout;
    [this.X, this.Z, this.dX, this.dZ, this.W, this.dualResidual, this.aim, this.change] =
      Array.from({ length: 8 }, () => matrices.create());
    this.product = matrices.create();
    [this.y, this.dy, this.primalResidual, this.fix] = Array.from({ length: 4 }, () =>
      vectors.create(),
    );
  }

  startAt(scale: number): void {
    const { matrices, vectors, identity } = this.layout;
    for (const matrix of [this.X, this.Z]) {
      matrices.clear(matrix);
      matrices.add(matrix, scale, identity);
    }
    vectors.clear(this.y);
    this.findResiduals();
  }

  private findResiduals(): void {
    const { matrices, vectors, kernel, target, C, rows } = this.layout;
    vectors.copy(this.primalResidual, target);
    kernel.run.applyRows(this.primalResidual, this.X);
    vectors.clear(this.primalResidual, rows.length);
    kernel.run.applyAdjoint(this.change, this.y);
    matrices.copy(this.dualResidual, C);
    matrices.add(this.dualResidual, -1, this.change);
    matrices.add(this.dualResidual, -1, this.Z);
  }

  /** From here on the Schur complement has twice the digits. Returns false if it had them already. */
  raisePrecision(): boolean {
    this.isPrecise = true;
    return Boolean(this.layout.kernel.run.raisePrecision());
  }

  /** Forms and factors the Schur complement at the present point. */
  *factor(): Work<void> {
    const { run } = this.layout.kernel;
    run.invert(this.W, this.Z);
    run.beginComplement(this.X, this.W);
    while (!run.formComplement()) yield;
    while (!run.factorComplement()) yield;
  }

  /** Aims at the optimum itself. */
  aimAtOptimum(): void {
    this.layout.matrices.clear(this.aim);
  }

  /** Aims at the central path at μ, allowing for the second-order term of the last direction. */
  aimAtPath(mu: number): void {
    const { matrices, kernel, identity } = this.layout;
    matrices.clear(this.aim);
    matrices.add(this.aim, mu, identity);
    kernel.run.addProduct(this.aim, -1, this.dZ, this.dX);
  }

  /**
   * The HKM direction: dZ = dualResidual − Aᵀ(dy) and dX = sym((aimᵀ − X dZ) W) − X, with dy such
   * that A(dX) = primalResidual. It starts from dy = 0 and corrects dy for what that equation
   * misses, until this is within `tolerance` or stops shrinking. Returns what it still misses.
   */
  *findDirection(tolerance: number): Work<number> {
    const { matrices, vectors, kernel, dimension } = this.layout;
    const { run } = kernel;
    const { X, W, dX, dy, dZ, fix, change, product } = this;
    vectors.clear(dy);
    matrices.copy(dZ, this.dualResidual);
    matrices.copy(product, this.aim);
    run.addProduct(product, -1, dZ, X);
    matrices.clear(dX);
    matrices.add(dX, -1, X);
    run.addSymmetricPart(dX, product, W);
    let missed = this.findMiss();
    for (let round = 0; round <= MOST_REFINEMENTS; round++) {
      if (dimension >= LARGE) yield;
      run.solveComplement(fix, change, dX, product);
      vectors.add(dy, 1, fix);
      matrices.add(dZ, -1, change);
      const before = missed;
      missed = this.findMiss();
      if (missed <= tolerance || (round > 0 && !(missed < before / 2))) break;
    }
    return missed;
  }

  /** Leaves primalResidual − A(dX) in `fix`, over the independent rows, and returns its norm. */
  private findMiss(): number {
    const { vectors, kernel, independent } = this.layout;
    vectors.copy(this.fix, this.primalResidual);
    kernel.run.applyRows(this.fix, this.dX);
    vectors.clear(this.fix, independent);
    return vectors.norm(this.fix);
  }

  /** ⟨X, Z⟩ after steps of these lengths. */
  gapAfter(primal: number, dual: number): number {
    const { matrices } = this.layout;
    const { X, Z, dX, dZ } = this;
    const withZ = matrices.dot(X, Z) + primal * matrices.dot(dX, Z);
    return withZ + dual * (matrices.dot(X, dZ) + primal * matrices.dot(dX, dZ));
  }

  /**
   * A short step leaves a part of the primal residual, and rounding needs none. So that part is
   * removed by the least change in the metric of the path, if twice that change would be safe.
   */
  advance(primal: number, dual: number): void {
    const { matrices, vectors, kernel, independent } = this.layout;
    const { X, fix, aim: restoring } = this;
    const left = 1 - primal;
    const isTried = left < 0.3 && left * vectors.norm(this.primalResidual) > 10 * this.rounding;
    if (isTried) {
      vectors.copy(fix, this.primalResidual);
      vectors.clear(fix, independent);
      matrices.clear(restoring);
      kernel.run.solveComplement(fix, this.change, restoring, this.product);
    }
    matrices.add(X, primal, this.dX);
    if (isTried && kernel.run.isInterior(X, 2 * left, restoring)) matrices.add(X, left, restoring);
    matrices.add(this.Z, dual, this.dZ);
    vectors.add(this.y, dual, this.dy);
    this.findResiduals();
  }

  /** What rounding alone leaves of the primal residual. */
  get rounding(): number {
    return Number.EPSILON * (1 + this.layout.matrices.norm(this.X));
  }
}
