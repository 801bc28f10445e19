import { cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { encode } from 'iconv-lite';
import type { Finding } from '../../../src/index.js';
import type { Tree } from '../../../src/source/tree.js';
import { checkSince, isError } from '../check-since.js';
import { type EditedTree, createOverlay } from '../recall/overlay.js';
import { ScratchRepository } from '../scratch-repository.js';
import type { Deletion } from './select.js';
import { BATCHES } from './target.js';

export interface DeletionResult {
  readonly deletion: Deletion;
  /** `error` fails the check. The others are misses, named by what the report has at the uses. */
  readonly outcome: 'error' | 'warning' | 'existing finding' | 'no finding';
  /** Whether the run had no other deletion. */
  readonly isIsolated: boolean;
}

export interface RunOptions {
  readonly cliPath: string;
  /** The maximum number of misses that are run again without any other deletion. */
  readonly isolatedRunCount: number;
}

function applyPatches(directory: string, tree: Tree, deletions: readonly Deletion[]): EditedTree {
  const edits = deletions.flatMap(({ patch }) => patch.edits ?? []);
  const edited = createOverlay(tree, edits);
  for (const { path, encoding } of new Set(edits.map(({ file }) => file))) {
    writeFileSync(join(directory, path), encode(edited.tree.getFile(path)?.text ?? '', encoding));
  }
  for (const { path, newPath } of deletions.flatMap(({ patch }) => patch.moves ?? [])) {
    if (newPath === undefined) rmSync(join(directory, path));
    else renameSync(join(directory, path), join(directory, newPath));
  }
  return edited;
}

function filterAtUses(findings: readonly Finding[], { uses }: Deletion, edited: EditedTree): Finding[] {
  const usesByPath = Map.groupBy(uses, ({ file }) => file.path);
  return findings.filter(({ file: path, line, column, endLine, endColumn }) =>
    usesByPath.get(path)?.some((use) => {
      const file = edited.tree.getFile(path) ?? use.file;
      const { start, end } = edited.mapSpan(use.file, use);
      return file.getOffset({ line, column }) < end && start < file.getOffset({ line: endLine, column: endColumn });
    }),
  );
}

/** Returns a greedy subset of `deletions` in which each has a use in a file that no other one moves or deletes. */
function selectCompatibleDeletions(deletions: readonly Deletion[]): Deletion[] {
  return deletions.reduce<Deletion[]>((batch, deletion) => {
    const extendedBatch = [...batch, deletion];
    const movedPaths = new Set(extendedBatch.flatMap(({ patch }) => patch.moves ?? []).map(({ path }) => path));
    const hasRemainingUse = ({ uses }: Deletion): boolean => uses.some(({ file }) => !movedPaths.has(file.path));
    return batch.length === 0 || extendedBatch.every(hasRemainingUse) ? extendedBatch : batch;
  }, []);
}

/**
 * Applies `deletions` to a copy of `sourceDirectory`, whose files are `tree`, one commit for each batch. One deletion
 * can hide the uses of another, so the misses of a batch are run again while their number decreases, and then singly.
 */
export function runDeletions(
  sourceDirectory: string,
  tree: Tree,
  deletions: readonly Deletion[],
  { cliPath, isolatedRunCount }: RunOptions,
): DeletionResult[] {
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-deletion-'));
  try {
    cpSync(sourceDirectory, directory, { recursive: true, filter: (path) => basename(path) !== '.git' });
    const repository = new ScratchRepository(directory);
    const baseCommit = repository.commitAll();
    const results = new Map<Deletion, DeletionResult>();
    const isMiss = (deletion: Deletion): boolean => results.get(deletion)?.outcome !== 'error';
    const runBatch = (batch: readonly Deletion[]): void => {
      repository.resetTo(baseCommit);
      const edited = applyPatches(directory, tree, batch);
      repository.commitAll();
      const { newFindings, existingFindings } = checkSince(cliPath, directory, baseCommit);
      const isIsolated = batch.length === 1;
      for (const deletion of batch) {
        const findings = isIsolated ? newFindings : filterAtUses(newFindings, deletion, edited);
        let outcome: DeletionResult['outcome'] = 'no finding';
        if (findings.length > 0) outcome = findings.some(isError) ? 'error' : 'warning';
        else if (filterAtUses(existingFindings, deletion, edited).length > 0) outcome = 'existing finding';
        results.set(deletion, { deletion, outcome, isIsolated });
      }
    };
    for (const kinds of BATCHES) {
      let pending = deletions.filter(({ kind }) => kinds.some((batchKind) => batchKind === kind));
      while (pending.length > 0) {
        const batch = selectCompatibleDeletions(pending);
        runBatch(batch);
        const misses = batch.filter(isMiss);
        const deferred = pending.filter((deletion) => !batch.includes(deletion));
        pending = misses.length < batch.length ? [...deferred, ...misses] : deferred;
      }
    }
    const batchedMisses = deletions.filter((deletion) => isMiss(deletion) && !results.get(deletion)?.isIsolated);
    for (const deletion of batchedMisses.slice(0, isolatedRunCount)) runBatch([deletion]);
    return [...results.values()];
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
