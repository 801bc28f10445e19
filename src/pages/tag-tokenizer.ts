import { Tokenizer, type TokenHandler } from 'parse5';
import { LIMITS } from '../source/limits.js';
import type { Span } from '../source/source-file.js';
import { readQualifiedName, type QualifiedName } from './qualified-name.js';

export interface AttributeToken {
  readonly name: QualifiedName;
  readonly nameStart: number;
  /** Inside the quotes. Both are at the end of the name if there is no value. */
  valueStart: number;
  valueEnd: number;
}

export interface TagToken extends Span {
  readonly nameEnd: number;
  readonly attributes: readonly AttributeToken[];
  readonly isSelfClosing: boolean;
}

/** Returns the offset of the `quote` that closes the value at `startOffset`, or -1. */
export type QuoteFinder = (quote: string, startOffset: number) => number;

const EOF = -1;
const SPACE = 0x20;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;

function isNameTerminator(code: number): boolean {
  return code <= SPACE || code === SLASH || (code >= LESS_THAN && code <= GREATER_THAN);
}

/** Returns the end offset of the tag or attribute name at `startOffset`. */
export function findNameEnd(text: string, startOffset: number): number {
  let offset = startOffset;
  while (offset < text.length && !isNameTerminator(text.charCodeAt(offset))) offset++;
  return offset;
}

const ignoreEvent = (): void => undefined;
const NO_OP_HANDLER: TokenHandler = {
  onComment: ignoreEvent,
  onDoctype: ignoreEvent,
  onStartTag: ignoreEvent,
  onEndTag: ignoreEvent,
  onEof: ignoreEvent,
  onCharacter: ignoreEvent,
  onNullCharacter: ignoreEvent,
  onWhitespaceCharacter: ignoreEvent,
};

/**
 * Runs parse5's tokenizer on one start tag at a time. Its state machine reads the tag by HTML's rules, even if it is
 * malformed. The overrides record offsets and skip ahead, where parse5 would build lower-cased names and decoded values
 * character by character.
 */
export class TagTokenizer extends Tokenizer {
  private offset = 0;
  private attributes: AttributeToken[] = [];
  private attribute: AttributeToken | undefined;
  private isUnterminated = false;
  /** At zero, attributes without a value are dropped, because `LIMITS.fileMarkup` does not count them. */
  private remainingNameCount: number = LIMITS.fileMarkup;

  constructor(
    private readonly text: string,
    private readonly findClosingQuote: QuoteFinder = (quote, startOffset) => text.indexOf(quote, startOffset),
  ) {
    super({}, NO_OP_HANDLER);
  }

  /** A tag that lacks its `>` ends at the next `<`, and has no body. */
  read(start: number, afterName: number): TagToken {
    this.offset = afterName - 1;
    this.attributes = [];
    this.attribute = undefined;
    this.isUnterminated = false;
    this._createStartTagToken();
    this._stateTagName(SPACE);
    for (this.active = true; this.active;) this._callState(this._consume());
    const end = Math.min(this.offset + 1, this.text.length);
    const token = this.currentToken;
    const isSelfClosing = this.isUnterminated || (token !== null && 'selfClosing' in token && token.selfClosing);
    return { start, end, nameEnd: afterName, attributes: this.attributes, isSelfClosing };
  }

  protected override _consume(): number {
    if (++this.offset >= this.text.length) return EOF;
    return Math.max(this.text.charCodeAt(this.offset), SPACE);
  }

  protected override _stateBeforeAttributeName(code: number): void {
    if (code !== SPACE) super._stateBeforeAttributeName(code);
    else while (this.text.charCodeAt(this.offset + 1) <= SPACE) this.offset++;
  }

  protected override _createAttr(): void {
    this.attribute = undefined;
  }

  protected override _stateAttributeName(code: number): void {
    if (code === LESS_THAN) {
      this.offset--;
      this._emitEOFToken();
    } else if (isNameTerminator(code)) {
      super._stateAttributeName(code);
    } else {
      const end = findNameEnd(this.text, this.offset);
      this.attribute = {
        name: readQualifiedName(this.text, this.offset, end),
        nameStart: this.offset,
        valueStart: end,
        valueEnd: end,
      };
      if (this.remainingNameCount-- > 0) this.attributes.push(this.attribute);
      this.offset = end - 1;
    }
  }

  protected override _leaveAttrName(): void {
    // parse5 would drop a repeated attribute here, with its expressions.
  }

  protected override _stateAttributeValueDoubleQuoted(): void {
    this.skipQuoted('"');
  }

  protected override _stateAttributeValueSingleQuoted(): void {
    this.skipQuoted("'");
  }

  protected override _stateAttributeValueUnquoted(): void {
    const valuePattern = /(?:[#$]\{[^{}<>]*\}|[^\s<>/]|\/(?!>)){0,4096}/y;
    valuePattern.lastIndex = this.offset;
    this.skipValue(this.offset + (valuePattern.exec(this.text)?.[0].length ?? 0));
    this.offset--;
  }

  protected override emitCurrentTagToken(): void {
    this.active = false;
  }

  protected override _emitEOFToken(): void {
    this.isUnterminated = true;
    this.active = false;
  }

  private skipQuoted(quote: string): void {
    const closeOffset = this.findClosingQuote(quote, this.offset);
    if (closeOffset >= 0) this.skipValue(closeOffset);
    else this._stateAttributeValueUnquoted();
  }

  private skipValue(end: number): void {
    if (this.attribute) {
      this.attribute.valueStart = this.offset;
      this.attribute.valueEnd = end;
      if (this.attributes.at(-1) !== this.attribute) this.attributes.push(this.attribute);
    }
    this.offset = end;
    this._stateAfterAttributeValueQuoted(SPACE);
  }
}
