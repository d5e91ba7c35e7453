// A cell's proof once the checker has accepted its circuits, on this thread or on a worker.
import type { Decomposition } from '../../certificate/certificate.ts';
import type { Checker } from '../../certificate/check.ts';
import type { Demand } from '../../certificate/leaf.ts';
import type { Polynomial } from '../../polynomial/polynomial.ts';
import { toFiniteNumber } from '../../relaxations/measures.ts';
import type { LeafProof } from '../../relaxations/relaxation.ts';
import { pack, unpack, type Packed } from './packing.ts';

export interface CheckedDecomposition {
  /** All that the check of a whole tree needs to know of the circuits. */
  readonly demand: Demand;
  readonly circuits: Decomposition | Packed;
}

export interface CheckedProof extends Omit<LeafProof, 'decompositions'> {
  readonly decompositions: readonly CheckedDecomposition[];
}

/** Up to this many are not worth packing. */
const FEW_CIRCUITS = 32;

export function checkProof(
  proof: LeafProof | null,
  { variables }: Polynomial,
  checker: Checker,
): CheckedProof | null {
  if (!proof) return null;
  const decompositions: CheckedDecomposition[] = [];
  for (const circuits of proof.decompositions) {
    const demand = checker.demand(circuits, variables.length);
    if (!demand) return null;
    decompositions.push({
      demand,
      circuits: circuits.length > FEW_CIRCUITS ? pack(circuits) : circuits,
    });
  }
  return { ...proof, decompositions };
}

export const isPacked = ({ circuits }: CheckedDecomposition): boolean => 'shape' in circuits;

export const circuitsOf = ({ circuits }: CheckedDecomposition): Decomposition =>
  'shape' in circuits ? unpack(circuits) : circuits;

/** What is proved, on the scale of the estimates: −∞ for nothing, and ∞ for an empty cell. */
export const heightOf = (proof?: Pick<LeafProof, 'bound'> | null): number =>
  proof ? (proof.bound ? toFiniteNumber(proof.bound) : Infinity) : -Infinity;
