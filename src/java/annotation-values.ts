import type { Annotation, AnnotationValue } from './model.js';

/** Returns the elements of an array `value`. A single value is shorthand for a one-element array. */
export function toAnnotationElements(value: AnnotationValue | undefined): readonly AnnotationValue[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? (value as readonly AnnotationValue[]) : [value];
}

function isAnnotation(value: AnnotationValue): value is Annotation {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === 'annotation';
}

/** Returns the annotations in the element `member` of an annotation. */
export function getNestedAnnotations({ values }: Annotation, member: string): Annotation[] {
  return toAnnotationElements(values.get(member)).filter(isAnnotation);
}
