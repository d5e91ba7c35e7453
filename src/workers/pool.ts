// A pool of workers for the browser and for Node, which differ only in how they start one.
import { proxy, type Remote } from 'comlink';
import type { Question } from '../api/run.ts';
import type { Case } from '../experiment/row.ts';
import type { Source } from '../experiment/source.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import type { SignCone } from '../polynomial/signs.ts';
import { errorResult, type Result } from '../search/result.ts';
import { DEFAULT_SETTINGS, type Settings } from '../search/settings.ts';
import type { JobPool } from '../search/jobs/worker-jobs.ts';
import { Client, type Spawn } from './client.ts';
import type { OnResults, PoolService } from './pool-service.ts';
import type { SharedQueue } from './shared-queue.ts';

export interface Pool extends JobPool {
  /**
   * Answers a whole question on one worker, as soon as one is free. It never rejects: a lost
   * worker is an `error` result. Aborting `signal` ends it with the best it has proved so far.
   */
  solve(question: Question, settings?: Partial<Settings>, signal?: AbortSignal): Promise<Result>;
  /** Has one worker take texts from the queue until none is left. It rejects if that one is lost. */
  solveQueue(
    queue: SharedQueue,
    settings: Partial<Settings>,
    onResults: OnResults,
    signal?: AbortSignal,
  ): Promise<void>;
  /** Draws or reads one polynomial of an experiment. */
  prepare(source: Source): Promise<Case>;
  minimalOrthants(polynomial: Polynomial): Promise<SignCone[]>;
  /** Stops every solve, as its signal would, and rejects the cone jobs that have not begun. */
  stop(): void;
  /** Ends the workers and fails their jobs. A later job starts new ones. */
  close(): void;
}

/** Beyond this, more workers cost more memory than they save time. */
export const MAX_DEFAULT_WORKERS = 16;

/** A worker that has not answered a stop after this long is stuck, and is replaced. */
const GRACE_MILLISECONDS = 10_000;

interface Job {
  begin(service: Remote<PoolService>): Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

interface Member {
  readonly client: Client<PoolService>;
  job: Job | null;
  deadline?: ReturnType<typeof setTimeout>;
}

class NotBegun extends Error {}

/** Workers start when the first jobs come, and one that dies costs only the job it had. */
export function createPool(spawn: Spawn, size: number): Pool {
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(`The number of workers must be a whole number from 1, not ${size}.`);
  }
  const members = new Set<Member>();
  const waiting = new Set<Job>();

  function hire(): Member {
    const client = new Client<PoolService>(spawn, () => members.delete(member));
    const member: Member = { client, job: null };
    members.add(member);
    return member;
  }

  function dismiss(member: Member, message: string): void {
    members.delete(member);
    member.client.close(message);
  }

  function assign(member: Member, job: Job): void {
    member.job = job;
    const release = (): void => {
      clearTimeout(member.deadline);
      member.deadline = undefined;
      member.job = null;
      dispatch();
    };
    member.client.call(job.begin).finally(release).then(job.resolve, job.reject);
  }

  function dispatch(): void {
    for (const job of waiting) {
      const idle = [...members].find((member) => !member.job);
      if (!idle && members.size >= size) return;
      waiting.delete(job);
      try {
        assign(idle ?? hire(), job);
      } catch (error) {
        job.reject(new Error(`No worker could be started: ${String(error)}`));
      }
    }
  }

  function halt(job: Job): void {
    if (waiting.delete(job)) return job.reject(new NotBegun('Stopped before it began.'));
    const member = [...members].find((candidate) => candidate.job === job);
    if (!member || member.deadline) return;
    // If the worker ends instead, its job tells.
    member.client.call((service) => service.stop()).catch(() => {});
    member.deadline = setTimeout(
      () => dismiss(member, 'The worker did not stop in time.'),
      GRACE_MILLISECONDS,
    );
  }

  async function submit<T>(
    begin: (service: Remote<PoolService>) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    const listening = new AbortController();
    try {
      return await new Promise<T>((resolve, reject) => {
        const job: Job = { begin, resolve, reject };
        waiting.add(job);
        if (signal?.aborted) return halt(job);
        signal?.addEventListener('abort', () => halt(job), { signal: listening.signal });
        dispatch();
      });
    } finally {
      if (signal) listening.abort();
    }
  }

  return {
    size,
    run: (job) => submit((service) => service.runCone(job)),
    prove: (job) => submit((service) => service.proveCell(job)),
    prepare: (source) => submit((service) => service.prepare(source)),
    minimalOrthants: (polynomial) => submit((service) => service.minimalOrthants(polynomial)),
    solveQueue: (queue, settings, onResults, signal) =>
      submit((service) => service.solveQueue(queue, settings, proxy(onResults)), signal),
    solve: (question, settings = {}, signal) =>
      submit((service) => service.solve(question, settings), signal).catch((error: Error) => {
        const failed = errorResult(error.message, settings.method ?? DEFAULT_SETTINGS.method);
        if (!(error instanceof NotBegun)) return failed;
        return { ...failed, status: 'stopped', stoppedBy: 'user' };
      }),
    stop() {
      for (const job of waiting) halt(job);
      for (const { job } of members) if (job) halt(job);
    },
    close() {
      for (const job of waiting) halt(job);
      for (const member of members) dismiss(member, 'The pool was closed.');
    },
  };
}
