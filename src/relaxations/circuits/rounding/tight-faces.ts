// A face that its own negative terms use up has nothing to lend, yet the solver, which sees it with
// a little relief, lends crumbs of it. So its circuits are made exact and taken out of the problem.
import type { Circuit } from '../../../certificate/certificate.ts';
import type { Checker } from '../../../certificate/check.ts';
import { abs, negate } from '../../../exact/rational.ts';
import { inKernel } from '../../../numeric/kernel.ts';
import { makePolynomial, type Term } from '../../../polynomial/polynomial.ts';
import type { Signomial } from '../solver/programme.ts';
import { Support } from '../support.ts';
import { CircuitList } from './circuit-list.ts';
import type { SharedCircuit } from './circuit.ts';
import { exactShares } from './exact-shares.ts';

/** `circuits` are the circuits on faces without the origin. Null where no tight face was settled. */
export function withoutTightFaces(
  signomial: Signomial,
  circuits: readonly SharedCircuit[],
  checker: Checker,
): { circuits: Circuit[]; signomial: Signomial } | null {
  const { support, isPositive, limits } = signomial;
  const settled = connectedGroups(circuits, support.points.length).flatMap((group) => {
    if (hasRoom(signomial, group)) return [];
    for (const tolerance of [1e-3, 1e-6]) {
      const exact = exactShares(signomial, group, tolerance);
      if (exact?.every((circuit) => checker.circuit(circuit).ok)) return exact;
    }
    return [];
  });
  if (settled.length === 0) return null;

  const terms = support.points.map((exponents, i): Term => {
    const size = i === 0 ? support.coefficients[0] : abs(support.coefficients[i]);
    return { exponents, coefficient: isPositive[i] ? size : negate(size) };
  });
  for (const { inner, outer } of settled) {
    terms.push({ exponents: inner.exponents, coefficient: inner.share });
    for (const { exponents, share } of outer) terms.push({ exponents, coefficient: negate(share) });
  }
  const { variables } = support.polynomial;
  const rest = new Support(makePolynomial(variables, terms));
  const signs = rest.positiveOn(variables.map(() => 1));
  return { circuits: settled, signomial: { support: rest, isPositive: signs, limits } };
}

function hasRoom(signomial: Signomial, circuits: readonly SharedCircuit[]): boolean {
  return inKernel((kernel) => {
    const list = new CircuitList(kernel, signomial, circuits);
    for (const circuit of circuits) kernel.run.keep(list.write(circuit));
    return kernel.run.balance(1e-8) === 1;
  });
}

/** Circuits belong together when a chain of shared terms joins them. */
function connectedGroups(circuits: readonly SharedCircuit[], terms: number): SharedCircuit[][] {
  let groups: { terms: Set<number>; circuits: SharedCircuit[] }[] = [];
  for (const circuit of circuits) {
    const own = [circuit.inner, ...circuit.rows.filter((row) => row < terms)];
    const touched = groups.filter((group) => own.some((term) => group.terms.has(term)));
    groups = groups.filter((group) => !touched.includes(group));
    groups.push({
      terms: new Set([...own, ...touched.flatMap((group) => [...group.terms])]),
      circuits: [...touched.flatMap((group) => group.circuits), circuit],
    });
  }
  return groups.map((group) => group.circuits);
}
