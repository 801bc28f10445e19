import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  isStream
} from "./chunk-FVF5OPE3.js";
import {
  getLineRegion,
  toSpan
} from "./chunk-HWCWCQSS.js";
import {
  getIdentityKey
} from "./chunk-DN6QQIPO.js";
import {
  getExpressionText,
  toFileSpan
} from "./chunk-D4YQNCFO.js";
import {
  SourceFile,
  containsSpan,
  decodeFile,
  withReplacements
} from "./chunk-YFGPZVLX.js";
import {
  getRelativePath
} from "./chunk-QGS4SLDC.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/changes/baseline.ts
import { existsSync, readFileSync } from "node:fs";
var DEFAULT_BASELINE = "jsf-el-check-baseline.jsonl";
var VERSION = 1;
var VERSION_KEY = "jsf-el-check-baseline";
var REWRITE_ADVICE = "Fix the line, or regenerate the file with --write-baseline.";
function isBaselinable({ severity, rule }) {
  return severity !== "note" && rule !== "unused-ignore";
}
function renderBaseline(findings) {
  const entries = findings.filter(isBaselinable).map(getIdentityKey).sort();
  return [JSON.stringify({ [VERSION_KEY]: VERSION }), ...entries, ""].join("\n");
}
function parseJsonFields(line) {
  try {
    return new Map(Object.entries(JSON.parse(line)));
  } catch {
    return /* @__PURE__ */ new Map();
  }
}
function isOptionalString(value) {
  return value === void 0 || typeof value === "string";
}
function parseEntry(source, line) {
  const fields = parseJsonFields(source.getLine(line));
  const [file, rule, name, expression] = ["file", "rule", "name", "expression"].map((key) => fields.get(key));
  if (typeof file === "string" && typeof rule === "string" && isOptionalString(name) && isOptionalString(expression)) {
    return { identity: { file, rule, name, expression }, region: getLineRegion(source, line) };
  }
  throw new CheckError(
    `${source.path}:${line}: A baseline entry must be a JSON object with 'file' and 'rule'. ${REWRITE_ADVICE}`
  );
}
function parseBaseline(source) {
  const lineNumbers = Array.from({ length: source.lineCount }, (_, index) => index + 1);
  const conflictLine = lineNumbers.find((line) => source.getLine(line).startsWith("<<<<<<<"));
  if (conflictLine !== void 0) {
    const advice = "Keep the lines of both sides, and delete the markers.";
    throw new CheckError(`${source.path}:${conflictLine}: The baseline has a merge conflict. ${advice}`);
  }
  const [headerLine = 1, ...entryLines] = lineNumbers.filter((line) => source.getLine(line).trim() !== "");
  const version = parseJsonFields(source.getLine(headerLine)).get(VERSION_KEY);
  if (version === VERSION) return entryLines.map((line) => parseEntry(source, line));
  const message = typeof version === "number" && version > VERSION ? `The baseline has version ${version}, and this release reads version ${VERSION}. Upgrade jsf-el-check.` : `This is not a baseline: its first line must be {"${VERSION_KEY}":${VERSION}}.`;
  throw new CheckError(`${source.path}:${headerLine}: ${message}`);
}
function assertReplaceableBaseline(path) {
  if (!existsSync(path) || isStream(path)) return;
  const source = decodeFile(path, readBaselineBytes(path));
  const firstLine = Array.from({ length: source.lineCount }, (_, index) => source.getLine(index + 1)).find(
    (line) => !/^\s*$|^(?:<{7}|={7}|>{7})/.test(line)
  );
  if (firstLine === void 0) return;
  const fields = parseJsonFields(firstLine);
  if (fields.has(VERSION_KEY) || fields.has("file") && fields.has("rule")) return;
  throw new CheckError(
    `${path} is not a baseline, so it is not overwritten. Specify another file, or delete this one.`
  );
}
function readBaseline(path, directory) {
  const bytes = readBaselineBytes(path);
  const source = decodeFile(getRelativePath(directory, path), bytes);
  return { path, bytes, source, entries: parseBaseline(source) };
}
function readBaselineBytes(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error;
    const reason = code === "ENOENT" ? "there is no such file. Create it with --write-baseline" : code;
    throw new CheckError(`Cannot read the baseline ${path}: ${reason}.`);
  }
}
var BaselineMatcher = class {
  constructor(baseline, tree) {
    this.tree = tree;
    this.listedFiles = new Set(baseline.map(({ identity }) => identity.file));
    this.entriesByKey = Map.groupBy(baseline, ({ identity }) => this.getMatchKey(identity));
  }
  tree;
  listedFiles;
  entriesByKey;
  /** Removes and returns an entry that matches `identity`. */
  takeEntry(identity) {
    return this.entriesByKey.get(this.getMatchKey(identity))?.shift();
  }
  getUnmatchedEntries() {
    return [...this.entriesByKey.values()].flat();
  }
  getMatchKey(identity) {
    const isListed = this.listedFiles.has(identity.file) && this.tree.has(identity.file);
    return getIdentityKey(isListed ? identity : { ...identity, file: "" });
  }
};
function applyBaseline(baseline, findings, tree) {
  if (baseline.length === 0) return { suppressed: /* @__PURE__ */ new Set(), stale: [] };
  const matcher = new BaselineMatcher(baseline, tree);
  const suppressed = new Set(findings.filter((finding) => matcher.takeEntry(finding)));
  return { suppressed, stale: matcher.getUnmatchedEntries() };
}
function pruneBaseline(baseline, result, tree) {
  if (result.internalErrors.length > 0) return baseline;
  const isUnread = (file) => result.unreadPages.some((path) => `${file}/`.startsWith(`${path}/`));
  const staleEntries = new Set(applyBaseline(baseline, result.findings, tree).stale);
  return baseline.filter((entry) => !staleEntries.has(entry) || isUnread(entry.identity.file));
}
function planBaselineUpdate(file, entries) {
  const { path, source } = file;
  const retainedEntries = new Set(entries);
  const changedLines = new Set(
    file.entries.filter((entry) => !retainedEntries.has(entry)).map(({ region }) => region.line)
  );
  if (changedLines.size === 0) return void 0;
  if (isStream(path)) throw new CheckError(`Cannot update the baseline ${path}: it is not a regular file.`);
  if (Buffer.compare(readBaselineBytes(path), file.bytes) !== 0) {
    throw new CheckError(`${path} changed during the check, so no file was written. Run it again.`);
  }
  const entriesByLine = new Map(entries.map((entry) => [entry.region.line, entry]));
  const renderLine = (line) => {
    const text = source.slice({
      start: source.getOffset({ line, column: 1 }),
      end: source.getOffset({ line: line + 1, column: 1 })
    });
    if (!changedLines.has(line)) return text;
    const entry = entriesByLine.get(line);
    if (!entry) return "";
    const fields = [...parseJsonFields(text), ...parseJsonFields(getIdentityKey(entry.identity))];
    return JSON.stringify(Object.fromEntries(fields)) + text.slice(source.getLine(line).length);
  };
  const content = Array.from({ length: source.lineCount }, (_, index) => renderLine(index + 1)).join("");
  const removedCount = file.entries.length - entries.length;
  return { fileChange: { path, content }, updatedCount: changedLines.size - removedCount, removedCount };
}

