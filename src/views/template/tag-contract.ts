// Determines, once per tag, which of its attributes name something and which do not exist.
import type { TagSet } from '../../application/references/references.js';
import { GENERIC_ATTRIBUTES, isLikelyToAccept } from '../../frameworks/conventions.js';
import { findTagTable } from '../../frameworks/namespaces.js';
import type { LiteralReferenceKind } from '../../frameworks/references.js';
import { findAttribute, getLiteralValue, type Page } from '../../pages/page.js';
import { selectRows } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import { isTypo, findNearestName } from '../../support/nearest-name.js';
import { readCompositeContract } from '../contracts/composite-contract.js';
import {
  findIgnoredAttribute,
  findUnlistedAttribute,
  findUnreadAttribute,
  isDisabledName,
} from '../contracts/ignored-attributes.js';
import type { AttributeContract, TagContract, TemplateSet } from './ir.js';

export const NO_CONTRACT: TagContract = {
  absentNamespace: undefined,
  library: undefined,
  isMissing: false,
  getAttribute: () => undefined,
  getMetadata: () => undefined,
  canCalleeRead: () => false,
};

/** Returns the listed attribute of which the unlisted `name` is a typo. */
function suggestAttribute(name: string, listedNames: ReadonlySet<string>, library: TagSet): string | undefined {
  if (GENERIC_ATTRIBUTES.has(name)) return undefined;
  const suggestion = findNearestName(name, listedNames.has('styleClass') ? [...listedNames, 'class'] : listedNames);
  if (suggestion === undefined || suggestion.toLowerCase() === name.toLowerCase()) return suggestion;
  // An attribute of another tag is not a typo: `onclose` is not a misspelled `onclick`.
  if (library.isAttributeOfAnyTag(name)) return undefined;
  if (isDisabledName(name, listedNames)) return undefined;
  return isTypo(name, suggestion, { maxEdits: name.length < 12 ? 1 : 2, toStem: false }) ? suggestion : undefined;
}

function getTableTargets(namespace: string, tagName: string): Map<string, LiteralReferenceKind> {
  const table = findTagTable(namespace);
  const rows = selectRows(table?.specs, tagName);
  return new Map([table?.common, ...rows].flatMap((row) => Object.entries(row?.literalReferences ?? {})));
}

/** Faces retargets a composite's `action` to the commands that its `targets` names, so a literal is an outcome. */
function getCompositeTargets(templates: TemplateSet, callee: Page): Map<string, LiteralReferenceKind> {
  const actions = [...templates.getCompositeInterface(callee).attributes.values()].filter(
    ({ name, element }) =>
      (getLiteralValue(element, 'targetAttributeName') ?? name) === 'action' && findAttribute(element, 'targets'),
  );
  return new Map(actions.map(({ name }) => [name, 'action']));
}

export function createTagContract(
  templates: TemplateSet,
  namespace: string,
  tagName: string,
  callee: Page | undefined,
  isJsp: boolean,
): TagContract {
  const { references } = templates.typeContext.application;
  const absentNamespace = isJsp ? references.checkJspNamespace(namespace) : references.checkNamespace(namespace);
  if (absentNamespace) return { ...NO_CONTRACT, absentNamespace };
  const library = references.findTagSet(namespace, isJsp);
  const listedNames = library?.getAttributes(tagName);
  // Lazy, since reading a composite's interface resolves tags in turn.
  const getTargets = once(() =>
    callee ? getCompositeTargets(templates, callee) : getTableTargets(namespace, tagName),
  );

  const getComposite = once(() => callee && readCompositeContract(templates, callee));
  const getMetadata = once(() => (callee ? getComposite()?.metadata : references.findTagMetadata(namespace, tagName)));

  // A table's common row applies to all its tags, including those that ignore the attribute.
  function isAccepted(name: string): boolean {
    if (isJsp && name === 'validator') return false;
    return callee !== undefined || (listedNames?.has(name) ?? isLikelyToAccept(tagName, name));
  }

  function describeAttribute(name: string): AttributeContract | undefined {
    const target = getTargets().get(name);
    if (target && isAccepted(name)) return { kind: 'reference', target };
    const composite = getComposite();
    if (callee && composite) return findUnreadAttribute(templates, callee, composite, name);
    if (!library || listedNames?.has(name)) return undefined;
    const ignored = findIgnoredAttribute(name, listedNames, getMetadata());
    if (!listedNames) return ignored;
    const suggestion = suggestAttribute(name, listedNames, library);
    const removal = library.findAttributeRemoval(tagName, name);
    if (suggestion ?? removal) return { kind: 'unknown', suggestion, removal };
    return ignored ?? (isJsp ? undefined : findUnlistedAttribute(library, tagName, getMetadata(), name));
  }

  return {
    absentNamespace,
    library,
    isMissing: library?.hasTag(tagName) === false,
    getAttribute: memoize(describeAttribute),
    getMetadata,
    canCalleeRead: (name) => getComposite()?.words.has(name) ?? false,
  };
}
