// From a tree of estimates to a certificate. Only the nodes that the proof needs are rounded: the
// highest ones whose own bound reaches the target.
import type { CellProof } from '../bounds/rounding/round.ts';
import { supportOf } from '../bounds/support.ts';
import type { Work } from '../bounds/work.ts';
import type { BoundCertificate, Decomposition } from '../certificate/certificate.ts';
import { toNumber } from '../exact/float.ts';
import { compare, min, type Rational } from '../exact/rational.ts';
import { estimateProblem, roundProblem } from './cone-job.ts';
import { coverByDomination } from './domination.ts';
import { estimateOf, type Solved } from './evaluator.ts';
import { joinParts, toProofTree, type Outline } from './outline.ts';
import type { Node, Tree } from './tree.ts';

interface Proved {
  readonly bound: Rational;
  readonly outline: Outline;
}

/** A proved bound this close to the target, relatively, is taken to reach it. */
const NEAR = 5e-8;

/** So many leaves say enough about the cost of the next ones. */
const FAIR_SAMPLE = 16;

const better = (a: Proved | null, b: Proved | null): Proved | null =>
  a && (!b || compare(a.bound, b.bound) >= 0) ? a : b;

export class Prover {
  /** The best certificate so far, accepted by the checker. */
  certificate: BoundCertificate | null = null;
  private roundings = 0;
  /** What a leaf of the last sizeable proof cost, in solves. */
  private solvesPerLeaf = 1.5;

  constructor(private readonly tree: Tree) {}

  get millisecondsPerLeaf(): number {
    return this.solvesPerLeaf * this.tree.evaluator.millisecondsPerSolve;
  }

  /** About how long a proof of the tree as it stands would take. Half its nodes are leaves. */
  get millisecondsOwed(): number {
    const leaves = (this.tree.history.at(-1)?.nodes ?? 0) / 2;
    return leaves * this.millisecondsPerLeaf;
  }

  /** Proves as much of `target` as can be proved, unless a certificate reaches it already. */
  *prove(target: number): Work<void> {
    const { tree } = this;
    if (target === -Infinity || this.reaches(this.certificate, target)) return;
    const started = performance.now();
    const before = this.roundings;
    const proved = yield* this.proveNode(tree.nodes[0], target);
    if (proved && !(this.certificate && compare(this.certificate.bound, proved.bound) >= 0)) {
      const decompositions = new Map<Decomposition, number>();
      const certificate: BoundCertificate = {
        kind: 'lower-bound',
        polynomial: tree.polynomial,
        bound: proved.bound,
        point: null,
        tree: toProofTree(proved.outline, decompositions),
        decompositions: [...decompositions.keys()],
      };
      const check = tree.checker.certificate(certificate);
      if (check.ok) this.certificate = certificate;
    }
    const elapsed = performance.now() - started;
    tree.profile.proving += elapsed;
    const leaves = this.roundings - before;
    const pace = tree.evaluator.millisecondsPerSolve;
    if (leaves >= FAIR_SAMPLE && pace > 0) this.solvesPerLeaf = elapsed / leaves / pace;
  }

  private reaches(proved: { bound: Rational } | null, target: number): boolean {
    const slack = NEAR * this.tree.scaleAt(target);
    if (proved && target === -Number.MAX_VALUE) return true;
    return proved !== null && toNumber(proved.bound) >= target - slack;
  }

  private *proveNode(node: Node, target: number): Work<Proved | null> {
    const promises = (bound: number): boolean =>
      bound >= target - (NEAR / 4) * this.tree.scaleAt(target);
    let best = promises(node.solved.bound) ? yield* this.proveAlone(node, target) : null;
    for (const rival of node.rivals) {
      if (this.reaches(best, target) || !promises(rival.propagated) || !rival.branch) continue;
      const proved = yield* this.proveNode(rival, target);
      best = better(
        best,
        proved && { ...proved, outline: joinParts([rival.branch], [proved.outline]) },
      );
    }
    if (this.reaches(best, target)) return best;
    if (node.children.length > 0) best = better(best, yield* this.proveParts(node, target));
    // Where rounding fails below, the node's own weaker bound is still a bound.
    const isWorthIt = node.solved.bound > -Infinity && !this.reaches(best, node.solved.bound);
    return isWorthIt ? better(best, yield* this.proveAlone(node, target)) : best;
  }

  private *proveParts(node: Node, target: number): Work<Proved | null> {
    const parts: Proved[] = [];
    for (const child of node.children) {
      const proved = yield* this.proveNode(child, target);
      if (!proved) return null;
      parts.push(proved);
    }
    const bound = parts.map((part) => part.bound).reduce(min);
    const branches = node.children.flatMap((child) => child.branch ?? []);
    const outlines = parts.map((part) => part.outline);
    const { method } = this.tree.settings;
    if (method !== 'sparse' && method !== 'fork')
      return { bound, outline: joinParts(branches, outlines) };
    const gathered: Outline = { step: 'minimal', parts: outlines };
    if (node.parent) return { bound, outline: gathered };
    const outline = yield* coverByDomination(supportOf(this.tree.polynomial), gathered);
    return outline && { bound, outline };
  }

  private *proveAlone(node: Node, target: number): Work<Proved | null> {
    const { solved } = node;
    const proof = yield* this.round(solved, target);
    if (!this.reaches(proof, Math.min(target, solved.bound))) solved.bound = estimateOf(proof);
    const { signs } = solved.job;
    return (
      proof && { bound: proof.bound, outline: { step: 'leaf', circuits: proof.circuits, signs } }
    );
  }

  private *round(solved: Solved, target: number): Work<CellProof | null> {
    const { checker } = this.tree;
    const above = solved.bound - target;
    const spare = above > 20 * NEAR * this.tree.scaleAt(target) ? above : 0;
    const { rounded, job } = solved;
    const isKept =
      rounded && (rounded.spare <= spare || (spare > 0 && this.reaches(rounded.proof, target)));
    if (isKept) return rounded.proof;
    const estimate = solved.estimate ?? (yield* estimateProblem(job, job.goal));
    let proof = yield* roundProblem(job, estimate, checker, spare);
    if (job.goal.enough < Infinity && !this.reaches(proof, Math.min(target, solved.bound))) {
      // The solver had stopped early, and its last word may round better.
      proof = (yield* roundProblem(job, yield* estimateProblem(job), checker, 0)) ?? proof;
    }
    solved.rounded = { proof, spare };
    this.roundings++;
    return proof;
  }
}
