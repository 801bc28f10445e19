// Converts tree-sitter's syntax tree to `JavaNode`s, and binds each name to its local variable. No other module uses
// the tree-sitter tree.
import type { TreeCursor } from 'web-tree-sitter';
import { LIMITS } from '../../source/limits.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { decodeUnicodeEscapes } from '../source/scanner.js';
import { type JavaNode, type JavaNodeKind, GRAMMAR_TYPES_BY_KIND, type LocalVariable } from './code.js';
import { withSyntaxTree } from './parser.js';

type MutableJavaNode = { -readonly [Key in keyof JavaNode]: JavaNode[Key] } & { operands: JavaNode[] };

const toWordSet = (text: string): Set<string> => new Set(text.split(/\s+/));
const KIND_BY_GRAMMAR_TYPE = new Map(
  Object.entries(GRAMMAR_TYPES_BY_KIND).flatMap(([kind, types]) =>
    [...toWordSet(types)].map((type) => [type, kind as JavaNodeKind]),
  ),
);
/** The children of these nodes are attached to the enclosing node. */
const TRANSPARENT_TYPES =
  toWordSet(`parenthesized_expression expression_statement argument_list annotation_argument_list
  formal_parameters inferred_parameters modifiers`);
const IGNORED_TYPES = toWordSet('line_comment block_comment type_arguments type_parameters throws');
const TYPE_NODE_PATTERN = /(?:_type|type_identifier)$/;
const SCOPE_TYPES = toWordSet('block loop lambda method switch catch_clause try_with_resources_statement');
/** The grammar fields that hold a node's name or target. */
const NAME_FIELDS = toWordSet('name field key operator constructor');
const TARGET_FIELDS = toWordSet('object array condition');
const DECLARATION_TYPES =
  toWordSet(`variable_declarator formal_parameter catch_formal_parameter resource enhanced_for_statement
  instanceof_expression`);
const PATTERN_TYPES = toWordSet('inferred_parameters type_pattern record_pattern_component');

const OPERATOR_TYPES = toWordSet('binary_expression unary_expression assignment_expression');

const namedTypes = new Map<number, string | undefined>();

/**
 * Returns undefined for a keyword or punctuation. Cached because each cursor call is copied to WebAssembly and is slow.
 */
function getNamedNodeType(cursor: TreeCursor): string | undefined {
  return getOrInsert(namedTypes, cursor.nodeTypeId, () => (cursor.nodeIsNamed ? cursor.nodeType : undefined));
}

class SyntaxTreeConverter {
  readonly nodes: MutableJavaNode[] = [];
  isTooDeep = false;
  private readonly variablesInScope: (readonly [string, LocalVariable & { uses: JavaNode[] }])[] = [];
  /** The grammar types of the cursor's ancestors. */
  private readonly ancestorTypes: string[] = [];

  constructor(
    private readonly cursor: TreeCursor,
    private readonly text: string,
    private readonly file: SourceFile,
    private readonly offsetDelta: number,
  ) {}

  convertNode(grammarType: string, parent: MutableJavaNode | undefined): MutableJavaNode {
    const node = this.createNode(KIND_BY_GRAMMAR_TYPE.get(grammarType) ?? 'other', parent);
    if (node.kind === 'literal') {
      node.name = this.getNodeText(node);
    } else if (node.kind === 'name') {
      node.name = decodeUnicodeEscapes(this.getNodeText(node));
      const variable = this.variablesInScope.findLast(([name]) => name === node.name)?.[1];
      variable?.uses.push(node);
      node.variable = variable;
    } else {
      const outerVariableCount = this.variablesInScope.length;
      this.convertChildren(grammarType, node, undefined);
      if (SCOPE_TYPES.has(node.kind) || SCOPE_TYPES.has(grammarType)) this.variablesInScope.length = outerVariableCount;
      if (node.kind === 'annotation') node.type = node.name;
      if (node.kind === 'new' || node.kind === 'annotation')
        node.name = /([^.<\s]*)\s*(?:<|$)/.exec(node.type)?.[1] ?? '';
    }
    return node;
  }

  private createNode(kind: JavaNodeKind, parent: MutableJavaNode | undefined): MutableJavaNode {
    const { cursor, file, offsetDelta } = this;
    const node: MutableJavaNode = {
      kind,
      file,
      start: cursor.startIndex + offsetDelta,
      end: cursor.endIndex + offsetDelta,
      name: '',
      type: '',
      target: undefined,
      operands: [],
      body: undefined,
      parent,
      variable: undefined,
      isInMalformedMember: false,
    };
    this.nodes.push(node);
    return node;
  }

