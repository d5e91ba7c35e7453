// What a search has reached, as a result with its certificate.
import type { Certificate, Decomposition, Proof } from '../certificate/certificate.ts';
import { isCellStep, stepsOf } from '../certificate/tree.ts';
import { negate } from '../exact/rational.ts';
import { barePolynomial } from '../polynomial/standard-form.ts';
import { circuitsOf, isPacked, type CheckedProof } from '../search/proof/checked-proof.ts';
import { emptyProfile, errorResult, type Solution } from '../search/result.ts';
import type { Ending, Search } from '../search/search.ts';
import { DEFAULT_SETTINGS, type Method, type Settings } from '../search/settings.ts';
import { curveOf, verdictOf } from './verdict.ts';

const TOO_LONG =
  'The exact numbers grew longer than this JavaScript engine allows. Firefox ends at about 300,000 digits; Chromium and Node go a thousand times as far.';
const REJECTED = 'The checker rejected a proof, which is a fault of this program:';
const PAST_LIMITS = 'A proof was too large for the checker:';
const BROKE_DOWN =
  'The solver broke down numerically, so this says nothing of whether there is a bound.';

/** Circuits stay packed until someone asks for them. */
function withProof<Statement>(
  statement: Statement,
  { tree, decompositions: packed }: CheckedProof,
): Statement & Proof {
  // A getter keeps all that it reaches alive until the next full collection.
  if (!packed.some(isPacked)) return { tree, decompositions: packed.map(circuitsOf), ...statement };
  let decompositions: readonly Decomposition[] | undefined;
  return {
    tree,
    get decompositions() {
      return (decompositions ??= packed.map(circuitsOf));
    },
    ...statement,
  };
}

function certificateOf({
  problem,
  answer,
  prover: { proof },
  incumbent,
}: Search): Certificate | null {
  if (answer || !proof) return answer;
  if (!proof.bound) return withProof({ kind: 'infeasible' as const, problem }, proof);
  if (problem.sense === 'claim') return withProof({ kind: 'proved' as const, problem }, proof);
  const polynomial = barePolynomial(problem);
  const bound = problem.sense === 'maximize' ? negate(proof.bound) : proof.bound;
  return polynomial
    ? withProof({ kind: 'lower-bound' as const, polynomial, bound, point: incumbent.point }, proof)
    : withProof({ kind: 'bound' as const, problem, bound, point: incumbent.proved }, proof);
}

/** Programs that name no method have always been told `cuts`, and still are where circuits did it. */
function methodOf({ settings, prover: { proof } }: Search): Method {
  return settings.unnamedMethod && (!proof || stepsOf(proof.tree).every(isCellStep))
    ? 'cuts'
    : settings.method;
}

/** Why a search that is not done got no further, where it knows. */
function obstacleOf({ tree, prover, obstacle }: Search): string | undefined {
  const { rejection } = prover;
  if (rejection)
    return `${rejection.includes('the limit allows') ? PAST_LIMITS : REJECTED} ${rejection}`;
  const deciding = tree.nodes.find(({ state }) => state === 'deciding');
  return (
    obstacle ??
    (!prover.proof && deciding?.solved.estimate?.kind === 'failed' ? BROKE_DOWN : undefined)
  );
}

export function solutionOf(search: Search, ending: Ending, milliseconds: number): Solution {
  const { problem, incumbent, tree, equalityCases } = search;
  const certificate = certificateOf(search);
  const reason = search.isDone ? undefined : obstacleOf(search);
  const verdict = verdictOf({ problem, certificate, best: incumbent, ending, reason });
  return {
    result: Object.assign(verdict, {
      method: methodOf(search),
      nodes: tree.nodes.length,
      milliseconds,
    }),
    certificate,
    curve: curveOf(certificate),
    ...(problem.sense === 'claim' && { equalityCases }),
    profile: { ...search.profile },
  };
}

/** Each engine has its own words for a whole number that is too long, and all name the type. */
const isTooLong = (error: unknown): boolean =>
  error instanceof RangeError &&
  /BigInt.*(too large|too big|size exceeded)|out of memory.*BigInt/i.test(error.message);

/** A run that an error has ended. Where only its numbers grew too long, what it had proved stands. */
export function failedSolution(
  error: unknown,
  settings: Partial<Settings>,
  search: Search | null,
  milliseconds: number,
): Solution {
  if (search?.prover.proof && isTooLong(error)) {
    search.obstacle = TOO_LONG;
    return solutionOf(search, undefined, milliseconds);
  }
  const message = isTooLong(error)
    ? TOO_LONG
    : error instanceof Error
      ? error.message
      : String(error);
  const result = errorResult(message, settings.method ?? DEFAULT_SETTINGS.method);
  return { result, certificate: null, curve: null, profile: emptyProfile() };
}
