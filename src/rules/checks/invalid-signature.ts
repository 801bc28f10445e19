import { getSimpleName } from '../../java/types.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { formatSignature } from '../../types/lookup.js';
import { PROVEN } from '../evidence.js';
import { defineMessages, formatList } from '../messages/message.js';
import { describeReceiver, getMethodDeclaration } from '../messages/receivers.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  signatureMismatch: 'This attribute calls {{expected}}, but {{type}} has only {{actual}}.',
  mixedWithText:
    'This attribute takes a method expression or literal text, not both: even a space next to the expression is invalid.',
  valueExpression:
    'This attribute takes a method expression, such as #{bean.save} or #{bean.save(item)}, but this is a value expression.',
});

function diagnoseSignature(
  { name, receiver, overloads, contract }: TypeCheckErrorOfKind<'signature'>,
  { application }: ExpressionRuleContext,
): Diagnosis {
  const { type, defaults } = describeReceiver(application, receiver);
  const expected = [
    ...new Set(contract.parameterLists.map((form) => `${name}(${form.map(getSimpleName).join(', ')})`)),
  ];
  const actual = overloads.map(({ method }) => formatSignature(method));
  // The signatures show simple names, so an equal one has a parameter class from the wrong package.
  const wrongImport = overloads
    .find(({ method }) => expected.includes(formatSignature(method)))
    ?.parameters.find(({ kind }) => kind === 'class');
  return {
    name,
    ...defaults,
    ...(overloads[0] && { declaration: getMethodDeclaration(overloads[0]) }),
    message: MESSAGES.signatureMismatch({ expected: formatList(expected), type, actual: formatList(actual, 'and', 5) }),
    details: [
      wrongImport?.kind === 'class'
        ? `Its parameter has type ${wrongImport.name}: correct the import.`
        : 'Change its parameters, or pass the arguments in the expression.',
    ],
  };
}

export const invalidSignature: Rule = {
  id: 'invalid-signature',
  severity: 'error',
  summary: 'The method does not have the signature that the attribute requires.',
  help: 'The page renders, but throws MethodNotFoundException when the action, listener or validator is invoked. Declare the parameters that the message lists, or pass arguments in the expression.',
  expressionErrors: {
    signature: diagnoseSignature,
    'not-a-method-expression': ({ isMixedWithText }) =>
      isMixedWithText
        ? { evidence: PROVEN, message: MESSAGES.mixedWithText({}), details: ['Build the outcome in the method.'] }
        : { evidence: PROVEN, message: MESSAGES.valueExpression({}), details: ['Move it into a method.'] },
  },
};
