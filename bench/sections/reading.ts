import { generateCase } from '../../src/experiment/generate.ts';
import { printPolynomial } from '../../src/polynomial/print.ts';
import { parseProblem } from '../../src/reading/read.ts';
import type { Options } from '../options.ts';
import { printHeading, printTable, type Cell } from '../report.ts';
import { interleave, warmUp } from '../timing.ts';

export async function reading({ seed }: Options): Promise<void> {
  await warmUp(parseProblem);
  const rows: Cell[][] = [];
  for (const terms of [50, 500, 5000]) {
    const size = { variables: 8, terms, degree: 60 };
    const { polynomial } = generateCase({ ...size, shape: 'standard-simplex', count: 1, seed }, 0);
    for (const notation of ['text', 'latex'] as const) {
      const text = printPolynomial(polynomial, notation);
      const [time] = await interleave([() => parseProblem(text)]);
      rows.push([terms, notation, text.length, time, (1e6 * time) / text.length]);
    }
  }
  printHeading('Reading', 'Polynomials in 8 variables, written out term by term.');
  printTable(['terms', 'notation', 'characters', 'ms', 'ns a character'], rows);
}
