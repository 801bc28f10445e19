import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  getLineRegion
} from "./chunk-HWCWCQSS.js";
import {
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  createWordMatcher
} from "./chunk-SXZE6F3Q.js";
import {
  findAttribute,
  forEachExpression,
  readPage
} from "./chunk-YFGPZVLX.js";

// src/changes/causes/cause.ts
function getLineNumber({ file, start }) {
  return file.getPosition(start).line;
}
function locateBaseLine(path, line, edits) {
  if (!edits.changed.has(path)) return void 0;
  const diff = edits.getLineDiff(path);
  if (diff) return { region: getLineRegion(diff.after, diff.findReplacementLine(line)), isDeleted: false };
  return { region: { file: path, line: 1, column: 1, endLine: 1, endColumn: 1 }, isDeleted: true };
}
function locateHeadDeclaration(location, oldPath, edits) {
  const diff = edits.getLineDiff(oldPath);
  const region = toRegion(location);
  const nearestChangedLine = diff?.after === location.file ? diff.findNearestChangedLine(region.line) : void 0;
  const isExact = nearestChangedLine === void 0 && region.line === region.endLine;
  return {
    region: isExact ? region : getLineRegion(location.file, nearestChangedLine ?? region.line),
    isDeleted: false
  };
}
function locateRemovedText(text, paths, edits) {
  const containsText = createWordMatcher([text]);
  for (const path of paths) {
    if (!edits.changed.has(path) || !containsText(edits.before.getFile(path))) continue;
    const diff = edits.getLineDiff(path);
    const line = diff ? [...diff.getChangedOldLines()].find((baseLine) => containsText(diff.before, baseLine)) : 1;
    if (line !== void 0) return locateBaseLine(path, line, edits);
  }
  return void 0;
}

// src/changes/causes/component.ts
var DECLARING_ATTRIBUTE_BY_RULE = /* @__PURE__ */ new Map([
  ["unknown-component", "id"],
  ["unknown-widget", "widgetVar"]
]);
function findNameAttributes(file, name) {
  const collectAttributes = (element, parentPath) => {
    if (element.kind !== "element") return [];
    const matchingAttributes = element.attributes.filter((attribute) => attribute.name === name);
    const path = `${parentPath}/${element.name}#${findAttribute(element, "id")?.value ?? ""}`;
    return [
      ...matchingAttributes.map((attribute) => ({ element, attribute, parentPath })),
      ...element.children.flatMap((child) => collectAttributes(child, path))
    ];
  };
  return (file && readPage(file)?.children.flatMap((child) => collectAttributes(child, ""))) ?? [];
}
function findMovedAttribute(id, before, after) {
  const basePaths = before.flatMap(({ attribute, parentPath }) => attribute.value === id ? parentPath : []);
  if (basePaths.length === 0) return void 0;
  return after.find(({ attribute, parentPath }) => attribute.value === id && !basePaths.includes(parentPath));
}
function findReplacementName(removed, before, after) {
  const isUnchanged = (baseAttribute, index) => baseAttribute.element.name === after[index]?.element.name && (baseAttribute === removed || baseAttribute.attribute.value === after[index].attribute.value);
  const replacement = before.length === after.length && before.every(isUnchanged) ? after[before.indexOf(removed)] : void 0;
  return replacement?.attribute.expressions.length === 0 ? replacement.attribute.value : void 0;
}
function getSignature({ element, attribute }) {
  const describeNode = (node) => {
    if (node.kind !== "element") return [];
    const attributes = node.attributes.filter((other) => other !== attribute).map(({ name, value }) => [name, value]);
    return [[node.name, attributes.sort(), node.children.flatMap(describeNode)]];
  };
  const expressions = [];
  forEachExpression(element.children, ({ parsed }) => expressions.push(parsed.source));
  return JSON.stringify([describeNode(element), expressions]);
}
function findComponentCause({ rule, file, name = "", related }, { before, after }, edits) {
  const attributeName = DECLARING_ATTRIBUTE_BY_RULE.get(rule) ?? "";
  const oldPath = edits.getBasePath(file) ?? file;
  if (!createWordMatcher([name])(edits.before.getFile(oldPath))) return void 0;
  const ids = name.split(after.components.separator);
  const containsAnyId = createWordMatcher(ids.filter(Boolean));
  const likelyPaths = [oldPath, ...related.map((relatedLocation) => relatedLocation.file)].filter(
    (path) => edits.changed.has(path)
  );
  for (const path of /* @__PURE__ */ new Set([...likelyPaths, ...edits.changed])) {
    const baseFile = edits.before.getFile(path);
    if (!baseFile || !containsAnyId(baseFile) || !before.layout.paths.includes(path)) continue;
    const diff = edits.getLineDiff(path);
    const [baseAttributes, headAttributes] = [
      findNameAttributes(baseFile, attributeName),
      findNameAttributes(diff?.after, attributeName)
    ];
    const countOccurrences = (attributes, id) => attributes.filter(({ attribute }) => attribute.value === id).length;
    const removed = baseAttributes.find(
      ({ attribute: { value: value2 } }) => ids.includes(value2) && countOccurrences(headAttributes, value2) < countOccurrences(baseAttributes, value2)
    );
    const isDeclaringFile = related.some((location) => location.kind === "declaration" && location.file === path);
    const moved = isDeclaringFile && !removed && findMovedAttribute(ids.at(-1), baseAttributes, headAttributes);
    if (moved && diff) {
      const { start, end, value: value2 } = moved.attribute;
      const change2 = `The id '${value2}' moved to another naming container`;
      return { ...locateHeadDeclaration({ file: diff.after, start, end }, path, edits), change: change2, keepsMessage: true };
    }
    const changeLocation = removed && locateBaseLine(path, baseFile.getPosition(removed.attribute.start).line, edits);
    if (!changeLocation) continue;
    const { value } = removed.attribute;
    const replacement = findReplacementName(removed, baseAttributes, headAttributes);
    if (replacement === void 0) return { ...changeLocation, change: `The ${attributeName} '${value}' was removed` };
    const renamed = headAttributes[baseAttributes.indexOf(removed)];
    const isCertain = renamed !== void 0 && getSignature(renamed) === getSignature(removed);
    const newName = ids.map((id) => id === value ? replacement : id).join(after.components.separator);
    const symbol = { kind: rule === "unknown-widget" ? "widget" : "id", owner: path, name: value };
    const change = `The ${attributeName} '${value}' became '${replacement}'`;
    return { ...changeLocation, change, newName, isCertain, rename: { symbol, oldName: value, newName: replacement } };
  }
  return void 0;
}

export {
  getLineNumber,
  locateBaseLine,
  locateHeadDeclaration,
  locateRemovedText,
  DECLARING_ATTRIBUTE_BY_RULE,
  findComponentCause
};
