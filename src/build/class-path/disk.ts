import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../config/repository.js';
import { decodeFile } from '../../source/decode.js';
import { LIMITS } from '../../source/limits.js';
import type { SourceFile } from '../../source/source-file.js';

// An unreadable path is treated as absent, because a cache or a class directory is never required.

function tryRead<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function getStats(path: string): Stats | undefined {
  return tryRead(() => statSync(path, { throwIfNoEntry: false }));
}

export function listDirectory(directory: string): Dirent[] {
  return (tryRead(() => readdirSync(directory, { withFileTypes: true })) ?? []).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
}

/** Whether the tree path `path` exists on disk and no symbolic link takes it outside `directory`. */
export function isOnDiskWithin(directory: string, path: string): boolean {
  const absolutePath = join(directory, path);
  if (!getStats(absolutePath)) return false;
  return tryRead(() => isWithin(realpathSync(directory), realpathSync(absolutePath))) ?? false;
}

/**
 * Caches a value derived from a file until the file's modification time or size changes, so that several trees and
 * checks share it.
 */
export class FileCache<T> {
  private readonly entries = new Map<string, { readonly fileVersion: string; readonly value: T }>();

  getOrCompute(key: string, { mtimeMs, size }: Stats, compute: () => T): T {
    const fileVersion = `${mtimeMs} ${size}`;
    const cachedEntry = this.entries.get(key);
    const value = cachedEntry?.fileVersion === fileVersion ? cachedEntry.value : compute();
    this.entries.set(key, { fileVersion, value });
    return value;
  }
}

const sourceFileCache = new FileCache<SourceFile | undefined>();

export function readExternalFile(path: string): SourceFile | undefined {
  const stats = getStats(path);
  if (!stats?.isFile() || stats.size > LIMITS.fileBytes) return undefined;
  return sourceFileCache.getOrCompute(path, stats, () => tryRead(() => decodeFile(path, readFileSync(path), false)));
}
