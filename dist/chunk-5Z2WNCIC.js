import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  FRAMEWORKS,
  FRAMEWORK_WORDS,
  compareVersions,
  createPrefixMatcher,
  detectPlatformPackage,
  getArtifactKey,
  hasEnabledAttribute,
  isFrameworkUsed,
  isInKnownGroup,
  isRange,
  parseJarCoordinates
} from "./chunk-SXZE6F3Q.js";
import {
  appendToGroup,
  canBePage,
  collectNullTestedNames,
  computeClosure,
  findAttribute,
  forEachExpression,
  getLiteralValue,
  getOrInsert,
  getSuperclassChain,
  getTechnology,
  isOnlyTested,
  isOptionalFlag,
  memoize,
  memoizeWeak,
  once,
  splitOnWhitespace,
  toUpperFirst
} from "./chunk-YFGPZVLX.js";
import {
  RULE_IDS,
  findNearestName,
  isTypo,
  removeDigits
} from "./chunk-OG2TH6AE.js";
import {
  OBJECT,
  boxType,
  createClassType,
  createPrimitiveType,
  findReceiverAt,
  formatSimpleType,
  getAccessPath,
  getChildNodes,
  getPackageName,
  getSimpleName,
  getTypeKey,
  getUpperBound,
  intern,
  isArityMatch,
  isPrimitive,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  LIMITS
} from "./chunk-IQM2EBOR.js";

// src/rules/evidence.ts
var PROVEN = { effect: "fails", assumptions: [] };
var TOLERATED = { effect: "tolerated", assumptions: [] };
var HARMLESS = { effect: "none", assumptions: [] };
function addAssumptions(evidence, ...assumptions) {
  return { ...evidence, assumptions: [...evidence.assumptions, ...assumptions] };
}
function assumeFailure(...assumptions) {
  return { effect: "fails", assumptions };
}

// src/rules/messages/message.ts
function defineMessages(templates) {
  const createMessage2 = (id, template, values) => {
    const data = {};
    const text = template.replace(/\{\{(\w+)\}\}/g, (_, key) => String(data[key] = values[key] ?? ""));
    return { id, data, text };
  };
  return Object.fromEntries(
    Object.entries(templates).map(([id, template]) => [
      id,
      (values) => createMessage2(id, template, values)
    ])
  );
}
function joinSentences(...sentences) {
  return sentences.filter(Boolean).join(" ");
}
function formatSuggestion(suggestion) {
  return suggestion === void 0 ? void 0 : `Did you mean '${suggestion}'?`;
}
function formatList(items, conjunction = "or", maxCount = 8) {
  if (items.length > maxCount)
    return `${items.slice(0, maxCount).join(", ")} ${conjunction} ${items.length - maxCount} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
function formatCount(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

// src/types/assumption.ts
function createAssumption(kind, claim) {
  return { kind, claim };
}
var PAGE_IS_SERVED = createAssumption(
  "reachability",
  "this file is used, although no page that a browser can request is known to use it"
);
var TAG_IS_BUILT = createAssumption("reachability", "no condition skips this tag");
var INPUT_IS_SUBMITTED = createAssumption(
  "reachability",
  "the input is submitted, and is not read-only, disabled or unrendered"
);
var OPTIONAL_IS_PRESENT = createAssumption("reachability", "the Optional is not empty");
var LIBRARY_VERSION = createAssumption("version", "your version of the library does not differ in this");
var RUNTIME_VERSION = createAssumption("version", "your server's version does not accept it");
var NOTHING_UNAVAILABLE = createAssumption("unavailable", "nothing outside the checkout supplies it");
var NO_OTHER_SUBTYPE = createAssumption(
  "subtypes",
  "the object's runtime class, or your version of the library, has no more members"
);
var NO_OTHER_CALLER = createAssumption("view", "no unknown caller of this file passes it");
var REQUEST_IS_UNFILTERED = createAssumption("reachability", "no servlet filter validates the value");

// src/rules/checks/malformed-file.ts
var MESSAGES = defineMessages({
  malformedXml: "The page is not well-formed XML, so it cannot be compiled.",
  undeclaredPrefix: "The prefix '{{name}}' is not declared, so the page cannot be compiled.",
  unfollowedLink: "The file is now behind a symbolic link that is dangling or leads outside the checked directory.",
  unreadableFile: "{{description}}"
});
function diagnoseUnreadableFile(description) {
  return { message: MESSAGES.unreadableFile({ description }), evidence: TOLERATED };
}
function diagnoseUnfollowedLink() {
  return { evidence: PROVEN, message: MESSAGES.unfollowedLink({}) };
}
var malformedFile = {
  id: "malformed-file",
  severity: "error",
  summary: "A page is not well-formed XML, or a Java source, a descriptor or a jar could not be read completely.",
  help: "Every request that needs a malformed page fails. The declarations of any other malformed file are unknown, so expressions that depend on them are not checked. Fix or replace the file.",
  tagErrors: {
    "ill-formed": ({ location, reason, isServed }) => ({
      rootCauseKey: location.file.path,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.malformedXml({}),
      details: [reason]
    }),
    "undeclared-prefix": ({ location, name, conventionalUri: namespace, isServed }) => ({
      name,
      rootCauseKey: `${location.file.path} ${name}`,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.undeclaredPrefix({ name }),
      details: [
        namespace === void 0 ? `Correct the prefix, or declare xmlns:${name}.` : `Add xmlns:${name}="${namespace}" to the root tag.`
      ]
    })
  }
};

// src/rules/checks/syntax-error.ts
var MESSAGES2 = defineMessages({ syntaxError: "{{description}}" });
var syntaxError = {
  id: "syntax-error",
  severity: "error",
  summary: "An expression is not valid EL.",
  help: "The page cannot be compiled, so every request for it fails. The message says what was expected at the marked location.",
  expressionErrors: {
    syntax: ({ message: description, isLimit, mayDiffer }) => isLimit ? void 0 : { message: MESSAGES2.syntaxError({ description }), evidence: assumeFailure(mayDiffer && RUNTIME_VERSION) }
  }
};

// src/types/unknown-reason.ts
function createDependencyReason({ kind, subject }) {
  switch (kind) {
    case "missing-class":
      return {
        kind,
        reason: `${toCanonicalName(subject)}, which is not on the classpath`,
        remedy: "Populate the Maven or Gradle cache before the check, or list the class's jar in 'classpath'."
      };
    case "malformed-source":
      return {
        kind,
        reason: `${subject}, which could not be parsed`,
        remedy: "See the malformed-file finding for that file."
      };
    case "lombok":
      return {
        kind,
        reason: `the members that Lombok's ${subject} adds`,
        remedy: "Declare their types under 'properties' in the config."
      };
    case "woven":
      return {
        kind,
        reason: `the members that ${subject} adds during the build`,
        remedy: "Declare their types under 'properties' in the config."
      };
    case "raw-collection":
      return {
        kind,
        reason: `a raw collection that contains ${toCanonicalName(subject)} and may contain other classes`,
        remedy: "Add the type argument in Java, or declare the element type under 'local-variables' in the config."
      };
    case "other-language":
      return {
        kind,
        reason: `${toCanonicalName(subject)}, which is written in Kotlin or Groovy`,
        remedy: "Compile it before the check, so that its class file can be read."
      };
  }
}
function createMissingOwnClassReason(className) {
  return {
    kind: "missing-class",
    reason: `${toCanonicalName(className)}, which does not exist in the application's own package`,
    remedy: "Correct the class name, as in an outdated @elvariable comment. If the build generates it, run the build first."
  };
}
function createUntypedPropertyReason(path) {
  return {
    kind: "undeclared-type",
    reason: `the type of ${path}, which Java declares as Object or as an element of a raw collection`,
    remedy: `Declare a narrower type in Java, or add to the config: properties: { '${path}': your.Type }`
  };
}
function createUntypedElementReason(name, iteratedPath, firstUse) {
  return {
    kind: "undeclared-type",
    reason: `the element type of ${iteratedPath}, which is raw or Object`,
    remedy: `Add the type argument in Java, or add to the config: local-variables: { '${iteratedPath}': your.Type }`,
    variable: { name, iteratedPath, location: firstUse }
  };
}
function createUntypedNameReason(name, origin) {
  return {
    kind: "untyped-name",
    reason: `the type of '${name}', ${origin}`,
    remedy: `Declare it under 'variables' in the config, or in the page: <!-- @elvariable id="${name}" type="your.Type" -->`
  };
}
function createTagVariableReason(tag) {
  return {
    kind: "unknown-library",
    reason: `the type of the variable that <${tag}> declares`,
    remedy: "Describe the tag under 'tags' in the config."
  };
}
function createMissingRowsReason(tag) {
  return {
    kind: "undeclared-type",
    reason: `the rows of a <${tag}> that has no value in the page`,
    remedy: 'Set its value attribute, or declare its variable: <!-- @elvariable id="name" type="your.Type" -->'
  };
}
var UNSET_VARIABLE = {
  kind: "unevaluated",
  reason: "the var of f:selectItems over strings, SelectItems or a Map, for which Mojarra does not evaluate the item attributes",
  remedy: "Remove var, itemLabel and itemValue: they have no effect there."
};
var LAZY_COLUMN = {
  kind: "unevaluated",
  reason: "the sortBy or filterBy of a lazy table, which passes the name to its model without evaluating it",
  remedy: "Check that the lazy model supports the name."
};
var DELEGATED_ATTRIBUTE = {
  kind: "unevaluated",
  reason: "an attribute that is evaluated in the scope of another component's variables",
  remedy: "Declare the variable with an @elvariable comment."
};
var IN_SCRIPT_COMMENT = {
  kind: "unevaluated",
  reason: "a name in a script's comment, where null has no effect",
  remedy: "Remove the line, or escape the expression with a backslash."
};
var UNUSED_ITEM_ATTRIBUTE = {
  kind: "unevaluated",
  reason: "an item attribute of f:selectItems, which is not evaluated for a SelectItem",
  remedy: "Remove the attribute."
};
var IMPLICIT_SELECT_ITEM = {
  kind: "unevaluated",
  reason: "a bare name in f:selectItems with no var, where null means the item itself",
  remedy: "Declare it with var, or remove the attribute."
};
var COMMENTED_OUT = {
  kind: "unevaluated",
  reason: "the variable of a tag inside an XML comment, which is always null",
  remedy: "Wrap the comment in <ui:remove>, or set FACELETS_SKIP_COMMENTS: Facelets evaluates comments."
};
var UNRENDERED_COMMENT = {
  kind: "unevaluated",
  reason: "an XML comment among columns, tabs or items, which is compiled but never rendered",
  remedy: "Wrap the comment in <ui:remove>, or delete it."
};
var NEVER_CALLED = {
  kind: "unevaluated",
  reason: "a method that no user can invoke, since its tag is hidden or inside an HTML comment of a JSP",
  remedy: "Remove the tag, or in a JSP wrap it in <%-- --%>."
};
var UNUSED_ROW_KEY = {
  kind: "unevaluated",
  reason: "the rowKey of a table whose rows are neither selected nor expanded",
  remedy: "Remove the attribute, or fix it before you enable selection on the table."
};
function createUnavailableBeansReason(subject) {
  return {
    kind: "absent-beans",
    reason: `the beans of ${subject}, which is not on the classpath`,
    remedy: "Populate the Maven or Gradle cache before the check, list its jar in 'classpath', or declare the beans under 'variables'."
  };
}
function createExternalNameReason(name, source) {
  return {
    kind: "foreign-name",
    reason: `the name '${name}', which ${source}`,
    remedy: `If it exists at runtime, add to the config: variables: { ${name}: your.Type }`
  };
}
function createExternalFileReason(supplier) {
  return { kind: "absent-beans", reason: `a file that ${supplier} may supply`, remedy: "List its jar in 'classpath'." };
}
function createUnknownLibraryReason(namespace) {
  return {
    kind: "unknown-library",
    reason: `the tag library ${namespace}, which is not on the classpath`,
    remedy: "Populate the Maven or Gradle cache before the check, or list the library's jar in 'classpath'."
  };
}
function createMissingBundleReason(baseName) {
  return {
    kind: "missing-bundle",
    reason: `the keys of the bundle ${baseName}, whose files are not all in the checkout`,
    remedy: "List its .properties files under 'bundles' in the config, or its jar in 'classpath'."
  };
}
function createCustomResolverReason(resolver) {
  return {
    kind: "resolver",
    reason: `${toCanonicalName(resolver)}, an EL resolver that may supply members`,
    remedy: "Declare the types that it supplies under 'properties' in the config."
  };
}
var COMPUTED_PROPERTY = {
  kind: "computed-name",
  reason: "a property or method whose name is computed at runtime",
  remedy: "Declare one type for all properties of that object under 'properties' in the config, with the key 'bean.*'."
};
var BUILD_PLACEHOLDER = {
  kind: "computed-name",
  reason: "a placeholder within the expression, which the build replaces",
  remedy: "Store the value in a bean or a context parameter, and read it from there."
};
var LAMBDA_PARAMETER = {
  kind: "computed-name",
  reason: "the parameter or result of a lambda that is invoked elsewhere",
  remedy: "Invoke the lambda in the expression that defines it, or move it into Java."
};
var PASSED_METHOD = {
  kind: "computed-name",
  reason: "an attribute that contains a method expression but is read as a value",
  remedy: "Pass it to an attribute that accepts a method expression, or pass the bean instead."
};
var DECLARE_VARIABLES_REMEDY = 'declare the variables that it uses: <!-- @elvariable id="name" type="your.Type" -->';
var UNKNOWN_CALLERS = {
  kind: "unknown-callers",
  reason: "the unknown callers of a fragment, tag file or composite that no page is known to use",
  remedy: `If it is used from Java or through a computed path, ${DECLARE_VARIABLES_REMEDY}`
};
var COMPUTED_CALLERS = {
  kind: "unknown-callers",
  reason: "the unknown callers of a fragment that is included through a computed path",
  remedy: UNKNOWN_CALLERS.remedy
};
var UNKNOWN_TEMPLATE = {
  kind: "unknown-callers",
  reason: "the variables of a template that is not in the checkout or on the classpath",
  remedy: `List the template's jar in 'classpath', or in the page ${DECLARE_VARIABLES_REMEDY}`
};
var COMPUTED_OR_LIBRARY_TEMPLATE = {
  kind: "unknown-callers",
  reason: "the variables of a template that has a computed path or belongs to a known library",
  remedy: UNKNOWN_TEMPLATE.remedy
};
var NOT_INSERTED = {
  kind: "unknown-callers",
  reason: "a ui:define for which no matching ui:insert was found in its template",
  remedy: `Use the name of a ui:insert of the template, or ${DECLARE_VARIABLES_REMEDY}`
};
var TOO_MANY_INSERT_SCOPES = {
  kind: "untyped-name",
  reason: "an insert that is reached with too many different sets of variables",
  remedy: `See the limit-exceeded finding on its content, or ${DECLARE_VARIABLES_REMEDY}`
};
var OPTIONAL_PARAMETER = {
  kind: "optional-parameter",
  reason: "an optional parameter or attribute that no caller passes",
  remedy: "Remove it if it is unused, or declare its type: in cc:attribute, in the taglib, or in an @elvariable comment."
};
var SCOPED_ATTRIBUTE = {
  kind: "scoped-attribute",
  reason: "a name that a servlet, a tag or another page may store in a scope",
  remedy: "Declare it under 'variables' in the config, or in an @elvariable comment."
};
var SET_BY_COMPONENT = {
  kind: "scoped-attribute",
  reason: "an attribute that a composite's backing class may set",
  remedy: "Declare it with cc:attribute, including its type."
};
var GUARDED = {
  kind: "guarded",
  reason: "a 'rendered' or c:if condition, which may be false for the callers for which the expression fails",
  remedy: "Run 'jsf-el-check explain PAGE:LINE' to see the type that each caller passes."
};
var EARLIER_ERROR = {
  kind: "earlier-fault",
  reason: "an error in the expression that provides the value",
  remedy: "Fix the expression that sets the variable or the attribute."
};
var WRITE_ONLY = {
  kind: "unknown-library",
  reason: "a property that has a setter and no getter, and is passed to a tag that may only write to it",
  remedy: "Add the getter."
};
var ATTRIBUTES_OF_MAP = {
  kind: "computed-name",
  reason: "the attributes that f:attributes passes from a Map",
  remedy: "Declare each with cc:attribute, including its type."
};

// src/rules/heuristics/references.ts
function getSupplierAssumption({ excludedSupplier }) {
  if (excludedSupplier === void 0) return void 0;
  const { kind, name } = excludedSupplier;
  return kind === "unrelated" ? NOTHING_UNAVAILABLE : createAssumption("unavailable", `${name} does not supply it`);
}
function getReferenceEvidence(missing) {
  const { supplier, isTypo: isTypo2 } = missing;
  return {
    ...assumeFailure(getSupplierAssumption(missing)),
    hasSimilarName: isTypo2,
    blockedBy: supplier === void 0 ? void 0 : createExternalFileReason(supplier)
  };
}
var VIEW_ASSUMPTIONS = {
  always: void 0,
  sometimes: createAssumption(
    "reachability",
    "a failing view renders this tag; it may be valid in other views that use this file"
  ),
  possibly: createAssumption("view", "the parts of the view that the checker cannot see do not make it valid")
};
function getViewAssumption({ fails, assumption }) {
  return assumption ?? VIEW_ASSUMPTIONS[fails];
}
function isWidelyUsed(usingPageCount, pageCount) {
  return usingPageCount >= 50 || usingPageCount >= 5 && usingPageCount >= pageCount / 5;
}

// src/rules/messages/suggestions.ts
var MAX_RELATED_NAMES = 4;
function findSuggestion(name, candidates) {
  const names = [...candidates];
  const [caseVariant, otherVariant] = new Set(
    names.filter(
      (other) => other.length === name.length && other !== name && other.toLowerCase() === name.toLowerCase()
    )
  );
  return {
    suggestion: caseVariant ?? findNearestName(name, names),
    fix: otherVariant === void 0 ? caseVariant : void 0
  };
}
function toAttributeSuggestion(name, suggestion) {
  const isSafe = suggestion?.toLowerCase() === name.toLowerCase() && !/[&<"']/.test(suggestion);
  return { suggestion, fix: isSafe ? suggestion : void 0 };
}
function describeRelatedNames(name, candidates) {
  const splitWords2 = (text) => new Set(text.split(/(?=[A-Z])|_/).map((word) => word.toLowerCase()));
  const [words, lowerCaseName] = [splitWords2(name), name.toLowerCase()];
  const related = candidates.filter(
    (other) => other.toLowerCase().includes(lowerCaseName) || other.length > 4 && lowerCaseName.includes(other.toLowerCase())
  ).filter((other) => words.isSubsetOf(splitWords2(other)) || words.isSupersetOf(splitWords2(other))).sort().map((other) => `'${other}'`);
  return related.length === 0 || related.length > MAX_RELATED_NAMES ? void 0 : `It has ${formatList(related, "and")}.`;
}
function formatValidNames(subject, names) {
  const quoted = names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => `'${name}'`);
  return names.length === 0 ? void 0 : `${subject} ${formatList(quoted, "and")}.`;
}

// src/rules/heuristics/similar-names.ts
var NO_SIMILAR_NAME = { suggestion: void 0, fix: void 0, hasMember: false };
var MAX_EDITS = 3;
var MAX_SEARCHES_PER_FILE = 300;
var getSearchedNames = memoizeWeak(() => /* @__PURE__ */ new Map());
function toCharacterMask(name) {
  return [...name.toLowerCase()].reduce((bits, character) => bits | 1 << character.charCodeAt(0), 0);
}
function mayBeSimilar(a, b) {
  let differing = a ^ b;
  for (let count = 0; count < 2 * MAX_EDITS; count++) differing &= differing - 1;
  return differing === 0;
}
var getBeanFinder = memoizeWeak(({ names }) => {
  const beans = names.declaredNames.map((name) => ({ name, mask: toCharacterMask(name) }));
  return memoize((name) => {
    const mask = toCharacterMask(name);
    const similar = beans.filter(
      (bean) => Math.abs(bean.name.length - name.length) <= MAX_EDITS && mayBeSimilar(bean.mask, mask) && isTypo(name, bean.name, { maxEdits: MAX_EDITS, toStem: false })
    );
    const prefixes = beans.filter((bean) => bean.name.length > 5 && name.startsWith(bean.name));
    return { similar: similar.map((bean) => bean.name), prefixes: prefixes.map((bean) => bean.name) };
  });
});
function createMemberMatch(name, similar, candidate, { names }) {
  return {
    ...similar,
    hasMember: true,
    isSimilar: name.length > 3 && removeDigits(name) !== removeDigits(candidate),
    isTypo: Math.max(name.length, candidate.length) > 3 && isTypo(name, candidate),
    isPlural: name.replace(/e?s$/, "") === candidate.replace(/e?s$/, ""),
    isBean: names.lookupName(candidate, false).some(({ kind }) => kind === "bean" || kind === "bundle")
  };
}
function findSimilarName({ name, member, scope }, { application, variables, expression }) {
  const searches = getOrInsert(getSearchedNames(variables), expression.file, () => /* @__PURE__ */ new Set());
  if (searches.add(name).size > MAX_SEARCHES_PER_FILE) return NO_SIMILAR_NAME;
  const beans = getBeanFinder(application)(name);
  const hasMember = (other) => {
    if (member === void 0 || !variables.hasMember(scope, other, member)) return false;
    const isLocal = scope.read(other) !== void 0 || variables.findDeclarations(name).length > 0;
    return variables.getAccessedMembers(name).every(
      (access) => isLocal && access.file !== expression.file || variables.hasMember(scope, other, access.member)
    );
  };
  const candidates = /* @__PURE__ */ new Set([...scope.collectNames(), ...beans.similar]);
  const nearest = findSuggestion(name, candidates);
  for (let similar = nearest; similar.suggestion !== void 0; similar = findSuggestion(name, candidates)) {
    if (hasMember(similar.suggestion)) return createMemberMatch(name, similar, similar.suggestion, application);
    candidates.delete(similar.suggestion);
  }
  const prefix = beans.prefixes.find(hasMember);
  if (prefix) return createMemberMatch(name, { suggestion: prefix, fix: void 0 }, prefix, application);
  const isClose = name.length > 3 && isTypo(name, nearest.suggestion ?? "", { maxEdits: 2, toStem: false });
  return isClose ? { ...nearest, hasMember: false } : NO_SIMILAR_NAME;
}

