// Name resolution for root identifiers. The candidates are page variables, application-wide names (beans, bundles,
// implicit objects), scoped attributes that other pages set, and the classes that EL imports. An `@elvariable` hint
// supplies whatever part of the type is still unknown. Each resolution records the type's provenance, which limits the
// severity of errors on it.
import type { NameDeclaration } from '../application/application.js';
import { isShadowingAttributes, NOT_IN_JSP_EL } from '../application/names/implicit-objects.js';
import type { Identifier } from '../el/ast.js';
import { collectNullTestedNames } from '../el/null-tests.js';
import type { Binding } from './binding.js';
import { createUntypedNameReason } from './unknown-reason.js';
import { resolveDeclaredType } from './declared-types.js';
import type { ExpressionInference, ExpressionUse } from './expression-inference.js';
import {
  mergeLookups,
  type FoundLookup,
  createFoundLookup,
  type LookupResult,
  createMissingLookup,
  UNTYPED_LOOKUP,
} from './lookup.js';
import { findUnknownCallersReason } from './scope-keys.js';
import type { ResolvedSymbol } from './resolved-reference.js';
import { TypeProvenance } from './provenance.js';
import {
  createBundleType,
  createStaticClassType,
  isKnownType,
  toElType,
  NULL_TYPE,
  getUnionMembers,
  createUnion,
  getUnknownType,
  type ElType,
} from './el-type.js';
import { getBindingType } from './late-binding.js';
import { memoizeLookup, type TypeCheckContext } from './type-check-context.js';

function getDeclarationType(
  context: TypeCheckContext,
  { name, kind, type, bundle, origin, propertyTypes, isExactClass }: NameDeclaration,
): ElType {
  if (bundle !== undefined) {
    const bundleType = createBundleType(context.application.getBundle(bundle));
    return type
      ? { ...bundleType, key: `${bundleType.key} of ${name}`, holder: resolveDeclaredType(context, type) }
      : bundleType;
  }
  if (!type) return getUnknownType({ ...createUntypedNameReason(name, origin), isLibraryObject: kind === 'library' });
  const elType = resolveDeclaredType(context, type);
  if (elType.kind !== 'java') return elType;
  const beanType = isExactClass ? { ...elType, key: `${elType.key}!`, isExactClass } : elType;
  return propertyTypes?.size ? { ...beanType, key: `${beanType.key} ${name}`, propertyTypes } : beanType;
}

/**
 * Resolves a bean, another application-wide name, or a prefix of a dotted one. `isImmediate` is true for `${…}` in a
 * JSP.
 */
export function resolveApplicationName(
  context: TypeCheckContext,
  name: string,
  inJsp: boolean,
  isImmediate = false,
): FoundLookup | undefined {
  const lookup = memoizeLookup(context, 'name', isImmediate ? 'immediate' : inJsp ? 'jsp' : 'facelets', name, () => {
    const isVisible = ({ kind }: NameDeclaration): boolean =>
      !isImmediate || kind !== 'implicit' || !NOT_IN_JSP_EL.has(name);
    const lookups = context.application.names
      .lookupName(name, inJsp)
      .filter(isVisible)
      .map((declaration) => {
        const symbol: ResolvedSymbol = {
          kind: 'name',
          name,
          description: declaration.origin,
          location: declaration.location,
        };
        return createFoundLookup(getDeclarationType(context, declaration), symbol);
      });
    if (context.namePrefixes.has(name))
      lookups.push(createFoundLookup({ kind: 'name-prefix', prefix: name, key: `${name}.` }));
    return lookups.length > 0 ? mergeLookups(lookups) : UNTYPED_LOOKUP;
  });
  return lookup.kind === 'found' ? lookup : undefined;
}

/** Whether the variable `name` is read. A null test does not count: pages put one on tags that never evaluate it. */
function isReadUse({ expression: { parsed } }: ExpressionInference, name: string, use: ExpressionUse): boolean {
  if (use.kind === 'write') return use.alsoReads;
  if (use.kind === 'either' && use.access !== 'read') return false;
  return !(parsed.ast && collectNullTestedNames(parsed.ast).includes(name));
}

/**
 * Returns the lookup for a variable or a composite's attribute. Records its provenance, and any misuse of the caller's
 * argument.
 */
export function resolveBinding(
  inference: ExpressionInference,
  key: string,
  binding: Binding,
  use: ExpressionUse,
): FoundLookup {
  const { scope } = inference;
  const elType = getBindingType(inference, key, binding);
  inference.recordProvenance(binding.provenance);
  const unreadableArgument =
    elType.kind === 'unknown' ? inference.context.unreadableArguments.get(elType.key) : undefined;
  if (
    unreadableArgument &&
    (unreadableArgument.isMethod ? use.kind === 'method' && use.contract : isReadUse(inference, key, use))
  )
    inference.unreadableArgumentError = unreadableArgument;
  if (use.kind === 'write') inference.unwritableArgumentError = scope.read(key, 'target')?.alias?.findWriteError();
  const { origin: description, location } = binding;
  return createFoundLookup(elType, { kind: 'variable', owner: location?.file.path, name: key, description, location });
}

