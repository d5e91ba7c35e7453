import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { generateCase } from '../../src/experiment/generate.ts';
import type { Options } from '../options.ts';
import { printHeading, printTable } from '../report.ts';

const SOLVERS = ['none', 'sage', 'tree', 'clarabel'];
const SIZES = [
  { variables: 4, terms: 20, solvers: SOLVERS },
  { variables: 8, terms: 50, solvers: SOLVERS },
  { variables: 10, terms: 100, solvers: SOLVERS },
  { variables: 40, terms: 500, solvers: ['none', 'sage'] },
];

function probe(solver: string, input: string): number {
  const script = join(dirname(process.argv[1]), 'memory-probe.js');
  const { stdout } = spawnSync(process.execPath, [script, solver], { input, encoding: 'utf8' });
  return Math.round(parseFloat(stdout));
}

export function memory({ seed }: Options): void {
  printHeading(
    'Peak memory',
    'Resident megabytes of a fresh process that solves one polynomial of the general shape. The ' +
      'first column only reads it. A dash was not run.',
  );
  printTable(
    ['variables × terms', 'Node alone', 'sage', 'tree', "Clarabel's root"],
    SIZES.map(({ variables, terms, solvers }) => {
      const settings = { variables, terms, degree: 60, shape: 'general', count: 1, seed } as const;
      const { text } = generateCase(settings, 0);
      const peaks = SOLVERS.map((solver) => (solvers.includes(solver) ? probe(solver, text) : NaN));
      return [`${variables} × ${terms}`, ...peaks];
    }),
  );
}
