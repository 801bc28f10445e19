import { applyFiltering } from '../build/filtering.js';
import type { ApplicationLayout } from '../build/layout.js';
import type { Config, PathMatcher } from '../config/config.js';
import { FRAMEWORKS } from '../frameworks/all.js';
import type { DescriptorType } from '../frameworks/framework.js';
import { getCanonicalNamespace } from '../frameworks/namespaces.js';
import type { Descriptor, Descriptors } from '../frameworks/project.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { mayHaveRoot, collectTextualReferences, findRootName, findElementTexts } from '../source/xml-prefilter.js';
import { getChildren, readXml, readXmlDeferring, type XmlDocument } from '../source/xml.js';
import { splitOnWhitespace } from '../support/collections.js';
import { memoizeWeak, memoize, once } from '../support/memoize.js';

const DESCRIPTOR_EXTENSION = /\.(?:xml|tld)$/i;
const PACKAGED_DESCRIPTOR_PATH =
  /^META-INF\/(?:[^/]*(?:faces-config|taglib|web-fragment|components|web)\.xml|.*\.tld)$/;

/** Faces treats these files as valid if they are blank. */
const MAY_BE_BLANK = /(?:faces-config|-flow)\.xml$/;

const DESCRIPTOR_TYPES = FRAMEWORKS.flatMap(({ descriptors = [] }) => descriptors);
const ROOT_ELEMENT_NAMES = DESCRIPTOR_TYPES.flatMap(({ rootElements }) => splitOnWhitespace(rootElements));
const TAG_LIBRARY_KINDS = ['tld', 'facelet-taglib'];
const SETTINGS_KINDS = [...new Set(DESCRIPTOR_TYPES.map(({ kind }) => kind))].filter(
  (kind) => !TAG_LIBRARY_KINDS.includes(kind),
);

function isDescriptorOfType(
  file: SourceFile,
  { rootElements, contentPattern, childElements }: DescriptorType,
): boolean {
  if (!splitOnWhitespace(rootElements).includes(findRootName(file) ?? '')) return false;
  if (!contentPattern || collectTextualReferences(file).some((text) => contentPattern.test(text))) return true;
  return splitOnWhitespace(childElements).some((name) => getChildren(readXml(file).root, name).length > 0);
}

export function getDescriptorKind(file: SourceFile): string | undefined {
  return DESCRIPTOR_TYPES.find((type) => isDescriptorOfType(file, type))?.kind ?? getKindFromPath(file.path);
}

function findPackagedCandidates({ web, resources }: ApplicationLayout): SourceFile[] {
  const webInfPaths = web.paths.filter((path) => path.startsWith('/WEB-INF/') && DESCRIPTOR_EXTENSION.test(path));
  return [
    ...webInfPaths.flatMap((path) => web.getFile(path) ?? []),
    ...resources.paths
      .filter((path) => PACKAGED_DESCRIPTOR_PATH.test(path))
      .flatMap((path) => resources.getFiles(path)),
  ].filter((file) => !file.inTree);
}

/** The attributes of tags are most of a library's taglib or TLD, and an application uses few of its tags. */
const parseDescriptor = memoizeWeak((file: SourceFile): XmlDocument => {
  const isPackagedLibrary = !file.inTree && TAG_LIBRARY_KINDS.includes(getDescriptorKind(file) ?? '');
  return isPackagedLibrary ? readXmlDeferring(file, ['attribute', 'description']) : readXml(file);
});

const getTldUris = memoizeWeak((file: SourceFile) => findElementTexts(file, 'uri')?.map(getCanonicalNamespace));

/** Whether `tld` may declare `namespace`. A JSP may also refer to a TLD by its path. */
function canDeclareNamespace(tld: SourceFile, namespace: string): boolean {
  return (
    tld.inTree || tld.path.endsWith(namespace) || (getTldUris(tld)?.includes(getCanonicalNamespace(namespace)) ?? true)
  );
}

export function findDescriptors(
  tree: Tree,
  layout: ApplicationLayout,
  config: Config,
  reportProblem: (problem: Problem) => void,
): Descriptors {
  const getFilesByKind = once(() => {
    const paths = layout.paths.filter(
      (path) => DESCRIPTOR_EXTENSION.test(path) && mayHaveRoot(tree, path, ROOT_ELEMENT_NAMES),
    );
    const files = [...paths.flatMap((path) => tree.getFile(path) ?? []), ...findPackagedCandidates(layout)];
    return Map.groupBy(files, getDescriptorKind);
  });

  const readDescriptor = memoize((file: SourceFile): Descriptor => {
    const { root, problem, hasExternalEntities = false, isBlank } = parseDescriptor(file);
    if (isBlank && MAY_BE_BLANK.test(file.path)) return { file, root: undefined, isMalformed: false };
    if (problem) reportProblem(problem);
    const resolvePlaceholder = layout.getPlaceholderFinder(file);
    return {
      file,
      root: root && resolvePlaceholder ? applyFiltering(root, resolvePlaceholder) : root,
      isMalformed: problem !== undefined || hasExternalEntities,
    };
  });

  /**
   * Returns the files that match a configured pattern, which may cover several applications. Matches in this
   * application take precedence. Without any, matches anywhere in the tree apply, such as a file in a build directory.
   */
  function findConfiguredFiles(isMatch: PathMatcher): SourceFile[] {
    const layoutPaths = layout.paths.filter(isMatch);
    const paths = layoutPaths.length > 0 ? layoutPaths : tree.paths.filter(isMatch);
    return paths.flatMap((path) => tree.getFile(path) ?? []);
  }

  const getDescriptorsOfKind = memoize((kind: string) => {
    const files = getFilesByKind().get(kind) ?? [];
    const isMatch = DESCRIPTOR_TYPES.find((type) => type.kind === kind)?.getConfiguredPaths?.(config);
    return (isMatch ? [...findConfiguredFiles(isMatch), ...files.filter((file) => !file.inTree)] : files).map(
      readDescriptor,
    );
  });
  const findTlds = (namespace: string): Descriptor[] =>
    (getFilesByKind().get('tld') ?? []).filter((file) => canDeclareNamespace(file, namespace)).map(readDescriptor);
  return {
    getByKind: getDescriptorsOfKind,
    findTlds,
    readDescriptor,
    getConfigDescriptors: () => SETTINGS_KINDS.flatMap(getDescriptorsOfKind),
  };
}

/**
 * Recognizes the default faces-config.xml by `path`. Faces always reads it, even if its root element cannot be parsed.
 */
function getKindFromPath(path: string): string | undefined {
  return /(?:^|\/)(?:WEB|META)-INF\/faces-config\.xml$/.test(path) ? 'faces-config' : undefined;
}
