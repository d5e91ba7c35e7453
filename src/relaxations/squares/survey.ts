// The plans for a subproblem and their sizes, worked out once and before anything is built.
import { memoised } from '../../exact/memo.ts';
import { ZERO } from '../../exact/rational.ts';
import { isHomogeneous } from '../../polynomial/arithmetic.ts';
import type { Estimate, Subproblem } from '../relaxation.ts';
import { typedFrame } from './frame.ts';
import { plansFor, type Plan } from './plans.ts';
import { sizeOf, type Size } from './programme/blocks.ts';
import { Setting } from './setting.ts';

const MOST_BYTES = 300e6;
/** Some minutes. */
const MOST_FLOPS = 4e11;

interface Survey {
  readonly typed: Setting;
  readonly plans: readonly Plan[];
  readonly sizes: Map<Plan, Size | null>;
}

export const surveyOf = memoised((subproblem: Subproblem): Survey => {
  const typed = new Setting(subproblem, typedFrame(subproblem));
  const plans = plansFor(typed.numerator, typed.divisor, typed.premises);
  return { typed, plans, sizes: new Map() };
});

/** Null where the programme is too large even to list. */
export function sizeAt({ typed, sizes }: Survey, plan: Plan): Size | null {
  if (!sizes.has(plan)) {
    // A form is least at the origin or nowhere, and its tie needs one degree only.
    const tie = !typed.isConstrained && isHomogeneous(typed.numerator) ? ZERO : null;
    const ansatz = typed.ansatz({ ...plan, hasCircuits: false }, tie);
    sizes.set(plan, ansatz && sizeOf(ansatz));
  }
  return sizes.get(plan) ?? null;
}

export const fits = (size: Size | null): size is Size =>
  size !== null && size.bytes <= MOST_BYTES && size.flops <= MOST_FLOPS;

export function tooLarge(
  { polynomial }: Subproblem,
  plan: Plan,
  size: Size | null,
): Estimate<never> {
  const what = size
    ? `${size.rows} equations and a Gram matrix of ${size.widest} rows, in about ` +
      `${Math.ceil(size.bytes / 1e6)} MB`
    : `a Gram matrix of many hundreds of rows or more, for degree ${plan.degree} in ` +
      `${polynomial.variables.length} variables`;
  return {
    kind: 'too-large',
    message: `The sums of squares are too large to solve: they need ${what}.`,
  };
}

export function sizeIn(setting: Setting, plan: Plan): Size | null {
  const ansatz = setting.ansatz({ ...plan, hasCircuits: false }, null);
  return ansatz && sizeOf(ansatz);
}
