// The entry of the engine: from a tree of files and a config to a checked program.
import type { Application } from '../application/application.js';
import { createApplication } from '../application/create-application.js';
import { findLayouts } from '../build/find-layouts.js';
import type { DiscoveredLayouts } from '../build/layout.js';
import type { Config } from '../config/config.js';
import { loadJavaParser } from '../java/create-index.js';
import { ReferenceIndex } from '../references/reference-index.js';
import { type CheckOutput, createResult } from '../rules/findings/create-result.js';
import type { ExpressionFilter } from '../rules/result.js';
import type { Problem } from '../source/problem.js';
import type { Tree } from '../source/tree.js';
import { checkViews, type CheckedViews, type ViewOptions } from '../views/check-views.js';
import { checkConfiguredTypes } from './configured-types.js';

export type Phase = 'indexing' | 'checking' | 'reporting';

export interface ProgramOptions extends Pick<ViewOptions, 'pause'> {
  readonly filter?: ExpressionFilter | undefined;
  /** The tree is that of a base commit, in which a class that the config names may not exist yet. */
  readonly isBaseCommit?: boolean | undefined;
  /** An earlier program. Its class indexes are reused for identical classpaths. */
  readonly previous?: Pick<Program, 'applications'> | undefined;
  /** Called when a phase starts, and in `checking` after each root page. */
  readonly onProgress?: ((phase: Phase, done: number, total: number) => void) | undefined;
}

/** The applications of one tree, with all that checking them has produced. */
export interface Program extends CheckOutput {
  readonly tree: Tree;
  readonly config: Config;
  readonly filter: ExpressionFilter | undefined;
  readonly layouts: DiscoveredLayouts;
  readonly applications: readonly Application[];
  readonly views: CheckedViews;
  readonly references: ReferenceIndex;
}

/** Adds the findings and the reference index to checked views. */
export async function completeProgram(
  parts: Omit<Program, keyof CheckOutput | 'references'>,
  pause?: ViewOptions['pause'],
): Promise<Program> {
  const { tree, config, filter, layouts, applications, views } = parts;
  const getProblems = (): Problem[] => [
    ...views.problems,
    ...applications.flatMap((application) => [...application.problems, ...application.classes.problems]),
    ...layouts.problems,
    ...tree.problems,
  ];
  return {
    ...parts,
    references: new ReferenceIndex(views),
    ...(await createResult(views, getProblems, config, filter, pause)),
  };
}

/** Reuses the class indexes of `previous` for identical classpaths. */
export function createApplications(
  tree: Tree,
  config: Config,
  previous: ProgramOptions['previous'],
): Pick<Program, 'layouts' | 'applications'> {
  const layouts = findLayouts(tree, config);
  const sharedIndexes = previous?.applications.map(({ classes }) => classes) ?? [];
  const applications = layouts.applications.map((layout) => createApplication(tree, layout, config, sharedIndexes));
  return { layouts, applications };
}

export function toViewOptions({ onProgress, pause }: ProgramOptions): ViewOptions {
  return { pause, onRoot: (done, total) => onProgress?.('checking', done, total) };
}

export async function createProgram(tree: Tree, config: Config, options: ProgramOptions = {}): Promise<Program> {
  const { onProgress, filter, isBaseCommit, previous, pause } = options;
  onProgress?.('indexing', 0, 0);
  await loadJavaParser();
  const { layouts, applications } = createApplications(tree, config, previous);
  if (!isBaseCommit && applications.length > 0) checkConfiguredTypes(config, applications);
  onProgress?.('checking', 0, 0);
  const views = await checkViews(tree, applications, config, toViewOptions(options));
  onProgress?.('reporting', 0, 0);
  return completeProgram({ tree, config, filter, layouts, applications, views }, pause);
}
