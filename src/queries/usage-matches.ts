// Selects the references of the index that use a query's targets, or may use them.
import { getChildNodes, type ElNode } from '../el/ast.js';
import { toFileLocation } from '../el/expression.js';
import type { Program } from '../program/create-program.js';
import type { Reference } from '../references/reference.js';
import type { Location, Span } from '../source/source-file.js';
import { getUnionMembers } from '../types/el-type.js';
import type { ResolvedReference, ResolvedSymbol } from '../types/resolved-reference.js';
import type { InferenceResult, LiteralReference } from '../views/results.js';
import { createUsageMatcher, getClassNames, type UsageMatcher } from './matchers.js';
import type { ComponentTarget, PageTarget } from './page-targets.js';
import type { MemberTarget, QueryTarget, QueryTargets } from './query-target.js';

/** One use in one instantiation. */
export interface UsageMatch {
  readonly location: Location;
  /** Why the use is only possible, if it is. */
  readonly reason?: string | undefined;
  /** Set for a use in EL. */
  readonly inference?: InferenceResult;
  /** Set for a name in EL, as opposed to a string that is coerced to an enum. */
  readonly access?: ResolvedReference | undefined;
  /** Set for a use outside EL. */
  readonly literal?: Reference;
}

type ExpressionMatch = Span & Pick<UsageMatch, 'reason' | 'access'>;

const PARTLY_UNKNOWN_REASON = 'an object with several possible types, one of which is unknown';
const COERCION_REASON = 'the type to which this text is coerced';
const UNRESOLVED_REASON = 'a reference that does not resolve';

function isPageTarget(target: QueryTarget): target is PageTarget {
  return target.kind === 'file' || target.kind === 'id' || target.kind === 'widget';
}

/** Returns the reference that yields the value of `node`. */
function findResultReference(node: ElNode, inference: InferenceResult): ResolvedReference | undefined {
  if (node.kind === 'group' || node.kind === 'call') {
    return findResultReference(node.kind === 'group' ? node.inner : node.callee, inference);
  }
  const { start, end } = node.kind === 'property' ? node.property : node.kind === 'index' ? node.index : node;
  const quoteLength = node.kind === 'index' && node.index.kind === 'string' ? 1 : 0;
  return inference.references.findLast(
    (reference) => reference.start === start + quoteLength && reference.end === end - quoteLength,
  );
}

/** Returns the classes to which `parent` coerces its operand `node`, as far as the references show them. */
function getCoercionClasses(node: ElNode, parent: ElNode | undefined, inference: InferenceResult): string[] {
  if (parent?.kind === 'binary' && (parent.operator === '==' || parent.operator === '!=')) {
    return getClassNames(findResultReference(parent.left === node ? parent.right : parent.left, inference)?.type);
  }
  if (parent?.kind !== 'call') return [];
  const members = findResultReference(parent, inference)?.symbols.flatMap((symbol) => symbol.members ?? []) ?? [];
  return members.flatMap((member) => {
    const type = 'parameters' in member ? member.parameters[parent.args.indexOf(node)] : undefined;
    return type?.kind === 'class' ? type.name : [];
  });
}

/** Pages usually write an enum constant as a string literal: `status == 'OPEN'`. */
function findEnumLiterals({ owner, members }: MemberTarget, inference: InferenceResult): ExpressionMatch[] {
  const visitNode = (node: ElNode, parent?: ElNode): ExpressionMatch[] => {
    if (node.kind !== 'string') return getChildNodes(node).flatMap((child) => visitNode(child, node));
    if (node.value !== members[0]?.name) return [];
    const isCoerced = getCoercionClasses(node, parent, inference).includes(owner.name);
    return [{ start: node.start + 1, end: node.end - 1, reason: isCoerced ? undefined : COERCION_REASON }];
  };
  const { ast } = inference.expression.parsed;
  return ast ? visitNode(ast) : [];
}

