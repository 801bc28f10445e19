// Extracts the page-level facts that are not part of the element tree.
import { collectNullTestedNames } from '../el/null-tests.js';
import { getStoredNames } from '../el/scope-writes.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { extractCommentFacts } from './comments.js';
import { forEachExpression, type NamedSpan, type Page, type PageFacts } from './page.js';
import type { PageParseResult } from './parse-result.js';

const DOCUMENT = /<(?:html|body|\w+:(?:html|body|view))[\s>]/i;
const BODY = /<(?:\w+:)?body[\s>]/i;
const ENABLES_EL = /isELIgnored\s*=\s*["'](?:false|no)["']/i;
const ALLOWS_DEFERRED = /deferredSyntaxAllowedAsLiteral\s*=\s*["'](?:true|yes)["']/i;
const SCOPE_MAP_GETTER = /\bget(?:Request|View|Session|Application)Map\b/;
/** Captures the method, and the key if it is a string literal. */
const KEYED_WRITE = /\.\s*(setAttribute|put(?:IfAbsent)?)\s*\((?:\s*"([^"]*)"\s*,)?/g;

function findScriptComments(text: string): Span[] {
  const lines = text.includes('${') ? [...text.matchAll(/^[ \t]*\/\/.*/gm)] : [];
  return lines.flatMap(({ 0: line, index }) => (line.includes('${') ? { start: index, end: index + line.length } : []));
}

/**
 * Returns the calls that store an attribute. `name` is undefined for a computed key. A `put` counts only if a scriptlet
 * also obtains a scope's map.
 */
function findScriptletWrites(text: string, scriptlets: readonly Span[]): (Span & { name: string | undefined })[] {
  const hasScopeMap = scriptlets.some(({ start, end }) => SCOPE_MAP_GETTER.test(text.slice(start, end)));
  return scriptlets.flatMap(({ start, end }) =>
    [...text.slice(start, end).matchAll(KEYED_WRITE)]
      .filter(([, method]) => hasScopeMap || method === 'setAttribute')
      .map(([, , name]) => ({ name, start, end })),
  );
}

export function extractPageFacts(
  { text }: SourceFile,
  technology: Page['technology'],
  parseResult: PageParseResult,
): PageFacts {
  const { children, declarations, comments, scriptlets, live, removed = [] } = parseResult;
  const trimmedSpans = live
    ? [
        { start: 0, end: live.start },
        { start: live.end, end: text.length },
      ]
    : [];
  const liveText = live ? text.slice(live.start, live.end) : text;
  const testedNames = new Set<string>();
  const scopeWrites: NamedSpan[] = [];
  forEachExpression(children, ({ parsed: { ast }, start, end }) => {
    if (!ast || ast.kind === 'property') return;
    for (const name of collectNullTestedNames(ast)) testedNames.add(name);
    for (const name of getStoredNames(ast)) scopeWrites.push({ name, start, end });
  });
  const scriptletWrites = findScriptletWrites(text, scriptlets);
  for (const { name, ...span } of scriptletWrites) if (name !== undefined) scopeWrites.push({ name, ...span });
  return {
    xml: parseResult.xml,
    namespaces: [...new Set(declarations.map(({ namespace }) => namespace))],
    prefixes: new Set(declarations.map(({ prefix }) => prefix)),
    declarations: declarations.flatMap(({ prefix, namespace, valueSpan }) =>
      valueSpan ? { prefix, name: namespace, ...valueSpan } : [],
    ),
    isDocument: DOCUMENT.test(liveText),
    hasBody: BODY.test(liveText),
    enablesEl: technology === 'jsp' && ENABLES_EL.test(text),
    allowsDeferredText: technology === 'jsp' && ALLOWS_DEFERRED.test(text),
    testedNames,
    scopeWrites,
    hasComputedScopeWrite: scriptletWrites.some(({ name }) => name === undefined),
    deadText: [...comments, ...removed, ...trimmedSpans],
    scriptlets,
    scriptComments: findScriptComments(text),
    ...extractCommentFacts(text, comments),
  };
}
