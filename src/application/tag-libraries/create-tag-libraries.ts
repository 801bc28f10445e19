import { posix } from 'node:path';
import { COMPOSITE_NAMESPACE_PREFIX, TAG_DIRECTORY_PREFIX } from '../../frameworks/conventions.js';
import { getCanonicalNamespace, findTagTable } from '../../frameworks/namespaces.js';
import { type Descriptor, type Project, getRootElements } from '../../frameworks/project.js';
import { resolveDescriptorPath } from '../../frameworks/resource-paths.js';
import type { SourceFile } from '../../source/source-file.js';
import { getChildText, selectElements, type XmlElement } from '../../source/xml.js';
import { memoizeWeak, memoize, once } from '../../support/memoize.js';
import type { FunctionDeclaration, TagDeclaration, TagLibrary, WebSettings } from '../application.js';
import { type ContextParameterLookup, getWebDescriptors } from '../settings/context-parameters.js';
import { findBuiltInLibrary } from './catalogue.js';
import { getComponentTags } from './components.js';
import { describeLibrary, type FunctionDescription, type TagDescription } from './descriptions.js';
import { type TagLookup, createTagDirectories } from './tag-directories.js';
import { findMissingPart, getFunctionMethod, resolveSignatures } from './functions.js';
import { describeLibraryClass } from './library-class.js';

/** One of the descriptors, directories and annotated classes that make up a namespace. */
type TagLibraryPart = Pick<TagLibrary, 'findTag' | 'functions' | 'declaredNamespace'>;

function createLookupParts(findTag: TagLookup): TagLibraryPart[] {
  return findTag ? [{ findTag, functions: new Map() }] : [];
}

function combineParts(namespace: string, parts: readonly TagLibraryPart[]): TagLibrary {
  return {
    namespace,
    declaredNamespace: parts[0]?.declaredNamespace,
    isBuiltIn: false,
    findTag: memoize((name: string) => parts.map((part) => part.findTag(name)).find(Boolean)),
    functions: new Map(parts.toReversed().flatMap(({ functions }) => [...functions])),
  };
}

/**
 * Returns the TLD paths in web.xml's `taglib` elements, keyed by URI. Those elements were outside `jsp-config` before
 * Servlet 2.4.
 */
function readTldLocations(project: Project): Map<string | undefined, string> {
  const roots = getRootElements(getWebDescriptors(project));
  return new Map(
    [...selectElements(roots, 'taglib'), ...selectElements(roots, 'jsp-config', 'taglib')].map((mapping) => [
      getChildText(mapping, 'taglib-uri'),
      posix.resolve('/WEB-INF', getChildText(mapping, 'taglib-location') ?? ''),
    ]),
  );
}

/** Returns the paths of the tag files that the checkout's taglibs refer to. */
export const getTagSourcePaths = memoizeWeak((project: Project): ReadonlySet<string> => {
  const getSourcePaths = ({ file, root }: Descriptor): string[] =>
    root && file.inTree
      ? describeLibrary(root).tags.flatMap(({ source }) =>
          source ? (resolveDescriptorPath(source, file, project)?.path ?? []) : [],
        )
      : [];
  return new Set(project.descriptors.getByKind('facelet-taglib').flatMap(getSourcePaths));
});

