import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  XMLParser,
  XMLValidator
} from "./chunk-2A3T2DZF.js";
import {
  ENTITY_REFERENCE,
  EntityDecoder,
  JSP_NAMESPACE,
  canBePage,
  collectTextualReferences,
  computeClosure,
  decodeCharacterData,
  decodeFile,
  findAttribute,
  findDensityProblem,
  findRootName,
  getDirectSupertypes,
  getJavaFileStub,
  getLiteralValue,
  getNestedAnnotations,
  getOrInsert,
  getSuperclassChain,
  memoize,
  memoizeWeak,
  once,
  readPageOrEmpty,
  scanSections,
  splitOnWhitespace,
  toAnnotationElements,
  toLocation,
  toLowerFirst,
  toUpperFirst
} from "./chunk-YFGPZVLX.js";
import {
  isWithin,
  require_picomatch
} from "./chunk-QGS4SLDC.js";
import {
  OBJECT,
  STRING,
  boxType,
  createClassType,
  formatQualifiedType,
  getPackageName,
  getSimpleName,
  getTypeKey,
  getUpperBound,
  parseTypeName,
  substituteTypeVariables,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  require_dist
} from "./chunk-J7ZQPLVP.js";
import {
  LIMITS,
  createTagDepthProblem
} from "./chunk-IQM2EBOR.js";
import {
  __toESM
} from "./chunk-XT5YAWS3.js";

// src/build/paths.ts
import { posix } from "node:path";
function getParentDirectory(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function getBaseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function joinPath(directory, name) {
  return directory === "" || name === "" ? directory + name : `${directory}/${name}`;
}
function isInDirectory(path, directory) {
  return directory === "" || path.startsWith(directory) && (path.length === directory.length || path[directory.length] === "/");
}
function stripDirectory(path, directory) {
  return directory === "" ? path : path.slice(directory.length + 1);
}
function getSelfAndAncestors(directory) {
  const directories = [directory];
  for (let current = directory; current !== ""; ) directories.push(current = getParentDirectory(current));
  return directories;
}
function resolvePath(directory, pathText) {
  if (/^[/\\]|^[a-z]:|\$/i.test(pathText)) return void 0;
  const path = posix.join(directory, pathText.replaceAll("\\", "/")).replace(/\/$/, "");
  if (path === ".." || path.startsWith("../")) return void 0;
  return path === "." ? "" : path;
}
function findLowerBound(sortedPaths, path) {
  let low = 0;
  let high = sortedPaths.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((sortedPaths[middle] ?? "") < path) low = middle + 1;
    else high = middle;
  }
  return low;
}
function getPathsWithin(sortedPaths, directory) {
  return directory === "" ? sortedPaths : sortedPaths.slice(findLowerBound(sortedPaths, `${directory}/`), findLowerBound(sortedPaths, `${directory}0`));
}
function hasDirectory(sortedPaths, directory) {
  return directory === "" || (sortedPaths[findLowerBound(sortedPaths, `${directory}/`)]?.startsWith(`${directory}/`) ?? false);
}
function hasPath(sortedPaths, path) {
  return sortedPaths[findLowerBound(sortedPaths, path)] === path;
}
function findCommonDirectory(paths) {
  return getSelfAndAncestors(getParentDirectory(paths[0] ?? "")).find(
    (directory) => paths.every((path) => isInDirectory(path, directory))
  ) ?? "";
}

// src/build/source-roots.ts
var CONVENTIONAL_ROOT = /^(.*?\/)??src\/main\/(java|kotlin|groovy)(?=\/)/;
function isSource(path) {
  return /\.(java|kt|groovy)$/i.test(path);
}
function findSourceRoot(tree, source) {
  const conventionalRoot = CONVENTIONAL_ROOT.exec(source)?.[0];
  if (conventionalRoot !== void 0) return conventionalRoot;
  const directory = getParentDirectory(source);
  const file = tree.getFile(source);
  const packagePath = file && getJavaFileStub(file).packageName.replaceAll(".", "/");
  if (!packagePath || !`/${directory}`.endsWith(`/${packagePath}`)) return directory;
  return getParentDirectory(directory.slice(0, -packagePath.length));
}
function findSourceRoots(tree, sources) {
  const roots = /* @__PURE__ */ new Set();
  const packageRoots = /* @__PURE__ */ new Set();
  for (const source of sources) {
    const directory = getParentDirectory(source);
    if (roots.has(directory) || getSelfAndAncestors(directory).some((ancestor) => packageRoots.has(ancestor))) continue;
    const root = findSourceRoot(tree, source);
    roots.add(root);
    if (root !== directory) packageRoots.add(root);
  }
  return [...roots];
}

// src/pages/literals.ts
function collectAttributeLiterals(file, namePattern) {
  const collectFromNode = (node) => {
    if (node.kind !== "element") return [];
    const matchingAttributes = node.attributes.filter(
      ({ name, expressions }) => expressions.length === 0 && namePattern.test(name)
    );
    return [...matchingAttributes.map(({ value }) => value), ...node.children.flatMap(collectFromNode)];
  };
  return (file && readPageOrEmpty(file)?.children.flatMap(collectFromNode)) ?? [];
}

// src/build/build.ts
function createEmptyBuild(directory) {
  return {
    directory,
    file: void 0,
    tool: "other",
    coordinates: void 0,
    packaging: "jar",
    submoduleDirectories: [],
    sourceRoots: [],
    resourceRoots: [],
    webRoots: [],
    testRoots: [],
    outputRoots: [],
    stagingRoots: [],
    generatedOutputs: [],
    filterings: [],
    properties: /* @__PURE__ */ new Map(),
    libraryPaths: [],
    declaredDependencies: [],
    managedDependencies: /* @__PURE__ */ new Map(),
    platforms: [],
    referencedModules: [],
    isComplete: false
  };
}
function createDeclaredDependency(coordinates) {
  const defaults = { type: "jar", classifier: void 0, scope: void 0, isOptional: false, isConditional: false };
  return { ...defaults, exclusions: [], ...coordinates };
}
function getArtifactKey({ group, artifact }) {
  return `${group}:${artifact}`;
}
function getManagementKey(dependency) {
  return dependency.classifier === void 0 ? getArtifactKey(dependency) : `${getArtifactKey(dependency)}:${dependency.classifier}`;
}
function createRootMount(directory) {
  return { directory, target: "" };
}

// src/build/web-roots.ts
var WEB_ROOT_NAME = /^(web|war|www|webapp|web[-_]?(app|content|root|pages|module)|doc(root|base)|public_html|htdocs|wwwroot)$/i;
var PATH_ATTRIBUTE = /^(?:template|src|file|page)$/;
var PAGE_SAMPLE_SIZE = 50;
var SERVED_DIRECTORIES = [
  { directory: "META-INF/resources", target: "" },
  { directory: "META-INF/contracts", target: "contracts" },
  { directory: "META-INF/flows", target: "" }
];
function isWebRootName(name) {
  return WEB_ROOT_NAME.test(name);
}
function hasPageExtension(path) {
  return /\.(xhtml|jsp[xf]?|jsf)$/i.test(path);
}
function isPage(tree, path) {
  const file = canBePage(path) ? tree.getFile(path) : void 0;
  return file !== void 0 && readPageOrEmpty(file) !== void 0;
}
function isMounted(path, mounts) {
  return mounts.some(
    ({ directory, includes }) => isInDirectory(path, directory) && (includes?.(stripDirectory(path, directory)) ?? true)
  );
}
function findParentsOfDirectory(name, paths) {
  const parentDirectories = paths.flatMap((path) => {
    const index = `/${path}`.indexOf(`/${name}/`);
    return index < 0 ? [] : [getParentDirectory(path.slice(0, index))];
  });
  return [...new Set(parentDirectories)];
}
function findWebInfParents(paths) {
  return findParentsOfDirectory("WEB-INF", paths).filter((directory) => !directory.endsWith("META-INF/resources"));
}
function excludeExplodedWars(build, paths) {
  const parentDirectories = findParentsOfDirectory("WEB-INF", paths);
  const isBuildOutput = (root) => root !== build.directory && !build.webRoots.some(({ directory }) => directory === root) && (/[._]war$/.test(root) || getPathsWithin(paths, joinPath(root, "WEB-INF/classes")).some((path) => path.endsWith(".class")));
  const defaultRoots = ["src/main/webapp", "view"].map((directory) => joinPath(build.directory, directory));
  const originalRoots = [...parentDirectories.filter((root) => !isBuildOutput(root)), ...defaultRoots];
  const copies = parentDirectories.filter((root) => !originalRoots.includes(root)).filter((root) => {
    const pages = getPathsWithin(paths, root).filter(hasPageExtension).map((page) => stripDirectory(page, root));
    return originalRoots.some(
      (original) => pages.filter((page) => hasPath(paths, joinPath(original, page))).length * 2 >= Math.max(1, pages.length)
    );
  });
  return copies.length === 0 ? paths : paths.filter((path) => !copies.some((copy) => isInDirectory(path, copy)));
}
function collectAbsolutePaths(file) {
  return collectAttributeLiterals(file, PATH_ATTRIBUTE).filter((path) => path.startsWith("/"));
}
function inferRootFromReferences(tree, pages, candidates, hasFile = (path) => tree.has(path)) {
  const stride = Math.ceil(pages.length / PAGE_SAMPLE_SIZE);
  const references = pages.filter((_, index) => index % stride === 0).flatMap((page) => collectAbsolutePaths(tree.getFile(page)));
  const scoredRoots = candidates.map((root) => ({
    root,
    matchCount: references.filter((path) => hasFile(joinPath(root, path.slice(1)))).length
  }));
  return scoredRoots.filter(({ matchCount }) => matchCount > 0).sort((a, b) => b.matchCount - a.matchCount)[0]?.root;
}
function guessWebRoot(tree, moduleDirectory, pages) {
  const candidates = getSelfAndAncestors(findCommonDirectory(pages)).filter(
    (directory) => isInDirectory(directory, moduleDirectory)
  );
  const resourcesDirectory = candidates.findLast(
    (directory) => directory !== moduleDirectory && getBaseName(directory) === "resources"
  );
  return inferRootFromReferences(tree, pages, candidates) ?? (resourcesDirectory === void 0 ? candidates[0] ?? moduleDirectory : getParentDirectory(resourcesDirectory));
}
function findConventionalRoot(page, moduleDirectory) {
  const candidates = getSelfAndAncestors(getParentDirectory(page)).filter(
    (directory) => directory.length > moduleDirectory.length && isWebRootName(getBaseName(directory))
  );
  return candidates.find((directory) => getBaseName(getParentDirectory(directory)) === "main") ?? candidates.at(-1);
}
function findWebRoots(tree, build, paths, classPath) {
  const roots = build.webRoots.filter(({ directory }) => hasDirectory(paths, directory));
  const defaultRoot = joinPath(build.directory, "src/main/webapp");
  const parentDirectories = findWebInfParents(paths).filter((parentDirectory) => !roots.some(({ directory, target }) => target === "" && directory === parentDirectory)).sort((a, b) => getPathsWithin(paths, b).length - getPathsWithin(paths, a).length);
  if (hasDirectory(paths, defaultRoot) && !isMounted(defaultRoot, [...roots, ...classPath]))
    roots.push(createRootMount(defaultRoot));
  roots.push(
    ...parentDirectories.filter(
      (parentDirectory) => !roots.some(({ directory }) => directory === parentDirectory && parentDirectory === defaultRoot)
    ).map(createRootMount)
  );
  const packagedMounts = classPath.filter(({ directory, target }) => directory !== build.directory || target !== "");
  const unmountedPages = paths.filter(
    (path) => canBePage(path) && !isMounted(path, roots) && !isMounted(path, packagedMounts) && !path.includes("META-INF/") && isPage(tree, path)
  );
  const conventionalRoots = new Set(
    unmountedPages.flatMap((page) => findConventionalRoot(page, build.directory) ?? [])
  );
  roots.push(...[...conventionalRoots].map(createRootMount));
  if (unmountedPages.length === 0) return roots;
  if (roots.length === 0)
    return [{ ...createRootMount(guessWebRoot(tree, build.directory, unmountedPages)), isGuessed: true }];
  const remainingPages = unmountedPages.filter((page) => !isMounted(page, roots));
  const mountedPages = paths.filter((path) => hasPageExtension(path) && isMounted(path, roots));
  if (remainingPages.length <= mountedPages.length) return roots;
  const directories = new Set(remainingPages.flatMap((page) => getSelfAndAncestors(getParentDirectory(page))));
  const candidates = [...directories].filter((directory) => directory.length > build.directory.length);
  const root = inferRootFromReferences(tree, remainingPages, candidates) ?? candidates.find((candidate) => mountedPages.length === 0 && candidate === findCommonDirectory(remainingPages));
  return root === void 0 ? roots : [...roots, { ...createRootMount(root), isGuessed: true }];
}

// src/build/excluded-directories.ts
var TEST_DIRECTORY_NAME = /^((unit|integration|functional|junit|src|java)?[-_.]?tests?|tests?[-_.]?(src|sources?|resources|java|classes|data)|junit)$/i;
var OUTPUT_DIRECTORY_NAME = /^(target|build|bin|out|dist|classes|nbbuild|nbdist|buildSrc)$/;
var ARCHETYPE_TEMPLATES = "archetype-resources";
var TEST_SOURCE_SET = /^(it|jmh|tests?)$|^test[A-Z-]|[a-z]Tests?$|-tests?$/;
function isExcludedName(name) {
  return TEST_DIRECTORY_NAME.test(name) || OUTPUT_DIRECTORY_NAME.test(name);
}
function getOutputRoots({ directory, tool, outputRoots }) {
  const defaultRoots = { maven: ["target", "overlays"], gradle: ["build"], other: [] }[tool];
  return [...defaultRoots.map((name) => joinPath(directory, name)), ...outputRoots].filter(
    (root) => !root.includes("WEB-INF")
  );
}
var DirectoryClassifier = class {
  constructor(tree, build, paths) {
    this.tree = tree;
    this.build = build;
    this.paths = paths;
    const declaredRoots = [...build.sourceRoots, ...build.webRoots.map(({ directory }) => directory)];
    const excludedCandidates = [...getOutputRoots(build), ...build.testRoots].filter(
      (root) => !declaredRoots.includes(root)
    );
    const nonMainRoots = [...excludedCandidates, joinPath(build.directory, "src/test")].filter(
      (root) => root !== build.directory
    );
    this.excludedRoots = new Set(excludedCandidates);
    this.mainRoots = declaredRoots.filter(
      (root) => !nonMainRoots.some((nonMainRoot) => isInDirectory(root, nonMainRoot))
    );
  }
  tree;
  build;
  paths;
  mainRoots;
  excludedRoots;
  isExcluded = memoize((directory) => {
    if (directory === this.build.directory || this.mainRoots.includes(directory)) return false;
    if (this.isExcluded(getParentDirectory(directory)) || this.excludedRoots.has(directory)) return true;
    const name = getBaseName(directory);
    if (name.startsWith(".") || name === ARCHETYPE_TEMPLATES || this.isTestSourceSet(directory)) return true;
    return isExcludedName(name) && !this.isInMainContent(directory) && !this.isPackage(directory) && !this.isPageDirectory(directory);
  });
  hasPages = memoize(
    (directory) => hasDirectory(this.paths, joinPath(directory, "WEB-INF")) || getPathsWithin(this.paths, directory).some(
      (path) => hasPageExtension(path) && getParentDirectory(path) === directory
    )
  );
  findFirstSource = memoize(
    (directory) => getPathsWithin(this.paths, directory).find(isSource)
  );
  isTestSourceSet(directory) {
    const parent = getParentDirectory(directory);
    if (getBaseName(parent) !== "src" || !TEST_SOURCE_SET.test(getBaseName(directory)) || this.isInMainContent(parent))
      return false;
    const markerDirectories = [
      joinPath(parent, "main"),
      joinPath(parent, "java"),
      ...["java", "resources", "webapp"].map((name) => joinPath(directory, name))
    ];
    return markerDirectories.some((marker) => hasDirectory(this.paths, marker));
  }
  isInMainContent(directory) {
    return /(^|\/)(src\/main\/[^/]+|META-INF|WEB-INF)\//.test(stripDirectory(directory, this.build.directory)) || this.build.webRoots.some(
      (root) => root.directory !== this.build.directory && isInDirectory(directory, root.directory)
    );
  }
  isPackage(directory) {
    const packageDirectory = this.findFirstSource(directory) === void 0 ? getParentDirectory(directory) : directory;
    const source = this.findFirstSource(packageDirectory);
    return source !== void 0 && findSourceRoot(this.tree, source).length < packageDirectory.length;
  }
  isPageDirectory(directory) {
    const hasCode = getPathsWithin(this.paths, directory).some(
      (path) => isSource(path) || path.endsWith(".class") || path.includes("/WEB-INF/", directory.length)
    );
    if (hasCode) return false;
    const parent = getParentDirectory(directory);
    if (parent !== this.build.directory && getBaseName(parent) !== "src" && this.findFirstSource(parent) === void 0)
      return true;
    return getSelfAndAncestors(parent).filter((ancestor) => isInDirectory(ancestor, this.build.directory)).some(
      (ancestor) => this.hasPages(ancestor) || ancestor !== this.build.directory && isWebRootName(getBaseName(ancestor))
    );
  }
};
function getProductionPaths(tree, build, paths) {
  const classifier = new DirectoryClassifier(tree, build, paths);
  return paths.filter((path) => !classifier.isExcluded(getParentDirectory(path)));
}

// src/source/words.ts
function splitWords(text) {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}
function createWordPattern(names, flags = "") {
  const alternatives = [...names].map((name) => RegExp.escape(name));
  return new RegExp(alternatives.length === 0 ? "(?!)" : `(?<!\\w)(?:${alternatives.join("|")})(?!\\w)`, flags);
}
function collectWords(file) {
  return new Set(splitWords(file?.text ?? ""));
}
function createWordMatcher(names) {
  const pattern = createWordPattern(names);
  return (file, line) => file !== void 0 && pattern.test(line === void 0 ? file.text : file.getLine(line));
}
function findMatchLocations(file, pattern) {
  return Array.from(file.text.matchAll(pattern), ({ 0: match, index }) => ({
    file,
    start: index,
    end: index + match.length
  }));
}

// src/source/xml.ts
var NAME_PREFIX = "@";
var NO_ATTRIBUTES = /* @__PURE__ */ new Map();
var METADATA = XMLParser.getMetaDataSymbol();
var parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: NAME_PREFIX,
  transformTagName: (name) => name.startsWith(NAME_PREFIX) ? name : NAME_PREFIX + name,
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  // The parser counts only the ancestors of the tag that it opens.
  maxNestedTags: LIMITS.tagNesting - 1
});
function maskNonElements(file, entities) {
  let markup = "";
  for (const section of scanSections(file.text)) {
    markup += file.text.slice(markup.length, section.start);
    if (!section.isClosed) return { markup, unclosedOffset: section.start };
    if (section.kind === "doctype") entities.readDeclarations(section);
    markup += (section.kind === "cdata" ? "x" : " ").repeat(section.end - section.start);
  }
  return { markup: markup + file.text.slice(markup.length) };
}
function findValidationError(markup) {
  const line = markup.replace(/[\r\n]/g, " ").replace(ENTITY_REFERENCE, (reference) => ";".repeat(reference.length));
  const validation = XMLValidator.validate(line);
  if (validation === true) return void 0;
  const { code, msg, col } = validation.err;
  if (/^(Invalid '\[|Unclosed tag)/.test(msg)) {
    return {
      offset: line.trimEnd().length - 1,
      reason: "The file ends before its tags are closed.",
      breaksNesting: false
    };
  }
  const reason = msg.replace(/ \(opened in .*?\)/, "").replace(/^char /, "The character ");
  return { offset: (col || 1) - 1, reason: reason.replace(/\.?$/, "."), breaksNesting: code === "InvalidTag" };
}
function createMalformedXmlProblem(file, { offset, reason }) {
  const start = Math.max(0, Math.min(offset, file.text.length - 1));
  const location = { file, start, end: Math.min(start + 1, file.text.length) };
  const message = `The file is not well-formed XML. ${reason} Its declarations may be ignored until this is fixed.`;
  return { kind: "malformed-file", path: file.path, location, message };
}
var START_TAG_TOKEN = /"[^"]*"|'[^']*'|>/g;
function findStartTagEnd(markup, start) {
  START_TAG_TOKEN.lastIndex = start;
  while (START_TAG_TOKEN.test(markup)) {
    if (markup[START_TAG_TOKEN.lastIndex - 1] === ">") return START_TAG_TOKEN.lastIndex;
  }
  return markup.length;
}
function getNodeSpan(node, markup) {
  const metadata = node[METADATA];
  return metadata && { start: metadata.startIndex, end: metadata.endIndex ?? markup.length };
}
function trimSpan(markup, start, end) {
  const content = markup.slice(start, end).trimEnd();
  return { start: start + content.length - content.trimStart().length, end: start + content.length };
}
function readDirectText({ file, entities, markup, offset }, content, children) {
  let text = "";
  let start = content.start;
  for (let index = 0; index <= children.length; index++) {
    const child = children[index];
    const end = child ? child.location.start - offset : content.end;
    if (start < end && markup.slice(start, end).trim() !== "") {
      const span = { start: offset + start, end: offset + end };
      const raw = file.slice(span);
      if (!/[&<\r]/.test(raw)) text += raw;
      else for (const run of decodeCharacterData(file, span, entities)) text += run.text;
    }
    if (child) start = child.end - offset;
  }
  return text.trim();
}
function toElement(node, input) {
  const { file, entities, markup, offset } = input;
  const span = getNodeSpan(node, markup);
  const key = span && Object.keys(node).find((name) => name.startsWith(NAME_PREFIX));
  if (!span || key === void 0) return void 0;
  const childNodes = node[key];
  const contentStart = findStartTagEnd(markup, span.start);
  const contentEnd = Math.max(contentStart, markup.lastIndexOf("<", span.end - 1));
  const rawAttributes = node[":@"];
  const decodeAttribute = ([name, value]) => [
    name.slice(1),
    value.includes("&") ? entities.decode(value, 0).text : value
  ];
  const attributes = rawAttributes ? new Map(Object.entries(rawAttributes).map(decodeAttribute)) : NO_ATTRIBUTES;
  const colon = key.indexOf(":");
  const children = toElements(childNodes, input);
  const content = trimSpan(markup, contentStart, children.length > 0 ? contentStart : contentEnd);
  return {
    name: key.slice(Math.max(colon, 0) + 1),
    prefix: key.slice(1, Math.max(colon, 1)),
    attributes,
    children,
    text: readDirectText(input, { start: contentStart, end: contentEnd }, children),
    location: { file, start: offset + span.start, end: offset + contentStart },
    end: offset + span.end,
    textLocation: { file, start: offset + content.start, end: offset + content.end }
  };
}
function toElements(nodes, input) {
  return nodes.map((node) => toElement(node, input)).filter((element) => element !== void 0);
}
function parseMarkup(markup) {
  try {
    return parser.parse(markup);
  } catch (error) {
    return error instanceof Error && /nested tags/i.test(error.message) ? "too-deep" : void 0;
  }
}
function parseDocument(file) {
  const densityLimitProblem = findDensityProblem(file);
  if (densityLimitProblem) return { problem: densityLimitProblem };
  const entities = new EntityDecoder(file);
  const { markup: completeMarkup, unclosedOffset } = maskNonElements(file, entities);
  const validationError = unclosedOffset === void 0 ? findValidationError(completeMarkup) : { offset: unclosedOffset, reason: "The markup that starts here is never closed.", breaksNesting: false };
  let markup = completeMarkup;
  let nodes = validationError?.breaksNesting ? void 0 : parseMarkup(markup);
  if (!nodes && validationError) {
    markup = completeMarkup.slice(0, Math.max(0, completeMarkup.lastIndexOf("<", validationError.offset)));
    nodes = parseMarkup(markup);
  }
  if (nodes === "too-deep") return { problem: createTagDepthProblem({ file, start: 0, end: 1 }) };
  const [root] = toElements(nodes ?? [], { file, entities, markup, offset: 0 });
  if (entities.problem) return { problem: entities.problem };
  if (validationError)
    return { root, problem: createMalformedXmlProblem(file, validationError), isBlank: !/\S/.test(file.text) };
  if (root) return { root, hasExternalEntities: entities.hasExternalEntities };
  return {
    problem: createMalformedXmlProblem(file, {
      offset: 0,
      reason: "Its root element cannot be read.",
      breaksNesting: true
    })
  };
}
var readXml = memoizeWeak(parseDocument);
function createDeferredContent({ file, entities, markup }, { location: { start }, end }) {
  const input = { file, entities, markup: markup.slice(start, end), offset: start };
  return {
    getChildren: once(() => {
      const nodes = parseMarkup(input.markup);
      return (Array.isArray(nodes) ? toElements(nodes, input)[0]?.children : void 0) ?? [];
    }),
    hasSubstring: (word) => input.markup.includes(word)
  };
}
function readXmlDeferring(file, names) {
  if (findDensityProblem(file)) return readXml(file);
  const entities = new EntityDecoder(file);
  const { markup, unclosedOffset } = maskNonElements(file, entities);
  const omittedRuns = new RegExp(String.raw`(?:<(${names.join("|")})>[^]*?(?:</\1>\s*|$))+`, "g");
  const commented = markup.replace(omittedRuns, ({ length }) => `${"<!--".padEnd(length - 3)}-->`);
  const nodes = unclosedOffset === void 0 && !findValidationError(commented) ? parseMarkup(commented) : void 0;
  const [rootNode] = Array.isArray(nodes) ? nodes.filter((node) => METADATA in node) : [];
  const input = { file, entities, markup, offset: 0 };
  const blanked = markup.replace(omittedRuns, ({ length }) => " ".repeat(length));
  const root = rootNode && toElement(rootNode, { ...input, markup: blanked });
  if (!root || entities.problem) return readXml(file);
  const children = root.children.map((child) => ({ ...child, deferred: createDeferredContent(input, child) }));
  return { root: { ...root, children }, hasExternalEntities: entities.hasExternalEntities };
}
function getChildren(element, name) {
  return element?.children.filter((child) => child.name === name) ?? [];
}
function getChildText(element, name) {
  return element?.children.find((child) => child.name === name)?.text || void 0;
}
function selectElements(elements, ...path) {
  return path.reduce((parents, name) => {
    const matches = [];
    for (const { children } of parents) for (const child of children) if (child.name === name) matches.push(child);
    return matches;
  }, elements);
}
function* walkElements(element) {
  const pending = [element];
  for (let current = pending.pop(); current; current = pending.pop()) {
    yield current;
    for (const child of current.children.toReversed()) pending.push(child);
  }
}

// src/frameworks/name-declarations.ts
function isUnresolvedNameSource(result) {
  return "subject" in result;
}
var BASE_NAME_SEPARATOR = ", ";
var getUnknownType = () => void 0;
function resolveTypeName(text, classes) {
  const type = text === void 0 ? void 0 : parseTypeName(text);
  return type && resolveBinaryNames(type, classes);
}
function resolveBinaryNames(type, classes) {
  if (type.kind === "array") return { kind: "array", element: resolveBinaryNames(type.element, classes) };
  if (type.kind !== "class") return type;
  return createClassType(
    classes.find(type.name)?.name ?? type.name,
    ...type.args.map((arg) => resolveBinaryNames(arg, classes))
  );
}
function collectMalformedSources(descriptors) {
  return descriptors.filter(({ isMalformed }) => isMalformed).map(({ file }) => ({ kind: "malformed-config", subject: file.path }));
}

