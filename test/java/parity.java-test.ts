// The source reader, the class-file reader and java.beans.Introspector must agree on each class.
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { resolveMavenArtifacts } from '../../scripts/maven.js';
import { openArchive } from '../../src/java/archive.js';
import { createClassType, getTypeKey } from '../../src/java/types.js';
import { getProgramOutput } from '../support/program.js';
import { createProject } from '../support/project.js';
import { createTestIndex, readSourceTexts } from './index.js';

const resolveTestPath = (path) => fileURLToPath(new URL(path, import.meta.url));
const openArchivePath = (path) => openArchive(path, path);
const [PLATFORM, LOMBOK] = await resolveMavenArtifacts([
  'jakarta.platform:jakarta.jakartaee-api:10.0.0',
  'org.projectlombok:lombok:1.18.42',
]);

/** The Introspector of Java 25 overflows its stack on this class, so only the two readers are compared on it. */
const INTROSPECTOR_OVERFLOW_CLASS = 'com.google.common.collect.ForwardingNavigableSet$StandardDescendingSet';

/** Excludes local and anonymous classes, whose numbering is specific to the compiler. */
const getNamedClasses = (index) => index.listClassNames().filter((name) => !/\$\d/.test(name));

function getAccessors(index, name, isKept = () => true) {
  const getMethodName = (bound) => (bound && isKept(bound.method) ? bound.method.name : '');
  return [...index.getMembers(createClassType(name)).properties.values()]
    .map(({ name, getter, setter }) => `${name}=${getMethodName(getter)}/${getMethodName(setter)}`)
    .filter((property) => !property.endsWith('=/'))
    .sort();
}

function describeClass(index, name, { isTyped, constants }) {
  const classInfo = index.find(name);
  const formatType = (type) => (isTyped ? getTypeKey(type) : '');
  const { properties } = index.getMembers(createClassType(name));
  const isNotObjectMethod = ({ name }) => !['toString', 'hashCode', 'equals'].includes(name);
  return [
    `${classInfo.access} ${classInfo.kind} ${classInfo.enumConstants} ${classInfo.recordComponents}`,
    ...[classInfo.superclass ?? [], classInfo.interfaces].flat().map((type) => `is ${type.name} ${formatType(type)}`),
    ...getAccessors(index, name),
    ...[...properties.values()].flatMap(({ name, getter }) =>
      getter ? `${name}: ${formatType(getter.returnType)}` : [],
    ),
    ...classInfo.methods
      .filter((method) => method.isPublic && isNotObjectMethod(method))
      .map((method) => {
        const { name, isStatic, isDefault, isVarargs, parameters, returnType } = method;
        return `${name}(${parameters.map(formatType)}) ${formatType(returnType)} ${[isStatic, isDefault, isVarargs]}`;
      }),
    ...classInfo.fields
      .filter(({ isPublic }) => isPublic)
      .map(({ name, type, constant }) => `${name} ${formatType(type)} = ${constants(type) ? constant : ''}`),
  ].map((fact) => `${name}: ${fact}`);
}

function diffLists(left, right) {
  const subtractList = (items, others, mark) =>
    items.filter((entry) => !others.includes(entry)).map((entry) => `${mark} ${entry}`);
  return [...subtractList(left, right, '<'), ...subtractList(right, left, '>')];
}

/**
 * Whether class `name` can use type variables of an outer class. A type does not carry its outer class's arguments, and
 * the two readers substitute different bounds for them.
 */
function canUseOuterTypeVariables(index, name) {
  const outer = index.find(name.replace(/\$[^$]*$/, ''));
  const isInner = name.includes('$') && !index.find(name)?.isStatic;
  const parent = index.find(name)?.superclass;
  return (
    (isInner && outer && (outer.typeParameters.length > 0 || canUseOuterTypeVariables(index, outer.name))) ||
    (parent && canUseOuterTypeVariables(index, parent.name))
  );
}

function diffReaders(source, compiled, constants = () => true) {
  return getNamedClasses(source).flatMap((name) => {
    const options = { isTyped: !canUseOuterTypeVariables(source, name), constants };
    return diffLists(describeClass(source, name, options), describeClass(compiled, name, options));
  });
}

