// A negative term whose coefficient is split among given circuits, as the extended cover asks.
import { vector } from '../dense.ts';
import { Block, type Scratch } from './block.ts';
import { Frame } from './frame.ts';

export class CoverBlock extends Block {
  /** `circuits` holds each circuit's weight for every slot. Here λ weighs the circuits. */
  constructor(
    logSize: number,
    slots: readonly number[],
    free: number,
    readonly circuits: readonly (readonly number[])[],
    scratch: Scratch,
  ) {
    const frame = new Frame(circuits.map(() => [1]));
    super(logSize, slots, free, frame, frame.express([1]), scratch);
    this.usage = vector(slots.length);
  }

  protected override gather(shared: Float64Array, into: Float64Array): void {
    this.circuits.forEach((weights, k) => {
      into[k] = weights.reduce((sum, weight, r) => sum + weight * shared[this.slots[r]], 0);
    });
  }

  protected override scatter(values: Float64Array, scale: number, shared: Float64Array): void {
    this.slots.forEach((slot, r) => (shared[slot] += scale * this.mix(values, r)));
  }

  private mix(values: Float64Array, r: number): number {
    return this.circuits.reduce((sum, weights, k) => sum + values[k] * weights[r], 0);
  }

  override measure(s: Float64Array): void {
    super.measure(s);
    this.slots.forEach((_, r) => (this.usage[r] = this.mix(this.lambda, r)));
  }

  override point(): number[] {
    return [];
  }

  protected override addFreedom(schur: Float64Array, size: number): void {
    const { slots, free, circuits, lambda, z, mass } = this;
    const mixed = slots.map((_, r) => this.mix(this.w, r));
    for (let r = 0; r < free; r++) {
      for (let l = 0; l <= r; l++) {
        let sum = -mixed[r] * mixed[l];
        circuits.forEach((weights, k) => (sum += (lambda[k] / z[k]) * weights[r] * weights[l]));
        schur[slots[r] * size + slots[l]] += mass * sum;
      }
    }
  }
}
