// The `sonc` command. docs/command-line.md is its manual.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addBatch } from './batch.ts';
import { EXIT, Refusal } from './exit.ts';
import { addGenerate } from './generate.ts';
import { wholeNumber } from './options.ts';
import { addSolve } from './solve.ts';
import { handleOutputErrors, warn } from './terminal.ts';
import { addVerify } from './verify.ts';

/** SONC on a telephone's keys. */
const USUAL_PORT = 7662;

const EXAMPLES = `
Examples:
  sonc                                   open the explorer in a browser, at the address printed
  sonc solve "x^4 + x^3 - x + 1"
  sonc solve --file p.tex --certificate proof.json && sonc verify proof.json
  sonc generate --count 100 | sonc batch - --method tree`;

function addServing(command: Command): Command {
  const description = `to serve on; 0 takes a free one (default: ${USUAL_PORT}, or a free one)`;
  return command.option('--port <number>', description, wholeNumber(0, 65_535)).action(async () => {
    const [unknown] = command.args;
    if (unknown !== undefined) {
      throw new Refusal(
        `Unknown command “${unknown}”. The commands are solve, batch, verify, generate and serve.`,
      );
    }
    const { serve } = await import('./serve.ts');
    await serve(command.optsWithGlobals().port, USUAL_PORT);
  });
}

function createProgram(): Command {
  const program = new Command('sonc')
    .description(
      'Proved lower bounds on the minimum of a polynomial. Without a command it serves the explorer.',
    )
    .version(version, '--version')
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message) => warn(message.replace(/^error: /, '').trimEnd()) })
    .addHelpText('after', EXAMPLES);
  for (const add of [addSolve, addBatch, addVerify, addGenerate]) add(program);
  addServing(program.command('serve').description('serve the explorer on the loopback address'));
  return addServing(program).allowExcessArguments();
}

function fail(error: unknown): number {
  // Commander has printed its help or its complaint already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const message = error instanceof Error ? error.message : String(error);
  warn(error instanceof Refusal ? message : `Internal error: ${message}`);
  return error instanceof Refusal ? EXIT.badInput : EXIT.failed;
}

handleOutputErrors();
process.on('uncaughtException', (error) => process.exit(fail(error)));
createProgram()
  .parseAsync()
  .catch((error) => (process.exitCode = fail(error)));
