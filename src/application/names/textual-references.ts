// Finds textual references to a root name in descriptors, annotations and code that the checker cannot interpret. Such
// a reference suggests that an unknown framework declares the name.
import { FRAMEWORKS } from '../../frameworks/all.js';
import { isAnnotationFromPackage } from '../../frameworks/annotations.js';
import { getDefaultBeanNames } from '../../frameworks/default-names.js';
import type { Project } from '../../frameworks/project.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { Annotation, JavaClass } from '../../java/model.js';
import { createClassType, getSimpleName } from '../../java/types.js';
import { canBePage } from '../../pages/technology.js';
import { readProperties } from '../../source/properties.js';
import type { SourceFile } from '../../source/source-file.js';
import { collectWords } from '../../source/words.js';
import { findRootName } from '../../source/xml-prefilter.js';
import { walkElements, readXml, type XmlElement } from '../../source/xml.js';
import { readYamlProperties } from '../../source/yaml-properties.js';
import { appendToGroup, computeClosure, splitOnWhitespace } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { TextualReference } from '../application.js';
import { isKnownLibraryClass, isBeanlessLibraryClass } from '../dependencies/known-libraries.js';
import { getDescriptorKind } from '../descriptors.js';
import { BEAN_ANNOTATIONS } from './annotated-beans.js';
import { findCodeReference } from './code-references.js';

/** Larger files are assumed to be data, not descriptors. */
const MAX_DESCRIPTOR_SIZE = 512 * 1024;

/** The root elements of XML formats that name columns, fields and parameters, but never a bean. */
const NON_BEAN_ROOT_ELEMENTS = new Set(
  splitOnWhitespace(`project hibernate-mapping entity-mappings persistence jasperReport databaseChangeLog mapper sqlMap dataset schema
  definitions stylesheet form-validation html svg properties`),
);

const CLASS_NAME = /^(?:[a-z][\w$]*\.)+[A-Z][\w$.]*$/;
const NAMING_KEY = /^(?:name|id|var|variable|alias|as|key|bean|attribute)s?$/i;

/** Whether `key` holds a name, judging by its last word, as in `bean-name` and `beanName`. */
function isNamingKey(key: string): boolean {
  return NAMING_KEY.test(key.split(/[.:_-]|(?=[A-Z])/).at(-1) ?? '');
}

interface DescriptorEntry {
  /** The attribute, element or key that holds the name. */
  readonly key: string;
  /** The other values of the same element, or under the same key prefix. */
  readonly siblingValues: readonly string[];
}

function getElementTexts({ attributes, children, text }: XmlElement): string[] {
  return [text, ...attributes.values(), ...children.map((child) => child.text)];
}

/** Indexes the attributes and child elements of `file` by their text. */
const indexXmlEntries = memoizeWeak((file: SourceFile) => {
  const { root } = readXml(file);
  const entriesByText = new Map<string, { key: string; element: XmlElement }[]>();
  for (const element of root ? walkElements(root) : []) {
    element.attributes.forEach((value, key) => appendToGroup(entriesByText, value, { key, element }));
    for (const child of element.children) appendToGroup(entriesByText, child.text, { key: child.name, element });
  }
  return entriesByText;
});

function findXmlEntries(file: SourceFile, name: string): DescriptorEntry[] {
  return (indexXmlEntries(file).get(name) ?? []).map(({ key, element }) => ({
    key,
    siblingValues: getElementTexts(element),
  }));
}

function findPropertyEntries(properties: readonly { key: string; value: string }[], name: string): DescriptorEntry[] {
  return properties.flatMap(({ key, value }) => {
    if (key.split('.').includes(name)) return CLASS_NAME.test(value) ? { key: 'name', siblingValues: [value] } : [];
    if (value !== name) return [];
    const keyPrefix = key.slice(0, key.lastIndexOf('.') + 1);
    const siblingValues = properties.flatMap((property) => (property.key.startsWith(keyPrefix) ? property.value : []));
    return isNamingKey(key) ? { key, siblingValues } : [];
  });
}

function findEntries(file: SourceFile, name: string): DescriptorEntry[] {
  if (file.path.endsWith('.xml')) return findXmlEntries(file, name);
  const properties = file.path.endsWith('.properties') ? readProperties(file).entries : readYamlProperties(file);
  return findPropertyEntries(properties, name);
}

/** Indexes the descriptors of unknown formats by each word that they contain. */
const indexUnknownDescriptors = memoizeWeak(({ layout, readFile }: Project) => {
  const files = layout.paths
    .filter((path) => /\.(?:xml|properties|ya?ml|json)$/.test(path) && !canBePage(path))
    .filter((path) => path.endsWith('.xml') || /(?:WEB|META)-INF\/[^/]*$|resources\/[^/_]*$/.test(path))
    .flatMap((path) => readFile(path) ?? [])
    .filter((file) => file.length <= MAX_DESCRIPTOR_SIZE)
    .filter(
      (file) =>
        !file.path.endsWith('.xml') ||
        !(NON_BEAN_ROOT_ELEMENTS.has(findRootName(file) ?? '') || getDescriptorKind(file)),
    );
  const filesByWord = new Map<string, SourceFile[]>();
  for (const file of files) for (const word of collectWords(file)) appendToGroup(filesByWord, word, file);
  return filesByWord;
});

/**
 * Finds `name` in a descriptor of unknown format. It must be next to a class name, or be the value of a naming key in a
 * file in a descriptor directory.
 */