// src/rules/heuristics/unknown-names.ts
function isDeclaredInComment(name, { expression: { start }, instantiation }) {
  const names = instantiation.facts?.commentedNames ?? [];
  return names.some((declaration) => declaration.name === name && declaration.start < start);
}
function isImmediateInJsp({ expression }) {
  return expression.marker === "$" && getTechnology(expression.file) !== "facelets";
}
function mayBePlaceholder({ application, expression }) {
  const { marker, file, parsed } = expression;
  return marker === "$" && application.layout.isFiltered(file) && /^[\w.]+$/.test(parsed.source);
}
function findTextualReference({ name }, { application, variables, expression }) {
  const tag = variables.findUnknownTagWithName(expression, name);
  if (tag !== void 0) return createExternalNameReason(name, `<${tag}> may declare`);
  const host = variables.hostApplications.find(({ names }) => names.lookupName(name, false).length > 0);
  if (host)
    return createExternalNameReason(name, `the application ${host.layout.name} has, which may include this module`);
  const property = expression.parsed.source.trim();
  if (application.layout.buildProperties.has(property))
    return createExternalNameReason(property, "is a property of the build");
  const textualReference = application.names.findTextualReference(name);
  return textualReference && !(textualReference.mayBeCoincidental && variables.findDeclarations(name).length > 0) ? createExternalNameReason(name, textualReference.source) : void 0;
}
function isRequestedDirectly({ instantiation, expression: { file } }) {
  return instantiation.role === "orphan" && instantiation.facts?.isDocument === true && getTechnology(file) === "facelets" && !/(?:^|\/)(?:(?:WEB|META)-INF|resources)\//.test(file.path);
}
function isJspPage({ expression: { file } }) {
  return /\.jsp[xf]?$/i.test(file.path) && getTechnology(file) === "jsp";
}
function isNeverPassed({ name, member, unknownCallers }, context) {
  return (unknownCallers === COMPUTED_OR_LIBRARY_TEMPLATE || unknownCallers === COMPUTED_CALLERS || unknownCallers === UNKNOWN_CALLERS && (isRequestedDirectly(context) || isJspPage(context))) && member !== void 0 && !context.instantiation.facts?.testedNames.has(name) && context.variables.findDeclarations(name).length === 0;
}
function findHiddenSource(error, context) {
  const { name, unknownCallers } = error;
  const { application, expression, variables } = context;
  if (isImmediateInJsp(context)) return SCOPED_ATTRIBUTE;
  const scriptComments = context.instantiation.facts?.scriptComments ?? [];
  if (scriptComments.some(({ start, end }) => start <= expression.start && expression.start < end))
    return IN_SCRIPT_COMMENT;
  if (context.inComment && isDeclaredInComment(name, context)) return COMMENTED_OUT;
  if (unknownCallers && !isNeverPassed(error, context)) return unknownCallers;
  if (mayBePlaceholder(context))
    return createExternalNameReason(name, "may be passed to the build, which filters this file");
  if (variables.canBeSupplied(expression, name)) return SCOPED_ATTRIBUTE;
  if (canBePage(expression.file.path)) return void 0;
  if (variables.findDeclarations(name).length > 0) return SCOPED_ATTRIBUTE;
  const [dependency] = application.names.unresolvedSources;
  const isInjected = application.configExpressions.some(
    (entry) => entry.expression === expression && entry.usage === "injection"
  );
  return dependency && isInjected ? createUnavailableBeansReason(dependency.subject) : void 0;
}
function isOptionalParameter({ name, member, end }, context) {
  const { expression, instantiation, variables } = context;
  const isTested = instantiation.facts?.testedNames.has(name) ?? false;
  if (instantiation.role !== "entry") return instantiation.role === "tag-file" || member === void 0 || isTested;
  return variables.isParameter(name) && (isTested || isOnlyTested(expression.parsed.ast, end));
}
function explainWidespreadUse(name, { variables }) {
  const uses = variables.getFirstUses(name);
  if (!uses[0] || !isWidelyUsed(uses.length, variables.pageCount)) return void 0;
  const cause = createExternalNameReason(
    name,
    `${uses.length} pages use, so it probably comes from outside the checkout`
  );
  return { ...cause, widelyUsedName: { name, pages: uses.length, location: uses[0] } };
}
function analyzeUnknownName(error, context) {
  const { name, member, scope } = error;
  const { application, variables, expression, instantiation } = context;
  const declarations = variables.findDeclarations(name);
  const isPageVariable = declarations.length > 0;
  const cc = scope.read("cc")?.type;
  const attribute = cc?.kind === "composite" && cc.composite.file === expression.file ? cc.composite.declaredAttributes.get(name) : void 0;
  const hiddenSource = findHiddenSource(error, context) ?? (!attribute && isOptionalParameter(error, context) ? OPTIONAL_PARAMETER : void 0);
  const similar = hiddenSource && (!member || isPageVariable) ? NO_SIMILAR_NAME : findSimilarName(error, context);
  if (hiddenSource && !similar.hasMember) return { evidence: { ...PROVEN, blockedBy: hiddenSource }, similar };
  const textualReference = findTextualReference(error, context);
  if (textualReference) return { evidence: { ...PROVEN, blockedBy: textualReference }, similar: NO_SIMILAR_NAME };
  const pageDeclarations = declarations.filter(({ file }) => file === expression.file);
  const outOfScope = pageDeclarations.findLast(({ start }) => start < expression.start) ?? pageDeclarations[0];
  const dependency = application.names.unresolvedSources[0] ?? variables.findUnavailableLibrary();
  const isCertainTypo = similar.isTypo && !isPageVariable && !(hiddenSource && similar.isPlural) && !(isImmediateInJsp(context) && !similar.isBean);
  const widespreadUse = dependency && !isCertainTypo && !isPageVariable && !attribute ? explainWidespreadUse(name, context) : void 0;
  const isExpectedAbsent = !similar.suggestion && !outOfScope && instantiation.facts?.testedNames.has(name);
  const { ast } = expression.parsed;
  const isNullTest = !member && ast !== void 0 && collectNullTestedNames(ast).includes(name);
  const hasDefault = isExpectedAbsent && isNullTest && !attribute && ast.kind === "conditional";
  const isExternalFlag = dependency && !member && !attribute && !similar.suggestion && !outOfScope && isOptionalFlag(ast, error);
  const isTolerated = !isCertainTypo && (isExpectedAbsent || outOfScope !== void 0 && isNullTest || attribute !== void 0 && !member);
  const evidence = {
    // The name evaluates to null, and a comment displays nothing.
    effect: context.inComment ? "none" : isTolerated ? "tolerated" : "fails",
    hasSimilarName: isCertainTypo || similar.isSimilar && !widespreadUse,
    assumptions: [],
    ...!isCertainTypo && {
      blockedBy: widespreadUse ?? hiddenSource ?? (hasDefault || isExternalFlag ? OPTIONAL_PARAMETER : void 0),
      assumptions: [
        (dependency ?? application.names.findTextualReference(name)) && NOTHING_UNAVAILABLE,
        error.unknownCallers && NO_OTHER_CALLER
      ]
    }
  };
  const isPlausible = !dependency?.isUnrelated && !isPageVariable;
  return { evidence, similar, outOfScope, attribute, dependency: isPlausible ? dependency : void 0 };
}
function analyzeAbsentBean(error, context) {
  const { name, member = "" } = error;
  const { names, classes } = context.application;
  const isPageVariable = context.variables.findDeclarations(name).length > 0;
  const isDeclared = names.defectiveNames.has(name);
  const bean = isDeclared || !isPageVariable && member !== "" ? names.findAbsentBean(name) : void 0;
  if (!bean) return void 0;
  const { evidence, similar } = analyzeUnknownName(error, context);
  const { blockedBy } = evidence;
  if (isDeclared) {
    const mayBeSet = isPageVariable || blockedBy === SCOPED_ATTRIBUTE || blockedBy === COMMENTED_OUT;
    return {
      bean,
      evidence: { ...PROVEN, blockedBy: (mayBeSet ? blockedBy : void 0) ?? findTextualReference(error, context) }
    };
  }
  const members = bean.type && classes.getMembers(bean.type);
  const hasMember = members?.properties.has(member) === true || members?.methods.has(member) === true;
  if (!hasMember || similar.hasMember || blockedBy && !(blockedBy.widelyUsedName && bean.isCertain)) return void 0;
  return { bean, evidence: bean.isCertain ? evidence.effect === "tolerated" ? TOLERATED : PROVEN : evidence };
}

// src/rules/checks/unknown-variable.ts
var MESSAGES3 = defineMessages({
  unknownName: "No bean or variable is named '{{name}}'.",
  outOfScope: "No bean or variable named '{{name}}' is in scope here.",
  notPassed: "No bean or variable named '{{name}}' is in scope, and no caller passes it.",
  absentBean: "No bean is named '{{name}}' at runtime: {{reason}}.",
  misspelledLiteral: "'{{name}}' works only because an unknown variable evaluates to null.",
  notImplicitInJsp: "'{{name}}' is not an implicit object in a JSP's ${} expression, so it is null.",
  outsideComposite: "'cc' is null here, because this is not part of a composite component.",
  externalName: "Nothing in the checkout declares '{{name}}', but {{pageCount}} pages use it, so it is assumed to be external."
});
var SERVLET_OBJECTS = /* @__PURE__ */ new Map([
  ["request", "request"],
  ["session", "session"],
  ["application", "servletContext"]
]);
function describeUnresolvedDependency({ kind, subject }) {
  switch (kind) {
    case "unavailable-jar":
      return `It may come from ${subject}, whose jar is not on the classpath.`;
    case "absent-config":
      return `It may be declared in ${subject}, which is not in the checkout.`;
    case "incomplete-build":
      return `It may come from a dependency that could not be determined from ${subject}.`;
    case "resolver":
      return `It may come from the EL resolver ${subject}.`;
    case "malformed-config":
      return `It may be declared in ${subject}, which could not be read.`;
    case "computed-name":
      return `It may be a name that ${subject} computes.`;
  }
}
function diagnoseLiteral({ name, member }) {
  if (!/^(?:n[ui]l{1,3}|false)$/i.test(name) || member !== void 0) return void 0;
  const fix = /^n/i.test(name) ? "null" : "false";
  const message = MESSAGES3.misspelledLiteral({ name });
  return { name, fix, suggestion: fix, evidence: HARMLESS, message, details: [`Write ${fix}.`] };
}
function diagnoseServletObject({ name, member, scope }, { variables }) {
  const property = SERVLET_OBJECTS.get(name);
  if (property === void 0 || member === void 0 || !variables.hasMember(scope, name, member)) return void 0;
  const suggestion = `pageContext.${property}`;
  const message = MESSAGES3.notImplicitInJsp({ name });
  return { name, suggestion, evidence: TOLERATED, message, details: [`Write ${suggestion}.`] };
}
function diagnoseAbsentBean(error, context) {
  const { name } = error;
  const analysis = analyzeAbsentBean(error, context);
  if (!analysis) return void 0;
  const { bean, evidence } = analysis;
  const declaration = { location: bean.location, message: `This was intended to declare '${name}'.` };
  const message = MESSAGES3.absentBean({ name, reason: bean.cause });
  const rootCauseKey = bean.isApplicationWide ? `${context.application.layout.name} ${bean.suggestedFix}` : void 0;
  return { name, rootCauseKey, evidence, message, details: [bean.suggestedFix], declaration };
}
function diagnoseName(error, context) {
  const { name, member } = error;
  const { application, instantiation, expression, variables } = context;
  const { evidence, similar, outOfScope, attribute, dependency } = analyzeUnknownName(error, context);
  const pageKey = `${name} in ${expression.file.path}`;
  if (name === "cc") {
    return {
      name,
      rootCauseKey: pageKey,
      evidence: { ...TOLERATED, blockedBy: evidence.blockedBy },
      message: MESSAGES3.outsideComposite({}),
      details: ["Use the name of the bean or parameter instead."]
    };
  }
  if (attribute) {
    return {
      name,
      rootCauseKey: pageKey,
      suggestion: `cc.attrs.${name}`,
      evidence,
      message: MESSAGES3.unknownName({ name }),
      details: [`An attribute of a composite is not a variable: write cc.attrs.${name}.`],
      declaration: { location: attribute, message: "The attribute is declared here." }
    };
  }
  const suggestion = outOfScope && !similar.hasMember ? void 0 : similar.suggestion;
  const functionAdvice = member && instantiation.facts?.prefixes.has(name) && `Call a function with a colon: ${name}:${member}(\u2026).`;
  const isExplained = outOfScope ?? functionAdvice;
  const supplier = similar.hasMember || isExplained ? void 0 : dependency;
  const hasKnownCallers = instantiation.role !== "entry" && !evidence.blockedBy;
  return {
    name,
    // A missing variable is one root cause per page; a missing bean is one for the whole application.
    rootCauseKey: variables.findDeclarations(suggestion ?? name).length > 0 ? pageKey : name,
    evidence,
    supplier: supplier?.subject,
    ...suggestion && { suggestion, fix: similar.fix },
    message: MESSAGES3[hasKnownCallers ? "notPassed" : outOfScope ? "outOfScope" : "unknownName"]({ name }),
    details: [
      outOfScope && `The tag on line ${outOfScope.file.getPosition(outOfScope.start).line} declares it, but its scope does not include this expression: move the expression into that scope, or use another name.`,
      formatSuggestion(suggestion),
      supplier && describeUnresolvedDependency(supplier),
      functionAdvice,
      !suggestion && !isExplained && "If it is set at runtime, declare it under 'variables' in the config."
    ],
    declaration: {
      location: suggestion ? application.names.lookupName(suggestion, false)[0]?.location : outOfScope,
      message: `'${suggestion ?? name}' is declared here.`
    }
  };
}
function diagnoseExternalName({ name, pages }) {
  return {
    name,
    evidence: HARMLESS,
    message: MESSAGES3.externalName({ name, pageCount: pages }),
    details: ["To check its uses, declare it under 'variables' in the config."]
  };
}
var unknownVariable = {
  id: "unknown-variable",
  severity: "error",
  summary: "No bean or variable has this name.",
  help: "EL evaluates it to null: the page shows nothing there, and an input or an action on it fails. Correct the name. If it is set in a way that the checker cannot detect, declare it under 'variables' in the config.",
  expressionErrors: {
    "unresolved-name": (error, context) => diagnoseAbsentBean(error, context) ?? diagnoseLiteral(error) ?? diagnoseServletObject(error, context) ?? diagnoseName(error, context)
  }
};

// src/types/el-type.ts
var elTypesByJavaType = /* @__PURE__ */ new WeakMap();
function toElType(javaType) {
  let elType = elTypesByJavaType.get(javaType);
  if (!elType) {
    const bound = boxType(getUpperBound(javaType));
    const type = bound.kind === "class" || bound.kind === "array" ? bound : OBJECT;
    elTypesByJavaType.set(javaType, elType = { kind: "java", type, key: intern(getTypeKey(type)) });
  }
  return elType;
}
function createInstanceType(className, ...args) {
  return toElType(createClassType(className, ...args.map((arg) => getJavaType(arg) ?? OBJECT)));
}
var getUnknownType = memoizeWeak((cause) => ({
  kind: "unknown",
  cause,
  key: `?${cause.reason}`
}));
function createBundleType(bundle) {
  return { kind: "bundle", bundle, key: `bundle ${bundle.baseName}` };
}
function createStaticClassType(kind, className) {
  return { kind, className, key: `${kind} ${className}` };
}
function createPipelineType(kind, element) {
  return { kind, element, key: `${kind}(${element.key})` };
}
function createCompositeType(kind, composite) {
  return { kind, composite, key: `${kind} ${composite.file.path}` };
}
var NULL_TYPE = { kind: "null", key: "null" };
var ERROR_TYPE = getUnknownType(EARLIER_ERROR);
var OBJECT_TYPE = toElType(OBJECT);
var STRING_TYPE = createInstanceType("java.lang.String");
var BOOLEAN_TYPE = createInstanceType("java.lang.Boolean");
var INTEGER_TYPE = createInstanceType("java.lang.Integer");
var LONG_TYPE = createInstanceType("java.lang.Long");
var DOUBLE_TYPE = createInstanceType("java.lang.Double");
var NUMBER_TYPE = createInstanceType("java.lang.Number");
function getUnionMembers(elType) {
  return elType.kind === "union" ? elType.members : [elType];
}
function createUnion(elTypes) {
  const first = elTypes[0];
  if (first && (elTypes.length === 1 || first.kind !== "union" && elTypes.every((elType) => elType === first)))
    return first;
  const membersByKey = /* @__PURE__ */ new Map();
  for (const elType of elTypes) for (const member of getUnionMembers(elType)) membersByKey.set(member.key, member);
  membersByKey.delete(NULL_TYPE.key);
  const members = [...membersByKey.values()];
  if (members.length <= 1) return members[0] ?? NULL_TYPE;
  return { kind: "union", members, key: [...membersByKey.keys()].sort().join("|") };
}
function createConditionalType(branches) {
  const elType = createUnion(branches);
  if (elType.kind !== "union") return elType;
  const branchTypes = branches.filter((branch) => branch !== NULL_TYPE && branch.key !== STRING_TYPE.key).map((branch) => createUnion(getUnionMembers(branch)));
  if (new Set(branchTypes.map(({ key }) => key)).size < 2) return elType;
  const knownBranches = branchTypes.filter((branch) => getUnionMembers(branch).every(({ kind }) => kind !== "unknown"));
  const checkedBranches = elType.members.filter(({ kind }) => kind !== "unknown").length > 1 ? knownBranches : [];
  if (checkedBranches.length === 0) return elType;
  return {
    ...elType,
    branches: branchTypes,
    key: `(${checkedBranches.map(({ key }) => key).sort().join(":")})${elType.key}`
  };
}
function getJavaType(elType) {
  return elType.kind === "java" ? elType.type : void 0;
}
var MARKER_TYPES = /* @__PURE__ */ new Set([
  "java.lang.Object",
  "java.io.Serializable",
  "java.lang.Comparable",
  "java.lang.Cloneable"
]);
function isUntyped(elType) {
  return elType.kind === "java" && elType.type.kind === "class" && MARKER_TYPES.has(elType.type.name);
}
function isKnownType(elType) {
  return getUnionMembers(elType).every((member) => member.kind !== "unknown" && !isUntyped(member));
}
function formatElType(elType) {
  switch (elType.kind) {
    case "java":
      return formatSimpleType(elType.type);
    case "unknown":
    case "null":
    case "lambda":
      return elType.kind;
    case "union":
      return [...new Set(elType.members.map(formatElType))].join(" or ");
    case "bundle":
      return `the bundle ${elType.bundle.baseName}`;
    case "class":
      return `the class ${formatSimpleType(createClassType(elType.className))}`;
    case "constants":
      return `the constants of ${formatSimpleType(createClassType(elType.className))}`;
    case "stream":
      return `EL's Stream<${formatElType(elType.element)}>`;
    case "optional":
      return `EL's Optional<${formatElType(elType.element)}>`;
    case "composite":
      return `the composite ${elType.composite.file.path}`;
    case "attributes":
      return `the attributes of ${elType.composite.file.path}`;
    case "name-prefix":
      return `the start of a bean name, '${elType.prefix}.'`;
  }
}

// src/types/lookup.ts
var UNTYPED_LOOKUP = { kind: "untyped" };
function createFoundLookup(elType, ...symbols) {
  return { kind: "found", type: elType, symbols };
}
function createUnknownLookup(cause) {
  return { kind: "unknown", cause };
}
function createMissingLookup(error) {
  return { kind: "missing", error };
}
function assumeForLookup(lookup, assumption) {
  return lookup.kind === "missing" ? { ...lookup, error: { ...lookup.error, assumption } } : lookup;
}
function formatSignature({ name, parameters, isVarargs }) {
  const parameterList = parameters.map(formatSimpleType).join(", ");
  return `${name}(${isVarargs ? parameterList.replace(/\[\]$/, "...") : parameterList})`;
}
var MemberSymbol = class {
  constructor(member) {
    this.member = member;
  }
  member;
  kind = "member";
  get owner() {
    return this.member.owner;
  }
  get name() {
    return this.member.name;
  }
  get description() {
    const { member } = this;
    return `${formatSimpleType(createClassType(member.owner))}.${"parameters" in member ? formatSignature(member) : member.name}`;
  }
  get location() {
    return this.member.declaration;
  }
  get members() {
    return [this.member];
  }
};
function createMemberSymbol(member) {
  return new MemberSymbol(member);
}
var MISSING_MEMBER_KINDS = /* @__PURE__ */ new Set(["missing-property", "missing-method"]);
function mergeLookups(lookups) {
  const elTypes = [];
  const symbols = /* @__PURE__ */ new Set();
  for (const lookup of lookups) {
    if (lookup.kind !== "found") continue;
    elTypes.push(lookup.type);
    for (const symbol of lookup.symbols) symbols.add(symbol);
  }
  const undecided = lookups.filter((lookup) => lookup.kind === "unknown" || lookup.kind === "untyped");
  if (elTypes.length > 0) {
    for (const lookup of undecided)
      elTypes.push(lookup.kind === "unknown" ? getUnknownType(lookup.cause) : OBJECT_TYPE);
    return { kind: "found", type: createUnion(elTypes), symbols: [...symbols] };
  }
  const misuse = lookups.find((lookup) => lookup.kind === "missing" && !MISSING_MEMBER_KINDS.has(lookup.error.kind));
  return undecided[0] ?? misuse ?? lookups[0] ?? UNTYPED_LOOKUP;
}
function lookUpInUnion(base, lookUpMember) {
  if (base.kind !== "union") return lookUpMember(base);
  const lookup = mergeLookups(base.members.map(lookUpMember));
  if (lookup.kind !== "found" || !base.branches) return lookup;
  const missingLookup = base.branches.map((branch) => lookUpInUnion(branch, lookUpMember)).find((branchLookup) => branchLookup.kind === "missing");
  return missingLookup && MISSING_MEMBER_KINDS.has(missingLookup.error.kind) ? { ...lookup, branchError: missingLookup.error } : lookup;
}

// src/rules/messages/receivers.ts
function describeReceiver({ classes }, { type: elType, isExtensible }) {
  const javaType = elType.kind === "java" && elType.type.kind === "class" ? elType.type : void 0;
  const type = elType.kind === "class" || elType.kind === "constants" ? createClassType(elType.className) : javaType;
  const members = type && classes.getMembers(type);
  return {
    type: elType.kind === "java" ? formatElType(elType) : toUpperFirst(formatElType(elType)),
    members,
    defaults: {
      owner: type && toCanonicalName(type.name),
      evidence: assumeFailure(isExtensible && NO_OTHER_SUBTYPE),
      declaration: type && {
        location: members?.class?.declaration,
        message: `${getSimpleName(type.name)} is declared here.`
      }
    }
  };
}
function getMethodDeclaration({ method }) {
  return { location: method.declaration, message: `${getSimpleName(method.owner)}.${method.name}() is declared here.` };
}
function getPublicMethods(members, name) {
  return members?.methods.get(name)?.filter(({ method }) => method.isPublic) ?? [];
}
var getMemberNames = memoizeWeak((members) => ({
  properties: once(() => [...members.properties.values()].flatMap(({ name, getter }) => getter ? [name] : [])),
  methods: once(() => [...members.methods.keys()].filter((name) => getPublicMethods(members, name).length > 0))
}));

// src/rules/messages/accessors.ts
var QUERY_METHOD = /^(?:(?:get|is|has|to)[A-Z]\w*|size|length|name|ordinal|keySet|entrySet|values|trim|\w+Value)$/;
function hasNoParameters({ parameters }) {
  return parameters.length === 0;
}
function isSideEffectFree({ method: { name, owner } }) {
  return QUERY_METHOD.test(name) && (owner.startsWith("java.") || /^(?:get|is|has)[A-Z]/.test(name));
}
function findPropertyByGetter(members, getterName) {
  return [...members.properties.values()].find(({ getter }) => getter?.method.name === getterName)?.name;
}
function explainMethodName(members, name) {
  const overloads = getPublicMethods(members, name);
  const method = overloads.find(hasNoParameters) ?? overloads[0];
  if (!method) return void 0;
  const declaration = getMethodDeclaration(method);
  const property = findPropertyByGetter(members, name);
  if (property !== void 0) {
    const details = [`${name}() is the getter method of '${property}': write '${property}'.`];
    return { details, suggestion: property, fix: property, declaration };
  }
  const isValue = hasNoParameters(method) && !isPrimitive(method.returnType, "void");
  const call = `${name}(${hasNoParameters(method) ? "" : "\u2026"})`;
  return {
    details: [
      `${formatSignature(method.method)} is a method, but a value is expected: call it as ${call}, or add a getter.`
    ],
    declaration,
    ...isValue && { suggestion: call, fix: isSideEffectFree(method) ? call : void 0 }
  };
}
function describeGetterDefect(accessor, getterName) {
  const { method, returnType } = accessor;
  const call = `${method.name}()`;
  if (!method.isPublic) return `${call} is not public: make it public.`;
  if (method.isStatic) return `${call} is static, so it is not a getter: call ${call} or make it an instance method.`;
  if (!hasNoParameters(accessor))
    return `${formatSignature(method)} has parameters, so it is not a getter: call ${method.name}(\u2026).`;
  if (isPrimitive(returnType, "void")) return `${call} returns void, so it is not a getter.`;
  if (method.name.startsWith("has"))
    return `A getter's name must start with 'get' or 'is': call ${call} or add ${getterName}().`;
  if (method.name.startsWith("get") || isPrimitive(returnType, "boolean")) return void 0;
  return `${call} returns ${formatSimpleType(returnType)}, but only a primitive boolean may use 'is': call ${call} or add ${getterName}().`;
}
function explainInvalidGetter(members, name) {
  const stem = toUpperFirst(name);
  for (const prefix of ["get", "is", "has"]) {
    const overloads = members.methods.get(prefix + stem) ?? [];
    const accessor = overloads.find(hasNoParameters) ?? overloads[0];
    const defect = accessor && describeGetterDefect(accessor, `get${stem}`);
    if (accessor && defect) return { details: [defect], declaration: getMethodDeclaration(accessor) };
  }
  return void 0;
}
function explainMissingGetter(members, name) {
  const getter = `get${toUpperFirst(name)}()`;
  const setter = members.properties.get(name)?.setter;
  if (setter) {
    const details = [`It has ${setter.method.name}() but no getter: add ${getter}.`];
    return { details, declaration: getMethodDeclaration(setter) };
  }
  const field = members.fields.get(name);
  if (!field) return void 0;
  const declaration = { location: field.declaration, message: `The field ${name} is declared here.` };
  const suggestion = /^is[A-Z]\w*$/.test(name) ? findPropertyByGetter(members, `get${name.slice(2)}`) : void 0;
  const detail = suggestion === void 0 ? `It has a field with that name, but EL reads only getters: add ${getter}.` : `A property is named after its getter, not its field: write '${suggestion}'.`;
  return { details: [detail], suggestion, declaration };
}
function explainMissingProperty(members, name) {
  return explainMethodName(members, name) ?? explainInvalidGetter(members, name) ?? explainMissingGetter(members, name);
}

