// Rounding without loss, for circuits that are exactly tight. They are taken one by one: the last
// user of a term gets what is left of it, one share makes the circuit a tie, and any other is the
// simplest fraction near the solver's.
import type { Circuit } from '../../../certificate/certificate.ts';
import { toNumber } from '../../../exact/float.ts';
import {
  abs,
  divide,
  min,
  multiply,
  negate,
  ONE,
  sign,
  subtract,
  type Rational,
} from '../../../exact/rational.ts';
import type { Signomial } from '../solver/programme.ts';
import { assemble, type SharedCircuit } from './circuit.ts';
import { simpleFraction } from './numbers.ts';
import { productOfPowers, type Power } from './tie.ts';

/** A proposal that the checker has yet to see, or null where a term runs out. */
export function exactShares(
  signomial: Signomial,
  circuits: readonly SharedCircuit[],
  tolerance: number,
): Circuit[] | null {
  const { coefficients } = signomial.support;
  const users = coefficients.map(() => 0);
  for (const { inner, rows } of circuits) {
    for (const row of [inner, ...rows]) if (row < users.length) users[row]++;
  }
  const left = coefficients.map(abs);
  const isOpen = (row: number): boolean => row === 0 || (row < left.length && users[row] > 1);
  const freedom = ({ inner, rows }: SharedCircuit): number =>
    rows.filter(isOpen).length + Number(isOpen(inner)) + (rows.includes(0) ? 0.5 : 0);

  const waiting = new Set(circuits.keys());
  const rounded: (Circuit | null)[] = circuits.map(() => null);
  while (waiting.size > 0) {
    const c = [...waiting].reduce((a, b) => (freedom(circuits[b]) < freedom(circuits[a]) ? b : a));
    waiting.delete(c);
    const circuit = circuits[c];
    // The inner term is treated as one more row, after the others.
    const rows = [...circuit.rows, circuit.inner];
    const last = circuit.rows.length;
    const open = [...rows.keys()].filter((k) => isOpen(rows[k]));
    const tied = rows.includes(0) ? rows.indexOf(0) : (open.at(-1) ?? -1);
    const shares = rows.map((row, k) => {
      if (k === tied || row >= left.length) return ONE;
      if (!isOpen(row)) return left[row];
      return min(left[row], simpleShare(abs(coefficients[row]), circuit.parts[k], tolerance));
    });
    if (shares.slice(0, last).some((share) => sign(share) <= 0)) return null;
    users[circuit.inner]--;
    for (const row of circuit.rows) users[row]--;
    if (sign(shares[last]) <= 0 || sign(left[circuit.inner]) <= 0) continue;
    if (tied >= 0) shares[tied] = tyingShare(signomial, circuit, shares, tied);
    shares[last] = min(shares[last], left[circuit.inner]);
    rows.forEach((row, k) => {
      if (row > 0 && row < left.length) left[row] = subtract(left[row], shares[k]);
    });
    rounded[c] = assemble(signomial, circuit, shares, shares[last]);
  }
  const isCovered = circuits.every(({ inner }) => sign(left[inner]) <= 0);
  return isCovered && left.every((rest) => sign(rest) >= 0)
    ? rounded.filter((circuit) => circuit !== null)
    : null;
}

/** Either the share or its part of the whole coefficient may be the simple one. */
function simpleShare(whole: Rational, part: number, tolerance: number): Rational {
  const size = toNumber(whole) * part;
  const ofWhole = simpleFraction(part, tolerance * part);
  const direct = simpleFraction(size, tolerance * size);
  const height = ({ num, den }: Rational): bigint => num * den;
  if (direct && (!ofWhole || height(direct) < height(ofWhole))) return direct;
  return ofWhole ? multiply(ofWhole, whole) : whole;
}

/** Solves ∏ (share/λ)^λ · ∏ threshold^−ν = the inner share for the share at place `tied`. */
function tyingShare(
  { support, limits }: Signomial,
  { rows, exactWeights }: SharedCircuit,
  shares: readonly Rational[],
  tied: number,
): Rational {
  const powers = rows.map((row, k): Power => {
    const limit = row >= support.points.length && limits[row - support.points.length];
    const exponent = exactWeights[k];
    if (limit) return { base: limit.threshold, exponent: negate(exponent) };
    return { base: divide(shares[k], exponent), exponent };
  });
  if (tied === rows.length) return productOfPowers(powers, 'down');
  const weight = exactWeights[tied];
  powers[tied] = { base: shares[rows.length], exponent: negate(ONE) };
  const solved = powers.map(({ base, exponent }) => ({
    base,
    exponent: negate(divide(exponent, weight)),
  }));
  return productOfPowers([...solved, { base: weight, exponent: ONE }], 'up');
}
