import type { Annotation, JavaClass } from '../../java/model.js';
import { getChildText, selectElements } from '../../source/xml.js';
import { toLowerFirst } from '../../support/letter-case.js';
import type { TagDeclaration } from '../application.js';
import { getArchivesToScan } from '../dependencies/known-libraries.js';
import { memoizeWeak } from '../../support/memoize.js';
import { getStringElement } from '../../frameworks/annotations.js';
import { getRootElements, type Project } from '../../frameworks/project.js';
import { createEmptyTag } from './tag-directories.js';

function findAnnotatedComponents(project: Project): { component: JavaClass; annotation: Annotation }[] {
  return project.classes.findAnnotatedClasses(['FacesComponent'], getArchivesToScan(project)).flatMap((component) => {
    const annotation = component.annotations.find(({ simpleName }) => simpleName === 'FacesComponent');
    return annotation ? { component, annotation } : [];
  });
}

/** Returns the component class names, keyed by component type. */
export const getComponentClasses = memoizeWeak((project: Project): ReadonlyMap<string, string> => {
  const classes = new Map<string, string>();
  for (const { component, annotation } of findAnnotatedComponents(project)) {
    classes.set(getStringElement(annotation, 'value') ?? toLowerFirst(component.simpleName), component.name);
  }
  for (const component of selectElements(getRootElements(project.descriptors.getByKind('faces-config')), 'component')) {
    const type = getChildText(component, 'component-type');
    const className = getChildText(component, 'component-class');
    if (type && className) classes.set(type, className);
  }
  return classes;
});

/** Returns the tags that `@FacesComponent(createTag = true)` declares. */
export const getComponentTags = memoizeWeak((project: Project): { namespace: string; tag: TagDeclaration }[] =>
  findAnnotatedComponents(project)
    .filter(({ annotation }) => annotation.values.get('createTag') === true)
    .map(({ component, annotation }) => ({
      namespace: getStringElement(annotation, 'namespace') ?? 'jakarta.faces.component',
      tag: {
        ...createEmptyTag(getStringElement(annotation, 'tagName') ?? toLowerFirst(component.simpleName)),
        className: component.name,
        location: component.declaration,
      },
    })),
);
