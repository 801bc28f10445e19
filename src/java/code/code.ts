// A simplified syntax tree of Java statements and expressions, and the queries on it that need no class resolution.
import type { Location } from '../../source/source-file.js';

/**
 * Maps each node kind to its tree-sitter node types. The trailing comments show what `name`, `target` and `operands`
 * hold.
 */
export const GRAMMAR_TYPES_BY_KIND = {
  literal: `string_literal character_literal decimal_integer_literal hex_integer_literal octal_integer_literal
    binary_integer_literal decimal_floating_point_literal true false`, // its text
  null: 'null_literal',
  this: 'this',
  super: 'super',
  name: 'identifier', // of a variable, a field, a class or a package
  field: 'field_access', // target.name
  call: 'method_invocation explicit_constructor_invocation', // target.name(operands)
  new: 'object_creation_expression', // new name(operands) body, with the simple name
  reference: 'method_reference', // target::name
  annotation: 'annotation marker_annotation', // @name(operands), with the simple name
  pair: 'element_value_pair', // name = operand
  class: 'class_literal',
  cast: 'cast_expression',
  instanceof: 'instanceof_expression',
  index: 'array_access', // target[operand]
  array: 'array_initializer element_value_array_initializer',
  unary: 'unary_expression', // the name is the operator
  binary: 'binary_expression',
  assignment: 'assignment_expression variable_declarator', // a variable, and its value if it is given one
  conditional: 'ternary_expression', // target ? operand : operand
  if: 'if_statement', // if (target) operand else operand
  switch: 'switch_expression', // switch (target) body
  case: 'switch_label',
  loop: 'for_statement enhanced_for_statement while_statement do_statement',
  block: 'block constructor_body',
  return: 'return_statement',
  throw: 'throw_statement',
  lambda: 'lambda_expression',
  method: 'method_declaration constructor_declaration',
  parameter: 'formal_parameter spread_parameter',
};

export type JavaNodeKind = keyof typeof GRAMMAR_TYPES_BY_KIND | 'other';

/** Parentheses have no node. */
export interface JavaNode extends Location {
  readonly kind: JavaNodeKind;
  readonly name: string;
  /** The source text of the type that the node names. Empty if there is none. */
  readonly type: string;
  readonly target: JavaNode | undefined;
  readonly operands: readonly JavaNode[];
  readonly body: JavaNode | undefined;
  readonly parent: JavaNode | undefined;
  /** Set for a name that refers to a local variable or a parameter. */
  readonly variable: LocalVariable | undefined;
  /** Whether the enclosing member has a syntax error, so that some of its nodes may be missing. */
  readonly isInMalformedMember: boolean;
}

export interface LocalVariable {
  /** A `bound` variable gets its values from a loop, a pattern, a `catch`, a `try` or a lambda's caller. */
  readonly kind: 'local' | 'parameter' | 'bound';
  /** The source text of the declared type. Empty if the type is inferred. */
  readonly type: string;
  /** The simple names. */
  readonly annotations: readonly string[];
  /** Every occurrence of the name, starting with the declaration. */
  readonly uses: readonly JavaNode[];
}

export function getChildNodes({ target, operands, body }: JavaNode): JavaNode[] {
  return [...(target ? [target] : []), ...operands, ...(body ? [body] : [])];
}

/** Returns the nearest ancestor whose kind is in `kinds`. */
export function findEnclosingNode({ parent }: JavaNode, ...kinds: JavaNodeKind[]): JavaNode | undefined {
  return !parent || kinds.includes(parent.kind) ? parent : findEnclosingNode(parent, ...kinds);
}

export function stripCasts(node: JavaNode): JavaNode {
  return node.kind === 'cast' && node.operands[0] ? stripCasts(node.operands[0]) : node;
}

/** Returns the operands of `a + b + c`, or `[node]` for any other expression. */
export function getConcatenationOperands(node: JavaNode): JavaNode[] {
  return node.kind === 'binary' && node.name === '+' ? node.operands.flatMap(getConcatenationOperands) : [node];
}

/** Returns `a.b.c` if the node consists only of names and dots. */
export function getQualifiedName({ kind, name, target }: JavaNode): string | undefined {
  const qualifier = kind === 'field' && target ? getQualifiedName(target) : undefined;
  return kind === 'name' ? name : qualifier && `${qualifier}.${name}`;
}

/** Returns the assigned value if `use` is the target of an assignment. */
export function getAssignedValue(use: JavaNode): JavaNode | undefined {
  const { parent } = use;
  return parent?.kind === 'assignment' && parent.operands[0] === use ? parent.operands[1] : undefined;
}

/** Returns the parameters of `method` in order. A varargs parameter is undefined. */
export function getParameterVariables(method: JavaNode | undefined): (LocalVariable | undefined)[] {
  const parameters = method?.operands.filter(({ kind }) => kind === 'parameter') ?? [];
  return parameters.map(({ operands }) => operands.find(({ variable }) => variable)?.variable);
}

/** Returns the index of `parameter` in its method's parameter list. */
export function getParameterIndex(parameter: LocalVariable): number {
  return getParameterVariables(parameter.uses[0]?.parent?.parent).indexOf(parameter);
}

export function toLocation({ file, start, end }: Location): Location {
  return { file, start, end };
}
