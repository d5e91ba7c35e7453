// Drives a search in slices of time, so that it can be watched, stopped and resumed.
import type { Work } from '../numeric/work.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import { minimumOf, type Problem } from '../polynomial/problem.ts';
import { parseProblem } from '../reading/read.ts';
import type { SearchEvent } from '../search/events.ts';
import type { JobPool } from '../search/jobs/worker-jobs.ts';
import { runMethod } from '../search/methods.ts';
import type { Solution } from '../search/result.ts';
import { Search, type Ending } from '../search/search.ts';
import { settingsFor, type Settings } from '../search/settings.ts';
import { Deadline } from './deadline.ts';
import { failedSolution, solutionOf } from './solution.ts';

/** A polynomial stands for its minimum over ℝⁿ. */
export type Question = string | Polynomial | Problem;

export interface Hooks {
  /** The search's events, in order, a batch at a time. */
  onEvents?(events: readonly SearchEvent[]): void;
  /**
   * A proved result on the way: the paper's before the search goes on, and a quick one at a stop.
   * The full proof at a stop waits for a promise that is returned for the quick one.
   */
  onResult?(interim: Solution): unknown;
  /** Workers for cells that are costly enough. The result does not depend on them. */
  readonly pool?: JobPool;
}

export interface Run {
  /** Never rejects: a failure is a result with the status `error`. */
  start(): Promise<Solution>;
  /** Goes on from a stop or a time limit for that many more seconds. */
  resume(seconds: number): Promise<Solution>;
  /** Ends the run soon, with the best bound that can be proved from it. */
  stop(): void;
  /** Ends the run at once and proves nothing more. */
  cancel(): void;
}

const SLICE_MILLISECONDS = 8;
/** The proof at a stop may take this long before a weaker one is made ahead of it. */
const QUICK_PROOF_MILLISECONDS = 10;

function problemOf(question: Question): Problem {
  const read = typeof question === 'string' ? parseProblem(question) : question;
  return 'sense' in read ? read : minimumOf(read);
}

/** Lets waiting messages in. A timer would do, but browsers hold those back by milliseconds. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

class Driver implements Run {
  private search: Search | null = null;
  private course: Work<Ending> | null = null;
  private request: 'stop' | 'cancel' | null = null;
  private pending: Promise<Solution> | null = null;
  private ended: Solution | null = null;
  private wake: () => void = () => {};
  /** The time of earlier legs, less the clock's reading when this one began. */
  private offset = 0;

  constructor(
    private readonly question: Question,
    private readonly settings: Partial<Settings>,
    private readonly hooks: Hooks,
  ) {}

  start(): Promise<Solution> {
    return this.go(this.settings.timeLimit ?? null);
  }

  resume(seconds: number): Promise<Solution> {
    return this.go(seconds);
  }

  private go(seconds: number | null): Promise<Solution> {
    if (this.ended) return Promise.resolve(this.ended);
    return (this.pending ??= this.leg(seconds)
      .catch((error: unknown) => {
        const milliseconds = this.offset + performance.now();
        return (this.ended = failedSolution(error, this.settings, this.search, milliseconds));
      })
      .finally(() => (this.pending = null)));
  }

  stop(): void {
    this.request ??= 'stop';
    this.wake();
  }

  cancel(): void {
    this.request = 'cancel';
    this.wake();
  }

  private async leg(seconds: number | null): Promise<Solution> {
    const started = performance.now();
    this.request = null;
    this.offset -= started;
    const search = (this.search ??= this.begin());
    this.course ??= runMethod(search);
    const deadline = new Deadline(search, seconds, started);
    const outcome = await this.drive(
      this.course,
      (now) => this.request !== null || deadline.hasCome(now),
    );
    if (outcome) return (this.ended = this.solution(search, outcome.value));

    const ending = this.request ? 'user' : 'time-limit';
    const { prover, target } = search;
    const { aim, cutOff } = deadline.proof;
    const isOver = (now: number): boolean => this.request === 'cancel' || now >= cutOff;
    // The weaker proof is there to be shown, or to stand if the full one is cut off.
    const isWanted = this.request ? this.hooks.onResult : !prover.proof && cutOff < Infinity;
    if (isWanted && prover.millisecondsOwed > QUICK_PROOF_MILLISECONDS) {
      await this.drive(
        prover.prove(Math.min(target, prover.affordable(QUICK_PROOF_MILLISECONDS))),
        isOver,
      );
      if (this.request === 'stop') await this.hooks.onResult?.(this.solution(search, ending));
    }
    await this.drive(prover.prove(target, aim), isOver);
    const solution = this.solution(search, ending);
    this.offset += performance.now();
    return solution;
  }

  private begin(): Search {
    const problem = problemOf(this.question);
    return new Search(problem, settingsFor(problem, this.settings), this.hooks.pool, (search) =>
      this.hooks.onResult?.(this.solution(search, undefined)),
    );
  }

  /** Runs the work to its end, or returns null where it was interrupted. */
  private async drive<Value>(
    work: Work<Value>,
    isInterrupted: (now: number) => boolean,
  ): Promise<{ value: Value } | null> {
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    while (this.request !== 'cancel') {
      const step = work.next();
      if (step.done) return step;
      const now = performance.now();
      const awaited = typeof step.value === 'object' && step.value;
      if (awaited || now >= sliceEnd) {
        this.flush();
        const woken = new Promise<void>((resolve) => (this.wake = resolve));
        await (awaited ? Promise.race([awaited, woken]) : breathe());
        sliceEnd = performance.now() + SLICE_MILLISECONDS;
      }
      if (isInterrupted(now)) break;
    }
    return null;
  }

  private flush(): void {
    const tree = this.search?.tree;
    if (!tree || tree.events.length === 0) return;
    const { events } = tree;
    tree.events = [];
    if (this.request !== 'cancel') this.hooks.onEvents?.(events);
  }

  private solution(search: Search, ending: Ending): Solution {
    this.flush();
    return solutionOf(search, ending, this.offset + performance.now());
  }
}

export function createRun(
  question: Question,
  settings: Partial<Settings> = {},
  hooks: Hooks = {},
): Run {
  const driver = new Driver(question, settings, hooks);
  return {
    start: () => driver.start(),
    resume: (seconds) => driver.resume(seconds),
    stop: () => driver.stop(),
    cancel: () => driver.cancel(),
  };
}
