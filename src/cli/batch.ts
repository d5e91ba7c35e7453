import { InvalidArgumentError, type Command } from 'commander';
import { readBatch } from '../reading/files/batch.ts';
import { decodeText, firstLineOfCodePage } from '../reading/files/decode.ts';
import type { Result } from '../search/result.ts';
import { coreCount, createNodePool } from '../workers/node-pool.ts';
import { tuneForBatch } from './engine.ts';
import { EXIT, listenForInterrupt, Refusal } from './exit.ts';
import { nameOf, readBytes } from './files.ts';
import { addSearchOptions, settingsOf, type SearchOptions } from './options.ts';
import { solveAll } from './solve-all.ts';
import { print, showProgress, warn } from './terminal.ts';

interface BatchOptions extends SearchOptions {
  readonly encoding?: string;
}

const MOST_BYTES = 400_000_000;
const CODE_PAGES = 'windows-1251, koi8-r, ibm866, shift_jis, euc-jp, gbk, big5 or euc-kr';

function encodingNamed(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError(`It must name an encoding, such as utf-8, ${CODE_PAGES}.`);
  }
}

/** A few short names do not tell one code page from another, so the user is asked to. */
async function readText(path: string, encoding?: string): Promise<string> {
  const bytes = await readBytes(path, MOST_BYTES);
  const line = encoding ? null : firstLineOfCodePage(bytes);
  if (line !== null) {
    warn(
      `Line ${line} of ${nameOf(path)} is not UTF-8, so such lines are read as Windows-1252. If ` +
        `names come out garbled, give --encoding with the file's code page, such as ${CODE_PAGES}.`,
    );
  }
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new Refusal(`${nameOf(path)} is not valid ${encoding}. Give another --encoding.`);
  }
}

async function batch(path: string, options: BatchOptions): Promise<void> {
  tuneForBatch();
  const entries = readBatch(await readText(path, options.encoding));
  if (entries.length === 0) throw new Refusal(`${nameOf(path)} is empty.`);
  const signal = listenForInterrupt();
  let [done, errors] = [0, 0];
  const progress = (): string => `${done} of ${entries.length} done`;
  showProgress(progress());
  async function report(name: string, result: Result): Promise<void> {
    done++;
    if (result.status === 'error') errors++;
    showProgress('');
    await print(JSON.stringify({ name, ...result }));
    showProgress(progress());
  }
  const threads = (options.workers ?? coreCount()) - 1;
  const pool = threads > 0 ? createNodePool(threads) : null;
  await solveAll(entries, settingsOf(options), { pool, signal, report }).finally(pool?.close);
  showProgress('');
  if (entries.every((entry) => 'error' in entry)) {
    throw new Refusal(
      `${nameOf(path)} is not JSON Lines of {"name", "text"}. For one problem, use “sonc solve --file”.`,
    );
  }
  if (errors > 0)
    warn(`${errors} of ${done} results ${errors === 1 ? 'has' : 'have'} the status "error".`);
  if (!signal.aborted) return;
  warn(`Interrupted with ${progress()}.`);
  process.exitCode = EXIT.interrupted;
}

export function addBatch(program: Command): void {
  const command = program
    .command('batch')
    .description('solve many problems, with one line of JSON for each as it finishes')
    .argument('<file>', 'JSON Lines of {"name", "text"}; - is standard input')
    .option('--encoding <name>', 'of the file, such as windows-1251 or shift_jis', encodingNamed)
    .action(batch);
  addSearchOptions(command);
}
