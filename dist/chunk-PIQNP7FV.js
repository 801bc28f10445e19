import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/repository-paths.ts
import { posix } from "node:path";
function toRepositoryPath(file, pathPrefix = "") {
  const path = posix.join(pathPrefix, file);
  const isOutside = /^(\/|[A-Za-z]:\/)/.test(file) || path.startsWith("../");
  return { path: isOutside ? posix.basename(path) : path, isOutside };
}
function encodeSegment(segment) {
  return encodeURIComponent(segment.replace(new RegExp("\\p{Surrogate}", "gu"), "\uFFFD"));
}
function toArtifactUri(file, pathPrefix = "") {
  const { path, isOutside } = toRepositoryPath(file, pathPrefix);
  return { uri: path.split("/").map(encodeSegment).join("/"), isOutside };
}

export {
  toRepositoryPath,
  toArtifactUri
};
