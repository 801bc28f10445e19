import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  LIMITS
} from "./chunk-IQM2EBOR.js";

// src/el/ast.ts
function getChildNodes(node) {
  switch (node.kind) {
    case "string":
    case "integer":
    case "float":
    case "boolean":
    case "null":
    case "identifier":
      return [];
    case "property":
      return [node.object];
    case "index":
      return [node.object, node.index];
    case "call":
      return [node.callee, ...node.args];
    case "function":
      return node.args;
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.test, node.then, node.otherwise];
    case "lambda":
      return [node.body];
    case "projection":
      return [node.object, node.body];
    case "assignment":
      return [node.target, node.value];
    case "sequence":
    case "list":
    case "set":
      return node.items;
    case "map":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "group":
      return [node.inner];
  }
}

// src/el/path.ts
function stripParentheses(node) {
  return node.kind === "group" ? stripParentheses(node.inner) : node;
}
function getAccessPath(node) {
  const appendSegment = (object, segment) => {
    const path = getAccessPath(object);
    path?.push(segment);
    return path;
  };
  switch (node?.kind) {
    case "identifier":
      return [node.name];
    case "property":
      return appendSegment(node.object, node.property.name);
    case "index":
      return appendSegment(node.object, node.index.kind === "string" ? node.index.value : "*");
    case "call":
      return getAccessPath(node.callee);
    case "group":
      return getAccessPath(node.inner);
    default:
      return void 0;
  }
}
function getLiteralNames(index) {
  const node = stripParentheses(index);
  if (node.kind === "string") return [{ name: node.value, start: node.start + 1, end: node.end - 1 }];
  if (node.kind !== "conditional") return void 0;
  const [then, otherwise] = [getLiteralNames(node.then), getLiteralNames(node.otherwise)];
  return then && otherwise && [...then, ...otherwise];
}
function findReceiverAt(node, start) {
  if (!node || node.kind === "property" && node.property.start === start) return node?.object;
  return findReceiverAt(
    getChildNodes(node).find((child) => child.start <= start && start < child.end),
    start
  );
}
function collectRootNames(node, names = []) {
  if (node.kind === "identifier") names.push(node.name);
  for (const child of getChildNodes(node)) collectRootNames(child, names);
  return names;
}
function collectAllRootNames(expressions) {
  return expressions.flatMap(({ parsed: { ast } }) => ast ? collectRootNames(ast) : []);
}
function collectBranches(ast) {
  const node = stripParentheses(ast);
  return node.kind === "conditional" ? [...collectBranches(node.then), ...collectBranches(node.otherwise)] : [node];
}

// src/java/types.ts
function createClassType(name, ...args) {
  return { kind: "class", name, args };
}
function createPrimitiveType(name) {
  return { kind: "primitive", name };
}
var OBJECT = createClassType("java.lang.Object");
var STRING = createClassType("java.lang.String");
var WRAPPER_TYPES = {
  boolean: createClassType("java.lang.Boolean"),
  byte: createClassType("java.lang.Byte"),
  char: createClassType("java.lang.Character"),
  short: createClassType("java.lang.Short"),
  int: createClassType("java.lang.Integer"),
  long: createClassType("java.lang.Long"),
  float: createClassType("java.lang.Float"),
  double: createClassType("java.lang.Double"),
  void: createClassType("java.lang.Void")
};
function isPrimitiveName(name) {
  return Object.hasOwn(WRAPPER_TYPES, name);
}
function isPrimitive(type, name) {
  return type.kind === "primitive" && type.name === name;
}
function boxType(type) {
  return type.kind === "primitive" ? WRAPPER_TYPES[type.name] : type;
}
function getPackageName(binaryName) {
  return binaryName.slice(0, Math.max(0, binaryName.lastIndexOf(".")));
}
function getSimpleName(binaryName) {
  return /[^.$]+\$*$/.exec(binaryName)?.[0] ?? binaryName;
}
function toCanonicalName(binaryName) {
  return binaryName.replace(/(?<=[^.$])\$(?=[^\d$])/g, ".");
}
function formatJavaType(type, formatClassName, separator) {
  switch (type.kind) {
    case "primitive":
    case "variable":
      return type.name;
    case "class":
      if (type.args.length === 0) return formatClassName(type);
      return `${formatClassName(type)}<${type.args.map((arg) => formatJavaType(arg, formatClassName, separator)).join(separator)}>`;
    case "array":
      return `${formatJavaType(type.element, formatClassName, separator)}[]`;
    case "wildcard":
      if (type.upper) return `? extends ${formatJavaType(type.upper, formatClassName, separator)}`;
      return type.lower ? `? super ${formatJavaType(type.lower, formatClassName, separator)}` : "?";
  }
}
function getTypeKey(type) {
  return formatJavaType(
    type,
    ({ name, isPresumed, rows: rowTypes }) => isPresumed ? `${name}?` : rowTypes ? `${name}{${rowTypes.map(getTypeKey).join()}}` : name,
    ","
  );
}
function formatSimpleType(type) {
  return formatJavaType(type, ({ name }) => toCanonicalName(name.slice(name.lastIndexOf(".") + 1)), ", ");
}
function formatQualifiedType(type) {
  return formatJavaType(type, ({ name }) => toCanonicalName(name), ", ");
}
function getUpperBound(type) {
  return type.kind === "wildcard" ? getUpperBound(type.upper ?? OBJECT) : type;
}
function substituteTypeVariables(type, bindings) {
  switch (type.kind) {
    case "primitive":
      return type;
    case "variable":
      return bindings.get(type.name) ?? type;
    case "class":
      return substituteArguments(type, bindings);
    case "array":
      return { kind: "array", element: getUpperBound(substituteTypeVariables(type.element, bindings)) };
    case "wildcard": {
      if (type.upper) return { kind: "wildcard", upper: getUpperBound(substituteTypeVariables(type.upper, bindings)) };
      const lower = type.lower && substituteTypeVariables(type.lower, bindings);
      return lower && lower.kind !== "wildcard" ? { kind: "wildcard", lower } : { kind: "wildcard" };
    }
  }
}
function substituteArguments(type, bindings) {
  if (type.args.length === 0) return type;
  return createClassType(type.name, ...type.args.map((arg) => substituteTypeVariables(arg, bindings)));
}
function isArityMatch(parameters, isVarargs, argumentCount) {
  return isVarargs ? argumentCount >= parameters.length - 1 : argumentCount === parameters.length;
}

// src/java/type-name.ts
var TOKEN = /[\w$\u00aa-\uffff]+|\.\.\.|\S/g;
var JAVA_LANG_CLASSES = new Set(
  `Boolean Byte CharSequence Character Class Comparable Double Enum Exception Float Integer Iterable Long Number Object
   Short String StringBuffer StringBuilder Throwable Void`.split(/\s+/)
);
function qualifyJavaLang(name) {
  return JAVA_LANG_CLASSES.has(name) ? `java.lang.${name}` : name;
}
function parseTypeName(text, resolveClass = (name, args) => createClassType(qualifyJavaLang(name), ...args)) {
  const tokens = text.match(TOKEN) ?? [];
  let tokenIndex = 0;
  function acceptToken(token) {
    if (tokens[tokenIndex] !== token) return false;
    tokenIndex++;
    return true;
  }
  function parseTypeArgument(depth) {
    if (!acceptToken("?")) return parseType(depth);
    const boundKind = acceptToken("extends") ? "upper" : acceptToken("super") ? "lower" : void 0;
    if (!boundKind) return { kind: "wildcard" };
    const bound = parseType(depth);
    return bound && { kind: "wildcard", [boundKind]: bound };
  }
  function parseTypeArguments(depth) {
    const args = [];
    if (!acceptToken("<")) return args;
    do {
      const arg = parseTypeArgument(depth + 1);
      if (!arg) return void 0;
      args.push(arg);
    } while (acceptToken(","));
    return acceptToken(">") ? args : void 0;
  }
  function parseNamedType(depth) {
    let name = "";
    for (; ; ) {
      const part = tokens[tokenIndex++] ?? "";
      if (!/^[A-Za-z_$\u00aa-\uffff]/.test(part)) return void 0;
      if (!name && isPrimitiveName(part)) return createPrimitiveType(part);
      name += part;
      const args = parseTypeArguments(depth);
      if (!args) return void 0;
      if (!acceptToken(".")) return resolveClass(name, args);
      name += ".";
    }
  }
  function parseType(depth) {
    let result2 = depth > LIMITS.genericNesting ? void 0 : parseNamedType(depth);
    for (let dimensions = 0; result2 && dimensions < LIMITS.genericNesting; dimensions++) {
      if (acceptToken("[")) result2 = acceptToken("]") ? { kind: "array", element: result2 } : void 0;
      else if (acceptToken("...")) result2 = { kind: "array", element: result2 };
      else break;
    }
    return result2;
  }
  const result = parseType(0);
  return tokenIndex === tokens.length ? result : void 0;
}

// src/support/intern.ts
var MAX_CACHE_SIZE = 2e5;
var internedStrings = /* @__PURE__ */ new Map();
function intern(text) {
  const existing = internedStrings.get(text);
  if (existing !== void 0) return existing;
  if (internedStrings.size >= MAX_CACHE_SIZE) internedStrings.clear();
  const dictionary = /* @__PURE__ */ Object.create(null);
  dictionary[text] = true;
  const interned = Object.keys(dictionary)[0] ?? text;
  internedStrings.set(interned, interned);
  return interned;
}

