import { readPageOrEmpty } from '../pages/read-page.js';
import { collectTextualReferences } from '../source/xml-prefilter.js';
import { splitOnWhitespace } from '../support/collections.js';
import { memoizeWeak } from '../support/memoize.js';
import type { Framework } from './framework.js';
import type { Project } from './project.js';

const PAGE_EXTENSION = /\.(?:xhtml|jspx?|jsf)$/i;

const getDescriptorReferences = memoizeWeak(({ descriptors }: Project) => {
  const localDescriptors = descriptors.getConfigDescriptors().filter(({ file }) => file.inTree);
  return [...new Set(localDescriptors.flatMap(({ file }) => collectTextualReferences(file)))];
});

const getPageNamespaces = memoizeWeak(({ layout: { web } }: Project) => {
  const pages = web.paths.filter((path) => PAGE_EXTENSION.test(path)).flatMap((path) => web.getFile(path) ?? []);
  return [...new Set(pages.flatMap((file) => readPageOrEmpty(file)?.facts.namespaces ?? []))];
});

/** Returns a predicate for names that start with an entry of `prefixList` that no letter follows. */
export function createPrefixMatcher(prefixList: string | undefined): (name: string) => boolean {
  const prefixes = splitOnWhitespace(prefixList);
  return (name) => prefixes.some((prefix) => name.startsWith(prefix) && !/[a-z]/i.test(name.charAt(prefix.length)));
}

/** Whether the build files, descriptors, imports or pages reference the framework. The cheaper checks run first. */
export function isFrameworkUsed(project: Project, { packages, artifacts, uris }: Framework): boolean {
  const { dependencies, archives } = project.layout;
  const [isPackage, isArtifact, isUri] = [
    createPrefixMatcher(packages),
    createPrefixMatcher(artifacts),
    createPrefixMatcher(uris),
  ];
  const isNamespace = (uri: string): boolean => isUri(uri.replace(/^https?:\/\/(?:www\.)?/, ''));
  return (
    dependencies.some(({ group, artifact }) => isPackage(group) || isArtifact(artifact)) ||
    archives.some(({ path }) => isArtifact(path.slice(path.lastIndexOf('/') + 1))) ||
    getDescriptorReferences(project).some((name) => isPackage(name) || isNamespace(name)) ||
    [...project.classes.imports].some(isPackage) ||
    (uris !== undefined && getPageNamespaces(project).some(isNamespace))
  );
}

/** Returns the package prefix of the Faces and Servlet APIs that the application is written against. */
export const detectPlatformPackage = memoizeWeak((project: Project): 'javax' | 'jakarta' => {
  const { faces } = project.layout.runtime;
  const hasImports = (packagePrefix: string): boolean =>
    [...project.classes.imports].some(
      createPrefixMatcher(
        `${packagePrefix}.faces ${packagePrefix}.servlet ${packagePrefix}.enterprise ${packagePrefix}.inject`,
      ),
    );
  if (hasImports('javax') !== hasImports('jakarta')) return hasImports('javax') ? 'javax' : 'jakarta';
  if (faces !== undefined) return faces < 3 ? 'javax' : 'jakarta';
  return getPageNamespaces(project).some(createPrefixMatcher('http://java.sun.com http://xmlns.jcp.org'))
    ? 'javax'
    : 'jakarta';
});
