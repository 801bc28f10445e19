// Finds Java code that may define a name in a way that the checker does not model. A forward data-flow search follows
// each string literal that equals or starts the name to a call that stores it, or to an unknown annotation.
import type { ClassIndex, CodeReader } from '../../java/class-index.js';
import { type JavaNode, toLocation, getConcatenationOperands } from '../../java/code/code.js';
import { boxType, getTypeKey } from '../../java/types.js';
import type { TextualReference } from '../application.js';
import { isKnownLibraryClass } from '../dependencies/known-libraries.js';

const STORING_METHOD =
  /^(?:put|set|add|register|bind|store|save|define|declare|expose|export|publish|computeIfAbsent)(?![a-z])/;
/** These methods take a query parameter, a part of a response, or display text. */
const NON_NAME_STORING_METHOD =
  /Param|Header|Cookie|Message|Error|Order|Column|Scalar|Hint|Style|Label|Title|Text|Comment|Description|^set(?:String|Int|Integer|Long|Date|Timestamp|Boolean|Entity|CellValue|Id)$/;
const QUERY_METHOD =
  /^(?:find|get|query|select|search|count|fetch|load|list|execute|update|delete|run|fill)|Query|Jpql|S[qQ][lL]/;
const INTEGRAL_TYPE = /^java\.lang\.(?:Integer|Long|Short|Byte)$/;
const MIN_PREFIX_LENGTH = 3;
/** The maximum number of variables and constants that a string is traced through. */
const MAX_FLOW_DEPTH = 4;

/** Whether `map` holds query parameters, as a local map does that is passed only to queries. */
function isQueryParameterMap(map: JavaNode | undefined, code: CodeReader): boolean {
  if (!map || map.kind === 'new') return map !== undefined;
  if (/param/i.test(map.name)) return true;
  if (map.variable?.kind !== 'local' || !code.findAssignedValues(map).every(({ kind }) => kind === 'new')) return false;
  return map.variable.uses.every(
    (use) =>
      use.parent?.target === use ||
      (use.parent?.operands[0] === use && use.parent.kind === 'assignment') ||
      QUERY_METHOD.test(use.parent?.name ?? ''),
  );
}

/**
 * Methods that probably define a variable. Any other call may store a column or a key that coincidentally has the name
 * of a page variable.
 */
const VARIABLE_NAMING_METHOD = /Var|Attr|Alias|Bean|Component|Scope|Session|Request/;

function isPutValue({ name, operands }: JavaNode, argument: JavaNode): boolean {
  return name === 'put' && operands[1] === argument;
}

function isStoredAsName(call: JavaNode, argument: JavaNode, classes: ClassIndex): boolean {
  const { code } = classes;
  const { name, target, operands } = call;
  if (!STORING_METHOD.test(name) || NON_NAME_STORING_METHOD.test(name) || target === argument) return false;
  const receiver = code.inferType(target);
  // A page can access flash entries only through the name `flash`.
  if (receiver && /json|\.context\.Flash$/i.test(getTypeKey(receiver))) return false;
  const isKeyed = /^(?:put|setAttribute)/.test(name);
  // As in `getAttributes().put("var", "row")`.
  if (isKeyed && argument === operands[1] && operands.length === 2)
    return /var|name$/i.test(code.evaluateString(operands[0]) ?? '');
  if (name.startsWith('put')) return !isQueryParameterMap(target, code);
  // Pages do not resolve names in JDK lists and documents, and the application's own setters mostly take data.
  const isDataSetter = operands.length === 1 && !/Var|Name|Key|Attr|Alias|Bean/.test(name);
  const origins = code.resolveCallees(call).map(({ owner }) => classes.find(owner)?.origin);
  return origins.length === 0 || origins.some((origin) => origin !== 'jdk' && (origin !== 'source' || !isDataSetter));
}

/**
 * Whether `concatenation` may evaluate to `name`. A non-constant term must be a number or start a new word of `name`.
 */
function canConcatenateTo(concatenation: JavaNode, name: string, code: CodeReader): boolean {
  const patternParts = getConcatenationOperands(concatenation).map((term) => {
    const constant = code.evaluateString(term);
    if (constant !== undefined)
      return constant.replace(/\W/g, (character) => (character.charCodeAt(0) < 128 ? `\\${character}` : character));
    const type = code.inferType(term);
    if (type && INTEGRAL_TYPE.test(getTypeKey(boxType(type)))) return String.raw`\d+`;
    return String.raw`(?:(?<=_)|(?<=.{${MIN_PREFIX_LENGTH}})(?![a-z])).+`;
  });
  return patternParts.length <= MAX_FLOW_DEPTH * 2 && new RegExp(`^${patternParts.join('')}$`).test(name);
}

/**
 * Traces the string in `value` to a use that may define `name`. The string is `name` if `isCompleteName` is true,
 * otherwise a prefix of it.
 */
function traceStringValue(
  value: JavaNode,
  isCompleteName: boolean,
  name: string,
  classes: ClassIndex,
  depth: number,
): TextualReference | undefined {
  const { code } = classes;
  const { parent } = value;
  if (!parent || depth > MAX_FLOW_DEPTH) return undefined;
  if (parent.kind === 'binary' && parent.name === '+' && parent.operands[0] === value) {
    return traceStringValue(parent, canConcatenateTo(parent, name, code), name, classes, depth);
  }
  if (['cast', 'conditional', 'array', 'pair'].includes(parent.kind))
    return traceStringValue(parent, isCompleteName, name, classes, depth);
  const [assignmentTarget, assignedValue] = parent.operands;
  if (parent.kind === 'assignment' && assignmentTarget && assignedValue === value) {
    const field = code.resolveField(assignmentTarget);
    const uses =
      assignmentTarget.variable?.uses ??
      (field ? (code.findAllFieldUses(field) ?? code.findFieldUsesInFile(field)) : []);
    for (const use of uses) {
      const reference = traceStringValue(use, isCompleteName, name, classes, depth + 1);
      if (reference) return reference;
    }
  }
  if (!isCompleteName) return undefined;
  const { file, start } = toLocation(value);
  const locationText = `${file.path}:${file.getPosition(start).line}`;
  if (parent.kind === 'call' && isStoredAsName(parent, value, classes))
    return {
      source: `${locationText} passes to ${parent.name}()`,
      mayBeCoincidental: !VARIABLE_NAMING_METHOD.test(parent.name) && !isPutValue(parent, value),
    };
  const type = parent.kind === 'annotation' ? code.resolveNamedType(parent) : undefined;
  const isUnknownAnnotation = type?.kind === 'class' && !classes.find(type.name) && !isKnownLibraryClass(type.name);
  return isUnknownAnnotation ? { source: `${locationText} passes to @${parent.name}` } : undefined;
}

export function findCodeReference(name: string, classes: ClassIndex): TextualReference | undefined {
  const { code } = classes;
  let coincidentalReference: TextualReference | undefined;
  for (let length = name.length; length > 0; length--) {
    for (const literal of code.sampleStringLiterals(name.slice(0, length), length < name.length)) {
      const reference = traceStringValue(literal, length === name.length, name, classes, 0);
      if (reference && !reference.mayBeCoincidental) return reference;
      coincidentalReference ??= reference;
    }
  }
  return coincidentalReference;
}
