// Resolves resources as a ResourceHandler does (Faces specification, 2.6.1), and images by their URL.
import { posix } from 'node:path';
import type { ResourceTree } from '../../build/layout.js';
import { hasDirectory, hasPath } from '../../build/paths.js';
import { FRAMEWORKS } from '../../frameworks/all.js';
import { getRootElements } from '../../frameworks/project.js';
import { createPrefixMatcher } from '../../frameworks/detection.js';
import { isSuppliedFile } from '../../frameworks/supplied.js';
import { selectElements } from '../../source/xml.js';
import { once } from '../../support/memoize.js';
import { findNearestName } from '../../support/nearest-name.js';
import { getUsedFrameworks } from '../dependencies/known-libraries.js';
import { assessSuppliers, findFileSuppliers, findKnownAddOn, type Supplier } from '../dependencies/suppliers.js';
import { getWebDescriptors } from '../settings/context-parameters.js';
import {
  FOUND,
  type FoundResolution,
  isTypoOf,
  type MissingResolution,
  type Reference,
  type ReferenceResolution,
} from './reference.js';
import type { ResolutionContext } from './resolution-context.js';

const isFrameworkLibrary = createPrefixMatcher(
  FRAMEWORKS.map(({ references }) => references?.resourceLibraries ?? '').join(' '),
);
/** Matches the version in `library/1_0/name` and in `name.css/1_0.css`. */
const VERSION_SEGMENT = /\/\d+(?:_\d+)+(?=\/|(?:\.\w+)?$)(?:\.\w+$)?/g;
/** Sources that a build or a resource handler compiles to style sheets and scripts. */
const COMPILED_SOURCE_EXTENSION = /\.(?:s[ac]ss|less|styl|tsx?|coffee)$/;

const getPathStem = (path: string): string => path.replace(/(?:[.-]min)?\.\w+$/, '');

/** Returns the application's resources, keyed by `library/name`. */
function indexResources({ layout, settings, descriptors, getBundle }: ResolutionContext): Map<string, FoundResolution> {
  const messageBundles = selectElements(
    getRootElements(descriptors.getByKind('faces-config')),
    'application',
    'message-bundle',
  );
  // Mojarra takes the text content of the element, which includes that of a nested `base-name`.
  const hasLocales = messageBundles.some(({ text, children }) =>
    [...getBundle(text || (children[0]?.text ?? '')).keys.keys()].some((key) =>
      key.endsWith('.faces.resource.localePrefix'),
    ),
  );
  // A jar's web-fragment.xml, or a web.xml that the build selects, often moves the resources directory to
  // /WEB-INF/resources.
  const directory = hasDirectory(layout.web.paths, settings.resourcesDirectory)
    ? settings.resourcesDirectory
    : '/WEB-INF/resources';
  const roots: [ResourceTree, string, isContracts: boolean][] = [
    [layout.resources, 'META-INF/contracts/', true],
    [layout.resources, 'META-INF/resources/', false],
    [layout.web, `${settings.contractsDirectory}/`, true],
    [layout.web, `${directory}/`, false],
  ];
  const removeFirstSegment = (id: string): string => id.slice(id.indexOf('/') + 1);
  const resourcesById = new Map<string, FoundResolution>();
  for (const [files, root, isContracts] of roots) {
    for (const path of files.paths.filter((candidate) => candidate.startsWith(root))) {
      const relativePath = isContracts ? removeFirstSegment(path.slice(root.length)) : path.slice(root.length);
      const resource: FoundResolution = { isFound: true, getDeclaration: () => files.getFile(path) };
      // A resource of a contract may also be requested with the contract's name as its library.
      if (isContracts) resourcesById.set(path.slice(root.length), resource);
      for (const id of [relativePath, relativePath.replace(VERSION_SEGMENT, '')]) {
        resourcesById.set(id, resource);
        if (hasLocales) resourcesById.set(removeFirstSegment(id), resource);
      }
    }
  }
  return resourcesById;
}

/**
 * Returns a function that suggests one of `paths` for a missing path. A near match of the extension, the file name or
 * the directory is a typo. Otherwise it suggests the only file of that name, or the closest sibling.
 */
