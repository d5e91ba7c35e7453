// From the solver's floating-point answer to circuits that the exact checker accepts. The usual
// rounding comes first, and the costlier ones only where it loses too much.
import type { Checker } from '../../../certificate/check.ts';
import { ACCURACY, type Sharing, type Stopping } from '../solver/estimate.ts';
import type { Flow, Signomial } from '../solver/programme.ts';
import type { Work } from '../../../numeric/work.ts';
import { bySketch, bySplitting, LEAST_LOSS_OF_SKETCH } from './choices.ts';
import { withCircuits, type Choice } from './circuit-list.ts';
import type { SharedCircuit } from './circuit.ts';
import { decimalShares } from './decimal-shares.ts';
import { exactShares } from './exact-shares.ts';
import { logOfSum, simpleFraction } from './numbers.ts';
import { Proposals, type CellProof } from './proposals.ts';
import { withoutTightFaces } from './tight-faces.ts';

export type { CellProof };

export interface Rounding {
  readonly checker: Checker;
  /** Solves a variant of the problem, such as what is left without its tight faces. */
  readonly solve: (signomial: Signomial, stopping?: Stopping) => Work<Sharing>;
  /** How much of the bound may be given up. With 0, an exact result is sought as well. */
  readonly spare: number;
}

/** One sharing on its way to a proof. */
interface Task extends Rounding {
  readonly signomial: Signomial;
  readonly sharing: Sharing;
  readonly proposals: Proposals;
  /** The logarithms of the loss to aim at, and of the negative terms' mass. */
  readonly logLoss: number;
  readonly logMass: number;
}

/** The exact rounding picks its next circuit by a scan of all, so it is kept to modest proofs. */
const MOST_EXACT_CIRCUITS = 400;
const VERY_MANY_CIRCUITS = 1000;
const FEWEST_DIGITS = 10;
const MOST_DIGITS = 15;

const accuracyOf = ({ support }: Signomial, { bound }: Sharing): number =>
  ACCURACY * Math.max(support.unit, Math.abs(bound));

/** The best proof that a few kinds of rounding find, or null. Each circuit has been checked. */
export function* roundSharing(
  signomial: Signomial,
  sharing: Sharing,
  rounding: Rounding,
): Work<CellProof | null> {
  if (sharing.bound === -Infinity) return null;
  const [constant] = signomial.support.coefficients;
  const { flows } = sharing;
  if (flows.length === 0) return { bound: constant, circuits: [] };
  const accuracy = accuracyOf(signomial, sharing);
  const seeksExact = rounding.spare === 0 && !signomial.isConstantKept;
  if (seeksExact && sharing.bound >= signomial.support.constant - 2 * accuracy) {
    const proof = yield* keepConstant(signomial, accuracy, rounding);
    if (proof?.bound === constant) return proof;
  }

  const loss = Math.max(accuracy, rounding.spare / 2);
  const logMass = flows.reduce((sum, flow) => logOfSum(sum, flow.logMass), -Infinity);
  const logLoss = sharing.bound === -Number.MAX_VALUE ? logMass - 25 : Math.log(loss);
  const { checker, solve, spare } = rounding;
  const proposals = new Proposals(constant, sharing, 2 * loss, checker);
  const task = { checker, solve, spare, signomial, sharing, proposals, logLoss, logMass };
  // A bound that leans this hard on the faces' relief cannot be had with the faces as they are.
  if (sharing.uncertainty < 1e-3 || !flows.some(isOnFace)) {
    if (isWorthASketch(task)) yield* roundSketch(task);
    if (!proposals.isGood) yield* roundToDecimals(task);
    if (!proposals.isGood || (seeksExact && looksSimple(sharing.bound, accuracy))) {
      yield* roundExactly(task);
    }
    if (!proposals.isGood) yield* roundFaithfully(task);
    if (!proposals.isGood) yield* roundWithMargin(task);
  }
  if (!proposals.isGood) yield* roundAroundTightFaces(task);
  return proposals.best;
}

const isOnFace = (flow: Flow): boolean => !flow.rows.includes(0);

/** Whether the bound is nearer to a short fraction than chance would explain. */
function looksSimple(bound: number, accuracy: number): boolean {
  const den = Number(simpleFraction(bound, 20 * accuracy)?.den ?? Infinity);
  return den === 1 ? accuracy < 1 : den <= 250 && den ** 2 * accuracy < 1e-3;
}

