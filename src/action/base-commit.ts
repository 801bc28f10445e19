import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { resolveCommit, readCommitEntries, runGit, tryReadGitText, isShallow, findMergeBase } from '../source/git.js';
import { getPullRequestSide, addSafeDirectory, type Checkout } from './checkout.js';
import type { WorkflowEvent } from './event.js';

export type BaseCommitResult = { readonly commit: string } | { readonly reason: string };

/** The numbers of commits by which a shallow clone is successively deepened to find a merge base. */
const DEEPEN_STEPS = [50, 500, 10_000];

function fetchCommits(directory: string, commits: readonly string[], depth: number): string | undefined {
  // --depth would make a full clone shallow.
  const depthFlags = isShallow(directory) ? [`--depth=${depth}`] : [];
  const options = ['--quiet', '--no-tags', '--no-recurse-submodules', ...depthFlags];
  const { ok, error } = runGit(directory, ['-c', 'gc.auto=0', 'fetch', ...options, 'origin', ...commits]);
  return ok ? undefined : error;
}

function ensureCommit(directory: string, commit: string): BaseCommitResult {
  const error = resolveCommit(directory, commit) ? undefined : fetchCommits(directory, [commit], 1);
  return error === undefined ? { commit } : { reason: `git could not fetch it (${error})` };
}

/**
 * Returns the merge base with `target`. When the head is checked out, the tip of `target` also has changes that are not
 * the pull request's.
 */
function findForkPoint(directory: string, target: string, head: string): BaseCommitResult {
  const targetResult = ensureCommit(directory, target);
  if ('reason' in targetResult) return targetResult;
  let commit = findMergeBase(directory, target);
  for (const depth of DEEPEN_STEPS) {
    if (commit !== undefined || !isShallow(directory)) break;
    const commitCount = Number(tryReadGitText(directory, ['rev-list', '--count', 'HEAD']));
    const error = fetchCommits(directory, [target, head], commitCount + depth);
    if (error !== undefined) return { reason: `git could not fetch its history (${error})` };
    commit = findMergeBase(directory, target);
  }
  if (commit === resolveCommit(directory, 'HEAD'))
    return { reason: 'the checked-out commit is already in the target branch' };
  return commit === undefined ? { reason: 'the two branches have no commit in common' } : { commit };
}

/** Fetches the base's commit of each checked-out submodule. The comparison reports any that is still missing. */
export function fetchSubmodules(root: string, base: string): void {
  if (!existsSync(join(root, '.gitmodules')) || !runGit(root, ['ls-tree', '-r', base]).ok) return;
  const [baseSubmodules = [], headSubmodules = []] = [base, 'HEAD'].map((commit) =>
    [...readCommitEntries(root, commit)].filter(([, { kind }]) => kind === 'submodule'),
  );
  const checkedOut = headSubmodules.map(([path]) => path).filter((path) => existsSync(join(root, path, '.git')));
  const addedPaths = checkedOut.filter((path) => !baseSubmodules.some(([basePath]) => basePath === path));
  for (const path of checkedOut) addSafeDirectory(join(root, path));
  for (const [path, { id }] of baseSubmodules) {
    // A submodule that no longer exists at `path` may have been moved.
    const candidatePaths = headSubmodules.some(([candidatePath]) => candidatePath === path)
      ? checkedOut.filter((candidatePath) => candidatePath === path)
      : addedPaths;
    const submodulePath = candidatePaths.find(
      (candidatePath) => 'commit' in ensureCommit(join(root, candidatePath), id),
    );
    if (submodulePath !== undefined) fetchSubmodules(join(root, submodulePath), id);
  }
}

/** Returns the commit to compare the checkout with, and fetches it if necessary. */
export function findBaseCommit(checkout: Checkout, event: WorkflowEvent): BaseCommitResult {
  const { directory, hasHistory, commit, parents } = checkout;
  if (!hasHistory || commit === undefined) return { reason: 'the checkout has no git history' };
  const { pullRequest } = event;
  // The payload's base can be older than the commit into which GitHub merged.
  if (pullRequest && getPullRequestSide(checkout, event) === 'merge' && parents[0] && parents[1])
    return ensureCommit(directory, parents[0]);
  const target = pullRequest ? pullRequest.baseSha : event.before;
  if (target === undefined) return { reason: 'the event does not specify it' };
  if (!pullRequest) return ensureCommit(directory, target);
  return findForkPoint(
    directory,
    target,
    getPullRequestSide(checkout, event) === 'head' ? (pullRequest.headSha ?? commit) : commit,
  );
}
