import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  clearTerminal,
  createTextOptions,
  printError,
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
import {
  EXIT_CODES
} from "./chunk-BRBY3Q4H.js";
import {
  formatCheckArguments,
  getNextSteps
} from "./chunk-T6AXYFAS.js";
import {
  joinParagraphs,
  renderText
} from "./chunk-VTMMBTHP.js";
import {
  renderJson
} from "./chunk-RGEC3PYV.js";
import {
  TOOL
} from "./chunk-JEND4SE7.js";
import {
  FAIL_LEVELS,
  describeInternalErrors,
  formatCount,
  formatTruncatedList,
  isFailing,
  sanitizeText
} from "./chunk-JBWBLVWQ.js";
import {
  runCheck
} from "./chunk-O76XWHCT.js";
import {
  isBaselinable,
  renderBaseline
} from "./chunk-2LK2QD6I.js";
import "./chunk-RHSVI6IQ.js";
import {
  assertWritable
} from "./chunk-FVF5OPE3.js";
import "./chunk-SJYIZGPQ.js";
import "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import "./chunk-UZ7JSY2U.js";
import "./chunk-HWCWCQSS.js";
import "./chunk-DN6QQIPO.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-YLHHENBB.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import {
  getArtifactKey
} from "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-JYFJYF2B.js";
import "./chunk-OG2TH6AE.js";
import {
  findRepositoryRoot,
  getCheckoutRoots,
  getRelativePath
} from "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/cli/check-command.ts
import { resolve } from "node:path";

// src/report/applications.ts
function formatList(title, items) {
  return items.length === 0 ? [`  ${title}: none`] : [`  ${title}:`, ...items.map((item) => `    ${item}`)];
}
function describeRuntime({ runtime, runtimeProvenance }) {
  return Object.keys(runtime).flatMap((field) => {
    const [value, provenance] = [runtime[field], runtimeProvenance[field]];
    return value === void 0 ? [] : `${field}: ${String(value)}${provenance ? ` (${provenance.description})` : ""}`;
  });
}
function describeRestrictedRules({ names, references }) {
  const getNames = (kind) => references.getSuppliers(kind).map(({ name }) => name);
  const supplierNamesByRule = {
    "unknown-variable": names.unresolvedSources.map(({ subject }) => subject),
    "missing-include": getNames("page"),
    "unknown-outcome": getNames("outcome"),
    "missing-resource": getNames("resource"),
    "unknown-converter": getNames("converter")
  };
  return Object.entries(supplierNamesByRule).flatMap(
    ([rule, supplierNames]) => supplierNames.length === 0 ? [] : `${rule}: by ${formatTruncatedList(supplierNames)}`
  );
}
function describeApplication(application) {
  const { layout, frameworks } = application;
  const missingDependencies = layout.dependencies.filter(({ archive, packaging }) => !archive && packaging !== "pom");
  return [
    `Application ${layout.name}`,
    `  Frameworks: ${frameworks.map(({ name }) => name).join(", ") || "none"}`,
    ...formatList("Runtime", describeRuntime(layout)),
    ...formatList(
      "Jars and class directories",
      layout.archives.map(({ path }) => path)
    ),
    ...formatList("Dependencies without a jar", missingDependencies.map(getArtifactKey)),
    ...formatList("Rules restricted to warnings or unverified references", describeRestrictedRules(application))
  ].map(sanitizeText);
}
function renderApplications(applications) {
  return joinParagraphs(applications.map(describeApplication));
}

