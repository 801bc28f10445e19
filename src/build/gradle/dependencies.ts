import { createDeclaredDependency, type DeclaredDependency } from '../build.js';
import { isExpanded } from '../variables.js';
import type { VersionCatalog } from './catalog.js';
import { flattenStatements, extractStrings, type GradleLine } from './script.js';

/** The contents of one project's `dependencies` blocks. */
export interface GradleDependencies {
  readonly declaredDependencies: DeclaredDependency[];
  /** Constraints, and platforms with the scope `import`. */
  readonly managementRules: DeclaredDependency[];
  /** Project paths as written in the script, or type-safe accessors without the `projects.` prefix. */
  readonly projects: string[];
  readonly files: string[];
  isComplete: boolean;
}

export interface ScriptValues {
  readonly catalog: VersionCatalog;
  readonly variables: ReadonlyMap<string, string>;
  getVariable(name: string): string | undefined;
  expandText(text: string): string;
}

const IGNORED_CONFIGURATION =
  /test|annotationProcessor|^(kapt|ksp|apt|classpath|developmentOnly|checkstyle|pmd|spotbugs\w*|errorprone|jacoco\w*|exclude|because|version|strictly|prefer|require|(is)?transitive|force|changing|def|val|var|if|else|constraints|components|modules)$/i;

const STANDARD_CONFIGURATION = /^(?:api|implementation|compile|runtime|provided|optional|earlib|deploy)/;

function getNamedArgument(text: string, name: string, values: ScriptValues): string | undefined {
  const [, value] = new RegExp(`\\b${name} ?[:=] ?("[^"]*"|'[^']*'|[\\w.]+)`).exec(text) ?? [];
  return value === undefined ? undefined : values.expandText(extractStrings(value)[0] ?? `\${${value}}`);
}

/** Parses a `notation` of the form `group:artifact:version:classifier@type`. */
function parseNotation(notation: string): DeclaredDependency | undefined {
  const [coordinatesText = '', type = 'jar'] = notation.split('@');
  const [group = '', artifact = '', version = '', classifier] = coordinatesText.split(':');
  if (artifact === '' || !isExpanded(artifact)) return undefined;
  const resolvedVersion = version !== '' && isExpanded(version) ? version.replace(/!!$/, '') : undefined;
  return {
    ...createDeclaredDependency({ group, artifact, version: resolvedVersion }),
    type,
    classifier: classifier || undefined,
  };
}

