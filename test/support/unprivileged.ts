import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, lchownSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { getBundleDirectory } from './bundle.js';
import { createProject } from './project.js';

export const IS_ROOT = process.getuid() === 0;
export const NOBODY = 65534;

/** Sets the mode of `path` until the test ends, so that a normal user can delete it afterwards. */
export function restrictMode(path, mode) {
  chmodSync(path, mode);
  onTestFinished(() => chmodSync(path, 0o755));
}

/** Runs the command in `cwd` as a user whom permissions apply to. Root gives that user all files but `foreignPaths`. */
export function runUnprivileged(args, cwd, foreignPaths = []) {
  const home = createProject({
    'drop-root.cjs': IS_ROOT ? `process.setgid(${NOBODY}); process.setuid(${NOBODY});` : '',
  });
  cpSync(join(getBundleDirectory(), '..'), home, { recursive: true });
  chmodSync(home, 0o755);
  const paths = IS_ROOT ? ['.', ...readdirSync(cwd, { recursive: true })] : [];
  for (const path of paths) if (!foreignPaths.includes(path)) lchownSync(join(cwd, path), NOBODY, NOBODY);
  const nodeArguments = ['--require', join(home, 'drop-root.cjs'), join(home, 'dist/cli.js'), ...args];
  return spawnSync(process.execPath, nodeArguments, { cwd, encoding: 'utf8', env: { ...process.env, HOME: home } });
}
