// One negative term in the interior-point method: its weights λ and their slacks z.
// docs/method.md derives the formulas. D is λ/z, B the frame, and W = D B (Bᵀ D B)^(−1/2).
import { clear, combine, products } from '../algebra';
import { Frame } from './frame';
import { allocate, Indices, padded, vector, Vector } from '../memory';
import { long, short, spread } from './shared';

/** What the blocks with the same rows have in common. */
@unmanaged
@final
export class Outline {
  /**
   * The rows' places in the shared vector s, rising. The first `free` of them belong to positive
   * terms; the origin and the limits follow, and their entries of s never move.
   */
  slots: Indices;
  length: i32;
  free: i32;
  hasOrigin: bool;
  /** That of the rows' own weights, once a block has needed it. */
  frame: Frame | null;

  /** Where among the slots a demand's k-th row is. A demand has the origin first. */
  placeOf(k: i32): i32 {
    return !this.hasOrigin || k > this.free ? k : k == 0 ? this.free : k - 1;
  }
}

@unmanaged
@final
export class Block {
  inner: i32;
  logSize: f64;
  /** The logarithm of the term's size at the block's point, and that size over the common scale. */
  logMass: f64;
  mass: f64;
  /** λ · z, the block's part of the duality gap. */
  slack: f64;
  /** By how much, in logarithms, it falls short when terms are shared as they are demanded. */
  deficit: f64;
  /** A light block matters little, and keeps this many times the usual distance from its walls. */
  leeway: f64;
  outline: Outline;
  frame: Frame;
  /** Where λ weighs whole circuits: their weights, a padded vector over the slots for each. */
  circuits: Vector | null;
  /** With as many equations as weights, the weights are known and have no slacks. */
  isFixed: bool;
  /** The right-hand side of the equations for λ, and what λ still misses of it. */
  target: Vector;
  missing: Vector;
  /** λ lies just before W, so that one pass adds the squares of both to the Schur complement. */
  lambda: Vector;
  w: Vector;
  /** The weight of each slot. It is λ itself unless λ weighs whole circuits. */
  usage: Vector;
  z: Vector;
  dLambda: Vector;
  dz: Vector;
  /** The change of z that would give each product λ z its aim if λ stood still. */
  pull: Vector;
}

/** `point` is the right-hand side of the frame's original equations, padded. */
export function createBlock(
  outline: Outline,
  frame: Frame,
  point: Vector,
  circuits: Vector | null,
): Block {
  const stride = frame.stride;
  const width = frame.width;
  const block = changetype<Block>(allocate(offsetof<Block>()));
  block.frame = frame;
  block.outline = outline;
  block.leeway = 1;
  block.circuits = circuits;
  block.isFixed = frame.count == width;
  block.target = vector(width);
  products(frame.recipes, padded(frame.equations), width, point, block.target);
  block.lambda = vector(block.isFixed ? stride : (1 + width) * stride);
  block.usage = circuits ? vector(padded(outline.length)) : block.lambda;
  if (block.isFixed) {
    combine(block.lambda, frame.matrix, stride, width, block.target);
    return block;
  }
  block.w = block.lambda.from(stride);
  block.missing = vector(width);
  block.z = vector(stride);
  block.dLambda = vector(stride);
  block.dz = vector(stride);
  block.pull = vector(stride);
  // The padding is divided by, and has no say, for its entries of B are 0.
  for (let k = frame.count; k < stride; k++) block.lambda[k] = block.z[k] = 1;
  return block;
}

/** The entry of a shared vector that each weight multiplies. */
export function gather(block: Block, shared: Vector, into: Vector): void {
  const circuits = block.circuits;
  const slots = block.outline.slots;
  const length = block.outline.length;
  const entries = circuits ? spread : into;
  for (let k = 0; k < length; k++) entries[k] = shared[slots[k]];
  for (let k = length; k < padded(length); k++) entries[k] = 0;
  if (!circuits) return;
  clear(into, block.frame.stride);
  products(circuits, padded(length), block.frame.count, entries, into);
}

/** A value for each weight as a value for each slot, which may be put in `room`. */
export function bySlot(block: Block, values: Vector, room: Vector): Vector {
  const circuits = block.circuits;
  if (!circuits) return values;
  combine(room, circuits, padded(block.outline.length), block.frame.count, values);
  return room;
}

/** Adds the mass times the values of its first `count` slots to a shared vector. */
export function scatter(block: Block, values: Vector, count: i32, shared: Vector): void {
  const slots = block.outline.slots;
  const mass = block.mass;
  for (let k = 0; k < count; k++) shared[slots[k]] += mass * values[k];
}

/** The block's weighted sum of a value for each positive term. */
export function weigh(block: Block, shared: Vector): f64 {
  const slots = block.outline.slots;
  const usage = block.usage;
  let sum = 0.0;
  for (let k = 0, free = block.outline.free; k < free; k++) sum += usage[k] * shared[slots[k]];
  return sum;
}

/** The plane that lies below s, in the frame's coordinates. It is left in `short`. */
export function fitPlane(block: Block, s: Vector): void {
  const frame = block.frame;
  const cost = long;
  gather(block, s, cost);
  const z = block.z;
  if (!block.isFixed) for (let k = 0, count = frame.count; k < count; k++) cost[k] -= z[k];
  products(frame.matrix, frame.stride, frame.width, cost, short);
}

export function findMissing(block: Block): void {
  const frame = block.frame;
  const missing = block.missing;
  products(frame.matrix, frame.stride, frame.width, block.lambda, missing);
  for (let p = 0; p < frame.width; p++) missing[p] = block.target[p] - missing[p];
}

/** The logarithm of the term's monomial at the block's point, plus the slack, which it updates. */
export function measure(block: Block, s: Vector): f64 {
  const count = block.frame.count;
  const lambda = block.lambda;
  let total = 0.0;
  if (block.isFixed) {
    gather(block, s, long);
    for (let k = 0; k < count; k++) total += lambda[k] * long[k];
  } else {
    const z = block.z;
    for (let k = 0; k < count; k++) total += lambda[k] * z[k];
    block.slack = total;
    // Going through the plane keeps an error in λ's equations out of the mass.
    fitPlane(block, s);
    for (let p = 0; p < block.frame.width; p++) total += short[p] * block.target[p];
    findMissing(block);
  }
  bySlot(block, lambda, block.usage);
  return total;
}

export function originWeightOf(block: Block): f64 {
  return block.outline.hasOrigin ? block.usage[block.outline.free] : 0;
}
