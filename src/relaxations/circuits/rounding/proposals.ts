// The best of several roundings of one sharing. Each is shown to the exact checker first.
import type { Circuit, Decomposition } from '../../../certificate/certificate.ts';
import type { Checker } from '../../../certificate/check.ts';
import { roundDecimal } from '../../../exact/decimal.ts';
import { toNumber } from '../../../exact/float.ts';
import { compare, negate, rational, type Rational } from '../../../exact/rational.ts';
import { overCommonDenominator } from '../../../exact/meter.ts';
import { isOrigin } from '../../../polynomial/polynomial.ts';
import { isUncertain, type Sharing } from '../solver/estimate.ts';
import type { Work } from '../../../numeric/work.ts';

export interface CellProof {
  readonly bound: Rational;
  readonly circuits: Decomposition;
}

/** Digits past the solver's accuracy only make the bound hard to read. */
const BOUND_DIGITS = 12;

export class Proposals {
  best: CellProof | null = null;
  /** The best proof has lost no more than was allowed. */
  isGood = false;

  constructor(
    private readonly constant: Rational,
    private readonly sharing: Sharing,
    private readonly allowedLoss: number,
    private readonly checker: Checker,
  ) {}

  /** `isExact` says that the shares were chosen without loss, so the bound may be a simple one. */
  *consider(circuits: Circuit[] | null, isExact = false): Work<void> {
    if (!circuits) return;
    const { constant, sharing, best } = this;
    const exact = boundOf(constant, circuits);
    const isKept = isExact && (isUncertain(sharing) || exact.den < 1_000_000n);
    const bound = isKept || exact === constant ? exact : roundDecimal(exact, BOUND_DIGITS, 'down');
    if (best && compare(bound, best.bound) < 0) return;
    if (isExact && !isKept && this.isGood) return;
    for (let c = 0; c < circuits.length; c++) {
      if (!this.checker.circuit(circuits[c]).ok) return;
      if (c % 64 === 63) yield;
    }
    this.best = { bound, circuits };
    this.isGood = toNumber(bound) >= this.enough;
  }

  /** The lowest bound that has lost no more than is allowed. */
  get enough(): number {
    const { sharing, allowedLoss } = this;
    return sharing.bound === -Number.MAX_VALUE ? -Infinity : sharing.bound - allowedLoss;
  }
}

/** The constant, less what the circuits take of it. */
function boundOf(constant: Rational, circuits: Decomposition): Rational {
  const parts = [constant];
  for (const { outer } of circuits) {
    for (const { exponents, share } of outer) if (isOrigin(exponents)) parts.push(negate(share));
  }
  if (parts.length === 1) return constant;
  const { nums, den } = overCommonDenominator(parts);
  return rational(
    nums.reduce((sum, num) => sum + num),
    den,
  );
}
