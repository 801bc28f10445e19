import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { runProgram } from './program.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const getScriptArguments = (name, ...args) => ['--import', 'tsx', `scripts/${name}.ts`, ...args];

/** Runs scripts/`name`.ts with `args`. */
export function runScript(name, ...args) {
  return runProgram(process.execPath, getScriptArguments(name, ...args), { cwd: ROOT });
}

/**
 * Returns a directory equivalent to dist/, without type declarations. It is built from the current source once per test
 * run.
 */
export function getBundleDirectory() {
  const bundleRoot = join(inject('runDirectory'), 'bundle');
  if (!existsSync(bundleRoot)) {
    const stagingDirectory = mkdtempSync(`${bundleRoot}-`);
    execFileSync(
      process.execPath,
      getScriptArguments('bundle', '--no-types', '--out', join(stagingDirectory, 'dist')),
      {
        cwd: ROOT,
      },
    );
    copyFileSync(join(ROOT, 'package.json'), join(stagingDirectory, 'package.json'));
    try {
      renameSync(stagingDirectory, bundleRoot);
    } catch (error) {
      // Another worker may have created `bundleRoot` first.
      if (!existsSync(bundleRoot)) throw error;
    }
  }
  return join(bundleRoot, 'dist');
}

/** Runs the bundled command. */
export function runCommand(args, { node = process.execPath, ...options } = {}) {
  return spawnSync(node, [join(getBundleDirectory(), 'cli.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
}
