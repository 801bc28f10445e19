// Derives the references of a page's tags and attributes from its template IR.
import type { ResolvedSymbol } from '../types/resolved-reference.js';
import { createFileSymbol, type Instantiation } from '../views/results.js';
import { getDescendantTags, getQualifiedName, type TagNode, type Template } from '../views/template/ir.js';
import type { Reference } from './reference.js';

/** The reason for an attribute that its tag does not list. A component accepts any attribute, so it may be intended. */
export const UNLISTED_ATTRIBUTE = 'an attribute that its tag does not declare';

const UNKNOWN_ATTRIBUTES = 'a tag whose attributes are not known';
const UNKNOWN_LIBRARY = 'a tag library that is not on the classpath';

function getLibraryTags(template: Template): TagNode[] {
  const nodes = getDescendantTags({ children: [...template.metadata, ...template.children] });
  return nodes.filter(({ tag, element }) => tag.namespace !== undefined && !element.name.startsWith('directive.'));
}

function getTagStatus({ tag }: TagNode): Reference['status'] {
  const { declaration, compositeDirectory, contract, isUnknown } = tag;
  if (declaration) return declaration.missingSource === undefined ? 'resolved' : 'missing';
  if (contract.absentNamespace || compositeDirectory !== undefined) return 'missing';
  if (contract.isMissing) return contract.library?.uncertainty ? 'unknown' : 'missing';
  return contract.library || !isUnknown ? 'resolved' : 'unknown';
}

export function hasUnresolvedTag(template: Template): boolean {
  return getLibraryTags(template).some((node) => getTagStatus(node) !== 'resolved');
}

export function collectTagReferences(instantiation: Instantiation, template: Template): Reference[] {
  const { file } = instantiation;
  return getLibraryTags(template).map((node) => {
    const { element, tag } = node;
    const status = getTagStatus(node);
    const symbols: ResolvedSymbol[] = tag.callee ? [createFileSymbol(tag.callee.file)] : [];
    if (status === 'resolved') {
      symbols.push({ kind: 'tag', owner: tag.namespace, name: element.name, location: tag.declaration?.location });
    }
    const { start, end } = element.nameSpan;
    const reason = status === 'unknown' ? UNKNOWN_LIBRARY : undefined;
    return {
      kind: 'tag',
      name: getQualifiedName(element),
      location: { file, start, end },
      status,
      symbols,
      reason,
      instantiation,
    };
  });
}

/** The name of each reference is `tag attribute`, as in `p:dialog header`. */
export function collectAttributeReferences(instantiation: Instantiation, template: Template): Reference[] {
  const { file } = instantiation;
  return getLibraryTags(template).flatMap(({ element, tag }) => {
    const listedNames = tag.contract.library?.getAttributes(element.name);
    return element.attributes
      .filter(({ namespace }) => namespace === undefined)
      .map(({ name, nameStart }): Reference => {
        const isListed = listedNames?.has(name) === true;
        const isTypo = !isListed && tag.contract.getAttribute(name)?.kind === 'unknown';
        return {
          kind: 'attribute',
          name: `${getQualifiedName(element)} ${name}`,
          location: { file, start: nameStart, end: nameStart + name.length },
          status: isListed ? 'resolved' : isTypo ? 'missing' : 'unknown',
          symbols: isListed ? [{ kind: 'attribute', owner: `${tag.namespace}#${element.name}`, name }] : [],
          reason: isListed || isTypo ? undefined : listedNames ? UNLISTED_ATTRIBUTE : UNKNOWN_ATTRIBUTES,
          instantiation,
        };
      });
  });
}
