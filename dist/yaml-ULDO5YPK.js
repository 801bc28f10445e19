import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-J7ZQPLVP.js";
import {
  createConfigError
} from "./chunk-5WXC4KZD.js";
import {
  LIMITS
} from "./chunk-IQM2EBOR.js";
import {
  __toESM
} from "./chunk-XT5YAWS3.js";

// src/config/yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var QUOTING_ADVICE = "Put quotes around a value that starts with * # ! @ or contains a colon followed by a space.";
function getAdvice(error) {
  switch (error.code) {
    case "TAB_AS_INDENT":
      return "Indent with spaces.";
    case "DUPLICATE_KEY":
      return "Merge the two entries.";
    case "MULTIPLE_DOCS":
      return "Remove the second document.";
    case "TAG_RESOLVE_FAILED":
    case "BAD_SCALAR_START":
    case "BAD_ALIAS":
      return QUOTING_ADVICE;
    case "BAD_DQ_ESCAPE":
      return "Use single quotes around a value that contains backslashes.";
    default:
      return "Check the indentation, and that each bracket and quote is closed.";
  }
}
function findLocation(file, yaml, path, part) {
  let node = yaml.contents;
  let nearest = { file, start: 0, end: 0 };
  const updateNearest = (candidate) => {
    if ((0, import_yaml.isNode)(candidate) && candidate.range && candidate.range[1] > candidate.range[0]) {
      nearest = { file, start: candidate.range[0], end: candidate.range[1] };
    }
  };
  updateNearest(node);
  for (const [index, segment] of path.entries()) {
    if ((0, import_yaml.isAlias)(node)) node = node.resolve(yaml);
    if ((0, import_yaml.isMap)(node)) {
      const pair = node.items.find(({ key }) => (0, import_yaml.isScalar)(key) && String(key.value) === segment);
      updateNearest(pair?.key);
      node = part === "key" && index === path.length - 1 ? void 0 : pair?.value;
    } else {
      node = (0, import_yaml.isSeq)(node) && typeof segment === "number" ? node.items[segment] : void 0;
    }
    updateNearest(node);
  }
  return nearest;
}
function validateAliases(file, yaml) {
  const anchors = /* @__PURE__ */ new Set();
  let firstAliasLocation;
  (0, import_yaml.visit)(yaml, {
    Node(_key, node) {
      if (node.anchor) anchors.add(node.anchor);
      if (!(0, import_yaml.isAlias)(node)) return;
      const location = { file, start: node.range?.[0] ?? 0, end: node.range?.[1] ?? 0 };
      if (!anchors.has(node.source)) {
        throw createConfigError(
          location,
          `YAML reads *${node.source} as an alias. Put it in quotes: '*${node.source}'.`
        );
      }
      firstAliasLocation ??= location;
    }
  });
  return firstAliasLocation;
}
function readYaml(file) {
  const text = file.text.replace(/\r(?!\n)/g, "\n").replaceAll("\xA0", " ");
  const yaml = (0, import_yaml.parseDocument)(text, { prettyErrors: false, merge: true, logLevel: "error" });
  const error = yaml.errors[0] ?? yaml.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (error) {
    const reason = error.code === "RESOURCE_EXHAUSTION" ? "It is nested too deeply" : error.message.split(";")[0];
    throw createConfigError(
      { file, start: error.pos[0], end: error.pos[1] },
      `Invalid YAML. ${reason}. ${getAdvice(error)}`
    );
  }
  const firstAlias = validateAliases(file, yaml);
  try {
    const value = yaml.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return { value, locate: (path, part = "value") => findLocation(file, yaml, path, part) };
  } catch (thrown) {
    const reason = thrown instanceof ReferenceError ? `The aliases expand to more than ${LIMITS.yamlAliases} copies. Replace the aliases with their values.` : `Invalid YAML. ${thrown instanceof Error ? thrown.message : String(thrown)}.`;
    throw createConfigError(firstAlias ?? { file, start: 0, end: 0 }, reason);
  }
}
export {
  readYaml
};
