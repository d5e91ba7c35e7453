// What stands around a polynomial: prompts, declarations, a left side and closing punctuation.
import { normaliseName } from '../polynomial/names.ts';
import { spanOf, type Draft, type Rule } from './draft.ts';
import { ambiguous } from './fault.ts';

export interface Frame {
  /** Names that the text says are variables. */
  readonly declared: Set<string>;
  /** The name on the left of `=`, if it has no arguments. */
  label: string | null;
}

const PROMPT =
  /^[ \t]{0,99}(?:>{1,3} |(?:julia>|sage:|(?:In|Out) ?\[\d{1,9}\](?:\/\/\w{1,20})? ?(?::=|[:=])|\(%[io]\d{1,9}\)|i\d{1,9} :))/gm;

const SET_UP = [
  /(?:from [\w.]{1,99} )?import [\w., *]{1,999}/,
  /using [A-Z][\w., ]{1,999}/,
  /(?:syms|sdpvar|mpol|@polyvar|@variables|@syms|@vars?) [\p{L}\d_, [\]:₀-₉]{1,9999}/u,
  /[\p{L}\d_, ]{1,999}= ?(?:\w{1,9}\.)?(?:symbols|Symbol|var|sdpvar|IndexedBase)\([^()\n]{1,9999}\)/u,
  /\w{1,9} ?= ?(?:QQ|RR|ZZ) ?\[[^[\]\n]{1,9999}\]/,
  /o\d{1,9} : .{1,999}/,
];
const SET_UP_LINE = new RegExp(
  String.raw`(?<=^|;)[ \t]{0,99}(?:${SET_UP.map(({ source }) => source).join('|')})[ \t]{0,99}(?:;|$)`,
  'gmu',
);

function declare(frame: Frame, list: string): string {
  for (const [name] of list.replace(/\\[a-zA-Z]+/g, ' ').matchAll(/\p{L}[\p{L}\d_{}]*/gu)) {
    frame.declared.add(normaliseName(name.replace(/_$/, '')));
  }
  return '';
}

/** Prompts, and the statements that set a session up. */
export const sessionRules = (frame: Frame): Rule[] => [
  [PROMPT, ([found]) => ' '.repeat(found.length)],
  [
    SET_UP_LINE,
    ([found]) =>
      /^\s*(?:from|import|using|o\d+ :)/.test(found)
        ? ''
        : declare(frame, found.replace(/^\s*@?\w+ (?![ =,])|\w+ ?\[(?!\d)|\w+\(/g, ' ')),
  ],
];

const NAME = String.raw`(?:\\(?:wide)?(?:tilde|hat|bar) ?\{? ?\p{L}\}?|\\math(?:it|cal)\{\w{1,99}\}|\p{L})[\p{L}\d_{}]{0,99}(?: ?\^\{?\*\}?)?`;
const LIST = String.raw`(?:[\p{L}\d_{},;.\s]|\\(?=[a-zA-Z])){1,9999}`;
const SPACE = String.raw`\s{0,999}`;
const REALS = String.raw`(?: ?∈ {0,9}[ℝR](?:\^(?:\w|\{\w{1,3}\}))?)?`;

const atStart = (source: string): RegExp => new RegExp(`^${source}${SPACE}`, 'gu');

const TASK = atStart(
  String.raw`\\?(?:[mM]inimi[sz]e|min|inf)(?:_(?:\p{L}|\d|\{[\p{L}\d_,() ]{1,99}${REALS} ?\}))?(?:[ \t]{0,9}:|(?=[\s\\]|(?<=\})))(?!\s{0,9}[-+*/^=])`,
);
const DEFINITION = atStart(
  String.raw`(?:(?:const|let|def) )?(${NAME})${SPACE}(?:[([](${LIST})[)\]]${SPACE})?(?::?=(?![=<>])|:${SPACE}return\b)`,
);
const ARGUMENTS = atStart(
  String.raw`(?:@\((${LIST})\)|lambda (${LIST}):|(?:${NAME} ?: ?)?\(?(${LIST})\)? ?(?:->|=>|\|-->|↦|→))`,
);
/** A closing `, x ∈ ℝ²` constrains nothing. */
const DOMAIN = /[,;] {0,99}∀? ?\(?[\p{L}\d_, ]{1,99}\)? ?∈ {0,9}ℝ(?:\^(?:\w|\{\w{1,3}\}))?$/gu;
const RING = /∈ {0,9}[ℝℚℤRQZ] ?\[[^[\]]{1,999}\]$/g;

/** Leaves the bare polynomial. */
export function removeFrame(draft: Draft, frame: Frame): void {
  draft.trim();
  if (/^(["'`])[^"'`]*\1$|^\{ {2}[^]*\}$/.test(draft.text)) draft.rewrite(/^.\s*|.$/g, '');
  draft.rewrite(TASK, '');
  draft.rewrite(/^\p{L}{4,99}[\p{L}\d ]{0,99}(?=\n\s{0,99}[-+])/gu, (match) => {
    throw ambiguous(
      match[0],
      'a title (delete it)',
      'the first term (put the next on its line)',
      spanOf(match),
    );
  });
  draft.rewrite(DEFINITION, ([, name, list]) => {
    if (list === undefined) frame.label = normaliseName(name);
    return declare(frame, list ?? '');
  });
  draft.rewrite(ARGUMENTS, ([, a, b, c]) => declare(frame, a ?? b ?? c));
  // An equation's number stands apart from the formula, after its full stop or comma.
  draft.rewrite(/(?<=[^.][.,;])\s{1,999}\(\d{1,3}(?:\.\d{1,3}){0,2}[a-z]?\)$/g, '');
  draft.rewrite(/(?<!\.\.)[.,;:]$/g, '');
  draft.trim();
  draft.rewrite(RING, '');
  draft.rewrite(DOMAIN, '');
  draft.rewrite(/\((?<=[\p{L}\d)\]}]\s{1,999}\()\d{1,3}(?:\.\d{1,3}){0,2}\)$/gu, (match) => {
    throw ambiguous(
      match[0],
      'the number of an equation',
      'a factor (write * before it)',
      spanOf(match),
    );
  });
}
