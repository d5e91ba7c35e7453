// A short cut for what programs print: a polynomial multiplied out, such as 1.5*x1^2*x2 - 3*x2 + 1.
// It reads in one pass what the grammar reads in three, and leaves to that whatever is in doubt.
import { negate, ONE, type Rational } from '../exact/rational.ts';
import { compareNames } from '../polynomial/names.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import { isPlainFormula } from './dialects/normalise.ts';
import { Coefficients } from './expansion/coefficients.ts';
import { toPolynomial } from './expansion/expansion.ts';
import { READING_LIMITS } from './limits.ts';

/** An operator, and a short number or a power of a variable. `e` and `i` may be constants. */
const FACTOR =
  /([-+*]?) ?(?:(\d{1,30}(?:\.\d{1,30})?(?:e[-+]?\d\d?)?)|([a-df-hj-z]\d{0,3})(?:(?:\^|\*\*)([1-9]\d{0,4}))?) ?/y;

/** As `toPolynomial` takes it. Variables have their places in the order in which they first occur. */
interface SparseTerm {
  readonly monomial: number[];
  readonly value: Rational;
}

function readTerms(text: string, names: string[]): SparseTerm[] | null {
  const numbers = new Coefficients();
  const terms: SparseTerm[] = [];
  /** For each variable, to see one that a term has twice. */
  const lastTermOf: number[] = [];
  for (FACTOR.lastIndex = 0; FACTOR.lastIndex < text.length;) {
    const match = FACTOR.exec(text);
    if (!match) return null;
    const { 1: operator, 2: number, 3: name, 4: exponent = '1' } = match;
    const isFirst = terms.length === 0;
    if (operator === '*' ? isFirst || number : !operator && !isFirst) return null;
    if (operator !== '*') {
      const size = number ? numbers.literal(number) : ONE;
      const value = operator === '-' ? negate(size) : size;
      if (terms.push({ monomial: [], value }) > READING_LIMITS.terms) return null;
    }
    if (number) continue;
    let place = names.indexOf(name);
    if (place < 0) place = names.push(name) - 1;
    if (place >= READING_LIMITS.variables || lastTermOf[place] === terms.length) return null;
    lastTermOf[place] = terms.length;
    terms[terms.length - 1].monomial.push(place, Number(exponent));
  }
  return terms;
}

/** Null for any other text, and for one with a fault. */
export function readExpanded(text: string): Polynomial | null {
  const names: string[] = [];
  const terms = text.length <= READING_LIMITS.characters && readTerms(text, names);
  if (!terms || terms.length === 0 || !isPlainFormula(text)) return null;
  // x4 may be x⁴ out of a PDF, unless the text spells out both products and powers.
  const isSpeltOut = text.includes('**') || (text.includes('*') && text.includes('^'));
  if (!isSpeltOut && names.some((name) => name.length > 1)) return null;
  const variables = names.toSorted(compareNames);
  const positions = names.map((name) => variables.indexOf(name));
  return toPolynomial(variables, terms, positions);
}
