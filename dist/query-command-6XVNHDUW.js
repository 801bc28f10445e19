import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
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
  toTreeName
} from "./chunk-FUSV3ZNR.js";
import {
  findUsages
} from "./chunk-MFZPX4BU.js";
import "./chunk-7HOYSNLW.js";
import {
  EXIT_CODES
} from "./chunk-BRBY3Q4H.js";
import {
  TextFormatter,
  dist_default,
  joinParagraphs
} from "./chunk-VTMMBTHP.js";
import {
  formatJson
} from "./chunk-RGEC3PYV.js";
import "./chunk-JEND4SE7.js";
import {
  describeInternalErrors,
  formatCount,
  formatNumber,
  toSingleLine
} from "./chunk-JBWBLVWQ.js";
import "./chunk-FVF5OPE3.js";
import {
  checkWorkspace,
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import "./chunk-6VVTHHOI.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-YLHHENBB.js";
import {
  compareByLocation,
  getExpressionText,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  formatElType,
  getUnionMembers
} from "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import {
  normalizeSeparators
} from "./chunk-JYFJYF2B.js";
import "./chunk-OG2TH6AE.js";
import {
  getRelativePath
} from "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/cli/query-command.ts
import { resolve } from "node:path";

// src/queries/explanation.ts
function toRegionField(location) {
  return location ? { at: toRegion(location) } : {};
}
function formatShortType(elType) {
  return elType.kind === "composite" || elType.kind === "attributes" ? elType.kind : formatElType(elType);
}
function explainReference({ kind, name, start, type: elType, symbols }, { errors, unverifiedAccesses }) {
  const declarations = symbols.map(({ description = "", location }) => ({ description, ...toRegionField(location) }));
  const commonFields = { kind, name, type: formatShortType(elType), declarations };
  if (symbols.length === 0 && errors.some((error) => error.start === start))
    return { ...commonFields, status: "not-found" };
  const unverifiedReason = unverifiedAccesses.find((access) => access.start === start)?.cause;
  if (unverifiedReason && errors.some((error) => error.start < start) && unverifiedReason.kind === "earlier-fault") {
    return { ...commonFields, status: "skipped" };
  }
  const [cause = unverifiedReason] = unverifiedReason ? [] : getUnionMembers(elType).flatMap((unionMember) => unionMember.kind === "unknown" ? unionMember.cause : []);
  const status = unverifiedReason ? "unverified" : "resolved";
  return { ...commonFields, status, ...cause && { reason: cause.reason, remedy: cause.remedy } };
}
function explainInferenceResults(views, inferences) {
  const explained = inferences.filter(({ isAdditional }) => !isAdditional).map((inferenceResult) => ({
    callers: views.getCallers(inferenceResult.instantiation).map(({ location }) => toRegion(location)),
    steps: inferenceResult.references.toSorted((a, b) => a.start - b.start).map((reference) => explainReference(reference, inferenceResult))
  }));
  return [...Map.groupBy(explained, ({ steps }) => JSON.stringify(steps)).values()].map((equalResults) => {
    const callers = new Map(
      equalResults.flatMap((inferenceResult) => inferenceResult.callers).map((caller) => [JSON.stringify(caller), caller])
    );
    return { callers: [...callers.values()].sort(compareByLocation), steps: equalResults[0]?.steps ?? [] };
  });
}
function createNoExpressionError(file, line, lines) {
  const [nearest] = lines.toSorted((a, b) => Math.abs(a - line) - Math.abs(b - line) || a - b);
  if (nearest === void 0) {
    return new CheckError(`${file} has no expression that is evaluated, or is not a page of an application.`);
  }
  return new CheckError(`${file}:${line} has no expression that is evaluated. The nearest is on line ${nearest}.`);
}
function explainLine(file, line, { references, result, views }) {
  const candidates = references.getInferences(file).filter(({ expression }) => expression.impliedLength === void 0).map((inference) => ({ ...toRegion(inference.expression), inference }));
  const onLine = candidates.filter((candidate) => candidate.line <= line && line <= candidate.endLine).sort(compareByLocation);
  if (onLine.length === 0)
    throw createNoExpressionError(
      file,
      line,
      candidates.map((candidate) => candidate.line)
    );
  const outcomes = [result.verified, result.failed, result.unverified, result.excluded].flatMap(
    (list) => list.filter((checkedExpression) => checkedExpression.file === file)
  );
  return [...Map.groupBy(onLine, ({ inference }) => inference.expression.start).values()].map((group) => {
    const [{ inference, ...region }] = group;
    const excludedExpression = {
      ...region,
      expression: getExpressionText(inference.expression),
      outcome: "excluded",
      filter: "pages"
    };
    const end = { ...region, line: region.endLine, column: region.endColumn };
    return {
      ...outcomes.find((checkedExpression) => compareByLocation(checkedExpression, region) === 0) ?? excludedExpression,
      readings: explainInferenceResults(
        views,
        group.map((candidate) => candidate.inference)
      ),
      findings: result.findings.filter(
        (finding) => compareByLocation(region, finding) <= 0 && compareByLocation(finding, end) < 0
      )
    };
  });
}

