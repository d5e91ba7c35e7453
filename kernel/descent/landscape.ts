// A polynomial in floating point, laid out by src/primal/landscape.ts, which describes its parts.
import { clear } from '../algebra';
import { Indices, indices, padded, vector, Vector } from '../memory';

/** Derivatives divide a term by its variables, so a zero is moved this far away. */
const NEARLY_ZERO = 1e-70;

export let size: i32;
/** The sum of the terms' sizes at the last point, which says how much rounding to expect. */
export let magnitude: f64;
let termCount: i32;
let powerCount: i32;
let coefficients = vector(0);
let starts = indices(0);
let factors = indices(0);
let variables = indices(0);
let exponents = indices(0);
/** The last point, with its powers and terms. Derivatives are mostly wanted just there. */
let point = vector(0);
let powers = vector(0);
let terms = vector(0);

export function setPowers(ofVariables: Indices, toExponents: Indices, count: i32, n: i32): void {
  variables = ofVariables;
  exponents = toExponents;
  powerCount = count;
  size = n;
  point = vector(size);
  powers = vector(count);
}

export function setTerms(numbers: Vector, firsts: Indices, places: Indices, count: i32): void {
  coefficients = numbers;
  starts = firsts;
  factors = places;
  termCount = count;
  terms = vector(count);
}

/** Infinity where a term overflows. */
export function valueAt(x: Vector): f64 {
  for (let k = 0; k < size; k++) point[k] = x[k];
  for (let p = 0; p < powerCount; p++) {
    let power = 1.0;
    for (let rest = exponents[p], base = point[variables[p]]; rest != 0; rest >>>= 1) {
      power *= select<f64>(base, 1, rest & 1);
      base *= base;
    }
    powers[p] = power;
  }
  let sum = 0.0;
  let sizes = 0.0;
  for (let i = 0, f = 0; i < termCount; i++) {
    let term = coefficients[i];
    for (const end = starts[i + 1]; f < end; f++) term *= powers[factors[f]];
    terms[i] = term;
    sum += term;
    sizes += abs(term);
  }
  magnitude = sizes;
  return isFinite(sizes) ? sum : Infinity;
}

/** Fills in the gradient and the lower triangle of the Hessian, whose rows are padded. */
export function differentiate(x: Vector, gradient: Vector, hessian: Vector): void {
  let hasMoved = false;
  for (let k = 0; k < size; k++) {
    const entry = abs(x[k]) < NEARLY_ZERO ? NEARLY_ZERO : x[k];
    if (entry != point[k]) hasMoved = true;
    point[k] = entry;
  }
  if (hasMoved) valueAt(point);
  const pitch = padded(size);
  clear(gradient, pitch);
  clear(hessian, size * pitch);
  // Each power's derivative over the power itself.
  const rates = powers;
  for (let p = 0; p < powerCount; p++) rates[p] = f64(exponents[p]) / point[variables[p]];
  for (let i = 0; i < termCount; i++) {
    for (let first = starts[i], end = starts[i + 1], f = first; f < end; f++) {
      const p = factors[f];
      const k = variables[p];
      const row = hessian.from(k * pitch);
      const slope = terms[i] * rates[p];
      gradient[k] += slope;
      row[k] += slope * f64(exponents[p] - 1);
      for (let g = first; g < f; g++) row[variables[factors[g]]] += slope * rates[factors[g]];
    }
  }
  for (let k = 0; k < size; k++) hessian[k * pitch + k] /= point[k];
}