// src/rules/checks/unknown-property.ts
var MESSAGES4 = defineMessages({
  unknownProperty: "{{type}} has no property '{{name}}'.",
  unknownStaticField: "{{type}} has no public static field '{{name}}'.",
  inaccessibleClass: "{{type}} is not public, so EL cannot read its property '{{name}}'."
});
function getStaticFieldNames(members) {
  const fields = [...members?.fields.values() ?? []];
  return fields.filter(({ isPublic, isStatic }) => isPublic && isStatic).map(({ name }) => name);
}
function explainOtherRuntimeClass({ name, receiver, start }, { application, expression, variables }) {
  const { type, members } = describeReceiver(application, receiver);
  if (receiver.type.kind === "java" && receiver.type.mayHaveExternalSubtypes) {
    return `The element type is '? extends ${type}', so a subclass outside the checkout may have the property.`;
  }
  const object = findReceiverAt(expression.parsed.ast, start);
  const variable = object?.kind === "identifier" ? object.name : "";
  const topLevelClass = members?.class?.name.includes("$") ? void 0 : members?.class;
  const createsMaps = topLevelClass && application.classes.hasCallWithLiteral(topLevelClass, "put", name);
  if (variables.findDeclarations(variable).length === 0 || !createsMaps) return void 0;
  return `${type} creates Maps with that key, and a raw type may let such a Map replace a declared ${type}.`;
}
function isImplementedElsewhere(members, name, hasSuggestion, { application }) {
  const declared = members?.class;
  if (declared?.kind !== "interface" || declared.origin !== "source") return false;
  const hasSetter = getPublicMethods(members, `set${toUpperFirst(name)}`).length > 0;
  if (!hasSetter && (hasSuggestion || application.names.unresolvedSources.length === 0)) return false;
  return application.classes.findSubtypes(declared.name).every(({ kind }) => kind === "interface");
}
function diagnoseProperty(error, context) {
  const { name, receiver, user: fragmentUse } = error;
  const { type, members, defaults } = describeReceiver(context.application, receiver);
  const isStatic = receiver.type.kind === "class" || receiver.type.kind === "constants";
  const message = MESSAGES4[isStatic ? "unknownStaticField" : "unknownProperty"]({ type, name });
  const common = { name, ...defaults, message };
  const uncertain = { ...common, evidence: assumeFailure(NO_OTHER_SUBTYPE) };
  if (error.isInaccessible)
    return { ...uncertain, message: MESSAGES4.inaccessibleClass({ type, name }), details: ["Make the class public."] };
  if (fragmentUse && getPublicMethods(members, name).length > 0) {
    const details = [
      `${name}() is a method, but it is passed as a value, which cannot be called.`,
      "Add a method-signature to the cc:attribute, or pass the bean and call its method in the fragment."
    ];
    return { ...common, details };
  }
  const candidates = isStatic || !members ? getStaticFieldNames(members) : getMemberNames(members).properties();
  const match = findSuggestion(name, candidates);
  if (isImplementedElsewhere(members, name, match.suggestion !== void 0, context)) {
    const details = [
      "No class on the classpath implements this interface, and the implementation may have the property."
    ];
    return { ...uncertain, details };
  }
  const explanation = members && !isStatic && match.fix === void 0 && explainMissingProperty(members, name);
  if (explanation) return { ...common, ...explanation };
  const otherClass = match.suggestion === void 0 && explainOtherRuntimeClass(error, context);
  if (otherClass) return { ...uncertain, details: [otherClass] };
  const advice = members?.class?.origin === "source" && !isStatic && !receiver.isExtensible && `Correct the name, or add get${toUpperFirst(name)}().`;
  const getter = members?.properties.get(match.suggestion ?? "")?.getter;
  return {
    ...common,
    ...match,
    ...getter?.method.declaration && { declaration: getMethodDeclaration(getter) },
    details: match.suggestion ? [formatSuggestion(match.suggestion)] : [describeRelatedNames(name, candidates), advice]
  };
}
var unknownProperty = {
  id: "unknown-property",
  severity: "error",
  summary: "The class has no property with this name.",
  help: "EL throws PropertyNotFoundException. A property needs a public getter: getName(), or isName() for a primitive boolean. Correct the name, or add the getter.",
  expressionErrors: { "missing-property": diagnoseProperty }
};

// src/rules/checks/unknown-method.ts
var MESSAGES5 = defineMessages({ unknownMethod: "{{type}} has no method '{{name}}'." });
function explainUncallableMember(members, { name, isCall }) {
  const uncallable = members?.methods.get(name)?.[0];
  if (uncallable) {
    const defect = uncallable.method.isPublic ? "is not static" : "is not public: make it public";
    return { details: [`${name}() ${defect}.`], declaration: getMethodDeclaration(uncallable) };
  }
  const getter = members?.properties.get(name)?.getter;
  if (!getter) return void 0;
  const declaration = getMethodDeclaration(getter);
  if (!isCall) return { details: [`'${name}' is a property, but this attribute calls a method.`], declaration };
  const suggestion = getter.method.name;
  const details = [`'${name}' is a property: remove the parentheses, or call ${suggestion}().`];
  return { details, suggestion, declaration };
}
function diagnoseMethod(error, { application }) {
  const { name, receiver } = error;
  const { type, members, defaults } = describeReceiver(application, receiver);
  const common = { name, ...defaults, message: MESSAGES5.unknownMethod({ type, name }) };
  const explanation = explainUncallableMember(members, error);
  if (explanation) return { ...common, ...explanation };
  const candidates = members ? getMemberNames(members).methods() : [];
  const match = findSuggestion(name, candidates);
  const advice = members?.class?.origin === "source" && !receiver.isExtensible && "Correct the name, or add the method.";
  const [suggestedMethod] = getPublicMethods(members, match.suggestion ?? "");
  return {
    ...common,
    ...match,
    ...suggestedMethod?.method.declaration && { declaration: getMethodDeclaration(suggestedMethod) },
    details: match.suggestion ? [formatSuggestion(match.suggestion)] : [describeRelatedNames(name, candidates), advice]
  };
}
var unknownMethod = {
  id: "unknown-method",
  severity: "error",
  summary: "The class has no public method with this name.",
  help: "EL throws MethodNotFoundException: for a call when the page is rendered, and for an action or a listener only when it is invoked. Correct the name, or add the method.",
  expressionErrors: { "missing-method": diagnoseMethod }
};

// src/frameworks/namespaces.ts
var NAMESPACE_REWRITES = FRAMEWORKS.flatMap(({ namespaceRewrites = [] }) => namespaceRewrites);
var TAG_TABLES = FRAMEWORKS.flatMap(({ tags = [] }) => tags);
var TAG_TABLES_BY_NAMESPACE = new Map(
  TAG_TABLES.flatMap(
    (table) => [table.namespace, ...splitOnWhitespace(table.legacyNamespaces)].map((namespace) => [namespace, table])
  )
);
var getCanonicalNamespace = memoize((namespace) => {
  const rewritten = NAMESPACE_REWRITES.reduce(
    (text, [legacyPattern, replacement]) => text.replace(legacyPattern, replacement),
    namespace
  );
  return TAG_TABLES_BY_NAMESPACE.get(rewritten)?.namespace ?? rewritten;
});
function findTagTable(namespace) {
  return TAG_TABLES_BY_NAMESPACE.get(getCanonicalNamespace(namespace));
}
function mayDifferByVersion(library) {
  return library?.isBuiltIn === true && !findTagTable(library.namespace)?.isVersionIndependent;
}

// src/types/features.ts
var FEATURES = {
  "method-call": { el: 2.2 },
  lambda: { el: 3 },
  "collection-literal": { el: 3 },
  concatenation: { el: 3 },
  assignment: { el: 3 },
  sequence: { el: 3 },
  "static-member": { el: 3 },
  "functional-argument": { el: 5 },
  "record-component": { el: 6 },
  "record-getter": { beforeEl: 6 },
  "array-length": { el: 6 },
  "null-coalescing": { el: 6.1 },
  "repeat-over-set": { faces: 2.3 },
  "optional-unwrapped": { faces: 4.1 },
  "optional-kept": { beforeFaces: 4.1 },
  "java-keyword": { implementation: "expressly" }
};
var REMOVED_BY_EL_6_RESOLVERS = /* @__PURE__ */ new Set(["optional-kept", "record-getter"]);
var FIRST_MYFACES_WITH_EL_6_RESOLVERS = "4.1.2";
var FIRST_TOMCAT_WITH_RECORD_GETTERS = "11.0.28";
function isReleaseBefore(release, version) {
  return release?.version === void 0 ? void 0 : compareVersions(release.version, version) < 0;
}
function isKeptByRelease(feature, layout) {
  const { runtime, runtimeProvenance, runtimeReleases } = layout;
  if (runtimeReleases.faces?.product === "myfaces") {
    const isBeforeEl6 = runtimeProvenance.el?.isExact === true && (runtime.el ?? 6) < 6;
    if (isBeforeEl6 || isReleaseBefore(runtimeReleases.faces, FIRST_MYFACES_WITH_EL_6_RESOLVERS)) return true;
  }
  return feature === "record-getter" && ((runtime.el ?? 0) > 6 || isReleaseBefore(runtimeReleases.el, FIRST_TOMCAT_WITH_RECORD_GETTERS) === false);
}
function isRemovedByBundledRelease(feature, layout) {
  const { faces, el } = layout.runtimeReleases;
  const hasResolvers = faces?.isBundled === true && (faces.product === "mojarra" || faces.version !== void 0 && (layout.runtime.el ?? 0) >= 6);
  if (!hasResolvers || feature !== "record-getter") return hasResolvers;
  return getElImplementation(layout) === "expressly" || el?.isBundled === true && el.version !== void 0;
}
function isRequirementMet(requirement, { el, faces, implementation }) {
  if (requirement.el !== void 0) return el === void 0 || el >= requirement.el;
  if (requirement.beforeEl !== void 0) return el === void 0 || el < requirement.beforeEl || (faces ?? 4.1) < 4.1;
  if (requirement.faces !== void 0) return faces === void 0 || faces >= requirement.faces;
  if (requirement.beforeFaces !== void 0) return faces === void 0 || faces < requirement.beforeFaces;
  return implementation === void 0 || implementation === requirement.implementation;
}
function getDecidingRuntimeField(feature) {
  const requirement = FEATURES[feature];
  if (requirement.implementation) return "implementation";
  return (requirement.el ?? requirement.beforeEl) === void 0 ? "faces" : "el";
}
var FIRST_JAKARTA_VERSIONS = { el: 4, faces: 3 };
function isUnsupportedByApiVersion({ el = 0, faces = 0, beforeEl, beforeFaces }, runtime) {
  if ((beforeEl ?? beforeFaces) !== void 0 || faces >= FIRST_JAKARTA_VERSIONS.faces) return true;
  return el >= FIRST_JAKARTA_VERSIONS.el && (el > 6 || (runtime.faces ?? 0) < 4.1);
}
function isUnsupported(feature, layout) {
  const { runtime, runtimeProvenance } = layout;
  const requirement = FEATURES[feature];
  const isJavax = (runtime.faces ?? FIRST_JAKARTA_VERSIONS.faces) < FIRST_JAKARTA_VERSIONS.faces;
  if (runtime.el === void 0 && isJavax && (requirement.el ?? 0) >= FIRST_JAKARTA_VERSIONS.el) return true;
  if (isRequirementMet(requirement, runtime)) return false;
  if (REMOVED_BY_EL_6_RESOLVERS.has(feature) && isKeptByRelease(feature, layout)) return false;
  return runtimeProvenance[getDecidingRuntimeField(feature)]?.isExact === true || isUnsupportedByApiVersion(requirement, runtime);
}
function isCertainlyUnsupported(feature, layout) {
  if (!layout.runtimeProvenance[getDecidingRuntimeField(feature)]?.isExact) return false;
  return !REMOVED_BY_EL_6_RESOLVERS.has(feature) || isRemovedByBundledRelease(feature, layout);
}
function getElImplementation({
  runtime,
  runtimeProvenance
}) {
  return runtimeProvenance.implementation?.isExact ? runtime.implementation : void 0;
}
function hasJbossEl({ frameworks }) {
  return frameworks.some(({ hasJbossEl: hasJbossEl2 }) => hasJbossEl2);
}
function findUnsupportedFeatures(application) {
  const unsupportedList = Object.keys(FEATURES).filter(
    (feature) => isUnsupported(feature, application.layout)
  );
  const unsupportedFeatures = new Set(unsupportedList);
  if (hasJbossEl(application)) unsupportedFeatures.delete("method-call");
  if (application.settings.isOptionalUnwrappingDisabled)
    unsupportedFeatures.add("optional-unwrapped").delete("optional-kept");
  return unsupportedFeatures;
}
function canRunOnGlassFishEl(maxVersion, { layout, platformPackage }) {
  if (getElImplementation(layout) === "tomcat") return false;
  const { el, faces } = layout.runtime;
  if (el !== void 0) return el <= maxVersion;
  return maxVersion === 3 && (faces === void 0 ? platformPackage === "javax" : faces < FIRST_JAKARTA_VERSIONS.faces);
}

// src/rules/checks/invalid-arguments.ts
var MESSAGES6 = defineMessages({
  noOverload: "{{type}} has no method '{{name}}' that takes {{actual}}.",
  ambiguousCall: "The call is ambiguous: EL cannot choose between {{overloads}} for {{actual}}.",
  argumentType: "Argument {{position}} of {{callee}} must be {{expected}}, but EL cannot coerce {{actual}} to that type."
});
function formatOverloads(overloads) {
  const signatures = overloads.map(({ method }) => formatSignature(method));
  return formatList(signatures, "and", 5);
}
function diagnoseMethodCall({ name, receiver, overloads, args, mismatch, isAmbiguous }, { application, expression }) {
  const { type, defaults } = describeReceiver(application, receiver);
  const sameArity = overloads.filter(({ method }) => isArityMatch(method.parameters, method.isVarargs, args.length));
  const [closest] = sameArity.length > 0 ? sameArity : overloads;
  const argumentTypes = `(${args.map(formatElType).join(", ")})`;
  const common = {
    name,
    ...defaults,
    // The first release of GlassFish's EL 3.0 accepts an ambiguous call.
    evidence: addAssumptions(defaults.evidence, isAmbiguous && canRunOnGlassFishEl(3, application) && RUNTIME_VERSION),
    ...closest && { declaration: getMethodDeclaration(closest) }
  };
  if (isAmbiguous) {
    const message = MESSAGES6.ambiguousCall({ overloads: formatOverloads(sameArity), actual: argumentTypes });
    return { ...common, message, details: ["Pass values of the exact types, or rename one overload."] };
  }
  if (mismatch && closest) {
    const { index, node, parameter } = mismatch;
    const actual2 = node.kind === "string" ? expression.parsed.source.slice(node.start, node.end) : formatElType(args[index] ?? NULL_TYPE);
    const [callee, expected] = [`${type}.${formatSignature(closest.method)}`, formatSimpleType(parameter)];
    return { ...common, message: MESSAGES6.argumentType({ position: index + 1, callee, expected, actual: actual2 }) };
  }
  const actual = sameArity.length > 0 ? argumentTypes : formatCount(args.length, "argument");
  const details = [`It has ${formatOverloads(overloads)}.`];
  return { ...common, message: MESSAGES6.noOverload({ type, name, actual }), details };
}
function diagnoseFunctionCall(error) {
  const { name, library, declaration, index, parameter, argument, literal } = error;
  const actual = literal === void 0 ? formatElType(argument) : `'${literal}'`;
  return {
    name: declaration.name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    message: MESSAGES6.argumentType({
      position: index + 1,
      callee: name,
      expected: formatSimpleType(parameter),
      actual
    }),
    declaration: { location: declaration.location, message: `${declaration.name} is declared here.` }
  };
}
var invalidArguments = {
  id: "invalid-arguments",
  severity: "error",
  summary: "No overload of the method accepts these arguments.",
  help: "EL throws because no overload has that many parameters, or because it cannot coerce an argument to the parameter type. Pass arguments that match the declaration.",
  expressionErrors: { arguments: diagnoseMethodCall, "function-argument": diagnoseFunctionCall }
};

// src/rules/checks/unknown-function.ts
var MESSAGES7 = defineMessages({
  unprefixedFunction: "No function or lambda is named '{{name}}'.",
  unknownStaticMethod: "{{type}} has no public static method '{{name}}'.",
  unknownFunction: "The tag library with the prefix '{{prefix}}' has no function '{{name}}'.",
  missingClass: "The function '{{name}}' is declared with the class {{owner}}, which does not exist.",
  missingMethod: "The function '{{name}}' is declared with the method {{method}}, which {{owner}} does not have.",
  argumentCount: "{{callee}} is called with {{actual}}, but is declared as {{expected}}.",
  undeclaredPrefix: "The prefix '{{name}}' is not declared."
});
function diagnoseImplementation({ name, method, missingPart, location }) {
  const { owner = "", name: methodName = "" } = method ?? {};
  const isClassMissing = missingPart === "class";
  return {
    name,
    owner,
    evidence: assumeFailure(isClassMissing && NOTHING_UNAVAILABLE),
    message: isClassMissing ? MESSAGES7.missingClass({ name, owner }) : MESSAGES7.missingMethod({ name, owner, method: methodName }),
    details: ["Correct the function's declaration in the tag library."],
    declaration: { location, message: `${name} is declared here.` }
  };
}
function diagnoseName2({ name, prefix, library, imported, unimplemented }, { application }) {
  if (unimplemented) return diagnoseImplementation(unimplemented);
  if (prefix === "") {
    const details = [`Call a method on its object, as in bean.${name}(), or a function with its prefix.`];
    return { name, evidence: PROVEN, message: MESSAGES7.unprefixedFunction({ name }), details };
  }
  const receiver = imported && describeReceiver(application, imported);
  const match = findSuggestion(name, library?.functions.keys() ?? receiver?.members?.methods.keys() ?? []);
  return {
    name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    ...receiver?.defaults,
    ...match,
    message: receiver ? MESSAGES7.unknownStaticMethod({ type: receiver.type, name }) : MESSAGES7.unknownFunction({ prefix, name }),
    details: [formatSuggestion(match.suggestion)]
  };
}
function diagnoseArity({
  prefix,
  library,
  declaration,
  argumentCount
}) {
  const { name, signatures, location } = declaration;
  const expected = new Set(
    signatures.map(({ parameters }) => `${name}(${parameters.map(formatSimpleType).join(", ")})`)
  );
  return {
    name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    message: MESSAGES7.argumentCount({
      callee: prefix === "" ? name : `${prefix}:${name}`,
      actual: formatCount(argumentCount, "argument"),
      expected: formatList([...expected])
    }),
    declaration: { location, message: `${name} is declared here.` }
  };
}
function diagnosePrefix({ name, namespaces }, { application, instantiation, expression: { file } }) {
  const namespace = TAG_TABLES.find((table) => table.defaultDeclaration?.prefix === name)?.defaultDeclaration?.namespace;
  const { suggestion } = findSuggestion(name, namespace === void 0 ? namespaces.keys() : []);
  const isIncluded = getTechnology(file) === "facelets" && !application.layout.isServed(file) && instantiation.role === "entry";
  const advice = `Declare it with xmlns:${name}="${namespace ?? "\u2026"}", or in a JSP with a taglib directive.`;
  return {
    name,
    suggestion,
    evidence: { ...PROVEN, blockedBy: isIncluded && namespace === void 0 ? UNKNOWN_CALLERS : void 0 },
    message: MESSAGES7.undeclaredPrefix({ name }),
    details: [formatSuggestion(suggestion) ?? advice]
  };
}
var unknownFunction = {
  id: "unknown-function",
  severity: "error",
  summary: "No function has this prefix, name and number of arguments.",
  help: "Functions are resolved when the page is compiled, so every request for it fails. Declare the prefix, correct the name, or pass the declared number of arguments.",
  expressionErrors: {
    "unknown-prefix": diagnosePrefix,
    "missing-function": diagnoseName2,
    "function-arity": diagnoseArity
  }
};

// src/rules/checks/invalid-signature.ts
var MESSAGES8 = defineMessages({
  signatureMismatch: "This attribute calls {{expected}}, but {{type}} has only {{actual}}.",
  mixedWithText: "This attribute takes a method expression or literal text, not both: even a space next to the expression is invalid.",
  valueExpression: "This attribute takes a method expression, such as #{bean.save} or #{bean.save(item)}, but this is a value expression."
});
function diagnoseSignature({ name, receiver, overloads, contract }, { application }) {
  const { type, defaults } = describeReceiver(application, receiver);
  const expected = [
    ...new Set(contract.parameterLists.map((form) => `${name}(${form.map(getSimpleName).join(", ")})`))
  ];
  const actual = overloads.map(({ method }) => formatSignature(method));
  const wrongImport = overloads.find(({ method }) => expected.includes(formatSignature(method)))?.parameters.find(({ kind }) => kind === "class");
  return {
    name,
    ...defaults,
    ...overloads[0] && { declaration: getMethodDeclaration(overloads[0]) },
    message: MESSAGES8.signatureMismatch({ expected: formatList(expected), type, actual: formatList(actual, "and", 5) }),
    details: [
      wrongImport?.kind === "class" ? `Its parameter has type ${wrongImport.name}: correct the import.` : "Change its parameters, or pass the arguments in the expression."
    ]
  };
}
var invalidSignature = {
  id: "invalid-signature",
  severity: "error",
  summary: "The method does not have the signature that the attribute requires.",
  help: "The page renders, but throws MethodNotFoundException when the action, listener or validator is invoked. Declare the parameters that the message lists, or pass arguments in the expression.",
  expressionErrors: {
    signature: diagnoseSignature,
    "not-a-method-expression": ({ isMixedWithText }) => isMixedWithText ? { evidence: PROVEN, message: MESSAGES8.mixedWithText({}), details: ["Build the outcome in the method."] } : { evidence: PROVEN, message: MESSAGES8.valueExpression({}), details: ["Move it into a method."] }
  }
};

// src/rules/checks/read-only-property.ts
var MESSAGES9 = defineMessages({
  missingSetter: "{{type}} has no setter for '{{name}}', but this tag writes to it.",
  bundleWrite: "This tag writes to its expression, but a bundle is read-only.",
  mixedWithText: "An input cannot write to an expression that has text next to it, even a space.",
  notAssignable: "This tag writes to its expression, but only a property is assignable."
});
function describeSetterDefect({ method, returnType }, getter) {
  const setter = formatSignature(method);
  if (!method.isPublic) return `${setter} is not public.`;
  if (method.isStatic) return `${setter} is static.`;
  if (!isPrimitive(returnType, "void")) return `${setter} returns a value, but a setter must be void.`;
  return `${getter.method.name}() returns ${formatSimpleType(getter.returnType)}, but ${setter} does not take that type: use the same type in both.`;
}
function suggestFix(members, { name, property, receiver }) {
  if (receiver.type.kind === "bundle") return { advice: "Use an output component, or make the input readonly." };
  const getter = property?.getter;
  if (!getter) return { advice: "A record's components are read-only." };
  const setterName = getter.method.name.replace(/^(?:get|is)/, "set") || `set${toUpperFirst(name)}`;
  const setter = members?.methods.get(setterName)?.[0];
  if (setter) return { advice: describeSetterDefect(setter, getter), declaration: getMethodDeclaration(setter) };
  const advice = `Add ${setterName}(${formatSimpleType(getter.returnType)}), or, if the tag is an input, make it readonly.`;
  return { advice, declaration: getMethodDeclaration(getter) };
}
function diagnoseReadOnly(error, { application }) {
  const { name, receiver, isCertain } = error;
  const { type, members, defaults } = describeReceiver(application, receiver);
  const { advice, declaration = defaults.declaration } = suggestFix(members, error);
  return {
    name,
    ...defaults,
    declaration,
    evidence: addAssumptions(defaults.evidence, !isCertain && INPUT_IS_SUBMITTED),
    message: receiver.type.kind === "bundle" ? MESSAGES9.bundleWrite({}) : MESSAGES9.missingSetter({ type, name }),
    details: [advice]
  };
}
var readOnlyProperty = {
  id: "read-only-property",
  severity: "error",
  summary: "A tag writes to an expression that has no setter.",
  help: "The page renders, but throws PropertyNotWritableException when it is submitted. Add a public void setter with the getter's type, or make the input readonly or disabled.",
  expressionErrors: {
    "read-only": diagnoseReadOnly,
    "not-assignable": ({ isCertain, isMixedWithText }) => ({
      evidence: assumeFailure(!isCertain && INPUT_IS_SUBMITTED),
      message: MESSAGES9[isMixedWithText ? "mixedWithText" : "notAssignable"]({}),
      details: [
        isMixedWithText ? "Remove the text, or make the input readonly." : "Use a property that has a setter, or, if the tag is an input, make it readonly."
      ]
    })
  }
};

