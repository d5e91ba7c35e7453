// What the user is told. A bound gets here only inside a certificate that the checker accepted.
import type { Certificate, Curve } from '../certificate/certificate.ts';
import { checkCounterexample, checkPoint, type ProvedPoint } from '../certificate/point.ts';
import { formatOutwards, formatRational, parseRational } from '../exact/decimal.ts';
import { fromNumber, nextDown, toNumber, toNumberDown } from '../exact/float.ts';
import type { Interval } from '../exact/interval.ts';
import { compare, equals, negate, type Rational } from '../exact/rational.ts';
import { describeCurve } from '../polynomial/curve.ts';
import { evaluateUnreduced } from '../polynomial/evaluate.ts';
import { totalDegree, type Polynomial } from '../polynomial/polynomial.ts';
import type { Claim, Optimisation, Problem } from '../polynomial/problem.ts';
import { barePolynomial } from '../polynomial/standard-form.ts';
import { isClosed, type Result, type Status } from '../search/result.ts';

const NO_BOUND =
  'No finite lower bound was found, and no curve to −∞ either, so p may or may not be bounded.';
const NO_BOUND_ON_SET =
  'No finite bound was found, and no curve along which the objective runs away.';
const NO_POINT = 'No point was found that is proved to meet the constraints.';
const BEYOND_RANGE = 'The proved bound lies beyond the range of floating point: see exactBound.';
const VACUOUS = 'No point meets its conditions, so the claim holds for that reason alone.';

/** A fraction with no more characters than this is worth giving beside its double. */
const SHORT = 20;

export interface Findings {
  readonly problem: Problem;
  readonly certificate: Certificate | null;
  /** The value is that of what is minimised, rounded up. A bare polynomial's point has no proof. */
  readonly best: {
    readonly point: readonly number[] | null;
    readonly value: number;
    readonly proved: ProvedPoint | null;
  };
  readonly ending?: Result['stoppedBy'];
  /** Why no more was found. */
  readonly reason?: string;
}

type Verdict = {
  -readonly [
    Field in keyof Result as Exclude<Field, 'method' | 'nodes' | 'milliseconds'>
  ]: Result[Field];
};

/** It is spelt out, since an object that a spread has made is slow to take further fields. */
const blankVerdict = ({ sense, variables }: Problem, status: Status): Verdict =>
  sense === 'maximize'
    ? {
        status,
        lowerBound: null,
        upperBound: null,
        exactBound: null,
        value: null,
        point: null,
        variables,
      }
    : { status, lowerBound: null, exactBound: null, value: null, point: null, variables };

/** The highest double that is not above the number, neither as it is nor as JSON prints it. */
export function printedDown(exact: Rational): number {
  const double = toNumberDown(exact);
  const printed = Number.isFinite(double) && parseRational(String(double));
  return printed && compare(printed, exact) > 0 ? nextDown(double) : double;
}

export const curveOf = (certificate: Certificate | null): Curve | null =>
  certificate && 'curve' in certificate ? certificate.curve : null;

/** 2.723 is no double, and rounding it up twice would print 2.72301. */
function shortValue(
  polynomial: Polynomial,
  point: readonly number[],
  value: number,
): Rational | null {
  const isCheap =
    totalDegree(polynomial) <= 1000 && point.every((x) => Number.isSafeInteger(1024 * x));
  if (!isCheap) return null;
  const short = value.toPrecision(10);
  const isNear = Math.abs(Number(short) - value) <= 2 * Number.EPSILON * Math.abs(value);
  const guess = isNear ? parseRational(short) : null;
  return guess && compare(guess, evaluateUnreduced(polynomial, point.map(fromNumber))) === 0
    ? guess
    : null;
}

function exactValueOf({ problem, best: { point, value, proved } }: Findings): Rational | null {
  const polynomial = barePolynomial(problem);
  if (polynomial) return point && shortValue(polynomial, point, value);
  const range = proved && checkPoint(problem, proved);
  return range && equals(range.low, range.high) && formatRational(range.low).length <= SHORT
    ? range.low
    : null;
}

function pointOf(proved: ProvedPoint): Pick<Result, 'point' | 'exactPoint'> {
  const { coordinates, enclosure } = proved;
  return {
    point: coordinates.map(toNumber),
    ...(!enclosure && { exactPoint: coordinates.map(formatRational) }),
  };
}

function ofOptimisation(problem: Optimisation, findings: Findings): Verdict {
  const { certificate, best, ending, reason } = findings;
  const isMaximum = problem.sense === 'maximize';
  const typed = (number: number): number | null =>
    Number.isFinite(number) ? (isMaximum ? 0 - number : number) : null;
  const turned = (exact: Rational): Rational => (isMaximum ? negate(exact) : exact);
  const bound = certificate && 'bound' in certificate ? certificate.bound : null;
  const lower = bound ? printedDown(turned(bound)) : -Infinity;
  const exactValue = exactValueOf(findings);
  const value = best.point
    ? 0 - printedDown(negate(exactValue ?? fromNumber(best.value)))
    : Infinity;
  const exhausted = bound ? 'gap' : 'no-bound';
  const status =
    value < Infinity && isClosed(lower, value) ? 'optimal' : ending ? 'stopped' : exhausted;

  let message = status === 'optimal' ? undefined : reason;
  if (bound && !(Math.abs(lower) < Number.MAX_VALUE)) message ??= BEYOND_RANGE;
  if (status === 'no-bound') message ??= barePolynomial(problem) ? NO_BOUND : NO_BOUND_ON_SET;
  if (!best.point && problem.constraints.length > 0) message ??= NO_POINT;
  const verdict = blankVerdict(problem, status);
  verdict[isMaximum ? 'upperBound' : 'lowerBound'] = typed(lower);
  verdict.exactBound = bound && formatRational(bound);
  verdict.value = typed(value);
  verdict.point = best.point;
  if (exactValue) verdict.exactValue = formatRational(turned(exactValue));
  if (best.proved) Object.assign(verdict, pointOf(best.proved));
  if (status === 'stopped') verdict.stoppedBy = ending;
  if (message) verdict.message = message;
  return verdict;
}

/** A side that is only enclosed is given to the digits on which both ends agree, or nearly. */
const sideText = ({ low, high }: Interval): string =>
  equals(low, high) ? formatRational(low) : formatOutwards(low, 'down', 17);

function ofClaim(problem: Claim, { certificate, best, ending, reason }: Findings): Verdict {
  const blank = blankVerdict(problem, 'undecided');
  if (certificate?.kind === 'refuted') {
    const { left, right } = checkCounterexample(problem, certificate.point);
    return {
      ...blank,
      status: 'refuted',
      ...pointOf(certificate.point),
      sides: [sideText(left), sideText(right)],
    };
  }
  if (certificate?.kind === 'infeasible') return { ...blank, status: 'proved', message: VACUOUS };
  const tightest = { ...blank, ...(best.proved && pointOf(best.proved)) };
  if (certificate) return { ...tightest, status: 'proved' };
  return {
    ...tightest,
    status: ending ? 'stopped' : 'undecided',
    ...(ending && { stoppedBy: ending }),
    ...(reason && { message: reason }),
  };
}

export function verdictOf(findings: Findings): Verdict {
  const { problem, certificate } = findings;
  if (problem.sense === 'claim') return ofClaim(problem, findings);
  if (certificate?.kind === 'infeasible') return blankVerdict(problem, 'infeasible');
  const curve = curveOf(certificate);
  return curve
    ? { ...blankVerdict(problem, 'unbounded'), message: describeCurve(problem.variables, curve) }
    : ofOptimisation(problem, findings);
}