  private convertChildren(grammarType: string, owner: MutableJavaNode, wrapperField: string | undefined): void {
    const { cursor, ancestorTypes } = this;
    if (ancestorTypes.length >= LIMITS.expressionNesting) this.isTooDeep = true;
    if (ancestorTypes.length >= LIMITS.expressionNesting || !cursor.gotoFirstChild()) return;
    ancestorTypes.push(grammarType);
    const hasOperator = owner.kind !== 'other' && !wrapperField && OPERATOR_TYPES.has(grammarType);
    do {
      const childType = getNamedNodeType(cursor);
      if (childType !== undefined) this.convertChild(childType, cursor.currentFieldName ?? wrapperField ?? '', owner);
      else if (hasOperator && cursor.currentFieldName === 'operator') owner.name = this.getCursorText();
    } while (cursor.gotoNextSibling());
    ancestorTypes.pop();
    cursor.gotoParent();
  }

  private convertChild(grammarType: string, field: string, owner: MutableJavaNode): void {
    if (IGNORED_TYPES.has(grammarType)) return;
    if (TRANSPARENT_TYPES.has(grammarType)) return this.convertChildren(grammarType, owner, field);
    const parentType = this.ancestorTypes.at(-1) ?? '';
    const isLambdaParameter = parentType === 'lambda_expression' && field === 'parameters';
    const isReference = owner.kind === 'reference';
    if (
      grammarType === 'identifier' &&
      (PATTERN_TYPES.has(parentType) || isLambdaParameter || (field === 'name' && DECLARATION_TYPES.has(parentType)))
    ) {
      owner.operands.push(this.declareVariable(owner));
    } else if (grammarType === 'dimensions') {
      const variable = owner.operands.at(-1)?.variable;
      if (variable) Object.assign(variable, { type: variable.type + this.getCursorText() });
    } else if (NAME_FIELDS.has(field) || (isReference && (owner.target ?? owner.type))) {
      owner.name = decodeUnicodeEscapes(this.getCursorText());
    } else if (!KIND_BY_GRAMMAR_TYPE.has(grammarType) && TYPE_NODE_PATTERN.test(grammarType)) {
      owner.type = this.getCursorText();
    } else if (TARGET_FIELDS.has(field) || isReference) {
      owner.target = this.convertNode(grammarType, owner);
    } else if (field === 'body' || grammarType === 'class_body') {
      owner.body = this.convertNode(grammarType, owner);
    } else {
      owner.operands.push(this.convertNode(grammarType, owner));
    }
  }

  private declareVariable(owner: MutableJavaNode): JavaNode {
    const node = this.createNode('name', owner);
    node.name = decodeUnicodeEscapes(this.getNodeText(node));
    const grandparentType = this.ancestorTypes.at(-2);
    if (grandparentType === 'field_declaration') return node;
    const isLocal = grandparentType === 'local_variable_declaration';
    const { type, operands } = isLocal ? (owner.parent ?? owner) : owner;
    const isParameter = owner.kind === 'parameter' && owner.parent?.kind === 'method';
    const kind: LocalVariable['kind'] = isLocal ? 'local' : isParameter ? 'parameter' : 'bound';
    const annotations = isLocal
      ? []
      : operands.filter((operand) => operand.kind === 'annotation').map(({ name }) => name);
    const variable = { kind, type: type === 'var' ? '' : type, annotations, uses: [node] };
    this.variablesInScope.push([node.name, variable]);
    node.variable = variable;
    return node;
  }

  private getCursorText(): string {
    return this.text.slice(this.cursor.startIndex, this.cursor.endIndex);
  }

  private getNodeText({ start, end }: JavaNode): string {
    return this.text.slice(start - this.offsetDelta, end - this.offsetDelta);
  }
}

/**
 * Parses `source`, located at offset `start` of `file`, and returns its nodes in pre-order. `prefix` and `suffix`
 * complete it to a compilation unit.
 */
export function parseJavaFragment(
  file: SourceFile,
  start: number,
  [prefix, source, suffix]: readonly [string, string, string],
): JavaNode[] {
  const text = prefix + source + suffix;
  return withSyntaxTree(text, (cursor, hasError) => {
    const converter = new SyntaxTreeConverter(cursor, text, file, start - prefix.length);
    converter.convertNode('program', undefined);
    const end = start + source.length;
    for (const node of converter.nodes) {
      node.isInMalformedMember = hasError || converter.isTooDeep;
      node.end = Math.min(node.end, end);
    }
    return converter.nodes.filter((node) => node.start >= start && node.start < end);
  });
}
