// Decides whether a change removed, renamed or moved the declaration that a reference resolved to.
import type { Application } from '../../application/application.js';
import type { Dependency } from '../../build/layout.js';
import type { JavaField, JavaMethod } from '../../java/model.js';
import { createClassType, getTypeKey } from '../../java/types.js';
import type { Program } from '../../program/create-program.js';
import type { Reference } from '../../references/reference.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import { getDescendantTags, type Template } from '../../views/template/ir.js';
import { getLineNumber } from '../causes/cause.js';
import type { TreeDiff } from '../tree-diff.js';
import { getReceiverKey } from './counterparts.js';

/** The two commits that are compared. */
export interface Change {
  readonly base: Program;
  readonly head: Program;
  readonly edits: TreeDiff;
  /** The base lacks build output, so what is unknown there may have resolved. */
  readonly isBaseIncomplete: boolean;
}

function getMemberKey(member: JavaMethod | JavaField | { readonly name: string }): string {
  return 'parameters' in member ? `${member.name}(${member.parameters.map(getTypeKey).join()})` : member.name;
}

/** Returns the values of the attributes in `template` that declare an id or a widget. A computed one is undefined. */
export function listComponentNames(template: Template | undefined, kind: 'id' | 'widget'): (string | undefined)[] {
  const attributeName = kind === 'id' ? 'id' : 'widgetVar';
  return (template ? getDescendantTags(template) : [])
    .flatMap(({ element }) => element.attributes.filter(({ name }) => name === attributeName))
    .map(({ value, expressions, hasScriptlet }) => (expressions.length > 0 || hasScriptlet ? undefined : value));
}

function countDeclarations(
  { references }: Program,
  path: string | undefined,
  { kind }: ResolvedSymbol,
  name: string | undefined,
): number {
  const template = path === undefined ? undefined : references.findTemplate(path);
  const names =
    kind === 'id' || kind === 'widget'
      ? listComponentNames(template, kind)
      : (template?.summary.declarations ?? []).map((declaration) => declaration.name);
  return names.filter((candidate) => candidate === name).length;
}

/** A variable that another file declares may be an optional parameter, unless it is dereferenced without a guard. */
function isRequiredVariable(
  { location, error, isGuarded, instantiation, name }: Reference,
  symbol: ResolvedSymbol,
  edits: TreeDiff,
): boolean {
  if (edits.getHeadPath(symbol.owner ?? '') === location.file.path) return true;
  const isDereferenced = error?.kind === 'unresolved-name' && error.member !== undefined && !error.isInBranch;
  return isDereferenced && !isGuarded && !instantiation.facts?.testedNames.has(name);
}

function isRemovedFromPage(symbol: ResolvedSymbol, reference: Reference, { base, head, edits }: Change): boolean {
  const { owner: basePath = '', name, kind } = symbol;
  // A conclusive search shows that the component has left the view or its container, even if its tag still exists.
  if (kind !== 'variable' && reference.status === 'missing' && !reference.isGuarded) return true;
  const headPath = edits.getHeadPath(basePath);
  // If the whole page is deleted, the include that names it is the root cause.
  if (!edits.changed.has(basePath) || (headPath === undefined && reference.status === 'unknown')) return false;
  if (kind === 'variable' && !isRequiredVariable(reference, symbol, edits)) return false;
  return countDeclarations(head, headPath, symbol, name) < countDeclarations(base, basePath, symbol, name);
}

function isRemovedMember(symbol: ResolvedSymbol, { classes }: Application, edits: TreeDiff): boolean {
  if (!edits.changed.has(symbol.location?.file.path ?? '')) return false;
  const { methods = [], fields = [] } = classes.find(symbol.owner ?? '') ?? {};
  const publicKeys = [...methods, ...fields].filter(({ isPublic }) => isPublic).map(getMemberKey);
  return symbol.members?.some((member) => !publicKeys.includes(getMemberKey(member))) === true;
}

