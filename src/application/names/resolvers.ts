// Analyses the source of the application's custom EL resolvers to find the root names and the members that they
// resolve.
// The technique is a reachability analysis under an assumption about the `base` parameter: null for root names, and an
// object of no tested class for members. If every reachable use of the name parameter is a comparison with a constant,
// the resolver handles only those names. Otherwise it may handle any name.
import { type NameSearchResult, getUnknownType } from '../../frameworks/name-declarations.js';
import { type Descriptor, type Project, getRootElements } from '../../frameworks/project.js';
import type { ClassIndex, CodeReader } from '../../java/class-index.js';
import {
  type JavaNode,
  findEnclosingNode,
  toLocation,
  getParameterVariables,
  type LocalVariable,
} from '../../java/code/code.js';
import { findReachableNodes } from '../../java/code/reachability.js';
import type { JavaClass } from '../../java/model.js';
import type { SourceFile } from '../../source/source-file.js';
import { selectElements } from '../../source/xml.js';
import type { NameTable } from '../application.js';
import { isKnownLibraryClass, getUsedFrameworks, getVendorPrefix } from '../dependencies/known-libraries.js';
import { findTestedClass, getUseParents } from './base-conditions.js';

export interface ResolverAnalysis {
  readonly rootNames: readonly NameSearchResult[];
  readonly memberResolvers: NameTable['memberResolvers'];
}

/**
 * `REPORTING_CALL` matches calls that only log or report their arguments. `DELEGATING_CALL` matches calls that forward
 * a name to another resolver or to Spring.
 */
const REPORTING_CALL = /^(?:setPropertyResolved|trace|debug|info|warn|error|fine|log|\w+Exception)$/;
const DELEGATING_CALL = /^(?:resolveVariable|getValue|getBean|containsBean)$/;

const COMPILE_TIME_ANNOTATION = /^(?:Suppress\w+|Deprecated|Slf4j|Log\w*)$/;

/**
 * Returns the class `className` and its superclasses, up to the first class of a known library. Returns undefined if
 * one of them has no complete source.
 */
function getSourceHierarchy(className: string, classes: ClassIndex): JavaClass[] | undefined {
  const hierarchy = new Set<JavaClass>();
  for (let name: string | undefined = className; name !== undefined;) {
    const javaClass = classes.find(name);
    if (javaClass?.origin !== 'source') return isKnownLibraryClass(name) ? [...hierarchy] : undefined;
    if (hierarchy.has(javaClass) || javaClass.unresolvedDependencies.length > 0) return undefined;
    hierarchy.add(javaClass);
    name = javaClass.superclass?.name;
  }
  return [...hierarchy];
}

function isNullTest(node: JavaNode | undefined): boolean {
  return node?.kind === 'binary' && node.operands.some(({ kind }) => kind === 'null');
}

function isOnlyForwarded(use: JavaNode): boolean {
  const call = findEnclosingNode(use, 'call', 'new');
  return (
    !!call &&
    ((call.target !== use && (REPORTING_CALL.test(call.name) || DELEGATING_CALL.test(call.name))) ||
      isOnlyForwarded(call))
  );
}

/**
 * Returns the values that this `use` of the name parameter is compared with. Returns undefined if the use is neither a
 * comparison nor forwarding.
 */
function findComparedValues(
  use: JavaNode,
  reachableNodes: ReadonlySet<JavaNode>,
  code: CodeReader,
): JavaNode[] | undefined {
  const { parent } = use;
  if (!parent || !reachableNodes.has(use) || isNullTest(parent) || parent.kind === 'instanceof') return [];
  if (parent.kind === 'cast' || parent.name === 'toString') return findComparedValues(parent, reachableNodes, code);
  if (parent.name === 'equals')
    return [parent.target, ...parent.operands].flatMap((operand) => (operand === use ? [] : (operand ?? []))).slice(-1);
  if (parent.kind === 'switch') {
    return code
      .findNodesInSpan(use.file, parent)
      .flatMap((node) => (node.kind === 'case' && findEnclosingNode(node, 'switch') === parent ? node.operands : []));
  }
  const [alias] = parent.kind === 'assignment' ? parent.operands : [];
  if (alias === use) return [];
  if (alias?.variable)
    return collectComparedValues(
      alias.variable.uses.filter(({ start }) => start > use.start),
      reachableNodes,
      code,
    );
  return isOnlyForwarded(use) ? [] : undefined;
}

