// Newton's method on the logarithm of the balance between each positive term and its demand.
import { demand, imbalance, logScale, mu, pairs, residuals, s, setMu, spare } from './iterate';
import { blocks } from './layout';
import { advance, aim, eliminate, follow } from './newton';
import { clearSchur, ds, factorSchur, size, solveSchur } from './shared';

/** Past this error in the balance's logarithm, restoring the balance comes before lowering μ. */
const FAR_FROM_BALANCE = 4.0;
/** A block with less than this part of the heaviest one's mass gets leeway. */
const LIGHT = 0.1;

/** All blocks are eliminated before `step`, in their order. */
export function eliminateBlocks(from: i32, to: i32): void {
  if (from == 0) clearSchur(demand, spare);
  for (let j = from; j < to; j++) eliminate(blocks[j]);
}

/** Mehrotra's predictor and corrector. Returns the length of the step taken. */
export function step(): f64 {
  factorSchur();
  const reach = direction(0, 0);
  const isUnbalanced = imbalance > FAR_FROM_BALANCE;
  const sigma = max(isUnbalanced ? 0.3 : 0.001, (1 - reach) * (1 - reach) * (1 - reach));
  const widest = 0.3 / (size + 1) / (sigma * mu);
  for (let j = 0; j < blocks.length; j++) {
    blocks[j].leeway = max(1, min(widest, LIGHT / blocks[j].mass));
  }
  const length = direction(sigma, isUnbalanced ? 0 : reach);
  for (let i = 0; i < size; i++) s[i] += length * ds[i];
  for (let j = 0; j < blocks.length; j++)
    if (!blocks[j].isFixed) advance(blocks[j], length, length);
  // Without slacks nothing holds μ back, and it must not run far ahead of the balance.
  const least = min(0.1 * mu, 1e-3 * (imbalance * imbalance));
  if (pairs == 0) setMu(max(least, mu * (1 - length * (1 - sigma))));
  return length;
}

/** Works out ds and the blocks' steps, and returns how much of them can be taken. */
function direction(sigma: f64, correction: f64): f64 {
  for (let i = 0; i < size; i++) ds[i] = (sigma - 1) * spare - (demand[i] + spare) * residuals[i];
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    if (!block.isFixed) aim(block, sigma * mu * block.leeway, correction, ds);
  }
  solveSchur(ds);
  let largest = 0.0;
  for (let i = 0; i < size; i++) largest = max(largest, abs(ds[i]));
  let length = min(1, max(30, logScale) / largest);
  for (let j = 0; j < blocks.length; j++) {
    if (!blocks[j].isFixed) length = min(length, follow(blocks[j], ds));
  }
  return length;
}
