// A class that the config names must exist: a misspelt one would silently switch checks off.
import { createConfigError } from '../config/config-error.js';
import type { Config, DeclaredType } from '../config/config.js';
import type { JavaType } from '../java/model.js';
import { toCanonicalName, getPackageName, getSimpleName } from '../java/types.js';
import type { Application } from '../application/application.js';
import { findNearestName } from '../support/nearest-name.js';
import { formatSuggestion } from '../rules/messages/message.js';

function collectClassNames(type: JavaType | 'any' | undefined): string[] {
  if (type === undefined || type === 'any') return [];
  switch (type.kind) {
    case 'class':
      return [type.name, ...type.args.flatMap(collectClassNames)];
    case 'array':
      return collectClassNames(type.element);
    case 'wildcard':
      return collectClassNames(type.upper ?? type.lower);
    case 'primitive':
    case 'variable':
      return [];
  }
}

function checkClass(name: string, { location }: DeclaredType, applications: readonly Application[]): void {
  if (applications.some(({ classes }) => classes.find(name))) return;
  // The class may be lost to a syntax error in its source file, which `malformed-file` reports.
  const sourceSuffix = `/${name.replaceAll('.', '/')}.java`;
  if (applications.some(({ classes }) => classes.problems.some(({ path }) => `/${path}`.endsWith(sourceSuffix))))
    return;
  const knownNames = applications
    .flatMap(({ classes }) => classes.listClassNames(getPackageName(name) || 'java.lang'))
    .map(toCanonicalName);
  const simpleName = getSimpleName(name);
  const nearestName = findNearestName(simpleName, knownNames.map(getSimpleName));
  const suggestion =
    knownNames.find((candidate) => getSimpleName(candidate) === simpleName) ??
    knownNames.find(
      (candidate) =>
        getSimpleName(candidate) === nearestName && [getPackageName(candidate), ''].includes(getPackageName(name)),
    );
  const isKnownPackage =
    getPackageName(name) === '' || knownNames.some((candidate) => getPackageName(candidate) === getPackageName(name));
  const lacksJars = applications.some(({ layout }) => layout.dependencies.some(({ archive }) => !archive));
  if (suggestion === undefined && !isKnownPackage && lacksJars) return;
  const advice =
    formatSuggestion(suggestion) ?? "Write its qualified name, add its jar to 'classpath', or write 'any'.";
  throw createConfigError(location, `There is no class ${name}. ${advice}`);
}

export function checkConfiguredTypes(config: Config, applications: readonly Application[]): void {
  const tagVariableTypes = config.tags.flatMap(({ variables }) =>
    [...variables.values()].flatMap((candidate) => ('type' in candidate ? [candidate.type] : [])),
  );
  for (const declared of [
    ...config.variables.values(),
    ...config.localVariables.values(),
    ...config.properties.values(),
    ...tagVariableTypes,
  ]) {
    for (const name of collectClassNames(declared.type)) checkClass(name, declared, applications);
  }
}
