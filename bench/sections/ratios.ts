import { geometricMean } from '../../src/experiment/statistics.ts';
import { sageBound } from '../../src/relaxations/circuits/sage.ts';
import { parsePolynomial } from '../../src/reading/read.ts';
import type { Solution } from '../../src/search/result.ts';
import { solve } from '../../src/api/solve.ts';
import { prepareClarabel } from '../clarabel.ts';
import { runBatch } from '../command.ts';
import type { Options } from '../options.ts';
import { figure, percent, printHeading, printTable, type Cell } from '../report.ts';
import { describeSamples, samplesFor, type Sample } from '../samples.ts';
import { interleave, median, total, warmUp } from '../timing.ts';

const FRESH_BATCHES = 7;

interface Measurement {
  readonly variables: number;
  readonly times: Record<'clarabel' | 'root' | 'sage' | 'tree', number>;
  readonly solutions: Record<'sage' | 'tree', Solution>;
  readonly isAnswered: boolean;
  readonly doRootsAgree: boolean;
}

async function measure({ text, polynomial }: Sample, timeLimit: number): Promise<Measurement> {
  const solveByClarabel = prepareClarabel(polynomial);
  const solutions = {} as Measurement['solutions'];
  let [theirs, ours] = [NaN, NaN];
  const [clarabel, root, sage, tree] = await interleave([
    () => (theirs = solveByClarabel().bound),
    () => (ours = sageBound(polynomial)),
    async () => (solutions.sage = await solve(text, { method: 'sage', timeLimit })),
    async () => (solutions.tree = await solve(text, { method: 'tree', timeLimit })),
  ]);
  return {
    variables: polynomial.variables.length,
    times: { clarabel, root, sage, tree },
    solutions,
    isAnswered: Number.isFinite(theirs),
    doRootsAgree: Math.abs(ours - theirs) <= 1e-5 * Math.max(1, Math.abs(theirs)),
  };
}

function ratioRow(label: Cell, group: readonly Measurement[]): Cell[] {
  const over = (pick: (one: Measurement) => number): number => geometricMean(group.map(pick));
  const solves = ({ solutions }: Measurement): number => Math.max(1, solutions.tree.profile.solves);
  const clarabel = over(({ times }) => times.clarabel);
  const [root, sage, tree] = (['root', 'sage', 'tree'] as const).map((key) =>
    over(({ times }) => times[key]),
  );
  const ratios = [clarabel / root, clarabel / sage, (clarabel * over(solves)) / tree];
  return [label, group.length, clarabel, root, sage, tree, over(solves), ...ratios];
}

function shareRow(method: 'sage' | 'tree', all: readonly Measurement[]): Cell[] {
  // Each polynomial counts alike, as it does in the ratios.
  const shares = (['solving', 'localSearch', 'proving'] as const).map((part) =>
    total(
      all.map(({ solutions }) => {
        const { profile, result } = solutions[method];
        return result.milliseconds > 0 ? profile[part] / result.milliseconds : 0;
      }),
    ),
  );
  return [method, ...[...shares, all.length - total(shares)].map((s) => percent(s, all.length))];
}

export async function ratios(options: Options): Promise<void> {
  const samples = samplesFor(options);
  await warmUp(async (text) => {
    const polynomial = parsePolynomial(text);
    prepareClarabel(polynomial)();
    sageBound(polynomial);
    await solve(text, { method: 'sage' });
    await solve(text, { method: 'tree' });
  });
  const all: Measurement[] = [];
  const batches: number[] = [];
  for (const [k, sample] of samples.entries()) {
    all.push(await measure(sample, options.timeLimit));
    // The fresh batches are spread over the run, so that they meet the same machine as Clarabel.
    if (k % Math.ceil(samples.length / FRESH_BATCHES) > 0) continue;
    const results = runBatch(samples, ['--method', 'sage', '--workers', '1']);
    batches.push(geometricMean(results.map((it) => it.milliseconds)));
  }
  const fresh = median(batches);
  const freshRatio = geometricMean(all.map(({ times }) => times.clarabel)) / fresh;

  printHeading(
    'Against Clarabel',
    `${describeSamples(samples, options)}, warm and interleaved; geometric means of each one's ` +
      'median time in ms. Clarabel is timed on its solve of the root alone. `root` is our root ' +
      'bound alone; `sage` and `tree` run from the text to the checked proof. The ratio of `tree` ' +
      "takes Clarabel's time once for each of our distinct solves. Clarabel finds a bound " +
      `for ${all.filter(({ isAnswered }) => isAnswered).length} of them, and ours agrees to 1e-5 ` +
      `on ${all.filter(({ doRootsAgree }) => doRootsAgree).length}. In a fresh \`sonc batch\`, ` +
      `the median of ${batches.length}, ` +
      `\`sage\` takes ${figure(fresh)} ms, a ratio of ${figure(freshRatio)}.`,
  );
  const sizes = [...new Set(all.map(({ variables }) => variables))].sort((a, b) => a - b);
  const ofSize = (size: number): Measurement[] => all.filter(({ variables }) => variables === size);
  printTable(
    [
      'variables',
      'cases',
      'Clarabel',
      'root',
      'sage',
      'tree',
      'solves',
      'root ×',
      'sage ×',
      'tree ×',
    ],
    [...sizes.map((size) => ratioRow(size, ofSize(size))), ratioRow('all', all)],
  );
  printTable(
    ['mean share of time', 'solving', 'local search', 'proving', 'reading and the rest'],
    [shareRow('sage', all), shareRow('tree', all)],
  );
}
