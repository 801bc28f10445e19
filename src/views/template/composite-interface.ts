// Reads the declarations in a composite's `cc:interface`.
import { parseMethodSignatures, findStandardMethodUse } from '../../frameworks/signatures.js';
import { ANY_METHOD, VALUE_OR_METHOD, VALUE, type AttributeUse, type MethodContract } from '../../frameworks/tag.js';
import { findAttribute, getLiteralValue, type Element, type Page, type PageNode } from '../../pages/page.js';
import { createUntypedNameReason } from '../../types/unknown-reason.js';
import { resolveInformativeType, resolvePlatformType, resolveTypeName } from '../../types/declared-types.js';
import { createUnion, getUnknownType, type ElType } from '../../types/el-type.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { resolvePath } from '../includes/paths.js';
import { loadPageAs } from './filtered-page.js';
import { toLocation, type CompositeAttribute, type CompositeInterface, type TemplateSet } from './ir.js';

/** Returns a contract that accepts the signatures of all `uses`. Undefined if one of them accepts any method. */
function mergeContracts(...uses: AttributeUse[]): MethodContract | undefined {
  const contracts = uses.map((use) => (use.kind === 'method' ? use.contract : undefined));
  if (!contracts.every((contract) => contract !== undefined)) return undefined;
  const key = contracts.map((contract) => contract.key).join();
  return { key, parameterLists: contracts.flatMap(({ parameterLists }) => parameterLists), canPassSubtype: true };
}

function getDeclaredUse(element: Element, name: string): AttributeUse {
  // Faces retargets the four standard method attributes to the components in `targets`, and ignores their signature.
  const standardUse = findStandardMethodUse(getLiteralValue(element, 'targetAttributeName') ?? name);
  const [type, targets] = [findAttribute(element, 'type'), findAttribute(element, 'targets')];
  // `type` takes precedence over `method-signature`.
  const signature = type ? undefined : findAttribute(element, 'method-signature');
  if (signature && signature.expressions.length > 0) return ANY_METHOD;
  if (standardUse && (!signature || targets)) return type ? VALUE_OR_METHOD : standardUse;
  if (!signature) return targets ? VALUE_OR_METHOD : VALUE;
  const use = parseMethodSignatures([signature.value]);
  return standardUse && use.kind === 'method' ? { kind: 'method', contract: mergeContracts(use, standardUse) } : use;
}

/** Without a `componentType`, the backing component is the class that is named after the file's path (Faces, 7.1.11). */
function resolveBackingComponent(typeContext: TypeCheckContext, page: Page, element: Element | undefined): ElType {
  const { application, classes } = typeContext;
  const defaultType = resolvePlatformType(typeContext, 'jakarta.faces.component.UINamingContainer');
  const componentType = element && findAttribute(element, 'componentType')?.value.trim();
  if (componentType === undefined) {
    const resourcePath = /resources\/(.+)\.xhtml$/.exec(page.file.path)?.[1]?.split('/resources/');
    const className = resourcePath?.at(-1)?.replaceAll('/', '.');
    return (className && classes.find(className) && resolveTypeName(typeContext, className)) || defaultType;
  }
  if (/^(?:javax|jakarta)\.faces\.NamingContainer$/.test(componentType)) return defaultType;
  const className = application.findComponentClass(componentType) ?? classes.find(componentType)?.name;
  return (
    resolveTypeName(typeContext, className) ??
    createUnion([
      defaultType,
      getUnknownType(createUntypedNameReason('cc', `whose componentType ${componentType} matches no class`)),
    ])
  );
}

/** Returns the `cc:attribute` tags among `nodes`, following includes. `stack` ends with the page that holds `nodes`. */
function findAttributeTags(
  templates: TemplateSet,
  stack: readonly Page[],
  nodes: readonly PageNode[],
): { page: Page; element: Element }[] {
  const { application } = templates.typeContext;
  const page = stack.at(-1) as Page;
  return nodes.flatMap((element) => {
    if (element.kind !== 'element') return [];
    if (element.name === 'attribute') return [{ page, element }];
    if (templates.resolveTag(element, page).role !== 'include') {
      return findAttributeTags(templates, stack, element.children);
    }
    const { file } = resolvePath(application, page.file, getLiteralValue(element, 'src') ?? '');
    const included = file && loadPageAs(application, file, 'facelets');
    if (!included || stack.includes(included)) return [];
    return findAttributeTags(templates, [...stack, included], included.children);
  });
}

export function readCompositeInterface(templates: TemplateSet, page: Page): CompositeInterface {
  const { typeContext } = templates;
  const interfaceTag = page.children.find(
    (node): node is Element => node.kind === 'element' && templates.resolveTag(node, page).role === 'interface',
  );
  const attributes = new Map<string, CompositeAttribute>();
  for (const { page: declaringPage, element } of findAttributeTags(templates, [page], interfaceTag?.children ?? [])) {
    const nameAttribute = findAttribute(element, 'name');
    if (!nameAttribute) continue;
    const name = nameAttribute.value;
    attributes.set(name, {
      name,
      element,
      location: toLocation(declaringPage, nameAttribute),
      type: resolveInformativeType(typeContext, getLiteralValue(element, 'type')),
      use: getDeclaredUse(element, name),
      isRequired: getLiteralValue(element, 'required')?.toLowerCase() === 'true' && !findAttribute(element, 'default'),
    });
  }
  const declared = new Map([...attributes].map(([name, { location }]) => [name, location]));
  const component = resolveBackingComponent(typeContext, page, interfaceTag);
  return { element: interfaceTag, attributes, composite: { file: page.file, declaredAttributes: declared, component } };
}