function matchInference(inference: InferenceResult, target: QueryTarget, matcher: UsageMatcher): ExpressionMatch[] {
  const matches = inference.references.flatMap((access): ExpressionMatch[] => {
    const { start, end, base } = access;
    if (matcher.isUsage(access)) return [{ start, end, access }];
    if (!matcher.isPossibleUsage(access)) return [];
    const unverifiedAccess = inference.unverifiedAccesses.find((candidate) => candidate.start === start);
    const isPartlyKnown = base !== undefined && getUnionMembers(base).length > 1;
    return unverifiedAccess || isPartlyKnown
      ? [{ start, end, access, reason: unverifiedAccess?.cause.reason ?? PARTLY_UNKNOWN_REASON }]
      : [];
  });
  if (target.kind === 'member' && target.isEnumConstant) return [...matches, ...findEnumLiterals(target, inference)];
  // `order.total` counts as one usage of the class, not one per reference.
  const firstMatch = matches.find(({ reason }) => reason === undefined) ?? matches[0];
  return target.kind === 'class' && firstMatch ? [firstMatch] : matches;
}

function findExpressionMatches(targets: QueryTargets, { references }: Program): UsageMatch[] {
  const searches = new Map(
    targets
      .entries()
      .map(([application, applicationTargets]) => [
        application,
        applicationTargets.flatMap((target) =>
          isPageTarget(target) ? [] : { target, matcher: createUsageMatcher(target, application.classes) },
        ),
      ]),
  );
  const matches: UsageMatch[] = [];
  for (const inference of references.paths.flatMap((path) => references.getInferences(path))) {
    const { expression, instantiation } = inference;
    for (const { target, matcher } of searches.get(instantiation.application) ?? []) {
      for (const match of matchInference(inference, target, matcher)) {
        const location = toFileLocation(expression, match);
        matches.push({ location, inference, access: match.access, reason: match.reason });
      }
    }
  }
  return matches;
}

/** Whether `symbol` is one of the components that `target` declares. */
export function isComponentSymbol({ kind, name, location }: ResolvedSymbol, target: ComponentTarget): boolean {
  return (
    kind === target.kind &&
    name === target.name &&
    target.declarations.some(({ file }) => file.path === location?.file.path)
  );
}

function isTargetSymbol(symbol: ResolvedSymbol, target: QueryTarget): boolean {
  if (target.kind === 'file') return symbol.kind === 'file' && symbol.name === target.file.path;
  if (target.kind === 'id' || target.kind === 'widget') return isComponentSymbol(symbol, target);
  return target.kind === 'key' && symbol.owner === target.bundle && symbol.name === target.name;
}

/** Whether `reference` has the name of `target`, which is necessary but not sufficient for a use. */
function hasTargetName({ kind, name }: LiteralReference | Reference, target: QueryTarget): boolean {
  if (target.kind === 'key') return kind === 'key' && name === target.name;
  if (target.kind === 'id' || target.kind === 'widget')
    return kind === target.kind && name.split(/[^\p{L}\p{N}_$-]/u).includes(target.name);
  return target.kind === 'file' && (kind === 'tag' || ['include', 'outcome', 'resource'].includes(kind));
}

function findLiteralMatches(target: QueryTarget, { references, views }: Program): UsageMatch[] {
  const declarations = 'declarations' in target ? target.declarations : [];
  const declaringViews = views.findRoots(declarations.map(({ file }) => file.path));
  const canUseTarget = (literal: Reference): boolean => {
    if (target.kind === 'file' || literal.symbols.length > 0) return false;
    const literalViews = references.getViews(literal);
    return target.kind === 'key' || literalViews.size === 0 || !literalViews.isDisjointFrom(declaringViews);
  };
  const hasCandidate = (path: string): boolean =>
    references.getLiteralReferences(path).some((literal) => hasTargetName(literal, target)) ||
    (target.kind === 'file' && references.findTemplate(path)?.summary.tagCalls.length !== 0);
  return references.paths
    .filter(hasCandidate)
    .flatMap((path) => references.getNonElReferences(path))
    .flatMap((literal): UsageMatch[] => {
      const { location } = literal;
      if (!hasTargetName(literal, target)) return [];
      if (literal.symbols.some((symbol) => isTargetSymbol(symbol, target))) return [{ location, literal }];
      return canUseTarget(literal) ? [{ location, literal, reason: literal.reason ?? UNRESOLVED_REASON }] : [];
    });
}

/** A location has one match for each instantiation of its file. */
export function findUsageMatches(targets: QueryTargets, program: Program): UsageMatch[] {
  const distinctTargets = [...new Set([...targets.values()].flat())];
  return [
    ...(distinctTargets.every(isPageTarget) ? [] : findExpressionMatches(targets, program)),
    ...distinctTargets
      .filter((target) => isPageTarget(target) || target.kind === 'key')
      .flatMap((target) => findLiteralMatches(target, program)),
  ];
}
