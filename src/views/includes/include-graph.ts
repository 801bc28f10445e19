import type { Attribute, Page } from '../../pages/page.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert, computeClosure } from '../../support/collections.js';
import { getCalledPages, type TemplateSet } from '../template/ir.js';
import { createPathPattern } from './paths.js';

/** An include or a template whose path is not known until run time. */
export interface ComputedInclude {
  readonly includer: Page;
  /** Matches the context paths that it can have. Undefined if its literal parts do not constrain them. */
  readonly pattern: RegExp | undefined;
  /** The variables that are in scope at the include, for any caller. */
  readonly variableNames: Set<string>;
}

/**
 * Which files of one application include which, counting templates, tag files and composites. It starts with the
 * literal paths of the file summaries. Instantiation adds the paths that variables decide, and the roots.
 */
export class IncludeGraph {
  /** Keyed by the attribute that holds the path. */
  readonly computedIncludes = new Map<Attribute, ComputedInclude>();
  /** The pages that something includes. A file that is read in two technologies is two pages. */
  readonly includedPages = new Set<Page>();
  private readonly includersByPath = new Map<string, Set<Page>>();
  private readonly rootKinds = new Map<string, 'entry' | 'orphan'>();
  private readonly reachedPaths = new Set<string>();

  static fromTemplates(templates: TemplateSet): IncludeGraph {
    const graph = new IncludeGraph();
    for (const page of templates.pages) {
      for (const callee of getCalledPages(templates.getTemplate(page))) graph.addEdge(page, callee);
    }
    return graph;
  }

  /** Returns a copy without the computed includes of the pages for which `isOutdated` is true. */
  copy(isOutdated: (page: Page) => boolean): IncludeGraph {
    const graph = new IncludeGraph();
    for (const [attribute, include] of this.computedIncludes) {
      if (!isOutdated(include.includer))
        graph.computedIncludes.set(attribute, { ...include, variableNames: new Set(include.variableNames) });
    }
    for (const page of this.includedPages) graph.includedPages.add(page);
    for (const [path, includers] of this.includersByPath) graph.includersByPath.set(path, new Set(includers));
    for (const [path, kind] of this.rootKinds) graph.addRoot(path, kind);
    return graph;
  }

  /** Records that an instantiation of `includer` calls `included`. */
  addCall(includer: Page, included: Page): void {
    this.addEdge(includer, included);
    this.reachedPaths.add(included.file.path);
  }

  /** Records that `variableNames` are in scope at the include whose computed path is `attribute`. */
  addComputedInclude(includer: Page, attribute: Attribute, variableNames: readonly string[]): void {
    const include = getOrInsert(this.computedIncludes, attribute, () => ({
      includer,
      pattern: createPathPattern(attribute),
      variableNames: new Set<string>(),
    }));
    for (const name of variableNames) include.variableNames.add(name);
  }

  private addEdge(includer: Page, included: Page): void {
    this.includedPages.add(included);
    getOrInsert(this.includersByPath, included.file.path, () => new Set<Page>()).add(includer);
  }

  /** An `entry` is a page that a browser requests. An `orphan` is a file whose callers are unknown. */
  addRoot(path: string, kind: 'entry' | 'orphan'): void {
    this.rootKinds.set(path, kind);
    this.reachedPaths.add(path);
  }

  /** Whether the file is a root, or an instantiation has called it. */
  isReached(path: string): boolean {
    return this.reachedPaths.has(path);
  }

  getRootKind(path: string): 'entry' | 'orphan' | undefined {
    return this.rootKinds.get(path);
  }

  /** Returns the computed includes in other files that may load `file`, whose context path is `contextPath`. */
  findComputedIncludes(file: SourceFile, contextPath: string | undefined): ComputedInclude[] {
    if (contextPath === undefined) return [];
    return [...this.computedIncludes.values()].filter(
      ({ includer, pattern }) => includer.file !== file && (pattern?.test(contextPath) ?? true),
    );
  }

  getIncluders({ file }: Page): Page[] {
    return [...(this.includersByPath.get(file.path) ?? [])];
  }

  /** Returns `page` and its transitive includers. */
  collectIncluders(page: Page): Page[] {
    return [...computeClosure([page], ({ file }) => this.includersByPath.get(file.path) ?? [])];
  }

  /** Returns the paths of the roots whose views contain one of `paths`. */
  findRoots(paths: Iterable<string>): Set<string> {
    const reached = computeClosure(paths, (path) =>
      Array.from(this.includersByPath.get(path) ?? [], ({ file }) => file.path),
    );
    return new Set([...reached].filter((path) => this.rootKinds.has(path)));
  }
}
