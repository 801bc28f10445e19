// The getters, setters and withers that Lombok generates for a field.
import { toLowerFirst } from '../../support/letter-case.js';
import { toAnnotationElements } from '../annotation-values.js';
import type { Annotation, AnnotationValue, JavaClass, JavaType } from '../model.js';
import { type JavaFileStub, MODIFIER, type TypeStub } from '../source/declaration-stubs.js';
import { createGeneratedMethod, type FieldSyntax, type MethodSyntax } from '../source/source-members.js';
import { isArityMatch, isPrimitive, createPrimitiveType } from '../types.js';
import { parseAccessLevel, getOnXAnnotations, findLombokAnnotation } from './annotations.js';
import { getLombokFlag, type LombokConfig, getLombokSetting } from './config.js';

interface AccessorNaming {
  /** The field's name without its prefix. */
  readonly baseName: string;
  readonly isBoolean: boolean;
  readonly isFluent: boolean;
  readonly isChained: boolean;
  readonly isBeanSpec: boolean;
}

/** The parts of a class that are available before its members are parsed. */
export interface AnnotatedClass extends Pick<JavaClass, 'simpleName' | 'kind' | 'annotations' | 'typeParameters'> {
  readonly outer: AnnotatedClass | undefined;
  readonly stub: TypeStub;
  readonly unit: { readonly stub: JavaFileStub; getLombokConfig(): LombokConfig };
}

export interface LombokClass {
  readonly class: AnnotatedClass;
  /** The class's type, unresolved, as its members refer to it. */
  readonly selfType: JavaType;
  readonly declaredMethods: readonly MethodSyntax[];
}

function stripFieldPrefix(name: string, prefixes: readonly AnnotationValue[]): string | undefined {
  if (prefixes.length === 0) return name;
  for (const prefix of prefixes) {
    if (prefix === '') return name;
    if (typeof prefix !== 'string' || !name.startsWith(prefix) || name === prefix) continue;
    const rest = name.slice(prefix.length);
    if (/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest)) continue;
    return toLowerFirst(rest);
  }
  return undefined;
}

/**
 * Each `@Accessors` element is taken from `field`, else from the nearest enclosing class that sets it, else from
 * lombok.config.
 */
function resolveAccessorNaming(field: FieldSyntax, owner: AnnotatedClass): AccessorNaming | undefined {
  const annotations = [findLombokAnnotation(field, 'Accessors')];
  for (let enclosingClass: AnnotatedClass | undefined = owner; enclosingClass; enclosingClass = enclosingClass.outer) {
    annotations.push(findLombokAnnotation(enclosingClass, 'Accessors'));
  }
  const getOption = (member: string): AnnotationValue | undefined =>
    annotations.find((annotation) => annotation?.values.has(member))?.values.get(member);
  const config = owner.unit.getLombokConfig();
  const baseName = stripFieldPrefix(
    field.name,
    toAnnotationElements(getOption('prefix') ?? config.get('lombok.accessors.prefix')),
  );
  if (baseName === undefined) return undefined;
  const isFluent = (getOption('fluent') ?? getLombokFlag(config, 'lombok.accessors.fluent')) === true;
  return {
    baseName,
    isBoolean: isPrimitive(field.type, 'boolean') && !getLombokFlag(config, 'lombok.getter.noIsPrefix'),
    isFluent,
    isChained: (getOption('chain') ?? getLombokFlag(config, 'lombok.accessors.chain') ?? isFluent) === true,
    isBeanSpec: getLombokSetting(config, 'lombok.accessors.capitalization')?.toLowerCase() === 'beanspec',
  };
}

function formatAccessorName(prefix: string, baseName: string, { isBeanSpec }: AccessorNaming): string {
  const isCaseKept = isBeanSpec && /^.\p{Lu}/u.test(baseName);
  const capital = baseName.charAt(0).toUpperCase();
  return prefix + (isCaseKept || capital.length > 1 ? baseName : capital + baseName.slice(1));
}

/**
 * Returns the name to generate, followed by the names whose declaration suppresses it. A boolean `isOpen` is treated as
 * `open`.
 */
function getAccessorNames(prefix: 'get' | 'set' | 'with', naming: AccessorNaming): string[] {
  const { baseName, isBoolean, isFluent } = naming;
  if (isFluent && prefix !== 'with') return [baseName];
  if (!isBoolean) return [formatAccessorName(prefix, baseName, naming)];
  const stems = /^is[^\p{Ll}]/u.test(baseName) ? [baseName.slice(2), baseName] : [baseName];
  const prefixes = prefix === 'get' ? ['is', 'get'] : [prefix];
  return stems.flatMap((stem) => prefixes.map((verb) => formatAccessorName(verb, stem, naming)));
}

/** Lombok compares names case-insensitively, and parameters only by count. */
export function isMethodDeclared(
  declaredMethods: readonly MethodSyntax[],
  names: readonly string[],
  arity: number,
): boolean {
  return declaredMethods.some(
    (method) =>
      isArityMatch(method.parameters, method.isVarargs, arity) &&
      names.some((name) => name.length === method.name.length && name.toLowerCase() === method.name.toLowerCase()) &&
      !findLombokAnnotation(method, 'Tolerate'),
  );
}

export function generateAccessors(
  field: FieldSyntax,
  { class: owner, selfType, declaredMethods }: LombokClass,
): MethodSyntax[] {
  const isStatic = (field.modifiers & MODIFIER.static) !== 0;
  const isFinal = (field.modifiers & MODIFIER.final) !== 0;
  const findAnnotation = (names: string[], shorthands: string[]): Annotation | undefined =>
    findLombokAnnotation(field, ...names) ??
    (isStatic || field.name.startsWith('$')
      ? undefined
      : (findLombokAnnotation(owner, ...names) ?? findLombokAnnotation(owner, ...shorthands)));
  const getter = findAnnotation(['Getter'], ['Data', 'Value']);
  const setter = isFinal ? undefined : findAnnotation(['Setter'], ['Data']);
  const wither = isStatic || (isFinal && field.initializer) ? undefined : findAnnotation(['With', 'Wither'], []);
  const naming = (getter ?? setter ?? wither) && resolveAccessorNaming(field, owner);
  if (!naming) return [];

  const generateAccessor = (
    annotation: Annotation | undefined,
    prefix: 'get' | 'set' | 'with',
    returnType: JavaType,
    ...parameters: JavaType[]
  ): MethodSyntax[] => {
    const access = annotation && parseAccessLevel(annotation);
    const names = getAccessorNames(prefix, naming);
    if (!annotation || access === undefined || isMethodDeclared(declaredMethods, names, parameters.length)) return [];
    const modifiers = access | (isStatic ? MODIFIER.static : 0);
    const method = createGeneratedMethod(names[0] ?? '', modifiers, field.nameSpan, returnType, ...parameters);
    const returnedField = prefix === 'get' ? field.name : undefined;
    return [{ ...method, annotations: getOnXAnnotations('onMethod', annotation), returnedField }];
  };
  return [
    ...generateAccessor(getter, 'get', field.type),
    ...generateAccessor(
      setter,
      'set',
      naming.isChained && !isStatic ? selfType : createPrimitiveType('void'),
      field.type,
    ),
    ...generateAccessor(wither, 'with', selfType, field.type),
  ];
}
