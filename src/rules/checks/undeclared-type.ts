import type { UnknownReason } from '../../types/unknown-reason.js';
import { HARMLESS } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Diagnosis, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownElementType: "Cannot infer the type of '{{name}}', because the element type of {{iterates}} is not declared.",
});

export const undeclaredType: Rule = {
  id: 'undeclared-type',
  severity: 'note',
  summary: 'The type of a loop variable cannot be inferred.',
  help: "The loop iterates over a raw collection or an Object, so member accesses on its variable are not checked. Add the type argument in Java, or declare the type under 'local-variables' in the config.",
};

export function diagnoseUndeclaredType({ name, iteratedPath }: NonNullable<UnknownReason['variable']>): Diagnosis {
  const key = iteratedPath.includes('*') ? `'${iteratedPath}'` : iteratedPath;
  return {
    name,
    evidence: HARMLESS,
    message: MESSAGES.unknownElementType({ name, iterates: iteratedPath }),
    details: [`Add the type argument in Java, or add to the config: local-variables: { ${key}: your.Type }`],
  };
}
