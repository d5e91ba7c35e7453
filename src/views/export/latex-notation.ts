// Numbers, names and long formulas in a form that plain pdfLaTeX can set.
import { formatRational } from '../../exact/decimal.ts';
import type { Rational } from '../../exact/rational.ts';
import type { SignCone } from '../../polynomial/signs.ts';
import { variableTex } from '../../polynomial/tex.ts';
import type { Notation } from '../certificate/notation.ts';
import { fractionTex, type NumberStyle } from '../common/numbers.ts';

const LONG_NUMBER = 40;
const SUMMANDS_IN_A_PARAGRAPH = 60;

/** Exact. A long number may break across lines, of the page and of the file. */
function numberLatex(value: Rational, style?: NumberStyle): string {
  const spelling = formatRational(value);
  if (spelling.length <= LONG_NUMBER) return fractionTex(value, { ...style, exact: true });
  const broken = spelling.replace(/\d{20}(?=\d)/g, '$&\\allowbreak\n');
  return spelling.includes('/') ? `(${broken})` : broken;
}

export const latexNotation = (variables: readonly string[], signs: SignCone): Notation => ({
  variables,
  signs,
  number: numberLatex,
});

export interface Names {
  readonly variables: readonly string[];
  /** Sentences that say which variables were renamed. */
  readonly notes: readonly string[];
}

/** pdfLaTeX knows few letters, and two names can look alike once typeset: those become v₁, v₂, … */
export function printableNames(variables: readonly string[]): Names {
  const look = (name: string): string => variableTex(name).replace(/^\\mathit\{(\\\w+)\}$/, '$1');
  const taken = new Set(variables.map(look));
  const used = new Set<string>();
  const notes: string[] = [];
  let count = 0;
  const renamed = variables.map((name) => {
    const isFit = /^[ -~]{1,60}$/.test(look(name)) && !used.has(look(name));
    used.add(look(name));
    if (isFit) return name;
    while (taken.has(look(`v${++count}`)));
    const spelt = Array.from(name, (letter) => {
      if (/[a-z\d]/i.test(letter)) return letter;
      const code = letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
      return letter === '_' ? '\\_' : `[U+${code}]`;
    });
    notes.push(`$v_{${count}}$ stands for the variable \\texttt{${spelt.join('\\allowbreak\n')}}.`);
    return `v${count}`;
  });
  return { variables: renamed, notes };
}

/** A formula set off from the text. It is inline mathematics, which breaks lines and pages. */
export function longFormula(summands: readonly string[]): string {
  const paragraphs: string[] = [];
  for (let start = 0; start < summands.length; start += SUMMANDS_IN_A_PARAGRAPH) {
    const part = summands.slice(start, start + SUMMANDS_IN_A_PARAGRAPH).join('\n');
    paragraphs.push(`$${start > 0 ? '{}' : ''}${part}$`);
  }
  return `\\begin{formula}\n${paragraphs.join('\n\n')}\n\\end{formula}`;
}

export const inlineList = (formulas: readonly string[]): string =>
  formulas.map((formula) => `$${formula}$`).join(',\n');
