// A single-pass, error-tolerant scanner for Facelets and JSP documents. It builds the tree even for a malformed page;
// an XML parser checks well-formedness separately.
import type { Expression } from '../el/expression.js';
import { scanDecodedText, scanRawText, type ExpressionMarkers } from '../el/scan.js';
import { createTagDepthProblem } from '../source/problem.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { EntityDecoder, type XmlSection, readSectionAt, normalizeLineEndings } from '../source/xml-text.js';
import {
  createAttribute,
  createElement,
  LITERAL_VALUE,
  type Namespaces,
  EMPTY_LIST,
  type OpenElement,
  type ParsedAttributeValue,
} from './nodes.js';
import type { Attribute, Element, NamedSpan } from './page.js';
import { readQualifiedName, type QualifiedName } from './qualified-name.js';
import type { NamespaceDeclaration, PageParseResult } from './parse-result.js';
import { type AttributeToken, findNameEnd, type TagToken, TagTokenizer } from './tag-tokenizer.js';
import { TreeBuilder } from './tree-builder.js';

/** How Facelets and JSP documents differ. */
export interface XmlDialect {
  readonly textMarkers: ExpressionMarkers;
  readonly commentMarkers: ExpressionMarkers;
  readonly hasJsfc: boolean;
  /** Returns the markers for the attributes of a library tag. Attributes of static markup use `textMarkers`. */
  getAttributeMarkers(namespace: string | undefined, name: string): ExpressionMarkers;
  isScriptlet(value: string): boolean;
  shouldKeep(element: Element): boolean;
}

/**
 * Tests whether `char` occurs in a range. Ranges must be queried in ascending order, so that `text` is scanned once.
 */
class CharacterLookahead {
  private nextOffset = -1;

  constructor(
    private readonly text: string,
    private readonly char: string,
  ) {}

  isWithin(start: number, end: number): boolean {
    if (this.nextOffset < start) {
      const offset = this.text.indexOf(this.char, start);
      this.nextOffset = offset < 0 ? this.text.length : offset;
    }
    return this.nextOffset < end;
  }
}

