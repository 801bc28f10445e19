import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  diffArrays
} from "./chunk-RMIZBE6O.js";
import {
  getSignatureKey,
  parseAccessorName
} from "./chunk-6VVTHHOI.js";
import {
  runGit
} from "./chunk-T4G364S4.js";
import {
  DECLARING_ATTRIBUTE_BY_RULE,
  findComponentCause,
  getLineNumber,
  locateBaseLine,
  locateHeadDeclaration,
  locateRemovedText
} from "./chunk-UZ7JSY2U.js";
import {
  toSpan
} from "./chunk-HWCWCQSS.js";
import {
  getIdentityKey
} from "./chunk-DN6QQIPO.js";
import {
  UNLISTED_ATTRIBUTE,
  updateProgram
} from "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import {
  getFileKind
} from "./chunk-NPSY67QQ.js";
import {
  FindingCollector,
  getExclusionKey
} from "./chunk-YLHHENBB.js";
import {
  compareByLocation,
  getCallerLocations,
  getExpressionText,
  getPrimaryMessage,
  resolveChangeSeverity,
  withSeverity
} from "./chunk-D4YQNCFO.js";
import {
  PROVEN,
  RULES,
  TOLERATED,
  createMemberSymbol,
  defineMessages,
  formatCount,
  formatSuggestion,
  getDescendantTags,
  joinSentences,
  unknownTagAttribute
} from "./chunk-5Z2WNCIC.js";
import {
  collectWords,
  createWordMatcher,
  createWordPattern,
  readProperties,
  splitWords
} from "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import {
  decodeFile,
  forEachExpression,
  getOrInsert,
  memoize,
  memoizeWeak,
  once,
  readPage
} from "./chunk-YFGPZVLX.js";
import {
  SEVERITIES,
  compareSeverities
} from "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import {
  createClassType,
  findReceiverAt,
  formatSimpleType,
  getAccessPath,
  getTypeKey,
  isIdentifier,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/changes/compare.ts
import { posix as posix5 } from "node:path";

// src/source/line-diff.ts
var MAX_EDITS = 2e3;
function getTrimmedLines(file) {
  return file.text.split(/\r\n?|\n/).map((line) => line.trim());
}
function computeHunks(before, after) {
  const changes = diffArrays(getTrimmedLines(before), getTrimmedLines(after), { maxEditLength: MAX_EDITS });
  if (!changes) return [{ oldStart: 1, oldEnd: before.lineCount + 1, start: 1, end: after.lineCount + 1 }];
  const hunks = [];
  let [oldLine, line] = [1, 1];
  for (const { added, removed, count } of changes) {
    const previous = hunks.at(-1)?.oldEnd === oldLine ? hunks.at(-1) : void 0;
    const { oldStart, start } = previous ?? { oldStart: oldLine, start: line };
    if (!added) oldLine += count;
    if (!removed) line += count;
    if (!added && !removed) continue;
    if (previous) hunks.pop();
    hunks.push({ oldStart, oldEnd: oldLine, start, end: line });
  }
  return hunks;
}
var LineDiff = class {
  constructor(before, after) {
    this.before = before;
    this.after = after;
    this.hunks = before === after ? [] : computeHunks(before, after);
  }
  before;
  after;
  hunks;
  /** Returns the new line number of `oldLine`, or undefined if it was edited or deleted. */
  toNewLine(oldLine) {
    const hunk = this.findHunkAtOrBefore(oldLine);
    if (!hunk) return oldLine;
    return oldLine < hunk.oldEnd ? void 0 : oldLine - hunk.oldEnd + hunk.end;
  }
  /** Whether `line` and `oldLine` are the two sides of the same hunk. */
  isReplacementOf(line, oldLine) {
    const hunk = this.findHunkAtOrBefore(oldLine);
    return hunk !== void 0 && oldLine < hunk.oldEnd && hunk.start <= line && line < hunk.end;
  }
  /** Returns the changed line nearest to `line`. Undefined if `line` itself changed, or if nothing did. */
  findNearestChangedLine(line) {
    const getDistance = ({ start, end }) => Math.max(start - line, line - end + 1, 0);
    const nearest = this.hunks.toSorted((a, b) => getDistance(a) - getDistance(b))[0];
    return nearest && getDistance(nearest) > 0 ? this.clampToHunk(nearest, line) : void 0;
  }
  /**
   * Returns the changed line that replaced `oldLine`, or else the nearest changed line. For a deletion it is the
   * following line.
   */
  findReplacementLine(oldLine) {
    const hunk = this.findHunkAtOrBefore(oldLine);
    if (hunk && oldLine < hunk.oldEnd) return this.clampToHunk(hunk, hunk.start + oldLine - hunk.oldStart);
    const line = this.toNewLine(oldLine) ?? 1;
    return this.findNearestChangedLine(line) ?? line;
  }
  /** The numbers of the old lines that were edited or deleted. */
  *getChangedOldLines() {
    for (const { oldStart, oldEnd } of this.hunks) for (let line = oldStart; line < oldEnd; line++) yield line;
  }
  findHunkAtOrBefore(oldLine) {
    return this.hunks.findLast(({ oldStart }) => oldStart <= oldLine);
  }
  clampToHunk({ start, end }, preferredLine) {
    const lastLine = this.after.lineCount - (/[\r\n]$/.test(this.after.text) ? 1 : 0);
    return Math.min(lastLine, Math.max(start, Math.min(preferredLine, end - 1)));
  }
};
function isEqualIgnoringLineEndings(a, b) {
  return a.text.replaceAll("\r\n", "\n") === b.text.replaceAll("\r\n", "\n");
}

// src/changes/base-config.ts
function readBaseFile({ directory, commit }, paths) {
  for (const path of paths) {
    const { ok, output } = runGit(directory, ["cat-file", "blob", `${commit}:./${path}`]);
    if (ok) return decodeFile(path, output);
  }
  return void 0;
}
async function loadBaseConfig(config, base) {
  const file = readBaseFile(base, config.candidatePaths);
  if (!file || config.file?.path === file.path && isEqualIgnoringLineEndings(file, config.file)) return void 0;
  try {
    return { ...config, ...await config.withFile(file), file, rules: config.rules };
  } catch (error) {
    if (error instanceof CheckError) return void 0;
    throw error;
  }
}

