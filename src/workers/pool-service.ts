// What each worker of a pool offers. It has one job at a time.
import type { Case } from '../experiment/row.ts';
import { prepareCase, type Source } from '../experiment/source.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import type { SignCone } from '../polynomial/signs.ts';
import type { CheckedProof } from '../search/proof/checked-proof.ts';
import type { BoundJob, BoundOutcome } from '../search/jobs/bound-job.ts';
import { minimalOrthants } from '../search/paper/minimal-orthants.ts';
import type { ProofJob } from '../search/jobs/proof-job.ts';
import type { Result } from '../search/result.ts';
import { createRun, type Question, type Run } from '../api/run.ts';
import type { Settings } from '../search/settings.ts';
import { runBoundJob, runProofJob } from '../search/jobs/worker-jobs.ts';
import { Outbox } from './outbox.ts';
import { takeNext, textAt, type SharedQueue } from './shared-queue.ts';

export type OnResults = (bundle: readonly { place: number; result: Result }[]) => Promise<void>;

export interface PoolService {
  runCone(job: BoundJob): BoundOutcome;
  proveCell(job: ProofJob): CheckedProof | null;
  solve(question: Question, settings: Partial<Settings>): Promise<Result>;
  /** Takes texts until none is left. It ends once every result has been received. */
  solveQueue(queue: SharedQueue, settings: Partial<Settings>, onResults: OnResults): Promise<void>;
  prepare(source: Source): Case;
  minimalOrthants(polynomial: Polynomial): SignCone[];
  stop(): void;
}

export function createPoolService(): PoolService {
  let current: Run | null = null;
  let isStopped = false;

  async function solve(question: Question, settings: Partial<Settings>): Promise<Result> {
    const start = performance.now();
    current = createRun(question, settings);
    const { result } = await current.start();
    current = null;
    return { ...result, milliseconds: performance.now() - start };
  }

  return {
    runCone: runBoundJob,
    proveCell: runProofJob,
    solve,
    async solveQueue(queue, settings, onResults) {
      const outbox = new Outbox(onResults);
      isStopped = false;
      while (!isStopped) {
        const place = takeNext(queue);
        if (place === null) break;
        await outbox.put({ place, result: await solve(textAt(queue, place), settings) });
      }
      await outbox.close();
    },
    prepare: prepareCase,
    minimalOrthants,
    stop() {
      isStopped = true;
      current?.stop();
    },
  };
}
