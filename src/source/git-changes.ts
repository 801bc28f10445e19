// Computes the differences between a directory and its state in a commit, including submodules.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isExcludedPath } from './create-tree.js';
import {
  resolveCommit,
  readCommitEntries,
  createGitEntry,
  readGitRecords,
  tryReadGitText,
  readBlobs,
  type GitEntry,
} from './git.js';

/** All paths are relative to the compared directory. */
export interface GitChanges {
  /** The commit's content of each edited or deleted file. */
  readonly contents: Map<string, Uint8Array>;
  /** Files and entire directories that are not in the commit. */
  readonly added: Set<string>;
  /** Changed paths whose content in the commit cannot be read, each with the reason. */
  readonly unavailable: Map<string, string>;
  readonly tracked: Set<string>;
}

function getEntriesUnder<T>(prefix: string, entries: ReadonlyMap<string, T>): Map<string, T> {
  const matchingEntries = [...entries].filter(([path]) => path.startsWith(prefix));
  return new Map(matchingEntries.map(([path, entry]) => [path.slice(prefix.length), entry]));
}

/**
 * Returns the previous path prefix of a moved directory: the prefix under which at least half of `baseEntries` no
 * longer exist and appear in `currentPaths`.
 */
function findPreviousPrefix(
  root: string,
  baseEntries: ReadonlyMap<string, GitEntry>,
  currentPaths: ReadonlySet<string>,
): string | undefined {
  const candidatePrefixes = [...baseEntries.keys()].flatMap((path) => {
    const starts = [0, ...[...path.matchAll(/\//g)].map(({ index }) => index + 1)];
    const start = starts.find((offset) => currentPaths.has(path.slice(offset)));
    return start === undefined || existsSync(join(root, path)) ? [] : [path.slice(0, start)];
  });
  const [bestGroup] = [...Map.groupBy(candidatePrefixes, (prefix) => prefix)].sort((a, b) => b[1].length - a[1].length);
  return bestGroup && bestGroup[1].length * 2 >= getEntriesUnder(bestGroup[0], baseEntries).size
    ? bestGroup[0]
    : undefined;
}

/**
 * Reads the git index. `id` is empty for a file that differs from it on disk. `isSkipped` marks a file omitted by a
 * sparse checkout.
 */
function readIndexEntries(directory: string): Map<string, GitEntry & { readonly isSkipped: boolean }> {
  const diffArguments = [
    'diff',
    '--name-only',
    '-z',
    '--no-renames',
    '--no-ext-diff',
    '--relative',
    '--ignore-submodules=none',
  ];
  const edited = new Set(readGitRecords(directory, diffArguments));
  return new Map(
    readGitRecords(directory, ['ls-files', '-z', '--stage', '-t']).map((record) => {
      const [tag, mode = '', id = ''] = record.split(' ', 3);
      const path = record.slice(record.indexOf('\t') + 1);
      const isSkipped = tag === 'S' && !existsSync(join(directory, path));
      return [path, { ...createGitEntry(mode, edited.has(path) ? '' : id), isSkipped }];
    }),
  );
}

function hasCommit(directory: string, commit: string): boolean {
  return existsSync(join(directory, '.git')) && resolveCommit(directory, commit) !== undefined;
}

/** Records the blobs of `entries` as the base versions of their paths. */
function addBaseFiles(
  { contents, unavailable }: GitChanges,
  repository: string,
  entries: ReadonlyMap<string, GitEntry>,
): void {
  const blobs = readBlobs(
    repository,
    [...entries.values()].map(({ id }) => id),
  );
  for (const [index, [path, { kind }]] of [...entries].entries()) {
    const content = kind === 'file' ? blobs[index] : undefined;
    if (content) contents.set(path, content);
    else unavailable.set(path, `this clone lacks the base version of ${path}, and cannot fetch it`);
  }
}

/**
 * Records the changes of the submodule at `path` since `commit`. `submodules` are the current submodule paths, which
 * are searched for `commit` in case it was moved.
 */
function addSubmodule(
  changes: GitChanges,
  directory: string,
  path: string,
  commit: string,
  submodules: readonly string[],
): void {
  const repository = [path, ...submodules]
    .map((candidate) => join(directory, candidate))
    .find((candidate) => hasCommit(candidate, commit));
  if (repository === undefined) {
    changes.unavailable.set(path, `the submodule ${path} lacks its commit ${commit}`);
    return;
  }
  if (repository !== join(directory, path)) {
    addBaseFiles(
      changes,
      repository,
      new Map([...readCommitEntries(repository, commit)].map(([innerPath, entry]) => [`${path}/${innerPath}`, entry])),
    );
    return;
  }
  const submoduleChanges = getChangesSince(repository, commit);
  for (const [innerPath, content] of submoduleChanges.contents) changes.contents.set(`${path}/${innerPath}`, content);
  for (const [innerPath, reason] of submoduleChanges.unavailable)
    changes.unavailable.set(`${path}/${innerPath}`, reason);
  for (const innerPath of submoduleChanges.added) changes.added.add(`${path}/${innerPath}`);
}

/**
 * Returns the changes in `directory` since `commit`. It compares object ids, so a partial clone fetches only the
 * changed blobs. Throws a CheckError if git fails.
 */
export function getChangesSince(directory: string, commit: string): GitChanges {
  const [pathToRoot = '', prefix = ''] =
    tryReadGitText(directory, ['rev-parse', '--show-cdup', '--show-prefix'])?.split('\n') ?? [];
  const [commitEntries, indexEntries] = [readCommitEntries(directory, commit), readIndexEntries(directory)];
  const untracked = readGitRecords(directory, ['ls-files', '-z', '--others', '--exclude-standard']);
  let baseEntries = getEntriesUnder(prefix, commitEntries);
  if (baseEntries.size === 0) {
    baseEntries = getEntriesUnder(
      findPreviousPrefix(join(directory, pathToRoot), commitEntries, new Set([...indexEntries.keys(), ...untracked])) ??
        prefix,
      commitEntries,
    );
  }
  const changes: GitChanges = {
    contents: new Map(),
    added: new Set(baseEntries.size === 0 ? [''] : untracked.map((path) => path.replace(/\/$/, ''))),
    unavailable: new Map(),
    tracked: new Set(indexEntries.keys()),
  };
  const edited = new Map<string, GitEntry>();
  const submodules = [...indexEntries].flatMap(([path, { kind }]) => (kind === 'submodule' ? [path] : []));
  for (const path of new Set([...baseEntries.keys(), ...indexEntries.keys()])) {
    const [baseEntry, entry] = [baseEntries.get(path), indexEntries.get(path)];
    if ((baseEntry?.id === entry?.id && baseEntry?.kind === entry?.kind) || entry?.isSkipped) continue;
    if (isExcludedPath(path)) continue;
    if (baseEntry?.kind === 'link' || entry?.kind === 'link')
      changes.unavailable.set(path, `${path} is a symbolic link that changed`);
    else if (baseEntry?.kind === 'file') edited.set(path, baseEntry);
    else if (!baseEntry) changes.added.add(path);
    // A submodule that is not checked out is absent from both the base and the head.
    else if (entry?.kind !== 'submodule' || existsSync(join(directory, path, '.git'))) {
      addSubmodule(changes, directory, path, baseEntry.id, submodules);
    }
  }
  addBaseFiles(changes, directory, edited);
  return changes;
}
