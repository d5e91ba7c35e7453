// The search as it stands after some of its events: the tree, with bounds propagated upwards.
import { memoised } from '../exact/memo.ts';
import type { SignCone } from '../polynomial/signs.ts';
import {
  isAlternative,
  type BoundSource,
  type Branch,
  type NodeState,
  type Path,
  type SearchEvent,
} from '../search/events.ts';
import type { Scene } from './scene.ts';

export interface TreeNode {
  readonly id: number;
  readonly parent: TreeNode | null;
  readonly children: TreeNode[];
  readonly branch: Branch | null;
  readonly signs: SignCone;
  readonly depth: number;
  /** Whether a `split` or `change` at or above this node gave it variables of its own. */
  readonly isSubstituted: boolean;
  state: NodeState;
  source: BoundSource;
  /** The node's own estimate. It may be −Infinity. */
  bound: number;
  /** The estimate once its descendants are taken into account. */
  propagated: number;
  /** The nodes in its subtree, itself included. */
  size: number;
}

export interface SearchState {
  /** By id, so the root is first. Empty before the first event. */
  readonly nodes: readonly TreeNode[];
  /** The root's estimate, or −Infinity. */
  readonly lowerBound: number;
  readonly best: (NonNullable<Scene['best']> & { readonly id: number }) | null;
  /** The number of nodes at which the paper's method ended, if the search went on from there. */
  readonly pastOrthants: number | null;
}

type NodeEvent = Extract<SearchEvent, { type: 'node' }>;

function makeNode(
  { id, branch, signs, bound, source }: NodeEvent,
  parent: TreeNode | null,
): TreeNode {
  const substitutes = branch?.kind === 'split' || branch?.kind === 'change';
  return {
    id,
    parent,
    children: [],
    branch,
    signs,
    depth: parent ? parent.depth + 1 : 0,
    isSubstituted: substitutes || (parent?.isSubstituted ?? false),
    state: 'open',
    source,
    bound,
    propagated: bound,
    size: 1,
  };
}

/** Children come after their parents, so one pass from the end sees every subtree finished. */
function propagate(nodes: readonly TreeNode[]): void {
  for (let id = nodes.length - 1; id >= 0; id--) {
    const node = nodes[id];
    let best = node.bound;
    let least = Infinity;
    let parts = 0;
    for (const child of node.children) {
      node.size += child.size;
      if (isAlternative(child.branch)) best = Math.max(best, child.propagated);
      else {
        least = Math.min(least, child.propagated);
        parts++;
      }
    }
    // Some of the parts say nothing about the whole: the node must have finished branching.
    const isCovered = parts > 0 && node.state !== 'open';
    node.propagated = isCovered ? Math.max(best, least) : best;
  }
}

function build(events: readonly SearchEvent[]): SearchState {
  const nodes: TreeNode[] = [];
  let lowerBound = -Infinity;
  let best: SearchState['best'] = null;
  let pastOrthants: number | null = null;
  for (const event of events) {
    if (event.type === 'node') {
      const parent = event.parent === null ? null : nodes[event.parent];
      nodes[event.id] = makeNode(event, parent);
      parent?.children.push(nodes[event.id]);
    } else if (event.type === 'rebound') {
      nodes[event.id].bound = event.bound;
      nodes[event.id].source = event.source ?? 'sage';
    } else if (event.type === 'state') nodes[event.id].state = event.state;
    else if (event.type === 'point') best = event;
    else if (event.type === 'lower') lowerBound = event.bound;
    else pastOrthants = nodes.length;
  }
  propagate(nodes);
  return {
    nodes,
    lowerBound: Math.max(lowerBound, nodes[0]?.bound ?? -Infinity),
    best,
    pastOrthants,
  };
}

/** Remembered for each list of events, so every view may ask. */
export const searchState = memoised(build);

/** The nodes from the root down to this one. */
export function lineage(node: TreeNode): TreeNode[] {
  const line: TreeNode[] = [];
  for (let at: TreeNode | null = node; at; at = at.parent) line.push(at);
  return line.reverse();
}

export const pathOf = (node: TreeNode): Path => lineage(node).flatMap(({ branch }) => branch ?? []);