// src/cli/check-command.ts
var FORMATS = ["text", "json", "sarif", "gitlab", "junit"];
var OUTCOMES = ["verified", "failed", "unverified", "excluded"];
var WRITING_FLAGS = ["fix", "write-baseline", "prune-baseline"];
var FLAGS = {
  ...COMMON_FLAGS,
  since: { type: "string" },
  baseline: { type: "string" },
  "write-baseline": { type: "boolean" },
  "prune-baseline": { type: "boolean" },
  fix: { type: "boolean" },
  show: { type: "string", multiple: true },
  "all-places": { type: "boolean" },
  "fail-on": { type: "string" },
  watch: { type: "boolean" },
  verbose: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  version: { type: "boolean", short: "v" }
};
async function renderReport(checkRun, outputOptions) {
  const { report, allFindings, edits, readFile, readBytes, pages, fixableFindings } = checkRun;
  const { directory, format, output, show, showsAllLocations } = outputOptions;
  const pathPrefix = getRelativePath(findRepositoryRoot(resolve(directory)) ?? directory, directory);
  switch (format) {
    case "text": {
      const nextSteps = getNextSteps(checkRun, outputOptions.commandLine, outputOptions.failOn);
      return renderText(report, {
        ...createTextOptions(readFile, directory, output),
        show,
        showsAllLocations,
        edits,
        nextSteps
      });
    }
    case "json":
      return renderJson(report, show, edits);
    case "sarif": {
      const { renderSarif } = await import("./sarif-JB65YHJI.js");
      return renderSarif(
        { findings: allFindings, internalErrors: report.internalErrors },
        { readBytes, pathPrefix, fixableFindings }
      );
    }
    case "gitlab":
      return (await import("./gitlab-E5VWCHTR.js")).renderGitLab(allFindings, pathPrefix);
    case "junit":
      return (await import("./junit-ZEBRAWZT.js")).renderJUnit(report, {
        pages,
        pathPrefix,
        failOn: outputOptions.failOn
      });
  }
}
async function writeReport(checkRun, outputOptions) {
  const { output, directory } = outputOptions;
  if (output !== void 0 || !outputOptions.quiet)
    await writeOutput(output, await renderReport(checkRun, outputOptions), directory);
}
function printStatus(message, { quiet, format }) {
  if (!quiet) (format === "text" ? process.stdout : process.stderr).write(`${sanitizeText(message)}
`);
}
async function writeBaseline({ allFindings, baselinePath }, outputOptions) {
  await writeOutput(baselinePath, renderBaseline(allFindings), outputOptions.directory);
  const countText = formatCount(allFindings.filter((finding) => isBaselinable(finding)).length, "finding");
  printStatus(`Wrote ${countText} to ${baselinePath}.`, outputOptions);
}
function printBaselineUpdate({ baselineUpdate, baselinePath }, isPruning, outputOptions) {
  const { updatedCount = 0, removedCount = 0 } = baselineUpdate ?? {};
  if (updatedCount > 0) printStatus(`Updated ${formatCount(updatedCount, "line")} of ${baselinePath}.`, outputOptions);
  if (isPruning) printStatus(`Removed ${formatCount(removedCount, "stale line")} from ${baselinePath}.`, outputOptions);
}
function printRunDetails({ program, notice }, isVerbose, { quiet }) {
  if (isVerbose) process.stderr.write(`${renderApplications(program.applications)}
`);
  if (notice !== void 0 && !quiet) printError(notice);
}
function finishWithExitCode({ report }, failOn) {
  describeInternalErrors(report.internalErrors).forEach(printError);
  if (report.internalErrors.length > 0) return EXIT_CODES.couldNotCheck;
  return isFailing(report.findings, failOn) ? EXIT_CODES.failed : EXIT_CODES.passed;
}
async function runWatch(options, outputOptions, isVerbose) {
  const { watchCheck } = await import("./watch-VX67M4GU.js");
  const { format, output } = outputOptions;
  for await (const result of watchCheck({ ...options, output })) {
    if (format === "text" && output === void 0) clearTerminal();
    if (result instanceof CheckError) printError(result.message);
    else {
      printRunDetails(result, isVerbose, outputOptions);
      await writeReport(result, outputOptions);
      describeInternalErrors(result.report.internalErrors).forEach(printError);
    }
    printStatus("Watching for changes. Press Ctrl+C to stop.", outputOptions);
  }
  throw new CheckError("The watcher has stopped.");
}
async function runCheckCommand(args) {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) return printHelp();
  if (values.version) {
    process.stdout.write(`${TOOL.version}
`);
    return EXIT_CODES.passed;
  }
  if (positionals.length > 1) {
    const query = positionals.find((positional) => ["usages", "explain", "rename"].includes(positional));
    if (query !== void 0) throw createUsageError(`Put '${query}' first, and the directory last.`);
    throw createUsageError(
      `Expected one directory, but found ${positionals.length}. Put quotes around a --classpath pattern.`
    );
  }
  const { config, since, baseline, output, quiet = false, "write-baseline": ignoreBaseline = false } = values;
  if (ignoreBaseline && since !== void 0) throw createUsageError("--write-baseline cannot be used with --since.");
  const { "prune-baseline": pruneBaseline = false } = values;
  if (pruneBaseline && (ignoreBaseline || since !== void 0)) {
    throw createUsageError(`--prune-baseline cannot be used with ${ignoreBaseline ? "--write-baseline" : "--since"}.`);
  }
  const writingFlag = WRITING_FLAGS.find((flag) => values[flag]);
  if (values.watch && writingFlag) throw createUsageError(`--watch cannot be used with --${writingFlag}.`);
  const [directory = "."] = positionals;
  const failOn = parseChoice("--fail-on", values["fail-on"] ?? "error", FAIL_LEVELS);
  const format = parseChoice("--format", values.format ?? "text", FORMATS);
  const showValues = (values.show ?? []).flatMap((list) => list.split(","));
  const show = [...new Set(showValues.map((outcome) => parseChoice("--show", outcome.trim(), OUTCOMES)))];
  const classpath = splitClasspath(values.classpath);
  const commandLine = [TOOL.name, ...formatCheckArguments({ directory, config, classpath, since, baseline })];
  const showsAllLocations = values["all-places"] ?? false;
  const outputOptions = { directory, format, output, show, showsAllLocations, quiet, failOn, commandLine };
  const options = { directory, config, classpath, since, baseline, ignoreBaseline, pruneBaseline, fix: values.fix };
  const { verbose = false } = values;
  if (values.watch) return runWatch(options, outputOptions, verbose);
  if (writingFlag && output !== void 0) await assertWritable(output, getCheckoutRoots(directory));
  const checkRun = await (quiet ? runCheck(options) : runWithProgress((onProgress) => runCheck({ ...options, onProgress })));
  printRunDetails(checkRun, verbose, outputOptions);
  const isComplete = checkRun.report.internalErrors.length === 0;
  if (ignoreBaseline && isComplete) await writeBaseline(checkRun, outputOptions);
  printBaselineUpdate(checkRun, pruneBaseline, outputOptions);
  if (!ignoreBaseline || values.fix || format !== "text" || output !== void 0)
    await writeReport(checkRun, outputOptions);
  return finishWithExitCode(checkRun, ignoreBaseline ? "never" : failOn);
}

