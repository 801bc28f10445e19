import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  isGitIgnored
} from "./chunk-RGB5URSX.js";
import {
  EXCLUDED_DIRECTORIES,
  createTree,
  decodeWithinLimit
} from "./chunk-I6EGIPOK.js";
import {
  memoize,
  once
} from "./chunk-YFGPZVLX.js";
import {
  LIMITS
} from "./chunk-IQM2EBOR.js";

// src/source/disk-tree.ts
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
var SEPARATOR = Buffer.from("/");
function listFilesRecursively(root) {
  const listing = { paths: [], links: [], rawPaths: /* @__PURE__ */ new Map(), problems: [] };
  const pending = [{ prefix: "", rawPrefix: Buffer.from(`${root}/`) }];
  for (const { prefix, rawPrefix } of pending) {
    try {
      for (const entry of readdirSync(rawPrefix, { withFileTypes: true, encoding: "buffer" })) {
        const name = entry.name.toString();
        if (EXCLUDED_DIRECTORIES.has(name)) continue;
        const [path, rawPath] = [prefix + name, Buffer.concat([rawPrefix, entry.name])];
        if (entry.isDirectory()) pending.push({ prefix: `${path}/`, rawPrefix: Buffer.concat([rawPath, SEPARATOR]) });
        else if (entry.isSymbolicLink()) listing.links.push(path);
        else if (entry.isFile() && listing.rawPaths.has(path)) {
          const message = "Two file paths differ only in bytes that are not valid UTF-8, so one file is not read. Rename them.";
          listing.problems.push({ kind: "malformed-file", path, message });
        } else if (entry.isFile()) {
          listing.paths.push(path);
          if (!isUtf8(rawPath)) listing.rawPaths.set(path, rawPath);
        }
      }
    } catch (error) {
      const message = `The directory cannot be listed (${error.code}), so no file in it is read.`;
      listing.problems.push({ kind: "malformed-file", path: prefix.slice(0, -1) || ".", message, isDirectory: true });
    }
  }
  return listing;
}
function resolveLinkTargets(root, links) {
  const targets = /* @__PURE__ */ new Map();
  for (const link of links) {
    try {
      const target = relative(realpathSync(root), realpathSync(join(root, link))).split(sep);
      if (target[0] !== ".." && !isAbsolute(target.join(sep))) targets.set(link, target.join("/"));
    } catch {
    }
  }
  return targets;
}
function resolveLinkedPath(path, targets) {
  return path.split("/").reduce((parentPath, name) => {
    const childPath = parentPath === "" ? name : `${parentPath}/${name}`;
    return targets.get(childPath) ?? childPath;
  }, "");
}
function readIntoBuffer(buffer, path) {
  const descriptor = openSync(path, "r");
  try {
    let length = 0;
    for (let bytesRead = 1; bytesRead > 0 && length < buffer.length; length += bytesRead) {
      bytesRead = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
var getSharedReadBuffer = once(() => Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1));
function decodeDiskFile(root, path) {
  return decodeWithinLimit(path, readIntoBuffer(getSharedReadBuffer(), `${root}/${path}`));
}
function createDiskTree(directory) {
  const root = resolve(directory);
  const { paths, links, rawPaths, problems: listingProblems } = listFilesRecursively(root);
  const getDiskPath = (path) => rawPaths.get(path) ?? `${root}/${path}`;
  const problems = [];
  const tree = createTree(
    {
      paths,
      directory: root,
      read: (path, minBytes) => minBytes === void 0 ? readFileSync(getDiskPath(path)) : readIntoBuffer(Buffer.allocUnsafe(minBytes), getDiskPath(path)),
      decode: (path) => decodeWithinLimit(path, readIntoBuffer(getSharedReadBuffer(), getDiskPath(path)))
    },
    problems
  );
  problems.push(...listingProblems.filter(({ path }) => !isGitIgnored(tree, `${path}/`)));
  if (links.length === 0) return tree;
  const targets = resolveLinkTargets(root, links);
  const resolveLinks = memoize((path) => resolveLinkedPath(path, targets));
  return {
    ...tree,
    unfollowedLinks: new Set(links.filter((link) => !targets.has(link))),
    resolveLinks,
    has: (path) => tree.has(resolveLinks(path)),
    readBytes: (path, minBytes) => tree.readBytes(resolveLinks(path), minBytes),
    getFile: (path) => tree.getFile(resolveLinks(path))
  };
}

// src/pipeline/worker-protocol.ts
function claimTask(claimFlags, index) {
  return Atomics.exchange(claimFlags, index, 1) === 0;
}

export {
  decodeDiskFile,
  createDiskTree,
  claimTask
};
