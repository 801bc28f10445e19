import type { SourceFile } from '../source/source-file.js';
import type { PageNode } from './page.js';
import { readPageOrEmpty } from './read-page.js';

/**
 * Returns the expression-free values of the attributes that match `namePattern`, on any tag. Empty if `file` is not a
 * page.
 */
export function collectAttributeLiterals(file: SourceFile | undefined, namePattern: RegExp): string[] {
  const collectFromNode = (node: PageNode): string[] => {
    if (node.kind !== 'element') return [];
    const matchingAttributes = node.attributes.filter(
      ({ name, expressions }) => expressions.length === 0 && namePattern.test(name),
    );
    return [...matchingAttributes.map(({ value }) => value), ...node.children.flatMap(collectFromNode)];
  };
  return (file && readPageOrEmpty(file)?.children.flatMap(collectFromNode)) ?? [];
}
