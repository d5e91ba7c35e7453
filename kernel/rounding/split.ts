// A flow's weights are a convex combination of circuits' weights (Carathéodory's theorem).
import { columnOf, equations, terms } from '../signomial';
import { appeal, basis, beginTableau, determinant, entering, findBasis } from '../tableau';
import { makeNonnegative, NOISE, pivot, removeRow, rows, width } from '../tableau';
import { addRow, circuits, emptyLike, Flow } from './flow';

/** The flow without the rows that could only be in circuits with under `negligible` of its mass. */
export function trim(flow: Flow, negligible: f64): Flow {
  const kept = emptyLike(flow, flow.length);
  for (let k = 0; k < flow.length; k++) {
    const row = flow.rows[k];
    if (flow.weights[k] > negligible * (row < terms ? 0.1 : 1e-3))
      addRow(kept, row, flow.weights[k]);
  }
  return kept;
}

/** Puts the equations for the flow's weights into the tableau, and says whether they have a solution. */
export function setEquations(flow: Flow): bool {
  beginTableau(equations, flow.length);
  for (let c = 0; c <= flow.length; c++) {
    const column = columnOf(c < flow.length ? flow.rows[c] : flow.inner);
    for (let e = 0; e < equations; e++) rows[e][c] = column[e];
  }
  for (let c = 0; c < flow.length; c++) appeal[c] = flow.weights[c];
  return findBasis();
}

/**
 * Takes away as much of one circuit as the weights allow, again and again, `most` times at most.
 * Those with under `negligible` of the mass are dropped. Returns the number of the others.
 */
export function peel(flow: Flow, negligible: f64, most: f64): i32 {
  if (!setEquations(flow)) return 0;
  const left = appeal;
  let found = 0;
  for (let rest = 1.0; rest > negligible && makeNonnegative() < 0;) {
    let part: f64 = Infinity;
    let emptied = -1;
    for (let r = 0; r < rows.length; r++) {
      const weight = rows[r][width];
      if (weight <= NOISE || left[basis[r]] >= part * weight) continue;
      part = left[basis[r]] / weight;
      emptied = basis[r];
    }
    if (emptied < 0) break;
    if (part > negligible / width) {
      circuits.push(circuitOfBasis(flow, part));
      if (++found >= most) break;
    }
    for (let r = 0; r < rows.length; r++) {
      const weight = rows[r][width];
      if (weight > NOISE) left[basis[r]] = max(0, left[basis[r]] - part * weight);
    }
    left[emptied] = 0;
    rest -= part;
    if (!replaceEmptied()) break;
  }
  return found;
}

function circuitOfBasis(flow: Flow, part: f64): Flow {
  const circuit = emptyLike(flow, rows.length);
  for (let r = 0; r < rows.length; r++) {
    if (rows[r][width] > NOISE) addRow(circuit, flow.rows[basis[r]], rows[r][width]);
  }
  circuit.logMass += Math.log(part);
  circuit.denominator = nearest(abs(determinant));
  return circuit;
}

/** Takes the columns of which nothing is left out of the basis, if the others can do without them. */
function replaceEmptied(): bool {
  for (let r = rows.length - 1; r >= 0; r--) {
    if (appeal[basis[r]] > 0) continue;
    const column = entering(r, false);
    if (column >= 0) pivot(r, column);
    else if (abs(rows[r][width]) <= NOISE) removeRow(r);
    else return false;
  }
  return true;
}
