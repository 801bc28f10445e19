import { type DecodedText, toFileOffset } from '../source/decoded-text.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { decodeCharacterData, EntityDecoder } from '../source/xml-text.js';
import { delimitExpressions } from './delimit.js';
import type { Expression } from './expression.js';

/** Which of `#{` and `${` start an expression. */
export type ExpressionMarkers = '#$' | '#' | '$' | '';

/** Returns the expressions in `text`, which needs no decoding and starts at `offset` in `file`. */
export function scanRawText(file: SourceFile, text: string, offset: number, markers: ExpressionMarkers): Expression[] {
  return delimitExpressions(text, markers).map(({ start, end, parsed }) => ({
    start: offset + start,
    end: offset + end,
    file,
    marker: text[start] === '#' ? '#' : '$',
    parsed,
    decoded: undefined,
  }));
}

export function scanDecodedText(file: SourceFile, decoded: DecodedText, markers: ExpressionMarkers): Expression[] {
  const { text } = decoded;
  return delimitExpressions(text, markers).map(({ start, end, parsed }) => {
    const [fileStart, fileEnd] = [toFileOffset(decoded, start), toFileOffset(decoded, end)];
    const marker = text[start] === '#' ? '#' : '$';
    return {
      start: fileStart,
      end: fileEnd,
      file,
      marker,
      parsed,
      decoded: fileEnd - fileStart === end - start ? undefined : { text: decoded, start },
    };
  });
}

/** Returns the expressions in the content of a descriptor's element, such as the `textLocation` of an `XmlElement`. */
export function scanXmlText({ file, ...span }: Location): Expression[] {
  return decodeCharacterData(file, span, new EntityDecoder(file)).flatMap((run) => scanDecodedText(file, run, '#$'));
}
