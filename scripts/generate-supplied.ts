// Writes the beans, bundles and pages that the frameworks' jars hold. Needs Maven: npx tsx scripts/generate-supplied.ts
import { writeFileSync } from 'node:fs';
import { FRAMEWORKS } from '../src/frameworks/all.js';
import { getExplicitNames } from '../src/frameworks/annotations.js';
import { type SuppliedContents, SUPPLIED_FILE } from '../src/frameworks/supplied.js';
import { openArchive } from '../src/java/archive.js';
import type { Archive } from '../src/java/class-index.js';
import { createClassIndex, loadJavaParser } from '../src/java/create-index.js';
import { readXml, selectElements } from '../src/source/xml.js';
import { splitOnWhitespace } from '../src/support/collections.js';
import { toLowerFirst } from '../src/support/letter-case.js';
import { resolveMavenArtifacts } from './maven.js';

const MARKERS = ['Named', 'ManagedBean'];

function collectBeanNames(archive: Archive): string[] {
  const roots = archive.entries
    .filter((entry) => /^META-INF\/[^/]*faces-config\.xml$/.test(entry))
    .flatMap((entry) => archive.readFile(entry) ?? [])
    .flatMap((file) => readXml(file).root ?? []);
  const descriptorNames = [
    ...selectElements(roots, 'managed-bean', 'managed-bean-name'),
    ...selectElements(roots, 'application', 'resource-bundle', 'var'),
  ];
  const annotated = createClassIndex({ sources: [], archives: [archive], readFile: () => undefined })
    .findAnnotatedClasses(MARKERS, [archive])
    .filter(({ kind }) => kind !== 'annotation')
    .flatMap(({ annotations, simpleName }) =>
      annotations
        .filter((annotation) => MARKERS.includes(annotation.simpleName))
        .map((marker) => getExplicitNames(marker, ['name', 'value'])[0] ?? toLowerFirst(simpleName)),
    );
  // A dotted name would define its first segment, such as `org`, as a variable.
  return [...descriptorNames.map(({ text }) => text), ...annotated].filter((name) => !name.includes('.'));
}

/** Matches pages, and the files of resource libraries with names that applications commonly use too. */
const RESOURCE_PATTERN = /^META-INF\/resources(\/.*\.xhtml|\/(?:js|scripts?|css|styles?|images?|img)\/.*\.\w+)$/;

function collectResourcePaths({ entries }: Archive): string[] {
  return entries.flatMap((entry) => RESOURCE_PATTERN.exec(entry)?.[1] ?? []);
}

function formatSortedList(items: readonly string[]): string | undefined {
  return [...new Set(items)].sort().join(' ') || undefined;
}

await loadJavaParser();
const supplied: Record<string, SuppliedContents> = {};
// Skips the Faces and JSTL implementations, whose beans only back the implicit objects.
for (const { name, jars = [] } of FRAMEWORKS.filter(({ packages }) => packages !== undefined)) {
  const paths = await resolveMavenArtifacts(
    jars.flatMap(([id, versions]) => splitOnWhitespace(versions).map((version) => `${id}:${version}`)),
  );
  const archives = paths.map((path) => openArchive(path, path));
  const [names, files] = [
    formatSortedList(archives.flatMap(collectBeanNames)),
    formatSortedList(archives.flatMap(collectResourcePaths)),
  ];
  if (names ?? files) supplied[name] = { names, files };
}
writeFileSync(SUPPLIED_FILE, `${JSON.stringify(supplied, undefined, 2)}\n`);
