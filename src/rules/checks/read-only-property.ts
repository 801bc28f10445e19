import type { BoundMethod, TypeMembers } from '../../java/class-index.js';
import { formatSimpleType, isPrimitive } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { INPUT_IS_SUBMITTED } from '../../types/assumption.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { formatSignature } from '../../types/lookup.js';
import { addAssumptions, assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import { describeReceiver, getMethodDeclaration } from '../messages/receivers.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  missingSetter: "{{type}} has no setter for '{{name}}', but this tag writes to it.",
  bundleWrite: 'This tag writes to its expression, but a bundle is read-only.',
  mixedWithText: 'An input cannot write to an expression that has text next to it, even a space.',
  notAssignable: 'This tag writes to its expression, but only a property is assignable.',
});

function describeSetterDefect({ method, returnType }: BoundMethod, getter: BoundMethod): string {
  const setter = formatSignature(method);
  if (!method.isPublic) return `${setter} is not public.`;
  if (method.isStatic) return `${setter} is static.`;
  if (!isPrimitive(returnType, 'void')) return `${setter} returns a value, but a setter must be void.`;
  return `${getter.method.name}() returns ${formatSimpleType(getter.returnType)}, but ${setter} does not take that type: use the same type in both.`;
}

function suggestFix(
  members: TypeMembers | undefined,
  { name, property, receiver }: TypeCheckErrorOfKind<'read-only'>,
): { advice: string } & Pick<Diagnosis, 'declaration'> {
  if (receiver.type.kind === 'bundle') return { advice: 'Use an output component, or make the input readonly.' };
  const getter = property?.getter;
  if (!getter) return { advice: "A record's components are read-only." };
  const setterName = getter.method.name.replace(/^(?:get|is)/, 'set') || `set${toUpperFirst(name)}`;
  const setter = members?.methods.get(setterName)?.[0];
  if (setter) return { advice: describeSetterDefect(setter, getter), declaration: getMethodDeclaration(setter) };
  const advice = `Add ${setterName}(${formatSimpleType(getter.returnType)}), or, if the tag is an input, make it readonly.`;
  return { advice, declaration: getMethodDeclaration(getter) };
}

function diagnoseReadOnly(error: TypeCheckErrorOfKind<'read-only'>, { application }: ExpressionRuleContext): Diagnosis {
  const { name, receiver, isCertain } = error;
  const { type, members, defaults } = describeReceiver(application, receiver);
  const { advice, declaration = defaults.declaration } = suggestFix(members, error);
  return {
    name,
    ...defaults,
    declaration,
    evidence: addAssumptions(defaults.evidence, !isCertain && INPUT_IS_SUBMITTED),
    message: receiver.type.kind === 'bundle' ? MESSAGES.bundleWrite({}) : MESSAGES.missingSetter({ type, name }),
    details: [advice],
  };
}

export const readOnlyProperty: Rule = {
  id: 'read-only-property',
  severity: 'error',
  summary: 'A tag writes to an expression that has no setter.',
  help: "The page renders, but throws PropertyNotWritableException when it is submitted. Add a public void setter with the getter's type, or make the input readonly or disabled.",
  expressionErrors: {
    'read-only': diagnoseReadOnly,
    'not-assignable': ({ isCertain, isMixedWithText }) => ({
      evidence: assumeFailure(!isCertain && INPUT_IS_SUBMITTED),
      message: MESSAGES[isMixedWithText ? 'mixedWithText' : 'notAssignable']({}),
      details: [
        isMixedWithText
          ? 'Remove the text, or make the input readonly.'
          : 'Use a property that has a setter, or, if the tag is an input, make it readonly.',
      ],
    }),
  },
};
