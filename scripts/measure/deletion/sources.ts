// Text scans that the finders of targets share. They use none of the checker's parsers.
import type { SourceFile } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { blankText, type ScannedPage } from '../recall/scan-pages.js';
import { NOT_DEPLOYED, ApplicationScan } from '../recall/survey.js';
import { createSpan, type FileSpan } from './target.js';

/** A span with its text. */
export interface Token extends FileSpan {
  readonly text: string;
}

/** A start tag. Its span is that of `<prefix:name`. */
export interface ScannedTag extends FileSpan {
  readonly namespace: string;
  readonly name: string;
  /** The values that contain no EL, each with the span of the whole attribute. */
  readonly literals: ReadonlyMap<string, Token>;
  readonly attributeNames: ReadonlySet<string>;
}

export interface Sources {
  readonly scan: ApplicationScan;
  /** All paths but those of tests and build output. */
  readonly paths: readonly string[];
  readonly tags: readonly ScannedTag[];
  /** The XML files, with comments blanked in `text`. */
  readonly descriptors: readonly Token[];
  /** The Java files, with comments blanked in `text`. */
  readonly javaFiles: readonly Token[];
  readonly readFile: (path: string) => SourceFile | undefined;
}

const START_TAG = /<([\w-]+):([\w.-]+)((?:[^<>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /(?<=\s)([\w:.-]+)\s*=\s*(["'])(.*?)\2/gs;
const NAMESPACE = /xmlns:([\w-]+)\s*=\s*["']([^"']*)|<%@\s*taglib(?=[^>]*prefix="([\w-]+))(?=[^>]*uri="([^"]*))/g;
const JAVA_COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

export const blankJavaLiterals = (code: string): string => code.replace(JAVA_COMMENT_OR_LITERAL, blankText);

/** Returns the namespace of each prefix that `file` declares. */
export function scanNamespaces(file: SourceFile): Map<string, string> {
  return new Map(
    [...file.text.matchAll(NAMESPACE)].map((match) => [match[1] ?? match[3] ?? '', match[2] ?? match[4] ?? '']),
  );
}

function scanTags({ file, text }: ScannedPage): ScannedTag[] {
  const namespaces = scanNamespaces(file);
  return [...text.matchAll(START_TAG)].map(({ 0: source, 1: prefix = '', 2: name = '', index }) => {
    const attributes = [...source.matchAll(ATTRIBUTE)].map(
      ({ 0: attribute, 1: attributeName = '', 3: value = '', index: offset }) =>
        [attributeName, { ...createSpan(file, index + offset, attribute.length), text: value }] as const,
    );
    return {
      ...createSpan(file, index, `<${prefix}:${name}`.length),
      namespace: namespaces.get(prefix) ?? '',
      name,
      literals: new Map(attributes.filter(([, value]) => !/[#$]\{/.test(value.text))),
      attributeNames: new Set(attributes.map(([attributeName]) => attributeName)),
    };
  });
}

/** Returns the matches of `pattern` in `parent`; the span and the text are those of the capture group `group`. */
export function findTokens(parent: Token, pattern: RegExp, group = 0): Token[] {
  return [...parent.text.matchAll(new RegExp(pattern, `${pattern.flags}dg`))].flatMap(({ indices }) => {
    const [start, end] = indices?.[group] ?? [];
    if (start === undefined || end === undefined) return [];
    return { ...createSpan(parent.file, parent.start + start, end - start), text: parent.text.slice(start, end) };
  });
}

/** Returns the XML elements named `name` in `parent`, including their tags. */
export function findElements(parent: Token, name: string): Token[] {
  return findTokens(parent, new RegExp(`<${name}(?:\\s[^>]*)?>[^]*?</${name}>`));
}

/** Returns the trimmed content of the first XML element named `name` in `parent`. */
export function findElementText(parent: Token, name: string): Token | undefined {
  return findTokens(parent, new RegExp(`<${name}>\\s*([^<\\s]+)\\s*</`), 1)[0];
}

export function createFileToken(file: SourceFile, text = file.text): Token {
  return { ...createSpan(file, 0, text.length), text };
}

export function scanSources(tree: Tree): Sources {
  const scan = new ApplicationScan(tree);
  const paths = tree.paths.filter((path) => !NOT_DEPLOYED.test(path));
  const readFiles = (extension: string, blankComments: (text: string) => string): Token[] =>
    paths
      .filter((path) => path.endsWith(extension))
      .flatMap((path) => tree.getFile(path) ?? [])
      .map((file) => createFileToken(file, blankComments(file.text)));
  return {
    scan,
    paths,
    tags: scan.pages.flatMap(scanTags),
    descriptors: readFiles('.xml', (text) => text.replace(/<!--[^]*?-->/g, blankText)),
    javaFiles: readFiles('.java', (text) =>
      text.replace(JAVA_COMMENT_OR_LITERAL, (match) => (match.startsWith('/') ? blankText(match) : match)),
    ),
    readFile: (path) => tree.getFile(path),
  };
}
