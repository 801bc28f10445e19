import { CheckError } from '../source/problem.js';
import { runCheckCommand } from './check-command.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printError } from './terminal.js';

function reportFatalError(error: unknown): ExitCode {
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  printError(error instanceof CheckError ? error.message : `Internal error. ${detail}`);
  return EXIT_CODES.couldNotCheck;
}

/** A directory with the name of a command must be passed as `./usages`. */
async function dispatchCommand(args: string[]): Promise<ExitCode> {
  const [name, ...commandArgs] = args;
  if (name === 'lsp') return (await import('./lsp-command.js')).runLspCommand(commandArgs);
  if (name === 'rename') return (await import('./rename-command.js')).runRenameCommand(commandArgs);
  if (name === 'unused') return (await import('./unused-command.js')).runUnusedCommand(commandArgs);
  if (name !== 'usages' && name !== 'explain') return runCheckCommand(args);
  return (await import('./query-command.js')).runQueryCommand(name, commandArgs);
}

const STREAMS = [process.stdout, process.stderr];

/** Exits early to skip the heap's teardown, unless output is still buffered for a pipe. */
function exitProcess(code: ExitCode): void {
  process.exitCode = code;
  // By the next turn of the event loop, a failed write has emitted its error.
  setImmediate(() => STREAMS.every(({ writableLength }) => writableLength === 0) && process.exit());
}

for (const stream of STREAMS) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that closes the pipe early, as `head` does, does not change the exit code.
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return;
    if (stream === process.stdout) printError(`Cannot write the output: ${error.message}`);
    process.exit(EXIT_CODES.couldNotCheck);
  });
}

// Fail by default, in case the promise never settles.
process.exitCode = EXIT_CODES.couldNotCheck;
void dispatchCommand(process.argv.slice(2)).catch(reportFatalError).then(exitProcess);
