// From the solver's floating-point answer to circuits that the exact checker accepts.
import type { Circuit, Decomposition } from '../../certificate/certificate.ts';
import type { Checker } from '../../certificate/check.ts';
import { roundDecimal } from '../../exact/decimal.ts';
import { toNumber } from '../../exact/float.ts';
import { compare, subtract, type Rational } from '../../exact/rational.ts';
import { isOrigin } from '../../polynomial/polynomial.ts';
import { ACCURACY, isDoubtful, type Estimate, type Flow, type Goal } from '../solver/estimate.ts';
import type { Relaxation } from '../solver/programme.ts';
import type { Work } from '../work.ts';
import { decimalShares } from './decimal-shares.ts';
import { logOfSum, withExactWeights, type Draft, type ExactDraft } from './draft.ts';
import { exactShares } from './exact-shares.ts';
import { simpleFraction } from './numbers.ts';
import { splitFlow } from './split.ts';
import { thinOut } from './thin.ts';
import { withoutTightFaces } from './tight-faces.ts';

export interface CellProof {
  readonly bound: Rational;
  readonly circuits: Decomposition;
}

export interface Rounding {
  readonly checker: Checker;
  /** Solves a variant of the problem, such as what is left without its tight faces. */
  readonly solve: (relaxation: Relaxation, goal?: Goal) => Work<Estimate>;
  /** How much of the bound may be given up. With 0, an exact result is sought as well. */
  readonly spare: number;
}

/** The exact rounding picks its next circuit by a scan of all, so it is kept to modest proofs. */
const MOST_EXACT_CIRCUITS = 400;

/** The best proof that a few kinds of rounding find, or null. Each circuit has been checked. */
export function* roundEstimate(
  relaxation: Relaxation,
  estimate: Estimate,
  rounding: Rounding,
): Work<CellProof | null> {
  if (estimate.bound === -Infinity) return null;
  const { support } = relaxation;
  const { flows } = estimate;
  if (flows.length === 0) return { bound: support.coefficients[0], circuits: [] };
  const logMass = flows.reduce((sum, flow) => logOfSum(sum, flow.logMass), -Infinity);
  const accuracy = ACCURACY * Math.max(support.unit, Math.abs(estimate.bound));
  const isAtConstant = rounding.spare === 0 && estimate.bound >= support.constant - 2 * accuracy;
  if (isAtConstant && !relaxation.isConstantKept) {
    const kept = { ...relaxation, isConstantKept: true };
    const enough = support.constant - accuracy;
    const proof = yield* roundEstimate(
      kept,
      yield* rounding.solve(kept, { enough, roughness: 0 }),
      rounding,
    );
    if (proof?.bound === support.coefficients[0]) return proof;
  }
  const loss = Math.max(accuracy, rounding.spare / 2);
  const logLoss = estimate.bound === -Number.MAX_VALUE ? logMass - 25 : Math.log(loss);
  const digits = Math.max(10, Math.min(15, Math.ceil((logMass - logLoss) / Math.LN10) + 3));

  let best: CellProof | null = null;
  function* consider(circuits: Circuit[] | null, isExact = false): Work<void> {
    if (!circuits) return;
    const exact = boundOf(relaxation, circuits);
    const isKept = isExact && (isDoubtful(estimate) || exact.den < 1_000_000n);
    const bound = isKept ? exact : shortened(exact, support.coefficients[0]);
    if (best && compare(bound, best.bound) < 0) return;
    if (isExact && !isKept && isGood()) return;
    for (const [c, circuit] of circuits.entries()) {
      if (!rounding.checker.circuit(circuit).ok) return;
      if (c % 16 === 15) yield;
    }
    best = { bound, circuits };
  }
  const isGood = (): boolean =>
    best !== null &&
    (estimate.bound === -Number.MAX_VALUE || toNumber(best.bound) >= estimate.bound - 2 * loss);

  // A bound that leans this hard on the faces' relief cannot be had with the faces as they are.
  const onFaces = flows.filter((flow) => !flow.rows.includes(0));
  if (estimate.doubt < 1e-3 || onFaces.length === 0) {
    const affordable = (flow: Flow): number =>
      Math.max(1e-11, Math.min(1e-4, Math.exp(logLoss - flow.logMass) / Math.sqrt(flows.length)));
    const drafts = yield* draftCircuits(relaxation, flows, affordable, true);
    yield* consider(drafts && decimalShares(relaxation, drafts, digits));

    const simple = simpleFraction(estimate.bound, 20 * accuracy);
    const isSimple = simple !== null && simple.den <= 250n;
    const looksExact = rounding.spare === 0 && isSimple && !relaxation.isConstantKept;
    if ((looksExact || !isGood()) && flows.length <= MOST_EXACT_CIRCUITS) {
      const coarse = yield* draftCircuits(relaxation, flows, () => 1e-3, true);
      for (const tolerance of [1e-3, 1e-6]) {
        const before: CellProof | null = best;
        yield* consider(coarse && exactShares(relaxation, coarse, tolerance), true);
        if (best !== before && isGood()) break;
      }
    }
    if (isGood()) return best;
    const margin = Math.max(1e-9, Math.min(1e-3, Math.exp(logLoss - logMass)));
    const roomy = yield* rounding.solve({ ...relaxation, margin });
    if (roomy.bound > -Infinity) {
      const drafts = yield* draftCircuits(relaxation, roomy.flows, () => margin / 50, true);
      yield* consider(drafts && decimalShares(relaxation, drafts, 15));
      if (isGood()) return best;
    }
    const faithful = yield* draftCircuits(relaxation, flows, () => 1e-13, false);
    yield* consider(faithful && decimalShares(relaxation, faithful, 15));
    if (isGood()) return best;
  }
  const faceDrafts = yield* draftCircuits(relaxation, onFaces, () => 1e-4, true);
  const rest = faceDrafts && withoutTightFaces(relaxation, faceDrafts, rounding.checker);
  if (rest) {
    const restEstimate = yield* rounding.solve(rest.relaxation);
    const proof = yield* roundEstimate(rest.relaxation, restEstimate, rounding);
    yield* consider(proof && [...rest.circuits, ...proof.circuits], true);
  }
  return best;
}

