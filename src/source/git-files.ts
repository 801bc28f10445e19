// Reads .gitignore and .gitmodules without running git, because the directory may not be a repository.
import ignore from 'ignore';
import { memoizeWeak, memoize } from '../support/memoize.js';
import type { SourceFile } from './source-file.js';
import type { Tree } from './tree.js';

const parseIgnoreRules = memoizeWeak(({ text }: SourceFile) => ignore({ ignorecase: false }).add(text));

/** The nearest .gitignore with a rule that matches `path` determines the result. */
function matchesIgnoreRules(tree: Tree, path: string): boolean {
  const starts = [0, ...[...path.matchAll(/\/(?!$)/g)].map(({ index }) => index + 1)];
  for (const start of starts.reverse()) {
    const [file, relativePath] = [tree.getFile(`${path.slice(0, start)}.gitignore`), path.slice(start)];
    const testResult = file && ignore.isPathValid(relativePath) ? parseIgnoreRules(file).test(relativePath) : undefined;
    if (testResult?.ignored || testResult?.unignored) return testResult.ignored;
  }
  return false;
}

const getIgnoreMatcher = memoizeWeak((tree: Tree) => memoize((path: string) => matchesIgnoreRules(tree, path)));

/** `path` must end in `/` for a directory. */
export function isGitIgnored(tree: Tree, path: string): boolean {
  return getIgnoreMatcher(tree)(path);
}

export function getSubmodulePaths(tree: Tree): string[] {
  const lines = tree.getFile('.gitmodules')?.text.matchAll(/^[ \t]*path[ \t]*=(.*)/gm) ?? [];
  return [...lines].map(([, path = '']) => path.trim().replace(/^"|"$/g, ''));
}
