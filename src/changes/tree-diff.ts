import { posix } from 'node:path';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import type { BaseCommit } from './base.js';
import { getFileKind } from './file-kind.js';
import { memoize, once } from '../support/memoize.js';
import { LineDiff } from '../source/line-diff.js';
import { collectWords } from '../source/words.js';

/** git's own threshold for a rename. */
const MIN_SIMILARITY = 0.5;
/** The maximum number of (deleted, added) file pairs to compare in one group. */
const MAX_PAIRS = 40_000;

interface RenameCandidate {
  readonly path: string;
  readonly words: ReadonlySet<string>;
}

function computeSimilarity(a: RenameCandidate, b: RenameCandidate): number {
  let sharedCount = 0;
  for (const word of a.words) if (b.words.has(word)) sharedCount++;
  return (2 * sharedCount) / Math.max(1, a.words.size + b.words.size);
}

/**
 * Rename detection by the Dice coefficient of word sets, which also recognizes a file that was moved without git or
 * reformatted. Matches greedily in four passes: same name and words, same words, same name, then all the rest.
 */
function detectRenames(deleted: readonly RenameCandidate[], added: readonly RenameCandidate[]): Map<string, string> {
  const renames = new Map<string, string>();
  const matchedPaths = new Set<string>();
  const getContentKey = ({ words }: RenameCandidate): string => [...words].join(' ');
  const getBaseName = ({ path }: RenameCandidate): string => posix.basename(path);
  for (const getGroupKey of [
    (file: RenameCandidate) => `${getBaseName(file)}/${getContentKey(file)}`,
    getContentKey,
    getBaseName,
    () => '',
  ]) {
    const addedByKey = Map.groupBy(
      added.filter(({ path }) => !matchedPaths.has(path)),
      getGroupKey,
    );
    const deletedByKey = Map.groupBy(
      deleted.filter(({ path }) => !renames.has(path)),
      getGroupKey,
    );
    for (const [groupKey, deletedFiles] of deletedByKey) {
      const addedFiles = addedByKey.get(groupKey) ?? [];
      if (deletedFiles.length * addedFiles.length > MAX_PAIRS) continue;
      const pairs = deletedFiles.flatMap((from) =>
        addedFiles.map((to) => ({ from, to, score: computeSimilarity(from, to) })),
      );
      for (const { from, to, score } of pairs.sort((a, b) => b.score - a.score)) {
        if (score < MIN_SIMILARITY || renames.has(from.path) || matchedPaths.has(to.path)) continue;
        renames.set(from.path, to.path);
        matchedPaths.add(to.path);
      }
    }
  }
  return renames;
}

/** The difference between the base's and the head's files. Renames and line diffs are computed lazily. */
export class TreeDiff {
  readonly changed: ReadonlySet<string>;
  readonly before: Tree;

  constructor(
    base: BaseCommit,
    readonly after: Tree,
  ) {
    this.changed = base.changed;
    this.before = base.tree;
  }

  /** The head's path of each renamed file, by its path at the base. */
  private readonly getRenames = once(() => {
    const findUnmatchedFiles = (tree: Tree, otherTree: Tree): RenameCandidate[] =>
      [...this.changed]
        .filter((path) => !otherTree.has(path) && getFileKind(path) !== 'inert')
        .map((path) => ({ path, words: collectWords(tree.getFile(path)) }));
    return detectRenames(findUnmatchedFiles(this.before, this.after), findUnmatchedFiles(this.after, this.before));
  });

  private readonly getOldPaths = once(() => new Map([...this.getRenames()].map(([from, to]) => [to, from])));

  /** Returns the head's path for a file of the base. Undefined if it was deleted. */
  getHeadPath(oldPath: string): string | undefined {
    return !this.changed.has(oldPath) || this.after.has(oldPath) ? oldPath : this.getRenames().get(oldPath);
  }

  /** Returns the base's path for a file of the head. Undefined if it was added. */
  getBasePath(newPath: string): string | undefined {
    return !this.changed.has(newPath) || this.before.has(newPath) ? newPath : this.getOldPaths().get(newPath);
  }

  /** Returns the changed Java files that `tree`, which is `before` or `after`, has. */
  getChangedJavaFiles(tree: Tree): SourceFile[] {
    return [...this.changed].flatMap((path) => (getFileKind(path) === 'java' && tree.getFile(path)) || []);
  }

  /** Undefined if the file was deleted. */
  readonly getLineDiff = memoize((oldPath: string): LineDiff | undefined => {
    const path = this.getHeadPath(oldPath);
    const [before, after] = [this.before.getFile(oldPath), path === undefined ? undefined : this.after.getFile(path)];
    return before && after && new LineDiff(before, after);
  });
}
