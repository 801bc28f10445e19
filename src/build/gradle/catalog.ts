import { parse } from 'smol-toml';
import type { SourceFile } from '../../source/source-file.js';

/**
 * Maps an accessor, such as `libs.faces.api` or `libs.bundles.web`, to `group:artifact:version` notations, or to
 * `id:version` for a plugin.
 */
export type VersionCatalog = ReadonlyMap<string, readonly string[]>;

function toEntryMap(table: unknown): Map<string, unknown> {
  return new Map(typeof table === 'object' && table !== null ? Object.entries(table) : []);
}

function toOptionalString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function parseTables(file: SourceFile): Map<string, unknown> {
  try {
    return toEntryMap(parse(file.text));
  } catch {
    // Each dependency that uses the catalog is then treated as unresolved.
    return new Map();
  }
}

/** Reads the version catalog `name` from `file`, such as gradle/libs.versions.toml. */
export function readCatalog(name: string, file: SourceFile): VersionCatalog {
  const tables = parseTables(file);
  const versions = toEntryMap(tables.get('versions'));
  const toAccessor = (...parts: string[]): string => [name, ...parts].join('.').replace(/[-_]/g, '.');
  const resolveVersion = (value: unknown): string => {
    const reference = toOptionalString(toEntryMap(value).get('ref'));
    const declaredVersion = reference === undefined ? value : versions.get(reference);
    const richVersion = toEntryMap(declaredVersion);
    return (
      toOptionalString(declaredVersion) ??
      toOptionalString(richVersion.get('prefer') ?? richVersion.get('require') ?? richVersion.get('strictly')) ??
      ''
    );
  };
  const toNotation = (value: unknown): string => {
    const fields = toEntryMap(value);
    const names = ['module', 'id', 'group', 'name'].flatMap((field) => toOptionalString(fields.get(field)) ?? []);
    return toOptionalString(value) ?? [...names, resolveVersion(fields.get('version'))].join(':');
  };

  const catalog = new Map<string, readonly string[]>();
  for (const [alias, value] of toEntryMap(tables.get('libraries'))) catalog.set(toAccessor(alias), [toNotation(value)]);
  for (const [alias, value] of toEntryMap(tables.get('plugins')))
    catalog.set(toAccessor('plugins', alias), [toNotation(value)]);
  for (const [alias, value] of versions) catalog.set(toAccessor('versions', alias), [resolveVersion(value)]);
  for (const [alias, members] of toEntryMap(tables.get('bundles'))) {
    const aliases = [...toEntryMap(members).values()].flatMap((member) => toOptionalString(member) ?? []);
    catalog.set(
      toAccessor('bundles', alias),
      aliases.flatMap((member) => catalog.get(toAccessor(member)) ?? []),
    );
  }
  return catalog;
}
