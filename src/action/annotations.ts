import { posix } from 'node:path';
import type { AnnotationProperties } from '@actions/core';
import { SEVERITIES, type Severity } from '../config/rule-ids.js';
import type { Report } from '../report/report.js';
import { toRepositoryPath } from '../report/repository-paths.js';
import { formatCount } from '../report/wording.js';
import { UNREACHED_NOTE } from '../report/finding-groups.js';
import type { Finding, Region } from '../rules/result.js';
import type { ActionLog } from './log.js';

interface WorkflowAnnotation {
  readonly severity: Severity;
  readonly message: string;
  readonly properties: AnnotationProperties;
}

function toAnnotationLocation(
  { file, line, column, endLine, endColumn }: Region,
  prefix: string,
): AnnotationProperties {
  const { path, isOutside } = toRepositoryPath(file, prefix);
  // A jar outside the checkout has no location on GitHub.
  if (isOutside) return {};
  return { file: path, startLine: line, endLine, ...(line === endLine && { startColumn: column, endColumn }) };
}

/** Round-robin over the root causes. Within a round, findings that no breakage annotation covers come first. */
function sortByPriority(findings: readonly Finding[]): Finding[] {
  const findingsByRootCause = Map.groupBy(findings, ({ mistake }) => mistake);
  const ranked = [...findingsByRootCause.values()].flatMap((group) =>
    group.map((finding, round) => ({
      finding,
      round,
      isUnreached: finding.isUnreached ?? false,
      isCovered: finding.related.some(({ kind }) => kind === 'cause'),
    })),
  );
  return ranked
    .sort(
      (a, b) =>
        Number(a.isUnreached) - Number(b.isUnreached) || a.round - b.round || Number(a.isCovered) - Number(b.isCovered),
    )
    .map(({ finding }) => finding);
}

/** Breakages come first: on a pull request, GitHub shows annotations of changed lines beside the diff. */
function createAnnotations({ findings, changes }: Report, prefix: string): WorkflowAnnotation[] {
  const breakageAnnotations = (changes?.breakages ?? []).map((breakage) => {
    const uses = breakage.findings.slice(0, 10).map(({ file, line }) => `${posix.join(prefix, file)}:${line}`);
    return {
      severity: breakage.severity,
      message: [breakage.message, ...uses].join('\n'),
      properties: { title: 'This change breaks pages', ...toAnnotationLocation(breakage, prefix) },
    };
  });
  const findingAnnotations = sortByPriority(findings).map((finding) => ({
    severity: finding.severity,
    message: finding.isUnreached ? `${finding.message}\n${UNREACHED_NOTE}` : finding.message,
    properties: { title: finding.rule, ...toAnnotationLocation(finding, prefix) },
  }));
  return [...breakageAnnotations, ...findingAnnotations];
}

/** Emits as many annotations as GitHub will show, then a note with the number omitted. */
export function emitAnnotations(report: Report, prefix: string, log: ActionLog): void {
  const annotationsBySeverity = Map.groupBy(createAnnotations(report, prefix), ({ severity }) => severity);
  const omittedCounts: string[] = [];
  for (const severity of SEVERITIES) {
    const annotations = annotationsBySeverity.get(severity) ?? [];
    const needsOverflowNote =
      severity === 'note' &&
      (omittedCounts.length > 0 || annotations.length > log.getRemainingAnnotationCount(severity));
    const shown = annotations.slice(
      0,
      Math.max(0, log.getRemainingAnnotationCount(severity) - Number(needsOverflowNote)),
    );
    for (const { message, properties } of shown) log.writeAnnotation(severity, message, properties);
    if (shown.length < annotations.length)
      omittedCounts.push(formatCount(annotations.length - shown.length, `more ${severity}`));
  }
  if (omittedCounts.length === 0) return;
  log.writeAnnotation(
    'note',
    `GitHub shows only ten annotations of each severity. The job summary and the log list ${omittedCounts.join(' and ')}.`,
  );
}
