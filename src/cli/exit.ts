/** docs/command-line.md explains each. */
export const EXIT = { done: 0, rejected: 1, badInput: 2, failed: 3, interrupted: 130 } as const;

/** A failure that the user can mend. Its message is all that is shown. */
export class Refusal extends Error {}

/** Aborts at the first Ctrl-C, so that the work so far is kept. A second one ends the process. */
export function listenForInterrupt(): AbortSignal {
  const controller = new AbortController();
  process.on('SIGINT', () => {
    if (controller.signal.aborted) process.exit(EXIT.interrupted);
    controller.abort();
  });
  return controller.signal;
}
