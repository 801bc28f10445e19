import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  getRelativePath
} from "./chunk-QGS4SLDC.js";

// src/config/roots.ts
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, posix, resolve } from "node:path";
function normalizeSeparators(path) {
  return path.replaceAll("\\", "/");
}
function resolvePathPattern(rawPattern, roots) {
  const pattern = normalizeSeparators(rawPattern.replace(/^~(?=[\\/])/, () => homedir()));
  if (isAbsolute(pattern)) return pattern;
  const segments = pattern.split("/");
  const wildcardIndex = segments.findIndex((segment) => /[*?[{]/.test(segment));
  const literalSegments = wildcardIndex < 0 ? segments : segments.slice(0, wildcardIndex);
  const root = roots.find((candidate) => existsSync(resolve(candidate, ...literalSegments))) ?? roots[0];
  return posix.join(getRelativePath(roots[0], root), pattern);
}
function resolveClasspathPattern(rawPattern, roots) {
  return rawPattern.startsWith("!") ? `!${resolvePathPattern(rawPattern.slice(1), roots)}` : resolvePathPattern(rawPattern, roots);
}

export {
  normalizeSeparators,
  resolvePathPattern,
  resolveClasspathPattern
};
