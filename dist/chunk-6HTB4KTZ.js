import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  getExpressionText
} from "./chunk-D4YQNCFO.js";
import {
  COMPOSITE,
  GROUP,
  NULL_TYPE,
  UNKNOWN,
  getUnknownType
} from "./chunk-5Z2WNCIC.js";
import {
  FRAMEWORKS,
  eraseType
} from "./chunk-SXZE6F3Q.js";
import {
  findAttribute,
  getOrInsert,
  memoize,
  memoizeLast,
  memoizeWeak,
  once,
  readPage,
  readPageAs,
  selectRows,
  splitOnWhitespace,
  toLowerFirst,
  toUpperFirst
} from "./chunk-YFGPZVLX.js";
import {
  getTypeKey,
  isPrimitive
} from "./chunk-PMMNXEI4.js";

// src/references/reference.ts
function getSymbolId({ kind, owner, name }) {
  return owner === void 0 ? `${kind}:${name}` : `${kind}:${owner}#${name}`;
}

// src/views/template/component-traits.ts
var TABLES = FRAMEWORKS.flatMap(({ components = [] }) => components);
var SEARCH_KEYWORDS = TABLES.flatMap(({ keywords }) => splitOnWhitespace(keywords));
var WIDGET_ATTRIBUTES = new Set(TABLES.flatMap(({ widgets }) => widgets?.attributes ?? []));
var WIDGET_FUNCTIONS = [...new Set(TABLES.flatMap(({ widgets }) => widgets?.lookupFunction ?? []))];
var OPAQUE_COMPONENT = { ...UNKNOWN, hasDynamicChildren: false };
var findComponentTable = memoize(
  (namespace) => TABLES.find(
    ({ namespaces }) => typeof namespaces === "string" ? splitOnWhitespace(namespaces).includes(namespace) : namespaces.test(namespace)
  )
);
function getRuntime({ application, config }, { artifact, getConfiguredVersion }) {
  const { layout, components } = application;
  const configuredVersion = getConfiguredVersion?.(config.runtime);
  const versions = configuredVersion === void 0 ? layout.dependencies.filter((dependency) => dependency.artifact === artifact).map(({ version: version2 }) => version2) : [configuredVersion];
  const [major, ...otherMajors] = versions.map((version2) => parseInt(version2 ?? ""));
  const version = Number.isNaN(major) || otherMajors.some((other) => other !== major) ? void 0 : major;
  return { implementation: components.implementation, facesVersion: layout.runtime.faces, libraryVersion: version };
}
function mergeRows(merged, row) {
  return {
    ...merged,
    ...row,
    ...row.references && { references: { ...merged.references, ...row.references } },
    ...row.inactiveWhen && { inactiveWhen: { ...merged.inactiveWhen, ...row.inactiveWhen } }
  };
}
function getComponentTraits(typeContext, declaration, namespace, tagName, isJsp) {
  if (declaration?.file) return declaration.isComposite ? COMPOSITE : isJsp ? UNKNOWN : GROUP;
  const table = findComponentTable(namespace);
  if (!table) return isJsp || declaration && declaration.className === void 0 ? OPAQUE_COMPONENT : UNKNOWN;
  const row = selectRows(table.specs, tagName).reduce(mergeRows, table.common ?? {});
  return { kind: "component", ...row, table, getRuntime: once(() => getRuntime(typeContext, table)) };
}

// src/views/template/page-kinds.ts
function isTemplateClient({ children: [root] }) {
  return root?.kind === "element" && root.name === "composition" && findAttribute(root, "template") !== void 0;
}
function isTagImplementation(templates, page) {
  const { application } = templates.typeContext;
  return templates.getCompositeInterface(page).element !== void 0 || application.isTagSource(page.file);
}
function isCompletePage(templates, page) {
  const { technology, file, facts, children } = page;
  if (technology === "stylesheet") return true;
  if (technology === "jsp") return facts.isDocument && !/\.(?:jspf|jsff|tag[fx]?)$/i.test(file.path);
  if (children.length === 1 && children[0]?.kind === "element" && children[0].name === "subview") return false;
  if (templates.getTemplate(page).summary.hasSlot || isTagImplementation(templates, page)) return false;
  return isTemplateClient(page) || facts.isDocument;
}

