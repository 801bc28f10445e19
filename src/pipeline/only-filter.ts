import type { Config } from '../config/config.js';
import type { Program } from '../program/create-program.js';
import { CheckError } from '../source/problem.js';

/** Throws a CheckError if the config's `only` excludes everything, since such a check could never fail. */
export function assertOnlyMatches({ only, isChecked }: Config, { views, result }: Program): void {
  const [firstFilter] = only;
  if (!firstFilter || result.internalErrors.length > 0) return;
  const paths = new Set([
    ...views.pages.map(({ file }) => file.path),
    ...[...result.verified, ...result.unverified, ...result.findings].map(({ file }) => file),
    ...result.unreadPages,
  ]);
  paths.delete(firstFilter.location?.file.path ?? '');
  const checkedPaths = [...paths].filter(isChecked);
  const excludedCount = result.filters.find(({ name }) => name === 'only')?.excluded ?? 0;
  const hasExpression = excludedCount < result.summary.expressions;
  if (only.some(({ path, expression }) => (!path || checkedPaths.some(path)) && (!expression || hasExpression))) return;
  const names = only.map(({ name }) => `'${name}'`).join(', ');
  throw new CheckError(`The config's 'only' excludes everything: no checked page or expression matches ${names}.`);
}
