import { isPrimitive, getSimpleName } from '../../java/types.js';
import { createAssumption, TAG_IS_BUILT, INPUT_IS_SUBMITTED } from '../../types/assumption.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { BOOLEAN_TYPE, formatElType, NUMBER_TYPE, STRING_TYPE } from '../../types/el-type.js';
import { PROVEN, assumeFailure } from '../evidence.js';
import { isSideEffectFree } from '../messages/accessors.js';
import { defineMessages, type Message } from '../messages/message.js';
import { describeReceiver, getPublicMethods } from '../messages/receivers.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  operandType: '{{consumer}} requires {{expected}}, but EL cannot coerce {{actual}} to that type.',
  nonNumericIndex: "EL treats any name after {{type}} as an index, but '{{name}}' is not a number.",
  notIndexable: '{{type}} cannot be indexed: only a List, an array or a Map can.',
  booleanInput: 'This input submits a boolean, which EL cannot coerce to {{type}}.',
  multiValueInput: 'This input submits several values, but the property has type {{type}}.',
  attachedObjectType: 'This binding requires an object of type {{expected}}, but has type {{type}}.',
  componentClass:
    "This tag's component has class {{expected}}, which is not assignable to a property of type {{type}}.",
  componentBinding: 'A binding stores the component itself, which is not assignable to a property of type {{type}}.',
});

function diagnoseOperand({ operator, operand, literal, target }: TypeCheckErrorOfKind<'operand'>): Diagnosis {
  return {
    evidence: PROVEN,
    message: MESSAGES.operandType({
      consumer: operator === undefined ? 'This attribute' : `'${operator}'`,
      expected: target === BOOLEAN_TYPE ? 'a boolean' : target === NUMBER_TYPE ? 'a number' : formatElType(target),
      actual: literal === undefined ? formatElType(operand) : `'${literal}'`,
    }),
    details: [
      operator === '+' && "In EL, '+' is only numeric: concatenate strings with '+='.",
      target === BOOLEAN_TYPE && literal === undefined && "To test for a value, write 'not empty …' or '… != null'.",
    ],
  };
}

function diagnoseIndex(
  { name, receiver }: TypeCheckErrorOfKind<'not-an-index'>,
  { application }: ExpressionRuleContext,
): Diagnosis {
  const { type, members } = describeReceiver(application, receiver);
  const message = MESSAGES.nonNumericIndex({ type, name });
  const method = getPublicMethods(members, name).find(
    ({ parameters, returnType }) => parameters.length === 0 && !isPrimitive(returnType, 'void'),
  );
  if (method) {
    const call = `${name}()`;
    const fix = isSideEffectFree(method) ? call : undefined;
    return { name, evidence: PROVEN, suggestion: call, fix, message, details: [`Call the method: ${call}.`] };
  }
  const advice = /^(?:length|size|count)$/.test(name)
    ? `Use ${members ? 'size()' : 'fn:length(…)'}.`
    : 'Select an element first, as in [0], or iterate over the elements.';
  return { name, evidence: PROVEN, message, details: [advice] };
}

function describeMismatch({
  needs,
  declared,
  expectedClass,
}: TypeCheckErrorOfKind<'property-type-mismatch'>): [Message, advice?: string] {
  const type = formatElType(declared);
  const expected = getSimpleName(expectedClass ?? '');
  switch (needs) {
    case 'boolean':
      return [MESSAGES.booleanInput({ type }), 'Use a boolean property.'];
    case 'many':
      return [MESSAGES.multiValueInput({ type }), 'Make it a collection or an array, or use a single-selection input.'];
    case 'attached':
      return [MESSAGES.attachedObjectType({ expected, type })];
    case 'component':
      return expected
        ? [MESSAGES.componentClass({ expected, type }), `Declare it as ${expected} or UIComponent.`]
        : [MESSAGES.componentBinding({ type }), 'Use value="…" for its value, or bind a UIComponent property.'];
  }
}

function diagnosePropertyType(error: TypeCheckErrorOfKind<'property-type-mismatch'>): Diagnosis {
  const { needs, declared, expectedClass, isCertain } = error;
  // EL can coerce a component to a String, and only Mojarra fails when it reads that back.
  const isString = needs === 'component' && declared.key === STRING_TYPE.key;
  const isOtherComponent = needs === 'component' && expectedClass !== undefined;
  const [message, advice] = describeMismatch(error);
  return {
    evidence: assumeFailure(
      !isCertain && (needs === 'component' ? TAG_IS_BUILT : INPUT_IS_SUBMITTED),
      isString && createAssumption('version', 'Mojarra reads the String back; MyFaces overwrites it'),
      isOtherComponent && createAssumption('reachability', 'the property does not already hold a component'),
    ),
    message,
    details: [advice],
  };
}

export const invalidOperand: Rule = {
  id: 'invalid-operand',
  severity: 'error',
  summary: 'An operand or an index has a type that EL cannot coerce.',
  help: 'EL throws when the coercion fails. Common causes are + instead of +=, list.size instead of list.size(), and an index into a Set.',
  expressionErrors: {
    operand: diagnoseOperand,
    'property-type-mismatch': diagnosePropertyType,
    'not-an-index': diagnoseIndex,
    'not-indexable': ({ receiver }, { application }) => {
      const { type, defaults } = describeReceiver(application, receiver);
      return { ...defaults, message: MESSAGES.notIndexable({ type }), details: ['Iterate over it, or return a List.'] };
    },
  },
};
