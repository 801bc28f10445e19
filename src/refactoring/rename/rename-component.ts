// Renames a component id or a widget: its declarations, and the references that resolve to them.
import { findAttribute } from '../../pages/page.js';
import type { Program } from '../../program/create-program.js';
import { findComponentDeclarations, getTemplateTags, type ComponentTarget } from '../../queries/page-targets.js';
import type { QueryTargets } from '../../queries/query-target.js';
import { findUsageMatches, isComponentSymbol } from '../../queries/usage-matches.js';
import type { Reference } from '../../references/reference.js';
import type { Location } from '../../source/source-file.js';
import { findPathAttribute } from '../../views/includes/paths.js';
import { getAncestors, getDescendantTags, type TagNode } from '../../views/template/ir.js';
import { createInvalidNameError, sliceLocation } from './edit-set.js';
import type { RenameContext } from './el-names.js';

const NAME_PATTERNS = { id: /^[\p{L}_][\p{L}\p{N}_-]*$/u, widget: /^[a-zA-Z_$][\w$-]*$/ };

/** Returns the nearest naming container, in the same file, of the tag that has an attribute at `location`. */
function findContainer({ file, start }: Location, { references }: Program): TagNode | undefined {
  const template = references.findTemplate(file.path);
  const node = (template ? getTemplateTags(template) : []).find(({ element }) =>
    element.attributes.some((attribute) => attribute.start <= start && start < attribute.end),
  );
  // A form may have `prependId="false"`.
  const isContainer = ({ tag, element }: TagNode): boolean =>
    tag.component.namingContainer === 'yes' && !findAttribute(element, 'prependId');
  return node && getAncestors(node).find(isContainer);
}

/** Whether two ids may be in one naming container. That of a tag with none in its own file depends on the caller. */
function canShareContainer(first: Location, second: Location, program: Program): boolean {
  const [firstContainer, secondContainer] = [findContainer(first, program), findContainer(second, program)];
  if (firstContainer === secondContainer) return true;
  const container = firstContainer ?? secondContainer;
  if (first.file.path === second.file.path || !container || (firstContainer && secondContainer)) return false;
  // Another file's tags enter a container through an include, a template, a tag file or a slot.
  return getDescendantTags(container).some(
    (node) => (node.tag.callee ?? findPathAttribute(node)) !== undefined || node.element.name.startsWith('insert'),
  );
}

/** Returns the declarations of `name` in the views that contain `target`. */
function findDeclarationsNamed({ references, views }: Program, target: ComponentTarget, name: string): Location[] {
  const declaringViews = views.findRoots(target.declarations.map(({ file }) => file.path));
  return references.paths
    .flatMap((path) => references.findTemplate(path) ?? [])
    .flatMap((template) => findComponentDeclarations(target.kind, name, template))
    .filter(({ file }) => !views.findRoots([file.path]).isDisjointFrom(declaringViews));
}

/** Edits the segments of `reference` that name a component of `target`. */
function editReference(context: RenameContext, reference: Reference, target: ComponentTarget, newName: string): void {
  const { program, editSet } = context;
  const { location, symbols } = reference;
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_$@-])${RegExp.escape(target.name)}(?![\\p{L}\\p{N}_$-])`, 'gu');
  const segments = [...location.file.slice(location).matchAll(pattern)];
  if (segments.length === 0) return editSet.addConflict(location, `no single literal spells '${target.name}'`);
  const getSameNameSymbols = (candidate: Reference): Reference['symbols'] =>
    candidate.symbols.filter(({ name }) => name === target.name);
  // In `list:list`, each segment has a symbol of its own. Otherwise the symbols are alternatives.
  const isPositional = segments.length > 1 && getSameNameSymbols(reference).length === segments.length;
  const siblings = program.references
    .getNonElReferences(location.file.path)
    .filter(({ kind, location: { start } }) => kind === reference.kind && start === location.start);
  for (const [index, segment] of segments.entries()) {
    const selectSymbols = (candidate: Reference): Reference['symbols'] =>
      isPositional ? getSameNameSymbols(candidate).slice(index, index + 1) : getSameNameSymbols(candidate);
    if (symbols.length > 0 && !selectSymbols(reference).some((symbol) => isComponentSymbol(symbol, target))) continue;
    const other = siblings.flatMap(selectSymbols).find((symbol) => !isComponentSymbol(symbol, target));
    if (other)
      editSet.addConflict(location, `this also refers to the ${target.kind} '${target.name}' in ${other.owner}`);
    const reason = siblings.find(({ status }) => status === 'unknown')?.reason;
    editSet.addEdit(sliceLocation(location, segment.index, target.name.length), newName, reason);
  }
}

export function renameComponent(
  context: RenameContext,
  targets: QueryTargets,
  { kind, name }: ComponentTarget,
  newName: string,
): void {
  if (!NAME_PATTERNS[kind].test(newName)) throw createInvalidNameError(newName, `it is not a valid ${kind} name`);
  const declarations = [...targets.values()]
    .flat()
    .flatMap((part) => ('declarations' in part ? part.declarations : []));
  const target = { kind, name, declarations };
  const { program, editSet } = context;
  const matches = findUsageMatches(targets, program);
  // An unqualified reference would find a component with the new id in its own container first.
  const unqualifiedUses = matches.filter(({ literal }) => literal?.name === name).map(({ location }) => location);
  for (const existing of findDeclarationsNamed(program, target, newName)) {
    const isColliding =
      kind === 'widget' ||
      declarations.some((declaration) => canShareContainer(declaration, existing, program)) ||
      unqualifiedUses.some((use) => use.file === existing.file && canShareContainer(use, existing, program));
    if (isColliding) editSet.addConflict(existing, `this ${kind} is named '${newName}', in the same view`);
  }
  for (const declaration of declarations) editSet.addEdit(declaration, newName);
  for (const match of matches) {
    if (match.reason !== undefined) editSet.addPossibleUsage(match);
    else if (match.literal) editReference(context, match.literal, target, newName);
  }
}
