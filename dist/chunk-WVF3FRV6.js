import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createTree,
  decodeWithinLimit
} from "./chunk-I6EGIPOK.js";

// src/source/git-tree.ts
function isAtOrBelow(ancestorPaths, path) {
  for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
    if (ancestorPaths.has(path.slice(0, end))) return true;
  }
  return ancestorPaths.has("");
}
function createGitTree(workTree, { contents, added }) {
  const { directory } = workTree;
  const getContent = (path) => contents.get(path) ?? new Uint8Array();
  const baseFiles = createTree({
    paths: contents.keys(),
    directory,
    read: getContent,
    decode: (path) => decodeWithinLimit(path, getContent(path))
  });
  const changed = /* @__PURE__ */ new Set([...baseFiles.paths, ...workTree.paths.filter((path) => isAtOrBelow(added, path))]);
  const selectTree = (path) => changed.has(path) ? baseFiles : workTree;
  const tree = {
    paths: [...workTree.paths.filter((path) => !changed.has(path)), ...baseFiles.paths].sort(),
    directory,
    changed,
    has: (path) => selectTree(path).has(path),
    readBytes: (path) => selectTree(path).readBytes(path),
    getFile: (path) => selectTree(path).getFile(path),
    isUnreadable: (path) => selectTree(path).isUnreadable(path),
    get problems() {
      return [...workTree.problems.filter(({ path }) => !changed.has(path)), ...baseFiles.problems];
    }
  };
  return { tree, changed };
}

export {
  isAtOrBelow,
  createGitTree
};
