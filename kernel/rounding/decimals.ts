// The usual rounding: short decimals on the safe side, with the constant paying the difference.
import { Indices, indices, Longs, longs } from '../memory';
import { logs, terms } from '../signomial';
import { balance } from './balance';
import { circuits, Flow } from './flow';
import { logInnerPart, logOuterRate, users } from './sharing';

/** The logarithm of the largest number that is worth writing out: it has some 20,000 digits. */
const LARGEST_LOG = 46000.0;

/**
 * Circuit after circuit: the inner share, then each row's, as digits and a power of ten. The digits
 * are 0 for a whole coefficient, and for a limit.
 */
let digits = longs(0);
let powers = indices(0);
let precision: i32;

export function shareDigits(): Longs {
  return digits;
}

export function sharePowers(): Indices {
  return powers;
}

/** What a sum of logarithms of about this size may be off by. */
function noiseOf(logSize: f64): f64 {
  return 6e-16 * (abs(logSize) + 8);
}

/**
 * Rounds to that many digits, at most 15. Returns about what the circuits take of the constant, or
 * NaN where they have no room for the rounding.
 */
export function roundShares(significant: i32): f64 {
  precision = significant;
  let largestLog = 0.0;
  let count = 0;
  for (let c = 0; c < circuits.length; c++) {
    largestLog = max(largestLog, abs(circuits[c].logMass));
    count += 1 + circuits[c].length;
  }
  for (let i = 1; i < terms; i++) largestLog = max(largestLog, abs(logs[i]));
  if (!(largestLog < LARGEST_LOG)) return NaN;
  const noise = noiseOf(largestLog + f64(circuits.length) / 8);
  // A share is off by up to four units of its last digit.
  const room = 4 * Math.exp(f64(1 - precision) * Math.LN10) + noise + noiseOf(2 * precision);
  if (!balance(3 * room)) return NaN;

  digits = longs(count);
  powers = indices(count);
  let cost = 0.0;
  for (let c = 0, at = 0; c < circuits.length; at += 1 + circuits[c++].length) {
    cost += roundCircuit(circuits[c], at, noise, room);
  }
  return cost;
}

/** Returns its share of the constant. The rows are sorted, so the origin comes first. */
function roundCircuit(circuit: Flow, at: i32, noise: f64, room: f64): f64 {
  let deficit = logs[circuit.inner] + room;
  if (users[circuit.inner] > 1) {
    deficit += putShare(at, logs[circuit.inner] + logInnerPart(circuit) + noise, 1);
    deficit += logInnerPart(circuit) + noise;
  }
  for (let k = 0; k < circuit.length; k++) {
    const row = circuit.rows[k];
    const weight = circuit.weights[k];
    if (row == 0) continue;
    let logPerWeight = -logs[row];
    if (row < terms && users[row] == 1) logPerWeight = logs[row] - Math.log(weight);
    else if (row < terms) {
      logPerWeight = logs[row] + logOuterRate(circuit, k) - noise;
      logPerWeight += putShare(at + 1 + k, logPerWeight + Math.log(weight), -1);
    }
    deficit -= weight * logPerWeight;
  }
  if (circuit.rows[0] > 0) return 0;
  // A circuit with much to spare could do with a share too small to be worth writing.
  const logPerWeight = max(deficit / circuit.weights[0], circuit.logMass - 40);
  if (!(logPerWeight < LARGEST_LOG)) return NaN;
  const logShare = Math.log(circuit.weights[0]) + logPerWeight;
  return Math.exp(logShare + putShare(at + 1, logShare, 1));
}

/**
 * A decimal just above (side 1) or below (side −1) e^logValue, and the logarithm of their ratio. Its
 * last digit is 1, 3, 7 or 9. The denominator then stays a power of ten, so neither it nor a sum of
 * its like ever needs a greatest common divisor.
 */
function putShare(at: i32, logValue: f64, side: i32): f64 {
  const power = floor(logValue / Math.LN10) + 1 - precision;
  const scaled = Math.exp(logValue - power * Math.LN10);
  const room = scaled * noiseOf(abs(logValue) + 2 * precision);
  let whole = i64(side < 0 ? floor(scaled - room) : ceil(scaled + room));
  while (whole % 2 == 0 || whole % 5 == 0) whole += side;
  digits[at] = whole;
  powers[at] = i32(power);
  return Math.log(f64(whole) / scaled);
}
