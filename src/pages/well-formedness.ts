import { parseXml } from '@rgrove/parse-xml';
import { takePrefetchedResult } from '../source/read-ahead.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { scanSections } from '../source/xml-text.js';
import { memoizeWeak } from '../support/memoize.js';
import type { Page } from './page.js';

/** The first well-formedness error of a page. */
export interface XmlParseError extends Span {
  /** Complete sentences: the defect and a suggested fix. */
  readonly reason: string;
}

/** Replacements for vague parser messages. Each applies if the message and the text at the error offset both match. */
const MESSAGE_REWRITES: readonly (readonly [message: RegExp, at: RegExp, reason: string])[] = [
  [
    /^Missing end tag for element (.*)/,
    /^<\/[^\s>]/,
    '<$1> is still open at this end tag. Close it, or fix the nesting.',
  ],
  [/^Missing end tag for element (.*)/, /^(?!<)/, 'The file ends while <$1> is still open.'],
  [/^Missing end tag.*/, /^</, "This '<' does not start a tag. Write &lt;, or wrap the text in a CDATA section."],
  [/^Unescaped `<`.*/, /^/, "An attribute value contains '<'. Write &lt;, or lt in an expression."],
  [
    /^Unterminated reference.*/,
    /^/,
    "This '&' does not start an entity reference. Write &amp;, or 'and' in an expression.",
  ],
  [
    /^Named entity isn't defined: (.*)/,
    /^/,
    'The entity $1 is not declared. Use a numeric reference, such as &#160; for &nbsp;, or an XHTML DOCTYPE.',
  ],
  [/^Duplicate attribute: (.*)/, /^/, "The tag has the attribute '$1' twice."],
  [/^Unclosed start tag for element `(.*)`/, /^/, "<$1> needs white space and an attribute here, or its '>'."],
  [/^XML declaration isn't allowed here/, /^/, 'Nothing may precede the XML declaration, not even white space.'],
];

/**
 * With an external DTD, an undeclared entity is not a well-formedness error, and Faces supplies the XHTML entities for
 * any such DTD.
 */
function createEntityResolver(text: string): (reference: string) => string | undefined {
  let doctype = '';
  for (const { kind, start, end } of scanSections(text)) if (kind === 'doctype') doctype ||= text.slice(start, end);
  const hasExternalDtd = /^[^[]*\s(?:PUBLIC|SYSTEM)\s|%[\w.-]+;/.test(doctype);
  const declared = new Set([...doctype.matchAll(/<!ENTITY\s+(\S+)/g)].map(([, name]) => `&${name};`));
  return (reference) => (hasExternalDtd || declared.has(reference) ? reference : undefined);
}

function findXmlParseError(text: string): XmlParseError | undefined {
  try {
    parseXml(text, { resolveUndefinedEntity: createEntityResolver(text) });
    return undefined;
  } catch (error) {
    // The parser is recursive. After a stack overflow, well-formedness is unknown.
    if (error instanceof RangeError) return undefined;
    const { message: fullMessage, pos } = error as Error & { pos: number };
    // `pos` counts code points, not UTF-16 code units.
    let offset = 0;
    for (let count = 0; count < pos; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    const message = fullMessage.replace(/ \(line \d+, column \d+\)\n.*/s, '');
    const context = text.slice(offset, offset + 3);
    const [pattern, , replacement] =
      MESSAGE_REWRITES.find(
        ([messagePattern, contextPattern]) => messagePattern.test(message) && contextPattern.test(context),
      ) ?? [];
    const reason = pattern && replacement ? message.replace(pattern, replacement) : `${message.replaceAll('`', "'")}.`;
    const errorOffset = message.startsWith('Unterminated reference') ? text.lastIndexOf('&', offset - 1) : offset;
    const start = Math.max(0, Math.min(errorOffset, text.trimEnd().length - 1));
    return { start, end: start + 1, reason };
  }
}

/** The result is wrapped, since undefined means that a worker has no result. */
export const checkWellFormedness = memoizeWeak(
  (file: SourceFile): { readonly error: XmlParseError | undefined } =>
    (takePrefetchedResult(file, 'well-formedness') as { error: XmlParseError | undefined } | undefined) ?? {
      error: findXmlParseError(file.text),
    },
);

/** Undefined also for a page that is not in XML syntax, or that exceeds a limit. */
export function findXmlError({ file, facts, problems }: Page): XmlParseError | undefined {
  return facts.xml && problems.length === 0 ? checkWellFormedness(file).error : undefined;
}
