// Reports the files that change on disk. Events only trigger a scan: they differ between systems, and can be lost.
import { lstatSync, readdirSync, statSync, watch, type FSWatcher } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { EXCLUDED_DIRECTORIES } from './create-tree.js';
import { CheckError } from './problem.js';

/** Editors save in several steps, and git changes many files in a row. */
const DEBOUNCE_MS = 50;

/** An inaccessible or vanished entry is skipped: the check reports it, or the next scan sees it. */
const SKIPPED_ERROR_CODES = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP']);

export interface DiskChange {
  /** Relative to the watched directory, with `/`. */
  readonly path: string;
  readonly kind: 'added' | 'edited' | 'deleted';
  readonly isLink: boolean;
}

interface FileState {
  readonly version: string;
  readonly isLink: boolean;
}

function skipInaccessible(action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!SKIPPED_ERROR_CODES.has(code)) throw new CheckError(`Cannot watch for changes: ${message}`);
  }
}

export class DiskWatcher {
  private watchers: FSWatcher[] = [];
  private readonly externalPaths = new Set<string>();
  private files: Map<string, FileState>;
  private pendingEvent = Promise.withResolvers<undefined>();

  /** `root` is absolute. */
  constructor(private readonly root: string) {
    this.files = this.scan();
  }

  /** Also watches the file at `path`, which is relative to the root or absolute, and need not exist. */
  addFile(path: string): void {
    const absolutePath = resolve(this.root, path);
    if (this.externalPaths.has(absolutePath)) return;
    this.externalPaths.add(absolutePath);
    this.scanExternalFile(absolutePath, this.files);
  }

  /** Resolves with the changes since the previous call, or since construction, once there are any. */
  async waitForChanges(): Promise<DiskChange[]> {
    for (;;) {
      await this.pendingEvent.promise;
      await setTimeout(DEBOUNCE_MS);
      this.pendingEvent = Promise.withResolvers();
      const previousFiles = this.files;
      this.files = this.scan();
      const changes = [...new Set([...previousFiles.keys(), ...this.files.keys()])].flatMap((path): DiskChange | [] => {
        const [before, after] = [previousFiles.get(path), this.files.get(path)];
        if (before?.version === after?.version) return [];
        const isLink = before?.isLink === true || after?.isLink === true;
        return { path, kind: before ? (after ? 'edited' : 'deleted') : 'added', isLink };
      });
      if (changes.length > 0) return changes;
    }
  }

  /** Returns the path by which a `DiskChange` names the file at `absolutePath`. */
  getRelativePath(absolutePath: string): string {
    return relative(this.root, absolutePath).replaceAll(sep, '/');
  }

  close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private watchDirectory(directory: string): void {
    const notify = (): void => this.pendingEvent.resolve(undefined);
    this.watchers.push(watch(directory, notify).on('error', notify));
  }

  private scanExternalFile(absolutePath: string, files: Map<string, FileState>): void {
    skipInaccessible(() => {
      this.watchDirectory(dirname(absolutePath));
      const path = this.getRelativePath(absolutePath);
      if (!files.has(path)) files.set(path, { version: String(statSync(absolutePath).ctimeMs), isLink: false });
    });
  }

  /** Each scan replaces the watchers, because a directory that was deleted and created again needs a new one. */
  private scan(): Map<string, FileState> {
    const previousWatchers = this.watchers.splice(0);
    const files = new Map<string, FileState>();
    const prefixes = [''];
    const scanEntry = (path: string): void => {
      const stats = lstatSync(join(this.root, path));
      if (stats.isDirectory()) prefixes.push(`${path}/`);
      else files.set(path, { version: `${stats.ino} ${stats.size} ${stats.ctimeMs}`, isLink: !stats.isFile() });
    };
    for (const prefix of prefixes) {
      skipInaccessible(() => {
        this.watchDirectory(join(this.root, prefix));
        for (const name of readdirSync(join(this.root, prefix)))
          if (!EXCLUDED_DIRECTORIES.has(name)) skipInaccessible(() => scanEntry(prefix + name));
      });
    }
    for (const path of this.externalPaths) this.scanExternalFile(path, files);
    for (const watcher of previousWatchers) watcher.close();
    return files;
  }
}
