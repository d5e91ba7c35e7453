// What all blocks of a programme share: the Schur complement, and room that they use in turn.
import { backward, clear, factor, forward } from '../algebra';
import { padded, vector, Vector } from '../memory';

/** The number of positive terms, which is that of the Schur complement's rows. */
export let size: i32;
export let pitch: i32;
export let schur = vector(0);
/** A block's part of it, where the block uses only some of the terms. */
export let part = vector(0);
/** The step of s. */
export let ds = vector(0);
export let gram = vector(0);
/** An entry for each equation. */
export let short = vector(0);
export let plane = vector(0);
/** An entry for each weight or slot of a block. */
export let long = vector(0);
export let spread = vector(0);
export let residual = vector(0);

/**
 * `longest` is the most weights or slots that a block will have, and `partial` the most slots
 * of one that has only some of the terms.
 */
export function begin(terms: i32, slots: i32, equations: i32, longest: i32, partial: i32): void {
  size = terms;
  pitch = padded(terms);
  schur = vector(pitch * pitch);
  part = vector(min(pitch, padded(partial)) * pitch);
  ds = vector(slots);
  const width = min(equations, longest);
  gram = vector(width * width);
  short = vector(padded(equations));
  plane = vector(padded(equations));
  long = vector(padded(longest));
  spread = vector(padded(longest));
  residual = vector(padded(longest));
}

/** Starts the Schur complement afresh, as the diagonal matrix of `demand` plus `spare`. */
export function clearSchur(demand: Vector, spare: f64): void {
  clear(schur, pitch * pitch);
  for (let i = 0; i < size; i++) schur[i * pitch + i] = demand[i] + spare;
}

export function factorSchur(): void {
  factor(schur, pitch, size);
}

export function solveSchur(values: Vector): void {
  forward(schur, pitch, size, values);
  backward(schur, pitch, size, values);
}
