// Computes Maven's effective POM: inheritance, profile activation, property interpolation, dependency management and
// BOM imports. Results are memoized by POM object, and cyclic imports are skipped.
// Profiles that the build environment activates cannot be decided. The POM is evaluated once with none of them and once
// with each, and a version on which the results disagree becomes unknown.
import { isInKnownGroup } from '../known-groups.js';
import type { XmlElement } from '../../source/xml.js';
import { computeClosure } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import { getArtifactKey, getManagementKey, type ArtifactCoordinates, type DeclaredDependency } from '../build.js';
import { compareVersions } from '../class-path/versions.js';
import { selectElementsAt, selectText } from '../elements.js';
import { expandVariables, isExpanded } from '../variables.js';
import { readDeclaredDependencies, type Pom } from './pom.js';
import { findEnvironmentProfiles, getPomSections, type MavenOptions, type PomSection } from './profiles.js';

type ManagedDependencies = ReadonlyMap<string, DeclaredDependency>;

/** A POM merged with its parents and imports, with its properties interpolated. */
export interface EffectivePom extends ArtifactCoordinates {
  /** The POM's own sections first, then those of each parent. */
  readonly sections: readonly PomSection[];
  /** The properties that are set on the command line. */
  readonly userProperties: ReadonlyMap<string, string>;
  expandText(text: string): string;
  /** Includes the versions and scopes from dependency management. */
  readonly declaredDependencies: readonly DeclaredDependency[];
  readonly managedDependencies: ManagedDependencies;
  /** Its parents and the BOMs that it imports, found or not. */
  readonly platforms: readonly ArtifactCoordinates[];
  /** False if the POM or one of its ancestors, which could add dependencies, is missing or malformed. */
  readonly isComplete: boolean;
}

export interface PomFinder {
  findParent(pom: Pom): Pom | undefined;
  findPom(coordinates: ArtifactCoordinates): Pom | undefined;
  getMavenOptions(pom: Pom): MavenOptions;
  /** Returns the properties that name a directory outside the module, each relative to the module's directory. */
  getDirectoryProperties(pom: Pom): ReadonlyMap<string, string>;
}

/** Represents the module's directory in an expanded path. */
const BASE_DIRECTORY = '.';
/** Has the form of an unexpanded property, so it matches no jar and no other version replaces it. */
const UNKNOWN_VERSION = '${the machine decides}';

/** In Maven 4 a `parent` element may omit its coordinates, which are then those of the POM that it resolves to. */
function inferCoordinates(parentChain: readonly Pom[]): Pick<ArtifactCoordinates, 'group' | 'version'> {
  return {
    group: parentChain.find(({ group }) => group !== '')?.group ?? '',
    version: parentChain.find(({ version }) => version !== undefined)?.version,
  };
}

function collectProperties(
  pom: Pom,
  parentChain: readonly Pom[],
  sections: readonly (readonly PomSection[])[],
): Map<string, string> {
  // Later entries win: an inactive profile only supplies missing values, a child overrides its parent, and a profile
  // overrides its project.
  const rootParentFirst = sections.toReversed().flat();
  const orderedSections = [
    ...rootParentFirst.filter((section) => !section.isActive).reverse(),
    ...rootParentFirst.filter((section) => section.isActive),
  ];
  const properties = new Map(
    orderedSections.flatMap(({ element }) =>
      selectElementsAt(element, 'properties').flatMap(({ children }) =>
        children.map(({ name, text }) => [name, text] as const),
      ),
    ),
  );
  const { group, version } = inferCoordinates(parentChain);
  const selectBuildText = (name: string): string | undefined =>
    sections
      .flat()
      .filter(({ isActive }) => isActive || name === 'finalName')
      .map(({ element }) => selectText(element, 'build', name))
      .find(Boolean);
  const buildDefaults = {
    directory: `${BASE_DIRECTORY}/target`,
    outputDirectory: '${project.build.directory}/classes',
    testOutputDirectory: '${project.build.directory}/test-classes',
    sourceDirectory: `${BASE_DIRECTORY}/src/main/java`,
    testSourceDirectory: `${BASE_DIRECTORY}/src/test/java`,
    finalName: `${pom.artifact}-${version}`,
  };
  const modelProperties = {
    groupId: group,
    artifactId: pom.artifact,
    version,
    'parent.groupId': pom.parent?.group || parentChain[1]?.group,
    'parent.artifactId': pom.parent?.artifact || parentChain[1]?.artifact,
    'parent.version': pom.parent?.version ?? inferCoordinates(parentChain.slice(1)).version,
    basedir: BASE_DIRECTORY,
    ...Object.fromEntries(
      Object.entries(buildDefaults).map(([name, value]) => [`build.${name}`, selectBuildText(name) ?? value]),
    ),
  };
  for (const [name, value] of Object.entries(modelProperties)) {
    if (value === undefined) continue;
    properties.set(`project.${name}`, value).set(`pom.${name}`, value);
    if (!properties.has(name)) properties.set(name, value);
  }
  return properties;
}

