// Applies the config's `ignore` and `only` filters.
import { hasPageExtension } from '../../build/web-roots.js';
import type { Config, FindingFilter } from '../../config/config.js';
import type { RuleId } from '../../config/rule-ids.js';
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { type Expression, toFileSpan } from '../../el/expression.js';
import { getAccessPath } from '../../el/path.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import type { Span } from '../../source/source-file.js';

interface AccessPath extends Span {
  readonly segments: readonly string[];
}

/** Returns the maximal access paths, such as `a.b.c`, in `node`, including those in arguments and indexes. */
function collectAccessPaths(node: ElNode, isContinued = false): AccessPath[] {
  const segments = getAccessPath(node);
  const nested = getChildNodes(node).flatMap((child, index) =>
    collectAccessPaths(child, segments !== undefined && index === 0),
  );
  return segments && !isContinued ? [{ segments, start: node.start, end: node.end }, ...nested] : nested;
}

const getAccessPaths = memoizeWeak(({ ast, source }: Expression['parsed']): AccessPath[] => {
  if (ast) return collectAccessPaths(ast);
  const segments = /^[\s!(]*([\w$]+(?:\.[\w$]+)*)/.exec(source)?.[1]?.split('.');
  return segments ? [{ segments, start: -2, end: source.length + 1 }] : [];
});

const toSegmentPattern = memoize(
  (segment: string) => new RegExp(`^${segment.replaceAll('$', '\\$').replace(/\*+/g, '.*')}$`, 's'),
);

/** Glob matching by segment. `ends` holds each index in `segments` up to which the pattern has matched so far. */
function isPathMatch(pattern: readonly string[], segments: readonly string[]): boolean {
  let ends = new Set([0]);
  for (const part of pattern) {
    const earliest = Math.min(...ends);
    const next =
      part === '**'
        ? Array.from({ length: Math.max(0, segments.length + 1 - earliest) }, (_, index) => earliest + index)
        : [...ends].flatMap((end) =>
            end < segments.length && toSegmentPattern(part).test(segments[end] ?? '') ? [end + 1] : [],
          );
    ends = new Set(next);
  }
  return ends.has(segments.length);
}

/** An expression, or a finding with its expression if it has one. */
export interface FilterTarget {
  readonly path: string;
  readonly expression: Expression | undefined;
  readonly finding?: { readonly rule: RuleId; readonly span: Span | undefined };
}

function isLocationMatch(filter: FindingFilter, { path, expression }: FilterTarget, span: Span | undefined): boolean {
  const pattern = filter.expression;
  if (filter.path && !filter.path(path)) return false;
  if (!pattern) return true;
  if (!expression) return false;
  return getAccessPaths(expression.parsed).some((accessPath) => {
    const { start, end } = toFileSpan(expression, accessPath);
    return (!span || (span.start >= start && span.start <= end)) && isPathMatch(pattern, accessPath.segments);
  });
}

/** Whether `target` is an unread file on which an expression that `filter` selects may depend. */
function mayHideMatch(filter: FindingFilter, { path, expression, finding }: FilterTarget): boolean {
  if (expression || (finding?.rule !== 'malformed-file' && finding?.rule !== 'limit-exceeded')) return false;
  return !filter.path || !hasPageExtension(path);
}

export class Filters {
  readonly used = new Set<FindingFilter>();

  constructor(private readonly config: Config) {}

  /** Returns the name of the filter that excludes `target`. A filter with `rules` excludes only their findings. */
  findExcludingFilter(target: FilterTarget): string | undefined {
    const { ignore, only } = this.config;
    if (ignore.length === 0 && only.length === 0) return undefined;
    const { finding } = target;
    const hasRule = ({ rules }: FindingFilter): boolean =>
      !rules || (finding !== undefined && rules.includes(finding.rule));
    const matchingOnly = only.filter(
      (filter) =>
        (!finding || hasRule(filter)) && (isLocationMatch(filter, target, undefined) || mayHideMatch(filter, target)),
    );
    const matchingIgnore = ignore.filter((filter) => hasRule(filter) && isLocationMatch(filter, target, finding?.span));
    for (const filter of [...matchingOnly, ...matchingIgnore]) this.used.add(filter);
    return only.length > 0 && matchingOnly.length === 0 ? 'only' : matchingIgnore[0]?.name;
  }
}
