// Lowers a page's tags to component parts. This is partial evaluation: a subtree that is the same for every caller
// becomes finished nodes now, and the rest becomes instructions for the tree builder. Tags that affect no id, widget or
// form are left out.
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { isFacesAttribute } from '../../frameworks/conventions.js';
import type { TagRole } from '../../frameworks/tag.js';
import { findAttribute, type Attribute, type NamedSpan, type Page } from '../../pages/page.js';
import { findUnusedCallbacks, findWidgetKeywords, parseIdReferences } from '../components/id-lists.js';
import {
  ANY_ID,
  createComponent,
  EMPTY,
  GROUP,
  isBuildTimeControl,
  isEnabledBy,
  type ComponentNode,
  type ComponentTraits,
} from '../components/tree.js';
import { findFunctionIdReferences } from '../contracts/id-functions.js';
import { WIDGET_ATTRIBUTES } from './component-traits.js';
import { isDynamic, type ComponentPart, type TagNode } from './ir.js';

/** The roles of the tags that the tree builder must interpret. */
const DYNAMIC_ROLES = new Set<TagRole | undefined>([
  'include',
  'static-include',
  'request-include',
  'composition',
  'decorate',
  'define',
  'insert',
  'insert-children',
  'param',
  'set',
  'default',
  'branch',
  'metadata',
]);

/** The roles of the children that pass something to a tag file or composite. */
const ARGUMENT_ROLES = new Set<TagRole | undefined>(['facet', 'attribute', 'attributes']);

/** Whether the literals that a caller passes could decide the value of `node`. */
function canBeConstant(node: ElNode | undefined): boolean {
  if (node?.kind === 'property') return node.object.kind === 'property' && node.object.property.name === 'attrs';
  if (!node || node.kind === 'call' || node.kind === 'index' || node.kind === 'function') return false;
  return node.kind === 'identifier' || node.kind === 'boolean' || getChildNodes(node).some(canBeConstant);
}

function isComputed(attribute: Attribute | undefined): boolean {
  return attribute !== undefined && (attribute.expressions.length > 0 || attribute.hasScriptlet);
}

function isStructural(traits: ComponentTraits): boolean {
  const { kind, namingContainer, getBehaviorWithoutForm, isViewMarker } = traits;
  return (
    Boolean(isViewMarker || namingContainer || getBehaviorWithoutForm) || kind === 'form' || isBuildTimeControl(traits)
  );
}

function needsInterpretation({ element, tag, parent }: TagNode): boolean {
  const isChoice = tag.component.kind === 'handler' && element.name === 'choose';
  const isArgument = parent?.tag.callee !== undefined && ARGUMENT_ROLES.has(tag.role);
  return tag.callee !== undefined || isChoice || isArgument || DYNAMIC_ROLES.has(tag.role);
}

function findComponentAttributes({
  element,
  tag,
}: TagNode): Record<'id' | 'widget' | 'rendered' | 'binding', Attribute | undefined> {
  let id, widget, rendered, binding: Attribute | undefined;
  const isComponent = tag.component.kind !== 'handler' && !isBuildTimeControl(tag.component);
  for (const attribute of isComponent ? element.attributes : EMPTY) {
    const { name, namespace } = attribute;
    if (namespace !== undefined && !isFacesAttribute(namespace)) continue;
    // On a pass-through element, `jsf:id` takes precedence over `id`.
    if (name === 'id') id = namespace === undefined ? (id ?? attribute) : attribute;
    else if (name === 'rendered') rendered = attribute;
    else if (name === 'binding') binding = attribute;
    else if (!tag.callee && WIDGET_ATTRIBUTES.has(name)) widget = attribute;
  }
  return { id, widget, rendered, binding };
}

function evaluateCondition(condition: Attribute | undefined, traits: ComponentTraits): boolean | undefined {
  if (!condition) return isBuildTimeControl(traits) ? undefined : true;
  return isComputed(condition) ? undefined : condition.value.trim().toLowerCase() === 'true';
}

