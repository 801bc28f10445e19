import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  isTemplateClient
} from "./chunk-6HTB4KTZ.js";
import {
  getPossiblyCalledPages
} from "./chunk-5Z2WNCIC.js";
import {
  getOutputRoots,
  isInDirectory
} from "./chunk-SXZE6F3Q.js";
import {
  appendToGroup,
  canBePage,
  computeClosure,
  getOrInsert,
  memoize,
  memoizeWeak
} from "./chunk-YFGPZVLX.js";
import {
  getSimpleName
} from "./chunk-PMMNXEI4.js";

// src/queries/unused/searched-files.ts
var SEARCHED_EXTENSION = /\.(?:java|kt|groovy|scala|aj|[cm]?[jt]sx?|vue|xml|xmi|tld|xslt?|jrxml|bpmn\d*|drl|properties|ya?ml|json|conf|cfg|ini|toml|sql|csv|vm|ftlh?|mustache|hbs|inc|tmpl|template)$/i;
var IGNORED_PATH = /\.css$|[.-]min\.js$|(?:^|\/)(?:bower_components\/|\.[^/]+\/|package(?:-lock)?\.json$)/;
var DEVELOPMENT_PATH = /(?:^|\/)(?:src\/test\/|(?:gulpfile|gruntfile|(?:webpack|vite|rollup)\.config)\.[\w.]+$)/i;
function canComputeNames({ path }) {
  return !DEVELOPMENT_PATH.test(path);
}
var getSearchedPaths = memoizeWeak(({ tree, applications, views }) => {
  const modules = applications.flatMap(({ layout }) => layout.modules);
  const outputRoots = [...new Set(modules.flatMap(({ build }) => getOutputRoots(build)))];
  const inputPaths = /* @__PURE__ */ new Set([
    ...applications.flatMap(({ layout }) => layout.sources),
    ...views.pages.map(({ file }) => file.path)
  ]);
  const isSearched = (path) => (SEARCHED_EXTENSION.test(path) || canBePage(path)) && !IGNORED_PATH.test(path) && !outputRoots.some((root) => isInDirectory(path, root));
  return Object.groupBy(
    tree.paths.filter((path) => inputPaths.has(path) || isSearched(path)),
    // `getFile` would record a problem, which the next check of this tree would report as a finding.
    (path) => tree.isUnreadable(path) ? "unreadable" : "readable"
  );
});
function getSearchedFiles(program) {
  return getSearchedPaths(program).readable?.flatMap((path) => program.tree.getFile(path) ?? []) ?? [];
}
function getUnreadablePaths(program) {
  return [...program.tree.problems.map(({ path }) => path), ...getSearchedPaths(program).unreadable ?? []];
}

// src/queries/unused/page-graph.ts
import { posix } from "node:path";
function addReferrer({ referrers }, path, referrerPath) {
  if (path !== referrerPath) getOrInsert(referrers, path, () => /* @__PURE__ */ new Set()).add(referrerPath);
}
function getPageKind({ application, role }, page) {
  const { file, children, facts } = page;
  if (children.some((child) => child.kind === "element" && /^(?:interface|implementation)$/.test(child.name)))
    return "composite";
  if (application.isTagSource(file) || /\.tag[fx]?$/.test(file.path)) return "tag-file";
  return role === "entry" || role === "orphan" && isTemplateClient(page) && facts.isDocument ? "view" : "fragment";
}
function createNode(instantiation, page, config) {
  const { application, file } = instantiation;
  const { layout } = application;
  const contextPath = layout.getContextPath(file) ?? `/${file.path}`;
  const route = contextPath.replace(/(?:\.view)?\.\w+$/, "");
  const [stem, kind] = [posix.basename(route), getPageKind(instantiation, page)];
  const isConventional = kind === "view" && ["index", "default", posix.basename(posix.dirname(route))].includes(stem);
  const isDeployed = !layout.isLibrary && layout.isServed(file) && layout.web.getFile(contextPath)?.path === file.path;
  const isEntryPoint = isConventional || !isDeployed && !(kind === "tag-file" && !layout.isLibrary) || !config.isChecked(file.path) || config.isEntryPoint(file.path);
  return { page, application, contextPath, route, stem, kind, isEntryPoint };
}
function createPageGraph({ views }, config) {
  const nodes = /* @__PURE__ */ new Map();
  const graph = { nodes, referrers: /* @__PURE__ */ new Map() };
  const visitedTemplates = /* @__PURE__ */ new Set();
  for (const instantiation of views.instantiations) {
    const { file, template, callees } = instantiation;
    for (const callee of callees) addReferrer(graph, callee.file.path, file.path);
    if (!template || visitedTemplates.has(template)) continue;
    visitedTemplates.add(template);
    const { page } = template;
    for (const callee of getPossiblyCalledPages(template)) addReferrer(graph, callee.file.path, file.path);
    if (!file.inTree || page.technology === "stylesheet") continue;
    const node = createNode(instantiation, page, config);
    getOrInsert(nodes, file.path, () => node).isEntryPoint ||= node.isEntryPoint;
  }
  for (const { literalReferences } of views.instantiations) {
    for (const reference of literalReferences) {
      if (reference.kind !== "outcome" && reference.kind !== "include") continue;
      for (const { kind, name } of reference.symbols)
        if (kind === "file") addReferrer(graph, name, reference.location.file.path);
    }
  }
  return graph;
}

