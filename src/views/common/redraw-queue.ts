// A slider changes the scene faster than Plotly can draw. All figures share one queue that keeps
// only the newest drawing of each, runs one a frame, and rests after each in proportion to its cost.

const REST_PER_WORK = 2;
const LONGEST_REST = 150;

const queue = new Map<object, () => void>();
let isRunning = false;
let heldUntil = -Infinity;

export const millisecondsHeld = (): number => heldUntil - performance.now();

/** In a task of its own: inside the frame it would add to the time for layout and painting. */
const runAfterFrame = (): void => void requestAnimationFrame(() => setTimeout(runNext));

function runNext(): void {
  if (millisecondsHeld() > 0) return void setTimeout(runAfterFrame, millisecondsHeld());
  const next = queue.entries().next();
  if (next.done) {
    isRunning = false;
    return;
  }
  const [owner, draw] = next.value;
  queue.delete(owner);
  const start = performance.now();
  try {
    draw();
  } finally {
    const rest = Math.min(LONGEST_REST, REST_PER_WORK * (performance.now() - start));
    setTimeout(runAfterFrame, rest);
  }
}

/** Replaces the owner's waiting drawing, which keeps its place in the queue. */
export function requestRedraw(owner: object, draw: () => void): void {
  queue.set(owner, draw);
  if (isRunning) return;
  isRunning = true;
  runAfterFrame();
}

/** Keeps the page free for an answer that the user is waiting for. */
export function holdRedraws(milliseconds: number): void {
  heldUntil = performance.now() + milliseconds;
}

export const cancelRedraw = (owner: object): void => void queue.delete(owner);
