import type { RuntimeSettings } from '../config/config.js';
import type { ModuleBuild } from './build.js';
import type { RuntimeRelease } from './layout.js';

/** An artifact whose version implies runtime settings. */
export interface RuntimeMarker {
  /** A capture group named `version` overrides the artifact's version. */
  readonly artifact: RegExp;
  /** Set if the artifact name alone is ambiguous. */
  readonly group?: RegExp;
  /**
   * `api`: the application compiles against it, so its server has at least that version.
   * `implementation`: it is used at run time if the application bundles it.
   * `embedded`: it is used at run time only with an embedded server. A war uses the server's own copy.
   */
  readonly kind: 'api' | 'implementation' | 'embedded';
  /** Set for a product whose behaviour differs between the patch releases of one version. */
  readonly product?: RuntimeRelease['product'];
  /** `version` is the artifact's major and minor version. */
  inferRuntime(version: number, build: ModuleBuild): RuntimeSettings;
}

/** Returns the value of the last of `rows` whose minimum version is at most `version`. */
function lookupByVersion<T>(version: number, rows: readonly (readonly [number, T])[]): T | undefined {
  return rows.findLast(([minVersion]) => version >= minVersion)?.[1];
}

const RUNTIME_BY_PLATFORM_VERSION: readonly (readonly [number, RuntimeSettings])[] = [
  [5, { faces: 1.2, el: 2.1 }],
  [6, { faces: 2.0, el: 2.2 }],
  [7, { faces: 2.2, el: 3.0 }],
  [8, { faces: 2.3, el: 3.0 }],
  [9, { faces: 3.0, el: 4.0 }],
  [10, { faces: 4.0, el: 5.0 }],
  [11, { faces: 4.1, el: 6.0 }],
  [12, { faces: 5.0, el: 6.1 }],
];

// prettier-ignore
const EL_BY_TOMCAT_VERSION = [[6, 2.1], [7, 2.2], [8, 3.0], [10, 4.0], [10.1, 5.0], [11, 6.0], [12, 6.1]] as const;
// prettier-ignore
const EL_BY_SPRING_BOOT_VERSION = [[2, 3.0], [3, 5.0], [4, 6.0]] as const;
// prettier-ignore
const EL_BY_QUARKUS_VERSION = [[1, 3.0], [3, 5.0]] as const;
// prettier-ignore
const FACES_BY_JOINFACES_VERSION = [[2, 2.2], [4, 2.3], [5, 4.0], [6, 4.1]] as const;

const getTomcatRuntime = (version: number): RuntimeSettings => ({
  el: lookupByVersion(version, EL_BY_TOMCAT_VERSION),
  implementation: 'tomcat',
});

export const RUNTIME_MARKERS: readonly RuntimeMarker[] = [
  {
    artifact:
      /^(javaee-(web-)?api|jakarta\.jakartaee-((web-)?api|bom))$|^jboss-(?:java|jakarta)ee-(?:all-|web-)?(?<version>\d+\.0)/,
    kind: 'api',
    inferRuntime: (version) => lookupByVersion(version, RUNTIME_BY_PLATFORM_VERSION) ?? {},
  },
  { artifact: /^(jsf-api|(javax|jakarta)\.faces-api)$/, kind: 'api', inferRuntime: (faces) => ({ faces }) },
  { artifact: /^myfaces-api$/, kind: 'api', product: 'myfaces', inferRuntime: (faces) => ({ faces }) },
  {
    artifact: /^(jsf-impl|(javax|jakarta)\.faces|mojarra)$/,
    kind: 'implementation',
    product: 'mojarra',
    inferRuntime: (faces) => ({ faces }),
  },
  {
    artifact: /^myfaces-(impl|bundle|quarkus)$/,
    kind: 'implementation',
    product: 'myfaces',
    inferRuntime: (faces) => ({ faces }),
  },
  // Version 1.0 of el-api is EL 2.1.
  { artifact: /^((javax|jakarta)\.)?el-api$/, kind: 'api', inferRuntime: (el) => ({ el: Math.max(el, 2.1) }) },
  { artifact: /^tomcat-embed-el$/, kind: 'implementation', product: 'tomcat-el', inferRuntime: getTomcatRuntime },
  {
    artifact: /^(tomcat-(jasper(-el)?|embed-jasper)|jasper-el)$/,
    kind: 'embedded',
    product: 'tomcat-el',
    inferRuntime: getTomcatRuntime,
  },
  {
    artifact: /^tomcat-el-api$/,
    kind: 'api',
    product: 'tomcat-el',
    inferRuntime: (version) => ({ el: lookupByVersion(version, EL_BY_TOMCAT_VERSION) }),
  },
  {
    artifact: /^(expressly|(javax|jakarta)\.el)$/,
    kind: 'embedded',
    inferRuntime: (el) => ({ el, implementation: 'expressly' }),
  },
  {
    artifact: /^spring-boot-(starter-parent|dependencies|starter-tomcat)$/,
    kind: 'embedded',
    inferRuntime: (version, { packaging }) => ({
      el: lookupByVersion(version, EL_BY_SPRING_BOOT_VERSION),
      // A war may be deployed to any server.
      implementation: packaging === 'executable' ? 'tomcat' : undefined,
    }),
  },
  {
    artifact: /^joinfaces-(parent|platform|dependencies|bom)$|-spring-boot-starter$/,
    group: /^org\.joinfaces$/,
    kind: 'api',
    inferRuntime: (version) => ({ faces: lookupByVersion(version, FACES_BY_JOINFACES_VERSION) }),
  },
  {
    artifact: /^quarkus-(universe-)?bom$/,
    kind: 'api',
    inferRuntime: (version) => ({ el: lookupByVersion(version, EL_BY_QUARKUS_VERSION) }),
  },
];
