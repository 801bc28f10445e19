import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, CheckError } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import { prefixPaths, CONFIG, PAGE, createShopProject, createShopFiles } from '../support/shop.js';

const OFF = 'rules: { unknown-property: off }\n';
const getReportedRules = async (options) => (await check(options)).findings.map(({ rule }) => rule);

describe('an invalid config is rejected with its location and a suggested fix', () => {
  const exponentialAliases = [...'bcdefgh']
    .map((name, index) => `${name}: &${name} [${`*${'abcdefg'[index]},`.repeat(9)}]`)
    .join('\n');
  test.each([
    ['# ours\nvaraibles: {}', "2:1: Unknown key 'varaibles'. Did you mean 'variables'?"],
    ['localVariables:', "1:1: Unknown key 'localVariables'. Did you mean 'local-variables'?"],
    ['pages:\n  exlude: [a]', "2:3: pages: Unknown key 'exlude'. Did you mean 'exclude'?"],
    ['pages: { skip: [a] }', "1:10: pages: Unknown key 'skip'. Use one of: include, exclude, entry-points."],
    ['__proto__: 1', "1:1: Unknown key '__proto__'."],
    ['rules:\n  unknown-propery: off', "2:3: rules: Unknown rule 'unknown-propery'. Did you mean 'unknown-property'?"],
    ['rules:\n  unverified: warn', "2:15: rules.unverified: Cannot be 'warn'. Did you mean 'warning'?"],
    ['rules: { unverified: false }', 'Cannot be false. Use one of: error, warning, note, off.'],
    ['ignore:\n  - rule: [syntax-error, unverifed]', "2:26: ignore[0].rule[1]: Cannot be 'unverifed'. Did you mean"],
    ['ignore:\n  - rule: unverifed', "2:11: ignore[0].rule: Cannot be 'unverifed'. Did you mean 'unverified'?"],
    ['ignore:\n  - name: all', "2:5: ignore[0]: Specify at least one of 'expression', 'path' and 'rule'."],
    ['ignore: [order.total]', "1:10: ignore[0]: Expected keys and values, but found 'order.total'."],
    ['ignore:\n  - expression: #{a.b}', '2:5: ignore[0].expression: Expected text, but found nothing. Put quotes'],
    ['only: [{ expression: a..b }]', "1:22: only[0].expression: 'a..b' is not a valid pattern."],
    ['variables:\n  user: com..User', "2:9: variables.user: 'com..User' is not a Java type."],
    ['variables:\n  __proto__: 3', '2:14: variables.__proto__: Expected text, but found 3.'],
    ['variables:\n  m: List<String', "2:6: variables.m: 'List<String' is not a Java type. A '>' is missing."],
    ['variables: { m: Map<String, String> }', 'that contains a comma inside { }'],
    ['variables:\n  a b: any', "2:3: variables: 'a b' is not a valid name."],
    ['variables: [a]', '1:12: variables: Expected keys and values, but found a list.'],
    ['pages: { include: { a: b } }', '1:19: pages.include: Expected text or a list, but found keys and values.'],
    ["baseline: ''", '1:11: baseline: Cannot be empty.'],
    ['runtime: jakarta-ee10', "1:10: runtime: Cannot be 'jakarta-ee10'. Did you mean 'jakarta-ee-10'?"],
    ['runtime: { el: 7 }', '1:16: runtime.el: Cannot be 7. Use one of: 2.1, 2.2, 3.0,'],
    ['tags: { ns: { t: { methods: { on: run } } } }', "1:35: tags.ns.t.methods.on: 'run' is not a method signature."],
    ['tags: { ns: { t: { variables: { var: { elementof: v } } } } }', "Did you mean 'element-of'?"],
    ['- a', '1:1: Expected keys and values, but found a list.'],
    ['pages:\n\tinclude: a', '2:1: Invalid YAML. Tabs are not allowed as indentation. Indent with spaces.'],
    ['rules: {}\nrules: {}', '2:1: Invalid YAML. Map keys must be unique. Merge the two entries.'],
    ['pages: { include: [a }', '1:22: Invalid YAML.'],
    ['pages:\n  exclude:\n    - **/old/**', "3:7: YAML reads **/old/** as an alias. Put it in quotes: '**/old/**'."],
    ['pages:\n  exclude:\n    - !keep.xhtml', 'Put quotes around a value'],
    [`a: &a [x]\n${exponentialAliases}`, '2:8: The aliases expand to more than 1000 copies.'],
    ['ignore: &a [*a]', 'ignore[0]: Expected keys and values, but found a list.'],
    [`a: ${'['.repeat(50_000)}`, 'Invalid YAML.'],
  ])('case %#', async (yaml, message) => {
    const error = await check({ directory: createShopProject('#{order.total}', { [CONFIG]: yaml }) }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(CheckError);
    expect(error.message).toMatch(/^\.github\/jsf-el-check\.yml:\d+:\d+: /);
    expect(error.message).toContain(message);
  });

  test('given as an object', async () => {
    await expect(check({ directory: createShopProject(''), config: { rule: {} } })).rejects.toThrow(
      "config: Unknown key 'rule'. Did you mean 'rules'?",
    );
  });

  test('that is absent or too large', async () => {
    const directory = createShopProject('', { 'big.yml': '#'.repeat(2 ** 20 + 1) });
    await expect(check({ directory, config: join(directory, 'no.yml') })).rejects.toThrow('there is no such file');
    await expect(check({ directory, config: join(directory, 'big.yml') })).rejects.toThrow('larger than 1 MiB');
  });
});

describe('a config is read', () => {
  test.each([
    ['with a byte-order mark and CRLF', `\uFEFFignore: []\r\n${OFF}`],
    ['with CR', 'rules:\r  unknown-property: off\r'],
    ['with no-break spaces', 'rules:\n\u00A0\u00A0unknown-property:\u00A0off'],
    ['in UTF-16', Buffer.from(`\uFEFF${OFF}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(`# café\n${OFF}`, 'latin1')],
    ['with keys that have nothing under them', `pages:\nignore:\n#  - path: a\n${OFF}`],
    ['with an alias', 'rules: { unverified: &no off, unknown-property: *no }'],
    ['as JSON', '{"rules": {"unknown-property": "off"}}'],
  ])('%s', async (_name, yaml) => {
    expect(await getReportedRules({ directory: createShopProject('#{order.totl}', { [CONFIG]: yaml }) })).toEqual([]);
  });

  test.each(['', '# nothing yet\n', '---\n'])('when empty: %j', async (yaml) => {
    expect(await getReportedRules({ directory: createShopProject('#{order.totl}', { [CONFIG]: yaml }) })).toEqual([
      'unknown-property',
    ]);
  });

  test('with the names of Object.prototype, and types of java.util by their simple names', async () => {
    const yaml = 'variables:\n  __proto__: List<shop.Order>\n  constructor: String\n';
    const directory = createShopProject('#{__proto__[0].total} #{constructor.length()} #{__proto__[0].totl}', {
      [CONFIG]: yaml,
    });
    const report = await check({ directory });
    expect(report.summary).toMatchObject({ verified: 2, failed: 1 });
  });
});

describe('config discovery', () => {
  const app = prefixPaths('apps/shop', createShopFiles('#{order.totl}'));
  const createAppOptions = (files) => ({ directory: join(createProject({ ...app, ...files }), 'apps/shop') });

  test('searches the parents of the checked directory, and accepts .yaml', async () => {
    expect(await getReportedRules(createAppOptions({ '.git/HEAD': '', '.github/jsf-el-check.yaml': OFF }))).toEqual([]);
  });

  test('prefers the nearest config', async () => {
    expect(await getReportedRules(createAppOptions({ [CONFIG]: 'wrong: 1', [`apps/${CONFIG}`]: OFF }))).toEqual([]);
  });

  test('stops at the repository root', async () => {
    expect(await getReportedRules(createAppOptions({ [CONFIG]: OFF, 'apps/.git': '' }))).toEqual(['unknown-property']);
  });

  test('is skipped when a config is passed', async () => {
    expect(await getReportedRules({ ...createAppOptions({ [CONFIG]: OFF }), config: {} })).toEqual([
      'unknown-property',
    ]);
  });

  test('rejects a directory with both a .yml and a .yaml config', async () => {
    await expect(check(createAppOptions({ [CONFIG]: '', '.github/jsf-el-check.yaml': '' }))).rejects.toThrow(
      'two configs',
    );
  });

  test('rejects a symbolic link that points outside the checkout', async () => {
    const directory = createShopProject('#{order.total}', { '.github/README': '' });
    symlinkSync(join(createProject({ 'other.yml': OFF }), 'other.yml'), join(directory, CONFIG));
    await expect(check({ directory })).rejects.toThrow('points outside the checkout');
  });
});

describe('a path pattern', () => {
  const old = 'src/main/webapp/old (1)/a.xhtml';
  const files = prefixPaths('shop', createShopFiles('#{order.total}', { [old]: createFacelet('#{order.total}') }));

  test.each([
    ["exclude: 'src/main/webapp/old (1)/**'", [PAGE]],
    ["exclude: 'shop/src/main/webapp/old*/**'", [PAGE]],
    ["exclude: 'other/src/**'", [old, PAGE]],
    ["exclude: '.\\src\\main\\webapp\\old (1)\\'", [PAGE]],
    ["exclude: '/src/main/webapp/page.xhtml'", [old]],
    ['exclude: a.xhtml', [PAGE]],
    ["exclude: ['*.{xhtml,jsp}', '!page.*']", [PAGE]],
    ["include: '!old*'", [PAGE]],
    ['include: [shop], exclude: [page.xhtml]', [old]],
  ])('%s selects the expected pages', async (pages, expectedFiles) => {
    const report = await check({
      directory: join(createProject({ ...files, [CONFIG]: `pages: { ${pages} }` }), 'shop'),
    });
    expect(report.verified.map(({ file }) => file)).toEqual(expectedFiles);
  });

  test('that excludes every page produces an error', async () => {
    const directory = createShopProject('#{order.total}', { [CONFIG]: 'pages: { include: web }' });
    await expect(check({ directory })).rejects.toThrow('pages.include and pages.exclude exclude every file');
  });
});
