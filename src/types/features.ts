// Which EL and Faces features the application's runtime supports. A feature is unsupported only on evidence: if the
// runtime is unknown, whatever any runtime accepts is accepted.
import type { Application } from '../application/application.js';
import { compareVersions } from '../build/class-path/versions.js';
import type { ApplicationLayout, RuntimeRelease } from '../build/layout.js';

/** The constructs that only some runtimes support, each with its requirement. */
const FEATURES = {
  'method-call': { el: 2.2 },
  lambda: { el: 3 },
  'collection-literal': { el: 3 },
  concatenation: { el: 3 },
  assignment: { el: 3 },
  sequence: { el: 3 },
  'static-member': { el: 3 },
  'functional-argument': { el: 5 },
  'record-component': { el: 6 },
  'record-getter': { beforeEl: 6 },
  'array-length': { el: 6 },
  'null-coalescing': { el: 6.1 },
  'repeat-over-set': { faces: 2.3 },
  'optional-unwrapped': { faces: 4.1 },
  'optional-kept': { beforeFaces: 4.1 },
  'java-keyword': { implementation: 'expressly' },
} as const satisfies Record<string, FeatureRequirement>;

export interface FeatureRequirement {
  readonly el?: number;
  readonly beforeEl?: number;
  readonly faces?: number;
  readonly beforeFaces?: number;
  readonly implementation?: 'tomcat' | 'expressly';
}

export type RuntimeFeature = keyof typeof FEATURES;

/** Faces 4.1 removes these features, by adding the resolvers of EL 6.0 for records and `Optional`. */
const REMOVED_BY_EL_6_RESOLVERS = new Set<RuntimeFeature>(['optional-kept', 'record-getter']);
const FIRST_MYFACES_WITH_EL_6_RESOLVERS = '4.1.2';
/** From this release on, as in EL 6.1, the resolver for records leaves a getter to the resolver for beans. */
const FIRST_TOMCAT_WITH_RECORD_GETTERS = '11.0.28';

/** Returns undefined if the version of `release` is unknown. */
function isReleaseBefore(release: RuntimeRelease | undefined, version: string): boolean | undefined {
  return release?.version === undefined ? undefined : compareVersions(release.version, version) < 0;
}

/** Whether the releases that the application names keep `feature`, one of `REMOVED_BY_EL_6_RESOLVERS`. */
function isKeptByRelease(feature: RuntimeFeature, layout: ApplicationLayout): boolean {
  const { runtime, runtimeProvenance, runtimeReleases } = layout;
  if (runtimeReleases.faces?.product === 'myfaces') {
    // MyFaces also runs on EL 5.0, without those resolvers.
    const isBeforeEl6 = runtimeProvenance.el?.isExact === true && (runtime.el ?? 6) < 6;
    if (isBeforeEl6 || isReleaseBefore(runtimeReleases.faces, FIRST_MYFACES_WITH_EL_6_RESOLVERS)) return true;
  }
  return (
    feature === 'record-getter' &&
    ((runtime.el ?? 0) > 6 || isReleaseBefore(runtimeReleases.el, FIRST_TOMCAT_WITH_RECORD_GETTERS) === false)
  );
}

/** Whether the application bundles the releases that remove `feature`, one of `REMOVED_BY_EL_6_RESOLVERS`. */
function isRemovedByBundledRelease(feature: RuntimeFeature, layout: ApplicationLayout): boolean {
  const { faces, el } = layout.runtimeReleases;
  const hasResolvers =
    faces?.isBundled === true &&
    (faces.product === 'mojarra' || (faces.version !== undefined && (layout.runtime.el ?? 0) >= 6));
  if (!hasResolvers || feature !== 'record-getter') return hasResolvers;
  return getElImplementation(layout) === 'expressly' || (el?.isBundled === true && el.version !== undefined);
}

function isRequirementMet(
  requirement: FeatureRequirement,
  { el, faces, implementation }: ApplicationLayout['runtime'],
): boolean {
  if (requirement.el !== undefined) return el === undefined || el >= requirement.el;
  // Faces has its own resolver chain, which includes the record resolver only since 4.1.
  if (requirement.beforeEl !== undefined) return el === undefined || el < requirement.beforeEl || (faces ?? 4.1) < 4.1;
  if (requirement.faces !== undefined) return faces === undefined || faces >= requirement.faces;
  if (requirement.beforeFaces !== undefined) return faces === undefined || faces < requirement.beforeFaces;
  return implementation === undefined || implementation === requirement.implementation;
}

