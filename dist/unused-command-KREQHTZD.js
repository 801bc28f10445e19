import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findUnusedInWorkspace
} from "./chunk-45U6W5HR.js";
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
  sanitizeText
} from "./chunk-JBWBLVWQ.js";
import "./chunk-RHSVI6IQ.js";
import "./chunk-FVF5OPE3.js";
import {
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import "./chunk-6VVTHHOI.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-YLHHENBB.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-JYFJYF2B.js";
import "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/report/unused.ts
import { posix } from "node:path";
function renderUnused({ pages, keys, beans, members, omissions }, options) {
  const formatter = new TextFormatter(options);
  const formatPath = ({ file }) => posix.join(options.pathPrefix ?? "", file);
  const formatPage = (page) => sanitizeText(`  ${formatPath(page)}: ${page.kind}`);
  const formatEntry = (entry) => sanitizeText(`  ${formatPath(entry)}:${entry.line}: ${entry.name}`);
  const counts = Object.entries({ page: pages, key: keys, bean: beans, member: members }).map(
    ([noun, entries]) => formatCount(entries.length, noun)
  );
  return joinParagraphs([
    formatter.formatSection(
      "Pages that no entry point reaches",
      pages.filter(({ mayBeBookmarked }) => !mayBeBookmarked).map(formatPage)
    ),
    formatter.formatSection(
      "Unlinked views, which may be bookmarked, and the files that only they reach",
      pages.filter(({ mayBeBookmarked }) => mayBeBookmarked).map(formatPage)
    ),
    formatter.formatSection("Message keys", keys.map(formatEntry)),
    formatter.formatSection("Beans", beans.map(formatEntry)),
    formatter.formatSection("Public members of beans", members.map(formatEntry)),
    omissions.map((omission) => sanitizeText(omission)),
    [formatter.colours.bold(`Unused: ${counts.join(", ")}.`)]
  ]);
}

// src/cli/unused-command.ts
async function runUnusedCommand(args) {
  const { values, positionals } = readArguments(args, COMMON_FLAGS);
  if (values.help) return printHelp();
  const [directory = ".", extra] = positionals;
  if (extra !== void 0) throw createUsageError("unused takes only an optional directory.");
  const format = parseChoice("--format", values.format ?? "text", ["text", "json"]);
  const classpath = splitClasspath(values.classpath);
  const workspace = await openWorkspace({ directory, config: values.config, classpath });
  const unused = await runWithProgress((onProgress) => findUnusedInWorkspace(workspace, { onProgress }));
  const options = createTextOptions((path) => workspace.tree.getFile(path), directory, values.output);
  const text = format === "json" ? formatJson({ version: 1, ...unused }) : renderUnused(unused, options);
  await writeOutput(values.output, text, directory);
  return EXIT_CODES.passed;
}
export {
  runUnusedCommand
};
