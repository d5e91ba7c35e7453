import type { SearchEvent } from '../../search/events.ts';

/** How the search stood once it had made this many nodes. */
export interface Stage {
  readonly nodes: number;
  /** An estimate, or −Infinity. */
  readonly bound: number;
  /** Infinity until a point is known. */
  readonly value: number;
}

/** A figure cannot show more steps than it has pixels. */
const MOST_STAGES = 400;

/** One stage for each number of nodes at which something changed, and one for the end. */
export function stagesOf(events: readonly SearchEvent[]): Stage[] {
  const stages: Stage[] = [];
  let [nodes, bound, value] = [0, -Infinity, Infinity];
  const record = (): void => {
    if (stages.at(-1)?.nodes === nodes) stages.pop();
    if (nodes > 0) stages.push({ nodes, bound, value });
  };
  for (const event of events) {
    if (event.type === 'node') nodes++;
    if (event.type === 'point') value = Math.min(value, event.value);
    else if (event.type === 'lower' || ('bound' in event && event.id === 0)) {
      bound = Math.max(bound, event.bound);
    } else continue;
    record();
  }
  record();
  const stride = Math.ceil(stages.length / MOST_STAGES);
  const isKept = (k: number): boolean => k < 50 || k % stride === 0 || k === stages.length - 1;
  return stages.filter((_, k) => isKept(k));
}
