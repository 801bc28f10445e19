// The engine's entry for an editor: from a program and changed files to the results of a few pages.
import type { Tree } from '../source/tree.js';
import { previewViews } from '../views/preview-views.js';
import { completeProgram, createApplications, type Program } from './create-program.js';
import { isEditedPage } from './page-edits.js';

type ApplicationModel = Pick<Program, 'layouts' | 'applications'>;

function listApplicationNames({ applications }: ApplicationModel): string {
  return applications.map(({ layout }) => layout.name).join('\n');
}

export class Previewer {
  /** The applications of the latest preview. They are kept while only the text of pages changes. */
  model: ApplicationModel;
  private modelTree: Tree;

  constructor(private readonly program: Program) {
    [this.model, this.modelTree] = [program, program.tree];
  }

  /**
   * Returns a program for `tree`, an overlay of the program's tree. It has the findings of only the pages at `paths`, and
   * the references of a sample of their views (see preview-views.ts). It must not be updated.
   * Returns undefined if the set of applications has changed.
   */
  async previewPages(tree: Tree, paths: readonly string[]): Promise<Program | undefined> {
    const { config, filter, views: previousViews } = this.program;
    const keepsModel = (path: string): boolean =>
      this.modelTree.getFile(path) === tree.getFile(path) || isEditedPage(this.modelTree, tree, path);
    // `tree.changed` also has the paths that have changed back since `modelTree`, such as a file added and then deleted.
    if (tree.changed?.values().every(keepsModel) === false)
      [this.model, this.modelTree] = [createApplications(tree, config, this.model), tree];
    if (listApplicationNames(this.model) !== listApplicationNames(this.program)) return undefined;
    const { layouts, applications } = this.model;
    const views = await previewViews(previousViews, tree, applications, config, paths);
    const isChecked = (path: string): boolean => paths.includes(path) && config.isChecked(path);
    const preview = await completeProgram({
      tree,
      config: { ...config, isChecked },
      filter,
      layouts,
      applications,
      views,
    });
    // A cluster of warnings shows only in the whole application.
    const collapsedIds = new Set(this.program.getCollapsedFindings().map(({ mistake }) => mistake));
    const findings = preview.result.findings.filter(
      ({ file, mistake }) => isChecked(file) && !collapsedIds.has(mistake),
    );
    return { ...preview, result: { ...preview.result, findings } };
  }
}
