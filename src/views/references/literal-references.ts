// Extracts the outcomes, resources, converters and validators that attributes and expressions name.
import type { Reference, ReferenceResolution } from '../../application/references/reference.js';
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { toFileSpan, type Expression } from '../../el/expression.js';
import { NON_OUTCOME } from '../../frameworks/conventions.js';
import type { LiteralReferenceKind } from '../../frameworks/references.js';
import { findAttribute, getLiteralValue, type Element } from '../../pages/page.js';
import { SourceFile, type Location, type Span } from '../../source/source-file.js';
import { createFileSymbol, type LiteralReference } from '../results.js';
import type { TemplateSet } from '../template/ir.js';

const IMAGE_PATH = /^\/(?!\/)[^?#%;:]*\.(?:png|gif|jpe?g|svg|webp|ico|bmp)$/i;
const BUILD_PLACEHOLDER = /[{}]|@\w.*@/;

/** Returns what the literal `name` in an attribute of `element` refers to. Undefined if the runtime does not look it up. */
export function createLiteralReference(
  target: LiteralReferenceKind,
  name: string,
  element: Element,
  getViewPaths: () => readonly string[] | undefined,
): Reference | undefined {
  if (name.trim() === '' || BUILD_PLACEHOLDER.test(name)) return undefined;
  switch (target) {
    case 'outcome':
    case 'required-outcome':
    case 'action':
      // A link's outcome is never a URL, whereas a navigation handler may redirect to a command's.
      if (NON_OUTCOME.test(name) && (target === 'action' || !/^https?:\/\/[^{}@]+$/.test(name))) return undefined;
      if (getLiteralValue(element, 'disabled') === 'true') return undefined;
      // A URL takes precedence over an outcome.
      if (target !== 'action' && (findAttribute(element, 'href') ?? findAttribute(element, 'url'))) return undefined;
      return findAttribute(element, 'toFlowDocumentId') ? undefined : { kind: 'outcome', name, views: getViewPaths() };
    case 'resource': {
      const library = getLiteralValue(element, 'library');
      if (findAttribute(element, 'library') && (library === undefined || BUILD_PLACEHOLDER.test(library)))
        return undefined;
      return { kind: 'resource', name, library: library?.trim() || undefined };
    }
    case 'image':
      return IMAGE_PATH.test(name) && !findAttribute(element, 'name') ? { kind: 'image', name } : undefined;
    case 'converter':
    case 'validator': {
      const isBound = findAttribute(element, 'binding') && /^(?:converter|validator)$/.test(element.name);
      return isBound ? undefined : { kind: target, name };
    }
  }
}

function findResourceKeys(node: ElNode): (Span & { value: string })[] {
  const isResource = node.kind === 'index' && node.object.kind === 'identifier' && node.object.name === 'resource';
  return isResource && node.index.kind === 'string' ? [node.index] : getChildNodes(node).flatMap(findResourceKeys);
}

/** Returns each `resource['library:name']`. A key without an extension is taken to index a variable named `resource`. */
export function findResourceReferences(expression: Expression): { span: Span; reference: Reference }[] {
  const { ast } = expression.parsed;
  return (ast ? findResourceKeys(ast) : []).flatMap(({ value, end }) => {
    if (value.includes('#{')) {
      const span = toFileSpan(expression, { start: end - 1 - value.length, end: end - 1 });
      return { span, reference: { kind: 'resource', name: value, library: undefined } };
    }
    const [, library, name] = /^(?:([^:]+):)?([^:]+\.\w+(?:[?#][^:]*)?)$/.exec(value) ?? [];
    if (name === undefined || library === 'this' || BUILD_PLACEHOLDER.test(value)) return [];
    const span = toFileSpan(expression, { start: end - 1 - name.length, end: end - 1 });
    return { span, reference: { kind: 'resource', name, library } };
  });
}

/** Returns the record of looking up `reference`. It is unknown if `supplier` may provide the missing target. */
export function recordResolution(
  { getCurrentFile }: TemplateSet,
  reference: Reference,
  location: Location,
  resolution: ReferenceResolution,
): LiteralReference {
  const { name } = reference;
  const kind = reference.kind === 'image' ? 'resource' : reference.kind === 'view' ? 'outcome' : reference.kind;
  if (!resolution.isFound) {
    const { supplier, isTypo } = resolution;
    if (supplier === undefined || isTypo) return { kind, name, location, status: 'missing', symbols: [] };
    return { kind, name, location, status: 'unknown', symbols: [], reason: `a name that ${supplier} may supply` };
  }
  return {
    kind,
    name,
    location,
    status: 'resolved',
    viewIds: reference.kind === 'outcome' ? reference.views : undefined,
    // Lazy, since finding the declaration reads the file, and a full check does not need it.
    get symbols() {
      const declaration = resolution.getDeclaration?.();
      if (declaration instanceof SourceFile) return [createFileSymbol(getCurrentFile(declaration))];
      return kind === 'resource' ? [] : [{ kind, name, location: declaration }];
    },
  };
}
