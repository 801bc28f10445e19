import type { Tree } from '../../../src/source/tree.js';
import { hashToUnitInterval, shuffleByKey } from '../seeded.js';
import { findBundleTargets } from './bundle-targets.js';
import { findFileTargets } from './file-targets.js';
import { findIdTargets } from './id-targets.js';
import { findJavaTargets } from './java-targets.js';
import { scanSources } from './sources.js';
import { findTagLibraryTargets } from './tag-library-targets.js';
import type { FileSpan, Patch, TargetKind } from './target.js';

export interface Deletion {
  readonly kind: TargetKind;
  readonly name: string;
  readonly path: string;
  readonly operation: 'remove' | 'rename';
  readonly patch: Patch;
  readonly uses: readonly FileSpan[];
}

export interface SampleOptions {
  readonly kinds: readonly TargetKind[];
  /** The maximum number of deletions of each kind. */
  readonly count: number;
  readonly seed: string;
}

const FINDERS = [findJavaTargets, findBundleTargets, findFileTargets, findTagLibraryTargets, findIdTargets];

/** Returns a uniform sample of the used declarations of each kind. No two patches change the same span or path. */
export function selectDeletions(tree: Tree, { kinds, count, seed }: SampleOptions): Deletion[] {
  const sources = scanSources(tree);
  const targets = FINDERS.flatMap((findTargets) => findTargets(sources));
  const groups = Map.groupBy(targets, ({ kind, path, name }) => `${seed} ${kind} ${path} ${name}`);
  const deletions: Deletion[] = [];
  const changedLocations = new Set<string>();
  for (const [key, group] of shuffleByKey([...groups], ([groupKey]) => groupKey)) {
    const [target] = group;
    if (!target || !kinds.includes(target.kind)) continue;
    const { kind, name, path, remove } = target;
    if (deletions.filter((deletion) => deletion.kind === kind).length >= count) continue;
    const locations = [
      ...(remove.edits ?? []).map(({ file, start }) => `${file.path} ${start}`),
      ...(remove.moves ?? []).map((move) => move.path),
    ];
    if (locations.some((location) => changedLocations.has(location))) continue;
    for (const location of locations) changedLocations.add(location);
    const operation = hashToUnitInterval(`operation ${key}`) < 0.5 ? 'remove' : 'rename';
    deletions.push({ kind, name, path, operation, patch: target[operation], uses: group.map(({ use }) => use) });
  }
  return deletions;
}
