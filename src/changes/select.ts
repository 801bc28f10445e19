import type { LoadedConfig } from '../config/load.js';
import type { Program } from '../program/create-program.js';
import { diagnoseStaleEntry, unusedIgnore } from '../rules/checks/unused-ignore.js';
import { compareByLocation, createFinding } from '../rules/findings/candidate.js';
import type { Finding } from '../rules/result.js';
import { resolveSeverity } from '../rules/severity.js';
import type { ComparisonBase } from './base.js';
import { applyBaseline, type Baseline, type BaselineEntry } from './baseline.js';
import type { DetectedRename } from './causes/cause.js';
import type { Comparison } from './comparison.js';
import { getIdentityKey } from './identity.js';
import type { Change } from './resolutions/removed-declarations.js';

export interface SelectOptions {
  readonly base?: ComparisonBase | undefined;
  readonly baseline?: Baseline | undefined;
}

export interface FindingSelection {
  /** The findings to report: those not baselined and, with a base, only the new ones. */
  readonly findings: readonly Finding[];
  /** All findings that are not baselined, for code scanning. */
  readonly allFindings: readonly Finding[];
  readonly baselined: number;
  readonly changes?: Comparison;
  /** For `--fix`: the renames that caused some of `findings`. */
  readonly detected?: { readonly renames: readonly DetectedRename[]; readonly change: Change } | undefined;
}

function createStaleEntryFindings(entries: readonly BaselineEntry[], config: LoadedConfig): Finding[] {
  const severity = resolveSeverity({ rule: unusedIgnore }, config);
  if (severity === 'off') return [];
  return entries.map(({ identity: { file, rule, name }, region }) => {
    const diagnosis = diagnoseStaleEntry(rule, name, file);
    return createFinding({ rule: unusedIgnore, diagnosis, expression: '' }, region, severity);
  });
}

/** Filters the findings of `head` by the optional `base` and `baseline`. */
export async function selectFindings(
  head: Program,
  config: LoadedConfig,
  { base, baseline = [] }: SelectOptions,
): Promise<FindingSelection> {
  const { findings: headFindings } = head.result;
  const difference = base && (await (await import('./compare.js')).compareWithBase(head, config, base));
  const lostCoverage = difference
    ? (await import('./unread-files.js')).findLostCoverage(head, config, difference)
    : new Map<Finding, Finding>();
  const added = new Set([
    ...(difference?.added ?? []).filter((finding) => !lostCoverage.has(finding)),
    ...lostCoverage.values(),
  ]);
  const existingFindings = headFindings.filter(
    (finding) => !added.has(finding) && !lostCoverage.has(finding) && !difference?.replaced?.has(finding),
  );
  const { suppressed, stale } = applyBaseline(baseline, [...existingFindings, ...added], head.tree);
  const isShown = (finding: Finding): boolean => !suppressed.has(finding);
  const retainedFindings = [...existingFindings.filter(isShown), ...createStaleEntryFindings(stale, config)];
  if (!difference) {
    retainedFindings.sort(compareByLocation);
    return { findings: retainedFindings, allFindings: retainedFindings, baselined: suppressed.size };
  }

  const explained = difference.explainCauses([...added].filter(isShown));
  const fixedKeys = new Set(difference.removed.map(getIdentityKey));
  const newlyStale = stale.filter(({ identity }) => fixedKeys.has(getIdentityKey(identity)));
  const findings = [...explained.findings, ...createStaleEntryFindings(newlyStale, config)].sort(compareByLocation);
  return {
    findings,
    allFindings: [...retainedFindings, ...explained.findings].sort(compareByLocation),
    baselined: suppressed.size,
    detected: difference.change && { renames: explained.renames ?? [], change: difference.change },
    changes: {
      base: difference.commit,
      new: findings,
      existing: existingFindings.filter((finding) => isShown(finding) && difference.changed.has(finding.file)),
      fixed: difference.removed,
      unverified: difference.unverified ?? [],
      breakages: explained.breakages,
    },
  };
}
