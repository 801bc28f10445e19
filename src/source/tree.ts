import type { Problem } from './problem.js';
import type { SourceFile } from './source-file.js';

/** The files under the checked directory, on disk or in a commit. No path resolves outside that directory. */
export interface Tree {
  /** Relative, with `/`, sorted by code unit. `.git` and `node_modules` are left out; build output is not. */
  readonly paths: readonly string[];
  /** The directory on disk that the paths are relative to. Jars and class directories are read from there. */
  readonly directory: string | undefined;
  /** For a commit's tree or an overlay: the paths whose content differs from the disk, or that exist on one side only. */
  readonly changed?: ReadonlySet<string>;
  /** Of a tree on disk: the symbolic links that are dangling or lead outside it. */
  readonly unfollowedLinks?: ReadonlySet<string>;
  /** Of a tree with symbolic links: returns the entry of `paths` that a path through a link would have. */
  readonly resolveLinks?: (path: string) => string;
  has(path: string): boolean;
  /** If `minBytes` is set, the result may be truncated after that many bytes. */
  readBytes(path: string, minBytes?: number): Uint8Array | undefined;
  /** Decoded once: the same object on each call. Undefined if absent, unreadable or over the size limit. */
  getFile(path: string): SourceFile | undefined;
  /** Whether `getFile` would refuse an entry of `paths`. It adds nothing to `problems`. */
  isUnreadable(path: string): boolean;
  /** Why `getFile` refused the files that it has refused so far, and which directories could not be listed. */
  readonly problems: readonly Problem[];
}