export class ComponentCollector {
  /** A stack: `leaveTag` replaces the parts that its tag's body pushed with the tag's own part. */
  private readonly parts: ComponentPart[] = [];
  private nextLookupIndex = 0;
  /** Of the tag that was entered last. */
  private unusedCallbacks: readonly Attribute[] = EMPTY;

  /** `widgetLookups` are the page's `PF('name')` calls, sorted by offset. */
  constructor(
    private readonly page: Page,
    private readonly widgetLookups: readonly NamedSpan[],
  ) {}

  /** Returns the stack depth to pass to `leaveTag`. */
  enterTag({ element, tag }: TagNode): number {
    this.addWidgetLookups(element.start);
    this.unusedCallbacks = findUnusedCallbacks(element, tag.component);
    return this.parts.length;
  }

  leaveTag(node: TagNode, depth: number): void {
    const { page } = this;
    const { element, tag } = node;
    const traits = tag.component;
    this.addWidgetLookups(element.end);
    if (tag.role === 'interface' || tag.declaration?.hasOpaqueBody) {
      this.parts.length = depth;
      return;
    }
    const { id, widget, rendered, binding } = findComponentAttributes(node);
    const listedIds = parseIdReferences(page, element, traits);
    const argumentIds = findFunctionIdReferences(page, node);
    const references = argumentIds.length > 0 ? [...listedIds, ...argumentIds] : listedIds;
    // A binding to a bare identifier only keeps the component for the page's own use.
    const isBoundToJava = binding !== undefined && binding.expressions[0]?.parsed.ast?.kind !== 'identifier';
    const isOpen =
      traits.hasDynamicChildren === true ||
      (isBoundToJava && tag.getAttributeUse('value').kind !== 'input' && !traits.getBehaviorWithoutForm);
    const isInterpreted = needsInterpretation(node);
    const isRelevant = id || widget || isBoundToJava || isOpen || references.length > 0 || isStructural(traits);
    const guardsParts = this.parts.length > depth && (rendered || isEnabledBy(element, traits.lazyAttribute));
    if (!isInterpreted && !isRelevant && !guardsParts) return;

    const parts = this.parts.splice(depth);
    const condition = tag.role === 'branch' ? findAttribute(element, 'test') : rendered;
    const properties = {
      // Java may set the id of a bound component.
      id: id?.value ?? (isBoundToJava && traits.namingContainer ? ANY_ID : undefined),
      widget: widget?.value,
      references,
      widgetLookups: findWidgetKeywords(references, traits),
      isOpen,
      isShown: evaluateCondition(condition, traits),
    };
    const dynamic = {
      id: isComputed(id) ? id : undefined,
      widget: isComputed(widget) ? widget : undefined,
      condition: canBeConstant(condition?.expressions[0]?.parsed.ast) ? condition : undefined,
    };
    if (isInterpreted || dynamic.id || dynamic.widget || dynamic.condition || parts.some(isDynamic)) {
      this.parts.push({
        node,
        prototype: createComponent(page, element, traits, EMPTY, properties),
        ...dynamic,
        parts,
      });
    } else this.parts.push(createComponent(page, element, traits, parts as ComponentNode[], properties));
  }

  finish(): ComponentPart[] {
    this.addWidgetLookups(this.page.file.length);
    return this.parts;
  }

  /** Adds the remaining look-ups that start before the offset `end`. */
  private addWidgetLookups(end: number): void {
    const firstIndex = this.nextLookupIndex;
    while ((this.widgetLookups[this.nextLookupIndex]?.start ?? end) < end) this.nextLookupIndex++;
    if (this.nextLookupIndex === firstIndex) return;
    const widgetLookups = this.widgetLookups
      .slice(firstIndex, this.nextLookupIndex)
      .filter((lookup) => !this.unusedCallbacks.some(({ start, end }) => start <= lookup.start && lookup.start < end));
    this.parts.push(createComponent(this.page, undefined, GROUP, EMPTY, { widgetLookups }));
  }
}
