// Runs a process asynchronously, so that the vitest worker can still respond to its runner.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ORACLE_DIRECTORY } from './files.js';

const TIMEOUT_MS = 900_000;

export const isVerbose = Boolean(process.env.ORACLE_VERBOSE);

export async function runProcess(command, args) {
  try {
    const options = { cwd: ORACLE_DIRECTORY, maxBuffer: 2 ** 28, timeout: TIMEOUT_MS };
    const { stderr } = await promisify(execFile)(command, args, options);
    if (isVerbose) console.error(stderr);
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}\n${error.message.slice(-50_000)}`, { cause: error });
  }
}
