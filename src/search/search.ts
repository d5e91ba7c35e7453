// One search: its tree, its best point and its proof, with the steps that all methods share.
import type { Certificate } from '../certificate/certificate.ts';
import { createChecker } from '../certificate/check.ts';
import type { Work } from '../numeric/work.ts';
import type { Problem } from '../polynomial/problem.ts';
import { descend } from '../primal/descent.ts';
import { scaleAt, unitOf } from '../relaxations/measures.ts';
import { hintsOf, type Hints, type LowPoint, type Point } from '../relaxations/relaxation.ts';
import { isAlternative, type BoundSource, type Branch } from './events.ts';
import type { BoundJob } from './jobs/bound-job.ts';
import { Evaluator, type Solved } from './jobs/evaluator.ts';
import type { JobPool } from './jobs/worker-jobs.ts';
import { heightOf } from './proof/checked-proof.ts';
import { Prover } from './proof/prover.ts';
import { relaxationOf, type Choice } from './relaxations.ts';
import { emptyProfile, isClosed, OPTIMAL_GAP, type Result } from './result.ts';
import { mostNodes, type Settings } from './settings.ts';
import { Incumbent } from './tree/incumbent.ts';
import { enter, rootRegion, type Region } from './tree/region.ts';
import { Tree, type Node } from './tree/tree.ts';

/** Why a search ended before its method did; nothing where the method ran its course. */
export type Ending = Result['stoppedBy'];

/** The paper's ε: a bound this close to the best value, relatively, prunes its node. */
const PRUNING = 2 ** -23;
/** With more terms than this, a pruned node's bound is left as soon as it is high enough. */
const FEW_TERMS = 16;
/** Past orthants, a cell that stays open needs its bound only to this part of its gap. */
const ROUGHNESS = 0.01;
/** A thorough search ends after this many descents in a row that find nothing better. */
const PATIENCE = 6;

export class Search {
  readonly tree = new Tree();
  readonly checker = createChecker();
  readonly profile = emptyProfile();
  readonly whole: Region;
  readonly incumbent: Incumbent;
  readonly evaluator: Evaluator;
  readonly prover: Prover;
  readonly unit: number;
  /** A checked answer that needs no bound from the tree, such as a curve to −∞. */
  answer: Certificate | null = null;
  /** For a claim: points at which its sides were found equal. */
  equalityCases: readonly Point[] = [];
  /** What kept the search from getting further, as a sentence for its result. */
  obstacle: string | null = null;
  isPastOrthants = false;
  /** While this holds, `auto` does what `cuts` does. */
  isHeldToCircuits: boolean;
  /** True while a result is being proved, which a time limit lets run into its margin. */
  isProving = false;
  private readonly mostNodes: number;
  private readonly offered = new WeakSet<Solved>();
  private readonly searched = new WeakSet<Solved>();

  constructor(
    readonly problem: Problem,
    readonly settings: Settings,
    pool?: JobPool,
    /** Called where a result is proved and the method goes on for a better one. */
    readonly onInterim?: (search: Search) => unknown,
  ) {
    this.whole = rootRegion(problem);
    const { polynomial } = this.whole.cell;
    this.incumbent = new Incumbent(problem);
    this.evaluator = new Evaluator(this.checker, this.profile, pool);
    this.prover = new Prover(this);
    this.mostNodes = mostNodes(polynomial, settings);
    this.unit = unitOf(polynomial);
    this.isHeldToCircuits = settings.unnamedMethod === 'cuts-then-auto';
  }

  /** There is no constraint and no denominator, so the paper's methods apply. */
  get isFree(): boolean {
    return this.whole.assumed.entries.length === 1;
  }

  get isSparse(): boolean {
    return this.isFree && ['sparse', 'fork'].includes(this.settings.method);
  }

  /** No bound needs to be higher: the best value, or for a claim a little above zero. */
  get ceiling(): number {
    return Math.min(
      this.incumbent.value,
      this.problem.sense === 'claim' ? 2 * OPTIMAL_GAP : Infinity,
    );
  }

  /** The Min cut: a node whose bound reaches this holds no better point. */
  get threshold(): number {
    return this.ceiling - PRUNING * scaleAt(this.ceiling, this.unit);
  }

  /** Where bounds converge slowly, they stop here, just inside the gap that counts as closed. */
  get closingBound(): number {
    return this.ceiling - 0.9 * OPTIMAL_GAP * scaleAt(this.ceiling, 1);
  }

  /** The bound that the tree promises, and that a proof should reach. */
  get target(): number {
    return Math.min(this.tree.lowerBound, this.ceiling);
  }

  get isDone(): boolean {
    const { proof } = this.prover;
    if (this.answer || (proof && (!proof.bound || this.problem.sense === 'claim'))) return true;
    return this.incumbent.value < Infinity && isClosed(heightOf(proof), this.incumbent.value);
  }

  hasRoomFor(nodes: number): boolean {
    return this.tree.nodes.length + nodes <= this.mostNodes;
  }

  *prove(): Work<void> {
    this.isProving = true;
    yield* this.prover.prove(this.target);
    this.isProving = false;
  }

