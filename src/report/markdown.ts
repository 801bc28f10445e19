import type { Breakage } from '../changes/comparison.js';
import type { Finding } from '../rules/result.js';
import { ICONS, formatFindingTable, formatLocationLink, type FindingTableOptions } from './markdown-findings.js';
import {
  formatCode,
  formatCollapsedSection,
  formatRow,
  escapeMarkdown,
  renderWithinLimit,
  type OutputLimit,
  type LinkOptions,
} from './markdown-text.js';
import {
  groupByRootCause,
  findExternalNames,
  getLocationLimit,
  formatVariablesConfig,
  type FindingGroup,
} from './finding-groups.js';
import type { NextStep } from './next-steps.js';
import type { Report } from './report.js';
import {
  countBySeverity,
  describeInternalErrors,
  describeIncompletePages,
  describeNewlyUnverified,
  isFailing,
  formatNumber,
  formatCount,
  formatTruncatedList,
  formatVerifiedPercentage,
  sanitizeText,
  type FailLevel,
} from './wording.js';

export interface MarkdownOptions extends LinkOptions {
  readonly failOn: FailLevel;
  /** Notes about how the check ran, shown above the findings. */
  readonly notices: readonly string[];
  readonly nextSteps?: readonly NextStep[];
}

// GitHub drops a summary above 1 MiB. The main lists share one byte limit; with eight secondary lists, the total stays
// below 1,000 kB.
const MAIN_LIST_LIMIT: OutputLimit = { items: 1000, bytes: 620_000 };
const SECONDARY_LIST_LIMIT: OutputLimit = { items: 100, bytes: 40_000 };

/** How many items of each list are shown before the collapsed section. */
const EXPANDED_ITEM_COUNTS = { rootCauses: 10, breakages: 5, names: 8 };
const MAX_COLLAPSED_LOCATIONS = 16;
const MAX_REASONS = 10;

const HEADINGS = { error: `${ICONS.error} Errors`, warning: `${ICONS.warning} Warnings` };

/** "Failed: 2 new errors and 1 new warning". Plain text. */
export function formatStatusLine(report: Report, failOn: FailLevel): string {
  const { findings, changes, internalErrors } = report;
  const newPrefix = changes?.base === undefined ? '' : 'new ';
  const counts = (['error', 'warning'] as const)
    .filter((severity) => countBySeverity(findings, severity) > 0)
    .map((severity) => formatCount(countBySeverity(findings, severity), newPrefix + severity));
  const countText = counts.join(' and ') || `no ${newPrefix}errors or warnings`;
  const outcome = internalErrors.length > 0 ? 'Incomplete' : isFailing(findings, failOn) ? 'Failed' : 'Passed';
  return [`${outcome}: ${countText}`, ...describeIncompletePages(report)].join('; ');
}

function formatHeading(report: Report, { failOn, pathPrefix }: MarkdownOptions): string {
  const hasFailed = isFailing(report.findings, failOn) || report.internalErrors.length > 0;
  const hasWarnings = isFailing(report.findings, 'warning') || report.unreadPages.length > 0;
  const icon = hasFailed ? ICONS.error : hasWarnings ? ICONS.warning : '✅';
  return `## ${icon} jsf-el-check${pathPrefix && ` in ${formatCode(pathPrefix)}`} · ${formatStatusLine(report, failOn)}`;
}

function formatOverview(report: Report): string {
  const { summary, baselined, changes, unreadPages } = report;
  const verifiedPercentage = formatVerifiedPercentage(report);
  const otherCounts = (['failed', 'unverified', 'excluded'] as const)
    .filter((outcome) => summary[outcome] > 0)
    .map((outcome) => `${formatNumber(summary[outcome])} ${outcome}`);
  const totalsText = `${formatCount(summary.expressions, 'expression')} in ${formatCount(summary.pages, 'page')}`;
  const coverage = `**${verifiedPercentage ?? formatNumber(summary.verified)}** of ${totalsText} verified`;
  return [
    `${[coverage, otherCounts.join(', ')].filter(Boolean).join('; ')}.`,
    unreadPages.length > 0 && `Not read in full: ${escapeMarkdown(formatTruncatedList(unreadPages))}.`,
    changes?.base && `Compared with ${formatCode(changes.base.slice(0, 7))}.`,
    changes?.fixed.length && `This change fixes ${formatCount(changes.fixed.length, 'finding')}.`,
    describeNewlyUnverified(changes),
    baselined && `The baseline suppresses ${formatCount(baselined, 'finding')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function formatBreakageList(breakages: readonly Breakage[], head: LinkOptions, base: LinkOptions): string[] {
  if (breakages.length === 0) return [];
  const formatItem = (breakage: Breakage): string =>
    `- ${ICONS[breakage.severity]} ${formatLocationLink(breakage, breakage.isDeleted ? base : head)}: ${escapeMarkdown(breakage.message)}`;
  const collapsedItems = breakages.slice(EXPANDED_ITEM_COUNTS.breakages);
  return [
    '### Changes that break pages',
    renderWithinLimit(SECONDARY_LIST_LIMIT, breakages.slice(0, EXPANDED_ITEM_COUNTS.breakages), formatItem),
    ...(collapsedItems.length > 0
      ? [
          formatCollapsedSection(
            formatCount(collapsedItems.length, 'more change'),
            renderWithinLimit(SECONDARY_LIST_LIMIT, collapsedItems, formatItem),
          ),
        ]
      : []),
  ];
}

function formatFindingTables(
  errorsAndWarnings: readonly Finding[],
  newPrefix: string,
  options: Omit<FindingTableOptions, 'maxLocations'>,
): string[] {
  const groups = groupByRootCause(errorsAndWarnings);
  if (groups.length === 0) return [];
  const tableOptions = { ...options, maxLocations: getLocationLimit(errorsAndWarnings) };
  let { bytes } = MAIN_LIST_LIMIT;
  const collapsedSections = (['error', 'warning'] as const).flatMap((severity) => {
    const hasSeverity = ([first]: FindingGroup): boolean => first.severity === severity;
    const collapsedItems = groups.slice(EXPANDED_ITEM_COUNTS.rootCauses).filter(hasSeverity);
    const title = `${HEADINGS[severity]}: ${formatCount(collapsedItems.length, 'more root cause')}, in ${formatCount(collapsedItems.flat().length, 'location')}`;
    if (collapsedItems.length === 0) return [];
    const body = formatFindingTable(collapsedItems, { ...MAIN_LIST_LIMIT, bytes }, tableOptions);
    bytes -= Buffer.byteLength(body);
    return [formatCollapsedSection(title, body)];
  });
  const locationsText =
    errorsAndWarnings.length > groups.length ? ` in ${formatCount(errorsAndWarnings.length, 'location')}` : '';
  return [
    `### ${formatCount(groups.length, `${newPrefix}root cause`)}${locationsText}`,
    formatFindingTable(groups.slice(0, EXPANDED_ITEM_COUNTS.rootCauses), SECONDARY_LIST_LIMIT, {
      ...tableOptions,
      maxCollapsedLocations: MAX_COLLAPSED_LOCATIONS,
    }),
    ...collapsedSections,
  ];
}

