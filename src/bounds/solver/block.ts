// One negative term in the interior-point method: its weights λ and their slacks z.
// docs/method.md derives the formulas. D is λ/z, B the frame, and W = D B (Bᵀ D B)^(−1/2).
import { factor, forward, vector } from '../dense.ts';
import type { Frame } from './frame.ts';

/** Steps go this far towards the boundary. */
const DAMPING = 0.95;

/** Room that all blocks of a programme use in turn. */
export class Scratch {
  readonly gram: Float64Array;
  readonly short: Float64Array;
  readonly long: Float64Array;

  constructor(width: number, count: number) {
    this.gram = vector(width * width);
    this.short = vector(width);
    this.long = vector(count);
  }
}

export class Block {
  readonly count: number;
  /** With as many equations as weights, the weights are known and have no slacks. */
  readonly isFixed: boolean;
  readonly lambda: Float64Array;
  /** The weight of each slot. It is λ itself unless λ weighs whole circuits. */
  usage: Float64Array;
  /** The logarithm of the term's size at the block's point, and that size over the common scale. */
  logMass = 0;
  mass = 0;
  /** λ · z, the block's part of the duality gap. */
  slack = 0;
  /** A light block matters little, and keeps this many times the usual distance from its walls. */
  leeway = 1;
  protected readonly z: Float64Array;
  protected readonly w: Float64Array;
  private readonly dLambda: Float64Array;
  private readonly dz: Float64Array;
  /** The change of z that would give each product λ z its aim if λ stood still. */
  private readonly pull: Float64Array;
  /** What the equations for λ still miss; after `eliminate`, in the coordinates of W. */
  private readonly missing: Float64Array;

  /**
   * `slots` are the rows' places in the shared vector s, rising. The first `free` of them belong
   * to positive terms; the origin and the limits follow, and their entries of s never move.
   */
  constructor(
    readonly logSize: number,
    readonly slots: readonly number[],
    readonly free: number,
    readonly frame: Frame,
    private readonly target: readonly number[],
    protected readonly scratch: Scratch,
  ) {
    const { width, matrix } = frame;
    const count = (this.count = matrix.length / width);
    this.isFixed = count === width;
    this.usage = this.lambda = vector(count);
    const none = this.lambda;
    this.z = this.isFixed ? none : vector(count);
    this.w = this.isFixed ? none : vector(count * width);
    this.dLambda = this.isFixed ? none : vector(count);
    this.dz = this.isFixed ? none : vector(count);
    this.pull = this.isFixed ? none : vector(count);
    this.missing = this.isFixed ? none : vector(width);
    for (let k = 0; k < count && this.isFixed; k++) {
      for (let p = 0; p < width; p++) this.lambda[k] += matrix[k * width + p] * target[p];
    }
  }

  /** The entry of a shared vector that each weight multiplies. */
  protected gather(shared: Float64Array, into: Float64Array): void {
    const { slots } = this;
    for (let k = 0; k < slots.length; k++) into[k] = shared[slots[k]];
  }

  /** Adds `scale` times a value for each weight to the shared vector. */
  protected scatter(values: Float64Array, scale: number, shared: Float64Array): void {
    const { slots } = this;
    for (let k = 0; k < slots.length; k++) shared[slots[k]] += scale * values[k];
  }

  /** Finds weights that solve the equations, near the central path at μ, while s stands still. */
  start(s: Float64Array, mu: number, terms: number): boolean {
    if (this.isFixed || this.centre(s, mu, terms, 25)) return true;
    // Where s bends sharply, the way to the path is easier further from the walls.
    let wide = 1 + this.slots.reduce((most, slot) => Math.max(most, Math.abs(s[slot])), 0);
    if (!this.centre(s, wide, terms, 80)) return false;
    const still = vector(this.count);
    for (let round = 0; wide > mu && round < 200; round++) {
      if (this.approach(s, wide, still) === 1) wide *= 0.5;
    }
    return true;
  }

  /** One Newton step towards the path at μ. Returns its length. */
  private approach(s: Float64Array, mu: number, shift: Float64Array): number {
    const { count, lambda, z, pull } = this;
    this.measure(s);
    this.factorise();
    for (let k = 0; k < count; k++) pull[k] = mu / lambda[k] - z[k];
    const length = this.project(shift);
    this.advance(length);
    return length;
  }

  private centre(s: Float64Array, mu: number, terms: number, rounds: number): boolean {
    const { count, lambda, z, frame, scratch } = this;
    const { width, matrix } = frame;
    const residual = vector(count);
    this.gather(s, residual);
    const fit = this.multipliers(residual, scratch.short);
    let lowest = 0;
    for (let k = 0; k < count; k++) {
      for (let p = 0; p < width; p++) residual[k] -= matrix[k * width + p] * fit[p];
      if (k < terms) lowest = Math.min(lowest, residual[k]);
    }
    // The terms' slacks can all be raised together. A limit's cannot, and starts out of step.
    for (let k = 0; k < count; k++) {
      z[k] = (k < terms ? residual[k] - lowest : Math.abs(residual[k])) + mu * terms;
      residual[k] = k < terms ? 0 : residual[k] - z[k];
      lambda[k] = mu / z[k];
    }
    for (let round = 0; round < rounds; round++) {
      const length = this.approach(s, mu, residual);
      if (length === 1) return true;
      for (let k = 0; k < count; k++) residual[k] *= 1 - length;
    }
    return false;
  }

  /** Bᵀ values. */
  private multipliers(values: Float64Array, into: Float64Array): Float64Array {
    const { width, matrix } = this.frame;
    for (let p = 0; p < width; p++) {
      let sum = 0;
      for (let k = 0; k < this.count; k++) sum += matrix[k * width + p] * values[k];
      into[p] = sum;
    }
    return into;
  }

