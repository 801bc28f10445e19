// Parses descriptors with fast-xml-parser into elements with source locations. A malformed file yields a `Problem` and
// the elements that precede the error.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { memoizeWeak, once } from '../support/memoize.js';
import { findDensityProblem } from './density.js';
import { LIMITS } from './limits.js';
import { type Problem, createTagDepthProblem } from './problem.js';
import type { Location, SourceFile, Span } from './source-file.js';
import { decodeCharacterData, EntityDecoder, ENTITY_REFERENCE, scanSections } from './xml-text.js';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  /** Empty if there is none. */
  readonly prefix: string;
  /** Keyed by qualified name, including `xmlns` declarations. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** Its direct text content, decoded and trimmed. */
  readonly text: string;
  /** The start tag. */
  readonly location: Location;
  /** The trimmed content of an element with no children; otherwise empty. */
  readonly textLocation: Location;
  /** The offset after its end tag. */
  readonly end: number;
  /** Set by `readXmlDeferring` on the children of the root. */
  readonly deferred?: DeferredContent;
}

/** The complete content of an element, some of whose children are not parsed yet. */
export interface DeferredContent {
  /** Parses all children on the first call. Empty if they are malformed. */
  getChildren(): readonly XmlElement[];
  /** Whether `word` occurs in the element's source text. */
  readonly hasSubstring: (word: string) => boolean;
}

export interface XmlDocument {
  /** For a malformed file, the part that could be parsed reliably. */
  readonly root?: XmlElement;
  readonly problem?: Problem;
  /** External entities are never read. */
  readonly hasExternalEntities?: boolean;
  /** The file holds only whitespace. It has a `problem`, which some formats ignore. */
  readonly isBlank?: boolean;
}

/** fast-xml-parser's ordered form: the children under the tag's name, the attributes under `:@`. */
type ParsedNode = Readonly<Record<string | symbol, unknown>>;

/** Prepended to each name, because the parser rejects some names, such as `constructor`. */
const NAME_PREFIX = '@';
const NO_ATTRIBUTES: XmlElement['attributes'] = new Map();
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: NAME_PREFIX,
  transformTagName: (name) => (name.startsWith(NAME_PREFIX) ? name : NAME_PREFIX + name),
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  // The parser counts only the ancestors of the tag that it opens.
  maxNestedTags: LIMITS.tagNesting - 1,
});

/**
 * Returns the text with comments, CDATA sections, processing instructions and the DOCTYPE masked, preserving offsets.
 * fast-xml-parser rejects some valid DOCTYPEs and processing instructions.
 */
function maskNonElements(file: SourceFile, entities: EntityDecoder): { markup: string; unclosedOffset?: number } {
  let markup = '';
  for (const section of scanSections(file.text)) {
    markup += file.text.slice(markup.length, section.start);
    if (!section.isClosed) return { markup, unclosedOffset: section.start };
    if (section.kind === 'doctype') entities.readDeclarations(section);
    markup += (section.kind === 'cdata' ? 'x' : ' ').repeat(section.end - section.start);
  }
  return { markup: markup + file.text.slice(markup.length) };
}

interface XmlValidationError {
  readonly offset: number;
  readonly reason: string;
  /** The tags after it may be nested wrongly. */
  readonly breaksNesting: boolean;
}

function findValidationError(markup: string): XmlValidationError | undefined {
  // On a single line, the reported column is an offset. Entity references are masked because the validator rejects some
  // valid names.
  const line = markup.replace(/[\r\n]/g, ' ').replace(ENTITY_REFERENCE, (reference) => ';'.repeat(reference.length));
  const validation = XMLValidator.validate(line);
  if (validation === true) return undefined;
  const { code, msg, col } = validation.err;
  if (/^(Invalid '\[|Unclosed tag)/.test(msg)) {
    return {
      offset: line.trimEnd().length - 1,
      reason: 'The file ends before its tags are closed.',
      breaksNesting: false,
    };
  }
  const reason = msg.replace(/ \(opened in .*?\)/, '').replace(/^char /, 'The character ');
  return { offset: (col || 1) - 1, reason: reason.replace(/\.?$/, '.'), breaksNesting: code === 'InvalidTag' };
}

function createMalformedXmlProblem(file: SourceFile, { offset, reason }: XmlValidationError): Problem {
  const start = Math.max(0, Math.min(offset, file.text.length - 1));
  const location = { file, start, end: Math.min(start + 1, file.text.length) };
  const message = `The file is not well-formed XML. ${reason} Its declarations may be ignored until this is fixed.`;
  return { kind: 'malformed-file', path: file.path, location, message };
}

const START_TAG_TOKEN = /"[^"]*"|'[^']*'|>/g;

