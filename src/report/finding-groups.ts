// Shared by the text report and the job summary: grouping findings by root cause, and listing undeclared names.
import { compareSeverities } from '../config/rule-ids.js';
import type { Finding } from '../rules/result.js';
import { formatCount, sanitizeText } from './wording.js';

/** The findings of one root cause, in the order of `groupByRootCause`. The first represents the group. */
export type FindingGroup = readonly [Finding, ...Finding[]];

const MAX_SHORT_REPORT_FINDINGS = 50;
const LONG_REPORT_LOCATION_LIMIT = 3;

export const UNREACHED_NOTE = 'No entry point reaches this page.';

const compareByPriority = (a: Finding, b: Finding): number =>
  Number(a.isUnreached ?? false) - Number(b.isUnreached ?? false) || compareSeverities(a.severity, b.severity);

/** Returns the groups sorted by severity, then by descending size. Findings in unreached pages come last. */
export function groupByRootCause(findings: readonly Finding[]): FindingGroup[] {
  const groups = Map.groupBy(findings.toSorted(compareByPriority), ({ mistake }) => mistake);
  return ([...groups.values()] as [Finding, ...Finding[]][]).sort(
    (a, b) => compareByPriority(a[0], b[0]) || b.length - a.length,
  );
}

/** Returns how many locations to show per root cause in a list of `findings`. */
export function getLocationLimit(findings: readonly Finding[]): number {
  return findings.length <= MAX_SHORT_REPORT_FINDINGS ? Infinity : LONG_REPORT_LOCATION_LIMIT;
}

/**
 * Splits `findings` into about `limit` to show and the rest, preserving order. Every file gets one location before any
 * gets a second.
 */
export function selectLocations(findings: readonly Finding[], limit: number): [shown: Finding[], rest: Finding[]] {
  // A line "and 1 more" would take as much space as the location itself.
  if (findings.length <= limit + 1) return [[...findings], []];
  const firstOfEachFile = [...Map.groupBy(findings, ({ file }) => file).values()].flatMap((fileFindings) =>
    fileFindings.slice(0, 1),
  );
  const selected = new Set([...new Set([...firstOfEachFile, ...findings])].slice(0, limit));
  return [findings.filter((finding) => selected.has(finding)), findings.filter((finding) => !selected.has(finding))];
}

/** "4 files" */
export function formatFileCount(findings: readonly Finding[]): string {
  return formatCount(new Set(findings.map(({ file }) => file)).size, 'file');
}

function canBeExternalName(finding: Finding): boolean {
  const { rule, severity, suggestion, supplier, fix } = finding;
  if (severity === 'note') return rule === 'unknown-variable' && fix === undefined;
  return severity === 'warning' && suggestion === undefined && supplier !== undefined;
}

/**
 * Returns the unknown names that a platform or a missing jar may supply. Those that many pages use, which are reported
 * as notes, come first.
 */
export function findExternalNames(findings: readonly Finding[]): string[] {
  const getWeight = (uses: readonly Finding[]): number =>
    uses.some(({ severity }) => severity === 'note') ? findings.length + 1 : uses.length;
  return [...Map.groupBy(findings.filter(canBeExternalName), ({ name }) => name)]
    .sort(([, a], [, b]) => getWeight(b) - getWeight(a))
    .flatMap(([name]) => name ?? []);
}

/** Returns the config lines that declare `names`. */
export function formatVariablesConfig(names: readonly string[]): string[] {
  const formatYamlKey = (name: string): string =>
    /^(?!(?:null|true|false)$)\w+$/i.test(name) ? name : JSON.stringify(name);
  return ['variables:', ...names.map((name) => `  ${sanitizeText(formatYamlKey(name))}: any`)];
}
