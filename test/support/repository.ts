import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { createProject, writeFiles } from './project.js';

/** Isolates git from the machine's global and system configuration. */
export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** Creates a git repository on the branch main. `files`, if passed, are its first commit. */
export function createRepository(files) {
  const directory = createProject();
  const runGit = (...args) =>
    execFileSync('git', args, { cwd: directory, env: GIT_ENV, encoding: 'utf8', stdio: 'pipe' }).trim();

  /** Changes the work tree. `null` deletes a file. */
  function edit(changes) {
    for (const [path, content] of Object.entries(changes)) {
      if (content === null) rmSync(join(directory, path), { force: true });
      else writeFiles(directory, { [path]: content });
    }
  }

  function commit(changes = {}) {
    edit(changes);
    runGit('add', '--all');
    runGit('commit', '--quiet', '--allow-empty', '--message', `Change ${Object.keys(changes).length} files`);
    return runGit('rev-parse', 'HEAD');
  }

  runGit('init', '--quiet', '--initial-branch=main');
  return { directory, git: runGit, edit, commit, first: files && commit(files) };
}
