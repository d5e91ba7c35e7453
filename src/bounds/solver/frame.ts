// The equations for a block's weights, in coordinates in which no direction is thin.
import { vector } from '../dense.ts';

export class Frame {
  /** The rank of the equations. */
  readonly width: number;
  /** One row of `width` numbers for each weight; the columns are orthonormal. */
  readonly matrix: Float64Array;
  /** Each of those columns as a combination of the original equations. */
  private readonly recipes: number[][];

  /** `columns` holds, for each weight, its coefficient in every equation. */
  constructor(columns: readonly (readonly number[])[]) {
    const count = columns.length;
    const equations = columns[0].length;
    const basis: number[][] = [];
    for (let e = 0; e < equations && basis.length < count; e++) {
      const entries = columns.map((column) => column[e]);
      const before = lengthOf(entries, count);
      if (before === 0) continue;
      for (let other = 0; other < equations; other++) entries.push(other === e ? 1 : 0);
      // A second pass removes what rounding left of the first.
      for (let pass = 0; pass < 2; pass++) {
        for (const unit of basis) {
          let along = 0;
          for (let k = 0; k < count; k++) along += unit[k] * entries[k];
          for (let k = 0; k < entries.length; k++) entries[k] -= along * unit[k];
        }
      }
      const after = lengthOf(entries, count);
      if (after > 1e-11 * before) basis.push(entries.map((entry) => entry / after));
    }
    this.width = basis.length;
    this.matrix = vector(count * basis.length);
    for (let k = 0; k < count; k++) {
      for (let p = 0; p < basis.length; p++) this.matrix[k * basis.length + p] = basis[p][k];
    }
    this.recipes = basis.map((unit) => unit.slice(count));
  }

  /** The right-hand side of the equations in this frame. */
  express(target: readonly number[]): number[] {
    return this.recipes.map((recipe) => {
      let sum = 0;
      for (let e = 0; e < target.length; e++) sum += recipe[e] * target[e];
      return sum;
    });
  }

  /** Multipliers of this frame's equations as multipliers of the original ones. */
  restore(multipliers: ArrayLike<number>): number[] {
    const original = this.recipes[0].map(() => 0);
    this.recipes.forEach((recipe, p) => {
      for (let e = 0; e < recipe.length; e++) original[e] += recipe[e] * multipliers[p];
    });
    return original;
  }
}

function lengthOf(entries: readonly number[], count: number): number {
  let squares = 0;
  for (let k = 0; k < count; k++) squares += entries[k] * entries[k];
  return Math.sqrt(squares);
}
