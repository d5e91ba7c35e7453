// Settings for V8's optimising compiler and its collector. They change how fast a batch runs, and never its results.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * A batch runs much code a little each, and the compiler falls seconds behind where it inlines as
 * usual. An inlined `map` also makes another kind of array, for which whatever reads it is compiled
 * again. With less, a short batch is a quarter faster and a long one no slower.
 */
const LESS_INLINING = [
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=120',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
].join(' ');

/** Call it before any code is hot: V8 aborts if these change while it is inlining on another thread. */
export const tuneForBatch = (): void => setFlagsFromString(LESS_INLINING);

/** Past this many solves on a thread, even code that runs once in each repays its compiling. */
const FEW_SOLVES = 1000;

/**
 * For where the threads leave no core to spare, and before they start. A collection then only waits
 * for its helpers. And compiling takes its time from solving, so only code that is six times as hot
 * as usual is worth it. Engines after Node 20 have a cheaper compiler for the rest, and are let be.
 */
export function tuneForThreads(threads: number, solves: number): void {
  if (threads < availableParallelism() || parseInt(process.versions.v8) > 11) return;
  setFlagsFromString('--no-parallel-scavenge');
  if (solves <= FEW_SOLVES * threads) setFlagsFromString('--interrupt-budget=400000');
}
