import { lstatSync, readlinkSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

/** Linux's own limit on the links in one path. */
const MAX_LINK_DEPTH = 40;

/** Whether `path` is `root` or is below it, outside any `.git` directory. */
function isInWorkTree(root: string, path: string): boolean {
  const prefix = join(root, sep);
  return join(path, sep).startsWith(prefix) && !path.slice(prefix.length).split(sep).includes('.git');
}

/**
 * Returns the real path of `path`, which need not exist. Anyone who can commit can add a symbolic link, so this throws
 * if any component is a link from inside one of `checkoutRoots` (real paths) to outside that root.
 */
export function resolveLinks(path: string, checkoutRoots: readonly string[], depth = 0): string {
  const absolutePath = resolve(path);
  if (dirname(absolutePath) === absolutePath) return absolutePath;
  const parent = resolveLinks(dirname(absolutePath), checkoutRoots, depth);
  const entry = join(parent, basename(absolutePath));
  if (!lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink()) return entry;
  if (depth >= MAX_LINK_DEPTH) throw new Error(`${entry} is a cyclic symbolic link`);
  const target = resolveLinks(resolve(parent, readlinkSync(entry)), checkoutRoots, depth + 1);
  if (checkoutRoots.some((root) => isInWorkTree(root, entry) && !isInWorkTree(root, target))) {
    throw new Error(`${entry} is a symbolic link that points outside the checkout`);
  }
  return target;
}
