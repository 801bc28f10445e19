// The template IR: a page whose elements are resolved against one application's tag libraries.
//
// A page is lowered once per application, in one traversal (lower.ts). Everything here is independent of the page's
// callers. Two passes then expand the IR: instantiation/ infers types, and components/ builds component trees.
import type { TagDeclaration } from '../../application/application.js';
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import type { AbsentNamespace, AttributeRemoval, TagSet } from '../../application/references/references.js';
import type { Expression } from '../../el/expression.js';
import type { LiteralReferenceKind } from '../../frameworks/references.js';
import type { AttributeUse, TagRole, TagSpec, TagVariable } from '../../frameworks/tag.js';
import {
  findAttribute,
  getLiteralValue,
  type Attribute,
  type Element,
  type Page,
  type Text,
} from '../../pages/page.js';
import type { Location, SourceFile, Span } from '../../source/source-file.js';
import { computeClosure } from '../../support/collections.js';
import type { ContractViolation } from '../../types/contract-error.js';
import type { CompositeComponent, ElType } from '../../types/el-type.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { isBuildTimeControl, type ComponentNode, type ComponentTraits } from '../components/tree.js';

/** What is known of one tag of a library. All uses of the tag in one technology share the object. */
export interface Tag extends Pick<TagSpec, 'lazyModel' | 'enumMethod' | 'isColumnContainer' | 'hasRestrictedChildren'> {
  /** Undefined for markup, and for a prefix that nothing declares. */
  readonly namespace: string | undefined;
  readonly role: TagRole | undefined;
  readonly declaration: TagDeclaration | undefined;
  /** The tag file or composite that implements the tag. */
  readonly callee: Page | undefined;
  /** The directory, below the resources directory, in which the namespace requires a composite of this name. */
  readonly compositeDirectory: string | undefined;
  /** No built-in table, config entry or tag file describes the tag. */
  readonly isUnknown: boolean;
  readonly canDeclareVariables: boolean;
  /** The variables whose names the tag fixes. */
  readonly fixedVariables: readonly (readonly [string, TagVariable])[];
  /** The variables that have a default name, by the attribute that overrides it. */
  readonly defaultVariables: readonly (readonly [string, TagVariable])[];
  /** Some attribute's literal may name a property of a table's row. */
  readonly hasFieldAttributes: boolean;
  readonly component: ComponentTraits;
  readonly contract: TagContract;
  /** Returns the variable whose name the attribute holds. */
  getVariable(attributeName: string): TagVariable | undefined;
  getAttributeUse(attributeName: string): AttributeUse;
  /** Whether the library is known and nothing lists the attribute. Facelets stores it, and may never evaluate it. */
  isUnlistedAttribute(attributeName: string): boolean;
}

/** What the application's version of a library says about a tag. */
export interface TagContract {
  /** Set if the runtime has no library with the tag's namespace. */
  readonly absentNamespace: AbsentNamespace | undefined;
  /** The tags of the library. Undefined if they are not known. */
  readonly library: TagSet | undefined;
  /** The library's tags are known, and this is not one of them. */
  readonly isMissing: boolean;
  /** Returns undefined if there is nothing to check on the attribute. */
  getAttribute(name: string): AttributeContract | undefined;
  /** Returns undefined if neither the library nor a composite's interface describes the tag. */
  getMetadata(): TagMetadata | undefined;
  /** Whether the composite that implements the tag may read an attribute or a facet of this name. */
  canCalleeRead(name: string): boolean;
}

export type LocatedViolation = ContractViolation & { readonly span: Span };

export type AttributeContract =
  /** A literal value names an outcome, a resource, a converter or a validator. */
  | { readonly kind: 'reference'; readonly target: LiteralReferenceKind }
  /** The tag lacks the attribute, which is a typo of `suggestion`, was removed, or is ignored. */
  | {
      readonly kind: 'unknown';
      readonly suggestion: string | undefined;
      readonly removal?: AttributeRemoval | undefined;
      /** The only evidence is that no tag of the library lists it, so the application may read it. */
      readonly isUnlisted?: boolean;
    };

export interface TagNode {
  readonly kind: 'tag';
  readonly element: Element;
  readonly tag: Tag;
  readonly parent: TagNode | undefined;
  readonly children: readonly TemplateNode[];
}

