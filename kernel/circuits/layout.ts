// Turns a programme's demands into blocks, which share one vector s.
import { allocate, Indices, indices, List, list, padded, vector, Vector } from '../memory';
import { columnOf, equations, logs, rowCount, terms } from '../signomial';
import { Block, createBlock, Outline } from './block';
import { createFrame, Frame } from './frame';
import { begin } from './shared';

/**
 * A term on a face without the origin cannot borrow from the constant, so a face that is used up
 * exactly would leave the method no interior. Such terms count as this much smaller; the rounding
 * restores them.
 */
export const RELIEF = 1e-11;

/** A negative term, and the rows that may cover it in rising order. */
@unmanaged
@final
export class Demand {
  inner: i32;
  rows: Indices;
  length: i32;
  /** Where only certain circuits are allowed: a padded vector of weights for each of `count`. */
  circuits: Vector | null;
  count: i32;
}

export let blocks = list<Block>(0);
/** The row behind each slot of s: the positive terms in use, then the origin, then the limits. */
export let rowOf = indices(0);
export let slotCount: i32;
let slotOf = indices(0);

export function createDemand(
  inner: i32,
  rows: Indices,
  length: i32,
  circuits: Vector | null,
  count: i32,
): Demand {
  const demand = changetype<Demand>(allocate(offsetof<Demand>()));
  demand.inner = inner;
  demand.rows = rows;
  demand.length = length;
  demand.circuits = circuits;
  demand.count = count;
  return demand;
}

/** Every negative term counts as larger by the part `margin`. */
export function layOut(demands: List<Demand>, margin: f64): void {
  assignSlots(demands);
  blocks = list<Block>(demands.length);
  const outlines = list<Outline>(demands.length);
  for (let j = 0; j < demands.length; j++) {
    const demand = demands[j];
    const outline = outlineOf(demand, outlines);
    const circuits = demand.circuits;
    const block = circuits
      ? overCircuits(outline, circuits, demand.count)
      : createBlock(outline, frameOf(outline), columnOf(demand.inner), null);
    block.inner = demand.inner;
    block.logSize = logs[demand.inner] + margin - (outline.hasOrigin ? 0 : RELIEF);
    blocks.push(block);
  }
}

function freeRowsOf(demand: Demand): i32 {
  let free = 0;
  for (let k = 0; k < demand.length; k++) free += i32(demand.rows[k] > 0 && demand.rows[k] < terms);
  return free;
}

function assignSlots(demands: List<Demand>): void {
  const isUsed = indices(rowCount);
  let longest = 0;
  for (let j = 0; j < demands.length; j++) {
    const demand = demands[j];
    for (let k = 0; k < demand.length; k++) isUsed[demand.rows[k]] = 1;
    longest = max(longest, max(demand.length, demand.count));
  }
  rowOf = indices(rowCount);
  slotOf = indices(rowCount);
  slotCount = 0;
  for (let row = 1; row < terms; row++) if (isUsed[row]) rowOf[slotCount++] = row;
  const positive = slotCount++;
  for (let row = terms; row < rowCount; row++) rowOf[slotCount++] = row;
  for (let slot = 0; slot < slotCount; slot++) slotOf[rowOf[slot]] = slot;

  let partial = 0;
  for (let j = 0; j < demands.length; j++) {
    const free = freeRowsOf(demands[j]);
    if (free < positive) partial = max(partial, free);
  }
  begin(positive, slotCount, equations, longest, partial);
}

function outlineOf(demand: Demand, known: List<Outline>): Outline {
  const length = demand.length;
  const outline = changetype<Outline>(allocate(offsetof<Outline>()));
  outline.length = length;
  outline.free = freeRowsOf(demand);
  outline.hasOrigin = demand.rows[0] == 0;
  const slots = (outline.slots = indices(length));
  for (let k = 0; k < length; k++) slots[outline.placeOf(k)] = slotOf[demand.rows[k]];
  for (let j = 0; j < known.length; j++) {
    let same = 0;
    while (same < length && known[j].length == length && known[j].slots[same] == slots[same])
      same++;
    if (same == length) return known[j];
  }
  known.push(outline);
  return outline;
}

function frameOf(outline: Outline): Frame {
  const known = outline.frame;
  if (known) return known;
  const rows = indices(outline.length);
  for (let k = 0; k < outline.length; k++) rows[k] = rowOf[outline.slots[k]];
  const frame = createFrame(equations, rows, outline.length);
  outline.frame = frame;
  return frame;
}

/** The weights of whole circuits have only the first equation: their sum is 1. */
function overCircuits(outline: Outline, circuits: Vector, count: i32): Block {
  const stride = padded(outline.length);
  const bySlots = vector(count * stride);
  for (let at = 0; at < count * stride; at += stride) {
    for (let k = 0; k < outline.length; k++) bySlots[at + outline.placeOf(k)] = circuits[at + k];
  }
  return createBlock(outline, createFrame(1, indices(count), count), columnOf(0), bySlots);
}
