// Checks one tag against its contract. Lowering calls this for each tag, after its children.
import type { Application } from '../../application/application.js';
import type { Page } from '../../pages/page.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';
import { checkAttachedTag } from './attached-tags.js';
import { checkAttributeValue } from './attribute-values.js';
import { checkClassName } from './class-names.js';
import { checkCompositeInterface } from './composite-contract.js';
import { checkDeprecations } from './deprecations.js';
import { checkFacets } from './facets.js';
import { checkStyleClass } from './ignored-attributes.js';
import { checkRequiredParts } from './required-parts.js';

export function checkContract(
  application: Application,
  page: Page,
  node: TagNode,
  addViolation: (violation: LocatedViolation | undefined) => void,
): void {
  const metadata = node.tag.contract.getMetadata();
  if (!metadata) return addViolation(checkCompositeInterface(application, node));
  if (metadata.isFaceletsOnly && page.technology === 'jsp') {
    const name = getQualifiedName(node.element);
    return addViolation({ kind: 'facelets-only-tag', name, tag: name, span: node.element.nameSpan });
  }
  if (metadata.kind === 'handler') {
    addViolation(checkAttachedTag(node, page));
    addViolation(checkClassName(application, node));
  }
  for (const attribute of node.element.attributes) addViolation(checkAttributeValue(node, metadata, attribute, page));
  if (page.technology === 'facelets') addViolation(checkStyleClass(node));
  for (const violation of checkFacets(application, node, metadata)) addViolation(violation);
  for (const violation of checkDeprecations(node, metadata)) addViolation(violation);
  for (const violation of checkRequiredParts(node, metadata)) addViolation(violation);
}
