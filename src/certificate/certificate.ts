// What a proof consists of. docs/certificates.md gives the file format and the reasoning.
import type { Rational } from '../exact/rational.ts';
import type { Exponents, Polynomial } from '../polynomial/polynomial.ts';
import type { AffineForm, Limit, Substitution } from '../polynomial/region.ts';

export interface OuterTerm {
  readonly exponents: Exponents;
  readonly share: Rational;
  /** The barycentric coordinate λ. */
  readonly weight: Rational;
}

/** A limit that a circuit leans on, with its multiplier ν > 0. */
export interface WeightedLimit extends Limit {
  readonly weight: Rational;
}

/**
 * The claim Σ share·|x|^outer − share·|x|^inner ≥ 0 wherever the limits hold. It needs
 * Σ λ·outer + Σ ν·limit = inner and ∏ (share/λ)^λ · ∏ threshold^−ν ≥ the inner share.
 * All shares are positive. Circuits on a sign cone have no limits.
 */
export interface Circuit {
  readonly inner: { readonly exponents: Exponents; readonly share: Rational };
  readonly outer: readonly OuterTerm[];
  readonly limits: readonly WeightedLimit[];
}

/** Circuits that together cover every negative term. What they leave over is nonnegative. */
export type Decomposition = readonly Circuit[];

/** A tree of cells that covers ℝⁿ. */
export type ProofNode =
  | { readonly step: 'leaf'; readonly decomposition: number }
  | ({ readonly step: 'sign'; readonly variable: number } & Halves)
  | ({ readonly step: 'split'; readonly form: AffineForm } & Halves)
  | ({ readonly step: 'cut'; readonly limit: Limit } & Halves)
  | { readonly step: 'substitute'; readonly substitution: Substitution; readonly next: ProofNode };

/** `below` is where the variable or form is ≤ 0 or the limit holds; `above` is the rest. */
export interface Halves {
  readonly below: ProofNode;
  readonly above: ProofNode;
}

export interface BoundCertificate {
  readonly kind: 'lower-bound';
  readonly polynomial: Polynomial;
  readonly bound: Rational;
  /** The best point known. It takes no part in the proof of the bound. */
  readonly point: readonly number[] | null;
  readonly tree: ProofNode;
  /** The leaves name these by position, so one can serve many cells. */
  readonly decompositions: readonly Decomposition[];
}

/** For each variable a sum of terms `coefficient · t^power`; most often a single one. */
export type Curve = readonly (readonly { coefficient: Rational; power: number }[])[];

export interface UnboundedCertificate {
  readonly kind: 'unbounded';
  readonly polynomial: Polynomial;
  /** Along it, p → −∞ as t → ∞. */
  readonly curve: Curve;
}

export type Certificate = BoundCertificate | UnboundedCertificate;

/** The checker's answer: accepted, or the step that fails. */
export type Check = { readonly ok: true } | { readonly ok: false; readonly message: string };
