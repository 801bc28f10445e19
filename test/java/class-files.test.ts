import { join } from 'node:path';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openArchive } from '../../src/java/archive.js';
import { createClassType, getTypeKey } from '../../src/java/types.js';
import { createProject } from '../support/project.js';
import { createTestIndex } from './index.js';

const encodeU2 = (...values) => values.flatMap((value) => [value >> 8, value & 0xff]);
const encodeUtf8Constant = (text) => [1, ...encodeU2(text.length), ...Buffer.from(text)];

/** `public abstract class NAME { public abstract List<String> getNames(); }`, by JVMS chapter 4. */
function createClassFile(name) {
  const texts = ['getNames', '()Ljava/util/List;', 'Signature', '()Ljava/util/List<Ljava/lang/String;>;'];
  const pool = [
    encodeUtf8Constant(name),
    [7, ...encodeU2(1)],
    encodeUtf8Constant('java/lang/Object'),
    [7, ...encodeU2(3)],
    ...texts.map(encodeUtf8Constant),
  ];
  const method = encodeU2(0x401, 5, 6, 1, 7, 0, 2, 8);
  return Uint8Array.from([
    ...encodeU2(0xcafe, 0xbabe, 0, 52, pool.length + 1),
    ...pool.flat(),
    ...encodeU2(0x421, 2, 4, 0, 0, 1),
    ...method,
    ...encodeU2(0),
  ]);
}

const openJar = (bytes) => openArchive(join(createProject({ 'lib.jar': bytes }), 'lib.jar'), 'lib.jar');
const getNamesPropertyType = (index, name) =>
  getTypeKey(index.getMembers(createClassType(name)).properties.get('names').getter.returnType);

test('corrupt class files give one problem that names the first, and the rest is read', () => {
  const entries = {
    'a/Cut.class': createClassFile('a/Cut').slice(0, 40),
    'a/Text.class': Buffer.from('not a class'),
    'a/Good.class': createClassFile('a/Good'),
  };
  const index = createTestIndex({}, [openJar(zipSync(entries))]);
  expect([index.find('a.Cut'), index.find('a.Text')]).toEqual([undefined, undefined]);
  expect(getNamesPropertyType(index, 'a.Good')).toBe('java.util.List<java.lang.String>');
  expect(index.problems).toMatchObject([{ path: 'lib.jar', message: expect.stringContaining('a/Cut.class') }]);
});

test('a corrupt jar gives one problem that names it', () => {
  const jar = openJar(zipSync({ 'a/Good.class': createClassFile('a/Good') }).slice(0, 100));
  expect(createTestIndex({}, [jar]).find('a.Good')).toBeUndefined();
  expect(jar.problems).toMatchObject([{ kind: 'malformed-file', message: expect.stringContaining('lib.jar') }]);
});

test('a Java source takes precedence over its class file, and a Kotlin class file over its source', () => {
  const jar = openJar(zipSync({ 'a/J.class': createClassFile('a/J'), 'a/K.class': createClassFile('a/K') }));
  const index = createTestIndex(
    { 'J.java': 'package a; class J { public int getNames() {} }', 'K.kt': 'package a\nclass K' },
    [jar],
  );
  expect([getNamesPropertyType(index, 'a.J'), getNamesPropertyType(index, 'a.K')]).toEqual([
    'int',
    'java.util.List<java.lang.String>',
  ]);
});

test('a class file with any bytes changed is read, or is unknown', async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(changes, (byteChanges) => {
    const bytes = createClassFile('a/A');
    for (const [offset, value] of byteChanges) bytes[offset % bytes.length] = value;
    const has = (entry) => entry === 'a/A.class';
    const archive = {
      path: 'lib',
      entries: ['a/A.class'],
      has,
      readBytes: (entry) => (has(entry) ? bytes : undefined),
    };
    const index = createTestIndex({}, [archive]);
    const { class: found, properties, unresolvedDependencies } = index.getMembers(createClassType('a.A'));
    expect([...properties.keys()]).toContain('class');
    expect(found ? index.problems : unresolvedDependencies).toEqual(
      found ? [] : [{ kind: 'missing-class', subject: 'a.A' }],
    );
    expect(index.findSubtypes('a.A')).toEqual([]);
  });
  await fc.assert(property, { seed: 20261221, numRuns: 500 });
});
