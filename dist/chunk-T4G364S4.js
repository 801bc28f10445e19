import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/source/git.ts
import { spawnSync } from "node:child_process";
var OBJECT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/;
var TIMEOUT_MILLISECONDS = 10 * 60 * 1e3;
var UNSET_HOOK_VARIABLES = { GIT_DIR: void 0, GIT_WORK_TREE: void 0, GIT_INDEX_FILE: void 0 };
function extractErrorMessage(stderr) {
  const lines = stderr.trim().split(/[\r\n]+/);
  const line = lines.find((candidate) => /^(?:fatal|error): /.test(candidate)) ?? lines[0] ?? "";
  return line.replace(/^(?:fatal|error): /, "").replace(/\/\/[^/\s]*@/g, "//").replace(/\.$/, "");
}
function runGit(directory, args, input) {
  const { status, stdout, stderr, error } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    cwd: directory,
    env: { ...process.env, ...UNSET_HOOK_VARIABLES, GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" },
    input,
    maxBuffer: Infinity,
    timeout: TIMEOUT_MILLISECONDS
  });
  if (status === null) {
    return { ok: false, output: Buffer.alloc(0), error: `git could not be run (${error?.message ?? "it was killed"})` };
  }
  return { ok: status === 0, output: stdout, error: extractErrorMessage(stderr.toString()) };
}
function tryReadGitText(directory, args) {
  const { ok, output } = runGit(directory, args);
  return ok ? output.toString().replace(/\r?\n$/, "") : void 0;
}
function readGitOutput(directory, args, input) {
  const { ok, output, error } = runGit(directory, args, input);
  if (!ok) throw new CheckError(`Cannot read the git history of ${directory}: ${error}.`);
  return output;
}
function readGitRecords(directory, args) {
  return readGitOutput(directory, args).toString().split("\0").slice(0, -1);
}
function createGitEntry(mode, id) {
  return { kind: mode === "160000" ? "submodule" : mode === "120000" ? "link" : "file", id };
}
function readCommitEntries(directory, commit) {
  return new Map(
    readGitRecords(directory, ["ls-tree", "-r", "-z", "--full-tree", commit]).map((record) => {
      const [mode = "", , id = ""] = record.split(/[ \t]/, 3);
      return [record.slice(record.indexOf("	") + 1), createGitEntry(mode, id)];
    })
  );
}
function readBlobs(directory, names) {
  if (names.length === 0) return [];
  const { output } = runGit(directory, ["cat-file", "--batch"], names.map((name) => `${name}
`).join(""));
  let offset = 0;
  return names.map(() => {
    const headerEnd = output.indexOf("\n", offset);
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, headerEnd)) ?? [];
    offset = headerEnd + 1;
    if (size === void 0) return void 0;
    const content = output.subarray(offset, offset + Number(size));
    offset += content.length + 1;
    return type === "blob" ? content : void 0;
  });
}
function resolveCommit(directory, revision) {
  if (revision.startsWith("-") || revision.includes("\0")) return void 0;
  const id = OBJECT_ID.test(revision) ? revision : tryReadGitText(directory, ["rev-parse", "--verify", "--quiet", revision]);
  if (id === void 0 || !OBJECT_ID.test(id)) return void 0;
  return tryReadGitText(directory, ["rev-parse", "--verify", "--quiet", `${id}^{commit}`]);
}
function findMergeBase(directory, commit) {
  return tryReadGitText(directory, ["merge-base", commit, "HEAD"]);
}
function isShallow(directory) {
  return tryReadGitText(directory, ["rev-parse", "--is-shallow-repository"]) === "true";
}

export {
  OBJECT_ID,
  runGit,
  tryReadGitText,
  readGitOutput,
  readGitRecords,
  createGitEntry,
  readCommitEntries,
  readBlobs,
  resolveCommit,
  findMergeBase,
  isShallow
};
