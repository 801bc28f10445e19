// In these applications, the number of paths to a few files is exponential in the depth. Within the limits, each path
// is checked. Past them, the check must end with `limit-exceeded`.
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import { BASE, getFindings, PAGE, repeatText, WEB } from './application.js';

const SHALLOW = 5;
const DEEP = 30;
const VALUES = ['#{cart}', '#{cart.name}', '#{cart.all}'];

const createParam = (name, value) => `<ui:param name="${name}" value="${value}"/>`;
const createInclude = (level, body = '') => `<ui:include src="/WEB-INF/f${level}.xhtml">${body}</ui:include>`;
const createDecorate = (body) => `<ui:decorate template="/WEB-INF/f0.xhtml">${body}</ui:decorate>`;
const createLoop = (name, body) => `<ui:repeat var="${name}" value="#{cart.all}">${body}</ui:repeat>`;
const createComposite = (body) => createFacelet(`<cc:interface/><cc:implementation>${body}</cc:implementation>`);
const nestContent = (depth, open, content, close) => open.repeat(depth) + content + close.repeat(depth);

function createChain(depth, createBody, lastBody) {
  const bodies = [...Array.from({ length: depth }, (_, level) => createBody(level)), lastBody];
  return Object.fromEntries(bodies.map((body, level) => [`${WEB}/WEB-INF/f${level}.xhtml`, createFacelet(body)]));
}

/** Each level includes the next three times, with the three values that `getValues` returns for its parameter. */
function createParameterChain(depth, getValues, lastBody) {
  const createCall = (level, index) => createInclude(level + 1, createParam(`p${level}`, getValues(level)[index]));
  return createChain(depth, (level) => repeatText(3, (index) => createCall(level, index)), lastBody);
}

const THREE_SLOTS = {
  [`${WEB}/WEB-INF/f0.xhtml`]: createFacelet(repeatText(3, (index) => createLoop(`row${index}`, '<ui:insert/>'))),
  [`${WEB}/resources/my/box.xhtml`]: createComposite(
    repeatText(3, (index) => createLoop(`row${index}`, '<cc:insertChildren/>')),
  ),
};

async function listFindings([files, body]) {
  const findings = await getFindings({ ...files, [PAGE]: createFacelet(body) });
  return findings.map(({ rule, name, severity }) => [severity, rule, name].filter(Boolean).join(' '));
}

describe.each([
  {
    shape: 'parameters with three types each',
    expected: ['warning unknown-method isEmpty'],
    create: (depth) => [
      createParameterChain(
        depth,
        (level) => ['#{cart.name}', '#{cart.all}', level === 2 ? '#{cart}' : '#{[1]}'],
        repeatText(depth, (level) => `#{p${level}.isEmpty()}`),
      ),
      createInclude(0),
    ],
  },
  {
    shape: 'literal parameters that are used as property names',
    expected: ['warning unknown-property nmae'],
    create: (depth) => [
      createParameterChain(
        depth,
        (level) => ['name', 'next', level === 2 ? 'nmae' : 'all'],
        repeatText(depth, (level) => `#{cart[p${level}]}`),
      ),
      createInclude(0),
    ],
  },
  {
    shape: 'nested templates that each insert their content three times',
    expected: ['error unknown-property nmae'],
    create: (depth) => [
      THREE_SLOTS,
      nestContent(depth, '<ui:decorate template="/WEB-INF/f0.xhtml">', '#{row0.name} #{row2.nmae}', '</ui:decorate>'),
    ],
  },
  {
    shape: 'nested composites whose content assigns a variable',
    expected: ['error unknown-property nmae'],
    create: (depth) => [
      THREE_SLOTS,
      nestContent(depth, '<my:box>', '<c:set var="x" value="#{cart}"/> #{x.nmae}', '</my:box>'),
    ],
  },
  {
    shape: 'a slot below parameters with three types each',
    expected: ['error unknown-property nmae', 'warning unknown-property next'],
    create: (depth) => [
      createParameterChain(depth, () => VALUES, '<ui:insert/>'),
      createDecorate('#{p0.nmae} #{p3.next}'),
    ],
  },
  {
    shape: 'composites that each forward their children three times',
    expected: ['error unknown-property nmae'],
    create(depth) {
      const createForward = (level) => `<my:box${level + 1}><cc:insertChildren/></my:box${level + 1}>`;
      const createBody = (level) =>
        level === depth
          ? '<cc:insertChildren/>'
          : repeatText(3, (index) => createLoop(`row${level}_${index}`, createForward(level)));
      const files = Array.from({ length: depth + 1 }, (_, level) => [
        `${WEB}/resources/my/box${level}.xhtml`,
        createComposite(createBody(level)),
      ]);
      return [Object.fromEntries(files), '<my:box0>#{row3_1.name} #{row4_2.nmae}</my:box0>'];
    },
  },
])('$shape', ({ create, expected }) => {
  test('within the limits, every path is checked', async () => {
    expect(await listFindings(create(SHALLOW))).toEqual(expected);
  });

  test('past the limits, the check reports limit-exceeded and no other new finding', async () => {
    const findings = await listFindings(create(DEEP));
    expect(new Set(findings.filter((finding) => !expected.includes(finding)))).toEqual(
      new Set(['warning limit-exceeded']),
    );
  });
});

