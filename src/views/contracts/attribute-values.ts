// Checks the literal values of a tag's attributes.
import type { AllowedValues, TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute, getLiteralValue, type Attribute, type Element, type Page } from '../../pages/page.js';
import { findNearestName } from '../../support/nearest-name.js';
import { LIBRARY_VERSION } from '../../types/assumption.js';
import type { LiteralConstraint } from '../../types/contract-error.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';

/** EL coerces the empty string to false and to 0. */
const VALID_LITERALS = {
  boolean: /^(?:true|false|)$/i,
  integer: /^(?:[+-]?\p{Nd}+)?$/u,
  decimal: /^(?:\s*[+-]?(?:NaN|Infinity|0x\S+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[fd]?)\s*)?$/i,
  id: /^[\p{L}_][\p{L}\p{Nd}_-]*$/u,
  path: /\S/,
};

/** An expression that the page's settings leave unparsed, or a placeholder that a build replaces. */
const PLACEHOLDER = /[#$%]\{|@[\w.-]+@/;

function isExempt(element: Element, { exemption }: AllowedValues): boolean {
  if (!exemption || !findAttribute(element, exemption.attribute)) return false;
  return (getLiteralValue(element, exemption.attribute)?.toLowerCase() ?? exemption.value) === exemption.value;
}

function findConstraint({ tag, element }: TagNode, metadata: TagMetadata, name: string): LiteralConstraint | undefined {
  if (name === 'id') return metadata.kind === 'component' ? { type: 'id' } : undefined;
  if (name === 'template' && tag.role === 'decorate') return { type: 'path' };
  const [type, allowed] = [metadata.literalTypes?.get(name), metadata.allowedValues?.get(name)];
  const isCoercible = type === undefined || VALID_LITERALS[type].test(getLiteralValue(element, name) ?? '');
  return allowed && isCoercible && !isExempt(element, allowed) ? { type: 'enumeration', ...allowed } : type && { type };
}

function isValidLiteral(value: string, constraint: LiteralConstraint, { isVersionUncertain }: TagMetadata): boolean {
  if (constraint.type !== 'enumeration') return VALID_LITERALS[constraint.type].test(value);
  // Many renderers compare without regard to case. An extensible value ends a CSS class, so white space may follow it.
  const comparedValue = (constraint.isExtensible ? value.trimEnd() : value).toLowerCase();
  if (value === '' || constraint.values.some((allowed) => allowed.toLowerCase() === comparedValue)) return true;
  return (
    [constraint.isExtensible, isVersionUncertain].includes(true) &&
    findNearestName(value, constraint.values) === undefined
  );
}

/** Whether the text around the expressions of `attribute` keeps the concatenated value from ever being "true". */
function isNeverTrue({ value, expressions, isSoleExpression }: Attribute): boolean {
  if (isSoleExpression || expressions.some(({ parsed }) => !parsed.ast)) return false;
  const text = expressions.reduce((remaining, { parsed }) => remaining.replace(parsed.source, ''), value);
  return /[^true]/i.test(text.replace(/[#$]\{\}/g, ''));
}

export function checkAttributeValue(
  node: TagNode,
  metadata: TagMetadata,
  attribute: Attribute,
  { technology }: Page,
): LocatedViolation | undefined {
  const { name, value, expressions } = attribute;
  if (attribute.isSoleExpression || attribute.namespace !== undefined || attribute.hasScriptlet) return undefined;
  const constraint = findConstraint(node, metadata, name);
  if (!constraint) return undefined;
  const hasExpression = expressions.length > 0;
  const isInvalid = hasExpression
    ? constraint.type === 'boolean' && isNeverTrue(attribute)
    : !PLACEHOLDER.test(value) && !isValidLiteral(value, constraint, metadata);
  // The JSP tags of Faces 1.1 take strings and convert some of them leniently.
  if (!isInvalid || (technology === 'jsp' && constraint.type !== 'boolean' && constraint.type !== 'enumeration'))
    return undefined;
  return {
    kind: 'invalid-literal',
    name: value,
    tag: getQualifiedName(node.element),
    attribute: name,
    constraint,
    hasExpression,
    assumption: constraint.type !== 'id' && metadata.isVersionUncertain && LIBRARY_VERSION,
    span: attribute,
  };
}