// src/rules/checks/invalid-operand.ts
var MESSAGES10 = defineMessages({
  operandType: "{{consumer}} requires {{expected}}, but EL cannot coerce {{actual}} to that type.",
  nonNumericIndex: "EL treats any name after {{type}} as an index, but '{{name}}' is not a number.",
  notIndexable: "{{type}} cannot be indexed: only a List, an array or a Map can.",
  booleanInput: "This input submits a boolean, which EL cannot coerce to {{type}}.",
  multiValueInput: "This input submits several values, but the property has type {{type}}.",
  attachedObjectType: "This binding requires an object of type {{expected}}, but has type {{type}}.",
  componentClass: "This tag's component has class {{expected}}, which is not assignable to a property of type {{type}}.",
  componentBinding: "A binding stores the component itself, which is not assignable to a property of type {{type}}."
});
function diagnoseOperand({ operator, operand, literal, target }) {
  return {
    evidence: PROVEN,
    message: MESSAGES10.operandType({
      consumer: operator === void 0 ? "This attribute" : `'${operator}'`,
      expected: target === BOOLEAN_TYPE ? "a boolean" : target === NUMBER_TYPE ? "a number" : formatElType(target),
      actual: literal === void 0 ? formatElType(operand) : `'${literal}'`
    }),
    details: [
      operator === "+" && "In EL, '+' is only numeric: concatenate strings with '+='.",
      target === BOOLEAN_TYPE && literal === void 0 && "To test for a value, write 'not empty \u2026' or '\u2026 != null'."
    ]
  };
}
function diagnoseIndex({ name, receiver }, { application }) {
  const { type, members } = describeReceiver(application, receiver);
  const message = MESSAGES10.nonNumericIndex({ type, name });
  const method = getPublicMethods(members, name).find(
    ({ parameters, returnType }) => parameters.length === 0 && !isPrimitive(returnType, "void")
  );
  if (method) {
    const call = `${name}()`;
    const fix = isSideEffectFree(method) ? call : void 0;
    return { name, evidence: PROVEN, suggestion: call, fix, message, details: [`Call the method: ${call}.`] };
  }
  const advice = /^(?:length|size|count)$/.test(name) ? `Use ${members ? "size()" : "fn:length(\u2026)"}.` : "Select an element first, as in [0], or iterate over the elements.";
  return { name, evidence: PROVEN, message, details: [advice] };
}
function describeMismatch({
  needs,
  declared,
  expectedClass
}) {
  const type = formatElType(declared);
  const expected = getSimpleName(expectedClass ?? "");
  switch (needs) {
    case "boolean":
      return [MESSAGES10.booleanInput({ type }), "Use a boolean property."];
    case "many":
      return [MESSAGES10.multiValueInput({ type }), "Make it a collection or an array, or use a single-selection input."];
    case "attached":
      return [MESSAGES10.attachedObjectType({ expected, type })];
    case "component":
      return expected ? [MESSAGES10.componentClass({ expected, type }), `Declare it as ${expected} or UIComponent.`] : [MESSAGES10.componentBinding({ type }), 'Use value="\u2026" for its value, or bind a UIComponent property.'];
  }
}
function diagnosePropertyType(error) {
  const { needs, declared, expectedClass, isCertain } = error;
  const isString = needs === "component" && declared.key === STRING_TYPE.key;
  const isOtherComponent = needs === "component" && expectedClass !== void 0;
  const [message, advice] = describeMismatch(error);
  return {
    evidence: assumeFailure(
      !isCertain && (needs === "component" ? TAG_IS_BUILT : INPUT_IS_SUBMITTED),
      isString && createAssumption("version", "Mojarra reads the String back; MyFaces overwrites it"),
      isOtherComponent && createAssumption("reachability", "the property does not already hold a component")
    ),
    message,
    details: [advice]
  };
}
var invalidOperand = {
  id: "invalid-operand",
  severity: "error",
  summary: "An operand or an index has a type that EL cannot coerce.",
  help: "EL throws when the coercion fails. Common causes are + instead of +=, list.size instead of list.size(), and an index into a Set.",
  expressionErrors: {
    operand: diagnoseOperand,
    "property-type-mismatch": diagnosePropertyType,
    "not-an-index": diagnoseIndex,
    "not-indexable": ({ receiver }, { application }) => {
      const { type, defaults } = describeReceiver(application, receiver);
      return { ...defaults, message: MESSAGES10.notIndexable({ type }), details: ["Iterate over it, or return a List."] };
    }
  }
};

// src/rules/checks/unknown-enum-constant.ts
var MESSAGES11 = defineMessages({ unknownConstant: "The enum {{type}} has no constant '{{name}}'." });
var unknownEnumConstant = {
  id: "unknown-enum-constant",
  severity: "error",
  summary: "The enum has no constant with this name.",
  help: "EL coerces the string to the enum with valueOf(), which throws for an unknown name. Use the name of a constant. Names are case-sensitive.",
  expressionErrors: {
    "enum-constant"({ name, enumClass }) {
      const { simpleName, enumConstants, origin, declaration } = enumClass;
      const match = findSuggestion(name, enumConstants);
      const constants = enumConstants.length > 0 && `It has ${formatList(enumConstants, "and")}.`;
      return {
        name,
        ...match,
        owner: toCanonicalName(enumClass.name),
        evidence: assumeFailure(origin === "catalogue" && LIBRARY_VERSION),
        declaration: { location: declaration, message: `${simpleName} is declared here.` },
        message: MESSAGES11.unknownConstant({ type: simpleName, name }),
        details: [formatSuggestion(match.suggestion) ?? constants]
      };
    }
  }
};

// src/support/name-index.ts
var MAX_DISTANCE = 3;
var INITIAL_BAND = Array.from(
  { length: 2 * MAX_DISTANCE + 1 },
  (_, index) => index < MAX_DISTANCE ? MAX_DISTANCE + 1 : index - MAX_DISTANCE
);
function extendBand(band, query, depth, code) {
  let previous = MAX_DISTANCE;
  return band.map((distance, index) => {
    const substitution = query.charCodeAt(depth + index - MAX_DISTANCE) === code ? distance : distance + 1;
    return previous = Math.min(substitution, (band[index + 1] ?? MAX_DISTANCE) + 1, previous + 1);
  });
}
var NameIndex = class {
  entries;
  constructor(names) {
    this.entries = Array.from(names, (name) => ({ name, lowerCase: name.toLowerCase() })).sort(
      (a, b) => Number(a.lowerCase > b.lowerCase) - Number(a.lowerCase < b.lowerCase)
    );
  }
  /** Returns the names within a case-insensitive edit distance of 3 of `name`. */
  findSimilarNames(name) {
    const query = name.toLowerCase();
    const names = [];
    const pending = [{ start: 0, end: this.entries.length, depth: 0, band: INITIAL_BAND }];
    for (const { start, end, depth, band } of pending) {
      let index = start;
      const isSimilar = (band[query.length - depth + MAX_DISTANCE] ?? Infinity) <= MAX_DISTANCE;
      for (; index < end && this.entries[index]?.lowerCase.length === depth; index++) {
        if (isSimilar) names.push(this.entries[index]?.name ?? "");
      }
      while (index < end) {
        const code = this.getCharCode(index, depth);
        const childEnd = this.findChildEnd(index, end, depth);
        const childBand = extendBand(band, query, depth, code);
        if (childBand.some((distance) => distance <= MAX_DISTANCE))
          pending.push({ start: index, end: childEnd, depth: depth + 1, band: childBand });
        index = childEnd;
      }
    }
    return names;
  }
  getCharCode(index, depth) {
    return this.entries[index]?.lowerCase.charCodeAt(depth) ?? 0;
  }
  /** Returns the first index before `end` whose character at `depth` differs from that of `start`, or `end`. */
  findChildEnd(start, end, depth) {
    const code = this.getCharCode(start, depth);
    if (this.getCharCode(end - 1, depth) === code) return end;
    let [low, high] = [start + 1, end];
    while (low < high) {
      const middle = low + high >> 1;
      if (this.getCharCode(middle, depth) === code) low = middle + 1;
      else high = middle;
    }
    return low;
  }
};

// src/types/message-keys.ts
var MIN_WORD_LENGTH = 5;
var getKeyIndex = memoizeWeak((keys) => new NameIndex(keys.keys()));
function findSimilarKeys(name, { keys }) {
  return getKeyIndex(keys).findSimilarNames(name);
}
function isMessageKeyTypo(name, bundle) {
  const suggestion = bundle.files.length > 0 ? findNearestName(name, findSimilarKeys(name, bundle)) : void 0;
  if (suggestion === void 0 || !isTypo(name, suggestion, { maxEdits: 2, isStrict: true, toStem: false }))
    return false;
  const joinDifferingWords = (key, otherKey) => key.split(/[._-]/).filter((word) => !otherKey.split(/[._-]/).includes(word)).join("");
  const [actualWords, expectedWords] = [joinDifferingWords(name, suggestion), joinDifferingWords(suggestion, name)];
  return isTypo(actualWords, expectedWords, {
    maxEdits: actualWords.length < 7 ? 1 : 2,
    minLength: MIN_WORD_LENGTH,
    isStrict: true,
    toStem: (word) => word.replace(/\d+|e?s$/g, "")
  });
}

