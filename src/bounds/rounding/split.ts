// A flow's weights are a convex combination of circuits' weights (Carathéodory's theorem).
import { NOISE, Tableau } from '../../polynomial/tableau.ts';
import type { Flow } from '../solver/estimate.ts';
import { columnOf, type Relaxation } from '../solver/programme.ts';
import { withExactWeights, type Draft } from './draft.ts';

/** The flow's circuits, less those that carry under `negligible` of its mass. */
export function splitFlow(relaxation: Relaxation, flow: Flow, negligible: number): Draft[] {
  const { points } = relaxation.support;
  const kept: number[] = [];
  flow.rows.forEach((row, k) => {
    if (flow.weights[k] > negligible * (row < points.length ? 0.1 : 1e-3)) kept.push(k);
  });
  const rows = kept.map((k) => flow.rows[k]);
  if (rows.length <= points[0].length + 1) {
    const single = withExactWeights(relaxation, { ...flow, rows });
    if (single) return [single];
  }
  const weights = kept.map((k) => flow.weights[k]);
  const drafts = peel(relaxation, { ...flow, rows, weights }, negligible);
  return drafts.length > 0 || kept.length === flow.rows.length
    ? drafts
    : peel(relaxation, flow, negligible);
}

/** Takes away as much of one circuit as the weights allow, again and again. */
function peel(relaxation: Relaxation, flow: Flow, negligible: number): Draft[] {
  const { inner, rows, logMass, logBoost } = flow;
  const columns = [...rows, inner].map((row) => columnOf(relaxation, row));
  const equations: number[][] = [];
  for (let e = 0; e < columns[0].length; e++) {
    const entries = columns.map((column) => column[e]);
    const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    if (largest > 0) equations.push(entries.map((entry) => entry / largest));
  }
  const left = [...flow.weights];
  const last = left.length;
  const tableau = new Tableau(equations, left);
  const { basis } = tableau;
  const drafts: Draft[] = [];
  for (let rest = 1; rest > negligible && tableau.isSpanned && tableau.makeNonnegative() < 0;) {
    const used: number[] = [];
    let part = Infinity;
    let emptied = -1;
    for (let r = 0; r < basis.length; r++) {
      if (equations[r][last] <= NOISE) continue;
      used.push(r);
      const ratio = left[basis[r]] / equations[r][last];
      if (ratio < part) [part, emptied] = [ratio, basis[r]];
    }
    if (emptied < 0) break;
    if (part > negligible / last) {
      used.sort((a, b) => basis[a] - basis[b]);
      drafts.push({
        inner,
        logBoost,
        logMass: logMass + Math.log(part),
        rows: used.map((r) => rows[basis[r]]),
        weights: used.map((r) => equations[r][last]),
      });
    }
    for (const r of used) left[basis[r]] = Math.max(0, left[basis[r]] - part * equations[r][last]);
    left[emptied] = 0;
    rest -= part;
    for (let r = basis.length - 1; r >= 0; r--) {
      if (left[basis[r]] > 0) continue;
      const column = tableau.entering(r, 0);
      if (column >= 0) tableau.pivot(r, column);
      else if (Math.abs(equations[r][last]) <= NOISE) tableau.removeRow(r);
      else return drafts;
    }
  }
  return drafts;
}