function formatUndeclaredNames(findings: readonly Finding[]): string[] {
  const names = findExternalNames(findings);
  if (names.length === 0) return [];
  const title = `${formatCount(names.length, 'name')} that may come from outside the checkout`;
  const lines = renderWithinLimit(
    { ...SECONDARY_LIST_LIMIT, items: Infinity },
    formatVariablesConfig(names),
    String,
  ).replace('\n\n…', '\n# …');
  const body = `If a platform or a jar supplies a name, paste its line into <code>.github/jsf-el-check.yml</code>.\n\n\`\`\`yaml\n${lines}\n\`\`\``;
  return names.length > EXPANDED_ITEM_COUNTS.names ? [formatCollapsedSection(title, body)] : [`### ${title}`, body];
}

function formatCollapsedFindings(title: string, findings: readonly Finding[], options: LinkOptions): string[] {
  if (findings.length === 0) return [];
  return [
    formatCollapsedSection(
      title,
      formatFindingTable(groupByRootCause(findings), SECONDARY_LIST_LIMIT, {
        ...options,
        maxLocations: getLocationLimit(findings),
      }),
    ),
  ];
}

function formatReasonTable({ summary, causes }: Report): string[] {
  if (causes.length === 0) return [];
  const rows = renderWithinLimit({ ...SECONDARY_LIST_LIMIT, items: MAX_REASONS }, causes, (cause) =>
    formatRow(formatNumber(cause.expressions), escapeMarkdown(cause.reason), escapeMarkdown(cause.remedy)),
  );
  const table = [formatRow('Unverified', 'Reason', 'Suggested fix'), formatRow('-:', ':-', ':-'), rows].join('\n');
  return [formatCollapsedSection(`Why ${formatCount(summary.unverified, 'expression')} could not be verified`, table)];
}

/** The command is an indented code block, which no character in it can end. */
function formatNextStep({ description, command }: NextStep): string {
  return `${escapeMarkdown(description)}\n\n    ${sanitizeText(command)}`;
}

/** The job summary. */
export function renderMarkdown(report: Report, options: MarkdownOptions): string {
  const { findings, changes, internalErrors } = report;
  const { base: commit, breakages = [], existing = [], fixed = [] } = changes ?? {};
  const base = { ...options, commit };
  const deletedFiles = new Set(breakages.filter(({ isDeleted }) => isDeleted).map(({ file }) => file));
  const getLinkOptions = (file: string): LinkOptions => (deletedFiles.has(file) ? base : options);
  const errorsAndWarnings = findings.filter(({ severity }) => severity !== 'note');
  const notes = findings.filter(({ severity }) => severity === 'note');
  const notices = [...options.notices, ...describeInternalErrors(internalErrors)];
  const sections = [
    formatHeading(report, options),
    formatOverview(report),
    ...notices.slice(0, 10).map((notice) => `> ${ICONS.note} ${escapeMarkdown(notice, 1000)}`),
    ...formatBreakageList(breakages, options, base),
    ...formatFindingTables(errorsAndWarnings, commit === undefined ? '' : 'new ', { ...options, getLinkOptions }),
    ...(options.nextSteps ?? []).map(formatNextStep),
    ...formatUndeclaredNames(findings),
    ...formatCollapsedFindings(formatCount(notes.length, 'note'), notes, options),
    ...formatCollapsedFindings(
      `${formatCount(existing.length, 'existing finding')} on the changed pages`,
      existing,
      options,
    ),
    ...formatCollapsedFindings(`${formatCount(fixed.length, 'finding')} fixed`, fixed, base),
    ...formatReasonTable(report),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** Returns the job summary for a check that could not run. */
export function renderFailure(message: string): string {
  return `## ${ICONS.error} jsf-el-check · Could not check\n\n> ${ICONS.note} ${escapeMarkdown(message, 4000)}\n`;
}