// src/el/tokens.ts
var RESERVED_WORDS = new Set(
  "and or not eq ne lt gt le ge true false null instanceof empty div mod".split(" ")
);
function isIdentifier(text) {
  return /^[a-zA-Z_$][\w$]*$/.test(text) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}
function isName(token) {
  return token !== void 0 && /^[\p{L}_$]/u.test(token.text) && !RESERVED_WORDS.has(token.text);
}
function isString(token) {
  return token !== void 0 && (token.text.startsWith("'") || token.text.startsWith('"'));
}
function findStringEnd(text, start) {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== text[start]) offset += text[offset] === "\\" ? 2 : 1;
  return offset + 1;
}
function tokenize(source) {
  const tokens = [];
  const tokenPattern = /[#$]\{|[\p{L}\p{M}\p{N}_$]+|\.\d+|[=!]==|[=!<>+]=|->|=>|=<|<>|&&|\|\||\?[ \t\n]*[?:]|[^ \t\n\r]/gu;
  for (let match = tokenPattern.exec(source); match; match = tokenPattern.exec(source)) {
    const start = match.index;
    if (match[0] === "'" || match[0] === '"')
      tokenPattern.lastIndex = Math.min(findStringEnd(source, start), source.length);
    tokens.push({ start, end: tokenPattern.lastIndex, text: source.slice(start, tokenPattern.lastIndex) });
  }
  return tokens;
}

// src/el/conditional-colons.ts
var createLevel = () => ({ unmatchedCount: 0, spacedColons: [], unspacedColons: [] });
function findConditionalColons(tokens) {
  const colons = /* @__PURE__ */ new Set();
  const enclosingLevels = [];
  let level = createLevel();
  function closeLevel(nextLevel) {
    if (level.unmatchedCount > 0)
      for (const colon of [...level.unspacedColons, ...level.spacedColons].slice(-level.unmatchedCount))
        colons.add(colon);
    level = nextLevel;
  }
  function addColon(colon, index) {
    const [prefix, name] = [tokens[index - 1], tokens[index + 1]];
    if (isName(prefix) && tokens[index - 2]?.text !== "." && isName(name) && tokens[index + 2]?.text === "(") {
      (prefix?.end === colon.start && name?.start === colon.end ? level.unspacedColons : level.spacedColons).push(
        colon.start
      );
    } else if (--level.unmatchedCount === 0) level = createLevel();
  }
  tokens.forEach((token, index) => {
    const { text } = token;
    if (text === "?") level.unmatchedCount++;
    else if (text === ":" && level.unmatchedCount > 0) addColon(token, index);
    else if (text === "," || text === ";") closeLevel(createLevel());
    else if (text === ")" || text === "]" || text === "}") closeLevel(enclosingLevels.pop() ?? createLevel());
    else if (text === "(" || text === "[" || text === "{") {
      enclosingLevels.push(level);
      level = createLevel();
    }
  });
  closeLevel(level);
  return colons;
}

// src/el/parser.generated.js
var PRECEDENCE = {
  "||": 1,
  "&&": 2,
  "==": 3,
  "!=": 3,
  "<": 4,
  ">": 4,
  "<=": 4,
  ">=": 4,
  "+=": 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
  "%": 7
};
var WORD_OPERATORS = /* @__PURE__ */ new Map([
  ["or", "||"],
  ["and", "&&"],
  ["eq", "=="],
  ["ne", "!="],
  ["lt", "<"],
  ["gt", ">"],
  ["le", "<="],
  ["ge", ">="],
  ["div", "/"],
  ["mod", "%"]
]);
var LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}\u0100-\u1fff\u3040-\u318f\u3300-\u337f`;
var PART = String.raw`${LETTER}\p{Nd}\p{Mn}\p{Mc}\p{Cf}`;
var patternsOf = (letter, part) => ({
  word: new RegExp(`[#${letter}][${part}]*(?<![#$](?=\\x7b))`, "uy"),
  wordPart: new RegExp(`[${part}]`, "uy")
});
var IN_ASCII = patternsOf("a-zA-Z_$", String.raw`\w$`);
var inUnicode;
var isSpace = (code) => code === 32 || code === 10 || code === 9 || code === 13;
function binary(left, { operator, operatorSpan }, right) {
  return { kind: "binary", start: left.start, end: right.end, operator, operatorSpan, left, right };
}
function associate(first, steps) {
  let next = 0;
  function climb(left, lowest) {
    while (next < steps.length && PRECEDENCE[steps[next].operator] >= lowest) {
      const step = steps[next++];
      left = binary(left, step, climb(step.right, PRECEDENCE[step.operator] + 1));
    }
    return left;
  }
  return climb(first, 1);
}
function call(callee, { args, end }) {
  return { kind: "call", start: callee.start, end, callee, args };
}
function access(object, { property, index, parameter, body, end, invocation }) {
  const { start } = object;
  if (parameter) return { kind: "projection", start, end, object, parameter, body };
  const node = property ? { kind: "property", start, end, object, property } : { kind: "index", start, end, object, index };
  return invocation ? call(node, invocation) : node;
}
var peg$SyntaxError = class extends SyntaxError {
  constructor(message, expected, found, location) {
    super(message);
    this.expected = expected;
    this.found = found;
    this.location = location;
    this.name = "SyntaxError";
  }
  format(sources) {
    let str = "Error: " + this.message;
    if (this.location) {
      let src = null;
      const st = sources.find((s2) => s2.source === this.location.source);
      if (st) {
        src = st.text.split(/\r\n|\n|\r/g);
      }
      const s = this.location.start;
      const offset_s = this.location.source && typeof this.location.source.offset === "function" ? this.location.source.offset(s) : s;
      const loc = this.location.source + ":" + offset_s.line + ":" + offset_s.column;
      if (src) {
        const e = this.location.end;
        const filler = "".padEnd(offset_s.line.toString().length, " ");
        const line = src[s.line - 1];
        const last = s.line === e.line ? e.column : line.length + 1;
        const hatLen = last - s.column || 1;
        str += "\n --> " + loc + "\n" + filler + " |\n" + offset_s.line + " | " + line + "\n" + filler + " | " + "".padEnd(s.column - 1, " ") + "".padEnd(hatLen, "^");
      } else {
        str += "\n at " + loc;
      }
    }
    return str;
  }
  static buildMessage(expected, found) {
    function hex(ch) {
      return ch.codePointAt(0).toString(16).toUpperCase();
    }
    const nonPrintable = Object.prototype.hasOwnProperty.call(RegExp.prototype, "unicode") ? new RegExp("[\\p{C}\\p{Mn}\\p{Mc}]", "gu") : null;
    function unicodeEscape(s) {
      if (nonPrintable) {
        return s.replace(nonPrintable, (ch) => "\\u{" + hex(ch) + "}");
      }
      return s;
    }
    function escape(s, special) {
      return unicodeEscape(s.replace(special, "\\$&").replace(/\0/g, "\\0").replace(/\t/g, "\\t").replace(/\n/g, "\\n").replace(/\r/g, "\\r").replace(/[\x00-\x0F]/g, (ch) => "\\x0" + hex(ch)).replace(/[\x10-\x1F\x7F-\x9F]/g, (ch) => "\\x" + hex(ch)));
    }
    function literalEscape(s) {
      return escape(s, /[\\"]/g);
    }
    function classEscape(s) {
      return escape(s, /[\\\]^-]/g);
    }
    const DESCRIBE_EXPECTATION_FNS = {
      literal(expectation) {
        return '"' + literalEscape(expectation.text) + '"';
      },
      class(expectation) {
        const escapedParts = expectation.parts.map(
          (part) => Array.isArray(part) ? classEscape(part[0]) + "-" + classEscape(part[1]) : classEscape(part)
        );
        return "[" + (expectation.inverted ? "^" : "") + escapedParts.join("") + "]" + (expectation.unicode ? "u" : "");
      },
      any() {
        return "any character";
      },
      end() {
        return "end of input";
      },
      other(expectation) {
        return expectation.description;
      }
    };
    function describeExpectation(expectation) {
      return DESCRIBE_EXPECTATION_FNS[expectation.type](expectation);
    }
    function describeExpected(expected2) {
      const descriptions = expected2.map(describeExpectation);
      descriptions.sort();
      if (descriptions.length > 0) {
        let j = 1;
        for (let i = 1; i < descriptions.length; i++) {
          if (descriptions[i - 1] !== descriptions[i]) {
            descriptions[j] = descriptions[i];
            j++;
          }
        }
        descriptions.length = j;
      }
      switch (descriptions.length) {
        case 1:
          return descriptions[0];
        case 2:
          return descriptions[0] + " or " + descriptions[1];
        default:
          return descriptions.slice(0, -1).join(", ") + ", or " + descriptions[descriptions.length - 1];
      }
    }
    function describeFound(found2) {
      return found2 ? '"' + literalEscape(found2) + '"' : "end of input";
    }
    return "Expected " + describeExpected(expected) + " but " + describeFound(found) + " found.";
  }
};
function peg$parse(input, options) {
  options = options !== void 0 ? options : {};
  const peg$FAILED = {};
  const peg$source = options.grammarSource;
  const peg$startRuleFunctions = {
    Start: peg$parseStart
  };
  let peg$startRuleFunction = peg$parseStart;
  const peg$c0 = ";";
  const peg$c1 = "=";
  const peg$c2 = "->";
  const peg$c3 = "(";
  const peg$c4 = ",";
  const peg$c5 = ")";
  const peg$c6 = "?";
  const peg$c7 = ":";
  const peg$c8 = "||";
  const peg$c9 = "&&";
  const peg$c10 = "==";
  const peg$c11 = "!=";
  const peg$c12 = "<=";
  const peg$c13 = ">=";
  const peg$c14 = "+=";
  const peg$c15 = "-";
  const peg$c16 = ">";
  const peg$c17 = "!";
  const peg$c18 = "not";
  const peg$c19 = "empty";
  const peg$c20 = ".";
  const peg$c21 = "{";
  const peg$c22 = "|";
  const peg$c23 = "}";
  const peg$c24 = "[";
  const peg$c25 = "]";
  const peg$c26 = "true";
  const peg$c27 = "false";
  const peg$c28 = "null";
  const peg$c29 = "'";
  const peg$c30 = '"';
  const peg$c31 = "\\";
  const peg$e0 = peg$otherExpectation("expression");
  const peg$e1 = peg$anyExpectation();
  const peg$e2 = peg$literalExpectation(";", false);
  const peg$e3 = peg$literalExpectation("=", false);
  const peg$e4 = peg$literalExpectation("->", false);
  const peg$e5 = peg$literalExpectation("(", false);
  const peg$e6 = peg$literalExpectation(",", false);
  const peg$e7 = peg$literalExpectation(")", false);
  const peg$e8 = peg$literalExpectation("?", false);
  const peg$e9 = peg$classExpectation(["?", ":"], false, false, false);
  const peg$e10 = peg$literalExpectation(":", false);
  const peg$e11 = peg$literalExpectation("||", false);
  const peg$e12 = peg$literalExpectation("&&", false);
  const peg$e13 = peg$literalExpectation("==", false);
  const peg$e14 = peg$literalExpectation("!=", false);
  const peg$e15 = peg$literalExpectation("<=", false);
  const peg$e16 = peg$literalExpectation(">=", false);
  const peg$e17 = peg$literalExpectation("+=", false);
  const peg$e18 = peg$classExpectation(["<", ">", "+", "*", "/", "%"], false, false, false);
  const peg$e19 = peg$literalExpectation("-", false);
  const peg$e20 = peg$literalExpectation(">", false);
  const peg$e21 = peg$literalExpectation("!", false);
  const peg$e22 = peg$literalExpectation("not", false);
  const peg$e23 = peg$literalExpectation("empty", false);
  const peg$e24 = peg$literalExpectation(".", false);
  const peg$e25 = peg$classExpectation([["0", "9"]], false, false, false);
  const peg$e26 = peg$literalExpectation("{", false);
  const peg$e27 = peg$literalExpectation("|", false);
  const peg$e28 = peg$literalExpectation("}", false);
  const peg$e29 = peg$literalExpectation("[", false);
  const peg$e30 = peg$literalExpectation("]", false);
  const peg$e31 = peg$literalExpectation("true", false);
  const peg$e32 = peg$literalExpectation("false", false);
  const peg$e33 = peg$literalExpectation("null", false);
  const peg$e34 = peg$classExpectation(["e", "E"], false, false, false);
  const peg$e35 = peg$classExpectation(["+", "-"], false, false, false);
  const peg$e36 = peg$literalExpectation("'", false);
  const peg$e37 = peg$classExpectation(["'", "\\"], true, false, false);
  const peg$e38 = peg$literalExpectation('"', false);
  const peg$e39 = peg$classExpectation(['"', "\\"], true, false, false);
  const peg$e40 = peg$literalExpectation("\\", false);
  const peg$e41 = peg$classExpectation(["\\", "'", '"'], false, false, false);
  const peg$e42 = peg$classExpectation(["'", '"'], false, false, false);
  function peg$f0() {
    fail("end");
  }
  function peg$f1(first, rest) {
    return rest.length === 0 ? first : { kind: "sequence", start: first.start, end: rest.at(-1).end, items: [first, ...rest] };
  }
  function peg$f2(target, value) {
    return value ? { kind: "assignment", start: target.start, end: value.end, target, value } : target;
  }
  function peg$f3(parameters, body) {
    return { kind: "lambda", start: offset(), end: body.end, parameters, body };
  }
  function peg$f4(name) {
    return [name];
  }
  function peg$f5(test, rest) {
    if (!rest) return test;
    if (rest.operator) return binary(test, rest, rest.right);
    return { kind: "conditional", start: test.start, end: rest.otherwise.end, test, then: rest.then, otherwise: rest.otherwise };
  }
  function peg$f6(operator, right) {
    operator.right = right;
    return operator;
  }
  function peg$f7(second) {
    return { operator: `?${second}`, operatorSpan: { start: offset(), end: range().end } };
  }
  function peg$f8(then) {
    fail("otherwise");
  }
  function peg$f9(then, otherwise) {
    return { then, otherwise };
  }
  function peg$f10(first, steps) {
    return steps.length === 0 ? first : associate(first, steps);
  }
  function peg$f11(operator, right) {
    operator.right = right;
    return operator;
  }
  function peg$f12(operator) {
    return { operator, operatorSpan: { start: offset(), end: range().end } };
  }
  function peg$f13(word) {
    return WORD_OPERATORS.has(word);
  }
  function peg$f14(word) {
    return WORD_OPERATORS.get(word);
  }
  function peg$f15(operator, operand) {
    return { kind: "unary", start: offset(), end: operand.end, operator, operand };
  }
  function peg$f16(prefix, suffixes) {
    return suffixes.reduce(access, prefix);
  }
  function peg$f17() {
    return "!";
  }
  function peg$f18(suffix, invocation) {
    suffix.invocation = invocation;
    return suffix;
  }
  function peg$f19() {
    fail("name");
  }
  function peg$f20(property) {
    return { property, end: property.end };
  }
  function peg$f21(parameter, body) {
    fail("set");
  }
  function peg$f22(parameter, body) {
    return { parameter, body, end: range().end };
  }
  function peg$f23(index) {
    fail("index");
  }
  function peg$f24(index) {
    return { index, end: range().end };
  }
  function peg$f25() {
    return [];
  }
  function peg$f26(args) {
    fail("arguments");
  }
  function peg$f27(args) {
    return { args, end: range().end };
  }
  function peg$f28() {
    fail("value");
  }
  function peg$f29(first, qualified, calls) {
    if (!qualified) return calls.reduce(call, first);
    const [name, { args, end }] = qualified;
    return calls.reduce(call, { kind: "function", start: first.start, end, prefix: first, name, args });
  }
  function peg$f30(colon) {
    return options.conditionalColons?.has(colon);
  }
  function peg$f31(group) {
    return group.inner.kind === "lambda";
  }
  function peg$f32(group, calls) {
    return calls.reduce(call, group);
  }
  function peg$f33(inner) {
    fail("group");
  }
  function peg$f34(inner) {
    return { kind: "group", start: offset(), end: range().end, inner };
  }
  function peg$f35() {
    return [];
  }
  function peg$f36(items) {
    fail("list");
  }
  function peg$f37(items) {
    return { kind: "list", start: offset(), end: range().end, items };
  }
  function peg$f38() {
    return [];
  }
  function peg$f39(entries) {
    fail("set");
  }
  function peg$f40(entries) {
    const { start, end } = range();
    if (entries.every(({ value }) => !value)) return { kind: "set", start, end, items: entries.map(({ key }) => key) };
    const lone = entries.find(({ value }) => !value);
    return lone ? fail("entry", lone.key.end) : { kind: "map", start, end, entries };
  }
  function peg$f41(key, value) {
    return { key, value };
  }
  function peg$f42(word) {
    return { kind: "boolean", start: offset(), end: range().end, value: word === "true" };
  }
  function peg$f43() {
    return { kind: "null", start: offset(), end: range().end };
  }
  function peg$f44(digits) {
    return { kind: /[.eE]/.test(digits) ? "float" : "integer", start: offset(), end: range().end, value: Number(digits) };
  }
  function peg$f45(body) {
    return { kind: "string", start: offset(), end: range().end, value: body.replace(/\\(.)/g, "$1") };
  }
  function peg$f46() {
    fail("escape");
  }
  function peg$f47() {
    fail("quote");
  }
  function peg$f48(name) {
    return options.reservedWords.has(name);
  }
  function peg$f49(name) {
    const start = offset();
    return { kind: "identifier", start, end: start + name.length, name: options.intern(name) };
  }
  function peg$f50() {
    WORD.lastIndex = peg$currPos - 1;
    const isWord = WORD.test(input);
    if (isWord) peg$currPos = WORD.lastIndex;
    return isWord;
  }
  function peg$f51() {
    WORD_PART.lastIndex = peg$currPos - 1;
    return WORD_PART.test(input);
  }
  function peg$f52() {
    if (++depth > options.maxDepth) fail("less nesting");
  }
  function peg$f53() {
    depth--;
  }
  function peg$f54() {
    return offset();
  }
  function peg$f55() {
    while (peg$currPos < input.length && isSpace(input.charCodeAt(peg$currPos))) peg$currPos++;
    return true;
  }
  let peg$currPos = options.peg$currPos | 0;
  let peg$savedPos = peg$currPos;
  const peg$posDetailsCache = [{ line: 1, column: 1 }];
  let peg$maxFailPos = peg$currPos;
  let peg$maxFailExpected = options.peg$maxFailExpected || [];
  let peg$silentFails = options.peg$silentFails | 0;
  let peg$result;
  let peg$charCode;
  if (options.startRule) {
    if (!(options.startRule in peg$startRuleFunctions)) {
      throw new Error(`Can't start parsing from rule "` + options.startRule + '".');
    }
    peg$startRuleFunction = peg$startRuleFunctions[options.startRule];
  }
  function text() {
    return input.substring(peg$savedPos, peg$currPos);
  }
  function offset() {
    return peg$savedPos;
  }
  function range() {
    return {
      source: peg$source,
      start: peg$savedPos,
      end: peg$currPos
    };
  }
  function location() {
    return peg$computeLocation(peg$savedPos, peg$currPos);
  }
  function expected(description, location2) {
    location2 = location2 !== void 0 ? location2 : peg$computeLocation(peg$savedPos, peg$currPos);
    throw peg$buildStructuredError(
      [peg$otherExpectation(description)],
      input.substring(peg$savedPos, peg$currPos),
      location2
    );
  }
  function error(message, location2) {
    location2 = location2 !== void 0 ? location2 : peg$computeLocation(peg$savedPos, peg$currPos);
    throw peg$buildSimpleError(message, location2);
  }
  function peg$getUnicode(pos = peg$currPos) {
    const cp = input.codePointAt(pos);
    if (cp === void 0) {
      return "";
    }
    return String.fromCodePoint(cp);
  }
  function peg$literalExpectation(text2, ignoreCase) {
    return { type: "literal", text: text2, ignoreCase };
  }
  function peg$classExpectation(parts, inverted, ignoreCase, unicode) {
    return { type: "class", parts, inverted, ignoreCase, unicode };
  }
  function peg$anyExpectation() {
    return { type: "any" };
  }
  function peg$endExpectation() {
    return { type: "end" };
  }
  function peg$otherExpectation(description) {
    return { type: "other", description };
  }
  function peg$computePosDetails(pos) {
    let details = peg$posDetailsCache[pos];
    let p;
    if (details) {
      return details;
    } else {
      if (pos >= peg$posDetailsCache.length) {
        p = peg$posDetailsCache.length - 1;
      } else {
        p = pos;
        while (!peg$posDetailsCache[--p]) {
        }
      }
      details = peg$posDetailsCache[p];
      details = {
        line: details.line,
        column: details.column
      };
      while (p < pos) {
        if (input.charCodeAt(p) === 10) {
          details.line++;
          details.column = 1;
        } else {
          details.column++;
        }
        p++;
      }
      peg$posDetailsCache[pos] = details;
      return details;
    }
  }
  function peg$computeLocation(startPos, endPos, offset2) {
    const startPosDetails = peg$computePosDetails(startPos);
    const endPosDetails = peg$computePosDetails(endPos);
    const res = {
      source: peg$source,
      start: {
        offset: startPos,
        line: startPosDetails.line,
        column: startPosDetails.column
      },
      end: {
        offset: endPos,
        line: endPosDetails.line,
        column: endPosDetails.column
      }
    };
    if (offset2 && peg$source && typeof peg$source.offset === "function") {
      res.start = peg$source.offset(res.start);
      res.end = peg$source.offset(res.end);
    }
    return res;
  }
  function peg$fail(expected2) {
    if (peg$currPos < peg$maxFailPos) {
      return;
    }
    if (peg$currPos > peg$maxFailPos) {
      peg$maxFailPos = peg$currPos;
      peg$maxFailExpected = [];
    }
    peg$maxFailExpected.push(expected2);
  }
  function peg$buildSimpleError(message, location2) {
    return new peg$SyntaxError(message, null, null, location2);
  }
  function peg$buildStructuredError(expected2, found, location2) {
    return new peg$SyntaxError(
      peg$SyntaxError.buildMessage(expected2, found),
      expected2,
      found,
      location2
    );
  }
  function peg$parseStart() {
    let s0, s1, s2, s3, s4, s5;
    peg$silentFails++;
    s0 = peg$currPos;
    s1 = peg$parse_();
    if (s1 !== peg$FAILED) {
      s2 = peg$parseExpression();
      if (s2 !== peg$FAILED) {
        s3 = peg$parse_();
        if (s3 !== peg$FAILED) {
          s4 = peg$currPos;
          peg$silentFails++;
          if (input.length > peg$currPos) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e1);
            }
          }
          peg$silentFails--;
          if (s5 === peg$FAILED) {
            s4 = void 0;
          } else {
            peg$currPos = s4;
            s4 = peg$FAILED;
          }
          if (s4 === peg$FAILED) {
            s4 = peg$currPos;
            s5 = "";
            peg$savedPos = s4;
            s5 = peg$f0();
            s4 = s5;
          }
          if (s4 !== peg$FAILED) {
            s0 = s2;
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    peg$silentFails--;
    if (s0 === peg$FAILED) {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e0);
      }
    }
    return s0;
  }
  function peg$parseExpression() {
    let s0, s1, s2, s3, s4, s5, s6, s7;
    s0 = peg$currPos;
    s1 = peg$parseAssignment();
    if (s1 !== peg$FAILED) {
      s2 = [];
      for (; ; ) {
        s3 = peg$currPos;
        s4 = peg$parse_();
        if (s4 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 59) {
            s5 = peg$c0;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e2);
            }
          }
          if (s5 !== peg$FAILED) {
            s6 = peg$parse_();
            if (s6 !== peg$FAILED) {
              s7 = peg$parseAssignment();
              if (s7 !== peg$FAILED) {
                s3 = s7;
              } else {
                peg$currPos = s3;
                s3 = peg$FAILED;
              }
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          break;
        }
        s2.push(s3);
      }
      peg$savedPos = s0;
      s0 = peg$f1(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseAssignment() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8;
    s0 = peg$parseLambda();
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseConditional();
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        s3 = peg$parse_();
        if (s3 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 61) {
            s4 = peg$c1;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e3);
            }
          }
          if (s4 !== peg$FAILED) {
            s5 = peg$parse_();
            if (s5 !== peg$FAILED) {
              s6 = peg$parseDeeper();
              s7 = peg$parseAssignment();
              if (s7 !== peg$FAILED) {
                s8 = peg$parseShallower();
                s2 = s7;
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          s2 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f2(s1, s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseLambda() {
    let s0, s1, s2, s3, s4, s5, s6, s7;
    s0 = peg$currPos;
    s1 = peg$parseParameters();
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        if (input.substr(peg$currPos, 2) === peg$c2) {
          s3 = peg$c2;
          peg$currPos += 2;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e4);
          }
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            s5 = peg$parseDeeper();
            s6 = peg$parseLambda();
            if (s6 === peg$FAILED) {
              s6 = peg$parseConditional();
            }
            if (s6 !== peg$FAILED) {
              s7 = peg$parseShallower();
              peg$savedPos = s0;
              s0 = peg$f3(s1, s6);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseParameters() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8;
    s0 = peg$currPos;
    s1 = peg$parseIdentifier();
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f4(s1);
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 40) {
        s1 = peg$c3;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e5);
        }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$parse_();
        if (s2 !== peg$FAILED) {
          s3 = [];
          s4 = peg$parseIdentifier();
          while (s4 !== peg$FAILED) {
            s3.push(s4);
            s4 = peg$currPos;
            s5 = peg$currPos;
            s6 = peg$parse_();
            if (s6 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 44) {
                s7 = peg$c4;
                peg$currPos++;
              } else {
                s7 = peg$FAILED;
                if (peg$silentFails === 0) {
                  peg$fail(peg$e6);
                }
              }
              if (s7 !== peg$FAILED) {
                s8 = peg$parse_();
                if (s8 !== peg$FAILED) {
                  s6 = [s6, s7, s8];
                  s5 = s6;
                } else {
                  peg$currPos = s5;
                  s5 = peg$FAILED;
                }
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
            if (s5 !== peg$FAILED) {
              s5 = peg$parseIdentifier();
              if (s5 === peg$FAILED) {
                peg$currPos = s4;
                s4 = peg$FAILED;
              } else {
                s4 = s5;
              }
            } else {
              s4 = s5;
            }
          }
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 41) {
              s5 = peg$c5;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e7);
              }
            }
            if (s5 !== peg$FAILED) {
              s0 = s3;
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseConditional() {
    let s0, s1, s2, s3, s4;
    s0 = peg$currPos;
    s1 = peg$parseBinary();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parse_();
      if (s3 !== peg$FAILED) {
        s4 = peg$parseFallback();
        if (s4 === peg$FAILED) {
          s4 = peg$parseBranches();
        }
        if (s4 !== peg$FAILED) {
          s2 = s4;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f5(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseFallback() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$parseFallbackOperator();
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseBranch();
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f6(s1, s3);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseFallbackOperator() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 63) {
      s1 = peg$c6;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e8);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = input.charAt(peg$currPos);
        if (peg$charCode = s3.charCodeAt(0), peg$charCode === 63 || peg$charCode === 58) {
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e9);
          }
        }
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f7(s3);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseBranches() {
    let s0, s1, s2, s3, s4, s5, s6, s7;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 63) {
      s1 = peg$c6;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e8);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseBranch();
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 58) {
              s5 = peg$c7;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e10);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f8(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              s6 = peg$parse_();
              if (s6 !== peg$FAILED) {
                s7 = peg$parseBranch();
                if (s7 !== peg$FAILED) {
                  peg$savedPos = s0;
                  s0 = peg$f9(s3, s7);
                } else {
                  peg$currPos = s0;
                  s0 = peg$FAILED;
                }
              } else {
                peg$currPos = s0;
                s0 = peg$FAILED;
              }
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseBranch() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$parseDeeper();
    s2 = peg$parseConditional();
    if (s2 !== peg$FAILED) {
      s3 = peg$parseShallower();
      s0 = s2;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseBinary() {
    let s0, s1, s2, s3, s4, s5;
    s0 = peg$currPos;
    s1 = peg$parseUnary();
    if (s1 !== peg$FAILED) {
      s2 = [];
      for (; ; ) {
        s3 = peg$currPos;
        s4 = peg$parse_();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseStep();
          if (s5 !== peg$FAILED) {
            s3 = s5;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          break;
        }
        s2.push(s3);
      }
      peg$savedPos = s0;
      s0 = peg$f10(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseStep() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$parseOperator();
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseUnary();
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f11(s1, s3);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseOperator() {
    let s0, s1;
    s0 = peg$currPos;
    s1 = peg$parseSymbolOperator();
    if (s1 === peg$FAILED) {
      s1 = peg$parseWordOperator();
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f12(s1);
    }
    s0 = s1;
    return s0;
  }
  function peg$parseSymbolOperator() {
    let s0, s1, s2, s3;
    if (input.substr(peg$currPos, 2) === peg$c8) {
      s0 = peg$c8;
      peg$currPos += 2;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e11);
      }
    }
    if (s0 === peg$FAILED) {
      if (input.substr(peg$currPos, 2) === peg$c9) {
        s0 = peg$c9;
        peg$currPos += 2;
      } else {
        s0 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e12);
        }
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.substr(peg$currPos, 2) === peg$c10) {
          s1 = peg$c10;
          peg$currPos += 2;
        } else {
          s1 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e13);
          }
        }
        if (s1 === peg$FAILED) {
          if (input.substr(peg$currPos, 2) === peg$c11) {
            s1 = peg$c11;
            peg$currPos += 2;
          } else {
            s1 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e14);
            }
          }
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          peg$silentFails++;
          if (input.charCodeAt(peg$currPos) === 61) {
            s3 = peg$c1;
            peg$currPos++;
          } else {
            s3 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e3);
            }
          }
          peg$silentFails--;
          if (s3 === peg$FAILED) {
            s2 = void 0;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            s0 = s1;
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          if (input.substr(peg$currPos, 2) === peg$c12) {
            s0 = peg$c12;
            peg$currPos += 2;
          } else {
            s0 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e15);
            }
          }
          if (s0 === peg$FAILED) {
            if (input.substr(peg$currPos, 2) === peg$c13) {
              s0 = peg$c13;
              peg$currPos += 2;
            } else {
              s0 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e16);
              }
            }
            if (s0 === peg$FAILED) {
              if (input.substr(peg$currPos, 2) === peg$c14) {
                s0 = peg$c14;
                peg$currPos += 2;
              } else {
                s0 = peg$FAILED;
                if (peg$silentFails === 0) {
                  peg$fail(peg$e17);
                }
              }
              if (s0 === peg$FAILED) {
                s0 = input.charAt(peg$currPos);
                if (peg$charCode = s0.charCodeAt(0), peg$charCode === 60 || peg$charCode === 62 || peg$charCode === 43 || peg$charCode === 42 || peg$charCode === 47 || peg$charCode === 37) {
                  peg$currPos++;
                } else {
                  s0 = peg$FAILED;
                  if (peg$silentFails === 0) {
                    peg$fail(peg$e18);
                  }
                }
                if (s0 === peg$FAILED) {
                  s0 = peg$currPos;
                  if (input.charCodeAt(peg$currPos) === 45) {
                    s1 = peg$c15;
                    peg$currPos++;
                  } else {
                    s1 = peg$FAILED;
                    if (peg$silentFails === 0) {
                      peg$fail(peg$e19);
                    }
                  }
                  if (s1 !== peg$FAILED) {
                    s2 = peg$currPos;
                    peg$silentFails++;
                    if (input.charCodeAt(peg$currPos) === 62) {
                      s3 = peg$c16;
                      peg$currPos++;
                    } else {
                      s3 = peg$FAILED;
                      if (peg$silentFails === 0) {
                        peg$fail(peg$e20);
                      }
                    }
                    peg$silentFails--;
                    if (s3 === peg$FAILED) {
                      s2 = void 0;
                    } else {
                      peg$currPos = s2;
                      s2 = peg$FAILED;
                    }
                    if (s2 !== peg$FAILED) {
                      s0 = s1;
                    } else {
                      peg$currPos = s0;
                      s0 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s0;
                    s0 = peg$FAILED;
                  }
                }
              }
            }
          }
        }
      }
    }
    return s0;
  }
  function peg$parseWordOperator() {
    let s0, s1, s2;
    s0 = peg$currPos;
    s1 = peg$parseWord();
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f13(s1);
      if (s2) {
        s2 = void 0;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f14(s1);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseUnary() {
    let s0, s1, s2, s3, s4, s5;
    s0 = peg$currPos;
    s1 = peg$parseUnaryOperator();
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseDeeper();
        s4 = peg$parseUnary();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseShallower();
          peg$savedPos = s0;
          s0 = peg$f15(s1, s4);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsePrefix();
      if (s1 !== peg$FAILED) {
        s2 = [];
        for (; ; ) {
          s3 = peg$currPos;
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            s5 = peg$parseSuffix();
            if (s5 !== peg$FAILED) {
              s3 = s5;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
          if (s3 === peg$FAILED) {
            break;
          }
          s2.push(s3);
        }
        peg$savedPos = s0;
        s0 = peg$f16(s1, s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseUnaryOperator() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 45) {
      s1 = peg$c15;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e19);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      if (input.charCodeAt(peg$currPos) === 62) {
        s3 = peg$c16;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e20);
        }
      }
      peg$silentFails--;
      if (s3 === peg$FAILED) {
        s2 = void 0;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 33) {
        s1 = peg$c17;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e21);
        }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 61) {
          s3 = peg$c1;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e3);
          }
        }
        peg$silentFails--;
        if (s3 === peg$FAILED) {
          s2 = void 0;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.substr(peg$currPos, 3) === peg$c18) {
          s1 = peg$c18;
          peg$currPos += 3;
        } else {
          s1 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e22);
          }
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          peg$silentFails++;
          s3 = peg$parseWordPart();
          peg$silentFails--;
          if (s3 === peg$FAILED) {
            s2 = void 0;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f17();
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          if (input.substr(peg$currPos, 5) === peg$c19) {
            s1 = peg$c19;
            peg$currPos += 5;
          } else {
            s1 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e23);
            }
          }
          if (s1 !== peg$FAILED) {
            s2 = peg$currPos;
            peg$silentFails++;
            s3 = peg$parseWordPart();
            peg$silentFails--;
            if (s3 === peg$FAILED) {
              s2 = void 0;
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
            if (s2 !== peg$FAILED) {
              s0 = s1;
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        }
      }
    }
    return s0;
  }
  function peg$parseSuffix() {
    let s0, s1, s2, s3, s4;
    s0 = peg$parseProjection();
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseProperty();
      if (s1 === peg$FAILED) {
        s1 = peg$parseIndex();
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        s3 = peg$parse_();
        if (s3 !== peg$FAILED) {
          s4 = peg$parseArguments();
          if (s4 !== peg$FAILED) {
            s2 = s4;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          s2 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f18(s1, s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseProperty() {
    let s0, s1, s2, s3, s4, s5;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 46) {
      s1 = peg$c20;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e24);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      s3 = input.charAt(peg$currPos);
      if (peg$charCode = s3.charCodeAt(0), peg$charCode >= 48 && peg$charCode <= 57) {
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e25);
        }
      }
      peg$silentFails--;
      if (s3 === peg$FAILED) {
        s2 = void 0;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parse_();
        if (s3 !== peg$FAILED) {
          s4 = peg$parseIdentifier();
          if (s4 === peg$FAILED) {
            s4 = peg$currPos;
            s5 = "";
            peg$savedPos = s4;
            s5 = peg$f19();
            s4 = s5;
          }
          if (s4 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f20(s4);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseProjection() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 46) {
      s1 = peg$c20;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e24);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 123) {
          s3 = peg$c21;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e26);
          }
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            s5 = peg$parseIdentifier();
            if (s5 !== peg$FAILED) {
              s6 = peg$parse_();
              if (s6 !== peg$FAILED) {
                if (input.charCodeAt(peg$currPos) === 124) {
                  s7 = peg$c22;
                  peg$currPos++;
                } else {
                  s7 = peg$FAILED;
                  if (peg$silentFails === 0) {
                    peg$fail(peg$e27);
                  }
                }
                if (s7 !== peg$FAILED) {
                  s8 = peg$currPos;
                  peg$silentFails++;
                  if (input.charCodeAt(peg$currPos) === 124) {
                    s9 = peg$c22;
                    peg$currPos++;
                  } else {
                    s9 = peg$FAILED;
                    if (peg$silentFails === 0) {
                      peg$fail(peg$e27);
                    }
                  }
                  peg$silentFails--;
                  if (s9 === peg$FAILED) {
                    s8 = void 0;
                  } else {
                    peg$currPos = s8;
                    s8 = peg$FAILED;
                  }
                  if (s8 !== peg$FAILED) {
                    s9 = peg$parse_();
                    if (s9 !== peg$FAILED) {
                      s10 = peg$parseNested();
                      if (s10 !== peg$FAILED) {
                        s11 = peg$parse_();
                        if (s11 !== peg$FAILED) {
                          if (input.charCodeAt(peg$currPos) === 125) {
                            s12 = peg$c23;
                            peg$currPos++;
                          } else {
                            s12 = peg$FAILED;
                            if (peg$silentFails === 0) {
                              peg$fail(peg$e28);
                            }
                          }
                          if (s12 === peg$FAILED) {
                            s12 = peg$currPos;
                            s13 = "";
                            peg$savedPos = s12;
                            s13 = peg$f21(s5, s10);
                            s12 = s13;
                          }
                          if (s12 !== peg$FAILED) {
                            peg$savedPos = s0;
                            s0 = peg$f22(s5, s10);
                          } else {
                            peg$currPos = s0;
                            s0 = peg$FAILED;
                          }
                        } else {
                          peg$currPos = s0;
                          s0 = peg$FAILED;
                        }
                      } else {
                        peg$currPos = s0;
                        s0 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s0;
                      s0 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s0;
                    s0 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s0;
                  s0 = peg$FAILED;
                }
              } else {
                peg$currPos = s0;
                s0 = peg$FAILED;
              }
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseIndex() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 91) {
      s1 = peg$c24;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e29);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseNested();
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 93) {
              s5 = peg$c25;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e30);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f23(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f24(s3);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseArguments() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 40) {
      s1 = peg$c3;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e5);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 41) {
          s5 = peg$c5;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e7);
          }
        }
        peg$silentFails--;
        if (s5 !== peg$FAILED) {
          peg$currPos = s4;
          s4 = void 0;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s3;
          s4 = peg$f25();
        }
        s3 = s4;
        if (s3 === peg$FAILED) {
          s3 = peg$parseItems();
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 41) {
              s5 = peg$c5;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e7);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f26(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f27(s3);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseItems() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseNested();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$currPos;
      s3 = peg$currPos;
      s4 = peg$parse_();
      if (s4 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 44) {
          s5 = peg$c4;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e6);
          }
        }
        if (s5 !== peg$FAILED) {
          s6 = peg$parse_();
          if (s6 !== peg$FAILED) {
            s4 = [s4, s5, s6];
            s3 = s4;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s3 = peg$parseNested();
        if (s3 === peg$FAILED) {
          peg$currPos = s2;
          s2 = peg$FAILED;
        } else {
          s2 = s3;
        }
      } else {
        s2 = s3;
      }
    }
    if (s1.length < 1) {
      peg$currPos = s0;
      s0 = peg$FAILED;
    } else {
      s0 = s1;
    }
    return s0;
  }
  function peg$parseNested() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$parseDeeper();
    s2 = peg$parseExpression();
    if (s2 !== peg$FAILED) {
      s3 = peg$parseShallower();
      s0 = s2;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parsePrefix() {
    let s0, s1;
    s0 = peg$parseNamed();
    if (s0 === peg$FAILED) {
      s0 = peg$parseString();
      if (s0 === peg$FAILED) {
        s0 = peg$parseNumber();
        if (s0 === peg$FAILED) {
          s0 = peg$parseKeyword();
          if (s0 === peg$FAILED) {
            s0 = peg$parseGroup();
            if (s0 === peg$FAILED) {
              s0 = peg$parseList();
              if (s0 === peg$FAILED) {
                s0 = peg$parseSetOrMap();
                if (s0 === peg$FAILED) {
                  s0 = peg$currPos;
                  s1 = "";
                  peg$savedPos = s0;
                  s1 = peg$f28();
                  s0 = s1;
                }
              }
            }
          }
        }
      }
    }
    return s0;
  }
  function peg$parseNamed() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8;
    s0 = peg$currPos;
    s1 = peg$parseIdentifier();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parse_();
      if (s3 !== peg$FAILED) {
        s4 = peg$parseFunctionColon();
        if (s4 !== peg$FAILED) {
          s5 = peg$parse_();
          if (s5 !== peg$FAILED) {
            s6 = peg$parseIdentifier();
            if (s6 !== peg$FAILED) {
              s7 = peg$parse_();
              if (s7 !== peg$FAILED) {
                s8 = peg$parseArguments();
                if (s8 !== peg$FAILED) {
                  s2 = [s6, s8];
                } else {
                  peg$currPos = s2;
                  s2 = peg$FAILED;
                }
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      s3 = [];
      for (; ; ) {
        s4 = peg$currPos;
        s5 = peg$parse_();
        if (s5 !== peg$FAILED) {
          s6 = peg$parseArguments();
          if (s6 !== peg$FAILED) {
            s4 = s6;
          } else {
            peg$currPos = s4;
            s4 = peg$FAILED;
          }
        } else {
          peg$currPos = s4;
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          break;
        }
        s3.push(s4);
      }
      peg$savedPos = s0;
      s0 = peg$f29(s1, s2, s3);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseFunctionColon() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$parseHere();
    if (input.charCodeAt(peg$currPos) === 58) {
      s2 = peg$c7;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e10);
      }
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s3 = peg$f30(s1);
      if (s3) {
        s3 = peg$FAILED;
      } else {
        s3 = void 0;
      }
      if (s3 !== peg$FAILED) {
        s1 = [s1, s2, s3];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseGroup() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    s1 = peg$parseParenthesized();
    if (s1 !== peg$FAILED) {
      s2 = [];
      for (; ; ) {
        s3 = peg$currPos;
        peg$savedPos = peg$currPos;
        s4 = peg$f31(s1);
        if (s4) {
          s4 = void 0;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s5 = peg$parse_();
          if (s5 !== peg$FAILED) {
            s6 = peg$parseArguments();
            if (s6 !== peg$FAILED) {
              s3 = s6;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          break;
        }
        s2.push(s3);
      }
      peg$savedPos = s0;
      s0 = peg$f32(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseParenthesized() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 40) {
      s1 = peg$c3;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e5);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$parseNested();
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 41) {
              s5 = peg$c5;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e7);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f33(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f34(s3);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseList() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 91) {
      s1 = peg$c24;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e29);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 93) {
          s5 = peg$c25;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e30);
          }
        }
        peg$silentFails--;
        if (s5 !== peg$FAILED) {
          peg$currPos = s4;
          s4 = void 0;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s3;
          s4 = peg$f35();
        }
        s3 = s4;
        if (s3 === peg$FAILED) {
          s3 = peg$parseItems();
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 93) {
              s5 = peg$c25;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e30);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f36(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f37(s3);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseSetOrMap() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 123) {
      s1 = peg$c21;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e26);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parse_();
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 125) {
          s5 = peg$c23;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e28);
          }
        }
        peg$silentFails--;
        if (s5 !== peg$FAILED) {
          peg$currPos = s4;
          s4 = void 0;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s3;
          s4 = peg$f38();
        }
        s3 = s4;
        if (s3 === peg$FAILED) {
          s3 = peg$currPos;
          s4 = [];
          s5 = peg$parseEntry();
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$currPos;
            s6 = peg$currPos;
            s7 = peg$parse_();
            if (s7 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 44) {
                s8 = peg$c4;
                peg$currPos++;
              } else {
                s8 = peg$FAILED;
                if (peg$silentFails === 0) {
                  peg$fail(peg$e6);
                }
              }
              if (s8 !== peg$FAILED) {
                s9 = peg$parse_();
                if (s9 !== peg$FAILED) {
                  s7 = [s7, s8, s9];
                  s6 = s7;
                } else {
                  peg$currPos = s6;
                  s6 = peg$FAILED;
                }
              } else {
                peg$currPos = s6;
                s6 = peg$FAILED;
              }
            } else {
              peg$currPos = s6;
              s6 = peg$FAILED;
            }
            if (s6 !== peg$FAILED) {
              s6 = peg$parseEntry();
              if (s6 === peg$FAILED) {
                peg$currPos = s5;
                s5 = peg$FAILED;
              } else {
                s5 = s6;
              }
            } else {
              s5 = s6;
            }
          }
          if (s4.length < 1) {
            peg$currPos = s3;
            s3 = peg$FAILED;
          } else {
            s3 = s4;
          }
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parse_();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 125) {
              s5 = peg$c23;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e28);
              }
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              s6 = "";
              peg$savedPos = s5;
              s6 = peg$f39(s3);
              s5 = s6;
            }
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f40(s3);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseEntry() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    s1 = peg$parseNested();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parse_();
      if (s3 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 58) {
          s4 = peg$c7;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e10);
          }
        }
        if (s4 !== peg$FAILED) {
          s5 = peg$parse_();
          if (s5 !== peg$FAILED) {
            s6 = peg$parseNested();
            if (s6 !== peg$FAILED) {
              s2 = s6;
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f41(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseKeyword() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    if (input.substr(peg$currPos, 4) === peg$c26) {
      s1 = peg$c26;
      peg$currPos += 4;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e31);
      }
    }
    if (s1 === peg$FAILED) {
      if (input.substr(peg$currPos, 5) === peg$c27) {
        s1 = peg$c27;
        peg$currPos += 5;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e32);
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      s3 = peg$parseWordPart();
      peg$silentFails--;
      if (s3 === peg$FAILED) {
        s2 = void 0;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f42(s1);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.substr(peg$currPos, 4) === peg$c28) {
        s1 = peg$c28;
        peg$currPos += 4;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e33);
        }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        s3 = peg$parseWordPart();
        peg$silentFails--;
        if (s3 === peg$FAILED) {
          s2 = void 0;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f43();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseNumber() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8;
    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    s3 = peg$currPos;
    s4 = [];
    for (; ; ) {
      s5 = input.charAt(peg$currPos);
      if (peg$charCode = s5.charCodeAt(0), peg$charCode >= 48 && peg$charCode <= 57) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e25);
        }
      }
      if (s5 === peg$FAILED) {
        break;
      }
      s4.push(s5);
    }
    if (s4.length < 1) {
      s4 = peg$FAILED;
    }
    if (s4 !== peg$FAILED) {
      s5 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 46) {
        s6 = peg$c20;
        peg$currPos++;
      } else {
        s6 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e24);
        }
      }
      if (s6 !== peg$FAILED) {
        s7 = [];
        for (; ; ) {
          s8 = input.charAt(peg$currPos);
          if (peg$charCode = s8.charCodeAt(0), peg$charCode >= 48 && peg$charCode <= 57) {
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e25);
            }
          }
          if (s8 === peg$FAILED) {
            break;
          }
          s7.push(s8);
        }
        s6 = [s6, s7];
        s5 = s6;
      } else {
        peg$currPos = s5;
        s5 = peg$FAILED;
      }
      if (s5 === peg$FAILED) {
        s5 = null;
      }
      s4 = [s4, s5];
      s3 = s4;
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    if (s3 === peg$FAILED) {
      s3 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 46) {
        s4 = peg$c20;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e24);
        }
      }
      if (s4 !== peg$FAILED) {
        s5 = [];
        for (; ; ) {
          s6 = input.charAt(peg$currPos);
          if (peg$charCode = s6.charCodeAt(0), peg$charCode >= 48 && peg$charCode <= 57) {
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e25);
            }
          }
          if (s6 === peg$FAILED) {
            break;
          }
          s5.push(s6);
        }
        if (s5.length < 1) {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    }
    if (s3 !== peg$FAILED) {
      s4 = peg$currPos;
      s5 = input.charAt(peg$currPos);
      if (peg$charCode = s5.charCodeAt(0), peg$charCode === 101 || peg$charCode === 69) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e34);
        }
      }
      if (s5 !== peg$FAILED) {
        s6 = input.charAt(peg$currPos);
        if (peg$charCode = s6.charCodeAt(0), peg$charCode === 43 || peg$charCode === 45) {
          peg$currPos++;
        } else {
          s6 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e35);
          }
        }
        if (s6 === peg$FAILED) {
          s6 = null;
        }
        s7 = [];
        for (; ; ) {
          s8 = input.charAt(peg$currPos);
          if (peg$charCode = s8.charCodeAt(0), peg$charCode >= 48 && peg$charCode <= 57) {
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e25);
            }
          }
          if (s8 === peg$FAILED) {
            break;
          }
          s7.push(s8);
        }
        if (s7.length < 1) {
          s7 = peg$FAILED;
        }
        if (s7 !== peg$FAILED) {
          s5 = [s5, s6, s7];
          s4 = s5;
        } else {
          peg$currPos = s4;
          s4 = peg$FAILED;
        }
      } else {
        peg$currPos = s4;
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s3 = [s3, s4];
      s2 = s3;
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s1 = input.substring(s1, peg$currPos);
    } else {
      s1 = s2;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f44(s1);
    }
    s0 = s1;
    return s0;
  }
  function peg$parseString() {
    let s0, s1, s2, s3, s4, s5, s6;
    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 39) {
      s2 = peg$c29;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e36);
      }
    }
    if (s2 !== peg$FAILED) {
      s3 = peg$currPos;
      s4 = [];
      for (; ; ) {
        s5 = [];
        for (; ; ) {
          s6 = input.charAt(peg$currPos);
          if (s6 !== "" && !(peg$charCode = s6.charCodeAt(0), peg$charCode === 39 || peg$charCode === 92)) {
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e37);
            }
          }
          if (s6 === peg$FAILED) {
            break;
          }
          s5.push(s6);
        }
        if (s5.length < 1) {
          s5 = peg$FAILED;
        }
        if (s5 === peg$FAILED) {
          s5 = peg$parseEscape();
        }
        if (s5 === peg$FAILED) {
          break;
        }
        s4.push(s5);
      }
      s3 = input.substring(s3, peg$currPos);
      s4 = peg$parseClosed();
      if (s4 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 39) {
          s5 = peg$c29;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e36);
          }
        }
        if (s5 !== peg$FAILED) {
          s1 = s3;
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s1 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 34) {
        s2 = peg$c30;
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e38);
        }
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = [];
        for (; ; ) {
          s5 = [];
          for (; ; ) {
            s6 = input.charAt(peg$currPos);
            if (s6 !== "" && !(peg$charCode = s6.charCodeAt(0), peg$charCode === 34 || peg$charCode === 92)) {
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
              if (peg$silentFails === 0) {
                peg$fail(peg$e39);
              }
            }
            if (s6 === peg$FAILED) {
              break;
            }
            s5.push(s6);
          }
          if (s5.length < 1) {
            s5 = peg$FAILED;
          }
          if (s5 === peg$FAILED) {
            s5 = peg$parseEscape();
          }
          if (s5 === peg$FAILED) {
            break;
          }
          s4.push(s5);
        }
        s3 = input.substring(s3, peg$currPos);
        s4 = peg$parseClosed();
        if (s4 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 34) {
            s5 = peg$c30;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
            if (peg$silentFails === 0) {
              peg$fail(peg$e38);
            }
          }
          if (s5 !== peg$FAILED) {
            s1 = s3;
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f45(s1);
    }
    s0 = s1;
    return s0;
  }
  function peg$parseEscape() {
    let s0, s1, s2;
    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 92) {
      s1 = peg$c31;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e40);
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = input.charAt(peg$currPos);
      if (peg$charCode = s2.charCodeAt(0), peg$charCode === 92 || peg$charCode === 39 || peg$charCode === 34) {
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e41);
        }
      }
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 92) {
        s1 = peg$c31;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) {
          peg$fail(peg$e40);
        }
      }
      if (s1 !== peg$FAILED) {
        if (input.length > peg$currPos) {
          s2 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
          if (peg$silentFails === 0) {
            peg$fail(peg$e1);
          }
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f46();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }
    return s0;
  }
  function peg$parseClosed() {
    let s0, s1;
    s0 = peg$currPos;
    peg$silentFails++;
    s1 = input.charAt(peg$currPos);
    if (peg$charCode = s1.charCodeAt(0), peg$charCode === 39 || peg$charCode === 34) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e42);
      }
    }
    peg$silentFails--;
    if (s1 !== peg$FAILED) {
      peg$currPos = s0;
      s0 = void 0;
    } else {
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = "";
      peg$savedPos = s0;
      s1 = peg$f47();
      s0 = s1;
    }
    return s0;
  }
  function peg$parseIdentifier() {
    let s0, s1, s2;
    s0 = peg$currPos;
    s1 = peg$parseWord();
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f48(s1);
      if (s2) {
        s2 = peg$FAILED;
      } else {
        s2 = void 0;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f49(s1);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseWord() {
    let s0, s1, s2, s3;
    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.length > peg$currPos) {
      s2 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e1);
      }
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s3 = peg$f50();
      if (s3) {
        s3 = void 0;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }
    return s0;
  }
  function peg$parseWordPart() {
    let s0, s1, s2;
    s0 = peg$currPos;
    if (input.length > peg$currPos) {
      s1 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) {
        peg$fail(peg$e1);
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f51();
      if (s2) {
        s2 = void 0;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    return s0;
  }
  function peg$parseDeeper() {
    let s0, s1;
    s0 = peg$currPos;
    s1 = "";
    peg$savedPos = s0;
    s1 = peg$f52();
    s0 = s1;
    return s0;
  }
  function peg$parseShallower() {
    let s0, s1;
    s0 = peg$currPos;
    s1 = "";
    peg$savedPos = s0;
    s1 = peg$f53();
    s0 = s1;
    return s0;
  }
  function peg$parseHere() {
    let s0, s1;
    s0 = peg$currPos;
    s1 = "";
    peg$savedPos = s0;
    s1 = peg$f54();
    s0 = s1;
    return s0;
  }
  function peg$parse_() {
    let s0;
    peg$savedPos = peg$currPos;
    s0 = peg$f55();
    if (s0) {
      s0 = void 0;
    } else {
      s0 = peg$FAILED;
    }
    return s0;
  }
  const { word: WORD, wordPart: WORD_PART } = /[^\0-\x7f]/.test(input) ? inUnicode ??= patternsOf(LETTER, PART) : IN_ASCII;
  let depth = 0;
  function fail(expected2, at = offset()) {
    options.fail(expected2, at);
  }
  peg$result = peg$startRuleFunction();
  const peg$success = peg$result !== peg$FAILED && peg$currPos === input.length;
  function peg$throw() {
    if (peg$result !== peg$FAILED && peg$currPos < input.length) {
      peg$fail(peg$endExpectation());
    }
    throw peg$buildStructuredError(
      peg$maxFailExpected,
      peg$maxFailPos < input.length ? peg$getUnicode(peg$maxFailPos) : null,
      peg$maxFailPos < input.length ? peg$computeLocation(peg$maxFailPos, peg$maxFailPos + 1) : peg$computeLocation(peg$maxFailPos, peg$maxFailPos)
    );
  }
  if (options.peg$library) {
    return (
      /** @type {any} */
      {
        peg$result,
        peg$currPos,
        peg$FAILED,
        peg$maxFailExpected,
        peg$maxFailPos,
        peg$success,
        peg$throw: peg$success ? void 0 : peg$throw
      }
    );
  }
  if (peg$success) {
    return peg$result;
  } else {
    peg$throw();
  }
}

// src/el/parse-error.ts
var EXPECTATION_TEXTS = {
  value: "a value",
  name: "a property or method name after '.'",
  end: "an operator or the end of the expression",
  otherwise: "':' and the value for the false branch",
  index: "']'",
  arguments: "',' or ')'",
  group: "')'",
  list: "',' or ']'",
  set: "',' or '}'",
  entry: "':' and a value, as in the map's other entries"
};
var NESTED_EXPRESSION_FIX = "Expressions cannot be nested: remove the inner delimiters and keep their content.";
var CURLY_QUOTE_FIX = "Strings require straight quotes: write ' instead.";
var SUGGESTED_FIXES = new Map([
  ["===", "EL has no '===': write '==' or 'eq'."],
  ["!==", "EL has no '!==': write '!=' or 'ne'."],
  ["<>", "EL has no '<>': write '!=' or 'ne'."],
  ["&", "EL has no '&': write '&&' or 'and'."],
  ["|", "EL has no '|': write '||' or 'or'."],
  ["=>", "Write '>=' to compare, or '->' for a lambda."],
  ["=<", "Write '<=' or 'le'."],
  ["neq", "Write 'ne' or '!='."],
  ["gte", "Write 'ge' or '>='."],
  ["lte", "Write 'le' or '<='."],
  ["equals", "Write 'eq' or '=='."],
  ["instanceof", "EL reserves 'instanceof' but has no such operator: test the type in a bean's method."],
  ["#{", NESTED_EXPRESSION_FIX],
  ["${", NESTED_EXPRESSION_FIX],
  ["\xA0", "Replace it with an ordinary space."],
  ...["\u2018", "\u2019", "\u201C", "\u201D", "`"].map((quote) => [quote, CURLY_QUOTE_FIX])
]);
function createDepthError(source) {
  const message = `The expression is nested more than ${LIMITS.expressionNesting} levels deep, so it is not checked.`;
  return { kind: "limit", start: 0, end: source.length, message };
}
function createLengthError(source) {
  const message = `The expression is longer than ${LIMITS.expressionLength} characters, so it is not checked.`;
  return { kind: "limit", start: 0, end: source.length, message };
}
function describeToken({ text }) {
  if (text === "\xA0") return "a non-breaking space";
  if (/^[\p{C}\p{Z}]$/u.test(text)) {
    return `the character U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  }
  const truncatedText = (text.length > 40 ? `${text.slice(0, 40)}\u2026` : text).replace(/\s+/g, " ");
  return /^['"]/.test(text) ? `the string ${truncatedText}` : `'${truncatedText}'`;
}
function suggestReservedWordFix(expected, word, previousToken) {
  if (expected === "name") {
    const operator = word === "empty" ? ", or put the operator 'empty' before the value" : "";
    return `'${word}' is a reserved word: write ['${word}'] instead of .${word}${operator}.`;
  }
  if (expected === "value") return `'${word}' is a reserved word, and cannot be a name.`;
  return (word === "empty" || word === "not") && previousToken ? `'${word}' must precede its operand.` : "";
}
function suggestFix(expected, actualToken, previousToken) {
  if (!actualToken) return "";
  const { text } = actualToken;
  if (RESERVED_WORDS.has(text) && (expected === "name" || !SUGGESTED_FIXES.has(text))) {
    return suggestReservedWordFix(expected, text, previousToken);
  }
  const fixText = SUGGESTED_FIXES.get(text);
  if (fixText) return fixText;
  if (previousToken?.text === "new") return "EL has no 'new': call an imported class by its name alone.";
  if (previousToken?.text === "?" && text === ".")
    return "EL has no '?.': '.' already returns null if its left side is null.";
  if (previousToken?.text === "empty" && expected === "value")
    return "'empty' is a reserved word, and cannot be a name.";
  if (/^\.\d/.test(text)) return `An index requires brackets: write [${text.slice(1)}].`;
  if (text === "[" && expected === "name") return "Remove the '.' before '['.";
  const miscased = [actualToken, previousToken].find(
    (token) => isName(token) && RESERVED_WORDS.has(token?.text.toLowerCase() ?? "")
  );
  if (miscased) return `Operators must be lowercase: write '${miscased.text.toLowerCase()}'.`;
  if (expected === "end" && (text === ")" || text === "]")) return "It has no matching opening bracket.";
  return expected === "end" && (isString(actualToken) || isString(previousToken)) ? "To concatenate strings, write '+='." : "";
}
function createParseError(source, tokens, expected, offset) {
  if (expected === "less nesting") return createDepthError(source);
  if (expected === "escape") {
    const message2 = `Expected \\\\, \\' or \\" after a backslash in a string, but found '${source.slice(offset, offset + 2)}'. For a literal backslash, write two backslashes.`;
    return { kind: "syntax", start: offset, end: offset + 2, message: message2 };
  }
  if (expected === "quote") {
    const start = tokens.at(-1)?.start ?? 0;
    const message2 = `The string is not closed. Expected a closing ${source.charAt(start)} before the end of the expression.`;
    return { kind: "syntax", start, end: source.length, message: message2 };
  }
  const index = tokens.findIndex((token) => token.end > offset);
  const actualToken = tokens[index];
  const previousToken = index < 0 ? tokens.at(-1) : tokens[index - 1];
  const actualText = actualToken ? `found ${describeToken(actualToken)}` : previousToken ? "the expression ends" : "the expression is empty";
  const message = `Expected ${EXPECTATION_TEXTS[expected]}, but ${actualText}. ${suggestFix(expected, actualToken, previousToken)}`.trimEnd();
  return {
    kind: "syntax",
    start: actualToken?.start ?? source.length,
    end: actualToken?.end ?? source.length + 1,
    message
  };
}

// src/el/parse.ts
var ABORT_PARSE = new Error("The grammar stopped at a mismatch.");
function tryParse(source, colons) {
  let mismatch;
  try {
    return peg$parse(source, {
      reservedWords: RESERVED_WORDS,
      intern,
      maxDepth: LIMITS.expressionNesting,
      conditionalColons: colons,
      fail(expected, offset) {
        mismatch = { kind: "mismatch", expected, offset };
        throw ABORT_PARSE;
      }
    });
  } catch (error) {
    if (!mismatch) throw error;
    return mismatch;
  }
}
function isTooDeep(ast) {
  let level = [ast];
  for (let depth = 0; depth <= LIMITS.expressionNesting && level.length > 0; depth++)
    level = level.flatMap(getChildNodes);
  return level.length > 0;
}
function parseUncached(source) {
  if (source.length > LIMITS.expressionLength) return { source, error: createLengthError(source) };
  let result = tryParse(source);
  if (result.kind === "mismatch") {
    const tokens = tokenize(source);
    if (result.expected === "otherwise") result = tryParse(source, findConditionalColons(tokens));
    if (result.kind === "mismatch")
      return { source, error: createParseError(source, tokens, result.expected, result.offset) };
  }
  if (source.length > LIMITS.expressionNesting && isTooDeep(result)) return { source, error: createDepthError(source) };
  return { source, ast: result };
}
var MAX_CACHE_SIZE2 = 5e5;
var cache = /* @__PURE__ */ new Map();
function parseExpression(source) {
  const cachedResult = cache.get(source);
  if (cachedResult) return cachedResult;
  if (cache.size >= MAX_CACHE_SIZE2) cache.clear();
  const parsed = parseUncached(` ${source}`.slice(1));
  cache.set(parsed.source, parsed);
  return parsed;
}

export {
  getChildNodes,
  stripParentheses,
  getAccessPath,
  getLiteralNames,
  findReceiverAt,
  collectRootNames,
  collectAllRootNames,
  collectBranches,
  createClassType,
  createPrimitiveType,
  OBJECT,
  STRING,
  isPrimitive,
  boxType,
  getPackageName,
  getSimpleName,
  toCanonicalName,
  getTypeKey,
  formatSimpleType,
  formatQualifiedType,
  getUpperBound,
  substituteTypeVariables,
  isArityMatch,
  intern,
  parseTypeName,
  RESERVED_WORDS,
  isIdentifier,
  parseExpression
};