function createPathSuggester(
  paths: readonly string[],
): (path: string) => { suggestion: string | undefined; isTypo: boolean } {
  const pathsByDirectory = Map.groupBy(paths, (path) => posix.dirname(path));
  const pathsByName = Map.groupBy(paths, (path) => posix.basename(path));
  return (path) => {
    const [directory, name] = [posix.dirname(path), posix.basename(path)];
    const siblings = pathsByDirectory.get(directory) ?? [];
    const sameNamePaths = pathsByName.get(name) ?? [];
    const closestName = findNearestName(
      name,
      siblings.map((sibling) => posix.basename(sibling)),
    );
    const isImage = (filePath: string): boolean => /\.(?:png|gif|jpe?g|svg|webp|ico)$/i.test(filePath);
    const typoTarget =
      (isTypoOf(name, closestName) && getPathStem(name) !== getPathStem(closestName ?? '')
        ? posix.join(directory, closestName ?? '')
        : undefined) ??
      siblings.find((sibling) => sibling.toLowerCase() === path.toLowerCase()) ??
      siblings.find(
        (sibling) =>
          getPathStem(sibling) === getPathStem(path) &&
          ((isImage(sibling) && isImage(path)) || isTypoOf(name, posix.basename(sibling))),
      ) ??
      sameNamePaths.find((candidate) => isTypoOf(directory, posix.dirname(candidate)));
    const suggestion =
      typoTarget ?? (sameNamePaths.length === 1 ? sameNamePaths[0] : closestName && posix.join(directory, closestName));
    return { suggestion, isTypo: typoTarget !== undefined };
  };
}

