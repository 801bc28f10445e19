import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCheck } from '../../src/pipeline/run.js';
import { prefixPaths, createWarPom } from '../build/artifacts.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, GETTER_RENAMED, WEB } from '../support/staff.js';

async function checkSinceHead(directory) {
  const { report, notice } = await runCheck({ directory, since: 'HEAD' });
  return { names: [...new Set(report.findings.map(({ name }) => name))], notice };
}

test('a directory that was moved without git keeps its old findings', async () => {
  const { directory, edit } = createRepository(prefixPaths('hr', APPLICATION));
  mkdirSync(join(directory, 'apps'));
  renameSync(join(directory, 'hr'), join(directory, 'apps/people'));
  edit(prefixPaths('apps/people', GETTER_RENAMED));
  expect(await checkSinceHead(join(directory, 'apps/people'))).toEqual({ names: ['shift'], notice: undefined });
});

test.each([
  ['a copy of a directory', {}],
  ['a directory that git ignores', { '.gitignore': 'copy' }],
])('%s has no old findings', async (_, files) => {
  const { directory, edit } = createRepository({ ...prefixPaths('hr', APPLICATION), ...files });
  edit(prefixPaths('copy', APPLICATION));
  expect((await checkSinceHead(join(directory, 'copy'))).names).toEqual(['salary']);
});

test('a deleted symbolic link breaks the includes that went through it', async () => {
  const { directory, commit } = createRepository({
    [`${WEB}/page.xhtml`]: createFacelet('<ui:include src="/skin/top.xhtml"/>'),
    [`${WEB}/dark/top.xhtml`]: createFacelet(''),
  });
  symlinkSync('dark', join(directory, WEB, 'skin'));
  commit();
  rmSync(join(directory, WEB, 'skin'));
  expect(await checkSinceHead(directory)).toEqual({
    names: ['/skin/top.xhtml'],
    notice: expect.stringContaining('symbolic link'),
  });
});

test('sources generated from a changed schema are excluded from the base', async () => {
  const { directory, edit } = createRepository({
    '.gitignore': 'target',
    'pom.xml': createWarPom([]),
    'src/main/xsd/pay.xsd': '<schema>gross</schema>',
    'src/main/java/acme/Pay.java': 'package acme; @jakarta.inject.Named public class Pay extends Slip {}',
    [`${WEB}/pay.xhtml`]: createFacelet('#{pay.gross}'),
  });
  edit({
    'src/main/xsd/pay.xsd': '<schema>net</schema>',
    'target/generated-sources/xjc/acme/Slip.java':
      'package acme; public class Slip { public int getNet() { return 0; } }',
  });
  expect(await checkSinceHead(directory)).toEqual({ names: ['gross'], notice: expect.stringContaining('Slip.java') });
});

test.each([
  ['lombok.config', {}],
  ['style.cfg', { 'lombok.config': 'import style.cfg', 'style.cfg': '' }],
])('a setting of Lombok in %s that renames the getters breaks their uses', async (path, files) => {
  const { directory, edit } = createRepository({
    ...files,
    'src/main/java/hr/Clerk.java':
      'package hr; @jakarta.inject.Named @lombok.Getter public class Clerk { private String shift; }',
    [`${WEB}/page.xhtml`]: createFacelet('#{clerk.shift} #{clerk.salary}'),
  });
  edit({ [path]: 'lombok.accessors.fluent = true' });
  expect((await checkSinceHead(directory)).names).toEqual(['shift']);
});