  /** Brings `logMass` and `slack` up to date. */
  measure(s: Float64Array): void {
    const { count, lambda, z, target, missing } = this;
    const { width, matrix } = this.frame;
    const cost = this.scratch.long;
    this.gather(s, cost);
    let total = this.logSize;
    if (this.isFixed) for (let k = 0; k < count; k++) total += lambda[k] * cost[k];
    else {
      let slack = 0;
      for (let k = 0; k < count; k++) slack += lambda[k] * z[k];
      // Going through the multipliers keeps an error in λ's equations out of the mass.
      for (let p = 0; p < width; p++) {
        let multiplier = 0;
        let reached = 0;
        for (let k = 0; k < count; k++) {
          multiplier += matrix[k * width + p] * (cost[k] - z[k]);
          reached += matrix[k * width + p] * lambda[k];
        }
        total += multiplier * target[p];
        missing[p] = target[p] - reached;
      }
      total += this.slack = slack;
    }
    this.logMass = total;
  }

  /** The block's own point, in logarithms: the slope of the plane that lies below s. */
  point(s: Float64Array): number[] {
    const cost = this.scratch.long;
    this.gather(s, cost);
    if (!this.isFixed) for (let k = 0; k < this.count; k++) cost[k] -= this.z[k];
    return this.frame.restore(this.multipliers(cost, this.scratch.short)).slice(1);
  }

  private factorise(): void {
    const { count, lambda, z, w } = this;
    const { width, matrix } = this.frame;
    const { gram } = this.scratch;
    for (let k = 0; k < count; k++) {
      const ratio = lambda[k] / z[k];
      for (let at = k * width; at < (k + 1) * width; at++) w[at] = ratio * matrix[at];
    }
    const end = count * width;
    for (let p = 0; p < width; p++) {
      for (let q = 0; q <= p; q++) {
        let sum = 0;
        for (let at = 0; at < end; at += width) sum += w[at + p] * matrix[at + q];
        gram[p * width + q] = sum;
      }
    }
    factor(gram, width);
    for (let at = 0; at < end; at += width) forward(gram, width, w, at);
    forward(gram, width, this.missing);
  }

  /** Adds the block's part to the Schur complement, whose rows are `size` long. */
  eliminate(schur: Float64Array, size: number): void {
    const { slots, free, usage, mass } = this;
    for (let k = 0; k < free; k++) {
      const row = slots[k] * size;
      const flow = mass * usage[k];
      for (let l = 0; l <= k; l++) schur[row + slots[l]] -= flow * usage[l];
    }
    if (this.isFixed) return;
    this.factorise();
    this.addFreedom(schur, size);
  }

  /** The part that comes from λ's freedom to move: mass · (D − W Wᵀ). */
  protected addFreedom(schur: Float64Array, size: number): void {
    const { slots, free, lambda, z, w, mass } = this;
    const { width } = this.frame;
    for (let k = 0; k < free; k++) {
      const row = slots[k] * size;
      const own = k * width;
      for (let l = 0; l <= k; l++) {
        const other = l * width;
        let sum = 0;
        for (let p = 0; p < width; p++) sum += w[own + p] * w[other + p];
        schur[row + slots[l]] -= mass * sum;
      }
      schur[row + slots[k]] += (mass * lambda[k]) / z[k];
    }
  }

  /**
   * Aims every product λ z at `product`, less `correction` times the last step's own error, and
   * adds what that does to the terms' demand to `demand`.
   */
  aim(product: number, correction: number, demand: Float64Array): void {
    if (this.isFixed) return;
    const { count, lambda, z, dLambda, dz, pull } = this;
    const values = this.scratch.long;
    for (let k = 0; k < count; k++) {
      pull[k] = (product - correction * dz[k] * dLambda[k]) / lambda[k] - z[k];
      values[k] = 0;
    }
    this.project(values);
    let drift = 0;
    for (let k = 0; k < count; k++) drift += z[k] * dLambda[k];
    for (let k = 0; k < count; k++) values[k] = lambda[k] * drift + dLambda[k];
    this.scatter(values, this.mass, demand);
  }

  /** Works out the block's step for the shared step, and returns how much of it can be taken. */
  follow(ds: Float64Array): number {
    if (this.isFixed) return 1;
    this.gather(ds, this.scratch.long);
    return this.project(this.scratch.long);
  }

  private project(shift: Float64Array): number {
    const { count, lambda, z, w, dLambda, dz, pull, missing } = this;
    const { width } = this.frame;
    const along = this.scratch.short;
    for (let k = 0; k < count; k++) dz[k] = shift[k] - pull[k];
    for (let p = 0; p < width; p++) {
      let sum = missing[p];
      for (let k = 0; k < count; k++) sum += w[k * width + p] * dz[k];
      along[p] = sum;
    }
    let steepest = -DAMPING;
    for (let k = 0; k < count; k++) {
      let sum = 0;
      for (let p = 0; p < width; p++) sum += w[k * width + p] * along[p];
      const relative = sum / lambda[k];
      const inverse = 1 / z[k];
      const ofLambda = relative - dz[k] * inverse;
      dLambda[k] = ofLambda * lambda[k];
      dz[k] = shift[k] - relative * z[k];
      if (ofLambda < steepest) steepest = ofLambda;
      if (dz[k] * inverse < steepest) steepest = dz[k] * inverse;
    }
    return -DAMPING / steepest;
  }

  advance(length: number): void {
    if (this.isFixed) return;
    const { count, lambda, z, dLambda, dz } = this;
    for (let k = 0; k < count; k++) {
      lambda[k] += length * dLambda[k];
      z[k] += length * dz[k];
    }
  }
}
