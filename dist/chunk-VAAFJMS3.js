import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  TOOL
} from "./chunk-JEND4SE7.js";
import {
  PHASE_LABELS,
  formatNumber,
  sanitizeText
} from "./chunk-JBWBLVWQ.js";
import {
  writeFileAtomically
} from "./chunk-FVF5OPE3.js";
import {
  getCheckoutRoots,
  getRelativePath,
  isWithin
} from "./chunk-QGS4SLDC.js";

// src/cli/terminal.ts
import { isAbsolute, resolve } from "node:path";
var PROGRESS_DELAY_MS = 500;
var PROGRESS_INTERVAL_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function isTerminal(stream) {
  return stream.isTTY && process.env.TERM !== "dumb";
}
function isColourEnabled() {
  return isTerminal(process.stdout) && !process.env.NO_COLOR;
}
function clearTerminal() {
  if (isTerminal(process.stdout)) console.clear();
}
function printError(message) {
  process.stderr.write(`${TOOL.name}: ${message.split("\n").map(sanitizeText).join("\n")}
`);
}
function getDisplayPrefix(directory) {
  return isAbsolute(directory) && !isWithin(".", directory) ? "" : getRelativePath(".", resolve(directory));
}
function createTextOptions(readFile, directory, output) {
  return { readFile, pathPrefix: getDisplayPrefix(directory), colour: output === void 0 && isColourEnabled() };
}
async function writeOutput(output, text, directory) {
  if (output === void 0) process.stdout.write(text);
  else await writeFileAtomically(output, text, getCheckoutRoots(directory));
}
async function runWithProgress(task) {
  if (!isTerminal(process.stderr)) return task();
  let nextUpdateTime = performance.now() + PROGRESS_DELAY_MS;
  let isShown = false;
  try {
    return await task((phase, done, total) => {
      if (performance.now() < nextUpdateTime) return;
      nextUpdateTime = performance.now() + PROGRESS_INTERVAL_MS;
      isShown = true;
      const countText = phase === "checking" ? `: ${formatNumber(done)} of ${formatNumber(total)}` : "\u2026";
      process.stderr.write(CLEAR_LINE + PHASE_LABELS[phase] + countText);
    });
  } finally {
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}

export {
  clearTerminal,
  printError,
  createTextOptions,
  writeOutput,
  runWithProgress
};