// src/queries/unused/path-search.ts
import { posix as posix2 } from "node:path";

// src/source/textual-references.ts
var JAVA_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
var XML_COMMENT = /<!--(?<!<script[^>]*>[\s/]*<!--)(?!\[if|\s*(?:\$\{|@[\w.-]+@))[^]*?-->/g;
var JSP_COMMENT = /<%--[^]*?--%>/g;
var NAME_CHARACTERS = String.raw`\w\u00c0-\uffff-`;
var TOKEN = new RegExp(`[.${NAME_CHARACTERS}]+`, "g");
var PATH_CHARACTER = new RegExp(`[./${NAME_CHARACTERS}]`);
var VIEW_EXTENSION = /\.(?:x?html?|js[fp]\w?|faces|seam|iface|tag\w?|view\.xml|page\.xml)(?!\w)/iy;
var VIEW_EXTENSIONS = new RegExp(VIEW_EXTENSION, "gi");
var NAME_DELIMITER = String.raw`(?:[/"'\x60>;,]|[=:]\s?)`;
var LITERAL_END = /["'`?<#;,\r\n]|&quot;|\\"|$/y;
var MAX_ALTERNATIVES = 1500;
var PREFIX_END = /["'](?:(?<=[\w-].)(?=\s*(?:\+|\.concat|\)\.append))|(?<=[\w-][/._-].))|[#$]\{(?<=[\w/.-]..)|%[sd]|\{\d?\}|<%=/g;
var SUFFIX_START = /(?:(?:\+=?|\.concat\(|\.append\()\s*["']|\}|%[sd])(?=[\w.-]{2})/g;
var COMPARISON_START = /(?:startsWith|endsWith|contains|equals\w*|[iI]ndexOf|matches)\(\s*["']$/;
var PROSE_OR_SELECTOR_END = /(?:[\s"'][a-zA-Z]+ |["']#)$/;
function getCommentPattern({ path }) {
  if (path.endsWith(".java")) return JAVA_TOKEN;
  if (/\.(?:jspf?|tagf?)$/.test(path)) return JSP_COMMENT;
  return /\.(?:xhtml|xml)$/.test(path) ? XML_COMMENT : void 0;
}
var findDelimitedSpans = memoizeWeak((file) => {
  const pattern = getCommentPattern(file);
  const matches = pattern ? file.text.matchAll(pattern) : [];
  return Array.from(matches, ({ index, 0: text }) => ({ start: index, end: index + text.length }));
});
function isLiteral({ text }, { start }) {
  return text[start] === '"' || text[start] === "'";
}
function findMatchOffsets(text, pattern) {
  const offsets = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) offsets.push(match.index);
  return offsets;
}
var findBlockCommentMarkers = memoizeWeak(({ text }) => findMatchOffsets(text, /\/\*/g));
function isInComment(file, offset) {
  const { path, text } = file;
  if (path.endsWith(".java")) {
    const isAfterLineMarker = text.slice(text.lastIndexOf("\n", offset) + 1, offset).includes("//");
    const blockStart = findBlockCommentMarkers(file).findLast((start) => start <= offset) ?? -1;
    if (!isAfterLineMarker && (blockStart < 0 || text.indexOf("*/", blockStart) < offset)) return false;
  }
  const span = findDelimitedSpans(file).find(({ end }) => offset < end);
  return span !== void 0 && span.start <= offset && !isLiteral(file, span);
}
function isMatchAt(stickyPattern, text, offset) {
  stickyPattern.lastIndex = offset;
  return stickyPattern.test(text);
}
function findPathStart(text, end) {
  let start = end;
  while (start > 0 && PATH_CHARACTER.test(text.charAt(start - 1))) start--;
  return start;
}
function createPathReferenceFinder(stems) {
  const wordPattern = new RegExp(`^[${NAME_CHARACTERS}]+$`);
  const spelledStems = [...stems].filter((stem) => stems.size <= MAX_ALTERNATIVES || !wordPattern.test(stem));
  const alternatives = spelledStems.sort((a, b) => b.length - a.length).map((stem) => RegExp.escape(stem));
  if (spelledStems.length < stems.size) alternatives.push(`[${NAME_CHARACTERS}]+`);
  const stemSource = `(${alternatives.join("|")})(?![${NAME_CHARACTERS}])`;
  const pattern = new RegExp(`${NAME_DELIMITER}${stemSource}`, "g");
  const spacedPattern = new RegExp(`(?<=\\s${stemSource})`, "y");
  return (file) => {
    const { text } = file;
    const references = [];
    function addReference(stem, end) {
      const stemStart = end - stem.length;
      const isAfterSlash = text[stemStart - 1] === "/";
      const isPath = isAfterSlash && text[stemStart - 2] !== "<";
      const isReference = isMatchAt(VIEW_EXTENSION, text, end) || isPath && (!/[/.]/.test(text.charAt(end)) || isMatchAt(LITERAL_END, text, end + 1)) || !isAfterSlash && isLiteralAt(file, stemStart, end);
      if (!isReference) return;
      const start = findPathStart(text, stemStart);
      if (text.endsWith("<from-view-id>", start) || isInComment(file, end)) return;
      references.push({ stem, directory: isPath ? text.slice(start, stemStart) : "" });
    }
    for (let match = pattern.exec(text); match; match = pattern.exec(text))
      if (match[1] !== void 0 && stems.has(match[1])) addReference(match[1], pattern.lastIndex);
    for (const index of findMatchOffsets(text, VIEW_EXTENSIONS)) {
      spacedPattern.lastIndex = index;
      const stem = spacedPattern.exec(text)?.[1];
      if (stem !== void 0 && stems.has(stem)) addReference(stem, index);
    }
    return references;
  };
}
function isLiteralAt({ path, text }, start, end) {
  if (!isMatchAt(LITERAL_END, text, end)) return false;
  return !path.endsWith(".java") || /[":]/.test(text.charAt(start - 1));
}
function findAffixes(file, isRelevant) {
  const { text } = file;
  const affixes = [];
  const readSuffix = (start) => /^[\w.-]*/.exec(text.slice(start, start + 100))?.[0] ?? "";
  for (const index of findMatchOffsets(text, PREFIX_END)) {
    const start = findPathStart(text, index);
    const affix = { prefix: text.slice(start, index), suffix: "", offset: index - 1 };
    if (start === index || !isRelevant(affix)) continue;
    const precedingText = text.slice(Math.max(0, start - 20), start);
    const isOtherText = !affix.prefix.includes("/") && PROSE_OR_SELECTOR_END.test(precedingText);
    if (!isOtherText && !COMPARISON_START.test(precedingText) && !isInComment(file, index)) affixes.push(affix);
  }
  for (const { index, 0: operator } of text.matchAll(SUFFIX_START)) {
    const offset = index + operator.length;
    const affix = { prefix: "", suffix: readSuffix(offset), offset };
    if (isRelevant(affix) && !isInComment(file, index)) affixes.push(affix);
  }
  return affixes;
}
function splitTokens(text) {
  return text.match(TOKEN) ?? [];
}
function extractLiveText(file, excludedSpans) {
  const delimitedSpans = findDelimitedSpans(file);
  const parts = [];
  let offset = 0;
  for (const { start, end } of [...delimitedSpans, ...excludedSpans].sort((a, b) => a.start - b.start)) {
    if (start > offset) parts.push(file.text.slice(offset, start));
    offset = Math.max(offset, end);
  }
  const remainder = [...parts, file.text.slice(offset)].join(" ");
  if (!file.path.endsWith(".java")) return { text: remainder, code: "" };
  const literals = delimitedSpans.filter((span) => isLiteral(file, span)).map((span) => file.slice(span));
  return { text: literals.join(" "), code: remainder };
}

// src/queries/unused/path-search.ts
var VIEW_SUFFIX = /^(.+?)\.(?:xhtml|jsf|jspx?|faces|seam)$/;
function selectByDirectory(routes, { directory, stem }) {
  const referencedPath = posix2.join("/", directory.replace(/^.*\.\//, ""), stem);
  const matches = routes.filter(({ route }) => route.endsWith(referencedPath) || referencedPath.endsWith(route));
  return matches.length > 0 ? matches : routes;
}
function toRouteStart(prefix) {
  if (!/[/_-]/.test(prefix)) return void 0;
  const start = posix2.join("/", prefix.replace(/^.*\.\/|^.*\/faces\/|^faces\//, ""));
  return start.length < 3 ? void 0 : start;
}
function canUse({ path }, { kind }) {
  return !((kind === "tag-file" || kind === "composite") && /taglib\.xml$|\.tld$/.test(path));
}
function createPathSearch(routes) {
  const candidates = routes.filter(({ isCandidate }) => isCandidate);
  const routesByStem = Map.groupBy(routes, ({ stem }) => stem);
  const findReferences = createPathReferenceFinder(new Set(candidates.map(({ stem }) => stem)));
  const routeList = candidates.map(({ route }) => route).join("\n");
  const selectByPrefix = memoize((prefix) => {
    const start = toRouteStart(prefix);
    return start !== void 0 && routeList.includes(start) ? candidates.filter(({ route }) => route.includes(start)) : [];
  });
  const selectBySuffix = memoize((suffix) => {
    const stemEnd = VIEW_SUFFIX.exec(suffix)?.[1];
    return stemEnd === void 0 ? [] : candidates.filter(({ stem }) => stem.endsWith(stemEnd));
  });
  const selectComputed = ({ prefix, suffix }) => prefix === "" ? selectBySuffix(suffix) : selectByPrefix(prefix);
  return memoizeWeak((file) => {
    const affixes = canComputeNames(file) ? findAffixes(file, (affix) => selectComputed(affix).length > 0) : [];
    const matches = /* @__PURE__ */ new Set([
      ...findReferences(file).flatMap(
        (reference) => selectByDirectory(routesByStem.get(reference.stem) ?? [], reference)
      ),
      ...affixes.flatMap(selectComputed)
    ]);
    return [...matches].filter((route) => canUse(file, route)).map(({ path }) => path);
  });
}
var lastSearch;
function getPathSearch(nodes, candidates) {
  const stems = new Set(candidates.values().map(({ stem }) => stem));
  const routes = [...nodes].filter(({ stem }) => stems.has(stem)).map((node) => {
    const { route, stem, kind, page } = node;
    return { route, stem, kind, path: page.file.path, isCandidate: candidates.has(node) };
  });
  const key = JSON.stringify(routes);
  if (lastSearch?.key !== key) lastSearch = { key, search: createPathSearch(routes) };
  return lastSearch.search;
}

// src/queries/unused/possible-page-uses.ts
function addComputedIncludes(graph, candidates, { views, applications }) {
  for (const { includer, pattern } of applications.flatMap(views.getComputedIncludes)) {
    for (const { contextPath, page } of candidates)
      if (pattern?.test(contextPath)) addReferrer(graph, page.file.path, includer.file.path);
  }
}
function addUnresolvedTags(graph, candidates, { views }) {
  const tagsByName = Map.groupBy(
    candidates.filter(({ kind }) => kind === "composite" || kind === "tag-file"),
    ({ stem }) => stem
  );
  for (const template of new Set(views.instantiations.map(({ template: template2 }) => template2))) {
    for (const { element } of template?.summary.unknownTags ?? []) {
      for (const { page } of tagsByName.get(element.name) ?? [])
        addReferrer(graph, page.file.path, template?.page.file.path ?? "");
    }
  }
}
function markTypesafeViews(candidates) {
  for (const [{ classes }, nodes] of Map.groupBy(candidates, ({ application }) => application)) {
    if (!classes.imports.values().some((name) => name.endsWith(".ViewConfig"))) continue;
    const names = new Set(classes.listClassNames().map((name) => getSimpleName(name).toLowerCase()));
    for (const node of nodes) node.isEntryPoint ||= names.has(node.stem.toLowerCase());
  }
}
function addPossibleUses(graph, candidates, program) {
  addComputedIncludes(graph, candidates, program);
  addUnresolvedTags(graph, candidates, program);
  markTypesafeViews(candidates);
  const findPaths = getPathSearch(graph.nodes.values(), new Set(candidates));
  for (const file of getSearchedFiles(program)) for (const path of findPaths(file)) addReferrer(graph, path, file.path);
}

// src/queries/unused/pages.ts
function collectReachedPaths({ referrers }, rootPaths) {
  const targetsByPath = /* @__PURE__ */ new Map();
  for (const [path, referrerPaths] of referrers)
    for (const referrerPath of referrerPaths) appendToGroup(targetsByPath, referrerPath, path);
  return computeClosure(rootPaths, (path) => targetsByPath.get(path) ?? []);
}
var getPath = ({ page }) => page.file.path;
function selectUnreached(graph, candidates) {
  const candidatePaths = new Set(candidates.filter(({ isEntryPoint }) => !isEntryPoint).map(getPath));
  const paths = [...graph.nodes.keys(), ...[...graph.referrers.values()].flatMap((referrers) => [...referrers])];
  const reachedPaths = collectReachedPaths(
    graph,
    paths.filter((path) => !candidatePaths.has(path))
  );
  return candidates.filter((node) => !reachedPaths.has(getPath(node)));
}
function findOpenInclude(application, graph, { views }) {
  const overlay = application.references.getSuppliers("page").find(({ kind }) => kind === "overlay");
  if (overlay) return `${overlay.name} is not on the classpath and may include them`;
  const include = views.getComputedIncludes(application).find(({ pattern }) => !pattern);
  if (!include) return void 0;
  const hasLiteralPath = graph.nodes.values().filter((node) => node.application === application && node.kind === "fragment" && views.isOrphan(getPath(node))).some((node) => graph.referrers.has(getPath(node)));
  return hasLiteralPath ? void 0 : `${include.includer.file.path} includes a computed path`;
}
function findUnreached(graph, subjects, program) {
  const candidates = selectUnreached(graph, subjects);
  if (candidates.length === 0) return { nodes: [], omissions: [] };
  addPossibleUses(graph, candidates, program);
  const omissions = [];
  const fragments = selectUnreached(graph, candidates).filter(({ kind }) => kind === "fragment");
  for (const [application, nodes] of Map.groupBy(fragments, (node) => node.application)) {
    const cause = findOpenInclude(application, graph, program);
    if (cause === void 0) continue;
    omissions.push(`Fragments are not listed, because ${cause}.`);
    for (const node of nodes) node.isEntryPoint = true;
  }
  return { nodes: selectUnreached(graph, candidates), omissions };
}
function findUnusedPages(program, config) {
  const graph = createPageGraph(program, config);
  const { nodes, omissions } = findUnreached(graph, [...graph.nodes.values()], program);
  const requestableViews = nodes.filter(
    ({ kind, contextPath }) => kind === "view" && !contextPath.startsWith("/WEB-INF/")
  );
  const bookmarkablePaths = collectReachedPaths(graph, requestableViews.map(getPath));
  const pages = nodes.map((node) => ({
    name: node.contextPath,
    file: getPath(node),
    line: 1,
    kind: node.kind,
    mayBeBookmarked: bookmarkablePaths.has(getPath(node))
  }));
  return { pages, omissions };
}
function selectUnreachedPaths(paths, program, config) {
  if (paths.length === 0) return /* @__PURE__ */ new Set();
  const graph = createPageGraph(program, config);
  const candidatePaths = new Set(selectUnreached(graph, [...graph.nodes.values()]).map(getPath));
  const subjectPaths = computeClosure(
    paths.filter((path) => candidatePaths.has(path)),
    (path) => graph.referrers.get(path) ?? []
  );
  const subjects = [...subjectPaths].flatMap((path) => graph.nodes.get(path) ?? []);
  const unreachedPaths = new Set(findUnreached(graph, subjects, program).nodes.map(getPath));
  const hasEntryPoint = graph.nodes.values().some(({ isEntryPoint }) => isEntryPoint) || graph.referrers.values().some((referrers) => referrers.values().some((path) => !graph.nodes.has(path)));
  return hasEntryPoint ? unreachedPaths : /* @__PURE__ */ new Set();
}

export {
  findAffixes,
  splitTokens,
  extractLiveText,
  canComputeNames,
  getSearchedFiles,
  getUnreadablePaths,
  findUnusedPages,
  selectUnreachedPaths
};
