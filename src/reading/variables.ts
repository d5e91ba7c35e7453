// Which variables a text has, and which of them each of its words stands for.
import {
  compareNames,
  GREEK,
  normaliseName,
  reservedAs,
  splitIntoSymbols,
  stemOf,
} from '../polynomial/names.ts';
import { VARIABLE_NAME } from '../polynomial/polynomial.ts';
import type { Context } from './clean-up.ts';
import { ambiguous, quote, ReadingFault, type Span } from './fault.ts';
import { pastLimit, READING_LIMITS } from './limits.ts';
import { readRun } from './runs.ts';
import { survey, type Survey, type WordUse } from './survey.ts';

/** The positions of a word's variables, or the fault to raise when the grammar comes to it. */
export type Meaning = readonly number[] | (() => ReadingFault);

export interface Vocabulary {
  readonly variables: readonly string[];
  readonly words: ReadonlyMap<string, Meaning>;
  readonly marked: ReadonlyMap<string, Meaning>;
  readonly isCode: boolean;
  /** Whether the word occurs only directly after a number. */
  readonly isGlued: (word: string) => boolean;
}

type Reading = readonly string[] | (() => ReadingFault);

const RESERVED = {
  function: 'is a function, so this is not a polynomial.',
  constant: 'is not a rational number. Coefficients are exact: write a decimal or a fraction.',
  prose:
    'reads as a word, not a variable. Give the polynomial alone: constraints are not supported.',
};

/** `x4y2` as `x^4*y^2`. */
const withPowers = (word: string): string =>
  word
    .slice(0, 30)
    .replace(/\d+/g, '^$&')
    .replace(/(?<!^)\p{L}/gu, '*$&');

function lostExponents(word: string, span: Span): ReadingFault {
  const indexed = word.slice(0, 30).replace(/\d+/g, '_$& ').trim();
  return ambiguous(word, `indices (${indexed})`, `lost exponents (${withPowers(word)})`, span);
}

function ambiguousRun(word: string, span: Span): ReadingFault {
  if (/^[^_]*\d\p{L}[^_]*$/u.test(word)) return lostExponents(word, span);
  const short = word.slice(0, 20);
  const product = (splitIntoSymbols(short) ?? [...short]).join('*');
  const name = `one name (write \\mathit{${short}}, or declare it: p(${short}) = …)`;
  return ambiguous(word, `a product (write ${product})`, name, span);
}

/** With no power anywhere, x4 + y4 is more likely x⁴ + y⁴ out of a PDF than a linear function. */
function mayHaveLostExponents({ words, hasPowers, isCode }: Survey): boolean {
  if (hasPowers) return false;
  const all = [...words.keys()];
  if (all.some((word) => /_\d|\D[01](?!\d)/.test(word))) return false;
  return !isCode || all.some((word) => /^\D\d+$/.test(word) && words.has(word[0]));
}

function refuseAsFunction(word: string, { span }: WordUse, text: string): Reading | null {
  const call = /^[([][^()[\]]{0,30}[)\]]?/.exec(text.slice(span.end, span.end + 32))?.[0] ?? '';
  const looksCalled = call[0] === '[' || /^\( ?[\p{L}\d_]+ ?[,)]/u.test(call);
  if (!looksCalled && /^[^fgΓζ](?:_?\d+)?$|^[w-z]{2,4}$/.test(word)) return null;
  const product = `a product (write ${word}*(…))`;
  return () => ambiguous(word + call, 'a function, which is not a polynomial,', product, span);
}

