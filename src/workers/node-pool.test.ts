import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { generate } from '../experiment/generate.ts';
import { solve } from '../api/solve.ts';
import { slowTheClock } from '../testing/slow-clock.ts';
import { threadsRunning } from './node-pool.ts';
import { createPool } from './pool.ts';
import { closeQueue, shareQueue } from './shared-queue.ts';

const folder = mkdtempSync(join(tmpdir(), 'sonc-pool-'));
const built = (file) => pathToFileURL(join(folder, file));
const pool = createPool(threadsRunning(built('node-pool-worker.js')), 2);

beforeAll(async () => {
  const input = ['node-pool.ts', 'node-pool-worker.ts'].map((file) =>
    join(import.meta.dirname, file),
  );
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: true, outDir: folder, rolldownOptions: { input } },
  });
  writeFileSync(built('package.json'), '{ "type": "module" }');
});

afterAll(() => {
  pool.close();
  rmSync(folder, { recursive: true });
});

test('threads solve whole polynomials, and a bad text is an error result', async () => {
  const texts = ['x^2 - 2x + 3', 'x^2 +', 'x^3'];
  const [good, bad, unbounded] = await Promise.all(texts.map((text) => pool.solve(text)));
  expect(good).toMatchObject({ status: 'optimal', lowerBound: expect.closeTo(2, 5) });
  expect(bad).toMatchObject({ status: 'error', message: expect.any(String) });
  expect(unbounded.status).toBe('unbounded');
});

test('threads share a queue, and each text arrives once and whole', async () => {
  const texts = [...Array.from({ length: 300 }, (_, k) => `α^2 + ${k}`), '\ud800 + x'];
  const queue = shareQueue(texts);
  const results = [];
  const onResults = async (bundle) => void results.push(...bundle);
  await Promise.all([1, 2].map(() => pool.solveQueue(queue, {}, onResults)));
  const sorted = results.sort((a, b) => a.place - b.place).map(({ result }) => result);
  expect(sorted.pop().message).toBe((await solve(texts[300])).result.message);
  expect(sorted.map(({ lowerBound }) => lowerBound)).toEqual([...Array(300).keys()]);
  expect(closeQueue(queue)).toBe(301);
});

test('Fork reaches the same verdict on threads as without', async () => {
  const [{ polynomial }] = generate({ variables: 5, terms: 30, shape: 'standard-simplex' });
  let jobs = 0;
  const counted = { ...pool, run: (job) => (jobs++, pool.run(job)) };
  const alone = (await solve(polynomial, { method: 'fork' })).result;
  slowTheClock();
  const { result } = await solve(polynomial, { method: 'fork' }, { pool: counted });
  expect(jobs).toBeGreaterThan(1);
  expect(result.status).toBe(alone.status);
  expect(result.lowerBound / alone.lowerBound).toBeCloseTo(1, 5);
});

test('a running solve stops on its signal', async () => {
  const [{ text }] = generate({ variables: 14, terms: 120, shape: 'standard-simplex' });
  const stopping = new AbortController();
  const solving = pool.solve(text, { method: 'fork' }, stopping.signal);
  stopping.abort();
  expect(await solving).toMatchObject({ status: 'stopped', stoppedBy: 'user' });
});

test('a thread that exits is an error result', async () => {
  writeFileSync(built('exit.js'), 'process.exit(7);');
  const { message } = await createPool(threadsRunning(built('exit.js')), 1).solve('x^2');
  expect(message).toBe('The worker failed: it exited with code 7');
});

test('a busy pool keeps Node alive, and an idle one does not', () => {
  const script = `import { createNodePool } from '${built('node-pool.js')}';
    const pool = createNodePool();
    await pool.solve('x^2');
    console.log((await pool.solve('x^4 - x')).status);`;
  const options = { encoding: 'utf8', timeout: 60_000 };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe(
    'optimal\n',
  );
});
