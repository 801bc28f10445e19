import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  formatCheckArguments,
  getNextSteps
} from "./chunk-T6AXYFAS.js";
import {
  UNREACHED_NOTE,
  findExternalNames,
  formatFileCount,
  formatVariablesConfig,
  getLocationLimit,
  groupByRootCause,
  renderText,
  selectLocations
} from "./chunk-VTMMBTHP.js";
import {
  endGroup,
  error,
  getInput,
  info,
  notice,
  setOutput,
  startGroup,
  warning
} from "./chunk-HBSTS3AS.js";
import "./chunk-BSMAWIGF.js";
import {
  NO_BASE_NOTICE
} from "./chunk-SNWJYHEM.js";
import {
  buildSarif
} from "./chunk-UFDNKMHQ.js";
import "./chunk-RGEC3PYV.js";
import {
  toArtifactUri,
  toRepositoryPath
} from "./chunk-PIQNP7FV.js";
import {
  TOOL
} from "./chunk-JEND4SE7.js";
import {
  FAIL_LEVELS,
  countBySeverity,
  describeIncompletePages,
  describeInternalErrors,
  describeNewlyUnverified,
  formatCount,
  formatNumber,
  formatTruncatedList,
  formatVerifiedPercentage,
  isFailing,
  sanitizeText
} from "./chunk-JBWBLVWQ.js";
import {
  runCheck
} from "./chunk-O76XWHCT.js";
import "./chunk-2LK2QD6I.js";
import "./chunk-RHSVI6IQ.js";
import {
  resolveLinks,
  writeFileAtomically
} from "./chunk-FVF5OPE3.js";
import "./chunk-SJYIZGPQ.js";
import "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import {
  OBJECT_ID,
  findMergeBase,
  isShallow,
  readCommitEntries,
  resolveCommit,
  runGit,
  tryReadGitText
} from "./chunk-T4G364S4.js";
import "./chunk-UZ7JSY2U.js";
import "./chunk-HWCWCQSS.js";
import "./chunk-DN6QQIPO.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-WVF3FRV6.js";
import "./chunk-NPSY67QQ.js";
import "./chunk-YLHHENBB.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import {
  resolvePathPattern
} from "./chunk-JYFJYF2B.js";
import {
  SEVERITIES,
  findNearestName
} from "./chunk-OG2TH6AE.js";
import {
  findRepositoryRoot,
  getCheckoutRoots,
  getRelativePath,
  isWithin
} from "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/report/markdown-text.ts
var MAX_TEXT_LENGTH = 600;
var MAX_CODE_LENGTH = 200;
var ENTITIES = /* @__PURE__ */ new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"]
]);
function escapeMarkdown(raw, maxLength = MAX_TEXT_LENGTH) {
  const truncated = raw.length > maxLength ? `${raw.slice(0, maxLength)}\u2026` : raw;
  return sanitizeText(truncated.replace(/\s+/g, " ")).replace(/[&<>\\`*_[\]|~$]|(?<=\])\(/g, (character) => ENTITIES.get(character) ?? `\\${character}`).replace(/:(?=\/\/)|www(?=\.)|@(?=[\w-]+\.\w)/gi, "$&<!---->");
}
function formatCode(raw) {
  return `<code>${escapeMarkdown(raw, MAX_CODE_LENGTH)}</code>`;
}
function formatLink(label, { file, line }, options) {
  const { browseUrl, commit, pathPrefix } = options;
  const { uri, isOutside } = toArtifactUri(file, pathPrefix);
  if (browseUrl === void 0 || commit === void 0 || isOutside || file.includes("!/")) return label;
  const path = uri.replaceAll("(", "%28").replaceAll(")", "%29");
  return `[${label}](${browseUrl}/${commit}/${path}#L${line})`;
}
function formatRow(...cells) {
  return `| ${cells.join(" | ")} |`;
}
function renderWithinLimit(limit, items, renderItem) {
  const parts = [];
  let bytes = 0;
  for (const item of items.slice(0, limit.items)) {
    const part = renderItem(item);
    bytes += Buffer.byteLength(part) + 1;
    if (bytes > limit.bytes) break;
    parts.push(part);
  }
  const omittedCount = items.length - parts.length;
  return parts.join("\n") + (omittedCount > 0 ? `

\u2026 and ${formatNumber(omittedCount)} more.` : "");
}
function formatCollapsedSection(title, body) {
  return `<details><summary>${title}</summary>

${body}

</details>`;
}

// src/report/markdown-findings.ts
var ICONS = { error: "\u274C", warning: "\u26A0\uFE0F", note: "\u2139\uFE0F" };
var RELATION_LABELS = { declaration: "declared at", caller: "reached from", cause: "caused by" };
function formatLocationLink(region, options, depth = 1) {
  return formatLink(
    escapeMarkdown(`${region.file.split("/").slice(-depth).join("/")}:${region.line}`),
    region,
    options
  );
}
function formatLocationList(findings, options) {
  const files = [...Map.groupBy(findings, ({ file }) => file).values()].map(
    (fileFindings) => [...new Map(fileFindings.map((finding) => [finding.line, finding])).values()].map(
      (finding, index) => index === 0 ? formatLocationLink(finding, options, 2) : formatLink(String(finding.line), finding, options)
    ).join(", ")
  );
  return files.join(" \xB7 ");
}
function formatRemainingLocations(remaining, options) {
  const title = `and ${formatCount(remaining.length, "more location")}, in ${formatFileCount(remaining)}`;
  if (!options.maxCollapsedLocations) return ` ${title}`;
  const [shown, { length: omittedCount }] = selectLocations(remaining, options.maxCollapsedLocations);
  const moreText = omittedCount > 0 ? ` and ${formatNumber(omittedCount)} more, listed in the log` : "";
  return `<details><summary>${title}</summary>${formatLocationList(shown, options)}${moreText}</details>`;
}
function formatGroupRow(group, options) {
  const [{ severity, rule, message, expression, related, isUnreached }] = group;
  const relatedLinks = [...Map.groupBy(related, ({ kind }) => kind).values()].flatMap((locationsOfKind) => locationsOfKind.slice(0, 1)).map(
    (relatedLocation) => `${RELATION_LABELS[relatedLocation.kind]} ${formatLocationLink(relatedLocation, options.getLinkOptions?.(relatedLocation.file) ?? options)}`
  );
  const [shown, remaining] = selectLocations(group, options.maxLocations);
  const locationText = [expression && formatCode(expression), formatLocationList(shown, options)].filter(Boolean).join(" at ");
  const moreText = remaining.length > 0 ? formatRemainingLocations(remaining, options) : "";
  const footnote = `<sub>${[rule, ...isUnreached ? ["unreached page"] : [], ...relatedLinks].join(" \xB7 ")}</sub>`;
  return formatRow(
    ICONS[severity],
    formatNumber(group.length),
    `${escapeMarkdown(message)}<br>${footnote}<br>${locationText}${moreText}`
  );
}
function formatFindingTable(groups, limit, options) {
  const rows = renderWithinLimit(limit, groups, (group) => formatGroupRow(group, options));
  return [formatRow("", "Locations", "Root cause"), formatRow("-", "-:", ":-"), rows].join("\n");
}

// src/report/markdown.ts
var MAIN_LIST_LIMIT = { items: 1e3, bytes: 62e4 };
var SECONDARY_LIST_LIMIT = { items: 100, bytes: 4e4 };
var EXPANDED_ITEM_COUNTS = { rootCauses: 10, breakages: 5, names: 8 };
var MAX_COLLAPSED_LOCATIONS = 16;
var MAX_REASONS = 10;
var HEADINGS = { error: `${ICONS.error} Errors`, warning: `${ICONS.warning} Warnings` };
function formatStatusLine(report, failOn) {
  const { findings, changes, internalErrors } = report;
  const newPrefix = changes?.base === void 0 ? "" : "new ";
  const counts = ["error", "warning"].filter((severity) => countBySeverity(findings, severity) > 0).map((severity) => formatCount(countBySeverity(findings, severity), newPrefix + severity));
  const countText = counts.join(" and ") || `no ${newPrefix}errors or warnings`;
  const outcome = internalErrors.length > 0 ? "Incomplete" : isFailing(findings, failOn) ? "Failed" : "Passed";
  return [`${outcome}: ${countText}`, ...describeIncompletePages(report)].join("; ");
}
function formatHeading(report, { failOn, pathPrefix }) {
  const hasFailed = isFailing(report.findings, failOn) || report.internalErrors.length > 0;
  const hasWarnings = isFailing(report.findings, "warning") || report.unreadPages.length > 0;
  const icon = hasFailed ? ICONS.error : hasWarnings ? ICONS.warning : "\u2705";
  return `## ${icon} jsf-el-check${pathPrefix && ` in ${formatCode(pathPrefix)}`} \xB7 ${formatStatusLine(report, failOn)}`;
}
function formatOverview(report) {
  const { summary, baselined, changes, unreadPages } = report;
  const verifiedPercentage = formatVerifiedPercentage(report);
  const otherCounts = ["failed", "unverified", "excluded"].filter((outcome) => summary[outcome] > 0).map((outcome) => `${formatNumber(summary[outcome])} ${outcome}`);
  const totalsText = `${formatCount(summary.expressions, "expression")} in ${formatCount(summary.pages, "page")}`;
  const coverage = `**${verifiedPercentage ?? formatNumber(summary.verified)}** of ${totalsText} verified`;
  return [
    `${[coverage, otherCounts.join(", ")].filter(Boolean).join("; ")}.`,
    unreadPages.length > 0 && `Not read in full: ${escapeMarkdown(formatTruncatedList(unreadPages))}.`,
    changes?.base && `Compared with ${formatCode(changes.base.slice(0, 7))}.`,
    changes?.fixed.length && `This change fixes ${formatCount(changes.fixed.length, "finding")}.`,
    describeNewlyUnverified(changes),
    baselined && `The baseline suppresses ${formatCount(baselined, "finding")}.`
  ].filter(Boolean).join(" ");
}
function formatBreakageList(breakages, head, base) {
  if (breakages.length === 0) return [];
  const formatItem = (breakage) => `- ${ICONS[breakage.severity]} ${formatLocationLink(breakage, breakage.isDeleted ? base : head)}: ${escapeMarkdown(breakage.message)}`;
  const collapsedItems = breakages.slice(EXPANDED_ITEM_COUNTS.breakages);
  return [
    "### Changes that break pages",
    renderWithinLimit(SECONDARY_LIST_LIMIT, breakages.slice(0, EXPANDED_ITEM_COUNTS.breakages), formatItem),
    ...collapsedItems.length > 0 ? [
      formatCollapsedSection(
        formatCount(collapsedItems.length, "more change"),
        renderWithinLimit(SECONDARY_LIST_LIMIT, collapsedItems, formatItem)
      )
    ] : []
  ];
}
function formatFindingTables(errorsAndWarnings, newPrefix, options) {
  const groups = groupByRootCause(errorsAndWarnings);
  if (groups.length === 0) return [];
  const tableOptions = { ...options, maxLocations: getLocationLimit(errorsAndWarnings) };
  let { bytes } = MAIN_LIST_LIMIT;
  const collapsedSections = ["error", "warning"].flatMap((severity) => {
    const hasSeverity = ([first]) => first.severity === severity;
    const collapsedItems = groups.slice(EXPANDED_ITEM_COUNTS.rootCauses).filter(hasSeverity);
    const title = `${HEADINGS[severity]}: ${formatCount(collapsedItems.length, "more root cause")}, in ${formatCount(collapsedItems.flat().length, "location")}`;
    if (collapsedItems.length === 0) return [];
    const body = formatFindingTable(collapsedItems, { ...MAIN_LIST_LIMIT, bytes }, tableOptions);
    bytes -= Buffer.byteLength(body);
    return [formatCollapsedSection(title, body)];
  });
  const locationsText = errorsAndWarnings.length > groups.length ? ` in ${formatCount(errorsAndWarnings.length, "location")}` : "";
  return [
    `### ${formatCount(groups.length, `${newPrefix}root cause`)}${locationsText}`,
    formatFindingTable(groups.slice(0, EXPANDED_ITEM_COUNTS.rootCauses), SECONDARY_LIST_LIMIT, {
      ...tableOptions,
      maxCollapsedLocations: MAX_COLLAPSED_LOCATIONS
    }),
    ...collapsedSections
  ];
}
function formatUndeclaredNames(findings) {
  const names = findExternalNames(findings);
  if (names.length === 0) return [];
  const title = `${formatCount(names.length, "name")} that may come from outside the checkout`;
  const lines = renderWithinLimit(
    { ...SECONDARY_LIST_LIMIT, items: Infinity },
    formatVariablesConfig(names),
    String
  ).replace("\n\n\u2026", "\n# \u2026");
  const body = `If a platform or a jar supplies a name, paste its line into <code>.github/jsf-el-check.yml</code>.

\`\`\`yaml
${lines}
\`\`\``;
  return names.length > EXPANDED_ITEM_COUNTS.names ? [formatCollapsedSection(title, body)] : [`### ${title}`, body];
}
function formatCollapsedFindings(title, findings, options) {
  if (findings.length === 0) return [];
  return [
    formatCollapsedSection(
      title,
      formatFindingTable(groupByRootCause(findings), SECONDARY_LIST_LIMIT, {
        ...options,
        maxLocations: getLocationLimit(findings)
      })
    )
  ];
}
function formatReasonTable({ summary, causes }) {
  if (causes.length === 0) return [];
  const rows = renderWithinLimit(
    { ...SECONDARY_LIST_LIMIT, items: MAX_REASONS },
    causes,
    (cause) => formatRow(formatNumber(cause.expressions), escapeMarkdown(cause.reason), escapeMarkdown(cause.remedy))
  );
  const table = [formatRow("Unverified", "Reason", "Suggested fix"), formatRow("-:", ":-", ":-"), rows].join("\n");
  return [formatCollapsedSection(`Why ${formatCount(summary.unverified, "expression")} could not be verified`, table)];
}
function formatNextStep({ description, command }) {
  return `${escapeMarkdown(description)}

    ${sanitizeText(command)}`;
}
function renderMarkdown(report, options) {
  const { findings, changes, internalErrors } = report;
  const { base: commit, breakages = [], existing = [], fixed = [] } = changes ?? {};
  const base = { ...options, commit };
  const deletedFiles = new Set(breakages.filter(({ isDeleted }) => isDeleted).map(({ file }) => file));
  const getLinkOptions = (file) => deletedFiles.has(file) ? base : options;
  const errorsAndWarnings = findings.filter(({ severity }) => severity !== "note");
  const notes = findings.filter(({ severity }) => severity === "note");
  const notices = [...options.notices, ...describeInternalErrors(internalErrors)];
  const sections = [
    formatHeading(report, options),
    formatOverview(report),
    ...notices.slice(0, 10).map((notice2) => `> ${ICONS.note} ${escapeMarkdown(notice2, 1e3)}`),
    ...formatBreakageList(breakages, options, base),
    ...formatFindingTables(errorsAndWarnings, commit === void 0 ? "" : "new ", { ...options, getLinkOptions }),
    ...(options.nextSteps ?? []).map(formatNextStep),
    ...formatUndeclaredNames(findings),
    ...formatCollapsedFindings(formatCount(notes.length, "note"), notes, options),
    ...formatCollapsedFindings(
      `${formatCount(existing.length, "existing finding")} on the changed pages`,
      existing,
      options
    ),
    ...formatCollapsedFindings(`${formatCount(fixed.length, "finding")} fixed`, fixed, base),
    ...formatReasonTable(report)
  ];
  return `${sections.join("\n\n")}
`;
}
function renderFailure(message) {
  return `## ${ICONS.error} jsf-el-check \xB7 Could not check

> ${ICONS.note} ${escapeMarkdown(message, 4e3)}
`;
}

// src/action/annotations.ts
import { posix } from "node:path";
function toAnnotationLocation({ file, line, column, endLine, endColumn }, prefix) {
  const { path, isOutside } = toRepositoryPath(file, prefix);
  if (isOutside) return {};
  return { file: path, startLine: line, endLine, ...line === endLine && { startColumn: column, endColumn } };
}
function sortByPriority(findings) {
  const findingsByRootCause = Map.groupBy(findings, ({ mistake }) => mistake);
  const ranked = [...findingsByRootCause.values()].flatMap(
    (group) => group.map((finding, round) => ({
      finding,
      round,
      isUnreached: finding.isUnreached ?? false,
      isCovered: finding.related.some(({ kind }) => kind === "cause")
    }))
  );
  return ranked.sort(
    (a, b) => Number(a.isUnreached) - Number(b.isUnreached) || a.round - b.round || Number(a.isCovered) - Number(b.isCovered)
  ).map(({ finding }) => finding);
}
function createAnnotations({ findings, changes }, prefix) {
  const breakageAnnotations = (changes?.breakages ?? []).map((breakage) => {
    const uses = breakage.findings.slice(0, 10).map(({ file, line }) => `${posix.join(prefix, file)}:${line}`);
    return {
      severity: breakage.severity,
      message: [breakage.message, ...uses].join("\n"),
      properties: { title: "This change breaks pages", ...toAnnotationLocation(breakage, prefix) }
    };
  });
  const findingAnnotations = sortByPriority(findings).map((finding) => ({
    severity: finding.severity,
    message: finding.isUnreached ? `${finding.message}
${UNREACHED_NOTE}` : finding.message,
    properties: { title: finding.rule, ...toAnnotationLocation(finding, prefix) }
  }));
  return [...breakageAnnotations, ...findingAnnotations];
}
function emitAnnotations(report, prefix, log) {
  const annotationsBySeverity = Map.groupBy(createAnnotations(report, prefix), ({ severity }) => severity);
  const omittedCounts = [];
  for (const severity of SEVERITIES) {
    const annotations = annotationsBySeverity.get(severity) ?? [];
    const needsOverflowNote = severity === "note" && (omittedCounts.length > 0 || annotations.length > log.getRemainingAnnotationCount(severity));
    const shown = annotations.slice(
      0,
      Math.max(0, log.getRemainingAnnotationCount(severity) - Number(needsOverflowNote))
    );
    for (const { message, properties } of shown) log.writeAnnotation(severity, message, properties);
    if (shown.length < annotations.length)
      omittedCounts.push(formatCount(annotations.length - shown.length, `more ${severity}`));
  }
  if (omittedCounts.length === 0) return;
  log.writeAnnotation(
    "note",
    `GitHub shows only ten annotations of each severity. The job summary and the log list ${omittedCounts.join(" and ")}.`
  );
}

// src/action/event.ts
import { readFileSync } from "node:fs";
function readPayload(path) {
  try {
    return path ? JSON.parse(readFileSync(path, "utf8")) : void 0;
  } catch {
    return void 0;
  }
}
function getJsonField(json, path) {
  return path.split(".").reduce((value, key) => typeof value === "object" && value !== null ? Reflect.get(value, key) : void 0, json);
}
function parseCommitId(value) {
  return typeof value === "string" && OBJECT_ID.test(value) && /[^0]/.test(value) ? value : void 0;
}
function parsePullRequest(payload, ref = "") {
  const getField = (path) => getJsonField(payload, `pull_request.${path}`);
  const number = Number(getField("number") ?? /^refs\/pull\/(\d+)\//.exec(ref)?.[1]);
  if (!Number.isInteger(number)) return void 0;
  return {
    number,
    baseSha: parseCommitId(getField("base.sha")),
    headSha: parseCommitId(getField("head.sha")),
    isFork: getField("head.repo.full_name") !== (getField("base.repo.full_name") ?? getJsonField(payload, "repository.full_name"))
  };
}
function readEvent() {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH, GITHUB_REF, GITHUB_SHA, GITHUB_ACTOR } = process.env;
  const payload = readPayload(GITHUB_EVENT_PATH);
  return {
    name,
    ref: GITHUB_REF || void 0,
    sha: parseCommitId(GITHUB_SHA),
    pullRequest: parsePullRequest(payload, GITHUB_REF),
    before: parseCommitId(getJsonField(payload, name === "merge_group" ? "merge_group.base_sha" : "before")),
    isForced: getJsonField(payload, "forced") === true,
    isMergeQueue: name === "merge_group" || (GITHUB_REF ?? "").startsWith("refs/heads/gh-readonly-queue/"),
    isByDependabot: GITHUB_ACTOR === "dependabot[bot]"
  };
}

// src/action/api.ts
var BACKOFF_SECONDS = [1, 3, 9];
var MAX_WAIT_SECONDS = 120;
var RATE_LIMIT_SECONDS = 60;
var TIMEOUT_SECONDS = 120;
function sleepSeconds(seconds) {
  return new Promise((resolve3) => setTimeout(resolve3, seconds * 1e3));
}
function toApiFailure(error2) {
  const responseStatus = getJsonField(error2, "response.status");
  const status = typeof responseStatus === "number" ? responseStatus : void 0;
  const message = (error2 instanceof Error ? error2.message : String(error2)).slice(0, 300).replace(/\.$/, "");
  return { status, message, isTransient: status === void 0 || status >= 500 || isRateLimit(error2) };
}
function isRateLimit(error2) {
  const status = getJsonField(error2, "response.status");
  return status === 429 || status === 403 && (/rate limit/i.test(String(error2)) || getRetryAfterSeconds(error2) !== void 0);
}
function getRetryAfterSeconds(error2) {
  const getNumericHeader = (name) => Number(getJsonField(error2, `response.headers.${name}`));
  if (getNumericHeader("retry-after") >= 0) return getNumericHeader("retry-after");
  const secondsUntilReset = getNumericHeader("x-ratelimit-reset") - Date.now() / 1e3;
  return getNumericHeader("x-ratelimit-remaining") === 0 && !Number.isNaN(secondsUntilReset) ? Math.max(secondsUntilReset, 1) : void 0;
}
function describeFailure({ status, message }) {
  return status === void 0 ? message : `HTTP ${status}: ${message}`;
}
function createApiClient(token) {
  const { GITHUB_API_URL, GITHUB_REPOSITORY = "" } = process.env;
  const [owner, repo] = GITHUB_REPOSITORY.split("/");
  if (token === "") return { missingSetting: "the input 'token' is empty" };
  if (!GITHUB_API_URL) return { missingSetting: "GITHUB_API_URL is not set" };
  if (!owner || !repo) return { missingSetting: "GITHUB_REPOSITORY is not set" };
  const options = { baseUrl: GITHUB_API_URL.replace(/\/+$/, ""), userAgent: "jsf-el-check" };
  let octokit;
  return {
    async call(method, route, parameters) {
      for (let attempt = 0; ; attempt++) {
        try {
          octokit ??= (await import("./github-ZEARNAYY.js")).getOctokit(token, options);
          const request = { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1e3) };
          const path = `${method} /repos/{owner}/{repo}/${route}`;
          return { data: getJsonField(await octokit.request(path, { owner, repo, request, ...parameters }), "data") };
        } catch (error2) {
          const failure = toApiFailure(error2);
          const defaultDelay = isRateLimit(error2) ? RATE_LIMIT_SECONDS * 2 ** attempt : BACKOFF_SECONDS[attempt] ?? 0;
          const seconds = getRetryAfterSeconds(error2) ?? defaultDelay;
          if (!failure.isTransient || attempt >= BACKOFF_SECONDS.length || seconds > MAX_WAIT_SECONDS)
            return { failure };
          await sleepSeconds(seconds);
        }
      }
    }
  };
}

// src/action/checkout.ts
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
var MAX_SEARCH_DEPTH = 4;
function addSafeDirectory(root) {
  const count = Number(process.env.GIT_CONFIG_COUNT) || 0;
  process.env[`GIT_CONFIG_KEY_${count}`] = "safe.directory";
  process.env[`GIT_CONFIG_VALUE_${count}`] = root.replaceAll("\\", "/");
  process.env.GIT_CONFIG_COUNT = String(count + 1);
}
function readParentCommits(directory, commit) {
  const [header = ""] = (tryReadGitText(directory, ["cat-file", "commit", commit]) ?? "").split("\n\n");
  return header.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}
function findOutermostRepository(root, workspace) {
  const enclosingRoot = findRepositoryRoot(dirname(root));
  if (enclosingRoot === void 0 || enclosingRoot === root) return root;
  if (isWithin(workspace, enclosingRoot)) addSafeDirectory(enclosingRoot);
  return tryReadGitText(root, ["rev-parse", "--show-superproject-working-tree"]) ? findOutermostRepository(enclosingRoot, workspace) : root;
}
function findRepositories(directory, depth) {
  if (existsSync(join(directory, ".git"))) return [directory];
  const entries = depth === 0 ? [] : readdirSync(directory, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory() && entry.name !== "node_modules").flatMap(({ name }) => findRepositories(join(directory, name), depth - 1));
}
function findWorkflowRepository(directory, { sha, pullRequest }) {
  const roots = findRepositories(directory, MAX_SEARCH_DEPTH);
  roots.forEach(addSafeDirectory);
  const commits = [sha, pullRequest?.headSha];
  const hasOrigin = (root) => tryReadGitText(root, ["config", "remote.origin.url"])?.replace(/\.git$/, "").endsWith(`/${process.env.GITHUB_REPOSITORY}`) ?? false;
  return roots.find((root) => commits.includes(resolveCommit(root, "HEAD") ?? "")) ?? roots.find(hasOrigin);
}
function openCheckout(workspace, path, event) {
  if (!existsSync(resolve(workspace, path))) {
    throw new CheckError(
      `The input 'path' is '${path}', but that directory does not exist. Check that actions/checkout runs first.`
    );
  }
  const [realWorkspace, inputDirectory] = [realpathSync(workspace), realpathSync(resolve(workspace, path))];
  const enclosingWorkspace = isWithin(realWorkspace, inputDirectory) ? realWorkspace : void 0;
  const nearestRoot = findRepositoryRoot(inputDirectory);
  const enclosingRoot = nearestRoot !== void 0 && (enclosingWorkspace === void 0 || isWithin(enclosingWorkspace, nearestRoot)) ? nearestRoot : void 0;
  const root = enclosingRoot ?? findWorkflowRepository(inputDirectory, event);
  const directory = enclosingRoot === void 0 ? root ?? inputDirectory : inputDirectory;
  if (root === void 0) {
    const prefix = getRelativePath(enclosingWorkspace ?? directory, directory);
    return { directory, prefix, hasHistory: false, commit: event.sha, parents: [] };
  }
  addSafeDirectory(root);
  const repository = findOutermostRepository(root, realWorkspace);
  const head = resolveCommit(repository, "HEAD");
  return {
    directory,
    prefix: getRelativePath(repository, directory),
    hasHistory: head !== void 0 && repository === root,
    commit: head ?? event.sha,
    parents: head === void 0 ? [] : readParentCommits(repository, head)
  };
}
function getPullRequestSide({ commit, parents }, { name, sha, pullRequest }) {
  const head = pullRequest?.headSha;
  if (head !== void 0 && commit === head) return "head";
  if (head !== void 0 && parents[1] === head) return "merge";
  if (name === "pull_request_target" || commit === pullRequest?.baseSha && commit !== sha) return "neither";
  return commit === sha ? "merge" : "head";
}

// src/action/exclusions.ts
import { resolve as resolve2 } from "node:path";
async function resolveExclusions(patterns, directory) {
  const resolvePattern = async (pattern) => {
    if (!pattern.startsWith("!")) return [pattern];
    const glob = await import("./glob-D3JQVVUU.js");
    const globber = await glob.create(
      resolve2(directory, resolvePathPattern(pattern.slice(1), [directory, process.cwd()]))
    );
    return [pattern, ...(await globber.glob()).map((path) => `!${path}`)];
  };
  return (await Promise.all(patterns.map(resolvePattern))).flat();
}

// src/action/inputs.ts
function readChoiceInput(name, choices) {
  const inputValue = getInput(name);
  const chosen = inputValue === "" ? choices[0] : choices.find((candidate) => candidate === inputValue.toLowerCase());
  if (chosen !== void 0) return chosen;
  const suggestion = findNearestName(inputValue, choices);
  const advice = suggestion === void 0 ? "" : ` Did you mean '${suggestion}'?`;
  throw new CheckError(`The input '${name}' is '${inputValue}', but must be one of ${choices.join(", ")}.${advice}`);
}
function readPathInput(name) {
  return getInput(name).replaceAll("\\", "/") || void 0;
}
function readDestinationInputs() {
  const [ref, sha] = [getInput("ref"), getInput("sha")];
  if (ref === "" && sha === "") return void 0;
  if (ref === "" || sha === "") throw new CheckError("The inputs 'ref' and 'sha' must be set together.");
  if (!/^refs\/(?:(?:heads|tags)\/.+|pull\/\d+\/(?:head|merge))$/.test(ref)) {
    throw new CheckError(
      `The input 'ref' is '${ref}', but must be a fully qualified ref, such as refs/heads/main or refs/pull/7/head.`
    );
  }
  if (!OBJECT_ID.test(sha)) throw new CheckError(`The input 'sha' is '${sha}', but must be a full commit SHA.`);
  return { ref, sha };
}
function readToken() {
  return getInput("token");
}
function readInputs() {
  const lines = getInput("classpath").split(/\r\n?|\n/);
  return {
    path: readPathInput("path") ?? ".",
    config: readPathInput("config"),
    scope: readChoiceInput("scope", ["auto", "all", "changed"]),
    failOn: readChoiceInput("fail-on", FAIL_LEVELS),
    classpath: lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#")),
    sarifFile: readPathInput("sarif-file") ?? "jsf-el-check.sarif",
    upload: readChoiceInput("upload", ["auto", "true", "false"]),
    category: getInput("category") || void 0,
    destination: readDestinationInputs()
  };
}

// src/action/local-command.ts
import { posix as posix2 } from "node:path";
function getActionSource() {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return repository && ref ? { repository, ref } : void 0;
}
function getLocalCommandLine({ directory, prefix }, config, since) {
  const source = getActionSource();
  return [
    ...source ? ["npx", "--allow-git=root", `github:${source.repository}#${source.ref}`] : [TOOL.name],
    ...formatCheckArguments({
      directory: prefix,
      config: config && posix2.join(prefix, getRelativePath(directory, config)),
      since
    })
  ];
}

// src/action/log.ts
var MAX_ANNOTATIONS_PER_SEVERITY = 10;
var MAX_ANNOTATION_LENGTH = 4096;
var MIN_TOKEN_LENGTH = 8;
var COMMANDS = { error, warning, note: notice };
var ActionLog = class {
  constructor(token) {
    this.token = token;
  }
  token;
  annotationCounts = { error: 0, warning: 0, note: 0 };
  maskToken(text) {
    return this.token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(this.token, "***");
  }
  writeLine(text) {
    info(sanitizeText(this.maskToken(text)));
  }
  writeGroup(title, lines) {
    startGroup(sanitizeText(title));
    for (const line of lines) this.writeLine(line);
    endGroup();
  }
  /** How many more annotations of a severity the runner will show. */
  getRemainingAnnotationCount(severity) {
    return Math.max(0, MAX_ANNOTATIONS_PER_SEVERITY - this.annotationCounts[severity]);
  }
  writeAnnotation(severity, message, properties = {}) {
    this.annotationCounts[severity]++;
    const text = this.maskToken(message).slice(0, MAX_ANNOTATION_LENGTH).split("\n").map(sanitizeText).join("\n");
    COMMANDS[severity](text, { title: "jsf-el-check", ...properties });
  }
};

// src/action/publish.ts
import { appendFileSync } from "node:fs";
import { posix as posix3 } from "node:path";
var MAX_ALERTS = 5e3;
function toBreakageAlerts({ findings, isDeleted, ...breakage }) {
  const [first] = findings;
  if (!first || isDeleted) return [];
  const related = findings.map(({ file, line, column, endLine, endColumn, expression, message }) => ({
    ...{ file, line, column, endLine, endColumn },
    kind: "caller",
    message: expression || message
  }));
  return [{ ...breakage, rule: first.rule, mistake: first.mistake, expression: "", related }];
}
async function writeSarif({ report, allFindings, readBytes, fixableFindings }, { sarifFile, category }, { directory, prefix, isPullRequest }, log) {
  const breakageAlerts = isPullRequest ? report.changes?.breakages.flatMap(toBreakageAlerts) ?? [] : [];
  const newFindings = new Set(report.changes?.new);
  const findings = [
    ...breakageAlerts,
    ...allFindings.toSorted((a, b) => Number(newFindings.has(b)) - Number(newFindings.has(a)))
  ];
  const options = {
    pathPrefix: prefix,
    category: category ?? posix3.join(TOOL.name, prefix),
    readBytes,
    fixableFindings,
    toolSource: getActionSource()
  };
  const { text, omitted } = buildSarif({ findings, internalErrors: report.internalErrors }, options);
  await writeFileAtomically(sarifFile, text, getCheckoutRoots(directory), `the SARIF file ${sarifFile}`);
  if (omitted > 0) {
    log.writeAnnotation(
      "note",
      `To stay within GitHub's limits, the SARIF file omits the ${formatCount(omitted, "least severe finding")}.`
    );
  }
  if (findings.length > MAX_ALERTS) {
    log.writeAnnotation(
      "note",
      `Code scanning keeps the ${formatNumber(MAX_ALERTS)} most severe of the ${formatCount(findings.length - omitted, "result")}.`
    );
  }
  setOutput("sarif-file", sarifFile);
  return text;
}
function writeOutputs({ findings, summary }) {
  setOutput("errors", countBySeverity(findings, "error"));
  setOutput("warnings", countBySeverity(findings, "warning"));
  setOutput("expressions", summary.expressions);
  setOutput("verified", summary.verified);
}
function writeSummary(markdown, log) {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(resolveLinks(path, getCheckoutRoots(".")), log.maskToken(markdown));
  } catch (error2) {
    log.writeLine(
      `The job summary could not be written: ${error2.code ?? error2.message}.`
    );
  }
}
function getBrowseUrl() {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  return GITHUB_SERVER_URL && GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob` : void 0;
}

// src/action/scope.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join3, posix as posix4 } from "node:path";

// src/action/base-commit.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join2 } from "node:path";
var DEEPEN_STEPS = [50, 500, 1e4];
function fetchCommits(directory, commits, depth) {
  const depthFlags = isShallow(directory) ? [`--depth=${depth}`] : [];
  const options = ["--quiet", "--no-tags", "--no-recurse-submodules", ...depthFlags];
  const { ok, error: error2 } = runGit(directory, ["-c", "gc.auto=0", "fetch", ...options, "origin", ...commits]);
  return ok ? void 0 : error2;
}
function ensureCommit(directory, commit) {
  const error2 = resolveCommit(directory, commit) ? void 0 : fetchCommits(directory, [commit], 1);
  return error2 === void 0 ? { commit } : { reason: `git could not fetch it (${error2})` };
}
function findForkPoint(directory, target, head) {
  const targetResult = ensureCommit(directory, target);
  if ("reason" in targetResult) return targetResult;
  let commit = findMergeBase(directory, target);
  for (const depth of DEEPEN_STEPS) {
    if (commit !== void 0 || !isShallow(directory)) break;
    const commitCount = Number(tryReadGitText(directory, ["rev-list", "--count", "HEAD"]));
    const error2 = fetchCommits(directory, [target, head], commitCount + depth);
    if (error2 !== void 0) return { reason: `git could not fetch its history (${error2})` };
    commit = findMergeBase(directory, target);
  }
  if (commit === resolveCommit(directory, "HEAD"))
    return { reason: "the checked-out commit is already in the target branch" };
  return commit === void 0 ? { reason: "the two branches have no commit in common" } : { commit };
}
function fetchSubmodules(root, base) {
  if (!existsSync2(join2(root, ".gitmodules")) || !runGit(root, ["ls-tree", "-r", base]).ok) return;
  const [baseSubmodules = [], headSubmodules = []] = [base, "HEAD"].map(
    (commit) => [...readCommitEntries(root, commit)].filter(([, { kind }]) => kind === "submodule")
  );
  const checkedOut = headSubmodules.map(([path]) => path).filter((path) => existsSync2(join2(root, path, ".git")));
  const addedPaths = checkedOut.filter((path) => !baseSubmodules.some(([basePath]) => basePath === path));
  for (const path of checkedOut) addSafeDirectory(join2(root, path));
  for (const [path, { id }] of baseSubmodules) {
    const candidatePaths = headSubmodules.some(([candidatePath]) => candidatePath === path) ? checkedOut.filter((candidatePath) => candidatePath === path) : addedPaths;
    const submodulePath = candidatePaths.find(
      (candidatePath) => "commit" in ensureCommit(join2(root, candidatePath), id)
    );
    if (submodulePath !== void 0) fetchSubmodules(join2(root, submodulePath), id);
  }
}
function findBaseCommit(checkout, event) {
  const { directory, hasHistory, commit, parents } = checkout;
  if (!hasHistory || commit === void 0) return { reason: "the checkout has no git history" };
  const { pullRequest } = event;
  if (pullRequest && getPullRequestSide(checkout, event) === "merge" && parents[0] && parents[1])
    return ensureCommit(directory, parents[0]);
  const target = pullRequest ? pullRequest.baseSha : event.before;
  if (target === void 0) return { reason: "the event does not specify it" };
  if (!pullRequest) return ensureCommit(directory, target);
  return findForkPoint(
    directory,
    target,
    getPullRequestSide(checkout, event) === "head" ? pullRequest.headSha ?? commit : commit
  );
}

// src/action/changed-files.ts
var MAX_PULL_REQUEST_FILES = 3e3;
var MAX_COMPARED_FILES = 300;
var PAGE_SIZE = 100;
var INVALID_RESPONSE = { reason: "the response is not a list of files" };
function toChangedFiles(files, limit) {
  if (files.length >= limit) return { reason: `it is truncated at ${limit} files` };
  const names = files.flatMap((file) => [getJsonField(file, "filename"), getJsonField(file, "previous_filename")]);
  return { paths: names.filter((name) => typeof name === "string") };
}
async function listPullRequestFiles(api, pullNumber) {
  const files = [];
  for (let page = 1; files.length < MAX_PULL_REQUEST_FILES; page++) {
    const response = await api.call("GET", "pulls/{pull_number}/files", {
      pull_number: pullNumber,
      per_page: PAGE_SIZE,
      page
    });
    if (response.failure) return { reason: describeFailure(response.failure) };
    if (!Array.isArray(response.data)) return INVALID_RESPONSE;
    files.push(...response.data);
    if (response.data.length < PAGE_SIZE) break;
  }
  return toChangedFiles(files, MAX_PULL_REQUEST_FILES);
}
async function listChangedFiles(api, { pullRequest, before, sha }) {
  if (pullRequest) return listPullRequestFiles(api, pullRequest.number);
  const response = await api.call("GET", "compare/{basehead}", { basehead: `${before}...${sha}` });
  if (response.failure) return { reason: describeFailure(response.failure) };
  const files = getJsonField(response.data, "files");
  return Array.isArray(files) ? toChangedFiles(files, MAX_COMPARED_FILES) : INVALID_RESPONSE;
}

// src/action/scope.ts
function findNoBaseReason(checkout, event) {
  if (event.pullRequest) {
    if (getPullRequestSide(checkout, event) !== "neither") return void 0;
    return "The checkout is the target branch, not the pull request's code (the pull_request event checks that out)";
  }
  if (event.name !== "push" && event.name !== "merge_group") return `The event '${event.name}' has no base commit`;
  if (event.before === void 0) return "The first push of a branch or tag has no base commit";
  return event.isForced ? "A force-push has no base commit" : void 0;
}
async function resolveReportScope(requestedScope, checkout, event, connection) {
  const isProposedChange = event.pullRequest !== void 0 || event.name === "merge_group";
  if (requestedScope === "all" || requestedScope === "auto" && !isProposedChange) return {};
  const noBaseReason = findNoBaseReason(checkout, event);
  if (noBaseReason !== void 0) return { notice: `${noBaseReason}, so all findings are reported.` };
  const base = findBaseCommit(checkout, event);
  const root = join3(checkout.directory, posix4.relative(`/${checkout.prefix}`, "/"));
  if ("commit" in base) {
    fetchSubmodules(root, base.commit);
    return { since: base.commit };
  }
  const problem = `The base commit is not available: ${base.reason}.`;
  const advice = "To report only new findings, set 'fetch-depth: 0' on actions/checkout.";
  const fileList = "missingSetting" in connection ? { reason: connection.missingSetting } : await listChangedFiles(connection, event);
  if ("reason" in fileList) {
    return {
      notice: `${problem} The list of changed files is not available either (${fileList.reason}), so all findings are reported. ${advice}`
    };
  }
  if (!fileList.paths.some((path) => existsSync3(join3(root, path)))) {
    return {
      notice: `${problem} None of the changed files that GitHub lists is in the checkout, so all findings are reported. ${advice}`
    };
  }
  return {
    since: { changedFiles: fileList.paths.map((path) => posix4.relative(`/${checkout.prefix}`, `/${path}`)) },
    notice: `${problem} ${NO_BASE_NOTICE} ${advice}`
  };
}

// src/action/upload.ts
import { gzipSync } from "node:zlib";
var POLL_DELAYS_SECONDS = [1, 2, 4, 8, 15, 30, 60];
var REF_NOT_FOUND_PATTERN = /\bref\b.* not found|commit not found/i;
var FEATURE_DISABLED_PATTERN = /advanced security must be enabled|code security must be enabled|code scanning is not enabled/i;
var NOT_UPLOADED = "The results are not uploaded to code scanning";
function resolveUploadDestination(checkout, event) {
  const { name, ref, sha, pullRequest, isMergeQueue } = event;
  const { commit } = checkout;
  const createNotUploadedOutcome = (kind, reason) => ({
    kind,
    message: `${NOT_UPLOADED}: ${reason}.`
  });
  if (isMergeQueue) return createNotUploadedOutcome("skipped", "it shows no alerts for a merge queue");
  if (ref === void 0 || sha === void 0 || commit === void 0)
    return createNotUploadedOutcome("refused", "GITHUB_REF or GITHUB_SHA is not set");
  const isMerged = name !== "pull_request_target" && !ref.startsWith("refs/pull/");
  if (commit === sha && (!pullRequest || isMerged))
    return { ref: ref.startsWith("refs/") ? ref : `refs/heads/${ref}`, sha };
  const side = getPullRequestSide(checkout, event);
  if (pullRequest && side === "neither")
    return createNotUploadedOutcome("skipped", "the checkout is not the pull request's code");
  if (pullRequest && (side === "merge" || commit === pullRequest.headSha)) {
    return { ref: `refs/pull/${pullRequest.number}/${side}`, sha: commit };
  }
  return createNotUploadedOutcome(
    "refused",
    `the checkout is ${commit}, which is not the commit of ${ref}. Set the inputs 'ref' and 'sha' to identify it`
  );
}
function getUploadAdvice({ status, message }, { name, pullRequest, isByDependabot }) {
  if (FEATURE_DISABLED_PATTERN.test(message))
    return "Enable code scanning in the repository's settings, or set 'upload: false'.";
  if (/archived/i.test(message)) return "The repository is archived: set 'upload: false'.";
  if (status === 401) return "Check the input 'token'.";
  if (pullRequest?.isFork && name !== "pull_request_target") {
    return "A pull request from a fork has a read-only token. For alerts there, set 'upload: false' and pass the SARIF file to github/codeql-action/upload-sarif.";
  }
  const permissionAdvice = "Grant the job the permission 'security-events: write', or set 'upload: false'.";
  return isByDependabot ? `Dependabot's token is read-only by default. ${permissionAdvice}` : permissionAdvice;
}
async function awaitProcessing(api, id, ref) {
  const createUnconfirmedOutcome = (reason) => ({
    kind: "unconfirmed",
    message: `The results were uploaded to code scanning, but ${reason}.`
  });
  for (const seconds of POLL_DELAYS_SECONDS) {
    await sleepSeconds(seconds);
    const response = await api.call("GET", "code-scanning/sarifs/{sarif_id}", { sarif_id: id });
    if (response.failure?.status === 404 && seconds < 4) continue;
    if (response.failure)
      return createUnconfirmedOutcome(`their status could not be read (${describeFailure(response.failure)})`);
    const status = getJsonField(response.data, "processing_status");
    if (status === "complete") return { kind: "done", message: `Uploaded to code scanning for ${ref}.` };
    if (status === "failed") {
      const errors = [getJsonField(response.data, "errors")].flat().filter((error2) => typeof error2 === "string");
      const reasons = errors.join("; ") || "no reason was returned";
      return { kind: "failed", message: `Code scanning could not process the results: ${reasons}` };
    }
  }
  return createUnconfirmedOutcome("were still being processed after two minutes");
}
async function uploadSarif(sarif, connection, { ref, sha }, event) {
  if ("missingSetting" in connection)
    return { kind: "refused", message: `${NOT_UPLOADED}: ${connection.missingSetting}.` };
  const response = await connection.call("POST", "code-scanning/sarifs", {
    commit_sha: sha,
    ref,
    sarif: gzipSync(sarif).toString("base64"),
    started_at: new Date(performance.timeOrigin).toISOString(),
    tool_name: TOOL.name
  });
  if (response.failure) {
    const { failure } = response;
    const message = `${NOT_UPLOADED} (${describeFailure(failure)}).`;
    if (REF_NOT_FOUND_PATTERN.test(failure.message)) {
      const cause = `GitHub does not have ${ref} with the commit ${sha}: it was deleted or replaced during the run, or never pushed.`;
      return { kind: "failed", message: `${message} ${cause}` };
    }
    const isRefusal = !failure.isTransient && [401, 403, 404].includes(failure.status ?? 0);
    return isRefusal ? { kind: "refused", message: `${message} ${getUploadAdvice(failure, event)}` } : { kind: "failed", message };
  }
  const id = getJsonField(response.data, "id");
  if (typeof id === "string") return awaitProcessing(connection, id, ref);
  return {
    kind: "unconfirmed",
    message: "The results were uploaded to code scanning, but the response has no upload id."
  };
}

// src/action/action.ts
var PHASE_LABELS = {
  indexing: "Indexing the application",
  checking: "Checking the pages",
  reporting: "Collecting the findings",
  comparing: "Comparing with the base commit"
};
function assertConfigInCheckout(config, directory) {
  try {
    resolveLinks(config, getCheckoutRoots(directory));
  } catch (error2) {
    throw new CheckError(`Cannot read the config ${config}: ${error2.message}.`);
  }
}
async function runCheckWithProgress({ config, classpath: patterns }, { directory }, { since }, log) {
  if (config !== void 0) assertConfigInCheckout(config, directory);
  if (typeof since === "string") log.writeLine(`The base commit is ${since}.`);
  const classpath = await resolveExclusions(patterns, directory);
  let currentPhase;
  const onProgress = (phase) => {
    if (phase !== currentPhase) log.writeLine(`${PHASE_LABELS[phase]} (${(performance.now() / 1e3).toFixed(1)} s)`);
    currentPhase = phase;
  };
  return runCheck({ directory, config, classpath, since, onProgress });
}
function logUploadOutcome({ kind, message }, isRequired, log) {
  const isFailure = isRequired && (kind === "refused" || kind === "failed");
  if (kind === "done" || kind === "skipped") log.writeLine(message);
  else log.writeAnnotation(isFailure ? "error" : kind === "refused" ? "note" : "warning", message);
  return !isFailure;
}
async function checkAndPublish(token, log) {
  const inputs = readInputs();
  const event = readEvent();
  const connection = createApiClient(token);
  const checkout = openCheckout(process.cwd(), inputs.path, event);
  const { prefix, commit } = checkout;
  const scope = await resolveReportScope(inputs.scope, checkout, event, connection);
  const checkRun = await runCheckWithProgress(inputs, checkout, scope, log);
  const notices = [scope.notice, checkRun.notice].filter((notice2) => notice2 !== void 0);
  for (const notice2 of notices) log.writeAnnotation("note", notice2);
  const { report, readFile } = checkRun;
  const { failOn } = inputs;
  const nextSteps = getNextSteps(checkRun, getLocalCommandLine(checkout, inputs.config, report.changes?.base), failOn);
  log.writeGroup(
    "Findings",
    renderText(report, { readFile, pathPrefix: prefix, showsAllLocations: true, nextSteps }).trimEnd().split("\n")
  );
  writeOutputs(report);
  for (const message of describeInternalErrors(report.internalErrors)) log.writeAnnotation("error", message);
  let isPassing = report.internalErrors.length === 0;
  if (isPassing) {
    const destination = inputs.destination ?? resolveUploadDestination(checkout, event);
    const isPullRequest = "ref" in destination && destination.ref.startsWith("refs/pull/");
    const sarif = await writeSarif(checkRun, inputs, { directory: checkout.directory, prefix, isPullRequest }, log);
    if (inputs.upload !== "false") {
      const outcome = "ref" in destination ? await uploadSarif(sarif, connection, destination, event) : destination;
      isPassing = logUploadOutcome(outcome, inputs.upload === "true", log);
      if (outcome.kind !== "done") notices.push(outcome.message);
    }
  }
  emitAnnotations(report, prefix, log);
  writeSummary(
    renderMarkdown(report, { failOn, notices, nextSteps, pathPrefix: prefix, commit, browseUrl: getBrowseUrl() }),
    log
  );
  log.writeLine(formatStatusLine(report, failOn));
  return isPassing && !isFailing(report.findings, failOn);
}
async function runAction() {
  const token = readToken();
  const log = new ActionLog(token);
  try {
    if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
    return await checkAndPublish(token, log);
  } catch (error2) {
    const detail = error2 instanceof Error ? error2.stack : String(error2);
    const message = error2 instanceof CheckError ? error2.message : `The checker failed: ${detail}`;
    log.writeAnnotation("error", message);
    writeSummary(renderFailure(message), log);
    return false;
  }
}

// src/action/main.ts
process.exitCode = 1;
void runAction().then((hasPassed) => process.exitCode = hasPassed ? 0 : 1);
