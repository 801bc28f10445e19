import { getSimpleName } from '../../java/types.js';
import { INPUT_IS_SUBMITTED } from '../../types/assumption.js';
import { addAssumptions, assumeFailure } from '../evidence.js';
import { getReferenceEvidence } from '../heuristics/references.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  missingConverter: '<{{name}}> has no converter, and none is registered for {{type}}.',
  converterMismatch: '<{{name}}> cannot format a value of type {{type}}.',
});

export const unconvertibleValue: Rule = {
  id: 'unconvertible-value',
  severity: 'error',
  summary: "An input's type has no converter, or a converter does not accept the value's type.",
  help: 'Without a converter, the submitted text cannot be assigned, and the request fails with a conversion error. A converter for another type throws when the value is rendered.',
  tagErrors: {
    'missing-converter': ({ name, className, suppliers }) => ({
      name,
      owner: className,
      rootCauseKey: `converter for ${className}`,
      evidence: addAssumptions(getReferenceEvidence({ ...suppliers, isTypo: false }), INPUT_IS_SUBMITTED),
      message: MESSAGES.missingConverter({ name, type: getSimpleName(className) }),
      details: [
        className.startsWith('java.')
          ? 'Nest an <f:convertDateTime> in it.'
          : "Set its 'converter', or register one with @FacesConverter(forClass).",
      ],
    }),
    'converter-mismatch': ({ name, className, expectedType, assumptions }) => ({
      name,
      owner: className,
      evidence: assumeFailure(...assumptions),
      message: MESSAGES.converterMismatch({ name, type: getSimpleName(className) }),
      details: [expectedType !== undefined && `Use <f:convertDateTime type="${expectedType}">.`],
    }),
  },
};
