import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  decodeFile,
  memoize
} from "./chunk-YFGPZVLX.js";
import {
  LIMITS
} from "./chunk-IQM2EBOR.js";

// src/source/create-tree.ts
var EXCLUDED_DIRECTORIES = /* @__PURE__ */ new Set([".git", "node_modules"]);
function isExcludedPath(path) {
  return path.split("/").some((name) => name === ".." || EXCLUDED_DIRECTORIES.has(name));
}
function createFileSizeProblem(path) {
  const limitMebibytes = LIMITS.fileBytes / 1024 / 1024;
  const message = `The file is larger than the limit of ${limitMebibytes} MiB, so it is not read. Split it, or exclude it.`;
  return { kind: "limit-exceeded", path, message };
}
function createReadErrorProblem(path, error) {
  const code = error instanceof Error && "code" in error ? ` (${String(error.code)})` : "";
  return { kind: "malformed-file", path, message: `The file cannot be opened${code}, so it is not read.` };
}
function decodeWithinLimit(path, bytes) {
  return bytes.length <= LIMITS.fileBytes ? decodeFile(path, bytes) : void 0;
}
function createTree(store, problems = []) {
  const listedPaths = new Set(store.paths);
  const reportedProblems = /* @__PURE__ */ new Set();
  const loadFile = memoize((path) => {
    try {
      return store.decode(path) ?? createFileSizeProblem(path);
    } catch (error) {
      return createReadErrorProblem(path, error);
    }
  });
  return {
    paths: [...listedPaths].sort(),
    directory: store.directory,
    problems,
    has: (path) => listedPaths.has(path),
    readBytes(path, minBytes) {
      try {
        return listedPaths.has(path) ? store.read(path, minBytes) : void 0;
      } catch {
        return void 0;
      }
    },
    getFile(path) {
      const result = listedPaths.has(path) ? loadFile(path) : void 0;
      if (!result || !("message" in result)) return result;
      if (!reportedProblems.has(result)) problems.push(result);
      reportedProblems.add(result);
      return void 0;
    },
    isUnreadable: (path) => listedPaths.has(path) && "message" in loadFile(path)
  };
}

export {
  EXCLUDED_DIRECTORIES,
  isExcludedPath,
  decodeWithinLimit,
  createTree
};
