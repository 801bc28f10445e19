// Attributes a new finding on a member to the Java edit that caused it. It tries, in order: a removed, renamed or
// changed method; a removed supertype; a removed or renamed constant; and a changed return type earlier in the access
// chain.
import type { ClassIndex } from '../../java/class-index.js';
import { getOrInsert } from '../../support/collections.js';
import type { JavaClass, JavaMethod } from '../../java/model.js';
import { createClassType, formatSimpleType, getTypeKey } from '../../java/types.js';
import { memoizeWeak } from '../../support/memoize.js';
import { forEachExpression } from '../../pages/page.js';
import { readPage } from '../../pages/read-page.js';
import type { Finding } from '../../rules/result.js';
import type { TreeDiff } from '../tree-diff.js';
import { parseAccessorName, getSignatureKey } from '../members.js';
import type { ApplicationVersions } from '../versions.js';
import { splitWords } from '../../source/words.js';
import { getLineNumber, locateHeadDeclaration, locateBaseLine, type ChangeCause } from './cause.js';
import { findRenamedMethod } from './renamed-method.js';

function formatCall({ name, parameters }: JavaMethod): string {
  return `${name}(${parameters.map(formatSimpleType).join(', ')})`;
}

function isSameMethod(a: JavaMethod, b: JavaMethod): boolean {
  return a.name === b.name && getSignatureKey(a) === getSignatureKey(b);
}

/** Returns the methods that the name resolved to in the base: on `owner`, or else on a known subtype. */
function findBaseMethods({ rule, name = '' }: Finding, owner: JavaClass, classes: ClassIndex): JavaMethod[] {
  const findMethods = (type: JavaClass): JavaMethod[] => {
    const { properties, methods } = classes.getMembers(createClassType(type.name));
    const { getter, setter } = properties.get(name) ?? {};
    const accessors = rule === 'read-only-property' ? [setter, getter] : [getter, setter];
    const sameNameMethods = methods.get(name) ?? [];
    const boundMethods = rule.endsWith('-property')
      ? [...accessors, ...sameNameMethods]
      : [...sameNameMethods, ...accessors];
    return boundMethods.flatMap((boundMethod) => (boundMethod?.method.isPublic ? [boundMethod.method] : []));
  };
  const declaredMethods = findMethods(owner);
  return declaredMethods.length > 0 || owner.name === 'java.lang.Object'
    ? declaredMethods
    : classes.findSubtypes(owner.name).flatMap(findMethods);
}

/** Returns the head's version of `type`, also if it was renamed with its file. */
function findHeadClass(type: JavaClass, { after }: ApplicationVersions, edits: TreeDiff): JavaClass | undefined {
  const file = type.declaration && edits.getLineDiff(type.declaration.file.path)?.after;
  const declaredClasses = file ? after.classes.getDeclaredClasses(file) : [];
  return declaredClasses.find(({ name }) => name === type.name) ?? after.classes.find(type.name) ?? declaredClasses[0];
}

function describeEdit(baseMethod: JavaMethod, headMethod: JavaMethod): string {
  if (!headMethod.isPublic) return `${formatCall(baseMethod)} is no longer public`;
  if (formatCall(baseMethod) !== formatCall(headMethod))
    return `${formatCall(baseMethod)} became ${formatCall(headMethod)}`;
  if (baseMethod.isStatic !== headMethod.isStatic)
    return `${formatCall(baseMethod)} is ${headMethod.isStatic ? 'now' : 'no longer'} static`;
  return `${formatCall(baseMethod)} now returns ${formatSimpleType(headMethod.returnType)}, not ${formatSimpleType(baseMethod.returnType)}`;
}

/** Returns how `baseMethod` changed, or undefined if it did not. `name` is the name that the page uses for it. */
function findMethodChange(
  baseMethod: JavaMethod,
  name: string,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const before = versions.before.classes.find(baseMethod.owner);
  const path = baseMethod.declaration?.file.path;
  const changeLocation =
    baseMethod.declaration &&
    locateBaseLine(baseMethod.declaration.file.path, getLineNumber(baseMethod.declaration), edits);
  if (!before || !changeLocation || path === undefined) return undefined;
  const after = findHeadClass(before, versions, edits);
  if (!after)
    return { ...changeLocation, change: `${before.simpleName}, which had ${formatCall(baseMethod)}, was deleted` };
  if (after.methods.some((method) => isSameMethod(method, baseMethod))) return undefined;

  const editedMethod = after.methods.find(
    (method) => method.name === baseMethod.name && !before.methods.some((candidate) => isSameMethod(candidate, method)),
  );
  if (editedMethod?.declaration)
    return {
      ...locateHeadDeclaration(editedMethod.declaration, path, edits),
      change: describeEdit(baseMethod, editedMethod),
    };
  const { method, isCertain } = findRenamedMethod(baseMethod, before, after, versions, edits) ?? {};
  if (!method?.declaration) return { ...changeLocation, change: `${formatCall(baseMethod)} was removed` };
  const accessor = parseAccessorName(method);
  const newName = name === baseMethod.name ? method.name : accessor?.prefix === 'set' ? undefined : accessor?.property;
  return {
    ...locateHeadDeclaration(method.declaration, path, edits),
    change: `${formatCall(baseMethod)} became ${formatCall(method)}`,
    newName: newName === name ? undefined : newName,
    isCertain,
  };
}