// src/frameworks/project.ts
function getRootElements(descriptors) {
  return descriptors.flatMap(({ root }) => root ?? []);
}
function getAllElements(descriptors) {
  return getRootElements(descriptors).flatMap((root) => [...walkElements(root)]);
}
function collectAttributeValues(descriptors, name) {
  return getAllElements(descriptors).flatMap(({ attributes }) => attributes.get(name) ?? []);
}
var isDeploymentKnown = memoizeWeak(({ modules: [mainModule] }) => {
  if (mainModule?.build.file === void 0) return false;
  const isJar = mainModule.build.packaging === "jar" && mainModule.build.tool !== "other";
  return !isJar || mainModule.paths.some((path) => /(?:^|\/)(?:webapp|WEB-INF)\//.test(path) && !path.includes("META-INF/"));
});

// src/frameworks/tag.ts
var VALUE = { kind: "value" };
var CONDITION = { kind: "condition" };
var VALUE_OR_METHOD = { kind: "either" };
var READ_OR_INVOKED = { kind: "either", access: "read" };
var FORWARDED = { kind: "either", access: "forward" };
var INPUT = { kind: "input" };
var BOUND = { kind: "bound" };
var TARGET = { kind: "target" };
var DELEGATED = { kind: "delegated" };
var COLUMN_KEY = { kind: "column-key" };
var ANY_METHOD = { kind: "method", contract: void 0 };
function createMethodUse(parameterLists, canPassSubtype = false) {
  return {
    kind: "method",
    contract: { key: JSON.stringify([parameterLists, canPassSubtype]), parameterLists, canPassSubtype }
  };
}
function createStateUse(getWritePhase) {
  return { kind: "state", getWritePhase };
}
function createBindingUse(getClassName) {
  return { kind: "bound", writtenValue: { kind: "component", getClassName } };
}
function createElementVariable(...attributeNames) {
  return { source: { kind: "element", attributeNames } };
}
function createBeanVariable(typeAttribute, ...attributeNames) {
  return { source: { kind: "bean", typeAttribute, attributeNames } };
}
function createTypedVariable(...types) {
  return { source: { kind: "type", types } };
}
function toPageScoped(variable) {
  return { ...variable, isPageScoped: true };
}
function mapAttributesToVariable(attributes, variable) {
  return Object.fromEntries(splitOnWhitespace(attributes).map((attribute) => [attribute, variable]));
}
var ROW_VARIABLE = createElementVariable("value");
var ITEM_VARIABLE = { source: { kind: "item", attributeNames: ["value"] } };
var CHOICE_VARIABLE = { source: { kind: "choice" } };
var UNKNOWN_VARIABLE = { source: { kind: "guess" } };
var INDEX_VARIABLE = createTypedVariable("java.lang.Integer");
var PAGE_SCOPED_STRING = toPageScoped(createTypedVariable("java.lang.String"));

// src/frameworks/component.ts
var HANDLER = { kind: "handler" };
var NAMING_CONTAINER = { namingContainer: "yes" };
var POSSIBLE_NAMING_CONTAINER = { namingContainer: "maybe" };
var FORM = { kind: "form", namingContainer: "yes" };
var DYNAMIC_CHILDREN = { hasDynamicChildren: true };
var CONDITIONAL = { kind: "condition" };
var COMMAND = {
  getBehaviorWithoutForm: () => "does-nothing",
  inactiveWhen: { type: /^(?:button|reset)$/, disabled: /^true$/i }
};
var LABEL = {
  references: { for: () => ({ scope: "anywhere", whenMissing: "continues", canMatchMarkupId: true }) }
};
function getViewWideSearch() {
  return { scope: "anywhere", whenMissing: "continues" };
}
var MESSAGE = { references: { for: getViewWideSearch } };
var PARTIAL_UPDATE = { references: { render: getViewWideSearch, execute: getViewWideSearch } };

// src/frameworks/signatures.ts
var EVENT_PACKAGE = "jakarta.faces.event";
function createListenerUse(eventClass, canPassSubtype = false) {
  return createMethodUse([[eventClass], []], canPassSubtype);
}
var NO_ARGUMENTS = createMethodUse([[]]);
var AJAX_LISTENER = createListenerUse(`${EVENT_PACKAGE}.AjaxBehaviorEvent`, true);
var PHASE_LISTENER = createListenerUse(`${EVENT_PACKAGE}.PhaseEvent`);
var SYSTEM_LISTENER = createListenerUse(`${EVENT_PACKAGE}.ComponentSystemEvent`, true);
var STANDARD_METHODS = {
  action: NO_ARGUMENTS,
  actionListener: createListenerUse(`${EVENT_PACKAGE}.ActionEvent`),
  valueChangeListener: createListenerUse(`${EVENT_PACKAGE}.ValueChangeEvent`),
  validator: createMethodUse(
    [["jakarta.faces.context.FacesContext", "jakarta.faces.component.UIComponent", "java.lang.Object"]],
    true
  )
};
function findStandardMethodUse(attribute) {
  return Object.hasOwn(STANDARD_METHODS, attribute) ? STANDARD_METHODS[attribute] : void 0;
}
function parseParameterTypes(signature) {
  const parameterList = /\(([^()]*)\)\s*;?\s*$/.exec(signature)?.[1]?.trim();
  if (!parameterList) return parameterList === void 0 ? void 0 : [];
  const parsed = parseTypeName(`List<${parameterList}>`);
  if (parsed?.kind !== "class") return void 0;
  return parsed.args.map(boxType).map((type) => type.kind === "class" ? type.name : formatQualifiedType(type));
}
function parseMethodSignatures(signatures) {
  const parameterLists = signatures.map(parseParameterTypes);
  return parameterLists.every((parameterTypes) => parameterTypes !== void 0) ? createMethodUse(parameterLists, true) : ANY_METHOD;
}

// src/frameworks/known/managed-beans.ts
import { posix as posix2 } from "node:path";

// src/frameworks/annotations.ts
function hasAnnotation({ annotations }, simpleName) {
  return annotations.some((annotation) => annotation.simpleName === simpleName);
}
function getStringElement(annotation, member) {
  const value = annotation.values.get(member);
  return typeof value === "string" && value !== "" ? value : void 0;
}
function findClassAnnotations(classes, simpleNames, archives) {
  return classes.findAnnotatedClasses(simpleNames, archives).flatMap(({ annotations }) => annotations.filter(({ simpleName }) => simpleNames.includes(simpleName)));
}
function isAnnotationFromPackage(annotation, packagePattern, owner, classes) {
  return annotation.names.some((name) => packagePattern.test(name)) || annotation.names.every(
    (name) => ["", getPackageName(owner.name)].includes(getPackageName(name)) && !classes.find(name)
  );
}
function getCandidateAnnotationNames({ names }, classes) {
  const externalNames = names.filter((name) => !classes.packages.has(getPackageName(name)));
  return externalNames.length > 0 ? externalNames : names;
}
function getMemberType(member, owner) {
  const isMethod = "returnType" in member;
  const type = isMethod ? member.returnType : member.type;
  if (type.kind === "variable" || type.kind === "primitive" && type.name === "void") return void 0;
  const typeVariables = [...owner.typeParameters, ...isMethod ? member.typeParameters : []];
  return substituteTypeVariables(type, new Map(typeVariables.map(({ name }) => [name, OBJECT])));
}
function getExplicitNames(annotation, members) {
  return members.flatMap((member) => toAnnotationElements(annotation.values.get(member))).map((value) => typeof value === "string" ? value : null).filter((name) => name !== "");
}
function createNameDeclarations(explicitNames, defaultNames, owner, declaration) {
  return (explicitNames.length > 0 ? explicitNames : defaultNames).map(
    (name) => name === null ? { kind: "computed-name", subject: owner.name } : { ...declaration, name }
  );
}

// src/java/namespaces.ts
var MOVED_PACKAGE_LOOKAHEAD = "(?=[./](?:faces|el|servlet|inject|enterprise|persistence|validation|mail|json|activation|ejb|data|ws[./]rs|security[./]enterprise)[./])";
var MOVED_NAME = new RegExp(`^(?:javax|jakarta)${MOVED_PACKAGE_LOOKAHEAD}`);
var MOVED_IN_SIGNATURE = new RegExp(`(?<=L)(?:javax|jakarta)${MOVED_PACKAGE_LOOKAHEAD}`, "g");
function getEeNamespace(name) {
  return MOVED_NAME.exec(name)?.[0];
}
function convertNameToNamespace(namespace, name) {
  return name.replace(MOVED_NAME, namespace);
}
function convertSignaturesToNamespace(namespace, text) {
  return text.replace(MOVED_IN_SIGNATURE, namespace);
}

// src/frameworks/namespace-mismatch.ts
function isFromOtherNamespace(name, namespace) {
  return namespace !== void 0 && (getEeNamespace(name) ?? namespace) !== namespace;
}
function findNamespaceMismatch(beanAnnotations, namespace, classes) {
  const names = beanAnnotations.flatMap((annotation) => getCandidateAnnotationNames(annotation, classes));
  const [name] = names;
  if (!namespace || name === void 0 || !names.every((candidateName) => isFromOtherNamespace(candidateName, namespace)))
    return void 0;
  return {
    cause: `the container reads the annotations of ${namespace}, and ignores @${name}`,
    suggestedFix: `Import ${convertNameToNamespace(namespace, name)}.`
  };
}

// src/build/resources.ts
function mapMountedFiles({ directory, target, includes }, sortedPaths) {
  return getPathsWithin(sortedPaths, directory).filter((path) => includes?.(stripDirectory(path, directory)) ?? true).map((path) => ({ path, runtimePath: joinPath(target, stripDirectory(path, directory)) }));
}
function createTreeLayer(tree, mappings) {
  const treePaths = /* @__PURE__ */ new Map();
  const runtimePaths = /* @__PURE__ */ new Map();
  for (const { path, runtimePath } of mappings) {
    const existingPaths = treePaths.get(runtimePath) ?? [];
    if (!existingPaths.includes(path)) treePaths.set(runtimePath, [...existingPaths, path]);
    if (!runtimePaths.has(path)) runtimePaths.set(path, runtimePath);
  }
  return {
    listPaths: () => [...treePaths.keys()],
    getFiles: (runtimePath) => treePaths.get(runtimePath)?.flatMap((path) => tree.getFile(path) ?? []) ?? [],
    getRuntimePath: (file) => file.inTree ? runtimePaths.get(file.path) : void 0
  };
}
function createSymlinkLayer(tree, { directory, target }) {
  return {
    listPaths: () => [],
    getFiles(runtimePath) {
      const path = joinPath(directory, stripDirectory(runtimePath, target));
      const file = isInDirectory(runtimePath, target) ? tree.getFile(path) : void 0;
      return file && file.path !== path ? [file] : [];
    },
    getRuntimePath: () => void 0
  };
}
function createArchiveLayer(archive, { directory, target }) {
  const toRuntimePath = (entry) => joinPath(target, stripDirectory(entry, directory));
  const prefix = `${archive.path}!/`;
  return {
    listPaths: () => getPathsWithin(archive.entries, directory).filter((entry) => !entry.endsWith(".class") && !entry.endsWith("/")).map(toRuntimePath),
    getFiles(runtimePath) {
      const file = isInDirectory(runtimePath, target) ? archive.readFile(joinPath(directory, stripDirectory(runtimePath, target))) : void 0;
      return file ? [file] : [];
    },
    getRuntimePath(file) {
      const entry = file.path.slice(prefix.length);
      return file.path.startsWith(prefix) && isInDirectory(entry, directory) ? toRuntimePath(entry) : void 0;
    }
  };
}
var LayeredResources = class {
  /** `prefix` is `/` for context paths. */
  constructor(prefix, createLayers) {
    this.prefix = prefix;
    this.getLayers = once(createLayers);
  }
  prefix;
  getLayers;
  getSortedPaths = once(
    () => [...new Set(this.getLayers().flatMap((layer) => layer.listPaths()))].sort().map((path) => this.prefix + path)
  );
  get paths() {
    return this.getSortedPaths();
  }
  getFile = memoize((path) => this.findFirstResult((layer) => this.getLayerFiles(layer, path)[0]));
  getFiles(path) {
    return this.getLayers().flatMap((layer) => this.getLayerFiles(layer, path));
  }
  getRuntimePath(file) {
    const path = this.findFirstResult((layer) => layer.getRuntimePath(file));
    return path === void 0 ? void 0 : this.prefix + path;
  }
  getLayerFiles(layer, path) {
    return path.startsWith(this.prefix) ? layer.getFiles(path.slice(this.prefix.length)) : [];
  }
  findFirstResult(query) {
    for (const layer of this.getLayers()) {
      const result = query(layer);
      if (result !== void 0) return result;
    }
    return void 0;
  }
};

// src/source/properties.ts
var ESCAPES = /* @__PURE__ */ new Map([
  ["t", "	"],
  ["n", "\n"],
  ["r", "\r"],
  ["f", "\f"]
]);
var CONTINUATION = /\\(?:(?:\r\n?|\n)[ \t\f]*|$)|(\\[^])/g;
var ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/g;
var INCOMPLETE_UNICODE_ESCAPE = /\\u(?![\da-fA-F]{4})/;
var KEY_END = /\\(?:(?:\r\n?|\n)[ \t\f]*|[^])|[=:\r\n \t\f]/g;
var LINE_END = /\\(?:\r\n?|[\n\\])|[\r\n]/g;
function joinContinuationLines(raw) {
  return raw.includes("\\") ? raw.replace(CONTINUATION, "$1") : raw;
}
function decodeEscapes(text) {
  if (!text.includes("\\")) return text;
  return text.replace(
    ESCAPE,
    (_, hex, letter) => hex === void 0 ? ESCAPES.get(letter) ?? letter : String.fromCharCode(parseInt(hex, 16))
  );
}
function hasMalformedEscape(raw) {
  return INCOMPLETE_UNICODE_ESCAPE.test(raw) && [...joinContinuationLines(raw).matchAll(ESCAPE)].some((match) => match[2] === "u");
}
function findUnescaped(text, startOffset, delimiterPattern) {
  delimiterPattern.lastIndex = startOffset;
  for (let delimiter = delimiterPattern.exec(text); delimiter; delimiter = delimiterPattern.exec(text))
    if (!delimiter[0].startsWith("\\")) return delimiter.index;
  return text.length;
}
var PropertyEntry = class {
  constructor(key, location, rawValue) {
    this.key = key;
    this.location = location;
    this.rawValue = rawValue;
  }
  key;
  location;
  rawValue;
  get value() {
    return decodeEscapes(joinContinuationLines(this.rawValue).replace(/^[ \t\f]*[=:]?[ \t\f]*/, ""));
  }
};
function parseTextProperties(file) {
  const { text } = file;
  const entries = [];
  let problem;
  const lineStart = /[#!][^\r\n]*|\\[\r\n]|([^ \t\f\r\n])/g;
  const mayBeMalformed = INCOMPLETE_UNICODE_ESCAPE.test(text);
  for (let match = lineStart.exec(text); match; match = lineStart.exec(text)) {
    if (match[1] === void 0) continue;
    const location = { file, start: match.index, end: findUnescaped(text, match.index, KEY_END) };
    lineStart.lastIndex = findUnescaped(text, location.end, LINE_END);
    const key = text.slice(location.start, location.end);
    const rawValue = text.slice(location.end, lineStart.lastIndex);
    entries.push(new PropertyEntry(decodeEscapes(joinContinuationLines(key)), location, rawValue));
    if (!mayBeMalformed || !(hasMalformedEscape(key) || hasMalformedEscape(rawValue))) continue;
    const message = "A \\u escape in this entry lacks its four hexadecimal digits, so Java rejects the whole file. Write \\\\ for a backslash.";
    problem ??= { kind: "malformed-file", path: file.path, location, message };
  }
  return { entries, problem };
}
function parseXmlProperties(file) {
  const { root, problem } = readXml(file);
  const entries = (root ? getChildren(root, "entry") : []).map(({ attributes, text, location }) => ({
    key: attributes.get("key") ?? "",
    value: text,
    location
  }));
  return { entries, problem };
}
var readProperties = memoizeWeak(
  (file) => /\.xml$/i.test(file.path) ? parseXmlProperties(file) : parseTextProperties(file)
);

// src/build/variables.ts
var MAX_EXPANSION_DEPTH = 12;
var MAX_EXPANDED_LENGTH = 2e3;
function expandVariables(text, getValue) {
  let expanded = text;
  for (let depth = 0; depth < MAX_EXPANSION_DEPTH && expanded.includes("${"); depth++) {
    const next = expanded.replace(/\$\{([^${}]+)\}/g, (placeholder, name) => getValue(name) ?? placeholder);
    if (next.length > MAX_EXPANDED_LENGTH) return text;
    if (next === expanded) break;
    expanded = next;
  }
  return expanded;
}
function isExpanded(text) {
  return !text.includes("${");
}
function readPropertyMap(file) {
  return new Map(file && readProperties(file).entries.map(({ key, value }) => [key, value.trim()]));
}

// src/build/module-graph.ts
function findCompileOnlyModules({ mainModule, parts, enclosingEars }) {
  const modules = parts.map(({ module }) => module);
  const findDependencies = (module, isSelected) => module.build.declaredDependencies.filter(isSelected).flatMap((dependency) => modules.filter((other) => isSatisfiedBy(dependency, other)));
  const candidates = computeClosure(
    modules.flatMap(
      (module) => module === mainModule ? [] : findDependencies(module, (dependency) => !isTransitive(dependency))
    ),
    (module) => findDependencies(module, isTransitive)
  );
  const usedModules = computeClosure(
    [mainModule, ...enclosingEars, ...modules.filter((module) => !candidates.has(module))],
    (module) => findDependencies(module, (dependency) => module === mainModule || isTransitive(dependency))
  );
  return candidates.difference(usedModules);
}
function isTestDependency({ scope, type, classifier }) {
  return scope === "test" || type === "test-jar" || classifier === "tests";
}
function isTransitive(dependency) {
  const { scope = "compile", isOptional } = dependency;
  return (scope === "compile" || scope === "runtime") && !isOptional && !isTestDependency(dependency);
}
function isSatisfiedBy({ group, artifact }, { build: { coordinates } }) {
  return coordinates?.artifact === artifact && (coordinates.group === group || !isExpanded(group + coordinates.group));
}
function isWebApplication({ build, webRoots }) {
  return webRoots.length > 0 && (build.packaging === "war" || build.tool === "other");
}
function canBeLibrary({ build, paths, webRoots }) {
  const isEvidentWebRoot = (root) => build.webRoots.includes(root) || isWebRootName(getBaseName(root.directory)) || hasDirectory(paths, joinPath(root.directory, "WEB-INF"));
  const hasServedPages = webRoots.some(
    (root) => isEvidentWebRoot(root) && getPathsWithin(paths, root.directory).some(hasPageExtension)
  );
  return !hasServedPages && build.packaging !== "executable";
}
function hasUndeclaredDependencies({ build, webRoots }) {
  switch (build.tool) {
    case "maven":
      return build.packaging === "pom" && webRoots.length > 0;
    case "gradle":
      return !build.isComplete;
    case "other":
      return build.referencedModules.length === 0 && webRoots.length > 0;
  }
}
function canExpandTo(nameTemplate, name) {
  return name.startsWith(nameTemplate.slice(0, nameTemplate.indexOf("${"))) && name.endsWith(nameTemplate.slice(nameTemplate.lastIndexOf("}") + 1));
}
var ModuleGraph = class {
  constructor(modules) {
    this.modules = modules;
    this.modulesByDirectory = new Map(modules.map((module) => [module.build.directory, module]));
    this.modulesByArtifact = Map.groupBy(modules, ({ build }) => build.coordinates?.artifact ?? "");
    this.modulesByArtifact.delete("");
  }
  modules;
  modulesByArtifact;
  modulesByDirectory;
  getLibraryModules = once(() => this.modules.filter(canBeLibrary));
  getDirectDependencies = memoize((module) => {
    const { build } = module;
    const declaredParts = build.declaredDependencies.filter((dependency) => !isTestDependency(dependency)).flatMap((dependency) => {
      const isOverlay = build.packaging === "war" && dependency.type === "war";
      return this.findMatchingModules(dependency).map((usedModule) => ({
        module: usedModule,
        hasVisibleWebRoots: isOverlay || !isWebApplication(usedModule)
      }));
    });
    const otherModules = [
      ...build.referencedModules.flatMap((directory) => this.modulesByDirectory.get(directory) ?? []),
      ...this.getAssumedDependencies(module)
    ];
    return [
      ...declaredParts,
      ...otherModules.map((usedModule) => ({ module: usedModule, hasVisibleWebRoots: !isWebApplication(usedModule) }))
    ];
  });
  assembleApplication(mainModule) {
    const enclosingEars = this.modules.filter(
      (ear) => ear.build.packaging === "ear" && this.getDirectDependencies(ear).some(({ module }) => module === mainModule)
    );
    const earLibraries = enclosingEars.flatMap((ear) => this.getDirectDependencies(ear)).filter(({ module }) => module.build.packaging !== "war");
    const parts = /* @__PURE__ */ new Map();
    const queue = [{ module: mainModule, hasVisibleWebRoots: true }];
    for (const { module, hasVisibleWebRoots } of queue) {
      if (parts.get(module) === true || parts.get(module) === hasVisibleWebRoots) continue;
      parts.set(module, hasVisibleWebRoots);
      for (const usedPart of [...this.getDirectDependencies(module), ...module === mainModule ? earLibraries : []]) {
        queue.push({
          module: usedPart.module,
          hasVisibleWebRoots: usedPart.hasVisibleWebRoots && (hasVisibleWebRoots || !isWebApplication(usedPart.module))
        });
      }
    }
    return {
      mainModule,
      enclosingEars,
      parts: [...parts].map(([module, hasVisibleWebRoots]) => ({ module, hasVisibleWebRoots }))
    };
  }
  /**
   * Returns the modules that satisfy `dependency`. The version is ignored, and the group only selects among modules
   * with the same artifact name.
   */
  findMatchingModules(dependency) {
    const { artifact } = dependency;
    if (!isExpanded(artifact)) {
      return [...this.modulesByArtifact].flatMap(([name, modules]) => canExpandTo(artifact, name) ? modules : []);
    }
    const sameNameModules = this.modulesByArtifact.get(artifact) ?? [];
    const exactMatches = sameNameModules.filter((module) => isSatisfiedBy(dependency, module));
    return exactMatches.length > 0 ? exactMatches : sameNameModules.filter((module) => dependency.type === "war" || !isWebApplication(module));
  }
  /**
   * Returns the modules that `dependent` is assumed to use. Without declared dependencies it may use any library in the
   * tree, because a missing class causes false positives.
   */
  getAssumedDependencies(dependent) {
    const { tool, directory } = dependent.build;
    const ancestorModules = this.modules.filter(
      ({ build }) => tool === "other" && build.tool === "other" && isInDirectory(directory, build.directory)
    );
    return hasUndeclaredDependencies(dependent) ? [...ancestorModules, ...this.getLibraryModules()] : ancestorModules;
  }
};
function getClassPathPageDirectories({ paths, classPath }) {
  const pages = classPath.flatMap((mount) => mapMountedFiles(mount, paths)).filter(({ runtimePath }) => hasPageExtension(runtimePath));
  return [...new Set(pages.flatMap(({ runtimePath }) => /^(?!META-INF|src)[^/]+(?=\/)/.exec(runtimePath)?.[0] ?? []))];
}
function mergeLibraryAssemblies(libraries, hasPages) {
  const isMergeable = ({ mainModule }) => mainModule.webRoots.length === 0;
  const getPageDirectories = memoize(getClassPathPageDirectories);
  const hasSharedPages = (a, b) => a === b && hasPages(a) || getPageDirectories(a).some((directory) => getPageDirectories(b).includes(directory));
  const hasOverlap = (a, b) => a.parts.some((leftPart) => b.parts.some((rightPart) => hasSharedPages(leftPart.module, rightPart.module)));
  let mergedAssemblies = [];
  for (const library of libraries) {
    const overlapping = mergedAssemblies.filter(
      (merged) => isMergeable(library) && isMergeable(merged) && hasOverlap(merged, library)
    );
    const parts = Map.groupBy(
      [...overlapping, library].flatMap((assembly) => assembly.parts),
      ({ module }) => module
    );
    mergedAssemblies = mergedAssemblies.filter((merged) => !overlapping.includes(merged));
    mergedAssemblies.push({
      ...overlapping[0] ?? library,
      parts: [...parts].map(([module, duplicates]) => ({
        module,
        hasVisibleWebRoots: duplicates.some((part) => part.hasVisibleWebRoots)
      }))
    });
  }
  return mergedAssemblies;
}
function assembleApplications(tree, modules) {
  const graph = new ModuleGraph(modules);
  const assemblies = [];
  const coveredModules = /* @__PURE__ */ new Set();
  const addAssembly = (assembly) => {
    assemblies.push(assembly);
    for (const { module, hasVisibleWebRoots } of assembly.parts) if (hasVisibleWebRoots) coveredModules.add(module);
  };
  const hasPages = memoize(
    ({ paths }) => [...paths.filter(hasPageExtension), ...paths].some((path) => isPage(tree, path))
  );
  const assembleOutermostFirst = (candidates) => candidates.map((module) => graph.assembleApplication(module)).sort((a, b) => b.parts.length - a.parts.length);
  const deployableModules = modules.filter(
    (module) => isWebApplication(module) || ["war", "executable"].includes(module.build.packaging)
  );
  const usedModules = new Set(
    deployableModules.flatMap(
      (module) => graph.getDirectDependencies(module).flatMap((part) => part.module === module ? [] : [part.module])
    )
  );
  for (const assembly of assembleOutermostFirst(deployableModules)) {
    const { mainModule } = assembly;
    if (!coveredModules.has(mainModule) && (mainModule.webRoots.length > 0 || !usedModules.has(mainModule)))
      addAssembly(assembly);
  }
  const libraries = modules.filter((module) => !coveredModules.has(module) && hasPages(module));
  const firstLibraryIndex = assemblies.length;
  for (const assembly of assembleOutermostFirst(libraries))
    if (!coveredModules.has(assembly.mainModule)) addAssembly(assembly);
  assemblies.push(...mergeLibraryAssemblies(assemblies.splice(firstLibraryIndex), hasPages));
  return assemblies.filter(({ parts }) => parts.some(({ module }) => hasPages(module))).sort((a, b) => a.mainModule.build.directory < b.mainModule.build.directory ? -1 : 1);
}

// src/build/class-path/class-directories.ts
import { join as join2 } from "node:path";

// src/build/class-path/disk.ts
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
function tryRead(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}
function getStats(path) {
  return tryRead(() => statSync(path, { throwIfNoEntry: false }));
}
function listDirectory(directory) {
  return (tryRead(() => readdirSync(directory, { withFileTypes: true })) ?? []).sort(
    (a, b) => a.name < b.name ? -1 : 1
  );
}
function isOnDiskWithin(directory, path) {
  const absolutePath = join(directory, path);
  if (!getStats(absolutePath)) return false;
  return tryRead(() => isWithin(realpathSync(directory), realpathSync(absolutePath))) ?? false;
}
var FileCache = class {
  entries = /* @__PURE__ */ new Map();
  getOrCompute(key, { mtimeMs, size }, compute) {
    const fileVersion = `${mtimeMs} ${size}`;
    const cachedEntry = this.entries.get(key);
    const value = cachedEntry?.fileVersion === fileVersion ? cachedEntry.value : compute();
    this.entries.set(key, { fileVersion, value });
    return value;
  }
};
var sourceFileCache = new FileCache();
function readExternalFile(path) {
  const stats = getStats(path);
  if (!stats?.isFile() || stats.size > LIMITS.fileBytes) return void 0;
  return sourceFileCache.getOrCompute(path, stats, () => tryRead(() => decodeFile(path, readFileSync(path), false)));
}

// src/build/class-path/class-directories.ts
var BUILD_CLASS_DIRECTORIES = [
  "classes",
  "classes/java/main",
  "classes/kotlin/main",
  "classes/groovy/main",
  "classes/scala/main",
  "resources/main",
  "classes/main",
  "web/WEB-INF/classes"
];
var IDE_CLASS_DIRECTORIES = ["bin", "bin/main", "classes", "out/production/classes"];
var COMPILED_SOURCES_LIST = "target/maven-status/maven-compiler-plugin/compile/default-compile/inputFiles.lst";
var NESTED_CLASS_DIRECTORY = /^((java|kotlin|groovy|scala)\/(main|\w*[tT]est)|main|test|default)\//;
function getPossibleClassNames(source) {
  const segments = source.replace(/\.java$/, "").split("/");
  return segments.map((_, index) => segments.slice(index).join("/"));
}
function getSourceClassNames({ build, sources }, treeDirectory) {
  const listText = readExternalFile(join2(treeDirectory, build.directory, COMPILED_SOURCES_LIST))?.text ?? "";
  const compiledSources = listText.replaceAll("\\", "/").split(/\r?\n/).filter((path) => !path.includes("/generated-sources/"));
  return new Set(
    [...sources, ...compiledSources].filter((path) => path.endsWith(".java")).flatMap(getPossibleClassNames)
  );
}
function excludeStaleEntries(classDirectory, module, treeDirectory, isIncluded) {
  const getEntries = once(() => {
    const sourceClassNames = getSourceClassNames(module, treeDirectory);
    return classDirectory.entries.filter(
      (entry) => entry.endsWith(".class") ? !NESTED_CLASS_DIRECTORY.test(entry) && !sourceClassNames.has(entry.replace(/(\$[^/]*)?\.class$/, "")) : isIncluded(entry)
    );
  });
  const getEntrySet = once(() => new Set(getEntries()));
  return {
    path: classDirectory.path,
    get entries() {
      return getEntries();
    },
    has: (entry) => getEntrySet().has(entry),
    readBytes: (entry) => getEntrySet().has(entry) ? classDirectory.readBytes(entry) : void 0,
    readFile: (entry) => getEntrySet().has(entry) ? classDirectory.readFile(entry) : void 0,
    problems: classDirectory.problems
  };
}
function getClassDirectoryPaths({ build, webRoots }, treeDirectory) {
  const outputs = [...getOutputRoots(build), ...["target", "build"].map((name) => joinPath(build.directory, name))];
  const intelliJDirectories = listDirectory(join2(treeDirectory, build.directory, "out/production")).map(
    ({ name }) => `out/production/${name}`
  );
  return [
    .../* @__PURE__ */ new Set([
      ...outputs.flatMap((output) => BUILD_CLASS_DIRECTORIES.map((name) => joinPath(output, name))),
      ...build.outputRoots.filter((root) => /^(classes|bin)$/.test(getBaseName(root))),
      ...(build.tool === "other" ? [...IDE_CLASS_DIRECTORIES, ...intelliJDirectories] : []).map(
        (name) => joinPath(build.directory, name)
      ),
      ...webRoots.map(({ directory: webRootDirectory }) => joinPath(webRootDirectory, "WEB-INF/classes"))
    ])
  ];
}
function findClassDirectories(module, archives, configuredArchives) {
  const { directory: treeDirectory } = archives;
  if (treeDirectory === void 0) return [];
  const getOriginalPaths = once(
    () => new Set(
      module.classPath.flatMap((mount) => mapMountedFiles(mount, module.paths)).map(({ runtimePath }) => runtimePath)
    )
  );
  return getClassDirectoryPaths(module, treeDirectory).flatMap((path) => archives.findInTree(path) ?? []).map(
    (classDirectory) => excludeStaleEntries(
      classDirectory,
      module,
      treeDirectory,
      (entry) => configuredArchives.includes(classDirectory) && !getOriginalPaths().has(entry)
    )
  );
}
function findCommittedJars({ build, paths }, treePaths) {
  const declaredPaths = build.libraryPaths.flatMap((path) => [path, ...getPathsWithin(treePaths, path)]);
  const detectedPaths = paths.filter(
    (path) => build.tool === "other" || /(^|\/)(libs?|[\w-]*repo(sitory)?)\//.test(path)
  );
  return [
    .../* @__PURE__ */ new Set([...detectedPaths.filter((path) => path.includes("WEB-INF/lib/")), ...declaredPaths, ...detectedPaths])
  ].filter((path) => /\.jar$/i.test(path) && !/-(sources|src|javadoc|wrapper)\.jar$/i.test(path));
}

// src/build/elements.ts
function selectElementsAt(parent, ...elementPath) {
  return selectElements(parent ? [parent] : [], ...elementPath);
}
function selectTexts(parent, ...elementPath) {
  return selectElementsAt(parent, ...elementPath).flatMap(({ text }) => text === "" ? [] : [text]);
}
function selectText(parent, ...elementPath) {
  return selectElementsAt(parent, ...elementPath).find(({ text }) => text !== "")?.text;
}
function getDescendants(element) {
  return element?.children.flatMap((child) => [child, ...getDescendants(child)]) ?? [];
}

// src/build/maven/pom.ts
function readCoordinates(element) {
  const id = selectText(element, "id") ?? "";
  return {
    group: selectText(element, "groupId") ?? id,
    artifact: selectText(element, "artifactId") ?? id,
    version: selectText(element, "version")
  };
}
function readDependency(dependency, expandText) {
  const getField = (name) => expandText(selectText(dependency, name) ?? "") || void 0;
  const { group, artifact } = readCoordinates(dependency);
  return {
    group: expandText(group),
    artifact: expandText(artifact),
    version: getField("version"),
    type: getField("type") ?? "jar",
    classifier: getField("classifier"),
    scope: getField("scope"),
    isOptional: getField("optional") === "true",
    isConditional: false,
    exclusions: selectElementsAt(dependency, "exclusions", "exclusion").map(
      (exclusion) => expandText(`${selectText(exclusion, "groupId") ?? "*"}:${selectText(exclusion, "artifactId") ?? "*"}`)
    )
  };
}
var dependencyCache = /* @__PURE__ */ new WeakMap();
function readDependencyList(list, expandText) {
  const cached = dependencyCache.get(list);
  if (cached?.expansions.entries().every(([text, expansion]) => expandText(text) === expansion))
    return cached.dependencies;
  const expansions = /* @__PURE__ */ new Map();
  const expandAndRecord = (text) => isExpanded(text) ? text : getOrInsert(expansions, text, expandText);
  const dependencies = selectElementsAt(list, "dependency").map((element) => readDependency(element, expandAndRecord));
  dependencyCache.set(list, { expansions, dependencies });
  return dependencies;
}
function readDeclaredDependencies(parent, expandText) {
  return selectElementsAt(parent, "dependencies").flatMap((list) => readDependencyList(list, expandText));
}
function parsePom(file) {
  const { root, problem } = readXml(file);
  const [parentElement] = selectElementsAt(root, "parent");
  const parent = parentElement && {
    ...readCoordinates(parentElement),
    relativePath: selectElementsAt(parentElement, "relativePath")[0]?.text ?? ".."
  };
  const declaredCoordinates = root && readCoordinates(root);
  const profiles = selectElementsAt(root, "profiles", "profile");
  return {
    file,
    group: declaredCoordinates?.group || (parent?.group ?? ""),
    artifact: declaredCoordinates?.artifact ?? "",
    version: declaredCoordinates?.version ?? selectText(root, "currentVersion") ?? parent?.version,
    packaging: selectText(root, "packaging") ?? "jar",
    parent,
    sections: root ? [root, ...profiles] : [],
    problem
  };
}
var UNUSED_ELEMENTS = `plugin reporting developers contributors mailingLists licenses scm organization issueManagement
  ciManagement repositories pluginRepositories snapshotRepository modules description`;
var UNUSED_CONTENT = new RegExp(
  String.raw`<!--[^]*?-->|<(${splitOnWhitespace(UNUSED_ELEMENTS).join("|")})>[^]*?</\1>`,
  "g"
);
var USED_PLUGIN = /maven-war-plugin|(?:build-helper|spring-boot|quarkus)-maven-plugin/;
function parseRepositoryPom(file) {
  const text = file.text.replace(UNUSED_CONTENT, (part) => part.startsWith("<plugin>") && USED_PLUGIN.test(part) ? part : "").replace(/>\s+</g, "><");
  const pom = parsePom(decodeFile(file.path, Buffer.from(text), false));
  return pom.problem ? parsePom(file) : pom;
}
var readPom = memoizeWeak(
  (file) => file.inTree ? parsePom(file) : parseRepositoryPom(file)
);

// src/build/class-path/versions.ts
var QUALIFIERS = [
  /^(a|alpha)$/,
  /^(b|beta)$/,
  /^(m|milestone)$/,
  /^(rc|cr)$/,
  /^snapshot$/,
  /^(|ga|final|release)$/,
  /^sp$/
];
function splitVersion(version) {
  return version.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
}
function getItemRank(item) {
  if (/^\d/.test(item)) return Number(item) === 0 ? getItemRank("") : QUALIFIERS.length + Number(item);
  const qualifierIndex = QUALIFIERS.findIndex((qualifier) => qualifier.test(item));
  return qualifierIndex < 0 ? QUALIFIERS.length : qualifierIndex;
}
function compareVersions(a, b) {
  const [left, right] = [splitVersion(a), splitVersion(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = getItemRank(left[index] ?? "") - getItemRank(right[index] ?? "");
    if (difference !== 0) return difference;
  }
  return 0;
}
function isRange(version) {
  return /^[[(\]]|\+$|^(latest\.\w+|LATEST|RELEASE)$/.test(version);
}
function isInRange(version, range) {
  if (range.endsWith("+")) return version.startsWith(range.slice(0, -1));
  const intervals = [...range.replaceAll(" ", "").matchAll(/([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([[)\]])/g)];
  if (intervals.length === 0) return true;
  return intervals.some(([, opening, low = "", high = low, closing]) => {
    const isAboveLowerBound = low === "" || compareVersions(version, low) >= (opening === "[" ? 0 : 1);
    return isAboveLowerBound && (high === "" || compareVersions(high, version) >= (closing === "]" ? 0 : 1));
  });
}

// src/build/class-path/dependency-graph.ts
var MAX_PASSES = 5;
function isExcluded({ group, artifact }, exclusions) {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, "*:*"].some((pattern) => exclusions.includes(pattern));
}
function findManagementRule(dependency, { tool, managedDependencies }) {
  return managedDependencies.get(getManagementKey(dependency)) ?? (tool === "gradle" ? managedDependencies.get(getArtifactKey(dependency)) : void 0);
}
function getManagedVersion({ version, isDirect }, rule) {
  if (rule?.version === void 0 || isDirect && rule.constraintStrength === void 0) return version;
  if (!isExpanded(rule.version)) return void 0;
  const isHigher = version !== void 0 && compareVersions(version, rule.version) > 0;
  return rule.constraintStrength === "floor" && isHigher ? version : rule.version;
}
function applyRelocation(request, pom) {
  const [relocation] = selectElementsAt(pom.sections[0]?.element, "distributionManagement", "relocation");
  if (!relocation) return void 0;
  const { group, artifact, version } = readCoordinates(relocation);
  const relocatedRequest = {
    ...request,
    group: pom.expandText(group) || request.group,
    artifact: pom.expandText(artifact) || request.artifact,
    version: version === void 0 ? request.version : pom.expandText(version)
  };
  return getArtifactKey(relocatedRequest) === getArtifactKey(request) ? void 0 : relocatedRequest;
}
function traverseDependencies(directRequests, mainBuild, { caches, poms }, highestVersions) {
  const resolved = [];
  const visited = /* @__PURE__ */ new Set();
  const queue = [...directRequests];
  for (const declaredRequest of queue) {
    const key = getArtifactKey(declaredRequest);
    const rule = findManagementRule(declaredRequest, mainBuild);
    let version = caches.resolveVersion({ ...declaredRequest, version: getManagedVersion(declaredRequest, rule) });
    if (highestVersions && rule?.constraintStrength !== "forced") {
      version = [version, highestVersions.get(key)].flatMap((candidate) => candidate ?? []).sort(compareVersions).at(-1);
      if (version !== void 0) highestVersions.set(key, version);
    }
    const identity = `${key}:${declaredRequest.classifier ?? ""}:${declaredRequest.type === "war"}`;
    if (visited.has(identity) || !declaredRequest.isDirect && rule?.scope === "test") continue;
    visited.add(identity);
    const request = { ...declaredRequest, version };
    const pom = caches.findPom(request);
    const effectivePom = pom && poms.getEffectivePom(pom);
    const relocatedRequest = effectivePom && applyRelocation(request, effectivePom);
    if (relocatedRequest) queue.push(relocatedRequest);
    else resolved.push({ ...request, hasCompletePom: effectivePom?.isComplete ?? false });
    const exclusions = [...request.exclusions, ...request.isDirect ? [] : rule?.exclusions ?? []];
    for (const transitiveDependency of effectivePom?.declaredDependencies ?? []) {
      const isActive = !transitiveDependency.isConditional || transitiveDependency.isEnvironmentDependent && caches.findPom(transitiveDependency);
      if (!isActive || !isTransitive(transitiveDependency) || isExcluded(transitiveDependency, exclusions)) continue;
      const { scope, isConditional, declaringFile } = request;
      queue.push({
        ...transitiveDependency,
        scope,
        isConditional,
        declaringFile,
        isDirect: false,
        exclusions: [.../* @__PURE__ */ new Set([...exclusions, ...transitiveDependency.exclusions])]
      });
    }
  }
  return resolved;
}
function resolveDependencies(mainBuild, builds, isLocalModule, repository) {
  const directRequests = builds.flatMap(
    (build) => build.declaredDependencies.filter((dependency) => !isTestDependency(dependency) && !isLocalModule(dependency)).map((dependency) => ({
      ...dependency,
      version: getManagedVersion(
        { ...dependency, isDirect: build === mainBuild },
        findManagementRule(dependency, mainBuild)
      ),
      declaringFile: build.file ?? "",
      isDirect: true
    }))
  );
  const highestVersions = mainBuild.tool === "gradle" ? /* @__PURE__ */ new Map() : void 0;
  let resolved = traverseDependencies(directRequests, mainBuild, repository, highestVersions);
  const hasConverged = () => !highestVersions || resolved.every((library) => library.version === (highestVersions.get(getArtifactKey(library)) ?? library.version));
  for (let pass = 1; pass < MAX_PASSES && !hasConverged(); pass++)
    resolved = traverseDependencies(directRequests, mainBuild, repository, highestVersions);
  return resolved.filter((library) => !isLocalModule(library));
}

// src/build/class-path/libraries.ts
function parseJarCoordinates({ path }) {
  const [, artifact = "", version] = /^(.*?)(?:-(\d.*|SNAPSHOT))?(?:\.[jw]ar)?$/i.exec(getBaseName(path.replaceAll("\\", "/"))) ?? [];
  return { artifact, version };
}
function isJarOfArtifact(jar, { artifact, version }) {
  return parseJarCoordinates(jar).artifact === artifact || getBaseName(jar.path).startsWith(`${artifact}-${version ?? ""}.`);
}
var LibraryFinder = class {
  /** `classpath` has the absolute paths that the config names. */
  constructor(tree, archives, repository, classpath) {
    this.tree = tree;
    this.archives = archives;
    this.repository = repository;
    this.classpath = classpath;
  }
  tree;
  archives;
  repository;
  classpath;
  getClassDirectories = memoize(
    (module) => findClassDirectories(module, this.archives, this.classpath.map(this.archives.getArchive))
  );
  getCommittedJars = memoize(
    (module) => findCommittedJars(module, this.tree.paths).flatMap((path) => this.archives.findInTree(path) ?? [])
  );
  findLibraries({ mainModule, parts, enclosingEars }) {
    const modules = [...parts.map(({ module }) => module), ...enclosingEars];
    const classDirectories = modules.flatMap(this.getClassDirectories);
    const configuredArchives = this.classpath.map(this.archives.getArchive).filter((archive) => !classDirectories.some(({ path }) => path === archive.path)).flatMap((archive) => [archive, ...this.archives.getNestedJars(archive)]);
    const availableArchives = [...configuredArchives, ...modules.flatMap(this.getCommittedJars)];
    const builds = modules.map(({ build }) => build);
    const siblingWars = enclosingEars.flatMap(({ build }) => build.declaredDependencies).filter(({ type }) => type === "war");
    const resolved = resolveDependencies(
      mainModule.build,
      builds,
      // The other wars of an EAR are not overlays.
      (dependency) => siblingWars.includes(dependency) || modules.some((module) => isSatisfiedBy(dependency, module)),
      this.repository
    );
    const dependencies = resolved.filter(({ type, hasCompletePom }) => type !== "pom" || !hasCompletePom).map((library) => {
      const availableJar = availableArchives.find((jar) => isJarOfArtifact(jar, library));
      const archive = availableJar ?? this.findInCache(library);
      return {
        ...library,
        packaging: library.type,
        archive,
        hasUnavailablePom: !availableJar && !library.hasCompletePom
      };
    });
    const overlays = dependencies.flatMap(({ type, archive }) => type === "war" && archive ? [archive] : []);
    const dependencyArchives = dependencies.flatMap(({ archive }) => archive ?? []);
    return {
      archives: [
        .../* @__PURE__ */ new Set([
          ...classDirectories,
          ...availableArchives,
          ...dependencyArchives,
          ...overlays.flatMap((war) => this.archives.getNestedJars(war))
        ])
      ],
      overlays,
      dependencies,
      incompleteBuildFiles: builds.flatMap(({ file, isComplete }) => isComplete ? [] : file ?? [])
    };
  }
  findInCache(library) {
    const extension = library.type === "war" || library.type === "zip" ? library.type : "jar";
    const classifier = library.classifier ?? (library.type === "ejb-client" ? "client" : void 0);
    const path = this.repository.caches.findFile(library, extension, classifier);
    return path === void 0 ? void 0 : this.archives.getArchive(path);
  }
};

// src/frameworks/known/cdi/container.ts
var CDI_BY_FACES_VERSION = [[2.2, 1.1], [2.3, 2], [3, 3], [4, 4]];
var CDI_BY_PLATFORM_VERSION = [[7, 1.1], [8, 2], [9, 3], [10, 4]];
var CDI_BY_WELD_VERSION = [[2, 1.1], [2.2, 1.2], [3, 2], [4, 3], [5, 4]];
var CDI_BY_API_VERSION = [[1.1, 1.1], [1.2, 1.2], [2, 2], [3, 3], [4, 4]];
var WELD_SERVLET = /^weld-servlet(?:-core|-shaded)?$/;
var FIRST_JAKARTA_VERSION = 3;
var CDI_MARKER_ARTIFACTS = [
  [WELD_SERVLET, CDI_BY_WELD_VERSION],
  [
    /^(?:javaee|jakarta\.jakartaee)-(?:web-)?api$|^jboss-(?:java|jakarta)ee-(?:all-|web-)?(\d+\.0)/,
    CDI_BY_PLATFORM_VERSION
  ],
  [/^(?:jakarta\.enterprise\.)?cdi-api$/, CDI_BY_API_VERSION]
];
function collectLibraries({ dependencies, archives }) {
  const declaredArchives = new Set(dependencies.map(({ archive }) => archive));
  const undeclaredArchives = archives.filter((archive) => !declaredArchives.has(archive));
  return [...dependencies, ...undeclaredArchives.map(parseJarCoordinates)];
}
function toCdiVersion(version, versions) {
  return versions.findLast(([minVersion]) => version >= minVersion)?.[1] ?? 1;
}
function detectCdiVersions(libraries) {
  const versionsByMarker = CDI_MARKER_ARTIFACTS.map(
    ([pattern, versions]) => libraries.flatMap(({ artifact, version }) => {
      const match = pattern.exec(artifact);
      const artifactVersion = parseFloat(match?.[1] ?? version ?? "");
      return match ? [Number.isNaN(artifactVersion) ? artifactVersion : toCdiVersion(artifactVersion, versions)] : [];
    })
  );
  const nonEmptyLists = versionsByMarker.filter((versions) => versions.length > 0);
  return nonEmptyLists.find((versions) => !versions.some(Number.isNaN)) ?? nonEmptyLists[0] ?? [];
}
var detectCdiContainer = memoizeWeak(({ layout, config, classes }) => {
  const libraries = collectLibraries(layout);
  const { faces = 0 } = layout.runtime;
  const versionFromFaces = toCdiVersion(faces, CDI_BY_FACES_VERSION);
  const detectedVersions = detectCdiVersions(libraries);
  if (!isDeploymentKnown(layout) || detectedVersions.length === 0 && faces < 4) return void 0;
  const knownVersions = detectedVersions.length > 0 && !detectedVersions.some(Number.isNaN) ? detectedVersions : faces >= FIRST_JAKARTA_VERSION ? [versionFromFaces] : [];
  const version = config.runtime.faces === void 0 ? Math.min(...knownVersions.length > 0 ? knownVersions : [1]) : versionFromFaces;
  const jakartaFlags = new Set(
    [...knownVersions, ...faces > 0 ? [versionFromFaces] : []].map(
      (cdiVersion) => cdiVersion >= FIRST_JAKARTA_VERSION
    )
  );
  const isFromBuild = knownVersions === detectedVersions || knownVersions.length > 0 && config.runtime.faces === void 0;
  if (jakartaFlags.size !== 1 || !isFromBuild) return { version, namespace: void 0 };
  if (jakartaFlags.has(true)) return { version, namespace: "jakarta" };
  const isJavaxRequired = layout.runtimeProvenance.faces?.isExact === true || libraries.some(({ artifact }) => WELD_SERVLET.test(artifact)) || [...classes.imports].some((name) => getEeNamespace(`${name}.`) === "javax") || classes.findAnnotatedClasses(["Named"], []).some(({ annotations }) => annotations.some(({ names }) => names[0] === "javax.inject.Named"));
  return { version, namespace: isJavaxRequired ? "javax" : void 0 };
});

// src/frameworks/known/managed-beans.ts
var FACES_BEAN_PACKAGE = /^(?:javax|jakarta)\.faces\.bean\./;
var MIGRATE_TO_CDI_FIX = "Make it a CDI bean, with @Named and a scope.";
function findUnsupportedVersionDefect(project) {
  const { runtime, runtimeProvenance, dependencies } = project.layout;
  if ((runtime.faces ?? 0) < 4) return void 0;
  const isVersionUncertain = (detectCdiContainer(project)?.version ?? 3) < 3 || dependencies.some(({ group }) => group === "org.joinfaces");
  if (isVersionUncertain && !runtimeProvenance.faces?.isExact) return void 0;
  return {
    cause: `managed beans were removed in Faces 4 (${runtimeProvenance.faces?.description})`,
    suggestedFix: MIGRATE_TO_CDI_FIX,
    isApplicationWide: true
  };
}
function hasNativeManagedBeans({ layout }) {
  return isDeploymentKnown(layout) && !layout.dependencies.some(({ version }) => version?.startsWith("2.3-next"));
}
function findInstantiationDefect(bean, properties, { classes }) {
  const { simpleName, constructors } = bean;
  if (bean.origin !== "source" || bean.unresolvedDependencies.length > 0) return void 0;
  if (bean.isAbstract) return { cause: `${simpleName} is abstract`, suggestedFix: "Declare a concrete class." };
  if (constructors?.every(({ hasParameters, annotations }) => hasParameters && !annotations.includes("Inject"))) {
    return {
      cause: `${simpleName} has no constructor that Faces can call`,
      suggestedFix: "Add a constructor without parameters."
    };
  }
  if (properties.length === 0) return void 0;
  const type = createClassType(bean.name);
  const { methods, unresolvedDependencies } = classes.getMembers(type);
  if (unresolvedDependencies.length > 0 || classes.asSupertype(type, "java.util.Map")) return void 0;
  const isPublic = (name) => methods.get(name)?.some(({ method }) => method.isPublic) ?? false;
  const hasSetter = (name) => isPublic(`set${toUpperFirst(name)}`) || [...methods.keys()].some(
    (methodName) => methodName.toLowerCase() === `set${name.toLowerCase()}` && isPublic(methodName)
  );
  const property = properties.find((name) => !hasSetter(name));
  if (property === void 0) return void 0;
  return {
    cause: `Faces cannot instantiate ${simpleName}, whose managed property '${property}' has no public setter`,
    suggestedFix: `Add set${toUpperFirst(property)}(\u2026).`
  };
}
function isMissingApplicationClass(className, { project, unresolvedSources, hasUnavailableParts }) {
  const { classes, layout } = project;
  const outerName = className.replace(/\$.*/, "");
  if (hasUnavailableParts || classes.imports.has(outerName) || !/^[\w.$]+$/.test(className)) return false;
  const simpleName = outerName.slice(outerName.lastIndexOf(".") + 1);
  if (layout.paths.some((path) => posix2.parse(path).name === simpleName && !/\.(?:x?html|jsp\w?)$/.test(path))) {
    return false;
  }
  const packageName = getPackageName(className);
  if (classes.packages.has(packageName)) return true;
  const isComplete = unresolvedSources.length === 0 && layout.modules.every(({ build }) => build.tool !== "other");
  const parentPackage = getPackageName(packageName);
  return isComplete && parentPackage.includes(".") && [...classes.packages].some((sourcePackage) => `${sourcePackage}.`.startsWith(`${parentPackage}.`));
}
function findConfiguredBeanDefect(className, properties, deployment) {
  const { project } = deployment;
  if (findUnsupportedVersionDefect(project) || !hasNativeManagedBeans(project))
    return findUnsupportedVersionDefect(project);
  const bean = project.classes.find(className);
  if (bean) return findInstantiationDefect(bean, properties, project);
  if (!isMissingApplicationClass(className, deployment)) return void 0;
  return {
    cause: `its class ${className} does not exist`,
    suggestedFix: "Correct <managed-bean-class>, or remove the bean."
  };
}
function findDefect(bean, beanAnnotations, { project }) {
  const { classes, layout } = project;
  const names = beanAnnotations.flatMap((annotation) => getCandidateAnnotationNames(annotation, classes));
  if (isDeploymentKnown(layout) && names.every((name) => /^(?:javax|jakarta)\.annotation\./.test(name))) {
    const suggestedFix = (layout.runtime.faces ?? 0) < 4 ? "Import the annotation from faces.bean, or use @Named and a scope." : MIGRATE_TO_CDI_FIX;
    return { cause: `@${names[0]} is not the Faces annotation, and does not define an EL name`, suggestedFix };
  }
  if (findUnsupportedVersionDefect(project) || !hasNativeManagedBeans(project))
    return findUnsupportedVersionDefect(project);
  const container = detectCdiContainer(project);
  const isJakartaBuild = !container && project.config.runtime.faces === void 0 && (layout.runtime.faces ?? 0) >= 3;
  const namespaceDefect = findNamespaceMismatch(
    beanAnnotations,
    isJakartaBuild ? "jakarta" : container?.namespace,
    classes
  );
  if (namespaceDefect) return namespaceDefect;
  const properties = getSuperclassChain(bean, classes).chain.flatMap(
    (owner) => owner.fields.flatMap(
      ({ name, annotations }) => annotations.filter(
        (annotation) => annotation.simpleName === "ManagedProperty" && isAnnotationFromPackage(annotation, FACES_BEAN_PACKAGE, owner, classes)
      ).map((annotation) => getStringElement(annotation, "name") ?? name)
    )
  );
  return findInstantiationDefect(bean, properties, project);
}
var FACES_CONTAINER = { findDefect };

// src/frameworks/known/faces.ts
function createAttachedObjectSpec(type) {
  return { attributeUses: { binding: { kind: "attached", type } } };
}
var COMPONENT_SPEC = {
  attributeUses: { ...STANDARD_METHODS, binding: createBindingUse() },
  literalReferences: { outcome: "outcome", action: "action", converter: "converter", validator: "validator" }
};
var RESOURCE_SPEC = { literalReferences: { name: "resource" } };
var IMAGE_SPEC = { literalReferences: { name: "resource", value: "image", url: "image" } };
var INPUT_SPEC = { attributeUses: { value: INPUT } };
var BOOLEAN_INPUT_SPEC = {
  attributeUses: { value: { kind: "input", writtenValue: { kind: "boolean" } } }
};
var CONVERTED_BOOLEAN_SPEC = {
  attributeUses: { value: { kind: "input", writtenValue: { kind: "boolean", isConverted: true } } }
};
var MULTI_VALUE_INPUT_SPEC = {
  attributeUses: { value: { kind: "input", writtenValue: { kind: "many" } } }
};
var CONVERTER_SPEC = {
  ...createAttachedObjectSpec("convert.Converter"),
  literalReferences: { converterId: "converter" }
};
var VALIDATOR_SPEC = {
  ...createAttachedObjectSpec("validator.Validator"),
  literalReferences: { validatorId: "validator" }
};
var VIEW_PARAM_SPEC = {
  ...COMPONENT_SPEC,
  role: "view-param",
  attributeUses: { ...STANDARD_METHODS, value: BOUND }
};
var SELECT_ITEMS_SPEC = { role: "select-item", variables: { var: ITEM_VARIABLE } };
var MOJARRA_STATUS = "com.sun.faces.facelets.tag.IterationStatus";
var REPEAT_STATUS = createTypedVariable(MOJARRA_STATUS);
var HTML = {
  namespace: "jakarta.faces.html",
  catalogue: "faces-html",
  defaultUse: VALUE,
  common: {
    ...COMPONENT_SPEC,
    attributeUses: {
      ...COMPONENT_SPEC.attributeUses,
      binding: createBindingUse((tag) => `jakarta.faces.component.html.Html${toUpperFirst(tag)}`)
    }
  },
  specs: {
    form: { role: "form" },
    dataTable: { variables: { var: ROW_VARIABLE }, hasRestrictedChildren: true },
    "inputText inputTextarea inputSecret inputHidden inputFile": INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    "outputScript outputStylesheet": RESOURCE_SPEC,
    graphicImage: IMAGE_SPEC,
    "selectOneMenu selectOneListbox selectOneRadio": INPUT_SPEC,
    "selectManyMenu selectManyListbox selectManyCheckbox": MULTI_VALUE_INPUT_SPEC
  }
};
var CORE = {
  namespace: "jakarta.faces.core",
  catalogue: "faces-core",
  defaultUse: VALUE,
  specs: {
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    event: { attributeUses: { listener: SYSTEM_LISTENER } },
    view: { attributeUses: { beforePhase: PHASE_LISTENER, afterPhase: PHASE_LISTENER } },
    "converter convertDateTime convertNumber": CONVERTER_SPEC,
    "validator validateBean validateDoubleRange validateLength validateLongRange validateRegex validateRequired": VALIDATOR_SPEC,
    actionListener: createAttachedObjectSpec("event.ActionListener"),
    valueChangeListener: createAttachedObjectSpec("event.ValueChangeListener"),
    phaseListener: createAttachedObjectSpec("event.PhaseListener"),
    viewAction: COMPONENT_SPEC,
    viewParam: VIEW_PARAM_SPEC,
    // Pages migrated from Tomahawk's listener keep its `property` attribute.
    setPropertyActionListener: { attributeUses: { target: TARGET, property: TARGET } },
    attribute: { role: "attribute", attributeUses: { value: VALUE_OR_METHOD } },
    attributes: { role: "attributes" },
    metadata: { role: "metadata" },
    facet: { role: "facet" },
    selectItem: { role: "select-item" },
    "selectItems selectItemGroups": SELECT_ITEMS_SPEC,
    loadBundle: { role: "bundle" },
    importConstants: { role: "import-constants" }
  }
};
var FACELETS = {
  namespace: "jakarta.faces.facelets",
  catalogue: "faces-facelets",
  defaultUse: VALUE,
  specs: {
    include: { role: "include" },
    composition: { role: "composition" },
    decorate: { role: "decorate" },
    define: { role: "define" },
    insert: { role: "insert" },
    param: { role: "param" },
    repeat: { role: "repeat", variables: { var: ROW_VARIABLE, varStatus: REPEAT_STATUS } },
    "component fragment repeat": { attributeUses: { binding: createBindingUse() } }
  }
};
var COMPOSITE = {
  namespace: "jakarta.faces.composite",
  catalogue: "faces-composite",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    interface: { role: "interface" },
    "insertChildren insertFacet renderFacet": { role: "insert-children" }
  }
};
var CDDL = "CDDL-1.1 or GPL-2.0 with the Classpath exception";
var RELEASES = {
  name: "faces",
  title: "Faces",
  isFaces: true,
  undocumentedTags: { "jakarta.faces.core": "resetValues", "jakarta.faces.html": "html title" },
  jars: [
    ["javax.faces:jsf-impl", "1.1_02 1.2_15", CDDL],
    ["com.sun.faces:jsf-impl", "2.0.9 2.1.29", CDDL],
    ["org.glassfish:javax.faces", "2.2.20", CDDL],
    [
      "org.glassfish:jakarta.faces",
      "2.3.21 3.0.5 4.0.11 4.1.3 4.1.24",
      "EPL-2.0 or GPL-2.0 with the Classpath exception"
    ],
    [
      "org.apache.myfaces.core:myfaces-impl",
      "1.1.10 1.2.12 2.0.24 2.1.18 2.2.14 2.3.10 3.0.2 4.0.3 4.1.1 4.1.4",
      "Apache-2.0"
    ]
  ]
};
function findRenamedScript({ layout }, id) {
  const { faces } = layout.runtime;
  if (faces === void 0 || !/^(?:javax|jakarta)\.faces\/(?:jsf|faces)\.js$/.test(id)) return void 0;
  const expectedId = faces < 3 ? "javax.faces/jsf.js" : `jakarta.faces/${faces < 4 ? "jsf" : "faces"}.js`;
  const isPossibleOnNewerServer = faces === 3 && id === "jakarta.faces/faces.js" && !layout.runtimeProvenance.faces?.isExact;
  return id === expectedId || isPossibleOnNewerServer ? void 0 : expectedId;
}
function getAjaxIdSearch({ implementation, facesVersion = 0 }) {
  return {
    scope: implementation === "mojarra" ? "nearest" : "outward",
    canLeaveComposite: facesVersion === 0 || facesVersion >= 2.3,
    whenMissing: implementation === "myfaces" && facesVersion >= 4 ? "throws-for-all" : "continues",
    isCommaLiteral: implementation === "mojarra"
  };
}
var AJAX = {
  references: { render: getAjaxIdSearch, execute: getAjaxIdSearch },
  inactiveWhen: { disabled: /^true$/i }
};
var COMPONENT_TABLES = [
  {
    namespaces: HTML.namespace,
    keywords: "all none this form parent child composite id namingcontainer next previous root",
    specs: {
      form: FORM,
      dataTable: NAMING_CONTAINER,
      "head body": { isViewMarker: true },
      "commandButton commandLink": COMMAND,
      commandScript: AJAX,
      head: { isHead: true },
      commandButton: { lifecycleRole: "command" },
      inputFile: { lifecycleRole: "upload" },
      "inputText inputTextarea inputHidden selectOneMenu selectOneListbox selectOneRadio": {
        lifecycleRole: "text-input"
      },
      outputLabel: LABEL,
      message: MESSAGE,
      "inputTextarea button link outputLink": { isNonSubmitting: true },
      "inputHidden outputText outputFormat outputLabel panelGroup panelGrid message messages graphicImage": {
        isNonSubmitting: true
      }
    }
  },
  {
    namespaces: CORE.namespace,
    common: HANDLER,
    specs: {
      "subview param selectItem selectItems viewParam viewAction websocket": { kind: "component" },
      subview: NAMING_CONTAINER,
      view: { statelessAttribute: "transient", isViewMarker: true },
      ajax: AJAX,
      metadata: { lifecycleRole: "metadata" },
      viewParam: { lifecycleRole: "text-input" },
      "convertDateTime convertNumber": { lifecycleRole: "converter" },
      "convertDateTime convertNumber validateDoubleRange validateLength validateLongRange validateRegex": {
        buildTimeAttributes: /./
      },
      "converter convertNumber convertDateTime facet param attribute": { isNonSubmitting: true }
    }
  },
  {
    namespaces: FACELETS.namespace,
    common: HANDLER,
    specs: {
      "component fragment repeat debug": { kind: "component" },
      repeat: NAMING_CONTAINER,
      "fragment repeat": { isNonSubmitting: true },
      "component fragment repeat": { rendersNoElement: true },
      "include decorate composition": { buildTimeAttributes: /^(?:src|template)$/ }
    }
  },
  { namespaces: COMPOSITE.namespace, common: HANDLER, specs: {} }
];
var FACES = {
  name: "Faces",
  javaCalls: {
    calls: [
      { methods: "add addAll", receivers: "getRenderIds", argument: "render-id" },
      { methods: "add", receivers: "getEvalScripts", argument: "script" },
      { methods: "findComponent", receivers: "getViewRoot UIViewRoot", argument: "client-id" },
      {
        methods: "findComponent",
        receivers: "UIComponent UIForm getComponent getParent getCurrentComponent",
        argument: "relative-id"
      },
      { methods: "getString getObject", receivers: "ResourceBundle", argument: "message-key" }
    ],
    bundleFactories: [
      { method: "getBundle", argumentIndex: 0, argument: "base-name" },
      { method: "getResourceBundle", argumentIndex: 1, argument: "variable" }
    ]
  },
  java: { dataModels: ["jakarta.faces.model.DataModel"] },
  beanAnnotations: [
    {
      simpleNames: "ManagedBean",
      packages: /^(?:javax|jakarta)\.(?:faces\.bean|annotation)\./,
      nameElements: ["name", "value"],
      container: FACES_CONTAINER
    }
  ],
  descriptors: [
    { kind: "faces-config", rootElements: "faces-config", getConfiguredPaths: ({ facesConfig }) => facesConfig },
    { kind: "facelet-taglib", rootElements: "facelet-taglib" }
  ],
  dataModelClasses: "jakarta.faces.model.DataModel javax.faces.model.DataModel",
  references: {
    products: [RELEASES],
    namespaceMinVersions: [
      ["jakarta.faces", 4],
      ["jakarta.tags.", 4],
      ["http://xmlns.jcp.org/js", 2.2]
    ],
    resourceLibraries: "javax.faces jakarta.faces",
    findRenamedResource: findRenamedScript
  },
  tags: [HTML, CORE, FACELETS, COMPOSITE],
  namespaceRewrites: [
    [/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/jsf\/(?=.)/, "jakarta.faces."],
    [/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/jsf\/?$/, "jakarta.faces"]
  ],
  jars: [
    ["org.glassfish:javax.faces", "2.2.20", CDDL],
    ["org.glassfish:jakarta.faces", "2.3.21 4.1.24", "EPL-2.0 or GPL-2.0 with the Classpath exception"]
  ],
  components: COMPONENT_TABLES
};

// src/frameworks/known/trinidad.ts
var TRINIDAD_TAGS = {
  namespace: "http://myfaces.apache.org/trinidad",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: "form" },
    "table iterator tree treeTable breadCrumbs navigationPane navigationTree page processChoiceBar train": {
      variables: { var: ROW_VARIABLE, varStatus: createTypedVariable("java.util.Map<String,Object>") }
    },
    forEach: {
      variables: {
        var: { source: { kind: "element", attributeNames: ["items"], entryPart: "value" }, isInVariableMapper: true },
        varStatus: UNKNOWN_VARIABLE
      }
    },
    setActionListener: { attributeUses: { to: TARGET } }
  }
};
var COMPONENT_TABLE = {
  namespaces: `${TRINIDAD_TAGS.namespace} ${TRINIDAD_TAGS.namespace}/html`,
  specs: {
    form: { kind: "form", hasCustomJspStateSaving: true },
    forEach: { kind: "loop" },
    "outputLabel message panelLabelAndMessage": LABEL,
    "table treeTable tree iterator listView subform": NAMING_CONTAINER,
    "page navigationPane navigationTree breadCrumbs train processChoiceBar decorateCollection": POSSIBLE_NAMING_CONTAINER,
    componentRef: { ...NAMING_CONTAINER, ...DYNAMIC_CHILDREN }
  }
};
var TRINIDAD = {
  name: "Trinidad",
  packages: "org.apache.myfaces.trinidad org.apache.myfaces.trinidadinternal",
  artifacts: "trinidad",
  uris: "myfaces.apache.org/trinidad",
  isJavaxOnly: true,
  implicitNames: "pageFlowScope=java.util.Map<String,Object> processScope=java.util.Map<String,Object> requestContext",
  dataModelClasses: "org.apache.myfaces.trinidad.model.CollectionModel",
  tags: [TRINIDAD_TAGS],
  jars: [["org.apache.myfaces.trinidad:trinidad-impl", "2.2.1", "Apache-2.0"]],
  components: [COMPONENT_TABLE]
};

// src/frameworks/known/adf.ts
var TAGS = {
  ...TRINIDAD_TAGS,
  namespace: "http://xmlns.oracle.com/adf/faces/rich",
  legacyNamespaces: "http://xmlns.oracle.com/adf/faces",
  specs: {
    ...TRINIDAD_TAGS.specs,
    "listView carousel": { variables: { var: ROW_VARIABLE } },
    setPropertyListener: { attributeUses: { to: TARGET } }
  }
};
var ADF_ONLY_SCOPES = ["pageFlow", "backingBean"];
function findManagedBeans({ descriptors, classes }) {
  const files = descriptors.getByKind("adf-controller");
  const beans = getAllElements(files).filter(({ name }) => name === "managed-bean");
  const declarations = beans.flatMap((bean) => {
    const scope = getChildText(bean, "managed-bean-scope") ?? "none";
    return getChildren(bean, "managed-bean-name").flatMap(({ text, textLocation }) => {
      const getType = () => resolveTypeName(getChildText(bean, "managed-bean-class"), classes);
      const declaration = {
        name: text,
        kind: "bean",
        getType,
        origin: "the managed bean of ADF",
        location: textLocation
      };
      return [
        { ...declaration, scopeMapName: `${scope}Scope` },
        ...ADF_ONLY_SCOPES.includes(scope) ? [] : [declaration]
      ];
    });
  });
  return [...declarations, ...collectMalformedSources(files)];
}
var ADF = {
  name: "Oracle ADF",
  packages: "oracle.adf oracle.adfinternal com.oracle.adf",
  uris: "xmlns.oracle.com/adf",
  implicitNames: `${TRINIDAD.implicitNames} backingBeanScope=java.util.Map<String,Object>
    bindings data securityContext adfFacesContext controllerContext adfContext adfBundle attrs`,
  descriptors: [{ kind: "adf-controller", rootElements: "adfc-config" }],
  findBeans: findManagedBeans,
  references: {
    findOutcomes: ({ descriptors }) => selectElements(getAllElements(descriptors.getByKind("adf-controller")), "from-outcome").map(({ text }) => text)
  },
  tags: [TAGS]
};

// src/frameworks/known/adminfaces.ts
var ADMINFACES = {
  name: "AdminFaces",
  packages: "com.github.adminfaces",
  artifacts: "admin-template adminfaces",
  uris: "github.com/adminfaces",
  implicitNames: "adminSession",
  jars: [["com.github.adminfaces:admin-template", "1.6.1", "MIT"]]
};

// src/frameworks/known/axon-ivy.ts
var AXON_IVY = {
  name: "Axon Ivy",
  packages: "com.axonivy.ivy ch.ivyteam.ivy",
  // An HTML dialog has its `data` and its `logic`.
  implicitNames: "ivy data logic errorPage ivyAdvisor ivyFreyaTheme ivyWorkflowView",
  references: { suppliedDirectories: "/ivy-form/layouts/includes/" }
};

// src/frameworks/known/bootsfaces.ts
var TAGS2 = {
  namespace: "http://bootsfaces.net/ui",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: "form" },
    "dataTable tab": { variables: { var: ROW_VARIABLE } },
    gyroscope: { attributeUses: { alpha: TARGET, beta: TARGET, gamma: TARGET } },
    "inputText inputTextarea inputSecret selectOneMenu": INPUT_SPEC,
    "selectBooleanCheckbox switch": CONVERTED_BOOLEAN_SPEC
  }
};
var BOOTSFACES = {
  name: "BootsFaces",
  packages: "net.bootsfaces",
  artifacts: "bootsfaces BootsFaces",
  uris: "bootsfaces.net",
  tags: [TAGS2],
  jars: [["net.bootsfaces:bootsfaces", "1.5.0", "Apache-2.0"]]
};