function findStartTagEnd(markup: string, start: number): number {
  START_TAG_TOKEN.lastIndex = start;
  while (START_TAG_TOKEN.test(markup)) {
    if (markup[START_TAG_TOKEN.lastIndex - 1] === '>') return START_TAG_TOKEN.lastIndex;
  }
  return markup.length;
}

/** The text from which nodes were parsed. */
interface ParseInput {
  readonly file: SourceFile;
  readonly entities: EntityDecoder;
  readonly markup: string;
  /** The offset of `markup` in `file`. */
  readonly offset: number;
}

function getNodeSpan(node: ParsedNode, markup: string): Span | undefined {
  const metadata = node[METADATA] as { startIndex: number; endIndex?: number } | undefined;
  return metadata && { start: metadata.startIndex, end: metadata.endIndex ?? markup.length };
}

function trimSpan(markup: string, start: number, end: number): Span {
  const content = markup.slice(start, end).trimEnd();
  return { start: start + content.length - content.trimStart().length, end: start + content.length };
}

/** Returns the decoded text of `content` that is outside `children`. */
function readDirectText(
  { file, entities, markup, offset }: ParseInput,
  content: Span,
  children: readonly XmlElement[],
): string {
  let text = '';
  let start = content.start;
  for (let index = 0; index <= children.length; index++) {
    const child = children[index];
    const end = child ? child.location.start - offset : content.end;
    if (start < end && markup.slice(start, end).trim() !== '') {
      const span = { start: offset + start, end: offset + end };
      const raw = file.slice(span);
      if (!/[&<\r]/.test(raw)) text += raw;
      else for (const run of decodeCharacterData(file, span, entities)) text += run.text;
    }
    if (child) start = child.end - offset;
  }
  return text.trim();
}

function toElement(node: ParsedNode, input: ParseInput): XmlElement | undefined {
  const { file, entities, markup, offset } = input;
  const span = getNodeSpan(node, markup);
  const key = span && Object.keys(node).find((name) => name.startsWith(NAME_PREFIX));
  if (!span || key === undefined) return undefined;
  const childNodes = node[key] as ParsedNode[];
  const contentStart = findStartTagEnd(markup, span.start);
  const contentEnd = Math.max(contentStart, markup.lastIndexOf('<', span.end - 1));
  const rawAttributes = node[':@'] as Record<string, string> | undefined;
  const decodeAttribute = ([name, value]: [string, string]): [string, string] => [
    name.slice(1),
    value.includes('&') ? entities.decode(value, 0).text : value,
  ];
  const attributes = rawAttributes ? new Map(Object.entries(rawAttributes).map(decodeAttribute)) : NO_ATTRIBUTES;
  const colon = key.indexOf(':');
  const children = toElements(childNodes, input);
  const content = trimSpan(markup, contentStart, children.length > 0 ? contentStart : contentEnd);
  return {
    name: key.slice(Math.max(colon, 0) + 1),
    prefix: key.slice(1, Math.max(colon, 1)),
    attributes,
    children,
    text: readDirectText(input, { start: contentStart, end: contentEnd }, children),
    location: { file, start: offset + span.start, end: offset + contentStart },
    end: offset + span.end,
    textLocation: { file, start: offset + content.start, end: offset + content.end },
  };
}

function toElements(nodes: ParsedNode[], input: ParseInput): XmlElement[] {
  return nodes.map((node) => toElement(node, input)).filter((element) => element !== undefined);
}

function parseMarkup(markup: string): ParsedNode[] | 'too-deep' | undefined {
  try {
    return parser.parse(markup) as ParsedNode[];
  } catch (error) {
    return error instanceof Error && /nested tags/i.test(error.message) ? 'too-deep' : undefined;
  }
}

