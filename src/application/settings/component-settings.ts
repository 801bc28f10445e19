import { type Project, getRootElements } from '../../frameworks/project.js';
import { type JavaNode, findEnclosingNode, getConcatenationOperands } from '../../java/code/code.js';
import { selectElements } from '../../source/xml.js';
import { once } from '../../support/memoize.js';
import { createWildcardPattern } from '../../support/patterns.js';
import type { ComponentSettings } from '../application.js';
import { type ContextParameterLookup, getWebDescriptors } from './context-parameters.js';

type FacesImplementation = ComponentSettings['implementation'];

/** Markers of each implementation, by priority: first a bundled implementation, then a server that provides one. */
const IMPLEMENTATION_MARKERS: readonly Readonly<Record<NonNullable<FacesImplementation>, RegExp>>[] = [
  {
    mojarra: /^(?:jsf-impl|(?:javax|jakarta)\.faces|mojarra[a-z-]*?)(?:-\d.*)?$/,
    myfaces: /^myfaces-(?:impl|bundle|quarkus|spring-boot-starter)/,
  },
  {
    mojarra: /^(?:glassfish-web|payara-web|sun-web|jboss-web|weblogic)\.xml$|^com\.sun\.faces\./,
    myfaces: /^(?:ibm-web-\w+\.xm[il]|openejb-jar\.xml|tomee\.xml)$|^org\.apache\.myfaces\.[A-Z]/,
  },
];

function detectImplementation(project: Project): FacesImplementation {
  const { dependencies, archives, web } = project.layout;
  const getBaseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const names = [
    ...dependencies.map(({ artifact }) => artifact),
    ...archives.map(({ path }) => getBaseName(path)),
    ...web.paths.filter((path) => path.startsWith('/WEB-INF/') && /\.xm[il]$/.test(path)).map(getBaseName),
    ...selectElements(getRootElements(getWebDescriptors(project)), 'context-param', 'param-name').map(
      ({ text }) => text,
    ),
  ];
  for (const markers of IMPLEMENTATION_MARKERS) {
    const detected = (['mojarra', 'myfaces'] as const).filter((candidate) =>
      names.some((name) => markers[candidate].test(name)),
    );
    if (detected.length > 0) return detected.length === 1 ? detected[0] : undefined;
  }
  return undefined;
}

/** Returns the calls that match `namePattern`, in sources that use Faces components and contain `fileMarker`. */
function findComponentCalls({ classes: { code } }: Project, namePattern: RegExp, fileMarker: RegExp): JavaNode[] {
  return code.findCalls(
    namePattern,
    code.findFilesMatching(fileMarker, code.findFilesMatching(/faces\.(?:component|context|model\.menu)\b/)),
  );
}

/** Returns the possible arguments of `calls`, except fully computed ones. In `text`, a computed part is `*`. */
function getArgumentPatterns(
  { classes: { code } }: Project,
  calls: readonly JavaNode[],
): { pattern: RegExp; text: string }[] {
  return calls
    .flatMap(({ operands }) => operands.flatMap((operand) => [operand, ...code.findAssignedValues(operand)]))
    .map((value) => getConcatenationOperands(value).map((term) => code.evaluateString(term)))
    .filter((parts) => parts.some(Boolean))
    .map((parts) => ({ pattern: createWildcardPattern(parts), text: parts.map((part) => part ?? '*').join('') }));
}

/** Returns the `findComponent` calls in methods that also add child components. */
function findParentLookups(project: Project): JavaNode[] {
  const calls = findComponentCalls(
    project,
    /findComponent\w*|getChildren|include(?:Facelet|CompositeComponent)/,
    /\bfindComponent/,
  );
  const isLookup = ({ name }: JavaNode): boolean => name.startsWith('find');
  const addCalls = calls.filter(
    (call) => !isLookup(call) && (call.name !== 'getChildren' || call.parent?.name.startsWith('add')),
  );
  const methods = new Set(addCalls.map((call) => findEnclosingNode(call, 'method')));
  return calls.filter((call) => isLookup(call) && methods.has(findEnclosingNode(call, 'method')));
}

export function createComponentSettings(
  project: Project,
  getContextParameter: ContextParameterLookup,
): ComponentSettings {
  const getImplementation = once(() => detectImplementation(project));
  const getCreatedNamePatterns = once(() =>
    getArgumentPatterns(project, findComponentCalls(project, /setId|setWidgetVar/, /\b(?:setId|setWidgetVar)\(/)),
  );
  const getPopulatedIdPatterns = once(() => getArgumentPatterns(project, findParentLookups(project)));
  // By default, Mojarra 5 checks for duplicate ids only in the Development stage.
  const isIdCheckOffByDefault =
    project.layout.runtimeReleases.faces?.product === 'mojarra' &&
    (project.layout.runtime.faces ?? 0) >= 5 &&
    getContextParameter('PROJECT_STAGE') !== 'Development';
  const idCheckParameter = getContextParameter('com.sun.faces.disableIdUniquenessCheck')?.toLowerCase();
  return {
    separator: getContextParameter('SEPARATOR_CHAR')?.trim().charAt(0) || ':',
    get implementation() {
      return getImplementation();
    },
    isDuplicateIdCheckEnabled:
      (isIdCheckOffByDefault ? idCheckParameter === 'false' : idCheckParameter !== 'true') &&
      getContextParameter('org.apache.myfaces.CHECK_ID_PRODUCTION_MODE')?.toLowerCase() !== 'false',
    isCreatedInJava: (name) => getCreatedNamePatterns().some(({ pattern }) => pattern.test(name)),
    isPopulatedInJava: (id) =>
      getPopulatedIdPatterns().some(({ pattern, text }) => pattern.test(id) || text.endsWith(`:${id}`)),
  };
}
