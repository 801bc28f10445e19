import { posix } from 'node:path';
import type { SourceFile } from '../source/source-file.js';
import type { Project } from './project.js';

/** Resolves a `path` from a descriptor: relative to `referrer`, as a context path, or on the classpath. */
export function resolveDescriptorPath(
  path: string,
  referrer: SourceFile | undefined,
  project: Project,
): SourceFile | undefined {
  const { layout, readFile } = project;
  const absolutePath = posix.join('/', path);
  return (
    (referrer && !path.startsWith('/') ? resolveRelativePath(referrer, path, project) : undefined) ??
    layout.web.getFile(absolutePath) ??
    layout.resources.getFile(absolutePath.slice(1)) ??
    (referrer?.inTree ? readFile(posix.join(getWebRoot(referrer.path), absolutePath.slice(1))) : undefined)
  );
}

function getWebRoot(path: string): string {
  return /^(.*\/)?(?:WEB|META)-INF\//.exec(path)?.[1] ?? '.';
}

function resolveRelativePath(
  referrer: SourceFile,
  path: string,
  { layout, readFile }: Project,
): SourceFile | undefined {
  const resolveSibling = (basePath: string): string => posix.join(posix.dirname(basePath), path);
  const webPath = layout.getContextPath(referrer);
  const webFile = webPath === undefined ? undefined : layout.web.getFile(resolveSibling(webPath));
  if (webFile || referrer.inTree) return webFile ?? readFile(resolveSibling(referrer.path));
  const archive = layout.archives.find((candidate) => referrer.path.startsWith(`${candidate.path}!/`));
  return archive?.readFile(resolveSibling(referrer.path.slice(archive.path.length + 2)));
}
