// The variables that are hoisted to the whole view. Their tags run while the view is built, before anything is rendered.
import { getSimpleName } from '../../java/types.js';
import { findAttribute, getLiteralValue, type Page } from '../../pages/page.js';
import { computeClosure } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { Binding } from '../../types/binding.js';
import { createMissingBundleReason, createUntypedNameReason } from '../../types/unknown-reason.js';
import { resolvePlatformType, resolveTypeName } from '../../types/declared-types.js';
import { getFunctionsKey } from '../../types/scope-keys.js';
import { TypeProvenance } from '../../types/provenance.js';
import {
  createBundleType,
  createStaticClassType,
  STRING_TYPE,
  createUnion,
  getUnknownType,
  type ElType,
} from '../../types/el-type.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { getQualifiedName, toLocation, type TagNode, type TemplateSet } from '../template/ir.js';
import { joinBindings } from './scopes.js';

export interface ViewVariables {
  /** Bundles and imports. */
  readonly bindings: ReadonlyMap<string, Binding>;
  /** Variables that apply only if no caller binds the same name. */
  readonly defaults: ReadonlyMap<string, Binding>;
}

type TypedVariable = readonly [name: string, type: ElType];

function resolveImport(
  typeContext: TypeCheckContext,
  { element, tag }: TagNode,
  kind: 'class' | 'constants',
): TypedVariable | undefined {
  const className = getLiteralValue(element, 'type') ?? getLiteralValue(element, 'className');
  const name = getLiteralValue(element, 'var') ?? (className && getSimpleName(className.trim()));
  if (!name) return undefined;
  const instanceType = resolveTypeName(typeContext, className);
  if (instanceType?.kind !== 'java' || instanceType.type.kind !== 'class') {
    return [name, getUnknownType(createUntypedNameReason(name, 'whose class is computed'))];
  }
  const { enumMethod } = tag;
  const [type, allSuffix] = [
    createStaticClassType(kind, instanceType.type.name),
    getLiteralValue(element, 'allSuffix'),
  ];
  return [name, { ...type, allSuffix, enumMethod, key: [type.key, allSuffix, enumMethod].filter(Boolean).join(' ') }];
}

/** `passedName` is the `var` that a caller passes to the tag file which contains `node`. */
function resolveDeclaration(
  typeContext: TypeCheckContext,
  node: TagNode,
  passedName?: string,
): TypedVariable | undefined {
  const { element, tag } = node;
  if (tag.role === 'import-constants') return resolveImport(typeContext, node, 'constants');
  if (tag.role === 'import-functions') {
    const imported = resolveImport(typeContext, node, 'class');
    return imported && [getFunctionsKey(imported[0]), imported[1]];
  }
  if (tag.role === 'view-param') {
    const name = findAttribute(element, 'value') ? undefined : getLiteralValue(element, 'name');
    if (name === undefined) return undefined;
    const isConverted = findAttribute(element, 'converter') !== undefined || element.children.length > 0;
    return [
      name,
      isConverted ? getUnknownType(createUntypedNameReason(name, 'which a converter creates')) : STRING_TYPE,
    ];
  }
  const name = passedName ?? getLiteralValue(element, 'var');
  if (name === undefined) return undefined;
  const baseNameAttribute = findAttribute(element, 'basename');
  const baseName = baseNameAttribute ? getLiteralValue(element, 'basename')?.trim() : tag.declaration?.className;
  if (baseName !== undefined) return [name, createBundleType(typeContext.application.getBundle(baseName))];
  return [name, getUnknownType(createMissingBundleReason(baseNameAttribute?.value ?? name))];
}

function addBinding(bindings: Map<string, Binding>, name: string, binding: Binding): void {
  const existing = bindings.get(name);
  bindings.set(name, existing ? joinBindings(existing, binding) : binding);
}

