// The in-memory edits of the measurement: deleting what `unused` lists, and injecting unused declarations.
import { posix } from 'node:path';
import type { Program } from '../../../src/program/create-program.js';
import { collectBeans } from '../../../src/queries/unused/beans.js';
import type { Unused } from '../../../src/queries/unused/entry.js';
import { collectReferences } from '../../../src/queries/unused/uses.js';
import { readProperties } from '../../../src/source/properties.js';
import { SourceFile } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { shuffleByKey } from '../seeded.js';

/** Maps a path to its new text, or to undefined for a deleted file. */
export type FileEdits = Map<string, string | undefined>;

export const ENTRY_KINDS = ['pages', 'keys', 'beans', 'members'] as const;

export interface Injection {
  readonly kind: (typeof ENTRY_KINDS)[number];
  /** The entry's name contains it, in some letter case. */
  readonly marker: string;
  /** The existing declaration from which it is derived. */
  readonly origin: string;
}

const INJECTIONS_PER_KIND = 10;
const NAMESPACES = 'xmlns="http://www.w3.org/1999/xhtml" xmlns:ui="http://java.sun.com/jsf/facelets"';
const PAGE_TEXTS = [
  `<html ${NAMESPACES}><body>Text</body></html>`,
  `<ui:composition ${NAMESPACES}>Text</ui:composition>`,
];

export function applyEdits(base: Tree, edits: FileEdits): Tree {
  const files = new Map(
    [...edits].map(([path, text]) => [path, text === undefined ? undefined : new SourceFile(path, text)]),
  );
  const has = (path: string): boolean => (edits.has(path) ? edits.get(path) !== undefined : base.has(path));
  return {
    ...base,
    paths: [...new Set([...base.paths, ...edits.keys()])].filter(has).sort(),
    has,
    getFile: (path) => (files.has(path) ? files.get(path) : base.getFile(path)),
    readBytes(path, minBytes) {
      const text = edits.get(path);
      return text === undefined ? (has(path) ? base.readBytes(path, minBytes) : undefined) : Buffer.from(text);
    },
  };
}

/** Deletes the listed pages, and the listed keys in all locales. A key is deleted by renaming it, which keeps the lines. */
export function planDeletion(program: Program, { pages, keys }: Unused): FileEdits {
  const edits: FileEdits = new Map(pages.map(({ file }) => [file, undefined]));
  for (const { baseName, files } of collectReferences(program).bundles) {
    const names = new Set(keys.filter(({ bundle }) => bundle === baseName).map(({ name }) => name));
    for (const file of files.filter(({ path }) => path.endsWith('.properties'))) {
      const entries = readProperties(file).entries.filter(({ key }) => names.has(key));
      const characters = (edits.get(file.path) ?? file.text).split('');
      for (const { location } of entries) characters[location.start] = '~';
      if (entries.length > 0) edits.set(file.path, characters.join(''));
    }
  }
  return edits;
}

/** Adds declarations next to a seeded sample of the existing ones. Each name is an existing name with a marker appended. */
export function planInjection(program: Program, unused: Unused): { edits: FileEdits; injections: Injection[] } {
  const edits: FileEdits = new Map();
  const injections: Injection[] = [];
  function inject<Item>(
    kind: Injection['kind'],
    items: Item[],
    getKey: (item: Item) => string,
    edit: (item: Item, marker: string, index: number) => void,
  ): void {
    for (const [index, item] of shuffleByKey(items, getKey).slice(0, INJECTIONS_PER_KIND).entries()) {
      const marker = `Injected${injections.length}x`;
      injections.push({ kind, marker, origin: getKey(item) });
      edit(item, marker, index);
    }
  }
  const readText = (file: SourceFile): string => edits.get(file.path) ?? file.text;
  const pages = program.views.pages.filter(({ technology }) => technology === 'facelets').map(({ file }) => file.path);
  inject('pages', pages, String, (path, marker, index) =>
    edits.set(path.replace(/\.\w+$/, `${marker}$&`), PAGE_TEXTS[index % PAGE_TEXTS.length]),
  );
  const keys = [...collectReferences(program).bundles].flatMap((bundle) =>
    [...bundle.keys].flatMap(([key, location]) =>
      location?.file.inTree && location.file.path.endsWith('.properties') && /^[\w.-]+$/.test(key)
        ? { key, file: location.file }
        : [],
    ),
  );
  inject(
    'keys',
    keys,
    ({ key }) => key,
    ({ key, file }, marker) => edits.set(file.path, `${key}${marker}=Text\n${readText(file)}`),
  );
  const beans = collectBeans(program).flatMap(({ javaClass: { name, simpleName, declaration }, application }) =>
    declaration && !name.includes('$') ? { name, simpleName, declaration, platform: application.platformPackage } : [],
  );
  inject(
    'beans',
    beans,
    ({ name }) => `bean ${name}`,
    ({ name, simpleName, declaration, platform }, marker) => {
      const packageLine = name === simpleName ? '' : `package ${name.slice(0, -simpleName.length - 1)};`;
      const annotations = `@${platform}.inject.Named @${platform}.enterprise.context.RequestScoped`;
      const path = posix.join(posix.dirname(declaration.file.path), `${simpleName}${marker}.java`);
      edits.set(path, `${packageLine}\n${annotations} public class ${simpleName}${marker} {}\n`);
    },
  );
  // The members of an unused bean are not listed.
  const usedBeans = beans.filter(({ declaration }) => !unused.beans.some(({ file }) => file === declaration.file.path));
  inject(
    'members',
    usedBeans,
    ({ name }) => name,
    ({ declaration: { file, end } }, marker) => {
      const text = readText(file);
      const offset = text.indexOf('{', end) + 1;
      edits.set(
        file.path,
        `${text.slice(0, offset)} public String get${marker}() { return null; }${text.slice(offset)}`,
      );
    },
  );
  return { edits, injections };
}
