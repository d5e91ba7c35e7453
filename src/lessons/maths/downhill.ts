const LONGEST_STEP = 1 / 64;
const MOST_STEPS = 2000;

/**
 * Where a walk downhill from `start` stops. Its steps are short, because the solver's Newton steps
 * can leap a ridge, and the picture is of a descent that does not.
 */
export function downhill(value: (x: number) => number, start: number): number {
  let x = start;
  for (let step = LONGEST_STEP, count = 0; step > 1e-9 && count < MOST_STEPS; count++) {
    const next = value(x - step) < value(x + step) ? x - step : x + step;
    if (value(next) < value(x)) x = next;
    else step /= 2;
  }
  return x;
}
