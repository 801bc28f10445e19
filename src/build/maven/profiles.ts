// Which profiles of a POM are active.
import type { SourceFile } from '../../source/source-file.js';
import type { XmlElement } from '../../source/xml.js';
import { selectElementsAt, selectText } from '../elements.js';
import type { Pom } from './pom.js';

/** The project itself, or one of its profiles. */
export interface PomSection {
  readonly element: XmlElement;
  readonly isActive: boolean;
}

/** What `.mvn/maven.config` adds to each command line. */
export interface MavenOptions {
  readonly properties: ReadonlyMap<string, string>;
  /** Profile ids. A deactivated one has the prefix `!`. */
  readonly profiles: readonly string[];
}

/** `-` and `!` deactivate a profile, and `+` activates it. `?` only allows that no such profile exists. */
function normalizeProfileSelector(selector: string): string {
  return selector.trim().replace(/^[-!+?]+/, (prefix) => (/[-!]/.test(prefix) ? '!' : ''));
}

export function readMavenOptions(file: SourceFile | undefined): MavenOptions {
  const text = file?.text.replace(/^\s*#.*/gm, '') ?? '';
  const getFlagValues = (flags: string): string[] =>
    [...text.matchAll(new RegExp(String.raw`(?<!\S)(?:${flags})\s*((?:"[^"]*"|\S)+)`, 'g'))].map(([, value = '']) =>
      value.replaceAll('"', ''),
    );
  const definitions = getFlagValues('-D|--define=?').map((definition) => definition.split('='));
  return {
    properties: new Map(
      definitions.map(([name = '', ...value]) => [name, value.length > 0 ? value.join('=') : 'true']),
    ),
    profiles: getFlagValues('-P|--activate-profiles=?').flatMap((list) =>
      list.split(',').map(normalizeProfileSelector),
    ),
  };
}

function isPropertyConditionMet(profile: XmlElement, { properties }: MavenOptions): boolean | undefined {
  const [name, expectedValue] = ['name', 'value'].map((field) => selectText(profile, 'activation', 'property', field));
  if (name === undefined) return undefined;
  const value = properties.get(name.replace(/^!/, ''));
  if (expectedValue === undefined) return name.startsWith('!') === (value === undefined);
  return expectedValue.startsWith('!') ? value !== expectedValue.slice(1) : value === expectedValue;
}

/** Returns `maybe` if activation depends on the build environment. All of a profile's conditions must hold. */
function getActivation(profile: XmlElement, options: MavenOptions): 'yes' | 'maybe' | 'no' {
  const id = selectText(profile, 'id') ?? '';
  if (options.profiles.includes(id)) return 'yes';
  const isMet = isPropertyConditionMet(profile, options);
  if (isMet === false) return 'no';
  if (['jdk', 'os', 'file'].some((name) => selectElementsAt(profile, 'activation', name).length > 0)) return 'maybe';
  return isMet ? 'yes' : 'no';
}

function getEnabledProfiles({ sections }: Pom, options: MavenOptions): XmlElement[] {
  return sections.slice(1).filter((profile) => !options.profiles.includes(`!${selectText(profile, 'id')}`));
}

function isActiveByDefault(profile: XmlElement): boolean {
  return selectText(profile, 'activation', 'activeByDefault') === 'true';
}

/**
 * Returns the profiles that some build environment may activate, and that would then change a version or a dependency.
 */
export function findEnvironmentProfiles(pom: Pom, options: MavenOptions): XmlElement[] {
  const profiles = getEnabledProfiles(pom, options);
  const isRelevant = (profile: XmlElement): boolean =>
    profile.children.some(({ name }) => /^(?:properties|dependenc)/.test(name)) || profiles.some(isActiveByDefault);
  return profiles.filter((profile) => getActivation(profile, options) === 'maybe' && isRelevant(profile));
}

/**
 * Returns the sections of `pom` in an environment that activates `environmentProfile`. An activated profile deactivates
 * the `activeByDefault` profiles of its POM.
 */
export function getPomSections(
  pom: Pom,
  options: MavenOptions,
  environmentProfile: XmlElement | undefined,
): PomSection[] {
  const profiles = getEnabledProfiles(pom, options);
  const activatedProfiles = profiles.filter(
    (profile) => profile === environmentProfile || getActivation(profile, options) === 'yes',
  );
  const activeProfiles = activatedProfiles.length > 0 ? activatedProfiles : profiles.filter(isActiveByDefault);
  return pom.sections.map((element, index) => ({ element, isActive: index === 0 || activeProfiles.includes(element) }));
}
