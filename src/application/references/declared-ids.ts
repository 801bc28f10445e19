// The ids under which annotations and faces-config register converters and validators.
import type { Archive, ClassIndex } from '../../java/class-index.js';
import type { Location } from '../../source/source-file.js';
import { getChildren, getChildText, selectElements, type XmlElement } from '../../source/xml.js';
import { toLowerFirst } from '../../support/letter-case.js';

export const ID_KINDS = ['converter', 'validator'] as const;
export type IdKind = (typeof ID_KINDS)[number];

export interface DeclaredId {
  /** Undefined for a converter that is registered only for a class. Null if the id is not a known constant. */
  readonly id: string | null | undefined;
  readonly className: string | undefined;
  readonly location: Location | undefined;
}

export function findConfiguredIds(roots: readonly XmlElement[], kind: IdKind): DeclaredId[] {
  return selectElements(roots, kind).map((element) => ({
    id: getChildText(element, `${kind}-id`),
    className: getChildText(element, `${kind}-class`),
    location: getChildren(element, `${kind}-id`)[0]?.textLocation ?? element.location,
  }));
}

export function findAnnotatedIds(classes: ClassIndex, archives: readonly Archive[], kind: IdKind): DeclaredId[] {
  const annotationName = kind === 'converter' ? 'FacesConverter' : 'FacesValidator';
  return classes
    .findAnnotatedClasses([annotationName], archives)
    .flatMap(({ name, simpleName, annotations, declaration }) =>
      annotations
        .filter((annotation) => annotation.simpleName === annotationName)
        .map((annotation) => {
          const value = annotation.values.get('value');
          const defaultId = kind === 'validator' ? toLowerFirst(simpleName) : undefined;
          const id = value === undefined || value === '' ? defaultId : typeof value === 'string' ? value : null;
          return { id, className: name, location: annotation.declaration ?? declaration };
        }),
    );
}
