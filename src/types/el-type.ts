// The static types of EL expressions. An `ElType` is a Java type, one of EL's or Faces' own objects, a union, or
// `unknown`. As in gradual typing, every access to `unknown` is accepted; it is counted as unverified, with the type's
// reason.
// Types are immutable and are compared by `key`, which is also the cache key of member lookups and instantiations. So a
// `key` must encode everything that can change the result of a check. Unions are flat and have no duplicates and no
// null.
import type { Bundle } from '../application/application.js';
import type { Lambda } from '../el/ast.js';
import type { ArrayType, ClassType, JavaType } from '../java/model.js';
import { boxType, createClassType, formatSimpleType, OBJECT, getTypeKey, getUpperBound } from '../java/types.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { intern } from '../support/intern.js';
import { memoizeWeak } from '../support/memoize.js';
import { type UnknownReason, EARLIER_ERROR } from './unknown-reason.js';

interface KeyedElType {
  /** The type's identity: types with equal keys are interchangeable. */
  readonly key: string;
}

export interface JavaElType extends KeyedElType {
  readonly kind: 'java';
  /** Primitives are boxed, as EL boxes them. */
  readonly type: ClassType | ArrayType;
  /** Declared as `? extends X` where X has no known subclass, so subclasses may exist outside the checkout. */
  readonly mayHaveExternalSubtypes?: boolean;
  /** The type of a bean whose container instantiates this class, and not a subclass. */
  readonly isExactClass?: boolean;
  /** The types that faces-config declares for a managed bean's raw properties, by property name. */
  readonly propertyTypes?: ReadonlyMap<string, readonly JavaType[]>;
}

export interface UnknownElType extends KeyedElType {
  readonly kind: 'unknown';
  readonly cause: UnknownReason;
}

/** An access is accepted if it resolves on any of `members`. */
export interface UnionElType extends KeyedElType {
  readonly kind: 'union';
  readonly members: readonly NonUnionElType[];
  /**
   * Set for a conditional expression. Each branch does occur at run time, so an access must resolve on every branch.
   */
  readonly branches?: readonly ElType[];
}

export interface BundleElType extends KeyedElType {
  readonly kind: 'bundle';
  readonly bundle: Bundle;
  /** The type of the bean that wraps the bundle. Method calls are resolved on it. */
  readonly holder?: ElType;
}

/**
 * `class` is a static reference, such as `Math`; `constants` is the Map that `importConstants` creates from a class.
 */
export interface StaticClassElType extends KeyedElType {
  readonly kind: 'class' | 'constants';
  readonly className: string;
  /** The key under which `p:importEnum` lists all the constants, if it is not the default. */
  readonly allSuffix?: string | undefined;
  /** The method that lists an enum's constants, if the importing tag provides one. */
  readonly enumMethod?: string | undefined;
}

/** The Stream and the Optional of EL itself (EL 6.0, section 2.3), which are not those of java.util. */
export interface PipelineElType extends KeyedElType {
  readonly kind: 'stream' | 'optional';
  readonly element: ElType;
}

export interface LambdaElType extends KeyedElType {
  readonly kind: 'lambda';
  readonly node: Lambda;
}

/**
 * `composite` is `cc`; `attributes` is `cc.attrs`. The caller's arguments are bindings in the scope, not part of the
 * type.
 */
export interface CompositeElType extends KeyedElType {
  readonly kind: 'composite' | 'attributes';
  readonly composite: CompositeComponent;
}

export interface CompositeComponent {
  readonly file: SourceFile;
  /** The location of each declared attribute's name. */
  readonly declaredAttributes: ReadonlyMap<string, Location>;
  /** The backing component. */
  readonly component: ElType;
}

/** The leading segments of a dotted bean name: `a` or `a.b` for the bean `a.b.c`. */
export interface NamePrefixElType extends KeyedElType {
  readonly kind: 'name-prefix';
  readonly prefix: string;
}

export type NonUnionElType =
  | JavaElType
  | UnknownElType
  | BundleElType
  | StaticClassElType
  | PipelineElType
  | LambdaElType
  | CompositeElType
  | NamePrefixElType
  | (KeyedElType & { readonly kind: 'null' });

/** The static type of an expression. */
export type ElType = NonUnionElType | UnionElType;

const elTypesByJavaType = new WeakMap<JavaType, JavaElType>();

export function toElType(javaType: JavaType): JavaElType {
  let elType = elTypesByJavaType.get(javaType);
  if (!elType) {
    const bound = boxType(getUpperBound(javaType));
    const type = bound.kind === 'class' || bound.kind === 'array' ? bound : OBJECT;
    elTypesByJavaType.set(javaType, (elType = { kind: 'java', type, key: intern(getTypeKey(type)) }));
  }
  return elType;
}

export function createInstanceType(className: string, ...args: ElType[]): JavaElType {
  return toElType(createClassType(className, ...args.map((arg) => getJavaType(arg) ?? OBJECT)));
}

export const getUnknownType = memoizeWeak((cause: UnknownReason): UnknownElType => ({
  kind: 'unknown',
  cause,
  key: `?${cause.reason}`,
}));