const ENCODED_BRACE = /&(?:#0*123|#x0*7b|lbrace|lcub);/i;
const NO_NAMESPACES: Namespaces = new Map();
/** Above this many prefixes, a declaration mutates its parent's map, because a copy per tag would be quadratic. */
const MAX_COPIED_PREFIXES = 200;

function isLibrary(namespace: string | undefined): boolean {
  return !!namespace && namespace !== 'http://www.w3.org/1999/xhtml' && !namespace.startsWith('http://www.w3.org/');
}

class XmlPageReader {
  private readonly text: string;
  private readonly tokenizer: TagTokenizer;
  private readonly builder: TreeBuilder;
  private readonly entities: EntityDecoder;
  private readonly braces: CharacterLookahead;
  private readonly ampersands: CharacterLookahead;
  private readonly carriageReturns: CharacterLookahead;
  private mayEncodeBraces: boolean;
  private readonly comments: XmlSection[] = [];
  private readonly scriptlets: Span[] = [];
  private readonly declarations: NamespaceDeclaration[] = [];
  /** The openers that have no closer in the rest of the text. */
  private readonly unclosedOpeners = new Set<string>();
  /** The first use of each prefix that is not in scope where it is used. */
  private readonly undeclaredPrefixes = new Map<string, NamedSpan>();
  private textStart = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly dialect: XmlDialect,
  ) {
    this.text = file.text;
    this.tokenizer = new TagTokenizer(file.text);
    this.builder = new TreeBuilder(NO_NAMESPACES, (element) => dialect.shouldKeep(element));
    this.entities = new EntityDecoder(file);
    this.braces = new CharacterLookahead(file.text, '{');
    this.ampersands = new CharacterLookahead(file.text, '&');
    this.mayEncodeBraces = file.text.includes('&') && ENCODED_BRACE.test(file.text.slice(file.text.indexOf('&')));
    this.carriageReturns = new CharacterLookahead(file.text, '\r');
  }

  read(): PageParseResult {
    const { file, text, builder, comments, scriptlets, declarations } = this;
    for (
      let offset = text.indexOf('<');
      offset >= 0 && !builder.depthLimitSpan;
      offset = text.indexOf('<', Math.max(offset + 1, this.textStart))
    ) {
      const nextChar = text[offset + 1];
      if (nextChar === '/') this.readEndTag(offset);
      else if (nextChar === '!' || nextChar === '?') this.readSection(offset);
      else this.readStartTag(offset);
    }
    this.skipMarkup(text.length, text.length);
    const problem = builder.depthLimitSpan
      ? createTagDepthProblem({ file, ...builder.depthLimitSpan })
      : this.entities.problem;
    const xml = { undeclaredPrefixes: [...this.undeclaredPrefixes.values()] };
    return { children: builder.finish(text.length), comments, scriptlets, declarations, problem, xml };
  }

  /** Scans the pending text up to `start`, and resumes at `end`. A `<` that starts no markup is part of the text. */
  private skipMarkup(start: number, end: number): void {
    if (this.mayContainExpressions(this.textStart, start)) {
      this.builder.addText(this.decodeRange(this.textStart, start, this.dialect.textMarkers).expressions);
    }
    this.textStart = end;
  }

  private mayContainExpressions(start: number, end: number): boolean {
    return this.braces.isWithin(start, end) || (this.mayEncodeBraces && this.ampersands.isWithin(start, end));
  }

  private decodeRange(start: number, end: number, markers: ExpressionMarkers): ParsedAttributeValue {
    if (this.ampersands.isWithin(start, end) || this.carriageReturns.isWithin(start, end)) {
      const decoded = this.entities.decode(this.text.slice(start, end), start);
      return { decoded: decoded.text, expressions: scanDecodedText(this.file, decoded, markers) };
    }
    if (!this.braces.isWithin(start, end)) return LITERAL_VALUE;
    return { expressions: scanRawText(this.file, this.text.slice(start, end), start, markers) };
  }

  private scanVerbatimSpan({ start, end }: Span, markers: ExpressionMarkers): readonly Expression[] {
    if (!this.braces.isWithin(start, end)) return EMPTY_LIST;
    return scanDecodedText(this.file, normalizeLineEndings(this.text.slice(start, end), start), markers);
  }

  private readSection(start: number): void {
    const opener = this.text.slice(start, this.text[start + 1] === '?' ? start + 2 : start + 3);
    const section = this.unclosedOpeners.has(opener) ? undefined : readSectionAt(this.text, start);
    if (section?.isClosed === false) this.unclosedOpeners.add(opener);
    if (!section?.isClosed) return;
    this.skipMarkup(start, section.end);
    if (section.kind === 'doctype') {
      this.entities.readDeclarations(section);
      this.mayEncodeBraces ||= this.entities.hasDeclarations;
    } else if (section.kind === 'cdata')
      this.builder.addText(this.scanVerbatimSpan(section.body, this.dialect.textMarkers));
    else if (section.kind === 'instruction')
      this.builder.addText(this.scanVerbatimSpan(section.body, this.dialect.commentMarkers));
    else if (section.kind === 'comment') {
      this.comments.push(section);
      this.builder.addText(this.scanVerbatimSpan(section.body, this.dialect.commentMarkers), true);
    }
  }

  private readEndTag(start: number): void {
    const afterName = findNameEnd(this.text, start + 2);
    const name = readQualifiedName(this.text, start + 2, afterName);
    if (!name.isValid) return;
    let end = afterName;
    while (this.text.charCodeAt(end) <= 0x20) end++;
    end = this.text[end] === '>' ? end + 1 : afterName;
    this.skipMarkup(start, end);
    this.builder.closeTag(name.text, start, end);
  }

  private readStartTag(start: number): void {
    const { text } = this;
    const name = readQualifiedName(text, start + 1, findNameEnd(text, start + 1));
    if (!name.isValid) return;
    const token = this.tokenizer.read(start, start + 1 + name.text.length);
    let jsfc: AttributeToken | undefined;
    let declarationCount = 0;
    let isPrefixed = false;
    for (const attribute of token.attributes) {
      const { isValid, text: attributeName } = attribute.name;
      // An unescaped comparison in a script or an expression, as in `i<n && …`, is no tag.
      if (!isValid && name.prefix === '' && /[{}]/.test(attributeName)) return;
      if (isDeclaration(attribute.name)) declarationCount++;
      else if (attributeName === 'jsfc' && this.dialect.hasJsfc) jsfc ??= attribute;
      else isPrefixed ||= attribute.name.prefix !== '';
    }
    this.skipMarkup(start, token.end);

    const namespaces = declarationCount > 0 ? this.declareNamespaces(token) : this.builder.namespaces;
    this.checkPrefix(name, start + 1, namespaces);
    for (const attribute of token.attributes) this.checkPrefix(attribute.name, attribute.nameStart, namespaces);
    const effectiveName = jsfc ? readQualifiedName(text, jsfc.valueStart, jsfc.valueEnd) : name;
    const namespace = namespaces.get(effectiveName.prefix);
    const isStaticMarkup = effectiveName.prefix === '' && !isLibrary(namespace);
    let element: OpenElement | undefined;
    if (!isStaticMarkup || isPrefixed || this.mayContainExpressions(start, token.end)) {
      const markers = isStaticMarkup
        ? this.dialect.textMarkers
        : this.dialect.getAttributeMarkers(namespace, effectiveName.local);
      const attributeTokens =
        declarationCount > 0 || jsfc
          ? token.attributes.filter((attribute) => attribute !== jsfc && !isDeclaration(attribute.name))
          : token.attributes;
      const attributes = this.createAttributes(attributeTokens, namespaces, markers);
      if (!isStaticMarkup || attributes.some(isDynamicAttribute)) {
        const nameSpan = jsfc
          ? { start: jsfc.valueStart, end: jsfc.valueEnd }
          : { start: start + 1, end: token.nameEnd };
        element = createElement(start, effectiveName, nameSpan, namespaces, attributes);
      }
    }
    this.builder.openTag({ name, namespaces, isStaticMarkup, element }, token, token.isSelfClosing);
  }

  private checkPrefix({ prefix, text, isValid }: QualifiedName, start: number, namespaces: Namespaces): void {
    if (prefix === '' || prefix === 'xmlns' || prefix === 'xml' || namespaces.has(prefix)) return;
    if (!isValid || this.undeclaredPrefixes.has(prefix)) return;
    this.undeclaredPrefixes.set(prefix, { name: prefix, start, end: start + text.length });
  }

  private declareNamespaces({ attributes }: TagToken): Namespaces {
    const inherited = this.builder.namespaces;
    const namespaces = inherited.size > MAX_COPIED_PREFIXES ? (inherited as Map<string, string>) : new Map(inherited);
    for (const { name, valueStart, valueEnd } of attributes) {
      if (!isDeclaration(name)) continue;
      const uri = readQualifiedName(this.text, valueStart, valueEnd).text.trim();
      const [prefix, namespace] = [name.prefix === '' ? '' : name.local, uri.replace(/^urn:jsptld:/, '')];
      namespaces.set(prefix, namespace);
      this.declarations.push({ prefix, namespace, valueSpan: { start: valueStart, end: valueEnd } });
    }
    return namespaces;
  }

  private createAttributes(
    tokens: readonly AttributeToken[],
    namespaces: Namespaces,
    markers: ExpressionMarkers,
  ): readonly Attribute[] {
    if (tokens.length === 0) return EMPTY_LIST;
    return tokens.map((token) =>
      createAttribute(this.text, token, namespaces, this.parseAttributeValue(token, markers)),
    );
  }

  private parseAttributeValue(
    { valueStart, valueEnd }: AttributeToken,
    markers: ExpressionMarkers,
  ): ParsedAttributeValue {
    if (this.text[valueStart] === '%' && this.dialect.isScriptlet(this.text.slice(valueStart, valueEnd))) {
      this.scriptlets.push({ start: valueStart + 2, end: valueEnd - 1 });
      return { expressions: EMPTY_LIST, hasScriptlet: true };
    }
    return this.decodeRange(valueStart, valueEnd, markers);
  }
}

/**
 * Whether the attribute has expressions or belongs to a library. The latter makes static markup a component, as in
 * `<form jsf:id="f">`.
 */
function isDynamicAttribute({ expressions, namespace }: Attribute): boolean {
  return expressions.length > 0 || isLibrary(namespace);
}

function isDeclaration({ prefix, text }: QualifiedName): boolean {
  return prefix === 'xmlns' || text === 'xmlns';
}

/** Parses a page in XML syntax, where `script` and `style` are ordinary elements. */
export function readXmlSyntax(file: SourceFile, dialect: XmlDialect): PageParseResult {
  return new XmlPageReader(file, dialect).read();
}
