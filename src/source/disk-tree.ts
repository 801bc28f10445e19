import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { memoize, once } from '../support/memoize.js';
import { createTree, decodeWithinLimit, EXCLUDED_DIRECTORIES } from './create-tree.js';
import { isGitIgnored } from './git-files.js';
import { LIMITS } from './limits.js';
import type { Problem } from './problem.js';
import type { SourceFile } from './source-file.js';
import type { Tree } from './tree.js';

interface Listing {
  readonly paths: string[];
  readonly links: string[];
  /** The absolute path, as bytes, of each file whose path is not UTF-8. Its key has U+FFFD for those bytes. */
  readonly rawPaths: Map<string, Buffer>;
  readonly problems: Problem[];
}

const SEPARATOR = Buffer.from('/');

/** The regular files, by real directories alone: so cycles end, and no file is listed twice. */
function listFilesRecursively(root: string): Listing {
  const listing: Listing = { paths: [], links: [], rawPaths: new Map(), problems: [] };
  const pending = [{ prefix: '', rawPrefix: Buffer.from(`${root}/`) }];
  for (const { prefix, rawPrefix } of pending) {
    try {
      for (const entry of readdirSync(rawPrefix, { withFileTypes: true, encoding: 'buffer' })) {
        const name = entry.name.toString();
        if (EXCLUDED_DIRECTORIES.has(name)) continue;
        const [path, rawPath] = [prefix + name, Buffer.concat([rawPrefix, entry.name])];
        if (entry.isDirectory()) pending.push({ prefix: `${path}/`, rawPrefix: Buffer.concat([rawPath, SEPARATOR]) });
        else if (entry.isSymbolicLink()) listing.links.push(path);
        else if (entry.isFile() && listing.rawPaths.has(path)) {
          const message =
            'Two file paths differ only in bytes that are not valid UTF-8, so one file is not read. Rename them.';
          listing.problems.push({ kind: 'malformed-file', path, message });
        } else if (entry.isFile()) {
          listing.paths.push(path);
          if (!isUtf8(rawPath)) listing.rawPaths.set(path, rawPath);
        }
      }
    } catch (error) {
      const message = `The directory cannot be listed (${(error as NodeJS.ErrnoException).code}), so no file in it is read.`;
      listing.problems.push({ kind: 'malformed-file', path: prefix.slice(0, -1) || '.', message, isDirectory: true });
    }
  }
  return listing;
}

/** Maps each of `links` whose target is inside `root` to that target's relative path. */
function resolveLinkTargets(root: string, links: readonly string[]): Map<string, string> {
  const targets = new Map<string, string>();
  for (const link of links) {
    try {
      const target = relative(realpathSync(root), realpathSync(join(root, link))).split(sep);
      if (target[0] !== '..' && !isAbsolute(target.join(sep))) targets.set(link, target.join('/'));
    } catch {
      // A dangling or cyclic link has no target.
    }
  }
  return targets;
}

function resolveLinkedPath(path: string, targets: ReadonlyMap<string, string>): string {
  return path.split('/').reduce((parentPath, name) => {
    const childPath = parentPath === '' ? name : `${parentPath}/${name}`;
    return targets.get(childPath) ?? childPath;
  }, '');
}

function readIntoBuffer(buffer: Buffer, path: string | Buffer): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let bytesRead = 1; bytesRead > 0 && length < buffer.length; length += bytesRead) {
      bytesRead = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** One buffer is reused for every file, which avoids a `stat` call. Only the pages that are written use memory. */
const getSharedReadBuffer = once(() => Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1));

/** Returns undefined if the file exceeds `LIMITS.fileBytes`. */
export function decodeDiskFile(root: string, path: string): SourceFile | undefined {
  return decodeWithinLimit(path, readIntoBuffer(getSharedReadBuffer(), `${root}/${path}`));
}

/**
 * Returns the tree of `directory`. `paths` lists real paths only. A path through a link inside the tree resolves to the
 * same file.
 */
export function createDiskTree(directory: string): Tree {
  const root = resolve(directory);
  const { paths, links, rawPaths, problems: listingProblems } = listFilesRecursively(root);
  const getDiskPath = (path: string): string | Buffer => rawPaths.get(path) ?? `${root}/${path}`;
  const problems: Problem[] = [];
  const tree = createTree(
    {
      paths,
      directory: root,
      read: (path, minBytes) =>
        minBytes === undefined
          ? readFileSync(getDiskPath(path))
          : readIntoBuffer(Buffer.allocUnsafe(minBytes), getDiskPath(path)),
      decode: (path) => decodeWithinLimit(path, readIntoBuffer(getSharedReadBuffer(), getDiskPath(path))),
    },
    problems,
  );
  // An ignored directory, such as a database's volume, is no part of the project.
  problems.push(...listingProblems.filter(({ path }) => !isGitIgnored(tree, `${path}/`)));
  if (links.length === 0) return tree;
  const targets = resolveLinkTargets(root, links);
  const resolveLinks = memoize((path: string) => resolveLinkedPath(path, targets));
  return {
    ...tree,
    unfollowedLinks: new Set(links.filter((link) => !targets.has(link))),
    resolveLinks,
    has: (path) => tree.has(resolveLinks(path)),
    readBytes: (path, minBytes) => tree.readBytes(resolveLinks(path), minBytes),
    getFile: (path) => tree.getFile(resolveLinks(path)),
  };
}
