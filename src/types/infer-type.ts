// Entry point of type inference for one expression.
// Inference is a recursive, syntax-directed pass over the AST, bidirectional in that the `ExpressionUse` (read, write,
// invoke) flows down and the `ElType` flows up. `inferNodeType` dispatches on the node's kind to the other modules of
// this directory. They recurse through `ExpressionInference`, which also collects the results.
// A failed check never throws: it records an error and yields an unknown type, so one defect gives one error. Variables
// are read only through `Scope`, which records them as dependencies for caching.
import type { Assignment, ElNode, Identifier, Projection } from '../el/ast.js';
import type { Expression } from '../el/expression.js';
import type { Binding } from './binding.js';
import { BUILD_PLACEHOLDER, WRITE_ONLY, LAMBDA_PARAMETER } from './unknown-reason.js';
import { hasJbossEl } from './features.js';
import { getElementType } from './iteration.js';
import { Scope } from './scope.js';
import {
  BOOLEAN_TYPE,
  DOUBLE_TYPE,
  createInstanceType,
  LONG_TYPE,
  NULL_TYPE,
  STRING_TYPE,
  createUnion,
  getUnknownType,
  type ElType,
} from './el-type.js';
import { inferIndexType, inferPropertyType } from './access.js';
import { inferCallType } from './calls.js';
import { ExpressionInference, type ExpressionContext, type ExpressionUse } from './expression-inference.js';
import { inferFunctionType } from './functions.js';
import { createCollectionType } from './hierarchy.js';
import { checkUnappliedLambdas, inferLambdaType } from './lambdas.js';
import { checkCoercible } from './operands.js';
import { inferBinaryType, inferConditionalType, inferUnaryType } from './operators.js';
import { stripParentheses } from '../el/path.js';
import { checkExpressionForm } from './expression-form.js';
import { inferVariableType } from './variables.js';

