// Builds the POMs, jars and local caches that the tests of class paths use.
import { strToU8, zipSync } from 'fflate';
import { onTestFinished, vi } from 'vitest';
import { createProject } from '../support/project.js';

export function createZip(files) {
  const toBytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, toBytes(content)])));
}

function formatCoordinates(coordinates) {
  const names = ['groupId', 'artifactId', 'version'];
  return coordinates
    .split(':')
    .map((value, index) => `<${names[index]}>${value}</${names[index]}>`)
    .join('');
}

export function formatDependency(coordinates, extraXml = '') {
  return `<dependency>${formatCoordinates(coordinates)}${extraXml}</dependency>`;
}

export function formatParent(coordinates) {
  return `<parent>${formatCoordinates(coordinates)}</parent>`;
}

export function formatDependencyManagement(...dependencies) {
  return `<dependencyManagement><dependencies>${dependencies.join('')}</dependencies></dependencyManagement>`;
}

export function createPom(coordinates, dependencies = [], extraXml = '') {
  return `<project>${formatCoordinates(coordinates)}<dependencies>${dependencies.join('')}</dependencies>${extraXml}</project>`;
}

export function createWarPom(dependencies, extraXml = '') {
  return createPom('shop:shop:1', dependencies, `<packaging>war</packaging>${extraXml}`);
}

/** The files of one artifact in a Maven repository. With no `content`, it is a POM alone. */
export function createMavenArtifact(coordinates, { content, dependencies, more: extraXml, extension = 'jar' }) {
  const [group, artifact, version] = coordinates.split(':');
  const stem = `${group.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}`;
  return {
    [`${stem}.pom`]: createPom(coordinates, dependencies, extraXml),
    ...(content && { [`${stem}.${extension}`]: content }),
  };
}

/** The files of one artifact in Gradle's cache, relative to the Gradle user home. */
export function createGradleArtifact(coordinates, { content, dependencies, more: extraXml }) {
  const [group, artifact, version] = coordinates.split(':');
  const getCachePath = (hash, extension) =>
    `caches/modules-2/files-2.1/${group}/${artifact}/${version}/${hash}/${artifact}-${version}.${extension}`;
  return {
    [getCachePath('1a', 'pom')]: createPom(coordinates, dependencies, extraXml),
    ...(content && { [getCachePath('2b', 'jar')]: content }),
  };
}

export function prefixPaths(directory, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${directory}/${path}`, content]));
}

/** Enables the Maven and Gradle caches until the test ends, in a new home directory that contains `files`. */
export function stubHomeDirectory(files) {
  const home = createProject(files);
  const variables = {
    HOME: home,
    USERPROFILE: home,
    JSF_EL_CHECK_CACHES: '',
    MAVEN_OPTS: '',
    MAVEN_ARGS: '',
    GRADLE_USER_HOME: '',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return home;
}

export function createFacesConfig(beans) {
  const declarations = Object.entries(beans).map(
    ([name, type]) =>
      `<managed-bean><managed-bean-name>${name}</managed-bean-name><managed-bean-class>${type}</managed-bean-class></managed-bean>`,
  );
  return `<faces-config>${declarations.join('')}</faces-config>`;
}

/** Formats each finding as `severity rule: expression`, with its file if it has no expression. */
export function formatFindings(report) {
  return report.findings
    .map(({ severity, rule, expression, file }) => `${severity} ${rule}: ${expression || file}`)
    .sort();
}