// src/cli/main.ts
function reportFatalError(error) {
  const detail = error instanceof Error ? error.stack ?? error.message : String(error);
  printError(error instanceof CheckError ? error.message : `Internal error. ${detail}`);
  return EXIT_CODES.couldNotCheck;
}
async function dispatchCommand(args) {
  const [name, ...commandArgs] = args;
  if (name === "lsp") return (await import("./lsp-command-XTZTDBLD.js")).runLspCommand(commandArgs);
  if (name === "rename") return (await import("./rename-command-5AOWLISM.js")).runRenameCommand(commandArgs);
  if (name === "unused") return (await import("./unused-command-KREQHTZD.js")).runUnusedCommand(commandArgs);
  if (name !== "usages" && name !== "explain") return runCheckCommand(args);
  return (await import("./query-command-6XVNHDUW.js")).runQueryCommand(name, commandArgs);
}
var STREAMS = [process.stdout, process.stderr];
function exitProcess(code) {
  process.exitCode = code;
  setImmediate(() => STREAMS.every(({ writableLength }) => writableLength === 0) && process.exit());
}
for (const stream of STREAMS) {
  stream.on("error", (error) => {
    if (error.code === "EPIPE" || error.code === "ECONNRESET") return;
    if (stream === process.stdout) printError(`Cannot write the output: ${error.message}`);
    process.exit(EXIT_CODES.couldNotCheck);
  });
}
process.exitCode = EXIT_CODES.couldNotCheck;
void dispatchCommand(process.argv.slice(2)).catch(reportFatalError).then(exitProcess);
