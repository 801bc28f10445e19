import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  claimTask,
  createDiskTree
} from "./chunk-GXUJ7Z32.js";
import {
  createProgram,
  updateProgram
} from "./chunk-JZRZEEY3.js";
import {
  hasPageExtension
} from "./chunk-SXZE6F3Q.js";
import {
  canBePage,
  decodeFile,
  loadJavaParser,
  registerPrefetchedResult
} from "./chunk-YFGPZVLX.js";
import {
  resolveClasspathPattern
} from "./chunk-JYFJYF2B.js";
import {
  findRepositoryRoot,
  getAncestorDirectories,
  getRelativePath,
  isWithin
} from "./chunk-QGS4SLDC.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/pipeline/workspace.ts
import { existsSync as existsSync3, statSync as statSync2 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/config/load.ts
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

// src/config/defaults.ts
var DEFAULT_CONFIG = {
  isChecked: () => true,
  isEntryPoint: () => false,
  facesConfig: void 0,
  spring: void 0,
  selectingPatterns: [],
  annotations: /* @__PURE__ */ new Map(),
  variables: /* @__PURE__ */ new Map(),
  localVariables: /* @__PURE__ */ new Map(),
  properties: /* @__PURE__ */ new Map(),
  tags: [],
  bundles: /* @__PURE__ */ new Map(),
  classpath: [],
  runtime: {},
  ignore: [],
  only: [],
  rules: /* @__PURE__ */ new Map(),
  baseline: void 0
};

// src/config/load.ts
var CONFIG_FILE_NAMES = ["jsf-el-check.yml", "jsf-el-check.yaml"];
var MAX_CONFIG_BYTES = 1 << 20;
function getSearchDirectories(directory) {
  const ancestors = [...getAncestorDirectories(directory)];
  return ancestors.slice(0, ancestors.indexOf(findRepositoryRoot(directory) ?? "") + 1 || void 0);
}
function getDefaultPaths(directory) {
  return CONFIG_FILE_NAMES.map((name) => join(directory, ".github", name));
}
function findConfig(directory) {
  const root = findRepositoryRoot(directory);
  for (const ancestor of getSearchDirectories(directory)) {
    const [path, secondPath] = getDefaultPaths(ancestor).filter((candidate) => existsSync(candidate));
    if (path && secondPath) throw new CheckError(`There are two configs, ${path} and ${secondPath}. Keep one.`);
    if (path && !isWithin(realpathSync(root ?? ancestor), realpathSync(path))) {
      throw new CheckError(`The config ${path} is a symbolic link that points outside the checkout.`);
    }
    if (path) return path;
  }
  return void 0;
}
function readConfigFile(directory, path) {
  try {
    if (statSync(path).size > MAX_CONFIG_BYTES) throw new Error("it is larger than 1 MiB");
    return decodeFile(getRelativePath(directory, path), readFileSync(path));
  } catch (error) {
    const reason = existsSync(path) && error instanceof Error ? error.message : "there is no such file";
    throw new CheckError(`Cannot read the config ${path}: ${reason}.`);
  }
}
function getConfigBaseDirectory(directory, path) {
  const parentDirectory = dirname(path);
  const baseDirectory = basename(parentDirectory) === ".github" ? dirname(parentDirectory) : parentDirectory;
  return isWithin(baseDirectory, directory) ? baseDirectory : findRepositoryRoot(directory) ?? directory;
}
async function loadFromFile(directory, file) {
  const [{ interpretConfig }, { readYaml }] = await Promise.all([import("./interpret-NU5RWFRV.js"), import("./yaml-ULDO5YPK.js")]);
  return interpretConfig(readYaml(file), [directory, getConfigBaseDirectory(directory, resolve(directory, file.path))]);
}
async function loadFromObject(directory, value) {
  if (value === void 0) return DEFAULT_CONFIG;
  const { interpretConfig } = await import("./interpret-NU5RWFRV.js");
  return interpretConfig({ value, locate: () => void 0 }, [directory]);
}
async function loadConfig(request) {
  const directory = resolve(request.directory);
  const extraClasspath = (request.classpath ?? []).map(
    (pattern) => resolveClasspathPattern(pattern, [directory, process.cwd()])
  );
  async function createConfig(file2) {
    const config = await (file2 ? loadFromFile(directory, file2) : loadFromObject(directory, request.object));
    return { ...config, classpath: [...config.classpath, ...extraClasspath] };
  }
  const isSearched = request.file === void 0 && request.object === void 0;
  const path = isSearched ? findConfig(directory) : request.file;
  const file = path === void 0 ? void 0 : readConfigFile(directory, resolve(path));
  const defaultPaths = getSearchDirectories(directory).flatMap(getDefaultPaths);
  const candidatePaths = isSearched ? defaultPaths.map((entry) => getRelativePath(directory, entry)) : file ? [file.path] : [];
  return { ...await createConfig(file), file, candidatePaths, withFile: createConfig };
}

// src/pipeline/read-on-workers.ts
import { existsSync as existsSync2 } from "node:fs";
import { availableParallelism } from "node:os";
var MIN_FILE_COUNT = 1500;
var MAX_WORKER_COUNT = 3;
var WORKER_URL = new URL("read-worker.js", import.meta.url);
function getWorkerCount(fileCount) {
  const threadCount = Number.parseInt(process.env.JSF_EL_CHECK_THREADS ?? "", 10);
  const defaultCount = fileCount < MIN_FILE_COUNT ? 0 : Math.min(availableParallelism() - 1, MAX_WORKER_COUNT);
  const workerCount = Number.isNaN(threadCount) ? defaultCount : Math.min(threadCount - 1, fileCount);
  return workerCount > 0 && existsSync2(WORKER_URL) ? workerCount : 0;
}
async function startWorkers(workerCount, job) {
  const { MessageChannel, receiveMessageOnPort, Worker } = await import("node:worker_threads");
  return Array.from({ length: workerCount }, () => {
    const { port1, port2: port } = new MessageChannel();
    const worker = new Worker(WORKER_URL, { workerData: { ...job, port }, transferList: [port], execArgv: [] });
    let failure;
    worker.once("error", ({ message }) => failure = message);
    return {
      receiveResult: () => receiveMessageOnPort(port1)?.message,
      exited: new Promise(
        (resolve3) => worker.once("exit", (code) => resolve3(code === 0 ? void 0 : failure ?? `exit code ${code}`))
      )
    };
  });
}
function createPrefetchingTree(tree, { tasks, claimFlags }, workers) {
  const pendingTasks = Map.groupBy(tasks.entries(), ([, { path }]) => path);
  const receivedResults = /* @__PURE__ */ new Map();
  function takeWorkerResult(file, index) {
    if (claimTask(claimFlags, index)) return void 0;
    for (const worker of workers) {
      for (let next; !receivedResults.has(index) && (next = worker.receiveResult()); )
        receivedResults.set(next.index, next);
    }
    const workerResult = receivedResults.get(index);
    receivedResults.delete(index);
    return workerResult?.length === file.length ? workerResult.facts : void 0;
  }
  return {
    ...tree,
    getFile(path) {
      const file = tree.getFile(path);
      const fileTasks = pendingTasks.get(path);
      if (file && fileTasks && pendingTasks.delete(path)) {
        for (const [index, { kind }] of fileTasks)
          registerPrefetchedResult(file, kind, () => takeWorkerResult(file, index));
      }
      return file;
    }
  };
}
async function runWithReadAhead(tree, task) {
  const { directory } = tree;
  const paths = [
    ...tree.paths.filter((path) => path.endsWith(".java")),
    ...tree.paths.filter(hasPageExtension)
  ].reverse();
  const workerCount = getWorkerCount(paths.length);
  if (directory === void 0 || workerCount === 0) return task(tree);
  const tasks = [
    ...paths.map((path) => ({ path, kind: "parse" })),
    ...paths.filter((path) => path.endsWith(".xhtml")).map((path) => ({ path, kind: "well-formedness" }))
  ];
  const claimFlags = new Int32Array(new SharedArrayBuffer(tasks.length * Int32Array.BYTES_PER_ELEMENT));
  const workers = await startWorkers(workerCount, { directory, tasks, claimFlags });
  const exited = Promise.all(workers.map(({ exited: exited2 }) => exited2));
  const result = await task(createPrefetchingTree(tree, { tasks, claimFlags }, workers)).finally(() => {
    claimFlags.fill(1);
    return exited;
  });
  const failure = (await exited).find((message) => message !== void 0);
  if (failure === void 0) return result;
  throw new CheckError(
    `A worker thread failed while reading files: ${failure}. Set JSF_EL_CHECK_THREADS=1 to disable worker threads.`
  );
}

// src/pipeline/workspace.ts
function requireDirectory(directory) {
  if (!existsSync3(directory)) throw new CheckError(`There is no directory ${directory}.`);
  if (statSync2(directory).isDirectory()) return;
  throw new CheckError(
    `${directory} is a file. Specify the application's directory, and select pages with pages.include in the config.`
  );
}
function createNoPagesError({ directory, tree, config }) {
  const candidates = tree.paths.filter((path) => canBePage(path));
  const [example] = candidates;
  let advice = "Specify the directory of an application with Facelets or JSP pages. Tests and build output are excluded.";
  if (example !== void 0 && !candidates.some((path) => config.isChecked(path))) {
    advice = `The config's pages.include and pages.exclude exclude every file, such as ${example}.`;
  } else if (tree.problems[0]) {
    advice = `${tree.problems[0].path}: ${tree.problems[0].message}`;
  }
  return new CheckError(`Found no pages to check in ${directory}. ${advice}`);
}
async function openWorkspace(options) {
  const directory = resolve2(options.directory ?? ".");
  requireDirectory(directory);
  loadJavaParser().catch(() => void 0);
  const configSource = typeof options.config === "string" ? { file: options.config } : { object: options.config };
  const config = await loadConfig({ directory, classpath: options.classpath, ...configSource });
  return { directory, config, tree: createDiskTree(directory) };
}
async function checkWorkspace(workspace, options, update) {
  const { tree, config } = workspace;
  const program = await (update ? updateProgram(update.previous, { tree, changed: update.changed }, options) : runWithReadAhead(tree, (files) => createProgram(files, config, options)));
  const { summary, internalErrors } = program.result;
  if (summary.pages === 0 && internalErrors.length === 0) throw createNoPagesError(workspace);
  return program;
}

export {
  loadConfig,
  runWithReadAhead,
  requireDirectory,
  openWorkspace,
  checkWorkspace
};
