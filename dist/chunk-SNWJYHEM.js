import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createGitEntry,
  findMergeBase,
  isShallow,
  readBlobs,
  readCommitEntries,
  readGitOutput,
  readGitRecords,
  resolveCommit,
  tryReadGitText
} from "./chunk-T4G364S4.js";
import {
  createGitTree,
  isAtOrBelow
} from "./chunk-WVF3FRV6.js";
import {
  getFileKind
} from "./chunk-NPSY67QQ.js";
import {
  isExcludedPath
} from "./chunk-I6EGIPOK.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/source/git-changes.ts
import { existsSync } from "node:fs";
import { join } from "node:path";
function getEntriesUnder(prefix, entries) {
  const matchingEntries = [...entries].filter(([path]) => path.startsWith(prefix));
  return new Map(matchingEntries.map(([path, entry]) => [path.slice(prefix.length), entry]));
}
function findPreviousPrefix(root, baseEntries, currentPaths) {
  const candidatePrefixes = [...baseEntries.keys()].flatMap((path) => {
    const starts = [0, ...[...path.matchAll(/\//g)].map(({ index }) => index + 1)];
    const start = starts.find((offset) => currentPaths.has(path.slice(offset)));
    return start === void 0 || existsSync(join(root, path)) ? [] : [path.slice(0, start)];
  });
  const [bestGroup] = [...Map.groupBy(candidatePrefixes, (prefix) => prefix)].sort((a, b) => b[1].length - a[1].length);
  return bestGroup && bestGroup[1].length * 2 >= getEntriesUnder(bestGroup[0], baseEntries).size ? bestGroup[0] : void 0;
}
function readIndexEntries(directory) {
  const diffArguments = [
    "diff",
    "--name-only",
    "-z",
    "--no-renames",
    "--no-ext-diff",
    "--relative",
    "--ignore-submodules=none"
  ];
  const edited = new Set(readGitRecords(directory, diffArguments));
  return new Map(
    readGitRecords(directory, ["ls-files", "-z", "--stage", "-t"]).map((record) => {
      const [tag, mode = "", id = ""] = record.split(" ", 3);
      const path = record.slice(record.indexOf("	") + 1);
      const isSkipped = tag === "S" && !existsSync(join(directory, path));
      return [path, { ...createGitEntry(mode, edited.has(path) ? "" : id), isSkipped }];
    })
  );
}
function hasCommit(directory, commit) {
  return existsSync(join(directory, ".git")) && resolveCommit(directory, commit) !== void 0;
}
function addBaseFiles({ contents, unavailable }, repository, entries) {
  const blobs = readBlobs(
    repository,
    [...entries.values()].map(({ id }) => id)
  );
  for (const [index, [path, { kind }]] of [...entries].entries()) {
    const content = kind === "file" ? blobs[index] : void 0;
    if (content) contents.set(path, content);
    else unavailable.set(path, `this clone lacks the base version of ${path}, and cannot fetch it`);
  }
}
function addSubmodule(changes, directory, path, commit, submodules) {
  const repository = [path, ...submodules].map((candidate) => join(directory, candidate)).find((candidate) => hasCommit(candidate, commit));
  if (repository === void 0) {
    changes.unavailable.set(path, `the submodule ${path} lacks its commit ${commit}`);
    return;
  }
  if (repository !== join(directory, path)) {
    addBaseFiles(
      changes,
      repository,
      new Map([...readCommitEntries(repository, commit)].map(([innerPath, entry]) => [`${path}/${innerPath}`, entry]))
    );
    return;
  }
  const submoduleChanges = getChangesSince(repository, commit);
  for (const [innerPath, content] of submoduleChanges.contents) changes.contents.set(`${path}/${innerPath}`, content);
  for (const [innerPath, reason] of submoduleChanges.unavailable)
    changes.unavailable.set(`${path}/${innerPath}`, reason);
  for (const innerPath of submoduleChanges.added) changes.added.add(`${path}/${innerPath}`);
}
function getChangesSince(directory, commit) {
  const [pathToRoot = "", prefix = ""] = tryReadGitText(directory, ["rev-parse", "--show-cdup", "--show-prefix"])?.split("\n") ?? [];
  const [commitEntries, indexEntries] = [readCommitEntries(directory, commit), readIndexEntries(directory)];
  const untracked = readGitRecords(directory, ["ls-files", "-z", "--others", "--exclude-standard"]);
  let baseEntries = getEntriesUnder(prefix, commitEntries);
  if (baseEntries.size === 0) {
    baseEntries = getEntriesUnder(
      findPreviousPrefix(join(directory, pathToRoot), commitEntries, /* @__PURE__ */ new Set([...indexEntries.keys(), ...untracked])) ?? prefix,
      commitEntries
    );
  }
  const changes = {
    contents: /* @__PURE__ */ new Map(),
    added: new Set(baseEntries.size === 0 ? [""] : untracked.map((path) => path.replace(/\/$/, ""))),
    unavailable: /* @__PURE__ */ new Map(),
    tracked: new Set(indexEntries.keys())
  };
  const edited = /* @__PURE__ */ new Map();
  const submodules = [...indexEntries].flatMap(([path, { kind }]) => kind === "submodule" ? [path] : []);
  for (const path of /* @__PURE__ */ new Set([...baseEntries.keys(), ...indexEntries.keys()])) {
    const [baseEntry, entry] = [baseEntries.get(path), indexEntries.get(path)];
    if (baseEntry?.id === entry?.id && baseEntry?.kind === entry?.kind || entry?.isSkipped) continue;
    if (isExcludedPath(path)) continue;
    if (baseEntry?.kind === "link" || entry?.kind === "link")
      changes.unavailable.set(path, `${path} is a symbolic link that changed`);
    else if (baseEntry?.kind === "file") edited.set(path, baseEntry);
    else if (!baseEntry) changes.added.add(path);
    else if (entry?.kind !== "submodule" || existsSync(join(directory, path, ".git"))) {
      addSubmodule(changes, directory, path, baseEntry.id, submodules);
    }
  }
  addBaseFiles(changes, directory, edited);
  return changes;
}

// src/changes/base.ts
var NO_BASE_NOTICE = "Existing findings are reported too: on the changed pages, or on all pages if Java, bundles or descriptors changed.";
var BUILD_OUTPUT_RULES = [
  { sourcePattern: /\.(?:kt|groovy|scala)$/, outputPattern: /\.class$/ },
  {
    sourcePattern: /\.(?:xsd|wsdl|xjb|proto|avsc|graphqls?)$|(?:openapi|swagger)[^/]*\.(?:json|ya?ml)$/,
    outputPattern: /\.(?:class|java)$/
  }
];
function findStaleBuildOutputs(workTree, changed, { tracked }) {
  const inputs = changed.filter((path) => !/(?:^|\/)tests?\//.test(path));
  return BUILD_OUTPUT_RULES.filter(({ sourcePattern }) => inputs.some((path) => sourcePattern.test(path))).flatMap(
    ({ outputPattern }) => workTree.paths.filter(
      (path) => outputPattern.test(path) && !isAtOrBelow(tracked, path) && !changed.includes(path)
    )
  );
}
function openBaseCommit(workTree, directory, commit) {
  const changes = getChangesSince(directory, commit);
  const base = createGitTree(workTree, changes);
  const [unavailable] = [...changes.unavailable].filter(([path]) => getFileKind(path) !== "inert");
  if (unavailable) {
    const notice2 = `Part of the base commit is not available: ${unavailable[1]}. ${NO_BASE_NOTICE}`;
    return { changedFiles: [...base.changed, ...changes.unavailable.keys()], notice: notice2 };
  }
  const staleOutputs = findStaleBuildOutputs(workTree, [...base.changed], changes);
  if (staleOutputs.length === 0) return { ...base, commit, directory };
  const notice = `Build output, such as ${staleOutputs[0]}, is not available for the base commit. Existing findings that depend on it are reported too.`;
  return {
    ...createGitTree(workTree, { ...changes, added: /* @__PURE__ */ new Set([...changes.added, ...staleOutputs]) }),
    commit,
    directory,
    notice
  };
}
function openBase(workTree, since) {
  if (typeof since !== "string") return since;
  const { directory } = workTree;
  if (directory === void 0) throw new CheckError("Only a directory can be compared with a revision.");
  const revisionCommit = resolveCommit(directory, since);
  if (revisionCommit === void 0) {
    readGitOutput(directory, ["rev-parse", "--git-dir"]);
    const advice = isShallow(directory) ? " The clone is shallow: fetch that commit first." : "";
    throw new CheckError(`Cannot compare with '${since}': this clone has no such commit, branch or tag.${advice}`);
  }
  try {
    return openBaseCommit(workTree, directory, findMergeBase(directory, revisionCommit) ?? revisionCommit);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    return { changedFiles: ["."], notice: `${error.message} All findings are reported instead.` };
  }
}

export {
  NO_BASE_NOTICE,
  openBase
};
