// Renames a message key: its entry in each locale's file, and its uses in pages and in Java.
import type { Bundle } from '../../application/application.js';
import { toFileLocation } from '../../el/expression.js';
import type { Program } from '../../program/create-program.js';
import type { QueryTarget, QueryTargets } from '../../queries/query-target.js';
import { findUsageMatches } from '../../queries/usage-matches.js';
import { readProperties } from '../../source/properties.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import { computeClosure } from '../../support/collections.js';
import { getUnionMembers } from '../../types/el-type.js';
import type { ResolvedReference } from '../../types/resolved-reference.js';
import type { InferenceResult } from '../../views/results.js';
import { createInvalidNameError, sliceLocation } from './edit-set.js';
import { editElNames, type RenameContext } from './el-names.js';

const COMPUTED_KEY_REASON = 'a computed key';

interface BundleAccess {
  readonly bundle: Bundle;
  readonly access: ResolvedReference;
  readonly inference: InferenceResult;
}

function collectBundleAccesses({ references }: Program): BundleAccess[] {
  const accesses: BundleAccess[] = [];
  for (const inference of references.paths.flatMap((path) => references.getInferences(path))) {
    for (const access of inference.references) {
      for (const type of access.base ? getUnionMembers(access.base) : [])
        if (type.kind === 'bundle') accesses.push({ bundle: type.bundle, access, inference });
    }
  }
  return accesses;
}

/** Returns the bundles that the Java code reads `key` from. */
function collectJavaBundles({ references }: Program, key: string): Bundle[] {
  return references.paths
    .filter((path) => references.getLiteralReferences(path).some(({ kind, name }) => kind === 'key' && name === key))
    .flatMap((path) => references.getNonElReferences(path))
    .flatMap(({ kind, symbols, instantiation }) =>
      kind === 'key' ? symbols.map(({ owner = '' }) => instantiation.application.getBundle(owner)) : [],
    );
}

function findEntries(file: SourceFile, key: string): Location[] {
  const entries = file.path.endsWith('.java') ? [] : readProperties(file).entries;
  return entries.filter((entry) => entry.key === key).map(({ location }) => location);
}

/** Edits the entry at `location`: a key in a .properties file, or else an XML tag or a Java string that quotes it. */
function editEntry({ editSet }: RenameContext, location: Location, oldKey: string, newKey: string): void {
  const text = location.file.slice(location);
  if (text === oldKey || location.file.path.endsWith('.properties')) return editSet.addEdit(location, newKey);
  const index = text.search(new RegExp(`(?<=["'])${RegExp.escape(oldKey)}["']`));
  if (index < 0) editSet.addConflict(location, `no literal spells the key '${oldKey}'`);
  else editSet.addEdit(sliceLocation(location, index, oldKey.length), newKey);
}

/** Edits the argument of `messages[key]`, and lists an index that concatenates a prefix of the key. */
function editComputedKey(
  context: RenameContext,
  { access, inference }: BundleAccess,
  oldText: string,
  newText: string,
): void {
  const { expression, instantiation } = inference;
  const location = toFileLocation(expression, access);
  if (context.indirectNames.editLiterals({ location, instantiation, oldText, newText })) return;
  const prefix = /^\[\s*\(?['"]([^'"]+)['"]/.exec(access.name)?.[1];
  if (prefix !== undefined && oldText.startsWith(prefix))
    context.editSet.addPossibleUsage({ location, inference, reason: COMPUTED_KEY_REASON });
}

export function renameKey(context: RenameContext, targets: QueryTargets, oldKey: string, newKey: string): void {
  const { program } = context;
  if (!/^[\w.-]+$/.test(newKey))
    throw createInvalidNameError(newKey, "a key may have only ASCII letters, digits, '_', '.' and '-'");
  const accesses = collectBundleAccesses(program);
  const queriedBundles = [...targets].flatMap(([application, applicationTargets]) =>
    applicationTargets.flatMap((target) => (target.kind === 'key' ? [application.getBundle(target.bundle)] : [])),
  );
  // Bundles may share a file: one may be another's parent, or have two base names.
  const usedBundles = [...new Set([...accesses.map(({ bundle }) => bundle), ...collectJavaBundles(program, oldKey)])];
  const bundles = computeClosure(queriedBundles, ({ files }) => {
    const declaringFiles = new Set(files.filter((file) => findEntries(file, oldKey).length > 0));
    return usedBundles.filter((bundle) => bundle.files.some((file) => declaringFiles.has(file)));
  });
  for (const { baseName, keys, files } of bundles) {
    if (keys.has(newKey) && keys.has(oldKey)) throw createInvalidNameError(newKey, `${baseName} already has that key`);
    const entries = files.flatMap((file) => findEntries(file, oldKey));
    for (const entry of [...entries, keys.get(oldKey)]) if (entry) editEntry(context, entry, oldKey, newKey);
  }

  const baseNames = new Set(bundles.values().map(({ baseName }) => baseName));
  const expandedTargets = new Map(
    program.applications.map((application) => [
      application,
      [...baseNames]
        .filter((baseName) => bundles.has(application.getBundle(baseName)))
        .map((bundle): QueryTarget => ({ kind: 'key', name: oldKey, bundle })),
    ]),
  );
  const matches = findUsageMatches(expandedTargets, program);
  editElNames(context, matches, {
    spellings: new Map([[oldKey, newKey]]),
    isRenamed: ({ kind, owner = '' }) => kind === 'key' && baseNames.has(owner),
  });
  for (const { literal, location, reason } of matches)
    if (literal && reason === undefined) editEntry(context, location, oldKey, newKey);
  for (const access of accesses)
    if (bundles.has(access.bundle) && access.access.name.startsWith('['))
      editComputedKey(context, access, oldKey, newKey);
}
