import { getChangesSince, type GitChanges } from '../source/git-changes.js';
import { createGitTree, isAtOrBelow, type GitTree } from '../source/git-tree.js';
import { resolveCommit, readGitOutput, isShallow, findMergeBase } from '../source/git.js';
import { CheckError } from '../source/problem.js';
import type { Tree } from '../source/tree.js';
import { getFileKind } from './file-kind.js';

/** The fallback if the base commit is unavailable. The paths are relative to the checked directory. */
export interface ChangedFiles {
  readonly changedFiles: readonly string[];
}

/** What the work tree is compared with: a revision or, as a fallback, a list of changed files. */
export type ComparisonTarget = string | ChangedFiles;

export interface BaseCommit extends GitTree {
  readonly commit: string;
  /** The checked directory. */
  readonly directory: string;
}

export type ComparisonBase = (BaseCommit | ChangedFiles) & {
  /** Explains which part of the base is unavailable, and so why old findings may be reported. */
  readonly notice?: string | undefined;
};

export const NO_BASE_NOTICE =
  'Existing findings are reported too: on the changed pages, or on all pages if Java, bundles or descriptors changed.';

/**
 * Which build outputs derive from which sources. Java is not listed: its class files are never read instead of its
 * sources.
 */
const BUILD_OUTPUT_RULES = [
  { sourcePattern: /\.(?:kt|groovy|scala)$/, outputPattern: /\.class$/ },
  {
    sourcePattern: /\.(?:xsd|wsdl|xjb|proto|avsc|graphqls?)$|(?:openapi|swagger)[^/]*\.(?:json|ya?ml)$/,
    outputPattern: /\.(?:class|java)$/,
  },
];

/**
 * Git-ignored files are in no commit, so the base is assumed to have their current contents. Returns those for which
 * that is unsafe, because their sources changed.
 */
function findStaleBuildOutputs(workTree: Tree, changed: readonly string[], { tracked }: GitChanges): string[] {
  const inputs = changed.filter((path) => !/(?:^|\/)tests?\//.test(path));
  return BUILD_OUTPUT_RULES.filter(({ sourcePattern }) => inputs.some((path) => sourcePattern.test(path))).flatMap(
    ({ outputPattern }) =>
      workTree.paths.filter(
        (path) => outputPattern.test(path) && !isAtOrBelow(tracked, path) && !changed.includes(path),
      ),
  );
}

function openBaseCommit(workTree: Tree, directory: string, commit: string): ComparisonBase {
  const changes = getChangesSince(directory, commit);
  const base = createGitTree(workTree, changes);
  const [unavailable] = [...changes.unavailable].filter(([path]) => getFileKind(path) !== 'inert');
  if (unavailable) {
    const notice = `Part of the base commit is not available: ${unavailable[1]}. ${NO_BASE_NOTICE}`;
    return { changedFiles: [...base.changed, ...changes.unavailable.keys()], notice };
  }
  const staleOutputs = findStaleBuildOutputs(workTree, [...base.changed], changes);
  if (staleOutputs.length === 0) return { ...base, commit, directory };
  const notice = `Build output, such as ${staleOutputs[0]}, is not available for the base commit. Existing findings that depend on it are reported too.`;
  return {
    ...createGitTree(workTree, { ...changes, added: new Set([...changes.added, ...staleOutputs]) }),
    commit,
    directory,
    notice,
  };
}

/**
 * The base of a revision is its merge base with HEAD, so later commits on that branch do not count as changes. Without
 * a common ancestor, it is the revision itself.
 */
export function openBase(workTree: Tree, since: ComparisonTarget): ComparisonBase {
  if (typeof since !== 'string') return since;
  const { directory } = workTree;
  if (directory === undefined) throw new CheckError('Only a directory can be compared with a revision.');
  const revisionCommit = resolveCommit(directory, since);
  if (revisionCommit === undefined) {
    // Outside a repository, this throws with git's own reason.
    readGitOutput(directory, ['rev-parse', '--git-dir']);
    const advice = isShallow(directory) ? ' The clone is shallow: fetch that commit first.' : '';
    throw new CheckError(`Cannot compare with '${since}': this clone has no such commit, branch or tag.${advice}`);
  }
  try {
    return openBaseCommit(workTree, directory, findMergeBase(directory, revisionCommit) ?? revisionCommit);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    return { changedFiles: ['.'], notice: `${error.message} All findings are reported instead.` };
  }
}
