// Turns a programme's demands into blocks that share one vector s.
import { estimateLog } from '../../exact/float.ts';
import { vector } from '../dense.ts';
import { Block, Scratch } from './block.ts';
import { CoverBlock } from './cover-block.ts';
import { Frame } from './frame.ts';
import { columnOf, type Demand, type Relaxation } from './programme.ts';

/**
 * A term on a face without the origin cannot borrow from the constant, so a face that is used up
 * exactly would leave the method no interior. Such terms count as this much smaller; the rounding
 * restores them.
 */
export const RELIEF = 1e-11;

export interface Layout {
  /** The row behind each slot of s: the positive terms in use, then the origin, then the limits. */
  readonly rows: readonly number[];
  /** The number of positive terms in use, which is also the origin's slot. */
  readonly size: number;
  /** The logarithm of each monomial's value; for a limit, of its threshold. */
  readonly s: Float64Array;
  readonly blocks: readonly Block[];
}

export function layOut(relaxation: Relaxation, demands: readonly Demand[]): Layout {
  const { support, limits, margin = 0 } = relaxation;
  const { points, logSizes } = support;
  const slotOf = new Array<number>(points.length + limits.length).fill(-1);
  let longest = 0;
  for (const demand of demands) {
    for (const row of demand.rows) slotOf[row] = 0;
    longest = Math.max(longest, demand.rows.length, demand.circuits?.length ?? 0);
  }
  const rows: number[] = [];
  for (let i = 1; i < points.length; i++) if (slotOf[i] === 0) rows.push(i);
  const size = rows.length;
  rows.push(0, ...limits.map((_, l) => points.length + l));
  rows.forEach((row, slot) => (slotOf[row] = slot));

  // Starting with every term at the same size makes the run the same however x is scaled.
  const s = vector(rows.length);
  for (let slot = 0; slot < size; slot++) s[slot] = Math.log(support.unit) - logSizes[rows[slot]];
  limits.forEach((limit, l) => (s[size + 1 + l] = estimateLog(limit.threshold)));

  const scratch = new Scratch(Math.min(longest, points[0].length + 1), longest);
  const columns = rows.map((row) => columnOf(relaxation, row));
  const frames = new Map<string, Frame>();
  const blocks = demands.map(({ inner, rows: own, circuits }) => {
    const slots = own.map((row) => slotOf[row]);
    const free = slots.reduce((count, slot) => (slot < size ? count + 1 : count), 0);
    const hasOrigin = own[0] === 0;
    const originLast = (list: number[]): number[] => {
      if (hasOrigin) list.splice(free, 0, ...list.splice(0, 1));
      return list;
    };
    originLast(slots);
    const logSize = logSizes[inner] + margin - (hasOrigin ? 0 : RELIEF);
    if (circuits) {
      const weights = circuits.map((circuit) => originLast([...circuit]));
      return new CoverBlock(logSize, slots, free, weights, scratch);
    }
    const key = slots.length === rows.length ? '' : slots.join();
    let frame = frames.get(key);
    if (!frame) frames.set(key, (frame = new Frame(slots.map((slot) => columns[slot]))));
    const target = frame.express(columnOf(relaxation, inner));
    return new Block(logSize, slots, free, frame, target, scratch);
  });
  return { rows, size, s, blocks };
}
