// The interior-point method of kernel/circuits/ on one programme. Each demand is a block there.
import { padded, type Kernel } from '../../../numeric/kernel.ts';
import type { Work } from '../../../numeric/work.ts';
import { setSignomial, type Demand, type Flow, type Signomial } from './programme.ts';

export interface Iterate {
  /** The bound that it certifies, and a value that the best bound does not exceed. */
  readonly lower: number;
  readonly upper: number;
  readonly mu: number;
  /** How far rounding errors and the faces' relief may have moved the bounds. */
  readonly uncertainty: number;
  /** The part of it that no further step can remove. */
  readonly noise: number;
  /**
   * The largest deficit that a block's own share of the constant is too small to pay. One that does
   * not shrink with μ is a sign of a deeper well elsewhere, however light the block is for now.
   */
  readonly unpaidDeficit: number;
  /** `lower` holds as it stands, and does not count on the rounding to restore the balance. */
  readonly isPaidByConstant: boolean;
  /** The faces without the origin ask for more than they have, so no bound exists. */
  readonly isOverdrawn: boolean;
}

/** The work on the blocks pauses after about this many weights. */
const WEIGHTS_AT_ONCE = 5000;

export class InteriorPoint {
  private readonly blocksAtOnce: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly signomial: Signomial,
    private readonly demands: readonly Demand[],
  ) {
    const { support, margin = 0 } = signomial;
    setSignomial(kernel, signomial);
    const written = demands.map(({ inner, rows, circuits }) =>
      kernel.run.createDemand(
        inner,
        kernel.writeIndices(rows),
        rows.length,
        circuits ? kernel.writeRows(circuits, padded(rows.length)) : 0,
        circuits?.length ?? 0,
      ),
    );
    kernel.run.beginIterates(kernel.writeList(written), support.constant, support.unit, margin);
    const longest = demands.reduce((most, { rows }) => Math.max(most, rows.length), 0);
    this.blocksAtOnce = Math.ceil(WEIGHTS_AT_ONCE / longest);
  }

  /** False where a block finds no weights. */
  *start(): Work<boolean> {
    const { kernel, demands, blocksAtOnce } = this;
    for (let j = 0; j < demands.length; j += blocksAtOnce) {
      if (j > 0) yield;
      if (!kernel.run.startBlocks(j, Math.min(j + blocksAtOnce, demands.length))) return false;
    }
    return true;
  }

  /** Null where rounding has ruined the iterate. */
  evaluate(): Iterate | null {
    const at = this.kernel.run.evaluate() >> 3;
    if (at === 0) return null;
    const { heap } = this.kernel;
    return {
      lower: heap[at],
      upper: heap[at + 1],
      mu: heap[at + 2],
      uncertainty: heap[at + 3],
      noise: heap[at + 4],
      unpaidDeficit: heap[at + 5],
      isPaidByConstant: heap[at + 6] === 1,
      isOverdrawn: heap[at + 7] === 1,
    };
  }

  /** Returns the length of the step taken. */
  *step(): Work<number> {
    const { kernel, demands, blocksAtOnce } = this;
    for (let j = 0; j < demands.length; j += blocksAtOnce) {
      if (j > 0) yield;
      kernel.run.eliminateBlocks(j, Math.min(j + blocksAtOnce, demands.length));
    }
    return kernel.run.step();
  }

  flows(): Flow[] {
    const { kernel } = this;
    const flows: Flow[] = [];
    this.demands.forEach(({ inner, rows, circuits }, j) => {
      const logMass = kernel.run.logMassOf(j);
      const logBoost = kernel.run.logBoostOf(j);
      const lambda = kernel.read(kernel.run.weightsOf(j), (circuits ?? rows).length);
      if (!circuits) flows.push({ inner, logMass, rows, weights: lambda, logBoost });
      circuits?.forEach((weights, k) => {
        flows.push({ inner, logMass: logMass + Math.log(lambda[k]), rows, weights, logBoost });
      });
    });
    return flows;
  }

  /** In the flows' order. A flow that is one of a cover's circuits has none. */
  points(): number[][] {
    const { kernel } = this;
    const variables = this.signomial.support.points[0].length;
    const points: number[][] = [];
    let flow = 0;
    this.demands.forEach(({ circuits }, j) => {
      if (!circuits) points[flow] = kernel.read(kernel.run.pointOf(j), variables);
      flow += circuits?.length ?? 1;
    });
    return points;
  }

  logValues(): number[] {
    return this.kernel.read(this.kernel.run.logValues(), this.signomial.support.points.length);
  }
}
