import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  countBySeverity,
  describeIncompletePages,
  describeNewlyUnverified,
  formatCount,
  formatNumber,
  formatTruncatedList,
  formatVerifiedPercentage,
  sanitizeText,
  toSingleLine
} from "./chunk-JBWBLVWQ.js";
import {
  SEVERITIES,
  compareSeverities
} from "./chunk-OG2TH6AE.js";

// node_modules/fast-string-truncated-width/dist/utils.js
var getCodePointsLength = /* @__PURE__ */ (() => {
  const SURROGATE_PAIR_RE = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
  return (input) => {
    let surrogatePairsNr = 0;
    SURROGATE_PAIR_RE.lastIndex = 0;
    while (SURROGATE_PAIR_RE.test(input)) {
      surrogatePairsNr += 1;
    }
    return input.length - surrogatePairsNr;
  };
})();
var isFullWidth = (x) => {
  return x === 12288 || x >= 65281 && x <= 65376 || x >= 65504 && x <= 65510;
};
var isWideNotCJKTNotEmoji = (x) => {
  return x === 8987 || x === 9001 || x >= 12272 && x <= 12287 || x >= 12289 && x <= 12350 || x >= 12441 && x <= 12543 || x >= 12549 && x <= 12591 || x >= 12593 && x <= 12686 || x >= 12688 && x <= 12771 || x >= 12783 && x <= 12830 || x >= 12832 && x <= 12871 || x >= 12880 && x <= 19903 || x >= 65040 && x <= 65049 || x >= 65072 && x <= 65106 || x >= 65108 && x <= 65126 || x >= 65128 && x <= 65131 || x >= 127488 && x <= 127490 || x >= 127504 && x <= 127547 || x >= 127552 && x <= 127560 || x >= 131072 && x <= 196605 || x >= 196608 && x <= 262141;
};

