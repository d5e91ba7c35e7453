// Where an experiment's polynomials come from: the generator, or a list of texts.
import { totalDegree, type Polynomial } from '../polynomial/polynomial.ts';
import { readPolynomial } from '../reading/read.ts';
import { generateCase, type GeneratorSettings } from './generate.ts';
import type { Case, Size } from './row.ts';

export type Source =
  | { readonly name: string; readonly text: string }
  | { readonly name: string; readonly error: string }
  | { readonly generator: GeneratorSettings; readonly index: number };

export const sizeOf = (polynomial: Polynomial): Size => ({
  variables: polynomial.variables.length,
  terms: polynomial.terms.length,
  degree: totalDegree(polynomial),
});

/** Drawing or reading a large polynomial takes a while, so the page leaves this to a worker. */
export function prepareCase(source: Source): Case {
  if ('generator' in source) {
    const { name, text, polynomial } = generateCase(source.generator, source.index);
    return { name, text, size: sizeOf(polynomial) };
  }
  if ('error' in source) return { name: source.name, text: '', size: null, error: source.error };
  const { name, text } = source;
  const read = readPolynomial(text);
  return read.ok
    ? { name, text, size: sizeOf(read.polynomial) }
    : { name, text, size: null, error: read.error.message };
}