export type TemplateNode = TagNode | Text;

export interface VariableDeclaration {
  readonly name: string;
  readonly location: Location;
  /** The variable is visible outside its tag, and so to the other files of the view. */
  readonly escapesTag: boolean;
  /** The tag stores the variable in the request, view, session or application scope. */
  readonly isScoped: boolean;
  /** The variable belongs to an iterating tag, so an expression that is passed by name sees it when it is evaluated. */
  readonly isLoopVariable: boolean;
  /** The outermost enclosing `c:forEach`. Each iteration sees what the previous one assigned. */
  readonly enclosingLoop: Span | undefined;
}

/** A name that a page stores in the request, view, session or application scope. */
export interface ScopedVariable {
  readonly name: string;
  readonly location: Location;
  readonly value?: Attribute | undefined;
  readonly typeName?: string | undefined;
}

/** What a page includes and declares, as far as that is known without a scope. */
export interface FileSummary {
  /** The fragments and templates that the page names by a literal path. */
  readonly includedPages: Page[];
  /** The context paths of those that do not exist. */
  readonly missingPaths: string[];
  /** The pages that a path with a computed directory and a literal file name may select. */
  readonly candidatePages: Page[];
  /** The calls of tag files and composites. */
  readonly tagCalls: (TagNode & { readonly tag: { readonly callee: Page } })[];
  /** The tags that declare a variable for the whole view. */
  readonly viewVariableTags: TagNode[];
  /** The variables that a `binding` or an input creates by writing to a bare identifier. */
  readonly writtenVariables: { readonly name: string; readonly location: Location; readonly isComponent: boolean }[];
  readonly scopedVariables: ScopedVariable[];
  /** The `ui:param` and `c:set` children of `f:metadata`. */
  readonly metadataAssignments: TagNode[];
  readonly declarations: VariableDeclaration[];
  /** For each variable that a `c:set` in a `c:forEach` assigns, the offset of the last such loop. */
  readonly loopAssignments: Map<string, number>;
  /** Any attribute of these tags may name a variable. */
  readonly unknownTags: TagNode[];
  hasSlot: boolean;
}

/** A position at which a page names something outside EL or a resource within EL, or violates a tag's contract. */
export type ReferenceSite =
  | { readonly kind: 'tag'; readonly node: TagNode }
  | { readonly kind: 'format'; readonly node: TagNode }
  | { readonly kind: 'violation'; readonly node: TagNode; readonly violation: LocatedViolation }
  | {
      readonly kind: 'attribute';
      readonly node: TagNode;
      readonly attribute: Attribute;
      readonly contract: AttributeContract;
    }
  | {
      readonly kind: 'expression';
      readonly node: TagNode | undefined;
      readonly expression: Expression;
      /** False for an expression in the body of `node`. */
      readonly isInAttribute: boolean;
    };

/** A tag whose component subtree depends on what the file's caller passes. */
export interface DynamicComponent {
  readonly node: TagNode;
  /** The component as far as it is known statically, without children. */
  readonly prototype: ComponentNode;
  /** Each of these three is set if it holds an expression that a caller's literals may decide. */
  readonly id: Attribute | undefined;
  readonly widget: Attribute | undefined;
  readonly condition: Attribute | undefined;
  readonly parts: readonly ComponentPart[];
}

/** A finished subtree where that is the same for all callers, and otherwise the instructions to build one. */
export type ComponentPart = ComponentNode | DynamicComponent;

export interface Template {
  readonly page: Page;
  readonly children: readonly TemplateNode[];
  /** The `f:metadata` and `f:view` in text that a composition trims. They count only in the root page of a view. */
  readonly metadata: readonly TemplateNode[];
  readonly summary: FileSummary;
  readonly referenceSites: readonly ReferenceSite[];
  readonly components: readonly ComponentPart[];
  readonly metadataComponents: readonly ComponentPart[];
}

export interface CompositeAttribute {
  readonly name: string;
  readonly element: Element;
  readonly location: Location;
  readonly type: ElType | undefined;
  readonly use: AttributeUse;
  readonly isRequired: boolean;
}

