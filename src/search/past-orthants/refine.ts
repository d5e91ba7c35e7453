// The method `cuts`, past the paper's orthants. No one way of dividing suits every polynomial, so
// two take turns, and the first to close the gap wins. docs/method.md says when each does.
import type { Work } from '../../numeric/work.ts';
import { keyOf, type Polynomial } from '../../polynomial/polynomial.ts';
import type { Branch } from '../events.ts';
import { markDeciding } from '../paper/traverse.ts';
import type { Ending, Search } from '../search.ts';
import { tryToEnter } from '../tree/region.ts';
import { lookForCurve } from '../unbounded.ts';
import { betterVariables } from './better-variables.ts';
import { Refinement } from './refinement.ts';

/** A shift fills in every monomial below p's own. With more than this, splits cost too much. */
const MOST_SHIFTED_TERMS = 250;

/** A proof at this size is cheap, and tells how much time to keep for the one at a limit. */
const FIRST_PROOF_NODES = 100;

function isShiftable({ terms }: Polynomial): boolean {
  const seen = new Set<string>();
  const waiting = terms.map((term) => term.exponents);
  for (let point = waiting.pop(); point; point = waiting.pop()) {
    const own = point;
    if (seen.has(keyOf(own))) continue;
    if (seen.add(keyOf(own)).size > MOST_SHIFTED_TERMS) return false;
    own.forEach((exponent, k) => exponent > 0 && waiting.push(own.with(k, exponent - 1)));
  }
  return true;
}

/** All of ℝⁿ again, beside the paper's tree, in variables that suit p. */
function* inBetterVariables(search: Search): Work<Refinement | null> {
  const { polynomial } = search.whole.cell;
  const branch: Branch = { kind: 'change', substitution: yield* betterVariables(polynomial) };
  const region = tryToEnter(search.whole, branch);
  if (!region) return null;
  const means = isShiftable(region.cell.polynomial) ? 'splits' : 'cuts';
  const isSame = region.cell.polynomial.terms.length >= polynomial.terms.length;
  if ((means === 'cuts' && isSame) || !search.hasRoomFor(1)) return null;
  const top = search.add(search.tree.root, branch, region, yield* search.solve(region, 'sage'));
  return new Refinement(search, top, means);
}

export function* refine(search: Search): Work<Ending> {
  const { tree } = search;
  tree.events.push({ type: 'past-orthants' });
  search.isPastOrthants = true;
  search.onInterim?.(search);
  const own = new Refinement(search, tree.root, 'cuts');
  const other = yield* inBetterVariables(search);
  let refinements = other ? [other, own] : [own];
  let hasProvedOnTheWay = false;
  while (refinements.length > 0) {
    const next = refinements.reduce((a, b) => (b.effort < a.effort ? b : a));
    let isAlive: boolean;
    if (next.isDone) {
      yield* search.prove();
      if (search.isDone) {
        next.markLeaves();
        markDeciding(search);
        return undefined;
      }
      // Some estimates could not be proved. Their cells are divided further.
      tree.recount();
      for (const refinement of refinements) refinement.reopen();
      isAlive = !next.isDone;
    } else if (!search.hasRoomFor(2)) {
      yield* search.prove();
      return 'node-limit';
    } else {
      isAlive = yield* next.advance();
      if (!isAlive && next.worst.bound === -Infinity && lookForCurve(search, next.worst))
        return undefined;
    }
    if (!hasProvedOnTheWay && (tree.history.at(-1)?.nodes ?? 0) >= FIRST_PROOF_NODES) {
      hasProvedOnTheWay = true;
      yield* search.prove();
    }
    if (!isAlive) refinements = refinements.filter((refinement) => refinement !== next);
    yield;
  }
  yield* search.prove();
  markDeciding(search);
  return undefined;
}
