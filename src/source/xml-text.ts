// Decodes XML text with a mapping back to file offsets, which the decoding of XML parsers does not provide.
import { decodeHTMLStrict, decodeXML } from 'entities/decode';
import { type DecodedText, decodeText } from './decoded-text.js';
import { LIMITS } from './limits.js';
import type { Problem } from './problem.js';
import type { SourceFile, Span } from './source-file.js';

export const ENTITY_REFERENCE = /&#?[\w.:\u00b7-\uffff-]+;/g;
const ENCODED_TEXT = new RegExp(`\\r\\n?|${ENTITY_REFERENCE.source}`, 'g');
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)')/y;
const EXTERNAL_ENTITY = /<!ENTITY\s+[\w.-]+\s+(?:SYSTEM|PUBLIC)\s/y;
const MAX_ENTITY_DEPTH = 32;

/** The offset after the next `closer`, or the end of the text. */
export function findOffsetAfter(text: string, closer: string, startOffset: number): number {
  const closerOffset = text.indexOf(closer, startOffset);
  return closerOffset < 0 ? text.length : closerOffset + closer.length;
}

export interface XmlSection extends Span {
  readonly kind: 'comment' | 'cdata' | 'instruction' | 'doctype';
  /** Without the delimiters. */
  readonly body: Span;
  readonly isClosed: boolean;
}

function readDelimitedSection(
  kind: XmlSection['kind'],
  text: string,
  start: number,
  opener: string,
  closer: string,
): XmlSection {
  const closerOffset = text.indexOf(closer, start + opener.length);
  const body = { start: start + opener.length, end: closerOffset < 0 ? text.length : closerOffset };
  return {
    kind,
    start,
    end: closerOffset < 0 ? text.length : closerOffset + closer.length,
    body,
    isClosed: closerOffset >= 0,
  };
}

/**
 * Returns the end offset of the DOCTYPE at `start`, skipping its literals and internal subset. Calls `onEntity` with
 * the offset of each entity declaration.
 */
function findDoctypeEnd(text: string, start: number, onEntity?: (offset: number) => void): number {
  const token = /["'[\]>]|<!--|<\?|<!ENTITY|<[a-z]/gi;
  let isInSubset = false;
  token.lastIndex = start + 2;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [tokenText] = match;
    if (tokenText === '"' || tokenText === "'") token.lastIndex = findOffsetAfter(text, tokenText, token.lastIndex);
    else if (tokenText === '<!--') token.lastIndex = findOffsetAfter(text, '-->', token.lastIndex);
    else if (tokenText === '<?') token.lastIndex = findOffsetAfter(text, '?>', token.lastIndex);
    else if (tokenText === '[' || tokenText === ']') isInSubset = tokenText === '[';
    else if (tokenText.startsWith('<!')) onEntity?.(match.index);
    else if (tokenText !== '>') return match.index;
    else if (!isInSubset) return token.lastIndex;
  }
  return text.length;
}

/** Returns the comment, CDATA section, processing instruction or DOCTYPE whose `<` is at `start`. */
export function readSectionAt(text: string, start: number): XmlSection | undefined {
  if (text.startsWith('<!--', start)) return readDelimitedSection('comment', text, start, '<!--', '-->');
  if (text.startsWith('<![CDATA[', start)) return readDelimitedSection('cdata', text, start, '<![CDATA[', ']]>');
  if (text.startsWith('<?', start)) return readDelimitedSection('instruction', text, start, '<?', '?>');
  if (text.slice(start, start + 9).toUpperCase() !== '<!DOCTYPE') return undefined;
  const end = findDoctypeEnd(text, start);
  return { kind: 'doctype', start, end, body: { start, end }, isClosed: text[end - 1] === '>' };
}

/** Yields the sections of `text` in document order. */
export function* scanSections(text: string): Generator<XmlSection> {
  const opener = /<[!?]/g;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const section = readSectionAt(text, match.index);
    if (!section) continue;
    opener.lastIndex = section.end;
    yield section;
  }
}

/**
 * Decodes the entities of one file: those of XML, of HTML and of its internal subset. External entities are never read.
 */
export class EntityDecoder {
  hasExternalEntities = false;
  private readonly declaredEntities = new Map<string, string>();
  private remainingExpansion: number = LIMITS.entityExpansion;

  constructor(private readonly file: SourceFile) {}

  readDeclarations(doctype: Span): void {
    const { text } = this.file;
    findDoctypeEnd(text, doctype.start, (offset) => {
      ENTITY_DECLARATION.lastIndex = offset;
      const [, name, doubleQuoted, singleQuoted] = ENTITY_DECLARATION.exec(text) ?? [];
      EXTERNAL_ENTITY.lastIndex = offset;
      this.hasExternalEntities ||= EXTERNAL_ENTITY.test(text);
      if (name && !this.declaredEntities.has(`&${name};`))
        this.declaredEntities.set(`&${name};`, doubleQuoted ?? singleQuoted ?? '');
    });
  }

  get hasDeclarations(): boolean {
    return this.declaredEntities.size > 0;
  }

  decode(raw: string, start: number): DecodedText {
    return decodeText(raw, start, ENCODED_TEXT, (reference) => this.expandReference(reference, 0));
  }

  /** Defined once the expansion has exceeded `LIMITS.entityExpansion`. */
  get problem(): Problem | undefined {
    if (this.remainingExpansion >= 0) return undefined;
    const message =
      `The entities of the DOCTYPE expand to more than ${LIMITS.entityExpansion} characters, or refer to themselves, ` +
      'so the file is not read.';
    return { kind: 'limit-exceeded', path: this.file.path, location: { file: this.file, start: 0, end: 1 }, message };
  }

  private expandReference(reference: string, depth: number): string {
    const value = this.declaredEntities.get(reference);
    if (value === undefined) return reference[1] === '#' ? decodeXML(reference) : decodeHTMLStrict(reference);
    this.remainingExpansion -= depth > MAX_ENTITY_DEPTH ? Infinity : value.length + 1;
    return this.remainingExpansion < 0
      ? ''
      : value.replace(ENTITY_REFERENCE, (inner) => this.expandReference(inner, depth + 1));
  }
}

/** Converts CR and CRLF to LF and decodes nothing else, as in CDATA sections and comments. */
export function normalizeLineEndings(raw: string, start: number): DecodedText {
  return decodeText(raw, start, /\r\n?/g, (lineEnding) => lineEnding);
}

/** Returns the decoded runs of character data in a span of element content that contains no tags. */
export function decodeCharacterData(file: SourceFile, { start, end }: Span, entities: EntityDecoder): DecodedText[] {
  const raw = file.text.slice(start, end);
  const runs: DecodedText[] = [];
  let runStart = 0;
  for (const { kind, body, ...section } of scanSections(raw)) {
    runs.push(entities.decode(raw.slice(runStart, section.start), start + runStart));
    if (kind === 'cdata') runs.push(normalizeLineEndings(raw.slice(body.start, body.end), start + body.start));
    runStart = section.end;
  }
  return [...runs, entities.decode(raw.slice(runStart), start + runStart)];
}
