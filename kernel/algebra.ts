// Dense algebra on padded vectors. A matrix is a run of such vectors, each `stride` long.
import { Vector } from './memory';

export const ZEROS = f64x2(0, 0);

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function clear(values: Vector, length: i32): void {
  for (let k = 0; k < length; k += 2) values.putPair(k, ZEROS);
}

export function dot(a: Vector, b: Vector, stride: i32): f64 {
  let low = ZEROS;
  let high = ZEROS;
  for (let k = 0; k < stride; k += 4) {
    low = plusProduct(low, a.pair(k), b.pair(k));
    high = plusProduct(high, a.nextPair(k), b.nextPair(k));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** Each of a matrix's first `count` vectors times `values`, four of them to a pass. */
export function products(
  matrix: Vector,
  stride: i32,
  count: i32,
  values: Vector,
  into: Vector,
): void {
  let p = 0;
  for (; p + 4 <= count; p += 4) {
    const first = matrix.from(p * stride);
    const second = first.from(stride);
    const third = second.from(stride);
    const fourth = third.from(stride);
    let a = ZEROS;
    let b = ZEROS;
    let c = ZEROS;
    let d = ZEROS;
    for (let k = 0; k < stride; k += 4) {
      const low = values.pair(k);
      const high = values.nextPair(k);
      a = plusProduct(plusProduct(a, first.pair(k), low), first.nextPair(k), high);
      b = plusProduct(plusProduct(b, second.pair(k), low), second.nextPair(k), high);
      c = plusProduct(plusProduct(c, third.pair(k), low), third.nextPair(k), high);
      d = plusProduct(plusProduct(d, fourth.pair(k), low), fourth.nextPair(k), high);
    }
    into.putPair(p, f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3)));
    into.putNextPair(p, f64x2.add(f64x2.shuffle(c, d, 0, 2), f64x2.shuffle(c, d, 1, 3)));
  }
  for (; p < count; p++) into[p] = inline.always(dot(matrix.from(p * stride), values, stride));
}

/** Takes a combination of a matrix's first `count` vectors from `values`, and scales the rest. */
export function reduce(
  values: Vector,
  matrix: Vector,
  stride: i32,
  count: i32,
  weights: Vector,
  scale: f64,
): void {
  const scales = f64x2.splat(scale);
  let k = 0;
  // Two sums alone would wait for each other's additions.
  for (; k + 8 <= stride; k += 8) {
    let a = ZEROS;
    let b = ZEROS;
    let c = ZEROS;
    let d = ZEROS;
    let entries = matrix.from(k);
    for (let p = 0; p < count; p++, entries = entries.from(stride)) {
      const weight = weights.twice(p);
      a = plusProduct(a, entries.pair(0), weight);
      b = plusProduct(b, entries.nextPair(0), weight);
      c = plusProduct(c, v128.load(changetype<usize>(entries), 32), weight);
      d = plusProduct(d, v128.load(changetype<usize>(entries), 48), weight);
    }
    inline.always(reduceFour(values.from(k), a, b, scales));
    inline.always(reduceFour(values.from(k + 4), c, d, scales));
  }
  if (k < stride) {
    let low = ZEROS;
    let high = ZEROS;
    let entries = matrix.from(k);
    for (let p = 0; p < count; p++, entries = entries.from(stride)) {
      const weight = weights.twice(p);
      low = plusProduct(low, entries.pair(0), weight);
      high = plusProduct(high, entries.nextPair(0), weight);
    }
    inline.always(reduceFour(values.from(k), low, high, scales));
  }
}

function reduceFour(values: Vector, low: v128, high: v128, scales: v128): void {
  values.putPair(0, f64x2.mul(scales, f64x2.sub(values.pair(0), low)));
  values.putNextPair(0, f64x2.mul(scales, f64x2.sub(values.nextPair(0), high)));
}

export function combine(
  into: Vector,
  matrix: Vector,
  stride: i32,
  count: i32,
  weights: Vector,
): void {
  clear(into, stride);
  reduce(into, matrix, stride, count, weights, -1);
}

export function addMultiple(values: Vector, factor: f64, other: Vector, stride: i32): void {
  const factors = f64x2.splat(factor);
  for (let k = 0; k < stride; k += 4) {
    values.putPair(k, plusProduct(values.pair(k), factors, other.pair(k)));
    values.putNextPair(k, plusProduct(values.nextPair(k), factors, other.nextPair(k)));
  }
}

export function scale(values: Vector, factor: f64, stride: i32): void {
  const factors = f64x2.splat(factor);
  for (let k = 0; k < stride; k += 2) values.putPair(k, f64x2.mul(factors, values.pair(k)));
}

/** The product of the first `length` entries, whatever follows them. */
function exactDot(a: Vector, b: Vector, length: i32): f64 {
  const whole = length & ~3;
  let sum = whole > 0 ? inline.always(dot(a, b, whole)) : 0;
  for (let k = whole; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** Solves L x = b in place, for a factor whose rows are `pitch` long. */
export function forward(lower: Vector, pitch: i32, size: i32, values: Vector): void {
  for (let i = 0; i < size; i++) {
    const row = lower.from(i * pitch);
    values[i] = (values[i] - inline.always(exactDot(row, values, i))) * row[i];
  }
}

/** Solves Lᵀ x = b in place. */
export function backward(lower: Vector, pitch: i32, size: i32, values: Vector): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = lower.from(i * pitch);
    const value = values[i] * row[i];
    values[i] = value;
    for (let k = 0; k < i; k++) values[k] -= row[k] * value;
  }
}

/**
 * Replaces a lower triangle by its Cholesky factor, with the diagonal inverted. A pivot that
 * rounding has eaten up leaves a 0 there, which freezes its variable. Returns the number of those.
 */
export function factor(matrix: Vector, pitch: i32, size: i32): i32 {
  let frozen = 0;
  // Column by column, since the entries of a row would each wait for the one before.
  for (let j = 0; j < size; j++) {
    const lead = matrix.from(j * pitch);
    const pivot = lead[j] - inline.always(exactDot(lead, lead, j));
    const inverse = pivot > 0 && pivot > 1e-15 * lead[j] ? 1 / sqrt(pivot) : 0;
    lead[j] = inverse;
    frozen += i32(inverse == 0);
    let i = j + 1;
    for (let row = lead.from(pitch); i < size; i += 2) {
      // An odd last row is its own partner.
      const partner = i + 1 < size ? row.from(pitch) : row;
      let a = ZEROS;
      let b = ZEROS;
      for (let k = 0; k + 1 < j; k += 2) {
        const pair = lead.pair(k);
        a = plusProduct(a, row.pair(k), pair);
        b = plusProduct(b, partner.pair(k), pair);
      }
      let sums = f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
      if (j & 1) sums = plusProduct(sums, f64x2(row[j - 1], partner[j - 1]), lead.twice(j - 1));
      const entries = f64x2.mul(f64x2.sub(f64x2(row[j], partner[j]), sums), f64x2.splat(inverse));
      row[j] = f64x2.extract_lane(entries, 0);
      partner[j] = f64x2.extract_lane(entries, 1);
      row = partner.from(pitch);
    }
  }
  return frozen;
}

export function copy(into: Vector, values: Vector, length: i32): void {
  for (let k = 0; k < length; k += 2) into.putPair(k, values.pair(k));
}