function collectComparedValues(
  uses: readonly JavaNode[],
  reachableNodes: ReadonlySet<JavaNode>,
  code: CodeReader,
): JavaNode[] | undefined {
  const valuesPerUse = uses.map((use) => findComparedValues(use, reachableNodes, code));
  return valuesPerUse.every((values) => values !== undefined) ? valuesPerUse.flat() : undefined;
}

/** Returns the value of `condition` when `base` is null, or undefined if that does not decide it. */
function evaluateWithNullBase(
  condition: JavaNode,
  base: LocalVariable | undefined,
  code: CodeReader,
): boolean | undefined {
  if (base && condition.kind === 'call' && findTestedClass(condition, base, code)) return false;
  if (!base || !condition.operands.some(({ variable }) => variable === base)) return undefined;
  if (isNullTest(condition)) return condition.name === '==';
  return condition.kind === 'instanceof' || condition.name === 'equals' || condition.name === 'isInstance'
    ? false
    : undefined;
}

/** Returns the root names that `method` resolves, or undefined if it may resolve any name. */
function findResolvedRootNames(
  method: JavaNode,
  base: LocalVariable | undefined,
  code: CodeReader,
): NameSearchResult[] | undefined {
  const reachableNodes = findReachableNodes(method, (condition) => evaluateWithNullBase(condition, base, code));
  const nameParameter = getParameterVariables(method).at(-1);
  const declarations = (
    method.isInMalformedMember ? undefined : collectComparedValues(nameParameter?.uses ?? [], reachableNodes, code)
  )?.map((constant): NameSearchResult | undefined => {
    const resolvedName = code.evaluateString(constant);
    const origin = "a name that the application's EL resolver provides";
    return resolvedName === undefined
      ? undefined
      : { name: resolvedName, kind: 'library', getType: getUnknownType, origin, location: toLocation(constant) };
  });
  return declarations?.every((declaration) => declaration !== undefined) ? declarations : undefined;
}

type ResolverCoverage = Omit<NameTable['memberResolvers'][number], 'resolver'>;

/** Returns the base types and member names that `method` resolves. Empty if it resolves only root names. */
function findMemberCoverage(method: JavaNode, base: LocalVariable, code: CodeReader): ResolverCoverage[] {
  const useParents = getUseParents(base);
  const testedClasses = useParents.flatMap((useParent) => findTestedClass(useParent, base, code) ?? []);
  const reachableWithOtherBase = findReachableNodes(method, (condition) => {
    if (!useParents.includes(condition)) return undefined;
    return isNullTest(condition) ? condition.name === '!=' : findTestedClass(condition, base, code) ? false : undefined;
  });
  const isIrrelevantUse = (useParent: JavaNode): boolean =>
    !reachableWithOtherBase.has(useParent) ||
    isNullTest(useParent) ||
    findTestedClass(useParent, base, code) !== undefined ||
    useParent.target?.kind === 'super' ||
    [useParent, findEnclosingNode(useParent, 'call', 'new')].some((node) => REPORTING_CALL.test(node?.name ?? ''));
  const testedCoverage = testedClasses.length > 0 ? [{ baseTypes: testedClasses }] : [];
  if (useParents.every(isIrrelevantUse)) return testedCoverage;
  const uses =
    method.name === 'getValue' && !method.isInMalformedMember ? getParameterVariables(method).at(-1)?.uses : undefined;
  const names =
    collectComparedValues(uses ?? [], reachableWithOtherBase, code)?.map((constant) => code.evaluateString(constant)) ??
    [];
  const hasConstantNames = names.length > 0 && names.every((name) => name !== undefined);
  return hasConstantNames ? [...testedCoverage, { baseTypes: [], names }] : [{ baseTypes: [] }];
}

