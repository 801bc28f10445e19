import type { Bundle } from '../../application/application.js';
import { findSimilarKeys } from '../../types/message-keys.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { PROVEN, TOLERATED, HARMLESS } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownKey: "The bundle {{baseName}} has no key '{{name}}'.",
  dottedKey: "EL parses this as the key '{{name}}', which is not in the bundle {{baseName}}.",
});

function diagnoseKey(
  { name, bundle, start, end }: TypeCheckErrorOfKind<'message-key'>,
  { expression, inComment }: ExpressionRuleContext,
): Diagnosis {
  const { baseName, keys } = bundle;
  const { source } = expression.parsed;
  const suffix = source[start - 1] === '.' ? (/^(?:\.[\w$]+)+(?![\w$(])/.exec(source.slice(end))?.[0] ?? '') : '';
  if (suffix !== '' && keys.has(name + suffix)) {
    return {
      name,
      owner: baseName,
      evidence: PROVEN,
      message: MESSAGES.dottedKey({ name, baseName }),
      details: [`Write a key that contains dots in brackets: ['${name + suffix}'].`],
      declaration: { location: keys.get(name + suffix), message: 'The key is declared here.' },
    };
  }
  return { ...diagnoseMissingKey(name, bundle), evidence: inComment ? HARMLESS : TOLERATED };
}

function diagnoseMissingKey(name: string, bundle: Bundle): Diagnosis {
  const { baseName, keys, files } = bundle;
  const match = findSuggestion(name, findSimilarKeys(name, bundle));
  const [file] = files;
  const suggestedKey = keys.get(match.suggestion ?? '');
  return {
    name,
    ...match,
    owner: baseName,
    evidence: TOLERATED,
    message: MESSAGES.unknownKey({ baseName, name }),
    details: [formatSuggestion(match.suggestion) ?? (file && `Add it to ${file.path}.`)],
    declaration: suggestedKey
      ? { location: suggestedKey, message: `'${match.suggestion}' is declared here.` }
      : { location: file && { file, start: 0, end: 0 }, message: 'The bundle is here.' },
  };
}

export const unknownMessageKey: Rule = {
  id: 'unknown-message-key',
  severity: 'warning',
  summary: 'No locale of the bundle has this key.',
  help: 'The page shows ???key??? instead of the text, and in Java the look-up throws MissingResourceException. Correct the key, or add it to the .properties file.',
  expressionErrors: { 'message-key': diagnoseKey },
  tagErrors: {
    'literal-message-key': ({ name, bundle, isVerbatim }) => ({
      ...diagnoseMissingKey(name, bundle),
      ...(!isVerbatim && { fix: undefined }),
    }),
  },
};
