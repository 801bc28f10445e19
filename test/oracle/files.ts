// Reads and writes directories as objects from path to text. The oracle's commands run without vitest, so they cannot
// use test/support.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ORACLE_DIRECTORY = fileURLToPath(new URL('.', import.meta.url));
export const WEB_ROOT = 'src/main/webapp';

export function readFiles(directory) {
  const paths = readdirSync(directory, { recursive: true }).filter((path) => statSync(join(directory, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, '/'), readFileSync(join(directory, path), 'utf8')]),
  );
}

export function writeFiles(directory, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

/** Calls `callback` with a new temporary directory, and then removes the directory. */
export async function withTempDirectory(callback) {
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-oracle-'));
  try {
    return await callback(directory);
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}
