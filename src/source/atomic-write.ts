import { accessSync, appendFileSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { applyFileChanges } from './file-transaction.js';
import { CheckError } from './problem.js';
import { resolveLinks } from './resolve-links.js';

/** Paths of an open file descriptor, which the shell may have redirected to a regular file. */
const FILE_DESCRIPTOR_PATH = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;

/** Whether `path` names a descriptor, a device or a pipe, which a rename would replace. */
export function isStream(path: string): boolean {
  return FILE_DESCRIPTOR_PATH.test(resolve(path)) || statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/**
 * Writes a file atomically, or appends to a stream. Rejects with a CheckError if that fails, or if `path` follows a
 * link out of `checkoutRoots`. Its message calls the file `label`.
 */
export async function writeFileAtomically(
  path: string,
  content: string,
  checkoutRoots: readonly string[],
  label = path,
): Promise<void> {
  try {
    if (isStream(path)) {
      resolveLinks(path, checkoutRoots);
      writeToStream(resolve(path), content);
      return;
    }
  } catch (error) {
    throw new CheckError(`Cannot write ${label}: ${(error as Error).message}.`);
  }
  await applyFileChanges([{ path, content, label }], checkoutRoots);
}

/** Rejects with a CheckError if `writeFileAtomically` would. Changes no file. */
export async function assertWritable(path: string, checkoutRoots: readonly string[]): Promise<void> {
  try {
    if (isStream(path)) {
      resolveLinks(path, checkoutRoots);
      if (statSync(path).isDirectory()) throw new Error('it is a directory');
      if (!FILE_DESCRIPTOR_PATH.test(resolve(path))) accessSync(path, constants.W_OK);
      return;
    }
  } catch (error) {
    throw new CheckError(`Cannot write ${path}: ${(error as Error).message}.`);
  }
  await applyFileChanges([{ path, content: '' }], checkoutRoots, { isDryRun: true });
}

/** Standard output may be a socket, which cannot be opened by its path. */
function writeToStream(path: string, content: string): void {
  if (path === '/dev/stdout') process.stdout.write(content);
  else if (path === '/dev/stderr') process.stderr.write(content);
  else appendFileSync(path, content);
}
