// The point that the method has reached, and the bounds that it gives.
import { clear } from '../algebra';
import { indices, List, padded, vector, Vector } from '../memory';
import { logs } from '../signomial';
import { measure, originWeightOf, scatter, weigh } from './block';
import { blocks, Demand, layOut, RELIEF, rowOf, slotCount } from './layout';
import { size } from './shared';

/** What the rounding is expected to pay for the square of an error in the balance. */
const SECOND_ORDER_PRICE = 100.0;
/** The rounding makes up for a deficit of this size, in logarithms. */
const SMALL_DEFICIT = 0.01;

/** The logarithm of each monomial's value; for a limit, of its threshold. */
export let s = vector(0);
/** What the blocks ask of each slot. */
export let demand = vector(0);
/** The logarithm of each term's demand over its supply, and the error that Newton's step mends. */
let excess = vector(0);
export let residuals = vector(0);
/** The largest of those errors. */
export let imbalance: f64;
export let mu: f64;
/** A demand on every term, without which one that nothing needs would run off to zero. */
export let spare: f64;
/** Masses are kept relative to e^logScale, so that they neither overflow nor vanish. */
export let logScale: f64;
/** The number of weights that can move. */
export let pairs: i32;
/** The lower bound holds as it stands, and does not count on the rounding to restore the balance. */
export let isPaidByConstant: bool;
let isOnFace = indices(0);
let findings = vector(0);
let constant: f64;
let logUnit: f64;
let margin: f64;

export function beginIterates(
  demands: List<Demand>,
  constantTerm: f64,
  unit: f64,
  roomToRound: f64,
): void {
  layOut(demands, roomToRound);
  constant = constantTerm;
  logUnit = Math.log(unit);
  margin = roomToRound;
  s = vector(slotCount);
  demand = vector(slotCount);
  excess = vector(size);
  residuals = vector(size);
  findings = vector(8);
  isOnFace = indices(slotCount);
  // Starting with every term at the same size makes the run the same however x is scaled.
  for (let slot = 0; slot < size; slot++) s[slot] = logUnit - logs[rowOf[slot]];
  for (let slot = size + 1; slot < slotCount; slot++) s[slot] = logs[rowOf[slot]];
  mu = 1 / f64(size + 1);
  pairs = 0;
  for (let j = 0; j < blocks.length; j++) {
    const outline = blocks[j].outline;
    if (!blocks[j].isFixed) pairs += blocks[j].frame.count;
    for (let k = 0; k < outline.length && !outline.hasOrigin; k++) isOnFace[outline.slots[k]] = 1;
  }
}

/** For a programme without slacks, from which μ cannot be read. */
export function setMu(value: f64): void {
  mu = value;
}

/** Works out the masses, their demand and μ, and returns the total mass. */
function weighBlocks(): f64 {
  let slack = 0.0;
  logScale = logUnit;
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    block.logMass = block.logSize + measure(block, s);
    logScale = max(logScale, block.logMass);
    slack += block.slack / block.leeway;
  }
  if (pairs > 0) mu = slack / pairs;
  clear(demand, padded(slotCount));
  let total = 0.0;
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    block.mass = Math.exp(max(-500.0, block.logMass - logScale));
    scatter(block, block.usage, block.outline.length, demand);
    total += block.mass;
  }
  return total;
}

/**
 * The fields of `Iterate` in src/relaxations/circuits/solver/interior-point.ts, in their order. Null
 * where rounding has ruined the iterate.
 */
export function evaluate(): Vector | null {
  const totalMass = weighBlocks();
  if (!isFinite(logScale)) return null;
  spare = max(1e-200, 0.1 * mu * (Math.exp(logUnit - logScale) + demand[size] / max(size, 1)));
  let supply = 0.0;
  let faceSupply = 0.0;
  let firstOrder = demand[size];
  let secondOrder = 0.0;
  imbalance = 0;
  for (let i = 0; i < size; i++) {
    const logValue = logs[rowOf[i]] + s[i] - logScale;
    const residual = logValue - Math.log(demand[i] + spare);
    const value = Math.exp(logValue);
    excess[i] = Math.log(demand[i]) - logValue;
    residuals[i] = residual;
    imbalance = max(imbalance, abs(residual));
    supply += value;
    if (excess[i] > 0) firstOrder += demand[i] * excess[i];
    secondOrder += demand[i] * (residual * residual);
    if (isOnFace[i]) faceSupply += value;
  }
  if (isNaN(imbalance) || !(mu > 0)) return null;

  // The negative terms' sizes at their own points.
  let value = 0.0;
  let faceValue = 0.0;
  let unpaidDeficit = 0.0;
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    const own = block.mass * Math.exp(-block.slack);
    value += own;
    if (!block.outline.hasOrigin) faceValue += own;
    block.deficit = weigh(block, excess) - margin / 2;
    if (block.deficit > originWeightOf(block)) unpaidDeficit = max(unpaidDeficit, block.deficit);
  }
  // Near the solution the rounding can restore the balance, at about this cost.
  const isNear = margin == 0 && mu < 1e-3 && unpaidDeficit < max(SMALL_DEFICIT, sqrt(mu));
  const balanced = isNear ? firstOrder + SECOND_ORDER_PRICE * secondOrder : Infinity;
  const cost = costToConstant();
  isPaidByConstant = cost <= balanced;
  const scale = Math.exp(min(700, logScale));
  const noise = 2e-15 * totalMass * scale;

  findings[0] = withConstant(-min(cost, balanced));
  findings[1] = withConstant(supply - value);
  findings[2] = mu;
  findings[3] = noise + RELIEF * faceValue * scale;
  findings[4] = noise;
  findings[5] = unpaidDeficit;
  findings[6] = f64(isPaidByConstant);
  findings[7] = f64(faceValue > faceSupply * (1 + 1e-9) && faceValue > 1e-100);
  return findings;
}

/** A bound past the doubles' range is still a bound, so it stays finite. */
function withConstant(relative: f64): f64 {
  if (!isFinite(relative)) return relative;
  const total = constant + copysign(Math.exp(Math.log(abs(relative)) + logScale), relative);
  return total == 0 || isNaN(total) ? 0 : max(-f64.MAX_VALUE, min(f64.MAX_VALUE, total));
}

/** What the blocks need of the constant if it alone makes up for their deficits. */
function costToConstant(): f64 {
  let cost = 0.0;
  for (let j = 0; j < blocks.length; j++) {
    const block = blocks[j];
    const weight = originWeightOf(block);
    if (weight > 0) cost += block.mass * weight * Math.exp(block.deficit / weight);
    else if (block.deficit > 0) return Infinity;
  }
  return cost;
}
