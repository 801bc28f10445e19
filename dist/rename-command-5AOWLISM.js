import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  prepareRename
} from "./chunk-2AHIYZ6L.js";
import {
  createTextOptions,
  runWithProgress,
  writeOutput
} from "./chunk-VAAFJMS3.js";
import {
  COMMON_FLAGS,
  createUsageError,
  parseChoice,
  printHelp,
  readArguments,
  splitClasspath
} from "./chunk-UNWQO7YO.js";
import "./chunk-DQWKN2NM.js";
import "./chunk-FUSV3ZNR.js";
import "./chunk-MFZPX4BU.js";
import "./chunk-7HOYSNLW.js";
import {
  EXIT_CODES
} from "./chunk-BRBY3Q4H.js";
import {
  TextFormatter,
  joinParagraphs
} from "./chunk-VTMMBTHP.js";
import {
  formatJson
} from "./chunk-RGEC3PYV.js";
import "./chunk-JEND4SE7.js";
import {
  formatCount,
  sanitizeText,
  toSingleLine
} from "./chunk-JBWBLVWQ.js";
import "./chunk-2LK2QD6I.js";
import {
  applyFileChanges
} from "./chunk-FVF5OPE3.js";
import "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import {
  structuredPatch
} from "./chunk-RMIZBE6O.js";
import "./chunk-6VVTHHOI.js";
import "./chunk-HWCWCQSS.js";
import "./chunk-DN6QQIPO.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-YLHHENBB.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import {
  withReplacements
} from "./chunk-YFGPZVLX.js";
import "./chunk-JYFJYF2B.js";
import "./chunk-OG2TH6AE.js";
import {
  getCheckoutRoots
} from "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/cli/rename-command.ts
import { realpathSync } from "node:fs";

// src/report/rename-result.ts
import { posix } from "node:path";
var CONTEXT_LINE_COUNT = 3;
function renderRename(plan, isDryRun, options) {
  const { subjects, edits, moves, unverified } = plan;
  const formatter = new TextFormatter(options);
  const { bold, dim } = formatter.colours;
  const formatReason = (reason) => reason ? `  ${dim(toSingleLine(`because of ${reason}`))}` : "";
  const formatEdit = (edit) => `  ${formatter.formatLocation(edit)}: ${toSingleLine(`${edit.from} \u2192 ${edit.to}`)}${formatReason(edit.reason)}`;
  const formatMove = ({ from, to }) => `  ${toSingleLine([from, to].map((path) => posix.join(options.pathPrefix ?? "", path)).join(" \u2192 "))}`;
  const counts = [
    `${formatCount(edits.length, "edit")} in ${formatCount(new Set(edits.map(({ file }) => file)).size, "file")}`,
    ...moves.length > 0 ? [`${formatCount(moves.length, "file")} moved`] : [],
    ...unverified.length > 0 ? [`${formatCount(unverified.length, "possible use")} not edited`] : []
  ];
  const subjectText = toSingleLine(subjects.join(", ")).replace(/^the /, "The ");
  return joinParagraphs([
    formatter.formatSection("Moved", isDryRun ? [] : moves.map(formatMove)),
    formatter.formatSection("Edited", isDryRun ? [] : edits.filter(({ reason }) => !reason).map(formatEdit)),
    formatter.formatSection(
      "Edited, but unverified for some callers",
      edits.filter(({ reason }) => reason).map(formatEdit)
    ),
    formatter.formatSection(
      "Possible uses, not edited",
      unverified.map(
        (usage) => `  ${formatter.formatLocation(usage)}: ${toSingleLine(usage.expression)}${formatReason(usage.reason)}`
      )
    ),
    [bold(`${subjectText}: ${counts.join(", ")}.${isDryRun ? " No file was changed." : ""}`)]
  ]);
}
function renderHunks(file, edits) {
  const [before = "", after = ""] = [file, withReplacements(file, edits)].map(
    (version) => version.slice({ start: 0, end: version.length })
  );
  return structuredPatch("", "", before, after, "", "", { context: CONTEXT_LINE_COUNT }).hunks.flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines
    ]
  );
}
function renderRenameDiff(edits, moves, pathPrefix) {
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const paths = [.../* @__PURE__ */ new Set([...editsByPath.keys(), ...moves.map(({ from }) => from)])].sort();
  const lines = paths.flatMap((path) => {
    const move = moves.find(({ from }) => from === path);
    const [oldPath, newPath] = [posix.join(pathPrefix, path), posix.join(pathPrefix, move?.to ?? path)];
    const fileEdits = editsByPath.get(path) ?? [];
    const file = fileEdits[0]?.file;
    return [
      `diff --git a/${oldPath} b/${newPath}`,
      ...move ? [`rename from ${oldPath}`, `rename to ${newPath}`] : [],
      ...file ? [`--- a/${oldPath}`, `+++ b/${newPath}`, ...renderHunks(file, fileEdits)] : []
    ];
  });
  return lines.map((line) => `${line}
`).join("");
}

// src/cli/rename-command.ts
var FLAGS = { ...COMMON_FLAGS, baseline: { type: "string" }, "dry-run": { type: "boolean" } };
async function runRenameCommand(args) {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) return printHelp();
  const [oldName, newName, directory = ".", extra] = positionals;
  if (!oldName || !newName || extra !== void 0)
    throw createUsageError("rename takes the old name and the new name, followed by an optional directory.");
  const format = parseChoice("--format", values.format ?? "text", ["text", "json"]);
  const { config, baseline, output, "dry-run": isDryRun = false } = values;
  const options = { oldName, newName, directory, config, baseline, classpath: splitClasspath(values.classpath) };
  const { plan, fileChanges, textEdits, workspace } = await runWithProgress(
    (onProgress) => prepareRename({ ...options, onProgress })
  );
  const textOptions = createTextOptions((path) => workspace.tree.getFile(path), directory, output);
  const isDiff = isDryRun && format === "text";
  const summary = renderRename(plan, isDryRun, { ...textOptions, colour: textOptions.colour && !isDiff });
  let text = format === "json" ? formatJson({ version: 1, ...plan }) : summary;
  if (isDiff) text = renderRenameDiff(textEdits, plan.moves, textOptions.pathPrefix);
  if (output !== void 0) await writeOutput(output, text, directory);
  if (!isDryRun) await applyFileChanges(fileChanges, getCheckoutRoots(realpathSync(directory)));
  if (output === void 0)
    process.stdout.write(isDiff && process.stdout.isTTY ? text.replace(/[^\t\r\n]+/g, sanitizeText) : text);
  if (isDiff) process.stderr.write(summary);
  return EXIT_CODES.passed;
}
export {
  runRenameCommand
};