export function createTagLibraryFinder(
  project: Project,
  settings: WebSettings,
  getContextParameter: ContextParameterLookup,
): (namespace: string) => TagLibrary | undefined {
  const { classes, descriptors, layout } = project;
  const tagDirectories = createTagDirectories(layout, settings);
  const getDescription = memoize((root: XmlElement) => {
    const className = getChildText(root, 'library-class');
    return (className && describeLibraryClass(className, classes)) || describeLibrary(root);
  });
  const getTldLocations = once(() => readTldLocations(project));

  const getListedDescriptors = once(() =>
    (getContextParameter('FACELETS_LIBRARIES') ?? '')
      .split(/[;,\s]+/)
      .flatMap((path) => resolveDescriptorPath(path, undefined, project) ?? [])
      .map((file) => descriptors.readDescriptor(file)),
  );
  const getDescriptorNamespace = memoize(({ root }: Descriptor) =>
    getCanonicalNamespace((root && getDescription(root).namespace) ?? ''),
  );

  function findDeclaringDescriptors(namespace: string): Descriptor[] {
    const canonical = getCanonicalNamespace(namespace);
    const candidates = new Set([
      ...getListedDescriptors(),
      ...descriptors.getByKind('facelet-taglib'),
      ...descriptors.findTlds(namespace),
    ]);
    return [...candidates].filter((descriptor) => getDescriptorNamespace(descriptor) === canonical);
  }

  function declareTag({ source, resourceId, ...tag }: TagDescription, descriptor: SourceFile): TagDeclaration {
    if (resourceId === undefined) {
      const file = source ? resolveDescriptorPath(source, descriptor, project) : undefined;
      const descriptorPath =
        descriptor.inTree && source && !file && !source.includes(':') ? layout.getContextPath(descriptor) : undefined;
      return {
        ...tag,
        isComposite: false,
        file,
        missingSource: descriptorPath && posix.resolve(posix.dirname(descriptorPath), source ?? ''),
      };
    }
    const { dir, name } = posix.parse(resourceId);
    return { ...tag, isComposite: true, file: tagDirectories.findCompositeLibrary(dir)?.(name)?.file };
  }

  function declareFunction(description: FunctionDescription): FunctionDeclaration {
    const getMissingPart = once(() => findMissingPart(description, project));
    const getSignatures = once(() => resolveSignatures(description, classes));
    return {
      name: description.name,
      location: description.location,
      method: getFunctionMethod(description),
      get missingPart() {
        return getMissingPart();
      },
      get signatures() {
        return getSignatures();
      },
    };
  }

  function createDescriptorParts({ file, root }: Descriptor): TagLibraryPart[] {
    if (!root) return [];
    const { namespace: declaredNamespace, tags, functions, compositeLibrary } = getDescription(root);
    const tagsByName = new Map(tags.map((tag) => [tag.name, tag]));
    const findComposite =
      compositeLibrary === undefined ? undefined : tagDirectories.findCompositeLibrary(compositeLibrary);
    const findTag = (name: string): TagDeclaration | undefined => {
      const description = tagsByName.get(name);
      const declaredTag = description && declareTag(description, file);
      // A taglib may list its composite components only to document them.
      return declaredTag?.file || declaredTag?.className ? declaredTag : (findComposite?.(name) ?? declaredTag);
    };
    return [
      {
        declaredNamespace,
        findTag,
        functions: new Map(functions.map((description) => [description.name, declareFunction(description)])),
      },
    ];
  }

  function findNamespaceDescriptors(namespace: string): readonly Descriptor[] {
    const path = getTldLocations().get(namespace) ?? namespace.replace(/^urn:jsptld:/, '');
    const file = /\.(?:tld|xml)$/i.test(path) ? layout.web.getFile(posix.join('/', path)) : undefined;
    if (file) return [descriptors.readDescriptor(file)];
    const getExactMatchRank = ({ root }: Descriptor): number =>
      Number(root && getDescription(root).namespace === namespace);
    return findDeclaringDescriptors(path).sort((a, b) => getExactMatchRank(b) - getExactMatchRank(a));
  }

  function createAnnotatedTagLookup(canonical: string): TagLookup {
    const tags = getComponentTags(project).filter(({ namespace }) => getCanonicalNamespace(namespace) === canonical);
    return tags.length > 0 ? (name) => tags.find(({ tag }) => tag.name === name)?.tag : undefined;
  }

  return memoize((namespace: string) => {
    if (namespace === '') return undefined;
    const canonical = getCanonicalNamespace(namespace);
    const namespaceDescriptors = findNamespaceDescriptors(namespace);
    // The contents of a malformed descriptor are unknown, and a partial tag list would be treated as complete.
    if (namespaceDescriptors.some(({ isMalformed }) => isMalformed)) return findBuiltInLibrary(canonical, layout);
    const parts = [
      ...namespaceDescriptors.flatMap(createDescriptorParts),
      ...createLookupParts(createAnnotatedTagLookup(canonical)),
      ...createLookupParts(
        canonical.startsWith(COMPOSITE_NAMESPACE_PREFIX)
          ? tagDirectories.findCompositeLibrary(canonical.slice(COMPOSITE_NAMESPACE_PREFIX.length))
          : undefined,
      ),
      ...createLookupParts(
        namespace.startsWith(TAG_DIRECTORY_PREFIX)
          ? tagDirectories.findTagDirectory(namespace.slice(TAG_DIRECTORY_PREFIX.length))
          : undefined,
      ),
    ];
    const builtIn = findBuiltInLibrary(canonical, layout);
    if (namespaceDescriptors.some(({ file }) => !file.inTree)) {
      return combineParts(namespace, builtIn && !findTagTable(canonical)?.catalogue ? [...parts, builtIn] : parts);
    }
    // An application may add its own tags to the namespace of a library whose jar is not on the classpath.
    if (parts.length === 0) return builtIn;
    return builtIn
      ? { ...combineParts(namespace, [...parts, builtIn]), isBuiltIn: true, isOutdated: builtIn.isOutdated }
      : combineParts(namespace, parts);
  });
}
