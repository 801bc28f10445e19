// Writes the built-in tag libraries from the real jars. Needs Maven: npx tsx scripts/generate-tag-catalogue.ts
import { writeFileSync } from 'node:fs';
import { FRAMEWORKS } from '../src/frameworks/all.js';
import { openArchive } from '../src/java/archive.js';
import type { Archive } from '../src/java/class-index.js';
import { createClassIndex, loadJavaParser } from '../src/java/create-index.js';
import { getTypeKey } from '../src/java/types.js';
import { getCatalogueFileUrl, type CatalogueLibrary } from '../src/application/tag-libraries/catalogue.js';
import { describeLibrary, type LibraryDescription } from '../src/application/tag-libraries/descriptions.js';
import { resolveSignatures, type FunctionSignature } from '../src/application/tag-libraries/functions.js';
import { getCanonicalNamespace, TAG_TABLES } from '../src/frameworks/namespaces.js';
import { readXml } from '../src/source/xml.js';
import { resolveMavenArtifacts } from './maven.js';

const ARTIFACTS = FRAMEWORKS.flatMap(({ jars = [] }) => jars);
const BUILT_IN_LIBRARIES = new Map(
  TAG_TABLES.flatMap(({ namespace, catalogue }) => (catalogue ? [[namespace, catalogue]] : [])),
);

const NOTICE = `The files tags-*.json list the names of the tags, attributes and functions of these libraries, with their signatures.
The file supplied.json lists the names of their beans, pages and resources.
They hold none of the libraries' code or documentation.

${ARTIFACTS.map(([artifact, versions, licence]) => `${artifact} ${versions} (${licence})\n`).join('')}`;

interface CollectedLibrary {
  readonly tags: Map<string, CatalogueLibrary['tags'][string]>;
  readonly functions: Map<string, Map<string, string[]>>;
}

function readLibraryDescriptions(archive: Archive): LibraryDescription[] {
  return archive.entries
    .filter((entry) => /\.(?:taglib\.xml|tld)$/.test(entry))
    .sort()
    .flatMap((entry) => archive.readFile(entry) ?? [])
    .flatMap((file) => readXml(file).root ?? [])
    .map(describeLibrary);
}

function encodeSignature({ returnType, parameters, isVarargs }: FunctionSignature): string[] {
  const types = [returnType, ...parameters].map((type) => getTypeKey(type).replaceAll(',', ', '));
  return types.map((type, index) => (isVarargs && index === parameters.length ? type.replace(/\[\]$/, '...') : type));
}

function addArchive(archive: Archive, libraries: ReadonlyMap<string, CollectedLibrary>): void {
  const classes = createClassIndex({ sources: [], archives: [archive], readFile: () => undefined });
  for (const { namespace = '', tags, functions } of readLibraryDescriptions(archive)) {
    const library = libraries.get(getCanonicalNamespace(namespace));
    if (!library) continue;
    for (const { name, className, attributes } of tags) {
      const older = library.tags.get(name);
      const methods = { ...older?.methods };
      for (const { name: attribute, methodSignature } of attributes.values()) {
        if (methodSignature) methods[attribute] = methodSignature.replace(/\s+/g, ' ');
      }
      library.tags.set(name, {
        className: className ?? older?.className,
        methods: Object.keys(methods).length > 0 ? methods : undefined,
      });
    }
    for (const description of functions) {
      const signatures = library.functions.get(description.name) ?? new Map<string, string[]>();
      for (const types of resolveSignatures(description, classes).map(encodeSignature))
        signatures.set(types.join(), types);
      library.functions.set(description.name, signatures);
    }
  }
}

/** One entry a line, so that a new version gives a diff that can be read. */
function formatSection(entries: Iterable<readonly [string, unknown]>): string {
  const lines = [...entries].map(([name, value]) => `\n${JSON.stringify(name)}:${JSON.stringify(value)}`);
  return `{${lines.sort().join(',')}\n}`;
}

await loadJavaParser();
const libraries = new Map<string, CollectedLibrary>(
  [...BUILT_IN_LIBRARIES.keys()].map((namespace) => [namespace, { tags: new Map(), functions: new Map() }]),
);
const coordinates = ARTIFACTS.flatMap(([artifact, versions]) =>
  versions.split(' ').map((version) => `${artifact}:${version}`),
);
for (const path of await resolveMavenArtifacts(coordinates)) addArchive(openArchive(path, path), libraries);
for (const [namespace, name] of BUILT_IN_LIBRARIES) {
  const library = libraries.get(namespace);
  if (!library || library.tags.size + library.functions.size === 0) throw new Error(`No jar describes ${namespace}.`);
  const functions = [...library.functions].map(([key, signatures]) => [key, [...signatures.values()]] as const);
  writeFileSync(
    getCatalogueFileUrl(name),
    `{"tags":${formatSection(library.tags)},"functions":${formatSection(functions)}}\n`,
  );
}
writeFileSync(new URL('NOTICE-tag-libraries.txt', getCatalogueFileUrl('')), NOTICE);
