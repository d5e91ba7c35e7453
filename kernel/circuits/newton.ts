// A block's part in one Newton step.
import { backward, clear, combine, factor, forward, products, reduce } from '../algebra';
import { addSquares } from '../product';
import { Block, bySlot, gather, scatter } from './block';
import { padded, Vector } from '../memory';
import { gram, long, part, pitch, schur, short, size, spread } from './shared';

/** Steps go this far towards the boundary. */
const DAMPING = 0.95;

/** How much of the last step can be taken in λ, and how much in z. */
export let primalReach: f64;
export let dualReach: f64;

/** Leaves D B in the place of W, and the factor of Bᵀ D B in `gram`. */
export function factorise(block: Block): void {
  const stride = block.frame.stride;
  const width = block.frame.width;
  const matrix = block.frame.matrix;
  const w = block.w;
  for (let k = 0; k < stride; k += 2) {
    const ratio = f64x2.div(block.lambda.pair(k), block.z.pair(k));
    for (let at = k; at < width * stride; at += stride) {
      w.putPair(at, f64x2.mul(ratio, matrix.pair(at)));
    }
  }
  for (let p = 0; p < width; p++) {
    products(matrix, stride, p + 1, w.from(p * stride), gram.from(p * width));
  }
  factor(gram, width, width);
}

/** Goes on to W, and takes what λ misses into its coordinates. */
function normalise(block: Block): void {
  const stride = block.frame.stride;
  const width = block.frame.width;
  const w = block.w;
  for (let p = 0; p < width; p++) {
    const row = gram.from(p * width);
    reduce(w.from(p * stride), w, stride, p, row, row[p]);
  }
  forward(gram, width, width, block.missing);
}

/** Adds mass · (D − W Wᵀ − λ λᵀ), taken over the slots, to the Schur complement. */
export function eliminate(block: Block): void {
  const mass = block.mass;
  const free = block.outline.free;
  // Most blocks use every positive term, and need no sorting into place.
  const target = free == size ? schur : part;
  if (free < size) for (let k = 0; k < free; k++) clear(part.from(k * pitch), k + 1);
  const lambda = block.lambda;
  const z = block.z;
  const circuits = block.circuits;
  const stride = padded(block.outline.length);
  if (!block.isFixed) {
    factorise(block);
    normalise(block);
  }
  if (block.isFixed) addSquares(target, pitch, free, block.usage, stride, 1, -mass);
  else if (circuits) {
    addSquares(target, pitch, free, block.usage, stride, 1, -mass);
    addSquares(target, pitch, free, bySlot(block, block.w, spread), stride, 1, -mass);
    for (let k = 0; k < block.frame.count; k++) {
      const scale = (mass * lambda[k]) / z[k];
      addSquares(target, pitch, free, circuits.from(k * stride), stride, 1, scale);
    }
  } else {
    addSquares(target, pitch, free, lambda, stride, 1 + block.frame.width, -mass);
    for (let k = 0; k < free; k++) target[k * pitch + k] += (mass * lambda[k]) / z[k];
  }
  if (free == size) return;
  const slots = block.outline.slots;
  for (let k = 0; k < free; k++) {
    const row = schur.from(slots[k] * pitch);
    const own = part.from(k * pitch);
    for (let l = 0; l <= k; l++) row[slots[l]] += own[l];
  }
}

/**
 * The block's step where each weight's cost moves by `shift`, with its reaches. A single step just
 * after `factorise` is quicker without W.
 */
export function project(block: Block, shift: Vector, hasW: bool): void {
  const stride = block.frame.stride;
  const width = block.frame.width;
  const dLambda = block.dLambda;
  const dz = block.dz;
  for (let k = 0; k < stride; k += 2) dz.putPair(k, f64x2.sub(shift.pair(k), block.pull.pair(k)));
  const along = short;
  products(block.w, stride, width, dz, along);
  for (let p = 0; p < width; p++) along[p] += block.missing[p];
  if (!hasW) {
    forward(gram, width, width, along);
    backward(gram, width, width, along);
  }
  combine(dLambda, block.w, stride, width, along);
  let primal = f64x2.splat(-DAMPING);
  let dual = primal;
  for (let k = 0; k < stride; k += 2) {
    const lambda = block.lambda.pair(k);
    const z = block.z.pair(k);
    const relative = f64x2.div(dLambda.pair(k), lambda);
    const inverse = f64x2.div(f64x2.splat(1), z);
    const ofLambda = f64x2.sub(relative, f64x2.mul(dz.pair(k), inverse));
    const change = f64x2.sub(shift.pair(k), f64x2.mul(relative, z));
    dLambda.putPair(k, f64x2.mul(ofLambda, lambda));
    dz.putPair(k, change);
    primal = f64x2.pmin(primal, ofLambda);
    dual = f64x2.pmin(dual, f64x2.mul(change, inverse));
  }
  primalReach = reachOf(primal);
  dualReach = reachOf(dual);
}

function reachOf(steepest: v128): f64 {
  return -DAMPING / min(f64x2.extract_lane(steepest, 0), f64x2.extract_lane(steepest, 1));
}

/** Aims every product λ z at `product`, less `correction` times the last step's own error. */
export function pullTowards(block: Block, product: f64, correction: f64): void {
  const lambda = block.lambda;
  const z = block.z;
  const pull = block.pull;
  for (let k = 0, count = block.frame.count; k < count; k++) {
    const error = correction == 0 ? 0 : correction * block.dz[k] * block.dLambda[k];
    pull[k] = (product - error) / lambda[k] - z[k];
  }
}

/** Aims the block, and adds what that does to the terms' demand to `demand`. */
export function aim(block: Block, product: f64, correction: f64, demand: Vector): void {
  const count = block.frame.count;
  const dLambda = block.dLambda;
  const values = long;
  pullTowards(block, product, correction);
  clear(values, block.frame.stride);
  project(block, values, true);
  let drift = 0.0;
  for (let k = 0; k < count; k++) drift += block.z[k] * dLambda[k];
  for (let k = 0; k < count; k++) values[k] = block.lambda[k] * drift + dLambda[k];
  scatter(block, bySlot(block, values, spread), block.outline.free, demand);
}

/** Works out the block's step for the shared step, and returns how much of it can be taken. */
export function follow(block: Block, ds: Vector): f64 {
  gather(block, ds, long);
  project(block, long, true);
  return min(primalReach, dualReach);
}

export function advance(block: Block, primal: f64, dual: f64): void {
  const lambda = block.lambda;
  const z = block.z;
  for (let k = 0, count = block.frame.count; k < count; k++) {
    lambda[k] += primal * block.dLambda[k];
    z[k] += dual * block.dz[k];
  }
}
