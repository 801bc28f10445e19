// The attributes and variables that the directives of a JSP tag file declare.
import { JSP_NAMESPACE, getLiteralValue, type Element, type Page, type PageNode } from '../../pages/page.js';
import type { Location } from '../../source/source-file.js';
import { memoizeWeak } from '../../support/memoize.js';
import { OPTIONAL_PARAMETER, UNKNOWN_CALLERS, createTagVariableReason } from '../../types/unknown-reason.js';
import { resolveInformativeType } from '../../types/declared-types.js';
import { TypeProvenance } from '../../types/provenance.js';
import { getUnknownType } from '../../types/el-type.js';
import { getQualifiedName, toLocation, type TagNode } from '../template/ir.js';
import { evaluateName } from './attributes.js';
import type { InstantiationState, NodeContext } from './context.js';

export interface TagFileAttribute {
  readonly name: string;
  readonly isRequired: boolean;
  readonly type: string | undefined;
  readonly location: Location | undefined;
}

function findDirectives(nodes: readonly PageNode[]): Element[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'element' || node.namespace !== JSP_NAMESPACE) return [];
    if (node.name === 'root') return findDirectives(node.children);
    return node.name.startsWith('directive.') ? [node] : [];
  });
}

const getDirectives = memoizeWeak((page: Page) => findDirectives(page.children));

export function getDeclaredAttributes(page: Page): TagFileAttribute[] {
  return getDirectives(page)
    .filter(({ name }) => name === 'directive.attribute')
    .map((directive) => ({
      name: getLiteralValue(directive, 'name') ?? '',
      isRequired: /^(?:true|yes)$/i.test(getLiteralValue(directive, 'required') ?? ''),
      type: getLiteralValue(directive, 'type') ?? getLiteralValue(directive, 'deferredValueType'),
      location: toLocation(page, directive),
    }));
}

/** Binds each declared attribute as a default, and the Map of the dynamic attributes. */
export function bindDeclaredAttributes({ checker, page, scope, instantiation }: InstantiationState): void {
  const unknownType = getUnknownType(instantiation.role === 'orphan' ? UNKNOWN_CALLERS : OPTIONAL_PARAMETER);
  for (const { name, type: typeName, location } of getDeclaredAttributes(page)) {
    const type = resolveInformativeType(checker.typeContext, typeName) ?? unknownType;
    scope.bindDefault(name, {
      type,
      provenance: TypeProvenance.Declaration,
      origin: 'an attribute of the tag',
      location,
    });
  }
  for (const directive of getDirectives(page)) {
    const name = getLiteralValue(directive, 'dynamic-attributes');
    const type = name && resolveInformativeType(checker.typeContext, 'java.util.Map<String, Object>');
    if (name && type)
      scope.bind(name, { type, provenance: TypeProvenance.Local, origin: 'the dynamic attributes of the tag' });
  }
}

/** Binds, in the caller's scope, the variables that the `variable` directives of `callee` export. */
export function bindScriptingVariables(context: NodeContext, { element }: TagNode, callee: Page): void {
  const tagName = getQualifiedName(element);
  for (const directive of getDirectives(callee).filter(({ name }) => name === 'directive.variable')) {
    const name =
      getLiteralValue(directive, 'name-given') ??
      evaluateName(context, element, getLiteralValue(directive, 'name-from-attribute') ?? '');
    if (name === undefined) continue;
    const type = resolveInformativeType(
      context.state.checker.typeContext,
      getLiteralValue(directive, 'variable-class'),
    );
    context.scope.assign(name, {
      type: type ?? getUnknownType(createTagVariableReason(tagName)),
      provenance: TypeProvenance.Local,
      origin: `a variable of <${tagName}>`,
      location: toLocation(callee, directive),
    });
  }
}
