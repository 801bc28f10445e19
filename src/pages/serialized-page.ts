// Serializes a page for transfer from a worker thread, as an Int32Array and a table of shared values. A structured
// clone of the tree would cost more than parsing it again.
// `deserializePage` must read the fields in the order in which `serializePage` writes them.
import type { Expression } from '../el/expression.js';
import { parseExpression } from '../el/parse.js';
import type { SourceFile } from '../source/source-file.js';
import { getOrInsert } from '../support/collections.js';
import { intern } from '../support/intern.js';
import { type Namespaces, EMPTY_LIST } from './nodes.js';
import type { Attribute, Element, Page, PageNode } from './page.js';

export interface SerializedPage extends Omit<Page, 'file' | 'children' | 'metadata' | 'problems'> {
  /** The tree in document order: offsets into the file, flags, counts and indexes into `shared`. */
  readonly numbers: Int32Array;
  /** The names, the namespaces, and the few values and expressions that differ from the source text. */
  readonly shared: readonly unknown[];
}

const SAME_AS_SOURCE = -1;
const NodeKind = { Element: 0, Text: 1, TextInComment: 2 } as const;
const AttributeFlag = { SoleExpression: 1, Scriptlet: 2 } as const;

function parseExpressionAt(file: SourceFile, start: number, end: number): Expression {
  const marker = file.text[start] === '#' ? '#' : '$';
  return { start, end, file, marker, parsed: parseExpression(file.text.slice(start + 2, end - 1)), decoded: undefined };
}

/** Returns undefined for a page with a problem, because a problem references its `SourceFile`. */
export function serializePage({ file, children, metadata, problems, ...rest }: Page): SerializedPage | undefined {
  if (problems.length > 0) return undefined;
  const numbers: number[] = [];
  const indexes = new Map<unknown, number>();
  const getSharedIndex = (value: unknown): number => getOrInsert(indexes, value, () => indexes.size);

  function writeExpressions(expressions: readonly Expression[]): void {
    numbers.push(expressions.length);
    for (const { start, end, marker, parsed, decoded } of expressions) {
      const isSameAsSource = !decoded && parsed.ast && parsed.source === file.text.slice(start + 2, end - 1);
      numbers.push(start, end, isSameAsSource ? SAME_AS_SOURCE : getSharedIndex({ marker, parsed, decoded }));
    }
  }

  function writeAttribute(attribute: Attribute): void {
    const { name, namespace, nameStart, start, end, value } = attribute;
    const flags =
      (attribute.isSoleExpression ? AttributeFlag.SoleExpression : 0) |
      (attribute.hasScriptlet ? AttributeFlag.Scriptlet : 0);
    numbers.push(getSharedIndex(name), getSharedIndex(namespace), nameStart, start, end, flags);
    numbers.push(value === file.text.slice(start, end) ? SAME_AS_SOURCE : getSharedIndex(value));
    writeExpressions(attribute.expressions);
  }

  function writeNodes(nodes: readonly PageNode[]): void {
    numbers.push(nodes.length);
    for (const node of nodes) {
      if (node.kind === 'text') {
        numbers.push(node.inComment ? NodeKind.TextInComment : NodeKind.Text, getSharedIndex(node.namespaces));
        writeExpressions(node.expressions);
        continue;
      }
      const { start, end, prefix, name, namespace, namespaces, nameSpan, attributes } = node;
      numbers.push(
        NodeKind.Element,
        start,
        end,
        getSharedIndex(prefix),
        getSharedIndex(name),
        getSharedIndex(namespace),
        getSharedIndex(namespaces),
      );
      numbers.push(nameSpan.start, nameSpan.end, attributes.length);
      attributes.forEach(writeAttribute);
      writeNodes(node.children);
    }
  }

  writeNodes(children);
  writeNodes(metadata);
  return { ...rest, numbers: Int32Array.from(numbers), shared: [...indexes.keys()] };
}

class PageDeserializer {
  private cursor = 0;
  private readonly shared: readonly unknown[];

  constructor(
    private readonly file: SourceFile,
    private readonly numbers: Int32Array,
    shared: readonly unknown[],
  ) {
    this.shared = shared.map((value) => (typeof value === 'string' ? intern(value) : value));
  }

  readNodes(): readonly PageNode[] {
    return this.readList(this.readNode);
  }

  private readNumber(): number {
    return this.numbers[this.cursor++] ?? 0;
  }

  private readShared(): unknown {
    return this.shared[this.readNumber()];
  }

  private readList<Item>(readItem: () => Item): readonly Item[] {
    const length = this.readNumber();
    if (length === 0) return EMPTY_LIST;
    const items = new Array<Item>(length);
    for (let index = 0; index < length; index++) items[index] = readItem();
    return items;
  }

  private readonly readExpression = (): Expression => {
    const { file } = this;
    const start = this.readNumber();
    const end = this.readNumber();
    const stored = this.readShared() as Pick<Expression, 'marker' | 'parsed' | 'decoded'> | undefined;
    if (!stored) return parseExpressionAt(file, start, end);
    const parsed = stored.parsed.ast ? parseExpression(stored.parsed.source) : stored.parsed;
    return { start, end, file, marker: stored.marker, parsed, decoded: stored.decoded };
  };

  private readonly readAttribute = (): Attribute => {
    const name = this.readShared() as string;
    const namespace = this.readShared() as string | undefined;
    const nameStart = this.readNumber();
    const start = this.readNumber();
    const end = this.readNumber();
    const flags = this.readNumber();
    return {
      name,
      namespace,
      nameStart,
      start,
      end,
      value: (this.readShared() as string | undefined) ?? this.file.text.slice(start, end),
      expressions: this.readList(this.readExpression),
      isSoleExpression: (flags & AttributeFlag.SoleExpression) !== 0,
      hasScriptlet: (flags & AttributeFlag.Scriptlet) !== 0,
    };
  };

  private readonly readNode = (): PageNode => {
    const kind = this.readNumber();
    if (kind !== NodeKind.Element) {
      const namespaces = this.readShared() as Namespaces;
      return {
        kind: 'text',
        expressions: this.readList(this.readExpression),
        namespaces,
        inComment: kind === NodeKind.TextInComment,
      };
    }
    return {
      kind: 'element',
      start: this.readNumber(),
      end: this.readNumber(),
      prefix: this.readShared() as string,
      name: this.readShared() as string,
      namespace: this.readShared() as string | undefined,
      namespaces: this.readShared() as Namespaces,
      nameSpan: { start: this.readNumber(), end: this.readNumber() },
      attributes: this.readList(this.readAttribute),
      children: this.readNodes(),
    };
  };
}

export function deserializePage(file: SourceFile, { numbers, shared, ...rest }: SerializedPage): Page {
  const deserializer = new PageDeserializer(file, numbers, shared);
  return {
    file,
    ...rest,
    children: deserializer.readNodes(),
    metadata: deserializer.readNodes() as readonly Element[],
    problems: EMPTY_LIST,
  };
}
