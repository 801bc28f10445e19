import type { Annotation, UnresolvedDependency, JavaType } from '../model.js';
import type { ClassMembersSyntax } from '../source/declared-members.js';
import { MODIFIER } from '../source/declaration-stubs.js';
import {
  type FieldSyntax,
  createGeneratedMethod,
  type MemberSyntax,
  type MethodSyntax,
} from '../source/source-members.js';
import { createClassType, OBJECT, createPrimitiveType } from '../types.js';
import { generateAccessors, type AnnotatedClass, isMethodDeclared, type LombokClass } from './accessors.js';
import { parseAccessLevel, isLombokName, findLombokAnnotation } from './annotations.js';
import { getLombokFlag } from './config.js';

const CONSTRUCTOR_ANNOTATIONS = ['NoArgsConstructor', 'RequiredArgsConstructor', 'AllArgsConstructor'];
/** The annotations that are modelled, and those that add nothing accessible from EL, such as a private logger. */
const SUPPORTED_ANNOTATIONS = new Set([
  ...CONSTRUCTOR_ANNOTATIONS,
  ...`Getter Setter Data Value With Wither Accessors FieldDefaults NonFinal PackagePrivate UtilityClass Tolerate Builder
    SuperBuilder Default Singular ObtainVia Jacksonized ToString EqualsAndHashCode Include Exclude NonNull Cleanup
    SneakyThrows Synchronized Locked Read Write Generated StandardException ExtensionMethod Helper FieldNameConstants
    Log Log4j Log4j2 Slf4j XSlf4j CommonsLog JBossLog Flogger CustomLog`.split(/\s+/),
]);
const UNSUPPORTED_ANNOTATIONS = ['Delegate', 'WithBy'];
const ACCESS_MODIFIER_MASK = MODIFIER.public | MODIFIER.protected | MODIFIER.private;

/**
 * An on-demand import makes `lombok.X` a candidate for any unresolved annotation, so an unlisted one counts only if all
 * its candidates are Lombok's.
 */
function isUnsupportedAnnotation({ simpleName, names }: Annotation): boolean {
  if (UNSUPPORTED_ANNOTATIONS.includes(simpleName)) return names.some(isLombokName);
  return !SUPPORTED_ANNOTATIONS.has(simpleName) && names.every(isLombokName);
}

function applyFieldDefaults(field: FieldSyntax, owner: AnnotatedClass): FieldSyntax {
  if (field.modifiers & MODIFIER.static) return field;
  const config = owner.unit.getLombokConfig();
  const defaults = findLombokAnnotation(owner, 'FieldDefaults');
  const isFinalByDefault =
    findLombokAnnotation(owner, 'Value') !== undefined ||
    (defaults?.values.get('makeFinal') ?? getLombokFlag(config, 'lombok.fieldDefaults.defaultFinal')) === true;
  const hasExplicitAccess = field.modifiers & ACCESS_MODIFIER_MASK || findLombokAnnotation(field, 'PackagePrivate');
  const access = defaults && !hasExplicitAccess ? (parseAccessLevel(defaults, 0) ?? 0) : 0;
  const finalModifier = isFinalByDefault && !findLombokAnnotation(field, 'NonFinal') ? MODIFIER.final : 0;
  return { ...field, modifiers: field.modifiers | access | finalModifier };
}

function getStringElement(annotation: Annotation | undefined, member: string): string | undefined {
  const value = annotation?.values.get(member);
  return typeof value === 'string' ? value : undefined;
}

/** The builder class is not modelled, so `builder()` returns Object. */
function generateBuilderMethods(builder: Annotation, { class: owner, declaredMethods }: LombokClass): MethodSyntax[] {
  const { nameSpan } = owner.stub;
  const name = getStringElement(builder, 'builderMethodName') ?? 'builder';
  const access = parseAccessLevel(builder) ?? MODIFIER.public;
  return [
    ...(name === '' ? [] : [createGeneratedMethod(name, access | MODIFIER.static, nameSpan, OBJECT)]),
    ...(builder.values.get('toBuilder') === true ? [createGeneratedMethod('toBuilder', access, nameSpan, OBJECT)] : []),
  ].filter((method) => !isMethodDeclared(declaredMethods, [method.name], 0));
}

