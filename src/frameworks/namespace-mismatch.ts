// A container reads either `javax` or `jakarta` annotations, and ignores the others.
import type { ClassIndex } from '../java/class-index.js';
import type { Annotation } from '../java/model.js';
import { convertNameToNamespace, type EeNamespace, getEeNamespace } from '../java/namespaces.js';
import { getCandidateAnnotationNames } from './annotations.js';
import type { BeanDefect } from './name-declarations.js';

export function isFromOtherNamespace(name: string, namespace: EeNamespace | undefined): boolean {
  return namespace !== undefined && (getEeNamespace(name) ?? namespace) !== namespace;
}

export function findNamespaceMismatch(
  beanAnnotations: readonly Annotation[],
  namespace: EeNamespace | undefined,
  classes: ClassIndex,
): BeanDefect | undefined {
  const names = beanAnnotations.flatMap((annotation) => getCandidateAnnotationNames(annotation, classes));
  const [name] = names;
  if (
    !namespace ||
    name === undefined ||
    !names.every((candidateName) => isFromOtherNamespace(candidateName, namespace))
  )
    return undefined;
  return {
    cause: `the container reads the annotations of ${namespace}, and ignores @${name}`,
    suggestedFix: `Import ${convertNameToNamespace(namespace, name)}.`,
  };
}
