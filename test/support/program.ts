import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/**
 * Runs the executable `file` asynchronously until it exits. A synchronous call would make vitest time out the worker
 * after a minute.
 */
export async function runProgram(file, args, { input, ...options } = {}) {
  const child = spawn(file, args, { stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'], ...options });
  child.stdin?.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

/** Returns the stdout of the executable `file`. Throws if its exit status is not 0. */
export async function getProgramOutput(file, args, options) {
  const { status, stdout, stderr } = await runProgram(file, args, options);
  if (status !== 0) throw new Error(`${file} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
