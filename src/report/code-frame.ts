import stringWidth from 'fast-string-width';
import type { Region } from '../rules/result.js';
import type { SourceFile } from '../source/source-file.js';
import { sanitizeText } from './wording.js';

const MAX_WIDTH = 110;
const LEADING_CONTEXT_WIDTH = 40;
const MAX_LINES = 4;

export interface CodeFrameStyle {
  readonly gutter: (text: string) => string;
  readonly mark: (text: string) => string;
}

/** Returns `offset`, moved back by one if it splits a surrogate pair. */
function alignToCodePoint(text: string, offset: number): number {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00 ? offset - 1 : offset;
}

/** Returns the part of `text` around `start` that fits in `MAX_WIDTH`, with the indent and number of its carets. */
function createExcerpt(text: string, start: number, end: number): { code: string; indent: number; carets: number } {
  const indentation = Math.min(Math.max(text.search(/\S/), 0), start);
  const preferredStart = Math.min(start - LEADING_CONTEXT_WIDTH, text.length - MAX_WIDTH);
  const from =
    preferredStart > indentation && end - indentation > MAX_WIDTH - LEADING_CONTEXT_WIDTH
      ? alignToCodePoint(text, preferredStart)
      : indentation;
  const to = alignToCodePoint(text, from + MAX_WIDTH);
  const ellipsis = from > indentation ? '…' : '';
  const visibleText = sanitizeText(text.slice(from, to));
  return {
    code: (ellipsis + visibleText + (to < text.length ? '…' : '')).trimEnd(),
    indent: stringWidth(ellipsis + visibleText.slice(0, start - from)),
    carets: Math.max(stringWidth(visibleText.slice(start - from, end - from)), 1),
  };
}

/**
 * Returns the source lines of `region`, each underlined with carets. A long region shows only its first lines and its
 * last.
 */
export function formatCodeFrame(file: SourceFile, region: Region, style: CodeFrameStyle): string[] {
  const lastLine = region.endColumn === 1 ? Math.max(region.line, region.endLine - 1) : region.endLine;
  const formatGutter = (label: string): string => style.gutter(`  ${label.padStart(String(lastLine).length)} |`);
  const frame: string[] = [];
  for (let line = region.line; line <= lastLine; line++) {
    if (line === region.line + MAX_LINES - 1 && line < lastLine) {
      frame.push(formatGutter('…'));
      line = lastLine;
    }
    const text = file.getLine(line);
    const start = line === region.line ? region.column - 1 : text.search(/\S/);
    if (start < 0) continue;
    const { code, indent, carets } = createExcerpt(
      text,
      start,
      line === region.endLine ? region.endColumn - 1 : text.length,
    );
    frame.push(
      `${formatGutter(String(line))} ${code}`,
      `${formatGutter('')} ${' '.repeat(indent)}${style.mark('^'.repeat(carets))}`,
    );
  }
  return frame;
}
