import type { Address } from '../address.ts';
import { padded, type Kernel } from '../kernel.ts';

/** Vectors of one length in the kernel's memory. */
export class Space {
  private readonly length: number;

  constructor(
    private readonly kernel: Kernel,
    length: number,
  ) {
    this.length = padded(length);
  }

  create(): Address {
    return this.kernel.run.allocate(8 * this.length);
  }

  /** Zeroes a vector, from entry `from` on. */
  clear(vector: Address, from = 0): void {
    this.kernel.heap.fill(0, vector / 8 + from, vector / 8 + this.length);
  }

  copy(into: Address, vector: Address): void {
    this.kernel.heap.copyWithin(into / 8, vector / 8, vector / 8 + this.length);
  }

  add(into: Address, scale: number, vector: Address): void {
    this.kernel.run.addMultiple(into, scale, vector, this.length);
  }

  dot(a: Address, b: Address): number {
    return this.kernel.run.dot(a, b, this.length);
  }

  norm(vector: Address): number {
    return Math.sqrt(this.dot(vector, vector));
  }
}