/**
 * Only an object of a concrete class is introspected. Whether Introspector sees default methods depends on the JDK, and
 * the catalogue's JDK may have more than this one, so the properties that involve either are left out.
 */
async function diffWithIntrospector(source, classPath) {
  const names = getNamedClasses(source).filter((name) => !source.find(name).isAbstract);
  const output = await getProgramOutput(
    'java',
    ['-cp', classPath.join(delimiter), resolveTestPath('Introspect.java')],
    {
      input: names.join('\n'),
    },
  );
  const lines = output.trim().split(/\r?\n/);
  expect(lines).toHaveLength(names.length);
  return lines.flatMap((line) => {
    const [name, ...introspected] = line.split(' ');
    if (name === INTROSPECTOR_OVERFLOW_CLASS && introspected[0] === 'StackOverflowError') return [];
    const { properties } = source.getMembers(createClassType(name));
    const isComparable = (text) => {
      const { getter, setter } = properties.get(text.split('=')[0]) ?? {};
      const isNewer =
        introspected.every((entry) => entry !== text) && source.find(getter?.method.owner ?? '')?.origin === 'jdk';
      return !getter?.method.isDefault && !setter?.method.isDefault && !isNewer;
    };
    return diffLists(getAccessors(source, name).filter(isComparable), introspected.filter(isComparable)).map(
      (entry) => `${name}: ${entry}`,
    );
  });
}

async function compileSources(texts, classPath) {
  const directory = createProject(texts);
  const sources = Object.keys(texts).filter((path) => path.endsWith('.java'));
  const options = ['-encoding', 'UTF-8', '-nowarn', '-cp', classPath.join(delimiter), '-processorpath', LOMBOK];
  await getProgramOutput('javac', [...options, '-d', 'classes', ...sources], { cwd: directory });
  return join(directory, 'classes');
}

const SAMPLE_DIRECTORIES = [
  ...readdirSync(resolveTestPath('../../fixtures'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `../../fixtures/${name}`),
  'samples/plain',
  'samples/lombok',
].filter((directory) => Object.keys(readSourceTexts(resolveTestPath(directory))).length > 0);

test.each(SAMPLE_DIRECTORIES)('the readers and Introspector agree on the classes of %s', async (directory) => {
  const texts = readSourceTexts(resolveTestPath(directory));
  const classes = await compileSources(texts, [PLATFORM, LOMBOK]);
  const source = createTestIndex(texts);
  expect(diffReaders(source, createTestIndex({}, [openArchivePath(classes)]))).toEqual([]);
  expect(await diffWithIntrospector(source, [classes, PLATFORM])).toEqual([]);
  expect(
    getNamedClasses(source).flatMap((name) => source.getMembers(createClassType(name)).unresolvedDependencies),
  ).toEqual([]);
});

test.each([
  ['com.google.guava:guava:33.4.0-jre', 1400, ['com.google.guava:failureaccess:1.0.2']],
  ['org.apache.commons:commons-collections4:4.4', 450, []],
  ['org.apache.commons:commons-lang3:3.17.0', 300, []],
  ['joda-time:joda-time:2.13.0', 200, []],
])('the sources of %s agree with its jar', async (library, minClassCount, dependencies) => {
  const [sourceJar, jar, ...others] = await resolveMavenArtifacts([`${library}:sources`, library, ...dependencies]);
  const archive = openArchivePath(sourceJar);
  const entries = archive.entries.filter((entry) => entry.endsWith('.java'));
  const source = createTestIndex(
    Object.fromEntries(entries.map((entry) => [entry, archive.readFile(entry).text])),
    others.map(openArchivePath),
  );
  expect(getNamedClasses(source).length).toBeGreaterThan(minClassCount);
  const isStringType = ({ name }) => name === 'java.lang.String';
  expect(diffReaders(source, createTestIndex({}, [jar, ...others].map(openArchivePath)), isStringType)).toEqual([]);
  expect(await diffWithIntrospector(source, [jar, ...others])).toEqual([]);
  expect(source.problems).toEqual([]);
});
