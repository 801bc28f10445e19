import { getOutputRoots } from '../../build/excluded-directories.js';
import { isInDirectory } from '../../build/paths.js';
import { canBePage } from '../../pages/technology.js';
import type { Program } from '../../program/create-program.js';
import type { SourceFile } from '../../source/source-file.js';
import { memoizeWeak } from '../../support/memoize.js';

/** Code, configuration, data and templates. Documentation is not a use. */
const SEARCHED_EXTENSION =
  /\.(?:java|kt|groovy|scala|aj|[cm]?[jt]sx?|vue|xml|xmi|tld|xslt?|jrxml|bpmn\d*|drl|properties|ya?ml|json|conf|cfg|ini|toml|sql|csv|vm|ftlh?|mustache|hbs|inc|tmpl|template)$/i;
/** Stylesheets and third-party scripts. */
const IGNORED_PATH = /\.css$|[.-]min\.js$|(?:^|\/)(?:bower_components\/|\.[^/]+\/|package(?:-lock)?\.json$)/;

/** Tests and the scripts of JavaScript build tools. */
const DEVELOPMENT_PATH = /(?:^|\/)(?:src\/test\/|(?:gulpfile|gruntfile|(?:webpack|vite|rollup)\.config)\.[\w.]+$)/i;

/** Whether a name that `file` computes can reach the running application. */
export function canComputeNames({ path }: SourceFile): boolean {
  return !DEVELOPMENT_PATH.test(path);
}

const getSearchedPaths = memoizeWeak(({ tree, applications, views }: Program) => {
  const modules = applications.flatMap(({ layout }) => layout.modules);
  const outputRoots = [...new Set(modules.flatMap(({ build }) => getOutputRoots(build)))];
  const inputPaths = new Set([
    ...applications.flatMap(({ layout }) => layout.sources),
    ...views.pages.map(({ file }) => file.path),
  ]);
  const isSearched = (path: string): boolean =>
    (SEARCHED_EXTENSION.test(path) || canBePage(path)) &&
    !IGNORED_PATH.test(path) &&
    !outputRoots.some((root) => isInDirectory(path, root));
  return Object.groupBy(
    tree.paths.filter((path) => inputPaths.has(path) || isSearched(path)),
    // `getFile` would record a problem, which the next check of this tree would report as a finding.
    (path) => (tree.isUnreadable(path) ? 'unreadable' : 'readable'),
  );
});

/** Returns the files that may refer to a page, a key, a bean or a member. Tests are included, and build output is not. */
export function getSearchedFiles(program: Program): SourceFile[] {
  return getSearchedPaths(program).readable?.flatMap((path) => program.tree.getFile(path) ?? []) ?? [];
}

/** Returns the paths whose uses are not counted. */
export function getUnreadablePaths(program: Program): string[] {
  return [...program.tree.problems.map(({ path }) => path), ...(getSearchedPaths(program).unreadable ?? [])];
}
