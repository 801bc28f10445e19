import { expect, test } from 'vitest';
import { getProgramOutput } from '../support/program.js';
import { createProject } from '../support/project.js';
import { createPom, prefixPaths } from './artifacts.js';
import { MAVEN_CASES, REPOSITORY } from './version-cases.js';

const PRINT_CLASSPATH_ARGUMENTS = [
  'org.codehaus.mojo:exec-maven-plugin:3.5.0:exec',
  '-Dexec.executable=echo',
  '-Dexec.args=%classpath',
];

function completePoms(files, artifact = 'shop') {
  const completePom = (text) =>
    text
      .replace('<project>', '<project><modelVersion>4.0.0</modelVersion>')
      .replace('<artifactId>shop<', `<artifactId>${artifact}<`);
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path, /pom(\.xml)?$/.test(path) ? completePom(content) : content]),
  );
}

test('real Maven resolves the jars that the cases expect', async () => {
  const repository = createProject(completePoms(REPOSITORY));
  async function resolveModuleJars(files) {
    const args = ['--batch-mode', '--quiet', `-Dmaven.repo.local=${repository}`, ...PRINT_CLASSPATH_ARGUMENTS];
    const lines = (await getProgramOutput('mvn', args, { cwd: createProject(files) })).split('\n').slice(0, -1);
    return lines.map((line) => [...line.matchAll(/\/a-([\w-]+)\.jar/g)].map(([, name]) => `a${name.replace('-', '')}`));
  }

  // The valid cases that need no options share one run.
  const casesWithoutOptions = MAVEN_CASES.filter(({ files, mavenError }) => !files['.mvn/maven.config'] && !mavenError);
  const modules = casesWithoutOptions.map((_, index) => `<module>m${index}</module>`).join('');
  const reactor = Object.assign(
    completePoms({ 'pom.xml': createPom('shop:all:1', [], `<packaging>pom</packaging><modules>${modules}</modules>`) }),
    ...casesWithoutOptions.map(({ files }, index) => prefixPaths(`m${index}`, completePoms(files, `m${index}`))),
  );
  const resolvedJars = await resolveModuleJars(reactor);
  expect(casesWithoutOptions.map(({ name }, index) => [name, resolvedJars[index]])).toEqual(
    casesWithoutOptions.map(({ name, jars }) => [name, jars]),
  );
  for (const { name, files, jars, mavenError } of MAVEN_CASES.filter(
    (mavenCase) => !casesWithoutOptions.includes(mavenCase),
  )) {
    const resolution = resolveModuleJars(completePoms(files));
    if (mavenError) await expect(resolution, name).rejects.toThrow(mavenError);
    else expect(await resolution, name).toEqual([jars]);
  }
});