// src/frameworks/detection.ts
var PAGE_EXTENSION = /\.(?:xhtml|jspx?|jsf)$/i;
var getDescriptorReferences = memoizeWeak(({ descriptors }) => {
  const localDescriptors = descriptors.getConfigDescriptors().filter(({ file }) => file.inTree);
  return [...new Set(localDescriptors.flatMap(({ file }) => collectTextualReferences(file)))];
});
var getPageNamespaces = memoizeWeak(({ layout: { web } }) => {
  const pages = web.paths.filter((path) => PAGE_EXTENSION.test(path)).flatMap((path) => web.getFile(path) ?? []);
  return [...new Set(pages.flatMap((file) => readPageOrEmpty(file)?.facts.namespaces ?? []))];
});
function createPrefixMatcher(prefixList) {
  const prefixes = splitOnWhitespace(prefixList);
  return (name) => prefixes.some((prefix) => name.startsWith(prefix) && !/[a-z]/i.test(name.charAt(prefix.length)));
}
function isFrameworkUsed(project, { packages, artifacts, uris }) {
  const { dependencies, archives } = project.layout;
  const [isPackage, isArtifact, isUri] = [
    createPrefixMatcher(packages),
    createPrefixMatcher(artifacts),
    createPrefixMatcher(uris)
  ];
  const isNamespace = (uri) => isUri(uri.replace(/^https?:\/\/(?:www\.)?/, ""));
  return dependencies.some(({ group, artifact }) => isPackage(group) || isArtifact(artifact)) || archives.some(({ path }) => isArtifact(path.slice(path.lastIndexOf("/") + 1))) || getDescriptorReferences(project).some((name) => isPackage(name) || isNamespace(name)) || [...project.classes.imports].some(isPackage) || uris !== void 0 && getPageNamespaces(project).some(isNamespace);
}
var detectPlatformPackage = memoizeWeak((project) => {
  const { faces } = project.layout.runtime;
  const hasImports = (packagePrefix) => [...project.classes.imports].some(
    createPrefixMatcher(
      `${packagePrefix}.faces ${packagePrefix}.servlet ${packagePrefix}.enterprise ${packagePrefix}.inject`
    )
  );
  if (hasImports("javax") !== hasImports("jakarta")) return hasImports("javax") ? "javax" : "jakarta";
  if (faces !== void 0) return faces < 3 ? "javax" : "jakarta";
  return getPageNamespaces(project).some(createPrefixMatcher("http://java.sun.com http://xmlns.jcp.org")) ? "javax" : "jakarta";
});

