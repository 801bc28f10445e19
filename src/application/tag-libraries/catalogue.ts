import { readFileSync } from 'node:fs';
import { FRAMEWORKS } from '../../frameworks/all.js';
import { getDataFileUrl } from '../../frameworks/data-file.js';
import { findTagTable } from '../../frameworks/namespaces.js';
import { parseTypeName } from '../../java/type-name.js';
import { OBJECT } from '../../java/types.js';
import { splitOnWhitespace } from '../../support/collections.js';
import type { FunctionDeclaration, TagDeclaration, TagLibrary } from '../application.js';
import { compareVersions } from '../../build/class-path/versions.js';
import type { ApplicationLayout } from '../../build/layout.js';
import { memoize } from '../../support/memoize.js';
import { createEmptyTag } from './tag-directories.js';
import type { FunctionSignature } from './functions.js';

export interface CatalogueLibrary {
  /** `methods` holds the signature of each attribute that takes a method. */
  readonly tags: Record<string, { readonly className?: string; readonly methods?: Record<string, string> }>;
  /**
   * Each signature lists the return type, then the parameter types. The last one ends in `...` if the function is
   * variadic.
   */
  readonly functions: Record<string, readonly (readonly string[])[]>;
}

export function getCatalogueFileUrl(name: string): URL {
  return getDataFileUrl(`tags-${name}.json`);
}

function toSignature(types: readonly string[]): FunctionSignature {
  const [returnType = OBJECT, ...parameters] = types.map((text) => parseTypeName(text) ?? OBJECT);
  return { returnType, parameters, isVarargs: types.some((text) => text.endsWith('...')) };
}

function toTag(name: string, { className, methods = {} }: CatalogueLibrary['tags'][string]): TagDeclaration {
  const attributes = Object.entries(methods).map(
    ([attribute, methodSignature]) =>
      [attribute, { name: attribute, isRequired: false, type: undefined, methodSignature }] as const,
  );
  return { ...createEmptyTag(name), className, attributes: new Map(attributes) };
}

function loadCatalogueLibrary(namespace: string): CatalogueLibrary | undefined {
  const { catalogue, functions } = findTagTable(namespace) ?? {};
  if (catalogue === undefined) return functions && { tags: {}, functions };
  return JSON.parse(readFileSync(getCatalogueFileUrl(catalogue), 'utf8')) as CatalogueLibrary;
}

const getBuiltInLibrary = memoize((namespace: string): TagLibrary | undefined => {
  const library = loadCatalogueLibrary(namespace);
  if (!library) return undefined;
  const tags = new Map(Object.entries(library.tags).map(([tag, entry]) => [tag, toTag(tag, entry)]));
  const functions = Object.entries(library.functions).map(([key, signatures]): [string, FunctionDeclaration] => [
    key,
    { name: key, signatures: signatures.map(toSignature) },
  ]);
  return { namespace, isBuiltIn: true, findTag: (tag) => tags.get(tag), functions: new Map(functions) };
});

/** The newest version that the catalogue was generated from, by artifact. */
const NEWEST_CATALOGUED_VERSIONS = new Map(
  FRAMEWORKS.flatMap(({ jars = [] }) => jars).map(([id, versions]) => [
    id.split(':')[1],
    splitOnWhitespace(versions).at(-1),
  ]),
);

/** Returns the catalogued library for `namespace`, which must be canonical. */
export function findBuiltInLibrary(namespace: string, { dependencies }: ApplicationLayout): TagLibrary | undefined {
  const library = getBuiltInLibrary(namespace);
  const dependency = dependencies.find(({ artifact }) => artifact === findTagTable(namespace)?.catalogue);
  const newestVersion = dependency && NEWEST_CATALOGUED_VERSIONS.get(dependency.artifact);
  if (!library || dependency?.version === undefined || newestVersion === undefined) return library;
  return { ...library, isOutdated: compareVersions(dependency.version, newestVersion) > 0 };
}
