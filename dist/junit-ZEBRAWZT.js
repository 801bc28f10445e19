import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  toRepositoryPath
} from "./chunk-PIQNP7FV.js";
import {
  TOOL
} from "./chunk-JEND4SE7.js";
import {
  formatCount,
  isFailing,
  sanitizeText,
  toSingleLine
} from "./chunk-JBWBLVWQ.js";
import {
  json2xml_default
} from "./chunk-2A3T2DZF.js";
import "./chunk-XT5YAWS3.js";

// src/report/junit.ts
import { posix } from "node:path";
function sanitizeXmlText(text) {
  return text.replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, "\uFFFD").replaceAll("[[ATTACHMENT|", "[ [ATTACHMENT|");
}
var builder = new json2xml_default({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  format: true,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  tagValueProcessor: (_name, value) => sanitizeXmlText(String(value)),
  attributeValueProcessor: (_name, value) => sanitizeXmlText(sanitizeText(String(value)))
});
function formatFindingLines(findings, path) {
  return findings.map(
    ({ line, column, severity, message, rule }) => toSingleLine(`${path}:${line}:${column}: ${severity}: ${message} [${rule}]`)
  ).join("\n");
}
function createTestOutcome(findings, path, failOn) {
  const findingsByFailure = Map.groupBy(findings, (finding) => isFailing([finding], failOn));
  const [failing = [], nonFailing] = [findingsByFailure.get(true), findingsByFailure.get(false)];
  const [firstFailure] = failing;
  const message = failing.length > 1 ? formatCount(failing.length, "finding") : firstFailure?.message;
  return {
    ...firstFailure && {
      failure: { "@message": message, "@type": firstFailure.rule, "#text": formatFindingLines(failing, path) }
    },
    ...nonFailing && { "system-out": formatFindingLines(nonFailing, path) }
  };
}
function renderJUnit(report, { pages, pathPrefix, failOn }) {
  const findingsByFile = Map.groupBy(report.findings, ({ file }) => file);
  const errorsByFile = new Map(report.internalErrors.map(({ file, message }) => [file, message]));
  const testCases = [.../* @__PURE__ */ new Set([...pages, ...findingsByFile.keys(), ...errorsByFile.keys()])].sort().map((file) => {
    const { path } = toRepositoryPath(file, pathPrefix);
    const error = errorsByFile.get(file)?.split("\n").map(sanitizeText);
    return {
      "@name": posix.basename(path),
      // Jenkins treats each dot as a package separator.
      "@classname": `${TOOL.name}.${posix.dirname(path).replaceAll(".", "_")}`,
      // GitLab links a failure to this path.
      "@file": path,
      "@time": 0,
      ...error ? { error: { "@message": error[0], "@type": "internal-error", "#text": error.join("\n") } } : createTestOutcome(findingsByFile.get(file) ?? [], path, failOn)
    };
  });
  const testsuite = {
    "@name": TOOL.name,
    "@tests": testCases.length,
    "@failures": testCases.filter((testCase) => "failure" in testCase).length,
    "@errors": errorsByFile.size,
    "@skipped": 0,
    "@time": report.milliseconds / 1e3,
    testcase: testCases
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
${builder.build({ testsuite })}`;
}
export {
  renderJUnit
};