// src/frameworks/known/quarkus.ts
var QUARKUS = {
  name: "Quarkus",
  packages: "io.quarkus io.quarkiverse",
  artifacts: "quarkus",
  // Panache generates getters and setters for the public fields of its entities.
  java: { weavers: [{ name: "Panache", isWoven: ({ name }) => /^io\.quarkus\..*\.Panache\w*EntityBase$/.test(name) }] },
  references: { isEmbeddedServer: true }
};

// src/build/known-groups.ts
var KNOWN_GROUPS = new Set(
  splitOnWhitespace(`
  java javax jakarta com.sun sun org.glassfish fish.payara io.openliberty com.ibm org.wildfly org.jboss org.eclipse
  org.apache org.springframework org.hibernate org.codehaus io.quarkus io.quarkiverse io.smallrye io.undertow io.netty
  org.mortbay io.projectreactor io.reactivex io.vertx io.micrometer io.prometheus io.opentelemetry io.opentracing
  io.dropwizard com.codahale io.grpc io.sentry io.swagger io.github.resilience4j org.osgi org.reactivestreams
  org.sonatype net.java org.picketlink

  org.primefaces org.omnifaces org.joinfaces org.richfaces org.ajax4jsf org.icefaces com.icesoft org.ocpsoft com.ocpsoft
  net.bootsfaces org.butterfaces de.larmic.butterfaces org.webjars org.mvnpm org.thymeleaf org.freemarker
  org.tuckey opensymphony com.opensymphony displaytag taglibs jstl myfaces

  org.jetbrains org.scala-lang org.projectlombok org.mapstruct org.modelmapper org.aspectj org.ow2 org.javassist
  org.objenesis net.bytebuddy org.reflections io.github.classgraph org.checkerframework org.jspecify net.jcip
  com.github.spotbugs edu.umd org.mozilla org.graalvm org.python org.jruby org.beanshell org.mvel org.antlr
  com.github.jnr io.vavr org.functionaljava com.googlecode cyclops com.oath one.util org.jooq com.querydsl
  com.mysema org.immutables org.joda org.threeten org.quartz-scheduler com.cronutils it.unimi

  org.slf4j ch.qos org.tinylog net.logstash com.lmax biz.paluch.logging org.fusesource net.bull.javamelody

  com.google com.fasterxml tools.jackson org.json org.yaml org.jdom org.dom4j com.thoughtworks net.sf net.sourceforge
  org.jsoup org.ccil org.owasp com.jayway net.minidev com.networknt org.everit com.github.erosb org.jvnet org.w3c org.xml
  com.squareup org.commonmark com.vladsch com.atlassian.commonmark com.opencsv com.univocity org.supercsv org.xmlunit de.odysseus
  org.simpleframework org.msgpack com.esotericsoftware com.typesafe com.beust info.picocli com.rometools org.mnode
  com.io7m com.ctc com.helger com.jamesmurty de.schlichtherle com.cedarsoftware com.ximpleware

  org.postgresql com.mysql org.mariadb com.oracle com.microsoft com.h2database org.hsqldb org.xerial org.firebirdsql
  com.zaxxer com.mchange org.flywaydb org.liquibase org.mybatis org.mongodb redis.clients org.redisson io.lettuce
  org.neo4j com.datastax org.elasticsearch co.elastic org.opensearch org.ehcache org.infinispan com.hazelcast
  com.github.ben-manes org.jgroups com.rabbitmq com.atomikos com.vladmihalcea io.hypersistence org.jadira

  com.amazonaws software.amazon com.azure io.minio com.stripe com.paypal com.braintreepayments com.twilio com.sendgrid
  org.twitter4j com.restfb com.jcraft com.github.mwiede com.hierynomus org.simplejavamail ca.uhn org.hl7

  org.bouncycastle org.mindrot at.favre de.mkammerer org.jasypt com.auth0 io.jsonwebtoken com.nimbusds org.bitbucket.b_c
  org.keycloak org.opensaml org.openid4java com.github.scribejava org.scribe org.passay com.unboundid org.jasig org.apereo

  com.itextpdf com.lowagie com.github.librepdf org.xhtmlrenderer com.openhtmltopdf org.jfree org.docx4j org.jxls
  fr.opensagres ar.com.fdvs com.twelvemonkeys com.github.jai-imageio com.drewnoakes net.coobird org.imgscalr
  org.im4java org.geotools org.locationtech com.maxmind com.github.javafaker net.datafaker
  jfree com.adobe.xmp com.aspose com.jaspersoft com.keypoint com.mortennobel com.levigo com.monitorjbl

  org.junit org.testng org.mockito org.hamcrest org.assertj org.easymock org.powermock org.seleniumhq org.testcontainers
  org.dbunit org.jacoco io.rest-assured org.htmlunit org.awaitility org.skyscreamer
`)
);
function isInKnownGroup(name) {
  for (let end = name.indexOf("."); end >= 0; end = name.indexOf(".", end + 1)) {
    if (KNOWN_GROUPS.has(name.slice(0, end))) return true;
  }
  return KNOWN_GROUPS.has(name);
}
var FRAMEWORK_WORDS = new Set(
  splitOnWhitespace(`
  facelets cdi seam spring bean beans ejb web webapp ui admin template theme layout portal framework platform shared
  components widgets services backend starter
`)
);

// src/frameworks/other-descriptors.ts
var IRRELEVANT_XML_PATH = /(?:^|\/)(?:pom|beans|persistence|log(?:4j2?|back)[^/]*)\.xml$|(?:^|\/)(?:\.\w+|nbproject)\//;
var getOtherDescriptors = memoizeWeak(({ layout, descriptors, readFile }) => {
  const analyzedPaths = new Set(
    ["faces-config", "spring"].flatMap((kind) => descriptors.getByKind(kind)).map(({ file }) => file.path)
  );
  return layout.paths.filter((path) => path.endsWith(".xml") && !IRRELEVANT_XML_PATH.test(path) && !analyzedPaths.has(path)).map(readFile);
});
function isNamedInOtherDescriptor({ simpleName }, project) {
  const hasClassReference = createWordMatcher([simpleName]);
  return getOtherDescriptors(project).some((file) => hasClassReference(file));
}

// src/frameworks/known/deltaspike.ts
var DELTASPIKE = {
  name: "DeltaSpike",
  packages: "org.apache.deltaspike",
  artifacts: "deltaspike",
  uris: "deltaspike.apache.org",
  implicitNames: "dsWindowContext dsPostRequestToken",
  components: [{ namespaces: "http://deltaspike.apache.org/jsf", specs: {} }]
};

// src/source/yaml-properties.ts
var import_yaml = __toESM(require_dist(), 1);
var MAX_DEPTH = 16;
function flattenNode(node, path) {
  if ((0, import_yaml.isScalar)(node)) return [{ key: path.join("."), value: String(node.value) }];
  if ((0, import_yaml.isSeq)(node)) return [{ key: path.join("."), value: node.items.filter(import_yaml.isScalar).join(";") }];
  if (!(0, import_yaml.isMap)(node) || path.length > MAX_DEPTH) return [];
  return node.items.flatMap(({ key, value }) => flattenNode(value, [...path, String(key)]));
}
function readYamlProperties(file) {
  return (0, import_yaml.parseAllDocuments)(file.text, { uniqueKeys: false }).flatMap(({ contents }) => flattenNode(contents, []));
}

// src/frameworks/known/spring-boot.ts
var CONFIG_FILES = ["config/application", "application"].flatMap(
  (name) => ["properties", "yml", "yaml"].map((extension) => `${name}.${extension}`)
);
var CONTEXT_PARAMETER = /^server\.(?:servlet\.)?context[-_]?parameters\.?\[?([^\]]+)\]?$/i;
var JOINFACES_PROPERTY = /^(?:joinfaces\.(?:faces|jsf)|jsf)\.([\w-]+)$/i;
function toContextParameterName(property) {
  const relaxedName = JOINFACES_PROPERTY.exec(property)?.[1]?.replace(/(?<=[a-z])(?=[A-Z])|-/g, "_");
  return relaxedName?.toUpperCase() ?? CONTEXT_PARAMETER.exec(property)?.[1];
}
function getContextParameters({ layout }) {
  return CONFIG_FILES.flatMap((path) => layout.resources.getFile(path) ?? []).flatMap(
    (file) => file.path.endsWith(".properties") ? readProperties(file).entries : readYamlProperties(file)
  ).flatMap(({ key, value }) => {
    const name = toContextParameterName(key);
    return name === void 0 ? [] : [[name, value.trim()]];
  });
}
var SPRING_BOOT = {
  name: "Spring Boot",
  packages: "org.springframework.boot org.joinfaces",
  artifacts: "spring-boot",
  implicitNames: "buildProperties gitProperties",
  settingsFiles: /(?:^|\/)application[\w-]*\.properties$/i,
  references: { isEmbeddedServer: true },
  getContextParameters
};

// src/frameworks/known/spring/markers.ts
var SPRING_MARKERS = {
  name: "Spring",
  packages: "org.springframework org.joinfaces",
  artifacts: "spring-web spring-webmvc spring-context",
  uris: "springframework.org"
};

// src/frameworks/known/cdi/bean-archives.ts
import { posix as posix3 } from "node:path";
var MODES_WIDEST_FIRST = ["all", "trimmed", "annotated", "none"];
var getModuleBeansXmlPaths = memoizeWeak(
  ({ paths }) => paths.filter((path) => posix3.basename(path) === "beans.xml")
);
function isSeparateArchive({ build }, mainModule) {
  return build.tool !== "other" && build.packaging === "jar" && mainModule.build.packaging === "war";
}
function isCdiBeansXml(file) {
  const attributes = [...readXml(file).root?.attributes.values() ?? []];
  return /(?:WEB|META)-INF\/beans\.xml$/.test(file.path) ? !attributes.includes("http://www.springframework.org/schema/beans") : !attributes.some((value) => value.includes("springframework"));
}
var findAllBeansXml = memoizeWeak(({ layout, readFile }) => {
  const treeFiles = layout.modules.flatMap(getModuleBeansXmlPaths).flatMap((path) => readFile(path) ?? []);
  return [...new Set([...treeFiles, layout.web.getFile("/WEB-INF/beans.xml") ?? []].flat())].filter(isCdiBeansXml);
});
var getBeansXmlFinder = memoizeWeak((project) => {
  const { modules } = project.layout;
  const separateModules = modules.slice(1).filter((module) => modules[0] && isSeparateArchive(module, modules[0]));
  const moduleByPath = new Map(
    separateModules.flatMap(
      (module) => [...module.sources, ...getModuleBeansXmlPaths(module)].map((path) => [path, module])
    )
  );
  const getModuleFiles = memoize(
    (module) => findAllBeansXml(project).filter(({ path }) => moduleByPath.get(path) === module)
  );
  return (path) => getModuleFiles(moduleByPath.get(path));
});
function isExcludedByFilter({ attributes, children }, className) {
  const name = attributes.get("name") ?? "";
  if (children.length > 0) return false;
  if (name.endsWith(".**")) return className.startsWith(name.slice(0, -2));
  return name === className || name === `${getPackageName(className)}.*`;
}
function readDiscoveryMode(file, className, version) {
  const defaultMode = version >= 4 ? "annotated" : "all";
  if (findRootName(file) === void 0) return defaultMode;
  const { root, problem } = readXml(file);
  if (!root || problem || version < 1.1) return "all";
  if (selectElements([root], "scan", "exclude").some((filter) => isExcludedByFilter(filter, className))) return "none";
  const mode = root.attributes.get("bean-discovery-mode") ?? defaultMode;
  if (mode === "annotated" || mode === "none") return mode;
  return mode === "all" && version >= 2 && selectElements([root], "trim").length > 0 ? "trimmed" : "all";
}
function resolveDiscoveryMode({ name, declaration }, version, project) {
  const files = getBeansXmlFinder(project)(declaration?.file.path ?? "");
  const modes = files.map((file) => readDiscoveryMode(file, name, version));
  return MODES_WIDEST_FIRST.find((mode) => modes.includes(mode)) ?? "annotated";
}
function canBeSelectedAlternative({ name }, project) {
  return findAllBeansXml(project).some((file) => {
    const { root, problem } = readXml(file);
    if (!root || problem) return findRootName(file) !== void 0;
    const entries = selectElements([root], "alternatives").flatMap((list) => [list, ...list.children]);
    return [root, ...entries].some(({ text }) => text === name || /\$\{|@/.test(text));
  });
}

// src/frameworks/known/cdi/discovery.ts
var NON_DEFINING_ANNOTATION = new RegExp(
  String.raw`^(?:java|lombok|org\.springframework|com\.fasterxml|edu\.umd|(?:com|org)\.ocpsoft)\.|^(?:javax|jakarta)\.(?:` + String.raw`inject\.Named$|faces\.bean\.|annotation\.(?:security\.|Priority$|Generated$)|(?:xml|validation|transaction)\.|` + String.raw`interceptor\.Interceptors$|enterprise\.inject\.(?:Alternative|Any|Default|Specializes|Typed)$)`
);
var SINGLETON = /^(?:javax|jakarta)\.inject\.Singleton$/;
var BEAN_DEFINING_META_ANNOTATIONS = ["NormalScope", "Scope", "Stereotype"];
var UNKNOWN_CONTAINER = { version: 1, namespace: void 0 };
var hasExtension = memoizeWeak(({ classes: { code } }) => {
  const observerFiles = code.findFilesMatching(
    /(?:BeanDiscovery|TypeDiscovery|Process\w*AnnotatedType|BuildCompatibleExtension)\b/
  );
  return code.findFilesMatching(
    /(?:add|set|configure)AnnotatedType|\badd(?:Bean|Scope|Stereotype)\b|@Discovery|@Enhancement/,
    observerFiles
  ).length > 0;
});
var getRelatedFrameworks = memoizeWeak(
  (project) => new Set(
    [SPRING_MARKERS, SPRING_BOOT, QUARKUS, DELTASPIKE].filter((framework) => isFrameworkUsed(project, framework))
  )
);
function canBeBeanDefining(annotation, container, isAnyScopeDefining, classes) {
  return getCandidateAnnotationNames(annotation, classes).some((name) => {
    if (NON_DEFINING_ANNOTATION.test(name) || isFromOtherNamespace(name, container.namespace)) return false;
    if (SINGLETON.test(name)) return isAnyScopeDefining || container.version < 1.2;
    const annotationClass = classes.find(name);
    return annotationClass?.origin !== "source" || BEAN_DEFINING_META_ANNOTATIONS.some((meta) => hasAnnotation(annotationClass, meta));
  });
}
function findDiscoveryDefect(bean, container, project) {
  const { classes, layout } = project;
  const { simpleName } = bean;
  const hasOverlay = layout.dependencies.some(({ packaging, archive }) => packaging === "war" && !archive);
  if (hasOverlay && findAllBeansXml(project).length === 0) return void 0;
  const mode = resolveDiscoveryMode(bean, container.version, project);
  if (mode === "all") return void 0;
  if (mode === "none") {
    return {
      cause: `beans.xml prevents CDI from scanning ${simpleName}`,
      suggestedFix: "Correct the discovery mode or the filters in beans.xml."
    };
  }
  const { chain, missingSuperclass } = getSuperclassChain(bean, classes);
  const annotations = chain.flatMap((javaClass) => javaClass.annotations);
  if (missingSuperclass !== void 0 && !isInKnownGroup(missingSuperclass)) return void 0;
  if (annotations.some((annotation) => canBeBeanDefining(annotation, container, mode === "trimmed", classes)))
    return void 0;
  const scope = bean.annotations.find(
    (annotation) => /Scoped?$|^(?:Singleton|Dependent|Stateless)$/.test(annotation.simpleName)
  );
  const [scopeName] = scope ? getCandidateAnnotationNames(scope, classes) : [];
  const reason = scopeName === void 0 ? "it has no scope" : `@${scopeName} does not define a bean`;
  const scopePackage = `${container.namespace ?? getEeNamespace(scopeName ?? "") ?? "jakarta"}.enterprise.context`;
  return {
    cause: `CDI does not discover ${simpleName}, since ${reason}`,
    suggestedFix: `Add a scope of ${scopeName === void 0 ? "CDI" : scopePackage}, such as @RequestScoped.`
  };
}
function findEnablementDefect(bean, project) {
  const { classes } = project;
  const { simpleName, constructors, annotations } = bean;
  if (hasAnnotation(bean, "Vetoed"))
    return { cause: `${simpleName} is @Vetoed`, suggestedFix: "Remove that annotation." };
  if (classes.getPackageAnnotations(getPackageName(bean.name)).has("Vetoed")) {
    return { cause: `the package of ${simpleName} is @Vetoed`, suggestedFix: "Move the class to another package." };
  }
  if (bean.kind !== "class" || bean.isAbstract) return void 0;
  if (bean.name.includes("$") && !bean.isStatic) {
    return { cause: `CDI cannot instantiate the inner class ${simpleName}`, suggestedFix: "Make it static." };
  }
  if (constructors?.every((candidate) => candidate.hasParameters && !candidate.annotations.includes("Inject"))) {
    const suggestedFix2 = "Add a constructor without parameters, or annotate a constructor with @Inject.";
    return { cause: `${simpleName} has no constructor that CDI can call`, suggestedFix: suggestedFix2 };
  }
  const hasOnlyKnownAnnotations = annotations.every(
    (annotation) => getCandidateAnnotationNames(annotation, classes).every(
      (name) => isInKnownGroup(name) && classes.find(name)?.origin !== "source"
    )
  );
  if (!hasAnnotation(bean, "Alternative") || hasAnnotation(bean, "Priority") || !hasOnlyKnownAnnotations)
    return void 0;
  if (canBeSelectedAlternative(bean, project) || getRelatedFrameworks(project).has(DELTASPIKE)) return void 0;
  const suggestedFix = "Add @Priority, or list it under <alternatives> in beans.xml.";
  return { cause: `${simpleName} is an @Alternative that is not enabled`, suggestedFix };
}
function findCdiDefect(bean, beanAnnotations, { project }) {
  const detectedContainer = detectCdiContainer(project);
  const container = detectedContainer ?? (isDeploymentKnown(project.layout) && getRelatedFrameworks(project).has(SPRING_MARKERS) ? UNKNOWN_CONTAINER : void 0);
  if (!container || bean.origin !== "source" || bean.unresolvedDependencies.length > 0) return void 0;
  const defect = findNamespaceMismatch(beanAnnotations, container.namespace, project.classes) ?? findEnablementDefect(bean, project) ?? findDiscoveryDefect(bean, container, project);
  if (!defect || getRelatedFrameworks(project).has(QUARKUS) || hasExtension(project) || isNamedInOtherDescriptor(bean, project))
    return void 0;
  return { ...defect, isLowPriority: !detectedContainer || getRelatedFrameworks(project).has(SPRING_BOOT) };
}

// src/frameworks/known/cdi/cdi.ts
var PLATFORM_ANNOTATION = /^(?:java|javax|jakarta|lombok)\.|\.\w*Scoped$/;
function isBean(target, beanAnnotations, project) {
  if (!("owner" in target)) {
    const otherAnnotations = target.annotations.filter((annotation) => !beanAnnotations.includes(annotation));
    return !target.isAbstract || otherAnnotations.some(({ names }) => !names.some((name) => PLATFORM_ANNOTATION.test(name)));
  }
  if (hasAnnotation(target, "Produces")) return true;
  return "returnType" in target && !hasAnnotation(target, "Inject") && isFrameworkUsed(project, QUARKUS);
}
var CDI_CONTAINER = { isBean, findDefect: findCdiDefect, getNameElements: () => [] };
var CDI = {
  name: "CDI",
  packages: `javax.enterprise jakarta.enterprise javax.inject jakarta.inject jakarta.platform org.jboss.weld
    org.apache.openwebbeans org.apache.webbeans ${QUARKUS.packages}`,
  artifacts: "javaee jakartaee jakarta.jakartaee jboss-javaee jboss-jakartaee cdi-api javax.inject weld openwebbeans",
  uris: "java.sun.com/xml/ns/javaee xmlns.jcp.org/xml/ns/javaee jakarta.ee/xml/ns/jakartaee",
  implicitNames: `conversation=ee.enterprise.context.Conversation
    ee.enterprise.context.conversation=ee.enterprise.context.Conversation`,
  beanAnnotations: [
    {
      simpleNames: "Named",
      packages: /^(?:javax|jakarta)\.inject\./,
      nameElements: ["value"],
      container: CDI_CONTAINER
    },
    {
      simpleNames: "Model",
      packages: /^(?:javax|jakarta)\.enterprise\.inject\./,
      nameElements: [],
      container: CDI_CONTAINER
    }
  ]
};

// src/frameworks/known/codi.ts
var CODI = {
  name: "MyFaces CODI",
  packages: "org.apache.myfaces.extensions.cdi",
  artifacts: "myfaces-extcdi",
  implicitNames: "currentWindow currentWindowContext messageContext projectStage",
  groupsWithBeans: "org.apache.myfaces.extensions.cdi"
};

// src/frameworks/known/demoiselle.ts
var DEMOISELLE = {
  name: "Demoiselle",
  beanAnnotations: [
    {
      simpleNames: "ViewController",
      packages: /^br\.gov\.frameworkdemoiselle\./,
      nameElements: [],
      container: CDI_CONTAINER
    }
  ]
};

// src/frameworks/known/displaytag.ts
var TAGS3 = {
  namespace: "http://displaytag.sf.net",
  legacyNamespaces: "http://displaytag.sf.net/el",
  defaultUse: VALUE,
  specs: {
    table: {
      variables: {
        ...mapAttributesToVariable("id uid", createBeanVariable(void 0, "name", "list")),
        varTotals: toPageScoped(createBeanVariable())
      }
    }
  }
};
var DISPLAYTAG = {
  name: "displaytag",
  dataModelClasses: "org.displaytag.pagination.PaginatedList",
  tags: [TAGS3]
};

// src/frameworks/tag-context.ts
function hasEnabledAttribute(element, attributeNames) {
  return splitOnWhitespace(attributeNames).some((name) => (findAttribute(element, name)?.value ?? "false") !== "false");
}
function isDefinitelyEnabled(element, attribute) {
  return (findAttribute(element, attribute)?.value ?? "true") === "true";
}
function findTableDescendants(table, tagNames) {
  return table.children.flatMap((child) => {
    if (child.kind !== "element" || child.name === table.name) return [];
    return splitOnWhitespace(tagNames).includes(child.name) ? [child] : findTableDescendants(child, tagNames);
  });
}

// src/frameworks/known/icefaces.ts
var LIST_ITEM = createElementVariable("listValue");
var ICE = {
  namespace: "http://www.icesoft.com/icefaces/component",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: "form" },
    loadBundle: { role: "bundle" },
    "dataTable columns panelSeries panelPositioned panelTabSet repeat": { variables: { var: ROW_VARIABLE } },
    dataPaginator: {
      variables: mapAttributesToVariable(
        "displayedRowsCountVar firstRowIndexVar lastRowIndexVar pageCountVar pageIndexVar rowsCountVar",
        toPageScoped(INDEX_VARIABLE)
      )
    },
    // The variable is the value of each SelectItem.
    selectInputText: { variables: { listVar: createTypedVariable("java.lang.Object") } },
    "inputText inputTextarea inputSecret inputHidden selectInputDate selectBooleanCheckbox": INPUT_SPEC,
    "selectOneMenu selectOneListbox selectOneRadio selectManyMenu selectManyListbox selectManyCheckbox": INPUT_SPEC
  }
};
var CORE2 = {
  namespace: "http://www.icefaces.org/icefaces/core",
  legacyNamespaces: "http://icefaces.org/tld/core",
  defaultUse: VALUE_OR_METHOD,
  specs: { loadBundle: { role: "bundle" }, repeat: { variables: { var: ROW_VARIABLE } } }
};
var ACE = {
  namespace: "http://www.icefaces.org/icefaces/components",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    dataTable: {
      variables: {
        // A List of entries is a tree: each key is a row, and its value holds the child rows.
        var: { source: { kind: "element", attributeNames: ["value"], entryPart: "key" } },
        rowIndexVar: INDEX_VARIABLE,
        rowStateVar: { ...createTypedVariable("org.icefaces.ace.model.table.RowState"), defaultName: "rowState" }
      },
      lazyModel: "org.icefaces.ace.model.table.LazyDataModel",
      attributeUses: {
        page: createStateUse(
          ({ element }) => hasEnabledAttribute(element, "paginator") && { event: "another page is chosen" }
        )
      }
    },
    column: { attributeUses: { sortBy: COLUMN_KEY, filterBy: COLUMN_KEY } },
    tree: {
      variables: {
        stateVar: { ...createTypedVariable("org.icefaces.ace.model.tree.NodeState"), defaultName: "nodeState" }
      }
    },
    list: { variables: { var: ROW_VARIABLE } },
    accordion: { attributeUses: { activeIndex: createStateUse(() => "submit") } },
    panel: {
      attributeUses: {
        collapsed: createStateUse(
          ({ element }) => hasEnabledAttribute(element, "toggleable") && { event: "it is toggled" }
        )
      }
    },
    tabSet: {
      attributeUses: {
        selectedIndex: createStateUse(
          ({ element }) => !hasEnabledAttribute(element, "clientSide") && { event: "another tab is chosen" }
        )
      }
    },
    "autoCompleteEntry comboBox selectMenu": { variables: { listVar: LIST_ITEM } },
    "tooltip contextMenu": { attributeUses: { fetch: DELEGATED, store: TARGET } },
    "textEntry textAreaEntry dateTimeEntry maskedEntry selectMenu simpleSelectOneMenu": INPUT_SPEC
  }
};
var MOBILE = {
  namespace: "http://www.icesoft.com/icefaces/mobile/component",
  defaultUse: VALUE_OR_METHOD,
  specs: { dataView: { variables: { var: ROW_VARIABLE, rowIndexVar: INDEX_VARIABLE } } }
};
var COMPONENT_TABLE2 = {
  namespaces: [ICE, CORE2, ACE, MOBILE].map(({ namespace }) => namespace).join(" "),
  common: POSSIBLE_NAMING_CONTAINER,
  specs: { form: FORM, ajax: { ...HANDLER, ...PARTIAL_UPDATE }, message: MESSAGE, outputLabel: LABEL }
};
function getContextParameters2({ descriptors, layout }) {
  const facesConfigs = getRootElements(descriptors.getByKind("faces-config"));
  const hasViewHandler = selectElements(facesConfigs, "application", "view-handler").some(
    ({ text }) => text.startsWith("com.icesoft.faces.facelets.")
  );
  const isVersion1 = hasViewHandler || layout.dependencies.some(({ artifact, version }) => artifact === "icefaces" && version?.startsWith("1."));
  const names = [
    isVersion1 && "com.sun.faces.disableIdUniquenessCheck",
    hasViewHandler && "javax.faces.FACELETS_SKIP_COMMENTS"
  ];
  return names.filter((name) => name !== false).map((name) => [name, "true"]);
}
var ICEFACES = {
  name: "ICEfaces",
  packages: "org.icefaces com.icesoft",
  artifacts: "icefaces",
  uris: "icefaces.org icesoft.com",
  isJavaxOnly: true,
  implicitNames: "window windowScope iceBrowser",
  getContextParameters: getContextParameters2,
  dataModelClasses: "org.icefaces.ace.model.table.LazyDataModel",
  tags: [ICE, CORE2, ACE, MOBILE],
  jars: [
    ["org.icefaces:icefaces", "3.3.0 4.3.0", "Apache-2.0"],
    ["org.icefaces:icefaces-ace", "3.3.0 4.3.0", "Apache-2.0"],
    ["org.icefaces:icefaces-compat", "3.3.0", "Apache-2.0"]
  ],
  components: [COMPONENT_TABLE2]
};

