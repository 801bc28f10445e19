import type { Config } from '../config/config.js';
import type { Program } from '../program/create-program.js';
import { selectUnreachedPaths } from '../queries/unused/pages.js';
import type { Finding } from '../rules/result.js';

/**
 * Sets `isUnreached` on those of `findings` that are in a page that nothing reaches, and returns the list with these
 * last. The objects are modified, since the other lists of a run share them.
 */
export function markUnreachedFindings(findings: readonly Finding[], program: Program, config: Config): Finding[] {
  const unreachedPaths = selectUnreachedPaths([...new Set(findings.map(({ file }) => file))], program, config);
  const { reached = [], unreached = [] } = Object.groupBy(findings, ({ file }) =>
    unreachedPaths.has(file) ? 'unreached' : 'reached',
  );
  return [...reached, ...unreached.map((finding) => Object.assign(finding, { isUnreached: true as const }))];
}