/** Where the bound is p(0) itself: circuits that leave the constant alone. */
function* keepConstant(
  signomial: Signomial,
  accuracy: number,
  rounding: Rounding,
): Work<CellProof | null> {
  const kept = { ...signomial, isConstantKept: true };
  const stopping = { enough: signomial.support.constant - accuracy, roughness: 0 };
  return yield* roundSharing(kept, yield* rounding.solve(kept, stopping), rounding);
}

/** With few circuits to choose from the usual rounding is as quick, and with limits sketches fail. */
function isWorthASketch({ signomial, sharing: { flows }, spare, logLoss, logMass }: Task): boolean {
  const simplex = signomial.support.points[0].length + 1;
  const circuits = flows.reduce((sum, { rows }) => sum + Math.max(0, rows.length - simplex), 0);
  // A sketch uses up the solver's accuracy too, which only a very large cell is worth.
  const logRoom = circuits > VERY_MANY_CIRCUITS ? logLoss : Math.log(spare / 2);
  return (
    signomial.limits.length === 0 &&
    circuits > 40 &&
    logRoom - Math.log(LEAST_LOSS_OF_SKETCH) > logMass
  );
}

/** Proposes the chosen circuits with decimal shares, and says whether they reached `lowest`. */
function* proposeDecimals(
  { signomial, proposals }: Task,
  flows: readonly Flow[],
  choice: Choice,
  digits: number,
  lowest = -Infinity,
): Work<boolean> {
  const circuits = yield* withCircuits(signomial, flows, choice, (list) =>
    decimalShares(list, digits, lowest),
  );
  yield* proposals.consider(circuits);
  return circuits !== null;
}

const sharedCircuits = (
  signomial: Signomial,
  flows: readonly Flow[],
  negligible: number,
): Work<SharedCircuit[] | null> =>
  withCircuits(
    signomial,
    flows,
    bySplitting(() => negligible),
    (list) => list.sharedCircuits(),
  );

/** Mostly one circuit for each flow will do. A sketch that does not is not worth checking. */
function* roundSketch(task: Task): Work<void> {
  const { sharing, proposals, logMass } = task;
  for (const extra of [0, 1, 3]) {
    const sketch = bySketch(logMass, extra);
    if (yield* proposeDecimals(task, sharing.flows, sketch, FEWEST_DIGITS, proposals.enough))
      return;
  }
}

function* roundToDecimals(task: Task): Work<void> {
  const { sharing, logLoss, logMass } = task;
  const { flows } = sharing;
  const affordable = (flow: Flow): number =>
    Math.max(1e-11, Math.min(1e-4, Math.exp(logLoss - flow.logMass) / Math.sqrt(flows.length)));
  const needed = Math.ceil((logMass - logLoss) / Math.LN10 + 3.5);
  const digits = Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, needed));
  yield* proposeDecimals(task, flows, bySplitting(affordable, logLoss), digits);
}

function* roundExactly({ signomial, sharing: { flows }, proposals }: Task): Work<void> {
  if (flows.length > MOST_EXACT_CIRCUITS) return;
  const circuits = yield* sharedCircuits(signomial, flows, 1e-3);
  for (const tolerance of [1e-3, 1e-6]) {
    const before = proposals.best;
    yield* proposals.consider(circuits && exactShares(signomial, circuits, tolerance), true);
    if (proposals.best !== before && proposals.isGood) return;
  }
}

/** Drops next to nothing, for where the terms' sizes lie far apart. */
function* roundFaithfully(task: Task): Work<void> {
  const choice = bySplitting(() => 1e-13, null);
  yield* proposeDecimals(task, task.sharing.flows, choice, MOST_DIGITS);
}

/** Where the circuits hardly reach the constant, only other weights can pay for the rounding. */
function* roundWithMargin(task: Task): Work<void> {
  const { signomial, solve, logLoss, logMass } = task;
  const margin = Math.max(1e-9, Math.min(1e-3, Math.exp(logLoss - logMass)));
  const { bound, flows } = yield* solve({ ...signomial, margin });
  if (bound === -Infinity) return;
  const choice = bySplitting(() => margin / 50);
  yield* proposeDecimals(task, flows, choice, MOST_DIGITS);
}

function* roundAroundTightFaces(task: Task): Work<void> {
  const { signomial, sharing, checker } = task;
  const circuits = yield* sharedCircuits(signomial, sharing.flows.filter(isOnFace), 1e-4);
  const rest = circuits && withoutTightFaces(signomial, circuits, checker);
  if (!rest) return;
  const proof = yield* roundSharing(rest.signomial, yield* task.solve(rest.signomial), task);
  yield* task.proposals.consider(proof && [...rest.circuits, ...proof.circuits], true);
}
