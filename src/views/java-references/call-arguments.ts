// Resolves the component ids, widget names and message keys that Java code passes to a framework.
import { findJavaArguments, type JavaArgument } from '../../application/references/java-arguments.js';
import type { StringValue } from '../../java/code/string-values.js';
import { findScriptLookups } from '../../pages/markup.js';
import type { NamedSpan } from '../../pages/page.js';
import { memoizeWeak } from '../../support/memoize.js';
import { isSameClientId, splitTopLevel } from '../components/id-lists.js';
import { createSymbol } from '../components/reference-recorder.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { resolveLiteralKey } from '../messages/literal-key.js';
import { WIDGET_FUNCTIONS } from '../template/component-traits.js';
import { ComponentLookup, type ComponentLookupResult } from './component-lookup.js';
import { locateInValue, type JavaReference } from './java-reference.js';
import { createCallerFinder, createLivenessTest } from './live-code.js';

const getJavaArguments = memoizeWeak(findJavaArguments);

const INDIRECT_DECLARATION = 'a name that may be computed, created in Java or declared in an unavailable file';

/** An id or a widget name in an argument. */
interface ComponentName {
  readonly use: JavaArgument;
  readonly span: NamedSpan;
  readonly result: ComponentLookupResult;
}

function isPlainText({ part, text }: StringValue): boolean {
  return part === undefined && text !== '' && !/[\\{]/.test(text);
}

function lookUpNames(use: JavaArgument, lookup: ComponentLookup): ComponentName[] {
  const { kind, value } = use;
  if (kind === 'script') {
    const spans = WIDGET_FUNCTIONS.flatMap((callee) => findScriptLookups(value.text, callee));
    return spans.map((span) => ({ use, span, result: lookup.lookUpWidget(span.name) }));
  }
  if (kind === 'message-key' || !isPlainText(value)) return [];
  const lookUpId = kind === 'relative-id' ? lookup.lookUpRelativeId : lookup.lookUpClientId;
  return splitTopLevel(value.text, /[\s,]/)
    .filter(({ name }) => !name.startsWith('@'))
    .map((span) => ({ use, span, result: lookUpId(span.name) }));
}

/** `siblings` are all the names in the same call. */
function createComponentReference(
  { use, span, result: { status, nodes, suggestion } }: ComponentName,
  siblings: readonly ComponentName[],
): JavaReference {
  const kind = use.kind === 'script' ? 'widget' : 'id';
  const [{ name }, { isVerbatim }, location] = [span, use.value, locateInValue(use.value, span)];
  const symbols = nodes.map((node) => createSymbol(kind, node));
  const reason = status === 'unknown' ? INDIRECT_DECLARATION : undefined;
  if (status !== 'missing') return { reference: { kind, name, location, status, symbols, reason } };
  const reference: JavaReference['reference'] = { kind, name, location, status, symbols: [] };
  const error = { name, location, isVerbatim, suggestion, declaration: symbols.at(-1)?.location };
  if (kind === 'widget') return { reference, error: { kind: 'java-widget', ...error } };
  const isRedundant = siblings.some(
    (sibling) => suggestion !== undefined && isSameClientId(sibling.span.name, suggestion),
  );
  return { reference, error: { kind: 'java-component', ...error, isRenderId: use.kind === 'render-id', isRedundant } };
}

/** Omits an unresolved name in code that no page reaches, so that deleting a page does not fail on its unused bean. */
export function resolveCallArguments(checker: ApplicationChecker): JavaReference[] {
  const lookup = new ComponentLookup(checker);
  const [isLive, findCallerPaths] = [createLivenessTest(checker), createCallerFinder(checker)];
  const addSuggestion = ({ use, span, result }: ComponentName): ComponentName => {
    if (use.kind === 'script' || result.status !== 'missing' || result.suggestion) return { use, span, result };
    return { use, span, result: lookup.suggestPath(span.name, findCallerPaths(use.argument.file)) };
  };
  const uses = getJavaArguments(checker.typeContext.application);
  return [...Map.groupBy(uses, ({ argument }) => argument.parent ?? argument).values()].flatMap((callUses) => {
    const names = callUses
      .flatMap((use) => lookUpNames(use, lookup))
      .filter(({ use, result }) => result.status === 'resolved' || isLive(use.argument));
    const keys = callUses.flatMap(({ bundle, value, argument }) => {
      const key = bundle && isPlainText(value) ? resolveLiteralKey(value, bundle) : undefined;
      return key && (key.reference.status === 'resolved' || isLive(argument)) ? key : [];
    });
    return [...names.map((name) => createComponentReference(addSuggestion(name), names)), ...keys];
  });
}
