import type { Polynomial } from '../polynomial/polynomial.ts';
import type { Problem } from '../polynomial/problem.ts';
import type { SignCone } from '../polynomial/signs.ts';
import { barePolynomial } from '../polynomial/standard-form.ts';

export const METHODS = ['sonc', 'sage', 'tree', 'sparse', 'fork', 'cuts', 'sos', 'auto'] as const;
export const ORDERS = ['worst-first', 'depth-first'] as const;
export const RELAXATIONS = ['sage', 'sonc', 'sonc-then-sage'] as const;
export const COVERS = ['simple', 'extended', 'alternative'] as const;
export const BRANCHINGS = ['impact', 'index'] as const;
export const STARTS = ['all', 'sonc-min'] as const;

/**
 * `tree` is the paper's Traverse, `sparse` its sparse form, and `cuts` goes on past orthants. These
 * use circuits only. `sos` is squares alone at the root, and `auto` uses every means.
 */
export type Method = (typeof METHODS)[number];
export type Cover = (typeof COVERS)[number];

/** A branch chosen by hand: divide the node with these signs on this variable. */
export interface Move {
  readonly signs: SignCone;
  readonly variable: number;
}

export interface Settings {
  readonly method: Method;
  /** Which open node comes next, in `tree` and `sparse`. */
  readonly order: (typeof ORDERS)[number];
  /** What bounds a node in `tree`, `sparse` and `fork`. */
  readonly relaxation: (typeof RELAXATIONS)[number];
  /** The cover, wherever SONC is used. */
  readonly cover: Cover;
  /** Which variable to branch on: the one whose odd terms weigh most, or the first. */
  readonly branching: (typeof BRANCHINGS)[number];
  /** Where descents start: at the solver's own points, or only where SONC-Min as printed does. */
  readonly starts: (typeof STARTS)[number];
  /** Seconds. Null means the method's default, which docs/library.md gives. */
  readonly timeLimit: number | null;
  /** The most nodes a search may make, which bounds its memory. See `mostNodes`. */
  readonly nodeLimit: number;
  /** Takes `nodeLimit` as it stands even where it equals the default. */
  readonly isNodeLimitStated?: boolean;
  /** Branches that `tree` and `cuts` make first, in this order. */
  readonly moves: readonly Move[];
  /** Make only `moves` and leave the other nodes open. */
  readonly byHand: boolean;
  /**
   * What solves a bare polynomial where `method` is left out, if not `cuts`. With `cuts-then-auto`,
   * squares begin only once `cuts` has had its time.
   */
  readonly unnamedMethod?: 'auto' | 'cuts-then-auto';
}

/** What `cuts` spends by default on signs once the root is bounded, and then past orthants. */
export const DEFAULT_SIGNS_SECONDS = 10;
export const DEFAULT_CUTS_SECONDS = 3;
/** The default for `auto` and `sos`, and for any method on a problem that is no bare polynomial. */
export const DEFAULT_SECONDS = 10;

export const DEFAULT_SETTINGS: Settings = {
  method: 'cuts',
  order: 'worst-first',
  relaxation: 'sage',
  cover: 'simple',
  branching: 'impact',
  starts: 'all',
  timeLimit: null,
  nodeLimit: 50_000,
  moves: [],
  byHand: false,
};

/** The numbers that the default node limit allows for: a little over a gigabyte. */
const MOST_NUMBERS = 4e6;

/** A node of a large polynomial holds many numbers, so the default limit allows fewer of them. */
export function mostNodes(
  { terms }: Polynomial,
  { nodeLimit, isNodeLimitStated }: Settings,
): number {
  if (isNodeLimitStated || nodeLimit !== DEFAULT_SETTINGS.nodeLimit) return nodeLimit;
  let numbers = terms.length * (1 + terms.length / 32);
  for (const { exponents } of terms)
    for (const exponent of exponents) numbers += Math.sign(exponent);
  return Math.min(nodeLimit, MOST_NUMBERS / numbers);
}

const CHOICES = new Map<keyof Settings, readonly unknown[]>([
  ['method', METHODS],
  ['order', ORDERS],
  ['relaxation', RELAXATIONS],
  ['cover', COVERS],
  ['branching', BRANCHINGS],
  ['starts', STARTS],
]);

/** Fills in the defaults. Throws a RangeError that names a setting that is not allowed. */
export function completeSettings(given: Partial<Settings>): Settings {
  const settings = { ...DEFAULT_SETTINGS };
  for (const name of Object.keys(given) as (keyof Settings)[]) {
    const value = given[name];
    if (value === undefined) continue;
    const allowed = CHOICES.get(name);
    if (allowed && !allowed.includes(value)) {
      throw new RangeError(`The ${name} must be one of ${allowed.join(', ')}, not ${value}.`);
    }
    (settings as Record<keyof Settings, unknown>)[name] = value;
  }
  const { timeLimit, nodeLimit } = settings;
  if (timeLimit !== null && !(timeLimit >= 0)) {
    throw new RangeError(`The time limit must be a number of seconds from 0, not ${timeLimit}.`);
  }
  if (!(nodeLimit >= 1))
    throw new RangeError(`The node limit must be at least 1, not ${nodeLimit}.`);
  return settings;
}

/** The same with the method that this problem gets. `unnamedMethod` stays only where it chose that. */
export function settingsFor(
  problem: Problem,
  { unnamedMethod, ...given }: Partial<Settings>,
): Settings {
  const settings = completeSettings(given);
  if (!barePolynomial(problem)) return { ...settings, method: given.method ?? 'auto' };
  const isByHand = settings.byHand || settings.moves.length > 0;
  if (isByHand) return settings.method === 'auto' ? { ...settings, method: 'cuts' } : settings;
  return unnamedMethod && !given.method ? { ...settings, method: 'auto', unnamedMethod } : settings;
}
