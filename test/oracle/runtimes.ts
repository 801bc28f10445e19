// The runtimes that cases run in. `parts` are the directories of jars that pom.xml populates.

/** By the version of Tomcat: its EL, and the parts that go with it. */
const STACKS = {
  '9.0': { el: '3.0', weld: 'weld-3', primefaces: 'primefaces-12-javax', spring: 'spring-5' },
  '10.0': { el: '4.0', weld: 'weld-4', primefaces: 'primefaces-12', spring: 'spring-6' },
  10.1: { el: '5.0', weld: 'weld-5', primefaces: 'primefaces-14', spring: 'spring-6' },
  '11.0': { el: '6.0', weld: 'weld-6', primefaces: 'primefaces-15', spring: 'spring-6' },
};

const TOMCAT_OF_FACES = { '3.0': '10.0', '4.0': '10.1', 4.1: '11.0' };
const FIRST_FACES_WITH_WELD = 2.2;

/** As in the config, `expressly` is also GlassFish's EL from before it had that name. */
function createElRuntime(implementation, version, release) {
  const label = release ? `${version}-${release}` : version;
  return {
    name: `${implementation}-${label}`,
    platform: Number(version) < 4 ? 'javax' : 'jakarta',
    parts: [`${implementation === 'tomcat' ? 'tomcat-el' : 'expressly'}-${label}`],
    settings: { implementation, el: Number(version) },
  };
}

/** `libraries` are the parts that an application may bundle. */
function createTomcatRuntime(version, implementation, extraParts) {
  const { el: elVersion, primefaces, spring } = STACKS[version];
  const { platform, parts, settings } = createElRuntime(implementation, elVersion);
  const otherPlatform = `${platform === 'javax' ? 'jakarta' : 'javax'}-annotations`;
  return {
    platform,
    parts: [...parts, `server-${version}`, ...extraParts],
    libraries: { primefaces, spring, 'other-platform': otherPlatform },
    settings,
    stage: 'Production',
  };
}

function getJspParts(version) {
  return [`jasper-${version}`, 'jsp-compiler'];
}

function createJasperRuntime(version) {
  return { ...createTomcatRuntime(version, 'tomcat', getJspParts(version)), name: `jasper-${version}` };
}

function createFacesRuntime(product, version, implementation = 'tomcat', stage = 'Production') {
  const server = TOMCAT_OF_FACES[version] ?? '9.0';
  const weld = Number(version) < FIRST_FACES_WITH_WELD ? [] : [STACKS[server].weld];
  // Jasper brings Tomcat's EL with it, so Expressly runs only where Faces does not need JSP.
  const jsp = implementation === 'tomcat' ? getJspParts(server) : [];
  const runtime = createTomcatRuntime(server, implementation, [...jsp, ...weld, `${product}-${version}`]);
  return {
    ...runtime,
    name: `${product}-${version}${stage === 'Production' ? '' : '-dev'}`,
    settings: { ...runtime.settings, faces: Number(version) },
    stage,
  };
}

export const EL_RUNTIMES = [
  ...['tomcat', 'expressly'].flatMap((implementation) =>
    ['2.2', '3.0', '4.0', '5.0', '6.0'].map((version) => createElRuntime(implementation, version)),
  ),
  // Two releases of one version can differ, and the config cannot tell them apart.
  createElRuntime('tomcat', '6.0', 'newest'),
];

// The config cannot tell Mojarra from MyFaces, so each of its settings is run under both.
export const FACES_RUNTIMES = [
  createFacesRuntime('mojarra', '3.0'),
  createFacesRuntime('mojarra', '4.0', 'expressly'),
  createFacesRuntime('mojarra', '4.0', 'tomcat', 'Development'),
  createFacesRuntime('mojarra', '4.1'),
  createFacesRuntime('myfaces', '3.0'),
  createFacesRuntime('myfaces', '4.0'),
  createFacesRuntime('myfaces', '4.0', 'expressly', 'Development'),
  createFacesRuntime('myfaces', '4.1'),
];

/** What the applications of applications/*.yml choose from. */
export const SERVERS = [
  ...['9.0', '10.0', '10.1', '11.0'].map(createJasperRuntime),
  ...['1.2', '2.0', '2.2', '2.3', '3.0', '4.0', '4.1'].map((version) => createFacesRuntime('mojarra', version)),
  ...['1.2', '2.2', '2.3', '3.0', '4.0', '4.1'].map((version) => createFacesRuntime('myfaces', version)),
];

export function getServerByName(name) {
  const server = SERVERS.find((candidate) => candidate.name === name);
  if (!server) throw new Error(`${name} is none of ${SERVERS.map((candidate) => candidate.name).join(', ')}`);
  return server;
}

/** Returns each value of the config's `runtime` that `runtimes` cover, with the runtimes that it applies to. */
export function getExplicitConfigurations(runtimes) {
  const getSettingsKey = ({ settings }) => Object.values(settings).join(' ');
  return [...new Set(runtimes.map(getSettingsKey))].map((name) => {
    const applicable = runtimes.filter((runtime) => getSettingsKey(runtime) === name);
    return { name, settings: applicable[0].settings, applicable };
  });
}

/**
 * Returns the configurations that specify no EL version, then the explicit ones. The checked sources are written for
 * `jakarta`, so an absent `runtime` covers that whole platform. JSF 2.3 covers each EL that it runs on.
 */
export function getConfigurations(runtimes) {
  const implicitConfigurations = [
    { name: 'no runtime', settings: undefined, applicable: runtimes.filter(({ platform }) => platform === 'jakarta') },
    { name: 'JSF 2.3', settings: { faces: 2.3 }, applicable: runtimes.filter(({ settings }) => settings.el === 3) },
  ];
  return [
    ...implicitConfigurations.filter(({ applicable }) => applicable.length > 0),
    ...getExplicitConfigurations(runtimes),
  ];
}
