import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  BRANCHINGS,
  COVERS,
  DEFAULT_CUTS_SECONDS,
  DEFAULT_SIGNS_SECONDS,
  DEFAULT_SETTINGS,
  METHODS,
  ORDERS,
  RELAXATIONS,
  STARTS,
  type Settings,
} from '../search/settings.ts';

export type SearchOptions = Omit<Settings, 'moves' | 'byHand' | 'timeLimit'> & {
  readonly timeLimit?: number;
  readonly workers?: number;
};

const MOST_WORKERS = 64;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  const value = /^[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number of seconds above 0, such as 0.5.');
}

const CHOICES = [
  ['method', METHODS, 'how to bound: cuts is the strongest'],
  ['order', ORDERS, 'which open node comes next'],
  ['relaxation', RELAXATIONS, 'what bounds a node of tree, sparse and fork'],
  ['cover', COVERS, 'the cover, wherever SONC is used'],
  ['branching', BRANCHINGS, 'which variable to branch on'],
  ['starts', STARTS, 'where the searches for a low point start'],
] as const;

/** The options that `solve` and `batch` share. */
export function addSearchOptions(command: Command): Command {
  for (const [name, choices, description] of CHOICES) {
    command.addOption(
      new Option(`--${name} <name>`, description).choices(choices).default(DEFAULT_SETTINGS[name]),
    );
  }
  return command
    .option(
      '--time-limit <seconds>',
      `for each polynomial (default: for cuts ${DEFAULT_SIGNS_SECONDS} on signs and ${DEFAULT_CUTS_SECONDS} past them, else none)`,
      seconds,
    )
    .option(
      '--node-limit <count>',
      'the most nodes of a search',
      wholeNumber(1, 10_000_000),
      DEFAULT_SETTINGS.nodeLimit,
    )
    .option(
      '--workers <count>',
      'threads, started only for long work (default: one for each core)',
      wholeNumber(1, MOST_WORKERS),
    );
}

export function settingsOf(options: SearchOptions): Settings {
  const {
    method,
    order,
    relaxation,
    cover,
    branching,
    starts,
    nodeLimit,
    timeLimit = null,
  } = options;
  return {
    ...DEFAULT_SETTINGS,
    method,
    order,
    relaxation,
    cover,
    branching,
    starts,
    nodeLimit,
    timeLimit,
  };
}
