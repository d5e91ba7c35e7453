// Circuits on their way from floating point to exact numbers. They stay in the kernel's memory,
// where kernel/rounding/ works on them, and only weights too long for it are solved for here.
import { toNumber } from '../../../exact/float.ts';
import { isZero, type Rational } from '../../../exact/rational.ts';
import type { Address } from '../../../numeric/address.ts';
import { withKernel, type Kernel } from '../../../numeric/kernel.ts';
import type { Work } from '../../../numeric/work.ts';
import { isTimeToPause, setSignomial, type Flow, type Signomial } from '../solver/programme.ts';
import { solveWeights, type ExactCircuit, type SharedCircuit } from './circuit.ts';

/** Puts circuits of the list's flows into it. */
export type Choice = (list: CircuitList) => Work<void>;

export class CircuitList {
  private readonly longWeights = new Map<Address, readonly Rational[]>();
  /** Those whose weights hold exactly, in the kernel's order. */
  private readonly solved: Address[] = [];

  constructor(
    readonly kernel: Kernel,
    readonly signomial: Signomial,
    readonly flows: readonly Flow[],
  ) {
    setSignomial(kernel, signomial);
    kernel.run.beginRounding(
      flows.reduce((sum, { rows }) => sum + rows.length, 0),
      flows.reduce((most, { rows }) => Math.max(most, rows.length), 0),
    );
  }

  write({ inner, rows, weights, logMass, logBoost }: Flow): Address {
    const { kernel } = this;
    const [rowsAt, weightsAt] = [kernel.writeIndices(rows), kernel.write(weights)];
    return kernel.run.createFlow(inner, rowsAt, weightsAt, rows.length, logMass, logBoost);
  }

  /** Makes the circuit's weights exact. False where floating point misled, and it is no circuit. */
  solve(circuit: Address): boolean {
    const { kernel, signomial, longWeights } = this;
    if (longWeights.has(circuit) || kernel.run.confirmWeights(circuit) !== 0) return true;
    const weights = solveWeights(signomial, kernel.run.innerOf(circuit), this.rowsOf(circuit));
    if (!weights) return false;
    kernel.run.setWeights(circuit, kernel.write(weights.map(toNumber)));
    longWeights.set(
      circuit,
      weights.filter((weight) => !isZero(weight)),
    );
    return true;
  }

  /** Keeps the circuits whose weights hold exactly, and says whether each flow's term has one. */
  *solveAll(): Work<boolean> {
    const { kernel } = this;
    const covered = new Set<number>();
    for (const circuit of kernel.readList(kernel.run.takeCircuits())) {
      if (!this.solve(circuit)) continue;
      kernel.run.keep(circuit);
      this.solved.push(circuit);
      covered.add(kernel.run.innerOf(circuit));
      if (isTimeToPause(this.signomial.support, this.solved.length - 1)) yield;
    }
    return this.flows.every((flow) => covered.has(flow.inner));
  }

  exactCircuits(): ExactCircuit[] {
    return this.solved.map((circuit) => ({
      inner: this.kernel.run.innerOf(circuit),
      rows: this.rowsOf(circuit),
      exactWeights: this.longWeights.get(circuit) ?? this.shortWeightsOf(circuit),
    }));
  }

  sharedCircuits(): SharedCircuit[] {
    const { kernel } = this;
    kernel.run.beginSharing();
    return this.exactCircuits().map(({ inner, rows, exactWeights }, c) => {
      const numbers = kernel.read(kernel.run.describe(this.solved[c]), 3 + 2 * rows.length);
      const [logMass, logBoost] = numbers;
      const [weights, parts] = [numbers.slice(2, 2 + rows.length), numbers.slice(2 + rows.length)];
      return { inner, rows, exactWeights, logMass, logBoost, weights, parts };
    });
  }

  private rowsOf(circuit: Address): number[] {
    const { kernel } = this;
    return kernel.readIndices(kernel.run.rowsOf(circuit), kernel.run.lengthOf(circuit));
  }

  private shortWeightsOf(circuit: Address): Rational[] {
    const { run, longs } = this.kernel;
    const weights: Rational[] = [];
    const first = run.confirmWeights(circuit) >> 3;
    for (let at = first, end = first + 2 * run.lengthOf(circuit); at < end; at += 2) {
      weights.push({ num: longs[at], den: longs[at + 1] });
    }
    return weights;
  }
}

/** What `use` makes of the chosen circuits, or null where a negative term is left without one. */
export function withCircuits<Value>(
  signomial: Signomial,
  flows: readonly Flow[],
  choose: Choice,
  use: (list: CircuitList) => Value,
): Work<Value | null> {
  return withKernel((kernel) =>
    chooseAndUse(new CircuitList(kernel, signomial, flows), choose, use),
  );
}

function* chooseAndUse<Value>(
  list: CircuitList,
  choose: Choice,
  use: (list: CircuitList) => Value,
): Work<Value | null> {
  yield* choose(list);
  return (yield* list.solveAll()) ? use(list) : null;
}
