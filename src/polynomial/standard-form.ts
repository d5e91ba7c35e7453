// A problem multiplied out, with each side over its least common denominator. The checker and the
// search both start from this; docs/certificates.md gives the same rules.
import { memoised } from '../exact/memo.ts';
import { costOf, UNMETERED, type Meter } from '../exact/meter.ts';
import { divide, negate, ONE } from '../exact/rational.ts';
import {
  boundedExponent,
  constant,
  contentOf,
  holder,
  isConstant,
  isHomogeneous,
  isSame,
  negated,
  productOf,
  raised,
  scaled,
  sumOf,
  variable,
} from './arithmetic.ts';
import type { Polynomial } from './polynomial.ts';
import type { Expression, Problem, Relation } from './problem.ts';

/** numerator / ∏ denominators[i]^powers[i]. A power that is missing is 0. */
export interface Fraction {
  readonly numerator: Polynomial;
  readonly powers: readonly number[];
}

/** The fraction compared with zero. */
export interface Condition extends Fraction {
  readonly sign: '>=' | '>' | '=';
}

export interface StandardForm {
  readonly variables: readonly string[];
  /**
   * The distinct factors of all that was divided by, in the order in which they are met. Each is a
   * variable, or has whole coefficients, no common factor in its terms and a positive first one.
   */
  readonly denominators: readonly Polynomial[];
  /** What should be small: the objective, minus that of a maximum, or a claim's margin. */
  readonly objective: Fraction;
  readonly constraints: readonly Condition[];
}

export class ZeroDenominator extends RangeError {}

