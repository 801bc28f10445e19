import { PROVEN, TOLERATED, assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Diagnosis, Rule } from '../rule.js';
import { PAGE_IS_SERVED } from '../../types/assumption.js';

const MESSAGES = defineMessages({
  malformedXml: 'The page is not well-formed XML, so it cannot be compiled.',
  undeclaredPrefix: "The prefix '{{name}}' is not declared, so the page cannot be compiled.",
  unfollowedLink: 'The file is now behind a symbolic link that is dangling or leads outside the checked directory.',
  unreadableFile: '{{description}}',
});

/** `description` comes from the file's parser. The runtime may still accept the file; only the check lacks it. */
export function diagnoseUnreadableFile(description: string): Diagnosis {
  return { message: MESSAGES.unreadableFile({ description }), evidence: TOLERATED };
}

export function diagnoseUnfollowedLink(): Diagnosis {
  return { evidence: PROVEN, message: MESSAGES.unfollowedLink({}) };
}

export const malformedFile: Rule = {
  id: 'malformed-file',
  severity: 'error',
  summary: 'A page is not well-formed XML, or a Java source, a descriptor or a jar could not be read completely.',
  help: 'Every request that needs a malformed page fails. The declarations of any other malformed file are unknown, so expressions that depend on them are not checked. Fix or replace the file.',
  tagErrors: {
    'ill-formed': ({ location, reason, isServed }) => ({
      rootCauseKey: location.file.path,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.malformedXml({}),
      details: [reason],
    }),
    'undeclared-prefix': ({ location, name, conventionalUri: namespace, isServed }) => ({
      name,
      rootCauseKey: `${location.file.path} ${name}`,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.undeclaredPrefix({ name }),
      details: [
        namespace === undefined
          ? `Correct the prefix, or declare xmlns:${name}.`
          : `Add xmlns:${name}="${namespace}" to the root tag.`,
      ],
    }),
  },
};
