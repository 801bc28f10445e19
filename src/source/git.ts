// Runs the git executable directly, because git libraries are asynchronous or cannot read partial and SHA-256 clones.
import { spawnSync } from 'node:child_process';
import { CheckError } from './problem.js';

export interface GitResult {
  readonly ok: boolean;
  readonly output: Buffer;
  /** git's error message, on one line and without credentials. */
  readonly error: string;
}

/** A full object id, in a SHA-1 or a SHA-256 repository. */
export const OBJECT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/;

const TIMEOUT_MILLISECONDS = 10 * 60 * 1000;

/**
 * git sets these variables for a hook. They refer to the repository root, and are wrong in a subdirectory or submodule.
 */
const UNSET_HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

function extractErrorMessage(stderr: string): string {
  const lines = stderr.trim().split(/[\r\n]+/);
  const line = lines.find((candidate) => /^(?:fatal|error): /.test(candidate)) ?? lines[0] ?? '';
  return line
    .replace(/^(?:fatal|error): /, '')
    .replace(/\/\/[^/\s]*@/g, '//')
    .replace(/\.$/, '');
}

/** Runs git with no shell and no prompt. */
export function runGit(directory: string, args: readonly string[], input?: string): GitResult {
  const { status, stdout, stderr, error } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: directory,
    env: { ...process.env, ...UNSET_HOOK_VARIABLES, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' },
    input,
    maxBuffer: Infinity,
    timeout: TIMEOUT_MILLISECONDS,
  });
  if (status === null) {
    return { ok: false, output: Buffer.alloc(0), error: `git could not be run (${error?.message ?? 'it was killed'})` };
  }
  return { ok: status === 0, output: stdout, error: extractErrorMessage(stderr.toString()) };
}

/** Returns stdout without its final newline, or undefined if the command fails. */
export function tryReadGitText(directory: string, args: readonly string[]): string | undefined {
  const { ok, output } = runGit(directory, args);
  return ok ? output.toString().replace(/\r?\n$/, '') : undefined;
}

/** Returns stdout. Throws a CheckError if the command fails. */
export function readGitOutput(directory: string, args: readonly string[], input?: string): Buffer {
  const { ok, output, error } = runGit(directory, args, input);
  if (!ok) throw new CheckError(`Cannot read the git history of ${directory}: ${error}.`);
  return output;
}

/** Returns the NUL-terminated records of a command whose `args` include `-z`. */
export function readGitRecords(directory: string, args: readonly string[]): string[] {
  return readGitOutput(directory, args).toString().split('\0').slice(0, -1);
}

export interface GitEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  readonly id: string;
}

export function createGitEntry(mode: string, id: string): GitEntry {
  return { kind: mode === '160000' ? 'submodule' : mode === '120000' ? 'link' : 'file', id };
}

/** Returns every entry of `commit`, keyed by its path from the repository root. */
export function readCommitEntries(directory: string, commit: string): Map<string, GitEntry> {
  return new Map(
    readGitRecords(directory, ['ls-tree', '-r', '-z', '--full-tree', commit]).map((record) => {
      const [mode = '', , id = ''] = record.split(/[ \t]/, 3);
      return [record.slice(record.indexOf('\t') + 1), createGitEntry(mode, id)];
    }),
  );
}

/**
 * Reads the blobs in `names` with one process. An element is undefined if the clone lacks that blob and cannot fetch
 * it.
 */
export function readBlobs(directory: string, names: readonly string[]): (Buffer | undefined)[] {
  if (names.length === 0) return [];
  const { output } = runGit(directory, ['cat-file', '--batch'], names.map((name) => `${name}\n`).join(''));
  let offset = 0;
  return names.map(() => {
    const headerEnd = output.indexOf('\n', offset);
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString('utf8', offset, headerEnd)) ?? [];
    offset = headerEnd + 1;
    if (size === undefined) return undefined;
    const content = output.subarray(offset, offset + Number(size));
    offset += content.length + 1;
    return type === 'blob' ? content : undefined;
  });
}

/** Returns the commit id of `revision`, or undefined if this clone lacks it. */
export function resolveCommit(directory: string, revision: string): string | undefined {
  if (revision.startsWith('-') || revision.includes('\0')) return undefined;
  // Peeled in a second step, since a suffix would become part of the pattern in `:/text`.
  const id = OBJECT_ID.test(revision)
    ? revision
    : tryReadGitText(directory, ['rev-parse', '--verify', '--quiet', revision]);
  if (id === undefined || !OBJECT_ID.test(id)) return undefined;
  return tryReadGitText(directory, ['rev-parse', '--verify', '--quiet', `${id}^{commit}`]);
}

/** Returns the merge base of HEAD and `commit`, or undefined if this clone's history does not include one. */
export function findMergeBase(directory: string, commit: string): string | undefined {
  return tryReadGitText(directory, ['merge-base', commit, 'HEAD']);
}

export function isShallow(directory: string): boolean {
  return tryReadGitText(directory, ['rev-parse', '--is-shallow-repository']) === 'true';
}
