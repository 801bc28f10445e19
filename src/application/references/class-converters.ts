// Finds the classes for which Faces creates a converter without a page naming one.
import { findClassAnnotations } from '../../frameworks/annotations.js';
import { getRootElements } from '../../frameworks/project.js';
import { getSimpleName } from '../../java/types.js';
import { selectElements } from '../../source/xml.js';
import { getArchivesToScan, isKnownLibraryClass } from '../dependencies/known-libraries.js';
import { findKnownAddOn } from '../dependencies/suppliers.js';
import type { ResolutionContext } from './resolution-context.js';

/** Seam's annotation is named `Converter`. */
const ANNOTATION_NAMES = ['FacesConverter', 'Converter'];

/** Returns the simple names of the classes that have a converter. An entry is undefined if the class is not known. */
function collectConvertedClasses({ project, classes, descriptors }: ResolutionContext): (string | undefined)[] {
  const facesConfigs = descriptors.getByKind('faces-config');
  const roots = getRootElements(facesConfigs);
  const annotated = findClassAnnotations(classes, ANNOTATION_NAMES, getArchivesToScan(project))
    .flatMap(({ values }) => (values.has('forClass') ? [values.get('forClass')] : []))
    .map((value) => (value && typeof value === 'object' && 'name' in value ? value.name : undefined));
  const hasDynamicRegistration =
    facesConfigs.some(({ isMalformed }) => isMalformed) ||
    selectElements(roots, 'factory', 'application-factory').some(({ text }) => !isKnownLibraryClass(text)) ||
    classes.code.findCalls(/addConverter|registerEditor/).some(({ operands }) => operands.length === 2);
  return [
    ...annotated,
    ...selectElements(roots, 'converter', 'converter-for-class').map(({ text }) => text.trim()),
    ...(hasDynamicRegistration ? [undefined] : []),
  ].map((name) => name && getSimpleName(name));
}

/** The returned predicate takes a class name followed by the names of its supertypes. */
export function createClassConverterLookup(context: ResolutionContext): (classNames: readonly string[]) => boolean {
  const converted = new Set(collectConvertedClasses(context));
  return (classNames) => {
    const [className = ''] = classNames;
    // EL coerces a String with the class's PropertyEditor, and add-ons register converters for the JDK's dates.
    if (context.classes.find(`${className}Editor`)) return true;
    if (className.startsWith('java.') && findKnownAddOn(context.project)) return true;
    return converted.has(undefined) || [...classNames, 'Object'].some((name) => converted.has(getSimpleName(name)));
  };
}
