// Checks one page's markup and its reference sites. Neither depends on a caller's variables, so this runs once per page.
import { posix } from 'node:path';
import { findReplacement } from '../../application/contracts/replacements.js';
import type { Reference } from '../../application/references/reference.js';
import type { LiteralReferenceKind } from '../../frameworks/references.js';
import { findImagePaths } from '../../pages/markup.js';
import { findAttribute, type Page } from '../../pages/page.js';
import { findXmlError } from '../../pages/well-formedness.js';
import type { Span } from '../../source/source-file.js';
import type { TagReachability, NonElReferenceError } from '../../types/reference-error.js';
import { isTemplateCall } from '../includes/paths.js';
import type { IncludeReachability } from '../includes/reachability.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { checkFormatTag } from '../messages/formatted-messages.js';
import { createInstantiation, type Instantiation } from '../results.js';
import {
  getAncestors,
  getQualifiedName,
  hasInheritedPrefix,
  isUnrendered,
  toLocation,
  type ReferenceSite,
  type TagNode,
  type TemplateSet,
} from '../template/ir.js';
import { canApplicationRead } from './attribute-reads.js';
import { createLiteralReference, findResourceReferences, recordResolution } from './literal-references.js';
import { findRenamedNames } from './renamed-names.js';

type ErrorDetail<Error = NonElReferenceError> = Error extends unknown
  ? Omit<Error, keyof TagReachability | 'location'>
  : never;

/** Whether the tag may omit its body: a branch, the fallback of a slot, a tag file or a composite. */
function hasOptionalBody({ tag }: TagNode): boolean {
  return tag.role === 'branch' || tag.role === 'insert' || tag.callee !== undefined;
}