function findNotations(argumentsText: string, values: ScriptValues): readonly string[] {
  const getField = (name: string): string => getNamedArgument(argumentsText, name, values) ?? '';
  if (getField('name') !== '') {
    return [`${['group', 'name', 'version', 'classifier'].map(getField).join(':')}@${getField('ext') || 'jar'}`];
  }
  if (/^\(? ?kotlin ?\(/.test(argumentsText))
    return [`org.jetbrains.kotlin:kotlin-${extractStrings(argumentsText)[0] ?? ''}`];
  const interpolatedText = argumentsText.replace(
    /(["']) ?\+ ?([\w.]+)/g,
    (_, quote: string, name: string) => `\${${name}}${quote}`,
  );
  const strings = extractStrings(interpolatedText).map((text) => values.expandText(text));
  const referencedValues = [...argumentsText.replace(/"[^"]*"|'[^']*'/g, '').matchAll(/[a-z_][\w.]*/gi)].flatMap(
    ([name]) => values.catalog.get(name.replace(/\.(get|asProvider)$/, '')) ?? values.getVariable(name) ?? [],
  );
  const notations = [...strings, ...referencedValues].filter((text) => text.includes(':'));
  return notations.length === 0 && strings.length > 1 ? [strings.join(':')] : notations;
}

function findExclusions(lines: readonly GradleLine[], values: ScriptValues): string[] {
  return lines
    .filter(({ text }) => /\bexclude\b/.test(text))
    .map(({ text }) => {
      const [group, module] = [getNamedArgument(text, 'group', values), getNamedArgument(text, 'module', values)];
      const positional = group === undefined && module === undefined ? extractStrings(text) : [];
      return `${group ?? positional[0] ?? (module ? '*' : '')}:${module ?? positional[1] ?? '*'}`;
    });
}

/** Returns the configurations that the script declares and adds to no class path, so that nothing deploys them. */
function findDetachedConfigurations(lines: readonly GradleLine[]): Set<string> {
  const declaredNames = lines.flatMap(({ text, blockHeaders }) =>
    blockHeaders.at(-1) === 'configurations'
      ? (/^(?:(?:create|register) ?\( ?["'])?(\w+)["')]*$/.exec(text)?.[1] ?? [])
      : [],
  );
  const attachingLines = lines.filter(({ text, blockHeaders }) =>
    /extendsFrom|classpath|\b(?:war|ear|bootWar|bootJar)\b|WEB-INF/i.test([...blockHeaders, text].join(' ')),
  );
  const isAttached = (name: string): boolean => attachingLines.some(({ text }) => text.split(/\W+/).includes(name));
  return new Set(declaredNames.filter((name) => !STANDARD_CONFIGURATION.test(name) && !isAttached(name)));
}

export function readDependencies(lines: readonly GradleLine[], values: ScriptValues): GradleDependencies {
  const result: GradleDependencies = {
    declaredDependencies: [],
    managementRules: [],
    projects: [],
    files: [],
    isComplete: true,
  };
  const globalExclusions = findExclusions(
    lines.filter(({ text, blockHeaders }) => /^configurations(?!.*test)/i.test([...blockHeaders, text].join('.'))),
    values,
  );
  const detachedConfigurations = findDetachedConfigurations(lines);
  for (const { text, blockHeaders, body } of lines) {
    if (
      !blockHeaders.some((header) => /^dependenc(ies|yManagement)$/.test(header)) ||
      blockHeaders.includes('buildscript')
    )
      continue;
    const [, configuration = '', argumentsText = ''] = /^(?:add ?\(? ?)?["']?(\w+)["']?,? ?(.*)/.exec(text) ?? [];
    if (argumentsText === '' || IGNORED_CONFIGURATION.test(configuration) || detachedConfigurations.has(configuration))
      continue;

    const projects = [
      ...[...argumentsText.matchAll(/\bproject ?\( ?(?:path ?[:=] ?)?["']([^"']*)/g)].map(([, path = '']) =>
        values.expandText(path),
      ),
      ...[...argumentsText.matchAll(/\bprojects\.([\w.]+)/g)].map(([, accessor = '']) => accessor),
    ];
    result.projects.push(...projects);
    if (projects.length > 0) continue;
    if (/\b(files|fileTree) ?\(/.test(argumentsText)) {
      result.files.push(...extractStrings(argumentsText));
      continue;
    }

    const parsedDependencies = findNotations(argumentsText, values).map(parseNotation);
    if (parsedDependencies.length === 0 || parsedDependencies.includes(undefined)) result.isComplete = false;
    const isPlatform = configuration === 'mavenBom' || /\b(platform|enforcedPlatform) ?\(/.test(argumentsText);
    const isRule = isPlatform || blockHeaders.includes('constraints') || blockHeaders.includes('dependencyManagement');
    const bodyLines = flattenStatements(body);
    const isIntransitive = bodyLines.some((line) => /transitive ?= ?false/i.test(line.text));
    const exclusions = [...globalExclusions, ...findExclusions(bodyLines, values), ...(isIntransitive ? ['*:*'] : [])];
    const scope = isPlatform ? 'import' : /provided|compileOnly/i.test(configuration) ? 'provided' : undefined;
    const isFloor = blockHeaders.includes('constraints') || /\bplatform ?\(/.test(argumentsText);
    const constraintStrength = /\benforcedPlatform|!!/.test(argumentsText) ? 'forced' : isFloor ? 'floor' : undefined;
    for (const dependency of parsedDependencies) {
      if (dependency)
        (isRule ? result.managementRules : result.declaredDependencies).push({
          ...dependency,
          scope,
          exclusions,
          constraintStrength,
        });
    }
  }
  return result;
}