// src/views/includes/paths.ts
import { posix } from "node:path";

// src/types/provenance.ts
var TypeProvenance = { Local: 0, Argument: 1, Declaration: 2, Hint: 3 };

// src/types/binding.ts
function getBindingConstants(binding) {
  return binding.constant === void 0 ? binding.alias?.getConstants() : [binding.constant];
}
function getRenderTimeVariable(binding) {
  return binding.renderTimeVariable ?? binding.alias?.getRenderTimeVariable?.();
}
var NONE = /* @__PURE__ */ Symbol();
function getConstantsIdentity(constants) {
  if (!constants) return NONE;
  return constants.length === 1 ? constants[0] : `\0${JSON.stringify(constants)}`;
}
function getBindingIdentity(binding, aspect) {
  if (!binding) return void 0;
  if (typeof aspect === "object") return binding.alias?.inferAtUse?.(aspect).key ?? NONE;
  switch (aspect) {
    case "type": {
      const key = binding.requestData === void 0 ? binding.type.key : `${binding.type.key} ${binding.requestData}`;
      const type = binding.provenance >= TypeProvenance.Declaration ? `${binding.provenance}${key}` : key;
      return binding.alias?.loopVariableNames ? `${type} within ${binding.alias.loopVariableNames.join()}` : type;
    }
    case "constants":
      return getConstantsIdentity(getBindingConstants(binding));
    case "target":
      return binding.alias?.findWriteError()?.expression ?? NONE;
    case "property":
      return binding.alias?.getProperty()?.type.key ?? NONE;
    case "phase":
      return getRenderTimeVariable(binding) ?? NONE;
    case "precedence":
      if (binding.isMapped) return "mapped";
      return binding.isRequestAttribute ? "request" : "other";
  }
}

// src/types/scope-keys.ts
var UNKNOWN_CALLERS_KEY = " unknown-callers";
var FORM_KEY = " form";
var URL_ENCODED_FORM = "url-encoded";
var MAY_DISABLE_INPUTS_KEY = " may-disable-inputs";
var HAS_COMMAND_KEY = " command";
var SKIPPED_KEY = " skipped";
var LAZY_TABLE_KEY = " lazy";
var TABLE_KEY = " table";
var ROW_VARIABLE_KEY = " row";
var ROOT_PAGE_KEY = " root-page";
var ENCLOSING_COMPOSITE_KEY = " enclosing-composite";
var getNamespaceKey = memoize((prefix) => `xmlns ${prefix}`);
var getDefinitionKey = memoize((name) => `define ${name}`);
function getFunctionsKey(prefix) {
  return `functions ${prefix}`;
}
var getAttributeKeyCache = memoizeWeak(
  ({ file }) => memoize((name) => `${file.path} ${name}`)
);
function getAttributeKey(composite, name) {
  return getAttributeKeyCache(composite)(name);
}
function getParentKey(composite) {
  return getAttributeKey(composite, " parent");
}
function createMarkerBinding(constant = true) {
  return { type: NULL_TYPE, provenance: TypeProvenance.Argument, origin: "the caller", constant };
}
function createUnknownCallersEntry(cause) {
  return [UNKNOWN_CALLERS_KEY, { ...createMarkerBinding(), type: getUnknownType(cause) }];
}
function findUnknownCallersReason(scope) {
  const elType = scope.read(UNKNOWN_CALLERS_KEY)?.type;
  return elType?.kind === "unknown" ? elType.cause : void 0;
}

