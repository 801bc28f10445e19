import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';

/** The environment of git and of the measured command: no user settings, no dependency caches, no lazy fetch. */
export const ISOLATED_ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_NO_LAZY_FETCH: '1',
  JSF_EL_CHECK_CACHES: 'off',
};

const GIT_SETTINGS = [
  'user.name=measure',
  'user.email=measure@example.invalid',
  'core.compression=0',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

/** A new git repository in the temporary directory `directory`. It stores each file byte for byte. */
export class ScratchRepository {
  constructor(readonly directory: string) {
    this.runGit('init', '--quiet', '--template=');
    mkdirSync(join(directory, '.git/info'));
    writeFileSync(join(directory, '.git/info/attributes'), '* -text -filter -ident -working-tree-encoding\n');
  }

  /** Commits the work tree, including the files that `.gitignore` matches, and returns the commit id. */
  commitAll(): string {
    this.runGit('add', '--all', '--force');
    this.runGit('commit', '--quiet', '--allow-empty', '--message', 'Snapshot');
    return this.runGit('rev-parse', 'HEAD').trim();
  }

  resetTo(commit: string): void {
    this.runGit('reset', '--quiet', '--hard', commit);
  }

  private runGit(...args: string[]): string {
    const options = { cwd: this.directory, env: ISOLATED_ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' } as const;
    return execFileSync('git', [...GIT_SETTINGS, ...args], options);
  }
}
