import { isMap, isScalar, isSeq, parseAllDocuments } from 'yaml';
import type { SourceFile } from './source-file.js';

const MAX_DEPTH = 16;

function flattenNode(node: unknown, path: readonly string[]): { key: string; value: string }[] {
  if (isScalar(node)) return [{ key: path.join('.'), value: String(node.value) }];
  if (isSeq(node)) return [{ key: path.join('.'), value: node.items.filter(isScalar).join(';') }];
  if (!isMap(node) || path.length > MAX_DEPTH) return [];
  return node.items.flatMap(({ key, value }) => flattenNode(value, [...path, String(key)]));
}

/** Returns the scalars and lists of a YAML file, keyed by dotted path. List items are joined with `;`. */
export function readYamlProperties(file: SourceFile): { key: string; value: string }[] {
  return parseAllDocuments(file.text, { uniqueKeys: false }).flatMap(({ contents }) => flattenNode(contents, []));
}