function standardise(problem: Problem, meter: Meter): StandardForm {
  const { variables } = problem;
  const denominators: Polynomial[] = [];
  const hold = holder();
  const powersBy = (power: (i: number) => number): number[] =>
    denominators.map((_, i) => boundedExponent(power(i)));
  const multiplied = (powers: readonly number[]): Polynomial[] =>
    powers.flatMap((power, i) => (power > 0 ? [hold(raised(denominators[i], power, meter))] : []));
  const opposite = (f: Fraction): Fraction => ({ ...f, numerator: negated(f.numerator) });

  function sum(parts: readonly Fraction[]): Fraction {
    const powers = powersBy((i) => parts.reduce((most, f) => Math.max(most, f.powers[i] ?? 0), 0));
    const widened = parts.map(({ numerator, powers: own }) => {
      const lacking = multiplied(powersBy((i) => powers[i] - (own[i] ?? 0)));
      return lacking.length
        ? hold(productOf(variables, [...lacking, numerator], meter))
        : numerator;
    });
    return { numerator: sumOf(variables, widened, meter), powers };
  }

  const product = (parts: readonly Fraction[]): Fraction => ({
    numerator: productOf(
      variables,
      parts.map((f) => f.numerator),
      meter,
    ),
    powers: powersBy((i) => parts.reduce((total, f) => total + (f.powers[i] ?? 0), 0)),
  });

  const toThe = ({ numerator, powers }: Fraction, exponent: number): Fraction => ({
    numerator: raised(numerator, exponent, meter),
    powers: powers.map((power) => boundedExponent(power * exponent)),
  });

  function over(factor: Polynomial, power: number): Fraction {
    meter((denominators.length * factor.terms.length) / 4, 0);
    if (!denominators.some((known) => isSame(known, factor))) denominators.push(factor);
    const powers = powersBy((i) => (isSame(denominators[i], factor) ? power : 0));
    return { numerator: constant(variables, ONE), powers };
  }

  /** The numerator splits into a number, powers of variables, and one factor for the rest. */
  function reciprocal({ numerator, powers }: Fraction): Fraction {
    const { terms } = numerator;
    if (terms.length === 0) throw new ZeroDenominator('A denominator is zero everywhere');
    const common = variables.map((_, k) =>
      terms.reduce((least, term) => Math.min(least, term.exponents[k]), Infinity),
    );
    const content = contentOf(numerator, meter);
    const inverse = divide(ONE, terms[0].coefficient.num < 0n ? negate(content) : content);
    const rest = terms.map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: exponents.map((exponent, k) => exponent - common[k]),
    }));
    const factor = scaled({ variables, terms: rest }, inverse, meter);
    const top = productOf(variables, [constant(variables, inverse), ...multiplied(powers)], meter);
    return product([
      { numerator: top, powers: [] },
      ...common.flatMap((power, k) => (power > 0 ? [over(variable(variables, k), power)] : [])),
      ...(isConstant(factor) ? [] : [over(factor, 1)]),
    ]);
  }

  // A divisor is asked for both ways up, which nested quotients would repeat without end.
  const [upright, inverted] = [new Map<Expression, Fraction>(), new Map<Expression, Fraction>()];

  /** The expression, or 1 over it. */
  function fraction(expression: Expression, isInverse = false): Fraction {
    const known = isInverse ? inverted : upright;
    const result = known.get(expression) ?? workedOut(expression, isInverse);
    known.set(expression, result);
    if (expression.kind !== 'polynomial' || isInverse) hold(result.numerator);
    meter(10 + denominators.length + result.numerator.terms.length, 0);
    return result;
  }

  /** Products are turned over factor by factor. */
  function workedOut(expression: Expression, isInverse: boolean): Fraction {
    const turned = (f: Fraction): Fraction => (isInverse ? reciprocal(f) : f);
    switch (expression.kind) {
      case 'polynomial':
        return turned({ numerator: expression.polynomial, powers: [] });
      case 'sum':
        return turned(sum(expression.terms.map((term) => fraction(term))));
      case 'negation':
        return opposite(fraction(expression.operand, isInverse));
      case 'product':
        return product(expression.factors.map((factor) => fraction(factor, isInverse)));
      case 'quotient':
        return product([
          fraction(expression.numerator, isInverse),
          divisor(expression.denominator, isInverse),
        ]);
      case 'power': {
        const { base, exponent } = expression;
        if (exponent < 0) return toThe(divisor(base, isInverse), -exponent);
        return toThe(fraction(base, isInverse && exponent > 0), exponent);
      }
    }
  }

  /** What is divided by must not be zero, even where it ends up above the bar again. */
  function divisor(expression: Expression, isInverse: boolean): Fraction {
    const inverse = fraction(expression, true);
    return isInverse ? fraction(expression) : inverse;
  }

  function margin({ left, sign, right }: Relation): Fraction {
    const difference = sum([fraction(left), opposite(fraction(right))]);
    return sign.startsWith('<') ? opposite(difference) : difference;
  }

  const asked = problem.sense === 'claim' ? margin(problem.claim) : fraction(problem.objective);
  const constraints = problem.constraints.map((constraint): Condition => {
    const { sign } = constraint;
    return { ...margin(constraint), sign: sign === '<' ? '>' : sign === '<=' ? '>=' : sign };
  });
  const objective = problem.sense === 'maximize' ? opposite(asked) : asked;
  return { variables, denominators, objective, constraints };
}

const memoOf = memoised<Problem, { form?: StandardForm; cost: number }>(() => ({ cost: 0 }));

/**
 * Throws `ZeroDenominator`, or `TooMuchWork`. A remembered form costs the meter as much as a new
 * one, so that a verdict never depends on who asked before.
 */
export function standardForm(problem: Problem, meter: Meter = UNMETERED): StandardForm {
  const memo = memoOf(problem);
  if (memo.form) {
    meter(memo.cost / costOf(1, 0), 0);
    return memo.form;
  }
  memo.cost = 0;
  return (memo.form = standardise(problem, (count, bits, otherBits) => {
    memo.cost += costOf(count, bits, otherBits);
    meter(count, bits, otherBits);
  }));
}

/** Whether every sign in the problem is the same at all positive multiples of a point. */
export function isCone(problem: Problem): boolean {
  const { objective, constraints, denominators } = standardForm(problem);
  const numerators = [objective, ...constraints].map(({ numerator }) => numerator);
  return [...numerators, ...denominators].every(isHomogeneous);
}

/** The polynomial, where the problem asks for nothing but its minimum over ℝⁿ. Else null. */
export function barePolynomial(problem: Problem): Polynomial | null {
  if (problem.sense !== 'minimize' || problem.constraints.length > 0) return null;
  const { denominators, objective } = standardForm(problem);
  return denominators.length === 0 ? objective.numerator : null;
}
