import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadConfig } from '../../src/config/load.js';
import { RUNTIME_PRESETS } from '../../src/config/runtime-presets.js';
import { ROOT, runScript } from '../support/bundle.js';
import { createProject } from '../support/project.js';
import { CONFIG } from '../support/shop.js';

const readProjectFile = (path) => readFileSync(join(ROOT, path), 'utf8');
const schema = JSON.parse(readProjectFile('src/config/config.generated.schema.json'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
const examples = ['docs/config.md', 'docs/migrating.md'].flatMap((page) =>
  [...readProjectFile(page).matchAll(/^```yaml\n(.*?)^```$/gms)].map(([, yaml]) => yaml),
);

test('the generated JSON Schema and config type are up to date', async () => {
  expect(await runScript('config-schema', '--check')).toMatchObject({ status: 0, stderr: '' });
});

test.each(['', ...examples])('the loader and the JSON Schema both accept example %#', async (yaml) => {
  expect((await loadConfig({ directory: createProject({ [CONFIG]: yaml }) })).file.text).toBe(yaml);
  expect(isValid(parse(yaml))).toBe(true);
});

test.each(['page: {}', 'rules: { typo: off }', 'variables: { a: 1 }', 'tags: { a: { b: { c: d } } }', 'runtime: x'])(
  'the loader and the JSON Schema both reject %s',
  async (yaml) => {
    await expect(loadConfig({ directory: createProject({ [CONFIG]: yaml }) })).rejects.toThrow(CONFIG);
    expect(isValid(parse(yaml))).toBe(false);
  },
);

test('the manual names each key and each preset', () => {
  const manual = readProjectFile('docs/config.md');
  const names = [...Object.keys(schema.properties), ...Object.keys(RUNTIME_PRESETS)];
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('classpath and baseline paths are resolved against the directory that contains them', async () => {
  const yaml = "classpath: ['lib\\*.jar', 'own/**/*.jar', /opt/a.jar]\nbaseline: known.jsonl";
  const root = createProject({ [CONFIG]: yaml, 'lib/a.jar': '', 'shop/own/b.jar': '', 'known.jsonl': '' });
  expect(await loadConfig({ directory: join(root, 'shop') })).toMatchObject({
    classpath: ['../lib/*.jar', 'own/**/*.jar', '/opt/a.jar'],
    baseline: join(root, 'known.jsonl'),
  });
});

test('a classpath exclusion is resolved against the same directory as the pattern it negates', async () => {
  const root = createProject({
    [CONFIG]: "classpath: [lib/**, '!lib/old/**']",
    'lib/old/a.jar': '',
    'shop/pom.xml': '',
  });
  expect((await loadConfig({ directory: join(root, 'shop') })).classpath).toEqual(['../lib/**', '!../lib/old/**']);
});