function resolveImportedClass(
  { context, expressionContext }: ExpressionInference,
  name: string,
): FoundLookup | undefined {
  const packages = ['java.lang.', ...(expressionContext.inJsp ? JSP_IMPORTS : [])];
  const packagePrefix = /^[A-Z]/.test(name)
    ? packages.find((prefix) => context.classes.find(prefix + name))
    : undefined;
  if (packagePrefix === undefined) return undefined;
  return createFoundLookup(createStaticClassType('class', packagePrefix + name), {
    kind: 'class',
    name: packagePrefix + name,
    description: `the class ${packagePrefix}${name}`,
  });
}

const JSP_IMPORTS = ['jakarta', 'javax'].flatMap((root) =>
  ['', 'http.', 'jsp.'].map((subpackage) => `${root}.servlet.${subpackage}`),
);

/**
 * Whether `name` is only a scoped attribute that Java code sets. It exists only at times, and other code may store
 * another type under it.
 */
function isScopedAttribute({ application }: TypeCheckContext, name: string, inJsp: boolean): boolean {
  const declarations = application.names.lookupName(name, inJsp);
  return declarations.length > 0 && declarations.every(({ kind }) => kind === 'scope-key');
}

/** Resolves `name` as a page variable, an application-wide name, or the union of both. */
function resolveDeclaredName(
  inference: ExpressionInference,
  name: string,
  use: ExpressionUse,
): FoundLookup | undefined {
  const { context, scope, expressionContext } = inference;
  const bean = resolveApplicationName(
    context,
    name,
    expressionContext.inJsp,
    expressionContext.inJsp && inference.expression.marker === '$',
  );
  const binding = scope.read(name) ?? (bean ? undefined : context.findScopedAttribute(name));
  const isHint = bean !== undefined && isScopedAttribute(context, name, expressionContext.inJsp);
  if (!binding) {
    inference.recordProvenance(isHint ? TypeProvenance.Hint : TypeProvenance.Local);
    return bean;
  }
  const isImplicit =
    bean && context.application.names.lookupName(name, expressionContext.inJsp).some(({ kind }) => kind === 'implicit');
  const competingBinding = isImplicit ? (scope.read(name, 'precedence') ?? binding) : undefined;
  if (competingBinding?.isRequestAttribute && isShadowingAttributes(name, context.application)) {
    inference.recordProvenance(TypeProvenance.Local);
    inference.shadowedVariable = name;
    return bean;
  }
  const variable = resolveBinding(inference, name, binding, use);
  if (!bean || isHint || !isKnownType(bean.type) || (competingBinding?.isMapped && !expressionContext.inJsp))
    return variable;
  // Precedence between a variable and a bean of the same name depends on their kinds, so a member of either is
  // accepted.
  return createFoundLookup(createUnion([variable.type, bean.type]), ...variable.symbols, ...bean.symbols);
}

/** Replaces the unknown part of `declaredLookup`'s type with the type of `hint`. */
function applyTypeHint(
  inference: ExpressionInference,
  name: string,
  hint: Binding,
  declaredLookup: FoundLookup | undefined,
  use: ExpressionUse,
): FoundLookup {
  if (declaredLookup && isKnownType(declaredLookup.type) && inference.rootProvenance !== TypeProvenance.Hint)
    return declaredLookup;
  const hintLookup = resolveBinding(inference, name, hint, use);
  return {
    ...hintLookup,
    type: createUnion([hintLookup.type, ...getUnionMembers(declaredLookup?.type ?? NULL_TYPE).filter(isKnownType)]),
  };
}

function resolveIdentifier(
  inference: ExpressionInference,
  name: string,
  use: ExpressionUse,
  member: string | undefined,
): LookupResult {
  const { scope, expressionContext } = inference;
  const declaredLookup = resolveDeclaredName(inference, name, use);
  const hint = expressionContext.hints.get(name);
  if (hint) return applyTypeHint(inference, name, hint, declaredLookup, use);
  const resolved = declaredLookup ?? (member === undefined ? undefined : resolveImportedClass(inference, name));
  return (
    resolved ??
    createMissingLookup({
      kind: 'unresolved-name',
      name,
      member,
      scope,
      unknownCallers: findUnknownCallersReason(scope),
    })
  );
}

/** Infers the type of a root identifier. `member` is the property or method that is accessed on it, if any. */
export function inferVariableType(
  inference: ExpressionInference,
  node: Identifier,
  use: ExpressionUse,
  member?: string,
): ElType {
  const { name, start, end } = node;
  const lookup = resolveIdentifier(inference, name, use, member);
  if (lookup.kind === 'found' && lookup.type.kind === 'class') inference.requireFeature('static-member', node);
  const elType = inference.recordLookup(lookup, { kind: 'variable', name, base: undefined, start, end });
  // If a class fails to declare the bean of this name, or unavailable code may register one, check the members against
  // that class, as a hint.
  const { names } = inference.context.application;
  const isUsed = member !== undefined || use.kind === 'either';
  const hint =
    lookup.kind === 'missing' && isUsed
      ? (names.findDefectiveBeanType(name) ?? names.findTextualReference(name)?.type)
      : undefined;
  if (!hint) return elType;
  inference.recordProvenance(TypeProvenance.Hint);
  return toElType(hint);
}
