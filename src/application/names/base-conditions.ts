// Analyses the conditions with which an EL resolver selects the base objects that it handles.
import type { CodeReader } from '../../java/class-index.js';
import { type JavaNode, getParameterVariables, getChildNodes, type LocalVariable } from '../../java/code/code.js';

const MAX_HELPER_DEPTH = 2;

const CLASS_TESTS = ['isRecord', 'isAssignableFrom', 'equals', '=='];

/** Returns the parent node of each use of `base`. A test of `base.getClass()` counts as one node. */
export function getUseParents(base: LocalVariable): JavaNode[] {
  return base.uses
    .slice(1)
    .flatMap(({ parent }) =>
      parent?.name === 'getClass' && parent.parent && CLASS_TESTS.includes(parent.parent.name)
        ? parent.parent
        : (parent ?? []),
    );
}

function getConjuncts(node: JavaNode): JavaNode[] {
  return node.kind === 'binary' && node.name === '&&' ? node.operands.flatMap(getConjuncts) : [node];
}

/** Like `findTestedClass`, for a `call` such as `isOrder(base)` whose method only returns a condition. */
function findClassTestedByHelper(
  call: JavaNode,
  base: LocalVariable,
  code: CodeReader,
  depth: number,
): string | undefined {
  const [callee, ...otherCallees] = code.resolveCallees(call);
  const helper = callee && otherCallees.length === 0 ? code.findMethodDeclaration(callee) : undefined;
  const parameter = getParameterVariables(helper)[call.operands.findIndex(({ variable }) => variable === base)];
  const [statement] = helper?.body?.operands ?? [];
  if (!parameter || statement?.kind !== 'return') return undefined;
  return statement.operands
    .flatMap(getConjuncts)
    .flatMap((conjunct) => findTestedClass(conjunct, parameter, code, depth + 1) ?? [])[0];
}

/** Returns the class that `condition` requires `base` to be an instance of. */
export function findTestedClass(
  condition: JavaNode,
  base: LocalVariable,
  code: CodeReader,
  depth = 0,
): string | undefined {
  if (condition.name === 'isRecord' && condition.target?.target?.variable === base) return 'java.lang.Record';
  const operands = getChildNodes(condition);
  const classLiteral = operands.find(({ kind }) => kind === 'class');
  if (classLiteral && operands.some(({ name, target }) => name === 'getClass' && target?.variable === base)) {
    const isTest =
      condition.name === 'isAssignableFrom' ? condition.target === classLiteral : CLASS_TESTS.includes(condition.name);
    const testedType = isTest ? code.resolveNamedType(classLiteral) : undefined;
    return testedType?.kind === 'class' ? testedType.name : undefined;
  }
  if (!operands.some(({ variable }) => variable === base)) return undefined;
  if (classLiteral && ['equals', '=='].includes(condition.name)) return 'java.lang.Class';
  const typeNode = condition.kind === 'instanceof' ? condition : condition.name === 'isInstance' && classLiteral;
  const type = typeNode ? code.resolveNamedType(typeNode) : undefined;
  if (type?.kind === 'class') return type.name;
  return condition.kind === 'call' && depth < MAX_HELPER_DEPTH
    ? findClassTestedByHelper(condition, base, code, depth)
    : undefined;
}
