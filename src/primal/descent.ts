// Local descent without constraints, which kernel/descent/ does.
import { inKernel, padded } from '../numeric/kernel.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import { landscapeOf } from './landscape.ts';

const MOST_STEPS = 80;

/** A point near a local minimum, in floating point. Evaluate it exactly before believing it. */
export function descend(
  polynomial: Polynomial,
  start: readonly number[],
  onStep?: (point: readonly number[]) => void,
): number[] {
  const { coefficients, starts, factors, variables, exponents } = landscapeOf(polynomial);
  const size = start.length;
  return inKernel((kernel) => {
    const { run } = kernel;
    run.setPowers(
      kernel.writeIndices(variables),
      kernel.writeIndices(exponents),
      variables.length,
      size,
    );
    run.setTerms(
      kernel.write(coefficients),
      kernel.writeIndices(starts),
      kernel.writeIndices(factors),
      coefficients.length,
    );
    const bytes = 8 * padded(size);
    const path = run.allocate((1 + MOST_STEPS) * bytes);
    kernel.heap.set(start, path >> 3);
    const steps = run.descend(path, MOST_STEPS);
    for (let k = 1; onStep && k <= steps; k++) onStep(kernel.read(path + k * bytes, size));
    return kernel.read(path + steps * bytes, size);
  });
}
