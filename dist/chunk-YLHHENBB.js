import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assessCandidate,
  createFinding,
  getExpressionText,
  isCandidate,
  resolveSeverity,
  toFileSpan,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  diagnoseSuppression,
  diagnoseUnusedFilter,
  unusedIgnore
} from "./chunk-5Z2WNCIC.js";
import {
  hasPageExtension
} from "./chunk-SXZE6F3Q.js";
import {
  memoize,
  memoizeWeak
} from "./chunk-YFGPZVLX.js";
import {
  getAccessPath,
  getChildNodes
} from "./chunk-PMMNXEI4.js";

// src/rules/findings/filters.ts
function collectAccessPaths(node, isContinued = false) {
  const segments = getAccessPath(node);
  const nested = getChildNodes(node).flatMap(
    (child, index) => collectAccessPaths(child, segments !== void 0 && index === 0)
  );
  return segments && !isContinued ? [{ segments, start: node.start, end: node.end }, ...nested] : nested;
}
var getAccessPaths = memoizeWeak(({ ast, source }) => {
  if (ast) return collectAccessPaths(ast);
  const segments = /^[\s!(]*([\w$]+(?:\.[\w$]+)*)/.exec(source)?.[1]?.split(".");
  return segments ? [{ segments, start: -2, end: source.length + 1 }] : [];
});
var toSegmentPattern = memoize(
  (segment) => new RegExp(`^${segment.replaceAll("$", "\\$").replace(/\*+/g, ".*")}$`, "s")
);
function isPathMatch(pattern, segments) {
  let ends = /* @__PURE__ */ new Set([0]);
  for (const part of pattern) {
    const earliest = Math.min(...ends);
    const next = part === "**" ? Array.from({ length: Math.max(0, segments.length + 1 - earliest) }, (_, index) => earliest + index) : [...ends].flatMap(
      (end) => end < segments.length && toSegmentPattern(part).test(segments[end] ?? "") ? [end + 1] : []
    );
    ends = new Set(next);
  }
  return ends.has(segments.length);
}
function isLocationMatch(filter, { path, expression }, span) {
  const pattern = filter.expression;
  if (filter.path && !filter.path(path)) return false;
  if (!pattern) return true;
  if (!expression) return false;
  return getAccessPaths(expression.parsed).some((accessPath) => {
    const { start, end } = toFileSpan(expression, accessPath);
    return (!span || span.start >= start && span.start <= end) && isPathMatch(pattern, accessPath.segments);
  });
}
function mayHideMatch(filter, { path, expression, finding }) {
  if (expression || finding?.rule !== "malformed-file" && finding?.rule !== "limit-exceeded") return false;
  return !filter.path || !hasPageExtension(path);
}
var Filters = class {
  constructor(config) {
    this.config = config;
  }
  config;
  used = /* @__PURE__ */ new Set();
  /** Returns the name of the filter that excludes `target`. A filter with `rules` excludes only their findings. */
  findExcludingFilter(target) {
    const { ignore, only } = this.config;
    if (ignore.length === 0 && only.length === 0) return void 0;
    const { finding } = target;
    const hasRule = ({ rules }) => !rules || finding !== void 0 && rules.includes(finding.rule);
    const matchingOnly = only.filter(
      (filter) => (!finding || hasRule(filter)) && (isLocationMatch(filter, target, void 0) || mayHideMatch(filter, target))
    );
    const matchingIgnore = ignore.filter((filter) => hasRule(filter) && isLocationMatch(filter, target, finding?.span));
    for (const filter of [...matchingOnly, ...matchingIgnore]) this.used.add(filter);
    return only.length > 0 && matchingOnly.length === 0 ? "only" : matchingIgnore[0]?.name;
  }
};

// src/rules/findings/collector.ts
var FUNCTION_FILTER_NAME = "filter function";
var COMMENT_FILTER_NAME = "comments in pages";
var FILE_START = { line: 1, column: 1, endLine: 1, endColumn: 1 };
function getExclusionKey(rule, { file, start }) {
  return `${rule} ${file.path} ${start}`;
}
var FindingCollector = class {
  constructor(config, pages, filter) {
    this.config = config;
    this.filter = filter;
    this.filters = new Filters(config);
    for (const { file, facts } of pages) {
      const tracked = facts.suppressions.map((suppression) => ({ ...suppression, usedRules: /* @__PURE__ */ new Set() }));
      if (tracked.length > 0) this.suppressions.set(file, tracked);
    }
  }
  config;
  filter;
  findings = [];
  /** The `getExclusionKey` of each finding that a filter or a comment excluded. */
  exclusions = /* @__PURE__ */ new Set();
  /** The candidates that a cluster's note replaced. */
  collapsedCandidates = [];
  filters;
  suppressions = /* @__PURE__ */ new Map();
  /** Returns a filter name if the library caller's `filter` function excludes `expression` with all its findings. */
  applyFilterFunction(expression) {
    const { file, parsed } = expression;
    const isIncluded = this.filter?.({ expression: getExpressionText(expression), file: file.path, ast: parsed.ast });
    return isIncluded === false ? FUNCTION_FILTER_NAME : void 0;
  }
  /** Returns the name of the config filter that excludes `expression`, if any. */
  findExcludingFilter(expression) {
    return this.filters.findExcludingFilter({ path: expression.file.path, expression });
  }
  /** Adds the finding for an assessed `candidate`, or returns the name of what excludes it. */
  addCandidate(candidate, expression) {
    const { rule, location } = candidate;
    const exclusion = this.findExclusion(candidate, expression);
    if (exclusion !== void 0 && typeof location !== "string")
      this.exclusions.add(getExclusionKey(rule.id, location));
    return exclusion ?? (this.addFinding(candidate) ? void 0 : `${rule.id}: off`);
  }
  /** Returns the finding for `candidate` without adding it, or undefined if it is excluded. */
  createIncludedFinding(candidate, expression) {
    const assessed = assessCandidate(candidate);
    if (!isCandidate(assessed) || expression && this.applyFilterFunction(expression)) return void 0;
    return this.findExclusion(assessed, expression) === void 0 ? this.toFinding(assessed) : void 0;
  }
  assessAndAdd(candidate, expression) {
    const assessed = assessCandidate(candidate);
    if (isCandidate(assessed)) this.addCandidate(assessed, expression);
  }
  /** Must be called last. The findings for a config that has no file are reported on `fallbackPath`. */
  reportUnused(fallbackPath) {
    const reportAt = (location, diagnosis) => {
      if (diagnosis) this.addFinding({ rule: unusedIgnore, diagnosis, location, expression: "" });
    };
    for (const [file, suppressions] of this.suppressions) {
      for (const { start, end, rules, usedRules } of suppressions)
        reportAt({ file, start, end }, diagnoseSuppression(rules, usedRules));
    }
    for (const filter of [...this.config.ignore, ...this.config.only]) {
      if (!this.filters.used.has(filter)) reportAt(filter.location ?? fallbackPath, diagnoseUnusedFilter(filter.name));
    }
  }
  findExclusion({ rule, location: at }, expression) {
    const [path, location] = typeof at === "string" ? [at, void 0] : [at.file.path, at];
    const finding = { rule: rule.id, span: location === expression ? void 0 : location };
    const filterName = this.filters.findExcludingFilter({ path, expression, finding });
    return location && this.applySuppressions(rule.id, location) ? filterName ?? COMMENT_FILTER_NAME : filterName;
  }
  /** Returns undefined if the rule is off. */
  toFinding(candidate) {
    const { location } = candidate;
    const severity = resolveSeverity(candidate, this.config);
    const region = typeof location === "string" ? { file: location, ...FILE_START } : toRegion(location);
    return severity === "off" ? void 0 : createFinding(candidate, region, severity);
  }
  /** Returns false if the rule is off. */
  addFinding(candidate) {
    const finding = this.toFinding(candidate);
    if (finding) this.findings.push(finding);
    return finding !== void 0;
  }
  /** Marks the comments that disable `rule` at this location as used, and returns whether there are any. */
  applySuppressions(rule, { file, start }) {
    const matching = (this.suppressions.get(file) ?? []).filter(
      ({ rules, suppressedSpan }) => suppressedSpan && start >= suppressedSpan.start && start <= suppressedSpan.end && (rules.length === 0 || rules.includes(rule))
    );
    for (const { usedRules } of matching) usedRules.add(rule);
    return matching.length > 0;
  }
};

export {
  getExclusionKey,
  FindingCollector
};
