import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseRenameRequest,
  planRenameEdits
} from "./chunk-DQWKN2NM.js";
import {
  toTreeName
} from "./chunk-FUSV3ZNR.js";
import {
  DEFAULT_BASELINE,
  EditedTree,
  planBaselineUpdate,
  readBaseline,
  renameInBaseline
} from "./chunk-2LK2QD6I.js";
import {
  checkWorkspace,
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import {
  updateProgram
} from "./chunk-JZRZEEY3.js";
import {
  compareByLocation,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  replaceSpans
} from "./chunk-YFGPZVLX.js";
import {
  normalizeSeparators
} from "./chunk-JYFJYF2B.js";
import {
  getRelativePath,
  isWithin
} from "./chunk-QGS4SLDC.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/pipeline/rename.ts
import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
function toNewTreeName({ oldName, newName }, { directory, tree }) {
  const path = normalizeSeparators(newName);
  const isFile = tree.has(getRelativePath(directory, resolve(normalizeSeparators(oldName))));
  const isConverted = isFile && path.includes("/") && isWithin(directory, resolve(path));
  return isConverted ? `./${getRelativePath(directory, resolve(path))}` : path;
}
async function planAllRounds(program, oldName, newName) {
  const request = parseRenameRequest(oldName, newName, program);
  let result = planRenameEdits(program, request);
  let newEdits = result.edits;
  const isMember = [...request.targets.values()].flat().some(({ kind }) => kind === "member");
  while (isMember && request.isDeclarationRenamed && newEdits.length > 0 && result.unverified.length > 0) {
    const edited = new EditedTree(
      program.tree,
      result.edits.map((edit) => ({ ...edit, isRename: true }))
    );
    const editedProgram = await updateProgram(program, {
      tree: edited.tree,
      changed: new Set(edited.editsByPath.keys())
    });
    const round = planRenameEdits(editedProgram, parseRenameRequest(oldName, newName, editedProgram));
    newEdits = round.edits.map((edit) => ({
      ...edit,
      ...edited.toOriginalSpan(edit.file.path, edit),
      file: program.tree.getFile(edit.file.path) ?? edit.file
    }));
    result = { ...round, edits: [...result.edits, ...newEdits] };
  }
  return result;
}
function planBaselineEdits(options, workspace, renameEdits, program) {
  const { directory, config, tree } = workspace;
  const path = options.baseline ?? config.baseline ?? (tree.has(DEFAULT_BASELINE) && join(directory, DEFAULT_BASELINE));
  const file = path ? readBaseline(resolve(path), directory) : void 0;
  const update = file && planBaselineUpdate(file, renameInBaseline(file.entries, renameEdits, program));
  if (!file || !update) return { edits: [], fileChanges: [] };
  const { source } = file;
  const edits = String(update.fileChange.content).split(/\r\n?|\n/).map((text, index) => {
    const start = source.getOffset({ line: index + 1, column: 1 });
    return { file: source, start, end: start + source.getLine(index + 1).length, text };
  });
  return { edits: edits.filter((edit) => source.slice(edit) !== edit.text), fileChanges: [update.fileChange] };
}
function createFileChanges({ edits, moves }, { directory, tree }) {
  const root = realpathSync(directory);
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const editContent = (file) => {
    const bytes = tree.readBytes(file.path);
    const content = bytes && replaceSpans(file, bytes, editsByPath.get(file.path) ?? []);
    if (content) return content;
    throw new CheckError(
      `Cannot edit ${file.path}: it changed during the check, or its encoding ${file.encoding} cannot represent the new name.`
    );
  };
  return [.../* @__PURE__ */ new Set([...editsByPath.keys(), ...moves.map(({ from }) => from)])].map((path) => {
    const [file, move] = [editsByPath.get(path)?.[0]?.file, moves.find(({ from }) => from === path)];
    return {
      path: join(root, path),
      label: path,
      ...file && { content: editContent(file) },
      ...move && { newPath: join(root, move.to) }
    };
  });
}
async function planWorkspaceRename(options, workspace, program) {
  const [internalError] = program.result.internalErrors;
  if (internalError)
    throw new CheckError(`Cannot rename, since the check of ${internalError.file} failed: ${internalError.message}`);
  const [oldName, newName] = [toTreeName(options.oldName, workspace), toNewTreeName(options, workspace)];
  const renameEdits = await planAllRounds(program, oldName, newName);
  const baseline = planBaselineEdits(options, workspace, renameEdits, program);
  const { subjects, moves, unverified } = renameEdits;
  const textEdits = [...renameEdits.edits, ...baseline.edits];
  const edits = textEdits.map((edit) => ({
    ...toRegion(edit),
    from: edit.file.slice(edit),
    to: edit.text,
    ...edit.reason !== void 0 && { reason: edit.reason }
  }));
  return {
    plan: { subjects, edits: edits.sort(compareByLocation), moves, unverified },
    fileChanges: [...createFileChanges(renameEdits, workspace), ...baseline.fileChanges],
    textEdits
  };
}
async function prepareRename(options) {
  const workspace = await openWorkspace(options);
  const program = await checkWorkspace(workspace, { onProgress: options.onProgress });
  return { ...await planWorkspaceRename(options, workspace, program), workspace };
}

export {
  planWorkspaceRename,
  prepareRename
};
