import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findUsages
} from "./chunk-MFZPX4BU.js";
import {
  checkWorkspace,
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import {
  normalizeSeparators
} from "./chunk-JYFJYF2B.js";
import {
  getRelativePath
} from "./chunk-QGS4SLDC.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/pipeline/usages.ts
import { resolve } from "node:path";
function toTreeName(name, { directory, tree }) {
  const [, path = name, fragment = ""] = /^(.+?)(#[^#]*)?$/s.exec(normalizeSeparators(name)) ?? [];
  const treePath = getRelativePath(directory, resolve(path));
  return tree.has(treePath) ? treePath + fragment : path.replace(/^\.\//, "") + fragment;
}
async function findWorkspaceUsages(options) {
  const workspace = await openWorkspace(options);
  const program = await checkWorkspace(workspace, {});
  const [internalError] = program.result.internalErrors;
  if (internalError) throw new CheckError(`The check of ${internalError.file} failed: ${internalError.message}`);
  return findUsages(toTreeName(options.name, workspace), program);
}

export {
  toTreeName,
  findWorkspaceUsages
};
