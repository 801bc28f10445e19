import type { SourceFile, Span } from '../../../src/source/source-file.js';
import type { MutationEdit } from '../recall/mutations.js';

/**
 * The kinds of declaration, by batch. No deletion can cause an error at a use of another one in its batch, whereas a
 * deleted include, for example, also removes the ids that it declares.
 */
export const BATCHES = [
  ['getter', 'method', 'enum-constant', 'message-key', 'function', 'id', 'widget', 'resource', 'converter'],
  ['bean', 'bundle'],
  ['include', 'template', 'composite', 'tag-file', 'outcome'],
] as const;

export const TARGET_KINDS = BATCHES.flat();

export type TargetKind = (typeof TARGET_KINDS)[number];

export interface FileSpan extends Span {
  readonly file: SourceFile;
}

export interface Patch {
  readonly edits?: readonly MutationEdit[];
  /** A file without `newPath` is deleted. */
  readonly moves?: readonly { readonly path: string; readonly newPath?: string }[];
}

/** A declaration that nothing else in the checkout can replace. */
export interface Declaration {
  readonly kind: TargetKind;
  readonly name: string;
  readonly path: string;
  readonly remove: Patch;
  readonly rename: Patch;
}

/** One use of a declaration. */
export interface Target extends Declaration {
  readonly use: FileSpan;
}

/** Makes a new name too different from the old one to be a typo of it. */
export const RENAME_SUFFIX = 'Renamed';

export function createSpan(file: SourceFile, start: number, length: number): FileSpan {
  return { file, start, end: start + length };
}

/** Returns the patches that delete the text of `declarations`, or append the suffix to that of `names`. */
export function createTextPatches(
  declarations: readonly FileSpan[],
  names: readonly FileSpan[],
): Pick<Declaration, 'remove' | 'rename'> {
  return {
    remove: { edits: declarations.map((span) => ({ ...span, text: '' })) },
    rename: { edits: names.map((span) => ({ ...span, text: span.file.slice(span) + RENAME_SUFFIX })) },
  };
}

/** Returns the patches that delete `paths`, or insert the suffix at the first match of `namePattern` in each. */
export function createFilePatches(
  paths: readonly string[],
  namePattern = /[^/.]+(?=[^/]*$)/,
): Pick<Declaration, 'remove' | 'rename'> {
  return {
    remove: { moves: paths.map((path) => ({ path })) },
    rename: { moves: paths.map((path) => ({ path, newPath: path.replace(namePattern, `$&${RENAME_SUFFIX}`) })) },
  };
}

/** Returns the element of `items` if there is exactly one. */
export function getSingle<Item>(items: readonly Item[] | undefined): Item | undefined {
  return items?.length === 1 ? items[0] : undefined;
}
