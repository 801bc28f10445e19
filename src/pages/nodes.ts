import type { Expression } from '../el/expression.js';
import type { Span } from '../source/source-file.js';
import type { Attribute, Element, PageNode } from './page.js';
import type { QualifiedName } from './qualified-name.js';
import type { AttributeToken } from './tag-tokenizer.js';

/** Shared by all empty lists, to avoid allocations. */
export const EMPTY_LIST: readonly never[] = [];

export type Namespaces = ReadonlyMap<string, string>;

/** The result of decoding and scanning an attribute value. */
export interface ParsedAttributeValue {
  /** Absent if it equals the source text. */
  readonly decoded?: string;
  readonly expressions: readonly Expression[];
  readonly hasScriptlet?: boolean;
}

export const LITERAL_VALUE: ParsedAttributeValue = { expressions: EMPTY_LIST };

export function createAttribute(
  source: string,
  token: AttributeToken,
  namespaces: Namespaces,
  value: ParsedAttributeValue,
): Attribute {
  const { name, nameStart, valueStart: start, valueEnd: end } = token;
  const { expressions } = value;
  return {
    name: name.local,
    namespace: name.prefix === '' ? undefined : (namespaces.get(name.prefix) ?? ''),
    nameStart: nameStart + name.text.length - name.local.length,
    start,
    end,
    value: value.decoded ?? source.slice(start, end),
    expressions,
    isSoleExpression: expressions.length === 1 && expressions[0]?.start === start && expressions[0].end === end,
    hasScriptlet: value.hasScriptlet ?? false,
  };
}

/** The tree builder sets `end` and `children` when it finds the end tag. */
export interface OpenElement extends Element {
  end: number;
  children: readonly PageNode[];
}

export function createElement(
  start: number,
  { prefix, local: name }: QualifiedName,
  nameSpan: Span,
  namespaces: Namespaces,
  attributes: readonly Attribute[],
): OpenElement {
  const namespace = namespaces.get(prefix);
  return {
    kind: 'element',
    start,
    end: start,
    prefix,
    name,
    namespace,
    namespaces,
    nameSpan,
    attributes,
    children: EMPTY_LIST,
  };
}
