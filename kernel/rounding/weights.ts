// A circuit's weights as fractions, for as long as doubles can confirm them.
import { freeFrom, Longs, longs, vector, Vector } from '../memory';
import { columnOf, equations } from '../signomial';
import { basis, determinant, rows, width } from '../tableau';
import { addRow, Flow } from './flow';
import { setEquations } from './split';

/**
 * The weights' numerators and denominators in lowest terms, or null where they must be solved for
 * in long numbers. Either way the rows are sorted; if it succeeds, those without weight are dropped.
 */
export function confirmWeights(circuit: Flow): Longs | null {
  if (circuit.fractions) return circuit.fractions;
  sortRows(circuit);
  const fractions = longs(2 * circuit.length);
  const numerators = vector(circuit.length);
  const denominator = guess(circuit, numerators);
  if (isSolution(circuit, numerators, denominator)) {
    for (let k = 0, at = 0; k < circuit.length; k++) {
      if (numerators[k] == 0) continue;
      const divisor = gcd(i64(numerators[k]), i64(denominator));
      fractions[at++] = i64(numerators[k]) / divisor;
      fractions[at++] = i64(denominator) / divisor;
      numerators[k] /= denominator;
    }
    setWeights(circuit, numerators);
    circuit.fractions = fractions;
  }
  freeFrom(changetype<usize>(numerators));
  return circuit.fractions;
}

/** Drops the rows whose weight is 0. */
export function setWeights(circuit: Flow, weights: Vector): void {
  const length = circuit.length;
  circuit.length = 0;
  for (let k = 0; k < length; k++) if (weights[k] > 0) addRow(circuit, circuit.rows[k], weights[k]);
}

function sortRows(circuit: Flow): void {
  const rows = circuit.rows;
  const weights = circuit.weights;
  for (let k = 1; k < circuit.length; k++) {
    const row = rows[k];
    const weight = weights[k];
    let at = k;
    for (; at > 0 && rows[at - 1] > row; at--) {
      rows[at] = rows[at - 1];
      weights[at] = weights[at - 1];
    }
    rows[at] = row;
    weights[at] = weight;
  }
}

/** Returns the denominator, or 0 where the rows do not seem to be a circuit's. */
function guess(circuit: Flow, numerators: Vector): f64 {
  let denominator = circuit.denominator;
  for (let k = 0; k < circuit.length; k++) numerators[k] = circuit.weights[k];
  if (denominator == 0) {
    if (!setEquations(circuit) || rows.length < circuit.length) return 0;
    for (let r = 0; r < rows.length; r++) numerators[basis[r]] = rows[r][width];
    denominator = nearest(abs(determinant));
  }
  for (let k = 0; k < circuit.length; k++) numerators[k] = nearest(numerators[k] * denominator);
  return denominator;
}

/** While the sizes add up to a safe whole number, no product or sum has been rounded. */
function isSolution(circuit: Flow, numerators: Vector, denominator: f64): bool {
  for (let k = 0; k < circuit.length; k++) if (!(numerators[k] >= 0)) return false;
  for (let e = 0; e < equations; e++) {
    let rest = denominator * columnOf(circuit.inner)[e];
    let size = abs(rest);
    for (let k = 0; k < circuit.length; k++) {
      const product = numerators[k] * columnOf(circuit.rows[k])[e];
      rest -= product;
      size += abs(product);
    }
    if (rest != 0 || !(size <= f64.MAX_SAFE_INTEGER)) return false;
  }
  return denominator > 0;
}

/** Stein's method, for positive numbers. */
function gcd(a: i64, b: i64): i64 {
  const twos = ctz(a | b);
  for (a >>= ctz(a); b != 0;) {
    b >>= ctz(b);
    const difference = abs(a - b);
    a = min(a, b);
    b = difference;
  }
  return a << twos;
}
