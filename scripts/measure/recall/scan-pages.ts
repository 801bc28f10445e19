// A plain text scan of pages. It shares no code with the checker, so that what the checker overlooks is still mutated.
import type { SourceFile, Span } from '../../../src/source/source-file.js';

/** A name in a chain such as `order.lines[0].total(a, b)`. */
export interface ChainStep extends Span {
  readonly name: string;
  /** The text of each argument, if it is called. */
  readonly arguments: readonly Span[] | undefined;
  /** The offset after its arguments. */
  readonly callEnd: number;
  /** Whether `[…]` follows it. */
  readonly isIndexed: boolean;
}

export interface ScannedExpression extends Span {
  readonly file: SourceFile;
  readonly chains: readonly (readonly ChainStep[])[];
}

export interface ScannedPage {
  readonly file: SourceFile;
  /** The page text, with regions that Faces never builds replaced by spaces. */
  readonly text: string;
  readonly expressions: readonly ScannedExpression[];
  /** The names that its tags declare, which may hide a bean. */
  readonly variables: ReadonlySet<string>;
  /** Maps a loop variable to the chain that it iterates, if every declaration in the page uses the same chain. */
  readonly loops: ReadonlyMap<string, readonly ChainStep[]>;
  readonly bundles: readonly string[];
}

export const PAGE = /\.(?:xhtml|jsp[fx]?|tagx?)$/i;
export const KEYWORDS: ReadonlySet<string> = new Set(
  'and or not eq ne lt gt le ge true false null empty div mod instanceof'.split(' '),
);

const DEAD_TEXT = /<!--[^]*?-->|<%[^]*?%>|<ui:remove\b[^]*?<\/ui:remove>/g;
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|&quot;.*?&quot;|&apos;.*?&apos;/gs;
const EXPRESSION = /(?<!\\)[#$]\{(?:[^{}'"]|'[^']*'|"[^"]*")*\}/g;

export const blankText = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export function blankDeadText(text: string): string {
  const live = text.replace(DEAD_TEXT, blankText);
  const trimmingTag = /<ui:(composition|component)\b/.exec(live);
  if (!trimmingTag) return live;
  const end = live.lastIndexOf(`</ui:${trimmingTag[1]}`);
  return ' '.repeat(trimmingTag.index) + live.slice(trimmingTag.index, end < 0 ? undefined : end);
}

/** The parts between the commas of the bracket that opens at `open`, and the offset past its end. */
function scanBracket(code: string, open: number): { parts: Span[]; end: number } {
  const parts: Span[] = [];
  let [depth, start] = [0, open + 1];
  for (let offset = open; offset < code.length; offset++) {
    const character = code.charAt(offset);
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    if (depth === 0 || (depth === 1 && character === ',')) {
      if (code.slice(start, offset).trim() !== '') parts.push({ start, end: offset });
      start = offset + 1;
    }
    if (depth === 0) return { parts, end: offset + 1 };
  }
  return { parts, end: code.length };
}

function scanChain(code: string, from: number, base: number): ChainStep[] {
  const steps: ChainStep[] = [];
  for (let start = from; ;) {
    const name = /^[A-Za-z_]\w*/.exec(code.slice(start))?.[0];
    if (name === undefined) return steps;
    const end = start + name.length;
    const open = end + code.slice(end).search(/\S|$/);
    const call = code[open] === '(' ? scanBracket(code, open) : undefined;
    const callEnd = call?.end ?? end;
    let next = callEnd;
    while (code[next] === '[') next = scanBracket(code, next).end;
    steps.push({
      name,
      start: base + start,
      end: base + end,
      arguments: call?.parts.map((part) => ({ start: base + part.start, end: base + part.end })),
      callEnd: base + callEnd,
      isIndexed: next > callEnd,
    });
    if (code[next] !== '.') return steps;
    start = next + 1;
  }
}

function scanChains(text: string, base: number): ChainStep[][] {
  const code = text.replace(STRING, (literal) => '0'.repeat(literal.length)).replace(/&\w+;/g, blankText);
  return [...code.matchAll(/(?<![\w.$])[A-Za-z_]\w*/g)]
    .filter(([name]) => !KEYWORDS.has(name))
    .map(({ index }) => scanChain(code, index, base));
}

const getCaptures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name = '']) => name);

function findLoops(text: string): Map<string, ChainStep[]> {
  const sources = new Map<string, string>();
  for (const [tag] of text.matchAll(/<\w+:\w+\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g)) {
    const variable = /\svar\s*=\s*["'](\w+)/.exec(tag)?.[1];
    if (variable === undefined) continue;
    const isLoop = /^<\w+:(?:\w*table|repeat|forEach|selectItems|dataList)\s/i.test(tag);
    const source = (isLoop && /\s(?:value|items)\s*=\s*["'][#$]\{([\w.]+)\}/.exec(tag)?.[1]) || '';
    sources.set(variable, (sources.get(variable) ?? source) === source ? source : '');
  }
  return new Map([...sources].map(([variable, source]) => [variable, scanChain(source, 0, 0)]));
}

/** `${…}` counts in Facelets only: in a JSP it mostly reads what a servlet put into the request. */
export function scanPage(file: SourceFile): ScannedPage {
  const text = blankDeadText(file.text);
  const isFacelet = /\.xhtml$/i.test(file.path);
  const expressions = [...text.matchAll(EXPRESSION)]
    .filter(([source]) => isFacelet || source.startsWith('#'))
    .map(({ 0: source, index }) => ({
      file,
      start: index,
      end: index + source.length,
      chains: scanChains(source, index),
    }));
  return {
    file,
    text,
    expressions,
    variables: new Set(getCaptures(text, /(?:\svar\w*|:param\s+name)\s*=\s*["'](\w+)/g)),
    loops: findLoops(text),
    bundles: getCaptures(text, /:loadBundle\b[^>]*?\svar\s*=\s*["'](\w+)/g),
  };
}

/** Where an expression is the whole value of an attribute: the attribute's name, and the text of its tag. */
export function findEnclosingAttribute({
  file,
  start,
  end,
}: ScannedExpression): { name: string; tag: string } | undefined {
  const open = file.text.lastIndexOf('<', start);
  const name = /([\w:]+)\s*=\s*["']$/.exec(file.text.slice(open, start))?.[1];
  const tag = /^<(?:[^<>"']|"[^"]*"|'[^']*')*>/.exec(file.text.slice(open, end + 4000))?.[0];
  return name && tag && /["']/.test(file.text.charAt(end)) ? { name, tag } : undefined;
}
