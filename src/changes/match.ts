// A multiset difference of the base's and the head's findings. Findings are grouped by identity (see identity.ts),
// following file renames. The line diff decides which of several identical findings are the new ones.
import { SEVERITIES, compareSeverities } from '../config/rule-ids.js';
import { compareByLocation } from '../rules/findings/candidate.js';
import type { Finding } from '../rules/result.js';
import type { TreeDiff } from './tree-diff.js';
import { getIdentityKey } from './identity.js';

export interface FindingDelta {
  readonly added: readonly Finding[];
  readonly removed: readonly Finding[];
}

/** If the counts of identical findings differ, those on unchanged lines are matched first. */
function diffIdenticalFindings(
  baseFindings: readonly Finding[],
  headFindings: readonly Finding[],
  edits: TreeDiff,
): FindingDelta {
  const [first] = baseFindings;
  if (!first || headFindings.length === 0) return { added: headFindings, removed: baseFindings };
  if (baseFindings.length === headFindings.length) return { added: [], removed: [] };
  const diff = edits.getLineDiff(first.file);
  const headFindingsByLine = Map.groupBy(headFindings, ({ line }): number | undefined => line);
  const unmatchedBase = baseFindings.filter(({ line }) => !headFindingsByLine.get(diff?.toNewLine(line))?.shift());
  const unmatchedHead = [...headFindingsByLine.values()].flat();
  return { added: unmatchedHead.slice(unmatchedBase.length), removed: unmatchedBase.slice(unmatchedHead.length) };
}

/**
 * Compares the findings of one identity. A finding whose severity increased is new; one whose severity decreased is
 * not.
 */
function diffAcrossSeverities(
  baseFindings: readonly Finding[],
  headFindings: readonly Finding[],
  edits: TreeDiff,
): FindingDelta {
  const deltas = SEVERITIES.toReversed().map((level) => {
    const hasSeverity = ({ severity }: Finding): boolean => severity === level;
    return diffIdenticalFindings(baseFindings.filter(hasSeverity), headFindings.filter(hasSeverity), edits);
  });
  const removed = deltas.flatMap((delta) => delta.removed);
  const added = deltas
    .flatMap((delta) => delta.added)
    .reverse()
    .filter(({ severity }) => {
      const previous = removed.pop();
      return !previous || compareSeverities(severity, previous.severity) < 0;
    });
  return { added, removed };
}

/** The findings that only the head has, and those that only the base has. */
export function matchFindings(before: readonly Finding[], after: readonly Finding[], edits: TreeDiff): FindingDelta {
  const baseFindings = Map.groupBy(before, (finding) =>
    getIdentityKey({ ...finding, file: edits.getHeadPath(finding.file) ?? finding.file }),
  );
  const headFindings = Map.groupBy(after, getIdentityKey);
  const keys = new Set([...baseFindings.keys(), ...headFindings.keys()]);
  const deltas = [...keys].map((key) =>
    diffAcrossSeverities(baseFindings.get(key) ?? [], headFindings.get(key) ?? [], edits),
  );
  return {
    added: deltas.flatMap(({ added }) => added).sort(compareByLocation),
    removed: deltas.flatMap(({ removed }) => removed).sort(compareByLocation),
  };
}
