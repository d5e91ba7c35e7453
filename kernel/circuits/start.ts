// Brings a block to the central path while s stands still.
import { clear, products, reduce } from '../algebra';
import { Block, findMissing, gather } from './block';
import { mu, s } from './iterate';
import { blocks } from './layout';
import { advance, dualReach, factorise, primalReach, project, pullTowards } from './newton';
import { residual, short } from './shared';

/** Says whether all of those blocks have found weights. */
export function startBlocks(from: i32, to: i32): bool {
  for (let j = from; j < to; j++) if (!blocks[j].isFixed && !start(blocks[j])) return false;
  return true;
}

/** Finds weights that solve the equations, near the path at μ. */
function start(block: Block): bool {
  if (centre(block, mu, 25)) return true;
  // Where s bends sharply, the way to the path is easier further from the walls.
  let wide = 1.0;
  for (let k = 0; k < block.outline.length; k++)
    wide = max(wide, 1 + abs(s[block.outline.slots[k]]));
  if (!centre(block, wide, 80)) return false;
  clear(residual, block.frame.stride);
  for (let round = 0; wide > mu && round < 200; round++) {
    if (approach(block, wide)) wide *= 0.5;
  }
  return true;
}

/**
 * One Newton step towards the path at μ, which also works off `residual`. While s stands still, λ
 * and z can each go as far as they may. Says whether the step was whole.
 */
function approach(block: Block, mu: f64): bool {
  findMissing(block);
  factorise(block);
  pullTowards(block, mu, 0);
  project(block, residual, false);
  advance(block, primalReach, dualReach);
  return min(primalReach, dualReach) == 1;
}

function centre(block: Block, mu: f64, rounds: i32): bool {
  const frame = block.frame;
  // The weights past these are those of limits.
  const terms = block.circuits ? frame.count : block.outline.free + i32(block.outline.hasOrigin);
  const z = block.z;
  gather(block, s, residual);
  products(frame.matrix, frame.stride, frame.width, residual, short);
  reduce(residual, frame.matrix, frame.stride, frame.width, short, 1);
  let lowest = 0.0;
  for (let k = 0; k < terms; k++) lowest = min(lowest, residual[k]);
  // The terms' slacks can all be raised together. A limit's cannot, and starts out of step.
  for (let k = 0; k < frame.count; k++) {
    z[k] = (k < terms ? residual[k] - lowest : abs(residual[k])) + (mu * terms) / 2;
    residual[k] = k < terms ? 0 : residual[k] - z[k];
    block.lambda[k] = mu / z[k];
  }
  for (let round = 0; round < rounds; round++) {
    if (approach(block, mu)) return true;
    for (let k = 0; k < frame.count; k++) residual[k] *= 1 - dualReach;
  }
  return false;
}
