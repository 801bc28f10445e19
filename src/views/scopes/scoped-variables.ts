// Infers the types of the variables that pages store in the request, view, session or application scope. Any other
// page may read them.
import { getLiteralValue, type Page, type PageNode } from '../../pages/page.js';
import { memoize } from '../../support/memoize.js';
import type { Binding } from '../../types/binding.js';
import { SCOPED_ATTRIBUTE } from '../../types/unknown-reason.js';
import { resolveTypeName } from '../../types/declared-types.js';
import { inferType } from '../../types/infer-type.js';
import { VALUE_USE, createPlainContext } from '../../types/expression-inference.js';
import { findSupertype } from '../../types/hierarchy.js';
import { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import {
  createBundleType,
  NULL_TYPE,
  STRING_TYPE,
  createUnion,
  getUnknownType,
  type ElType,
} from '../../types/el-type.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import type { ScopedVariable, TemplateSet } from '../template/ir.js';
import type { ViewVariables } from './view-variables.js';

const UNKNOWN_TYPE = getUnknownType(SCOPED_ATTRIBUTE);

/** Returns the values to which `jsp:setProperty` sets the `basename` of the bean `beanName`. */
function findBaseNames(nodes: readonly PageNode[], beanName: string): string[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'element') return [];
    const isSetter = node.name === 'setProperty' && getLiteralValue(node, 'name') === beanName;
    if (!isSetter) return findBaseNames(node.children, beanName);
    return (getLiteralValue(node, 'property')?.toLowerCase() === 'basename' && getLiteralValue(node, 'value')) || [];
  });
}

/** Returns the type of a `jsp:useBean`. A bean that may be a Map and is given a bundle's base name exposes its keys. */
export function inferUseBeanType(
  typeContext: TypeCheckContext,
  page: Page,
  beanName: string,
  typeName: string | undefined,
): ElType | undefined {
  const holder = resolveTypeName(typeContext, typeName);
  const [baseName] = findBaseNames(page.children, beanName);
  if (baseName === undefined || holder?.kind !== 'java' || holder.type.kind !== 'class') return holder;
  const canExposeKeys =
    !typeContext.classes.find(holder.type.name) ||
    findSupertype(typeContext, holder.type, 'java.util.Map', 'java.util.ResourceBundle');
  const bundleType = createBundleType(typeContext.application.getBundle(baseName));
  if (!canExposeKeys || bundleType.bundle.files.length === 0) return holder;
  return { ...bundleType, key: `${bundleType.key} of ${beanName}`, holder };
}

export function createScopedVariableResolver(
  templates: TemplateSet,
  getViewVariables: (page: Page) => ViewVariables,
): (name: string) => Binding | undefined {
  const { typeContext } = templates;
  const writesByName = Map.groupBy(
    templates.pages.flatMap((page) =>
      templates.getTemplate(page).summary.scopedVariables.map((variable) => ({ page, variable })),
    ),
    ({ variable }) => variable.name,
  );

  function inferWrittenType(page: Page, { name, value: attribute, typeName }: ScopedVariable): ElType {
    if (typeName !== undefined) return inferUseBeanType(typeContext, page, name, typeName) ?? UNKNOWN_TYPE;
    if (!attribute || attribute.hasScriptlet) return UNKNOWN_TYPE;
    const expression = attribute.isSoleExpression ? attribute.expressions[0] : undefined;
    if (!expression) return STRING_TYPE;
    const scope = new Scope(undefined, getViewVariables(page).bindings);
    const context = createPlainContext(typeContext, scope, page.technology === 'jsp');
    const { inference, type } = inferType(context, expression, VALUE_USE);
    return inference.errors.length > 0 ? UNKNOWN_TYPE : type;
  }

  /** The names whose types are being inferred. A variable whose value depends on itself is unknown. */
  const pendingNames = new Set<string>();
  const inferVariableType = memoize((name: string): ElType => {
    pendingNames.add(name);
    const type = createUnion(
      (writesByName.get(name) ?? []).map(({ page, variable }) => inferWrittenType(page, variable)),
    );
    pendingNames.delete(name);
    return type === NULL_TYPE ? UNKNOWN_TYPE : type;
  });
  return (name) => {
    const location = writesByName.get(name)?.[0]?.variable.location;
    if (!location) return undefined;
    const type = pendingNames.has(name) ? UNKNOWN_TYPE : inferVariableType(name);
    return {
      type,
      provenance: TypeProvenance.Hint,
      origin: 'a variable that a page stores in a scope',
      location,
    };
  };
}
