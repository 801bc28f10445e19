// Lists which releases of each library have each tag, attribute, namespace and converter.
// Needs Maven: npx tsx scripts/generate-release-catalogue.ts
import { writeFileSync } from 'node:fs';
import {
  findAnnotatedIds,
  findConfiguredIds,
  ID_KINDS,
  type IdKind,
} from '../src/application/references/declared-ids.js';
import { PRODUCTS, getReleaseFileUrl } from '../src/application/references/releases.js';
import { describeLibrary } from '../src/application/tag-libraries/descriptions.js';
import { compareVersions } from '../src/build/class-path/versions.js';
import { getCanonicalNamespace } from '../src/frameworks/namespaces.js';
import type { LibraryProduct } from '../src/frameworks/references.js';
import { openArchive } from '../src/java/archive.js';
import type { Archive } from '../src/java/class-index.js';
import { createClassIndex, loadJavaParser } from '../src/java/create-index.js';
import { readXml, type XmlElement } from '../src/source/xml.js';
import { getOrInsert, splitOnWhitespace } from '../src/support/collections.js';
import { resolveMavenArtifacts } from './maven.js';

/** Maps a name to a bitmask of the releases that have it. */
type ReleaseMasks = Map<string, number>;

interface ReleaseArchive {
  readonly archive: Archive;
  readonly bit: number;
}

function setReleaseBit(bits: ReleaseMasks, name: string, bit: number): void {
  bits.set(name, (bits.get(name) ?? 0) | bit);
}

function readXmlRoots(archive: Archive, entries: RegExp): XmlElement[] {
  const files = archive.entries
    .filter((entry) => entries.test(entry))
    .flatMap((entry) => archive.readFile(entry) ?? []);
  return files.flatMap((file) => readXml(file).root ?? []);
}

function collectIds(archive: Archive, kind: IdKind): string[] {
  const classes = createClassIndex({ sources: [], archives: [archive], readFile: () => undefined });
  const configured = findConfiguredIds(readXmlRoots(archive, /faces-config[\w-]*\.xml$|jsf-ri-runtime\.xml$/), kind);
  return [...configured, ...findAnnotatedIds(classes, [archive], kind)].flatMap(({ id }) => id ?? []);
}

/** Faces registers its own tags in Java. Its descriptors are documentation, and some of them leave tags out. */
function createTagRegistrationTest(archive: Archive): (tag: string) => boolean {
  const libraries = archive.entries.filter((entry) => /\/facelets\/tag\/.*Library\.class$/.test(entry));
  const bytes = Buffer.concat(libraries.flatMap((entry) => archive.readBytes(entry) ?? []));
  return (tag) => bytes.includes(Buffer.concat([Buffer.of(1, 0, tag.length), Buffer.from(tag)]));
}

/** Groups names with the same bitmask into one entry. */
function groupByMask(bits: ReleaseMasks): Record<number, string> {
  const groups = Map.groupBy([...bits.keys()].sort(), (name) => bits.get(name));
  return Object.fromEntries([...groups].map(([key, names]) => [key, names.join(' ')])) as Record<number, string>;
}

/** One entry a line, so that a new release gives a diff that can be read. */
function formatJsonLines(entries: Iterable<readonly [string, string]>): string {
  return `{${[...entries]
    .map(([key, json]) => `\n${JSON.stringify(key)}:${json}`)
    .sort()
    .join(',')}\n}`;
}

function buildCatalogue(
  { isFaces, undocumentedTags = {} }: LibraryProduct,
  versions: readonly string[],
  releases: readonly ReleaseArchive[],
): string {
  const namespaces: ReleaseMasks = new Map();
  const libraries = new Map<string, { tags: ReleaseMasks; attributes: Map<string, ReleaseMasks> }>();
  for (const { archive, bit } of releases) {
    for (const { namespace, tags } of readXmlRoots(archive, /\.(?:taglib\.xml|tld)$/).map(describeLibrary)) {
      if (namespace === undefined) continue;
      if (!isFaces) setReleaseBit(namespaces, namespace, bit);
      const library = getOrInsert(libraries, getCanonicalNamespace(namespace), () => ({
        tags: new Map<string, number>(),
        attributes: new Map<string, ReleaseMasks>(),
      }));
      for (const { name, attributes } of tags.filter((tag) => tag.name !== '')) {
        setReleaseBit(library.tags, name, bit);
        const declared = getOrInsert(library.attributes, name, (): ReleaseMasks => new Map());
        for (const attribute of attributes.keys()) if (/^\S+$/.test(attribute)) setReleaseBit(declared, attribute, bit);
      }
    }
  }
  for (const [namespace, tags] of Object.entries(undocumentedTags)) {
    for (const tag of splitOnWhitespace(tags)) libraries.get(namespace)?.tags.set(tag, 0);
  }
  for (const { archive, bit } of isFaces ? releases : []) {
    const isRegistered = createTagRegistrationTest(archive);
    for (const { tags } of libraries.values())
      for (const tag of tags.keys()) if (isRegistered(tag)) setReleaseBit(tags, tag, bit);
  }
  const ids = ID_KINDS.map((kind) => {
    const bits: ReleaseMasks = new Map();
    for (const { archive, bit } of releases) {
      // A library may register its own class under a standard id.
      const declared = collectIds(archive, kind).filter((id) => isFaces ?? !/^(?:javax|jakarta)\./.test(id));
      for (const id of declared) setReleaseBit(bits, id, bit);
    }
    return [kind, JSON.stringify(groupByMask(bits))] as const;
  });
  const described = [...libraries].map(([namespace, { tags, attributes }]) => {
    const entries = [...tags].map(
      ([tag, bits]) =>
        [tag, JSON.stringify([bits, groupByMask(attributes.get(tag) ?? new Map<string, number>())])] as const,
    );
    return [namespace, formatJsonLines(entries)] as const;
  });
  return `{"versions":${JSON.stringify(versions)},
"namespaces":${JSON.stringify(Object.fromEntries(namespaces))},
"ids":${formatJsonLines(ids)},
"libraries":${formatJsonLines(described)}}\n`;
}

await loadJavaParser();
for (const product of PRODUCTS) {
  const jars = product.jars.flatMap(([artifact, versions]) =>
    splitOnWhitespace(versions).map((version) => ({
      coordinates: `${artifact}:${version}`,
      version: product.isFaces ? version.replace(/^(\d+\.\d).*/, '$1') : version,
    })),
  );
  const versions = [...new Set(jars.map(({ version }) => version))].sort(compareVersions);
  if (versions.length > 31) throw new Error(`${product.title} has more releases than an integer has bits.`);
  const paths = await resolveMavenArtifacts(jars.map(({ coordinates }) => coordinates));
  const releases = paths.map((path, index) => ({
    archive: openArchive(path, path),
    bit: 1 << versions.indexOf(jars[index]?.version ?? ''),
  }));
  writeFileSync(getReleaseFileUrl(product), buildCatalogue(product, versions, releases));
}

const sources = PRODUCTS.flatMap(({ jars }) => jars).map(([id, versions, licence]) => `${id} ${versions} (${licence})`);
writeFileSync(
  new URL('NOTICE-releases.txt', getReleaseFileUrl({ name: '' })),
  `The files releases-*.json and contracts-*.json list the names of the tags, attributes, events, facets, converters and
validators of these libraries.
They hold none of the libraries' code or documentation.

${sources.join('\n')}\n`,
);
