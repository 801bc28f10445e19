// Checks an application's bundles against the keys that its pages and its runtime use.
import type { ApplicationChecker } from '../instantiation/context.js';
import { findRenamedKeys } from '../references/renamed-names.js';
import { createInstantiation, type Instantiation } from '../results.js';
import { findMissingTranslations } from './translations.js';

/** Returns one instantiation for each file that has an error. */
export function checkMessages(checker: ApplicationChecker): Instantiation[] {
  const errors = [...findMissingTranslations(checker), ...findRenamedKeys(checker)];
  return [...Map.groupBy(errors, ({ location }) => location.file)].map(([file, tagErrors]) => ({
    ...createInstantiation(checker.typeContext.application, { file }, 'entry'),
    tagErrors,
  }));
}
