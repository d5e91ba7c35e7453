// Where the bound is sharp, the solver spreads each term over every circuit it can. One circuit for
// each term of p is enough, and makes a proof that is quicker to check and can be read. So circuits
// are scaled up and down, to nothing where they can be, while every term's total stays the same.
import { allocate, Indices, indices, List, list, vector } from '../memory';
import { terms } from '../signomial';
import { absorb, beginExchange, Column, Family } from './exchange';
import { circuits, Flow } from './flow';
import { beginSharing, firstOf, logDemand, logInnerPart, outerPart, users } from './sharing';

/** The circuits of the terms that have several, and those of them that are no keys. */
let columns = list<Column>(0);
let spare = list<Column>(0);
/** The number of outer terms that they use. */
let size: i32;

/** The constant's total may grow by half of e^logLoss. Returns the number of circuits to absorb. */
export function beginThinning(logLoss: f64): i32 {
  beginSharing();
  columns = list<Column>(circuits.length);
  spare = list<Column>(circuits.length);
  size = 0;
  const placeOf = indices(terms);
  for (let i = 0; i < terms; i++) placeOf[i] = -1;
  for (let j = 0; j < terms; j++) if (firstOf[j] && users[j] > 1) addFamily(firstOf[j], placeOf);
  for (let c = 0; c < columns.length; c++) {
    if (columns[c] != columns[c].family.key) spare.push(columns[c]);
  }
  // With the large ones in the basis, most small ones vanish without a pivot.
  sortLargestFirst(spare);
  const budget = Math.exp(logLoss - logDemand[0]) / 2;
  beginExchange(size, isNaN(budget) ? 0 : min(0.5, budget));
  return spare.length;
}

export function absorbCircuits(from: i32, to: i32): void {
  for (let c = from; c < to; c++) absorb(spare[c]);
}

export function endThinning(): void {
  for (let c = 0; c < columns.length; c++) {
    const factor = columns[c].part / columns[c].original;
    columns[c].circuit.logMass += factor > 1e-9 ? Math.log(factor) : -Infinity;
  }
  const count = circuits.length;
  circuits.length = 0;
  for (let c = 0; c < count; c++) if (circuits[c].logMass > -Infinity) circuits.push(circuits[c]);
}

function addFamily(first: Flow | null, placeOf: Indices): void {
  const family = changetype<Family>(allocate(offsetof<Family>()));
  let largest = 0.0;
  for (let next = first; next; next = next!.sibling) {
    const circuit = next;
    const part = Math.exp(logInnerPart(circuit));
    if (!(part > 1e-100)) continue;
    const column = columnOf(circuit, part, placeOf);
    column.family = family;
    if (part > largest) family.key = column;
    largest = max(largest, part);
    columns.push(column);
  }
}

function columnOf(circuit: Flow, part: f64, placeOf: Indices): Column {
  const column = changetype<Column>(allocate(offsetof<Column>()));
  column.circuit = circuit;
  column.original = column.part = part;
  column.places = indices(circuit.length);
  column.entries = vector(circuit.length);
  column.scale = 1e-200;
  for (let k = 0; k < circuit.length; k++) {
    const row = circuit.rows[k];
    if (row >= terms) continue;
    const entry = outerPart(circuit, k) / part;
    if (row == 0) column.cost = entry;
    else {
      if (placeOf[row] < 0) placeOf[row] = size++;
      column.places[column.length] = placeOf[row];
      column.entries[column.length++] = entry;
      column.scale = max(column.scale, entry);
    }
  }
  return column;
}

/** Shell's method. */
function sortLargestFirst(items: List<Column>): void {
  for (let gap = items.length; gap > 1;) {
    gap = gap / 3 + 1;
    for (let c = gap; c < items.length; c++) {
      const item = items[c];
      let at = c;
      for (; at >= gap && sizeOf(items[at - gap]) < sizeOf(item); at -= gap)
        items[at] = items[at - gap];
      items[at] = item;
    }
  }
}

function sizeOf(column: Column): f64 {
  return column.part * column.scale;
}
