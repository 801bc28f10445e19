import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  EXIT_CODES
} from "./chunk-BRBY3Q4H.js";
import {
  findNearestName
} from "./chunk-OG2TH6AE.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/cli/arguments.ts
import { delimiter } from "node:path";
import { parseArgs } from "node:util";
var COMMON_FLAGS = {
  config: { type: "string" },
  classpath: { type: "string", multiple: true },
  format: { type: "string" },
  output: { type: "string" },
  help: { type: "boolean", short: "h" }
};
function splitClasspath(lists = []) {
  return lists.flatMap((list) => list.split(delimiter)).filter((pattern) => pattern !== "");
}
function createUsageError(message) {
  return new CheckError(`${message} See --help.`);
}
function readArguments(args, options) {
  const flagsByName = new Map(Object.entries(options));
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = flagsByName.get(name)?.type;
    if (type === void 0) {
      const suggestion = findNearestName(name, flagsByName.keys());
      throw createUsageError(`Unknown option ${rawName}.${suggestion ? ` Did you mean --${suggestion}?` : ""}`);
    }
    if (type === "boolean" && value !== void 0) throw createUsageError(`${rawName} takes no value.`);
    if (type === "string" && (!value || !inlineValue && /^-./.test(value))) {
      throw createUsageError(`${rawName} needs a value.`);
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}
function parseChoice(flag, value, choices) {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === void 0) throw createUsageError(`${flag} cannot be '${value}'. Use one of: ${choices.join(", ")}.`);
  return choice;
}

// src/cli/help.ts
var HELP_TEXT = `Usage: jsf-el-check [DIR] [options]
       jsf-el-check usages NAME [DIR] [options]
       jsf-el-check explain PAGE:LINE [DIR] [options]
       jsf-el-check rename OLD NEW [DIR] [options]
       jsf-el-check unused [DIR] [options]
       jsf-el-check lsp [--config FILE] [--classpath PATTERN]

Type-checks the EL expressions of the Facelets and JSP pages under DIR (by
default, the current directory) against the application's Java. No build is run.

usages lists the uses of a Java member (Order.total or com.acme.Order.getTotal),
a class, a bean, a message key, a page, a composite, an id (PAGE#id) or a
widget. explain shows the inferred type of each part of the expressions on a
line. Both accept --config, --classpath, --format (text or json) and --output.

rename edits the uses that usages lists, and moves a page. It accepts the same
options, --baseline, and --dry-run, which prints a diff and changes no file.

unused lists the pages, message keys, beans and bean members that nothing uses.
It accepts the same options as usages.

lsp runs a language server for an editor, on standard input and output.

What to check:
  --config FILE        The config file. Default: .github/jsf-el-check.yml,
                       searched for from DIR up to the repository root
  --classpath PATTERN  Additional jars or class directories. May be repeated
  --since REV          Report only findings that are new since git revision REV
  --baseline FILE      Suppress the findings in FILE. Default: the config's
                       baseline, or DIR/jsf-el-check-baseline.jsonl if it exists
  --write-baseline     Write the errors and warnings of this run to the baseline
  --prune-baseline     Remove the baseline entries that suppress nothing
  --fix                Apply the safe fixes, and report the remaining findings
  --watch              Report again after each change to a file, until Ctrl+C

What to report:
  --format FORMAT      text (default), json, sarif, gitlab or junit
  --output FILE        Write the report to FILE, not to standard output
  --show OUTCOMES      List the expressions that are verified, failed, unverified
                       or excluded. Separate several with commas
  --all-places         List every location of each root cause, even in a long
                       text report
  --fail-on LEVEL      error (default), warning or never
  --verbose            Also print each application's runtime, jars and restricted
                       rules, to standard error
  -q, --quiet          Print no report; the exit code indicates the result

  -h, --help           Print this help
  -v, --version        Print the version

Exit codes: 0 passed; 1 findings at --fail-on or above; 2 could not check.
`;
function printHelp() {
  process.stdout.write(HELP_TEXT);
  return EXIT_CODES.passed;
}

export {
  COMMON_FLAGS,
  splitClasspath,
  createUsageError,
  readArguments,
  parseChoice,
  printHelp
};