/** Memoized, since one method may cause thousands of findings. */
const getMethodChangeCache = memoizeWeak<ApplicationVersions, Map<JavaMethod, Map<string, ChangeCause | undefined>>>(
  () => new Map(),
);

function getCachedMethodChange(
  baseMethod: JavaMethod,
  name: string,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const changesByName = getOrInsert(
    getMethodChangeCache(versions),
    baseMethod,
    () => new Map<string, ChangeCause | undefined>(),
  );
  return getOrInsert(changesByName, name, () => findMethodChange(baseMethod, name, versions, edits));
}

function getChangedClasses({ after }: ApplicationVersions, edits: TreeDiff): JavaClass[] {
  const files = edits.getChangedJavaFiles(edits.after);
  return files.flatMap((file) => after.classes.getDeclaredClasses(file));
}

/** Finds the edit that removed the supertype from which the member was inherited. */
function findRemovedSupertype(
  baseMethod: JavaMethod,
  owner: JavaClass,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const { before, after } = versions;
  const [subtype, supertype] = before.classes.asSupertype(createClassType(owner.name), baseMethod.owner)
    ? [owner.name, baseMethod.owner]
    : [baseMethod.owner, owner.name];
  if (after.classes.asSupertype(createClassType(subtype), supertype)) return undefined;
  for (const { name, simpleName, declaration } of getChangedClasses(versions, edits)) {
    const wasBetween =
      before.classes.asSupertype(createClassType(subtype), name) &&
      before.classes.asSupertype(createClassType(name), supertype);
    if (!declaration || !wasBetween || after.classes.asSupertype(createClassType(name), supertype)) continue;
    const change = `${simpleName} is no longer a subtype of ${formatSimpleType(createClassType(supertype))}`;
    return { ...locateHeadDeclaration(declaration, declaration.file.path, edits), change };
  }
  return undefined;
}

/** Finds a method, earlier in the expression or in an enclosing loop, whose return type changed to `owner`. */
function findReturnTypeChange(
  finding: Finding,
  owner: JavaClass,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const file = edits.after.getFile(finding.file);
  const pageExpressions: string[] = [];
  forEachExpression((file && readPage(file)?.children) ?? [], ({ parsed }) => pageExpressions.push(parsed.source));
  for (const expressions of [finding.expression, pageExpressions.join(' ')]) {
    const words = new Set(splitWords(expressions));
    for (const headMethod of getChangedClasses(versions, edits).flatMap(({ methods }) => methods)) {
      if (!words.has(parseAccessorName(headMethod)?.property ?? headMethod.name) && !words.has(headMethod.name))
        continue;
      const types = getTypeKey(headMethod.returnType).split(/[<>,[ ]/);
      if (!headMethod.declaration || !types.includes(owner.name)) continue;
      const baseMethod = versions.before.classes
        .find(headMethod.owner)
        ?.methods.find((candidate) => formatCall(candidate) === formatCall(headMethod));
      if (!baseMethod || getTypeKey(baseMethod.returnType) === getTypeKey(headMethod.returnType)) continue;
      return {
        ...locateHeadDeclaration(headMethod.declaration, headMethod.declaration.file.path, edits),
        change: describeEdit(baseMethod, headMethod),
      };
    }
  }
  return undefined;
}

/** Finds the removal or rename of a static field or an enum constant. */
function findConstantChange(
  name: string,
  before: JavaClass,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const baseDeclaration = before.fields.find((field) => field.name === name && field.isStatic)?.declaration;
  const changeLocation =
    baseDeclaration && locateBaseLine(baseDeclaration.file.path, getLineNumber(baseDeclaration), edits);
  const after = findHeadClass(before, versions, edits);
  if (!baseDeclaration || !changeLocation || after?.fields.some((field) => field.name === name)) return undefined;
  const headField = after?.fields[before.fields.findIndex((field) => field.name === name)];
  const isNew = headField?.isStatic && !before.fields.some((field) => field.name === headField.name);
  if (!headField?.declaration || !isNew || after?.fields.length !== before.fields.length) {
    return { ...changeLocation, change: `${before.simpleName}.${name} was removed` };
  }
  const change = `${before.simpleName}.${name} became ${headField.name}`;
  return {
    ...locateHeadDeclaration(headField.declaration, baseDeclaration.file.path, edits),
    change,
    newName: headField.name,
  };
}

/** Returns the Java edit that removed or changed the member of `finding`. */
export function findMemberCause(
  finding: Finding,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const { name, owner: ownerName } = finding;
  const headClass = ownerName === undefined ? undefined : versions.after.classes.find(ownerName);
  if (name === undefined || !headClass) return undefined;
  const oldPath = headClass.declaration && edits.getBasePath(headClass.declaration.file.path);
  const oldFile = oldPath === undefined ? undefined : edits.before.getFile(oldPath);
  const owner =
    versions.before.classes.find(headClass.name) ?? (oldFile && versions.before.classes.getDeclaredClasses(oldFile)[0]);
  for (const method of owner ? findBaseMethods(finding, owner, versions.before.classes) : []) {
    const cause =
      getCachedMethodChange(method, name, versions, edits) ??
      (owner && findRemovedSupertype(method, owner, versions, edits));
    if (cause) return cause;
  }
  return (
    (owner && findConstantChange(name, owner, versions, edits)) ??
    findReturnTypeChange(finding, headClass, versions, edits)
  );
}
