// GitLab's Code Quality report.
import { createHash } from 'node:crypto';
import { getIdentityKey } from '../changes/identity.js';
import type { Finding } from '../rules/result.js';
import { formatJson } from './json.js';
import { toRepositoryPath } from './repository-paths.js';
import { toSingleLine } from './wording.js';

const SEVERITIES = { error: 'critical', warning: 'minor', note: 'info' };

/**
 * GitLab identifies a finding by its fingerprint, and shows one finding per fingerprint. So it is hashed from the
 * baseline identity, which unrelated edits do not change, and the occurrence number among findings with that identity.
 */
export function renderGitLab(findings: readonly Finding[], pathPrefix: string): string {
  const occurrenceCounts = new Map<string, number>();
  const issues = findings.map((finding) => {
    const { path } = toRepositoryPath(finding.file, pathPrefix);
    const key = getIdentityKey({ ...finding, file: path });
    const occurrence = (occurrenceCounts.get(key) ?? 0) + 1;
    occurrenceCounts.set(key, occurrence);
    return {
      description: toSingleLine(finding.message).replace(/\p{Surrogate}/gu, '\uFFFD'),
      check_name: finding.rule,
      fingerprint: createHash('sha256').update(`${key} ${occurrence}`).digest('hex'),
      severity: SEVERITIES[finding.severity],
      location: { path, lines: { begin: finding.line, end: finding.endLine } },
    };
  });
  return formatJson(issues);
}