/** Returns what `page` itself declares. `inputs` are the defaults that are not visible to its includers. */
function collectDeclarations(
  templates: TemplateSet,
  page: Page,
): Record<keyof ViewVariables | 'inputs', Map<string, Binding>> {
  const { typeContext } = templates;
  const [bindings, defaults, inputs] = [
    new Map<string, Binding>(),
    new Map<string, Binding>(),
    new Map<string, Binding>(),
  ];
  const { viewVariableTags, tagCalls, writtenVariables } = templates.getTemplate(page).summary;
  const createBinding = ({ element }: TagNode, type: ElType): Binding => ({
    type,
    provenance: TypeProvenance.Local,
    origin: `a variable that <${getQualifiedName(element)}> declares`,
    location: toLocation(page, element.nameSpan),
  });
  for (const call of tagCalls) {
    const name = getLiteralValue(call.element, 'var');
    if (name === undefined) continue;
    const declaringTag = templates
      .getTemplate(call.tag.callee)
      .summary.viewVariableTags.find(({ element }) => findAttribute(element, 'var')?.isSoleExpression);
    const type = declaringTag && resolveDeclaration(typeContext, declaringTag, name)?.[1];
    if (type) addBinding(bindings, name, createBinding(call, type));
  }
  for (const node of viewVariableTags) {
    const declaration = resolveDeclaration(typeContext, node);
    const target = node.tag.role === 'view-param' ? defaults : bindings;
    if (declaration) addBinding(target, declaration[0], createBinding(node, declaration[1]));
  }
  for (const { name, location, isComponent } of writtenVariables) {
    if (typeContext.application.names.lookupName(name, false).length > 0) continue;
    const unknownType = getUnknownType(
      createUntypedNameReason(name, isComponent ? 'a component that is bound to it' : 'which an input sets'),
    );
    const type = isComponent
      ? createUnion([resolvePlatformType(typeContext, 'jakarta.faces.component.UIComponent'), unknownType])
      : unknownType;
    const binding = {
      type,
      provenance: TypeProvenance.Local,
      origin: 'a variable that a tag writes to',
      location,
    };
    addBinding(isComponent ? defaults : inputs, name, binding);
  }
  return { bindings, defaults, inputs };
}

/** Returns a memoized look-up of the variables of a page and of all that it includes or may include. */
export function createViewVariableResolver(templates: TemplateSet): (page: Page) => ViewVariables {
  const getDeclarations = memoize((page: Page) => collectDeclarations(templates, page));
  const getIncludedPages = (page: Page): Page[] => {
    const { includedPages, candidatePages } = templates.getTemplate(page).summary;
    return [...includedPages, ...candidatePages];
  };
  return memoize((page: Page) => {
    const [bindings, defaults] = [new Map<string, Binding>(), new Map(getDeclarations(page).inputs)];
    for (const part of computeClosure([page], getIncludedPages)) {
      for (const [name, binding] of getDeclarations(part).bindings) addBinding(bindings, name, binding);
      for (const [name, binding] of getDeclarations(part).defaults) addBinding(defaults, name, binding);
    }
    for (const callee of new Set(templates.getTemplate(page).summary.tagCalls.map(({ tag }) => tag.callee))) {
      for (const [name, binding] of getDeclarations(callee).bindings)
        if (!defaults.has(name)) defaults.set(name, binding);
    }
    return { bindings, defaults };
  });
}

/** Returns the bundles and imports of all pages. A file whose callers are unknown is assumed to receive them. */
export function collectConventionalVariables(
  templates: TemplateSet,
  getViewVariables: (page: Page) => ViewVariables,
): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const page of templates.pages) {
    const { viewVariableTags, tagCalls } = templates.getTemplate(page).summary;
    if (viewVariableTags.length === 0 && tagCalls.every(({ element }) => getLiteralValue(element, 'var') === undefined))
      continue;
    for (const [name, binding] of getViewVariables(page).bindings) {
      addBinding(bindings, name, { ...binding, provenance: TypeProvenance.Declaration });
    }
  }
  return bindings;
}
