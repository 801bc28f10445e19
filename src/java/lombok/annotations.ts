import { getNestedAnnotations } from '../annotation-values.js';
import { SourceAnnotation } from '../code/constants.js';
import type { Annotation } from '../model.js';
import { MODIFIER } from '../source/declaration-stubs.js';

const ACCESS_LEVEL_MODIFIERS = new Map([
  ['PUBLIC', MODIFIER.public],
  ['PROTECTED', MODIFIER.protected],
  ['PRIVATE', MODIFIER.private],
  ['PACKAGE', 0],
  ['MODULE', 0],
]);

export function isLombokName(name: string): boolean {
  return name.startsWith('lombok.');
}

/** Returns the first Lombok annotation whose simple name is in `simpleNames`. */
export function findLombokAnnotation(
  { annotations }: { readonly annotations: readonly Annotation[] },
  ...simpleNames: string[]
): Annotation | undefined {
  return annotations.find(
    (annotation) => simpleNames.includes(annotation.simpleName) && annotation.names.some(isLombokName),
  );
}

/**
 * Returns the modifiers for the AccessLevel in `annotation`, or undefined for NONE. Like Lombok, it reads the source
 * text, because Lombok's jar is rarely on the classpath.
 */
export function parseAccessLevel(
  annotation: Annotation,
  defaultModifiers: number = MODIFIER.public,
): number | undefined {
  const args = annotation instanceof SourceAnnotation ? annotation.args.replace(/"[^"]*"|\/\*.*?\*\/|\/\/.*/g, '') : '';
  const level = /\b(?:PUBLIC|PROTECTED|PRIVATE|PACKAGE|MODULE|NONE)\b/.exec(args)?.[0];
  return level === undefined ? defaultModifiers : ACCESS_LEVEL_MODIFIERS.get(level);
}

/** Returns the annotations in `onMethod_ = @Named` or in the older form `onMethod = @__(@Named)`. */
export function getOnXAnnotations(member: 'onMethod' | 'onConstructor', annotation: Annotation): Annotation[] {
  return getNestedAnnotations(annotation, annotation.values.has(`${member}_`) ? `${member}_` : member).flatMap(
    (nested) => (/^_+$/.test(nested.simpleName) ? getNestedAnnotations(nested, 'value') : nested),
  );
}
