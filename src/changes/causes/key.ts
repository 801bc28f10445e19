import { posix } from 'node:path';
import type { Bundle } from '../../application/application.js';
import { readProperties } from '../../source/properties.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { Finding } from '../../rules/result.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import type { TreeDiff } from '../tree-diff.js';
import type { ApplicationVersions } from '../versions.js';
import { getLineNumber, locateHeadDeclaration, locateBaseLine, type ChangeCause } from './cause.js';

type KeyLocations = ReadonlyMap<string, Location | undefined>;

const getMessagesByOffset = memoizeWeak(
  (file: SourceFile) => new Map(readProperties(file).entries.map(({ location, value }) => [location.start, value])),
);

function getMessage({ file, start }: Location): string {
  return getMessagesByOffset(file).get(start) ?? '';
}

/** Returns the entries of `keys` that have `message` and are not in `otherKeys`. */
function findUnmatchedKeys(keys: KeyLocations, otherKeys: KeyLocations, message: string): [string, Location][] {
  return [...keys].flatMap(([key, location]) =>
    location && !otherKeys.has(key) && getMessage(location) === message ? [[key, location]] : [],
  );
}

/** Returns the text of `key` in each locale of `bundle`, as one comparable string. */
function getTranslations({ files }: Bundle, key: string): string {
  const translations = files.flatMap((file) => {
    const entry = readProperties(file).entries.findLast((candidate) => candidate.key === key);
    return entry ? [JSON.stringify([posix.basename(file.path), entry.value])] : [];
  });
  return translations.sort().join();
}

/** The edit that took a key from its bundle. The one new key with the same text in every locale is the old one renamed. */
export function findMessageKeyCause(
  { name, owner }: Finding,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  if (name === undefined || owner === undefined) return undefined;
  const [oldBundle, newBundle] = [versions.before.getBundle(owner), versions.after.getBundle(owner)];
  const [before, after] = [oldBundle.keys, newBundle.keys];
  const baseLocation = before.get(name);
  const changeLocation = baseLocation && locateBaseLine(baseLocation.file.path, getLineNumber(baseLocation), edits);
  if (!baseLocation || !changeLocation) return undefined;
  const message = getMessage(baseLocation);
  const candidates = message === '' ? [] : findUnmatchedKeys(after, before, message);
  const translations = getTranslations(oldBundle, name);
  const matches = candidates.filter(([key]) => getTranslations(newBundle, key) === translations);
  const rivals = findUnmatchedKeys(before, after, message).filter(
    ([key]) => getTranslations(oldBundle, key) === translations,
  );
  const renamed = matches[0] ?? candidates[0];
  if (!renamed) return { ...changeLocation, change: `The key '${name}' was removed` };
  const [newName, location] = renamed;
  return {
    ...locateHeadDeclaration(location, baseLocation.file.path, edits),
    change: `The key '${name}' became '${newName}'`,
    newName,
    isCertain: matches.length === 1 && rivals.length === 1,
  };
}
