// The one step between the many spellings and the one grammar.
import { ReadingFault } from '../fault.ts';
import { assumptionRules, HAS_ASSUMPTION } from './assumptions.ts';
import { openLogicalBrackets } from './brackets.ts';
import { readCommands } from './commands.ts';
import { Context } from './context.ts';
import { declareDefinedNames } from './definitions.ts';
import { PROMPT_RULES, removeFrame, setUpRules } from './frame.ts';
import { IDLE_STATEMENTS, NO_VECTOR, readFunctions } from './functions.ts';
import {
  BIG_OPERATOR_RULES,
  LATEX_QUESTION_RULES,
  moveConditionsBelow,
} from './latex-questions.ts';
import { LATEX_RULES } from './latex.ts';
import { flattenLayout } from './layout.ts';
import { IS_LEAN, readLean } from './lean.ts';
import { EVERY_INDEX, LINE_RULES, RANGE_RULES } from './lists.ts';
import type { MappedText } from './mapped-text.ts';
import {
  COMMENT_RULES,
  indexRules,
  MATHEMATICA_RULES,
  OPERATOR_RULES,
  PYTHON_RULES,
} from './programs.ts';
import { keywordRules, proseRules, remarkRules } from './prose.ts';
import { readQuantifiers } from './quantifiers.ts';
import { MATRIX_RULES, setRules, SIGN_RULES, WEDGE_RULES } from './signs.ts';
import { AMBIGUOUS_NUMBERS, CHARACTER_RULES, SCRIPT_RULES } from './unicode.ts';

/** Anything that a rule could apply to. Most texts have none of it and skip them all. */
const NEEDS_WORK =
  /[^a-zA-Z\d +\-*/^().]|\.(?!\d)|\*\^|\([\d. ]{1,20}\)|\(\*|\dj|p53|^ *[A-Z][a-z]{3}|\([A-Z][a-z]{3}|^ *(?:[mM]in|inf|--|syms|sdpvar|mpol)/;

export const isPlainFormula = (text: string): boolean => !NEEDS_WORK.test(text);

/** A backslash at the end of a line is how Python and Mathematica go on, not LaTeX. */
const IS_LATEX = /\\(?!\n)|\$|&\s?[-+=]|~=~|\^\{\(|\d\{,\}/;

const SIGNS_OF_QUESTIONS = [
  /[<>≤≥⩽⩾≦≧≠∈∑∏∀⪰@]|::|\\(?:[lg](?:eq?|t)|in|sum|prod|ne|succ|\[[A-Z])/,
  // An equation that is no label, or a second statement.
  /[^\w\s)] ?=|[-+*^,] ?\w{1,99} ?=|=[^=]{0,9999}[=;\n]/,
  /m(?:in|ax)|sup|inf|posi|nega|integer|assum|[ea]st\s|\bs\.? ?t\b/i,
  /\b(?:for|given|where|when|with|if|is|in|on|over|let|find|prove|show|return|function|syms|symbols?|var)\b/i,
];

export const mayBeQuestion = (text: string): boolean =>
  SIGNS_OF_QUESTIONS.some((sign) => sign.test(text));

function readNumbersAndOperators(source: MappedText): void {
  source.apply(SCRIPT_RULES);
  source.apply(AMBIGUOUS_NUMBERS);
  source.apply(OPERATOR_RULES);
  if (source.text.includes('**')) source.apply(PYTHON_RULES);
}

const readIndices = (source: MappedText, { roundIndices }: Context): void =>
  source.apply(indexRules((stem, index) => roundIndices.set(stem, index)));

/** Leaves one formula. */
export function normaliseFormula(source: MappedText): Context {
  const context = new Context();
  if (isPlainFormula(source.text)) return context;
  source.apply(CHARACTER_RULES);
  if (HAS_ASSUMPTION.test(source.text)) throw new ReadingFault('The symbols have assumptions.');
  source.apply(PROMPT_RULES);
  source.apply(setUpRules(context));
  source.apply(COMMENT_RULES);
  flattenLayout(source);
  source.apply(MATHEMATICA_RULES);
  if (IS_LATEX.test(source.text)) source.apply(LATEX_RULES);
  readNumbersAndOperators(source);
  readIndices(source, context);
  removeFrame(source, context);
  return context;
}

/** Formulas, signs and the commonest keywords. Such a text needs no other dialect. */
export const isPlainQuestion = (text: string): boolean =>
  /[<>]/.test(text) &&
  !/[^a-z\d +\-*/^().,<>=]|[a-z]{2}|\.(?!\d)|\*\^|\([\d. ]{1,20}\)|\(\*|\dj|p53|[-=]>|^ *>|\([^()]{0,99}[,<>=]|\.\d+\./.test(
    text.replace(/^m(?:in|ax)imize | (?:subject to|given) /g, ' '),
  );

function readProgramOrProse(source: MappedText, context: Context): void {
  // Below the first line, > is more likely a relation than a prompt.
  if (!/^[^>]*\n[ \t]*> /.test(source.text)) source.apply(PROMPT_RULES);
  source.apply(COMMENT_RULES);
  source.apply(assumptionRules(context));
  source.apply(setUpRules(context));
  source.apply(MATHEMATICA_RULES);
  const isLatex = /\\(?!\n)|\$/.test(source.text);
  if (isLatex) source.apply([...LATEX_QUESTION_RULES, ...LATEX_RULES]);
  else source.apply(IDLE_STATEMENTS);
  source.apply(LINE_RULES);
  readNumbersAndOperators(source);
  const vector = isLatex ? NO_VECTOR : readFunctions(source, context);
  source.apply(remarkRules(context));
  source.apply(EVERY_INDEX);
  source.apply(SIGN_RULES);
  source.apply(setRules(context.notes));
  source.apply(BIG_OPERATOR_RULES);
  moveConditionsBelow(source);
  readCommands(source, context, vector);
  source.apply(proseRules(context));
  readIndices(source, context);
  source.apply(RANGE_RULES);
  readQuantifiers(source);
  source.apply(MATRIX_RULES);
  openLogicalBrackets(source, !isLatex);
}

/** Leaves formulas, the signs ≤ ≥ < > = ∈, punctuation and the keywords of marks.ts. */
export function normaliseQuestion(source: MappedText): Context {
  const context = new Context();
  if (isPlainQuestion(source.text)) {
    source.apply([...SIGN_RULES, ...keywordRules]);
  } else {
    source.apply([...WEDGE_RULES, ...CHARACTER_RULES]);
    source.trim();
    if (/^(["'`])[^"'`]*\1$/.test(source.text)) source.rewrite(/^.|.$/g, '');
    if (IS_LEAN.test(source.text)) {
      readLean(source, context);
      source.apply(SIGN_RULES);
      openLogicalBrackets(source, false);
    } else readProgramOrProse(source, context);
  }
  declareDefinedNames(source.text, context);
  return context;
}
