// What is assumed at a node of a proof: a cell, and a list of hypotheses that no point is to meet.
// All of it is plain data that never changes. effects.ts says what each step adds.
import { UNMETERED, type Meter } from '../exact/meter.ts';
import { negate, ONE, ZERO, type Rational } from '../exact/rational.ts';
import { onlyVariable, substituteForm } from '../polynomial/affine.ts';
import { constant, minus, negated, raised, times } from '../polynomial/arithmetic.ts';
import { constantOf, totalDegree, type Polynomial } from '../polynomial/polynomial.ts';
import type { Claim, Optimisation, Problem } from '../polynomial/problem.ts';
import type { AffineForm, Substitution } from '../polynomial/region.ts';
import type { Sign } from '../polynomial/signs.ts';
import { standardForm, type Fraction, type StandardForm } from '../polynomial/standard-form.ts';
import { substitute } from '../polynomial/substitute.ts';
import { hasInside, wholeCell, withFact, type Cell } from './cell.ts';
import { problemOf, type TreeCertificate } from './certificate.ts';
import { LIMITS, reject } from './limits.ts';
import type { Hypothesis, Lemma } from './steps.ts';

/** A hypothesis as it was added. `hypothesisAt` gives it as it reads now. */
export interface Entry extends Fraction {
  readonly sign: Hypothesis['sign'];
  /** How many substitutions came before it. */
  readonly stage: number;
  /** It is a side of the root's box, or the fact of a `sign` or `split` step. */
  readonly isCellFact: boolean;
}

export interface Hypotheses {
  /** Its polynomial is the objective's numerator. */
  readonly cell: Cell;
  readonly entries: readonly Entry[];
  /** The goal's position, right after the constraints. Its entry holds the objective. */
  readonly goal: number;
  /** The goal says that the objective lies below this: the bound, negated for a maximum. */
  readonly level: Rational;
  /** In the root's variables. Each is `!= 0`, at the positions after the goal. */
  readonly denominators: readonly Polynomial[];
  /** The sign of each denominator that a step has cleared, and 0 for the others. */
  readonly cleared: readonly Sign[];
  readonly substitutions: readonly Substitution[];
  /** No step has divided or rewritten the cell. */
  readonly isRoot: boolean;
}

export const variablesOf = ({ cell }: Hypotheses): readonly string[] => cell.polynomial.variables;

/** Each node on a path has a list of its own, so long ones would fill the memory. */
const withinLimit = <T>(list: T[]): T[] =>
  list.length > LIMITS.hypotheses
    ? reject(`there are more than ${LIMITS.hypotheses} hypotheses`)
    : list;

/** The polynomial as an affine form, if it is linear in a single variable. */
function asSide(polynomial: Polynomial): AffineForm | null {
  if (totalDegree(polynomial) !== 1) return null;
  const coefficients = polynomial.variables.map(() => ZERO);
  for (const { coefficient, exponents } of polynomial.terms) {
    if (exponents.includes(1)) coefficients[exponents.indexOf(1)] = coefficient;
  }
  const form = { constant: constantOf(polynomial), coefficients };
  return onlyVariable(form) < 0 ? null : form;
}

type Signed = Fraction & Pick<Hypothesis, 'sign'>;
type Question = Pick<StandardForm, 'objective' | 'denominators'> & {
  readonly constraints: readonly Signed[];
};

function start(question: Question, level: Rational, sign: '>' | '>=', meter: Meter): Hypotheses {
  const { objective, constraints, denominators } = question;
  const sides = constraints.map(({ numerator, powers, sign }) =>
    sign.startsWith('>') && powers.every((power) => power % 2 === 0) ? asSide(numerator) : null,
  );
  const boxOf = (forms: readonly (AffineForm | null)[]): Cell =>
    forms.reduce(
      (cell, form) => (form ? withFact(cell, form, meter) : cell),
      wholeCell(objective.numerator),
    );
  // A flat cell proves anything, so a variable whose interval has no inside gets no sides.
  const { intervals } = boxOf(sides);
  const facts = sides.map((form) =>
    form && hasInside(intervals[onlyVariable(form)]) ? form : null,
  );
  const nonzero = denominators.map((numerator): Signed => ({ numerator, powers: [], sign: '!=' }));
  const goal: Signed = { numerator: objective.numerator, powers: objective.powers, sign };
  return {
    cell: boxOf(facts),
    entries: withinLimit([...constraints, goal, ...nonzero]).map((entry, i) => ({
      numerator: entry.numerator,
      powers: entry.powers,
      sign: entry.sign,
      stage: 0,
      isCellFact: Boolean(facts[i]),
    })),
    goal: constraints.length,
    level,
    denominators,
    cleared: denominators.map(() => 0),
    substitutions: [],
    isRoot: true,
  };
}

