import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  claimTask,
  decodeDiskFile
} from "./chunk-GXUJ7Z32.js";
import {
  checkWellFormedness
} from "./chunk-RGB5URSX.js";
import "./chunk-I6EGIPOK.js";
import {
  canBePage,
  findDensityProblem,
  getJavaFileStub,
  readPage,
  serializePage
} from "./chunk-YFGPZVLX.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/pipeline/read-worker.ts
import { workerData } from "node:worker_threads";
function parseFile(file) {
  if (!canBePage(file.path)) return getJavaFileStub(file);
  const page = readPage(file);
  return page && serializePage(page);
}
function runTask(directory2, { path, kind }) {
  try {
    const file = decodeDiskFile(directory2, path);
    if (!file) return void 0;
    if (kind === "parse") return { length: file.length, facts: parseFile(file) };
    return findDensityProblem(file) ? void 0 : { length: file.length, facts: checkWellFormedness(file) };
  } catch {
    return void 0;
  }
}
var { directory, tasks, claimFlags, port } = workerData;
for (const [index, task] of tasks.entries()) {
  const result = claimTask(claimFlags, index) ? runTask(directory, task) : void 0;
  if (result?.facts) port.postMessage({ index, ...result });
}
