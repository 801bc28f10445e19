// Collapses a cluster of similar warnings into one note. A working application cannot have that many defects of one
// kind, so a large cluster usually means a missing jar, bundle or type. Errors and typos are never collapsed.
import type { RuleId } from '../../config/rule-ids.js';
import { isTypo } from '../../support/nearest-name.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import { HARMLESS } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { RuleContext } from '../rule.js';
import { getDefaultSeverity } from '../severity.js';
import type { CandidateFinding } from './candidate.js';
import type { FindingCollector } from './collector.js';

export interface ClusterMember extends Pick<RuleContext, 'application' | 'variables'> {
  readonly candidate: CandidateFinding;
  readonly path: string;
  /** For a missing member: the access path of its receiver, and all members that the file accesses on that. */
  readonly receiver?: { readonly path: string; readonly getAccessedMembers: () => Iterable<string> } | undefined;
}

interface FindingCluster {
  readonly key: string;
  readonly first: ClusterMember;
  readonly members: readonly ClusterMember[];
  readonly nameCount: number;
  readonly pageCount: number;
}

interface ClusterPattern {
  /** Candidates that would have the same explanation have the same key. */
  readonly getKey: (member: ClusterMember) => string | undefined;
  /** Returns undefined if the cluster is below the pattern's thresholds. */
  readonly explainCluster: (cluster: FindingCluster) => Pick<UnknownReason, 'reason' | 'remedy'> | undefined;
}

const MESSAGES = defineMessages({
  cluster: 'This location and {{count}} more are unverified because of {{reason}}.',
});

/** For each rule, the kind of declaration that an external platform may supply. */
const EXTERNAL_KINDS: Partial<Record<RuleId, string>> = {
  'unknown-variable': 'names',
  'unknown-message-key': 'message keys',
  'missing-include': 'files',
  'missing-resource': 'resources',
  'unknown-outcome': 'outcomes',
  'unknown-converter': 'converters and validators',
};

function hasUnresolvedDependencies({ application, variables }: ClusterMember): boolean {
  return application.names.unresolvedSources.length > 0 || variables.findUnavailableLibrary() !== undefined;
}

/** In order of precedence. In the measured applications, correct warnings of one rule were in at most 29% of the pages. */
const PATTERNS: readonly ClusterPattern[] = [
  {
    getKey: ({ candidate: { diagnosis, assumptions }, receiver }) =>
      receiver && assumptions?.some(({ kind }) => kind === 'binding' || kind === 'subtypes')
        ? `${receiver.path} ${diagnosis.owner ?? ''}`
        : undefined,
    explainCluster({ first, members, nameCount }) {
      if (nameCount < 3) return undefined;
      const accessed = new Set(members.flatMap(({ receiver }) => [...(receiver?.getAccessedMembers() ?? [])]));
      if (nameCount * 2 < accessed.size) return undefined;
      return {
        reason: `the type of ${first.receiver?.path}, whose assumed class lacks ${nameCount} members that pages access`,
        remedy: "Declare the type under 'variables' or 'properties' in the config.",
      };
    },
  },
  {
    getKey: ({ candidate: { rule, diagnosis } }) => (rule.id === 'unknown-message-key' ? diagnosis.owner : undefined),
    // The share of pages matters too: a large application may have 100 missing keys in obsolete pages.
    explainCluster: ({ key: baseName, first, nameCount, pageCount }) =>
      nameCount < 100 || pageCount < 0.2 * first.variables.pageCount
        ? undefined
        : {
            reason: `the bundle ${baseName}, which lacks ${nameCount} keys and is probably merged with another`,
            remedy: "List all its .properties files under 'bundles' in the config.",
          },
  },
  {
    getKey: ({ candidate: { rule, diagnosis } }) =>
      rule.id === 'unknown-variable' ? /^[^_]{3,}_/.exec(diagnosis.name ?? '')?.[0] : undefined,
    explainCluster: ({ key: prefix, first, nameCount }) =>
      nameCount < 5 || !hasUnresolvedDependencies(first)
        ? undefined
        : {
            reason: `${nameCount} names that start with '${prefix}', which are probably computed at runtime`,
            remedy: "Declare them under 'variables' in the config.",
          },
  },
  {
    getKey: ({ candidate }) => EXTERNAL_KINDS[candidate.rule.id],
    explainCluster: ({ key: kind, first, nameCount, pageCount }) =>
      nameCount < 10 || pageCount < 0.4 * first.variables.pageCount || !hasUnresolvedDependencies(first)
        ? undefined
        : {
            reason: `${nameCount} ${kind} that ${pageCount} pages use, which probably come from outside the checkout`,
            remedy: "Populate the Maven or Gradle cache before the check, or list the platform's jars in 'classpath'.",
          },
  },
];

function isLikelyTypo({ candidate: { diagnosis } }: ClusterMember): boolean {
  const { name, suggestion, evidence } = diagnosis;
  if (evidence.hasSimilarName) return true;
  return name !== undefined && suggestion !== undefined && isTypo(name, suggestion);
}

function isCollapsible(member: ClusterMember): boolean {
  return getDefaultSeverity(member.candidate) === 'warning' && !isLikelyTypo(member);
}

function countNames(members: readonly ClusterMember[]): number {
  return new Set(members.map(({ candidate }) => candidate.diagnosis.name)).size;
}

/** Reports each cluster once, at its first location. Returns the reason for each collapsed candidate. */
export function collapseClusters(
  allMembers: readonly ClusterMember[],
  collector: FindingCollector,
): Map<CandidateFinding, UnknownReason> {
  const collapsed = new Map<CandidateFinding, UnknownReason>();
  for (const applicationMembers of Map.groupBy(allMembers, ({ application }) => application).values()) {
    for (const { getKey, explainCluster } of PATTERNS) {
      const remaining = applicationMembers.filter(({ candidate }) => !collapsed.has(candidate));
      for (const [key, group] of Map.groupBy(remaining, getKey)) {
        if (key === undefined) continue;
        const members = group.filter(isCollapsible);
        const [first] = members;
        const nameCount = countNames(members);
        // A high share of typos shows that the application really has defects of this kind.
        if (!first || countNames(group.filter(isLikelyTypo)) * 3 > nameCount) continue;
        const pageCount = new Set(members.map(({ path }) => path)).size;
        const explanation = explainCluster({ key, first, members, nameCount, pageCount });
        if (!explanation) continue;
        const cause: UnknownReason = { kind: 'foreign-name', ...explanation };
        for (const { candidate } of members) collapsed.set(candidate, cause);
        const { rule, diagnosis, location, expression } = first.candidate;
        const message = MESSAGES.cluster({ count: members.length - 1, reason: cause.reason });
        const summary = { name: diagnosis.name, message, details: [cause.remedy], evidence: HARMLESS };
        collector.assessAndAdd({ rule, diagnosis: summary, location, expression });
      }
    }
  }
  for (const candidate of collapsed.keys()) collector.collapsedCandidates.push(candidate);
  return collapsed;
}
