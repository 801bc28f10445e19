import type { ApplicationLayout } from '../build/layout.js';
import type { Config } from '../config/config.js';
import type { Project } from '../frameworks/project.js';
import { detectPlatformPackage } from '../frameworks/detection.js';
import type { ClassIndex } from '../java/class-index.js';
import { LIBRARY_CLASSES } from '../frameworks/all.js';
import { createClassIndex } from '../java/create-index.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { once } from '../support/memoize.js';
import type { Application } from './application.js';
import { createBundleLoader } from './bundles/create-bundles.js';
import { readMessageSettings } from './bundles/locales.js';
import { collectConfigExpressions } from './config-expressions.js';
import { getUsedFrameworks } from './dependencies/known-libraries.js';
import { isMissingOwnClass } from './dependencies/suppliers.js';
import { findDescriptors } from './descriptors.js';
import { createNameTable } from './names/create-names.js';
import { createReferences } from './references/create-references.js';
import { createComponentSettings } from './settings/component-settings.js';
import { createContextParameterLookup } from './settings/context-parameters.js';
import { createWebSettings } from './settings/web-settings.js';
import { getComponentClasses } from './tag-libraries/components.js';
import { createTagLibraryFinder, getTagSourcePaths } from './tag-libraries/create-tag-libraries.js';

/**
 * Creates the model of one web application. Its parts are computed lazily. `loadJavaParser()` must have completed. An
 * index in `reusableIndexes` is reused if it has the same classpath.
 */
export function createApplication(
  tree: Tree,
  layout: ApplicationLayout,
  config: Config,
  reusableIndexes: readonly ClassIndex[],
): Application {
  const problems: Problem[] = [];
  const reportProblem = (problem: Problem): void => void problems.push(problem);
  const readFile = (path: string): SourceFile | undefined => tree.getFile(path);
  const sources = layout.sources.flatMap((path) => readFile(path) ?? []);
  const classPath = { sources, archives: layout.archives, readFile };
  const classes =
    reusableIndexes.find((classIndex) => classIndex.hasSameInputs(classPath)) ??
    createClassIndex(classPath, LIBRARY_CLASSES);
  const descriptors = findDescriptors(tree, layout, config, reportProblem);
  const unlistedDirectories = tree.problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path);
  const project: Project = {
    layout,
    config,
    classes,
    sources,
    descriptors,
    readFile,
    unlistedDirectories,
    reportProblem,
  };

  const getContextParameter = createContextParameterLookup(project);
  const settings = createWebSettings(project, getContextParameter);
  const getBundle = createBundleLoader(project, tree);
  const getNames = once(() => createNameTable(project, getContextParameter, getBundle));
  const getReferences = once(() => createReferences(project, application, getContextParameter, tree.paths));
  const application: Application = {
    layout,
    classes,
    settings,
    get references() {
      return getReferences();
    },
    components: createComponentSettings(project, getContextParameter),
    get names() {
      return getNames();
    },
    get frameworks() {
      return getUsedFrameworks(project);
    },
    get platformPackage() {
      return detectPlatformPackage(project);
    },
    getBundle,
    getMessageSettings: once(() => readMessageSettings(project)),
    findTagLibrary: createTagLibraryFinder(project, settings, getContextParameter),
    isTagSource: (file) => getTagSourcePaths(project).has(file.path),
    findComponentClass: (componentType) => getComponentClasses(project).get(componentType),
    isMissingOwnClass: (className) => isMissingOwnClass(className, project),
    configExpressions: collectConfigExpressions(descriptors.getByKind('faces-config')),
    problems,
  };
  return application;
}
