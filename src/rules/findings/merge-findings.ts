// The last step before a report: each rule may merge the findings that one edit corrects.
import { RULES } from '../all.generated.js';
import type { Finding } from '../result.js';

function getPositionKey({ mistake, file, line, column }: Finding): string {
  return `${mistake} ${file} ${line} ${column}`;
}

/** Preserves the order of `findings`. A merged finding takes the position of the one whose location it has. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const mergingRules = new Set<string>();
  const mergedByPosition = new Map<string, Finding>();
  for (const { id, mergeFindings: merge } of RULES) {
    if (!merge) continue;
    mergingRules.add(id);
    for (const merged of merge(findings.filter(({ rule }) => rule === id)))
      mergedByPosition.set(getPositionKey(merged), merged);
  }
  return findings.flatMap((finding) =>
    mergingRules.has(finding.rule) ? (mergedByPosition.get(getPositionKey(finding)) ?? []) : finding,
  );
}
