import { posix } from 'node:path';

/**
 * Returns the path of `file` relative to the repository root. A file outside the repository gets only its base name,
 * since machine-specific paths are not stable.
 */
export function toRepositoryPath(file: string, pathPrefix = ''): { path: string; isOutside: boolean } {
  const path = posix.join(pathPrefix, file);
  const isOutside = /^(\/|[A-Za-z]:\/)/.test(file) || path.startsWith('../');
  return { path: isOutside ? posix.basename(path) : path, isOutside };
}

function encodeSegment(segment: string): string {
  return encodeURIComponent(segment.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

export function toArtifactUri(file: string, pathPrefix = ''): { uri: string; isOutside: boolean } {
  const { path, isOutside } = toRepositoryPath(file, pathPrefix);
  return { uri: path.split('/').map(encodeSegment).join('/'), isOutside };
}
