// Checks that a tag has its required attributes and facets.
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute, getLiteralValue } from '../../pages/page.js';
import { LIBRARY_VERSION } from '../../types/assumption.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';
import { canHaveChild } from './attached-tags.js';

/** Whether a tag in the body of `node` has the role `role` and the name `name`, or may expand to such a tag. */
function canBodySupply(node: TagNode, role: 'attribute' | 'facet', name: string): boolean {
  return canHaveChild(
    node,
    ({ tag, element }) =>
      tag.role === 'attributes' ||
      ((tag.role === role || element.name === (role === 'facet' ? 'insertFacet' : 'attribute')) &&
        (getLiteralValue(element, 'name') ?? name) === name),
  );
}

/** The children of `node` must have been lowered. */
export function checkRequiredParts(node: TagNode, metadata: TagMetadata): LocatedViolation[] {
  const { element } = node;
  const { requiredAttributes = [], requiredFacets = [], isVersionUncertain } = metadata;
  if (requiredAttributes.length + requiredFacets.length === 0) return [];
  const detail = {
    tag: getQualifiedName(element),
    span: element.nameSpan,
    assumption: isVersionUncertain && LIBRARY_VERSION,
  };
  const isBound = metadata.kind === 'component' && findAttribute(element, 'binding') !== undefined;
  const missingAttributes = requiredAttributes
    .filter(
      ({ names }) => !names.some((name) => findAttribute(element, name) ?? canBodySupply(node, 'attribute', name)),
    )
    .filter(({ isEnforced }) => isEnforced || !isBound)
    .map(({ names: [name = '', ...alternatives], isEnforced }): LocatedViolation => {
      return { ...detail, kind: 'missing-tag-attribute', name, alternatives, isEnforced };
    });
  const missingFacets = requiredFacets
    .filter((name) => !canBodySupply(node, 'facet', name))
    .map((name): LocatedViolation => ({ ...detail, kind: 'missing-facet', name }));
  return [...missingAttributes, ...missingFacets];
}
