// Type inference for lambdas. EL declares no parameter types, so a lambda's body is inferred at each application, with
// that call's argument types in the scope of its definition. Recursion, and applications above a limit, give an unknown
// type.
import type { Lambda } from '../el/ast.js';
import { LAMBDA_PARAMETER } from './unknown-reason.js';
import type { ExpressionInference } from './expression-inference.js';
import { Scope } from './scope.js';
import { type LambdaElType, getUnionMembers, createUnion, getUnknownType, type ElType } from './el-type.js';

interface LambdaState {
  /** The lambdas that the expression defines and has not applied yet. */
  readonly unapplied: Map<Lambda, LambdaElType>;
  /** The enclosing scope of each lambda that the expression defines. */
  readonly definitionScopes: Map<Lambda, Scope>;
  readonly inProgress: Set<Lambda>;
  applicationCount: number;
}

const UNKNOWN_LAMBDA_TYPE = getUnknownType(LAMBDA_PARAMETER);

/** Lambdas that call one another could take exponential time. */
const MAX_APPLICATION_COUNT = 200;

const lambdaStateByInference = new WeakMap<ExpressionInference, LambdaState>();

export function inferLambdaType(inference: ExpressionInference, node: Lambda): ElType {
  inference.requireFeature('lambda', node);
  let lambdas = lambdaStateByInference.get(inference);
  if (!lambdas) {
    lambdas = { unapplied: new Map(), definitionScopes: new Map(), inProgress: new Set(), applicationCount: 0 };
    lambdaStateByInference.set(inference, lambdas);
  }
  const lambdaType: LambdaElType = {
    kind: 'lambda',
    node,

    key: `lambda ${inference.getSourceText(node)}`,
  };
  if (!lambdas.definitionScopes.has(node)) lambdas.unapplied.set(node, lambdaType);
  lambdas.definitionScopes.set(node, inference.scope);
  return lambdaType;
}

function inferLambdaBody(inference: ExpressionInference, { node }: LambdaElType, args: readonly ElType[]): ElType {
  const lambdas = lambdaStateByInference.get(inference);
  if (!lambdas?.definitionScopes.has(node) || lambdas.inProgress.has(node)) return UNKNOWN_LAMBDA_TYPE;
  if (!lambdas.unapplied.delete(node) && lambdas.applicationCount++ > MAX_APPLICATION_COUNT) return UNKNOWN_LAMBDA_TYPE;
  const bodyScope = new Scope(lambdas.definitionScopes.get(node));
  for (const [index, { name }] of node.parameters.entries()) {
    bodyScope.bind(name, {
      type: args[index] ?? UNKNOWN_LAMBDA_TYPE,
      provenance: inference.provenance,
      origin: "a lambda's parameter",
    });
  }
  lambdas.inProgress.add(node);
  const result = inference.inferTypeInScope(bodyScope, node.body);
  lambdas.inProgress.delete(node);
  return result;
}

/**
 * Returns the result type of `callee` for `args`. A lambda from another expression was checked there, and gives an
 * unknown type.
 */
export function applyLambda(
  inference: ExpressionInference,
  callee: ElType | undefined,
  args: readonly ElType[],
): ElType {
  if (!callee) return UNKNOWN_LAMBDA_TYPE;
  return createUnion(
    getUnionMembers(callee).map((unionMember) =>
      unionMember.kind === 'lambda' ? inferLambdaBody(inference, unionMember, args) : UNKNOWN_LAMBDA_TYPE,
    ),
  );
}

/** Checks the body of each lambda that the expression never applies, with unknown parameter types. */
export function checkUnappliedLambdas(inference: ExpressionInference): void {
  for (const lambda of lambdaStateByInference.get(inference)?.unapplied.values() ?? [])
    inferLambdaBody(inference, lambda, []);
}
