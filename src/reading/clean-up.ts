// The one step between the many spellings of a polynomial and the one grammar.
import type { Draft } from './draft.ts';
import { removeFrame, sessionRules, type Frame } from './frame.ts';
import { LATEX_RULES } from './latex-rules.ts';
import { flattenLayout } from './layout.ts';
import {
  COMMENT_RULES,
  indexRules,
  MATHEMATICA_RULES,
  OPERATOR_RULES,
  PYTHON_RULES,
} from './program-rules.ts';
import { CHARACTER_RULES, DOUBTFUL_NUMBERS, SCRIPT_RULES } from './unicode-rules.ts';

/** What the clean-up removed that still bears on the names. */
export interface Context extends Frame {
  /** For each `x` written as `x(1)`, one such index. */
  readonly roundIndices: Map<string, string>;
}

/** Anything that a rule could apply to. Most texts have none of it and skip the clean-up. */
const NEEDS_WORK =
  /[^a-zA-Z\d +\-*/^().]|\.(?!\d)|\*\^|\([\d. ]{1,20}\)|\(\*|\dj|p53|^ *[A-Z][a-z]{3}|\([A-Z][a-z]{3}|^ *(?:[mM]in|inf|--|syms|sdpvar|mpol)/;

/** A backslash at the end of a line is how Python and Mathematica go on, not LaTeX. */
const IS_LATEX = /\\(?!\n)|\$|&\s?[-+=]|~=~|\^\{\(|\d\{,\}/;

export function cleanUp(draft: Draft): Context {
  const context: Context = { declared: new Set(), label: null, roundIndices: new Map() };
  if (!NEEDS_WORK.test(draft.text)) return context;
  draft.apply(CHARACTER_RULES);
  draft.apply(sessionRules(context));
  draft.apply(COMMENT_RULES);
  flattenLayout(draft);
  draft.apply(MATHEMATICA_RULES);
  if (IS_LATEX.test(draft.text)) draft.apply(LATEX_RULES);
  draft.apply(SCRIPT_RULES);
  draft.apply(DOUBTFUL_NUMBERS);
  draft.apply(OPERATOR_RULES);
  if (draft.text.includes('**')) draft.apply(PYTHON_RULES);
  draft.apply(indexRules((stem, index) => context.roundIndices.set(stem, index)));
  removeFrame(draft, context);
  return context;
}
