// Rename detection for methods. The candidates are the removed and added methods with equal signatures. They are
// matched by a list of heuristics, strongest first: an identical non-trivial body, an equivalent body at the same
// position, an equivalent body, and the same position. Only a unique match by one of the first two is certain.
import type { JavaClass, JavaMethod } from '../../java/model.js';
import type { TreeDiff } from '../tree-diff.js';
import { parseAccessorName, getSignatureKey } from '../members.js';
import type { ApplicationVersions } from '../versions.js';
import { createWordPattern, splitWords } from '../../source/words.js';
import { getLineNumber } from './cause.js';

export interface MethodRename {
  readonly method: JavaMethod;
  readonly isCertain: boolean;
}

/** An IDE generates these from the fields, so they follow a replaced field as they follow a renamed one. */
const GENERATED_METHODS: ReadonlySet<string> = new Set(['equals', 'hashCode', 'toString']);
/** Literals, comments, types with their static members, and keywords: what unrelated stubs have in common. */
const BOILERPLATE =
  /"(?:[^"\\]|\\.)*"|\/\*.*?\*\/|\/\/[^\n]*|\b[A-Z\d]\w*(?:\.\w+)*|\b(?:return|this|new|throw|null|true|false|if|else)\b/gs;

function getBodyText({ body }: JavaMethod): string {
  return body?.file.slice(body).replace(/\s+/g, ' ') ?? '';
}

function removeSpaces(text: string): string {
  return text.replaceAll(' ', '');
}

/** Returns the methods of `type` that have the signature of `referenceMethod` and a name that `otherClass` lacks. */
function findUnmatchedMethods(type: JavaClass, otherClass: JavaClass, referenceMethod: JavaMethod): JavaMethod[] {
  const names = new Set(otherClass.methods.map(({ name }) => name));
  return type.methods.filter(
    (method) => !names.has(method.name) && getSignatureKey(method) === getSignatureKey(referenceMethod),
  );
}

/** Whether the bodies are equal, or differ only by a field that was renamed with the method. */
function hasEquivalentBody(
  baseMethod: JavaMethod,
  headMethod: JavaMethod,
  before: JavaClass,
  after: JavaClass,
): boolean {
  if (removeSpaces(getBodyText(baseMethod)) === removeSpaces(getBodyText(headMethod))) return true;
  const [from, to] = [parseAccessorName(baseMethod)?.property, parseAccessorName(headMethod)?.property];
  const hasField = (type: JavaClass, name: string): boolean => type.fields.some((field) => field.name === name);
  if (from === undefined || to === undefined || hasField(after, from) || hasField(before, to)) return false;
  return (
    removeSpaces(getBodyText(baseMethod).replace(createWordPattern([from], 'g'), () => to)) ===
    removeSpaces(getBodyText(headMethod))
  );
}

/** Whether the body of `method` uses a variable or a method other than `ignoredNames`. */
function hasDistinctiveBody({ body }: JavaMethod, ignoredNames?: ReadonlyMap<string, string>): boolean {
  return splitWords(body?.file.slice(body).replace(BOILERPLATE, ' ') ?? '').some((word) => !ignoredNames?.has(word));
}

/** Returns the new name of `baseMethod` and, for an accessor, those of its field and its other accessors. */
function getRenamedNames(baseMethod: JavaMethod, headMethod: JavaMethod): Map<string, string> {
  const names = new Map([[baseMethod.name, headMethod.name]]);
  const [from, to] = [parseAccessorName(baseMethod), parseAccessorName(headMethod)];
  if (!from || !to) return names;
  for (const prefix of ['get', 'is', 'set']) {
    names.set(prefix + baseMethod.name.slice(from.prefix.length), prefix + headMethod.name.slice(to.prefix.length));
  }
  return names.set(from.property, to.property);
}

/**
 * Whether some hand-written code that used `baseMethod` or its field now uses `headMethod` in the same way. Without
 * that, a renamed field with its accessors looks exactly like one field deleted and another added.
 */
function hasRenamedUsage(
  baseMethod: JavaMethod,
  headMethod: JavaMethod,
  { before, after }: ApplicationVersions,
  edits: TreeDiff,
): boolean {
  const names = getRenamedNames(baseMethod, headMethod);
  const pattern = createWordPattern(names.keys(), 'g');
  const renameWords = (text: string): string => text.replace(pattern, (word) => names.get(word) ?? word);
  const files = edits.getChangedJavaFiles(edits.before);
  return files
    .flatMap((file) => before.classes.getDeclaredClasses(file))
    .flatMap(({ methods }) => methods)
    .some((method) => {
      const expectedBody = renameWords(getBodyText(method));
      const isSetter = names.has(method.name) && parseAccessorName(method)?.prefix === 'set';
      if (expectedBody === getBodyText(method) || isSetter || GENERATED_METHODS.has(method.name)) return false;
      const isSuccessor = (candidate: JavaMethod): boolean =>
        candidate.name === renameWords(method.name) &&
        removeSpaces(getBodyText(candidate)) === removeSpaces(expectedBody);
      return hasDistinctiveBody(method, names) && after.classes.find(method.owner)?.methods.some(isSuccessor) === true;
    });
}

/** Returns the method that `baseMethod` was renamed to, if any. */
export function findRenamedMethod(
  baseMethod: JavaMethod,
  before: JavaClass,
  after: JavaClass,
  versions: ApplicationVersions,
  edits: TreeDiff,
): MethodRename | undefined {
  const diff = baseMethod.declaration && edits.getLineDiff(baseMethod.declaration.file.path);
  const isAtSamePosition = (from: JavaMethod, to: JavaMethod): boolean =>
    Boolean(
      from.declaration &&
      to.declaration &&
      diff?.isReplacementOf(getLineNumber(to.declaration), getLineNumber(from.declaration)),
    );
  const [removed, added] = [
    findUnmatchedMethods(before, after, baseMethod),
    findUnmatchedMethods(after, before, baseMethod),
  ];
  const isEquivalent = (from: JavaMethod, to: JavaMethod): boolean => hasEquivalentBody(from, to, before, after);
  // An identical body indicates a rename wherever the method moved, unless it is trivial, like `{ return null; }`.
  const hasIdenticalBody = (from: JavaMethod, to: JavaMethod): boolean =>
    hasDistinctiveBody(from) && removeSpaces(getBodyText(from)) === removeSpaces(getBodyText(to));
  const isRenamed = (from: JavaMethod, to: JavaMethod): boolean =>
    isEquivalent(from, to) &&
    (from.name.toLowerCase() === to.name.toLowerCase() || hasRenamedUsage(from, to, versions, edits));
  const heuristics: [(from: JavaMethod, to: JavaMethod) => boolean, boolean][] = [
    [hasIdenticalBody, true],
    [isRenamed, true],
    [(from, to) => isEquivalent(from, to) && isAtSamePosition(from, to), false],
    [isEquivalent, false],
    [isAtSamePosition, false],
  ];
  for (const [isMatch, isCertain] of heuristics) {
    const [method, ...otherMatches] = added.filter((candidate) => isMatch(baseMethod, candidate));
    if (!method) continue;
    const removedMatches = removed.filter((candidate) => isMatch(candidate, method));
    if (otherMatches.length === 0 && removedMatches.length === 1) return { method, isCertain };
    const matchByOrder = [method, ...otherMatches][removedMatches.indexOf(baseMethod)];
    if (matchByOrder && removedMatches.length === otherMatches.length + 1)
      return { method: matchByOrder, isCertain: false };
  }
  return undefined;
}
