// Finds the files that pages refer to by path: includes, templates, composites, outcomes and resources.
import { posix } from 'node:path';
import { findTokens, type ScannedTag, type Sources } from './sources.js';
import { createFilePatches, type FileSpan, getSingle, type Target, type TargetKind } from './target.js';

const WEB_ROOT = /^(?:.*\/)?(?:webapp|WebContent|WebRoot|META-INF\/resources)\/|^(?:.*\/)?(?=WEB-INF\/)/i;
const COMPOSITE_LIBRARY = /(?:\/jsf\/|^jakarta\.faces\.)composite\/(.+)/;

interface FileReference {
  readonly kind: TargetKind;
  /** Relative to the page, or to the web root if it starts with `/`. */
  readonly url: string;
  readonly use: FileSpan;
}

function findFileReference(tag: ScannedTag, navigationOutcomes: ReadonlySet<string>): FileReference | undefined {
  const { namespace, name, literals } = tag;
  const [, compositeLibrary] = COMPOSITE_LIBRARY.exec(namespace) ?? [];
  if (compositeLibrary) return { kind: 'composite', url: `/resources/${compositeLibrary}/${name}.xhtml`, use: tag };
  if (namespace.endsWith('facelets')) {
    const use = literals.get(name === 'include' ? 'src' : 'template');
    return use && { kind: name === 'include' ? 'include' : 'template', url: use.text, use };
  }
  if (/^(?:outputScript|outputStylesheet|graphicImage)$/.test(name)) {
    const [resource, library] = [literals.get('name'), literals.get('library')];
    if (!resource || (!library && tag.attributeNames.has('library'))) return undefined;
    return { kind: 'resource', url: posix.join('/resources', library?.text ?? '', resource.text), use: resource };
  }
  const use = /command|button|link|menuitem/i.test(name) && (literals.get('outcome') ?? literals.get('action'));
  if (!use || navigationOutcomes.has(use.text)) return undefined;
  return { kind: 'outcome', url: use.text.replace(/(?:\.(?:xhtml|jsf|faces))?(?:\?.*)?$/s, '.xhtml'), use };
}

export function findFileTargets({ paths, tags, descriptors }: Sources): Target[] {
  const webRoots = [...new Set(paths.flatMap((path) => WEB_ROOT.exec(path)?.[0] ?? []))].sort(
    (a, b) => b.length - a.length,
  );
  const findWebRoot = (path: string): string | undefined => webRoots.find((root) => path.startsWith(root));
  const getUrl = (path: string): string => `/${path.slice(findWebRoot(path)?.length)}`;
  const isInJar = (path: string): boolean => findWebRoot(path)?.endsWith('META-INF/resources/') ?? false;
  // A file of a jar is both a page at its URL and a resource. A URL that two modules supply is no target.
  const pathsByUrl = Map.groupBy(
    paths.flatMap((path) =>
      (isInJar(path) ? ['', '/resources'] : ['']).map((prefix) => ({ path, url: prefix + getUrl(path) })),
    ),
    ({ url }) => url,
  );
  const navigationOutcomes = new Set(
    descriptors
      .flatMap((descriptor) => findTokens(descriptor, /<from-outcome>\s*([^<\s]+)/, 1))
      .map(({ text }) => text),
  );
  return tags.flatMap((tag) => {
    const reference = findFileReference(tag, navigationOutcomes);
    if (!reference) return [];
    const { kind, use } = reference;
    const url = posix.resolve(posix.dirname(getUrl(tag.file.path)), reference.url);
    const path = getSingle(pathsByUrl.get(url))?.path;
    if (path === undefined || path === tag.file.path) return [];
    const isVisible = isInJar(path) || findWebRoot(path) === findWebRoot(tag.file.path);
    return isVisible ? { kind, name: url, path, ...createFilePatches([path]), use } : [];
  });
}
