// The ways of choosing circuits from the solver's flows.
import type { Work } from '../../../numeric/work.ts';
import { isTimeToPause, type Flow } from '../solver/programme.ts';
import type { Choice, CircuitList } from './circuit-list.ts';
import { logOfSum } from './numbers.ts';

const ABSORBED_AT_ONCE = 128;

/**
 * All circuits of each flow, but for the part of it that is `negligible`. They are then thinned out
 * at a cost of at most e^logLoss, or with null they all stay.
 */
export function bySplitting(
  negligible: (flow: Flow) => number,
  logLoss: number | null = -Infinity,
): Choice {
  return (list) => splitAll(list, negligible, logLoss);
}

function* splitAll(
  list: CircuitList,
  negligible: (flow: Flow) => number,
  logLoss: number | null,
): Work<void> {
  const totals = new Map<number, number>();
  for (const { inner, logMass } of list.flows) {
    totals.set(inner, logOfSum(totals.get(inner) ?? -Infinity, logMass));
  }
  let count = 0;
  for (let j = 0; j < list.flows.length; j++) {
    const flow = list.flows[j];
    const part = Math.exp(flow.logMass - (totals.get(flow.inner) ?? 0));
    const threshold = negligible(flow) / part;
    if (threshold < 1) count += split(list, flow, threshold);
    if (isTimeToPause(list.signomial.support, j)) yield;
  }
  if (logLoss !== null && count > totals.size + 1) yield* thinOut(list, logLoss);
}

/** Returns the number of circuits. */
function split(list: CircuitList, flow: Flow, negligible: number): number {
  const { run } = list.kernel;
  const whole = list.write(flow);
  const kept = run.trim(whole, negligible);
  const simplex = list.signomial.support.points[0].length + 1;
  if (run.lengthOf(kept) > simplex || !list.solve(kept)) {
    return run.peel(kept, negligible, Infinity) || run.peel(whole, negligible, Infinity);
  }
  run.keep(kept);
  return 1;
}

function* thinOut({ kernel: { run } }: CircuitList, logLoss: number): Work<void> {
  const count = run.beginThinning(logLoss);
  for (let c = 0; c < count; c += ABSORBED_AT_ONCE) {
    if (c > 0) yield;
    run.absorbCircuits(c, Math.min(c + ABSORBED_AT_ONCE, count));
  }
  run.endThinning();
}

/** With luck a sketch loses only this part of the flows' total mass, and it is cheap to try. */
export const LEAST_LOSS_OF_SKETCH = 1.5e-6;

/**
 * For flows without limits, whose total mass is e^logTotal. Each flow gets one circuit, and the
 * heavy ones share `extra` more for each term of p.
 */
export function bySketch(logTotal: number, extra: number): Choice {
  return (list) => sketchAll(list, logTotal, extra);
}

function* sketchAll(list: CircuitList, logTotal: number, extra: number): Work<void> {
  // The heavy flows come last and get more circuits, so they can settle what the light ones leave.
  const flows = list.flows.toSorted((a, b) => a.logMass - b.logMass);
  for (let j = 0; j < flows.length; j++) {
    list.kernel.run.sketch(list.write(flows[j]), logTotal, extra);
    if (isTimeToPause(list.signomial.support, j)) yield;
  }
}
