// Text searches that classify an XML file without parsing it, so that only the relevant descriptors are parsed.
import { memoizeWeak } from '../support/memoize.js';
import { decodeFile } from './decode.js';
import type { SourceFile } from './source-file.js';
import type { Tree } from './tree.js';
import { readSectionAt, scanSections } from './xml-text.js';

/** Enough for a licence header and the root's start tag. */
const HEAD_BYTES = 8192;

/** The local name of the first element, found without parsing the file. */
export const findRootName = memoizeWeak(({ text }: SourceFile): string | undefined => {
  const namePattern = /<(?:[\w.-]+:)?([\w.-]+)/y;
  for (
    let offset = text.indexOf('<');
    offset >= 0;
    offset = text.indexOf('<', readSectionAt(text, offset)?.end ?? offset + 1)
  ) {
    namePattern.lastIndex = offset;
    const match = namePattern.exec(text);
    if (match) return match[1];
  }
  return undefined;
});

/**
 * Whether the root element may be one of `names`. Reads only the first `HEAD_BYTES`, to avoid decoding a large data
 * file.
 */
export function mayHaveRoot(tree: Tree, path: string, names: readonly string[]): boolean {
  const bytes = tree.readBytes(path, HEAD_BYTES + 1);
  if (!bytes || bytes.length <= HEAD_BYTES) return bytes !== undefined;
  const root = findRootName(decodeFile(path, bytes.subarray(0, HEAD_BYTES)));
  return root === undefined || names.some((name) => name.startsWith(root));
}

/** Returns the DOCTYPE's public id, such as `-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN`. */
export function findPublicId({ text }: SourceFile): string | undefined {
  const doctype = [...scanSections(text)].find(({ kind }) => kind === 'doctype');
  return doctype && /\sPUBLIC\s+["']([^"']*)/.exec(text.slice(doctype.start, doctype.end))?.[1];
}

/**
 * Returns the URLs and dotted names outside comments: namespaces, DTDs, classes and parameters. It also works on a
 * malformed file.
 */
export const collectTextualReferences = memoizeWeak(({ text }: SourceFile): readonly string[] => [
  ...new Set(text.replace(/<!--[^]*?(?:-->|$)/g, '').match(/https?:\/\/[\w./-]+|(?<![\w.])[a-z]\w*\.[\w.]+/g)),
]);

/**
 * Returns the text of each element called `name`, without parsing. Undefined if one has attributes, children or
 * entities.
 */
export function findElementTexts({ text }: SourceFile, name: string): string[] | undefined {
  const matches = [...text.matchAll(new RegExp(String.raw`<(?:[\w.-]+:)?${name}(?:>([^<&]*)</|[\s>])`, 'g'))];
  const texts = matches.flatMap(([, literalText]) => literalText?.trim() ?? []);
  return texts.length === matches.length ? texts : undefined;
}