/** `baseReference` resolved to `symbol`, and its counterpart `reference` does not resolve. */
export function isRemoved(
  symbol: ResolvedSymbol,
  baseReference: Reference,
  reference: Reference,
  change: Change,
): boolean {
  const { edits } = change;
  const { application } = reference.instantiation;
  const { kind, name, owner = '', location } = symbol;
  if (kind === 'name') {
    const declarations = baseReference.instantiation.application.names.lookupName(name, false);
    const wasDeclared = declarations.some(
      (declaration) => declaration.kind === 'bean' || declaration.kind === 'bundle',
    );
    return wasDeclared && (location?.file.inTree ?? true) && application.names.lookupName(name, false).length === 0;
  }
  if (!location?.file.inTree) return false;
  const { path } = location.file;
  switch (kind) {
    case 'member':
      return isRemovedMember(symbol, application, edits);
    case 'key':
      return edits.changed.has(path) && !application.getBundle(owner).keys.has(name);
    case 'file':
      return !edits.after.has(path);
    case 'id':
    case 'widget':
    case 'variable':
      return isRemovedFromPage(symbol, reference, change);
    case 'function':
    case 'tag':
      // The library's namespace is part of the name, so an edit anywhere in its file can remove the declaration.
      return edits.changed.has(path);
    case 'outcome':
    case 'converter':
    case 'validator':
      return (
        edits.changed.has(path) &&
        (!edits.after.has(path) || edits.getLineDiff(path)?.toNewLine(getLineNumber(location)) === undefined)
      );
    case 'attribute':
    case 'class':
      return false;
  }
}

function getCoordinates({ group, artifact, version }: Dependency): string {
  return `${group}:${artifact}:${version}`;
}

/** Whether `application` has an unavailable dependency, or a version of one, that `other` lacks and that may declare names. */
export function hasExtraUnavailableDependency(application: Application, other: Application): boolean {
  const otherCoordinates = new Set(other.layout.dependencies.map(getCoordinates));
  const subjects = application.names.unresolvedSources.map(({ subject }) => subject);
  return application.layout.dependencies.some(
    (dependency) =>
      !dependency.archive &&
      !otherCoordinates.has(getCoordinates(dependency)) &&
      subjects.some((subject) => subject.includes(dependency.artifact)),
  );
}

/** Whether the same change added something that the checker cannot read, and that may now supply `symbol`. */
export function canBeSuppliedNow(
  symbol: ResolvedSymbol,
  baseReference: Reference,
  reference: Reference,
  change: Change,
): boolean {
  const [before, after] = [baseReference.instantiation.application, reference.instantiation.application];
  const { kind, name, owner = '' } = symbol;
  if (kind === 'variable') return false;
  if (kind === 'id' || kind === 'widget') {
    if (reference.status === 'missing') return false;
    // The component may have moved to a file that a computed path includes, or its name may now be computed.
    const { base, head, edits } = change;
    const isGained = (path: string, gainedName: string | undefined): boolean =>
      countDeclarations(head, path, symbol, gainedName) >
      countDeclarations(base, edits.getBasePath(path), symbol, gainedName);
    return (
      isGained(edits.getHeadPath(owner) ?? owner, undefined) || [...edits.changed].some((path) => isGained(path, name))
    );
  }
  if (kind !== 'member') return hasExtraUnavailableDependency(after, before);
  if (reference.status === 'missing') return false;
  const receiver = reference.access?.base;
  if (
    getReceiverKey(reference) !== getReceiverKey(baseReference) ||
    receiver?.kind !== 'java' ||
    receiver.type.kind !== 'class'
  )
    return true;
  const type = createClassType(receiver.type.name);
  const listUnavailableTypes = ({ classes }: Application): string[] =>
    classes.getMembers(type).unresolvedDependencies.map(({ subject }) => subject);
  const oldTypes = listUnavailableTypes(before);
  return (
    listUnavailableTypes(after).some((typeName) => !oldTypes.includes(typeName)) ||
    hasExtraUnavailableDependency(after, before)
  );
}
