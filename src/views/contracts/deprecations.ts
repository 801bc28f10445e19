// Finds the uses of tags and attributes that every possible version of their library deprecates.
import { findReplacement } from '../../application/contracts/replacements.js';
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute } from '../../pages/page.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';

export function checkDeprecations(node: TagNode, metadata: TagMetadata): LocatedViolation[] {
  const { isDeprecated, deprecatedAttributes } = metadata;
  const { element } = node;
  const { namespace = '', contract } = node.tag;
  if (contract.isMissing || (!isDeprecated && !deprecatedAttributes?.length)) return [];
  const tag = getQualifiedName(element);
  if (isDeprecated) {
    const replacement = findReplacement(namespace, element.name);
    return [{ kind: 'deprecated', name: tag, tag, replacement, span: element.nameSpan }];
  }
  return (deprecatedAttributes ?? []).flatMap((name) => {
    const start = findAttribute(element, name)?.nameStart;
    if (start === undefined) return [];
    const replacement = findReplacement(namespace, element.name, name);
    return { kind: 'deprecated', name, tag, replacement, span: { start, end: start + name.length } };
  });
}
