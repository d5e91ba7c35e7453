// A problem in floating point, for the local search. Nothing computed from it is reported as is.
import { memoised } from '../../exact/memo.ts';
import { vector } from '../../numeric/dense.ts';
import { totalDegree } from '../../polynomial/polynomial.ts';
import { partsOf, type Expression, type Problem, type Relation } from '../../polynomial/problem.ts';
import { standardForm, type Condition, type Fraction } from '../../polynomial/standard-form.ts';
import { formulaOf, Linear, polynomialFormula, type Formula, type Point } from './formula.ts';
import { unitsOf } from './units.ts';

/** Rounding leaves about this part of a formula's magnitude in its value. */
export const ROUNDING = 1e-15;

/** A range for each variable. Its ends may be infinite. */
export type Box = readonly { readonly low: number; readonly high: number }[];

export interface Constraint {
  readonly formula: Formula;
  readonly sign: Condition['sign'];
}

export interface Model {
  readonly objective: Formula;
  /** The problem's, in its order, and then any that were added. The search takes > for ≥. */
  readonly constraints: readonly Constraint[];
  /** What the constraints say of single variables. */
  readonly box: Box;
  /** The likely size of each variable. */
  readonly units: Point;
  readonly denominators: readonly Formula[];
}

const negation = (operand: Expression): Expression => ({ kind: 'negation', operand });

const marginOf = ({ left, sign, right }: Relation): Expression => ({
  kind: 'sum',
  terms: sign.startsWith('<') ? [right, negation(left)] : [left, negation(right)],
});

const termCount = (expression: Expression): number =>
  expression.kind === 'polynomial'
    ? expression.polynomial.terms.length
    : partsOf(expression).reduce((sum, part) => sum + termCount(part), 0);

const hasBrackets = (expression: Expression): boolean =>
  ['product', 'power'].includes(expression.kind) || partsOf(expression).some(hasBrackets);

/** Multiplied out only where that loses no brackets, or is linear or shorter. */
function betterOf(typed: Expression, { numerator, powers }: Fraction): Formula {
  const isSimpler =
    !hasBrackets(typed) || totalDegree(numerator) <= 1 || numerator.terms.length < termCount(typed);
  return isSimpler && powers.every((power) => power === 0)
    ? polynomialFormula(numerator)
    : formulaOf(typed, numerator.variables.length);
}

function boxOf(constraints: readonly Constraint[], size: number): Box {
  const box = Array.from({ length: size }, () => ({ low: -Infinity, high: Infinity }));
  const origin = box.map(() => 0);
  for (const { formula, sign } of constraints) {
    if (!(formula instanceof Linear)) continue;
    const k = formula.gradient.findIndex((slope) => slope !== 0);
    if (k < 0 || formula.gradient.findLastIndex((slope) => slope !== 0) !== k) continue;
    const end = 0 - formula.evaluate(origin) / formula.gradient[k];
    if (sign === '=' || formula.gradient[k] > 0) box[k].low = Math.max(box[k].low, end);
    if (sign === '=' || formula.gradient[k] < 0) box[k].high = Math.min(box[k].high, end);
  }
  return box;
}

function build(problem: Problem): Model {
  const form = standardForm(problem);
  const constraints = form.constraints.map((condition, i) => ({
    formula: betterOf(marginOf(problem.constraints[i]), condition),
    sign: condition.sign,
  }));
  const size = form.variables.length;
  const asked = problem.sense === 'claim' ? marginOf(problem.claim) : problem.objective;
  return {
    objective: betterOf(problem.sense === 'maximize' ? negation(asked) : asked, form.objective),
    constraints,
    box: boxOf(constraints, size),
    // A claim's margin often has a tiny term on purpose, which says nothing about sizes.
    units: unitsOf(
      [...form.constraints, ...(problem.sense === 'claim' ? [] : [form.objective])].map(
        (each) => each.numerator,
      ),
      size,
    ),
    denominators: form.denominators.map(polynomialFormula),
  };
}

export const modelOf = memoised(build);

/** With the sides of a box as further constraints. */
export function within(model: Model, box: Box): Model {
  const side = (k: number, slope: number, end: number): Constraint => ({
    formula: new Linear(box.map(() => 0).with(k, slope), -slope * end),
    sign: '>=',
  });
  const sides = box.flatMap(({ low, high }, k) => [
    ...(low > model.box[k].low ? [side(k, 1, low)] : []),
    ...(high < model.box[k].high ? [side(k, -1, high)] : []),
  ]);
  const constraints = [...model.constraints, ...sides];
  return { ...model, constraints, box: boxOf(constraints, box.length) };
}

/** With each variable that has a value held at it. */
export const pinned = (model: Model, values: readonly (number | null)[]): Model => ({
  ...model,
  box: values.map((value, k) => (value === null ? model.box[k] : { low: value, high: value })),
});

export const clipped = ({ box }: Model, x: Point): number[] =>
  x.map((entry, k) => Math.min(box[k].high, Math.max(box[k].low, entry)));

/** What counts as a long step in each variable. It is 0 for one that cannot move. */
export const scalesAt = ({ box, units }: Model, x: Point): number[] =>
  box.map(({ low, high }, k) =>
    Math.max(0, Math.min(high - low, Math.max(units[k], Math.abs(x[k])))),
  );

export const largestOf = (entries: Point | Float64Array): number => {
  let largest = 0;
  for (let k = 0; k < entries.length; k++) largest = Math.max(largest, Math.abs(entries[k]));
  return largest;
};

/** The gradient in scaled variables of a formula that was last evaluated at x. */
export function slopesOf(formula: Formula, x: Point, scales: Point): Float64Array {
  const gradient = formula.differentiate(x);
  const slopes = vector(x.length);
  for (let k = 0; k < x.length; k++) slopes[k] = gradient[k] * scales[k];
  return slopes;
}

/** x plus a step in scaled variables. What cancels almost wholly was meant to be zero. */
export function moved(
  model: Model,
  x: Point,
  step: Float64Array,
  scales: Point,
  length = 1,
): number[] {
  const next = x.map((entry, k) => {
    const sum = entry + length * step[k] * scales[k];
    return Math.abs(sum) < 1e-14 * Math.abs(entry) ? 0 : sum;
  });
  return clipped(model, next);
}

/** About how far x is from the nearest pole or strict constraint, in scaled variables. */
export function clearanceAt(problem: Problem, x: Point): number {
  const model = modelOf(problem);
  const scales = scalesAt(model, x);
  const strict = model.constraints.filter(({ sign }) => sign === '>').map(({ formula }) => formula);
  return [...model.denominators, ...strict].reduce((least, formula) => {
    const size = Math.abs(formula.evaluate(x));
    return Math.min(least, size && size / largestOf(slopesOf(formula, x, scales)));
  }, Infinity);
}
