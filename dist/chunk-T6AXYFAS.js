import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  formatCount,
  isFailing
} from "./chunk-JBWBLVWQ.js";

// src/report/next-steps.ts
function quoteArgument(argument) {
  return /^[\w./:=@+,-][\w./:=@+,#-]*$/.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`;
}
function formatCheckArguments({ directory, classpath = [], ...flags }) {
  const flagEntries = [...Object.entries(flags), ...classpath.map((pattern) => ["classpath", pattern])];
  const directoryArgument = /^(?:[./\\]|[A-Za-z]:)/.test(directory) ? directory : `./${directory}`;
  return [
    ...directory === "." || directory === "" ? [] : [directoryArgument],
    ...flagEntries.flatMap(([name, value]) => value === void 0 ? [] : [`--${name}=${value}`])
  ];
}
function getNextSteps({ report, fixableFindings, hasBaseline }, commandLine, failOn) {
  const steps = [];
  const addStep = (description, flag) => void steps.push({ description, command: [...commandLine, flag].map(quoteArgument).join(" ") });
  const fixableCount = report.findings.filter((finding) => fixableFindings.has(finding)).length;
  if (fixableCount > 0) {
    addStep(`--fix has an edit for ${formatCount(fixableCount, "finding")}. Run:`, "--fix");
  }
  if (!hasBaseline && !report.changes && report.internalErrors.length === 0 && isFailing(report.findings, failOn)) {
    addStep("To accept these findings and fail only on new ones, create a baseline:", "--write-baseline");
  }
  return steps;
}

export {
  formatCheckArguments,
  getNextSteps
};
