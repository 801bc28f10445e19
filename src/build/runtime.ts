import type { RuntimeSettings } from '../config/config.js';
import type { ApplicationLayout, RuntimeProvenance, RuntimeRelease } from './layout.js';
import type { ModuleBuild, ArtifactCoordinates } from './build.js';
import { findCompileOnlyModules, type ApplicationAssembly } from './module-graph.js';
import { parseJarCoordinates, type ApplicationLibraries } from './class-path/libraries.js';
import { RUNTIME_MARKERS } from './runtime-markers.js';

/** An artifact that the application contains or declares. */
interface RuntimeArtifact extends ArtifactCoordinates {
  readonly description: string;
  /** Whether it is certainly deployed with the application. */
  readonly isBundled: boolean;
}

interface RuntimeEvidence extends RuntimeProvenance {
  readonly settings: RuntimeSettings;
  readonly product?: RuntimeRelease['product'] | undefined;
  /** The full version of `product`. */
  readonly version?: string | undefined;
}

function collectRuntimeArtifacts(
  assembly: ApplicationAssembly,
  { dependencies, archives }: ApplicationLibraries,
): RuntimeArtifact[] {
  const mainBuild = assembly.mainModule.build;
  const compileOnlyFiles = new Set([...findCompileOnlyModules(assembly)].map(({ build }) => build.file));
  const formatArtifact = ({ artifact, version }: ArtifactCoordinates): string => `${artifact} ${version ?? ''}`;
  const dependencyArchives = new Set(dependencies.map(({ archive }) => archive));
  return [
    ...dependencies
      // A profile that may be inactive is often one of several, each for another server.
      .filter(({ isConditional, declaringFile }) => !isConditional && !compileOnlyFiles.has(declaringFile))
      .map((library) => ({
        ...library,
        description: `${library.declaringFile} ${library.isDirect ? 'names' : 'brings in'} ${formatArtifact(library)}`,
        isBundled: library.scope !== 'provided' && library.scope !== 'system',
      })),
    ...archives
      .filter((archive) => !dependencyArchives.has(archive))
      .map((jar) => ({
        ...parseJarCoordinates(jar),
        group: '',
        description: `${jar.path} is on the classpath`,
        isBundled: /(WEB|BOOT)-INF\/lib\//.test(jar.path),
      })),
    ...mainBuild.platforms.map((platform) => ({
      ...platform,
      description: `${mainBuild.file ?? ''} builds on ${formatArtifact(platform)}`,
      isBundled: true,
    })),
  ];
}

function toEvidence(runtimeArtifact: RuntimeArtifact, mainBuild: ModuleBuild): RuntimeEvidence[] {
  const marker = RUNTIME_MARKERS.find(
    ({ artifact, group }) => artifact.test(runtimeArtifact.artifact) && (group?.test(runtimeArtifact.group) ?? true),
  );
  const version = marker?.artifact.exec(runtimeArtifact.artifact)?.groups?.version ?? runtimeArtifact.version;
  const [, major, minor = '0'] = /^(\d+)(?:\.(\d))?/.exec(version ?? '') ?? [];
  if (!marker || major === undefined) return [];
  const isUsedAtRuntime =
    marker.kind === 'implementation' || (marker.kind === 'embedded' && mainBuild.packaging === 'executable');
  return [
    {
      settings: marker.inferRuntime(Number(`${major}.${minor}`), mainBuild),
      product: marker.product,
      version,
      description: runtimeArtifact.description,
      isExact: isUsedAtRuntime && runtimeArtifact.isBundled,
    },
  ];
}

/**
 * Selects the evidence for `field`. An exact version takes precedence over a minimum. Among conflicting versions the
 * highest wins, as a minimum.
 */
function selectEvidence(
  field: keyof RuntimeSettings,
  evidence: readonly RuntimeEvidence[],
): RuntimeEvidence | undefined {
  const relevantEvidence = evidence.filter(({ settings }) => settings[field] !== undefined);
  const exactEvidence = relevantEvidence.filter(({ isExact }) => isExact);
  const candidates = exactEvidence.length > 0 ? exactEvidence : relevantEvidence;
  if (new Set(candidates.map(({ settings }) => settings[field])).size <= 1) return candidates[0];
  if (field === 'implementation') return undefined;
  const highest = candidates.reduce((a, b) => ((b.settings[field] ?? 0) > (a.settings[field] ?? 0) ? b : a));
  return { ...highest, isExact: false };
}

/** Selects the release that provides `field`. `lineVersion` is the version of Faces or EL that is checked against. */
function selectRelease(
  field: 'faces' | 'el',
  lineVersion: number | undefined,
  evidence: readonly RuntimeEvidence[],
): RuntimeRelease | undefined {
  const releases = evidence.filter(({ product, settings }) => product && settings[field] !== undefined);
  const isBundled = releases.some(({ isExact }) => isExact);
  const [first, ...others] = releases.filter(({ isExact }) => isExact === isBundled);
  if (!first?.product || others.some(({ product }) => product !== first.product)) return undefined;
  const isVersionKnown =
    first.settings[field] === lineVersion && others.every(({ version }) => version === first.version);
  return { product: first.product, version: isVersionKnown ? first.version : undefined, isBundled };
}

export function readRuntime(
  assembly: ApplicationAssembly,
  libraries: ApplicationLibraries,
  configuredRuntime: RuntimeSettings,
): Pick<ApplicationLayout, 'runtime' | 'runtimeProvenance' | 'runtimeReleases'> {
  const evidence = collectRuntimeArtifacts(assembly, libraries).flatMap((runtimeArtifact) =>
    toEvidence(runtimeArtifact, assembly.mainModule.build),
  );
  const [el, faces, implementation] = (['el', 'faces', 'implementation'] as const).map((field) => {
    const value = configuredRuntime[field];
    if (value === undefined) return selectEvidence(field, evidence);
    return {
      settings: configuredRuntime,
      description: `the config sets runtime.${field} to ${typeof value === 'number' ? value.toFixed(1) : value}`,
      isExact: true,
    };
  });
  return {
    runtime: {
      el: el?.settings.el,
      faces: faces?.settings.faces,
      implementation: implementation?.settings.implementation,
    },
    runtimeProvenance: { el, faces, implementation },
    runtimeReleases: {
      faces: selectRelease('faces', faces?.settings.faces, evidence),
      el: selectRelease('el', el?.settings.el, evidence),
    },
  };
}