/** For a bound in the sense that was asked: an upper one for a maximum. */
export const boundHypotheses = (
  problem: Optimisation,
  bound: Rational,
  meter: Meter = UNMETERED,
): Hypotheses =>
  start(
    standardForm(problem, meter),
    problem.sense === 'maximize' ? negate(bound) : bound,
    '>',
    meter,
  );

export const claimHypotheses = (problem: Claim, meter: Meter = UNMETERED): Hypotheses =>
  start(standardForm(problem, meter), ZERO, problem.claim.sign.endsWith('=') ? '>' : '>=', meter);

/** The goal is 1 > 0, so all positions are the same as for a bound or a claim. */
export function infeasibleHypotheses(problem: Problem, meter: Meter = UNMETERED): Hypotheses {
  const objective = { numerator: constant(problem.variables, ZERO), powers: [] };
  return start({ ...standardForm(problem, meter), objective }, ONE, '>', meter);
}

export function lemmaHypotheses(
  { conditions, claim }: Pick<Lemma, 'conditions' | 'claim'>,
  meter: Meter = UNMETERED,
): Hypotheses {
  const signed = ({ polynomial, sign }: Hypothesis): Signed => ({
    numerator: polynomial,
    powers: [],
    sign,
  });
  const question = {
    objective: signed(claim),
    constraints: conditions.map(signed),
    denominators: [],
  };
  return start(question, ZERO, claim.sign === '>' ? '>=' : '>', meter);
}

/** What the root of the certificate's tree assumes. */
export function firstHypotheses(
  certificate: TreeCertificate,
  meter: Meter = UNMETERED,
): Hypotheses {
  const problem = problemOf(certificate);
  if (certificate.kind === 'infeasible') return infeasibleHypotheses(problem, meter);
  if (problem.sense === 'claim' && certificate.kind === 'proved') {
    return claimHypotheses(problem, meter);
  }
  if (problem.sense !== 'claim' && certificate.kind !== 'proved') {
    return boundHypotheses(problem, certificate.bound, meter);
  }
  return reject('its kind does not answer its question');
}

/** The same node in the proof of another bound, which is negated for a maximum. */
export const withLevel = (hypotheses: Hypotheses, level: Rational): Hypotheses => ({
  ...hypotheses,
  level,
});

/** The list with one more hypothesis, in the cell's variables, at its end. */
export function assuming(
  hypotheses: Hypotheses,
  { polynomial, sign }: Hypothesis,
  isCellFact = false,
): Hypotheses {
  const stage = hypotheses.substitutions.length;
  const entry = { numerator: polynomial, powers: [], sign, stage, isCellFact };
  return { ...hypotheses, entries: withinLimit([...hypotheses.entries, entry]) };
}

/** A polynomial from after so many substitutions, in the cell's variables. */
export function rewritten(
  hypotheses: Hypotheses,
  polynomial: Polynomial,
  stage = 0,
  meter: Meter = UNMETERED,
): Polynomial {
  const since = hypotheses.substitutions.slice(stage);
  if (since.length === 0) return polynomial;
  const all = since.reduce((outer, inner) => outer.map((f) => substituteForm(f, inner, meter)));
  return substitute(polynomial, all, variablesOf(hypotheses), meter);
}

/** It is multiplied out and rewritten only now, because most leaves use few hypotheses. */
export function hypothesisAt(
  hypotheses: Hypotheses,
  position: number,
  meter: Meter = UNMETERED,
): Hypothesis {
  const { entries, goal, level, denominators, cleared } = hypotheses;
  const { numerator, powers, sign, stage } =
    entries[position] ?? reject(`there is no hypothesis ${position}`);
  meter(4 + powers.length + numerator.terms.length, 0);
  let polynomial = numerator;
  if (position === goal) {
    const scaledLevel = powers.reduce(
      (p, power, i) => (level.num ? times(p, raised(denominators[i], power, meter), meter) : p),
      constant(numerator.variables, level),
    );
    polynomial = minus(scaledLevel, numerator, meter);
  }
  const odd = sign === '=' ? [] : powers.flatMap((power, i) => (power % 2 === 1 ? [i] : []));
  for (const i of odd) if (cleared[i] === 0) polynomial = times(polynomial, denominators[i], meter);
  if (odd.filter((i) => cleared[i] < 0).length % 2 === 1) polynomial = negated(polynomial);
  return { polynomial: rewritten(hypotheses, polynomial, stage, meter), sign };
}

/** All of them, in order. */
export const listOf = (hypotheses: Hypotheses): Hypothesis[] =>
  hypotheses.entries.map((_, position) => hypothesisAt(hypotheses, position));
