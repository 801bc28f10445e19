import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createUsageMatcher,
  findQueryTargets,
  formatQueryTarget,
  getClassNames
} from "./chunk-7HOYSNLW.js";
import {
  compareByLocation,
  getExpressionText,
  toFileLocation,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  getUnionMembers
} from "./chunk-5Z2WNCIC.js";
import {
  getChildNodes
} from "./chunk-PMMNXEI4.js";

// src/queries/usage-matches.ts
var PARTLY_UNKNOWN_REASON = "an object with several possible types, one of which is unknown";
var COERCION_REASON = "the type to which this text is coerced";
var UNRESOLVED_REASON = "a reference that does not resolve";
function isPageTarget(target) {
  return target.kind === "file" || target.kind === "id" || target.kind === "widget";
}
function findResultReference(node, inference) {
  if (node.kind === "group" || node.kind === "call") {
    return findResultReference(node.kind === "group" ? node.inner : node.callee, inference);
  }
  const { start, end } = node.kind === "property" ? node.property : node.kind === "index" ? node.index : node;
  const quoteLength = node.kind === "index" && node.index.kind === "string" ? 1 : 0;
  return inference.references.findLast(
    (reference) => reference.start === start + quoteLength && reference.end === end - quoteLength
  );
}
function getCoercionClasses(node, parent, inference) {
  if (parent?.kind === "binary" && (parent.operator === "==" || parent.operator === "!=")) {
    return getClassNames(findResultReference(parent.left === node ? parent.right : parent.left, inference)?.type);
  }
  if (parent?.kind !== "call") return [];
  const members = findResultReference(parent, inference)?.symbols.flatMap((symbol) => symbol.members ?? []) ?? [];
  return members.flatMap((member) => {
    const type = "parameters" in member ? member.parameters[parent.args.indexOf(node)] : void 0;
    return type?.kind === "class" ? type.name : [];
  });
}
function findEnumLiterals({ owner, members }, inference) {
  const visitNode = (node, parent) => {
    if (node.kind !== "string") return getChildNodes(node).flatMap((child) => visitNode(child, node));
    if (node.value !== members[0]?.name) return [];
    const isCoerced = getCoercionClasses(node, parent, inference).includes(owner.name);
    return [{ start: node.start + 1, end: node.end - 1, reason: isCoerced ? void 0 : COERCION_REASON }];
  };
  const { ast } = inference.expression.parsed;
  return ast ? visitNode(ast) : [];
}
function matchInference(inference, target, matcher) {
  const matches = inference.references.flatMap((access) => {
    const { start, end, base } = access;
    if (matcher.isUsage(access)) return [{ start, end, access }];
    if (!matcher.isPossibleUsage(access)) return [];
    const unverifiedAccess = inference.unverifiedAccesses.find((candidate) => candidate.start === start);
    const isPartlyKnown = base !== void 0 && getUnionMembers(base).length > 1;
    return unverifiedAccess || isPartlyKnown ? [{ start, end, access, reason: unverifiedAccess?.cause.reason ?? PARTLY_UNKNOWN_REASON }] : [];
  });
  if (target.kind === "member" && target.isEnumConstant) return [...matches, ...findEnumLiterals(target, inference)];
  const firstMatch = matches.find(({ reason }) => reason === void 0) ?? matches[0];
  return target.kind === "class" && firstMatch ? [firstMatch] : matches;
}
function findExpressionMatches(targets, { references }) {
  const searches = new Map(
    targets.entries().map(([application, applicationTargets]) => [
      application,
      applicationTargets.flatMap(
        (target) => isPageTarget(target) ? [] : { target, matcher: createUsageMatcher(target, application.classes) }
      )
    ])
  );
  const matches = [];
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
function isComponentSymbol({ kind, name, location }, target) {
  return kind === target.kind && name === target.name && target.declarations.some(({ file }) => file.path === location?.file.path);
}
function isTargetSymbol(symbol, target) {
  if (target.kind === "file") return symbol.kind === "file" && symbol.name === target.file.path;
  if (target.kind === "id" || target.kind === "widget") return isComponentSymbol(symbol, target);
  return target.kind === "key" && symbol.owner === target.bundle && symbol.name === target.name;
}
function hasTargetName({ kind, name }, target) {
  if (target.kind === "key") return kind === "key" && name === target.name;
  if (target.kind === "id" || target.kind === "widget")
    return kind === target.kind && name.split(/[^\p{L}\p{N}_$-]/u).includes(target.name);
  return target.kind === "file" && (kind === "tag" || ["include", "outcome", "resource"].includes(kind));
}
function findLiteralMatches(target, { references, views }) {
  const declarations = "declarations" in target ? target.declarations : [];
  const declaringViews = views.findRoots(declarations.map(({ file }) => file.path));
  const canUseTarget = (literal) => {
    if (target.kind === "file" || literal.symbols.length > 0) return false;
    const literalViews = references.getViews(literal);
    return target.kind === "key" || literalViews.size === 0 || !literalViews.isDisjointFrom(declaringViews);
  };
  const hasCandidate = (path) => references.getLiteralReferences(path).some((literal) => hasTargetName(literal, target)) || target.kind === "file" && references.findTemplate(path)?.summary.tagCalls.length !== 0;
  return references.paths.filter(hasCandidate).flatMap((path) => references.getNonElReferences(path)).flatMap((literal) => {
    const { location } = literal;
    if (!hasTargetName(literal, target)) return [];
    if (literal.symbols.some((symbol) => isTargetSymbol(symbol, target))) return [{ location, literal }];
    return canUseTarget(literal) ? [{ location, literal, reason: literal.reason ?? UNRESOLVED_REASON }] : [];
  });
}
function findUsageMatches(targets, program) {
  const distinctTargets = [...new Set([...targets.values()].flat())];
  return [
    ...distinctTargets.every(isPageTarget) ? [] : findExpressionMatches(targets, program),
    ...distinctTargets.filter((target) => isPageTarget(target) || target.kind === "key").flatMap((target) => findLiteralMatches(target, program))
  ];
}

// src/queries/usages.ts
var MAX_EXCERPT_LENGTH = 120;
function getUsageText({ location, inference, literal }) {
  if (inference) return getExpressionText(inference.expression);
  if (literal) return literal.name;
  const { line, column } = location.file.getPosition(location.start);
  const start = Math.max(0, column - MAX_EXCERPT_LENGTH / 2);
  return location.file.getLine(line).slice(start, start + MAX_EXCERPT_LENGTH).trim();
}
function toUsages(matches) {
  const groups = Map.groupBy(matches, ({ location }) => `${location.start} ${location.file.path}`);
  return [...groups.values()].flatMap((group) => group.find(({ reason }) => reason === void 0) ?? group.slice(0, 1)).map((match) => ({
    ...toRegion(match.location),
    expression: getUsageText(match),
    ...match.reason !== void 0 && { reason: match.reason }
  })).sort(compareByLocation);
}
function formatSubjects(targets) {
  return [...new Set([...targets.values()].flat().map(formatQueryTarget))];
}
function findUsages(name, program) {
  const targets = findQueryTargets(name, program);
  const usages = toUsages(findUsageMatches(targets, program));
  return {
    subjects: formatSubjects(targets),
    usages: usages.filter(({ reason }) => reason === void 0),
    unverified: usages.filter(({ reason }) => reason !== void 0)
  };
}

export {
  isComponentSymbol,
  findUsageMatches,
  toUsages,
  formatSubjects,
  findUsages
};