  /** Takes the certificate as the answer if the checker accepts it, and says whether it did. */
  accept(certificate: Certificate): boolean {
    const started = performance.now();
    const verdict = this.checker.certificate(certificate);
    const elapsed = performance.now() - started;
    this.profile.proving += elapsed;
    this.profile.checking += elapsed;
    if (verdict.ok) this.answer = certificate;
    else this.prover.noteRejection(verdict.message);
    return verdict.ok;
  }

  hintsAt({ region, solved }: Pick<Node, 'region' | 'solved'>): Hints {
    return hintsOf(relaxationOf(solved.job.choice), region.cell, solved.estimate);
  }

  jobFor({ cell }: Region, choice: Choice): BoundJob {
    const { ceiling, threshold, isPastOrthants } = this;
    const { value, lowPoints } = this.incumbent;
    const isLarge = this.tree.nodes.length > 0 && cell.polynomial.terms.length > FEW_TERMS;
    const enough =
      isLarge || isPastOrthants ? ceiling + 2e-6 * scaleAt(ceiling, this.unit) : Infinity;
    const aim = { value, lowPoints, enough, roughness: isPastOrthants ? ROUGHNESS : 0 };
    const starts = this.isFree ? this.settings.starts : null;
    return { cell, choice, aim, starts, threshold, isRounded: false };
  }

  solve(region: Region, choice: Choice): Work<Solved> {
    return this.evaluator.evaluate(this.jobFor(region, choice));
  }

  /** Puts a solved cell into the tree, and takes its point if that is better. */
  add(parent: Node | null, branch: Branch | null, region: Region, solved: Solved): Node {
    const inherited = parent?.bound ?? -Infinity;
    const isOwn = solved.bound >= inherited - 1e-7 * scaleAt(inherited, this.unit);
    const node = this.tree.add(
      parent,
      branch,
      region,
      solved,
      isOwn ? sourceOf(solved) : 'ancestor',
    );
    if (!this.offerOwnPoint(node) && !parent) this.announcePoint(node);
    if (!parent || isAlternative(branch)) this.tree.propagate(node);
    return node;
  }

  /** Solves the parts and attaches them all at once, so that the tree is whole at every pause. */
  *divide(parent: Node, branches: readonly Branch[], choice: Choice): Work<readonly Node[]> {
    const regions = branches.map((branch) => enter(parent.region, branch));
    const jobs = regions.map((region) => this.jobFor(region, choice));
    if (this.evaluator.appetite() > 0) for (const job of jobs) this.evaluator.anticipate(job);
    const parts: Solved[] = [];
    for (const job of jobs) parts.push(yield* this.evaluator.evaluate(job));
    const children = branches.map((branch, k) => this.add(parent, branch, regions[k], parts[k]));
    this.tree.adopt(parent, children);
    return children;
  }

  rebound(node: Node, solved: Solved): void {
    this.tree.rebound(node, solved, sourceOf(solved));
    this.offerOwnPoint(node);
    this.tree.propagate(node);
  }

  /** Takes a point in the node's variables if it is better, and says whether it was. */
  offer(node: Node, point: Point): boolean {
    const started = performance.now();
    const isBetter = this.incumbent.offer(node.region, point);
    if (isBetter) this.announcePoint(node);
    this.profile.localSearch += performance.now() - started;
    return isBetter;
  }

  /** The same for a local minimum of the whole problem, found from that node or before the root. */
  offerMinimum(node: Node | undefined, minimum: LowPoint): void {
    if (this.incumbent.offerMinimum(minimum)) this.announcePoint(node);
  }

  /** Before a gap is left open, the node is searched from the other starts that its hints suggest. */
  *searchThoroughly(node: Node): Work<void> {
    if (this.searched.has(node.solved) || this.settings.starts !== 'all') return;
    this.searched.add(node.solved);
    let patience = PATIENCE;
    const starts = this.hintsAt(node).starts()[Symbol.iterator]();
    // The first has had its descent.
    starts.next();
    for (let next = starts.next(); !next.done; next = starts.next()) {
      if (node.bound >= this.threshold || patience-- === 0) return;
      const started = performance.now();
      const point = descend(node.region.cell.polynomial, next.value);
      this.profile.localSearch += performance.now() - started;
      if (this.offer(node, point)) patience = PATIENCE;
      yield;
    }
  }

  /** Only the first of the cells that share a solution has its point. */
  private offerOwnPoint(node: Node): boolean {
    const { solved } = node;
    if (!solved.point || this.offered.has(solved)) return false;
    this.offered.add(solved);
    return this.offer(node, solved.point);
  }

  private announcePoint(node: Node | undefined): void {
    const { problem, incumbent } = this;
    const { point, value, proved } = incumbent;
    if (node && point) this.tree.events.push({ type: 'point', id: node.id, point, value });
    if (problem.sense !== 'claim' || !proved || value > 0) return;
    const certificate = { kind: 'refuted', problem, point: proved } as const;
    if (this.checker.certificate(certificate).ok) this.answer ??= certificate;
  }
}

const sourceOf = ({ job }: Solved): BoundSource => relaxationOf(job.choice).name;
