// The figures of the paper's evaluation, from an experiment's rows.
import { OPTIMAL_GAP } from '../search/result.ts';
import type { Method } from '../search/settings.ts';
import { bestBound, hasFailed, isUnbounded, relativeGap, type Outcome, type Row } from './row.ts';

/** The paper takes the best bound of these three. */
export const SEARCHES: readonly Method[] = ['tree', 'sparse', 'fork'];

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(mean(values.map(Math.log)));

/** Counts for (−∞, e₀], (e₀, e₁], … and one more for what lies above the last edge. */
export function histogram(values: readonly number[], edges: readonly number[]): number[] {
  const counts = Array<number>(edges.length + 1).fill(0);
  for (const value of values) counts[edges.filter((edge) => value > edge).length]++;
  return counts;
}

/** The rows that have a gap to speak of: those neither unbounded nor failed. */
export const comparable = (rows: readonly Row[]): Row[] =>
  rows.filter((row) => !hasFailed(row) && !isUnbounded(row));

/** As in the paper, every method's bound is measured against the best value of them all. */
export const gaps = (rows: readonly Row[], methods: readonly Method[]): number[] =>
  comparable(rows)
    .filter(({ outcomes }) => methods.some((method) => outcomes[method]))
    .map((row) => relativeGap(row, methods));

/** How many gaps are closed, of how many. */
export function closedShare(rows: readonly Row[], methods: readonly Method[]): [number, number] {
  const all = gaps(rows, methods);
  return [all.filter((gap) => gap <= OPTIMAL_GAP).length, all.length];
}

/** A refusal or a time limit says nothing of a method's own bound or time. */
const isComplete = (outcome: Outcome | undefined): outcome is Outcome =>
  outcome !== undefined && outcome.status !== 'error' && outcome.status !== 'stopped';

/** Traverse's bound less Fork's, relative to max(1, |bound|); ±Infinity where one has none. */
export function traverseLessFork(rows: readonly Row[]): number[] {
  return comparable(rows).flatMap(({ outcomes: { tree, fork } }) => {
    if (!isComplete(tree) || !isComplete(fork)) return [];
    if (tree.lowerBound === fork.lowerBound) return [0];
    const difference = (tree.lowerBound ?? -Infinity) - (fork.lowerBound ?? -Infinity);
    return [difference / Math.max(1, Math.abs(tree.lowerBound ?? 0))];
  });
}

/** The rows on which Fork has no bound although a traverse has. */
export const forkFailures = (rows: readonly Row[]): number =>
  comparable(rows).filter(
    (row) =>
      row.outcomes.fork?.lowerBound === null && bestBound(row, ['tree', 'sparse']) > -Infinity,
  ).length;

/** Standard traverse's time over sparse traverse's. */
export function sparseSpeedUps(rows: readonly Row[]): number[] {
  // A browser's clock is coarse, and may give a quick solve no time at all.
  const time = ({ milliseconds }: Outcome): number => Math.max(milliseconds, 0.05);
  return comparable(rows).flatMap(({ outcomes: { tree, sparse } }) =>
    isComplete(tree) && isComplete(sparse) ? [time(tree) / time(sparse)] : [],
  );
}

export interface MeanTime {
  readonly variables: number;
  readonly terms: number;
  readonly cases: number;
  readonly milliseconds: number;
}

/** Sorted by variables, then terms. A run that met its time limit counts with the time it had. */
export function meanTimes(rows: readonly Row[], method: Method): MeanTime[] {
  const groups = new Map<string, { variables: number; terms: number; times: number[] }>();
  for (const { size, outcomes } of rows) {
    const outcome = outcomes[method];
    if (!size || !outcome || outcome.status === 'error') continue;
    const key = `${size.variables} ${size.terms}`;
    const group = groups.get(key) ?? { variables: size.variables, terms: size.terms, times: [] };
    group.times.push(outcome.milliseconds);
    groups.set(key, group);
  }
  return [...groups.values()]
    .map(({ times, ...size }) => ({ ...size, cases: times.length, milliseconds: mean(times) }))
    .sort((a, b) => a.variables - b.variables || a.terms - b.terms);
}
