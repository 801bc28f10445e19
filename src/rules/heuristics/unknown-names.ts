// Collects the evidence about a root name that nothing declares. The main question is whether something that the
// checker cannot analyze may set the name: a servlet, an unknown caller, a jar or the build.
import type { AbsentBean } from '../../application/application.js';
import { isOnlyTested, isOptionalFlag, collectNullTestedNames } from '../../el/null-tests.js';
import type { UnresolvedNameSource } from '../../frameworks/name-declarations.js';
import { canBePage, getTechnology } from '../../pages/technology.js';
import type { Location } from '../../source/source-file.js';
import { NOTHING_UNAVAILABLE, NO_OTHER_CALLER } from '../../types/assumption.js';
import {
  createUnavailableBeansReason,
  type UnknownReason,
  COMMENTED_OUT,
  COMPUTED_CALLERS,
  createExternalNameReason,
  IN_SCRIPT_COMMENT,
  OPTIONAL_PARAMETER,
  SCOPED_ATTRIBUTE,
  UNKNOWN_CALLERS,
  COMPUTED_OR_LIBRARY_TEMPLATE,
} from '../../types/unknown-reason.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import type { ExpressionRuleContext } from '../rule.js';
import { isWidelyUsed } from './references.js';
import { type SimilarName, findSimilarName, NO_SIMILAR_NAME } from './similar-names.js';
import { type Evidence, PROVEN, TOLERATED } from '../evidence.js';

type UnresolvedName = TypeCheckErrorOfKind<'unresolved-name'>;

function isDeclaredInComment(name: string, { expression: { start }, instantiation }: ExpressionRuleContext): boolean {
  const names = instantiation.facts?.commentedNames ?? [];
  // Any earlier comment counts, because an editor may comment out each line separately.
  return names.some((declaration) => declaration.name === name && declaration.start < start);
}

function isImmediateInJsp({ expression }: ExpressionRuleContext): boolean {
  return expression.marker === '$' && getTechnology(expression.file) !== 'facelets';
}

function mayBePlaceholder({ application, expression }: ExpressionRuleContext): boolean {
  const { marker, file, parsed } = expression;
  return marker === '$' && application.layout.isFiltered(file) && /^[\w.]+$/.test(parsed.source);
}

/** Finds a textual reference to `name` in something that the checker cannot interpret, and that may declare it. */
function findTextualReference(
  { name }: UnresolvedName,
  { application, variables, expression }: ExpressionRuleContext,
): UnknownReason | undefined {
  const tag = variables.findUnknownTagWithName(expression, name);
  if (tag !== undefined) return createExternalNameReason(name, `<${tag}> may declare`);
  const host = variables.hostApplications.find(({ names }) => names.lookupName(name, false).length > 0);
  if (host)
    return createExternalNameReason(name, `the application ${host.layout.name} has, which may include this module`);
  const property = expression.parsed.source.trim();
  if (application.layout.buildProperties.has(property))
    return createExternalNameReason(property, 'is a property of the build');
  const textualReference = application.names.findTextualReference(name);
  return textualReference && !(textualReference.mayBeCoincidental && variables.findDeclarations(name).length > 0)
    ? createExternalNameReason(name, textualReference.source)
    : undefined;
}

/** Whether the file is a document with a `ui:insert` that no page uses as a template, so that browsers request it. */
function isRequestedDirectly({ instantiation, expression: { file } }: ExpressionRuleContext): boolean {
  return (
    instantiation.role === 'orphan' &&
    instantiation.facts?.isDocument === true &&
    getTechnology(file) === 'facelets' &&
    !/(?:^|\/)(?:(?:WEB|META)-INF|resources)\//.test(file.path)
  );
}

/** Unlike a Facelet or a tag file, a JSP receives no parameters as variables, so its callers add no names. */
function isJspPage({ expression: { file } }: ExpressionRuleContext): boolean {
  return /\.jsp[xf]?$/i.test(file.path) && getTechnology(file) === 'jsp';
}

