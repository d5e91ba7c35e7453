import type { Decomposition } from '../certificate/certificate.ts';
import type { Rational } from '../exact/rational.ts';
import type { Exponents, Polynomial } from '../polynomial/polynomial.ts';
import type { Limit, Substitution } from '../polynomial/region.ts';
import type { SignCone } from '../polynomial/signs.ts';
import type { Path } from './events.ts';

/** Everything the views show of one node. */
export interface CellDetail {
  readonly path: Path;
  /** p in the cell's own variables. All the fields below speak of these variables. */
  readonly polynomial: Polynomial;
  /** p's variables in terms of the cell's, or null where they are the same. */
  readonly substitution: Substitution | null;
  readonly signs: SignCone;
  readonly limits: readonly Limit[];
  /** The terms that the last branch turned positive. */
  readonly turnedPositive: readonly Exponents[];
  /**
   * On the cell, relax(polynomial, signs) − bound = Σ circuits + nonnegative terms, as accepted by
   * the exact checker. Null where no bound was found.
   */
  readonly proof: { readonly bound: Rational; readonly circuits: Decomposition } | null;
  /** Without a proof: the terms of the face whose negative terms could not be covered. */
  readonly guiltyFace: readonly Exponents[];
}
