// Checks a behavior, converter, validator or listener against the contract of its parent component.
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute, getLiteralValue, type Page } from '../../pages/page.js';
import { isFacesAttribute } from '../../frameworks/conventions.js';
import { createMethodUse, type AttributeUse } from '../../frameworks/tag.js';
import { findNearestName } from '../../support/nearest-name.js';
import { createAssumption, LIBRARY_VERSION, RUNTIME_VERSION } from '../../types/assumption.js';
import {
  getChildTags,
  getDescendantTags,
  getQualifiedName,
  type LocatedViolation,
  type TagNode,
} from '../template/ir.js';

const NO_BOUND_SUBCLASS = createAssumption('subtypes', "the parent's binding supplies no subclass that accepts it");
const EVENT_IS_INTENDED = createAssumption('binding', 'the behavior is meant for a component that it encloses');

/** JSTL's conditions and loops create no component. */
function isTransparent({ tag, element }: TagNode): boolean {
  return tag.namespace?.endsWith('core') === true && /^(?:if|choose|when|otherwise|forEach)$/.test(element.name);
}

/** Returns the tag that the handler of `node` is applied to. */
export function findParentComponent({ parent }: TagNode): TagNode | undefined {
  return parent && isTransparent(parent) ? findParentComponent(parent) : parent;
}

/** Returns the tags whose handlers are applied to `node`. */
export function getAttachedTags(node: TagNode): TagNode[] {
  return getChildTags(node).flatMap((child) => (isTransparent(child) ? getAttachedTags(child) : child));
}

/** Whether a tag that is applied to `node` satisfies `isMatch`, or may expand to such a tag. */
export function canHaveChild(node: TagNode, isMatch: (child: TagNode) => boolean): boolean {
  return getChildTags(node).some((child) => {
    const { role, contract, callee } = child.tag;
    if (isMatch(child)) return true;
    if (role === 'facet' || contract.getMetadata()?.kind === 'component') return false;
    const canExpand = role === 'include' || role === 'insert' || role === 'decorate';
    return canExpand || callee !== undefined || canHaveChild(child, isMatch);
  });
}

function hasBody({ element }: TagNode, { file }: Page): boolean {
  const lastStart = element.attributes.at(-1)?.end ?? element.nameSpan.end;
  return !/^[^>]*>\s*(?:<\/[^>]*>)?$/.test(file.slice({ start: lastStart, end: element.end }));
}

/** A catalogue that is older than the library may lack valid names, so `name` must then be close to a known one. */
export function isReportable(name: string, knownNames: readonly string[], isIncomplete: boolean | undefined): boolean {
  return !knownNames.includes(name) && (!isIncomplete || findNearestName(name, knownNames) !== undefined);
}

function checkEvent(node: TagNode, parent: TagNode, metadata: TagMetadata): LocatedViolation | undefined {
  const { events, defaultEvents, isVersionUncertain } = metadata;
  if (!events) return undefined;
  const [attribute, name] = [findAttribute(node.element, 'event'), getLiteralValue(node.element, 'event')];
  const detail = { tag: getQualifiedName(parent.element), knownNames: [...events.keys()] };
  if (!attribute) {
    if (defaultEvents?.length !== 0 || isVersionUncertain) return undefined;
    return { ...detail, kind: 'no-default-event', name: getQualifiedName(node.element), span: node.element.nameSpan };
  }
  if (!name || !isReportable(name, detail.knownNames, isVersionUncertain)) return undefined;
  return { ...detail, kind: 'unknown-event', name, span: attribute };
}

/** A behavior that encloses components is attached to those that have its event, and silently skips the others. */
function checkEnclosedEvents(node: TagNode): LocatedViolation | undefined {
  const descendants = getDescendantTags(node).filter(
    ({ tag, element }) =>
      tag.namespace !== undefined || element.attributes.some(({ namespace }) => isFacesAttribute(namespace)),
  );
  const isKnown = ({ tag }: TagNode): boolean => tag.contract.getMetadata() !== undefined && !tag.role && !tag.callee;
  if (!findAttribute(node.element, 'event') || !descendants.every(isKnown)) return undefined;
  const violations = descendants.flatMap((descendant) => {
    const metadata = descendant.tag.contract.getMetadata();
    const canHaveEvents = metadata?.kind === 'component' && metadata.interfaces?.has('ClientBehaviorHolder') !== false;
    return canHaveEvents ? [checkEvent(node, descendant, metadata)] : [];
  });
  return violations[0] && violations.every(Boolean) ? { ...violations[0], assumption: EVENT_IS_INTENDED } : undefined;
}

export function checkAttachedTag(node: TagNode, page: Page): LocatedViolation | undefined {
  const { parentInterface, canWrap } = node.tag.contract.getMetadata() ?? {};
  if (canWrap && hasBody(node, page))
    return parentInterface === 'ClientBehaviorHolder' ? checkEnclosedEvents(node) : undefined;
  const parent = parentInterface && findParentComponent(node);
  const metadata = parent?.tag.contract.getMetadata();
  if (!parentInterface || !parent || !metadata) return undefined;
  const [name, tag] = [getQualifiedName(node.element), getQualifiedName(parent.element)];
  const violation: LocatedViolation | undefined =
    metadata.interfaces?.has(parentInterface) === false
      ? { kind: 'invalid-parent', name, tag, requiredInterface: parentInterface, span: node.element.nameSpan }
      : parentInterface === 'ClientBehaviorHolder'
        ? checkEvent(node, parent, metadata)
        : undefined;
  const assumption =
    (findAttribute(parent.element, 'binding') && NO_BOUND_SUBCLASS) ??
    // MyFaces does not reject a behavior that no target of a composite accepts.
    (parent.tag.callee ? RUNTIME_VERSION : metadata.isVersionUncertain && LIBRARY_VERSION);
  return violation && { ...violation, assumption };
}

/** Returns the signatures that the `listener` of the behavior `node` may have, if the class of its event is known. */
export function findListenerUse(node: TagNode): AttributeUse | undefined {
  if (node.tag.contract.getMetadata()?.parentInterface !== 'ClientBehaviorHolder') return undefined;
  const { events, defaultEvents = [] } = findParentComponent(node)?.tag.contract.getMetadata() ?? {};
  const names = findAttribute(node.element, 'event') ? [getLiteralValue(node.element, 'event') ?? ''] : defaultEvents;
  const classLists = names.map((name) => events?.get(name) ?? []);
  if (classLists.length === 0 || classLists.some((classes) => classes.length === 0)) return undefined;
  return createMethodUse([...classLists.flat().map((className) => [className]), []], true);
}
