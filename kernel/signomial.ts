// The signomial in hand. Its rows are its terms, with the constant first, and then its limits.
import { padded, vector, Vector } from './memory';

export let terms: i32;
export let rowCount: i32;
/** The number of equations for a circuit's weights: one for their sum, and one a variable. */
export let equations: i32;
/** The logarithm of each term's size, and of each limit's threshold. */
export let logs = vector(0);
let table = vector(0);

/** `columns` has a padded vector for each row: its coefficients in the equations. */
export function setSignomial(
  columns: Vector,
  logarithms: Vector,
  termCount: i32,
  limitCount: i32,
  variables: i32,
): void {
  table = columns;
  logs = logarithms;
  terms = termCount;
  rowCount = termCount + limitCount;
  equations = variables + 1;
}

export function columnOf(row: i32): Vector {
  return table.from(row * padded(equations));
}