// node_modules/fast-string-truncated-width/dist/index.js
var ANSI_RE = /[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
var CONTROL_RE = /[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;
var CJKT_WIDE_RE = /(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/yu;
var TAB_RE = /\t{1,1000}/y;
var EMOJI_RE = new RegExp("[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|\\p{Emoji_Presentation}|\\p{Emoji}\\uFE0F\\u20E3?))*", "yu");
var LATIN_RE = /(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
var MODIFIER_RE = new RegExp("\\p{M}+", "gu");
var NO_TRUNCATION = { limit: Infinity, ellipsis: "" };
var getStringTruncatedWidth = (input, truncationOptions = {}, widthOptions = {}) => {
  const LIMIT = truncationOptions.limit ?? Infinity;
  const ELLIPSIS = truncationOptions.ellipsis ?? "";
  const ELLIPSIS_WIDTH = truncationOptions?.ellipsisWidth ?? (ELLIPSIS ? getStringTruncatedWidth(ELLIPSIS, NO_TRUNCATION, widthOptions).width : 0);
  const ANSI_WIDTH = 0;
  const CONTROL_WIDTH = widthOptions.controlWidth ?? 0;
  const TAB_WIDTH = widthOptions.tabWidth ?? 8;
  const EMOJI_WIDTH = widthOptions.emojiWidth ?? 2;
  const FULL_WIDTH_WIDTH = 2;
  const REGULAR_WIDTH = widthOptions.regularWidth ?? 1;
  const WIDE_WIDTH = widthOptions.wideWidth ?? FULL_WIDTH_WIDTH;
  const PARSE_BLOCKS = [
    [LATIN_RE, REGULAR_WIDTH],
    [ANSI_RE, ANSI_WIDTH],
    [CONTROL_RE, CONTROL_WIDTH],
    [TAB_RE, TAB_WIDTH],
    [EMOJI_RE, EMOJI_WIDTH],
    [CJKT_WIDE_RE, WIDE_WIDTH]
  ];
  let indexPrev = 0;
  let index = 0;
  let length = input.length;
  let lengthExtra = 0;
  let truncationEnabled = false;
  let truncationIndex = length;
  let truncationLimit = Math.max(0, LIMIT - ELLIPSIS_WIDTH);
  let unmatchedStart = 0;
  let unmatchedEnd = 0;
  let width = 0;
  let widthExtra = 0;
  outer: while (true) {
    if (unmatchedEnd > unmatchedStart || index >= length && index > indexPrev) {
      const unmatched = input.slice(unmatchedStart, unmatchedEnd) || input.slice(indexPrev, index);
      lengthExtra = 0;
      for (const char of unmatched.replaceAll(MODIFIER_RE, "")) {
        const codePoint = char.codePointAt(0) || 0;
        if (isFullWidth(codePoint)) {
          widthExtra = FULL_WIDTH_WIDTH;
        } else if (isWideNotCJKTNotEmoji(codePoint)) {
          widthExtra = WIDE_WIDTH;
        } else {
          widthExtra = REGULAR_WIDTH;
        }
        if (width + widthExtra > truncationLimit) {
          truncationIndex = Math.min(truncationIndex, Math.max(unmatchedStart, indexPrev) + lengthExtra);
        }
        if (width + widthExtra > LIMIT) {
          truncationEnabled = true;
          break outer;
        }
        lengthExtra += char.length;
        width += widthExtra;
      }
      unmatchedStart = unmatchedEnd = 0;
    }
    if (index >= length) {
      break outer;
    }
    for (let i = 0, l = PARSE_BLOCKS.length; i < l; i++) {
      const [BLOCK_RE, BLOCK_WIDTH] = PARSE_BLOCKS[i];
      BLOCK_RE.lastIndex = index;
      if (BLOCK_RE.test(input)) {
        lengthExtra = BLOCK_RE === CJKT_WIDE_RE ? getCodePointsLength(input.slice(index, BLOCK_RE.lastIndex)) : BLOCK_RE === EMOJI_RE ? 1 : BLOCK_RE.lastIndex - index;
        widthExtra = lengthExtra * BLOCK_WIDTH;
        if (width + widthExtra > truncationLimit) {
          truncationIndex = Math.min(truncationIndex, index + Math.floor((truncationLimit - width) / BLOCK_WIDTH));
        }
        if (width + widthExtra > LIMIT) {
          truncationEnabled = true;
          break outer;
        }
        width += widthExtra;
        unmatchedStart = indexPrev;
        unmatchedEnd = index;
        index = indexPrev = BLOCK_RE.lastIndex;
        continue outer;
      }
    }
    index += 1;
  }
  return {
    width: truncationEnabled ? truncationLimit : width,
    index: truncationEnabled ? truncationIndex : length,
    truncated: truncationEnabled,
    ellipsed: truncationEnabled && LIMIT >= ELLIPSIS_WIDTH
  };
};
var dist_default = getStringTruncatedWidth;

// node_modules/fast-string-width/dist/index.js
var NO_TRUNCATION2 = {
  limit: Infinity,
  ellipsis: "",
  ellipsisWidth: 0
};
var fastStringWidth = (input, options = {}) => {
  return dist_default(input, NO_TRUNCATION2, options).width;
};
var dist_default2 = fastStringWidth;

// src/report/text.ts
import { posix } from "node:path";
import { styleText } from "node:util";

// src/report/code-frame.ts
var MAX_WIDTH = 110;
var LEADING_CONTEXT_WIDTH = 40;
var MAX_LINES = 4;
function alignToCodePoint(text, offset) {
  return (text.charCodeAt(offset) & 64512) === 56320 ? offset - 1 : offset;
}
function createExcerpt(text, start, end) {
  const indentation = Math.min(Math.max(text.search(/\S/), 0), start);
  const preferredStart = Math.min(start - LEADING_CONTEXT_WIDTH, text.length - MAX_WIDTH);
  const from = preferredStart > indentation && end - indentation > MAX_WIDTH - LEADING_CONTEXT_WIDTH ? alignToCodePoint(text, preferredStart) : indentation;
  const to = alignToCodePoint(text, from + MAX_WIDTH);
  const ellipsis = from > indentation ? "\u2026" : "";
  const visibleText = sanitizeText(text.slice(from, to));
  return {
    code: (ellipsis + visibleText + (to < text.length ? "\u2026" : "")).trimEnd(),
    indent: dist_default2(ellipsis + visibleText.slice(0, start - from)),
    carets: Math.max(dist_default2(visibleText.slice(start - from, end - from)), 1)
  };
}
function formatCodeFrame(file, region, style) {
  const lastLine = region.endColumn === 1 ? Math.max(region.line, region.endLine - 1) : region.endLine;
  const formatGutter = (label) => style.gutter(`  ${label.padStart(String(lastLine).length)} |`);
  const frame = [];
  for (let line = region.line; line <= lastLine; line++) {
    if (line === region.line + MAX_LINES - 1 && line < lastLine) {
      frame.push(formatGutter("\u2026"));
      line = lastLine;
    }
    const text = file.getLine(line);
    const start = line === region.line ? region.column - 1 : text.search(/\S/);
    if (start < 0) continue;
    const { code, indent, carets } = createExcerpt(
      text,
      start,
      line === region.endLine ? region.endColumn - 1 : text.length
    );
    frame.push(
      `${formatGutter(String(line))} ${code}`,
      `${formatGutter("")} ${" ".repeat(indent)}${style.mark("^".repeat(carets))}`
    );
  }
  return frame;
}

// src/report/finding-groups.ts
var MAX_SHORT_REPORT_FINDINGS = 50;
var LONG_REPORT_LOCATION_LIMIT = 3;
var UNREACHED_NOTE = "No entry point reaches this page.";
var compareByPriority = (a, b) => Number(a.isUnreached ?? false) - Number(b.isUnreached ?? false) || compareSeverities(a.severity, b.severity);
function groupByRootCause(findings) {
  const groups = Map.groupBy(findings.toSorted(compareByPriority), ({ mistake }) => mistake);
  return [...groups.values()].sort(
    (a, b) => compareByPriority(a[0], b[0]) || b.length - a.length
  );
}
function getLocationLimit(findings) {
  return findings.length <= MAX_SHORT_REPORT_FINDINGS ? Infinity : LONG_REPORT_LOCATION_LIMIT;
}
function selectLocations(findings, limit) {
  if (findings.length <= limit + 1) return [[...findings], []];
  const firstOfEachFile = [...Map.groupBy(findings, ({ file }) => file).values()].flatMap(
    (fileFindings) => fileFindings.slice(0, 1)
  );
  const selected = new Set([.../* @__PURE__ */ new Set([...firstOfEachFile, ...findings])].slice(0, limit));
  return [findings.filter((finding) => selected.has(finding)), findings.filter((finding) => !selected.has(finding))];
}
function formatFileCount(findings) {
  return formatCount(new Set(findings.map(({ file }) => file)).size, "file");
}
function canBeExternalName(finding) {
  const { rule, severity, suggestion, supplier, fix } = finding;
  if (severity === "note") return rule === "unknown-variable" && fix === void 0;
  return severity === "warning" && suggestion === void 0 && supplier !== void 0;
}
function findExternalNames(findings) {
  const getWeight = (uses) => uses.some(({ severity }) => severity === "note") ? findings.length + 1 : uses.length;
  return [...Map.groupBy(findings.filter(canBeExternalName), ({ name }) => name)].sort(([, a], [, b]) => getWeight(b) - getWeight(a)).flatMap(([name]) => name ?? []);
}
function formatVariablesConfig(names) {
  const formatYamlKey = (name) => /^(?!(?:null|true|false)$)\w+$/i.test(name) ? name : JSON.stringify(name);
  return ["variables:", ...names.map((name) => `  ${sanitizeText(formatYamlKey(name))}: any`)];
}

// src/report/text.ts
var MAX_REASONS = 5;
var MAX_RELATED_LOCATIONS = 5;
function splitMessageLines(message, indent) {
  return message.split("\n").map((line, index) => (index === 0 ? "" : indent) + sanitizeText(line));
}
function describeOmittedCauses(count) {
  return count > 0 ? [`${formatCount(count, "more cause")}: see --show unverified.`] : [];
}
var TextFormatter = class {
  constructor(options) {
    this.options = options;
    const createStyler = (style) => (text) => options.colour ? styleText(style, text, { validateStream: false }) : text;
    this.colours = {
      bold: createStyler("bold"),
      dim: createStyler("dim"),
      red: createStyler("red"),
      yellow: createStyler("yellow"),
      green: createStyler("green"),
      cyan: createStyler("cyan")
    };
  }
  options;
  colours;
  formatFinding(finding) {
    const { dim } = this.colours;
    const related = finding.related.map(
      (relatedLocation) => dim(`  ${this.formatLocation(relatedLocation)}: ${sanitizeText(relatedLocation.message)}`)
    );
    const moreLines = related.length > MAX_RELATED_LOCATIONS ? [dim(`  and ${formatNumber(related.length - MAX_RELATED_LOCATIONS)} more`)] : [];
    return [
      ...this.formatWithCodeFrame(finding, finding.rule),
      ...finding.isUnreached ? [dim(`  ${UNREACHED_NOTE}`)] : [],
      ...related.slice(0, MAX_RELATED_LOCATIONS),
      ...moreLines
    ];
  }
  /** Returns a paragraph per root cause: its first finding in full, then its other locations. */
  formatFindingGroups(findings) {
    return groupByRootCause(findings).map((group) => [
      ...this.formatFinding(group[0]),
      ...this.formatOtherLocations(group, findings)
    ]);
  }
  formatExternalNames(findings) {
    const names = findExternalNames(findings);
    const title = "These names may come from outside the checkout. If so, add them to the config:";
    return names.length === 0 ? [] : [this.colours.bold(title), ...formatVariablesConfig(names)];
  }
  formatChanges({ breakages, existing, fixed }) {
    const formatBriefly = (findings) => groupByRootCause(findings).flatMap((group) => [
      `  ${this.formatLocation(group[0])}: ${sanitizeText(group[0].message)} ${this.colours.dim(`[${group[0].rule}]`)}`,
      ...this.formatOtherLocations(group, findings).map((line) => `  ${line}`)
    ]);
    return [
      ...breakages.map((breakage) => this.formatWithCodeFrame(breakage, "cause")),
      this.formatSection("Existing findings on changed pages", formatBriefly(existing), existing.length),
      this.formatSection("Fixed", formatBriefly(fixed), fixed.length)
    ];
  }
  formatEdits(edits) {
    const formatEdit = (edit) => `  ${this.formatLocation(edit)}: ${sanitizeText(`${edit.from} \u2192 ${edit.to}`)}`;
    return edits.length === 0 ? ["No finding has a safe fix, so no file was changed."] : this.formatSection("Edited", edits.map(formatEdit));
  }
  formatOutcome(outcome, expressions) {
    const lines = expressions.map((checkedExpression) => {
      const explanation = checkedExpression.filter === void 0 ? checkedExpression.reason && `because of ${checkedExpression.reason}` : `by ${checkedExpression.filter}`;
      const note = explanation ? `  ${this.colours.dim(sanitizeText(explanation))}` : "";
      return `  ${this.formatLocation(checkedExpression)}: ${toSingleLine(checkedExpression.expression)}${note}`;
    });
    return this.formatSection(outcome.charAt(0).toUpperCase() + outcome.slice(1), lines);
  }
  formatCauses({ causes }, limit) {
    const lines = causes.slice(0, limit).flatMap(({ expressions, reason, remedy }) => {
      const verb = expressions === 1 ? "is" : "are";
      const remedyLines = splitMessageLines(`  ${remedy}`, "  ").map((line) => this.colours.dim(line));
      return [
        `${formatCount(expressions, "expression")} ${verb} unverified because of ${sanitizeText(reason)}.`,
        ...remedyLines
      ];
    });
    return [...lines, ...describeOmittedCauses(causes.length - limit)];
  }
  formatReferenceCauses({ references: { causes } }, limit) {
    const lines = causes.slice(0, limit).map(({ references: count, reason }) => {
      const verb = count === 1 ? "is" : "are";
      return `${formatCount(count, "reference")} outside EL ${verb} unverified because of ${sanitizeText(reason)}.`;
    });
    return [...lines, ...describeOmittedCauses(causes.length - limit)];
  }
  formatReferenceTotals({ references: { verified, failed, unverified } }) {
    const total = verified + failed + unverified;
    const outcomes = `${formatNumber(verified)} verified, ${formatNumber(failed)} failed, ${formatNumber(unverified)} unverified`;
    return total === 0 ? [] : [`Checked ${formatCount(total, "reference")} outside EL: ${outcomes}.`];
  }
  formatTotals(report) {
    const { summary, filters, baselined, milliseconds, findings, unreadPages } = report;
    const [verifiedPercentage, groupCount] = [formatVerifiedPercentage(report), groupByRootCause(findings).length];
    const outcomes = [
      `${formatNumber(summary.verified)} verified${verifiedPercentage === void 0 ? "" : ` (${verifiedPercentage})`}`,
      `${formatNumber(summary.failed)} failed`,
      `${formatNumber(summary.unverified)} unverified`,
      `${formatNumber(summary.excluded)} excluded`
    ];
    const newlyUnverifiedText = describeNewlyUnverified(report.changes);
    const totalsText = `${formatCount(summary.expressions, "expression")} in ${formatCount(summary.pages, "page")}`;
    return [
      `Checked ${totalsText} in ${(milliseconds / 1e3).toFixed(2)} s: ${outcomes.join(", ")}.`,
      ...filters.map(({ name, excluded }) => `  ${formatNumber(excluded)} excluded by ${sanitizeText(name)}`),
      ...unreadPages.length > 0 ? [`  not read in full: ${sanitizeText(formatTruncatedList(unreadPages))}`] : [],
      ...this.formatReferenceTotals(report),
      ...newlyUnverifiedText ? [newlyUnverifiedText] : [],
      ...baselined > 0 ? [`The baseline suppresses ${formatCount(baselined, "finding")}.`] : [],
      ...groupCount < findings.length ? [`${formatCount(findings.length, "finding")} come from ${formatCount(groupCount, "root cause")}.`] : [],
      this.formatStatusLine(report)
    ];
  }
  formatOtherLocations(group, allFindings) {
    const [first] = group;
    if (group.length === 1) return [];
    const [shown, { length: omittedCount }] = selectLocations(
      group,
      this.options.showsAllLocations ? Infinity : getLocationLimit(allFindings)
    );
    const lines = shown.slice(1).map((finding) => {
      const severity = finding.severity === first.severity ? "" : ` ${this.getSeverityColor(finding.severity)(finding.severity)}:`;
      const note = finding.isUnreached ? this.colours.dim("  (unreached page)") : "";
      return `    ${this.formatLocation(finding)}:${severity} ${toSingleLine(finding.expression || (finding.name ?? ""))}`.trimEnd() + note;
    });
    if (omittedCount > 0) lines.push(this.colours.dim(`    and ${formatNumber(omittedCount)} more: see --all-places`));
    return [`  In ${formatCount(group.length, "location")} in ${formatFileCount(group)}, also at:`, ...lines];
  }
  formatStatusLine(report) {
    const { findings, changes } = report;
    const { bold, green } = this.colours;
    const newPrefix = changes ? "new " : "";
    const since = changes?.base === void 0 ? "" : ` since ${changes.base.slice(0, 7)}`;
    const counts = SEVERITIES.flatMap((severity) => {
      const count = countBySeverity(findings, severity);
      return count === 0 ? [] : [this.getSeverityColor(severity)(formatCount(count, newPrefix + severity))];
    });
    const countText = `${counts.join(", ") || `No ${newPrefix}findings`}${since}.`;
    const incompletenessNotes = describeIncompletePages(report).map(
      (note) => this.getSeverityColor("error")(`${note}.`)
    );
    return bold(
      counts.length + incompletenessNotes.length === 0 ? green(countText) : [countText, ...incompletenessNotes].join(" ")
    );
  }
  formatWithCodeFrame(item, label) {
    const { bold, dim } = this.colours;
    const mark = this.getSeverityColor(item.severity);
    const [first = "", ...rest] = splitMessageLines(item.message, "  ");
    const file = this.options.readFile(item.file);
    return [
      `${bold(this.formatLocation(item))}: ${mark(item.severity)}: ${first} ${dim(`[${label}]`)}`,
      ...rest,
      ...file ? formatCodeFrame(file, item, { gutter: dim, mark }) : []
    ];
  }
  formatSection(title, lines, count = lines.length) {
    return count === 0 ? [] : [this.colours.bold(`${title} (${formatNumber(count)}):`), ...lines];
  }
  formatLocation({ file, line, column }) {
    const path = posix.isAbsolute(file) ? file : posix.join(this.options.pathPrefix ?? "", file);
    return `${sanitizeText(path)}:${line}:${column}`;
  }
  getSeverityColor(severity) {
    return { error: this.colours.red, warning: this.colours.yellow, note: this.colours.cyan }[severity];
  }
};
function renderText(report, options) {
  const formatter = new TextFormatter(options);
  const show = options.show ?? [];
  return joinParagraphs([
    options.edits ? formatter.formatEdits(options.edits) : [],
    ...formatter.formatFindingGroups(report.findings),
    ...report.changes ? formatter.formatChanges(report.changes) : [],
    ...show.map((outcome) => formatter.formatOutcome(outcome, report[outcome])),
    formatter.formatExternalNames(report.findings),
    formatter.formatCauses(report, show.includes("unverified") ? Infinity : MAX_REASONS),
    (options.nextSteps ?? []).flatMap(({ description, command }) => [description, `  ${sanitizeText(command)}`]),
    formatter.formatReferenceCauses(report, show.includes("unverified") ? Infinity : MAX_REASONS),
    formatter.formatTotals(report)
  ]);
}
function joinParagraphs(paragraphs) {
  return `${paragraphs.flatMap((lines) => lines.length === 0 ? [] : [lines.join("\n")]).join("\n\n")}
`;
}

export {
  dist_default2 as dist_default,
  UNREACHED_NOTE,
  groupByRootCause,
  getLocationLimit,
  selectLocations,
  formatFileCount,
  findExternalNames,
  formatVariablesConfig,
  TextFormatter,
  renderText,
  joinParagraphs
};
