// Small dense kernels. Matrices are stored row after row, and only their lower triangle is used.

/** A loop that has met many kinds of array is ten times as slow, so typed vectors have their own. */
export function dotOfVectors(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/**
 * Replaces a symmetric matrix by its Cholesky factor, with the diagonal inverted. A pivot that
 * falls to 10⁻¹⁵ of its start leaves a 0 there, which freezes its variable.
 * Returns the number of frozen variables.
 */
export function factor(matrix: Float64Array, size: number): number {
  let frozen = 0;
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let squares = 0;
    for (let j = 0; j < i; j++) {
      const other = j * size;
      let sum = matrix[row + j];
      for (let k = 0; k < j; k++) sum -= matrix[row + k] * matrix[other + k];
      sum *= matrix[other + j];
      matrix[row + j] = sum;
      squares += sum * sum;
    }
    const pivot = matrix[row + i] - squares;
    if (pivot > 0 && pivot > 1e-15 * matrix[row + i]) matrix[row + i] = 1 / Math.sqrt(pivot);
    else {
      matrix[row + i] = 0;
      frozen++;
    }
  }
  return frozen;
}

/** Solves L x = b in place. */
export function forward(lower: Float64Array, size: number, vector: Float64Array): void {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let sum = vector[i];
    for (let k = 0; k < i; k++) sum -= lower[row + k] * vector[k];
    vector[i] = sum * lower[row + i];
  }
}

/** Solves L Lᵀ x = b in place. */
export function solveFactored(lower: Float64Array, size: number, vector: Float64Array): void {
  forward(lower, size, vector);
  backward(lower, size, vector);
}

/** Solves Lᵀ x = b in place. */
export function backward(lower: Float64Array, size: number, vector: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = i * size;
    const value = (vector[i] *= lower[row + i]);
    for (let k = 0; k < i; k++) vector[k] -= lower[row + k] * value;
  }
}

const CHUNK = 1 << 15;
let chunk = new Float64Array(0);
let used = 0;

/** A zeroed vector. Cutting it from a larger buffer is far quicker than allocating it alone. */
export function vector(size: number): Float64Array {
  // Engines keep the very short ones on their own heap, which is quicker still.
  if (size <= 8 || size > CHUNK / 8) return new Float64Array(size);
  if (used + size > chunk.length) {
    chunk = new Float64Array(CHUNK);
    used = 0;
  }
  return chunk.subarray(used, (used += size));
}

const zeros = [-0];

/** Zeros that the engine stores as doubles from the start, so that all rows are of one kind. */
export function doubles(count: number): number[] {
  while (zeros.length < count) zeros.push(-0);
  return zeros.slice(0, count);
}
