import { posix } from 'node:path';
import { styleText } from 'node:util';
import type { Comparison } from '../changes/comparison.js';
import type { AppliedEdit } from '../changes/fix/fix.js';
import { SEVERITIES, type Severity } from '../config/rule-ids.js';
import type { CheckedExpression, Finding, Outcome, Region } from '../rules/result.js';
import { formatCodeFrame } from './code-frame.js';
import {
  selectLocations,
  formatFileCount,
  groupByRootCause,
  findExternalNames,
  getLocationLimit,
  formatVariablesConfig,
  UNREACHED_NOTE,
  type FindingGroup,
} from './finding-groups.js';
import type { NextStep } from './next-steps.js';
import type { ReadFile, Report } from './report.js';
import {
  countBySeverity,
  describeIncompletePages,
  describeNewlyUnverified,
  formatNumber,
  toSingleLine,
  formatCount,
  sanitizeText,
  formatTruncatedList,
  formatVerifiedPercentage,
} from './wording.js';

export interface TextOptions {
  readonly readFile: ReadFile;
  /** Prepended to each path, so that a terminal can open it. */
  readonly pathPrefix?: string;
  readonly colour?: boolean;
  /** The outcomes whose expressions are listed. */
  readonly show?: readonly Outcome[];
  /** Lists every location of a root cause, however long the report is. */
  readonly showsAllLocations?: boolean;
  /** The edits that --fix applied. */
  readonly edits?: readonly AppliedEdit[] | undefined;
  readonly nextSteps?: readonly NextStep[];
}

type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

const MAX_REASONS = 5;
const MAX_RELATED_LOCATIONS = 5;

/** Preserves the line breaks of `message`, which may contain YAML to paste. */
function splitMessageLines(message: string, indent: string): string[] {
  return message.split('\n').map((line, index) => (index === 0 ? '' : indent) + sanitizeText(line));
}

function describeOmittedCauses(count: number): string[] {
  return count > 0 ? [`${formatCount(count, 'more cause')}: see --show unverified.`] : [];
}

/** Formats the parts of a report. A paragraph is an array of lines. */
export class TextFormatter {
  readonly colours: Record<Style, (text: string) => string>;

  constructor(private readonly options: TextOptions) {
    const createStyler = (style: Style) => (text: string) =>
      options.colour ? styleText(style, text, { validateStream: false }) : text;
    this.colours = {
      bold: createStyler('bold'),
      dim: createStyler('dim'),
      red: createStyler('red'),
      yellow: createStyler('yellow'),
      green: createStyler('green'),
      cyan: createStyler('cyan'),
    };
  }

  formatFinding(finding: Finding): string[] {
    const { dim } = this.colours;
    const related = finding.related.map((relatedLocation) =>
      dim(`  ${this.formatLocation(relatedLocation)}: ${sanitizeText(relatedLocation.message)}`),
    );
    const moreLines =
      related.length > MAX_RELATED_LOCATIONS
        ? [dim(`  and ${formatNumber(related.length - MAX_RELATED_LOCATIONS)} more`)]
        : [];
    return [
      ...this.formatWithCodeFrame(finding, finding.rule),
      ...(finding.isUnreached ? [dim(`  ${UNREACHED_NOTE}`)] : []),
      ...related.slice(0, MAX_RELATED_LOCATIONS),
      ...moreLines,
    ];
  }

  /** Returns a paragraph per root cause: its first finding in full, then its other locations. */
  formatFindingGroups(findings: readonly Finding[]): string[][] {
    return groupByRootCause(findings).map((group) => [
      ...this.formatFinding(group[0]),
      ...this.formatOtherLocations(group, findings),
    ]);
  }

  formatExternalNames(findings: readonly Finding[]): string[] {
    const names = findExternalNames(findings);
    const title = 'These names may come from outside the checkout. If so, add them to the config:';
    return names.length === 0 ? [] : [this.colours.bold(title), ...formatVariablesConfig(names)];
  }

  formatChanges({ breakages, existing, fixed }: Comparison): string[][] {
    const formatBriefly = (findings: readonly Finding[]): string[] =>
      groupByRootCause(findings).flatMap((group) => [
        `  ${this.formatLocation(group[0])}: ${sanitizeText(group[0].message)} ${this.colours.dim(`[${group[0].rule}]`)}`,
        ...this.formatOtherLocations(group, findings).map((line) => `  ${line}`),
      ]);
    return [
      ...breakages.map((breakage) => this.formatWithCodeFrame(breakage, 'cause')),
      this.formatSection('Existing findings on changed pages', formatBriefly(existing), existing.length),
      this.formatSection('Fixed', formatBriefly(fixed), fixed.length),
    ];
  }

