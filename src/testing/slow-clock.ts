import { onTestFinished, vi } from 'vitest';

/**
 * A search hands cells to its pool only when they are costly. For the rest of this test every
 * reading of the clock is a second later, so all cells are, on any machine.
 */
export function slowTheClock() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
}
