// A node in words: its short labels, and the sentences that say why it is what it is.
import { formatOutwards, parseRational } from '../../exact/decimal.ts';
import { toNumber } from '../../exact/float.ts';
import { isZero } from '../../exact/rational.ts';
import type { Polynomial } from '../../polynomial/polynomial.ts';
import type { AffineForm } from '../../polynomial/region.ts';
import { signOfTerm, type SignCone } from '../../polynomial/signs.ts';
import type { NodeState } from '../../search/events.ts';
import { monomialText, termText, variableText } from '../common/labels.ts';
import { countOf, formatFraction, withMinus } from '../common/numbers.ts';
import type { SearchState, TreeNode } from '../search-state.ts';

export const STATE_NAMES: Readonly<Record<NodeState, string>> = {
  open: 'open',
  branched: 'branched',
  'pruned-min': 'pruned by Min',
  'pruned-leaf': 'pruned by Leaf',
  deciding: 'deciding',
};

/** The solver's estimates are noise below this share of the coefficients. */
const NOISE = 1e-7;
/** With more variables than this, a node is labelled by its branch and not by all its signs. */
const MOST_SIGNS = 10;
/** Terms that take more characters than this are counted in a sentence, not named. */
const LONGEST_TERMS = 36;

/** An estimate without its noise, and rounded down from there. */
export function estimateText(bound: number, polynomial: Polynomial, digits = 6): string {
  if (!Number.isFinite(bound)) return bound < 0 ? '−∞' : '∞';
  const isAbove = ({ coefficient }: Polynomial['terms'][number]): boolean =>
    Math.abs(bound) < NOISE * Math.min(1, Math.abs(toNumber(coefficient)));
  if (Math.abs(bound) < NOISE && polynomial.terms.some(isAbove)) return '0';
  return withMinus(formatOutwards(parseRational(bound.toPrecision(7))!, 'down', digits));
}

export function signsText(signs: SignCone): string {
  const marks = signs.map((sign) => '−?+'[sign + 1]);
  return signs.length > 3 ? marks.join('') : `(${marks.join(',')})`;
}

const variablesAt = (node: TreeNode, { variables }: Polynomial): readonly string[] =>
  node.isSubstituted ? variables.map((_, k) => `u${k + 1}`) : variables;

function list(items: readonly string[], most: number): string {
  if (items.length > most)
    return `${items.slice(0, most).join(', ')} and ${items.length - most} more`;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];
}

function formText({ constant, coefficients }: AffineForm, variables: readonly string[]): string {
  const terms = [...coefficients, constant]
    .map((coefficient, k) => ({ coefficient, exponents: variables.map((_, j) => Number(j === k)) }))
    .filter(({ coefficient }) => !isZero(coefficient));
  return (
    terms
      .map((term) => termText(variables, term))
      .join(' + ')
      .replaceAll('+ −', '− ') || '0'
  );
}

/** What the node's branch adds to its parent, such as `x ≥ 0`. */
export function branchText({ parent, branch, signs }: TreeNode, polynomial: Polynomial): string {
  if (!parent || !branch) return 'everywhere';
  const variables = variablesAt(parent, polynomial);
  if (branch.kind === 'change') return 'new variables';
  if (branch.kind === 'signs') {
    const fixed = signs.flatMap((sign, k) =>
      sign === parent.signs[k] ? [] : `${variableText(variables[k])} ${sign < 0 ? '≤' : '≥'} 0`,
    );
    return fixed.length ? list(fixed, 4) : 'the same signs';
  }
  const relation = branch.side === 'below' ? '≤' : '≥';
  if (branch.kind === 'split') return `${formText(branch.form, variables)} ${relation} 0`;
  const { exponents, threshold } = branch.limit;
  return `|${monomialText(variables, exponents)}| ${relation} ${formatFraction(threshold)}`;
}

/** The first line of a node's card, in at most `room` characters. */
export function headingText(node: TreeNode, polynomial: Polynomial, room: number): string {
  const kind = node.branch?.kind ?? 'signs';
  if (kind === 'signs' && node.signs.length <= MOST_SIGNS) return signsText(node.signs);
  const text = branchText(node, polynomial);
  return text.length <= room ? text : kind;
}

export const headingLength = ({ variables: { length } }: Polynomial): number =>
  length <= MOST_SIGNS ? Math.max(7, length) : MOST_SIGNS;

function causeOf(node: TreeNode, parent: TreeNode, polynomial: Polynomial): string {
  const branch = branchText(node, polynomial);
  if (node.branch?.kind === 'change') return 'The same cell is written in new variables';
  if (node.branch?.kind === 'split') return `The split ${branch} puts a new wall to measure from`;
  if (node.branch?.kind === 'cut') return `The cut ${branch} limits how large negative terms get`;
  if (node.isSubstituted) return `${branch} fixes a sign of the new variables`;
  const turned = polynomial.terms
    .filter((term) => signOfTerm(term, node.signs) > 0 && signOfTerm(term, parent.signs) <= 0)
    .map((term) => termText(polynomial.variables, term));
  const makes = branch.includes(' and ') ? 'make' : 'makes';
  const isShort = turned.length <= 3 && turned.join().length <= LONGEST_TERMS;
  const terms = isShort ? list(turned, 3) : countOf(turned.length, 'more term');
  return `${branch} ${makes} ${turned.length ? terms : 'no further term'} positive`;
}

function originOf(node: TreeNode, polynomial: Polynomial): string {
  const { parent } = node;
  const bound = estimateText(node.bound, polynomial);
  const isFinite = node.bound > -Infinity;
  if (!parent) {
    return isFinite
      ? `No sign is known here, so every odd term counts as negative. The bound is ${bound}.`
      : 'No sign is known here, and circuits cannot cover all the terms that may be negative.';
  }
  const cause = causeOf(node, parent, polynomial);
  if (!isFinite) return `${cause}, and there is still no finite bound.`;
  const before = estimateText(parent.bound, polynomial);
  if (bound !== before && node.bound > parent.bound) {
    return `${cause}, so the bound rose from ${before} to ${bound}.`;
  }
  const link = cause.includes('no further term') ? 'so' : 'but';
  return `${cause}, ${link} the bound stays at ${bound}.`;
}

function fateOf(node: TreeNode, polynomial: Polynomial, { best }: SearchState): string {
  const raised = estimateText(node.propagated, polynomial);
  switch (node.state) {
    case 'open':
      return 'It is still open.';
    case 'branched':
      return raised === estimateText(node.bound, polynomial)
        ? 'It was divided further.'
        : `Dividing it raised that to ${raised}.`;
    case 'pruned-min': {
      const value = best ? `, ${withMinus(formatOutwards(best.value, 'up'))},` : '';
      return `Pruned by Min: the best value found${value} cannot be beaten here.`;
    }
    case 'pruned-leaf':
      return 'Pruned by Leaf: an orthant has a bound at least as low, so no gain here would count.';
    case 'deciding':
      return 'This node decides the answer.';
  }
}

export const reasonText = (node: TreeNode, polynomial: Polynomial, search: SearchState): string =>
  `${originOf(node, polynomial)} ${fateOf(node, polynomial, search)}`;

/** A node's name for a screen reader or a tooltip. */
export function nodeName(node: TreeNode, polynomial: Polynomial): string {
  const place = node.parent ? branchText(node, polynomial) : 'Root';
  const signs = node.signs.length <= MOST_SIGNS ? ` ${signsText(node.signs)}` : '';
  return `${place}${signs}, bound ${estimateText(node.bound, polynomial)}, ${STATE_NAMES[node.state]}`;
}