export interface CompositeInterface {
  /** The `cc:interface` tag. Undefined for a page that is not a composite. */
  readonly element: Element | undefined;
  readonly composite: CompositeComponent;
  readonly attributes: ReadonlyMap<string, CompositeAttribute>;
}

/** The templates of one application. */
export interface TemplateSet {
  readonly typeContext: TypeCheckContext;
  /** The application's pages. Files in jars, and files that are pages only by being included, are not listed. */
  readonly pages: readonly Page[];
  /** The results of `getTemplate` so far. */
  readonly loweredTemplates: ReadonlyMap<Page, Template>;
  /** The set of the application's first program. All later ones share its tags. */
  readonly firstTemplates: TemplateSet;
  /** An application outlives edits of its pages, so a page that its layout returns may be an earlier version. */
  readonly getCurrentFile: (file: SourceFile) => SourceFile;
  getTemplate(page: Page): Template;
  readonly getCompositeInterface: (page: Page) => CompositeInterface;
  /** `namespace` overrides the element's, for a JSP fragment that inherits the prefix from its caller. */
  resolveTag(element: Element, page: Page, namespace?: string): Tag;
}

export function isDynamic(part: ComponentPart): part is DynamicComponent {
  return 'parts' in part;
}

export function getQualifiedName({ prefix, name }: Element): string {
  return prefix === '' ? name : `${prefix}:${name}`;
}

export function toLocation({ file }: Page, { start, end }: Span): Location {
  return { file, start, end };
}

export function getChildTags({ children }: Pick<TagNode, 'children'>): TagNode[] {
  return children.filter((child) => child.kind === 'tag');
}

export function getDescendantTags(parent: Pick<TagNode, 'children'>): TagNode[] {
  const tags: TagNode[] = [];
  const visit = (node: TemplateNode): void => {
    if (node.kind !== 'tag') return;
    tags.push(node);
    node.children.forEach(visit);
  };
  parent.children.forEach(visit);
  return tags;
}

/** Returns the tags that enclose `node`, innermost first. */
export function getAncestors(node: TagNode): TagNode[] {
  const ancestors: TagNode[] = [];
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor);
  return ancestors;
}

/** Whether `rendered="false"` hides the tag. A tag that creates no component ignores that attribute. */
export function isUnrendered(node: TagNode): boolean {
  return [node, ...getAncestors(node)].some(
    ({ element, tag: { component } }) =>
      getLiteralValue(element, 'rendered') === 'false' &&
      component.kind !== 'handler' &&
      !isBuildTimeControl(component),
  );
}

/** Whether the element is in a JSP that uses a prefix without declaring it. */
export function hasInheritedPrefix({ namespace, prefix }: Element, { technology }: Page): boolean {
  return namespace === undefined && prefix !== '' && technology === 'jsp';
}

/** Whether a `c:set` or a `jsp:useBean` writes to a scope that outlives the page. */
export function isScopedAssignment(element: Element): boolean {
  return (findAttribute(element, 'scope')?.value ?? 'page') !== 'page';
}

export function hasRole<R extends TagRole>(
  node: TemplateNode,
  role: R,
): node is TagNode & { readonly tag: { readonly role: R } } {
  return node.kind === 'tag' && node.tag.role === role;
}

/** Returns the pages that a template includes by a literal path, or uses as tags. */
export function getCalledPages({ summary }: Template): Page[] {
  return [...summary.includedPages, ...summary.tagCalls.map(({ tag }) => tag.callee)];
}

/** Also returns the pages that a computed path may select. */
export function getPossiblyCalledPages(template: Template): Page[] {
  return [...getCalledPages(template), ...template.summary.candidatePages];
}

/** Returns the templates of `page` and of the pages that it calls, directly or transitively. */
export function collectCalledTemplates(templates: TemplateSet, page: Page): Template[] {
  const pages = computeClosure([page], (caller) => getCalledPages(templates.getTemplate(caller)));
  return [...pages].map((callee) => templates.getTemplate(callee));
}

/** Visits each component of `parts` and its descendants. A dynamic component is visited as its prototype. */
export function forEachComponent(parts: readonly ComponentPart[], visit: (node: ComponentNode) => void): void {
  for (const part of parts) {
    visit(isDynamic(part) ? part.prototype : part);
    forEachComponent(isDynamic(part) ? part.parts : part.children, visit);
  }
}
