import { findReceiverAt } from '../../el/path.js';
import type { TypeMembers } from '../../java/class-index.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { NO_OTHER_SUBTYPE } from '../../types/assumption.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { assumeFailure } from '../evidence.js';
import { explainMissingProperty } from '../messages/accessors.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { describeReceiver, getMemberNames, getMethodDeclaration, getPublicMethods } from '../messages/receivers.js';
import { describeRelatedNames, findSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownProperty: "{{type}} has no property '{{name}}'.",
  unknownStaticField: "{{type}} has no public static field '{{name}}'.",
  inaccessibleClass: "{{type}} is not public, so EL cannot read its property '{{name}}'.",
});

function getStaticFieldNames(members: TypeMembers | undefined): string[] {
  const fields = [...(members?.fields.values() ?? [])];
  return fields.filter(({ isPublic, isStatic }) => isPublic && isStatic).map(({ name }) => name);
}

/** Explains why an element may not have the class that its collection declares, if the source indicates that. */
function explainOtherRuntimeClass(
  { name, receiver, start }: TypeCheckErrorOfKind<'missing-property'>,
  { application, expression, variables }: ExpressionRuleContext,
): string | undefined {
  const { type, members } = describeReceiver(application, receiver);
  if (receiver.type.kind === 'java' && receiver.type.mayHaveExternalSubtypes) {
    return `The element type is '? extends ${type}', so a subclass outside the checkout may have the property.`;
  }
  const object = findReceiverAt(expression.parsed.ast, start);
  const variable = object?.kind === 'identifier' ? object.name : '';
  const topLevelClass = members?.class?.name.includes('$') ? undefined : members?.class;
  const createsMaps = topLevelClass && application.classes.hasCallWithLiteral(topLevelClass, 'put', name);
  if (variables.findDeclarations(variable).length === 0 || !createsMaps) return undefined;
  return `${type} creates Maps with that key, and a raw type may let such a Map replace a declared ${type}.`;
}

/** Whether the type is an interface whose implementation, which EL inspects, seems to be in an unavailable dependency. */
function isImplementedElsewhere(
  members: TypeMembers | undefined,
  name: string,
  hasSuggestion: boolean,
  { application }: ExpressionRuleContext,
): boolean {
  const declared = members?.class;
  if (declared?.kind !== 'interface' || declared.origin !== 'source') return false;
  const hasSetter = getPublicMethods(members, `set${toUpperFirst(name)}`).length > 0;
  if (!hasSetter && (hasSuggestion || application.names.unresolvedSources.length === 0)) return false;
  return application.classes.findSubtypes(declared.name).every(({ kind }) => kind === 'interface');
}

function diagnoseProperty(error: TypeCheckErrorOfKind<'missing-property'>, context: ExpressionRuleContext): Diagnosis {
  const { name, receiver, user: fragmentUse } = error;
  const { type, members, defaults } = describeReceiver(context.application, receiver);
  const isStatic = receiver.type.kind === 'class' || receiver.type.kind === 'constants';
  const message = MESSAGES[isStatic ? 'unknownStaticField' : 'unknownProperty']({ type, name });
  const common = { name, ...defaults, message };
  const uncertain = { ...common, evidence: assumeFailure(NO_OTHER_SUBTYPE) };
  if (error.isInaccessible)
    return { ...uncertain, message: MESSAGES.inaccessibleClass({ type, name }), details: ['Make the class public.'] };
  if (fragmentUse && getPublicMethods(members, name).length > 0) {
    const details = [
      `${name}() is a method, but it is passed as a value, which cannot be called.`,
      'Add a method-signature to the cc:attribute, or pass the bean and call its method in the fragment.',
    ];
    return { ...common, details };
  }
  const candidates = isStatic || !members ? getStaticFieldNames(members) : getMemberNames(members).properties();
  const match = findSuggestion(name, candidates);
  if (isImplementedElsewhere(members, name, match.suggestion !== undefined, context)) {
    const details = [
      'No class on the classpath implements this interface, and the implementation may have the property.',
    ];
    return { ...uncertain, details };
  }
  const explanation = members && !isStatic && match.fix === undefined && explainMissingProperty(members, name);
  if (explanation) return { ...common, ...explanation };
  const otherClass = match.suggestion === undefined && explainOtherRuntimeClass(error, context);
  if (otherClass) return { ...uncertain, details: [otherClass] };
  const advice =
    members?.class?.origin === 'source' &&
    !isStatic &&
    !receiver.isExtensible &&
    `Correct the name, or add get${toUpperFirst(name)}().`;
  const getter = members?.properties.get(match.suggestion ?? '')?.getter;
  return {
    ...common,
    ...match,
    ...(getter?.method.declaration && { declaration: getMethodDeclaration(getter) }),
    details: match.suggestion ? [formatSuggestion(match.suggestion)] : [describeRelatedNames(name, candidates), advice],
  };
}

export const unknownProperty: Rule = {
  id: 'unknown-property',
  severity: 'error',
  summary: 'The class has no property with this name.',
  help: 'EL throws PropertyNotFoundException. A property needs a public getter: getName(), or isName() for a primitive boolean. Correct the name, or add the getter.',
  expressionErrors: { 'missing-property': diagnoseProperty },
};
