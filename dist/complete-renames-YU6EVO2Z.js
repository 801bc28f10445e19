import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createSymbolRenameRequest,
  planRenameEdits
} from "./chunk-DQWKN2NM.js";
import "./chunk-MFZPX4BU.js";
import {
  findComponentDeclarations
} from "./chunk-7HOYSNLW.js";
import "./chunk-6VVTHHOI.js";
import {
  toSpan
} from "./chunk-HWCWCQSS.js";
import {
  getSymbolId
} from "./chunk-6HTB4KTZ.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import {
  isOverlapping
} from "./chunk-YFGPZVLX.js";
import "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/refactoring/rename/complete-renames.ts
function createComponentRequest(kind, { symbol: { owner = "", name }, newName }, { references, applications }) {
  const template = references.findTemplate(owner);
  const target = { kind, name, declarations: template ? findComponentDeclarations(kind, name, template) : [] };
  if (target.declarations.length !== 1) return void 0;
  const targets = new Map(applications.map((application) => [application, [target]]));
  return { targets, newName, isProperty: false, isDeclarationRenamed: false };
}
function planAtBase(rename, { base, edits }) {
  const { symbol, oldName, newName } = rename;
  const request = symbol.kind === "id" || symbol.kind === "widget" ? createComponentRequest(symbol.kind, rename, base) : createSymbolRenameRequest(symbol, oldName, newName, base);
  const newPath = symbol.kind === "file" ? edits.getHeadPath(symbol.name) : void 0;
  try {
    return request ? planRenameEdits(base, { ...request, newName: newPath ?? request.newName }).edits : [];
  } catch (error) {
    if (error instanceof CheckError) return [];
    throw error;
  }
}
function mapToHead(edit, { edits }) {
  const diff = edits.getLineDiff(edit.file.path);
  const { line: oldLine, column } = edit.file.getPosition(edit.start);
  const line = diff?.toNewLine(oldLine);
  if (!diff || line === void 0) return void 0;
  const indentationChange = diff.after.getLine(line).search(/\S/) - edit.file.getLine(oldLine).search(/\S/);
  const start = diff.after.getOffset({ line, column: column + indentationChange });
  const mapped = { file: diff.after, start, end: start + edit.end - edit.start, text: edit.text, isRename: true };
  const isMovedDescriptor = diff.after.path !== edit.file.path && diff.after.path.endsWith(".xml");
  return diff.after.slice(mapped) === edit.file.slice(edit) && !isMovedDescriptor ? mapped : void 0;
}
function isNeededAtHead(edit, { head }, reportedFindings) {
  const isReported = reportedFindings.some((finding) => isOverlapping(edit, toSpan(edit.file, finding)));
  return head.references.getReferences(edit.file.path).filter(({ location }) => isOverlapping(edit, location)).every(({ status }) => status === "unknown" || status === "missing" && isReported);
}
function completeRenames(renames, change, findings) {
  const findingsByPath = Map.groupBy(findings, ({ file }) => file);
  const distinctRenames = new Map(renames.map((rename) => [getSymbolId(rename.symbol), rename]));
  return [...distinctRenames.values()].flatMap((rename) => planAtBase(rename, change)).flatMap((edit) => edit.reason === void 0 && mapToHead(edit, change) || []).filter((edit) => isNeededAtHead(edit, change, findingsByPath.get(edit.file.path) ?? []));
}
export {
  completeRenames
};
