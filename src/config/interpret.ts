import { resolve } from 'node:path';
import { parseExpression } from '../el/parse.js';
import { getAccessPath } from '../el/path.js';
import { parseTypeName } from '../java/type-name.js';
import type { Config, ConfiguredTag, DeclaredType, FindingFilter } from './config.js';
import { type ConfigDocument, type KeyPath, createKeyError, createValueError } from './document.js';
import { createPathMatcher } from './path-patterns.js';
import { resolvePathPattern, resolveClasspathPattern, type BaseDirectories } from './roots.js';
import { RULE_IDS } from './rule-ids.js';
import { RUNTIME_PRESETS } from './runtime-presets.js';
import type { ConfigSettings, FilterSettings, TagSettings } from './schema.js';
import { validateConfig } from './validate.js';

type OptionalEntries<Value> = ReadonlyMap<string, Value> | null | undefined;

const DOTTED_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u;
const JAVA_UTIL =
  /(?<![\p{ID_Continue}$.])(?:Collection|(?:Array|Linked)?List|(?:Hash|LinkedHash|Sorted|Tree)?(?:Map|Set)|Calendar|Date|Iterator|Locale|Optional|Properties|ResourceBundle|UUID)(?![\p{ID_Continue}$])/gu;
const FILTER_SEGMENT = /^[\p{ID_Continue}$*:-]+$/u;
const SIGNATURE = /^([^()]+)\s[^\s()]+\s?\(([^()]*)\)$/;

function resolveRuntime(runtime: ConfigSettings['runtime']): Config['runtime'] {
  if (typeof runtime === 'string') return RUNTIME_PRESETS[runtime];
  const { preset, ...versions } = runtime ?? {};
  const overrides = Object.entries<unknown>(versions).filter(([, version]) => version !== undefined);
  return { ...(preset && RUNTIME_PRESETS[preset]), ...Object.fromEntries(overrides) };
}