function parseDocument(file: SourceFile): XmlDocument {
  const densityLimitProblem = findDensityProblem(file);
  if (densityLimitProblem) return { problem: densityLimitProblem };
  const entities = new EntityDecoder(file);
  const { markup: completeMarkup, unclosedOffset } = maskNonElements(file, entities);
  const validationError =
    unclosedOffset === undefined
      ? findValidationError(completeMarkup)
      : { offset: unclosedOffset, reason: 'The markup that starts here is never closed.', breaksNesting: false };
  let markup = completeMarkup;
  let nodes = validationError?.breaksNesting ? undefined : parseMarkup(markup);
  if (!nodes && validationError) {
    markup = completeMarkup.slice(0, Math.max(0, completeMarkup.lastIndexOf('<', validationError.offset)));
    nodes = parseMarkup(markup);
  }
  if (nodes === 'too-deep') return { problem: createTagDepthProblem({ file, start: 0, end: 1 }) };
  const [root] = toElements(nodes ?? [], { file, entities, markup, offset: 0 });
  if (entities.problem) return { problem: entities.problem };
  if (validationError)
    return { root, problem: createMalformedXmlProblem(file, validationError), isBlank: !/\S/.test(file.text) };
  if (root) return { root, hasExternalEntities: entities.hasExternalEntities };
  return {
    problem: createMalformedXmlProblem(file, {
      offset: 0,
      reason: 'Its root element cannot be read.',
      breaksNesting: true,
    }),
  };
}

/** Parses a descriptor. Memoized per `SourceFile`. */
export const readXml = memoizeWeak(parseDocument);

function createDeferredContent(
  { file, entities, markup }: ParseInput,
  { location: { start }, end }: XmlElement,
): DeferredContent {
  const input = { file, entities, markup: markup.slice(start, end), offset: start };
  return {
    getChildren: once(() => {
      const nodes = parseMarkup(input.markup);
      return (Array.isArray(nodes) ? toElements(nodes, input)[0]?.children : undefined) ?? [];
    }),
    hasSubstring: (word) => input.markup.includes(word),
  };
}

/**
 * Like `readXml`, but omits the elements called `names`, which must not nest in themselves. They are available through
 * the `deferred` content of the root's children. For a library's large descriptor, of which little is needed.
 */
export function readXmlDeferring(file: SourceFile, names: readonly string[]): XmlDocument {
  if (findDensityProblem(file)) return readXml(file);
  const entities = new EntityDecoder(file);
  const { markup, unclosedOffset } = maskNonElements(file, entities);
  const omittedRuns = new RegExp(String.raw`(?:<(${names.join('|')})>[^]*?(?:</\1>\s*|$))+`, 'g');
  // The replacements preserve offsets. The parser skips a comment much faster than white space.
  const commented = markup.replace(omittedRuns, ({ length }) => `${'<!--'.padEnd(length - 3)}-->`);
  const nodes = unclosedOffset === undefined && !findValidationError(commented) ? parseMarkup(commented) : undefined;
  const [rootNode] = Array.isArray(nodes) ? nodes.filter((node) => METADATA in node) : [];
  const input = { file, entities, markup, offset: 0 };
  const blanked = markup.replace(omittedRuns, ({ length }) => ' '.repeat(length));
  const root = rootNode && toElement(rootNode, { ...input, markup: blanked });
  if (!root || entities.problem) return readXml(file);
  const children = root.children.map((child) => ({ ...child, deferred: createDeferredContent(input, child) }));
  return { root: { ...root, children }, hasExternalEntities: entities.hasExternalEntities };
}

export function getChildren(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

/** The text of the first child of that name. Undefined if there is none, or if it is empty. */
export function getChildText(element: XmlElement | undefined, name: string): string | undefined {
  return element?.children.find((child) => child.name === name)?.text || undefined;
}

/** Returns the elements reached from `elements` by `path`, a sequence of local names. */
export function selectElements(elements: readonly XmlElement[], ...path: string[]): readonly XmlElement[] {
  return path.reduce((parents, name) => {
    const matches: XmlElement[] = [];
    for (const { children } of parents) for (const child of children) if (child.name === name) matches.push(child);
    return matches;
  }, elements);
}

/** Yields `element` and its descendants in document order. */
export function* walkElements(element: XmlElement): Generator<XmlElement> {
  const pending = [element];
  for (let current = pending.pop(); current; current = pending.pop()) {
    yield current;
    for (const child of current.children.toReversed()) pending.push(child);
  }
}
