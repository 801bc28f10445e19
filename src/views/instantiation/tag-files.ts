// Calls of Facelets and JSP tag files, whose attributes become variables.
import { VALUE_OR_METHOD } from '../../frameworks/tag.js';
import type { Page } from '../../pages/page.js';
import { OPTIONAL_PARAMETER } from '../../types/unknown-reason.js';
import { resolveInformativeType } from '../../types/declared-types.js';
import { TypeProvenance } from '../../types/provenance.js';
import { getUnknownType, type ElType } from '../../types/el-type.js';
import { CallScope } from '../scopes/scopes.js';
import { DEFAULT_SLOT, nestSlots } from '../scopes/slots.js';
import { getQualifiedName, toLocation, type TagNode } from '../template/ir.js';
import { bindArgument } from './aliases.js';
import { applyDeclaredType, checkRequiredAttributes, guessBodyVariables } from './arguments.js';
import { checkNodes, withBindings, type NodeContext } from './context.js';
import { callFile } from './instantiate.js';
import { bindScriptingVariables, getDeclaredAttributes, type TagFileAttribute } from './jsp-directives.js';
import { fillSlots, forwardSlots } from './slot-content.js';
import { groupByDefinedSlot } from './templates.js';

/** Checks the attributes of the call, and returns a scope that binds them. */
function bindArguments(context: NodeContext, node: TagNode, declarations: readonly TagFileAttribute[]): CallScope {
  const { element, tag } = node;
  const { checker, page } = context.state;
  const isJsp = page.technology === 'jsp';
  const origin = `an attribute of <${getQualifiedName(element)}>`;
  // Facelets taglibs declare String for any attribute whose type the author did not consider.
  const resolveType = (typeName: string | undefined): ElType | undefined =>
    isJsp || typeName !== 'java.lang.String' ? resolveInformativeType(checker.typeContext, typeName) : undefined;
  const scope = new CallScope(context.scope, node);
  for (const attribute of element.attributes) {
    const use = tag.getAttributeUse(attribute.name);
    const argument = bindArgument(context, node, attribute, origin, use.kind === 'method' ? use : VALUE_OR_METHOD);
    // The types in a Facelets taglib are only documentation, so a literal stays a String.
    const isUncoerced = !isJsp && argument.constant !== undefined;
    const type = isUncoerced ? undefined : resolveType(declarations.find(({ name }) => name === attribute.name)?.type);
    scope.bind(attribute.name, applyDeclaredType(argument, type));
  }
  for (const { name, type: typeName } of isJsp ? [] : declarations) {
    if (scope.read(name)) continue;
    const type = resolveType(typeName) ?? getUnknownType(OPTIONAL_PARAMETER);
    scope.bind(name, { type, provenance: TypeProvenance.Declaration, origin, constant: null });
  }
  return scope;
}

export function checkTagFile(context: NodeContext, node: TagNode, page: Page): void {
  const { declaration } = node.tag;
  const isJsp = context.state.page.technology === 'jsp';
  const declarations = isJsp
    ? getDeclaredAttributes(page)
    : Array.from(declaration?.attributes.values() ?? [], (attribute) => ({
        ...attribute,
        location: declaration?.location,
      }));
  const scope = bindArguments(context, node, declarations);
  checkRequiredAttributes(context, node, page, declarations);
  const { slots } = callFile(context, node, page, 'tag-file', scope);
  const bodyContext = withBindings(
    context,
    guessBodyVariables(context, node, slots, (name) => scope.bindings.get(name)),
  );
  if (isJsp) {
    bindScriptingVariables(context, node, page);
    checkNodes(bodyContext, node.children);
    return;
  }
  const content = groupByDefinedSlot(context, node.children);
  // On Mojarra, the body also sees the tag's attributes.
  checkNodes(bodyContext, fillSlots(bodyContext, content, [nestSlots(scope.bindings, slots)]));
  forwardSlots(context, scope, slots, (name) => name !== DEFAULT_SLOT && !content.has(name));
}

export function checkMissingTagFile({ state }: NodeContext, { element }: TagNode, contextPath: string): void {
  const [location, path] = [toLocation(state.page, element.nameSpan), getQualifiedName(element)];
  state.instantiation.tagErrors.push({
    kind: 'missing-file',
    location,
    path,
    contextPath,
    role: 'tag-file',
    isIndirect: false,
  });
}