// src/frameworks/known/jakarta-mvc.ts
var JAKARTA_MVC = {
  name: "Jakarta MVC",
  packages: "javax.mvc jakarta.mvc org.eclipse.krazo org.mvc-spec.ozark org.glassfish.ozark",
  artifacts: "javax.mvc jakarta.mvc krazo ozark",
  implicitNames: "mvc"
};

// src/frameworks/known/jboss-el.ts
var JBOSS_EL = {
  name: "JBoss EL",
  packages: "org.jboss.el",
  artifacts: "jboss-el-2 jboss-el.jar",
  hasJbossEl: true
};

// src/frameworks/known/jsp.ts
var LOOP_STATUS = {
  ...createTypedVariable("jakarta.servlet.jsp.jstl.core.LoopTagStatus", "com.sun.faces.facelets.tag.IterationStatus"),
  isInVariableMapper: true
};
var CORE3 = {
  namespace: "jakarta.tags.core",
  legacyNamespaces: "jakarta.tags.core_rt",
  catalogue: "jstl-core",
  defaultUse: VALUE,
  specs: {
    set: { role: "set" },
    "if when otherwise": { role: "branch", attributeUses: { test: CONDITION } },
    if: { variables: { var: toPageScoped(createTypedVariable("java.lang.Boolean")) } },
    forEach: {
      variables: { var: { ...createElementVariable("items"), isInVariableMapper: true }, varStatus: LOOP_STATUS }
    },
    forTokens: { variables: { var: createTypedVariable("java.lang.String"), varStatus: LOOP_STATUS } },
    catch: { variables: { var: toPageScoped(createTypedVariable("java.lang.Throwable")) } },
    "url import": { variables: { var: PAGE_SCOPED_STRING, varReader: createTypedVariable("java.io.Reader") } }
  }
};
var FORMAT = {
  namespace: "jakarta.tags.fmt",
  legacyNamespaces: "jakarta.tags.fmt_rt",
  catalogue: "jstl-fmt",
  defaultUse: VALUE,
  specs: {
    "message formatNumber formatDate": { variables: { var: PAGE_SCOPED_STRING } },
    parseNumber: { variables: { var: toPageScoped(createTypedVariable("java.lang.Number")) } },
    parseDate: { variables: { var: toPageScoped(createTypedVariable("java.util.Date")) } },
    setTimeZone: { variables: { var: toPageScoped(createTypedVariable("java.util.TimeZone")) } },
    setBundle: {
      variables: { var: toPageScoped(createTypedVariable("jakarta.servlet.jsp.jstl.fmt.LocalizationContext")) }
    }
  }
};
var ACTIONS = {
  namespace: JSP_NAMESPACE,
  defaultUse: VALUE,
  specs: {
    useBean: { role: "use-bean" },
    "include forward": { role: "request-include" },
    "directive.include": { role: "static-include" },
    "directive.taglib": { role: "taglib" },
    attribute: { role: "attribute" },
    "doBody invoke": {
      variables: { var: PAGE_SCOPED_STRING, varReader: toPageScoped(createTypedVariable("java.io.Reader")) }
    }
  }
};
var FUNCTIONS = {
  namespace: "jakarta.tags.functions",
  defaultDeclaration: { prefix: "fn", namespace: "http://java.sun.com/jsp/jstl/functions" },
  catalogue: "jstl-functions",
  isVersionIndependent: true,
  defaultUse: VALUE,
  specs: {}
};
var COMPONENT_TABLE3 = {
  namespaces: [CORE3, FORMAT, ACTIONS].map(({ namespace }) => namespace).join(" "),
  common: HANDLER,
  specs: {
    "if when otherwise catch": CONDITIONAL,
    "forEach forTokens": { kind: "loop" },
    "import doBody invoke": DYNAMIC_CHILDREN,
    "if when forEach": { buildTimeAttributes: /^(?:test|items|begin|end|step)$/ },
    "set out param attribute": { hasCapturedBody: true }
  }
};
var JSP = {
  name: "JSP",
  descriptors: [
    { kind: "tld", rootElements: "taglib" },
    { kind: "web-app", rootElements: "web-app" },
    { kind: "web-fragment", rootElements: "web-fragment" }
  ],
  dataModelClasses: "java.sql.ResultSet jakarta.servlet.jsp.jstl.sql.Result javax.servlet.jsp.jstl.sql.Result",
  references: {
    products: [
      {
        name: "jstl",
        title: "JSTL",
        isJspOnly: true,
        jars: [["javax.servlet:jstl", "1.2", "CDDL-1.1 or GPL-2.0 with the Classpath exception"]]
      }
    ]
  },
  tags: [CORE3, FORMAT, FUNCTIONS, ACTIONS],
  namespaceRewrites: [[/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/(?:jsp\/)?jstl\//, "jakarta.tags."]],
  jars: [
    ["javax.servlet:jstl", "1.2", "CDDL-1.1 or GPL-2.0 with the Classpath exception"],
    ["org.glassfish.web:jakarta.servlet.jsp.jstl", "3.0.1", "EPL-2.0 or GPL-2.0 with the Classpath exception"]
  ],
  components: [COMPONENT_TABLE3]
};

// src/frameworks/known/liferay.ts
var ALLOY = {
  namespace: "http://liferay.com/faces/alloy",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: "form" },
    "accordion dataList dataTable tabView": { variables: { var: ROW_VARIABLE } }
  }
};
var I18N = {
  name: "i18n",
  kind: "library",
  getType: getUnknownType,
  bundle: ["i18n", "the portal's Language"].join(BASE_NAME_SEPARATOR),
  origin: "a name that Liferay Faces provides"
};
var LIFERAY = {
  name: "Liferay Faces",
  packages: "com.liferay",
  artifacts: "liferay com.liferay",
  uris: "liferay.com",
  implicitNames: "liferay liferayFacesContext browserSniffer product bridgeFlash",
  findBeans: ({ isUsed }) => isUsed ? [I18N] : [],
  tags: [ALLOY],
  jars: [
    ["com.liferay.faces:com.liferay.faces.util", "3.4.1", "Apache-2.0"],
    ["com.liferay.faces:com.liferay.faces.bridge.impl", "4.1.4", "Apache-2.0"]
  ],
  components: [
    {
      namespaces: ALLOY.namespace,
      common: { ...POSSIBLE_NAMING_CONTAINER, ...PARTIAL_UPDATE },
      specs: { form: FORM, outputLabel: LABEL, message: MESSAGE }
    }
  ]
};

// src/java/generics.ts
var MAX_TYPE_SIZE = LIMITS.genericNesting * 8;
function getChildTypes(type) {
  switch (type.kind) {
    case "primitive":
    case "variable":
      return [];
    case "class":
      return type.args;
    case "array":
      return [type.element];
    case "wildcard":
      return [type.upper ?? type.lower ?? []].flat();
  }
}
function isTooLarge(type) {
  let nodeCount = 0;
  const isOverLimit = (part, depth) => ++nodeCount > MAX_TYPE_SIZE || depth > LIMITS.genericNesting || getChildTypes(part).some((child) => isOverLimit(child, depth + 1));
  return isOverLimit(type, 0);
}
function instantiateType(type, bindings) {
  if (type.kind === "primitive" || type.kind === "class" && type.args.length === 0) return type;
  const result = getUpperBound(substituteTypeVariables(type, bindings));
  if (!isTooLarge(result)) return result;
  return result.kind === "class" ? createClassType(result.name) : OBJECT;
}
function isObject(type) {
  return type.kind === "class" && type.name === OBJECT.name;
}
function getEffectiveBound(parameter, parameters) {
  const erasedBindings = { get: (name) => eraseType({ kind: "variable", name }, parameters) };
  const bound = parameter.bounds.find((candidate) => !isObject(candidate)) ?? OBJECT;
  return instantiateType(bound, erasedBindings);
}
function eraseType(type, parameters) {
  switch (type.kind) {
    case "primitive":
      return type;
    case "class":
      return type.args.length === 0 ? type : createClassType(type.name);
    case "array":
      return { kind: "array", element: eraseType(type.element, parameters) };
    case "wildcard":
      return eraseType(getUpperBound(type), parameters);
    case "variable": {
      const parameter = parameters.find(({ name }) => name === type.name);
      const others = parameters.filter((candidate) => candidate !== parameter);
      return eraseType(parameter?.bounds[0] ?? OBJECT, others);
    }
  }
}
function createTypeBindings({ args }, parameters) {
  return new Map(
    parameters.map((parameter, index) => {
      const arg = args.length === parameters.length ? args[index] : void 0;
      const isSpecified = arg && (arg.kind !== "wildcard" || !isObject(getUpperBound(arg)));
      return [parameter.name, isSpecified ? arg : getEffectiveBound(parameter, parameters)];
    })
  );
}

// src/frameworks/known/spring/bean-types.ts
var FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";
var MAX_REFERENCE_DEPTH = 32;
var UTIL_COLLECTION_TYPES = /* @__PURE__ */ new Map([
  ["list", createClassType("java.util.List")],
  ["set", createClassType("java.util.Set")],
  ["map", createClassType("java.util.Map")],
  ["properties", createClassType("java.util.Properties")]
]);
var FACTORY_PRODUCT_TYPES = /* @__PURE__ */ new Map([
  ["org.springframework.beans.factory.config.ListFactoryBean", createClassType("java.util.List")],
  ["org.springframework.beans.factory.config.SetFactoryBean", createClassType("java.util.Set")],
  ["org.springframework.beans.factory.config.MapFactoryBean", createClassType("java.util.Map")],
  ["org.springframework.beans.factory.config.PropertiesFactoryBean", createClassType("java.util.Properties")]
]);
function excludeObjectType(type) {
  return type && !isObject(type) ? type : void 0;
}
function getExposedType(type, classes) {
  if (type?.kind !== "class") return type;
  if (FACTORY_PRODUCT_TYPES.has(type.name)) return FACTORY_PRODUCT_TYPES.get(type.name);
  const beanClass = classes.find(type.name);
  const typeAndSupertypes = [
    type,
    ...beanClass?.interfaces ?? [],
    ...beanClass?.superclass ? [beanClass.superclass] : []
  ];
  const factory = classes.asSupertype(type, FACTORY_BEAN) ?? typeAndSupertypes.find(({ name }) => name.endsWith("FactoryBean"));
  if (!factory) return type;
  const getObject = classes.getMembers(type).methods.get("getObject")?.[0];
  const [argument] = factory.args;
  return excludeObjectType(getObject?.returnType) ?? excludeObjectType(argument && getUpperBound(argument));
}
function findInheritedAttribute(chain, name) {
  return chain.map(({ attributes }) => attributes.get(name)).find(Boolean);
}
function findPropertyElement(chain, name) {
  return chain.flatMap((bean) => getChildren(bean, "property")).find(({ attributes }) => attributes.get("name") === name);
}
function findPropertyValue(chain, name) {
  const property = findPropertyElement(chain, name);
  if (!property) return findInheritedAttribute(chain, `p:${name}`);
  return property.attributes.get("value") ?? getChildText(property, "value");
}
function createSpringTypeResolver(findDefinition, classes) {
  function getDefinitionChain(definition) {
    const findParents = ({ attributes }) => [findDefinition(attributes.get("parent") ?? "") ?? []].flat();
    return [...computeClosure([definition], findParents)];
  }
  function resolveReferenceType(name, depth) {
    const definition = findDefinition(name ?? "");
    return definition && resolveDefinitionType(definition, depth + 1);
  }
  function resolveProxiedType(chain, depth) {
    const target = findPropertyElement(chain, "target");
    const [inner] = target?.children ?? [];
    const name = target?.attributes.get("ref") ?? (inner?.name === "ref" ? inner.attributes.get("bean") ?? inner.attributes.get("local") : void 0) ?? findInheritedAttribute(chain, "p:target-ref") ?? findPropertyValue(chain, "targetName") ?? findPropertyValue(chain, "targetBeanName");
    const targetType = inner?.name === "bean" ? resolveDefinitionType(inner, depth + 1) : resolveReferenceType(name, depth);
    const interfaceProperties = ["proxyInterfaces", "proxyInterface", "serviceInterface", "businessInterface"];
    return targetType ?? resolveTypeName(
      interfaceProperties.map((propertyName) => findPropertyValue(chain, propertyName)).find(Boolean),
      classes
    );
  }
  function resolveReturnType(owner, method) {
    if (owner?.kind !== "class") return void 0;
    const returnTypes = (classes.getMembers(owner).methods.get(method) ?? []).map(
      (boundMethod) => classes.inferReturnType(boundMethod, [])
    );
    return new Set(returnTypes.map(getTypeKey)).size === 1 ? excludeObjectType(returnTypes[0]) : void 0;
  }
  function resolveBeanType(chain, depth) {
    const className = findInheritedAttribute(chain, "class");
    const factoryBean = findInheritedAttribute(chain, "factory-bean");
    const factoryMethod = findInheritedAttribute(chain, "factory-method");
    const type = factoryBean === void 0 ? resolveTypeName(className, classes) : resolveReferenceType(factoryBean, depth);
    if (factoryMethod !== void 0) return getExposedType(resolveReturnType(type, factoryMethod), classes);
    if (/^org\.springframework\..*(?:Proxy|JndiObject)FactoryBean$/.test(className ?? ""))
      return resolveProxiedType(chain, depth);
    return getExposedType(type, classes);
  }
  function resolveDefinitionType(definition, depth) {
    if (depth > MAX_REFERENCE_DEPTH) return void 0;
    if (definition.name === "bean") return resolveBeanType(getDefinitionChain(definition), depth);
    const { attributes } = definition;
    const collection = UTIL_COLLECTION_TYPES.get(definition.name);
    if (!collection)
      return resolveTypeName(attributes.get("expected-type") ?? attributes.get("business-interface"), classes);
    const valueType = resolveTypeName(attributes.get("value-type"), classes);
    if (!valueType) return collection;
    const keyTypes = definition.name === "map" ? [resolveTypeName(attributes.get("key-type"), classes) ?? STRING] : [];
    return createClassType(collection.name, ...keyTypes, valueType);
  }
  return (definition) => resolveDefinitionType(definition, 0);
}

// src/frameworks/known/spring/xml-files.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix as posix5 } from "node:path";

// src/frameworks/resource-paths.ts
import { posix as posix4 } from "node:path";
function resolveDescriptorPath(path, referrer, project) {
  const { layout, readFile } = project;
  const absolutePath = posix4.join("/", path);
  return (referrer && !path.startsWith("/") ? resolveRelativePath(referrer, path, project) : void 0) ?? layout.web.getFile(absolutePath) ?? layout.resources.getFile(absolutePath.slice(1)) ?? (referrer?.inTree ? readFile(posix4.join(getWebRoot(referrer.path), absolutePath.slice(1))) : void 0);
}
function getWebRoot(path) {
  return /^(.*\/)?(?:WEB|META)-INF\//.exec(path)?.[1] ?? ".";
}
function resolveRelativePath(referrer, path, { layout, readFile }) {
  const resolveSibling = (basePath) => posix4.join(posix4.dirname(basePath), path);
  const webPath = layout.getContextPath(referrer);
  const webFile = webPath === void 0 ? void 0 : layout.web.getFile(resolveSibling(webPath));
  if (webFile || referrer.inTree) return webFile ?? readFile(resolveSibling(referrer.path));
  const archive = layout.archives.find((candidate) => referrer.path.startsWith(`${candidate.path}!/`));
  return archive?.readFile(resolveSibling(referrer.path.slice(archive.path.length + 2)));
}

// src/frameworks/known/spring/xml-files.ts
var LIST_SEPARATOR = /[,;\s]+/;
var CONTEXT_LOADER_LISTENER = "org.springframework.web.context.ContextLoaderListener";
var CLASSPATH_PREFIX = /^classpath\*?:\/?/;
var LIBRARY_CONFIG_PATH = /^(?:META-INF\/(?:cxf|dwr|camel|spring\/camel)|net\/bull\/javamelody)\b/;
function getTopLevelElements({ root }) {
  const groups = root ? [root] : [];
  for (const { children } of groups) groups.push(...children.filter(({ name }) => name === "beans"));
  return groups.flatMap(({ children }) => children);
}
function resolveLocation(location, referrer, project) {
  const { resources } = project.layout;
  const path = location.replace(CLASSPATH_PREFIX, "");
  if (path === location) return [resolveDescriptorPath(path, referrer, project) ?? []].flat();
  if (!path.includes("*")) return resources.getFiles(path);
  const isMatch = (0, import_picomatch.default)(path, { noext: true, nobrace: true });
  return resources.paths.filter((resourcePath) => isMatch(resourcePath)).flatMap((resourcePath) => resources.getFiles(resourcePath));
}
function isMissingConfig(location, knownFiles, { isKnownLibraryClass }) {
  const path = location.replace(CLASSPATH_PREFIX, "");
  if (location.includes("*") || /[:$]/.test(path)) return false;
  if (LIBRARY_CONFIG_PATH.test(path) || isKnownLibraryClass(path.replaceAll("/", "."))) return false;
  return ![...knownFiles].some(({ file }) => posix5.basename(file.path) === posix5.basename(path));
}
function collectConfigLocations({
  getContextParameter,
  descriptors,
  classes,
  archives
}) {
  const roots = getRootElements(descriptors.getByKind("web-app"));
  const hasListener = selectElements(roots, "listener", "listener-class").some(
    ({ text }) => text === CONTEXT_LOADER_LISTENER
  );
  const defaultLocation = hasListener && getContextParameter("contextClass") === void 0 ? "/WEB-INF/applicationContext.xml" : "";
  const servletLocations = selectElements(roots, "servlet", "init-param").filter((parameter) => getChildText(parameter, "param-name") === "contextConfigLocation").map((parameter) => getChildText(parameter, "param-value") ?? "");
  const importedLocations = findClassAnnotations(classes, ["ImportResource"], archives).flatMap(
    (annotation) => getExplicitNames(annotation, ["value", "locations"])
  );
  return [
    ...[getContextParameter("contextConfigLocation") ?? defaultLocation, ...servletLocations].flatMap(
      (list) => list.split(LIST_SEPARATOR)
    ),
    ...importedLocations
  ];
}
function findSpringFiles(project) {
  const { descriptors, config } = project;
  let hasComputedLocation = false;
  const files = new Set(descriptors.getByKind("spring"));
  const missingLocations = [];
  const searchedLocations = /* @__PURE__ */ new Set();
  const addLocation = (location, referrer) => {
    hasComputedLocation ||= /[:$]|\.groovy$/.test(location.replace(CLASSPATH_PREFIX, ""));
    if (!location.endsWith(".xml") || searchedLocations.has(location)) return;
    if (CLASSPATH_PREFIX.test(location)) searchedLocations.add(location);
    const resolvedFiles = resolveLocation(location, referrer, project);
    for (const file of resolvedFiles) files.add(descriptors.readDescriptor(file));
    if (resolvedFiles.length === 0 && isMissingConfig(location, files, project)) missingLocations.push(location);
  };
  for (const location of config.spring ? [] : collectConfigLocations(project)) addLocation(location ?? "${}");
  for (const descriptor of files) {
    for (const { name, attributes } of getTopLevelElements(descriptor)) {
      if (name === "import") addLocation(attributes.get("resource") ?? "", descriptor.file);
    }
  }
  return {
    files: [...files],
    hasComputedLocation,
    unresolvedSources: [
      ...missingLocations.map((subject) => ({ kind: "absent-config", subject })),
      ...collectMalformedSources([...files])
    ]
  };
}

