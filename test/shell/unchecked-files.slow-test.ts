import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { LIMITS } from '../../src/source/limits.js';
import { checkOut, createPullRequest, runAction } from '../action/runner.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { BEAN, prefixPaths, CONFIG, PAGE, createShopProject, createShopFiles } from '../support/shop.js';
import { restrictMode, runUnprivileged } from '../support/unprivileged.js';

const WEB = 'src/main/webapp';
const describeFindings = ({ findings }) => findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);

describe('a directory', () => {
  const FILES = createShopFiles('#{order.total}', { [`${WEB}/sales/list.xhtml`]: createFacelet('#{order.totl}') });

  test.each([
    [[], 0, 'warning'],
    [['--since', 'HEAD'], 1, 'error'],
  ])('that cannot be listed is reported with %j', (args, expectedStatus, severity) => {
    const { directory } = createRepository(FILES);
    restrictMode(join(directory, WEB, 'sales'), 0o000);
    const { status, stdout } = runUnprivileged([...args, '--format=json'], directory);
    expect([status, JSON.parse(stdout).unreadPages]).toEqual([expectedStatus, [`${WEB}/sales`]]);
    expect(describeFindings(JSON.parse(stdout))).toEqual([`${severity} malformed-file ${WEB}/sales`]);
  });

  test('of Java that cannot be listed causes no false error', () => {
    const directory = createShopProject('#{order.total}');
    restrictMode(join(directory, 'src/main/java/shop'), 0o000);
    const { status, stdout } = runUnprivileged([], directory);
    expect([status, stdout]).toEqual([0, expect.stringContaining('cannot be listed (EACCES)')]);
  });

  test.runIf(process.platform === 'linux')('with a Latin-1 name is read', async () => {
    const directory = createShopProject('#{order.total}');
    const getRawPath = (path) => Buffer.concat([Buffer.from(directory), Buffer.from(`/${WEB}/${path}`, 'latin1')]);
    mkdirSync(getRawPath('données'));
    writeFileSync(getRawPath('données/été.xhtml'), createFacelet('#{order.Total}'));
    const expected = [`error unknown-property ${WEB}/donn\uFFFDes/\uFFFDt\uFFFD.xhtml`];
    expect(describeFindings(await check({ directory }))).toEqual(expected);
    expect(runCommand([directory, '--format=sarif', '--fix'])).toMatchObject({ status: 1, stderr: '' });
    rmSync(getRawPath('données/été.xhtml'));
  });
});

describe('a config pattern that matches nothing', () => {
  test.each(['{ path: src/main/wepapp }', '{ expression: ordr.** }', '{ path: shop/*.java, rule: unknown-property }'])(
    'stops the check if it is all of only: %s',
    (filter) => {
      const cwd = createShopProject('#{order.totl}', { [CONFIG]: `only: [${filter}]` });
      expect(runCommand([], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('excludes everything'),
      });
    },
  );

  test.each(['only: [{ path: [page.xhtml, slaes] }]', 'pages: { include: [page.xhtml, slaes] }'])(
    'is a warning beside one that matches: %s',
    async (config) => {
      const { findings } = await check({ directory: createShopProject('#{order.total}', { [CONFIG]: config }) });
      expect(findings).toMatchObject([{ severity: 'warning', message: expect.stringContaining("'slaes'") }]);
    },
  );

  test('is not one whose pages have no expression, or are outside the checked directory', async () => {
    const root = createProject({
      [CONFIG]: 'only: [{ path: [empty.xhtml, admin/**] }]',
      'admin/page.xhtml': createFacelet(''),
      ...prefixPaths('shop', createShopFiles('#{order.totl}', { [`${WEB}/empty.xhtml`]: createFacelet('') })),
    });
    expect(describeFindings(await check({ directory: join(root, 'shop') })).join()).not.toMatch(/error|warning/);
  });
});

