// The identities of a proof in words. Their lines are numbered through the whole proof, so that one
// number selects a line, and with it the identity that the other views show.
import type { Circuit } from '../../certificate/certificate.ts';
import type { Square } from '../../certificate/steps.ts';
import { estimateLog } from '../../exact/float.ts';
import { memoised } from '../../exact/memo.ts';
import { multiply } from '../../exact/rational.ts';
import type {
  Explanation,
  IdentityParagraph,
  Line,
  Paragraph,
} from '../../explanation/explanation.ts';
import { isSame } from '../../polynomial/arithmetic.ts';
import type { Polynomial } from '../../polynomial/polynomial.ts';
import type { Scene } from '../scene.ts';
import { inTermOrder } from './term-order.ts';

export interface NumberedIdentity {
  readonly identity: IdentityParagraph;
  /** The number of its first line. */
  readonly first: number;
}

function identitiesIn(paragraphs: readonly Paragraph[]): IdentityParagraph[] {
  return paragraphs.flatMap((paragraph) => {
    if (paragraph.kind === 'cases')
      return paragraph.cases.flatMap(({ proof }) => identitiesIn(proof));
    if (paragraph.kind === 'lemma') return identitiesIn(paragraph.proof);
    return paragraph.kind === 'identity' ? paragraph : [];
  });
}

export const identitiesOf = memoised(({ proof }: Explanation): NumberedIdentity[] => {
  let next = 0;
  return identitiesIn(proof).map((identity) => {
    const first = next;
    next += identity.lines.length;
    return { identity, first };
  });
});

/** The identity with the line that is pointed at or selected, or else the one with most to show. */
export function shownIdentity({ cell, pointed, selected }: Scene): NumberedIdentity | null {
  const list = cell?.worded ? identitiesOf(cell.worded.short) : [];
  const holding = (line: number | null): NumberedIdentity | undefined =>
    list.find(
      ({ identity, first }) =>
        line !== null && line >= first && line < first + identity.lines.length,
    );
  const sizeOf = ({ identity }: NumberedIdentity): number =>
    identity.polynomial.terms.length + identity.lines.length;
  const largest = list.toSorted((a, b) => sizeOf(b) - sizeOf(a)).at(0);
  return holding(pointed.circuit) ?? holding(selected.circuit) ?? largest ?? null;
}

/** Whether the line has a square that is more than a constant's. */
export const hasSquare = ({ source }: Line): boolean =>
  source.kind === 'squares' &&
  source.bases.some(({ terms }) => terms.some(({ exponents }) => exponents.some(Boolean)));

/** The positions of the blocks on the right side. The others make the left side's multiplier. */
export const blocksOnLines = ({ lines }: IdentityParagraph): number[] => [
  ...new Set(lines.flatMap(({ source }) => (source.kind === 'squares' ? source.blocks : []))),
];

export interface SumOfSquares {
  /** The first of its blocks. */
  readonly block: number;
  /** What it is multiplied by. */
  readonly factors: readonly Polynomial[];
  readonly squares: readonly Square[];
}

/** All squares with the same factors as that block, weighted as on the identity's lines. */
export function sumAround({ blocks, scale }: IdentityParagraph, block: number): SumOfSquares {
  const { factors } = blocks[block];
  const isLike = ({ factors: others }: (typeof blocks)[number]): boolean =>
    others.length === factors.length && others.every((it, k) => isSame(it, factors[k]));
  const squares = blocks
    .filter(isLike)
    .flatMap((it) =>
      it.squares.map(({ weight, base }) => ({ weight: multiply(weight, scale), base })),
    );
  return { block: blocks.findIndex(isLike), factors, squares };
}

/** The circuit at that position, with its shares as on its line. */
export function circuitOf({ circuits, scale }: IdentityParagraph, position: number): Circuit {
  const { inner, outer, limits } = circuits[position];
  const scaled = <Part extends Circuit['inner']>(part: Part): Part => ({
    ...part,
    share: multiply(part.share, scale),
  });
  return inTermOrder({ inner: scaled(inner), outer: outer.map(scaled), limits });
}

const CRUMB = Math.log(1e-7);

const largestLog = ({ terms }: Polynomial): number =>
  terms.reduce((most, { coefficient }) => Math.max(most, estimateLog(coefficient)), -Infinity);

/** Whether the line is one of the tiny squares that rounding leaves beside the others. */
export function isCrumb(
  { blocks, polynomial, scale }: IdentityParagraph,
  { source }: Line,
): boolean {
  if (source.kind !== 'squares') return false;
  const limit = CRUMB + largestLog(polynomial) - estimateLog(scale);
  const sizes = source.blocks.flatMap((position) => {
    const { factors, squares } = blocks[position];
    const factor = factors.reduce((sum, it) => sum + largestLog(it), 0);
    return squares
      .filter(({ base }) => source.bases.includes(base))
      .map(({ weight, base }) => factor + estimateLog(weight) + 2 * largestLog(base));
  });
  return sizes.length > 0 && sizes.every((size) => size < limit);
}