// src/rules/checks/unknown-message-key.ts
var MESSAGES12 = defineMessages({
  unknownKey: "The bundle {{baseName}} has no key '{{name}}'.",
  dottedKey: "EL parses this as the key '{{name}}', which is not in the bundle {{baseName}}."
});
function diagnoseKey({ name, bundle, start, end }, { expression, inComment }) {
  const { baseName, keys } = bundle;
  const { source } = expression.parsed;
  const suffix = source[start - 1] === "." ? /^(?:\.[\w$]+)+(?![\w$(])/.exec(source.slice(end))?.[0] ?? "" : "";
  if (suffix !== "" && keys.has(name + suffix)) {
    return {
      name,
      owner: baseName,
      evidence: PROVEN,
      message: MESSAGES12.dottedKey({ name, baseName }),
      details: [`Write a key that contains dots in brackets: ['${name + suffix}'].`],
      declaration: { location: keys.get(name + suffix), message: "The key is declared here." }
    };
  }
  return { ...diagnoseMissingKey(name, bundle), evidence: inComment ? HARMLESS : TOLERATED };
}
function diagnoseMissingKey(name, bundle) {
  const { baseName, keys, files } = bundle;
  const match = findSuggestion(name, findSimilarKeys(name, bundle));
  const [file] = files;
  const suggestedKey = keys.get(match.suggestion ?? "");
  return {
    name,
    ...match,
    owner: baseName,
    evidence: TOLERATED,
    message: MESSAGES12.unknownKey({ baseName, name }),
    details: [formatSuggestion(match.suggestion) ?? (file && `Add it to ${file.path}.`)],
    declaration: suggestedKey ? { location: suggestedKey, message: `'${match.suggestion}' is declared here.` } : { location: file && { file, start: 0, end: 0 }, message: "The bundle is here." }
  };
}
var unknownMessageKey = {
  id: "unknown-message-key",
  severity: "warning",
  summary: "No locale of the bundle has this key.",
  help: "The page shows ???key??? instead of the text, and in Java the look-up throws MissingResourceException. Correct the key, or add it to the .properties file.",
  expressionErrors: { "message-key": diagnoseKey },
  tagErrors: {
    "literal-message-key": ({ name, bundle, isVerbatim }) => ({
      ...diagnoseMissingKey(name, bundle),
      ...!isVerbatim && { fix: void 0 }
    })
  }
};

// src/rules/checks/missing-translation.ts
import { posix } from "node:path";
var MESSAGES13 = defineMessages({
  unreachableKey: "The key '{{name}}' is missing from {{file}}, and no parent file has it."
});
var MAX_LISTED_NAMES = 100;
function mergeFileGroups(fileGroups) {
  const [[first, ...others] = [], ...otherGroups] = fileGroups;
  const keys = others.map(({ name }) => `'${name}'`);
  const otherFiles = otherGroups.flatMap(([finding]) => finding?.related.slice(0, 1) ?? []);
  const fileNames = otherFiles.map(({ file }) => posix.basename(file));
  if (!first) return [];
  const message = joinSentences(
    first.message,
    keys.length > 0 && `The file lacks ${formatCount(keys.length, "more used key")}: ${formatList(keys, "and", MAX_LISTED_NAMES)}.`,
    fileNames.length > 0 && `The same holds for ${formatList(fileNames, "and", MAX_LISTED_NAMES)}.`
  );
  return [{ ...first, message, related: [...first.related, ...otherFiles] }];
}
var missingTranslation = {
  id: "missing-translation",
  severity: "warning",
  summary: "A supported locale cannot reach a key that a page uses.",
  help: "In that locale the page shows ???key??? instead of the text. Add the key to the locale's file, or to the base file, which all locales inherit.",
  tagErrors: {
    "missing-translation": ({ name, baseName, file, assumptions }) => ({
      name,
      owner: baseName,
      rootCauseKey: file.path,
      evidence: addAssumptions(TOLERATED, ...assumptions),
      message: MESSAGES13.unreachableKey({ name, file: posix.basename(file.path) }),
      declaration: { location: { file, start: 0, end: 0 }, message: "The file of the locale." }
    })
  },
  mergeFindings(findings) {
    const fileGroups = Map.groupBy(findings, ({ mistake }) => mistake).values();
    const groupsByKeys = Map.groupBy(
      fileGroups,
      (group) => JSON.stringify(group.map(({ owner, name, file }) => [owner, name, file]))
    );
    return [...groupsByKeys.values()].flatMap(mergeFileGroups);
  }
};

// src/rules/checks/invalid-message-format.ts
import { posix as posix2 } from "node:path";

// src/rules/heuristics/contracts.ts
function getContractEvidence(error) {
  return assumeFailure(error.assumption, error.isConditional && TAG_IS_BUILT, !error.isServed && PAGE_IS_SERVED);
}

// src/rules/checks/invalid-message-format.ts
var MESSAGES14 = defineMessages({
  "unmatched-brace": "{{subject}} has a brace that is not closed, so MessageFormat throws.",
  "invalid-index": "{{subject}} has the placeholder {{placeholder}}, which has no argument index, so MessageFormat throws.",
  "invalid-type": "{{subject}} has the placeholder {{placeholder}}, whose format type does not exist, so MessageFormat throws.",
  "missing-parameter": "{{subject}} uses {{placeholder}}, but the tag passes {{parameters}}, so it is shown as text.",
  quoted: "{{subject}} has {{placeholder}} after a single apostrophe, so it is shown as text."
});
function createMessage({ defect, parameterCount, entries }, key) {
  const files = formatList([...new Set(entries.map(({ file }) => posix2.basename(file.path)))], "and");
  return MESSAGES14[defect.kind]({
    subject: entries.length > 0 ? `The message '${key}' in ${files}` : "The pattern",
    placeholder: "placeholder" in defect ? defect.placeholder : "",
    parameters: formatCount(parameterCount, "parameter")
  });
}
var invalidMessageFormat = {
  id: "invalid-message-format",
  severity: "error",
  summary: "The pattern of an outputFormat tag is invalid, or does not match its parameters.",
  help: "MessageFormat throws on an invalid pattern, and shows a placeholder as text if it has no parameter or is quoted. Number the placeholders from {0}, pass an f:param for each, and write an apostrophe as ''.",
  tagErrors: {
    "message-format"(error) {
      const { name, defect, entries, assumptions } = error;
      const isShownAsText = defect.kind === "missing-parameter" || defect.kind === "quoted";
      return {
        name,
        evidence: addAssumptions(isShownAsText ? TOLERATED : getContractEvidence(error), ...assumptions),
        message: createMessage(error, name),
        details: [defect.kind === "quoted" && "Write each apostrophe as ''."],
        declaration: { location: entries[0], message: "The message is declared here." }
      };
    }
  }
};

// src/rules/heuristics/missing-files.ts
import { posix as posix3 } from "node:path";

// src/application/references/releases.ts
import { readFileSync } from "node:fs";

// src/frameworks/data-file.ts
function getDataFileUrl(name) {
  return new URL(`./data/${name}`, import.meta.url);
}

// src/application/references/releases.ts
var PRODUCTS = FRAMEWORKS.flatMap(({ references }) => references?.products ?? []);
function getReleaseFileUrl({ name }) {
  return getDataFileUrl(`releases-${name}.json`);
}
var loadReleaseCatalogue = memoizeWeak(
  (product) => JSON.parse(readFileSync(getReleaseFileUrl(product), "utf8"))
);
function indexReleasesByName(names) {
  return new Map(
    Object.entries(names).flatMap(
      ([releaseMask, nameList]) => splitOnWhitespace(nameList).map((name) => [name, Number(releaseMask)])
    )
  );
}
function selectReleases(versions, isSelected) {
  return versions.reduce(
    (releaseMask, version, index) => isSelected(version) ? releaseMask | 1 << index : releaseMask,
    0
  );
}
function findClosestReleases(versions, targetVersion) {
  const matchingReleases = selectReleases(
    versions,
    (version) => version.startsWith(`${targetVersion}.`) || compareVersions(version, targetVersion) === 0
  );
  const nextIndex = versions.findIndex((version) => compareVersions(version, targetVersion) > 0);
  if (nextIndex < 0) return matchingReleases || 1 << versions.length - 1;
  return matchingReleases || (nextIndex > 0 ? 3 << nextIndex - 1 : 0);
}
function findNewerMajorVersion(versions, targetVersions) {
  const newestVersion = versions.at(-1) ?? "";
  const newerVersion = targetVersions.toSorted(compareVersions).find((version) => compareVersions(version, newestVersion) > 0 && !newestVersion.startsWith(`${version}.`));
  return newerVersion === void 0 ? void 0 : parseInt(newerVersion, 10);
}
function getDeclaredVersions({ layout }, { name }) {
  const coordinates = [
    ...layout.dependencies,
    ...layout.archives.map(parseJarCoordinates),
    ...layout.modules.flatMap(({ build }) => build.coordinates ?? [])
  ];
  return [...new Set(coordinates.filter(({ artifact }) => artifact === name).map(({ version }) => version))];
}
function resolveFacesVersion(project, { title }, versions) {
  const { runtime, runtimeProvenance } = project.layout;
  const { faces } = runtime;
  const isExact = faces !== void 0 && runtimeProvenance.faces?.isExact === true;
  const isJavax = faces === void 0 ? detectPlatformPackage(project) === "javax" : faces < 3;
  const releases = selectReleases(
    versions,
    (version) => isExact ? Number(version) === faces : Number(version) >= (faces ?? 0) && (!isJavax || Number(version) < 3)
  );
  const newerMajorVersion = findNewerMajorVersion(versions, faces === void 0 ? [] : [faces.toFixed(1)]);
  if (releases === 0 && newerMajorVersion === void 0)
    return { title, releases: ~0, status: "older", previousReleases: 0 };
  return {
    title: faces === void 0 ? title : `${title} ${faces.toFixed(1)}${isExact ? "" : " or later"}`,
    releases: faces === void 0 ? ~0 : releases || 1 << versions.length - 1,
    newerMajorVersion,
    status: project.config.runtime.faces === void 0 ? "declared" : "configured",
    previousReleases: 0
  };
}
function resolveProductVersion(project, product) {
  const { versions } = loadReleaseCatalogue(product);
  const { title } = product;
  if (product.isFaces) return resolveFacesVersion(project, product, versions);
  const declared = getDeclaredVersions(project, product);
  const exactVersions = declared.filter(
    (version) => /^\d/.test(version ?? "") && !isRange(version ?? "")
  );
  const closestReleases = exactVersions.length === declared.length ? exactVersions.map((version) => findClosestReleases(versions, version)) : [];
  const buildReleases = closestReleases.length > 0 && !closestReleases.includes(0) ? closestReleases.reduce((a, b) => a | b) : void 0;
  const configuredVersion = product.getConfiguredVersion?.(project.config.runtime);
  if (configuredVersion !== void 0) {
    const releases = findClosestReleases(versions, configuredVersion);
    if (releases !== 0) {
      const olderReleases = (releases & -releases) - 1;
      return {
        title: `${title} ${configuredVersion}`,
        releases,
        status: "configured",
        newerMajorVersion: findNewerMajorVersion(versions, [configuredVersion]),
        previousReleases: (buildReleases ?? 0) & olderReleases || olderReleases
      };
    }
  } else if (buildReleases !== void 0) {
    return {
      title: `${title} ${exactVersions.join(" or ")}`,
      releases: buildReleases,
      status: "declared",
      newerMajorVersion: findNewerMajorVersion(versions, exactVersions),
      previousReleases: 0
    };
  }
  const isOlder = configuredVersion !== void 0 || closestReleases.includes(0);
  return { title, releases: ~0, status: isOlder ? "older" : "unknown", previousReleases: 0 };
}
function getAvailability({ versions }, supportingReleases, { releases }) {
  const earlierReleases = supportingReleases & (releases & -releases) - 1;
  const version = versions[31 - Math.clz32(earlierReleases || supportingReleases & -supportingReleases)];
  return version === void 0 ? void 0 : { version, isLater: earlierReleases === 0 };
}

// src/java/class-file/class-record.ts
var ACCESS_FLAGS = {
  public: 1,
  private: 2,
  protected: 4,
  static: 8,
  final: 16,
  varargs: 128,
  interface: 512,
  abstract: 1024,
  synthetic: 4096,
  annotation: 8192,
  enum: 16384
};

// src/java/class-file/signature.ts
var BASE_TYPES = /* @__PURE__ */ new Map([
  ["B", "byte"],
  ["C", "char"],
  ["D", "double"],
  ["F", "float"],
  ["I", "int"],
  ["J", "long"],
  ["S", "short"],
  ["V", "void"],
  ["Z", "boolean"]
]);
var IDENTIFIER = /[^.;<>:]+/y;
var SignatureReader = class {
  constructor(text) {
    this.text = text;
  }
  text;
  offset = 0;
  readClassSignature() {
    const typeParameters = this.readTypeParameters();
    const supertypes = [];
    while (this.acceptCharacter("L")) supertypes.push(this.readClassType(0));
    if (this.offset < this.text.length) this.throwMalformed();
    return { typeParameters, supertypes };
  }
  readMethodSignature() {
    const typeParameters = this.readTypeParameters();
    const parameters = [];
    this.expectCharacter("(");
    while (!this.acceptCharacter(")")) parameters.push(this.readType());
    return { typeParameters, parameters, returnType: this.readType() };
  }
  readType(depth = 0) {
    if (depth > LIMITS.genericNesting) this.throwMalformed();
    if (this.acceptCharacter("L")) return this.readClassType(depth);
    if (this.acceptCharacter("[")) return { kind: "array", element: this.readType(depth + 1) };
    if (!this.acceptCharacter("T"))
      return createPrimitiveType(BASE_TYPES.get(this.text.charAt(this.offset++)) ?? this.throwMalformed());
    const name = this.readIdentifier();
    this.expectCharacter(";");
    return { kind: "variable", name };
  }
  readClassType(depth) {
    let name = this.readIdentifier().replaceAll("/", ".");
    let args = this.readTypeArguments(depth);
    while (this.acceptCharacter(".")) {
      name += `$${this.readIdentifier()}`;
      args = this.readTypeArguments(depth);
    }
    this.expectCharacter(";");
    return createClassType(name, ...args);
  }
  readTypeArguments(depth) {
    const args = [];
    if (!this.acceptCharacter("<")) return args;
    while (!this.acceptCharacter(">")) {
      if (this.acceptCharacter("*")) args.push({ kind: "wildcard" });
      else if (this.acceptCharacter("+")) args.push({ kind: "wildcard", upper: this.readType(depth + 1) });
      else if (this.acceptCharacter("-")) args.push({ kind: "wildcard", lower: this.readType(depth + 1) });
      else args.push(this.readType(depth + 1));
    }
    return args;
  }
  readTypeParameters() {
    const parameters = [];
    if (!this.acceptCharacter("<")) return parameters;
    while (!this.acceptCharacter(">")) {
      const name = this.readIdentifier();
      const bounds = [];
      while (this.acceptCharacter(":")) if (this.text[this.offset] !== ":") bounds.push(this.readType());
      parameters.push({ name, bounds });
    }
    return parameters;
  }
  readIdentifier() {
    IDENTIFIER.lastIndex = this.offset;
    const name = IDENTIFIER.exec(this.text)?.[0] ?? this.throwMalformed();
    this.offset += name.length;
    return name;
  }
  acceptCharacter(character) {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }
  expectCharacter(character) {
    if (!this.acceptCharacter(character)) this.throwMalformed();
  }
  throwMalformed() {
    throw new Error("it has a malformed signature");
  }
};

// src/java/class-file/record-to-class.ts
function toAnnotationValue(value) {
  if (typeof value !== "object") return value;
  if ("descriptor" in value) return toAnnotation(value);
  if (!("classLiteral" in value)) return value.map(toAnnotationValue);
  const type = new SignatureReader(value.classLiteral).readType();
  return type.kind === "class" ? type : null;
}
function toAnnotation({ descriptor, values }) {
  const name = descriptor.slice(1, -1).replaceAll("/", ".");
  return {
    kind: "annotation",
    simpleName: getSimpleName(name),
    names: [name],
    values: new Map(values.map(([member, value]) => [member, toAnnotationValue(value)]))
  };
}
function hasFlag({ flags }, flag) {
  return (flags & flag) !== 0;
}
function toDeclaration(record) {
  return {
    name: record.name,
    isPublic: hasFlag(record, ACCESS_FLAGS.public),
    isStatic: hasFlag(record, ACCESS_FLAGS.static),
    annotations: record.annotations?.map(toAnnotation) ?? []
  };
}
function toJavaMethod(method, owner) {
  return Object.assign(toDeclaration(method), new SignatureReader(method.signature).readMethodSignature(), {
    owner: owner.name,
    isVarargs: hasFlag(method, ACCESS_FLAGS.varargs),
    isDefault: hasFlag(owner, ACCESS_FLAGS.interface) && !hasFlag(method, ACCESS_FLAGS.abstract | ACCESS_FLAGS.static | ACCESS_FLAGS.private)
  });
}
function toJavaField(field, owner) {
  return Object.assign(toDeclaration(field), {
    owner: owner.name,
    type: new SignatureReader(field.signature).readType(),
    isFinal: hasFlag(field, ACCESS_FLAGS.final),
    constant: field.constant
  });
}
function getClassKind(record) {
  if (hasFlag(record, ACCESS_FLAGS.annotation)) return "annotation";
  if (hasFlag(record, ACCESS_FLAGS.interface)) return "interface";
  if (hasFlag(record, ACCESS_FLAGS.enum) && record.signature.startsWith("Ljava/lang/Enum")) return "enum";
  return record.components ? "record" : "class";
}
function getAccessLevel(record) {
  return ["public", "protected", "private"].find((access) => hasFlag(record, ACCESS_FLAGS[access])) ?? "package";
}
function toJavaClass(record, origin) {
  const { typeParameters, supertypes } = new SignatureReader(record.signature).readClassSignature();
  return {
    ...toDeclaration(record),
    simpleName: getSimpleName(record.name),
    kind: getClassKind(record),
    origin,
    access: getAccessLevel(record),
    isAbstract: hasFlag(record, ACCESS_FLAGS.abstract),
    isFinal: hasFlag(record, ACCESS_FLAGS.final),
    typeParameters,
    superclass: hasFlag(record, ACCESS_FLAGS.interface) ? void 0 : supertypes[0],
    interfaces: supertypes.slice(1),
    methods: record.methods.map((method) => toJavaMethod(method, record)),
    fields: record.fields.map((field) => toJavaField(field, record)),
    enumConstants: record.fields.filter((field) => hasFlag(field, ACCESS_FLAGS.enum)).map(({ name }) => name),
    recordComponents: record.components ?? [],
    unresolvedDependencies: []
  };
}

// src/java/class-file/read-class-file.ts
var MAGIC = 3405691582;
var POOL_TAG = { utf8: 1, integer: 3, float: 4, long: 5, double: 6, class: 7, string: 8 };
var ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
function decodeModifiedUtf8(latin1) {
  return latin1.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (bytes) => {
    let code = bytes.charCodeAt(0) & (bytes.length === 2 ? 31 : 15);
    for (let index = 1; index < bytes.length; index++) code = code << 6 | bytes.charCodeAt(index) & 63;
    return String.fromCharCode(code);
  });
}
function toTypedConstant(value, descriptor) {
  if (descriptor === "Z") return value !== 0;
  return descriptor === "C" ? String.fromCharCode(Number(value)) : value;
}
var ClassFileReader = class {
  constructor(bytes) {
    this.bytes = bytes;
  }
  bytes;
  offset = 8;
  poolOffsets = [];
  utf8Cache = [];
  thisClassIndex = 0;
  /** Reads up to the fields. The supertypes are internal names, such as `java/lang/Object`. */
  readHeader() {
    if (this.bytes.readUInt32BE(0) !== MAGIC) throw new Error("it is not a class file");
    this.readConstantPool();
    const flags = this.readU2();
    this.thisClassIndex = this.readU2();
    const supertypes = [this.readU2(), ...this.readList(() => this.readU2())].filter((index) => index !== 0);
    const name = this.getClassName(this.thisClassIndex).replaceAll("/", ".");
    return { name, flags, supertypes: supertypes.map((index) => this.getClassName(index)) };
  }
  readClass() {
    const { name, flags, supertypes } = this.readHeader();
    const fields = this.readMembers();
    const methods = this.readMembers().filter((method) => !method.name.startsWith("<"));
    const { signature, nestedFlags, ...rest } = this.readAttributes();
    return {
      name,
      flags: nestedFlags ?? flags,
      signature: signature ?? supertypes.map((supertype) => `L${supertype};`).join(""),
      fields,
      methods,
      ...rest
    };
  }
  readConstantPool() {
    const count = this.readU2();
    for (let index = 1; index < count; index++) {
      this.poolOffsets[index] = this.offset;
      const tag = this.bytes.readUInt8(this.offset++);
      const size = tag === POOL_TAG.utf8 ? 2 + this.bytes.readUInt16BE(this.offset) : ENTRY_SIZES[tag];
      if (!size) this.throwMalformed();
      this.offset += size;
      if (tag === POOL_TAG.long || tag === POOL_TAG.double) index++;
    }
  }
  readMembers() {
    const members = this.readList(() => {
      const flags = this.readU2();
      const name = this.getUtf8(this.readU2());
      const descriptor = this.getUtf8(this.readU2());
      const { signature = descriptor, annotations, constant } = this.readAttributes();
      const value = constant === void 0 ? {} : { constant: toTypedConstant(constant, descriptor) };
      return { name, flags, signature, ...annotations && { annotations }, ...value };
    });
    return members.filter(({ flags }) => !(flags & ACCESS_FLAGS.synthetic));
  }
  readAttributes() {
    const attributes = {};
    this.forEachAttribute((name) => {
      switch (name) {
        case "Signature":
          attributes.signature = this.getUtf8(this.readU2());
          break;
        case "ConstantValue":
          attributes.constant = this.getConstant(this.readU2());
          break;
        case "RuntimeVisibleAnnotations":
          attributes.annotations = this.readList(() => this.readAnnotation(0));
          break;
        case "Record":
          attributes.components = this.readList(() => this.readRecordComponent());
          break;
        case "InnerClasses":
          for (let count = this.readU2(); count > 0; count--, this.offset += 6) {
            if (this.readU2() === this.thisClassIndex)
              attributes.nestedFlags = this.bytes.readUInt16BE(this.offset + 4);
          }
      }
    });
    return attributes;
  }
  forEachAttribute(readAttribute) {
    for (let count = this.readU2(); count > 0; count--) {
      const name = this.getUtf8(this.readU2());
      const end = this.offset + 4 + this.bytes.readUInt32BE(this.offset);
      this.offset += 4;
      readAttribute?.(name);
      if (this.offset > end || end > this.bytes.length) this.throwMalformed();
      this.offset = end;
    }
  }
  readRecordComponent() {
    const name = this.getUtf8(this.readU2());
    this.offset += 2;
    this.forEachAttribute();
    return name;
  }
  readAnnotation(depth) {
    const descriptor = this.getUtf8(this.readU2());
    return {
      descriptor,
      values: this.readList(() => [this.getUtf8(this.readU2()), this.readElementValue(depth + 1)])
    };
  }
  readElementValue(depth) {
    if (depth > LIMITS.genericNesting) this.throwMalformed();
    const tag = String.fromCharCode(this.bytes.readUInt8(this.offset++));
    switch (tag) {
      case "s":
        return this.getUtf8(this.readU2());
      case "e":
        this.offset += 2;
        return this.getUtf8(this.readU2());
      case "c":
        return { classLiteral: this.getUtf8(this.readU2()) };
      case "@":
        return this.readAnnotation(depth);
      case "[":
        return this.readList(() => this.readElementValue(depth + 1));
      default:
        return toTypedConstant(this.getConstant(this.readU2()), tag);
    }
  }
  getConstant(index) {
    const offset = this.poolOffsets[index] ?? this.throwMalformed();
    switch (this.bytes[offset]) {
      case POOL_TAG.integer:
        return this.bytes.readInt32BE(offset + 1);
      case POOL_TAG.float:
        return this.bytes.readFloatBE(offset + 1);
      case POOL_TAG.long:
        return Number(this.bytes.readBigInt64BE(offset + 1));
      case POOL_TAG.double:
        return this.bytes.readDoubleBE(offset + 1);
      default:
        return this.getUtf8(this.bytes.readUInt16BE(this.getEntryOffset(index, POOL_TAG.string)));
    }
  }
  getClassName(index) {
    return this.getUtf8(this.bytes.readUInt16BE(this.getEntryOffset(index, POOL_TAG.class)));
  }
  getUtf8(index) {
    const cachedText = this.utf8Cache[index];
    if (cachedText !== void 0) return cachedText;
    const offset = this.getEntryOffset(index, POOL_TAG.utf8);
    const latin1 = this.bytes.toString("latin1", offset + 2, offset + 2 + this.bytes.readUInt16BE(offset));
    return this.utf8Cache[index] = decodeModifiedUtf8(latin1);
  }
  getEntryOffset(index, tag) {
    const offset = this.poolOffsets[index];
    return offset !== void 0 && this.bytes[offset] === tag ? offset + 1 : this.throwMalformed();
  }
  readList(readItem) {
    const items = [];
    for (let count = this.readU2(); count > 0; count--) items.push(readItem());
    return items;
  }
  readU2() {
    this.offset += 2;
    return this.bytes.readUInt16BE(this.offset - 2);
  }
  throwMalformed() {
    throw new Error("its structure is invalid");
  }
};
function createReader(bytes) {
  return new ClassFileReader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
function readClassHeader(bytes) {
  const { name, supertypes } = createReader(bytes).readHeader();
  return { name, supertypeNames: supertypes.map((supertype) => supertype.replaceAll("/", ".")) };
}
function readClassFile(bytes) {
  return createReader(bytes).readClass();
}

// src/java/class-file/archive-classes.ts
var CLASS_ENTRY = /^(?!(?:META|WEB|BOOT)-INF\/).*(?<!-info)\.class$/;
var LOCAL_CLASS = /\$\d/;
var TYPE_NAME = /[L/$][\w$]+;/g;
function toClassEntryName(binaryName) {
  return `${binaryName.replaceAll(".", "/")}.class`;
}
function getEntryDirectory(entry) {
  return entry.slice(0, entry.lastIndexOf("/") + 1);
}
function toClassNames(entries) {
  return entries.filter((entry) => CLASS_ENTRY.test(entry)).map((entry) => entry.slice(0, -".class".length).replaceAll("/", "."));
}
var ArchiveClasses = class {
  constructor(archive) {
    this.archive = archive;
  }
  archive;
  /** The first corrupt class file found. */
  problem;
  classes = /* @__PURE__ */ new Map();
  subtypes;
  referenceCache = /* @__PURE__ */ new Map();
  find(name) {
    return getOrInsert(
      this.classes,
      name,
      () => this.readClass(name, (bytes) => {
        const record = readClassFile(bytes);
        return record.name === name ? toJavaClass(record, "class-file") : void 0;
      })
    );
  }
  listClassNames(packageName) {
    const directory = packageName === "" ? "" : `${packageName.replaceAll(".", "/")}/`;
    return toClassNames(this.getEntriesByDirectory().get(directory) ?? []);
  }
  /** Each key is empty or ends in a slash. */
  getEntriesByDirectory = once(() => Map.groupBy(this.archive.entries, getEntryDirectory));
  findDirectSubtypes(name) {
    if (!this.subtypes) {
      this.subtypes = /* @__PURE__ */ new Map();
      for (const subtype of this.listAllClassNames()) {
        const header = this.readClass(subtype, readClassHeader);
        for (const supertype of header?.name === subtype ? header.supertypeNames : [])
          appendToGroup(this.subtypes, supertype, subtype);
      }
    }
    return this.subtypes.get(name) ?? [];
  }
  /** Returns the annotated classes that reference a type in `simpleNames`. Searches the bytes without parsing them. */
  findAnnotatedCandidates(simpleNames) {
    const pattern = simpleNames.map((name) => RegExp.escape(name)).join("|");
    return getOrInsert(this.referenceCache, pattern, () => {
      const referencePattern = new RegExp(`[L/$](?:${pattern});`);
      return this.scanAnnotatedClasses().flatMap(({ name, types }) => referencePattern.test(types) ? name : []);
    });
  }
  /** Memoized so that each class file is inflated once for all annotation queries. */
  scanAnnotatedClasses = once(
    () => this.listAllClassNames().flatMap((name) => {
      const bytes = LOCAL_CLASS.test(name) ? void 0 : this.archive.readBytes(toClassEntryName(name));
      const content = bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      if (!content?.includes("RuntimeVisibleAnnotations")) return [];
      return { name, types: [...new Set(content.toString("latin1").match(TYPE_NAME))].join("") };
    })
  );
  listAllClassNames() {
    return toClassNames([...this.getEntriesByDirectory().values()].flat());
  }
  readClass(name, parse) {
    const entry = toClassEntryName(name);
    const bytes = this.archive.readBytes(entry);
    try {
      return bytes && parse(bytes);
    } catch (error) {
      const reason = error instanceof Error && !(error instanceof RangeError) ? error.message : "it is truncated";
      const { path } = this.archive;
      const message = `The class file ${entry} in ${path} is corrupt: ${reason}. Its class is unavailable.`;
      this.problem ??= { kind: "malformed-file", path, message };
      return void 0;
    }
  }
};
var getArchiveClasses = memoizeWeak((archive) => new ArchiveClasses(archive));

// src/application/dependencies/known-libraries.ts
var getUsedFrameworks = memoizeWeak(
  (project) => FRAMEWORKS.filter((framework) => isFrameworkUsed(project, framework))
);
var hasBeans = createPrefixMatcher(
  FRAMEWORKS.flatMap(({ groupsWithBeans }) => splitOnWhitespace(groupsWithBeans)).join(" ")
);
var SHARED_DOMAIN_PREFIX = /^(?:(?:com|io|org)\.(?:github|gitlab|bitbucket)|(?:co|ac|gov|com|org|edu)\.[a-z]{2}|[a-z]{2}\.(?:co|ac|gov|gob|com|org|edu))\./;
var MULTI_PROJECT_GROUP = /^(?:org\.(?:apache|eclipse|jboss|codehaus)|com\.(?:ibm|oracle|google|microsoft|googlecode)|net\.(?:sf|sourceforge))\./;
var PROJECT_HOSTING_GROUP = /^(?:com\.googlecode|net\.(?:sf|sourceforge))\./;
function isKnownLibraryClass(className) {
  return isInKnownGroup(className) && !hasBeans(className);
}
function isBeanlessLibraryClass(className) {
  return className.startsWith("lombok.") || isKnownLibraryClass(className) && !MULTI_PROJECT_GROUP.test(className);
}
function getVendorPrefix(name) {
  return name.split(".").slice(0, SHARED_DOMAIN_PREFIX.test(name) || MULTI_PROJECT_GROUP.test(name) ? 3 : 2).join(".");
}
var MIN_VENDOR_SHARE = 0.05;
var getApplicationVendors = memoizeWeak(({ classes }) => {
  const packages = [...classes.packages].filter((name) => name !== "");
  const packagesByVendor = [...Map.groupBy(packages, getVendorPrefix)];
  return new Set(
    packagesByVendor.flatMap(
      ([vendor, vendorPackages]) => vendorPackages.length < MIN_VENDOR_SHARE * packages.length ? [] : vendor
    )
  );
});
function isLegacyLibrary({ group, artifact, version = "" }) {
  const hasLegacyGroup = /^[^.]{3,}$/.test(group) && (artifact.startsWith(group) || group.startsWith("commons-"));
  return hasLegacyGroup && !version.endsWith("-SNAPSHOT");
}
var FACES_LIBRARY_WORD = /^jsf|jsf$|(?<!inter|sur|type|pre)faces$/;
var VIEW_LIBRARY_WORD = /^(?:facelets|seam|tags|taglibs?|themes?|layout|components|widgets|portal|platform|framework)$/;
function splitWords(name) {
  return name.toLowerCase().split(/[^a-z]+/);
}
function hasFacesMarker({ group, artifact }) {
  return hasBeans(group) || splitWords(`${group} ${artifact}`).some((word) => FACES_LIBRARY_WORD.test(word)) || splitWords(artifact).some((word) => VIEW_LIBRARY_WORD.test(word));
}
function isWebAddOn({ group, artifact, packaging }) {
  return ["war", "ejb"].includes(packaging) || splitWords(`${group} ${artifact}`).some((word) => FACES_LIBRARY_WORD.test(word)) || splitWords(artifact).some((word) => FRAMEWORK_WORDS.has(word));
}
function isApplicationVendor(name, project) {
  const vendor = getVendorPrefix(name);
  const applicationGroup = project.layout.modules[0]?.build.coordinates?.group ?? "";
  return getApplicationVendors(project).has(vendor) || vendor === getVendorPrefix(applicationGroup);
}
var KNOWN_FACES_LIBRARIES = [
  "myfaces",
  ...FRAMEWORKS.flatMap(({ name, artifacts }) => [name.toLowerCase(), artifacts])
].join();
function isUnknownFacesLibrary({ group, artifact }) {
  const name = /[a-z]+faces\b/.exec(artifact)?.[0];
  return name !== void 0 && FACES_LIBRARY_WORD.test(name) && !group.includes(name) && !KNOWN_FACES_LIBRARIES.includes(name);
}
function canDefineNames(dependency, project) {
  const { group, packaging } = dependency;
  if (packaging === "war") return true;
  const isSameVendor = () => getApplicationVendors(project).has(getVendorPrefix(group));
  if (isInKnownGroup(group)) {
    if (isUnknownFacesLibrary(dependency)) return true;
    return hasBeans(group) || MULTI_PROJECT_GROUP.test(group) && isSameVendor() || PROJECT_HOSTING_GROUP.test(group) && isWebAddOn(dependency);
  }
  return !isLegacyLibrary(dependency) || isWebAddOn(dependency) || isSameVendor();
}
function canBeApplicationPart(dependency, project) {
  return isWebAddOn(dependency) || isApplicationVendor(dependency.group, project);
}
var BEAN_ARCHIVE_MARKERS = ["META-INF/beans.xml", "META-INF/faces-config.xml", "seam.properties"];
var getArchivesToScan = memoizeWeak((project) => {
  const { archives, dependencies } = project.layout;
  const dependenciesByArchive = new Map(dependencies.map((dependency) => [dependency.archive, dependency]));
  return archives.filter((archive) => {
    const dependency = dependenciesByArchive.get(archive);
    if (!dependency) {
      return getArchiveClasses(archive).getEntriesByDirectory().entries().some(
        ([directory, entries]) => directory !== "" && !isKnownLibraryClass(directory.replaceAll("/", ".")) && entries.some((entry) => entry.endsWith(".class"))
      );
    }
    if (canDefineNames(dependency, project)) return true;
    return !isInKnownGroup(dependency.group) && BEAN_ARCHIVE_MARKERS.some((entry) => archive.has(entry));
  });
});

// src/application/dependencies/suppliers.ts
var SUPPLIER_KINDS = [
  /** A war that is merged with the application, or the application that hosts it. They share the web root. */
  "overlay",
  /** Code that can resolve any name: a resource, view or navigation handler that does more than delegate. */
  "handler",
  /** A jar of the application's own vendor, or a dependency that cannot be identified. */
  "own-group",
  /** A third-party Faces library. Its files and ids are under its own name. */
  "faces-library",
  /** A third-party jar with no marker of Faces, or a handler that only delegates. Messages never name it. */
  "unrelated"
];
function sortByLikelihood(suppliers) {
  return suppliers.toSorted((a, b) => SUPPLIER_KINDS.indexOf(a.kind) - SUPPLIER_KINDS.indexOf(b.kind));
}
function assessSuppliers(suppliers, isApplicationOwner) {
  const candidates = sortByLikelihood(suppliers.filter((supplier) => supplier !== void 0));
  const likely = candidates.find((supplier) => supplier.kind !== "unrelated" && !isApplicationOwner(supplier));
  return likely ? { supplier: likely.name } : { supplier: void 0, excludedSupplier: candidates[0] };
}
function classifyDependency(dependency, project) {
  const name = getArtifactKey(dependency);
  if (dependency.packaging === "war") return { kind: "overlay", name };
  if (isApplicationVendor(dependency.group, project)) return { kind: "own-group", name };
  return { kind: hasFacesMarker(dependency) ? "faces-library" : "unrelated", name };
}
function isUnresolvedImport(importName, { classes }) {
  const parts = importName.split(".");
  const candidateClassNames = parts.flatMap(
    (part, index) => index > 0 && /^[A-Z]/.test(part) ? parts.slice(0, index + 1).join(".") : []
  );
  const [className] = candidateClassNames;
  return className !== void 0 && !isKnownLibraryClass(className) && !isBeanlessLibraryClass(className) && !candidateClassNames.some((name) => classes.find(name));
}
function findImportedLibraries(project) {
  const imports = [...project.classes.imports].filter((name) => isUnresolvedImport(name, project));
  const libraries = imports.map((className) => {
    const name = `the library of ${className}`;
    if (isApplicationVendor(className, project)) return { kind: "own-group", name };
    const group = className.replace(/\.[A-Z].*/, "");
    return { kind: hasFacesMarker({ group, artifact: "" }) ? "faces-library" : "unrelated", name };
  });
  return sortByLikelihood(libraries).slice(0, 1);
}
function isMissing({ archive, packaging }) {
  return !archive && packaging !== "pom";
}
var findUnavailableLibraries = memoizeWeak((project) => {
  const { dependencies, archives, incompleteBuildFiles } = project.layout;
  const unknownDependencies = dependencies.filter((dependency) => canDefineNames(dependency, project));
  const scannedArchives = new Set(getArchivesToScan(project));
  const declaredArchives = new Set(dependencies.map(({ archive }) => archive));
  const corruptArchives = archives.filter(
    (archive) => archive.problems.length > 0 && (scannedArchives.has(archive) || !declaredArchives.has(archive))
  );
  return sortByLikelihood([
    ...unknownDependencies.filter(isMissing).map((dependency) => classifyDependency(dependency, project)),
    ...corruptArchives.map(({ path }) => ({ kind: "own-group", name: path })),
    ...dependencies.length === 0 ? findImportedLibraries(project) : [],
    ...incompleteBuildFiles.map((name) => ({ kind: "own-group", name, isBuild: true })),
    ...unknownDependencies.filter((dependency) => !isMissing(dependency) && dependency.hasUnavailablePom).map((dependency) => ({ ...classifyDependency(dependency, project), isBuild: true }))
  ]);
});
function isPageLibrary(project) {
  const { paths, web } = project.layout;
  const hasWebRoot = web.paths.some((path) => path.startsWith("/WEB-INF/"));
  const pages = hasWebRoot ? [] : paths.filter((path) => /\.(?:xhtml|jspx?)$/.test(path));
  return pages.length > 0 && pages.every((path) => path.includes("META-INF/")) && !getUsedFrameworks(project).some(({ references }) => references?.isEmbeddedServer);
}
var findFileSuppliers = memoizeWeak((project) => [
  ...isPageLibrary(project) ? [{ kind: "overlay", name: "the application that this library is a part of" }] : [],
  ...findUnavailableLibraries(project)
]);
var isPlatformGroup = createPrefixMatcher(
  "javax jakarta com.sun.faces org.glassfish org.apache.myfaces.core org.jboss.spec"
);
var isWebjarGroup = createPrefixMatcher("org.webjars org.mvnpm");
var findKnownAddOn = memoizeWeak((project) => {
  const addOn = project.layout.dependencies.filter(isMissing).find(
    ({ group, artifact }) => isWebjarGroup(group) || /faces|jsf|seam|ocpsoft/i.test(`${group}:${artifact}`) && !isPlatformGroup(group) && !PRODUCTS.some(({ name }) => name === artifact)
  );
  return addOn && { kind: "faces-library", name: getArtifactKey(addOn) };
});
function isMissingOwnClass(className, project) {
  const { classes } = project;
  const outerName = className.replace(/\$.*/, "");
  const packageName = getPackageName(outerName);
  return packageName !== "" && classes.packages.has(packageName) && !classes.find(className) && !classes.imports.has(outerName) && !findUnavailableLibraries(project).some(({ kind }) => kind === "overlay" || kind === "own-group");
}

// src/views/components/tree.ts
var EMPTY = [];
var ANY_ID = /^/;
var GROUP = { kind: "handler" };
var CONDITION = { kind: "condition" };
var CALL = { kind: "handler" };
var FILE = { kind: "handler" };
var BODY = { kind: "handler" };
var ROOT = { kind: "component", namingContainer: "yes" };
var COMPOSITE = { kind: "composite", namingContainer: "yes" };
var UNKNOWN = { kind: "unknown", namingContainer: "maybe", hasDynamicChildren: true };
var SubtreeFlag = {
  Id: 1,
  Reference: 2,
  WidgetLookup: 4,
  Widget: 8,
  Unknown: 16,
  Form: 32,
  Command: 64,
  ViewMarker: 128,
  Body: 256,
  Head: 512
};
function isBuildTimeControl({ kind }) {
  return kind === "condition" || kind === "loop";
}
function createComponent(page, element, traits, children, properties = {}) {
  const {
    id,
    widget,
    references = EMPTY,
    widgetLookups = EMPTY,
    isOpen = traits.hasDynamicChildren === true
  } = properties;
  const isShown = "isShown" in properties ? properties.isShown : !isBuildTimeControl(traits) || void 0;
  let size = 1;
  let flags = (id === void 0 ? 0 : SubtreeFlag.Id) | (references.length > 0 ? SubtreeFlag.Reference : 0) | (widgetLookups.length > 0 ? SubtreeFlag.WidgetLookup : 0) | (widget === void 0 ? 0 : SubtreeFlag.Widget) | (isOpen || traits.kind === "unknown" ? SubtreeFlag.Unknown : 0) | (traits.kind === "form" ? SubtreeFlag.Form : 0) | (traits.getBehaviorWithoutForm ? SubtreeFlag.Command : 0) | (traits.isHead ? SubtreeFlag.Head : 0) | (traits === BODY ? SubtreeFlag.Body : 0) | (traits.isViewMarker ? SubtreeFlag.ViewMarker : 0);
  for (const child of children) {
    size += child.size;
    flags |= child.flags;
  }
  return { page, element, traits, id, widget, references, widgetLookups, isShown, isOpen, children, size, flags };
}
function hasAnyFlag(node, flags) {
  return (node.flags & flags) !== 0;
}
function canMatch(name, text) {
  return typeof name === "string" ? name === text : name?.test(text) === true;
}
function foldBottomUp(flags, step) {
  const fold = (node) => {
    if (!hasAnyFlag(node, flags)) return EMPTY;
    let childItems = EMPTY;
    let merged;
    for (const child of node.children) {
      const items = fold(child);
      if (childItems.length === 0) childItems = items;
      else if (items.length > 0) {
        childItems = merged ??= [...childItems];
        for (const item of items) merged.push(item);
      }
    }
    return step(node, childItems);
  };
  return fold;
}
function isBehavior({ traits, references }) {
  return traits.kind === "handler" && references.length > 0;
}
function isEnabledBy(element, name) {
  return element !== void 0 && name !== void 0 && hasEnabledAttribute(element, name);
}

// src/views/template/ir.ts
function isDynamic(part) {
  return "parts" in part;
}
function getQualifiedName({ prefix, name }) {
  return prefix === "" ? name : `${prefix}:${name}`;
}
function toLocation({ file }, { start, end }) {
  return { file, start, end };
}
function getChildTags({ children }) {
  return children.filter((child) => child.kind === "tag");
}
function getDescendantTags(parent) {
  const tags = [];
  const visit = (node) => {
    if (node.kind !== "tag") return;
    tags.push(node);
    node.children.forEach(visit);
  };
  parent.children.forEach(visit);
  return tags;
}
function getAncestors(node) {
  const ancestors = [];
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor);
  return ancestors;
}
function isUnrendered(node) {
  return [node, ...getAncestors(node)].some(
    ({ element, tag: { component } }) => getLiteralValue(element, "rendered") === "false" && component.kind !== "handler" && !isBuildTimeControl(component)
  );
}
function hasInheritedPrefix({ namespace, prefix }, { technology }) {
  return namespace === void 0 && prefix !== "" && technology === "jsp";
}
function isScopedAssignment(element) {
  return (findAttribute(element, "scope")?.value ?? "page") !== "page";
}
function hasRole(node, role) {
  return node.kind === "tag" && node.tag.role === role;
}
function getCalledPages({ summary }) {
  return [...summary.includedPages, ...summary.tagCalls.map(({ tag }) => tag.callee)];
}
function getPossiblyCalledPages(template) {
  return [...getCalledPages(template), ...template.summary.candidatePages];
}
function collectCalledTemplates(templates, page) {
  const pages = computeClosure([page], (caller) => getCalledPages(templates.getTemplate(caller)));
  return [...pages].map((callee) => templates.getTemplate(callee));
}
function forEachComponent(parts, visit) {
  for (const part of parts) {
    visit(isDynamic(part) ? part.prototype : part);
    forEachComponent(isDynamic(part) ? part.parts : part.children, visit);
  }
}