/** A static constructor is modelled as `Object...` varargs, because its exact parameters do not matter to a page. */
function generateStaticConstructors({ class: owner }: LombokClass): MethodSyntax[] {
  const names = [
    ...CONSTRUCTOR_ANNOTATIONS.map((name) => getStringElement(findLombokAnnotation(owner, name), 'staticName')),
    getStringElement(findLombokAnnotation(owner, 'Data', 'Value'), 'staticConstructor'),
  ];
  const varargsType: JavaType = { kind: 'array', element: OBJECT };
  const modifiers = MODIFIER.public | MODIFIER.static;
  return [...new Set(names)].flatMap((name) =>
    name
      ? {
          ...createGeneratedMethod(
            name,
            modifiers,
            owner.stub.nameSpan,
            createClassType(owner.simpleName),
            varargsType,
          ),
          isVarargs: true,
        }
      : [],
  );
}

function generateCanEqual({ class: owner, declaredMethods }: LombokClass): MethodSyntax[] {
  if (
    !findLombokAnnotation(owner, 'Data', 'EqualsAndHashCode') ||
    isMethodDeclared(declaredMethods, ['equals', 'canEqual'], 1)
  )
    return [];
  return [
    createGeneratedMethod('canEqual', MODIFIER.protected, owner.stub.nameSpan, createPrimitiveType('boolean'), OBJECT),
  ];
}

/**
 * Returns the annotation for which Lombok adds members to this partly declared class: a builder, or the `Fields` of
 * `@FieldNameConstants`.
 */
function findCompletingAnnotation({ outer, simpleName }: AnnotatedClass): string | undefined {
  if (!outer) return undefined;
  const { annotationNames } = outer.unit.stub;
  if (/Builder(?:Impl)?$/.test(simpleName))
    return ['Builder', 'SuperBuilder'].find((name) => annotationNames.has(name));
  return simpleName === 'Fields' ? findLombokAnnotation(outer, 'FieldNameConstants')?.simpleName : undefined;
}

function hasLombokUsage({ unit, stub }: AnnotatedClass): boolean {
  return (
    unit.stub.imports.some(({ name }) => name === 'lombok' || isLombokName(name)) ||
    [stub, ...stub.members].some(({ annotations }) => annotations.some(({ name }) => isLombokName(name)))
  );
}

/** Returns the members of `owner` after Lombok's code generation. */
export function applyLombok(
  owner: AnnotatedClass,
  members: ClassMembersSyntax,
): ClassMembersSyntax & { readonly unresolvedDependencies: UnresolvedDependency[] } {
  if (!hasLombokUsage(owner)) return { fields: members.fields, methods: members.methods, unresolvedDependencies: [] };
  const isUtility = findLombokAnnotation(owner, 'UtilityClass') !== undefined;
  const applyUtilityClass = <T extends MemberSyntax>(member: T): T =>
    isUtility ? { ...member, modifiers: member.modifiers | MODIFIER.static } : member;
  const fields = members.fields.map((field) => applyFieldDefaults(applyUtilityClass(field), owner));
  const declaredMethods = members.methods.map(applyUtilityClass);
  const selfType = createClassType(owner.simpleName, ...owner.typeParameters.map(({ name }) => createClassType(name)));
  const target: LombokClass = { class: owner, selfType, declaredMethods };

  const annotations = [owner, ...fields, ...declaredMethods].flatMap((declaration) => declaration.annotations);
  const builder = findLombokAnnotation({ annotations }, 'Builder', 'SuperBuilder');
  const unsupportedName = annotations.find(isUnsupportedAnnotation)?.simpleName ?? findCompletingAnnotation(owner);
  return {
    fields,
    methods: [
      ...declaredMethods,
      ...fields.flatMap((field) => generateAccessors(field, target)),
      ...(builder ? generateBuilderMethods(builder, target) : []),
      ...generateStaticConstructors(target),
      ...generateCanEqual(target),
    ],
    unresolvedDependencies: unsupportedName === undefined ? [] : [{ kind: 'lombok', subject: `@${unsupportedName}` }],
  };
}