test("past the limit of a slot, only the expressions that use the slot's variables are unverified", async () => {
  const files = createParameterChain(DEEP, () => VALUES, '<ui:insert/>');
  const page = createFacelet(createDecorate('#{p0.class} #{cart.nmae}'));
  const { findings, unverified } = await check({ directory: createProject({ ...BASE, ...files, [PAGE]: page }) });
  expect(findings.filter(({ file }) => file === PAGE)).toMatchObject([
    { rule: 'limit-exceeded', severity: 'warning' },
    { rule: 'unknown-property', severity: 'error', name: 'nmae' },
  ]);
  expect(unverified).toContainEqual(
    expect.objectContaining({ expression: '#{p0.class}', reason: expect.stringContaining('too many') }),
  );
});

test('parameters that each use the previous one twice, and end in a free loop variable, are checked', async () => {
  const createBody = (level) =>
    createInclude(level + 1, createParam(`v${level + 1}`, `#{cart.name == '' ? v${level} : v${level}}`));
  const files = createChain(DEEP, createBody, createLoop('row', `#{v${DEEP}.nmae}`));
  expect(await listFindings([files, createInclude(0, createParam('v0', '#{row.next}'))])).toEqual([
    'error unknown-property nmae',
  ]);
});

test('parameters with a free loop variable that each file forwards three times are checked', async () => {
  const getValue = (level, index) => (level === 7 && index === 2 ? `#{v${level}.nmae}` : `#{v${level}.next}`);
  const createBody = (level) =>
    repeatText(3, (index) => createInclude(level + 1, createParam(`v${level + 1}`, getValue(level, index))));
  const files = createChain(DEEP, createBody, createLoop('row', `#{v${DEEP}.name}`));
  const page = createFacelet(createInclude(0, createParam('v0', '#{row.next}')));
  expect(await getFindings({ ...files, [PAGE]: page })).toMatchObject([
    { rule: 'unknown-property', expression: '#{v7.nmae}', owner: 'Cart' },
  ]);
});

test('conditionals that each select one of the previous two variables are checked', async () => {
  const createSet = (name, first, second) => `<c:set var="${name}" value="#{cart.name == '' ? ${first} : ${second}}"/>`;
  const sets = repeatText(
    DEEP,
    (index) => createSet(`a${index + 1}`, `a${index}`, `b${index}`) + createSet(`b${index + 1}`, `a${index}`, 'cart'),
  );
  const body = `${createSet('a0', 'cart', 'true')} ${createSet('b0', 'cart', '1')} ${sets} #{a${DEEP}.nmae}`;
  expect(await listFindings([{}, body])).toEqual(['error unknown-property nmae']);
});

test("a variable that is assigned from itself and from a later loop's variable terminates", async () => {
  const sets = `<c:set var="x" value="#{cart}"/><c:set var="x" value="#{cart.name == '' ? x : row}"/>`;
  expect(await listFindings([{}, `${sets} ${createLoop('row', '#{x.name}')} #{cart.nmae}`])).toEqual([
    'error unknown-property nmae',
  ]);
});
