import { expect, test } from 'vitest';
import { checkOut, createPullRequest, runAction } from '../action/runner.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';

const createStaffSource = (bossType) =>
  createBeanSource([
    createGetterSource('boss', bossType),
    createGetterSource('name'),
    createGetterSource('extra', 'Object'),
  ]);

test.each([
  ['Object', ['This change leaves 2 expressions unverified.']],
  ['acme.Staff', []],
])('both summaries count only the expressions that a new return type %s leaves unverified', async (type, expected) => {
  const page = createFacelet('#{staff.boss.name} #{staff.boss.boss} #{staff.extra.old} #{staff.name}');
  const { origin, base, merge, event } = createPullRequest(
    { [STAFF]: createStaffSource('Staff'), [`${WEB}/day.xhtml`]: page },
    { [STAFF]: createStaffSource(type) },
  );
  const { directory } = checkOut(origin, merge, { full: true });
  const { stdout } = runCommand([directory, '--since', base]);
  const { summary } = await runAction({ workspace: directory, event });
  for (const output of [stdout, summary]) {
    expect(output).toMatch(/no new (findings|errors)/i);
    expect(output.match(/This change leaves .*?\./g) ?? []).toEqual(expected);
  }
});