function findDescriptorReference(name: string, project: Project): TextualReference | undefined {
  for (const file of indexUnknownDescriptors(project).get(name) ?? []) {
    const isInDescriptorDirectory = /(?:WEB|META)-INF\/|resources\/[^/]*$/.test(file.path);
    for (const { key, siblingValues } of findEntries(file, name)) {
      const [className, ...otherClassNames] = siblingValues.filter((text) => CLASS_NAME.test(text));
      if (className === undefined && !(isInDescriptorDirectory && isNamingKey(key))) continue;
      const referencedClass =
        otherClassNames.length === 0 && isNamingKey(key) ? project.classes.find(className ?? '') : undefined;
      return {
        source: `${file.path} may declare`,
        type: referencedClass?.origin === 'source' ? createClassType(referencedClass.name) : undefined,
      };
    }
  }
  return undefined;
}

/** A template or a part from which a build may generate faces-config.xml. Backups and diagrams are excluded. */
const CONFIG_TEMPLATE_PATH = /faces-config\.xml\.(?!(?:bak|old|orig|jsfdia)$)[a-z]+$/;

const readConfigTemplates = memoizeWeak(({ layout, readFile }: Project) =>
  layout.paths
    .filter((path) => CONFIG_TEMPLATE_PATH.test(path))
    .flatMap((path) => readFile(path) ?? [])
    .map((file) => ({ path: file.path, words: new Set(collectWords(file)) })),
);

function findConfigTemplateReference(name: string, project: Project): TextualReference | undefined {
  const template = readConfigTemplates(project).find(({ words }) => words.has(name));
  return template && { source: `${template.path} may declare` };
}

/** Returns an annotation with unknown semantics on `target`, or on one of its source-declared annotations. */
function findUnknownAnnotation(target: JavaClass, classes: ClassIndex): Annotation | undefined {
  const getAnnotationClasses = ({ annotations }: JavaClass): JavaClass[] =>
    annotations.flatMap(({ names }) => names.flatMap((name) => classes.find(name) ?? []));
  return [...computeClosure([target], getAnnotationClasses)]
    .flatMap(({ annotations, origin }) => (origin === 'source' ? annotations : []))
    .find(({ names }) => !names.some((name) => classes.find(name) ?? isBeanlessLibraryClass(name)));
}

function groupByDefaultName(classNames: Iterable<string>): Map<string, string[]> {
  const classesByName = new Map<string, string[]>();
  for (const className of classNames) {
    for (const name of getDefaultBeanNames(getSimpleName(className))) appendToGroup(classesByName, name, className);
  }
  return classesByName;
}

/** Maps each default bean name to the names of the source classes that would have it. */
export const indexSourceClasses = memoizeWeak(({ classes }: Project) => groupByDefaultName(classes.listClassNames()));
const indexImportedClasses = memoizeWeak(({ classes }: Project) =>
  groupByDefaultName([...classes.imports].filter((name) => CLASS_NAME.test(name) && !isKnownLibraryClass(name))),
);

/**
 * Whether `javaClass` has a known bean annotation. One with the same simple name from another package, as in a fork of
 * a framework, counts as unknown.
 */
function hasBeanAnnotation(javaClass: JavaClass, classes: ClassIndex): boolean {
  return javaClass.annotations.some((annotation) => {
    if (!BEAN_ANNOTATIONS.includes(annotation.simpleName)) return false;
    // Other `@Named` annotations, such as those of Guice or MapStruct, are qualifiers or wrong imports.
    if (annotation.simpleName === 'Named') return true;
    const sameNameMarkers = FRAMEWORKS.flatMap(({ beanAnnotations = [] }) => beanAnnotations).filter(
      ({ simpleNames }) => splitOnWhitespace(simpleNames).includes(annotation.simpleName),
    );
    return (
      sameNameMarkers.length === 0 ||
      sameNameMarkers.some(({ packages }) => isAnnotationFromPackage(annotation, packages, javaClass, classes))
    );
  });
}

function findDefaultNameReference(name: string, project: Project): TextualReference | undefined {
  const { classes } = project;
  const annotatedClasses = (indexSourceClasses(project).get(name) ?? [])
    .flatMap((className) => classes.find(className) ?? [])
    // A class with a known bean annotation gets its name from that annotation.
    .filter((candidate) => !hasBeanAnnotation(candidate, classes) && findUnknownAnnotation(candidate, classes));
  // A nested class of the same name is more likely a marker or a key than the bean.
  const topLevel = annotatedClasses.filter((candidate) => !candidate.name.includes('$'));
  const [firstCandidate, secondCandidate] = topLevel.length > 0 ? topLevel : annotatedClasses;
  if (firstCandidate) {
    const annotation = findUnknownAnnotation(firstCandidate, classes);
    const source = `@${annotation?.simpleName}, which is not on the classpath, may assign to ${firstCandidate.simpleName}`;
    return { source, type: secondCandidate ? undefined : createClassType(firstCandidate.name) };
  }
  const missingClassName = indexImportedClasses(project)
    .get(name)
    ?.find((className) => !classes.find(className));
  return missingClassName === undefined
    ? undefined
    : {
        source: `may be the bean name of ${missingClassName}, whose jar is not on the classpath`,
        mayBeCoincidental: true,
      };
}

export function findTextualReference(name: string, project: Project): TextualReference | undefined {
  const defaultNameReference = findDefaultNameReference(name, project);
  if (defaultNameReference && !defaultNameReference.mayBeCoincidental) return defaultNameReference;
  return (
    findDescriptorReference(name, project) ??
    findConfigTemplateReference(name, project) ??
    findCodeReference(name, project.classes) ??
    defaultNameReference
  );
}
