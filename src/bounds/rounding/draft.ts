// Circuits on their way from floating point to exact numbers.
import type { Circuit, OuterTerm, WeightedLimit } from '../../certificate/certificate.ts';
import { estimateLog, toNumber } from '../../exact/float.ts';
import { solveExactly } from '../../exact/linear.ts';
import { isZero, sign, type Rational } from '../../exact/rational.ts';
import type { Flow } from '../solver/estimate.ts';
import { columnOf, type Relaxation } from '../solver/programme.ts';

/** A flow whose rows are independent, and so a circuit. Its shares follow from the masses. */
export interface Draft extends Flow {
  logMass: number;
  readonly exactWeights?: readonly Rational[];
}

export type ExactDraft = Required<Draft>;

/** The circuit with its weights solved in whole numbers, or null where floating point misled. */
export function withExactWeights(
  relaxation: Relaxation,
  { inner, rows, logMass, logBoost }: Omit<Flow, 'weights'>,
): ExactDraft | null {
  const columns = rows.map((row) => columnOf(relaxation, row));
  const solution = solveExactly(columns, columnOf(relaxation, inner));
  if (!solution || solution.some((weight) => sign(weight) < 0)) return null;
  const exactWeights = solution.filter((weight) => !isZero(weight));
  const used = rows.filter((_, k) => !isZero(solution[k]));
  return {
    inner,
    logMass,
    logBoost,
    rows: used,
    weights: exactWeights.map(toNumber),
    exactWeights,
  };
}

/** What follows when every positive term is shared in proportion to the circuits' masses. */
export class Sharing {
  /** The logarithm of the demand on each term. */
  readonly logDemand: number[];
  /** The number of circuits that use each term, as an outer or as the inner one. */
  readonly users: number[];
  /** For each circuit, the logarithm of the inner share that it can cover. */
  readonly logCapacity: number[];
  /** The same for all circuits of each negative term together. */
  readonly logCovered: number[];

  constructor(
    { support, limits }: Relaxation,
    private readonly drafts: readonly Draft[],
  ) {
    const { logSizes } = support;
    const terms = logSizes.length;
    this.users = logSizes.map(() => 0);
    const largest = logSizes.map(() => -Infinity);
    for (const { inner, rows, logMass } of drafts) {
      this.users[inner]++;
      for (const row of rows) {
        if (row >= terms) continue;
        this.users[row]++;
        largest[row] = Math.max(largest[row], logMass);
      }
    }
    const sums = logSizes.map(() => 0);
    for (const { rows, weights, logMass } of drafts) {
      for (let k = 0; k < rows.length; k++) {
        if (rows[k] < terms) sums[rows[k]] += weights[k] * Math.exp(logMass - largest[rows[k]]);
      }
    }
    this.logDemand = sums.map((sum, i) => (sum > 0 ? Math.log(sum) + largest[i] : -Infinity));
    const cost = this.logDemand.map((demand, i) => demand - logSizes[i]);
    for (const limit of limits) cost.push(estimateLog(limit.threshold));
    this.logCovered = logSizes.map(() => -Infinity);
    this.logCapacity = drafts.map(({ inner, rows, weights, logMass, logBoost }) => {
      cost[0] = -logBoost;
      let capacity = logMass;
      for (let k = 0; k < rows.length; k++) capacity -= weights[k] * cost[rows[k]];
      this.logCovered[inner] = logOfSum(this.logCovered[inner], capacity);
      return capacity;
    });
  }

  /** The logarithm of the part of its k-th outer term that circuit c gets. */
  logOuterPart(c: number, k: number): number {
    const { rows, weights, logMass, logBoost } = this.drafts[c];
    return (
      (rows[k] === 0 ? logMass + logBoost : logMass) -
      this.logDemand[rows[k]] +
      Math.log(weights[k])
    );
  }

  /** The logarithm of the part of its inner term that circuit c covers. */
  logInnerPart(c: number): number {
    return this.logCapacity[c] - this.logCovered[this.drafts[c].inner];
  }
}

export function logOfSum(a: number, b: number): number {
  if (a === -Infinity) return b;
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** `shares` has one entry for each row; those of limits are ignored. */
export function assemble(
  { support: { points }, limits }: Relaxation,
  { inner, rows, exactWeights }: ExactDraft,
  shares: readonly Rational[],
  innerShare: Rational,
): Circuit {
  const outer: OuterTerm[] = [];
  const leanedOn: WeightedLimit[] = [];
  rows.forEach((row, k) => {
    const weight = exactWeights[k];
    if (row < points.length) outer.push({ exponents: points[row], share: shares[k], weight });
    else leanedOn.push({ ...limits[row - points.length], weight });
  });
  return { inner: { exponents: points[inner], share: innerShare }, outer, limits: leanedOn };
}
