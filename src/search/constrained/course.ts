// A problem with constraints or denominators. No one relaxation suits them all, so each grows its own
// tree, and they take turns with the rising levels of squares by the work that each has had.
import type { Work } from '../../numeric/work.ts';
import { findFeasibleCurve } from '../../primal/feasible/feasible-curve.ts';
import type { Race } from '../claims/race.ts';
import { descentCost, multistart } from '../local-search.ts';
import { markDeciding } from '../paper/traverse.ts';
import { finalChoice, loadBeyondCircuits, usesSquares } from '../relaxations.ts';
import type { Ending, Search } from '../search.ts';
import { acceptCurve, lookForCurve } from '../unbounded.ts';
import { BestAsClaim } from './best-as-claim.ts';
import { BoxTree } from './box-tree.ts';
import { Ladder } from './ladder.ts';

/** A higher level more often closes a gap than splits do, so their work counts for more. */
const PRICE = { leading: 1.5, trailing: 8, descents: 10, circuits: 20 };
/** The multistart's effort at first, and the most that it rises to. */
const EFFORT = { first: 1, most: 4 };
/** A descent that ends this far out may be on its way to −∞. */
const FAR = 1e6;

/** Something to do, and the work by which it is due. */
interface Turn {
  readonly due: number;
  take(): Work<unknown>;
}

class Course {
  private readonly ladder: Ladder;
  private readonly asClaim: BestAsClaim;
  private trees: BoxTree[] = [];
  /** The beginning of the tree that did not get the root. */
  private waiting: Turn | null = null;
  private emptiness: Race | null = null;
  /** Of the last multistart. */
  private effort = EFFORT.first - 1;
  private hasLookedForCurve = false;

  constructor(private readonly search: Search) {
    this.ladder = new Ladder(search);
    this.asClaim = new BestAsClaim(search);
  }

  private get maySplit(): boolean {
    return !['sonc', 'sage', 'sos'].includes(this.search.settings.method);
  }

  private get descentsCost(): number {
    return 4 ** (this.effort + 2) * descentCost(this.search);
  }

  *run(): Work<Ending> {
    const { search } = this;
    yield* loadBeyondCircuits();
    yield* this.lookForPoints();
    if (search.incumbent.point?.some((x) => Math.abs(x) > FAR)) yield* this.lookForCurve();
    if (!search.isDone) yield* this.plantRoot();
    while (!search.isDone) {
      if (
        search.tree.lowerBound === -Infinity &&
        search.incumbent.lowPoints.length > 0 &&
        !this.hasLookedForCurve
      ) {
        yield* this.lookForCurve();
        continue;
      }
      const [turn] = this.turns().sort((a, b) => a.due - b.due);
      if (!turn) break;
      yield* turn.take();
      yield;
    }
    if (!search.answer) yield* search.prove();
    if (search.isDone && !search.answer) for (const tree of this.trees) tree.reopen();
    if (!search.isDone && usesSquares(search.settings))
      search.obstacle = yield* this.ladder.obstacle();
    if (!search.answer && search.tree.root && search.tree.lowerBound < Infinity)
      markDeciding(search);
    return !search.isDone && this.maySplit && !search.hasRoomFor(2) ? 'node-limit' : undefined;
  }

  /** The root goes to the cheaper relaxation. Circuits are weaker, so they must be far cheaper. */
  private *plantRoot(): Work<void> {
    const { search, ladder } = this;
    const { settings } = search;
    const circuits = `lagrangian ${finalChoice(settings)}` as const;
    if (!usesSquares(settings)) return yield* this.plant(new BoxTree(search, [circuits]));
    const other = settings.method === 'auto' ? new BoxTree(search, ['bernstein', circuits]) : null;
    const due = other
      ? other.cellCost * (other.choice === circuits ? PRICE.circuits : 1)
      : Infinity;
    this.waiting = other && { due, take: () => this.plant(other) };
    yield* ladder.isWithinTime && ladder.cost < due ? this.climb() : (this.waiting?.take() ?? []);
  }