/** Returns the field of `ApplicationLayout['runtime']` that determines whether `feature` is supported. */
export function getDecidingRuntimeField(feature: RuntimeFeature): keyof ApplicationLayout['runtime'] {
  const requirement: FeatureRequirement = FEATURES[feature];
  if (requirement.implementation) return 'implementation';
  return (requirement.el ?? requirement.beforeEl) === undefined ? 'faces' : 'el';
}

/** The first versions of the `jakarta` packages. */
const FIRST_JAKARTA_VERSIONS = { el: 4, faces: 3 };

/**
 * Whether a feature counts as unsupported when only the compile-time API version is known. Every current server
 * supports all `javax` features, however old that API is. A `jakarta` feature needs a server that is newer than that
 * API.
 */
function isUnsupportedByApiVersion(
  { el = 0, faces = 0, beforeEl, beforeFaces }: FeatureRequirement,
  runtime: ApplicationLayout['runtime'],
): boolean {
  if ((beforeEl ?? beforeFaces) !== undefined || faces >= FIRST_JAKARTA_VERSIONS.faces) return true;
  // Faces 4.1 itself needs EL 6.0.
  return el >= FIRST_JAKARTA_VERSIONS.el && (el > 6 || (runtime.faces ?? 0) < 4.1);
}

function isUnsupported(feature: RuntimeFeature, layout: ApplicationLayout): boolean {
  const { runtime, runtimeProvenance } = layout;
  const requirement: FeatureRequirement = FEATURES[feature];
  const isJavax = (runtime.faces ?? FIRST_JAKARTA_VERSIONS.faces) < FIRST_JAKARTA_VERSIONS.faces;
  if (runtime.el === undefined && isJavax && (requirement.el ?? 0) >= FIRST_JAKARTA_VERSIONS.el) return true;
  if (isRequirementMet(requirement, runtime)) return false;
  if (REMOVED_BY_EL_6_RESOLVERS.has(feature) && isKeptByRelease(feature, layout)) return false;
  return (
    runtimeProvenance[getDecidingRuntimeField(feature)]?.isExact === true ||
    isUnsupportedByApiVersion(requirement, runtime)
  );
}

/** For a `feature` that seems unsupported: false if another server or implementation could still support it. */
export function isCertainlyUnsupported(feature: RuntimeFeature, layout: ApplicationLayout): boolean {
  if (!layout.runtimeProvenance[getDecidingRuntimeField(feature)]?.isExact) return false;
  return !REMOVED_BY_EL_6_RESOLVERS.has(feature) || isRemovedByBundledRelease(feature, layout);
}

/** Returns the EL implementation, if the config names it or the application bundles it. */
export function getElImplementation({
  runtime,
  runtimeProvenance,
}: ApplicationLayout): ApplicationLayout['runtime']['implementation'] {
  return runtimeProvenance.implementation?.isExact ? runtime.implementation : undefined;
}

export function hasJbossEl({ frameworks }: Application): boolean {
  return frameworks.some(({ hasJbossEl }) => hasJbossEl);
}

/** Returns the features that the runtime is known not to support. */
export function findUnsupportedFeatures(application: Application): ReadonlySet<RuntimeFeature> {
  const unsupportedList = (Object.keys(FEATURES) as RuntimeFeature[]).filter((feature) =>
    isUnsupported(feature, application.layout),
  );
  const unsupportedFeatures = new Set(unsupportedList);
  if (hasJbossEl(application)) unsupportedFeatures.delete('method-call');
  if (application.settings.isOptionalUnwrappingDisabled)
    unsupportedFeatures.add('optional-unwrapped').delete('optional-kept');
  return unsupportedFeatures;
}

/**
 * Whether the application may run on GlassFish's EL of `maxVersion` or older. Those versions coerce less strictly than
 * later ones.
 */
export function canRunOnGlassFishEl(maxVersion: 2.2 | 3, { layout, platformPackage }: Application): boolean {
  if (getElImplementation(layout) === 'tomcat') return false;
  const { el, faces } = layout.runtime;
  if (el !== undefined) return el <= maxVersion;
  return maxVersion === 3 && (faces === undefined ? platformPackage === 'javax' : faces < FIRST_JAKARTA_VERSIONS.faces);
}
