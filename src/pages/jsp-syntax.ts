// A single-pass scanner for the standard JSP syntax. It recognizes directives, scripting elements, prefixed tags and
// EL, and passes them to a `TreeBuilder`.
import { findClosingBrace } from '../el/delimit.js';
import type { Expression } from '../el/expression.js';
import { parseExpression } from '../el/parse.js';
import { scanDecodedText, type ExpressionMarkers } from '../el/scan.js';
import { decodeText } from '../source/decoded-text.js';
import { createTagDepthProblem } from '../source/problem.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { findOffsetAfter, normalizeLineEndings } from '../source/xml-text.js';
import { createAttribute, createElement, EMPTY_LIST, type ParsedAttributeValue } from './nodes.js';
import { type Attribute, type Element, JSP_NAMESPACE } from './page.js';
import { readQualifiedName, type QualifiedName } from './qualified-name.js';
import type { NamespaceDeclaration, PageParseResult } from './parse-result.js';
import { type AttributeToken, findNameEnd, type TagToken, TagTokenizer } from './tag-tokenizer.js';
import { TreeBuilder } from './tree-builder.js';

export interface JspMarkers {
  readonly textMarkers: ExpressionMarkers;
  getAttributeMarkers(namespace: string | undefined, name: string): ExpressionMarkers;
}

export const SCRIPTING_ELEMENTS: ReadonlySet<string> = new Set(['scriptlet', 'expression', 'declaration']);

