import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseAccessorName
} from "./chunk-6VVTHHOI.js";
import {
  WIDGET_ATTRIBUTES
} from "./chunk-6HTB4KTZ.js";
import {
  formatSuggestion,
  getDescendantTags,
  getQualifiedName,
  getUnionMembers,
  isKnownType,
  joinSentences
} from "./chunk-5Z2WNCIC.js";
import {
  canBePage,
  getLiteralValue,
  memoize,
  memoizeWeak,
  once
} from "./chunk-YFGPZVLX.js";
import {
  findNearestName
} from "./chunk-OG2TH6AE.js";
import {
  createClassType,
  getSimpleName,
  toCanonicalName
} from "./chunk-PMMNXEI4.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/queries/page-targets.ts
var MAX_CANDIDATES = 5;
var getTemplateTags = memoizeWeak(
  (template) => getDescendantTags({ children: [...template.metadata, ...template.children] })
);
function getTemplates(application, { views }) {
  const templates = views.instantiations.flatMap(
    ({ application: owner, file, template }) => owner === application && file.inTree && template ? [template] : []
  );
  return [...new Set(templates)];
}
function findComponentDeclarations(kind, name, template) {
  const { file } = template.page;
  return getTemplateTags(template).flatMap(
    ({ element, tag }) => element.attributes.filter((attribute) => kind === "id" ? attribute.name === "id" : WIDGET_ATTRIBUTES.has(attribute.name)).filter(
      ({ value, name: attributeName, namespace }) => tag.namespace === void 0 ? namespace && value === name : getLiteralValue(element, attributeName) === name
    ).map(({ start, end }) => ({ file, start, end }))
  );
}
function selectOnlyFile(name, paths, { tree }) {
  const [path, ...otherPaths] = new Set(paths);
  if (otherPaths.length === 0) return path === void 0 ? void 0 : tree.getFile(path);
  const candidateList = [path, ...otherPaths].slice(0, MAX_CANDIDATES).join(", ");
  throw new CheckError(`${otherPaths.length + 1} files match ${name}. Specify a longer path: ${candidateList}.`);
}
function findPageFile(name, program) {
  const { tree, applications, references } = program;
  if (/^[\w.-]+:[\w.-]+$/.test(name)) {
    const tags = applications.flatMap((application) => getTemplates(application, program)).flatMap(getTemplateTags);
    const callees = tags.flatMap(({ element, tag }) => getQualifiedName(element) === name && tag.callee || []);
    const paths2 = callees.map(({ file }) => file.path);
    return selectOnlyFile(name, paths2, program);
  }
  if (tree.has(name)) return canBePage(name) || references.findTemplate(name) ? tree.getFile(name) : void 0;
  const suffix = name.replace(/^\/?/, "/");
  const files = applications.flatMap(({ layout }) => name === suffix && layout.web.getFile(name) || []);
  const paths = files.length > 0 ? files.map(({ path }) => path) : tree.paths.filter((path) => path.endsWith(suffix));
  const pagePaths = paths.filter((path) => references.findTemplate(path));
  return selectOnlyFile(name, pagePaths, program);
}
function findPageTargets(nameArgument, program) {
  const [, pageName = nameArgument, name] = /^(.+)#([^#]+)$/.exec(nameArgument) ?? [];
  const file = findPageFile(pageName, program);
  if (!file) return [];
  if (name === void 0) return [{ kind: "file", file }];
  const template = program.references.findTemplate(file.path);
  for (const kind of ["id", "widget"]) {
    const declarations = template ? findComponentDeclarations(kind, name, template) : [];
    if (declarations.length > 0) return [{ kind, name, declarations }];
  }
  throw new CheckError(`${file.path} declares no id or widget '${name}'.`);
}
function toWidgetName(nameArgument) {
  return /^PF\(['"]?(.+?)['"]?\)$/.exec(nameArgument)?.[1] ?? nameArgument;
}
function findWidgetTargets(nameArgument, application, program) {
  const name = toWidgetName(nameArgument);
  const declarations = getTemplates(application, program).flatMap(
    (template) => findComponentDeclarations("widget", name, template)
  );
  return declarations.length > 0 ? [{ kind: "widget", name, declarations }] : [];
}

// src/queries/query-target.ts
function hasTarget(targets) {
  return targets.values().some(({ length }) => length > 0);
}
function getElNames(member) {
  const property = "parameters" in member ? parseAccessorName(member)?.property : void 0;
  return property === void 0 ? [member.name] : [member.name, property];
}
function findClassesByName(name, { classes }) {
  const exactMatch = classes.find(name);
  if (exactMatch) return [exactMatch];
  const matches = classes.listClassNames().filter((className) => toCanonicalName(className).endsWith(`.${name}`));
  if (matches.length > 1) {
    throw new CheckError(
      `'${name}' may be ${matches.map(toCanonicalName).sort().join(" or ")}. Specify the qualified name.`
    );
  }
  return matches.flatMap((className) => classes.find(className) ?? []);
}
function findOwnerClasses(name, application) {
  const beanClasses = application.names.lookupName(name, true).flatMap(({ type }) => type?.kind === "class" && application.classes.find(type.name) || []);
  return beanClasses.length > 0 ? beanClasses : findClassesByName(name, application);
}
function findMemberTargets(name, owner, { classes }) {
  const { properties, methods, fields } = classes.getMembers(createClassType(owner.name));
  const { getter, setter } = properties.get(name) ?? {};
  const matches = [getter, setter, ...methods.get(name) ?? []].flatMap((boundMethod) => boundMethod?.method ?? []);
  const field = fields.get(name);
  const members = field && matches.length === 0 ? [field] : matches;
  return members.length > 0 ? [{ kind: "member", owner, members, isEnumConstant: owner.enumConstants.includes(name) }] : [];
}
function splitAtEachDot(name) {
  return [...name.matchAll(/\./g)].map(({ index }) => [name.slice(0, index), name.slice(index + 1)]);
}
function findTargetsInApplication(name, application) {
  const beans = application.names.lookupName(name, true).length > 0 ? [{ kind: "bean", name }] : [];
  if (beans.length > 0) return beans;
  const classes = findClassesByName(name, application).map((owner) => ({
    kind: "class",
    owner,
    members: [...owner.methods, ...owner.fields].filter(({ isPublic }) => isPublic)
  }));
  if (classes.length > 0) return classes;
  return splitAtEachDot(name).flatMap(([head, tail]) => {
    const keys = application.names.lookupName(head, true).flatMap(({ bundle }) => bundle !== void 0 && application.getBundle(bundle).keys.has(tail) ? [bundle] : []);
    if (keys.length > 0) return keys.map((bundle) => ({ kind: "key", name: tail, bundle }));
    return (tail.includes(".") ? [] : findOwnerClasses(head, application)).flatMap(
      (owner) => findMemberTargets(tail, owner, application)
    );
  });
}
function findKeysOfPageBundles(name, application, { views }) {
  const splits = new Map(splitAtEachDot(name));
  const targets = /* @__PURE__ */ new Map();
  for (const { expressions } of views.instantiations.filter((candidate) => candidate.application === application)) {
    for (const { name: variable, type } of expressions.flatMap(({ references }) => references)) {
      if (type.kind !== "bundle") continue;
      const { baseName, keys } = type.bundle;
      const key = splits.get(variable) ?? splits.get(baseName);
      if (key !== void 0 && keys.has(key)) targets.set(baseName, { kind: "key", name: key, bundle: baseName });
    }
  }
  return [...targets.values()];
}
function createNotFoundError(name, applications) {
  const [head = name, tail = ""] = splitAtEachDot(name).at(-1) ?? [];
  for (const application of applications) {
    const [owner] = findOwnerClasses(head, application);
    if (!owner) continue;
    const { properties, methods, fields } = application.classes.getMembers(createClassType(owner.name));
    const suggestion2 = findNearestName(tail, [...properties.keys(), ...methods.keys(), ...fields.keys()]);
    return new CheckError(
      joinSentences(`${toCanonicalName(owner.name)} has no member '${tail}'.`, formatSuggestion(suggestion2))
    );
  }
  const knownNames = applications.flatMap(({ names, classes }) => [
    ...names.declaredNames,
    ...classes.listClassNames().flatMap((className) => [toCanonicalName(className), getSimpleName(className)])
  ]);
  const headSuggestion = findNearestName(head, knownNames);
  const suggestion = findNearestName(name, knownNames) ?? (headSuggestion && `${headSuggestion}.${tail}`);
  return new CheckError(
    joinSentences(`There is no class, member, bean or message key '${name}'.`, formatSuggestion(suggestion))
  );
}
function toDottedName(nameArgument) {
  return nameArgument.replace(/\(.*\)$/s, "").replace(/#|::/, ".");
}
function lookUpQueryTargets(nameArgument, program) {
  const name = toDottedName(nameArgument);
  const finders = [
    once(() => findPageTargets(nameArgument, program)),
    (application) => findTargetsInApplication(name, application),
    (application) => findKeysOfPageBundles(name, application, program),
    (application) => findWidgetTargets(nameArgument, application, program)
  ];
  for (const findTargets of finders) {
    const targets = new Map(program.applications.map((application) => [application, findTargets(application)]));
    if (hasTarget(targets)) return targets;
  }
  return void 0;
}
function findQueryTargets(nameArgument, program) {
  const targets = lookUpQueryTargets(nameArgument, program);
  if (targets) return targets;
  if (/\/|\.(?:xhtml|jsp[xf]?)$/.test(nameArgument)) throw new CheckError(`There is no page ${nameArgument}.`);
  throw createNotFoundError(toDottedName(nameArgument), program.applications);
}
function formatQueryTarget(target) {
  switch (target.kind) {
    case "bean":
      return `the name '${target.name}'`;
    case "key":
      return `the key '${target.name}' of ${target.bundle}`;
    case "file":
      return target.file.path;
    case "id":
    case "widget":
      return `the ${target.kind} '${target.name}'`;
    case "class":
      return toCanonicalName(target.owner.name);
    case "member": {
      const names = new Set(target.members.map((member) => member.name + ("parameters" in member ? "()" : "")));
      return `${toCanonicalName(target.owner.name)}.${[...names].join(" and ")}`;
    }
  }
}

// src/queries/matchers.ts
function getClassName(elType) {
  if (elType.kind === "class" || elType.kind === "constants") return elType.className;
  if (elType.kind === "bundle" && elType.holder) return getClassNames(elType.holder)[0];
  return elType.kind === "java" && elType.type.kind === "class" ? elType.type.name : void 0;
}
function getClassNames(elType) {
  return elType ? getUnionMembers(elType).flatMap((unionMember) => getClassName(unionMember) ?? []) : [];
}
function isSubtype(classes, name, supertype) {
  return classes.asSupertype(createClassType(name), supertype) !== void 0;
}
function createRelatedClassTest(owner, classes) {
  const ownerAndSubtypes = owner.name === "java.lang.Object" ? [] : [owner, ...classes.findSubtypes(owner.name)];
  return memoize(
    (name) => isSubtype(classes, name, owner.name) || ownerAndSubtypes.some((subtype) => isSubtype(classes, subtype.name, name))
  );
}
function createMemberNameTest(members) {
  const names = new Set(members.flatMap(getElNames));
  return ({ name, base, kind }) => names.has(name) && (base ? !isKnownType(base) : kind === "function");
}
function createMemberMatcher(owner, members, classes) {
  const canBeOwner = createRelatedClassTest(owner, classes);
  const [javaNames, pageNames] = [new Set(members.map(({ name }) => name)), new Set(members.flatMap(getElNames))];
  return {
    isUsage({ name, base, symbols }) {
      const usedMembers = symbols.flatMap((symbol) => symbol.members ?? []);
      if (usedMembers.length === 0)
        return pageNames.has(name) && !!base && isKnownType(base) && getClassNames(base).some(canBeOwner);
      return usedMembers.some(
        (member) => javaNames.has(member.name) && canBeOwner(member.owner) && isReceiverAccepted(base, canBeOwner)
      );
    },
    isPossibleUsage: createMemberNameTest(members.filter(({ isPublic }) => isPublic))
  };
}
function isReceiverAccepted(base, isAccepted) {
  const names = getClassNames(base);
  return names.length === 0 || names.some(isAccepted);
}
function createClassMatcher(owner, members, classes) {
  const isInstance = memoize((name) => isSubtype(classes, name, owner.name));
  const memberUsageMatcher = createMemberMatcher(owner, members, classes);
  return {
    ...memberUsageMatcher,
    isUsage: (reference) => getClassNames(reference.type).some(isInstance) || memberUsageMatcher.isUsage(reference)
  };
}
function getDottedNames({ name, base }) {
  if (!base) return [name];
  return getUnionMembers(base).flatMap(
    (unionMember) => unionMember.kind === "name-prefix" ? [`${unionMember.prefix}.${name}`] : []
  );
}
function createUsageMatcher(target, classes) {
  switch (target.kind) {
    case "bean":
      return {
        // After the declaration is renamed, the old name has no symbol.
        isUsage: (reference) => (reference.symbols.length === 0 || reference.symbols.some(({ kind }) => kind === "name")) && reference.kind !== "function" && getDottedNames(reference).includes(target.name),
        isPossibleUsage: () => false
      };
    case "key": {
      const isBundle = (elType) => elType.kind === "bundle" && elType.bundle.baseName === target.bundle;
      return {
        isUsage: ({ name, base, symbols }) => (name === target.name || symbols.some((symbol) => symbol.kind === "key" && symbol.name === target.name)) && base !== void 0 && getUnionMembers(base).some(isBundle),
        isPossibleUsage: ({ name, base }) => name === target.name && base !== void 0 && !isKnownType(base)
      };
    }
    case "class":
      return createClassMatcher(target.owner, target.members, classes);
    case "member":
      return createMemberMatcher(target.owner, target.members, classes);
  }
}

export {
  getTemplateTags,
  getTemplates,
  findComponentDeclarations,
  toWidgetName,
  findWidgetTargets,
  hasTarget,
  getElNames,
  findMemberTargets,
  toDottedName,
  lookUpQueryTargets,
  findQueryTargets,
  formatQueryTarget,
  getClassNames,
  createUsageMatcher
};
