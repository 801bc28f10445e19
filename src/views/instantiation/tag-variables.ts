// Infers the types of the variables that a tag declares for its body, such as the row of a table.
import { getAccessPath } from '../../el/path.js';
import { isIdentifier } from '../../el/tokens.js';
import { ITERATED_ATTRIBUTES, SELECT_ITEM_CLASS } from '../../frameworks/conventions.js';
import type { TagVariable, VariableSource } from '../../frameworks/tag.js';
import { findAttribute, getLiteralValue, type Attribute, type Element } from '../../pages/page.js';
import { getOrInsert } from '../../support/collections.js';
import type { Binding } from '../../types/binding.js';
import {
  createMissingRowsReason,
  createTagVariableReason,
  UNSET_VARIABLE,
  createUntypedElementReason,
} from '../../types/unknown-reason.js';
import { findDeclaredType, resolvePlatformType, resolveTypeName } from '../../types/declared-types.js';
import { findSupertype } from '../../types/hierarchy.js';
import { getElementType, getMapValueTypes } from '../../types/iteration.js';
import { findFirstRequestData } from '../../types/request-data.js';
import { LAZY_TABLE_KEY, createMarkerBinding } from '../../types/scope-keys.js';
import { TypeProvenance } from '../../types/provenance.js';
import {
  INTEGER_TYPE,
  isKnownType,
  isUntyped,
  NULL_TYPE,
  getUnionMembers,
  STRING_TYPE,
  createUnion,
  toElType,
  getUnknownType,
  type ElType,
} from '../../types/el-type.js';
import { joinBindings } from '../scopes/scopes.js';
import { getChildTags, getQualifiedName, toLocation, type TagNode } from '../template/ir.js';
import { checkAttribute, checkAttributes, evaluateName, getAttributeUse, peekAttributeType } from './attributes.js';
import { withBindings, type NodeContext } from './context.js';
import { recordCallerError, type AttributeResult } from './record.js';

export interface DeclaredVariable {
  readonly name: string;
  readonly variable: TagVariable;
  /** The attribute that holds the name. Undefined if the name is fixed or a default. */
  readonly attribute?: Attribute | undefined;
}

const NO_VARIABLES: readonly DeclaredVariable[] = [];

/** A table's `var` accepts no expression, so a composite forwards its caller's `var` with a child `c:set` or `f:attribute`. */
function findForwardedVariable(context: NodeContext, node: TagNode): DeclaredVariable | undefined {
  const variable = node.tag.getVariable('var');
  if (!variable || variable.source.kind === 'guess' || !findAttribute(node.element, 'value')) return undefined;
  for (const { element } of getChildTags(node)) {
    if ((getLiteralValue(element, 'property') ?? getLiteralValue(element, 'name')) !== 'var') continue;
    const name = evaluateName(context, element, 'value');
    if (name !== undefined) return { name, variable, attribute: findAttribute(element, 'value') };
  }
  return undefined;
}

export function findDeclaredVariables(context: NodeContext, node: TagNode): readonly DeclaredVariable[] {
  const { element, tag } = node;
  if (!tag.canDeclareVariables) return NO_VARIABLES;
  const variables: DeclaredVariable[] = tag.fixedVariables.map(([name, variable]) => ({ name, variable }));
  for (const [attributeName, variable] of tag.defaultVariables) {
    if (!findAttribute(element, attributeName)) variables.push({ name: variable.defaultName ?? '', variable });
  }
  for (const attribute of element.attributes) {
    const variable = tag.getVariable(attribute.name);
    const name = variable && evaluateName(context, element, attribute)?.trim();
    if (variable && name !== undefined && isIdentifier(name)) variables.push({ name, variable, attribute });
  }
  const canForward = context.state.instantiation.role !== 'entry' && !findAttribute(element, 'var');
  const forwarded = canForward && findForwardedVariable(context, node);
  return forwarded ? [...variables, forwarded] : variables;
}

function findSourceAttributes(element: Element, source: VariableSource): Attribute[] {
  if (source.kind === 'type' || source.kind === 'choice') return [];
  return (source.kind === 'guess' ? ITERATED_ATTRIBUTES : source.attributeNames).flatMap(
    (name) => findAttribute(element, name) ?? [],
  );
}

/** Before Faces 2.3, `ui:repeat` treats a Set or a Map as its only row. */
function checkRepeatedType(context: NodeContext, { type, inference }: AttributeResult): void {
  const { typeContext } = context.state.checker;
  const ast = inference?.expression.parsed.ast;
  if (!ast || type.kind !== 'java' || !typeContext.unsupportedFeatures.has('repeat-over-set')) return;
  if (!findSupertype(typeContext, type.type, 'java.util.Set', 'java.util.Map')) return;
  const { expression, provenance } = inference;
  const { start, end } = ast;
  recordCallerError(context, {
    expression,
    error: {
      kind: 'feature',
      feature: 'repeat-over-set',
      name: expression.parsed.source,
      start,
      end,
      provenance,
      isInBranch: false,
    },
  });
}