/** Null where some negative term is left without a circuit. */
function* draftCircuits(
  relaxation: Relaxation,
  flows: readonly Flow[],
  negligible: (flow: Flow) => number,
  isThinned: boolean,
): Work<ExactDraft[] | null> {
  const totals = new Map<number, number>();
  for (const { inner, logMass } of flows) {
    totals.set(inner, logOfSum(totals.get(inner) ?? -Infinity, logMass));
  }
  let drafts: Draft[] = [];
  for (const flow of flows) {
    const part = Math.exp(flow.logMass - (totals.get(flow.inner) ?? 0));
    const threshold = negligible(flow) / part;
    if (threshold < 1) drafts.push(...splitFlow(relaxation, flow, threshold));
    yield;
  }
  if (isThinned && drafts.length > totals.size + 1) drafts = yield* thinOut(relaxation, drafts);
  const exact: ExactDraft[] = [];
  for (const draft of drafts) {
    const { exactWeights } = draft;
    const done = exactWeights ? { ...draft, exactWeights } : withExactWeights(relaxation, draft);
    if (done) exact.push(done);
    if (!exactWeights) yield;
  }
  return new Set(exact.map((draft) => draft.inner)).size === totals.size ? exact : null;
}

/** The constant, less what the circuits take of it. */
function boundOf({ support }: Relaxation, circuits: Decomposition): Rational {
  let bound = support.coefficients[0];
  for (const { outer } of circuits) {
    for (const { exponents, share } of outer)
      if (isOrigin(exponents)) bound = subtract(bound, share);
  }
  return bound;
}

/** Digits past the solver's accuracy only make the bound hard to read. */
const shortened = (bound: Rational, constant: Rational): Rational =>
  bound === constant ? bound : roundDecimal(bound, 12, 'down');
