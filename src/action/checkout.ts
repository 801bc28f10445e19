import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isWithin, getRelativePath, findRepositoryRoot } from '../config/repository.js';
import { resolveCommit, tryReadGitText } from '../source/git.js';
import { CheckError } from '../source/problem.js';
import type { WorkflowEvent } from './event.js';

export interface Checkout {
  /** The directory to check, with symbolic links resolved. */
  readonly directory: string;
  /** The path of `directory` relative to the repository root; empty for the root. */
  readonly prefix: string;
  /** False where actions/checkout found no git, and unpacked an archive. */
  readonly hasHistory: boolean;
  readonly commit: string | undefined;
  readonly parents: readonly string[];
}

/** Which commit of a pull request is checked out. `neither` is the target branch, as with pull_request_target. */
export type PullRequestSide = 'merge' | 'head' | 'neither';

const MAX_SEARCH_DEPTH = 4;

/**
 * Adds `root` to git's safe.directory. In a container job another user owns the checkout, and the entry that
 * actions/checkout adds lasts only for its own step.
 */
export function addSafeDirectory(root: string): void {
  const count = Number(process.env.GIT_CONFIG_COUNT) || 0;
  process.env[`GIT_CONFIG_KEY_${count}`] = 'safe.directory';
  process.env[`GIT_CONFIG_VALUE_${count}`] = root.replaceAll('\\', '/');
  process.env.GIT_CONFIG_COUNT = String(count + 1);
}

/** Reads the commit object, since `HEAD^1` fails at the boundary of a shallow clone. */
function readParentCommits(directory: string, commit: string): string[] {
  const [header = ''] = (tryReadGitText(directory, ['cat-file', 'commit', commit]) ?? '').split('\n\n');
  return header.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}

function findOutermostRepository(root: string, workspace: string): string {
  const enclosingRoot = findRepositoryRoot(dirname(root));
  if (enclosingRoot === undefined || enclosingRoot === root) return root;
  if (isWithin(workspace, enclosingRoot)) addSafeDirectory(enclosingRoot);
  return tryReadGitText(root, ['rev-parse', '--show-superproject-working-tree'])
    ? findOutermostRepository(enclosingRoot, workspace)
    : root;
}

function findRepositories(directory: string, depth: number): string[] {
  if (existsSync(join(directory, '.git'))) return [directory];
  const entries = depth === 0 ? [] : readdirSync(directory, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) => findRepositories(join(directory, name), depth - 1));
}

/**
 * Finds the workflow's repository below `directory`, where the `path` input of actions/checkout may have put it among
 * others.
 */
function findWorkflowRepository(directory: string, { sha, pullRequest }: WorkflowEvent): string | undefined {
  const roots = findRepositories(directory, MAX_SEARCH_DEPTH);
  roots.forEach(addSafeDirectory);
  const commits = [sha, pullRequest?.headSha];
  const hasOrigin = (root: string): boolean =>
    tryReadGitText(root, ['config', 'remote.origin.url'])
      ?.replace(/\.git$/, '')
      .endsWith(`/${process.env.GITHUB_REPOSITORY}`) ?? false;
  return roots.find((root) => commits.includes(resolveCommit(root, 'HEAD') ?? '')) ?? roots.find(hasOrigin);
}

export function openCheckout(workspace: string, path: string, event: WorkflowEvent): Checkout {
  if (!existsSync(resolve(workspace, path))) {
    throw new CheckError(
      `The input 'path' is '${path}', but that directory does not exist. Check that actions/checkout runs first.`,
    );
  }
  const [realWorkspace, inputDirectory] = [realpathSync(workspace), realpathSync(resolve(workspace, path))];
  const enclosingWorkspace = isWithin(realWorkspace, inputDirectory) ? realWorkspace : undefined;
  const nearestRoot = findRepositoryRoot(inputDirectory);
  const enclosingRoot =
    nearestRoot !== undefined && (enclosingWorkspace === undefined || isWithin(enclosingWorkspace, nearestRoot))
      ? nearestRoot
      : undefined;
  const root = enclosingRoot ?? findWorkflowRepository(inputDirectory, event);
  const directory = enclosingRoot === undefined ? (root ?? inputDirectory) : inputDirectory;
  if (root === undefined) {
    const prefix = getRelativePath(enclosingWorkspace ?? directory, directory);
    return { directory, prefix, hasHistory: false, commit: event.sha, parents: [] };
  }
  addSafeDirectory(root);
  const repository = findOutermostRepository(root, realWorkspace);
  const head = resolveCommit(repository, 'HEAD');
  return {
    directory,
    prefix: getRelativePath(repository, directory),
    hasHistory: head !== undefined && repository === root,
    commit: head ?? event.sha,
    parents: head === undefined ? [] : readParentCommits(repository, head),
  };
}

export function getPullRequestSide(
  { commit, parents }: Checkout,
  { name, sha, pullRequest }: WorkflowEvent,
): PullRequestSide {
  const head = pullRequest?.headSha;
  if (head !== undefined && commit === head) return 'head';
  if (head !== undefined && parents[1] === head) return 'merge';
  if (name === 'pull_request_target' || (commit === pullRequest?.baseSha && commit !== sha)) return 'neither';
  return commit === sha ? 'merge' : 'head';
}