// src/changes/fix/edited-tree.ts
var EditedTree = class {
  tree;
  editsByPath;
  constructor(original, edits) {
    this.editsByPath = Map.groupBy(
      edits.toSorted((a, b) => a.start - b.start),
      ({ file }) => file.path
    );
    const editedFiles = new Map(
      [...Map.groupBy(edits, ({ file }) => file)].map(([file, fileEdits]) => [file, withReplacements(file, fileEdits)])
    );
    this.tree = {
      ...original,
      getFile(path) {
        const file = original.getFile(path);
        return file && (editedFiles.get(file) ?? file);
      }
    };
  }
  /** Maps `span` in an edited file back to the original. An end inside an edit expands to the entire replaced range. */
  toOriginalSpan(path, span) {
    const toOriginalOffset = (offset, side) => {
      let shift = 0;
      for (const edit of this.editsByPath.get(path) ?? []) {
        if (offset <= edit.start + shift) break;
        if (offset < edit.start + shift + edit.text.length) return edit[side];
        shift += edit.text.length - (edit.end - edit.start);
      }
      return offset - shift;
    };
    return { start: toOriginalOffset(span.start, "start"), end: toOriginalOffset(span.end, "end") };
  }
};

// src/refactoring/rename/rename-baseline.ts
function editExpression(expression, edits) {
  const text = getExpressionText(expression);
  const offsets = Array.from(
    { length: expression.parsed.source.length + 1 },
    (_, index) => toFileSpan(expression, { start: index, end: index + 1 }).start
  );
  const replacements = edits.map(({ start, end, text: newText }) => ({ start: offsets.indexOf(start), end: offsets.indexOf(end), newText })).filter(({ start, end }) => start >= 0 && end >= 0).map(({ start, end, newText }) => ({ start: start + 2, end: end + 2, text: newText }));
  const edited = withReplacements(new SourceFile("", text), replacements);
  return edited.slice({ start: 0, end: edited.length });
}
function editIdentity({ identity }, finding, edits, program) {
  const file = edits[0]?.file;
  if (!file) return {};
  const span = finding && toSpan(file, finding);
  const name = edits.filter((edit) => span && containsSpan(span, edit)).reduce((text, edit) => text?.replace(file.slice(edit), () => edit.text), identity.name);
  const isQuoted = (candidate) => edits.some((edit) => containsSpan(candidate, edit)) && (!span || containsSpan(candidate, span)) && getIdentityKey({ ...identity, expression: getExpressionText(candidate) }) === getIdentityKey(identity);
  const expression = program.references.getInferences(file.path).find((inference) => isQuoted(inference.expression))?.expression;
  return {
    ...name !== identity.name && { name },
    ...expression && { expression: editExpression(expression, edits) }
  };
}
function renameInBaseline(baseline, { edits, moves }, program) {
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const matcher = new BaselineMatcher(baseline, program.tree);
  const findingsByEntry = new Map(program.result.findings.map((finding) => [matcher.takeEntry(finding), finding]));
  return baseline.map((entry) => {
    const finding = findingsByEntry.get(entry);
    const move = moves.find(({ from }) => from === entry.identity.file);
    const fileEdits = editsByPath.get(finding?.file ?? entry.identity.file) ?? [];
    const fields = { ...editIdentity(entry, finding, fileEdits, program), ...move && { file: move.to } };
    return Object.keys(fields).length > 0 ? { ...entry, identity: { ...entry.identity, ...fields } } : entry;
  });
}

export {
  DEFAULT_BASELINE,
  isBaselinable,
  renderBaseline,
  assertReplaceableBaseline,
  readBaseline,
  applyBaseline,
  pruneBaseline,
  planBaselineUpdate,
  EditedTree,
  renameInBaseline
};
