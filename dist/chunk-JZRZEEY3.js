import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  AT_SIGN_DELIMITERS,
  DOLLAR_BRACE_DELIMITERS,
  ENCLOSING_COMPOSITE_KEY,
  EXTENSION,
  FORM_KEY,
  HAS_COMMAND_KEY,
  LAZY_TABLE_KEY,
  MAY_DISABLE_INPUTS_KEY,
  ROOT_PAGE_KEY,
  ROW_VARIABLE_KEY,
  SEARCH_KEYWORDS,
  SKIPPED_KEY,
  TABLE_KEY,
  TypeProvenance,
  UNKNOWN_CALLERS_KEY,
  UNRESOLVABLE,
  URL_ENCODED_FORM,
  WIDGET_ATTRIBUTES,
  WIDGET_FUNCTIONS,
  applyFiltering,
  collectPropertyNames,
  createFilteringQueries,
  createMarkerBinding,
  createPathPattern,
  createUnknownCallersEntry,
  findCandidateFiles,
  findComponentTable,
  findPathAttribute,
  findUnknownCallersReason,
  foldAttributeValue,
  foldConstants,
  getAttributeKey,
  getBindingConstants,
  getBindingIdentity,
  getComponentTraits,
  getDefinitionKey,
  getFunctionsKey,
  getImplicitIncludes,
  getNamespaceKey,
  getParentKey,
  getPathPart,
  getRenderTimeVariable,
  getSymbolId,
  getTruthValue,
  isCompletePage,
  isTagImplementation,
  isTemplateCall,
  isTemplateClient,
  listMethodNamesOfProperty,
  loadIncludedPage,
  loadPage,
  loadPageAs,
  removeExtension,
  resolveBeanProperty,
  resolvePath as resolvePath2,
  resolvePathFrom,
  splitAttributeValue
} from "./chunk-6HTB4KTZ.js";
import {
  findXmlError,
  getSubmodulePaths,
  isGitIgnored
} from "./chunk-RGB5URSX.js";
import {
  FindingCollector
} from "./chunk-YLHHENBB.js";
import {
  assessCandidate,
  compareByLocation,
  createRelatedLocations,
  createRuleContext,
  diagnoseExpressionError,
  diagnoseTagError,
  getCallerLocations,
  getDefaultSeverity,
  getExpressionText,
  isCandidate,
  resolveSeverity,
  toFileLocation,
  toFileSpan,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  ALWAYS_RESOLVED_KEYWORDS,
  ANY_ID,
  ATTACHED_OBJECT_TAG,
  ATTRIBUTES_OF_MAP,
  BODY,
  BOOLEAN_TYPE,
  BUILD_PLACEHOLDER,
  BUILD_TIME_ATTRIBUTE,
  CALL,
  COMPOSITE,
  COMPOSITE_NAMESPACE_PREFIX,
  COMPUTED_CALLERS,
  COMPUTED_OR_LIBRARY_TEMPLATE,
  COMPUTED_PROPERTY,
  CONDITION as CONDITION2,
  CONFIGURATION_TAG,
  CONVENTIONAL_PREFIXES,
  DELEGATED_ATTRIBUTE,
  DOUBLE_TYPE,
  EMPTY,
  ERROR_TYPE,
  FACET_OUTSIDE_ROWS,
  FILE,
  FOUND,
  GENERATED_ID,
  GENERATED_WIDGET_NAME,
  GENERIC_ATTRIBUTES,
  GROUP,
  GUARDED,
  HARMLESS,
  IMPLICIT_SELECT_ITEM,
  INTEGER_TYPE,
  ITERATED_ATTRIBUTES,
  LAMBDA_PARAMETER,
  LAZY_COLUMN,
  LIBRARY_VERSION,
  LONG_TYPE,
  MARKUP_NAMESPACE,
  NEVER_CALLED,
  NON_OUTCOME,
  NON_VARIABLE_ATTRIBUTE,
  NOTHING_UNAVAILABLE,
  NOT_INSERTED,
  NO_OTHER_CALLER,
  NULL_TYPE,
  NUMBER_TYPE,
  OBJECT_TYPE,
  OPTIONAL_IS_PRESENT,
  OPTIONAL_PARAMETER,
  PASSED_METHOD,
  PRODUCTS,
  ROOT,
  RUNTIME_VERSION,
  SCOPED_ATTRIBUTE,
  SELECT_ITEM_CLASS,
  STRING_TYPE,
  SubtreeFlag,
  TAG_DIRECTORY_PREFIX,
  TAG_TABLES,
  TOO_MANY_INSERT_SCOPES,
  UNKNOWN,
  UNKNOWN_CALLERS,
  UNKNOWN_TEMPLATE,
  UNRENDERED_COMMENT,
  UNSET_VARIABLE,
  UNTYPED_LOOKUP,
  UNUSED_ITEM_ATTRIBUTE,
  UNUSED_ROW_KEY,
  VARIABLE_ATTRIBUTE,
  WRITE_ONLY,
  addAssumptions,
  assessSuppliers,
  assumeFailure,
  assumeForLookup,
  canBeApplicationPart,
  canMatch,
  canRunOnGlassFishEl,
  collectCalledTemplates,
  createAssumption,
  createBundleType,
  createComponent,
  createCompositeType,
  createConditionalType,
  createCustomResolverReason,
  createDependencyReason,
  createFoundLookup,
  createInstanceType,
  createMemberSymbol,
  createMissingBundleReason,
  createMissingLookup,
  createMissingOwnClassReason,
  createMissingRowsReason,
  createPipelineType,
  createStaticClassType,
  createTagVariableReason,
  createUnion,
  createUnknownLibraryReason,
  createUnknownLookup,
  createUntypedElementReason,
  createUntypedNameReason,
  createUntypedPropertyReason,
  defineMessages,
  diagnoseExternalName,
  diagnoseLimit,
  diagnoseUndeclaredType,
  diagnoseUnreadableFile,
  diagnoseUnverified,
  findFileSuppliers,
  findKnownAddOn,
  findTagTable,
  findUnavailableLibraries,
  findUnsupportedFeatures,
  foldBottomUp,
  forEachComponent,
  formatSuggestion,
  getAncestors,
  getArchiveClasses,
  getArchivesToScan,
  getAvailability,
  getCalledPages,
  getCanonicalNamespace,
  getChildTags,
  getDataFileUrl,
  getDeclaredVersions,
  getDescendantTags,
  getElImplementation,
  getEntryDirectory,
  getJavaType,
  getPassThroughTagName,
  getPossiblyCalledPages,
  getQualifiedName as getQualifiedName2,
  getUnionMembers,
  getUnknownType,
  getUsedFrameworks,
  getVendorPrefix,
  guessRole,
  hasAnyFlag,
  hasConverter,
  hasForcedId,
  hasInheritedPrefix,
  hasJbossEl,
  hasRole,
  indexReleasesByName,
  isBeanlessLibraryClass,
  isBehavior,
  isBuildTimeControl,
  isCertainlyUnsupported,
  isDynamic,
  isEmptyRepeat,
  isEnabledBy,
  isFacesAttribute,
  isImplicitItemAttribute,
  isItemAttribute,
  isKnownLibraryClass,
  isKnownType,
  isLikelyToAccept,
  isMessageKeyTypo,
  isMissingOwnClass,
  isScopedAssignment,
  isTypoOf,
  isUnrendered,
  isUntyped,
  limitExceeded,
  loadReleaseCatalogue,
  lookUpInUnion,
  malformedFile,
  mergeLookups,
  resolveProductVersion,
  toClassEntryName,
  toElType,
  toJavaClass,
  toLocation as toLocation2,
  undeclaredType,
  unknownMethod,
  unknownProperty,
  unknownVariable,
  unverified
} from "./chunk-5Z2WNCIC.js";
import {
  ANY_METHOD,
  BASE_NAME_SEPARATOR,
  BOUND,
  CONDITION,
  FORWARDED,
  FRAMEWORKS,
  FileCache,
  LIBRARY_CLASSES,
  LayeredResources,
  LibraryFinder,
  READ_OR_INVOKED,
  SERVED_DIRECTORIES,
  UNKNOWN_VARIABLE,
  VALUE,
  VALUE_OR_METHOD,
  assembleApplications,
  collectAbsolutePaths,
  collectMalformedSources,
  collectWords,
  compareVersions,
  convertNameToNamespace,
  convertSignaturesToNamespace,
  createArchiveLayer,
  createBindingUse,
  createDeclaredDependency,
  createElementVariable,
  createEmptyBuild,
  createMethodUse,
  createNameDeclarations,
  createPrefixMatcher,
  createRootMount,
  createSymlinkLayer,
  createTreeLayer,
  createTypeBindings,
  createTypedVariable,
  createWordPattern,
  detectPlatformPackage,
  eraseType,
  excludeExplodedWars,
  expandVariables,
  findClassAnnotations,
  findCompileOnlyModules,
  findConfiguredBeanDefect,
  findParentsOfDirectory,
  findSourceRoots,
  findStandardMethodUse,
  findTableDescendants,
  findWebInfParents,
  findWebRoots,
  getArtifactKey,
  getBaseName,
  getCandidateAnnotationNames,
  getChildText,
  getChildren,
  getDefaultBeanNames,
  getDefaultMemberNames,
  getDescendants,
  getEeNamespace,
  getEffectiveBound,
  getExplicitNames,
  getManagementKey,
  getMemberType,
  getOutputRoots,
  getParentDirectory,
  getPathsWithin,
  getProductionPaths,
  getRootElements,
  getSelfAndAncestors,
  getStats,
  getStringElement,
  getUnknownType as getUnknownType2,
  getViewWideSearch,
  hasAnnotation,
  hasDirectory,
  hasEnabledAttribute,
  hasPageExtension,
  hasPath,
  inferRootFromReferences,
  instantiateType,
  isAnnotationFromPackage,
  isDefinitelyEnabled,
  isExcludedName,
  isExpanded,
  isInDirectory,
  isInKnownGroup,
  isInRange,
  isMounted,
  isNamedInOtherDescriptor,
  isObject,
  isOnDiskWithin,
  isRange,
  isSatisfiedBy,
  isSource,
  isTestDependency,
  isUnresolvedNameSource,
  isWebRootName,
  joinPath,
  listDirectory,
  mapMountedFiles,
  parseJarCoordinates,
  parseMethodSignatures,
  readDeclaredDependencies,
  readExternalFile,
  readPom,
  readProperties,
  readPropertyMap,
  readXml,
  readXmlDeferring,
  readYamlProperties,
  resolveBinaryNames,
  resolveDescriptorPath,
  resolvePath,
  resolveTypeName,
  selectElements,
  selectElementsAt,
  selectText,
  selectTexts,
  stripDirectory,
  toPageScoped,
  walkElements
} from "./chunk-SXZE6F3Q.js";
import {
  createTree,
  decodeWithinLimit,
  isExcludedPath
} from "./chunk-I6EGIPOK.js";
import {
  EMPTY_LIST,
  JSP_NAMESPACE,
  SourceClasses,
  SourceField,
  SourceFile,
  SourceMethod,
  appendToGroup,
  canBePage,
  collectNullTestedNames,
  collectTextualReferences,
  computeClosure,
  containsSpan,
  createLombokConfigResolver,
  decodeFile,
  distinctBy,
  findAttribute,
  findDirectSupertypes,
  findElementTexts,
  findEnclosingNode,
  findPublicId,
  findRootName,
  foldConstant,
  forEachExpression,
  getAssignedName,
  getAssignedValue,
  getChildNodes as getChildNodes2,
  getConcatenationOperands,
  getDirectSupertypes,
  getJavaFileStub,
  getLiteralValue,
  getOrInsert,
  getParameterIndex,
  getParameterVariables,
  getQualifiedName,
  getSuperclassChain,
  getTechnology,
  isJspDocument,
  isOnlyTested,
  isOverlapping,
  isScopeMap,
  isSelfEvaluatingLibrary,
  isWordPart,
  loadJavaParser,
  mayHaveRoot,
  memoize,
  memoizeWeak,
  once,
  parseJavaFragment,
  parseJavaLiteral,
  parseUnresolvedTypeOrObject,
  readPageOrEmpty,
  scanXmlText,
  selectRows,
  splitOnWhitespace,
  splitStatements,
  stripCasts,
  toJavaSyntax,
  toLocation,
  toLowerFirst,
  toUpperFirst
} from "./chunk-YFGPZVLX.js";
import {
  findNearestName,
  isTypo,
  removeDigits
} from "./chunk-OG2TH6AE.js";
import {
  getRelativePath,
  isWithin,
  require_picomatch
} from "./chunk-QGS4SLDC.js";
import {
  OBJECT,
  STRING,
  boxType,
  collectAllRootNames,
  collectBranches,
  collectRootNames,
  createClassType,
  createPrimitiveType,
  formatQualifiedType,
  formatSimpleType,
  getAccessPath,
  getChildNodes,
  getLiteralNames,
  getPackageName,
  getSimpleName,
  getTypeKey,
  getUpperBound,
  isArityMatch,
  isIdentifier,
  isPrimitive,
  parseExpression,
  parseTypeName,
  stripParentheses,
  substituteTypeVariables,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  createConfigError
} from "./chunk-5WXC4KZD.js";
import {
  CheckError,
  LIMITS
} from "./chunk-IQM2EBOR.js";
import {
  __toESM
} from "./chunk-XT5YAWS3.js";

// src/source/overlay-tree.ts
var overlays = /* @__PURE__ */ new WeakMap();
function createLayer(path, content) {
  const bytes = typeof content === "string" ? Buffer.from(content) : content ?? new Uint8Array();
  return createTree({
    paths: content === void 0 ? [] : [path],
    directory: void 0,
    read: () => bytes,
    decode: () => decodeWithinLimit(path, bytes)
  });
}
function createOverlayTree(tree, changes) {
  const { base, layers: previousLayers } = overlays.get(tree) ?? { base: tree, layers: [] };
  const resolveLinks = (path) => base.resolveLinks?.(path) ?? path;
  const layers = new Map(previousLayers);
  let hasSamePaths = true;
  for (const [changedPath, content] of changes) {
    const path = resolveLinks(changedPath);
    if (isExcludedPath(path)) continue;
    layers.set(path, createLayer(path, content));
    hasSamePaths &&= tree.has(path) === (content !== void 0);
  }
  const selectTree = (path) => layers.get(resolveLinks(path)) ?? base;
  const listPaths = () => [...base.paths.filter((path) => !layers.has(path)), ...layers.values().flatMap(({ paths }) => paths)].sort();
  const overlay = {
    ...base,
    paths: hasSamePaths ? tree.paths : listPaths(),
    changed: /* @__PURE__ */ new Set([...base.changed ?? [], ...layers.keys()]),
    has: (path) => selectTree(path).has(resolveLinks(path)),
    readBytes: (path, minBytes) => selectTree(path).readBytes(resolveLinks(path), minBytes),
    getFile: (path) => selectTree(path).getFile(resolveLinks(path)),
    isUnreadable: (path) => selectTree(path).isUnreadable(path),
    get problems() {
      return [
        ...base.problems.filter(({ path }) => !layers.has(path)),
        ...layers.values().flatMap(({ problems }) => problems)
      ];
    }
  };
  overlays.set(overlay, { base, layers });
  return overlay;
}

// src/pages/markup.ts
var QUOTE = String.raw`(?:\\?['"]|&quot;|&apos;|&#3[49];)`;
var SUBMIT_CONTROL = /<button\b|<input\b(?![^>]*\btype\s*=\s*["']hidden)/i;
var SUBMIT_BUTTON = /<button\b|<input\b[^>]*\btype\s*=\s*["'](?:submit|image)/i;
var SUBMITTING_SCRIPT = /\b(?:submit|requestSubmit|ajax\.request|ab)\s*\(|\sform\s*=/i;
var SCRIPT_TAG = /<(\/?)(?:\w+:\w*)?script\b/gi;
var HANDLER_ATTRIBUTE_PREFIX = /[\s:](?:on\w+|href|handler)\s*=\s*(?:"[^"]*|'[^']*)$/i;
var MAX_HANDLER_LENGTH = 2e3;
var IMAGE_SOURCE = /<img\s(?:[^<>]*\s)?src\s*=\s*["']([#$]\{[\w.]*\.(?:requestC|c)ontextPath\})?([\w./-]+\.(?:png|gif|jpe?g|svg|webp|ico|bmp))["']/dg;
var getCallPattern = memoize(
  (callee) => new RegExp(String.raw`\b${callee}\(\s*${QUOTE}([\w$-]+)${QUOTE}\s*\)(\s*\.)?`, "dg")
);
function isInDeadText({ deadText }, offset) {
  return deadText.some(({ start, end }) => start <= offset && offset < end);
}
function isExecutableCode(text, offset, scripts) {
  const script = scripts.find(({ start, end }) => start < offset && offset < end);
  const precedingText = text.slice(script?.start ?? Math.max(0, offset - MAX_HANDLER_LENGTH), offset);
  const code = script ? precedingText : HANDLER_ATTRIBUTE_PREFIX.exec(precedingText)?.[0];
  if (code === void 0) return false;
  const line = code.slice(code.lastIndexOf("\n") + 1);
  const commentStart = code.lastIndexOf("/*");
  return !/(?:^|[\s;{}])\/\/(?!\s*<!\[CDATA)/.test(line) && (commentStart < 0 || code.includes("*/", commentStart));
}
function findScriptSpans(text) {
  const tags = [...text.matchAll(SCRIPT_TAG)];
  return tags.flatMap(({ 1: slash, index: end }, index) => {
    const opening = tags[index - 1];
    return slash && opening && !opening[1] ? { start: opening.index, end } : [];
  });
}
function findLookupNames({ file: { text }, facts }, callee) {
  if (!text.includes(`${callee}(`)) return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  return findScriptLookups(text, callee).filter(
    ({ start }) => !isInDeadText(facts, start) && isExecutableCode(text, start, scripts)
  );
}
function findScriptLookups(script, callee) {
  const calls = [...script.matchAll(getCallPattern(callee))];
  const testedNames = new Set(calls.filter((call) => call[2] === void 0).map(([, name]) => name));
  return calls.flatMap(({ 1: name = "", index, indices }) => {
    const [start, end] = indices?.[1] ?? [index, index];
    return testedNames.has(name) ? [] : { name, start, end };
  });
}
function findImagePaths({ file: { text }, facts }) {
  if (!text.includes("<img")) return EMPTY_LIST;
  const hasBase = /<(?:\w+:)?base\b/.test(text);
  return [...text.matchAll(IMAGE_SOURCE)].flatMap(({ 1: contextRoot, 2: name = "", indices, index }) => {
    const [start, end] = indices?.[2] ?? [index, index];
    const isDead = text.lastIndexOf("<!--", start) > text.lastIndexOf("-->", start) || isInDeadText(facts, start);
    const isResolvable = contextRoot === void 0 ? !name.startsWith("/") && !hasBase : name.startsWith("/");
    return isResolvable && !isDead ? { name, start, end } : [];
  });
}
function hasIdInMarkup({ file }, id) {
  return file.text.includes(`id="${id}"`) || file.text.includes(`id='${id}'`);
}
function isAccessedAsMember({ file }, name) {
  const textWithoutEl = file.text.replace(/[#$]\{[^{}]*\}/g, " ");
  return new RegExp(String.raw`(?:\w\.|\[${QUOTE})${createWordPattern([name]).source}`).test(textWithoutEl);
}
function canSubmitByMarkup({ file }, form) {
  return SUBMIT_CONTROL.test(file.slice(form)) || SUBMITTING_SCRIPT.test(file.text);
}
function hasCommandInMarkup({ file }, span) {
  return SUBMIT_BUTTON.test(span ? file.slice(span) : file.text) || SUBMITTING_SCRIPT.test(file.text);
}
var SCRIPT_DECLARATION = /(?:^|[;{}]|\b(?:var|let|const|def)\s)[ \t]*([\w$]+)[ \t]*=(?!=)|\bfunction\s+([\w$]+)/gm;
var SCRIPT_BODY = /^(?:[^>"']|"[^"]*"|'[^']*')*>\s*(?:<!\[CDATA\[([^]*)\]\]>\s*|([^<]*))<\/[^<]*$/;
function findScriptDeclarations({ file }, element) {
  if (element.children.some(({ kind }) => kind === "element")) return [];
  const [, cdata, body = cdata ?? ""] = SCRIPT_BODY.exec(file.slice(element)) ?? [];
  return [...body.matchAll(SCRIPT_DECLARATION)].map(([, variableName, name = variableName ?? ""]) => name);
}
function hasQuotedName({ file }, name) {
  return file.text.includes(`"${name}"`) || file.text.includes(`'${name}'`);
}
var JAVAX_NAME = /(?<=['"/(])javax\.(?:faces|servlet)(?:\.\w+)+/g;
var JSF_OBJECT = /(?<![\w$./-])jsf(?=\.(?:(?:ajax|util|push)\.\w|get(?:ViewState|ProjectStage|ClientWindow)\())/g;
function findLiveMatches({ file: { text }, facts }, pattern) {
  return [...text.matchAll(pattern)].map(({ 0: name, index: start }) => ({ name, start, end: start + name.length })).filter(({ start }) => !isInDeadText(facts, start));
}
function findJavaxNames(page) {
  const { text } = page.file;
  if (!text.includes("javax.")) return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  const isCode = (offset) => scripts.some(({ start, end }) => start < offset && offset < end) ? isExecutableCode(text, offset, scripts) : /(?:\w\s*=\s*"[^"<]*|\w\s*=\s*'[^'<]*|[#$]\{[^}]*)$/.test(text.slice(Math.max(0, offset - 200), offset));
  return findLiveMatches(page, JAVAX_NAME).filter(
    ({ name, start }) => !text.includes(name.replace("javax", "jakarta")) && isCode(start)
  );
}
function findJsfObjectUses(page) {
  const { text } = page.file;
  if (!text.includes("jsf.") || /window\.jsf\b|typeof[\s(]+jsf\b|\bjsf\s*=\s*(?:window\.)?faces/.test(text))
    return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  return findLiveMatches(page, JSF_OBJECT).filter(({ start }) => isExecutableCode(text, start, scripts));
}
function isInScript({ file }, offset) {
  return findScriptSpans(file.text).some(({ start, end }) => start < offset && offset < end);
}
function canWriteClientId({ file }) {
  return /clientId|<\w+\s(?:[^<>]*\s)?id\s*=\s*["'][#$]\{/i.test(file.text);
}
function hasPlainHead({ file }) {
  return /<head[\s>]/.test(file.text);
}

// src/pages/script-file.ts
var ID_LOOKUP = /(?:getElementById|escapeClientId)\(\s*['"]([\w:-]+)['"]\s*\)|\[id\$?=\\?['"]?([\w:-]+)\\?['"]?\]|#([\w-]+(?:\\\\:[\w-]+)+)/dg;
function findScriptFileIds({ text }) {
  return Array.from(text.matchAll(ID_LOOKUP), ({ indices, index }) => {
    const [start, end] = indices?.findLast(Boolean) ?? [index, index];
    return { name: text.slice(start, end).replaceAll("\\", ""), start, end };
  });
}
function findScriptFileWidgets({ text }, callee) {
  return text.includes(`${callee}(`) ? findScriptLookups(text, callee) : [];
}

// src/views/results.ts
function createInstantiation(application, { file, facts }, role, template) {
  const results = { literalReferences: [], expressions: [], untypedReads: [], tagErrors: [], problems: [] };
  return { application, file, facts, template, role, callees: [], ...results };
}
function createFileSymbol(file) {
  return { kind: "file", name: file.path, location: { file, start: 0, end: 0 } };
}
function createInternalError(file, error) {
  return { file, message: error instanceof Error ? error.stack ?? error.message : String(error) };
}

// src/views/references/script-references.ts
var APPLICATION_SCRIPT_PATH = /^(?!.*\/(?:node_modules|bower_components|webjars)\/).*(?<![.-]min)\.js$/;
var REASON = "a script file, whose views are not known";
function collectReferences(file) {
  const toReferences = (kind, spans) => spans.map(({ name, start, end }) => ({
    kind,
    name,
    location: { file, start, end },
    status: "unknown",
    symbols: [],
    reason: REASON
  }));
  return [
    ...toReferences("id", findScriptFileIds(file)),
    ...WIDGET_FUNCTIONS.flatMap((callee) => toReferences("widget", findScriptFileWidgets(file, callee)))
  ];
}
function recordScriptReferences(applications) {
  const applicationsByFile = new Map(
    applications.flatMap((application) => {
      const { web } = application.layout;
      const files = web.paths.filter((path) => APPLICATION_SCRIPT_PATH.test(path)).flatMap((path) => web.getFile(path) ?? []);
      return files.filter(({ inTree }) => inTree).map((file) => [file, application]);
    })
  );
  return [...applicationsByFile].flatMap(([file, application]) => {
    const literalReferences = collectReferences(file);
    return literalReferences.length > 0 ? { ...createInstantiation(application, { file }, "fragment"), literalReferences } : [];
  });
}

// src/java/source-text-index.ts
var GETTER = / (?:get|is)([A-Z]\w*)\(/g;
var FACET_CALL = /\bgetFacet(?:s\(\)\s*\.\w+)?\(\s*(?:"([^"]+)"|(?:\w+\.)*(\w+)\s*\))/g;
var STRING_CONSTANT = /\bString\s+(\w+)\s*=\s*"([^"]+)"/g;
var KOTLIN_PROPERTY = /\b(?:va[lr]|fun) (\w+)/g;
function getAccessorStem(member) {
  const unprefixed = member.replace(/^(?:(?:[gG]et|[iI]s|[sS]et)(?=[A-Z]))+/, "");
  return toUpperFirst(unprefixed);
}
function collectGetterStems(file) {
  const { isJava, types } = getJavaFileStub(file);
  const headers = isJava ? types.flatMap(({ members }) => members.map(({ text }) => text)).join(";") : file.text;
  const getters = headers.matchAll(file.path.endsWith(".kt") ? KOTLIN_PROPERTY : GETTER);
  return new Set([...getters].map(([, name = ""]) => getAccessorStem(name)));
}
function scanAnnotationNames({ text }) {
  return Array.from(text.matchAll(/@(?:[\w.]+\.)?(\w+)/g), ([, name = ""]) => name);
}
var SourceTextIndex = class {
  constructor(sources) {
    this.sources = sources;
  }
  sources;
  /** Whether a string literal in the sources ends in `fileName`. */
  hasFileNameLiteral(fileName) {
    return this.getFileNameLiterals().has(fileName);
  }
  getFileNameLiterals = once(
    () => new Set(
      this.sources.flatMap(({ text }) => Array.from(text.matchAll(/["/]([\w.-]+\.\w+)"/g), ([, name]) => name))
    )
  );
  /** Whether the sources have the string literal `name`, or declare a setter for the property `name`. */
  hasLiteralOrSetter = memoize((name) => {
    const spellings = [`"${name}"`, `void set${getAccessorStem(name)}(`];
    return this.sources.some(({ text }) => spellings.some((spelling) => text.includes(spelling)));
  });
  /** Returns the literals that the sources pass to `getFacet` or `getFacets().get`, directly or through a constant. */
  getFacetNames = once(() => {
    const texts = this.sources.map(({ text }) => text);
    const calls = texts.filter((text) => text.includes("getFacet")).flatMap((text) => [...text.matchAll(FACET_CALL)]);
    const constantNames = new Set(calls.flatMap(([, , constantName]) => constantName ?? []));
    const constants2 = constantNames.size === 0 ? [] : texts.flatMap((text) => [...text.matchAll(STRING_CONSTANT)]);
    return /* @__PURE__ */ new Set([
      ...calls.flatMap(([, literal]) => literal ?? []),
      ...constants2.flatMap(([, name = "", literal = ""]) => constantNames.has(name) ? literal : [])
    ]);
  });
  /** Maps each stem to the files that declare a getter for it. */
  getFilesByGetterStem = once(() => {
    const files = /* @__PURE__ */ new Map();
    for (const file of this.sources) for (const stem of collectGetterStems(file)) appendToGroup(files, stem, file);
    return files;
  });
  /** Whether `stem` occurs anywhere in the sources, for example as a field, a method, a Map key or a query alias. */
  hasTextualReference = memoize((stem) => {
    const spellings = [toLowerFirst(stem), stem];
    const wordPattern = new RegExp(`(?:\\b|\\bset|\\bget|\\bis)(?:${spellings.join("|").replaceAll("$", "\\$")})\\b`);
    const tail = stem.slice(1);
    return this.sources.some(({ text }) => text.includes(tail) && wordPattern.test(text));
  });
  /** Whether one source file declares a getter for each of `stems`. */
  hasClassWithGetters(stems) {
    const [first = [], ...others] = stems.map((stem) => this.getFilesByGetterStem().get(stem) ?? []);
    return first.some((file) => others.every((files) => files.includes(file)));
  }
};

// src/types/member-typos.ts
var MIN_NAME_LENGTH = 4;
function toStem(name) {
  return getAccessorStem(name).replace(/[\d_]+|s$/g, "");
}
function findIntendedMember({ classes: classes2 }, members, error) {
  if (error.kind !== "missing-property" && error.kind !== "missing-method") return void 0;
  const { name } = error;
  const { properties, methods } = members;
  const intendedName = findNearestName(name, (error.kind === "missing-property" ? properties : methods).keys());
  if (intendedName === void 0 || !isTypo(name, intendedName, { maxEdits: 1, minLength: MIN_NAME_LENGTH, toStem }))
    return void 0;
  const isGetterMistyped = properties.get(name)?.setter && !properties.get(intendedName)?.setter;
  return isGetterMistyped || !classes2.textIndex.hasTextualReference(getAccessorStem(name)) ? intendedName : void 0;
}

// src/types/open-classes.ts
function hasKnownSuperclasses(context, javaClass) {
  return getSuperclassChain(javaClass, context.classes).chain.some(({ superclass }) => !superclass);
}
function isUnlikelyDefaultMethod(context, javaClass, name, memberNames) {
  if (javaClass.kind === "interface" || javaClass.isAbstract && javaClass.kind !== "enum" || !hasKnownSuperclasses(context, javaClass))
    return false;
  if ((context.application.layout.runtime.faces ?? 2) < 2) return true;
  const suggestion = findNearestName(name, memberNames);
  return suggestion !== void 0 && (suggestion.slice(1) !== name.slice(1) || suggestion.toLowerCase() === name.toLowerCase());
}
function isUnlikelyInherited(context, javaClass, members, error) {
  if (error.kind === "missing-property")
    return isUnlikelyDefaultMethod(context, javaClass, error.name, members.properties.keys());
  if (error.kind === "missing-method")
    return isUnlikelyDefaultMethod(context, javaClass, error.name, members.methods.keys());
  const getter = error.kind === "read-only" ? error.property?.getter?.method : void 0;
  return getter?.body !== void 0 && !getter.annotations.some(({ simpleName }) => simpleName === "Override");
}
function isAbsentFromDescription({ application }, className, error) {
  if (error.kind !== "missing-property" && error.kind !== "missing-method") return false;
  const nameLists = application.frameworks.flatMap(
    ({ inheritedMemberNames }) => inheritedMemberNames?.[className] ?? []
  );
  return nameLists.some((list) => !splitOnWhitespace(list).map(getAccessorStem).includes(getAccessorStem(error.name)));
}
function isAbsentFromSource({ classes: classes2 }, className, error) {
  const owner = classes2.find(className);
  if (!owner || error.kind !== "missing-property" && error.kind !== "missing-method") return false;
  if (/^(?:copy|component\d+|entries|metaClass|properties)$/.test(error.name) || classes2.canContainName(owner, "Missing("))
    return false;
  const stem = getAccessorStem(error.name);
  return !classes2.canContainName(owner, stem) && !classes2.canContainName(owner, toLowerFirst(stem));
}
function findProbableError(context, members, error) {
  const { class: javaClass, unresolvedDependencies } = members;
  if (javaClass?.origin !== "source" || unresolvedDependencies.length === 0 || !("receiver" in error)) return void 0;
  const isUnlikely = ({ kind, subject }) => kind === "other-language" ? isAbsentFromSource(context, subject, error) : kind === "missing-class" && (isAbsentFromDescription(context, subject, error) || isUnlikelyInherited(context, javaClass, members, error) || findIntendedMember(context, members, error) !== void 0);
  if (!unresolvedDependencies.every(isUnlikely)) return void 0;
  return { ...error, receiver: { ...error.receiver, isExtensible: true } };
}

// src/types/subtype-index.ts
var SubtypeIndex = class {
  /** `hasDynamicMembers` is true for a type whose members are not only its methods, such as a Map. */
  constructor(classes2, subtypes, hasDynamicMembers) {
    this.subtypes = subtypes;
    const groups = /* @__PURE__ */ new Map();
    for (const [index, subtype] of subtypes.entries()) {
      for (const ancestor of classes2.getAncestorNames(subtype)) appendToGroup(this.subtypesByAncestor, ancestor, index);
      const { unresolvedDependencies } = classes2.getMembers(subtype);
      appendToGroup(groups, hasDynamicMembers(subtype) ? index : JSON.stringify(unresolvedDependencies), index);
    }
    this.groups = [...groups.values()];
    for (const ancestor of this.subtypesByAncestor.keys()) {
      for (const { name } of classes2.find(ancestor)?.methods ?? [])
        appendToGroup(this.ancestorsByMethodName, name, ancestor);
    }
  }
  subtypes;
  subtypesByAncestor = /* @__PURE__ */ new Map();
  ancestorsByMethodName = /* @__PURE__ */ new Map();
  /** The subtypes of one group give the same result for any member that none of them has. */
  groups;
  /**
   * Returns, in their original order, the subtypes that declare or inherit one of `methodNames`, and the first other
   * subtype of each group.
   */
  selectSubtypes(methodNames) {
    const ancestors = new Set(methodNames.flatMap((name) => this.ancestorsByMethodName.get(name) ?? []));
    const matches = new Set([...ancestors].flatMap((ancestor) => this.subtypesByAncestor.get(ancestor) ?? []));
    const representatives = this.groups.flatMap((group) => group.find((index) => !matches.has(index)) ?? []);
    return [...matches, ...representatives].sort((a, b) => a - b).flatMap((index) => this.subtypes[index] ?? []);
  }
};

// src/types/hierarchy.ts
function getPlatformClassNames(name) {
  return [`jakarta.${name}`, `javax.${name}`];
}
function findSupertype(context, type, ...names) {
  if (type.kind !== "class") return void 0;
  for (const name of names) {
    const supertype = context.classes.asSupertype(type, name);
    if (supertype) return supertype;
  }
  return void 0;
}
function getTypeArgument(type, index) {
  return toElType(type.args[index] ?? OBJECT);
}
function createCollectionType(className, ...args) {
  return toElType(
    instantiateType(createClassType(className, ...args.map((arg) => getJavaType(arg) ?? OBJECT)), /* @__PURE__ */ new Map())
  );
}
var UI_COMPONENT_CLASSES = getPlatformClassNames("faces.component.UIComponent");
function isJdkExtensible(context, javaClass, type) {
  if (findSupertype(context, type, "java.lang.Throwable")) return true;
  if (findSupertype(context, type, "java.lang.Iterable", "java.util.Map", "java.util.Map$Entry", "java.lang.Number")) {
    return false;
  }
  return javaClass.kind === "interface" || javaClass.isAbstract;
}
function createReceiver(context, elType) {
  const { type } = elType;
  const javaClass = type.kind === "class" ? context.classes.find(type.name) : void 0;
  if (!javaClass || type.kind !== "class") return { type: elType, isExtensible: false };
  switch (javaClass.origin) {
    case "source":
    case "catalogue": {
      const { chain } = getSuperclassChain(javaClass, context.classes);
      return { type: elType, isExtensible: chain.some(({ origin }) => origin === "catalogue") };
    }
    case "jdk":
      return { type: elType, isExtensible: isJdkExtensible(context, javaClass, type) };
    case "class-file": {
      const isAbstraction = javaClass.kind === "interface" || javaClass.isAbstract && javaClass.kind !== "enum";
      return {
        type: elType,
        isExtensible: isAbstraction || findSupertype(context, type, ...UI_COMPONENT_CLASSES) !== void 0
      };
    }
  }
}
function isHandledByJarResolver(context, type, vendor) {
  const { classes: classes2 } = context;
  const origin = classes2.find(type.name)?.origin;
  if (origin === "class-file" || origin !== "source" && findSupertype(context, type, "java.lang.Iterable"))
    return true;
  return classes2.getAncestorNames(type).some((name) => name.startsWith(vendor) && classes2.find(name)?.origin !== "source");
}
function findCustomResolver(context, type, error) {
  const memberResolvers = context.application.names.memberResolvers.filter(
    ({ names }) => !names || !("name" in error) || names.some((name) => name === error.name)
  );
  return memberResolvers.find(
    ({ baseTypes, vendorPrefix }) => vendorPrefix === void 0 ? baseTypes.length === 0 || findSupertype(context, type, ...baseTypes) : isHandledByJarResolver(context, type, vendorPrefix)
  )?.resolver;
}
function parameterizeSubtype(context, subtype, supertype) {
  if (supertype.args.length === 0 || subtype.typeParameters.length === 0) return createClassType(subtype.name);
  const variables = subtype.typeParameters.map(({ name }) => ({ kind: "variable", name }));
  const supertypeArguments = context.classes.asSupertype(createClassType(subtype.name, ...variables), supertype.name)?.args ?? [];
  const args = subtype.typeParameters.map(({ name, bounds }) => {
    const index = supertypeArguments.findIndex((arg) => arg.kind === "variable" && arg.name === name);
    return supertype.args[index] ?? (bounds[0]?.kind === "class" ? createClassType(bounds[0].name) : OBJECT);
  });
  return createClassType(subtype.name, ...args);
}
function findSubtypes(context, type) {
  const javaClass = context.classes.find(type.name);
  if (!javaClass || javaClass.isFinal || isUntyped(toElType(type))) return [];
  const subtypes = context.classes.findSubtypes(type.name);
  const isJdkCollection = javaClass.origin === "jdk" && findSupertype(context, type, "java.lang.Iterable", "java.util.Map");
  return subtypes.filter((subtype) => !isJdkCollection || subtype.origin !== "jdk" || subtype.name.lastIndexOf(".") === 9).map((subtype) => parameterizeSubtype(context, subtype, type));
}
var subtypeCache = /* @__PURE__ */ new WeakMap();
function getSubtypes(context, type) {
  return getOrInsert(subtypeCache, context.classes.getMembers(type), () => findSubtypes(context, type));
}
var STRING_LOOKUP_CLASSES = [
  "java.util.ResourceBundle",
  ...getPlatformClassNames("faces.application.ResourceHandler")
];
var subtypeIndexes = /* @__PURE__ */ new WeakMap();
function selectSubtypes(context, type, methodNames) {
  const hasDynamicMembers = (subtype) => findSupertype(context, subtype, "java.util.Map", "java.util.List", ...STRING_LOOKUP_CLASSES) !== void 0;
  const createIndex = (subtypes) => new SubtypeIndex(context.classes, subtypes, hasDynamicMembers);
  return getOrInsert(subtypeIndexes, getSubtypes(context, type), createIndex).selectSubtypes(methodNames);
}
var BEAN_IS_NOT_REPLACED = createAssumption(
  "binding",
  "the bean is not replaced by the subclass that has this member"
);
function lookUpInHierarchy(context, type, { type: receiverType }, methodNames, lookUpMember) {
  const declaredMembers = context.classes.getMembers(type);
  const declaredLookup = lookUpMember(declaredMembers, type);
  if (declaredLookup.kind === "found") return declaredLookup;
  if (isUntyped(toElType(type))) return UNTYPED_LOOKUP;
  const probableError = declaredLookup.kind === "missing" ? findProbableError(context, declaredMembers, declaredLookup.error) : void 0;
  const downgradeIfIncomplete = (lookup2, members, { name }) => {
    if (lookup2.kind !== "missing" || lookup2.error.kind === "feature") return lookup2;
    const unresolvedDependencies = members.class ? members.unresolvedDependencies : [{ kind: "missing-class", subject: name }];
    const unresolvedDependency = unresolvedDependencies.find(
      ({ subject }) => !probableError || !declaredMembers.unresolvedDependencies.some((dependency) => dependency.subject === subject)
    );
    if (!unresolvedDependency) return lookup2;
    const isOwnClass = !members.class && context.application.isMissingOwnClass(name);
    const reason = isOwnClass ? createMissingOwnClassReason(name) : createDependencyReason(unresolvedDependency);
    return createUnknownLookup({ ...reason, isReceiverClassMissing: !members.class });
  };
  const subtypeLookups = selectSubtypes(context, type, methodNames).map((subtype) => {
    const members = context.classes.getMembers(subtype);
    return downgradeIfIncomplete(lookUpMember(members, subtype), members, subtype);
  });
  const lookup = mergeLookups([downgradeIfIncomplete(declaredLookup, declaredMembers, type), ...subtypeLookups]);
  const isExactClass = receiverType.kind === "java" && receiverType.isExactClass;
  if (isExactClass && lookup.kind === "found") {
    const exactLookup = downgradeIfIncomplete(declaredLookup, declaredMembers, type);
    if (exactLookup.kind === "missing" && !probableError && !findCustomResolver(context, type, exactLookup.error))
      return createMissingLookup({ ...exactLookup.error, assumption: BEAN_IS_NOT_REPLACED });
  }
  if (lookup.kind !== "missing") return lookup;
  const resolver = findCustomResolver(context, type, lookup.error);
  if (resolver) return createUnknownLookup(createCustomResolverReason(resolver));
  return probableError ? createMissingLookup(probableError) : lookup;
}
function canBeInstanceOf(context, type, name) {
  if (isUntyped(toElType(type)) || findSupertype(context, type, name) || findSupertype(context, createClassType(name), type.name)) {
    return true;
  }
  const { class: javaClass, unresolvedDependencies } = context.classes.getMembers(type);
  const target = context.classes.getMembers(createClassType(name));
  if (!javaClass || !target.class || unresolvedDependencies.length > 0 || target.unresolvedDependencies.length > 0)
    return true;
  if (javaClass.kind !== "interface" && target.class.kind !== "interface") return false;
  if (createReceiver(context, toElType(type)).isExtensible) return true;
  return getSubtypes(context, type).some(
    (subtype) => findSupertype(context, subtype, name) ?? context.classes.getMembers(subtype).unresolvedDependencies.length > 0
  );
}

// src/types/coercion.ts
var Assignability = { None: 0, Coercible: 1, Possible: 2, Assignable: 3, Exact: 4 };
var INTEGRAL_CLASS_PATTERN = /^(?:java\.lang\.(?:Byte|Short|Integer|Long)|java\.math\.BigInteger)$/;
var FRACTIONAL_CLASS_PATTERN = /^(?:java\.lang\.(?:Float|Double|Number)|java\.math\.BigDecimal)$/;
var INTEGER_LITERAL_PATTERN = /^[+-]?\d+$/;
var NUMBER_LITERAL_PATTERN = /^\s*[+-]?(?:NaN|Infinity|0[xX].*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)\s*$/;
var PROPERTY_EDITOR_CLASS_PATTERN = /^java\.awt\./;
var INSTANT_CLASS_PATTERN = /^java\.(?:time\.Instant|util\.Date|lang\.String)$/;
function isNumberClass(name) {
  return INTEGRAL_CLASS_PATTERN.test(name) || FRACTIONAL_CLASS_PATTERN.test(name);
}
function getKnownClass(elType) {
  return elType.kind === "java" && elType.type.kind === "class" && !elType.type.isPresumed ? elType.type : void 0;
}
function getStringLiteral({ node }) {
  const inner = stripParentheses(node);
  return inner.kind === "string" ? inner.value : void 0;
}
function isStringCoercible(context, literalText, { name }) {
  if (literalText === "" || name === "java.lang.Boolean" || name === "java.lang.Character" || PROPERTY_EDITOR_CLASS_PATTERN.test(name))
    return true;
  if (name === "java.lang.Number") return false;
  if (isNumberClass(name))
    return literalText === void 0 || (INTEGRAL_CLASS_PATTERN.test(name) ? INTEGER_LITERAL_PATTERN : NUMBER_LITERAL_PATTERN).test(literalText);
  const target = context.classes.find(name);
  if (target?.kind === "enum")
    return literalText === void 0 || target.unresolvedDependencies.length > 0 || target.enumConstants.includes(literalText);
  return !target || context.classes.find(`${name}Editor`) !== void 0;
}
function isCoercible(context, from, literalText, to) {
  if (to.name === "java.lang.String") return true;
  if (canBeInstanceOf(context, from, "java.lang.String") && isStringCoercible(context, literalText, to)) return true;
  if (INSTANT_CLASS_PATTERN.test(to.name))
    return INSTANT_CLASS_PATTERN.test(from.name) && (context.application.layout.runtime.el ?? 0) >= 6.1;
  if (!isNumberClass(to.name) && to.name !== "java.lang.Character") return false;
  return from.name === "java.lang.Character" || canBeInstanceOf(context, from, "java.lang.Number");
}
function getJavaAssignability(context, from, literalText, to) {
  const [source, target] = [boxType(getUpperBound(from)), boxType(getUpperBound(to))];
  if (source.kind === "array" && target.kind === "array") {
    return getJavaAssignability(context, source.element, void 0, target.element) === Assignability.None ? Assignability.None : Assignability.Possible;
  }
  if (source.kind === "class" && target.kind === "array") {
    const mayBeArray = ["java.lang.Object", "java.io.Serializable", "java.lang.Cloneable"].includes(source.name);
    if (mayBeArray) return Assignability.Possible;
    return literalText === "" ? Assignability.Coercible : Assignability.None;
  }
  if (target.kind !== "class") return Assignability.Possible;
  if (target.name === "java.lang.Object") return Assignability.Assignable;
  if (source.kind !== "class") {
    return ["java.lang.String", "java.io.Serializable", "java.lang.Cloneable"].includes(target.name) ? Assignability.Coercible : Assignability.None;
  }
  if (source.isPresumed) return Assignability.Possible;
  if (source.name === target.name) return Assignability.Exact;
  if (findSupertype(context, source, target.name)) return Assignability.Assignable;
  if (canBeInstanceOf(context, source, target.name)) return Assignability.Possible;
  return isCoercible(context, source, literalText, target) ? Assignability.Coercible : Assignability.None;
}
function getBuiltInAssignability(context, isLambda, to) {
  const target = boxType(getUpperBound(to));
  if (target.kind !== "class") return target.kind === "array" ? Assignability.None : Assignability.Possible;
  const targetClass = context.classes.find(target.name);
  const acceptsAnyObject = !targetClass || /^java\.lang\.(?:Object|String)$|^(?:javax|jakarta)\.el\./.test(target.name);
  return acceptsAnyObject || isLambda && targetClass.kind === "interface" ? Assignability.Possible : Assignability.None;
}
function getNonUnionAssignability(context, unionMember, literalText, to) {
  if (unionMember.kind === "stream" || unionMember.kind === "optional")
    return getBuiltInAssignability(context, false, to);
  if (unionMember.kind === "lambda" && unionMember.node.parameters.length > 0)
    return getBuiltInAssignability(context, true, to);
  if (unionMember.kind !== "java") return Assignability.Possible;
  const { type } = unionMember;
  const assignability = getJavaAssignability(context, type, literalText, to);
  if (assignability !== Assignability.None || type.kind !== "class" || type.name !== "java.util.Optional")
    return assignability;
  const isNeverUnwrapped = context.unsupportedFeatures.has("optional-unwrapped") && isCertainlyUnsupported("optional-unwrapped", context.application.layout);
  return isNeverUnwrapped ? assignability : getJavaAssignability(context, type.args[0] ?? to, void 0, to);
}
function getTypeAssignability(context, elType, to, literalText) {
  if (elType.kind !== "union") return getNonUnionAssignability(context, elType, literalText, to);
  const ranks = elType.members.map((unionMember) => getNonUnionAssignability(context, unionMember, literalText, to));
  const [worst, best] = [Math.min(...ranks), Math.max(...ranks)];
  return worst === best ? best : Math.min(best, Assignability.Possible);
}
function getOperandAssignability(context, operand, to) {
  return getTypeAssignability(context, operand.type, to, getStringLiteral(operand));
}

// src/types/overloads.ts
function getParameterType({ method }, index) {
  const lastIndex = method.parameters.length - 1;
  const parameter = method.parameters[method.isVarargs ? Math.min(index, lastIndex) : index] ?? OBJECT;
  return method.isVarargs && index >= lastIndex && parameter.kind === "array" ? parameter.element : parameter;
}
function rankArguments(context, overload, args) {
  const { parameters, isVarargs } = overload.method;
  return args.map((arg, index) => {
    const rank = getOperandAssignability(context, arg, getParameterType(overload, index));
    const varargsArrayType = isVarargs && index === args.length - 1 && args.length === parameters.length && parameters[index];
    return varargsArrayType ? Math.max(rank, getOperandAssignability(context, arg, varargsArrayType)) : rank;
  });
}
function findCandidateOverloads(context, overloads, args) {
  const applicable = overloads.filter(({ method }) => isArityMatch(method.parameters, method.isVarargs, args.length)).map((overload) => ({ overload, ranks: rankArguments(context, overload, args) })).filter(({ ranks }) => !ranks.includes(Assignability.None));
  if (canRunOnGlassFishEl(2.2, context.application)) return applicable.map(({ overload }) => overload);
  const exact = applicable.find(
    ({ overload, ranks }) => !overload.method.isVarargs && ranks.every((rank) => rank === Assignability.Exact)
  );
  if (exact) return [exact.overload];
  const assignable = applicable.filter(({ ranks }) => !ranks.includes(Assignability.Coercible));
  const isDecided = assignable.some(({ ranks }) => !ranks.includes(Assignability.Possible)) && args.every(({ type }) => isKnownType(type));
  const candidates = (isDecided ? assignable : applicable).map(({ overload }) => overload);
  const isTied = applicable.every(({ ranks }) => ranks.join() === applicable[0]?.ranks.join());
  return isTied && candidates.length > 1 ? preferNumericOverloads(candidates, args) : candidates;
}
function getParameterClass(overload, index) {
  const parameter = boxType(getParameterType(overload, index));
  return parameter.kind === "class" ? parameter : void 0;
}
function isNumericClassType(type) {
  return type !== void 0 && isNumberClass(type.name);
}
function preferNumericOverloads(tied, args) {
  if (tied.some(({ method }) => method.isVarargs)) return tied;
  const preferred = tied.filter(
    (overload) => args.every(
      ({ type }, index) => !isNumericClassType(getKnownClass(type)) || getParameterClass(overload, index)?.name !== "java.lang.String"
    )
  );
  return preferred.length > 0 ? preferred : tied;
}
function isArgumentIndecisive(context, arg, parameters) {
  if (!parameters.every((parameter) => parameter !== void 0)) return false;
  const names = [...new Set(parameters.map(({ name }) => name))];
  if (names.length === 1)
    return getOperandAssignability(context, arg, parameters[0] ?? OBJECT) !== Assignability.Possible;
  const areRelated = names.some((a) => names.some((b) => a !== b && canBeInstanceOf(context, createClassType(a), b)));
  if (areRelated) return false;
  if (stripParentheses(arg.node).kind === "null") return true;
  const argumentClass = getKnownClass(arg.type);
  if (!parameters.every(isNumericClassType)) return false;
  return getStringLiteral(arg) !== void 0 || isNumericClassType(argumentClass) && argumentClass?.name !== "java.lang.Number";
}
function isAmbiguous(context, candidates, args) {
  if (canRunOnGlassFishEl(2.2, context.application)) return false;
  if (candidates.length < 2 || candidates.some(({ method }) => method.isVarargs)) return false;
  const getParameterClasses = (index) => candidates.map((overload) => getParameterClass(overload, index));
  const erasures = candidates.map(
    (overload) => args.map((_, index) => getParameterClass(overload, index)?.name).join()
  );
  if (new Set(erasures).size < candidates.length) return false;
  if (!args.every((arg, index) => isArgumentIndecisive(context, arg, getParameterClasses(index)))) return false;
  const scores = candidates.map(
    (overload) => rankArguments(context, overload, args).reduce((score, rank, index) => {
      if (rank !== Assignability.Exact) return score;
      return score + (getParameterType(overload, index).kind === "primitive" ? 1 : args.length + 1);
    }, 0)
  );
  const maxScore = Math.max(...scores);
  return scores.indexOf(maxScore) !== scores.lastIndexOf(maxScore);
}

// src/types/framework-properties.ts
function parsePropertyTable(table = {}, isInherited) {
  return Object.entries(table).flatMap(
    ([base, list]) => splitOnWhitespace(list).map((entry) => {
      const [name = "", typeName = ""] = entry.split("=");
      return { base, name, typeName, isInherited };
    })
  );
}
var getPropertiesByName = memoizeWeak(({ frameworks, classes: classes2 }) => {
  const properties = frameworks.flatMap(({ addedProperties, inheritedProperties }) => [
    ...parsePropertyTable(addedProperties, false),
    ...parsePropertyTable(inheritedProperties, true).filter(({ base }) => !classes2.find(base))
  ]);
  return Map.groupBy(properties, ({ name }) => name);
});
function findFrameworkPropertyType(context, type, name) {
  for (const { base, typeName, isInherited } of getPropertiesByName(context.application).get(name) ?? []) {
    const supertype = findSupertype(context, type, base);
    if (!supertype || isInherited && context.classes.getMembers(type).properties.get(name)?.getter) continue;
    const propertyType = parseTypeName(
      typeName,
      (part, args) => part.startsWith("$") ? getTypeArgument(supertype, Number(part.slice(1))).type : createClassType(part, ...args)
    );
    return propertyType && toElType(propertyType);
  }
  return void 0;
}

// src/types/type-check-context.ts
function getNamePrefixes(name, { names }) {
  if (!name.includes(".") || names.lookupName(name, false).every(({ kind }) => kind === "scope-key")) return [];
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}
function createTypeCheckContext(application, config, findScopedAttribute) {
  return {
    application,
    classes: application.classes,
    config,
    namePrefixes: new Set(application.names.declaredNames.flatMap((name) => getNamePrefixes(name, application))),
    // Keep this after `namePrefixes`: it needs all pages, which worker threads parse in the meantime.
    unsupportedFeatures: findUnsupportedFeatures(application),
    findScopedAttribute,
    unreadableArguments: /* @__PURE__ */ new Map(),
    lookupCache: {
      name: /* @__PURE__ */ new Map(),
      read: /* @__PURE__ */ new Map(),
      write: /* @__PURE__ */ new Map(),
      "read-write": /* @__PURE__ */ new Map(),
      element: /* @__PURE__ */ new Map(),
      call: /* @__PURE__ */ new Map(),
      method: /* @__PURE__ */ new Map()
    }
  };
}
function memoizeLookup(context, lookupKind, baseKey, name, computeLookup) {
  const lookupsByBase = context.lookupCache[lookupKind];
  let lookupsByName = lookupsByBase.get(baseKey);
  if (!lookupsByName) lookupsByBase.set(baseKey, lookupsByName = /* @__PURE__ */ new Map());
  let lookup = lookupsByName.get(name);
  if (!lookup) lookupsByName.set(name, lookup = computeLookup());
  return lookup;
}

// src/types/accessibility.ts
function isInaccessible({ classes: classes2 }, { class: receiverClass, unresolvedDependencies }, { method }) {
  if (receiverClass?.origin !== "source" || receiverClass.isPublic || receiverClass.access === "protected" || unresolvedDependencies.length > 0)
    return false;
  if (!receiverClass.isFinal && (receiverClass.access !== "private" || classes2.findSubtypes(receiverClass.name).length > 0))
    return false;
  const hasMethod = ({ name }) => classes2.getMembers(createClassType(name)).methods.has(method.name);
  return ![...computeClosure([receiverClass], (subtype) => findDirectSupertypes(subtype, classes2))].some(
    (supertype) => supertype.isPublic && hasMethod(supertype)
  );
}

// src/types/properties.ts
var INTEGER_PATTERN = /^[+-]?\d+$/;
function guardByFeature(context, feature, name, lookup) {
  return context.unsupportedFeatures.has(feature) ? createMissingLookup({ kind: "feature", feature, name }) : lookup;
}
function resolveBeanProperty2(context, members, name, access, receiver) {
  const property = members.properties.get(name);
  const { getter, setter } = property ?? {};
  if (access === "write" && setter) return createFoundLookup(NULL_TYPE, createMemberSymbol(setter.method));
  const readOnlyLookup = createMissingLookup({ kind: "read-only", name, receiver, property, isCertain: true });
  if (getter && isInaccessible(context, members, getter))
    return createMissingLookup({ kind: "missing-property", name, receiver, isInaccessible: true });
  if (getter) {
    const elType = toElType(context.classes.inferReturnType(getter, []));
    const isNonComponentGetter = members.class?.kind === "record" && !members.class.recordComponents.includes(name);
    const readLookup = createFoundLookup(elType, createMemberSymbol(getter.method));
    if (access === "read")
      return isNonComponentGetter ? guardByFeature(context, "record-getter", name, readLookup) : readLookup;
    return setter ? createFoundLookup(elType, createMemberSymbol(getter.method), createMemberSymbol(setter.method)) : readOnlyLookup;
  }
  const componentAccessor = members.class?.kind === "record" ? members.methods.get(name)?.find(({ method, parameters }) => method.isPublic && parameters.length === 0) : void 0;
  if (!componentAccessor) return createMissingLookup({ kind: "missing-property", name, receiver });
  if (isInaccessible(context, members, componentAccessor))
    return createMissingLookup({ kind: "missing-property", name, receiver, isInaccessible: true });
  if (access !== "read") return readOnlyLookup;
  return guardByFeature(
    context,
    "record-component",
    name,
    createFoundLookup(toElType(componentAccessor.returnType), createMemberSymbol(componentAccessor.method))
  );
}
function resolveClassProperty(context, base, type, name, access) {
  const frameworkType = access === "read" ? findFrameworkPropertyType(context, type, name) : void 0;
  if (frameworkType) return createFoundLookup(frameworkType);
  const receiver = createReceiver(context, base);
  return lookUpInHierarchy(context, type, receiver, listMethodNamesOfProperty(name), (members, candidateType) => {
    const map = findSupertype(context, candidateType, "java.util.Map");
    if (map && (candidateType === type || members.class?.origin === "source"))
      return createFoundLookup(getTypeArgument(map, 1));
    if (findSupertype(context, candidateType, ...STRING_LOOKUP_CLASSES)) return createFoundLookup(STRING_TYPE);
    const list = findSupertype(context, candidateType, "java.util.List");
    if (list && INTEGER_PATTERN.test(name)) return createFoundLookup(getTypeArgument(list, 0));
    if (list)
      return createMissingLookup({
        kind: candidateType === type ? "not-an-index" : "missing-property",
        name,
        receiver
      });
    return resolveBeanProperty2(context, members, name, access, receiver);
  });
}
function resolveOptionalProperty(context, base, type, name, access) {
  const onOptional = resolveClassProperty(context, base, type, name, access);
  const onContent = assumeForLookup(
    resolveProperty(context, getTypeArgument(type, 0), name, access),
    OPTIONAL_IS_PRESENT
  );
  if (context.unsupportedFeatures.has("optional-kept")) {
    return onContent.kind === "missing" && onOptional.kind === "found" ? guardByFeature(context, "optional-kept", name, onOptional) : onContent;
  }
  if (onOptional.kind === "found" || !context.unsupportedFeatures.has("optional-unwrapped"))
    return mergeLookups([onContent, onOptional]);
  return onContent.kind === "found" ? guardByFeature(context, "optional-unwrapped", name, onContent) : onOptional;
}
function resolveJavaProperty(context, base, name, access) {
  const { type } = base;
  if (type.kind === "array") {
    if (INTEGER_PATTERN.test(name)) return createFoundLookup(toElType(type.element));
    if (name === "length") return guardByFeature(context, "array-length", name, createFoundLookup(INTEGER_TYPE));
    return createMissingLookup({ kind: "not-an-index", name, receiver: createReceiver(context, base) });
  }
  if (type.name === "java.util.Optional") return resolveOptionalProperty(context, base, type, name, access);
  const lookup = resolveClassProperty(context, base, type, name, access);
  const configuredTypes = base.propertyTypes?.get(name);
  if (!configuredTypes || lookup.kind !== "found") return lookup;
  const isRaw = lookup.type.kind === "java" && lookup.type.type.kind === "class" && lookup.type.type.args.length === 0;
  return isRaw ? { ...lookup, type: createUnion(configuredTypes.map(toElType)) } : lookup;
}
function resolveMessageKey(base, name, access) {
  const { bundle } = base;
  if (access !== "read" && !base.holder) {
    const receiver = { type: base, isExtensible: false };
    return createMissingLookup({ kind: "read-only", name, receiver, property: void 0, isCertain: false });
  }
  if (bundle.keys.has(name))
    return createFoundLookup(STRING_TYPE, {
      kind: "key",
      owner: bundle.baseName,
      name,
      description: `a key of ${bundle.baseName}`,
      location: bundle.keys.get(name)
    });
  if (!bundle.isComplete && !isMessageKeyTypo(name, bundle))
    return createUnknownLookup(createMissingBundleReason(bundle.baseName));
  return createMissingLookup({ kind: "message-key", name, bundle });
}
function resolveStaticField(context, base, name) {
  const { class: owner, fields, unresolvedDependencies } = context.classes.getMembers(createClassType(base.className));
  const field = fields.get(name);
  if (field?.isPublic && field.isStatic) return createFoundLookup(toElType(field.type), createMemberSymbol(field));
  if (base.kind === "constants" && name === (base.allSuffix ?? "ALL_VALUES") && owner?.kind === "enum") {
    return createFoundLookup(toElType({ kind: "array", element: createClassType(owner.name) }));
  }
  const unresolvedDependency = owner ? unresolvedDependencies[0] : { kind: "missing-class", subject: base.className };
  if (unresolvedDependency) return createUnknownLookup(createDependencyReason(unresolvedDependency));
  if (owner?.kind === "enum") return createMissingLookup({ kind: "enum-constant", name, enumClass: owner });
  return createMissingLookup({
    kind: "missing-property",
    name,
    receiver: { type: base, isExtensible: owner?.origin === "catalogue" }
  });
}
function getConstantsMapType(context, { className }) {
  const isEnum = context.classes.find(className)?.kind === "enum";
  return createInstanceType("java.util.Map", STRING_TYPE, isEnum ? createInstanceType(className) : OBJECT_TYPE);
}
function hasIsPresentMethod(context, { kind }) {
  return kind === "optional" && getElImplementation(context.application.layout) !== "tomcat";
}
function resolveProperty(context, base, name, access) {
  switch (base.kind) {
    case "java":
      return memoizeLookup(context, access, base.key, name, () => resolveJavaProperty(context, base, name, access));
    case "bundle":
      return resolveMessageKey(base, name, access);
    case "class":
    case "constants":
      return resolveStaticField(context, base, name);
    case "unknown":
      return createUnknownLookup(base.cause);
    case "null":
      return createFoundLookup(NULL_TYPE);
    case "stream":
    case "optional":
    case "lambda":
      if (name === "present" && hasIsPresentMethod(context, base)) return createFoundLookup(BOOLEAN_TYPE);
      return createMissingLookup({ kind: "missing-property", name, receiver: { type: base, isExtensible: false } });
    case "composite":
    case "attributes":
    case "name-prefix":
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}
function resolveJavaElement(context, base, isNumeric) {
  const { type } = base;
  if (type.kind === "array") return createFoundLookup(toElType(type.element));
  if (isUntyped(base)) return UNTYPED_LOOKUP;
  const receiver = createReceiver(context, base);
  const mayBeProperty = !isNumeric && !findSupertype(context, type, "java.util.Collection");
  return lookUpInHierarchy(context, type, receiver, [], (_members, candidateType) => {
    const map = findSupertype(context, candidateType, "java.util.Map");
    if (map) return createFoundLookup(getTypeArgument(map, 1));
    if (findSupertype(context, candidateType, ...STRING_LOOKUP_CLASSES)) return createFoundLookup(STRING_TYPE);
    const list = findSupertype(context, candidateType, "java.util.List");
    if (list) return createFoundLookup(getTypeArgument(findSupertype(context, type, "java.lang.Iterable") ?? list, 0));
    if (type.name === "java.util.Optional") {
      const onContent = resolveJavaElement(context, getTypeArgument(type, 0), isNumeric);
      return onContent.kind === "found" ? guardByFeature(context, "optional-unwrapped", "[\u2026]", onContent) : onContent;
    }
    return mayBeProperty ? createUnknownLookup(COMPUTED_PROPERTY) : createMissingLookup({ kind: "not-indexable", receiver });
  });
}
function resolveElement(context, base, isNumeric) {
  switch (base.kind) {
    case "java":
      return memoizeLookup(
        context,
        "element",
        base.key,
        isNumeric ? "[0]" : "[]",
        () => resolveJavaElement(context, base, isNumeric)
      );
    case "bundle":
      return createFoundLookup(STRING_TYPE);
    case "constants":
      return resolveElement(context, getConstantsMapType(context, base), isNumeric);
    case "unknown":
      return createUnknownLookup(base.cause);
    case "null":
      return createFoundLookup(NULL_TYPE);
    default:
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}

// src/types/methods.ts
var ATTRIBUTE_MAP = createClassType("java.util.Map", createClassType("java.lang.String"), OBJECT);
function getReturnType(context, overload, args) {
  if (isPrimitive(overload.returnType, "void")) return NULL_TYPE;
  return toElType(
    context.classes.inferReturnType(
      overload,
      args.map(({ type }) => getJavaType(type))
    )
  );
}
function createArgumentError(context, name, args, overloads, receiver) {
  const [soleOverload, ...otherOverloads] = overloads.filter(
    ({ method }) => isArityMatch(method.parameters, method.isVarargs, args.length)
  );
  const index = soleOverload && otherOverloads.length === 0 ? rankArguments(context, soleOverload, args).indexOf(Assignability.None) : -1;
  const argument = args[index];
  const mismatch = soleOverload && argument && { index, parameter: getParameterType(soleOverload, index), node: argument.node };
  const target = mismatch?.parameter.kind === "class" ? context.classes.find(mismatch.parameter.name) : void 0;
  const literalText = argument && getStringLiteral(argument);
  if (target?.kind === "enum" && literalText !== void 0) {
    return {
      kind: "missing",
      error: { kind: "enum-constant", name: literalText, enumClass: target },
      argumentIndex: index
    };
  }
  return createMissingLookup({
    kind: "arguments",
    name,
    receiver,
    overloads,
    args: args.map(({ type }) => type),
    mismatch
  });
}
function createArgumentSelector(context, name, args) {
  return (overloads, receiver) => {
    const candidates = findCandidateOverloads(context, overloads, args);
    if (candidates.length === 0) return createArgumentError(context, name, args, overloads, receiver);
    if (isAmbiguous(context, candidates, args)) {
      const argumentTypes = args.map(({ type }) => type);
      const ambiguity = { overloads: candidates, mismatch: void 0, isAmbiguous: true };
      return createMissingLookup({ kind: "arguments", name, receiver, args: argumentTypes, ...ambiguity });
    }
    const returnType = createUnion(candidates.map((overload) => getReturnType(context, overload, args)));
    return createFoundLookup(returnType, ...candidates.map(({ method }) => createMemberSymbol(method)));
  };
}
function canAcceptArgument(context, parameter, argumentClass, contract) {
  const parameterType = boxType(getUpperBound(parameter));
  if (argumentClass === OBJECT.name || parameterType.kind === "variable") return true;
  if (parameterType.kind !== "class") return argumentClass.endsWith("[]");
  if (parameterType.name === "java.lang.String" || parameterType.name === OBJECT.name) return true;
  if (argumentClass === "java.lang.String")
    return getTypeAssignability(context, STRING_TYPE, parameter) !== Assignability.None;
  const classNames = /^(?:javax|jakarta)\./.test(argumentClass) ? getPlatformClassNames(argumentClass.slice(argumentClass.indexOf(".") + 1)) : [argumentClass];
  return classNames.some((className) => {
    if (findSupertype(context, createClassType(className), parameterType.name)) return true;
    if (!context.classes.find(parameterType.name) || !context.classes.find(className)) return true;
    return contract.canPassSubtype && canBeInstanceOf(context, parameterType, className);
  });
}
function createContractSelector(context, name, contract) {
  return (overloads, receiver) => {
    const isSignatureMatch = (overload, signature) => isArityMatch(overload.method.parameters, overload.method.isVarargs, signature.length) && signature.every(
      (argumentClass, index) => !contract || canAcceptArgument(context, getParameterType(overload, index), argumentClass, contract)
    );
    const matchingOverloads = overloads.filter(
      (overload) => contract?.parameterLists.some((signature) => isSignatureMatch(overload, signature)) ?? true
    );
    if (contract && matchingOverloads.length === 0)
      return createMissingLookup({ kind: "signature", name, receiver, overloads, contract });
    const returnType = createUnion(matchingOverloads.map((overload) => getReturnType(context, overload, [])));
    return createFoundLookup(returnType, ...matchingOverloads.map(({ method }) => createMemberSymbol(method)));
  };
}
function resolveMethodInClass(context, type, receiver, { name, isCall, selectOverload }) {
  return lookUpInHierarchy(context, type, receiver, [name], ({ methods }) => {
    const isStaticOnly = receiver.type.kind === "class";
    const overloads = methods.get(name)?.filter(({ method }) => method.isPublic && (method.isStatic || !isStaticOnly));
    return overloads?.length ? selectOverload(overloads, receiver) : createMissingLookup({ kind: "missing-method", name, receiver, isCall });
  });
}
function resolveJavaMethod(context, base, query) {
  const receiver = createReceiver(context, base);
  if (base.type.kind === "array") {
    const onObject = resolveMethodInClass(context, OBJECT, receiver, query);
    return onObject.kind === "found" ? onObject : createMissingLookup({ kind: "missing-method", receiver, ...query });
  }
  const onOptional = resolveMethodInClass(context, base.type, receiver, query);
  if (base.type.name !== "java.util.Optional") return onOptional;
  const onContent = assumeForLookup(
    resolveJavaMethod(context, getTypeArgument(base.type, 0), query),
    OPTIONAL_IS_PRESENT
  );
  if (context.unsupportedFeatures.has("optional-unwrapped")) {
    const needsNewerRuntime = onOptional.kind === "missing" && onContent.kind === "found";
    return needsNewerRuntime ? createMissingLookup({ kind: "feature", feature: "optional-unwrapped", name: `${query.name}()` }) : onOptional;
  }
  if (!context.unsupportedFeatures.has("optional-kept"))
    return onOptional.kind === "found" ? onOptional : mergeLookups([onOptional, onContent]);
  const needsOlderRuntime = onOptional.kind === "found" && onContent.kind === "missing";
  return needsOlderRuntime ? createMissingLookup({ kind: "feature", feature: "optional-kept", name: query.name }) : onContent;
}
function resolveMethod(context, base, query) {
  const resolveOnType = (elType) => lookUpInUnion(elType, (unionMember) => resolveMethod(context, unionMember, query));
  switch (base.kind) {
    case "java":
      return resolveJavaMethod(context, base, query);
    case "bundle":
      return resolveOnType(
        base.holder ?? createUnion([
          createInstanceType("java.util.ResourceBundle"),
          createInstanceType("java.util.Map", STRING_TYPE, STRING_TYPE)
        ])
      );
    case "class":
      return resolveMethodInClass(context, createClassType(base.className), { type: base, isExtensible: false }, query);
    case "constants":
      if (query.name !== base.enumMethod || context.classes.find(base.className)?.kind !== "enum")
        return resolveOnType(getConstantsMapType(context, base));
      return createFoundLookup(createInstanceType("java.util.List", createInstanceType(base.className)));
    case "composite":
      return resolveOnType(base.composite.component);
    case "attributes":
      return resolveMethodInClass(context, ATTRIBUTE_MAP, { type: base, isExtensible: false }, query);
    case "unknown": {
      const onObject = resolveOnType(OBJECT_TYPE);
      return onObject.kind === "found" ? onObject : createUnknownLookup(base.cause);
    }
    case "null":
      return createFoundLookup(NULL_TYPE);
    case "stream":
    case "optional":
    case "lambda":
    case "name-prefix":
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}
function getArgumentKey(argument) {
  const { type, node } = argument;
  const literalText = getStringLiteral(argument);
  if (literalText !== void 0) return JSON.stringify(literalText);
  return type === NULL_TYPE ? stripParentheses(node).kind : type.key;
}
function resolveMethodCall(context, base, name, args) {
  const computeLookup = () => resolveMethod(context, base, { name, isCall: true, selectOverload: createArgumentSelector(context, name, args) });
  if (args.length === 0 && !("composite" in base)) return memoizeLookup(context, "call", base.key, name, computeLookup);
  if (base.kind !== "java") return computeLookup();
  const lookup = memoizeLookup(context, "call", base.key, `${name}(${args.map(getArgumentKey).join()})`, computeLookup);
  return lookup.kind === "missing" && lookup.error.kind === "arguments" ? computeLookup() : lookup;
}
function resolveMethodExpression(context, base, name, contract) {
  const computeLookup = () => resolveMethod(context, base, {
    name,
    isCall: false,
    selectOverload: createContractSelector(context, name, contract)
  });
  if ("composite" in base) return computeLookup();
  return memoizeLookup(context, "method", base.key, `${contract?.key ?? ""} ${name}`, computeLookup);
}

// src/frameworks/supplied.ts
import { readFileSync } from "node:fs";
var SUPPLIED_FILE = getDataFileUrl("supplied.json");
var loadSuppliedContents = once(
  () => JSON.parse(readFileSync(SUPPLIED_FILE, "utf8"))
);
function getSuppliedContents({ name }) {
  return loadSuppliedContents()[name] ?? {};
}
function isSuppliedFile(frameworks, contextPath) {
  return frameworks.some(
    (framework) => splitOnWhitespace(getSuppliedContents(framework).files).includes(contextPath) || splitOnWhitespace(framework.references?.suppliedDirectories).some(
      (directory) => contextPath.startsWith(directory)
    )
  );
}

// src/application/names/implicit-objects.ts
var SCOPE_MAP_TYPE = "java.util.Map<String,Object>";
var STRING_MAP_TYPE = "java.util.Map<String,String>";
var STRING_ARRAY_MAP_TYPE = "java.util.Map<String,String[]>";
var FACES_IMPLICIT_OBJECTS = `
  facesContext=ee.faces.context.FacesContext externalContext=ee.faces.context.ExternalContext
  view=ee.faces.component.UIViewRoot component=ee.faces.component.UIComponent flash=ee.faces.context.Flash
  application=ee.servlet.ServletContext session=ee.servlet.http.HttpSession request=ee.servlet.http.HttpServletRequest
  applicationScope=${SCOPE_MAP_TYPE} sessionScope=${SCOPE_MAP_TYPE} viewScope=${SCOPE_MAP_TYPE} requestScope=${SCOPE_MAP_TYPE}
  flow=ee.faces.flow.Flow flowScope=java.util.Map<Object,Object> param=${STRING_MAP_TYPE} paramValues=${STRING_ARRAY_MAP_TYPE} header=${STRING_MAP_TYPE} headerValues=${STRING_ARRAY_MAP_TYPE}
  initParam=${STRING_MAP_TYPE} cookie=java.util.Map<String,ee.servlet.http.Cookie> resource=ee.faces.application.ResourceHandler`;
var ADDED_IN_JSF_2 = new Set(splitOnWhitespace("component flash viewScope resource flow flowScope"));
var NOT_IN_JSP_EL = new Set(
  splitOnWhitespace("request session application component externalContext flow")
);
function isShadowingAttributes(name, { layout, platformPackage }) {
  const faces = layout.runtime.faces ?? (platformPackage === "jakarta" ? 3 : 1);
  return !["flow", "flowScope", "externalContext"].includes(name) && (faces >= 2 || !ADDED_IN_JSF_2.has(name));
}
var JSP_IMPLICIT_OBJECTS = `pageContext=ee.servlet.jsp.PageContext pageScope=${SCOPE_MAP_TYPE}`;
function resolveTypeName2(typeName, kind, { classes: classes2 }) {
  const type = parseTypeName(typeName);
  return kind === "library" && type?.kind === "class" && !classes2.find(type.name) ? void 0 : type;
}
function declareNames(table, kind, origin, project) {
  const substitutePlatformPackage = (text) => text.replace(/\bee\./g, () => `${detectPlatformPackage(project)}.`);
  return splitOnWhitespace(table).map((entry) => {
    const [name = "", type = ""] = entry.split("=");
    return {
      name: substitutePlatformPackage(name),
      kind,
      origin,
      getType: () => resolveTypeName2(substitutePlatformPackage(type), kind, project)
    };
  });
}
function declareFacesImplicitObjects(project) {
  const { runtime, runtimeProvenance } = project.layout;
  const { faces = Infinity } = runtime;
  const lacksExternalContext = (faces < 3 || faces < 4 && runtimeProvenance.faces?.isExact) && project.classes.findAnnotatedClasses(["FacesConfig"], []).length === 0;
  return declareNames(FACES_IMPLICIT_OBJECTS, "implicit", "an implicit object of Faces", project).filter(({ name }) => name !== "externalContext" || !lacksExternalContext).map(
    (declaration) => faces < 2 && ADDED_IN_JSF_2.has(declaration.name) ? { ...declaration, kind: "library", getType: getUnknownType2 } : declaration
  );
}
function declareJspImplicitObjects(project) {
  return declareNames(JSP_IMPLICIT_OBJECTS, "implicit", "an implicit object of JSP", project);
}
function declareLibraryNames(project) {
  return getUsedFrameworks(project).flatMap((framework) => {
    const names = `${framework.implicitNames ?? ""} ${getSuppliedContents(framework).names ?? ""}`;
    return declareNames(names, "library", `a name that ${framework.name} provides`, project);
  });
}

// src/types/declared-types.ts
function resolveClassNames(context, type) {
  switch (type.kind) {
    case "class": {
      const javaClass = context.classes.find(type.name) ?? context.classes.find(`java.util.${type.name}`);
      return createClassType(javaClass?.name ?? type.name, ...type.args.map((arg) => resolveClassNames(context, arg)));
    }
    case "array":
      return { kind: "array", element: resolveClassNames(context, type.element) };
    case "wildcard":
      return type.upper ? resolveClassNames(context, type.upper) : type;
    case "primitive":
    case "variable":
      return type;
  }
}
function resolveDeclaredType(context, type) {
  return toElType(resolveClassNames(context, type));
}
function toSourceSyntax(typeName) {
  return typeName.replace(/^(\[+)L(.+);$/, (_, brackets, name) => name + "[]".repeat(brackets.length));
}
function resolveTypeName3(context, text) {
  const type = text === void 0 ? void 0 : parseTypeName(toSourceSyntax(text.trim()));
  return type && resolveDeclaredType(context, type);
}
function resolveConfiguredType(context, name, { type }) {
  return type === "any" ? getUnknownType(createUntypedNameReason(name, "which the config declares as 'any'")) : resolveDeclaredType(context, type);
}
function findDeclaredType(context, typesByPath, node) {
  const path = typesByPath.size === 0 ? void 0 : getAccessPath(node);
  if (!path) return void 0;
  const exactMatch = typesByPath.get(path.join("."));
  if (exactMatch) return resolveConfiguredType(context, path.join("."), exactMatch);
  const [bestMatch] = [...typesByPath].map(([key, type]) => ({ key, type, segments: key.split(".") })).filter(
    ({ segments }) => segments.length === path.length && segments.every((segment, index) => segment === "*" || segment === path[index])
  ).sort((a, b) => a.key.split("*").length - b.key.split("*").length);
  return bestMatch && resolveConfiguredType(context, bestMatch.key, bestMatch.type);
}
function resolveInformativeType(context, typeName) {
  const type = resolveTypeName3(context, typeName);
  return type && !isUntyped(type) ? type : void 0;
}
function resolvePlatformType(context, typeName) {
  return resolveTypeName3(
    context,
    typeName.replace(/^jakarta(?=\.)/, () => context.application.platformPackage)
  ) ?? OBJECT_TYPE;
}

// src/types/late-binding.ts
var getLoopUseCache = memoizeWeak(
  () => memoizeWeak(() => /* @__PURE__ */ new Map())
);
function getLoopUse({ scope, context }, page, names) {
  const supplied = names.flatMap((name) => {
    const binding = scope.read(name) && scope.read(name, "precedence");
    return binding && !binding.isMapped ? [[name, binding]] : [];
  });
  const key = JSON.stringify(
    supplied.map(([name, { type, provenance, location }]) => [
      name,
      type.key,
      provenance,
      location?.file.path,
      location?.start
    ])
  );
  const uses = getLoopUseCache(context)(page);
  const cached = uses.get(key);
  if (cached?.loopBindings.every(([, { location }], index) => location?.file === supplied[index]?.[1].location?.file))
    return cached;
  const use = { page, loopBindings: supplied };
  uses.set(key, use);
  return use;
}
function getBindingType(inference, key, { type, alias }) {
  const { scope, expressionContext } = inference;
  if (!alias?.inferAtUse || !alias.loopVariableNames || !expressionContext.page) return type;
  const loopUse = getLoopUse(inference, expressionContext.page, alias.loopVariableNames);
  scope.read(key, loopUse);
  for (const name of alias.loopVariableNames) if (!scope.read(name)) (inference.unboundLoopVariables ??= []).push(name);
  return alias.inferAtUse(loopUse);
}

// src/types/variables.ts
function getDeclarationType(context, { name, kind, type, bundle, origin, propertyTypes, isExactClass }) {
  if (bundle !== void 0) {
    const bundleType = createBundleType(context.application.getBundle(bundle));
    return type ? { ...bundleType, key: `${bundleType.key} of ${name}`, holder: resolveDeclaredType(context, type) } : bundleType;
  }
  if (!type) return getUnknownType({ ...createUntypedNameReason(name, origin), isLibraryObject: kind === "library" });
  const elType = resolveDeclaredType(context, type);
  if (elType.kind !== "java") return elType;
  const beanType = isExactClass ? { ...elType, key: `${elType.key}!`, isExactClass } : elType;
  return propertyTypes?.size ? { ...beanType, key: `${beanType.key} ${name}`, propertyTypes } : beanType;
}
function resolveApplicationName(context, name, inJsp, isImmediate = false) {
  const lookup = memoizeLookup(context, "name", isImmediate ? "immediate" : inJsp ? "jsp" : "facelets", name, () => {
    const isVisible = ({ kind }) => !isImmediate || kind !== "implicit" || !NOT_IN_JSP_EL.has(name);
    const lookups = context.application.names.lookupName(name, inJsp).filter(isVisible).map((declaration) => {
      const symbol = {
        kind: "name",
        name,
        description: declaration.origin,
        location: declaration.location
      };
      return createFoundLookup(getDeclarationType(context, declaration), symbol);
    });
    if (context.namePrefixes.has(name))
      lookups.push(createFoundLookup({ kind: "name-prefix", prefix: name, key: `${name}.` }));
    return lookups.length > 0 ? mergeLookups(lookups) : UNTYPED_LOOKUP;
  });
  return lookup.kind === "found" ? lookup : void 0;
}
function isReadUse({ expression: { parsed } }, name, use) {
  if (use.kind === "write") return use.alsoReads;
  if (use.kind === "either" && use.access !== "read") return false;
  return !(parsed.ast && collectNullTestedNames(parsed.ast).includes(name));
}
function resolveBinding(inference, key, binding, use) {
  const { scope } = inference;
  const elType = getBindingType(inference, key, binding);
  inference.recordProvenance(binding.provenance);
  const unreadableArgument = elType.kind === "unknown" ? inference.context.unreadableArguments.get(elType.key) : void 0;
  if (unreadableArgument && (unreadableArgument.isMethod ? use.kind === "method" && use.contract : isReadUse(inference, key, use)))
    inference.unreadableArgumentError = unreadableArgument;
  if (use.kind === "write") inference.unwritableArgumentError = scope.read(key, "target")?.alias?.findWriteError();
  const { origin: description, location } = binding;
  return createFoundLookup(elType, { kind: "variable", owner: location?.file.path, name: key, description, location });
}
function resolveImportedClass({ context, expressionContext }, name) {
  const packages = ["java.lang.", ...expressionContext.inJsp ? JSP_IMPORTS : []];
  const packagePrefix = /^[A-Z]/.test(name) ? packages.find((prefix) => context.classes.find(prefix + name)) : void 0;
  if (packagePrefix === void 0) return void 0;
  return createFoundLookup(createStaticClassType("class", packagePrefix + name), {
    kind: "class",
    name: packagePrefix + name,
    description: `the class ${packagePrefix}${name}`
  });
}
var JSP_IMPORTS = ["jakarta", "javax"].flatMap(
  (root) => ["", "http.", "jsp."].map((subpackage) => `${root}.servlet.${subpackage}`)
);
function isScopedAttribute({ application }, name, inJsp) {
  const declarations = application.names.lookupName(name, inJsp);
  return declarations.length > 0 && declarations.every(({ kind }) => kind === "scope-key");
}
function resolveDeclaredName(inference, name, use) {
  const { context, scope, expressionContext } = inference;
  const bean = resolveApplicationName(
    context,
    name,
    expressionContext.inJsp,
    expressionContext.inJsp && inference.expression.marker === "$"
  );
  const binding = scope.read(name) ?? (bean ? void 0 : context.findScopedAttribute(name));
  const isHint = bean !== void 0 && isScopedAttribute(context, name, expressionContext.inJsp);
  if (!binding) {
    inference.recordProvenance(isHint ? TypeProvenance.Hint : TypeProvenance.Local);
    return bean;
  }
  const isImplicit = bean && context.application.names.lookupName(name, expressionContext.inJsp).some(({ kind }) => kind === "implicit");
  const competingBinding = isImplicit ? scope.read(name, "precedence") ?? binding : void 0;
  if (competingBinding?.isRequestAttribute && isShadowingAttributes(name, context.application)) {
    inference.recordProvenance(TypeProvenance.Local);
    inference.shadowedVariable = name;
    return bean;
  }
  const variable = resolveBinding(inference, name, binding, use);
  if (!bean || isHint || !isKnownType(bean.type) || competingBinding?.isMapped && !expressionContext.inJsp)
    return variable;
  return createFoundLookup(createUnion([variable.type, bean.type]), ...variable.symbols, ...bean.symbols);
}
function applyTypeHint(inference, name, hint, declaredLookup, use) {
  if (declaredLookup && isKnownType(declaredLookup.type) && inference.rootProvenance !== TypeProvenance.Hint)
    return declaredLookup;
  const hintLookup = resolveBinding(inference, name, hint, use);
  return {
    ...hintLookup,
    type: createUnion([hintLookup.type, ...getUnionMembers(declaredLookup?.type ?? NULL_TYPE).filter(isKnownType)])
  };
}
function resolveIdentifier(inference, name, use, member) {
  const { scope, expressionContext } = inference;
  const declaredLookup = resolveDeclaredName(inference, name, use);
  const hint = expressionContext.hints.get(name);
  if (hint) return applyTypeHint(inference, name, hint, declaredLookup, use);
  const resolved = declaredLookup ?? (member === void 0 ? void 0 : resolveImportedClass(inference, name));
  return resolved ?? createMissingLookup({
    kind: "unresolved-name",
    name,
    member,
    scope,
    unknownCallers: findUnknownCallersReason(scope)
  });
}
function inferVariableType(inference, node, use, member) {
  const { name, start, end } = node;
  const lookup = resolveIdentifier(inference, name, use, member);
  if (lookup.kind === "found" && lookup.type.kind === "class") inference.requireFeature("static-member", node);
  const elType = inference.recordLookup(lookup, { kind: "variable", name, base: void 0, start, end });
  const { names } = inference.context.application;
  const isUsed = member !== void 0 || use.kind === "either";
  const hint = lookup.kind === "missing" && isUsed ? names.findDefectiveBeanType(name) ?? names.findTextualReference(name)?.type : void 0;
  if (!hint) return elType;
  inference.recordProvenance(TypeProvenance.Hint);
  return toElType(hint);
}

// src/views/scopes/page-variables.ts
function usesAttachedArtifact(layout, { modules: [usedModule] }) {
  return (layout.modules[0]?.build.declaredDependencies ?? []).some(
    (dependency) => usedModule && (dependency.classifier ?? "classes") !== "classes" && !isTestDependency(dependency) && isSatisfiedBy(dependency, usedModule)
  );
}
function findPossibleDeclarations(templates, page) {
  return templates.getTemplate(page).summary.unknownTags.flatMap(
    ({ element }) => element.attributes.filter(({ name, expressions }) => expressions.length === 0 && !NON_VARIABLE_ATTRIBUTE.test(name)).filter(({ name }) => name !== "id" || page.technology === "jsp").map(({ value }) => value).concat(findScriptDeclarations(page, element)).map((name) => ({ name, tagName: getQualifiedName2(element), file: page.file }))
  );
}
function toPackageName(namespace) {
  const [host = "", ...path] = namespace.replace(/^\w+:\/\/(?:www\.)?/, "").split("/");
  return [...host.split(".").reverse(), ...path].join(".");
}
function findUnavailableLibrary(templates) {
  const { application } = templates.typeContext;
  const namespaces = templates.pages.flatMap((page) => templates.getTemplate(page).summary.unknownTags).flatMap(({ element, tag }) => tag.compositeDirectory === void 0 ? element.namespace ?? [] : []);
  const subject = [...new Set(namespaces)].find(
    (namespace) => !isBeanlessLibraryClass(toPackageName(namespace)) && !application.findTagLibrary(namespace)
  );
  return subject === void 0 ? void 0 : { kind: "unavailable-jar", subject };
}
var getRootNames = memoizeWeak(collectRootNames);
var getPageFirstUses = memoizeWeak(({ children }) => {
  const uses = /* @__PURE__ */ new Map();
  forEachExpression(children, (expression) => {
    const { ast } = expression.parsed;
    for (const name of ast ? getRootNames(ast) : []) if (!uses.has(name)) uses.set(name, expression);
  });
  return uses;
});
function indexFirstUses(pages) {
  const uses = /* @__PURE__ */ new Map();
  for (const page of pages)
    for (const [name, expression] of getPageFirstUses(page)) appendToGroup(uses, name, expression);
  return uses;
}
function collectMemberNames(node, name) {
  const nested = getChildNodes(node).flatMap((child) => collectMemberNames(child, name));
  if (node.kind !== "property" && node.kind !== "index" || node.object.kind !== "identifier" || node.object.name !== name)
    return nested;
  const members = node.kind === "property" ? [node.property] : getLiteralNames(node.index) ?? [];
  return [...members.map((member) => member.name), ...nested];
}
function indexDeclarations(templates) {
  const declarations = templates.pages.flatMap((page) => templates.getTemplate(page).summary.declarations);
  const byName = Map.groupBy(declarations, ({ name }) => name);
  return (name) => byName.get(name) ?? [];
}
function createPageVariables(templates, graph, getDeclarations, applications, instantiations) {
  const { typeContext, pages } = templates;
  const { layout } = typeContext.application;
  const computedIncludes = [...graph.computedIncludes.values()];
  const getViews = memoize((path) => graph.findRoots([path]));
  const isInSameView = (a, b) => !getViews(a.path).isDisjointFrom(getViews(b.path));
  const isPassedByComputedInclude = (file, name) => graph.findComputedIncludes(file, layout.getContextPath(file) ?? "").some(({ variableNames }) => variableNames.has(name));
  const isInViewWithComputedInclude = (file) => computedIncludes.some(({ includer }) => isInSameView(includer.file, file));
  const getPossibleDeclarations = once(
    () => Map.groupBy(
      pages.flatMap((page) => findPossibleDeclarations(templates, page)),
      ({ name }) => name
    )
  );
  const getFirstUseIndex = once(() => indexFirstUses(pages));
  const getFirstUses = (name) => getFirstUseIndex().get(name) ?? [];
  const getUntypedReads = once(
    () => Map.groupBy(
      instantiations.flatMap(({ file, untypedReads }) => untypedReads.map((read) => ({ ...read, file }))),
      ({ name }) => name
    )
  );
  const computedWriters = pages.filter(({ facts }) => facts.hasComputedScopeWrite);
  const getPagesByPath = once(() => new Map(pages.map((page) => [page.file.path, page])));
  const isAssembledByScript = layout.modules[0]?.build.tool === "other";
  return {
    pageCount: pages.length,
    hostApplications: layout.isLibrary ? applications.filter((other) => !other.layout.isLibrary) : [],
    partApplications: applications.filter(
      (other) => isAssembledByScript ? !other.layout.web.getFile("/WEB-INF/web.xml") : usesAttachedArtifact(layout, other.layout)
    ),
    findUnavailableLibrary: once(() => findUnavailableLibrary(templates)),
    getFirstUses,
    getAccessedMembers: memoize((name) => {
      const accesses = [];
      for (const { file } of getFirstUses(name)) {
        forEachExpression(getPagesByPath().get(file.path)?.children ?? [], ({ parsed: { ast } }) => {
          for (const member of ast ? collectMemberNames(ast, name) : []) accesses.push({ file, member });
        });
      }
      return accesses;
    }),
    isComputedFragment: memoize(
      (file) => getViews(file.path).values().every((path) => {
        const root = getPagesByPath().get(path);
        if (!root || graph.getRootKind(path) === "entry" && (root.facts.hasBody || isTemplateClient(root)))
          return false;
        return graph.findComputedIncludes(root.file, layout.getContextPath(root.file)).length > 0;
      }) && getViews(file.path).size > 0
    ),
    findDeclarations: (name) => getDeclarations(name).map(({ location }) => location),
    isParameter: (name) => getDeclarations(name).some(({ isLoopVariable: isLoopVariable2 }) => !isLoopVariable2),
    findUnknownTagWithName: ({ file }, name) => getPossibleDeclarations().get(name)?.find((declaration) => declaration.file === file || isInSameView(declaration.file, file))?.tagName,
    countPagesMissingFilesIn: memoize((directory) => {
      const isInDirectory2 = (path) => path.startsWith(directory) && !path.includes("/", directory.length);
      return pages.filter((page) => templates.getTemplate(page).summary.missingPaths.some(isInDirectory2)).length;
    }),
    canBeSupplied({ file, start }, name) {
      const escaping = getDeclarations(name).filter(({ escapesTag }) => escapesTag);
      const isSetByEarlierIteration = ({ location, enclosingLoop: loop }) => location.file === file && loop !== void 0 && loop.start <= start && start < loop.end;
      const otherFiles = escaping.map(({ location }) => location.file).filter((other) => other !== file);
      return escaping.some(isSetByEarlierIteration) || otherFiles.some((other) => isInSameView(other, file)) || computedWriters.some((writer) => writer.file === file || isInSameView(writer.file, file)) || isPassedByComputedInclude(file, name) || // A view with a computed include may contain any file whose callers are unknown.
      otherFiles.some(({ path }) => graph.getRootKind(path) === "orphan") && isInViewWithComputedInclude(file);
    },
    canBeRead({ expression: { file, parsed }, references }, { name, isSoleExpression }) {
      if (isInViewWithComputedInclude(file)) return true;
      const isInView = (other) => other === file || isInSameView(other, file);
      const isUntyped2 = isSoleExpression && getAccessPath(parsed.ast) && references.at(-1)?.type.kind === "unknown";
      if (!isUntyped2) return name.includes(" ") || getFirstUses(name).some((use) => isInView(use.file));
      const getReads = (key) => (getUntypedReads().get(key) ?? []).filter((read) => isInView(read.file));
      const aliasNames = computeClosure(
        [name],
        (key) => getReads(key).flatMap(({ parameterName }) => parameterName ?? [])
      );
      return aliasNames.values().some((key) => getReads(key).some(({ parameterName }) => parameterName === void 0));
    },
    hasMember(scope, name, member) {
      const type = (scope.read(name) ?? resolveApplicationName(typeContext, name, true))?.type;
      if (!type || !isKnownType(type)) return false;
      const isMap = (option) => resolveProperty(typeContext, option, `${member} `, "read").kind === "found";
      const lookup = lookUpInUnion(type, (option) => {
        const property = resolveProperty(typeContext, option, member, "read");
        return property.kind === "found" && !isMap(option) ? property : resolveMethodExpression(typeContext, option, member, void 0);
      });
      return lookup.kind === "found";
    }
  };
}

// src/views/collect-results.ts
var NO_RESULTS = [];
function groupByExpression(instantiations) {
  const groups = /* @__PURE__ */ new Map();
  for (const { expressions: results } of instantiations) {
    for (const result of results) {
      const { expression, errors, unverifiedAccesses, isAdditional } = result;
      if (!expression.file.inTree) continue;
      let group = groups.get(expression);
      if (!group) groups.set(expression, group = { expression, verifiedCount: 0, results: NO_RESULTS });
      if (errors.length + unverifiedAccesses.length === 0) group.verifiedCount += isAdditional ? 0 : 1;
      else if (group.results === NO_RESULTS) group.results = [result];
      else group.results.push(result);
    }
  }
  return [...groups.values()];
}
function collectResults(checkers, syntheticInstantiations, { problems, internalErrors }) {
  const applications = checkers.map(({ typeContext }) => typeContext.application);
  const instantiations = [...checkers.flatMap((checker) => checker.instantiations), ...syntheticInstantiations];
  const pages = [...new Set(checkers.flatMap(({ instantiationCounts }) => [...instantiationCounts.keys()]))].filter(
    ({ file }) => file.inTree
  );
  const variablesByApplication = new Map(
    checkers.map(({ typeContext, templates, graph, getDeclarations, instantiations: localInstantiations }) => [
      typeContext.application,
      createPageVariables(templates, graph, getDeclarations, applications, localInstantiations)
    ])
  );
  return {
    instantiations,
    pages,
    expressions: groupByExpression(instantiations),
    tagErrors: instantiations.flatMap(
      (instantiation) => instantiation.tagErrors.filter((error) => error.location.file.inTree).map((error) => ({ error, instantiation }))
    ),
    problems: [...problems, ...[...instantiations, ...pages].flatMap((owner) => owner.problems)],
    internalErrors: [...internalErrors.values()],
    getScriptInstantiations: () => recordScriptReferences(applications),
    getCallers: (instantiation) => checkers.flatMap(({ callers }) => callers.get(instantiation) ?? []),
    getPageVariables: (application) => variablesByApplication.get(application),
    getComputedIncludes: (application) => [
      ...checkers[applications.indexOf(application)]?.graph.computedIncludes.values() ?? []
    ],
    isOrphan(path) {
      const kinds = checkers.flatMap(({ graph }) => graph.getRootKind(path) ?? []);
      return kinds.length > 0 && kinds.every((kind) => kind === "orphan");
    },
    findRoots(paths) {
      const targetPaths = [...paths];
      return new Set(checkers.flatMap(({ graph }) => [...graph.findRoots(targetPaths)]));
    }
  };
}

// src/views/components/per-view-results.ts
var MAX_SAMPLED_VIEWS = 5;
function isSampled(sample, view) {
  return sample.length < MAX_SAMPLED_VIEWS || !view.assumption && sample.every((entry) => entry.view.assumption);
}
var PerViewResults = class {
  occurrencesByKey = /* @__PURE__ */ new Map();
  foundKeys = /* @__PURE__ */ new Set();
  addFound(key) {
    this.foundKeys.add(key);
  }
  /** `isGuarded` is true if a condition may keep `view` from rendering the position. */
  add(key, result, view, detail, isGuarded) {
    if (result === "found") return this.addFound(key);
    const occurrences = getOrInsert(this.occurrencesByKey, key, () => ({
      isUnguarded: false,
      missing: [],
      unknown: []
    }));
    if (result === "missing" && !isGuarded && !occurrences.isUnguarded) {
      occurrences.isUnguarded = true;
      occurrences.missing.unshift({ view, detail });
    } else if (isSampled(occurrences[result], view)) occurrences[result].push({ view, detail });
  }
  /** Omits a position that is found in some view and is guarded in every view in which it is missing. */
  getFailures() {
    return [...this.occurrencesByKey].flatMap(([key, { isUnguarded, missing, unknown }]) => {
      const isFound = this.foundKeys.has(key);
      const occurrences = missing.length > 0 ? missing : unknown;
      const [first, ...others] = occurrences;
      if (!first || isFound && !isUnguarded) return [];
      return {
        key,
        detail: first.detail,
        views: [first.view, ...others.map(({ view }) => view)],
        details: occurrences.map(({ detail }) => detail),
        fails: missing.length === 0 ? "possibly" : isFound || unknown.length > 0 ? "sometimes" : "always"
      };
    });
  }
};
function locateComponent(node, attributeName) {
  const attribute = node?.element?.attributes.find(({ name }) => name === attributeName);
  return node?.element && toLocation2(node.page, attribute ?? node.element.nameSpan);
}

// src/views/components/duplicate-ids.ts
function hasComponentId({ id, element, traits }) {
  if (typeof id !== "string" || traits.kind === "unknown" || !element || hasForcedId(element)) return false;
  return element.prefix !== "" || element.attributes.some(({ name, namespace }) => name === "id" && namespace !== void 0);
}
function canStartNamespace({ traits, element }) {
  if (traits.kind === "form" && element && getLiteralValue(element, "prependId") === "false") return false;
  return traits.kind === "unknown" || traits.namingContainer !== void 0;
}
function getCallChain({ node, calls }) {
  return [node, ...calls];
}
function hasScriptletBetween({ page, element: earlier }, { page: laterPage, element: later }) {
  if (page !== laterPage || !earlier || !later) return false;
  return page.facts.scriptlets.some(({ start }) => earlier.start < start && start < later.start);
}
function areBuiltTogether(first, second) {
  const [fewer, more] = first.conditions.length <= second.conditions.length ? [first, second] : [second, first];
  if (!fewer.conditions.every((condition) => more.conditions.includes(condition))) return false;
  return !getCallChain(first).some(
    (earlier) => getCallChain(second).some((later) => hasScriptletBetween(earlier, later))
  );
}
function getAncestorKeys(element, nodes) {
  const ancestor = nodes.find(
    (node) => node.kind === "element" && node.start <= element.start && element.start < node.end
  );
  if (!ancestor || ancestor === element) return [];
  const key = ancestor.prefix === "" ? [] : [getLiteralValue(ancestor, "id") ?? ancestor];
  return [...key, ...getAncestorKeys(element, ancestor.children)];
}
function areJspSiblings({ page, element }, other) {
  if (page.technology !== "jsp" || page !== other.page || !element || !other.element || element === other.element)
    return false;
  const [keys, otherKeys] = [getAncestorKeys(element, page.children), getAncestorKeys(other.element, page.children)];
  return keys.length === otherKeys.length && keys.every((key, index) => key === otherKeys[index]);
}
var collectStateSettings = foldBottomUp(
  SubtreeFlag.ViewMarker | SubtreeFlag.Form,
  (node, childItems) => node.traits.isViewMarker || node.traits.hasCustomJspStateSaving ? [node, ...childItems] : childItems
);
var collectRenderedForms = foldBottomUp(
  SubtreeFlag.Form,
  (node, childItems) => node.isShown === false ? EMPTY : node.traits.kind === "form" ? [node] : childItems
);
function isStateSaved({ page, root }) {
  const disablesState = ({ element, traits }) => isEnabledBy(element, traits.statelessAttribute) || traits.hasCustomJspStateSaving === true && page.technology === "jsp";
  return (page.technology === "jsp" || collectRenderedForms(root).length > 0) && !collectStateSettings(root).some(disablesState);
}
function chooseReportedTag({ view, first, second }) {
  if (first.node.page === view.page && second.node.page !== view.page) return [first.node, second];
  const isInCommonFile = ({ page, element }) => page === view.page || getCallChain(first).some((earlier) => earlier.page === page && earlier.element !== element);
  return [getCallChain(second).find(isInCommonFile) ?? second.node, first];
}
var DuplicateIdCheck = class {
  constructor(application, recorder) {
    this.application = application;
    this.recorder = recorder;
  }
  application;
  recorder;
  collisions = [];
  collectIds = foldBottomUp(
    SubtreeFlag.Id,
    (node, childItems) => this.step(node, childItems)
  );
  checkView(view) {
    this.collectIds(view.root);
  }
  collectErrors() {
    const errors = this.collisions.map((collision) => {
      const { view, first, second } = collision;
      const [node, other] = chooseReportedTag(collision);
      const isIncluded = node !== first.node && node !== second.node;
      const error = {
        kind: "duplicate-id",
        location: locateComponent(node, isIncluded ? void 0 : "id"),
        name: String(second.node.id),
        fails: "always",
        other: locateComponent(other.node, "id"),
        isIncluded,
        isVersionAssumed: this.canReuseSibling(first, second),
        isConditional: first.conditions.length !== second.conditions.length,
        throws: this.application.components.isDuplicateIdCheckEnabled && isStateSaved(view)
      };
      return { error, view };
    });
    return [
      ...Map.groupBy(errors, ({ error }) => `${error.location.file.path} ${error.location.start}`).values()
    ].flatMap((group) => {
      const worst = group.find(({ error }) => error.throws && !error.isConditional) ?? group[0];
      return worst ? { error: worst.error, views: [...new Set(group.map(({ view }) => view))] } : [];
    });
  }
  step(node, childItems) {
    const { traits } = node;
    let items = childItems;
    if (traits.kind === "loop" || items.length === 0) items = EMPTY;
    else if (traits.kind === "condition")
      items = items.map((item) => ({ ...item, conditions: [...item.conditions, node] }));
    else if (traits === CALL) {
      const bindToCall = memoize(
        (condition) => this.readsOnlyBeans(condition) ? condition : { ...condition }
      );
      items = items.map((item) => ({
        ...item,
        conditions: item.conditions.map((condition) => bindToCall(condition)),
        calls: [...item.calls, node]
      }));
    } else if (canStartNamespace(node)) {
      this.findCollisions(items);
      items = EMPTY;
    }
    return hasComponentId(node) ? [{ node, conditions: EMPTY, calls: EMPTY }, ...items] : items;
  }
  addCollision(collision) {
    this.collisions.push(collision);
    const { first, second } = collision;
    const [node] = chooseReportedTag(collision);
    const location = locateComponent(node, node === first.node || node === second.node ? "id" : void 0);
    const span = { name: String(second.node.id), start: location.start, end: location.end };
    this.recorder.record("constraint", node.page, node.element.nameSpan, () => span, {
      result: "missing"
    });
  }
  /** In Faces 1.1, a JSP tag reuses a sibling that has its id, and creates no second component. */
  canReuseSibling(first, second) {
    return (this.application.layout.runtime.faces ?? 1.1) < 1.2 && areJspSiblings(first.node, second.node);
  }
  /** Where the version is unknown, a JSP document is taken to run on Faces 1.2 or later. */
  isLaterVersionLikely({ node }) {
    return this.application.layout.runtime.faces === void 0 && isJspDocument(node.page.file);
  }
  readsOnlyBeans({ element }) {
    const names = collectAllRootNames(element?.attributes.flatMap(({ expressions }) => expressions) ?? []);
    return names.length > 0 && names.every((name) => this.application.names.lookupName(name, false).length > 0);
  }
  findCollisions(occurrences) {
    const occurrencesById = /* @__PURE__ */ new Map();
    for (const second of occurrences) {
      const first = occurrencesById.get(second.node.id)?.find((earlier) => areBuiltTogether(earlier, second));
      if (!first) appendToGroup(occurrencesById, second.node.id, second);
      else if (!this.canReuseSibling(first, second) || this.isLaterVersionLikely(second)) {
        this.addCollision({ view: this.recorder.view, first, second });
      }
    }
  }
};

// src/views/components/id-lists.ts
function splitTopLevel(text, separator) {
  const items = [];
  let [start, depth] = [0, 0];
  for (let end = 0; end <= text.length; end++) {
    const character = text.charAt(end);
    if (character === "(" || character === "{") depth++;
    else if (character === ")" || character === "}") depth--;
    else if (character === "" || depth <= 0 && separator.test(character)) {
      if (end > start) items.push({ name: text.slice(start, end), start, end });
      start = end + 1;
    }
  }
  return items;
}
function isSameClientId(first, second) {
  return first.replace(/^\W/, "") === second.replace(/^\W/, "");
}
function isInactive(element, { inactiveWhen: patterns }, ignoredName) {
  if (!patterns) return false;
  let result = false;
  for (const { name, value, expressions, hasScriptlet } of element.attributes) {
    const pattern = name !== ignoredName && Object.hasOwn(patterns, name) ? patterns[name] : void 0;
    if (pattern?.test(value)) return true;
    if (pattern && (expressions.length > 0 || hasScriptlet)) result = void 0;
  }
  return result;
}
function findUnusedCallbacks(element, traits) {
  const { callbacks } = traits;
  if (!callbacks || !isInactive(element, traits, "ignoreComponentNotFound")) return EMPTY;
  const isEnabled = callbacks.enablingAttributes?.some(
    (name) => (findAttribute(element, name)?.value ?? "false") !== "false"
  );
  return isEnabled ? EMPTY : element.attributes.filter(({ name }) => callbacks.attributes.test(name));
}
function locateItems(page, attribute, items) {
  const isVerbatim = attribute.end - attribute.start === attribute.value.length;
  const sourceText = isVerbatim ? attribute.value : page.file.slice(attribute);
  let searchOffset = 0;
  return items.map(({ name }) => {
    const offset = sourceText.indexOf(name, searchOffset);
    if (offset < 0) return { name, start: attribute.start, end: attribute.end };
    searchOffset = offset + name.length;
    return { name, start: attribute.start + offset, end: attribute.start + searchOffset };
  });
}
function parseIdReferences(page, element, traits) {
  const { references: searches, getRuntime } = traits;
  if (!searches || !getRuntime || !element.attributes.some(({ name }) => Object.hasOwn(searches, name))) return EMPTY;
  const isTagInactive = isInactive(element, traits);
  if (isTagInactive) return EMPTY;
  return Object.entries(searches).flatMap(([attributeName, getSearch]) => {
    const attribute = findAttribute(element, attributeName);
    if (!attribute || attribute.hasScriptlet || attribute.isSoleExpression) return [];
    const search = getSearch(getRuntime());
    const items = locateItems(page, attribute, splitTopLevel(attribute.value, search.isCommaLiteral ? /\s/ : /[\s,]/));
    const [itemCount, canBeInactive] = [items.length, isTagInactive === void 0];
    return items.filter(({ name }) => !/[#$]\{/.test(name) && !ALWAYS_RESOLVED_KEYWORDS.has(name)).map(({ name, start, end }) => ({
      name,
      start,
      end,
      page,
      element,
      attribute,
      search,
      itemCount,
      canBeInactive
    }));
  });
}
function findWidgetKeywords(references, { table }) {
  if (references.length === 0 || !table?.widgets) return EMPTY;
  const prefixes = table.widgets.attributes.map((attribute) => `@${attribute}(`);
  return references.flatMap((reference) => {
    const prefix = prefixes.find((candidate) => reference.name.startsWith(candidate));
    if (prefix === void 0) return [];
    const name = /^[\w$]+(?=\))/.exec(reference.name.slice(prefix.length))?.[0];
    const start = reference.start + prefix.length;
    return name ? { name, start, end: start + name.length } : [];
  });
}

// src/views/components/forms.ts
var MIN_NESTING_FILE_COUNT = 5;
function isForm({ node }) {
  return node.traits.kind === "form";
}
function hasAction({ attributes }) {
  return attributes.some(
    ({ name, value }) => (name === "action" || name === "actionListener") && value !== "" && value !== "#"
  );
}
function getFailureWithoutForm({ element, traits }, { root }) {
  if (!element || !traits.getRuntime || findAttribute(element, "form") || isInactive(element, traits, "ajax") !== false)
    return void 0;
  if (!hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.ViewMarker)) return void 0;
  const behavior = traits.getBehaviorWithoutForm?.(
    traits.getRuntime(),
    getLiteralValue(element, "ajax")?.toLowerCase() !== "false"
  );
  if (behavior === "throws") return behavior;
  const hasNoFormToSubmit = behavior === "does-nothing" || !hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.Unknown);
  return hasAction(element) && hasNoFormToSubmit ? "does-nothing" : void 0;
}
var FormCheck = class {
  constructor(recorder) {
    this.recorder = recorder;
  }
  recorder;
  results = new PerViewResults();
  collectUnenclosed = foldBottomUp(
    SubtreeFlag.Form | SubtreeFlag.Command,
    (node, childItems) => this.step(node, childItems)
  );
  checkView(view) {
    for (const item of this.collectUnenclosed(view.root)) {
      const { node, isGuarded } = item;
      const failure = isForm(item) ? void 0 : getFailureWithoutForm(node, view);
      this.addResult(failure ? "missing" : "found", { node, throws: failure === "throws" }, isGuarded);
    }
  }
  collectErrors() {
    const failures = this.results.getFailures();
    const failuresByOuterFile = Map.groupBy(failures, ({ detail }) => detail.outerForm?.page.file);
    const isCommonlyNestedIn = ({ page }) => new Set(failuresByOuterFile.get(page.file)?.map(({ detail }) => detail.node.page.file)).size >= MIN_NESTING_FILE_COUNT;
    return failures.map(({ detail: { node, outerForm, throws = false }, details, views, fails }) => {
      const element = node.element;
      const [location, name] = [toLocation2(node.page, element.nameSpan), getQualifiedName2(element)];
      if (!outerForm) return { error: { kind: "command-outside-form", location, name, fails, throws }, views };
      const isHarmless = details.every((detail) => detail.isHarmless) || outerForm.page.file !== location.file && isCommonlyNestedIn(outerForm);
      const [outer, outerId] = [locateComponent(outerForm), outerForm.id?.toString()];
      return { error: { kind: "nested-form", location, name, fails, outer, outerId, isHarmless }, views };
    });
  }
  addResult(result, placement, isGuarded) {
    this.results.add(placement.node.element, result, this.recorder.view, placement, isGuarded);
    this.record(placement.node, result);
  }
  record({ page, element }, result) {
    if (!element) return;
    const getName = () => ({ name: getQualifiedName2(element), ...element.nameSpan });
    this.recorder.record("constraint", page, element, getName, { result });
  }
  addEnclosed(outerForm, items) {
    const view = this.recorder.view;
    for (const item of items) {
      const { node, isGuarded } = item;
      const isHarmless = node.page !== view.page && node.page !== outerForm.page && !hasAnyFlag(node, SubtreeFlag.Command | SubtreeFlag.Reference | SubtreeFlag.Unknown) && items.at(-1)?.node === node;
      this.addResult(isForm(item) ? "missing" : "found", { node, outerForm, isHarmless }, isGuarded);
    }
  }
  step(node, childItems) {
    const { kind, getBehaviorWithoutForm, lazyAttribute } = node.traits;
    if (node.isShown === false) return EMPTY;
    let items = childItems;
    if (kind === "form") {
      this.addEnclosed(node, childItems);
      items = EMPTY;
    } else if (kind === "unknown") {
      for (const item of items) if (!isForm(item)) this.record(item.node, "unknown");
      items = items.filter(isForm);
    } else if (items.length > 0 && isEnabledBy(node.element, lazyAttribute))
      items = items.filter((item) => !isForm(item));
    if (kind === "form" || getBehaviorWithoutForm) items = [{ node, isGuarded: false }, ...items];
    return node.isShown ? items : items.map((item) => ({ node: item.node, isGuarded: true }));
  }
};

// src/frameworks/requests.ts
var DISABLING_ATTRIBUTES = /* @__PURE__ */ new Set(["readonly", "disabled", "displayValueOnly"]);
var BROAD_KEYWORD = /@(?:all|form|parent|namingcontainer|composite|widgetVar|ref|id|root|\()/;
var AJAX_ATTRIBUTE = /^(?:action|actionListener|listener|event|process|execute|update|render|reRender)$/;
var INTERACTIVE_TAG = /ajax|command|input|select|menu|poll|upload|editor|calendar|picker|complete|include|insert|decorate/i;
function isAjaxTag(node) {
  return node.kind === "element" && node.name === "ajax";
}
function hasAjaxAttribute({ attributes }) {
  return attributes.some(({ name }) => AJAX_ATTRIBUTE.test(name));
}
function findExecuteAttribute(command) {
  return findAttribute(command, "process") ?? findAttribute(command, "execute");
}
function isInteractive(element) {
  return INTERACTIVE_TAG.test(element.name) || hasEnabledAttribute(element, "paginator sortBy filterBy field liveScroll editable onclick");
}
function isCancelled(element) {
  const script = findAttribute(element, "onclick")?.value ?? "";
  return /(?:^|;)\s*return\s+false\s*;?\s*$/.test(script) && script.match(/\breturn\b/g)?.length === 1;
}
function isAutoUpdated({ children }) {
  return children.some((node) => node.kind === "element" && node.name === "autoUpdate" && node.attributes.length === 0);
}
function isHiddenInput(element) {
  return element.name === "inputHidden" || getLiteralValue(element, "type") === "hidden";
}
function isHiddenCommand(element) {
  return /^command(?:Button|Link)$/.test(element.name) && (getLiteralValue(element, "visible") === "false" || /\bdisplay\s*:\s*none/.test(getLiteralValue(element, "style") ?? ""));
}
function isPushButton(element) {
  return element.name === "commandButton" && /^(?:button|reset)$/.test(getLiteralValue(element, "type") ?? "") && !element.children.some(isAjaxTag);
}
function canHaveRowEditor({ children }) {
  const tagNames = "rowEditor include insert insertChildren decorate";
  return children.some((node) => node.kind === "element" && findTableDescendants(node, tagNames).length > 0);
}
function findInvocationBarrier(element, page) {
  if (getLiteralValue(element, "disabled") === "true") return { until: "the component is enabled" };
  if (isAjaxTag(element)) {
    const needsEditor = getLiteralValue(element, "event")?.startsWith("rowEdit") === true && !canHaveRowEditor(page);
    return needsEditor ? { until: "a row is edited" } : void 0;
  }
  if (isPushButton(element)) return { until: "the button sends a request, although its type does not submit" };
  if (!isHiddenCommand(element)) return void 0;
  const isAddressable = ["id", "widgetVar", "ref", "styleClass", "class", "binding"].some(
    (name) => findAttribute(element, name)
  );
  return isAddressable ? { until: "a script clicks the hidden command" } : "permanent";
}

// src/views/components/ajax-targets.ts
var UPDATE_ATTRIBUTE = /^(?:render|update|reRender)$/;
function isElementless(templates, { page, element, traits }) {
  if (!element || traits.kind !== "composite") return traits.rendersNoElement === true;
  const { callee } = templates.resolveTag(element, page);
  const declaration = callee && templates.getCompositeInterface(callee).element;
  if (!callee || !declaration || findAttribute(declaration, "componentType")) return false;
  return ![callee, ...getCalledPages(templates.getTemplate(callee))].some(canWriteClientId);
}
function isRetargeted({ element }, reference) {
  return reference.element.name === "ajax" && element?.children.includes(reference.element) === true;
}
var AjaxTargetCheck = class {
  constructor(templates) {
    this.templates = templates;
  }
  templates;
  results = new PerViewResults();
  /** `targets` are the components that the search for `reference` found in `view`. */
  checkTargets(view, reference, targets) {
    if (!UPDATE_ATTRIBUTE.test(reference.attribute.name)) return;
    const updated = targets.filter(({ id }) => typeof id !== "string" || reference.name.endsWith(id));
    const [target] = updated;
    if (!target || target.traits.kind === "composite" && isRetargeted(target, reference)) return;
    const isMissing = updated.every((node) => typeof node.id === "string" && isElementless(this.templates, node));
    this.results.add(reference, isMissing ? "missing" : "found", view, target, true);
  }
  collectErrors() {
    return this.results.getFailures().map(({ key: reference, detail: target, views, fails }) => ({
      error: {
        kind: "elementless-target",
        location: toLocation2(reference.page, reference),
        name: reference.name,
        fails,
        tag: target.element ? getQualifiedName2(target.element) : "",
        target: locateComponent(target, "id"),
        isComposite: target.traits.kind === "composite"
      },
      views
    }));
  }
};

// src/views/components/search.ts
var ANCESTOR_KEYWORDS = /* @__PURE__ */ new Set(["form", "composite"]);
function parseSearchExpression(sourceText, separator) {
  const text = sourceText.startsWith(`${separator}@`) ? sourceText.slice(separator.length) : sourceText;
  const segments = splitTopLevel(text, new RegExp(RegExp.escape(separator.charAt(0)))).map(({ name }) => name);
  const keyword = /^@(\w+)/.exec(segments[0] ?? "")?.[1];
  const hasOtherKeyword = segments.slice(ANCESTOR_KEYWORDS.has(keyword) ? 1 : 0).some((segment) => segment.includes("@"));
  const ids = segments.map((segment) => /^@id\((.*)\)$/.exec(segment)?.[1] ?? segment.replace(/@.*/s, "")).filter((segment) => !/^\d*$/.test(segment));
  const isUnanchored = hasOtherKeyword || text.startsWith(separator + separator) || keyword !== void 0 && ids.length > 1;
  return { isAbsolute: text.startsWith(separator), keyword, ids, isUnanchored };
}
function isTransparent({ traits, element }) {
  if (traits.namingContainer !== "yes") return true;
  return element?.attributes.some(({ name, value }) => name === "prependId" && value !== "true") === true;
}
function createIdIndex(root, canEnter) {
  const index = {
    nodesById: /* @__PURE__ */ new Map(),
    computedIdNodes: [],
    isOpen: root.isOpen
  };
  const visitedFiles = /* @__PURE__ */ new Set();
  const visit = (node) => {
    if (!hasAnyFlag(node, SubtreeFlag.Id | SubtreeFlag.Unknown) || visitedFiles.has(node)) return;
    if (typeof node.id === "string") appendToGroup(index.nodesById, node.id, node);
    else if (node.id) index.computedIdNodes.push(node);
    if (!canEnter(node)) return;
    index.isOpen ||= node.isOpen;
    if (node.traits === FILE) visitedFiles.add(node);
    node.children.forEach(visit);
  };
  root.children.forEach(visit);
  return index;
}
var getMemberIndex = memoizeWeak((container) => createIdIndex(container, isTransparent));
var getDescendantIndex = memoizeWeak((node) => createIdIndex(node, () => true));
function searchAny(nodes, searchIn) {
  let best = "missing";
  for (const node of nodes) {
    const result = searchIn(node);
    if (result === "found") return result;
    if (result === "unknown") best = result;
  }
  return best;
}
function searchMembers(container, ids, idIndex, targets) {
  const id = ids[idIndex];
  if (id === void 0) return "found";
  const { nodesById, computedIdNodes, isOpen } = getMemberIndex(container);
  const searchRest = (node, path) => {
    const canContinue = idIndex + 1 === ids.length || node.traits.namingContainer;
    const result2 = canContinue ? searchMembers(node, ids, idIndex + 1, path) : "missing";
    if (result2 === "found") path.unshift(node);
    return result2;
  };
  const result = searchAny(nodesById.get(id) ?? [], (node) => searchRest(node, targets));
  if (result !== "missing") return result;
  const canBeComputed = computedIdNodes.some((node) => canMatch(node.id, id) && searchRest(node, []) !== "missing");
  return isOpen || canBeComputed ? "unknown" : result;
}
function searchContainer(container, ids, targets) {
  const result = searchMembers(container, ids, 0, targets);
  if (result === "found" || !canMatch(container.id, ids[0] ?? "")) return result;
  const hasLiteralId = typeof container.id === "string";
  const resultBelowOwnId = searchMembers(container, ids, 1, hasLiteralId ? targets : []);
  if (resultBelowOwnId === "missing") return result;
  if (hasLiteralId && resultBelowOwnId === "found") targets.unshift(container);
  return hasLiteralId ? resultBelowOwnId : "unknown";
}
function searchSubtree(root, ids, targets) {
  const { nodesById, computedIdNodes, isOpen } = getDescendantIndex(root);
  const absentIds = ids.filter((id) => !nodesById.has(id) && root.id !== id);
  if (absentIds.length === 0) {
    targets.push(...ids.flatMap((id) => nodesById.get(id) ?? root));
    return "found";
  }
  const canExist = (id) => [root, ...computedIdNodes].some((node) => canMatch(node.id, id));
  return isOpen || absentIds.every(canExist) ? "unknown" : "missing";
}
function selectNearest(containers) {
  return containers.slice(0, containers.findIndex((container) => !isTransparent(container)) + 1);
}
function searchView(expression, { scope: reach, canLeaveComposite }, containers, targets = []) {
  const { isAbsolute, keyword, ids, isUnanchored } = expression;
  const root = containers.at(-1);
  if (isUnanchored || reach === "anywhere") return searchSubtree(root, ids, targets);
  if (isAbsolute) return searchContainer(root, ids, targets);
  const startIndex = ANCESTOR_KEYWORDS.has(keyword) ? containers.findIndex(({ traits }) => traits.kind === keyword) : 0;
  const enclosing = containers.slice(Math.max(0, startIndex));
  const compositeIndex = canLeaveComposite ? enclosing.findIndex(({ traits }) => traits.kind === "composite") : -1;
  const aroundComposite = compositeIndex < 0 ? [] : enclosing.slice(compositeIndex + 1);
  const nearest = [...selectNearest(enclosing), ...selectNearest(aroundComposite)];
  return searchAny(
    reach === "outward" ? enclosing : [...nearest, root],
    (container) => searchContainer(container, ids, targets)
  );
}

// src/views/components/suggestions.ts
function findIntendedName(name, candidates) {
  const options = { maxEdits: 2, toStem: removeDigits };
  return findNearestName(
    name,
    [...candidates].filter((candidate) => isTypo(name, candidate, options))
  );
}
function findIntendedKeyword({ keyword }) {
  if (keyword === void 0 || SEARCH_KEYWORDS.some((known) => known.toLowerCase() === keyword.toLowerCase()))
    return void 0;
  return findNearestName(keyword, SEARCH_KEYWORDS);
}
function findAbsoluteIds(root, id, separator) {
  const absoluteIds = /* @__PURE__ */ new Map();
  const visited = /* @__PURE__ */ new Set();
  const visit = (node, prefix) => {
    if (node.id === id) absoluteIds.set(node, prefix && prefix + id);
    if (visited.has(node)) return;
    visited.add(node);
    const containerPrefix = typeof node.id === "string" && prefix !== void 0 ? prefix + node.id + separator : void 0;
    for (const child of node.children) visit(child, isTransparent(node) ? prefix : containerPrefix);
  };
  for (const child of root.children) visit(child, separator);
  return absoluteIds;
}
function suggestId({ reference, expression, containers }, separator) {
  const keyword = findIntendedKeyword(expression);
  if (keyword)
    return { correctedText: reference.name.replace(`@${expression.keyword}`, `@${keyword}`), absoluteIds: [] };
  const root = containers.at(-1);
  const { nodesById } = getDescendantIndex(root);
  const absentId = expression.ids.find((id) => !nodesById.has(id));
  if (absentId !== void 0) {
    const similarIds = [...nodesById.keys()].filter((id) => findIntendedName(absentId, [id]));
    const searchWith = (replacement) => {
      const ids = expression.ids.map((id) => id === absentId ? replacement : id);
      return searchView({ ...expression, ids }, reference.search, containers);
    };
    const findCorrection = (expected) => findIntendedName(
      absentId,
      similarIds.filter((id) => searchWith(id) === expected)
    );
    const correctId = findCorrection("found") ?? findCorrection("unknown");
    if (correctId !== void 0) {
      const correctedText = reference.name.split(separator).map(
        (segment) => segment === absentId ? correctId : segment === `@id(${absentId})` ? `@id(${correctId})` : segment
      ).join(separator);
      return { correctedText, target: nodesById.get(correctId)?.[0], absoluteIds: [] };
    }
  }
  const absoluteIds = findAbsoluteIds(root, expression.ids.at(-1) ?? "", separator);
  const sameIdNodes = [...absoluteIds.keys()];
  return { target: sameIdNodes[0], sameIdNodes, absoluteIds: [...new Set(absoluteIds.values())] };
}
function createIdLister({ reference, expression, containers }, separator) {
  return () => {
    const root = containers.at(-1);
    const prefix = reference.name.slice(0, reference.name.lastIndexOf(separator) + 1);
    return [...getDescendantIndex(root).nodesById.keys()].flatMap((id) => {
      const ids = [...expression.ids.slice(0, -1), id];
      if (searchView({ ...expression, ids }, reference.search, containers) === "found") return prefix + id;
      const absoluteIds = ids.length === 1 ? findAbsoluteIds(root, id, separator).values() : [];
      return [...absoluteIds].flatMap((absoluteId) => absoluteId ?? []);
    });
  };
}

// src/views/components/id-references.ts
function getViewIds({ containers }) {
  return getDescendantIndex(containers.at(-1)).nodesById;
}
function isAttachedToDescendant(node, reference) {
  if (isBehavior(node)) return node.children.length > 0 && node.references.includes(reference);
  return node.traits.kind === "composite" && node.element?.children.includes(reference.element) === true;
}
function isResolvedAt(node, { reference, expression, containers }, targets) {
  const { ids, isAbsolute, keyword } = expression;
  if (ids.length > 0 && isAttachedToDescendant(node, reference)) return searchSubtree(node, ids, targets) === "found";
  const isNearestContainer = node.traits.namingContainer !== void 0 && containers.length === 0;
  return isNearestContainer && !isAbsolute && keyword === void 0 && searchContainer(node, ids, targets) === "found";
}
function isMarkupId(search) {
  const { reference, expression } = search;
  const viewIds = getViewIds(search);
  return hasIdInMarkup(reference.page, reference.name) || viewIds.has((expression.ids.at(-1) ?? "").replace(/[_-][a-z]+$/i, "")) || expression.ids.slice(0, -1).some((id) => viewIds.get(id)?.some(({ traits }) => !traits.namingContainer));
}
function isRenderedByRow(templates, { page, element }) {
  const names = collectAllRootNames((element && findAttribute(element, "rendered")?.expressions) ?? []);
  const { declarations } = templates.getTemplate(page).summary;
  const isRow = (name) => declarations.some((variable) => variable.isLoopVariable && variable.name === name);
  return names.length > 0 && names.every(isRow);
}
function isUpdatedRegardless({ attribute }, { element }) {
  return attribute.name === "update" && element !== void 0 && isAutoUpdated(element);
}
function findRedundancy(reference, { correctedText, absoluteIds, target }) {
  const { name, attribute } = reference;
  if (name.includes(",")) return void 0;
  const otherIds = splitTopLevel(attribute.value, /[\s,]/).flatMap((item) => item.name === name ? [] : item.name);
  const suggestedIds = [correctedText, ...absoluteIds].filter((id) => id !== void 0);
  if (suggestedIds.some((id) => otherIds.some((other) => isSameClientId(other, id)))) return "listed";
  return absoluteIds.length <= 1 && target && isUpdatedRegardless(reference, target) ? "auto-updated" : void 0;
}
var IdReferenceCheck = class {
  constructor(templates, recorder, countDeclarations) {
    this.templates = templates;
    this.recorder = recorder;
    this.countDeclarations = countDeclarations;
    this.settings = templates.typeContext.application.components;
    this.targetCheck = new AjaxTargetCheck(templates);
  }
  templates;
  recorder;
  countDeclarations;
  settings;
  targetCheck;
  results = new PerViewResults();
  parseExpression = memoize((text) => parseSearchExpression(text, this.settings.separator));
  collectPending = foldBottomUp(
    SubtreeFlag.Reference,
    (node, searches) => this.step(node, searches)
  );
  checkView(view) {
    for (const search of this.collectPending(view.root)) {
      const { reference, isGuarded } = search;
      const targets = [];
      const result = this.resolve(search, targets);
      this.results.add(reference, result, view, search, isGuarded);
      if (result === "found") this.record(reference, { result, targets });
      else
        this.record(reference, { result, isGuarded, listCandidates: createIdLister(search, this.settings.separator) });
    }
  }
  collectErrors() {
    return [...this.collectMissingIds(), ...this.targetCheck.collectErrors()];
  }
  collectMissingIds() {
    const failures = this.results.getFailures();
    const missingByAttribute = Map.groupBy(
      failures.filter(({ fails }) => fails !== "possibly"),
      ({ key }) => key.attribute
    );
    return failures.flatMap(({ key: reference, detail: search, views, fails }) => {
      const { page, name, attribute, itemCount } = reference;
      const suggestion = suggestId(search, this.settings.separator);
      if (fails === "possibly" && !this.isLikelyTypo(search, suggestion) && !this.isOutOfReach(search, suggestion))
        return [];
      const { whenMissing } = reference.search;
      const areAllMissing = missingByAttribute.get(attribute)?.length === itemCount;
      const throws = whenMissing === "throws" || whenMissing === "throws-for-all" && areAllMissing;
      return {
        error: {
          kind: "unknown-component",
          location: toLocation2(page, reference),
          name,
          fails,
          throws,
          mayBeSkipped: reference.canBeInactive,
          correctedExpression: suggestion.correctedText,
          paths: suggestion.absoluteIds,
          target: locateComponent(suggestion.target, "id"),
          redundancy: throws ? void 0 : findRedundancy(reference, suggestion),
          autoUpdatedPaths: (throws ? [] : suggestion.sameIdNodes ?? []).filter((node) => isUpdatedRegardless(reference, node)).map((node) => node.page.file.path),
          isMarkup: !suggestion.target && hasIdInMarkup(page, search.expression.ids.at(-1) ?? "")
        },
        views
      };
    });
  }
  record(reference, outcome) {
    this.recorder.record("id", reference.page, reference, () => reference, outcome);
    if (outcome.targets) this.targetCheck.checkTargets(this.recorder.view, reference, outcome.targets);
  }
  startSearch(reference) {
    const expression = this.parseExpression(reference.name);
    const { ids } = expression;
    if (ids.length === 0 && !findIntendedKeyword(expression) || ids.some((id) => GENERATED_ID.test(id))) return EMPTY;
    return { reference, expression, containers: EMPTY, isGuarded: false };
  }
  step(node, childSearches) {
    const { isShown, references, traits } = node;
    if (isShown === false) return EMPTY;
    const searches = references.length > 0 ? [...references.flatMap((reference) => this.startSearch(reference)), ...childSearches] : childSearches;
    if (searches.length === 0 || isShown && !traits.namingContainer && !isBehavior(node)) return searches;
    const isGuarded = !isShown && !isRenderedByRow(this.templates, node);
    const pending = [];
    for (const search of searches) {
      const { reference, expression } = search;
      const containers = traits.namingContainer ? [...search.containers, node] : search.containers;
      const targets = [];
      if (isResolvedAt(node, search, targets)) {
        this.results.addFound(reference);
        this.record(reference, { result: "found", targets });
      } else pending.push({ reference, expression, containers, isGuarded: search.isGuarded || isGuarded });
    }
    return pending;
  }
  resolve(search, targets) {
    const { reference, expression, containers } = search;
    if (findIntendedKeyword(expression)) return "unknown";
    const result = searchView(expression, reference.search, containers, targets);
    if (result === "found" || reference.search.canMatchMarkupId && isMarkupId(search)) return "found";
    return result === "missing" && this.canBeCreatedInJava(search) ? "unknown" : result;
  }
  /** Whether Java may create one of the absent components, or add children to a component of the view. */
  canBeCreatedInJava(search) {
    const { settings } = this;
    const viewIds = getViewIds(search);
    const absentIds = search.expression.ids.filter((id) => !viewIds.has(id));
    if (absentIds.length === 0) return false;
    return absentIds.some((id) => settings.isCreatedInJava(id)) || viewIds.keys().some((id) => settings.isPopulatedInJava(id));
  }
  /**
   * An id that some page declares may be in the unknown part of the view, and any id may be inside an unknown
   * component, so neither is taken for a typo.
   */
  isLikelyTypo(search, { correctedText }) {
    const { ids } = search.expression;
    const isUnknownComponent = (id) => getViewIds(search).get(id)?.some(({ isOpen }) => isOpen);
    if (ids.slice(0, -1).some(isUnknownComponent)) return false;
    return correctedText !== void 0 && (ids.length === 0 || ids.some((id) => this.countDeclarations(id) === 0));
  }
  /** Whether the application's only component with the id is in this view, inside containers that the reference omits. */
  isOutOfReach(search, { absoluteIds }) {
    const { ids } = search.expression;
    const viewIds = getViewIds(search);
    const canBeComputed = (id, parentIndex) => viewIds.get(ids[parentIndex] ?? "")?.some((parent) => getMemberIndex(parent).computedIdNodes.some((node) => canMatch(node.id, id)));
    return absoluteIds.length === 1 && absoluteIds[0] !== void 0 && ids.every((id) => viewIds.has(id)) && !ids.slice(1).some(canBeComputed) && this.countDeclarations(ids.at(-1) ?? "") === 1;
  }
};

// src/views/components/missing-head.ts
var findScriptedCommand = foldBottomUp(SubtreeFlag.Command, (node, childItems) => {
  if (node.isShown === false) return EMPTY;
  return node.traits.getBehaviorWithoutForm && node.traits.table?.needsHead ? [node] : childItems.slice(0, 1);
});
var findBodies = foldBottomUp(
  SubtreeFlag.Body,
  (node, childItems) => node.traits === BODY ? [node] : childItems
);
var HeadCheck = class {
  results = new PerViewResults();
  checkView(view) {
    const { root } = view;
    if (hasAnyFlag(root, SubtreeFlag.Head | SubtreeFlag.Unknown)) return;
    if (!findBodies(root).some(({ page }) => hasPlainHead(page))) return;
    const [command] = findScriptedCommand(root);
    if (command?.element) this.results.add(command.element, "missing", view, command, false);
  }
  collectErrors() {
    return this.results.getFailures().map(({ key: element, detail: { page }, views, fails }) => ({
      error: {
        kind: "missing-head",
        location: toLocation2(page, element.nameSpan),
        name: getQualifiedName2(element),
        fails
      },
      views
    }));
  }
};

// src/views/components/reference-recorder.ts
var INCOMPLETE_VIEW = "a view with components that are computed, created in Java or in an unavailable file";
function isSameOutcome(a, b) {
  const [targets, otherTargets] = [a.targets ?? EMPTY, b.targets ?? EMPTY];
  return a.result === b.result && a.isGuarded === b.isGuarded && targets.length === otherTargets.length && targets.every(({ element }, index) => element === otherTargets[index]?.element);
}
function createSymbol(kind, node) {
  const location = locateComponent(node, kind === "id" ? "id" : "widgetVar");
  return { kind, owner: node.page.file.path, name: String(node[kind]), location };
}
var ReferenceRecorder = class {
  references = [];
  /** Set before each view is checked. */
  view;
  entriesByPosition = /* @__PURE__ */ new Map();
  /** `position` identifies the reference. `getName` is called once for each distinct outcome. */
  record(kind, page, position, getName, outcome) {
    const entries = getOrInsert(this.entriesByPosition, position, () => []);
    let entry = entries.find((candidate) => isSameOutcome(candidate.outcome, outcome));
    if (!entry) {
      const { result, targets = EMPTY, isGuarded, listCandidates } = outcome;
      const span = getName();
      const reference = {
        kind,
        name: span.name,
        location: toLocation2(page, span),
        status: result === "found" ? "resolved" : result,
        symbols: targets.map((node) => createSymbol(kind === "widget" ? kind : "id", node)),
        reason: result === "unknown" ? INCOMPLETE_VIEW : void 0,
        isGuarded,
        listCandidates,
        viewPaths: []
      };
      entries.push(entry = { outcome, reference });
      this.references.push(reference);
    }
    entry.reference.viewPaths.push(this.view.page.file.path);
  }
};

// src/types/scope.ts
var NO_BINDINGS = /* @__PURE__ */ new Map();
var Scope = class {
  constructor(parent, bindings = NO_BINDINGS) {
    this.parent = parent;
    for (const [key, binding] of bindings) this.bind(key, binding);
  }
  parent;
  /** Allocated on the first `bind`, since most scopes bind nothing. */
  table;
  /** The bindings of this scope, without those of its ancestors. */
  get bindings() {
    return this.table ?? NO_BINDINGS;
  }
  bind(key, binding) {
    (this.table ??= /* @__PURE__ */ new Map()).set(key, binding);
  }
  /** Returns the innermost binding of `key`. `aspect` is the part of it on which the reader's result depends. */
  read(key, aspect = "type") {
    return this.table?.get(key) ?? this.parent?.read(key, aspect);
  }
  /** Binds `key` for the rest of the file, as `c:set` does: a VariableMapper outlives the enclosing tag. */
  assign(key, binding) {
    if (this.bindings.has(key)) this.bind(key, binding);
    this.parent?.assign(key, binding);
  }
  /** Returns what the current file has bound so far, without the bindings of its callers. */
  collectFileBindings() {
    const bindings = this.parent?.collectFileBindings() ?? /* @__PURE__ */ new Map();
    this.table?.forEach((binding, key) => bindings.set(key, binding));
    return bindings;
  }
  /** Appends the name of each visible variable to `names`. This records no dependency. */
  collectNames(names = []) {
    this.table?.forEach((_, key) => key.includes(" ") || names.push(key));
    return this.parent?.collectNames(names) ?? names;
  }
};

// src/views/includes/resolve-include.ts
var MAX_RECURSION_DEPTH = 2;
var JSP_FILE = /\.jsp[fx]?$/i;
function resolveInJsp({ page, node, stack, expressionContext }, path) {
  const { context, scope } = expressionContext;
  const { application } = context;
  const direct = resolvePath2(application, page.file, path);
  if (direct.file) return direct;
  const { contextPath = "" } = direct;
  const mapping = application.settings.prefixMappings.find(({ prefix }) => contextPath.startsWith(prefix));
  if (mapping && node.tag.role === "request-include") {
    const view = resolvePath2(application, page.file, contextPath.slice(mapping.prefix.length - 1));
    if (!mapping.isFaces) return UNRESOLVABLE;
    if (view.file) return view;
  }
  const isRelative = !path.startsWith("/");
  if (isRelative) scope.read(ROOT_PAGE_KEY, "constants");
  const indirect = stack.flatMap(({ file }) => application.layout.getContextPath(file) ?? []).map((basePath) => resolvePathFrom(application, page.file, path, basePath)).find(({ file }) => file);
  const isUndecidable = node.tag.role === "request-include" && (!JSP_FILE.test(contextPath) || isRelative && scope.read(UNKNOWN_CALLERS_KEY));
  return indirect ?? (isUndecidable ? UNRESOLVABLE : direct);
}
function resolveInclude(site, pathAttribute) {
  const { templates, page, node, expressionContext } = site;
  const { application } = expressionContext.context;
  const values = foldAttributeValue(expressionContext, pathAttribute);
  if (!values) return void 0;
  const paths = values.filter((value) => typeof value === "string" && value.trim() !== "");
  const targets = paths.map((path) => {
    const { file, contextPath } = page.technology === "jsp" ? resolveInJsp(site, path) : resolvePath2(application, page.file, path);
    return {
      path,
      file: file && templates.getCurrentFile(file),
      contextPath,
      page: file && loadIncludedPage(templates, node, file)
    };
  });
  return { targets, isChoice: values.length !== 1 };
}
function isAtRecursionLimit(stack, page) {
  return stack.filter((ancestor) => ancestor === page).length >= MAX_RECURSION_DEPTH;
}

// src/views/scopes/expansion-cache.ts
var TrackingScope = class extends Scope {
  constructor(caller) {
    super(caller);
    this.caller = caller;
  }
  caller;
  /** In the order in which they were first read. */
  dependencies = [];
  latestByKey = /* @__PURE__ */ new Map();
  read(key, aspect = "type") {
    const latest = this.latestByKey.get(key);
    if (latest && !latest.binding) return void 0;
    for (let dependency2 = latest; dependency2; dependency2 = dependency2.previous) {
      if (dependency2.aspect === aspect) return dependency2.binding;
    }
    const argument = this.caller.read(key, aspect);
    const isCallerLocal = argument?.provenance === TypeProvenance.Local && !argument.alias?.inferAtUse;
    const binding = latest?.binding ?? (isCallerLocal ? { ...argument, provenance: TypeProvenance.Argument } : argument);
    const dependency = { key, aspect, identity: getBindingIdentity(argument, aspect), binding, previous: latest };
    this.dependencies.push(dependency);
    this.latestByKey.set(key, dependency);
    return binding;
  }
  collectFileBindings() {
    return /* @__PURE__ */ new Map();
  }
};
function readIdentity(scope, { key, aspect }) {
  return getBindingIdentity(scope.read(key, aspect), aspect);
}
var UNKNOWN_IDENTITY = /* @__PURE__ */ Symbol();
function getRecordedIdentity({ dependencies, otherReads }, { key, aspect }) {
  const isSameRead = (read2) => read2.key === key && read2.aspect === aspect;
  const read = dependencies.find(isSameRead) ?? otherReads.find(isSameRead);
  return read ? read.identity : UNKNOWN_IDENTITY;
}
var ExpansionCache = class {
  roots = /* @__PURE__ */ new Map();
  /** The tests run each case with and without the cache, to show that it hides no dependency. */
  isEnabled = process.env.JSF_EL_CHECK_EXPANSION_CACHE !== "off";
  /** Returns an earlier expansion of `page` that is valid for `caller`. */
  find(page, caller) {
    return this.search(page, (read) => readIdentity(caller, read));
  }
  /** Whether `find` would certainly return nothing for the caller that produced `entry`. */
  isAbsent(entry) {
    const identities = [];
    const result = this.search(entry.page, (read) => {
      identities.push(getRecordedIdentity(entry, read));
      return identities.at(-1);
    });
    return result === void 0 && !identities.includes(UNKNOWN_IDENTITY);
  }
  /** Stores `result`, which is the expansion of `page` in the given tracking scope. */
  store(page, { caller, dependencies }, result) {
    const otherReads = [];
    const reads = dependencies.map(({ key, aspect, identity }) => ({ key, aspect, identity }));
    const entry = { page, dependencies: reads, otherReads, result };
    this.insert(entry, (read) => {
      const identity = readIdentity(caller, read);
      otherReads.push({ ...read, identity });
      return identity;
    });
    return entry;
  }
  /** `getIdentity` repeats a read of another entry for the caller that produced `entry`. */
  insert(entry, getIdentity = (read) => getRecordedIdentity(entry, read)) {
    if (!this.isEnabled) return;
    const { page, dependencies, result } = entry;
    let sharedCount = 0;
    const createBranch = () => ({ dependencies: dependencies.slice(sharedCount), result });
    for (let branch = getOrInsert(this.roots, page, createBranch), index = 0; branch.result !== result; ) {
      const stored = branch.dependencies[index++];
      if (!stored) return;
      const next = dependencies[sharedCount];
      const isShared = next?.key === stored.key && next.aspect === stored.aspect;
      if (isShared) sharedCount++;
      const identity = isShared ? next.identity : getIdentity(stored);
      if (identity === stored.identity) continue;
      branch.forks ??= /* @__PURE__ */ new Map();
      const fork = getOrInsert(branch.forks, stored, () => /* @__PURE__ */ new Map());
      branch = getOrInsert(fork, identity, createBranch);
      index = 0;
    }
  }
  search(page, getIdentity) {
    for (let branch = this.roots.get(page), index = 0; branch; ) {
      const dependency = branch.dependencies[index++];
      if (!dependency) return branch.result;
      const identity = getIdentity(dependency);
      if (identity === dependency.identity) continue;
      branch = branch.forks?.get(dependency)?.get(identity);
      index = 0;
    }
    return void 0;
  }
};
function detachBindings(bindings) {
  const detached = /* @__PURE__ */ new Map();
  bindings.forEach((binding, key) => detached.set(key, binding.alias ? { ...binding, alias: void 0 } : binding));
  return detached;
}

// src/views/scopes/scopes.ts
function createRootScope(page, bindings = []) {
  return new Scope(void 0, [...bindings, [ROOT_PAGE_KEY, createMarkerBinding(page.file.path)]]);
}
var MapperScope = class extends Scope {
  assign(key, binding) {
    this.bind(key, binding);
  }
};
var FileScope = class extends MapperScope {
  defaults;
  /** Binds `key` unless a caller binds it. */
  bindDefault(key, binding) {
    (this.defaults ??= /* @__PURE__ */ new Map()).set(key, binding);
  }
  read(key, aspect = "type") {
    return super.read(key, aspect) ?? this.defaults?.get(key);
  }
  collectNames(names = []) {
    super.collectNames(names);
    this.defaults?.forEach((_, key) => key.includes(" ") || names.push(key));
    return names;
  }
};
var NAMESPACE_KEY_PREFIX = getNamespaceKey("");
var getNamespaceBindings = memoizeWeak(
  (namespaces) => new Map(Array.from(namespaces, ([prefix, namespace]) => [getNamespaceKey(prefix), createMarkerBinding(namespace)]))
);
var CallScope = class extends Scope {
  namespaces;
  constructor(parent, { element }) {
    super(parent);
    this.namespaces = element.namespaces;
  }
  read(key, aspect = "type") {
    const namespace = key.startsWith(NAMESPACE_KEY_PREFIX) ? getNamespaceBindings(this.namespaces).get(key) : void 0;
    return namespace ?? super.read(key, aspect);
  }
  /** Whether an assignment outlives the call depends on the runtime and on the call's arguments. */
  assign(key, binding) {
    this.bind(key, binding);
    const previous = this.parent?.read(key) && this.parent.read(key, "constants");
    this.parent?.assign(key, previous ? joinAssignment(binding, previous) : binding);
  }
  collectFileBindings() {
    const bindings = super.collectFileBindings();
    getNamespaceBindings(this.namespaces).forEach((binding, key) => bindings.set(key, binding));
    return bindings;
  }
};
function joinBindings(inner, outer) {
  if (inner.type.key === outer.type.key) return inner;
  const provenance = Math.max(inner.provenance, outer.provenance);
  return {
    type: createUnion([inner.type, outer.type]),
    provenance,
    origin: inner.origin,
    location: inner.location
  };
}
function createConstantAlias(getConstants) {
  return { getConstants, findWriteError: () => void 0, getProperty: () => void 0 };
}
function joinAssignment(assigned, previous) {
  const { type, provenance, origin, location } = previous ? joinBindings(assigned, previous) : assigned;
  const alias = createConstantAlias(() => {
    const [newValues, oldValues] = [getBindingConstants(assigned), previous ? getBindingConstants(previous) : [null]];
    return newValues && oldValues && [.../* @__PURE__ */ new Set([...oldValues, ...newValues])];
  });
  return { type, provenance, origin, location, isMapped: true, alias, requestData: assigned.requestData };
}
var PREVIOUS_ITERATION = {
  type: getUnknownType(SCOPED_ATTRIBUTE),
  provenance: TypeProvenance.Local,
  origin: "an earlier iteration of a loop"
};
function assignVariable({ scope, isConditional }, { summary }, node, name, binding) {
  const canKeepPrevious = isConditional || isScopedAssignment(node.element);
  const previous = canKeepPrevious ? scope.read(name) && scope.read(name, "constants") : void 0;
  const joined = isConditional || previous ? joinAssignment(binding, previous) : binding;
  const isReassignedInLoop = (summary.loopAssignments.get(name) ?? -1) >= node.element.end;
  scope.assign(name, isReassignedInLoop ? joinAssignment(joined, PREVIOUS_ITERATION) : joined);
}

// src/views/scopes/slots.ts
var DEFAULT_SLOT = "";
var CHILDREN_SLOT = " children";
function getFacetSlot(facetName) {
  return ` facet ${facetName}`;
}
function getCompositeSlot({ element, tag }) {
  return tag.role === "facet" ? getFacetSlot(getLiteralValue(element, "name")) : CHILDREN_SLOT;
}
var EMPTY_ENVIRONMENT = /* @__PURE__ */ new Map();
function createSlot(name) {
  return { names: /* @__PURE__ */ new Set([name]), getEnvironments: () => [EMPTY_ENVIRONMENT] };
}
function nestSlots(outer, slots) {
  const extend = (inner) => inner.size > 0 ? new Map([...outer, ...inner]) : outer;
  return { names: slots.names, getEnvironments: (name) => slots.getEnvironments(name)?.map(extend) };
}
function getSignature(environment) {
  let signature = "";
  environment.forEach((binding, key) => {
    signature += `${key}=${binding.type.key} ${String(getBindingIdentity(binding, "precedence"))} ${binding.constant}\0`;
    if (binding.renderTimeVariable ?? binding.requestData)
      signature += `${binding.renderTimeVariable} ${binding.requestData}\0`;
  });
  return signature;
}
function hasSlot({ slots, isExposed }, name) {
  return slots.names.has(name) && isExposed(name);
}
var FileSlots = class {
  names = /* @__PURE__ */ new Set();
  sources = [];
  environmentsByName;
  /** Adds those of `slots` that `isExposed` accepts, as occurring in `scope`. */
  add(slots, scope, isExposed = () => true) {
    this.sources.push({ slots, environment: scope.collectFileBindings(), isExposed });
    for (const name of slots.names) if (isExposed(name)) this.names.add(name);
  }
  /** Returns a predicate that is true for the names that are added after this call. */
  trackAdditions() {
    const { length } = this.sources;
    return (name) => this.sources.slice(length).some((source) => hasSlot(source, name));
  }
  /** Call this only after the file has been instantiated. */
  getEnvironments(name) {
    this.environmentsByName ??= /* @__PURE__ */ new Map();
    return getOrInsert(this.environmentsByName, name, () => {
      const distinct = /* @__PURE__ */ new Map();
      for (const source of this.sources.filter((candidate) => hasSlot(candidate, name))) {
        const environments = nestSlots(detachBindings(source.environment), source.slots).getEnvironments(name);
        if (!environments) return void 0;
        for (const environment of environments) getOrInsert(distinct, getSignature(environment), () => environment);
        if (distinct.size > LIMITS.insertVariants) return void 0;
      }
      return [...distinct.values()];
    });
  }
};
var SlotScope = class extends Scope {
  read(key, aspect = "type") {
    const slotBinding = this.bindings.get(key);
    if (slotBinding && key.includes(" ")) return slotBinding;
    const callerBinding = this.parent?.read(key, slotBinding ? "type" : aspect);
    return slotBinding && callerBinding ? joinBindings(slotBinding, callerBinding) : slotBinding ?? callerBinding;
  }
};

// src/support/patterns.ts
function createWildcardPattern(parts) {
  const sources = parts.map((part) => part === void 0 ? ".*" : RegExp.escape(part));
  return new RegExp(`^${sources.filter((source, index) => source !== ".*" || sources[index - 1] !== ".*").join("")}$`);
}

// src/types/expression-inference.ts
var VALUE_USE = { kind: "value" };
var VALUE_OR_METHOD_USE = { kind: "either" };
var READ_OR_INVOKE_USE = { kind: "either", access: "read" };
var EMPTY_MAP = /* @__PURE__ */ new Map();
function createPlainContext(context, scope, inJsp = false) {
  return { context, scope, namespaces: EMPTY_MAP, inJsp, inFragment: false, hints: EMPTY_MAP };
}
var ExpressionInference = class {
  constructor(expressionContext, expression, inferNodeType2) {
    this.expressionContext = expressionContext;
    this.expression = expression;
    this.inferNodeType = inferNodeType2;
    this.context = expressionContext.context;
    this.scope = expressionContext.scope;
  }
  expressionContext;
  expression;
  inferNodeType;
  errors = [];
  unverifiedAccesses = [];
  references = [];
  context;
  scope;
  /** The provenance of the root variable of the access chain being inferred. */
  rootProvenance = TypeProvenance.Local;
  /** The least certain provenance of all root variables so far. */
  provenance = TypeProvenance.Local;
  /** Set if the expression writes to a variable that a caller bound to a read-only property. */
  unwritableArgumentError;
  /** Set if the expression reads or invokes a variable whose argument does not support that use. */
  unreadableArgumentError;
  /** Loop variables that the arguments behind its variables refer to, but that are not in scope here. */
  unboundLoopVariables;
  /** A tag's variable that the expression refers to, but that an implicit object shadows. */
  shadowedVariable;
  /** The variables that the expression assigns. */
  assignedVariables;
  branchDepth = 0;
  inferType(node, use = VALUE_USE) {
    return this.inferNodeType(this, node, use);
  }
  /** Infers the type of a `node` that may be skipped at run time. Its errors get `isInBranch`. */
  inferBranchType(node, use = VALUE_USE) {
    this.branchDepth++;
    const elType = this.inferType(node, use);
    this.branchDepth--;
    return elType;
  }
  inferTypeInScope(scope, node) {
    const outerScope = this.scope;
    this.scope = scope;
    const elType = this.inferType(node);
    this.scope = outerScope;
    return elType;
  }
  recordProvenance(provenance) {
    this.rootProvenance = provenance;
    if (provenance > this.provenance) this.provenance = provenance;
  }
  reportError({ start, end }, detail, isPartial = false) {
    if (!this.errors.some((error) => error.start === start && error.kind === detail.kind)) {
      const { rootProvenance: provenance, shadowedVariable } = this;
      this.errors.push({
        start,
        end,
        provenance,
        isInBranch: this.branchDepth > 0,
        isPartial,
        shadowedVariable,
        ...detail
      });
    }
    if (detail.kind !== "unresolved-name" && detail.kind !== "composite-attribute") return ERROR_TYPE;
    if (detail.unknownCallers) return getUnknownType(detail.unknownCallers);
    if (this.expressionContext.inJsp && this.expression.marker === "$") return getUnknownType(SCOPED_ATTRIBUTE);
    return this.expressionContext.inFragment ? getUnknownType(OPTIONAL_PARAMETER) : ERROR_TYPE;
  }
  /** Records that the errors for which `isAffected` is true occur only under the condition `onlyWhen`. */
  markErrorsConditional(onlyWhen, isAffected = () => true) {
    for (const [index, error] of this.errors.entries())
      if (isAffected(error)) this.errors[index] = { ...error, onlyWhen };
  }
  reportUnverified({ start, end }, cause) {
    this.unverifiedAccesses.push({ start, end, cause });
    return getUnknownType(cause);
  }
  requireFeature(feature, span) {
    if (!this.context.unsupportedFeatures.has(feature) || this.errors.some((error) => error.kind === "feature")) return;
    this.reportError(span, { kind: "feature", feature, name: this.getSourceText(span) });
  }
  getSourceText({ start, end }) {
    return this.expression.parsed.source.slice(start, end);
  }
  /** Records the result of `lookup` and returns its type. `object` is the receiver's node. */
  recordLookup(lookup, reference, object) {
    const elType = this.applyLookup(lookup, reference, object);
    const { kind, name, base, start, end } = reference;
    this.references.push({
      kind,
      name,
      base,
      start,
      end,
      type: elType,
      symbols: lookup.kind === "found" ? lookup.symbols : []
    });
    return elType;
  }
  applyLookup(lookup, span, object) {
    switch (lookup.kind) {
      case "found":
        if (lookup.branchError) this.reportError(span, lookup.branchError, true);
        return lookup.type;
      case "unknown":
        return this.reportUnverified(span, lookup.cause);
      case "untyped":
        if (object?.kind === "identifier")
          return this.reportUnverified(span, createUntypedNameReason(object.name, "which is an Object"));
        return this.reportUnverified(
          span,
          createUntypedPropertyReason(getAccessPath(object)?.join(".") ?? this.getSourceText(object ?? span))
        );
      case "missing":
        return this.reportError(span, lookup.error);
    }
  }
};

// src/views/components/build-context.ts
var RUNTIME_VALUE = { type: NULL_TYPE, provenance: TypeProvenance.Argument, origin: "the caller" };
function isPartWithRole(part, role) {
  return isDynamic(part) && part.node.tag.role === role;
}
function createConstantContext({ builder, page, scope }) {
  return createPlainContext(builder.templates.typeContext, scope, page.technology === "jsp");
}
function evaluateConstants(context, attribute) {
  return attribute && foldAttributeValue(createConstantContext(context), attribute);
}
function bindConstants(values) {
  if (values?.length === 1) return createMarkerBinding(values[0]);
  return values ? { ...RUNTIME_VALUE, alias: createConstantAlias(() => values) } : RUNTIME_VALUE;
}
function bindLazily(context, attribute) {
  return { ...RUNTIME_VALUE, alias: createConstantAlias(once(() => evaluateConstants(context, attribute))) };
}
function evaluateComponentName(context, attribute) {
  const parts = (attribute.hasScriptlet ? void 0 : splitAttributeValue(attribute))?.map((part) => {
    const values = typeof part === "string" ? [part] : foldConstants(createConstantContext(context), part);
    return values?.length === 1 ? String(values[0] ?? "") : void 0;
  }) ?? [void 0];
  return parts.includes(void 0) ? createWildcardPattern(parts) : parts.join("") || void 0;
}
var ContentBindings = class {
  contents = /* @__PURE__ */ new WeakMap();
  count = 0;
  bind(scope, key, content) {
    const binding = createMarkerBinding(++this.count);
    this.contents.set(binding, content);
    scope.bind(key, binding);
  }
  read(scope, key) {
    const binding = scope.read(key, "constants");
    return binding && this.contents.get(binding);
  }
};

// src/views/components/build-composites.ts
var BEHAVIORS_SLOT = " behaviors";
var UNINSERTED_CONTENT = { kind: "unknown" };
var builtContents = new ContentBindings();
function buildComposite(caller, call, page) {
  const { builder } = caller;
  const { element } = call.node;
  const { composite, attributes } = builder.templates.getCompositeInterface(page);
  const scope = new Scope(caller.scope, [
    ["cc", { ...RUNTIME_VALUE, type: createCompositeType("composite", composite) }]
  ]);
  const hasAttributeMap2 = call.parts.some((part) => isPartWithRole(part, "attributes"));
  for (const [name, declaration] of attributes) {
    const defaultValue = findAttribute(declaration.element, "default");
    const isKnown = !hasAttributeMap2 && name !== "id" && name !== "rendered" && !defaultValue?.expressions.length;
    scope.bind(getAttributeKey(composite, name), bindConstants(isKnown ? [defaultValue?.value ?? null] : void 0));
  }
  for (const { name } of element.attributes) {
    scope.bind(getAttributeKey(composite, name), bindLazily(caller, findAttribute(element, name)));
  }
  const partsBySlot = /* @__PURE__ */ new Map();
  for (const part of call.parts) {
    if (!isDynamic(part)) appendToGroup(partsBySlot, isBehavior(part) ? BEHAVIORS_SLOT : CHILDREN_SLOT, part);
    else if (part.node.tag.role !== "attribute") appendToGroup(partsBySlot, getCompositeSlot(part.node), part);
    else {
      const [name, value] = [getLiteralValue(part.node.element, "name"), findAttribute(part.node.element, "value")];
      if (name !== void 0) scope.bind(getAttributeKey(composite, name), bindLazily(caller, value));
    }
  }
  const contents = [...partsBySlot].map(([slotName, parts]) => {
    const content = { slotName, nodes: builder.buildParts(caller, parts), isInserted: false };
    builtContents.bind(scope, getAttributeKey(composite, slotName), content);
    return content;
  });
  const implementation = builder.buildFile({ ...caller, scope }, call, page);
  const uninserted = contents.filter(({ isInserted }) => !isInserted).map(
    ({ slotName, nodes }) => createComponent(caller.page, element, UNINSERTED_CONTENT, nodes, { isShown: slotName !== CHILDREN_SLOT })
  );
  return [implementation, ...uninserted];
}
function buildCompositeSlot({ scope, page }, { node: { element } }) {
  const cc = scope.read("cc")?.type;
  if (cc?.kind !== "composite") return [createComponent(page, element, UNKNOWN, [])];
  if (element.name === "renderFacet") return [];
  const slotName = element.name === "insertChildren" ? CHILDREN_SLOT : getFacetSlot(getLiteralValue(element, "name"));
  const content = builtContents.read(scope, getAttributeKey(cc.composite, slotName));
  if (content) content.isInserted = true;
  return content?.nodes ?? [];
}

// src/views/components/build-includes.ts
var UNRESOLVED_INCLUDE = { ...UNKNOWN };
var findUnresolvedIncludes = foldBottomUp(
  SubtreeFlag.Unknown,
  (node, childItems) => node.traits === UNRESOLVED_INCLUDE ? [node] : childItems
);
var definitions = new ContentBindings();
var DefinitionScope = class extends Scope {
  constructor(slotScope, clientScope) {
    super(slotScope);
    this.clientScope = clientScope;
  }
  clientScope;
  assign(key, binding) {
    super.assign(key, binding);
    this.clientScope.assign(key, binding);
  }
};
function evaluateName(context, { node }, attributeName = "name") {
  const attribute = findAttribute(node.element, attributeName);
  const name = attribute && evaluateComponentName(context, attribute);
  return typeof name === "object" ? void 0 : name ?? "";
}
function applyAssignment(context, part) {
  const { node } = part;
  const name = evaluateName(context, part, node.tag.role === "set" ? "var" : "name");
  if (!name) return;
  const values = node.tag.role === "default" ? void 0 : evaluateConstants(context, findAttribute(node.element, "value"));
  assignVariable(context, context.builder.templates.getTemplate(context.page), node, name, bindConstants(values));
}
function buildTargets(context, part) {
  const { builder, page } = context;
  const { node } = part;
  const attribute = findPathAttribute(node);
  const site = {
    templates: context.builder.templates,
    page,
    node,
    stack: builder.stack,
    expressionContext: createConstantContext(context)
  };
  const include = attribute && resolveInclude(site, attribute);
  const pages = include?.targets.map((target) => target.page);
  if (!pages?.every((target) => target !== void 0))
    return [createComponent(page, node.element, UNRESOLVED_INCLUDE, [])];
  const subtrees = pages.map((target) => builder.buildFile(context, part, target));
  return include?.isChoice ? subtrees.map((subtree) => createComponent(page, node.element, CONDITION2, [subtree])) : subtrees;
}
function applyParameters(context, parts) {
  const scope = new MapperScope(context.scope);
  context.builder.buildParts({ ...context, scope, isConditional: false }, parts);
  return { ...context, scope };
}
function buildInclude(context, part) {
  return buildTargets(part.node.tag.role === "static-include" ? context : applyParameters(context, part.parts), part);
}
function bindDefinitions(callContext, client, parts, isOverridable) {
  const content = /* @__PURE__ */ new Map([[DEFAULT_SLOT, []]]);
  for (const part of parts) {
    if (isPartWithRole(part, "define")) content.set(evaluateName(callContext, part) ?? DEFAULT_SLOT, [...part.parts]);
    else appendToGroup(content, DEFAULT_SLOT, part);
  }
  return [...content].map(([slotName, slotParts]) => {
    const definition = { client, parts: slotParts, isOverridable, isBuilding: false, isInserted: false };
    definitions.bind(callContext.scope, getDefinitionKey(slotName), definition);
    return definition;
  });
}
function findDefinition(scope, slotName, page) {
  const innermost = definitions.read(scope, getDefinitionKey(slotName));
  if (!innermost) return void 0;
  const usable = innermost.client.page !== page && !innermost.isBuilding ? innermost : void 0;
  return usable && !usable.isOverridable ? usable : findDefinition(innermost.client.scope, slotName, page) ?? usable;
}
function buildDefinition({ builder, scope, isConditional }, definition) {
  const { client } = definition;
  const context = {
    ...client,
    scope: new DefinitionScope(scope, client.scope),
    isConditional: isConditional || client.isConditional
  };
  definition.isBuilding = definition.isInserted = true;
  const nodes = builder.buildParts(context, definition.parts);
  definition.isBuilding = false;
  return nodes;
}
function buildTemplateClient(client, part) {
  const { builder, page } = client;
  const { node, parts } = part;
  if (!isTemplateCall(node)) return builder.buildParts(client, parts);
  const selectParts = (role) => parts.filter((child) => isPartWithRole(child, role));
  const context = applyParameters(client, selectParts("param"));
  const metadata = builder.buildParts(context, selectParts("metadata"));
  const content = parts.filter((child) => !isPartWithRole(child, "param") && !isPartWithRole(child, "metadata"));
  const slotDefinitions = bindDefinitions(context, client, content, node.tag.role === "composition");
  const nodes = buildTargets(context, part);
  const uninserted = slotDefinitions.filter((definition) => !definition.isInserted && definition.parts.length > 0);
  const canBeInserted = uninserted.length > 0 && nodes.some((subtree) => findUnresolvedIncludes(subtree).length > 0);
  const uninsertedNodes = (canBeInserted ? uninserted : []).map(
    (definition) => createComponent(page, node.element, UNKNOWN, buildDefinition(context, definition))
  );
  return [...metadata, ...nodes, ...uninsertedNodes];
}
function buildInsert(context, part) {
  const { builder, page, scope } = context;
  const slotName = evaluateName(context, part);
  const definition = slotName === void 0 ? void 0 : findDefinition(scope, slotName, page);
  if (definition) return buildDefinition(context, definition);
  const canBeFilled = slotName === void 0 || scope.read(UNKNOWN_CALLERS_KEY) !== void 0;
  const fallback = builder.buildParts(context, part.parts);
  return canBeFilled ? [createComponent(page, part.node.element, UNKNOWN, fallback)] : fallback;
}
function buildStrayDefinition(context, { node, parts }) {
  if (!context.scope.read(UNKNOWN_CALLERS_KEY)) return [];
  return [createComponent(context.page, node.element, UNKNOWN, context.builder.buildParts(context, parts))];
}
function buildTagFile(caller, part, page) {
  const { builder } = caller;
  const bindings = part.node.element.attributes.map(
    (attribute) => [attribute.name, bindLazily(caller, attribute)]
  );
  const context = { ...caller, scope: new Scope(caller.scope, bindings) };
  if (page.technology === "jsp")
    return [builder.buildFile(context, part, page), ...builder.buildParts(caller, part.parts)];
  bindDefinitions(context, caller, part.parts, false);
  return [builder.buildFile(context, part, page)];
}

// src/views/components/tree-builder.ts
function buildBody(context, part) {
  const { callee, declaration, role } = part.node.tag;
  if (callee) return (declaration?.isComposite ? buildComposite : buildTagFile)(context, part, callee);
  switch (role) {
    case "composition":
    case "decorate":
      return buildTemplateClient(context, part);
    case "insert":
      return buildInsert(context, part);
    case "insert-children":
      return buildCompositeSlot(context, part);
    case "define":
      return buildStrayDefinition(context, part);
    case "include":
    case "static-include":
    case "request-include":
      return buildInclude(context, part);
    default:
      if (role === "param" || role === "set" || role === "default") applyAssignment(context, part);
      return context.builder.buildParts(context, part.parts);
  }
}
function buildDynamicPart(context, part, isShown, nodes) {
  const { page, element, traits, references, widgetLookups, isOpen } = part.prototype;
  const children = buildBody(
    isBuildTimeControl(traits) && !isShown ? { ...context, isConditional: true } : context,
    part
  );
  const isInertHandler = traits.kind === "handler" && !isOpen && references.length === 0 && !traits.isViewMarker;
  if (isInertHandler || traits.kind === "condition" && isShown) {
    for (const child of children) nodes.push(child);
    return;
  }
  const id = part.id ? evaluateComponentName(context, part.id) : part.prototype.id;
  const widget = part.widget ? evaluateComponentName(context, part.widget) : part.prototype.widget;
  nodes.push(
    createComponent(page, element, traits, children, { id, widget, references, widgetLookups, isOpen, isShown })
  );
}
var ComponentTreeBuilder = class {
  constructor(templates) {
    this.templates = templates;
  }
  templates;
  stack = [];
  cache = new ExpansionCache();
  /** The number of nodes in the current view so far. */
  nodeCount = 0;
  /** If `hasUnknownCallers`, the page is built inside an unknown node. */
  buildView(page, hasUnknownCallers2) {
    [this.stack, this.nodeCount] = [[], 0];
    let { nodes } = this.expandFile(
      page,
      createRootScope(page, hasUnknownCallers2 ? [[UNKNOWN_CALLERS_KEY, createMarkerBinding()]] : [])
    );
    if (this.templates.getCompositeInterface(page).element) {
      nodes = [createComponent(page, void 0, COMPOSITE, nodes, { id: ANY_ID })];
    }
    if (hasUnknownCallers2) nodes = [createComponent(page, void 0, UNKNOWN, nodes)];
    return { page, root: createComponent(page, void 0, ROOT, nodes) };
  }
  buildFile({ page: caller, scope }, call, page) {
    const isShareable = !call || !isTemplateCall(call.node);
    const file = isShareable ? this.findOrExpandFile(page, scope) : this.canEnter(page) && this.expandFile(page, scope);
    if (!file || this.nodeCount > LIMITS.viewComponents)
      return createComponent(caller, call?.node.element, UNKNOWN, []);
    if (!call || call.node.tag.role === "static-include")
      file.exports.forEach((binding, key) => scope.assign(key, binding));
    return createComponent(caller, call?.node.element, CALL, file.nodes);
  }
  buildParts(context, parts) {
    if (this.nodeCount > LIMITS.viewComponents) return [createComponent(context.page, void 0, UNKNOWN, [])];
    const nodes = [];
    let isBranchTaken = false;
    for (const part of parts) {
      this.nodeCount += isDynamic(part) ? 1 : part.size;
      if (!isDynamic(part)) {
        nodes.push(part);
        continue;
      }
      const { element, tag } = part.node;
      let isShown = part.condition ? getTruthValue(evaluateConstants(context, part.condition)) : part.prototype.isShown;
      if (tag.role === "branch" && element.name !== "if") {
        const test = element.name === "otherwise" || isShown;
        isShown = isBranchTaken === false ? test : isBranchTaken || test === false ? false : void 0;
        isBranchTaken = isBranchTaken || test || (isBranchTaken === false && test === false ? false : void 0);
      }
      if (tag.role !== "branch" || isShown !== false) buildDynamicPart(context, part, isShown, nodes);
    }
    return nodes;
  }
  canEnter(page) {
    const { stack, nodeCount } = this;
    return stack.length <= LIMITS.includeNesting && nodeCount <= LIMITS.viewComponents && !isAtRecursionLimit(stack, page);
  }
  findOrExpandFile(page, caller) {
    const cachedFile = this.cache.find(page, caller);
    this.nodeCount += cachedFile?.nodes[0]?.size ?? 0;
    if (cachedFile || !this.canEnter(page)) return cachedFile;
    const trackingScope = new TrackingScope(caller);
    const { nodes, exports } = this.expandFile(page, trackingScope, true);
    const file = { nodes: [createComponent(page, void 0, FILE, nodes)], exports };
    this.cache.store(page, trackingScope, file);
    return file;
  }
  expandFile(page, caller, isShared = false) {
    const { components, metadataComponents, summary } = this.templates.getTemplate(page);
    const loopScope = new Scope(caller);
    for (const { name, isLoopVariable: isLoopVariable2 } of summary.declarations)
      if (isLoopVariable2) loopScope.bind(name, RUNTIME_VALUE);
    const context = { builder: this, page, scope: new FileScope(loopScope), isConditional: false };
    const isRoot = this.stack.push(page) === 1;
    const implicitIncludes = isRoot ? getImplicitIncludes(this.templates, page) : void 0;
    const buildAll = (pages = []) => pages.map((included) => this.buildFile(context, void 0, included));
    const nodes = [
      ...buildAll(implicitIncludes?.preludes),
      ...this.buildParts(context, isRoot ? [...metadataComponents, ...components] : components),
      ...buildAll(implicitIncludes?.codas),
      ...page.facts.hasBody && !isShared ? [createComponent(page, void 0, BODY, [])] : []
    ];
    this.stack.pop();
    const isComplete = page.problems.length === 0;
    return {
      nodes: isComplete ? nodes : [createComponent(page, void 0, UNKNOWN, nodes)],
      exports: context.scope.bindings
    };
  }
};

// src/views/components/view-roots.ts
import { posix } from "node:path";
var WHOLE_VIEW = createAssumption("view", "this file is a whole view, and is not included in another");
function hasUnusedSlots(templates, graph, page) {
  const path = templates.typeContext.application.layout.getContextPath(page.file);
  if (path === void 0 || path.startsWith("/WEB-INF/") || graph.includedPages.has(page)) return false;
  return isTemplateClient(page) && templates.getTemplate(page).summary.hasSlot;
}
function isNamed(templates, page, includers) {
  const fileName = posix.basename(page.file.path);
  const containsFileName = (includer) => getDescendantTags(templates.getTemplate(includer)).some(
    ({ element }) => element.attributes.some(({ value }) => value.includes(fileName))
  );
  return includers.some(containsFileName) || templates.typeContext.application.classes.textIndex.hasFileNameLiteral(fileName);
}
function classifyView(templates, graph, { page, root }) {
  const { layout, names } = templates.typeContext.application;
  const includes = graph.findComputedIncludes(page.file, layout.getContextPath(page.file));
  if (!hasAnyFlag(root, SubtreeFlag.Body)) {
    const isDocument = hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.ViewMarker);
    if (includes.length > 0 || !isDocument) return "fragment";
    return names.unresolvedSources.some(({ kind, isUnrelated }) => kind === "unavailable-jar" && !isUnrelated) ? "assumed" : "proven";
  }
  const isMatched = includes.some(({ pattern }) => pattern);
  if (isTemplateClient(page)) return isMatched ? "assumed" : "proven";
  const includers = includes.map(({ includer }) => includer);
  return isMatched || includers.length > 0 && isNamed(templates, page, includers) ? "fragment" : "proven";
}
function buildRootViews(builder, graph, page) {
  const { templates } = builder;
  const rootKind = page.technology === "stylesheet" ? void 0 : graph.getRootKind(page.file.path);
  if (!rootKind) return [];
  const wholeView = rootKind === "entry" || hasUnusedSlots(templates, graph, page) ? builder.buildView(page, false) : void 0;
  const status = wholeView ? classifyView(templates, graph, wholeView) : "fragment";
  if (!wholeView || status === "fragment") return [builder.buildView(page, true)];
  const view = status === "assumed" ? { ...wholeView, assumption: WHOLE_VIEW } : wholeView;
  return rootKind === "orphan" ? [view, builder.buildView(page, true)] : [view];
}

// src/views/components/widgets.ts
var collectWidgetNodes = foldBottomUp(
  SubtreeFlag.Widget | SubtreeFlag.Unknown,
  (node, childItems) => node.widget !== void 0 || node.isOpen ? [node, ...childItems] : childItems
);
var collectLookups = foldBottomUp(
  SubtreeFlag.WidgetLookup,
  ({ page, widgetLookups, isShown }, childItems) => {
    if (isShown === false) return EMPTY;
    const lookups = widgetLookups.length > 0 ? [...widgetLookups.map((span) => ({ page, span, isGuarded: false })), ...childItems] : childItems;
    return isShown ? lookups : lookups.map((lookup) => ({ ...lookup, isGuarded: true }));
  }
);
var WidgetCheck = class {
  constructor(settings, recorder, countDeclarations) {
    this.settings = settings;
    this.recorder = recorder;
    this.countDeclarations = countDeclarations;
  }
  settings;
  recorder;
  countDeclarations;
  results = new PerViewResults();
  checkView(view) {
    const lookups = collectLookups(view.root);
    if (lookups.length === 0) return;
    const nodes = collectWidgetNodes(view.root);
    const nodesByName = Map.groupBy(nodes, ({ widget }) => widget);
    const canExist = (name) => nodes.some(({ widget, isOpen }) => isOpen || canMatch(widget, name)) || this.settings.isCreatedInJava(name);
    for (const { page, span, isGuarded } of lookups) {
      const targets = nodesByName.get(span.name);
      const result = targets || GENERATED_WIDGET_NAME.test(span.name) ? "found" : canExist(span.name) ? "unknown" : "missing";
      this.results.add(span, result, view, page, isGuarded);
      this.recorder.record("widget", page, span, () => span, { result, targets, isGuarded });
    }
  }
  collectErrors() {
    return this.results.getFailures().flatMap(({ key: span, detail: page, views, fails }) => {
      const { name } = span;
      const widgets = new Map(
        collectWidgetNodes(views[0].root).flatMap(
          (node) => typeof node.widget === "string" ? [[node.widget, locateComponent(node, "widgetVar")]] : []
        )
      );
      const suggestion = findIntendedName(name, widgets.keys());
      const isLikelyTypo2 = suggestion !== void 0 && this.countDeclarations(name) === 0;
      if (fails === "possibly" && !isLikelyTypo2 || isAccessedAsMember(page, name)) return [];
      return {
        error: { kind: "unknown-widget", location: toLocation2(page, span), name, fails, widgets, suggestion },
        views
      };
    });
  }
};

// src/views/components/check-components.ts
function countComponentNames(templates) {
  const counts = /* @__PURE__ */ new Map();
  const visit = ({ id, widget }) => {
    for (const name of [id, widget]) if (name !== void 0) counts.set(name, (counts.get(name) ?? 0) + 1);
  };
  for (const page of templates.pages) forEachComponent(templates.getTemplate(page).components, visit);
  return counts;
}
async function checkComponents({ templates, graph, callers, instantiationCounts }, runner) {
  const { application } = templates.typeContext;
  const builder = new ComponentTreeBuilder(templates);
  const getNameCounts = once(() => countComponentNames(templates));
  const countDeclarations = (name) => getNameCounts().get(name) ?? 0;
  const recorder = new ReferenceRecorder();
  const checks = [
    new IdReferenceCheck(templates, recorder, countDeclarations),
    new DuplicateIdCheck(application, recorder),
    new WidgetCheck(application.components, recorder, countDeclarations),
    new FormCheck(recorder),
    new HeadCheck()
  ];
  for (const page of templates.pages.filter((candidate) => instantiationCounts.has(candidate))) {
    await runner.runStep(page.file.path, () => {
      for (const view of buildRootViews(builder, graph, page)) {
        recorder.view = view;
        for (const check of checks) check.checkView(view);
      }
    });
  }
  const errorOwners = checks.flatMap((check) => check.collectErrors()).map(({ error, views }) => {
    const instantiation = createInstantiation(application, { file: error.location.file }, "fragment");
    const assumption = views.every((view) => view.assumption) ? views[0]?.assumption : void 0;
    instantiation.tagErrors.push({ ...error, assumption });
    for (const { page } of views.filter((view) => view.page.file !== error.location.file)) {
      const span = page.children.find((child) => child.kind === "element")?.nameSpan ?? { start: 0, end: 0 };
      const root = createInstantiation(application, page, "entry");
      appendToGroup(callers, instantiation, { location: toLocation2(page, span), caller: root, isGuarded: false });
    }
    return instantiation;
  });
  const referenceOwners = [...Map.groupBy(recorder.references, ({ location }) => location.file)].map(
    ([file, literalReferences]) => ({ ...createInstantiation(application, { file }, "fragment"), literalReferences })
  );
  return [...errorOwners, ...referenceOwners];
}

// src/views/includes/include-graph.ts
var IncludeGraph = class _IncludeGraph {
  /** Keyed by the attribute that holds the path. */
  computedIncludes = /* @__PURE__ */ new Map();
  /** The pages that something includes. A file that is read in two technologies is two pages. */
  includedPages = /* @__PURE__ */ new Set();
  includersByPath = /* @__PURE__ */ new Map();
  rootKinds = /* @__PURE__ */ new Map();
  reachedPaths = /* @__PURE__ */ new Set();
  static fromTemplates(templates) {
    const graph = new _IncludeGraph();
    for (const page of templates.pages) {
      for (const callee of getCalledPages(templates.getTemplate(page))) graph.addEdge(page, callee);
    }
    return graph;
  }
  /** Returns a copy without the computed includes of the pages for which `isOutdated` is true. */
  copy(isOutdated) {
    const graph = new _IncludeGraph();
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
  addCall(includer, included) {
    this.addEdge(includer, included);
    this.reachedPaths.add(included.file.path);
  }
  /** Records that `variableNames` are in scope at the include whose computed path is `attribute`. */
  addComputedInclude(includer, attribute, variableNames) {
    const include = getOrInsert(this.computedIncludes, attribute, () => ({
      includer,
      pattern: createPathPattern(attribute),
      variableNames: /* @__PURE__ */ new Set()
    }));
    for (const name of variableNames) include.variableNames.add(name);
  }
  addEdge(includer, included) {
    this.includedPages.add(included);
    getOrInsert(this.includersByPath, included.file.path, () => /* @__PURE__ */ new Set()).add(includer);
  }
  /** An `entry` is a page that a browser requests. An `orphan` is a file whose callers are unknown. */
  addRoot(path, kind) {
    this.rootKinds.set(path, kind);
    this.reachedPaths.add(path);
  }
  /** Whether the file is a root, or an instantiation has called it. */
  isReached(path) {
    return this.reachedPaths.has(path);
  }
  getRootKind(path) {
    return this.rootKinds.get(path);
  }
  /** Returns the computed includes in other files that may load `file`, whose context path is `contextPath`. */
  findComputedIncludes(file, contextPath) {
    if (contextPath === void 0) return [];
    return [...this.computedIncludes.values()].filter(
      ({ includer, pattern }) => includer.file !== file && (pattern?.test(contextPath) ?? true)
    );
  }
  getIncluders({ file }) {
    return [...this.includersByPath.get(file.path) ?? []];
  }
  /** Returns `page` and its transitive includers. */
  collectIncluders(page) {
    return [...computeClosure([page], ({ file }) => this.includersByPath.get(file.path) ?? [])];
  }
  /** Returns the paths of the roots whose views contain one of `paths`. */
  findRoots(paths) {
    const reached = computeClosure(
      paths,
      (path) => Array.from(this.includersByPath.get(path) ?? [], ({ file }) => file.path)
    );
    return new Set([...reached].filter((path) => this.rootKinds.has(path)));
  }
};

// src/types/iteration.ts
var CONTAINER_CLASSES = [
  ...FRAMEWORKS.toReversed().flatMap(({ dataModelClasses }) => splitOnWhitespace(dataModelClasses)),
  ...splitOnWhitespace("java.lang.Iterable java.util.Iterator java.util.Enumeration java.util.stream.Stream")
];
function getContainerElementType(context, container) {
  const elementType = getTypeArgument(container, 0);
  const isBounded = container.args[0]?.kind === "wildcard" && elementType.type.kind === "class" && context.classes.find(elementType.type.name)?.origin === "source";
  if (!isBounded || elementType.type.kind !== "class" || getSubtypes(context, elementType.type).length > 0)
    return elementType;
  return { ...elementType, key: `? extends ${elementType.key}`, mayHaveExternalSubtypes: true };
}
function findRowType(context, type) {
  const container = findSupertype(context, type, ...CONTAINER_CLASSES);
  const elementType = container && getContainerElementType(context, container);
  const inferredRowTypes = elementType && isUntyped(elementType) ? context.classes.inferRowTypes(type) : [];
  if (elementType) return inferredRowTypes.length > 0 ? createUnion(inferredRowTypes.map(toElType)) : elementType;
  const map = findSupertype(context, type, "java.util.Map");
  if (map) return createInstanceType("java.util.Map$Entry", getTypeArgument(map, 0), getTypeArgument(map, 1));
  const { class: javaClass, unresolvedDependencies } = context.classes.getMembers(type);
  const unresolvedDependency = javaClass ? unresolvedDependencies.find(({ kind }) => kind === "missing-class") : { kind: "missing-class", subject: type.name };
  return unresolvedDependency && getUnknownType(createDependencyReason(unresolvedDependency));
}
function getJavaElementType(context, elType) {
  const { type } = elType;
  if (type.kind === "array") return toElType(type.element);
  if (isUntyped(elType)) return OBJECT_TYPE;
  if (type.name === "java.util.Optional")
    return createUnion([elType, getJavaElementType(context, getTypeArgument(type, 0))]);
  return findRowType(context, type) ?? createUnion([elType, ...getSubtypes(context, type).flatMap((subtype) => findRowType(context, subtype) ?? [])]);
}
function getNonUnionElementType(context, elType) {
  switch (elType.kind) {
    case "java":
      return getJavaElementType(context, elType);
    case "stream":
      return elType.element;
    case "constants":
      return getJavaElementType(context, getConstantsMapType(context, elType));
    case "bundle":
      return createInstanceType("java.util.Map$Entry", STRING_TYPE, STRING_TYPE);
    case "attributes":
      return createInstanceType("java.util.Map$Entry", STRING_TYPE, OBJECT_TYPE);
    case "unknown":
    case "null":
      return elType;
    default:
      return OBJECT_TYPE;
  }
}
function getElementType(context, elType, entryPart) {
  if (elType.kind === "union" && elType.branches)
    return createConditionalType(elType.branches.map((branch) => getElementType(context, branch, entryPart)));
  return createUnion(
    getUnionMembers(elType).map((unionMember) => {
      const element = getNonUnionElementType(context, unionMember);
      if (!entryPart || unionMember.kind !== "java" || element.kind !== "java") return element;
      const containerType = findSupertype(
        context,
        unionMember.type,
        entryPart === "key" ? "java.util.List" : "java.util.Map"
      );
      const entry = containerType && findSupertype(context, element.type, "java.util.Map$Entry");
      if (!entry) return element;
      const part = getTypeArgument(entry, entryPart === "key" ? 0 : 1);
      return entryPart === "value-element" ? getJavaElementType(context, part) : part;
    })
  );
}
function getMapValueTypes(context, elType) {
  return getUnionMembers(elType).flatMap((unionMember) => {
    const candidateType = unionMember.kind === "constants" ? getConstantsMapType(context, unionMember) : unionMember;
    const map = candidateType.kind === "java" ? findSupertype(context, candidateType.type, "java.util.Map") : void 0;
    return map ? [getTypeArgument(map, 1)] : [];
  });
}

// src/types/composite-members.ts
function resolveCompositeProperty(inference, base, name, access) {
  const { composite } = base;
  if (name === "attrs") return createFoundLookup(createCompositeType("attributes", composite));
  const parent = name === "parent" ? inference.scope.read(getParentKey(composite)) : void 0;
  if (parent) return createFoundLookup(parent.type);
  return lookUpInUnion(composite.component, (component) => resolveProperty(inference.context, component, name, access));
}
function resolveCompositeAttribute(inference, { composite }, name, use) {
  const { scope, context } = inference;
  const key = getAttributeKey(composite, name);
  const binding = scope.read(key);
  if (binding) return resolveBinding(inference, key, binding, use);
  const componentLookup = lookUpInUnion(
    composite.component,
    (component) => resolveProperty(context, component, name, "read")
  );
  const isComponentProperty = componentLookup.kind === "found" && componentLookup.symbols.some(({ members }) => members?.some(({ owner }) => isComponentSupertype(owner)));
  if (isComponentProperty || componentLookup.kind !== "found" && componentLookup.kind !== "missing")
    return componentLookup;
  const unknownCallers = findUnknownCallersReason(scope);
  const declarationLocation = composite.declaredAttributes.get(name);
  if (!declarationLocation)
    return createMissingLookup({ kind: "composite-attribute", name, composite, unknownCallers });
  const description = "an attribute that is not passed";
  const symbol = {
    kind: "attribute",
    owner: composite.file.path,
    name,
    description,
    location: declarationLocation
  };
  return createFoundLookup(getUnknownType(unknownCallers ?? OPTIONAL_PARAMETER), symbol);
  function isComponentSupertype(owner) {
    const { component } = composite;
    return component.kind !== "java" || component.type.kind !== "class" || !!context.classes.asSupertype(component.type, owner);
  }
}

// src/types/operands.ts
function checkCoercible(inference, operand, target, operator) {
  const { context } = inference;
  const { type } = target === NUMBER_TYPE ? DOUBLE_TYPE : target;
  if (operand.type.key === target.key || getOperandAssignability(context, operand, type) !== Assignability.None)
    return true;
  const literal = getStringLiteral(operand);
  const enumClass = context.classes.find(getKnownClass(target)?.name ?? "");
  if (enumClass?.kind === "enum" && literal !== void 0) {
    const span = getLiteralNames(operand.node)?.[0] ?? operand.node;
    inference.reportError(span, { kind: "enum-constant", name: literal, enumClass });
  } else {
    inference.reportError(operand.node, { kind: "operand", operator, operand: operand.type, literal, target });
  }
  return false;
}
function inferArgumentTypes(inference, nodes) {
  const { rootProvenance } = inference;
  let leastCertain = rootProvenance;
  const args = nodes.map((node) => {
    const type = inference.inferType(node);
    if (inference.rootProvenance > leastCertain) leastCertain = inference.rootProvenance;
    return { node, type };
  });
  inference.recordProvenance(leastCertain);
  return args;
}

// src/types/access.ts
var METHOD_ARGUMENT_TYPE = { kind: "unknown", cause: OPTIONAL_PARAMETER, key: "method" };
var WRITE_ONLY_ARGUMENT_TYPE = { kind: "unknown", cause: WRITE_ONLY, key: "setter" };
function inferReceiverType(inference, node) {
  const member = node.kind === "property" ? node.property.name : getLiteralNames(node.index)?.[0]?.name ?? "";
  if (node.object.kind === "identifier") return inferVariableType(inference, node.object, VALUE_USE, member);
  const elType = inference.inferType(node.object);
  const error = inference.errors.at(-1);
  if (error?.kind === "unresolved-name" && node.object.kind === "property" && error.start === node.object.property.start) {
    inference.errors.splice(-1, 1, { ...error, member });
  }
  return elType;
}
function getAccessMode(use) {
  if (use.kind !== "write") return "read";
  return use.alsoReads ? "read-write" : "write";
}
function resolveScopedProperty(inference, base, name, use) {
  const { context, expressionContext, scope } = inference;
  switch (base.kind) {
    case "composite":
      return resolveCompositeProperty(inference, base, name, getAccessMode(use));
    case "attributes":
      return resolveCompositeAttribute(inference, base, name, use);
    case "name-prefix": {
      const dottedName = `${base.prefix}.${name}`;
      const error = {
        kind: "unresolved-name",
        name: dottedName,
        member: void 0,
        scope,
        unknownCallers: void 0
      };
      return resolveApplicationName(context, dottedName, expressionContext.inJsp) ?? createMissingLookup(error);
    }
    default:
      return resolveProperty(context, base, name, getAccessMode(use));
  }
}
function resolveMember(inference, base, name, use) {
  const hasBindingMembers = base.kind === "attributes" || base.kind === "name-prefix";
  if (use.kind === "method" && !hasBindingMembers)
    return resolveMethodExpression(inference.context, base, name, use.contract);
  const property = resolveScopedProperty(inference, base, name, use);
  if (property.kind === "found") return property;
  if (use.kind === "write" && property.kind === "missing" && property.error.kind === "read-only") {
    return createMissingLookup({ ...property.error, isCertain: property.error.isCertain && use.isCertain });
  }
  if (use.kind !== "either" || hasBindingMembers) return property;
  const method = resolveMethodExpression(inference.context, base, name, void 0);
  if (method.kind === "found") return { ...method, type: METHOD_ARGUMENT_TYPE };
  const setter = resolveProperty(inference.context, base, name, "write");
  if (setter.kind !== "found" || use.access === "read") return property;
  return use.access === "forward" ? { ...setter, type: WRITE_ONLY_ARGUMENT_TYPE } : createUnknownLookup(WRITE_ONLY);
}
function inferMemberType(inference, node, base, { name, start, end }, use) {
  const { context } = inference;
  const configuredType = use.kind === "method" ? void 0 : findDeclaredType(context, context.config.properties, node);
  let lookup = lookUpInUnion(base, (unionMember) => resolveMember(inference, unionMember, name, use));
  if (configuredType) lookup = createFoundLookup(configuredType, ...lookup.kind === "found" ? lookup.symbols : []);
  const kind = use.kind === "method" ? "method" : "property";
  return inference.recordLookup(lookup, { kind, name, base, start, end }, node.object);
}
function inferPropertyType(inference, node, use) {
  return inferMemberType(inference, node, inferReceiverType(inference, node), node.property, use);
}
function isNumberType(elType) {
  return getUnionMembers(elType).every(
    (unionMember) => unionMember.kind === "java" && unionMember.type.kind === "class" && isNumberClass(unionMember.type.name)
  );
}
function isListOrArray({ context }, base) {
  if (base.kind !== "java" || context.application.names.memberResolvers.length > 0) return false;
  const type = getKnownClass(base);
  return type ? findSupertype(context, type, "java.util.List") !== void 0 : base.type.kind === "array";
}
function findConstantMemberNames(inference, index) {
  const constants2 = foldConstants({ ...inference.expressionContext, scope: inference.scope }, index);
  const names = constants2?.filter((constant) => typeof constant === "string" && constant !== "");
  return names?.length === 0 ? void 0 : names;
}
function inferIndexType(inference, node, use) {
  const { context } = inference;
  const base = inferReceiverType(inference, node);
  const { rootProvenance } = inference;
  const indexType = inference.inferType(node.index);
  const indexProvenance = inference.rootProvenance;
  inference.recordProvenance(rootProvenance);
  const literalNames = getLiteralNames(node.index);
  if (literalNames) return createUnion(literalNames.map((name2) => inferMemberType(inference, node, base, name2, use)));
  if (indexType.kind === "null") return NULL_TYPE;
  if (isListOrArray(inference, base) && !getUnionMembers(indexType).some(({ key }) => key === BOOLEAN_TYPE.key)) {
    inference.recordProvenance(indexProvenance > rootProvenance ? indexProvenance : rootProvenance);
    checkCoercible(inference, { node: node.index, type: indexType }, NUMBER_TYPE, "[]");
    inference.recordProvenance(rootProvenance);
  }
  const configuredType = findDeclaredType(context, context.config.properties, node);
  const { start, end } = node.index;
  const isMethod = use.kind === "method";
  let lookup = configuredType ? createFoundLookup(configuredType) : lookUpInUnion(base, (unionMember) => resolveElement(context, unionMember, !isMethod && isNumberType(indexType)));
  const names = lookup.kind === "unknown" && lookup.cause === COMPUTED_PROPERTY ? findConstantMemberNames(inference, node.index) : void 0;
  if (names) {
    inference.recordProvenance(indexProvenance > rootProvenance ? indexProvenance : rootProvenance);
    lookup = mergeLookups(
      names.map((name2) => lookUpInUnion(base, (unionMember) => resolveMember(inference, unionMember, name2, use)))
    );
  } else if (lookup.kind === "unknown" && indexType.kind === "unknown" && lookup.cause === COMPUTED_PROPERTY) {
    lookup = createUnknownLookup(indexType.cause);
  }
  const name = names?.[0] ?? `[${inference.getSourceText(node.index)}]`;
  return inference.recordLookup(
    lookup,
    { kind: isMethod ? "method" : "property", name, base, start, end },
    node.object
  );
}

// src/types/functions.ts
function findRejectedArgumentIndex(context, { signatures }, args) {
  const [soleSignature, ...otherSignatures] = signatures;
  if (!soleSignature || soleSignature.isVarargs || otherSignatures.length > 0) return -1;
  return args.findIndex(
    (arg, index) => getOperandAssignability(context, arg, soleSignature.parameters[index] ?? OBJECT) === Assignability.None
  );
}
function resolveLibraryFunction(context, library, prefix, name, args) {
  const declaration = library.functions.get(name);
  if (!declaration && library.isOutdated) return createUnknownLookup(createUnknownLibraryReason(library.namespace));
  if (!declaration) return createMissingLookup({ kind: "missing-function", name, prefix, library });
  if (declaration.missingPart)
    return createMissingLookup({ kind: "missing-function", name, prefix, library, unimplemented: declaration });
  const argumentCount = args.length;
  const signatures = declaration.signatures.filter(
    ({ parameters, isVarargs }) => isArityMatch(parameters, isVarargs, argumentCount)
  );
  if (signatures.length === 0)
    return createMissingLookup({ kind: "function-arity", prefix, library, declaration, argumentCount });
  const index = findRejectedArgumentIndex(context, declaration, args);
  const [rejectedArgument, parameter] = [args[index], signatures[0]?.parameters[index]];
  if (rejectedArgument && parameter) {
    const mismatch = {
      index,
      parameter,
      argument: rejectedArgument.type,
      literal: getStringLiteral(rejectedArgument)
    };
    const qualifiedName = prefix === "" ? name : `${prefix}:${name}`;
    return createMissingLookup({ kind: "function-argument", name: qualifiedName, library, declaration, ...mismatch });
  }
  const argumentTypes = args.map(({ type }) => getJavaType(type));
  const returnTypes = signatures.map(
    ({ returnType, bound }) => isPrimitive(returnType, "void") ? NULL_TYPE : toElType(bound ? context.classes.inferReturnType(bound, argumentTypes) : returnType)
  );
  const { location, method } = declaration;
  return createFoundLookup(createUnion(returnTypes), {
    kind: "function",
    owner: library.namespace,
    name,
    description: `a function of ${library.namespace}`,
    location,
    members: method ? [method] : []
  });
}
function resolvePrefixNamespace({ expressionContext, scope, context }, prefix) {
  const namespace = expressionContext.namespaces.get(prefix) ?? scope.read(getNamespaceKey(prefix), "constants")?.constant;
  if (typeof namespace === "string") return namespace;
  const tables2 = context.application.frameworks.flatMap(({ tags = [] }) => tags);
  return tables2.find(({ implicitPrefix }) => implicitPrefix === prefix)?.namespace;
}
function resolveFunction(inference, prefix, name, args) {
  const { context, scope } = inference;
  const imported = scope.read(getFunctionsKey(prefix)) ?? context.findScopedAttribute(getFunctionsKey(prefix));
  if (imported) {
    const lookup = lookUpInUnion(imported.type, (owner) => resolveMethodCall(context, owner, name, args));
    if (lookup.kind !== "missing" || lookup.error.kind !== "missing-method") return lookup;
    return createMissingLookup({
      kind: "missing-function",
      name,
      prefix,
      library: void 0,
      imported: lookup.error.receiver
    });
  }
  const namespace = resolvePrefixNamespace(inference, prefix);
  const unknownCallersReason = namespace === void 0 ? findUnknownCallersReason(scope) : void 0;
  if (namespace === void 0) return unknownCallersReason && createUnknownLookup(unknownCallersReason);
  const library = context.application.findTagLibrary(namespace);
  return library ? resolveLibraryFunction(context, library, prefix, name, args) : createUnknownLookup(createUnknownLibraryReason(namespace));
}
function inferFunctionType(inference, { prefix, name, args: nodes }) {
  const args = inferArgumentTypes(inference, nodes);
  const lookup = resolveFunction(inference, prefix.name, name.name, args);
  if (!lookup) {
    return inference.reportError(prefix, {
      kind: "unknown-prefix",
      name: prefix.name,
      namespaces: inference.expressionContext.namespaces
    });
  }
  return inference.recordLookup(lookup, {
    kind: "function",
    name: name.name,
    base: void 0,
    start: name.start,
    end: name.end
  });
}
function inferUnprefixedFunctionType(inference, { name, start, end }, args) {
  const { context, scope, expressionContext } = inference;
  const namespace = expressionContext.namespaces.get("");
  const library = namespace === void 0 ? void 0 : context.application.findTagLibrary(namespace);
  const unknownCallersReason = findUnknownCallersReason(scope);
  let lookup = createMissingLookup({ kind: "missing-function", name, prefix: "", library: void 0 });
  if (library?.functions.has(name)) lookup = resolveLibraryFunction(context, library, "", name, args);
  else if (unknownCallersReason) lookup = createUnknownLookup(unknownCallersReason);
  return inference.recordLookup(lookup, { kind: "function", name, base: void 0, start, end });
}

// src/types/lambdas.ts
var UNKNOWN_LAMBDA_TYPE = getUnknownType(LAMBDA_PARAMETER);
var MAX_APPLICATION_COUNT = 200;
var lambdaStateByInference = /* @__PURE__ */ new WeakMap();
function inferLambdaType(inference, node) {
  inference.requireFeature("lambda", node);
  let lambdas = lambdaStateByInference.get(inference);
  if (!lambdas) {
    lambdas = { unapplied: /* @__PURE__ */ new Map(), definitionScopes: /* @__PURE__ */ new Map(), inProgress: /* @__PURE__ */ new Set(), applicationCount: 0 };
    lambdaStateByInference.set(inference, lambdas);
  }
  const lambdaType = {
    kind: "lambda",
    node,
    key: `lambda ${inference.getSourceText(node)}`
  };
  if (!lambdas.definitionScopes.has(node)) lambdas.unapplied.set(node, lambdaType);
  lambdas.definitionScopes.set(node, inference.scope);
  return lambdaType;
}
function inferLambdaBody(inference, { node }, args) {
  const lambdas = lambdaStateByInference.get(inference);
  if (!lambdas?.definitionScopes.has(node) || lambdas.inProgress.has(node)) return UNKNOWN_LAMBDA_TYPE;
  if (!lambdas.unapplied.delete(node) && lambdas.applicationCount++ > MAX_APPLICATION_COUNT) return UNKNOWN_LAMBDA_TYPE;
  const bodyScope = new Scope(lambdas.definitionScopes.get(node));
  for (const [index, { name }] of node.parameters.entries()) {
    bodyScope.bind(name, {
      type: args[index] ?? UNKNOWN_LAMBDA_TYPE,
      provenance: inference.provenance,
      origin: "a lambda's parameter"
    });
  }
  lambdas.inProgress.add(node);
  const result = inference.inferTypeInScope(bodyScope, node.body);
  lambdas.inProgress.delete(node);
  return result;
}
function applyLambda(inference, callee, args) {
  if (!callee) return UNKNOWN_LAMBDA_TYPE;
  return createUnion(
    getUnionMembers(callee).map(
      (unionMember) => unionMember.kind === "lambda" ? inferLambdaBody(inference, unionMember, args) : UNKNOWN_LAMBDA_TYPE
    )
  );
}
function checkUnappliedLambdas(inference) {
  for (const lambda of lambdaStateByInference.get(inference)?.unapplied.values() ?? [])
    inferLambdaBody(inference, lambda, []);
}

// src/types/streams.ts
var LAMBDA_CLASS = createClassType("jakarta.el.LambdaExpression");
var COUNT_CLASS = LONG_TYPE.type;
var createStreamType = (element) => createPipelineType("stream", element);
var createOptionalType = (element) => createPipelineType("optional", element);
var createNullaryOperation = (result) => ({
  signatures: [[]],
  result
});
var createLambdaOperation = (result) => ({
  signatures: [[LAMBDA_CLASS]],
  result
});
function createVisitingOperation(getResultType, signatures = [[LAMBDA_CLASS]]) {
  return {
    signatures,
    result({ element, callLambda }) {
      callLambda(element, element);
      return getResultType(element);
    }
  };
}
function flattenStreamType(streams) {
  return createUnion(
    getUnionMembers(streams).map((unionMember) => unionMember.kind === "stream" ? unionMember.element : OBJECT_TYPE)
  );
}
var MATCH_RESULT_TYPES = { tomcat: createOptionalType(BOOLEAN_TYPE), expressly: BOOLEAN_TYPE };
var MATCH_OPERATION = createLambdaOperation(({ context, checkPredicate }) => {
  checkPredicate();
  const implementation = getElImplementation(context.application.layout);
  return implementation ? MATCH_RESULT_TYPES[implementation] : createUnion(Object.values(MATCH_RESULT_TYPES));
});
var STREAM_OPERATIONS = new Map(
  Object.entries({
    filter: createLambdaOperation(({ element, checkPredicate }) => {
      checkPredicate();
      return createStreamType(element);
    }),
    peek: createVisitingOperation(createStreamType),
    sorted: createVisitingOperation(createStreamType, [[], [LAMBDA_CLASS]]),
    distinct: createNullaryOperation(({ element }) => createStreamType(element)),
    limit: { signatures: [[COUNT_CLASS]], result: ({ element }) => createStreamType(element) },
    substream: {
      signatures: [[COUNT_CLASS], [COUNT_CLASS, COUNT_CLASS]],
      result: ({ element }) => createStreamType(element)
    },
    map: createLambdaOperation(({ element, callLambda }) => createStreamType(callLambda(element))),
    flatMap: createLambdaOperation(
      ({ element, callLambda }) => createStreamType(flattenStreamType(callLambda(element)))
    ),
    forEach: createVisitingOperation(() => NULL_TYPE),
    iterator: createNullaryOperation(({ element }) => createCollectionType("java.util.Iterator", element)),
    toArray: createNullaryOperation(
      ({ element }) => toElType({ kind: "array", element: getJavaType(element) ?? OBJECT })
    ),
    toList: createNullaryOperation(({ element }) => createCollectionType("java.util.List", element)),
    reduce: {
      signatures: [[LAMBDA_CLASS], [OBJECT, LAMBDA_CLASS]],
      result: ({ element, args: [seed, combiner], callLambda }) => seed && combiner ? createUnion([seed, callLambda(seed, element)]) : createOptionalType(createUnion([element, callLambda(element, element)]))
    },
    max: createVisitingOperation(createOptionalType, [[], [LAMBDA_CLASS]]),
    min: createVisitingOperation(createOptionalType, [[], [LAMBDA_CLASS]]),
    average: createNullaryOperation(() => createOptionalType(NUMBER_TYPE)),
    sum: createNullaryOperation(() => NUMBER_TYPE),
    count: createNullaryOperation(() => LONG_TYPE),
    anyMatch: MATCH_OPERATION,
    allMatch: MATCH_OPERATION,
    noneMatch: MATCH_OPERATION,
    findFirst: createNullaryOperation(({ element }) => createOptionalType(element))
  })
);
var OPTIONAL_OPERATIONS = new Map(
  Object.entries({
    get: createNullaryOperation(({ element }) => element),
    orElse: { signatures: [[OBJECT]], result: ({ element, args }) => createUnion([element, ...args]) },
    orElseGet: createLambdaOperation(({ element, callLambda }) => createUnion([element, callLambda()])),
    ifPresent: createVisitingOperation(() => NULL_TYPE),
    isPresent: createNullaryOperation(() => BOOLEAN_TYPE)
  })
);
function createSyntheticMethod(name, parameters) {
  const signature = { parameters, returnType: OBJECT };
  const modifiers = { isPublic: true, isStatic: false, isVarargs: false, isDefault: false };
  const method = { name, owner: OBJECT.name, annotations: [], typeParameters: [], ...modifiers, ...signature };
  return { method, declaringType: OBJECT, ...signature };
}
function resolvePipelineOperation(inference, base, name, operands) {
  const { context } = inference;
  const { element } = base;
  const receiver = { type: base, isExtensible: false };
  const operation = (base.kind === "stream" ? STREAM_OPERATIONS : OPTIONAL_OPERATIONS).get(name);
  if (!operation || name === "isPresent" && !hasIsPresentMethod(context, base)) {
    return createMissingLookup({ kind: "missing-method", name, receiver, isCall: true });
  }
  const overloads = operation.signatures.map((signature) => createSyntheticMethod(name, signature));
  const overloadLookup = createArgumentSelector(context, name, operands)(overloads, receiver);
  if (overloadLookup.kind === "missing") return overloadLookup;
  const args = operands.map(({ type }) => type);
  const callLambda = (...argumentTypes) => applyLambda(inference, args.at(-1), argumentTypes);
  const checkPredicate = () => {
    const resultType = callLambda(element);
    const lambda = operands[0] && stripParentheses(operands[0].node);
    if (lambda?.kind === "lambda")
      checkCoercible(inference, { node: lambda.body, type: resultType }, BOOLEAN_TYPE, name);
  };
  return createFoundLookup(operation.result({ context, element, args, callLambda, checkPredicate }));
}

// src/types/calls.ts
function resolveStreamCall(inference, base) {
  if (base.kind !== "java" || inference.context.unsupportedFeatures.has("lambda")) return void 0;
  if (base.type.kind === "array") return createFoundLookup(createPipelineType("stream", toElType(base.type.element)));
  const collection = findSupertype(inference.context, base.type, "java.util.Collection");
  return collection && createFoundLookup(createPipelineType("stream", getTypeArgument(collection, 0)));
}
function getToArrayType(inference, base) {
  const collection = base.kind === "java" ? findSupertype(inference.context, base.type, "java.util.Collection") : void 0;
  return collection && { kind: "array", element: getTypeArgument(collection, 0).type };
}
function applyLambdaArguments(inference, base, name, args) {
  if (base.kind !== "java" || base.type.kind !== "class" || !args.some(({ type }) => type.kind === "lambda")) return;
  const { classes: classes2 } = inference.context;
  const [soleOverload, ...otherOverloads] = (classes2.getMembers(base.type).methods.get(name) ?? []).filter(
    ({ parameters }) => parameters.length === args.length
  );
  if (!soleOverload || otherOverloads.length > 0) return;
  for (const [index, parameter] of soleOverload.parameters.entries()) {
    if (parameter.kind !== "class" || args[index]?.type.kind !== "lambda") continue;
    const interfaceType = {
      ...parameter,
      args: parameter.args.map((arg) => arg.kind === "wildcard" ? arg.lower ?? arg : arg)
    };
    const abstractMethod = [...classes2.getMembers(interfaceType).methods.values()].flat().find(({ method }) => {
      const isObjectMethod = classes2.getMembers(OBJECT).methods.has(method.name);
      return classes2.find(method.owner)?.kind === "interface" && !method.isDefault && !method.isStatic && !isObjectMethod;
    });
    if (!abstractMethod || classes2.find(parameter.name)?.kind !== "interface") continue;
    inference.requireFeature("functional-argument", args[index].node);
    applyLambda(inference, args[index].type, abstractMethod.parameters.map(toElType));
  }
}
function resolveCall(inference, base, name, args) {
  if (base.kind === "stream" || base.kind === "optional") return resolvePipelineOperation(inference, base, name, args);
  const stream = name === "stream" && args.length === 0 ? resolveStreamCall(inference, base) : void 0;
  if (stream) return stream;
  applyLambdaArguments(inference, base, name, args);
  const lookup = resolveMethodCall(inference.context, base, name, args);
  const array = name === "toArray" && args.length === 0 ? getToArrayType(inference, base) : void 0;
  return array && lookup.kind === "found" ? { ...lookup, type: toElType(array) } : lookup;
}
function canBeEmptyString({ expressionContext, scope }, arg) {
  if (arg.type.key !== STRING_TYPE.key || getStringLiteral(arg) !== void 0) return false;
  return foldConstants({ ...expressionContext, scope }, arg.node)?.includes("") ?? false;
}
function inferMethodCallType(inference, node, callee) {
  const base = inferReceiverType(inference, callee);
  const args = inferArgumentTypes(inference, callee.kind === "index" ? [callee.index, ...node.args] : node.args);
  if (callee.kind === "index") args.shift();
  const methodName = callee.kind === "property" ? callee.property : findConstantMethodName(inference, callee.index);
  if (!methodName) return inference.reportUnverified(callee, COMPUTED_PROPERTY);
  const { name, start, end } = methodName;
  inference.requireFeature("method-call", methodName);
  let lookup = lookUpInUnion(base, (unionMember) => resolveCall(inference, unionMember, name, args));
  if (lookup.kind === "missing" && lookup.error.kind === "arguments") {
    const argsWithNulls = args.map((arg) => canBeEmptyString(inference, arg) ? { ...arg, type: NULL_TYPE } : arg);
    if (argsWithNulls.some((arg, index) => arg !== args[index])) {
      lookup = lookUpInUnion(base, (unionMember) => resolveCall(inference, unionMember, name, argsWithNulls));
    }
  }
  const argument = lookup.kind === "missing" ? args[lookup.argumentIndex ?? -1] : void 0;
  if (lookup.kind === "missing" && argument)
    return inference.reportError(getLiteralNames(argument.node)?.[0] ?? argument.node, lookup.error);
  const configuredType = lookup.kind === "missing" ? void 0 : findDeclaredType(inference.context, inference.context.config.properties, node);
  if (configuredType) lookup = createFoundLookup(configuredType, ...lookup.kind === "found" ? lookup.symbols : []);
  return inference.recordLookup(lookup, { kind: "method", name, base, start, end }, callee.object);
}
function findConstantMethodName(inference, index) {
  const [name, ...otherNames] = foldConstants({ ...inference.expressionContext, scope: inference.scope }, index) ?? [];
  if (typeof name !== "string" || otherNames.length > 0) return void 0;
  return getLiteralNames(index)?.[0] ?? { name, start: index.start, end: index.end };
}
function canBeLambda(elType) {
  const type = getKnownClass(elType);
  return !type || !isKnownType(elType) || type.name.endsWith(".el.LambdaExpression");
}
function inferIdentifierCallType(inference, node, callee) {
  const { context, scope, expressionContext } = inference;
  const args = inferArgumentTypes(inference, node.args);
  const variable = scope.read(callee.name) ?? context.findScopedAttribute(callee.name) ?? resolveApplicationName(context, callee.name, expressionContext.inJsp);
  if (variable && canBeLambda(variable.type)) {
    return applyLambda(
      inference,
      inferVariableType(inference, callee, VALUE_USE),
      args.map(({ type }) => type)
    );
  }
  if (!context.classes.find(`java.lang.${callee.name}`)) return inferUnprefixedFunctionType(inference, callee, args);
  inference.requireFeature("static-member", callee);
  return createInstanceType(`java.lang.${callee.name}`);
}
function inferCallType(inference, node) {
  const { callee } = node;
  if (callee.kind === "property" || callee.kind === "index") return inferMethodCallType(inference, node, callee);
  if (callee.kind === "identifier") return inferIdentifierCallType(inference, node, callee);
  const lambda = inference.inferType(callee);
  return applyLambda(
    inference,
    lambda,
    inferArgumentTypes(inference, node.args).map(({ type }) => type)
  );
}

// src/types/comparison.ts
var CoercionRank = { Number: 0, Boolean: 1, Enum: 2, Other: 3 };
function getCoercionRank(context, type) {
  if (!type) return CoercionRank.Other;
  if (isNumberClass(type.name) || type.name === "java.lang.Character") return CoercionRank.Number;
  if (type.name === "java.lang.Boolean") return CoercionRank.Boolean;
  return context.classes.find(type.name)?.kind === "enum" ? CoercionRank.Enum : CoercionRank.Other;
}
function getCoercionTarget(rank, type) {
  if (rank === CoercionRank.Number) return NUMBER_TYPE;
  return rank === CoercionRank.Boolean ? BOOLEAN_TYPE : toElType(type);
}
function canBeOrderedWith(context, type, other) {
  if (canBeInstanceOf(context, type, other.name) || canBeInstanceOf(context, type, "java.lang.String")) return true;
  const comparable = findSupertype(context, type, "java.lang.Comparable");
  if (!comparable) return canBeInstanceOf(context, type, "java.lang.Comparable");
  const comparedType = comparable.args[0] && getUpperBound(comparable.args[0]);
  return comparedType?.kind !== "class" || canBeInstanceOf(context, other, comparedType.name);
}
function inferComparisonType(inference, node) {
  const { context } = inference;
  const left = { node: node.left, type: inference.inferType(node.left) };
  const right = { node: node.right, type: inference.inferType(node.right) };
  inference.recordProvenance(inference.provenance);
  const [leftClass, rightClass] = [getKnownClass(left.type), getKnownClass(right.type)];
  const [leftRank, rightRank] = [getCoercionRank(context, leftClass), getCoercionRank(context, rightClass)];
  const isEquality = node.operator === "==" || node.operator === "!=";
  const operator = inference.getSourceText(node.operatorSpan);
  const [rank, type, other] = leftRank <= rightRank ? [leftRank, leftClass, right] : [rightRank, rightClass, left];
  if (type && rank !== CoercionRank.Other) {
    const areEnums = isEquality && rank === CoercionRank.Enum && leftRank === rightRank;
    if (areEnums && getElImplementation(context.application.layout) !== "tomcat") return BOOLEAN_TYPE;
    const isStringComparison = rank === CoercionRank.Number && other.type.key === STRING_TYPE.key && (isEquality || type.name === "java.lang.Character" && (getStringLiteral(other)?.length ?? 1) === 1);
    if (isStringComparison && canRunOnGlassFishEl(3, context.application)) return BOOLEAN_TYPE;
    checkCoercible(inference, other, getCoercionTarget(rank, type), operator);
  } else if (!isEquality && leftClass && rightClass) {
    if (canBeOrderedWith(context, leftClass, rightClass) || canBeOrderedWith(context, rightClass, leftClass))
      return BOOLEAN_TYPE;
    const target = toElType(leftClass);
    inference.reportError(node.right, { kind: "operand", operator, operand: right.type, literal: void 0, target });
  }
  return BOOLEAN_TYPE;
}

// src/types/operators.ts
function checkOperand(inference, node, target, operator) {
  checkCoercible(inference, { node, type: inference.inferType(node) }, target, operator);
}
function inferBinaryType(inference, node) {
  const operator = inference.getSourceText(node.operatorSpan);
  switch (node.operator) {
    case "+":
    case "-":
    case "*":
    case "/":
    case "%": {
      const previousErrorCount = inference.errors.length;
      checkOperand(inference, node.left, NUMBER_TYPE, operator);
      if (inference.errors.slice(previousErrorCount).some(({ kind }) => kind === "operand"))
        inference.inferType(node.right);
      else checkOperand(inference, node.right, NUMBER_TYPE, operator);
      return NUMBER_TYPE;
    }
    case "+=":
      inference.requireFeature("concatenation", node.operatorSpan);
      inference.inferType(node.left);
      inference.inferType(node.right);
      return STRING_TYPE;
    case "&&":
    case "||":
      checkOperand(inference, node.left, BOOLEAN_TYPE, operator);
      checkCoercible(
        inference,
        { node: node.right, type: inference.inferBranchType(node.right) },
        BOOLEAN_TYPE,
        operator
      );
      return BOOLEAN_TYPE;
    case "??":
    case "?:":
      inference.requireFeature("null-coalescing", node.operatorSpan);
      return createUnion([inference.inferType(node.left), inference.inferBranchType(node.right)]);
    case "==":
    case "!=":
    case "<":
    case ">":
    case "<=":
    case ">=":
      return inferComparisonType(inference, node);
  }
}
function inferUnaryType(inference, { operator, operand }) {
  if (operator === "empty") inference.inferType(operand);
  else checkOperand(inference, operand, operator === "-" ? NUMBER_TYPE : BOOLEAN_TYPE, operator);
  return operator === "-" ? NUMBER_TYPE : BOOLEAN_TYPE;
}
function inferConditionalType(inference, node, use) {
  checkOperand(inference, node.test, BOOLEAN_TYPE, "?");
  const branchUse = use.kind === "write" ? { ...use, isCertain: false } : VALUE_USE;
  return createConditionalType([
    inference.inferBranchType(node.then, branchUse),
    inference.inferBranchType(node.otherwise, branchUse)
  ]);
}

// src/types/expression-form.ts
function collectAccessPaths(node) {
  const path = getAccessPath(node);
  return path ? [path.join(".")] : getChildNodes(node).flatMap(collectAccessPaths);
}
function isReceiverGuard(node) {
  if (node.kind !== "conditional") return false;
  const testedPaths = collectAccessPaths(node.test);
  return collectBranches(node).flatMap(collectAccessPaths).some((path) => testedPaths.some((receiverPath) => path.startsWith(`${receiverPath}.`)));
}
function checkAssignable(inference, ast, { isCertain, canBeDisabled }) {
  const branches = collectBranches(ast);
  const unassignable = branches.filter(({ kind }) => kind !== "identifier" && kind !== "property" && kind !== "index");
  const isRejected2 = branches.length > 1 && getElImplementation(inference.context.application.layout) === "tomcat";
  if (isRejected2 || unassignable.length === branches.length) {
    inference.reportError(ast, { kind: "not-assignable", isCertain });
  } else if (unassignable[0] && !canBeDisabled && !isReceiverGuard(stripParentheses(ast))) {
    inference.reportError(unassignable[0], { kind: "not-assignable", isCertain });
    inference.markErrorsConditional("this branch is chosen or the runtime uses Tomcat's EL");
  }
}
function isOrdinaryBean({ context, scope, expressionContext }, name) {
  const bean = scope.read(name) ? void 0 : resolveApplicationName(context, name, expressionContext.inJsp);
  const type = bean && isKnownType(bean.type) ? getKnownClass(bean.type) : void 0;
  if (!type) return false;
  const methodExpressionClasses = getPlatformClassNames("el.MethodExpression").filter(
    (className) => context.classes.find(className)
  );
  return context.classes.getMembers(type).unresolvedDependencies.length === 0 && !methodExpressionClasses.some((className) => canBeInstanceOf(context, type, className));
}
function isMethodExpression(inference, ast) {
  const node = stripParentheses(ast);
  if (node.kind === "identifier") return !isOrdinaryBean(inference, node.name);
  const member = node.kind === "call" ? node.callee : node;
  return member.kind === "property" || member.kind === "index";
}
function checkExpressionForm(inference, ast, use) {
  if (use.kind === "method" && use.contract && !isMethodExpression(inference, ast)) {
    inference.reportError(ast, { kind: "not-a-method-expression", isMixedWithText: false });
  } else if (use.kind === "write") {
    checkAssignable(inference, ast, use);
  }
}

// src/types/infer-type.ts
var JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends final
  finally float for goto if implements import int interface long native new package private protected public return
  short static strictfp super switch synchronized this throw throws transient try void volatile while`.split(/\s+/)
);
var EMPTY_BRACES_TYPE = createUnion([createInstanceType("java.util.Set"), createInstanceType("java.util.Map")]);
var ASSIGNMENT_USE = { kind: "write", alsoReads: false, isCertain: true };
function checkKeyword(inference, name) {
  if (inference.context.unsupportedFeatures.has("java-keyword") && JAVA_KEYWORDS.has(name.name))
    inference.requireFeature("java-keyword", name);
}
function inferAssignmentType(inference, node) {
  const { target } = node;
  inference.requireFeature("assignment", node);
  if (target.kind !== "identifier") {
    inference.inferType(target, ASSIGNMENT_USE);
    checkExpressionForm(inference, target, ASSIGNMENT_USE);
    return inference.inferType(node.value);
  }
  const scope = inference.scope = new Scope(inference.scope);
  const createBinding = (type) => ({
    type,
    provenance: inference.provenance,
    origin: "an assignment"
  });
  if (stripParentheses(node.value).kind === "lambda")
    scope.bind(target.name, createBinding(getUnknownType(LAMBDA_PARAMETER)));
  const binding = createBinding(inference.inferType(node.value));
  scope.bind(target.name, binding);
  (inference.assignedVariables ??= /* @__PURE__ */ new Map()).set(target.name, binding);
  return binding.type;
}
var UNSUPPORTED_PROJECTION_MESSAGE = "Only JBoss EL, which Seam 2 includes, supports projections. Write list.stream().map(x -> \u2026).toList().";
function inferProjectionType(inference, node) {
  const { context } = inference;
  const { object, parameter, body } = node;
  if (!hasJbossEl(context.application)) {
    const span = { start: object.end, end: node.end };
    return inference.reportError(span, { kind: "syntax", message: UNSUPPORTED_PROJECTION_MESSAGE, isLimit: false });
  }
  const elementType = getElementType(context, inference.inferType(object));
  const binding = { type: elementType, provenance: inference.rootProvenance, origin: "a projection's variable" };
  const result = inference.inferTypeInScope(new Scope(inference.scope, [[parameter.name, binding]]), body);
  return body.kind === "projection" ? result : createCollectionType("java.util.List", result);
}
function inferNodeType(inference, node, use) {
  const inferAllTypes = (nodes) => nodes.map((child) => inference.inferType(child));
  switch (node.kind) {
    case "string":
      return STRING_TYPE;
    case "integer":
      return LONG_TYPE;
    case "float":
      return DOUBLE_TYPE;
    case "boolean":
      return BOOLEAN_TYPE;
    case "null":
      return NULL_TYPE;
    case "identifier":
      checkKeyword(inference, node);
      return inferVariableType(inference, node, use);
    case "property":
      checkKeyword(inference, node.property);
      return inferPropertyType(inference, node, use);
    case "index":
      return inferIndexType(inference, node, use);
    case "call":
      if (node.callee.kind === "property") checkKeyword(inference, node.callee.property);
      return inferCallType(inference, node);
    case "function":
      return inferFunctionType(inference, node);
    case "unary":
      return inferUnaryType(inference, node);
    case "binary":
      return inferBinaryType(inference, node);
    case "conditional":
      return inferConditionalType(inference, node, use);
    case "lambda":
      return inferLambdaType(inference, node);
    case "projection":
      return inferProjectionType(inference, node);
    case "assignment":
      return inferAssignmentType(inference, node);
    case "sequence":
      inference.requireFeature("sequence", node);
      return inferAllTypes(node.items).at(-1) ?? NULL_TYPE;
    case "list":
    case "set":
      inference.requireFeature("collection-literal", node);
      if (node.kind === "set" && node.items.length === 0) return EMPTY_BRACES_TYPE;
      return createCollectionType(
        node.kind === "list" ? "java.util.List" : "java.util.Set",
        createUnion(inferAllTypes(node.items))
      );
    case "map":
      inference.requireFeature("collection-literal", node);
      return createCollectionType(
        "java.util.Map",
        createUnion(inferAllTypes(node.entries.map(({ key }) => key))),
        createUnion(inferAllTypes(node.entries.map(({ value }) => value)))
      );
    case "group":
      return inference.inferType(node.inner, use);
  }
}
function inferType(expressionContext, expression, use) {
  const inference = new ExpressionInference(expressionContext, expression, inferNodeType);
  const { ast, error: parseError, source } = expression.parsed;
  if (expressionContext.context.application.layout.getPlaceholderFinder(expression.file)?.(source).length) {
    return { inference, type: inference.reportUnverified({ start: 0, end: source.length }, BUILD_PLACEHOLDER) };
  }
  if (!ast) {
    const type2 = inference.reportError(parseError, {
      kind: "syntax",
      message: parseError.message,
      isLimit: parseError.kind === "limit"
    });
    return { inference, type: type2 };
  }
  const type = inference.inferType(ast, use);
  const isWriteOnly = type.kind === "unknown" && type.cause === WRITE_ONLY;
  if (isWriteOnly && use.kind === "either" && !use.access && inference.unverifiedAccesses.length === 0)
    inference.reportUnverified(ast, WRITE_ONLY);
  checkUnappliedLambdas(inference);
  if (inference.errors.length === 0) checkExpressionForm(inference, ast, use);
  if (use.kind === "condition") checkCoercible(inference, { node: ast, type }, BOOLEAN_TYPE);
  return { inference, type };
}

// src/views/scopes/scoped-variables.ts
var UNKNOWN_TYPE = getUnknownType(SCOPED_ATTRIBUTE);
function findBaseNames(nodes, beanName) {
  return nodes.flatMap((node) => {
    if (node.kind !== "element") return [];
    const isSetter = node.name === "setProperty" && getLiteralValue(node, "name") === beanName;
    if (!isSetter) return findBaseNames(node.children, beanName);
    return getLiteralValue(node, "property")?.toLowerCase() === "basename" && getLiteralValue(node, "value") || [];
  });
}
function inferUseBeanType(typeContext, page, beanName, typeName) {
  const holder = resolveTypeName3(typeContext, typeName);
  const [baseName] = findBaseNames(page.children, beanName);
  if (baseName === void 0 || holder?.kind !== "java" || holder.type.kind !== "class") return holder;
  const canExposeKeys = !typeContext.classes.find(holder.type.name) || findSupertype(typeContext, holder.type, "java.util.Map", "java.util.ResourceBundle");
  const bundleType = createBundleType(typeContext.application.getBundle(baseName));
  if (!canExposeKeys || bundleType.bundle.files.length === 0) return holder;
  return { ...bundleType, key: `${bundleType.key} of ${beanName}`, holder };
}
function createScopedVariableResolver(templates, getViewVariables) {
  const { typeContext } = templates;
  const writesByName = Map.groupBy(
    templates.pages.flatMap(
      (page) => templates.getTemplate(page).summary.scopedVariables.map((variable) => ({ page, variable }))
    ),
    ({ variable }) => variable.name
  );
  function inferWrittenType(page, { name, value: attribute, typeName }) {
    if (typeName !== void 0) return inferUseBeanType(typeContext, page, name, typeName) ?? UNKNOWN_TYPE;
    if (!attribute || attribute.hasScriptlet) return UNKNOWN_TYPE;
    const expression = attribute.isSoleExpression ? attribute.expressions[0] : void 0;
    if (!expression) return STRING_TYPE;
    const scope = new Scope(void 0, getViewVariables(page).bindings);
    const context = createPlainContext(typeContext, scope, page.technology === "jsp");
    const { inference, type } = inferType(context, expression, VALUE_USE);
    return inference.errors.length > 0 ? UNKNOWN_TYPE : type;
  }
  const pendingNames = /* @__PURE__ */ new Set();
  const inferVariableType3 = memoize((name) => {
    pendingNames.add(name);
    const type = createUnion(
      (writesByName.get(name) ?? []).map(({ page, variable }) => inferWrittenType(page, variable))
    );
    pendingNames.delete(name);
    return type === NULL_TYPE ? UNKNOWN_TYPE : type;
  });
  return (name) => {
    const location = writesByName.get(name)?.[0]?.variable.location;
    if (!location) return void 0;
    const type = pendingNames.has(name) ? UNKNOWN_TYPE : inferVariableType3(name);
    return {
      type,
      provenance: TypeProvenance.Hint,
      origin: "a variable that a page stores in a scope",
      location
    };
  };
}

// src/views/scopes/view-variables.ts
function resolveImport(typeContext, { element, tag }, kind) {
  const className = getLiteralValue(element, "type") ?? getLiteralValue(element, "className");
  const name = getLiteralValue(element, "var") ?? (className && getSimpleName(className.trim()));
  if (!name) return void 0;
  const instanceType = resolveTypeName3(typeContext, className);
  if (instanceType?.kind !== "java" || instanceType.type.kind !== "class") {
    return [name, getUnknownType(createUntypedNameReason(name, "whose class is computed"))];
  }
  const { enumMethod } = tag;
  const [type, allSuffix] = [
    createStaticClassType(kind, instanceType.type.name),
    getLiteralValue(element, "allSuffix")
  ];
  return [name, { ...type, allSuffix, enumMethod, key: [type.key, allSuffix, enumMethod].filter(Boolean).join(" ") }];
}
function resolveDeclaration(typeContext, node, passedName) {
  const { element, tag } = node;
  if (tag.role === "import-constants") return resolveImport(typeContext, node, "constants");
  if (tag.role === "import-functions") {
    const imported = resolveImport(typeContext, node, "class");
    return imported && [getFunctionsKey(imported[0]), imported[1]];
  }
  if (tag.role === "view-param") {
    const name2 = findAttribute(element, "value") ? void 0 : getLiteralValue(element, "name");
    if (name2 === void 0) return void 0;
    const isConverted = findAttribute(element, "converter") !== void 0 || element.children.length > 0;
    return [
      name2,
      isConverted ? getUnknownType(createUntypedNameReason(name2, "which a converter creates")) : STRING_TYPE
    ];
  }
  const name = passedName ?? getLiteralValue(element, "var");
  if (name === void 0) return void 0;
  const baseNameAttribute = findAttribute(element, "basename");
  const baseName = baseNameAttribute ? getLiteralValue(element, "basename")?.trim() : tag.declaration?.className;
  if (baseName !== void 0) return [name, createBundleType(typeContext.application.getBundle(baseName))];
  return [name, getUnknownType(createMissingBundleReason(baseNameAttribute?.value ?? name))];
}
function addBinding(bindings, name, binding) {
  const existing = bindings.get(name);
  bindings.set(name, existing ? joinBindings(existing, binding) : binding);
}
function collectDeclarations(templates, page) {
  const { typeContext } = templates;
  const [bindings, defaults, inputs] = [
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map()
  ];
  const { viewVariableTags, tagCalls, writtenVariables } = templates.getTemplate(page).summary;
  const createBinding = ({ element }, type) => ({
    type,
    provenance: TypeProvenance.Local,
    origin: `a variable that <${getQualifiedName2(element)}> declares`,
    location: toLocation2(page, element.nameSpan)
  });
  for (const call of tagCalls) {
    const name = getLiteralValue(call.element, "var");
    if (name === void 0) continue;
    const declaringTag = templates.getTemplate(call.tag.callee).summary.viewVariableTags.find(({ element }) => findAttribute(element, "var")?.isSoleExpression);
    const type = declaringTag && resolveDeclaration(typeContext, declaringTag, name)?.[1];
    if (type) addBinding(bindings, name, createBinding(call, type));
  }
  for (const node of viewVariableTags) {
    const declaration = resolveDeclaration(typeContext, node);
    const target = node.tag.role === "view-param" ? defaults : bindings;
    if (declaration) addBinding(target, declaration[0], createBinding(node, declaration[1]));
  }
  for (const { name, location, isComponent } of writtenVariables) {
    if (typeContext.application.names.lookupName(name, false).length > 0) continue;
    const unknownType = getUnknownType(
      createUntypedNameReason(name, isComponent ? "a component that is bound to it" : "which an input sets")
    );
    const type = isComponent ? createUnion([resolvePlatformType(typeContext, "jakarta.faces.component.UIComponent"), unknownType]) : unknownType;
    const binding = {
      type,
      provenance: TypeProvenance.Local,
      origin: "a variable that a tag writes to",
      location
    };
    addBinding(isComponent ? defaults : inputs, name, binding);
  }
  return { bindings, defaults, inputs };
}
function createViewVariableResolver(templates) {
  const getDeclarations = memoize((page) => collectDeclarations(templates, page));
  const getIncludedPages = (page) => {
    const { includedPages, candidatePages } = templates.getTemplate(page).summary;
    return [...includedPages, ...candidatePages];
  };
  return memoize((page) => {
    const [bindings, defaults] = [/* @__PURE__ */ new Map(), new Map(getDeclarations(page).inputs)];
    for (const part of computeClosure([page], getIncludedPages)) {
      for (const [name, binding] of getDeclarations(part).bindings) addBinding(bindings, name, binding);
      for (const [name, binding] of getDeclarations(part).defaults) addBinding(defaults, name, binding);
    }
    for (const callee of new Set(templates.getTemplate(page).summary.tagCalls.map(({ tag }) => tag.callee))) {
      for (const [name, binding] of getDeclarations(callee).bindings)
        if (!defaults.has(name)) defaults.set(name, binding);
    }
    return { bindings, defaults };
  });
}
function collectConventionalVariables(templates, getViewVariables) {
  const bindings = /* @__PURE__ */ new Map();
  for (const page of templates.pages) {
    const { viewVariableTags, tagCalls } = templates.getTemplate(page).summary;
    if (viewVariableTags.length === 0 && tagCalls.every(({ element }) => getLiteralValue(element, "var") === void 0))
      continue;
    for (const [name, binding] of getViewVariables(page).bindings) {
      addBinding(bindings, name, { ...binding, provenance: TypeProvenance.Declaration });
    }
  }
  return bindings;
}

// src/types/request-data.ts
var REQUEST_ROOT = /^(?:(?:param|header)(?:Values)?|cookie|request|pageContext|facesContext|externalContext)$/;
var REQUEST_PATH = new RegExp(
  `^(?:${[
    String.raw`(?:param|header)(?:Values)?(?: \S+)?`,
    String.raw`cookie \S+ (?:value|getValue)`,
    String.raw`(?:pageContext |(?:facesContext )?externalContext )?request (?:getParameter|getParameterValues|getHeader)`,
    String.raw`(?:facesContext )?externalContext request(?:Parameter|Header)Map \S+`
  ].join("|")})$`
);
var HOST_HEADER = /^header host$/i;
var PROPAGATING_OPERATION = /^(?:trim|strip|toString|to(?:Lower|Upper)Case|substring(?:After|Before)?|concat|join|split|value|key)$/;
function findAccessedBinding(scope, node, aspect) {
  if (node.kind === "identifier") return scope.read(node.name, aspect);
  if (node.kind !== "property" || node.object.kind !== "property" || node.object.property.name !== "attrs")
    return void 0;
  const { object: root } = node.object;
  const cc = root.kind === "identifier" ? scope.read(root.name)?.type : void 0;
  return cc?.kind === "composite" ? scope.read(getAttributeKey(cc.composite, node.property.name), aspect) : void 0;
}
function getRootNode(node) {
  if (node.kind === "property" || node.kind === "index") return getRootNode(node.object);
  return node.kind === "call" ? getRootNode(node.callee) : node;
}
function isRequestAccess(scope, node) {
  const root = getRootNode(node);
  if (root.kind !== "identifier" || !REQUEST_ROOT.test(root.name) || scope.read(root.name)) return false;
  const path = getAccessPath(node)?.join(" ") ?? "";
  if (node.kind === "call" && !/ get\w*$/.test(path)) return false;
  return REQUEST_PATH.test(path) && !HOST_HEADER.test(path);
}
function getPropagatedOperands(node) {
  switch (node.kind) {
    case "group":
      return [node.inner];
    case "conditional":
      return [node.then, node.otherwise];
    case "binary":
      return ["+=", "??", "?:"].includes(node.operator) ? [node.left, node.right] : [];
    case "function":
      return PROPAGATING_OPERATION.test(node.name.name) ? node.args.slice(0, 1) : [];
    case "property":
      return PROPAGATING_OPERATION.test(node.property.name) ? [node.object] : [];
    case "index":
      return node.index.kind === "integer" ? [node.object] : [];
    case "call": {
      const isConcatenation = node.callee.kind === "property" && node.callee.property.name === "concat";
      return [...getPropagatedOperands(node.callee), ...isConcatenation ? node.args : []];
    }
    default:
      return [];
  }
}
function findInNode(scope, source, node) {
  if (isRequestAccess(scope, node)) return source.slice(node.start, node.end);
  const binding = findAccessedBinding(scope, node);
  if (binding) return binding.requestData;
  for (const operand of getPropagatedOperands(node)) {
    const data = findInNode(scope, source, operand);
    if (data === void 0) continue;
    if (node.kind !== "conditional" || !hasValidation(scope, source, node.test, data)) return data;
  }
  return void 0;
}
function isEmptyLiteral(node) {
  const inner = stripParentheses(node);
  return inner.kind === "null" || inner.kind === "string" && inner.value === "";
}
function hasValidation(scope, source, test, data) {
  const operands = test.kind === "call" ? [...getChildNodes(test.callee), ...test.args] : getChildNodes(test);
  const isComparison = test.kind === "binary" && /^[=<>]/.test(test.operator) && !operands.some(isEmptyLiteral);
  const canValidate = isComparison || test.kind === "call";
  return operands.some(
    (operand) => canValidate && findInNode(scope, source, operand) === data || hasValidation(scope, source, operand, data)
  );
}
function findRequestData(scope, { parsed: { source, ast } }) {
  return ast && findInNode(scope, source, ast);
}
function findFirstRequestData(scope, expressions) {
  for (const expression of expressions) {
    const data = findRequestData(scope, expression);
    if (data !== void 0) return data;
  }
  return void 0;
}

// src/types/render-time-variables.ts
function findRead(scope, node) {
  const binding = findAccessedBinding(scope, node, "phase");
  const variable = binding && getRenderTimeVariable(binding);
  return variable === void 0 ? void 0 : { node, variable };
}
function findRenderTimeRoot(scope, node) {
  const receiver = ["property", "index", "call", "group"].includes(node.kind) ? getChildNodes(node)[0] : void 0;
  return findRead(scope, node) ?? (receiver && findRenderTimeRoot(scope, receiver));
}
function findRenderTimeRead(scope, node) {
  let read = findRead(scope, node);
  for (const child of node.kind === "lambda" ? [] : getChildNodes(node)) read ??= findRenderTimeRead(scope, child);
  return read;
}

// src/views/instantiation/skipped-content.ts
var SKIPPED = createMarkerBinding();
var SkippableScope = class extends Scope {
  constructor(parent, isSkipped2) {
    super(parent);
    this.isSkipped = isSkipped2;
  }
  isSkipped;
  read(key, aspect = "type") {
    return key === SKIPPED_KEY && this.isSkipped() ? SKIPPED : super.read(key, aspect);
  }
};
function isStaticallyDisabled(context) {
  for (let { guard } = context; guard; guard = guard.outer) {
    if (guard.condition && getTruthValue(foldAttributeValue(guard.expressionContext, guard.condition)) === false)
      return true;
  }
  return false;
}
function readsRowVariable(scope, { expressions }) {
  return collectAllRootNames(expressions).some((name) => {
    const binding = scope.read(name, "phase");
    return binding !== void 0 && getRenderTimeVariable(binding) !== void 0;
  });
}
function toBuildTimeGuard(guard) {
  const canSkip = guard.canSkip && guard.condition?.name !== "rendered";
  return { ...guard, outer: guard.outer && toBuildTimeGuard(guard.outer), canSkip, isAlwaysFalse: false };
}
function isSkippedInFile(context) {
  for (let { guard } = context; guard; guard = guard.outer) {
    const { condition, expressionContext, canSkip } = guard;
    if (!condition || !canSkip) continue;
    if (getTruthValue(foldAttributeValue(expressionContext, condition)) === false) return true;
    if (condition.name === "test" && !expressionContext.inJsp && readsRowVariable(expressionContext.scope, condition))
      return true;
  }
  return context.isUnbuilt;
}
function isSkipped(context) {
  return isSkippedInFile(context) || context.scope.read(SKIPPED_KEY) !== void 0;
}
function inheritSkipping(context, scope) {
  return context.isUnbuilt || context.guard ? new SkippableScope(scope, () => isSkippedInFile(context)) : scope;
}
function skipContent(context) {
  return { ...context, scope: new SkippableScope(context.scope, () => true) };
}

// src/views/lifecycle/report.ts
function reportLifecycleError(context, span, detail) {
  if (context.isUnbuilt || isStaticallyDisabled(context)) return;
  const { instantiation, page } = context.state;
  instantiation.tagErrors.push({ ...detail, location: toLocation2(page, span) });
}

// src/views/lifecycle/build-time.ts
function isBuildTimeAttribute({ element, tag }, name) {
  const { kind, buildTimeAttributes } = tag.component;
  if (tag.role === "set") return name === "value" && findAttribute(element, "scope") !== void 0;
  if (element.prefix === "") return false;
  if (kind === "component" || kind === "form" || kind === "composite") return name === "id" || name === "binding";
  return buildTimeAttributes?.test(name) === true;
}
function isListIndex(node, variable) {
  const isGetCall = node.kind === "call" && node.callee.kind === "property" && node.callee.property.name === "get";
  return isGetCall && node.args[0] === variable || getChildNodes(node).some((child) => isListIndex(child, variable));
}
function checkBuildTimeAttribute(context, node, attribute) {
  const { scope, state } = context;
  if (attribute.namespace !== void 0 || state.page.technology !== "facelets") return;
  if (!isBuildTimeAttribute(node, attribute.name)) return;
  const { typeContext } = state.checker;
  for (const expression of attribute.expressions) {
    const { ast, source } = expression.parsed;
    const read = ast && findRenderTimeRead(scope, ast);
    if (!read) continue;
    const { variable } = read;
    if (typeContext.application.names.lookupName(variable, false).length > 0) continue;
    if (typeContext.findScopedAttribute(variable)) continue;
    return reportLifecycleError(context, expression, {
      kind: "render-time-variable",
      name: source.slice(read.node.start, read.node.end),
      variable,
      tag: getQualifiedName2(node.element),
      attribute: attribute.name,
      isHarmless: attribute.name === "id" ? !attribute.isSoleExpression : attribute.name === "items" && isListIndex(ast, read.node)
    });
  }
}

// src/types/property-assignability.ts
function findDeclaredProperty(expressionContext, expression) {
  const { context, scope } = expressionContext;
  const { source, ast } = expression.parsed;
  const node = ast && stripParentheses(ast);
  if (node?.kind === "identifier") return scope.read(node.name, "property")?.alias?.getProperty();
  if (node?.kind !== "property") return void 0;
  const { name } = node.property;
  const { type: base } = inferType(
    expressionContext,
    { ...expression, parsed: { source, ast: node.object } },
    VALUE_USE
  );
  if (base.kind === "attributes")
    return scope.read(getAttributeKey(base.composite, name), "property")?.alias?.getProperty();
  const type = getKnownClass(base);
  if (!type || findSupertype(context, type, "java.util.Map")) return void 0;
  const getter = context.classes.getMembers(type).properties.get(name)?.getter?.method;
  return getter && getter.returnType.kind !== "variable" ? { type: toElType(getter.returnType), getter } : void 0;
}
function canBeFacesType(context, type, name) {
  return getPlatformClassNames(`faces.${name}`).some((className) => canBeInstanceOf(context, type, className));
}
function canCreateComponent({ classes: classes2 }, { declaration }, type) {
  if (!declaration) return true;
  const names = [type, ...classes2.findSubtypes(type.name)].map(({ name }) => getSimpleName(name));
  return classes2.code.findCalls(new RegExp(["createComponent", ...names].join("|")), [declaration.file]).length > 0;
}
function findComponentMismatch(context, { type: declared, getter }, componentClass) {
  const type = getKnownClass(declared);
  const canBeComponentOrBehavior = (candidateType) => ["component.UIComponent", "component.behavior.Behavior"].some(
    (name) => canBeFacesType(context, candidateType, name)
  );
  if (!type || !canBeComponentOrBehavior(type)) return { needs: "component", declared };
  const expectedClass = componentClass?.replace(
    /^jakarta(?=\.)/,
    /^javax\./.test(type.name) ? "javax" : context.application.platformPackage
  );
  if (expectedClass === void 0 || context.classes.find(type.name)?.kind === "interface") return void 0;
  const isUnrelated = !canBeInstanceOf(context, createClassType(expectedClass), type.name);
  return isUnrelated && !canCreateComponent(context, getter, type) ? { needs: "component", declared, expectedClass } : void 0;
}
function canHoldBoolean(context, { type }, isConverted) {
  const name = getKnownClass(type)?.name ?? "";
  const mayHaveConverter = isConverted && (!name.startsWith("java.") || name === "java.lang.Character");
  return mayHaveConverter === true || getTypeAssignability(context, BOOLEAN_TYPE, type.type) !== Assignability.None;
}
function findTypeMismatch(context, property, assignedValue, tagName) {
  const { type: declared } = property;
  const type = getKnownClass(declared);
  if (declared.type.kind === "class" && !type) return void 0;
  switch (assignedValue.kind) {
    case "boolean":
      return canHoldBoolean(context, property, assignedValue.isConverted) ? void 0 : { needs: "boolean", declared };
    case "many":
      return !type || canBeInstanceOf(context, type, "java.util.Collection") ? void 0 : { needs: "many", declared };
    case "component":
      return findComponentMismatch(context, property, assignedValue.getClassName?.(tagName));
  }
}
function findAttachedObjectMismatch(context, declared, interfaceName) {
  const type = getKnownClass(declared);
  return !type || canBeFacesType(context, type, interfaceName) ? void 0 : { needs: "attached", declared, expectedClass: interfaceName };
}

// src/views/instantiation/context.ts
function createExpressionContext({ state, scope }, { namespaces }) {
  const { checker, page, instantiation, typeHints } = state;
  const [inJsp, inFragment] = [page.technology === "jsp", instantiation.role !== "entry"];
  return { context: checker.typeContext, page, scope, namespaces, inJsp, inFragment, hints: typeHints };
}
function withBindings(context, bindings) {
  return { ...context, scope: new Scope(context.scope, bindings) };
}
function withUnknownCallers(context, reason) {
  return withBindings(context, [createUnknownCallersEntry(reason)]);
}
function checkNodes(context, nodes) {
  context.state.checker.checkNodes(context, nodes);
}
function reportLimit({ state }, span, message) {
  const { page, instantiation } = state;
  const location = span && toLocation2(page, span);
  instantiation.problems.push({ kind: "limit-exceeded", path: page.file.path, location, message });
}

// src/views/instantiation/submission.ts
function isForm2({ tag }) {
  return tag.component.kind === "form";
}
function isMarkup({ element, tag }) {
  return tag.component === GROUP && element.prefix === "";
}
function getLiteralIds(nodes) {
  return nodes.flatMap(({ element }) => getLiteralValue(element, "id") ?? []);
}
function canSendRequest({ element, tag }) {
  return tag.component.getBehaviorWithoutForm !== void 0 || isAjaxTag(element) || hasAjaxAttribute(element);
}
function isNeverSubmitted(template, input) {
  if (!input.tag.component.isNonSubmitting) return false;
  const [form, outerForm] = getAncestors(input).filter(isForm2);
  if (!form || outerForm || canSubmitByMarkup(template.page, form.element)) return false;
  const ids = getLiteralIds([form, input]);
  const canSelectInput = ({ name, value, expressions }) => (name === "process" || name === "execute") && (expressions.length > 0 || /@all|@\(/.test(value) || ids.some((id) => value.includes(id)));
  return getDescendantTags(template).every((node) => {
    const { isNonSubmitting, references } = node.tag.component;
    const ancestors = getAncestors(node);
    if (ancestors.includes(form)) return isNonSubmitting === true || isMarkup(node);
    if (isNonSubmitting || !(references?.["process"] ?? references?.["execute"])) return true;
    return !node.element.attributes.some(canSelectInput) && (!canSendRequest(node) || ancestors.some(isForm2));
  });
}
function canBeCommand(node) {
  const { isUnknown, component } = node.tag;
  const canExecute = !component.isNonSubmitting && component.references?.["process"] !== void 0;
  return canSendRequest(node) || canExecute || /command/i.test(node.element.name) || isUnknown && !isMarkup(node);
}
function canHaveCommand(templates, page, form) {
  const visitedPages = /* @__PURE__ */ new Set([page]);
  const hasCommandInPage = (callee) => {
    if (visitedPages.has(callee)) return false;
    visitedPages.add(callee);
    return hasCommandInMarkup(callee) || hasCommandIn(callee, templates.getTemplate(callee));
  };
  const hasCommandIn = (owner, parent) => getDescendantTags(parent).some((node) => {
    const { role, callee } = node.tag;
    if (role === "insert" || role === "insert-children") return owner === page;
    const path = findPathAttribute(node);
    if (!path) return canBeCommand(node) || callee !== void 0 && hasCommandInPage(callee);
    const { application } = templates.typeContext;
    const { file } = resolvePath2(application, owner.file, path.value);
    const included = file && loadIncludedPage(templates, node, file);
    return !included || hasCommandInPage(included);
  });
  const ids = getLiteralIds([form]);
  const executesForm = ({ element }) => ids.some(
    (id) => findExecuteAttribute(element)?.value.split(/[\s,:]+/).includes(id)
  );
  return hasCommandInMarkup(page, form.element) || hasCommandIn(page, form) || getDescendantTags(templates.getTemplate(page)).some(executesForm);
}
function submitsWholeForm({ element, tag }) {
  const { getBehaviorWithoutForm, references } = tag.component;
  const isCommand = getBehaviorWithoutForm !== void 0 || references?.["process"] !== void 0 && (element.name !== "menuitem" || hasAjaxAttribute(element));
  if (!isCommand || isAjaxTag(element) || element.children.some(isAjaxTag) || isCancelled(element)) return false;
  if (getLiteralValue(element, "immediate") === "true" || /^(?:button|reset)$/.test(getLiteralValue(element, "type") ?? ""))
    return false;
  return !findExecuteAttribute(element) || !isDefinitelyEnabled(element, "ajax");
}
function getExecution(template, input) {
  const path = [input, ...getAncestors(input)];
  const form = path.findLast(isForm2);
  if (!form) return "maybe";
  const ids = getLiteralIds(path);
  const getExecuted = ({ element }) => findExecuteAttribute(element)?.value ?? "";
  const listsInput = (node) => getExecuted(node).split(/[\s,:]+/).some((id) => ids.includes(id));
  const maySelectInput = (node) => /[#$]\{/.test(getExecuted(node)) || BROAD_KEYWORD.test(getExecuted(node));
  const [formTags, allTags] = [getDescendantTags(form), getDescendantTags(template)];
  const submitters = formTags.filter(submitsWholeForm);
  const isExecuted = !formTags.some(({ element }) => findExecuteAttribute(element) ?? isCancelled(element)) || submitters.some(({ tag }) => tag.component.getBehaviorWithoutForm) || formTags.some(maySelectInput) || allTags.some(listsInput);
  if (isExecuted) return "always";
  const mayBeExecuted = submitters.length > 0 || path.some(({ element }) => element.children.some(isAjaxTag)) || allTags.some(maySelectInput);
  return mayBeExecuted ? "maybe" : "never";
}
function isInDisplayOnlyForm({ page }, node) {
  const form = getAncestors(node).findLast(isForm2);
  if (!form || canSubmitByMarkup(page, form.element)) return false;
  return getDescendantTags(form).every((descendant) => {
    const { table, references } = descendant.tag.component;
    return isMarkup(descendant) || table !== void 0 && !references?.["process"] && !isInteractive(descendant.element);
  });
}

// src/types/type-check-error.ts
function isCallerDependent({ provenance, kind }) {
  return provenance === TypeProvenance.Argument || kind === "composite-attribute";
}
function isWriteError({ kind }) {
  return kind === "read-only" || kind === "not-assignable";
}
var COMPILE_TIME_ERROR_KINDS = /* @__PURE__ */ new Set([
  "syntax",
  "unknown-prefix",
  "missing-function",
  "function-arity"
]);
function isCompileTimeError({ kind }) {
  return COMPILE_TIME_ERROR_KINDS.has(kind);
}

// src/views/instantiation/listeners.ts
var LIFECYCLE_ENDING_CALL = /^(?:redirect|renderResponse|responseComplete|handleNavigation)$/;
var MAX_CALL_DEPTH = 2;
function collectCalls(node) {
  return [...node.kind === "call" ? [node] : [], ...getChildNodes2(node).flatMap(collectCalls)];
}
function canEndLifecycle(method, code, depth = 0) {
  const declaration = code.findMethodDeclaration(method);
  return (declaration ? collectCalls(declaration) : []).some(
    (call) => LIFECYCLE_ENDING_CALL.test(call.name) || depth < MAX_CALL_DEPTH && code.resolveCallees(call).some((callee) => canEndLifecycle(callee, code, depth + 1))
  );
}
function canListenerSkipUpdate(expressionContext, input) {
  const [listener] = findAttribute(input, "valueChangeListener")?.expressions ?? [];
  if (!listener) return false;
  const { references } = inferType(expressionContext, listener, VALUE_OR_METHOD_USE).inference;
  const { code } = expressionContext.context.application.classes;
  return (references.at(-1)?.symbols ?? []).flatMap(({ members = [] }) => members).some((member) => "parameters" in member && canEndLifecycle(member, code));
}

// src/views/instantiation/record.ts
var NONE = [];
function addResult({ state: { instantiation } }, expression, result) {
  instantiation.expressions.push({
    expression,
    instantiation,
    errors: NONE,
    unverifiedAccesses: NONE,
    references: NONE,
    ...result
  });
}
function recordUntypedReads(context, { references }) {
  for (const { type, symbols } of references) {
    const variable = symbols.find(({ kind }) => kind === "variable");
    if (!variable) continue;
    const unknownType = getUnionMembers(type).find(({ kind }) => kind === "unknown");
    if (!unknownType || unknownType === ERROR_TYPE && isSkipped(context)) continue;
    context.state.instantiation.untypedReads.push({ name: variable.name, parameterName: context.parameter?.name });
  }
}
function recordInference(context, inference) {
  const { expression, errors, unverifiedAccesses, unreadableArgumentError, assignedVariables } = inference;
  const references = inference.references.slice();
  const { instantiation } = context.state;
  if (errors.length === 0 && unverifiedAccesses.length === 0) {
    instantiation.expressions.push({
      expression,
      instantiation,
      errors: NONE,
      unverifiedAccesses: NONE,
      references
    });
  } else {
    addResult(context, expression, {
      errors,
      unverifiedAccesses,
      references,
      isGuarded: context.guard !== void 0,
      isStaticallyDisabled: errors.some(isCallerDependent) && isStaticallyDisabled(context),
      isSkipped: errors.length > 0 && isSkipped(context),
      isConditional: context.isConditional,
      isInComment: context.isInComment,
      isUnbuilt: context.isUnbuilt,
      isIgnored: context.isIgnored,
      isUnrendered: context.guard?.isAlwaysFalse,
      parameter: context.parameter
    });
  }
  recordUntypedReads(context, inference);
  if (unreadableArgumentError) recordCallerError(context, unreadableArgumentError, { user: expression });
  assignedVariables?.forEach((binding, name) => context.scope.assign(name, binding));
}
function recordCallerError(context, { expression, error }, use) {
  addResult(context, expression, { errors: [{ ...error, ...use }], isAdditional: true, isSkipped: isSkipped(context) });
}
function checkExpression(context, expressionContext, expression, use) {
  const result = inferType(expressionContext, expression, use);
  recordInference(context, result.inference);
  return result;
}

// src/pages/content.ts
function hasOtherContent({ file }, element, parts) {
  const afterAttributes = Math.max(element.nameSpan.end, ...element.attributes.map(({ end }) => end));
  const starts = [afterAttributes, ...parts.map(({ end }) => end)];
  const remainingText = starts.map((start, index) => file.slice({ start, end: parts[index]?.start ?? element.end })).join("");
  return !/^[^>]*>\s*(?:<\/[^>]*>)?$/.test(remainingText);
}

// src/views/instantiation/tag-context.ts
var getVersionFinder = memoizeWeak(
  ({ application, config }) => memoize((name) => {
    const configured = PRODUCTS.find((product) => product.name === name)?.getConfiguredVersion?.(config.runtime);
    const versions = (configured ? [configured] : getDeclaredVersions(application, { name })).map(
      (version) => version ?? ""
    );
    return versions.every((version) => /^\d/.test(version) && !isRange(version)) ? versions : [];
  })
);
function isConfigurationTag(node) {
  return node.kind === "element" && CONFIGURATION_TAG.test(node.name);
}
function createTagContext({ state, scope }, element) {
  return {
    element,
    // These are getters because each read of the scope becomes a part of the instantiation's cache key.
    get tablePath() {
      return scope.read(TABLE_KEY, "constants")?.constant?.toString();
    },
    get isLazy() {
      return scope.read(LAZY_TABLE_KEY, "constants")?.constant === true;
    },
    isEmpty: () => !hasOtherContent(state.page, element, element.children.filter(isConfigurationTag)),
    isVersionInRange(artifact, { from, to }) {
      const versions = getVersionFinder(state.checker.typeContext)(artifact);
      const isInRange2 = (version) => compareVersions(version, from ?? version) >= 0 && compareVersions(version, to ?? version) <= 0;
      return versions.length > 0 ? versions.every(isInRange2) : void 0;
    }
  };
}

// src/views/instantiation/writes.ts
var UPDATE_IS_RUN = "the model is updated, although the valueChangeListener can skip that phase";
function evaluateDisablingChild(context, element) {
  const value = DISABLING_ATTRIBUTES.has(getLiteralValue(element, "name") ?? "") && findAttribute(element, "value");
  return value ? getTruthValue(foldAttributeValue(createExpressionContext(context, element), value)) : false;
}
function isTestOfValue({ expressions: [test], isSoleExpression }, element) {
  const { ast, source } = findAttribute(element, "value")?.expressions[0]?.parsed ?? {};
  if (!isSoleExpression || ast?.kind !== "conditional") return false;
  return source?.slice(ast.test.start, ast.test.end) === test?.parsed.source.trim();
}
function getSubmission(context, input) {
  const { scope, state } = context;
  const { element } = input;
  if (!(scope.read(FORM_KEY) ?? scope.read(UNKNOWN_CALLERS_KEY)) || isStaticallyDisabled(context)) return "never";
  const hasNoSubmitter = isNeverSubmitted(state.template, input);
  if (hasNoSubmitter && element.name !== "inputTextarea") return "never";
  if (element.attributes.some(({ name, namespace }) => name === "name" && namespace?.endsWith("passthrough")))
    return "never";
  const disablingAttributes = element.attributes.filter(({ name }) => DISABLING_ATTRIBUTES.has(name));
  const disabledStates = [
    ...disablingAttributes.map((attribute) => {
      const isHtml = (attribute.namespace !== void 0 || element.prefix === "") && attribute.expressions.length === 0;
      if (isHtml) return attribute.value !== "false";
      return getTruthValue(foldAttributeValue(createExpressionContext(context, element), attribute));
    }),
    ...getChildTags(input).map((child) => evaluateDisablingChild(context, child.element)),
    scope.read(MAY_DISABLE_INPUTS_KEY) !== void 0
  ];
  if (disabledStates.includes(true) || disablingAttributes.some((attribute) => isTestOfValue(attribute, element))) {
    return "never";
  }
  const execution = isHiddenInput(element) ? getExecution(state.template, input) : "always";
  if (execution !== "always") return execution;
  const hasCommand = scope.read(HAS_COMMAND_KEY, "constants");
  const hasNoCommand2 = hasCommand !== void 0 && getTruthValue(getBindingConstants(hasCommand)) === false;
  if (hasNoSubmitter || disabledStates.includes(void 0)) return "maybe";
  return hasNoCommand2 ? "without-command" : "always";
}
function checkAssignability(context, node, use, result) {
  const { element } = node;
  const { inference, type } = result;
  const { ast } = inference.expression.parsed;
  const writtenValue = use.kind === "input" || use.kind === "bound" ? use.writtenValue : void 0;
  if (!writtenValue || !ast || inference.errors.length > 0) return;
  if (writtenValue.kind === "boolean" && (type.key === BOOLEAN_TYPE.key || hasConverter(element))) return;
  const property = findDeclaredProperty(inference.expressionContext, inference.expression);
  const mismatch = property && findTypeMismatch(inference.context, property, writtenValue, element.prefix === "" ? "" : element.name);
  const submission = mismatch && use.kind === "input" ? getSubmission(context, node) : "always";
  if (!mismatch || submission === "never") return;
  const isSelectedByType = context.guard !== void 0 && inference.provenance === TypeProvenance.Argument;
  inference.reportError(ast, {
    kind: "property-type-mismatch",
    ...mismatch,
    isCertain: submission === "always" && !isSelectedByType
  });
}
function checkWrittenAttribute(context, expressionContext, node, attribute, use) {
  const { template } = context.state;
  const [expression] = attribute.expressions;
  const defaultPhase = use.kind === "input" ? "submit" : "render";
  const phase = use.kind === "state" ? use.getWritePhase(createTagContext(context, node.element)) : defaultPhase;
  if (!phase) return checkExpression(context, expressionContext, expression, VALUE_USE);
  const inferWrite = (isCertain, canBeDisabled = !isCertain) => inferType(expressionContext, expression, {
    kind: "write",
    alsoReads: use.kind !== "target",
    isCertain,
    canBeDisabled
  });
  const certainWrite = inferWrite(true);
  const { errors, unwritableArgumentError } = certainWrite.inference;
  const isUnwritable = unwritableArgumentError !== void 0 || errors.some(isWriteError);
  const mayFailOnWrite = isUnwritable || errors.some(({ kind }) => kind === "not-an-index" || kind === "missing-property");
  const isCall = expression.parsed.ast?.kind === "call";
  const isViewParamCall = isCall && use.kind === "bound" && attribute.name === "value";
  const submission = mayFailOnWrite && phase !== "render" ? getSubmission(context, node) : isViewParamCall ? "maybe" : "always";
  const isDisplayOnly = isUnwritable && isCall && use.kind === "state" && isInDisplayOnlyForm(template, node);
  if (submission === "never" || isDisplayOnly)
    return checkExpression(context, expressionContext, expression, VALUE_USE);
  const needsFullSubmit = isUnwritable && phase === "submit" && getExecution(template, node) === "never";
  const event = typeof phase === "object" ? phase.event : needsFullSubmit ? "the whole form is submitted" : void 0;
  if (unwritableArgumentError && (submission === "always" || !unwritableArgumentError.error.onlyWhen)) {
    const error = { ...unwritableArgumentError.error, onlyWhen: unwritableArgumentError.error.onlyWhen ?? event };
    const isCertain = submission === "always" && !context.guard;
    recordCallerError(context, { ...unwritableArgumentError, error }, { user: expression, isCertain });
  }
  const result = submission === "always" ? certainWrite : inferWrite(false, submission === "maybe");
  const condition = event ?? (isUnwritable && canListenerSkipUpdate(expressionContext, node.element) ? UPDATE_IS_RUN : void 0);
  if (condition) result.inference.markErrorsConditional(condition, isWriteError);
  checkAssignability(context, node, use, result);
  recordInference(context, result.inference);
  return result;
}
function checkAttachedObject(context, expressionContext, expression, typeName) {
  const result = inferType(expressionContext, expression, VALUE_USE);
  const { inference, type } = result;
  const { ast } = expression.parsed;
  const canBeEmptyString2 = type.key === STRING_TYPE.key && !findDeclaredProperty(expressionContext, expression) && ((ast && foldConstants(expressionContext, ast))?.some((value) => !value) ?? true);
  if (ast && ast.kind !== "call" && !canBeEmptyString2 && inference.errors.length === 0) {
    const mismatch = findAttachedObjectMismatch(expressionContext.context, type, typeName);
    if (mismatch) inference.reportError(ast, { kind: "property-type-mismatch", ...mismatch, isCertain: true });
  }
  recordInference(context, inference);
  return result;
}

// src/views/lifecycle/converters.ts
var DATE_TIME_TYPES = /* @__PURE__ */ new Map([
  ["java.util.Date", "date"],
  ["java.time.LocalDate", "localDate"],
  ["java.time.LocalTime", "localTime"],
  ["java.time.LocalDateTime", "localDateTime"],
  ["java.time.OffsetTime", "offsetTime"],
  ["java.time.OffsetDateTime", "offsetDateTime"],
  ["java.time.ZonedDateTime", "zonedDateTime"]
]);
var NON_CONVERTER_TAG = /^(?:selectItem|validate|ajax$|facet$|column$|passThroughAttribute)/;
var IS_RENDERED = createAssumption("reachability", "the component is rendered with a value of this class");
function findValueClass(context, { element }) {
  const value = findAttribute(element, "value");
  const expression = value?.isSoleExpression ? value.expressions[0] : void 0;
  const property = expression && findDeclaredProperty(createExpressionContext(context, element), expression);
  return property && getKnownClass(property.type);
}
function isApplicationClass({ classes: classes2 }, type) {
  const { class: javaClass, unresolvedDependencies } = classes2.getMembers(type);
  return javaClass?.origin === "source" && javaClass.kind === "class" && unresolvedDependencies.length === 0;
}
function canHaveConverter({ state }, node) {
  if (findAttribute(node.element, "converter") ?? findAttribute(node.element, "binding")) return true;
  if (getChildTags(node).some(({ element, tag }) => tag.callee ?? !NON_CONVERTER_TAG.test(element.name))) return true;
  const declarations = state.checker.templates.getCompositeInterface(state.page).element?.children ?? [];
  return declarations.some((child) => child.kind === "element" && /valueHolder$/i.test(child.name));
}
function hasNoCommand({ state: { instantiation, template } }) {
  return instantiation.role === "entry" && !getDescendantTags(template).some((node) => canSendRequest(node) || (node.tag.callee ?? findPathAttribute(node)));
}
function hasNoItemValue(node) {
  const isValueless = ({ element }) => element.name === "selectItem" && !findAttribute(element, "itemValue") && !findAttribute(element, "value");
  const items = getChildTags(node).filter(({ element }) => element.name.startsWith("selectItem"));
  return items.length > 0 && items.every(isValueless) && !findAttribute(node.element, "editable");
}
function checkConverterExists(context, node) {
  if (canHaveConverter(context, node) || hasNoItemValue(node)) return;
  const { typeContext } = context.state.checker;
  const { classes: classes2, application } = typeContext;
  const type = findValueClass(context, node);
  const isDateTime = type !== void 0 && DATE_TIME_TYPES.has(type.name);
  if (!type || !(isDateTime || isApplicationClass(typeContext, type))) return;
  if (application.references.canConvertClass([type.name, ...classes2.getAncestorNames(type)])) return;
  if (node.tag.role !== "view-param" && (getSubmission(context, node) !== "always" || hasNoCommand(context))) return;
  const suppliers = assessSuppliers(
    application.references.getSuppliers("converter"),
    ({ kind }) => !isDateTime && kind !== "overlay"
  );
  reportLifecycleError(context, node.element.nameSpan, {
    kind: "missing-converter",
    name: getQualifiedName2(node.element),
    className: type.name,
    suppliers
  });
}
function isRejected(typeContext, { element }, type) {
  const isDate = findSupertype(typeContext, type, "java.util.Date") !== void 0;
  const isTemporal = type.name.startsWith("java.time.") || /^java\.util\.(?:Gregorian)?Calendar$/.test(type.name);
  if (element.name === "convertNumber") return isDate || isTemporal;
  const dateType = findAttribute(element, "type") ? getLiteralValue(element, "type") : "date";
  if (dateType === void 0) return false;
  return /^(?:date|time|both)$/.test(dateType) ? isTemporal : isDate && /^(?:local|offset|zoned)/.test(dateType);
}
function checkConverter(context, node) {
  const { element, parent } = node;
  const usesConverter = parent?.tag.component.table?.namespaces === "jakarta.faces.html" || parent?.tag.component.lifecycleRole;
  if (!parent || !usesConverter || findAttribute(element, "binding")) return;
  const { checker, instantiation } = context.state;
  const { references } = checker.typeContext.application;
  const type = findValueClass(context, parent);
  if (!type || !isRejected(checker.typeContext, node, type)) return;
  const standardId = element.name.replace("convert", ".faces.");
  if (references.getDeclaredIds().some((id) => id.endsWith(standardId))) return;
  reportLifecycleError(context, element.nameSpan, {
    kind: "converter-mismatch",
    name: getQualifiedName2(element),
    className: type.name,
    expectedType: DATE_TIME_TYPES.get(type.name),
    assumptions: [
      (context.guard !== void 0 || instantiation.role !== "entry") && IS_RENDERED,
      references.getSuppliers("converter").length > 0 && NOTHING_UNAVAILABLE
    ]
  });
}

// src/views/lifecycle/ineffective-tags.ts
var NON_VIEW_PATH = /WEB-INF\/|(?:templates?|layouts?)(?:\/|\.\w+$)/i;
function checkCommand(context, node) {
  const { element, tag } = node;
  const type = getLiteralValue(element, "type");
  if (type === void 0 || !tag.component.inactiveWhen?.["type"]?.test(type)) return;
  const method = findAttribute(element, "action") ?? findAttribute(element, "actionListener");
  const canSendRequest2 = getChildTags(node).some((child) => child.element.name !== "setPropertyActionListener") || getAncestors(node).some((ancestor) => isAjaxTag(ancestor.element)) || context.state.instantiation.role === "composite" || /submit|request|\bab\(/i.test(findAttribute(element, "onclick")?.value ?? "");
  if (!method?.isSoleExpression || canSendRequest2) return;
  reportLifecycleError(context, method, {
    kind: "inactive-command",
    name: method.name,
    tag: getQualifiedName2(element),
    type
  });
}
function checkMetadataFile(context, node) {
  const { instantiation, page, checker } = context.state;
  const path = checker.typeContext.application.layout.getContextPath(page.file) ?? "";
  if (instantiation.role !== "fragment" || !NON_VIEW_PATH.test(path)) return;
  if (!getChildTags(node).some(({ element: element2 }) => element2.name === "viewAction" || element2.name === "viewParam")) return;
  const { element } = node;
  reportLifecycleError(context, element.nameSpan, { kind: "ignored-metadata", name: getQualifiedName2(element) });
}
var findSlotNames = memoizeWeak((template) => {
  const nodes = getDescendantTags(template);
  const names = nodes.flatMap((node) => hasRole(node, "insert") && findAttribute(node.element, "name") || []);
  const isComputed2 = [...names, ...nodes.flatMap((node) => findPathAttribute(node) ?? [])].some(
    ({ expressions }) => expressions.length > 0
  );
  const isComplete = !isComputed2 && template.summary.missingPaths.length + template.page.problems.length === 0;
  return isComplete ? names.map(({ value }) => value) : void 0;
});
function checkUnfilledDefinition(context, node, templatePage) {
  const { checker, page } = context.state;
  const { element } = node;
  const [span, name] = [findAttribute(element, "name"), getLiteralValue(element, "name")];
  if (!span || name === void 0 || !hasOtherContent(page, element, [])) return;
  if (getDescendantTags(node).some((child) => hasRole(child, "metadata"))) return;
  const slotNames = /* @__PURE__ */ new Set();
  for (const calledTemplate of collectCalledTemplates(checker.templates, page)) {
    const names = findSlotNames(calledTemplate);
    if (!names || names.includes(name)) return;
    for (const slotName of names) slotNames.add(slotName);
  }
  const template = templatePage.file.path;
  reportLifecycleError(context, span, { kind: "unused-definition", name, slotNames: [...slotNames], template });
}

// src/views/lifecycle/request-sinks.ts
var ESCAPE_ATTRIBUTES = ["escape", "escapeXml", "itemEscaped", "itemLabelEscaped"];
function findUnvalidatedData(context, expression) {
  const data = findRequestData(context.scope, expression);
  if (data === void 0 || context.state.isElIgnored) return void 0;
  for (let { guard } = context; guard; guard = guard.outer) {
    const { ast, source = "" } = guard.condition?.expressions[0]?.parsed ?? {};
    if (ast && hasValidation(guard.expressionContext.scope, source, ast, data)) return void 0;
  }
  return data;
}
function checkTextSink(context, text, parentTag) {
  const { page } = context.state;
  const isJsp = page.technology === "jsp";
  if (isJsp ? parentTag?.component.hasCapturedBody : text.inComment) return;
  for (const expression of text.expressions) {
    const name = findUnvalidatedData(context, expression);
    if (name === void 0 || isJsp && expression.marker === "#") continue;
    const sink = isInScript(page, expression.start) ? "script" : isJsp && "template-text";
    if (sink) reportLifecycleError(context, expression, { kind: "unescaped-request-data", name, sink });
  }
}
function findOutputSink({ state: { page } }, node, attribute) {
  const { element, tag } = node;
  if (page.technology === "jsp" && element.prefix === "") return "template-text";
  if (tag.callee) return false;
  if (/^on[a-z]+$/.test(attribute.name)) return "script";
  const isValue = attribute.name === "value" && getLiteralValue(element, "var") === void 0;
  if (!isValue && attribute.name !== "itemLabel") return false;
  const writer = element.name === "param" && node.parent?.element.name === "outputFormat" ? node.parent : node;
  if (ESCAPE_ATTRIBUTES.some((name) => getLiteralValue(writer.element, name) === "false")) return "unescaped-attribute";
  return element.name === "outputText" && isInScript(page, attribute.start) && "script";
}
function checkAttributeSink(context, node, attribute) {
  for (const expression of attribute.expressions) {
    const name = findUnvalidatedData(context, expression);
    if (name === void 0) continue;
    const tag = getQualifiedName2(node.element);
    const isImport = getCanonicalNamespace(node.tag.namespace ?? "") === "jakarta.tags.core" && node.element.name === "import";
    if (attribute === findPathAttribute(node) || isImport && attribute.name === "url") {
      const isInQuery = attribute.value.slice(0, attribute.value.indexOf(expression.parsed.source)).includes("?");
      if (!isInQuery) reportLifecycleError(context, expression, { kind: "request-data-in-path", name, tag });
      continue;
    }
    const sink = findOutputSink(context, node, attribute);
    if (sink) reportLifecycleError(context, expression, { kind: "unescaped-request-data", name, sink });
  }
}

// src/views/contracts/attached-tags.ts
var NO_BOUND_SUBCLASS = createAssumption("subtypes", "the parent's binding supplies no subclass that accepts it");
var EVENT_IS_INTENDED = createAssumption("binding", "the behavior is meant for a component that it encloses");
function isTransparent2({ tag, element }) {
  return tag.namespace?.endsWith("core") === true && /^(?:if|choose|when|otherwise|forEach)$/.test(element.name);
}
function findParentComponent({ parent }) {
  return parent && isTransparent2(parent) ? findParentComponent(parent) : parent;
}
function getAttachedTags(node) {
  return getChildTags(node).flatMap((child) => isTransparent2(child) ? getAttachedTags(child) : child);
}
function canHaveChild(node, isMatch) {
  return getChildTags(node).some((child) => {
    const { role, contract, callee } = child.tag;
    if (isMatch(child)) return true;
    if (role === "facet" || contract.getMetadata()?.kind === "component") return false;
    const canExpand = role === "include" || role === "insert" || role === "decorate";
    return canExpand || callee !== void 0 || canHaveChild(child, isMatch);
  });
}
function hasBody({ element }, { file }) {
  const lastStart = element.attributes.at(-1)?.end ?? element.nameSpan.end;
  return !/^[^>]*>\s*(?:<\/[^>]*>)?$/.test(file.slice({ start: lastStart, end: element.end }));
}
function isReportable(name, knownNames, isIncomplete) {
  return !knownNames.includes(name) && (!isIncomplete || findNearestName(name, knownNames) !== void 0);
}
function checkEvent(node, parent, metadata) {
  const { events, defaultEvents, isVersionUncertain } = metadata;
  if (!events) return void 0;
  const [attribute, name] = [findAttribute(node.element, "event"), getLiteralValue(node.element, "event")];
  const detail = { tag: getQualifiedName2(parent.element), knownNames: [...events.keys()] };
  if (!attribute) {
    if (defaultEvents?.length !== 0 || isVersionUncertain) return void 0;
    return { ...detail, kind: "no-default-event", name: getQualifiedName2(node.element), span: node.element.nameSpan };
  }
  if (!name || !isReportable(name, detail.knownNames, isVersionUncertain)) return void 0;
  return { ...detail, kind: "unknown-event", name, span: attribute };
}
function checkEnclosedEvents(node) {
  const descendants = getDescendantTags(node).filter(
    ({ tag, element }) => tag.namespace !== void 0 || element.attributes.some(({ namespace }) => isFacesAttribute(namespace))
  );
  const isKnown = ({ tag }) => tag.contract.getMetadata() !== void 0 && !tag.role && !tag.callee;
  if (!findAttribute(node.element, "event") || !descendants.every(isKnown)) return void 0;
  const violations = descendants.flatMap((descendant) => {
    const metadata = descendant.tag.contract.getMetadata();
    const canHaveEvents = metadata?.kind === "component" && metadata.interfaces?.has("ClientBehaviorHolder") !== false;
    return canHaveEvents ? [checkEvent(node, descendant, metadata)] : [];
  });
  return violations[0] && violations.every(Boolean) ? { ...violations[0], assumption: EVENT_IS_INTENDED } : void 0;
}
function checkAttachedTag(node, page) {
  const { parentInterface, canWrap } = node.tag.contract.getMetadata() ?? {};
  if (canWrap && hasBody(node, page))
    return parentInterface === "ClientBehaviorHolder" ? checkEnclosedEvents(node) : void 0;
  const parent = parentInterface && findParentComponent(node);
  const metadata = parent?.tag.contract.getMetadata();
  if (!parentInterface || !parent || !metadata) return void 0;
  const [name, tag] = [getQualifiedName2(node.element), getQualifiedName2(parent.element)];
  const violation = metadata.interfaces?.has(parentInterface) === false ? { kind: "invalid-parent", name, tag, requiredInterface: parentInterface, span: node.element.nameSpan } : parentInterface === "ClientBehaviorHolder" ? checkEvent(node, parent, metadata) : void 0;
  const assumption = (findAttribute(parent.element, "binding") && NO_BOUND_SUBCLASS) ?? // MyFaces does not reject a behavior that no target of a composite accepts.
  (parent.tag.callee ? RUNTIME_VERSION : metadata.isVersionUncertain && LIBRARY_VERSION);
  return violation && { ...violation, assumption };
}
function findListenerUse(node) {
  if (node.tag.contract.getMetadata()?.parentInterface !== "ClientBehaviorHolder") return void 0;
  const { events, defaultEvents = [] } = findParentComponent(node)?.tag.contract.getMetadata() ?? {};
  const names = findAttribute(node.element, "event") ? [getLiteralValue(node.element, "event") ?? ""] : defaultEvents;
  const classLists = names.map((name) => events?.get(name) ?? []);
  if (classLists.length === 0 || classLists.some((classes2) => classes2.length === 0)) return void 0;
  return createMethodUse([...classLists.flat().map((className) => [className]), []], true);
}

// src/views/instantiation/attributes.ts
var LITERAL = { type: STRING_TYPE };
var SCRIPTLET = { type: getUnknownType(SCOPED_ATTRIBUTE) };
var OPENING_DELIMITER = { start: -2, end: 0 };
var DEFERRED_IN_TEMPLATE_TEXT = "A JSP cannot contain '#{' in template text. Put it in a tag such as h:outputText, write '${', or escape it with a backslash.";
var MIXED_DELIMITERS = "One attribute cannot contain both '#{' and '${'. Use the same delimiter for all expressions, or escape the one that is not EL with a backslash.";
function checkDeferredText(context, expressionContext, expression) {
  const { checker, page, instantiation } = context.state;
  const { layout, settings } = checker.typeContext.application;
  const path = layout.getContextPath(page.file);
  const followsPageRules = /\.jsp$/i.test(page.file.path) || instantiation.role === "fragment";
  if (path === void 0 || !followsPageRules || !layout.isServed(page.file)) return;
  const { deferredInText } = settings.getJspSettings(path);
  if (deferredInText === "is-text" || checker.stack.some(({ facts }) => facts.allowsDeferredText)) return;
  const inference = new ExpressionInference(expressionContext, expression, () => ERROR_TYPE);
  const mayDiffer = deferredInText === "may-fail" || instantiation.role === "orphan";
  inference.reportError(OPENING_DELIMITER, {
    kind: "syntax",
    message: DEFERRED_IN_TEMPLATE_TEXT,
    isLimit: false,
    mayDiffer
  });
  recordInference(context, inference);
}
function isMistypedProperty({ context }, error) {
  const receiverClass = error.kind === "missing-property" && getKnownClass(error.receiver.type);
  const intendedName = receiverClass && findIntendedMember(context, context.classes.getMembers(receiverClass), error);
  return !!intendedName && intendedName.toLowerCase() !== error.name.toLowerCase();
}
function checkCompilation(context, expressionContext, expression, reason, use = VALUE_USE) {
  const result = inferType(expressionContext, expression, use);
  const { inference } = result;
  for (const error of inference.errors.splice(0)) {
    if (isCompileTimeError(error)) inference.errors.push(error);
    else if (reason === LAZY_COLUMN && isMistypedProperty(expressionContext, error))
      inference.errors.push({ ...error, onlyWhen: "the lazy model expects the name of a property" });
    else inference.reportUnverified(error, reason);
  }
  recordInference(context, inference);
  return result;
}
function checkText(outerContext, text, parentTag) {
  const { checker, page, isElIgnored: isElIgnored2 } = outerContext.state;
  const { inComment: isInComment } = text;
  if (isElIgnored2 || isInComment && checker.typeContext.application.settings.isSkippingComments(page.file.path))
    return;
  const context = isInComment ? { ...outerContext, isInComment } : outerContext;
  const expressionContext = createExpressionContext(context, text);
  for (const expression of text.expressions) {
    if (expressionContext.inJsp && expression.marker === "#") checkDeferredText(context, expressionContext, expression);
    else if (isInComment && parentTag?.hasRestrictedChildren) {
      checkCompilation(context, expressionContext, expression, UNRENDERED_COMMENT);
    } else checkExpression(context, expressionContext, expression, VALUE_USE);
  }
}
function checkCompositeValue(context, node, attribute, use) {
  const { element } = node;
  const { expressions } = attribute;
  const expressionContext = createExpressionContext(context, element);
  const needsMethod = use.kind === "method" && use.contract !== void 0 && !expressionContext.inJsp;
  const isSubmitted = use.kind === "input" || use.kind === "state" && use.getWritePhase(createTagContext(context, element)) === "submit";
  const submission = isSubmitted ? getSubmission(context, node) : "never";
  const isLibraryAttribute = Boolean(element.namespace && element.prefix) && attribute.namespace === void 0;
  const firstMismatch = isLibraryAttribute && expressions.find(({ marker }) => marker !== expressions[0]?.marker);
  const expressionUse = use.kind === "method" || use.kind === "either" ? READ_OR_INVOKE_USE : VALUE_USE;
  return expressions.map((expression, index) => {
    const { inference } = inferType(expressionContext, expression, expressionUse);
    const errorSpan = index === 0 && inference.errors.length === 0 ? expression.parsed.ast : void 0;
    if (expression === firstMismatch) {
      inference.reportError(OPENING_DELIMITER, { kind: "syntax", message: MIXED_DELIMITERS, isLimit: false });
    }
    if (errorSpan && needsMethod)
      inference.reportError(errorSpan, { kind: "not-a-method-expression", isMixedWithText: true });
    if (errorSpan && submission !== "never") {
      inference.reportError(errorSpan, {
        kind: "not-assignable",
        isCertain: submission === "always",
        isMixedWithText: true
      });
    }
    recordInference(context, inference);
    return inference;
  });
}
function checkBlockedMethod(context, expressionContext, expression, use, barrier) {
  if (barrier === "permanent") return checkCompilation(context, expressionContext, expression, NEVER_CALLED, use);
  const result = inferType(expressionContext, expression, use);
  result.inference.markErrorsConditional(barrier.until, (error) => !isCompileTimeError(error));
  recordInference(context, result.inference);
  return result;
}
function isEvaluated({ state }, element, { expressions: [first] }) {
  return first !== void 0 && (!state.isElIgnored || first.marker === "#" || isSelfEvaluatingLibrary(element.namespace));
}
function isInHtmlComment({ state }, element) {
  return state.page.facts.commentsWithEl.some(({ start, end }) => start < element.start && element.end <= end);
}
function hasSelectItems(context, element) {
  const { typeContext } = context.state.checker;
  const items = peekAttributeType(context, element, "value");
  const item = items && getElementType(typeContext, items);
  const classNames = getPlatformClassNames("faces.model.SelectItem");
  return item?.kind === "java" && findSupertype(typeContext, item.type, ...classNames) !== void 0;
}
function checkSoleExpression(context, node, attribute, use) {
  const { element } = node;
  const [expression] = attribute.expressions;
  const expressionContext = createExpressionContext(context, element);
  const check = (expressionUse, unevaluatedReason) => unevaluatedReason ? checkCompilation(context, expressionContext, expression, unevaluatedReason, expressionUse) : checkExpression(context, expressionContext, expression, expressionUse);
  if (use.kind === "delegated") return check(VALUE_USE, DELEGATED_ATTRIBUTE);
  if (use.kind === "row-key")
    return check(VALUE_USE, use.isNeeded(createTagContext(context, element)) ? void 0 : UNUSED_ROW_KEY);
  if (use.kind === "column-key")
    return check(VALUE_USE, createTagContext(context, element).isLazy ? LAZY_COLUMN : void 0);
  if (expressionContext.inJsp) {
    if (expression.marker === "$" && use.kind !== "condition")
      return check(use.kind === "either" ? READ_OR_INVOKE_USE : VALUE_USE);
    if (findStandardMethodUse(attribute.name) && isInHtmlComment(context, element)) {
      return check(use.kind === "method" ? use : VALUE_OR_METHOD_USE, NEVER_CALLED);
    }
  }
  if (use.kind === "method" || use.kind === "either" && findStandardMethodUse(attribute.name)) {
    const barrier = findInvocationBarrier(element, context.state.page);
    if (barrier) return checkBlockedMethod(context, expressionContext, expression, use, barrier);
  }
  if (expression.parsed.ast?.kind === "identifier" && isImplicitItemAttribute(element, attribute)) {
    return check(VALUE_USE, IMPLICIT_SELECT_ITEM);
  }
  if (isItemAttribute(element, attribute) && hasSelectItems(context, element)) {
    return findAttribute(element, "var") ? checkExpression({ ...context, isIgnored: true }, expressionContext, expression, VALUE_USE) : check(VALUE_USE, UNUSED_ITEM_ATTRIBUTE);
  }
  switch (use.kind) {
    case "attached":
      return checkAttachedObject(context, expressionContext, expression, use.type);
    case "field":
      return check(VALUE_USE);
    case "input":
    case "bound":
    case "target":
    case "state":
      return checkWrittenAttribute(context, expressionContext, node, attribute, use);
    default:
      return check(use);
  }
}
function checkAttribute(outerContext, node, attribute, use) {
  if (!isEvaluated(outerContext, node.element, attribute)) return attribute.hasScriptlet ? SCRIPTLET : LITERAL;
  const { guard } = outerContext;
  const ignoresRendered = guard && BUILD_TIME_ATTRIBUTE.test(attribute.name);
  const context = ignoresRendered ? { ...outerContext, guard: toBuildTimeGuard(guard) } : outerContext;
  if (attribute.isSoleExpression) {
    const override = use.kind === "method" && use.findOverride?.(createTagContext(context, node.element));
    return checkSoleExpression(context, node, attribute, override || use);
  }
  return { type: STRING_TYPE, parts: checkCompositeValue(context, node, attribute, use) };
}
function getAttributeUse(node, { name, namespace }) {
  const { tag, element } = node;
  if (namespace !== void 0) return isFacesAttribute(namespace) ? tag.getAttributeUse(name) : READ_OR_INVOKED;
  if (name === "listener") return findListenerUse(node) ?? tag.getAttributeUse(name);
  return element.prefix === "" && name === "action" && element.name === "form" ? READ_OR_INVOKED : tag.getAttributeUse(name);
}
function checkAttributes(context, node, excluded) {
  const { element, tag } = node;
  const isFacelet = context.state.page.technology !== "jsp";
  for (const attribute of element.attributes) {
    if (attribute.expressions.length === 0 || excluded?.includes(attribute)) continue;
    const use = getAttributeUse(node, attribute);
    const isUnsupportedMethod = use.kind === "value" && findStandardMethodUse(attribute.name) !== void 0;
    const isUnlisted = isFacelet && attribute.namespace === void 0 && tag.isUnlistedAttribute(attribute.name);
    const isIgnored = element.prefix !== "" && (isUnsupportedMethod || isUnlisted);
    checkAttribute(isIgnored ? { ...context, isIgnored } : context, node, attribute, use);
  }
}
function peekAttributeType(context, element, name) {
  const attribute = findAttribute(element, name);
  const expression = attribute?.isSoleExpression ? attribute.expressions[0] : void 0;
  if (!expression) return attribute && STRING_TYPE;
  return inferType(createExpressionContext(context, element), expression, VALUE_USE).type;
}
function evaluateName2(context, element, name) {
  const attribute = typeof name === "string" ? findAttribute(element, name) : name;
  if (!attribute || attribute.hasScriptlet) return void 0;
  if (attribute.expressions.length === 0) return attribute.value;
  const [value, ...others] = foldAttributeValue(createExpressionContext(context, element), attribute) ?? [];
  return typeof value === "string" && others.length === 0 ? value : void 0;
}

// src/views/lifecycle/submitted-values.ts
function checkUpload(context, { element }) {
  const isSimple = getLiteralValue(element, "mode") === "simple" && !hasEnabledAttribute(element, "auto");
  if (element.name === "fileUpload" && !isSimple) return;
  if (!findAttribute(element, "value") || context.scope.read(FORM_KEY, "constants")?.constant !== URL_ENCODED_FORM)
    return;
  reportLifecycleError(context, element.nameSpan, { kind: "missing-multipart", name: getQualifiedName2(element) });
}
function checkRowKey(context, { element }) {
  if (!findAttribute(element, "selection") || hasEnabledAttribute(element, "rowKey lazy binding")) return;
  const isSelectable = [element, ...findTableDescendants(element, "column")].some(
    (tag) => getLiteralValue(tag, "selectionMode") ?? getLiteralValue(tag, "selectionBox") === "true"
  );
  if (!isSelectable || element.children.some((child) => child.kind === "element" && child.name === "attribute")) return;
  const rows = peekAttributeType(context, element, "value");
  if (!rows || !/^java\.util\.\w*(?:List|Set|Collection)$/.test(getKnownClass(rows)?.name ?? "")) return;
  reportLifecycleError(context, element.nameSpan, { kind: "missing-row-key", name: getQualifiedName2(element) });
}
function findFormlessInputs(node) {
  return getChildTags(node).flatMap((child) => {
    if (child.tag.role === "form" || child.tag.callee || child.tag.role === "decorate") return [];
    return child.tag.getAttributeUse("value").kind === "input" ? [child] : findFormlessInputs(child);
  });
}
function checkDetachedInputs(context, node) {
  const { element } = node;
  const isMoved = /^@\(\s*body\s*\)$/.test(getLiteralValue(element, "appendTo") ?? "") || getLiteralValue(element, "appendToBody") === "true";
  if (!isMoved || !context.scope.read(FORM_KEY)) return;
  if (getDescendantTags(node).some((child) => hasEnabledAttribute(child.element, "partialSubmit"))) return;
  if (!findFormlessInputs(node).some((input) => getSubmission(context, input) === "always")) return;
  reportLifecycleError(context, element.nameSpan, { kind: "detached-inputs", name: getQualifiedName2(element) });
}

// src/views/lifecycle/check-lifecycle.ts
var CHECKS = {
  "text-input": checkConverterExists,
  converter: checkConverter,
  upload: checkUpload,
  "selectable-table": checkRowKey,
  overlay: checkDetachedInputs,
  command: checkCommand,
  metadata: checkMetadataFile
};
function checkLifecycle(context, node) {
  const { lifecycleRole } = node.tag.component;
  if (lifecycleRole) CHECKS[lifecycleRole](context, node);
  for (const attribute of node.element.attributes) {
    if (attribute.expressions.length === 0) continue;
    checkBuildTimeAttribute(context, node, attribute);
    checkAttributeSink(context, node, attribute);
  }
}

// src/views/instantiation/root-trace.ts
var MAX_SAMPLED_CALLERS = 5;
var TYPICAL_DEPTH = 6;
function getMaxInstantiationCount({ templates }, depth) {
  return Math.floor(LIMITS.fragmentVariants * Math.min(1, TYPICAL_DEPTH / depth)) + templates.pages.length;
}
function createRootTrace(inputs = []) {
  return { inputs, effects: [], loopVariableQueries: /* @__PURE__ */ new Map() };
}
function applyEffect(checker, effect) {
  switch (effect.kind) {
    case "start":
      checker.instantiationCounts.set(effect.page, (checker.instantiationCounts.get(effect.page) ?? 0) + 1);
      break;
    case "finish":
      checker.instantiations.push(effect.instantiation);
      break;
    case "store":
      checker.cache.insert(effect.entry);
      break;
    case "edge":
      checker.graph.addCall(effect.includer, effect.page);
      break;
    case "call": {
      const callers = getOrInsert(checker.callers, effect.callee, () => []);
      if (callers.length < MAX_SAMPLED_CALLERS) callers.push(effect.site);
      break;
    }
    case "computed-include":
      checker.graph.addComputedInclude(effect.includer, effect.attribute, effect.variableNames);
  }
}
function addEffect(checker, effect) {
  checker.trace.effects.push(effect);
  applyEffect(checker, effect);
}
function hasLoopDeclaration({ getDeclarations }, name) {
  return getDeclarations(name).some((declaration) => declaration.isLoopVariable);
}
function isLoopVariable(checker, name) {
  return getOrInsert(checker.trace.loopVariableQueries, name, () => hasLoopDeclaration(checker, name));
}
function canReplayEffects(checker, effects, dirtyFiles) {
  const maxCount = getMaxInstantiationCount(checker, LIMITS.includeNesting);
  const startCounts = /* @__PURE__ */ new Map();
  const finished = /* @__PURE__ */ new Set();
  return effects.every((effect) => {
    switch (effect.kind) {
      case "start": {
        const count = (startCounts.get(effect.page) ?? checker.instantiationCounts.get(effect.page) ?? 0) + 1;
        startCounts.set(effect.page, count);
        return count <= maxCount && !dirtyFiles.has(effect.page.file);
      }
      case "finish":
        finished.add(effect.instantiation);
        return effect.instantiation.problems.length === 0;
      case "store":
        return checker.cache.isAbsent(effect.entry);
      case "edge":
        return !dirtyFiles.has(effect.page.file);
      case "call":
        return finished.has(effect.callee) || checker.callers.has(effect.callee);
      case "computed-include":
        return true;
    }
  });
}
function replayTrace(checker, trace, inputs, dirtyFiles) {
  const isValid = inputs.length === trace.inputs.length && inputs.every((input, index) => input === trace.inputs[index]) && trace.loopVariableQueries.entries().every(([name, result]) => hasLoopDeclaration(checker, name) === result) && canReplayEffects(checker, trace.effects, dirtyFiles);
  if (isValid) for (const effect of trace.effects) applyEffect(checker, effect);
  return isValid;
}
function passToComputedIncludes({ state }, scope, includes) {
  let variableNames;
  for (const [attribute, includer] of includes) {
    state.computedIncludes.set(attribute, includer);
    variableNames ??= scope.collectNames();
    addEffect(state.checker, { kind: "computed-include", includer, attribute, variableNames });
  }
}

// src/views/instantiation/aliases.ts
var METHOD_EXPRESSION = getUnknownType(PASSED_METHOD);
function createThunk(compute) {
  let isStarted = false;
  let result;
  return () => {
    if (!isStarted) {
      isStarted = true;
      result = compute();
    }
    return result;
  };
}
function findWriteError(context, expressionContext, expression) {
  const { inference } = inferType(expressionContext, expression, {
    kind: "write",
    alsoReads: true,
    isCertain: true
  });
  addResult(context, expression, { references: inference.references, isAdditional: true });
  const error = inference.errors.find(isWriteError);
  return error ? { expression, error } : inference.unwritableArgumentError;
}
function findFreeLoopVariables({ state }, { errors, unboundLoopVariables }) {
  if (errors.length === 0 && !unboundLoopVariables) return [];
  const unresolved = errors.flatMap((error) => error.kind === "unresolved-name" ? error.name : []);
  const loopVariables = unresolved.filter((name) => isLoopVariable(state.checker, name));
  return [.../* @__PURE__ */ new Set([...loopVariables, ...unboundLoopVariables ?? []])];
}
function canReachLoop({ state }, page, variableNames) {
  return collectCalledTemplates(state.checker.templates, page).flatMap(({ summary }) => summary.declarations).some((declaration) => declaration.isLoopVariable && variableNames.includes(declaration.name));
}
function createDeferredInference(context, inference, declaredType) {
  const { expressionContext, expression, errors, unverifiedAccesses } = inference;
  const variableNames = findFreeLoopVariables(context, inference);
  let isInferring = false;
  const inferAtUse = memoize(({ page, loopBindings: supplied }) => {
    const loopBindings = supplied.filter(([name]) => variableNames.includes(name));
    if (loopBindings.length > 0) {
      const scope = new Scope(expressionContext.scope, loopBindings);
      isInferring = true;
      const { type } = checkExpression(context, { ...expressionContext, page, scope }, expression, VALUE_OR_METHOD_USE);
      isInferring = false;
      return type;
    }
    if (page === context.state.page || !canReachLoop(context, page, variableNames)) return declaredType;
    const uncertain = errors.map(({ start, end }) => ({ start, end, cause: UNKNOWN_CALLERS }));
    addResult(context, expression, { unverifiedAccesses: [...uncertain, ...unverifiedAccesses] });
    return getUnknownType(UNKNOWN_CALLERS);
  });
  return (use) => isInferring ? declaredType : inferAtUse(use);
}
function deferLoopVariables(context, { type, inference: soleInference, parts = [] }, declaredType) {
  const inferences = (soleInference ? [soleInference] : parts).filter(
    (part) => findFreeLoopVariables(context, part).length > 0
  );
  if (inferences.length === 0) return void 0;
  const deferred = inferences.map((inference) => createDeferredInference(context, inference, declaredType));
  return {
    loopVariableNames: [...new Set(inferences.flatMap((inference) => findFreeLoopVariables(context, inference)))],
    inferAtUse(use) {
      const types = deferred.map((inferAtUse) => inferAtUse(use));
      return soleInference ? createUnion(types) : type;
    }
  };
}
function markUnreadable({ expressionContext, expression, errors }, type, use) {
  const isUnreadable = type === WRITE_ONLY_ARGUMENT_TYPE || type === METHOD_ARGUMENT_TYPE && use === VALUE;
  const [error] = isUnreadable && errors.length === 0 ? inferType(expressionContext, expression, VALUE_USE).inference.errors : [];
  if (!error) return type;
  const key = `${type.key} ${expression.file.path} ${expression.start}`;
  expressionContext.context.unreadableArguments.set(key, {
    expression,
    error,
    isMethod: type === METHOD_ARGUMENT_TYPE
  });
  return { ...type, key };
}
function bindArgument(context, node, attribute, origin, use = FORWARDED) {
  const result = checkAttribute(context, node, attribute, use === VALUE || use.kind === "either" ? FORWARDED : use);
  const { inference } = result;
  const argumentType = inference ? markUnreadable(inference, result.type, use) : result.type;
  const type = use.kind === "method" ? METHOD_EXPRESSION : argumentType;
  const [expression] = attribute.hasScriptlet ? [] : attribute.expressions;
  const constant = expression || attribute.hasScriptlet ? void 0 : attribute.value;
  let alias;
  if (expression) {
    const expressionContext = createExpressionContext(context, node.element);
    const isWritable = inference?.errors.length === 0 && use.kind !== "method" && !expressionContext.inJsp;
    alias = {
      getConstants: createThunk(() => foldAttributeValue(expressionContext, attribute)),
      getProperty: createThunk(() => isWritable ? findDeclaredProperty(expressionContext, expression) : void 0),
      findWriteError: createThunk(
        () => isWritable ? findWriteError(context, expressionContext, expression) : void 0
      ),
      getRenderTimeVariable: createThunk(() => {
        const ast = attribute.isSoleExpression ? expression.parsed.ast : void 0;
        return ast && findRenderTimeRoot(context.scope, ast)?.variable;
      }),
      ...deferLoopVariables(context, result, type)
    };
  }
  const location = toLocation2(context.state.page, attribute);
  return {
    type,
    provenance: inference?.provenance ?? TypeProvenance.Local,
    origin,
    location,
    isMapped: true,
    constant,
    alias,
    requestData: findFirstRequestData(context.scope, attribute.expressions)
  };
}

// src/views/instantiation/tag-variables.ts
var NO_VARIABLES = [];
function findForwardedVariable(context, node) {
  const variable = node.tag.getVariable("var");
  if (!variable || variable.source.kind === "guess" || !findAttribute(node.element, "value")) return void 0;
  for (const { element } of getChildTags(node)) {
    if ((getLiteralValue(element, "property") ?? getLiteralValue(element, "name")) !== "var") continue;
    const name = evaluateName2(context, element, "value");
    if (name !== void 0) return { name, variable, attribute: findAttribute(element, "value") };
  }
  return void 0;
}
function findDeclaredVariables(context, node) {
  const { element, tag } = node;
  if (!tag.canDeclareVariables) return NO_VARIABLES;
  const variables = tag.fixedVariables.map(([name, variable]) => ({ name, variable }));
  for (const [attributeName, variable] of tag.defaultVariables) {
    if (!findAttribute(element, attributeName)) variables.push({ name: variable.defaultName ?? "", variable });
  }
  for (const attribute of element.attributes) {
    const variable = tag.getVariable(attribute.name);
    const name = variable && evaluateName2(context, element, attribute)?.trim();
    if (variable && name !== void 0 && isIdentifier(name)) variables.push({ name, variable, attribute });
  }
  const canForward = context.state.instantiation.role !== "entry" && !findAttribute(element, "var");
  const forwarded = canForward && findForwardedVariable(context, node);
  return forwarded ? [...variables, forwarded] : variables;
}
function findSourceAttributes(element, source) {
  if (source.kind === "type" || source.kind === "choice") return [];
  return (source.kind === "guess" ? ITERATED_ATTRIBUTES : source.attributeNames).flatMap(
    (name) => findAttribute(element, name) ?? []
  );
}
function checkRepeatedType(context, { type, inference }) {
  const { typeContext } = context.state.checker;
  const ast = inference?.expression.parsed.ast;
  if (!ast || type.kind !== "java" || !typeContext.unsupportedFeatures.has("repeat-over-set")) return;
  if (!findSupertype(typeContext, type.type, "java.util.Set", "java.util.Map")) return;
  const { expression, provenance } = inference;
  const { start, end } = ast;
  recordCallerError(context, {
    expression,
    error: {
      kind: "feature",
      feature: "repeat-over-set",
      name: expression.parsed.source,
      start,
      end,
      provenance,
      isInBranch: false
    }
  });
}
function findConfiguredType({ state }, iterated) {
  const { typeContext } = state.checker;
  const ast = iterated?.inference?.expression.parsed.ast;
  return ast && findDeclaredType(typeContext, typeContext.config.localVariables, ast);
}
function inferRowType(context, name, iterated, source) {
  const { typeContext } = context.state.checker;
  const { type, inference } = iterated;
  const isSelectItem = source.kind === "item";
  const configuredType = findConfiguredType(context, iterated);
  if (configuredType) return configuredType;
  if (isSelectItem && !inference) return getUnknownType(UNSET_VARIABLE);
  const elementType = getElementType(typeContext, type, source.kind === "element" ? source.entryPart : void 0);
  const mapValueTypes = isSelectItem ? getMapValueTypes(typeContext, type) : [];
  const canBeUnset = mapValueTypes.length > 0 || isSelectItem && getUnionMembers(elementType).some(({ key }) => SELECT_ITEM_CLASS.test(key));
  const rowType = canBeUnset ? createUnion([elementType, ...mapValueTypes, getUnknownType(UNSET_VARIABLE)]) : elementType;
  const path = getAccessPath(inference?.expression.parsed.ast);
  if (!inference || !path || !getUnionMembers(rowType).some(isUntyped)) return rowType;
  const unknownType = getUnknownType(createUntypedElementReason(name, path.join("."), inference.expression));
  return createUnion(getUnionMembers(rowType).map((option) => isUntyped(option) ? unknownType : option));
}
function collectItemTypes(context, node) {
  return getChildTags(node).flatMap((child) => {
    const { element, tag } = child;
    if (tag.role !== "select-item") return collectItemTypes(context, child);
    const itemsType = element.name === "selectItem" ? void 0 : peekAttributeType(context, element, "value");
    const rowType = itemsType && getElementType(context.state.checker.typeContext, itemsType);
    const name = getLiteralValue(element, "var");
    const itemContext = withBindings(
      context,
      rowType && name ? [[name, { type: rowType, provenance: TypeProvenance.Local, origin: "" }]] : []
    );
    const isLiteral = getLiteralValue(element, "itemValue") !== void 0;
    const valueType = isLiteral ? void 0 : peekAttributeType(itemContext, element, "itemValue");
    return [rowType, valueType].filter((type) => type !== void 0);
  });
}
function isItemWrapper({ key }) {
  return SELECT_ITEM_CLASS.test(key) || key.startsWith("java.util.Map$Entry");
}
function inferOptionType(context, node, unknownType) {
  const itemTypes = collectItemTypes(context, node).flatMap(getUnionMembers);
  const selectionType = peekAttributeType(context, node.element, "value");
  const needsSelection = selectionType && itemTypes.some((itemType) => !isKnownType(itemType) || isItemWrapper(itemType));
  const type = createUnion([
    ...itemTypes.filter((itemType) => !isItemWrapper(itemType)),
    ...needsSelection ? [getElementType(context.state.checker.typeContext, selectionType)] : [],
    ...itemTypes.some(isItemWrapper) ? [unknownType] : []
  ]);
  return type === NULL_TYPE ? unknownType : type;
}
function inferVariableType2(context, node, { name, variable: { source } }, sources) {
  const { typeContext } = context.state.checker;
  const { element } = node;
  const unknownType = getUnknownType(createTagVariableReason(getQualifiedName2(element)));
  if (source.kind === "type")
    return createUnion(source.types.map((typeName) => resolvePlatformType(typeContext, typeName)));
  if (source.kind === "choice") return inferOptionType(context, node, unknownType);
  if (source.kind === "bean") {
    const declaredType = resolveTypeName3(typeContext, getLiteralValue(element, source.typeAttribute ?? ""));
    const iterated = sources.find(({ type }) => type.key !== STRING_TYPE.key);
    return declaredType ?? (iterated ? inferRowType(context, name, iterated, source) : unknownType);
  }
  const rowTypes = sources.map((iterated) => inferRowType(context, name, iterated, source));
  const rowType = rowTypes.find(isKnownType) ?? rowTypes[0];
  if (source.kind === "guess") {
    const storedTypes = source.storedTypes?.map(toElType).map((type) => isUntyped(type) ? unknownType : type);
    return findConfiguredType(context, sources[0]) ?? createUnion([...rowType ? [rowType] : [], ...storedTypes ?? [unknownType]]);
  }
  return rowType ?? (findAttribute(element, "end") ? INTEGER_TYPE : getUnknownType(createMissingRowsReason(getQualifiedName2(element))));
}
function createVariableBindings(context, node, variables, inferAttribute) {
  const { element } = node;
  const { page, instantiation } = context.state;
  return new Map(
    variables.map((declaration) => {
      const { name, variable, attribute } = declaration;
      const { source } = variable;
      const isRow = source.kind !== "guess" || attribute?.name === "var";
      const sources = isRow ? findSourceAttributes(element, source).map(inferAttribute) : [];
      const minProvenance = source.kind === "choice" && instantiation.role !== "entry" ? TypeProvenance.Argument : TypeProvenance.Local;
      const isSetByComponent = node.tag.component.kind === "component" && source.kind !== "guess" && !variable.isPageScoped;
      const iterated = sources.flatMap(({ inference }) => inference?.expression ?? []);
      const binding = {
        type: inferVariableType2(context, node, declaration, sources),
        provenance: Math.max(
          minProvenance,
          // A renderer or a subclass may store another type.
          source.kind === "guess" && source.storedTypes ? TypeProvenance.Hint : TypeProvenance.Local,
          ...sources.map((result) => result.inference?.provenance ?? TypeProvenance.Local)
        ),
        origin: `the ${attribute?.name ?? "variable"} of <${getQualifiedName2(element)}>`,
        location: toLocation2(page, attribute ?? element.nameSpan),
        isMapped: variable.isInVariableMapper === true,
        isRequestAttribute: !variable.isInVariableMapper && source.kind === "element" && !variable.isPageScoped,
        renderTimeVariable: isSetByComponent ? name : void 0,
        requestData: findFirstRequestData(context.scope, iterated)
      };
      return [name, binding];
    })
  );
}
function isLazyTable({ state }, element, modelClass, sources) {
  const lazy = findAttribute(element, "lazy");
  if (lazy) return lazy.value !== "false";
  const types = sources.flatMap(({ type }) => getUnionMembers(type));
  return types.some((type) => type.kind === "java" && findSupertype(state.checker.typeContext, type.type, modelClass));
}
function enterVariables(context, node, variables) {
  const { element, tag } = node;
  const { scope, state } = context;
  const sources = /* @__PURE__ */ new Map();
  const bindings = createVariableBindings(
    context,
    node,
    variables,
    (attribute) => getOrInsert(sources, attribute, () => checkAttribute(context, node, attribute, getAttributeUse(node, attribute)))
  );
  if (tag.role === "repeat") for (const iterated of sources.values()) checkRepeatedType(context, iterated);
  const shadowed = /* @__PURE__ */ new Map();
  for (const { name, variable } of variables) {
    const outer = scope.read(name);
    if (outer) bindings.set(name, { ...bindings.get(name), renderTimeVariable: void 0 });
    const binding = bindings.get(name);
    if (variable.isPageScoped && (!outer || variable.source.kind !== "guess")) scope.assign(name, binding);
    if (!outer) continue;
    shadowed.set(name, joinBindings(binding, outer));
    if (!binding.isMapped && state.page.technology !== "jsp" && scope.read(name, "precedence")?.isMapped) {
      bindings.set(name, joinBindings(binding, outer));
    }
  }
  if (tag.lazyModel)
    bindings.set(
      LAZY_TABLE_KEY,
      createMarkerBinding(isLazyTable(context, element, tag.lazyModel, [...sources.values()]))
    );
  const bodyContext = withBindings(context, bindings);
  checkAttributes(withBindings(bodyContext, shadowed), node, [...sources.keys()]);
  return { ...bodyContext, shadowedVariables: shadowed.size > 0 ? shadowed : void 0 };
}

// src/views/instantiation/arguments.ts
var COERCION_TARGET = /^java\.(?:lang|math)\.\w+$/;
function applyDeclaredType(argument, declaredType) {
  if (!declaredType || argument.alias?.inferAtUse) return argument;
  if (argument.constant !== void 0) return { ...argument, type: declaredType };
  if (isKnownType(argument.type) && !COERCION_TARGET.test(declaredType.key)) return argument;
  return { ...argument, type: createUnion([declaredType, argument.type]) };
}
function hasAttributeMap({ children }) {
  return children.some((child) => hasRole(child, "attributes"));
}
function checkRequiredAttributes({ state }, node, callee, declarations) {
  const required = declarations.filter(({ isRequired }) => isRequired);
  if (required.length === 0 || hasAttributeMap(node)) return;
  const passed = [
    ...node.element.attributes.map(({ name }) => name),
    ...node.children.flatMap(
      (child) => hasRole(child, "attribute") ? getLiteralValue(child.element, "name") ?? [] : []
    )
  ];
  const [location, isComposite] = [
    toLocation2(state.page, node.element.nameSpan),
    node.tag.declaration?.isComposite === true
  ];
  for (const { name, location: declaration } of required) {
    if (passed.includes(name)) continue;
    state.instantiation.tagErrors.push({
      kind: "missing-attribute",
      location,
      name,
      passed,
      declaration,
      callee,
      isComposite
    });
  }
}
function guessBodyVariables(context, node, slots, findArgument2) {
  const { element } = node;
  const isBoundBySlot = (name) => slots.names.values().some((slotName) => slots.getEnvironments(slotName)?.some((environment) => environment.has(name)));
  const variables = element.attributes.flatMap((attribute) => {
    const name = VARIABLE_ATTRIBUTE.test(attribute.name) ? evaluateName2(context, element, attribute) : void 0;
    return name === void 0 || isBoundBySlot(name) ? [] : [{ name, variable: UNKNOWN_VARIABLE, attribute }];
  });
  return createVariableBindings(context, node, variables, ({ name }) => ({
    type: findArgument2(name)?.type ?? STRING_TYPE
  }));
}

// src/views/instantiation/assignments.ts
function describeOrigin({ element }) {
  return `the value that <${getQualifiedName2(element)}> assigns`;
}
function findParameter({ state, scope }, { element, tag }, value) {
  const isSet = tag.role === "set" && !findAttribute(element, "target");
  const name = getLiteralValue(element, isSet ? "var" : "name");
  if (name === void 0 || !(isSet || tag.role === "param") || state.page.technology === "jsp") return void 0;
  const { isSoleExpression } = value;
  if (!findAttribute(element, "scope")) return { name, isSoleExpression };
  const hasDefault = scope.read(name) !== void 0 || state.checker.typeContext.application.names.lookupName(name, false).length > 0;
  return { name, isSoleExpression, isEager: !readsRowVariable(scope, value), hasDefault };
}
function checkNamedValue(context, node, nameAttribute, valueAttribute = "value") {
  const { element, tag } = node;
  const origin = describeOrigin(node);
  const attribute = findAttribute(element, valueAttribute);
  checkAttributes(context, node, [attribute]);
  const parameter = attribute && findParameter(context, node, attribute);
  const binding = attribute ? bindArgument({ ...context, parameter }, node, attribute, origin, tag.getAttributeUse(valueAttribute)) : {
    type: STRING_TYPE,
    provenance: TypeProvenance.Local,
    origin,
    location: toLocation2(context.state.page, element.nameSpan)
  };
  const name = evaluateName2(context, element, nameAttribute);
  return name === void 0 ? void 0 : [name, binding];
}
function checkAssignment(context, node, nameAttribute) {
  const target = peekAttributeType(context, node.element, "target");
  const composite = target?.kind === "attributes" ? target.composite : void 0;
  const [name, binding] = checkNamedValue(context, node, composite ? "property" : nameAttribute) ?? [];
  if (name === void 0 || !binding) return;
  const { checker, page, template } = context.state;
  const isReplaceable = page.technology !== "jsp" && isScopedAssignment(node.element);
  const stored = isReplaceable ? checker.typeContext.findScopedAttribute(name) : void 0;
  const hasOtherWriter = stored !== void 0 && checker.getDeclarations(name).filter(({ isScoped }) => isScoped).length > 1;
  const key = composite ? getAttributeKey(composite, name) : name;
  assignVariable(context, template, node, key, hasOtherWriter ? joinBindings(binding, stored) : binding);
}
function bindMetadataVariables(context) {
  const { page, template, scope } = context.state;
  for (const node of template.summary.metadataAssignments) {
    const { element, tag } = node;
    const name = getLiteralValue(element, tag.role === "param" ? "name" : "var");
    if (name === void 0) continue;
    scope.bindDefault(name, {
      type: peekAttributeType(context, element, "value") ?? STRING_TYPE,
      provenance: TypeProvenance.Local,
      origin: describeOrigin(node),
      location: toLocation2(page, element.nameSpan)
    });
  }
}
function checkAttributeDefault(context, node) {
  const [name, binding] = checkNamedValue(context, node, "name", "default") ?? [];
  if (name === void 0 || !binding) return;
  const omitted = { ...binding, type: getUnknownType(OPTIONAL_PARAMETER), constant: null };
  context.state.scope.bindDefault(name, findAttribute(node.element, "default") ? binding : omitted);
}
function checkAliasBean(context, node) {
  const [alias, value] = [findAttribute(node.element, "alias"), findAttribute(node.element, "value")];
  const name = alias?.expressions[0]?.parsed.source.trim() ?? alias?.value;
  const binding = value && bindArgument(context, node, value, describeOrigin(node));
  if (name === void 0 || !binding) return context;
  if (node.children.length === 0) context.scope.assign(name, binding);
  return withBindings(context, [[name, binding]]);
}
function checkUseBean({ state: { checker, page }, scope }, { element }) {
  const name = getLiteralValue(element, "id");
  if (name === void 0) return;
  const origin = "the bean of <jsp:useBean>";
  const typeName = getLiteralValue(element, "class") ?? getLiteralValue(element, "type");
  const type = inferUseBeanType(checker.typeContext, page, name, typeName) ?? getUnknownType(createUntypedNameReason(name, origin));
  scope.assign(name, { type, provenance: TypeProvenance.Local, origin, location: toLocation2(page, element.nameSpan) });
}
function checkTaglibDirective({ scope }, { element }) {
  const prefix = getLiteralValue(element, "prefix") ?? "";
  const namespace = element.namespaces.get(prefix);
  if (namespace !== void 0) scope.assign(getNamespaceKey(prefix), createMarkerBinding(namespace));
}

// src/views/instantiation/jsp-directives.ts
function findDirectives(nodes) {
  return nodes.flatMap((node) => {
    if (node.kind !== "element" || node.namespace !== JSP_NAMESPACE) return [];
    if (node.name === "root") return findDirectives(node.children);
    return node.name.startsWith("directive.") ? [node] : [];
  });
}
var getDirectives = memoizeWeak((page) => findDirectives(page.children));
function getDeclaredAttributes(page) {
  return getDirectives(page).filter(({ name }) => name === "directive.attribute").map((directive) => ({
    name: getLiteralValue(directive, "name") ?? "",
    isRequired: /^(?:true|yes)$/i.test(getLiteralValue(directive, "required") ?? ""),
    type: getLiteralValue(directive, "type") ?? getLiteralValue(directive, "deferredValueType"),
    location: toLocation2(page, directive)
  }));
}
function bindDeclaredAttributes({ checker, page, scope, instantiation }) {
  const unknownType = getUnknownType(instantiation.role === "orphan" ? UNKNOWN_CALLERS : OPTIONAL_PARAMETER);
  for (const { name, type: typeName, location } of getDeclaredAttributes(page)) {
    const type = resolveInformativeType(checker.typeContext, typeName) ?? unknownType;
    scope.bindDefault(name, {
      type,
      provenance: TypeProvenance.Declaration,
      origin: "an attribute of the tag",
      location
    });
  }
  for (const directive of getDirectives(page)) {
    const name = getLiteralValue(directive, "dynamic-attributes");
    const type = name && resolveInformativeType(checker.typeContext, "java.util.Map<String, Object>");
    if (name && type)
      scope.bind(name, { type, provenance: TypeProvenance.Local, origin: "the dynamic attributes of the tag" });
  }
}
function bindScriptingVariables(context, { element }, callee) {
  const tagName = getQualifiedName2(element);
  for (const directive of getDirectives(callee).filter(({ name }) => name === "directive.variable")) {
    const name = getLiteralValue(directive, "name-given") ?? evaluateName2(context, element, getLiteralValue(directive, "name-from-attribute") ?? "");
    if (name === void 0) continue;
    const type = resolveInformativeType(
      context.state.checker.typeContext,
      getLiteralValue(directive, "variable-class")
    );
    context.scope.assign(name, {
      type: type ?? getUnknownType(createTagVariableReason(tagName)),
      provenance: TypeProvenance.Local,
      origin: `a variable of <${tagName}>`,
      location: toLocation2(callee, directive)
    });
  }
}

// src/views/instantiation/instantiate.ts
var EMPTY_INTERFACE = { slots: new FileSlots(), exports: /* @__PURE__ */ new Map() };
var FILE_START = { start: 0, end: 0 };
function bindTypeHints({ typeContext }, page) {
  const origin = "an @elvariable comment";
  return new Map(
    page.facts.hints.map((hint) => {
      const type = resolveTypeName3(typeContext, hint.type) ?? getUnknownType(createUntypedNameReason(hint.name, `which ${origin} declares`));
      return [hint.name, { type, provenance: TypeProvenance.Hint, origin, location: toLocation2(page, hint) }];
    })
  );
}
function isElIgnored({ typeContext, stack }, page) {
  if (page.technology !== "jsp" || /\.tag[fx]?$/i.test(page.file.path)) return false;
  const { layout, settings } = typeContext.application;
  const path = layout.getContextPath(page.file);
  return path !== void 0 && settings.getJspSettings(path).isElIgnored && !stack.some(({ facts }) => facts.enablesEl);
}
function bindViewVariables({ checker, page, scope, typeHints }) {
  const { bindings, defaults } = checker.getViewVariables(page);
  for (const [name, binding] of bindings) {
    const outer = scope.read(name);
    scope.bind(name, outer ? joinBindings(binding, outer) : binding);
  }
  for (const [name, binding] of [...typeHints, ...defaults]) scope.bindDefault(name, binding);
}
function checkMetadata(context) {
  const { page, template, instantiation } = context.state;
  const isView = instantiation.role === "entry" || instantiation.role === "orphan" && !page.file.path.includes("-INF/");
  if (!isView) return;
  bindMetadataVariables(context);
  const nodes = getChildTags({ children: template.metadata });
  const firstMetadata = nodes.find(({ element }) => element.name === "metadata");
  for (const node of nodes) {
    const isUnbuilt = node !== firstMetadata && node.element.name !== "view";
    checkNodes({ ...context, isUnbuilt }, [{ ...node, children: getChildTags(node) }]);
  }
}
function checkFile(state) {
  const { checker, page, template, instantiation, scope } = state;
  const context = {
    state,
    scope,
    guard: void 0,
    isConditional: false,
    isInComment: false,
    isUnbuilt: false,
    isIgnored: false,
    parameter: void 0,
    shadowedVariables: void 0
  };
  const { preludes, codas } = getImplicitIncludes(checker.templates, page);
  const includeAll = (pages) => {
    if (instantiation.role === "tag-file") return;
    for (const included of pages)
      if (!checker.stack.includes(included)) includeStatically(context, void 0, included);
  };
  bindViewVariables(state);
  if (page.technology === "jsp") bindDeclaredAttributes(state);
  includeAll(preludes);
  checkMetadata(context);
  checkNodes(context, template.children);
  includeAll(codas);
}
function instantiateFile(checker, page, role, callerScope) {
  const template = checker.templates.getTemplate(page);
  const instantiation = createInstantiation(checker.typeContext.application, page, role, template);
  addEffect(checker, { kind: "start", page });
  checker.stack.push(page);
  const state = {
    checker,
    page,
    template,
    instantiation,
    scope: new FileScope(callerScope),
    typeHints: bindTypeHints(checker, page),
    isElIgnored: isElIgnored(checker, page),
    slots: new FileSlots(),
    computedIncludes: /* @__PURE__ */ new Map(),
    slotContentCounts: /* @__PURE__ */ new Map()
  };
  try {
    checkFile(state);
  } finally {
    addEffect(checker, { kind: "finish", instantiation });
    checker.stack.pop();
  }
  const exports = page.technology === "jsp" ? detachBindings(state.scope.bindings) : EMPTY_INTERFACE.exports;
  return { instantiation, slots: state.slots, computedIncludes: state.computedIncludes, exports };
}
function isWithinLimits(context, node, page) {
  const { checker } = context.state;
  const { stack, instantiationCounts } = checker;
  if (checker.isViewAborted || isAtRecursionLimit(stack, page)) return false;
  const maxCount = getMaxInstantiationCount(checker, stack.length);
  let reason = `Includes are nested more than ${LIMITS.includeNesting} deep`;
  if (stack.length <= LIMITS.includeNesting) {
    if ((instantiationCounts.get(page) ?? 0) < maxCount) return true;
    reason = `The included file is used with more than ${maxCount} different sets of types`;
    checker.isViewAborted = true;
  }
  reportLimit(
    context,
    node?.element.nameSpan ?? FILE_START,
    `${reason}, so ${page.file.path} is not checked from here.`
  );
  return false;
}
function callFile(context, node, page, role, argumentScope) {
  const scope = inheritSkipping(context, argumentScope);
  const { checker, instantiation: caller, page: callerPage } = context.state;
  addEffect(checker, { kind: "edge", includer: callerPage, page });
  let callee = checker.cache.find(page, scope);
  if (!callee) {
    if (!isWithinLimits(context, node, page)) return EMPTY_INTERFACE;
    const trackingScope = new TrackingScope(scope);
    callee = instantiateFile(checker, page, role, trackingScope);
    if (!checker.isViewAborted)
      checker.trace.effects.push({ kind: "store", entry: checker.cache.store(page, trackingScope, callee) });
  }
  passToComputedIncludes(context, scope, callee.computedIncludes);
  const { instantiation } = callee;
  caller.callees.push(instantiation);
  const location = toLocation2(callerPage, node?.element.nameSpan ?? FILE_START);
  const site = { location, caller, isGuarded: context.guard !== void 0 };
  addEffect(checker, { kind: "call", callee: instantiation, site });
  return callee;
}
function includeStatically(context, node, page) {
  const { exports } = callFile(context, node, page, "fragment", context.scope);
  for (const [key, binding] of exports) context.scope.assign(key, binding);
}

// src/views/instantiation/slot-content.ts
var UNKNOWN_ENVIRONMENT = new Map([createUnknownCallersEntry(TOO_MANY_INSERT_SCOPES)]);
function reportTooManyEnvironments(context, node) {
  reportLimit(
    context,
    node.kind === "tag" ? node.element.nameSpan : node.expressions[0],
    `This content is inserted with more than ${LIMITS.insertVariants} different sets of variables, so it is not checked with all of them.`
  );
}
function checkContent(context, nodes) {
  const { slotContentCounts } = context.state;
  const firstNode = nodes[0];
  const count = slotContentCounts.get(firstNode) ?? 0;
  slotContentCounts.set(firstNode, count + 1);
  if (count < LIMITS.insertVariants) checkNodes(context, nodes);
  else if (count === LIMITS.insertVariants) reportTooManyEnvironments(context, firstNode);
}
function fillSlots(context, content, callees, extendScope = (scope) => scope) {
  for (const slots of callees) {
    for (const name of slots.names) {
      const nodes = content.get(name);
      if (!nodes) continue;
      const environments = slots.getEnvironments(name);
      if (!environments) reportTooManyEnvironments(context, nodes[0]);
      for (const environment of environments ?? [UNKNOWN_ENVIRONMENT]) {
        checkContent({ ...context, scope: extendScope(new SlotScope(context.scope, environment)) }, nodes);
      }
    }
  }
  return [...content].flatMap(([name, nodes]) => callees.some(({ names }) => names.has(name)) ? [] : nodes);
}
function forwardSlots({ state }, scope, slots, isExposed) {
  if (slots.names.size > 0 && state.checker.stack.length > 1) state.slots.add(slots, scope, isExposed);
}

// src/views/instantiation/composites.ts
var COMPONENT_ATTRIBUTES = /* @__PURE__ */ new Map([
  ["rendered", CONDITION],
  ["binding", createBindingUse()]
]);
function bindComposite(templates, page, scope) {
  const { composite } = templates.getCompositeInterface(page);
  const cc = {
    type: createCompositeType("composite", composite),
    provenance: TypeProvenance.Local,
    origin: "the composite component"
  };
  const parent = scope.read(ENCLOSING_COMPOSITE_KEY) ?? {
    type: getUnknownType(findUnknownCallersReason(scope) ?? OPTIONAL_PARAMETER),
    provenance: TypeProvenance.Argument,
    origin: "the composite that encloses this one"
  };
  scope.bind(getParentKey(composite), parent);
  scope.bind("cc", cc);
  scope.bind(ENCLOSING_COMPOSITE_KEY, cc);
  return cc;
}
function checkAttributeDeclaration(context, declaration) {
  const { checker, page } = context.state;
  const { element, type, use, location } = declaration;
  const tag = checker.templates.resolveTag(element, page);
  const node = { kind: "tag", element, tag, parent: void 0, children: [] };
  const defaultValue = findAttribute(element, "default");
  checkAttributes(context, node, [defaultValue]);
  if (!defaultValue && !type) return void 0;
  const defaultBinding = defaultValue && bindArgument(withUnknownCallers(context, UNKNOWN_CALLERS), node, defaultValue, "the default of the attribute", use);
  const isCallerKnown = !context.scope.read(UNKNOWN_CALLERS_KEY);
  if (defaultBinding && isCallerKnown)
    return { ...applyDeclaredType(defaultBinding, type), provenance: TypeProvenance.Declaration };
  const origin = "the declared type of the attribute";
  return type && {
    type,
    provenance: TypeProvenance.Declaration,
    origin,
    location,
    constant: isCallerKnown ? null : void 0
  };
}
function checkCompositeInterface(context, node) {
  const { checker, page, scope } = context.state;
  const { composite, attributes, element } = checker.templates.getCompositeInterface(page);
  for (const declaration of element === node.element ? attributes.values() : []) {
    const binding = checkAttributeDeclaration(context, declaration);
    if (binding) scope.bindDefault(getAttributeKey(composite, declaration.name), binding);
  }
  for (const child of node.children) {
    if (child.kind === "text" ? child.inComment : child.element.name === "attribute") continue;
    if (hasRole(child, "include") || hasRole(child, "branch")) continue;
    checkNodes(hasRole(child, "set") ? context : { ...context, isUnbuilt: true }, [child]);
  }
}
function checkCompositeSlot(context, node) {
  const { element } = node;
  checkAttributes(context, node);
  const name = element.name === "insertChildren" ? CHILDREN_SLOT : getFacetSlot(evaluateName2(context, element, "name"));
  context.state.slots.add(createSlot(name), context.scope);
}
function checkMissingComposite({ state }, { element, tag }) {
  if (tag.compositeDirectory === void 0) return;
  const { frameworks, settings } = state.checker.typeContext.application;
  const resourcePath = `/${tag.compositeDirectory}/${element.name}.xhtml`;
  if (isSuppliedFile(frameworks, resourcePath)) return;
  state.instantiation.tagErrors.push({
    kind: "missing-file",
    location: toLocation2(state.page, element.nameSpan),
    path: getQualifiedName2(element),
    contextPath: settings.resourcesDirectory + resourcePath,
    role: "composite",
    isIndirect: false
  });
}
function checkChildren(context, node, passArgument) {
  const content = /* @__PURE__ */ new Map();
  for (const child of node.children) {
    if (child.kind === "text") appendToGroup(content, CHILDREN_SLOT, child);
    else if (child.tag.role === "attribute" || child.tag.role === "param") {
      const namedValue = checkNamedValue(context, child, "name");
      if (namedValue && child.tag.role === "param") context.scope.assign(...namedValue);
      else if (namedValue) passArgument(...namedValue);
    } else appendToGroup(content, getCompositeSlot(child), child);
  }
  return content;
}
function needsInsertion(child) {
  return child.kind === "text" || !(child.tag.namespace?.endsWith("faces.core") || isAjaxTag(child.element));
}
function checkComposite(context, node, page) {
  const { templates } = context.state.checker;
  const { composite, attributes } = templates.getCompositeInterface(page);
  const scope = new CallScope(context.scope, node);
  const passArgument = (name, binding) => {
    scope.bind(getAttributeKey(composite, name), applyDeclaredType(binding, attributes.get(name)?.type));
  };
  const origin = `an attribute of <${getQualifiedName2(node.element)}>`;
  for (const attribute of node.element.attributes) {
    const { name, isSoleExpression } = attribute;
    const declaration = attributes.get(name);
    const use = COMPONENT_ATTRIBUTES.get(name) ?? declaration?.use ?? VALUE_OR_METHOD;
    const isLazy = (use === VALUE || use === VALUE_OR_METHOD) && declaration !== void 0 && name !== "id";
    const hasDefault = isLazy && findAttribute(declaration.element, "default") !== void 0;
    const parameter = isLazy ? { name: getAttributeKey(composite, name), isSoleExpression, hasDefault } : void 0;
    passArgument(name, bindArgument({ ...context, parameter }, node, attribute, origin, use));
  }
  const content = checkChildren(context, node, passArgument);
  checkRequiredAttributes(context, node, page, [...attributes.values()]);
  if (hasAttributeMap(node)) scope.bind(...createUnknownCallersEntry(ATTRIBUTES_OF_MAP));
  const cc = bindComposite(templates, page, scope);
  const { slots } = callFile(context, node, page, "composite", scope);
  forwardSlots(context, context.scope, slots, (name) => !name.startsWith(" "));
  if (content.size === 0) return;
  const contentBindings = [
    ["cc", context.scope.read("cc") ?? cc],
    [ENCLOSING_COMPOSITE_KEY, cc]
  ];
  const extendScope = (parent) => new Scope(parent, contentBindings);
  const variables = guessBodyVariables(
    { ...context, scope },
    node,
    slots,
    (name) => scope.bindings.get(getAttributeKey(composite, name))
  );
  const bodyContext = { ...context, scope: new Scope(scope, variables) };
  const uninsertedNodes = fillSlots(bodyContext, content, [slots], extendScope);
  const uninsertedContext = { ...bodyContext, scope: extendScope(bodyContext.scope) };
  for (const child of uninsertedNodes)
    checkNodes(needsInsertion(child) ? skipContent(uninsertedContext) : uninsertedContext, [child]);
}

// src/views/includes/suffixes.ts
var FIRST_CHECKING_RELEASES = {
  mojarra: ["4.0.22", "4.1.14"],
  myfaces: ["2.3.12", "3.0.4", "4.0.4", "4.1.4"]
};
var FIRST_LATER_LINE = "5.0.0";
var LATER_MYFACES_SUFFIXES = [".html", ".jsf", ".faces"];
function findRejectingRelease({ layout, settings }, path) {
  const { product, version, isBundled } = layout.runtimeReleases.faces ?? {};
  if (!isBundled || version === void 0 || product !== "mojarra" && product !== "myfaces") return void 0;
  const firstRelease = FIRST_CHECKING_RELEASES[product].find((release) => version.startsWith(release.replace(/\d+$/, ""))) ?? FIRST_LATER_LINE;
  const order = compareVersions(version, firstRelease);
  const suffixes = [
    ...settings.faceletsSuffixes,
    ...product === "myfaces" && order > 0 ? LATER_MYFACES_SUFFIXES : []
  ];
  if (order < 0 || suffixes.some((suffix) => path.endsWith(suffix))) return void 0;
  return `${product === "mojarra" ? "Mojarra" : "MyFaces"} ${version}`;
}

// src/views/instantiation/includes.ts
function checkIncludePath(context, node, argumentScope) {
  const { checker, page, instantiation } = context.state;
  const attribute = findPathAttribute(node);
  if (!attribute) return { pages: [], isComplete: true, hasMissingFile: false };
  const expressionContext = createExpressionContext(context, node.element);
  const targets = resolveInclude(
    { templates: checker.templates, page, node, stack: checker.stack, expressionContext },
    attribute
  )?.targets;
  const recordReference = (name, outcome) => {
    const [location, isGuarded] = [
      toLocation2(page, attribute),
      context.isConditional || !attribute.value.includes(name)
    ];
    instantiation.literalReferences.push({ kind: "include", name, location, isGuarded, ...outcome });
  };
  if (!targets) {
    recordReference(attribute.value, { status: "unknown", symbols: [], reason: "a path that is computed at run time" });
    passToComputedIncludes(context, argumentScope, [[attribute, page]]);
    return { pages: [], isComplete: false, hasMissingFile: false };
  }
  const { frameworks } = checker.typeContext.application;
  const missing = targets.filter(
    ({ file, contextPath }) => !file && !(contextPath && isSuppliedFile(frameworks, contextPath))
  );
  for (const target of targets) {
    const { path, file, contextPath } = target;
    if (file) recordReference(path, { status: "resolved", symbols: [createFileSymbol(file)] });
    else if (contextPath !== void 0 && missing.includes(target))
      recordReference(path, { status: "missing", symbols: [] });
    else recordReference(path, { status: "unknown", symbols: [], reason: "a file that is not in the checkout" });
  }
  for (const { path, contextPath } of missing) {
    if (contextPath === void 0) continue;
    const role = isTemplateCall(node) ? "template" : "include";
    const isIndirect = !attribute.value.includes(path);
    const slot = getAncestors(node).find(({ tag }) => tag.role === "insert");
    instantiation.tagErrors.push({
      kind: "missing-file",
      location: toLocation2(page, attribute),
      path,
      contextPath,
      role,
      isIndirect,
      slotName: slot && getLiteralValue(slot.element, "name")
    });
  }
  for (const { path, file } of page.technology === "jsp" ? [] : targets) {
    const release = file && findRejectingRelease(checker.typeContext.application, file.path);
    if (release === void 0) continue;
    const [location, isIndirect] = [toLocation2(page, attribute), !attribute.value.includes(path)];
    instantiation.tagErrors.push({ kind: "rejected-suffix", location, path, release, isIndirect });
  }
  const pages = targets.flatMap((target) => target.page ?? []);
  return {
    pages,
    isComplete: pages.length > 0 && pages.length === targets.length,
    hasMissingFile: targets.length === 0 || missing.length > 0
  };
}
function containsParameter(node) {
  return node.kind === "tag" && [node, ...getDescendantTags(node)].some(({ tag }) => tag.role === "param");
}
function checkInclude(context, node) {
  checkAttributes(context, node);
  const scope = new MapperScope(new CallScope(context.scope, node));
  for (const child of node.children) {
    const isUnbuilt = context.isUnbuilt || !containsParameter(child);
    checkNodes({ ...context, scope, isConditional: false, isUnbuilt }, [child]);
  }
  for (const page of checkIncludePath(context, node, scope).pages) {
    forwardSlots(context, scope, callFile(context, node, page, "fragment", scope).slots);
  }
}
function checkJspInclude(context, node) {
  checkAttributes(context, node);
  for (const page of checkIncludePath(context, node, context.scope).pages) {
    if (node.tag.role === "static-include") includeStatically(context, node, page);
    else callFile(context, node, page, "fragment", context.scope);
  }
}

// src/views/instantiation/table-columns.ts
var getImpliedExpressions = memoizeWeak(() => /* @__PURE__ */ new Map());
function getImpliedExpression(file, attribute, rowVariable) {
  const { start, end, value } = attribute;
  return getOrInsert(getImpliedExpressions(attribute), rowVariable, () => {
    const parsed = parseExpression(`${rowVariable}.${value}`);
    return { file, start, end, marker: "#", parsed, impliedLength: rowVariable.length + 1 };
  });
}
function isVerbatimLiteral({ expressions, hasScriptlet, namespace, start, end, value }) {
  return expressions.length === 0 && !hasScriptlet && namespace === void 0 && end - start === value.length;
}
function checkFieldAttributes(context, { element, tag }) {
  for (const attribute of element.attributes) {
    const use = tag.getAttributeUse(attribute.name);
    if (use.kind !== "field" && use.kind !== "column-key" || !use.getReadPhase || !isVerbatimLiteral(attribute))
      continue;
    const rowVariable = context.scope.read(ROW_VARIABLE_KEY, "constants")?.constant;
    const phase = use.getReadPhase(createTagContext(context, element));
    if (!phase || typeof rowVariable !== "string") continue;
    const expression = getImpliedExpression(context.state.page.file, attribute, rowVariable);
    if (!getAccessPath(expression.parsed.ast)) continue;
    const { inference } = inferType(createExpressionContext(context, element), expression, VALUE_USE);
    if (typeof phase === "object") inference.markErrorsConditional(phase.event);
    recordInference(context, inference);
  }
}
function enterColumns(context, { element, tag }) {
  if (!tag.isColumnContainer) return context;
  if (!findAttribute(element, "value") && !findAttribute(element, "var")) {
    const enclosingTags = context.scope.read(TABLE_KEY, "constants")?.constant ?? "";
    return withBindings(context, [[TABLE_KEY, createMarkerBinding(`${enclosingTags} ${element.name}`)]]);
  }
  return withBindings(context, [
    [TABLE_KEY, createMarkerBinding(element.name)],
    [ROW_VARIABLE_KEY, createMarkerBinding(evaluateName2(context, element, "var")?.trim() ?? false)]
  ]);
}

// src/views/instantiation/templates.ts
var UNKNOWN_SLOT = " any";
function checkInsert(context, node) {
  checkAttributes(context, node);
  const name = evaluateName2(context, node.element, "name") ?? DEFAULT_SLOT;
  context.state.slots.add(createSlot(name), new CallScope(context.scope, node));
  const isDefined = () => context.scope.read(getDefinitionKey(name)) !== void 0;
  return { ...context, scope: new SkippableScope(context.scope, isDefined) };
}
function groupByDefinedSlot(context, nodes) {
  return Map.groupBy(
    nodes,
    (node) => hasRole(node, "define") && evaluateName2(context, node.element, "name") || DEFAULT_SLOT
  );
}
function checkTemplateClient(outerContext, node) {
  const scope = new CallScope(outerContext.scope, node);
  const context = { ...outerContext, scope };
  const variables = findDeclaredVariables(outerContext, node);
  for (const entry of createVariableBindings(outerContext, node, variables, () => ({ type: NULL_TYPE })))
    scope.bind(...entry);
  if (!isTemplateCall(node)) {
    checkAttributes(context, node);
    checkNodes(context, node.children);
    return;
  }
  for (const child of getChildTags(node)) {
    const parameter = child.tag.role === "param" && checkNamedValue(context, child, "name");
    if (parameter) scope.bind(...parameter);
  }
  const content = groupByDefinedSlot(
    context,
    node.children.filter((child) => !hasRole(child, "param"))
  );
  checkAttributes(context, node);
  const { pages, isComplete, hasMissingFile } = checkIncludePath(context, node, scope);
  const definedNames = [...content.keys()];
  const templateScope = new Scope(
    scope,
    definedNames.map((name) => [getDefinitionKey(name), createMarkerBinding()])
  );
  const callees = pages.map((page) => callFile(context, node, page, "fragment", templateScope).slots);
  if (!isComplete && !hasMissingFile) callees.push(createSlot(UNKNOWN_SLOT));
  const hasUnknownSlots = !hasMissingFile && callees.some(({ names }) => names.has(UNKNOWN_SLOT));
  const reason = hasUnknownSlots ? COMPUTED_OR_LIBRARY_TEMPLATE : isComplete ? NOT_INSERTED : UNKNOWN_TEMPLATE;
  const isReinserted = context.state.slots.trackAdditions();
  for (const child of fillSlots(context, content, callees)) {
    if (reason === NOT_INSERTED && pages[0] && hasRole(child, "define"))
      checkUnfilledDefinition(context, child, pages[0]);
    if (hasRole(child, "metadata")) checkNodes(context, [child]);
    else if (!isComplete || hasUnknownSlots && hasRole(child, "define"))
      checkNodes(withUnknownCallers(context, reason), [child]);
    else if (hasRole(child, "define")) checkNodes(skipContent(withUnknownCallers(context, reason)), [child]);
    else if (child.kind === "tag" || !child.inComment) checkNodes({ ...context, isUnbuilt: true }, [child]);
  }
  const closedNames = new Set(
    node.tag.role === "composition" ? definedNames.filter(isReinserted) : [DEFAULT_SLOT, ...definedNames]
  );
  for (const slots of callees) forwardSlots(context, scope, slots, (name) => !closedNames.has(name));
}

// src/views/instantiation/tag-files.ts
function bindArguments(context, node, declarations) {
  const { element, tag } = node;
  const { checker, page } = context.state;
  const isJsp = page.technology === "jsp";
  const origin = `an attribute of <${getQualifiedName2(element)}>`;
  const resolveType = (typeName) => isJsp || typeName !== "java.lang.String" ? resolveInformativeType(checker.typeContext, typeName) : void 0;
  const scope = new CallScope(context.scope, node);
  for (const attribute of element.attributes) {
    const use = tag.getAttributeUse(attribute.name);
    const argument = bindArgument(context, node, attribute, origin, use.kind === "method" ? use : VALUE_OR_METHOD);
    const isUncoerced = !isJsp && argument.constant !== void 0;
    const type = isUncoerced ? void 0 : resolveType(declarations.find(({ name }) => name === attribute.name)?.type);
    scope.bind(attribute.name, applyDeclaredType(argument, type));
  }
  for (const { name, type: typeName } of isJsp ? [] : declarations) {
    if (scope.read(name)) continue;
    const type = resolveType(typeName) ?? getUnknownType(OPTIONAL_PARAMETER);
    scope.bind(name, { type, provenance: TypeProvenance.Declaration, origin, constant: null });
  }
  return scope;
}
function checkTagFile(context, node, page) {
  const { declaration } = node.tag;
  const isJsp = context.state.page.technology === "jsp";
  const declarations = isJsp ? getDeclaredAttributes(page) : Array.from(declaration?.attributes.values() ?? [], (attribute) => ({
    ...attribute,
    location: declaration?.location
  }));
  const scope = bindArguments(context, node, declarations);
  checkRequiredAttributes(context, node, page, declarations);
  const { slots } = callFile(context, node, page, "tag-file", scope);
  const bodyContext = withBindings(
    context,
    guessBodyVariables(context, node, slots, (name) => scope.bindings.get(name))
  );
  if (isJsp) {
    bindScriptingVariables(context, node, page);
    checkNodes(bodyContext, node.children);
    return;
  }
  const content = groupByDefinedSlot(context, node.children);
  checkNodes(bodyContext, fillSlots(bodyContext, content, [nestSlots(scope.bindings, slots)]));
  forwardSlots(context, scope, slots, (name) => name !== DEFAULT_SLOT && !content.has(name));
}
function checkMissingTagFile({ state }, { element }, contextPath) {
  const [location, path] = [toLocation2(state.page, element.nameSpan), getQualifiedName2(element)];
  state.instantiation.tagErrors.push({
    kind: "missing-file",
    location,
    path,
    contextPath,
    role: "tag-file",
    isIndirect: false
  });
}

// src/views/instantiation/check-nodes.ts
var IN_FORM = [[FORM_KEY, createMarkerBinding()]];
var IN_URL_ENCODED_FORM = [[FORM_KEY, createMarkerBinding(URL_ENCODED_FORM)]];
var IN_DISABLED_GROUP = [[MAY_DISABLE_INPUTS_KEY, createMarkerBinding()]];
function applyCallerNamespace({ state, scope }, node) {
  const { element, tag } = node;
  if (!hasInheritedPrefix(element, state.page)) return node;
  const namespace = scope.read(getNamespaceKey(element.prefix), "constants")?.constant;
  if (typeof namespace !== "string" || namespace === tag.namespace) return node;
  return { ...node, tag: state.checker.templates.resolveTag(element, state.page, namespace) };
}
function isRenderedAttribute({ name, namespace }) {
  return name === "rendered" && (namespace === void 0 || isFacesAttribute(namespace));
}
function obeysRenderedLiteral({ element, tag: { role, declaration } }) {
  const isComponent = declaration?.file ? declaration.isComposite : role === void 0 || role === "form";
  return isComponent && element.prefix !== "" && !findAttribute(element, "binding");
}
function enterGuard(context, node) {
  const { element, tag } = node;
  const isBranch = tag.role === "branch";
  const condition = isBranch ? findAttribute(element, "test") : element.attributes.find(isRenderedAttribute);
  if (!isBranch && (!condition || condition.value === "true")) return context;
  const outer = context.guard;
  const isAlwaysFalse = outer?.isAlwaysFalse === true || condition?.value === "false" && obeysRenderedLiteral(node);
  const [expressionContext, canSkip] = [
    createExpressionContext(context, element),
    isBranch || obeysRenderedLiteral(node)
  ];
  const guard = { condition, expressionContext, outer, canSkip, isAlwaysFalse };
  return { ...context, guard, isConditional: isBranch || context.isConditional };
}
function isUrlEncodedForm(node) {
  return node.tag.component.table?.namespaces === "jakarta.faces.html" && !node.element.attributes.some(({ name }) => name === "enctype" || name === "binding") && !getAncestors(node).some(({ tag }) => tag.role === "form");
}
function enterForm(context, form) {
  const { checker, page } = context.state;
  const alias = createConstantAlias(once(() => [canHaveCommand(checker.templates, page, form)]));
  return withBindings(context, [
    ...isUrlEncodedForm(form) ? IN_URL_ENCODED_FORM : IN_FORM,
    [HAS_COMMAND_KEY, { ...createMarkerBinding(), constant: void 0, alias }]
  ]);
}
function enterBody(context, node) {
  const { element, tag } = node;
  const variables = findDeclaredVariables(context, node);
  if (variables.length > 0) return enterVariables(context, node, variables);
  checkAttributes(context, node);
  if (tag.role === "form") return enterForm(context, node);
  if (tag.role === "mass-attribute" && evaluateDisablingChild(context, element) !== false) {
    return withBindings(context, IN_DISABLED_GROUP);
  }
  const { shadowedVariables } = context;
  if (shadowedVariables && tag.role === "facet" && FACET_OUTSIDE_ROWS.test(getLiteralValue(element, "name") ?? "")) {
    return withBindings(context, shadowedVariables);
  }
  return context;
}
function checkTag(context, node) {
  const { tag } = node;
  if (tag.callee) {
    (tag.declaration?.isComposite ? checkComposite : checkTagFile)(context, node, tag.callee);
    return void 0;
  }
  switch (tag.role) {
    case void 0:
      if (tag.hasFieldAttributes) checkFieldAttributes(context, node);
      if (!tag.declaration) checkMissingComposite(context, node);
      else if (tag.declaration.missingSource) checkMissingTagFile(context, node, tag.declaration.missingSource);
      return enterBody(context, node);
    case "include":
      checkInclude(context, node);
      return void 0;
    case "composition":
    case "decorate":
      checkTemplateClient(context, node);
      return void 0;
    case "interface":
      checkCompositeInterface(context, node);
      return void 0;
    case "static-include":
    case "request-include":
      checkJspInclude(context, node);
      return context;
    case "insert":
      return checkInsert(context, node);
    case "insert-children":
      checkCompositeSlot(context, node);
      return context;
    case "default":
      checkAttributeDefault(context, node);
      return context;
    case "use-bean":
      checkUseBean(context, node);
      return context;
    case "taglib":
      checkTaglibDirective(context, node);
      return context;
    case "param":
      checkAssignment(context, node, "name");
      return { ...context, isUnbuilt: true };
    case "set":
      checkAssignment(context, node, "var");
      return context;
    case "alias":
      return checkAliasBean(context, node);
    case "repeat":
      return isEmptyRepeat(node.element) ? { ...enterBody(context, node), isUnbuilt: true } : enterBody(context, node);
    default:
      return enterBody(context, node);
  }
}
function dispatchNodes(context, nodes, parentTag) {
  for (const child of nodes) {
    if (child.kind === "text") {
      checkText(context, child, parentTag);
      checkTextSink(context, child, parentTag);
      continue;
    }
    const node = applyCallerNamespace(context, child);
    const tagContext = enterGuard(context, node);
    checkLifecycle(tagContext, node);
    const bodyContext = checkTag(tagContext, node);
    if (bodyContext && node.children.length > 0 && !node.tag.declaration?.hasOpaqueBody) {
      dispatchNodes(enterColumns(bodyContext, node), node.children, node.tag);
    }
  }
}

// src/views/instantiation/create-checker.ts
function createChecker(templates, graph = IncludeGraph.fromTemplates(templates)) {
  const getDeclarationIndex = once(() => indexDeclarations(templates));
  return {
    typeContext: templates.typeContext,
    templates,
    graph,
    cache: new ExpansionCache(),
    instantiations: [],
    instantiationCounts: /* @__PURE__ */ new Map(),
    callers: /* @__PURE__ */ new Map(),
    traces: { entry: /* @__PURE__ */ new Map(), orphan: /* @__PURE__ */ new Map() },
    trace: createRootTrace(),
    stack: [],
    isViewAborted: false,
    getViewVariables: createViewVariableResolver(templates),
    getDeclarations: (name) => getDeclarationIndex()(name),
    checkNodes: dispatchNodes
  };
}
async function createApplicationChecker(application, config, lowerPages, graph) {
  const templates = await lowerPages(createTypeCheckContext(application, config, (name) => findScopedVariable(name)));
  const findScopedVariable = createScopedVariableResolver(templates, createViewVariableResolver(templates));
  return createChecker(templates, graph);
}

// src/views/instantiation/roots.ts
import { posix as posix2 } from "node:path";
var getEmptyChecker = memoizeWeak((templates) => createChecker(templates, new IncludeGraph()));
function canBeComputedTarget({ typeContext, templates, graph }, page) {
  const { layout, classes: classes2 } = typeContext.application;
  const path = layout.getContextPath(page.file);
  if (path === void 0 || page.technology !== "facelets" || isTagImplementation(templates, page)) return false;
  const isNamedInJava = once(() => classes2.textIndex.hasFileNameLiteral(posix2.basename(path)));
  return graph.computedIncludes.values().some(({ pattern }) => pattern ? pattern.test(path) : isNamedInJava());
}
function* selectRoots({ templates, graph, typeContext }) {
  const unreferenced = templates.pages.filter((page) => !graph.includedPages.has(page));
  for (const page of unreferenced) if (isCompletePage(templates, page)) yield { page, kind: "entry" };
  for (const page of [...unreferenced, ...templates.pages]) {
    if (!graph.isReached(page.file.path)) yield { page, kind: "orphan" };
  }
  const patterns = [...graph.computedIncludes.values()].flatMap(({ pattern }) => pattern ?? []);
  for (const page of patterns.length > 0 ? templates.pages : []) {
    const path = typeContext.application.layout.getContextPath(page.file);
    if (path === void 0 || graph.getRootKind(page.file.path) === "orphan") continue;
    if (patterns.some((pattern) => pattern.test(path))) yield { page, kind: "orphan" };
  }
}
async function instantiateRoots(target, roots, runner, onRoot, previous) {
  const checker = { ...target };
  const { templates, graph } = checker;
  const getConventionalVariables = once(() => collectConventionalVariables(templates, checker.getViewVariables));
  const getConventionalInputs = once(
    () => [...getConventionalVariables()].flatMap(([name, { type, location }]) => [
      name,
      type.key,
      location?.file,
      location?.start
    ])
  );
  function createOrphanScope(page, reason) {
    const declared = checker.getViewVariables(page).bindings;
    const assumed = [...getConventionalVariables()].filter(([name]) => !declared.has(name));
    const scope = createRootScope(page, [...assumed, createUnknownCallersEntry(reason)]);
    if (templates.getCompositeInterface(page).element) bindComposite(templates, page, scope);
    return scope;
  }
  for (const { page, kind } of roots) {
    await runner.runStep(page.file.path, () => {
      const reason = kind === "orphan" && canBeComputedTarget(checker, page) ? COMPUTED_CALLERS : UNKNOWN_CALLERS;
      const inputs = kind === "entry" ? [] : [reason, ...getConventionalInputs()];
      graph.addRoot(page.file.path, kind);
      let trace = previous?.traces[kind].get(page);
      if (!previous || !trace || !replayTrace(checker, trace, inputs, previous.dirtyFiles)) {
        trace = checker.trace = createRootTrace(inputs);
        const scope = kind === "entry" ? createRootScope(page) : createOrphanScope(page, reason);
        instantiateFile(checker, page, kind, new TrackingScope(scope));
      }
      checker.traces[kind].set(page, trace);
    });
    checker.isViewAborted = false;
    onRoot?.();
  }
  Object.assign(checker, getEmptyChecker(templates.firstTemplates));
}
function instantiateDescriptors(checker, getPageSources) {
  const { application } = checker.typeContext;
  const context = createPlainContext(checker.typeContext, new Scope());
  for (const [file, entries] of Map.groupBy(application.configExpressions, ({ expression }) => expression.file)) {
    const instantiation = createInstantiation(application, { file }, "entry");
    checker.instantiations.push(instantiation);
    for (const { expression, usage } of entries) {
      const isOnlyCompared = usage === "method";
      const expressionUse = isOnlyCompared ? { kind: "method", contract: void 0 } : VALUE_USE;
      const { errors, unverifiedAccesses, references } = inferType(context, expression, expressionUse).inference;
      const isCheckedInPage = isOnlyCompared && getPageSources().has(expression.parsed.source);
      const outcome = isCheckedInPage ? { errors: [], unverifiedAccesses: [] } : { errors, unverifiedAccesses };
      instantiation.expressions.push({
        expression,
        instantiation,
        ...outcome,
        references,
        isOnlyCompared
      });
    }
  }
}

// src/java/code/string-values.ts
var MAX_TRACE_DEPTH = 6;
var COLLECTION_FACTORY = /^(?:asList|of|singleton|singletonList)$/;
var RETURN_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\breturn\s*(?:"([^"\\\n]*)"|null)?\s*;|(\breturn\b|->\s*\{|\bnew\s[^;{()]*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*\{|[^.]\b(?:class|record)\s+\w)/dg;
function findVariableValues(node, code) {
  const field = code.resolveField(node);
  const uses = node.variable?.kind === "local" ? node.variable.uses : field?.isFinal && code.findFieldUsesInFile(field);
  const assignments = (uses || []).filter((use) => getAssignedValue(use));
  return assignments.some(({ parent }) => parent?.name === "+=") ? [] : assignments.flatMap((use) => getAssignedValue(use) ?? []);
}
function findConcatenatedValues(node, code, depth) {
  const text = code.evaluateString(node);
  if (text !== void 0) {
    const [prefix, ...alternatives] = findStringValues(getConcatenationOperands(node)[0] ?? node, code, depth);
    return [
      { text, location: toLocation(node), isVerbatim: false, prefix: alternatives.length > 0 ? void 0 : prefix }
    ];
  }
  return getConcatenationOperands(node).flatMap(
    (operand, index) => findStringValues(operand, code, depth).map((value) => ({
      ...value,
      part: index === 0 ? value.part ?? "first" : "later"
    }))
  );
}
function findStringValues(expression, code, depth = 0) {
  const node = stripCasts(expression);
  const { kind, name, operands, file } = node;
  const traceAll = (nodes) => nodes.flatMap((operand) => findStringValues(operand, code, depth + 1));
  if (depth > MAX_TRACE_DEPTH) return [];
  switch (kind) {
    case "literal": {
      const quoteLength = name.startsWith('"""') ? 3 : 1;
      const location = { file, start: node.start + quoteLength, end: node.end - quoteLength };
      return name.startsWith('"') ? [{ text: file.slice(location), location, isVerbatim: true }] : [];
    }
    case "name":
    case "field":
      return traceAll(findVariableValues(node, code));
    case "binary":
      return name === "+" ? findConcatenatedValues(node, code, depth + 1) : [];
    case "conditional":
    case "array":
      return traceAll(operands);
    case "call":
      return COLLECTION_FACTORY.test(name) && /^(?:Arrays|List|Set|Collections)$/.test(node.target?.name ?? "") ? traceAll(operands) : [];
    default:
      return traceAll(operands.filter((operand) => kind === "other" && operand.kind === "array"));
  }
}
function scanReturnedLiterals(body) {
  const values = [];
  let hasNestedBody = false;
  for (const { 1: text, 2: otherToken, indices } of body.file.slice(body).matchAll(RETURN_TOKEN)) {
    if (otherToken === "return" || hasNestedBody && text !== void 0) return void 0;
    hasNestedBody ||= otherToken !== void 0;
    const start = body.start + (indices?.[1]?.[0] ?? 0);
    if (text) values.push({ text, location: { file: body.file, start, end: start + text.length }, isVerbatim: true });
  }
  return values;
}
function findReturnedStrings(method, code, visited = /* @__PURE__ */ new Set()) {
  const { body, returnType } = method;
  if (!body || returnType.kind !== "class" || visited.has(method)) return [];
  visited.add(method);
  const literals = scanReturnedLiterals(body);
  if (literals) return literals;
  const declaration = code.findMethodDeclaration(method);
  return (declaration ? code.findReturnedExpressions(declaration) : []).flatMap((expression) => {
    const [callee, otherOverload] = expression.kind === "call" ? code.resolveCallees(expression) : [];
    return callee && !otherOverload ? findReturnedStrings(callee, code, visited) : findStringValues(expression, code);
  });
}

// src/views/includes/reachability.ts
import { posix as posix3 } from "node:path";
var PRIVATE_DIRECTORY = /^\/(?:WEB|META)-INF\//i;
function createReachability(templates, graph, incompletePaths) {
  const { layout, settings } = templates.typeContext.application;
  const isIncluded = (page) => graph.includedPages.has(page);
  const isRuntimePage = memoize(({ file, technology, facts }) => {
    const path = layout.getContextPath(file);
    if (path === void 0 || technology !== "facelets") return path !== void 0;
    const usesLibrary = facts.namespaces.some((namespace) => findTagTable(namespace) !== void 0 || /jsf|faces/.test(namespace)) || facts.xml?.undeclaredPrefixes.some(({ name }) => CONVENTIONAL_PREFIXES.includes(name)) === true;
    return usesLibrary && settings.faceletsSuffixes.includes(posix3.extname(path));
  });
  const getViewPath = memoize(
    (page) => isRuntimePage(page) && isCompletePage(templates, page) ? layout.getContextPath(page.file) : void 0
  );
  const isPublic = (page) => {
    const path = getViewPath(page);
    if (path === void 0 || !layout.isServed(page.file)) return false;
    return !PRIVATE_DIRECTORY.test(path) && !path.startsWith(`${settings.resourcesDirectory}/`);
  };
  return {
    // Being included by a JSP does not make a file a Facelet.
    isCompiled: (page) => isRuntimePage(page) || isIncluded(page) && graph.collectIncluders(page).some((includer) => includer.technology === page.technology && isRuntimePage(includer)),
    isServed: memoize((page) => graph.collectIncluders(page).some(isPublic)),
    getDeclaredPrefixes: memoize((page) => {
      if (isIncluded(page) || !isPublic(page)) return void 0;
      const parts = [...computeClosure([page], (part) => templates.getTemplate(part).summary.includedPages)];
      if (parts.some(({ file }) => incompletePaths.has(file.path))) return void 0;
      return new Set(parts.flatMap(({ facts }) => [...facts.prefixes]));
    }),
    getViewPaths: memoize((page) => {
      const includers = graph.collectIncluders(page);
      const hasUnknownCaller = includers.some((includer) => !isIncluded(includer) && !getViewPath(includer));
      return hasUnknownCaller ? void 0 : includers.flatMap((includer) => getViewPath(includer) ?? []);
    })
  };
}

// src/views/references/literal-references.ts
var IMAGE_PATH = /^\/(?!\/)[^?#%;:]*\.(?:png|gif|jpe?g|svg|webp|ico|bmp)$/i;
var BUILD_PLACEHOLDER2 = /[{}]|@\w.*@/;
function createLiteralReference(target, name, element, getViewPaths) {
  if (name.trim() === "" || BUILD_PLACEHOLDER2.test(name)) return void 0;
  switch (target) {
    case "outcome":
    case "required-outcome":
    case "action":
      if (NON_OUTCOME.test(name) && (target === "action" || !/^https?:\/\/[^{}@]+$/.test(name))) return void 0;
      if (getLiteralValue(element, "disabled") === "true") return void 0;
      if (target !== "action" && (findAttribute(element, "href") ?? findAttribute(element, "url"))) return void 0;
      return findAttribute(element, "toFlowDocumentId") ? void 0 : { kind: "outcome", name, views: getViewPaths() };
    case "resource": {
      const library = getLiteralValue(element, "library");
      if (findAttribute(element, "library") && (library === void 0 || BUILD_PLACEHOLDER2.test(library)))
        return void 0;
      return { kind: "resource", name, library: library?.trim() || void 0 };
    }
    case "image":
      return IMAGE_PATH.test(name) && !findAttribute(element, "name") ? { kind: "image", name } : void 0;
    case "converter":
    case "validator": {
      const isBound = findAttribute(element, "binding") && /^(?:converter|validator)$/.test(element.name);
      return isBound ? void 0 : { kind: target, name };
    }
  }
}
function findResourceKeys(node) {
  const isResource = node.kind === "index" && node.object.kind === "identifier" && node.object.name === "resource";
  return isResource && node.index.kind === "string" ? [node.index] : getChildNodes(node).flatMap(findResourceKeys);
}
function findResourceReferences(expression) {
  const { ast } = expression.parsed;
  return (ast ? findResourceKeys(ast) : []).flatMap(({ value, end }) => {
    if (value.includes("#{")) {
      const span2 = toFileSpan(expression, { start: end - 1 - value.length, end: end - 1 });
      return { span: span2, reference: { kind: "resource", name: value, library: void 0 } };
    }
    const [, library, name] = /^(?:([^:]+):)?([^:]+\.\w+(?:[?#][^:]*)?)$/.exec(value) ?? [];
    if (name === void 0 || library === "this" || BUILD_PLACEHOLDER2.test(value)) return [];
    const span = toFileSpan(expression, { start: end - 1 - name.length, end: end - 1 });
    return { span, reference: { kind: "resource", name, library } };
  });
}
function recordResolution({ getCurrentFile }, reference, location, resolution) {
  const { name } = reference;
  const kind = reference.kind === "image" ? "resource" : reference.kind === "view" ? "outcome" : reference.kind;
  if (!resolution.isFound) {
    const { supplier, isTypo: isTypo2 } = resolution;
    if (supplier === void 0 || isTypo2) return { kind, name, location, status: "missing", symbols: [] };
    return { kind, name, location, status: "unknown", symbols: [], reason: `a name that ${supplier} may supply` };
  }
  return {
    kind,
    name,
    location,
    status: "resolved",
    viewIds: reference.kind === "outcome" ? reference.views : void 0,
    // Lazy, since finding the declaration reads the file, and a full check does not need it.
    get symbols() {
      const declaration = resolution.getDeclaration?.();
      if (declaration instanceof SourceFile) return [createFileSymbol(getCurrentFile(declaration))];
      return kind === "resource" ? [] : [{ kind, name, location: declaration }];
    }
  };
}

// src/views/java-references/java-reference.ts
function locateInValue({ location, isVerbatim, prefix }, span) {
  if (isVerbatim) return { file: location.file, start: location.start + span.start, end: location.start + span.end };
  return prefix && span.end <= prefix.text.length ? locateInValue(prefix, span) : location;
}

// src/views/java-references/action-outcomes.ts
var VIEW_ID_MARKER = /\/|\.(?:xhtml|jsf|jspx?|faces)\b|faces-redirect/;
function findActionMethods({ templates, instantiations }) {
  const pagesByAction = /* @__PURE__ */ new Map();
  for (const page of templates.pages) {
    for (const site of templates.getTemplate(page).referenceSites) {
      if (site.kind !== "attribute" || site.contract.kind !== "reference" || site.contract.target !== "action")
        continue;
      for (const expression of site.attribute.expressions) pagesByAction.set(expression, page);
    }
  }
  const pagesByMethod = /* @__PURE__ */ new Map();
  for (const { expressions } of instantiations) {
    for (const { expression, references } of expressions) {
      const page = pagesByAction.get(expression);
      const reference = page && references.at(-1);
      if (!page || reference?.kind !== "method") continue;
      for (const method of reference.symbols.flatMap(({ members = [] }) => members)) {
        if ("returnType" in method) getOrInsert(pagesByMethod, method, () => /* @__PURE__ */ new Set()).add(page);
      }
    }
  }
  return pagesByMethod;
}
function hasConstantPath({ text, part }) {
  return part === void 0 || part === "first" && text.includes("?");
}
function resolveActionOutcomes(checker) {
  const { classes: classes2, references } = checker.typeContext.application;
  const reachability = createReachability(checker.templates, checker.graph, /* @__PURE__ */ new Set());
  function resolveOutcome(value, pages) {
    const name = value.text.replace(/\?.*/s, "");
    if (!hasConstantPath(value) || NON_OUTCOME.test(name) || name.includes("\\")) return [];
    const location = locateInValue(value, { start: 0, end: name.length });
    const resolveInViews = (views2) => references.resolveReference({ kind: "outcome", name: value.text, views: views2 });
    const absoluteResolution = name.startsWith("/") ? resolveInViews([]) : void 0;
    const viewPaths = absoluteResolution?.isFound ? [] : pages.map((page) => reachability.getViewPaths(page));
    const views = viewPaths.every((paths) => paths !== void 0) ? viewPaths.flat() : void 0;
    const reference = { kind: "outcome", name, views };
    const resolution = absoluteResolution?.isFound ? absoluteResolution : resolveInViews(views);
    if (resolution.isFound)
      return [{ reference: recordResolution(checker.templates, reference, location, resolution) }];
    const missing = { ...resolution, suggestion: resolution.suggestion?.replace(/\?.*/s, "") };
    const isServed = pages.some((page) => reachability.isServed(page));
    const isReported = isServed && value.isVerbatim && (missing.isTypo || VIEW_ID_MARKER.test(value.text));
    const error = { kind: "unresolved", name, location, reference, missing, target: "action" };
    return [
      {
        reference: recordResolution(checker.templates, reference, location, missing),
        error: isReported ? { ...error, isServed, isConditional: false } : void 0
      }
    ];
  }
  return [...findActionMethods(checker)].flatMap(
    ([method, pages]) => findReturnedStrings(method, classes2.code).flatMap((value) => resolveOutcome(value, [...pages]))
  );
}

// src/application/references/java-arguments.ts
var CALL_SPECS = FRAMEWORKS.flatMap(({ javaCalls }) => javaCalls?.calls ?? []).map((spec) => ({
  kind: spec.argument,
  methods: splitOnWhitespace(spec.methods),
  receivers: splitOnWhitespace(spec.receivers)
}));
var BUNDLE_FACTORIES = FRAMEWORKS.flatMap(({ javaCalls }) => javaCalls?.bundleFactories ?? []);
var MAX_RECEIVER_DEPTH = 4;
var MAX_HELPER_DEPTH = 2;
function createNamePattern(names) {
  return new RegExp(`(?:${[...new Set(names)].join("|").replaceAll("$", "\\$")})\\b`);
}
function getReceiverNames(node, code) {
  const type = node.kind === "call" ? void 0 : code.inferType(node);
  const sources = node.kind === "call" ? [node] : code.findAssignedValues(node).map(stripCasts);
  return [
    ...node.variable || node.kind === "call" ? [] : [node.name],
    ...type?.kind === "class" ? [getSimpleName(type.name)] : [],
    // A call with arguments, such as a builder's `ajax(false)`, is no getter. A getter may be static, as in
    // `PrimeFaces.current()`.
    ...sources.filter(({ kind, operands }) => kind === "call" && operands.length === 0).flatMap(
      ({ name, target }) => target && target.kind !== "call" && !target.variable ? [name, target.name] : name
    )
  ];
}
function findBundle(expression, application, depth = 0) {
  const { classes: classes2, names } = application;
  const { code } = classes2;
  const node = stripCasts(expression);
  if (depth > MAX_RECEIVER_DEPTH || node.variable?.kind === "parameter") return void 0;
  const callees = node.kind === "call" ? code.resolveCallees(node).filter(({ body }) => body) : [];
  if (node.kind === "call" && callees.length === 0) {
    const factory = BUNDLE_FACTORIES.find(({ method }) => method === node.name);
    const name = factory && code.evaluateString(node.operands[factory.argumentIndex]);
    const baseName = name && factory.argument === "variable" ? names.lookupName(name, false)[0]?.bundle : name;
    return baseName ? application.getBundle(baseName.replace(/^\//, "")) : void 0;
  }
  const values = node.kind === "call" ? callees.flatMap((callee) => code.findImplementations(callee)).flatMap((method) => code.findMethodDeclaration(method) ?? []).flatMap((declaration) => code.findReturnedExpressions(declaration)) : code.findAssignedValues(node);
  const [bundle, ...others] = new Set(
    values.filter(({ kind }) => kind !== "null").map((value) => findBundle(value, application, depth + 1))
  );
  return others.length === 0 ? bundle : void 0;
}
function findDirectUses(application) {
  const { code } = application.classes;
  const filesByReceiver = code.groupFilesByMatch(createNamePattern(CALL_SPECS.flatMap(({ receivers }) => receivers)));
  const uses = CALL_SPECS.flatMap(
    ({ kind, methods, receivers }) => code.findCalls(createNamePattern(methods), [...new Set(receivers.flatMap((name) => filesByReceiver.get(name) ?? []))]).flatMap(({ target, operands }) => {
      const receiver = target && stripCasts(target);
      if (!receiver) return [];
      const bundle = kind === "message-key" ? findBundle(receiver, application) : void 0;
      const isMatch = kind === "message-key" ? bundle : getReceiverNames(receiver, code).some((name) => receivers.includes(name));
      return isMatch ? operands.map((argument) => ({ kind, bundle, argument })) : [];
    })
  );
  return distinctBy(uses, ({ argument }) => argument);
}
function isForwardedParameter({ argument, kind }, code) {
  const { variable } = argument;
  if (variable?.kind !== "parameter" || findEnclosingNode(argument, "method") !== variable.uses[0]?.parent?.parent)
    return false;
  const isLookup = (use) => use.parent?.kind === "call" && use.parent.target !== use && /^(?:get|contains|find|translate)/.test(use.parent.name);
  const hasFallback = kind === "message-key" && variable.uses.some((use) => use !== argument && isLookup(use));
  return !hasFallback && code.findAssignedValues(argument).length === 0;
}
function findHelperUses(uses, code) {
  const helpers = uses.flatMap((use) => {
    const { variable } = use.argument;
    const method = isForwardedParameter(use, code) ? code.findEnclosingMethod(use.argument) : void 0;
    return method && variable ? { ...use, method, index: getParameterIndex(variable) } : [];
  });
  return [...Map.groupBy(helpers, ({ method }) => method.owner)].flatMap(([owner, group]) => {
    const isInheritable = group.every(({ method }) => !method.isStatic && /[A-Z].*[A-Z]|^update./.test(method.name));
    const files = isInheritable ? void 0 : code.findFilesMatching(createNamePattern([getSimpleName(owner)]));
    return code.findCalls(createNamePattern(group.map(({ method }) => method.name)), files).flatMap((call) => {
      const callees = code.resolveCallees(call);
      const [helper] = group.filter(
        ({ method }) => callees.some(
          ({ declaration }) => declaration?.file === method.declaration?.file && declaration?.start === method.declaration?.start
        )
      );
      const isUnambiguous = callees.length === 1;
      const argument = helper && isUnambiguous && call.operands[helper.index];
      return argument ? { kind: helper.kind, bundle: helper.bundle, argument } : [];
    });
  });
}
function findJavaArguments(application) {
  const { code } = application.classes;
  let currentUses = findDirectUses(application);
  const uses = [...currentUses];
  for (let depth = 0; depth < MAX_HELPER_DEPTH; depth++) {
    currentUses = findHelperUses(currentUses, code);
    uses.push(...currentUses);
  }
  return uses.flatMap((use) => findStringValues(use.argument, code).map((value) => ({ ...use, value })));
}

// src/views/messages/literal-key.ts
function resolveLiteralKey({ text: name, location, isVerbatim }, bundle) {
  const { baseName, keys, isComplete } = bundle;
  const reference = { kind: "key", name, location, symbols: [] };
  const symbol = { kind: "key", owner: baseName, name, location: keys.get(name) };
  if (keys.has(name)) return { reference: { ...reference, status: "resolved", symbols: [symbol] } };
  if (!isComplete)
    return {
      reference: { ...reference, status: "unknown", reason: `the bundle ${baseName}, which is not fully known` }
    };
  return {
    reference: { ...reference, status: "missing" },
    error: { kind: "literal-message-key", name, location, isVerbatim, bundle }
  };
}

// src/views/java-references/component-lookup.ts
var UNKNOWN_RESULT = { status: "unknown", nodes: [] };
var EXPRESSION = /[#$]\{.*\}|<%.*%>/s;
var ComponentLookup = class {
  constructor(checker) {
    this.checker = checker;
    this.builder = new ComponentTreeBuilder(checker.templates);
  }
  checker;
  builder;
  /** Indexes the tags of all pages by the source text of their id and of their widget name. */
  getDeclarations = once(() => {
    const { templates, graph } = this.checker;
    const declarations = { id: /* @__PURE__ */ new Map(), widget: /* @__PURE__ */ new Map() };
    const visit = (node) => {
      if (typeof node.id === "string") appendToGroup(declarations.id, node.id, node);
      if (typeof node.widget === "string") appendToGroup(declarations.widget, node.widget, node);
    };
    for (const page of /* @__PURE__ */ new Set([...templates.pages, ...graph.includedPages]))
      forEachComponent(templates.getTemplate(page).components, visit);
    return declarations;
  });
  /** Returns the literal prefix and suffix of each computed name that has one. */
  getComputedNames = memoize(
    (kind) => [...this.getDeclarations()[kind].keys()].map((name) => name.split(EXPRESSION)).filter((parts) => parts.length > 1 && /[a-z]/i.test(parts.join("")))
  );
  getViewRoot = memoize(
    (page) => this.builder.buildView(page, this.checker.graph.getRootKind(page.file.path) === "orphan").root
  );
  /** Whether a name that no tag declares may be computed, assigned in Java, or passed to a fragment that declares it. */
  canBeDeclaredIndirectly(kind, name) {
    const { templates, typeContext } = this.checker;
    const isPassedBy = (page) => hasQuotedName(page, name) && getDescendantTags(templates.getTemplate(page)).some(
      ({ tag, element }) => (tag.callee ?? (tag.isUnknown || tag.role === "param" || tag.role === "set")) && element.attributes.some(({ value }) => value === name)
    );
    return this.getComputedNames(kind).some(
      ([prefix = "", suffix = ""]) => name.startsWith(prefix) && name.endsWith(suffix)
    ) || typeContext.application.components.isCreatedInJava(name) || templates.pages.some(isPassedBy);
  }
  lookUpUndeclared(kind, name) {
    if (this.canBeDeclaredIndirectly(kind, name)) return UNKNOWN_RESULT;
    const declarations = this.getDeclarations()[kind];
    const suggestion = findIntendedName(name, declarations.keys());
    return { status: "missing", nodes: declarations.get(suggestion ?? "") ?? [], suggestion };
  }
  lookUpWidget = memoize((name) => {
    const nodes = this.getDeclarations().widget.get(name);
    if (nodes) return { status: "resolved", nodes };
    return GENERATED_WIDGET_NAME.test(name) ? UNKNOWN_RESULT : this.lookUpUndeclared("widget", name);
  });
  /** Resolves `text` from the view root. */
  lookUpClientId = memoize((text) => this.lookUpId(text, false));
  /** Resolves `text` from an unknown component. */
  lookUpRelativeId = memoize((text) => this.lookUpId(text, true));
  /**
   * Suggests the absolute id for the missing id `text`, if the views of `callerPaths`, the pages that use the Java code,
   * have its last id at exactly one path.
   */
  suggestPath(text, callerPaths) {
    const { graph, templates, typeContext } = this.checker;
    const { separator } = typeContext.application.components;
    const lastId = parseSearchExpression(text, separator).ids.at(-1) ?? "";
    const declaringRootPaths = graph.findRoots(
      this.getDeclarations().id.get(lastId)?.map(({ page }) => page.file.path) ?? []
    ).intersection(graph.findRoots(callerPaths));
    const candidates = templates.pages.filter(({ file }) => declaringRootPaths.has(file.path)).flatMap((root) => [...findAbsoluteIds(this.getViewRoot(root), lastId, separator)]);
    const [absoluteId, ...otherIds] = new Set(candidates.map(([, id]) => id));
    if (absoluteId === void 0 || otherIds.length > 0) return { status: "missing", nodes: [] };
    const suggestion = text.startsWith(separator) ? absoluteId : absoluteId.slice(separator.length);
    return { status: "missing", nodes: candidates.map(([node]) => node), suggestion };
  }
  lookUpId(text, isRelative) {
    const { graph, typeContext } = this.checker;
    const { separator } = typeContext.application.components;
    const expression = parseSearchExpression(text, separator);
    const { ids } = expression;
    if (ids.length === 0 || ids.some((id) => GENERATED_ID.test(id))) return UNKNOWN_RESULT;
    const declarations = this.getDeclarations().id;
    const undeclaredId = ids.find((id) => !declarations.has(id));
    if (undeclaredId !== void 0) {
      const { status, suggestion } = this.lookUpUndeclared("id", undeclaredId);
      const segments = text.split(separator).map((segment) => segment === undeclaredId && suggestion || segment);
      const correctedText = segments.join(separator);
      const corrected = correctedText === text ? void 0 : this.lookUpId(correctedText, isRelative);
      return corrected?.status === "resolved" ? { status, nodes: corrected.nodes, suggestion: correctedText } : { status, nodes: [] };
    }
    const scope = isRelative || expression.keyword !== void 0 ? "anywhere" : "nearest";
    const lastId = ids.at(-1) ?? "";
    const targets = [];
    let isUnknown = false;
    const isResolvedIn = (root) => {
      if (!graph.getRootKind(root.file.path)) return false;
      const rootNode = this.getViewRoot(root);
      const result = searchView(expression, { scope }, [rootNode], targets);
      isUnknown ||= result === "unknown" || !getDescendantIndex(rootNode).nodesById.has(lastId);
      return result === "found";
    };
    for (const page of new Set(declarations.get(lastId)?.map((node) => node.page)))
      graph.collectIncluders(page).some(isResolvedIn);
    if (targets.length > 0) return { status: "resolved", nodes: [...new Set(targets)] };
    return isUnknown || this.canBeDeclaredIndirectly("id", lastId) ? UNKNOWN_RESULT : { status: "missing", nodes: [] };
  }
};

// src/views/java-references/live-code.ts
function createLivenessTest({
  instantiations,
  typeContext
}) {
  const { classes: classes2 } = typeContext.application;
  const { code } = classes2;
  const getPageUses = once(() => {
    const symbols = /* @__PURE__ */ new Set();
    for (const { expressions } of instantiations) {
      for (const { references } of expressions) {
        for (const reference of references) {
          if (reference.kind === "variable") continue;
          for (const symbol of reference.symbols) symbols.add(symbol);
        }
      }
    }
    const members = [...symbols].flatMap((symbol) => symbol.members ?? []);
    return Map.groupBy(members, ({ owner }) => owner);
  });
  const isEntryPoint = ({ owner, name, annotations }) => {
    const ownerClass = classes2.find(owner);
    const supertypes = (ownerClass ? getDirectSupertypes(ownerClass) : []).flatMap(
      (type) => classes2.getAncestorNames(type)
    );
    const hasUse = (className) => getPageUses().get(className)?.some((member) => member.name === name);
    return [owner, ...supertypes].some(hasUse) || annotations.length > 0 && getPageUses().has(owner);
  };
  const isLive = memoize((method) => {
    const visited = /* @__PURE__ */ new Set([method]);
    for (const callee of visited) {
      if (isEntryPoint(callee)) return true;
      for (const call of code.findCallers(callee).resolvedCalls) visited.add(code.findEnclosingMethod(call) ?? callee);
    }
    return false;
  });
  return (location) => {
    const method = code.findEnclosingMethod(location);
    return method ? isLive(method) : classes2.getDeclaredClasses(location.file).some(({ name }) => getPageUses().has(name));
  };
}
function createCallerFinder({
  instantiations,
  typeContext
}) {
  const getPathsByClass = once(() => {
    const pathsByClass = /* @__PURE__ */ new Map();
    for (const { file, expressions } of instantiations) {
      for (const reference of expressions.flatMap(({ references }) => references)) {
        if (reference.kind === "variable") continue;
        for (const { owner } of reference.symbols.flatMap(({ members = [] }) => members))
          getOrInsert(pathsByClass, owner, () => /* @__PURE__ */ new Set()).add(file.path);
      }
    }
    return pathsByClass;
  });
  return memoize((javaFile) => {
    const declaredClasses = typeContext.application.classes.getDeclaredClasses(javaFile);
    return new Set(declaredClasses.flatMap(({ name }) => [...getPathsByClass().get(name) ?? []]));
  });
}

// src/views/java-references/call-arguments.ts
var getJavaArguments = memoizeWeak(findJavaArguments);
var INDIRECT_DECLARATION = "a name that may be computed, created in Java or declared in an unavailable file";
function isPlainText({ part, text }) {
  return part === void 0 && text !== "" && !/[\\{]/.test(text);
}
function lookUpNames(use, lookup) {
  const { kind, value } = use;
  if (kind === "script") {
    const spans = WIDGET_FUNCTIONS.flatMap((callee) => findScriptLookups(value.text, callee));
    return spans.map((span) => ({ use, span, result: lookup.lookUpWidget(span.name) }));
  }
  if (kind === "message-key" || !isPlainText(value)) return [];
  const lookUpId = kind === "relative-id" ? lookup.lookUpRelativeId : lookup.lookUpClientId;
  return splitTopLevel(value.text, /[\s,]/).filter(({ name }) => !name.startsWith("@")).map((span) => ({ use, span, result: lookUpId(span.name) }));
}
function createComponentReference({ use, span, result: { status, nodes, suggestion } }, siblings) {
  const kind = use.kind === "script" ? "widget" : "id";
  const [{ name }, { isVerbatim }, location] = [span, use.value, locateInValue(use.value, span)];
  const symbols = nodes.map((node) => createSymbol(kind, node));
  const reason = status === "unknown" ? INDIRECT_DECLARATION : void 0;
  if (status !== "missing") return { reference: { kind, name, location, status, symbols, reason } };
  const reference = { kind, name, location, status, symbols: [] };
  const error = { name, location, isVerbatim, suggestion, declaration: symbols.at(-1)?.location };
  if (kind === "widget") return { reference, error: { kind: "java-widget", ...error } };
  const isRedundant = siblings.some(
    (sibling) => suggestion !== void 0 && isSameClientId(sibling.span.name, suggestion)
  );
  return { reference, error: { kind: "java-component", ...error, isRenderId: use.kind === "render-id", isRedundant } };
}
function resolveCallArguments(checker) {
  const lookup = new ComponentLookup(checker);
  const [isLive, findCallerPaths] = [createLivenessTest(checker), createCallerFinder(checker)];
  const addSuggestion = ({ use, span, result }) => {
    if (use.kind === "script" || result.status !== "missing" || result.suggestion) return { use, span, result };
    return { use, span, result: lookup.suggestPath(span.name, findCallerPaths(use.argument.file)) };
  };
  const uses = getJavaArguments(checker.typeContext.application);
  return [...Map.groupBy(uses, ({ argument }) => argument.parent ?? argument).values()].flatMap((callUses) => {
    const names = callUses.flatMap((use) => lookUpNames(use, lookup)).filter(({ use, result }) => result.status === "resolved" || isLive(use.argument));
    const keys = callUses.flatMap(({ bundle, value, argument }) => {
      const key = bundle && isPlainText(value) ? resolveLiteralKey(value, bundle) : void 0;
      return key && (key.reference.status === "resolved" || isLive(argument)) ? key : [];
    });
    return [...names.map((name) => createComponentReference(addSuggestion(name), names)), ...keys];
  });
}

// src/views/java-references/check-java-references.ts
function getRank({ reference }) {
  return ["resolved", "unknown", "missing"].indexOf(reference.status);
}
async function checkJavaReferences(checkers, runner) {
  const results = [];
  for (const checker of checkers) {
    const { application } = checker.typeContext;
    const [firstPage] = checker.templates.pages;
    for (const resolveReferences of [resolveActionOutcomes, resolveCallArguments]) {
      const references = firstPage && await runner.runStep(firstPage.file.path, () => resolveReferences(checker));
      for (const result of references ?? []) results.push({ ...result, application });
    }
  }
  const instantiations = /* @__PURE__ */ new Map();
  const groups = Map.groupBy(
    results,
    ({ reference: { location, name } }) => `${location.file.path} ${location.start} ${name}`
  );
  for (const group of groups.values()) {
    const { application, reference, error } = group.reduce(
      (best, other) => getRank(other) < getRank(best) ? other : best
    );
    const { file } = reference.location;
    const instantiation = getOrInsert(
      instantiations,
      file,
      () => createInstantiation(application, { file }, "fragment")
    );
    instantiation.literalReferences.push(reference);
    if (error) instantiation.tagErrors.push(error);
  }
  return [...instantiations.values()];
}

// src/views/messages/key-uses.ts
var getKeyUses = memoizeWeak(({ instantiations }) => {
  const uses = /* @__PURE__ */ new Map();
  for (const { expressions, facts } of instantiations) {
    for (const { expression, references } of expressions) {
      for (const reference of references) {
        const { base, name: key, symbols, end } = reference;
        if (base?.kind !== "bundle" || symbols[0]?.kind !== "key" || !expression.file.inTree) continue;
        if (facts?.commentsWithEl.some((span) => containsSpan(span, expression))) continue;
        const { ast, source } = expression.parsed;
        appendToGroup(uses, expression, {
          key,
          bundle: base.bundle,
          isWrapped: base.holder !== void 0,
          location: toFileLocation(expression, reference),
          isResult: (ast?.kind === "property" || ast?.kind === "index") && /^['"]?\s*\]?\s*$/.test(source.slice(end))
        });
      }
    }
  }
  return uses;
});
var getEntries = memoizeWeak(
  (file) => new Map(readProperties(file).entries.map((entry) => [entry.key, entry]))
);

// src/views/references/renamed-names.ts
var VALIDATION_BUNDLE = "ValidationMessages";
var STANDARD_KEY = /^javax\.(?:faces\.(?:component|converter|validator)|validation\.constraints)\./;
function createError(name, location, usage) {
  const newName = usage === "script" ? "faces" : name.replace("javax", "jakarta");
  return { kind: "renamed-name", name, newName, location, usage };
}
function getFacesVersion({ layout }) {
  return layout.runtime.faces ?? 0;
}
function isUsedKey(checker, name) {
  return getKeyUses(checker).values().some((uses) => uses.some(({ key }) => key === name));
}
function findRenamedNames(checker, page, getCheckedSpans) {
  const version = getFacesVersion(checker.typeContext.application);
  if (version < 3) return [];
  const names = findJavaxNames(page).filter(
    (span) => !getCheckedSpans().some((checked) => isOverlapping(checked, span)) && !isUsedKey(checker, span.name)
  );
  return [
    ...names.map((span) => createError(span.name, toLocation2(page, span), "page")),
    ...(version < 4 ? [] : findJsfObjectUses(page)).map((span) => createError("jsf", toLocation2(page, span), "script"))
  ];
}
function findRenamedKeys(checker) {
  const { application } = checker.typeContext;
  if (getFacesVersion(application) < 3) return [];
  const bundles = [...application.getMessageSettings().messageBundles, VALIDATION_BUNDLE].map(
    (baseName) => application.getBundle(baseName)
  );
  return bundles.filter(({ isStandard }) => isStandard).flatMap(({ files }) => files.map(getEntries)).flatMap(
    (entries) => [...entries.values()].filter(({ key }) => STANDARD_KEY.test(key) && !isUsedKey(checker, key)).map(({ key, location }) => createError(key, location, "key")).filter(({ newName }) => !entries.has(newName))
  );
}

// src/application/bundles/locales.ts
import { posix as posix4 } from "node:path";
var LANGUAGE_ALIASES = new Map(Object.entries({ iw: "he", in: "id", ji: "yi", nb: "no", nn: "no" }));
function readMessageSettings({ descriptors }) {
  const roots = getRootElements(descriptors.getByKind("faces-config").filter(({ file }) => file.inTree));
  const getTexts = (...path) => selectElements(roots, "application", ...path).flatMap(({ text }) => text || []);
  const locales = [...getTexts("locale-config", "default-locale"), ...getTexts("locale-config", "supported-locale")];
  return { locales: [...new Set(locales)], messageBundles: getTexts("message-bundle") };
}
function getFileLocale({ baseName }, { path }) {
  return posix4.parse(path).name.slice(baseName.replace(/^.*[./]/, "").length + 1);
}
function getSubtags(locale) {
  const [language = "", ...others] = locale.toLowerCase().split(/[_-]/);
  if (language === "") return [];
  return [LANGUAGE_ALIASES.get(language) ?? language, ...others.filter((subtag) => subtag.length !== 4)];
}
function getLocaleChains(bundle, declaredLocales) {
  const files = bundle.files.toReversed().map((file) => ({ file, subtags: getSubtags(getFileLocale(bundle, file)) }));
  const locales = declaredLocales.length > 0 ? declaredLocales : bundle.files.map((file) => getFileLocale(bundle, file));
  return [...new Set(locales)].flatMap((locale) => {
    const localeSubtags = getSubtags(locale);
    const chain = files.filter(({ subtags }) => subtags.every((subtag, index) => subtag === localeSubtags[index]));
    const usesDefaultLocale = chain.every(({ subtags }) => subtags.length === 0);
    const isRefined = usesDefaultLocale && locale !== "" && files.some(({ subtags }) => subtags[0] === localeSubtags[0]);
    return chain.length === 0 || isRefined ? [] : { files: chain.map(({ file }) => file), usesDefaultLocale };
  });
}

// src/views/messages/translations.ts
var LOCALES_ARE_USED = createAssumption("reachability", "the application uses each locale that has a file");
var DEFAULT_LOCALE_LACKS_KEY = createAssumption("reachability", "the JVM's default locale does not have the key");
var NO_FALLBACK = createAssumption("binding", "the bean has no fallback of its own");
function canReach({ files }, key) {
  return files.some((file) => getEntries(file).has(key));
}
function selectFirstUse(first, second) {
  const [a, b] = [first.location, second.location];
  return (a.file.path === b.file.path ? a.start <= b.start : a.file.path < b.file.path) ? first : second;
}
function checkBundle(application, bundle, uses) {
  const { locales } = application.getMessageSettings();
  const firstUses = [...Map.groupBy(uses, ({ key }) => key).values()].map((group) => group.reduce(selectFirstUse));
  const chains = getLocaleChains(bundle, locales).filter(
    (chain) => locales.length > 0 && !chain.usesDefaultLocale || firstUses.filter(({ key }) => canReach(chain, key)).length * 2 >= firstUses.length
  );
  return firstUses.flatMap(({ key, location, isWrapped }) => {
    const failing = chains.filter((chain) => !canReach(chain, key));
    return [...Map.groupBy(failing, ({ files }) => files[0])].map(([file, fileChains]) => ({
      kind: "missing-translation",
      location,
      name: key,
      baseName: bundle.baseName,
      file,
      path: `${file.path} ${key}`,
      assumptions: [
        fileChains.every(({ usesDefaultLocale }) => usesDefaultLocale) ? DEFAULT_LOCALE_LACKS_KEY : locales.length === 0 && LOCALES_ARE_USED,
        isWrapped && NO_FALLBACK
      ]
    }));
  });
}
function findMissingTranslations(checker) {
  const uses = [...getKeyUses(checker).values()].flat().filter(({ bundle }) => bundle.isStandard && bundle.isComplete && bundle.files.length > 1);
  return [...Map.groupBy(uses, ({ bundle }) => bundle)].flatMap(
    ([bundle, bundleUses]) => checkBundle(checker.typeContext.application, bundle, bundleUses)
  );
}

// src/views/messages/check-messages.ts
function checkMessages(checker) {
  const errors = [...findMissingTranslations(checker), ...findRenamedKeys(checker)];
  return [...Map.groupBy(errors, ({ location }) => location.file)].map(([file, tagErrors]) => ({
    ...createInstantiation(checker.typeContext.application, { file }, "entry"),
    tagErrors
  }));
}

// src/views/includes/trace-arguments.ts
var ATTRIBUTE_PREFIX = "cc.attrs.";
function getParameter(node) {
  const path = node?.kind === "identifier" || node?.kind === "property" ? getAccessPath(node)?.join(".") : void 0;
  return path !== void 0 && /^(?:cc\.attrs\.)?\w+$/.test(path) ? path : void 0;
}
function hasOtherRead(page, parameter, passingAttributes) {
  let isFound = false;
  forEachExpression(page.children, ({ parsed: { ast } }, attribute) => {
    const isOtherRead = (node) => getParameter(node) === parameter ? !isOnlyTested(ast, node.end) : getChildNodes(node).some((child) => !(node.kind === "index" && child === node.index) && isOtherRead(child));
    isFound ||= ast !== void 0 && !(attribute && passingAttributes.includes(attribute)) && isOtherRead(ast);
  });
  return isFound;
}
function findCalls({ templates, typeContext }, caller, { file }) {
  return getDescendantTags(templates.getTemplate(caller)).filter((node) => {
    const path = findPathAttribute(node);
    const includedFile = path && resolvePath2(typeContext.application, caller.file, path.value).file;
    return (node.tag.callee?.file ?? includedFile)?.path === file.path;
  });
}
function findArgument(call, name) {
  if (call.tag.callee) return findAttribute(call.element, name);
  const parameter = getChildTags(call).find(
    ({ tag, element }) => tag.role === "param" && getLiteralValue(element, "name") === name
  );
  return parameter && findAttribute(parameter.element, "value");
}
function hasIndirectAttributes(call) {
  const hasAttributeTag = getDescendantTags(call).some(({ element }) => /^attributes?$/.test(element.name));
  return hasAttributeTag || findAttribute(call.element, "binding") !== void 0;
}
function traceArguments(checker, firstPage, firstParameter) {
  const { graph, templates, instantiationCounts } = checker;
  const result = { literals: [], isComplete: true };
  const visited = /* @__PURE__ */ new Set();
  function visit(page, parameter, wasOnlyIndex, passingAttributes) {
    const [key, name] = [`${page.file.path} ${parameter}`, parameter.replace(ATTRIBUTE_PREFIX, "")];
    if (visited.has(key)) return;
    visited.add(key);
    const { element: interfaceTag, attributes } = templates.getCompositeInterface(page);
    const [isAttribute, declaration] = [name !== parameter, attributes.get(name)?.element];
    const hasComputedDefault = (declaration && findAttribute(declaration, "default")?.expressions.length) ?? 0;
    const hasClass2 = interfaceTag && findAttribute(interfaceTag, "componentType");
    if (!isAttribute || !interfaceTag || hasClass2 || hasComputedDefault || graph.getRootKind(page.file.path))
      result.isComplete = false;
    const { declarations } = templates.getTemplate(page).summary;
    const isShadowed = declarations.some(
      (other) => other.name === parameter && (other.escapesTag || other.isLoopVariable)
    );
    if (isShadowed || isAttribute !== (interfaceTag !== void 0)) return;
    const isOnlyIndex = wasOnlyIndex && !hasOtherRead(page, parameter, passingAttributes);
    for (const caller of graph.getIncluders(page).filter((includer) => instantiationCounts.has(includer))) {
      const calls = findCalls(checker, caller, page);
      const callArguments = calls.map((call) => findArgument(call, name));
      if (calls.length === 0 || calls.some(hasIndirectAttributes)) result.isComplete = false;
      for (const attribute of callArguments) {
        const outerParameter = attribute ? getParameter(attribute.isSoleExpression ? attribute.expressions[0]?.parsed.ast : void 0) : isAttribute ? void 0 : parameter;
        if (outerParameter !== void 0) visit(caller, outerParameter, isOnlyIndex, callArguments);
        else if (attribute?.expressions.length || attribute?.hasScriptlet) result.isComplete = false;
        else if (attribute?.value) result.literals.push({ page: caller, attribute, isOnlyIndex });
      }
    }
  }
  visit(firstPage, firstParameter, true, []);
  return result;
}

// src/views/messages/passed-keys.ts
var INDEX_PARAMETER = /^\[\s*((?:cc\.attrs\.)?\w+)\s*\]$/;
var OTHER_PURPOSE = "an argument that is not only used as a message key";
var getKeyParameters = memoizeWeak((checker) => {
  const parameters = /* @__PURE__ */ new Map();
  const getParameter2 = (page, name) => getOrInsert(parameters, `${page.file.path} ${name}`, () => ({
    ...traceArguments(checker, page, name),
    bundles: /* @__PURE__ */ new Set(),
    accesses: []
  }));
  for (const { template, expressions } of checker.instantiations) {
    for (const { references, expression } of expressions) {
      for (const access of references) {
        if (access.base?.kind !== "bundle" || template?.page.file !== expression.file) continue;
        const name = INDEX_PARAMETER.exec(access.name)?.[1];
        const parameter = name === void 0 ? void 0 : getParameter2(template.page, name);
        parameter?.bundles.add(access.base.bundle);
        parameter?.accesses.push(access);
      }
    }
  }
  return [...parameters.values()];
});
function listEnumeratedKeyAccesses(checker) {
  return getKeyParameters(checker).flatMap(({ isComplete, accesses }) => isComplete ? accesses : []);
}
function checkPassedKeys(checker) {
  const uses = getKeyParameters(checker).flatMap(
    ({ literals, bundles }) => literals.map((literal) => ({ ...literal, bundles: [...bundles] }))
  );
  const instantiations = /* @__PURE__ */ new Map();
  for (const [attribute, attributeUses] of Map.groupBy(uses, (use) => use.attribute)) {
    const { page } = attributeUses[0];
    const literal = { text: attribute.value, location: toLocation2(page, attribute), isVerbatim: true };
    const results = attributeUses.flatMap(({ bundles }) => bundles.map((bundle) => resolveLiteralKey(literal, bundle)));
    const { reference, error } = results.reduce((best, result) => best.error && !result.error ? result : best);
    const { literalReferences, tagErrors } = getOrInsert(
      instantiations,
      page,
      () => createInstantiation(checker.typeContext.application, { file: page.file }, "fragment")
    );
    const isUncertain = error && attributeUses.every(({ isOnlyIndex }) => !isOnlyIndex);
    literalReferences.push(isUncertain ? { ...reference, status: "unknown", reason: OTHER_PURPOSE } : reference);
    if (error && !isUncertain) tagErrors.push(error);
  }
  return [...instantiations.values()];
}

// src/views/pass-runner.ts
var PassRunner = class {
  constructor(pause = () => void 0) {
    this.pause = pause;
  }
  pause;
  problems = [];
  internalErrors = /* @__PURE__ */ new Map();
  /** Runs `action` on the file at `path`. If it throws, the failure is recorded and the other files are still checked. */
  runIsolated(path, action) {
    try {
      return action();
    } catch (error) {
      if (error instanceof CheckError) throw error;
      if (error instanceof RangeError && error.message.includes("call stack")) {
        const message = "The tags of this page and of the files that it includes are nested too deeply, so the rest is not checked.";
        this.problems.push({ kind: "limit-exceeded", path, message });
      } else this.internalErrors.set(path, createInternalError(path, error));
      return void 0;
    }
  }
  /** Pauses, and then calls `runIsolated`. */
  async runStep(path, action) {
    await this.pause();
    return this.runIsolated(path, action);
  }
};

// src/views/references/page-references.ts
import { posix as posix5 } from "node:path";

// src/application/contracts/replacements.ts
function findTable(namespace) {
  return PRODUCTS.find(
    (product) => product.replacements && Object.hasOwn(loadReleaseCatalogue(product).libraries, getCanonicalNamespace(namespace))
  )?.replacements;
}
function findReplacement(namespace, tag, attribute) {
  const { renamedTags, replacedTags, renamedAttributes, replacedAttributes } = findTable(namespace) ?? {};
  const [[newName], [description]] = attribute === void 0 ? [selectRows(renamedTags, tag), selectRows(replacedTags, tag)] : [
    selectRows(renamedAttributes, tag).flatMap((row) => selectRows(row, attribute)),
    selectRows(replacedAttributes, tag).flatMap((row) => selectRows(row, attribute))
  ];
  const text = newName ?? description;
  return text === void 0 ? void 0 : { text, isRename: newName !== void 0 };
}

// src/views/messages/pattern.ts
var FORMAT_TYPE = /^(?:|number|date|time|choice|list|dtf_\w+|(?:basic_)?iso_\w+|rfc_1123_date_time)$/i;
function parsePattern(pattern) {
  const result = { placeholders: [], quotedText: "", depth: 0 };
  let start = 0;
  for (const { 0: token, index } of pattern.matchAll(/'[^']*'?|[{}]/g)) {
    if (token === "{") {
      if (result.depth++ === 0) start = index;
    } else if (result.depth === 0) result.quotedText += token === "}" ? "" : token;
    else if (token === "}" && --result.depth === 0) result.placeholders.push(pattern.slice(start, index + 1));
  }
  return result;
}
function getIndex(placeholder) {
  return Number(/^\{(\+?\d+)[,}]/.exec(placeholder)?.[1]);
}
function findPatternDefect(pattern, parameterCount) {
  const { placeholders, quotedText, depth } = parsePattern(pattern);
  if (parameterCount > 0) {
    for (const placeholder of placeholders) {
      if (Number.isNaN(getIndex(placeholder))) return { kind: "invalid-index", placeholder };
      if (!FORMAT_TYPE.test(placeholder.split(/[,}]/)[1]?.trim() ?? "")) return { kind: "invalid-type", placeholder };
    }
    if (depth === 1) return { kind: "unmatched-brace" };
  }
  const unbound = placeholders.find((placeholder) => getIndex(placeholder) >= parameterCount);
  if (unbound !== void 0) return { kind: "missing-parameter", placeholder: unbound };
  const quoted = quotedText.match(/\{\d+(?:,[^{}]*)?\}/g)?.find((text) => getIndex(text) < parameterCount && !placeholders.map(getIndex).includes(getIndex(text)));
  return quoted === void 0 ? void 0 : { kind: "quoted", placeholder: quoted };
}

// src/views/messages/formatted-messages.ts
var LOCALE_IS_USED = createAssumption("reachability", "the application uses that locale");
var TEXT_IS_UNCHANGED = createAssumption("binding", "the bundle's class returns that entry unchanged");
var KEY_IS_PASSED = createAssumption("reachability", "the tag is rendered with that key");
function countParameters(node) {
  const children = getChildTags(node).filter(({ tag }) => tag.namespace !== void 0);
  const isParameter = ({ element, tag }) => element.name === "param" && !tag.role && !findAttribute(element, "disable") && !findAttribute(element, "rendered");
  return children.every(isParameter) && !findAttribute(node.element, "binding") ? children.length : void 0;
}
function checkKey(application, use, parameterCount) {
  const { key, bundle, isWrapped, location } = use;
  const { isStandard } = bundle;
  const { locales } = application.getMessageSettings();
  const chains = isStandard ? getLocaleChains(bundle, locales).map(({ files }) => files) : bundle.files.map((file) => [file]);
  const entries = new Set(
    chains.flatMap((files) => files.flatMap((file) => getEntries(file).get(key) ?? []).slice(0, 1))
  );
  const substitution = application.frameworks.some(({ evaluatesMessages }) => evaluatesMessages) ? /[#$]\{\D/ : /\$\{\D/;
  const results = [...entries].flatMap(({ value, location: entry }) => {
    const defect2 = substitution.test(value) ? void 0 : findPatternDefect(value, parameterCount);
    return defect2 ? { defect: defect2, entry } : [];
  });
  const { defect } = results.find((result) => !/^(?:missing-parameter|quoted)$/.test(result.defect.kind)) ?? results[0] ?? {};
  if (!defect) return void 0;
  const matching = results.filter((result) => result.defect.kind === defect.kind).map(({ entry }) => entry);
  const isLocaleCertain = matching.length === entries.size || isStandard && locales.length > 0;
  const assumptions = [!isLocaleCertain && LOCALE_IS_USED, (isWrapped || !isStandard) && TEXT_IS_UNCHANGED];
  return { kind: "message-format", name: key, span: location, defect, parameterCount, entries: matching, assumptions };
}
function checkFormatTag(checker, node) {
  const [value, parameterCount] = [findAttribute(node.element, "value"), countParameters(node)];
  const hasConverter2 = findAttribute(node.element, "converter") !== void 0;
  if (!value || value.hasScriptlet || parameterCount === void 0 || isUnrendered(node) || hasConverter2)
    return void 0;
  const [expression] = value.expressions;
  if (!expression) {
    const defect = /[#$]\{\D/.test(value.value) ? void 0 : findPatternDefect(value.value, parameterCount);
    const span = { start: value.start, end: value.end };
    return defect && {
      kind: "message-format",
      name: value.value,
      span,
      defect,
      parameterCount,
      entries: [],
      assumptions: []
    };
  }
  const uses = value.isSoleExpression ? (getKeyUses(checker).get(expression) ?? []).filter(({ isResult }) => isResult) : [];
  const error = uses.values().map((use) => checkKey(checker.typeContext.application, use, parameterCount)).find((result) => result !== void 0);
  const isComputed2 = error && !expression.parsed.source.includes(error.name);
  return isComputed2 ? { ...error, assumptions: [...error.assumptions, KEY_IS_PASSED] } : error;
}

// src/views/references/attribute-reads.ts
var collectAccessedWords = memoizeWeak((templates) => {
  const words = /* @__PURE__ */ new Set();
  for (const { children } of templates.pages) {
    forEachExpression(children, ({ parsed: { source } }) => {
      if (!/[aA]ttributes\b/.test(source)) return;
      for (const word of source.match(/(?<=['"])[\w-]+(?=['"])|\w+/g) ?? []) words.add(word);
    });
  }
  return words;
});
function canApplicationRead(templates, attributeName) {
  const { classes: classes2, references } = templates.typeContext.application;
  return references.hasCustomRenderKit() || classes2.textIndex.hasLiteralOrSetter(attributeName) || collectAccessedWords(templates).has(attributeName);
}

// src/views/references/page-references.ts
function hasOptionalBody({ tag }) {
  return tag.role === "branch" || tag.role === "insert" || tag.callee !== void 0;
}
function isDisabledBranch({ element }) {
  return /^(?:[#$]\{\s*)?false\b(?!\s*(?:or|\|\|))/.test(findAttribute(element, "test")?.value ?? "");
}
function isOutsideDefinition({ tag, parent }) {
  return parent !== void 0 && isTemplateCall(parent) && tag.role !== "define";
}
function getEnclosingTags(site) {
  if (!site.node) return [];
  return site.kind === "expression" && !site.isInAttribute ? [site.node, ...getAncestors(site.node)] : getAncestors(site.node);
}
function isConditionalSite(site) {
  if (site.kind !== "tag" && site.node && isOutsideDefinition(site.node)) return true;
  const canSkipBody = (node) => site.kind === "violation" && node.tag.role === "branch" ? isDisabledBranch(node) : hasOptionalBody(node);
  return getEnclosingTags(site).some((node) => canSkipBody(node) || isOutsideDefinition(node));
}
function affectsOnlyRendering({ tag }, detail) {
  switch (detail.kind) {
    case "unknown-tag-attribute":
      return !detail.inJsp && tag.role !== "set";
    case "invalid-literal":
      return detail.constraint.type === "boolean" || detail.constraint.type === "enumeration";
    default:
      return detail.kind === "unknown-facet" || detail.kind === "duplicate-style-class";
  }
}
function findNameSpans({ file }, { element }) {
  const [name, text] = [file.slice(element.nameSpan), file.slice(element)];
  const endTag = new RegExp(`</${RegExp.escape(name)}\\s*>$`).exec(text);
  if (!endTag) return text.endsWith("/>") ? [element.nameSpan] : void 0;
  const start = element.start + endTag.index + "</".length;
  return [element.nameSpan, { start, end: start + name.length }];
}
var PageReferenceCheck = class {
  constructor(checker, reachability, page) {
    this.checker = checker;
    this.reachability = reachability;
    this.page = page;
    this.templates = checker.templates;
    this.result = createInstantiation(checker.typeContext.application, { file: page.file }, "entry");
  }
  checker;
  reachability;
  page;
  templates;
  result;
  /** The namespaces and prefixes that have been reported. */
  reportedNames = /* @__PURE__ */ new Set();
  /** `findUsualNamespace` returns the namespace that other pages give a prefix. */
  check(findUsualNamespace) {
    const { facts } = this.page;
    const [xmlError, undeclaredPrefixes] = [findXmlError(this.page), facts.xml?.undeclaredPrefixes ?? []];
    if (xmlError) this.report(void 0, xmlError, { kind: "ill-formed", name: "", reason: xmlError.reason });
    for (const prefix of undeclaredPrefixes.filter(({ name }) => !xmlError || !facts.prefixes.has(name))) {
      this.report(void 0, prefix, {
        kind: "undeclared-prefix",
        name: prefix.name,
        conventionalUri: findUsualNamespace(prefix.name)
      });
    }
    for (const site of this.templates.getTemplate(this.page).referenceSites) {
      if (site.kind === "tag") this.checkTag(site);
      else if (site.node && this.isTemplateText(site.node)) continue;
      else if (site.kind === "violation") this.reportViolation(site);
      else if (site.kind === "format") this.checkFormat(site);
      else if (site.kind === "attribute") this.checkAttribute(site);
      else {
        for (const { span, reference } of findResourceReferences(site.expression))
          this.resolve(site, span, reference, "resource");
      }
    }
    this.checkImages();
    const { tagErrors, literalReferences } = this.result;
    const getCheckedSpans = () => [...tagErrors, ...literalReferences].map(({ location }) => location);
    tagErrors.push(...findRenamedNames(this.checker, this.page, getCheckedSpans));
    return this.result;
  }
  checkImages() {
    const pagePath = this.templates.typeContext.application.layout.getContextPath(this.page.file) ?? "/";
    for (const image of findImagePaths(this.page)) {
      const { name } = image;
      const base = name.startsWith("/") ? {} : { baseDirectory: posix5.dirname(pagePath) };
      this.resolve(void 0, image, { kind: "image", name, ...base }, "image");
    }
  }
  report(site, span, detail) {
    if (site && getEnclosingTags(site).some(({ tag }) => tag.declaration?.hasOpaqueBody)) return;
    if (site?.node && affectsOnlyRendering(site.node, detail) && isUnrendered(site.node)) return;
    const [isConditional, isServed] = [
      site !== void 0 && isConditionalSite(site),
      this.reachability.isServed(this.page)
    ];
    this.result.tagErrors.push({ ...detail, location: toLocation2(this.page, span), isConditional, isServed });
  }
  reportViolation(site) {
    const { span, ...detail } = site.violation;
    this.report(site, span, detail);
  }
  checkFormat(site) {
    const error = checkFormatTag(this.checker, site.node);
    if (error) this.report(site, error.span, error);
  }
  /** Reports a namespace or a prefix once, at its declaration if it has one. */
  reportLibrary(site, detail) {
    if (this.reportedNames.has(detail.name)) return;
    this.reportedNames.add(detail.name);
    const { nameSpan } = site.node.element;
    const declarations = this.page.facts.declarations.filter(({ name }) => name === detail.name);
    this.report(
      site,
      declarations.findLast(({ start }) => start < nameSpan.end) ?? declarations[0] ?? nameSpan,
      detail
    );
  }
  /** Whether a JSP outputs the tag as text, because no `taglib` directive declares the prefix that other JSPs do. */
  isTemplateText({ element, tag }) {
    if (!hasInheritedPrefix(element, this.page) || tag.namespace === void 0 || element.prefix === "jsp")
      return false;
    return this.reachability.getDeclaredPrefixes(this.page)?.has(element.prefix) === false;
  }
  checkTag(site) {
    const { element, tag } = site.node;
    const { namespace = "" } = tag;
    const { absentNamespace, library, isMissing } = tag.contract;
    const name = getQualifiedName2(element);
    if (this.isTemplateText(site.node)) {
      return this.reportLibrary(site, { kind: "undeclared-taglib", name: element.prefix, conventionalUri: namespace });
    }
    if (absentNamespace)
      return this.reportLibrary(site, { kind: "absent-namespace", name: namespace, ...absentNamespace });
    if (!isMissing || !library) return;
    const isPrefixPresumed = element.namespace === void 0;
    if (!isPrefixPresumed && !library.uncertainty && library.isBuiltIn && library.getTagNames().length === 0) {
      return this.reportLibrary(site, { kind: "tagless-namespace", name: namespace, tag: name });
    }
    this.report(site, element.nameSpan, {
      kind: "unknown-tag",
      name,
      tag: element.name,
      tags: library,
      replacement: findReplacement(namespace, element.name),
      nameLocations: findNameSpans(this.page, site.node)?.map((span) => toLocation2(this.page, span)),
      isPrefixInferred: isPrefixPresumed
    });
  }
  checkAttribute(site) {
    const { attribute, contract } = site;
    const { element, tag } = site.node;
    if (contract.kind === "reference") {
      if (attribute.expressions.length > 0 || attribute.hasScriptlet) return;
      const getViewPaths = () => this.reachability.getViewPaths(this.page);
      const reference = createLiteralReference(contract.target, attribute.value, element, getViewPaths);
      if (reference) this.resolve(site, attribute, reference, contract.target);
      return;
    }
    const { name, nameStart } = attribute;
    if (contract.isUnlisted && canApplicationRead(this.templates, name)) return;
    const { library } = tag.contract;
    const inJsp = this.page.technology === "jsp";
    const { replacement } = contract.removal ?? {};
    const suggestion = replacement?.isRename ? replacement.text : contract.suggestion;
    this.report(
      site,
      { start: nameStart, end: nameStart + name.length },
      {
        kind: "unknown-tag-attribute",
        name,
        tag: getQualifiedName2(element),
        title: library?.title ?? "",
        inJsp,
        isComposite: tag.callee !== void 0,
        isUnlisted: contract.isUnlisted === true,
        isRejectedByTld: inJsp && library?.isBuiltIn === true && element.namespace !== void 0,
        suggestion,
        hasSuggestedAttribute: findAttribute(element, suggestion ?? "") !== void 0,
        removal: contract.removal
      }
    );
  }
  resolve(site, span, reference, target) {
    const { references, layout } = this.templates.typeContext.application;
    const resolution = references.resolveReference(reference);
    const location = toLocation2(this.page, span);
    if (resolution.isFound)
      return void this.result.literalReferences.push(
        recordResolution(this.checker.templates, reference, location, resolution)
      );
    const isBuildTime = reference.kind === "converter" || reference.kind === "validator";
    if (!isBuildTime && site?.node && isUnrendered(site.node)) return;
    const isServed = isBuildTime ? this.reachability.isServed(this.page) : layout.isServed(this.page.file);
    const supplier = resolution.supplier ?? (isServed ? void 0 : "the application that uses this file");
    const missing = { ...resolution, supplier };
    this.result.literalReferences.push(recordResolution(this.checker.templates, reference, location, missing));
    this.report(site, span, { kind: "unresolved", name: reference.name, reference, missing, target });
  }
};

// src/views/references/check-references.ts
function findConventionalNamespaces(pages) {
  const declarationsByPrefix = Map.groupBy(
    pages.flatMap(({ facts }) => facts.declarations),
    ({ prefix }) => prefix
  );
  const namespaces = new Map(
    TAG_TABLES.flatMap(
      ({ defaultDeclaration }) => defaultDeclaration ? [[defaultDeclaration.prefix, defaultDeclaration.namespace]] : []
    )
  );
  for (const [prefix, declarations] of declarationsByPrefix) {
    const [mostFrequent] = [...Map.groupBy(declarations, ({ name }) => name)].sort(
      ([, a], [, b]) => b.length - a.length
    );
    namespaces.set(prefix, mostFrequent?.[0]);
  }
  return namespaces;
}
async function checkPages(checker, runner) {
  const { templates, graph, instantiations, instantiationCounts } = checker;
  const incomplete = instantiations.filter(({ tagErrors }) => tagErrors.some(({ kind }) => kind === "missing-file"));
  const reachability = createReachability(templates, graph, new Set(incomplete.map(({ file }) => file.path)));
  const getConventionalNamespaces = once(() => findConventionalNamespaces(templates.pages));
  const results = [];
  for (const page of /* @__PURE__ */ new Set([...templates.pages, ...graph.includedPages])) {
    if (!page.file.inTree || !instantiationCounts.has(page) || !reachability.isCompiled(page)) continue;
    const check = new PageReferenceCheck(checker, reachability, page);
    const result = await runner.runStep(
      page.file.path,
      () => check.check((prefix) => getConventionalNamespaces().get(prefix))
    );
    if (result) results.push(result);
  }
  return results;
}
function checkNavigationCases({ templates, typeContext: { application } }) {
  const { references } = application;
  return [...Map.groupBy(references.getNavigationTargets(), (target) => target.location.file)].map(
    ([file, targets]) => {
      const result = createInstantiation(application, { file }, "entry");
      for (const { location, reference } of targets) {
        const resolution = references.resolveReference(reference);
        result.literalReferences.push(recordResolution(templates, reference, location, resolution));
        if (resolution.isFound) continue;
        const error = { location, name: reference.name, reference, missing: resolution, target: void 0 };
        result.tagErrors.push({ kind: "unresolved", ...error, isServed: true, isConditional: false });
      }
      return result;
    }
  );
}
async function checkReferences(checkers, runner) {
  const results = [];
  for (const checker of checkers) results.push(await checkPages(checker, runner), checkNavigationCases(checker));
  return [...Map.groupBy(results.flat(), ({ file }) => file).values()].flatMap(([first, ...others]) => {
    const isCommon = (error) => others.every(
      ({ tagErrors }) => tagErrors.some((other) => other.kind === error.kind && other.location.start === error.location.start)
    );
    if (!first) return [];
    const candidates = [first, ...others].flatMap(({ literalReferences: literalReferences2 }) => literalReferences2);
    const literalReferences = [...Map.groupBy(candidates, ({ location }) => location.start).values()].flatMap(
      (group) => group.find(({ status }) => status === "resolved") ?? group.slice(0, 1)
    );
    return { ...first, literalReferences, tagErrors: first.tagErrors.filter(isCommon) };
  });
}

// src/views/template/dirty-files.ts
function findDirtyFiles(templates, editedFiles) {
  const includers = /* @__PURE__ */ new Map();
  for (const template of templates.loweredTemplates.values())
    for (const { file } of getPossiblyCalledPages(template)) appendToGroup(includers, file, template.page.file);
  return computeClosure(editedFiles, (file) => includers.get(file) ?? []);
}
function hasIncludeInInterface({ children }) {
  return children.some(
    (node) => hasRole(node, "interface") && getDescendantTags(node).some(({ tag }) => tag.role === "include")
  );
}
function hasSharedStateIn(templates, paths) {
  if (paths.values().some((path) => /\.tag[fx]?$/i.test(path))) return true;
  return templates.loweredTemplates.values().filter(({ page }) => paths.has(page.file.path)).some((template) => template.summary.scopedVariables.length > 0 || hasIncludeInInterface(template));
}

// src/views/contracts/attribute-values.ts
var VALID_LITERALS = {
  boolean: /^(?:true|false|)$/i,
  integer: new RegExp("^(?:[+-]?\\p{Nd}+)?$", "u"),
  decimal: /^(?:\s*[+-]?(?:NaN|Infinity|0x\S+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[fd]?)\s*)?$/i,
  id: /^[\p{L}_][\p{L}\p{Nd}_-]*$/u,
  path: /\S/
};
var PLACEHOLDER = /[#$%]\{|@[\w.-]+@/;
function isExempt(element, { exemption }) {
  if (!exemption || !findAttribute(element, exemption.attribute)) return false;
  return (getLiteralValue(element, exemption.attribute)?.toLowerCase() ?? exemption.value) === exemption.value;
}
function findConstraint({ tag, element }, metadata, name) {
  if (name === "id") return metadata.kind === "component" ? { type: "id" } : void 0;
  if (name === "template" && tag.role === "decorate") return { type: "path" };
  const [type, allowed] = [metadata.literalTypes?.get(name), metadata.allowedValues?.get(name)];
  const isCoercible2 = type === void 0 || VALID_LITERALS[type].test(getLiteralValue(element, name) ?? "");
  return allowed && isCoercible2 && !isExempt(element, allowed) ? { type: "enumeration", ...allowed } : type && { type };
}
function isValidLiteral(value, constraint, { isVersionUncertain }) {
  if (constraint.type !== "enumeration") return VALID_LITERALS[constraint.type].test(value);
  const comparedValue = (constraint.isExtensible ? value.trimEnd() : value).toLowerCase();
  if (value === "" || constraint.values.some((allowed) => allowed.toLowerCase() === comparedValue)) return true;
  return [constraint.isExtensible, isVersionUncertain].includes(true) && findNearestName(value, constraint.values) === void 0;
}
function isNeverTrue({ value, expressions, isSoleExpression }) {
  if (isSoleExpression || expressions.some(({ parsed }) => !parsed.ast)) return false;
  const text = expressions.reduce((remaining, { parsed }) => remaining.replace(parsed.source, ""), value);
  return /[^true]/i.test(text.replace(/[#$]\{\}/g, ""));
}
function checkAttributeValue(node, metadata, attribute, { technology }) {
  const { name, value, expressions } = attribute;
  if (attribute.isSoleExpression || attribute.namespace !== void 0 || attribute.hasScriptlet) return void 0;
  const constraint = findConstraint(node, metadata, name);
  if (!constraint) return void 0;
  const hasExpression = expressions.length > 0;
  const isInvalid = hasExpression ? constraint.type === "boolean" && isNeverTrue(attribute) : !PLACEHOLDER.test(value) && !isValidLiteral(value, constraint, metadata);
  if (!isInvalid || technology === "jsp" && constraint.type !== "boolean" && constraint.type !== "enumeration")
    return void 0;
  return {
    kind: "invalid-literal",
    name: value,
    tag: getQualifiedName2(node.element),
    attribute: name,
    constraint,
    hasExpression,
    assumption: constraint.type !== "id" && metadata.isVersionUncertain && LIBRARY_VERSION,
    span: attribute
  };
}

// src/views/contracts/class-names.ts
var CLASS_NAMING_TAG = /^(?:import(?:Constants|Enum|Functions)|(?:action|valueChange|phase)Listener|event)$/;
var CLASS_NAME = /^[a-z_]\w*(?:\.[\w$]+)+$/;
function hasClass(classes2, name) {
  if (classes2.find(name)) return true;
  return /\.[A-Z][\w$]*\.[^.]+$/.test(name) && hasClass(classes2, name.replace(/\.(?=[^.]+$)/, "$"));
}
function findMissingClassCandidates(classes2, name) {
  if (!CLASS_NAME.test(name) || classes2.imports.has(name) || hasClass(classes2, name)) return void 0;
  const packageName = name.replace(/\.[A-Z].*$|\.[^.]+$/, "");
  const knownNames = classes2.listClassNames(packageName).map((other) => name.includes("$") ? other : other.replaceAll("$", "."));
  return classes2.packages.has(packageName) || findNearestName(name, knownNames) !== void 0 ? knownNames : void 0;
}
function checkClassName({ classes: classes2, references }, { element }) {
  if (!CLASS_NAMING_TAG.test(element.name)) return void 0;
  const [span, name] = [findAttribute(element, "type"), getLiteralValue(element, "type")];
  if (!span || !name) return void 0;
  const detail = { name, tag: getQualifiedName2(element), span };
  if (element.name === "event") {
    const { names, isComplete } = references.getSystemEvents();
    if (names.has(name)) return void 0;
    if (!name.includes(".")) {
      return {
        ...detail,
        kind: "unknown-event",
        knownNames: [...names],
        assumption: !isComplete && NOTHING_UNAVAILABLE
      };
    }
    if (/\.[a-z][^.]*$/.test(name)) return void 0;
  }
  const knownNames = findMissingClassCandidates(classes2, name);
  return knownNames && { ...detail, kind: "unknown-class", knownNames, assumption: NOTHING_UNAVAILABLE };
}

// src/views/contracts/composite-contract.ts
var DYNAMIC_READ = /\b(?:attrs|attributes|facets)\b(?!\s*(?:\.\s*(?!entrySet|keySet|get\b)\w|\[\s*['"][\w-]+['"]\s*\]))|\bcc\b(?!\s*\.)|\.get(?:Attributes|Facet|ValueExpression)/;
var STANDARD_BACKING_CLASS = /^(?:javax|jakarta)\.faces\.component\.UINamingContainer$/;
function isFlagSet(element, name) {
  return getLiteralValue(element, name)?.toLowerCase() === "true";
}
function getNames(elements) {
  return elements.flatMap((element) => getLiteralValue(element, "name") ?? []);
}
function readCompositeContract(templates, page) {
  const { element: interfaceTag, composite } = templates.getCompositeInterface(page);
  if (!interfaceTag) return void 0;
  const declarations = [];
  const sources = [];
  const expandingTags = [];
  function visitNodes(nodes) {
    for (const node of nodes) {
      const expressions = node.kind === "text" ? node.expressions : node.attributes.flatMap((attribute) => attribute.expressions);
      sources.push(...expressions.map(({ parsed }) => parsed.source));
      if (node.kind === "text") continue;
      const { role, callee, declaration } = templates.resolveTag(node, page);
      const isTagFile = callee !== void 0 && !declaration?.isComposite;
      if (isTagFile || role === "include" || role === "decorate" || role === "composition") expandingTags.push(node);
      if (node.namespace === interfaceTag?.namespace) declarations.push(node);
      visitNodes(node.children);
    }
  }
  visitNodes(page.children);
  const selectTags = (pattern) => declarations.filter(({ name }) => pattern.test(name));
  const [behaviors, facets] = [selectTags(/^clientBehavior$/), selectTags(/^(?:facet|renderFacet|insertFacet)$/)];
  const { component } = composite;
  const hasBackingClass = !(component.kind === "java" && component.type.kind === "class" && STANDARD_BACKING_CLASS.test(component.type.name));
  const isInterfacePartial = expandingTags.some(({ start }) => start > interfaceTag.start && start < interfaceTag.end);
  const hasEventList = !hasBackingClass && !isInterfacePartial && getNames(behaviors).length === behaviors.length;
  const hasUnknownReads = hasBackingClass || expandingTags.length > 0 || getNames(facets).length < facets.length || sources.some((source) => DYNAMIC_READ.test(source));
  return {
    metadata: {
      kind: "component",
      events: hasEventList ? new Map(getNames(behaviors).map((name) => [name, []])) : void 0,
      defaultEvents: getNames(behaviors.filter((behavior) => findAttribute(behavior, "default"))),
      facets: new Set(getNames(facets)),
      hasExtensibleFacets: hasUnknownReads,
      requiredFacets: getNames(selectTags(/^facet$/).filter((facet) => isFlagSet(facet, "required"))),
      literalTypes: /* @__PURE__ */ new Map([["rendered", "boolean"]])
    },
    words: /* @__PURE__ */ new Set([
      ...sources.flatMap((source) => source.match(/(?<=['"])[\w-]+(?=['"])|[\p{L}\p{Nd}_$]+/gu) ?? []),
      ...getNames(declarations)
    ]),
    hasUnknownReads
  };
}
function hasElement(nodes, isMatch) {
  return nodes.some((node) => node.kind === "element" && (isMatch(node) || hasElement(node.children, isMatch)));
}
function checkCompositeInterface2({ components }, { element, tag: { callee, declaration } }) {
  if (!callee || !declaration?.isComposite || callee.problems.length > 0) return void 0;
  const canSupplyInterface = (tag) => tag.name === "interface" || tag.name === "include" || findAttribute(tag, "template") !== void 0;
  if (hasElement(callee.children, canSupplyInterface)) return void 0;
  if (components.implementation !== "mojarra" && hasElement(callee.children, ({ name: name2 }) => name2 === "implementation"))
    return void 0;
  const name = getQualifiedName2(element);
  const assumption = RUNTIME_VERSION;
  return { kind: "missing-interface", name, tag: name, callee: callee.file, assumption, span: element.nameSpan };
}

// src/views/contracts/deprecations.ts
function checkDeprecations(node, metadata) {
  const { isDeprecated, deprecatedAttributes } = metadata;
  const { element } = node;
  const { namespace = "", contract } = node.tag;
  if (contract.isMissing || !isDeprecated && !deprecatedAttributes?.length) return [];
  const tag = getQualifiedName2(element);
  if (isDeprecated) {
    const replacement = findReplacement(namespace, element.name);
    return [{ kind: "deprecated", name: tag, tag, replacement, span: element.nameSpan }];
  }
  return (deprecatedAttributes ?? []).flatMap((name) => {
    const start = findAttribute(element, name)?.nameStart;
    if (start === void 0) return [];
    const replacement = findReplacement(namespace, element.name, name);
    return { kind: "deprecated", name, tag, replacement, span: { start, end: start + name.length } };
  });
}

// src/views/contracts/facets.ts
function isReadByPage(node, { facetReaders }, name) {
  const readerName = facetReaders?.get(name);
  return node.tag.contract.canCalleeRead(name) || name.startsWith("{") || node.element.attributes.some(({ value }) => value.split(/\s+/).includes(name)) || readerName !== void 0 && canHaveChild(node, ({ element }) => element.name === readerName);
}
function checkFacets({ classes: classes2 }, node, metadata) {
  const { facets, facetReaders, hasExtensibleFacets, isVersionUncertain } = metadata;
  if (!facets) return [];
  return getAttachedTags(node).flatMap(({ tag: { role }, element }) => {
    if (role !== "facet") return [];
    const [span, name] = [findAttribute(element, "name"), getLiteralValue(element, "name")];
    if (!span || !name || facets.has(name) || isReadByPage(node, metadata, name)) return [];
    const knownNames = [...facets];
    const isIncomplete = [hasExtensibleFacets, isVersionUncertain, findAttribute(node.element, "binding")].some(
      Boolean
    );
    if (!isReportable(name, knownNames, isIncomplete) || classes2.textIndex.getFacetNames().has(name)) return [];
    const tag = getQualifiedName2(node.element);
    return { kind: "unknown-facet", name, tag, knownNames, readerName: facetReaders?.get(name), span };
  });
}

// src/views/contracts/ignored-attributes.ts
var COUNTERPARTS = /* @__PURE__ */ new Map([
  ["render", ["update"]],
  ["update", ["render"]],
  ["reRender", ["update", "render"]],
  ["execute", ["process"]],
  ["process", ["execute"]],
  ["values", ["value"]],
  ["action", ["outcome"]],
  ["outcome", ["action"]]
]);
var GENERIC_WORD = /^(?:show|hide|enable|disable|allow|render|with)$/;
var COMPONENT_ATTRIBUTES2 = ["id", "binding", "rendered", "transient"];
function splitWords(name) {
  return new Set(
    name.split(/(?=[A-Z])/).map((word) => word.toLowerCase()).filter((word) => word.length > 3 && !GENERIC_WORD.test(word))
  );
}
function findIgnoredAttribute(name, listedNames, metadata) {
  const suggestion = COUNTERPARTS.get(name)?.find((counterpart) => listedNames?.has(counterpart));
  const isIgnored = name === "rendered" ? metadata?.kind === "handler" : metadata && suggestion !== void 0;
  return isIgnored ? { kind: "unknown", suggestion } : void 0;
}
function isDisabledName(name, listedNames) {
  return /[^a-z]$|^[^a-z]/i.test(name) || listedNames.has(name.replace(/^[xz]+/i, ""));
}
function hasWordPrefix(name, prefix) {
  return name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length));
}
function findUnlistedAttribute(library, tagName, metadata, name) {
  const listedNames = library.getAttributes(tagName);
  if (!metadata || !listedNames || library.uncertainty || ATTACHED_OBJECT_TAG.test(tagName)) return void 0;
  if (library.isAttributeOfAnyTag(name) || isDisabledName(name, listedNames)) return void 0;
  if (metadata.kind !== "handler" && GENERIC_ATTRIBUTES.has(name)) return void 0;
  if (metadata.requiredAttributes?.some(({ names }) => names.includes(name))) return void 0;
  const suggestion = [...listedNames].filter((other) => hasWordPrefix(name, other) || hasWordPrefix(other, name)).sort((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length))[0];
  return { kind: "unknown", suggestion, isUnlisted: true };
}
function findUnreadAttribute(templates, callee, { words, hasUnknownReads }, name) {
  const { attributes } = templates.getCompositeInterface(callee);
  const knownNames = [...COMPONENT_ATTRIBUTES2, ...attributes.keys()];
  if (knownNames.includes(name) || words.has(name) || hasUnknownReads) return void 0;
  const nearestName = findNearestName(name, knownNames);
  if (attributes.get(nearestName ?? "")?.isRequired) return void 0;
  const suggestion = nearestName !== void 0 && isTypo(name, nearestName) ? nearestName : knownNames.find((other) => !splitWords(other).isDisjointFrom(splitWords(name)));
  return { kind: "unknown", suggestion };
}
function checkStyleClass({ element, tag }) {
  const [alias, styleClass] = [findAttribute(element, "class"), findAttribute(element, "styleClass")];
  if (!alias?.value.trim() || !styleClass?.value.trim() || alias.value === styleClass.value) return void 0;
  if (!tag.contract.library?.getAttributes(element.name)?.has("styleClass")) return void 0;
  const span = { start: alias.nameStart, end: alias.nameStart + alias.name.length };
  return { kind: "duplicate-style-class", name: alias.name, tag: getQualifiedName2(element), span };
}

// src/views/contracts/required-parts.ts
function canBodySupply(node, role, name) {
  return canHaveChild(
    node,
    ({ tag, element }) => tag.role === "attributes" || (tag.role === role || element.name === (role === "facet" ? "insertFacet" : "attribute")) && (getLiteralValue(element, "name") ?? name) === name
  );
}
function checkRequiredParts(node, metadata) {
  const { element } = node;
  const { requiredAttributes = [], requiredFacets = [], isVersionUncertain } = metadata;
  if (requiredAttributes.length + requiredFacets.length === 0) return [];
  const detail = {
    tag: getQualifiedName2(element),
    span: element.nameSpan,
    assumption: isVersionUncertain && LIBRARY_VERSION
  };
  const isBound = metadata.kind === "component" && findAttribute(element, "binding") !== void 0;
  const missingAttributes = requiredAttributes.filter(
    ({ names }) => !names.some((name) => findAttribute(element, name) ?? canBodySupply(node, "attribute", name))
  ).filter(({ isEnforced }) => isEnforced || !isBound).map(({ names: [name = "", ...alternatives], isEnforced }) => {
    return { ...detail, kind: "missing-tag-attribute", name, alternatives, isEnforced };
  });
  const missingFacets = requiredFacets.filter((name) => !canBodySupply(node, "facet", name)).map((name) => ({ ...detail, kind: "missing-facet", name }));
  return [...missingAttributes, ...missingFacets];
}

// src/views/contracts/check-contract.ts
function checkContract(application, page, node, addViolation) {
  const metadata = node.tag.contract.getMetadata();
  if (!metadata) return addViolation(checkCompositeInterface2(application, node));
  if (metadata.isFaceletsOnly && page.technology === "jsp") {
    const name = getQualifiedName2(node.element);
    return addViolation({ kind: "facelets-only-tag", name, tag: name, span: node.element.nameSpan });
  }
  if (metadata.kind === "handler") {
    addViolation(checkAttachedTag(node, page));
    addViolation(checkClassName(application, node));
  }
  for (const attribute of node.element.attributes) addViolation(checkAttributeValue(node, metadata, attribute, page));
  if (page.technology === "facelets") addViolation(checkStyleClass(node));
  for (const violation of checkFacets(application, node, metadata)) addViolation(violation);
  for (const violation of checkDeprecations(node, metadata)) addViolation(violation);
  for (const violation of checkRequiredParts(node, metadata)) addViolation(violation);
}

// src/views/contracts/id-functions.ts
var FUNCTION_SEARCH = getViewWideSearch();
function findLeadingCall(node) {
  if (node?.kind === "property") return findLeadingCall(node.object);
  return node?.kind === "function" ? node : void 0;
}
function findIdArguments({ element }, expression) {
  const call = findLeadingCall(expression.parsed.ast);
  const argument = call?.args[0];
  if (!call || argument?.kind !== "string") return EMPTY;
  const table = findComponentTable(getCanonicalNamespace(element.namespaces.get(call.prefix.name) ?? ""));
  if (!splitOnWhitespace(table?.idFunctions).includes(call.name.name)) return EMPTY;
  const offset = argument.start + 1;
  return splitTopLevel(argument.value, /[\s,]/).filter(({ name }) => !ALWAYS_RESOLVED_KEYWORDS.has(name)).map(({ name, start, end }) => ({ name, ...toFileSpan(expression, { start: offset + start, end: offset + end }) }));
}
function findFunctionIdReferences(page, node) {
  const { element, tag } = node;
  const references = [];
  for (const attribute of element.attributes) {
    for (const expression of attribute.expressions) {
      for (const span of findIdArguments(node, expression)) {
        const isListed = tag.component.references?.[attribute.name] !== void 0;
        if (isListed && isInactive(element, tag.component)) continue;
        const search = FUNCTION_SEARCH;
        references.push({ ...span, page, element, attribute, search, itemCount: Infinity, canBeInactive: false });
      }
    }
  }
  return references;
}

// src/views/template/component-parts.ts
var DYNAMIC_ROLES = /* @__PURE__ */ new Set([
  "include",
  "static-include",
  "request-include",
  "composition",
  "decorate",
  "define",
  "insert",
  "insert-children",
  "param",
  "set",
  "default",
  "branch",
  "metadata"
]);
var ARGUMENT_ROLES = /* @__PURE__ */ new Set(["facet", "attribute", "attributes"]);
function canBeConstant(node) {
  if (node?.kind === "property") return node.object.kind === "property" && node.object.property.name === "attrs";
  if (!node || node.kind === "call" || node.kind === "index" || node.kind === "function") return false;
  return node.kind === "identifier" || node.kind === "boolean" || getChildNodes(node).some(canBeConstant);
}
function isComputed(attribute) {
  return attribute !== void 0 && (attribute.expressions.length > 0 || attribute.hasScriptlet);
}
function isStructural(traits) {
  const { kind, namingContainer, getBehaviorWithoutForm, isViewMarker } = traits;
  return Boolean(isViewMarker || namingContainer || getBehaviorWithoutForm) || kind === "form" || isBuildTimeControl(traits);
}
function needsInterpretation({ element, tag, parent }) {
  const isChoice = tag.component.kind === "handler" && element.name === "choose";
  const isArgument = parent?.tag.callee !== void 0 && ARGUMENT_ROLES.has(tag.role);
  return tag.callee !== void 0 || isChoice || isArgument || DYNAMIC_ROLES.has(tag.role);
}
function findComponentAttributes({
  element,
  tag
}) {
  let id, widget, rendered, binding;
  const isComponent = tag.component.kind !== "handler" && !isBuildTimeControl(tag.component);
  for (const attribute of isComponent ? element.attributes : EMPTY) {
    const { name, namespace } = attribute;
    if (namespace !== void 0 && !isFacesAttribute(namespace)) continue;
    if (name === "id") id = namespace === void 0 ? id ?? attribute : attribute;
    else if (name === "rendered") rendered = attribute;
    else if (name === "binding") binding = attribute;
    else if (!tag.callee && WIDGET_ATTRIBUTES.has(name)) widget = attribute;
  }
  return { id, widget, rendered, binding };
}
function evaluateCondition(condition, traits) {
  if (!condition) return isBuildTimeControl(traits) ? void 0 : true;
  return isComputed(condition) ? void 0 : condition.value.trim().toLowerCase() === "true";
}
var ComponentCollector = class {
  /** `widgetLookups` are the page's `PF('name')` calls, sorted by offset. */
  constructor(page, widgetLookups) {
    this.page = page;
    this.widgetLookups = widgetLookups;
  }
  page;
  widgetLookups;
  /** A stack: `leaveTag` replaces the parts that its tag's body pushed with the tag's own part. */
  parts = [];
  nextLookupIndex = 0;
  /** Of the tag that was entered last. */
  unusedCallbacks = EMPTY;
  /** Returns the stack depth to pass to `leaveTag`. */
  enterTag({ element, tag }) {
    this.addWidgetLookups(element.start);
    this.unusedCallbacks = findUnusedCallbacks(element, tag.component);
    return this.parts.length;
  }
  leaveTag(node, depth) {
    const { page } = this;
    const { element, tag } = node;
    const traits = tag.component;
    this.addWidgetLookups(element.end);
    if (tag.role === "interface" || tag.declaration?.hasOpaqueBody) {
      this.parts.length = depth;
      return;
    }
    const { id, widget, rendered, binding } = findComponentAttributes(node);
    const listedIds = parseIdReferences(page, element, traits);
    const argumentIds = findFunctionIdReferences(page, node);
    const references = argumentIds.length > 0 ? [...listedIds, ...argumentIds] : listedIds;
    const isBoundToJava = binding !== void 0 && binding.expressions[0]?.parsed.ast?.kind !== "identifier";
    const isOpen = traits.hasDynamicChildren === true || isBoundToJava && tag.getAttributeUse("value").kind !== "input" && !traits.getBehaviorWithoutForm;
    const isInterpreted = needsInterpretation(node);
    const isRelevant = id || widget || isBoundToJava || isOpen || references.length > 0 || isStructural(traits);
    const guardsParts = this.parts.length > depth && (rendered || isEnabledBy(element, traits.lazyAttribute));
    if (!isInterpreted && !isRelevant && !guardsParts) return;
    const parts = this.parts.splice(depth);
    const condition = tag.role === "branch" ? findAttribute(element, "test") : rendered;
    const properties = {
      // Java may set the id of a bound component.
      id: id?.value ?? (isBoundToJava && traits.namingContainer ? ANY_ID : void 0),
      widget: widget?.value,
      references,
      widgetLookups: findWidgetKeywords(references, traits),
      isOpen,
      isShown: evaluateCondition(condition, traits)
    };
    const dynamic = {
      id: isComputed(id) ? id : void 0,
      widget: isComputed(widget) ? widget : void 0,
      condition: canBeConstant(condition?.expressions[0]?.parsed.ast) ? condition : void 0
    };
    if (isInterpreted || dynamic.id || dynamic.widget || dynamic.condition || parts.some(isDynamic)) {
      this.parts.push({
        node,
        prototype: createComponent(page, element, traits, EMPTY, properties),
        ...dynamic,
        parts
      });
    } else this.parts.push(createComponent(page, element, traits, parts, properties));
  }
  finish() {
    this.addWidgetLookups(this.page.file.length);
    return this.parts;
  }
  /** Adds the remaining look-ups that start before the offset `end`. */
  addWidgetLookups(end) {
    const firstIndex = this.nextLookupIndex;
    while ((this.widgetLookups[this.nextLookupIndex]?.start ?? end) < end) this.nextLookupIndex++;
    if (this.nextLookupIndex === firstIndex) return;
    const widgetLookups = this.widgetLookups.slice(firstIndex, this.nextLookupIndex).filter((lookup) => !this.unusedCallbacks.some(({ start, end: end2 }) => start <= lookup.start && lookup.start < end2));
    this.parts.push(createComponent(this.page, void 0, GROUP, EMPTY, { widgetLookups }));
  }
};

// src/views/template/composite-interface.ts
function mergeContracts(...uses) {
  const contracts = uses.map((use) => use.kind === "method" ? use.contract : void 0);
  if (!contracts.every((contract) => contract !== void 0)) return void 0;
  const key = contracts.map((contract) => contract.key).join();
  return { key, parameterLists: contracts.flatMap(({ parameterLists }) => parameterLists), canPassSubtype: true };
}
function getDeclaredUse(element, name) {
  const standardUse = findStandardMethodUse(getLiteralValue(element, "targetAttributeName") ?? name);
  const [type, targets] = [findAttribute(element, "type"), findAttribute(element, "targets")];
  const signature = type ? void 0 : findAttribute(element, "method-signature");
  if (signature && signature.expressions.length > 0) return ANY_METHOD;
  if (standardUse && (!signature || targets)) return type ? VALUE_OR_METHOD : standardUse;
  if (!signature) return targets ? VALUE_OR_METHOD : VALUE;
  const use = parseMethodSignatures([signature.value]);
  return standardUse && use.kind === "method" ? { kind: "method", contract: mergeContracts(use, standardUse) } : use;
}
function resolveBackingComponent(typeContext, page, element) {
  const { application, classes: classes2 } = typeContext;
  const defaultType = resolvePlatformType(typeContext, "jakarta.faces.component.UINamingContainer");
  const componentType = element && findAttribute(element, "componentType")?.value.trim();
  if (componentType === void 0) {
    const resourcePath = /resources\/(.+)\.xhtml$/.exec(page.file.path)?.[1]?.split("/resources/");
    const className2 = resourcePath?.at(-1)?.replaceAll("/", ".");
    return className2 && classes2.find(className2) && resolveTypeName3(typeContext, className2) || defaultType;
  }
  if (/^(?:javax|jakarta)\.faces\.NamingContainer$/.test(componentType)) return defaultType;
  const className = application.findComponentClass(componentType) ?? classes2.find(componentType)?.name;
  return resolveTypeName3(typeContext, className) ?? createUnion([
    defaultType,
    getUnknownType(createUntypedNameReason("cc", `whose componentType ${componentType} matches no class`))
  ]);
}
function findAttributeTags(templates, stack, nodes) {
  const { application } = templates.typeContext;
  const page = stack.at(-1);
  return nodes.flatMap((element) => {
    if (element.kind !== "element") return [];
    if (element.name === "attribute") return [{ page, element }];
    if (templates.resolveTag(element, page).role !== "include") {
      return findAttributeTags(templates, stack, element.children);
    }
    const { file } = resolvePath2(application, page.file, getLiteralValue(element, "src") ?? "");
    const included = file && loadPageAs(application, file, "facelets");
    if (!included || stack.includes(included)) return [];
    return findAttributeTags(templates, [...stack, included], included.children);
  });
}
function readCompositeInterface(templates, page) {
  const { typeContext } = templates;
  const interfaceTag = page.children.find(
    (node) => node.kind === "element" && templates.resolveTag(node, page).role === "interface"
  );
  const attributes = /* @__PURE__ */ new Map();
  for (const { page: declaringPage, element } of findAttributeTags(templates, [page], interfaceTag?.children ?? [])) {
    const nameAttribute = findAttribute(element, "name");
    if (!nameAttribute) continue;
    const name = nameAttribute.value;
    attributes.set(name, {
      name,
      element,
      location: toLocation2(declaringPage, nameAttribute),
      type: resolveInformativeType(typeContext, getLiteralValue(element, "type")),
      use: getDeclaredUse(element, name),
      isRequired: getLiteralValue(element, "required")?.toLowerCase() === "true" && !findAttribute(element, "default")
    });
  }
  const declared = new Map([...attributes].map(([name, { location }]) => [name, location]));
  const component = resolveBackingComponent(typeContext, page, interfaceTag);
  return { element: interfaceTag, attributes, composite: { file: page.file, declaredAttributes: declared, component } };
}

// src/views/template/file-summary.ts
var WRITTEN_USES = /* @__PURE__ */ new Set(["target", "input", "bound", "state"]);
function findBuildTimeLoop(node) {
  return getAncestors(node).findLast(({ tag }) => tag.getVariable("var")?.isInVariableMapper);
}
var SummaryCollector = class {
  constructor(templates, page) {
    this.templates = templates;
    this.page = page;
  }
  templates;
  page;
  summary = {
    includedPages: [],
    missingPaths: [],
    candidatePages: [],
    tagCalls: [],
    viewVariableTags: [],
    writtenVariables: [],
    scopedVariables: [],
    metadataAssignments: [],
    declarations: [],
    loopAssignments: /* @__PURE__ */ new Map(),
    unknownTags: [],
    hasSlot: false
  };
  addTag(node) {
    const { element, tag } = node;
    for (const attribute of element.attributes) {
      if (attribute.expressions.length > 0) this.addWrite(node, attribute);
      else if (tag.canDeclareVariables && tag.getVariable(attribute.name)) {
        this.addDeclaration(node, attribute, false, true);
      }
    }
    if (tag.isUnknown) this.summary.unknownTags.push(node);
    if (tag.callee) this.summary.tagCalls.push(node);
    if (!tag.role) return;
    this.addInclude(node);
    this.addRoleDeclarations(node);
  }
  addDeclaration(node, name, escapesTag = true, isLoopVariable2 = false) {
    if (!name || name.expressions.length > 0) return;
    const [location, enclosingLoop] = [toLocation2(this.page, name), findBuildTimeLoop(node)?.element];
    const isScoped = isScopedAssignment(node.element);
    this.summary.declarations.push({ name: name.value, location, escapesTag, isScoped, isLoopVariable: isLoopVariable2, enclosingLoop });
  }
  addScopedVariable({ element }, name, typeName) {
    if (name === void 0) return;
    const location = toLocation2(this.page, element.nameSpan);
    this.summary.scopedVariables.push({ name, location, value: findAttribute(element, "value"), typeName });
  }
  /** Records the variable that the tag creates by writing to the expression in `attribute`. */
  addWrite(node, attribute) {
    const { kind } = node.tag.getAttributeUse(attribute.name);
    const isComponent = attribute.name === "binding";
    if (!attribute.isSoleExpression || !(isComponent || WRITTEN_USES.has(kind))) return;
    const ast = attribute.expressions[0]?.parsed.ast;
    const name = getAssignedName(ast);
    if (name === void 0) return;
    const location = toLocation2(this.page, attribute);
    if (kind === "target") this.addScopedVariable(node, name);
    else if (ast?.kind === "identifier") this.summary.writtenVariables.push({ name, location, isComponent });
    else this.summary.scopedVariables.push({ name, location });
  }
  addInclude(node) {
    const { templates, summary } = this;
    const { application } = templates.typeContext;
    const path = findPathAttribute(node);
    if (!path) return;
    if (path.expressions.length > 0 || path.hasScriptlet) {
      const files = findCandidateFiles(application, path);
      summary.candidatePages.push(...files.flatMap((file2) => loadIncludedPage(templates, node, file2) ?? []));
      return;
    }
    const { file, contextPath } = resolvePath2(application, this.page.file, path.value);
    const page = file && loadIncludedPage(templates, node, file);
    if (page) summary.includedPages.push(page);
    else if (!file && contextPath !== void 0) summary.missingPaths.push(contextPath);
  }
  addRoleDeclarations(node) {
    const { element, tag, parent } = node;
    const outlivesPage = isScopedAssignment(element);
    if (parent?.tag.role === "metadata" && (tag.role === "param" || tag.role === "set"))
      this.summary.metadataAssignments.push(node);
    switch (tag.role) {
      case "insert":
        this.summary.hasSlot = true;
        break;
      case "param":
        this.addDeclaration(node, findAttribute(element, "name"), parent?.tag.role !== "include");
        break;
      case "set": {
        this.addDeclaration(node, findAttribute(element, "var"));
        const loop = findBuildTimeLoop(node);
        if (loop) this.summary.loopAssignments.set(getLiteralValue(element, "var") ?? "", loop.element.start);
        if (outlivesPage) this.addScopedVariable(node, getLiteralValue(element, "var"));
        if (isScopeMap(findAttribute(element, "target")?.expressions[0]?.parsed.ast)) {
          this.addScopedVariable(node, getLiteralValue(element, "property"));
        }
        break;
      }
      case "use-bean": {
        const typeName = getLiteralValue(element, "class") ?? getLiteralValue(element, "type");
        if (outlivesPage) this.addScopedVariable(node, getLiteralValue(element, "id"), typeName);
        break;
      }
      case "bundle":
      case "view-param":
      case "import-constants":
      case "import-functions":
        this.summary.viewVariableTags.push(node);
        this.addDeclaration(node, findAttribute(element, "var"));
        break;
      default:
    }
  }
};

// src/application/names/scope-writes.ts
var SCOPE_WRITE_MARKER = /Attribute\b|(?:Session|Request|View|Application)Map|Scope\(|Contexts\b|ValueExpression|ValueBinding|ModelAndView|ModelMap|evaluateExpressionSet|ELResolver/;
var SCOPE_ACCESSOR = /\b(?:get)?(?:Session|Request|View|Application)Map\b|\bget(?:Flow|View|Request|Flash|Conversation)Scope\b|\bget(?:Event|Page|Conversation|Session|Application|BusinessProcess)Context\b|\bModelMap\b/;
var SCOPE_RECEIVER_NAME = /request|session|context|application|^(?:\w*[rR]eq|\w*[cC]tx|sess?)$/i;
function isVariable({ kind }) {
  return kind === "name" || kind === "field";
}
function isScope(receiver, code) {
  const isGetter = ({ kind, name }) => kind === "call" && SCOPE_ACCESSOR.test(name);
  if (!isVariable(receiver)) return isGetter(receiver);
  const annotations = receiver.variable?.annotations ?? code.resolveField(receiver)?.annotations.map(({ simpleName }) => simpleName);
  return [...annotations ?? [], getReceiverTypeName(receiver, code)].some((name) => SCOPE_ACCESSOR.test(name)) || code.findAssignedValues(receiver).map(stripCasts).some(isGetter);
}
function getReceiverTypeName(receiver, code) {
  const type = isVariable(receiver) ? code.inferType(receiver) : void 0;
  return type ? formatSimpleType(type) : receiver.name;
}
function hasSetValueCall(expression, code) {
  const [assignmentTarget] = expression.parent?.kind === "assignment" ? expression.parent.operands : [];
  const field = assignmentTarget && code.resolveField(assignmentTarget);
  const uses = assignmentTarget?.variable?.uses ?? (field ? code.findFieldUsesInFile(field) : [expression]);
  return uses.some((use) => use.parent?.name === "setValue" && use.parent.target === use);
}
function isModelMap(receiver) {
  const isModelArgument = (use) => {
    const { name, operands = [] } = use.parent ?? {};
    return name === "ModelAndView" && operands[1] === use || name === "addAllObjects" && operands[0] === use;
  };
  return receiver.variable?.uses.some(isModelArgument) === true;
}
var SCOPE_WRITE_PATTERNS = [
  {
    callPattern: /set(?:Request|View|Session|Application)Attribute|add(?:Flash)?Attribute|addObject|setVariable|evaluateExpressionSet|ModelAttribute/,
    // OmniFaces' FacesLocal takes the context first.
    getKeyAndValue: ({ operands }) => operands.slice(Number(operands.length === 3 && /context|ctx|^fc$/i.test(operands[0]?.name ?? "")))
  },
  {
    callPattern: /put|putIfAbsent|computeIfAbsent|set/,
    fileMarker: SCOPE_ACCESSOR,
    getKeyAndValue: ({ target, operands }, code) => !!target && isScope(stripCasts(target), code) && operands
  },
  {
    // DOM elements and many other classes also have `setAttribute`, so the receiver must look like a scope.
    callPattern: /setAttribute/,
    getKeyAndValue: ({ target, operands }, code) => !!target && SCOPE_RECEIVER_NAME.test(getReceiverTypeName(stripCasts(target), code)) && operands
  },
  {
    callPattern: /createValue(?:Expression|Binding)/,
    fileMarker: /\bsetValue\b/,
    getKeyAndValue: (call, code) => hasSetValueCall(call, code) && [call.operands.at(-2) ?? call.operands[0]]
  },
  {
    // With a null base, a resolver creates a request attribute.
    callPattern: /setValue/,
    fileMarker: /Resolver/,
    getKeyAndValue: ({ operands }) => operands[1]?.kind === "null" && operands.slice(2)
  },
  { callPattern: /ModelAndView/, getKeyAndValue: ({ operands }) => operands.length === 3 && operands.slice(1) },
  {
    callPattern: /put/,
    fileMarker: /ModelAndView/,
    getKeyAndValue: ({ target, operands }) => !!target && isModelMap(target) && operands
  }
];
function findScopeWrites(code, candidateFiles) {
  const files = code.findFilesMatching(SCOPE_WRITE_MARKER, candidateFiles);
  return SCOPE_WRITE_PATTERNS.flatMap(
    ({ callPattern, fileMarker, getKeyAndValue }) => code.findCalls(callPattern, fileMarker ? code.findFilesMatching(fileMarker, files) : files).flatMap((callNode) => {
      const [key, value] = getKeyAndValue(callNode, code) || [];
      if (callNode.kind !== "annotation") return key ? { key, value } : [];
      return key ? { key: key.kind === "pair" && key.operands[0] || key, value: void 0 } : [];
    })
  );
}

// src/application/tag-libraries/component-variables.ts
function isAttributeValue(key, attributeName, code) {
  const isGetterCall = ({ kind, name }) => kind === "call" && name === `get${toUpperFirst(attributeName)}`;
  if (key.kind === "call") return isGetterCall(key);
  return key.name.replace(/^_/, "") === attributeName || code.findAssignedValues(key).some(isGetterCall);
}
function isSavedValue(value, code) {
  const isMapResult = ({ kind, name, target }) => kind === "call" && /^(?:get|put|remove)$/.test(name) && target !== void 0 && isScope(target, code);
  const isUntyped2 = isObject(code.inferType(value) ?? OBJECT);
  return isUntyped2 && value.kind === "name" && code.findAssignedValues(value).map(stripCasts).some(isMapResult);
}
function inferStoredTypes(classes2, className, attributeName) {
  const { code } = classes2;
  const component = classes2.find(className);
  const file = component?.origin === "source" ? component.declaration?.file : void 0;
  if (!file || !component?.methods.some(({ name }) => name === `set${toUpperFirst(attributeName)}`)) return [];
  return findScopeWrites(code, [file]).flatMap(
    ({ key, value }) => value && value.kind !== "null" && isAttributeValue(key, attributeName, code) && !isSavedValue(value, code) ? boxType(code.inferType(value) ?? OBJECT) : []
  );
}

// src/views/template/tag-contract.ts
var NO_CONTRACT = {
  absentNamespace: void 0,
  library: void 0,
  isMissing: false,
  getAttribute: () => void 0,
  getMetadata: () => void 0,
  canCalleeRead: () => false
};
function suggestAttribute(name, listedNames, library) {
  if (GENERIC_ATTRIBUTES.has(name)) return void 0;
  const suggestion = findNearestName(name, listedNames.has("styleClass") ? [...listedNames, "class"] : listedNames);
  if (suggestion === void 0 || suggestion.toLowerCase() === name.toLowerCase()) return suggestion;
  if (library.isAttributeOfAnyTag(name)) return void 0;
  if (isDisabledName(name, listedNames)) return void 0;
  return isTypo(name, suggestion, { maxEdits: name.length < 12 ? 1 : 2, toStem: false }) ? suggestion : void 0;
}
function getTableTargets(namespace, tagName) {
  const table = findTagTable(namespace);
  const rows = selectRows(table?.specs, tagName);
  return new Map([table?.common, ...rows].flatMap((row) => Object.entries(row?.literalReferences ?? {})));
}
function getCompositeTargets(templates, callee) {
  const actions = [...templates.getCompositeInterface(callee).attributes.values()].filter(
    ({ name, element }) => (getLiteralValue(element, "targetAttributeName") ?? name) === "action" && findAttribute(element, "targets")
  );
  return new Map(actions.map(({ name }) => [name, "action"]));
}
function createTagContract(templates, namespace, tagName, callee, isJsp) {
  const { references } = templates.typeContext.application;
  const absentNamespace = isJsp ? references.checkJspNamespace(namespace) : references.checkNamespace(namespace);
  if (absentNamespace) return { ...NO_CONTRACT, absentNamespace };
  const library = references.findTagSet(namespace, isJsp);
  const listedNames = library?.getAttributes(tagName);
  const getTargets = once(
    () => callee ? getCompositeTargets(templates, callee) : getTableTargets(namespace, tagName)
  );
  const getComposite = once(() => callee && readCompositeContract(templates, callee));
  const getMetadata = once(() => callee ? getComposite()?.metadata : references.findTagMetadata(namespace, tagName));
  function isAccepted(name) {
    if (isJsp && name === "validator") return false;
    return callee !== void 0 || (listedNames?.has(name) ?? isLikelyToAccept(tagName, name));
  }
  function describeAttribute2(name) {
    const target = getTargets().get(name);
    if (target && isAccepted(name)) return { kind: "reference", target };
    const composite = getComposite();
    if (callee && composite) return findUnreadAttribute(templates, callee, composite, name);
    if (!library || listedNames?.has(name)) return void 0;
    const ignored = findIgnoredAttribute(name, listedNames, getMetadata());
    if (!listedNames) return ignored;
    const suggestion = suggestAttribute(name, listedNames, library);
    const removal = library.findAttributeRemoval(tagName, name);
    if (suggestion ?? removal) return { kind: "unknown", suggestion, removal };
    return ignored ?? (isJsp ? void 0 : findUnlistedAttribute(library, tagName, getMetadata(), name));
  }
  return {
    absentNamespace,
    library,
    isMissing: library?.hasTag(tagName) === false,
    getAttribute: memoize(describeAttribute2),
    getMetadata,
    canCalleeRead: (name) => getComposite()?.words.has(name) ?? false
  };
}

// src/views/template/tags.ts
var MARKUP = {
  namespace: void 0,
  role: void 0,
  declaration: void 0,
  callee: void 0,
  compositeDirectory: void 0,
  isUnknown: false,
  canDeclareVariables: false,
  fixedVariables: [],
  defaultVariables: [],
  hasFieldAttributes: false,
  component: GROUP,
  contract: NO_CONTRACT,
  getVariable: () => void 0,
  getAttributeUse: () => VALUE,
  isUnlistedAttribute: () => false
};
function toTagRow({ variables, methods, writes }) {
  const typedVariables = [...variables].map(([attribute, source]) => {
    if ("elementOf" in source) return [attribute, createElementVariable(source.elementOf)];
    return [
      attribute,
      source.type.type === "any" ? UNKNOWN_VARIABLE : createTypedVariable(formatQualifiedType(source.type.type))
    ];
  });
  const uses = [
    ...writes.map((attribute) => [attribute, BOUND]),
    ...[...methods].map(([attribute, signatures]) => [attribute, parseMethodSignatures(signatures)])
  ];
  return { variables: Object.fromEntries(typedVariables), attributeUses: Object.fromEntries(uses) };
}
function createScriptingVariable(typeName) {
  return toPageScoped(
    typeName === void 0 || typeName === "java.lang.Object" ? UNKNOWN_VARIABLE : createTypedVariable(typeName)
  );
}
function findDeclaredUse(declaration, attributeName, hasTable) {
  const signature = declaration?.attributes.get(attributeName)?.methodSignature;
  if (signature === void 0) return void 0;
  if (hasTable) return VALUE_OR_METHOD;
  return findStandardMethodUse(attributeName) ? ANY_METHOD : parseMethodSignatures([signature]);
}
function guessVariable(application, declaration, attributeName) {
  const className = application.findComponentClass(declaration?.componentType ?? "") ?? declaration?.className;
  const storedTypes = className === void 0 ? [] : inferStoredTypes(application.classes, className, attributeName);
  return toPageScoped(storedTypes.length > 0 ? { source: { kind: "guess", storedTypes } } : UNKNOWN_VARIABLE);
}
function describeTag(templates, namespace, name, isJsp, calleeFile) {
  const { application, config } = templates.typeContext;
  const uri = namespace ?? "undeclared";
  const canonical = getCanonicalNamespace(uri);
  const table = findTagTable(uri) ?? findTagTable(application.findTagLibrary(uri)?.declaredNamespace ?? "");
  const isStandard = table?.defaultUse === VALUE;
  const declaration = isStandard ? void 0 : application.findTagLibrary(uri)?.findTag(name);
  const callee = declaration?.file && loadPageAs(application, calleeFile ?? declaration.file, isJsp && !declaration.isComposite ? "jsp" : "facelets");
  const configured = config.tags.filter(
    (tag) => getCanonicalNamespace(tag.namespace) === canonical && tag.name === name
  );
  const rows = [
    ...table?.common && !callee && !ATTACHED_OBJECT_TAG.test(name) ? [table.common] : [],
    ...selectRows(table?.specs, name),
    ...configured.map(toTagRow)
  ];
  const uses = new Map(rows.flatMap((row) => Object.entries(row.attributeUses ?? {})));
  const scriptingVariables = declaration?.variables ?? [];
  const variables = new Map([
    ...scriptingVariables.flatMap(
      ({ fromAttribute, type }) => fromAttribute ? [[fromAttribute, createScriptingVariable(type)]] : []
    ),
    ...rows.flatMap((row) => Object.entries(row.variables ?? {}))
  ]);
  const fixedVariables = [
    ...scriptingVariables.flatMap(
      ({ name: fixedName, type }) => fixedName ? [[fixedName, createScriptingVariable(type)]] : []
    ),
    ...rows.flatMap(
      (row) => Object.entries(row.fixedVariables ?? {}).map(([key, type]) => [key, createTypedVariable(type)])
    )
  ];
  const role = rows.findLast((row) => row.role)?.role ?? (table || callee ? void 0 : guessRole(name));
  const canGuessVariables = !isStandard && !role;
  return {
    namespace,
    role,
    declaration,
    callee,
    compositeDirectory: canonical.startsWith(COMPOSITE_NAMESPACE_PREFIX) ? canonical.slice(COMPOSITE_NAMESPACE_PREFIX.length) : void 0,
    isUnknown: !table && !callee && configured.length === 0,
    canDeclareVariables: canGuessVariables || variables.size + fixedVariables.length > 0,
    fixedVariables,
    defaultVariables: [...variables].filter(([, { defaultName }]) => defaultName !== void 0),
    hasFieldAttributes: uses.values().some((use) => use.kind === "field" || use.kind === "column-key" && use.getReadPhase),
    component: getComponentTraits(templates.typeContext, declaration, canonical, name, isJsp),
    contract: namespace === void 0 ? NO_CONTRACT : createTagContract(templates, namespace, name, callee, isJsp),
    getVariable: memoize(
      (attribute) => variables.get(attribute) ?? (canGuessVariables && VARIABLE_ATTRIBUTE.test(attribute) ? guessVariable(application, declaration, attribute) : void 0)
    ),
    getAttributeUse: memoize((attribute) => {
      const use = uses.get(attribute) ?? findDeclaredUse(declaration, attribute, table !== void 0);
      return use ?? (attribute === "rendered" && !callee ? CONDITION : table?.defaultUse ?? VALUE_OR_METHOD);
    }),
    isUnlistedAttribute: memoize(
      (attribute) => table !== void 0 && !callee && !uses.has(attribute) && !declaration?.attributes.has(attribute) && !application.references.isKnownAttribute(uri, name, attribute)
    ),
    lazyModel: rows.find((row) => row.lazyModel)?.lazyModel,
    enumMethod: rows.find((row) => row.enumMethod)?.enumMethod,
    isColumnContainer: rows.some((row) => row.isColumnContainer),
    hasRestrictedChildren: rows.some((row) => row.hasRestrictedChildren)
  };
}
function createTagResolver(templates, isJsp) {
  const getLibrary = memoize(
    (namespace) => namespace !== void 0 && MARKUP_NAMESPACE.test(namespace) ? void 0 : memoize((name) => describeTag(templates, namespace, name, isJsp))
  );
  const getPassThroughTag = memoize((name) => ({
    ...describeTag(templates, "jakarta.faces.html", name, isJsp),
    namespace: void 0,
    component: name === "form" ? { kind: "form", namingContainer: "yes" } : { kind: "component" },
    contract: NO_CONTRACT
  }));
  const getVersions = memoizeWeak(() => /* @__PURE__ */ new WeakMap());
  return (element, namespace, getCurrentFile) => {
    const tag = getLibrary(element.prefix === "" ? namespace ?? "" : namespace)?.(element.name);
    const calleeFile = tag?.callee && getCurrentFile(tag.callee.file);
    if (tag && calleeFile && calleeFile !== tag.callee?.file) {
      return getOrInsert(
        getVersions(tag),
        calleeFile,
        () => describeTag(templates, tag.namespace, element.name, isJsp, calleeFile)
      );
    }
    if (tag) return tag;
    const isComponent = element.attributes.some((attribute) => isFacesAttribute(attribute.namespace));
    return isComponent ? getPassThroughTag(getPassThroughTagName(element)) : MARKUP;
  };
}

// src/views/template/lower.ts
function findAttributeContract({ tag }, { name, namespace }) {
  if (namespace === void 0) return tag.contract.getAttribute(name);
  const isOutcome = (name === "outcome" || name === "action") && isFacesAttribute(namespace);
  return isOutcome ? { kind: "reference", target: name } : void 0;
}
function lowerPage(templates, page) {
  const { application } = templates.typeContext;
  const summaryCollector = new SummaryCollector(templates, page);
  const referenceSites = [];
  function addExpressionSites(node, expressions, isInAttribute) {
    for (const expression of expressions) {
      if (!expression.parsed.source.includes("resource")) continue;
      referenceSites.push({ kind: "expression", node, expression, isInAttribute });
    }
  }
  function addTagSites(node) {
    const { element, tag } = node;
    if (tag.contract.absentNamespace || tag.contract.isMissing || hasInheritedPrefix(element, page)) {
      referenceSites.push({ kind: "tag", node });
    }
    if (element.name === "outputFormat" && !tag.isUnknown && !tag.callee) referenceSites.push({ kind: "format", node });
    for (const attribute of element.attributes) {
      addExpressionSites(node, attribute.expressions, true);
      const contract = findAttributeContract(node, attribute);
      if (contract) referenceSites.push({ kind: "attribute", node, attribute, contract });
    }
  }
  function lowerNodes(nodes, components2, parent) {
    return nodes.map((element) => {
      if (element.kind === "text") {
        if (!element.inComment) addExpressionSites(parent, element.expressions, false);
        return element;
      }
      const tag = templates.resolveTag(element, page);
      const node = { kind: "tag", element, tag, parent, children: EMPTY };
      summaryCollector.addTag(node);
      addTagSites(node);
      const depth = components2.enterTag(node);
      if (element.children.length > 0) node.children = lowerNodes(element.children, components2, node);
      components2.leaveTag(node, depth);
      checkContract(application, page, node, (violation) => {
        if (violation) referenceSites.push({ kind: "violation", node, violation });
      });
      return node;
    });
  }
  const widgetLookups = WIDGET_FUNCTIONS.flatMap((name) => findLookupNames(page, name)).sort(
    (a, b) => a.start - b.start
  );
  const metadataCollector = new ComponentCollector(page, EMPTY);
  const bodyCollector = new ComponentCollector(page, widgetLookups);
  const metadata = lowerNodes(page.metadata, metadataCollector);
  const children = lowerNodes(page.children, bodyCollector);
  const { summary } = summaryCollector;
  for (const write of page.facts.scopeWrites) {
    summary.scopedVariables.push({ name: write.name, location: toLocation2(page, write) });
  }
  const { preludes, codas } = getImplicitIncludes(templates, page);
  summary.includedPages.push(...preludes, ...codas);
  const [components, metadataComponents] = [bodyCollector.finish(), metadataCollector.finish()];
  return { page, children, metadata, summary, referenceSites, components, metadataComponents };
}
var getTagResolvers = memoizeWeak((templates) => ({
  facelets: createTagResolver(templates, false),
  jsp: createTagResolver(templates, true)
}));
function collectJspNamespaces(pages) {
  const declarations = pages.filter(({ technology }) => technology === "jsp").flatMap(({ children }) => [...children[0]?.namespaces ?? []]);
  return new Map([...declarations.reverse(), ["jsp", JSP_NAMESPACE]]);
}
function createTemplateSet(tree, inputs) {
  const { typeContext, pages, loweredTemplates, firstTemplates, listJsps } = inputs;
  const getJspNamespaces = once(() => collectJspNamespaces(listJsps?.() ?? pages));
  const templates = {
    typeContext,
    pages,
    loweredTemplates,
    get firstTemplates() {
      return firstTemplates ?? templates;
    },
    getCurrentFile: (file) => file.inTree ? tree.getFile(file.path) ?? file : file,
    getTemplate: (page) => getOrInsert(loweredTemplates, page, lowerInThisSet),
    getCompositeInterface: firstTemplates?.getCompositeInterface ?? memoizeWeak((page) => readCompositeInterface(templates, page)),
    resolveTag(element, page, namespace = element.namespace) {
      if (page.technology !== "jsp") return resolvers.facelets(element, namespace, templates.getCurrentFile);
      const jspNamespace = element.prefix ? namespace ?? getJspNamespaces().get(element.prefix) : namespace;
      return resolvers.jsp(element, jspNamespace, templates.getCurrentFile);
    }
  };
  const lowerInThisSet = (page) => lowerPage(templates, page);
  const resolvers = getTagResolvers(templates.firstTemplates);
  return templates;
}
async function lowerApplication(tree, typeContext, runner, previous) {
  const { application } = typeContext;
  const [pages, jsps] = [[], []];
  const loweredTemplates = new Map(previous?.templates.loweredTemplates);
  for (const page of loweredTemplates.keys()) if (previous?.dirtyFiles.has(page.file)) loweredTemplates.delete(page);
  const firstTemplates = previous?.templates.firstTemplates;
  const templates = createTemplateSet(tree, {
    typeContext,
    pages,
    loweredTemplates,
    firstTemplates,
    listJsps: () => jsps
  });
  const addPage = async (page) => {
    if (await runner.runStep(page.file.path, () => templates.getTemplate(page))) pages.push(page);
  };
  for (const path of application.layout.paths.filter(canBePage)) {
    const file = tree.getFile(path);
    const page = file && runner.runIsolated(path, () => loadPage(application, file));
    if (page?.technology === "jsp") jsps.push(page);
    else if (page) await addPage(page);
  }
  for (const page of jsps) await addPage(page);
  return templates;
}

// src/views/check-views.ts
async function instantiateAll(checkers, runner, { onRoot }, previousCheckers = []) {
  const pageCount = new Set(checkers.flatMap(({ templates }) => templates.pages)).size;
  const reportProgress = () => {
    const checkedCount = checkers.reduce((sum, { instantiationCounts }) => sum + instantiationCounts.size, 0);
    onRoot?.(Math.min(checkedCount, pageCount), pageCount);
  };
  for (const [index, checker] of checkers.entries())
    await instantiateRoots(checker, selectRoots(checker), runner, reportProgress, previousCheckers[index]);
  const getPageSources = once(() => {
    const pageInstantiations = checkers.flatMap(
      ({ instantiations }) => instantiations.filter(({ facts, file }) => facts && file.inTree)
    );
    return new Set(
      pageInstantiations.flatMap(({ expressions }) => expressions.map(({ expression }) => expression.parsed.source))
    );
  });
  for (const checker of checkers) instantiateDescriptors(checker, getPageSources);
}
async function checkEachView(checkers, runner) {
  const results = [await checkReferences(checkers, runner)];
  for (const checker of checkers) results.push(await checkComponents(checker, runner), checkPassedKeys(checker));
  return results.flat();
}
async function finishPasses(checkers, runner) {
  const results = [await checkEachView(checkers, runner), await checkJavaReferences(checkers, runner)];
  await runner.pause();
  return collectResults(checkers, [...results.flat(), ...checkers.flatMap(checkMessages)], runner);
}
async function checkViews(tree, applications, config, options) {
  const runner = new PassRunner(options.pause);
  const checkers = [];
  for (const application of applications) {
    checkers.push(
      await createApplicationChecker(application, config, (typeContext) => lowerApplication(tree, typeContext, runner))
    );
  }
  await instantiateAll(checkers, runner, options);
  return { ...await finishPasses(checkers, runner), checkers, dirtyPaths: /* @__PURE__ */ new Set() };
}
async function updateViews(previous, tree, editedFiles, options) {
  const previousCheckers = previous.checkers.map(({ templates, traces }) => ({
    templates,
    traces,
    dirtyFiles: findDirtyFiles(templates, editedFiles)
  }));
  const dirtyPaths = /* @__PURE__ */ new Set([
    ...previous.dirtyPaths,
    ...previousCheckers.flatMap(({ dirtyFiles }) => [...dirtyFiles].map(({ path }) => path))
  ]);
  if (previousCheckers.some(({ templates }) => hasSharedStateIn(templates, dirtyPaths))) return void 0;
  const runner = new PassRunner(options.pause);
  const checkers = [];
  for (const checker of previousCheckers)
    checkers.push(createChecker(await lowerApplication(tree, checker.templates.typeContext, runner, checker)));
  if (checkers.some(({ templates }) => hasSharedStateIn(templates, dirtyPaths))) return void 0;
  await instantiateAll(checkers, runner, options, previousCheckers);
  return { ...await finishPasses(checkers, runner), checkers, dirtyPaths };
}

// src/java/catalogue/catalogue.ts
import { fileURLToPath } from "node:url";

// src/java/zip.ts
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { constants, inflateRawSync } from "node:zlib";
var END_RECORD = Buffer.from("PK", "latin1");
var ZIP64_END_RECORD = Buffer.from("PK", "latin1");
var DIRECTORY_HEADER = 33639248;
var LOCAL_HEADER = 67324752;
var MAX_TAIL_BYTES = 65535 + 22 + 20 + 56;
var ZIP64_SENTINEL = 4294967295;
var STORED = 0;
var DEFLATED = 8;
var MAX_CHUNK_BYTES = 1 << 20;
function checkRange(offset, length, size) {
  if (offset < 0 || offset + length > size) throw new Error("it is truncated");
}
function withOpenFile(path, callback) {
  const descriptor = openSync(path, "r");
  try {
    return callback(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
var MIN_BLOCK_BYTES = 1 << 14;
var MAX_BLOCK_BYTES = 1 << 24;
var lastBlock;
function createFileSource(path) {
  const { size } = withOpenFile(path, (descriptor) => fstatSync(descriptor));
  const source = {
    size,
    read(offset, length) {
      checkRange(offset, length, size);
      let block = lastBlock?.source === source ? lastBlock : void 0;
      if (!block || offset < block.offset || offset + length > block.offset + block.bytes.length) {
        const blockSize = Math.min(block ? 2 * block.size : MIN_BLOCK_BYTES, MAX_BLOCK_BYTES);
        const start = offset - offset % blockSize;
        const bytes = Buffer.alloc(Math.min(size, Math.max(start + blockSize, offset + length)) - start);
        withOpenFile(path, (descriptor) => readSync(descriptor, bytes, 0, bytes.length, start));
        block = lastBlock = { source, size: blockSize, offset: start, bytes };
      }
      return block.bytes.subarray(offset - block.offset, offset - block.offset + length);
    }
  };
  return source;
}
function createBufferSource(bytes) {
  return {
    size: bytes.length,
    read(offset, length) {
      checkRange(offset, length, bytes.length);
      return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
    }
  };
}
function readCentralDirectory(source) {
  const tailOffset = Math.max(0, source.size - MAX_TAIL_BYTES);
  const tail = source.read(tailOffset, source.size - tailOffset);
  const end = tail.lastIndexOf(END_RECORD);
  if (end < 0 || end + 22 > tail.length) throw new Error("it has no zip directory");
  const end64 = end - 20 - 56;
  const isZip64 = end64 >= 0 && tail.subarray(end64, end64 + 4).equals(ZIP64_END_RECORD);
  const size = isZip64 ? Number(tail.readBigUInt64LE(end64 + 40)) : tail.readUInt32LE(end + 12);
  const declaredOffset = isZip64 ? Number(tail.readBigUInt64LE(end64 + 48)) : tail.readUInt32LE(end + 16);
  const offset = tailOffset + (isZip64 ? end64 : end) - size;
  return { directory: source.read(offset, size), prefixLength: offset - declaredOffset };
}
function readZip64Values(extra) {
  for (let offset = 0; offset + 4 <= extra.length; offset += 4 + extra.readUInt16LE(offset + 2)) {
    if (extra.readUInt16LE(offset) !== 1) continue;
    const length = extra.readUInt16LE(offset + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(offset + 4 + index * 8)));
  }
  return [];
}
function readZipDirectory(source) {
  const { directory, prefixLength } = readCentralDirectory(source);
  const view = new DataView(directory.buffer, directory.byteOffset, directory.length);
  const entries = /* @__PURE__ */ new Map();
  for (let offset = 0; offset < directory.length; ) {
    if (view.getUint32(offset, true) !== DIRECTORY_HEADER) throw new Error("its zip directory is invalid");
    const nameEnd = offset + 46 + view.getUint16(offset + 28, true);
    const extraEnd = nameEnd + view.getUint16(offset + 30, true);
    let size = view.getUint32(offset + 24, true);
    let compressedSize = view.getUint32(offset + 20, true);
    let headerOffset = view.getUint32(offset + 42, true);
    if (size === ZIP64_SENTINEL || compressedSize === ZIP64_SENTINEL || headerOffset === ZIP64_SENTINEL) {
      const zip64Values = readZip64Values(directory.subarray(nameEnd, extraEnd));
      if (size === ZIP64_SENTINEL) size = zip64Values.shift() ?? size;
      if (compressedSize === ZIP64_SENTINEL) compressedSize = zip64Values.shift() ?? compressedSize;
      if (headerOffset === ZIP64_SENTINEL) headerOffset = zip64Values.shift() ?? headerOffset;
    }
    const name = directory.toString("utf8", offset + 46, nameEnd);
    const method = view.getUint16(offset + 10, true);
    if (!name.endsWith("/"))
      entries.set(name, { method, size, compressedSize, headerOffset: headerOffset + prefixLength });
    offset = extraEnd + view.getUint16(offset + 32, true);
  }
  return entries;
}
function readZipEntry(source, entry) {
  const header = source.read(entry.headerOffset, 30);
  if (header.readUInt32LE(0) !== LOCAL_HEADER) throw new Error("its header is invalid");
  const dataOffset = entry.headerOffset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const data = source.read(dataOffset, entry.compressedSize);
  if (entry.method === STORED) return data;
  if (entry.method !== DEFLATED) throw new Error(`it uses compression method ${entry.method}`);
  const chunkSize = Math.max(constants.Z_MIN_CHUNK, Math.min(entry.size + 1, MAX_CHUNK_BYTES));
  return inflateRawSync(data, { chunkSize, maxOutputLength: Math.max(1, entry.size) });
}

// src/java/catalogue/catalogue.ts
var CATALOGUE_FILE = new URL("./data/class-catalogue.zip", import.meta.url);
var STORED_NAMESPACE = "jakarta";
var JDK_LIBRARY = "jdk";
var zip;
var tables = /* @__PURE__ */ new Map();
var classes = /* @__PURE__ */ new Map();
var EMPTY_TABLE = /* @__PURE__ */ new Map();
function loadTable(name) {
  if (!zip) {
    const source2 = createFileSource(fileURLToPath(CATALOGUE_FILE));
    zip = { source: source2, entries: readZipDirectory(source2) };
  }
  const { source, entries } = zip;
  const entry = entries.get(name);
  if (!entry) return EMPTY_TABLE;
  return getOrInsert(tables, name, () => {
    const lines = readZipEntry(source, entry).toString("latin1").split("\n");
    return new Map(lines.map((line) => [line.slice(0, line.indexOf("	")), line.slice(line.indexOf("	") + 1)]));
  });
}
function findCatalogueRow(name) {
  const storedName = convertNameToNamespace(STORED_NAMESPACE, name);
  const row = loadTable(`classes/${getPackageName(storedName)}`).get(storedName);
  if (row === void 0) return void 0;
  const spaceIndex = row.indexOf(" ");
  return { library: row.slice(0, spaceIndex), json: row.slice(spaceIndex + 1) };
}
function findCatalogueClass(name, getDefaultNamespace) {
  const row = findCatalogueRow(name);
  if (!row) return void 0;
  const isJdk = row.library === JDK_LIBRARY;
  const targetNamespace = isJdk ? STORED_NAMESPACE : getEeNamespace(name) ?? getDefaultNamespace();
  return getOrInsert(classes, `${targetNamespace} ${name}`, () => {
    const record = JSON.parse(
      targetNamespace === STORED_NAMESPACE ? row.json : convertSignaturesToNamespace(targetNamespace, row.json)
    );
    return toJavaClass({ ...record, name }, isJdk ? "jdk" : "catalogue");
  });
}
function convertStoredNames(storedNames, referenceName) {
  const namespace = getEeNamespace(referenceName);
  return namespace ? storedNames.map((name) => convertNameToNamespace(namespace, name)) : storedNames;
}
function listCatalogueClassNames(packageName) {
  const prefix = `${packageName}.`;
  return convertStoredNames(
    [...loadTable(`classes/${getPackageName(convertNameToNamespace(STORED_NAMESPACE, prefix))}`).keys()],
    prefix
  );
}
function getSubtypesTableName(library) {
  return library === JDK_LIBRARY ? "subtypes/jdk" : "subtypes/libraries";
}
function findCatalogueSubtypes(name) {
  const library = findCatalogueRow(name)?.library;
  const subtypes = library && loadTable(getSubtypesTableName(library)).get(convertNameToNamespace(STORED_NAMESPACE, name));
  return subtypes ? convertStoredNames(subtypes.split(" "), name) : [];
}

// src/java/class-finder.ts
var ClassPathFinder = class {
  constructor(classPath) {
    this.classPath = classPath;
    this.archives = classPath.archives.map(getArchiveClasses);
  }
  classPath;
  archives;
  classCache = /* @__PURE__ */ new Map();
  packageCache = /* @__PURE__ */ new Map();
  sourceClasses;
  cachedNamespace;
  /** Memoized because most candidate names from on-demand imports are in no jar. */
  findArchivesWithDirectory = memoize(
    (directory) => this.archives.filter((archive) => archive.getEntriesByDirectory().has(directory))
  );
  get sources() {
    return this.sourceClasses ??= new SourceClasses(this.classPath, this);
  }
  find(name) {
    return getOrInsert(this.classCache, name, () => {
      const source = this.sources.find(name);
      if (source?.unit.stub.isJava) return source;
      const compiled = this.findArchive(name)?.find(name);
      return compiled ?? source ?? findCatalogueClass(name, () => this.cachedNamespace ??= this.detectNamespace());
    });
  }
  hasPackage(name) {
    return getOrInsert(
      this.packageCache,
      name,
      () => this.sources.packages.has(name) || this.listLibraryClassNames(name).length > 0
    );
  }
  /** Returns the first archive that contains the class `name`. No jar may define a class in `java.*`. */
  findArchive(name) {
    if (this.archives.length === 0 || name.startsWith("java.")) return void 0;
    const entry = toClassEntryName(name);
    return this.findArchivesWithDirectory(getEntryDirectory(entry)).find(({ archive }) => archive.has(entry));
  }
  listLibraryClassNames(packageName) {
    const archives = packageName.startsWith("java.") ? [] : this.archives;
    return [
      ...archives.flatMap((archive) => archive.listClassNames(packageName)),
      ...listCatalogueClassNames(packageName)
    ];
  }
  /**
   * Returns the namespace that most imports use. On a tie, returns `javax` only if a jar contains its `FacesContext`.
   */
  detectNamespace() {
    let javaxBalance = 0;
    for (const { stub } of this.sources.units) {
      for (const { name } of stub.imports) {
        const namespace = name.startsWith("ja") ? getEeNamespace(`${name}.`) : void 0;
        if (namespace) javaxBalance += namespace === "javax" ? 1 : -1;
      }
    }
    return javaxBalance > 0 || javaxBalance === 0 && this.findArchive("javax.faces.context.FacesContext") ? "javax" : "jakarta";
  }
};

// src/java/code/member-nodes.ts
var MAX_MEMBER_LENGTH = 2e5;
var nodeCache = /* @__PURE__ */ new WeakMap();
function getMemberSpan({ annotations, start, text, body, initializer, additionalDeclarators }) {
  const lastDeclarator = additionalDeclarators.at(-1);
  const end = (lastDeclarator?.initializer ?? lastDeclarator ?? body ?? initializer)?.end ?? start + text.length;
  return { start: annotations[0]?.start ?? start, end };
}
function getAnnotationUnits({ annotations }) {
  return annotations.map(({ start, end }) => ({ start, end, suffix: " class D{}}" }));
}
var getParseUnits = memoizeWeak((file) => {
  const { isJava, types } = getJavaFileStub(file);
  if (!isJava) return splitStatements(file.text);
  const members = types.flatMap((type) => [...getAnnotationUnits(type), ...type.members.map(getMemberSpan)]).sort((a, b) => a.start - b.start);
  let previousEnd = 0;
  return members.filter(({ start, end }) => start >= previousEnd && (previousEnd = end) > start);
});
function parseUnit(file, unit) {
  return getOrInsert(nodeCache, unit, () => {
    const source = file.text.slice(unit.start, unit.end);
    if (source.length > MAX_MEMBER_LENGTH) return [];
    return parseJavaFragment(
      file,
      unit.start,
      getJavaFileStub(file).isJava ? ["class C{", source, unit.suffix ?? ";}"] : ["", toJavaSyntax(source), ";"]
    );
  });
}
function findNodesInSpan(file, { start, end } = { start: 0, end: Infinity }) {
  return getParseUnits(file).filter((unit) => unit.start < end && start < unit.end).flatMap((unit) => parseUnit(file, unit).filter((node) => start <= node.start && node.end <= end));
}
function findNodesAroundOffsets(file, offsets, predicate) {
  let offsetIndex = 0;
  return (offsets.length === 0 ? [] : getParseUnits(file)).flatMap((unit) => {
    while ((offsets[offsetIndex] ?? Infinity) < unit.start) offsetIndex++;
    return (offsets[offsetIndex] ?? Infinity) < unit.end ? parseUnit(file, unit).filter(predicate) : [];
  });
}
function findWordOffsets({ text }, word) {
  const offsets = [];
  for (let offset = text.indexOf(word); offset >= 0 && word !== ""; offset = text.indexOf(word, offset + word.length)) {
    if (!isWordPart(text.charCodeAt(offset - 1)) && !isWordPart(text.charCodeAt(offset + word.length)))
      offsets.push(offset);
  }
  return offsets;
}

// src/java/code/static-types.ts
var MAX_CHAIN_DEPTH = 16;
var StaticTypeResolver = class _StaticTypeResolver {
  constructor(files, getSources, classes2, receiverType) {
    this.files = files;
    this.getSources = getSources;
    this.classes = classes2;
    this.receiverType = receiverType;
  }
  files;
  getSources;
  classes;
  receiverType;
  /** Returns a resolver in which `this` has `receiverType`, which binds the type variables of its superclasses. */
  withReceiver(receiverType) {
    return new _StaticTypeResolver(this.files, this.getSources, this.classes, receiverType);
  }
  getThisType({ name }) {
    return this.receiverType && this.classes.asSupertype(this.receiverType, name) ? this.receiverType : createClassType(name);
  }
  getTypeBindings(location) {
    const owner = this.receiverType && this.findEnclosingClass(location);
    const ownerType = this.receiverType && owner && this.classes.asSupertype(this.receiverType, owner.name);
    return ownerType ? createTypeBindings(ownerType, owner.typeParameters) : /* @__PURE__ */ new Map();
  }
  findEnclosingClass({ file, start }) {
    return this.getSources().getUnit(file).findClassAtOffset(start);
  }
  getScope({ file, start }) {
    return this.getSources().getUnit(file).getScopeAtOffset(start);
  }
  /** Undefined in a constructor or an initializer. */
  findEnclosingMethod(location) {
    return this.findEnclosingClass(location)?.methods.find((method) => {
      const syntax = method instanceof SourceMethod ? method.syntax : void 0;
      return !!syntax?.body && syntax.nameSpan.start <= location.start && location.start < syntax.body.end;
    });
  }
  /** Resolves the type named by a cast, an `instanceof` or a similar node. Returns undefined for a type variable. */
  resolveNamedType(node, text = node.type) {
    if (text === "") return void 0;
    const type = this.getScope(node).resolveType(
      parseUnresolvedTypeOrObject(text.replace(/<\s*>/, "")),
      this.findEnclosingMethod(node)?.syntax.typeParameters
    );
    const substituted = this.receiverType ? substituteTypeVariables(type, this.getTypeBindings(node)) : type;
    return substituted.kind === "variable" ? void 0 : substituted;
  }
  inferType(node, depth = 0) {
    if (!node || depth > MAX_CHAIN_DEPTH) return void 0;
    switch (node.kind) {
      case "literal": {
        const type = parseJavaLiteral(node.name).type;
        return type === "string" ? STRING : createPrimitiveType(type);
      }
      case "this":
      case "super": {
        const owner = this.findEnclosingClass(node);
        return node.kind === "super" ? owner?.superclass : owner && this.getThisType(owner);
      }
      case "cast":
      case "new":
        return this.resolveNamedType(node);
      case "binary": {
        const isString = (operand) => {
          const type = this.inferType(operand, depth + 1);
          return type?.kind === "class" && type.name === STRING.name;
        };
        return node.name === "+" && (isString(node.operands[1]) || isString(node.operands[0])) ? STRING : void 0;
      }
      case "conditional": {
        const [first, second] = node.operands.filter(({ kind }) => kind !== "null").map((operand) => this.inferType(operand, depth + 2));
        const hasNullBranch = node.operands.some(({ kind }) => kind === "null");
        return first && (hasNullBranch || second && getTypeKey(first) === getTypeKey(second)) ? first : void 0;
      }
      case "index": {
        const array = this.inferType(node.target, depth + 1);
        return array?.kind === "array" ? array.element : void 0;
      }
      case "name":
      case "field": {
        if (node.variable) return this.resolveNamedType(node, node.variable.type);
        const field = this.resolveField(node, depth);
        const receiverField = this.receiverType && node.kind === "name" ? this.classes.getMembers(this.receiverType).fields.get(node.name) : void 0;
        return (receiverField?.owner === field?.owner ? receiverField : field)?.type;
      }
      case "call":
        return this.inferCallType(node, depth);
      default:
        return void 0;
    }
  }
  resolveField(node, depth = 0) {
    if (node.kind === "name") return node.variable ? void 0 : this.getScope(node).resolveField(node.name);
    const owner = node.kind === "field" ? this.inferReceiverType(node, depth) : void 0;
    return owner?.kind === "class" ? this.classes.getMembers(owner).fields.get(node.name) : void 0;
  }
  /** Returns the overloads that match the argument count of `call`. Empty if the receiver type is unknown. */
  resolveCallees(call) {
    return this.resolveBoundCallees(call).map(({ method }) => method);
  }
  resolveBoundCallees(call, depth = 0) {
    const argumentCount = call.operands.length;
    const findOverloads = (type) => (type?.kind === "class" && this.classes.getMembers(type).methods.get(call.name) || []).filter(
      ({ method, parameters }) => isArityMatch(parameters, method.isVarargs, argumentCount)
    );
    if (call.target) return findOverloads(this.inferReceiverType(call, depth));
    for (let owner = this.findEnclosingClass(call); owner; owner = owner.outer) {
      const overloads = findOverloads(this.getThisType(owner));
      if (overloads.length > 0) return overloads;
    }
    return [];
  }
  /** Returns the type of the qualifier, which is an expression or a class name. */
  inferReceiverType({ target }, depth) {
    const valueType = this.inferType(target, depth + 1);
    if (valueType || !target || target.variable) return valueType;
    const name = getQualifiedName(target);
    const javaClass = name === void 0 ? void 0 : this.classes.find(this.getScope(target).resolveClassName(name));
    return javaClass && createClassType(javaClass.name);
  }
  inferCallType(call, depth) {
    const [first, ...others] = this.resolveBoundCallees(call, depth).map((callee) => {
      const isGeneric = callee.method.typeParameters.length > 0;
      return this.classes.inferReturnType(
        callee,
        isGeneric ? call.operands.map((arg) => this.inferType(arg, depth + 1)) : []
      );
    });
    return first && others.every((other) => getTypeKey(other) === getTypeKey(first)) ? first : void 0;
  }
};

// src/java/code/callers.ts
var MAX_TEXTUAL_REFERENCES = 60;
var MAX_UNINDEXED_SEARCHES = 20;
var CALLED_NAME = /(?<![\w$\x80-\uffff])(?:(?<=::\s?)[\w$\x80-\uffff]+|[\w$\x80-\uffff]+(?=\s*\())/g;
var CALLED_NAME_STICKY = new RegExp(CALLED_NAME, "y");
function findCallOffsets(file, name) {
  return findWordOffsets(file, name).filter((offset) => {
    CALLED_NAME_STICKY.lastIndex = offset;
    return CALLED_NAME_STICKY.test(file.text);
  });
}
var CallGraph = class extends StaticTypeResolver {
  callerCache = /* @__PURE__ */ new Map();
  filesByCalledName;
  /** Returns `method` and its overrides, excluding abstract ones. */
  findImplementations(method) {
    const overrides = (method.isStatic ? [] : this.classes.findSubtypes(method.owner)).flatMap(({ methods }) => methods).filter(({ name, parameters }) => name === method.name && parameters.length === method.parameters.length);
    return [method, ...overrides].filter((candidate) => !this.isAbstract(candidate));
  }
  findCallers(method) {
    return getOrInsert(this.callerCache, method, () => {
      const { name } = method;
      const allMatches = this.findCandidateFiles(name).map((file) => ({ file, offsets: findCallOffsets(file, name) })).filter(({ offsets }) => offsets.length > 0);
      const isWithinLimit = (files) => files.flatMap(({ offsets }) => offsets).length <= MAX_TEXTUAL_REFERENCES;
      const relevantMatches = isWithinLimit(allMatches) ? allMatches : allMatches.filter(({ file }) => file.text.includes(getSimpleName(method.owner)));
      const calls = {
        resolvedCalls: [],
        unresolvedCalls: [],
        isComplete: relevantMatches === allMatches
      };
      for (const { file, offsets } of isWithinLimit(relevantMatches) ? relevantMatches : []) {
        if (!getJavaFileStub(file).isJava) calls.isComplete = false;
        for (const node of findNodesAroundOffsets(file, offsets, (candidate) => candidate.name === name)) {
          if (node.kind === "reference" || node.isInMalformedMember) calls.isComplete = false;
          if (node.kind !== "call" || node.operands.length !== method.parameters.length) continue;
          const callees = this.resolveCallees(node);
          if (callees.length === 0) calls.unresolvedCalls.push(node);
          else if (callees.some((callee) => this.hasRelatedOwners(callee, method))) calls.resolvedCalls.push(node);
        }
      }
      return calls;
    });
  }
  /** Returns a superset of the files that call a method called `name`. */
  findCandidateFiles(name) {
    if (this.callerCache.size < MAX_UNINDEXED_SEARCHES) return this.files;
    if (!this.filesByCalledName) {
      this.filesByCalledName = /* @__PURE__ */ new Map();
      for (const file of this.files)
        for (const calledName of new Set(file.text.match(CALLED_NAME)))
          appendToGroup(this.filesByCalledName, calledName, file);
    }
    return this.filesByCalledName.get(name) ?? [];
  }
  hasRelatedOwners(a, b) {
    return !!(this.classes.asSupertype(createClassType(a.owner), b.owner) ?? this.classes.asSupertype(createClassType(b.owner), a.owner));
  }
  /** A generated method also has no body, but has its field's declaration location. */
  isAbstract({ owner, body, declaration }) {
    const ownerClass = this.classes.find(owner);
    if (body || ownerClass?.origin !== "source") return false;
    return !ownerClass.fields.some((field) => field.declaration?.start === declaration?.start);
  }
};

// src/java/code/code-reader.ts
var CONTEXT_LENGTH = 80;
var MAX_SIMILAR_LITERALS = 8;
var QUOTED_WORD = /"[\w$\x80-\uffff]+"/g;
var getSearchCache = memoizeWeak(() => /* @__PURE__ */ new Map());
var CodeReader = class extends CallGraph {
  findNodesInSpan = findNodesInSpan;
  getFilesByLiteral = once(() => {
    const files = /* @__PURE__ */ new Map();
    for (const file of this.files)
      for (const word of new Set(file.text.match(QUOTED_WORD))) appendToGroup(files, word.slice(1, -1), file);
    return files;
  });
  /** Memoized because the short prefixes of many names are the same literals. */
  getLiteralOffsets = memoize(
    (word) => memoize((file) => findWordOffsets(file, `"${word}"`))
  );
  /** Returns the uses of `field` in its declaring file. */
  findFieldUsesInFile = memoize((field) => {
    const file = field.declaration?.file;
    return file ? this.findFieldUsesAtOffsets(file, findWordOffsets(file, field.name), field) : [];
  });
  /** Returns the `candidateFiles` whose text matches `pattern`. */
  findFilesMatching(pattern, candidateFiles = this.files) {
    const key = String(pattern);
    return candidateFiles.filter((file) => getOrInsert(getSearchCache(file), key, () => pattern.test(file.text)));
  }
  /** Maps each match of `pattern` to the files that contain it. One search serves all alternatives of the pattern. */
  groupFilesByMatch(pattern) {
    const [globalPattern, files] = [new RegExp(pattern, "g"), /* @__PURE__ */ new Map()];
    for (const file of this.files)
      for (const match of new Set(file.text.match(globalPattern))) appendToGroup(files, match, file);
    return files;
  }
  /** Returns the calls, instance creations and annotations whose entire simple name matches `namePattern`. */
  findCalls(namePattern, candidateFiles = this.files) {
    const callPattern = new RegExp(String.raw`\b(?:${namePattern.source})\s*[(<]`, "g");
    const fullNamePattern = new RegExp(`^(?:${namePattern.source})$`);
    const isCall = (node) => ["call", "new", "annotation"].includes(node.kind) && fullNamePattern.test(node.name);
    const findOffsets = ({ text }) => Array.from(text.matchAll(callPattern), ({ index }) => index);
    const files = this.findFilesMatching(new RegExp(callPattern.source), candidateFiles);
    return files.flatMap((file) => findNodesAroundOffsets(file, findOffsets(file), isCall));
  }
  /** Returns the string literals in `file` that equal `word`. */
  findStringLiterals(word, file, offsets = findWordOffsets(file, `"${word}"`)) {
    return findNodesAroundOffsets(file, offsets, ({ name }) => name === `"${word}"`);
  }
  /**
   * Yields the literals equal to `word` in all files. Of those that follow the same word, such as keys after `map.put`,
   * at most `MAX_SIMILAR_LITERALS` are yielded. If `isPrefix`, only literals that may be concatenated with a suffix
   * count.
   */
  *sampleStringLiterals(word, isPrefix) {
    const counts = /* @__PURE__ */ new Map();
    for (const file of this.getFilesByLiteral().get(word) ?? []) {
      const offsets = this.getLiteralOffsets(word)(file).filter((offset) => {
        if (isPrefix && !/^"[^"]*"\s*[+;]/.test(file.text.slice(offset, offset + word.length + CONTEXT_LENGTH)))
          return false;
        const precedingWord = /\w*(?=\W*$)/.exec(file.text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset))?.[0] ?? "";
        counts.set(precedingWord, (counts.get(precedingWord) ?? 0) + 1);
        return (counts.get(precedingWord) ?? 0) <= MAX_SIMILAR_LITERALS;
      });
      yield* this.findStringLiterals(word, file, offsets);
    }
  }
  /** Returns the uses of `field` in all files, or undefined if its name has too many occurrences to analyze. */
  findAllFieldUses = memoize((field) => {
    const declaringFile = field.declaration?.file;
    const subtypeFiles = new Set(this.classes.findSubtypes(field.owner).map(({ declaration }) => declaration?.file));
    const otherMatches = this.files.flatMap((file) => {
      const offsets = file === declaringFile ? [] : findWordOffsets(file, field.name);
      const canUseSimpleName = offsets.length > 0 && (subtypeFiles.has(file) || field.isStatic && file.text.includes(getSimpleName(field.owner)));
      return {
        file,
        offsets: canUseSimpleName ? offsets : offsets.filter(
          (offset) => !field.isStatic && file.text[offset - 1] === "." && file.text[offset + field.name.length] !== "("
        )
      };
    });
    if (otherMatches.flatMap(({ offsets }) => offsets).length > MAX_TEXTUAL_REFERENCES) return void 0;
    return [
      ...this.findFieldUsesInFile(field),
      ...otherMatches.flatMap(({ file, offsets }) => this.findFieldUsesAtOffsets(file, offsets, field))
    ];
  });
  /** Undefined if the method has no body in the sources. */
  findMethodDeclaration({ body }) {
    return body && findNodesAroundOffsets(body.file, [body.start], (node) => node.body?.start === body.start)[0];
  }
  /** Returns the operands of the `return` statements of `declaration`, excluding nested methods and lambdas. */
  findReturnedExpressions(declaration) {
    return findNodesInSpan(declaration.file, declaration).filter((node) => node.kind === "return" && findEnclosingNode(node, "method", "lambda") === declaration).flatMap(({ operands }) => operands);
  }
  /** Returns the values assigned to the local variable that `node` names, or to the field within its declaring file. */
  findAssignedValues(node) {
    const field = this.resolveField(node);
    return (node.variable?.uses ?? (field ? this.findFieldUsesInFile(field) : [])).flatMap(
      (use) => getAssignedValue(use) ?? []
    );
  }
  /** Returns the string value of a constant expression, or of a local variable with a single constant assignment. */
  evaluateString(node) {
    const [onlyValue, ...otherValues] = node?.variable?.kind === "local" ? this.findAssignedValues(node) : [node];
    const constant = onlyValue && otherValues.length === 0 ? foldConstant(onlyValue, this.getScope(onlyValue)) : void 0;
    return constant?.type === "string" ? constant.value : void 0;
  }
  findFieldUsesAtOffsets(file, offsets, field) {
    return findNodesAroundOffsets(
      file,
      offsets,
      (node) => node.name === field.name && this.resolveField(node)?.owner === field.owner
    );
  }
};

// src/java/generic-methods.ts
function inferGenericReturnType({ method, declaringType, parameters, returnType }, args, hierarchy) {
  const typeVariables = method.typeParameters;
  if (typeVariables.length === 0) return returnType;
  const candidateTypes = /* @__PURE__ */ new Map();
  function collectCandidates(formal, actual) {
    if (formal.kind === "variable") appendToGroup(candidateTypes, formal.name, boxType(getUpperBound(actual)));
    else if (formal.kind === "wildcard" && formal.upper) collectCandidates(formal.upper, actual);
    else if (formal.kind === "array")
      collectCandidates(formal.element, actual.kind === "array" ? actual.element : OBJECT);
    else if (formal.kind === "class") {
      const actualBound = getUpperBound(actual);
      const actualArguments = actualBound.kind === "class" ? hierarchy.asSupertype(actualBound, formal.name)?.args : void 0;
      formal.args.forEach((arg, index) => collectCandidates(arg, actualArguments?.[index] ?? OBJECT));
    }
  }
  args.forEach((arg = OBJECT, index) => {
    const lastParameter = parameters.at(-1);
    const isSpread = method.isVarargs && index >= parameters.length - 1 && arg.kind !== "array";
    const formal = isSpread && lastParameter?.kind === "array" ? lastParameter.element : parameters[index];
    if (formal) collectCandidates(formal, arg);
  });
  const classBindings = createTypeBindings(declaringType, hierarchy.find(declaringType.name)?.typeParameters ?? []);
  const inferred = typeVariables.map((variable) => {
    const [first = OBJECT, ...others] = candidateTypes.get(variable.name) ?? [];
    if (!isObject(first) && others.every((other) => getTypeKey(other) === getTypeKey(first)))
      return [variable.name, first];
    const bounds = variable.bounds.map((bound) => instantiateType(bound, classBindings));
    return [variable.name, getEffectiveBound({ name: variable.name, bounds }, typeVariables)];
  });
  return instantiateType(returnType, new Map(inferred));
}

// src/java/hierarchy.ts
var TypeHierarchy = class {
  constructor(find) {
    this.find = find;
  }
  find;
  ancestorCache = /* @__PURE__ */ new Map();
  /** Keyed both by type object and by the ancestor list that equal types share. */
  supertypeTables = /* @__PURE__ */ new WeakMap();
  normalizeName = memoize((name) => convertNameToNamespace("jakarta", name));
  /**
   * The method names of all classes passed to `getMethodsByName`. A fast filter: most candidate accessor names are in
   * no class.
   */
  methodNames = /* @__PURE__ */ new Set();
  getMethodsByName = memoize(({ methods }) => {
    for (const { name } of methods) this.methodNames.add(name);
    return Map.groupBy(methods, ({ name }) => name);
  });
  /** Returns `type`, then its superclasses, then all their interfaces. This is the method resolution order. */
  getAncestors(type) {
    return getOrInsert(this.ancestorCache, getTypeKey(type), () => {
      const ancestorsByName = /* @__PURE__ */ new Map();
      const addAncestor = (supertype, subtype) => {
        if (ancestorsByName.has(supertype.name)) return void 0;
        const ancestor = this.createAncestor(subtype ? this.instantiateSupertype(supertype, subtype) : supertype);
        ancestorsByName.set(supertype.name, ancestor);
        return ancestor;
      };
      for (let last = addAncestor(type); last?.class?.superclass; ) last = addAncestor(last.class.superclass, last);
      for (const ancestor of ancestorsByName.values())
        for (const interfaceType of ancestor.class?.interfaces ?? []) addAncestor(interfaceType, ancestor);
      addAncestor(OBJECT);
      return [...ancestorsByName.values()];
    });
  }
  asSupertype(type, name) {
    const normalizedName = this.normalizeName(name);
    if (this.normalizeName(type.name) === normalizedName) return type;
    return this.getSupertypeTable(type).get(normalizedName);
  }
  /** Compares erased types. Also true if a missing ancestor class makes the result unknown. */
  canBeSubtype(subtype, supertype) {
    if (subtype.kind === "primitive" || supertype.kind === "primitive")
      return getTypeKey(subtype) === getTypeKey(supertype);
    if (isObject(supertype)) return true;
    if (subtype.kind === "array") {
      return supertype.kind === "array" && this.canBeSubtype(subtype.element, supertype.element);
    }
    if (subtype.kind !== "class" || supertype.kind !== "class") return false;
    if (this.asSupertype(subtype, supertype.name)) return true;
    return !this.find(supertype.name)?.isFinal && this.getAncestors(subtype).some((ancestor) => !ancestor.class);
  }
  /**
   * Returns the supertypes of `type` by normalized name. Memoized because every member access tests whether its base is
   * a Map or a List.
   */
  getSupertypeTable(type) {
    let table = this.supertypeTables.get(type);
    if (!table) {
      const ancestors = this.getAncestors(type);
      table = getOrInsert(
        this.supertypeTables,
        ancestors,
        () => new Map(ancestors.map((ancestor) => [this.normalizeName(ancestor.type.name), ancestor.type]))
      );
      this.supertypeTables.set(type, table);
    }
    return table;
  }
  createAncestor(type) {
    const javaClass = this.find(type.name);
    return { type, class: javaClass, bindings: createTypeBindings(type, javaClass?.typeParameters ?? []) };
  }
  /**
   * Substitutes the type arguments of `subtype` into `supertype`. The supertype of a raw type stays raw, unless bounds
   * or fixed arguments are more specific than Object.
   */
  instantiateSupertype(supertype, subtype) {
    const type = instantiateType(supertype, { get: (name) => subtype.bindings.get(name) ?? OBJECT });
    const isRaw = subtype.type.args.length === 0 && subtype.bindings.size > 0;
    return type.kind !== "class" || isRaw && type.args.every(isObject) ? createClassType(supertype.name) : type;
  }
};

// src/support/lazy-map.ts
var LazyMap = class {
  constructor(getCandidateKeys, computeValue) {
    this.getCandidateKeys = getCandidateKeys;
    this.computeValue = computeValue;
  }
  getCandidateKeys;
  computeValue;
  computedValues = /* @__PURE__ */ new Map();
  materialized;
  get size() {
    return this.materialize().size;
  }
  get(key) {
    return getOrInsert(this.computedValues, key, this.computeValue);
  }
  has(key) {
    return this.get(key) !== void 0;
  }
  keys() {
    return this.materialize().keys();
  }
  values() {
    return this.materialize().values();
  }
  entries() {
    return this.materialize().entries();
  }
  [Symbol.iterator]() {
    return this.entries();
  }
  forEach(visit) {
    this.materialize().forEach(visit);
  }
  materialize() {
    return this.materialized ??= new Map(
      [...this.getCandidateKeys()].flatMap((key) => {
        const value = this.get(key);
        return value === void 0 ? [] : [[key, value]];
      })
    );
  }
};

// src/java/members.ts
function createMemberBindings({ bindings }, method) {
  return {
    get: (name) => method?.typeParameters.some((typeParameter) => typeParameter.name === name) ? void 0 : bindings.get(name) ?? OBJECT
  };
}
function bindMethod(method, ancestor) {
  const bindings = createMemberBindings(ancestor, method);
  return {
    method,
    declaringType: ancestor.type,
    parameters: method.parameters.map((type) => instantiateType(type, bindings)),
    returnType: instantiateType(method.returnType, bindings)
  };
}
function bindField(field, ancestor) {
  const type = instantiateType(field.type, createMemberBindings(ancestor));
  if (getTypeKey(type) === getTypeKey(field.type)) return field;
  const { name, owner, isPublic, isStatic, isFinal, annotations, declaration } = field;
  return { name, owner, isPublic, isStatic, isFinal, annotations, declaration, type };
}
function getErasedSignatures({ method, parameters }, hierarchy) {
  const typeVariables = [...method.typeParameters, ...hierarchy.find(method.owner)?.typeParameters ?? []];
  const formatErasedTypes = (types) => types.map((type) => getTypeKey(eraseType(type, typeVariables))).join();
  return [formatErasedTypes(parameters), formatErasedTypes(method.parameters)];
}
function hasNarrowerReturnType(later, earlier, hierarchy) {
  if (hierarchy.find(earlier.method.owner)?.kind !== "interface") return false;
  const [laterType, earlierType] = [later.returnType, earlier.returnType];
  if (laterType.kind !== "class" || earlierType.kind !== "class" || laterType.name === earlierType.name) return false;
  return hierarchy.asSupertype(laterType, earlierType.name) !== void 0;
}
function removeOverriddenMethods(methods, hierarchy) {
  if (methods.length === 1) return methods;
  const visibleMethods = [];
  const indexBySignature = /* @__PURE__ */ new Map();
  for (const method of methods) {
    const signatures = getErasedSignatures(method, hierarchy);
    const index = signatures.map((signature) => indexBySignature.get(signature)).find((candidate) => candidate !== void 0);
    const earlier = index === void 0 ? void 0 : visibleMethods[index];
    if (index === void 0 || !earlier || earlier.method.owner === method.method.owner) {
      for (const signature of signatures) indexBySignature.set(signature, visibleMethods.length);
      visibleMethods.push(method);
    } else if (hasNarrowerReturnType(method, earlier, hierarchy) || method.method.isPublic && !earlier.method.isPublic) {
      visibleMethods[index] = method;
    }
  }
  return visibleMethods;
}
function collectUnresolvedDependencies(ancestors, weavers) {
  const getWovenDependencies = (javaClass) => weavers.filter(({ isWoven }) => isWoven(javaClass)).map(({ name }) => ({ kind: "woven", subject: name }));
  const dependencies = ancestors.flatMap(
    ({ type, class: javaClass }) => javaClass ? [...javaClass.unresolvedDependencies, ...getWovenDependencies(javaClass)] : [{ kind: "missing-class", subject: type.name }]
  );
  const names = /* @__PURE__ */ new Set();
  for (const { type, class: javaClass } of ancestors) {
    names.add(type.name);
    const parent = javaClass?.superclass?.name;
    if (parent === void 0) break;
    if (names.has(parent)) return [...dependencies, { kind: "missing-class", subject: parent }];
  }
  return dependencies;
}
function createTypeMembers(type, hierarchy, weavers) {
  const ancestors = hierarchy.getAncestors(type);
  const classes2 = ancestors.flatMap((ancestor) => ancestor.class ?? []);
  const getMethodNames = () => new Set(classes2.flatMap((javaClass) => [...hierarchy.getMethodsByName(javaClass).keys()]));
  const methodTables = ancestors.map((ancestor) => ({
    ancestor,
    table: ancestor.class && hierarchy.getMethodsByName(ancestor.class)
  }));
  const findMethods = (name) => {
    const boundMethods = [];
    if (!hierarchy.methodNames.has(name)) return boundMethods;
    for (const { ancestor, table } of methodTables) {
      const methods = table?.get(name);
      if (!methods) continue;
      const isInheritedInterface = ancestor !== ancestors[0] && ancestor.class?.kind === "interface";
      for (const method of methods) {
        if (!isInheritedInterface || !method.isStatic) boundMethods.push(bindMethod(method, ancestor));
      }
    }
    return boundMethods;
  };
  return {
    class: ancestors[0]?.class,
    unresolvedDependencies: type.isPresumed ? [{ kind: "raw-collection", subject: type.name }] : collectUnresolvedDependencies(ancestors, weavers),
    methods: new LazyMap(getMethodNames, (name) => {
      const methods = findMethods(name);
      return methods.length > 0 ? removeOverriddenMethods(methods, hierarchy) : void 0;
    }),
    properties: new LazyMap(
      () => collectPropertyNames(getMethodNames()),
      (name) => resolveBeanProperty(name, findMethods, hierarchy)
    ),
    fields: new LazyMap(
      () => classes2.flatMap(({ fields }) => fields.map(({ name }) => name)),
      (name) => {
        for (const ancestor of ancestors) {
          const field = ancestor.class?.fields.find((candidate) => candidate.name === name);
          if (field) return bindField(field, ancestor);
        }
        return void 0;
      }
    )
  };
}

// src/java/raw/slots.ts
var SEQUENCE_TYPES = ["java.lang.Iterable", "java.util.Iterator", "java.util.Enumeration"];
function isLibrarySubtype(type, kind, classes2) {
  return classes2.libraryClasses[kind].some((name) => classes2.asSupertype(type, name));
}
function findSlotArgument(type, slot, classes2) {
  if (slot !== "element") return classes2.asSupertype(type, "java.util.Map")?.args[slot === "key" ? 0 : 1];
  const { dataModels, treeNodes } = classes2.libraryClasses;
  return [...SEQUENCE_TYPES, ...dataModels, ...treeNodes].map((name) => classes2.asSupertype(type, name)?.args[0]).find((arg) => arg !== void 0);
}
function getSlotType(type, slot, classes2) {
  const declaredType = type.kind === "class" ? findSlotArgument(type, slot, classes2) : type.kind === "array" ? type.element : void 0;
  return toSpecificType(declaredType);
}
function toSpecificType(type) {
  const bound = type && boxType(getUpperBound(type));
  return bound && bound.kind !== "variable" && !isObject(bound) ? bound : void 0;
}
function getTypeVariableSlots(genericType, classes2) {
  const findSlot = (variable) => ["element", "key", "value"].find(
    (slot) => getTypeKey(findSlotArgument(genericType, slot, classes2) ?? OBJECT) === getTypeKey(variable)
  );
  const slots = genericType.args.flatMap((variable) => findSlot(variable) ?? []);
  return slots.length === genericType.args.length ? slots : void 0;
}

// src/java/raw/model-rows.ts
function inferDataModelRowType(model, classes2, reader) {
  if (classes2.find(model.name)?.origin !== "source" || !isLibrarySubtype(model, "dataModels", classes2))
    return void 0;
  const { methods } = classes2.getMembers(model);
  const findSourceMethods = (name) => methods.get(name)?.filter(({ method }) => method.body) ?? [];
  const rowDataGetter = findSourceMethods("getRowData").find(({ parameters }) => parameters.length === 0);
  const inferReturnedType = () => {
    const declaration = rowDataGetter && reader.findMethodDeclaration(rowDataGetter.method);
    const values = declaration && !declaration.isInMalformedMember ? reader.findReturnedExpressions(declaration) : [];
    const types = values.filter(({ kind }) => kind !== "null").map((value) => toSpecificType(reader.withReceiver(model).inferType(value)));
    return new Set(types.map((type) => type && getTypeKey(type))).size === 1 ? types[0] : void 0;
  };
  if (rowDataGetter) return toSpecificType(rowDataGetter.returnType) ?? inferReturnedType();
  const loadedTypes = [...findSourceMethods("load"), ...findSourceMethods("getWrappedData")].map(
    ({ returnType }) => getSlotType(returnType, "element", classes2)
  );
  return [...loadedTypes, ...findSourceMethods("getRowData").map(({ returnType }) => toSpecificType(returnType))].find(
    Boolean
  );
}

// src/java/raw/element-flow.ts
var ADD_ELEMENT_METHOD = /^(?:add|addElement|addFirst|addLast|offer|offerFirst|offerLast|push|set|put|putIfAbsent|replace)$/;
var ADD_ALL_METHOD = /^(?:addAll|putAll|setWrappedData)$/;
var UNTRACKED_MUTATOR_METHOD = /^(?:insertElementAt|setElementAt|replaceAll|compute\w*|merge)$/;
var GET_ELEMENT_METHOD = /^(?:get|elementAt|next|previous|nextElement|getRowData)$/;
var ELEMENT_PRESERVING_METHOD = /^(?:iterator|listIterator|elements|subList|clone)$/;
var WRAPPER_METHOD = /^(?:unmodifiable|synchronized)\w+$/;
var ARGUMENT_MUTATOR_METHOD = /^(?:addAll|copy|fill|replaceAll|drainTo|collect)$/;
var MAX_VISITED_SYMBOLS = 150;
var MAX_VISITED_EXPRESSIONS = 1500;
var ElementFlow = class {
  constructor(classes2, reader, slot) {
    this.classes = classes2;
    this.reader = reader;
    this.slot = slot;
  }
  classes;
  reader;
  slot;
  /** The types of the added elements. */
  storedTypes = [];
  /** The types that elements are cast to when they are read. */
  castTypes = [];
  /** False if the collection is created or modified by code that cannot be traced. */
  isComplete = true;
  expressionCount = 0;
  visitedRoles = /* @__PURE__ */ new Map();
  traceReturnValue(method, slot = this.slot) {
    if (!this.markVisited(method, `result ${slot}`)) return;
    const implementations = this.reader.findImplementations(method);
    if (implementations.length === 0) this.isComplete = false;
    for (const implementation of implementations) {
      if (this.recordElementType(implementation.returnType, slot)) continue;
      const declaration = this.findWellFormedDeclaration(implementation);
      const field = implementation instanceof SourceMethod ? implementation.syntax.returnedField : void 0;
      if (declaration)
        for (const value of this.reader.findReturnedExpressions(declaration)) this.traceOrigin(value, slot);
      else
        this.traceField(
          implementation instanceof SourceMethod && field ? implementation.context.scope.resolveField(field) : void 0,
          slot
        );
    }
  }
  markVisited(key, role) {
    const roles = this.visitedRoles.get(key) ?? /* @__PURE__ */ new Set();
    if (roles.has(role)) return false;
    if (this.visitedRoles.size >= MAX_VISITED_SYMBOLS) return this.isComplete = false;
    this.visitedRoles.set(key, roles.add(role));
    return true;
  }
  isBudgetExhausted() {
    if (++this.expressionCount > MAX_VISITED_EXPRESSIONS) this.isComplete = false;
    return this.expressionCount > MAX_VISITED_EXPRESSIONS;
  }
  findWellFormedDeclaration(method) {
    const declaration = this.reader.findMethodDeclaration(method);
    return declaration?.isInMalformedMember ? void 0 : declaration;
  }
  /** Appends the declared element type of `collection` to `targetTypes`. Returns whether it declares one. */
  recordElementType(collection, slot, targetTypes = this.storedTypes) {
    const rowType = collection?.kind === "class" ? inferDataModelRowType(collection, this.classes, this.reader) : void 0;
    const element = (collection && getSlotType(collection, slot, this.classes)) ?? rowType;
    if (element) targetTypes.push(element);
    return element !== void 0;
  }
  traceOrigin(node, slot) {
    if (!node || node.kind === "null" || this.isBudgetExhausted() || this.recordElementType(this.reader.inferType(node), slot))
      return;
    if (node.variable) this.traceVariable(node.variable, slot);
    else if (node.kind === "name" || node.kind === "field") this.traceField(this.reader.resolveField(node), slot);
    else if (node.kind === "cast" || node.kind === "conditional")
      for (const operand of node.operands) this.traceOrigin(operand, slot);
    else if (node.kind === "new") this.traceCreation(node, slot);
    else if (node.kind === "call") this.traceCallResult(node, slot);
    else this.isComplete = false;
  }
  traceCreation(node, slot) {
    const type = this.reader.inferType(node);
    const origin = type?.kind === "class" ? this.classes.find(type.name)?.origin : void 0;
    if (origin !== "jdk" && origin !== "catalogue" || node.body) this.isComplete = false;
    for (const arg of node.operands) {
      const isCapacity = arg.kind === "binary" || this.reader.inferType(arg)?.kind === "primitive";
      if (!isCapacity) this.traceOrigin(arg, slot);
    }
  }
  traceCallResult(call, slot) {
    const { name, target, operands } = call;
    const callees = this.reader.resolveCallees(call);
    const owner = callees[0]?.owner ?? "";
    if (callees.length > 0 && callees.every((callee) => callee instanceof SourceMethod)) {
      for (const callee of callees) this.traceReturnValue(callee, slot);
    } else if (owner === "java.util.Collections" && (WRAPPER_METHOD.test(name) || name.startsWith("empty"))) {
      this.traceOrigin(operands[0], slot);
    } else if (owner.startsWith("java.") && target && (ELEMENT_PRESERVING_METHOD.test(name) || /^(?:values|keySet)$/.test(name))) {
      this.traceOrigin(target, name === "values" ? "value" : name === "keySet" ? "key" : slot);
    } else {
      this.isComplete = false;
    }
  }
  traceVariable(variable, slot) {
    const [declaration] = variable.uses;
    if (!declaration || !this.markVisited(variable, `origin ${slot}`)) return;
    if (variable.kind === "parameter")
      this.traceParameter(this.reader.findEnclosingMethod(declaration), getParameterIndex(variable), slot);
    else if (variable.kind === "bound") this.isComplete = false;
    for (const use of variable.uses) this.traceOrigin(getAssignedValue(use), slot);
    this.traceVariableUses(variable, slot);
  }
  traceVariableUses(variable, slot) {
    if (!variable || !this.markVisited(variable, `uses ${slot}`)) return;
    this.recordElementType(this.reader.inferType(variable.uses[0]), slot, this.castTypes);
    for (const use of variable.uses) this.traceUse(use, slot);
  }
  /** A method with no Java callers is called by a framework or a page, so its argument is unknown. */
  traceParameter(method, index, slot) {
    const callers = method && this.reader.findCallers(method);
    if (!callers?.isComplete || callers.resolvedCalls.length === 0 || callers.unresolvedCalls.length > 0)
      this.isComplete = false;
    for (const { operands } of callers?.resolvedCalls ?? []) this.traceOrigin(operands[index], slot);
  }
  traceField(field, slot) {
    if (field?.owner === "java.util.Collections" || this.recordElementType(field?.type, slot)) return;
    const owner = field && this.classes.find(field.owner);
    if (!(field instanceof SourceField && owner)) return void (this.isComplete = false);
    if (!this.markVisited(field, slot)) return;
    const isInjected = field.annotations.some(({ simpleName }) => !/^(?:[GS]etter|SuppressWarnings)$/.test(simpleName));
    const uses = field.isPrivate ? this.reader.findFieldUsesInFile(field) : this.reader.findAllFieldUses(field);
    if (!uses || isInjected || owner.unresolvedDependencies.length > 0) this.isComplete = false;
    for (const use of uses ?? this.reader.findFieldUsesInFile(field)) {
      if (use.isInMalformedMember) this.isComplete = false;
      this.traceOrigin(getAssignedValue(use), slot);
      this.traceUse(use, slot);
    }
    for (const accessor of owner.methods.filter(({ declaration }) => declaration?.start === field.declaration.start)) {
      if (accessor.parameters.length > 0) this.traceParameter(accessor, 0, slot);
      else this.traceResultUses(accessor, slot);
    }
  }
  traceResultUses(method, slot) {
    if (!method || !this.markVisited(method, `uses ${slot}`)) return;
    const { resolvedCalls, unresolvedCalls, isComplete } = this.reader.findCallers(method);
    const isAddedTo = (call) => call.parent?.target === call && /^(?:add|put)/.test(call.parent.name);
    if (!isComplete || unresolvedCalls.some(isAddedTo)) this.isComplete = false;
    for (const call of resolvedCalls) this.traceUse(call, slot);
  }
  /** Traces how the parent of `node`, an expression that evaluates to the collection, uses it. */
  traceUse(node, slot) {
    const { parent } = node;
    if (this.isBudgetExhausted() || !parent) return;
    if (parent.kind === "cast" && this.recordElementType(this.reader.inferType(parent), slot, this.castTypes)) return;
    if (parent.kind === "cast" || parent.kind === "conditional") this.traceUse(parent, slot);
    else if (parent.kind === "return") this.traceResultUses(this.reader.findEnclosingMethod(parent), slot);
    else if (parent.kind === "assignment" && parent.operands[1] === node)
      this.traceVariableUses(parent.operands[0]?.variable, slot);
    else if (parent.kind === "call" && parent.target === node) this.traceReceiverCall(parent, slot);
    else if (parent.kind === "call" && parent.name !== "super" && parent.name !== "this")
      this.traceArgument(parent, parent.operands.indexOf(node), slot);
    else if (parent.kind === "reference" && /^(?:add|put)/.test(parent.name)) this.isComplete = false;
  }
  traceReceiverCall(call, slot) {
    const { name, operands, parent } = call;
    if (ADD_ELEMENT_METHOD.test(name)) {
      const addedValue = slot === "key" ? operands[0] : operands.at(-1);
      const type = toSpecificType(this.reader.inferType(addedValue));
      if (type) this.storedTypes.push(type);
      else if (addedValue?.kind !== "null") this.isComplete = false;
    } else if (ADD_ALL_METHOD.test(name)) {
      this.traceOrigin(operands.at(-1), slot);
    } else if (UNTRACKED_MUTATOR_METHOD.test(name)) {
      this.isComplete = false;
    } else if (ELEMENT_PRESERVING_METHOD.test(name)) {
      this.traceUse(call, slot);
    } else if (GET_ELEMENT_METHOD.test(name) && slot === "element" && parent?.kind === "cast") {
      const type = this.reader.inferType(parent);
      if (type && !isObject(type)) this.castTypes.push(type);
    }
  }
  traceArgument(call, index, slot) {
    const callees = this.reader.resolveCallees(call);
    const isMutated = ARGUMENT_MUTATOR_METHOD.test(call.name) && call.operands.length > 1 && index === 0;
    if (isMutated || callees.length === 0 && !call.name.startsWith("set")) this.isComplete = false;
    for (const method of callees) {
      if (this.classes.find(method.owner)?.origin === "class-file") this.isComplete = false;
      for (const implementation of method instanceof SourceMethod ? this.reader.findImplementations(method) : []) {
        const parameter = getParameterVariables(this.findWellFormedDeclaration(implementation))[index];
        if (parameter) this.traceVariableUses(parameter, slot);
        else if (implementation.body) this.isComplete = false;
      }
    }
  }
};

// src/java/raw/tree-flow.ts
var MAX_FILES = 12;
var TreeFlow = class extends ElementFlow {
  files = /* @__PURE__ */ new Set();
  roots = /* @__PURE__ */ new Set();
  traceTreeNodes(method) {
    this.traceReturnValue(method);
    for (const file of this.files) {
      if (this.files.size > MAX_FILES) return void (this.isComplete = false);
      for (const call of this.reader.findCalls(/\w*Node\w*|setData|getChildren/, [file])) this.scanNodeCall(call);
    }
  }
  traceCreation(node) {
    this.files.add(node.file);
    if (node.operands.length < 2 || node.operands.at(-1)?.kind === "null") this.roots.add(node);
  }
  traceUse(node) {
    this.files.add(node.file);
    super.traceUse(node, "element");
  }
  /**
   * Returns false so that tracing continues: raw code may add children of any type to a node with a declared data type.
   */
  recordElementType(...args) {
    super.recordElementType(...args);
    return false;
  }
  traceReceiverCall() {
  }
  scanNodeCall(call) {
    const { kind, name, operands, parent } = call;
    if (name === "getChildren" && parent?.target === call && /^(?:add|set)/.test(parent.name)) {
      const child = parent.operands.at(-1);
      const values = child?.variable?.kind === "local" ? this.reader.findAssignedValues(child) : [child];
      const isCreatedInFile = (value) => value?.kind === "new" || value?.kind === "call" && this.reader.resolveCallees(value)[0]?.body?.file === call.file;
      if (!values.every(isCreatedInFile)) this.isComplete = false;
    }
    const type = this.reader.inferType(kind === "new" ? call : name === "setData" ? call.target : void 0);
    if (type?.kind !== "class" || !isLibrarySubtype(type, "treeNodes", this.classes)) return;
    if (kind === "new") this.traceUse(call);
    if (this.roots.has(call)) return;
    const data = operands[Number(operands.length === 3)];
    const isSourceClass = kind === "new" && this.classes.find(type.name)?.origin === "source";
    const dataType = isSourceClass ? void 0 : toSpecificType(this.reader.inferType(data));
    if (dataType) this.storedTypes.push(dataType);
    else if (isSourceClass || data && data.kind !== "null") this.isComplete = false;
  }
};

// src/java/raw/raw-type-inference.ts
var RawTypeInference = class {
  constructor(classes2, reader) {
    this.classes = classes2;
    this.reader = reader;
  }
  classes;
  reader;
  cache = /* @__PURE__ */ new Map();
  refineReturnType(method, declaredType) {
    if (declaredType.kind !== "class" || !(method instanceof SourceMethod)) return declaredType;
    const { returnType } = method;
    const isUnboundedWildcard = (arg) => arg.kind === "wildcard" && isObject(getUpperBound(arg));
    if (returnType.kind !== "class" || !returnType.args.every(isUnboundedWildcard)) return declaredType;
    return getOrInsert(this.cache, method, () => {
      if (isLibrarySubtype(declaredType, "treeNodes", this.classes)) return this.inferTreeType(method, declaredType);
      const typeVariables = (this.classes.find(declaredType.name)?.typeParameters ?? []).map(({ name }) => ({
        kind: "variable",
        name
      }));
      const slots = typeVariables.length > 0 ? getTypeVariableSlots(createClassType(declaredType.name, ...typeVariables), this.classes) : void 0;
      const args = slots?.map((slot) => this.inferElementType(method, slot) ?? OBJECT) ?? [];
      return args.every(isObject) ? declaredType : createClassType(declaredType.name, ...args);
    });
  }
  /** Returns the row types that a table or a tree displays for a raw `model`. */
  inferRowTypes(model) {
    return model.rows ?? [inferDataModelRowType(model, this.classes, this.reader) ?? []].flat();
  }
  inferTreeType(method, declaredType) {
    if (getSlotType(declaredType, "element", this.classes)) return declaredType;
    const flow = new TreeFlow(this.classes, this.reader, "element");
    flow.traceTreeNodes(method);
    const rowTypes = [
      ...new Map(
        flow.storedTypes.map((type) => [getTypeKey(type), substituteTypeVariables(type, { get: () => OBJECT })])
      ).values()
    ];
    if (rowTypes.length === 0) return declaredType;
    return {
      ...declaredType,
      rows: flow.isComplete ? rowTypes : rowTypes.map((type) => type.kind === "class" ? toPresumedType(type) : OBJECT)
    };
  }
  isSubtype(subtype, supertype) {
    if (getTypeKey(subtype) === getTypeKey(supertype)) return true;
    if (subtype.kind !== "class" || supertype.kind !== "class" || supertype.args.length > 0) return false;
    return this.classes.asSupertype(subtype, supertype.name) !== void 0;
  }
  /**
   * The result is definite if all writes to the collection are traced, or if the Java code casts the elements to that
   * type. If only some writes are traced and they agree, it is marked `isPresumed`.
   */
  inferElementType(method, slot) {
    const flow = new ElementFlow(this.classes, this.reader, slot);
    flow.traceReturnValue(method);
    const { storedTypes, castTypes, isComplete } = flow;
    const observedTypes = storedTypes.length > 0 ? storedTypes : castTypes;
    const commonType = [...storedTypes, ...castTypes].find(
      (type) => observedTypes.every((otherType) => this.isSubtype(otherType, type))
    );
    if (!commonType || isComplete && storedTypes.length === 0) return void 0;
    if (castTypes.some((otherType) => !this.isSubtype(otherType, commonType) && !this.isSubtype(commonType, otherType)))
      return void 0;
    const isConfirmedByCast = castTypes.length > 0 && castTypes.every((otherType) => getTypeKey(otherType) === getTypeKey(commonType));
    if (isComplete || isConfirmedByCast && storedTypes.length > 0)
      return substituteTypeVariables(commonType, { get: () => OBJECT });
    return commonType.kind === "class" ? toPresumedType(commonType) : void 0;
  }
};
function toPresumedType({ name }) {
  return { ...createClassType(name), isPresumed: true };
}

// src/java/subtypes.ts
function indexSourceSubtypes(finder) {
  const subtypes = /* @__PURE__ */ new Map();
  computeClosure(finder.sources.names, (name) => {
    const javaClass = finder.find(name);
    const supertypes = javaClass ? getDirectSupertypes(javaClass).map((supertype) => supertype.name) : [];
    for (const supertype of supertypes) appendToGroup(subtypes, supertype, name);
    return supertypes;
  });
  return subtypes;
}
function createSubtypeFinder(finder) {
  const getSourceSubtypes = once(() => indexSourceSubtypes(finder));
  return memoize((name) => {
    const origin = finder.find(name)?.origin;
    const archive = origin === "class-file" ? finder.findArchive(name) : void 0;
    const names = computeClosure([name], (supertypeName) => [
      ...getSourceSubtypes().get(supertypeName) ?? [],
      ...archive?.findDirectSubtypes(supertypeName) ?? [],
      ...origin === "source" ? [] : findCatalogueSubtypes(supertypeName)
    ]);
    names.delete(name);
    return [...names].flatMap((subtypeName) => finder.find(subtypeName) ?? []);
  });
}

// src/java/create-index.ts
function findByCanonicalOrBinaryName(name, finder) {
  for (let candidate = name; ; ) {
    const javaClass = finder.find(candidate);
    const dot = candidate.lastIndexOf(".");
    if (javaClass || dot < 0) return javaClass;
    candidate = `${candidate.slice(0, dot)}$${candidate.slice(dot + 1)}`;
  }
}
function findAnnotatedClasses(simpleNames, archives, finder) {
  const hasAnnotation2 = ({ annotations }) => annotations.some(({ simpleName }) => simpleNames.includes(simpleName));
  const names = [
    ...finder.sources.units.filter(({ stub }) => simpleNames.some((name) => stub.annotationNames.has(name))).flatMap(({ stub }) => stub.types.map(({ name }) => name)),
    ...archives.flatMap((archive) => getArchiveClasses(archive).findAnnotatedCandidates(simpleNames))
  ];
  return [...new Set(names)].flatMap((name) => finder.find(name) ?? []).filter(
    (javaClass) => hasAnnotation2(javaClass) || javaClass.methods.some(hasAnnotation2) || javaClass.fields.some(hasAnnotation2)
  );
}
function collectIndexInputs({ sources, archives, readFile }) {
  const inputs = [...sources, ...archives];
  const getLombokConfig = createLombokConfigResolver((path) => {
    inputs.push(readFile(path));
    return readFile(path);
  });
  for (const { path } of sources) getLombokConfig(path);
  return inputs;
}
function hasSameInputs(left, right) {
  const [first, second] = [collectIndexInputs(left), collectIndexInputs(right)];
  return first.length === second.length && first.every((input, index) => input === second[index]);
}
function createClassIndex(classPath, libraryClasses = { dataModels: [], treeNodes: [], weavers: [] }) {
  const finder = new ClassPathFinder(classPath);
  const find = memoize((name) => findByCanonicalOrBinaryName(name, finder));
  const hierarchy = new TypeHierarchy(find);
  const members = /* @__PURE__ */ new Map();
  const declaredClasses = {
    libraryClasses,
    find,
    getMembers: (type) => getOrInsert(members, getTypeKey(type), () => createTypeMembers(type, hierarchy, libraryClasses.weavers)),
    asSupertype: (type, name) => hierarchy.asSupertype(type, name),
    getAncestorNames: (type) => hierarchy.getAncestors(type).map((ancestor) => ancestor.type.name),
    findSubtypes: createSubtypeFinder(finder),
    inferReturnType: (method, args) => inferGenericReturnType(method, args, hierarchy)
  };
  const code = new CodeReader(classPath.sources, () => finder.sources, declaredClasses);
  const rawTypeInference = new RawTypeInference(declaredClasses, code);
  const getImports = once(
    () => new Set(finder.sources.units.flatMap(({ stub }) => stub.imports.map(({ name }) => name)))
  );
  const getPackageInfos = once(() => {
    const packageInfoUnits = finder.sources.units.filter(({ file }) => file.path.endsWith("/package-info.java"));
    return new Map(packageInfoUnits.map(({ stub }) => [stub.packageName, stub.annotationNames]));
  });
  return {
    ...declaredClasses,
    inferReturnType: (boundMethod, args) => rawTypeInference.refineReturnType(boundMethod.method, declaredClasses.inferReturnType(boundMethod, args)),
    inferRowTypes: (model) => rawTypeInference.inferRowTypes(model),
    findAnnotatedClasses: (simpleNames, archives) => findAnnotatedClasses(simpleNames, archives, finder),
    getDeclaredClasses: (file) => finder.sources.getUnit(file).classes,
    listClassNames: (packageName) => [
      .../* @__PURE__ */ new Set([
        ...finder.sources.names,
        ...packageName === void 0 ? [] : finder.listLibraryClassNames(packageName)
      ])
    ],
    getPackageAnnotations: (packageName) => getPackageInfos().get(packageName) ?? /* @__PURE__ */ new Set(),
    get packages() {
      return finder.sources.packages;
    },
    get imports() {
      return getImports();
    },
    hasCallWithLiteral: ({ declaration }, method, literal) => (declaration ? code.findStringLiterals(literal, declaration.file) : []).some(
      (literalNode) => literalNode.parent?.name === method && literalNode.parent.operands[0] === literalNode
    ),
    canContainName: ({ declaration }, name) => declaration?.file.text.includes(name) ?? true,
    hasSameInputs: (other) => hasSameInputs(other, classPath),
    code,
    textIndex: new SourceTextIndex(classPath.sources),
    get problems() {
      return [...finder.sources.problems, ...finder.archives.flatMap(({ problem }) => problem ?? [])];
    }
  };
}

// src/application/bundles/bundle-classes.ts
var LOADING_CALL = /\w*(?:Bundle|[Bb]ase[Nn]ame)\w*|super|this|getResourceAsStream/;
var EXTERNAL_STORE = /\b(?:EntityManager|DataSource|Connection|ResultSet|JdbcTemplate|\w+(?:DAO|Dao|Repository|Service|Facade|Client))\b/;
var MAX_DELEGATION_DEPTH = 2;
function collectSourceHierarchy(bundleClass, classes2) {
  const visitedClasses = /* @__PURE__ */ new Set();
  let superclassName;
  for (let current = bundleClass; current?.origin === "source" && !visitedClasses.has(current); ) {
    visitedClasses.add(current);
    superclassName = current.superclass?.name;
    current = superclassName === void 0 ? void 0 : classes2.find(superclassName);
  }
  return {
    files: [...new Set([...visitedClasses].flatMap(({ declaration }) => declaration?.file ?? []))],
    superclassName
  };
}
function toBaseName(path) {
  return path.replace(/^classpath\*?:/, "").replace(/\.(?:properties|xml)$/, "");
}
function findLoadedBaseNames(file, code, range) {
  return code.findCalls(LOADING_CALL, [file]).filter(({ start }) => !range || range.start <= start && start < range.end).flatMap(({ operands }) => operands.flatMap((operand) => code.evaluateString(operand) ?? [])).map(toBaseName);
}
function findCalleeFiles(file, code, isStaticOnly) {
  return code.findNodesInSpan(file).filter(({ kind, target }) => kind === "call" && target && (!isStaticOnly || /^[A-Z]/.test(target.name))).flatMap((call) => code.resolveCallees(call)).flatMap(({ isStatic, declaration }) => (isStatic || !isStaticOnly) && declaration?.file || []);
}
function findWrappedBaseNames(files, code, hasFiles, isStaticOnly) {
  let currentFiles = files;
  for (let depth = 0; ; depth++) {
    const baseNames = currentFiles.flatMap((file) => findLoadedBaseNames(file, code)).filter(hasFiles);
    if (baseNames.length > 0 || depth === (isStaticOnly ? MAX_DELEGATION_DEPTH : 1)) return [...new Set(baseNames)];
    currentFiles = [...new Set(currentFiles.flatMap((file) => findCalleeFiles(file, code, isStaticOnly)))];
  }
}
function findConstantBaseNames(files, code, hasFiles) {
  const constants2 = files.flatMap((file) => code.findNodesInSpan(file)).flatMap((node) => ["literal", "name", "field", "binary"].includes(node.kind) && code.evaluateString(node) || []);
  return [...new Set(constants2.map(toBaseName))].filter(hasFiles);
}
function getKeyCandidates(node) {
  const { kind, name, operands } = node;
  if (kind === "case") return operands;
  if (kind === "array") return operands.length > 1 && operands[0]?.kind !== "array" ? operands.slice(0, 1) : [];
  const candidates = name === "put" ? operands.slice(0, 1) : name === "equals" ? getChildNodes2(node) : [];
  return candidates.filter((candidate) => candidate.kind === "literal");
}
function isKeyRewrite({ kind, name, target, operands: [firstArgument] }) {
  if (kind !== "call") return false;
  if (/^get(?:String|Object)$/.test(name)) return firstArgument?.kind === "binary";
  const receiver = target?.name === "toString" ? target.target : target;
  return receiver?.name === "key" && /^(?:replace|substring|split|to(?:Lower|Upper)Case)/.test(name);
}
function readBundleClass(bundleClass, classes2, hasFiles) {
  const { code } = classes2;
  const { files, superclassName } = collectSourceHierarchy(bundleClass, classes2);
  const nodes = files.flatMap((file) => code.findNodesInSpan(file));
  const keyEntries = nodes.flatMap(getKeyCandidates).map((key) => [code.evaluateString(key), toLocation(key)]);
  const keys = new Map(keyEntries.flatMap(([key, location]) => key === void 0 ? [] : [[key, location]]));
  const constantBaseNames = findConstantBaseNames(files, code, hasFiles);
  const loadedBaseNames = findWrappedBaseNames(files, code, hasFiles, true);
  const baseNames = constantBaseNames.length === 0 || loadedBaseNames.some((name) => constantBaseNames.includes(name)) ? loadedBaseNames : [];
  const isExternalStoreUse = ({ kind, name, type }) => kind !== "literal" && EXTERNAL_STORE.test(`${name} ${type}`);
  const isUnknownBundleLoad = ({ name, target, operands: [firstArgument] }) => {
    if (name !== "getBundle" || target?.name !== "ResourceBundle") return false;
    const baseName = code.evaluateString(firstArgument);
    return baseName === void 0 ? firstArgument?.kind !== "name" : !hasFiles(baseName);
  };
  const hasDynamicKeys = nodes.some(
    (node) => isExternalStoreUse(node) || isKeyRewrite(node) || isUnknownBundleLoad(node)
  );
  const isLiteralListBundle = superclassName === "java.util.ListResourceBundle" && keys.size > 0 && keyEntries.every(([key]) => key !== void 0) && !nodes.some(({ kind, name }) => kind === "loop" || name === "toArray");
  const hasJdkSuperclass = superclassName === void 0 || superclassName.startsWith("java.");
  if (baseNames.length === 0 && !isLiteralListBundle)
    return {
      baseNames: constantBaseNames.length > 0 ? constantBaseNames : findWrappedBaseNames(files, code, hasFiles, false),
      keys,
      isComplete: false
    };
  return { baseNames, keys, isComplete: hasJdkSuperclass && !hasDynamicKeys };
}

// src/application/bundles/bundle-files.ts
import { posix as posix6 } from "node:path";
var EXTENSION2 = /\.(?:properties|xml)$/i;
var LOCALE_SUFFIX = /^(?:_(?:[a-z]{2,3}|(?=_))(?:[_-][A-Za-z\d]*)*)?$/;
function getBundleStem(path) {
  return posix6.basename(path).replace(/[_.].*/, "");
}
function isBundlePath(path, offset, basePath) {
  return path.startsWith(basePath, offset) && LOCALE_SUFFIX.test(path.slice(offset + basePath.length).replace(EXTENSION2, ""));
}
function isPropertiesFile(file) {
  return !/\.xml$/i.test(file.path) || findRootName(file) === "properties";
}
function findOtherModuleBundleFiles(baseName, tree) {
  const basePath = `/${baseName.replaceAll(".", "/")}`;
  if (basePath.lastIndexOf("/") === 0) return [];
  return tree.paths.filter((path) => path.endsWith(".properties") && !path.includes("src/test/")).filter((path) => isBundlePath(`/${path}`, `/${path}`.lastIndexOf(basePath), basePath)).flatMap((path) => tree.getFile(path) ?? []);
}
function createSiblingBundleFinder(tree) {
  const RESOURCES = "src/main/resources/";
  const getPathsByStem = once(
    () => Map.groupBy(
      tree.paths.filter((path) => path.endsWith(".properties") && path.includes(RESOURCES)),
      getBundleStem
    )
  );
  return memoize((baseName) => {
    const basePath = baseName.replaceAll(".", "/");
    const pathsByModule = Map.groupBy(
      (getPathsByStem().get(getBundleStem(basePath)) ?? []).filter(
        (path) => isBundlePath(path, path.indexOf(RESOURCES) + RESOURCES.length, basePath)
      ),
      (path) => path.slice(0, path.indexOf(RESOURCES))
    );
    const [match, secondMatch] = pathsByModule;
    if (!match || secondMatch || tree.paths.some((path) => path.startsWith(`${match[0]}src/main/webapp/`))) return [];
    return match[1].toSorted((a, b) => a.length - b.length).flatMap((path) => tree.getFile(path) ?? []);
  });
}
function createBundleFileFinder({ layout, readFile }) {
  const groupByStem = (paths) => Map.groupBy(
    paths.filter((path) => EXTENSION2.test(path)),
    getBundleStem
  );
  const getClassPathFilesByStem = once(() => groupByStem(layout.resources.paths));
  const getTreeFilesByStem = once(() => groupByStem(layout.paths));
  return memoize((baseName) => {
    const basePath = baseName.replaceAll(".", "/").replace(/^\/+/, "");
    const stem = getBundleStem(basePath);
    const deployedFiles = (getClassPathFilesByStem().get(stem) ?? []).filter((path) => isBundlePath(path, 0, basePath)).flatMap((path) => layout.resources.getFiles(path));
    const findCopiedFiles = () => (getTreeFilesByStem().get(stem) ?? []).filter((path) => isBundlePath(`/${path}`, `/${path}`.lastIndexOf(`/${basePath}`), `/${basePath}`)).flatMap((path) => readFile(path) ?? []);
    const files = deployedFiles.some((file) => file.inTree) ? deployedFiles : [...deployedFiles, ...findCopiedFiles()];
    return files.filter(isPropertiesFile).sort((a, b) => posix6.basename(a.path).length - posix6.basename(b.path).length);
  });
}

// src/application/bundles/create-bundles.ts
function mergeBundles(baseName, parts) {
  const keys = /* @__PURE__ */ new Map();
  for (const part of parts) for (const [key, location] of part.keys) if (!keys.has(key)) keys.set(key, location);
  return {
    baseName,
    keys,
    files: [...new Set(parts.flatMap(({ files }) => files))],
    isComplete: parts.length > 0 && parts.every(({ isComplete }) => isComplete)
  };
}
function createBundleLoader(project, tree) {
  const { classes: classes2, config } = project;
  const findFiles = createBundleFileFinder(project);
  const findSiblingFiles = createSiblingBundleFinder(tree);
  const hasFiles = (baseName) => findFiles(baseName).length > 0;
  function loadFile(file) {
    const { entries, problem } = readProperties(file);
    if (problem) project.reportProblem(problem);
    const keys = new Map(entries.map(({ key, location }) => [key, location]));
    return { baseName: file.path, keys, files: [file], isComplete: !problem };
  }
  const loadFiles = memoize((baseName) => mergeBundles(baseName, findFiles(baseName).map(loadFile)));
  function loadClass(bundleClass) {
    const local = readBundleClass(bundleClass, classes2, hasFiles);
    const isLocal = local.isComplete || local.baseNames.length > 0;
    const { baseNames, keys, isComplete } = isLocal ? local : readBundleClass(bundleClass, classes2, (name) => findSiblingFiles(name).length > 0);
    const parts = isLocal ? baseNames.map(loadFiles) : baseNames.flatMap(findSiblingFiles).map(loadFile);
    const classBundle = { baseName: bundleClass.name, keys, files: [], isComplete };
    const bundle = mergeBundles(bundleClass.name, [...parts, classBundle]);
    const source = bundleClass.declaration?.file;
    return bundle.files.length === 0 && isComplete && source ? { ...bundle, files: [source] } : bundle;
  }
  function findBundleClasses(baseName) {
    const name = baseName.replaceAll("/", ".");
    return classes2.listClassNames(getPackageName(name)).filter((className) => className.startsWith(name) && LOCALE_SUFFIX.test(className.slice(name.length))).sort().flatMap((className) => classes2.find(className) ?? []).filter((javaClass) => !hasFiles(baseName) || /Bundle/.test(javaClass.superclass?.name ?? ""));
  }
  function loadParts(baseName) {
    const configuredBaseNames = config.bundles.get(baseName);
    if (configuredBaseNames) return configuredBaseNames.map(loadFiles);
    const localParts = [
      ...hasFiles(baseName) ? [loadFiles(baseName)] : [],
      ...findBundleClasses(baseName).map(loadClass)
    ];
    if (localParts.length > 0) return localParts;
    return findOtherModuleBundleFiles(baseName, tree).map((file) => ({ ...loadFile(file), isComplete: false }));
  }
  return memoize((baseName) => {
    const partLists = baseName.split(BASE_NAME_SEPARATOR).map((name) => loadParts(name.trim()));
    const parts = partLists.map((partList) => mergeBundles(baseName, partList));
    const isStandard = partLists.flat().every((part) => part === loadFiles(baseName));
    return { ...mergeBundles(baseName, parts), isStandard };
  });
}

// src/application/config-expressions.ts
var MANAGED_BEAN_VALUE_ELEMENTS = /* @__PURE__ */ new Set(["value"]);
var NAVIGATION_VALUE_ELEMENTS = /* @__PURE__ */ new Set(["if", "to-view-id", "value"]);
function extractExpressions(element, usage) {
  return scanXmlText(element.textLocation).filter(({ marker }) => marker === "#").map((expression) => ({ expression, usage }));
}
function extractDescendantExpressions(elements, elementNames, usage) {
  return elements.flatMap((element) => [...walkElements(element)]).filter(({ name }) => elementNames.has(name)).flatMap((element) => extractExpressions(element, usage));
}
function collectConfigExpressions(facesConfigs) {
  const roots = getRootElements(facesConfigs.filter(({ file }) => file.inTree));
  const navigationCases = selectElements(roots, "navigation-rule", "navigation-case");
  return [
    ...extractDescendantExpressions(selectElements(roots, "managed-bean"), MANAGED_BEAN_VALUE_ELEMENTS, "injection"),
    ...extractDescendantExpressions(navigationCases, NAVIGATION_VALUE_ELEMENTS, "value"),
    ...selectElements(navigationCases, "from-action").flatMap((element) => extractExpressions(element, "method"))
  ];
}

// src/application/descriptors.ts
var DESCRIPTOR_EXTENSION = /\.(?:xml|tld)$/i;
var PACKAGED_DESCRIPTOR_PATH = /^META-INF\/(?:[^/]*(?:faces-config|taglib|web-fragment|components|web)\.xml|.*\.tld)$/;
var MAY_BE_BLANK = /(?:faces-config|-flow)\.xml$/;
var DESCRIPTOR_TYPES = FRAMEWORKS.flatMap(({ descriptors = [] }) => descriptors);
var ROOT_ELEMENT_NAMES = DESCRIPTOR_TYPES.flatMap(({ rootElements }) => splitOnWhitespace(rootElements));
var TAG_LIBRARY_KINDS = ["tld", "facelet-taglib"];
var SETTINGS_KINDS = [...new Set(DESCRIPTOR_TYPES.map(({ kind }) => kind))].filter(
  (kind) => !TAG_LIBRARY_KINDS.includes(kind)
);
function isDescriptorOfType(file, { rootElements, contentPattern, childElements }) {
  if (!splitOnWhitespace(rootElements).includes(findRootName(file) ?? "")) return false;
  if (!contentPattern || collectTextualReferences(file).some((text) => contentPattern.test(text))) return true;
  return splitOnWhitespace(childElements).some((name) => getChildren(readXml(file).root, name).length > 0);
}
function getDescriptorKind(file) {
  return DESCRIPTOR_TYPES.find((type) => isDescriptorOfType(file, type))?.kind ?? getKindFromPath(file.path);
}
function findPackagedCandidates({ web, resources }) {
  const webInfPaths = web.paths.filter((path) => path.startsWith("/WEB-INF/") && DESCRIPTOR_EXTENSION.test(path));
  return [
    ...webInfPaths.flatMap((path) => web.getFile(path) ?? []),
    ...resources.paths.filter((path) => PACKAGED_DESCRIPTOR_PATH.test(path)).flatMap((path) => resources.getFiles(path))
  ].filter((file) => !file.inTree);
}
var parseDescriptor = memoizeWeak((file) => {
  const isPackagedLibrary = !file.inTree && TAG_LIBRARY_KINDS.includes(getDescriptorKind(file) ?? "");
  return isPackagedLibrary ? readXmlDeferring(file, ["attribute", "description"]) : readXml(file);
});
var getTldUris = memoizeWeak((file) => findElementTexts(file, "uri")?.map(getCanonicalNamespace));
function canDeclareNamespace(tld, namespace) {
  return tld.inTree || tld.path.endsWith(namespace) || (getTldUris(tld)?.includes(getCanonicalNamespace(namespace)) ?? true);
}
function findDescriptors(tree, layout, config, reportProblem) {
  const getFilesByKind = once(() => {
    const paths = layout.paths.filter(
      (path) => DESCRIPTOR_EXTENSION.test(path) && mayHaveRoot(tree, path, ROOT_ELEMENT_NAMES)
    );
    const files = [...paths.flatMap((path) => tree.getFile(path) ?? []), ...findPackagedCandidates(layout)];
    return Map.groupBy(files, getDescriptorKind);
  });
  const readDescriptor = memoize((file) => {
    const { root, problem, hasExternalEntities = false, isBlank } = parseDescriptor(file);
    if (isBlank && MAY_BE_BLANK.test(file.path)) return { file, root: void 0, isMalformed: false };
    if (problem) reportProblem(problem);
    const resolvePlaceholder = layout.getPlaceholderFinder(file);
    return {
      file,
      root: root && resolvePlaceholder ? applyFiltering(root, resolvePlaceholder) : root,
      isMalformed: problem !== void 0 || hasExternalEntities
    };
  });
  function findConfiguredFiles(isMatch) {
    const layoutPaths = layout.paths.filter(isMatch);
    const paths = layoutPaths.length > 0 ? layoutPaths : tree.paths.filter(isMatch);
    return paths.flatMap((path) => tree.getFile(path) ?? []);
  }
  const getDescriptorsOfKind = memoize((kind) => {
    const files = getFilesByKind().get(kind) ?? [];
    const isMatch = DESCRIPTOR_TYPES.find((type) => type.kind === kind)?.getConfiguredPaths?.(config);
    return (isMatch ? [...findConfiguredFiles(isMatch), ...files.filter((file) => !file.inTree)] : files).map(
      readDescriptor
    );
  });
  const findTlds = (namespace) => (getFilesByKind().get("tld") ?? []).filter((file) => canDeclareNamespace(file, namespace)).map(readDescriptor);
  return {
    getByKind: getDescriptorsOfKind,
    findTlds,
    readDescriptor,
    getConfigDescriptors: () => SETTINGS_KINDS.flatMap(getDescriptorsOfKind)
  };
}
function getKindFromPath(path) {
  return /(?:^|\/)(?:WEB|META)-INF\/faces-config\.xml$/.test(path) ? "faces-config" : void 0;
}

// src/application/names/absent-beans.ts
function createDeployment(project, searchContext, unresolvedSources) {
  const relatedDependencyKeys = new Set(
    project.layout.dependencies.filter((dependency) => canBeApplicationPart(dependency, project)).map(getArtifactKey)
  );
  const isApplicationPart = ({ subject }) => relatedDependencyKeys.has(subject) || project.layout.incompleteBuildFiles.includes(subject);
  return {
    project,
    searchContext,
    unresolvedSources,
    hasUnavailableParts: unresolvedSources.some(isApplicationPart)
  };
}
function canDeclareAnyBean({ unresolvedSources }) {
  return unresolvedSources.some(({ kind }) => kind !== "unavailable-jar" && kind !== "incomplete-build");
}
function findDefectiveBeans(declarationsByName, deployment) {
  const absentBeans = /* @__PURE__ */ new Map();
  for (const [name, declarations] of canDeclareAnyBean(deployment) ? [] : declarationsByName) {
    if (!declarations.every(({ findDefect }) => findDefect)) continue;
    const beans = declarations.flatMap(({ findDefect, location }) => {
      const detectedDefect = findDefect?.(deployment);
      return detectedDefect ? { ...detectedDefect, location, isCertain: true } : [];
    });
    const reportedBean = beans.find(({ isLowPriority }) => !isLowPriority) ?? beans[0];
    if (reportedBean && beans.length === declarations.length) absentBeans.set(name, reportedBean);
  }
  return absentBeans;
}

// src/application/names/annotated-beans.ts
var BEAN_MARKERS = FRAMEWORKS.flatMap(
  ({ beanAnnotations = [] }) => beanAnnotations.flatMap(
    (group) => splitOnWhitespace(group.simpleNames).map((simpleName) => ({ ...group, simpleName }))
  )
);
var CONFIGURED_CONTAINER = {};
var BEAN_ANNOTATIONS = [
  ...BEAN_MARKERS.map(({ simpleName }) => simpleName),
  ...FRAMEWORKS.flatMap(({ beanMarkerAnnotations }) => splitOnWhitespace(beanMarkerAnnotations))
];
function createClassNamePattern(className) {
  return new RegExp(`^${className.replace(/[^\p{L}\p{N}_]/gu, "[.$]")}$`, "u");
}
function findAnnotatedBeans(project) {
  const { classes: classes2, config } = project;
  const archives = getArchivesToScan(project);
  const knownMarkers = [...BEAN_MARKERS];
  for (const [name, member] of config.annotations) {
    knownMarkers.push({
      simpleName: getSimpleName(name),
      packages: createClassNamePattern(name),
      nameElements: [member],
      container: CONFIGURED_CONTAINER
    });
  }
  function findMarkers(target, owner) {
    return target.annotations.flatMap((annotation) => {
      const marker = knownMarkers.find(
        ({ simpleName, packages }) => simpleName === annotation.simpleName && isAnnotationFromPackage(annotation, packages, owner, classes2)
      );
      return marker ? { annotation, marker } : [];
    });
  }
  function findAnnotatedClasses2() {
    const annotatedClasses2 = /* @__PURE__ */ new Set();
    const stereotypes = /* @__PURE__ */ new Set();
    for (let searchedCount = 0; searchedCount < knownMarkers.length; ) {
      const simpleNames = knownMarkers.slice(searchedCount).map(({ simpleName }) => simpleName);
      searchedCount = knownMarkers.length;
      for (const annotatedClass of classes2.findAnnotatedClasses(simpleNames, archives)) {
        annotatedClasses2.add(annotatedClass);
        const [match] = annotatedClass.kind === "annotation" && !stereotypes.has(annotatedClass) ? findMarkers(annotatedClass, annotatedClass) : [];
        if (!match) continue;
        stereotypes.add(annotatedClass);
        const { container } = match.marker;
        const members = container.getNameElements?.(annotatedClass, match.marker.nameElements) ?? match.marker.nameElements;
        knownMarkers.push({
          simpleName: annotatedClass.simpleName,
          packages: createClassNamePattern(annotatedClass.name),
          nameElements: members,
          container
        });
        if (hasAnnotation(annotatedClass, "Inherited")) inheritedStereotypes.add(annotatedClass.simpleName);
      }
    }
    return annotatedClasses2;
  }
  function declareBeans(target, owner, bean = owner) {
    const member = "owner" in target ? target : void 0;
    return [...Map.groupBy(findMarkers(target, owner), ({ marker }) => marker.container)].flatMap(
      ([container, matches]) => {
        const beanAnnotations = findMarkers(member ?? bean, bean).map(({ annotation }) => annotation);
        if (container.isBean?.(member ?? bean, beanAnnotations, project) === false) return [];
        const explicitNames = matches.flatMap(
          ({ annotation, marker }) => getExplicitNames(annotation, marker.nameElements)
        );
        const fallbackNames = member ? getDefaultMemberNames(member) : getDefaultBeanNames(bean.simpleName);
        const declaredType = member ? getMemberType(member, owner) : createClassType(bean.name);
        return createNameDeclarations(
          explicitNames,
          container.getDefaultNames?.(member ?? bean) ?? fallbackNames,
          owner,
          {
            kind: "bean",
            isExactClass: !member && bean.kind === "class" && !bean.isAbstract,
            getType: () => container.getExposedType ? container.getExposedType(declaredType, classes2) : declaredType,
            getBaseName: () => member && "returnType" in member ? findLoadedBaseName(member) : void 0,
            origin: `the @${matches[0]?.annotation.simpleName} ${member ? "producer" : "bean"}`,
            location: (member ?? bean).declaration,
            findDefect: (deployment) => container.findDefect?.(
              bean,
              matches.map(({ annotation }) => annotation),
              deployment,
              member
            )
          }
        );
      }
    );
  }
  function findLoadedBaseName({ body }) {
    const [baseName, ...otherBaseNames] = body ? new Set(findLoadedBaseNames(body.file, classes2.code, body)) : [];
    return otherBaseNames.length === 0 ? baseName : void 0;
  }
  function declareSubclassBeans(annotatedClass) {
    if (!annotatedClass.annotations.some(({ simpleName }) => inheritedStereotypes.has(simpleName))) return [];
    return classes2.findSubtypes(annotatedClass.name).flatMap((subclass) => declareBeans(annotatedClass, annotatedClass, subclass));
  }
  function declareSpecializingBeans(bean) {
    const visited = /* @__PURE__ */ new Set();
    let replacedBean = bean;
    while (replacedBean && hasAnnotation(replacedBean, "Specializes") && !visited.has(replacedBean)) {
      visited.add(replacedBean);
      replacedBean = replacedBean.superclass && classes2.find(replacedBean.superclass.name);
    }
    if (!replacedBean || replacedBean === bean) return [];
    const overrides = {
      getType: () => createClassType(bean.name),
      origin: "the @Specializes bean",
      location: bean.declaration,
      findDefect: void 0
    };
    return declareBeans(replacedBean, replacedBean).map(
      (declaration) => "name" in declaration ? { ...declaration, ...overrides } : declaration
    );
  }
  const inheritedStereotypes = /* @__PURE__ */ new Set();
  const annotatedClasses = [...findAnnotatedClasses2()].filter(({ kind }) => kind !== "annotation");
  return [
    ...annotatedClasses.flatMap((annotatedClass) => [
      ...[annotatedClass, ...annotatedClass.methods, ...annotatedClass.fields].filter(({ annotations }) => annotations.length > 0).flatMap((target) => declareBeans(target, annotatedClass)),
      ...declareSubclassBeans(annotatedClass)
    ]),
    ...classes2.findAnnotatedClasses(["Specializes"], archives).flatMap(declareSpecializingBeans)
  ];
}

// src/application/names/bundle-beans.ts
var BUNDLE_LOADER_NAME = /(?:Bundle|BundleMap|MessageMap|ResourceLoader)$/;
function findBeanBundle(bean, type, { classes: classes2, config }, getBundle) {
  if (bean.kind === "bean" && config.bundles.has(bean.name)) return bean.name;
  if (type?.kind !== "class") return void 0;
  if (config.bundles.has(type.name)) return type.name;
  const beanClass = classes2.find(type.name);
  const isBundle = classes2.asSupertype(type, "java.util.ResourceBundle") !== void 0;
  const missingSuperclass = classes2.getMembers(type).unresolvedDependencies.find(({ kind }) => kind === "missing-class")?.subject ?? "";
  const isLoader = BUNDLE_LOADER_NAME.test(missingSuperclass);
  if (beanClass && !isBundle && !isLoader && !classes2.asSupertype(type, "java.util.Map")) return void 0;
  const configuredBaseName = bean.getBaseName?.();
  if (configuredBaseName !== void 0 && getBundle(configuredBaseName).files.length > 0) return configuredBaseName;
  const superclass = beanClass?.superclass && classes2.find(beanClass.superclass.name);
  const hasBundleReference = [beanClass, superclass].some(
    (javaClass) => javaClass?.origin === "source" && classes2.canContainName(javaClass, "Bundle")
  );
  return (hasBundleReference || isBundle || isLoader) && getBundle(type.name).files.length > 0 ? type.name : void 0;
}

// src/application/config-populators.ts
var POPULATOR_CLASS = /\bextends\s+[\w.]*ApplicationConfigurationPopulator\b/;
function findPopulatedTexts({ code }, elementName) {
  return code.findFilesMatching(POPULATOR_CLASS).flatMap((file) => code.findStringLiterals(elementName, file)).map((literal) => {
    const operands = literal.parent?.operands ?? [];
    const argument = operands[operands.indexOf(literal) + 1];
    return { text: code.evaluateString(argument), location: toLocation(argument ?? literal) };
  });
}

// src/application/names/faces-config.ts
function inferEntryValueType(entries, classes2) {
  const values = [...getChildren(entries, "value"), ...selectElements([entries], "map-entry", "value")];
  const areLiteral = values.length > 0 && values.every(({ text }) => !text.includes("#{"));
  const declaredType = resolveTypeName(getChildText(entries, "value-class"), classes2);
  return declaredType ? boxType(declaredType) : areLiteral ? STRING : void 0;
}
function inferCollectionType(owner, classes2) {
  const entries = owner.children.find(({ name }) => name === "list-entries" || name === "map-entries");
  const valueType = entries && inferEntryValueType(entries, classes2);
  if (!valueType) return void 0;
  if (entries.name === "list-entries") return createClassType("java.util.List", valueType);
  return createClassType(
    "java.util.Map",
    resolveTypeName(getChildText(entries, "key-class"), classes2) ?? STRING,
    valueType
  );
}
function inferBeanType(bean, classes2) {
  const type = resolveTypeName(getChildText(bean, `${bean.name}-class`), classes2);
  const collection = inferCollectionType(bean, classes2);
  if (type?.kind !== "class" || collection?.kind !== "class") return type;
  const hasMatchingArity = classes2.find(type.name)?.typeParameters.length === collection.args.length;
  return hasMatchingArity ? createClassType(type.name, ...collection.args) : type;
}
function declareBean(bean, classes2) {
  const properties = new Map(
    getChildren(bean, "managed-property").map((property) => [getChildText(property, "property-name") ?? "", property])
  );
  const propertyTypes = /* @__PURE__ */ new Map();
  for (const [name, property] of properties) {
    const type = inferCollectionType(property, classes2);
    if (type) propertyTypes.set(name, [type]);
  }
  const baseName = properties.get("baseName") ?? properties.get("basename");
  const assignedProperties = [...properties].flatMap(
    ([name, { children }]) => children.some((child) => child.name.endsWith("-entries")) || !/^\w+$/.test(name) ? [] : name
  );
  const className = getChildText(bean, "managed-bean-class") ?? "";
  return getChildren(bean, `${bean.name}-name`).map(({ text, textLocation }) => ({
    name: text,
    kind: "bean",
    isExactClass: bean.name === "managed-bean",
    getType: () => inferBeanType(bean, classes2),
    propertyTypes,
    getBaseName: () => baseName && getChildText(baseName, "value"),
    origin: `the ${bean.name.replace("-", " ")} of faces-config`,
    findDefect: (deployment) => bean.name === "managed-bean" ? findConfiguredBeanDefect(className, assignedProperties, deployment) : void 0,
    location: textLocation
  }));
}
function declareBundle(bundle) {
  return getChildren(bundle, "var").map(({ text, textLocation }) => ({
    name: text,
    kind: "bundle",
    getType: getUnknownType2,
    bundle: getChildText(bundle, "base-name") ?? "",
    origin: "the resource bundle of faces-config",
    location: textLocation
  }));
}
function findPopulatedNames(classes2) {
  return ["managed-bean-name", "var"].flatMap((elementName) => findPopulatedTexts(classes2, elementName)).map(
    ({ text, location }) => text === void 0 ? { kind: "computed-name", subject: location.file.path } : {
      name: text,
      kind: "bean",
      getType: getUnknownType2,
      origin: "a name that a configuration populator declares",
      location
    }
  );
}
function findFacesConfigNames({ descriptors, classes: classes2 }) {
  const files = descriptors.getByKind("faces-config");
  const roots = getRootElements(files);
  return [
    ...[...selectElements(roots, "managed-bean"), ...selectElements(roots, "referenced-bean")].flatMap(
      (bean) => declareBean(bean, classes2)
    ),
    ...selectElements(roots, "application", "resource-bundle").flatMap(declareBundle),
    ...findPopulatedNames(classes2),
    ...collectMalformedSources(files)
  ];
}

// src/application/names/code-references.ts
var STORING_METHOD = /^(?:put|set|add|register|bind|store|save|define|declare|expose|export|publish|computeIfAbsent)(?![a-z])/;
var NON_NAME_STORING_METHOD = /Param|Header|Cookie|Message|Error|Order|Column|Scalar|Hint|Style|Label|Title|Text|Comment|Description|^set(?:String|Int|Integer|Long|Date|Timestamp|Boolean|Entity|CellValue|Id)$/;
var QUERY_METHOD = /^(?:find|get|query|select|search|count|fetch|load|list|execute|update|delete|run|fill)|Query|Jpql|S[qQ][lL]/;
var INTEGRAL_TYPE = /^java\.lang\.(?:Integer|Long|Short|Byte)$/;
var MIN_PREFIX_LENGTH = 3;
var MAX_FLOW_DEPTH = 4;
function isQueryParameterMap(map, code) {
  if (!map || map.kind === "new") return map !== void 0;
  if (/param/i.test(map.name)) return true;
  if (map.variable?.kind !== "local" || !code.findAssignedValues(map).every(({ kind }) => kind === "new")) return false;
  return map.variable.uses.every(
    (use) => use.parent?.target === use || use.parent?.operands[0] === use && use.parent.kind === "assignment" || QUERY_METHOD.test(use.parent?.name ?? "")
  );
}
var VARIABLE_NAMING_METHOD = /Var|Attr|Alias|Bean|Component|Scope|Session|Request/;
function isPutValue({ name, operands }, argument) {
  return name === "put" && operands[1] === argument;
}
function isStoredAsName(call, argument, classes2) {
  const { code } = classes2;
  const { name, target, operands } = call;
  if (!STORING_METHOD.test(name) || NON_NAME_STORING_METHOD.test(name) || target === argument) return false;
  const receiver = code.inferType(target);
  if (receiver && /json|\.context\.Flash$/i.test(getTypeKey(receiver))) return false;
  const isKeyed = /^(?:put|setAttribute)/.test(name);
  if (isKeyed && argument === operands[1] && operands.length === 2)
    return /var|name$/i.test(code.evaluateString(operands[0]) ?? "");
  if (name.startsWith("put")) return !isQueryParameterMap(target, code);
  const isDataSetter = operands.length === 1 && !/Var|Name|Key|Attr|Alias|Bean/.test(name);
  const origins = code.resolveCallees(call).map(({ owner }) => classes2.find(owner)?.origin);
  return origins.length === 0 || origins.some((origin) => origin !== "jdk" && (origin !== "source" || !isDataSetter));
}
function canConcatenateTo(concatenation, name, code) {
  const patternParts = getConcatenationOperands(concatenation).map((term) => {
    const constant = code.evaluateString(term);
    if (constant !== void 0)
      return constant.replace(/\W/g, (character) => character.charCodeAt(0) < 128 ? `\\${character}` : character);
    const type = code.inferType(term);
    if (type && INTEGRAL_TYPE.test(getTypeKey(boxType(type)))) return String.raw`\d+`;
    return String.raw`(?:(?<=_)|(?<=.{${MIN_PREFIX_LENGTH}})(?![a-z])).+`;
  });
  return patternParts.length <= MAX_FLOW_DEPTH * 2 && new RegExp(`^${patternParts.join("")}$`).test(name);
}
function traceStringValue(value, isCompleteName, name, classes2, depth) {
  const { code } = classes2;
  const { parent } = value;
  if (!parent || depth > MAX_FLOW_DEPTH) return void 0;
  if (parent.kind === "binary" && parent.name === "+" && parent.operands[0] === value) {
    return traceStringValue(parent, canConcatenateTo(parent, name, code), name, classes2, depth);
  }
  if (["cast", "conditional", "array", "pair"].includes(parent.kind))
    return traceStringValue(parent, isCompleteName, name, classes2, depth);
  const [assignmentTarget, assignedValue] = parent.operands;
  if (parent.kind === "assignment" && assignmentTarget && assignedValue === value) {
    const field = code.resolveField(assignmentTarget);
    const uses = assignmentTarget.variable?.uses ?? (field ? code.findAllFieldUses(field) ?? code.findFieldUsesInFile(field) : []);
    for (const use of uses) {
      const reference = traceStringValue(use, isCompleteName, name, classes2, depth + 1);
      if (reference) return reference;
    }
  }
  if (!isCompleteName) return void 0;
  const { file, start } = toLocation(value);
  const locationText = `${file.path}:${file.getPosition(start).line}`;
  if (parent.kind === "call" && isStoredAsName(parent, value, classes2))
    return {
      source: `${locationText} passes to ${parent.name}()`,
      mayBeCoincidental: !VARIABLE_NAMING_METHOD.test(parent.name) && !isPutValue(parent, value)
    };
  const type = parent.kind === "annotation" ? code.resolveNamedType(parent) : void 0;
  const isUnknownAnnotation = type?.kind === "class" && !classes2.find(type.name) && !isKnownLibraryClass(type.name);
  return isUnknownAnnotation ? { source: `${locationText} passes to @${parent.name}` } : void 0;
}
function findCodeReference(name, classes2) {
  const { code } = classes2;
  let coincidentalReference;
  for (let length = name.length; length > 0; length--) {
    for (const literal of code.sampleStringLiterals(name.slice(0, length), length < name.length)) {
      const reference = traceStringValue(literal, length === name.length, name, classes2, 0);
      if (reference && !reference.mayBeCoincidental) return reference;
      coincidentalReference ??= reference;
    }
  }
  return coincidentalReference;
}

// src/application/names/textual-references.ts
var MAX_DESCRIPTOR_SIZE = 512 * 1024;
var NON_BEAN_ROOT_ELEMENTS = new Set(
  splitOnWhitespace(`project hibernate-mapping entity-mappings persistence jasperReport databaseChangeLog mapper sqlMap dataset schema
  definitions stylesheet form-validation html svg properties`)
);
var CLASS_NAME2 = /^(?:[a-z][\w$]*\.)+[A-Z][\w$.]*$/;
var NAMING_KEY = /^(?:name|id|var|variable|alias|as|key|bean|attribute)s?$/i;
function isNamingKey(key) {
  return NAMING_KEY.test(key.split(/[.:_-]|(?=[A-Z])/).at(-1) ?? "");
}
function getElementTexts({ attributes, children, text }) {
  return [text, ...attributes.values(), ...children.map((child) => child.text)];
}
var indexXmlEntries = memoizeWeak((file) => {
  const { root } = readXml(file);
  const entriesByText = /* @__PURE__ */ new Map();
  for (const element of root ? walkElements(root) : []) {
    element.attributes.forEach((value, key) => appendToGroup(entriesByText, value, { key, element }));
    for (const child of element.children) appendToGroup(entriesByText, child.text, { key: child.name, element });
  }
  return entriesByText;
});
function findXmlEntries(file, name) {
  return (indexXmlEntries(file).get(name) ?? []).map(({ key, element }) => ({
    key,
    siblingValues: getElementTexts(element)
  }));
}
function findPropertyEntries(properties, name) {
  return properties.flatMap(({ key, value }) => {
    if (key.split(".").includes(name)) return CLASS_NAME2.test(value) ? { key: "name", siblingValues: [value] } : [];
    if (value !== name) return [];
    const keyPrefix = key.slice(0, key.lastIndexOf(".") + 1);
    const siblingValues = properties.flatMap((property) => property.key.startsWith(keyPrefix) ? property.value : []);
    return isNamingKey(key) ? { key, siblingValues } : [];
  });
}
function findEntries(file, name) {
  if (file.path.endsWith(".xml")) return findXmlEntries(file, name);
  const properties = file.path.endsWith(".properties") ? readProperties(file).entries : readYamlProperties(file);
  return findPropertyEntries(properties, name);
}
var indexUnknownDescriptors = memoizeWeak(({ layout, readFile }) => {
  const files = layout.paths.filter((path) => /\.(?:xml|properties|ya?ml|json)$/.test(path) && !canBePage(path)).filter((path) => path.endsWith(".xml") || /(?:WEB|META)-INF\/[^/]*$|resources\/[^/_]*$/.test(path)).flatMap((path) => readFile(path) ?? []).filter((file) => file.length <= MAX_DESCRIPTOR_SIZE).filter(
    (file) => !file.path.endsWith(".xml") || !(NON_BEAN_ROOT_ELEMENTS.has(findRootName(file) ?? "") || getDescriptorKind(file))
  );
  const filesByWord = /* @__PURE__ */ new Map();
  for (const file of files) for (const word of collectWords(file)) appendToGroup(filesByWord, word, file);
  return filesByWord;
});
function findDescriptorReference(name, project) {
  for (const file of indexUnknownDescriptors(project).get(name) ?? []) {
    const isInDescriptorDirectory = /(?:WEB|META)-INF\/|resources\/[^/]*$/.test(file.path);
    for (const { key, siblingValues } of findEntries(file, name)) {
      const [className, ...otherClassNames] = siblingValues.filter((text) => CLASS_NAME2.test(text));
      if (className === void 0 && !(isInDescriptorDirectory && isNamingKey(key))) continue;
      const referencedClass = otherClassNames.length === 0 && isNamingKey(key) ? project.classes.find(className ?? "") : void 0;
      return {
        source: `${file.path} may declare`,
        type: referencedClass?.origin === "source" ? createClassType(referencedClass.name) : void 0
      };
    }
  }
  return void 0;
}
var CONFIG_TEMPLATE_PATH = /faces-config\.xml\.(?!(?:bak|old|orig|jsfdia)$)[a-z]+$/;
var readConfigTemplates = memoizeWeak(
  ({ layout, readFile }) => layout.paths.filter((path) => CONFIG_TEMPLATE_PATH.test(path)).flatMap((path) => readFile(path) ?? []).map((file) => ({ path: file.path, words: new Set(collectWords(file)) }))
);
function findConfigTemplateReference(name, project) {
  const template = readConfigTemplates(project).find(({ words }) => words.has(name));
  return template && { source: `${template.path} may declare` };
}
function findUnknownAnnotation(target, classes2) {
  const getAnnotationClasses = ({ annotations }) => annotations.flatMap(({ names }) => names.flatMap((name) => classes2.find(name) ?? []));
  return [...computeClosure([target], getAnnotationClasses)].flatMap(({ annotations, origin }) => origin === "source" ? annotations : []).find(({ names }) => !names.some((name) => classes2.find(name) ?? isBeanlessLibraryClass(name)));
}
function groupByDefaultName(classNames) {
  const classesByName = /* @__PURE__ */ new Map();
  for (const className of classNames) {
    for (const name of getDefaultBeanNames(getSimpleName(className))) appendToGroup(classesByName, name, className);
  }
  return classesByName;
}
var indexSourceClasses = memoizeWeak(({ classes: classes2 }) => groupByDefaultName(classes2.listClassNames()));
var indexImportedClasses = memoizeWeak(
  ({ classes: classes2 }) => groupByDefaultName([...classes2.imports].filter((name) => CLASS_NAME2.test(name) && !isKnownLibraryClass(name)))
);
function hasBeanAnnotation(javaClass, classes2) {
  return javaClass.annotations.some((annotation) => {
    if (!BEAN_ANNOTATIONS.includes(annotation.simpleName)) return false;
    if (annotation.simpleName === "Named") return true;
    const sameNameMarkers = FRAMEWORKS.flatMap(({ beanAnnotations = [] }) => beanAnnotations).filter(
      ({ simpleNames }) => splitOnWhitespace(simpleNames).includes(annotation.simpleName)
    );
    return sameNameMarkers.length === 0 || sameNameMarkers.some(({ packages }) => isAnnotationFromPackage(annotation, packages, javaClass, classes2));
  });
}
function findDefaultNameReference(name, project) {
  const { classes: classes2 } = project;
  const annotatedClasses = (indexSourceClasses(project).get(name) ?? []).flatMap((className) => classes2.find(className) ?? []).filter((candidate) => !hasBeanAnnotation(candidate, classes2) && findUnknownAnnotation(candidate, classes2));
  const topLevel = annotatedClasses.filter((candidate) => !candidate.name.includes("$"));
  const [firstCandidate, secondCandidate] = topLevel.length > 0 ? topLevel : annotatedClasses;
  if (firstCandidate) {
    const annotation = findUnknownAnnotation(firstCandidate, classes2);
    const source = `@${annotation?.simpleName}, which is not on the classpath, may assign to ${firstCandidate.simpleName}`;
    return { source, type: secondCandidate ? void 0 : createClassType(firstCandidate.name) };
  }
  const missingClassName = indexImportedClasses(project).get(name)?.find((className) => !classes2.find(className));
  return missingClassName === void 0 ? void 0 : {
    source: `may be the bean name of ${missingClassName}, whose jar is not on the classpath`,
    mayBeCoincidental: true
  };
}
function findTextualReference(name, project) {
  const defaultNameReference = findDefaultNameReference(name, project);
  if (defaultNameReference && !defaultNameReference.mayBeCoincidental) return defaultNameReference;
  return findDescriptorReference(name, project) ?? findConfigTemplateReference(name, project) ?? findCodeReference(name, project.classes) ?? defaultNameReference;
}

// src/application/names/other-languages.ts
var UNPARSED_EXTENSION = /\.(?:scala|xtend|aj)$/;
function findBeansInOtherLanguages({ classes: classes2, layout, readFile }) {
  const files = layout.paths.filter((path) => UNPARSED_EXTENSION.test(path)).flatMap((path) => readFile(path) ?? []);
  return files.flatMap((file) => classes2.getDeclaredClasses(file)).flatMap(({ simpleName, annotations, declaration: location }) => {
    const beanAnnotations = annotations.filter((annotation) => BEAN_ANNOTATIONS.includes(annotation.simpleName));
    const explicitNames = beanAnnotations.flatMap(
      ({ values }) => [...values.values()].filter((value) => typeof value === "string").slice(0, 1)
    );
    const origin = "a bean that is not written in Java";
    return (explicitNames.length > 0 || beanAnnotations.length === 0 ? explicitNames : getDefaultBeanNames(simpleName)).map((name) => ({
      name,
      kind: "library",
      getType: getUnknownType2,
      origin,
      location
    }));
  });
}

// src/application/names/registered-beans.ts
function isCdiNamingCall({ name, target }) {
  return name === "of" ? target?.name === "NamedLiteral" : name === "NamedLiteral" || target !== void 0;
}
function findRegisteredBeans({ classes: { code } }) {
  const files = code.findFilesMatching(/Bean(?:Factory|Definition|Discovery)|AnnotatedType/);
  const cdiExtensionFiles = code.findFilesMatching(/AfterBeanDiscovery|ProcessAnnotatedType/, files);
  return [
    ...code.findCalls(/register(?:Singleton|BeanDefinition)/, files),
    ...code.findCalls(/name|NamedLiteral|of/, cdiExtensionFiles).filter(isCdiNamingCall)
  ].flatMap(({ operands }) => operands.slice(0, 1)).map((nameArgument) => {
    const name = code.evaluateString(nameArgument);
    if (name === void 0) return { kind: "computed-name", subject: nameArgument.file.path };
    return {
      name,
      kind: "bean",
      getType: getUnknownType2,
      origin: "a bean that Java registers",
      location: toLocation(nameArgument)
    };
  });
}

// src/java/code/reachability.ts
function findReachableNodes(method, getKnownValue) {
  const reachableNodes = /* @__PURE__ */ new Set();
  function evaluateCondition2(node) {
    if (!node) return void 0;
    const [left, right] = node.operands;
    if (node.kind === "unary" && node.name === "!") {
      const value = evaluateCondition2(left);
      return value === void 0 ? void 0 : !value;
    }
    if (node.kind !== "binary" || node.name !== "&&" && node.name !== "||") {
      for (const child of getChildNodes2(node)) canCompleteNormally(child);
      reachableNodes.add(node);
      return getKnownValue(node);
    }
    const shortCircuitValue = node.name === "||";
    const leftValue = evaluateCondition2(left);
    const rightValue = leftValue === shortCircuitValue ? shortCircuitValue : evaluateCondition2(right);
    return rightValue === shortCircuitValue || leftValue === rightValue ? rightValue : void 0;
  }
  function canCompleteNormally(node) {
    if (node?.kind === "block") return node.operands.every(canCompleteNormally);
    if (node?.kind === "if" || node?.kind === "conditional") {
      const value = evaluateCondition2(node.target);
      return [
        value !== false && canCompleteNormally(node.operands[0]),
        value !== true && canCompleteNormally(node.operands[1])
      ].includes(true);
    }
    evaluateCondition2(node);
    return node?.kind !== "return" && node?.kind !== "throw";
  }
  canCompleteNormally(method.body);
  return reachableNodes;
}

// src/application/names/base-conditions.ts
var MAX_HELPER_DEPTH2 = 2;
var CLASS_TESTS = ["isRecord", "isAssignableFrom", "equals", "=="];
function getUseParents(base) {
  return base.uses.slice(1).flatMap(
    ({ parent }) => parent?.name === "getClass" && parent.parent && CLASS_TESTS.includes(parent.parent.name) ? parent.parent : parent ?? []
  );
}
function getConjuncts(node) {
  return node.kind === "binary" && node.name === "&&" ? node.operands.flatMap(getConjuncts) : [node];
}
function findClassTestedByHelper(call, base, code, depth) {
  const [callee, ...otherCallees] = code.resolveCallees(call);
  const helper = callee && otherCallees.length === 0 ? code.findMethodDeclaration(callee) : void 0;
  const parameter = getParameterVariables(helper)[call.operands.findIndex(({ variable }) => variable === base)];
  const [statement] = helper?.body?.operands ?? [];
  if (!parameter || statement?.kind !== "return") return void 0;
  return statement.operands.flatMap(getConjuncts).flatMap((conjunct) => findTestedClass(conjunct, parameter, code, depth + 1) ?? [])[0];
}
function findTestedClass(condition, base, code, depth = 0) {
  if (condition.name === "isRecord" && condition.target?.target?.variable === base) return "java.lang.Record";
  const operands = getChildNodes2(condition);
  const classLiteral = operands.find(({ kind }) => kind === "class");
  if (classLiteral && operands.some(({ name, target }) => name === "getClass" && target?.variable === base)) {
    const isTest = condition.name === "isAssignableFrom" ? condition.target === classLiteral : CLASS_TESTS.includes(condition.name);
    const testedType = isTest ? code.resolveNamedType(classLiteral) : void 0;
    return testedType?.kind === "class" ? testedType.name : void 0;
  }
  if (!operands.some(({ variable }) => variable === base)) return void 0;
  if (classLiteral && ["equals", "=="].includes(condition.name)) return "java.lang.Class";
  const typeNode = condition.kind === "instanceof" ? condition : condition.name === "isInstance" && classLiteral;
  const type = typeNode ? code.resolveNamedType(typeNode) : void 0;
  if (type?.kind === "class") return type.name;
  return condition.kind === "call" && depth < MAX_HELPER_DEPTH2 ? findClassTestedByHelper(condition, base, code, depth) : void 0;
}

// src/application/names/resolvers.ts
var REPORTING_CALL = /^(?:setPropertyResolved|trace|debug|info|warn|error|fine|log|\w+Exception)$/;
var DELEGATING_CALL = /^(?:resolveVariable|getValue|getBean|containsBean)$/;
var COMPILE_TIME_ANNOTATION = /^(?:Suppress\w+|Deprecated|Slf4j|Log\w*)$/;
function getSourceHierarchy(className, classes2) {
  const hierarchy = /* @__PURE__ */ new Set();
  for (let name = className; name !== void 0; ) {
    const javaClass = classes2.find(name);
    if (javaClass?.origin !== "source") return isKnownLibraryClass(name) ? [...hierarchy] : void 0;
    if (hierarchy.has(javaClass) || javaClass.unresolvedDependencies.length > 0) return void 0;
    hierarchy.add(javaClass);
    name = javaClass.superclass?.name;
  }
  return [...hierarchy];
}
function isNullTest(node) {
  return node?.kind === "binary" && node.operands.some(({ kind }) => kind === "null");
}
function isOnlyForwarded(use) {
  const call = findEnclosingNode(use, "call", "new");
  return !!call && (call.target !== use && (REPORTING_CALL.test(call.name) || DELEGATING_CALL.test(call.name)) || isOnlyForwarded(call));
}
function findComparedValues(use, reachableNodes, code) {
  const { parent } = use;
  if (!parent || !reachableNodes.has(use) || isNullTest(parent) || parent.kind === "instanceof") return [];
  if (parent.kind === "cast" || parent.name === "toString") return findComparedValues(parent, reachableNodes, code);
  if (parent.name === "equals")
    return [parent.target, ...parent.operands].flatMap((operand) => operand === use ? [] : operand ?? []).slice(-1);
  if (parent.kind === "switch") {
    return code.findNodesInSpan(use.file, parent).flatMap((node) => node.kind === "case" && findEnclosingNode(node, "switch") === parent ? node.operands : []);
  }
  const [alias] = parent.kind === "assignment" ? parent.operands : [];
  if (alias === use) return [];
  if (alias?.variable)
    return collectComparedValues(
      alias.variable.uses.filter(({ start }) => start > use.start),
      reachableNodes,
      code
    );
  return isOnlyForwarded(use) ? [] : void 0;
}
function collectComparedValues(uses, reachableNodes, code) {
  const valuesPerUse = uses.map((use) => findComparedValues(use, reachableNodes, code));
  return valuesPerUse.every((values) => values !== void 0) ? valuesPerUse.flat() : void 0;
}
function evaluateWithNullBase(condition, base, code) {
  if (base && condition.kind === "call" && findTestedClass(condition, base, code)) return false;
  if (!base || !condition.operands.some(({ variable }) => variable === base)) return void 0;
  if (isNullTest(condition)) return condition.name === "==";
  return condition.kind === "instanceof" || condition.name === "equals" || condition.name === "isInstance" ? false : void 0;
}
function findResolvedRootNames(method, base, code) {
  const reachableNodes = findReachableNodes(method, (condition) => evaluateWithNullBase(condition, base, code));
  const nameParameter = getParameterVariables(method).at(-1);
  const declarations = (method.isInMalformedMember ? void 0 : collectComparedValues(nameParameter?.uses ?? [], reachableNodes, code))?.map((constant) => {
    const resolvedName = code.evaluateString(constant);
    const origin = "a name that the application's EL resolver provides";
    return resolvedName === void 0 ? void 0 : { name: resolvedName, kind: "library", getType: getUnknownType2, origin, location: toLocation(constant) };
  });
  return declarations?.every((declaration) => declaration !== void 0) ? declarations : void 0;
}
function findMemberCoverage(method, base, code) {
  const useParents = getUseParents(base);
  const testedClasses = useParents.flatMap((useParent) => findTestedClass(useParent, base, code) ?? []);
  const reachableWithOtherBase = findReachableNodes(method, (condition) => {
    if (!useParents.includes(condition)) return void 0;
    return isNullTest(condition) ? condition.name === "!=" : findTestedClass(condition, base, code) ? false : void 0;
  });
  const isIrrelevantUse = (useParent) => !reachableWithOtherBase.has(useParent) || isNullTest(useParent) || findTestedClass(useParent, base, code) !== void 0 || useParent.target?.kind === "super" || [useParent, findEnclosingNode(useParent, "call", "new")].some((node) => REPORTING_CALL.test(node?.name ?? ""));
  const testedCoverage = testedClasses.length > 0 ? [{ baseTypes: testedClasses }] : [];
  if (useParents.every(isIrrelevantUse)) return testedCoverage;
  const uses = method.name === "getValue" && !method.isInMalformedMember ? getParameterVariables(method).at(-1)?.uses : void 0;
  const names = collectComparedValues(uses ?? [], reachableWithOtherBase, code)?.map((constant) => code.evaluateString(constant)) ?? [];
  const hasConstantNames = names.length > 0 && names.every((name) => name !== void 0);
  return hasConstantNames ? [...testedCoverage, { baseTypes: [], names }] : [{ baseTypes: [] }];
}
function analyzeResolver(resolver, elementName, classes2) {
  const unresolvedSources = elementName === "property-resolver" ? [] : [{ kind: "resolver", subject: resolver }];
  const hierarchy = getSourceHierarchy(resolver, classes2);
  if (!hierarchy)
    return {
      rootNames: unresolvedSources,
      memberResolvers: elementName === "variable-resolver" ? [] : [{ resolver, baseTypes: [] }]
    };
  const rootNames = [];
  const memberResolvers = [];
  for (const method of hierarchy.flatMap(({ methods }) => methods)) {
    const isResolving = ["resolveVariable", "getValue", "invoke"].includes(method.name);
    const declaration = isResolving ? classes2.code.findMethodDeclaration(method) : void 0;
    if (!declaration) continue;
    const base = method.name === "resolveVariable" ? void 0 : getParameterVariables(declaration)[elementName === "property-resolver" ? 0 : 1];
    for (const coverage of base ? findMemberCoverage(declaration, base, classes2.code) : [])
      memberResolvers.push({ resolver, ...coverage });
    if (method.name === "invoke" || elementName === "property-resolver") continue;
    rootNames.push(...findResolvedRootNames(declaration, base, classes2.code) ?? unresolvedSources);
  }
  return { rootNames, memberResolvers };
}
function findProgrammaticResolvers({ code }, files) {
  return code.findCalls(/addELResolver/, files).flatMap(({ operands: [argument] }) => argument?.kind === "new" && code.inferType(argument) || []).flatMap((type) => type.kind === "class" ? type.name : []);
}
function findAnnotatedResolvers(classes2, files) {
  return files.flatMap((file) => classes2.getDeclaredClasses(file)).filter(({ superclass, isAbstract }) => !isAbstract && superclass?.name.endsWith("ELResolver")).filter(({ annotations }) => annotations.some(({ simpleName }) => !COMPILE_TIME_ANNOTATION.test(simpleName))).map(({ name }) => name);
}
function analyzeCustomResolvers(project) {
  const { classes: classes2, descriptors } = project;
  const getRegistrations = (configs2) => ["el-resolver", "variable-resolver", "property-resolver"].flatMap((elementName) => selectElements(getRootElements(configs2), "application", elementName)).map(({ text, name }) => [text, name]);
  const configs = descriptors.getByKind("faces-config");
  const localRegistrations = new Map(getRegistrations(configs.filter(({ file }) => file.inTree)));
  const files = classes2.code.findFilesMatching(/ELResolver/);
  const annotated = findAnnotatedResolvers(classes2, files);
  const registered = new Map([
    ...getRegistrations(configs),
    ...[...findProgrammaticResolvers(classes2, files), ...annotated].map(
      (resolver) => [resolver, "el-resolver"]
    )
  ]);
  const analyses = [...registered].filter(([resolver]) => !getUsedFrameworks(project).some(({ resolverClass }) => resolverClass === resolver)).filter(
    ([resolver]) => classes2.find(resolver)?.origin === "source" || resolver !== "" && !isKnownLibraryClass(resolver)
  ).map(([resolver, elementName]) => analyzeResolver(resolver, elementName, classes2));
  return {
    rootNames: analyses.flatMap(({ rootNames }) => rootNames),
    memberResolvers: analyses.flatMap(({ memberResolvers }) => memberResolvers).map(
      (memberResolver) => localRegistrations.has(memberResolver.resolver) || classes2.find(memberResolver.resolver)?.origin === "source" ? memberResolver : { ...memberResolver, vendorPrefix: `${getVendorPrefix(memberResolver.resolver)}.` }
    )
  };
}

// src/application/names/scope-keys.ts
var MAX_HELPER_DEPTH3 = 2;
function findEnclosingHelper({ key }, code) {
  const [firstTerm, secondTerm, ...remainingTerms] = getConcatenationOperands(key);
  const isExpression = remainingTerms.length === 1 && /^#\{(?:\w+Scope\.)?$/.test(code.evaluateString(firstTerm) ?? "");
  const { variable } = (isExpression ? secondTerm : key) ?? key;
  const method = variable?.kind === "parameter" && variable.uses[0] && code.findEnclosingMethod(variable.uses[0]);
  return method ? [{ method, keyIndex: getParameterIndex(variable) }] : [];
}
function createAlternation(names) {
  return new RegExp([...new Set(names)].join("|").replaceAll("$", "\\$"));
}
function findHelperWrites(helpers, code) {
  const helpersByName = Map.groupBy(helpers, ({ method }) => method.name);
  const isDistinctive = ({ method: { name } }) => /[A-Z]/.test(name) && name !== "setAttribute";
  return [...Map.groupBy(helpers, isDistinctive)].flatMap(([isGlobalSearch, group]) => {
    const files = isGlobalSearch ? void 0 : code.findFilesMatching(createAlternation(group.map(({ method }) => getSimpleName(method.owner))));
    return code.findCalls(createAlternation(group.map(({ method }) => method.name)), files);
  }).flatMap((call) => {
    const callees = code.resolveCallees(call);
    const isPossibleCallee = ({ method }) => callees.length === 0 || callees.some((callee) => callee === method || code.findImplementations(callee).includes(method));
    const helper = helpersByName.get(call.name)?.find(isPossibleCallee);
    const [key, value] = helper ? call.operands.slice(helper.keyIndex) : [];
    return key ? { key, value } : [];
  });
}
function getKeyText(key, code) {
  const enumConstant = key.kind === "call" && /^(?:name|toString)$/.test(key.name) && key.target && getQualifiedName(key.target);
  return (enumConstant ? /\b[A-Z]\w*\.(\w+)$/.exec(enumConstant)?.[1] : code.evaluateString(key)) ?? "";
}
function parseKeyName(key) {
  const [, literalName, expressionName] = /^([\p{L}_$][\p{L}\p{N}_$.]*)$|^#\{\s*(?:\w+Scope\.)?([\p{L}_$][\p{L}\p{N}_$]*)\s*\}$/u.exec(key) ?? [];
  return literalName ?? expressionName;
}
function findScopeKeys({ classes: { code } }) {
  let currentWrites = findScopeWrites(code);
  const writes = [...currentWrites];
  for (let depth = 0; depth < MAX_HELPER_DEPTH3; depth++) {
    currentWrites = findHelperWrites(
      currentWrites.flatMap((write) => findEnclosingHelper(write, code)),
      code
    );
    writes.push(...currentWrites);
  }
  return writes.flatMap(({ key, value }) => {
    const name = parseKeyName(getKeyText(key, code));
    if (name === void 0 || value?.kind === "null") return [];
    const inferValueType = () => {
      const declaredType = code.inferType(value);
      return declaredType && !getTypeKey(declaredType).endsWith(".el.ValueExpression") ? boxType(declaredType) : void 0;
    };
    return [
      {
        name,
        kind: "scope-key",
        getType: inferValueType,
        origin: "a key that Java stores in a scope",
        location: toLocation(key)
      }
    ];
  });
}

// src/application/names/undeclared-beans.ts
var PERSISTENCE_ANNOTATIONS = ["Entity", "Embeddable", "MappedSuperclass", "Document"];
var INJECTION_ANNOTATIONS = ["Inject", "Autowired", "ManagedProperty", "EJB", "Resource", "In"];
var KNOWN_ANNOTATION_PACKAGE = /^(?:lombok|org\.(?:springframework|hibernate|mapstruct|omnifaces|osgi|jvnet)|com\.(?:google|fasterxml)|(?:javax|jakarta)\.(?!annotation\.[A-Z])\w+)\./;
var NAMING_ANNOTATION_BY_PACKAGE = [
  ["springframework.", "Component"],
  ["faces.bean.", "ManagedBean"]
];
var BEAN_CLASS_SUFFIX = /.(?:Bean|MB|Controller|Ctrl|View|Backing|Action|Manager|Handler|Page|Form)$/;
function findAnnotationDefect({ simpleName, annotations }, { classes: classes2 }) {
  const resolvedAnnotations = annotations.map((annotation) => ({
    simpleName: annotation.simpleName,
    name: getCandidateAnnotationNames(annotation, classes2)[0] ?? ""
  }));
  const wrongImport = resolvedAnnotations.find((annotation) => BEAN_ANNOTATIONS.includes(annotation.simpleName));
  if (wrongImport) {
    const suggestedFix = `Import the @${wrongImport.simpleName} of your container.`;
    return { cause: `${simpleName} has @${wrongImport.name}, which does not declare a bean`, suggestedFix };
  }
  const scopeAnnotation = resolvedAnnotations.find(
    (annotation) => /Scoped?$|^(?:Dependent|Singleton|Stateless|Stateful|ConfigurationProperties)$/.test(annotation.simpleName)
  );
  if (!scopeAnnotation) return void 0;
  const [, namingAnnotation = "Named"] = NAMING_ANNOTATION_BY_PACKAGE.find(([packageFragment]) => scopeAnnotation.name.includes(packageFragment)) ?? [];
  return {
    cause: `${simpleName} has @${scopeAnnotation.simpleName}, which does not define an EL name`,
    suggestedFix: `Add @${namingAnnotation}.`
  };
}
function isDataClass(candidate, { classes: classes2 }) {
  const { name, simpleName, annotations } = candidate;
  if (annotations.some((annotation) => PERSISTENCE_ANNOTATIONS.includes(annotation.simpleName))) return true;
  const simpleNamePattern = createWordPattern([simpleName]);
  const files = classes2.code.findFilesMatching(simpleNamePattern);
  const qualifiedNamePattern = createWordPattern([name]);
  const isReturningCandidate = ({ fields, methods }) => !fields.some(
    (field) => qualifiedNamePattern.test(getTypeKey(field.type)) && field.annotations.some((annotation) => INJECTION_ANNOTATIONS.includes(annotation.simpleName))
  ) && methods.some(({ returnType }) => qualifiedNamePattern.test(getTypeKey(returnType)));
  return files.flatMap((file) => classes2.getDeclaredClasses(file)).some(isReturningCandidate) || classes2.code.findCalls(simpleNamePattern, files).some(({ kind }) => kind === "new");
}
function isFullyResolved(candidate, { classes: classes2 }) {
  const { chain, missingSuperclass } = getSuperclassChain(candidate, classes2);
  const isKnown = (name) => classes2.find(name) !== void 0 || KNOWN_ANNOTATION_PACKAGE.test(name);
  const isResolvedOrKnownClass = (name) => classes2.find(name) !== void 0 || isKnownLibraryClass(name);
  return !classes2.getPackageAnnotations(getPackageName(candidate.name)).has("Named") && [missingSuperclass ?? [], candidate.interfaces.map(({ name }) => name)].flat().every(isResolvedOrKnownClass) && chain.every(({ annotations }) => annotations.every(({ names }) => names.some(isKnown)));
}
function createUndeclaredBeanFinder(beans, deployment) {
  const { project, hasUnavailableParts } = deployment;
  const { classes: classes2 } = project;
  const getBeansByClass = once(
    () => Map.groupBy(
      beans.filter(({ kind }) => kind === "bean"),
      ({ getType }) => {
        const beanType = getType();
        return beanType ? getTypeKey(beanType) : "";
      }
    )
  );
  function explainAbsence(candidate) {
    const { name, simpleName, declaration: location } = candidate;
    if (candidate.kind !== "class" || !isFullyResolved(candidate, project) || isNamedInOtherDescriptor(candidate, project))
      return void 0;
    const commonFields = { location, type: createClassType(name), isCertain: !hasUnavailableParts };
    const [existingBean] = getBeansByClass().get(name) ?? [];
    const annotationDefect = existingBean ? void 0 : findAnnotationDefect(candidate, project);
    if (candidate.isAbstract)
      return annotationDefect && {
        ...commonFields,
        cause: `${simpleName} is abstract`,
        suggestedFix: "Use a bean that extends it."
      };
    if (annotationDefect) return { ...commonFields, ...annotationDefect };
    if (isDataClass(candidate, project)) return void 0;
    if (existingBean)
      return {
        ...commonFields,
        cause: `${simpleName} is the bean '${existingBean.name}'`,
        suggestedFix: "Use that name."
      };
    const isInBeanPackage = [...getBeansByClass().keys()].some(
      (beanClassName) => getPackageName(beanClassName) === getPackageName(name)
    );
    return {
      ...commonFields,
      cause: `the class ${simpleName} is not declared as a bean`,
      suggestedFix: "Annotate or declare it as a bean.",
      isCertain: commonFields.isCertain && (isInBeanPackage || BEAN_CLASS_SUFFIX.test(simpleName))
    };
  }
  return memoize((name) => {
    const candidates = canDeclareAnyBean(deployment) ? [] : indexSourceClasses(project).get(name) ?? [];
    return candidates.flatMap((className) => classes2.find(className) ?? []).flatMap((javaClass) => explainAbsence(javaClass) ?? [])[0];
  });
}

// src/application/names/unavailable-sources.ts
function findUnavailableNameSources(project) {
  return findUnavailableLibraries(project).map(({ kind, name, isBuild }) => ({
    kind: isBuild ? "incomplete-build" : "unavailable-jar",
    subject: name,
    isUnrelated: kind === "unrelated"
  }));
}
function findUnparsableSources({ classes: classes2, layout, readFile, unlistedDirectories }, results) {
  const declaringPaths = new Set(
    results.flatMap((result) => isUnresolvedNameSource(result) ? [] : result.location?.file.path ?? [])
  );
  const parseProblems = classes2.problems.filter(
    ({ path, location }) => !declaringPaths.has(path) && location && scanAnnotationNames(location.file).some((word) => BEAN_ANNOTATIONS.includes(word))
  );
  const unreadablePaths = layout.sources.filter((path) => !readFile(path));
  return [...parseProblems.map(({ path }) => path), ...unreadablePaths, ...unlistedDirectories].map((subject) => ({
    kind: "malformed-config",
    subject
  }));
}

// src/application/names/create-names.ts
var SOURCE_KINDS_BY_LIKELIHOOD = [
  "absent-config",
  "malformed-config",
  "resolver",
  "computed-name",
  "unavailable-jar",
  "incomplete-build"
];
function getLikelihoodRank({ kind, isUnrelated }) {
  return isUnrelated ? SOURCE_KINDS_BY_LIKELIHOOD.length : SOURCE_KINDS_BY_LIKELIHOOD.indexOf(kind);
}
function declareConfiguredVariables({ config, classes: classes2 }) {
  return [...config.variables].map(([name, { type, location }]) => ({
    name,
    kind: "config",
    getType: () => type === "any" ? void 0 : resolveBinaryNames(type, classes2),
    origin: "a variable declared in the config",
    location
  }));
}
function applyPrecedence(declarations) {
  const configured = declarations.filter(({ kind }) => kind === "config");
  if (configured.length > 0) return configured;
  const isUntypedFallback = ({ kind, type }) => (kind === "scope-key" || kind === "library") && !type;
  const isDeclared = declarations.some(({ kind }) => kind === "bean" || kind === "bundle" || kind === "implicit");
  return distinctBy(
    declarations.filter((declaration) => !isDeclared || !isUntypedFallback(declaration)),
    ({ kind, type, bundle }) => [kind, type && getTypeKey(type), bundle].join()
  );
}
function groupTypesByKey(keys) {
  return new Map(
    [...Map.groupBy(keys, ({ name }) => name)].map(([name, group]) => [
      name,
      group.map(({ getType }) => getType() ?? OBJECT)
    ])
  );
}
function createNameTable(project, getContextParameter, getBundle) {
  const scopeKeyDeclarations = findScopeKeys(project);
  const usedFrameworks = getUsedFrameworks(project);
  const annotated = findAnnotatedBeans(project);
  const searchContext = {
    ...project,
    getContextParameter,
    archives: getArchivesToScan(project),
    isKnownLibraryClass,
    annotatedBeans: annotated,
    getDeclaredTypes: (name) => (declarationsByName.get(name) ?? []).map(({ getType }) => getType())
  };
  const beans = [
    ...annotated,
    ...FRAMEWORKS.flatMap(
      (framework) => framework.findBeans?.({ ...searchContext, isUsed: usedFrameworks.includes(framework) }) ?? []
    )
  ];
  const resolvers = analyzeCustomResolvers(project);
  const results = [
    ...declareConfiguredVariables(project),
    ...declareFacesImplicitObjects(project),
    ...findFacesConfigNames(project),
    ...beans,
    ...findRegisteredBeans(project),
    ...findBeansInOtherLanguages(project),
    ...resolvers.rootNames,
    ...declareLibraryNames(project),
    ...scopeKeyDeclarations,
    ...findUnparsableSources(project, beans),
    ...findUnavailableNameSources(project)
  ];
  const declarationsByOwnerMap = Map.groupBy(
    results.filter((result) => !isUnresolvedNameSource(result)),
    ({ scopeMapName }) => scopeMapName
  );
  const declarations = declarationsByOwnerMap.get(void 0) ?? [];
  const declarationsByName = Map.groupBy(declarations, ({ name }) => name);
  const deployment = createDeployment(project, searchContext, results.filter(isUnresolvedNameSource));
  const defective = findDefectiveBeans(declarationsByName, deployment);
  const defectiveDeclarations = new Map(defective.keys().map((name) => [name, declarationsByName.get(name)]));
  for (const name of defective.keys()) declarationsByName.delete(name);
  const findUndeclaredBean = createUndeclaredBeanFinder(declarations, deployment);
  const jspObjectsByName = Map.groupBy(declareJspImplicitObjects(project), ({ name }) => name);
  function resolveDeclaration2(declaration) {
    const { name, kind, origin, location, isExactClass } = declaration;
    const propertyTypes = declaration.propertyTypes ?? groupTypesByKey(declarationsByOwnerMap.get(name) ?? []);
    const type = declaration.getType();
    const canWrapBundle = kind === "bean" || kind === "config";
    const bundle = declaration.bundle ?? (canWrapBundle ? findBeanBundle(declaration, type, project, getBundle) : void 0);
    return { name, kind, type, isExactClass, bundle, propertyTypes, origin, location };
  }
  const lookupGlobal = memoize(
    (name) => applyPrecedence((declarationsByName.get(name) ?? []).map(resolveDeclaration2))
  );
  const lookupInJsp = memoize(
    (name) => applyPrecedence([...(jspObjectsByName.get(name) ?? []).map(resolveDeclaration2), ...lookupGlobal(name)])
  );
  return {
    lookupName: (name, isJsp) => isJsp && jspObjectsByName.has(name) ? lookupInJsp(name) : lookupGlobal(name),
    declaredNames: [...declarationsByName.keys()].sort(),
    findTextualReference: memoize((name) => findTextualReference(name, project)),
    defectiveNames: new Set(defective.keys()),
    findDefectiveBeanType(name) {
      const [declaration, ...otherDeclarations] = defectiveDeclarations.get(name) ?? [];
      return otherDeclarations.length === 0 ? declaration?.getType() : void 0;
    },
    findAbsentBean: (name) => defective.get(name) ?? findUndeclaredBean(name),
    unresolvedSources: distinctBy(
      results.filter(isUnresolvedNameSource),
      ({ kind, subject }) => `${kind} ${subject}`
    ).sort((a, b) => getLikelihoodRank(a) - getLikelihoodRank(b)),
    memberResolvers: resolvers.memberResolvers
  };
}

// src/application/references/create-references.ts
import { posix as posix12 } from "node:path";

// src/application/dependencies/handlers.ts
function isDelegating(method, methodPattern, code) {
  const declaration = code.findMethodDeclaration(method);
  if (!declaration || declaration.isInMalformedMember) return false;
  const parameters = getParameterVariables(declaration);
  const isUnchangedArgument = (node) => node.kind === "null" || node.variable !== void 0 && parameters.includes(node.variable) && code.findAssignedValues(node).length === 0;
  const isDelegation = (node) => node.kind === "call" && methodPattern.test(node.name) && node.operands.every(isUnchangedArgument);
  const visitedVariables = /* @__PURE__ */ new Set();
  function isDelegatedResult(expression) {
    const node = stripCasts(expression);
    if (node.kind === "conditional") return node.operands.every(isResultOrNull);
    if (node.variable?.kind === "local") {
      if (visitedVariables.has(node.variable)) return true;
      visitedVariables.add(node.variable);
      const isDelegated = code.findAssignedValues(node).every(isResultOrNull);
      visitedVariables.delete(node.variable);
      return isDelegated;
    }
    if (node.kind === "call" && methodPattern.test(node.name)) return isDelegation(node);
    const captured = node.body ? code.findNodesInSpan(node.file, node.body).filter(({ variable }) => variable) : [];
    const isDecorator = node.kind === "new" || node.kind === "call";
    return isDecorator && [...node.operands, ...captured].some(isDelegatedResult);
  }
  const isResultOrNull = (node) => node.kind === "null" || isDelegatedResult(node);
  const results = code.findReturnedExpressions(declaration);
  if (results.length > 0) return results.every(isResultOrNull);
  const nodes = code.findNodesInSpan(declaration.file, declaration);
  const calls = nodes.filter(({ kind, name }) => kind === "call" && methodPattern.test(name));
  const isUnconditional = ({ parent }) => parent === declaration.body || parent?.kind === "other" && parent.parent === declaration.body;
  return !nodes.some(({ kind }) => kind === "return") && calls.every(isDelegation) && calls.some(isUnconditional);
}
function findOverrides(className, methodPattern, { classes: classes2 }) {
  const overrides = [];
  const visitedNames = /* @__PURE__ */ new Set();
  let name = className;
  while (name !== void 0 && !isKnownLibraryClass(name) && !visitedNames.has(name)) {
    visitedNames.add(name);
    const javaClass = classes2.find(name);
    if (!javaClass) return void 0;
    overrides.push(...javaClass.methods.filter((method) => methodPattern.test(method.name)));
    name = javaClass.superclass?.name;
  }
  return overrides;
}
function classifyHandler(className, methodPattern, project) {
  const overrides = findOverrides(className, methodPattern, project);
  if (overrides?.length === 0) return void 0;
  const isDelegate = overrides?.every((method) => isDelegating(method, methodPattern, project.classes.code));
  const hasMappingsInCheckout = overrides?.every(({ body }) => body !== void 0) ?? false;
  return { kind: isDelegate ? "unrelated" : "handler", name: className, hasMappingsInCheckout };
}
function findHandlers(elementName, methodPattern, project) {
  const roots = getRootElements(project.descriptors.getByKind("faces-config"));
  return selectElements(roots, "application", elementName).flatMap(
    ({ text }) => classifyHandler(text, methodPattern, project) ?? []
  );
}
function findViewResolvers(project, getContextParameter) {
  const resolverNames = [
    getContextParameter("FACELETS_RESOURCE_RESOLVER"),
    ...project.classes.findAnnotatedClasses(["FaceletsResourceResolver"], []).map(({ name }) => name)
  ].filter((name) => name !== void 0);
  return [
    ...resolverNames.map(
      (name) => classifyHandler(name, /^resolveUrl$/, project) ?? { kind: "handler", name }
    ),
    ...findHandlers("resource-handler", /^createViewResource$/, project)
  ];
}

// src/frameworks/contracts/contract-data.ts
import { readFileSync as readFileSync2 } from "node:fs";
var COMPONENT_INTERFACES = [
  "ClientBehaviorHolder",
  "ValueHolder",
  "EditableValueHolder",
  "ActionSource"
];
var CONTRACT_PRODUCTS = ["faces", "primefaces", "omnifaces"];
function getContractFileUrl(productName) {
  return getDataFileUrl(`contracts-${productName}.json`);
}
var loadContractCatalogue = memoize(
  (productName) => JSON.parse(readFileSync2(getContractFileUrl(productName), "utf8"))
);
function getLiteralType(typeName) {
  const simpleName = typeName.replace(/^java\.lang\./, "");
  if (/^[bB]oolean$/.test(simpleName)) return "boolean";
  if (/^(?:int|Integer|[lL]ong|[sS]hort)$/.test(simpleName)) return "integer";
  return /^(?:[dD]ouble|[fF]loat)$/.test(simpleName) ? "decimal" : void 0;
}

// src/application/tag-libraries/tag-directories.ts
import { posix as posix7 } from "node:path";
var COMPOSITE_RESOURCE_PATH = /^(?:(.+?)\/)??(?:(\d+(?:_\d+)+)\/)?([^/]+)\.xhtml(?:\/(\d+(?:_\d+)+)\.xhtml)?$/;
function createEmptyTag(name) {
  return { name, file: void 0, isComposite: false, attributes: /* @__PURE__ */ new Map(), variables: [], className: void 0 };
}
function findCompositeResources(root, isContractsRoot, files) {
  return files.paths.filter((path) => path.startsWith(root) && path.endsWith(".xhtml")).flatMap((path) => {
    const id = path.slice(isContractsRoot ? path.indexOf("/", root.length) + 1 : root.length);
    const [, library = "", libraryVersion = "", name, version = ""] = COMPOSITE_RESOURCE_PATH.exec(id) ?? [];
    return name ? { library, name, version: `${libraryVersion} ${version}`, getFile: () => files.getFile(path) } : [];
  });
}
function compareNewestFirst(a, b) {
  return b.version.localeCompare(a.version, "en", { numeric: true });
}
function createTagDirectories({ web, resources }, settings) {
  const getResourcesByLibrary = once(
    () => Map.groupBy(
      [
        ...findCompositeResources(`${settings.resourcesDirectory}/`, false, web),
        ...findCompositeResources("META-INF/resources/", false, resources),
        ...findCompositeResources(`${settings.contractsDirectory}/`, true, web),
        ...findCompositeResources("META-INF/contracts/", true, resources)
      ],
      ({ library }) => library
    )
  );
  function findCompositeLibrary(library) {
    const libraryResources = getResourcesByLibrary().get(library.replace(/^\/|\/$/g, ""));
    if (!libraryResources) return void 0;
    const resourcesByName = Map.groupBy(libraryResources.toSorted(compareNewestFirst), ({ name }) => name);
    return memoize((name) => {
      const file = resourcesByName.get(name)?.[0]?.getFile();
      return file && { ...createEmptyTag(name), file, isComposite: true };
    });
  }
  function findTagDirectory(contextPath) {
    const directory = posix7.join("/", contextPath, "/");
    if (!web.paths.some((path) => path.startsWith(directory))) return void 0;
    return (name) => {
      const file = web.getFile(`${directory}${name}.tag`) ?? web.getFile(`${directory}${name}.tagx`);
      return file && { ...createEmptyTag(name), file };
    };
  }
  return { findCompositeLibrary: memoize(findCompositeLibrary), findTagDirectory };
}

// src/application/tag-libraries/components.ts
function findAnnotatedComponents(project) {
  return project.classes.findAnnotatedClasses(["FacesComponent"], getArchivesToScan(project)).flatMap((component) => {
    const annotation = component.annotations.find(({ simpleName }) => simpleName === "FacesComponent");
    return annotation ? { component, annotation } : [];
  });
}
var getComponentClasses = memoizeWeak((project) => {
  const classes2 = /* @__PURE__ */ new Map();
  for (const { component, annotation } of findAnnotatedComponents(project)) {
    classes2.set(getStringElement(annotation, "value") ?? toLowerFirst(component.simpleName), component.name);
  }
  for (const component of selectElements(getRootElements(project.descriptors.getByKind("faces-config")), "component")) {
    const type = getChildText(component, "component-type");
    const className = getChildText(component, "component-class");
    if (type && className) classes2.set(type, className);
  }
  return classes2;
});
var getComponentTags = memoizeWeak(
  (project) => findAnnotatedComponents(project).filter(({ annotation }) => annotation.values.get("createTag") === true).map(({ component, annotation }) => ({
    namespace: getStringElement(annotation, "namespace") ?? "jakarta.faces.component",
    tag: {
      ...createEmptyTag(getStringElement(annotation, "tagName") ?? toLowerFirst(component.simpleName)),
      className: component.name,
      location: component.declaration
    }
  }))
);

// src/application/contracts/catalogue-metadata.ts
var LITERAL_TYPES = ["boolean", "integer", "decimal"];
function listFacts(facts, kind) {
  return Object.entries(facts[kind] ?? {}).flatMap(
    ([mask, list]) => splitOnWhitespace(list).map((fact) => [fact, Number(mask)])
  );
}
function getPossibleFacts(facts, kind, releases) {
  return listFacts(facts, kind).flatMap(([fact, mask]) => mask & releases ? fact : []);
}
function parseAllowedValues(fact) {
  const [[attribute = "", ...values] = [], [otherAttribute, value = ""] = []] = fact.split(";").map((part) => part.split(/[=|]/));
  const exemption = otherAttribute === void 0 ? void 0 : { attribute: otherAttribute, value };
  return [
    attribute,
    { values: values.filter((entry) => entry !== "*"), isExtensible: values.includes("*"), exemption }
  ];
}
function getEvents(facts, releases) {
  const mappings = listFacts(facts, "eventClasses").filter(([, mask]) => mask & releases);
  return new Map(
    listFacts(facts, "events").filter(([, mask]) => mask & releases).map(([event, eventMask]) => {
      const matching = mappings.filter(([mapping]) => mapping.startsWith(`${event}=`));
      const unmapped = matching.reduce((remaining, [, mask]) => remaining & ~mask, eventMask & releases);
      return [event, unmapped === 0 ? matching.map(([mapping]) => mapping.slice(event.length + 1)) : []];
    })
  );
}
function selectMetadata(facts, applicationReleases, getLibraryFacets) {
  const releases = applicationReleases & (listFacts(facts, "traits").find(([trait]) => trait === "tag")?.[1] ?? 0);
  if (releases === 0) return void 0;
  const getPossible = (kind) => getPossibleFacts(facts, kind, releases);
  const getCertain = (kind) => listFacts(facts, kind).flatMap(([fact, mask]) => (mask & releases) === releases ? fact : []);
  const [possibleTraits, certainTraits] = [getPossible("traits"), getCertain("traits")];
  const isCertain = (trait) => certainTraits.includes(trait);
  const isPossible = (trait) => possibleTraits.includes(trait);
  const holderReleases = listFacts(facts, "traits").find(([trait]) => trait === "ClientBehaviorHolder")?.[1] ?? 0;
  const listingReleases = listFacts(facts, "traits").find(([trait]) => trait === "listsEvents")?.[1] ?? 0;
  const hasEventList = isPossible("listsEvents") && (holderReleases & ~listingReleases & releases) === 0;
  const enforced = getCertain("enforced");
  const sharedFacets = isPossible("sharesFacets") ? getLibraryFacets() : [];
  return {
    kind: ["component", "handler"].find(isCertain),
    interfaces: isCertain("component") ? new Set(COMPONENT_INTERFACES.filter(isPossible)) : void 0,
    parentInterface: COMPONENT_INTERFACES.find((name) => getCertain("parent").includes(name)),
    canWrap: isPossible("wraps"),
    events: hasEventList ? getEvents(facts, releases) : void 0,
    defaultEvents: getPossible("defaultEvent"),
    facets: isCertain("listsFacets") ? /* @__PURE__ */ new Set([...getPossible("facets"), ...sharedFacets]) : void 0,
    hasExtensibleFacets: isPossible("sharesFacets"),
    requiredAttributes: [.../* @__PURE__ */ new Set([...enforced, ...getCertain("required")])].map((fact) => ({
      names: fact.split("|"),
      isEnforced: enforced.includes(fact)
    })),
    literalTypes: new Map(LITERAL_TYPES.flatMap((type) => getCertain(type).map((name) => [name, type]))),
    allowedValues: new Map(getCertain("values").map(parseAllowedValues)),
    isFaceletsOnly: isCertain("faceletsOnly"),
    isDeprecated: isCertain("deprecated"),
    deprecatedAttributes: getCertain("deprecated")
  };
}

// src/application/contracts/taglib-json.ts
var TAG_GROUPS = ["components", "behaviors", "converters", "validators", "tagHandlers"];
function toObject(value) {
  return typeof value === "object" && value !== null ? value : {};
}
function getMembers(value) {
  return Object.entries(toObject(value)).map(([name, member]) => [name, toObject(member)]);
}
function getStrings(value) {
  return [value].flat().filter((item) => typeof item === "string");
}
function getFlaggedNames(members, flag) {
  return members.flatMap(([name, member]) => member[flag] === true ? name : []);
}
function toMetadata(tag, isComponent) {
  const [attributes, events] = [getMembers(tag["attributes"]), getMembers(tag["events"])];
  const getAliases = (name) => attributes.flatMap(([alias, { aliasOf, relocatedTo }]) => aliasOf === name || relocatedTo === name ? alias : []);
  return {
    kind: isComponent ? "component" : "handler",
    events: events.length > 0 ? new Map(events.map(([name, { eventClass }]) => [name, getStrings(eventClass)])) : void 0,
    defaultEvents: getFlaggedNames(events, "default"),
    facets: isComponent ? new Set(Object.keys(toObject(tag["facets"]))) : void 0,
    hasExtensibleFacets: true,
    requiredAttributes: getFlaggedNames(attributes, "required").map((name) => ({
      names: [name, ...getAliases(name)],
      isEnforced: false
    })),
    literalTypes: new Map(
      attributes.flatMap(([name, { type }]) => {
        const literalType = getLiteralType(getStrings(type).join());
        return literalType ? [[name, literalType]] : [];
      })
    ),
    allowedValues: new Map(
      attributes.flatMap(([name, { allowedValues }]) => {
        const values = getStrings(allowedValues);
        return values.length > 0 ? [[name, { values, isExtensible: false }]] : [];
      })
    ),
    isDeprecated: tag["deprecated"] === true,
    deprecatedAttributes: getFlaggedNames(attributes, "deprecated")
  };
}
function parseTaglib(archive, entry) {
  try {
    return toObject(JSON.parse(new TextDecoder().decode(archive.readBytes(entry))));
  } catch {
    return {};
  }
}
function createTaglibJsonLookup(archives) {
  const libraries = archives.flatMap(
    (archive) => getPathsWithin(archive.entries, "META-INF").filter((entry) => entry.endsWith(".taglib.json")).map((entry) => parseTaglib(archive, entry))
  );
  return (namespace, tagName) => {
    const library = libraries.find(
      ({ namespace: uri, aliases }) => [...getStrings(uri), ...getStrings(aliases)].map(getCanonicalNamespace).includes(namespace)
    );
    const group = TAG_GROUPS.find((name) => Object.hasOwn(toObject(library?.[name]), tagName));
    return group === void 0 ? void 0 : toMetadata(toObject(toObject(library?.[group])[tagName]), group === "components");
  };
}

// src/application/contracts/find-metadata.ts
var CATALOGUED_CLASS = /^(?:org\.(?:primefaces\.(?:component|mobile)|omnifaces)|(?:javax|jakarta)\.faces)\./;
var STANDARD_SYSTEM_EVENTS = splitOnWhitespace(`preRenderComponent preRenderView postRenderView postAddToView
  preValidate postValidate preInvokeAction postInvokeAction`);
function translateReleases(product, releases) {
  const selected = loadReleaseCatalogue(product).versions.filter((_, index) => releases & 1 << index);
  const { versions } = loadContractCatalogue(product.name);
  const toIndex = (version) => versions.findIndex((other) => compareVersions(other, version) >= 0);
  return selected.reduce((mask, version) => mask | 1 << toIndex(version), 0);
}
function createCatalogueLookup(project, namespace) {
  const product = PRODUCTS.find(
    (candidate) => CONTRACT_PRODUCTS.includes(candidate.name) && Object.hasOwn(loadReleaseCatalogue(candidate).libraries, namespace)
  );
  const library = product && loadContractCatalogue(product.name).libraries[namespace];
  if (!product || !library) return void 0;
  const version = resolveProductVersion(project, product);
  if (version.status === "older") return void 0;
  const releases = translateReleases(product, version.releases);
  const isVersionUncertain = version.newerMajorVersion !== void 0 || version.status === "unknown" && !product.isFaces;
  const getLibraryFacets = once(
    () => Object.values(library).flatMap((facts) => getPossibleFacts(facts, "facets", releases))
  );
  const facetReaders = new Map(
    Object.entries(library).flatMap(
      ([tagName, facts]) => getPossibleFacts(facts, "parentFacets", releases).map((facet) => [facet, tagName])
    )
  );
  return (tagName) => {
    const facts = Object.hasOwn(library, tagName) ? library[tagName] : void 0;
    const metadata = facts && selectMetadata(facts, releases, getLibraryFacets);
    if (!metadata) return void 0;
    const isReplaced = getPossibleFacts(facts, "componentType", releases).some((componentType) => {
      const className = getComponentClasses(project).get(componentType);
      return className !== void 0 && !CATALOGUED_CLASS.test(className);
    });
    return {
      ...metadata,
      isVersionUncertain,
      facetReaders,
      ...isReplaced && { interfaces: void 0, events: void 0, hasExtensibleFacets: true }
    };
  };
}
function createMetadataFinder(project) {
  const getJarLookup = once(() => createTaglibJsonLookup(project.layout.archives));
  const getCatalogueLookup = memoize((namespace) => createCatalogueLookup(project, namespace));
  return (namespace, tagName) => {
    const canonical = getCanonicalNamespace(namespace);
    const [declared, catalogued] = [getJarLookup()(canonical, tagName), getCatalogueLookup(canonical)?.(tagName)];
    if (!declared || !catalogued) return declared ?? catalogued;
    const { parentInterface, facetReaders, facets, hasExtensibleFacets } = catalogued;
    return {
      ...declared,
      parentInterface,
      facetReaders,
      ...facets && declared.facets && { facets: declared.facets.union(facets), hasExtensibleFacets }
    };
  };
}
function findSystemEvents(project) {
  const shortNames = findClassAnnotations(project.classes, ["NamedEvent"], getArchivesToScan(project)).map(
    (annotation) => getStringElement(annotation, "shortName")
  );
  return {
    names: /* @__PURE__ */ new Set([...STANDARD_SYSTEM_EVENTS, ...shortNames.filter((name) => name !== void 0)]),
    isComplete: findUnavailableLibraries(project).every(({ kind }) => kind === "unrelated") && !shortNames.includes(void 0)
  };
}

// src/application/references/class-converters.ts
var ANNOTATION_NAMES = ["FacesConverter", "Converter"];
function collectConvertedClasses({ project, classes: classes2, descriptors }) {
  const facesConfigs = descriptors.getByKind("faces-config");
  const roots = getRootElements(facesConfigs);
  const annotated = findClassAnnotations(classes2, ANNOTATION_NAMES, getArchivesToScan(project)).flatMap(({ values }) => values.has("forClass") ? [values.get("forClass")] : []).map((value) => value && typeof value === "object" && "name" in value ? value.name : void 0);
  const hasDynamicRegistration = facesConfigs.some(({ isMalformed }) => isMalformed) || selectElements(roots, "factory", "application-factory").some(({ text }) => !isKnownLibraryClass(text)) || classes2.code.findCalls(/addConverter|registerEditor/).some(({ operands }) => operands.length === 2);
  return [
    ...annotated,
    ...selectElements(roots, "converter", "converter-for-class").map(({ text }) => text.trim()),
    ...hasDynamicRegistration ? [void 0] : []
  ].map((name) => name && getSimpleName(name));
}
function createClassConverterLookup(context) {
  const converted = new Set(collectConvertedClasses(context));
  return (classNames) => {
    const [className = ""] = classNames;
    if (context.classes.find(`${className}Editor`)) return true;
    if (className.startsWith("java.") && findKnownAddOn(context.project)) return true;
    return converted.has(void 0) || [...classNames, "Object"].some((name) => converted.has(getSimpleName(name)));
  };
}

// src/application/references/declared-ids.ts
var ID_KINDS = ["converter", "validator"];
function findConfiguredIds(roots, kind) {
  return selectElements(roots, kind).map((element) => ({
    id: getChildText(element, `${kind}-id`),
    className: getChildText(element, `${kind}-class`),
    location: getChildren(element, `${kind}-id`)[0]?.textLocation ?? element.location
  }));
}
function findAnnotatedIds(classes2, archives, kind) {
  const annotationName = kind === "converter" ? "FacesConverter" : "FacesValidator";
  return classes2.findAnnotatedClasses([annotationName], archives).flatMap(
    ({ name, simpleName, annotations, declaration }) => annotations.filter((annotation) => annotation.simpleName === annotationName).map((annotation) => {
      const value = annotation.values.get("value");
      const defaultId = kind === "validator" ? toLowerFirst(simpleName) : void 0;
      const id = value === void 0 || value === "" ? defaultId : typeof value === "string" ? value : null;
      return { id, className: name, location: annotation.declaration ?? declaration };
    })
  );
}

// src/application/references/converters.ts
var STANDARD_ID_PREFIX = /^(?:javax|jakarta)\.faces\./;
function findProgrammaticIds({ classes: { code } }, kind) {
  return code.findCalls(kind === "converter" ? /addConverter/ : /addValidator/).filter(({ operands }) => operands.length === 2 && operands[0]?.kind !== "class").map(({ operands: [id], file, start, end }) => ({
    id: code.evaluateString(id) ?? null,
    className: file.path,
    location: { file, start, end }
  }));
}
function collectDeclaredIds(search, kind) {
  const { project, classes: classes2, descriptors } = search;
  return [
    ...findConfiguredIds(getRootElements(descriptors.getByKind("faces-config")), kind),
    ...findAnnotatedIds(classes2, getArchivesToScan(project), kind),
    ...findProgrammaticIds(search, kind)
  ];
}
function getCatalogueIds({ project }, kind) {
  return PRODUCTS.flatMap((product) => {
    const releases = product.isFaces ? resolveProductVersion(project, product).releases : ~0;
    return [...indexReleasesByName(loadReleaseCatalogue(product).ids[kind])].flatMap(
      ([id, releaseMask]) => releaseMask & releases ? id : []
    );
  });
}
function findNewerLibrary({ project }, id) {
  const { title } = PRODUCTS.filter(({ name }) => id.toLowerCase().startsWith(`${name.replace("-", ".")}.`)).filter(({ name }) => !project.layout.archives.some((jar) => parseJarCoordinates(jar).artifact === name)).map((product) => resolveProductVersion(project, product)).find(({ newerMajorVersion }) => newerMajorVersion !== void 0) ?? {};
  return title;
}
function createIdResolver(search, kind) {
  const { project, classes: classes2, descriptors, names, getSuppliers } = search;
  const declarations = collectDeclaredIds(search, kind);
  const declarationsById = new Map(
    declarations.flatMap((declaration) => typeof declaration.id === "string" ? [[declaration.id, declaration]] : [])
  );
  const getBuiltInIds = once(() => new Set(getCatalogueIds(search, kind)));
  const facesConfigs = descriptors.getByKind("faces-config");
  const customFactory = selectElements(getRootElements(facesConfigs), "factory", "application-factory").find(
    ({ text }) => !isKnownLibraryClass(text)
  );
  const areBeansConverters = getUsedFrameworks(project).some(({ references }) => references?.isBeanNameConverterId);
  const unavailableSource = customFactory?.text ?? declarations.find(({ id }) => id === null)?.className ?? facesConfigs.find(({ isMalformed }) => isMalformed)?.file.path ?? names.unresolvedSources.find((source) => source.kind === "malformed-config")?.subject;
  function findSameNameClass(name) {
    const isSameName = (className2 = "") => className2 === name || toLowerFirst(getSimpleName(className2)) === toLowerFirst(name);
    const { className, location, id } = declarations.find((declaration) => declaration.id !== null && isSameName(declaration.className)) ?? {};
    if (className !== void 0) return { className, location, id: id ?? void 0 };
    const unregisteredName = name.toLowerCase().endsWith(kind) ? classes2.listClassNames().find(isSameName) : void 0;
    if (unregisteredName) return { className: unregisteredName, location: classes2.find(unregisteredName)?.declaration };
    const [bean] = names.lookupName(name, false);
    return bean?.type?.kind === "class" && classes2.find(bean.type.name) ? { className: bean.type.name, location: bean.location } : void 0;
  }
  function assessLibraries(name) {
    if (STANDARD_ID_PREFIX.test(name)) return { supplier: void 0 };
    const qualifier = getPackageName(name);
    const suppliers = getSuppliers("converter");
    const hasSimpleIds = areBeansConverters || declarationsById.keys().some((id) => !id.includes("."));
    if (qualifier === "")
      return assessSuppliers(
        suppliers,
        ({ kind: kind2 }) => kind2 === "faces-library" || kind2 === "own-group" && hasSimpleIds
      );
    const isOwnQualifier = classes2.packages.has(qualifier) || declarationsById.keys().some((id) => getPackageName(id) === qualifier);
    if (isOwnQualifier) return assessSuppliers(suppliers, () => true);
    if (isInKnownGroup(name) && !name.includes(".faces.")) return { supplier: `the library of ${name}` };
    return assessSuppliers([...suppliers, findKnownAddOn(project)], () => false);
  }
  return (name) => {
    const registration = declarationsById.get(name);
    if (registration) return { isFound: true, getDeclaration: () => registration.location };
    if (getBuiltInIds().has(name) || areBeansConverters && names.lookupName(name, false).length > 0) return FOUND;
    const sameNameClass = customFactory ? void 0 : findSameNameClass(name);
    const otherPlatformId = name.replace(
      STANDARD_ID_PREFIX,
      (prefix) => prefix === "javax.faces." ? "jakarta.faces." : "javax.faces."
    );
    const closestId = getBuiltInIds().has(otherPlatformId) ? otherPlatformId : findNearestName(name, [
      ...declarationsById.keys(),
      ...getBuiltInIds(),
      ...areBeansConverters ? names.declaredNames : []
    ]);
    const [referencingFile] = sameNameClass ? [] : classes2.code.findFilesMatching(new RegExp(`"${RegExp.escape(name)}"`));
    const supplier = unavailableSource ?? findNewerLibrary(search, name) ?? referencingFile?.path;
    return {
      isFound: false,
      suggestion: sameNameClass?.id ?? (sameNameClass ? void 0 : closestId),
      isTypo: sameNameClass !== void 0 || isTypoOf(name, closestId),
      sameNameClass,
      ...supplier === void 0 ? assessLibraries(name) : { supplier }
    };
  };
}

// src/application/tag-libraries/descriptions.ts
function getDescendantText(element, ...path) {
  return selectElements([element], ...path)[0]?.text;
}
function describeAttribute(attribute) {
  const [deferredMethod] = getChildren(attribute, "deferred-method");
  return {
    name: getChildText(attribute, "name") ?? "",
    isRequired: /^(?:true|yes)$/i.test(getChildText(attribute, "required") ?? ""),
    type: getDescendantText(attribute, "deferred-value", "type") ?? getChildText(attribute, "type"),
    methodSignature: deferredMethod ? getChildText(deferredMethod, "method-signature") ?? "void method()" : getChildText(attribute, "method-signature")
  };
}
function describeVariable(variable) {
  return {
    name: getChildText(variable, "name-given"),
    fromAttribute: getChildText(variable, "name-from-attribute"),
    type: getChildText(variable, "variable-class")
  };
}
var CLASS_ELEMENT_PATHS = [
  ["handler-class"],
  ...["component", "behavior", "converter", "validator"].map((kind) => [kind, "handler-class"]),
  ["tag-class"],
  ["tagclass"]
];
function describeTag2(tag) {
  const getAttributes = once(() => {
    const elements = (tag.deferred?.getChildren() ?? tag.children).filter(({ name }) => name === "attribute");
    return new Map(elements.map(describeAttribute).map((attribute) => [attribute.name, attribute]));
  });
  return {
    name: getChildText(tag, "tag-name") ?? getChildText(tag, "name") ?? "",
    source: getChildText(tag, "source") ?? getChildText(tag, "path"),
    resourceId: getDescendantText(tag, "component", "resource-id"),
    get attributes() {
      return getAttributes();
    },
    canHaveAttribute: tag.deferred?.hasSubstring,
    variables: getChildren(tag, "variable").map(describeVariable),
    hasOpaqueBody: /^tagdependent$/i.test(getChildText(tag, "body-content") ?? getChildText(tag, "bodycontent") ?? ""),
    className: CLASS_ELEMENT_PATHS.map((path) => getDescendantText(tag, ...path)).find(Boolean),
    componentType: getDescendantText(tag, "component", "component-type"),
    location: tag.location
  };
}
function describeFunction(element) {
  return {
    name: getChildText(element, "function-name") ?? getChildText(element, "name") ?? "",
    className: getChildText(element, "function-class") ?? "",
    signature: getChildText(element, "function-signature") ?? "",
    location: element.location
  };
}
var describeLibrary = memoizeWeak((root) => {
  return {
    namespace: getChildText(root, "namespace") ?? getChildText(root, "uri"),
    compositeLibrary: getChildText(root, "composite-library-name"),
    tags: [...getChildren(root, "tag"), ...getChildren(root, "tag-file")].map(describeTag2),
    functions: getChildren(root, "function").map(describeFunction)
  };
});

// src/application/references/namespaces.ts
var MIN_FACES_VERSION_BY_PREFIX = FRAMEWORKS.flatMap(({ references }) => references?.namespaceMinVersions ?? []);
var FACES_NAMESPACE_PREFIXES = ["jakarta.faces.", "http://xmlns.jcp.org/jsf/", "http://java.sun.com/jsf/"];
var JSTL_NAMESPACE_PREFIXES = ["jakarta.tags.", "http://xmlns.jcp.org/jsp/jstl/", "http://java.sun.com/jsp/jstl/"];
var MIN_PAGE_COUNT = 5;
function getMinFacesVersion(namespace) {
  return MIN_FACES_VERSION_BY_PREFIX.find(([prefix]) => namespace.startsWith(prefix))?.[1] ?? 0;
}
function getNamespaceAliases(canonical) {
  if (canonical === "jakarta.faces") return FACES_NAMESPACE_PREFIXES.map((prefix) => prefix.slice(0, -1));
  const prefixes = [FACES_NAMESPACE_PREFIXES, JSTL_NAMESPACE_PREFIXES].find(
    ([newestPrefix = ""]) => canonical.startsWith(newestPrefix)
  );
  return prefixes?.map((prefix) => prefix + canonical.slice(prefixes[0]?.length)) ?? [];
}
var getMajorityFacesVersion = memoizeWeak(({ layout: { web } }) => {
  const pages = web.paths.filter((path) => path.endsWith(".xhtml")).flatMap((path) => web.getFile(path) ?? []);
  const requiredVersions = pages.map(
    (file) => Math.max(0, ...readPageOrEmpty(file)?.facts.namespaces.map(getMinFacesVersion) ?? [])
  );
  return requiredVersions.sort((a, b) => b - a)[Math.max(MIN_PAGE_COUNT - 1, requiredVersions.length >> 1)] ?? 0;
});
function checkFacesVersion(project, namespace) {
  const minVersion = getMinFacesVersion(namespace);
  const { runtime, runtimeProvenance } = project.layout;
  const { faces } = runtime;
  if (faces === void 0 || faces >= minVersion) return void 0;
  if (!runtimeProvenance.faces?.isExact && !(faces < 3 && minVersion > 3)) return void 0;
  if (project.config.runtime.faces === void 0 && getMajorityFacesVersion(project) >= minVersion) return void 0;
  return {
    unsupportedBy: `Faces ${faces.toFixed(1)}`,
    availability: { version: minVersion.toFixed(1), isLater: true },
    suggestion: getNamespaceAliases(getCanonicalNamespace(namespace)).find(
      (alias) => getMinFacesVersion(alias) <= faces
    )
  };
}
function checkJakartaSupport(project, namespace) {
  const { faces = 0 } = project.config.runtime;
  if (faces < 3 || detectPlatformPackage(project) === "jakarta") return void 0;
  const framework = FRAMEWORKS.find(
    ({ isJavaxOnly, tags }) => isJavaxOnly && tags?.some((table) => table === findTagTable(namespace))
  );
  return framework && { unsupportedBy: `Faces ${faces.toFixed(1)}`, javaxOnlyLibrary: framework.name, suggestion: void 0 };
}
function checkJspNamespace(project, namespace) {
  const { faces = 0 } = project.config.runtime;
  return faces >= 4 && getCanonicalNamespace(namespace).startsWith("jakarta.faces.") ? { unsupportedBy: `Faces ${faces.toFixed(1)}`, isJspUnsupported: true, suggestion: void 0 } : checkJakartaSupport(project, namespace);
}
function checkProductRelease(project, namespace) {
  const hasNamespace = (product2) => Object.keys(loadReleaseCatalogue(product2).namespaces).some(
    (listedNamespace) => listedNamespace === namespace || !product2.isFaces && getCanonicalNamespace(listedNamespace) === getCanonicalNamespace(namespace)
  );
  const product = PRODUCTS.find((candidate) => !candidate.isJspOnly && hasNamespace(candidate));
  if (!product) return void 0;
  const catalogue = loadReleaseCatalogue(product);
  const version = resolveProductVersion(project, product);
  const releases = catalogue.namespaces[namespace] ?? 0;
  const isUndecided = releases === 0 && (version.status === "older" || version.status === "unknown" || version.newerMajorVersion !== void 0);
  if (isUndecided || releases & version.releases) return void 0;
  const [suggestion] = Object.entries(catalogue.namespaces).find(
    ([otherNamespace, releaseMask]) => releaseMask & version.releases && getCanonicalNamespace(otherNamespace) === getCanonicalNamespace(namespace)
  ) ?? [];
  return { unsupportedBy: version.title, availability: getAvailability(catalogue, releases, version), suggestion };
}
function createNamespaceChecker({ project, descriptors }, findLibrary) {
  const getDeclaredNamespaces = once(
    () => descriptors.getByKind("facelet-taglib").flatMap(({ root }) => (root && describeLibrary(root).namespace) ?? [])
  );
  const getKnownNamespaces = once(() => [
    ...getDeclaredNamespaces(),
    ...PRODUCTS.filter(({ isJspOnly }) => !isJspOnly).flatMap((product) => {
      const { namespaces, libraries } = loadReleaseCatalogue(product);
      return product.isFaces ? Object.keys(libraries).flatMap(getNamespaceAliases) : Object.keys(namespaces);
    })
  ]);
  const normalizeNamespace = (namespace) => namespace.replace(/^https?:\/\/(?:www\.)?|\/$/g, "").toLowerCase();
  return (namespace) => {
    const lostLibrary = checkJakartaSupport(project, namespace);
    if (lostLibrary || getDeclaredNamespaces().includes(namespace)) return lostLibrary;
    const absentNamespace = checkFacesVersion(project, namespace) ?? checkProductRelease(project, namespace);
    if (absentNamespace || getKnownNamespaces().includes(namespace) || findLibrary(namespace)) return absentNamespace;
    if (getCanonicalNamespace(namespace).startsWith(COMPOSITE_NAMESPACE_PREFIX)) return void 0;
    const suggestion = getKnownNamespaces().find(
      (candidate) => isTypo(normalizeNamespace(namespace), normalizeNamespace(candidate), { maxEdits: 1, toStem: false }) && removeDigits(candidate) !== removeDigits(namespace)
    );
    return suggestion === void 0 ? void 0 : { suggestion };
  };
}

// src/application/references/outcomes.ts
import { posix as posix9 } from "node:path";

// src/application/references/implicit-outcomes.ts
import { posix as posix8 } from "node:path";
var FLOW_DEFINITION_PATH = /\/([^/]+)\/\1-flow\.xml$/;
var FLOW_BUILDER_CALL = /id|(?:view|return|switch|flowCall|methodCall)Node|fromOutcome/;
function findFlowBuilderOutcomes({ code }) {
  return code.findCalls(FLOW_BUILDER_CALL, code.findFilesMatching(/\bFlowBuilder\b/)).flatMap(({ name, operands }) => {
    const argument = name === "viewNode" ? operands[0] : operands.at(-1);
    return argument ? { text: code.evaluateString(argument), location: toLocation(argument) } : [];
  });
}
function findEmptyFlowOutcomes({ layout: { web, resources } }) {
  const files = [
    ...web.paths.filter((path) => FLOW_DEFINITION_PATH.test(path)).map((path) => web.getFile(path)),
    ...resources.paths.filter((path) => FLOW_DEFINITION_PATH.test(path)).map((path) => resources.getFile(path))
  ];
  return files.flatMap((file) => {
    if (!file || readXml(file).root) return [];
    const flowId = posix8.basename(file.path, "-flow.xml");
    return [flowId, `${flowId}-return`].map((text) => ({ text, location: { file, start: 0, end: 0 } }));
  });
}
function findImplicitOutcomes(context) {
  const { classes: classes2 } = context;
  return [
    ...findEmptyFlowOutcomes(context),
    ...findFlowBuilderOutcomes(classes2),
    ...findPopulatedTexts(classes2, "from-outcome")
  ];
}

// src/application/references/outcomes.ts
var VIEW_EXTENSION = /\.(?:xhtml|jsp[xf]?|jsff?|html?|view\.xml|xml|faces)$/i;
function isRuleForView(rule, view) {
  const pattern = getChildText(rule, "from-view-id") ?? "*";
  return pattern.endsWith("*") ? view.startsWith(pattern.slice(0, -1)) : removeExtension(pattern) === removeExtension(view);
}
function collectDeclaredOutcomes(roots) {
  const elements = roots.flatMap((root) => [...walkElements(root)]);
  const flowNodes = selectElements(roots, "flow-definition").flatMap((flow) => [flow, ...flow.children]);
  return new Map([
    ...elements.filter(({ name }) => name === "from-outcome" || name === "from-action").map((element) => [element.text, element.textLocation]),
    ...flowNodes.map((node) => [node.attributes.get("id") ?? "", node.location])
  ]);
}
function findNavigationHandlers(context) {
  const { project, descriptors, classes: classes2, getContextParameter } = context;
  const names = [
    ...getUsedFrameworks(project).map(
      ({ name, references }) => references?.findOutcomes?.(project, getContextParameter) && name
    ),
    descriptors.getByKind("faces-config").find(({ isMalformed }) => isMalformed)?.file.path,
    classes2.code.findCalls(/NavigationCase/).length > 0 && "a navigation case that Java creates"
  ];
  const computedOutcome = findImplicitOutcomes(context).find(({ text }) => text === void 0);
  return [
    ...findHandlers("navigation-handler", /^(?:handleNavigation|getNavigationCase)$/, project),
    ...findHandlers("view-handler", /^(?:derive(?:Logical)?ViewId|createView)$/, project),
    ...names.flatMap((name) => name ? { kind: "handler", name, hasMappingsInCheckout: true } : []),
    ...computedOutcome ? [{ kind: "handler", name: computedOutcome.location.file.path }] : []
  ];
}
function createTextualReferenceTest({
  project,
  layout,
  descriptors,
  classes: classes2
}) {
  const getXmlFiles = once(() => {
    const facesConfigs = descriptors.getByKind("faces-config").filter(({ isMalformed }) => !isMalformed);
    return layout.paths.filter((path) => path.endsWith(".xml") && !facesConfigs.some(({ file }) => file.path === path)).flatMap((path) => project.readFile(path) ?? []);
  });
  return memoize((stem) => {
    const pattern = new RegExp(`["'>/]${RegExp.escape(stem)}["'<.?]`);
    return [void 0, getXmlFiles()].some((files) => classes2.code.findFilesMatching(pattern, files).length > 0);
  });
}
function findProgrammaticViews({ classes: classes2 }) {
  return new Map(
    classes2.findAnnotatedClasses(["View"], []).flatMap(({ annotations }) => annotations).filter(({ names }) => names.includes("jakarta.faces.annotation.View")).flatMap(({ values, declaration }) => {
      const viewId = values.get("value");
      return typeof viewId === "string" ? [[removeExtension(viewId), declaration]] : [];
    })
  );
}
function collectNavigationTargets({
  descriptors
}) {
  const roots = getRootElements(descriptors.getByKind("faces-config").filter(({ file }) => file.inTree));
  return selectElements(roots, "navigation-rule", "navigation-case", "to-view-id").filter(({ text }) => /^\/[^{}@*:]*$/.test(text) && VIEW_EXTENSION.test(text.replace(/\?.*/s, ""))).map(({ text, textLocation }) => ({ location: textLocation, reference: { kind: "view", name: text } }));
}
function createOutcomeResolver(context) {
  const { project, layout, settings, descriptors, getContextParameter, getSuppliers } = context;
  const roots = getRootElements(descriptors.getByKind("faces-config"));
  const implicitOutcomes = findImplicitOutcomes(context);
  const declaredOutcomes = new Map([
    ...implicitOutcomes.flatMap(({ text, location }) => text === void 0 ? [] : [[text, location]]),
    ...collectDeclaredOutcomes(roots)
  ]);
  const routers = getUsedFrameworks(project).flatMap(({ name, references }) => {
    const outcomes = references?.findOutcomes?.(project, getContextParameter);
    return outcomes ? { name, outcomes } : [];
  });
  const routedOutcomes = new Set(routers.flatMap(({ outcomes }) => outcomes));
  const handledOutcomes = /* @__PURE__ */ new Set([...declaredOutcomes.keys(), ...routedOutcomes]);
  const catchAllRules = selectElements(roots, "navigation-rule").filter(
    (rule) => getChildren(rule, "navigation-case").some(
      (navigationCase) => !getChildText(navigationCase, "from-outcome") && !getChildText(navigationCase, "from-action")
    )
  );
  const contractsPrefix = `${settings.contractsDirectory}/`;
  const viewsByStem = new Map(
    layout.web.paths.filter((path) => VIEW_EXTENSION.test(path)).map((path) => [
      removeExtension(
        path.startsWith(contractsPrefix) ? path.slice(path.indexOf("/", contractsPrefix.length)) : path
      ),
      path
    ])
  );
  const getStemsByName = once(() => Map.groupBy(viewsByStem.keys(), (stem) => posix9.basename(stem)));
  const getStemsByDirectory = once(() => Map.groupBy(viewsByStem.keys(), (stem) => posix9.dirname(stem)));
  const mappings = settings.prefixMappings.map(({ prefix }) => prefix);
  const hasTextualReference = createTextualReferenceTest(context);
  const getProgrammaticViews = once(() => findProgrammaticViews(context));
  function findView(path) {
    const unprefixedPaths = mappings.filter((prefix) => path.startsWith(prefix)).map((prefix) => path.slice(prefix.length - 1));
    return [path, ...unprefixedPaths].map((candidate) => viewsByStem.get(candidate) ?? viewsByStem.get(removeExtension(candidate))).find(Boolean);
  }
  function suggestOutcome(path, targets) {
    const name = posix9.basename(removeExtension(path));
    const siblings = targets.length === 0 ? [...viewsByStem.keys()] : targets.flatMap((target) => getStemsByDirectory().get(posix9.dirname(target)) ?? []);
    const siblingOutcomes = [...handledOutcomes].filter((outcome) => posix9.dirname(outcome) === posix9.dirname(path));
    const closestName = findNearestName(
      name,
      [...siblingOutcomes, ...siblings].map((stem2) => posix9.basename(stem2))
    );
    const [sameNameStem, secondSameNameStem] = getStemsByName().get(name) ?? [];
    const extension = path.slice(removeExtension(path).length);
    const correctedPath = closestName === void 0 ? void 0 : path.slice(0, path.lastIndexOf("/") + 1) + closestName + extension;
    if (isTypoOf(name, closestName) || sameNameStem === void 0)
      return { suggestion: correctedPath, isTypo: isTypoOf(name, closestName) };
    const directory = posix9.dirname(targets[0] ?? "");
    const stemInSimilarDirectory = getStemsByName().get(name)?.find((stem2) => isTypoOf(directory, posix9.dirname(stem2)));
    const stem = stemInSimilarDirectory ?? (secondSameNameStem === void 0 ? sameNameStem : void 0);
    return { suggestion: stem && stem + extension, isTypo: stemInSimilarDirectory !== void 0 };
  }
  function resolveByNavigationRule(path, name, views) {
    const location = declaredOutcomes.get(name) ?? declaredOutcomes.get(path);
    if (location) return { isFound: true, getDeclaration: () => location };
    const isFlow = viewsByStem.has(`/${path}/${path}`) || viewsByStem.has(`/${path}/${path}-flow`);
    const isHandled = handledOutcomes.has(path) || path.startsWith("/") && handledOutcomes.has(removeExtension(path)) || catchAllRules.some((rule) => views?.some((view) => isRuleForView(rule, view)) ?? true);
    return isFlow || isHandled ? FOUND : void 0;
  }
  return (outcome) => {
    const { name } = outcome;
    const path = getPathPart(name);
    const views = outcome.kind === "outcome" ? outcome.views : void 0;
    const ruleResolution = outcome.kind === "outcome" ? resolveByNavigationRule(path, name, views) : void 0;
    if (ruleResolution) return ruleResolution;
    const directories = path.startsWith("/") ? ["/"] : (views ?? []).map((view2) => posix9.dirname(view2));
    const targets = [...new Set(directories)].map((directory) => posix9.join(directory, path));
    if (outcome.kind === "outcome" && targets.some((target) => routedOutcomes.has(removeExtension(target))))
      return FOUND;
    const pathSuffix = posix9.join("/", removeExtension(path));
    const suffixMatch = targets.length === 0 ? getStemsByName().get(posix9.basename(pathSuffix))?.find((stem) => stem.endsWith(pathSuffix)) : void 0;
    const view = [...targets, ...suffixMatch ? [suffixMatch] : []].map(findView).find(Boolean);
    if (view !== void 0) return { isFound: true, getDeclaration: () => layout.web.getFile(view) };
    const programmaticView = targets.map(removeExtension).find((stem) => getProgrammaticViews().has(stem));
    if (programmaticView !== void 0)
      return { isFound: true, getDeclaration: () => getProgrammaticViews().get(programmaticView) };
    if (targets.some((target) => isSuppliedFile(getUsedFrameworks(project), `${removeExtension(target)}.xhtml`)))
      return FOUND;
    const { suggestion, isTypo: isTypo2 } = suggestOutcome(path, targets);
    const [contextPath] = targets.length === 1 ? targets : [];
    const isOwnDirectory = (directory) => directory === "/" || hasDirectory(layout.web.paths, directory) || handledOutcomes.values().some((handled) => posix9.dirname(handled) === directory);
    const isApplicationDirectory = targets.length === 0 ? !path.includes("/") : targets.every((target) => isOwnDirectory(posix9.dirname(target)));
    const generator = targets.map((target) => layout.findGenerator(EXTENSION.test(target) ? target : `${target}.xhtml`)).find(Boolean);
    const isApplicationOwner = ({ kind, hasMappingsInCheckout = false }) => {
      if (targets.some((target) => context.isInOtherModule(EXTENSION.test(target) ? target : `${target}.xhtml`)))
        return false;
      if (kind === "overlay")
        return isApplicationDirectory && targets.length > 0 && targets.every((target) => posix9.dirname(target) !== "/");
      if (kind !== "handler") return isApplicationDirectory;
      const isPath = path.includes("/") || VIEW_EXTENSION.test(path);
      const isOwned = isPath ? isApplicationDirectory : hasMappingsInCheckout;
      return isOwned && !hasTextualReference(posix9.basename(removeExtension(path)));
    };
    return {
      isFound: false,
      suggestion: suggestion && name.replace(path, () => suggestion),
      isTypo: isTypo2,
      contextPath,
      ...generator === void 0 ? assessSuppliers(getSuppliers("outcome"), isApplicationOwner) : { supplier: generator }
    };
  };
}

// src/application/references/resources.ts
import { posix as posix10 } from "node:path";

// src/application/settings/context-parameters.ts
var LEGACY_PARAMETER_NAMES = /* @__PURE__ */ new Map([
  ["facelets.SKIP_COMMENTS", "FACELETS_SKIP_COMMENTS"],
  ["facelets.LIBRARIES", "FACELETS_LIBRARIES"],
  ["facelets.DECORATORS", "FACELETS_DECORATORS"],
  ["facelets.RESOURCE_RESOLVER", "FACELETS_RESOURCE_RESOLVER"]
]);
function normalizeParameterName(name) {
  const currentName = name.replace(/^(?:javax|jakarta)\.faces\./, "");
  return LEGACY_PARAMETER_NAMES.get(name) ?? currentName.replace(/^org\.glassfish\.mojarra\./, "com.sun.faces.");
}
function substituteDefaults(value) {
  return value.replace(/\$\{[^:{}]*:-?([^{}]*)\}/g, "$1");
}
function getWebDescriptors({ layout, descriptors }) {
  const deployedWebXml = layout.web.getFile("/WEB-INF/web.xml");
  return [
    ...deployedWebXml ? [descriptors.readDescriptor(deployedWebXml)] : descriptors.getByKind("web-app"),
    ...descriptors.getByKind("web-fragment")
  ];
}
function isTrueConstant(value) {
  return /^(?:TRUE|true)$/.test(value.name) || value.kind === "call" && getChildNodes2(value).some(isTrueConstant);
}
function findProgrammaticParameters({ classes: { code } }) {
  const calls = code.findCalls(/setInitParameter/, code.findFilesMatching(/InitParameter/));
  return calls.flatMap(({ operands: [key, value] }) => {
    if (!key || !value) return [];
    const name = /^(\w+)_PARAM_NAME$/.exec(key.name)?.[1] ?? code.evaluateString(key);
    const text = isTrueConstant(value) ? "true" : code.evaluateString(value);
    return name === void 0 || text === void 0 ? [] : [[name, text]];
  });
}
function createContextParameterLookup(project) {
  const declared = selectElements(getRootElements(getWebDescriptors(project)), "context-param").map(
    (parameter) => [
      getChildText(parameter, "param-name") ?? "",
      getChildText(parameter, "param-value") ?? ""
    ]
  );
  const frameworkParameters = FRAMEWORKS.flatMap(({ getContextParameters }) => getContextParameters?.(project) ?? []);
  const isIgnored = (name) => name.startsWith("javax.faces.") && (project.layout.runtime.faces ?? 0) >= 3 && detectPlatformPackage(project) === "jakarta";
  const values = /* @__PURE__ */ new Map();
  for (const [name, value] of [...declared, ...findProgrammaticParameters(project), ...frameworkParameters]) {
    if (!isIgnored(name) && !values.has(normalizeParameterName(name)))
      values.set(normalizeParameterName(name), substituteDefaults(value));
  }
  return (name) => values.get(name);
}

// src/application/references/resources.ts
var isFrameworkLibrary = createPrefixMatcher(
  FRAMEWORKS.map(({ references }) => references?.resourceLibraries ?? "").join(" ")
);
var VERSION_SEGMENT = /\/\d+(?:_\d+)+(?=\/|(?:\.\w+)?$)(?:\.\w+$)?/g;
var COMPILED_SOURCE_EXTENSION = /\.(?:s[ac]ss|less|styl|tsx?|coffee)$/;
var getPathStem = (path) => path.replace(/(?:[.-]min)?\.\w+$/, "");
function indexResources({ layout, settings, descriptors, getBundle }) {
  const messageBundles = selectElements(
    getRootElements(descriptors.getByKind("faces-config")),
    "application",
    "message-bundle"
  );
  const hasLocales = messageBundles.some(
    ({ text, children }) => [...getBundle(text || (children[0]?.text ?? "")).keys.keys()].some(
      (key) => key.endsWith(".faces.resource.localePrefix")
    )
  );
  const directory = hasDirectory(layout.web.paths, settings.resourcesDirectory) ? settings.resourcesDirectory : "/WEB-INF/resources";
  const roots = [
    [layout.resources, "META-INF/contracts/", true],
    [layout.resources, "META-INF/resources/", false],
    [layout.web, `${settings.contractsDirectory}/`, true],
    [layout.web, `${directory}/`, false]
  ];
  const removeFirstSegment = (id) => id.slice(id.indexOf("/") + 1);
  const resourcesById = /* @__PURE__ */ new Map();
  for (const [files, root, isContracts] of roots) {
    for (const path of files.paths.filter((candidate) => candidate.startsWith(root))) {
      const relativePath = isContracts ? removeFirstSegment(path.slice(root.length)) : path.slice(root.length);
      const resource = { isFound: true, getDeclaration: () => files.getFile(path) };
      if (isContracts) resourcesById.set(path.slice(root.length), resource);
      for (const id of [relativePath, relativePath.replace(VERSION_SEGMENT, "")]) {
        resourcesById.set(id, resource);
        if (hasLocales) resourcesById.set(removeFirstSegment(id), resource);
      }
    }
  }
  return resourcesById;
}
function createPathSuggester(paths) {
  const pathsByDirectory = Map.groupBy(paths, (path) => posix10.dirname(path));
  const pathsByName = Map.groupBy(paths, (path) => posix10.basename(path));
  return (path) => {
    const [directory, name] = [posix10.dirname(path), posix10.basename(path)];
    const siblings = pathsByDirectory.get(directory) ?? [];
    const sameNamePaths = pathsByName.get(name) ?? [];
    const closestName = findNearestName(
      name,
      siblings.map((sibling) => posix10.basename(sibling))
    );
    const isImage = (filePath) => /\.(?:png|gif|jpe?g|svg|webp|ico)$/i.test(filePath);
    const typoTarget = (isTypoOf(name, closestName) && getPathStem(name) !== getPathStem(closestName ?? "") ? posix10.join(directory, closestName ?? "") : void 0) ?? siblings.find((sibling) => sibling.toLowerCase() === path.toLowerCase()) ?? siblings.find(
      (sibling) => getPathStem(sibling) === getPathStem(path) && (isImage(sibling) && isImage(path) || isTypoOf(name, posix10.basename(sibling)))
    ) ?? sameNamePaths.find((candidate) => isTypoOf(directory, posix10.dirname(candidate)));
    const suggestion = typoTarget ?? (sameNamePaths.length === 1 ? sameNamePaths[0] : closestName && posix10.join(directory, closestName));
    return { suggestion, isTypo: typoTarget !== void 0 };
  };
}
function createResourceResolver(context) {
  const { project, layout, settings, getSuppliers, getContextParameter } = context;
  const resources = indexResources(context);
  const getSortedIds = once(() => [...resources.keys()].sort());
  const getPathSuggester = once(() => createPathSuggester(getSortedIds()));
  const getFileNames = once(() => new Set(layout.paths.map((path) => posix10.basename(path))));
  const getCompiledStems = once(
    () => new Set(
      getSortedIds().filter((id) => COMPILED_SOURCE_EXTENSION.test(id)).map((id) => posix10.basename(getPathStem(id)))
    )
  );
  function checkWebjarVersion(id) {
    const [, artifact, version = ""] = /^webjars\/([^/]+)\/(\d[^/]*)\//.exec(id) ?? [];
    const webjarDependencies = layout.dependencies.filter(
      (dependency) => dependency.group.startsWith("org.webjars") && dependency.artifact === artifact
    );
    const versions = webjarDependencies.map(
      (dependency) => /^\d[\w.-]*$/.test(dependency.version ?? "") ? dependency.version ?? "" : version
    );
    if (versions.length === 0 || versions.some((declaredVersion) => declaredVersion.startsWith(version) || version.startsWith(declaredVersion)))
      return void 0;
    return { suggestion: id.replace(version, versions[0] ?? ""), isTypo: true };
  }
  return ({ library, name }) => {
    if (name.includes("#{")) return { isFound: false, isTypo: false, supplier: void 0 };
    const resourceName = name.trim().replace(/[?#].*/s, "");
    const id = posix10.join(library ?? "", resourceName).replace(/^\//, "");
    const contextPath = posix10.join(settings.resourcesDirectory, id);
    const resolution = resources.get(id) ?? (hasPath(layout.web.paths, contextPath) ? FOUND : void 0);
    if (resolution) return resolution;
    if (isSuppliedFile(getUsedFrameworks(project), `/${id}`)) return FOUND;
    const isMapped = getUsedFrameworks(project).some(
      ({ references }) => references?.isMappedResource?.(library, resourceName, getContextParameter)
    );
    if (isMapped) return FOUND;
    const [renamedId] = FRAMEWORKS.flatMap(({ references }) => references?.findRenamedResource?.(project, id) ?? []);
    if (renamedId !== void 0) {
      const [renamedLibrary, renamedName] = renamedId.split("/");
      const isSameLibrary = library === void 0 || library === renamedLibrary;
      return {
        isFound: false,
        suggestion: library === void 0 ? renamedId : renamedName === resourceName ? void 0 : renamedName,
        suggestedLibrary: isSameLibrary ? void 0 : renamedLibrary,
        isTypo: true,
        contextPath,
        supplier: void 0
      };
    }
    const topDirectory = id.includes("/") ? id.slice(0, id.indexOf("/")) : "";
    const hasTopDirectory = topDirectory !== "" && hasDirectory(getSortedIds(), topDirectory);
    const webjarMismatch = checkWebjarVersion(id);
    if (!webjarMismatch && (topDirectory === "webjars" || isFrameworkLibrary(topDirectory || resourceName)))
      return FOUND;
    if (/\.(?:css|js)$/.test(id) && getCompiledStems().has(posix10.basename(getPathStem(id)))) return FOUND;
    const { suggestion, isTypo: isTypo2 } = webjarMismatch ?? getPathSuggester()(id);
    const libraryPrefix = library === void 0 ? "" : posix10.join(library, "/").replace(/^\//, "");
    const isInLibrary = suggestion?.startsWith(libraryPrefix) === true;
    const nameSuffix = posix10.join("/", resourceName);
    const isApplicationOwner = ({ kind }) => {
      if (context.isInOtherModule(`/${id}`)) return false;
      if (kind === "handler") return hasTopDirectory && !getFileNames().has(posix10.basename(id));
      return hasTopDirectory || kind === "faces-library" && topDirectory === "";
    };
    const generator = layout.findGenerator(contextPath);
    const suppliers = [...getSuppliers("resource"), hasTopDirectory ? void 0 : findKnownAddOn(project)];
    return {
      isFound: false,
      suggestion: isInLibrary ? name.replace(resourceName, () => suggestion.slice(libraryPrefix.length)) : void 0,
      suggestedLibrary: !isInLibrary && suggestion?.endsWith(nameSuffix) ? suggestion.slice(0, -nameSuffix.length) : void 0,
      isTypo: isTypo2,
      contextPath,
      ...generator === void 0 ? assessSuppliers(suppliers, isApplicationOwner) : { supplier: generator }
    };
  };
}
function createImageResolver(context) {
  const { project, layout } = context;
  const getPathSuggester = once(() => createPathSuggester(layout.web.paths));
  const urlPatterns = selectElements(getRootElements(getWebDescriptors(project)), "servlet-mapping", "url-pattern").map(
    ({ text }) => text
  );
  const getPathsByName = once(() => Map.groupBy(layout.web.paths, (path) => posix10.basename(path)));
  return ({ name, baseDirectory }) => {
    const path = posix10.join(baseDirectory ?? "/", name);
    if (hasPath(layout.web.paths, path)) return { isFound: true, getDeclaration: () => layout.web.getFile(path) };
    const pathSuffix = posix10.join("/", name);
    const sameNamePaths = baseDirectory === void 0 ? [] : getPathsByName().get(posix10.basename(path)) ?? [];
    if (sameNamePaths.some((candidate) => candidate.endsWith(pathSuffix))) return FOUND;
    const { suggestion, isTypo: isTypo2 } = getPathSuggester()(path);
    const directory = posix10.dirname(path);
    const servletPattern = urlPatterns.find(
      (pattern) => /^\/.+\*$/.test(pattern) ? path.startsWith(pattern.slice(0, -1)) : pattern === path || pattern === `*${posix10.extname(path)}`
    );
    const supplier = (servletPattern && `the servlet of ${servletPattern}`) ?? layout.findGenerator(path) ?? (hasDirectory(layout.web.paths, directory) ? void 0 : "a servlet or the web server");
    const isApplicationOwner = ({ kind }) => kind !== "overlay" && !context.isInOtherModule(path);
    return {
      isFound: false,
      suggestion: suggestion && baseDirectory !== void 0 ? posix10.relative(baseDirectory, suggestion) : suggestion,
      isTypo: isTypo2,
      contextPath: path,
      ...supplier === void 0 ? assessSuppliers(findFileSuppliers(project), isApplicationOwner) : { supplier }
    };
  };
}

// src/application/references/tag-sets.ts
import { posix as posix11 } from "node:path";
var APPLICATION_TAG_SET_DEFAULTS = {
  isBuiltIn: false,
  getTagAvailability: () => void 0,
  findAttributeRemoval: () => void 0
};
function findApplicationPart(project) {
  return findFileSuppliers(project).find(({ kind }) => kind !== "unrelated")?.name;
}
function createProductTagSet(context, product, canonical, isAddedByApplication) {
  const catalogue = loadReleaseCatalogue(product);
  const tags = new Map(Object.entries(catalogue.libraries[canonical] ?? {}));
  const version = resolveProductVersion(context.project, product);
  const { title, status, previousReleases, newerMajorVersion } = version;
  const isNewerVersion = newerMajorVersion !== void 0;
  const removingVersions = new Map(
    Object.entries(product.announcedRemovals ?? {}).filter(([major]) => Number(major) <= (newerMajorVersion ?? 0)).flatMap(([major, tagNames]) => splitOnWhitespace(tagNames).map((tag) => [tag, Number(major)]))
  );
  const isMajorVersionKnown = !isNewerVersion || newerMajorVersion === parseInt(catalogue.versions.at(-1) ?? "", 10) || Object.hasOwn(product.announcedRemovals ?? {}, newerMajorVersion);
  const releases = [...tags.values()].some(([releaseMask]) => releaseMask & version.releases) ? version.releases : ~0;
  const getAttributeReleases = memoize((tag) => indexReleasesByName(tags.get(tag)?.[1] ?? {}));
  const getAllAttributes = once(
    () => new Set([...tags.keys()].flatMap((tag) => [...getAttributeReleases(tag).keys()]))
  );
  const isListed = (tag) => ((tags.get(tag)?.[0] ?? 0) & releases) !== 0 && !removingVersions.has(tag);
  const isVersioned = product.isFaces !== true && product.isJspOnly !== true;
  return {
    title,
    isBuiltIn: true,
    uncertainty: status === "older" || isNewerVersion ? { supplier: `the application's version of ${product.title}`, isNewerVersion } : status === "unknown" && isVersioned ? "unknown-version" : void 0,
    getTagNames: () => [...tags.keys()].filter(isListed),
    hasTag: (tag) => isListed(tag) || isAddedByApplication(tag),
    getAttributes: memoize((tag) => {
      const attributeNames = [...getAttributeReleases(tag)].filter(([, releaseMask]) => releaseMask & releases).map(([name]) => name);
      return attributeNames.length > 0 && !isAddedByApplication(tag) ? new Set(attributeNames) : void 0;
    }),
    isAttributeOfAnyTag: (name) => getAllAttributes().has(name),
    getTagAvailability(tag) {
      const removingVersion = removingVersions.get(tag);
      const availability = removingVersion === void 0 ? getAvailability(catalogue, tags.get(tag)?.[0] ?? 0, version) : { version: `version ${removingVersion - 1}`, isLater: false };
      return availability && {
        ...availability,
        isCertain: isMajorVersionKnown && (!product.isFaces || !availability.isLater || status === "configured")
      };
    },
    findAttributeRemoval(tag, attribute) {
      const releaseMask = getAttributeReleases(tag).get(attribute) ?? 0;
      const availability = releaseMask & releases ? void 0 : getAvailability(catalogue, releaseMask, version);
      if (!availability || availability.isLater || !isVersioned) return void 0;
      const isLostByUpgrade = (releaseMask & previousReleases) !== 0;
      const replacement = findReplacement(canonical, tag, attribute);
      const isOmittedByPreRelease = catalogue.versions[catalogue.versions.indexOf(availability.version) + 1]?.includes("-");
      if (isOmittedByPreRelease && !isLostByUpgrade && !replacement) return void 0;
      return { lastVersion: availability.version, isLostByUpgrade, replacement };
    }
  };
}
function createDescriptorTagSet(descriptions, library, supplier) {
  const tags = descriptions.flatMap((description) => description.tags);
  return {
    ...APPLICATION_TAG_SET_DEFAULTS,
    title: posix11.basename(descriptions[0]?.file.path ?? ""),
    uncertainty: supplier === void 0 ? void 0 : { supplier },
    getTagNames: () => tags.map(({ name }) => name),
    hasTag: (tag) => library.findTag(tag) !== void 0,
    getAttributes: memoize((tag) => {
      const matchingTags = tags.filter(({ name }) => name === tag);
      const attributeNames = matchingTags.flatMap(({ attributes }) => [...attributes.keys()]);
      const isTagFile = library.findTag(tag)?.file !== void 0 || matchingTags.some(({ source, resourceId }) => source ?? resourceId);
      return isTagFile || attributeNames.length === 0 ? void 0 : new Set(attributeNames);
    }),
    isAttributeOfAnyTag: memoize(
      (name) => tags.some((tag) => tag.canHaveAttribute?.(name) !== false && tag.attributes.has(name))
    )
  };
}
function createDirectoryTagSet({ layout, project }, directory, library) {
  const supplier = findApplicationPart(project);
  const listTagFiles = () => layout.web.paths.filter((path) => posix11.dirname(path) === posix11.resolve("/", directory));
  return {
    ...APPLICATION_TAG_SET_DEFAULTS,
    title: directory,
    uncertainty: supplier === void 0 ? void 0 : { supplier },
    getTagNames: () => listTagFiles().map((path) => posix11.parse(path).name),
    hasTag: (tag) => library.findTag(tag) !== void 0,
    getAttributes: () => void 0,
    isAttributeOfAnyTag: () => false
  };
}
function createTagSetFinder(context, findLibrary) {
  const { project, layout, descriptors } = context;
  function findTagSet(namespace, isJsp) {
    const canonical = getCanonicalNamespace(namespace);
    const candidates = isJsp ? descriptors.findTlds(namespace) : descriptors.getByKind("facelet-taglib");
    const descriptions = candidates.flatMap((descriptor) => descriptor.root ? { ...descriptor, ...describeLibrary(descriptor.root) } : []).filter(
      (description) => getCanonicalNamespace(description.namespace ?? "") === canonical || isJsp && layout.getContextPath(description.file) === namespace
    );
    if (descriptions.some(({ isMalformed }) => isMalformed)) return void 0;
    const product = PRODUCTS.toSorted((a, b) => Number(b.isJspOnly ?? 0) - Number(a.isJspOnly ?? 0)).find(
      (candidate) => (isJsp || !candidate.isJspOnly) && Object.hasOwn(loadReleaseCatalogue(candidate).libraries, canonical)
    );
    const hasJar = descriptions.some(({ file }) => !file.inTree);
    if (product && (product.isFaces || !hasJar || resolveProductVersion(project, product).status === "configured")) {
      const localDescriptions = descriptions.filter(({ file }) => file.inTree);
      const addedTagNames = /* @__PURE__ */ new Set([
        ...localDescriptions.flatMap(({ tags }) => tags.map(({ name }) => name)),
        ...getComponentTags(project).flatMap(
          (componentTag) => getCanonicalNamespace(componentTag.namespace) === canonical ? componentTag.tag.name : []
        )
      ]);
      const hasCompositeDirectory = localDescriptions.some(({ compositeLibrary }) => compositeLibrary !== void 0);
      return createProductTagSet(
        context,
        product,
        canonical,
        (tag) => addedTagNames.has(tag) || hasCompositeDirectory && findLibrary(namespace)?.findTag(tag)?.file !== void 0
      );
    }
    const library = isJsp && namespace.startsWith(TAG_DIRECTORY_PREFIX) || descriptions.length > 0 ? findLibrary(namespace) : void 0;
    if (!library) return void 0;
    if (descriptions.length === 0)
      return createDirectoryTagSet(context, namespace.slice(TAG_DIRECTORY_PREFIX.length), library);
    const isDeployed = descriptions.some(({ file }) => !file.inTree || /(?:WEB|META)-INF\//.test(file.path));
    const isPartial = !hasJar && findTagTable(library.declaredNamespace ?? namespace) !== void 0;
    const supplier = isPartial ? "the library's own jar" : isDeployed ? hasJar ? void 0 : findApplicationPart(project) : "the descriptor that the build generates";
    const tagSet = createDescriptorTagSet(descriptions, library, supplier);
    const catalogueTagSet = product && createProductTagSet(context, product, canonical, () => false);
    return catalogueTagSet ? { ...tagSet, findAttributeRemoval: (tag, name) => catalogueTagSet.findAttributeRemoval(tag, name) } : tagSet;
  }
  const customDecorator = context.getContextParameter("FACELETS_DECORATORS")?.split(/[;,\s]+/).find((name) => name !== "" && !isKnownLibraryClass(name));
  const findJspTagSet = memoize((namespace) => findTagSet(namespace, true));
  const findFaceletsTagSet = memoize((namespace) => {
    const tagSet = findTagSet(namespace, false);
    return tagSet && customDecorator !== void 0 ? { ...tagSet, uncertainty: { supplier: customDecorator } } : tagSet;
  });
  return (namespace, isJsp) => (isJsp ? findJspTagSet : findFaceletsTagSet)(namespace);
}
var getBuiltInAttributes = once(() => {
  const tags = PRODUCTS.flatMap(
    (product) => Object.values(loadReleaseCatalogue(product).libraries).flatMap((library) => Object.values(library))
  );
  return new Set(
    tags.flatMap(([, attributes]) => Object.values(attributes).flatMap((names) => splitOnWhitespace(names)))
  );
});
var ALWAYS_KNOWN_ATTRIBUTES = new Set(splitOnWhitespace("id binding rendered value class data"));
function isKnownAttribute(tagSet, tag, attribute) {
  const declaredAttributes = tagSet?.getAttributes(tag);
  if (declaredAttributes?.has(attribute) || ALWAYS_KNOWN_ATTRIBUTES.has(attribute)) return true;
  return !(declaredAttributes && tagSet?.isBuiltIn) && getBuiltInAttributes().has(attribute);
}

// src/application/references/create-references.ts
function createReferences(project, application, getContextParameter, treePaths) {
  const { layout, classes: classes2, descriptors } = project;
  const { settings } = application;
  const handlerFinders = {
    page: () => findViewResolvers(project, getContextParameter),
    outcome: () => [...findNavigationHandlers(context), ...findViewResolvers(project, getContextParameter)],
    resource: () => findHandlers("resource-handler", /^createResource$/, project),
    converter: () => []
  };
  const getSuppliers = memoize((kind) => [
    ...handlerFinders[kind](),
    // An include is looked up in the host applications of the checkout, so no unknown host is assumed for it.
    ...kind === "page" ? findUnavailableLibraries(project) : findFileSuppliers(project)
  ]);
  const getForeignPathsByName = once(() => {
    const applicationPaths = new Set(layout.paths);
    return Map.groupBy(
      treePaths.filter((path) => !applicationPaths.has(path)),
      (path) => posix12.basename(path)
    );
  });
  const context = {
    project,
    layout,
    classes: classes2,
    descriptors,
    settings,
    getContextParameter,
    get names() {
      return application.names;
    },
    getSuppliers,
    isInOtherModule: (suffix) => getForeignPathsByName().get(posix12.basename(suffix))?.some((path) => path.endsWith(suffix)) === true,
    getBundle: (baseName) => application.getBundle(baseName)
  };
  const getOutcomeResolver = once(() => createOutcomeResolver(context));
  const getResourceResolver = once(() => createResourceResolver(context));
  const getImageResolver = once(() => createImageResolver(context));
  const getIdResolver = memoize((kind) => memoize(createIdResolver(context, kind)));
  const getClassConverterLookup = once(() => createClassConverterLookup(context));
  const findTagSet = createTagSetFinder(context, (namespace) => application.findTagLibrary(namespace));
  return {
    resolveReference(reference) {
      switch (reference.kind) {
        case "outcome":
        case "view":
          return getOutcomeResolver()(reference);
        case "resource":
          return getResourceResolver()(reference);
        case "image":
          return getImageResolver()(reference);
        case "converter":
        case "validator":
          return getIdResolver(reference.kind)(reference.name);
      }
    },
    getSuppliers,
    getNavigationTargets: () => collectNavigationTargets(context),
    getDeclaredIds: () => ID_KINDS.flatMap((kind) => collectDeclaredIds(context, kind).flatMap(({ id }) => id ?? [])),
    canConvertClass: (classNames) => getClassConverterLookup()(classNames),
    findTagSet,
    findTagMetadata: createMetadataFinder(project),
    hasCustomRenderKit: once(() => {
      const roots = getRootElements(descriptors.getByKind("faces-config"));
      const factories = selectElements(roots, "factory", "render-kit-factory");
      return factories.length + selectElements(roots, "application", "default-render-kit-id").length > 0;
    }),
    getSystemEvents: once(() => findSystemEvents(project)),
    isKnownAttribute: (namespace, tag, attribute) => isKnownAttribute(findTagSet(namespace, false), tag, attribute),
    checkJspNamespace: (namespace) => checkJspNamespace(project, namespace),
    checkNamespace: memoize(createNamespaceChecker(context, (namespace) => application.findTagLibrary(namespace)))
  };
}

// src/application/settings/component-settings.ts
var IMPLEMENTATION_MARKERS = [
  {
    mojarra: /^(?:jsf-impl|(?:javax|jakarta)\.faces|mojarra[a-z-]*?)(?:-\d.*)?$/,
    myfaces: /^myfaces-(?:impl|bundle|quarkus|spring-boot-starter)/
  },
  {
    mojarra: /^(?:glassfish-web|payara-web|sun-web|jboss-web|weblogic)\.xml$|^com\.sun\.faces\./,
    myfaces: /^(?:ibm-web-\w+\.xm[il]|openejb-jar\.xml|tomee\.xml)$|^org\.apache\.myfaces\.[A-Z]/
  }
];
function detectImplementation(project) {
  const { dependencies, archives, web } = project.layout;
  const getBaseName2 = (path) => path.slice(path.lastIndexOf("/") + 1);
  const names = [
    ...dependencies.map(({ artifact }) => artifact),
    ...archives.map(({ path }) => getBaseName2(path)),
    ...web.paths.filter((path) => path.startsWith("/WEB-INF/") && /\.xm[il]$/.test(path)).map(getBaseName2),
    ...selectElements(getRootElements(getWebDescriptors(project)), "context-param", "param-name").map(
      ({ text }) => text
    )
  ];
  for (const markers of IMPLEMENTATION_MARKERS) {
    const detected = ["mojarra", "myfaces"].filter(
      (candidate) => names.some((name) => markers[candidate].test(name))
    );
    if (detected.length > 0) return detected.length === 1 ? detected[0] : void 0;
  }
  return void 0;
}
function findComponentCalls({ classes: { code } }, namePattern, fileMarker) {
  return code.findCalls(
    namePattern,
    code.findFilesMatching(fileMarker, code.findFilesMatching(/faces\.(?:component|context|model\.menu)\b/))
  );
}
function getArgumentPatterns({ classes: { code } }, calls) {
  return calls.flatMap(({ operands }) => operands.flatMap((operand) => [operand, ...code.findAssignedValues(operand)])).map((value) => getConcatenationOperands(value).map((term) => code.evaluateString(term))).filter((parts) => parts.some(Boolean)).map((parts) => ({ pattern: createWildcardPattern(parts), text: parts.map((part) => part ?? "*").join("") }));
}
function findParentLookups(project) {
  const calls = findComponentCalls(
    project,
    /findComponent\w*|getChildren|include(?:Facelet|CompositeComponent)/,
    /\bfindComponent/
  );
  const isLookup = ({ name }) => name.startsWith("find");
  const addCalls = calls.filter(
    (call) => !isLookup(call) && (call.name !== "getChildren" || call.parent?.name.startsWith("add"))
  );
  const methods = new Set(addCalls.map((call) => findEnclosingNode(call, "method")));
  return calls.filter((call) => isLookup(call) && methods.has(findEnclosingNode(call, "method")));
}
function createComponentSettings(project, getContextParameter) {
  const getImplementation = once(() => detectImplementation(project));
  const getCreatedNamePatterns = once(
    () => getArgumentPatterns(project, findComponentCalls(project, /setId|setWidgetVar/, /\b(?:setId|setWidgetVar)\(/))
  );
  const getPopulatedIdPatterns = once(() => getArgumentPatterns(project, findParentLookups(project)));
  const isIdCheckOffByDefault = project.layout.runtimeReleases.faces?.product === "mojarra" && (project.layout.runtime.faces ?? 0) >= 5 && getContextParameter("PROJECT_STAGE") !== "Development";
  const idCheckParameter = getContextParameter("com.sun.faces.disableIdUniquenessCheck")?.toLowerCase();
  return {
    separator: getContextParameter("SEPARATOR_CHAR")?.trim().charAt(0) || ":",
    get implementation() {
      return getImplementation();
    },
    isDuplicateIdCheckEnabled: (isIdCheckOffByDefault ? idCheckParameter === "false" : idCheckParameter !== "true") && getContextParameter("org.apache.myfaces.CHECK_ID_PRODUCTION_MODE")?.toLowerCase() !== "false",
    isCreatedInJava: (name) => getCreatedNamePatterns().some(({ pattern }) => pattern.test(name)),
    isPopulatedInJava: (id) => getPopulatedIdPatterns().some(({ pattern, text }) => pattern.test(id) || text.endsWith(`:${id}`))
  };
}

// src/application/settings/web-settings.ts
import { posix as posix13 } from "node:path";

// src/application/settings/jsp-settings.ts
function scoreUrlPattern(pattern, path) {
  if (pattern === path) return Number.MAX_SAFE_INTEGER;
  if (pattern.endsWith("/*")) return path.startsWith(pattern.slice(0, -1)) ? pattern.length : 0;
  return pattern.startsWith("*.") && path.endsWith(pattern.slice(1)) ? 1 : 0;
}
function scorePropertyGroup(group, path) {
  return getChildren(group, "url-pattern").reduce(
    (bestScore, { text }) => Math.max(bestScore, scoreUrlPattern(text, path)),
    0
  );
}
function getServletVersion({ file, root }) {
  if (root?.name !== "web-app") return void 0;
  return Number(
    root.attributes.get("version") ?? /DTD Web Application (2\.[23])/.exec(findPublicId(file) ?? "")?.[1] ?? Infinity
  );
}
function createJspSettingsLookup(webDescriptors, webPaths) {
  const groups = selectElements(getRootElements(webDescriptors), "jsp-config", "jsp-property-group");
  const version = webDescriptors[0] && getServletVersion(webDescriptors[0]);
  const isOtherCompiler = webPaths.some((path) => /^\/WEB-INF\/(?:ibm-web-\w+|weblogic|orion-web)\.xm[il]$/.test(path));
  return (path) => {
    const matchingGroups = groups.filter((group) => scorePropertyGroup(group, path) > 0);
    const getMostSpecificValue = (name) => matchingGroups.toSorted((a, b) => scorePropertyGroup(b, path) - scorePropertyGroup(a, path)).flatMap((group) => getChildText(group, name) ?? [])[0];
    const isEnabled = (name, defaultBeforeVersion) => (getMostSpecificValue(name) ?? String((version ?? Infinity) < defaultBeforeVersion)) === "true";
    const getIncludedPaths = (name) => selectElements(matchingGroups, name).map(({ text }) => text.replace(/^\/?/, "/"));
    return {
      preludes: getIncludedPaths("include-prelude"),
      codas: getIncludedPaths("include-coda"),
      isElIgnored: isEnabled("el-ignored", 2.4),
      deferredInText: isEnabled("deferred-syntax-allowed-as-literal", 2.5) ? "is-text" : version === void 0 || isOtherCompiler ? "may-fail" : "fails"
    };
  };
}

// src/application/settings/web-settings.ts
var DISABLE_OPTIONAL_PARAMETERS = {
  mojarra: "com.sun.faces.disableOptionalELResolver",
  myfaces: "org.apache.myfaces.DISABLE_OPTIONAL_EL_RESOLVER"
};
function normalizeDirectory(value, defaultDirectory) {
  return value ? posix13.join("/", value).replace(/\/$/, "") : defaultDirectory;
}
function readPrefixMappings(project) {
  const roots = getRootElements(getWebDescriptors(project));
  const facesServletNames = selectElements(roots, "servlet").filter((servlet) => getChildText(servlet, "servlet-class")?.endsWith("FacesServlet")).map((servlet) => getChildText(servlet, "servlet-name"));
  const mappings = selectElements(roots, "servlet-mapping").flatMap(
    (mapping) => selectElements([mapping], "url-pattern").flatMap(({ text }) => {
      const prefix = /^(\/.+\/)\*$/.exec(text)?.[1];
      return prefix === void 0 ? [] : { prefix, isFaces: facesServletNames.includes(getChildText(mapping, "servlet-name")) };
    })
  );
  return [...mappings, { prefix: "/faces/", isFaces: true }];
}
function createWebSettings(project, getContextParameter) {
  const isEnabled = (name) => getContextParameter(name)?.toLowerCase() === "true";
  const facesRelease = project.layout.runtimeReleases.faces;
  const xmlExtensions = selectElements(
    getRootElements(project.descriptors.getByKind("faces-config")),
    "faces-config-extension",
    "facelets-processing"
  ).filter((processing) => ["xml", "jspx"].includes(getChildText(processing, "process-as") ?? "")).flatMap((processing) => getChildText(processing, "file-extension") ?? []);
  return {
    isSkippingComments: (path) => isEnabled("FACELETS_SKIP_COMMENTS") || xmlExtensions.some((extension) => path.endsWith(extension)),
    isOptionalUnwrappingDisabled: Object.entries(DISABLE_OPTIONAL_PARAMETERS).some(
      ([product, name]) => isEnabled(name) && (!facesRelease?.isBundled || facesRelease.product === product)
    ),
    resourcesDirectory: normalizeDirectory(getContextParameter("WEBAPP_RESOURCES_DIRECTORY"), "/resources"),
    contractsDirectory: normalizeDirectory(getContextParameter("WEBAPP_CONTRACTS_DIRECTORY"), "/contracts"),
    faceletsSuffixes: [
      ".xhtml",
      ...["FACELETS_SUFFIX", "FACELETS_VIEW_MAPPINGS", "DEFAULT_SUFFIX"].flatMap(
        (name) => getContextParameter(name)?.match(/\.\w+/g) ?? []
      )
    ],
    prefixMappings: readPrefixMappings(project),
    getJspSettings: createJspSettingsLookup(getWebDescriptors(project), project.layout.web.paths)
  };
}

// src/application/tag-libraries/create-tag-libraries.ts
import { posix as posix14 } from "node:path";

// src/application/tag-libraries/catalogue.ts
import { readFileSync as readFileSync3 } from "node:fs";
function getCatalogueFileUrl(name) {
  return getDataFileUrl(`tags-${name}.json`);
}
function toSignature(types) {
  const [returnType = OBJECT, ...parameters] = types.map((text) => parseTypeName(text) ?? OBJECT);
  return { returnType, parameters, isVarargs: types.some((text) => text.endsWith("...")) };
}
function toTag(name, { className, methods = {} }) {
  const attributes = Object.entries(methods).map(
    ([attribute, methodSignature]) => [attribute, { name: attribute, isRequired: false, type: void 0, methodSignature }]
  );
  return { ...createEmptyTag(name), className, attributes: new Map(attributes) };
}
function loadCatalogueLibrary(namespace) {
  const { catalogue, functions } = findTagTable(namespace) ?? {};
  if (catalogue === void 0) return functions && { tags: {}, functions };
  return JSON.parse(readFileSync3(getCatalogueFileUrl(catalogue), "utf8"));
}
var getBuiltInLibrary = memoize((namespace) => {
  const library = loadCatalogueLibrary(namespace);
  if (!library) return void 0;
  const tags = new Map(Object.entries(library.tags).map(([tag, entry]) => [tag, toTag(tag, entry)]));
  const functions = Object.entries(library.functions).map(([key, signatures]) => [
    key,
    { name: key, signatures: signatures.map(toSignature) }
  ]);
  return { namespace, isBuiltIn: true, findTag: (tag) => tags.get(tag), functions: new Map(functions) };
});
var NEWEST_CATALOGUED_VERSIONS = new Map(
  FRAMEWORKS.flatMap(({ jars = [] }) => jars).map(([id, versions]) => [
    id.split(":")[1],
    splitOnWhitespace(versions).at(-1)
  ])
);
function findBuiltInLibrary(namespace, { dependencies }) {
  const library = getBuiltInLibrary(namespace);
  const dependency = dependencies.find(({ artifact }) => artifact === findTagTable(namespace)?.catalogue);
  const newestVersion = dependency && NEWEST_CATALOGUED_VERSIONS.get(dependency.artifact);
  if (!library || dependency?.version === void 0 || newestVersion === void 0) return library;
  return { ...library, isOutdated: compareVersions(dependency.version, newestVersion) > 0 };
}

// src/application/tag-libraries/functions.ts
function parseParameterType(text) {
  return parseTypeName(text.trim().replace(/(?<=[\w\]>])\s+\w+$/, "")) ?? OBJECT;
}
function parseSignature(text) {
  const [head = "", parameterList] = text.split(/[()]/);
  const words = head.trim().split(/\s+/);
  const method = words.pop();
  if (parameterList === void 0 || !method) return void 0;
  const parameterTexts = parameterList.replace(/<[^()]*?>+/g, "").split(",");
  return {
    method,
    parameters: parameterTexts.filter((parameterText) => parameterText.trim() !== "").map(parseParameterType),
    isVarargs: parameterList.includes("..."),
    returnType: parseTypeName(words.join(" ")) ?? OBJECT
  };
}
function getErasedName(type) {
  if (type.kind === "array") return `${getErasedName(type.element)}[]`;
  return type.kind === "class" || type.kind === "primitive" ? type.name : OBJECT.name;
}
function toSignature2({ typeParameters, parameters, isVarargs, returnType }) {
  const bounds = new Map(
    typeParameters.map(({ name, bounds: [bound] }) => [
      name,
      bound?.kind === "class" ? createClassType(bound.name) : OBJECT
    ])
  );
  return {
    parameters: parameters.map((parameter) => substituteTypeVariables(parameter, bounds)),
    isVarargs,
    returnType: substituteTypeVariables(returnType, bounds)
  };
}
function getFunctionMethod({ className, signature }) {
  const name = parseSignature(signature)?.method;
  return name === void 0 ? void 0 : { owner: className, name };
}
function findMissingPart(description, project) {
  const method = getFunctionMethod(description);
  if (!method) return void 0;
  const javaClass = project.classes.find(method.owner);
  if (!javaClass) return isMissingOwnClass(method.owner, project) ? "class" : void 0;
  const { methods, unresolvedDependencies } = project.classes.getMembers(createClassType(javaClass.name));
  const isDeclared = methods.has(method.name) || javaClass.methods.some(({ name }) => name === method.name);
  return javaClass.origin === "source" && !isDeclared && unresolvedDependencies.length === 0 ? "method" : void 0;
}
function resolveSignatures({ className, signature }, classes2) {
  const declared = parseSignature(signature);
  if (!declared) return [];
  const { method, ...declaredSignature } = declared;
  const overloads = (classes2.getMembers(createClassType(className)).methods.get(method) ?? []).map((boundMethod) => ({
    ...toSignature2(boundMethod.method),
    bound: boundMethod
  }));
  const getParameterKey = ({ parameters }) => parameters.map(getErasedName).join();
  const exactMatches = overloads.filter((overload) => getParameterKey(overload) === getParameterKey(declaredSignature));
  const sameArity = overloads.filter(({ parameters }) => parameters.length === declaredSignature.parameters.length);
  return [exactMatches, sameArity, overloads].find((candidates) => candidates.length > 0) ?? [declaredSignature];
}

// src/application/tag-libraries/library-class.ts
var TAG_REGISTRATION_METHOD = /^add(?:Component|Converter|Validator|Behavior|TagHandler)$/;
function describeFunction2(name, method, call) {
  const parameters = method.parameters.map((type) => formatQualifiedType(eraseType(type, method.typeParameters)));
  const signature = `java.lang.Object ${method.name}(${parameters.join()})`;
  return { name, className: method.owner, signature, location: method.declaration ?? toLocation(call) };
}
function findReflectionCall(value, classes2, depth = 0) {
  if (!value || depth > 3 || value.kind === "call") return value;
  const loop = value.variable?.kind === "bound" ? value.variable.uses[0]?.parent : void 0;
  const [source, ...otherSources] = loop ? loop.operands.slice(-1) : value.kind === "index" ? getChildNodes2(value).slice(0, 1) : classes2.code.findAssignedValues(value);
  return otherSources.length === 0 ? findReflectionCall(source, classes2, depth + 1) : void 0;
}
function findRegisteredFunctions(call, libraryClassName, classes2) {
  const { code } = classes2;
  const [nameArgument, method] = call.operands;
  const reflectionCall = findReflectionCall(method, classes2);
  const receiver = reflectionCall?.target;
  const type = receiver?.kind === "class" ? code.resolveNamedType(receiver) : receiver?.name === "getClass" && createClassType(libraryClassName);
  if (!reflectionCall || !type || type.kind !== "class" || !/^get(?:Declared)?Methods?$/.test(reflectionCall.name))
    return void 0;
  const { class: owner, methods, unresolvedDependencies } = classes2.getMembers(type);
  if (!owner || unresolvedDependencies.some(({ subject }) => !subject.endsWith(".AbstractTagLibrary")))
    return void 0;
  const staticMethods = [...methods.values()].flat().map((bound) => bound.method).filter(({ isStatic, isPublic }) => isStatic && isPublic);
  if (reflectionCall.name.endsWith("s")) {
    const isNamedAfterMethod = nameArgument?.name === "getName" && findEnclosingNode(call, "loop");
    return isNamedAfterMethod ? staticMethods.map((staticMethod) => describeFunction2(staticMethod.name, staticMethod, call)) : void 0;
  }
  const [name, methodName] = [code.evaluateString(nameArgument), code.evaluateString(reflectionCall.operands[0])];
  const parameterCount = reflectionCall.operands.length - 1;
  const overloads = staticMethods.filter((staticMethod) => staticMethod.name === methodName);
  const matchingOverloads = overloads.length > 1 ? overloads.filter(({ parameters }) => parameters.length === parameterCount) : overloads;
  return name === void 0 || matchingOverloads.length !== 1 ? void 0 : matchingOverloads.map((overload) => describeFunction2(name, overload, call));
}
function findRegisteredTag(call, { code }) {
  const name = TAG_REGISTRATION_METHOD.test(call.name) ? code.evaluateString(call.operands[0]) : void 0;
  if (name === void 0) return void 0;
  const handler = call.operands.find(({ kind }) => kind === "class");
  const type = handler && code.resolveNamedType(handler);
  const className = type?.kind === "class" ? type.name : void 0;
  return {
    name,
    className,
    source: void 0,
    resourceId: void 0,
    attributes: /* @__PURE__ */ new Map(),
    variables: [],
    location: toLocation(call)
  };
}
function describeLibraryClass(className, classes2) {
  const libraryClass = classes2.find(className);
  if (!libraryClass?.declaration || !libraryClass.superclass?.name.endsWith(".AbstractTagLibrary")) return void 0;
  const nodes = classes2.code.findNodesInSpan(libraryClass.declaration.file);
  const calls = nodes.filter(
    ({ kind, target }) => kind === "call" && (!target || ["this", "super"].includes(target.kind))
  );
  const isDeclaredMethod = (name) => libraryClass.methods.some((method) => method.name === name);
  const registrationCalls = calls.filter(({ name }) => name.startsWith("add") && !isDeclaredMethod(name));
  const functions = registrationCalls.filter(({ name }) => name === "addFunction").map((call) => findRegisteredFunctions(call, libraryClass.name, classes2));
  const tags = registrationCalls.filter(({ name }) => name !== "addFunction").map((call) => findRegisteredTag(call, classes2));
  const namespace = classes2.code.evaluateString(calls.find(({ name }) => name === "super")?.operands[0]);
  const hasCustomLookup = ["containsFunction", "createFunction", "containsTagHandler"].some(isDeclaredMethod);
  if (hasCustomLookup || nodes.some(({ isInMalformedMember }) => isInMalformedMember)) return void 0;
  if (!functions.every((description) => description !== void 0) || !tags.every((description) => description !== void 0))
    return void 0;
  return { namespace, compositeLibrary: void 0, tags, functions: functions.flat() };
}

// src/application/tag-libraries/create-tag-libraries.ts
function createLookupParts(findTag) {
  return findTag ? [{ findTag, functions: /* @__PURE__ */ new Map() }] : [];
}
function combineParts(namespace, parts) {
  return {
    namespace,
    declaredNamespace: parts[0]?.declaredNamespace,
    isBuiltIn: false,
    findTag: memoize((name) => parts.map((part) => part.findTag(name)).find(Boolean)),
    functions: new Map(parts.toReversed().flatMap(({ functions }) => [...functions]))
  };
}
function readTldLocations(project) {
  const roots = getRootElements(getWebDescriptors(project));
  return new Map(
    [...selectElements(roots, "taglib"), ...selectElements(roots, "jsp-config", "taglib")].map((mapping) => [
      getChildText(mapping, "taglib-uri"),
      posix14.resolve("/WEB-INF", getChildText(mapping, "taglib-location") ?? "")
    ])
  );
}
var getTagSourcePaths = memoizeWeak((project) => {
  const getSourcePaths = ({ file, root }) => root && file.inTree ? describeLibrary(root).tags.flatMap(
    ({ source }) => source ? resolveDescriptorPath(source, file, project)?.path ?? [] : []
  ) : [];
  return new Set(project.descriptors.getByKind("facelet-taglib").flatMap(getSourcePaths));
});
function createTagLibraryFinder(project, settings, getContextParameter) {
  const { classes: classes2, descriptors, layout } = project;
  const tagDirectories = createTagDirectories(layout, settings);
  const getDescription = memoize((root) => {
    const className = getChildText(root, "library-class");
    return className && describeLibraryClass(className, classes2) || describeLibrary(root);
  });
  const getTldLocations = once(() => readTldLocations(project));
  const getListedDescriptors = once(
    () => (getContextParameter("FACELETS_LIBRARIES") ?? "").split(/[;,\s]+/).flatMap((path) => resolveDescriptorPath(path, void 0, project) ?? []).map((file) => descriptors.readDescriptor(file))
  );
  const getDescriptorNamespace = memoize(
    ({ root }) => getCanonicalNamespace((root && getDescription(root).namespace) ?? "")
  );
  function findDeclaringDescriptors(namespace) {
    const canonical = getCanonicalNamespace(namespace);
    const candidates = /* @__PURE__ */ new Set([
      ...getListedDescriptors(),
      ...descriptors.getByKind("facelet-taglib"),
      ...descriptors.findTlds(namespace)
    ]);
    return [...candidates].filter((descriptor) => getDescriptorNamespace(descriptor) === canonical);
  }
  function declareTag({ source, resourceId, ...tag }, descriptor) {
    if (resourceId === void 0) {
      const file = source ? resolveDescriptorPath(source, descriptor, project) : void 0;
      const descriptorPath = descriptor.inTree && source && !file && !source.includes(":") ? layout.getContextPath(descriptor) : void 0;
      return {
        ...tag,
        isComposite: false,
        file,
        missingSource: descriptorPath && posix14.resolve(posix14.dirname(descriptorPath), source ?? "")
      };
    }
    const { dir, name } = posix14.parse(resourceId);
    return { ...tag, isComposite: true, file: tagDirectories.findCompositeLibrary(dir)?.(name)?.file };
  }
  function declareFunction(description) {
    const getMissingPart = once(() => findMissingPart(description, project));
    const getSignatures = once(() => resolveSignatures(description, classes2));
    return {
      name: description.name,
      location: description.location,
      method: getFunctionMethod(description),
      get missingPart() {
        return getMissingPart();
      },
      get signatures() {
        return getSignatures();
      }
    };
  }
  function createDescriptorParts({ file, root }) {
    if (!root) return [];
    const { namespace: declaredNamespace, tags, functions, compositeLibrary } = getDescription(root);
    const tagsByName = new Map(tags.map((tag) => [tag.name, tag]));
    const findComposite = compositeLibrary === void 0 ? void 0 : tagDirectories.findCompositeLibrary(compositeLibrary);
    const findTag = (name) => {
      const description = tagsByName.get(name);
      const declaredTag = description && declareTag(description, file);
      return declaredTag?.file || declaredTag?.className ? declaredTag : findComposite?.(name) ?? declaredTag;
    };
    return [
      {
        declaredNamespace,
        findTag,
        functions: new Map(functions.map((description) => [description.name, declareFunction(description)]))
      }
    ];
  }
  function findNamespaceDescriptors(namespace) {
    const path = getTldLocations().get(namespace) ?? namespace.replace(/^urn:jsptld:/, "");
    const file = /\.(?:tld|xml)$/i.test(path) ? layout.web.getFile(posix14.join("/", path)) : void 0;
    if (file) return [descriptors.readDescriptor(file)];
    const getExactMatchRank = ({ root }) => Number(root && getDescription(root).namespace === namespace);
    return findDeclaringDescriptors(path).sort((a, b) => getExactMatchRank(b) - getExactMatchRank(a));
  }
  function createAnnotatedTagLookup(canonical) {
    const tags = getComponentTags(project).filter(({ namespace }) => getCanonicalNamespace(namespace) === canonical);
    return tags.length > 0 ? (name) => tags.find(({ tag }) => tag.name === name)?.tag : void 0;
  }
  return memoize((namespace) => {
    if (namespace === "") return void 0;
    const canonical = getCanonicalNamespace(namespace);
    const namespaceDescriptors = findNamespaceDescriptors(namespace);
    if (namespaceDescriptors.some(({ isMalformed }) => isMalformed)) return findBuiltInLibrary(canonical, layout);
    const parts = [
      ...namespaceDescriptors.flatMap(createDescriptorParts),
      ...createLookupParts(createAnnotatedTagLookup(canonical)),
      ...createLookupParts(
        canonical.startsWith(COMPOSITE_NAMESPACE_PREFIX) ? tagDirectories.findCompositeLibrary(canonical.slice(COMPOSITE_NAMESPACE_PREFIX.length)) : void 0
      ),
      ...createLookupParts(
        namespace.startsWith(TAG_DIRECTORY_PREFIX) ? tagDirectories.findTagDirectory(namespace.slice(TAG_DIRECTORY_PREFIX.length)) : void 0
      )
    ];
    const builtIn = findBuiltInLibrary(canonical, layout);
    if (namespaceDescriptors.some(({ file }) => !file.inTree)) {
      return combineParts(namespace, builtIn && !findTagTable(canonical)?.catalogue ? [...parts, builtIn] : parts);
    }
    if (parts.length === 0) return builtIn;
    return builtIn ? { ...combineParts(namespace, [...parts, builtIn]), isBuiltIn: true, isOutdated: builtIn.isOutdated } : combineParts(namespace, parts);
  });
}

// src/application/create-application.ts
function createApplication(tree, layout, config, reusableIndexes) {
  const problems = [];
  const reportProblem = (problem) => void problems.push(problem);
  const readFile = (path) => tree.getFile(path);
  const sources = layout.sources.flatMap((path) => readFile(path) ?? []);
  const classPath = { sources, archives: layout.archives, readFile };
  const classes2 = reusableIndexes.find((classIndex) => classIndex.hasSameInputs(classPath)) ?? createClassIndex(classPath, LIBRARY_CLASSES);
  const descriptors = findDescriptors(tree, layout, config, reportProblem);
  const unlistedDirectories = tree.problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path);
  const project = {
    layout,
    config,
    classes: classes2,
    sources,
    descriptors,
    readFile,
    unlistedDirectories,
    reportProblem
  };
  const getContextParameter = createContextParameterLookup(project);
  const settings = createWebSettings(project, getContextParameter);
  const getBundle = createBundleLoader(project, tree);
  const getNames2 = once(() => createNameTable(project, getContextParameter, getBundle));
  const getReferences = once(() => createReferences(project, application, getContextParameter, tree.paths));
  const application = {
    layout,
    classes: classes2,
    settings,
    get references() {
      return getReferences();
    },
    components: createComponentSettings(project, getContextParameter),
    get names() {
      return getNames2();
    },
    get frameworks() {
      return getUsedFrameworks(project);
    },
    get platformPackage() {
      return detectPlatformPackage(project);
    },
    getBundle,
    getMessageSettings: once(() => readMessageSettings(project)),
    findTagLibrary: createTagLibraryFinder(project, settings, getContextParameter),
    isTagSource: (file) => getTagSourcePaths(project).has(file.path),
    findComponentClass: (componentType) => getComponentClasses(project).get(componentType),
    isMissingOwnClass: (className) => isMissingOwnClass(className, project),
    configExpressions: collectConfigExpressions(descriptors.getByKind("faces-config")),
    problems
  };
  return application;
}

// src/build/generated-files.ts
function findSourcePaths(runtimePath, mounts) {
  return mounts.filter(
    ({ target, includes }) => isInDirectory(runtimePath, target) && (includes?.(stripDirectory(runtimePath, target)) ?? true)
  ).map(({ directory, target }) => ({
    root: directory,
    path: joinPath(directory, stripDirectory(runtimePath, target))
  }));
}
function findModuleGenerator(tree, { build, webRoots, classPath }, runtimePath) {
  const onClassPath = findSourcePaths(runtimePath, SERVED_DIRECTORIES).map(({ path }) => path);
  const inWebRoots = findSourcePaths(runtimePath, [...webRoots, ...build.webRoots]);
  const sources = [
    ...inWebRoots,
    ...onClassPath.flatMap((path) => findSourcePaths(path, [...classPath, ...build.resourceRoots]))
  ];
  const stagedPaths = findSourcePaths(runtimePath, build.stagingRoots.map(createRootMount));
  const isPage = hasPageExtension(runtimePath);
  const getOutputsWithin = (root) => build.generatedOutputs.filter(({ path }) => isInDirectory(path, root));
  for (const { root, path } of [...sources, ...stagedPaths]) {
    const generatedOutput = getOutputsWithin(root).filter(
      (candidate) => !isPage || candidate.canGenerateAnyFile !== false || stripDirectory(path, candidate.path).length < runtimePath.length
    ).find(
      (candidate) => isInDirectory(path, candidate.path) && (candidate.includes?.(stripDirectory(path, candidate.path)) ?? true)
    );
    if (generatedOutput) return generatedOutput.generator;
  }
  for (const source of sources) {
    const { root, path } = source;
    const isOutput = getOutputRoots(build).some((output) => isInDirectory(root, output));
    const canContainFile = !build.stagingRoots.includes(root) && (!isPage || inWebRoots.includes(source));
    if (isOutput && canContainFile && getOutputsWithin(root).length === 0) return `the build, which fills ${root}`;
    const missingSubmodule = getSubmodulePaths(tree).find(
      (directory) => isInDirectory(path, directory) && !hasDirectory(tree.paths, directory)
    );
    if (missingSubmodule !== void 0) return `the submodule ${missingSubmodule}, which is not checked out`;
    const isGitIgnoreIrrelevant = isOutput || hasDirectory(tree.paths, root) && isGitIgnored(tree, `${root}/`);
    if (!isGitIgnoreIrrelevant && isGitIgnored(tree, path)) return "a step whose output .gitignore lists";
  }
  return void 0;
}
function findGenerator(tree, modules, contextPath) {
  return modules.map((module) => findModuleGenerator(tree, module, contextPath.replace(/^\/+/, ""))).find(Boolean);
}

// src/build/class-path/archives.ts
import { join as join2 } from "node:path";

// src/java/archive.ts
import { readFileSync as readFileSync4, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
var CLASS_ROOT_PREFIX = /^(?:WEB-INF|BOOT-INF)\/classes\//;
var NESTED_JAR_PATH = /^(?:WEB-INF|BOOT-INF)\/lib\/[^/]+\.jar$/i;
function readZipContents(source) {
  const entries = readZipDirectory(source);
  for (const [name, entry] of entries) {
    if (CLASS_ROOT_PREFIX.test(name) && name.endsWith(".class"))
      entries.set(name.replace(CLASS_ROOT_PREFIX, ""), entry);
  }
  return {
    entries,
    getEntrySize: (entry) => Math.max(entry.size, entry.compressedSize),
    readEntry: (entry) => readZipEntry(source, entry)
  };
}
function readDirectoryContents(root) {
  const entries = /* @__PURE__ */ new Map();
  const directories = [""];
  for (const directory of directories) {
    for (const child of readdirSync(join(root, directory), { withFileTypes: true })) {
      if (child.isDirectory()) directories.push(`${directory}${child.name}/`);
      else if (child.isFile()) entries.set(directory + child.name, join(root, directory, child.name));
    }
  }
  return { entries, getEntrySize: (path) => statSync(path).size, readEntry: (path) => readFileSync4(path) };
}
function formatErrorReason(error) {
  if (!(error instanceof Error) || error instanceof RangeError) return "its data is corrupt";
  return "syscall" in error && "code" in error ? String(error.code) : error.message;
}
var LazyArchive = class {
  constructor(path, openContents) {
    this.path = path;
    this.openContents = openContents;
  }
  path;
  openContents;
  problems = [];
  cachedContents;
  entryNames;
  files = /* @__PURE__ */ new Map();
  get entries() {
    return this.entryNames ??= [...this.getContents().entries.keys()].sort();
  }
  has(entry) {
    return this.getContents().entries.has(entry);
  }
  readBytes(name) {
    const contents = this.getContents();
    const entry = contents.entries.get(name);
    if (entry === void 0) return void 0;
    const limit = NESTED_JAR_PATH.test(name) ? LIMITS.nestedJarBytes : LIMITS.jarEntryBytes;
    try {
      if (contents.getEntrySize(entry) <= limit) return contents.readEntry(entry);
      this.reportProblem("limit-exceeded", `${name} is larger than ${limit} bytes, and is not read.`);
    } catch (error) {
      this.reportProblem(
        "malformed-file",
        `${name} cannot be read from it: ${formatErrorReason(error)}. The other entries are still used.`
      );
    }
    return void 0;
  }
  readFile(entry) {
    if (!this.has(entry)) return void 0;
    return getOrInsert(this.files, entry, () => {
      const bytes = this.readBytes(entry);
      return bytes && decodeFile(`${this.path}!/${entry}`, bytes, false);
    });
  }
  getContents() {
    try {
      return this.cachedContents ??= this.openContents();
    } catch (error) {
      this.reportProblem(
        "malformed-file",
        `It cannot be read: ${formatErrorReason(error)}. Its classes are unavailable.`
      );
      return this.cachedContents = { entries: /* @__PURE__ */ new Map(), getEntrySize: () => 0, readEntry: () => new Uint8Array() };
    }
  }
  reportProblem(kind, detail) {
    if (this.problems.some((problem) => problem.kind === kind)) return;
    const summary = kind === "malformed-file" ? "is corrupt" : "has an entry over the size limit";
    this.problems.push({ kind, path: this.path, message: `${this.path} ${summary}. ${detail}` });
  }
};
function openArchive(absolutePath, displayPath) {
  return new LazyArchive(
    displayPath,
    () => statSync(absolutePath).isDirectory() ? readDirectoryContents(absolutePath) : readZipContents(createFileSource(absolutePath))
  );
}
function openTreeArchive(tree, path) {
  const readEntry = (file) => tree.readBytes(file) ?? new Uint8Array();
  return new LazyArchive(path, () => {
    if (tree.has(path)) return readZipContents(createBufferSource(readEntry(path)));
    const descendantPaths = tree.paths.filter((filePath) => filePath.startsWith(`${path}/`));
    return {
      entries: new Map(descendantPaths.map((filePath) => [filePath.slice(path.length + 1), filePath])),
      getEntrySize: () => 0,
      readEntry
    };
  });
}
function openNestedArchives(archive) {
  return archive.entries.filter((entry) => NESTED_JAR_PATH.test(entry)).map(
    (entry) => new LazyArchive(
      `${archive.path}!/${entry}`,
      () => readZipContents(createBufferSource(archive.readBytes(entry) ?? new Uint8Array()))
    )
  );
}

// src/build/class-path/archives.ts
var jarCache = new FileCache();
var getNestedArchives = memoizeWeak(openNestedArchives);
var ArchiveRegistry = class {
  constructor(tree) {
    this.tree = tree;
    this.directory = tree.directory;
    const binaries = [...tree.changed ?? []].filter((path) => /\.(?:class|[jw]ar|zip)$/i.test(path));
    this.changedPaths = new Set(
      binaries.flatMap((path) => path.endsWith(".class") ? getSelfAndAncestors(path) : path)
    );
  }
  tree;
  directory;
  /** The jars and class directories whose content in the tree differs from the disk. */
  changedPaths;
  openedArchives = /* @__PURE__ */ new Set();
  /** Returns the archive at the absolute `path`. */
  getArchive = memoize((path) => {
    const displayPath = this.directory && isWithin(this.directory, path) && getRelativePath(this.directory, path) || path;
    if (this.changedPaths.has(displayPath)) return openTreeArchive(this.tree, displayPath);
    const stats = getStats(path);
    const loadArchive = () => openArchive(path, displayPath);
    const archive = stats?.isFile() ? jarCache.getOrCompute(`${path}
${displayPath}`, stats, loadArchive) : loadArchive();
    this.openedArchives.add(archive);
    return archive;
  });
  findInTree(path) {
    const { directory } = this;
    if (directory === void 0) return void 0;
    return this.changedPaths.has(path) || isOnDiskWithin(directory, path) ? this.getArchive(join2(directory, path)) : void 0;
  }
  /** Returns the jars inside `archive`, a war or a Spring Boot jar. */
  getNestedJars(archive) {
    const nestedJars = getNestedArchives(archive);
    for (const jar of nestedJars) this.openedArchives.add(jar);
    return nestedJars;
  }
  get problems() {
    return [...this.openedArchives].flatMap(({ problems }) => problems);
  }
};

// src/build/class-path/classpath-patterns.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { join as join3, resolve } from "node:path";
var ARCHIVE_EXTENSION = /\.(jar|war|zip)$/i;
function findMatches(pattern, directory) {
  const literalPath = resolve(directory, pattern);
  if (getStats(literalPath)) return [literalPath];
  const { base, glob } = import_picomatch.default.scan(pattern, { unescape: true });
  if (glob === "") return [];
  const isMatch = (0, import_picomatch.default)(glob.replace(/\/$/, ""), { dot: true });
  const maxDepth = glob.includes("**") ? Infinity : glob.split("/").length;
  const root = resolve(directory, base);
  const matchedPaths = [];
  const queue = [{ prefix: "", level: 1 }];
  for (const { prefix, level } of queue) {
    for (const entry of listDirectory(join3(root, prefix))) {
      const path = prefix + entry.name;
      const isCandidate2 = entry.isDirectory() ? !glob.endsWith("**") && !glob.endsWith("**/*") : ARCHIVE_EXTENSION.test(path);
      if (isCandidate2 && isMatch(path)) matchedPaths.push(join3(root, path));
      else if (entry.isDirectory() && level < maxDepth && entry.name !== ".git")
        queue.push({ prefix: `${path}/`, level: level + 1 });
    }
  }
  return matchedPaths;
}
function addContainedJars(path) {
  return [path, ...listDirectory(path).flatMap(({ name }) => /\.jar$/i.test(name) ? [join3(path, name)] : [])];
}
function expandClasspath(patterns, directory) {
  const paths = /* @__PURE__ */ new Set();
  const problems = [];
  for (const pattern of patterns) {
    if (pattern.startsWith("!")) {
      for (const path of findMatches(pattern.slice(1), directory)) paths.delete(path);
      continue;
    }
    const matches = findMatches(pattern, directory);
    for (const path of matches.flatMap(addContainedJars)) paths.add(path);
    if (matches.length === 0) {
      const message = `The classpath pattern '${pattern}' matches no jar or directory. Correct it, or first run the step that builds those files.`;
      problems.push({ kind: "malformed-file", path: pattern, message });
    }
  }
  return { paths: [...paths], problems };
}

// src/build/class-path/local-caches.ts
import { homedir } from "node:os";
import { join as join4, resolve as resolve2 } from "node:path";
function isSafePathSegment(name) {
  return /^\w[\w.+-]*$/.test(name) && !name.includes("..");
}
function findMavenRepositories(tree) {
  const { env } = process;
  const options = [
    env.MAVEN_ARGS,
    tree.getFile(".mvn/maven.config")?.text,
    env.MAVEN_OPTS,
    tree.getFile(".mvn/jvm.config")?.text
  ].join("\n");
  const getOption = (name) => new RegExp(String.raw`${RegExp.escape(name)}=(?:"([^"]+)"|'([^']+)'|([^\s"']+))`).exec(options)?.slice(1).join("");
  const settings = readExternalFile(join4(homedir(), ".m2", "settings.xml"));
  const configuredPaths = [
    ...getOption("maven.repo.local.head")?.split(",") ?? [],
    getOption("maven.repo.local") ?? selectText(settings && readXml(settings).root, "localRepository") ?? "~/.m2/repository",
    ...getOption("maven.repo.local.tail")?.split(",") ?? []
  ];
  return configuredPaths.map((configuredPath) => {
    const path = expandVariables(configuredPath.replace(/^~/, "${user.home}"), (name) => {
      if (name === "user.home") return homedir();
      return name.startsWith("env.") ? env[name.slice("env.".length)] : tree.directory;
    });
    return resolve2(tree.directory ?? "", path);
  });
}
function findGradleCaches() {
  const { GRADLE_USER_HOME: userHome, GRADLE_RO_DEP_CACHE: readOnlyCache } = process.env;
  return [join4(userHome || join4(homedir(), ".gradle"), "caches"), ...readOnlyCache ? [readOnlyCache] : []].map(
    (directory) => join4(directory, "modules-2", "files-2.1")
  );
}
function findCaches(tree) {
  if (process.env.JSF_EL_CHECK_CACHES === "off") return [];
  const createMavenCache = (root) => ({
    getArtifactDirectory: ({ group, artifact }) => join4(root, ...group.split("."), artifact),
    getFileDirectories: (directory) => [directory]
  });
  const createGradleCache = (root) => ({
    getArtifactDirectory: ({ group, artifact }) => join4(root, group, artifact),
    // Each file is in a directory named after its hash.
    getFileDirectories: (directory) => listDirectory(directory).map(({ name }) => join4(directory, name))
  });
  const isExisting = (root) => getStats(root) !== void 0;
  return [
    ...findMavenRepositories(tree).filter(isExisting).map(createMavenCache),
    ...findGradleCaches().filter(isExisting).map(createGradleCache)
  ];
}
var LocalCaches = class {
  getCaches;
  poms = /* @__PURE__ */ new Map();
  constructor(tree) {
    this.getCaches = once(() => findCaches(tree));
  }
  /** Returns the version in `coordinates`, or for a range the highest matching version in the caches. */
  resolveVersion(coordinates) {
    const { version } = coordinates;
    if (version === void 0 || !isRange(version)) return version;
    const cachedVersions = this.getCachesToSearch(coordinates).flatMap((cache) => listDirectory(cache.getArtifactDirectory(coordinates))).filter((entry) => entry.isDirectory() && isInRange(entry.name, version)).map(({ name }) => name).sort(compareVersions);
    return cachedVersions.findLast((name) => this.findFile({ ...coordinates, version: name }, "jar")) ?? cachedVersions.at(-1);
  }
  /** Returns the absolute path of a cached artifact file. */
  findFile(coordinates, extension, classifier) {
    const { artifact, version } = coordinates;
    const name = `${artifact}-${version ?? ""}${classifier === void 0 ? "" : `-${classifier}`}.${extension}`;
    if (version === void 0 || !isSafePathSegment(version) || !isSafePathSegment(name)) return void 0;
    return this.getCachesToSearch(coordinates).flatMap((cache) => cache.getFileDirectories(join4(cache.getArtifactDirectory(coordinates), version))).map((fileDirectory) => join4(fileDirectory, name)).find((path) => getStats(path)?.isFile());
  }
  findPom(coordinates) {
    return getOrInsert(this.poms, `${getArtifactKey(coordinates)}:${coordinates.version}`, () => {
      const path = this.findFile({ ...coordinates, version: this.resolveVersion(coordinates) }, "pom");
      const file = path === void 0 ? void 0 : readExternalFile(path);
      return file && readPom(file);
    });
  }
  getCachesToSearch({ group, artifact }) {
    return isSafePathSegment(group) && isSafePathSegment(artifact) ? this.getCaches() : [];
  }
};

// src/build/gwt.ts
var GWT_DESCRIPTOR_SUFFIX = ".gwt.xml";
function findGwtPublicDirectories(tree, paths, classPath) {
  const descriptors = paths.filter((path) => path.endsWith(GWT_DESCRIPTOR_SUFFIX));
  const mounts = classPath.flatMap((mount) => mapMountedFiles(mount, descriptors)).map(({ path, runtimePath }) => {
    const file = tree.getFile(path);
    const renameTo = file && readXml(file).root?.attributes.get("rename-to");
    const target = renameTo ?? runtimePath.slice(0, -GWT_DESCRIPTOR_SUFFIX.length).replaceAll("/", ".");
    return { directory: joinPath(getParentDirectory(runtimePath), "public"), target };
  });
  return mounts.sort((a, b) => Number(a.target.includes(".")) - Number(b.target.includes(".")));
}

// src/build/modules.ts
var CONVENTIONAL_RESOURCE_DIRECTORIES = ["src", "source", ""].flatMap(
  (parent) => ["resources", "resource", "res", "conf", "config", "etc", "properties", "bundle", "bundles"].map(
    (name) => joinPath(parent, name)
  )
);
function partitionPaths(paths, directories) {
  const pathsByDirectory = new Map(directories.map((directory) => [directory, []]));
  const findOwnerPaths = memoize(
    (directory) => pathsByDirectory.get(directory) ?? (directory === "" ? void 0 : findOwnerPaths(getParentDirectory(directory)))
  );
  for (const path of paths) findOwnerPaths(getParentDirectory(path))?.push(path);
  return pathsByDirectory;
}
function findClassPathMounts(build, paths, sourceRoots) {
  const webDirectories = findWebInfParents(paths);
  const hasPages = (directory) => getPathsWithin(paths, directory).some((path) => hasPageExtension(path) && !path.includes("META-INF/"));
  const guessedRoots = [
    ...findParentsOfDirectory("META-INF", paths).filter(
      (directory) => !webDirectories.includes(directory) && !isWebRootName(getBaseName(directory)) && !directory.includes("WEB-INF")
    ),
    ...CONVENTIONAL_RESOURCE_DIRECTORIES.map((name) => joinPath(build.directory, name)).filter(
      (directory) => !hasPages(directory)
    )
  ];
  const declaredMounts = [
    ...build.resourceRoots,
    ...[joinPath(build.directory, "src/main/resources"), ...build.sourceRoots].map(createRootMount)
  ];
  const detectedRoots = [.../* @__PURE__ */ new Set([...sourceRoots, ...guessedRoots])].filter(
    (directory) => !declaredMounts.some((root) => root.directory === directory && !root.includes)
  );
  const bundleOnlyMounts = (build.tool === "other" ? CONVENTIONAL_RESOURCE_DIRECTORIES.map((name) => joinPath(build.directory, name)) : []).filter((directory) => !detectedRoots.includes(directory) && hasPages(directory)).map((directory) => ({
    ...createRootMount(directory),
    includes: (path) => /^(?!WEB-INF\/).*\.properties$/.test(path)
  }));
  return [...declaredMounts, ...detectedRoots.map(createRootMount), ...bundleOnlyMounts].filter(
    ({ directory }) => hasDirectory(paths, directory)
  );
}
function findGeneratedSources(tree, build, handwrittenSources) {
  const outputs = getOutputRoots(build);
  const roots = [
    ...outputs.flatMap((output) => ["generated-sources", "generated"].map((name) => joinPath(output, name))),
    ...build.sourceRoots.filter((root) => outputs.some((output) => isInDirectory(root, output)))
  ];
  const generated = roots.flatMap(
    (root) => getPathsWithin(tree.paths, root).filter(
      (path) => isSource(path) && !/(^|\/)(delombok|(java|kotlin|groovy)\/\w*[tT]est)\//.test(stripDirectory(path, root))
    )
  );
  if (generated.length === 0) return [];
  const getPathSuffix = (path) => path.split("/").slice(-2).join("/");
  const handwrittenSuffixes = new Set(handwrittenSources.map(getPathSuffix));
  return [...new Set(generated)].filter((path) => !handwrittenSuffixes.has(getPathSuffix(path)));
}
function createModule(tree, build, paths) {
  const handwrittenSources = paths.filter(isSource);
  const compiledMounts = [...build.sourceRoots, joinPath(build.directory, "src/main")].map(createRootMount);
  const classPath = findClassPathMounts(build, paths, findSourceRoots(tree, handwrittenSources));
  return {
    build,
    paths,
    // Compiled sources come first, so that an uncompiled copy such as a backup does not shadow them.
    sources: [
      .../* @__PURE__ */ new Set([
        ...handwrittenSources.filter((path) => isMounted(path, compiledMounts)),
        ...handwrittenSources,
        ...findGeneratedSources(tree, build, handwrittenSources)
      ])
    ],
    classPath,
    webRoots: findWebRoots(tree, build, paths, classPath),
    gwtPublicDirectories: findGwtPublicDirectories(tree, paths, classPath)
  };
}
function getProjectDirectory(webRoot) {
  const projectDirectory = isWebRootName(getBaseName(webRoot)) || getBaseName(getParentDirectory(webRoot)) === "main" ? getParentDirectory(webRoot) : webRoot;
  return projectDirectory.replace(/(^|\/)(src\/main|src|source)$/, "");
}
function splitByWebRoots(tree, module) {
  const { build, paths, webRoots } = module;
  if (build.tool !== "other" && build.packaging !== "pom") return [module];
  const projectDirectories = new Set(
    webRoots.filter((root) => !root.isGuessed && getPathsWithin(paths, root.directory).some(hasPageExtension)).map((root) => build.webRoots.includes(root) ? build.directory : getProjectDirectory(root.directory)).map(
      (projectDirectory) => isInDirectory(projectDirectory, build.directory) ? projectDirectory : build.directory
    )
  );
  if (projectDirectories.size < 2) return [module];
  return [...partitionPaths(paths, [build.directory, ...projectDirectories])].map(
    ([directory, modulePaths]) => createModule(tree, directory === build.directory ? build : createEmptyBuild(directory), modulePaths)
  );
}
function findExternalPaths(build, paths) {
  return [...build.sourceRoots.map(createRootMount), ...build.resourceRoots, ...build.webRoots].filter(
    ({ directory, includes }) => !isInDirectory(directory, build.directory) && (includes ?? !isInDirectory(build.directory, directory))
  ).flatMap((mount) => getPathsWithin(paths, mount.directory).filter((path) => isMounted(path, [mount])));
}
function findModules(tree, builds) {
  const pathsByDirectory = partitionPaths(
    tree.paths,
    builds.map(({ directory }) => directory)
  );
  const localPaths = builds.map(
    (build) => excludeExplodedWars(build, getProductionPaths(tree, build, pathsByDirectory.get(build.directory) ?? []))
  );
  const allPaths = localPaths.flat().sort();
  const externalPaths = builds.map((build) => findExternalPaths(build, allPaths));
  const externallyUsedPaths = new Set(externalPaths.flat());
  return builds.flatMap((build, index) => {
    const isAggregator = build.file === void 0 || build.packaging === "pom" || build.submoduleDirectories.length > 1;
    const retainedPaths = (localPaths[index] ?? []).filter((path) => !isAggregator || !externallyUsedPaths.has(path));
    return splitByWebRoots(
      tree,
      createModule(tree, build, [.../* @__PURE__ */ new Set([...retainedPaths, ...externalPaths[index] ?? []])].sort())
    );
  });
}

// src/build/file-mappings.ts
var WEB_CLASSES = "WEB-INF/classes";
function rebaseMappings(mappings, directory, target) {
  return mappings.filter(({ runtimePath }) => isInDirectory(runtimePath, directory)).map(({ path, runtimePath }) => ({ path, runtimePath: joinPath(target, stripDirectory(runtimePath, directory)) }));
}
function mapModuleFiles({
  module,
  hasVisibleWebRoots
}) {
  const isResource = ({ path }) => !isSource(path) && !path.endsWith(".class");
  const packagedFiles = module.classPath.flatMap((mount) => mapMountedFiles(mount, module.paths)).filter(isResource);
  const inWebRoots = module.webRoots.flatMap((mount) => mapMountedFiles(mount, module.paths));
  const inWebClasses = rebaseMappings(inWebRoots, WEB_CLASSES, "").filter(isResource);
  const originalRuntimePaths = new Set(
    packagedFiles.filter(({ path }) => !path.includes(WEB_CLASSES)).map(({ runtimePath }) => runtimePath)
  );
  const copyPaths = new Set(
    inWebClasses.filter(({ runtimePath }) => originalRuntimePaths.has(runtimePath)).map(({ path }) => path)
  );
  const isOriginal = ({ path }) => !copyPaths.has(path);
  const classPath = [...packagedFiles, ...inWebClasses].filter(isOriginal);
  const visiblePaths = hasVisibleWebRoots ? module.paths : getExportedPaths(module, classPath);
  return {
    paths: visiblePaths.filter((path) => !copyPaths.has(path)),
    web: hasVisibleWebRoots ? inWebRoots.filter(isOriginal) : [],
    classPath,
    served: [...SERVED_DIRECTORIES, ...module.gwtPublicDirectories].flatMap(
      ({ directory, target }) => rebaseMappings(classPath, directory, target)
    )
  };
}
function getExportedPaths({ paths, webRoots }, classPath) {
  const packagedPaths = new Set(classPath.map(({ path }) => path));
  return paths.filter((path) => {
    if (isMounted(path, webRoots)) return isSource(path) || packagedPaths.has(path) && !canBePage(path);
    return packagedPaths.has(path) || !canBePage(path);
  });
}
function mapUnpackedPages(tree, pages) {
  const runtimePaths = new Set(pages.map(({ runtimePath }) => runtimePath));
  const directories = new Set(pages.flatMap(({ runtimePath }) => getSelfAndAncestors(getParentDirectory(runtimePath))));
  const root = inferRootFromReferences(
    tree,
    pages.map(({ path }) => path),
    [.../* @__PURE__ */ new Set(["", ...directories])],
    (path) => runtimePaths.has(path)
  );
  return pages.map(({ path, runtimePath }) => ({
    path,
    runtimePath: root && isInDirectory(runtimePath, root) ? stripDirectory(runtimePath, root) : runtimePath
  }));
}
function mapApplicationFiles(tree, parts) {
  const moduleMappings = parts.map((part) => ({ directory: part.module.build.directory, ...mapModuleFiles(part) }));
  const web = [...moduleMappings.flatMap((module) => module.web), ...moduleMappings.flatMap((module) => module.served)];
  const classPath = moduleMappings.flatMap((module) => module.classPath);
  const servedPaths = new Set(web.map(({ path }) => path));
  const moduleRelativeFiles = moduleMappings.flatMap(
    ({ directory, paths }) => paths.map((path) => ({
      path,
      runtimePath: isInDirectory(path, directory) ? stripDirectory(path, directory) : path
    }))
  );
  const unservedPages = [...classPath, ...moduleRelativeFiles].filter(
    ({ path }) => canBePage(path) && !servedPaths.has(path) && servedPaths.add(path)
  );
  return {
    paths: [...new Set(moduleRelativeFiles.map(({ path }) => path))].sort(),
    web: [
      ...web,
      ...web.some(({ path }) => hasPageExtension(path)) ? unservedPages : mapUnpackedPages(tree, unservedPages)
    ],
    classPath,
    unservedPaths: new Set(unservedPages.map(({ path }) => path))
  };
}

// src/build/maven/profiles.ts
function normalizeProfileSelector(selector) {
  return selector.trim().replace(/^[-!+?]+/, (prefix) => /[-!]/.test(prefix) ? "!" : "");
}
function readMavenOptions(file) {
  const text = file?.text.replace(/^\s*#.*/gm, "") ?? "";
  const getFlagValues = (flags) => [...text.matchAll(new RegExp(String.raw`(?<!\S)(?:${flags})\s*((?:"[^"]*"|\S)+)`, "g"))].map(
    ([, value = ""]) => value.replaceAll('"', "")
  );
  const definitions2 = getFlagValues("-D|--define=?").map((definition) => definition.split("="));
  return {
    properties: new Map(
      definitions2.map(([name = "", ...value]) => [name, value.length > 0 ? value.join("=") : "true"])
    ),
    profiles: getFlagValues("-P|--activate-profiles=?").flatMap(
      (list) => list.split(",").map(normalizeProfileSelector)
    )
  };
}
function isPropertyConditionMet(profile, { properties }) {
  const [name, expectedValue] = ["name", "value"].map((field) => selectText(profile, "activation", "property", field));
  if (name === void 0) return void 0;
  const value = properties.get(name.replace(/^!/, ""));
  if (expectedValue === void 0) return name.startsWith("!") === (value === void 0);
  return expectedValue.startsWith("!") ? value !== expectedValue.slice(1) : value === expectedValue;
}
function getActivation(profile, options) {
  const id = selectText(profile, "id") ?? "";
  if (options.profiles.includes(id)) return "yes";
  const isMet = isPropertyConditionMet(profile, options);
  if (isMet === false) return "no";
  if (["jdk", "os", "file"].some((name) => selectElementsAt(profile, "activation", name).length > 0)) return "maybe";
  return isMet ? "yes" : "no";
}
function getEnabledProfiles({ sections }, options) {
  return sections.slice(1).filter((profile) => !options.profiles.includes(`!${selectText(profile, "id")}`));
}
function isActiveByDefault(profile) {
  return selectText(profile, "activation", "activeByDefault") === "true";
}
function findEnvironmentProfiles(pom, options) {
  const profiles = getEnabledProfiles(pom, options);
  const isRelevant = (profile) => profile.children.some(({ name }) => /^(?:properties|dependenc)/.test(name)) || profiles.some(isActiveByDefault);
  return profiles.filter((profile) => getActivation(profile, options) === "maybe" && isRelevant(profile));
}
function getPomSections(pom, options, environmentProfile) {
  const profiles = getEnabledProfiles(pom, options);
  const activatedProfiles = profiles.filter(
    (profile) => profile === environmentProfile || getActivation(profile, options) === "yes"
  );
  const activeProfiles = activatedProfiles.length > 0 ? activatedProfiles : profiles.filter(isActiveByDefault);
  return pom.sections.map((element, index) => ({ element, isActive: index === 0 || activeProfiles.includes(element) }));
}

// src/build/maven/effective-pom.ts
var BASE_DIRECTORY = ".";
var UNKNOWN_VERSION = "${the machine decides}";
function inferCoordinates(parentChain) {
  return {
    group: parentChain.find(({ group }) => group !== "")?.group ?? "",
    version: parentChain.find(({ version }) => version !== void 0)?.version
  };
}
function collectProperties(pom, parentChain, sections) {
  const rootParentFirst = sections.toReversed().flat();
  const orderedSections = [
    ...rootParentFirst.filter((section) => !section.isActive).reverse(),
    ...rootParentFirst.filter((section) => section.isActive)
  ];
  const properties = new Map(
    orderedSections.flatMap(
      ({ element }) => selectElementsAt(element, "properties").flatMap(
        ({ children }) => children.map(({ name, text }) => [name, text])
      )
    )
  );
  const { group, version } = inferCoordinates(parentChain);
  const selectBuildText = (name) => sections.flat().filter(({ isActive }) => isActive || name === "finalName").map(({ element }) => selectText(element, "build", name)).find(Boolean);
  const buildDefaults = {
    directory: `${BASE_DIRECTORY}/target`,
    outputDirectory: "${project.build.directory}/classes",
    testOutputDirectory: "${project.build.directory}/test-classes",
    sourceDirectory: `${BASE_DIRECTORY}/src/main/java`,
    testSourceDirectory: `${BASE_DIRECTORY}/src/test/java`,
    finalName: `${pom.artifact}-${version}`
  };
  const modelProperties = {
    groupId: group,
    artifactId: pom.artifact,
    version,
    "parent.groupId": pom.parent?.group || parentChain[1]?.group,
    "parent.artifactId": pom.parent?.artifact || parentChain[1]?.artifact,
    "parent.version": pom.parent?.version ?? inferCoordinates(parentChain.slice(1)).version,
    basedir: BASE_DIRECTORY,
    ...Object.fromEntries(
      Object.entries(buildDefaults).map(([name, value]) => [`build.${name}`, selectBuildText(name) ?? value])
    )
  };
  for (const [name, value] of Object.entries(modelProperties)) {
    if (value === void 0) continue;
    properties.set(`project.${name}`, value).set(`pom.${name}`, value);
    if (!properties.has(name)) properties.set(name, value);
  }
  return properties;
}
function applyManagement(dependency, managedDependencies) {
  const rule = managedDependencies.get(getManagementKey(dependency)) ?? managedDependencies.get(getArtifactKey(dependency));
  const version = dependency.version ?? rule?.version;
  return {
    ...dependency,
    version: version !== void 0 && isExpanded(version) ? version : void 0,
    scope: dependency.scope ?? rule?.scope,
    exclusions: [...dependency.exclusions, ...rule?.exclusions ?? []]
  };
}
function hasPrecedence(rule, existing) {
  if (existing.constraintStrength !== "floor") return false;
  return rule.constraintStrength !== "floor" || compareVersions(rule.version ?? "", existing.version ?? "") > 0;
}
function getDependencyIdentity(dependency) {
  return `${getManagementKey(dependency)}:${dependency.type}`;
}
function mergeProfileVariants(defaultVariant, profileVariants, unknownVersion) {
  if (profileVariants.every((variant) => variant === defaultVariant)) return defaultVariant;
  const merged = new Map(defaultVariant);
  for (const [key, variantDependency] of profileVariants.flatMap((variant) => [...variant])) {
    const existing = merged.get(key);
    if (variantDependency.isConditional) continue;
    if (!existing || existing.isConditional && !existing.isEnvironmentDependent)
      merged.set(key, { ...variantDependency, isConditional: true, isEnvironmentDependent: true });
    else if (existing.version !== variantDependency.version) merged.set(key, { ...existing, version: unknownVersion });
  }
  return merged;
}
var EffectivePomResolver = class {
  constructor(finder) {
    this.finder = finder;
  }
  finder;
  getEffectivePom = memoize((pom) => this.computeEffectivePom(pom));
  importsInProgress = /* @__PURE__ */ new Set();
  /** By first rule. The children of one parent, and the profiles of one POM, mostly have the same rules. */
  managementCache = /* @__PURE__ */ new Map();
  /** Returns the dependency management of `rules`, followed by that of the BOMs among them. */
  resolveManagement(rules) {
    const cached = this.managementCache.get(rules[0]);
    if (cached?.rules.length === rules.length && cached.rules.every((rule, index) => rule === rules[index]))
      return cached.result;
    const result = /* @__PURE__ */ new Map();
    const addRule = (key, rule) => {
      const existing = result.get(key);
      if (!existing || hasPrecedence(rule, existing)) result.set(key, rule);
    };
    for (const rule of rules) {
      if (rule.scope !== "import" && rule.type !== "test-jar" && rule.classifier !== "tests")
        addRule(getManagementKey(rule), rule);
    }
    for (const bom of rules.filter(({ scope }) => scope === "import")) {
      const { constraintStrength } = bom;
      for (const [key, rule] of this.importBom(bom) ?? [])
        addRule(key, constraintStrength === void 0 ? rule : { ...rule, constraintStrength });
    }
    this.managementCache.set(rules[0], { rules, result });
    return result;
  }
  importBom(bom) {
    const pom = this.finder.findPom(bom);
    if (!pom || this.importsInProgress.has(pom)) return void 0;
    this.importsInProgress.add(pom);
    const { managedDependencies } = this.getEffectivePom(pom);
    this.importsInProgress.delete(pom);
    return managedDependencies;
  }
  computeEffectivePom(pom) {
    const parentChain = [...computeClosure([pom], (chainPom) => [this.finder.findParent(chainPom) ?? chainPom])];
    const options = this.finder.getMavenOptions(pom);
    const defaultVariant = this.evaluateWithProfile(pom, parentChain, void 0);
    const profileVariants = parentChain.flatMap((chainPom) => findEnvironmentProfiles(chainPom, options)).map((profile) => this.evaluateWithProfile(pom, parentChain, profile));
    if (profileVariants.length === 0) return defaultVariant;
    const indexDependencies = ({ declaredDependencies }) => new Map(declaredDependencies.map((dependency) => [getDependencyIdentity(dependency), dependency]));
    return {
      ...defaultVariant,
      declaredDependencies: [
        ...mergeProfileVariants(
          indexDependencies(defaultVariant),
          profileVariants.map(indexDependencies),
          void 0
        ).values()
      ],
      managedDependencies: mergeProfileVariants(
        defaultVariant.managedDependencies,
        profileVariants.map(({ managedDependencies }) => managedDependencies),
        UNKNOWN_VERSION
      )
    };
  }
  evaluateWithProfile(pom, parentChain, activatedProfile) {
    const options = this.finder.getMavenOptions(pom);
    const sectionsByPom = parentChain.map((chainPom) => getPomSections(chainPom, options, activatedProfile));
    const sections = sectionsByPom.flat();
    const properties = new Map([
      ...this.finder.getDirectoryProperties(pom),
      ...collectProperties(pom, parentChain, sectionsByPom),
      ...options.properties
    ]);
    const expandText = (text) => expandVariables(text, (name) => properties.get(name));
    const activeSections = sectionsByPom.map((pomSections) => pomSections.filter(({ isActive }) => isActive));
    const inactiveSections = sections.filter(({ isActive }) => !isActive);
    const rules = [...activeSections.flatMap((pomSections) => pomSections.toReversed()), ...inactiveSections].flatMap(
      ({ element }) => readDeclaredDependencies(selectElementsAt(element, "dependencyManagement")[0], expandText)
    );
    const managedDependencies = this.resolveManagement(rules);
    const dependenciesByIdentity = /* @__PURE__ */ new Map();
    for (const pomSections of [...activeSections, ...inactiveSections.map((section) => [section])]) {
      const pomDependencies = pomSections.flatMap(
        ({ element, isActive }) => readDeclaredDependencies(element, expandText).map((dependency) => ({
          ...applyManagement(dependency, managedDependencies),
          isConditional: !isActive
        }))
      );
      for (const [key, lastDeclaration] of new Map(
        pomDependencies.map((dependency) => [getDependencyIdentity(dependency), dependency])
      )) {
        if (!dependenciesByIdentity.has(key)) dependenciesByIdentity.set(key, lastDeclaration);
      }
    }
    const parents = parentChain.flatMap(({ parent }) => parent ?? []);
    const { group, version } = inferCoordinates(parentChain);
    const missingParent = parentChain.at(-1)?.parent;
    return {
      group: expandText(group),
      artifact: expandText(pom.artifact),
      version: version && expandText(version),
      sections,
      expandText,
      userProperties: options.properties,
      declaredDependencies: [...dependenciesByIdentity.values()],
      managedDependencies,
      platforms: [...rules.filter(({ scope }) => scope === "import"), ...parents],
      // The parent POMs of known groups, such as Spring Boot's and Apache's, add no relevant dependency.
      isComplete: parentChain.every(({ problem }) => !problem) && (!missingParent || isInKnownGroup(missingParent.group))
    };
  }
};

// src/build/gradle/accessors.ts
var PROJECT = String.raw`(?:project\.)?`;
var ROOT_PROJECT = String.raw`${PROJECT}(?:isolated\.)?rootProject\.`;
var ANY_PROJECT = `(?:${ROOT_PROJECT}|${PROJECT})`;
var UNWRAPPING_CALLS = String.raw`(?:\.get\(\)|\.asFile\b|\.(?:absolute|canonical)Path\b|\.path\b|\.toPath\(\))*`;
var LITERAL2 = String.raw`["'][^"']*["']`;
var DIRECTORY_ACCESSORS = {
  rootDir: String.raw`${ANY_PROJECT}(?:rootDir|layout\.settingsDirectory)|(?:settings\.)?settingsDir|layout\.rootDirectory|` + String.raw`${ROOT_PROJECT}(?:projectDir|(?:layout\.)?projectDirectory)`,
  projectDir: String.raw`${PROJECT}(?:projectDir|layout\.projectDirectory)`,
  buildDir: String.raw`${PROJECT}(?:buildDir|layout\.buildDirectory)`
};
var DIRECTORY_PATTERNS = Object.entries(DIRECTORY_ACCESSORS).map(([variable, accessors]) => {
  const directory = String.raw`(?<![\w.])(?:${accessors})\b${UNWRAPPING_CALLS}`;
  const children = String.raw`(?:\.(?:dir|file|resolve)\( ?${LITERAL2} ?\)${UNWRAPPING_CALLS})+`;
  return {
    variable: `\${${variable}}`,
    interpolation: new RegExp(String.raw`\$\{${directory}(?:${children})?\}|\$(?:${accessors})\b`, "g"),
    call: new RegExp(
      String.raw`${directory}(?:${children}| ?\+ ?${LITERAL2})|(?:new )?\bFile\( ?${directory}, ?${LITERAL2} ?\)`,
      "g"
    )
  };
});
var ROOT_FILE_CALL = new RegExp(String.raw`${ROOT_PROJECT}(file|files|fileTree) ?\( ?(${LITERAL2})`, "g");
var PROPERTY_READ = String.raw`(?<![\w.])${ANY_PROJECT}(?:(?:providers\.gradleProperty|findProperty|property|(?:properties|extra)\.get)` + String.raw`\( ?${LITERAL2} ?\)|(?:properties|extra)\[${LITERAL2}\](?! ?=))` + String.raw`(?:\??\.(?:get|getOrNull|toString)\(\)|\.orNull\b|!!| as String\b\??|` + String.raw`\.(?:getOrElse|orElse)\( ?${LITERAL2} ?\)| ?\?: ?${LITERAL2})*`;
var INTERPOLATED_PROPERTY_READ = new RegExp(String.raw`\$\{${PROPERTY_READ}\}`, "g");
var PROPERTY_READ_CALL = new RegExp(String.raw`(?:(${LITERAL2}) ?\+ ?)?(${PROPERTY_READ})`, "g");
function getLiteralValues(text) {
  return [...text.matchAll(new RegExp(LITERAL2, "g"))].map(([literal]) => literal.slice(1, -1));
}
function toPropertyPlaceholder(readText) {
  return `\${['${getLiteralValues(readText).join("', '")}']}`;
}
function inlineAccessors(statement) {
  let text = statement;
  if (/Dir|rootProject/.test(text)) {
    for (const { variable, interpolation, call } of DIRECTORY_PATTERNS) {
      const toPath = (accessorText) => [variable, ...getLiteralValues(accessorText)].join("/");
      text = text.replace(interpolation, toPath).replace(call, (callText) => `"${toPath(callText)}"`);
    }
    text = text.replace(ROOT_FILE_CALL, (_, method, literal) => {
      const path = literal.slice(1, -1);
      return `${method}("${path.startsWith("${rootDir}") ? path : `\${rootDir}/${path}`}"`;
    });
  }
  if (!/[pP]ropert|extra|\.versions\./.test(text)) return text;
  return text.replace(INTERPOLATED_PROPERTY_READ, toPropertyPlaceholder).replace(
    PROPERTY_READ_CALL,
    (_, prefixLiteral, readText) => `"${prefixLiteral?.slice(1, -1) ?? ""}${toPropertyPlaceholder(readText)}"`
  ).replace(/= ?(\w+\.versions\.[\w.]+)\.get\(\)$/, '= "$${$1}"');
}
function resolveScriptPath(pathText, projectDirectory, rootDirectory) {
  const [, variable, path = ""] = /^(?:\$\{(rootDir|projectDir|buildDir)\})?(.*)/s.exec(pathText) ?? [];
  const prefix = variable === void 0 ? "" : variable === "buildDir" ? "build" : ".";
  return resolvePath(variable === "rootDir" ? rootDirectory : projectDirectory, prefix + path);
}

// src/build/ant-patterns.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
function compileAntPatterns(patterns) {
  const globs = patterns.map(
    (pattern) => pattern.trim().replaceAll("\\", "/").replace(/^\//, "").replace(/\/$/, "/**")
  );
  if (globs.length === 0 || globs.some((glob) => glob === "" || glob.includes("$"))) return void 0;
  const isMatch = (0, import_picomatch2.default)(globs, { dot: true, noextglob: true, nobrace: true, nonegate: true });
  return (path) => isMatch(path);
}

// src/build/gradle/script.ts
var TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\$\{[^{}\n]*\}|\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\w.]+|\s+|[^]/g;
var MAX_STATEMENT_LENGTH = 2e4;
function parseStatements(text) {
  const topLevel = [];
  const blockStack = [];
  let block = topLevel;
  let pendingText = "";
  let lastToken = "";
  let bracketDepth = 0;
  const endStatement = () => {
    const statement = { text: inlineAccessors(pendingText.slice(0, MAX_STATEMENT_LENGTH).trim()), body: [] };
    if (statement.text !== "") block.push(statement);
    pendingText = "";
    return statement;
  };
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith("//") || token.startsWith("/*")) continue;
    if (token.trim() === "") {
      if (bracketDepth === 0 && /[\r\n]/.test(token) && !/^[,=+]$/.test(lastToken)) endStatement();
      else pendingText += " ";
      continue;
    }
    lastToken = token;
    if (token === "(" || token === "[") bracketDepth++;
    else if (token === ")" || token === "]") bracketDepth = Math.max(0, bracketDepth - 1);
    if (bracketDepth > 0 || !/^[{};]$/.test(token)) {
      pendingText += token;
      continue;
    }
    const statement = endStatement();
    if (token === "}") block = blockStack.pop() ?? topLevel;
    if (token !== "{") continue;
    blockStack.push(block);
    if (blockStack.length < LIMITS.tagNesting) block = (block.at(-1) ?? statement).body;
  }
  endStatement();
  return topLevel;
}
var getStatements = memoizeWeak(({ text }) => parseStatements(text));
function readScript(file) {
  return file ? getStatements(file) : [];
}
function extractStrings(text) {
  return [...text.matchAll(/"((?:\$\{[^{}]*\}|[^"])*)"|'([^']*)'/g)].map(
    ([, interpolated, singleQuoted = ""]) => interpolated?.replace(/\$(\w+(?:\.[a-z]\w*)*)/gi, "$${$1}") ?? singleQuoted
  );
}
function flattenStatements(statements, blockHeaders = []) {
  return statements.flatMap((statement) => [
    { ...statement, blockHeaders },
    ...statement.body.length > 0 ? flattenStatements(statement.body, [...blockHeaders, statement.text]) : []
  ]);
}

// src/build/gradle/copy-tasks.ts
var WAR_TASK = /\b(war|War|bootWar)\b/;
var RESOURCES_TASK = /\b[pP]rocessResources\b/;
function getQualifiedText({ blockHeaders, text }) {
  return [...blockHeaders, text].join(".");
}
function findCallArguments(callPattern, line, lines) {
  const isInEnclosingBlock = ({ blockHeaders }) => blockHeaders.every((header, index) => header === line.blockHeaders[index]);
  const siblingLines = lines.filter(
    (otherLine) => otherLine.blockHeaders.length > 0 && otherLine.body.length === 0 && isInEnclosingBlock(otherLine)
  );
  return [...line.blockHeaders, ...siblingLines.map(({ text }) => text)].filter((text) => callPattern.test(text)).flatMap(extractStrings);
}
function readFiltering(line, { directory, webAppDirectory, lines, resolvePaths }) {
  const isExpandCall = /(?:^|\.)expand\b/.test(line.text);
  if (!isExpandCall && !/\bfilter\b.*ReplaceTokens/.test(line.text)) return [];
  const qualifiedText = getQualifiedText(line);
  const defaultRoots = WAR_TASK.test(qualifiedText) ? [webAppDirectory] : RESOURCES_TASK.test(qualifiedText) ? [joinPath(directory, "src/main/resources")] : [];
  const explicitRoots = resolvePaths(findCallArguments(/^from\b/, line, lines));
  const roots = line.blockHeaders.some((header) => /^from\b/.test(header)) && explicitRoots.length > 0 ? explicitRoots : [...defaultRoots, ...explicitRoots];
  const [includes, excludes] = [/\b(?:filesMatching|include)\b/, /\b(?:filesNotMatching|exclude)\b/].map(
    (callPattern) => compileAntPatterns(findCallArguments(callPattern, line, lines))
  );
  const isIncluded = (path) => (includes?.(path) ?? true) && !excludes?.(path);
  return [
    {
      isFilteredPath: (path) => roots.some((root) => isInDirectory(path, root) && isIncluded(stripDirectory(path, root))),
      delimiters: [isExpandCall ? DOLLAR_BRACE_DELIMITERS : AT_SIGN_DELIMITERS],
      isReplacedName: () => true
    }
  ];
}
function readGeneratedOutputs(line, warDirectory, { lines, resolvePaths }) {
  const generator = `Gradle's ${line.blockHeaders[0] ?? "script"}`;
  if (!WAR_TASK.test(line.blockHeaders.join("."))) {
    const isDestination = /^(?:into|(?:destination|dest|output)(?:Dir|Directory|File))\b/.test(line.text);
    return isDestination ? resolvePaths([extractStrings(line.text).join("/")]).map((path) => ({ path, generator })) : [];
  }
  if (!/^from\b/.test(line.text) || extractStrings(line.text).length > 0 && !/zipTree|tarTree|tasks|\{buildDir\}/.test(line.text))
    return [];
  const [targetPath = ""] = findCallArguments(
    /^into\b/,
    { ...line, blockHeaders: [...line.blockHeaders, line.text] },
    lines
  );
  return [{ path: joinPath(warDirectory, targetPath.replace(/^\/|\/$/g, "")), generator }];
}
function readCopyTasks(project) {
  const { directory, lines } = project;
  const warDirectory = joinPath(directory, "build/war");
  return {
    stagingRoots: [warDirectory, joinPath(directory, "build/resources/main/META-INF/resources")],
    filterings: lines.flatMap((line) => readFiltering(line, project)),
    generatedOutputs: lines.flatMap((line) => readGeneratedOutputs(line, warDirectory, project))
  };
}

// src/build/gradle/dependencies.ts
var IGNORED_CONFIGURATION = /test|annotationProcessor|^(kapt|ksp|apt|classpath|developmentOnly|checkstyle|pmd|spotbugs\w*|errorprone|jacoco\w*|exclude|because|version|strictly|prefer|require|(is)?transitive|force|changing|def|val|var|if|else|constraints|components|modules)$/i;
var STANDARD_CONFIGURATION = /^(?:api|implementation|compile|runtime|provided|optional|earlib|deploy)/;
function getNamedArgument(text, name, values) {
  const [, value] = new RegExp(`\\b${name} ?[:=] ?("[^"]*"|'[^']*'|[\\w.]+)`).exec(text) ?? [];
  return value === void 0 ? void 0 : values.expandText(extractStrings(value)[0] ?? `\${${value}}`);
}
function parseNotation(notation) {
  const [coordinatesText = "", type = "jar"] = notation.split("@");
  const [group = "", artifact = "", version = "", classifier] = coordinatesText.split(":");
  if (artifact === "" || !isExpanded(artifact)) return void 0;
  const resolvedVersion = version !== "" && isExpanded(version) ? version.replace(/!!$/, "") : void 0;
  return {
    ...createDeclaredDependency({ group, artifact, version: resolvedVersion }),
    type,
    classifier: classifier || void 0
  };
}
function findNotations(argumentsText, values) {
  const getField = (name) => getNamedArgument(argumentsText, name, values) ?? "";
  if (getField("name") !== "") {
    return [`${["group", "name", "version", "classifier"].map(getField).join(":")}@${getField("ext") || "jar"}`];
  }
  if (/^\(? ?kotlin ?\(/.test(argumentsText))
    return [`org.jetbrains.kotlin:kotlin-${extractStrings(argumentsText)[0] ?? ""}`];
  const interpolatedText = argumentsText.replace(
    /(["']) ?\+ ?([\w.]+)/g,
    (_, quote, name) => `\${${name}}${quote}`
  );
  const strings = extractStrings(interpolatedText).map((text) => values.expandText(text));
  const referencedValues = [...argumentsText.replace(/"[^"]*"|'[^']*'/g, "").matchAll(/[a-z_][\w.]*/gi)].flatMap(
    ([name]) => values.catalog.get(name.replace(/\.(get|asProvider)$/, "")) ?? values.getVariable(name) ?? []
  );
  const notations = [...strings, ...referencedValues].filter((text) => text.includes(":"));
  return notations.length === 0 && strings.length > 1 ? [strings.join(":")] : notations;
}
function findExclusions(lines, values) {
  return lines.filter(({ text }) => /\bexclude\b/.test(text)).map(({ text }) => {
    const [group, module] = [getNamedArgument(text, "group", values), getNamedArgument(text, "module", values)];
    const positional = group === void 0 && module === void 0 ? extractStrings(text) : [];
    return `${group ?? positional[0] ?? (module ? "*" : "")}:${module ?? positional[1] ?? "*"}`;
  });
}
function findDetachedConfigurations(lines) {
  const declaredNames = lines.flatMap(
    ({ text, blockHeaders }) => blockHeaders.at(-1) === "configurations" ? /^(?:(?:create|register) ?\( ?["'])?(\w+)["')]*$/.exec(text)?.[1] ?? [] : []
  );
  const attachingLines = lines.filter(
    ({ text, blockHeaders }) => /extendsFrom|classpath|\b(?:war|ear|bootWar|bootJar)\b|WEB-INF/i.test([...blockHeaders, text].join(" "))
  );
  const isAttached = (name) => attachingLines.some(({ text }) => text.split(/\W+/).includes(name));
  return new Set(declaredNames.filter((name) => !STANDARD_CONFIGURATION.test(name) && !isAttached(name)));
}
function readDependencies(lines, values) {
  const result = {
    declaredDependencies: [],
    managementRules: [],
    projects: [],
    files: [],
    isComplete: true
  };
  const globalExclusions = findExclusions(
    lines.filter(({ text, blockHeaders }) => /^configurations(?!.*test)/i.test([...blockHeaders, text].join("."))),
    values
  );
  const detachedConfigurations = findDetachedConfigurations(lines);
  for (const { text, blockHeaders, body } of lines) {
    if (!blockHeaders.some((header) => /^dependenc(ies|yManagement)$/.test(header)) || blockHeaders.includes("buildscript"))
      continue;
    const [, configuration = "", argumentsText = ""] = /^(?:add ?\(? ?)?["']?(\w+)["']?,? ?(.*)/.exec(text) ?? [];
    if (argumentsText === "" || IGNORED_CONFIGURATION.test(configuration) || detachedConfigurations.has(configuration))
      continue;
    const projects = [
      ...[...argumentsText.matchAll(/\bproject ?\( ?(?:path ?[:=] ?)?["']([^"']*)/g)].map(
        ([, path = ""]) => values.expandText(path)
      ),
      ...[...argumentsText.matchAll(/\bprojects\.([\w.]+)/g)].map(([, accessor = ""]) => accessor)
    ];
    result.projects.push(...projects);
    if (projects.length > 0) continue;
    if (/\b(files|fileTree) ?\(/.test(argumentsText)) {
      result.files.push(...extractStrings(argumentsText));
      continue;
    }
    const parsedDependencies = findNotations(argumentsText, values).map(parseNotation);
    if (parsedDependencies.length === 0 || parsedDependencies.includes(void 0)) result.isComplete = false;
    const isPlatform = configuration === "mavenBom" || /\b(platform|enforcedPlatform) ?\(/.test(argumentsText);
    const isRule = isPlatform || blockHeaders.includes("constraints") || blockHeaders.includes("dependencyManagement");
    const bodyLines = flattenStatements(body);
    const isIntransitive = bodyLines.some((line) => /transitive ?= ?false/i.test(line.text));
    const exclusions = [...globalExclusions, ...findExclusions(bodyLines, values), ...isIntransitive ? ["*:*"] : []];
    const scope = isPlatform ? "import" : /provided|compileOnly/i.test(configuration) ? "provided" : void 0;
    const isFloor = blockHeaders.includes("constraints") || /\bplatform ?\(/.test(argumentsText);
    const constraintStrength = /\benforcedPlatform|!!/.test(argumentsText) ? "forced" : isFloor ? "floor" : void 0;
    for (const dependency of parsedDependencies) {
      if (dependency)
        (isRule ? result.managementRules : result.declaredDependencies).push({
          ...dependency,
          scope,
          exclusions,
          constraintStrength
        });
    }
  }
  return result;
}

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError = class _TomlError extends Error {
  line;
  column;
  codeblock;
  constructor(message, options) {
    const [line, column] = getLineColFromPtr(options.toml, options.ptr);
    const codeblock = makeCodeBlock(options.toml, line, column);
    super(`Invalid TOML document: ${message}

${codeblock}`, options);
    this.line = line;
    this.column = column;
    this.codeblock = codeblock;
  }
  /** @internal */
  static x(message, ctx, ptr) {
    throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
  }
};

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class _TomlDate extends Date {
  #hasDate = false;
  #hasTime = false;
  #offset = null;
  constructor(date, fasttype, unsafeDelim) {
    let hasDate = true;
    let hasTime = true;
    let offset = "Z";
    let c;
    if (typeof date === "string") {
      if (fasttype)
        prep: {
          if (fasttype < 3) {
            if (+date.slice(11, 13) > 23) {
              date = "";
              break prep;
            }
            if (fasttype === 2) {
              offset = null;
              date += "Z";
            } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
              offset = date.slice(date.length - 6);
            }
            if (unsafeDelim)
              date = date.slice(0, 10) + "T" + date.slice(11);
          } else if (fasttype === 4) {
            date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
          }
          hasDate = fasttype !== 4;
          hasTime = fasttype !== 3;
        }
      else {
        let match = date.match(DATE_TIME_RE);
        if (match) {
          if (!match[1]) {
            hasDate = false;
            date = `0000-01-01T${date}`;
          }
          hasTime = !!match[2];
          hasTime && date[10] === " " && (date = date.replace(" ", "T"));
          if (match[2] && +match[2] > 23) {
            date = "";
          } else {
            offset = match[3] || null;
            if (!offset && hasTime)
              date += "Z";
          }
        } else {
          date = "";
        }
      }
    }
    super(date);
    if (!isNaN(this.getTime())) {
      this.#hasDate = hasDate;
      this.#hasTime = hasTime;
      this.#offset = offset;
    }
  }
  isDateTime() {
    return this.#hasDate && this.#hasTime;
  }
  isLocal() {
    return !this.#hasDate || !this.#hasTime || !this.#offset;
  }
  isDate() {
    return this.#hasDate && !this.#hasTime;
  }
  isTime() {
    return this.#hasTime && !this.#hasDate;
  }
  isValid() {
    return this.#hasDate || this.#hasTime;
  }
  toISOString() {
    let iso = super.toISOString();
    if (this.isDate())
      return iso.slice(0, 10);
    if (this.isTime())
      return iso.slice(11, 23);
    if (this.#offset === null)
      return iso.slice(0, -1);
    if (this.#offset === "Z" || this.#offset === "z")
      return iso;
    let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
    offset = this.#offset[0] === "-" ? offset : -offset;
    let offsetDate = new Date(this.getTime() - offset * 6e4);
    return offsetDate.toISOString().slice(0, -1) + this.#offset;
  }
  static wrapAsOffsetDateTime(jsDate, offset = "Z") {
    let date = new _TomlDate(jsDate);
    date.#offset = offset;
    return date;
  }
  static wrapAsLocalDateTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#offset = null;
    return date;
  }
  static wrapAsLocalDate(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasTime = false;
    date.#offset = null;
    return date;
  }
  static wrapAsLocalTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasDate = false;
    date.#offset = null;
    return date;
  }
};

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
      break;
    skipComment(ctx);
  }
}

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key = parseKey(ctx);
    for (let i = 0; i < key.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
  let t = table;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED = !!"".isWellFormed;

// src/build/gradle/catalog.ts
function toEntryMap(table) {
  return new Map(typeof table === "object" && table !== null ? Object.entries(table) : []);
}
function toOptionalString(value) {
  return typeof value === "string" ? value : void 0;
}
function parseTables(file) {
  try {
    return toEntryMap(parse(file.text));
  } catch {
    return /* @__PURE__ */ new Map();
  }
}
function readCatalog(name, file) {
  const tables2 = parseTables(file);
  const versions = toEntryMap(tables2.get("versions"));
  const toAccessor = (...parts) => [name, ...parts].join(".").replace(/[-_]/g, ".");
  const resolveVersion = (value) => {
    const reference = toOptionalString(toEntryMap(value).get("ref"));
    const declaredVersion = reference === void 0 ? value : versions.get(reference);
    const richVersion = toEntryMap(declaredVersion);
    return toOptionalString(declaredVersion) ?? toOptionalString(richVersion.get("prefer") ?? richVersion.get("require") ?? richVersion.get("strictly")) ?? "";
  };
  const toNotation = (value) => {
    const fields = toEntryMap(value);
    const names = ["module", "id", "group", "name"].flatMap((field) => toOptionalString(fields.get(field)) ?? []);
    return toOptionalString(value) ?? [...names, resolveVersion(fields.get("version"))].join(":");
  };
  const catalog = /* @__PURE__ */ new Map();
  for (const [alias, value] of toEntryMap(tables2.get("libraries"))) catalog.set(toAccessor(alias), [toNotation(value)]);
  for (const [alias, value] of toEntryMap(tables2.get("plugins")))
    catalog.set(toAccessor("plugins", alias), [toNotation(value)]);
  for (const [alias, value] of versions) catalog.set(toAccessor("versions", alias), [resolveVersion(value)]);
  for (const [alias, members] of toEntryMap(tables2.get("bundles"))) {
    const aliases = [...toEntryMap(members).values()].flatMap((member) => toOptionalString(member) ?? []);
    catalog.set(
      toAccessor("bundles", alias),
      aliases.flatMap((member) => catalog.get(toAccessor(member)) ?? [])
    );
  }
  return catalog;
}

// src/build/gradle/settings.ts
function normalizeProjectPath(pathText) {
  return pathText.replace(/^:/, "").replaceAll("/", ":");
}
function findScriptFile(tree, stem) {
  return [`${stem}.gradle`, `${stem}.gradle.kts`].find((path) => tree.has(path));
}
function loadVersionCatalogs(tree, directory, lines) {
  const declaredCatalogs = lines.flatMap(({ text, blockHeaders }) => {
    const header = blockHeaders.at(-1) ?? "";
    const isCatalog = blockHeaders.at(-2) === "versionCatalogs" && text.startsWith("from");
    return isCatalog ? [[extractStrings(header)[0] ?? header, extractStrings(text)[0] ?? ""]] : [];
  });
  return new Map(
    [["libs", "gradle/libs.versions.toml"], ...declaredCatalogs].flatMap(([name, pathText]) => {
      const file = tree.getFile(resolveScriptPath(pathText, directory, directory) ?? "");
      return file ? [...readCatalog(name, file)] : [];
    })
  );
}
function readSettings(tree, directory, scriptDirectories) {
  const lines = flattenStatements(
    readScript(tree.getFile(findScriptFile(tree, joinPath(directory, "settings")) ?? ""))
  );
  const projects = /* @__PURE__ */ new Map([["", directory]]);
  const scriptNames = /* @__PURE__ */ new Map();
  let rootName = getBaseName(directory);
  const registerProject = (path, pathText) => {
    const resolved = resolveScriptPath(pathText, directory, directory);
    if (resolved !== void 0) projects.set(normalizeProjectPath(path), resolved);
  };
  for (const { text } of lines) {
    const strings = extractStrings(text);
    if (/^rootProject\.name\b/.test(text)) rootName = strings[0] ?? rootName;
    else if (/buildFileName\b/i.test(text)) {
      const projectName = /^(?:findP|p)roject ?\( ?["']([^"'$]*)["']/.exec(text)?.[1];
      const project = /^rootProject\.(?:set)?build/i.test(text) ? "" : projectName === void 0 ? "*" : normalizeProjectPath(projectName);
      scriptNames.set(project, extractStrings(text.replace(/^.*?buildFileName/i, "")).join(""));
    } else if (/^project\b.*\.projectDir\b/.test(text)) registerProject(strings[0] ?? "", strings.slice(1).join("/"));
    else if (/^include\b/.test(text)) {
      for (const path of strings.flatMap(
        (pathText) => getSelfAndAncestors(normalizeProjectPath(pathText).replaceAll(":", "/"))
      )) {
        if (!projects.has(normalizeProjectPath(path))) registerProject(path, path);
      }
    }
  }
  const registeredDirectories = new Set(projects.values());
  for (const scriptDirectory of scriptDirectories.filter(
    (candidate) => isInDirectory(candidate, directory) && !registeredDirectories.has(candidate)
  )) {
    registerProject(stripDirectory(scriptDirectory, directory), stripDirectory(scriptDirectory, directory));
  }
  return { directory, rootName, projects, scriptNames, catalog: loadVersionCatalogs(tree, directory, lines) };
}

// src/build/gradle/project-lines.ts
var CROSS_PROJECT_BLOCK = /^(subprojects|allprojects|configure\b.*|project ?\(.*\))$/;
function isPluginLine({ text, blockHeaders }) {
  return (blockHeaders.at(-1) === "plugins" || /^apply\b.*\bplugin\b/.test(text)) && !/\bapply\W+false/.test(text);
}
function isBlockForProject(header, path, declaringPath) {
  const listedProjects = extractStrings(header).map(normalizeProjectPath);
  if (listedProjects.length > 0 && !/^configure.*(find|filter|-\s*project)/.test(header)) {
    return listedProjects.some((name) => name === path || `${declaringPath}:${name}` === path);
  }
  return header === "allprojects" || path !== declaringPath;
}
function collectProjectLines(tree, settings, path, conventionPlugins) {
  const getScriptName = (project) => settings.scriptNames.get(project) ?? (project === "" ? void 0 : settings.scriptNames.get("*"));
  const findProjectScript = (project) => {
    const directory = settings.projects.get(project);
    if (directory === void 0) return void 0;
    const scriptName = getScriptName(project)?.replace(/\$\{[\w.]*name\}/i, getBaseName(project.replaceAll(":", "/")));
    const configuredScript = scriptName && resolvePath(directory, scriptName);
    if (configuredScript && tree.has(configuredScript)) return configuredScript;
    return findScriptFile(tree, joinPath(directory, "build")) ?? findScriptFile(tree, joinPath(directory, getBaseName(directory)));
  };
  const visitedScripts = /* @__PURE__ */ new Set();
  let isComplete = getScriptName(path) === void 0 || findProjectScript(path) !== void 0;
  const inlineAppliedScripts = (statements, project) => flattenStatements(statements).flatMap((line) => {
    const [name = line.text.replaceAll("`", "")] = extractStrings(line.text);
    const isApplyFrom = /^apply\b.*\bfrom\b/.test(line.text);
    const appliedPath = isApplyFrom ? resolveScriptPath(name, settings.projects.get(project) ?? "", settings.directory) : isPluginLine(line) && conventionPlugins.get(name);
    const file = appliedPath ? tree.getFile(appliedPath) : void 0;
    if (isApplyFrom && !file) isComplete = false;
    if (!file || visitedScripts.has(file.path)) return [line];
    visitedScripts.add(file.path);
    return [line, ...inlineAppliedScripts(readScript(file), project)];
  });
  const lines = [];
  const inheritedLines = [];
  for (const project of getSelfAndAncestors(path.replaceAll(":", "/")).map(normalizeProjectPath).reverse()) {
    const statements = readScript(tree.getFile(findProjectScript(project) ?? ""));
    const blocks = statements.filter(({ text }) => CROSS_PROJECT_BLOCK.test(text));
    const localStatements = statements.filter(({ text }) => !CROSS_PROJECT_BLOCK.test(text));
    for (const block of blocks.filter(({ text }) => isBlockForProject(text, path, project))) {
      for (const line of inlineAppliedScripts(block.body, project)) lines.push(line);
    }
    for (const line of inlineAppliedScripts(localStatements, project))
      (project === path ? lines : inheritedLines).push(line);
    visitedScripts.clear();
  }
  return { script: findProjectScript(path), lines, inheritedLines, isComplete };
}

// src/build/gradle/gradle-builds.ts
var BOM_BY_PLUGIN_ID = /* @__PURE__ */ new Map([
  ["org.springframework.boot", "spring-boot-dependencies"],
  ["org.joinfaces", "joinfaces-dependencies"]
]);
var ASSIGNMENT = /([\w.]+) ?(?:: ?String ?)?(?:[=:]|by extra ?\() ?("[^"]*"|'[^']*')|(?:extra ?\[|set ?\()["']([\w.]+)["']\]? ?[=,] ?("[^"]*"|'[^']*')/g;
function getLastIdentifier(reference) {
  return /(\w+)\W*$/.exec(reference.slice(-200))?.[1] ?? "";
}
function collectScriptValues(tree, settings, directory, project) {
  const variables = new Map(
    [settings.directory, directory].flatMap((propertiesDirectory) => [
      ...readPropertyMap(tree.getFile(joinPath(propertiesDirectory, "gradle.properties")))
    ])
  );
  const lookupVariable = (name) => {
    const [key, defaultValue] = extractStrings(name);
    if (key !== void 0) return variables.get(key) ?? defaultValue;
    if (name.endsWith("Dir")) return variables.get(name);
    return settings.catalog.get(name.replace(/\.get\(\)$/, ""))?.[0] ?? variables.get(name) ?? variables.get(getLastIdentifier(name));
  };
  for (const { text, blockHeaders } of [...project.inheritedLines, ...project.lines]) {
    if (blockHeaders.includes("dependencies") && !/^(def|val|var) /.test(text)) continue;
    for (const [, name, literal, key = "", keyLiteral = ""] of text.matchAll(ASSIGNMENT)) {
      const value = expandVariables(extractStrings(literal ?? keyLiteral)[0] ?? "", lookupVariable);
      variables.set(name === void 0 ? key : getLastIdentifier(name), value);
    }
  }
  return {
    catalog: settings.catalog,
    variables,
    getVariable: (name) => lookupVariable(name) === void 0 ? void 0 : expandVariables(`\${${name}}`, lookupVariable),
    expandText: (text) => expandVariables(text, lookupVariable)
  };
}
function parsePlugin({ text }, values) {
  const alias = /^alias ?\(([\w.]+)/.exec(text)?.[1];
  if (alias !== void 0) return values.catalog.get(alias)?.[0]?.split(":") ?? [];
  const strings = extractStrings(text).map((literal) => values.expandText(literal));
  return strings.length > 0 ? strings : [text.replaceAll("`", "")];
}
function findPluginBoms(lines, values) {
  return lines.flatMap((line) => {
    const [id = "", version] = line.blockHeaders.at(-1) === "plugins" ? parsePlugin(line, values) : [];
    const artifact = BOM_BY_PLUGIN_ID.get(id);
    return artifact && version ? [{ ...createDeclaredDependency({ group: id, artifact, version }), scope: "import" }] : [];
  });
}
function getPackaging(plugins) {
  if (plugins.includes("ear")) return "ear";
  if (plugins.includes("war")) return "war";
  return plugins.some((id) => id === "org.springframework.boot" || id === "io.quarkus") ? "executable" : "jar";
}
function findProjectDirectories(projectReference, currentPath, { projects }) {
  const exactMatch = projects.get(
    projectReference.startsWith(":") ? normalizeProjectPath(projectReference) : normalizeProjectPath(`${currentPath}:${projectReference}`)
  );
  if (exactMatch !== void 0) return [exactMatch];
  const normalizeName = (name) => name.replace(/[^a-z\d]/gi, "").toLowerCase();
  return [...projects].filter(
    ([path, directory]) => [path, getBaseName(directory)].some((name) => normalizeName(name) === normalizeName(projectReference))
  ).map(([, directory]) => directory);
}
function createProjectBuild(tree, settings, path, project, poms) {
  const directory = settings.projects.get(path) ?? "";
  const values = collectScriptValues(tree, settings, directory, project);
  const resolvePaths = (pathTexts, baseDirectory = directory) => pathTexts.flatMap((text) => resolveScriptPath(values.expandText(text), baseDirectory, settings.directory) ?? []);
  const findPaths = (pattern) => project.lines.flatMap(({ text, blockHeaders }) => {
    const qualifiedText = [...blockHeaders, text].join(".").replace(/(?:\.(?:named|getByName|create) ?\(|\[)["'](\w+)["'][)\]]/g, ".$1");
    const argumentsText = text.replace(/^.*?(srcDir|from|webAppDir)/i, "");
    return pattern.test(qualifiedText) ? resolvePaths(extractStrings(argumentsText)) : [];
  });
  const warContents = project.lines.flatMap(({ text, blockHeaders, body }) => {
    if (!/^from\b/.test(text) || !WAR_TASK.test(blockHeaders.join("."))) return [];
    const [target = ""] = body.filter((line) => /^into\b/.test(line.text)).flatMap((line) => extractStrings(line.text));
    const [ownerDirectory] = /\bproject ?\(/.test(text) ? findProjectDirectories(extractStrings(text)[0] ?? "", path, settings) : [directory];
    return resolvePaths(
      extractStrings(text).filter((literal) => !literal.startsWith(":")),
      ownerDirectory
    ).map((sourceDirectory) => ({
      directory: sourceDirectory,
      target: target.replace(/^\/|\/$/g, "")
    }));
  });
  const dependencies = readDependencies(project.lines, values);
  const rules = [
    ...dependencies.managementRules,
    ...findPluginBoms([...project.lines, ...project.inheritedLines], values)
  ];
  const managedDependencies = poms.resolveManagement(rules);
  const references = dependencies.projects.map(
    (projectReference) => findProjectDirectories(projectReference, path, settings)
  );
  const packaging = getPackaging(
    project.lines.filter(isPluginLine).flatMap((line) => parsePlugin(line, values).slice(0, 1))
  );
  const webAppDirectory = findPaths(/\bwebAppDir(Name|ectory)\b/).at(-1) ?? joinPath(directory, "src/main/webapp");
  return {
    ...createEmptyBuild(directory),
    file: project.script ?? joinPath(settings.directory, "build.gradle"),
    tool: "gradle",
    coordinates: {
      group: values.getVariable("group") ?? "",
      artifact: path === "" ? settings.rootName : getBaseName(path.replaceAll(":", "/")),
      version: void 0
    },
    packaging,
    submoduleDirectories: path === "" ? [...settings.projects.values()] : [],
    sourceRoots: findPaths(/\bmain\.(java|kotlin|groovy)\.(setS|s)rcDir/),
    resourceRoots: findPaths(/\bmain\.resources\.(setS|s)rcDir/).map(createRootMount),
    webRoots: packaging === "war" ? [createRootMount(webAppDirectory), ...warContents] : [],
    testRoots: findPaths(/^sourceSets\b.*[tT]est\w*\.(java|kotlin|groovy|resources)\.(setS|s)rcDir/),
    outputRoots: findPaths(/^(project\.)?buildDir\b|^layout\.buildDirectory\b/),
    ...readCopyTasks({ directory, webAppDirectory, lines: project.lines, resolvePaths }),
    // The values are unknown, because script code computes what a task substitutes for each name.
    properties: new Map([...values.variables.keys()].map((name) => [name, void 0])),
    libraryPaths: resolvePaths(dependencies.files),
    declaredDependencies: dependencies.declaredDependencies.map(
      (dependency) => applyManagement(dependency, managedDependencies)
    ),
    managedDependencies,
    platforms: rules.filter(({ scope }) => scope === "import"),
    referencedModules: references.flat(),
    isComplete: project.isComplete && dependencies.isComplete && references.every((directories) => directories.length > 0)
  };
}
function readGradleBuilds(tree, scripts, poms) {
  const getScriptStem = (script) => getBaseName(script).replace(/\.gradle(\.kts)?$/, "");
  const findScriptDirectories = (stem) => scripts.filter((script) => getScriptStem(script) === stem).map(getParentDirectory);
  const conventionPlugins = new Map(
    scripts.filter((script) => script.includes("src/main/")).map((script) => [getScriptStem(script), script])
  );
  const settingsDirectories = new Set(findScriptDirectories("settings"));
  const scriptDirectories = findScriptDirectories("build");
  const findRootDirectory = (directory) => getSelfAndAncestors(directory).find((ancestor) => settingsDirectories.has(ancestor)) ?? directory;
  return [...new Set([...settingsDirectories, ...scriptDirectories].map(findRootDirectory))].flatMap((root) => {
    const settings = readSettings(
      tree,
      root,
      scriptDirectories.filter((directory) => findRootDirectory(directory) === root)
    );
    return [...settings.projects.keys()].map(
      (path) => createProjectBuild(tree, settings, path, collectProjectLines(tree, settings, path, conventionPlugins), poms)
    );
  });
}

// src/build/ide-build.ts
var IDE_FILES = [".classpath", "nbproject/project.properties", "build.xml"];
function readRootElement(tree, directory, name) {
  const file = tree.getFile(joinPath(directory, name));
  return file && readXml(file).root;
}
function getAttributeValues(elements, name) {
  return elements.flatMap(({ attributes }) => attributes.get(name) ?? []);
}
function isTestPath(path) {
  return /(^|[/_.-])tests?($|[/_.-])/i.test(path);
}
function readEclipseProjectName(tree, directory) {
  return selectText(readRootElement(tree, directory, ".project"), "name");
}
function readEclipseRoots(tree, directory, projects) {
  const resolveEclipsePath = (pathText) => {
    const [, project, projectRelativePath = ""] = /^\/([^/]*)\/?(.*)/.exec(pathText) ?? [];
    const baseDirectory = project === void 0 ? directory : projects.get(project);
    const path = baseDirectory === void 0 ? void 0 : resolvePath(baseDirectory, project === void 0 ? pathText : projectRelativePath);
    return path === void 0 ? [] : [path];
  };
  const entries = selectElementsAt(readRootElement(tree, directory, ".classpath"), "classpathentry");
  const getEntriesOfKind = (kind) => entries.filter(({ attributes }) => attributes.get("kind") === kind);
  const isTest = (entry) => isTestPath(entry.attributes.get("path") ?? "") || getAttributeValues(selectElementsAt(entry, "attributes", "attribute"), "name").includes("test");
  const sources = getAttributeValues(
    getEntriesOfKind("src").filter((entry) => !isTest(entry)),
    "path"
  );
  const componentElements = getDescendants(
    readRootElement(tree, directory, ".settings/org.eclipse.wst.common.component")
  );
  const isWebProject = getAttributeValues(componentElements, "name").includes("context-root");
  const rootResources = componentElements.filter(
    ({ attributes }) => isWebProject && attributes.get("deploy-path") === "/"
  );
  const bundledPaths = getAttributeValues(componentElements, "handle").map(
    (handle) => /^module:\/resource(\/[^/]*)/.exec(handle)?.[1] ?? ""
  );
  const referencedPaths = [...sources, ...bundledPaths].filter((path) => path.startsWith("/"));
  return {
    sourceRoots: sources.filter((path) => !path.startsWith("/")).flatMap(resolveEclipsePath),
    webRoots: getAttributeValues(rootResources, "source-path").flatMap((path) => resolveEclipsePath(path.replace(/^\//, ""))).map(createRootMount),
    testRoots: getAttributeValues(getEntriesOfKind("src").filter(isTest), "path").flatMap(resolveEclipsePath),
    outputRoots: getAttributeValues(getEntriesOfKind("output"), "path").flatMap(resolveEclipsePath),
    libraryPaths: getAttributeValues(getEntriesOfKind("lib"), "path").flatMap(resolveEclipsePath),
    referencedModules: referencedPaths.flatMap(resolveEclipsePath),
    isComplete: referencedPaths.every((path) => resolveEclipsePath(path).length > 0)
  };
}
function readAntRoots(tree, directory) {
  const tasks = getDescendants(readRootElement(tree, directory, "build.xml"));
  const getTasksNamed = (name) => tasks.filter((task) => task.name === name);
  const readPropertiesFile = (name) => readPropertyMap(tree.getFile(joinPath(directory, name)));
  const netBeansProperties = readPropertiesFile("nbproject/project.properties");
  const scriptProperties = getTasksNamed("property").reverse().map(
    ({ attributes }) => [attributes.get("name") ?? "", attributes.get("value") ?? attributes.get("location") ?? ""]
  );
  const properties = new Map([
    ...scriptProperties,
    ...readPropertiesFile("build.properties"),
    ...netBeansProperties,
    ["basedir", "."]
  ]);
  const resolvePaths = (pathLists) => pathLists.flatMap((list) => expandVariables(list, (name) => properties.get(name)).split(/[:;](?![\\/])/)).flatMap((path) => resolvePath(directory, path) ?? []);
  const getNetBeansPaths = (keyPattern) => resolvePaths([...netBeansProperties].filter(([name]) => keyPattern.test(name)).map(([, value]) => value));
  const compiledPaths = resolvePaths([
    ...getAttributeValues(getTasksNamed("javac"), "srcdir"),
    ...getAttributeValues(
      getTasksNamed("javac").flatMap((javac) => selectElementsAt(javac, "src")),
      "path"
    )
  ]);
  const isTest = (path) => isTestPath(path.slice(directory.length));
  const isInTree = (pathText) => resolvePaths([pathText]).some((path) => hasDirectory(tree.paths, path));
  const tokens = new Set(
    [...getAttributeValues(tasks, "token"), ...getAttributeValues(getTasksNamed("token"), "key")].map(
      (token) => token.replaceAll("@", "")
    )
  );
  const writingTasks = tasks.filter(({ name }) => /^(?:copy|move|get|xslt|concat|un(?:zip|jar|war|tar))$/.test(name));
  return {
    properties: new Map([...properties.keys()].map((name) => [name, void 0])),
    filterings: tokens.size === 0 ? [] : [
      {
        isFilteredPath: (path) => isInDirectory(path, directory),
        delimiters: [AT_SIGN_DELIMITERS],
        isReplacedName: (name) => tokens.has(name)
      }
    ],
    generatedOutputs: resolvePaths(
      ["todir", "tofile", "dest", "destdir", "destfile"].flatMap((name) => getAttributeValues(writingTasks, name))
    ).map((path) => ({ path, generator: joinPath(directory, "build.xml") })),
    sourceRoots: [...getNetBeansPaths(/^src\.(\w+\.)?dir$/), ...compiledPaths.filter((path) => !isTest(path))],
    webRoots: getNetBeansPaths(/^web\.docbase\.dir$/).map(createRootMount),
    testRoots: [...getNetBeansPaths(/^test\.(\w+\.)?dir$/), ...compiledPaths.filter(isTest)],
    outputRoots: [
      ...getNetBeansPaths(/^(build|dist)\.dir$/),
      ...resolvePaths(getAttributeValues(getTasksNamed("javac"), "destdir"))
    ],
    libraryPaths: getNetBeansPaths(/^file\.reference\./).filter((path) => path.endsWith(".jar")),
    referencedModules: getNetBeansPaths(/^project\./),
    isComplete: [...netBeansProperties].every(
      ([name, value]) => !name.startsWith("project.") || !value.startsWith("..") || isInTree(value)
    )
  };
}
function readIvyDependencies(tree, directory) {
  return selectElementsAt(readRootElement(tree, directory, "ivy.xml"), "dependencies", "dependency").map(
    ({ attributes }) => {
      const [group = "", artifact = "", revision, configuration = ""] = ["org", "name", "rev", "conf"].map(
        (name) => attributes.get(name)
      );
      const version = revision !== void 0 && isExpanded(revision) ? revision : void 0;
      return {
        ...createDeclaredDependency({ group, artifact, version }),
        scope: /^(test|provided)\b/.exec(configuration)?.[1]
      };
    }
  );
}
function readIdeBuild(tree, directory, eclipseProjects) {
  const [eclipse, ant] = [readEclipseRoots(tree, directory, eclipseProjects), readAntRoots(tree, directory)];
  const declaredDependencies = readIvyDependencies(tree, directory);
  const files = declaredDependencies.length > 0 ? ["ivy.xml"] : IDE_FILES;
  return {
    ...createEmptyBuild(directory),
    ...ant,
    file: files.map((name) => joinPath(directory, name)).find((path) => tree.has(path)),
    sourceRoots: [...eclipse.sourceRoots, ...ant.sourceRoots],
    webRoots: [...eclipse.webRoots, ...ant.webRoots],
    testRoots: [...eclipse.testRoots, ...ant.testRoots],
    outputRoots: [...eclipse.outputRoots, ...ant.outputRoots],
    libraryPaths: [...eclipse.libraryPaths, ...ant.libraryPaths],
    referencedModules: [...eclipse.referencedModules, ...ant.referencedModules],
    declaredDependencies,
    isComplete: eclipse.isComplete && ant.isComplete
  };
}

// src/build/maven/plugins.ts
function getPluginIds(parents) {
  return parents.flatMap((parent) => selectTexts(parent, "plugins", "plugin", "artifactId"));
}
function getPluginConfigurations(buildElements, artifact) {
  const parents = [...buildElements, ...buildElements.flatMap((build) => selectElementsAt(build, "pluginManagement"))];
  return parents.flatMap((parent) => selectElementsAt(parent, "plugins", "plugin")).filter((plugin) => selectText(plugin, "artifactId") === artifact).flatMap((plugin) => {
    const executions = selectElementsAt(plugin, "executions", "execution").filter(
      (execution) => !selectTexts(execution, "goals", "goal").some((goal) => goal.includes("test"))
    );
    return [plugin, ...executions].flatMap((parent) => selectElementsAt(parent, "configuration"));
  });
}

// src/build/maven/sources.ts
function readSourceElements(buildElements, effectivePom) {
  return buildElements.flatMap((build) => selectElementsAt(build, "sources", "source")).flatMap((element) => {
    const getField = (name) => effectivePom.expandText(selectText(element, name) ?? "");
    if (getField("enabled") === "false") return [];
    const [scope, language] = [getField("scope") || "main", getField("lang") || "java"];
    const directory = getField("directory") || ["src", getField("module"), scope, language].filter(Boolean).join("/");
    return { element, directory, isMain: scope === "main", isResources: language === "resources" };
  });
}

// src/build/maven/filtering.ts
var IMPLICIT_PROPERTY = new RegExp(
  String.raw`^(?:(?:project|pom)\.(?:groupId|artifactId|version|name|description|url|packaging|inceptionYear|basedir|` + String.raw`(?:parent|build|organization|scm)\..+)|env\.[A-Z\d_]+|(?:maven|settings|java|os|git|parsedVersion)\..+|` + String.raw`user\.(?:name|home|dir)|groupId|artifactId|version|basedir|buildNumber|scmBranch)$`
);
function readMavenFiltering(tree, project) {
  const { effectivePom, buildElements, warSourceDirectory, resolvePaths } = project;
  const warConfigurations = getPluginConfigurations(buildElements, "maven-war-plugin");
  const resourcesConfigurations = getPluginConfigurations(buildElements, "maven-resources-plugin");
  const getExpandedTexts = (parents, ...names) => parents.flatMap((parent) => selectTexts(parent, ...names)).map((text) => effectivePom.expandText(text));
  const getListItems = (parents, listName) => parents.flatMap((parent) => selectElementsAt(parent, listName).flatMap(({ children }) => children));
  const getListValues = (parents, listName) => getExpandedTexts(getListItems(parents, listName));
  const properties = /* @__PURE__ */ new Map();
  const declareProperty = (name, rawValue) => {
    const value = effectivePom.expandText(rawValue);
    const isCertain = isExpanded(value) && (!properties.has(name) || properties.get(name) === value);
    properties.set(name, isCertain ? value : void 0);
  };
  const sections = effectivePom.sections.map(({ element }) => element);
  for (const { name, text } of getListItems(sections, "properties")) declareProperty(name, text);
  for (const [name, value] of effectivePom.userProperties) declareProperty(name, value);
  for (const path of resolvePaths(
    getListValues([...buildElements, ...warConfigurations, ...resourcesConfigurations], "filters")
  )) {
    for (const [name, value] of readPropertyMap(tree.getFile(path))) declareProperty(name, value);
  }
  const createFiltering = (configurations, isFilteredPath) => {
    const customDelimiters = getListValues(configurations, "delimiters").map((delimiterText) => {
      const [open = "", close = open] = delimiterText.split("*");
      return [open, close];
    });
    const isCustomOnly = customDelimiters.length > 0 && getExpandedTexts(configurations, "useDefaultDelimiters").includes("false");
    const unfilteredExtensions = getListValues(configurations, "nonFilteredFileExtensions");
    return {
      isFilteredPath: (path) => isFilteredPath(path) && !unfilteredExtensions.some((extension) => path.endsWith(`.${extension}`)),
      delimiters: isCustomOnly ? customDelimiters : [DOLLAR_BRACE_DELIMITERS, AT_SIGN_DELIMITERS, ...customDelimiters],
      isReplacedName: (name) => properties.has(name) || IMPLICIT_PROPERTY.test(name)
    };
  };
  const createDirectoryFilterings = (configurations, resource, directoryTexts) => {
    const [includes, excludes] = ["includes", "excludes"].map(
      (listName) => compileAntPatterns(getListValues([resource], listName))
    );
    const isIncluded = (path) => (includes?.(path) ?? true) && !excludes?.(path);
    return resolvePaths(directoryTexts).map(
      (directory) => createFiltering(
        configurations,
        (path) => isInDirectory(path, directory) && isIncluded(stripDirectory(path, directory))
      )
    );
  };
  const createResourceFilterings = (configurations, resourceElements) => resourceElements.filter((resource) => getExpandedTexts([resource], "filtering").includes("true")).flatMap((resource) => createDirectoryFilterings(configurations, resource, selectTexts(resource, "directory")));
  const webXmlPaths = [
    ...resolvePaths(getExpandedTexts(warConfigurations, "webXml")),
    joinPath(warSourceDirectory, "WEB-INF/web.xml")
  ];
  const isWebXmlFiltered = getExpandedTexts(warConfigurations, "filteringDeploymentDescriptors").includes("true");
  return {
    properties,
    filterings: [
      ...createResourceFilterings(warConfigurations, getListItems(warConfigurations, "webResources")),
      ...createResourceFilterings(
        resourcesConfigurations,
        getListItems([...buildElements, ...resourcesConfigurations], "resources")
      ),
      ...readSourceElements(buildElements, effectivePom).filter(({ element }) => getExpandedTexts([element], "stringFiltering").includes("true")).flatMap(({ element, directory }) => createDirectoryFilterings(resourcesConfigurations, element, [directory])),
      ...isWebXmlFiltered ? [createFiltering(warConfigurations, (path) => webXmlPaths.includes(path))] : []
    ]
  };
}

// src/build/maven/outputs.ts
var DESTINATION_PARAMETER = /^(?:(?:\w*output|out|dest|destination|to|\w*target)(?:dir|directory|file|folder)|dest|destination|output)$/i;
var GENERAL_PURPOSE_PLUGIN = /dependency|antrun|exec|assembly|copy|unpack|download|wagon|groovy|gmaven|replacer|templat|generat|[-_]resources-plugin/i;
var PACKAGING_PLUGIN = /^maven-(?:war|jar|ear|compiler|source|javadoc)-plugin$/;
function findDestinations(configuration) {
  return getDescendants(configuration).flatMap(({ name, text, attributes }) => [[name, text], ...attributes]).flatMap(([name, value]) => DESTINATION_PARAMETER.test(name) && value !== "" ? [value] : []);
}
var OUTPUT_DIRECTORY = /(?:^|\/)(?:target|node_modules|dist|build)(?:\/|$)/;
function createCopiedPathMatcher(tree, mounts) {
  if (mounts.length === 0) return void 0;
  const hasFile = ({ directory, includes }, path) => (includes?.(path) ?? true) && (OUTPUT_DIRECTORY.test(directory) || tree.has(joinPath(directory, path)));
  return (path) => mounts.some((mount) => isInDirectory(path, mount.target) && hasFile(mount, stripDirectory(path, mount.target)));
}
function readMavenOutputs(tree, buildElements, resolvePaths, selectMounts) {
  const plugins = [...new Set(getPluginIds(buildElements))].filter((plugin) => !PACKAGING_PLUGIN.test(plugin));
  const explodedWarPaths = getPluginConfigurations(buildElements, "maven-war-plugin").flatMap(
    (configuration) => selectTexts(configuration, "webappDirectory")
  );
  return {
    stagingRoots: resolvePaths([
      ...explodedWarPaths,
      "${project.build.directory}/${project.build.finalName}",
      "${project.build.outputDirectory}/META-INF/resources"
    ]),
    generatedOutputs: plugins.flatMap(
      (generator) => getPluginConfigurations(buildElements, generator).flatMap((configuration) => {
        const includes = createCopiedPathMatcher(tree, selectMounts([configuration], "resources"));
        return resolvePaths(findDestinations(configuration)).map((path) => ({
          path,
          generator,
          includes,
          canGenerateAnyFile: GENERAL_PURPOSE_PLUGIN.test(generator)
        }));
      })
    )
  };
}

// src/build/maven/maven-build.ts
var EXECUTABLE_PLUGINS = ["spring-boot-maven-plugin", "quarkus-maven-plugin"];
function getPackaging2(packaging, buildElements) {
  if (packaging === "war" || packaging === "ear" || packaging === "pom") return packaging;
  return getPluginIds(buildElements).some((plugin) => EXECUTABLE_PLUGINS.includes(plugin)) ? "executable" : "jar";
}
function readMavenBuild(tree, pom, effectivePom) {
  const moduleDirectory = getParentDirectory(pom.file.path);
  const resolvePaths = (pathTexts) => pathTexts.flatMap((text) => resolvePath(moduleDirectory, effectivePom.expandText(text)) ?? []);
  const selectPaths = (parents, ...names) => resolvePaths(parents.flatMap((parent) => selectTexts(parent, ...names)));
  const createMounts = (resource, directories) => directories.map((directory) => ({
    directory,
    target: resolvePath("", effectivePom.expandText(selectText(resource, "targetPath") ?? "").replace(/^\//, "")) ?? "",
    includes: compileAntPatterns(selectTexts(resource, "includes", "include"))
  }));
  const selectMounts = (parents, listName) => parents.flatMap((parent) => selectElementsAt(parent, listName).flatMap(({ children }) => children)).flatMap((resource) => createMounts(resource, selectPaths([resource], "directory")));
  const sections = effectivePom.sections.map(({ element }) => element);
  const activeSections = effectivePom.sections.filter(({ isActive }) => isActive).map(({ element }) => element);
  const buildElements = sections.flatMap((section) => selectElementsAt(section, "build"));
  const activeBuildElements = activeSections.flatMap((section) => selectElementsAt(section, "build"));
  const buildHelperConfigurations = getPluginConfigurations(buildElements, "build-helper-maven-plugin");
  const warConfigurations = getPluginConfigurations(buildElements, "maven-war-plugin");
  const packaging = getPackaging2(effectivePom.expandText(pom.packaging), buildElements);
  const [warSourceDirectory = joinPath(moduleDirectory, "src/main/webapp")] = selectPaths(
    warConfigurations,
    "warSourceDirectory"
  );
  const sources = readSourceElements(buildElements, effectivePom);
  const mainSources = sources.filter(({ isMain }) => isMain);
  const isMaven1 = !pom.file.path.endsWith("pom.xml");
  return {
    ...createEmptyBuild(moduleDirectory),
    file: pom.file.path,
    tool: isMaven1 ? "other" : "maven",
    coordinates: { group: effectivePom.group, artifact: effectivePom.artifact, version: effectivePom.version },
    packaging,
    submoduleDirectories: [
      ...selectPaths(pom.sections, "modules", "module"),
      ...selectPaths(pom.sections, "subprojects", "subproject")
    ].map((submodulePath) => submodulePath.endsWith(".xml") ? getParentDirectory(submodulePath) : submodulePath),
    sourceRoots: [
      ...selectPaths(buildElements, "sourceDirectory").slice(0, 1),
      ...resolvePaths(mainSources.filter(({ isResources }) => !isResources).map(({ directory }) => directory)),
      ...selectPaths(buildHelperConfigurations, "sources", "source")
    ],
    resourceRoots: [
      ...selectMounts(buildElements, "resources"),
      ...mainSources.filter(({ isResources }) => isResources).flatMap(({ element, directory }) => createMounts(element, resolvePaths([directory]))),
      ...selectMounts(buildHelperConfigurations, "resources")
    ],
    // The war plugin copies the web resources first, and the first copy of a path wins.
    webRoots: packaging === "war" ? [
      ...selectMounts(getPluginConfigurations(activeBuildElements, "maven-war-plugin"), "webResources"),
      createRootMount(warSourceDirectory),
      ...selectMounts(warConfigurations, "webResources")
    ] : [],
    testRoots: [
      ...selectPaths(buildElements, "testSourceDirectory"),
      ...selectPaths(buildElements, "unitTestSourceDirectory"),
      ...resolvePaths(sources.filter(({ isMain }) => !isMain).map(({ directory }) => directory))
    ],
    outputRoots: [
      ...selectPaths(buildElements, "directory"),
      ...selectPaths(buildElements, "outputDirectory"),
      ...selectPaths(warConfigurations, "webappDirectory")
    ],
    ...readMavenOutputs(tree, buildElements, resolvePaths, selectMounts),
    ...readMavenFiltering(tree, { effectivePom, buildElements, warSourceDirectory, resolvePaths }),
    libraryPaths: selectPaths(sections, "dependencies", "dependency", "systemPath"),
    declaredDependencies: effectivePom.declaredDependencies,
    managedDependencies: effectivePom.managedDependencies,
    platforms: effectivePom.platforms,
    isComplete: effectivePom.isComplete && effectivePom.declaredDependencies.every(({ artifact }) => isExpanded(artifact))
  };
}

// src/build/maven/tree-poms.ts
import { posix as posix15 } from "node:path";
var ROOT_DIRECTORY_PROPERTIES = [
  "project.rootDirectory",
  "session.rootDirectory",
  "maven.multiModuleProjectDirectory",
  "session.topDirectory",
  "session.executionRootDirectory",
  "user.dir"
];
function createTreePomFinder(tree, poms, findInRepository) {
  const pomsByKey = new Map(poms.map((pom) => [getArtifactKey(pom), pom]));
  const findPom = (coordinates) => pomsByKey.get(getArtifactKey(coordinates)) ?? findInRepository(coordinates);
  function findParent({ parent, file }) {
    if (!parent) return void 0;
    if (!file.inTree) return findInRepository(parent);
    const path = resolvePath(getParentDirectory(file.path), parent.relativePath);
    const parentFile = path === void 0 ? void 0 : tree.getFile(path) ?? tree.getFile(joinPath(path, "pom.xml"));
    const pom = parentFile && parentFile !== file ? readPom(parentFile) : void 0;
    return pom && [pom.artifact, ""].includes(parent.artifact) ? pom : findPom(parent);
  }
  function isRootDirectory(directory) {
    const pomFile = tree.getFile(joinPath(directory, "pom.xml"));
    return hasDirectory(tree.paths, joinPath(directory, ".mvn")) || pomFile !== void 0 && readPom(pomFile).sections[0]?.attributes.get("root") === "true";
  }
  function getDirectoryProperties(pom) {
    if (!pom.file.inTree) return /* @__PURE__ */ new Map();
    const moduleDirectory = getParentDirectory(pom.file.path);
    const ancestors = getSelfAndAncestors(moduleDirectory);
    const rootDirectory = ancestors.find(isRootDirectory) ?? ancestors.findLast((directory) => tree.has(joinPath(directory, "pom.xml"))) ?? moduleDirectory;
    const parents = [...computeClosure([pom], (chainPom) => [findParent(chainPom) ?? chainPom])].slice(1);
    const parentDirectories = parents.filter(({ file }) => file.inTree).map(({ file }) => getParentDirectory(file.path));
    const toRelativePath = (directory) => `./${posix15.relative(`/${moduleDirectory}`, `/${directory}`)}`;
    return new Map([
      ...ROOT_DIRECTORY_PROPERTIES.map((name) => [name, toRelativePath(rootDirectory)]),
      ...(parentDirectories.length > 0 ? parentDirectories.map(toRelativePath) : ["./.."]).flatMap(
        (path, depth) => ["project.", "pom.", ""].map((prefix) => [`${prefix}${"parent.".repeat(depth + 1)}basedir`, path])
      )
    ]);
  }
  return {
    findPom,
    findParent,
    getDirectoryProperties,
    getMavenOptions({ file }) {
      const directories = file.inTree ? getSelfAndAncestors(getParentDirectory(file.path)) : [];
      return readMavenOptions(
        directories.map((directory) => tree.getFile(joinPath(directory, ".mvn/maven.config"))).find(Boolean)
      );
    }
  };
}

// src/build/read-builds.ts
var BUILD_FILE = /(?:^|\/)(?:pom\.xml|project\.xml|build\.xml|\.classpath|project\.properties)$|\.gradle(?:\.kts)?$/;
var MODULE_CONTENT_DIRECTORY = /(^|\/)(src\/(main|test|it)|WEB-INF|META-INF|buildSrc|archetype-resources|\.[^/]+)(\/|$)/;
function readTreePoms(tree, files) {
  const readPomsNamed = (name) => files.filter((path) => getBaseName(path) === name && !path.includes("META-INF/")).flatMap((path) => tree.getFile(path) ?? []).map(readPom);
  return [...readPomsNamed("pom.xml"), ...readPomsNamed("project.xml").filter(({ artifact }) => artifact !== "")];
}
function readIdeBuilds(tree, files) {
  const directories = new Set(
    files.flatMap(
      (path) => IDE_FILES.filter((name) => `/${path}`.endsWith(`/${name}`)).map(
        (name) => getParentDirectory(path.slice(0, -name.length))
      )
    )
  );
  const eclipseProjects = new Map(
    [...directories].map((directory) => [readEclipseProjectName(tree, directory) ?? getBaseName(directory), directory])
  );
  return [...directories].filter((directory) => getPathsWithin(tree.paths, directory).some((path) => isSource(path) || canBePage(path))).map((directory) => readIdeBuild(tree, directory, eclipseProjects));
}
function selectModuleBuilds(tree, candidates) {
  const modules = /* @__PURE__ */ new Map();
  const listedDirectories = /* @__PURE__ */ new Set();
  const isModule = ({ directory, tool, submoduleDirectories }) => {
    if (listedDirectories.has(directory)) return true;
    const ancestors = getSelfAndAncestors(directory).slice(1);
    const enclosingBuild = ancestors.map((parent) => modules.get(parent)).find((build) => build !== void 0);
    if (MODULE_CONTENT_DIRECTORY.test(directory)) return false;
    if (tool === "other" && enclosingBuild && enclosingBuild.tool !== "other" && enclosingBuild.packaging !== "pom")
      return false;
    const mayBeOutput = enclosingBuild?.directory === getParentDirectory(directory) && isExcludedName(getBaseName(directory)) && submoduleDirectories.length === 0;
    if (mayBeOutput && !getPathsWithin(tree.paths, directory).some(isSource)) return false;
    const intermediateDirectories = (tool === "other" ? getSelfAndAncestors(directory) : ancestors).filter(
      (parent) => !modules.has(parent)
    );
    return !intermediateDirectories.some((parent) => isExcludedName(getBaseName(parent)));
  };
  const shallowestFirst = candidates.toSorted((a, b) => a.directory.length - b.directory.length);
  for (let previousCount = -1; previousCount < modules.size; ) {
    previousCount = modules.size;
    for (const build of shallowestFirst) {
      if (modules.has(build.directory) || !isModule(build)) continue;
      modules.set(build.directory, build);
      for (const submoduleDirectory of build.submoduleDirectories) listedDirectories.add(submoduleDirectory);
    }
  }
  return [...modules.has("") ? [] : [createEmptyBuild("")], ...modules.values()];
}
function readBuilds(tree, caches) {
  const files = tree.paths.filter((path) => BUILD_FILE.test(path));
  const treePoms = readTreePoms(tree, files);
  const poms = new EffectivePomResolver(
    createTreePomFinder(tree, treePoms, (coordinates) => caches.findPom(coordinates))
  );
  const mavenBuilds = treePoms.map((pom) => readMavenBuild(tree, pom, poms.getEffectivePom(pom)));
  const builds = selectModuleBuilds(tree, [
    ...mavenBuilds.filter(({ tool }) => tool === "maven"),
    ...readGradleBuilds(
      tree,
      files.filter((path) => /\.gradle(\.kts)?$/.test(path)),
      poms
    ),
    ...mavenBuilds.filter(({ tool }) => tool !== "maven"),
    ...readIdeBuilds(tree, files)
  ]);
  const usedBuildFiles = new Set(builds.map(({ file }) => file));
  return {
    builds,
    poms,
    problems: treePoms.flatMap(({ file, problem }) => problem && usedBuildFiles.has(file.path) ? [problem] : [])
  };
}

// src/build/runtime-markers.ts
function lookupByVersion(version, rows) {
  return rows.findLast(([minVersion]) => version >= minVersion)?.[1];
}
var RUNTIME_BY_PLATFORM_VERSION = [
  [5, { faces: 1.2, el: 2.1 }],
  [6, { faces: 2, el: 2.2 }],
  [7, { faces: 2.2, el: 3 }],
  [8, { faces: 2.3, el: 3 }],
  [9, { faces: 3, el: 4 }],
  [10, { faces: 4, el: 5 }],
  [11, { faces: 4.1, el: 6 }],
  [12, { faces: 5, el: 6.1 }]
];
var EL_BY_TOMCAT_VERSION = [[6, 2.1], [7, 2.2], [8, 3], [10, 4], [10.1, 5], [11, 6], [12, 6.1]];
var EL_BY_SPRING_BOOT_VERSION = [[2, 3], [3, 5], [4, 6]];
var EL_BY_QUARKUS_VERSION = [[1, 3], [3, 5]];
var FACES_BY_JOINFACES_VERSION = [[2, 2.2], [4, 2.3], [5, 4], [6, 4.1]];
var getTomcatRuntime = (version) => ({
  el: lookupByVersion(version, EL_BY_TOMCAT_VERSION),
  implementation: "tomcat"
});
var RUNTIME_MARKERS = [
  {
    artifact: /^(javaee-(web-)?api|jakarta\.jakartaee-((web-)?api|bom))$|^jboss-(?:java|jakarta)ee-(?:all-|web-)?(?<version>\d+\.0)/,
    kind: "api",
    inferRuntime: (version) => lookupByVersion(version, RUNTIME_BY_PLATFORM_VERSION) ?? {}
  },
  { artifact: /^(jsf-api|(javax|jakarta)\.faces-api)$/, kind: "api", inferRuntime: (faces) => ({ faces }) },
  { artifact: /^myfaces-api$/, kind: "api", product: "myfaces", inferRuntime: (faces) => ({ faces }) },
  {
    artifact: /^(jsf-impl|(javax|jakarta)\.faces|mojarra)$/,
    kind: "implementation",
    product: "mojarra",
    inferRuntime: (faces) => ({ faces })
  },
  {
    artifact: /^myfaces-(impl|bundle|quarkus)$/,
    kind: "implementation",
    product: "myfaces",
    inferRuntime: (faces) => ({ faces })
  },
  // Version 1.0 of el-api is EL 2.1.
  { artifact: /^((javax|jakarta)\.)?el-api$/, kind: "api", inferRuntime: (el) => ({ el: Math.max(el, 2.1) }) },
  { artifact: /^tomcat-embed-el$/, kind: "implementation", product: "tomcat-el", inferRuntime: getTomcatRuntime },
  {
    artifact: /^(tomcat-(jasper(-el)?|embed-jasper)|jasper-el)$/,
    kind: "embedded",
    product: "tomcat-el",
    inferRuntime: getTomcatRuntime
  },
  {
    artifact: /^tomcat-el-api$/,
    kind: "api",
    product: "tomcat-el",
    inferRuntime: (version) => ({ el: lookupByVersion(version, EL_BY_TOMCAT_VERSION) })
  },
  {
    artifact: /^(expressly|(javax|jakarta)\.el)$/,
    kind: "embedded",
    inferRuntime: (el) => ({ el, implementation: "expressly" })
  },
  {
    artifact: /^spring-boot-(starter-parent|dependencies|starter-tomcat)$/,
    kind: "embedded",
    inferRuntime: (version, { packaging }) => ({
      el: lookupByVersion(version, EL_BY_SPRING_BOOT_VERSION),
      // A war may be deployed to any server.
      implementation: packaging === "executable" ? "tomcat" : void 0
    })
  },
  {
    artifact: /^joinfaces-(parent|platform|dependencies|bom)$|-spring-boot-starter$/,
    group: /^org\.joinfaces$/,
    kind: "api",
    inferRuntime: (version) => ({ faces: lookupByVersion(version, FACES_BY_JOINFACES_VERSION) })
  },
  {
    artifact: /^quarkus-(universe-)?bom$/,
    kind: "api",
    inferRuntime: (version) => ({ el: lookupByVersion(version, EL_BY_QUARKUS_VERSION) })
  }
];

// src/build/runtime.ts
function collectRuntimeArtifacts(assembly, { dependencies, archives }) {
  const mainBuild = assembly.mainModule.build;
  const compileOnlyFiles = new Set([...findCompileOnlyModules(assembly)].map(({ build }) => build.file));
  const formatArtifact = ({ artifact, version }) => `${artifact} ${version ?? ""}`;
  const dependencyArchives = new Set(dependencies.map(({ archive }) => archive));
  return [
    ...dependencies.filter(({ isConditional, declaringFile }) => !isConditional && !compileOnlyFiles.has(declaringFile)).map((library) => ({
      ...library,
      description: `${library.declaringFile} ${library.isDirect ? "names" : "brings in"} ${formatArtifact(library)}`,
      isBundled: library.scope !== "provided" && library.scope !== "system"
    })),
    ...archives.filter((archive) => !dependencyArchives.has(archive)).map((jar) => ({
      ...parseJarCoordinates(jar),
      group: "",
      description: `${jar.path} is on the classpath`,
      isBundled: /(WEB|BOOT)-INF\/lib\//.test(jar.path)
    })),
    ...mainBuild.platforms.map((platform) => ({
      ...platform,
      description: `${mainBuild.file ?? ""} builds on ${formatArtifact(platform)}`,
      isBundled: true
    }))
  ];
}
function toEvidence(runtimeArtifact, mainBuild) {
  const marker = RUNTIME_MARKERS.find(
    ({ artifact, group }) => artifact.test(runtimeArtifact.artifact) && (group?.test(runtimeArtifact.group) ?? true)
  );
  const version = marker?.artifact.exec(runtimeArtifact.artifact)?.groups?.version ?? runtimeArtifact.version;
  const [, major, minor = "0"] = /^(\d+)(?:\.(\d))?/.exec(version ?? "") ?? [];
  if (!marker || major === void 0) return [];
  const isUsedAtRuntime = marker.kind === "implementation" || marker.kind === "embedded" && mainBuild.packaging === "executable";
  return [
    {
      settings: marker.inferRuntime(Number(`${major}.${minor}`), mainBuild),
      product: marker.product,
      version,
      description: runtimeArtifact.description,
      isExact: isUsedAtRuntime && runtimeArtifact.isBundled
    }
  ];
}
function selectEvidence(field, evidence) {
  const relevantEvidence = evidence.filter(({ settings }) => settings[field] !== void 0);
  const exactEvidence = relevantEvidence.filter(({ isExact }) => isExact);
  const candidates = exactEvidence.length > 0 ? exactEvidence : relevantEvidence;
  if (new Set(candidates.map(({ settings }) => settings[field])).size <= 1) return candidates[0];
  if (field === "implementation") return void 0;
  const highest = candidates.reduce((a, b) => (b.settings[field] ?? 0) > (a.settings[field] ?? 0) ? b : a);
  return { ...highest, isExact: false };
}
function selectRelease(field, lineVersion, evidence) {
  const releases = evidence.filter(({ product, settings }) => product && settings[field] !== void 0);
  const isBundled = releases.some(({ isExact }) => isExact);
  const [first, ...others] = releases.filter(({ isExact }) => isExact === isBundled);
  if (!first?.product || others.some(({ product }) => product !== first.product)) return void 0;
  const isVersionKnown = first.settings[field] === lineVersion && others.every(({ version }) => version === first.version);
  return { product: first.product, version: isVersionKnown ? first.version : void 0, isBundled };
}
function readRuntime(assembly, libraries, configuredRuntime) {
  const evidence = collectRuntimeArtifacts(assembly, libraries).flatMap(
    (runtimeArtifact) => toEvidence(runtimeArtifact, assembly.mainModule.build)
  );
  const [el, faces, implementation] = ["el", "faces", "implementation"].map((field) => {
    const value = configuredRuntime[field];
    if (value === void 0) return selectEvidence(field, evidence);
    return {
      settings: configuredRuntime,
      description: `the config sets runtime.${field} to ${typeof value === "number" ? value.toFixed(1) : value}`,
      isExact: true
    };
  });
  return {
    runtime: {
      el: el?.settings.el,
      faces: faces?.settings.faces,
      implementation: implementation?.settings.implementation
    },
    runtimeProvenance: { el, faces, implementation },
    runtimeReleases: {
      faces: selectRelease("faces", faces?.settings.faces, evidence),
      el: selectRelease("el", el?.settings.el, evidence)
    }
  };
}

// src/build/find-layouts.ts
function createLayout(tree, config, assembly, finder) {
  const { mainModule, parts } = assembly;
  const modules = parts.map(({ module }) => module);
  const mappings = mapApplicationFiles(tree, parts);
  const guessedRoots = modules.flatMap(({ webRoots }) => webRoots.filter(({ isGuessed }) => isGuessed));
  const getLibraries = once(() => finder.findLibraries(assembly));
  const getRuntime = once(() => readRuntime(assembly, getLibraries(), config.runtime));
  const web = new LayeredResources("/", () => [
    createTreeLayer(tree, mappings.web),
    ...mainModule.webRoots.map((root) => createSymlinkLayer(tree, root)),
    ...getLibraries().overlays.map((war) => createArchiveLayer(war, createRootMount(""))),
    ...getLibraries().archives.flatMap(
      (archive) => SERVED_DIRECTORIES.map((mount) => createArchiveLayer(archive, mount))
    )
  ]);
  const resources = new LayeredResources("", () => {
    const { archives, overlays: overlays2 } = getLibraries();
    const getClassPathRoot = (archive) => overlays2.includes(archive) ? "WEB-INF/classes" : "";
    return [
      createTreeLayer(tree, mappings.classPath),
      ...archives.map((archive) => createArchiveLayer(archive, createRootMount(getClassPathRoot(archive))))
    ];
  });
  return {
    name: mainModule.build.directory || ".",
    isLibrary: mainModule.webRoots.length === 0 && !["war", "executable"].includes(mainModule.build.packaging),
    modules,
    paths: mappings.paths,
    sources: [...new Set(modules.flatMap(({ sources }) => sources))],
    web,
    getContextPath: (file) => web.getRuntimePath(file),
    isServed: ({ path }) => !mappings.unservedPaths?.has(path),
    hasGuessedRoot: ({ path }) => isMounted(path, guessedRoots),
    resources,
    ...createFilteringQueries(modules.map(({ build }) => build)),
    findGenerator: memoize((contextPath) => findGenerator(tree, modules, contextPath)),
    get archives() {
      return getLibraries().archives;
    },
    get dependencies() {
      return getLibraries().dependencies;
    },
    get incompleteBuildFiles() {
      return getLibraries().incompleteBuildFiles;
    },
    get runtime() {
      return getRuntime().runtime;
    },
    get runtimeReleases() {
      return getRuntime().runtimeReleases;
    },
    get runtimeProvenance() {
      return getRuntime().runtimeProvenance;
    }
  };
}
function findUnmatchedPatterns({ paths }, { selectingPatterns }) {
  return selectingPatterns.filter(({ matches }) => !paths.some(matches)).map(({ key, pattern, location }) => ({
    kind: "malformed-file",
    path: location?.file.path ?? pattern,
    ...location && { location },
    message: `The pattern '${pattern}' under '${key}' matches no file, so it selects nothing. Correct it, or remove it.`
  }));
}
function findLayouts(tree, config) {
  const caches = new LocalCaches(tree);
  const archives = new ArchiveRegistry(tree);
  const { builds, poms, problems } = readBuilds(tree, caches);
  const classpath = expandClasspath(config.classpath, tree.directory ?? "");
  const finder = new LibraryFinder(tree, archives, { caches, poms }, classpath.paths);
  const assemblies = assembleApplications(tree, findModules(tree, builds));
  return {
    applications: assemblies.map((assembly) => createLayout(tree, config, assembly, finder)),
    get problems() {
      return [...problems, ...classpath.problems, ...findUnmatchedPatterns(tree, config), ...archives.problems];
    }
  };
}

// src/references/expression-references.ts
function createReference(inference, span, access, error) {
  const { expression, instantiation, unverifiedAccesses, isGuarded } = inference;
  const unknownCallers = error && "unknownCallers" in error ? error.unknownCallers : void 0;
  const cause = error ? unknownCallers : unverifiedAccesses.find(({ start: start2 }) => start2 === span.start)?.cause;
  const isKey = access?.kind === "property" && access.base?.kind === "bundle";
  const { start, end } = toFileSpan(expression, span);
  return {
    kind: isKey ? "key" : access?.kind ?? "constraint",
    name: access?.name ?? expression.parsed.source.slice(Math.max(0, span.start), span.end),
    location: { file: expression.file, start, end },
    status: cause ? "unknown" : error ? "missing" : "resolved",
    symbols: access?.symbols ?? [],
    reason: cause?.reason,
    isGuarded,
    instantiation,
    error,
    inference,
    access
  };
}
function collectExpressionReferences(inference) {
  const { references: accesses, errors } = inference;
  const references = accesses.map(
    (access) => createReference(
      inference,
      access,
      access,
      errors.find(({ start }) => start === access.start)
    )
  );
  for (const error of errors) {
    if (!references.some((reference) => reference.error === error)) {
      references.push(createReference(inference, error, void 0, error));
    }
  }
  return references;
}

// src/references/tag-references.ts
var UNLISTED_ATTRIBUTE = "an attribute that its tag does not declare";
var UNKNOWN_ATTRIBUTES = "a tag whose attributes are not known";
var UNKNOWN_LIBRARY = "a tag library that is not on the classpath";
function getLibraryTags(template) {
  const nodes = getDescendantTags({ children: [...template.metadata, ...template.children] });
  return nodes.filter(({ tag, element }) => tag.namespace !== void 0 && !element.name.startsWith("directive."));
}
function getTagStatus({ tag }) {
  const { declaration, compositeDirectory, contract, isUnknown } = tag;
  if (declaration) return declaration.missingSource === void 0 ? "resolved" : "missing";
  if (contract.absentNamespace || compositeDirectory !== void 0) return "missing";
  if (contract.isMissing) return contract.library?.uncertainty ? "unknown" : "missing";
  return contract.library || !isUnknown ? "resolved" : "unknown";
}
function hasUnresolvedTag(template) {
  return getLibraryTags(template).some((node) => getTagStatus(node) !== "resolved");
}
function collectTagReferences(instantiation, template) {
  const { file } = instantiation;
  return getLibraryTags(template).map((node) => {
    const { element, tag } = node;
    const status = getTagStatus(node);
    const symbols = tag.callee ? [createFileSymbol(tag.callee.file)] : [];
    if (status === "resolved") {
      symbols.push({ kind: "tag", owner: tag.namespace, name: element.name, location: tag.declaration?.location });
    }
    const { start, end } = element.nameSpan;
    const reason = status === "unknown" ? UNKNOWN_LIBRARY : void 0;
    return {
      kind: "tag",
      name: getQualifiedName2(element),
      location: { file, start, end },
      status,
      symbols,
      reason,
      instantiation
    };
  });
}
function collectAttributeReferences(instantiation, template) {
  const { file } = instantiation;
  return getLibraryTags(template).flatMap(({ element, tag }) => {
    const listedNames = tag.contract.library?.getAttributes(element.name);
    return element.attributes.filter(({ namespace }) => namespace === void 0).map(({ name, nameStart }) => {
      const isListed = listedNames?.has(name) === true;
      const isTypo2 = !isListed && tag.contract.getAttribute(name)?.kind === "unknown";
      return {
        kind: "attribute",
        name: `${getQualifiedName2(element)} ${name}`,
        location: { file, start: nameStart, end: nameStart + name.length },
        status: isListed ? "resolved" : isTypo2 ? "missing" : "unknown",
        symbols: isListed ? [{ kind: "attribute", owner: `${tag.namespace}#${element.name}`, name }] : [],
        reason: isListed || isTypo2 ? void 0 : listedNames ? UNLISTED_ATTRIBUTE : UNKNOWN_ATTRIBUTES,
        instantiation
      };
    });
  });
}

// src/references/reference-index.ts
function groupByFile(views) {
  const resultsByPath = /* @__PURE__ */ new Map();
  const createResults = () => ({ inferences: [], literals: [], tagErrors: [], templateOwners: /* @__PURE__ */ new Map() });
  const findResults = ({ inTree, path }) => inTree ? getOrInsert(resultsByPath, path, createResults) : void 0;
  for (const instantiation of [...views.instantiations, ...views.getScriptInstantiations()]) {
    const { application, file, template, expressions, literalReferences, tagErrors } = instantiation;
    if (template) findResults(file)?.templateOwners.set(application, instantiation);
    for (const inference of expressions) findResults(inference.expression.file)?.inferences.push(inference);
    for (const literal of literalReferences)
      findResults(literal.location.file)?.literals.push([literal, instantiation]);
    for (const error of tagErrors) findResults(error.location.file)?.tagErrors.push([error, instantiation]);
  }
  return resultsByPath;
}
function hasUnresolvedResult({ inferences, literals, tagErrors, templateOwners }) {
  return tagErrors.length > 0 || inferences.some(({ errors, unverifiedAccesses }) => errors.length + unverifiedAccesses.length > 0) || literals.some(([{ status }]) => status !== "resolved") || templateOwners.values().some(({ template }) => template && hasUnresolvedTag(template));
}
function attachErrors(references, tagErrors) {
  const errorsByOffset = new Map(tagErrors.map(([error]) => [error.location.start, error]));
  const explainedOffsets = /* @__PURE__ */ new Set();
  const withErrors = references.map((reference) => {
    const error = reference.status === "resolved" ? void 0 : errorsByOffset.get(reference.location.start);
    if (error) explainedOffsets.add(reference.location.start);
    return error ? { ...reference, error } : reference;
  });
  const constraints = tagErrors.filter(([error]) => !explainedOffsets.has(error.location.start)).map(([error, instantiation]) => {
    const name = "path" in error ? error.path : error.name;
    return {
      kind: "constraint",
      name,
      location: error.location,
      status: "missing",
      symbols: [],
      instantiation,
      error
    };
  });
  return [...withErrors, ...constraints];
}
var ReferenceIndex = class {
  constructor(views) {
    this.views = views;
  }
  views;
  getResultsByPath = once(() => groupByFile(this.views));
  getCallers = once(() => {
    const callers = /* @__PURE__ */ new Map();
    for (const caller of this.views.instantiations)
      for (const callee of new Set(caller.callees)) appendToGroup(callers, callee, caller);
    return callers;
  });
  getInstantiationViews = memoize((instantiation) => {
    const ancestors = [...computeClosure([instantiation], (callee) => this.getCallers().get(callee) ?? [])];
    return new Set(ancestors.filter(({ role }) => role === "entry" || role === "orphan").map(({ file }) => file.path));
  });
  getFileViews = memoize((path) => this.views.findRoots([path]));
  getReferencesBySymbol = once(() => {
    const referencesBySymbol = /* @__PURE__ */ new Map();
    for (const reference of this.paths.flatMap((path) => this.getReferences(path))) {
      for (const id of new Set(reference.symbols.map(getSymbolId))) appendToGroup(referencesBySymbol, id, reference);
    }
    return referencesBySymbol;
  });
  /** The files of the tree that have references. */
  get paths() {
    return [...this.getResultsByPath().keys()];
  }
  /** Returns the references in a file, except those of attributes, which outnumber all others. */
  getReferences = memoize((path) => {
    return [...this.getInferences(path).flatMap(collectExpressionReferences), ...this.getNonElReferences(path)];
  });
  /** Returns those of `getReferences` that are not resolved. Most files have none, and are not converted. */
  getUnresolvedReferences(path) {
    const results = this.getResultsByPath().get(path);
    const isConverted = results !== void 0 && hasUnresolvedResult(results);
    return isConverted ? this.getReferences(path).filter(({ status }) => status !== "resolved") : [];
  }
  /** Returns those of `getReferences` that are outside EL. */
  getNonElReferences = memoize((path) => {
    const results = this.getResultsByPath().get(path);
    if (!results) return [];
    const literals = results.literals.map(([literal, instantiation]) => ({ ...literal, instantiation }));
    const tags = this.collectFromTemplates(path, collectTagReferences);
    return attachErrors([...literals, ...tags], results.tagErrors);
  });
  /** Returns the references in a file that are neither in EL nor tags or attributes. */
  getLiteralReferences(path) {
    return (this.getResultsByPath().get(path)?.literals ?? []).map(([literal]) => literal);
  }
  getAttributeReferences(path) {
    return this.collectFromTemplates(path, collectAttributeReferences);
  }
  /** Returns the result of each inference of each expression in a file. */
  getInferences(path) {
    return this.getResultsByPath().get(path)?.inferences ?? [];
  }
  /** Returns the references that resolve to the symbol with this id (see `getSymbolId`). */
  findReferences(symbolId) {
    return this.getReferencesBySymbol().get(symbolId) ?? [];
  }
  findTemplate(path) {
    return this.getResultsByPath().get(path)?.templateOwners.values().next().value?.template;
  }
  /** Returns the paths of the root pages in whose views `reference` has its status. Empty outside pages. */
  getViews({ viewPaths, instantiation, location, kind }) {
    if (viewPaths) return new Set(viewPaths);
    const dependsOnCaller = instantiation.template !== void 0 && kind !== "tag" && kind !== "attribute";
    return dependsOnCaller ? this.getInstantiationViews(instantiation) : this.getFileViews(location.file.path);
  }
  collectFromTemplates(path, collect) {
    const owners = this.getResultsByPath().get(path)?.templateOwners.values() ?? [];
    return [...owners].flatMap((owner) => owner.template ? collect(owner, owner.template) : []);
  }
};

// src/rules/findings/clusters.ts
var MESSAGES = defineMessages({
  cluster: "This location and {{count}} more are unverified because of {{reason}}."
});
var EXTERNAL_KINDS = {
  "unknown-variable": "names",
  "unknown-message-key": "message keys",
  "missing-include": "files",
  "missing-resource": "resources",
  "unknown-outcome": "outcomes",
  "unknown-converter": "converters and validators"
};
function hasUnresolvedDependencies({ application, variables }) {
  return application.names.unresolvedSources.length > 0 || variables.findUnavailableLibrary() !== void 0;
}
var PATTERNS = [
  {
    getKey: ({ candidate: { diagnosis, assumptions }, receiver }) => receiver && assumptions?.some(({ kind }) => kind === "binding" || kind === "subtypes") ? `${receiver.path} ${diagnosis.owner ?? ""}` : void 0,
    explainCluster({ first, members, nameCount }) {
      if (nameCount < 3) return void 0;
      const accessed = new Set(members.flatMap(({ receiver }) => [...receiver?.getAccessedMembers() ?? []]));
      if (nameCount * 2 < accessed.size) return void 0;
      return {
        reason: `the type of ${first.receiver?.path}, whose assumed class lacks ${nameCount} members that pages access`,
        remedy: "Declare the type under 'variables' or 'properties' in the config."
      };
    }
  },
  {
    getKey: ({ candidate: { rule, diagnosis } }) => rule.id === "unknown-message-key" ? diagnosis.owner : void 0,
    // The share of pages matters too: a large application may have 100 missing keys in obsolete pages.
    explainCluster: ({ key: baseName, first, nameCount, pageCount }) => nameCount < 100 || pageCount < 0.2 * first.variables.pageCount ? void 0 : {
      reason: `the bundle ${baseName}, which lacks ${nameCount} keys and is probably merged with another`,
      remedy: "List all its .properties files under 'bundles' in the config."
    }
  },
  {
    getKey: ({ candidate: { rule, diagnosis } }) => rule.id === "unknown-variable" ? /^[^_]{3,}_/.exec(diagnosis.name ?? "")?.[0] : void 0,
    explainCluster: ({ key: prefix, first, nameCount }) => nameCount < 5 || !hasUnresolvedDependencies(first) ? void 0 : {
      reason: `${nameCount} names that start with '${prefix}', which are probably computed at runtime`,
      remedy: "Declare them under 'variables' in the config."
    }
  },
  {
    getKey: ({ candidate }) => EXTERNAL_KINDS[candidate.rule.id],
    explainCluster: ({ key: kind, first, nameCount, pageCount }) => nameCount < 10 || pageCount < 0.4 * first.variables.pageCount || !hasUnresolvedDependencies(first) ? void 0 : {
      reason: `${nameCount} ${kind} that ${pageCount} pages use, which probably come from outside the checkout`,
      remedy: "Populate the Maven or Gradle cache before the check, or list the platform's jars in 'classpath'."
    }
  }
];
function isLikelyTypo({ candidate: { diagnosis } }) {
  const { name, suggestion, evidence } = diagnosis;
  if (evidence.hasSimilarName) return true;
  return name !== void 0 && suggestion !== void 0 && isTypo(name, suggestion);
}
function isCollapsible(member) {
  return getDefaultSeverity(member.candidate) === "warning" && !isLikelyTypo(member);
}
function countNames(members) {
  return new Set(members.map(({ candidate }) => candidate.diagnosis.name)).size;
}
function collapseClusters(allMembers, collector) {
  const collapsed = /* @__PURE__ */ new Map();
  for (const applicationMembers of Map.groupBy(allMembers, ({ application }) => application).values()) {
    for (const { getKey, explainCluster } of PATTERNS) {
      const remaining = applicationMembers.filter(({ candidate }) => !collapsed.has(candidate));
      for (const [key, group] of Map.groupBy(remaining, getKey)) {
        if (key === void 0) continue;
        const members = group.filter(isCollapsible);
        const [first] = members;
        const nameCount = countNames(members);
        if (!first || countNames(group.filter(isLikelyTypo)) * 3 > nameCount) continue;
        const pageCount = new Set(members.map(({ path }) => path)).size;
        const explanation = explainCluster({ key, first, members, nameCount, pageCount });
        if (!explanation) continue;
        const cause = { kind: "foreign-name", ...explanation };
        for (const { candidate } of members) collapsed.set(candidate, cause);
        const { rule, diagnosis, location, expression } = first.candidate;
        const message = MESSAGES.cluster({ count: members.length - 1, reason: cause.reason });
        const summary = { name: diagnosis.name, message, details: [cause.remedy], evidence: HARMLESS };
        collector.assessAndAdd({ rule, diagnosis: summary, location, expression });
      }
    }
  }
  for (const candidate of collapsed.keys()) collector.collapsedCandidates.push(candidate);
  return collapsed;
}

// src/rules/findings/member-accesses.ts
function collectMemberAccesses(node, isCall = false) {
  const nested = getChildNodes(node).flatMap(
    (child, index) => collectMemberAccesses(child, node.kind === "call" && index === 0)
  );
  const path = node.kind === "property" ? getAccessPath(node.object) : void 0;
  const rootLength = path?.[0] === "cc" ? 3 : 1;
  if (node.kind !== "property" || !path || path.length < rootLength) return nested;
  return [
    ...nested,
    { name: node.property, isCall, object: path.join("."), root: path.slice(0, rootLength).join(".") }
  ];
}
var getMemberAccesses = memoizeWeak(
  ({ ast }) => ast ? collectMemberAccesses(ast) : []
);
function collectFileAccesses(expressions) {
  const accesses = { byRoot: /* @__PURE__ */ new Map(), byObject: /* @__PURE__ */ new Map(), partlyResolved: /* @__PURE__ */ new Set() };
  for (const { expression, verifiedCount, results } of expressions) {
    for (const { name, object, root } of getMemberAccesses(expression.parsed)) {
      getOrInsert(accesses.byRoot, root, () => /* @__PURE__ */ new Set()).add(getAccessorStem(name.name));
      getOrInsert(accesses.byObject, object, () => /* @__PURE__ */ new Set()).add(getAccessorStem(name.name));
      const isResolved = ({ unverifiedAccesses, errors }) => ![...unverifiedAccesses, ...errors].some(({ start }) => start === name.start);
      if (verifiedCount > 0 || results.some(isResolved)) accesses.partlyResolved.add(object);
    }
  }
  return accesses;
}
function collectVerifiedStems(expressions) {
  const names = /* @__PURE__ */ new Set();
  const collectNames = (node) => {
    if (node.kind === "property") names.add(node.property.name);
    getChildNodes(node).forEach(collectNames);
  };
  const verified = /* @__PURE__ */ new Set();
  for (const { verifiedCount, expression } of expressions)
    if (verifiedCount > 0 && expression.parsed.ast) verified.add(expression.parsed.ast);
  verified.forEach(collectNames);
  return new Set([...names].map(getAccessorStem));
}

// src/rules/heuristics/receiver-assumptions.ts
var NO_MODEL_ATTRIBUTE = createAssumption("binding", "the name refers to the bean, and not to a model attribute");
var getServiceNames = memoizeWeak(({ classes: { code } }) => {
  const calls = code.findCalls(/load/, code.findFilesMatching(/\bServiceLoader\b/));
  const literals = calls.flatMap(
    ({ target, operands: [first] }) => target?.name === "ServiceLoader" && first?.kind === "class" ? first : []
  );
  return new Set(literals.map(({ type }) => type.slice(type.lastIndexOf(".") + 1)));
});
function findSubtypeAssumption(error, { expression }, { application, variables }) {
  if (error.kind !== "missing-property" && error.kind !== "missing-method") return void 0;
  const { type, isExtensible } = error.receiver;
  const javaClass = !isExtensible && type.kind === "java" && type.type.kind === "class" ? application.classes.find(type.type.name) : void 0;
  if (javaClass?.origin !== "source" || javaClass.kind === "enum" || javaClass.kind !== "interface" && !javaClass.isAbstract)
    return void 0;
  const isOpen = variables.isComputedFragment(expression.file) || getServiceNames(application).has(javaClass.simpleName);
  return isOpen && createAssumption("subtypes", `the checkout has every subtype of ${javaClass.simpleName}`);
}
function findBeanAssumption(error, { expression, references }, { application }) {
  if (!("receiver" in error) || expression.marker !== "$" || getTechnology(expression.file) === "facelets")
    return void 0;
  const root = references.findLast(({ kind, start }) => kind === "variable" && start < error.start);
  return root?.symbols.some(({ kind }) => kind === "name") && application.names.lookupName(root.name, true).some(({ kind }) => kind === "bean") && application.layout.dependencies.some(({ artifact }) => artifact === "spring-webmvc") && NO_MODEL_ATTRIBUTE;
}
function findReceiverAssumption(error, result, context) {
  return error.assumption ?? (findSubtypeAssumption(error, result, context) || findBeanAssumption(error, result, context));
}

// src/rules/findings/merge-results.ts
var VERIFIED = { candidates: [], cause: void 0 };
var NEUTRAL_REASONS = /* @__PURE__ */ new Set(["optional-parameter", "earlier-fault"]);
var WEAK_REASONS = /* @__PURE__ */ new Set([...NEUTRAL_REASONS, "unknown-callers"]);
var COMMENTS_ARE_KEPT = createAssumption("reachability", "the unknown web.xml of this page does not skip comments");
var FAILING_BRANCH_IS_TAKEN = createAssumption(
  "reachability",
  "this branch of the conditional is taken; it is valid for the other branch"
);
var VALID_FOR_OTHER_CALLERS = createAssumption(
  "reachability",
  "a failing caller evaluates it; it is valid for other callers of this file"
);
var UNKNOWN_FOR_OTHER_CALLERS = createAssumption(
  "reachability",
  "a failing caller evaluates it; the types that other callers of this file pass are unknown"
);
var DEFAULT_IS_UNINTENDED = createAssumption("binding", "the default that replaces a null is not intended");
var HINT_IS_CORRECT = createAssumption("binding", "the type, which comes from a hint, is correct");
function isNameError({ kind }) {
  return kind === "unresolved-name" || kind === "composite-attribute";
}
function hasUnknownCallers({ error }) {
  return "unknownCallers" in error && error.unknownCallers !== void 0;
}
function countOtherResults(results, inferences, start) {
  const others = { valid: results.verifiedCount, unknown: 0, unreferenced: 0 };
  for (const { errors, unverifiedAccesses } of inferences) {
    if (errors.some((error) => error.start === start)) continue;
    const unverifiedAccess = unverifiedAccesses.find((other) => other.start === start);
    if (!unverifiedAccess) others.valid++;
    else if (!NEUTRAL_REASONS.has(unverifiedAccess.cause.kind)) others.unknown++;
    if (unverifiedAccess?.cause.kind === "unknown-callers") others.unreferenced++;
  }
  return others;
}
function isReachedUnderGuard(views, instantiation, depth = 0) {
  const callers = views.getCallers(instantiation);
  const fragmentCalls = callers.filter(({ caller }) => caller.role !== "entry" && caller.role !== "orphan");
  const isGuardedCall = ({ isGuarded, caller }) => isGuarded || depth < 4 && isReachedUnderGuard(views, caller, depth + 1);
  return callers.length > 0 && fragmentCalls.length === callers.length && fragmentCalls.every(isGuardedCall);
}
function isFunctionError({ kind }) {
  return kind === "unknown-prefix" || kind === "missing-function";
}
function isGuardedFailure(views, { error, result }) {
  if (isFunctionError(error)) return result.isConditional === true;
  return result.isGuarded || error.isInBranch || isReachedUnderGuard(views, result.instantiation);
}
function isProbablySkipped(views, { suggestion }, { error: first, result }, failures, { valid, unknown, unreferenced }) {
  const isPartial = failures.every(({ error }) => error.isPartial);
  const isLikelyTypo2 = valid === 0 && !isPartial && suggestion !== void 0;
  if (isLikelyTypo2 || result.isOnlyCompared || failures.every((failure) => failure.result.isUnbuilt)) return false;
  return isDisabledByCallers(first, failures) || (isPartial || valid + unknown > unreferenced) && failures.every((failure) => isGuardedFailure(views, failure));
}
function isDisabledByCallers(error, failures) {
  return isCallerDependent(error) && failures.every(({ result }) => result.isStaticallyDisabled);
}
function collectAssumptions({ evidence }, first, failures, { valid, unknown }, context) {
  const { application, variables } = context;
  const receiverAssumptions = failures.map(({ error, result }) => findReceiverAssumption(error, result, context));
  const { expression, parameter, isOnlyCompared, isInComment } = first.result;
  const isLazy = !isCompileTimeError(first.error);
  const assumeEvaluated = (obstacle) => createAssumption("reachability", `the expression is evaluated, although ${obstacle}`);
  const evaluation = failures.every(({ result }) => result.isUnbuilt) && assumeEvaluated("it is outside any ui:define, or in a tag that ignores its content") || isOnlyCompared && createAssumption("reachability", "the navigation case is taken, although no page has this action") || isDisabledByCallers(first.error, failures) && assumeEvaluated("each caller's arguments disable it") || isLazy && failures.every(({ result, error }) => result.isUnrendered && !isFunctionError(error)) && assumeEvaluated('rendered="false" hides it') || isLazy && failures.every(({ result }) => result.isIgnored) && assumeEvaluated("the tag is not known to read this attribute") || isLazy && parameter !== void 0 && (!parameter.isEager || isNameError(first.error)) && !failures.some(({ result }) => variables.canBeRead(result, parameter)) && assumeEvaluated("no read of this variable was found") || failures.every(({ result }) => result.isSkipped && (isLazy || result.isConditional)) && assumeEvaluated("no known view builds and renders it") || parameter?.hasDefault && isNameError(first.error) && DEFAULT_IS_UNINTENDED || isInComment && !application.layout.isServed(expression.file) && COMMENTS_ARE_KEPT;
  const callers = valid > 0 && VALID_FOR_OTHER_CALLERS || unknown > 0 && UNKNOWN_FOR_OTHER_CALLERS || !evidence.hasSimilarName && !hasUnknownCallers(first) && failures.some(hasUnknownCallers) && NO_OTHER_CALLER;
  return [
    evaluation,
    receiverAssumptions.every(Boolean) && receiverAssumptions[0],
    failures.every(({ error }) => error.isPartial) && FAILING_BRANCH_IS_TAKEN || callers,
    !isNameError(first.error) && failures.every(({ error }) => error.provenance === TypeProvenance.Hint) && HINT_IS_CORRECT,
    failures.every(({ error }) => error.onlyWhen !== void 0) && createAssumption("reachability", first.error.onlyWhen ?? "")
  ];
}
function checkAccess(views, results, allFailures, others) {
  const { expression } = results;
  const inferred = allFailures.filter(({ error: error2 }) => error2.provenance < TypeProvenance.Declaration);
  if (inferred.length === 0 && others.valid > 0) return void 0;
  const failures = inferred.length > 0 ? inferred : allFailures;
  const first = failures.find((failure) => !hasUnknownCallers(failure)) ?? failures[0];
  if (!first) return void 0;
  const { error, result } = first;
  if (isNameError(error) && others.valid + others.unknown > 0) return void 0;
  const inComment = result.isInComment === true;
  const context = createRuleContext(views, result.instantiation);
  const ruleResult = diagnoseExpressionError(error, { ...context, expression, inComment });
  if (!ruleResult) return void 0;
  const location = toFileLocation(expression, error);
  const { rule, diagnosis } = ruleResult;
  const assumptions = collectAssumptions(diagnosis, first, failures, others, context);
  const assessed = assessCandidate({
    rule,
    diagnosis: {
      ...diagnosis,
      evidence: addAssumptions(diagnosis.evidence, ...assumptions),
      fix: assumptions.some(Boolean) ? void 0 : diagnosis.fix
    },
    location,
    expression: getExpressionText(expression)
  });
  if (!isCandidate(assessed)) return assessed;
  if (isProbablySkipped(views, diagnosis, first, failures, others)) return GUARDED;
  return {
    ...assessed,
    diagnosis: {
      ...assessed.diagnosis,
      details: [
        ...assessed.diagnosis.details ?? [],
        error.shadowedVariable && `The implicit object '${error.shadowedVariable}' hides the tag's variable: rename the variable.`,
        inComment && "Facelets evaluates XML comments too: use <ui:remove> to disable this."
      ]
    },
    related: error.user ? createRelatedLocations("caller", error.user, "It is used here.") : getCallerLocations(views, [...new Set(failures.map((failure) => failure.result.instantiation))])
  };
}
function groupFailures(results) {
  const failures = results.flatMap((result) => result.errors.map((error) => ({ error, result })));
  return [...Map.groupBy(failures, ({ error }) => error.start).values()];
}
function findUnknownReason(results, inferences) {
  const causes = inferences.flatMap(({ unverifiedAccesses }) => unverifiedAccesses.map(({ cause }) => cause));
  const strongReason = causes.find(({ kind }) => !WEAK_REASONS.has(kind));
  return results.verifiedCount > 0 ? strongReason : strongReason ?? causes[0];
}
function checkFragmentUses(views, results) {
  const isCertain = ({ error }) => "isCertain" in error && error.isCertain && !error.onlyWhen;
  const others = { valid: 0, unknown: 0, unreferenced: 0 };
  return groupFailures(results.results.filter(({ isAdditional }) => isAdditional)).map(
    (failures) => checkAccess(views, results, [...failures.filter(isCertain), ...failures], others)
  );
}
function mergeResults(views, results) {
  if (results.results.length === 0) return VERIFIED;
  const inferences = results.results.filter(
    ({ errors, unverifiedAccesses, isAdditional }) => !isAdditional && errors.length + unverifiedAccesses.length > 0
  );
  const assessed = groupFailures(inferences).map((failures) => {
    const { start } = failures[0].error;
    return checkAccess(views, results, failures, countOtherResults(results, inferences, start));
  });
  if (!assessed.some(isCandidate)) assessed.push(...checkFragmentUses(views, results));
  const cause = assessed.find((entry) => entry !== void 0 && "reason" in entry);
  return { candidates: assessed.filter(isCandidate), cause: cause ?? findUnknownReason(results, inferences) };
}

// src/rules/findings/untyped-members.ts
var MESSAGES2 = defineMessages({ undeclaredMember: "No class in the application has a {{kind}} '{{name}}'." });
var SIBLING_COUNT = { min: 3, max: 200 };
var MAX_SEARCHES = 500;
var APPLICATION_CLASS_REASONS = /* @__PURE__ */ new Set([
  "undeclared-type",
  "unknown-callers",
  "unknown-library",
  "other-language",
  "raw-collection"
]);
var UNKNOWN_CLASS_REASONS = /* @__PURE__ */ new Set([
  ...APPLICATION_CLASS_REASONS,
  "missing-class",
  "untyped-name",
  "scoped-attribute",
  "resolver"
]);
function findIntendedStem(stem, stems) {
  const nearest = stem.length < 4 ? void 0 : findNearestName(stem, stems);
  const toStem2 = (text) => text.replace(/\d+|s$/g, "");
  return nearest !== void 0 && isTypo(stem, nearest, { maxEdits: 2, isStrict: true, toStem: toStem2 }) ? nearest : void 0;
}
function formatStem(original, stem) {
  const prefix = /^(?:get|is|set)(?=[A-Z])/.exec(original)?.[0];
  return prefix === void 0 ? toLowerFirst(stem) : prefix + stem;
}
function createCandidate({ expression }, { name: node, isCall, object }, intendedStem) {
  const { name } = node;
  const suggestion = intendedStem && formatStem(name, intendedStem);
  const message = MESSAGES2.undeclaredMember({ kind: isCall ? "method" : "property", name });
  const details = [
    formatSuggestion(suggestion),
    `The type of ${object} is not fully known, but the application's Java declares the other members that this page accesses on it.`
  ];
  const evidence = assumeFailure(createAssumption("binding", "its class is in the checkout"));
  return {
    rule: isCall ? unknownMethod : unknownProperty,
    diagnosis: { name, suggestion, evidence, message, details },
    location: toFileLocation(expression, node),
    expression: getExpressionText(expression)
  };
}
function createUntypedMemberCheck({ expressions }, getFileAccesses) {
  const getVerifiedStems = once(() => collectVerifiedStems(expressions));
  const searchedStems = /* @__PURE__ */ new Set();
  const getFiles = once(() => [...new Set(Array.from(expressions.values(), ({ expression }) => expression.file))]);
  const countAccessingFiles = memoize(
    (stem) => getFiles().filter(
      (file) => getFileAccesses(file).byRoot.values().some((stems) => stems.has(stem))
    ).length
  );
  function findUndeclaredMember(member, cause, accesses, textIndex) {
    if (cause.isLibraryObject || !member.isCall && /^[A-Z]/.test(member.name.name)) return void 0;
    const stem = getAccessorStem(member.name.name);
    const isKnown = (other) => getVerifiedStems().has(other) || textIndex.getFilesByGetterStem().has(other);
    const rootStems = accesses.byRoot.get(member.root) ?? /* @__PURE__ */ new Set();
    if (rootStems.size <= SIBLING_COUNT.min || rootStems.size > SIBLING_COUNT.max || isKnown(stem)) return void 0;
    const knownStems = [...rootStems].filter(isKnown);
    if (knownStems.length < SIBLING_COUNT.min) return void 0;
    const siblings = knownStems.filter((other) => accesses.byObject.get(member.object)?.has(other));
    const matchesOneClass = !cause.isReceiverClassMissing && siblings.length >= SIBLING_COUNT.min && textIndex.hasClassWithGetters(siblings);
    if (cause.kind === "missing-class" && !matchesOneClass && !accesses.partlyResolved.has(member.object))
      return void 0;
    if (searchedStems.add(stem).size > MAX_SEARCHES) return void 0;
    const mayBeInherited = cause.kind === "missing-class" && !cause.isReceiverClassMissing && countAccessingFiles(stem) > 1;
    const intendedStem = findIntendedStem(stem, knownStems) ?? findIntendedStem(stem, mayBeInherited ? [] : [...getVerifiedStems(), ...textIndex.getFilesByGetterStem().keys()]);
    const isApplicationClass2 = APPLICATION_CLASS_REASONS.has(cause.kind) && matchesOneClass;
    return (intendedStem !== void 0 || isApplicationClass2) && !textIndex.hasTextualReference(stem) ? { intendedStem } : void 0;
  }
  return (results) => {
    const { expression, verifiedCount, results: inferences } = results;
    const result = verifiedCount === 0 ? inferences.find(
      ({ unverifiedAccesses }) => unverifiedAccesses.some(({ cause }) => UNKNOWN_CLASS_REASONS.has(cause.kind))
    ) : void 0;
    if (!result || result.isInComment) return [];
    for (const { start, cause } of result.unverifiedAccesses.filter(
      (access) => UNKNOWN_CLASS_REASONS.has(access.cause.kind)
    )) {
      const member = getMemberAccesses(expression.parsed).find(({ name }) => name.start === start);
      const isAlwaysUnverified = inferences.every(
        ({ unverifiedAccesses, isAdditional }) => isAdditional === true || unverifiedAccesses.some((access) => access.start === start)
      );
      if (!member || !isAlwaysUnverified) continue;
      const undeclared = findUndeclaredMember(
        member,
        cause,
        getFileAccesses(expression.file),
        result.instantiation.application.classes.textIndex
      );
      if (undeclared)
        return [assessCandidate(createCandidate(results, member, undeclared.intendedStem))].filter(isCandidate);
    }
    return [];
  };
}

// src/rules/findings/check-expressions.ts
async function checkExpressions(expressions, views, collector, onError, pause) {
  const getResultsByFile = once(() => Map.groupBy(views.expressions, ({ expression }) => expression.file));
  const getFileAccesses = memoize((file) => collectFileAccesses(getResultsByFile().get(file) ?? []));
  const checkUntypedMembers = createUntypedMemberCheck(views, getFileAccesses);
  const checkResults = /* @__PURE__ */ new Map();
  const clusterMembers = [];
  function getReceiver({ expression }, { rule, diagnosis }) {
    if (rule.id !== "unknown-property" && rule.id !== "unknown-method") return void 0;
    const path = getMemberAccesses(expression.parsed).find(({ name }) => name.name === diagnosis.name)?.object;
    return path === void 0 ? void 0 : { path, getAccessedMembers: () => getFileAccesses(expression.file).byObject.get(path) ?? [] };
  }
  for (const results of expressions) {
    const { expression } = results;
    const [firstResult] = results.results;
    if (!firstResult) continue;
    await pause?.();
    try {
      const { candidates: typedCandidates, cause } = mergeResults(views, results);
      const isUntyped2 = cause && typedCandidates.length === 0 && expression.impliedLength === void 0;
      const candidates = isUntyped2 ? checkUntypedMembers(results) : typedCandidates;
      checkResults.set(results, { candidates, cause });
      for (const candidate of candidates) {
        const context = createRuleContext(views, firstResult.instantiation);
        clusterMembers.push({
          ...context,
          candidate,
          path: expression.file.path,
          receiver: getReceiver(results, candidate)
        });
      }
    } catch (error) {
      checkResults.set(results, void 0);
      onError(expression.file.path, error);
    }
  }
  const collapsed = collapseClusters(clusterMembers, collector);
  return (results) => {
    const checkResult = results.results.length === 0 ? mergeResults(views, results) : checkResults.get(results);
    const cause = checkResult?.candidates.map((candidate) => collapsed.get(candidate)).find(Boolean);
    return checkResult && cause ? { candidates: checkResult.candidates.filter((candidate) => !collapsed.has(candidate)), cause } : checkResult;
  };
}

// src/rules/findings/expression-outcomes.ts
function sortCheckedExpressions(expressions, config) {
  return [...Map.groupBy(expressions, ({ expression }) => expression.file.path)].filter(([path]) => config.isChecked(path)).sort(([a], [b]) => a < b ? -1 : 1).flatMap(
    ([, fileResults]) => (
      // A file that is parsed as both Facelets and JSP has each expression twice.
      fileResults.sort((a, b) => a.expression.start - b.expression.start).filter((results, index) => results.expression.start !== fileResults[index - 1]?.expression.start)
    )
  );
}
function toCheckedExpression(expression, outcome) {
  const { file, line, column, endLine, endColumn } = toRegion(expression);
  return { file, line, column, endLine, endColumn, expression: getExpressionText(expression), outcome };
}
function countCauses(causes) {
  return [...Map.groupBy(causes, ({ reason }) => reason).values()].map((group) => {
    const { kind, reason, remedy } = group[0];
    return { kind, reason, remedy, expressions: group.length };
  }).sort((a, b) => b.expressions - a.expressions || (a.reason < b.reason ? -1 : 1));
}
function reportExpression(collector, rule, diagnosis, location) {
  collector.assessAndAdd({ rule, diagnosis, location, expression: getExpressionText(location) }, location);
}
function reportUndeclaredVariables(causes, config, collector) {
  const variables = new Map(
    causes.flatMap(({ variable }) => variable ? [[variable.location, variable]] : [])
  );
  return [...variables.values()].filter(({ location }) => location.file.inTree && config.isChecked(location.file.path)).map((variable) => {
    const { name, iteratedPath, location } = variable;
    reportExpression(collector, undeclaredType, diagnoseUndeclaredType(variable), location);
    return { ...toRegion(location), variable: name, iterates: iteratedPath };
  }).sort(compareByLocation);
}
async function classifyExpressions(views, config, collector, onError, pause) {
  const verified = [];
  const lists = { failed: [], unverified: [], excluded: [] };
  const causes = [];
  const expressions = sortCheckedExpressions(views.expressions, config);
  const filterNames = /* @__PURE__ */ new Map();
  for (const results of expressions) {
    const filterName = collector.applyFilterFunction(results.expression);
    if (filterName !== void 0) filterNames.set(results, filterName);
  }
  const getCheckResult = await checkExpressions(
    expressions.filter((results) => !filterNames.has(results)),
    views,
    collector,
    onError,
    pause
  );
  const isUnverifiedReported = resolveSeverity({ rule: unverified }, config) !== "off";
  const recordExcluded = (expression, filter) => lists.excluded.push({ ...toCheckedExpression(expression, "excluded"), filter });
  function recordOutcome(expression, { candidates, cause }) {
    const exclusions = candidates.map((candidate) => collector.addCandidate(candidate, expression));
    if (expression.impliedLength !== void 0) return void 0;
    const filter = collector.findExcludingFilter(expression) ?? exclusions[0];
    if (exclusions.includes(void 0)) return lists.failed.push(toCheckedExpression(expression, "failed"));
    if (filter !== void 0) return recordExcluded(expression, filter);
    if (!cause) return verified.push(expression);
    if (isUnverifiedReported) reportExpression(collector, unverified, diagnoseUnverified(cause), expression);
    if (cause.widelyUsedName?.location === expression)
      reportExpression(collector, unknownVariable, diagnoseExternalName(cause.widelyUsedName), expression);
    causes.push(cause);
    return lists.unverified.push({
      ...toCheckedExpression(expression, "unverified"),
      reason: cause.reason,
      remedy: cause.remedy
    });
  }
  for (const results of expressions) {
    const filterName = filterNames.get(results);
    try {
      const checkResult = filterName === void 0 ? getCheckResult(results) : void 0;
      if (checkResult) recordOutcome(results.expression, checkResult);
      else if (filterName !== void 0 && results.expression.impliedLength === void 0)
        recordExcluded(results.expression, filterName);
    } catch (error) {
      onError(results.expression.file.path, error);
    }
  }
  const counts = Map.groupBy(lists.excluded, ({ filter = "" }) => filter);
  const names = /* @__PURE__ */ new Set([...config.ignore.map(({ name }) => name), ...counts.keys()]);
  return {
    ...lists,
    verified,
    undeclaredVariables: reportUndeclaredVariables(causes, config, collector),
    causes: countCauses(causes),
    filters: [...names].map((name) => ({ name, excluded: counts.get(name)?.length ?? 0 }))
  };
}

// src/rules/findings/create-result.ts
function reportTagErrors(views, config, collector) {
  const errors = views.tagErrors.filter(({ error }) => config.isChecked(error.location.file.path));
  const groups = Map.groupBy(
    errors,
    ({ error }) => `${error.location.file.path} ${error.location.start} ${"path" in error ? error.path : error.name}`
  );
  const clusterMembers = [];
  for (const group of groups.values()) {
    const [{ error, instantiation }] = group;
    const context = createRuleContext(views, instantiation);
    const assessed = diagnoseTagError(error, context);
    if (!assessed) continue;
    const candidate = {
      ...assessed,
      related: getCallerLocations(
        views,
        group.map((entry) => entry.instantiation)
      )
    };
    clusterMembers.push({ ...context, candidate, path: error.location.file.path });
  }
  const collapsed = collapseClusters(clusterMembers, collector);
  for (const { candidate } of clusterMembers) if (!collapsed.has(candidate)) collector.addCandidate(candidate);
}
function reportProblems(problems, config, collector) {
  const problemsByFile = Map.groupBy(problems, ({ kind, path }) => `${kind} ${path}`);
  for (const [{ kind, path, location, message }] of problemsByFile.values()) {
    if (canBePage(path) && !config.isChecked(path)) continue;
    const ruleResult = kind === "malformed-file" ? { rule: malformedFile, diagnosis: diagnoseUnreadableFile(message) } : { rule: limitExceeded, diagnosis: diagnoseLimit(message) };
    collector.assessAndAdd({ ...ruleResult, location: location?.file.inTree ? location : path, expression: "" });
  }
}
async function createResult(views, getProblems, config, filter, pause) {
  const pages = views.pages.filter(({ file }) => config.isChecked(file.path));
  const collector = new FindingCollector(config, pages, filter);
  const internalErrors = new Map(views.internalErrors.map((error) => [error.file, error]));
  const onError = (path, error) => internalErrors.set(path, createInternalError(path, error));
  await pause?.();
  const outcomes = await classifyExpressions(views, config, collector, onError, pause);
  reportTagErrors(views, config, collector);
  const problems = getProblems();
  reportProblems(problems, config, collector);
  if (pages[0]) collector.reportUnused(pages[0].file.path);
  const { verified, failed, unverified: unverified2, excluded } = outcomes;
  const listVerified = once(() => verified.map((expression) => toCheckedExpression(expression, "verified")));
  const unlistedDirectories = problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path);
  const unreadPages = [...new Set(problems.map(({ path }) => path))].filter((path) => canBePage(path) && !path.endsWith(".css") && config.isChecked(path)).sort();
  const result = {
    findings: collector.findings.sort((a, b) => compareByLocation(a, b) || a.rule.localeCompare(b.rule, "en")),
    summary: {
      pages: (/* @__PURE__ */ new Set([...pages.map(({ file }) => file.path), ...unreadPages])).size,
      expressions: verified.length + failed.length + unverified2.length + excluded.length,
      verified: verified.length,
      failed: failed.length,
      unverified: unverified2.length,
      excluded: excluded.length
    },
    ...outcomes,
    // Lazy: verified expressions outnumber the others a hundred to one, and few callers read them.
    get verified() {
      return listVerified();
    },
    unreadPages: [...unreadPages, ...unlistedDirectories].sort(),
    internalErrors: [...internalErrors.values()]
  };
  const getCollapsedFindings = once(
    () => collector.collapsedCandidates.flatMap((candidate) => collector.createIncludedFinding(candidate) ?? [])
  );
  return { result, getCollapsedFindings, exclusions: collector.exclusions };
}

// src/program/configured-types.ts
function collectClassNames(type) {
  if (type === void 0 || type === "any") return [];
  switch (type.kind) {
    case "class":
      return [type.name, ...type.args.flatMap(collectClassNames)];
    case "array":
      return collectClassNames(type.element);
    case "wildcard":
      return collectClassNames(type.upper ?? type.lower);
    case "primitive":
    case "variable":
      return [];
  }
}
function checkClass(name, { location }, applications) {
  if (applications.some(({ classes: classes2 }) => classes2.find(name))) return;
  const sourceSuffix = `/${name.replaceAll(".", "/")}.java`;
  if (applications.some(({ classes: classes2 }) => classes2.problems.some(({ path }) => `/${path}`.endsWith(sourceSuffix))))
    return;
  const knownNames = applications.flatMap(({ classes: classes2 }) => classes2.listClassNames(getPackageName(name) || "java.lang")).map(toCanonicalName);
  const simpleName = getSimpleName(name);
  const nearestName = findNearestName(simpleName, knownNames.map(getSimpleName));
  const suggestion = knownNames.find((candidate) => getSimpleName(candidate) === simpleName) ?? knownNames.find(
    (candidate) => getSimpleName(candidate) === nearestName && [getPackageName(candidate), ""].includes(getPackageName(name))
  );
  const isKnownPackage = getPackageName(name) === "" || knownNames.some((candidate) => getPackageName(candidate) === getPackageName(name));
  const lacksJars = applications.some(({ layout }) => layout.dependencies.some(({ archive }) => !archive));
  if (suggestion === void 0 && !isKnownPackage && lacksJars) return;
  const advice = formatSuggestion(suggestion) ?? "Write its qualified name, add its jar to 'classpath', or write 'any'.";
  throw createConfigError(location, `There is no class ${name}. ${advice}`);
}
function checkConfiguredTypes(config, applications) {
  const tagVariableTypes = config.tags.flatMap(
    ({ variables }) => [...variables.values()].flatMap((candidate) => "type" in candidate ? [candidate.type] : [])
  );
  for (const declared of [
    ...config.variables.values(),
    ...config.localVariables.values(),
    ...config.properties.values(),
    ...tagVariableTypes
  ]) {
    for (const name of collectClassNames(declared.type)) checkClass(name, declared, applications);
  }
}

// src/program/create-program.ts
async function completeProgram(parts, pause) {
  const { tree, config, filter, layouts, applications, views } = parts;
  const getProblems = () => [
    ...views.problems,
    ...applications.flatMap((application) => [...application.problems, ...application.classes.problems]),
    ...layouts.problems,
    ...tree.problems
  ];
  return {
    ...parts,
    references: new ReferenceIndex(views),
    ...await createResult(views, getProblems, config, filter, pause)
  };
}
function createApplications(tree, config, previous) {
  const layouts = findLayouts(tree, config);
  const sharedIndexes = previous?.applications.map(({ classes: classes2 }) => classes2) ?? [];
  const applications = layouts.applications.map((layout) => createApplication(tree, layout, config, sharedIndexes));
  return { layouts, applications };
}
function toViewOptions({ onProgress, pause }) {
  return { pause, onRoot: (done, total) => onProgress?.("checking", done, total) };
}
async function createProgram(tree, config, options = {}) {
  const { onProgress, filter, isBaseCommit, previous, pause } = options;
  onProgress?.("indexing", 0, 0);
  await loadJavaParser();
  const { layouts, applications } = createApplications(tree, config, previous);
  if (!isBaseCommit && applications.length > 0) checkConfiguredTypes(config, applications);
  onProgress?.("checking", 0, 0);
  const views = await checkViews(tree, applications, config, toViewOptions(options));
  onProgress?.("reporting", 0, 0);
  return completeProgram({ tree, config, filter, layouts, applications, views }, pause);
}

// src/program/page-edits.ts
function getPageSignature(file) {
  const page = file && readPageOrEmpty(file);
  if (!page) return void 0;
  const { technology, facts, children } = page;
  const prefixes = technology === "jsp" ? [...children[0]?.namespaces ?? []] : [];
  return JSON.stringify([technology, facts.namespaces, prefixes, collectAbsolutePaths(file)]);
}
function isEditedPage(previous, tree, path) {
  return canBePage(path) && !/\.xml$/i.test(path) && previous.has(path) && tree.has(path);
}
function findEditedPages(previous, tree, changedPaths) {
  const editedFiles = [];
  for (const path of changedPaths) {
    const file = isEditedPage(previous, tree, path) ? previous.getFile(path) : void 0;
    const signature = getPageSignature(file);
    if (!file || signature === void 0 || signature !== getPageSignature(tree.getFile(path))) return void 0;
    editedFiles.push(file);
  }
  return editedFiles;
}

// src/program/update-program.ts
async function updatePages(previous, { tree, changed }, options) {
  const { config, filter, layouts, applications } = previous;
  if (applications.some(({ problems }) => problems.length > 0)) return void 0;
  const editedFiles = findEditedPages(previous.tree, tree, changed);
  const views = editedFiles && await updateViews(previous.views, tree, editedFiles, toViewOptions(options));
  return views && completeProgram({ tree, config, filter, layouts, applications, views }, options.pause);
}
async function updateProgram(previous, changes, options = {}) {
  const { config = previous.config } = options;
  const next = "tree" in changes ? changes : { tree: createOverlayTree(previous.tree, changes), changed: new Set(changes.keys()) };
  const updated = config === previous.config ? await updatePages(previous, next, options) : void 0;
  return updated ?? createProgram(next.tree, config, { ...options, filter: previous.filter, previous: options.previous ?? previous });
}

export {
  createOverlayTree,
  collectResults,
  findParentComponent,
  createApplicationChecker,
  instantiateRoots,
  listEnumeratedKeyAccesses,
  PassRunner,
  createTemplateSet,
  checkEachView,
  UNLISTED_ATTRIBUTE,
  completeProgram,
  createApplications,
  createProgram,
  isEditedPage,
  updateProgram
};
