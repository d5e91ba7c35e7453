// What follows when every positive term is shared in proportion to the circuits' masses.
import { indices, list, vector, Vector } from '../memory';
import { logs, terms } from '../signomial';
import { circuits, Flow } from './flow';

/** The number of circuits that use each term, as an outer or as the inner one. */
export let users = indices(0);
/** For each negative term, one of its circuits. The others are that one's siblings. */
export let firstOf = list<Flow | null>(0);
/** The logarithm of the demand on each term. */
export let logDemand = vector(0);
/** The logarithm of what the circuits of each negative term can cover together. */
export let logCovered = vector(0);
let largest = vector(0);

/** Call it whenever the list has changed, and `share` when only masses have. */
export function beginSharing(): void {
  users = indices(terms);
  firstOf = list<Flow | null>(terms);
  logDemand = vector(terms);
  logCovered = vector(terms);
  largest = vector(terms);
  for (let c = circuits.length - 1; c >= 0; c--) {
    const circuit = circuits[c];
    users[circuit.inner] += 1;
    for (let k = 0; k < circuit.length; k++)
      if (circuit.rows[k] < terms) users[circuit.rows[k]] += 1;
    circuit.sibling = firstOf[circuit.inner];
    firstOf[circuit.inner] = circuit;
  }
  share();
}

export function share(): void {
  findDemand();
  for (let i = 0; i < terms; i++) logCovered[i] = -Infinity;
  for (let c = 0; c < circuits.length; c++) {
    const circuit = circuits[c];
    let capacity = circuit.logMass;
    for (let k = 0; k < circuit.length; k++) {
      const row = circuit.rows[k];
      const cost =
        row == 0 ? -circuit.logBoost : row < terms ? logDemand[row] - logs[row] : logs[row];
      capacity -= circuit.weights[k] * cost;
    }
    circuit.logCapacity = capacity;
    logCovered[circuit.inner] = logOfSum(logCovered[circuit.inner], capacity);
  }
}

function findDemand(): void {
  let heaviest: f64 = -Infinity;
  let lightest: f64 = Infinity;
  for (let c = 0; c < circuits.length; c++) {
    heaviest = max(heaviest, circuits[c].logMass);
    lightest = min(lightest, circuits[c].logMass);
  }
  // One scale serves all terms, unless the masses lie so far apart that digits would be lost.
  const isOneScale = heaviest - lightest < 30;
  const sums = logDemand;
  for (let i = 0; i < terms; i++) {
    largest[i] = isOneScale ? heaviest : -Infinity;
    sums[i] = 0;
  }
  for (let c = 0; c < circuits.length && !isOneScale; c++) {
    const circuit = circuits[c];
    for (let k = 0; k < circuit.length; k++) {
      const row = circuit.rows[k];
      if (row < terms && circuit.logMass > largest[row]) largest[row] = circuit.logMass;
    }
  }
  for (let c = 0; c < circuits.length; c++) {
    const circuit = circuits[c];
    const mass = Math.exp(circuit.logMass - heaviest);
    for (let k = 0; k < circuit.length; k++) {
      const row = circuit.rows[k];
      if (row >= terms) continue;
      sums[row] +=
        circuit.weights[k] * (isOneScale ? mass : Math.exp(circuit.logMass - largest[row]));
    }
  }
  for (let i = 0; i < terms; i++)
    logDemand[i] = sums[i] > 0 ? Math.log(sums[i]) + largest[i] : -Infinity;
}

function logOfSum(a: f64, b: f64): f64 {
  return a == -Infinity ? b : max(a, b) + Math.log(1 + Math.exp(-abs(a - b)));
}

/** The logarithm of the part of its k-th outer term that the circuit gets, for each unit of weight. */
export function logOuterRate(circuit: Flow, k: i32): f64 {
  const row = circuit.rows[k];
  return (row == 0 ? circuit.logMass + circuit.logBoost : circuit.logMass) - logDemand[row];
}

export function outerPart(circuit: Flow, k: i32): f64 {
  return circuit.weights[k] * Math.exp(logOuterRate(circuit, k));
}

/** The logarithm of the part of its inner term that the circuit covers. */
export function logInnerPart(circuit: Flow): f64 {
  return circuit.logCapacity - logCovered[circuit.inner];
}

/** The circuit's mass, boost and weights, then its part of each row, and that of its inner term. */
export function describe(circuit: Flow): Vector {
  const length = circuit.length;
  const numbers = vector(3 + 2 * length);
  numbers[0] = circuit.logMass;
  numbers[1] = circuit.logBoost;
  for (let k = 0; k < length; k++) {
    numbers[2 + k] = circuit.weights[k];
    if (circuit.rows[k] < terms) numbers[2 + length + k] = outerPart(circuit, k);
  }
  numbers[2 + 2 * length] = Math.exp(logInnerPart(circuit));
  return numbers;
}