// src/frameworks/known/spring/scans.ts
var SCAN_ANNOTATIONS = ["ComponentScan", "ComponentScans", "SpringBootApplication", "SpringCloudApplication"];
function excludePlaceholder(text) {
  return text === void 0 || /[$#]\{|@/.test(text) ? void 0 : text;
}
function parsePackageList(text) {
  return excludePlaceholder(text)?.split(LIST_SEPARATOR).filter(Boolean) ?? [void 0];
}
function findXmlScans(elements) {
  const readFilters = (scan, name) => getChildren(scan.name === "component-scan" ? scan : void 0, name).map(({ attributes }) => ({
    type: attributes.get("type") ?? "",
    expression: excludePlaceholder(attributes.get("expression"))
  }));
  return elements.filter(({ attributes }) => attributes.has("base-package")).map((scan) => ({
    packages: parsePackageList(scan.attributes.get("base-package")),
    usesDefaultFilters: scan.attributes.get("use-default-filters") !== "false",
    includes: readFilters(scan, "include-filter"),
    excludes: readFilters(scan, "exclude-filter"),
    nameGenerator: scan.attributes.get("name-generator")
  }));
}
function getElementStrings({ values }, ...members) {
  return members.flatMap((member) => toAnnotationElements(values.get(member))).map((value) => {
    if (typeof value === "string") return value;
    return typeof value === "object" && value && "kind" in value && value.kind === "class" ? value.name : void 0;
  });
}
function inferFilterType(expression, isPattern, classes) {
  if (isPattern) return /^[\w.*+]*\.\.[\w.*+]*$|^\*|\|\||&&/.test(expression) ? "aspectj" : "regex";
  const filterClass = classes.find(expression);
  if (filterClass?.kind === "annotation" || !filterClass && /\.(?:stereotype|annotation|bean)\./.test(expression))
    return "annotation";
  return !filterClass || classes.getMembers(createClassType(filterClass.name)).methods.has("match") ? "custom" : "assignable";
}
function readAnnotationFilters(scan, member, classes) {
  return getNestedAnnotations(scan, member).flatMap((filter) => {
    const [declaredType] = filter.values.has("type") ? getElementStrings(filter, "type") : ["annotation"];
    const type = declaredType?.toLowerCase().replace("_type", "");
    return getElementStrings(filter, "value", "classes", "pattern").map((expression) => ({
      type: type ?? inferFilterType(expression ?? "", filter.values.has("pattern"), classes),
      expression
    }));
  });
}
function toComponentScan(annotation, owner, classes) {
  const packages = [
    ...getElementStrings(annotation, "value", "basePackages", "scanBasePackages").flatMap(parsePackageList),
    ...getElementStrings(annotation, "basePackageClasses", "scanBasePackageClasses").map(
      (name) => name && getPackageName(name)
    )
  ];
  return {
    // On a composed annotation, the packages depend on the class that uses it.
    packages: owner.kind === "annotation" ? [void 0] : packages.length > 0 ? packages : [getPackageName(owner.name)],
    usesDefaultFilters: annotation.values.get("useDefaultFilters") !== false,
    includes: readAnnotationFilters(annotation, "includeFilters", classes),
    excludes: readAnnotationFilters(annotation, "excludeFilters", classes),
    nameGenerator: getElementStrings(annotation, "nameGenerator")[0]
  };
}
function findAnnotationScans({ classes, archives }) {
  return classes.findAnnotatedClasses(SCAN_ANNOTATIONS, archives).flatMap(
    (owner) => owner.annotations.filter(({ simpleName }) => SCAN_ANNOTATIONS.includes(simpleName)).flatMap(
      (annotation) => annotation.simpleName === "ComponentScans" ? getNestedAnnotations(annotation, "value") : annotation
    ).map((annotation) => toComponentScan(annotation, owner, classes))
  );
}

// src/frameworks/known/spring/context.ts
var DYNAMIC_LOADING_PATTERN = /\b(?:ClassPathBeanDefinitionScanner|ClassPathScanningCandidateComponentProvider|\w*ImportSelector|ImportBeanDefinitionRegistrar|BeanDefinitionRegistryPostProcessor|AnnotationConfig\w*Context\s*\(\s*[^)\s]|setConfigLocations?)\b|\.scan\s*\(/;
var QUALIFIED_NAME_GENERATOR = "FullyQualifiedAnnotationBeanNameGenerator";
function findContextParameterScans({ getContextParameter, classes }) {
  const packages = (getContextParameter("contextConfigLocation")?.split(LIST_SEPARATOR) ?? []).filter(
    (location) => /^[\w.]+$/.test(location) && !location.endsWith(".xml") && !classes.find(location)
  );
  const defaultScan = { usesDefaultFilters: true, includes: [], excludes: [], nameGenerator: void 0 };
  return packages.length > 0 ? [{ ...defaultScan, packages }] : [];
}
function hasUnresolvedAnnotation({ annotations }, { classes, isKnownLibraryClass }) {
  const isKnown = (name) => name.startsWith("lombok.") || isKnownLibraryClass(name);
  return annotations.some(({ names }) => !names.some((name) => classes.find(name) ?? isKnown(name)));
}
function readSpringContext(project) {
  const { classes, descriptors, archives } = project;
  const { files, unresolvedSources, hasComputedLocation } = findSpringFiles(project);
  const elements = files.flatMap(getTopLevelElements);
  const scans = [...findXmlScans(elements), ...findAnnotationScans(project), ...findContextParameterScans(project)];
  const springSources = classes.code.findFilesMatching(/org\.springframework\.(?:beans|context|web\.context)/);
  const nameGenerators = [
    ...scans.flatMap(({ nameGenerator }) => nameGenerator ?? []).filter((name) => !name.startsWith("org.springframework.")),
    ...classes.code.findCalls(/setBeanNameGenerator|beanNameGenerator/, springSources).map(({ file }) => file.path)
  ];
  const configurations = classes.findAnnotatedClasses(["Configuration", "SpringBootApplication"], archives);
  const isStarted = descriptors.getByKind("web-app").some(
    ({ file }) => collectTextualReferences(file).some((name) => name.endsWith(".AnnotationConfigWebApplicationContext"))
  );
  return {
    elements,
    scans,
    unresolvedSources: [
      ...unresolvedSources,
      ...nameGenerators.map((subject) => ({ kind: "computed-name", subject }))
    ],
    isStartupDetected: files.length > 0 || scans.length > 0 || isStarted,
    hasDynamicConfiguration: hasComputedLocation || project.layout.paths.some((path) => /\.(?:scala|xtend)$/.test(path)) || classes.code.findFilesMatching(DYNAMIC_LOADING_PATTERN, springSources).length > 0 || configurations.some((configuration) => hasUnresolvedAnnotation(configuration, project))
  };
}
var contextCache = /* @__PURE__ */ new WeakMap();
function getSpringContext(project) {
  return getOrInsert(contextCache, project.classes, () => readSpringContext(project));
}

// src/frameworks/known/spring/faces-resolver.ts
var isIntegrationPackage = createPrefixMatcher(
  "org.joinfaces org.springframework.webflow org.springframework.faces org.jboss.seam"
);
var INTEGRATION_CODE_PATTERN = /springframework\.web\.jsf\.(?:el|Delegating|SpringBean)|ELResolver|VariableResolver|[eE]xposed?ContextBean|ServletContextAttributeExporter/;
var INTEGRATION_XML_MARKERS = [
  "exposeContextBeansAsAttributes",
  "exposedContextBeanNames",
  "ServletContextAttributeExporter"
];
var isUnrelatedResolver = createPrefixMatcher("org.primefaces org.omnifaces");
function canIntegrateSpring({ group, artifact }) {
  const isBridge = artifact.includes("spring") && /faces|jsf|integration/.test(`${group} ${artifact}`);
  return isIntegrationPackage(group) || isBridge && !group.startsWith("org.springframework.");
}
var findMissingResolverDefect = memoizeWeak(
  ({ project, unresolvedSources }) => {
    const { layout, descriptors, classes } = project;
    const configs = descriptors.getByKind("faces-config");
    if (!isDeploymentKnown(layout) || unresolvedSources.length > 0) return void 0;
    if (layout.runtime.faces === void 0 && configs.length === 0) return void 0;
    const resolvers = ["el-resolver", "variable-resolver"].flatMap(
      (name) => selectElements(getRootElements(configs), "application", name)
    );
    const isIntegrated = resolvers.some(({ text }) => !isUnrelatedResolver(text)) || layout.dependencies.some(canIntegrateSpring) || [...classes.imports].some(isIntegrationPackage) || descriptors.getByKind("spring").some(
      ({ file }) => createWordMatcher(INTEGRATION_XML_MARKERS)(file) || collectTextualReferences(file).some((uri) => uri.includes("webflow"))
    ) || classes.code.findFilesMatching(INTEGRATION_CODE_PATTERN).length > 0;
    if (isIntegrated) return void 0;
    return {
      cause: "it is a Spring bean, and no EL resolver exposes Spring beans to Faces",
      suggestedFix: "Add <el-resolver>org.springframework.web.jsf.el.SpringBeanFacesELResolver</el-resolver> to faces-config.xml.",
      isApplicationWide: true
    };
  }
);

// src/frameworks/known/spring/scan-filters.ts
var COMPONENT = "org.springframework.stereotype.Component";
var CONTROLLER = "org.springframework.stereotype.Controller";
var REST_CONTROLLER = "org.springframework.web.bind.annotation.RestController";
var STEREOTYPES = /^org\.springframework\..*\.(?:Service|Repository|(?:Rest)?Controller(?:Advice)?|Configuration)$/;
var COMPONENT_FILTER = { type: "annotation", expression: COMPONENT };
function isInScannedPackages({ packages }, className) {
  const isInBasePackage = (basePackage) => {
    if (!/[*?]/.test(basePackage))
      return basePackage === "" || className.startsWith(`${basePackage.replaceAll("/", ".").replace(/\.$/, "")}.`);
    const parts = basePackage.split(/[./]/).map((part) => {
      const segmentPattern = part.replace(/[^\w*?]/g, "?").replace(/\*+/g, "[^.]*").replaceAll("?", "[^.]");
      return part === "**" ? String.raw`(?:[^.]+\.)*` : String.raw`${segmentPattern}\.`;
    });
    return new RegExp(`^${parts.join("")}`).test(className);
  };
  return packages.some((basePackage) => basePackage !== void 0 && isInBasePackage(basePackage)) || packages.includes(void 0) && void 0;
}
function isRegexMatch(pattern, className) {
  if (/\)[*+{]|\\[pPQAZzh]|&&/.test(pattern)) return void 0;
  try {
    return new RegExp(`^(?:${pattern})$`).test(className);
  } catch {
    return void 0;
  }
}
function isFilterMatch({ type, expression }, target, classes) {
  if (expression === void 0) return void 0;
  const findClasses = (names) => names.flatMap((name) => classes.find(name) ?? []);
  const expectedName = classes.find(expression)?.name ?? expression;
  const getSupertypeNames = (javaClass) => getDirectSupertypes(javaClass).map(({ name }) => name);
  const getAnnotationNames = ({ annotations }) => annotations.flatMap(({ names }) => names);
  const collectTransitively = (startNames, getNextNames) => computeClosure(startNames, (name) => findClasses([name]).flatMap(getNextNames));
  switch (type) {
    case "annotation": {
      const annotationNames = collectTransitively(getAnnotationNames(target), getAnnotationNames);
      const isStereotype = (name) => STEREOTYPES.test(name);
      if (annotationNames.has(expectedName) || expectedName === COMPONENT && [...annotationNames].some(isStereotype))
        return true;
      if (expectedName === CONTROLLER && annotationNames.has(REST_CONTROLLER)) return true;
      const isInherited = findClasses([expectedName]).flatMap(getAnnotationNames).includes("java.lang.annotation.Inherited");
      const ancestors = findClasses([...collectTransitively(getSupertypeNames(target), getSupertypeNames)]);
      return isInherited && ancestors.some(
        (javaClass) => javaClass.kind === "class" && getAnnotationNames(javaClass).includes(expectedName)
      );
    }
    case "assignable":
      return collectTransitively([target.name], getSupertypeNames).has(expectedName);
    case "regex":
      return isRegexMatch(expression, target.name);
    case "aspectj": {
      if (!/^[\w.*]+$/.test(expression)) return void 0;
      const regexByToken = { "..": String.raw`\.(?:.*\.)?`, ".": String.raw`\.`, "*": "[^.]*" };
      const pattern = expression.replace(/\.\.|[.*]/g, (token) => regexByToken[token]);
      return expression === "*" || new RegExp(`^${pattern}$`).test(target.name);
    }
    default:
      return void 0;
  }
}

// src/frameworks/known/spring/defects.ts
function canScanInclude(scan, target, { classes }) {
  if (isInScannedPackages(scan, target.name) === false) return false;
  if (scan.excludes.some((filter) => isFilterMatch(filter, target, classes))) return false;
  return scan.usesDefaultFilters || scan.includes.some((filter) => isFilterMatch(filter, target, classes) !== false);
}
var findImportAnnotations = memoizeWeak(
  ({ classes, archives }) => findClassAnnotations(classes, ["Import"], archives)
);
var findRegistrationFiles = memoizeWeak(({ layout: { resources }, descriptors }) => [
  ...resources.paths.filter((path) => /^META-INF\/spring[./]|(?:^|\/)application[^/]*\.(?:properties|ya?ml)$/.test(path)).flatMap((path) => resources.getFiles(path)),
  ...["web-app", "web-fragment"].flatMap((kind) => descriptors.getByKind(kind).map(({ file }) => file))
]);
function canBeRegistered({ name, simpleName }, project) {
  const { code } = project.classes;
  const escapedName = simpleName.replaceAll("$", "\\$");
  const classLiteralPattern = new RegExp(
    String.raw`\b${escapedName}(?:\s*(?:\.|::)\s*class\b|"|>\s*\()(?<!(?:Log(?:ger)?|getBean)\s*\([^()]*|@Import\s*\([^()]*)`
  );
  return findRegistrationFiles(project).some((file) => createWordMatcher([name])(file)) || code.findFilesMatching(classLiteralPattern).length > 0;
}
function isImported({ name }, project) {
  return findImportAnnotations(project).some((annotation) => getElementStrings(annotation, "value").includes(name));
}
function canLoadBeanMethods(owner, project) {
  const { classes } = project;
  const { scans, elements } = getSpringContext(project);
  const outer = classes.find(owner.name.replace(/\$.*/, "")) ?? owner;
  const isLoaded = (javaClass) => scans.some((scan) => canScanInclude(scan, javaClass, project)) || elements.some(({ attributes }) => attributes.get("class") === javaClass.name) || javaClass.annotations.some(
    ({ simpleName }) => /^(?:SpringBoot\w+|(?:Enable)?AutoConfiguration)$/.test(simpleName)
  ) || isImported(javaClass, project) || canBeRegistered(javaClass, project);
  return isLoaded(owner) || isLoaded(outer) || classes.findSubtypes(owner.name).some(isLoaded);
}
function findLoadingDefect(bean, hasExplicitName, project, member) {
  const { simpleName } = bean;
  const { scans } = getSpringContext(project);
  const includingScans = scans.filter((scan) => canScanInclude(scan, bean, project));
  const qualifiedNameDefect = {
    cause: `Spring gives ${simpleName} its qualified name, which is not a valid EL identifier`,
    suggestedFix: "Specify the bean name in its annotation."
  };
  if (member) {
    if (canLoadBeanMethods(bean, project)) return void 0;
  } else {
    if (includingScans.some(({ nameGenerator }) => hasExplicitName || !nameGenerator?.endsWith(QUALIFIED_NAME_GENERATOR)))
      return void 0;
    if (bean.isAbstract || canBeRegistered(bean, project)) return void 0;
    if (includingScans.length > 0 || isImported(bean, project))
      return hasExplicitName ? void 0 : qualifiedNameDefect;
    if (bean.name.includes("$") && canLoadBeanMethods(bean, project)) return void 0;
  }
  return scans.some((scan) => isInScannedPackages(scan, bean.name)) ? { cause: `the filters of Spring's component scan exclude ${simpleName}`, suggestedFix: "Correct the filters." } : {
    cause: `no component scan of Spring covers ${bean.name}`,
    suggestedFix: "Add its package to a scan, or move the class."
  };
}
function findSpringDefect(bean, beanAnnotations, deployment, member) {
  const { searchContext, hasUnavailableParts } = deployment;
  const { isStartupDetected, hasDynamicConfiguration } = getSpringContext(searchContext);
  const isConfigurationKnown = isStartupDetected && !hasDynamicConfiguration && !hasUnavailableParts && isDeploymentKnown(searchContext.layout) && bean.origin === "source";
  const hasExplicitName = beanAnnotations.some(
    (annotation) => getExplicitNames(annotation, [...annotation.values.keys()]).length > 0
  );
  return (isConfigurationKnown ? findLoadingDefect(bean, hasExplicitName, searchContext, member) : void 0) ?? findMissingResolverDefect(deployment);
}

// src/frameworks/default-names.ts
function getDefaultBeanNames(simpleName) {
  const lowered = toLowerFirst(simpleName);
  return new RegExp("^\\p{Lu}{2}", "u").test(simpleName) ? [lowered, simpleName] : [lowered];
}
function getDefaultMemberNames(member) {
  if (!("returnType" in member)) return [member.name];
  const property = new RegExp("^(?:get|is)(\\p{Lu}.*)", "u").exec(member.name)?.[1];
  if (property === void 0) return [member.name];
  return member.parameters.length > 0 ? [...getDefaultBeanNames(property), member.name] : getDefaultBeanNames(property);
}

// src/frameworks/known/spring/non-stereotype-beans.ts
var STANDARD_ANNOTATION = /^(?:javax|jakarta)\.(?:inject\.Named|annotation\.ManagedBean)$/;
var STARTUP_CODE_PATTERN = /ApplicationContext|SpringApplication|WebApplicationInitializer|ServletInitializer/;
var NOT_STARTED_DEFECT = {
  cause: "Spring is never started",
  suggestedFix: "Start Spring with a component scan.",
  isLowPriority: true
};
function getSpringDefaultNames(target) {
  if ("owner" in target) return [target.name];
  const nestedName = toCanonicalName(target.name.slice(target.name.lastIndexOf(".") + 1));
  return [
    ...getDefaultBeanNames(target.simpleName),
    ...nestedName === target.simpleName ? [] : [toLowerFirst(nestedName)]
  ];
}
function getStandardAnnotations(bean, { classes }) {
  return bean.annotations.filter(
    (annotation) => ["Named", "ManagedBean"].includes(annotation.simpleName) && isAnnotationFromPackage(annotation, STANDARD_ANNOTATION, bean, classes)
  );
}
function declareClassBeans(bean, search, overrides) {
  const explicitNames = getStandardAnnotations(bean, search).flatMap(
    (annotation) => getExplicitNames(annotation, ["value"])
  );
  const getType = () => getExposedType(createClassType(bean.name), search.classes);
  return createNameDeclarations(explicitNames, getSpringDefaultNames(bean), bean, {
    kind: "bean",
    getType,
    location: bean.declaration,
    ...overrides
  });
}
function findStandardAnnotatedBeans(search) {
  const { classes, archives } = search;
  const hasStartupCode = once(() => classes.code.findFilesMatching(STARTUP_CODE_PATTERN).length > 0);
  const canSpringStart = ({ hasUnavailableParts }) => hasUnavailableParts || getSpringContext(search).isStartupDetected || hasStartupCode();
  const versions = search.layout.dependencies.flatMap(
    ({ group, version = "" }) => group === "org.springframework" ? parseFloat(version) : []
  );
  const namespace = versions.length > 0 && versions.every((version) => version < 6) ? "javax" : void 0;
  return classes.findAnnotatedClasses(["Named", "ManagedBean"], archives).flatMap((bean) => {
    const beanAnnotations = getStandardAnnotations(bean, search);
    if (beanAnnotations.length === 0 || bean.isAbstract) return [];
    return declareClassBeans(bean, search, {
      origin: `the @${beanAnnotations[0]?.simpleName} bean`,
      findDefect: (deployment) => canSpringStart(deployment) ? findNamespaceMismatch(beanAnnotations, namespace, classes) ?? findSpringDefect(bean, beanAnnotations, deployment) : NOT_STARTED_DEFECT
    });
  });
}
function findFilterIncludedBeans(search) {
  const { classes } = search;
  const scans = getSpringContext(search).scans.filter(({ includes }) => includes.length > 0);
  return scans.flatMap(
    (scan) => classes.listClassNames().filter((name) => isInScannedPackages(scan, name) !== false && !/\$\d/.test(name)).flatMap((name) => classes.find(name) ?? []).filter((bean) => !bean.isAbstract && !isFilterMatch(COMPONENT_FILTER, bean, classes)).flatMap((bean) => {
      const filterResults = scan.includes.map((filter) => isFilterMatch(filter, bean, classes));
      if (filterResults.every((result) => result === false)) return [];
      if (scan.excludes.some((filter) => isFilterMatch(filter, bean, classes))) return [];
      return filterResults.includes(true) ? declareClassBeans(bean, search, {
        origin: "the bean of a component scan's filter",
        findDefect: findMissingResolverDefect
      }) : declareClassBeans(bean, search, {
        origin: "a class that a component scan's filter may match",
        kind: "library",
        getType: getUnknownType
      });
    })
  );
}
function findRegisteredBeans(search) {
  const { code } = search.classes;
  const files = code.findFilesMatching(
    /org\.springframework\.(?:beans\.factory\.(?:support|config)|(?:web\.)?context\.(?:support|annotation\.AnnotationConfig))/
  );
  const origin = "a bean that Java registers";
  return code.findCalls(/register(?:Bean|Alias)?/, files).flatMap(({ name: method, operands }) => {
    const classLiteralTypes = operands.flatMap(
      (operand) => operand.kind === "class" ? code.resolveNamedType(operand) ?? [] : []
    );
    const nameArgument = operands[method === "registerAlias" ? 1 : 0];
    if (method === "register" || !nameArgument || nameArgument.kind === "class") {
      const beanClasses = classLiteralTypes.flatMap(
        (type) => type.kind === "class" ? search.classes.find(type.name) ?? [] : []
      );
      return beanClasses.flatMap((bean) => declareClassBeans(bean, search, { origin }));
    }
    const name = code.evaluateString(nameArgument);
    if (name === void 0) return [{ kind: "computed-name", subject: nameArgument.file.path }];
    return [
      {
        name,
        kind: "bean",
        getType: () => getExposedType(classLiteralTypes[0], search.classes),
        origin,
        location: toLocation(nameArgument)
      }
    ];
  });
}
function findNonStereotypeBeans(search) {
  return search.isUsed ? [...findStandardAnnotatedBeans(search), ...findFilterIncludedBeans(search), ...findRegisteredBeans(search)] : [];
}

// src/frameworks/known/spring/repositories.ts
var SPRING_DATA_PACKAGE = "org.springframework.data.";
function isDirectRepository({ interfaces }) {
  return interfaces.some(({ name }) => name.startsWith(SPRING_DATA_PACKAGE) && name.endsWith("Repository"));
}
function findSpringDataRepositories({ sources, classes }) {
  const directRepositories = sources.flatMap((file) => classes.getDeclaredClasses(file)).filter((javaClass) => javaClass.kind === "interface" && isDirectRepository(javaClass));
  return [
    ...new Set(directRepositories.flatMap((repository) => [repository, ...classes.findSubtypes(repository.name)]))
  ].filter(({ kind }) => kind === "interface").filter((repository) => !hasAnnotation(repository, "NoRepositoryBean")).flatMap(
    ({ name: className, simpleName, declaration }) => getDefaultBeanNames(simpleName).map((name) => ({
      name,
      kind: "bean",
      getType: () => createClassType(className),
      origin: "the Spring Data repository",
      location: declaration,
      findDefect: findMissingResolverDefect
    }))
  );
}

// src/frameworks/known/spring/tags.ts
var SPRING_TAGS = [
  {
    namespace: "http://www.springframework.org/tags",
    defaultUse: VALUE,
    specs: {
      "message theme transform url": { variables: { var: PAGE_SCOPED_STRING } },
      eval: { variables: { var: toPageScoped(createBeanVariable()) } },
      bind: { fixedVariables: { status: "org.springframework.web.servlet.support.BindStatus" } },
      hasBindErrors: { fixedVariables: { errors: "org.springframework.validation.Errors" } },
      nestedPath: { fixedVariables: { nestedPath: "java.lang.String" } }
    }
  },
  {
    namespace: "http://www.springframework.org/tags/form",
    defaultUse: VALUE,
    specs: {
      errors: { fixedVariables: { messages: "java.util.List<String>" } },
      option: { fixedVariables: { value: "java.lang.Object", displayValue: "java.lang.String" } }
    }
  }
];

// src/frameworks/known/spring/xml-beans.ts
function getBeanNames({ name, attributes }) {
  const additionalNames = name === "bean" ? attributes.get("name")?.split(LIST_SEPARATOR) ?? [] : [];
  return [attributes.get("id") ?? "", ...additionalNames].filter(Boolean);
}
function getBundleBaseNames(definition) {
  const listProperties = selectElements([definition], "property").filter(
    ({ attributes }) => attributes.get("name") === "basenames"
  );
  const names = [
    ...["baseName", "basename", "basenames"].flatMap((name) => findPropertyValue([definition], name)?.split(",") ?? []),
    ...selectElements(selectElements(listProperties, "list"), "value").map(({ text }) => text)
  ];
  return names.map((name) => name.trim().replace(/^classpath:\/?/, "")).join(BASE_NAME_SEPARATOR) || void 0;
}
function findSpringXmlBeans(project, annotatedBeans) {
  const { elements, unresolvedSources } = getSpringContext(project);
  const definitions = new Map(
    elements.flatMap((element) => getBeanNames(element).map((name) => [name, element]))
  );
  const aliases = new Map(
    elements.filter(({ name }) => name === "alias").map((alias) => [alias.attributes.get("alias") ?? "", alias])
  );
  function resolveAlias(name) {
    const chain = /* @__PURE__ */ new Set([name]);
    for (const aliasName of chain) chain.add(aliases.get(aliasName)?.attributes.get("name") ?? aliasName);
    return [...chain].at(-1) ?? name;
  }
  const resolveType = createSpringTypeResolver((name) => definitions.get(resolveAlias(name)), project.classes);
  const beans = elements.filter(({ attributes }) => attributes.get("abstract") !== "true").flatMap(
    (definition) => getBeanNames(definition).map((name) => ({
      name,
      kind: "bean",
      getType: () => resolveType(definition),
      getBaseName: () => getBundleBaseNames(definition),
      origin: "the Spring bean",
      location: definition.location,
      findDefect: findMissingResolverDefect
    }))
  );
  const declarationsByName = new Map(
    [...annotatedBeans, ...beans].flatMap(
      (result) => isUnresolvedNameSource(result) ? [] : [[result.name, result]]
    )
  );
  const aliasDeclarations = [...aliases].map(([name, { location }]) => ({
    getType: getUnknownType,
    ...declarationsByName.get(resolveAlias(name)),
    name,
    kind: "bean",
    origin: `the Spring alias of ${resolveAlias(name)}`,
    findDefect: findMissingResolverDefect,
    location
  }));
  return [...beans, ...aliasDeclarations, ...unresolvedSources];
}

// src/frameworks/known/spring/spring.ts
var STEREOTYPES2 = "Component Service Repository Controller RestController Configuration";
var BEAN_ANNOTATION_NAMES = splitOnWhitespace(`${STEREOTYPES2} Bean`);
function getNameElements({ methods }, inherited) {
  const aliases = methods.filter(
    ({ name, annotations }) => annotations.some((annotation) => {
      const [target = "Component"] = getElementStrings(annotation, "annotation");
      const member = getStringElement(annotation, "attribute") ?? getStringElement(annotation, "value") ?? name;
      const isUnrelatedTarget = target.startsWith("org.springframework.") && !BEAN_ANNOTATION_NAMES.includes(getSimpleName(target));
      return annotation.simpleName === "AliasFor" && inherited.includes(member) && !isUnrelatedTarget;
    })
  );
  return [.../* @__PURE__ */ new Set([...inherited, ...aliases.map(({ name }) => name)])];
}
var SPRING_CONTAINER = {
  getDefaultNames: getSpringDefaultNames,
  getExposedType,
  getNameElements,
  findDefect: findSpringDefect
};
function createBeanAnnotations(simpleNames, ...nameElements) {
  return { simpleNames, packages: /^org\.springframework\./, nameElements, container: SPRING_CONTAINER };
}
var SPRING = {
  ...SPRING_MARKERS,
  java: {
    weavers: [
      {
        name: "Spring Roo",
        isWoven: ({ origin, annotations }) => origin === "source" && annotations.some(
          ({ simpleName, names }) => simpleName.startsWith("Roo") && names.some((name) => name.startsWith("org.springframework.roo."))
        )
      }
    ]
  },
  implicitNames: `environment systemProperties=java.util.Properties systemEnvironment=java.util.Map<String,String> messageSource
    servletContext=ee.servlet.ServletContext contextParameters=java.util.Map<String,String>
    contextAttributes=java.util.Map<String,Object> webApplicationContext springMacroRequestContext`,
  beanAnnotations: [
    createBeanAnnotations(STEREOTYPES2, "value"),
    createBeanAnnotations("ControllerAdvice RestControllerAdvice", "name"),
    createBeanAnnotations("SpringBootApplication SpringBootConfiguration AutoConfiguration"),
    createBeanAnnotations("Bean", "name", "value")
  ],
  descriptors: [
    {
      kind: "spring",
      rootElements: "beans",
      contentPattern: /springframework\.org/,
      childElements: "bean import alias",
      getConfiguredPaths: ({ spring }) => spring
    }
  ],
  tags: SPRING_TAGS,
  findBeans(search) {
    const classBeans = [...findSpringDataRepositories(search), ...findNonStereotypeBeans(search)];
    return [...classBeans, ...findSpringXmlBeans(search, [...search.annotatedBeans, ...classBeans])];
  }
};

// src/frameworks/known/mybatis.ts
var MYBATIS = {
  name: "MyBatis",
  beanAnnotations: [
    { simpleNames: "Mapper", packages: /^org\.apache\.ibatis\./, nameElements: [], container: SPRING_CONTAINER }
  ]
};

// src/frameworks/known/omnifaces.ts
var VIEW_ACTION = {
  ...NO_ARGUMENTS,
  findOverride: (context) => context.isVersionInRange("omnifaces", { to: "5.5.999" }) !== true && VALUE_OR_METHOD
};
var TAGS4 = {
  namespace: "omnifaces",
  legacyNamespaces: "http://omnifaces.org/ui http://omnifaces.org/functions",
  defaultDeclaration: { prefix: "of", namespace: "http://omnifaces.org/functions" },
  catalogue: "omnifaces",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    form: { role: "form" },
    "inputFile inputHidden": { attributeUses: { ...COMPONENT_SPEC.attributeUses, ...INPUT_SPEC.attributeUses } },
    "commandScript viewAction": COMPONENT_SPEC,
    viewAction: { attributeUses: { action: VIEW_ACTION } },
    "deferredScript criticalStylesheet graphicImage": RESOURCE_SPEC,
    "viewParam hashParam": VIEW_PARAM_SPEC,
    converter: CONVERTER_SPEC,
    validator: VALIDATOR_SPEC,
    scriptParam: { attributeUses: { value: BOUND } },
    "methodParam cacheValue": { role: "param" },
    methodParam: { attributeUses: { value: ANY_METHOD } },
    massAttribute: { role: "mass-attribute" },
    tagAttribute: { role: "default" },
    loadBundle: { role: "bundle" },
    importConstants: { role: "import-constants", enumMethod: "members" },
    importFunctions: { role: "import-functions" },
    selectItemGroups: SELECT_ITEMS_SPEC,
    "outputFormat url": { variables: { var: PAGE_SCOPED_STRING } },
    messages: { variables: { var: createTypedVariable("jakarta.faces.application.FacesMessage") } },
    resolveComponent: { variables: { name: toPageScoped(UNKNOWN_VARIABLE) } },
    tree: {
      variables: {
        var: ROW_VARIABLE,
        varNode: createTypedVariable("org.omnifaces.model.tree.TreeModel")
      }
    }
  }
};
function findFacesViewsOutcomes({ layout }, getContextParameter) {
  const scanPaths = getContextParameter("org.omnifaces.FACES_VIEWS_SCAN_PATHS")?.split(",") ?? [];
  const directories = [
    ...scanPaths.map((scanPath) => scanPath.trim().replace(/\/?(?:\*.*)?$/, "/")),
    "/WEB-INF/faces-views/"
  ];
  const views = directories.flatMap(
    (directory) => layout.web.paths.filter((path) => path.startsWith(directory) && path.endsWith(".xhtml")).map((path) => path.slice(directory.length - 1, -".xhtml".length))
  );
  const isLowercased = getContextParameter("org.omnifaces.FACES_VIEWS_LOWERCASED_REQUEST_URI") === "true";
  const lowercasedViews = isLowercased ? views.map((view) => view.toLowerCase()) : [];
  return scanPaths.length + views.length > 0 ? [...views, ...lowercasedViews] : void 0;
}
function isCdnResource(library, name, getContextParameter) {
  const entries = getContextParameter("org.omnifaces.CDN_RESOURCE_HANDLER_URLS")?.split(",") ?? [];
  const ids = library === void 0 ? [name] : [`${library}:${name}`, `${library}:*`];
  return entries.some((entry) => ids.includes(entry.replace(/=.*/s, "").trim()));
}
var COMPONENT_TABLE4 = {
  namespaces: TAGS4.namespace,
  keywords: "messages",
  specs: {
    form: FORM,
    tree: NAMING_CONTAINER,
    outputLabel: LABEL,
    "commandScript hashParam scriptParam": PARTIAL_UPDATE,
    moveComponent: { ...POSSIBLE_NAMING_CONTAINER, ...DYNAMIC_CHILDREN },
    inputHidden: { isNonSubmitting: true },
    "converter validator validateBean importConstants importFunctions loadBundle": HANDLER,
    "massAttribute tagAttribute methodParam cacheValue": HANDLER
  }
};
var OMNIFACES = {
  name: "OmniFaces",
  javaCalls: {
    calls: [
      { methods: "update", receivers: "Ajax", argument: "render-id" },
      { methods: "oncomplete", receivers: "Ajax", argument: "script" },
      { methods: "findComponent", receivers: "Components", argument: "client-id" }
    ]
  },
  packages: "org.omnifaces",
  artifacts: "omnifaces",
  uris: "omnifaces",
  // `now` and `startup` are a Date up to version 3, and from 4 a Temporal with more properties.
  implicitNames: `faces now=java.util.Date now=org.omnifaces.cdi.DateProducer$TemporalDate
    startup=java.util.Date startup=org.omnifaces.cdi.DateProducer$TemporalDate`,
  beanAnnotations: [
    { simpleNames: "GraphicImageBean", packages: /^org\.omnifaces\.cdi\./, nameElements: [], container: CDI_CONTAINER }
  ],
  dataModelClasses: "org.omnifaces.model.tree.TreeModel",
  references: {
    products: [
      {
        name: "omnifaces",
        title: "OmniFaces",
        replacements: { replacedTags: { commandScript: "h:commandScript", selectItemGroups: "f:selectItemGroups" } },
        jars: [
          ["org.omnifaces:omnifaces", "1.1 1.14.1 2.0 2.7.18 3.0 3.14.12 4.0 4.7.1 4.7.14 5.0 5.6.1", "Apache-2.0"]
        ]
      }
    ],
    resourceLibraries: "omnifaces",
    findOutcomes: findFacesViewsOutcomes,
    isMappedResource: isCdnResource
  },
  tags: [TAGS4],
  jars: [["org.omnifaces:omnifaces", "1.14.1 2.7.18 3.14.6 4.6.1 5.0 5.6.1", "Apache-2.0"]],
  components: [COMPONENT_TABLE4]
};

// src/frameworks/known/picketlink.ts
var PICKETLINK = {
  name: "PicketLink",
  packages: "org.picketlink",
  artifacts: "picketlink",
  implicitNames: "identity loginCredentials"
};

// src/frameworks/known/portlets.ts
var TAGS5 = {
  namespace: "http://xmlns.jcp.org/portlet_3_0",
  legacyNamespaces: "http://java.sun.com/portlet http://java.sun.com/portlet_2_0",
  defaultUse: VALUE_OR_METHOD,
  specs: { "actionURL renderURL resourceURL namespace": { variables: { var: PAGE_SCOPED_STRING } } }
};
var PORTLETS = {
  name: "a portlet bridge",
  packages: "javax.portlet jakarta.portlet org.apache.myfaces.portlet-bridge org.jboss.portletbridge com.liferay.faces.bridge",
  artifacts: "portlet portletbridge com.liferay.faces.bridge liferay-faces-bridge",
  uris: "java.sun.com/portlet xmlns.jcp.org/portlet java.sun.com/xml/ns/portlet xmlns.jcp.org/xml/ns/portlet",
  // Faces defines `request`, `session` and `application` by the ExternalContext.
  implicitNames: `request=javax.portlet.PortletRequest session=javax.portlet.PortletSession
    application=javax.portlet.PortletContext
    portletConfig portletSession portletSessionScope portletPreferences portletPreferencesValues renderRequest
    renderResponse actionRequest actionResponse eventRequest eventResponse resourceRequest resourceResponse
    httpSessionScope mutablePortletPreferencesValues bridgeConfig bridgeContext portletContext portletRequest
    portletResponse headerRequest headerResponse renderParams actionParams resourceParams portletMode windowState`,
  descriptors: [{ kind: "portlets", rootElements: "portlet-app" }],
  tags: [TAGS5],
  groupsWithBeans: "org.apache.portals org.jboss.portletbridge"
};

// src/frameworks/known/prettyfaces.ts
var PRETTYFACES = {
  name: "PrettyFaces",
  packages: "com.ocpsoft.pretty",
  artifacts: "prettyfaces rewrite-config-prettyfaces",
  uris: "ocpsoft.com/prettyfaces ocpsoft.org/prettyfaces",
  references: { findOutcomes: () => [] },
  implicitNames: "prettyContext"
};

// src/frameworks/known/primefaces-components.ts
var MIN_TESTED_VERSION = 5;
function getRequiredIdSearch({ libraryVersion = Infinity, implementation }) {
  if (libraryVersion < 14)
    return { scope: "nearest", whenMissing: libraryVersion < MIN_TESTED_VERSION ? "continues" : "throws" };
  return { scope: implementation === "mojarra" ? "nearest" : "outward", whenMissing: "throws-for-all" };
}
function getOptionalIdSearch(runtime) {
  return { ...getRequiredIdSearch(runtime), whenMissing: "continues" };
}
var TRUE_PATTERN = /^true$/i;
var AJAX_CALLBACKS = /^on(?:start|success|error|complete)$/;
var AJAX2 = {
  callbacks: { attributes: AJAX_CALLBACKS },
  references: { update: getRequiredIdSearch, process: getRequiredIdSearch },
  inactiveWhen: { ignoreComponentNotFound: TRUE_PATTERN }
};
var NON_AJAX_CONDITIONS = { ...AJAX2.inactiveWhen, ajax: /^false$/i };
function createFormlessBehavior(lastThrowingVersion) {
  return ({ libraryVersion = Infinity }, isAjax) => {
    if (isAjax) return "submits-other-form";
    return libraryVersion >= MIN_TESTED_VERSION && libraryVersion <= lastThrowingVersion ? "throws" : "does-nothing";
  };
}
var PRIMEFACES_COMPONENT_TABLE = {
  namespaces: "primefaces",
  artifact: "primefaces",
  getConfiguredVersion: ({ primefaces }) => primefaces,
  keywords: "widgetVar ref row obs",
  // Version 17 introduces `ref`.
  widgets: { attributes: ["widgetVar", "ref"], lookupFunction: "PF" },
  idFunctions: `component widgetVar widgetVarFromContext resolveClientId resolveClientIds resolveComponent
    resolveFirstComponentWithId resolveWidgetVar`,
  needsHead: true,
  specs: {
    "accordionPanel tabView carousel columns dataGrid dataList dataScroller dataTable dataView": NAMING_CONTAINER,
    "repeat ring subTable tree treeTable": NAMING_CONTAINER,
    "chronoline diagram galleria ribbon": POSSIBLE_NAMING_CONTAINER,
    "ajax autoUpdate clientValidator collector confirm dataExporter fileDownload": HANDLER,
    "importConstants importEnum printer resetInput validateFile": HANDLER,
    "dialog overlayPanel sidebar tabView accordionPanel": { lazyAttribute: "dynamic" },
    outputPanel: { lazyAttribute: "deferred" },
    "outputPanel outputLabel panelGrid message messages growl": { isNonSubmitting: true },
    "inputTextarea button link panel fieldset dialog separator spacer": { isNonSubmitting: true },
    "ajax commandButton commandLink menuitem splitButton remoteCommand poll hotkey": AJAX2,
    "ajax commandLink menuitem splitButton": { inactiveWhen: { disabled: TRUE_PATTERN } },
    "commandButton commandLink menuitem splitButton": { inactiveWhen: NON_AJAX_CONDITIONS },
    "commandButton splitButton": { inactiveWhen: { type: /^(?:button|reset)$/ } },
    menuitem: { inactiveWhen: { url: /./, href: /./, outcome: /./ } },
    hotkey: { inactiveWhen: { handler: /./ } },
    commandButton: { getBehaviorWithoutForm: createFormlessBehavior(11), lifecycleRole: "command" },
    "commandLink splitButton": { getBehaviorWithoutForm: createFormlessBehavior(Infinity) },
    "menuButton speedDial wizard": { getBehaviorWithoutForm: () => "throws" },
    "fileUpload photoCam": {
      references: { update: getOptionalIdSearch, process: getOptionalIdSearch },
      inactiveWhen: { mode: /^simple$/ }
    },
    "inputText inputTextarea inputMask selectOneMenu selectOneListbox selectOneRadio selectOneButton autoComplete": {
      lifecycleRole: "text-input"
    },
    // A simple upload sends its own request if it is automatic, or if a script calls its widget.
    fileUpload: {
      lifecycleRole: "upload",
      callbacks: { attributes: AJAX_CALLBACKS, enablingAttributes: ["auto", "widgetVar"] }
    },
    dataTable: { lifecycleRole: "selectable-table" },
    "dialog overlayPanel sidebar": { lifecycleRole: "overlay" },
    repeat: { rendersNoElement: true },
    "outputLabel message": { references: { for: getRequiredIdSearch } },
    "tooltip overlayPanel watermark focus slider keyFilter radioButton checkbox": {
      references: { for: getOptionalIdSearch }
    },
    "contextMenu draggable droppable effect resizable": { references: { for: getOptionalIdSearch } },
    "defaultCommand dataExporter resetInput printer spotlight sticky": { references: { target: getOptionalIdSearch } },
    "menu tieredMenu slideMenu blockUI columnToggler": { references: { trigger: getOptionalIdSearch } },
    blockUI: { references: { block: getOptionalIdSearch } },
    "columnToggler droppable": { references: { datasource: getOptionalIdSearch } },
    slider: { references: { display: getOptionalIdSearch } },
    password: { references: { match: getOptionalIdSearch } }
  }
};
var EXTENSIONS_COMPONENT_TABLE = {
  namespaces: "primefaces.extensions",
  widgets: PRIMEFACES_COMPONENT_TABLE.widgets,
  specs: {
    "case defaultCase dynaForm fluidGrid keynote orgchart sheet switch": POSSIBLE_NAMING_CONTAINER,
    "convertJson convertLocale javascript methodSignature selectDetailLevel importConstants importEnum": HANDLER,
    remoteCommand: { references: { update: getOptionalIdSearch, process: getOptionalIdSearch } }
  }
};
var LAYOUTS_COMPONENT_TABLE = {
  namespaces: /^http:\/\/primefaces\.org\/(?!mobile|ui)[\w-]+$/,
  common: POSSIBLE_NAMING_CONTAINER,
  specs: {}
};

// src/frameworks/known/primefaces-replacements.ts
var COLUMN = "the same attribute of p:column";
var LOCALE = "the client-side locale's texts";
var PRIMEFACES_REPLACEMENTS = {
  renamedTags: { separator: "divider", inputSwitch: "toggleSwitch" },
  replacedTags: {
    "barChart bubbleChart donutChart lineChart pieChart polarAreaChart radarChart scatterChart": "p:chart with a JSON value",
    "contentFlow ring": "p:carousel",
    "dataGrid dataList": "p:dataView",
    calendar: "p:datePicker",
    editor: "p:textEditor",
    "layout layoutUnit": "CSS, or pe:layout of PrimeFaces Extensions",
    lightBox: "p:galleria",
    repeat: "ui:repeat",
    socket: "f:websocket or o:socket",
    themeSwitcher: "p:selectOneMenu",
    watermark: "the input's placeholder attribute"
  },
  renamedAttributes: {
    calendar: { defaultMillisec: "defaultMillisecond" },
    "column columns": { priority: "responsivePriority" },
    dataTable: {
      disabledSelection: "selectionDisabled",
      disabledTextSelection: "selectionTextDisabled",
      rowSelectMode: "selectionRowMode"
    },
    fileUpload: { dragDropSupport: "dragDrop", fileUploadListener: "listener", performVirusScan: "virusScan" },
    treeTable: { filteredNode: "filteredValue" }
  },
  replacedAttributes: {
    "button commandButton splitButton": { image: "icon" },
    chart: { "model type": "a Chart.js configuration in JSON as the value" },
    column: { selectionMode: 'selectionBox="true"' },
    "column columns": { filterOptions: "a 'filter' facet" },
    dataExporter: { customExporter: "an Exporter class" },
    dataTable: {
      "caseSensitiveSort nullSortOrder sortFunction sortOrder": COLUMN,
      expandableRowGroups: "expandable on p:headerRow",
      sortField: "field on p:column"
    },
    fileUpload: {
      "allowTypes fileLimit sizeLimit": "the same attribute of a nested p:validateFile",
      "fileLimitMessage invalidFileMessage invalidSizeMessage": LOCALE,
      validateContentType: "contentType on a nested p:validateFile"
    },
    "fragment growl messages outputPanel": { autoUpdate: "a nested p:autoUpdate" },
    overlayPanel: { appendToBody: 'appendTo="@(body)"' },
    treeTable: { "caseSensitiveSort sortFunction sortOrder": COLUMN }
  }
};

// src/frameworks/known/primefaces-callbacks.ts
var OBJECT2 = "java.lang.Object";
var LOCALE2 = "java.util.Locale";
var VALUE_PAIR = [OBJECT2, OBJECT2];
var VALUE_PAIR_AND_SORT_META = [OBJECT2, OBJECT2, "org.primefaces.model.SortMeta"];
function createCallbackUse(parameterTypes, firstVersion = "5") {
  return {
    ...createMethodUse([parameterTypes], true),
    findOverride: (context) => (context.isLazy || context.isVersionInRange("primefaces", { from: firstVersion }) === false) && VALUE_OR_METHOD
  };
}
function createSortFunctionUse(firstTernaryVersion) {
  const binaryUse = createMethodUse([VALUE_PAIR], true);
  const ternaryUse = createMethodUse([VALUE_PAIR_AND_SORT_META], true);
  return {
    ...createMethodUse([VALUE_PAIR, VALUE_PAIR_AND_SORT_META], true),
    findOverride(context) {
      if (context.isLazy) return VALUE_OR_METHOD;
      if (context.isVersionInRange("primefaces", { to: "13.999" })) return binaryUse;
      return context.isVersionInRange("primefaces", { from: firstTernaryVersion }) && ternaryUse;
    }
  };
}
var COLUMN_CALLBACKS = {
  sortFunction: createSortFunctionUse("14"),
  filterFunction: createCallbackUse([OBJECT2, OBJECT2, LOCALE2]),
  exportFunction: createCallbackUse(["org.primefaces.component.api.UIColumn"], "6.2")
};
var DYNAMIC_COLUMN_CALLBACKS = {
  ...COLUMN_CALLBACKS,
  sortFunction: createSortFunctionUse("15"),
  filterFunction: createCallbackUse([OBJECT2, OBJECT2, LOCALE2], "6.2")
};
var TABLE_CALLBACKS = { globalFilterFunction: createCallbackUse([OBJECT2, OBJECT2, LOCALE2], "8") };
var TREE_CALLBACKS = {
  onDrop: createCallbackUse(["org.primefaces.component.tree.TreeDragDropInfo"], "6.2"),
  filterFunction: createCallbackUse(["org.primefaces.model.TreeNode", OBJECT2, LOCALE2], "12")
};

// src/frameworks/known/primefaces-state.ts
var FILTER_EVENT = { event: "the table is filtered" };
var SORT_EVENT = { event: "the table is sorted" };
function isVersionAtLeast(context, from) {
  return context.isVersionInRange("primefaces", { from }) === true;
}
function isVersionBetween(context, from, to) {
  return context.isVersionInRange("primefaces", { from, to }) === true;
}
function hasFilter(context, column) {
  return isDefinitelyEnabled(column, "filterable") && hasEnabledAttribute(column, isVersionAtLeast(context, "10") ? "filterBy field" : "filterBy");
}
var getFilteredValuePhase = (context) => {
  const { element, isLazy } = context;
  const isTree = element.name === "treeTable";
  if (isTree ? !isVersionAtLeast(context, "10") || isLazy : isLazy && !isVersionBetween(context, void 0, "8.0"))
    return void 0;
  const columns = findTableDescendants(element, "column columns").filter((column) => hasFilter(context, column));
  const hasInitialFilter = (column) => element.children.includes(column) && isDefinitelyEnabled(column, "rendered") && Boolean(getLiteralValue(column, "filterValue")?.trim());
  if (!isTree && isVersionAtLeast(context, "10") && columns.some(hasInitialFilter)) return "render";
  return columns.length > 0 && FILTER_EVENT;
};
var getFilterValuePhase = (context) => {
  if (!context.tablePath?.startsWith("dataTable") || !hasFilter(context, context.element)) return void 0;
  if (isVersionBetween(context, "12", "13.0.10")) return "submit";
  return isVersionBetween(context, "5.3", "8.0") && FILTER_EVENT;
};
var getSelectionPhase = (context) => {
  const { element } = context;
  const isTable = element.name === "dataTable";
  const hasSelectionMode = [element, ...findTableDescendants(element, "column")].some(
    (tag) => hasEnabledAttribute(tag, "selectionMode")
  );
  return (hasSelectionMode || isTable && isVersionBetween(context, void 0, "8.0")) && "submit";
};
var getFieldPhase = (context) => {
  const { element, tablePath, isLazy } = context;
  if (!/^(?:dataTable|treeTable)\b/.test(tablePath ?? "") || isVersionBetween(context, void 0, "9"))
    return void 0;
  const canRenderField = tablePath === "dataTable" || tablePath === "treeTable" && isVersionAtLeast(context, "14.0.12");
  if (canRenderField && context.isEmpty())
    return isVersionAtLeast(context, "10") ? "render" : { event: "PrimeFaces is 10 or later" };
  if (isLazy || !isVersionAtLeast(context, "10")) return void 0;
  if (isDefinitelyEnabled(element, "sortable") && !findAttribute(element, "sortBy")) return SORT_EVENT;
  return isDefinitelyEnabled(element, "filterable") && !findAttribute(element, "filterBy") && FILTER_EVENT;
};
var getGroupFieldPhase = (context) => context.tablePath === "dataTable" && isVersionAtLeast(context, "10") && !findAttribute(context.element, "groupBy") && "render";
function createColumnKeyUse(phase) {
  return {
    kind: "column-key",
    getReadPhase: (context) => context.tablePath === "dataTable" && !context.isLazy && isVersionBetween(context, "4", "5.0") && phase
  };
}
var ROW_KEY = {
  kind: "row-key",
  isNeeded: ({ element }) => findTableDescendants(element, "rowExpansion include insert insertChildren attribute").length > 0 || [element, ...findTableDescendants(element, "column")].some(
    (tag) => hasEnabledAttribute(tag, "selection selectionMode selectionBox")
  )
};
var SIGNATURE_STATE = createStateUse(() => ({ event: "a signature is submitted" }));
var STATE_SPECS = {
  "dataTable treeTable subTable columnGroup": { isColumnContainer: true },
  "dataTable treeTable": { attributeUses: { filteredValue: createStateUse(getFilteredValuePhase) } },
  dataTable: {
    lazyModel: "org.primefaces.model.LazyDataModel",
    attributeUses: { ...TABLE_CALLBACKS, rowKey: ROW_KEY }
  },
  tree: { attributeUses: TREE_CALLBACKS },
  columns: { attributeUses: DYNAMIC_COLUMN_CALLBACKS },
  "dataTable tree treeTable": { attributeUses: { selection: createStateUse(getSelectionPhase) } },
  "column columns": { attributeUses: { filterValue: createStateUse(getFilterValuePhase) } },
  column: {
    attributeUses: {
      ...COLUMN_CALLBACKS,
      field: { kind: "field", getReadPhase: getFieldPhase },
      sortBy: createColumnKeyUse(SORT_EVENT),
      filterBy: createColumnKeyUse(FILTER_EVENT)
    }
  },
  headerRow: { attributeUses: { field: { kind: "field", getReadPhase: getGroupFieldPhase } } },
  "accordionPanel tabView": {
    attributeUses: {
      activeIndex: createStateUse((context) => isVersionBetween(context, void 0, "8.0") && "submit")
    }
  },
  schedule: {
    attributeUses: { view: createStateUse((context) => isVersionBetween(context, "5.3", "10.0.0") && "submit") }
  },
  signature: { attributeUses: { base64Value: SIGNATURE_STATE, textValue: SIGNATURE_STATE } }
};

// src/frameworks/known/primefaces.ts
var LICENCE = "Apache-2.0, later MIT";
var COMPLETE_METHOD = createMethodUse([["java.lang.String"]]);
var UPLOAD_LISTENER = createMethodUse([
  ["org.primefaces.event.FileUploadEvent"],
  ["org.primefaces.event.FilesUploadEvent"]
]);
var COMPONENTS = {
  namespace: "primefaces",
  legacyNamespaces: "http://primefaces.org/ui http://primefaces.prime.com.tr/ui",
  defaultDeclaration: { prefix: "p", namespace: "http://primefaces.org/ui" },
  catalogue: "primefaces",
  // The set of method attributes differs between versions, so the attributes that never take a method are listed
  // instead. No attribute is only written.
  defaultUse: READ_OR_INVOKED,
  common: {
    ...COMPONENT_SPEC,
    attributeUses: {
      ...COMPONENT_SPEC.attributeUses,
      binding: createBindingUse((tag) => `org.primefaces.component.${tag.toLowerCase()}.${toUpperFirst(tag)}`),
      ...Object.fromEntries(
        `value label title header headerText footerText style styleClass disabled readonly required update process
        itemLabel itemValue sortBy filterBy rowKey rowStyleClass emptyMessage placeholder icon visible`.split(/\s+/).map((name) => [name, VALUE])
      )
    }
  },
  specs: {
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    graphicImage: IMAGE_SPEC,
    "button link linkButton menuitem": { literalReferences: { outcome: "required-outcome" } },
    poll: { attributeUses: { listener: NO_ARGUMENTS } },
    fileUpload: { attributeUses: { listener: UPLOAD_LISTENER, fileUploadListener: UPLOAD_LISTENER } },
    wizard: { attributeUses: { flowListener: createMethodUse([["org.primefaces.event.FlowEvent"]]) } },
    dataExporter: { attributeUses: { preProcessor: ANY_METHOD, postProcessor: ANY_METHOD, onTableRender: ANY_METHOD } },
    "autoComplete inputTextarea": { attributeUses: { completeMethod: COMPLETE_METHOD } },
    // A Map holds a list of suggestions for each key.
    autoComplete: {
      variables: {
        var: {
          source: {
            kind: "element",
            attributeNames: ["completeMethod", "lazyModel", "value"],
            entryPart: "value-element"
          }
        }
      }
    },
    "importEnum importConstants": { role: "import-constants" },
    "dataTable subTable columns dataList dataGrid dataScroller dataView carousel galleria repeat tabView accordionPanel": {
      variables: {
        var: ROW_VARIABLE,
        rowIndexVar: INDEX_VARIABLE,
        columnIndexVar: INDEX_VARIABLE,
        varStatus: REPEAT_STATUS
      }
    },
    "orderList pickList ring chronoline contentFlow timeline": {
      variables: { var: ROW_VARIABLE, varGroup: UNKNOWN_VARIABLE }
    },
    "tree treeTable": {
      variables: { var: ROW_VARIABLE, nodeVar: createTypedVariable("org.primefaces.model.TreeNode") }
    },
    organigram: {
      variables: { var: createTypedVariable("org.primefaces.model.OrganigramNode") },
      attributeUses: { selection: createStateUse(() => ({ event: "a node is selected" })) }
    },
    "selectOneMenu selectOneListbox selectManyMenu selectCheckboxMenu selectOneRadio selectManyCheckbox cascadeSelect": { variables: { var: CHOICE_VARIABLE } },
    "dataTable treeTable subTable columnGroup tabView accordionPanel wizard selectOneMenu": {
      hasRestrictedChildren: true
    },
    "dataTable column columns": { attributeUses: { sortBy: COLUMN_KEY, filterBy: COLUMN_KEY } },
    "inputText inputTextarea inputMask inputNumber inputOtp password keyboard spinner": INPUT_SPEC,
    "autoComplete calendar datePicker chips colorPicker editor textEditor rating knob signature": INPUT_SPEC,
    "selectOneMenu selectOneListbox selectOneRadio selectOneButton triStateCheckbox": INPUT_SPEC,
    "multiSelectListbox cascadeSelect pickList orderList": INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    "selectBooleanButton inputSwitch toggleSwitch": CONVERTED_BOOLEAN_SPEC,
    "selectManyButton selectManyMenu selectManyCheckbox selectCheckboxMenu": MULTI_VALUE_INPUT_SPEC,
    ...STATE_SPECS
  }
};
var EXTENSIONS = {
  namespace: "primefaces.extensions",
  legacyNamespaces: "http://primefaces.org/ui/extensions",
  catalogue: "primefaces-extensions",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    "importEnum importConstants": { role: "import-constants" },
    "inputNumber inputPhone timePicker ckEditor codeMirror triStateCheckbox": INPUT_SPEC
  }
};
var RELEASES2 = {
  name: "primefaces",
  title: "PrimeFaces",
  getConfiguredVersion: ({ primefaces }) => primefaces,
  replacements: PRIMEFACES_REPLACEMENTS,
  announcedRemovals: { 17: "calendar dataGrid dataList" },
  jars: [
    [
      "org.primefaces:primefaces",
      "4.0 5.0 5.1 5.2 5.3 6.0 6.1 6.2 7.0 8.0 10.0.0 11.0.0 12.0.0 13.0.0 13.0.10 14.0.0 14.0.12 15.0.0 15.0.13 15.0.20 16.0.0-RC1",
      LICENCE
    ]
  ]
};
var EXTENSIONS_RELEASES = {
  name: "primefaces-extensions",
  title: "PrimeFaces Extensions",
  jars: [
    [
      "org.primefaces.extensions:primefaces-extensions",
      "0.7.1 1.2.1 2.1.0 3.2.0 4.0.0 6.0.0 6.1.1 6.2.11 7.0.3 8.0.5 10.0.7 11.0.6 12.0.12 13.0.19 14.0.16 15.0.13",
      LICENCE
    ]
  ]
};
var PRIMEFACES = {
  name: "PrimeFaces",
  javaCalls: {
    calls: [
      { methods: "update", receivers: "ajax RequestContext", argument: "render-id" },
      { methods: "executeScript execute", receivers: "PrimeFaces RequestContext", argument: "script" }
    ]
  },
  packages: "org.primefaces",
  artifacts: "primefaces",
  uris: "primefaces",
  implicitNames: "pfExceptionHandler=org.primefaces.application.exceptionhandler.ExceptionInfo primeFacesContext",
  dataModelClasses: `org.primefaces.model.TreeNode org.primefaces.model.DualListModel
    org.primefaces.model.timeline.TimelineModel`,
  java: { treeNodes: ["org.primefaces.model.TreeNode"] },
  references: { products: [RELEASES2, EXTENSIONS_RELEASES], resourceLibraries: "primefaces" },
  tags: [COMPONENTS, EXTENSIONS],
  jars: [
    [
      "org.primefaces:primefaces",
      "5.0 5.3 6.2 7.0 8.0 10.0.0 11.0.0 12.0.0 13.0.10 14.0.12 15.0.20 16.0.0-RC1",
      LICENCE
    ],
    ["org.primefaces.extensions:primefaces-extensions", "0.7.1 3.2.0 6.2.11 8.0.5 11.0.6 13.0.14 15.0.13", LICENCE]
  ],
  components: [PRIMEFACES_COMPONENT_TABLE, EXTENSIONS_COMPONENT_TABLE, LAYOUTS_COMPONENT_TABLE]
};

