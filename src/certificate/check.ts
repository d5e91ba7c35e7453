// The exact checker. Nothing is called proved unless it has passed through here.
// docs/certificates.md says why these checks suffice.
import type { Rational } from '../exact/rational.ts';
import { leadingTerm } from '../polynomial/curve.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import type { Limit } from '../polynomial/region.ts';
import type { SignCone } from '../polynomial/signs.ts';
import { divideCell, limitsOf, signsOf, substituteCell, wholeCell, type Cell } from './cell.ts';
import type {
  BoundCertificate,
  Certificate,
  Check,
  Circuit,
  Decomposition,
  UnboundedCertificate,
} from './certificate.ts';
import { checkCircuit } from './circuit.ts';
import { checkLeaf, demandOf, type Demand } from './leaf.ts';
import {
  explain,
  failure,
  LIMITS,
  openAccount,
  reject,
  Rejection,
  type Account,
} from './limits.ts';

/** It remembers the circuits and decompositions that it has accepted, so never change one. */
export interface Checker {
  circuit(circuit: Circuit): Check;
  /** Whether the polynomial is at least `bound` wherever the signs and limits hold. */
  cell(
    polynomial: Polynomial,
    signs: SignCone,
    limits: readonly Limit[],
    decomposition: Decomposition,
    bound: Rational,
  ): Check;
  certificate(certificate: Certificate): Check;
  /** The check of a bound in two parts, so that threads can share it. First each decomposition: */
  demand(decomposition: Decomposition, variables: number): Demand | null;
  /** Then the tree, with what the first part gave for each of them. */
  tree(claim: Claim, demands: readonly Demand[]): Check;
}

export type Claim = Pick<BoundCertificate, 'polynomial' | 'bound' | 'tree'>;

/** The work that each part of a certificate pays for; see `openAccount`. */
const EARNINGS = { circuit: 1e6, step: 1e7 };

/** Runs a part of the check, and says where it was if it fails. */
function at<T>(place: () => string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Rejection(explain(error, `${place()}: `));
  }
}

function attempt(action: (account: Account) => void): Check {
  try {
    action(openAccount());
    return { ok: true };
  } catch (error) {
    return failure(error);
  }
}

function describeSigns(cell: Cell): string {
  const known = signsOf(cell).flatMap((sign, k) =>
    sign ? [`${cell.polynomial.variables[k]} ${sign < 0 ? '≤' : '≥'} 0`] : [],
  );
  return known.length ? ` where ${known.join(', ')}` : '';
}

function checkCurve({ polynomial, curve }: UnboundedCertificate, { meter }: Account): void {
  const count = polynomial.variables.length;
  if (curve.length !== count) reject(`it has ${curve.length} coordinates for ${count} variables`);
  if (
    !curve.flat().every(({ power }) => Number.isInteger(power) && Math.abs(power) <= LIMITS.power)
  ) {
    reject(`a power of t is not a whole number of size at most ${LIMITS.power}`);
  }
  const leading = leadingTerm(polynomial, curve, meter);
  if (!leading) reject('the polynomial stays bounded along it');
  if (leading.sign > 0) reject(`the polynomial goes to +∞ along it, like t^${leading.power}`);
}

export function createChecker(): Checker {
  const accepted = new WeakSet<Circuit>();
  const demands = new WeakMap<Decomposition, Demand>();

  function acceptCircuit(circuit: Circuit, account: Account): void {
    account.earn(EARNINGS.circuit);
    if (accepted.has(circuit)) return;
    checkCircuit(circuit, account.meter);
    accepted.add(circuit);
  }

  function acceptDecomposition(circuits: Decomposition, count: number, account: Account): Demand {
    if (circuits.some(({ inner }) => inner.exponents.length !== count)) {
      reject(`a circuit does not have one exponent for each of the ${count} variables`);
    }
    let demand = demands.get(circuits);
    if (!demand) {
      circuits.forEach((circuit, i) =>
        at(
          () => `circuit ${i}`,
          () => acceptCircuit(circuit, account),
        ),
      );
      demand = demandOf(circuits, account.meter);
      demands.set(circuits, demand);
    }
    return demand;
  }

  function checkBound(certificate: BoundCertificate, account: Account): void {
    const { polynomial, decompositions } = certificate;
    const offered = decompositions.map((circuits, i) =>
      at(
        () => `decomposition ${i}`,
        () => acceptDecomposition(circuits, polynomial.variables.length, account),
      ),
    );
    checkTree(certificate, offered, account);
  }

  function checkTree(claim: Claim, offered: readonly Demand[], account: Account): void {
    const { polynomial, bound, tree } = claim;
    const { meter } = account;
    const waiting = [{ node: tree, cell: wholeCell(polynomial), depth: 0 }];
    // Steps are numbered as a file lists them: each before its halves, and below before above.
    for (let step = 0, next = waiting.pop(); next; step++, next = waiting.pop()) {
      const { node, cell } = next;
      const depth = next.depth + 1;
      if (step >= LIMITS.steps) reject(`the tree has more than ${LIMITS.steps} steps`);
      if (depth > LIMITS.depth) reject(`the tree is more than ${LIMITS.depth} steps deep`);
      account.earn(EARNINGS.step);
      const place = (): string => `step ${step} of the tree (${node.step}${describeSigns(cell)})`;
      at(place, () => {
        if (node.step === 'leaf') {
          const demand = offered[node.decomposition];
          if (!demand) reject(`there is no decomposition ${node.decomposition}`);
          if (cell.flat) return;
          const limits = demand.limits.size ? limitsOf(cell, meter) : [];
          checkLeaf(
            { polynomial: cell.polynomial, signs: signsOf(cell), limits },
            demand,
            bound,
            meter,
          );
        } else if (node.step === 'substitute') {
          waiting.push({
            node: node.next,
            cell: substituteCell(cell, node.substitution, meter),
            depth,
          });
        } else {
          const [below, above] = divideCell(cell, node, meter);
          if (!node.below || !node.above) reject('one of its halves is missing');
          waiting.push(
            { node: node.above, cell: above, depth },
            { node: node.below, cell: below, depth },
          );
        }
      });
    }
  }

  return {
    circuit: (circuit) =>
      attempt((account) =>
        at(
          () => 'the circuit',
          () => acceptCircuit(circuit, account),
        ),
      ),
    cell: (polynomial, signs, limits, decomposition, bound) =>
      attempt((account) => {
        const count = polynomial.variables.length;
        if (
          [signs, ...limits.map((limit) => limit.exponents)].some((list) => list.length !== count)
        ) {
          reject(`the signs and limits are not those of ${count} variables`);
        }
        const demand = acceptDecomposition(decomposition, count, account);
        checkLeaf({ polynomial, signs, limits }, demand, bound, account.meter);
      }),
    demand(decomposition, variables) {
      const { ok } = attempt((account) => acceptDecomposition(decomposition, variables, account));
      return (ok && demands.get(decomposition)) || null;
    },
    tree: (claim, offered) => attempt((account) => checkTree(claim, offered, account)),
    certificate: (certificate) =>
      attempt((account) => {
        if (certificate.kind === 'lower-bound') checkBound(certificate, account);
        else
          at(
            () => 'the curve',
            () => checkCurve(certificate, account),
          );
      }),
  };
}

export const checkCertificate = (certificate: Certificate): Check =>
  createChecker().certificate(certificate);
