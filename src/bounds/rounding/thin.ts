// Where the bound is sharp, the solver spreads each term over every circuit it can. One circuit for
// each term of p is enough, and makes a proof that is quicker to check and can be read.
import { vector } from '../dense.ts';
import type { Relaxation } from '../solver/programme.ts';
import type { Work } from '../work.ts';
import { Sharing, type Draft } from './draft.ts';

const SMALLEST_PIVOT = 1e-7;

/** What a circuit takes of each term, scaled so that the most is 1. */
interface Column {
  readonly draft: number;
  readonly places: readonly number[];
  readonly entries: readonly number[];
  /** What it takes of the constant. */
  readonly cost: number;
  /** How much of it the solver used, and how much is used now. */
  readonly amount: number;
  level: number;
}

/** Scales circuits up and down, to nothing where it can, while every term's total stays the same. */
export function* thinOut(
  relaxation: Relaxation,
  drafts: readonly Draft[],
  logLoss: number,
): Work<Draft[]> {
  const sharing = new Sharing(relaxation, drafts);
  const { columns, size } = columnsOf(sharing, drafts);
  const basis = new Basis(size, Math.min(0.5, Math.exp(logLoss - sharing.logDemand[0]) / 2 || 0));
  // With the large ones in the basis, most small ones vanish without a pivot.
  columns.sort((a, b) => b.amount - a.amount);
  for (const column of columns) {
    basis.absorb(column);
    if (size > 100) yield;
  }
  const factors = drafts.map(() => 1);
  for (const { draft, level, amount } of columns) factors[draft] = level / amount;
  const kept: Draft[] = [];
  drafts.forEach((draft, c) => {
    if (factors[c] > 1e-9) kept.push({ ...draft, logMass: draft.logMass + Math.log(factors[c]) });
  });
  return kept;
}

function columnsOf(
  sharing: Sharing,
  drafts: readonly Draft[],
): { columns: Column[]; size: number } {
  const terms = sharing.users.length;
  const placeOf = new Array<number>(terms).fill(-1);
  let size = 0;
  const columns: Column[] = [];
  for (let c = 0; c < drafts.length; c++) {
    const { inner, rows } = drafts[c];
    if (sharing.users[inner] === 1) continue;
    if (placeOf[inner] < 0) placeOf[inner] = size++;
    const places = [placeOf[inner]];
    const entries = [Math.exp(sharing.logInnerPart(c))];
    let amount = entries[0];
    let cost = 0;
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      if (row >= terms) continue;
      const entry = sharing.outerPart(c, k);
      if (row === 0) cost = entry;
      else {
        if (placeOf[row] < 0) placeOf[row] = size++;
        places.push(placeOf[row]);
        entries.push(entry);
        amount = Math.max(amount, entry);
      }
    }
    if (!(entries[0] > 0 && amount < Infinity)) continue;
    for (let k = 0; k < entries.length; k++) entries[k] /= amount;
    columns.push({ draft: c, places, entries, cost: cost / amount, amount, level: amount });
  }
  return { columns, size };
}

/** Independent circuits, at most one for each term. */
class Basis {
  /** Column after column. */
  private readonly inverse: Float64Array;
  private readonly members: (Column | null)[];
  /** The column in hand as a combination of the members. */
  private readonly y: Float64Array;

  /** `budget` is the part by which the demand on the constant may grow. */
  constructor(
    private readonly size: number,
    private budget: number,
  ) {
    this.inverse = vector(size * size);
    for (let r = 0; r < size; r++) this.inverse[r * size + r] = 1;
    this.members = new Array<Column | null>(size).fill(null);
    this.y = vector(size);
  }

  absorb(column: Column): void {
    const { size, y, inverse, members } = this;
    const { places, entries } = column;
    for (let r = 0; r < size; r++) y[r] = 0;
    for (let k = 0; k < places.length; k++) {
      const entry = entries[k];
      const start = places[k] * size;
      for (let r = 0; r < size; r++) y[r] += entry * inverse[start + r];
    }
    let row = -1;
    let largest = SMALLEST_PIVOT;
    for (let r = 0; r < size; r++) {
      if (members[r] !== null || Math.abs(y[r]) <= largest) continue;
      row = r;
      largest = Math.abs(y[r]);
    }
    if (row < 0) row = this.trade(column);
    if (row < 0) return;
    for (let at = 0; at < inverse.length; at += size) {
      const lead = inverse[at + row] / y[row];
      if (lead === 0) continue;
      for (let r = 0; r < size; r++) inverse[at + r] -= lead * y[r];
      inverse[at + row] = lead;
    }
    members[row] = column;
  }

  /**
   * Trades the column against the members, the way that spares the constant, until one of them runs
   * out. Returns the row that the column then takes, or −1 where it ran out itself.
   */
  private trade(column: Column): number {
    const { size, y, members } = this;
    let saving = -column.cost;
    for (let r = 0; r < size; r++) saving += y[r] * (members[r]?.cost ?? 0);
    const direction = saving > 1e-7 && saving * column.level > this.budget / 8 ? 1 : -1;
    let length = direction > 0 ? Infinity : column.level;
    let row = -1;
    for (let r = 0; r < size; r++) {
      const member = members[r];
      const rate = direction * y[r];
      if (member === null || rate <= 1e-11 || member.level >= length * rate) continue;
      length = member.level / rate;
      row = r;
    }
    if (length === Infinity) return -1;
    for (let r = 0; r < size; r++) {
      const member = members[r];
      if (member === null) continue;
      member.level = r === row ? 0 : Math.max(0, member.level - direction * length * y[r]);
    }
    column.level += direction * length;
    this.budget += direction * length * saving;
    return row;
  }
}
