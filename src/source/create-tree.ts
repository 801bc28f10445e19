import { memoize } from '../support/memoize.js';
import { decodeFile } from './decode.js';
import { LIMITS } from './limits.js';
import type { Problem } from './problem.js';
import type { SourceFile } from './source-file.js';
import type { Tree } from './tree.js';

/** The byte source of a `Tree`. `read` and `decode` are called only for entries of `paths`, and may throw. */
export interface TreeStore {
  readonly paths: Iterable<string>;
  readonly directory: string | undefined;
  /** Returns at least the first `minBytes` bytes, or the entire file if it is shorter or `minBytes` is undefined. */
  read(path: string, minBytes?: number): Uint8Array;
  /** Returns undefined if the file exceeds `LIMITS.fileBytes`. */
  decode(path: string): SourceFile | undefined;
}

export const EXCLUDED_DIRECTORIES: ReadonlySet<string> = new Set(['.git', 'node_modules']);

/** Whether no tree can have the relative `path`, because it is outside the root or in an excluded directory. */
export function isExcludedPath(path: string): boolean {
  return path.split('/').some((name) => name === '..' || EXCLUDED_DIRECTORIES.has(name));
}

function createFileSizeProblem(path: string): Problem {
  const limitMebibytes = LIMITS.fileBytes / 1024 / 1024;
  const message = `The file is larger than the limit of ${limitMebibytes} MiB, so it is not read. Split it, or exclude it.`;
  return { kind: 'limit-exceeded', path, message };
}

function createReadErrorProblem(path: string, error: unknown): Problem {
  const code = error instanceof Error && 'code' in error ? ` (${String(error.code)})` : '';
  return { kind: 'malformed-file', path, message: `The file cannot be opened${code}, so it is not read.` };
}

export function decodeWithinLimit(path: string, bytes: Uint8Array): SourceFile | undefined {
  return bytes.length <= LIMITS.fileBytes ? decodeFile(path, bytes) : undefined;
}

/** The tree appends to `problems`. */
export function createTree(store: TreeStore, problems: Problem[] = []): Tree {
  const listedPaths = new Set(store.paths);
  const reportedProblems = new Set<Problem>();
  const loadFile = memoize((path: string): SourceFile | Problem => {
    try {
      return store.decode(path) ?? createFileSizeProblem(path);
    } catch (error) {
      return createReadErrorProblem(path, error);
    }
  });

  return {
    paths: [...listedPaths].sort(),
    directory: store.directory,
    problems,
    has: (path) => listedPaths.has(path),
    readBytes(path, minBytes) {
      try {
        return listedPaths.has(path) ? store.read(path, minBytes) : undefined;
      } catch {
        return undefined;
      }
    },
    getFile(path) {
      const result = listedPaths.has(path) ? loadFile(path) : undefined;
      if (!result || !('message' in result)) return result;
      if (!reportedProblems.has(result)) problems.push(result);
      reportedProblems.add(result);
      return undefined;
    },
    isUnreadable: (path) => listedPaths.has(path) && 'message' in loadFile(path),
  };
}