  private *plant(tree: BoxTree): Work<void> {
    this.waiting = null;
    if (yield* tree.begin(null)) yield* this.admit(tree);
  }

  private turns(): Turn[] {
    const { search, ladder, asClaim, trees, waiting } = this;
    const turns: Turn[] = [];
    const highest = Math.max(...trees.map(({ bound }) => bound));
    for (const tree of this.maySplit && search.hasRoomFor(2) ? trees : []) {
      const price = tree.bound < highest ? PRICE.trailing : PRICE.leading;
      turns.push({ due: price * (tree.effort + 2 * tree.cellCost), take: () => this.split(tree) });
    }
    if (waiting) turns.push(waiting);
    if (this.maySplit && asClaim.cost < Infinity)
      turns.push({ due: asClaim.cost, take: () => asClaim.advance() });
    if (usesSquares(search.settings) && ladder.isWithinTime) {
      turns.push({ due: ladder.effort + ladder.cost, take: () => this.climb() });
    }
    if (this.effort < (turns.length > 0 ? EFFORT.most : EFFORT.first + 1)) {
      const due = (search.incumbent.point ? PRICE.descents : 1) * this.descentsCost;
      turns.push({ due, take: () => this.lookForPoints() });
    }
    return turns;
  }

  private *climb(): Work<void> {
    const step = yield* this.ladder.climb();
    if (!step) return this.search.hasRoomFor(1) ? undefined : yield* this.search.prove();
    this.trees = this.trees.filter((tree) => tree !== step.replaced);
    yield* this.admit(step.tree);
  }

  /** A new tree's bound is proved at once, so that there is a result to show. */
  private *admit(tree: BoxTree): Work<void> {
    const { search } = this;
    const before = search.prover.proof;
    this.trees.push(tree);
    if (tree.bound >= search.tree.lowerBound) yield* search.prove();
    if (!search.isDone && search.prover.proof !== before) search.onInterim?.(search);
  }

  private *split(tree: BoxTree): Work<void> {
    const { search } = this;
    let isAlive: boolean;
    if (tree.isClosed) {
      yield* search.prove();
      if (search.isDone) return;
      // Some estimates could not be proved. Their cells are divided further.
      search.tree.recount();
      for (const each of this.trees) each.reopen();
      isAlive = !tree.isClosed;
    } else isAlive = yield* tree.advance();
    if (!isAlive) this.trees = this.trees.filter((other) => other !== tree);
    else if (tree.isClosed) yield* this.split(tree);
  }

  private *lookForPoints(): Work<void> {
    const { search } = this;
    const { problem, settings, incumbent, tree } = search;
    const work = this.descentsCost;
    yield* multistart(search, ++this.effort);
    if (incumbent.point || problem.constraints.length === 0) return;
    // A set may be empty by strictness alone, which no bound on its closure shows. Where even the
    // closure seems empty, the root goes first, because its proof is the plainer one.
    if (!tree.root && incumbent.lowPoints.length === 0) return;
    const { emptinessRace } = yield* loadBeyondCircuits();
    const race = (this.emptiness ??= emptinessRace(problem, !usesSquares(settings)));
    yield* race.runUntil(work);
    const proof = race.best && { tree: race.best.tree, decompositions: race.best.decompositions };
    if (!proof || !search.accept({ kind: 'infeasible', problem, ...proof })) return;
    for (const node of tree.nodes) tree.mark(node, 'empty');
  }

  private *lookForCurve(): Work<void> {
    const { search } = this;
    const { problem, incumbent, tree } = search;
    this.hasLookedForCurve = true;
    if (problem.sense === 'claim') return;
    if (search.isFree && tree.root) return void lookForCurve(search, tree.root);
    const hints = incumbent.lowPoints.map(({ point }) => point);
    acceptCurve(search, tree.nodes.at(0), yield* findFeasibleCurve(problem, hints));
  }
}

export const takeTurns = (search: Search): Work<Ending> => new Course(search).run();
