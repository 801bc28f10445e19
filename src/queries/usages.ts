// The `usages` query: the locations that use a Java member, a class, a bean, a message key, a page, an id or a widget.
import { getExpressionText } from '../el/expression.js';
import type { Program } from '../program/create-program.js';
import { compareByLocation, toRegion } from '../rules/findings/candidate.js';
import type { Region } from '../rules/result.js';
import { findQueryTargets, formatQueryTarget, type QueryTargets } from './query-target.js';
import { findUsageMatches, type UsageMatch } from './usage-matches.js';

/** Its region spans the name. */
export interface Usage extends Region {
  /** The whole expression or, outside EL, the path, id, tag or key as it is written. */
  readonly expression: string;
  /** Why the usage is unverified, if it is. */
  readonly reason?: string;
}

export interface Usages {
  /** What the queried name resolved to. */
  readonly subjects: readonly string[];
  readonly usages: readonly Usage[];
  /** References with that name whose receiver or target is unknown. */
  readonly unverified: readonly Usage[];
}

const MAX_EXCERPT_LENGTH = 120;

function getUsageText({ location, inference, literal }: UsageMatch): string {
  if (inference) return getExpressionText(inference.expression);
  if (literal) return literal.name;
  const { line, column } = location.file.getPosition(location.start);
  const start = Math.max(0, column - MAX_EXCERPT_LENGTH / 2);
  return location.file
    .getLine(line)
    .slice(start, start + MAX_EXCERPT_LENGTH)
    .trim();
}

/** Returns one usage per location, sorted. A certain match for one caller overrides an unverified match for another. */
export function toUsages(matches: readonly UsageMatch[]): Usage[] {
  const groups = Map.groupBy(matches, ({ location }) => `${location.start} ${location.file.path}`);
  return [...groups.values()]
    .flatMap((group) => group.find(({ reason }) => reason === undefined) ?? group.slice(0, 1))
    .map((match) => ({
      ...toRegion(match.location),
      expression: getUsageText(match),
      ...(match.reason !== undefined && { reason: match.reason }),
    }))
    .sort(compareByLocation);
}

export function formatSubjects(targets: QueryTargets): string[] {
  return [...new Set([...targets.values()].flat().map(formatQueryTarget))];
}

/** Throws a CheckError for a name that stands for nothing. */
export function findUsages(name: string, program: Program): Usages {
  const targets = findQueryTargets(name, program);
  const usages = toUsages(findUsageMatches(targets, program));
  return {
    subjects: formatSubjects(targets),
    usages: usages.filter(({ reason }) => reason === undefined),
    unverified: usages.filter(({ reason }) => reason !== undefined),
  };
}
