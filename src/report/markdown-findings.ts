import type { Severity } from '../config/rule-ids.js';
import type { Finding, Region } from '../rules/result.js';
import {
  formatCode,
  formatLink,
  formatRow,
  escapeMarkdown,
  renderWithinLimit,
  type OutputLimit,
  type LinkOptions,
} from './markdown-text.js';
import { selectLocations, formatFileCount, type FindingGroup } from './finding-groups.js';
import { formatNumber, formatCount } from './wording.js';

export interface FindingTableOptions extends LinkOptions {
  /** The maximum number of locations shown for one root cause. */
  readonly maxLocations: number;
  /** The maximum number of further locations in a collapsed section. */
  readonly maxCollapsedLocations?: number;
  /** Returns the link options for a related `file`, which the change may have deleted. */
  readonly getLinkOptions?: (file: string) => LinkOptions;
}

export const ICONS: Readonly<Record<Severity, string>> = { error: '❌', warning: '⚠️', note: 'ℹ️' };

const RELATION_LABELS = { declaration: 'declared at', caller: 'reached from', cause: 'caused by' } as const;

/** Returns a link to `region`. A `depth` of 2 adds the file's directory to the label, since many pages share a name. */
export function formatLocationLink(region: Region, options: LinkOptions, depth = 1): string {
  return formatLink(
    escapeMarkdown(`${region.file.split('/').slice(-depth).join('/')}:${region.line}`),
    region,
    options,
  );
}

/** "list.xhtml:3, 8 · edit.xhtml:5" */
function formatLocationList(findings: readonly Finding[], options: LinkOptions): string {
  const files = [...Map.groupBy(findings, ({ file }) => file).values()].map((fileFindings) =>
    [...new Map(fileFindings.map((finding) => [finding.line, finding])).values()]
      .map((finding, index) =>
        index === 0 ? formatLocationLink(finding, options, 2) : formatLink(String(finding.line), finding, options),
      )
      .join(', '),
  );
  return files.join(' · ');
}

function formatRemainingLocations(remaining: readonly Finding[], options: FindingTableOptions): string {
  const title = `and ${formatCount(remaining.length, 'more location')}, in ${formatFileCount(remaining)}`;
  if (!options.maxCollapsedLocations) return ` ${title}`;
  const [shown, { length: omittedCount }] = selectLocations(remaining, options.maxCollapsedLocations);
  const moreText = omittedCount > 0 ? ` and ${formatNumber(omittedCount)} more, listed in the log` : '';
  return `<details><summary>${title}</summary>${formatLocationList(shown, options)}${moreText}</details>`;
}

function formatGroupRow(group: FindingGroup, options: FindingTableOptions): string {
  const [{ severity, rule, message, expression, related, isUnreached }] = group;
  const relatedLinks = [...Map.groupBy(related, ({ kind }) => kind).values()]
    .flatMap((locationsOfKind) => locationsOfKind.slice(0, 1))
    .map(
      (relatedLocation) =>
        `${RELATION_LABELS[relatedLocation.kind]} ${formatLocationLink(relatedLocation, options.getLinkOptions?.(relatedLocation.file) ?? options)}`,
    );
  const [shown, remaining] = selectLocations(group, options.maxLocations);
  const locationText = [expression && formatCode(expression), formatLocationList(shown, options)]
    .filter(Boolean)
    .join(' at ');
  const moreText = remaining.length > 0 ? formatRemainingLocations(remaining, options) : '';
  const footnote = `<sub>${[rule, ...(isUnreached ? ['unreached page'] : []), ...relatedLinks].join(' · ')}</sub>`;
  return formatRow(
    ICONS[severity],
    formatNumber(group.length),
    `${escapeMarkdown(message)}<br>${footnote}<br>${locationText}${moreText}`,
  );
}

/** Returns a table with one row per root cause, truncated at `limit`. */
export function formatFindingTable(
  groups: readonly FindingGroup[],
  limit: OutputLimit,
  options: FindingTableOptions,
): string {
  const rows = renderWithinLimit(limit, groups, (group) => formatGroupRow(group, options));
  return [formatRow('', 'Locations', 'Root cause'), formatRow('-', '-:', ':-'), rows].join('\n');
}
