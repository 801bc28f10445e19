// Writes the contract of each tag, for each release of Faces, PrimeFaces and OmniFaces that the release catalogue lists.
// Needs Java and Maven: npx tsx scripts/contracts/generate.ts
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PRODUCTS } from '../../src/application/references/releases.js';
import { compareVersions } from '../../src/build/class-path/versions.js';
import { CONTRACT_PRODUCTS, getContractFileUrl, type FactKind } from '../../src/frameworks/contracts/contract-data.js';
import type { LibraryProduct } from '../../src/frameworks/references.js';
import { openArchive } from '../../src/java/archive.js';
import { getOrInsert, splitOnWhitespace } from '../../src/support/collections.js';
import { resolveMavenArtifacts } from '../maven.js';
import { DOCUMENTED_FACTS } from './documented-facts.js';
import { ClassFacts, describeFacesTags, describeLibraryTags, type DescribedTag } from './release-facts.js';

/** Both root packages, so that every release of a library finds its API. */
const PLATFORM_ARTIFACTS = [
  'org.glassfish:jakarta.faces:2.3.21',
  'org.glassfish:jakarta.faces:4.1.3',
  'javax:javaee-api:8.0.1',
  'jakarta.platform:jakarta.jakartaee-api:10.0.0',
];

interface Release {
  readonly version: string;
  readonly coordinates: string;
}

/** The components of Faces are in its API jar. Behaviors and Facelets start with Faces 2. */
function listReleases({ jars, isFaces }: LibraryProduct): Release[] {
  return jars
    .flatMap(([artifact, versions]) =>
      splitOnWhitespace(versions).map((version) => ({
        version: isFaces ? version.replace(/^(\d+\.\d).*/, '$1') : version,
        coordinates: `${artifact.replace(/-impl$/, '-api')}:${version}`,
      })),
    )
    .filter(({ version }) => !isFaces || Number(version) >= 2);
}

/** Returns the class facts of each of `jars`. */
function inspectJars(jars: readonly string[], platformJars: readonly string[]): ClassFacts[] {
  const program = join(import.meta.dirname, 'InspectClasses.java');
  const classPaths = jars.map((jar) => [jar, ...platformJars].join(delimiter));
  const output = execFileSync('java', [program, ...classPaths], { encoding: 'utf8', maxBuffer: 1 << 29 });
  const results = jars.map(() => new ClassFacts());
  for (const line of output.trimEnd().split('\n')) {
    const [index, className = '', key = '', value = ''] = line.split('\t');
    results[Number(index)]?.add(className, key, value);
  }
  return results;
}

/** Returns the documented facts of a product. A fact about an attribute needs a descriptor that lists the attribute. */
function describeDocumentedTags(
  { name, isFaces }: LibraryProduct,
  version: string,
  tags: readonly DescribedTag[],
): DescribedTag[] {
  return Object.entries(DOCUMENTED_FACTS[name] ?? {}).flatMap(([namespace, table]) =>
    Object.entries(table).flatMap(([tagNames, row]) =>
      splitOnWhitespace(tagNames).flatMap((key) => {
        const [tagName = '', minVersion = '0'] = key.split('@');
        const tag = tags.find((candidate) => candidate.namespace === namespace && candidate.name === tagName);
        if ((!tag && !isFaces) || compareVersions(version, minVersion) < 0) return [];
        const facts = Object.entries(row).flatMap(([kind, list]) =>
          splitOnWhitespace(list)
            .filter(
              (fact) => !/^(?:values|boolean)$/.test(kind) || (tag?.attributes?.has(fact.replace(/=.*/, '')) ?? true),
            )
            .map((fact) => [kind as FactKind, fact] as const),
        );
        return { namespace, name: tagName, facts };
      }),
    ),
  );
}

function formatJsonLines(entries: Iterable<readonly [string, string]>): string {
  const lines = [...entries].map(([key, json]) => `\n${JSON.stringify(key)}:${json}`);
  return `{${lines.sort().join(',')}\n}`;
}

function formatTag(facts: ReadonlyMap<FactKind, ReadonlyMap<string, number>>): string {
  const kinds = [...facts].map(([kind, masks]) => {
    const groups = Map.groupBy([...masks.keys()].sort(), (fact) => masks.get(fact));
    return [kind, Object.fromEntries([...groups].map(([mask, group]) => [mask, group.join(' ')])) as object] as const;
  });
  return JSON.stringify(Object.fromEntries(kinds.sort(([a], [b]) => a.localeCompare(b, 'en'))));
}

async function buildCatalogue(product: LibraryProduct, platformJars: readonly string[]): Promise<string> {
  const releases = listReleases(product);
  const versions = [...new Set(releases.map(({ version }) => version))].sort(compareVersions);
  const jars = await resolveMavenArtifacts(releases.map(({ coordinates }) => coordinates));
  const libraries = new Map<string, Map<string, Map<FactKind, Map<string, number>>>>();
  for (const [index, classes] of inspectJars(jars, platformJars).entries()) {
    const [jar = '', version = ''] = [jars[index], releases[index]?.version];
    const bit = 1 << versions.indexOf(version);
    const tags = product.isFaces ? describeFacesTags(classes) : describeLibraryTags(openArchive(jar, jar), classes);
    for (const { namespace, name, facts } of [...tags, ...describeDocumentedTags(product, version, tags)]) {
      const library = getOrInsert(libraries, namespace, () => new Map<string, Map<FactKind, Map<string, number>>>());
      const tag = getOrInsert(library, name, () => new Map<FactKind, Map<string, number>>());
      for (const [kind, fact] of [['traits', 'tag'] as const, ...facts]) {
        const masks = getOrInsert(tag, kind, () => new Map<string, number>());
        masks.set(fact, (masks.get(fact) ?? 0) | bit);
      }
    }
  }
  const formatted = [...libraries].map(
    ([namespace, tags]) =>
      [namespace, formatJsonLines([...tags].map(([name, tag]) => [name, formatTag(tag)]))] as const,
  );
  return `{"versions":${JSON.stringify(versions)},\n"libraries":${formatJsonLines(formatted)}}\n`;
}

const platformJars = await resolveMavenArtifacts(PLATFORM_ARTIFACTS);
for (const product of PRODUCTS.filter(({ name }) => CONTRACT_PRODUCTS.includes(name))) {
  writeFileSync(getContractFileUrl(product.name), await buildCatalogue(product, platformJars));
}
