import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';

const BUNDLE = 'src/main/resources/texts.properties';
const BASELINE = 'jsf-el-check-baseline.jsonl';

const FILES = {
  [STAFF]: createBeanSource([createGetterSource('name')]),
  [BUNDLE]: Buffer.from('other=größer\r\ntitle=Größe\r\n', 'latin1'),
  [`${WEB}/index.xhtml`]: createFacelet('<h:link outcome="list"/>').replaceAll('\n', '\r\n'),
  [`${WEB}/list.xhtml`]: createFacelet(
    `<f:loadBundle basename="texts" var="msg"/><h:link outcome="index"/>\n<h:outputText value="#{1 &lt; 2 ? msg.title : staff.salary}"/>`,
  ),
};

const readFiles = (cwd, paths = Object.keys(FILES)) => paths.map((path) => readFileSync(join(cwd, path), 'latin1'));

describe('the rename command', () => {
  test('keeps encodings and line endings, and renaming back restores every byte', () => {
    const cwd = createProject(FILES);
    const originals = readFiles(cwd);
    const { status, stdout } = runCommand(['rename', 'msg.title', 'heading'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain("The key 'title' of texts: 2 edits in 2 files.");
    expect(readFiles(cwd, [BUNDLE])).toEqual(['other=größer\r\nheading=Größe\r\n']);
    runCommand(['rename', 'msg.heading', 'title'], { cwd });
    expect(readFiles(cwd)).toEqual(originals);
  });

  test('updates the baseline for an edited expression and for a moved page', () => {
    const cwd = createProject(FILES);
    runCommand(['--write-baseline'], { cwd });
    runCommand(['rename', 'msg.title', 'heading'], { cwd });
    runCommand(['rename', `${WEB}/list.xhtml`, `${WEB}/staff/all.xhtml`], { cwd });
    const [migrated] = readFiles(cwd, [BASELINE]);
    expect(migrated).toMatch(/staff\/all\.xhtml.*msg\.heading/);
    runCommand(['--write-baseline'], { cwd });
    expect(readFiles(cwd, [BASELINE])).toEqual([migrated]);
  });

  test('with --dry-run changes nothing, and prints a diff that git applies with the same result', () => {
    const [cwd, renamedDirectory] = [createProject(FILES), createProject(FILES)];
    const args = ['rename', '/list.xhtml', '/staff/all.xhtml'];
    const { stdout, stderr } = runCommand([...args, '--dry-run'], { cwd });
    expect(stderr).toContain('No file was changed.');
    expect(readFiles(cwd)).toEqual(readFiles(renamedDirectory));
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd, input: stdout });
    runCommand([...args, renamedDirectory]);
    const paths = [`${WEB}/index.xhtml`, `${WEB}/staff/all.xhtml`];
    expect(readFiles(cwd, paths)).toEqual(readFiles(renamedDirectory, paths));
    expect(readFiles(cwd, paths)[0]).toContain('outcome="staff/all"');
    expect(existsSync(join(cwd, `${WEB}/list.xhtml`))).toBe(false);
  });

  test('exits with 2 and changes nothing if it refuses', () => {
    const cwd = createProject(FILES);
    const originals = readFiles(cwd);
    const { status, stderr } = runCommand(['rename', 'msg.title', 'other'], { cwd });
    expect([status, stderr]).toEqual([2, "jsf-el-check: Cannot rename to 'other': texts already has that key.\n"]);
    expect(readFiles(cwd)).toEqual(originals);
  });
});
