// One thing to refute on the way to a claim, and the moves that turn it into others.
import type { Decomposition, Proof, ProofNode } from '../../certificate/certificate.ts';
import { signsOf } from '../../certificate/cell.ts';
import { listOf, variablesOf, type Hypotheses } from '../../certificate/hypotheses.ts';
import type { Hypothesis } from '../../certificate/steps.ts';
import { memoised } from '../../exact/memo.ts';
import { done, type Work } from '../../numeric/work.ts';
import { isSame, negated, primitive } from '../../polynomial/arithmetic.ts';
import { totalDegree, type Polynomial } from '../../polynomial/polynomial.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import type { Point } from '../../relaxations/relaxation.ts';
import { productAt } from '../../relaxations/squares/identity.ts';
import { countMonomials, MOST_DEGREE } from '../../relaxations/squares/programme/monomials.ts';

export interface Case {
  readonly hypotheses: Hypotheses;
  /** The hypothesis that is to contradict the others. */
  readonly goal: number;
  /** Positions of hypotheses that would only make the programmes larger. */
  readonly idle: readonly number[];
  /** Where equality may hold. */
  readonly points: readonly Point[];
}

/** A proof, with about how many characters it takes to write down. */
export interface Argument extends Proof {
  readonly length: number;
}

/** The cases that a case comes down to, and how their proofs make up its own. */
export interface Route {
  readonly cases: readonly Case[];
  assemble(proofs: readonly Argument[]): Work<Argument | null>;
}

export const directly = (own: Case): Route => ({
  cases: [own],
  assemble: ([proof]) => done(proof),
});

/** Takes each of a route's cases further. */
export function continued(route: Route, move: (own: Case) => Route | null): Route {
  const next = route.cases.map((own) => move(own) ?? directly(own));
  return {
    cases: next.flatMap(({ cases }) => cases),
    *assemble(proofs) {
      const waiting = [...proofs];
      const joined: Argument[] = [];
      for (const { cases, assemble } of next) {
        const proof = yield* assemble(waiting.splice(0, cases.length));
        if (!proof) return null;
        joined.push(proof);
      }
      return yield* route.assemble(joined);
    },
  };
}

function renumbered(node: ProofNode, first: number): ProofNode {
  const next = (below: ProofNode): ProofNode => renumbered(below, first);
  if (first === 0) return node;
  if ('decomposition' in node) {
    return node.decomposition === null
      ? node
      : { ...node, decomposition: first + node.decomposition };
  }
  if ('below' in node) return { ...node, below: next(node.below), above: next(node.above) };
  if (node.step !== 'lemma') return { ...node, next: next(node.next) };
  return {
    ...node,
    proof: next(node.proof),
    premises: node.premises.map(next),
    next: next(node.next),
  };
}

/** A step of that length over some proofs, whose decompositions are numbered through. */
export function stepOver(
  proofs: readonly Argument[],
  length: number,
  step: (...subtrees: ProofNode[]) => ProofNode,
): Argument {
  const decompositions: Decomposition[] = [];
  const subtrees = proofs.map((proof) => {
    const tree = renumbered(proof.tree, decompositions.length);
    decompositions.push(...proof.decompositions);
    return tree;
  });
  return {
    tree: step(...subtrees),
    decompositions,
    length: proofs.reduce((sum, proof) => sum + proof.length, length),
  };
}

/** A case as a prover reads it: the margin is to be nonnegative, or positive, given the rest. */
export interface Statement {
  readonly variables: readonly string[];
  readonly margin: Polynomial;
  readonly isStrict: boolean;
  /** The checker's list. The goal is null, and so is whatever says nothing new or is of no use. */
  readonly given: readonly (Hypothesis | null)[];
  readonly signs: SignCone;
}

export const isVariable = ({ terms }: Polynomial): boolean =>
  terms.length === 1 &&
  terms[0].coefficient.num > 0n &&
  totalDegree({ variables: [], terms }) === 1;

export const saysNonnegative = ({ polynomial, sign }: Hypothesis, k: number): boolean =>
  sign[0] === '>' && isVariable(polynomial) && polynomial.terms[0].exponents[k] === 1;

export const nonnegativeAmong = (
  variables: readonly string[],
  hypotheses: readonly Hypothesis[],
): SignCone => variables.map((_, k) => (hypotheses.some((h) => saysNonnegative(h, k)) ? 1 : 0));

export const hasOnlyPositiveTerms = ({ terms }: Polynomial, signs: SignCone): boolean =>
  terms.every(
    ({ coefficient, exponents }) =>
      coefficient.num > 0n && exponents.every((power, k) => power % 2 === 0 || signs[k] > 0),
  );

const MOST_MONOMIALS = 60_000;

/** Rewriting it may fill in every monomial up to its degree, which no programme has room for. */
export const isOutsize = (p: Polynomial): boolean =>
  totalDegree(p) > MOST_DEGREE ||
  countMonomials(p.variables.length, totalDegree(p)) > MOST_MONOMIALS;

export const statementOf = memoised(({ hypotheses, goal, idle }: Case): Statement => {
  const [variables, signs] = [variablesOf(hypotheses), signsOf(hypotheses.cell)];
  const all = listOf(hypotheses);
  const isStrict = all[goal].sign === '>=';
  const shapes = all.map(({ polynomial }) => primitive(polynomial));
  // x ≥ 2 makes x nonnegative too, but only x ≥ 0 makes it a factor.
  const factors = nonnegativeAmong(
    variables,
    all.filter((_, i) => i !== goal),
  );
  const given = all.map((hypothesis, i) => {
    const { polynomial, sign } = hypothesis;
    if (i === goal || idle.includes(i) || isOutsize(polynomial)) return null;
    if (sign === '=') return hypothesis;
    if (sign === '!=') return isStrict ? hypothesis : null;
    const isRepeated = all.some(
      (other, j) =>
        j !== goal &&
        !idle.includes(j) &&
        (other.sign === sign ? j < i : other.sign === '>') &&
        isSame(shapes[i], shapes[j]),
    );
    const isEvident = !isVariable(polynomial) && hasOnlyPositiveTerms(polynomial, factors);
    return isRepeated || (isEvident && !(isStrict && sign === '>')) ? null : hypothesis;
  });
  const margin = negated(productAt(variables, all, [goal]));
  return { variables, margin, isStrict, given, signs };
});
