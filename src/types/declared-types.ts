// Resolves the type names that the config and pages declare.
import type { DeclaredType } from '../config/config.js';
import type { ElNode } from '../el/ast.js';
import type { JavaType } from '../java/model.js';
import { parseTypeName } from '../java/type-name.js';
import { createClassType } from '../java/types.js';
import { createUntypedNameReason } from './unknown-reason.js';
import { OBJECT_TYPE, isUntyped, toElType, getUnknownType, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';
import { getAccessPath } from '../el/path.js';

/** Returns `type` with binary class names. Users write `a.Outer.Inner`, and `List` for `java.util.List`. */
function resolveClassNames(context: TypeCheckContext, type: JavaType): JavaType {
  switch (type.kind) {
    case 'class': {
      const javaClass = context.classes.find(type.name) ?? context.classes.find(`java.util.${type.name}`);
      return createClassType(javaClass?.name ?? type.name, ...type.args.map((arg) => resolveClassNames(context, arg)));
    }
    case 'array':
      return { kind: 'array', element: resolveClassNames(context, type.element) };
    case 'wildcard':
      return type.upper ? resolveClassNames(context, type.upper) : type;
    case 'primitive':
    case 'variable':
      return type;
  }
}

export function resolveDeclaredType(context: TypeCheckContext, type: JavaType): ElType {
  return toElType(resolveClassNames(context, type));
}

/** Converts the name that `Class.forName` takes for an array, such as `[La.B;`, to Java syntax. */
function toSourceSyntax(typeName: string): string {
  return typeName.replace(/^(\[+)L(.+);$/, (_, brackets: string, name: string) => name + '[]'.repeat(brackets.length));
}

export function resolveTypeName(context: TypeCheckContext, text: string | undefined): ElType | undefined {
  const type = text === undefined ? undefined : parseTypeName(toSourceSyntax(text.trim()));
  return type && resolveDeclaredType(context, type);
}

function resolveConfiguredType(context: TypeCheckContext, name: string, { type }: DeclaredType): ElType {
  return type === 'any'
    ? getUnknownType(createUntypedNameReason(name, "which the config declares as 'any'"))
    : resolveDeclaredType(context, type);
}

/**
 * Returns the type that `typesByPath` declares for the access chain `node`. Of the matching keys, the one with the
 * fewest `*` wins.
 */
export function findDeclaredType(
  context: TypeCheckContext,
  typesByPath: ReadonlyMap<string, DeclaredType>,
  node: ElNode,
): ElType | undefined {
  const path = typesByPath.size === 0 ? undefined : getAccessPath(node);
  if (!path) return undefined;
  const exactMatch = typesByPath.get(path.join('.'));
  if (exactMatch) return resolveConfiguredType(context, path.join('.'), exactMatch);
  const [bestMatch] = [...typesByPath]
    .map(([key, type]) => ({ key, type, segments: key.split('.') }))
    .filter(
      ({ segments }) =>
        segments.length === path.length &&
        segments.every((segment, index) => segment === '*' || segment === path[index]),
    )
    .sort((a, b) => a.key.split('*').length - b.key.split('*').length);
  return bestMatch && resolveConfiguredType(context, bestMatch.key, bestMatch.type);
}

/** Resolves `typeName`, unless it is a type such as Object that says nothing about a value's members. */
export function resolveInformativeType(context: TypeCheckContext, typeName: string | undefined): ElType | undefined {
  const type = resolveTypeName(context, typeName);
  return type && !isUntyped(type) ? type : undefined;
}

/** Resolves a `jakarta` class in the application's own platform package, which may be `javax`. */
export function resolvePlatformType(context: TypeCheckContext, typeName: string): ElType {
  return (
    resolveTypeName(
      context,
      typeName.replace(/^jakarta(?=\.)/, () => context.application.platformPackage),
    ) ?? OBJECT_TYPE
  );
}
