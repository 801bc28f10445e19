import { toAnnotationElements } from '../java/annotation-values.js';
import type { ClassIndex } from '../java/class-index.js';
import type { Archive } from '../java/declarations.js';
import type { Annotation, JavaClass, JavaField, JavaMethod, JavaType } from '../java/model.js';
import { OBJECT, getPackageName, substituteTypeVariables } from '../java/types.js';
import type { LazyNameDeclaration, NameSearchResult } from './name-declarations.js';

export type JavaMember = JavaField | JavaMethod;

export function hasAnnotation({ annotations }: JavaClass | JavaMember, simpleName: string): boolean {
  return annotations.some((annotation) => annotation.simpleName === simpleName);
}

export function getStringElement(annotation: Annotation, member: string): string | undefined {
  const value = annotation.values.get(member);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Returns the annotations with one of `simpleNames` on the classes of the sources and of `archives`. */
export function findClassAnnotations(
  classes: ClassIndex,
  simpleNames: string[],
  archives: readonly Archive[],
): Annotation[] {
  return classes
    .findAnnotatedClasses(simpleNames, archives)
    .flatMap(({ annotations }) => annotations.filter(({ simpleName }) => simpleNames.includes(simpleName)));
}

/**
 * Whether `annotation` matches `packagePattern`, and is not another with the same simple name, such as MapStruct's
 * `@Named`. An annotation that is neither imported nor found is assumed to match.
 */
export function isAnnotationFromPackage(
  annotation: Annotation,
  packagePattern: RegExp,
  owner: JavaClass,
  classes: ClassIndex,
): boolean {
  return (
    annotation.names.some((name) => packagePattern.test(name)) ||
    annotation.names.every(
      (name) => ['', getPackageName(owner.name)].includes(getPackageName(name)) && !classes.find(name),
    )
  );
}

/**
 * Returns the candidate binary names of an annotation. Source packages are excluded, because a source class would have
 * been found.
 */
export function getCandidateAnnotationNames({ names }: Annotation, classes: ClassIndex): readonly string[] {
  const externalNames = names.filter((name) => !classes.packages.has(getPackageName(name)));
  return externalNames.length > 0 ? externalNames : names;
}

/**
 * Returns a field's type or a method's return type, with type arguments that are variables replaced by Object.
 * Undefined for void or a bare type variable.
 */
export function getMemberType(member: JavaMember, owner: JavaClass): JavaType | undefined {
  const isMethod = 'returnType' in member;
  const type = isMethod ? member.returnType : member.type;
  if (type.kind === 'variable' || (type.kind === 'primitive' && type.name === 'void')) return undefined;
  const typeVariables = [...owner.typeParameters, ...(isMethod ? member.typeParameters : [])];
  return substituteTypeVariables(type, new Map(typeVariables.map(({ name }) => [name, OBJECT])));
}

/**
 * Returns the non-empty names in the elements `members` of `annotation`. Null is a value that could not be evaluated.
 */
export function getExplicitNames(annotation: Annotation, members: readonly string[]): (string | null)[] {
  return members
    .flatMap((member) => toAnnotationElements(annotation.values.get(member)))
    .map((value) => (typeof value === 'string' ? value : null))
    .filter((name) => name !== '');
}

/** Creates a declaration for each of `explicitNames`, or for each of `defaultNames` if there are none. */
export function createNameDeclarations(
  explicitNames: readonly (string | null)[],
  defaultNames: readonly string[],
  owner: JavaClass,
  declaration: Omit<LazyNameDeclaration, 'name'>,
): NameSearchResult[] {
  return (explicitNames.length > 0 ? explicitNames : defaultNames).map((name) =>
    name === null ? { kind: 'computed-name', subject: owner.name } : { ...declaration, name },
  );
}
