import { expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';

const createApplication = () =>
  createProject({ 'web/index.xhtml': createFacelet('Text'), 'web/old.xhtml': createFacelet('Text') });

test('unused prints text, and JSON with --format json', () => {
  const cwd = createApplication();
  const { status, stdout } = runCommand(['unused'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain('  web/old.xhtml: view\n\nUnused: 1 page, 0 keys, 0 beans, 0 members.\n');
  expect(JSON.parse(runCommand(['unused', cwd, '--format', 'json']).stdout)).toEqual({
    version: 1,
    pages: [{ name: '/old.xhtml', file: 'web/old.xhtml', line: 1, kind: 'view', mayBeBookmarked: true }],
    keys: [],
    beans: [],
    members: [],
    omissions: [],
  });
});

test('unused rejects a second operand with exit code 2', () => {
  const { status, stderr } = runCommand(['unused', '.', 'extra'], { cwd: createApplication() });
  expect(status).toBe(2);
  expect(stderr).toContain('unused takes only an optional directory.');
});
