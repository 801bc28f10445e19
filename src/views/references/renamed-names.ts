// Finds the `javax` names and the `jsf` script object in an application whose Faces version has renamed them.
import type { Application } from '../../application/application.js';
import { findJavaxNames, findJsfObjectUses } from '../../pages/markup.js';
import type { Page } from '../../pages/page.js';
import { isOverlapping, type Location, type Span } from '../../source/source-file.js';
import type { RenamedNameError } from '../../types/renamed-name-error.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { getEntries, getKeyUses } from '../messages/key-uses.js';
import { toLocation } from '../template/ir.js';

const VALIDATION_BUNDLE = 'ValidationMessages';
const STANDARD_KEY = /^javax\.(?:faces\.(?:component|converter|validator)|validation\.constraints)\./;

function createError(name: string, location: Location, usage: RenamedNameError['usage']): RenamedNameError {
  const newName = usage === 'script' ? 'faces' : name.replace('javax', 'jakarta');
  return { kind: 'renamed-name', name, newName, location, usage };
}

function getFacesVersion({ layout }: Application): number {
  return layout.runtime.faces ?? 0;
}

/** A page that reads a key by its old name finds it under that name. */
function isUsedKey(checker: ApplicationChecker, name: string): boolean {
  return getKeyUses(checker)
    .values()
    .some((uses) => uses.some(({ key }) => key === name));
}

/** Omits the names in the spans of `getCheckedSpans`, which are resolved or reported as references. */
export function findRenamedNames(
  checker: ApplicationChecker,
  page: Page,
  getCheckedSpans: () => readonly Span[],
): RenamedNameError[] {
  const version = getFacesVersion(checker.typeContext.application);
  if (version < 3) return [];
  const names = findJavaxNames(page).filter(
    (span) => !getCheckedSpans().some((checked) => isOverlapping(checked, span)) && !isUsedKey(checker, span.name),
  );
  return [
    ...names.map((span) => createError(span.name, toLocation(page, span), 'page')),
    ...(version < 4 ? [] : findJsfObjectUses(page)).map((span) => createError('jsf', toLocation(page, span), 'script')),
  ];
}

/** Returns the entries that were meant to override a message of Faces or Bean Validation. */
export function findRenamedKeys(checker: ApplicationChecker): RenamedNameError[] {
  const { application } = checker.typeContext;
  if (getFacesVersion(application) < 3) return [];
  const bundles = [...application.getMessageSettings().messageBundles, VALIDATION_BUNDLE].map((baseName) =>
    application.getBundle(baseName),
  );
  return bundles
    .filter(({ isStandard }) => isStandard)
    .flatMap(({ files }) => files.map(getEntries))
    .flatMap((entries) =>
      [...entries.values()]
        .filter(({ key }) => STANDARD_KEY.test(key) && !isUsedKey(checker, key))
        .map(({ key, location }) => createError(key, location, 'key'))
        .filter(({ newName }) => !entries.has(newName)),
    );
}