/** Returns the type that the config's `local-variables` gives the elements of an iterated expression. */
function findConfiguredType({ state }: NodeContext, iterated: AttributeResult | undefined): ElType | undefined {
  const { typeContext } = state.checker;
  const ast = iterated?.inference?.expression.parsed.ast;
  return ast && findDeclaredType(typeContext, typeContext.config.localVariables, ast);
}

function inferRowType(context: NodeContext, name: string, iterated: AttributeResult, source: VariableSource): ElType {
  const { typeContext } = context.state.checker;
  const { type, inference } = iterated;
  const isSelectItem = source.kind === 'item';
  const configuredType = findConfiguredType(context, iterated);
  if (configuredType) return configuredType;
  if (isSelectItem && !inference) return getUnknownType(UNSET_VARIABLE);
  const elementType = getElementType(typeContext, type, source.kind === 'element' ? source.entryPart : undefined);
  // `f:selectItems` does not set its variable for a Map, or for elements that already are select items.
  const mapValueTypes = isSelectItem ? getMapValueTypes(typeContext, type) : [];
  const canBeUnset =
    mapValueTypes.length > 0 ||
    (isSelectItem && getUnionMembers(elementType).some(({ key }) => SELECT_ITEM_CLASS.test(key)));
  const rowType = canBeUnset
    ? createUnion([elementType, ...mapValueTypes, getUnknownType(UNSET_VARIABLE)])
    : elementType;
  const path = getAccessPath(inference?.expression.parsed.ast);
  if (!inference || !path || !getUnionMembers(rowType).some(isUntyped)) return rowType;
  const unknownType = getUnknownType(createUntypedElementReason(name, path.join('.'), inference.expression));
  return createUnion(getUnionMembers(rowType).map((option) => (isUntyped(option) ? unknownType : option)));
}

/** Returns the types of the values of the select items below `node`. */
function collectItemTypes(context: NodeContext, node: TagNode): ElType[] {
  return getChildTags(node).flatMap((child) => {
    const { element, tag } = child;
    if (tag.role !== 'select-item') return collectItemTypes(context, child);
    const itemsType = element.name === 'selectItem' ? undefined : peekAttributeType(context, element, 'value');
    const rowType = itemsType && getElementType(context.state.checker.typeContext, itemsType);
    const name = getLiteralValue(element, 'var');
    const itemContext = withBindings(
      context,
      rowType && name ? [[name, { type: rowType, provenance: TypeProvenance.Local, origin: '' }]] : [],
    );
    // A literal item is displayed by its label. For the others, versions differ on whether the variable is the item or its value.
    const isLiteral = getLiteralValue(element, 'itemValue') !== undefined;
    const valueType = isLiteral ? undefined : peekAttributeType(itemContext, element, 'itemValue');
    return [rowType, valueType].filter((type) => type !== undefined);
  });
}

function isItemWrapper({ key }: ElType): boolean {
  return SELECT_ITEM_CLASS.test(key) || key.startsWith('java.util.Map$Entry');
}

/** Returns the type of the variable of a select component, which holds each option in turn. */
function inferOptionType(context: NodeContext, node: TagNode, unknownType: ElType): ElType {
  const itemTypes = collectItemTypes(context, node).flatMap(getUnionMembers);
  const selectionType = peekAttributeType(context, node.element, 'value');
  const needsSelection =
    selectionType && itemTypes.some((itemType) => !isKnownType(itemType) || isItemWrapper(itemType));
  const type = createUnion([
    ...itemTypes.filter((itemType) => !isItemWrapper(itemType)),
    ...(needsSelection ? [getElementType(context.state.checker.typeContext, selectionType)] : []),
    ...(itemTypes.some(isItemWrapper) ? [unknownType] : []),
  ]);
  return type === NULL_TYPE ? unknownType : type;
}

function inferVariableType(
  context: NodeContext,
  node: TagNode,
  { name, variable: { source } }: DeclaredVariable,
  sources: readonly AttributeResult[],
): ElType {
  const { typeContext } = context.state.checker;
  const { element } = node;
  const unknownType = getUnknownType(createTagVariableReason(getQualifiedName(element)));
  if (source.kind === 'type')
    return createUnion(source.types.map((typeName) => resolvePlatformType(typeContext, typeName)));
  if (source.kind === 'choice') return inferOptionType(context, node, unknownType);
  if (source.kind === 'bean') {
    const declaredType = resolveTypeName(typeContext, getLiteralValue(element, source.typeAttribute ?? ''));
    // A String is the name of a bean, or a path to one.
    const iterated = sources.find(({ type }) => type.key !== STRING_TYPE.key);
    return declaredType ?? (iterated ? inferRowType(context, name, iterated, source) : unknownType);
  }
  const rowTypes = sources.map((iterated) => inferRowType(context, name, iterated, source));
  const rowType = rowTypes.find(isKnownType) ?? rowTypes[0];
  if (source.kind === 'guess') {
    const storedTypes = source.storedTypes?.map(toElType).map((type) => (isUntyped(type) ? unknownType : type));
    return (
      findConfiguredType(context, sources[0]) ??
      createUnion([...(rowType ? [rowType] : []), ...(storedTypes ?? [unknownType])])
    );
  }
  return (
    rowType ??
    (findAttribute(element, 'end') ? INTEGER_TYPE : getUnknownType(createMissingRowsReason(getQualifiedName(element))))
  );
}

