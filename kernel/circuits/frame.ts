// The equations for a block's weights, in coordinates in which no direction is thin.
import { clear, dot, products, reduce } from '../algebra';
import { allocate, Indices, padded, vector, Vector } from '../memory';
import { columnOf } from '../signomial';
import { short } from './shared';

@unmanaged
@final
export class Frame {
  /** The number of weights, and that number padded. */
  count: i32;
  stride: i32;
  equations: i32;
  /** The rank of the equations. */
  width: i32;
  /** B: that many orthonormal vectors, with an entry for each weight. */
  matrix: Vector;
  /** Each of those vectors as a combination of the original equations. */
  recipes: Vector;
}

/** For the weights of these rows, and so many of the signomial's equations. */
export function createFrame(equations: i32, rows: Indices, count: i32): Frame {
  const stride = padded(count);
  const recipeLength = padded(equations);
  const matrix = vector(min(count, equations) * stride);
  const recipes = vector(min(count, equations) * recipeLength);
  let width = 0;
  for (let e = 0; e < equations && width < count; e++) {
    const entries = matrix.from(width * stride);
    for (let k = 0; k < count; k++) entries[k] = columnOf(rows[k])[e];
    const before = sqrt(dot(entries, entries, stride));
    if (before == 0) continue;
    const recipe = recipes.from(width * recipeLength);
    clear(recipe, recipeLength);
    recipe[e] = 1;
    // A second pass removes what rounding left of the first.
    for (let pass = 0; pass < 2; pass++) {
      products(matrix, stride, width, entries, short);
      reduce(entries, matrix, stride, width, short, 1);
      reduce(recipe, recipes, recipeLength, width, short, 1);
    }
    const after = sqrt(dot(entries, entries, stride));
    if (!(after > 1e-11 * before)) continue;
    for (let k = 0; k < count; k++) entries[k] /= after;
    for (let other = 0; other <= e; other++) recipe[other] /= after;
    width++;
  }
  const frame = changetype<Frame>(allocate(offsetof<Frame>()));
  frame.count = count;
  frame.stride = stride;
  frame.equations = equations;
  frame.width = width;
  frame.matrix = matrix;
  frame.recipes = recipes;
  return frame;
}
