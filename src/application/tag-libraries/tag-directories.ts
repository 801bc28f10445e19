import { posix } from 'node:path';
import type { SourceFile } from '../../source/source-file.js';
import type { TagDeclaration, WebSettings } from '../application.js';
import type { ApplicationLayout } from '../../build/layout.js';
import { memoize, once } from '../../support/memoize.js';

/** Looks up a tag among the files of a directory. Undefined if the directory does not exist. */
export type TagLookup = ((tagName: string) => TagDeclaration | undefined) | undefined;

export interface TagDirectories {
  findCompositeLibrary(library: string): TagLookup;
  /** Returns the lookup for the JSP `tagdir` at `contextPath`. */
  findTagDirectory(contextPath: string): TagLookup;
}

interface CompositeResource {
  readonly library: string;
  readonly name: string;
  readonly version: string;
  readonly getFile: () => SourceFile | undefined;
}

/** `library/[version/]name.xhtml[/version.xhtml]` (Faces, 2.6.1.3). */
const COMPOSITE_RESOURCE_PATH = /^(?:(.+?)\/)??(?:(\d+(?:_\d+)+)\/)?([^/]+)\.xhtml(?:\/(\d+(?:_\d+)+)\.xhtml)?$/;

export function createEmptyTag(name: string): TagDeclaration {
  return { name, file: undefined, isComposite: false, attributes: new Map(), variables: [], className: undefined };
}

function findCompositeResources(
  root: string,
  isContractsRoot: boolean,
  files: ApplicationLayout['web'],
): CompositeResource[] {
  return files.paths
    .filter((path) => path.startsWith(root) && path.endsWith('.xhtml'))
    .flatMap((path) => {
      const id = path.slice(isContractsRoot ? path.indexOf('/', root.length) + 1 : root.length);
      const [, library = '', libraryVersion = '', name, version = ''] = COMPOSITE_RESOURCE_PATH.exec(id) ?? [];
      return name ? { library, name, version: `${libraryVersion} ${version}`, getFile: () => files.getFile(path) } : [];
    });
}

function compareNewestFirst(a: CompositeResource, b: CompositeResource): number {
  return b.version.localeCompare(a.version, 'en', { numeric: true });
}

export function createTagDirectories({ web, resources }: ApplicationLayout, settings: WebSettings): TagDirectories {
  const getResourcesByLibrary = once(() =>
    Map.groupBy(
      [
        ...findCompositeResources(`${settings.resourcesDirectory}/`, false, web),
        ...findCompositeResources('META-INF/resources/', false, resources),
        ...findCompositeResources(`${settings.contractsDirectory}/`, true, web),
        ...findCompositeResources('META-INF/contracts/', true, resources),
      ],
      ({ library }) => library,
    ),
  );

  function findCompositeLibrary(library: string): TagLookup {
    const libraryResources = getResourcesByLibrary().get(library.replace(/^\/|\/$/g, ''));
    if (!libraryResources) return undefined;
    const resourcesByName = Map.groupBy(libraryResources.toSorted(compareNewestFirst), ({ name }) => name);
    return memoize((name: string) => {
      const file = resourcesByName.get(name)?.[0]?.getFile();
      return file && { ...createEmptyTag(name), file, isComposite: true };
    });
  }

  function findTagDirectory(contextPath: string): TagLookup {
    const directory = posix.join('/', contextPath, '/');
    if (!web.paths.some((path) => path.startsWith(directory))) return undefined;
    return (name) => {
      const file = web.getFile(`${directory}${name}.tag`) ?? web.getFile(`${directory}${name}.tagx`);
      return file && { ...createEmptyTag(name), file };
    };
  }

  return { findCompositeLibrary: memoize(findCompositeLibrary), findTagDirectory };
}