describe('a change that stops a page from being checked', () => {
  const BUNDLE = 'src/main/resources/messages.properties';
  const DESCRIPTOR = `${WEB}/WEB-INF/faces-config.xml`;
  const UNUSED = 'src/main/java/shop/Unused.java';
  const FILES = createShopFiles('#{order.total} #{msg.save}', {
    [BUNDLE]: 'save=Save',
    [UNUSED]: 'package shop; class Unused {}',
    [DESCRIPTOR]: `<faces-config><application><resource-bundle><base-name>messages</base-name><var>msg</var>
      </resource-bundle></application></faces-config>`,
  });
  const padFile = (path) => ({ [path]: FILES[path] + ' '.repeat(LIMITS.fileBytes) });
  const nestedPage = createFacelet('<b>'.repeat(LIMITS.tagNesting + 1) + '</b>'.repeat(LIMITS.tagNesting + 1));

  async function checkChange(changes, config) {
    const { directory, edit } = createRepository(FILES);
    edit(changes);
    return describeFindings(await check({ directory, since: 'HEAD', config }));
  }

  test.each([PAGE, BEAN, BUNDLE, DESCRIPTOR])('is an error if %s exceeds the size limit', async (path) => {
    expect(await checkChange(padFile(path))).toContain(`error limit-exceeded ${path}`);
  });

  test.each([
    [BUNDLE, 'save=\\u12'],
    [DESCRIPTOR, '<faces-config><application>'],
  ])('is an error if %s becomes malformed', async (path, content) => {
    expect(await checkChange({ [path]: content })).toContain(`error malformed-file ${path}`);
  });

  test.each([
    ['compressed', gzipSync(FILES[PAGE])],
    ['UTF-32', Buffer.from(Uint32Array.from(FILES[PAGE], (character) => character.codePointAt(0)).buffer)],
    ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 1\n'],
  ])('is an error if the page becomes %s', async (_, content) => {
    expect(await checkChange({ [PAGE]: content })).toEqual([`error malformed-file ${PAGE}`]);
  });

  test('is not a new page, or a source that no page uses', async () => {
    expect(await checkChange({ ...padFile(UNUSED), [`${WEB}/new.xhtml`]: nestedPage })).toEqual([
      `warning limit-exceeded ${UNUSED}`,
      `warning limit-exceeded ${WEB}/new.xhtml`,
    ]);
  });

  test.each([
    [{ path: 'page.xhtml' }, BEAN],
    [{ expression: 'msg.*' }, BUNDLE],
  ])('is an error although only is %j', async (filter, path) => {
    expect(await checkChange(padFile(path), { only: [filter] })).toContain(`error limit-exceeded ${path}`);
  });

  test("has the config's severity", async () => {
    const config = { rules: { 'limit-exceeded': 'warning' } };
    expect(await checkChange({ [PAGE]: nestedPage }, config)).toEqual([`warning limit-exceeded ${PAGE}`]);
  });

  test('is an error if the page becomes a link that is not followed', async () => {
    const { directory, edit, commit, first } = createRepository({
      ...FILES,
      [`${WEB}/other.xhtml`]: createFacelet(''),
    });
    edit({ [PAGE]: null });
    symlinkSync('absent.xhtml', join(directory, PAGE));
    commit();
    expect(describeFindings(await check({ directory, since: first }))).toEqual([`error malformed-file ${PAGE}`]);
  });

  test('is an error if the page cannot be opened', () => {
    const { directory, commit, first } = createRepository(FILES);
    commit({ [PAGE]: createFacelet('#{order.totl}') });
    restrictMode(join(directory, PAGE), 0o000);
    const { stdout } = runUnprivileged(['--since', first, '--format=json'], directory);
    expect(describeFindings(JSON.parse(stdout))).toEqual([`error malformed-file ${PAGE}`]);
  });

  test('fails the Action', async () => {
    const { origin, merge, event } = createPullRequest(FILES, { [PAGE]: nestedPage });
    const { status, fileAnnotations } = await runAction({ workspace: checkOut(origin, merge).directory, event });
    expect([status, fileAnnotations]).toEqual([1, [expect.stringContaining(`error ${PAGE}:`)]]);
  });
});
