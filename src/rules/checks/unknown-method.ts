import type { TypeMembers } from '../../java/class-index.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import type { MemberExplanation } from '../messages/accessors.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { describeReceiver, getMemberNames, getMethodDeclaration, getPublicMethods } from '../messages/receivers.js';
import { describeRelatedNames, findSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({ unknownMethod: "{{type}} has no method '{{name}}'." });

/** Explains a member that has the name but cannot be called. */
function explainUncallableMember(
  members: TypeMembers | undefined,
  { name, isCall }: TypeCheckErrorOfKind<'missing-method'>,
): MemberExplanation | undefined {
  const uncallable = members?.methods.get(name)?.[0];
  if (uncallable) {
    const defect = uncallable.method.isPublic ? 'is not static' : 'is not public: make it public';
    return { details: [`${name}() ${defect}.`], declaration: getMethodDeclaration(uncallable) };
  }
  const getter = members?.properties.get(name)?.getter;
  if (!getter) return undefined;
  const declaration = getMethodDeclaration(getter);
  if (!isCall) return { details: [`'${name}' is a property, but this attribute calls a method.`], declaration };
  const suggestion = getter.method.name;
  const details = [`'${name}' is a property: remove the parentheses, or call ${suggestion}().`];
  return { details, suggestion, declaration };
}

function diagnoseMethod(
  error: TypeCheckErrorOfKind<'missing-method'>,
  { application }: ExpressionRuleContext,
): Diagnosis {
  const { name, receiver } = error;
  const { type, members, defaults } = describeReceiver(application, receiver);
  const common = { name, ...defaults, message: MESSAGES.unknownMethod({ type, name }) };
  const explanation = explainUncallableMember(members, error);
  if (explanation) return { ...common, ...explanation };
  const candidates = members ? getMemberNames(members).methods() : [];
  const match = findSuggestion(name, candidates);
  const advice =
    members?.class?.origin === 'source' && !receiver.isExtensible && 'Correct the name, or add the method.';
  const [suggestedMethod] = getPublicMethods(members, match.suggestion ?? '');
  return {
    ...common,
    ...match,
    ...(suggestedMethod?.method.declaration && { declaration: getMethodDeclaration(suggestedMethod) }),
    details: match.suggestion ? [formatSuggestion(match.suggestion)] : [describeRelatedNames(name, candidates), advice],
  };
}

export const unknownMethod: Rule = {
  id: 'unknown-method',
  severity: 'error',
  summary: 'The class has no public method with this name.',
  help: 'EL throws MethodNotFoundException: for a call when the page is rendered, and for an action or a listener only when it is invoked. Correct the name, or add the method.',
  expressionErrors: { 'missing-method': diagnoseMethod },
};
