// One attempt at closing the gap: a subtree that covers ℝⁿ, and its way of dividing cells.
import TinyQueue from 'tinyqueue';
import type { Work } from '../../bounds/work.ts';
import { standardDivider } from '../branching.ts';
import { estimateProblem } from '../cone-job.ts';
import type { Branch } from '../events.ts';
import { OPTIMAL_GAP } from '../result.ts';
import { worstFirst } from '../traverse.ts';
import type { Node, Tree } from '../tree.ts';
import { chooseCut } from './monomial-cut.ts';
import { chooseSplit, splitGuiltyFace } from './split.ts';

const T = globalThis as unknown as Record<string, number>;

/** Well within the checker's limit, which counts a split and its substitution apart. */
const DEEPEST = 400;

export type Means = 'cuts' | 'splits';

export class Contender {
  /** Its share of the work so far, counted so that every machine takes the same turns. */
  effort = 0;
  private open = new TinyQueue<Node>([], worstFirst);
  private readonly insides = new WeakMap<Node, readonly number[]>();

  constructor(
    private readonly tree: Tree,
    readonly top: Node,
    readonly means: Means,
  ) {
    this.reopen();
  }

  /** Cuts converge slowly, so they stop just inside the gap that counts as closed. */
  private get threshold(): number {
    const { value } = this.tree.incumbent;
    return value - 0.85 * OPTIMAL_GAP * Math.max(1, Math.abs(value));
  }

  get worst(): Node {
    return this.open.peek() ?? this.top;
  }

  get isDone(): boolean {
    return this.worst.bound >= this.threshold;
  }

  /** Gathers the undivided nodes afresh. */
  reopen(): void {
    const leaves: Node[] = [];
    for (const waiting = [this.top]; waiting.length > 0;) {
      const node = waiting.pop() ?? this.top;
      if (node.children.length === 0) leaves.push(node);
      else waiting.push(...node.children);
    }
    this.open = new TinyQueue(leaves, worstFirst);
    this.markLeaves();
  }

  markLeaves(nodes: readonly Node[] = this.open.data): void {
    for (const node of nodes)
      this.tree.mark(node, node.bound >= this.threshold ? 'pruned-min' : 'open');
  }

  /** Divides the worst cell. Returns false where it cannot be divided. */
  *advance(): Work<boolean> {
    const { tree } = this;
    const node = this.worst;
    if (node.depth >= DEEPEST) return false;
    const { branches, inside } = yield* this.choose(node);
    if (branches.length === 0) return false;
    const children = yield* tree.divide(node, branches, 'sage');
    this.open.pop();
    if (T.LOG)
      console.log(
        node.id,
        node.depth,
        node.solved.bound,
        branches.map((b: any) =>
          b.kind === 'split'
            ? b.form.coefficients.map((c: any) => Number(c.num) / Number(c.den)) +
              ' | ' +
              Number(b.form.constant.num) / Number(b.form.constant.den)
            : b.kind,
        )[0],
        children
          .map((c) => c.solved.bound.toPrecision(4) + '/' + c.solved.estimate?.iterations)
          .join(' '),
      );
    children.forEach((child, k) => {
      const point = inside?.[k] ?? this.insides.get(node);
      if (point && branches[k].kind !== 'split') this.insides.set(child, point);
      this.open.push(child);
      const { terms } = child.region.polynomial;
      this.effort += (terms.length + child.region.limits.length) ** 2 + 400;
    });
    this.markLeaves(children);
    if (node.region.limits.length > 0) node.solved.estimate = null;
    return true;
  }

  private *choose(
    node: Node,
  ): Work<{ branches: Branch[]; inside?: readonly (readonly number[])[] }> {
    const { region, solved } = node;
    const signs = standardDivider(this.tree.settings.branching)(node);
    if (signs.length > 0) return { branches: signs };
    const isUsable = solved.estimate && solved.job.solver === 'sage';
    const estimate =
      (isUsable && solved.estimate) || (yield* estimateProblem({ ...solved.job, solver: 'sage' }));
    if (estimate.flows.length === 0) return { branches: [] };
    if (this.means === 'splits') {
      const branches =
        solved.bound > -Infinity
          ? chooseSplit(region, estimate, solved.point)
          : splitGuiltyFace(region, estimate);
      if (branches.length > 0) return { branches };
    }
    const gap = this.tree.incumbent.value - Math.max(node.bound, solved.bound);
    const cut = chooseCut(region, estimate, gap, this.insides.get(node));
    if (!cut) return { branches: [] };
    const { limit, inside } = cut;
    return {
      branches: (['below', 'above'] as const).map((side) => ({ kind: 'cut', limit, side })),
      inside,
    };
  }
}
