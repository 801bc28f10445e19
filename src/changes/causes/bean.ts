import type { NameDeclaration } from '../../application/application.js';
import { formatSimpleType, getTypeKey } from '../../java/types.js';
import type { Finding } from '../../rules/result.js';
import { createWordMatcher, collectWords, splitWords } from '../../source/words.js';
import type { TreeDiff } from '../tree-diff.js';
import { getFileKind } from '../file-kind.js';
import type { ApplicationVersions } from '../versions.js';
import { type ChangeCause, getLineNumber, locateHeadDeclaration, locateBaseLine, locateRemovedText } from './cause.js';
import { isCertainFileRename } from './renamed-file.js';

/** Returns the base's declaration of the name. For a dotted name, the finding has only the first segment. */
function findBaseDeclaration(
  { name = '', expression }: Finding,
  versions: ApplicationVersions,
): NameDeclaration | undefined {
  const { names } = versions.before;
  const [declaration] = names.lookupName(name, false);
  if (declaration) return declaration;
  const dottedName = names.declaredNames.find(
    (candidate) => candidate.startsWith(`${name}.`) && expression.includes(candidate),
  );
  return dottedName === undefined ? undefined : names.lookupName(dottedName, false)[0];
}

/**
 * Returns the declarations of `application` that correspond to `baseDeclaration` and whose names `otherApplication`
 * lacks.
 */
function findRenameCandidates(
  baseDeclaration: NameDeclaration,
  application: ApplicationVersions['after'],
  otherApplication: ApplicationVersions['after'],
  path?: string,
): NameDeclaration[] {
  const otherNames = new Set(otherApplication.names.declaredNames);
  const sameKind = application.names.declaredNames
    .filter((name) => !otherNames.has(name))
    .flatMap((name) => application.names.lookupName(name, false))
    .filter(({ kind, bundle }) => kind === baseDeclaration.kind && bundle === baseDeclaration.bundle);
  const ofSameType = sameKind.filter(
    ({ type }) => type && baseDeclaration.type && getTypeKey(type) === getTypeKey(baseDeclaration.type),
  );
  const filterByFile = (declarations: NameDeclaration[]): NameDeclaration[] =>
    declarations.filter(({ location }) => location?.file.path === path);
  if (filterByFile(ofSameType).length > 0) return filterByFile(ofSameType);
  // A library type, such as String, does not identify a bean.
  const isSourceType =
    baseDeclaration.type?.kind === 'class' && application.classes.find(baseDeclaration.type.name)?.origin === 'source';
  if (isSourceType && ofSameType.length > 0) return ofSameType;
  return path !== undefined && getFileKind(path) === 'java' ? filterByFile(sameKind) : [];
}

/** Whether both declare the same bundle, the same class, or the same definition under another name. */
function isSameDeclaration(
  baseDeclaration: NameDeclaration,
  headDeclaration: NameDeclaration,
  { before }: ApplicationVersions,
  edits: TreeDiff,
): boolean {
  if (baseDeclaration.kind === 'bundle') return true;
  if (!baseDeclaration.location || !headDeclaration.location || !baseDeclaration.type || !headDeclaration.type)
    return false;
  const isSameType = getTypeKey(baseDeclaration.type) === getTypeKey(headDeclaration.type);
  const oldClass = baseDeclaration.type.kind === 'class' ? before.classes.find(baseDeclaration.type.name) : undefined;
  const { path } = baseDeclaration.location.file;
  if (oldClass?.declaration?.file === baseDeclaration.location.file) {
    return isSameType || (!edits.after.has(path) && isCertainFileRename(path, edits));
  }
  // Two beans of one class may differ in their properties, so the file must have lost nothing but the name.
  return (
    isSameType &&
    collectWords(baseDeclaration.location.file)
      .difference(collectWords(headDeclaration.location.file))
      .isSubsetOf(new Set(splitWords(baseDeclaration.name)))
  );
}

/** Returns the edit that removed or renamed a bean, a bundle's variable, or a variable that a caller passed. */
export function findVariableCause(
  finding: Finding,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const baseDeclaration = findBaseDeclaration(finding, versions);
  if (!baseDeclaration) {
    const callers = finding.related.filter(({ kind }) => kind === 'caller').map(({ file }) => file);
    const changeLocation = locateRemovedText(`"${finding.name}"`, callers, edits);
    return changeLocation && { ...changeLocation, change: `'${finding.name}' is no longer declared here` };
  }
  const path = baseDeclaration.location?.file.path ?? '';
  const subject = `The ${baseDeclaration.kind === 'bean' ? 'bean' : 'variable'} '${baseDeclaration.name}'`;
  const declaringFiles = [...edits.changed].filter(
    (changedPath) => getFileKind(changedPath) !== 'page' && getFileKind(changedPath) !== 'inert',
  );
  const changeLocation =
    locateRemovedText(baseDeclaration.name, [path], edits) ??
    (baseDeclaration.location && locateBaseLine(path, getLineNumber(baseDeclaration.location), edits)) ??
    locateRemovedText(`"${baseDeclaration.name}"`, declaringFiles, edits);
  if (!changeLocation) return undefined;

  const { before, after } = versions;
  const [headDeclaration, ...otherCandidates] = findRenameCandidates(
    baseDeclaration,
    after,
    before,
    edits.getHeadPath(path),
  );
  if (!headDeclaration && after.names.findAbsentBean(baseDeclaration.name)) {
    const isStillDeclared = after.names.defectiveNames.has(baseDeclaration.name);
    return {
      ...changeLocation,
      change: `${subject} ${isStillDeclared ? 'became unavailable' : 'was removed'}`,
      keepsMessage: true,
    };
  }
  if (!headDeclaration) {
    const deletedClass =
      changeLocation.isDeleted && baseDeclaration.type && getFileKind(path) === 'java'
        ? formatSimpleType(baseDeclaration.type)
        : undefined;
    return {
      ...changeLocation,
      change: deletedClass ? `${subject} was deleted with its class ${deletedClass}` : `${subject} was removed`,
    };
  }
  const isNewNameOnLine =
    !changeLocation.isDeleted &&
    createWordMatcher([headDeclaration.name])(
      edits.after.getFile(changeLocation.region.file),
      changeLocation.region.line,
    );
  return {
    ...(isNewNameOnLine || !headDeclaration.location || !edits.changed.has(headDeclaration.location.file.path)
      ? changeLocation
      : locateHeadDeclaration(headDeclaration.location, path, edits)),
    change: `${subject} became '${headDeclaration.name}'`,
    newName: headDeclaration.name,
    isCertain:
      otherCandidates.length === 0 &&
      findRenameCandidates(baseDeclaration, before, after, path).length === 1 &&
      baseDeclaration.name === finding.name &&
      isSameDeclaration(baseDeclaration, headDeclaration, versions, edits),
  };
}