/** Completes `dependency` with the version, scope and exclusions from dependency management. */
export function applyManagement(
  dependency: DeclaredDependency,
  managedDependencies: ManagedDependencies,
): DeclaredDependency {
  const rule =
    managedDependencies.get(getManagementKey(dependency)) ?? managedDependencies.get(getArtifactKey(dependency));
  const version = dependency.version ?? rule?.version;
  return {
    ...dependency,
    version: version !== undefined && isExpanded(version) ? version : undefined,
    scope: dependency.scope ?? rule?.scope,
    exclusions: [...dependency.exclusions, ...(rule?.exclusions ?? [])],
  };
}

/**
 * Whether `rule` replaces `existing`. In Maven the first rule wins. Among Gradle `floor` constraints the highest wins,
 * and any other rule overrides them.
 */
function hasPrecedence(rule: DeclaredDependency, existing: DeclaredDependency): boolean {
  if (existing.constraintStrength !== 'floor') return false;
  return rule.constraintStrength !== 'floor' || compareVersions(rule.version ?? '', existing.version ?? '') > 0;
}

function getDependencyIdentity(dependency: DeclaredDependency): string {
  return `${getManagementKey(dependency)}:${dependency.type}`;
}

/**
 * Merges the dependencies of all `profileVariants` with `defaultVariant`, in which no environment-activated profile is
 * active. A conflicting version becomes `unknownVersion`.
 */
function mergeProfileVariants<Key>(
  defaultVariant: ReadonlyMap<Key, DeclaredDependency>,
  profileVariants: readonly ReadonlyMap<Key, DeclaredDependency>[],
  unknownVersion: string | undefined,
): ReadonlyMap<Key, DeclaredDependency> {
  if (profileVariants.every((variant) => variant === defaultVariant)) return defaultVariant;
  const merged = new Map(defaultVariant);
  for (const [key, variantDependency] of profileVariants.flatMap((variant) => [...variant])) {
    const existing = merged.get(key);
    if (variantDependency.isConditional) continue;
    if (!existing || (existing.isConditional && !existing.isEnvironmentDependent))
      merged.set(key, { ...variantDependency, isConditional: true, isEnvironmentDependent: true });
    else if (existing.version !== variantDependency.version) merged.set(key, { ...existing, version: unknownVersion });
  }
  return merged;
}

export class EffectivePomResolver {
  readonly getEffectivePom = memoize((pom: Pom): EffectivePom => this.computeEffectivePom(pom));
  private readonly importsInProgress = new Set<Pom>();
  /** By first rule. The children of one parent, and the profiles of one POM, mostly have the same rules. */
  private readonly managementCache = new Map<
    DeclaredDependency | undefined,
    { rules: readonly DeclaredDependency[]; result: ManagedDependencies }
  >();

  constructor(private readonly finder: PomFinder) {}

  /** Returns the dependency management of `rules`, followed by that of the BOMs among them. */
  resolveManagement(rules: readonly DeclaredDependency[]): ManagedDependencies {
    const cached = this.managementCache.get(rules[0]);
    if (cached?.rules.length === rules.length && cached.rules.every((rule, index) => rule === rules[index]))
      return cached.result;
    const result = new Map<string, DeclaredDependency>();
    const addRule = (key: string, rule: DeclaredDependency): void => {
      const existing = result.get(key);
      if (!existing || hasPrecedence(rule, existing)) result.set(key, rule);
    };
    for (const rule of rules) {
      if (rule.scope !== 'import' && rule.type !== 'test-jar' && rule.classifier !== 'tests')
        addRule(getManagementKey(rule), rule);
    }
    for (const bom of rules.filter(({ scope }) => scope === 'import')) {
      const { constraintStrength } = bom;
      for (const [key, rule] of this.importBom(bom) ?? [])
        addRule(key, constraintStrength === undefined ? rule : { ...rule, constraintStrength });
    }
    this.managementCache.set(rules[0], { rules, result });
    return result;
  }

