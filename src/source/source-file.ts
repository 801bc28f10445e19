/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Location extends Span {
  readonly file: SourceFile;
}

export function isOverlapping(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function containsSpan(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Both start at 1. A column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A decoded file. Parsers cache results by its identity, so trees that share a `SourceFile` share its parse. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    /** Relative to the tree's root, with `/`; for an entry of a jar, `name.jar!/entry`. */
    readonly path: string,
    /** Without a byte-order mark, and with the original line endings. */
    readonly text: string,
    readonly encoding: string = 'utf-8',
    /** False for a file in a jar or class directory, which is read but never has findings. */
    readonly inTree: boolean = true,
  ) {}

  getPosition(offset: number): Position {
    const starts = this.getLineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    // The LF of a CRLF has the same position as its CR.
    const isInLineEnd = this.text[offset] === '\n' && this.text[offset - 1] === '\r';
    return { line: low + 1, column: offset - (starts[low] ?? 0) + (isInLineEnd ? 0 : 1) };
  }

  getOffset({ line, column }: Position): number {
    return (this.getLineStarts()[line - 1] ?? this.text.length) + column - 1;
  }

  /** Returns the source text of a span. */
  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  get length(): number {
    return this.text.length;
  }

  get lineCount(): number {
    return this.getLineStarts().length;
  }

  /** Returns the text of the 1-based `line`, without its line ending. */
  getLine(line: number): string {
    const starts = this.getLineStarts();
    const start = starts[line - 1];
    return start === undefined ? '' : this.text.slice(start, starts[line]).replace(/\r?\n$|\r$/, '');
  }

  private getLineStarts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    const text = this.text.includes('\r') ? this.text.replace(/\r(?!\n)/g, '\n') : this.text;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    return (this.lineStarts = starts);
  }
}