/** Jakarta Server Pages, section 1.6, "Quoting and Escape Conventions". */
const ESCAPES = new Map([
  ['\\\\', '\\'],
  ['\\"', '"'],
  ["\\'", "'"],
  ['&quot;', '"'],
  ['&apos;', "'"],
  ['%\\>', '%>'],
  ['<\\%', '<%'],
]);
const ESCAPE = /\r\n?|\\[\\"']|&quot;|&apos;|%\\>|<\\%/g;

const hasParseError = ({ parsed }: Expression): boolean => parsed.error !== undefined;

/** JSP treats HTML as template text, so its constructs are recognized at any position in it. */
class StandardSyntaxReader {
  private readonly text: string;
  /** One map for the page, which each taglib directive adds to. */
  private readonly namespaces = new Map([['jsp', JSP_NAMESPACE]]);
  private readonly tokenizer: TagTokenizer;
  private readonly builder: TreeBuilder;
  private readonly comments: (Span & { body: Span })[] = [];
  private readonly scriptlets: Span[] = [];
  private readonly declarations: NamespaceDeclaration[] = [];
  private readonly lastScriptletEnd: number;
  private textStart = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly markers: JspMarkers,
    onElement: (element: Element) => void,
  ) {
    this.text = file.text;
    this.lastScriptletEnd = file.text.lastIndexOf('%>');
    this.tokenizer = new TagTokenizer(file.text, (quote, startOffset) => this.findClosingQuote(quote, startOffset));
    this.builder = new TreeBuilder(this.namespaces, (element) => {
      onElement(element);
      return true;
    });
  }

  read(): PageParseResult {
    const { file, text, builder, comments, scriptlets, declarations } = this;
    const constructPattern = /<%|<!--|<\/?[\w.-]+:[a-zA-Z_]|\$\{/g;
    let commentEnd = 0;
    for (
      let match = constructPattern.exec(text);
      match && !builder.depthLimitSpan;
      match = constructPattern.exec(text)
    ) {
      const { 0: opener, index: start } = match;
      if (opener === '${') constructPattern.lastIndex = this.skipExpression(start);
      else if (opener === '<%') this.readScriptingConstruct(start);
      else if (opener === '<!--') commentEnd = start < commentEnd ? commentEnd : this.readHtmlComment(start);
      else if (opener[1] === '/') this.readEndTag(start);
      else this.readStartTag(start);
      constructPattern.lastIndex = Math.max(constructPattern.lastIndex, this.textStart);
    }
    this.skipConstruct(text.length, text.length);
    const problem = builder.depthLimitSpan && createTagDepthProblem({ file, ...builder.depthLimitSpan });
    return { children: builder.finish(text.length), comments, scriptlets, declarations, problem };
  }

  private skipConstruct(start: number, end: number): void {
    const raw = this.text.slice(this.textStart, start);
    // `#{` is never evaluated in template text. web.xml determines whether it is literal text or an error.
    if (this.markers.textMarkers !== '' && /[$#]\{/.test(raw)) {
      this.builder.addText(scanDecodedText(this.file, normalizeLineEndings(raw, this.textStart), '#$'));
    }
    this.textStart = end;
  }

  /**
   * Returns the offset after a valid expression at `start`, or else after its marker. An expression may contain a
   * quote, or a `<` as in `${a<fn:length(b)}`.
   */
  private skipExpression(start: number): number {
    const closeOffset = findClosingBrace(this.text, start);
    return closeOffset >= 0 && parseExpression(this.text.slice(start + 2, closeOffset)).ast
      ? closeOffset + 1
      : start + 2;
  }

  private findClosingQuote(quote: string, startOffset: number): number {
    const { text } = this;
    let offset = startOffset;
    while (offset < text.length && text[offset] !== quote) {
      if (text[offset] === '\\') offset += 2;
      else if (text.startsWith('<%', offset) && offset + 2 <= this.lastScriptletEnd)
        offset = findOffsetAfter(text, '%>', offset + 2);
      else if (text[offset + 1] === '{' && (text[offset] === '$' || text[offset] === '#'))
        offset = this.skipExpression(offset);
      else offset++;
    }
    return offset < text.length ? offset : text.indexOf(quote, startOffset);
  }

  /**
   * JSP still processes the content of an HTML comment. It is recorded because it may contain a type hint or
   * suppression.
   */
  private readHtmlComment(start: number): number {
    const end = findOffsetAfter(this.text, '-->', start + 4);
    if (this.text.endsWith('-->', end)) this.comments.push({ start, end, body: { start: start + 4, end: end - 3 } });
    return end;
  }

  private readScriptingConstruct(start: number): void {
    const { text } = this;
    if (text[start + 2] === '@') {
      this.readDirective(start);
      return;
    }
    const isComment = text.startsWith('<%--', start);
    const closer = isComment ? '--%>' : '%>';
    const bodyStart = start + (isComment ? 4 : text[start + 2] === '=' || text[start + 2] === '!' ? 3 : 2);
    const closeOffset = text.indexOf(closer, bodyStart);
    const body = { start: bodyStart, end: closeOffset < 0 ? text.length : closeOffset };
    const end = closeOffset < 0 ? text.length : closeOffset + closer.length;
    this.skipConstruct(start, end);
    if (isComment) this.comments.push({ start, end, body });
    else this.scriptlets.push(body);
  }

  private readDirective(start: number): void {
    let nameStart = start + 3;
    while (this.text.charCodeAt(nameStart) <= 0x20) nameStart++;
    const token = this.tokenizer.read(start, findNameEnd(this.text, nameStart));
    const text = `jsp:directive.${this.text.slice(nameStart, token.nameEnd)}`;
    this.addElement(readQualifiedName(text, 0, text.length), nameStart, { ...token, isSelfClosing: true });
  }

  private readStartTag(start: number): void {
    const { text } = this;
    const name = readQualifiedName(text, start + 1, findNameEnd(text, start + 1));
    if (!name.isValid) return;
    const token = this.tokenizer.read(start, start + 1 + name.text.length);
    if (name.prefix === 'jsp' && SCRIPTING_ELEMENTS.has(name.local) && !token.isSelfClosing) {
      const closeOffset = text.indexOf(`</${name.text}`, token.end);
      const end = closeOffset < 0 ? text.length : closeOffset;
      this.scriptlets.push({ start: token.end, end });
      this.skipConstruct(start, end);
    } else if (this.namespaces.has(name.prefix) || !this.isTemplateText(token)) {
      this.addElement(name, start + 1, token);
    }
  }

  /**
   * A custom tag cannot have EL between its attributes, or a tag inside one. Such a token is markup, as in `<svg:g
   * ${more}>`.
   */
  private isTemplateText({ attributes }: TagToken): boolean {
    return attributes.some(
      ({ name, valueStart, valueEnd }) =>
        !name.isValid || /<\w+:\w+\s+\w+=$/.test(this.text.slice(valueStart, valueEnd)),
    );
  }

  private readEndTag(start: number): void {
    const pattern = /<\/([\w.:-]+)(?:\s*>)?/y;
    pattern.lastIndex = start;
    const name = pattern.exec(this.text)?.[1] ?? '';
    this.skipConstruct(start, pattern.lastIndex);
    this.builder.closeTag(name, start, pattern.lastIndex);
  }

  private addElement(name: QualifiedName, nameStart: number, token: TagToken): void {
    const { text, namespaces } = this;
    const namespace = namespaces.get(name.prefix);
    const markers = this.markers.getAttributeMarkers(namespace, name.local);
    this.skipConstruct(token.start, token.end);
    const attributes: Attribute[] = [];
    for (const attribute of token.attributes) {
      if (!attribute.name.isValid || attribute.name.prefix === 'xmlns') continue;
      attributes.push(createAttribute(text, attribute, namespaces, this.parseAttributeValue(attribute, markers)));
    }
    const element = createElement(token.start, name, { start: nameStart, end: token.nameEnd }, namespaces, attributes);
    if (namespace === JSP_NAMESPACE && name.local === 'directive.taglib') this.declareTaglib(element);
    this.builder.openTag({ name, namespaces, isStaticMarkup: false, element }, token, token.isSelfClosing);
  }

  private declareTaglib({ attributes }: Element): void {
    const [prefix, uri, tagdir] = ['prefix', 'uri', 'tagdir'].map((name) =>
      attributes.find((attribute) => attribute.name === name)?.value.trim(),
    );
    const namespace = tagdir === undefined ? uri : `urn:jsptagdir:${tagdir}`;
    if (!prefix || !namespace) return;
    this.namespaces.set(prefix, namespace);
    this.declarations.push({ prefix, namespace });
  }

  private parseAttributeValue(
    { valueStart, valueEnd }: AttributeToken,
    markers: ExpressionMarkers,
  ): ParsedAttributeValue {
    const raw = this.text.slice(valueStart, valueEnd);
    if (raw.startsWith('<%=') && raw.endsWith('%>')) {
      this.scriptlets.push({ start: valueStart + 3, end: valueEnd - 2 });
      return { expressions: EMPTY_LIST, hasScriptlet: true };
    }
    const decoded = decodeText(raw, valueStart, ESCAPE, (escape) => ESCAPES.get(escape) ?? escape);
    let expressions = scanDecodedText(this.file, decoded, markers);
    if (expressions.some(hasParseError)) {
      // Containers differ on whether an attribute's escapes apply inside its expressions (Jasper's quoteAttributeEL).
      const rawExpressions = scanDecodedText(this.file, normalizeLineEndings(raw, valueStart), markers);
      if (!rawExpressions.some(hasParseError)) expressions = rawExpressions;
    }
    return { decoded: decoded.text, expressions, hasScriptlet: raw.includes('<%') };
  }
}

export function readStandardSyntax(
  file: SourceFile,
  markers: JspMarkers,
  onElement: (element: Element) => void,
): PageParseResult {
  return new StandardSyntaxReader(file, markers, onElement).read();
}
