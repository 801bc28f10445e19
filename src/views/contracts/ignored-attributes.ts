// Finds the attributes that a tag ignores.
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import type { TagSet } from '../../application/references/references.js';
import { ATTACHED_OBJECT_TAG, GENERIC_ATTRIBUTES } from '../../frameworks/conventions.js';
import { findAttribute, type Page } from '../../pages/page.js';
import { findNearestName, isTypo } from '../../support/nearest-name.js';
import {
  getQualifiedName,
  type AttributeContract,
  type LocatedViolation,
  type TagNode,
  type TemplateSet,
} from '../template/ir.js';
import type { CompositeContract } from './composite-contract.js';

/** Maps an attribute to those that other libraries use for the same purpose. */
const COUNTERPARTS = new Map([
  ['render', ['update']],
  ['update', ['render']],
  ['reRender', ['update', 'render']],
  ['execute', ['process']],
  ['process', ['execute']],
  ['values', ['value']],
  ['action', ['outcome']],
  ['outcome', ['action']],
]);

const GENERIC_WORD = /^(?:show|hide|enable|disable|allow|render|with)$/;

/** The attributes that Faces itself reads on every composite. */
const COMPONENT_ATTRIBUTES = ['id', 'binding', 'rendered', 'transient'];

function splitWords(name: string): Set<string> {
  return new Set(
    name
      .split(/(?=[A-Z])/)
      .map((word) => word.toLowerCase())
      .filter((word) => word.length > 3 && !GENERIC_WORD.test(word)),
  );
}

/** `name` is not among `listedNames`, the attributes of the tag. */
export function findIgnoredAttribute(
  name: string,
  listedNames: ReadonlySet<string> | undefined,
  metadata: TagMetadata | undefined,
): AttributeContract | undefined {
  const suggestion = COUNTERPARTS.get(name)?.find((counterpart) => listedNames?.has(counterpart));
  const isIgnored = name === 'rendered' ? metadata?.kind === 'handler' : metadata && suggestion !== undefined;
  return isIgnored ? { kind: 'unknown', suggestion } : undefined;
}

/** Authors disable an attribute by adding a digit or a dash, or by prefixing an x or a z. */
export function isDisabledName(name: string, listedNames: ReadonlySet<string>): boolean {
  return /[^a-z]$|^[^a-z]/i.test(name) || listedNames.has(name.replace(/^[xz]+/i, ''));
}

/** Whether `name` is `prefix` followed by more camel-case words. */
function hasWordPrefix(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length));
}

/**
 * Returns a contract if no tag of `library` has the attribute `name`. A descriptor often omits an attribute that works,
 * but rarely from all its tags.
 */
export function findUnlistedAttribute(
  library: TagSet,
  tagName: string,
  metadata: TagMetadata | undefined,
  name: string,
): AttributeContract | undefined {
  const listedNames = library.getAttributes(tagName);
  // Facelets sets any attribute as a property of an attached object.
  if (!metadata || !listedNames || library.uncertainty || ATTACHED_OBJECT_TAG.test(tagName)) return undefined;
  if (library.isAttributeOfAnyTag(name) || isDisabledName(name, listedNames)) return undefined;
  if (metadata.kind !== 'handler' && GENERIC_ATTRIBUTES.has(name)) return undefined;
  if (metadata.requiredAttributes?.some(({ names }) => names.includes(name))) return undefined;
  const suggestion = [...listedNames]
    .filter((other) => hasWordPrefix(name, other) || hasWordPrefix(other, name))
    .sort((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length))[0];
  return { kind: 'unknown', suggestion, isUnlisted: true };
}

/** Returns a contract if the composite in `callee` neither declares nor reads the attribute `name`. */
export function findUnreadAttribute(
  templates: TemplateSet,
  callee: Page,
  { words, hasUnknownReads }: CompositeContract,
  name: string,
): AttributeContract | undefined {
  const { attributes } = templates.getCompositeInterface(callee);
  const knownNames = [...COMPONENT_ATTRIBUTES, ...attributes.keys()];
  if (knownNames.includes(name) || words.has(name) || hasUnknownReads) return undefined;
  const nearestName = findNearestName(name, knownNames);
  // `missing-attribute` reports a typo of a required attribute.
  if (attributes.get(nearestName ?? '')?.isRequired) return undefined;
  const suggestion =
    nearestName !== undefined && isTypo(name, nearestName)
      ? nearestName
      : knownNames.find((other) => !splitWords(other).isDisjointFrom(splitWords(name)));
  return { kind: 'unknown', suggestion };
}

/** Facelets maps `class` to a component's `styleClass`, so a tag that sets both loses one of the values. */
export function checkStyleClass({ element, tag }: TagNode): LocatedViolation | undefined {
  const [alias, styleClass] = [findAttribute(element, 'class'), findAttribute(element, 'styleClass')];
  if (!alias?.value.trim() || !styleClass?.value.trim() || alias.value === styleClass.value) return undefined;
  if (!tag.contract.library?.getAttributes(element.name)?.has('styleClass')) return undefined;
  const span = { start: alias.nameStart, end: alias.nameStart + alias.name.length };
  return { kind: 'duplicate-style-class', name: alias.name, tag: getQualifiedName(element), span };
}
