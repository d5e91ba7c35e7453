// The steps of a replay. A position is a number of events.
import type { SearchEvent } from '../search/events.ts';

/**
 * The positions to pause at. A step is one decision: a node is divided, bounded again or settled.
 * The points and bounds that follow from it belong to the same step.
 */
export function replaySteps(events: readonly SearchEvent[]): number[] {
  const steps: number[] = [];
  let subject = '';
  events.forEach((event, position) => {
    const next = subjectOf(event) ?? subject;
    if (position > 0 && next !== subject) steps.push(position);
    subject = next;
  });
  return events.length ? [...steps, events.length] : [];
}

function subjectOf(event: SearchEvent): string | null {
  if (event.type === 'node') return `divide ${event.parent}`;
  if (event.type === 'rebound') return `rebound ${event.id}`;
  if (event.type === 'past-orthants') return event.type;
  if (event.type !== 'state') return null;
  const isDividing = event.state === 'branched' || event.state === 'open';
  return `${isDividing ? 'divide' : 'settle'} ${event.id}`;
}

/** The node that the last step before `position` was about. */
export function nodeAt(events: readonly SearchEvent[], position: number): number {
  for (let k = Math.min(position, events.length) - 1; k >= 0; k--) {
    const event = events[k];
    const isSettled = event.type === 'state' && event.state !== 'branched';
    if (event.type === 'node' || event.type === 'rebound' || isSettled) return event.id;
  }
  return 0;
}
