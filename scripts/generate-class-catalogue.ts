// Writes the class catalogue from real class files. To add a library or a version, edit catalogue-libraries.ts.
// Needs Maven and a JDK 25: npx tsx scripts/generate-class-catalogue.ts [JDK_HOME]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { openArchive } from '../src/java/archive.js';
import {
  CATALOGUE_FILE,
  JDK_LIBRARY,
  STORED_NAMESPACE,
  getSubtypesTableName,
} from '../src/java/catalogue/catalogue.js';
import { parseSupertypeNames } from '../src/java/class-file/record-to-class.js';
import { ACCESS_FLAGS, type ClassRecord, type MemberRecord } from '../src/java/class-file/class-record.js';
import { readClassFile } from '../src/java/class-file/read-class-file.js';
import { appendToGroup, getOrInsert, computeClosure } from '../src/support/collections.js';
import { convertNameToNamespace, convertSignaturesToNamespace } from '../src/java/namespaces.js';
import { OBJECT, getPackageName } from '../src/java/types.js';
import { JDK_CLASSES, JDK_RELEASE, LIBRARIES } from './catalogue-libraries.js';
import { resolveMavenArtifacts } from './maven.js';
import { mergeClassVersions } from './merge-class-versions.js';

interface CollectedClass {
  readonly library: string;
  /** Newest first. */
  readonly versions: Uint8Array[];
}

const NOTICE = `The file class-catalogue.zip lists the names and signatures of public classes and members of these libraries.
It holds none of their code or documentation.

OpenJDK ${JDK_RELEASE} (GPL-2.0 with the Classpath exception)
${LIBRARIES.map(({ artifacts, licence }) => `${artifacts.join(' ')} (${licence})\n`).join('')}`;

const collectedClasses = new Map<string, CollectedClass>();
const selectedClassNames = new Set<string>();
const records = new Map<string, ClassRecord[]>();

function collectClasses(library: string, path: string, classes: RegExp): void {
  const archive = openArchive(path, path);
  for (const entry of archive.entries) {
    const bytes = entry.endsWith('.class') && archive.readBytes(entry);
    if (!bytes) continue;
    const name = convertNameToNamespace(STORED_NAMESPACE, entry.slice(0, -'.class'.length).replaceAll('/', '.'));
    const collected = getOrInsert(collectedClasses, name, () => ({ library, versions: [] }));
    if (collected.library !== library) continue;
    collected.versions.unshift(bytes);
    if (classes.test(name) && readClassFile(bytes).flags & (ACCESS_FLAGS.public | ACCESS_FLAGS.protected))
      selectedClassNames.add(name);
  }
  if (archive.problems[0]) throw new Error(archive.problems[0].message);
}

function collectJdk(home: string): void {
  if (!readFileSync(join(home, 'release'), 'utf8').includes(`JAVA_VERSION="${JDK_RELEASE}`)) {
    throw new Error(`${home} is not a JDK ${JDK_RELEASE}. Give the directory of one as the argument.`);
  }
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-check-jdk-'));
  try {
    const include = ['--include', 'regex:/java\\.[^/]+/(java|javax|org/w3c|org/xml)/.*'];
    execFileSync(join(home, 'bin', 'jimage'), [
      'extract',
      '--dir',
      directory,
      ...include,
      join(home, 'lib', 'modules'),
    ]);
    for (const module of readdirSync(directory).sort())
      collectClasses(JDK_LIBRARY, join(directory, module), JDK_CLASSES);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

function getPublicMembers(members: readonly MemberRecord[]): MemberRecord[] {
  return members
    .filter(({ flags }) => flags & ACCESS_FLAGS.public)
    .map(({ name, flags, signature, constant }) => {
      // JSON has no NaN or Infinity.
      const isStorable = typeof constant !== 'number' || Number.isFinite(constant);
      return { name, flags, signature, ...(isStorable && { constant }) };
    });
}

function getClassVersions(name: string): ClassRecord[] {
  return getOrInsert(records, name, () =>
    (collectedClasses.get(name)?.versions ?? []).map((bytes) => {
      const { annotations, methods, fields, ...rest } = readClassFile(bytes);
      // Annotations are kept only on annotation types, where they identify a stereotype. No others are read.
      const kept = rest.flags & ACCESS_FLAGS.annotation ? { annotations } : {};
      const record = { ...rest, ...kept, name, methods: getPublicMembers(methods), fields: getPublicMembers(fields) };
      return JSON.parse(convertSignaturesToNamespace(STORED_NAMESPACE, JSON.stringify(record))) as ClassRecord;
    }),
  );
}

function getSupertypeClosure(names: Iterable<string>): Set<string> {
  return computeClosure(names, (name) => getClassVersions(name).flatMap(parseSupertypeNames));
}

function isSubtype(subtype: string, supertype: string): boolean {
  return supertype === OBJECT.name || getSupertypeClosure([subtype]).has(supertype);
}

function toAsciiJson(value: unknown): string {
  const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escapeCharacter);
}

function buildTables(): Map<string, string[]> {
  const rows = new Map<string, string[]>();
  const subtypes = new Map<string, string[]>();
  for (const name of [...getSupertypeClosure(selectedClassNames)].sort()) {
    const library = collectedClasses.get(name)?.library;
    const [newest, ...older] = getClassVersions(name);
    if (!library || !newest) continue;
    const merged = mergeClassVersions(newest, older, isSubtype);
    appendToGroup(rows, `classes/${getPackageName(name)}`, `${name}\t${library} ${toAsciiJson(merged)}`);
    for (const supertype of parseSupertypeNames(merged)) {
      const isSameTable =
        getSubtypesTableName(collectedClasses.get(supertype)?.library ?? JDK_LIBRARY) === getSubtypesTableName(library);
      if (supertype !== OBJECT.name && isSameTable) appendToGroup(subtypes, supertype, name);
    }
  }
  for (const [name, direct] of subtypes) {
    appendToGroup(
      rows,
      getSubtypesTableName(collectedClasses.get(name)?.library ?? JDK_LIBRARY),
      `${name}\t${direct.join(' ')}`,
    );
  }
  return rows;
}

collectJdk(process.argv[2] ?? process.env.JAVA_HOME ?? '.');
await resolveMavenArtifacts(LIBRARIES.flatMap(({ artifacts }) => artifacts));
for (const { name, artifacts, classes } of LIBRARIES) {
  for (const jar of await resolveMavenArtifacts(artifacts)) collectClasses(name, jar, classes);
}
const files = Object.fromEntries([...buildTables()].map(([name, lines]) => [name, strToU8(lines.join('\n'))]));
// Zip timestamps are in local time, so this date produces the same bytes in every time zone.
const zip = zipSync(files, { level: 9, mtime: new Date(2000, 0, 1) });
writeFileSync(CATALOGUE_FILE, zip);
writeFileSync(new URL('NOTICE-class-catalogue.txt', CATALOGUE_FILE), NOTICE);
console.log(`Wrote ${selectedClassNames.size} classes in ${zip.length} bytes.`);
