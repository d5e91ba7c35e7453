// Single questions to a list of events, answered without building the tree.
import type { Branch, Path, SearchEvent } from '../search/events.ts';

/** The branches down to a node, or null if the events hold no such node. */
export function pathTo(events: readonly SearchEvent[], node: number): Path | null {
  const upwards: Branch[] = [];
  for (let k = events.length - 1; k >= 0; k--) {
    const event = events[k];
    if (event.type !== 'node' || event.id !== node) continue;
    if (event.parent === null) return upwards.reverse();
    if (event.branch) upwards.push(event.branch);
    node = event.parent;
  }
  return null;
}

export function countNodes(events: readonly SearchEvent[]): number {
  const last = events.findLast((event) => event.type === 'node');
  return last ? last.id + 1 : 0;
}

/** The deciding node with the lowest bound, or null where none decides. */
export function decidingNode(events: readonly SearchEvent[]): number | null {
  const deciding = new Set<number>();
  for (const event of events) {
    if (event.type !== 'state') continue;
    if (event.state === 'deciding') deciding.add(event.id);
    else deciding.delete(event.id);
  }
  return lowestOf(events, deciding);
}

/** The childless node with the lowest bound: where to branch next. */
export function worstLeaf(events: readonly SearchEvent[]): number | null {
  const leaves = new Set<number>();
  for (const event of events) {
    if (event.type !== 'node') continue;
    leaves.add(event.id);
    if (event.parent !== null) leaves.delete(event.parent);
  }
  return lowestOf(events, leaves);
}

function lowestOf(events: readonly SearchEvent[], nodes: ReadonlySet<number>): number | null {
  const bounds = new Map<number, number>();
  for (const event of events) {
    const hasBound = event.type === 'node' || event.type === 'rebound';
    if (hasBound && nodes.has(event.id)) bounds.set(event.id, event.bound);
  }
  let lowest: [number, number] | null = null;
  for (const entry of bounds) if (!lowest || entry[1] < lowest[1]) lowest = entry;
  return lowest?.[0] ?? null;
}
