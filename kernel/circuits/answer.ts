// What the rounding and the local search learn of an iterate. A vector holds until the next call.
import { combine } from '../algebra';
import { padded, vector, Vector } from '../memory';
import { equations, terms } from '../signomial';
import { fitPlane, originWeightOf } from './block';
import { isPaidByConstant, s } from './iterate';
import { blocks, rowOf } from './layout';
import { long, plane, short, size } from './shared';

export function logMassOf(j: i32): f64 {
  return blocks[j].logMass;
}

/** How the lower bound changes the block's share of the constant, as a logarithm. */
export function logBoostOf(j: i32): f64 {
  const weight = originWeightOf(blocks[j]);
  return weight == 0
    ? 0
    : max(-30.0, min(isPaidByConstant ? 30.0 : 0.0, blocks[j].deficit / weight));
}

/** One for each of the demand's rows, or for each of its circuits. */
export function weightsOf(j: i32): Vector {
  const block = blocks[j];
  if (block.circuits) return block.lambda;
  for (let k = 0; k < block.outline.length; k++) long[k] = block.lambda[block.outline.placeOf(k)];
  return long;
}

/** The block's own point, in logarithms: the slope of its plane. */
export function pointOf(j: i32): Vector {
  const frame = blocks[j].frame;
  fitPlane(blocks[j], s);
  combine(plane, frame.recipes, padded(equations), frame.width, short);
  return plane.from(1);
}

/** For each term the logarithm of its monomial, or NaN where it plays no part. */
export function logValues(): Vector {
  const values = vector(terms);
  for (let i = 0; i < terms; i++) values[i] = NaN;
  for (let slot = 0; slot <= size; slot++) values[rowOf[slot]] = s[slot];
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    values[block.inner] = block.logMass - block.slack - block.logSize;
  }
  return values;
}
