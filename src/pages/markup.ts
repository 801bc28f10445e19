// Text searches over a page's static markup and scripts, which its element tree omits.
import type { Span } from '../source/source-file.js';
import { createWordPattern } from '../source/words.js';
import { memoize } from '../support/memoize.js';
import { EMPTY_LIST } from './nodes.js';
import type { Element, NamedSpan, Page } from './page.js';

const QUOTE = String.raw`(?:\\?['"]|&quot;|&apos;|&#3[49];)`;
const SUBMIT_CONTROL = /<button\b|<input\b(?![^>]*\btype\s*=\s*["']hidden)/i;
const SUBMIT_BUTTON = /<button\b|<input\b[^>]*\btype\s*=\s*["'](?:submit|image)/i;
const SUBMITTING_SCRIPT = /\b(?:submit|requestSubmit|ajax\.request|ab)\s*\(|\sform\s*=/i;
const SCRIPT_TAG = /<(\/?)(?:\w+:\w*)?script\b/gi;
/** Matches an event handler attribute from its name to the end of the tested text, inside its value. */
const HANDLER_ATTRIBUTE_PREFIX = /[\s:](?:on\w+|href|handler)\s*=\s*(?:"[^"]*|'[^']*)$/i;
const MAX_HANDLER_LENGTH = 2000;
const IMAGE_SOURCE =
  /<img\s(?:[^<>]*\s)?src\s*=\s*["']([#$]\{[\w.]*\.(?:requestC|c)ontextPath\})?([\w./-]+\.(?:png|gif|jpe?g|svg|webp|ico|bmp))["']/dg;

const getCallPattern = memoize(
  (callee: string) => new RegExp(String.raw`\b${callee}\(\s*${QUOTE}([\w$-]+)${QUOTE}\s*\)(\s*\.)?`, 'dg'),
);

function isInDeadText({ deadText }: Page['facts'], offset: number): boolean {
  return deadText.some(({ start, end }) => start <= offset && offset < end);
}

/** Whether `offset` is in a script or an event handler attribute, and outside a JavaScript comment. */
function isExecutableCode(text: string, offset: number, scripts: readonly Span[]): boolean {
  const script = scripts.find(({ start, end }) => start < offset && offset < end);
  const precedingText = text.slice(script?.start ?? Math.max(0, offset - MAX_HANDLER_LENGTH), offset);
  const code = script ? precedingText : HANDLER_ATTRIBUTE_PREFIX.exec(precedingText)?.[0];
  if (code === undefined) return false;
  const line = code.slice(code.lastIndexOf('\n') + 1);
  const commentStart = code.lastIndexOf('/*');
  return !/(?:^|[\s;{}])\/\/(?!\s*<!\[CDATA)/.test(line) && (commentStart < 0 || code.includes('*/', commentStart));
}

function findScriptSpans(text: string): Span[] {
  const tags = [...text.matchAll(SCRIPT_TAG)];
  return tags.flatMap(({ 1: slash, index: end }, index) => {
    const opening = tags[index - 1];
    return slash && opening && !opening[1] ? { start: opening.index, end } : [];
  });
}

/**
 * Returns the literal names in calls such as `callee('name').member`, in order. Omits a name whose lookup the page also
 * tests or stores.
 */
export function findLookupNames({ file: { text }, facts }: Page, callee: string): readonly NamedSpan[] {
  if (!text.includes(`${callee}(`)) return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  return findScriptLookups(text, callee).filter(
    ({ start }) => !isInDeadText(facts, start) && isExecutableCode(text, start, scripts),
  );
}

/** Returns the names in calls such as `callee('name').member` in `script`, except those that it also tests or stores. */
export function findScriptLookups(script: string, callee: string): NamedSpan[] {
  const calls = [...script.matchAll(getCallPattern(callee))];
  const testedNames = new Set(calls.filter((call) => call[2] === undefined).map(([, name]) => name));
  return calls.flatMap(({ 1: name = '', index, indices }) => {
    const [start, end] = indices?.[1] ?? [index, index];
    return testedNames.has(name) ? [] : { name, start, end };
  });
}

/**
 * Returns the paths in the `src` of plain `img` tags: relative URLs, and context paths that follow an expression for
 * the application's context root.
 */
export function findImagePaths({ file: { text }, facts }: Page): readonly NamedSpan[] {
  if (!text.includes('<img')) return EMPTY_LIST;
  const hasBase = /<(?:\w+:)?base\b/.test(text);
  return [...text.matchAll(IMAGE_SOURCE)].flatMap(({ 1: contextRoot, 2: name = '', indices, index }) => {
    const [start, end] = indices?.[2] ?? [index, index];
    const isDead = text.lastIndexOf('<!--', start) > text.lastIndexOf('-->', start) || isInDeadText(facts, start);
    const isResolvable = contextRoot === undefined ? !name.startsWith('/') && !hasBase : name.startsWith('/');
    return isResolvable && !isDead ? { name, start, end } : [];
  });
}

/** Whether any tag, including static markup, has the literal `id`. */
export function hasIdInMarkup({ file }: Page, id: string): boolean {
  return file.text.includes(`id="${id}"`) || file.text.includes(`id='${id}'`);
}

/** Whether a script accesses `name` as a member, as in `PrimeFaces.widgets.name`. An access in EL does not count. */
export function isAccessedAsMember({ file }: Page, name: string): boolean {
  const textWithoutEl = file.text.replace(/[#$]\{[^{}]*\}/g, ' ');
  return new RegExp(String.raw`(?:\w\.|\[${QUOTE})${createWordPattern([name]).source}`).test(textWithoutEl);
}

/** Whether static markup inside `form`, or a script anywhere in the page, may submit it. */
export function canSubmitByMarkup({ file }: Page, form: Span): boolean {
  return SUBMIT_CONTROL.test(file.slice(form)) || SUBMITTING_SCRIPT.test(file.text);
}

/** Like `canSubmitByMarkup`, without the fields in which only the Enter key submits. `span` defaults to the page. */
export function hasCommandInMarkup({ file }: Page, span?: Span): boolean {
  return SUBMIT_BUTTON.test(span ? file.slice(span) : file.text) || SUBMITTING_SCRIPT.test(file.text);
}

/** Matches an assignment or a declaration at the start of a statement, and captures the name. */
const SCRIPT_DECLARATION = /(?:^|[;{}]|\b(?:var|let|const|def)\s)[ \t]*([\w$]+)[ \t]*=(?!=)|\bfunction\s+([\w$]+)/gm;
const SCRIPT_BODY = /^(?:[^>"']|"[^"]*"|'[^']*')*>\s*(?:<!\[CDATA\[([^]*)\]\]>\s*|([^<]*))<\/[^<]*$/;

/** Returns the names that the body of `element` declares if it is a script. Empty if the body contains markup. */
export function findScriptDeclarations({ file }: Page, element: Element): string[] {
  if (element.children.some(({ kind }) => kind === 'element')) return [];
  const [, cdata, body = cdata ?? ''] = SCRIPT_BODY.exec(file.slice(element)) ?? [];
  return [...body.matchAll(SCRIPT_DECLARATION)].map(([, variableName, name = variableName ?? '']) => name);
}

/** Whether the page contains `name` in quotes. */
export function hasQuotedName({ file }: Page, name: string): boolean {
  return file.text.includes(`"${name}"`) || file.text.includes(`'${name}'`);
}

/** Matches a name at the start of a string, of a URL's path segment or of a parameter type. */
const JAVAX_NAME = /(?<=['"/(])javax\.(?:faces|servlet)(?:\.\w+)+/g;
const JSF_OBJECT = /(?<![\w$./-])jsf(?=\.(?:(?:ajax|util|push)\.\w|get(?:ViewState|ProjectStage|ClientWindow)\())/g;

function findLiveMatches({ file: { text }, facts }: Page, pattern: RegExp): NamedSpan[] {
  return [...text.matchAll(pattern)]
    .map(({ 0: name, index: start }) => ({ name, start, end: start + name.length }))
    .filter(({ start }) => !isInDeadText(facts, start));
}

/**
 * Returns the `javax.faces` and `javax.servlet` names in attributes, expressions and scripts. Omits one whose `jakarta`
 * form is in the page too, since that page supports both.
 */
export function findJavaxNames(page: Page): readonly NamedSpan[] {
  const { text } = page.file;
  if (!text.includes('javax.')) return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  const isCode = (offset: number): boolean =>
    scripts.some(({ start, end }) => start < offset && offset < end)
      ? isExecutableCode(text, offset, scripts)
      : /(?:\w\s*=\s*"[^"<]*|\w\s*=\s*'[^'<]*|[#$]\{[^}]*)$/.test(text.slice(Math.max(0, offset - 200), offset));
  return findLiveMatches(page, JAVAX_NAME).filter(
    ({ name, start }) => !text.includes(name.replace('javax', 'jakarta')) && isCode(start),
  );
}

/** Returns the uses of the global object `jsf` in scripts, unless the page tests for the object or assigns it. */
export function findJsfObjectUses(page: Page): readonly NamedSpan[] {
  const { text } = page.file;
  if (!text.includes('jsf.') || /window\.jsf\b|typeof[\s(]+jsf\b|\bjsf\s*=\s*(?:window\.)?faces/.test(text))
    return EMPTY_LIST;
  const scripts = findScriptSpans(text);
  return findLiveMatches(page, JSF_OBJECT).filter(({ start }) => isExecutableCode(text, start, scripts));
}

/** Whether `offset` is inside a `script` or an `h:outputScript`. */
export function isInScript({ file }: Page, offset: number): boolean {
  return findScriptSpans(file.text).some(({ start, end }) => start < offset && offset < end);
}

/** Whether the page reads a client id, or has an element whose id is computed and so may be one. */
export function canWriteClientId({ file }: Page): boolean {
  return /clientId|<\w+\s(?:[^<>]*\s)?id\s*=\s*["'][#$]\{/i.test(file.text);
}

/** Whether the page has an HTML `head`, which is not a component. */
export function hasPlainHead({ file }: Page): boolean {
  return /<head[\s>]/.test(file.text);
}
