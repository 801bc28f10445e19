/** Offsets are into the expression's source: the text between `#{` and `}`, after the page's own decoding. */
interface Spanned {
  readonly start: number;
  readonly end: number;
}

export interface StringLiteral extends Spanned {
  readonly kind: 'string';
  readonly value: string;
}

export interface NumberLiteral extends Spanned {
  readonly kind: 'integer' | 'float';
  readonly value: number;
}

export interface BooleanLiteral extends Spanned {
  readonly kind: 'boolean';
  readonly value: boolean;
}

export interface NullLiteral extends Spanned {
  readonly kind: 'null';
}

export interface Identifier extends Spanned {
  readonly kind: 'identifier';
  readonly name: string;
}

/** `object.property` */
export interface PropertyAccess extends Spanned {
  readonly kind: 'property';
  readonly object: ElNode;
  readonly property: Identifier;
}

/** `object[index]` */
export interface IndexAccess extends Spanned {
  readonly kind: 'index';
  readonly object: ElNode;
  readonly index: ElNode;
}

/** A method call when `callee` is a property or index access; otherwise a lambda's, a constructor's or an unprefixed function's. */
export interface Call extends Spanned {
  readonly kind: 'call';
  readonly callee: ElNode;
  readonly args: readonly ElNode[];
}

/** `prefix:name(args)` */
export interface FunctionCall extends Spanned {
  readonly kind: 'function';
  readonly prefix: Identifier;
  readonly name: Identifier;
  readonly args: readonly ElNode[];
}

/** Word operators are normalized to symbols: `not` is `!`. */
export interface Unary extends Spanned {
  readonly kind: 'unary';
  readonly operator: '-' | '!' | 'empty';
  readonly operand: ElNode;
}

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '+=' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '&&' | '||' | '??' | '?:';

/** Word operators are normalized to symbols: `div` is `/`, `eq` is `==`. */
export interface Binary extends Spanned {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly operatorSpan: Spanned;
  readonly left: ElNode;
  readonly right: ElNode;
}

export interface Conditional extends Spanned {
  readonly kind: 'conditional';
  readonly test: ElNode;
  readonly then: ElNode;
  readonly otherwise: ElNode;
}

export interface Lambda extends Spanned {
  readonly kind: 'lambda';
  readonly parameters: readonly Identifier[];
  readonly body: ElNode;
}

/** JBoss EL's `object.{parameter | body}` */
export interface Projection extends Spanned {
  readonly kind: 'projection';
  readonly object: ElNode;
  readonly parameter: Identifier;
  readonly body: ElNode;
}

export interface Assignment extends Spanned {
  readonly kind: 'assignment';
  readonly target: ElNode;
  readonly value: ElNode;
}

/** `a; b` */
export interface Sequence extends Spanned {
  readonly kind: 'sequence';
  readonly items: readonly ElNode[];
}

/** `[a, b]` or `{a, b}` */
export interface CollectionLiteral extends Spanned {
  readonly kind: 'list' | 'set';
  readonly items: readonly ElNode[];
}

export interface MapLiteral extends Spanned {
  readonly kind: 'map';
  readonly entries: readonly { readonly key: ElNode; readonly value: ElNode }[];
}

/** `(inner)` */
export interface Group extends Spanned {
  readonly kind: 'group';
  readonly inner: ElNode;
}

export type ElNode =
  | StringLiteral
  | NumberLiteral
  | BooleanLiteral
  | NullLiteral
  | Identifier
  | PropertyAccess
  | IndexAccess
  | Call
  | FunctionCall
  | Unary
  | Binary
  | Conditional
  | Lambda
  | Projection
  | Assignment
  | Sequence
  | CollectionLiteral
  | MapLiteral
  | Group;

/** Returns the direct children of `node` that are evaluated, in source order. */
export function getChildNodes(node: ElNode): readonly ElNode[] {
  switch (node.kind) {
    case 'string':
    case 'integer':
    case 'float':
    case 'boolean':
    case 'null':
    case 'identifier':
      return [];
    case 'property':
      return [node.object];
    case 'index':
      return [node.object, node.index];
    case 'call':
      return [node.callee, ...node.args];
    case 'function':
      return node.args;
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.then, node.otherwise];
    case 'lambda':
      return [node.body];
    case 'projection':
      return [node.object, node.body];
    case 'assignment':
      return [node.target, node.value];
    case 'sequence':
    case 'list':
    case 'set':
      return node.items;
    case 'map':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'group':
      return [node.inner];
  }
}
