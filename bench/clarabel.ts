// The SAGE bound by Clarabel's WebAssembly build, as the npm package cvxjs ships it. It is the
// benchmark's peer and the tests' oracle, and shares no code with our solver.
import { createRequire } from 'node:module';
import { toNumber } from '../src/exact/float.ts';
import { constantOf, isOrigin, type Polynomial } from '../src/polynomial/polynomial.ts';
import { relax, wholeSpace, type SignCone } from '../src/polynomial/signs.ts';

type Binding = { solve(...programme: unknown[]): { status: string; obj_val: number | null } };

// The package exports only its modelling layer, whose time is not Clarabel's.
const fromPackage = createRequire(createRequire(import.meta.url).resolve('cvxjs'));
const binding = (): Binding => fromPackage('../wasm/pkg/nodejs/clarabel_wasm.js');

const SETTINGS = JSON.stringify({
  verbose: false,
  max_iter: 200,
  time_limit: 1e10,
  tol_gap_abs: 1e-8,
  tol_gap_rel: 1e-8,
});

export interface ClarabelAnswer {
  readonly status: string;
  readonly bound: number;
}

/** A variable of the programme: its cost, and its nonzero entries in the constraint matrix. */
interface Column {
  readonly cost: number;
  readonly rows: number[];
  readonly values: number[];
}

/**
 * Builds the dual programme and returns the function that solves it, so that only the solving is
 * timed. With a moment v for each term and v = 1 for the constant, it minimises Σ c·v subject to
 * (⟨α − β, y_β⟩, v_β, v_α) in the exponential cone for every negative term β and positive term α.
 */
export function prepareClarabel(
  polynomial: Polynomial,
  signs: SignCone = wholeSpace(polynomial),
): () => ClarabelAnswer {
  const column = (cost: number): Column => ({ cost, rows: [], values: [] });
  const put = ({ rows, values }: Column, row: number, value: number): void => {
    if (value === 0) return;
    rows.push(row);
    values.push(value);
  };
  const constant = { coefficient: constantOf(polynomial), exponents: signs.map(() => 0) };
  const others = relax(polynomial, signs).terms.filter(({ exponents }) => !isOrigin(exponents));
  const terms = [constant, ...others.toReversed()].map(({ coefficient, exponents }) => ({
    exponents,
    moment: column(toNumber(coefficient)),
  }));
  const positive = terms.filter(({ moment }, i) => i === 0 || moment.cost > 0);
  const negative = terms.filter((term) => !positive.includes(term));

  // Clarabel asks that b − Ax lie in the cones, hence the minus signs.
  const columns = terms.map(({ moment }) => moment);
  put(columns[0], 0, 1);
  let height = 1;
  for (const inner of negative) {
    const logarithms = signs.map(() => column(0));
    for (const outer of positive) {
      logarithms.forEach((y, k) => put(y, height, inner.exponents[k] - outer.exponents[k]));
      put(inner.moment, height + 1, -1);
      put(outer.moment, height + 2, -1);
      height += 3;
    }
    columns.push(...logarithms);
  }

  const starts = new Uint32Array(columns.length + 1);
  columns.forEach(({ rows }, k) => (starts[k + 1] = starts[k] + rows.length));
  const noQuadraticPart = [new Uint32Array(starts.length), new Uint32Array(), new Float64Array()];
  const programme = [
    ...noQuadraticPart,
    Float64Array.from(columns, ({ cost }) => cost),
    starts,
    Uint32Array.from(columns.flatMap(({ rows }) => rows)),
    Float64Array.from(columns.flatMap(({ values }) => values)),
    new Float64Array(height).fill(1, 0, 1),
    columns.length,
    height,
    JSON.stringify({ zero: 1, nonneg: 0, soc: [], exp: (height - 1) / 3, power: [] }),
    SETTINGS,
  ];
  const clarabel = binding();
  return () => {
    const { status, obj_val } = clarabel.solve(...programme);
    return { status, bound: obj_val ?? NaN };
  };
}
