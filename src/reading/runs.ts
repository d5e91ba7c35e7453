// The rule for a run of letters and digits: one name, a product, or ambiguous.
import {
  areNeighbours,
  GREEK,
  isWord,
  normaliseName,
  splitIntoSymbols,
  stemOf,
} from '../polynomial/names.ts';

export interface Evidence {
  /** The variables that the text shows on their own, or declares. */
  readonly known: ReadonlySet<string>;
  readonly declared: ReadonlySet<string>;
  readonly isCode: boolean;
}

const isDistinct = (parts: readonly string[]): boolean => new Set(parts).size === parts.length;

/** The run as a product of the given names, the longest first; null where it is none. */
function splitInto(run: string, names: ReadonlySet<string>): string[] | null {
  const parts: string[] = [];
  for (let start = 0; start < run.length;) {
    let end = Math.min(run.length, start + 20);
    const fits = (): boolean =>
      !/[\d_]/.test(run[end] ?? '') && names.has(normaliseName(run.slice(start, end)));
    while (end > start && !fits()) end--;
    if (end === start) return null;
    parts.push(normaliseName(run.slice(start, end)));
    start = end;
  }
  return isDistinct(parts) ? parts : null;
}

/** Where a run is a product even though some of its factors occur nowhere else. */
function isPlainlyProduct(symbols: readonly string[], known: ReadonlySet<string>): boolean {
  if (!isDistinct(symbols)) return false;
  const letters = symbols.map(stemOf);
  const indices = symbols.map((symbol, k) => symbol.slice(letters[k].length));
  const isLone = (symbol: string): boolean => known.has(normaliseName(symbol));
  // No word mixes Greek letters with Latin ones, but δx is a name.
  if (symbols.length < 5 && symbols.every((s) => isLone(s) || /^[α-γε-ωϑ-ϵ]/.test(s))) return true;
  if (indices.every((index) => /^_?\d/.test(index))) {
    // Exponents that have fallen down repeat no letter, have no underscore and are never 0 or 1.
    return !isDistinct(letters) || indices.some((index) => /^(?:_|[01]$)/.test(index));
  }
  return (
    indices.every((index) => /^(?:_\d.*|[01]|)$/.test(index)) && areNeighbours(letters.join(''))
  );
}

/** The variables of a run of several letters, in order, or null where it is ambiguous. */
export function readRun(run: string, { known, declared, isCode }: Evidence): string[] | null {
  const name = normaliseName(run);
  const stem = stemOf(name);
  const isIndexed = /^[\d_]+$/.test(name.slice(stem.length));
  if (declared.has(name) || (isIndexed && declared.has(stem))) return [name];
  const product = splitInto(run, known);
  if (product && product.length > 1) {
    // Is `mu` the Greek letter, or m·u?
    return GREEK.has(stem) && product[0].length < stem.length ? null : product;
  }
  const symbols = splitIntoSymbols(run) ?? [];
  const hasDigitsInside = /\d\p{L}/u.test(run);
  if (hasDigitsInside) {
    const pieces = run.match(/\D+[\d_]*/g) ?? [];
    if (pieces.every((piece) => GREEK.has(stemOf(piece)))) return pieces.map(normaliseName);
    if (symbols.length > 1 && isPlainlyProduct(symbols, known)) return symbols.map(normaliseName);
    return isCode && !/^(?:\p{L}\d*){2}$|^(?:\p{L}\d+)+$/u.test(run) ? [name] : null;
  }
  // x_max is a name, and x_iy_j a product as in TeX.
  if (/^(?:[^_]_[^\d_]){2,}$/.test(run) && !isCode) return symbols;
  if (/^[^_]_[^\d_]/.test(name) || isWord(stem, (letter) => known.has(letter))) return [name];
  // In code a run is a name, unless it looks too much like a product whose * was forgotten.
  if (isCode) return /^[xyz]{2,3}$/.test(run) && isDistinct([...run]) ? null : [name];
  return symbols.length > 1 && isPlainlyProduct(symbols, known) ? symbols.map(normaliseName) : null;
}
