import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';

const pages = [
  'README.md',
  'CHANGELOG.md',
  'scripts/measure/README.md',
  'test/cases/README.md',
  'test/oracle/README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));
const readProse = (path) => readFileSync(join(ROOT, path), 'utf8').replace(/^```.*?^```/gms, '');
const getAnchors = (path) =>
  [...readProse(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('each link of the manual leads to a file and a heading', () => {
  const broken = pages.flatMap((page) =>
    [...readProse(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file === '' ? page : join(dirname(page), file);
      return existsSync(join(ROOT, target)) && (!anchor || getAnchors(target).includes(anchor))
        ? []
        : [`${page} ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test("the README's table has each page of docs/", () => {
  const topics = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(topics.filter((name) => !readProse('README.md').includes(`(docs/${name})`))).toEqual([]);
});

test('each path in docs/architecture.md exists', () => {
  const text = readProse('docs/architecture.md');
  const mentionedPaths = [...text.matchAll(/`((?:src|test|scripts|docs)\/[^`]*)`/g)].map(([, path]) => path);
  const entryFiles = [...text.matchAll(/^\| `(src\/\w+\/)` .* `([\w./-]+)` \|$/gm)].map(
    ([, directory, file]) => directory + file,
  );
  expect(entryFiles).toHaveLength(
    readdirSync(join(ROOT, 'src'), { withFileTypes: true }).filter((entry) => entry.isDirectory()).length,
  );
  expect([...mentionedPaths, ...entryFiles].filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