// src/changes/causes/renamed-file.ts
import { posix } from "node:path";
var MIN_SIMILARITY = 0.8;
var MIN_SHARED_WORDS = 3;
var MARKUP = /<!--.*?-->|<%--.*?--%>|<[!?][^>]*>|<%@[^>]*>|<\/?[\w:.-]+/gs;
var ATTRIBUTE = /\s([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;
var CONTENT_ATTRIBUTES = /* @__PURE__ */ new Set([
  "id",
  "value",
  "label",
  "title",
  "header",
  "action",
  "outcome"
]);
var JAVA_BOILERPLATE = /\/\*.*?\*\/|\/\/[^\n]*|^\s*(?:package|import)\s[^;]*;|@\w+/gms;
var getNormalisedText = memoizeWeak((file) => {
  const text = file.slice({ start: 0, end: file.length });
  return getFileKind(file.path) === "java" ? text.replace(createWordPattern([posix.parse(file.path).name], "g"), "") : text;
});
function stripMarkup(text) {
  return text.replace(MARKUP, " ").replace(
    ATTRIBUTE,
    (_, name, value) => CONTENT_ATTRIBUTES.has(name) || /[#$]\{/.test(value) ? value : " "
  );
}
var getContent = memoizeWeak((file) => {
  const text = getNormalisedText(file);
  const content = getFileKind(file.path) === "java" ? text.replace(JAVA_BOILERPLATE, " ") : stripMarkup(text);
  return {
    compactText: text.replace(/\s+/g, ""),
    words: new Set(splitWords(content)),
    expressions: new Set(content.match(/[#$]\{[^}]*\}/g))
  };
});
function isSimilar(first, second) {
  const [smaller, larger] = first.size < second.size ? [first, second] : [second, first];
  return smaller.size >= MIN_SIMILARITY * larger.size && smaller.isSubsetOf(larger);
}
function findCommonWords(extension, { after, changed }) {
  const paths = after.paths.filter((path) => path.endsWith(extension) && !changed.has(path));
  const counts = /* @__PURE__ */ new Map();
  for (const file of paths.flatMap((path) => after.getFile(path) ?? [])) {
    for (const word of getContent(file).words) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return new Set([...counts].filter(([, count]) => count >= Math.max(2, paths.length / 2)).map(([word]) => word));
}
var getRenameTest = memoizeWeak((edits) => {
  const { before, after, changed } = edits;
  const getCommonWords = memoize((extension) => findCommonWords(extension, edits));
  const hasSameContent = (oldFile, newFile) => {
    const [oldContent, newContent] = [getContent(oldFile), getContent(newFile)];
    if (oldContent.compactText === newContent.compactText) return true;
    if (!isSimilar(oldContent.expressions, newContent.expressions)) return false;
    const commonWords = getCommonWords(posix.extname(oldFile.path));
    const [oldWords, newWords] = [oldContent.words.difference(commonWords), newContent.words.difference(commonWords)];
    return oldWords.intersection(newWords).size >= MIN_SHARED_WORDS && isSimilar(oldWords, newWords);
  };
  return memoize((oldPath) => {
    const diff = edits.getLineDiff(oldPath);
    if (!diff || !hasSameContent(diff.before, diff.after)) return false;
    const name = posix.basename(oldPath);
    const isMoved = name === posix.basename(diff.after.path);
    return ![...changed].some((path) => {
      if (path === oldPath || path === diff.after.path || getFileKind(path) !== getFileKind(oldPath)) return false;
      if (before.has(path) === after.has(path) || isMoved && posix.basename(path) !== name) return false;
      const rival = before.getFile(path) ?? after.getFile(path);
      return rival && (before.has(path) ? hasSameContent(rival, diff.after) : hasSameContent(diff.before, rival));
    });
  });
});
function isCertainFileRename(oldPath, edits) {
  return getRenameTest(edits)(oldPath);
}

// src/changes/causes/bean.ts
function findBaseDeclaration({ name = "", expression }, versions) {
  const { names } = versions.before;
  const [declaration] = names.lookupName(name, false);
  if (declaration) return declaration;
  const dottedName = names.declaredNames.find(
    (candidate) => candidate.startsWith(`${name}.`) && expression.includes(candidate)
  );
  return dottedName === void 0 ? void 0 : names.lookupName(dottedName, false)[0];
}
function findRenameCandidates(baseDeclaration, application, otherApplication, path) {
  const otherNames = new Set(otherApplication.names.declaredNames);
  const sameKind = application.names.declaredNames.filter((name) => !otherNames.has(name)).flatMap((name) => application.names.lookupName(name, false)).filter(({ kind, bundle }) => kind === baseDeclaration.kind && bundle === baseDeclaration.bundle);
  const ofSameType = sameKind.filter(
    ({ type }) => type && baseDeclaration.type && getTypeKey(type) === getTypeKey(baseDeclaration.type)
  );
  const filterByFile = (declarations) => declarations.filter(({ location }) => location?.file.path === path);
  if (filterByFile(ofSameType).length > 0) return filterByFile(ofSameType);
  const isSourceType = baseDeclaration.type?.kind === "class" && application.classes.find(baseDeclaration.type.name)?.origin === "source";
  if (isSourceType && ofSameType.length > 0) return ofSameType;
  return path !== void 0 && getFileKind(path) === "java" ? filterByFile(sameKind) : [];
}
function isSameDeclaration(baseDeclaration, headDeclaration, { before }, edits) {
  if (baseDeclaration.kind === "bundle") return true;
  if (!baseDeclaration.location || !headDeclaration.location || !baseDeclaration.type || !headDeclaration.type)
    return false;
  const isSameType = getTypeKey(baseDeclaration.type) === getTypeKey(headDeclaration.type);
  const oldClass = baseDeclaration.type.kind === "class" ? before.classes.find(baseDeclaration.type.name) : void 0;
  const { path } = baseDeclaration.location.file;
  if (oldClass?.declaration?.file === baseDeclaration.location.file) {
    return isSameType || !edits.after.has(path) && isCertainFileRename(path, edits);
  }
  return isSameType && collectWords(baseDeclaration.location.file).difference(collectWords(headDeclaration.location.file)).isSubsetOf(new Set(splitWords(baseDeclaration.name)));
}
function findVariableCause(finding, versions, edits) {
  const baseDeclaration = findBaseDeclaration(finding, versions);
  if (!baseDeclaration) {
    const callers = finding.related.filter(({ kind }) => kind === "caller").map(({ file }) => file);
    const changeLocation2 = locateRemovedText(`"${finding.name}"`, callers, edits);
    return changeLocation2 && { ...changeLocation2, change: `'${finding.name}' is no longer declared here` };
  }
  const path = baseDeclaration.location?.file.path ?? "";
  const subject = `The ${baseDeclaration.kind === "bean" ? "bean" : "variable"} '${baseDeclaration.name}'`;
  const declaringFiles = [...edits.changed].filter(
    (changedPath) => getFileKind(changedPath) !== "page" && getFileKind(changedPath) !== "inert"
  );
  const changeLocation = locateRemovedText(baseDeclaration.name, [path], edits) ?? (baseDeclaration.location && locateBaseLine(path, getLineNumber(baseDeclaration.location), edits)) ?? locateRemovedText(`"${baseDeclaration.name}"`, declaringFiles, edits);
  if (!changeLocation) return void 0;
  const { before, after } = versions;
  const [headDeclaration, ...otherCandidates] = findRenameCandidates(
    baseDeclaration,
    after,
    before,
    edits.getHeadPath(path)
  );
  if (!headDeclaration && after.names.findAbsentBean(baseDeclaration.name)) {
    const isStillDeclared = after.names.defectiveNames.has(baseDeclaration.name);
    return {
      ...changeLocation,
      change: `${subject} ${isStillDeclared ? "became unavailable" : "was removed"}`,
      keepsMessage: true
    };
  }
  if (!headDeclaration) {
    const deletedClass = changeLocation.isDeleted && baseDeclaration.type && getFileKind(path) === "java" ? formatSimpleType(baseDeclaration.type) : void 0;
    return {
      ...changeLocation,
      change: deletedClass ? `${subject} was deleted with its class ${deletedClass}` : `${subject} was removed`
    };
  }
  const isNewNameOnLine = !changeLocation.isDeleted && createWordMatcher([headDeclaration.name])(
    edits.after.getFile(changeLocation.region.file),
    changeLocation.region.line
  );
  return {
    ...isNewNameOnLine || !headDeclaration.location || !edits.changed.has(headDeclaration.location.file.path) ? changeLocation : locateHeadDeclaration(headDeclaration.location, path, edits),
    change: `${subject} became '${headDeclaration.name}'`,
    newName: headDeclaration.name,
    isCertain: otherCandidates.length === 0 && findRenameCandidates(baseDeclaration, before, after, path).length === 1 && baseDeclaration.name === finding.name && isSameDeclaration(baseDeclaration, headDeclaration, versions, edits)
  };
}

// src/changes/causes/key.ts
import { posix as posix2 } from "node:path";
var getMessagesByOffset = memoizeWeak(
  (file) => new Map(readProperties(file).entries.map(({ location, value }) => [location.start, value]))
);
function getMessage({ file, start }) {
  return getMessagesByOffset(file).get(start) ?? "";
}
function findUnmatchedKeys(keys, otherKeys, message) {
  return [...keys].flatMap(
    ([key, location]) => location && !otherKeys.has(key) && getMessage(location) === message ? [[key, location]] : []
  );
}
function getTranslations({ files }, key) {
  const translations = files.flatMap((file) => {
    const entry = readProperties(file).entries.findLast((candidate) => candidate.key === key);
    return entry ? [JSON.stringify([posix2.basename(file.path), entry.value])] : [];
  });
  return translations.sort().join();
}
function findMessageKeyCause({ name, owner }, versions, edits) {
  if (name === void 0 || owner === void 0) return void 0;
  const [oldBundle, newBundle] = [versions.before.getBundle(owner), versions.after.getBundle(owner)];
  const [before, after] = [oldBundle.keys, newBundle.keys];
  const baseLocation = before.get(name);
  const changeLocation = baseLocation && locateBaseLine(baseLocation.file.path, getLineNumber(baseLocation), edits);
  if (!baseLocation || !changeLocation) return void 0;
  const message = getMessage(baseLocation);
  const candidates = message === "" ? [] : findUnmatchedKeys(after, before, message);
  const translations = getTranslations(oldBundle, name);
  const matches = candidates.filter(([key]) => getTranslations(newBundle, key) === translations);
  const rivals = findUnmatchedKeys(before, after, message).filter(
    ([key]) => getTranslations(oldBundle, key) === translations
  );
  const renamed = matches[0] ?? candidates[0];
  if (!renamed) return { ...changeLocation, change: `The key '${name}' was removed` };
  const [newName, location] = renamed;
  return {
    ...locateHeadDeclaration(location, baseLocation.file.path, edits),
    change: `The key '${name}' became '${newName}'`,
    newName,
    isCertain: matches.length === 1 && rivals.length === 1
  };
}

// src/changes/causes/renamed-method.ts
var GENERATED_METHODS = /* @__PURE__ */ new Set(["equals", "hashCode", "toString"]);
var BOILERPLATE = /"(?:[^"\\]|\\.)*"|\/\*.*?\*\/|\/\/[^\n]*|\b[A-Z\d]\w*(?:\.\w+)*|\b(?:return|this|new|throw|null|true|false|if|else)\b/gs;
function getBodyText({ body }) {
  return body?.file.slice(body).replace(/\s+/g, " ") ?? "";
}
function removeSpaces(text) {
  return text.replaceAll(" ", "");
}
function findUnmatchedMethods(type, otherClass, referenceMethod) {
  const names = new Set(otherClass.methods.map(({ name }) => name));
  return type.methods.filter(
    (method) => !names.has(method.name) && getSignatureKey(method) === getSignatureKey(referenceMethod)
  );
}
function hasEquivalentBody(baseMethod, headMethod, before, after) {
  if (removeSpaces(getBodyText(baseMethod)) === removeSpaces(getBodyText(headMethod))) return true;
  const [from, to] = [parseAccessorName(baseMethod)?.property, parseAccessorName(headMethod)?.property];
  const hasField = (type, name) => type.fields.some((field) => field.name === name);
  if (from === void 0 || to === void 0 || hasField(after, from) || hasField(before, to)) return false;
  return removeSpaces(getBodyText(baseMethod).replace(createWordPattern([from], "g"), () => to)) === removeSpaces(getBodyText(headMethod));
}
function hasDistinctiveBody({ body }, ignoredNames) {
  return splitWords(body?.file.slice(body).replace(BOILERPLATE, " ") ?? "").some((word) => !ignoredNames?.has(word));
}
function getRenamedNames(baseMethod, headMethod) {
  const names = /* @__PURE__ */ new Map([[baseMethod.name, headMethod.name]]);
  const [from, to] = [parseAccessorName(baseMethod), parseAccessorName(headMethod)];
  if (!from || !to) return names;
  for (const prefix of ["get", "is", "set"]) {
    names.set(prefix + baseMethod.name.slice(from.prefix.length), prefix + headMethod.name.slice(to.prefix.length));
  }
  return names.set(from.property, to.property);
}
function hasRenamedUsage(baseMethod, headMethod, { before, after }, edits) {
  const names = getRenamedNames(baseMethod, headMethod);
  const pattern = createWordPattern(names.keys(), "g");
  const renameWords = (text) => text.replace(pattern, (word) => names.get(word) ?? word);
  const files = edits.getChangedJavaFiles(edits.before);
  return files.flatMap((file) => before.classes.getDeclaredClasses(file)).flatMap(({ methods }) => methods).some((method) => {
    const expectedBody = renameWords(getBodyText(method));
    const isSetter = names.has(method.name) && parseAccessorName(method)?.prefix === "set";
    if (expectedBody === getBodyText(method) || isSetter || GENERATED_METHODS.has(method.name)) return false;
    const isSuccessor = (candidate) => candidate.name === renameWords(method.name) && removeSpaces(getBodyText(candidate)) === removeSpaces(expectedBody);
    return hasDistinctiveBody(method, names) && after.classes.find(method.owner)?.methods.some(isSuccessor) === true;
  });
}
function findRenamedMethod(baseMethod, before, after, versions, edits) {
  const diff = baseMethod.declaration && edits.getLineDiff(baseMethod.declaration.file.path);
  const isAtSamePosition = (from, to) => Boolean(
    from.declaration && to.declaration && diff?.isReplacementOf(getLineNumber(to.declaration), getLineNumber(from.declaration))
  );
  const [removed, added] = [
    findUnmatchedMethods(before, after, baseMethod),
    findUnmatchedMethods(after, before, baseMethod)
  ];
  const isEquivalent = (from, to) => hasEquivalentBody(from, to, before, after);
  const hasIdenticalBody = (from, to) => hasDistinctiveBody(from) && removeSpaces(getBodyText(from)) === removeSpaces(getBodyText(to));
  const isRenamed = (from, to) => isEquivalent(from, to) && (from.name.toLowerCase() === to.name.toLowerCase() || hasRenamedUsage(from, to, versions, edits));
  const heuristics = [
    [hasIdenticalBody, true],
    [isRenamed, true],
    [(from, to) => isEquivalent(from, to) && isAtSamePosition(from, to), false],
    [isEquivalent, false],
    [isAtSamePosition, false]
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
  return void 0;
}

// src/changes/causes/member.ts
function formatCall({ name, parameters }) {
  return `${name}(${parameters.map(formatSimpleType).join(", ")})`;
}
function isSameMethod(a, b) {
  return a.name === b.name && getSignatureKey(a) === getSignatureKey(b);
}
function findBaseMethods({ rule, name = "" }, owner, classes) {
  const findMethods = (type) => {
    const { properties, methods } = classes.getMembers(createClassType(type.name));
    const { getter, setter } = properties.get(name) ?? {};
    const accessors = rule === "read-only-property" ? [setter, getter] : [getter, setter];
    const sameNameMethods = methods.get(name) ?? [];
    const boundMethods = rule.endsWith("-property") ? [...accessors, ...sameNameMethods] : [...sameNameMethods, ...accessors];
    return boundMethods.flatMap((boundMethod) => boundMethod?.method.isPublic ? [boundMethod.method] : []);
  };
  const declaredMethods = findMethods(owner);
  return declaredMethods.length > 0 || owner.name === "java.lang.Object" ? declaredMethods : classes.findSubtypes(owner.name).flatMap(findMethods);
}
function findHeadClass(type, { after }, edits) {
  const file = type.declaration && edits.getLineDiff(type.declaration.file.path)?.after;
  const declaredClasses = file ? after.classes.getDeclaredClasses(file) : [];
  return declaredClasses.find(({ name }) => name === type.name) ?? after.classes.find(type.name) ?? declaredClasses[0];
}
function describeEdit(baseMethod, headMethod) {
  if (!headMethod.isPublic) return `${formatCall(baseMethod)} is no longer public`;
  if (formatCall(baseMethod) !== formatCall(headMethod))
    return `${formatCall(baseMethod)} became ${formatCall(headMethod)}`;
  if (baseMethod.isStatic !== headMethod.isStatic)
    return `${formatCall(baseMethod)} is ${headMethod.isStatic ? "now" : "no longer"} static`;
  return `${formatCall(baseMethod)} now returns ${formatSimpleType(headMethod.returnType)}, not ${formatSimpleType(baseMethod.returnType)}`;
}
function findMethodChange(baseMethod, name, versions, edits) {
  const before = versions.before.classes.find(baseMethod.owner);
  const path = baseMethod.declaration?.file.path;
  const changeLocation = baseMethod.declaration && locateBaseLine(baseMethod.declaration.file.path, getLineNumber(baseMethod.declaration), edits);
  if (!before || !changeLocation || path === void 0) return void 0;
  const after = findHeadClass(before, versions, edits);
  if (!after)
    return { ...changeLocation, change: `${before.simpleName}, which had ${formatCall(baseMethod)}, was deleted` };
  if (after.methods.some((method2) => isSameMethod(method2, baseMethod))) return void 0;
  const editedMethod = after.methods.find(
    (method2) => method2.name === baseMethod.name && !before.methods.some((candidate) => isSameMethod(candidate, method2))
  );
  if (editedMethod?.declaration)
    return {
      ...locateHeadDeclaration(editedMethod.declaration, path, edits),
      change: describeEdit(baseMethod, editedMethod)
    };
  const { method, isCertain } = findRenamedMethod(baseMethod, before, after, versions, edits) ?? {};
  if (!method?.declaration) return { ...changeLocation, change: `${formatCall(baseMethod)} was removed` };
  const accessor = parseAccessorName(method);
  const newName = name === baseMethod.name ? method.name : accessor?.prefix === "set" ? void 0 : accessor?.property;
  return {
    ...locateHeadDeclaration(method.declaration, path, edits),
    change: `${formatCall(baseMethod)} became ${formatCall(method)}`,
    newName: newName === name ? void 0 : newName,
    isCertain
  };
}
var getMethodChangeCache = memoizeWeak(
  () => /* @__PURE__ */ new Map()
);
function getCachedMethodChange(baseMethod, name, versions, edits) {
  const changesByName = getOrInsert(
    getMethodChangeCache(versions),
    baseMethod,
    () => /* @__PURE__ */ new Map()
  );
  return getOrInsert(changesByName, name, () => findMethodChange(baseMethod, name, versions, edits));
}
function getChangedClasses({ after }, edits) {
  const files = edits.getChangedJavaFiles(edits.after);
  return files.flatMap((file) => after.classes.getDeclaredClasses(file));
}
function findRemovedSupertype(baseMethod, owner, versions, edits) {
  const { before, after } = versions;
  const [subtype, supertype] = before.classes.asSupertype(createClassType(owner.name), baseMethod.owner) ? [owner.name, baseMethod.owner] : [baseMethod.owner, owner.name];
  if (after.classes.asSupertype(createClassType(subtype), supertype)) return void 0;
  for (const { name, simpleName, declaration } of getChangedClasses(versions, edits)) {
    const wasBetween = before.classes.asSupertype(createClassType(subtype), name) && before.classes.asSupertype(createClassType(name), supertype);
    if (!declaration || !wasBetween || after.classes.asSupertype(createClassType(name), supertype)) continue;
    const change = `${simpleName} is no longer a subtype of ${formatSimpleType(createClassType(supertype))}`;
    return { ...locateHeadDeclaration(declaration, declaration.file.path, edits), change };
  }
  return void 0;
}
function findReturnTypeChange(finding, owner, versions, edits) {
  const file = edits.after.getFile(finding.file);
  const pageExpressions = [];
  forEachExpression((file && readPage(file)?.children) ?? [], ({ parsed }) => pageExpressions.push(parsed.source));
  for (const expressions of [finding.expression, pageExpressions.join(" ")]) {
    const words = new Set(splitWords(expressions));
    for (const headMethod of getChangedClasses(versions, edits).flatMap(({ methods }) => methods)) {
      if (!words.has(parseAccessorName(headMethod)?.property ?? headMethod.name) && !words.has(headMethod.name))
        continue;
      const types = getTypeKey(headMethod.returnType).split(/[<>,[ ]/);
      if (!headMethod.declaration || !types.includes(owner.name)) continue;
      const baseMethod = versions.before.classes.find(headMethod.owner)?.methods.find((candidate) => formatCall(candidate) === formatCall(headMethod));
      if (!baseMethod || getTypeKey(baseMethod.returnType) === getTypeKey(headMethod.returnType)) continue;
      return {
        ...locateHeadDeclaration(headMethod.declaration, headMethod.declaration.file.path, edits),
        change: describeEdit(baseMethod, headMethod)
      };
    }
  }
  return void 0;
}
function findConstantChange(name, before, versions, edits) {
  const baseDeclaration = before.fields.find((field) => field.name === name && field.isStatic)?.declaration;
  const changeLocation = baseDeclaration && locateBaseLine(baseDeclaration.file.path, getLineNumber(baseDeclaration), edits);
  const after = findHeadClass(before, versions, edits);
  if (!baseDeclaration || !changeLocation || after?.fields.some((field) => field.name === name)) return void 0;
  const headField = after?.fields[before.fields.findIndex((field) => field.name === name)];
  const isNew = headField?.isStatic && !before.fields.some((field) => field.name === headField.name);
  if (!headField?.declaration || !isNew || after?.fields.length !== before.fields.length) {
    return { ...changeLocation, change: `${before.simpleName}.${name} was removed` };
  }
  const change = `${before.simpleName}.${name} became ${headField.name}`;
  return {
    ...locateHeadDeclaration(headField.declaration, baseDeclaration.file.path, edits),
    change,
    newName: headField.name
  };
}
function findMemberCause(finding, versions, edits) {
  const { name, owner: ownerName } = finding;
  const headClass = ownerName === void 0 ? void 0 : versions.after.classes.find(ownerName);
  if (name === void 0 || !headClass) return void 0;
  const oldPath = headClass.declaration && edits.getBasePath(headClass.declaration.file.path);
  const oldFile = oldPath === void 0 ? void 0 : edits.before.getFile(oldPath);
  const owner = versions.before.classes.find(headClass.name) ?? (oldFile && versions.before.classes.getDeclaredClasses(oldFile)[0]);
  for (const method of owner ? findBaseMethods(finding, owner, versions.before.classes) : []) {
    const cause = getCachedMethodChange(method, name, versions, edits) ?? (owner && findRemovedSupertype(method, owner, versions, edits));
    if (cause) return cause;
  }
  return (owner && findConstantChange(name, owner, versions, edits)) ?? findReturnTypeChange(finding, headClass, versions, edits);
}

// src/changes/causes/symbol.ts
import { posix as posix3 } from "node:path";
var NOUNS = {
  function: "function",
  tag: "tag",
  variable: "variable",
  outcome: "navigation case",
  converter: "converter id",
  validator: "validator id"
};
function getNewName({ rule, name = "" }, from, to, includerPath) {
  const [oldPath, newPath] = [posix3.parse(from), posix3.parse(to)];
  const [, stem = "", extension = "", query = ""] = /^([^?#]*?)(\.\w+)?([?#].*)?$/s.exec(name) ?? [];
  if (posix3.basename(stem) !== oldPath.name) return void 0;
  if (rule === "missing-include") return name.startsWith("/") ? to : posix3.relative(posix3.dirname(includerPath), to);
  if (oldPath.ext !== newPath.ext && rule !== "unknown-outcome") return void 0;
  if (oldPath.dir === newPath.dir) return stem.slice(0, -oldPath.name.length) + newPath.name + extension + query;
  const isLibraryResource = rule === "missing-resource" && !name.startsWith("/");
  return isLibraryResource ? void 0 : posix3.join(newPath.dir, newPath.name) + extension + query;
}
function findFileCause(finding, file, { before, after }, edits) {
  const changeLocation = locateBaseLine(file.path, 1, edits);
  if (!changeLocation) return void 0;
  const [movedFile, includer] = [edits.getLineDiff(file.path)?.after, edits.after.getFile(finding.file)];
  const [from, to] = [before.layout.getContextPath(file), movedFile && after.layout.getContextPath(movedFile)];
  if (from === void 0 || to === void 0) {
    return { ...changeLocation, change: `${posix3.basename(file.path)} was ${movedFile ? "moved" : "deleted"}` };
  }
  const newName = getNewName(finding, from, to, (includer && after.layout.getContextPath(includer)) ?? "/");
  return {
    ...changeLocation,
    change: `${from} became ${to}`,
    newName,
    isCertain: isCertainFileRename(file.path, edits)
  };
}
function findSymbolCause(finding, { kind, name, location }, versions, edits) {
  if (!location) return void 0;
  if (kind === "file") return findFileCause(finding, location.file, versions, edits);
  const changeLocation = NOUNS[kind] && locateBaseLine(location.file.path, getLineNumber(location), edits);
  return changeLocation ? { ...changeLocation, change: `The ${NOUNS[kind]} '${name}' was removed` } : void 0;
}

// src/changes/breakages.ts
function findCause(versions, finding, edits) {
  switch (finding.rule) {
    case "unknown-variable":
      return findVariableCause(finding, versions, edits);
    case "unknown-message-key":
      return findMessageKeyCause(finding, versions, edits);
    case "unknown-component":
    case "unknown-widget":
      return findComponentCause(finding, versions, edits);
    case "duplicate-id":
    case "misplaced-form":
    case "missing-include":
      return void 0;
    default:
      return findMemberCause(finding, versions, edits);
  }
}
function createFix(finding, { newName, isCertain }, { after }) {
  const file = after.getFile(finding.file);
  if (!file || !isCertain || newName === void 0) return void 0;
  const { start, end } = toSpan(file, finding);
  const sourceText = file.slice({ start, end });
  const isPlainText = /^[\p{L}\p{N} _./?=-]+$/u.test(newName);
  if (sourceText === `'${finding.name}'` && isPlainText) return `'${newName}'`;
  if (sourceText !== finding.name) return void 0;
  if (DECLARING_ATTRIBUTE_BY_RULE.has(finding.rule)) return newName;
  const isQuoted = ['"', "'"].includes(file.slice({ start: start - 1, end: start }));
  return isIdentifier(newName) || isQuoted && isPlainText ? newName : void 0;
}
function hasSpeculativeDetails({ rule }) {
  return rule.startsWith("unknown-") || rule === "missing-resource" || rule === "missing-include";
}
function addCause(finding, cause, edits) {
  const { change, newName, region, keepsMessage } = cause;
  const statement = hasSpeculativeDetails(finding) && !keepsMessage ? getPrimaryMessage(finding).text : finding.message;
  return {
    ...finding,
    message: joinSentences(statement, `${change} in this change.`, formatSuggestion(newName)),
    suggestion: newName,
    fix: createFix(finding, cause, edits),
    related: [{ ...region, kind: "cause", message: `${change}.` }, ...finding.related]
  };
}
function createBreakage({ change, region, isDeleted }, findings) {
  const [{ name, rule, expression } = { name: "", rule: "", expression: "" }] = findings;
  const uses = formatCount(findings.length, expression === "" ? "tag" : "expression");
  const pages = formatCount(new Set(findings.map(({ file }) => file)).size, "page");
  const verb = (rule === "read-only-property" ? "write" : "use") + (findings.length === 1 ? "s" : "");
  return {
    ...region,
    message: `${change}; ${uses} in ${pages} still ${verb} '${name}'.`,
    severity: findings.some(({ severity }) => severity === "error") ? "error" : "warning",
    isDeleted,
    findings
  };
}
function explainFindings(findings, { versions, edits, newFindings }) {
  const pathsByVersions = new Map(versions.map((pair) => [pair, new Set(pair.after.layout.paths)]));
  const getOwningVersions = ({ file }) => versions.filter((pair) => pathsByVersions.get(pair)?.has(file));
  const removals = new Map(newFindings.map((newFinding) => [newFinding.finding, newFinding]));
  const renames = [];
  const traced = findings.map((finding) => {
    const { removedSymbol, isPossibleUse } = removals.get(finding) ?? {};
    const found = (finding.severity === "note" ? [] : getOwningVersions(finding)).map(
      (pair) => (removedSymbol && findSymbolCause(finding, removedSymbol, pair, edits)) ?? findCause(pair, finding, edits)
    ).find(Boolean);
    const cause = found && isPossibleUse ? { ...found, isCertain: false } : found;
    const { name: oldName } = finding;
    if (cause?.isCertain && cause.rename) renames.push(cause.rename);
    else if (removedSymbol && oldName && cause?.isCertain && cause.newName)
      renames.push({ symbol: removedSymbol, oldName, newName: cause.newName });
    return { cause, finding: cause ? addCause(finding, cause, edits) : finding };
  });
  const byCause = Map.groupBy(
    traced,
    ({ cause, finding }) => cause && JSON.stringify([cause.region, cause.change, finding.name])
  );
  const breakages = [...byCause.values()].flatMap((group) => {
    const [cause, broken] = [group[0]?.cause, group.map(({ finding }) => finding)];
    return cause ? [createBreakage(cause, broken)] : [];
  });
  breakages.sort((a, b) => a.severity.localeCompare(b.severity) || b.findings.length - a.findings.length);
  return { findings: traced.map(({ finding }) => finding), breakages, renames };
}

// src/changes/tree-diff.ts
import { posix as posix4 } from "node:path";
var MIN_SIMILARITY2 = 0.5;
var MAX_PAIRS = 4e4;
function computeSimilarity(a, b) {
  let sharedCount = 0;
  for (const word of a.words) if (b.words.has(word)) sharedCount++;
  return 2 * sharedCount / Math.max(1, a.words.size + b.words.size);
}
function detectRenames(deleted, added) {
  const renames = /* @__PURE__ */ new Map();
  const matchedPaths = /* @__PURE__ */ new Set();
  const getContentKey = ({ words }) => [...words].join(" ");
  const getBaseName = ({ path }) => posix4.basename(path);
  for (const getGroupKey of [
    (file) => `${getBaseName(file)}/${getContentKey(file)}`,
    getContentKey,
    getBaseName,
    () => ""
  ]) {
    const addedByKey = Map.groupBy(
      added.filter(({ path }) => !matchedPaths.has(path)),
      getGroupKey
    );
    const deletedByKey = Map.groupBy(
      deleted.filter(({ path }) => !renames.has(path)),
      getGroupKey
    );
    for (const [groupKey, deletedFiles] of deletedByKey) {
      const addedFiles = addedByKey.get(groupKey) ?? [];
      if (deletedFiles.length * addedFiles.length > MAX_PAIRS) continue;
      const pairs = deletedFiles.flatMap(
        (from) => addedFiles.map((to) => ({ from, to, score: computeSimilarity(from, to) }))
      );
      for (const { from, to, score } of pairs.sort((a, b) => b.score - a.score)) {
        if (score < MIN_SIMILARITY2 || renames.has(from.path) || matchedPaths.has(to.path)) continue;
        renames.set(from.path, to.path);
        matchedPaths.add(to.path);
      }
    }
  }
  return renames;
}
var TreeDiff = class {
  constructor(base, after) {
    this.after = after;
    this.changed = base.changed;
    this.before = base.tree;
  }
  after;
  changed;
  before;
  /** The head's path of each renamed file, by its path at the base. */
  getRenames = once(() => {
    const findUnmatchedFiles = (tree, otherTree) => [...this.changed].filter((path) => !otherTree.has(path) && getFileKind(path) !== "inert").map((path) => ({ path, words: collectWords(tree.getFile(path)) }));
    return detectRenames(findUnmatchedFiles(this.before, this.after), findUnmatchedFiles(this.after, this.before));
  });
  getOldPaths = once(() => new Map([...this.getRenames()].map(([from, to]) => [to, from])));
  /** Returns the head's path for a file of the base. Undefined if it was deleted. */
  getHeadPath(oldPath) {
    return !this.changed.has(oldPath) || this.after.has(oldPath) ? oldPath : this.getRenames().get(oldPath);
  }
  /** Returns the base's path for a file of the head. Undefined if it was added. */
  getBasePath(newPath) {
    return !this.changed.has(newPath) || this.before.has(newPath) ? newPath : this.getOldPaths().get(newPath);
  }
  /** Returns the changed Java files that `tree`, which is `before` or `after`, has. */
  getChangedJavaFiles(tree) {
    return [...this.changed].flatMap((path) => getFileKind(path) === "java" && tree.getFile(path) || []);
  }
  /** Undefined if the file was deleted. */
  getLineDiff = memoize((oldPath) => {
    const path = this.getHeadPath(oldPath);
    const [before, after] = [this.before.getFile(oldPath), path === void 0 ? void 0 : this.after.getFile(path)];
    return before && after && new LineDiff(before, after);
  });
};

// src/changes/match.ts
function diffIdenticalFindings(baseFindings, headFindings, edits) {
  const [first] = baseFindings;
  if (!first || headFindings.length === 0) return { added: headFindings, removed: baseFindings };
  if (baseFindings.length === headFindings.length) return { added: [], removed: [] };
  const diff = edits.getLineDiff(first.file);
  const headFindingsByLine = Map.groupBy(headFindings, ({ line }) => line);
  const unmatchedBase = baseFindings.filter(({ line }) => !headFindingsByLine.get(diff?.toNewLine(line))?.shift());
  const unmatchedHead = [...headFindingsByLine.values()].flat();
  return { added: unmatchedHead.slice(unmatchedBase.length), removed: unmatchedBase.slice(unmatchedHead.length) };
}
function diffAcrossSeverities(baseFindings, headFindings, edits) {
  const deltas = SEVERITIES.toReversed().map((level) => {
    const hasSeverity = ({ severity }) => severity === level;
    return diffIdenticalFindings(baseFindings.filter(hasSeverity), headFindings.filter(hasSeverity), edits);
  });
  const removed = deltas.flatMap((delta) => delta.removed);
  const added = deltas.flatMap((delta) => delta.added).reverse().filter(({ severity }) => {
    const previous = removed.pop();
    return !previous || compareSeverities(severity, previous.severity) < 0;
  });
  return { added, removed };
}
function matchFindings(before, after, edits) {
  const baseFindings = Map.groupBy(
    before,
    (finding) => getIdentityKey({ ...finding, file: edits.getHeadPath(finding.file) ?? finding.file })
  );
  const headFindings = Map.groupBy(after, getIdentityKey);
  const keys = /* @__PURE__ */ new Set([...baseFindings.keys(), ...headFindings.keys()]);
  const deltas = [...keys].map(
    (key) => diffAcrossSeverities(baseFindings.get(key) ?? [], headFindings.get(key) ?? [], edits)
  );
  return {
    added: deltas.flatMap(({ added }) => added).sort(compareByLocation),
    removed: deltas.flatMap(({ removed }) => removed).sort(compareByLocation)
  };
}

// src/rules/findings/removed-declarations.ts
var MESSAGES = defineMessages({
  removed: "The {{noun}} '{{name}}' no longer exists.",
  removedSetter: "The property '{{name}}' no longer has a setter.",
  possibleUse: "The {{noun}} '{{name}}' cannot be verified here, and the only declaration with that name no longer exists.",
  removedAttribute: "<{{tag}}> has no attribute '{{name}}' in the new version of its library, so it has no effect."
});
var RULES_BY_KIND = {
  variable: ["unknown-variable", "bean or variable"],
  property: ["unknown-property", "property"],
  method: ["unknown-method", "method"],
  function: ["unknown-function", "function"],
  key: ["unknown-message-key", "message key"],
  include: ["missing-include", "file"],
  tag: ["unknown-tag", "tag"],
  id: ["unknown-component", "component"],
  widget: ["unknown-widget", "widget"],
  outcome: ["unknown-outcome", "outcome"],
  resource: ["missing-resource", "resource"],
  converter: ["unknown-converter", "converter"],
  validator: ["unknown-converter", "validator"],
  attribute: void 0,
  constraint: void 0
};
function selectRule({ kind, error }, symbol) {
  if (error?.kind === "read-only") return ["read-only-property", "property"];
  if (kind === "tag" && symbol.kind === "file") return ["missing-include", "tag"];
  return RULES_BY_KIND[symbol.kind === "name" ? "variable" : symbol.kind === "key" ? "key" : kind];
}
function diagnoseRemovedDeclaration(views, reference, symbol, isPossibleUse) {
  const { location, inference, instantiation } = reference;
  const [ruleId, noun] = selectRule(reference, symbol) ?? [];
  if (noun === void 0) return void 0;
  const name = symbol.kind === "name" ? symbol.name : reference.name;
  const owner = symbol.kind === "member" ? toCanonicalName(symbol.owner ?? "") : symbol.kind === "key" ? symbol.owner : void 0;
  const messageId = isPossibleUse ? "possibleUse" : ruleId === "read-only-property" ? "removedSetter" : "removed";
  return {
    rule: RULES.find(({ id }) => id === ruleId),
    diagnosis: { name, owner, message: MESSAGES[messageId]({ noun, name }), evidence: PROVEN },
    location,
    expression: inference ? getExpressionText(inference.expression) : "",
    related: getCallerLocations(views, [instantiation])
  };
}
function diagnoseRemovedAttribute({ name: qualifiedName, location }) {
  const [tag = "", name = ""] = qualifiedName.split(" ");
  const diagnosis = {
    name,
    rootCauseKey: qualifiedName,
    message: MESSAGES.removedAttribute({ tag, name }),
    evidence: TOLERATED
  };
  return { rule: unknownTagAttribute, diagnosis, location, expression: "" };
}

// src/changes/resolutions/counterparts.ts
function getSiteKey({ location, name, error, kind }) {
  return `${location.start} ${name} ${kind === "constraint" && error && !("location" in error) ? error.kind : ""}`;
}
function getReceiverKey({ access }) {
  return access?.base?.key ?? "";
}
function getIdentity([{ kind, name, access, inference }]) {
  if (!access || !inference) return `${kind} ${name}`;
  const receiver = access.base && findReceiverAt(inference.expression.parsed.ast, access.start);
  return [...receiver ? getAccessPath(receiver) ?? [""] : [], name].join(".");
}
function getTypedIdentity(site) {
  return `${getIdentity(site)} ${getReceiverKey(site[0])}`;
}
function getMemberKey([reference]) {
  const base = reference.access?.base;
  return base && base.kind !== "unknown" ? `${reference.name} ${base.key}` : void 0;
}
var Counterparts = class {
  constructor(getReferences, edits) {
    this.getReferences = getReferences;
    this.edits = edits;
  }
  getReferences;
  edits;
  pairs = /* @__PURE__ */ new Map();
  getSites = {
    base: memoize((path) => this.groupSites("base", path)),
    head: memoize((path) => this.groupSites("head", path))
  };
  pairChangedFiles = once(() => {
    const { changed, before, after } = this.edits;
    const listSites = (side, path) => [...this.getSites[side](path).values()];
    for (const basePath of changed) {
      const diff = before.has(basePath) && this.getSites.base(basePath).size > 0 && this.edits.getLineDiff(basePath);
      if (!diff) continue;
      const getLineKey = (site, side) => {
        const { line } = site[0].location.file.getPosition(site[0].location.start);
        const headLine = side === "head" ? line : diff.toNewLine(line);
        return headLine === void 0 ? void 0 : `${headLine} ${getIdentity(site)}`;
      };
      for (const getKey of [getLineKey, getTypedIdentity, getMemberKey, getIdentity]) {
        this.pairByKey(listSites("base", basePath), listSites("head", diff.after.path), getKey);
      }
    }
    const baseSites = [...changed].filter((path) => before.has(path)).flatMap((path) => listSites("base", path));
    const headSites = [...changed].filter((path) => after.has(path)).flatMap((path) => listSites("head", path));
    this.pairByKey(baseSites, headSites, getTypedIdentity);
  });
  /** Returns the references of the other commit that correspond to `reference`, which is of the commit `side`. */
  find(side, reference) {
    const [{ path }, key] = [reference.location.file, getSiteKey(reference)];
    if (!this.edits.changed.has(path)) return this.getSites[side === "head" ? "base" : "head"](path).get(key) ?? [];
    this.pairChangedFiles();
    const site = this.getSites[side](path).get(key);
    return (site && this.pairs.get(site)) ?? [];
  }
  groupSites(side, path) {
    const references = this.getReferences(side, path).toSorted((a, b) => a.location.start - b.location.start);
    return Map.groupBy(references, getSiteKey);
  }
  pairByKey(baseSites, headSites, getKey) {
    const isUnpaired = (site) => !this.pairs.has(site);
    const candidates = Map.groupBy(baseSites.filter(isUnpaired), (site) => getKey(site, "base"));
    candidates.delete(void 0);
    for (const headSite of headSites.filter(isUnpaired)) {
      const baseSite = candidates.get(getKey(headSite, "head"))?.shift();
      if (baseSite) this.pairs.set(baseSite, headSite).set(headSite, baseSite);
    }
  }
};

// src/changes/resolutions/base-status.ts
var MISSING_MEMBER_KINDS = /* @__PURE__ */ new Set(["missing-property", "missing-method", "message-key"]);
function wasWorking({ status, error }, headReference) {
  if (status !== "missing" || !error || !headReference.error) return status === "resolved";
  const kinds = [error.kind, headReference.error.kind];
  return "start" in error && kinds[0] !== kinds[1] && !kinds.every((kind) => MISSING_MEMBER_KINDS.has(kind));
}
function createBaseStatusFinder(base, head, counterparts, edits) {
  const getBaseViews = memoize((reference) => base.references.getViews(reference));
  const getIncompleteViews = once(
    () => base.views.findRoots(
      base.views.tagErrors.flatMap(({ error }) => error.kind === "missing-file" ? error.location.file.path : [])
    )
  );
  function findCandidates(reference) {
    const candidates = counterparts.find("head", reference);
    if (candidates.length > 0 || reference.kind !== "constraint" || !reference.inference) return candidates;
    const { expression } = reference.inference;
    return head.references.getReferences(expression.file.path).filter(({ inference, access }) => access && inference === reference.inference).flatMap((name) => counterparts.find("head", name)).filter(({ inference }) => inference?.expression.parsed.source === expression.parsed.source).map((name) => name.access?.type.kind === "unknown" ? { ...name, status: "unknown" } : name);
  }
  return (reference) => {
    const candidates = findCandidates(reference);
    const isWorking = (candidate) => wasWorking(candidate, reference);
    const [resolved, unresolved, abandoned] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    const addView = (inView) => {
      const sameReceiver = inView.filter((candidate) => getReceiverKey(candidate) === getReceiverKey(reference));
      const compared = sameReceiver.length > 0 ? sameReceiver : inView;
      const hasSameDefect = compared.some(
        (candidate) => !isWorking(candidate) && (sameReceiver.length > 0 || candidate.error !== void 0)
      );
      const working = hasSameDefect ? [] : compared.filter(isWorking);
      for (const candidate of working.length > 0 ? working : compared)
        (working.length > 0 ? resolved : unresolved).add(candidate);
    };
    const headViews = head.references.getViews(reference);
    let hasNewView = false;
    if (headViews.size === 0) addView(candidates);
    for (const headView of candidates.length > 0 ? headViews : []) {
      const view = edits.getBasePath(headView) ?? headView;
      const inView = candidates.filter((candidate) => getBaseViews(candidate).has(view));
      if (inView.length > 0) addView(inView);
      else if (head.views.isOrphan(headView))
        candidates.filter(isWorking).forEach((candidate) => abandoned.add(candidate));
      else hasNewView ||= !getIncompleteViews().has(view) || candidates.some(isWorking);
    }
    const countBrokenViews = () => {
      if (candidates.some(isWorking)) return 0;
      const broken = candidates.filter(({ status }) => status === "missing");
      const views = new Set(broken.flatMap((candidate) => [...getBaseViews(candidate)]));
      return [...views].filter((view) => !base.views.isOrphan(view)).length;
    };
    return {
      resolved: [...resolved],
      unresolved: [...unresolved],
      abandoned: [...abandoned],
      isAbsent: candidates.length === 0 || hasNewView,
      brokenViewCount: hasNewView ? countBrokenViews() : 0
    };
  };
}

// src/changes/resolutions/removed-declarations.ts
function getMemberKey2(member) {
  return "parameters" in member ? `${member.name}(${member.parameters.map(getTypeKey).join()})` : member.name;
}
function listComponentNames(template, kind) {
  const attributeName = kind === "id" ? "id" : "widgetVar";
  return (template ? getDescendantTags(template) : []).flatMap(({ element }) => element.attributes.filter(({ name }) => name === attributeName)).map(({ value, expressions, hasScriptlet }) => expressions.length > 0 || hasScriptlet ? void 0 : value);
}
function countDeclarations({ references }, path, { kind }, name) {
  const template = path === void 0 ? void 0 : references.findTemplate(path);
  const names = kind === "id" || kind === "widget" ? listComponentNames(template, kind) : (template?.summary.declarations ?? []).map((declaration) => declaration.name);
  return names.filter((candidate) => candidate === name).length;
}
function isRequiredVariable({ location, error, isGuarded, instantiation, name }, symbol, edits) {
  if (edits.getHeadPath(symbol.owner ?? "") === location.file.path) return true;
  const isDereferenced = error?.kind === "unresolved-name" && error.member !== void 0 && !error.isInBranch;
  return isDereferenced && !isGuarded && !instantiation.facts?.testedNames.has(name);
}
function isRemovedFromPage(symbol, reference, { base, head, edits }) {
  const { owner: basePath = "", name, kind } = symbol;
  if (kind !== "variable" && reference.status === "missing" && !reference.isGuarded) return true;
  const headPath = edits.getHeadPath(basePath);
  if (!edits.changed.has(basePath) || headPath === void 0 && reference.status === "unknown") return false;
  if (kind === "variable" && !isRequiredVariable(reference, symbol, edits)) return false;
  return countDeclarations(head, headPath, symbol, name) < countDeclarations(base, basePath, symbol, name);
}
function isRemovedMember(symbol, { classes }, edits) {
  if (!edits.changed.has(symbol.location?.file.path ?? "")) return false;
  const { methods = [], fields = [] } = classes.find(symbol.owner ?? "") ?? {};
  const publicKeys = [...methods, ...fields].filter(({ isPublic }) => isPublic).map(getMemberKey2);
  return symbol.members?.some((member) => !publicKeys.includes(getMemberKey2(member))) === true;
}
function isRemoved(symbol, baseReference, reference, change) {
  const { edits } = change;
  const { application } = reference.instantiation;
  const { kind, name, owner = "", location } = symbol;
  if (kind === "name") {
    const declarations = baseReference.instantiation.application.names.lookupName(name, false);
    const wasDeclared = declarations.some(
      (declaration) => declaration.kind === "bean" || declaration.kind === "bundle"
    );
    return wasDeclared && (location?.file.inTree ?? true) && application.names.lookupName(name, false).length === 0;
  }
  if (!location?.file.inTree) return false;
  const { path } = location.file;
  switch (kind) {
    case "member":
      return isRemovedMember(symbol, application, edits);
    case "key":
      return edits.changed.has(path) && !application.getBundle(owner).keys.has(name);
    case "file":
      return !edits.after.has(path);
    case "id":
    case "widget":
    case "variable":
      return isRemovedFromPage(symbol, reference, change);
    case "function":
    case "tag":
      return edits.changed.has(path);
    case "outcome":
    case "converter":
    case "validator":
      return edits.changed.has(path) && (!edits.after.has(path) || edits.getLineDiff(path)?.toNewLine(getLineNumber(location)) === void 0);
    case "attribute":
    case "class":
      return false;
  }
}
function getCoordinates({ group, artifact, version }) {
  return `${group}:${artifact}:${version}`;
}
function hasExtraUnavailableDependency(application, other) {
  const otherCoordinates = new Set(other.layout.dependencies.map(getCoordinates));
  const subjects = application.names.unresolvedSources.map(({ subject }) => subject);
  return application.layout.dependencies.some(
    (dependency) => !dependency.archive && !otherCoordinates.has(getCoordinates(dependency)) && subjects.some((subject) => subject.includes(dependency.artifact))
  );
}
function canBeSuppliedNow(symbol, baseReference, reference, change) {
  const [before, after] = [baseReference.instantiation.application, reference.instantiation.application];
  const { kind, name, owner = "" } = symbol;
  if (kind === "variable") return false;
  if (kind === "id" || kind === "widget") {
    if (reference.status === "missing") return false;
    const { base, head, edits } = change;
    const isGained = (path, gainedName) => countDeclarations(head, path, symbol, gainedName) > countDeclarations(base, edits.getBasePath(path), symbol, gainedName);
    return isGained(edits.getHeadPath(owner) ?? owner, void 0) || [...edits.changed].some((path) => isGained(path, name));
  }
  if (kind !== "member") return hasExtraUnavailableDependency(after, before);
  if (reference.status === "missing") return false;
  const receiver = reference.access?.base;
  if (getReceiverKey(reference) !== getReceiverKey(baseReference) || receiver?.kind !== "java" || receiver.type.kind !== "class")
    return true;
  const type = createClassType(receiver.type.name);
  const listUnavailableTypes = ({ classes }) => classes.getMembers(type).unresolvedDependencies.map(({ subject }) => subject);
  const oldTypes = listUnavailableTypes(before);
  return listUnavailableTypes(after).some((typeName) => !oldTypes.includes(typeName)) || hasExtraUnavailableDependency(after, before);
}

// src/changes/resolutions/possible-uses.ts
var COMMON_CLASSES = [
  ...["Object", "String", "Enum", "Class", "Throwable"].map((name) => `java.lang.${name}`),
  ...["List", "Map", "Map$Entry", "Date", "Locale"].map((name) => `java.util.${name}`),
  ...["javax", "jakarta"].map((platform) => `${platform}.faces.model.SelectItem`)
];
function getReadableNames(method) {
  const accessor = parseAccessorName(method);
  if (!method.isPublic || method.isStatic) return [];
  return accessor && accessor.prefix !== "set" ? [method.name, accessor.property] : [method.name];
}
function hasMember({ methods }, name) {
  return methods.some((method) => getReadableNames(method).includes(name));
}
function isForeignValue(type) {
  if (type?.kind !== "unknown") return false;
  const { kind, isLibraryObject, isReceiverClassMissing } = type.cause;
  return kind === "foreign-name" || isLibraryObject === true || isReceiverClassMissing === true;
}
function createPossibleUseFinder({
  base,
  head,
  edits
}) {
  const getOldMembers = memoize(({ classes }) => {
    const files = edits.getChangedJavaFiles(edits.before);
    const methods = files.flatMap((file) => classes.getDeclaredClasses(file)).flatMap((javaClass) => javaClass.methods);
    return new Map(methods.flatMap((method) => getReadableNames(method).map((name) => [name, method])));
  });
  const getMemberTest = memoize(
    ({ classes }) => memoize((name) => {
      const declares = (className) => {
        const javaClass = classes.find(className);
        return javaClass !== void 0 && hasMember(javaClass, name);
      };
      return [...COMMON_CLASSES, ...classes.listClassNames()].some(declares);
    })
  );
  function findRemovedMember({ name, access, instantiation: { application } }) {
    const method = base.applications.map((before) => getOldMembers(before).get(name)).find(Boolean);
    const headOwner = method && application.classes.find(method.owner);
    if (!headOwner || hasMember(headOwner, name) || isForeignValue(access?.base)) return void 0;
    return getMemberTest(application)(name) ? void 0 : createMemberSymbol(method);
  }
  function indexRemovedNames(kind) {
    const removed = /* @__PURE__ */ new Map();
    for (const path of edits.changed) {
      const template = base.references.findTemplate(path);
      const keptNames = listComponentNames(head.references.findTemplate(edits.getHeadPath(path) ?? path), kind);
      for (const name of listComponentNames(template, kind)) {
        if (name !== void 0 && !keptNames.includes(name)) removed.set(name, { kind, owner: path, name });
      }
    }
    for (const path of removed.size > 0 ? head.references.paths : []) {
      for (const name of listComponentNames(head.references.findTemplate(path), kind)) removed.delete(name);
    }
    return removed;
  }
  const getRemovedNames = { id: once(() => indexRemovedNames("id")), widget: once(() => indexRemovedNames("widget")) };
  return (reference) => {
    const { kind, name, instantiation } = reference;
    if (kind === "property" || kind === "method") return findRemovedMember(reference);
    if (kind !== "id" && kind !== "widget") return void 0;
    return getRemovedNames[kind]().get(name.split(instantiation.application.components.separator).at(-1));
  };
}

// src/changes/resolutions/compare-resolutions.ts
var TOLERATED_DEFECT_VIEWS = 3;
function getNameKey({ rule, name }) {
  return `${rule} ${name}`;
}
function isUnreachable({ inference, access }) {
  if (!inference) return false;
  const { isUnbuilt, isUnrendered, isIgnored, isStaticallyDisabled, isOnlyCompared, unverifiedAccesses } = inference;
  const reasonKind = unverifiedAccesses.find(({ start }) => start === access?.start)?.cause.kind;
  const isDead = isUnbuilt || isUnrendered || isIgnored || isStaticallyDisabled || isOnlyCompared;
  return Boolean(isDead) || reasonKind === "unevaluated" || reasonKind === "earlier-fault";
}
function isAutoUpdated({ error }, { owner = "" }) {
  return error?.kind === "unknown-component" && error.autoUpdatedPaths.includes(owner);
}
function isCreatedInJava({ kind, name, instantiation }) {
  const { components } = instantiation.application;
  return (kind === "id" || kind === "widget") && name.split(components.separator).some((id) => components.isCreatedInJava(id));
}
function wasMissingInRenamedClass({ status, access }, { classes }) {
  const receiver = access?.base;
  return status === "missing" && receiver?.kind === "java" && receiver.type.kind === "class" && !classes.find(receiver.type.name);
}
var ResolutionComparison = class {
  constructor(change, configs) {
    this.change = change;
    this.configs = configs;
    const { base, head, edits } = change;
    this.counterparts = new Counterparts((side, path) => change[side].references.getReferences(path), edits);
    this.getBaseStatus = createBaseStatusFinder(base, head, this.counterparts, edits);
    this.findPossiblyUsedSymbol = createPossibleUseFinder(change);
    this.collector = new FindingCollector(configs.head, head.views.pages, head.filter);
  }
  change;
  configs;
  counterparts;
  getBaseStatus;
  findPossiblyUsedSymbol;
  collector;
  /** The references that do not resolve in a file, by their offset. */
  getFailingSites = {
    base: memoize((path) => this.groupFailingSites(this.change.base, path)),
    head: memoize((path) => this.groupFailingSites(this.change.head, path))
  };
  getBaseExternalNames = once(() => {
    const { base } = this.change;
    const findings = [...base.result.findings, ...base.getCollapsedFindings()];
    return new Set(findings.filter(({ supplier }) => supplier !== void 0).map(getNameKey));
  });
  getBaseErrorSites = once(() => {
    const errors = this.change.base.result.findings.filter(({ severity }) => severity === "error");
    return new Set(errors.map((finding) => this.findReferences("base", finding)));
  });
  /** Returns the references that `finding` is about. Some findings, such as that of an unreadable file, have none. */
  findReferences(side, finding) {
    const file = this.change[side].tree.getFile(finding.file);
    return (file && this.getFailingSites[side](finding.file).get(file.getOffset(finding))) ?? [];
  }
  /** Whether the references of the base's `finding` are gone, or resolve at the head. */
  isFixed(finding) {
    const headReferences = this.findReferences("base", finding).flatMap(
      (reference) => this.counterparts.find("base", reference)
    );
    const isSameDefect = (reference) => reference.status !== "resolved" && this.getBaseStatus(reference).resolved.length === 0;
    return !headReferences.some(isSameDefect);
  }
  /** Returns the new findings that are about references. */
  findNewFindings() {
    const { head } = this.change;
    const findingsBySite = Map.groupBy(
      [...head.getCollapsedFindings(), ...head.result.findings],
      (finding) => this.findReferences("head", finding)[0]
    );
    return [
      ...head.references.paths.filter((path) => this.configs.head.isChecked(path) || !head.references.findTemplate(path)).flatMap((path) => [...this.getFailingSites.head(path).values()]).flatMap((references) => {
        const findings = findingsBySite.get(references[0]) ?? [];
        return this.compareSite(
          references,
          findings.length > 1 ? findings.filter(({ severity }) => severity !== "note") : findings
        );
      }),
      ...this.findRemovedAttributes()
    ];
  }
  groupFailingSites({ references }, path) {
    return Map.groupBy(references.getUnresolvedReferences(path), ({ location }) => location.start);
  }
  /** `findings` are those that the full check has for `references`, which are all at one location. */
  compareSite(references, findings) {
    const failures = references.map((reference) => ({ reference, baseStatus: this.getBaseStatus(reference) }));
    const removals = failures.flatMap((failure) => this.findRemovals(failure));
    const removal = removals.find(({ verdict }) => verdict === "removed") ?? removals[0];
    if (removal) return this.reportRemoval(removal, findings);
    const erroneous = failures.filter(({ reference }) => reference.error ?? reference.status === "missing");
    const relevant = erroneous.length > 0 ? erroneous : failures;
    return findings.flatMap((finding) => {
      if (relevant.some((failure) => this.isNew(failure, finding))) return { finding, original: finding };
      return relevant.some((failure) => this.hasEditedReceiver(failure)) ? this.applyVerdict(finding, "retyped") : [];
    });
  }
  findRemovals({ reference, baseStatus: { resolved, unresolved, abandoned } }) {
    if (isUnreachable(reference)) return [];
    const findRemoved = (baseReferences, getVerdict) => baseReferences.flatMap(
      (baseReference) => baseReference.symbols.filter(
        (symbol) => !isAutoUpdated(reference, symbol) && isRemoved(symbol, baseReference, reference, this.change)
      ).map((symbol) => ({ reference, symbol, verdict: getVerdict(symbol, baseReference) }))
    );
    const wasUnknown = reference.status === "unknown" && unresolved.some(({ status }) => status === "unknown");
    const possiblyUsed = wasUnknown ? this.findPossiblyUsedSymbol(reference) : void 0;
    return [
      ...findRemoved(
        resolved,
        (symbol, baseReference) => this.isStillMalformed(reference.location.file.path) ? "malformed" : canBeSuppliedNow(symbol, baseReference, reference, this.change) ? "possibly-supplied" : "removed"
      ),
      ...findRemoved(reference.status === "missing" ? abandoned : [], () => "unreferenced"),
      ...possiblyUsed ? [{ reference, symbol: possiblyUsed, verdict: "possible-use" }] : []
    ];
  }
  reportRemoval({ reference, symbol, verdict }, findings) {
    const isPossibleUse = verdict === "possible-use";
    const reported = findings.filter(({ severity }) => severity !== "note");
    const candidate = reported.length === 0 && verdict !== "unreferenced" && diagnoseRemovedDeclaration(this.change.head.views, reference, symbol, isPossibleUse);
    const added = candidate ? this.collector.createIncludedFinding(candidate, reference.inference?.expression) : void 0;
    return (added ? [added] : reported).flatMap((finding) => ({
      ...this.applyVerdict(finding, verdict, !added),
      original: added ? findings[0] : finding,
      removedSymbol: symbol,
      isPossibleUse
    }));
  }
  applyVerdict(original, verdict, isReported = true) {
    const severity = resolveChangeSeverity(original, { verdict, isReported }, this.configs.head);
    return { finding: withSeverity(original, severity), original };
  }
  isNew({ reference, baseStatus }, finding) {
    const { rule, severity } = finding;
    const { resolved, unresolved, isAbsent, brokenViewCount } = baseStatus;
    const isNewReference = isAbsent && !this.isEstablishedExternalName(finding) && (brokenViewCount === 0 || brokenViewCount < TOLERATED_DEFECT_VIEWS && severity === "error" && !reference.isGuarded);
    const isRevealed = (baseReference) => this.wasExcluded(baseReference, rule) || this.hasLostSupplier(baseReference, reference, finding) || baseReference.status === "unknown" && this.change.isBaseIncomplete || isCreatedInJava(baseReference) && !isCreatedInJava(reference);
    return isNewReference || resolved.length > 0 || unresolved.some(isRevealed);
  }
  /** If the base already relies on an unavailable dependency for a name, one more use of it is no new defect. */
  isEstablishedExternalName(finding) {
    return finding.supplier !== void 0 && finding.severity !== "error" && this.getBaseExternalNames().has(getNameKey(finding));
  }
  /** Whether `finding` became an error because the change dropped an unavailable dependency that may have supplied it. */
  hasLostSupplier(baseReference, reference, finding) {
    const [before, after] = [baseReference.instantiation.application, reference.instantiation.application];
    return finding.severity === "error" && hasExtraUnavailableDependency(before, after) && !this.wasError(baseReference);
  }
  wasError({ location }) {
    return this.getBaseErrorSites().has(this.getFailingSites.base(location.file.path).get(location.start));
  }
  /** Whether the page at `headPath` is not well-formed, at the base and at the head. */
  isStillMalformed(headPath) {
    const { base, head, edits } = this.change;
    const isMalformed = ({ views }, path) => views.tagErrors.some(({ error }) => error.kind === "ill-formed" && error.location.file.path === path);
    return isMalformed(head, headPath) && isMalformed(base, edits.getBasePath(headPath) ?? headPath);
  }
  /** Whether a filter or a comment excluded the finding at the base, so that the change reveals it by removing that. */
  wasExcluded({ location }, rule) {
    const isPage = this.change.base.references.findTemplate(location.file.path) !== void 0;
    return isPage && !this.configs.base.isChecked(location.file.path) || this.change.base.exclusions.has(getExclusionKey(rule, location));
  }
  /** Whether the receiver has another type now, because the change edited a Java member or a tag that it comes from. */
  hasEditedReceiver({ reference, baseStatus: { unresolved } }) {
    const { head, edits } = this.change;
    const receiverKey = getReceiverKey(reference);
    const hasSameReceiver = (baseReference) => getReceiverKey(baseReference) === receiverKey || wasMissingInRenamedClass(baseReference, reference.instantiation.application);
    if (unresolved.length === 0 || unresolved.some(hasSameReceiver)) return false;
    const isEdited = (source) => source.symbols.some(
      ({ kind, location }) => (kind !== "variable" || source.inference === reference.inference) && edits.changed.has(location?.file.path ?? "")
    ) && this.counterparts.find("head", source).every(({ access }) => access?.type.key !== source.access?.type.key);
    return head.references.getReferences(reference.location.file.path).some(
      (source) => source.instantiation === reference.instantiation && source.access?.type.key.includes(receiverKey) && isEdited(source)
    );
  }
  /** A component accepts any attribute, so the full check cannot tell one that a library upgrade has removed. */
  findRemovedAttributes() {
    const { base, head, edits } = this.change;
    const listVersions = ({ applications }) => JSON.stringify(
      applications.map(({ layout }) => layout.dependencies.map(({ artifact, version }) => [artifact, version]))
    );
    if (listVersions(base) === listVersions(head)) return [];
    const getAttributes = (side, path) => this.change[side].references.getAttributeReferences(path);
    const counterparts = new Counterparts(getAttributes, edits);
    return head.references.paths.filter((path) => this.configs.head.isChecked(path)).flatMap((path) => getAttributes("head", path).filter(({ reason }) => reason === UNLISTED_ATTRIBUTE)).filter((reference) => counterparts.find("head", reference).some(({ status }) => status === "resolved")).flatMap((reference) => this.collector.createIncludedFinding(diagnoseRemovedAttribute(reference)) ?? []).map((finding) => ({ finding }));
  }
};

// src/changes/versions.ts
function pairApplications(baseApplications, headApplications) {
  const findSameName = (candidates, { layout }) => candidates.find((candidate) => candidate.layout.name === layout.name);
  const unmatched = baseApplications.filter((baseApplication) => !findSameName(headApplications, baseApplication));
  const isOneMoved = unmatched.length === 1 && baseApplications.length === headApplications.length;
  return headApplications.flatMap((after) => {
    const before = findSameName(baseApplications, after) ?? (isOneMoved ? unmatched[0] : void 0);
    return before ? [{ before, after }] : [];
  });
}

// src/changes/compare.ts
var FILE_LEVEL_RULES = /* @__PURE__ */ new Set(["malformed-file", "limit-exceeded", "unused-ignore"]);
function skipExplanation(findings) {
  return { findings, breakages: [] };
}
function canAffectAnyPage(path, { tree }) {
  if (path.startsWith("../")) return path.endsWith("/..") || /\.(?:[jw]ar|class)$/.test(path);
  return getFileKind(path) === "page" ? !tree.has(path) : getFileKind(path) !== "inert";
}
function compareByChangedFiles(head, config, { changedFiles }) {
  const changed = new Set(changedFiles);
  const changedBaseNames = new Set(changedFiles.map((path) => posix5.basename(path)));
  const mayAffectAll = changedFiles.some((path) => path === config.file?.path || canAffectAnyPage(path, head));
  const changedViews = head.views.findRoots(changedFiles);
  const isInChangedView = memoize(
    (file) => [...head.views.findRoots([file])].some((entry) => changedViews.has(entry))
  );
  const canDependOnOtherPages = ({ rule }) => changedViews.size > 0 && rule === "unknown-variable";
  const added = head.result.findings.filter(
    (finding) => mayAffectAll || [finding, ...finding.related].some(({ file }) => changed.has(file)) || changedBaseNames.has(posix5.basename(finding.name ?? "").replace(/\?.*/, "")) || canDependOnOtherPages(finding) || isInChangedView(finding.file)
  );
  return { commit: void 0, changed, added, removed: [], explainCauses: skipExplanation };
}
function findNewlyUnverified({ base, head, edits }) {
  const getKey = (file, { expression }) => `${file} ${expression}`;
  const getBaseKey = (checked) => getKey(edits.getHeadPath(checked.file), checked);
  const oldKeys = new Set(base.result.unverified.map(getBaseKey));
  const candidates = head.result.unverified.filter((checked) => !oldKeys.has(getKey(checked.file, checked)));
  const verifiedKeys = new Set(candidates.length > 0 ? base.result.verified.map(getBaseKey) : []);
  return candidates.filter((checked) => verifiedKeys.has(getKey(checked.file, checked)));
}
async function compareWithCommit(head, config, baseCommit) {
  const { commit } = baseCommit;
  const baseConfig = await loadBaseConfig(config, baseCommit);
  const changed = new Set(baseCommit.changed);
  for (const file of baseConfig ? [baseConfig.file, config.file] : []) if (file) changed.add(file.path);
  if (changed.size === 0) return { commit, changed, added: [], removed: [], explainCauses: skipExplanation };
  const edits = new TreeDiff(baseCommit, head.tree);
  const base = await updateProgram(
    head,
    { tree: baseCommit.tree, changed },
    { config: baseConfig ?? config, isBaseCommit: true }
  );
  const change = { base, head, edits, isBaseIncomplete: baseCommit.notice !== void 0 };
  const resolutions = new ResolutionComparison(change, { base: baseConfig ?? config, head: config });
  const isCompared = ({ file, rule }) => changed.has(file) || getFileKind(file) === "page" || !FILE_LEVEL_RULES.has(rule);
  const [before, after] = [base.result.findings.filter(isCompared), head.result.findings.filter(isCompared)];
  const { added, removed } = matchFindings(before, after, edits);
  const newFindings = resolutions.findNewFindings();
  const addedWithoutReference = added.filter((finding) => resolutions.findReferences("head", finding).length === 0);
  const versions = pairApplications(base.applications, head.applications);
  return {
    commit,
    changed,
    change,
    added: [...addedWithoutReference, ...newFindings.map(({ finding }) => finding)].sort(compareByLocation),
    replaced: new Set(newFindings.map(({ original }) => original)),
    removed: removed.filter((finding) => resolutions.isFixed(finding)),
    unverified: findNewlyUnverified(change),
    explainCauses: (findings) => explainFindings(findings, { versions, edits, newFindings })
  };
}
async function compareWithBase(head, config, base) {
  return "commit" in base ? compareWithCommit(head, config, base) : compareByChangedFiles(head, config, base);
}
export {
  compareWithBase
};