  formatEdits(edits: readonly AppliedEdit[]): string[] {
    const formatEdit = (edit: AppliedEdit): string =>
      `  ${this.formatLocation(edit)}: ${sanitizeText(`${edit.from} → ${edit.to}`)}`;
    return edits.length === 0
      ? ['No finding has a safe fix, so no file was changed.']
      : this.formatSection('Edited', edits.map(formatEdit));
  }

  formatOutcome(outcome: Outcome, expressions: readonly CheckedExpression[]): string[] {
    const lines = expressions.map((checkedExpression) => {
      const explanation =
        checkedExpression.filter === undefined
          ? checkedExpression.reason && `because of ${checkedExpression.reason}`
          : `by ${checkedExpression.filter}`;
      const note = explanation ? `  ${this.colours.dim(sanitizeText(explanation))}` : '';
      return `  ${this.formatLocation(checkedExpression)}: ${toSingleLine(checkedExpression.expression)}${note}`;
    });
    return this.formatSection(outcome.charAt(0).toUpperCase() + outcome.slice(1), lines);
  }

  formatCauses({ causes }: Report, limit: number): string[] {
    const lines = causes.slice(0, limit).flatMap(({ expressions, reason, remedy }) => {
      const verb = expressions === 1 ? 'is' : 'are';
      const remedyLines = splitMessageLines(`  ${remedy}`, '  ').map((line) => this.colours.dim(line));
      return [
        `${formatCount(expressions, 'expression')} ${verb} unverified because of ${sanitizeText(reason)}.`,
        ...remedyLines,
      ];
    });
    return [...lines, ...describeOmittedCauses(causes.length - limit)];
  }

  formatReferenceCauses({ references: { causes } }: Report, limit: number): string[] {
    const lines = causes.slice(0, limit).map(({ references: count, reason }) => {
      const verb = count === 1 ? 'is' : 'are';
      return `${formatCount(count, 'reference')} outside EL ${verb} unverified because of ${sanitizeText(reason)}.`;
    });
    return [...lines, ...describeOmittedCauses(causes.length - limit)];
  }

  private formatReferenceTotals({ references: { verified, failed, unverified } }: Report): string[] {
    const total = verified + failed + unverified;
    const outcomes = `${formatNumber(verified)} verified, ${formatNumber(failed)} failed, ${formatNumber(unverified)} unverified`;
    return total === 0 ? [] : [`Checked ${formatCount(total, 'reference')} outside EL: ${outcomes}.`];
  }

  formatTotals(report: Report): string[] {
    const { summary, filters, baselined, milliseconds, findings, unreadPages } = report;
    const [verifiedPercentage, groupCount] = [formatVerifiedPercentage(report), groupByRootCause(findings).length];
    const outcomes = [
      `${formatNumber(summary.verified)} verified${verifiedPercentage === undefined ? '' : ` (${verifiedPercentage})`}`,
      `${formatNumber(summary.failed)} failed`,
      `${formatNumber(summary.unverified)} unverified`,
      `${formatNumber(summary.excluded)} excluded`,
    ];
    const newlyUnverifiedText = describeNewlyUnverified(report.changes);
    const totalsText = `${formatCount(summary.expressions, 'expression')} in ${formatCount(summary.pages, 'page')}`;
    return [
      `Checked ${totalsText} in ${(milliseconds / 1000).toFixed(2)} s: ${outcomes.join(', ')}.`,
      ...filters.map(({ name, excluded }) => `  ${formatNumber(excluded)} excluded by ${sanitizeText(name)}`),
      ...(unreadPages.length > 0 ? [`  not read in full: ${sanitizeText(formatTruncatedList(unreadPages))}`] : []),
      ...this.formatReferenceTotals(report),
      ...(newlyUnverifiedText ? [newlyUnverifiedText] : []),
      ...(baselined > 0 ? [`The baseline suppresses ${formatCount(baselined, 'finding')}.`] : []),
      ...(groupCount < findings.length
        ? [`${formatCount(findings.length, 'finding')} come from ${formatCount(groupCount, 'root cause')}.`]
        : []),
      this.formatStatusLine(report),
    ];
  }

