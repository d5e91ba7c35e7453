// The part of ℝⁿ that a node stands for. It is tracked with the checker's own bookkeeping, so the
// search never leans on a sign, a limit or a hypothesis that the checker will not know.
import { limitsOf, signsOf, type Cell, type Division } from '../../certificate/cell.ts';
import { afterDenominator, afterDivision, afterSubstitution } from '../../certificate/effects.ts';
import {
  boundHypotheses,
  claimHypotheses,
  hypothesisAt,
  withLevel,
  type Hypotheses,
} from '../../certificate/hypotheses.ts';
import { Rejection } from '../../certificate/limits.ts';
import type { Hypothesis } from '../../certificate/steps.ts';
import { TooMuchWork } from '../../exact/meter.ts';
import { compare, equals, isZero, negate, ZERO } from '../../exact/rational.ts';
import { compose, variableForm } from '../../polynomial/affine.ts';
import { negated } from '../../polynomial/arithmetic.ts';
import { keyOf } from '../../polynomial/polynomial.ts';
import type { Problem } from '../../polynomial/problem.ts';
import type { Limit, Substitution } from '../../polynomial/region.ts';
import { boxEndOf } from '../../relaxations/measures.ts';
import type { Subproblem } from '../../relaxations/relaxation.ts';
import type { Branch } from '../events.ts';

export interface Region {
  /** What a relaxation is asked here. */
  readonly cell: Subproblem;
  readonly assumed: Hypotheses;
  /** The problem's variables in terms of the region's, or null where they are the same. */
  readonly substitution: Substitution | null;
}

function tightestLimits(cell: Cell): Limit[] {
  const tightest = new Map<string, Limit>();
  for (const limit of limitsOf(cell)) {
    const other = tightest.get(keyOf(limit.exponents));
    if (other && compare(other.threshold, limit.threshold) <= 0) continue;
    tightest.set(keyOf(limit.exponents), limit);
  }
  return [...tightest.values()];
}

function usefulHypotheses(assumed: Hypotheses): (Hypothesis | null)[] {
  const { entries, goal, cell, denominators } = assumed;
  // Without constraints only circuits go below the root, and they read the cell itself.
  if (goal === 0 && denominators.length === 0) return [null];
  return entries.map(({ isCellFact }, position) => {
    const hypothesis = position === goal ? null : hypothesisAt(assumed, position);
    const side = hypothesis && isCellFact ? boxEndOf(hypothesis.polynomial) : null;
    return side && !equals(side.at, cell.intervals[side.variable][side.end] ?? side.at)
      ? null
      : hypothesis;
  });
}

function regionOf(
  assumed: Hypotheses,
  divisors: readonly number[],
  substitution: Substitution | null,
): Region {
  const { cell, goal } = assumed;
  const polynomial =
    divisors.length > 0
      ? negated(hypothesisAt(withLevel(assumed, ZERO), goal).polynomial)
      : cell.polynomial;
  return {
    cell: {
      polynomial,
      divisors,
      hypotheses: usefulHypotheses(assumed),
      goal,
      intervals: cell.intervals,
      signs: signsOf(cell),
      limits: cell.flat ? [] : tightestLimits(cell),
    },
    assumed,
    substitution,
  };
}

/** While a denominator's sign is open, an odd power of it is widened to the next even one. */
export function rootRegion(problem: Problem): Region {
  const assumed =
    problem.sense === 'claim' ? claimHypotheses(problem) : boundHypotheses(problem, ZERO);
  const { entries, goal } = assumed;
  const squares = entries[goal].powers.flatMap((power, i) =>
    new Array<number>(Math.ceil(power / 2)).fill(goal + 1 + i),
  );
  const region = regionOf(assumed, squares, null);
  if (problem.sense === 'claim' || assumed.denominators.length > 0) return region;
  const { sense, objective: operand } = problem;
  const expression = sense === 'minimize' ? operand : ({ kind: 'negation', operand } as const);
  return { ...region, cell: { expression, ...region.cell } };
}

/** The step of a certificate that parts two sibling branches. */
export function divisionOf(
  branch: Extract<Branch, { kind: 'cut' | 'split' | 'box' }>,
  count: number,
): Division {
  if (branch.kind === 'cut') return { step: 'cut', limit: branch.limit };
  if (branch.kind === 'split') return { step: 'split', form: branch.form };
  const { variable, at } = branch;
  if (isZero(at)) return { step: 'sign', variable };
  return {
    step: 'split',
    form: { ...variableForm(count, variable), constant: negate(at) },
  };
}

/** Names that cannot be mistaken for p's own: u1, u2, … unless p has those. */
function freshNames(variables: readonly string[]): string[] {
  const letter = [...'uvw'].find((stem) => !variables.some((name) => name[0] === stem)) ?? 'u_u';
  return variables.map((_, k) => `${letter}${k + 1}`);
}

export function enter(region: Region, branch: Branch): Region {
  const { signs, polynomial, goal } = region.cell;
  let { assumed, substitution } = region;
  let { divisors } = region.cell;
  const half = 'side' in branch && branch.side === 'above' ? 1 : 0;
  if (branch.kind === 'signs') {
    branch.signs.forEach((sign, variable) => {
      if (sign === signs[variable]) return;
      assumed = afterDivision(assumed, { step: 'sign', variable })[sign < 0 ? 0 : 1];
    });
  } else if (branch.kind === 'denominator') {
    const { denominator } = branch;
    if (assumed.entries[goal].powers[denominator] % 2 === 1) {
      divisors = divisors.with(divisors.indexOf(goal + 1 + denominator), assumed.entries.length);
    }
    assumed = afterDenominator(assumed, denominator)[half];
  } else if ('side' in branch) {
    assumed = afterDivision(assumed, divisionOf(branch, signs.length))[half];
  }
  if ('substitution' in branch) {
    const { cell, ...rest } = afterSubstitution(assumed, branch.substitution);
    const variables = substitution ? polynomial.variables : freshNames(polynomial.variables);
    assumed = {
      ...rest,
      cell: { ...cell, polynomial: { variables, terms: cell.polynomial.terms } },
    };
    substitution = substitution ? compose(substitution, branch.substitution) : branch.substitution;
  }
  return regionOf(assumed, divisors, substitution);
}

/** Null where a change of variables is past the checker's limits. */
export function tryToEnter(region: Region, branch: Branch): Region | null {
  try {
    return enter(region, branch);
  } catch (error) {
    if (error instanceof TooMuchWork || error instanceof Rejection) return null;
    throw error;
  }
}
