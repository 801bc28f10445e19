import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Read and written as Latin-1, which keeps every other byte. */
export interface FileEdit {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

const DEAD_TEXT = /<!--[^]*?-->|<ui:remove[^]*?<\/ui:remove>/g;
const BEAN_PROPERTY = /value="#\{(\w+)\.(\w+)\}"/g;

const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const readLatin1 = (path: string): string => readFileSync(path, 'latin1');

/** Copies `checkout` to `copy` as a git repository with one commit, packed like a clone. */
export function copyIntoGit(checkout: string, copy: string): void {
  cpSync(checkout, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== '.git' });
  const settings = ['user.name=benchmark', 'user.email=benchmark@example.com', 'commit.gpgsign=false', 'gc.auto=0'];
  const options = [...settings, 'core.autocrlf=false'].flatMap((setting) => ['-c', setting]);
  for (const command of ['init -q', 'add --all --force', 'commit -q --no-verify -m Base', 'repack -adq']) {
    execFileSync('git', [...options, ...command.split(' ')], { cwd: copy });
  }
}

/** By bean and then property, the page of each use. */
function findUses(pages: readonly string[]): Map<string, Map<string, string[]>> {
  const beans = new Map<string, Map<string, string[]>>();
  for (const page of pages) {
    for (const [, bean = '', property = ''] of readLatin1(page).replace(DEAD_TEXT, '').matchAll(BEAN_PROPERTY)) {
      const properties = beans.get(bean) ?? new Map<string, string[]>();
      beans.set(bean, properties.set(property, [...(properties.get(property) ?? []), page]));
    }
  }
  return beans;
}

/**
 * Returns two edits that break one property: a typo in a page, and a rename of its getter. The bean is the one that
 * most pages use, so that its change has the widest impact; the property is its median by number of uses.
 */
export function chooseEdits(directory: string): { page: FileEdit; java: FileEdit } {
  const paths = readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((path) => join(directory, path));
  const classes = new Map(paths.map((path) => [basename(path), path]));
  const beans = [...findUses(paths.filter((path) => path.endsWith('.xhtml')))]
    .map(([bean, properties]) => ({ bean, properties, reach: new Set([...properties.values()].flat()).size }))
    .sort((a, b) => b.reach - a.reach);
  for (const { bean, properties } of beans) {
    const path = classes.get(`${capitalise(bean)}.java`);
    if (path === undefined) continue;
    const source = readLatin1(path);
    const declared = [...properties]
      .filter(([property]) => source.includes(` get${capitalise(property)}(`))
      .sort(([, a], [, b]) => a.length - b.length);
    const [property, [page] = []] = declared[Math.floor(declared.length / 2)] ?? [];
    if (property === undefined || page === undefined) continue;
    const [text, getter, use] = [readLatin1(page), ` get${capitalise(property)}`, `#{${bean}.${property}`];
    return {
      page: { path: page, before: text, after: text.replaceAll(`${use}}`, `${use}x}`) },
      java: { path, before: source, after: source.replaceAll(`${getter}(`, `${getter}Now(`) },
    };
  }
  throw new Error('No page of the checkout uses a getter of a bean that is named after its class.');
}

/** Returns an edit of faces-config.xml, which can affect every page. */
export function createDescriptorEdit(directory: string): FileEdit {
  const path = readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .sort()
    .find((candidate) => basename(candidate) === 'faces-config.xml');
  if (path === undefined) throw new Error('The checkout has no faces-config.xml.');
  const before = readLatin1(join(directory, path));
  const rule = '<navigation-rule><from-view-id>/benchmark.xhtml</from-view-id></navigation-rule>';
  return { path: join(directory, path), before, after: before.replace('</faces-config>', `${rule}$&`) };
}