/** Returns the bindings of `variables`. `inferAttribute` supplies the types of the attributes that they iterate over. */
export function createVariableBindings(
  context: NodeContext,
  node: TagNode,
  variables: readonly DeclaredVariable[],
  inferAttribute: (attribute: Attribute) => AttributeResult,
): Map<string, Binding> {
  const { element } = node;
  const { page, instantiation } = context.state;
  return new Map(
    variables.map((declaration) => {
      const { name, variable, attribute } = declaration;
      const { source } = variable;
      const isRow = source.kind !== 'guess' || attribute?.name === 'var';
      const sources = isRow ? findSourceAttributes(element, source).map(inferAttribute) : [];
      // In a fragment, the caller may supply the select items.
      const minProvenance =
        source.kind === 'choice' && instantiation.role !== 'entry' ? TypeProvenance.Argument : TypeProvenance.Local;
      const isSetByComponent =
        node.tag.component.kind === 'component' && source.kind !== 'guess' && !variable.isPageScoped;
      const iterated = sources.flatMap(({ inference }) => inference?.expression ?? []);
      const binding: Binding = {
        type: inferVariableType(context, node, declaration, sources),
        provenance: Math.max(
          minProvenance,
          // A renderer or a subclass may store another type.
          source.kind === 'guess' && source.storedTypes ? TypeProvenance.Hint : TypeProvenance.Local,
          ...sources.map((result) => result.inference?.provenance ?? TypeProvenance.Local),
        ) as TypeProvenance,
        origin: `the ${attribute?.name ?? 'variable'} of <${getQualifiedName(element)}>`,
        location: toLocation(page, attribute ?? element.nameSpan),
        isMapped: variable.isInVariableMapper === true,
        isRequestAttribute: !variable.isInVariableMapper && source.kind === 'element' && !variable.isPageScoped,
        renderTimeVariable: isSetByComponent ? name : undefined,
        requestData: findFirstRequestData(context.scope, iterated),
      };
      return [name, binding];
    }),
  );
}

function isLazyTable(
  { state }: NodeContext,
  element: Element,
  modelClass: string,
  sources: readonly AttributeResult[],
): boolean {
  const lazy = findAttribute(element, 'lazy');
  if (lazy) return lazy.value !== 'false';
  const types = sources.flatMap(({ type }) => getUnionMembers(type));
  return types.some((type) => type.kind === 'java' && findSupertype(state.checker.typeContext, type.type, modelClass));
}

/** Checks the attributes of a tag that declares `variables`, and returns the context of its body. */
export function enterVariables(
  context: NodeContext,
  node: TagNode,
  variables: readonly DeclaredVariable[],
): NodeContext {
  const { element, tag } = node;
  const { scope, state } = context;
  const sources = new Map<Attribute, AttributeResult>();
  const bindings = createVariableBindings(context, node, variables, (attribute) =>
    getOrInsert(sources, attribute, () => checkAttribute(context, node, attribute, getAttributeUse(node, attribute))),
  );
  if (tag.role === 'repeat') for (const iterated of sources.values()) checkRepeatedType(context, iterated);
  const shadowed = new Map<string, Binding>();
  for (const { name, variable } of variables) {
    const outer = scope.read(name);
    // While the view is built, the name refers to the outer variable.
    if (outer) bindings.set(name, { ...(bindings.get(name) as Binding), renderTimeVariable: undefined });
    const binding = bindings.get(name) as Binding;
    if (variable.isPageScoped && (!outer || variable.source.kind !== 'guess')) scope.assign(name, binding);
    if (!outer) continue;
    shadowed.set(name, joinBindings(binding, outer));
    // A variable in the VariableMapper takes precedence over a component's variable of the same name.
    if (!binding.isMapped && state.page.technology !== 'jsp' && scope.read(name, 'precedence')?.isMapped) {
      bindings.set(name, joinBindings(binding, outer));
    }
  }
  if (tag.lazyModel)
    bindings.set(
      LAZY_TABLE_KEY,
      createMarkerBinding(isLazyTable(context, element, tag.lazyModel, [...sources.values()])),
    );
  const bodyContext = withBindings(context, bindings);
  // Some of the tag's other attributes are evaluated per row and some are not, so they may see either variable.
  checkAttributes(withBindings(bodyContext, shadowed), node, [...sources.keys()]);
  return { ...bodyContext, shadowedVariables: shadowed.size > 0 ? shadowed : undefined };
}