// src/rules/heuristics/missing-files.ts
var groupByDirectory = memoizeWeak((paths) => Map.groupBy(paths, (path) => posix3.dirname(path)));
var groupByBaseName = memoizeWeak((paths) => Map.groupBy(paths, (path) => posix3.basename(path)));
function correctTypo({ path, contextPath, role }, paths) {
  const { dir, base, ext } = posix3.parse(contextPath);
  const siblings = (groupByDirectory(paths).get(dir) ?? []).map((file) => posix3.basename(file));
  const sibling = role === "tag-file" ? void 0 : findSuggestion(base, siblings).suggestion;
  if (sibling === void 0) return void 0;
  return role === "composite" ? path.replace(/[^:]*$/, () => posix3.basename(sibling, ext)) : path.replace(/[^/]*$/, () => sibling);
}
function findMovedFile({ contextPath, role }, paths, includerPath) {
  if (role === "composite" || role === "tag-file") return void 0;
  const sameNamePaths = groupByBaseName(paths).get(posix3.basename(contextPath)) ?? [];
  const [moved, another] = sameNamePaths.filter((path) => path !== includerPath);
  return another === void 0 ? moved : findSuggestion(contextPath, paths).fix;
}
var FALLBACK_IS_BUILT = createAssumption("reachability", "some client of the template does not define this slot");
function isSlotAlwaysDefined(callers, slotName) {
  const isDefinition = ({ tag, element }) => tag.role === "define" && getLiteralValue(element, "name") === slotName;
  return callers.length > 0 && callers.every(({ caller: { template } }) => template && getDescendantTags(template).some(isDefinition));
}
function analyzeMissingFile(error, { application, variables, getCallers }) {
  const { location, path, contextPath, role, isIndirect, slotName } = error;
  const { layout, references } = application;
  const directory = posix3.join(posix3.dirname(contextPath), "/");
  const corrected = correctTypo(error, layout.web.paths);
  const moved = corrected === void 0 ? findMovedFile(error, layout.web.paths, layout.getContextPath(location.file)) : void 0;
  const suppliers = references.getSuppliers(role === "composite" ? "resource" : "page");
  const isAbsentDirectory = role !== "tag-file" && !moved && !layout.web.paths.some((file) => file.startsWith(directory));
  const isWidelyMissed = isWidelyUsed(variables.countPagesMissingFilesIn(directory), variables.pageCount);
  const isNamedAfterLibrary = ({ name }) => role === "composite" && name.split(/\W+/).includes(posix3.basename(directory));
  const assessment = assessSuppliers(
    suppliers,
    (supplier2) => !isAbsentDirectory && !isWidelyMissed && !isNamedAfterLibrary(supplier2)
  );
  const libraryJar = layout.dependencies.find(
    ({ artifact, archive }) => role === "composite" && !archive && artifact === posix3.basename(directory)
  );
  const supplier = assessment.supplier ?? libraryJar?.artifact ?? (isWidelyMissed && suppliers.length > 0 ? "a dependency" : void 0);
  const isOutsideWebRoot = !layout.isServed(location.file);
  const isPartialApplication = layout.hasGuessedRoot(location.file);
  const isUnresolvable = role !== "composite" && (isOutsideWebRoot && !path.startsWith("/") || isPartialApplication && isAbsentDirectory);
  const host = [...variables.hostApplications, ...variables.partApplications].find(
    (other) => other.layout.web.getFile(contextPath)
  );
  const root = moved?.endsWith(contextPath) ? moved.slice(0, 1 - contextPath.length) : void 0;
  const isCopied = isOutsideWebRoot && root !== void 0 && layout.getContextPath(location.file)?.startsWith(root) === true;
  const externalSource = layout.findGenerator(contextPath) ?? (host && `the application ${host.layout.name}`) ?? (isUnresolvable || isCopied ? "the deployment of this page" : supplier);
  const sameNameFile = moved === void 0 ? void 0 : layout.web.getFile(moved);
  const evidence = {
    blockedBy: externalSource !== void 0 && (corrected === void 0 || host) ? createExternalFileReason(externalSource) : void 0,
    ...assumeFailure(
      corrected === void 0 && !assessment.excludedSupplier && (isOutsideWebRoot || sameNameFile && !layout.isServed(sameNameFile)) && NOTHING_UNAVAILABLE,
      assessment.supplier !== void 0 && NOTHING_UNAVAILABLE,
      getSupplierAssumption(assessment),
      isIndirect && TAG_IS_BUILT,
      slotName !== void 0 && isSlotAlwaysDefined(getCallers(), slotName) && FALLBACK_IS_BUILT
    )
  };
  return { evidence, suggestion: corrected ?? moved };
}

// src/rules/checks/missing-include.ts
var MESSAGES15 = defineMessages({
  include: "Cannot find the file {{contextPath}}.",
  template: "Cannot find the template {{contextPath}}.",
  tagSource: "Cannot find the file {{contextPath}} for <{{path}}>.",
  rejectedSuffix: "{{release}} refuses to load {{path}}, because it has no Facelets suffix."
});
var missingInclude = {
  id: "missing-include",
  severity: "error",
  summary: "An included file, a template or a composite does not exist.",
  help: "The view cannot be built, so every request for it fails, even if the tag is not rendered. A relative path is resolved against the file that contains the tag. Paths are case-sensitive.",
  tagErrors: {
    "rejected-suffix": ({ path, release, isIndirect }) => ({
      name: path,
      evidence: assumeFailure(isIndirect && TAG_IS_BUILT),
      message: MESSAGES15.rejectedSuffix({ release, path }),
      details: ["Rename it to .xhtml, or add its suffix to the context parameter FACELETS_VIEW_MAPPINGS."]
    }),
    "missing-file"(error, context) {
      const { path, contextPath, role } = error;
      const { evidence, suggestion } = analyzeMissingFile(error, context);
      return {
        name: path,
        rootCauseKey: contextPath,
        suggestion,
        evidence,
        message: MESSAGES15[role === "composite" || role === "tag-file" ? "tagSource" : role](error),
        details: [formatSuggestion(suggestion) ?? "Correct the path, or restore the file."]
      };
    }
  }
};

// src/rules/checks/unknown-attribute.ts
var MESSAGES16 = defineMessages({
  undeclaredAttribute: "This composite declares no attribute '{{name}}', and no caller passes it, so it is always null."
});
function maySetAttribute({ classes }, component, name) {
  if (component.kind !== "java" || component.type.kind !== "class") return true;
  const backingClass = classes.find(component.type.name);
  for (const owner of backingClass ? getSuperclassChain(backingClass, classes).chain : []) {
    if (/^(?:java|javax|jakarta)\./.test(owner.name)) return false;
    if (classes.canContainName(owner, name)) return true;
  }
  return true;
}
function diagnoseAttribute({
  name,
  composite: { declaredAttributes, component },
  unknownCallers,
  end
}, { application, expression }) {
  const { ast } = expression.parsed;
  const isSetByComponent = maySetAttribute(application, component, name);
  const { suggestion, fix } = findSuggestion(name, declaredAttributes.keys());
  const declaration = declaredAttributes.get(suggestion ?? "");
  const isFlag = isOnlyTested(ast, end);
  const hasSimilarName = !isSetByComponent && declaration !== void 0 && (!isFlag || isTypo(name, suggestion ?? "")) && removeDigits(name) !== removeDigits(suggestion ?? "");
  const blockedBy = isSetByComponent ? SET_BY_COMPONENT : unknownCallers;
  const isForwarded = getAccessPath(ast)?.length === 3 && application.references.isKnownAttribute("", "", name);
  const isHarmless = !blockedBy && !hasSimilarName && (isFlag || isForwarded);
  return {
    name,
    suggestion,
    fix,
    evidence: { ...isHarmless ? HARMLESS : hasSimilarName ? PROVEN : TOLERATED, hasSimilarName, blockedBy },
    message: MESSAGES16.undeclaredAttribute({ name }),
    details: [formatSuggestion(suggestion) ?? `If it is optional, declare it: <cc:attribute name="${name}"/>.`],
    declaration: declaration && { location: declaration, message: `'${suggestion}' is declared here.` }
  };
}
var unknownAttribute = {
  id: "unknown-attribute",
  severity: "error",
  summary: "A composite reads an attribute that it does not declare and that no caller passes.",
  help: "The attribute is always null. Correct the name, or declare it with cc:attribute if it is optional.",
  expressionErrors: { "composite-attribute": diagnoseAttribute }
};

// src/rules/checks/missing-attribute.ts
var MESSAGES17 = defineMessages({
  missingAttribute: "<{{tag}}> requires the attribute '{{name}}'.",
  missingAlternatives: "<{{tag}}> requires the attribute {{names}}.",
  missingRowKey: "<{{name}}> has a selection over a collection, so it requires the attribute 'rowKey'.",
  missingMultipart: '<{{name}}> requires enctype="multipart/form-data" on its form, or no file is sent.',
  missingFacet: "<{{tag}}> requires the facet '{{name}}'."
});
var TABLE_HAS_ROWS = createAssumption("reachability", "the table has a row that can be selected");
var STYLE_ATTRIBUTE = /(?:class|style)$/i;
function hasVariableRead(node, name) {
  if (node.kind === "identifier") return node.name === name;
  const isFlag = node.kind === "conditional" && node.test.kind === "identifier";
  return getChildNodes(node).slice(isFlag ? 1 : 0).some((child) => hasVariableRead(child, name));
}
function isAttributeNeeded({ children, facts }, name) {
  let isRead = false;
  forEachExpression(children, ({ parsed: { ast } }, attribute) => {
    isRead ||= ast !== void 0 && !STYLE_ATTRIBUTE.test(attribute?.name ?? "") && hasVariableRead(ast, name);
  });
  return isRead && !facts.testedNames.has(name);
}
var missingAttribute = {
  id: "missing-attribute",
  severity: "error",
  summary: "A required attribute or facet is not passed.",
  help: "A JSP fails to translate, and a tag handler such as c:if throws. Facelets rejects a composite in the Development stage, and otherwise leaves the attribute null. Pass it, or declare it as optional.",
  tagErrors: {
    "missing-tag-attribute"(error) {
      const { name, tag, alternatives, isEnforced } = error;
      const names = formatList([name, ...alternatives].map((attribute) => `'${attribute}'`));
      return {
        name,
        rootCauseKey: `${name} of ${tag}`,
        evidence: isEnforced ? getContractEvidence(error) : TOLERATED,
        message: MESSAGES17.missingAlternatives({ tag, names })
      };
    },
    "missing-row-key": ({ name }) => ({
      name: "rowKey",
      evidence: assumeFailure(TABLE_HAS_ROWS),
      message: MESSAGES17.missingRowKey({ name }),
      details: ["Set it to a unique property of the row."]
    }),
    "missing-multipart": ({ name }) => ({
      name: "enctype",
      evidence: assumeFailure(INPUT_IS_SUBMITTED),
      message: MESSAGES17.missingMultipart({ name })
    }),
    "missing-facet": ({ name, tag }) => ({
      name,
      rootCauseKey: `facet ${name} of ${tag}`,
      evidence: TOLERATED,
      message: MESSAGES17.missingFacet({ tag, name }),
      details: ["Pass it with f:facet, or declare it as optional."]
    }),
    "missing-attribute"({ location, name, passed, declaration, callee, isComposite }) {
      const isEnforced = callee.technology === "jsp";
      const isHarmless = !isEnforced && !isComposite && !isAttributeNeeded(callee, name);
      const typo = findSuggestion(name, passed).suggestion;
      return {
        name,
        rootCauseKey: `${name} of ${callee.file.path}`,
        evidence: isEnforced ? PROVEN : isHarmless ? HARMLESS : TOLERATED,
        message: MESSAGES17.missingAttribute({ tag: location.file.slice(location), name }),
        details: [typo === void 0 ? "Pass it, or declare it as optional." : `Is '${typo}' a typo for it?`],
        declaration: { location: declaration, message: `'${name}' is declared as required here.` }
      };
    }
  }
};

// src/application/references/reference.ts
var FOUND = { isFound: true };
function isTypoOf(name, suggestion) {
  if (suggestion === void 0) return false;
  const isAnagram = [...name.toLowerCase()].sort().join() === [...suggestion.toLowerCase()].sort().join();
  const minLength = name.length === suggestion.length && !isAnagram ? 5 : 4;
  return isTypo(name, suggestion, { maxEdits: name.length < 16 ? 1 : 2, minLength, toStem: removeDigits });
}

