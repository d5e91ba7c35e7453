// The names of variables: what the reader and the printers must agree on.

const GREEK_NAMES = `alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ
  vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ varsigma ς tau τ
  upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ
  Upsilon Υ Phi Φ Psi Ψ Omega Ω`;

/** The Greek letters by their names in TeX. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  Array.from(GREEK_NAMES.matchAll(/(\w+) (\S)/g), ([, name, letter]) => [name, letter]),
);

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const FUNCTIONS = wordsOf(`sin cos tan cot sec csc sinh cosh tanh coth asin acos atan arcsin arccos
  arctan exp log log2 log10 ln lg sqrt cbrt abs sign sgn floor ceil erf det factorial binomial`);
const NOT_FRACTIONS = wordsOf(`pi Pi π Inf inf Infinity infinity ComplexInfinity oo zoo NaN nan
  Indeterminate im ii`);
const PROSE = wordsOf(`and or not if then else for all in on of over is the with where when subject
  such that to mod modulo plus minus times squared cubed let find polynomial minimize minimise
  maximize maximise minimum maximum min max undefined null function proc return end`);

/** What a word means where it is no variable. Declaring it as a variable overrides this. */
export function reservedAs(word: string): 'function' | 'constant' | 'prose' | null {
  const lower = word.toLowerCase();
  if (FUNCTIONS.has(lower) || /(?:sin|cos|tan|exp|log|^ln|sqrt)[xyz]$/.test(lower))
    return 'function';
  if (NOT_FRACTIONS.has(word)) return 'constant';
  return PROSE.has(lower) ? 'prose' : null;
}

/** Other systems print these for √−1, so the printers mark them as names. */
export const looksImaginary = (name: string): boolean => name === 'i' || name === 'I';

/** One letter with its index, if it has one: `x`, `x12`, `x_1_2`, `x_a`, `x_{max}`. */
const SYMBOL = /\p{L}(?:_?\d+(?:_\d+)*|_\p{L}|_\{[^}]*\})?/uy;

/** The word as letters with indices, or null where something is left over. */
export function splitIntoSymbols(word: string): string[] | null {
  // Nearly every word is of this kind, and so spares compiling a Unicode pattern.
  if (/^[a-z]\d*$/i.test(word)) return [word];
  const symbols: string[] = [];
  for (SYMBOL.lastIndex = 0; SYMBOL.lastIndex < word.length;) {
    const match = SYMBOL.exec(word);
    if (!match) return null;
    symbols.push(match[0]);
  }
  return symbols;
}

/** `x_1` and `x1` are one variable, named `x1`. */
export function normaliseName(name: string): string {
  if (!name.includes('_')) return name;
  return name.replace(/[{}]/g, '').replace(/^([^\d_]+)_(?=\d+(?:_\d+)*$)/, '$1');
}

/** The letters before the first digit or underscore. */
export const stemOf = (name: string): string => name.replace(/[\d_].*/, '');

/** Whether the letters are neighbours, as in `xz`, `abd` and `pq`, which suggests a product. */
export function areNeighbours(letters: string): boolean {
  const sorted = [...letters.toLowerCase()].sort().join('');
  return /^(?:w?x?y?z?|a?b?c?d?)$/.test(sorted) || 'abcdefghijklmnopqrstuvwxyz'.includes(sorted);
}

/** Whether a run of letters is plainly a word, given which letters are variables themselves. */
export function isWord(letters: string, isVariable: (letter: string) => boolean): boolean {
  const all = [...letters];
  const variables = all.filter(isVariable).length;
  if (variables === all.length) return false;
  if (GREEK.has(letters) || /[^a-zA-ZΑ-ωϑ-ϵ]/.test(letters)) return true;
  if (all.length < 3 || areNeighbours(letters) || /^[a-d]+[u-z]{2,}$/.test(letters)) return false;
  return /[aeiou]/i.test(letters) && 2 * variables <= all.length;
}

/** The natural order: `x2` comes before `x10`. */
export function compareNames(a: string, b: string): number {
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let k = 0; k < left.length && k < right.length; k++) {
    if (left[k] === right[k]) continue;
    const difference = k % 2 === 1 ? Number(left[k]) - Number(right[k]) : 0;
    return difference || (left[k] < right[k] ? -1 : 1);
  }
  return left.length - right.length;
}