/** The Java keywords that EL itself does not reserve. Tomcat's EL rejects them as identifiers. */
const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends final
  finally float for goto if implements import int interface long native new package private protected public return
  short static strictfp super switch synchronized this throw throws transient try void volatile while`.split(/\s+/),
);

const EMPTY_BRACES_TYPE = createUnion([createInstanceType('java.util.Set'), createInstanceType('java.util.Map')]);
const ASSIGNMENT_USE: ExpressionUse = { kind: 'write', alsoReads: false, isCertain: true };

function checkKeyword(inference: ExpressionInference, name: Identifier): void {
  if (inference.context.unsupportedFeatures.has('java-keyword') && JAVA_KEYWORDS.has(name.name))
    inference.requireFeature('java-keyword', name);
}

function inferAssignmentType(inference: ExpressionInference, node: Assignment): ElType {
  const { target } = node;
  inference.requireFeature('assignment', node);
  if (target.kind !== 'identifier') {
    inference.inferType(target, ASSIGNMENT_USE);
    checkExpressionForm(inference, target, ASSIGNMENT_USE);
    return inference.inferType(node.value);
  }
  const scope = (inference.scope = new Scope(inference.scope));
  const createBinding = (type: ElType): Binding => ({
    type,
    provenance: inference.provenance,
    origin: 'an assignment',
  });
  // Bind the name first, since a lambda may be recursive.
  if (stripParentheses(node.value).kind === 'lambda')
    scope.bind(target.name, createBinding(getUnknownType(LAMBDA_PARAMETER)));
  const binding = createBinding(inference.inferType(node.value));
  scope.bind(target.name, binding);
  (inference.assignedVariables ??= new Map()).set(target.name, binding);
  return binding.type;
}

const UNSUPPORTED_PROJECTION_MESSAGE =
  'Only JBoss EL, which Seam 2 includes, supports projections. Write list.stream().map(x -> …).toList().';

function inferProjectionType(inference: ExpressionInference, node: Projection): ElType {
  const { context } = inference;
  const { object, parameter, body } = node;
  if (!hasJbossEl(context.application)) {
    const span = { start: object.end, end: node.end };
    return inference.reportError(span, { kind: 'syntax', message: UNSUPPORTED_PROJECTION_MESSAGE, isLimit: false });
  }
  const elementType = getElementType(context, inference.inferType(object));
  const binding = { type: elementType, provenance: inference.rootProvenance, origin: "a projection's variable" };
  const result = inference.inferTypeInScope(new Scope(inference.scope, [[parameter.name, binding]]), body);
  // Nested projections give one flat list.
  return body.kind === 'projection' ? result : createCollectionType('java.util.List', result);
}

function inferNodeType(inference: ExpressionInference, node: ElNode, use: ExpressionUse): ElType {
  const inferAllTypes = (nodes: readonly ElNode[]): ElType[] => nodes.map((child) => inference.inferType(child));
  switch (node.kind) {
    case 'string':
      return STRING_TYPE;
    case 'integer':
      return LONG_TYPE;
    case 'float':
      return DOUBLE_TYPE;
    case 'boolean':
      return BOOLEAN_TYPE;
    case 'null':
      return NULL_TYPE;
    case 'identifier':
      checkKeyword(inference, node);
      return inferVariableType(inference, node, use);
    case 'property':
      checkKeyword(inference, node.property);
      return inferPropertyType(inference, node, use);
    case 'index':
      return inferIndexType(inference, node, use);
    case 'call':
      if (node.callee.kind === 'property') checkKeyword(inference, node.callee.property);
      return inferCallType(inference, node);
    case 'function':
      return inferFunctionType(inference, node);
    case 'unary':
      return inferUnaryType(inference, node);
    case 'binary':
      return inferBinaryType(inference, node);
    case 'conditional':
      return inferConditionalType(inference, node, use);
    case 'lambda':
      return inferLambdaType(inference, node);
    case 'projection':
      return inferProjectionType(inference, node);
    case 'assignment':
      return inferAssignmentType(inference, node);
    case 'sequence':
      inference.requireFeature('sequence', node);
      return inferAllTypes(node.items).at(-1) ?? NULL_TYPE;
    case 'list':
    case 'set':
      inference.requireFeature('collection-literal', node);
      // Tomcat's EL also accepts `{}` as an empty Map.
      if (node.kind === 'set' && node.items.length === 0) return EMPTY_BRACES_TYPE;
      return createCollectionType(
        node.kind === 'list' ? 'java.util.List' : 'java.util.Set',
        createUnion(inferAllTypes(node.items)),
      );
    case 'map':
      inference.requireFeature('collection-literal', node);
      return createCollectionType(
        'java.util.Map',
        createUnion(inferAllTypes(node.entries.map(({ key }) => key))),
        createUnion(inferAllTypes(node.entries.map(({ value }) => value))),
      );
    case 'group':
      return inference.inferType(node.inner, use);
  }
}

export interface InferredExpression {
  readonly inference: ExpressionInference;
  readonly type: ElType;
}

export function inferType(
  expressionContext: ExpressionContext,
  expression: Expression,
  use: ExpressionUse,
): InferredExpression {
  const inference = new ExpressionInference(expressionContext, expression, inferNodeType);
  const { ast, error: parseError, source } = expression.parsed;
  if (expressionContext.context.application.layout.getPlaceholderFinder(expression.file)?.(source).length) {
    return { inference, type: inference.reportUnverified({ start: 0, end: source.length }, BUILD_PLACEHOLDER) };
  }
  if (!ast) {
    const type = inference.reportError(parseError, {
      kind: 'syntax',
      message: parseError.message,
      isLimit: parseError.kind === 'limit',
    });
    return { inference, type };
  }
  const type = inference.inferType(ast, use);
  // A caller passed a property without a getter, and it is unknown whether this tag reads it.
  const isWriteOnly = type.kind === 'unknown' && type.cause === WRITE_ONLY;
  if (isWriteOnly && use.kind === 'either' && !use.access && inference.unverifiedAccesses.length === 0)
    inference.reportUnverified(ast, WRITE_ONLY);
  checkUnappliedLambdas(inference);
  if (inference.errors.length === 0) checkExpressionForm(inference, ast, use);
  if (use.kind === 'condition') checkCoercible(inference, { node: ast, type }, BOOLEAN_TYPE);
  return { inference, type };
}
