// Decides whether a component scan includes a class. Each result is undefined if it cannot be determined.
import type { ClassIndex } from '../../../java/class-index.js';
import type { JavaClass } from '../../../java/model.js';
import { getDirectSupertypes } from '../../../java/supertypes.js';
import { computeClosure } from '../../../support/collections.js';
import type { ScanFilter, ComponentScan } from './scans.js';

const COMPONENT = 'org.springframework.stereotype.Component';
const CONTROLLER = 'org.springframework.stereotype.Controller';
const REST_CONTROLLER = 'org.springframework.web.bind.annotation.RestController';
const STEREOTYPES = /^org\.springframework\..*\.(?:Service|Repository|(?:Rest)?Controller(?:Advice)?|Configuration)$/;

export const COMPONENT_FILTER: ScanFilter = { type: 'annotation', expression: COMPONENT };

export function isInScannedPackages({ packages }: ComponentScan, className: string): boolean | undefined {
  const isInBasePackage = (basePackage: string): boolean => {
    if (!/[*?]/.test(basePackage))
      return basePackage === '' || className.startsWith(`${basePackage.replaceAll('/', '.').replace(/\.$/, '')}.`);
    const parts = basePackage.split(/[./]/).map((part) => {
      const segmentPattern = part
        .replace(/[^\w*?]/g, '?')
        .replace(/\*+/g, '[^.]*')
        .replaceAll('?', '[^.]');
      return part === '**' ? String.raw`(?:[^.]+\.)*` : String.raw`${segmentPattern}\.`;
    });
    return new RegExp(`^${parts.join('')}`).test(className);
  };
  return (
    packages.some((basePackage) => basePackage !== undefined && isInBasePackage(basePackage)) ||
    (packages.includes(undefined) && undefined)
  );
}

function isRegexMatch(pattern: string, className: string): boolean | undefined {
  // Nested quantifiers risk catastrophic backtracking, and these escapes have another meaning in Java.
  if (/\)[*+{]|\\[pPQAZzh]|&&/.test(pattern)) return undefined;
  try {
    return new RegExp(`^(?:${pattern})$`).test(className);
  } catch {
    return undefined;
  }
}

export function isFilterMatch(
  { type, expression }: ScanFilter,
  target: JavaClass,
  classes: ClassIndex,
): boolean | undefined {
  if (expression === undefined) return undefined;
  const findClasses = (names: readonly string[]): JavaClass[] => names.flatMap((name) => classes.find(name) ?? []);
  const expectedName = classes.find(expression)?.name ?? expression;
  const getSupertypeNames = (javaClass: JavaClass): string[] => getDirectSupertypes(javaClass).map(({ name }) => name);
  const getAnnotationNames = ({ annotations }: JavaClass): string[] => annotations.flatMap(({ names }) => names);
  const collectTransitively = (
    startNames: readonly string[],
    getNextNames: (javaClass: JavaClass) => string[],
  ): Set<string> => computeClosure(startNames, (name) => findClasses([name]).flatMap(getNextNames));
  switch (type) {
    case 'annotation': {
      const annotationNames = collectTransitively(getAnnotationNames(target), getAnnotationNames);
      const isStereotype = (name: string): boolean => STEREOTYPES.test(name);
      if (annotationNames.has(expectedName) || (expectedName === COMPONENT && [...annotationNames].some(isStereotype)))
        return true;
      if (expectedName === CONTROLLER && annotationNames.has(REST_CONTROLLER)) return true;
      const isInherited = findClasses([expectedName])
        .flatMap(getAnnotationNames)
        .includes('java.lang.annotation.Inherited');
      const ancestors = findClasses([...collectTransitively(getSupertypeNames(target), getSupertypeNames)]);
      return (
        isInherited &&
        ancestors.some(
          (javaClass) => javaClass.kind === 'class' && getAnnotationNames(javaClass).includes(expectedName),
        )
      );
    }
    case 'assignable':
      return collectTransitively([target.name], getSupertypeNames).has(expectedName);
    case 'regex':
      return isRegexMatch(expression, target.name);
    case 'aspectj': {
      if (!/^[\w.*]+$/.test(expression)) return undefined;
      const regexByToken = { '..': String.raw`\.(?:.*\.)?`, '.': String.raw`\.`, '*': '[^.]*' };
      const pattern = expression.replace(/\.\.|[.*]/g, (token) => regexByToken[token as keyof typeof regexByToken]);
      return expression === '*' || new RegExp(`^${pattern}$`).test(target.name);
    }
    default:
      return undefined;
  }
}
