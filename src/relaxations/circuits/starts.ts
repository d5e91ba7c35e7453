// Where descents begin. At high degree p is flat around zero and random starts miss its minimum,
// but the solver has already worked out how large each monomial wants to be.
import type { Address } from '../../numeric/address.ts';
import { inKernel, type Kernel } from '../../numeric/kernel.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import type { Sharing } from './solver/estimate.ts';
import { setSignomial } from './solver/programme.ts';
import type { Support } from './support.ts';

const FURTHER_PAIRS = 8;

/** `logPoint` leaves a point log|x| in the kernel, and kernel/descent/starts.ts gives it signs. */
function withSigns(
  support: Support,
  signs: SignCone,
  logPoint: (kernel: Kernel) => Address,
): number[] {
  return inKernel((kernel) => {
    setSignomial(kernel, { support, limits: [] });
    const point = logPoint(kernel);
    kernel.run.chooseSigns(point, kernel.writeIndices(signs), kernel.writeIndices(support.signs));
    return kernel.read(point, signs.length);
  });
}

/** From sizes to the point of the cone whose open signs make the largest terms negative. */
export const signedPoint = (
  support: Support,
  signs: SignCone,
  logPoint: readonly number[],
): number[] => withSigns(support, signs, (kernel) => kernel.write(logPoint));

/** The heaviest circuits' points, in turn with a few near the centre. */
function furtherPoints(
  centre: readonly number[],
  { flows, points }: Sharing,
): (readonly number[])[] {
  const heaviest = [...flows.keys()]
    .filter((j) => points[j])
    .sort((i, j) => flows[j].logMass - flows[i].logMass);
  const further: (readonly number[])[] = [];
  for (let m = 0; m < FURTHER_PAIRS; m++) {
    if (m < heaviest.length) further.push(points[heaviest[m]]);
    // Multiples of irrational numbers spread evenly, and the same way on every run.
    const turn = (k: number): number => ((m + 1) * Math.sqrt(k + 2.5)) % 1;
    further.push(centre.map((entry, k) => entry + 0.3 * (m + 1) * (turn(k) - 0.6)));
  }
  return further;
}

/** The point that fits the solver's values, and then others for a cell whose gap stays open. */
export function* startsOf(
  support: Support,
  signs: SignCone,
  sharing: Sharing,
): Generator<number[]> {
  let centre: number[] = [];
  yield withSigns(support, signs, (kernel) => {
    const fitted = kernel.run.fitPoint(kernel.write(sharing.logValues), sharing.logValues.length);
    centre = kernel.read(fitted, signs.length);
    return fitted;
  });
  for (const point of furtherPoints(centre, sharing)) yield signedPoint(support, signs, point);
}
