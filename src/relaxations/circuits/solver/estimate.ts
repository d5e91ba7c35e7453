// Drives the interior-point method on one programme, and reports what it found.
import type { Work } from '../../../numeric/work.ts';
import { BEST_BOUND, type Aim, type Estimate } from '../../relaxation.ts';
import { InteriorPoint } from './interior-point.ts';
import { withKernel, type Kernel } from '../../../numeric/kernel.ts';
import type { Demand, Flow, Programme, Signomial } from './programme.ts';

/** A floating-point bound with what the rounding and the local search need. Nothing is proved. */
export interface Sharing {
  /** −Infinity where no bound was found. */
  readonly bound: number;
  /** How far the bound may be off, relatively, because large terms nearly cancel. */
  readonly uncertainty: number;
  readonly flows: readonly Flow[];
  /** For each term the logarithm of its monomial at the solution, or NaN where it plays no part. */
  readonly logValues: readonly number[];
  /** For each flow its own point in logarithms, where it has one. */
  readonly points: readonly (readonly number[])[];
  readonly uncoveredFace: readonly number[];
  readonly iterations: number;
}

/** When the solver may stop short of the best bound. */
export type Stopping = Pick<Aim, 'enough' | 'roughness'>;

/** The relative gap at which a programme counts as solved. */
export const ACCURACY = 1e-8;
const MOST_ITERATIONS = 300;
/** With so few terms, an iteration is over too soon to need a pause of its own. */
const FEW_TERMS = 60;

/** Only exact arithmetic can tell what such an estimate is worth. */
export const isUncertain = ({ uncertainty }: Sharing): boolean => uncertainty > 4 * ACCURACY;

const NO_SHARING: Sharing = {
  bound: -Infinity,
  uncertainty: 0,
  flows: [],
  logValues: [],
  points: [],
  uncoveredFace: [],
  iterations: 0,
};

export const sharingOf = (estimate: Estimate<Sharing>): Sharing =>
  ('answer' in estimate && estimate.answer) || NO_SHARING;

/** An iterate that has no finite bound, and no proof that there is none, is a failure. */
const estimateOf = (answer: Sharing): Estimate<Sharing> =>
  answer.bound > -Infinity
    ? { kind: 'bounded', bound: answer.bound, isUncertain: isUncertain(answer), answer }
    : { kind: 'failed', answer };

export function* estimate(
  signomial: Signomial,
  programme: Programme,
  stopping: Stopping = BEST_BOUND,
): Work<Estimate<Sharing>> {
  if ('tooLarge' in programme) return { kind: 'too-large', message: programme.tooLarge };
  if ('uncoveredFace' in programme)
    return { kind: 'no-bound', answer: { ...NO_SHARING, ...programme } };
  const { demands } = programme;
  if (demands.length === 0) return estimateOf({ ...NO_SHARING, bound: signomial.support.constant });
  return yield* withKernel((kernel) => iterate(kernel, signomial, demands, stopping));
}

function* iterate(
  kernel: Kernel,
  signomial: Signomial,
  demands: readonly Demand[],
  { enough, roughness }: Stopping,
): Work<Estimate<Sharing>> {
  const { support } = signomial;
  const method = new InteriorPoint(kernel, signomial, demands);
  if (!(yield* method.start())) return estimateOf(NO_SHARING);

  let kept: Sharing | null = null;
  let highest = -Infinity;
  let upper = Infinity;
  let length = 1;
  for (let iterations = 0, now = method.evaluate(); now; iterations++, now = method.evaluate()) {
    const { lower, mu, uncertainty, isPaidByConstant } = now;
    const report = (): Sharing => ({
      bound: lower,
      uncertainty: uncertainty / Math.max(support.unit, Math.abs(lower)),
      flows: method.flows(),
      logValues: method.logValues(),
      points: method.points(),
      uncoveredFace: [],
      iterations,
    });
    if (now.isOverdrawn) {
      return { kind: 'no-bound', answer: { ...report(), bound: -Infinity, uncertainty: 0 } };
    }
    upper = Math.min(upper, now.upper);
    const wanted = Math.max(
      ACCURACY * Math.max(support.unit, Math.abs(lower)),
      upper < enough && roughness > 0 ? roughness * (enough - upper) : 0,
    );
    const isBeyondRange = lower === -Number.MAX_VALUE && mu > 1e-10;
    if (lower >= enough && (isPaidByConstant || now.unpaidDeficit < mu))
      return estimateOf(report());
    if (isPaidByConstant) highest = Math.max(highest, lower);
    if (lower > -Infinity && upper - lower <= wanted && !isBeyondRange) return estimateOf(report());
    // A kept bound counted on the rounding to restore the balance, and may since have been refuted.
    if (kept && kept.bound > upper + wanted + uncertainty) kept = null;
    const isStuck = mu < 1e-15 || (mu < 1e-10 && length < 0.1) || iterations >= MOST_ITERATIONS;
    // Near the end rounding may spoil an iterate, so the best one is kept.
    const isLate = isStuck || mu < 1e-9;
    if (isLate && (!kept || lower > kept.bound)) kept = report();
    if (isStuck || (kept && upper - kept.bound <= now.noise && mu < 1e-12)) break;

    length = yield* method.step();
    if (support.points.length > FEW_TERMS || iterations % 8 === 7) yield;
  }
  // An early iterate may have been better than all the late ones. Going there again is rare enough.
  if (highest > (kept?.bound ?? -Infinity) + ACCURACY * Math.max(support.unit, Math.abs(highest))) {
    return yield* estimate(signomial, { demands }, { enough: highest, roughness: 0 });
  }
  if (!kept) return estimateOf(NO_SHARING);
  // Where the two bounds have not met, the rounding decides what the estimate is worth.
  const isUnsettled = upper - kept.bound > 100 * ACCURACY * Math.max(support.unit, Math.abs(upper));
  return estimateOf(
    isUnsettled ? { ...kept, uncertainty: Math.max(kept.uncertainty, 100 * ACCURACY) } : kept,
  );
}

/** The terms to blame where there is no bound: a vertex, or the face that drew the most mass. */
export function uncoveredTerms({ uncoveredFace, flows }: Sharing): readonly number[] {
  const onFaces = flows.filter(({ rows }) => !rows.includes(0));
  const most = Math.max(...onFaces.map(({ logMass }) => logMass));
  const heavy = onFaces.filter(({ logMass }) => logMass > most - 5);
  return [...new Set([...uncoveredFace, ...heavy.flatMap(({ inner, rows }) => [inner, ...rows])])];
}