// src/types/constants.ts
var MAX_CONSTANT_COUNT = 64;
var MAX_STRING_LENGTH = 1e3;
function combineConstants(left, right, operation) {
  if (!left || !right || left.length * right.length > MAX_CONSTANT_COUNT) return void 0;
  const results = [...new Set(left.flatMap((a) => right.map((b) => operation(a, b))))];
  return results.some((result) => coerceToString(result).length > MAX_STRING_LENGTH) ? void 0 : results;
}
var coerceToString = (constant) => String(constant ?? "");
var coerceToBoolean = (constant) => coerceToString(constant).toLowerCase() === "true";
var concatenateConstants = (a, b) => coerceToString(a) + coerceToString(b);
function isConstantEqual(a, b) {
  if (a === null || b === null) return a === b;
  if (typeof a === "number" || typeof b === "number") return Number(a) === Number(b);
  return typeof a === "boolean" || typeof b === "boolean" ? coerceToBoolean(a) === coerceToBoolean(b) : a === b;
}
function getTruthValue(constants) {
  if (!constants?.length) return void 0;
  return constants.some(coerceToBoolean) ? constants.every(coerceToBoolean) || void 0 : false;
}
function foldScopeKey({ scope }, key, mayResolveOutsideScope) {
  const binding = scope.read(key, "constants");
  if (binding) return getBindingConstants(binding);
  return mayResolveOutsideScope || scope.read(UNKNOWN_CALLERS_KEY) ? void 0 : [null];
}
function foldCompositeAttribute(expressionContext, object, name) {
  if (object.kind !== "property" || object.property.name !== "attrs") return void 0;
  if (object.object.kind !== "identifier" || object.object.name !== "cc") return void 0;
  const cc = expressionContext.scope.read("cc")?.type;
  if (cc?.kind !== "composite") return void 0;
  return foldScopeKey(
    expressionContext,
    getAttributeKey(cc.composite, name),
    !cc.composite.declaredAttributes.has(name)
  );
}
function foldBinary(expressionContext, node) {
  const left = foldConstants(expressionContext, node.left);
  const foldRight = () => foldConstants(expressionContext, node.right);
  switch (node.operator) {
    case "+=":
      return left && combineConstants(left, foldRight(), concatenateConstants);
    case "==":
    case "!=":
      return left && combineConstants(left, foldRight(), (a, b) => isConstantEqual(a, b) === (node.operator === "=="));
    case "&&":
    case "||": {
      const shortCircuitValue = node.operator === "||";
      const truthValues = [getTruthValue(left), getTruthValue(foldRight())];
      if (truthValues.includes(shortCircuitValue)) return [shortCircuitValue];
      return truthValues.includes(void 0) ? void 0 : [!shortCircuitValue];
    }
    default:
      return void 0;
  }
}
function foldConstants(expressionContext, node) {
  switch (node.kind) {
    case "string":
    case "integer":
    case "float":
    case "boolean":
      return [node.value];
    case "null":
      return [null];
    case "group":
      return foldConstants(expressionContext, node.inner);
    case "identifier": {
      const { context, inJsp } = expressionContext;
      const mayResolveOutsideScope = inJsp || context.application.names.lookupName(node.name, inJsp).length > 0;
      return foldScopeKey(
        expressionContext,
        node.name,
        mayResolveOutsideScope || context.findScopedAttribute(node.name) !== void 0
      );
    }
    case "property":
      return foldCompositeAttribute(expressionContext, node.object, node.property.name);
    case "unary": {
      const operand = node.operator === "-" ? void 0 : foldConstants(expressionContext, node.operand);
      return operand?.map(
        (constant) => node.operator === "!" ? !coerceToBoolean(constant) : coerceToString(constant) === ""
      );
    }
    case "binary":
      return foldBinary(expressionContext, node);
    case "conditional": {
      const test = getTruthValue(foldConstants(expressionContext, node.test));
      if (test !== void 0) return foldConstants(expressionContext, test ? node.then : node.otherwise);
      const [then, otherwise] = [
        foldConstants(expressionContext, node.then),
        foldConstants(expressionContext, node.otherwise)
      ];
      return then && otherwise && [.../* @__PURE__ */ new Set([...then, ...otherwise])];
    }
    default:
      return void 0;
  }
}
function splitAttributeValue({ value, expressions }) {
  const parts = [];
  let offset = 0;
  for (const { marker, parsed } of expressions) {
    const start = value.indexOf(`${marker}{${parsed.source}}`, offset);
    if (start < 0 || !parsed.ast) return void 0;
    parts.push(value.slice(offset, start), parsed.ast);
    offset = start + parsed.source.length + 3;
  }
  return [...parts, value.slice(offset)].filter((part) => part !== "");
}
function foldAttributeValue(expressionContext, attribute) {
  if (attribute.hasScriptlet) return void 0;
  const { value, expressions, isSoleExpression } = attribute;
  if (expressions.length === 0) return value.length > MAX_STRING_LENGTH ? void 0 : [value];
  const soleExpression = isSoleExpression ? expressions[0]?.parsed.ast : void 0;
  if (soleExpression) return foldConstants(expressionContext, soleExpression);
  const constants = splitAttributeValue(attribute)?.map(
    (part) => typeof part === "string" ? [part] : foldConstants(expressionContext, part)
  );
  return constants?.reduce((text, part) => combineConstants(text, part, concatenateConstants), [""]);
}

