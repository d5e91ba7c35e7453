// The smallest face of a polyhedron that holds a point.
import { Vector } from './memory';
import { appeal, beginTableau, findBasis, makeNonnegative, NOISE } from './tableau';
import { removeRow, reserveTableau, rows } from './tableau';

/**
 * `table` holds the point, then `points` others, and then rays, to make `count` after the first.
 * Leaves a 1 in `isMember` for those of the face, and returns its dimension.
 */
export function findFace(
  table: Vector,
  variables: i32,
  points: i32,
  count: i32,
  isMember: Vector,
): i32 {
  reserveTableau(variables, count);
  beginTableau(variables, count);
  for (let c = 0; c < count; c++) {
    const column = table.from((1 + c) * variables);
    for (let k = 0; k < variables; k++) rows[k][c] = c < points ? column[k] - table[k] : column[k];
    appeal[c] = 1;
  }
  findBasis();
  for (;;) {
    // Every direction takes part exactly when the opposite of their sum lies in their cone.
    for (let r = 0; r < rows.length; r++) {
      const row = rows[r];
      let total = 0.0;
      for (let c = 0; c < count; c++) total -= appeal[c] * row[c];
      row[count] = total;
    }
    const wall = makeNonnegative();
    if (wall < 0) break;
    for (let c = 0; c < count; c++) if (rows[wall][c] > NOISE) appeal[c] = 0;
    removeRow(wall);
  }
  for (let c = 0; c < count; c++) isMember[c] = appeal[c];
  return rows.length;
}
