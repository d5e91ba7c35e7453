// Trades circuits for one another without changing any term's total. Each inner term has a key
// circuit that takes up what its others give or take, so the basis needs a row only for each outer
// term (generalised upper bounding, after Dantzig and Van Slyke).
import { addMultiple, clear, dot } from '../algebra';
import { Indices, list, padded, vector, Vector } from '../memory';
import { Flow } from './flow';

const SMALLEST_PIVOT = 1e-7;
const NOISE = 1e-11;

/** The circuits of one inner term. */
@unmanaged
@final
export class Family {
  key: Column;
  /** During a trade: how fast the key's part changes. */
  rate: f64;
}

@unmanaged
@final
export class Column {
  circuit: Flow;
  family: Family;
  /** What it would take of `length` outer terms, and of the constant, to cover all its inner term. */
  length: i32;
  places: Indices;
  entries: Vector;
  cost: f64;
  /** The size of its difference from the key, by which it is divided in the basis. */
  scale: f64;
  /** The part of its inner term that it covered at first, and covers now. */
  original: f64;
  part: f64;
}

let size: i32;
let stride: i32;
/** The part by which the demand on the constant may still grow. */
let budget: f64;
let members = list<Column | null>(0);
/** The inverse of the members' differences from their keys, column after column. */
let inverse = vector(0);
/** The difference in hand as a combination of the members'. */
let y = vector(0);

export function beginExchange(outerTerms: i32, allowance: f64): void {
  size = outerTerms;
  stride = padded(size);
  budget = allowance;
  members = list<Column | null>(size);
  y = vector(stride);
  inverse = vector(size * stride);
  for (let r = 0; r < size; r++) inverse[r * stride + r] = 1;
}

/** Afterwards the column is a member or a key, or its part is 0. */
export function absorb(column: Column): void {
  column.scale = max(column.scale, column.family.key.scale);
  express(column);
  let row = -1;
  let largest = SMALLEST_PIVOT;
  for (let r = 0; r < size; r++) {
    if (members[r] || abs(y[r]) <= largest) continue;
    row = r;
    largest = abs(y[r]);
  }
  if (row < 0) {
    const spent = trade(column);
    if (spent == column) return;
    if (spent == spent.family.key) row = replaceKey(spent.family, column);
    else for (let r = 0; r < size; r++) if (members[r] == spent) row = r;
  }
  if (row >= 0) pivot(row, column);
}

function express(column: Column): void {
  clear(y, stride);
  addToY(column, 1 / column.scale);
  addToY(column.family.key, -1 / column.scale);
}

function addToY(column: Column, factor: f64): void {
  for (let k = 0; k < column.length; k++) {
    addMultiple(y, factor * column.entries[k], inverse.from(column.places[k] * stride), stride);
  }
}

function pivot(row: i32, column: Column): void {
  for (let c = 0; c < size; c++) {
    const entries = inverse.from(c * stride);
    const lead = entries[row] / y[row];
    if (lead == 0) continue;
    addMultiple(entries, -lead, y, stride);
    entries[row] = lead;
  }
  members[row] = column;
}

/** Sets the families' rates for raising the column's part by 1, and returns what that saves. */
function findRates(column: Column): f64 {
  for (let r = 0; r < size; r++) {
    const member = members[r];
    if (member) member.family.rate = 0;
  }
  column.family.rate = -1;
  let saving = column.family.key.cost - column.cost;
  for (let r = 0; r < size; r++) {
    const member = members[r];
    if (!member || abs(y[r]) <= NOISE) continue;
    const fall = (y[r] * column.scale) / member.scale;
    member.family.rate += fall;
    saving += fall * (member.cost - member.family.key.cost);
  }
  return saving;
}

/** Trades the column against members and keys until one of them runs out, and returns that one. */
function trade(column: Column): Column {
  const saving = findRates(column);
  // Letting the column go mostly spares a pivot, which is worth a little of the budget.
  const isRaised = saving > 1e-7 * column.scale && saving * column.part > budget / 8;
  const direction = isRaised ? 1.0 : -1.0;

  let length: f64 = isRaised ? Infinity : column.part;
  let spent = column;
  for (let r = -1; r < size; r++) {
    const other: Column | null = r < 0 ? column : members[r];
    if (!other) continue;
    const key = other.family.key;
    const keyFall = -direction * other.family.rate;
    if (keyFall > NOISE && key.part < length * keyFall) {
      length = key.part / keyFall;
      spent = key;
    }
    if (r < 0 || direction * y[r] <= NOISE) continue;
    const fall = (direction * y[r] * column.scale) / other.scale;
    if (other.part < length * fall) {
      length = other.part / fall;
      spent = other;
    }
  }
  if (length == Infinity) return column;

  const step = direction * length;
  column.part += step;
  moveKey(column.family, step);
  for (let r = 0; r < size; r++) {
    const member = members[r];
    if (!member || abs(y[r]) <= NOISE) continue;
    member.part = max(0, member.part - (step * y[r] * column.scale) / member.scale);
    moveKey(member.family, step);
  }
  spent.part = 0;
  budget += step * saving;
  return spent;
}

function moveKey(family: Family, step: f64): void {
  family.key.part = max(0, family.key.part + step * family.rate);
  family.rate = 0;
}

/** The largest member of the family takes over. Returns its row, which is now the column's. */
function replaceKey(family: Family, column: Column): i32 {
  let row = -1;
  family.key = column;
  // Here y weighs the rows of the family's members.
  for (let r = 0; r < size; r++) {
    const member = members[r];
    y[r] = 0;
    if (!member || member.family != family) continue;
    y[r] = 1 / member.scale;
    if (row >= 0 && member.part <= family.key.part) continue;
    row = r;
    family.key = member;
  }
  if (row < 0) return row;
  for (let c = 0; c < size; c++) {
    const entries = inverse.from(c * stride);
    entries[row] = -dot(entries, y, stride) * family.key.scale;
  }
  express(column);
  return row;
}
