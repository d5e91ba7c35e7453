// Flows, and the circuits that are chosen from them. A circuit is a flow with independent rows.
import { allocate, Indices, indices, List, list, Longs, vector, Vector } from '../memory';
import { equations, terms } from '../signomial';
import { reserveTableau } from '../tableau';

/** How a negative term, or a part of it, draws on the rows that cover it. */
@unmanaged
@final
export class Flow {
  inner: i32;
  length: i32;
  rows: Indices;
  weights: Vector;
  /** The circuit's shares follow from the masses. */
  logMass: f64;
  /** Its share of the constant is e^logBoost times what its mass and weight say. */
  logBoost: f64;
  /** The logarithm of the inner share that it can cover. */
  logCapacity: f64;
  /** A guess at the weights' common denominator, from floating point; 0 for none. */
  denominator: f64;
  /** Each weight's numerator and denominator, once they are confirmed. */
  fractions: Longs | null;
  /** Another circuit of the same inner term. */
  sibling: Flow | null;
}

export let circuits = list<Flow>(0);
/** What a sketch has so far taken too little of each term. */
export let owed = vector(0);

/** For flows with that many rows in all, and in the longest. Each row may give a circuit. */
export function beginRounding(rows: i32, longest: i32): void {
  circuits = list<Flow>(rows);
  owed = vector(terms);
  reserveTableau(equations, longest);
}

export function createFlow(
  inner: i32,
  rows: Indices,
  weights: Vector,
  length: i32,
  logMass: f64,
  logBoost: f64,
): Flow {
  const flow = changetype<Flow>(allocate(offsetof<Flow>()));
  flow.inner = inner;
  flow.rows = rows;
  flow.weights = weights;
  flow.length = length;
  flow.logMass = logMass;
  flow.logBoost = logBoost;
  return flow;
}

/** One like it, with room for so many rows but none yet. */
export function emptyLike(flow: Flow, room: i32): Flow {
  return createFlow(flow.inner, indices(room), vector(room), 0, flow.logMass, flow.logBoost);
}

export function addRow(flow: Flow, row: i32, weight: f64): void {
  flow.rows[flow.length] = row;
  flow.weights[flow.length++] = weight;
}

export function keep(circuit: Flow): void {
  circuits.push(circuit);
}

/** Returns the list so far, and begins an empty one. */
export function takeCircuits(): List<Flow> {
  const taken = circuits;
  circuits = list<Flow>(taken.length);
  return taken;
}

export function innerOf(flow: Flow): i32 {
  return flow.inner;
}

export function lengthOf(flow: Flow): i32 {
  return flow.length;
}

export function rowsOf(flow: Flow): Indices {
  return flow.rows;
}
