// What a search tells its watchers. Bounds in events are floating-point estimates, not yet proved.
import type { AffineForm, Limit, Substitution } from '../polynomial/region.ts';
import type { SignCone } from '../polynomial/signs.ts';

export type Side = 'below' | 'above';

/** How a node narrows its parent, in the parent's variables. */
export type Branch =
  /** More signs are fixed: one in Traverse, perhaps several in the sparse tree and in Fork. */
  | { readonly kind: 'signs'; readonly signs: SignCone }
  /** |x|^g is at most ('below') or at least ('above') the threshold. */
  | { readonly kind: 'cut'; readonly limit: Limit; readonly side: Side }
  /** The form is ≤ 0 or ≥ 0, and the child measures its variables from the new wall. */
  | {
      readonly kind: 'split';
      readonly form: AffineForm;
      readonly side: Side;
      readonly substitution: Substitution;
    }
  /**
   * The parent's whole cell again in better variables. It is a rival of the parent's other children,
   * not their sibling: the parent's bound is the larger of this child's and the others' least.
   */
  | { readonly kind: 'change'; readonly substitution: Substitution };

/** The branches from the root down to a node. */
export type Path = readonly Branch[];

export type NodeState =
  | 'open'
  | 'branched'
  /** Cut by Min: its bound is not below the best value found. */
  | 'pruned-min'
  /** Cut by Leaf: an orthant, which no sign can improve, has a bound at least as low. */
  | 'pruned-leaf'
  /** Its bound is the answer, or the polynomial is unbounded on it. */
  | 'deciding';

/** What gave a node its bound. `ancestor`: its own programme failed or did no better. */
export type BoundSource = 'sonc' | 'sage' | 'ancestor';

export type SearchEvent =
  /** A new open node. Ids count up from 0, the root. `bound` may be −Infinity. */
  | {
      readonly type: 'node';
      readonly id: number;
      readonly parent: number | null;
      readonly branch: Branch | null;
      /** In the node's own variables, which differ from p's below a `split` or `change`. */
      readonly signs: SignCone;
      readonly bound: number;
      readonly source: BoundSource;
    }
  /** A node came up again and SAGE replaced its SONC bound. */
  | { readonly type: 'rebound'; readonly id: number; readonly bound: number }
  /** A node may change state again: `cuts` reopens those that Traverse had settled. */
  | { readonly type: 'state'; readonly id: number; readonly state: NodeState }
  /** A new best point, found from node `id`, in p's own variables. The value is rounded up. */
  | {
      readonly type: 'point';
      readonly id: number;
      readonly point: readonly number[];
      readonly value: number;
    }
  /** The bounds, propagated upwards, raised the root's. */
  | { readonly type: 'lower'; readonly bound: number }
  /** The paper's method has ended and the refinement past orthants begins. */
  | { readonly type: 'past-orthants' };
