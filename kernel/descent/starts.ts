// Points for descents to start from, for the signomial in hand.
import { backward, factor, forward } from '../algebra';
import { freeFrom, indices, Indices, padded, vector, Vector } from '../memory';
import { columnOf, equations, logs, terms } from '../signomial';

/** The log|x| that comes closest to the solver's value of every monomial, the large terms first. */
export function fitPoint(logValues: Vector, count: i32): Vector {
  const size = equations - 1;
  const pitch = padded(size);
  const side = vector(pitch);
  const normal = vector(size * pitch);
  let largest = -Infinity;
  for (let i = 1; i < count; i++) {
    if (logs[i] + logValues[i] > largest) largest = logs[i] + logValues[i];
  }
  for (let i = 1; i < count; i++) {
    // A positive term that covers nothing would best be zero.
    const logValue = isNaN(logValues[i]) ? largest - logs[i] - 25 : logValues[i];
    const weight = Math.exp(max(-28.0, logs[i] + logValue - largest));
    const point = columnOf(i).from(1);
    for (let k = 0; k < size; k++) {
      if (point[k] == 0) continue;
      side[k] += weight * point[k] * logValue;
      for (let l = 0; l <= k; l++) normal[k * pitch + l] += weight * point[k] * point[l];
    }
  }
  for (let k = 0; k < size; k++) normal[k * pitch + k] *= 1 + 1e-14;
  factor(normal, pitch, size);
  forward(normal, pitch, size, side);
  backward(normal, pitch, size, side);
  return side;
}

/** The place of the largest size that is left, which is struck out; or −1. */
function takeLargest(sizes: Vector): i32 {
  let place = -1;
  let largest = -Infinity;
  for (let i = 1; i < terms; i++) {
    if (!(sizes[i] > largest)) continue;
    place = i;
    largest = sizes[i];
  }
  if (place >= 0) sizes[place] = -Infinity;
  return place;
}

/**
 * Turns log|x| into the point of the cone whose open signs make the largest terms negative. That is
 * Gauss over the field of two elements, keeping each equation that the larger ones leave free. An
 * equation has a 1 for each open sign that is flipped in the term, and last, one if it is positive.
 */
export function chooseSigns(point: Vector, signs: Indices, coefficientSigns: Indices): void {
  const size = equations - 1;
  const sizes = vector(terms);
  for (let i = 1; i < terms; i++) {
    const exponents = columnOf(i).from(1);
    let logSize = logs[i];
    for (let k = 0; k < size; k++) logSize += exponents[k] * point[k];
    sizes[i] = logSize;
  }
  // Row k is the equation whose first 1 is at k, if there is one.
  const kept = indices(size * equations);
  const row = indices(equations);
  let open = 0;
  for (let k = 0; k < size; k++) open += i32(signs[k] == 0);
  while (open > 0) {
    const i = takeLargest(sizes);
    if (i < 0) break;
    row[size] = i32(coefficientSigns[i] > 0);
    for (let k = 0; k < size; k++) {
      const isOdd = i32(columnOf(i)[1 + k]) & 1;
      row[k] = signs[k] == 0 ? isOdd : 0;
      if (signs[k] < 0) row[size] ^= isOdd;
    }
    for (let k = 0; k < size; k++) {
      if (!row[k]) continue;
      const at = k * equations;
      const isNew = !kept[at + k];
      for (let l = k; l <= size; l++) {
        if (isNew) kept[at + l] = row[l];
        row[l] ^= kept[at + l];
      }
      open -= i32(isNew);
    }
  }
  // From the last sign back, `row` says which are flipped. A sign without an equation is not.
  for (let k = size - 1; k >= 0; k--) {
    const at = k * equations;
    row[k] = kept[at + size];
    for (let l = k + 1; l < size; l++) row[k] ^= kept[at + l] & row[l];
    const isNegative = signs[k] < 0 || row[k] == 1;
    point[k] = (isNegative ? -1.0 : 1.0) * Math.exp(max(-300.0, min(300.0, point[k])));
  }
  freeFrom(changetype<usize>(sizes));
}
