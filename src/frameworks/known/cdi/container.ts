// Detects an application's CDI version and namespace from its build.
import { parseJarCoordinates } from '../../../build/class-path/libraries.js';
import type { ApplicationLayout } from '../../../build/layout.js';
import { type EeNamespace, getEeNamespace } from '../../../java/namespaces.js';
import { memoizeWeak } from '../../../support/memoize.js';
import { type Project, isDeploymentKnown } from '../../project.js';

export interface CdiContainer {
  /** The oldest CDI version that the application may run on. */
  readonly version: number;
  /** The namespace of the annotations that it reads. Undefined if it may be either. */
  readonly namespace: EeNamespace | undefined;
}

/** Maps the minimum version of an artifact to its CDI version. */
type CdiVersionTable = readonly (readonly [first: number, cdi: number])[];

// prettier-ignore
const CDI_BY_FACES_VERSION: CdiVersionTable = [[2.2, 1.1], [2.3, 2], [3, 3], [4, 4]];
// prettier-ignore
const CDI_BY_PLATFORM_VERSION: CdiVersionTable = [[7, 1.1], [8, 2], [9, 3], [10, 4]];
// prettier-ignore
const CDI_BY_WELD_VERSION: CdiVersionTable = [[2, 1.1], [2.2, 1.2], [3, 2], [4, 3], [5, 4]];
// prettier-ignore
const CDI_BY_API_VERSION: CdiVersionTable = [[1.1, 1.1], [1.2, 1.2], [2, 2], [3, 3], [4, 4]];

const WELD_SERVLET = /^weld-servlet(?:-core|-shaded)?$/;
const FIRST_JAKARTA_VERSION = 3;

/** Most reliable first: an API of the other namespace may be present only to make a stray import compile. */
const CDI_MARKER_ARTIFACTS: readonly (readonly [artifact: RegExp, CdiVersionTable])[] = [
  [WELD_SERVLET, CDI_BY_WELD_VERSION],
  [
    /^(?:javaee|jakarta\.jakartaee)-(?:web-)?api$|^jboss-(?:java|jakarta)ee-(?:all-|web-)?(\d+\.0)/,
    CDI_BY_PLATFORM_VERSION,
  ],
  [/^(?:jakarta\.enterprise\.)?cdi-api$/, CDI_BY_API_VERSION],
];

interface ArtifactVersion {
  readonly artifact: string;
  readonly version: string | undefined;
}

function collectLibraries({ dependencies, archives }: ApplicationLayout): ArtifactVersion[] {
  const declaredArchives = new Set(dependencies.map(({ archive }) => archive));
  const undeclaredArchives = archives.filter((archive) => !declaredArchives.has(archive));
  return [...dependencies, ...undeclaredArchives.map(parseJarCoordinates)];
}

function toCdiVersion(version: number, versions: CdiVersionTable): number {
  return versions.findLast(([minVersion]) => version >= minVersion)?.[1] ?? 1;
}

/** Returns the CDI version of each artifact of the most reliable kind. NaN if the artifact's version is unknown. */
function detectCdiVersions(libraries: readonly ArtifactVersion[]): number[] {
  const versionsByMarker = CDI_MARKER_ARTIFACTS.map(([pattern, versions]) =>
    libraries.flatMap(({ artifact, version }) => {
      const match = pattern.exec(artifact);
      const artifactVersion = parseFloat(match?.[1] ?? version ?? '');
      return match ? [Number.isNaN(artifactVersion) ? artifactVersion : toCdiVersion(artifactVersion, versions)] : [];
    }),
  );
  const nonEmptyLists = versionsByMarker.filter((versions) => versions.length > 0);
  return nonEmptyLists.find((versions) => !versions.some(Number.isNaN)) ?? nonEmptyLists[0] ?? [];
}

/** Returns undefined if the build shows no CDI container, although the server may provide one. */
export const detectCdiContainer = memoizeWeak(({ layout, config, classes }: Project): CdiContainer | undefined => {
  const libraries = collectLibraries(layout);
  const { faces = 0 } = layout.runtime;
  const versionFromFaces = toCdiVersion(faces, CDI_BY_FACES_VERSION);
  const detectedVersions = detectCdiVersions(libraries);
  // From version 4, Faces does not run without CDI.
  if (!isDeploymentKnown(layout) || (detectedVersions.length === 0 && faces < 4)) return undefined;

  const knownVersions =
    detectedVersions.length > 0 && !detectedVersions.some(Number.isNaN)
      ? detectedVersions
      : faces >= FIRST_JAKARTA_VERSION
        ? [versionFromFaces]
        : [];
  const version =
    config.runtime.faces === undefined
      ? Math.min(...(knownVersions.length > 0 ? knownVersions : [1]))
      : versionFromFaces;
  // If the `runtime` config simulates an upgrade, the packages are assumed to be renamed with it.
  const jakartaFlags = new Set(
    [...knownVersions, ...(faces > 0 ? [versionFromFaces] : [])].map(
      (cdiVersion) => cdiVersion >= FIRST_JAKARTA_VERSION,
    ),
  );
  const isFromBuild =
    knownVersions === detectedVersions || (knownVersions.length > 0 && config.runtime.faces === undefined);
  if (jakartaFlags.size !== 1 || !isFromBuild) return { version, namespace: undefined };
  if (jakartaFlags.has(true)) return { version, namespace: 'jakarta' };
  // The server may be newer than the API, unless something else in the application requires `javax`.
  const isJavaxRequired =
    layout.runtimeProvenance.faces?.isExact === true ||
    libraries.some(({ artifact }) => WELD_SERVLET.test(artifact)) ||
    [...classes.imports].some((name) => getEeNamespace(`${name}.`) === 'javax') ||
    classes
      .findAnnotatedClasses(['Named'], [])
      .some(({ annotations }) => annotations.some(({ names }) => names[0] === 'javax.inject.Named'));
  return { version, namespace: isJavaxRequired ? 'javax' : undefined };
});
