// Checks that something reads each facet of a component.
import type { Application } from '../../application/application.js';
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute, getLiteralValue } from '../../pages/page.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';
import { canHaveChild, getAttachedTags, isReportable } from './attached-tags.js';

/** Whether a composite's implementation, an attribute such as `paginatorTemplate`, or a child tag names the facet. */
function isReadByPage(node: TagNode, { facetReaders }: TagMetadata, name: string): boolean {
  const readerName = facetReaders?.get(name);
  return (
    node.tag.contract.canCalleeRead(name) ||
    name.startsWith('{') ||
    node.element.attributes.some(({ value }) => value.split(/\s+/).includes(name)) ||
    (readerName !== undefined && canHaveChild(node, ({ element }) => element.name === readerName))
  );
}

/** The children of `node` must have been lowered. */
export function checkFacets({ classes }: Application, node: TagNode, metadata: TagMetadata): LocatedViolation[] {
  const { facets, facetReaders, hasExtensibleFacets, isVersionUncertain } = metadata;
  if (!facets) return [];
  return getAttachedTags(node).flatMap(({ tag: { role }, element }): LocatedViolation | [] => {
    if (role !== 'facet') return [];
    const [span, name] = [findAttribute(element, 'name'), getLiteralValue(element, 'name')];
    if (!span || !name || facets.has(name) || isReadByPage(node, metadata, name)) return [];
    const knownNames = [...facets];
    const isIncomplete = [hasExtensibleFacets, isVersionUncertain, findAttribute(node.element, 'binding')].some(
      Boolean,
    );
    if (!isReportable(name, knownNames, isIncomplete) || classes.textIndex.getFacetNames().has(name)) return [];
    const tag = getQualifiedName(node.element);
    return { kind: 'unknown-facet', name, tag, knownNames, readerName: facetReaders?.get(name), span };
  });
}
