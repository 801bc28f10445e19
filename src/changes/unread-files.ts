// A file that cannot be read is a warning in a full check. A change that stops a page from being checked is an error.
import { posix } from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import type { Program } from '../program/create-program.js';
import { diagnoseUnfollowedLink, malformedFile } from '../rules/checks/malformed-file.js';
import { FindingCollector } from '../rules/findings/collector.js';
import type { CheckedExpression, Finding } from '../rules/result.js';
import { resolveLostCoverageSeverity } from '../rules/severity.js';
import { isAtOrBelow } from '../source/git-tree.js';
import type { FindingDiff } from './compare.js';
import { getFileKind } from './file-kind.js';
import type { Change } from './resolutions/removed-declarations.js';

/** Returns a test of whether the base's check read the file at `path`, and covered something that the head's does not. */
function createCoverageTest({ base: { result, tree }, head, edits }: Change): (path: string) => boolean {
  const getKey = ({ file, expression }: CheckedExpression): string =>
    `${edits.getHeadPath(file) ?? file} ${expression}`;
  const verifiedKeys = new Set([...head.result.verified, ...head.result.excluded].map(getKey));
  const unverifiedKeys = new Set([...head.result.unverified, ...head.result.failed].map(getKey));
  const lostExpressions = result.verified.filter((expression) => !verifiedKeys.has(getKey(expression)));
  return (path) => {
    // A file that cannot be read has no content to be paired by.
    const isMovedFrom = (oldPath: string): boolean =>
      edits.getHeadPath(oldPath) === path ||
      (!head.tree.has(oldPath) && posix.basename(oldPath) === posix.basename(path));
    const oldPath = [path, ...[...edits.changed].filter(isMovedFrom)].find((candidate) => tree.has(candidate));
    if (oldPath === undefined || result.unreadPages.includes(oldPath)) return false;
    // Java rejects a malformed bundle, including the keys that could still be verified here.
    const isMalformedBundle = getFileKind(path) === 'bundle' && head.tree.getFile(path) !== undefined;
    return (
      getFileKind(path) === 'page' ||
      isMalformedBundle ||
      lostExpressions.some(
        (expression) =>
          expression.file === oldPath || !edits.changed.has(expression.file) || unverifiedKeys.has(getKey(expression)),
      )
    );
  };
}

/** Returns an error for each changed page, source or descriptor that a symbolic link has taken out of the tree. */
function findUnfollowedLinks({ tree }: Program, config: LoadedConfig, changed: ReadonlySet<string>): Finding[] {
  const collector = new FindingCollector(config, [], undefined);
  for (const path of changed) {
    const kind = getFileKind(path);
    const isRead = kind === 'page' ? config.isChecked(path) : kind === 'java' || /\.(?:xml|properties)$/i.test(path);
    if (!isRead || !isAtOrBelow(tree.unfollowedLinks ?? new Set(), path)) continue;
    collector.addCandidate({
      rule: malformedFile,
      diagnosis: diagnoseUnfollowedLink(),
      location: path,
      expression: '',
    });
  }
  return collector.findings;
}

/** Returns the new findings that are errors because the change stopped a check, each with the finding that it replaces. */
export function findLostCoverage(
  head: Program,
  config: LoadedConfig,
  { added, changed, change }: FindingDiff,
): Map<Finding, Finding> {
  const { findings, unreadPages } = head.result;
  const isAboutUnreadFile = ({ rule, file }: Finding): boolean =>
    rule === 'limit-exceeded' ||
    (rule === 'malformed-file' && (getFileKind(file) !== 'page' || unreadPages.includes(file)));
  const candidates = added.filter((finding) => finding.severity === 'warning' && isAboutUnreadFile(finding));
  // Without a base commit, a changed file is assumed to have been readable.
  const wasCovered =
    candidates.length > 0 && change
      ? createCoverageTest(change)
      : (path: string) => changed.has(path) && head.tree.has(path);
  // git stores no directory permissions, so the base commit had every directory readable.
  const directories = new Set(head.tree.problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path));
  const lostFindings = [
    ...candidates.filter(({ file }) => file !== config.file?.path && wasCovered(file)),
    ...findings.filter(({ file }) => directories.has(file)),
    ...findUnfollowedLinks(head, config, changed),
  ];
  return new Map(
    lostFindings.map((finding) => {
      const severity = resolveLostCoverageSeverity(finding, config);
      const message = `${finding.message} Content that was checked before this change is no longer checked.`;
      return [finding, { ...finding, severity, message }];
    }),
  );
}
