// The method `auto` without constraints. The paper's tree goes first, and is the answer where it
// closes the gap. Then each level of squares has its turn once the circuits have had their share.
import type { Work } from '../numeric/work.ts';
import { totalDegree } from '../polynomial/polynomial.ts';
import { Ladder } from './constrained/ladder.ts';
import { multistart } from './local-search.ts';
import { standardDivider } from './paper/branching.ts';
import { conclude } from './paper/course.ts';
import { markDeciding, traverse } from './paper/traverse.ts';
import { refine } from './past-orthants/refine.ts';
import { finalChoice, firstChoice, loadBeyondCircuits } from './relaxations.ts';
import type { Ending, Search } from './search.ts';
import { Stretches } from './stretches.ts';
import { enter } from './tree/region.ts';
import { lookForCurve } from './unbounded.ts';

/** The work that the tree of signs gets before squares are so much as considered. */
const QUICK = 1e8;
/** What circuits get for each unit of work that squares ask for: before their first level, and later. */
const SHARE = { first: 0.1, later: 1 };
/** A level that stalls, or needs a shift, can take a thousand times its cost. Past this it has to share. */
const OVERRUN = { times: 20, more: 3e8 };

/** Up to so many terms in all orthants together, the tree of signs is always grown, to be seen. */
const SMALL_TREE = 160;
/** Above this degree, circuits are mostly the cheaper cone. */
const LOW_DEGREE = 8;
/** Before a first level that costs less than this, a few descents will do. */
const CHEAP = 3e8;
/** Before one that costs more than this, the whole search for a curve is the smaller loss. */
const DEAR = 3e9;

/**
 * Whether signs alone cannot close the gap, because the best point's own orthant leaves one. That
 * takes one solve, where the tree of a dense polynomial would take one for nearly every orthant.
 */
function* signsFallShort(search: Search): Work<boolean> {
  const { whole, tree, incumbent, settings } = search;
  const { polynomial, signs } = whole.cell;
  const isSmall = 2 ** signs.length * polynomial.terms.length <= SMALL_TREE;
  if (isSmall || totalDegree(polynomial) > LOW_DEGREE) return false;
  if (search.isHeldToCircuits || tree.lowerBound >= search.closingBound) return false;
  yield* multistart(search, 0);
  const orthant = signs.map((_, k) => ((incumbent.point?.[k] ?? 0) < 0 ? -1 : 1));
  const region = enter(whole, { kind: 'signs', signs: orthant });
  const { bound, point } = yield* search.solve(region, finalChoice(settings));
  if (point) search.offer(tree.root, point);
  return bound < search.closingBound;
}

/** The method `cuts` below its root. It pauses after `onGap`, before it proves what the signs gave. */
function* byCircuits(search: Search, onGap: () => void): Work<Ending> {
  const { tree } = search;
  const divider = standardDivider(search);
  let ending = yield* traverse(search, divider);
  if (tree.lowerBound < search.closingBound) yield onGap();
  ending = yield* conclude(search, divider, ending);
  onGap();
  return ending || search.isDone ? ending : yield* refine(search);
}

export function* auto(search: Search): Work<Ending> {
  const { whole, settings, evaluator, tree } = search;
  const solved = yield* search.solve(whole, firstChoice(settings));
  search.add(null, null, whole, solved);
  // Most curves show at a glance. A long search for one is wasted wherever squares give a bound.
  const findsCurve = (isBrief = false): boolean =>
    tree.lowerBound === -Infinity && lookForCurve(search, tree.root, isBrief);
  if (findsCurve(!search.isHeldToCircuits)) return undefined;
  let hasGap = yield* signsFallShort(search);
  let effort = hasGap ? 0 : -1;
  const circuits = new Stretches(
    search,
    byCircuits(search, () => void (hasGap = true)),
  );
  yield* circuits.until(() => !search.isHeldToCircuits && (hasGap || evaluator.work >= QUICK));
  search.isHeldToCircuits = false;

  if (!search.isDone) yield* loadBeyondCircuits();
  const ladder = new Ladder(search);
  while (!search.isDone) {
    if ((ladder.effort > 0 || ladder.cost > DEAR) && findsCurve()) break;
    const share = ladder.effort === 0 ? SHARE.first : SHARE.later;
    const due = ladder.isWithinTime
      ? ladder.effort + share * (ladder.effort + ladder.cost)
      : Infinity;
    yield* circuits.until(() => evaluator.work >= due);
    if (search.isDone || !ladder.isWithinTime) break;
    const wanted = ladder.effort > 0 || ladder.cost > CHEAP ? 1 : 0;
    if (effort < wanted) yield* multistart(search, (effort = wanted));
    const before = tree.lowerBound;
    yield* circuits.beside(ladder.climb(), OVERRUN.times * ladder.cost + OVERRUN.more);
    if (tree.lowerBound > before) yield* search.prove();
    if (search.isDone || circuits.isOver) markDeciding(search);
    else if (tree.lowerBound > before) search.onInterim?.(search);
  }
  if (search.isDone) return undefined;
  if (solved.estimate?.kind === 'too-large' && !search.prover.proof)
    throw new RangeError(solved.estimate.message);
  return circuits.ending;
}