// src/frameworks/known/process-engines.ts
var PROCESS_ENGINES = {
  name: "a process engine",
  packages: "org.camunda org.activiti org.flowable",
  artifacts: "camunda activiti flowable",
  implicitNames: `businessProcess processEngine processInstance processInstanceId execution executionId task taskId
    processVariables processVariablesLocal taskForm camundaTaskForm camunda.taskForm`
};

// src/frameworks/known/rewrite.ts
var URL_REWRITING = {
  name: "URL rewriting",
  packages: "org.ocpsoft.rewrite com.ocpsoft.rewrite org.tuckey",
  artifacts: "rewrite-servlet urlrewrite urlrewritefilter",
  references: { findOutcomes: () => [] }
};

// src/frameworks/known/richfaces.ts
var ITERATOR = { variables: { var: ROW_VARIABLE, iterationStatusVar: REPEAT_STATUS } };
var RICH = {
  namespace: "http://richfaces.org/rich",
  legacyNamespaces: "http://richfaces.ajax4jsf.org/rich",
  catalogue: "richfaces",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    "dataTable extendedDataTable scrollableDataTable subTable collapsibleSubTable dataGrid columns": ITERATOR,
    "list dataList dataOrderedList dataDefinitionList orderingList": ITERATOR,
    "dataTable extendedDataTable": { hasRestrictedChildren: true },
    columns: { variables: { index: INDEX_VARIABLE } },
    "togglePanel tabPanel accordion": {
      attributeUses: { activeItem: createStateUse(() => ({ event: "another item is chosen" })) }
    },
    dataScroller: { attributeUses: { page: createStateUse(() => ({ event: "another page is chosen" })) } },
    treeNode: { attributeUses: { expanded: createStateUse(() => ({ event: "the node is toggled" })) } },
    datascroller: { variables: mapAttributesToVariable("pageIndexVar pagesVar", toPageScoped(INDEX_VARIABLE)) },
    listShuttle: { variables: { var: createElementVariable("sourceValue") } },
    autocomplete: {
      variables: { var: createElementVariable("autocompleteMethod", "autocompleteList") },
      attributeUses: { autocompleteMethod: ANY_METHOD }
    },
    suggestionbox: {
      variables: { var: createElementVariable("suggestionAction") },
      attributeUses: { suggestionAction: ANY_METHOD }
    },
    "calendar editor comboBox select inplaceInput inplaceSelect inputNumberSlider inputNumberSpinner": INPUT_SPEC
  }
};
var AJAX4JSF = {
  namespace: "http://richfaces.org/a4j",
  legacyNamespaces: "https://ajax4jsf.dev.java.net/ajax",
  catalogue: "richfaces-a4j",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: "form" },
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    repeat: ITERATOR,
    "param actionparam": { attributeUses: { assignTo: TARGET } },
    loadBundle: { role: "bundle" }
  }
};
var AJAX3 = {
  references: { ...PARTIAL_UPDATE.references, reRender: getViewWideSearch, process: getViewWideSearch }
};
var COMPONENT_TABLES2 = [
  // Which of its tags are naming containers differs between versions 3 and 4.
  {
    namespaces: RICH.namespace,
    idFunctions: "clientId component element findComponent jQuery jQuerySelector",
    common: { ...AJAX3, ...POSSIBLE_NAMING_CONTAINER },
    specs: {
      message: MESSAGE,
      "dataScroller datascroller": { references: { for: getViewWideSearch } },
      "panel popupPanel modalPanel": { isNonSubmitting: true }
    }
  },
  {
    namespaces: AJAX4JSF.namespace,
    keywords: "region",
    common: AJAX3,
    specs: {
      form: FORM,
      "repeat portlet page": POSSIBLE_NAMING_CONTAINER,
      include: { ...POSSIBLE_NAMING_CONTAINER, hasDynamicChildren: true },
      "ajax actionListener keepAlive": HANDLER,
      // From Faces 2, these submit through the Faces script, which falls back to the document's first form.
      "commandButton commandLink": {
        getBehaviorWithoutForm: ({ facesVersion = 2 }) => facesVersion < 2 ? "does-nothing" : "submits-other-form"
      }
    }
  }
];
var RICHFACES = {
  name: "RichFaces",
  packages: "org.richfaces org.ajax4jsf",
  artifacts: "richfaces ajax4jsf",
  uris: "richfaces ajax4jsf",
  isJavaxOnly: true,
  implicitNames: "a4j a4jSkin richSkin vcpSkin ajaxContext rfResourceParam",
  dataModelClasses: "org.richfaces.model.ExtendedTableDataModel org.ajax4jsf.model.ExtendedDataModel",
  tags: [RICH, AJAX4JSF],
  jars: [
    ["org.richfaces:richfaces-core", "4.5.17.Final", "LGPL-2.1"],
    ["org.richfaces:richfaces-a4j", "4.5.17.Final", "LGPL-2.1"],
    ["org.richfaces:richfaces", "4.5.17.Final", "LGPL-2.1"]
  ],
  components: COMPONENT_TABLES2
};

