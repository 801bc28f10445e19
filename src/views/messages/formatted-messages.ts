// Checks the pattern of an `outputFormat` tag against its parameters, in each supported locale.
import type { Application } from '../../application/application.js';
import { getLocaleChains } from '../../application/bundles/locales.js';
import { findAttribute } from '../../pages/page.js';
import type { Span } from '../../source/source-file.js';
import { createAssumption } from '../../types/assumption.js';
import type { MessageFormatError } from '../../types/message-error.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { isUnrendered, getChildTags, type TagNode } from '../template/ir.js';
import { getEntries, getKeyUses, type KeyUse } from './key-uses.js';
import { findPatternDefect } from './pattern.js';

type LocatedFormatError = MessageFormatError & { readonly name: string; readonly span: Span };

const LOCALE_IS_USED = createAssumption('reachability', 'the application uses that locale');
const TEXT_IS_UNCHANGED = createAssumption('binding', "the bundle's class returns that entry unchanged");
const KEY_IS_PASSED = createAssumption('reachability', 'the tag is rendered with that key');

/** Returns undefined if a child may add or omit parameters, as `c:forEach` and `ui:insert` do. */
function countParameters(node: TagNode): number | undefined {
  const children = getChildTags(node).filter(({ tag }) => tag.namespace !== undefined);
  const isParameter = ({ element, tag }: TagNode): boolean =>
    element.name === 'param' && !tag.role && !findAttribute(element, 'disable') && !findAttribute(element, 'rendered');
  return children.every(isParameter) && !findAttribute(node.element, 'binding') ? children.length : undefined;
}

function checkKey(application: Application, use: KeyUse, parameterCount: number): LocatedFormatError | undefined {
  const { key, bundle, isWrapped, location } = use;
  const { isStandard } = bundle;
  const { locales } = application.getMessageSettings();
  const chains = isStandard
    ? getLocaleChains(bundle, locales).map(({ files }) => files)
    : bundle.files.map((file) => [file]);
  const entries = new Set(
    chains.flatMap((files) => files.flatMap((file) => getEntries(file).get(key) ?? []).slice(0, 1)),
  );
  // The build replaces `${}`, and a framework may evaluate `#{}`.
  const substitution = application.frameworks.some(({ evaluatesMessages }) => evaluatesMessages)
    ? /[#$]\{\D/
    : /\$\{\D/;
  const results = [...entries].flatMap(({ value, location: entry }) => {
    const defect = substitution.test(value) ? undefined : findPatternDefect(value, parameterCount);
    return defect ? { defect, entry } : [];
  });
  const { defect } =
    results.find((result) => !/^(?:missing-parameter|quoted)$/.test(result.defect.kind)) ?? results[0] ?? {};
  if (!defect) return undefined;
  const matching = results.filter((result) => result.defect.kind === defect.kind).map(({ entry }) => entry);
  const isLocaleCertain = matching.length === entries.size || (isStandard && locales.length > 0);
  const assumptions = [!isLocaleCertain && LOCALE_IS_USED, (isWrapped || !isStandard) && TEXT_IS_UNCHANGED];
  return { kind: 'message-format', name: key, span: location, defect, parameterCount, entries: matching, assumptions };
}

export function checkFormatTag(checker: ApplicationChecker, node: TagNode): LocatedFormatError | undefined {
  const [value, parameterCount] = [findAttribute(node.element, 'value'), countParameters(node)];
  const hasConverter = findAttribute(node.element, 'converter') !== undefined;
  if (!value || value.hasScriptlet || parameterCount === undefined || isUnrendered(node) || hasConverter)
    return undefined;
  const [expression] = value.expressions;
  if (!expression) {
    const defect = /[#$]\{\D/.test(value.value) ? undefined : findPatternDefect(value.value, parameterCount);
    const span = { start: value.start, end: value.end };
    return (
      defect && {
        kind: 'message-format',
        name: value.value,
        span,
        defect,
        parameterCount,
        entries: [],
        assumptions: [],
      }
    );
  }
  const uses = value.isSoleExpression
    ? (getKeyUses(checker).get(expression) ?? []).filter(({ isResult }) => isResult)
    : [];
  const error = uses
    .values()
    .map((use) => checkKey(checker.typeContext.application, use, parameterCount))
    .find((result) => result !== undefined);
  const isComputed = error && !expression.parsed.source.includes(error.name);
  return isComputed ? { ...error, assumptions: [...error.assumptions, KEY_IS_PASSED] } : error;
}