// src/build/filtering.ts
var DOLLAR_BRACE_DELIMITERS = ["${", "}"];
var AT_SIGN_DELIMITERS = ["@", "@"];
var getPlaceholderPattern = memoizeWeak(({ delimiters }) => {
  const alternatives = delimiters.map(([open, close]) => `${RegExp.escape(open)}([\\w.:-]+)${RegExp.escape(close)}`);
  return new RegExp(alternatives.join("|") || "(?!)", "g");
});
function findPlaceholders(text, filtering, { properties }) {
  if (!filtering.delimiters.some(([open]) => text.includes(open))) return [];
  return [...text.matchAll(getPlaceholderPattern(filtering))].flatMap((match) => {
    const name = match.slice(1).join("");
    const span = { start: match.index, end: match.index + match[0].length };
    return filtering.isReplacedName(name) ? [{ ...span, value: properties.get(name) }] : [];
  });
}
function createFilteringQueries(builds) {
  const allFilterings = builds.flatMap((build) => build.filterings.map((filtering) => ({ build, filtering })));
  const getApplicableFilterings = memoizeWeak(
    ({ path, inTree }) => allFilterings.filter(({ filtering }) => inTree && filtering.isFilteredPath(path))
  );
  return {
    buildProperties: new Set(builds.flatMap(({ properties }) => [...properties.keys()])),
    isFiltered: (file) => getApplicableFilterings(file).some(({ filtering }) => filtering.delimiters.some(([open]) => open === "${")),
    getPlaceholderFinder(file) {
      if (allFilterings.length === 0 || getApplicableFilterings(file).length === 0) return void 0;
      return (text) => getApplicableFilterings(file).flatMap(({ build, filtering }) => findPlaceholders(text, filtering, build)).sort((a, b) => a.start - b.start).filter(({ start }, index, sorted) => start >= (sorted[index - 1]?.end ?? 0));
    }
  };
}
function substitutePlaceholders(text, placeholders) {
  return placeholders.reduceRight(
    (result, { start, end, value }) => value === void 0 ? result : result.slice(0, start) + value + result.slice(end),
    text
  );
}
function applyFiltering(element, findInValue) {
  return {
    ...element,
    text: substitutePlaceholders(element.text, findInValue(element.text)),
    attributes: new Map(
      [...element.attributes].map(([name, value]) => [name, substitutePlaceholders(value, findInValue(value))])
    ),
    children: element.children.map((child) => applyFiltering(child, findInValue))
  };
}

