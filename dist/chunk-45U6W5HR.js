import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  getClassNames
} from "./chunk-7HOYSNLW.js";
import {
  canComputeNames,
  extractLiveText,
  findAffixes,
  findUnusedPages,
  getSearchedFiles,
  getUnreadablePaths,
  splitTokens
} from "./chunk-RHSVI6IQ.js";
import {
  checkWorkspace
} from "./chunk-FWBVNDJR.js";
import {
  listEnumeratedKeyAccesses
} from "./chunk-JZRZEEY3.js";
import {
  toFileSpan
} from "./chunk-D4YQNCFO.js";
import {
  getUnionMembers
} from "./chunk-5Z2WNCIC.js";
import {
  createWordPattern,
  findMatchLocations,
  readProperties
} from "./chunk-SXZE6F3Q.js";
import {
  getOrInsert,
  memoize,
  splitOnWhitespace,
  toLowerFirst
} from "./chunk-YFGPZVLX.js";
import {
  createClassType,
  getChildNodes,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/queries/unused/entry.ts
function createEntry(name, { file, start }) {
  return { name, file: file.path, line: file.getPosition(start).line };
}
function formatFileLine({ file, start }) {
  return `${file.path}:${file.getPosition(start).line}`;
}

// src/queries/unused/beans.ts
var PASSIVE_ANNOTATION = new RegExp(
  `^(?:\\w+Scoped|${splitOnWhitespace(`Named ManagedBean Model Dependent Component Controller Service Repository Name Scope Stateless
  Stateful LocalBean Singleton Transactional TransactionAttribute SuppressWarnings Deprecated Getter Setter Data Slf4j Log4j2?`).join(
    "|"
  )})$`
);
var INSTANCE_ANNOTATION = /^(?:Inject|EJB|Autowired|ManagedProperty|Resource|PersistenceContext|PostConstruct|PreDestroy|Override|Serial|In)$/;
var MARKER_SUPERTYPES = /* @__PURE__ */ new Set(["java.lang.Object", "java.io.Serializable"]);
var RUNTIME_MEMBERS = /* @__PURE__ */ new Set(["main", "readResolve", "writeReplace", "serialVersionUID"]);
var PASSIVE_META_ANNOTATION = /^(?:InterceptorBinding|Qualifier|NormalScope)$/;
function isPassive({ simpleName, names }, classes) {
  const metaAnnotations = names.flatMap((name) => classes.find(name)?.annotations ?? []);
  return PASSIVE_ANNOTATION.test(simpleName) || metaAnnotations.some((meta) => PASSIVE_META_ANNOTATION.test(meta.simpleName));
}
var MEMBER_NEUTRAL_ANNOTATION = new RegExp(
  `^(?:${splitOnWhitespace(`Path Produces Consumes RestController RequestMapping Startup DependsOn Lock ConcurrencyManagement
  TransactionManagement Default Alternative Priority Typed Primary Lazy RolesAllowed PermitAll DeclareRoles SuppressFBWarnings
  EqualsAndHashCode ToString \\w+ArgsConstructor Stereotype Target Retention Documented Inherited`).join("|")})$`
);
function isMemberNeutral(annotation, classes) {
  const isNeutral = (candidate) => isPassive(candidate, classes) || MEMBER_NEUTRAL_ANNOTATION.test(candidate.simpleName);
  const metaAnnotations = annotation.names.flatMap((name) => classes.find(name)?.annotations ?? []);
  const isStereotype = metaAnnotations.some(({ simpleName }) => simpleName === "Stereotype");
  return isStereotype ? metaAnnotations.every(isNeutral) : isNeutral(annotation);
}
function countWord(file, word) {
  return findMatchLocations(file, createWordPattern([word], "g")).length;
}
function collectBeans({ applications }) {
  const beansByLocation = /* @__PURE__ */ new Map();
  const libraryLocations = /* @__PURE__ */ new Set();
  for (const application of applications) {
    const { names, classes, layout } = application;
    for (const declaration of names.declaredNames.flatMap((name) => names.lookupName(name, false))) {
      const { kind, type, isExactClass } = declaration;
      const javaClass = kind === "bean" && isExactClass && type?.kind === "class" ? classes.find(type.name) : void 0;
      const file = javaClass?.declaration?.file;
      if (!javaClass || !file?.inTree || !file.path.endsWith(".java")) continue;
      const location = `${file.path} ${javaClass.name}`;
      if (layout.isLibrary) libraryLocations.add(location);
      getOrInsert(beansByLocation, location, () => ({
        javaClass,
        application,
        declarations: []
      })).declarations.push(declaration);
    }
  }
  return [...beansByLocation].flatMap(([location, bean]) => libraryLocations.has(location) ? [] : bean);
}
function getPublicMembers({ javaClass: { methods, fields } }) {
  return [...methods.filter(({ body }) => body), ...fields].filter(({ isPublic }) => isPublic);
}
function getMemberDeclarations(bean) {
  return getPublicMembers(bean).flatMap(({ declaration }) => declaration ?? []);
}
function hasAnnotatedParameter(member) {
  const { declaration } = member;
  const body = "body" in member ? member.body : void 0;
  return !!body && !!declaration && body.file.slice({ start: declaration.end, end: body.start }).includes("@");
}
function getSupertypeNames({ javaClass, application }) {
  const names = application.classes.getAncestorNames(createClassType(javaClass.name));
  return names.filter((name) => name !== javaClass.name);
}
function isActive({ javaClass, declarations, application: { classes } }) {
  const { annotations, methods, fields } = javaClass;
  const members = [...methods, ...fields];
  const memberAnnotations = members.flatMap((member) => member.annotations);
  const isSpringSingleton = annotations.some(({ names }) => names.some((name) => name.includes("springframework")));
  const hasActiveDeclaration = declarations.some(({ location }) => {
    if (!location || location.file.path.endsWith(".java")) return !location;
    return countWord(location.file, "managed-bean") === 0 || countWord(location.file, "eager") > 0;
  });
  return hasActiveDeclaration || annotations.some((annotation) => !isPassive(annotation, classes) || annotation.values.has("eager")) || memberAnnotations.some(
    (annotation) => !isPassive(annotation, classes) && !INSTANCE_ANNOTATION.test(annotation.simpleName)
  ) || isSpringSingleton && memberAnnotations.length > 0 || members.some((member) => member.name === "main" || hasAnnotatedParameter(member));
}
function isBeanUsed(bean, resolvedNames, { text, code }) {
  const { javaClass, application, declarations } = bean;
  const classFile = javaClass.declaration?.file;
  const hasTextualReference = (word) => {
    const file = text.get(word);
    if (file === void 0) return false;
    const isDeclaringFile = file !== null && declarations.some(({ location }) => location?.file === file);
    return !isDeclaringFile || file !== classFile && countWord(file, word) > 1;
  };
  const isInjectableSupertype = (name) => {
    const supertype = application.classes.find(name);
    if (supertype?.origin !== "source" || supertype.kind !== "class") return !MARKER_SUPERTYPES.has(name);
    const file = code.get(supertype.simpleName);
    return file !== supertype.declaration?.file || isActive({ ...bean, javaClass: supertype });
  };
  return declarations.some(({ name }) => resolvedNames.has(name) || hasTextualReference(name)) || hasTextualReference(javaClass.simpleName) || code.get(javaClass.simpleName) !== classFile || javaClass.name.includes("$") || isActive(bean) || getSupertypeNames(bean).some(isInjectableSupertype) || application.classes.findSubtypes(javaClass.name).length > 0;
}
function getMemberSpellings(name) {
  const stem = new RegExp("^(?:get|set|is)(\\P{Ll}.*)", "u").exec(name)?.[1];
  return stem === void 0 ? [name] : [name, stem, toLowerFirst(stem)];
}
function getUnresolvedDependencies({ javaClass, application }) {
  return application.classes.getMembers(createClassType(javaClass.name)).unresolvedDependencies;
}
function findUnusedMembers(bean, usedOwners, tokens) {
  const { javaClass, application } = bean;
  const { classes } = application;
  if (!javaClass.annotations.every((annotation) => isMemberNeutral(annotation, classes))) return [];
  const supertypes = getSupertypeNames(bean).map((name) => classes.find(name));
  const inheritedNames = new Set(supertypes.flatMap((supertype) => supertype?.methods.map(({ name }) => name) ?? []));
  const subtypes = classes.findSubtypes(javaClass.name);
  const relatedNames = [javaClass, ...subtypes].flatMap(({ name }) => classes.getAncestorNames(createClassType(name)));
  const annotatedProperties = new Set(
    [...javaClass.fields, ...javaClass.methods].filter(({ annotations }) => !annotations.every((annotation) => isPassive(annotation, classes))).flatMap(({ name }) => getMemberSpellings(name))
  );
  const isUsedAs = (spelling) => tokens.text.has(spelling) || annotatedProperties.has(spelling) || relatedNames.some((owner) => usedOwners.get(spelling)?.has(owner));
  return getPublicMembers(bean).filter(
    (member) => !tokens.code.has(member.name) && !inheritedNames.has(member.name) && !RUNTIME_MEMBERS.has(member.name) && !hasAnnotatedParameter(member) && !subtypes.some(({ methods }) => methods.some(({ name }) => name === member.name)) && !getMemberSpellings(member.name).some(isUsedAs)
  );
}
function findUnusedBeans(beans, { symbols, computedAccesses }, tokens) {
  const resolvedNames = new Set([...symbols].flatMap(({ kind, name }) => kind === "name" ? name : []));
  const usedOwners = /* @__PURE__ */ new Map();
  for (const { name, owner } of new Set([...symbols].flatMap(({ members: members2 = [] }) => members2))) {
    for (const spelling of getMemberSpellings(name))
      getOrInsert(usedOwners, spelling, () => /* @__PURE__ */ new Set()).add(owner);
  }
  const indexedClasses = new Set(computedAccesses.flatMap(({ reference }) => getClassNames(reference.base)));
  MARKER_SUPERTYPES.forEach((name) => indexedClasses.delete(name));
  const isIndexed = (bean) => [bean.javaClass, ...bean.application.classes.findSubtypes(bean.javaClass.name)].some(
    ({ name }) => indexedClasses.has(name)
  ) || getSupertypeNames(bean).some((name) => indexedClasses.has(name));
  const { used = [], unused = [] } = Object.groupBy(
    beans,
    (bean) => isBeanUsed(bean, resolvedNames, tokens) ? "used" : "unused"
  );
  const members = used.filter((bean) => !isIndexed(bean) && getUnresolvedDependencies(bean).length === 0).flatMap((bean) => findUnusedMembers(bean, usedOwners, tokens));
  const missingClass = used.flatMap(getUnresolvedDependencies).find(({ kind }) => kind === "missing-class");
  return {
    omissions: missingClass ? [
      `The members of a bean are not listed if a supertype is not on the classpath, such as ${missingClass.subject}.`
    ] : [],
    beans: unused.flatMap(
      ({ declarations: [first] }) => first?.location ? createEntry(first.name, first.location) : []
    ),
    members: members.flatMap(
      ({ owner, name, declaration }) => declaration ? createEntry(`${toCanonicalName(owner)}.${name}`, declaration) : []
    )
  };
}

// src/queries/unused/key-patterns.ts
var ANY_TEXT = ".*";
function findIndexNode(node, start) {
  if (node.kind === "index" && node.index.start === start) return node.index;
  return getChildNodes(node).map((child) => findIndexNode(child, start)).find(Boolean);
}
function getEnumSource(node, { references, instantiation }) {
  if (node.kind !== "identifier" && node.kind !== "property") return void 0;
  const type = references.find(({ name, end }) => end === node.end && !name.startsWith("["))?.type;
  const className = type?.kind === "java" && type.type.kind === "class" ? type.type.name : void 0;
  const constants = className === void 0 ? [] : instantiation.application.classes.find(className)?.enumConstants;
  return constants?.length ? `(?:${constants.map((name) => RegExp.escape(name)).join("|")})?` : void 0;
}
function createKeyPattern({ reference, inference }) {
  const literalSpans = [];
  const concatenate = (nodes) => nodes.map(toSource).join("").replace(/(?:\.\*)+/g, ANY_TEXT);
  function toSource(node) {
    switch (node.kind) {
      case "string":
        literalSpans.push(toFileSpan(inference.expression, node));
        return RegExp.escape(node.value);
      case "group":
        return toSource(node.inner);
      case "conditional":
        return `(?:${toSource(node.then)}|${toSource(node.otherwise)})`;
      case "binary":
        return node.operator === "+=" || node.operator === "+" ? concatenate([node.left, node.right]) : ANY_TEXT;
      case "call": {
        if (node.callee.kind !== "property") return ANY_TEXT;
        const { object, property } = node.callee;
        if (property.name === "concat") return concatenate([object, ...node.args]);
        return (property.name === "name" ? getEnumSource(object, inference) : void 0) ?? ANY_TEXT;
      }
      default:
        return getEnumSource(node, inference) ?? ANY_TEXT;
    }
  }
  const { ast } = inference.expression.parsed;
  const index = ast && findIndexNode(ast, reference.start);
  return { source: index ? toSource(index) : ANY_TEXT, literalSpans };
}

// src/queries/unused/keys.ts
var LIBRARY_KEY = /^(?:(?:javax?|jakarta|org|com|net|primefaces|omnifaces|richfaces|oracle)\.|[A-Z][a-z]\w+\.[A-Z]\w+\.|(?:typeMismatch|NotNull|NotEmpty|NotBlank|Size|Pattern)\b)/;
var DERIVED_SUFFIX = /[._](?:detail|summary)$/i;
var ARBITRARY_KEY = "\0.\0_\0-\0";
function collectComputedKeys(accesses) {
  return accesses.flatMap(
    (access) => (access.reference.base ? getUnionMembers(access.reference.base) : []).flatMap(
      (type) => type.kind === "bundle" ? { ...createKeyPattern(access), access, bundle: type.bundle } : []
    )
  );
}
function compilePatterns(computedKeys) {
  return new RegExp(`^(?:${[...new Set(computedKeys.map(({ source }) => source))].join("|")})$`);
}
function createLiteralTest(computedKeys, accesses) {
  const untypedExpressions = new Set(
    accesses.filter(({ reference: { base } }) => !base || getUnionMembers(base).some(({ kind }) => kind !== "bundle")).map(({ inference }) => inference.expression)
  );
  const keysByPath = Map.groupBy(
    computedKeys.filter(({ access }) => !untypedExpressions.has(access.inference.expression)),
    ({ access }) => access.inference.expression.file.path
  );
  return ({ path }, offset) => (keysByPath.get(path) ?? []).some(
    ({ literalSpans }) => literalSpans.some(({ start, end }) => start <= offset && offset < end)
  );
}
function createAffixTest(keys, program, isAnalysed) {
  const matchedKeys = /* @__PURE__ */ new Set();
  const findByPrefix = memoize((prefix) => keys.filter((key) => key.startsWith(prefix)));
  const findBySuffix = memoize((suffix) => keys.filter((key) => key.endsWith(suffix)));
  const findKeys = ({ prefix, suffix }) => prefix === "" ? findBySuffix(suffix) : prefix.length > 1 ? findByPrefix(prefix) : [];
  const isRelevant = (affix) => findKeys(affix).some((key) => !matchedKeys.has(key));
  for (const file of keys.length > 0 ? getSearchedFiles(program) : []) {
    if (file.path.endsWith(".properties") || !canComputeNames(file)) continue;
    const affixes = findAffixes(file, isRelevant).filter(({ offset }) => !isAnalysed(file, offset));
    for (const key of affixes.flatMap(findKeys)) matchedKeys.add(key);
  }
  return (key) => matchedKeys.has(key);
}
function normalizeName(name) {
  return name.replace(/[._-]/g, "").toLowerCase();
}
function findUnusedKeys(program, { symbols, bundles, computedAccesses }, tokens) {
  const computedKeys = collectComputedKeys(computedAccesses);
  const getFilePattern = memoize(
    (file) => compilePatterns(computedKeys.filter(({ bundle }) => bundle.files.includes(file)))
  );
  const resolvedKeys = new Set([...symbols].flatMap(({ kind, name }) => kind === "key" ? name : []));
  const identifiers = new Set(tokens.code.keys().map(normalizeName));
  const isQualifiedIdentifier = (key) => /^(?:[a-z]+\.)*[A-Z]\w*[._][\w.]+$/.test(key) && key.split(/[.]|_(?<=[a-z]_)/).every((part) => tokens.code.has(part));
  const isUsed = (key) => resolvedKeys.has(key) || tokens.text.has(key) || identifiers.has(normalizeName(key)) || isQualifiedIdentifier(key);
  const candidates = /* @__PURE__ */ new Map();
  for (const { baseName, keys } of bundles) {
    for (const [key, location] of keys) {
      if (!location?.file.inTree || splitTokens(key)[0] !== key) continue;
      if (LIBRARY_KEY.test(key) || isUsed(key) || isUsed(key.replace(DERIVED_SUFFIX, ""))) continue;
      const pattern = getFilePattern(location.file);
      if (pattern.test(key) || pattern.test(key.replace(DERIVED_SUFFIX, ""))) continue;
      candidates.set(`${location.file.path} ${key}`, { ...createEntry(key, location), bundle: baseName });
    }
  }
  const canBeComputed = createAffixTest(
    [...candidates.values()].map(({ name }) => name),
    program,
    createLiteralTest(computedKeys, computedAccesses)
  );
  const openKeys = computedKeys.filter((computedKey) => compilePatterns([computedKey]).test(ARBITRARY_KEY));
  const omissions = [...Map.groupBy(openKeys, ({ bundle }) => bundle.baseName)].flatMap(
    ([baseName, [first]]) => first ? `The keys of ${baseName} are not listed, because ${formatFileLine(first.access.inference.expression)} computes a key.` : []
  );
  return { keys: [...candidates.values()].filter(({ name }) => !canBeComputed(name)), omissions };
}

// src/queries/unused/uses.ts
function removeNames(source, references) {
  return references.filter(({ name, start }) => start >= 0 && !name.startsWith("[")).reduce((text, { start, end }) => text.slice(0, start) + " ".repeat(end - start) + text.slice(end), source);
}
function collectReferences({ views, applications }) {
  const [symbols, unresolvedTexts, bundles] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const computedAccesses = [];
  const enumeratedAccesses = new Set(views.checkers.flatMap(listEnumeratedKeyAccesses));
  const visitedSources = /* @__PURE__ */ new Set();
  for (const { expressions, literalReferences } of views.instantiations) {
    for (const reference of literalReferences)
      if (reference.kind === "key") for (const symbol of reference.symbols) symbols.add(symbol);
    for (const inference of expressions) {
      const { parsed } = inference.expression;
      if (!visitedSources.has(parsed)) unresolvedTexts.add(removeNames(parsed.source, inference.references));
      visitedSources.add(parsed);
      for (const reference of inference.references) {
        const { name, base, type } = reference;
        for (const symbol of reference.symbols) symbols.add(symbol);
        if (type.kind === "bundle") bundles.add(type.bundle);
        if (enumeratedAccesses.has(reference)) continue;
        if (name.startsWith("[")) computedAccesses.push({ reference, inference });
        else if (reference.symbols.length === 0 || base && getUnionMembers(base).length > 1)
          unresolvedTexts.add(name);
      }
    }
  }
  for (const application of applications) {
    const { names } = application;
    for (const { bundle } of names.declaredNames.flatMap((name) => names.lookupName(name, false)))
      if (bundle !== void 0) bundles.add(application.getBundle(bundle));
  }
  return { symbols, unresolvedTexts, computedAccesses, bundles };
}
function addTokens(index, text, file) {
  const addToken = (token) => {
    const firstFile = index.get(token);
    if (firstFile !== null && firstFile !== file) index.set(token, firstFile ? null : file);
  };
  for (const token of new Set(splitTokens(text))) {
    addToken(token);
    if (!/[.-]/.test(token)) continue;
    addToken(token.slice(token.indexOf(".") + 1));
    addToken(token.replace(/\.+$/, ""));
    token.split(/[.-]/).forEach(addToken);
  }
}
function indexTokens(program, references, declarations) {
  const [text, code] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const declarationsByFile = Map.groupBy(declarations, ({ file }) => file);
  const bundleFiles = new Set([...references.bundles].flatMap(({ files }) => files));
  addTokens(text, [...references.unresolvedTexts].join(" "), null);
  for (const file of getSearchedFiles(program)) {
    if (bundleFiles.has(file) && !file.path.endsWith(".java")) {
      const values = readProperties(file).entries.map(({ key, value }) => value === key ? "" : value);
      addTokens(text, (values.join("\n").match(/\{[^{}]*\}|^[a-z][\w-]*[._][\w.-]+$/gm) ?? []).join(" "), file);
      continue;
    }
    const inferredSpans = program.references.getInferences(file.path).map(({ expression }) => expression);
    const liveText = extractLiveText(file, [...new Set(inferredSpans), ...declarationsByFile.get(file) ?? []]);
    addTokens(text, liveText.text, file);
    addTokens(
      code,
      liveText.code.replace(/^import (?!static).*|\bextends\s+\w+\s*(?=\{|implements)|[.-]/gm, " "),
      file
    );
  }
  return { text, code };
}

// src/queries/unused/unused.ts
function sortEntries(entries) {
  return entries.toSorted((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
}
function listUnused(program, config) {
  const [references, allBeans] = [collectReferences(program), collectBeans(program)];
  const tokens = indexTokens(program, references, allBeans.flatMap(getMemberDeclarations));
  const { pages, omissions: pageOmissions } = findUnusedPages(program, config);
  const { keys, omissions: keyOmissions } = findUnusedKeys(program, references, tokens);
  const { beans, members, omissions: memberOmissions } = findUnusedBeans(allBeans, references, tokens);
  return {
    pages: sortEntries(pages),
    keys: sortEntries(keys),
    beans: sortEntries(beans),
    members: sortEntries(members),
    omissions: [.../* @__PURE__ */ new Set([...pageOmissions, ...keyOmissions, ...memberOmissions])]
  };
}

// src/pipeline/find-unused.ts
async function findUnusedInWorkspace(workspace, options = {}) {
  const program = await checkWorkspace(workspace, options);
  const unused = listUnused(program, workspace.config);
  const [error] = program.result.internalErrors;
  if (error) throw new CheckError(`Internal error in ${error.file}, so its references are unknown. ${error.message}`);
  const [unreadPath] = getUnreadablePaths(program);
  if (unreadPath === void 0) return unused;
  return {
    ...unused,
    omissions: [...unused.omissions, `${unreadPath} could not be read, so its uses are not counted.`]
  };
}

export {
  findUnusedInWorkspace
};