  private importBom(bom: DeclaredDependency): ManagedDependencies | undefined {
    const pom = this.finder.findPom(bom);
    if (!pom || this.importsInProgress.has(pom)) return undefined;
    this.importsInProgress.add(pom);
    const { managedDependencies } = this.getEffectivePom(pom);
    this.importsInProgress.delete(pom);
    return managedDependencies;
  }

  private computeEffectivePom(pom: Pom): EffectivePom {
    const parentChain = [...computeClosure([pom], (chainPom) => [this.finder.findParent(chainPom) ?? chainPom])];
    const options = this.finder.getMavenOptions(pom);
    const defaultVariant = this.evaluateWithProfile(pom, parentChain, undefined);
    const profileVariants = parentChain
      .flatMap((chainPom) => findEnvironmentProfiles(chainPom, options))
      .map((profile) => this.evaluateWithProfile(pom, parentChain, profile));
    if (profileVariants.length === 0) return defaultVariant;
    const indexDependencies = ({ declaredDependencies }: EffectivePom): Map<string, DeclaredDependency> =>
      new Map(declaredDependencies.map((dependency) => [getDependencyIdentity(dependency), dependency]));
    return {
      ...defaultVariant,
      declaredDependencies: [
        ...mergeProfileVariants(
          indexDependencies(defaultVariant),
          profileVariants.map(indexDependencies),
          undefined,
        ).values(),
      ],
      managedDependencies: mergeProfileVariants(
        defaultVariant.managedDependencies,
        profileVariants.map(({ managedDependencies }) => managedDependencies),
        UNKNOWN_VERSION,
      ),
    };
  }

  private evaluateWithProfile(
    pom: Pom,
    parentChain: readonly Pom[],
    activatedProfile: XmlElement | undefined,
  ): EffectivePom {
    const options = this.finder.getMavenOptions(pom);
    const sectionsByPom = parentChain.map((chainPom) => getPomSections(chainPom, options, activatedProfile));
    const sections = sectionsByPom.flat();
    const properties = new Map([
      ...this.finder.getDirectoryProperties(pom),
      ...collectProperties(pom, parentChain, sectionsByPom),
      ...options.properties,
    ]);
    const expandText = (text: string): string => expandVariables(text, (name) => properties.get(name));
    // Within a POM the last declaration wins, a child overrides its parent, and an inactive profile only supplies
    // missing entries.
    const activeSections = sectionsByPom.map((pomSections) => pomSections.filter(({ isActive }) => isActive));
    const inactiveSections = sections.filter(({ isActive }) => !isActive);
    const rules = [...activeSections.flatMap((pomSections) => pomSections.toReversed()), ...inactiveSections].flatMap(
      ({ element }) => readDeclaredDependencies(selectElementsAt(element, 'dependencyManagement')[0], expandText),
    );
    const managedDependencies = this.resolveManagement(rules);
    const dependenciesByIdentity = new Map<string, DeclaredDependency>();
    for (const pomSections of [...activeSections, ...inactiveSections.map((section) => [section])]) {
      const pomDependencies = pomSections.flatMap(({ element, isActive }) =>
        readDeclaredDependencies(element, expandText).map((dependency) => ({
          ...applyManagement(dependency, managedDependencies),
          isConditional: !isActive,
        })),
      );
      for (const [key, lastDeclaration] of new Map(
        pomDependencies.map((dependency) => [getDependencyIdentity(dependency), dependency]),
      )) {
        if (!dependenciesByIdentity.has(key)) dependenciesByIdentity.set(key, lastDeclaration);
      }
    }
    const parents = parentChain.flatMap(({ parent }) => parent ?? []);
    const { group, version } = inferCoordinates(parentChain);
    const missingParent = parentChain.at(-1)?.parent;
    return {
      group: expandText(group),
      artifact: expandText(pom.artifact),
      version: version && expandText(version),
      sections,
      expandText,
      userProperties: options.properties,
      declaredDependencies: [...dependenciesByIdentity.values()],
      managedDependencies,
      platforms: [...rules.filter(({ scope }) => scope === 'import'), ...parents],
      // The parent POMs of known groups, such as Spring Boot's and Apache's, add no relevant dependency.
      isComplete:
        parentChain.every(({ problem }) => !problem) && (!missingParent || isInKnownGroup(missingParent.group)),
    };
  }
}
