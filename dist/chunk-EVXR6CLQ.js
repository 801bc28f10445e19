import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runCheck
} from "./chunk-O76XWHCT.js";
import {
  DEFAULT_BASELINE
} from "./chunk-2LK2QD6I.js";
import {
  requireDirectory
} from "./chunk-FWBVNDJR.js";
import {
  createOverlayTree
} from "./chunk-JZRZEEY3.js";
import {
  getFileKind
} from "./chunk-NPSY67QQ.js";
import {
  EXCLUDED_DIRECTORIES
} from "./chunk-I6EGIPOK.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/pipeline/watch.ts
import { readFileSync } from "node:fs";
import { join as join2, resolve as resolve2 } from "node:path";

// src/source/disk-watcher.ts
import { lstatSync, readdirSync, statSync, watch } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
var DEBOUNCE_MS = 50;
var SKIPPED_ERROR_CODES = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"]);
function skipInaccessible(action) {
  try {
    action();
  } catch (error) {
    const { code = "", message } = error;
    if (!SKIPPED_ERROR_CODES.has(code)) throw new CheckError(`Cannot watch for changes: ${message}`);
  }
}
var DiskWatcher = class {
  /** `root` is absolute. */
  constructor(root) {
    this.root = root;
    this.files = this.scan();
  }
  root;
  watchers = [];
  externalPaths = /* @__PURE__ */ new Set();
  files;
  pendingEvent = Promise.withResolvers();
  /** Also watches the file at `path`, which is relative to the root or absolute, and need not exist. */
  addFile(path) {
    const absolutePath = resolve(this.root, path);
    if (this.externalPaths.has(absolutePath)) return;
    this.externalPaths.add(absolutePath);
    this.scanExternalFile(absolutePath, this.files);
  }
  /** Resolves with the changes since the previous call, or since construction, once there are any. */
  async waitForChanges() {
    for (; ; ) {
      await this.pendingEvent.promise;
      await setTimeout(DEBOUNCE_MS);
      this.pendingEvent = Promise.withResolvers();
      const previousFiles = this.files;
      this.files = this.scan();
      const changes = [.../* @__PURE__ */ new Set([...previousFiles.keys(), ...this.files.keys()])].flatMap((path) => {
        const [before, after] = [previousFiles.get(path), this.files.get(path)];
        if (before?.version === after?.version) return [];
        const isLink = before?.isLink === true || after?.isLink === true;
        return { path, kind: before ? after ? "edited" : "deleted" : "added", isLink };
      });
      if (changes.length > 0) return changes;
    }
  }
  /** Returns the path by which a `DiskChange` names the file at `absolutePath`. */
  getRelativePath(absolutePath) {
    return relative(this.root, absolutePath).replaceAll(sep, "/");
  }
  close() {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }
  watchDirectory(directory) {
    const notify = () => this.pendingEvent.resolve(void 0);
    this.watchers.push(watch(directory, notify).on("error", notify));
  }
  scanExternalFile(absolutePath, files) {
    skipInaccessible(() => {
      this.watchDirectory(dirname(absolutePath));
      const path = this.getRelativePath(absolutePath);
      if (!files.has(path)) files.set(path, { version: String(statSync(absolutePath).ctimeMs), isLink: false });
    });
  }
  /** Each scan replaces the watchers, because a directory that was deleted and created again needs a new one. */
  scan() {
    const previousWatchers = this.watchers.splice(0);
    const files = /* @__PURE__ */ new Map();
    const prefixes = [""];
    const scanEntry = (path) => {
      const stats = lstatSync(join(this.root, path));
      if (stats.isDirectory()) prefixes.push(`${path}/`);
      else files.set(path, { version: `${stats.ino} ${stats.size} ${stats.ctimeMs}`, isLink: !stats.isFile() });
    };
    for (const prefix of prefixes) {
      skipInaccessible(() => {
        this.watchDirectory(join(this.root, prefix));
        for (const name of readdirSync(join(this.root, prefix)))
          if (!EXCLUDED_DIRECTORIES.has(name)) skipInaccessible(() => scanEntry(prefix + name));
      });
    }
    for (const path of this.externalPaths) this.scanExternalFile(path, files);
    for (const watcher of previousWatchers) watcher.close();
    return files;
  }
};

// src/pipeline/watch.ts
var TRANSIENT_FILE = /(?:~|\.(?:sw[a-p]|swx|tmp|log)|(?:^|\/)(?:\.#[^/]*|#[^/]*#))$/;
var CONFIG_FILE = /(?:^|\/)\.?jsf-el-check\.ya?ml$/;
var BINARY_FILE = /\.(?:class|[jw]ar|zip)$/i;
var MAX_OVERLAY_CHANGES = 500;
function readChanges(directory, changes) {
  try {
    return new Map(
      changes.map(({ path, kind }) => [path, kind === "deleted" ? void 0 : readFileSync(join2(directory, path))])
    );
  } catch {
    return void 0;
  }
}
function runAgain(options, previous, changes) {
  const { directory, config } = previous.workspace;
  const needsReload = ({ path, isLink }) => isLink || BINARY_FILE.test(path) || config.candidatePaths.includes(path);
  const canUpdate = changes.length <= MAX_OVERLAY_CHANGES && !changes.some(needsReload);
  const contents = canUpdate && readChanges(directory, changes);
  if (!contents) return runCheck(options);
  const tree = createOverlayTree(previous.program.tree, contents);
  const workspace = { directory, config, tree };
  return runCheck(options, { workspace, previous: previous.program, changed: new Set(contents.keys()) });
}
async function* watchCheck(options) {
  const directory = resolve2(options.directory ?? ".");
  requireDirectory(directory);
  const watcher = new DiskWatcher(directory);
  const outputPath = options.output === void 0 ? void 0 : watcher.getRelativePath(resolve2(options.output));
  const settingsPaths = /* @__PURE__ */ new Set();
  const addSettingsFile = (path) => {
    settingsPaths.add(watcher.getRelativePath(resolve2(directory, path)));
    watcher.addFile(path);
  };
  const isInput = ({ path }) => path !== outputPath && !TRANSIENT_FILE.test(path);
  const canAffectReport = ({ path, kind }) => kind !== "edited" || getFileKind(path) !== "inert" || settingsPaths.has(path) || CONFIG_FILE.test(path);
  addSettingsFile(DEFAULT_BASELINE);
  for (const path of [options.config, options.baseline]) if (typeof path === "string") addSettingsFile(resolve2(path));
  let previous;
  const pendingChanges = /* @__PURE__ */ new Map();
  try {
    for (; ; ) {
      const run = previous ? runAgain(options, previous, [...pendingChanges.values()]) : runCheck(options);
      pendingChanges.clear();
      const result = await run.catch((error) => {
        if (error instanceof CheckError) return error;
        throw error;
      });
      previous = result instanceof CheckError ? void 0 : result;
      if (previous) [previous.baselinePath, ...previous.workspace.config.candidatePaths].forEach(addSettingsFile);
      yield result;
      for (let changes = []; !changes.some(canAffectReport); ) {
        changes = (await watcher.waitForChanges()).filter(isInput);
        for (const change of changes) pendingChanges.set(change.path, change);
      }
    }
  } finally {
    watcher.close();
  }
}

export {
  DiskWatcher,
  TRANSIENT_FILE,
  watchCheck
};
