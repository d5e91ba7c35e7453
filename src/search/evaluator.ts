// Gets cells solved: from memory, on the pool, or here. The pool only ever works ahead on jobs that
// are pure functions, so the search takes the same course with any number of workers.
import type { CellProof } from '../bounds/rounding/round.ts';
import { isDoubtful, type Estimate } from '../bounds/solver/estimate.ts';
import type { Work } from '../bounds/work.ts';
import type { Checker } from '../certificate/check.ts';
import { toNumber } from '../exact/float.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import {
  relaxationOf,
  workOnCone,
  type ConeJob,
  type ConeOutcome,
  type ConePool,
} from './cone-job.ts';
import type { Profile } from './result.ts';

/** A solved cell. Cones on which every term has the same sign share one. */
export interface Solved {
  readonly job: ConeJob;
  /** The estimate, lowered to what could be proved if the rounding fell short of it. */
  bound: number;
  /** Dropped once the cell is divided, to save memory; the job gives it again. */
  estimate: Estimate | null;
  rounded: ConeOutcome['rounded'];
  /** Where the descent from it ended. */
  readonly point: readonly number[] | null;
}

export interface Evaluation {
  readonly solved: Solved;
  /** Null where the cell was known already, or needs no search. */
  readonly point: readonly number[] | null;
}

/** A proved bound as an estimate, which stays finite however large it is. */
export const estimateOf = (proof?: CellProof | null): number =>
  proof ? Math.max(-Number.MAX_VALUE, toNumber(proof.bound)) : -Infinity;

/** Below this much work left, starting workers costs more than it saves. */
const WORTH_A_POOL_MILLISECONDS = 250;
/** A job must outweigh its journey to a worker and back. */
const WORTH_A_JOURNEY_MILLISECONDS = 1;

interface Errand {
  readonly best: number;
  readonly done: Promise<void>;
  outcome?: ConeOutcome | null;
}

export class Evaluator {
  private readonly memory = new Map<string, Solved>();
  private readonly errands = new Map<string, Errand>();
  private readonly names = new WeakMap<Polynomial, number>();
  private polynomials = 0;
  private isPoolBroken = false;
  private running = 0;

  constructor(
    private readonly checker: Checker,
    private readonly profile: Profile,
    private readonly pool?: ConePool,
  ) {}

  get millisecondsPerSolve(): number {
    return this.profile.solving / Math.max(1, this.profile.solves);
  }

  /** How many more jobs the pool should be given, with about `expected` still to come. */
  appetite(expected = 0, isCertain = false): number {
    const each = this.millisecondsPerSolve;
    const isWorthIt =
      each >= WORTH_A_JOURNEY_MILLISECONDS &&
      each * Math.max(expected, this.profile.solves) >= WORTH_A_POOL_MILLISECONDS;
    if (!this.pool || this.isPoolBroken || !isWorthIt) return 0;
    return (isCertain ? 4 : 2) * this.pool.size - this.running;
  }

  private keyOf(job: ConeJob): string {
    if (!this.names.has(job.polynomial)) this.names.set(job.polynomial, this.polynomials++);
    const signs = relaxationOf(job).isPositive.map(Number).join('');
    const limits = job.limits.map(({ exponents, threshold }) => [
      exponents,
      threshold.num,
      threshold.den,
    ]);
    return `${this.names.get(job.polynomial)} ${job.solver} ${signs} ${limits.join(' ')}`;
  }

  /** Starts a job on the pool that the search will probably ask for. */
  anticipate(job: ConeJob): void {
    const key = this.keyOf(job);
    const name = `${key} ${job.signs.join()}`;
    if (!this.pool || this.memory.has(key) || this.errands.get(name)?.best === job.best) return;
    this.running++;
    const settle = (outcome: ConeOutcome | null): void => {
      this.running--;
      errand.outcome = outcome;
    };
    const fail = (): void => {
      this.isPoolBroken = true;
      settle(null);
    };
    const errand: Errand = { best: job.best, done: this.pool.run(job).then(settle, fail) };
    this.errands.set(name, errand);
  }

  *evaluate(job: ConeJob): Work<Evaluation> {
    const key = this.keyOf(job);
    const known = this.memory.get(key);
    if (known) return { solved: known, point: null };
    const name = this.errands.size > 0 ? `${key} ${job.signs.join()}` : '';
    const errand = this.errands.get(name);
    this.errands.delete(name);
    const isUsable = errand?.best === job.best;
    while (isUsable && errand.outcome === undefined) yield errand.done;
    const outcome = (isUsable && errand.outcome) || (yield* workOnCone(job, this.checker));

    const { estimate, rounded, point, milliseconds } = outcome;
    this.profile.solves++;
    this.profile.solving += milliseconds.solving;
    this.profile.localSearch += milliseconds.localSearch;
    this.profile.proving += milliseconds.proving;
    const bound = isDoubtful(estimate) ? estimateOf(rounded?.proof) : estimate.bound;
    const solved: Solved = { job, bound, estimate, rounded, point };
    // A cell with limits never comes up twice.
    if (job.limits.length === 0) this.memory.set(key, solved);
    return { solved, point };
  }
}
