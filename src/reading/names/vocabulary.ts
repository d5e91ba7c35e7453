// The variables of a text, in order, and their positions for each of its words.
import { compareNames, GREEK, normaliseName, stemOf } from '../../polynomial/names.ts';
import { VARIABLE_NAME } from '../../polynomial/polynomial.ts';
import type { Context } from '../dialects/context.ts';
import { ambiguous, quote, ReadingFault, type Span } from '../fault.ts';
import { pastLimit, READING_LIMITS } from '../limits.ts';
import { survey, type Survey } from './survey.ts';
import { readWords, refuseStrayWords, type LaterFault, type WordReading } from './words.ts';

/** The positions of a word's variables. */
export type Meaning = readonly number[] | LaterFault;

export interface Vocabulary {
  readonly variables: readonly string[];
  readonly words: ReadonlyMap<string, Meaning>;
  readonly marked: ReadonlyMap<string, Meaning>;
  readonly survey: Survey;
}

function checkName(name: string, span: Span | undefined): void {
  if (name.length > READING_LIMITS.nameLength) throw pastLimit('nameLength', span);
  if (/^[a-z]\w*$/i.test(name) || VARIABLE_NAME.test(name)) return;
  throw new ReadingFault(`${quote(name)} cannot be the name of a variable.`, span);
}

/** `beta` and `β` in one text are one variable. */
function greekTwin(name: string, names: ReadonlySet<string>): string | null {
  const stem = stemOf(name);
  const twin = GREEK.has(stem) ? GREEK.get(stem) + name.slice(stem.length) : '';
  return names.has(twin) ? twin : null;
}

/** Cyrillic and Greek letters, each before the Latin one that it looks like. */
const LOOKALIKES = 'аaсcеeоoрpхxуyАAВBСCЕEХXοoΑAΒBΕEΧXΥYΖZ';

function checkLookalikes(names: ReadonlySet<string>, { words }: Survey): void {
  for (const name of names) {
    const position = LOOKALIKES.indexOf(name[0]);
    const twin = LOOKALIKES[position + 1] + name.slice(1);
    if (position % 2 !== 0 || !names.has(twin)) continue;
    const span = words.get(name)?.span ?? { start: 0, end: 0 };
    throw ambiguous(
      name,
      `the Latin ${twin}, typed in another alphabet,`,
      'a variable of its own',
      span,
    );
  }
}

/** Beside a plain x, x(2) could be twice x. */
function checkRoundIndices(text: string, names: ReadonlySet<string>, context: Context): void {
  for (const [stem, index] of context.roundIndices) {
    if (!names.has(stem)) continue;
    const start = Math.max(0, text.indexOf(`${stem}_`));
    const span = { start, end: start + stem.length + index.length };
    throw ambiguous(
      stem + index,
      `an index (write ${stem}_…)`,
      `a product (write ${stem}*…)`,
      span,
    );
  }
}

/** `p = …` names the polynomial, but `x = x^2` and `xy = 1` are equations. */
function checkLabel(text: string, names: ReadonlySet<string>, { label }: Context): void {
  if (label === null) return;
  const isVariable = names.has(label) || (/^[xyz]{2,3}$/.test(label) && names.has(label[0]));
  if (!isVariable && !(names.size === 0 && /^[xyz]+\d*$/.test(label))) return;
  const message = `With ${quote(label)} on the left this is an equation, which can only be a constraint. Write “minimize … subject to” before it.`;
  throw new ReadingFault(message, { start: 0, end: text.length });
}

/** Where the text `hasProse`, a word that stands in no formula is no variable. */
export function findVariables(text: string, context: Context, hasProse = false): Vocabulary {
  const { declared } = context;
  const found = survey(text, declared);
  const words = readWords(text, found, declared);
  if (hasProse) refuseStrayWords(words, found, declared);
  const marked = new Map<string, WordReading>();
  for (const word of found.marked.keys()) marked.set(word, [normaliseName(word)]);

  const names = new Set<string>();
  let isSound = true;
  for (const [word, reading] of [...words, ...marked]) {
    isSound &&= typeof reading !== 'function';
    for (const name of typeof reading === 'function' ? [] : reading) {
      if (names.has(name)) continue;
      const span = found.words.get(word)?.span ?? found.marked.get(word);
      checkName(name, span);
      if (names.add(name).size > READING_LIMITS.variables) throw pastLimit('variables', span);
    }
  }
  checkLookalikes(names, found);
  checkRoundIndices(text, names, context);
  if (isSound) checkLabel(text, names, context);

  const settled = new Set([...marked.keys()].map(normaliseName));
  const spellings = [...names];
  const finalNames = spellings.map((name) =>
    declared.has(name) || settled.has(name) ? name : (greekTwin(name, names) ?? name),
  );
  const variables = [...new Set(finalNames)].sort(compareNames);
  const positions = new Map(spellings.map((name, k) => [name, variables.indexOf(finalNames[k])]));
  const meaningsOf = (readings: ReadonlyMap<string, WordReading>): Map<string, Meaning> => {
    const meanings = new Map<string, Meaning>();
    for (const [word, reading] of readings) {
      meanings.set(
        word,
        typeof reading === 'function' ? reading : reading.map((name) => positions.get(name)!),
      );
    }
    return meanings;
  };
  return { variables, words: meaningsOf(words), marked: meaningsOf(marked), survey: found };
}