function analyzeResolver(resolver: string, elementName: string, classes: ClassIndex): ResolverAnalysis {
  const unresolvedSources: NameSearchResult[] =
    elementName === 'property-resolver' ? [] : [{ kind: 'resolver', subject: resolver }];
  const hierarchy = getSourceHierarchy(resolver, classes);
  if (!hierarchy)
    return {
      rootNames: unresolvedSources,
      memberResolvers: elementName === 'variable-resolver' ? [] : [{ resolver, baseTypes: [] }],
    };

  const rootNames: NameSearchResult[] = [];
  const memberResolvers: NameTable['memberResolvers'][number][] = [];
  for (const method of hierarchy.flatMap(({ methods }) => methods)) {
    const isResolving = ['resolveVariable', 'getValue', 'invoke'].includes(method.name);
    const declaration = isResolving ? classes.code.findMethodDeclaration(method) : undefined;
    if (!declaration) continue;
    const base =
      method.name === 'resolveVariable'
        ? undefined
        : getParameterVariables(declaration)[elementName === 'property-resolver' ? 0 : 1];
    for (const coverage of base ? findMemberCoverage(declaration, base, classes.code) : [])
      memberResolvers.push({ resolver, ...coverage });
    if (method.name === 'invoke' || elementName === 'property-resolver') continue;
    rootNames.push(...(findResolvedRootNames(declaration, base, classes.code) ?? unresolvedSources));
  }
  return { rootNames, memberResolvers };
}

/** Returns the resolver classes that Java code registers, as in `application.addELResolver(new CustomResolver())`. */
function findProgrammaticResolvers({ code }: ClassIndex, files: SourceFile[]): string[] {
  return code
    .findCalls(/addELResolver/, files)
    .flatMap(({ operands: [argument] }) => (argument?.kind === 'new' && code.inferType(argument)) || [])
    .flatMap((type) => (type.kind === 'class' ? type.name : []));
}

/** Returns the annotated resolver classes. An extension or a build step may register them by their annotation. */
function findAnnotatedResolvers(classes: ClassIndex, files: SourceFile[]): string[] {
  return files
    .flatMap((file) => classes.getDeclaredClasses(file))
    .filter(({ superclass, isAbstract }) => !isAbstract && superclass?.name.endsWith('ELResolver'))
    .filter(({ annotations }) => annotations.some(({ simpleName }) => !COMPILE_TIME_ANNOTATION.test(simpleName)))
    .map(({ name }) => name);
}

/** Returns the names and members that the application's own resolvers add to EL, as far as their source shows. */
export function analyzeCustomResolvers(project: Project): ResolverAnalysis {
  const { classes, descriptors } = project;
  const getRegistrations = (configs: readonly Descriptor[]): [string, string][] =>
    ['el-resolver', 'variable-resolver', 'property-resolver']
      .flatMap((elementName) => selectElements(getRootElements(configs), 'application', elementName))
      .map(({ text, name }) => [text, name]);
  const configs = descriptors.getByKind('faces-config');
  const localRegistrations = new Map(getRegistrations(configs.filter(({ file }) => file.inTree)));
  const files = classes.code.findFilesMatching(/ELResolver/);
  const annotated = findAnnotatedResolvers(classes, files);
  const registered = new Map([
    ...getRegistrations(configs),
    ...[...findProgrammaticResolvers(classes, files), ...annotated].map(
      (resolver) => [resolver, 'el-resolver'] as const,
    ),
  ]);
  const analyses = [...registered]
    .filter(([resolver]) => !getUsedFrameworks(project).some(({ resolverClass }) => resolverClass === resolver))
    .filter(
      ([resolver]) =>
        classes.find(resolver)?.origin === 'source' || (resolver !== '' && !isKnownLibraryClass(resolver)),
    )
    .map(([resolver, elementName]) => analyzeResolver(resolver, elementName, classes));
  return {
    rootNames: analyses.flatMap(({ rootNames }) => rootNames),
    memberResolvers: analyses
      .flatMap(({ memberResolvers }) => memberResolvers)
      .map((memberResolver) =>
        localRegistrations.has(memberResolver.resolver) || classes.find(memberResolver.resolver)?.origin === 'source'
          ? memberResolver
          : { ...memberResolver, vendorPrefix: `${getVendorPrefix(memberResolver.resolver)}.` },
      ),
  };
}
