// POMs whose jars are resolved by both the checker and real Maven.
import {
  formatDependency,
  createFacesConfig,
  createMavenArtifact,
  formatDependencyManagement,
  createWarPom,
  createZip,
} from './artifacts.js';

const createBeanJar = (bean) =>
  createZip({ 'META-INF/faces-config.xml': createFacesConfig({ [bean]: 'java.util.Date' }) });
const EMPTY_JAR = createZip({ 'empty.txt': '' });
const FOR_JAKARTA = '<classifier>jakarta</classifier>';
const ANY_JDK = '<jdk>[1.8,)</jdk>';
const BY_DEFAULT = '<activeByDefault>true</activeByDefault>';

const formatProfiles = (...entries) =>
  `<profiles>${entries.map(([activation, body], index) => `<profile><id>p${index}</id><activation>${activation}</activation>${body}</profile>`).join('')}</profiles>`;
const formatVersionProperty = (value) => `<properties><a.version>${value}</a.version></properties>`;
const formatDependencies = (coordinates) => `<dependencies>${formatDependency(coordinates)}</dependencies>`;
const A = formatDependency('v:a:${a.version}');

/** Each jar of the artifact `a` declares a bean named after its version and classifier. */
export const BEANS = ['a1', 'a2', 'a1jakarta', 'a2jakarta'];

export const REPOSITORY = {
  ...createMavenArtifact('v:a:1', { content: createBeanJar('a1') }),
  ...createMavenArtifact('v:a:2', { content: createBeanJar('a2') }),
  'v/a/1/a-1-jakarta.jar': createBeanJar('a1jakarta'),
  'v/a/2/a-2-jakarta.jar': createBeanJar('a2jakarta'),
  ...createMavenArtifact('v:needs:1', { content: EMPTY_JAR, dependencies: [formatDependency('v:a:2')] }),
  ...createMavenArtifact('v:modern:1', {
    content: EMPTY_JAR,
    more: formatProfiles([ANY_JDK, formatDependencies('v:a:2')]),
  }),
  ...createMavenArtifact('v:varies:1', {
    content: EMPTY_JAR,
    dependencies: [A],
    more: formatVersionProperty(1) + formatProfiles([ANY_JDK, formatVersionProperty(2)]),
  }),
  ...createMavenArtifact('v:bom:1', { more: formatDependencyManagement(formatDependency('v:a:1')) }),
};

function createMavenCase(name, jars, dependencies, extraXml, { config, isUpToMachine = false } = {}) {
  const files = { 'pom.xml': createWarPom(dependencies, extraXml), ...(config && { '.mvn/maven.config': config }) };
  return { name, jars, files, isUpToMachine };
}

const MACHINE_DEPENDENT = { isUpToMachine: true };

/**
 * `jars` is what Maven resolves on a current JDK. If `isUpToMachine` is set, the result depends on the machine and the
 * checker resolves none.
 */
export const MAVEN_CASES = [
  createMavenCase("a JDK's profile may add a jar", ['a2'], [], formatProfiles([ANY_JDK, formatDependencies('v:a:2')])),
  createMavenCase("also in a dependency's POM", ['a2'], [formatDependency('v:modern:1')]),
  createMavenCase(
    'it may deactivate the default profile',
    ['a2'],
    [A],
    formatProfiles([BY_DEFAULT, formatVersionProperty(1)], [ANY_JDK, formatVersionProperty(2)]),
    MACHINE_DEPENDENT,
  ),
  createMavenCase(
    'also if it declares nothing itself',
    ['a2'],
    [A],
    formatVersionProperty(2) + formatProfiles([BY_DEFAULT, formatVersionProperty(1)], [ANY_JDK, '']),
    MACHINE_DEPENDENT,
  ),
  createMavenCase(
    "it may decide a version in a dependency's POM",
    ['a2'],
    [formatDependency('v:varies:1')],
    '',
    MACHINE_DEPENDENT,
  ),
  createMavenCase(
    'or a managed one',
    ['a1'],
    [formatDependency('v:needs:1')],
    formatDependencyManagement(A) + formatVersionProperty(2) + formatProfiles([ANY_JDK, formatVersionProperty(1)]),
    MACHINE_DEPENDENT,
  ),
  createMavenCase(
    'one with no effect leaves the version known',
    ['a1'],
    [A],
    formatVersionProperty(1) + formatProfiles([ANY_JDK, '<properties><x>1</x></properties>']),
  ),
  createMavenCase('-D in maven.config sets a property', ['a2'], [A], formatVersionProperty(1), {
    config: '-Da.version=2',
  }),
  createMavenCase(
    'and activates a profile',
    ['a2'],
    [A],
    formatProfiles(
      [BY_DEFAULT, formatVersionProperty(1)],
      ['<property><name>x</name></property>', formatVersionProperty(2)],
    ),
    { config: '-Dx' },
  ),
  createMavenCase(
    'so does -P',
    ['a2'],
    [A],
    formatProfiles([BY_DEFAULT, formatVersionProperty(1)], ['', formatVersionProperty(2)]),
    { config: '-Pp1' },
  ),
  {
    ...createMavenCase(
      'of a dependency that is declared twice, the last wins',
      ['a2'],
      [formatDependency('v:a:1'), formatDependency('v:a:2')],
    ),
    // Maven 3.9 and earlier only warn, so existing projects have such POMs.
    mavenError: 'must be unique',
  },
  createMavenCase(
    "a profile's declaration overrides the project's",
    ['a2'],
    [formatDependency('v:a:1')],
    formatProfiles([BY_DEFAULT, formatDependencies('v:a:2')]),
  ),
  createMavenCase(
    'management is by classifier',
    ['a2jakarta'],
    [formatDependency('v:a', FOR_JAKARTA)],
    formatDependencyManagement(formatDependency('v:a:1'), formatDependency('v:a:2', FOR_JAKARTA)),
  ),
  createMavenCase(
    'and does not affect another classifier',
    ['a2'],
    [formatDependency('v:needs:1')],
    formatDependencyManagement(formatDependency('v:a:1', FOR_JAKARTA)),
  ),
];
