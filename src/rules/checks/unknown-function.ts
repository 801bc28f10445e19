import type { FunctionDeclaration } from '../../application/application.js';
import { mayDifferByVersion, TAG_TABLES } from '../../frameworks/namespaces.js';
import { formatSimpleType } from '../../java/types.js';
import { getTechnology } from '../../pages/technology.js';
import { LIBRARY_VERSION, NOTHING_UNAVAILABLE } from '../../types/assumption.js';
import { UNKNOWN_CALLERS } from '../../types/unknown-reason.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { PROVEN, assumeFailure } from '../evidence.js';
import { defineMessages, formatCount, formatList, formatSuggestion } from '../messages/message.js';
import { describeReceiver } from '../messages/receivers.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unprefixedFunction: "No function or lambda is named '{{name}}'.",
  unknownStaticMethod: "{{type}} has no public static method '{{name}}'.",
  unknownFunction: "The tag library with the prefix '{{prefix}}' has no function '{{name}}'.",
  missingClass: "The function '{{name}}' is declared with the class {{owner}}, which does not exist.",
  missingMethod: "The function '{{name}}' is declared with the method {{method}}, which {{owner}} does not have.",
  argumentCount: '{{callee}} is called with {{actual}}, but is declared as {{expected}}.',
  undeclaredPrefix: "The prefix '{{name}}' is not declared.",
});

function diagnoseImplementation({ name, method, missingPart, location }: FunctionDeclaration): Diagnosis {
  const { owner = '', name: methodName = '' } = method ?? {};
  const isClassMissing = missingPart === 'class';
  return {
    name,
    owner,
    evidence: assumeFailure(isClassMissing && NOTHING_UNAVAILABLE),
    message: isClassMissing
      ? MESSAGES.missingClass({ name, owner })
      : MESSAGES.missingMethod({ name, owner, method: methodName }),
    details: ["Correct the function's declaration in the tag library."],
    declaration: { location, message: `${name} is declared here.` },
  };
}

function diagnoseName(
  { name, prefix, library, imported, unimplemented }: TypeCheckErrorOfKind<'missing-function'>,
  { application }: ExpressionRuleContext,
): Diagnosis {
  if (unimplemented) return diagnoseImplementation(unimplemented);
  if (prefix === '') {
    const details = [`Call a method on its object, as in bean.${name}(), or a function with its prefix.`];
    return { name, evidence: PROVEN, message: MESSAGES.unprefixedFunction({ name }), details };
  }
  const receiver = imported && describeReceiver(application, imported);
  const match = findSuggestion(name, library?.functions.keys() ?? receiver?.members?.methods.keys() ?? []);
  return {
    name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    ...receiver?.defaults,
    ...match,
    message: receiver
      ? MESSAGES.unknownStaticMethod({ type: receiver.type, name })
      : MESSAGES.unknownFunction({ prefix, name }),
    details: [formatSuggestion(match.suggestion)],
  };
}

function diagnoseArity({
  prefix,
  library,
  declaration,
  argumentCount,
}: TypeCheckErrorOfKind<'function-arity'>): Diagnosis {
  const { name, signatures, location } = declaration;
  const expected = new Set(
    signatures.map(({ parameters }) => `${name}(${parameters.map(formatSimpleType).join(', ')})`),
  );
  return {
    name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    message: MESSAGES.argumentCount({
      callee: prefix === '' ? name : `${prefix}:${name}`,
      actual: formatCount(argumentCount, 'argument'),
      expected: formatList([...expected]),
    }),
    declaration: { location, message: `${name} is declared here.` },
  };
}

function diagnosePrefix(
  { name, namespaces }: TypeCheckErrorOfKind<'unknown-prefix'>,
  { application, instantiation, expression: { file } }: ExpressionRuleContext,
): Diagnosis {
  const namespace = TAG_TABLES.find((table) => table.defaultDeclaration?.prefix === name)?.defaultDeclaration
    ?.namespace;
  const { suggestion } = findSuggestion(name, namespace === undefined ? namespaces.keys() : []);
  // A Facelet inherits the prefixes of its includer, and one that a browser cannot request must have an includer.
  const isIncluded =
    getTechnology(file) === 'facelets' && !application.layout.isServed(file) && instantiation.role === 'entry';
  const advice = `Declare it with xmlns:${name}="${namespace ?? '…'}", or in a JSP with a taglib directive.`;
  return {
    name,
    suggestion,
    evidence: { ...PROVEN, blockedBy: isIncluded && namespace === undefined ? UNKNOWN_CALLERS : undefined },
    message: MESSAGES.undeclaredPrefix({ name }),
    details: [formatSuggestion(suggestion) ?? advice],
  };
}

export const unknownFunction: Rule = {
  id: 'unknown-function',
  severity: 'error',
  summary: 'No function has this prefix, name and number of arguments.',
  help: 'Functions are resolved when the page is compiled, so every request for it fails. Declare the prefix, correct the name, or pass the declared number of arguments.',
  expressionErrors: {
    'unknown-prefix': diagnosePrefix,
    'missing-function': diagnoseName,
    'function-arity': diagnoseArity,
  },
};
