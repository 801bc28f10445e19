import { expect, test } from 'vitest';
import { createClassType, getTypeKey } from '../../src/java/types.js';
import { LIMITS } from '../../src/source/limits.js';
import { createTestIndex } from './index.js';

const REPEAT_COUNT = 50_000;
const getPropertyType = (index, type, name) =>
  index.inferReturnType(index.getMembers(type).properties.get(name).getter, []);

test('classes that are nested too deeply give one problem', () => {
  const index = createTestIndex({ 'A.java': 'class A {'.repeat(REPEAT_COUNT) + '}'.repeat(REPEAT_COUNT) });
  expect(index.problems.map(({ kind }) => kind)).toEqual(['limit-exceeded']);
  expect(index.getMembers(createClassType('A')).unresolvedDependencies).toEqual([
    { kind: 'malformed-source', subject: 'A.java' },
  ]);
});

test('a type that doubles at each step becomes raw', () => {
  const index = createTestIndex({
    'A.java': 'class A<T> { public A<java.util.Map<T, T>> getNext() { return null; } }',
  });
  let type = createClassType('A');
  const sizes = Array.from({ length: 100 }, () => getTypeKey((type = getPropertyType(index, type, 'next'))).length);
  expect(Math.min(...sizes)).toBe('A'.length);
  expect(Math.max(...sizes)).toBeLessThan(10_000);
});

test('a type nested beyond the limit resolves to Object', () => {
  const depth = LIMITS.genericNesting + 5;
  const index = createTestIndex({
    'A.java': `class A<T> { public ${'A<'.repeat(depth)}T${'>'.repeat(depth)} getDeep() {} }`,
  });
  expect(getTypeKey(getPropertyType(index, createClassType('A'), 'deep'))).toBe('java.lang.Object');
});

test('constants that are cyclic, chained too deeply or too large have no value', () => {
  const createConstantChain = (count, next) =>
    Array.from({ length: count }, (_, n) => `String c${n} = ${next(`c${n + 1}`)};`).join('');
  const index = createTestIndex({
    'Cycle.java': 'interface Cycle { String c0 = c1, c1 = c0; }',
    'Long.java': `interface Long { ${createConstantChain(5000, (name) => name)} String c5000 = ""; }`,
    'Large.java': `interface Large { ${createConstantChain(60, (name) => `${name} + ${name}`)} String c60 = "a"; }`,
    'Short.java': `interface Short { ${createConstantChain(3, (name) => `${name} + ${name}`)} String c3 = "a"; }`,
  });
  const values = ['Cycle', 'Long', 'Large', 'Short'].map((name) => index.find(name).fields[0].constant);
  expect(values).toEqual([undefined, undefined, undefined, 'aaaaaaaa']);
});

test('cyclic imports terminate', () => {
  const index = createTestIndex({
    'A.java':
      'package a; import static b.B.*; import b.B.Inner; public class A extends Inner { public Lost getX() {} }',
    'B.java': 'package b; import static a.A.*; import a.A.Inner; public class B extends Inner {}',
  });
  expect(index.getMembers(createClassType('a.A')).unresolvedDependencies).toEqual([
    { kind: 'missing-class', subject: 'b.B$Inner' },
  ]);
  expect(getTypeKey(getPropertyType(index, createClassType('a.A'), 'x'))).toBe('a.Lost');
});

test.each([
  ['blocks', `${'{'.repeat(REPEAT_COUNT)}${'}'.repeat(REPEAT_COUNT)} return new ArrayList<Date>();`],
  ['parentheses', `return ${'('.repeat(REPEAT_COUNT)}null${')'.repeat(REPEAT_COUNT)};`],
  ['calls', `return getX()${'.subList(0, 1)'.repeat(REPEAT_COUNT)};`],
  ['aliases', `List v0; ${Array.from({ length: 2000 }, (_, n) => `List v${n + 1} = v${n};`).join('')} return v2000;`],
  ['unfinished creations', `${'new A<'.repeat(REPEAT_COUNT)}; return null;`],
])('a getter of very many %s is still a property', (_, body) => {
  const index = createTestIndex({ 'A.java': `import java.util.*; class A { public List getX() { ${body} } }` });
  expect(getPropertyType(index, createClassType('A'), 'x').name).toBe('java.util.List');
});
