// Where the bound is sharp, the solver spreads each term over every circuit it can. One circuit for
// each term of p is enough, and makes a proof that is quicker to check and can be read.
import { vector } from '../dense.ts';
import type { Relaxation } from '../solver/programme.ts';
import type { Work } from '../work.ts';
import { Sharing, type Draft } from './draft.ts';

const SMALLEST_PIVOT = 1e-7;

/** Scales circuits up and down, to nothing where it can, while every term's total stays the same. */
export function* thinOut(relaxation: Relaxation, drafts: readonly Draft[]): Work<Draft[]> {
  const sharing = new Sharing(relaxation, drafts);
  const terms = relaxation.support.points.length;
  const rowOf = new Map<number, number>();
  const rowFor = (term: number): number => {
    if (!rowOf.has(term)) rowOf.set(term, rowOf.size);
    return rowOf.get(term) ?? 0;
  };
  // A column says what a circuit takes of each term when it covers its whole inner term.
  const columns = [];
  const amounts = drafts.map((_, c) => Math.exp(sharing.logInnerPart(c)));
  const costs = drafts.map(() => 0);
  for (const [c, { inner, rows }] of drafts.entries()) {
    if (sharing.users[inner] === 1) continue;
    const places = [rowFor(inner)];
    const entries = [1];
    rows.forEach((row, k) => {
      if (row >= terms) return;
      const entry = Math.exp(sharing.logOuterPart(c, k)) / amounts[c];
      if (row === 0) costs[c] = entry;
      else {
        places.push(rowFor(row));
        entries.push(entry);
      }
    });
    const scale = Math.max(...entries);
    if (Number.isFinite(scale)) columns.push({ c, places, entries, scale });
  }

  const size = rowOf.size;
  const factors = drafts.map(() => 1);
  /** The inverse of the basis, column after column. A row with no circuit yet holds −1. */
  const inverse = vector(size * size);
  for (let r = 0; r < size; r++) inverse[r * size + r] = 1;
  const basis = new Array<number>(size).fill(-1);
  const y = vector(size);
  const levels = [...amounts];
  for (const { c, places, entries, scale } of columns) {
    levels[c] = amounts[c] *= scale;
    costs[c] /= scale;
    y.fill(0);
    places.forEach((place, k) => {
      const entry = entries[k] / scale;
      for (let r = 0; r < size; r++) y[r] += entry * inverse[place * size + r];
    });
    let row = -1;
    let largest = SMALLEST_PIVOT;
    for (let r = 0; r < size; r++) {
      if (basis[r] < 0 && Math.abs(y[r]) > largest) [row, largest] = [r, Math.abs(y[r])];
    }
    if (row < 0) row = trade(c, y, basis, levels, costs);
    if (row >= 0) {
      for (let at = 0; at < inverse.length; at += size) {
        const lead = inverse[at + row] / y[row];
        if (lead === 0) continue;
        for (let r = 0; r < size; r++) inverse[at + r] -= lead * y[r];
        inverse[at + row] = lead;
      }
      basis[row] = c;
    }
    if (size > 100) yield;
  }
  for (const { c } of columns) factors[c] = levels[c] / amounts[c];
  return drafts.flatMap((draft, c) =>
    factors[c] > 1e-9 ? [{ ...draft, logMass: draft.logMass + Math.log(factors[c]) }] : [],
  );
}

/**
 * Circuit c equals the combination y of the basis. Trades one for the other, the way that spares the
 * constant, until a circuit runs out. Returns the row that c then takes, or −1 where c ran out.
 */
function trade(
  c: number,
  y: Float64Array,
  basis: readonly number[],
  levels: number[],
  costs: readonly number[],
): number {
  let saving = -costs[c];
  for (let r = 0; r < y.length; r++) if (basis[r] >= 0) saving += y[r] * costs[basis[r]];
  const direction = saving > 1e-7 ? 1 : -1;
  let length = direction > 0 ? Infinity : levels[c];
  let row = -1;
  for (let r = 0; r < y.length; r++) {
    const rate = direction * y[r];
    if (basis[r] >= 0 && rate > 1e-11 && levels[basis[r]] < length * rate) {
      [length, row] = [levels[basis[r]] / rate, r];
    }
  }
  if (length === Infinity) return -1;
  for (let r = 0; r < y.length; r++) {
    if (basis[r] >= 0) levels[basis[r]] = Math.max(0, levels[basis[r]] - direction * length * y[r]);
  }
  levels[c] += direction * length;
  if (row >= 0) levels[basis[row]] = 0;
  return row;
}
