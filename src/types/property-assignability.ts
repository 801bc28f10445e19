// Checks that the property at the end of an expression can hold the value that a tag assigns to it.
import type { Expression } from '../el/expression.js';
import { stripParentheses } from '../el/path.js';
import type { WrittenValue } from '../frameworks/tag.js';
import type { ClassType, JavaMethod } from '../java/model.js';
import { createClassType, getSimpleName } from '../java/types.js';
import type { DeclaredProperty } from './binding.js';
import { getKnownClass, Assignability, getTypeAssignability } from './coercion.js';
import { inferType } from './infer-type.js';
import { VALUE_USE, type ExpressionContext } from './expression-inference.js';
import type { TypeCheckErrorOfKind } from './type-check-error.js';
import { canBeInstanceOf, getPlatformClassNames, findSupertype } from './hierarchy.js';
import { getAttributeKey } from './scope-keys.js';
import { BOOLEAN_TYPE, toElType, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

export type TypeMismatch = Pick<TypeCheckErrorOfKind<'property-type-mismatch'>, 'needs' | 'declared' | 'expectedClass'>;

/**
 * Returns the bean property that `expression` ends in. Follows a fragment's parameter or a composite's attribute to the
 * caller's argument.
 */
export function findDeclaredProperty(
  expressionContext: ExpressionContext,
  expression: Expression,
): DeclaredProperty | undefined {
  const { context, scope } = expressionContext;
  const { source, ast } = expression.parsed;
  const node = ast && stripParentheses(ast);
  if (node?.kind === 'identifier') return scope.read(node.name, 'property')?.alias?.getProperty();
  if (node?.kind !== 'property') return undefined;
  const { name } = node.property;
  const { type: base } = inferType(
    expressionContext,
    { ...expression, parsed: { source, ast: node.object } },
    VALUE_USE,
  );
  if (base.kind === 'attributes')
    return scope.read(getAttributeKey(base.composite, name), 'property')?.alias?.getProperty();
  const type = getKnownClass(base);
  if (!type || findSupertype(context, type, 'java.util.Map')) return undefined;
  const getter = context.classes.getMembers(type).properties.get(name)?.getter?.method;
  return getter && getter.returnType.kind !== 'variable' ? { type: toElType(getter.returnType), getter } : undefined;
}

function canBeFacesType(context: TypeCheckContext, type: ClassType, name: string): boolean {
  return getPlatformClassNames(`faces.${name}`).some((className) => canBeInstanceOf(context, type, className));
}

/**
 * Whether the getter's file may instantiate the component itself. Faces accepts any component that the getter returns,
 * whatever the tag is.
 */
function canCreateComponent({ classes }: TypeCheckContext, { declaration }: JavaMethod, type: ClassType): boolean {
  if (!declaration) return true;
  const names = [type, ...classes.findSubtypes(type.name)].map(({ name }) => getSimpleName(name));
  return classes.code.findCalls(new RegExp(['createComponent', ...names].join('|')), [declaration.file]).length > 0;
}

function findComponentMismatch(
  context: TypeCheckContext,
  { type: declared, getter }: DeclaredProperty,
  componentClass: string | undefined,
): TypeMismatch | undefined {
  const type = getKnownClass(declared);
  // The binding of an Ajax tag holds its behavior.
  const canBeComponentOrBehavior = (candidateType: ClassType): boolean =>
    ['component.UIComponent', 'component.behavior.Behavior'].some((name) =>
      canBeFacesType(context, candidateType, name),
    );
  if (!type || !canBeComponentOrBehavior(type)) return { needs: 'component', declared };
  const expectedClass = componentClass?.replace(
    /^jakarta(?=\.)/,
    /^javax\./.test(type.name) ? 'javax' : context.application.platformPackage,
  );
  if (expectedClass === undefined || context.classes.find(type.name)?.kind === 'interface') return undefined;
  const isUnrelated = !canBeInstanceOf(context, createClassType(expectedClass), type.name);
  return isUnrelated && !canCreateComponent(context, getter, type)
    ? { needs: 'component', declared, expectedClass }
    : undefined;
}

function canHoldBoolean(
  context: TypeCheckContext,
  { type }: DeclaredProperty,
  isConverted: boolean | undefined,
): boolean {
  const name = getKnownClass(type)?.name ?? '';
  const mayHaveConverter = isConverted && (!name.startsWith('java.') || name === 'java.lang.Character');
  return mayHaveConverter === true || getTypeAssignability(context, BOOLEAN_TYPE, type.type) !== Assignability.None;
}

export function findTypeMismatch(
  context: TypeCheckContext,
  property: DeclaredProperty,
  assignedValue: WrittenValue,
  tagName: string,
): TypeMismatch | undefined {
  const { type: declared } = property;
  const type = getKnownClass(declared);
  if (declared.type.kind === 'class' && !type) return undefined;
  switch (assignedValue.kind) {
    case 'boolean':
      return canHoldBoolean(context, property, assignedValue.isConverted) ? undefined : { needs: 'boolean', declared };
    case 'many':
      return !type || canBeInstanceOf(context, type, 'java.util.Collection') ? undefined : { needs: 'many', declared };
    case 'component':
      return findComponentMismatch(context, property, assignedValue.getClassName?.(tagName));
  }
}

/** `interfaceName` is relative to the Faces package, such as `convert.Converter`. */
export function findAttachedObjectMismatch(
  context: TypeCheckContext,
  declared: ElType,
  interfaceName: string,
): TypeMismatch | undefined {
  const type = getKnownClass(declared);
  return !type || canBeFacesType(context, type, interfaceName)
    ? undefined
    : { needs: 'attached', declared, expectedClass: interfaceName };
}
