import { FRAMEWORKS } from '../../frameworks/all.js';
import { detectPlatformPackage } from '../../frameworks/detection.js';
import { type Descriptor, type Project, getRootElements } from '../../frameworks/project.js';
import { type JavaNode, getChildNodes } from '../../java/code/code.js';
import { getChildText, selectElements } from '../../source/xml.js';

/**
 * Returns the value of a context parameter. For a Faces parameter, pass `name` without `javax.faces.` or
 * `jakarta.faces.`. For a Mojarra parameter, pass it with `com.sun.faces.`, also where Mojarra 5 renamed it.
 */
export type ContextParameterLookup = (name: string) => string | undefined;

/** The names from before Facelets was part of Faces, which Mojarra and MyFaces still read. */
const LEGACY_PARAMETER_NAMES = new Map([
  ['facelets.SKIP_COMMENTS', 'FACELETS_SKIP_COMMENTS'],
  ['facelets.LIBRARIES', 'FACELETS_LIBRARIES'],
  ['facelets.DECORATORS', 'FACELETS_DECORATORS'],
  ['facelets.RESOURCE_RESOLVER', 'FACELETS_RESOURCE_RESOLVER'],
]);

function normalizeParameterName(name: string): string {
  const currentName = name.replace(/^(?:javax|jakarta)\.faces\./, '');
  return LEGACY_PARAMETER_NAMES.get(name) ?? currentName.replace(/^org\.glassfish\.mojarra\./, 'com.sun.faces.');
}

/**
 * Replaces each placeholder in `value` with its default. Servers and Spring support `${name:default}`, and Payara
 * `${MPCONFIG=name:default}`.
 */
function substituteDefaults(value: string): string {
  return value.replace(/\$\{[^:{}]*:-?([^{}]*)\}/g, '$1');
}

/** Returns the deployed web.xml, or else those that a build may copy to its path, followed by the web fragments. */
export function getWebDescriptors({ layout, descriptors }: Project): readonly Descriptor[] {
  const deployedWebXml = layout.web.getFile('/WEB-INF/web.xml');
  return [
    ...(deployedWebXml ? [descriptors.readDescriptor(deployedWebXml)] : descriptors.getByKind('web-app')),
    ...descriptors.getByKind('web-fragment'),
  ];
}

/** Whether `value` is `true`, also as in `Boolean.TRUE.toString()` and `String.valueOf(true)`. */
function isTrueConstant(value: JavaNode): boolean {
  return /^(?:TRUE|true)$/.test(value.name) || (value.kind === 'call' && getChildNodes(value).some(isTrueConstant));
}

function findProgrammaticParameters({ classes: { code } }: Project): [string, string][] {
  const calls = code.findCalls(/setInitParameter/, code.findFilesMatching(/InitParameter/));
  return calls.flatMap(({ operands: [key, value] }): [string, string][] => {
    if (!key || !value) return [];
    const name = /^(\w+)_PARAM_NAME$/.exec(key.name)?.[1] ?? code.evaluateString(key);
    const text = isTrueConstant(value) ? 'true' : code.evaluateString(value);
    return name === undefined || text === undefined ? [] : [[name, text]];
  });
}

export function createContextParameterLookup(project: Project): ContextParameterLookup {
  const declared = selectElements(getRootElements(getWebDescriptors(project)), 'context-param').map(
    (parameter): [string, string] => [
      getChildText(parameter, 'param-name') ?? '',
      getChildText(parameter, 'param-value') ?? '',
    ],
  );
  const frameworkParameters = FRAMEWORKS.flatMap(({ getContextParameters }) => getContextParameters?.(project) ?? []);
  // From 3.0 on, Faces reads no `javax.faces` parameter.
  const isIgnored = (name: string): boolean =>
    name.startsWith('javax.faces.') &&
    (project.layout.runtime.faces ?? 0) >= 3 &&
    detectPlatformPackage(project) === 'jakarta';
  const values = new Map<string, string>();
  for (const [name, value] of [...declared, ...findProgrammaticParameters(project), ...frameworkParameters]) {
    if (!isIgnored(name) && !values.has(normalizeParameterName(name)))
      values.set(normalizeParameterName(name), substituteDefaults(value));
  }
  return (name) => values.get(name);
}