function stripDelimiters(expression: string): string {
  return (/^[#$]\{(.*)\}$/s.exec(expression)?.[1] ?? expression).trim();
}

/** Normalizes a `key` in EL syntax: `a['b'].c(x)[i]` becomes `a.b.c.*`. */
function toDottedPath(key: string): string {
  const path = stripDelimiters(key);
  return (
    (/[[(]/.test(path)
      ? getAccessPath(parseExpression(path.replace(/\.\*|\[\*?\]/g, '[0]')).ast)?.join('.')
      : undefined) ?? path
  );
}

function parseDeclaredType(document: ConfigDocument, path: KeyPath, sourceText: string): DeclaredType {
  const type =
    sourceText.toLowerCase() === 'any' ? 'any' : parseTypeName(sourceText.replace(JAVA_UTIL, 'java.util.$&'));
  if (type) return { type, location: document.locate(path) };
  const isMissingBracket = sourceText.split('<').length > sourceText.split('>').length;
  const advice = isMissingBracket
    ? "A '>' is missing."
    : "Write a qualified name such as com.acme.Order or java.util.List<com.acme.Order>, or 'any'.";
  throw createValueError(document, path, `'${sourceText}' is not a Java type. ${advice}`);
}

function parseDeclaredTypes(
  document: ConfigDocument,
  key: string,
  entries: OptionalEntries<string>,
): Map<string, DeclaredType> {
  return new Map(
    [...(entries ?? [])].map(([name, type]) => [toDottedPath(name), parseDeclaredType(document, [key, name], type)]),
  );
}

function validateNames(
  document: ConfigDocument,
  path: KeyPath,
  entries: OptionalEntries<unknown>,
  example: string,
): void {
  for (const name of entries?.keys() ?? []) {
    if (DOTTED_NAME.test(name)) continue;
    throw createKeyError(
      document,
      [...path, name],
      `'${name}' is not a valid name. Expected a name such as ${example}.`,
    );
  }
}

function createFilter(
  document: ConfigDocument,
  path: KeyPath,
  settings: FilterSettings,
  roots: BaseDirectories,
): FindingFilter {
  const fields = [settings.expression ?? [], settings.path ?? [], settings.rule ?? []].flat();
  if (fields.length === 0)
    throw createValueError(document, path, "Specify at least one of 'expression', 'path' and 'rule'.");
  const segments = settings.expression === undefined ? undefined : stripDelimiters(settings.expression).split('.');
  if (segments?.some((segment) => !FILTER_SEGMENT.test(segment))) {
    const message = `'${settings.expression}' is not a valid pattern. Join names, * and ** with dots, as in order.lines.**`;
    throw createValueError(document, [...path, 'expression'], message);
  }
  return {
    name: settings.name ?? fields.join(' '),
    expression: segments,
    path: settings.path && createPathMatcher(settings.path, roots),
    rules: settings.rule,
    location: document.locate(path),
  };
}

function isSignature(sourceText: string): boolean {
  const [, returnType, parameters = ''] = SIGNATURE.exec(sourceText) ?? [];
  if (returnType === undefined || !parseTypeName(returnType)) return false;
  // A parameter list has the syntax of a type argument list.
  return parameters.trim() === '' || parseTypeName(`List<${parameters}>`) !== undefined;
}

function createConfiguredTag(
  document: ConfigDocument,
  namespace: string,
  name: string,
  settings: TagSettings,
): ConfiguredTag {
  const path = ['tags', namespace, name];
  for (const [attribute, signatures] of settings.methods ?? []) {
    const invalidSignature = signatures.find((signature) => !isSignature(signature));
    if (invalidSignature === undefined) continue;
    const message = `'${invalidSignature}' is not a method signature. Expected a signature such as void f(com.acme.Event, int).`;
    throw createValueError(document, [...path, 'methods', attribute], message);
  }
  const variables = [...(settings.variables ?? [])].map(([attribute, source]) => {
    const variable =
      typeof source === 'string'
        ? { type: parseDeclaredType(document, [...path, 'variables', attribute], source) }
        : { elementOf: source['element-of'] };
    return [attribute, variable] as const;
  });
  const methods = settings.methods ?? new Map<string, string[]>();
  return { namespace, name, variables: new Map(variables), methods, writes: settings.writes ?? [] };
}

/** Validates `document` and converts it to a `Config`. Throws a CheckError for the first invalid entry. */
export function interpretConfig(document: ConfigDocument, roots: BaseDirectories): Config {
  const settings = validateConfig(document);
  const { pages, beans, runtime, rules, baseline } = settings;
  validateNames(document, ['variables'], settings.variables, 'currentUser');
  validateNames(document, ['beans', 'annotations'], beans?.annotations, 'com.acme.Action');
  const isIncluded = createPathMatcher(pages?.include ?? ['.'], roots);
  const isExcluded = createPathMatcher(pages?.exclude ?? [], roots);
  const createFilters = (key: 'ignore' | 'only'): FindingFilter[] =>
    (settings[key] ?? []).map((filter, index) => createFilter(document, [key, index], filter, roots));
  // A repository's config may also select pages outside the checked directory.
  const getPatterns = (
    key: Config['selectingPatterns'][number]['key'],
    keyPath: KeyPath,
    patterns: readonly string[] | null | undefined,
  ): Config['selectingPatterns'] =>
    (patterns ?? [])
      .filter(
        (pattern) =>
          !pattern.startsWith('!') && (key === 'beans' || !resolvePathPattern(pattern, roots).startsWith('../')),
      )
      .map((pattern) => ({
        key,
        pattern,
        matches: createPathMatcher([pattern], roots),
        location: document.locate(keyPath),
      }));
  return {
    isChecked: (path) => isIncluded(path) && !isExcluded(path),
    isEntryPoint: createPathMatcher(pages?.['entry-points'] ?? [], roots),
    facesConfig: beans?.['faces-config'] ? createPathMatcher(beans['faces-config'], roots) : undefined,
    spring: beans?.spring ? createPathMatcher(beans.spring, roots) : undefined,
    selectingPatterns: [
      ...(['faces-config', 'spring'] as const).flatMap((key) => getPatterns('beans', ['beans', key], beans?.[key])),
      ...getPatterns('pages.include', ['pages', 'include'], pages?.include),
      ...getPatterns('pages.entry-points', ['pages', 'entry-points'], pages?.['entry-points']),
      ...(settings.only ?? []).flatMap(({ path }, index) => getPatterns('only', ['only', index, 'path'], path)),
    ],
    annotations: beans?.annotations ?? new Map(),
    variables: parseDeclaredTypes(document, 'variables', settings.variables),
    localVariables: parseDeclaredTypes(document, 'local-variables', settings['local-variables']),
    properties: parseDeclaredTypes(document, 'properties', settings.properties),
    tags: [...(settings.tags ?? [])].flatMap(([namespace, tags]) =>
      [...tags].map(([name, tag]) => createConfiguredTag(document, namespace, name, tag)),
    ),
    bundles: settings.bundles ?? new Map(),
    classpath: (settings.classpath ?? []).map((pattern) => resolveClasspathPattern(pattern, roots)),
    runtime: resolveRuntime(runtime),
    ignore: createFilters('ignore'),
    only: createFilters('only'),
    rules: new Map(RULE_IDS.flatMap((id) => (rules?.[id] ? [[id, rules[id]]] : []))),
    baseline: baseline ? resolve(roots[0], resolvePathPattern(baseline, roots)) : undefined,
  };
}
