import { decodeFile } from '../../source/decode.js';
import type { Problem } from '../../source/problem.js';
import type { SourceFile } from '../../source/source-file.js';
import { readXml, type XmlElement } from '../../source/xml.js';
import { getOrInsert, splitOnWhitespace } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { ArtifactCoordinates, DeclaredDependency } from '../build.js';
import { selectElementsAt, selectText } from '../elements.js';
import { isExpanded } from '../variables.js';

/** One raw POM, before inheritance and property interpolation. */
export interface Pom extends ArtifactCoordinates {
  readonly file: SourceFile;
  readonly packaging: string;
  readonly parent: (ArtifactCoordinates & { readonly relativePath: string }) | undefined;
  /** The project itself, then its profiles. */
  readonly sections: readonly XmlElement[];
  /** Set if the POM is not well-formed, in which case its other fields may be incomplete. */
  readonly problem: Problem | undefined;
}

export function readCoordinates(element: XmlElement): ArtifactCoordinates {
  // Maven 1 uses `id` for both the group and the artifact.
  const id = selectText(element, 'id') ?? '';
  return {
    group: selectText(element, 'groupId') ?? id,
    artifact: selectText(element, 'artifactId') ?? id,
    version: selectText(element, 'version'),
  };
}

function readDependency(dependency: XmlElement, expandText: (text: string) => string): DeclaredDependency {
  const getField = (name: string): string | undefined => expandText(selectText(dependency, name) ?? '') || undefined;
  const { group, artifact } = readCoordinates(dependency);
  return {
    group: expandText(group),
    artifact: expandText(artifact),
    version: getField('version'),
    type: getField('type') ?? 'jar',
    classifier: getField('classifier'),
    scope: getField('scope'),
    isOptional: getField('optional') === 'true',
    isConditional: false,
    exclusions: selectElementsAt(dependency, 'exclusions', 'exclusion').map((exclusion) =>
      expandText(`${selectText(exclusion, 'groupId') ?? '*'}:${selectText(exclusion, 'artifactId') ?? '*'}`),
    ),
  };
}

/** The last result for a `dependencies` element, with the expansion of each text in it that has a variable. */
const dependencyCache = new WeakMap<
  XmlElement,
  { expansions: Map<string, string>; dependencies: DeclaredDependency[] }
>();

/** Cached, because a parent POM is read again for each child and profile, mostly with the same properties. */
function readDependencyList(list: XmlElement, expandText: (text: string) => string): readonly DeclaredDependency[] {
  const cached = dependencyCache.get(list);
  if (cached?.expansions.entries().every(([text, expansion]) => expandText(text) === expansion))
    return cached.dependencies;
  const expansions = new Map<string, string>();
  const expandAndRecord = (text: string): string =>
    isExpanded(text) ? text : getOrInsert(expansions, text, expandText);
  const dependencies = selectElementsAt(list, 'dependency').map((element) => readDependency(element, expandAndRecord));
  dependencyCache.set(list, { expansions, dependencies });
  return dependencies;
}

/** Returns the dependencies that `parent` lists, with `expandText` applied to each value that has a variable. */
export function readDeclaredDependencies(
  parent: XmlElement | undefined,
  expandText: (text: string) => string,
): DeclaredDependency[] {
  return selectElementsAt(parent, 'dependencies').flatMap((list) => readDependencyList(list, expandText));
}

function parsePom(file: SourceFile): Pom {
  const { root, problem } = readXml(file);
  const [parentElement] = selectElementsAt(root, 'parent');
  const parent = parentElement && {
    ...readCoordinates(parentElement),
    relativePath: selectElementsAt(parentElement, 'relativePath')[0]?.text ?? '..',
  };
  const declaredCoordinates = root && readCoordinates(root);
  const profiles = selectElementsAt(root, 'profiles', 'profile');
  return {
    file,
    group: declaredCoordinates?.group || (parent?.group ?? ''),
    artifact: declaredCoordinates?.artifact ?? '',
    version: declaredCoordinates?.version ?? selectText(root, 'currentVersion') ?? parent?.version,
    packaging: selectText(root, 'packaging') ?? 'jar',
    parent,
    sections: root ? [root, ...profiles] : [],
    problem,
  };
}

const UNUSED_ELEMENTS = `plugin reporting developers contributors mailingLists licenses scm organization issueManagement
  ciManagement repositories pluginRepositories snapshotRepository modules description`;
const UNUSED_CONTENT = new RegExp(
  String.raw`<!--[^]*?-->|<(${splitOnWhitespace(UNUSED_ELEMENTS).join('|')})>[^]*?</\1>`,
  'g',
);
const USED_PLUGIN = /maven-war-plugin|(?:build-helper|spring-boot|quarkus)-maven-plugin/;

/**
 * Parses a POM from a local cache, after stripping unused elements for speed. An application has hundreds of them,
 * mostly filled with plugin and contributor data.
 */
function parseRepositoryPom(file: SourceFile): Pom {
  const text = file.text
    .replace(UNUSED_CONTENT, (part) => (part.startsWith('<plugin>') && USED_PLUGIN.test(part) ? part : ''))
    .replace(/>\s+</g, '><');
  const pom = parsePom(decodeFile(file.path, Buffer.from(text), false));
  // A `plugin` element nested in a plugin's configuration leaves the stripped text unbalanced.
  return pom.problem ? parsePom(file) : pom;
}

export const readPom = memoizeWeak((file: SourceFile): Pom =>
  file.inTree ? parsePom(file) : parseRepositoryPom(file),
);
