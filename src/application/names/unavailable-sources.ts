import { type NameSearchResult, isUnresolvedNameSource } from '../../frameworks/name-declarations.js';
import type { Project } from '../../frameworks/project.js';
import { scanAnnotationNames } from '../../java/source-text-index.js';
import type { UnresolvedNameSource } from '../application.js';
import { findUnavailableLibraries } from '../dependencies/suppliers.js';
import { BEAN_ANNOTATIONS } from './annotated-beans.js';

/** Returns the unavailable jars and builds that could define names. */
export function findUnavailableNameSources(project: Project): UnresolvedNameSource[] {
  return findUnavailableLibraries(project).map(({ kind, name, isBuild }) => ({
    kind: isBuild ? 'incomplete-build' : 'unavailable-jar',
    subject: name,
    isUnrelated: kind === 'unrelated',
  }));
}

/**
 * Returns the source files that cannot be read, or that have a bean annotation but yield no bean because of parse
 * errors.
 */
export function findUnparsableSources(
  { classes, layout, readFile, unlistedDirectories }: Project,
  results: readonly NameSearchResult[],
): UnresolvedNameSource[] {
  const declaringPaths = new Set(
    results.flatMap((result) => (isUnresolvedNameSource(result) ? [] : (result.location?.file.path ?? []))),
  );
  const parseProblems = classes.problems.filter(
    ({ path, location }) =>
      !declaringPaths.has(path) &&
      location &&
      scanAnnotationNames(location.file).some((word) => BEAN_ANNOTATIONS.includes(word)),
  );
  const unreadablePaths = layout.sources.filter((path) => !readFile(path));
  return [...parseProblems.map(({ path }) => path), ...unreadablePaths, ...unlistedDirectories].map((subject) => ({
    kind: 'malformed-config',
    subject,
  }));
}
