import { isTypoOf } from '../../application/references/reference.js';
import type { AbsentNamespace } from '../../application/references/references.js';
import type { VersionAvailability } from '../../application/references/releases.js';
import { TAG_DIRECTORY_PREFIX } from '../../frameworks/conventions.js';
import { getContractEvidence } from '../heuristics/contracts.js';
import { getReferenceEvidence } from '../heuristics/references.js';
import { TOLERATED, addAssumptions, assumeFailure } from '../evidence.js';
import { defineMessages, formatSuggestion, type Message } from '../messages/message.js';
import { formatReplacement } from '../messages/replacements.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';
import { PAGE_IS_SERVED, LIBRARY_VERSION } from '../../types/assumption.js';

const MESSAGES = defineMessages({
  faceletsOnlyTag: '<{{name}}> exists in Facelets only, so the JSP fails to translate.',
  missingInterface: 'The file of <{{name}}> has no cc:interface, so it is not a composite component.',
  unknownTag: '{{library}} has no tag <{{name}}>.',
  namespaceWithoutTags: 'The namespace {{name}} has no tags, so <{{tag}}> cannot be compiled.',
  undeclaredTaglib: "No taglib directive declares the prefix '{{name}}', so its tags are sent to the browser as text.",
  unknownNamespace: 'No library has the namespace {{name}}, so its tags are sent to the browser as text.',
  unsupportedJsp:
    '{{runtime}} does not support JSP, so a page with the tags of {{name}} must be converted to Facelets.',
  javaxOnlyLibrary:
    '{{library}} has no open-source release for Jakarta EE 9 or later, so the tags of {{name}} do not work on {{runtime}}.',
  unsupportedNamespace:
    '{{library}} does not have the namespace {{name}}, so its tags are sent to the browser as text.',
});

function describeAvailability({ version, isLater }: VersionAvailability): string {
  return isLater ? `It requires ${version} or later.` : `It was removed after ${version}.`;
}

function describeAbsentNamespace(name: string, absence: AbsentNamespace): Message {
  const { unsupportedBy: runtime, javaxOnlyLibrary: library, isJspUnsupported } = absence;
  if (runtime === undefined) return MESSAGES.unknownNamespace({ name });
  if (isJspUnsupported) return MESSAGES.unsupportedJsp({ runtime, name });
  return library === undefined
    ? MESSAGES.unsupportedNamespace({ library: runtime, name })
    : MESSAGES.javaxOnlyLibrary({ library, name, runtime });
}

export const unknownTag: Rule = {
  id: 'unknown-tag',
  severity: 'error',
  summary: "A tag library has no such tag, or the application's version does not have the namespace.",
  help: 'A page with an unknown tag cannot be compiled, even if the tag is not rendered. The tags of an unknown namespace are sent to the browser as text. Correct the name, or use its replacement in this version.',
  tagErrors: {
    'unknown-tag'({ name, tag, tags, replacement: successor, nameLocations = [], isServed, isPrefixInferred }) {
      const { title: library, uncertainty } = tags;
      const availability = tags.getTagAvailability(tag);
      const replacement = availability?.isLater ? undefined : successor;
      const newName = replacement?.isRename && tags.hasTag(replacement.text) ? replacement.text : undefined;
      const match = findSuggestion(tag, (availability ?? replacement) ? [] : tags.getTagNames());
      const isTypo = isTypoOf(tag, match.suggestion);
      const suggestedTag = newName ?? match.suggestion;
      const suggestion = suggestedTag && name.slice(0, -tag.length) + suggestedTag;
      const fix = (newName ?? match.fix) ? suggestion : undefined;
      const supplier =
        (typeof uncertainty === 'object' && !(uncertainty.isNewerVersion && availability)
          ? uncertainty.supplier
          : undefined) ?? (isPrefixInferred && !isTypo ? 'another library with that prefix' : undefined);
      return {
        name,
        // All uses of a tag that another version has share one root cause.
        rootCauseKey: availability && `${library} ${tag}`,
        suggestion,
        fix: nameLocations.length === 1 ? fix : undefined,
        edits: fix && nameLocations.length > 1 ? nameLocations.map((location) => ({ location, text: fix })) : undefined,
        evidence: addAssumptions(
          getReferenceEvidence({ isTypo, supplier }),
          ((uncertainty === 'unknown-version' && !isTypo) || availability?.isCertain === false) && LIBRARY_VERSION,
          !isServed && PAGE_IS_SERVED,
        ),
        message: MESSAGES.unknownTag({ library, name }),
        details: [
          availability && describeAvailability(availability),
          formatReplacement(replacement, name) ?? formatSuggestion(suggestion),
        ],
      };
    },
    'facelets-only-tag': ({ name, isServed }) => ({
      name,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.faceletsOnlyTag({ name }),
    }),
    'missing-interface': (error) => ({
      name: error.name,
      rootCauseKey: error.callee.path,
      evidence: getContractEvidence(error),
      message: MESSAGES.missingInterface({ name: error.name }),
      details: ['Add one, or load the file with ui:include.'],
      declaration: { location: { file: error.callee, start: 0, end: 0 }, message: 'The file of the tag.' },
    }),
    'tagless-namespace': ({ name, tag, isServed }) => ({
      name,
      evidence: assumeFailure(!isServed && PAGE_IS_SERVED),
      message: MESSAGES.namespaceWithoutTags({ name, tag }),
      details: ["Bind the prefix to the tag's library."],
    }),
    'undeclared-taglib': ({ location, name, conventionalUri: namespace }) => ({
      name,
      rootCauseKey: `${location.file.path} ${name}`,
      evidence: TOLERATED,
      message: MESSAGES.undeclaredTaglib({ name }),
      details: [`Other pages bind it to ${namespace.replace(TAG_DIRECTORY_PREFIX, 'the tagdir ')}.`],
    }),
    'absent-namespace'(error) {
      const { name, unsupportedBy, availability, suggestion, javaxOnlyLibrary, isJspUnsupported } = error;
      return {
        name,
        rootCauseKey: isJspUnsupported ? 'JSP' : javaxOnlyLibrary,
        suggestion,
        fix: unsupportedBy === undefined ? undefined : suggestion,
        evidence: TOLERATED,
        message: describeAbsentNamespace(name, error),
        details: [availability && describeAvailability(availability), formatSuggestion(suggestion)],
      };
    },
  },
};
