// Finds the paths that a POM's plugins write to, by the names of their configuration parameters.
import type { PathMatcher } from '../../config/config.js';
import type { Tree } from '../../source/tree.js';
import type { XmlElement } from '../../source/xml.js';
import type { ModuleBuild, GeneratedOutput, Mount } from '../build.js';
import { getDescendants, selectTexts } from '../elements.js';
import { joinPath, isInDirectory, stripDirectory } from '../paths.js';
import { getPluginConfigurations, getPluginIds } from './plugins.js';

const DESTINATION_PARAMETER =
  /^(?:(?:\w*output|out|dest|destination|to|\w*target)(?:dir|directory|file|folder)|dest|destination|output)$/i;
/**
 * Plugins that can copy, unpack or run anything, and so may generate pages. Others generate scripts, style sheets or
 * reports.
 */
const GENERAL_PURPOSE_PLUGIN =
  /dependency|antrun|exec|assembly|copy|unpack|download|wagon|groovy|gmaven|replacer|templat|generat|[-_]resources-plugin/i;
/** Plugins that only compile or package existing files. */
const PACKAGING_PLUGIN = /^maven-(?:war|jar|ear|compiler|source|javadoc)-plugin$/;

function findDestinations(configuration: XmlElement): string[] {
  return getDescendants(configuration)
    .flatMap(({ name, text, attributes }) => [[name, text] as const, ...attributes])
    .flatMap(([name, value]) => (DESTINATION_PARAMETER.test(name) && value !== '' ? [value] : []));
}

const OUTPUT_DIRECTORY = /(?:^|\/)(?:target|node_modules|dist|build)(?:\/|$)/;

/**
 * Matches the paths that copying `mounts` writes. For a directory in the checkout these are its files. For a generated
 * directory only the include patterns are known.
 */
function createCopiedPathMatcher(tree: Tree, mounts: readonly Mount[]): PathMatcher | undefined {
  if (mounts.length === 0) return undefined;
  const hasFile = ({ directory, includes }: Mount, path: string): boolean =>
    (includes?.(path) ?? true) && (OUTPUT_DIRECTORY.test(directory) || tree.has(joinPath(directory, path)));
  return (path) =>
    mounts.some((mount) => isInDirectory(path, mount.target) && hasFile(mount, stripDirectory(path, mount.target)));
}

export function readMavenOutputs(
  tree: Tree,
  buildElements: readonly XmlElement[],
  resolvePaths: (pathTexts: readonly string[]) => string[],
  selectMounts: (parents: readonly XmlElement[], listName: string) => Mount[],
): Pick<ModuleBuild, 'generatedOutputs' | 'stagingRoots'> {
  const plugins = [...new Set(getPluginIds(buildElements))].filter((plugin) => !PACKAGING_PLUGIN.test(plugin));
  const explodedWarPaths = getPluginConfigurations(buildElements, 'maven-war-plugin').flatMap((configuration) =>
    selectTexts(configuration, 'webappDirectory'),
  );
  return {
    stagingRoots: resolvePaths([
      ...explodedWarPaths,
      '${project.build.directory}/${project.build.finalName}',
      '${project.build.outputDirectory}/META-INF/resources',
    ]),
    generatedOutputs: plugins.flatMap((generator) =>
      getPluginConfigurations(buildElements, generator).flatMap((configuration): GeneratedOutput[] => {
        const includes = createCopiedPathMatcher(tree, selectMounts([configuration], 'resources'));
        return resolvePaths(findDestinations(configuration)).map((path) => ({
          path,
          generator,
          includes,
          canGenerateAnyFile: GENERAL_PURPOSE_PLUGIN.test(generator),
        }));
      }),
    ),
  };
}
