import type { Region } from '../rules/result.js';
import type { SourceFile, Span } from '../source/source-file.js';

/** Returns the region of `line`, without leading and trailing whitespace. */
export function getLineRegion(file: SourceFile, line: number): Region {
  const text = file.getLine(line);
  const column = Math.max(0, text.search(/\S/)) + 1;
  return { file: file.path, line, column, endLine: line, endColumn: Math.max(column, text.trimEnd().length + 1) };
}

export function toSpan(file: SourceFile, region: Region): Span {
  return { start: file.getOffset(region), end: file.getOffset({ line: region.endLine, column: region.endColumn }) };
}
