// TeX for KaTeX and LaTeX alike. It is made from parsed values, never from the user's text.
import { abs, equals, ONE, type Rational } from '../exact/rational.ts';
import { GREEK, looksImaginary } from './names.ts';
import type { Exponents, Polynomial } from './polynomial.ts';
import { joinTerms, spellDecimal } from './spelling.ts';

const GREEK_COMMANDS = new Map(Array.from(GREEK, ([name, letter]) => [letter, `\\${name}`]));

function wordTex(word: string): string {
  if (/^[a-z]$/i.test(word)) return word;
  const command = GREEK_COMMANDS.get(word);
  if (command) return command;
  const safe = word.replace(/[^\p{L}\p{Nd}_]/gu, '').replaceAll('_', '\\_');
  return /^\w+$/.test(word) ? `\\mathit{${safe}}` : `\\textit{${safe}}`;
}

/** `x1` is x₁, `x1_2` has two indices, and a word is set as one name. */
export function variableTex(name: string): string {
  // A bare \pi would be taken for the number.
  if (name === 'π') return '\\mathit{\\pi}';
  if (looksImaginary(name)) return `\\mathit{${name}}`;
  const numbered = /^([^\d_]+)_?(\d+(?:_\d+)*)$/.exec(name);
  if (numbered) return `${wordTex(numbered[1])}_{${numbered[2].replaceAll('_', ',')}}`;
  const labelled = /^([^\d_])_([a-z]+)$/i.exec(name);
  return labelled ? `${wordTex(labelled[1])}_{${wordTex(labelled[2])}}` : wordTex(name);
}

/** The product of the powers; `1` where all exponents are zero. */
export function monomialTex(variables: readonly string[], exponents: Exponents): string {
  let tex = '';
  exponents.forEach((exponent, k) => {
    if (exponent === 0) return;
    const name = variableTex(variables[k]);
    // TeX ignores spaces, so two words need a visible gap.
    if (tex) tex += /^\\(math|text)it/.test(name) || /it\{[^}]*\}\S*$/.test(tex) ? ' \\, ' : ' ';
    tex += exponent === 1 ? name : `${name}^{${exponent}}`;
  });
  return tex || '1';
}

/** The exact number, with its sign: a decimal where that is short, else a fraction. */
export function rationalTex(value: Rational): string {
  if (value.num < 0n) return `-${rationalTex(abs(value))}`;
  const decimal = spellDecimal(value);
  if (!decimal) return value.den === 1n ? `${value.num}` : `\\frac{${value.num}}{${value.den}}`;
  if (decimal.tens === 0) return decimal.digits;
  return `${decimal.digits === '1' ? '' : `${decimal.digits} \\cdot `}10^{${decimal.tens}}`;
}

export function polynomialTex({ variables, terms }: Polynomial): string {
  return joinTerms(
    terms.map(({ coefficient, exponents }) => {
      const size = abs(coefficient);
      const monomial = monomialTex(variables, exponents);
      const factors = [equals(size, ONE) ? '1' : rationalTex(size), monomial];
      const text = factors.filter((factor) => factor !== '1').join(' ') || '1';
      return { isNegative: coefficient.num < 0n, text };
    }),
  );
}
