import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findUsageMatches,
  formatSubjects,
  isComponentSymbol,
  toUsages
} from "./chunk-MFZPX4BU.js";
import {
  findComponentDeclarations,
  findMemberTargets,
  findQueryTargets,
  findWidgetTargets,
  getElNames,
  getTemplateTags,
  getTemplates,
  hasTarget,
  lookUpQueryTargets,
  toDottedName,
  toWidgetName
} from "./chunk-7HOYSNLW.js";
import {
  parseAccessorName
} from "./chunk-6VVTHHOI.js";
import {
  findPathAttribute,
  getPathPart,
  isTemplateClient,
  removeExtension
} from "./chunk-6HTB4KTZ.js";
import {
  toFileLocation,
  toFileSpan
} from "./chunk-D4YQNCFO.js";
import {
  formatElType,
  getAncestors,
  getDescendantTags,
  getUnionMembers,
  isKnownType
} from "./chunk-5Z2WNCIC.js";
import {
  createWordMatcher,
  findMatchLocations,
  readProperties,
  readXml,
  walkElements
} from "./chunk-SXZE6F3Q.js";
import {
  SourceFile,
  appendToGroup,
  collectNullTestedNames,
  computeClosure,
  containsSpan,
  findAttribute,
  getLiteralValue,
  getOrInsert,
  isOverlapping,
  memoize,
  once,
  toUpperFirst
} from "./chunk-YFGPZVLX.js";
import {
  RESERVED_WORDS,
  collectBranches,
  createClassType,
  getAccessPath,
  getChildNodes,
  isIdentifier,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/refactoring/rename/edit-set.ts
var MAX_LISTED_CONFLICTS = 10;
function formatLocation({ file, start }) {
  const { line, column } = file.getPosition(start);
  return `${file.path}:${line}:${column}`;
}
function isContaining(outer, inner) {
  return outer.file.path === inner.file.path && containsSpan(outer, inner);
}
function sliceLocation({ file, start }, index, length) {
  return { file, start: start + index, end: start + index + length };
}
var EditSet = class {
  moves = [];
  editsByPath = /* @__PURE__ */ new Map();
  possibleUsages = [];
  conflicts = /* @__PURE__ */ new Set();
  get edits() {
    return [...this.editsByPath.values()].flatMap((edits) => edits.toSorted((a, b) => a.start - b.start));
  }
  addEdit({ file, start, end }, text, reason) {
    const edit = { file, start, end, text, reason };
    if (file.slice(edit) === text) return;
    if (!file.inTree) return this.addConflict(edit, "this file is not in the checkout");
    const edits = getOrInsert(this.editsByPath, file.path, () => []);
    const other = edits.find((candidate) => isOverlapping(candidate, edit));
    if (!other) edits.push(edit);
    else if (other.start !== start || other.end !== end || other.text !== text)
      this.addConflict(edit, `one view needs '${other.text}' here, and another '${text}'`);
  }
  addPossibleUsage(match) {
    this.possibleUsages.push(match);
  }
  addConflict(location, message) {
    this.conflicts.add(`${formatLocation(location)}: ${message}.`);
  }
  /** Returns the possible uses that no edit overlaps. */
  getUneditedUsages() {
    return this.possibleUsages.filter(
      ({ location }) => !this.editsByPath.get(location.file.path)?.some((edit) => isOverlapping(edit, location))
    );
  }
  assertNoConflicts() {
    if (this.conflicts.size === 0) return;
    const lines = [...this.conflicts].slice(0, MAX_LISTED_CONFLICTS);
    if (this.conflicts.size > lines.length) lines.push(`And ${this.conflicts.size - lines.length} more.`);
    throw new CheckError(["Cannot rename:", ...lines].join("\n  "));
  }
};
function createInvalidNameError(newName, requirement) {
  return new CheckError(`Cannot rename to '${newName}': ${requirement}.`);
}

// src/refactoring/rename/indirect-names.ts
function getParameterName(node) {
  if (node.kind === "identifier") return node.name;
  const path = node.kind === "property" ? getAccessPath(node) : void 0;
  return path?.length === 3 && path[0] === "cc" && path[1] === "attrs" ? path[2] : void 0;
}
function collectNodes(node) {
  return [node, ...getChildNodes(node).flatMap(collectNodes)];
}
function findArgument({ element, tag }, name) {
  if (tag.callee) return findAttribute(element, name);
  const isNamed = getLiteralValue(element, tag.role === "set" ? "var" : "name") === name;
  if (!isNamed) return void 0;
  if (tag.role === "param" || tag.role === "set") return findAttribute(element, "value");
  return element.name === "attribute" ? findAttribute(element, "default") : void 0;
}
var IndirectNameEditor = class {
  constructor(program, editSet) {
    this.program = program;
    this.editSet = editSet;
  }
  program;
  editSet;
  /** The parameter reads that lead to a renamed reference. */
  tracedReads = [];
  editedArguments = [];
  getCallers = once(() => {
    const callers = /* @__PURE__ */ new Map();
    for (const caller of this.program.views.instantiations)
      for (const callee of new Set(caller.callees)) appendToGroup(callers, callee, caller);
    return callers;
  });
  getAncestors = memoize(
    (instantiation) => computeClosure([instantiation], (callee) => this.getCallers().get(callee) ?? [])
  );
  getExpressions = memoize((path) => [
    ...new Set(this.program.references.getInferences(path).map(({ expression }) => expression))
  ]);
  /** Edits the literals that spell `name`. Returns false if there is none. */
  editLiterals(name) {
    return this.traceValue(name.location, name.instantiation, name, /* @__PURE__ */ new Set());
  }
  /** Adds a conflict for each edited argument whose parameter is also read for another purpose. */
  checkOtherReads() {
    for (const { name, files } of this.editedArguments) {
      for (const expression of [...files].flatMap(this.getExpressions)) {
        const { ast } = expression.parsed;
        if (!ast || collectNullTestedNames(ast).includes(name)) continue;
        for (const node of collectNodes(ast).filter((candidate) => getParameterName(candidate) === name)) {
          const location = toFileLocation(expression, node);
          if (!this.tracedReads.some((read) => isContaining(read.location, location)))
            this.editSet.addConflict(location, `this use of '${name}' needs its value unchanged`);
        }
      }
    }
  }
  /** Returns the nodes that may give `location` its value, each with its expression. */
  findValueNodes(location) {
    return this.getExpressions(location.file.path).flatMap((expression) => {
      const { ast } = expression.parsed;
      if (!ast || expression.end < location.start || location.end < expression.start) return [];
      const isSoleExpression = expression.start === location.start && expression.end === location.end;
      const root = isSoleExpression ? ast : collectNodes(ast).find((node) => {
        const { start, end } = toFileSpan(expression, node);
        return start === location.start && end === location.end;
      });
      return root ? collectBranches(root).map((node) => ({ expression, node })) : [];
    });
  }
  traceValue(location, user, name, visited) {
    const results = this.findValueNodes(location).map(({ expression, node }) => {
      if (node.kind === "string" && node.value === name.oldText) {
        this.editSet.addEdit(toFileLocation(expression, { start: node.start + 1, end: node.end - 1 }), name.newText);
        return true;
      }
      const parameter = getParameterName(node);
      if (parameter === void 0 || !this.traceParameter(parameter, user, name, visited)) return false;
      this.tracedReads.push({ name: parameter, location: toFileLocation(expression, node) });
      return true;
    });
    return results.includes(true);
  }
  traceParameter(parameter, user, name, visited) {
    const ancestors = this.getAncestors(user);
    const ancestorPaths = new Set(ancestors.values().map(({ file }) => file.path));
    let isFound = false;
    for (const caller of ancestors) {
      for (const node of caller.template ? getTemplateTags(caller.template) : []) {
        const argument = findArgument(node, parameter);
        if (!argument || visited.has(argument)) continue;
        const callees = this.findCallees(node, caller);
        if (callees && !callees.some(({ file }) => ancestorPaths.has(file.path))) continue;
        const location = { file: caller.file, start: argument.start, end: argument.end };
        if (argument.value === name.oldText) this.editSet.addEdit(location, name.newText);
        else if (!this.traceValue(location, caller, name, /* @__PURE__ */ new Set([...visited, argument]))) continue;
        isFound = true;
        const readers = computeClosure(callees ?? [caller], ({ callees: next }) => next);
        const files = new Set(readers.values().map(({ file }) => file.path));
        if (node.parent?.tag.role === "composition") files.add(caller.file.path);
        this.editedArguments.push({ name: parameter, location, files });
        if (name.conflicting?.some((other) => readers.has(other)))
          this.editSet.addConflict(location, `'${name.oldText}' may also name a member of another type here`);
      }
    }
    return isFound;
  }
  /** Returns the instantiations to which `node` passes its argument. Undefined if it binds a variable in its own file. */
  findCallees({ tag, parent }, caller) {
    const call = tag.role === "param" ? parent : void 0;
    const callee = tag.callee ?? call?.tag.callee;
    const includedPaths = caller.literalReferences.filter(({ location: { start } }) => call?.element.attributes.some((attribute) => attribute.start === start)).flatMap(({ symbols }) => symbols.map((symbol) => symbol.name));
    const paths = callee ? [callee.file.path] : includedPaths;
    return paths.length > 0 ? caller.callees.filter(({ file }) => paths.includes(file.path)) : void 0;
  }
};

// src/refactoring/rename/descriptor-values.ts
var ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;
function getDescriptorValues(file) {
  const { root } = readXml(file);
  return [...root ? walkElements(root) : []].flatMap((element) => {
    const { name, location, textLocation } = element;
    const attributes = Array.from(file.slice(location).matchAll(ATTRIBUTE), ({ 1: attribute = "", indices }) => {
      const [start, end] = indices?.findLast(Boolean) ?? [0, 0];
      return { name: attribute, location: sliceLocation(location, start, end - start) };
    });
    return [{ name, location: textLocation }, ...attributes].map((entry) => ({ ...entry, value: file.slice(entry.location) })).filter(({ value }) => value !== "");
  });
}
function getApplicationFiles({ applications, tree }, pathPattern) {
  const paths = new Set(applications.flatMap(({ layout }) => layout.paths.filter((path) => pathPattern.test(path))));
  return [...paths].flatMap((path) => tree.getFile(path) ?? []);
}

// src/refactoring/rename/el-names.ts
function isElIdentifier(name) {
  return isIdentifier(name) && !RESERVED_WORDS.has(name);
}
function editName({ program, editSet }, location, newName, reason) {
  const { file, start, end } = location;
  const dotMatch = /\.\s*$/.exec(file.slice({ start: Math.max(0, start - 80), end: start }));
  if (!dotMatch || isElIdentifier(newName)) return editSet.addEdit(location, newName, reason);
  const template = program.references.findTemplate(file.path);
  const attribute = (template ? getTemplateTags(template) : []).flatMap(({ element }) => element.attributes).find((candidate) => candidate.start <= start && end <= candidate.end);
  const quote = attribute && file.slice({ start: attribute.start - 1, end: attribute.start }) === "'" ? '"' : "'";
  editSet.addEdit({ file, start: start - dotMatch[0].length, end }, `[${quote}${newName}${quote}]`, reason);
}
function describeOtherTarget(access, inference, oldName, { isRenamed }, isMatch) {
  const { symbols, base, start, name } = access;
  const hasOldName = (symbol) => symbol.name.toLowerCase().endsWith(oldName.toLowerCase()) || symbol.kind === "variable";
  const other = symbols.find((symbol) => hasOldName(symbol) && !isRenamed(symbol));
  if (other) return other.description ?? other.name;
  const isFailed = [...inference.errors, ...inference.unverifiedAccesses].some((span) => span.start === start);
  const isMapKey = !isMatch && !isFailed && symbols.length === 0 && name === oldName && base && isKnownType(base);
  return isMapKey ? `a key of ${formatElType(base)}` : void 0;
}
function editFunctionSignatures(editSet, { symbols }, { spellings }) {
  for (const declaration of symbols.flatMap(({ location }) => location ?? [])) {
    const signature = getDescriptorValues(declaration.file).find(
      ({ name, location }) => name === "function-signature" && location.start > declaration.start
    );
    const match = signature && /[\w$]+(?=\s*\()/.exec(signature.value);
    const newName = match && spellings.get(match[0]);
    if (newName) editSet.addEdit(sliceLocation(signature.location, match.index, match[0].length), newName);
  }
}
function editLocation(context, matches, rename) {
  const { program, editSet, indirectNames } = context;
  const [first] = matches;
  if (!first?.inference) return;
  const { location, access } = first;
  if (access?.kind === "function") return editFunctionSignatures(editSet, access, rename);
  const { source } = first.inference.expression.parsed;
  const matchedAccesses = new Set(matches.map((match) => match.access));
  const siblings = program.references.getInferences(location.file.path).filter(({ expression }) => expression.start === first.inference?.expression.start).flatMap(
    (inference) => inference.references.filter(({ start, end }) => start === access?.start && end === access.end).filter(({ base }) => !base === !access?.base).map((sibling) => ({ sibling, inference }))
  );
  const findConflicts = (oldName2) => siblings.flatMap(({ sibling, inference }) => {
    const description = describeOtherTarget(sibling, inference, oldName2, rename, matchedAccesses.has(sibling));
    return description === void 0 ? [] : { inference, description };
  });
  const writtenName = access ? source.slice(access.start, access.end) : location.file.slice(location);
  const isIndirect = access?.base !== void 0 && /\[\s*$/.test(source.slice(0, access.start));
  if (isIndirect) {
    for (const { inference, access: matchedAccess } of matches) {
      const results = [...rename.spellings].map(([oldText, newText]) => {
        const conflicting = findConflicts(oldText).map((conflict) => conflict.inference.instantiation);
        const instantiation = inference?.instantiation;
        return instantiation && indirectNames.editLiterals({ location, instantiation, oldText, newText, conflicting });
      });
      if (!results.includes(true))
        editSet.addConflict(location, `no single literal spells '${matchedAccess?.name ?? writtenName}'`);
    }
    return;
  }
  const oldName = [...rename.spellings.keys()].find(
    (spelling) => spelling === (access?.name ?? writtenName) || source.slice(0, access?.end).endsWith(spelling)
  );
  const newName = oldName === void 0 ? void 0 : rename.spellings.get(oldName);
  if (oldName === void 0 || newName === void 0)
    return editSet.addConflict(location, `'${writtenName}' has no equivalent for the new name`);
  for (const { description } of findConflicts(oldName))
    editSet.addConflict(location, `'${oldName}' is also ${description} here, which keeps its name`);
  const unknownCause = siblings.filter(({ sibling }) => !matchedAccesses.has(sibling)).flatMap(({ sibling, inference }) => inference.unverifiedAccesses.filter(({ start }) => start === sibling.start)).find(({ cause }) => cause.kind !== "optional-parameter")?.cause;
  const prefixLength = oldName.length - (access?.name ?? oldName).length;
  if (access?.base?.kind === "name-prefix" || access?.kind === "variable") {
    const length = location.end - location.start + prefixLength;
    return editSet.addEdit(sliceLocation(location, -prefixLength, length), newName, unknownCause?.reason);
  }
  if (/[#$]\{/.test(location.file.slice(location))) return editSet.addConflict(location, "an entity spells the name");
  editName(context, location, newName, unknownCause?.reason);
}
function editElNames(context, matches, rename) {
  for (const match of matches) if (match.reason !== void 0) context.editSet.addPossibleUsage(match);
  const certainMatches = matches.filter(({ reason, inference }) => inference && reason === void 0);
  const groups = Map.groupBy(certainMatches, ({ location }) => `${location.start} ${location.file.path}`);
  for (const group of groups.values()) editLocation(context, group, rename);
}

// src/refactoring/rename/rename-bean.ts
var DECLARING_ELEMENTS = /* @__PURE__ */ new Set(["managed-bean-name", "var"]);
function renameBean(context, targets, oldName, newName) {
  const { program, editSet } = context;
  if (!newName.split(".").every(isElIdentifier)) throw createInvalidNameError(newName, "it is not an identifier in EL");
  const matches = findUsageMatches(targets, program);
  const views = program.views.findRoots(matches.map(({ location }) => location.file.path));
  for (const [application, applicationTargets] of targets) {
    if (applicationTargets.length === 0) continue;
    const declarations = application.names.lookupName(oldName, true);
    const [existing] = application.names.lookupName(newName, true);
    if (existing && declarations.length > 0) throw createInvalidNameError(newName, `it is already ${existing.origin}`);
    for (const { kind, origin, location } of declarations) {
      if (kind === "implicit" || kind === "library" || location?.file.inTree === false)
        throw createInvalidNameError(newName, `'${oldName}' is ${origin}, which the checkout does not declare`);
      const values = location?.file.path.endsWith(".xml") ? getDescriptorValues(location.file) : [];
      for (const { name, value, location: valueLocation } of values)
        if (value === oldName && DECLARING_ELEMENTS.has(name)) editSet.addEdit(valueLocation, newName);
    }
    for (const variable of program.views.getPageVariables(application).findDeclarations(newName)) {
      if (!program.views.findRoots([variable.file.path]).isDisjointFrom(views))
        editSet.addConflict(variable, `this variable is named '${newName}', in a view that uses the bean`);
    }
  }
  editElNames(context, matches, {
    spellings: /* @__PURE__ */ new Map([[oldName, newName]]),
    isRenamed: ({ kind }) => kind === "name"
  });
}

// src/refactoring/rename/rename-component.ts
var NAME_PATTERNS = { id: /^[\p{L}_][\p{L}\p{N}_-]*$/u, widget: /^[a-zA-Z_$][\w$-]*$/ };
function findContainer({ file, start }, { references }) {
  const template = references.findTemplate(file.path);
  const node = (template ? getTemplateTags(template) : []).find(
    ({ element }) => element.attributes.some((attribute) => attribute.start <= start && start < attribute.end)
  );
  const isContainer = ({ tag, element }) => tag.component.namingContainer === "yes" && !findAttribute(element, "prependId");
  return node && getAncestors(node).find(isContainer);
}
function canShareContainer(first, second, program) {
  const [firstContainer, secondContainer] = [findContainer(first, program), findContainer(second, program)];
  if (firstContainer === secondContainer) return true;
  const container = firstContainer ?? secondContainer;
  if (first.file.path === second.file.path || !container || firstContainer && secondContainer) return false;
  return getDescendantTags(container).some(
    (node) => (node.tag.callee ?? findPathAttribute(node)) !== void 0 || node.element.name.startsWith("insert")
  );
}
function findDeclarationsNamed({ references, views }, target, name) {
  const declaringViews = views.findRoots(target.declarations.map(({ file }) => file.path));
  return references.paths.flatMap((path) => references.findTemplate(path) ?? []).flatMap((template) => findComponentDeclarations(target.kind, name, template)).filter(({ file }) => !views.findRoots([file.path]).isDisjointFrom(declaringViews));
}
function editReference(context, reference, target, newName) {
  const { program, editSet } = context;
  const { location, symbols } = reference;
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_$@-])${RegExp.escape(target.name)}(?![\\p{L}\\p{N}_$-])`, "gu");
  const segments = [...location.file.slice(location).matchAll(pattern)];
  if (segments.length === 0) return editSet.addConflict(location, `no single literal spells '${target.name}'`);
  const getSameNameSymbols = (candidate) => candidate.symbols.filter(({ name }) => name === target.name);
  const isPositional = segments.length > 1 && getSameNameSymbols(reference).length === segments.length;
  const siblings = program.references.getNonElReferences(location.file.path).filter(({ kind, location: { start } }) => kind === reference.kind && start === location.start);
  for (const [index, segment] of segments.entries()) {
    const selectSymbols = (candidate) => isPositional ? getSameNameSymbols(candidate).slice(index, index + 1) : getSameNameSymbols(candidate);
    if (symbols.length > 0 && !selectSymbols(reference).some((symbol) => isComponentSymbol(symbol, target))) continue;
    const other = siblings.flatMap(selectSymbols).find((symbol) => !isComponentSymbol(symbol, target));
    if (other)
      editSet.addConflict(location, `this also refers to the ${target.kind} '${target.name}' in ${other.owner}`);
    const reason = siblings.find(({ status }) => status === "unknown")?.reason;
    editSet.addEdit(sliceLocation(location, segment.index, target.name.length), newName, reason);
  }
}
function renameComponent(context, targets, { kind, name }, newName) {
  if (!NAME_PATTERNS[kind].test(newName)) throw createInvalidNameError(newName, `it is not a valid ${kind} name`);
  const declarations = [...targets.values()].flat().flatMap((part) => "declarations" in part ? part.declarations : []);
  const target = { kind, name, declarations };
  const { program, editSet } = context;
  const matches = findUsageMatches(targets, program);
  const unqualifiedUses = matches.filter(({ literal }) => literal?.name === name).map(({ location }) => location);
  for (const existing of findDeclarationsNamed(program, target, newName)) {
    const isColliding = kind === "widget" || declarations.some((declaration) => canShareContainer(declaration, existing, program)) || unqualifiedUses.some((use) => use.file === existing.file && canShareContainer(use, existing, program));
    if (isColliding) editSet.addConflict(existing, `this ${kind} is named '${newName}', in the same view`);
  }
  for (const declaration of declarations) editSet.addEdit(declaration, newName);
  for (const match of matches) {
    if (match.reason !== void 0) editSet.addPossibleUsage(match);
    else if (match.literal) editReference(context, match.literal, target, newName);
  }
}

// src/refactoring/rename/rename-key.ts
var COMPUTED_KEY_REASON = "a computed key";
function collectBundleAccesses({ references }) {
  const accesses = [];
  for (const inference of references.paths.flatMap((path) => references.getInferences(path))) {
    for (const access of inference.references) {
      for (const type of access.base ? getUnionMembers(access.base) : [])
        if (type.kind === "bundle") accesses.push({ bundle: type.bundle, access, inference });
    }
  }
  return accesses;
}
function collectJavaBundles({ references }, key) {
  return references.paths.filter((path) => references.getLiteralReferences(path).some(({ kind, name }) => kind === "key" && name === key)).flatMap((path) => references.getNonElReferences(path)).flatMap(
    ({ kind, symbols, instantiation }) => kind === "key" ? symbols.map(({ owner = "" }) => instantiation.application.getBundle(owner)) : []
  );
}
function findEntries(file, key) {
  const entries = file.path.endsWith(".java") ? [] : readProperties(file).entries;
  return entries.filter((entry) => entry.key === key).map(({ location }) => location);
}
function editEntry({ editSet }, location, oldKey, newKey) {
  const text = location.file.slice(location);
  if (text === oldKey || location.file.path.endsWith(".properties")) return editSet.addEdit(location, newKey);
  const index = text.search(new RegExp(`(?<=["'])${RegExp.escape(oldKey)}["']`));
  if (index < 0) editSet.addConflict(location, `no literal spells the key '${oldKey}'`);
  else editSet.addEdit(sliceLocation(location, index, oldKey.length), newKey);
}
function editComputedKey(context, { access, inference }, oldText, newText) {
  const { expression, instantiation } = inference;
  const location = toFileLocation(expression, access);
  if (context.indirectNames.editLiterals({ location, instantiation, oldText, newText })) return;
  const prefix = /^\[\s*\(?['"]([^'"]+)['"]/.exec(access.name)?.[1];
  if (prefix !== void 0 && oldText.startsWith(prefix))
    context.editSet.addPossibleUsage({ location, inference, reason: COMPUTED_KEY_REASON });
}
function renameKey(context, targets, oldKey, newKey) {
  const { program } = context;
  if (!/^[\w.-]+$/.test(newKey))
    throw createInvalidNameError(newKey, "a key may have only ASCII letters, digits, '_', '.' and '-'");
  const accesses = collectBundleAccesses(program);
  const queriedBundles = [...targets].flatMap(
    ([application, applicationTargets]) => applicationTargets.flatMap((target) => target.kind === "key" ? [application.getBundle(target.bundle)] : [])
  );
  const usedBundles = [.../* @__PURE__ */ new Set([...accesses.map(({ bundle }) => bundle), ...collectJavaBundles(program, oldKey)])];
  const bundles = computeClosure(queriedBundles, ({ files }) => {
    const declaringFiles = new Set(files.filter((file) => findEntries(file, oldKey).length > 0));
    return usedBundles.filter((bundle) => bundle.files.some((file) => declaringFiles.has(file)));
  });
  for (const { baseName, keys, files } of bundles) {
    if (keys.has(newKey) && keys.has(oldKey)) throw createInvalidNameError(newKey, `${baseName} already has that key`);
    const entries = files.flatMap((file) => findEntries(file, oldKey));
    for (const entry of [...entries, keys.get(oldKey)]) if (entry) editEntry(context, entry, oldKey, newKey);
  }
  const baseNames = new Set(bundles.values().map(({ baseName }) => baseName));
  const expandedTargets = new Map(
    program.applications.map((application) => [
      application,
      [...baseNames].filter((baseName) => bundles.has(application.getBundle(baseName))).map((bundle) => ({ kind: "key", name: oldKey, bundle }))
    ])
  );
  const matches = findUsageMatches(expandedTargets, program);
  editElNames(context, matches, {
    spellings: /* @__PURE__ */ new Map([[oldKey, newKey]]),
    isRenamed: ({ kind, owner = "" }) => kind === "key" && baseNames.has(owner)
  });
  for (const { literal, location, reason } of matches)
    if (literal && reason === void 0) editEntry(context, location, oldKey, newKey);
  for (const access of accesses)
    if (bundles.has(access.bundle) && access.access.name.startsWith("["))
      editComputedKey(context, access, oldKey, newKey);
}

// src/refactoring/rename/rename-member.ts
function withName(member, name) {
  return Object.create(member, { name: { value: name } });
}
function parseAccessor(member, name = member.name) {
  const accessor = "parameters" in member ? parseAccessorName({ ...member, name }) : void 0;
  return accessor && !new RegExp("^\\p{Ll}", "u").test(name.slice(accessor.prefix.length)) ? accessor : void 0;
}
function getNewJavaName(member, newName, isProperty) {
  const accessor = parseAccessor(member);
  if (!accessor || !isProperty) return newName;
  const suffix = new RegExp("^.\\p{Lu}", "u").test(newName) ? newName : toUpperFirst(newName);
  return accessor.prefix + suffix;
}
function isOverrideOf(candidate, member) {
  if (candidate.name !== member.name || !candidate.isPublic || candidate.isStatic || member.isStatic) return false;
  return "parameters" in candidate && "parameters" in member && candidate.parameters.length === member.parameters.length;
}
function findDeclaringClasses(members, { classes }) {
  const isDeclaring = ({ methods }) => methods.some((method) => members.some((member) => isOverrideOf(method, member)));
  const owners = members.flatMap(({ owner }) => classes.find(owner) ?? []);
  const findRelated = (owner) => owner.declaration?.file.inTree ? [owner, ...classes.findSubtypes(owner.name)].flatMap(({ name }) => [name, ...classes.getAncestorNames(createClassType(name))]).flatMap((name) => classes.find(name) ?? []).filter(isDeclaring) : [];
  return [...computeClosure(owners, findRelated)];
}
function renameMember(context, targets, newName, { isProperty, isDeclarationRenamed }) {
  if (!isElIdentifier(newName)) throw createInvalidNameError(newName, "it is not an identifier in EL");
  const spellings = /* @__PURE__ */ new Map();
  const ownerNames = /* @__PURE__ */ new Set();
  function expandTarget(target, application) {
    const renamedMembers = target.members.map((member) => {
      const name = getNewJavaName(member, newName, isProperty);
      spellings.set(member.name, name);
      const oldProperty = "parameters" in member ? parseAccessorName(member)?.property : void 0;
      const newProperty = isProperty ? newName : parseAccessor(member, name)?.property;
      if (oldProperty !== void 0 && newProperty !== void 0) spellings.set(oldProperty, newProperty);
      return withName(member, name);
    });
    const owners = findDeclaringClasses(isDeclarationRenamed ? renamedMembers : target.members, application);
    for (const owner of owners) {
      ownerNames.add(owner.name);
      const className = toCanonicalName(owner.name);
      if (!owner.declaration?.file.inTree)
        throw createInvalidNameError(
          newName,
          `${className} declares the member, and its source is not in the checkout`
        );
      if (isDeclarationRenamed) continue;
      for (const subtype of [owner, ...application.classes.findSubtypes(owner.name)]) {
        const { properties } = application.classes.getMembers(createClassType(subtype.name));
        const isPropertyTaken = (property) => property !== void 0 && (isProperty || target.members.some(({ name }) => name.startsWith("set") ? property.setter : property.getter));
        const isTaken = (name) => renamedMembers.some((member) => member.name === name) ? findMemberTargets(name, subtype, application).some(
          ({ members }) => members.some((member) => member.isPublic && member.name === name)
        ) : isPropertyTaken(properties.get(name));
        const takenName = [...spellings.values()].find(isTaken);
        if (takenName !== void 0 && !spellings.has(takenName))
          throw createInvalidNameError(newName, `${toCanonicalName(subtype.name)} already has '${takenName}'`);
      }
    }
    return owners.map((owner) => ({ ...target, owner }));
  }
  const expandedTargets = new Map(
    targets.entries().map(([application, applicationTargets]) => [
      application,
      applicationTargets.flatMap((target) => target.kind === "member" ? expandTarget(target, application) : [])
    ])
  );
  const matches = findUsageMatches(expandedTargets, context.program);
  for (const { access, location, reason } of isDeclarationRenamed ? [] : matches) {
    const members = access?.kind === "property" && !reason ? access.symbols.flatMap((symbol) => symbol.members ?? []) : [];
    const other = members.find(({ name }) => !spellings.has(name));
    if (other && !isProperty)
      context.editSet.addConflict(
        location,
        `this also uses ${other.name}, which keeps its name. Rename the property instead`
      );
  }
  editElNames(context, matches, {
    spellings,
    isRenamed: ({ members = [] }) => members.some(({ owner }) => ownerNames.has(owner))
  });
}

// src/refactoring/rename/rename-page.ts
import { posix as posix2 } from "node:path";

// src/refactoring/rename/page-move.ts
import { posix } from "node:path";
var PageMove = class {
  constructor(oldPath, newPath) {
    this.oldPath = oldPath;
    this.newPath = newPath;
  }
  oldPath;
  newPath;
  get isChangingDirectory() {
    return posix.dirname(this.oldPath) !== posix.dirname(this.newPath);
  }
  /** Returns the context path, after the move, of the file at `contextPath`. */
  mapPath(contextPath) {
    return contextPath === this.oldPath ? this.newPath : contextPath;
  }
  /**
   * Returns the replacement of `text`, which refers to the file at `target`. A relative `text` is resolved against each
   * of the pages `bases`. It stays relative if one path suits them all. A servlet prefix and a mapped or omitted
   * extension are kept.
   */
  rewritePath(text, target, bases) {
    const newTarget = this.mapPath(target);
    const [oldStem, newStem] = [removeExtension(target), removeExtension(newTarget)];
    const stem = posix.basename(text) === posix.basename(oldStem) ? text : removeExtension(text);
    const hasFileExtension = text.slice(stem.length) === target.slice(oldStem.length);
    const extension = hasFileExtension ? newTarget.slice(newStem.length) : text.slice(stem.length);
    if (!this.isChangingDirectory) return stem.replace(/[^/]*$/, () => posix.basename(newStem)) + extension;
    if (text.startsWith("/"))
      return (stem.endsWith(oldStem) ? stem.slice(0, -oldStem.length) : "") + newStem + extension;
    const [directory, otherDirectory] = new Set(bases.map((base) => posix.dirname(this.mapPath(base))));
    if (directory === void 0 || otherDirectory !== void 0) return newStem + extension;
    const isStillValid = removeExtension(posix.join(`.${directory}`, text)) === newStem.slice(1);
    if (isStillValid && hasFileExtension && target === newTarget) return text;
    const relativeDirectory = posix.relative(directory, posix.dirname(newStem));
    return (text.startsWith("./") ? "./" : "") + posix.join(relativeDirectory, posix.basename(newStem)) + extension;
  }
};

// src/refactoring/rename/rename-page.ts
var UNKNOWN_VIEWS_REASON = "a relative outcome whose views are not known";
var UNKNOWN_URL_REASON = "a relative URL that names no file of the application";
var RELATIVE_URL = /(?<=\s(?:href|src|url)\s*=\s*["'])[\w.-][\w./-]*(?=["'?]|#(?!\{))/g;
var LINK_PATH = /(?:(?<=\shref\s*=\s*["'])[\w.-]|(?<=\shref\s*=\s*["'][#$]\{[\w.]*\b(?:request\.c|requestC)ontextPath\})\/)[\w./-]*(?=["'?]|#(?!\{))/g;
var PATH_PATTERN_REASON = "a pattern that matches only one of the old and the new path";
var PATH_PATTERN_NAMES = /* @__PURE__ */ new Set(["url-pattern", "from-view-id", "view-id", "pattern"]);
var SOURCE_NAMES = /* @__PURE__ */ new Set(["source", "path"]);
function resolveOutcome({ references }, name, viewId) {
  const resolution = references.resolveReference({ kind: "outcome", name, views: [viewId] });
  const declaration = resolution.isFound ? resolution.getDeclaration?.() : void 0;
  return declaration instanceof SourceFile ? declaration : void 0;
}
var PageRename = class {
  constructor(context, file, newPath) {
    this.context = context;
    this.file = file;
    this.newPath = newPath;
    const { applications, tree } = context.program;
    const application = applications.find(({ layout }) => layout.getContextPath(file) !== void 0) ?? applications[0];
    if (!application) throw createInvalidNameError(newPath, `${file.path} is in no application`);
    this.application = application;
    const oldPath = this.getContextPath(file);
    const root = `/${file.path}`.endsWith(oldPath) ? `/${file.path}`.slice(0, -oldPath.length) : void 0;
    const newContextPath = posix2.join(oldPath, posix2.relative(`/${file.path}`, `/${newPath}`));
    if (!/^[\p{L}\p{N}_./ -]+$/u.test(newPath) || posix2.normalize(newPath) !== newPath || newPath.startsWith("../"))
      throw createInvalidNameError(newPath, "a path may have only letters, digits, spaces, '_', '-', '.' and '/'");
    if (root !== void 0 && !`/${newPath}`.startsWith(`${root}/`))
      throw createInvalidNameError(newPath, `it is outside the web root ${root.slice(1)}`);
    if (posix2.extname(newPath) !== posix2.extname(file.path))
      throw createInvalidNameError(newPath, `the extension must remain ${posix2.extname(file.path)}`);
    const newStem = removeExtension(newContextPath);
    const isTaken = (path) => removeExtension(path) === newStem && /\.(?:xhtml|jspx?)$/.test(path);
    const existingPath = tree.has(newPath) ? newPath : application.layout.web.paths.find(isTaken);
    if (existingPath !== void 0) throw createInvalidNameError(newPath, `${existingPath} already exists`);
    this.move = new PageMove(oldPath, newContextPath);
  }
  context;
  file;
  newPath;
  move;
  application;
  addEdits(targets) {
    const { program, editSet } = this.context;
    editSet.moves.push({ from: this.file.path, to: this.newPath });
    const references = findUsageMatches(targets, program).flatMap(({ literal }) => literal ?? []);
    const outcomes = program.references.paths.filter((path) => program.references.getLiteralReferences(path).some(({ kind }) => kind === "outcome")).flatMap((path) => program.references.getNonElReferences(path)).filter(({ kind, status }) => kind === "outcome" && status === "resolved");
    for (const outcome of outcomes) this.editOutcome(outcome);
    for (const reference of references) {
      if (reference.kind === "tag") this.editTag(reference);
      else if (reference.kind === "include") this.editInclude(reference);
      else if (reference.kind === "resource") this.editResource(reference.location, reference.name);
    }
    if (this.move.isChangingDirectory) this.editOwnPaths();
    const hasName = createWordMatcher([posix2.basename(removeExtension(this.file.path))]);
    for (const { page } of getTemplates(this.application, program)) if (hasName(page.file)) this.editLinks(page.file);
    for (const file of getApplicationFiles(program, /\.(?:xml|tld)$/)) {
      const isRelevant = hasName(file) || this.move.isChangingDirectory && /\/(?:WEB|META)-INF\//.test(`/${file.path}`);
      if (isRelevant && !program.references.findTemplate(file.path))
        for (const value of getDescriptorValues(file)) this.editDescriptorValue(value);
    }
  }
  getContextPath(file, { layout } = this.application) {
    return layout.getContextPath(file) ?? `/${file.path.replace(/^(?:.*\/)?src\/main\/resources\//, "")}`;
  }
  /** Replaces `oldText` in the literal at `location`, or in those that its expressions evaluate to. */
  replaceText({ location, instantiation }, oldText, newText) {
    const { editSet, indirectNames } = this.context;
    if (oldText === newText) return;
    const sourceText = location.file.slice(location);
    if (sourceText.trimStart().startsWith(oldText))
      editSet.addEdit(sliceLocation(location, sourceText.indexOf(oldText), oldText.length), newText);
    else if (!indirectNames.editLiterals({ location, instantiation, oldText, newText }))
      editSet.addConflict(location, `no single literal spells '${oldText}'`);
  }
  editInclude(reference) {
    const { name, location, symbols, instantiation } = reference;
    const text = getPathPart(name);
    const base = this.getContextPath(location.file, instantiation.application);
    const targetFile = symbols[0]?.location?.file;
    const relativeTarget = posix2.join(posix2.dirname(base), text);
    const target = targetFile ? this.getContextPath(targetFile, instantiation.application) : relativeTarget;
    this.replaceText(reference, text, this.move.rewritePath(text, target, relativeTarget === target ? [base] : []));
  }
  editOutcome(reference) {
    const { editSet } = this.context;
    const { name, location, symbols, viewIds = [], instantiation } = reference;
    const { application } = instantiation;
    const text = getPathPart(name);
    const resolvedFile = symbols.find(({ kind }) => kind === "file")?.location?.file;
    if (!resolvedFile) return;
    const isRelative = !text.startsWith("/");
    const isBaseMoved = isRelative && this.move.isChangingDirectory && viewIds.includes(this.move.oldPath);
    if (!isBaseMoved && posix2.basename(removeExtension(resolvedFile.path)) !== posix2.basename(removeExtension(this.file.path)))
      return;
    const bases = isRelative ? viewIds.filter((viewId) => resolveOutcome(application, text, viewId)) : [];
    const files = /* @__PURE__ */ new Set([
      resolvedFile,
      ...bases.flatMap((viewId) => resolveOutcome(application, text, viewId) ?? [])
    ]);
    if (!files.has(this.file) && !(isBaseMoved && bases.includes(this.move.oldPath))) return;
    const other = files.values().find((file) => file !== resolvedFile);
    if (other)
      return editSet.addConflict(
        location,
        `'${text}' is ${resolvedFile.path} in one view, and ${other.path} in another`
      );
    const suffix = posix2.join("/", removeExtension(text));
    const isAmbiguous = () => application.layout.web.paths.some(
      (path) => path !== this.move.oldPath && path.endsWith(suffix + posix2.extname(this.file.path))
    );
    if (isRelative && bases.length === 0 && isAmbiguous())
      return editSet.addPossibleUsage({ location, literal: reference, reason: UNKNOWN_VIEWS_REASON });
    const newText = this.move.rewritePath(text, this.getContextPath(resolvedFile, application), bases);
    const existing = application.references.resolveReference({ kind: "outcome", name: newText, views: [] });
    const declaration = existing.isFound ? existing.getDeclaration?.() : void 0;
    if (declaration && !(declaration instanceof SourceFile))
      editSet.addConflict(declaration, `this navigation case would take precedence over the page for '${newText}'`);
    this.replaceText(reference, text, newText);
  }
  /** Edits a resource's name, which is the end of its context path. The rest is its library. */
  editResource(location, name) {
    const { oldPath, newPath } = this.move;
    const text = getPathPart(name);
    const library = oldPath.slice(0, -text.length);
    if (oldPath.endsWith(text) && newPath.startsWith(library))
      this.context.editSet.addEdit(sliceLocation(location, 0, text.length), newPath.slice(library.length));
    else this.context.editSet.addConflict(location, "the new path is in another resource library");
  }
  /** Edits the start and end tags of a composite or a JSP tag file. A taglib's tag keeps its name. */
  editTag({ location }) {
    const { program, editSet } = this.context;
    const template = program.references.findTemplate(location.file.path);
    const node = template && getTemplateTags(template).find(({ element }) => element.nameSpan.start === location.start);
    if (!node || node.tag.declaration?.location) return;
    if (this.move.isChangingDirectory) return editSet.addConflict(location, "the tag would need another namespace");
    const newName = posix2.basename(removeExtension(this.newPath));
    if (!/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(newName))
      throw createInvalidNameError(newName, "it is not a valid tag name");
    const { name, start, end } = node.element;
    const elementLocation = { file: location.file, start, end };
    const qualifiedName = RegExp.escape(location.file.slice(location));
    const endTag = new RegExp(`(</${qualifiedName})\\s*>$`, "d").exec(location.file.slice(elementLocation));
    for (const nameEnd of [location.end - start, endTag?.indices?.[1]?.[1]])
      if (nameEnd) editSet.addEdit(sliceLocation(elementLocation, nameEnd - name.length, name.length), newName);
  }
  /** Edits the relative includes and URLs of the moved page. */
  editOwnPaths() {
    const { program, editSet } = this.context;
    const { file, move } = this;
    for (const reference of program.references.getNonElReferences(file.path)) {
      if (reference.kind !== "include" || /^\s*(?:\/|[a-z]+:)/i.test(reference.name)) continue;
      if (reference.status !== "unknown") this.editInclude(reference);
      else editSet.addPossibleUsage({ location: reference.location, literal: reference, reason: reference.reason });
    }
    if (!program.views.findRoots([file.path]).has(file.path)) return;
    const includes = program.references.getLiteralReferences(file.path).filter(({ kind }) => kind === "include");
    for (const location of findMatchLocations(file, RELATIVE_URL)) {
      if (includes.some((include) => isContaining(include.location, location))) continue;
      const url = file.slice(location);
      const target = posix2.join(posix2.dirname(move.oldPath), url);
      const targetFile = this.application.layout.web.getFile(target) ?? resolveOutcome(this.application, target, "/");
      if (targetFile) editSet.addEdit(location, move.rewritePath(url, this.getContextPath(targetFile), [move.oldPath]));
      else editSet.addPossibleUsage({ location, reason: UNKNOWN_URL_REASON });
    }
  }
  /** Returns the context paths of the views that contain `file`. Empty unless a browser requests each in one directory. */
  getLinkBases(file) {
    const { views, references } = this.context.program;
    const bases = [];
    for (const path of views.findRoots([file.path])) {
      const page = references.findTemplate(path)?.page;
      if (!page || views.isOrphan(path) && !(isTemplateClient(page) && page.facts.isDocument)) return [];
      bases.push(this.getContextPath(page.file));
    }
    const directoryCounts = [bases, bases.map((base) => this.move.mapPath(base))].map(
      (paths) => new Set(paths.map((path) => posix2.dirname(path))).size
    );
    return directoryCounts.every((count) => count === 1) && !bases[0]?.startsWith("/WEB-INF/") ? bases : [];
  }
  /** Edits each `href` in `file` that leads to the moved page in every view. */
  editLinks(file) {
    const bases = this.getLinkBases(file);
    for (const location of findMatchLocations(file, LINK_PATH)) {
      const url = file.slice(location);
      const target = url.startsWith("/") ? url : bases[0] && posix2.join(posix2.dirname(bases[0]), url);
      if (!target || removeExtension(url) === url) continue;
      if (resolveOutcome(this.application, target.replace(/^\/faces(?=\/)/, ""), "/") === this.file)
        this.context.editSet.addEdit(location, this.move.rewritePath(url, this.move.oldPath, bases));
    }
  }
  /** Edits a value that is the page's path, as in `from-view-id`, `error-page`, `welcome-file` or a tag's `source`. */
  editDescriptorValue({ name, value, location }) {
    const { editSet, program } = this.context;
    const { move } = this;
    const owners = program.applications.filter(({ layout }) => layout.paths.includes(location.file.path));
    const text = getPathPart(value);
    if (PATH_PATTERN_NAMES.has(name) && /^\/.*\*$/.test(text)) {
      const prefix = text.replace(/\*+$/, "");
      if (move.oldPath.startsWith(prefix) !== move.newPath.startsWith(prefix))
        editSet.addPossibleUsage({ location, reason: PATH_PATTERN_REASON });
    }
    if (posix2.basename(removeExtension(text)) !== posix2.basename(removeExtension(move.oldPath))) return;
    if (name === "resource-id")
      return move.oldPath.endsWith(`/${text}`) ? this.editResource(location, text) : void 0;
    const descriptorPath = this.getContextPath(location.file);
    const base = SOURCE_NAMES.has(name) ? descriptorPath : name === "welcome-file" ? "/web.xml" : void 0;
    const path = text.startsWith("/") ? text : base && posix2.join(posix2.dirname(base), text);
    const isTarget = (application) => path !== void 0 && removeExtension(text) !== text && resolveOutcome(application, path, "/") === this.file;
    if (path !== move.oldPath && !owners.some(isTarget)) return;
    if (owners.length > 0 && !owners.some(({ layout }) => layout.paths.includes(this.file.path))) return;
    editSet.addEdit(sliceLocation(location, 0, text.length), move.rewritePath(text, move.oldPath, base ? [base] : []));
  }
};
function renamePage(context, targets, file, newPath) {
  new PageRename(context, file, newPath).addEdits(targets);
}

// src/refactoring/rename/textual-uses.ts
import { posix as posix3 } from "node:path";
var REASON = "text that is not analysed";
var TEXT_FILE = /^(?!.*[.-]min\.).*\.(?:java|kt|groovy|xhtml|jsp[xf]?|jsff|tagx?|html?|xml|tld|js|css|properties)$/;
function getPatternSource(target) {
  const escape = (name) => RegExp.escape(name);
  switch (target.kind) {
    case "bean": {
      const name = escape(target.name);
      return String.raw`${name}(?![\w$])(?<=(?:[#$]\{(?:[^{}\n]{0,200}[^\w$.{}])?|["'>])${name})(?<!["'>]${name}(?!["'<]))`;
    }
    case "class":
    case "member": {
      const name = `(?:${[...new Set(target.members.flatMap(getElNames))].map(escape).join("|")})`;
      const isQuoted = target.kind === "member" && target.isEnumConstant ? `|["']` : "";
      return String.raw`${name}(?![\w$])(?<=(?:[#$]\{[^{}\n]{0,200}\.|property-name>\s*${isQuoted})${name})`;
    }
    case "key": {
      const name = escape(target.name);
      return String.raw`${name}(?:(?=["'}])(?<=["'{]${name})|(?![\w$.])(?<=[#$]\{[^{}\n]{0,200}\.${name}))`;
    }
    case "file": {
      const name = escape(posix3.basename(removeExtension(target.file.path)));
      return String.raw`${name}(?<=["'/>=]${name})(?=\.(?:xhtml|jsf|jsp[xf]?|faces|seam)\b|\?faces-|(?<=(?:[\w"']/|return\s*"|(?:outcome|action)="[^"]*')${name})["'?])`;
    }
    case "id":
    case "widget": {
      const name = escape(target.name);
      const member = target.kind === "widget" ? String.raw`|(?<=[\s;.>]${name})(?=\.\w+\(|\\)` : "";
      return String.raw`${name}(?![\w$-])(?:(?<=[:#'(]${name})|(?<=[^=]"${name})(?=")|(?<=\W${name})(?=\\*:\w)${member})`;
    }
  }
}
function isIndexed(location, target, { references }) {
  const { path } = location.file;
  const isInDeadText = references.findTemplate(path)?.page.facts.deadText.some((span) => containsSpan(span, location));
  return isInDeadText === true || references.getReferences(path).some(
    (reference) => isContaining(reference.location, location) && (reference.symbols.length > 0 || target.kind === "member" || reference.kind === target.kind)
  );
}
function findArgumentLocations(name, { references }) {
  const templates = references.paths.flatMap((path) => references.findTemplate(path) ?? []);
  return templates.flatMap((template) => {
    const { file } = template.page;
    return getTemplateTags(template).flatMap(({ element, tag }) => {
      const isBinding = tag.role === "param" || tag.role === "set";
      return element.attributes.filter((attribute) => isBinding ? attribute.name === "value" : tag.callee && attribute.name !== "id").filter(({ value }) => value.split(/[\s,]+/).includes(name)).map(({ start, end }) => ({ file, start, end }));
    });
  });
}
function findTextualUses(target, program) {
  const pattern = new RegExp(getPatternSource(target), "g");
  const { references, views } = program;
  const declaringViews = "declarations" in target && views.findRoots(target.declarations.map(({ file }) => file.path));
  const isInOtherViews = (path) => declaringViews && references.findTemplate(path) !== void 0 && views.findRoots([path]).isDisjointFrom(declaringViews);
  const locations = getApplicationFiles(program, TEXT_FILE).flatMap((file) => findMatchLocations(file, pattern));
  return [...locations, ..."declarations" in target ? findArgumentLocations(target.name, program) : []].filter((location) => !isInOtherViews(location.file.path) && !isIndexed(location, target, program)).map((location) => ({ location, reason: REASON }));
}

// src/refactoring/rename/plan-edits.ts
function planRenameEdits(program, request) {
  const { targets, newName } = request;
  const editSet = new EditSet();
  const context = { program, editSet, indirectNames: new IndirectNameEditor(program, editSet) };
  const [target] = [...targets.values()].flat();
  switch (target?.kind) {
    case "member":
      renameMember(context, targets, newName, request);
      break;
    case "bean":
      renameBean(context, targets, target.name, newName);
      break;
    case "key":
      renameKey(context, targets, target.name, newName);
      break;
    case "file":
      renamePage(context, targets, target.file, newName);
      break;
    case "id":
    case "widget":
      renameComponent(context, targets, target, newName);
      break;
    case "class":
    case void 0:
      throw new CheckError("Cannot rename a class. Rename it in the IDE, and then its bean with this command.");
  }
  context.indirectNames.checkOtherReads();
  editSet.assertNoConflicts();
  for (const match of findTextualUses(target, program)) editSet.addPossibleUsage(match);
  const { edits, moves } = editSet;
  return { subjects: formatSubjects(targets), edits, moves, unverified: toUsages(editSet.getUneditedUsages()) };
}

// src/refactoring/rename/rename-request.ts
import { posix as posix4 } from "node:path";
function getLastSegment(name) {
  return name.slice(name.lastIndexOf(".") + 1);
}
function resolveNewPath(file, oldName, newName, targets) {
  const name = newName.replace(/^[\w.-]+:/, "");
  const path = /\.[a-z]+$/i.test(name) ? name : name + posix4.extname(file.path);
  const contextPath = [...targets.keys()].map(({ layout }) => layout.getContextPath(file)).find(Boolean);
  const oldSuffix = path.startsWith("/") ? contextPath : oldName.replace(/^\/?/, "/");
  const oldPath = `/${file.path}`;
  const hasCommonBase = path.includes("/") && oldSuffix !== void 0 && oldPath.endsWith(oldSuffix);
  return posix4.join(".", hasCommonBase ? oldPath.slice(0, -oldSuffix.length) : posix4.dirname(oldPath), path);
}
function createRequest(targets, oldName, newName) {
  const target = [...targets.values()].flat()[0];
  const request = { targets, newName, isProperty: false, isDeclarationRenamed: false };
  switch (target?.kind) {
    case "file":
      return { ...request, newName: resolveNewPath(target.file, oldName, newName, targets) };
    case "id":
    case "widget":
      return { ...request, newName: toWidgetName(newName.replace(/^.*#/, "")) };
    case "key": {
      const [qualifier, dottedName] = [toDottedName(oldName).slice(0, -target.name.length), toDottedName(newName)];
      return { ...request, newName: dottedName.startsWith(qualifier) ? dottedName.slice(qualifier.length) : newName };
    }
    case "member": {
      const isProperty = !target.members.some(({ name }) => name === getLastSegment(toDottedName(oldName)));
      return { ...request, newName: getLastSegment(toDottedName(newName)), isProperty };
    }
    default:
      return request;
  }
}
function createRequestAfterIde(oldName, newName, program) {
  const mapTargets = (targets, map) => new Map([...targets ?? []].map(([application, list]) => [application, list.flatMap(map)]));
  const [oldMember, newMember] = [getLastSegment(oldName), getLastSegment(newName)];
  const qualifier = oldName.slice(0, -oldMember.length);
  let isProperty = false;
  const members = mapTargets(qualifier ? lookUpQueryTargets(qualifier + newMember, program) : void 0, (target) => {
    if (target.kind !== "member") return [];
    isProperty = !target.members.some(({ name }) => name === newMember);
    const restoreName = (member) => withName(member, getNewJavaName(member, oldMember, isProperty));
    return [{ ...target, members: target.members.map(restoreName) }];
  });
  if (hasTarget(members)) return { targets: members, newName: newMember, isProperty, isDeclarationRenamed: true };
  const beans = mapTargets(
    lookUpQueryTargets(newName, program),
    ({ kind }) => kind === "bean" ? [{ kind, name: oldName }] : []
  );
  return hasTarget(beans) ? { targets: beans, newName, isProperty: false, isDeclarationRenamed: true } : void 0;
}
function parseRenameRequest(oldName, newName, program) {
  const targets = lookUpQueryTargets(oldName, program);
  const isDeclared = [...targets?.values() ?? []].flat().some((target) => target.kind !== "member" || target.members.some(({ isPublic }) => isPublic));
  const request = isDeclared ? void 0 : createRequestAfterIde(toDottedName(oldName), toDottedName(newName), program);
  return request ?? createRequest(targets ?? findQueryTargets(oldName, program), oldName, newName);
}
function findSymbolTargets(symbol, name, application, program) {
  const { kind, owner = "", location } = symbol;
  switch (kind) {
    case "member": {
      const ownerClass = application.classes.find(owner);
      return ownerClass ? findMemberTargets(name, ownerClass, application) : [];
    }
    case "name":
      return application.names.lookupName(symbol.name, true).length > 0 ? [{ kind: "bean", name: symbol.name }] : [];
    case "key":
      return application.getBundle(owner).keys.has(symbol.name) ? [{ kind, name: symbol.name, bundle: owner }] : [];
    case "file":
      return location ? [{ kind, file: location.file }] : [];
    case "widget":
      return findWidgetTargets(symbol.name, application, program);
    case "id": {
      const template = program.references.findTemplate(owner);
      const declarations = template ? findComponentDeclarations(kind, symbol.name, template) : [];
      return declarations.length > 0 ? [{ kind, name: symbol.name, declarations }] : [];
    }
    default:
      return [];
  }
}
function createSymbolRenameRequest(symbol, writtenName, newName, program) {
  const [member] = symbol.members ?? [];
  const isSpelling = member !== void 0 && "isPublic" in member && getElNames(member).includes(writtenName);
  const name = isSpelling ? writtenName : symbol.name;
  const targets = new Map(
    program.applications.map((application) => [application, findSymbolTargets(symbol, name, application, program)])
  );
  return hasTarget(targets) ? createRequest(targets, symbol.kind === "file" ? posix4.basename(name) : name, newName) : void 0;
}

export {
  formatLocation,
  planRenameEdits,
  parseRenameRequest,
  createSymbolRenameRequest
};