// src/frameworks/conventions.ts
var MARKUP_NAMESPACE = /^$|^https?:\/\/www\.w3\.org\//;
var COMPOSITE_NAMESPACE_PREFIX = "jakarta.faces.composite/";
var TAG_DIRECTORY_PREFIX = "urn:jsptagdir:";
var CONVENTIONAL_PREFIXES = ["h", "f", "ui", "cc", "composite", "c", "p"];
var VARIABLE_ATTRIBUTE = /^(?:var(?:[A-Z]\w*)?|(?!widgetVar)\w+Var)$/;
var NON_VARIABLE_ATTRIBUTE = /^(?:for|widgetVar|\w*[cC]lass|style|label|title|type|update|render|reRender|event|icon)$/;
var ITERATED_ATTRIBUTES = ["value", "items", "list", "collection", "model"];
var BUILD_TIME_ATTRIBUTE = /^(?:id|binding|test|items|src|template)$/;
var GENERIC_ATTRIBUTES = new Set(
  splitOnWhitespace(`id binding rendered class for name type role title style styleClass label value values width height size
  align valign alt src href rel target action form lang dir min max step list rows cols span color hidden ref key tag`)
);
var ATTACHED_OBJECT_TAG = /[lL]istener$|[cC]onverter$|[vV]alidator$|^(?:convert|validate)[A-Z]/;
var CONFIGURATION_TAG = /^(?:facet|attribute|converter|convert[A-Z]\w*)$/;
var FACET_OUTSIDE_ROWS = /^(?:header|footer|caption|filter)$/;
var SELECT_ITEM_CLASS = /\.SelectItem(?:Group)?$/;
var ALWAYS_RESOLVED_KEYWORDS = /* @__PURE__ */ new Set(["@this", "@form", "@all", "@none"]);
var GENERATED_ID = /^_?j_id|^_id/;
var GENERATED_WIDGET_NAME = /^(?:widget|pf)_/;
var NON_OUTCOME = /^\s*(?:$|[?#]|[\w-]+:|\/\/|@?(?:null|none|void|nothing|stay|same|self|this|(?:return )?(?:true|false);?)\s*$)|[{}]|@\w.*@/i;
function isFacesAttribute(namespace) {
  return namespace !== void 0 && getCanonicalNamespace(namespace) === "jakarta.faces";
}
function getPassThroughTagName(element) {
  if (element.name === "form") return "form";
  const isInput = element.name === "input" ? !/^(?:submit|button|reset|image)$/.test(getLiteralValue(element, "type") ?? "") : /^(?:select|textarea)$/.test(element.name);
  return isInput ? "inputText" : "commandButton";
}
function guessRole(tagName) {
  if (tagName === "loadBundle") return "bundle";
  return /^form$|Form$/.test(tagName) ? "form" : void 0;
}
function isLikelyToAccept(tagName, attributeName) {
  if (attributeName === "outcome" || attributeName === "action") {
    return /command|button|link|menuitem|action/i.test(tagName);
  }
  return /converter|validator|input|output|select|viewParam/i.test(tagName);
}
function isImplicitItemAttribute(element, { name }) {
  return element.name === "selectItems" && /^item(?:Label|Value)$/.test(name) && !findAttribute(element, "var");
}
function isItemAttribute(element, { name }) {
  return element.name === "selectItems" && /^item[A-Z]/.test(name);
}
function isEmptyRepeat({ attributes, children }) {
  const isSetByChild = children.some((child) => child.kind === "element" && child.name === "attribute");
  return !isSetByChild && attributes.every(({ name }) => ["id", "var", "varStatus", "rendered"].includes(name));
}
function hasConverter(element) {
  const isConverter = (child) => child.kind === "element" && /convert/i.test(child.name);
  return findAttribute(element, "converter") !== void 0 || element.children.some(isConverter);
}
function hasForcedId(element) {
  return findAttribute(element, "forceId") !== void 0;
}

// src/rules/messages/replacements.ts
function formatReplacement(replacement, qualifiedTag = "") {
  if (!replacement) return void 0;
  const prefix = qualifiedTag.slice(0, qualifiedTag.indexOf(":") + 1);
  return replacement.isRename ? `Rename it to '${prefix}${replacement.text}'.` : `Instead, use ${replacement.text}.`;
}

// src/rules/checks/unknown-tag.ts
var MESSAGES18 = defineMessages({
  faceletsOnlyTag: "<{{name}}> exists in Facelets only, so the JSP fails to translate.",
  missingInterface: "The file of <{{name}}> has no cc:interface, so it is not a composite component.",
  unknownTag: "{{library}} has no tag <{{name}}>.",
  namespaceWithoutTags: "The namespace {{name}} has no tags, so <{{tag}}> cannot be compiled.",
  undeclaredTaglib: "No taglib directive declares the prefix '{{name}}', so its tags are sent to the browser as text.",
  unknownNamespace: "No library has the namespace {{name}}, so its tags are sent to the browser as text.",
  unsupportedJsp: "{{runtime}} does not support JSP, so a page with the tags of {{name}} must be converted to Facelets.",
  javaxOnlyLibrary: "{{library}} has no open-source release for Jakarta EE 9 or later, so the tags of {{name}} do not work on {{runtime}}.",
  unsupportedNamespace: "{{library}} does not have the namespace {{name}}, so its tags are sent to the browser as text."
});
function describeAvailability({ version, isLater }) {
  return isLater ? `It requires ${version} or later.` : `It was removed after ${version}.`;
}
function describeAbsentNamespace(name, absence) {
  const { unsupportedBy: runtime, javaxOnlyLibrary: library, isJspUnsupported } = absence;
  if (runtime === void 0) return MESSAGES18.unknownNamespace({ name });
  if (isJspUnsupported) return MESSAGES18.unsupportedJsp({ runtime, name });
  return library === void 0 ? MESSAGES18.unsupportedNamespace({ library: runtime, name }) : MESSAGES18.javaxOnlyLibrary({ library, name, runtime });
}
var unknownTag = {
  id: "unknown-tag",
  severity: "error",
  summary: "A tag library has no such tag, or the application's version does not have the namespace.",
  help: "A page with an unknown tag cannot be compiled, even if the tag is not rendered. The tags of an unknown namespace are sent to the browser as text. Correct the name, or use its replacement in this version.",
  tagErrors: {
    "unknown-tag"({ name, tag, tags, replacement: successor, nameLocations = [], isServed, isPrefixInferred }) {
      const { title: library, uncertainty } = tags;
      const availability = tags.getTagAvailability(tag);
      const replacement = availability?.isLater ? void 0 : successor;
      const newName = replacement?.isRename && tags.hasTag(replacement.text) ? replacement.text : void 0;
      const match = findSuggestion(tag, availability ?? replacement ? [] : tags.getTagNames());
      const isTypo2 = isTypoOf(tag, match.suggestion);
      const suggestedTag = newName ?? match.suggestion;
      const suggestion = suggestedTag && name.slice(0, -tag.length) + suggestedTag;
      const fix = newName ?? match.fix ? suggestion : void 0;
      const supplier = (typeof uncertainty === "object" && !(uncertainty.isNewerVersion && availability) ? uncertainty.supplier : void 0) ?? (isPrefixInferred && !isTypo2 ? "another library with that prefix" : void 0);
      return {
        name,
        // All uses of a tag that another version has share one root cause.
        rootCauseKey: availability && `${library} ${tag}`,
        suggestion,
        fix: nameLocations.length === 1 ? fix : void 0,
        edits: fix && nameLocations.length > 1 ? nameLocations.map((location) => ({ location, text: fix })) : void 0,
        evidence: addAssumptions(
          getReferenceEvidence({ isTypo: isTypo2, supplier }),
          (uncertainty === "unknown-version" && !isTypo2 || availability?.isCertain === false) && LIBRARY_VERSION,
          !isServed && PAGE_IS_SERVED
        ),
        message: MESSAGES18.unknownTag({ library, name }),
        details: [
          availability && describeAvailability(availability),
          formatReplacement(replacement, name) ?? formatSuggestion(suggestion)
        ]
      };
    },
    "facelets-only-tag": ({ name, isServed }) => ({
      name,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES18.faceletsOnlyTag({ name })
    }),
    "missing-interface": (error) => ({
      name: error.name,
      rootCauseKey: error.callee.path,
      evidence: getContractEvidence(error),
      message: MESSAGES18.missingInterface({ name: error.name }),
      details: ["Add one, or load the file with ui:include."],
      declaration: { location: { file: error.callee, start: 0, end: 0 }, message: "The file of the tag." }
    }),
    "tagless-namespace": ({ name, tag, isServed }) => ({
      name,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES18.namespaceWithoutTags({ name, tag }),
      details: ["Bind the prefix to the tag's library."]
    }),
    "undeclared-taglib": ({ location, name, conventionalUri: namespace }) => ({
      name,
      rootCauseKey: `${location.file.path} ${name}`,
      evidence: TOLERATED,
      message: MESSAGES18.undeclaredTaglib({ name }),
      details: [`Other pages bind it to ${namespace.replace(TAG_DIRECTORY_PREFIX, "the tagdir ")}.`]
    }),
    "absent-namespace"(error) {
      const { name, unsupportedBy, availability, suggestion, javaxOnlyLibrary, isJspUnsupported } = error;
      return {
        name,
        rootCauseKey: isJspUnsupported ? "JSP" : javaxOnlyLibrary,
        suggestion,
        fix: unsupportedBy === void 0 ? void 0 : suggestion,
        evidence: TOLERATED,
        message: describeAbsentNamespace(name, error),
        details: [availability && describeAvailability(availability), formatSuggestion(suggestion)]
      };
    }
  }
};

// src/rules/checks/unknown-tag-attribute.ts
var MESSAGES19 = defineMessages({
  unknownAttribute: "<{{tag}}> of {{library}} has no attribute '{{name}}'.",
  ignoredAttribute: "<{{tag}}> of {{library}} has no attribute '{{name}}', so it has no effect.",
  duplicateStyleClass: "<{{tag}}> sets both 'class' and 'styleClass', and only one of them is applied.",
  unreadAttribute: "The composite <{{tag}}> neither declares nor reads '{{name}}', so it has no effect."
});
var unknownTagAttribute = {
  id: "unknown-tag-attribute",
  severity: "error",
  summary: "An attribute name is a typo, belongs to another tag, or was removed in this version of the library.",
  help: "Facelets silently stores an unknown attribute, so it has no effect. A JSP fails to translate. Correct the name. Names are case-sensitive.",
  tagErrors: {
    "duplicate-style-class": ({ name, tag }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES19.duplicateStyleClass({ tag }),
      details: ["Merge the values into 'styleClass'."]
    }),
    "unknown-tag-attribute"(error) {
      const { name, tag, suggestion, hasSuggestedAttribute: isDuplicate, removal } = error;
      const isUnread = (error.isComposite || error.isUnlisted) && (suggestion === void 0 || isDuplicate);
      const isLeftover = removal && !removal.isLostByUpgrade && (!removal.replacement || isDuplicate);
      const { replacement } = removal ?? {};
      return {
        name,
        suggestion,
        fix: isDuplicate ? void 0 : replacement?.isRename ? suggestion : toAttributeSuggestion(name, suggestion).fix,
        rootCauseKey: `${tag} ${name}`,
        evidence: error.isRejectedByTld ? assumeFailure(!error.isServed && PAGE_IS_SERVED) : isUnread || isLeftover ? HARMLESS : TOLERATED,
        message: error.isComposite ? MESSAGES19.unreadAttribute({ tag, name }) : MESSAGES19[error.inJsp ? "unknownAttribute" : "ignoredAttribute"]({ tag, library: error.title, name }),
        details: [
          name === "rendered" && "The tag creates no component: enclose it in c:if, or what it renders in ui:fragment.",
          removal && `It was removed after ${removal.lastVersion}.`,
          isDuplicate ? `The tag also sets '${suggestion}': keep only one of them.` : formatReplacement(replacement) ?? formatSuggestion(suggestion)
        ]
      };
    }
  }
};

// src/rules/checks/invalid-attribute-value.ts
var MESSAGES20 = defineMessages({
  notBoolean: "'{{attribute}}' of <{{tag}}> is a boolean, and '{{name}}' is coerced to false.",
  concatenatedBoolean: "'{{attribute}}' of <{{tag}}> is always false: text next to an expression, even a space, makes the value a String.",
  notNumber: "'{{attribute}}' of <{{tag}}> is {{type}}, but '{{name}}' is not.",
  notAllowed: "'{{name}}' is not a value of '{{attribute}}' of <{{tag}}>.",
  invalidId: "'{{name}}' is not a valid component id.",
  blankPath: "'{{attribute}}' of <{{tag}}> is blank."
});
var NEGATIVE_WORD = /^\s*(?:false|no|off|none|0)\s*$/i;
function diagnoseLiteral2(error) {
  const { name, tag, attribute, constraint } = error;
  const data = { name, tag, attribute };
  const evidence = getContractEvidence(error);
  switch (constraint.type) {
    case "boolean": {
      if (error.hasExpression) {
        const details = ["Write the whole condition in one expression."];
        return { evidence: TOLERATED, message: MESSAGES20.concatenatedBoolean({ tag, attribute }), details };
      }
      const { suggestion } = findSuggestion(name, ["true", "false"]);
      return {
        suggestion,
        evidence: NEGATIVE_WORD.test(name) ? HARMLESS : TOLERATED,
        message: MESSAGES20.notBoolean(data),
        details: [formatSuggestion(suggestion) ?? "Use true, false or an expression."]
      };
    }
    case "integer":
    case "decimal":
      return {
        evidence,
        message: MESSAGES20.notNumber({ ...data, type: constraint.type === "integer" ? "an integer" : "a number" })
      };
    case "enumeration": {
      const { suggestion } = findSuggestion(name, /^\d+$/.test(name) ? [] : constraint.values);
      const details = [formatSuggestion(suggestion) ?? formatValidNames("The values are", constraint.values)];
      return { suggestion, evidence: TOLERATED, message: MESSAGES20.notAllowed(data), details };
    }
    case "id": {
      const details = ["An id starts with a letter or '_', and continues with letters, digits, '-' or '_'."];
      return { evidence, message: MESSAGES20.invalidId({ name }), details };
    }
    case "path":
      return { evidence, message: MESSAGES20.blankPath({ tag, attribute }) };
  }
}
var invalidAttributeValue = {
  id: "invalid-attribute-value",
  severity: "error",
  summary: "A literal is not a boolean, a number, an allowed value or a valid id.",
  help: 'An invalid number or id throws while the view is built. Any text other than "true" is coerced to false. A renderer ignores or rejects a value that it does not know.',
  tagErrors: {
    "invalid-literal": (error) => ({
      name: error.name,
      rootCauseKey: `${error.tag} ${error.attribute} ${error.name}`,
      ...diagnoseLiteral2(error)
    })
  }
};

// src/rules/checks/unknown-event.ts
var MESSAGES21 = defineMessages({
  unknownEvent: "<{{tag}}> has no event '{{name}}'.",
  noDefaultEvent: "<{{tag}}> has no default event, so <{{name}}> requires the attribute 'event'."
});
var unknownEvent = {
  id: "unknown-event",
  severity: "error",
  summary: "The component has no Ajax event, or Faces no system event, with this name.",
  help: 'The view cannot be built, even if the component is not rendered. Event names are case-sensitive and have no "on" prefix. A composite declares its events with cc:clientBehavior.',
  tagErrors: {
    "unknown-event"(error) {
      const { name, tag, knownNames } = error;
      const unprefixed = knownNames.find((event) => `on${event}`.toLowerCase() === name.toLowerCase());
      const suggestion = unprefixed ?? findSuggestion(name, knownNames).suggestion;
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: `${tag} ${name}`,
        evidence: getContractEvidence(error),
        message: MESSAGES21.unknownEvent({ tag, name }),
        details: [formatSuggestion(suggestion) ?? formatValidNames("It has", knownNames)]
      };
    },
    "no-default-event": (error) => ({
      name: error.name,
      rootCauseKey: error.tag,
      evidence: getContractEvidence(error),
      message: MESSAGES21.noDefaultEvent({ tag: error.tag, name: error.name }),
      details: [formatValidNames("It has", error.knownNames)]
    })
  }
};

// src/rules/checks/unknown-facet.ts
var MESSAGES22 = defineMessages({ unknownFacet: "<{{tag}}> has no facet '{{name}}', so its content is not rendered." });
var unknownFacet = {
  id: "unknown-facet",
  severity: "warning",
  summary: "The component does not render a facet with this name.",
  help: "A renderer reads facets by name, and silently skips all others. Correct the name, or move the content out of the facet. Names are case-sensitive.",
  tagErrors: {
    "unknown-facet"({ name, tag, knownNames, readerName }) {
      const { suggestion } = findSuggestion(name, knownNames);
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: `${tag} ${name}`,
        evidence: TOLERATED,
        message: MESSAGES22.unknownFacet({ tag, name }),
        details: [
          readerName === void 0 ? formatSuggestion(suggestion) ?? formatValidNames("It has", knownNames) : `Only a child <${tag.replace(/[^:]*$/, readerName)}> reads it.`
        ]
      };
    }
  }
};

// src/rules/checks/misplaced-tag.ts
var MESSAGES23 = defineMessages({
  invalidParent: "<{{name}}> cannot be attached to <{{tag}}>, which does not implement {{requiredInterface}}."
});
var VALID_PARENTS = {
  ClientBehaviorHolder: "a component that fires Ajax events",
  ValueHolder: "an input or an output",
  EditableValueHolder: "an input",
  ActionSource: "a command"
};
var misplacedTag = {
  id: "misplaced-tag",
  severity: "error",
  summary: "A behavior, converter, validator or listener is nested in a component that cannot take it.",
  help: "The view cannot be built, even if the component is not rendered. Nest the tag directly in the component that it applies to.",
  tagErrors: {
    "invalid-parent"(error) {
      const { name, tag, requiredInterface } = error;
      return {
        name,
        rootCauseKey: `${name} in ${tag}`,
        evidence: getContractEvidence(error),
        message: MESSAGES23.invalidParent({ name, tag, requiredInterface }),
        details: [`Nest it in ${VALID_PARENTS[requiredInterface]}.`]
      };
    }
  }
};

// src/rules/checks/unknown-class.ts
var MESSAGES24 = defineMessages({ unknownClass: "<{{tag}}> loads the class '{{name}}', which does not exist." });
var unknownClass = {
  id: "unknown-class",
  severity: "warning",
  summary: "A tag imports or instantiates a class that does not exist.",
  help: "An import throws while the view is built, and a listener when it is invoked. Correct the qualified class name.",
  tagErrors: {
    "unknown-class"(error) {
      const { name, tag, knownNames } = error;
      const { suggestion } = findSuggestion(name, knownNames);
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        evidence: getContractEvidence(error),
        message: MESSAGES24.unknownClass({ tag, name }),
        details: [formatSuggestion(suggestion)]
      };
    }
  }
};

// src/rules/checks/unknown-outcome.ts
var MESSAGES25 = defineMessages({
  view: "Cannot find the page {{path}} for this navigation case.",
  outcome: "No navigation case matches the outcome '{{name}}', and there is no page {{path}}.",
  outcomeWithoutPath: "No navigation case matches the outcome '{{name}}', and there is no such page."
});
var unknownOutcome = {
  id: "unknown-outcome",
  severity: "error",
  summary: "An outcome, or the target of a navigation case, does not resolve to a page.",
  help: "A link is broken, a command stays on its page, and a navigation case ends in a 404. A PrimeFaces link makes the whole page fail. A relative outcome is resolved against the view's directory, not the included file's. Outcomes are case-sensitive.",
  tagErrors: {
    unresolved({ name, reference: { kind }, missing, target, isServed, isConditional }) {
      if (kind !== "outcome" && kind !== "view") return void 0;
      const { suggestion, contextPath } = missing;
      const messageId = kind === "outcome" && contextPath === void 0 ? "outcomeWithoutPath" : kind;
      const advice = target === "action" ? "Correct it, or remove it if the command should stay on the page." : "Correct it, or restore the page.";
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: contextPath,
        evidence: addAssumptions(
          { ...getReferenceEvidence(missing), effect: target === "required-outcome" ? "fails" : "tolerated" },
          isConditional && TAG_IS_BUILT,
          !isServed && PAGE_IS_SERVED
        ),
        message: MESSAGES25[messageId]({ name, path: contextPath ?? name }),
        details: [formatSuggestion(suggestion) ?? advice]
      };
    }
  }
};

// src/rules/checks/missing-resource.ts
var MESSAGES26 = defineMessages({
  resource: "Cannot find the resource {{path}}.",
  image: "Cannot find the file {{path}}.",
  nestedExpression: "An expression inside a string literal is not evaluated, so no resource has this name.",
  urlAsName: "A resource name cannot be a URL."
});
var missingResource = {
  id: "missing-resource",
  severity: "warning",
  summary: "A script, a style sheet or an image does not exist.",
  help: "The page is rendered without it. Correct the name or the library, or restore the file. Names are case-sensitive.",
  tagErrors: {
    unresolved({ name, reference: { kind }, missing }) {
      if (kind !== "resource" && kind !== "image") return void 0;
      const { suggestion, suggestedLibrary: library, contextPath } = missing;
      if (name.includes("#{")) {
        const details = ["Concatenate the parts instead, as in resource['images/'.concat(bean.name)]."];
        return { name, evidence: TOLERATED, message: MESSAGES26.nestedExpression({}), details };
      }
      const isUrl = /^(?:https?:)?\/\//.test(name);
      const advice = library ? `The library '${library}' has a resource with that name.` : "Correct the name, or restore the file.";
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: contextPath,
        evidence: { ...getReferenceEvidence(missing), effect: "tolerated" },
        message: isUrl ? MESSAGES26.urlAsName({}) : MESSAGES26[kind]({ path: contextPath ?? name }),
        details: [isUrl ? "Use an HTML script, link or img tag." : formatSuggestion(suggestion) ?? advice]
      };
    }
  }
};

// src/rules/checks/unknown-converter.ts
var MESSAGES27 = defineMessages({ unknownId: "No {{kind}} has the id '{{name}}'." });
var unknownConverter = {
  id: "unknown-converter",
  severity: "error",
  summary: "No converter or validator has this id.",
  help: "The view cannot be built, even if the component is not rendered. An id is declared by the value of @FacesConverter or @FacesValidator, or in faces-config. forClass and @Named do not declare one.",
  tagErrors: {
    unresolved({ name, reference: { kind }, missing, isServed, isConditional }) {
      if (kind !== "converter" && kind !== "validator") return void 0;
      const { suggestion, sameNameClass } = missing;
      const annotation = `@Faces${toUpperFirst(kind)}("${name}")`;
      const className = sameNameClass && getSimpleName(sameNameClass.className);
      const advice = className ? `${className} is not registered under an id: add ${annotation}.` : `Correct the id, or annotate a class with ${annotation}.`;
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        evidence: addAssumptions(
          getReferenceEvidence(missing),
          isConditional && TAG_IS_BUILT,
          !isServed && PAGE_IS_SERVED
        ),
        message: MESSAGES27.unknownId({ kind, name }),
        details: [formatSuggestion(suggestion) ?? advice],
        declaration: sameNameClass && { location: sameNameClass.location, message: `${className} is declared here.` }
      };
    }
  }
};

// src/rules/checks/unknown-component.ts
var MESSAGES28 = defineMessages({
  unknownComponent: "Cannot find the component '{{name}}' from this tag.",
  inJava: "No view has the component '{{name}}'."
});
var SEARCH_IS_RUN = createAssumption("reachability", "no computed attribute of the tag disables the search");
var REDUNDANT_ID_FIX = "The list also has the correct id: remove this one.";
function suggestFix2(error) {
  const { name, correctedExpression: corrected, paths, isMarkup, redundancy } = error;
  if (redundancy === "listed") return REDUNDANT_ID_FIX;
  if (redundancy === "auto-updated") return "The component has p:autoUpdate: remove this id.";
  const quotedPaths = paths.filter((path) => path !== void 0).map((path) => `'${path}'`);
  if (name.includes(",")) return "This tag separates ids by spaces only: remove the comma.";
  if (corrected !== void 0) return formatSuggestion(corrected);
  if (quotedPaths.length > 0) return `Did you mean ${formatList(quotedPaths, "or", 3)}?`;
  if (paths.length > 0)
    return "It is in a naming container that has no fixed id: give the container an id, and use the absolute path.";
  return isMarkup ? "The tag with this id is not a component of the view." : "Correct the id, or remove it.";
}
function diagnoseComponent(error) {
  const { name, correctedExpression: corrected, paths, target, throws, mayBeSkipped, fails, redundancy } = error;
  const isSafeFix = !redundancy && fails === "always" && corrected?.toLowerCase() === name.toLowerCase();
  return {
    name,
    suggestion: corrected ?? (paths.length === 1 ? paths[0] : void 0),
    fix: isSafeFix ? corrected : void 0,
    declaration: { location: target, message: "This may be the intended component." },
    evidence: {
      effect: throws ? "fails" : redundancy ? "none" : "tolerated",
      assumptions: [getViewAssumption(error), mayBeSkipped && SEARCH_IS_RUN]
    },
    message: MESSAGES28.unknownComponent({ name }),
    details: [suggestFix2(error)]
  };
}
function diagnoseJavaComponent(error) {
  const { name, suggestion, declaration, isVerbatim, isRenderId, isRedundant } = error;
  const isLeftover = isRenderId && (suggestion === void 0 || isRedundant);
  return {
    name,
    suggestion,
    fix: isVerbatim && !isRedundant ? toAttributeSuggestion(name, suggestion).fix : void 0,
    declaration: { location: declaration, message: "This may be the intended component." },
    evidence: isLeftover ? HARMLESS : TOLERATED,
    message: MESSAGES28.inJava({ name }),
    details: [isRedundant ? REDUNDANT_ID_FIX : formatSuggestion(suggestion) ?? "Correct the id, or remove it."]
  };
}
var unknownComponent = {
  id: "unknown-component",
  severity: "error",
  summary: "An attribute such as update, render or for refers to a component that is not in the view.",
  help: "PrimeFaces and MyFaces throw ComponentNotFoundException when they render the tag; otherwise nothing is updated or labelled. An id is resolved in the nearest naming container, such as a form, a table or a composite. For a component outside it, use the absolute path, as in :form:table.",
  tagErrors: {
    "unknown-component": diagnoseComponent,
    "java-component": diagnoseJavaComponent
  }
};

// src/rules/checks/duplicate-id.ts
var MESSAGES29 = defineMessages({
  duplicate: "Another component in this naming container has the id '{{name}}'.",
  includedDuplicate: "This tag includes a second component with the id '{{name}}'."
});
var duplicateId = {
  id: "duplicate-id",
  severity: "error",
  summary: "Two components in one naming container have the same id.",
  help: "Faces throws when it saves the view state, even if only one of the two is rendered. Rename one, or move it into its own naming container, such as f:subview.",
  tagErrors: {
    "duplicate-id": ({ location, name, other, isIncluded, isVersionAssumed, isConditional, throws, assumption }) => ({
      name,
      declaration: { location: other, message: `The other component with the id '${name}'.` },
      evidence: {
        effect: throws ? "fails" : "none",
        assumptions: [
          isVersionAssumed && createAssumption("version", "the application runs on Faces 1.2 or later"),
          assumption,
          isConditional && createAssumption("reachability", "the condition around one of them is true"),
          // A tag that conflicts with itself depends on how the checker expanded nameless inserts.
          location.file === other.file && location.start === other.start && createAssumption("view", "the tag is inserted twice")
        ]
      },
      message: MESSAGES29[isIncluded ? "includedDuplicate" : "duplicate"]({ name }),
      details: [isIncluded ? "Rename one, or wrap this tag in an <f:subview>." : "Rename one of them."]
    })
  }
};

// src/rules/checks/unknown-widget.ts
var MESSAGES30 = defineMessages({
  unknownWidget: "The view has no widget '{{name}}'.",
  inJava: "No view has the widget '{{name}}'."
});
var unknownWidget = {
  id: "unknown-widget",
  severity: "warning",
  summary: "A script refers to a widget that no component of the view declares.",
  help: "PF('name') returns undefined, so the script fails in the browser, with no error on the server. The name is a component's widgetVar, not its id.",
  tagErrors: {
    "java-widget": ({ name, suggestion, declaration, isVerbatim }) => ({
      name,
      suggestion,
      fix: isVerbatim ? toAttributeSuggestion(name, suggestion).fix : void 0,
      declaration: { location: declaration, message: "This may be the intended widget." },
      evidence: TOLERATED,
      message: MESSAGES30.inJava({ name }),
      details: [formatSuggestion(suggestion) ?? "Correct the name, or set that widgetVar on a component."]
    }),
    "unknown-widget"(error) {
      const { name, widgets, suggestion, fails } = error;
      return {
        name,
        suggestion,
        fix: fails === "always" ? findSuggestion(name, widgets.keys()).fix : void 0,
        declaration: { location: widgets.get(suggestion ?? ""), message: "This may be the intended widget." },
        evidence: addAssumptions(TOLERATED, getViewAssumption(error)),
        message: MESSAGES30.unknownWidget({ name }),
        details: [
          formatSuggestion(suggestion) ?? describeRelatedNames(name, [...widgets.keys()]) ?? "Correct the name, or set that widgetVar on a component."
        ]
      };
    }
  }
};