// src/report/query-results.ts
var MAX_CALLERS = 3;
var MAX_INFERENCE_RESULTS = 10;
function renderUsages({ subjects, usages, unverified }, options) {
  const formatter = new TextFormatter(options);
  const { bold, dim } = formatter.colours;
  const formatUsage = (usage) => `${formatter.formatLocation(usage)}: ${toSingleLine(usage.expression)}`;
  const unverifiedLines = unverified.map(
    (usage) => `  ${formatUsage(usage)}  ${dim(toSingleLine(`because of ${usage.reason}`))}`
  );
  const fileCount = new Set(usages.map(({ file }) => file)).size;
  const countText = usages.length === 0 ? "No usages" : `${formatCount(usages.length, "usage")} in ${formatCount(fileCount, "file")}`;
  const unverifiedText = unverified.length === 0 ? "" : `, and ${formatNumber(unverified.length)} unverified`;
  return joinParagraphs([
    usages.map(formatUsage),
    formatter.formatSection("Unverified, with the same name", unverifiedLines),
    [
      bold(
        `${toSingleLine(subjects.join(", ")).replace(/^the /, "The ")}: ${countText.toLowerCase()}${unverifiedText}.`
      )
    ]
  ]);
}
function formatResolution({ status, declarations, reason }, formatter) {
  const { dim, red, yellow } = formatter.colours;
  const reasonText = toSingleLine(`because of ${reason}`);
  switch (status) {
    case "not-found":
      return [red("not found")];
    case "skipped":
      return [dim("not checked")];
    case "unverified":
      return [yellow(`unverified ${reasonText}`)];
    case "resolved": {
      const declarationLines = declarations.map(
        ({ description, at }) => toSingleLine(description) + (at ? `  ${dim(formatter.formatLocation(at))}` : "")
      );
      return [...declarationLines, ...reason === void 0 ? [] : [yellow(`its type is unknown ${reasonText}`)]];
    }
  }
}
function formatReferenceLabel({ kind, name }) {
  if (kind === "variable" || name.startsWith("[")) return toSingleLine(name);
  return toSingleLine({ property: `.${name}`, method: `.${name}()`, function: `${name}()` }[kind]);
}
function formatReferenceTable({ steps }, indent, formatter) {
  const padColumn = (texts) => {
    const width = Math.max(...texts.map((text) => dist_default(text)));
    return texts.map((text) => text + " ".repeat(width - dist_default(text) + 2));
  };
  const [labels, types] = [
    padColumn(steps.map(formatReferenceLabel)),
    padColumn(steps.map(({ type }) => toSingleLine(type)))
  ];
  return steps.flatMap((reference, index) => {
    const cells = `${labels[index]}${types[index]}`;
    const [firstLine = "", ...otherLines] = formatResolution(reference, formatter);
    return [cells + firstLine, ...otherLines.map((line) => " ".repeat(dist_default(cells)) + line)].map(
      (line) => (indent + line).trimEnd()
    );
  });
}
function formatInferenceResult(inferenceResult, isOneOfSeveral, formatter) {
  const { callers } = inferenceResult;
  if (callers.length === 0 && !isOneOfSeveral) return formatReferenceTable(inferenceResult, "  ", formatter);
  const callerLocations = callers.slice(0, MAX_CALLERS).map((caller) => formatter.formatLocation(caller));
  const title = callers.length === 0 ? "With no caller" : `Reached from ${callerLocations.join(", ")}`;
  return [
    `  ${title}${callers.length > MAX_CALLERS ? " and others" : ""}:`,
    ...formatReferenceTable(inferenceResult, "    ", formatter)
  ];
}
function formatExplanation(explained, formatter) {
  const { bold, dim } = formatter.colours;
  const { expression, outcome, filter, reason, remedy, readings, findings } = explained;
  const nonEmptyResults = readings.filter(({ steps }) => steps.length > 0);
  const references = nonEmptyResults.flatMap((inferenceResult) => inferenceResult.steps);
  const remedies = /* @__PURE__ */ new Set([
    remedy,
    ...references.map((reference) => reference.status === "unverified" && reference.remedy)
  ]);
  const isReasonShown = references.some((reference) => reference.reason === reason);
  const lines = [
    `${bold(formatter.formatLocation(explained))}: ${toSingleLine(expression)}  ${bold(outcome)}${filter ? ` by ${toSingleLine(filter)}` : ""}`,
    ...nonEmptyResults.slice(0, MAX_INFERENCE_RESULTS).flatMap((inferenceResult) => formatInferenceResult(inferenceResult, nonEmptyResults.length > 1, formatter)),
    ...nonEmptyResults.length > MAX_INFERENCE_RESULTS ? [`  And in ${formatCount(nonEmptyResults.length - MAX_INFERENCE_RESULTS, "more context")}: see --format json.`] : [],
    ...reason === void 0 || isReasonShown ? [] : [`  It is unverified because of ${toSingleLine(reason)}.`],
    ...[...remedies].flatMap(
      (remedyText) => remedyText && outcome === "unverified" ? [dim(`  ${toSingleLine(remedyText)}`)] : []
    )
  ];
  return [lines, ...findings.map((finding) => formatter.formatFinding(finding))];
}
function renderExplanation(expressions, options) {
  const formatter = new TextFormatter(options);
  return joinParagraphs(expressions.flatMap((explained) => formatExplanation(explained, formatter)));
}