export function createBundleType(bundle: Bundle): BundleElType {
  return { kind: 'bundle', bundle, key: `bundle ${bundle.baseName}` };
}

export function createStaticClassType(kind: StaticClassElType['kind'], className: string): StaticClassElType {
  return { kind, className, key: `${kind} ${className}` };
}

export function createPipelineType(kind: PipelineElType['kind'], element: ElType): PipelineElType {
  return { kind, element, key: `${kind}(${element.key})` };
}

export function createCompositeType(kind: CompositeElType['kind'], composite: CompositeComponent): CompositeElType {
  return { kind, composite, key: `${kind} ${composite.file.path}` };
}

export const NULL_TYPE: NonUnionElType = { kind: 'null', key: 'null' };
export const ERROR_TYPE = getUnknownType(EARLIER_ERROR);
export const OBJECT_TYPE = toElType(OBJECT);
export const STRING_TYPE = createInstanceType('java.lang.String');
export const BOOLEAN_TYPE = createInstanceType('java.lang.Boolean');
export const INTEGER_TYPE = createInstanceType('java.lang.Integer');
export const LONG_TYPE = createInstanceType('java.lang.Long');
export const DOUBLE_TYPE = createInstanceType('java.lang.Double');
export const NUMBER_TYPE = createInstanceType('java.lang.Number');

export function getUnionMembers(elType: ElType): readonly NonUnionElType[] {
  return elType.kind === 'union' ? elType.members : [elType];
}

/**
 * Returns the flat union of `elTypes`, without null, since every type is nullable. The key does not depend on their
 * order, so equal unions share one instantiation of a fragment.
 */
export function createUnion(elTypes: readonly ElType[]): ElType {
  const first = elTypes[0];
  if (first && (elTypes.length === 1 || (first.kind !== 'union' && elTypes.every((elType) => elType === first))))
    return first;
  const membersByKey = new Map<string, NonUnionElType>();
  for (const elType of elTypes) for (const member of getUnionMembers(elType)) membersByKey.set(member.key, member);
  membersByKey.delete(NULL_TYPE.key);
  const members = [...membersByKey.values()];
  if (members.length <= 1) return members[0] ?? NULL_TYPE;
  return { kind: 'union', members, key: [...membersByKey.keys()].sort().join('|') };
}

/** Returns the union of `branches`, and records the branches if an access could resolve on only some of them. */
export function createConditionalType(branches: readonly ElType[]): ElType {
  const elType = createUnion(branches);
  if (elType.kind !== 'union') return elType;
  // Flatten each branch. If nested branches were kept, the type would double in size with each conditional of a chain.
  const branchTypes = branches
    .filter((branch) => branch !== NULL_TYPE && branch.key !== STRING_TYPE.key)
    .map((branch) => createUnion(getUnionMembers(branch)));
  if (new Set(branchTypes.map(({ key }) => key)).size < 2) return elType;
  // A member is reported missing on a branch only if that branch is fully known and another known type has the member.
  const knownBranches = branchTypes.filter((branch) => getUnionMembers(branch).every(({ kind }) => kind !== 'unknown'));
  const checkedBranches = elType.members.filter(({ kind }) => kind !== 'unknown').length > 1 ? knownBranches : [];
  if (checkedBranches.length === 0) return elType;
  return {
    ...elType,
    branches: branchTypes,
    key: `(${checkedBranches
      .map(({ key }) => key)
      .sort()
      .join(':')})${elType.key}`,
  };
}

export function getJavaType(elType: ElType): ClassType | ArrayType | undefined {
  return elType.kind === 'java' ? elType.type : undefined;
}

/** Types that give no information about an object's members. */
const MARKER_TYPES = new Set([
  'java.lang.Object',
  'java.io.Serializable',
  'java.lang.Comparable',
  'java.lang.Cloneable',
]);

export function isUntyped(elType: ElType): boolean {
  return elType.kind === 'java' && elType.type.kind === 'class' && MARKER_TYPES.has(elType.type.name);
}

export function isKnownType(elType: ElType): boolean {
  return getUnionMembers(elType).every((member) => member.kind !== 'unknown' && !isUntyped(member));
}

export function formatElType(elType: ElType): string {
  switch (elType.kind) {
    case 'java':
      return formatSimpleType(elType.type);
    case 'unknown':
    case 'null':
    case 'lambda':
      return elType.kind;
    case 'union':
      return [...new Set(elType.members.map(formatElType))].join(' or ');
    case 'bundle':
      return `the bundle ${elType.bundle.baseName}`;
    case 'class':
      return `the class ${formatSimpleType(createClassType(elType.className))}`;
    case 'constants':
      return `the constants of ${formatSimpleType(createClassType(elType.className))}`;
    case 'stream':
      return `EL's Stream<${formatElType(elType.element)}>`;
    case 'optional':
      return `EL's Optional<${formatElType(elType.element)}>`;
    case 'composite':
      return `the composite ${elType.composite.file.path}`;
    case 'attributes':
      return `the attributes of ${elType.composite.file.path}`;
    case 'name-prefix':
      return `the start of a bean name, '${elType.prefix}.'`;
  }
}
