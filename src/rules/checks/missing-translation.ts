import { posix } from 'node:path';
import { TOLERATED, addAssumptions } from '../evidence.js';
import { defineMessages, formatCount, formatList, joinSentences } from '../messages/message.js';
import type { Finding } from '../result.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unreachableKey: "The key '{{name}}' is missing from {{file}}, and no parent file has it.",
});

const MAX_LISTED_NAMES = 100;

/** Each element of `fileGroups` has the findings of one locale file. All files lack the same keys. */
function mergeFileGroups(fileGroups: readonly (readonly Finding[])[]): Finding[] {
  const [[first, ...others] = [], ...otherGroups] = fileGroups;
  const keys = others.map(({ name }) => `'${name}'`);
  const otherFiles = otherGroups.flatMap(([finding]) => finding?.related.slice(0, 1) ?? []);
  const fileNames = otherFiles.map(({ file }) => posix.basename(file));
  if (!first) return [];
  const message = joinSentences(
    first.message,
    keys.length > 0 &&
      `The file lacks ${formatCount(keys.length, 'more used key')}: ${formatList(keys, 'and', MAX_LISTED_NAMES)}.`,
    fileNames.length > 0 && `The same holds for ${formatList(fileNames, 'and', MAX_LISTED_NAMES)}.`,
  );
  return [{ ...first, message, related: [...first.related, ...otherFiles] }];
}

export const missingTranslation: Rule = {
  id: 'missing-translation',
  severity: 'warning',
  summary: 'A supported locale cannot reach a key that a page uses.',
  help: "In that locale the page shows ???key??? instead of the text. Add the key to the locale's file, or to the base file, which all locales inherit.",
  tagErrors: {
    'missing-translation': ({ name, baseName, file, assumptions }) => ({
      name,
      owner: baseName,
      rootCauseKey: file.path,
      evidence: addAssumptions(TOLERATED, ...assumptions),
      message: MESSAGES.unreachableKey({ name, file: posix.basename(file.path) }),
      declaration: { location: { file, start: 0, end: 0 }, message: 'The file of the locale.' },
    }),
  },
  mergeFindings(findings) {
    const fileGroups = Map.groupBy(findings, ({ mistake }) => mistake).values();
    const groupsByKeys = Map.groupBy(fileGroups, (group) =>
      JSON.stringify(group.map(({ owner, name, file }) => [owner, name, file])),
    );
    return [...groupsByKeys.values()].flatMap(mergeFileGroups);
  },
};