// src/rules/checks/misplaced-form.ts
var MESSAGES31 = defineMessages({
  nestedForm: "<{{name}}> is nested in another form.",
  detachedInputs: "<{{name}}> is moved out of its form in the browser, so its inputs are not submitted.",
  formRequiredToRender: "<{{name}}> is not inside a form, so it cannot be rendered.",
  formRequiredToSubmit: "<{{name}}> is not inside a form, so it submits nothing."
});
var WHOLE_FORM_IS_SUBMITTED = createAssumption("reachability", "primefaces.SUBMIT is not set to partial");
var misplacedForm = {
  id: "misplaced-form",
  severity: "error",
  summary: "A form is nested in another form, or a command is not inside a form.",
  help: "A browser ignores the start tag of an inner form and closes the outer form at the inner one's end tag, so the wrong fields are submitted. A command outside a form does nothing, and some PrimeFaces commands throw when they are rendered.",
  tagErrors: {
    "nested-form": (error) => ({
      name: error.name,
      rootCauseKey: error.outer && `${error.outer.file.path} ${error.outerId ?? ""}`,
      declaration: { location: error.outer, message: "The enclosing form." },
      evidence: { effect: error.isHarmless ? "none" : "tolerated", assumptions: [getViewAssumption(error)] },
      message: MESSAGES31.nestedForm(error),
      details: ["Move it out, or remove one of the two forms."]
    }),
    "detached-inputs": ({ name }) => ({
      name,
      evidence: assumeFailure(WHOLE_FORM_IS_SUBMITTED),
      message: MESSAGES31.detachedInputs({ name }),
      details: ["Move it out of the form, and give it an <h:form> of its own."]
    }),
    "command-outside-form": (error) => ({
      name: error.name,
      evidence: { effect: error.throws ? "fails" : "tolerated", assumptions: [getViewAssumption(error)] },
      message: MESSAGES31[error.throws ? "formRequiredToRender" : "formRequiredToSubmit"](error),
      details: ["Wrap it in an <h:form>."]
    })
  }
};

// src/rules/checks/build-time-variable.ts
var MESSAGES32 = defineMessages({
  renderTimeVariable: "The '{{attribute}}' of <{{tag}}> is evaluated while the view is built, when the iteration variable '{{variable}}' is null."
});
var SUGGESTED_FIXES = {
  test: "Use the 'rendered' attribute of a component such as ui:fragment.",
  items: "Use ui:repeat.",
  id: "Use a literal id: the client id already contains the row index."
};
var buildTimeVariable = {
  id: "build-time-variable",
  severity: "warning",
  summary: "An attribute that is evaluated while the view is built reads a variable that is set only while it is rendered.",
  help: "Tag handlers such as c:if, c:forEach and ui:include run once, before h:dataTable or ui:repeat iterates. Use a component instead, or iterate with c:forEach.",
  tagErrors: {
    "render-time-variable": ({ name, variable, tag, attribute, isHarmless }) => ({
      name,
      evidence: isHarmless ? HARMLESS : TOLERATED,
      message: MESSAGES32.renderTimeVariable({ attribute, tag, variable }),
      details: [
        name !== variable && `'${name}' is bound to an expression that reads it.`,
        SUGGESTED_FIXES[attribute] ?? "Iterate with c:forEach, or use a value that is the same for all rows."
      ]
    })
  }
};

// src/rules/checks/unconvertible-value.ts
var MESSAGES33 = defineMessages({
  missingConverter: "<{{name}}> has no converter, and none is registered for {{type}}.",
  converterMismatch: "<{{name}}> cannot format a value of type {{type}}."
});
var unconvertibleValue = {
  id: "unconvertible-value",
  severity: "error",
  summary: "An input's type has no converter, or a converter does not accept the value's type.",
  help: "Without a converter, the submitted text cannot be assigned, and the request fails with a conversion error. A converter for another type throws when the value is rendered.",
  tagErrors: {
    "missing-converter": ({ name, className, suppliers }) => ({
      name,
      owner: className,
      rootCauseKey: `converter for ${className}`,
      evidence: addAssumptions(getReferenceEvidence({ ...suppliers, isTypo: false }), INPUT_IS_SUBMITTED),
      message: MESSAGES33.missingConverter({ name, type: getSimpleName(className) }),
      details: [
        className.startsWith("java.") ? "Nest an <f:convertDateTime> in it." : "Set its 'converter', or register one with @FacesConverter(forClass)."
      ]
    }),
    "converter-mismatch": ({ name, className, expectedType, assumptions }) => ({
      name,
      owner: className,
      evidence: assumeFailure(...assumptions),
      message: MESSAGES33.converterMismatch({ name, type: getSimpleName(className) }),
      details: [expectedType !== void 0 && `Use <f:convertDateTime type="${expectedType}">.`]
    })
  }
};

// src/rules/checks/ineffective-tag.ts
var MESSAGES34 = defineMessages({
  inactiveCommand: `<{{tag}}> with type="{{type}}" submits nothing, so its '{{name}}' is never called.`,
  ignoredMetadata: "<{{name}}> is in a template or an included file, so its view parameters and actions do not run.",
  unusedDefinition: "No ui:insert is named '{{name}}', so this content is not rendered."
});
var ineffectiveTag = {
  id: "ineffective-tag",
  severity: "warning",
  summary: "A command's action, an f:metadata or a ui:define has no effect.",
  help: "Faces ignores it without a message: a plain button calls no action, only the requested file supplies metadata, and a definition is rendered only by a ui:insert of its name.",
  tagErrors: {
    "inactive-command": ({ name, tag, type }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES34.inactiveCommand({ name, tag, type }),
      details: ["Remove one of the two attributes."]
    }),
    "ignored-metadata": ({ name }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES34.ignoredMetadata({ name }),
      details: ["Move it to the page that is requested."]
    }),
    "unused-definition"({ name, slotNames, template }) {
      const { suggestion } = findSuggestion(name, slotNames);
      return {
        name,
        suggestion,
        rootCauseKey: `${name} of ${template}`,
        // Pages often keep a definition for a slot that was removed on purpose.
        evidence: suggestion === void 0 ? HARMLESS : TOLERATED,
        message: MESSAGES34.unusedDefinition({ name }),
        details: [formatSuggestion(suggestion) ?? `Remove it, or insert it in ${template}.`]
      };
    }
  },
  // A slot that a template lost leaves a definition in each of its clients.
  mergeFindings: (findings) => [...Map.groupBy(findings, (finding) => finding.severity === "note" ? finding.mistake : finding).values()].flatMap(
    ([first, ...others]) => {
      if (!first || others.length === 0) return first ?? [];
      return {
        ...first,
        message: `${first.message} The same holds for ${formatCount(others.length, "more definition")}.`
      };
    }
  )
};

// src/rules/checks/invalid-ajax-target.ts
var MESSAGES35 = defineMessages({
  elementlessTarget: "'{{name}}' is a <{{tag}}>, which renders no element that an Ajax update could replace."
});
var invalidAjaxTarget = {
  id: "invalid-ajax-target",
  severity: "warning",
  summary: "An Ajax update names a component that renders no element with its id.",
  help: "The browser replaces the element that has the component's client id. If there is none, the page keeps its old content. Update an enclosing h:panelGroup instead.",
  tagErrors: {
    "elementless-target": (error) => ({
      name: error.name,
      rootCauseKey: error.target && `${error.target.file.path} ${error.name}`,
      declaration: { location: error.target, message: "The target." },
      evidence: { effect: "tolerated", assumptions: [getViewAssumption(error)] },
      message: MESSAGES35.elementlessTarget({ name: error.name, tag: error.tag }),
      details: [
        error.isComposite ? 'Wrap its implementation in <div id="#{cc.clientId}">.' : "Wrap it in an <h:panelGroup>, and update that."
      ]
    })
  }
};

// src/rules/checks/missing-head.ts
var MESSAGES36 = defineMessages({
  missingHead: "The view has no <h:head>, so the scripts that <{{name}}> needs are not loaded."
});
var missingHead = {
  id: "missing-head",
  severity: "warning",
  summary: "A view uses a PrimeFaces command and has no h:head.",
  help: "h:head renders the scripts and style sheets of a view's components. Without it, a click fails with a JavaScript error. Replace the plain head with h:head.",
  tagErrors: {
    "missing-head": (error) => ({
      name: error.name,
      evidence: { effect: "tolerated", assumptions: [getViewAssumption(error)] },
      message: MESSAGES36.missingHead(error),
      details: ["Replace the plain <head> with it."]
    })
  }
};

// src/rules/checks/unescaped-request-data.ts
var MESSAGES37 = defineMessages({
  requestDataInMarkup: "The request data '{{name}}' is written without HTML escaping, which allows cross-site scripting.",
  requestDataInScript: "The request data '{{name}}' is written into a script, which allows cross-site scripting."
});
var SUGGESTED_FIXES2 = {
  "unescaped-attribute": "Enable escaping on the tag.",
  script: "Pass it in a data attribute, or escape it for JavaScript.",
  "template-text": "Write it with c:out or fn:escapeXml."
};
var unescapedRequestData = {
  id: "unescaped-request-data",
  severity: "warning",
  summary: "A request parameter, header or cookie is written to the page without escaping.",
  help: "Whoever crafts the request can run a script in the user's session. Escape the value for the position at which it is written.",
  security: { cweIds: [79, 116], severityScore: 6.1 },
  tagErrors: {
    "unescaped-request-data": ({ name, sink }) => ({
      name,
      evidence: assumeFailure(REQUEST_IS_UNFILTERED),
      message: MESSAGES37[sink === "script" ? "requestDataInScript" : "requestDataInMarkup"]({ name }),
      details: [SUGGESTED_FIXES2[sink]]
    })
  }
};

// src/rules/checks/unsafe-include.ts
var MESSAGES38 = defineMessages({
  requestDataInPath: "The request data '{{name}}' selects the file that <{{tag}}> loads."
});
var unsafeInclude = {
  id: "unsafe-include",
  severity: "warning",
  summary: "A request parameter, header or cookie is part of the path of an include or a template.",
  help: "Whoever crafts the request can load other files of the application, including those under WEB-INF. Map the value to a fixed set of paths.",
  security: { cweIds: [22, 73], severityScore: 7.5 },
  tagErrors: {
    "request-data-in-path": ({ name, tag }) => ({
      name,
      evidence: assumeFailure(REQUEST_IS_UNFILTERED),
      message: MESSAGES38.requestDataInPath({ name, tag }),
      details: ["Compare it with the allowed values, and include a literal path for each."]
    })
  }
};

// src/rules/checks/not-portable.ts
var MESSAGES39 = defineMessages({
  "method-call": "A method call requires EL 2.2. Use a getter or a function.",
  lambda: "A lambda requires EL 3.0.",
  "collection-literal": "A collection literal requires EL 3.0.",
  concatenation: "'+=' requires EL 3.0. Write the operands as adjacent expressions.",
  assignment: "An assignment requires EL 3.0.",
  sequence: "';' requires EL 3.0.",
  "static-member": "A static field or method requires EL 3.0.",
  "record-component": "Reading a record's components as properties requires EL 6.0. Call {{name}}() instead.",
  "record-getter": "In EL 6.0, a record's only properties are its components, so '{{name}}' is not accessible. Call its getter.",
  "functional-argument": "Passing a lambda to a Java method requires EL 5.0. Use stream(), or add a method.",
  "array-length": "The 'length' of an array requires EL 6.0. Use fn:length(\u2026).",
  "null-coalescing": "'{{name}}' requires EL 6.1. Use 'a != null ? a : b'.",
  "repeat-over-set": "ui:repeat over a Set or a Map requires Faces 2.3. Return a List.",
  "optional-unwrapped": "An Optional is unwrapped only since Faces 4.1, unless that is disabled. Write get().{{name}}.",
  "optional-kept": "Since Faces 4.1, an Optional is unwrapped, so its own '{{name}}' is not accessible. Use the value directly, and test it with 'empty'.",
  "java-keyword": "Tomcat's EL rejects the Java keyword '{{name}}' as an identifier. Write ['{{name}}'] for a property."
});
var RENAME_MESSAGES = defineMessages({
  page: "Since Jakarta EE 9, '{{name}}' is named '{{newName}}'.",
  key: "Since Jakarta EE 9, the key '{{name}}' is named '{{newName}}', so this message is not used.",
  script: "Since Faces 4.0, the script object '{{name}}' is named '{{newName}}'."
});
var NO_ALIAS = createAssumption("unavailable", "no other script defines the old name");
var notPortable = {
  id: "not-portable",
  severity: "error",
  summary: "The application's runtime does not support this feature of EL, or has renamed this name.",
  help: "The page works on other versions or implementations of EL and Faces. The runtime is detected from the build files; if it is wrong, set 'runtime' in the config.",
  expressionErrors: {
    feature({ feature, name }, { application }) {
      const source = application.layout.runtimeProvenance[getDecidingRuntimeField(feature)];
      return {
        name,
        evidence: assumeFailure(!isCertainlyUnsupported(feature, application.layout) && RUNTIME_VERSION),
        message: MESSAGES39[feature]({ name }),
        details: [
          source && `(${source.description}${source.isExact ? "" : "; if the server differs, set 'runtime'"}.)`
        ]
      };
    }
  },
  tagErrors: {
    "renamed-name": ({ name, newName, usage, location }) => ({
      name,
      suggestion: newName,
      fix: location.end - location.start === name.length ? newName : void 0,
      rootCauseKey: usage === "key" ? location.file.path : name,
      evidence: addAssumptions(TOLERATED, usage === "script" && NO_ALIAS),
      message: RENAME_MESSAGES[usage]({ name, newName })
    })
  }
};

// src/rules/checks/deprecated-tag.ts
var MESSAGES40 = defineMessages({
  deprecatedTag: "<{{tag}}> is deprecated.",
  deprecatedAttribute: "The attribute '{{name}}' of <{{tag}}> is deprecated."
});
var deprecatedTag = {
  id: "deprecated-tag",
  severity: "note",
  summary: "The application's version of a library deprecates this tag or attribute.",
  help: "It still works, but a later version may remove it. Switch to its replacement before you upgrade.",
  tagErrors: {
    deprecated: ({ name, tag, replacement }) => ({
      name,
      rootCauseKey: `${tag} ${name}`,
      evidence: HARMLESS,
      message: name === tag ? MESSAGES40.deprecatedTag({ tag }) : MESSAGES40.deprecatedAttribute({ name, tag }),
      details: [formatReplacement(replacement, name === tag ? tag : void 0)]
    })
  }
};

// src/rules/checks/limit-exceeded.ts
var MESSAGES41 = defineMessages({ limitExceeded: "{{description}}" });
function diagnoseLimit(description) {
  return { evidence: TOLERATED, message: MESSAGES41.limitExceeded({ description }) };
}
var limitExceeded = {
  id: "limit-exceeded",
  severity: "warning",
  summary: "A file or an expression is too large or too deeply nested to check.",
  help: "It is skipped, and everything else is still checked. Split or flatten it, or exclude it with pages.exclude.",
  expressionErrors: { syntax: ({ message, isLimit }) => isLimit ? diagnoseLimit(message) : void 0 }
};

// src/rules/checks/undeclared-type.ts
var MESSAGES42 = defineMessages({
  unknownElementType: "Cannot infer the type of '{{name}}', because the element type of {{iterates}} is not declared."
});
var undeclaredType = {
  id: "undeclared-type",
  severity: "note",
  summary: "The type of a loop variable cannot be inferred.",
  help: "The loop iterates over a raw collection or an Object, so member accesses on its variable are not checked. Add the type argument in Java, or declare the type under 'local-variables' in the config."
};
function diagnoseUndeclaredType({ name, iteratedPath }) {
  const key = iteratedPath.includes("*") ? `'${iteratedPath}'` : iteratedPath;
  return {
    name,
    evidence: HARMLESS,
    message: MESSAGES42.unknownElementType({ name, iterates: iteratedPath }),
    details: [`Add the type argument in Java, or add to the config: local-variables: { ${key}: your.Type }`]
  };
}

// src/rules/checks/unused-ignore.ts
var MESSAGES43 = defineMessages({
  unknownRule: "There is no rule '{{rule}}'.",
  unusedComment: "This comment suppresses no finding.",
  unusedRule: "This comment suppresses no {{rule}} finding.",
  unusedFilter: "The filter '{{name}}' matches nothing.",
  staleEntry: "The baseline lists {{entry}} in {{file}}, which is no longer reported."
});
var unusedIgnore = {
  id: "unused-ignore",
  severity: "note",
  summary: "A filter, a comment or a baseline entry no longer suppresses anything.",
  help: "Delete it, so that it does not hide a future defect."
};
function diagnoseSuppression(rules, usedRules) {
  const unknownRule = rules.find((rule2) => !RULE_IDS.includes(rule2));
  if (unknownRule !== void 0) {
    const advice = formatSuggestion(findNearestName(unknownRule, RULE_IDS)) ?? "Put a colon before a reason.";
    return { evidence: HARMLESS, message: MESSAGES43.unknownRule({ rule: unknownRule }), details: [advice] };
  }
  if (usedRules.size === 0) return { evidence: HARMLESS, message: MESSAGES43.unusedComment({}), details: ["Delete it."] };
  const rule = rules.find((id) => !usedRules.has(id));
  return rule ? { evidence: HARMLESS, message: MESSAGES43.unusedRule({ rule }), details: ["Remove that rule from it."] } : void 0;
}
function diagnoseUnusedFilter(name) {
  return { name, evidence: HARMLESS, message: MESSAGES43.unusedFilter({ name }), details: ["Delete it."] };
}
function diagnoseStaleEntry(rule, name, file) {
  const message = MESSAGES43.staleEntry({ entry: name ? `${rule} for '${name}'` : rule, file });
  return { evidence: HARMLESS, message, details: ["Delete this line, or run --prune-baseline."] };
}

// src/rules/checks/unverified.ts
var MESSAGES44 = defineMessages({ unverified: "This expression is unverified because of {{reason}}." });
var unverified = {
  id: "unverified",
  severity: "off",
  summary: "An expression could not be checked.",
  help: "The expression may be correct. The message says what information is missing, and how to supply it. Enable this rule to require that every expression is checked."
};
function diagnoseUnverified({ reason, remedy }) {
  return { evidence: TOLERATED, message: MESSAGES44.unverified({ reason }), details: [remedy] };
}

// src/rules/all.generated.ts
var RULES = [
  syntaxError,
  unknownVariable,
  unknownProperty,
  unknownMethod,
  invalidArguments,
  unknownFunction,
  invalidSignature,
  readOnlyProperty,
  invalidOperand,
  unknownEnumConstant,
  unknownMessageKey,
  missingTranslation,
  invalidMessageFormat,
  missingInclude,
  unknownAttribute,
  missingAttribute,
  unknownTag,
  unknownTagAttribute,
  invalidAttributeValue,
  unknownEvent,
  unknownFacet,
  misplacedTag,
  unknownClass,
  unknownOutcome,
  missingResource,
  unknownConverter,
  unknownComponent,
  duplicateId,
  unknownWidget,
  misplacedForm,
  buildTimeVariable,
  unconvertibleValue,
  ineffectiveTag,
  invalidAjaxTarget,
  missingHead,
  unescapedRequestData,
  unsafeInclude,
  notPortable,
  deprecatedTag,
  malformedFile,
  limitExceeded,
  undeclaredType,
  unusedIgnore,
  unverified
];

export {
  PROVEN,
  TOLERATED,
  HARMLESS,
  addAssumptions,
  assumeFailure,
  defineMessages,
  joinSentences,
  formatSuggestion,
  formatCount,
  createAssumption,
  OPTIONAL_IS_PRESENT,
  LIBRARY_VERSION,
  RUNTIME_VERSION,
  NOTHING_UNAVAILABLE,
  NO_OTHER_CALLER,
  createDependencyReason,
  createMissingOwnClassReason,
  createUntypedPropertyReason,
  createUntypedElementReason,
  createUntypedNameReason,
  createTagVariableReason,
  createMissingRowsReason,
  UNSET_VARIABLE,
  LAZY_COLUMN,
  DELEGATED_ATTRIBUTE,
  UNUSED_ITEM_ATTRIBUTE,
  IMPLICIT_SELECT_ITEM,
  UNRENDERED_COMMENT,
  NEVER_CALLED,
  UNUSED_ROW_KEY,
  createUnknownLibraryReason,
  createMissingBundleReason,
  createCustomResolverReason,
  COMPUTED_PROPERTY,
  BUILD_PLACEHOLDER,
  LAMBDA_PARAMETER,
  PASSED_METHOD,
  UNKNOWN_CALLERS,
  COMPUTED_CALLERS,
  UNKNOWN_TEMPLATE,
  COMPUTED_OR_LIBRARY_TEMPLATE,
  NOT_INSERTED,
  TOO_MANY_INSERT_SCOPES,
  OPTIONAL_PARAMETER,
  SCOPED_ATTRIBUTE,
  GUARDED,
  WRITE_ONLY,
  ATTRIBUTES_OF_MAP,
  diagnoseExternalName,
  unknownVariable,
  toElType,
  createInstanceType,
  getUnknownType,
  createBundleType,
  createStaticClassType,
  createPipelineType,
  createCompositeType,
  NULL_TYPE,
  ERROR_TYPE,
  OBJECT_TYPE,
  STRING_TYPE,
  BOOLEAN_TYPE,
  INTEGER_TYPE,
  LONG_TYPE,
  DOUBLE_TYPE,
  NUMBER_TYPE,
  getUnionMembers,
  createUnion,
  createConditionalType,
  getJavaType,
  isUntyped,
  isKnownType,
  formatElType,
  UNTYPED_LOOKUP,
  createFoundLookup,
  createUnknownLookup,
  createMissingLookup,
  assumeForLookup,
  formatSignature,
  createMemberSymbol,
  mergeLookups,
  lookUpInUnion,
  describeReceiver,
  getPublicMethods,
  unknownProperty,
  unknownMethod,
  TAG_TABLES,
  getCanonicalNamespace,
  findTagTable,
  isCertainlyUnsupported,
  getElImplementation,
  hasJbossEl,
  findUnsupportedFeatures,
  canRunOnGlassFishEl,
  isMessageKeyTypo,
  getDataFileUrl,
  PRODUCTS,
  loadReleaseCatalogue,
  indexReleasesByName,
  getDeclaredVersions,
  resolveProductVersion,
  getAvailability,
  toJavaClass,
  toClassEntryName,
  getEntryDirectory,
  getArchiveClasses,
  getUsedFrameworks,
  isKnownLibraryClass,
  isBeanlessLibraryClass,
  getVendorPrefix,
  canBeApplicationPart,
  getArchivesToScan,
  assessSuppliers,
  findUnavailableLibraries,
  findFileSuppliers,
  findKnownAddOn,
  isMissingOwnClass,
  EMPTY,
  ANY_ID,
  GROUP,
  CONDITION,
  CALL,
  FILE,
  BODY,
  ROOT,
  COMPOSITE,
  UNKNOWN,
  SubtreeFlag,
  isBuildTimeControl,
  createComponent,
  hasAnyFlag,
  canMatch,
  foldBottomUp,
  isBehavior,
  isEnabledBy,
  isDynamic,
  getQualifiedName,
  toLocation,
  getChildTags,
  getDescendantTags,
  getAncestors,
  isUnrendered,
  hasInheritedPrefix,
  isScopedAssignment,
  hasRole,
  getCalledPages,
  getPossiblyCalledPages,
  collectCalledTemplates,
  forEachComponent,
  FOUND,
  isTypoOf,
  MARKUP_NAMESPACE,
  COMPOSITE_NAMESPACE_PREFIX,
  TAG_DIRECTORY_PREFIX,
  CONVENTIONAL_PREFIXES,
  VARIABLE_ATTRIBUTE,
  NON_VARIABLE_ATTRIBUTE,
  ITERATED_ATTRIBUTES,
  BUILD_TIME_ATTRIBUTE,
  GENERIC_ATTRIBUTES,
  ATTACHED_OBJECT_TAG,
  CONFIGURATION_TAG,
  FACET_OUTSIDE_ROWS,
  SELECT_ITEM_CLASS,
  ALWAYS_RESOLVED_KEYWORDS,
  GENERATED_ID,
  GENERATED_WIDGET_NAME,
  NON_OUTCOME,
  isFacesAttribute,
  getPassThroughTagName,
  guessRole,
  isLikelyToAccept,
  isImplicitItemAttribute,
  isItemAttribute,
  isEmptyRepeat,
  hasConverter,
  hasForcedId,
  unknownTagAttribute,
  diagnoseUnreadableFile,
  diagnoseUnfollowedLink,
  malformedFile,
  diagnoseLimit,
  limitExceeded,
  undeclaredType,
  diagnoseUndeclaredType,
  unusedIgnore,
  diagnoseSuppression,
  diagnoseUnusedFilter,
  diagnoseStaleEntry,
  unverified,
  diagnoseUnverified,
  RULES
};