// src/views/template/filtered-page.ts
function removePlaceholders(expressions, findPlaceholders2) {
  return expressions.filter((expression) => findPlaceholders2(getExpressionText(expression))[0]?.start !== 0);
}
function filterAttribute(attribute, findPlaceholders2) {
  const placeholders = findPlaceholders2(attribute.value);
  const expressions = removePlaceholders(attribute.expressions, findPlaceholders2);
  if (placeholders.length === 0 || attribute.isSoleExpression && expressions.length > 0) return attribute;
  const isKnown = expressions.length === 0 && placeholders.every(({ value: value2 }) => value2 !== void 0 && !/[#$]\{/.test(value2));
  const value = isKnown ? substitutePlaceholders(attribute.value, placeholders) : attribute.value;
  const hasScriptlet = attribute.hasScriptlet || !isKnown;
  return { ...attribute, value, expressions, isSoleExpression: false, hasScriptlet };
}
function filterNode(node, findPlaceholders2) {
  if (node.kind === "text") return { ...node, expressions: removePlaceholders(node.expressions, findPlaceholders2) };
  const attributes = node.attributes.map((attribute) => filterAttribute(attribute, findPlaceholders2));
  return { ...node, attributes, children: node.children.map((child) => filterNode(child, findPlaceholders2)) };
}
var getFilteredVersions = memoizeWeak(() => /* @__PURE__ */ new Map());
var getPageFilter = memoizeWeak(
  ({ layout }) => memoizeWeak((page) => {
    const findPlaceholders2 = layout.getPlaceholderFinder(page.file);
    if (!findPlaceholders2) return page;
    const replaced = [];
    const findAndCollect = (value) => {
      const placeholders = findPlaceholders2(value);
      replaced.push(...placeholders);
      return placeholders;
    };
    const children = page.children.map((node) => filterNode(node, findAndCollect));
    if (replaced.length === 0) return page;
    return getOrInsert(getFilteredVersions(page), JSON.stringify(replaced), () => ({ ...page, children }));
  })
);
function loadPage(application, file) {
  const page = readPage(file);
  return page && getPageFilter(application)(page);
}
function loadPageAs(application, file, technology) {
  return getPageFilter(application)(readPageAs(file, technology));
}

// src/views/includes/paths.ts
var PATH_ATTRIBUTES = {
  include: "src",
  composition: "template",
  decorate: "template",
  "static-include": "file",
  "request-include": "page"
};
var URL_SCHEME = /^[a-z][a-z+]+:/i;
function findPathAttribute({ element, tag }) {
  const name = tag.role && PATH_ATTRIBUTES[tag.role];
  return name === void 0 ? void 0 : findAttribute(element, name);
}
function isTemplateCall(node) {
  return findPathAttribute(node)?.name === "template";
}
var UNRESOLVABLE = { file: void 0, contextPath: void 0 };
var getContracts = memoizeWeak(({ layout, settings }) => {
  const listSubdirectories = (root, paths) => [
    ...new Set(
      paths.filter((path) => path.startsWith(root)).map((path) => path.slice(0, path.indexOf("/", root.length)))
    )
  ];
  return {
    prefixPattern: new RegExp(`^(?:/META-INF/contracts|${RegExp.escape(settings.contractsDirectory)})/[^/]+`),
    webDirectories: listSubdirectories(`${settings.contractsDirectory}/`, layout.web.paths),
    classpathDirectories: listSubdirectories("META-INF/contracts/", layout.resources.paths)
  };
});
function findInContracts(application, path) {
  const { web, resources } = application.layout;
  const { webDirectories, classpathDirectories } = getContracts(application);
  return [
    ...webDirectories.map((directory) => web.getFile(directory + path)),
    ...classpathDirectories.map((directory) => resources.getFile(directory + path))
  ].find(Boolean);
}
function findClasspathPath({ layout }, { path }) {
  const segments = path.slice(path.indexOf("!/") + 1).split("/");
  return segments.map((_, index) => segments.slice(index).join("/")).find((suffix) => layout.resources.getFiles(suffix).some((file) => file.path === path));
}
function findRelativeOnClasspath(application, includer, path) {
  const base = findClasspathPath(application, includer);
  return base === void 0 ? void 0 : application.layout.resources.getFile(posix.join(posix.dirname(base), path));
}
function resolvePathFrom(application, includer, rawPath, basePath) {
  const { web, resources } = application.layout;
  const path = rawPath.trim().replace(/[?;].*/s, "");
  if (path === "" || URL_SCHEME.test(path)) return UNRESOLVABLE;
  const base = path.startsWith("/") ? "/" : basePath ?? findClasspathPath(application, includer);
  if (base === void 0) return UNRESOLVABLE;
  const contextPath = posix.join("/", posix.dirname(base), path);
  const pathInContract = contextPath.replace(getContracts(application).prefixPattern, "");
  const file = web.getFile(contextPath) ?? findInContracts(application, pathInContract) ?? web.getFile(pathInContract) ?? resources.getFile(contextPath.slice(1)) ?? (path.startsWith("..") ? findRelativeOnClasspath(application, includer, path) : void 0);
  return { file, contextPath: basePath === void 0 ? void 0 : contextPath };
}
var getPathResolver = memoizeWeak(
  (application) => memoizeWeak(
    (includer) => memoize(
      (rawPath) => resolvePathFrom(application, includer, rawPath, application.layout.getContextPath(includer))
    )
  )
);
function resolvePath(application, includer, rawPath) {
  return getPathResolver(application)(includer)(rawPath);
}
function loadIncludedPage(templates, { tag }, resolvedFile) {
  const [{ application }, file] = [templates.typeContext, templates.getCurrentFile(resolvedFile)];
  if (tag.role === "request-include") return loadPage(application, file);
  return loadPageAs(application, file, tag.role === "static-include" ? "jsp" : "facelets");
}
function getImplicitIncludes(templates, page) {
  const { application } = templates.typeContext;
  const { layout, settings } = application;
  const path = page.technology === "jsp" ? layout.getContextPath(page.file) : void 0;
  const loadAll = (side) => (path === void 0 ? [] : settings.getJspSettings(path)[side]).flatMap((includedPath) => layout.web.getFile(includedPath) ?? []).map((file) => templates.getCurrentFile(file)).filter((file) => file !== page.file).map((file) => loadPageAs(application, file, "jsp"));
  return { preludes: loadAll("preludes"), codas: loadAll("codas") };
}
function createPathPattern(attribute) {
  const parts = attribute.hasScriptlet ? void 0 : splitAttributeValue(attribute);
  const literalText = parts?.filter((part) => typeof part === "string").join("");
  if (!parts || !/\w/.test(literalText?.replace(/\.\w+$/, "") ?? "")) return void 0;
  const source = parts.map((part) => typeof part === "string" ? RegExp.escape(part.replace(/^(?:\.\.?\/)+/, "")) : ".*").join("");
  return new RegExp(`${attribute.value.startsWith("/") ? "^" : ""}${source.replace(/(?:\.\*)+/g, ".*")}$`);
}
var getFileMatcher = memoizeWeak(
  ({ layout: { web } }) => memoize((source) => {
    const pattern = new RegExp(source);
    return web.paths.flatMap((path) => pattern.test(path) && web.getFile(path) || []);
  })
);
function findCandidateFiles(application, attribute) {
  const pattern = /\/[\w.-]+$/.test(attribute.value) ? createPathPattern(attribute) : void 0;
  return pattern ? getFileMatcher(application)(pattern.source) : [];
}

// src/application/references/view-ids.ts
var EXTENSION = /(?:\.view)?\.[a-z]+$/i;
function removeExtension(path) {
  return path.replace(EXTENSION, "");
}
function getPathPart(name) {
  return name.trim().replace(/[?#;].*/s, "");
}

// src/java/bean-properties.ts
var TWO_CAPITALS = new RegExp("^\\p{Lu}\\p{Lu}", "u");
function decapitalize(suffix) {
  return TWO_CAPITALS.test(suffix) ? suffix : toLowerFirst(suffix);
}
function collectPropertyNames(methodNames) {
  const suffixes = [...methodNames].flatMap((name) => /^(?:get|set|is)(.+)/.exec(name)?.[1] ?? []);
  return new Set(suffixes.map(decapitalize));
}
var getAccessorNames = memoizeLast((name) => {
  const capitalized = toUpperFirst(name);
  const suffixes = (capitalized === name ? [name] : [capitalized, name]).filter(
    (suffix) => suffix && decapitalize(suffix) === name
  );
  const addPrefix = (prefix) => suffixes.map((suffix) => prefix + suffix);
  return { is: addPrefix("is"), get: addPrefix("get"), set: addPrefix("set") };
});
function listMethodNamesOfProperty(name) {
  const { is, get, set } = getAccessorNames(name);
  return [name, ...is, ...get, ...set];
}
function getAccessorTypes({ method, parameters, returnType }, hierarchy) {
  const variables = [...method.typeParameters, ...hierarchy.find(method.owner)?.typeParameters ?? []];
  return [parameters[0] ?? returnType, method.parameters[0] ?? method.returnType].map(
    (type) => eraseType(type, variables)
  );
}
function findMatchingSetter(getters, setters, hierarchy) {
  if (getters.length === 0 || setters.length === 0) return setters[0];
  const classGetters = getters.filter(({ method }) => hierarchy.find(method.owner)?.kind !== "interface");
  const getterTypes = (classGetters.length > 0 ? classGetters : getters).flatMap(
    (getter) => getAccessorTypes(getter, hierarchy)
  );
  const findSetter = (isMatch) => setters.find(
    (setter) => getAccessorTypes(setter, hierarchy).some((setterType) => getterTypes.some((type) => isMatch(setterType, type)))
  );
  return findSetter((setterType, type) => getTypeKey(setterType) === getTypeKey(type)) ?? findSetter((setterType, type) => hierarchy.canBeSubtype(setterType, type));
}
function findMostSpecificGetter(getters, hierarchy) {
  return getters.reduce((best, getter) => {
    if (!best) return getter;
    const [candidateType, bestType] = [getter.returnType, best.returnType];
    if (candidateType.kind !== "class" || bestType.kind !== "class" || candidateType.name === bestType.name)
      return best;
    return hierarchy.asSupertype(candidateType, bestType.name) ? getter : best;
  }, void 0);
}
var isBoolean = (type) => isPrimitive(type, "boolean");
var isVoid = (type) => isPrimitive(type, "void");
var isNonVoid = (type) => !isVoid(type);
function resolveBeanProperty(name, findMethods, hierarchy) {
  const names = getAccessorNames(name);
  const findAccessors = (methodNames, arity, isValidReturnType) => {
    const matches = [];
    for (const methodName of methodNames) {
      for (const boundMethod of findMethods(methodName)) {
        const { method, parameters, returnType } = boundMethod;
        if (method.isPublic && !method.isStatic && parameters.length === arity && isValidReturnType(returnType))
          matches.push(boundMethod);
      }
    }
    return matches;
  };
  const booleanGetters = findAccessors(names.is, 0, isBoolean);
  const getters = booleanGetters.length > 0 ? booleanGetters : findAccessors(names.get, 0, isNonVoid);
  const setters = findAccessors(names.set, 1, isVoid);
  if (getters.length + setters.length === 0) return void 0;
  return {
    name,
    getter: findMostSpecificGetter(getters, hierarchy),
    setter: findMatchingSetter(getters, setters, hierarchy)
  };
}

export {
  SEARCH_KEYWORDS,
  WIDGET_ATTRIBUTES,
  WIDGET_FUNCTIONS,
  findComponentTable,
  getComponentTraits,
  decapitalize,
  collectPropertyNames,
  listMethodNamesOfProperty,
  resolveBeanProperty,
  TypeProvenance,
  UNKNOWN_CALLERS_KEY,
  FORM_KEY,
  URL_ENCODED_FORM,
  MAY_DISABLE_INPUTS_KEY,
  HAS_COMMAND_KEY,
  SKIPPED_KEY,
  LAZY_TABLE_KEY,
  TABLE_KEY,
  ROW_VARIABLE_KEY,
  ROOT_PAGE_KEY,
  ENCLOSING_COMPOSITE_KEY,
  getNamespaceKey,
  getDefinitionKey,
  getFunctionsKey,
  getAttributeKey,
  getParentKey,
  createMarkerBinding,
  createUnknownCallersEntry,
  findUnknownCallersReason,
  isTemplateClient,
  isTagImplementation,
  isCompletePage,
  getBindingConstants,
  getRenderTimeVariable,
  getBindingIdentity,
  getTruthValue,
  foldConstants,
  splitAttributeValue,
  foldAttributeValue,
  DOLLAR_BRACE_DELIMITERS,
  AT_SIGN_DELIMITERS,
  createFilteringQueries,
  applyFiltering,
  loadPage,
  loadPageAs,
  findPathAttribute,
  isTemplateCall,
  UNRESOLVABLE,
  resolvePathFrom,
  resolvePath,
  loadIncludedPage,
  getImplicitIncludes,
  createPathPattern,
  findCandidateFiles,
  EXTENSION,
  removeExtension,
  getPathPart,
  getSymbolId
};
