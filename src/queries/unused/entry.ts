import type { Location } from '../../source/source-file.js';

export interface UnusedEntry {
  /** A page's context path, a key, a bean's name, or a member's qualified name. */
  readonly name: string;
  /** The declaring file, relative to the checked directory. */
  readonly file: string;
  readonly line: number;
}

export interface UnusedPage extends UnusedEntry {
  readonly kind: 'view' | 'fragment' | 'composite' | 'tag-file';
  /** True for a view that a browser can request, and for a file that only such unlinked views reach. */
  readonly mayBeBookmarked: boolean;
}

export interface UnusedKey extends UnusedEntry {
  /** The base name. `file` is the least specific locale that has the key. */
  readonly bundle: string;
}

export interface Unused {
  readonly pages: readonly UnusedPage[];
  readonly keys: readonly UnusedKey[];
  readonly beans: readonly UnusedEntry[];
  readonly members: readonly UnusedEntry[];
  /** One sentence for each group of declarations that is omitted because a computed reference or an unavailable dependency may use any of them. */
  readonly omissions: readonly string[];
}

export function createEntry(name: string, { file, start }: Location): UnusedEntry {
  return { name, file: file.path, line: file.getPosition(start).line };
}

export function formatFileLine({ file, start }: Location): string {
  return `${file.path}:${file.getPosition(start).line}`;
}
