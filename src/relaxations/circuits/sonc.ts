// The SONC bound: the solver's programme, restricted to the circuits of a cover.
import { toNumber } from '../../exact/float.ts';
import { coverTerms, type Cover } from './cover.ts';
import { solveWeights } from './rounding/circuit.ts';
import type { Estimate } from '../relaxation.ts';
import { estimate, type Sharing, type Stopping } from './solver/estimate.ts';
import { sageProgramme, type Demand, type Signomial } from './solver/programme.ts';
import type { Work } from '../../numeric/work.ts';

export function* estimateBySonc(
  signomial: Signomial,
  cover: Cover,
  stopping?: Stopping,
): Work<Estimate<Sharing>> {
  // SAGE's programme is the quick way to an uncovered vertex, and it refuses what is too large.
  const whole = yield* sageProgramme(signomial);
  if (!('demands' in whole)) return yield* estimate(signomial, whole);
  const circuits = coverTerms(signomial.support.points, signomial.isPositive, cover);
  if (!circuits) return yield* estimate(signomial, { uncoveredFace: [] });

  const demands: Demand[] = [];
  for (const { inner } of whole.demands) {
    const own = circuits.filter((circuit) => circuit.inner === inner);
    const rows = [...new Set(own.flatMap(({ outer }) => outer))].sort((a, b) => a - b);
    const weigh = (outer: number[]): number[] => {
      const weights = solveWeights(signomial, inner, outer)?.map(toNumber);
      return rows.map((row) => weights?.[outer.indexOf(row)] ?? 0);
    };
    demands.push({
      inner,
      rows,
      circuits: own.length > 1 ? own.map((c) => weigh(c.outer)) : undefined,
    });
    yield;
  }
  return yield* estimate(signomial, { demands }, stopping);
}