  private formatOtherLocations(group: FindingGroup, allFindings: readonly Finding[]): string[] {
    const [first] = group;
    if (group.length === 1) return [];
    const [shown, { length: omittedCount }] = selectLocations(
      group,
      this.options.showsAllLocations ? Infinity : getLocationLimit(allFindings),
    );
    const lines = shown.slice(1).map((finding) => {
      const severity =
        finding.severity === first.severity ? '' : ` ${this.getSeverityColor(finding.severity)(finding.severity)}:`;
      const note = finding.isUnreached ? this.colours.dim('  (unreached page)') : '';
      return (
        `    ${this.formatLocation(finding)}:${severity} ${toSingleLine(finding.expression || (finding.name ?? ''))}`.trimEnd() +
        note
      );
    });
    if (omittedCount > 0) lines.push(this.colours.dim(`    and ${formatNumber(omittedCount)} more: see --all-places`));
    return [`  In ${formatCount(group.length, 'location')} in ${formatFileCount(group)}, also at:`, ...lines];
  }

  private formatStatusLine(report: Report): string {
    const { findings, changes } = report;
    const { bold, green } = this.colours;
    const newPrefix = changes ? 'new ' : '';
    const since = changes?.base === undefined ? '' : ` since ${changes.base.slice(0, 7)}`;
    const counts = SEVERITIES.flatMap((severity) => {
      const count = countBySeverity(findings, severity);
      return count === 0 ? [] : [this.getSeverityColor(severity)(formatCount(count, newPrefix + severity))];
    });
    const countText = `${counts.join(', ') || `No ${newPrefix}findings`}${since}.`;
    const incompletenessNotes = describeIncompletePages(report).map((note) =>
      this.getSeverityColor('error')(`${note}.`),
    );
    return bold(
      counts.length + incompletenessNotes.length === 0
        ? green(countText)
        : [countText, ...incompletenessNotes].join(' '),
    );
  }

  private formatWithCodeFrame(item: Region & Pick<Finding, 'severity' | 'message'>, label: string): string[] {
    const { bold, dim } = this.colours;
    const mark = this.getSeverityColor(item.severity);
    const [first = '', ...rest] = splitMessageLines(item.message, '  ');
    const file = this.options.readFile(item.file);
    return [
      `${bold(this.formatLocation(item))}: ${mark(item.severity)}: ${first} ${dim(`[${label}]`)}`,
      ...rest,
      ...(file ? formatCodeFrame(file, item, { gutter: dim, mark }) : []),
    ];
  }

  formatSection(title: string, lines: readonly string[], count = lines.length): string[] {
    return count === 0 ? [] : [this.colours.bold(`${title} (${formatNumber(count)}):`), ...lines];
  }

  formatLocation({ file, line, column }: Region): string {
    const path = posix.isAbsolute(file) ? file : posix.join(this.options.pathPrefix ?? '', file);
    return `${sanitizeText(path)}:${line}:${column}`;
  }

  private getSeverityColor(severity: Severity): (text: string) => string {
    return { error: this.colours.red, warning: this.colours.yellow, note: this.colours.cyan }[severity];
  }
}

/**
 * Returns the report for a terminal: findings with code frames, the requested lists, the reasons for unverified
 * expressions, and the totals.
 */
export function renderText(report: Report, options: TextOptions): string {
  const formatter = new TextFormatter(options);
  const show = options.show ?? [];
  return joinParagraphs([
    options.edits ? formatter.formatEdits(options.edits) : [],
    ...formatter.formatFindingGroups(report.findings),
    ...(report.changes ? formatter.formatChanges(report.changes) : []),
    ...show.map((outcome) => formatter.formatOutcome(outcome, report[outcome])),
    formatter.formatExternalNames(report.findings),
    formatter.formatCauses(report, show.includes('unverified') ? Infinity : MAX_REASONS),
    (options.nextSteps ?? []).flatMap(({ description, command }) => [description, `  ${sanitizeText(command)}`]),
    formatter.formatReferenceCauses(report, show.includes('unverified') ? Infinity : MAX_REASONS),
    formatter.formatTotals(report),
  ]);
}

/** Joins the non-empty `paragraphs` with blank lines. */
export function joinParagraphs(paragraphs: readonly (readonly string[])[]): string {
  return `${paragraphs.flatMap((lines) => (lines.length === 0 ? [] : [lines.join('\n')])).join('\n\n')}\n`;
}
