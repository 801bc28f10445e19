import type { ComponentInterface } from '../../frameworks/contracts/contract-data.js';
import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  invalidParent: '<{{name}}> cannot be attached to <{{tag}}>, which does not implement {{requiredInterface}}.',
});

const VALID_PARENTS: Readonly<Record<ComponentInterface, string>> = {
  ClientBehaviorHolder: 'a component that fires Ajax events',
  ValueHolder: 'an input or an output',
  EditableValueHolder: 'an input',
  ActionSource: 'a command',
};

export const misplacedTag: Rule = {
  id: 'misplaced-tag',
  severity: 'error',
  summary: 'A behavior, converter, validator or listener is nested in a component that cannot take it.',
  help: 'The view cannot be built, even if the component is not rendered. Nest the tag directly in the component that it applies to.',
  tagErrors: {
    'invalid-parent'(error) {
      const { name, tag, requiredInterface } = error;
      return {
        name,
        rootCauseKey: `${name} in ${tag}`,
        evidence: getContractEvidence(error),
        message: MESSAGES.invalidParent({ name, tag, requiredInterface }),
        details: [`Nest it in ${VALID_PARENTS[requiredInterface]}.`],
      };
    },
  },
};
