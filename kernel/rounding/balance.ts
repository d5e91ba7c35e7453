// Dropping and rounding leave some negative terms a little short of cover. Raising their circuits'
// masses takes from their neighbours, who take from theirs, until the constant pays.
import { addMultiple, clear } from '../algebra';
import { freeFrom, Indices, indices, padded, vector, Vector } from '../memory';
import { logs, terms } from '../signomial';
import { circuits, Flow } from './flow';
import { beginSharing, firstOf, logCovered, logInnerPart, outerPart, share } from './sharing';

/**
 * Changes the masses until every inner term is covered with a relative `margin` to spare. That
 * fails on a face that is used up exactly.
 */
export function balance(margin: f64): bool {
  beginSharing();
  const isActive = indices(terms);
  const step = vector(terms);
  let least: f64 = Infinity;
  for (let round = 0, stalls = 0; round < 60 && stalls < 3; round++) {
    if (round > 0) share();
    let worst: f64 = -Infinity;
    let hasGrown = false;
    for (let j = 0; j < terms; j++) {
      if (!firstOf[j]) continue;
      const shortfall = logs[j] - logCovered[j] + margin;
      worst = max(worst, shortfall);
      if (!isActive[j] && shortfall > -margin / 2) {
        isActive[j] = 1;
        hasGrown = true;
      }
      if (isActive[j]) step[j] = shortfall + margin / 2;
    }
    if (worst <= 0) return true;
    allowForNeighbours(isActive, step);
    let largest = 0.0;
    for (let j = 0; j < terms; j++) largest = max(largest, abs(step[j]));
    if (!isFinite(largest) || isNaN(worst)) return false;
    if (!hasGrown && worst > 0.7 * least) stalls++;
    least = min(least, worst);
    for (let c = 0; c < circuits.length; c++) {
      circuits[c].logMass += step[circuits[c].inner] / max(1, largest / 3);
    }
  }
  return false;
}

function isShared(row: i32): bool {
  return row > 0 && row < terms;
}

/**
 * Turns the gains in cover that are wanted into the changes of mass that give them, all in
 * logarithms. The system is solved for the outer terms in use, of which there are never too many.
 */
function allowForNeighbours(isActive: Indices, step: Vector): void {
  const placeOf = indices(terms);
  let size = 0;
  for (let i = 0; i < terms; i++) placeOf[i] = -1;
  for (let c = 0; c < circuits.length; c++) {
    const circuit = circuits[c];
    for (let k = 0; k < circuit.length && isActive[circuit.inner]; k++) {
      const row = circuit.rows[k];
      if (isShared(row) && placeOf[row] < 0) placeOf[row] = size++;
    }
  }
  const pitch = padded(size + 1);
  const system = vector(size * pitch);
  for (let i = 0; i < size; i++) system[i * pitch + i] = 1;
  // For one inner term: each outer one's weight in its cover, and its part of that one's demand.
  const reliance = vector(pitch);
  const parts = vector(pitch);
  for (let j = 0; j < terms; j++) {
    if (!isActive[j]) continue;
    findUses(firstOf[j], placeOf, pitch, reliance, parts);
    reliance[size] = -step[j];
    for (let i = 0; i < size; i++) {
      if (parts[i] != 0) addMultiple(system.from(i * pitch), -parts[i], reliance, pitch);
    }
  }
  const rise = solveChain(system, pitch, size);
  for (let c = 0; c < circuits.length; c++) {
    const circuit = circuits[c];
    if (!isActive[circuit.inner]) continue;
    let sum = 0.0;
    for (let k = 0; k < circuit.length; k++) {
      if (isShared(circuit.rows[k])) sum += circuit.weights[k] * rise[placeOf[circuit.rows[k]]];
    }
    step[circuit.inner] += Math.exp(logInnerPart(circuit)) * sum;
  }
  freeFrom(changetype<usize>(placeOf));
}

function findUses(
  first: Flow | null,
  placeOf: Indices,
  pitch: i32,
  reliance: Vector,
  parts: Vector,
): void {
  clear(reliance, pitch);
  clear(parts, pitch);
  for (let next = first; next; next = next!.sibling) {
    const circuit = next;
    const innerPart = Math.exp(logInnerPart(circuit));
    for (let k = 0; k < circuit.length; k++) {
      if (!isShared(circuit.rows[k])) continue;
      const place = placeOf[circuit.rows[k]];
      reliance[place] += innerPart * circuit.weights[k];
      parts[place] += outerPart(circuit, k);
    }
  }
}

/**
 * Gauss without pivoting, which suits the identity less a Markov chain. Terms that never reach the
 * constant make a pivot vanish; one of them then stands still and keeps their common slack.
 */
function solveChain(system: Vector, pitch: i32, size: i32): Vector {
  const least = 1e-13;
  for (let j = 0; j < size; j++) {
    const lead = system.from(j * pitch);
    // What this does to the columns up to j is never read.
    const from = (j + 1) & ~3;
    for (let r = j + 1; r < size && lead[j] > least; r++) {
      const row = system.from(r * pitch);
      if (row[j] != 0)
        addMultiple(row.from(from), -row[j] / lead[j], lead.from(from), pitch - from);
    }
  }
  const solution = vector(size);
  for (let j = size - 1; j >= 0; j--) {
    const row = system.from(j * pitch);
    let rest = row[size];
    for (let c = j + 1; c < size; c++) rest -= row[c] * solution[c];
    if (row[j] > least) solution[j] = rest / row[j];
  }
  return solution;
}