function readWords(text: string, found: Survey, { declared }: Context): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  const known = new Set([...declared, ...Array.from(found.marked.keys(), normaliseName)]);
  const hasFallen = mayHaveLostExponents(found);
  const runs: [string, Span][] = [];
  for (const [word, use] of found.words) {
    const { span } = use;
    if (word.length > 20 * READING_LIMITS.nameLength) throw pastLimit('nameLength', span);
    const name = /^[a-z]\d*$/i.test(word) ? word : normaliseName(word);
    const reserved = declared.has(name) || /^[a-z]\d*$/i.test(word) ? null : reservedAs(word);
    let reading: Reading | null = null;
    if (declared.has(name)) reading = [name];
    else if (reserved)
      reading = () => new ReadingFault(`${quote(word)} ${RESERVED[reserved]}`, span);
    else if (hasFallen && /^[^\d]{1,3}\d/.test(word)) reading = () => lostExponents(word, span);
    else if (use.isAlwaysCalled && !isFactorElsewhere(word, found)) {
      reading = refuseAsFunction(word, use, text);
    }
    if (!reading && splitIntoSymbols(word)?.length === 1) reading = [name];
    if (!reading) runs.push([word, span]);
    else readings.set(word, reading);
    const isOneName = reading
      ? Array.isArray(reading)
      : /^\D+[\d_]*$/.test(name) && GREEK.has(stemOf(name));
    if (isOneName) known.add(name);
  }
  if (known.size > declared.size + 2 * READING_LIMITS.variables) throw pastLimit('variables');
  // A run that is plainly a product shows its letters to be variables, which may settle another.
  for (const isLast of [false, true]) {
    for (const [word, span] of runs) {
      const others = GREEK.has(stemOf(word)) ? without(known, normaliseName(word)) : known;
      const names = readRun(word, { known: others, declared, isCode: found.isCode });
      if (isLast) readings.set(word, names ?? (() => ambiguousRun(word, span)));
      else if (names && names.length > 1) for (const name of names) known.add(name);
    }
  }
  return readings;
}

function without(names: ReadonlySet<string>, name: string): ReadonlySet<string> {
  return names.has(name) ? new Set([...names].filter((other) => other !== name)) : names;
}

function isFactorElsewhere(word: string, { words }: Survey): boolean {
  return word.length > 1 && [...word].every((letter) => words.has(letter));
}

/** `beta` and `β` in one text are one variable. */
function unify(name: string, all: ReadonlySet<string>, declared: ReadonlySet<string>): string {
  if (name.length < 2 || /^[a-z]\d+$/i.test(name)) return name;
  const stem = stemOf(name);
  const letter = GREEK.get(stem);
  const twin = letter && letter + name.slice(stem.length);
  return twin && all.has(twin) && !declared.has(name) ? twin : name;
}

function refuseClashes(text: string, names: ReadonlySet<string>, context: Context): void {
  for (const [stem, index] of context.roundIndices) {
    if (!names.has(stem)) continue;
    const start = Math.max(0, text.indexOf(`${stem}_`));
    const span = { start, end: start + stem.length + 2 };
    throw ambiguous(
      stem + index,
      `an index (write ${stem}_…)`,
      `a product (write ${stem}*…)`,
      span,
    );
  }
  const { label } = context;
  if (label === null) return;
  const isVariable = names.has(label) || (/^[xyz]{2,3}$/.test(label) && names.has(label[0]));
  if (isVariable || (names.size === 0 && /^[xyz]+\d*$/.test(label))) {
    const message = `With ${quote(label)} on the left this is an equation. Constraints are not supported: give the polynomial alone.`;
    throw new ReadingFault(message, { start: 0, end: text.length });
  }
}

export function findVariables(text: string, context: Context): Vocabulary {
  const found = survey(text, context.declared);
  const readings = readWords(text, found, context);
  const marked = new Map<string, Reading>();
  for (const word of found.marked.keys()) marked.set(word, [normaliseName(word)]);
  const settled = new Set([...context.declared, ...Array.from(marked.keys(), normaliseName)]);
  const spelt = new Set<string>();
  for (const [word, reading] of [...readings, ...marked]) {
    if (typeof reading === 'function') continue;
    const span = found.words.get(word)?.span ?? found.marked.get(word);
    for (const name of reading) {
      if (name.length > READING_LIMITS.nameLength) throw pastLimit('nameLength', span);
      if (!/^[a-z]\w*$/i.test(name) && !VARIABLE_NAME.test(name)) {
        throw new ReadingFault(`${quote(name)} cannot be the name of a variable.`, span);
      }
      if (spelt.add(name).size > READING_LIMITS.variables) throw pastLimit('variables', span);
    }
  }
  const finalName = (name: string): string => unify(name, spelt, settled);
  const variables = [...new Set(Array.from(spelt, finalName))].sort(compareNames);
  refuseClashes(text, spelt, context);
  const positions = new Map(
    Array.from(spelt, (name) => [name, variables.indexOf(finalName(name))]),
  );
  const meanings = (source: Map<string, Reading>): Map<string, Meaning> =>
    new Map(
      Array.from(source, ([word, reading]) => [
        word,
        typeof reading === 'function' ? reading : reading.map((name) => positions.get(name) ?? 0),
      ]),
    );
  return {
    variables,
    words: meanings(readings),
    marked: meanings(marked),
    isCode: found.isCode,
    isGlued: (word) => found.words.get(word)?.isAlwaysGlued ?? false,
  };
}