// src/cli/query-command.ts
var MAX_CANDIDATES = 5;
function findPage(pageArgument, { directory, tree }) {
  const path = normalizeSeparators(pageArgument);
  const exactMatch = [resolve(path), resolve(directory, path)].map((candidatePath) => tree.getFile(getRelativePath(directory, candidatePath))).find((file) => file !== void 0);
  if (exactMatch) return exactMatch.path;
  const [firstMatch, ...otherMatches] = tree.paths.filter(
    (candidatePath) => candidatePath.endsWith(path.replace(/^\/?/, "/"))
  );
  if (firstMatch === void 0) {
    throw new CheckError(
      `There is no file ${pageArgument} in ${directory}. Specify the application's directory after the page.`
    );
  }
  if (otherMatches.length === 0) return firstMatch;
  const candidateList = [firstMatch, ...otherMatches].slice(0, MAX_CANDIDATES).join(", ");
  throw new CheckError(
    `${otherMatches.length + 1} files match ${pageArgument}. Specify a longer path: ${candidateList}.`
  );
}
var prepareExplainQuery = (operand, workspace) => {
  const [, page, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(operand) ?? [];
  if (page === void 0)
    throw createUsageError(`Expected a page and a line, such as cart.xhtml:12, but found '${operand}'.`);
  const file = findPage(page, workspace);
  return (program) => {
    const expressions = explainLine(file, Number(line), program);
    return { json: { expressions }, formatText: (options) => renderExplanation(expressions, options) };
  };
};
var prepareUsagesQuery = (name, workspace) => (program) => {
  const foundUsages = findUsages(toTreeName(name, workspace), program);
  return { json: foundUsages, formatText: (options) => renderUsages(foundUsages, options) };
};
var QUERIES = {
  usages: { query: prepareUsagesQuery, operand: "a name, such as com.acme.Order.getTotal" },
  explain: { query: prepareExplainQuery, operand: "a page and a line, such as cart.xhtml:12" }
};
async function runQueryCommand(name, args) {
  const { values, positionals } = readArguments(args, COMMON_FLAGS);
  if (values.help) return printHelp();
  const [operand, directory = ".", extra] = positionals;
  if (!operand || extra !== void 0) {
    throw createUsageError(`${name} takes ${QUERIES[name].operand}, followed by an optional directory.`);
  }
  const format = parseChoice("--format", values.format ?? "text", ["text", "json"]);
  const workspace = await openWorkspace({
    directory,
    config: values.config,
    classpath: splitClasspath(values.classpath)
  });
  const executeQuery = QUERIES[name].query(operand, workspace);
  const program = await runWithProgress((onProgress) => checkWorkspace(workspace, { onProgress }));
  const { internalErrors } = program.result;
  describeInternalErrors(internalErrors).forEach(printError);
  const queryResult = executeQuery(program);
  const options = createTextOptions((path) => workspace.tree.getFile(path), directory, values.output);
  const text = format === "json" ? formatJson({ version: 1, ...queryResult.json }) : queryResult.formatText(options);
  await writeOutput(values.output, text, directory);
  return internalErrors.length > 0 ? EXIT_CODES.couldNotCheck : EXIT_CODES.passed;
}
export {
  runQueryCommand
};
