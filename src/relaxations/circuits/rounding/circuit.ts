// Circuits by the places of their terms, and their passage into a certificate.
import type { Circuit, OuterTerm, WeightedLimit } from '../../../certificate/certificate.ts';
import { solveExactly } from '../../../exact/linear.ts';
import { sign, type Rational } from '../../../exact/rational.ts';
import { columnOf, type Flow, type Signomial } from '../solver/programme.ts';

/** Its rows are in rising order. */
export interface ExactCircuit extends Pick<Flow, 'inner' | 'rows'> {
  readonly exactWeights: readonly Rational[];
}

export interface SharedCircuit extends ExactCircuit, Flow {
  /** Where terms are shared by mass: its part of each row, and then of its inner term. */
  readonly parts: readonly number[];
}

/** Null unless the rows give the inner term in just one way, and with no negative weight. */
export function solveWeights(
  signomial: Signomial,
  inner: number,
  rows: readonly number[],
): Rational[] | null {
  const columns = rows.map((row) => columnOf(signomial, row));
  const weights = solveExactly(columns, columnOf(signomial, inner));
  return weights?.every((weight) => sign(weight) >= 0) ? weights : null;
}

/** `shares` has one entry for each row; those of limits are ignored. */
export function assemble(
  { support: { points }, limits }: Signomial,
  { inner, rows, exactWeights }: ExactCircuit,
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
