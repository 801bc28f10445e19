// Counts the references outside EL by outcome, for the report.
import type { Config } from '../config/config.js';
import type { LiteralReference } from '../views/results.js';
import type { Program } from './create-program.js';

/** Ids, widgets, outcomes, resources, converters, validators and includes. Each location counts once. */
export interface ReferenceCounts {
  readonly verified: number;
  readonly failed: number;
  readonly unverified: number;
  /** Why references are unverified, largest first. `reason` is a noun phrase. */
  readonly causes: readonly { readonly reason: string; readonly references: number }[];
}

const NO_FINDING = 'a condition, a filter or an unavailable source that rules out a finding';

/** `references` are those of one location, in all its views. Returns undefined if they are verified. */
function findUnverifiedReason(references: readonly LiteralReference[]): string | undefined {
  if (references.some(({ status }) => status === 'missing')) return NO_FINDING;
  return references.some(({ status }) => status === 'resolved') ? undefined : (references[0]?.reason ?? NO_FINDING);
}

export function countReferences({ references: index, result }: Program, config: Config): ReferenceCounts {
  const findingPositions = new Set(
    result.findings
      .filter(({ severity }) => severity !== 'note')
      .map(({ file, line, column }) => `${file}:${line}:${column}`),
  );
  const counts = { verified: 0, failed: 0 };
  const reasons: string[] = [];
  for (const path of index.paths.filter(config.isChecked)) {
    const literals = index.getLiteralReferences(path).filter(({ kind }) => kind !== 'constraint');
    for (const [start, references] of Map.groupBy(literals, ({ location }) => location.start)) {
      const failing = references.find(({ status }) => status !== 'resolved');
      const position = failing?.location.file.getPosition(start);
      const reason = findUnverifiedReason(references);
      if (position && findingPositions.has(`${path}:${position.line}:${position.column}`)) counts.failed++;
      else if (reason === undefined) counts.verified++;
      else reasons.push(reason);
    }
  }
  const causes = [...Map.groupBy(reasons, (reason) => reason)]
    .map(([reason, { length }]) => ({ reason, references: length }))
    .sort((a, b) => b.references - a.references || a.reason.localeCompare(b.reason, 'en'));
  return { ...counts, unverified: reasons.length, causes };
}
