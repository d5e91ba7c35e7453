// Local descent by Newton's method, damped where the polynomial is not convex.
import { backward, copy, dot, factor, forward } from '../algebra';
import { padded, vector, Vector } from '../memory';
import { differentiate, magnitude, size, valueAt } from './landscape';

/** Rounding leaves about this part of the terms' sizes in a value. */
const ROUNDING = 1e-15;

let gradient = vector(0);
let hessian = vector(0);
let damped = vector(0);
let step = vector(0);
let trial = vector(0);
let damping: f64;
/** The value at the point reached, and the sum of the terms' sizes there. */
let value: f64;
let sizes: f64;

/**
 * `path` has the start, and room for `most` further padded points. Returns the number of steps
 * taken, which is also the place of the last point.
 */
export function descend(path: Vector, most: i32): i32 {
  const pitch = padded(size);
  gradient = vector(pitch);
  hessian = vector(size * pitch);
  damped = vector(size * pitch);
  step = vector(pitch);
  trial = vector(pitch);
  damping = 0;
  value = valueAt(path);
  // High powers overflow not far from the origin, and the way back is towards it.
  for (let tries = 0; value == Infinity && tries < 40; tries++) {
    for (let k = 0; k < size; k++) if (abs(path[k]) > 1) path[k] /= sqrt(abs(path[k]));
    value = valueAt(path);
  }
  sizes = magnitude;
  const negligible = 1e-24 * min(1, sizes);
  let steps = 0;
  for (; steps < most && value < Infinity; steps++) {
    const x = path.from(steps * pitch);
    const next = x.from(pitch);
    if (!findStep(x)) break;
    const promised = dot(gradient, step, pitch) / 2;
    if (!(promised > negligible)) break;
    const noise = ROUNDING * sizes;
    if (promised < noise) {
      // Values can no longer tell better from worse, but the gradient still can.
      copy(next, valueAlong(x, 1) <= value + 4 * noise ? trial : x, pitch);
      return steps + 1;
    }
    if (!searchLine(x, next, promised)) break;
  }
  return steps;
}

/** False where no damping makes the Hessian positive. */
function findStep(x: Vector): bool {
  const pitch = padded(size);
  differentiate(x, gradient, hessian);
  for (damping = damping < 1e-3 ? 0 : damping / 16; ; damping = max(1e-6, 8 * damping)) {
    copy(damped, hessian, size * pitch);
    for (let k = 0; k < size; k++) {
      const slope = abs(gradient[k]) / max(abs(x[k]), 1e-3);
      damped[k * pitch + k] += damping * (abs(hessian[k * pitch + k]) + slope) + 1e-300;
    }
    if (factor(damped, pitch, size) == 0) break;
    if (damping > 1e12) return false;
  }
  copy(step, gradient, pitch);
  forward(damped, pitch, size, step);
  backward(damped, pitch, size, step);
  return true;
}

/** Leaves the point in `trial`. */
function valueAlong(from: Vector, length: f64): f64 {
  for (let k = 0; k < size; k++) trial[k] = from[k] - length * step[k];
  return valueAt(trial);
}

/** Says whether it has found a lower point. */
function searchLine(from: Vector, into: Vector, promised: f64): bool {
  const before = value;
  for (let length = 1.0; length > 1e-12 && length < 2e6; length *= value < before ? 2.0 : 0.3) {
    const reached = valueAlong(from, length);
    const uncertainty = ROUNDING * max(0, magnitude - sizes);
    if (reached + 8 * uncertainty < value) {
      copy(into, trial, padded(size));
      value = reached;
      sizes = magnitude;
      // On a high power a Newton step is far too short, which shows in a gain above the promise.
      if (length < 1 || !(before - value > 1.1 * promised)) break;
    } else if (value < before) break;
  }
  return value < before;
}