// src/frameworks/known/seam/components.ts
var SEAM_PACKAGE = /^org\.jboss\.seam\./;
var OUTJECTION_ANNOTATIONS = ["Out", "Factory", "DataModel", "DataModelSelection"];
function getRoleAnnotations(annotation) {
  if (annotation.simpleName === "Role") return [annotation];
  return annotation.simpleName === "Roles" ? getNestedAnnotations(annotation, "value") : [];
}
function getComponentType(type, { classes }) {
  const unwrap = [...classes.getMembers(type).methods.values()].flat().find(({ method }) => hasAnnotation(method, "Unwrap"));
  return unwrap ? classes.inferReturnType(unwrap, []) : type;
}
function getDataModelType(wrappedType, { classes }) {
  const list = wrappedType?.kind === "class" ? classes.asSupertype(wrappedType, "java.util.List") : void 0;
  const rowType = wrappedType?.kind === "array" ? wrappedType.element : list?.args[0];
  return rowType && createClassType("javax.faces.model.DataModel", rowType);
}
function collectAnnotatedNames(owner, project) {
  const getSeamAnnotations = ({ annotations }) => annotations.filter((annotation) => isAnnotationFromPackage(annotation, SEAM_PACKAGE, owner, project.classes));
  const names = getSeamAnnotations(owner).flatMap(
    (annotation) => annotation.simpleName === "Name" ? getExplicitNames(annotation, ["value"]) : getRoleAnnotations(annotation).flatMap((role) => getExplicitNames(role, ["name"]))
  );
  const outjected = [...owner.fields, ...owner.methods].flatMap(
    (member) => getSeamAnnotations({
      ...member,
      annotations: member.annotations.filter(({ simpleName }) => OUTJECTION_ANNOTATIONS.includes(simpleName))
    }).flatMap((annotation) => {
      const type = getMemberType(member, owner);
      const explicitNames = annotation.simpleName === "DataModelSelection" ? [] : getExplicitNames(annotation, ["value"]);
      return createNameDeclarations(explicitNames, getDefaultMemberNames(member), owner, {
        kind: type ? "bean" : "scope-key",
        getType: () => annotation.simpleName === "DataModel" ? getDataModelType(type, project) : type,
        origin: `the @${annotation.simpleName} of Seam`,
        location: member.declaration
      });
    })
  );
  const getType = () => getComponentType(createClassType(owner.name), project);
  return [
    ...createNameDeclarations(names, [], owner, {
      kind: "bean",
      getType,
      origin: "the Seam component",
      location: owner.declaration
    }),
    ...outjected
  ];
}
function getDeclaredNames({ name, attributes }, isComponent) {
  if (!isComponent && name !== "out" && name !== "param") return [];
  const boundName = name === "param" ? /^#\{\s*([\w$]+)\s*\}$/.exec(attributes.get("value") ?? "")?.[1] : void 0;
  return [.../* @__PURE__ */ new Set([attributes.get("name"), boundName])].filter((candidate) => candidate !== void 0);
}
function getEntityHomeType({ name, attributes }, { classes }) {
  const entity = name === "entity-home" ? resolveTypeName(attributes.get("entity-class"), classes) : void 0;
  return entity && createClassType("org.jboss.seam.framework.EntityHome", entity);
}
function collectDescriptorNames(root, project) {
  const components = new Set(root.name === "components" ? root.children : root.name === "component" ? [root] : []);
  return [...walkElements(root)].flatMap((element) => {
    const declaredType = resolveTypeName(element.attributes.get("class"), project.classes) ?? getEntityHomeType(element, project);
    return getDeclaredNames(element, components.has(element)).map((name) => ({
      name,
      // Without a class, the element configures a built-in component or one declared elsewhere.
      kind: declaredType ? "bean" : "scope-key",
      getType: declaredType?.kind === "class" ? () => getComponentType(declaredType, project) : getUnknownType,
      origin: "the Seam component",
      location: element.location
    }));
  });
}
function createUnqualifiedAliases(results, roots) {
  const imports = selectElements(roots, "import").map(({ text }) => `${text}.`);
  return results.flatMap((result) => {
    if (isUnresolvedNameSource(result)) return [];
    const prefix = result.name.slice(0, result.name.lastIndexOf(".") + 1);
    return SEAM_PACKAGE.test(prefix) || imports.includes(prefix) ? { ...result, name: result.name.slice(prefix.length) } : [];
  });
}
function createMessagesDeclaration(roots) {
  const elements = roots.flatMap((root) => [...walkElements(root)]);
  const loaderBundles = elements.flatMap((element) => {
    const isList = element.name === "bundle-names" || element.attributes.get("name") === "bundleNames";
    const texts = isList ? [element, ...element.children].map(({ text }) => text) : [];
    return [...texts, element.attributes.get("bundle-names") ?? ""].flatMap((text) => text.split(/[,\s]+/)).filter(Boolean);
  });
  const pageBundles = elements.flatMap(
    ({ name, attributes }) => name === "page" ? attributes.get("bundle") ?? [] : []
  );
  const bundle = [.../* @__PURE__ */ new Set([...loaderBundles.length > 0 ? loaderBundles : ["messages"], ...pageBundles])].join(
    BASE_NAME_SEPARATOR
  );
  return { name: "messages", kind: "bundle", getType: getUnknownType, bundle, origin: "the messages of Seam" };
}
function findSeamNames(project) {
  const files = project.descriptors.getByKind("seam");
  const roots = getRootElements(files);
  const annotatedClasses = project.isUsed ? project.classes.findAnnotatedClasses(["Name", "Role", "Roles", ...OUTJECTION_ANNOTATIONS], project.archives) : [];
  const results = [
    ...annotatedClasses.flatMap((owner) => collectAnnotatedNames(owner, project)),
    ...roots.flatMap((root) => collectDescriptorNames(root, project))
  ];
  return [
    ...results,
    ...createUnqualifiedAliases(results, roots),
    ...project.isUsed ? [createMessagesDeclaration(roots)] : [],
    ...collectMalformedSources(files)
  ];
}

// src/frameworks/known/seam/seam.ts
var TAGS6 = {
  namespace: "http://jboss.com/products/seam/taglib",
  legacyNamespaces: "http://jboss.org/schema/seam/taglib",
  // Seam's function mapper registers these two functions without a descriptor.
  implicitPrefix: "s",
  functions: {
    hasRole: [["boolean", "java.lang.String"]],
    hasPermission: [
      ["boolean", "java.lang.Object", "java.lang.String"],
      ["boolean", "java.lang.String", "java.lang.String", "java.lang.Object"]
    ]
  },
  defaultUse: VALUE_OR_METHOD,
  specs: {
    decorate: { role: "decorate", fixedVariables: { invalid: "java.lang.Boolean", required: "java.lang.Boolean" } },
    selectItems: SELECT_ITEMS_SPEC,
    fileUpload: { attributeUses: { data: TARGET, contentType: TARGET, fileName: TARGET, fileSize: TARGET } },
    "link button": { attributeUses: { action: ANY_METHOD } }
  }
};
function createDocumentTagTable(name, specs) {
  const [namespace, legacyNamespaces] = [
    `http://jboss.com/products/seam/${name}`,
    `http://jboss.org/schema/seam/${name}`
  ];
  return { namespace, legacyNamespaces, defaultUse: VALUE_OR_METHOD, specs };
}
var EXCEL = createDocumentTagTable("excel", { worksheet: { variables: { var: ROW_VARIABLE } } });
var MAIL = createDocumentTagTable("mail", {
  attachment: { variables: { status: toPageScoped(createBeanVariable()) } }
});
var FRAMEWORK_PACKAGE = "org.jboss.seam.framework";
function formatHomeProperties(entityType) {
  return `instance=${entityType} id=java.lang.Object idDefined=boolean managed=boolean`;
}
function formatQueryProperties(entityType) {
  return `resultList=java.util.List<${entityType}> singleResult=${entityType} dataModelSelection=${entityType}
    dataModel=javax.faces.model.DataModel<${entityType}> resultCount=long pageCount=int firstResult=int maxResults=int
    nextFirstResult=int previousFirstResult=int lastFirstResult=long nextExists=boolean previousExists=boolean
    paginated=boolean order=java.lang.String orderColumn=java.lang.String orderDirection=java.lang.String`;
}
var CONTROLLER_MEMBERS = "persistenceContext clearDirty entityManager session";
var HOME_MEMBERS = `${CONTROLLER_MEMBERS} instance newInstance clearInstance id idDefined entityClass managed createdMessage
  updatedMessage deletedMessage create find persist update remove`;
var QUERY_MEMBERS = `${CONTROLLER_MEMBERS} resultList singleResult resultCount dataModel dataModelSelection
  dataModelSelectionIndex ejbql groupBy hints restrictions restrictionExpressionStrings restrictionLogicOperator order
  orderColumn orderDirection firstResult maxResults nextFirstResult previousFirstResult lastFirstResult pageCount paginated
  nextExists previousExists first previous next last refresh validate`;
var SEAM = {
  name: "Seam",
  packages: "org.jboss.seam",
  artifacts: "jboss-seam",
  // Excludes the tag namespace, which pages often keep after a migration to CDI.
  uris: `jboss.com/products/seam/components jboss.com/products/seam/core jboss.com/products/seam/pages
    jboss.org/schema/seam/components jboss.org/schema/seam/core jboss.org/schema/seam/pages`,
  implicitNames: `identity credentials rememberMe identityManager permissionManager localeSelector localeConfig timeZoneSelector
    locale=java.util.Locale timeZone=java.util.TimeZone themeSelector theme conversation conversationList
    conversationStack conversationEntries switcher manager redirect facesMessages statusMessages facesPage pages
    uiComponent validation httpError captcha resourceBundle interpolator expressions events userPrincipal
    currentDate=java.util.Date currentTime=java.util.Date currentDatetime=java.util.Date renderer transaction
    eventContext pageContext conversationContext sessionContext applicationContext businessProcessContext
    methodContext servletContexts parameters entityManager actor pageflow businessProcess taskInstance
    processInstance taskInstanceList pooledTaskInstanceList taskInstanceListForType taskInstancePriorityList
    pooledTask transition cacheProvider mailSession openid entityConverter invalid required org
    userAction userSearch users roleAction roleSearch roles permissionSearch permissions selectedUser selectedRole
    selectedPermission permissionMapper persistentPermissionResolver ruleBasedPermissionResolver passwordHash
    facesSecurityEvents dispatcher timerHandle userAgent servletSession isUserInRole jbpmContext
    captchaImage configuration contexts conversationPropagation dataModels dateConverter excelExporter identityStore
    init jbpm processInstanceFinder processInstanceList resourceLoader timeZones tokenStore validators webSession
    bundles userLocale defaultLocale userTimeZone defaultTimeZone availableLocales authenticatedUser`,
  groupsWithBeans: "org.jboss.seam.faces org.jboss.seam.security org.jboss.seam.international org.jboss.solder",
  descriptors: [
    { kind: "seam", rootElements: "components pages", contentPattern: /seam/i },
    { kind: "seam", rootElements: "component page", contentPattern: /\/seam\// }
  ],
  findBeans: findSeamNames,
  beanMarkerAnnotations: "Name",
  addedProperties: {
    "java.util.Map": `size=int values=java.util.Collection<$1> keySet=java.util.Set<$0>
      entrySet=java.util.Set<java.util.Map$Entry<$0,$1>>`,
    "java.util.Collection": "size=int",
    "javax.faces.model.DataModel": "size=int empty=boolean"
  },
  resolverClass: "org.jboss.seam.el.SeamELResolver",
  inheritedProperties: {
    [`${FRAMEWORK_PACKAGE}.EntityHome`]: formatHomeProperties("$0"),
    [`${FRAMEWORK_PACKAGE}.HibernateEntityHome`]: formatHomeProperties("$0"),
    [`${FRAMEWORK_PACKAGE}.Home`]: formatHomeProperties("$1"),
    [`${FRAMEWORK_PACKAGE}.EntityQuery`]: formatQueryProperties("$0"),
    [`${FRAMEWORK_PACKAGE}.HibernateEntityQuery`]: formatQueryProperties("$0"),
    [`${FRAMEWORK_PACKAGE}.Query`]: formatQueryProperties("$1")
  },
  inheritedMemberNames: {
    [`${FRAMEWORK_PACKAGE}.Controller`]: "",
    [`${FRAMEWORK_PACKAGE}.EntityController`]: CONTROLLER_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.EntityHome`]: HOME_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.HibernateEntityHome`]: HOME_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.EntityQuery`]: QUERY_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.HibernateEntityQuery`]: QUERY_MEMBERS
  },
  hasJbossEl: true,
  evaluatesMessages: true,
  isJavaxOnly: true,
  references: {
    findOutcomes: ({ descriptors }) => collectAttributeValues(descriptors.getByKind("seam"), "if-outcome"),
    isBeanNameConverterId: true
  },
  tags: [TAGS6, EXCEL, MAIL],
  components: [{ namespaces: TAGS6.namespace, specs: { decorate: NAMING_CONTAINER } }]
};

// src/frameworks/known/shale.ts
var SHALE = {
  name: "Shale",
  packages: "org.apache.shale",
  references: { findOutcomes: () => [] },
  implicitNames: "dialog dialogScope jndi",
  groupsWithBeans: "org.apache.shale",
  beanAnnotations: [{ simpleNames: "Bean", packages: /^org\.apache\.shale\./, nameElements: ["name"], container: {} }]
};

// src/frameworks/known/shiro.ts
var SHIRO = {
  name: "Apache Shiro",
  packages: "org.apache.shiro",
  artifacts: "shiro-web",
  implicitNames: "shiroLoginFailure=String"
};

// src/frameworks/known/spring-security.ts
var TAGS7 = {
  namespace: "http://www.springframework.org/security/tags",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    "authorize accesscontrollist": { variables: { var: toPageScoped(createTypedVariable("java.lang.Boolean")) } }
  }
};
var SPRING_SECURITY = {
  name: "Spring Security",
  packages: "org.springframework.security",
  artifacts: "spring-security spring-boot-starter-security security-spring-boot",
  uris: "springframework.org/schema/security springframework.org/security",
  implicitNames: `_csrf=org.springframework.security.web.csrf.CsrfToken
    SPRING_SECURITY_LAST_EXCEPTION=java.lang.RuntimeException SPRING_SECURITY_CONTEXT
    SPRING_SECURITY_LAST_USERNAME=String SPRING_SECURITY_403_EXCEPTION=java.lang.RuntimeException`,
  tags: [TAGS7],
  components: [{ namespaces: `${TAGS7.namespace} https://joinfaces.org/security`, common: CONDITIONAL, specs: {} }]
};

// src/frameworks/known/spring-web-flow.ts
var ASSIGNMENT_ELEMENTS = /* @__PURE__ */ new Map([
  ["var", { names: ["name"], type: "class" }],
  ["input", { names: ["value", "name"], type: "type" }],
  ["output", { names: ["value", "name"], type: "type" }],
  ["evaluate", { names: ["result"], type: "result-type", source: "expression" }],
  ["set", { names: ["name"], type: "type", source: "value" }]
]);
var SCOPE_PREFIX = /^(?:flow|view|request|flash|conversation)Scope\./;
function resolveDeclaredType(typeName, classes) {
  if (typeName === "string") return STRING;
  const type = resolveTypeName(typeName, classes);
  if (type?.kind === "primitive") return boxType(type);
  return typeName?.includes(".") ? type : void 0;
}
function getCommonType(types) {
  return new Set(types.map((type) => type && getTypeKey(type))).size === 1 ? types[0] : void 0;
}
function inferMemberType(baseType, segment, classes) {
  if (baseType?.kind !== "class") return void 0;
  const { methods, properties } = classes.getMembers(baseType);
  const candidates = segment.endsWith("()") ? methods.get(segment.slice(0, -2)) : [properties.get(segment)?.getter];
  return getCommonType((candidates ?? []).map((method) => method && classes.inferReturnType(method, [])));
}
function inferChainType(expression, { getDeclaredTypes, classes }) {
  const chain = expression.replace(/'[^']*'|\s+/g, "").replace(/\((?:[^()]|\([^()]*\))*\)/g, "()").replace(SCOPE_PREFIX, "");
  if (!/^[\w$]+(?:\??\.[\w$]+(?:\(\))?)*$/.test(chain)) return void 0;
  const [root = "", ...segments] = chain.split(/\??\./);
  const type = segments.reduce(
    (baseType, segment) => inferMemberType(baseType, segment, classes),
    getCommonType(getDeclaredTypes(root))
  );
  return type && !isObject(type) ? boxType(type) : void 0;
}
function findElementVariables(element, search) {
  const assignment = ASSIGNMENT_ELEMENTS.get(element.name);
  const target = assignment?.names.map((attribute) => element.attributes.get(attribute)).find(Boolean);
  const name = /^[\p{L}_$][\p{L}\p{N}_$]*$/u.exec(target?.trim().replace(SCOPE_PREFIX, "") ?? "")?.[0];
  if (!assignment || name === void 0) return [];
  const typeName = element.attributes.get(assignment.type);
  const source = element.attributes.get(assignment.source ?? "") ?? "";
  let cached;
  const getType = () => {
    if (cached) return cached.type;
    cached = { type: void 0 };
    cached = {
      type: typeName === void 0 ? inferChainType(source, search) : resolveDeclaredType(typeName, search.classes)
    };
    return cached.type;
  };
  return [{ name, kind: "flow", getType, origin: "the Web Flow variable", location: element.location }];
}
function findFlowVariables(search) {
  const flows = search.descriptors.getByKind("web-flow");
  const elements = getAllElements(flows);
  return [...elements.flatMap((element) => findElementVariables(element, search)), ...collectMalformedSources(flows)];
}
var SPRING_WEB_FLOW = {
  name: "Spring Web Flow",
  packages: "org.springframework.webflow org.springframework.faces",
  artifacts: "spring-webflow spring-faces",
  uris: "springframework.org/schema/webflow",
  // `currentUser` is declared twice: it is a Principal, of a class that is not known.
  implicitNames: `currentUser currentUser=java.security.Principal
    flowRequestContext flowExecutionContext flowExecutionUrl=String flowExecutionKey flowScope
    flashScope conversationScope viewScope requestParameters currentEvent messageContext resourceBundle
    flowExecutionException rootCauseException currentLocale=java.util.Locale`,
  descriptors: [{ kind: "web-flow", rootElements: "flow", contentPattern: /webflow/, childElements: "view-state" }],
  findBeans: findFlowVariables,
  references: { findOutcomes: ({ descriptors }) => collectAttributeValues(descriptors.getByKind("web-flow"), "on") }
};

// src/frameworks/known/struts.ts
var NAMESPACE_PREFIX = "http://struts.apache.org/tags-";
function createTagTable(name, specs) {
  return { namespace: NAMESPACE_PREFIX + name, defaultUse: VALUE, specs };
}
function createPageScopedIdSpec(variable) {
  return { variables: { id: toPageScoped(variable) } };
}
var DEFINE = createPageScopedIdSpec(createBeanVariable("type"));
var SIZE = createPageScopedIdSpec(INDEX_VARIABLE);
var ITERATE = { variables: { id: createBeanVariable("type", "collection"), indexId: INDEX_VARIABLE } };
var MESSAGES = { variables: { id: createTypedVariable("java.lang.String") } };
var STRUTS_2 = {
  namespace: "/struts-tags",
  defaultUse: VALUE_OR_METHOD,
  specs: {
    iterator: { variables: mapAttributesToVariable("id status", createBeanVariable()) },
    set: { variables: mapAttributesToVariable("id name", toPageScoped(createBeanVariable())) }
  }
};
var STRUTS = {
  name: "Struts",
  tags: [
    createTagTable("bean", {
      define: DEFINE,
      size: SIZE,
      "cookie header include page parameter resource struts": createPageScopedIdSpec(createBeanVariable())
    }),
    createTagTable("logic", { iterate: ITERATE }),
    createTagTable("html", { messages: MESSAGES }),
    createTagTable("nested", {
      define: DEFINE,
      size: SIZE,
      iterate: ITERATE,
      messages: MESSAGES,
      writeNesting: createPageScopedIdSpec(createBeanVariable())
    }),
    STRUTS_2
  ],
  namespaceRewrites: [
    [
      /^http:\/\/(?:jakarta\.apache\.org\/struts|struts\.apache\.org)\/tags-([a-z]+)(?:-el|-1\.\d)?$/,
      `${NAMESPACE_PREFIX}$1`
    ]
  ]
};

// src/frameworks/known/tiles.ts
var TAGS8 = {
  namespace: "http://tiles.apache.org/tags-tiles",
  legacyNamespaces: "http://tiles.apache.org/tags-tiles-extras http://struts.apache.org/tags-tiles",
  defaultUse: VALUE,
  specs: {
    importAttribute: { variables: mapAttributesToVariable("name toName", toPageScoped(createBeanVariable())) },
    useAttribute: { variables: mapAttributesToVariable("name id", toPageScoped(createBeanVariable("classname"))) }
  }
};
var TILES = {
  name: "Tiles",
  packages: "org.apache.tiles org.apache.struts.tiles org.apache.myfaces.tomahawk.application.jsp",
  // Its view handlers treat a view id as the name of a definition.
  references: { findOutcomes: () => [] },
  tags: [TAGS8]
};

// src/frameworks/known/tobago.ts
var TAGS9 = {
  namespace: "http://myfaces.apache.org/tobago/component",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    "page form": { role: "form" },
    loadBundle: { role: "bundle" },
    sheet: {
      variables: { var: ROW_VARIABLE },
      attributeUses: { first: createStateUse(() => ({ event: "another page is chosen" })) }
    },
    tabGroup: {
      attributeUses: {
        selectedIndex: createStateUse(
          ({ element }) => /^reload/.test(getLiteralValue(element, "switchType") ?? "") && { event: "another tab is chosen" }
        )
      }
    },
    "box panel section popup": {
      attributeUses: {
        collapsed: createStateUse(
          (context) => hasEnabledAttribute(context.element, "collapsedMode") && context.isVersionInRange("tobago-core", { to: "4.6.0" }) && { event: "it is collapsed or expanded" }
        )
      }
    },
    "selectItems selectItemsFiltered": SELECT_ITEMS_SPEC,
    "suggest selectItemsFiltered": { attributeUses: { query: TARGET } }
  }
};
var COMPONENT_TABLE5 = {
  namespaces: TAGS9.namespace,
  specs: {
    page: FORM,
    "form sheet tree treeListbox": NAMING_CONTAINER,
    "popup tab toasts": POSSIBLE_NAMING_CONTAINER,
    label: LABEL,
    "operation messages": MESSAGE
  }
};
var TOBAGO = {
  name: "Tobago",
  packages: "org.apache.myfaces.tobago",
  artifacts: "tobago",
  uris: "myfaces.apache.org/tobago",
  tags: [TAGS9],
  jars: [["org.apache.myfaces.tobago:tobago-core", "4.6.0", "Apache-2.0"]],
  components: [COMPONENT_TABLE5]
};

// src/frameworks/known/tomahawk.ts
var SORT_STATE = createStateUse(
  ({ element }) => (hasEnabledAttribute(element, "sortable") || findTableDescendants(element, "commandSortHeader").length > 0) && {
    event: "the table is sorted"
  }
);
var TAGS10 = {
  namespace: "http://myfaces.apache.org/tomahawk",
  catalogue: "tomahawk",
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    "dataTable dataList columns newspaperTable": {
      variables: { var: ROW_VARIABLE, rowIndexVar: INDEX_VARIABLE, rowCountVar: INDEX_VARIABLE }
    },
    dataTable: {
      variables: { previousRowDataVar: ROW_VARIABLE },
      attributeUses: { sortColumn: SORT_STATE, sortAscending: SORT_STATE }
    },
    dataScroller: {
      variables: mapAttributesToVariable(
        "displayedRowsCountVar firstRowIndexVar lastRowIndexVar pageCountVar pageIndexVar rowsCountVar",
        toPageScoped(INDEX_VARIABLE)
      )
    },
    selectItems: SELECT_ITEMS_SPEC,
    aliasBean: { role: "alias" },
    saveState: { attributeUses: { value: BOUND } },
    updateActionListener: { attributeUses: { property: TARGET } },
    buffer: { attributeUses: { into: TARGET } },
    "inputText inputTextarea inputSecret inputHidden inputDate inputCalendar inputHtml inputFileUpload": INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    "selectOneMenu selectOneListbox selectOneRadio": INPUT_SPEC,
    "selectManyMenu selectManyListbox selectManyCheckbox": MULTI_VALUE_INPUT_SPEC
  }
};
var COMPONENT_TABLE6 = {
  namespaces: TAGS10.namespace,
  specs: {
    "dataTable dataList columns newspaperTable tree2": NAMING_CONTAINER,
    "inputHtml panelTabbedPane panelTab subform tree treeColumn collapsiblePanel": POSSIBLE_NAMING_CONTAINER,
    "commandButton commandLink": COMMAND,
    outputLabel: LABEL,
    message: MESSAGE
  }
};
var TOMAHAWK = {
  name: "Tomahawk",
  packages: "org.apache.myfaces.tomahawk",
  artifacts: "tomahawk",
  uris: "myfaces.apache.org/tomahawk myfaces.apache.org/sandbox",
  isJavaxOnly: true,
  implicitNames: "securityContext",
  tags: [TAGS10],
  jars: [
    ["org.apache.myfaces.tomahawk:tomahawk", "1.1.14", "Apache-2.0"],
    ["org.apache.myfaces.tomahawk:tomahawk20", "1.1.14", "Apache-2.0"]
  ],
  components: [COMPONENT_TABLE6]
};

// src/frameworks/all.ts
var FRAMEWORKS = [
  CDI,
  FACES,
  JSP,
  OMNIFACES,
  PRIMEFACES,
  RICHFACES,
  SPRING,
  SPRING_BOOT,
  SPRING_SECURITY,
  SPRING_WEB_FLOW,
  SEAM,
  DELTASPIKE,
  CODI,
  TRINIDAD,
  ADF,
  TOBAGO,
  TOMAHAWK,
  SHALE,
  ICEFACES,
  ADMINFACES,
  JAKARTA_MVC,
  PROCESS_ENGINES,
  LIFERAY,
  PRETTYFACES,
  PICKETLINK,
  SHIRO,
  PORTLETS,
  MYBATIS,
  QUARKUS,
  URL_REWRITING,
  BOOTSFACES,
  AXON_IVY,
  JBOSS_EL,
  STRUTS,
  TILES,
  DISPLAYTAG,
  DEMOISELLE
];
var LIBRARY_CLASSES = {
  dataModels: FRAMEWORKS.flatMap(({ java }) => java?.dataModels ?? []),
  treeNodes: FRAMEWORKS.flatMap(({ java }) => java?.treeNodes ?? []),
  weavers: FRAMEWORKS.flatMap(({ java }) => java?.weavers ?? [])
};

export {
  readXml,
  readXmlDeferring,
  getChildren,
  getChildText,
  selectElements,
  walkElements,
  isUnresolvedNameSource,
  BASE_NAME_SEPARATOR,
  getUnknownType,
  resolveTypeName,
  resolveBinaryNames,
  collectMalformedSources,
  getRootElements,
  VALUE,
  CONDITION,
  VALUE_OR_METHOD,
  READ_OR_INVOKED,
  FORWARDED,
  BOUND,
  ANY_METHOD,
  createMethodUse,
  createBindingUse,
  createElementVariable,
  createTypedVariable,
  toPageScoped,
  UNKNOWN_VARIABLE,
  getViewWideSearch,
  findStandardMethodUse,
  parseMethodSignatures,
  hasAnnotation,
  getStringElement,
  findClassAnnotations,
  isAnnotationFromPackage,
  getCandidateAnnotationNames,
  getMemberType,
  getExplicitNames,
  createNameDeclarations,
  getEeNamespace,
  convertNameToNamespace,
  convertSignaturesToNamespace,
  getParentDirectory,
  getBaseName,
  joinPath,
  isInDirectory,
  stripDirectory,
  getSelfAndAncestors,
  resolvePath,
  getPathsWithin,
  hasDirectory,
  hasPath,
  mapMountedFiles,
  createTreeLayer,
  createSymlinkLayer,
  createArchiveLayer,
  LayeredResources,
  readProperties,
  expandVariables,
  isExpanded,
  readPropertyMap,
  createEmptyBuild,
  createDeclaredDependency,
  getArtifactKey,
  getManagementKey,
  createRootMount,
  SERVED_DIRECTORIES,
  isWebRootName,
  hasPageExtension,
  isMounted,
  findParentsOfDirectory,
  findWebInfParents,
  excludeExplodedWars,
  collectAbsolutePaths,
  inferRootFromReferences,
  findWebRoots,
  findCompileOnlyModules,
  isTestDependency,
  isSatisfiedBy,
  assembleApplications,
  isSource,
  findSourceRoots,
  isExcludedName,
  getOutputRoots,
  getProductionPaths,
  getStats,
  listDirectory,
  isOnDiskWithin,
  FileCache,
  readExternalFile,
  selectElementsAt,
  selectTexts,
  selectText,
  getDescendants,
  readDeclaredDependencies,
  readPom,
  compareVersions,
  isRange,
  isInRange,
  parseJarCoordinates,
  LibraryFinder,
  findConfiguredBeanDefect,
  createPrefixMatcher,
  isFrameworkUsed,
  detectPlatformPackage,
  isInKnownGroup,
  FRAMEWORK_WORDS,
  splitWords,
  createWordPattern,
  collectWords,
  createWordMatcher,
  findMatchLocations,
  isNamedInOtherDescriptor,
  readYamlProperties,
  hasEnabledAttribute,
  isDefinitelyEnabled,
  findTableDescendants,
  instantiateType,
  isObject,
  getEffectiveBound,
  eraseType,
  createTypeBindings,
  resolveDescriptorPath,
  getDefaultBeanNames,
  getDefaultMemberNames,
  FRAMEWORKS,
  LIBRARY_CLASSES
};
