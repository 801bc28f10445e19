// Selects the renames to measure, from the symbols that an application's pages use.
import { posix } from 'node:path';
import type { Application } from '../../../src/application/application.js';
import { toCanonicalName } from '../../../src/java/types.js';
import type { Program } from '../../../src/program/create-program.js';
import type { Reference } from '../../../src/references/reference.js';
import type { ResolvedSymbol } from '../../../src/types/resolved-reference.js';
import { hashToUnitInterval, shuffleByKey } from '../seeded.js';

export const RENAME_KINDS = [
  'property',
  'method',
  'constant',
  'bean',
  'key',
  'page',
  'composite',
  'id',
  'widget',
] as const;

export interface RenameSample {
  readonly kind: (typeof RENAME_KINDS)[number];
  /** The operands of the rename, which are swapped to rename back. */
  readonly oldName: string;
  readonly newName: string;
  readonly application: Application;
}

/** Makes a new name unique. */
export const NAME_SUFFIX = 'Renamed';

function findConstantSamples({ access, instantiation: { application }, inference }: Reference): RenameSample[] {
  const type = access?.type.kind === 'java' && access.type.type.kind === 'class' ? access.type.type : undefined;
  const enumClass = type && application.classes.find(type.name);
  if (!enumClass?.declaration?.file.inTree) return [];
  return enumClass.enumConstants
    .filter((constant) => inference?.expression.parsed.source.includes(constant))
    .map((constant) => `${toCanonicalName(enumClass.name)}.${constant}`)
    .map((oldName) => ({ kind: 'constant', oldName, newName: oldName + NAME_SUFFIX, application }));
}

function createSample(symbol: ResolvedSymbol, reference: Reference, seed: string): RenameSample[] {
  const { application } = reference.instantiation;
  const { kind, owner = '', name, location } = symbol;
  const create = (
    sampleKind: RenameSample['kind'],
    oldName: string,
    newName = oldName + NAME_SUFFIX,
  ): RenameSample[] => [{ kind: sampleKind, oldName, newName, application }];
  if (!location?.file.inTree) return [];
  switch (kind) {
    case 'member': {
      const isField = symbol.members?.every((member) => !('parameters' in member));
      const memberKind = isField ? 'constant' : reference.kind === 'method' ? 'method' : 'property';
      return reference.kind === 'function' ? [] : create(memberKind, `${toCanonicalName(owner)}.${reference.name}`);
    }
    case 'name':
      return application.names.lookupName(name, true).every((declaration) => declaration.kind === 'bean')
        ? create('bean', name)
        : [];
    case 'key':
      return reference.inference ? create('key', `${owner}#${name}`) : [];
    case 'file': {
      const { dir, name: stem, ext } = posix.parse(name);
      if (!/^\.(?:xhtml|jsp[xf]?)$/.test(ext)) return [];
      // Half of the pages also move to another directory.
      const isMoved = reference.kind !== 'tag' && hashToUnitInterval(seed + name) < 0.5;
      const newPath = posix.join(dir, isMoved ? 'moved' : '', stem + NAME_SUFFIX + ext);
      return create(reference.kind === 'tag' ? 'composite' : 'page', name, newPath);
    }
    case 'id':
      return location.file.slice(location) === name ? create(kind, `${owner}#${name}`) : [];
    case 'widget':
      return location.file.slice(location) === name ? create(kind, `PF(${name})`, `PF(${name}${NAME_SUFFIX})`) : [];
    default:
      return [];
  }
}

/** Returns the samples of each kind, in a seeded order. */
export function selectSamples({ references }: Program, seed: string): RenameSample[][] {
  const samples = references.paths
    .flatMap((path) => references.getReferences(path))
    .flatMap((reference) => [
      ...reference.symbols.flatMap((symbol) => createSample(symbol, reference, seed)),
      ...findConstantSamples(reference),
    ]);
  const distinctSamples = [...new Map(samples.map((sample) => [sample.oldName, sample])).values()];
  const shuffled = shuffleByKey(distinctSamples, ({ oldName }) => seed + oldName);
  return RENAME_KINDS.map((kind) => shuffled.filter((sample) => sample.kind === kind));
}