/** Whether only a page in the checkout could pass `name`, and no page has a variable with that name. */
function isNeverPassed({ name, member, unknownCallers }: UnresolvedName, context: ExpressionRuleContext): boolean {
  return (
    (unknownCallers === COMPUTED_OR_LIBRARY_TEMPLATE ||
      unknownCallers === COMPUTED_CALLERS ||
      (unknownCallers === UNKNOWN_CALLERS && (isRequestedDirectly(context) || isJspPage(context)))) &&
    member !== undefined &&
    !context.instantiation.facts?.testedNames.has(name) &&
    context.variables.findDeclarations(name).length === 0
  );
}

/** Returns what may set the name at this location, although no assignment was found. */
function findHiddenSource(error: UnresolvedName, context: ExpressionRuleContext): UnknownReason | undefined {
  const { name, unknownCallers } = error;
  const { application, expression, variables } = context;
  if (isImmediateInJsp(context)) return SCOPED_ATTRIBUTE;
  const scriptComments = context.instantiation.facts?.scriptComments ?? [];
  if (scriptComments.some(({ start, end }) => start <= expression.start && expression.start < end))
    return IN_SCRIPT_COMMENT;
  if (context.inComment && isDeclaredInComment(name, context)) return COMMENTED_OUT;
  if (unknownCallers && !isNeverPassed(error, context)) return unknownCallers;
  if (mayBePlaceholder(context))
    return createExternalNameReason(name, 'may be passed to the build, which filters this file');
  if (variables.canBeSupplied(expression, name)) return SCOPED_ATTRIBUTE;
  if (canBePage(expression.file.path)) return undefined;
  // Outside a page: navigation is resolved while the row variable of the clicked button is still in scope.
  if (variables.findDeclarations(name).length > 0) return SCOPED_ATTRIBUTE;
  // A managed property commonly injects a bean from a jar.
  const [dependency] = application.names.unresolvedSources;
  const isInjected = application.configExpressions.some(
    (entry) => entry.expression === expression && entry.usage === 'injection',
  );
  return dependency && isInjected ? createUnavailableBeansReason(dependency.subject) : undefined;
}

function isOptionalParameter({ name, member, end }: UnresolvedName, context: ExpressionRuleContext): boolean {
  const { expression, instantiation, variables } = context;
  const isTested = instantiation.facts?.testedNames.has(name) ?? false;
  if (instantiation.role !== 'entry') return instantiation.role === 'tag-file' || member === undefined || isTested;
  // A flag that other pages pass is false where it is absent.
  return variables.isParameter(name) && (isTested || isOnlyTested(expression.parsed.ast, end));
}

function explainWidespreadUse(name: string, { variables }: ExpressionRuleContext): UnknownReason | undefined {
  const uses = variables.getFirstUses(name);
  if (!uses[0] || !isWidelyUsed(uses.length, variables.pageCount)) return undefined;
  const cause = createExternalNameReason(
    name,
    `${uses.length} pages use, so it probably comes from outside the checkout`,
  );
  return { ...cause, widelyUsedName: { name, pages: uses.length, location: uses[0] } };
}

export interface UnknownNameAnalysis {
  readonly evidence: Evidence;
  readonly similar: SimilarName;
  /** A declaration in the same page whose scope does not include the expression. */
  readonly outOfScope?: Location | undefined;
  /** The declaration of the composite's attribute with that name. */
  readonly attribute?: Location | undefined;
  /** The unavailable source that is most likely to declare it, if any is plausible. */
  readonly dependency?: UnresolvedNameSource | undefined;
}

