// Moves a page, and edits the paths, outcomes and tags that name it, and the relative paths that start from it.
import { posix } from 'node:path';
import type { Application } from '../../application/application.js';
import { getPathPart, removeExtension } from '../../application/references/view-ids.js';
import { getTemplates, getTemplateTags } from '../../queries/page-targets.js';
import type { QueryTargets } from '../../queries/query-target.js';
import { findUsageMatches } from '../../queries/usage-matches.js';
import type { Reference } from '../../references/reference.js';
import { SourceFile, type Location } from '../../source/source-file.js';
import { createWordMatcher, findMatchLocations } from '../../source/words.js';
import { isTemplateClient } from '../../views/template/page-kinds.js';
import { getApplicationFiles, getDescriptorValues, type DescriptorValue } from './descriptor-values.js';
import { createInvalidNameError, isContaining, sliceLocation } from './edit-set.js';
import type { RenameContext } from './el-names.js';
import { PageMove } from './page-move.js';

const UNKNOWN_VIEWS_REASON = 'a relative outcome whose views are not known';
const UNKNOWN_URL_REASON = 'a relative URL that names no file of the application';
/** Matches the path of a literal, relative URL in an attribute. */
const RELATIVE_URL = /(?<=\s(?:href|src|url)\s*=\s*["'])[\w.-][\w./-]*(?=["'?]|#(?!\{))/g;
/** Matches the literal path of a link that is relative, or that follows the context root. */
const LINK_PATH =
  /(?:(?<=\shref\s*=\s*["'])[\w.-]|(?<=\shref\s*=\s*["'][#$]\{[\w.]*\b(?:request\.c|requestC)ontextPath\})\/)[\w./-]*(?=["'?]|#(?!\{))/g;
const PATH_PATTERN_REASON = 'a pattern that matches only one of the old and the new path';
const PATH_PATTERN_NAMES: ReadonlySet<string> = new Set(['url-pattern', 'from-view-id', 'view-id', 'pattern']);
/** The elements of a taglib whose path is relative to the descriptor. */
const SOURCE_NAMES: ReadonlySet<string> = new Set(['source', 'path']);

/** Returns the file that `name` leads to as an outcome in the view `viewId`. */
function resolveOutcome({ references }: Application, name: string, viewId: string): SourceFile | undefined {
  const resolution = references.resolveReference({ kind: 'outcome', name, views: [viewId] });
  const declaration = resolution.isFound ? resolution.getDeclaration?.() : undefined;
  return declaration instanceof SourceFile ? declaration : undefined;
}

class PageRename {
  private readonly move: PageMove;
  private readonly application: Application;

  constructor(
    private readonly context: RenameContext,
    private readonly file: SourceFile,
    private readonly newPath: string,
  ) {
    const { applications, tree } = context.program;
    const application = applications.find(({ layout }) => layout.getContextPath(file) !== undefined) ?? applications[0];
    if (!application) throw createInvalidNameError(newPath, `${file.path} is in no application`);
    this.application = application;
    const oldPath = this.getContextPath(file);
    const root = `/${file.path}`.endsWith(oldPath) ? `/${file.path}`.slice(0, -oldPath.length) : undefined;
    const newContextPath = posix.join(oldPath, posix.relative(`/${file.path}`, `/${newPath}`));
    if (!/^[\p{L}\p{N}_./ -]+$/u.test(newPath) || posix.normalize(newPath) !== newPath || newPath.startsWith('../'))
      throw createInvalidNameError(newPath, "a path may have only letters, digits, spaces, '_', '-', '.' and '/'");
    if (root !== undefined && !`/${newPath}`.startsWith(`${root}/`))
      throw createInvalidNameError(newPath, `it is outside the web root ${root.slice(1)}`);
    if (posix.extname(newPath) !== posix.extname(file.path))
      throw createInvalidNameError(newPath, `the extension must remain ${posix.extname(file.path)}`);
    const newStem = removeExtension(newContextPath);
    const isTaken = (path: string): boolean => removeExtension(path) === newStem && /\.(?:xhtml|jspx?)$/.test(path);
    const existingPath = tree.has(newPath) ? newPath : application.layout.web.paths.find(isTaken);
    if (existingPath !== undefined) throw createInvalidNameError(newPath, `${existingPath} already exists`);
    this.move = new PageMove(oldPath, newContextPath);
  }

  addEdits(targets: QueryTargets): void {
    const { program, editSet } = this.context;
    editSet.moves.push({ from: this.file.path, to: this.newPath });
    const references = findUsageMatches(targets, program).flatMap(({ literal }) => literal ?? []);
    const outcomes = program.references.paths
      .filter((path) => program.references.getLiteralReferences(path).some(({ kind }) => kind === 'outcome'))
      .flatMap((path) => program.references.getNonElReferences(path))
      .filter(({ kind, status }) => kind === 'outcome' && status === 'resolved');
    for (const outcome of outcomes) this.editOutcome(outcome);
    for (const reference of references) {
      if (reference.kind === 'tag') this.editTag(reference);
      else if (reference.kind === 'include') this.editInclude(reference);
      else if (reference.kind === 'resource') this.editResource(reference.location, reference.name);
    }
    if (this.move.isChangingDirectory) this.editOwnPaths();
    const hasName = createWordMatcher([posix.basename(removeExtension(this.file.path))]);
    for (const { page } of getTemplates(this.application, program)) if (hasName(page.file)) this.editLinks(page.file);
    for (const file of getApplicationFiles(program, /\.(?:xml|tld)$/)) {
      const isRelevant =
        hasName(file) || (this.move.isChangingDirectory && /\/(?:WEB|META)-INF\//.test(`/${file.path}`));
      if (isRelevant && !program.references.findTemplate(file.path))
        for (const value of getDescriptorValues(file)) this.editDescriptorValue(value);
    }
  }

  private getContextPath(file: SourceFile, { layout } = this.application): string {
    return layout.getContextPath(file) ?? `/${file.path.replace(/^(?:.*\/)?src\/main\/resources\//, '')}`;
  }

  /** Replaces `oldText` in the literal at `location`, or in those that its expressions evaluate to. */
  private replaceText({ location, instantiation }: Reference, oldText: string, newText: string): void {
    const { editSet, indirectNames } = this.context;
    if (oldText === newText) return;
    const sourceText = location.file.slice(location);
    if (sourceText.trimStart().startsWith(oldText))
      editSet.addEdit(sliceLocation(location, sourceText.indexOf(oldText), oldText.length), newText);
    else if (!indirectNames.editLiterals({ location, instantiation, oldText, newText }))
      editSet.addConflict(location, `no single literal spells '${oldText}'`);
  }

  private editInclude(reference: Reference): void {
    const { name, location, symbols, instantiation } = reference;
    const text = getPathPart(name);
    const base = this.getContextPath(location.file, instantiation.application);
    const targetFile = symbols[0]?.location?.file;
    const relativeTarget = posix.join(posix.dirname(base), text);
    const target = targetFile ? this.getContextPath(targetFile, instantiation.application) : relativeTarget;
    // A nested JSP include may be relative to the requested page, and not to its own file.
    this.replaceText(reference, text, this.move.rewritePath(text, target, relativeTarget === target ? [base] : []));
  }

  private editOutcome(reference: Reference): void {
    const { editSet } = this.context;
    const { name, location, symbols, viewIds = [], instantiation } = reference;
    const { application } = instantiation;
    const text = getPathPart(name);
    const resolvedFile = symbols.find(({ kind }) => kind === 'file')?.location?.file;
    if (!resolvedFile) return;
    const isRelative = !text.startsWith('/');
    const isBaseMoved = isRelative && this.move.isChangingDirectory && viewIds.includes(this.move.oldPath);
    if (
      !isBaseMoved &&
      posix.basename(removeExtension(resolvedFile.path)) !== posix.basename(removeExtension(this.file.path))
    )
      return;
    const bases = isRelative ? viewIds.filter((viewId) => resolveOutcome(application, text, viewId)) : [];
    const files = new Set([
      resolvedFile,
      ...bases.flatMap((viewId) => resolveOutcome(application, text, viewId) ?? []),
    ]);
    if (!files.has(this.file) && !(isBaseMoved && bases.includes(this.move.oldPath))) return;
    const other = files.values().find((file) => file !== resolvedFile);
    if (other)
      return editSet.addConflict(
        location,
        `'${text}' is ${resolvedFile.path} in one view, and ${other.path} in another`,
      );
    const suffix = posix.join('/', removeExtension(text));
    const isAmbiguous = (): boolean =>
      application.layout.web.paths.some(
        (path) => path !== this.move.oldPath && path.endsWith(suffix + posix.extname(this.file.path)),
      );
    if (isRelative && bases.length === 0 && isAmbiguous())
      return editSet.addPossibleUsage({ location, literal: reference, reason: UNKNOWN_VIEWS_REASON });
    const newText = this.move.rewritePath(text, this.getContextPath(resolvedFile, application), bases);
    const existing = application.references.resolveReference({ kind: 'outcome', name: newText, views: [] });
    const declaration = existing.isFound ? existing.getDeclaration?.() : undefined;
    if (declaration && !(declaration instanceof SourceFile))
      editSet.addConflict(declaration, `this navigation case would take precedence over the page for '${newText}'`);
    this.replaceText(reference, text, newText);
  }

  /** Edits a resource's name, which is the end of its context path. The rest is its library. */
  private editResource(location: Location, name: string): void {
    const { oldPath, newPath } = this.move;
    const text = getPathPart(name);
    const library = oldPath.slice(0, -text.length);
    if (oldPath.endsWith(text) && newPath.startsWith(library))
      this.context.editSet.addEdit(sliceLocation(location, 0, text.length), newPath.slice(library.length));
    else this.context.editSet.addConflict(location, 'the new path is in another resource library');
  }

  /** Edits the start and end tags of a composite or a JSP tag file. A taglib's tag keeps its name. */
  private editTag({ location }: Reference): void {
    const { program, editSet } = this.context;
    const template = program.references.findTemplate(location.file.path);
    const node = template && getTemplateTags(template).find(({ element }) => element.nameSpan.start === location.start);
    if (!node || node.tag.declaration?.location) return;
    if (this.move.isChangingDirectory) return editSet.addConflict(location, 'the tag would need another namespace');
    const newName = posix.basename(removeExtension(this.newPath));
    if (!/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(newName))
      throw createInvalidNameError(newName, 'it is not a valid tag name');
    const { name, start, end } = node.element;
    const elementLocation = { file: location.file, start, end };
    const qualifiedName = RegExp.escape(location.file.slice(location));
    const endTag = new RegExp(`(</${qualifiedName})\\s*>$`, 'd').exec(location.file.slice(elementLocation));
    for (const nameEnd of [location.end - start, endTag?.indices?.[1]?.[1]])
      if (nameEnd) editSet.addEdit(sliceLocation(elementLocation, nameEnd - name.length, name.length), newName);
  }

  /** Edits the relative includes and URLs of the moved page. */
  private editOwnPaths(): void {
    const { program, editSet } = this.context;
    const { file, move } = this;
    for (const reference of program.references.getNonElReferences(file.path)) {
      if (reference.kind !== 'include' || /^\s*(?:\/|[a-z]+:)/i.test(reference.name)) continue;
      if (reference.status !== 'unknown') this.editInclude(reference);
      else editSet.addPossibleUsage({ location: reference.location, literal: reference, reason: reference.reason });
    }
    // The browser resolves a URL against that of the view, which a fragment's move does not change.
    if (!program.views.findRoots([file.path]).has(file.path)) return;
    const includes = program.references.getLiteralReferences(file.path).filter(({ kind }) => kind === 'include');
    for (const location of findMatchLocations(file, RELATIVE_URL)) {
      if (includes.some((include) => isContaining(include.location, location))) continue;
      const url = file.slice(location);
      const target = posix.join(posix.dirname(move.oldPath), url);
      const targetFile = this.application.layout.web.getFile(target) ?? resolveOutcome(this.application, target, '/');
      if (targetFile) editSet.addEdit(location, move.rewritePath(url, this.getContextPath(targetFile), [move.oldPath]));
      else editSet.addPossibleUsage({ location, reason: UNKNOWN_URL_REASON });
    }
  }

  /** Returns the context paths of the views that contain `file`. Empty unless a browser requests each in one directory. */
  private getLinkBases(file: SourceFile): string[] {
    const { views, references } = this.context.program;
    const bases: string[] = [];
    for (const path of views.findRoots([file.path])) {
      const page = references.findTemplate(path)?.page;
      if (!page || (views.isOrphan(path) && !(isTemplateClient(page) && page.facts.isDocument))) return [];
      bases.push(this.getContextPath(page.file));
    }
    const directoryCounts = [bases, bases.map((base) => this.move.mapPath(base))].map(
      (paths) => new Set(paths.map((path) => posix.dirname(path))).size,
    );
    return directoryCounts.every((count) => count === 1) && !bases[0]?.startsWith('/WEB-INF/') ? bases : [];
  }

  /** Edits each `href` in `file` that leads to the moved page in every view. */
  private editLinks(file: SourceFile): void {
    const bases = this.getLinkBases(file);
    for (const location of findMatchLocations(file, LINK_PATH)) {
      const url = file.slice(location);
      const target = url.startsWith('/') ? url : bases[0] && posix.join(posix.dirname(bases[0]), url);
      // A URL with no extension may be that of a servlet or a directory.
      if (!target || removeExtension(url) === url) continue;
      if (resolveOutcome(this.application, target.replace(/^\/faces(?=\/)/, ''), '/') === this.file)
        this.context.editSet.addEdit(location, this.move.rewritePath(url, this.move.oldPath, bases));
    }
  }

  /** Edits a value that is the page's path, as in `from-view-id`, `error-page`, `welcome-file` or a tag's `source`. */
  private editDescriptorValue({ name, value, location }: DescriptorValue): void {
    const { editSet, program } = this.context;
    const { move } = this;
    const owners = program.applications.filter(({ layout }) => layout.paths.includes(location.file.path));
    const text = getPathPart(value);
    if (PATH_PATTERN_NAMES.has(name) && /^\/.*\*$/.test(text)) {
      const prefix = text.replace(/\*+$/, '');
      if (move.oldPath.startsWith(prefix) !== move.newPath.startsWith(prefix))
        editSet.addPossibleUsage({ location, reason: PATH_PATTERN_REASON });
    }
    if (posix.basename(removeExtension(text)) !== posix.basename(removeExtension(move.oldPath))) return;
    if (name === 'resource-id')
      return move.oldPath.endsWith(`/${text}`) ? this.editResource(location, text) : undefined;
    const descriptorPath = this.getContextPath(location.file);
    const base = SOURCE_NAMES.has(name) ? descriptorPath : name === 'welcome-file' ? '/web.xml' : undefined;
    const path = text.startsWith('/') ? text : base && posix.join(posix.dirname(base), text);
    const isTarget = (application: Application): boolean =>
      path !== undefined && removeExtension(text) !== text && resolveOutcome(application, path, '/') === this.file;
    if (path !== move.oldPath && !owners.some(isTarget)) return;
    if (owners.length > 0 && !owners.some(({ layout }) => layout.paths.includes(this.file.path))) return;
    editSet.addEdit(sliceLocation(location, 0, text.length), move.rewritePath(text, move.oldPath, base ? [base] : []));
  }
}

/** `newPath` is a path in the tree. */
export function renamePage(context: RenameContext, targets: QueryTargets, file: SourceFile, newPath: string): void {
  new PageRename(context, file, newPath).addEdits(targets);
}
