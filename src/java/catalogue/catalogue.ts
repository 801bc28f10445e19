import { fileURLToPath } from 'node:url';
import { toJavaClass } from '../class-file/record-to-class.js';
import type { ClassRecord } from '../class-file/class-record.js';
import { getOrInsert } from '../../support/collections.js';
import type { JavaClass } from '../model.js';
import {
  convertNameToNamespace,
  getEeNamespace,
  convertSignaturesToNamespace,
  type EeNamespace,
} from '../namespaces.js';
import { getPackageName } from '../types.js';
import { createFileSource, readZipDirectory, readZipEntry, type ZipEntry, type ZipSource } from '../zip.js';

/**
 * A zip of tables, each line of which is a key, a tab and a value. `classes/PACKAGE` maps a class to its library, a
 * space and its ClassRecord as JSON. Two `subtypes/` tables map a class to its direct subtypes.
 */
export const CATALOGUE_FILE = new URL('./data/class-catalogue.zip', import.meta.url);
/** The `javax` and `jakarta` versions of a class are merged and stored once, under this namespace. */
export const STORED_NAMESPACE: EeNamespace = 'jakarta';
export const JDK_LIBRARY = 'jdk';

let zip: { readonly source: ZipSource; readonly entries: ReadonlyMap<string, ZipEntry> } | undefined;
const tables = new Map<string, ReadonlyMap<string, string>>();
const classes = new Map<string, JavaClass>();
const EMPTY_TABLE: ReadonlyMap<string, string> = new Map();

function loadTable(name: string): ReadonlyMap<string, string> {
  if (!zip) {
    const source = createFileSource(fileURLToPath(CATALOGUE_FILE));
    zip = { source, entries: readZipDirectory(source) };
  }
  const { source, entries } = zip;
  const entry = entries.get(name);
  if (!entry) return EMPTY_TABLE;
  return getOrInsert(tables, name, () => {
    const lines = readZipEntry(source, entry).toString('latin1').split('\n');
    return new Map(lines.map((line) => [line.slice(0, line.indexOf('\t')), line.slice(line.indexOf('\t') + 1)]));
  });
}

function findCatalogueRow(name: string): { library: string; json: string } | undefined {
  const storedName = convertNameToNamespace(STORED_NAMESPACE, name);
  const row = loadTable(`classes/${getPackageName(storedName)}`).get(storedName);
  if (row === undefined) return undefined;
  const spaceIndex = row.indexOf(' ');
  return { library: row.slice(0, spaceIndex), json: row.slice(spaceIndex + 1) };
}

/**
 * `getDefaultNamespace` selects the namespace of the Faces and Servlet types in the signatures of a library such as
 * PrimeFaces.
 */
export function findCatalogueClass(name: string, getDefaultNamespace: () => EeNamespace): JavaClass | undefined {
  const row = findCatalogueRow(name);
  if (!row) return undefined;
  const isJdk = row.library === JDK_LIBRARY;
  const targetNamespace = isJdk ? STORED_NAMESPACE : (getEeNamespace(name) ?? getDefaultNamespace());
  return getOrInsert(classes, `${targetNamespace} ${name}`, () => {
    const record = JSON.parse(
      targetNamespace === STORED_NAMESPACE ? row.json : convertSignaturesToNamespace(targetNamespace, row.json),
    ) as ClassRecord;
    return toJavaClass({ ...record, name }, isJdk ? 'jdk' : 'catalogue');
  });
}

function convertStoredNames(storedNames: readonly string[], referenceName: string): readonly string[] {
  const namespace = getEeNamespace(referenceName);
  return namespace ? storedNames.map((name) => convertNameToNamespace(namespace, name)) : storedNames;
}

export function listCatalogueClassNames(packageName: string): readonly string[] {
  const prefix = `${packageName}.`;
  return convertStoredNames(
    [...loadTable(`classes/${getPackageName(convertNameToNamespace(STORED_NAMESPACE, prefix))}`).keys()],
    prefix,
  );
}

/**
 * Libraries share one table because one may extend another, as PrimeFaces extends Faces. The JDK table lists no library
 * subtypes.
 */
export function getSubtypesTableName(library: string): string {
  return library === JDK_LIBRARY ? 'subtypes/jdk' : 'subtypes/libraries';
}

/** Returns the direct subtypes of `name`: within the JDK for a JDK class, otherwise in any library. */
export function findCatalogueSubtypes(name: string): readonly string[] {
  const library = findCatalogueRow(name)?.library;
  const subtypes =
    library && loadTable(getSubtypesTableName(library)).get(convertNameToNamespace(STORED_NAMESPACE, name));
  return subtypes ? convertStoredNames(subtypes.split(' '), name) : [];
}
