// One polynomial of an experiment, and what each method made of it.
import type { Result } from '../search/result.ts';
import type { Method } from '../search/settings.ts';

/** The methods that the paper's evaluation compares. */
export const PAPER_METHODS: readonly Method[] = ['sage', 'tree', 'sparse', 'fork'];

export type Outcome = Pick<
  Result,
  'status' | 'lowerBound' | 'value' | 'nodes' | 'milliseconds' | 'message'
>;

export interface Size {
  readonly variables: number;
  readonly terms: number;
  readonly degree: number;
}

export interface Case {
  readonly name: string;
  readonly text: string;
  /** Null where the text could not be read, and then `error` says why. */
  readonly size: Size | null;
  readonly error?: string;
}

export interface Row extends Case {
  readonly outcomes: Readonly<Partial<Record<Method, Outcome>>>;
}

export function outcomeOf(result: Result): Outcome {
  const { status, lowerBound, value, nodes, message } = result;
  const milliseconds = Math.round(1000 * result.milliseconds) / 1000;
  return { status, lowerBound, value, nodes, milliseconds, ...(message ? { message } : {}) };
}

export const isUnbounded = ({ outcomes }: Row): boolean =>
  Object.values(outcomes).some(({ status }) => status === 'unbounded');

/** Whether no method got anywhere, as for a text that cannot be read. */
export const hasFailed = ({ outcomes }: Row): boolean =>
  Object.values(outcomes).every(({ status }) => status === 'error');

/** The least value that any method found; Infinity if none did. */
export const bestValue = ({ outcomes }: Row): number =>
  Math.min(...Object.values(outcomes).map(({ value }) => value ?? Infinity));

/** The best bound among these methods; −Infinity if none has one. */
export const bestBound = ({ outcomes }: Row, methods: readonly Method[]): number =>
  Math.max(...methods.map((method) => outcomes[method]?.lowerBound ?? -Infinity));

/** Value less bound, relative to max(1, |value|); Infinity where either is missing. */
export function relativeGap(row: Row, methods: readonly Method[]): number {
  const value = bestValue(row);
  if (value === Infinity) return Infinity;
  return (value - bestBound(row, methods)) / Math.max(1, Math.abs(value));
}