function isDisabledBranch({ element }: TagNode): boolean {
  return /^(?:[#$]\{\s*)?false\b(?!\s*(?:or|\|\|))/.test(findAttribute(element, 'test')?.value ?? '');
}

/** Whether the tag is in a template client but outside any `ui:define`, where the template need not insert it. */
function isOutsideDefinition({ tag, parent }: TagNode): boolean {
  return parent !== undefined && isTemplateCall(parent) && tag.role !== 'define';
}

/** Returns the tags whose bodies contain the site, innermost first. */
function getEnclosingTags(site: ReferenceSite): TagNode[] {
  if (!site.node) return [];
  return site.kind === 'expression' && !site.isInAttribute
    ? [site.node, ...getAncestors(site.node)]
    : getAncestors(site.node);
}

function isConditionalSite(site: ReferenceSite): boolean {
  if (site.kind !== 'tag' && site.node && isOutsideDefinition(site.node)) return true;
  // A violation does not depend on any state, so it fails whenever its branch is taken.
  const canSkipBody = (node: TagNode): boolean =>
    site.kind === 'violation' && node.tag.role === 'branch' ? isDisabledBranch(node) : hasOptionalBody(node);
  return getEnclosingTags(site).some((node) => canSkipBody(node) || isOutsideDefinition(node));
}

/** Whether the view is built as usual despite the error. A variable outlives the tag that sets it. */
function affectsOnlyRendering({ tag }: TagNode, detail: ErrorDetail): boolean {
  switch (detail.kind) {
    case 'unknown-tag-attribute':
      return !detail.inJsp && tag.role !== 'set';
    case 'invalid-literal':
      return detail.constraint.type === 'boolean' || detail.constraint.type === 'enumeration';
    default:
      return detail.kind === 'unknown-facet' || detail.kind === 'duplicate-style-class';
  }
}

/** Returns the spans of the name in the start tag and the end tag. Undefined if the tag is not closed. */
function findNameSpans({ file }: Page, { element }: TagNode): Span[] | undefined {
  const [name, text] = [file.slice(element.nameSpan), file.slice(element)];
  const endTag = new RegExp(`</${RegExp.escape(name)}\\s*>$`).exec(text);
  if (!endTag) return text.endsWith('/>') ? [element.nameSpan] : undefined;
  const start = element.start + endTag.index + '</'.length;
  return [element.nameSpan, { start, end: start + name.length }];
}

export class PageReferenceCheck {
  private readonly templates: TemplateSet;
  private readonly result: Instantiation;
  /** The namespaces and prefixes that have been reported. */
  private readonly reportedNames = new Set<string>();

  constructor(
    private readonly checker: ApplicationChecker,
    private readonly reachability: IncludeReachability,
    private readonly page: Page,
  ) {
    this.templates = checker.templates;
    this.result = createInstantiation(checker.typeContext.application, { file: page.file }, 'entry');
  }

  /** `findUsualNamespace` returns the namespace that other pages give a prefix. */
  check(findUsualNamespace: (prefix: string) => string | undefined): Instantiation {
    const { facts } = this.page;
    const [xmlError, undeclaredPrefixes] = [findXmlError(this.page), facts.xml?.undeclaredPrefixes ?? []];
    if (xmlError) this.report(undefined, xmlError, { kind: 'ill-formed', name: '', reason: xmlError.reason });
    // If tags are nested incorrectly, the extent of a prefix declaration is unknown.
    for (const prefix of undeclaredPrefixes.filter(({ name }) => !xmlError || !facts.prefixes.has(name))) {
      this.report(undefined, prefix, {
        kind: 'undeclared-prefix',
        name: prefix.name,
        conventionalUri: findUsualNamespace(prefix.name),
      });
    }
    for (const site of this.templates.getTemplate(this.page).referenceSites) {
      if (site.kind === 'tag') this.checkTag(site);
      else if (site.node && this.isTemplateText(site.node)) continue;
      else if (site.kind === 'violation') this.reportViolation(site);
      else if (site.kind === 'format') this.checkFormat(site);
      else if (site.kind === 'attribute') this.checkAttribute(site);
      else {
        for (const { span, reference } of findResourceReferences(site.expression))
          this.resolve(site, span, reference, 'resource');
      }
    }
    this.checkImages();
    const { tagErrors, literalReferences } = this.result;
    const getCheckedSpans = (): Span[] => [...tagErrors, ...literalReferences].map(({ location }) => location);
    tagErrors.push(...findRenamedNames(this.checker, this.page, getCheckedSpans));
    return this.result;
  }

  private checkImages(): void {
    const pagePath = this.templates.typeContext.application.layout.getContextPath(this.page.file) ?? '/';
    for (const image of findImagePaths(this.page)) {
      const { name } = image;
      const base = name.startsWith('/') ? {} : { baseDirectory: posix.dirname(pagePath) };
      this.resolve(undefined, image, { kind: 'image', name, ...base }, 'image');
    }
  }

  private report(site: ReferenceSite | undefined, span: Span, detail: ErrorDetail): void {
    if (site && getEnclosingTags(site).some(({ tag }) => tag.declaration?.hasOpaqueBody)) return;
    if (site?.node && affectsOnlyRendering(site.node, detail) && isUnrendered(site.node)) return;
    const [isConditional, isServed] = [
      site !== undefined && isConditionalSite(site),
      this.reachability.isServed(this.page),
    ];
    this.result.tagErrors.push({ ...detail, location: toLocation(this.page, span), isConditional, isServed });
  }

  private reportViolation(site: ReferenceSite & { kind: 'violation' }): void {
    const { span, ...detail } = site.violation;
    this.report(site, span, detail);
  }

  private checkFormat(site: ReferenceSite & { kind: 'format' }): void {
    const error = checkFormatTag(this.checker, site.node);
    if (error) this.report(site, error.span, error);
  }

  /** Reports a namespace or a prefix once, at its declaration if it has one. */
  private reportLibrary(site: ReferenceSite & { kind: 'tag' }, detail: ErrorDetail): void {
    if (this.reportedNames.has(detail.name)) return;
    this.reportedNames.add(detail.name);
    const { nameSpan } = site.node.element;
    const declarations = this.page.facts.declarations.filter(({ name }) => name === detail.name);
    this.report(
      site,
      declarations.findLast(({ start }) => start < nameSpan.end) ?? declarations[0] ?? nameSpan,
      detail,
    );
  }

  /** Whether a JSP outputs the tag as text, because no `taglib` directive declares the prefix that other JSPs do. */
  private isTemplateText({ element, tag }: TagNode): boolean {
    if (!hasInheritedPrefix(element, this.page) || tag.namespace === undefined || element.prefix === 'jsp')
      return false;
    return this.reachability.getDeclaredPrefixes(this.page)?.has(element.prefix) === false;
  }

  private checkTag(site: ReferenceSite & { kind: 'tag' }): void {
    const { element, tag } = site.node;
    const { namespace = '' } = tag;
    const { absentNamespace, library, isMissing } = tag.contract;
    const name = getQualifiedName(element);
    if (this.isTemplateText(site.node)) {
      return this.reportLibrary(site, { kind: 'undeclared-taglib', name: element.prefix, conventionalUri: namespace });
    }
    if (absentNamespace)
      return this.reportLibrary(site, { kind: 'absent-namespace', name: namespace, ...absentNamespace });
    if (!isMissing || !library) return;
    const isPrefixPresumed = element.namespace === undefined;
    if (!isPrefixPresumed && !library.uncertainty && library.isBuiltIn && library.getTagNames().length === 0) {
      return this.reportLibrary(site, { kind: 'tagless-namespace', name: namespace, tag: name });
    }
    this.report(site, element.nameSpan, {
      kind: 'unknown-tag',
      name,
      tag: element.name,
      tags: library,
      replacement: findReplacement(namespace, element.name),
      nameLocations: findNameSpans(this.page, site.node)?.map((span) => toLocation(this.page, span)),
      isPrefixInferred: isPrefixPresumed,
    });
  }

  private checkAttribute(site: ReferenceSite & { kind: 'attribute' }): void {
    const { attribute, contract } = site;
    const { element, tag } = site.node;
    if (contract.kind === 'reference') {
      if (attribute.expressions.length > 0 || attribute.hasScriptlet) return;
      const getViewPaths = (): readonly string[] | undefined => this.reachability.getViewPaths(this.page);
      const reference = createLiteralReference(contract.target, attribute.value, element, getViewPaths);
      if (reference) this.resolve(site, attribute, reference, contract.target);
      return;
    }
    const { name, nameStart } = attribute;
    if (contract.isUnlisted && canApplicationRead(this.templates, name)) return;
    const { library } = tag.contract;
    const inJsp = this.page.technology === 'jsp';
    const { replacement } = contract.removal ?? {};
    const suggestion = replacement?.isRename ? replacement.text : contract.suggestion;
    this.report(
      site,
      { start: nameStart, end: nameStart + name.length },
      {
        kind: 'unknown-tag-attribute',
        name,
        tag: getQualifiedName(element),
        title: library?.title ?? '',
        inJsp,
        isComposite: tag.callee !== undefined,
        isUnlisted: contract.isUnlisted === true,
        isRejectedByTld: inJsp && library?.isBuiltIn === true && element.namespace !== undefined,
        suggestion,
        hasSuggestedAttribute: findAttribute(element, suggestion ?? '') !== undefined,
        removal: contract.removal,
      },
    );
  }

  private resolve(
    site: ReferenceSite | undefined,
    span: Span,
    reference: Reference,
    target: LiteralReferenceKind,
  ): void {
    const { references, layout } = this.templates.typeContext.application;
    const resolution = references.resolveReference(reference);
    const location = toLocation(this.page, span);
    if (resolution.isFound)
      return void this.result.literalReferences.push(
        recordResolution(this.checker.templates, reference, location, resolution),
      );
    // A converter or validator is looked up when the view is built. The others are looked up when the tag is rendered.
    const isBuildTime = reference.kind === 'converter' || reference.kind === 'validator';
    if (!isBuildTime && site?.node && isUnrendered(site.node)) return;
    // A file that is not served here, such as a plug-in's fragment, may be copied into an application that has the target.
    const isServed = isBuildTime ? this.reachability.isServed(this.page) : layout.isServed(this.page.file);
    const supplier = resolution.supplier ?? (isServed ? undefined : 'the application that uses this file');
    const missing = { ...resolution, supplier };
    this.result.literalReferences.push(recordResolution(this.checker.templates, reference, location, missing));
    this.report(site, span, { kind: 'unresolved', name: reference.name, reference, missing, target });
  }
}