export function createResourceResolver(
  context: ResolutionContext,
): (resource: Extract<Reference, { kind: 'resource' }>) => ReferenceResolution {
  const { project, layout, settings, getSuppliers, getContextParameter } = context;
  const resources = indexResources(context);
  const getSortedIds = once(() => [...resources.keys()].sort());
  const getPathSuggester = once(() => createPathSuggester(getSortedIds()));
  const getFileNames = once(() => new Set(layout.paths.map((path) => posix.basename(path))));
  const getCompiledStems = once(
    () =>
      new Set(
        getSortedIds()
          .filter((id) => COMPILED_SOURCE_EXTENSION.test(id))
          .map((id) => posix.basename(getPathStem(id))),
      ),
  );

  /**
   * A webjar's directory is named after its artifact and version, so a wrong version in `id` is detectable from the
   * build file without the jar.
   */
  function checkWebjarVersion(id: string): Pick<MissingResolution, 'suggestion' | 'isTypo'> | undefined {
    const [, artifact, version = ''] = /^webjars\/([^/]+)\/(\d[^/]*)\//.exec(id) ?? [];
    const webjarDependencies = layout.dependencies.filter(
      (dependency) => dependency.group.startsWith('org.webjars') && dependency.artifact === artifact,
    );
    const versions = webjarDependencies.map((dependency) =>
      /^\d[\w.-]*$/.test(dependency.version ?? '') ? (dependency.version ?? '') : version,
    );
    if (
      versions.length === 0 ||
      versions.some((declaredVersion) => declaredVersion.startsWith(version) || version.startsWith(declaredVersion))
    )
      return undefined;
    return { suggestion: id.replace(version, versions[0] ?? ''), isTypo: true };
  }

  return ({ library, name }) => {
    // EL does not evaluate an expression in a string literal, and no resource has such a name.
    if (name.includes('#{')) return { isFound: false, isTypo: false, supplier: undefined };
    const resourceName = name.trim().replace(/[?#].*/s, '');
    const id = posix.join(library ?? '', resourceName).replace(/^\//, '');
    const contextPath = posix.join(settings.resourcesDirectory, id);
    const resolution = resources.get(id) ?? (hasPath(layout.web.paths, contextPath) ? FOUND : undefined);
    if (resolution) return resolution;
    if (isSuppliedFile(getUsedFrameworks(project), `/${id}`)) return FOUND;
    const isMapped = getUsedFrameworks(project).some(({ references }) =>
      references?.isMappedResource?.(library, resourceName, getContextParameter),
    );
    if (isMapped) return FOUND;
    const [renamedId] = FRAMEWORKS.flatMap(({ references }) => references?.findRenamedResource?.(project, id) ?? []);
    if (renamedId !== undefined) {
      const [renamedLibrary, renamedName] = renamedId.split('/');
      const isSameLibrary = library === undefined || library === renamedLibrary;
      return {
        isFound: false,
        suggestion: library === undefined ? renamedId : renamedName === resourceName ? undefined : renamedName,
        suggestedLibrary: isSameLibrary ? undefined : renamedLibrary,
        isTypo: true,
        contextPath,
        supplier: undefined,
      };
    }
    const topDirectory = id.includes('/') ? id.slice(0, id.indexOf('/')) : '';
    const hasTopDirectory = topDirectory !== '' && hasDirectory(getSortedIds(), topDirectory);
    // Webjars have a locator that supplies the version, and a library's themes and plugins share its name.
    const webjarMismatch = checkWebjarVersion(id);
    if (!webjarMismatch && (topDirectory === 'webjars' || isFrameworkLibrary(topDirectory || resourceName)))
      return FOUND;
    if (/\.(?:css|js)$/.test(id) && getCompiledStems().has(posix.basename(getPathStem(id)))) return FOUND;

    const { suggestion, isTypo } = webjarMismatch ?? getPathSuggester()(id);
    const libraryPrefix = library === undefined ? '' : posix.join(library, '/').replace(/^\//, '');
    const isInLibrary = suggestion?.startsWith(libraryPrefix) === true;
    const nameSuffix = posix.join('/', resourceName);
    const isApplicationOwner = ({ kind }: Supplier): boolean => {
      if (context.isInOtherModule(`/${id}`)) return false;
      // A handler may map the name to a file of that name in another directory, such as a theme's.
      if (kind === 'handler') return hasTopDirectory && !getFileNames().has(posix.basename(id));
      return hasTopDirectory || (kind === 'faces-library' && topDirectory === '');
    };
    const generator = layout.findGenerator(contextPath);
    const suppliers = [...getSuppliers('resource'), hasTopDirectory ? undefined : findKnownAddOn(project)];
    return {
      isFound: false,
      suggestion: isInLibrary ? name.replace(resourceName, () => suggestion.slice(libraryPrefix.length)) : undefined,
      suggestedLibrary:
        !isInLibrary && suggestion?.endsWith(nameSuffix) ? suggestion.slice(0, -nameSuffix.length) : undefined,
      isTypo,
      contextPath,
      ...(generator === undefined ? assessSuppliers(suppliers, isApplicationOwner) : { supplier: generator }),
    };
  };
}

/**
 * A servlet or a filter may handle any URL, so an image counts as a static file only if its directory exists in the web
 * root.
 */
export function createImageResolver(
  context: ResolutionContext,
): (image: Extract<Reference, { kind: 'image' }>) => ReferenceResolution {
  const { project, layout } = context;
  const getPathSuggester = once(() => createPathSuggester(layout.web.paths));
  const urlPatterns = selectElements(getRootElements(getWebDescriptors(project)), 'servlet-mapping', 'url-pattern').map(
    ({ text }) => text,
  );
  const getPathsByName = once(() => Map.groupBy(layout.web.paths, (path) => posix.basename(path)));
  return ({ name, baseDirectory }) => {
    const path = posix.join(baseDirectory ?? '/', name);
    if (hasPath(layout.web.paths, path)) return { isFound: true, getDeclaration: () => layout.web.getFile(path) };
    // A browser resolves a relative URL against the request's URL, which a forward or an include changes.
    const pathSuffix = posix.join('/', name);
    const sameNamePaths = baseDirectory === undefined ? [] : (getPathsByName().get(posix.basename(path)) ?? []);
    if (sameNamePaths.some((candidate) => candidate.endsWith(pathSuffix))) return FOUND;
    const { suggestion, isTypo } = getPathSuggester()(path);
    const directory = posix.dirname(path);
    const servletPattern = urlPatterns.find((pattern) =>
      /^\/.+\*$/.test(pattern)
        ? path.startsWith(pattern.slice(0, -1))
        : pattern === path || pattern === `*${posix.extname(path)}`,
    );
    const supplier =
      (servletPattern && `the servlet of ${servletPattern}`) ??
      layout.findGenerator(path) ??
      (hasDirectory(layout.web.paths, directory) ? undefined : 'a servlet or the web server');
    // An overlay often shares its image directories with the application.
    const isApplicationOwner = ({ kind }: Supplier): boolean => kind !== 'overlay' && !context.isInOtherModule(path);
    return {
      isFound: false,
      suggestion: suggestion && baseDirectory !== undefined ? posix.relative(baseDirectory, suggestion) : suggestion,
      isTypo,
      contextPath: path,
      ...(supplier === undefined ? assessSuppliers(findFileSuppliers(project), isApplicationOwner) : { supplier }),
    };
  };
}
