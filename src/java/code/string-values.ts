// Traces a Java expression, or the result of a method, back to the string literals that it may evaluate to.
import type { Location } from '../../source/source-file.js';
import type { JavaMethod } from '../model.js';
import type { CodeReader } from './code-reader.js';
import { getAssignedValue, getConcatenationOperands, stripCasts, toLocation, type JavaNode } from './code.js';

export interface StringValue {
  readonly text: string;
  readonly location: Location;
  /** `text` is the source text at `location`, with its escapes. Otherwise it is a folded constant expression. */
  readonly isVerbatim: boolean;
  /** For a folded constant expression, the value of its first operand. */
  readonly prefix?: StringValue | undefined;
  /** Set if the value is only one operand of a concatenation with a computed one. */
  readonly part?: 'first' | 'later';
}

const MAX_TRACE_DEPTH = 6;
const COLLECTION_FACTORY = /^(?:asList|of|singleton|singletonList)$/;

/**
 * The tokens that matter for a method's result: comments and literals, which are skipped; a `return` of one literal
 * (group 1), of `null` or of nothing; and in group 2, any other `return` or the start of a nested body.
 */
const RETURN_TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\breturn\s*(?:"([^"\\\n]*)"|null)?\s*;|(\breturn\b|->\s*\{|\bnew\s[^;{()]*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*\{|[^.]\b(?:class|record)\s+\w)/dg;

/** Returns the values assigned to a local variable or a final field. Empty if one is appended with `+=`. */
function findVariableValues(node: JavaNode, code: CodeReader): JavaNode[] {
  const field = code.resolveField(node);
  const uses = node.variable?.kind === 'local' ? node.variable.uses : field?.isFinal && code.findFieldUsesInFile(field);
  const assignments = (uses || []).filter((use) => getAssignedValue(use));
  return assignments.some(({ parent }) => parent?.name === '+=')
    ? []
    : assignments.flatMap((use) => getAssignedValue(use) ?? []);
}

function findConcatenatedValues(node: JavaNode, code: CodeReader, depth: number): StringValue[] {
  const text = code.evaluateString(node);
  if (text !== undefined) {
    const [prefix, ...alternatives] = findStringValues(getConcatenationOperands(node)[0] ?? node, code, depth);
    return [
      { text, location: toLocation(node), isVerbatim: false, prefix: alternatives.length > 0 ? undefined : prefix },
    ];
  }
  return getConcatenationOperands(node).flatMap((operand, index) =>
    findStringValues(operand, code, depth).map((value) => ({
      ...value,
      part: index === 0 ? (value.part ?? 'first') : 'later',
    })),
  );
}

/** Returns the strings that `expression` may evaluate to or, for an array or a list, contain. */
export function findStringValues(expression: JavaNode, code: CodeReader, depth = 0): StringValue[] {
  const node = stripCasts(expression);
  const { kind, name, operands, file } = node;
  const traceAll = (nodes: readonly JavaNode[]): StringValue[] =>
    nodes.flatMap((operand) => findStringValues(operand, code, depth + 1));
  if (depth > MAX_TRACE_DEPTH) return [];
  switch (kind) {
    case 'literal': {
      const quoteLength = name.startsWith('"""') ? 3 : 1;
      const location = { file, start: node.start + quoteLength, end: node.end - quoteLength };
      return name.startsWith('"') ? [{ text: file.slice(location), location, isVerbatim: true }] : [];
    }
    case 'name':
    case 'field':
      return traceAll(findVariableValues(node, code));
    case 'binary':
      return name === '+' ? findConcatenatedValues(node, code, depth + 1) : [];
    case 'conditional':
    case 'array':
      return traceAll(operands);
    case 'call':
      return COLLECTION_FACTORY.test(name) && /^(?:Arrays|List|Set|Collections)$/.test(node.target?.name ?? '')
        ? traceAll(operands)
        : [];
    default:
      return traceAll(operands.filter((operand) => kind === 'other' && operand.kind === 'array'));
  }
}

/** Reads the returned literals without a syntax tree, which is far faster. Undefined if `body` needs one. */
function scanReturnedLiterals(body: Location): StringValue[] | undefined {
  const values: StringValue[] = [];
  let hasNestedBody = false;
  for (const { 1: text, 2: otherToken, indices } of body.file.slice(body).matchAll(RETURN_TOKEN)) {
    if (otherToken === 'return' || (hasNestedBody && text !== undefined)) return undefined;
    hasNestedBody ||= otherToken !== undefined;
    const start = body.start + (indices?.[1]?.[0] ?? 0);
    if (text) values.push({ text, location: { file: body.file, start, end: start + text.length }, isVerbatim: true });
  }
  return values;
}

/** Returns the strings that `method` may return, including those of the methods whose result it returns. */
export function findReturnedStrings(
  method: JavaMethod,
  code: CodeReader,
  visited = new Set<JavaMethod>(),
): StringValue[] {
  const { body, returnType } = method;
  if (!body || returnType.kind !== 'class' || visited.has(method)) return [];
  visited.add(method);
  const literals = scanReturnedLiterals(body);
  if (literals) return literals;
  const declaration = code.findMethodDeclaration(method);
  return (declaration ? code.findReturnedExpressions(declaration) : []).flatMap((expression) => {
    const [callee, otherOverload] = expression.kind === 'call' ? code.resolveCallees(expression) : [];
    return callee && !otherOverload ? findReturnedStrings(callee, code, visited) : findStringValues(expression, code);
  });
}
