// Describes the removal of the declaration that a reference resolved to at the base.
import { posix } from 'node:path';
import type { Finding } from '../../rules/result.js';
import type { SourceFile } from '../../source/source-file.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import type { TreeDiff } from '../tree-diff.js';
import type { ApplicationVersions } from '../versions.js';
import { getLineNumber, locateBaseLine, type ChangeCause } from './cause.js';
import { isCertainFileRename } from './renamed-file.js';

const NOUNS: Partial<Record<ResolvedSymbol['kind'], string>> = {
  function: 'function',
  tag: 'tag',
  variable: 'variable',
  outcome: 'navigation case',
  converter: 'converter id',
  validator: 'validator id',
};

/** Returns the text that names the moved file in the style of `finding`. `from` and `to` are context paths. */
function getNewName({ rule, name = '' }: Finding, from: string, to: string, includerPath: string): string | undefined {
  const [oldPath, newPath] = [posix.parse(from), posix.parse(to)];
  const [, stem = '', extension = '', query = ''] = /^([^?#]*?)(\.\w+)?([?#].*)?$/s.exec(name) ?? [];
  if (posix.basename(stem) !== oldPath.name) return undefined;
  if (rule === 'missing-include') return name.startsWith('/') ? to : posix.relative(posix.dirname(includerPath), to);
  if (oldPath.ext !== newPath.ext && rule !== 'unknown-outcome') return undefined;
  if (oldPath.dir === newPath.dir) return stem.slice(0, -oldPath.name.length) + newPath.name + extension + query;
  const isLibraryResource = rule === 'missing-resource' && !name.startsWith('/');
  return isLibraryResource ? undefined : posix.join(newPath.dir, newPath.name) + extension + query;
}

function findFileCause(
  finding: Finding,
  file: SourceFile,
  { before, after }: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const changeLocation = locateBaseLine(file.path, 1, edits);
  if (!changeLocation) return undefined;
  const [movedFile, includer] = [edits.getLineDiff(file.path)?.after, edits.after.getFile(finding.file)];
  const [from, to] = [before.layout.getContextPath(file), movedFile && after.layout.getContextPath(movedFile)];
  if (from === undefined || to === undefined) {
    return { ...changeLocation, change: `${posix.basename(file.path)} was ${movedFile ? 'moved' : 'deleted'}` };
  }
  const newName = getNewName(finding, from, to, (includer && after.layout.getContextPath(includer)) ?? '/');
  return {
    ...changeLocation,
    change: `${from} became ${to}`,
    newName,
    isCertain: isCertainFileRename(file.path, edits),
  };
}

/** Returns undefined for a member, a bean, a key or a component, whose own modules also detect renames. */
export function findSymbolCause(
  finding: Finding,
  { kind, name, location }: ResolvedSymbol,
  versions: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  if (!location) return undefined;
  if (kind === 'file') return findFileCause(finding, location.file, versions, edits);
  const changeLocation = NOUNS[kind] && locateBaseLine(location.file.path, getLineNumber(location), edits);
  return changeLocation ? { ...changeLocation, change: `The ${NOUNS[kind]} '${name}' was removed` } : undefined;
}
