import type { Address } from '../address.ts';
import type { Kernel } from '../kernel.ts';

/** Lengths from about 10⁻⁴ to 0.99, closer together towards both ends, and then some beyond 1. */
const LENGTHS = [
  ...Array.from({ length: 6 }, (_, k) => 2 ** (1.5 * k - 13)),
  ...Array.from({ length: 22 }, (_, k) => 1 / (1 + 2 ** (4 - k / 2))),
  1,
  1.03,
  1.12,
];

/**
 * Nearly the longest step that keeps a matrix positive definite, or 0. Five trials of Cholesky's
 * method cost less than the least eigenvalue would, and cannot err on the wrong side.
 */
export function longestStep({ run }: Kernel, point: Address, step: Address): number {
  let [inside, outside] = [-1, LENGTHS.length];
  while (outside - inside > 1) {
    const middle = (inside + outside) >> 1;
    if (run.isInterior(point, LENGTHS[middle], step)) inside = middle;
    else outside = middle;
  }
  return inside < 0 ? 0 : LENGTHS[inside];
}
