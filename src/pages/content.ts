import type { Span } from '../source/source-file.js';
import type { Element, Page } from './page.js';

/**
 * Whether the body of `element` contains anything but whitespace and `parts`, including the static markup and text that
 * the tree omits.
 */
export function hasOtherContent({ file }: Page, element: Element, parts: readonly Span[]): boolean {
  const afterAttributes = Math.max(element.nameSpan.end, ...element.attributes.map(({ end }) => end));
  const starts = [afterAttributes, ...parts.map(({ end }) => end)];
  const remainingText = starts
    .map((start, index) => file.slice({ start, end: parts[index]?.start ?? element.end }))
    .join('');
  return !/^[^>]*>\s*(?:<\/[^>]*>)?$/.test(remainingText);
}
