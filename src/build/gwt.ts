import type { Tree } from '../source/tree.js';
import { readXml } from '../source/xml.js';
import type { Mount } from './build.js';
import { joinPath, getParentDirectory } from './paths.js';
import { mapMountedFiles } from './resources.js';

const GWT_DESCRIPTOR_SUFFIX = '.gwt.xml';

/** Returns the `public` directory of each GWT module, as a classpath path. It is served under the module's name. */
export function findGwtPublicDirectories(tree: Tree, paths: readonly string[], classPath: readonly Mount[]): Mount[] {
  const descriptors = paths.filter((path) => path.endsWith(GWT_DESCRIPTOR_SUFFIX));
  const mounts = classPath
    .flatMap((mount) => mapMountedFiles(mount, descriptors))
    .map(({ path, runtimePath }): Mount => {
      const file = tree.getFile(path);
      const renameTo = file && readXml(file).root?.attributes.get('rename-to');
      const target = renameTo ?? runtimePath.slice(0, -GWT_DESCRIPTOR_SUFFIX.length).replaceAll('/', '.');
      return { directory: joinPath(getParentDirectory(runtimePath), 'public'), target };
    });
  // Among the variants of one module, the one with `rename-to` is the one that is deployed.
  return mounts.sort((a, b) => Number(a.target.includes('.')) - Number(b.target.includes('.')));
}