export function analyzeUnknownName(error: UnresolvedName, context: ExpressionRuleContext): UnknownNameAnalysis {
  const { name, member, scope } = error;
  const { application, variables, expression, instantiation } = context;
  const declarations = variables.findDeclarations(name);
  const isPageVariable = declarations.length > 0;
  const cc = scope.read('cc')?.type;
  const attribute =
    cc?.kind === 'composite' && cc.composite.file === expression.file
      ? cc.composite.declaredAttributes.get(name)
      : undefined;
  const hiddenSource =
    findHiddenSource(error, context) ??
    (!attribute && isOptionalParameter(error, context) ? OPTIONAL_PARAMETER : undefined);
  const similar = hiddenSource && (!member || isPageVariable) ? NO_SIMILAR_NAME : findSimilarName(error, context);
  if (hiddenSource && !similar.hasMember) return { evidence: { ...PROVEN, blockedBy: hiddenSource }, similar };
  // A textual reference elsewhere shows that the name is not a typo.
  const textualReference = findTextualReference(error, context);
  if (textualReference) return { evidence: { ...PROVEN, blockedBy: textualReference }, similar: NO_SIMILAR_NAME };

  const pageDeclarations = declarations.filter(({ file }) => file === expression.file);
  const outOfScope = pageDeclarations.findLast(({ start }) => start < expression.start) ?? pageDeclarations[0];
  const dependency = application.names.unresolvedSources[0] ?? variables.findUnavailableLibrary();
  // Callers and servlets choose their own names, so a plural of another name may be intended.
  const isCertainTypo =
    similar.isTypo &&
    !isPageVariable &&
    !(hiddenSource && similar.isPlural) &&
    !(isImmediateInJsp(context) && !similar.isBean);
  const widespreadUse =
    dependency && !isCertainTypo && !isPageVariable && !attribute ? explainWidespreadUse(name, context) : undefined;
  // A page that tests a name for null expects that something else sometimes sets it.
  const isExpectedAbsent = !similar.suggestion && !outOfScope && instantiation.facts?.testedNames.has(name);
  // `empty x ? 'default' : x` handles the null.
  const { ast } = expression.parsed;
  const isNullTest = !member && ast !== undefined && collectNullTestedNames(ast).includes(name);
  const hasDefault = isExpectedAbsent && isNullTest && !attribute && ast.kind === 'conditional';
  const isExternalFlag =
    dependency && !member && !attribute && !similar.suggestion && !outOfScope && isOptionalFlag(ast, error);
  const isTolerated =
    !isCertainTypo &&
    (isExpectedAbsent || (outOfScope !== undefined && isNullTest) || (attribute !== undefined && !member));
  const evidence: Evidence = {
    // The name evaluates to null, and a comment displays nothing.
    effect: context.inComment ? 'none' : isTolerated ? 'tolerated' : 'fails',
    hasSimilarName: isCertainTypo || (similar.isSimilar && !widespreadUse),
    assumptions: [],
    ...(!isCertainTypo && {
      blockedBy: widespreadUse ?? hiddenSource ?? (hasDefault || isExternalFlag ? OPTIONAL_PARAMETER : undefined),
      assumptions: [
        (dependency ?? application.names.findTextualReference(name)) && NOTHING_UNAVAILABLE,
        error.unknownCallers && NO_OTHER_CALLER,
      ],
    }),
  };
  // A jar does not supply the variable of a loop or of an include.
  const isPlausible = !dependency?.isUnrelated && !isPageVariable;
  return { evidence, similar, outOfScope, attribute, dependency: isPlausible ? dependency : undefined };
}

/** For a name that a class was intended to declare, but that does not exist at runtime. */
export function analyzeAbsentBean(
  error: UnresolvedName,
  context: ExpressionRuleContext,
): { bean: AbsentBean; evidence: Evidence } | undefined {
  const { name, member = '' } = error;
  const { names, classes } = context.application;
  const isPageVariable = context.variables.findDeclarations(name).length > 0;
  const isDeclared = names.defectiveNames.has(name);
  const bean = isDeclared || (!isPageVariable && member !== '') ? names.findAbsentBean(name) : undefined;
  if (!bean) return undefined;
  const { evidence, similar } = analyzeUnknownName(error, context);
  const { blockedBy } = evidence;
  if (isDeclared) {
    // A caller cannot pass a name that no page declares, and widespread use of the name refers to this bean.
    const mayBeSet = isPageVariable || blockedBy === SCOPED_ATTRIBUTE || blockedBy === COMMENTED_OUT;
    return {
      bean,
      evidence: { ...PROVEN, blockedBy: (mayBeSet ? blockedBy : undefined) ?? findTextualReference(error, context) },
    };
  }
  const members = bean.type && classes.getMembers(bean.type);
  const hasMember = members?.properties.has(member) === true || members?.methods.has(member) === true;
  if (!hasMember || similar.hasMember || (blockedBy && !(blockedBy.widelyUsedName && bean.isCertain))) return undefined;
  return { bean, evidence: bean.isCertain ? (evidence.effect === 'tolerated' ? TOLERATED : PROVEN) : evidence };
}
