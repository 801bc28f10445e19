import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Finding } from '../../../src/index.js';
import { checkSince, runCheck } from '../check-since.js';
import { CommitExport } from '../checkouts.js';
import { ScratchRepository } from '../scratch-repository.js';
import { measureChildTicks } from './cpu-time.js';

export interface ReplayedChange {
  readonly application: string;
  readonly commit: string;
  /** The new errors and warnings. Undefined if the change has no stored result. */
  readonly findings: readonly Finding[] | undefined;
}

interface StoredResult {
  readonly findings: readonly Finding[];
  /** The CPU time of `--since` divided by that of a full check, if the change was timed. */
  readonly cpuRatio?: number;
}

/** Stores the result of each change in a file, below a directory that is named by the build's hash. */
export class ResultStore {
  private readonly directory: string;

  constructor(resultsDirectory: string, cliPath: string) {
    const hash = createHash('sha256');
    const buildDirectory = dirname(cliPath);
    for (const name of readdirSync(buildDirectory)
      .filter((fileName) => /\.[cm]?js$/.test(fileName))
      .sort()) {
      hash.update(readFileSync(join(buildDirectory, name)));
    }
    this.directory = join(resultsDirectory, hash.digest('hex').slice(0, 12));
    mkdirSync(this.directory, { recursive: true });
  }

  readResult(application: string, commit: string): StoredResult | undefined {
    const path = this.getPath(application, commit);
    return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as StoredResult) : undefined;
  }

  /** Writes atomically, so that an interrupted run can resume. */
  writeResult(application: string, commit: string, result: StoredResult): void {
    const path = this.getPath(application, commit);
    writeFileSync(`${path}.tmp`, JSON.stringify(result));
    renameSync(`${path}.tmp`, path);
  }

  private getPath(application: string, commit: string): string {
    return join(this.directory, `${application}-${commit}.json`);
  }
}

function checkChange(cliPath: string, directory: string, baseCommit: string, isTimed: boolean): StoredResult {
  const getFindings = (): readonly Finding[] => checkSince(cliPath, directory, baseCommit).newFindings;
  if (!isTimed) return { findings: getFindings() };
  const { value: findings, ticks } = measureChildTicks(getFindings);
  return { findings, cpuRatio: ticks / measureChildTicks(() => runCheck(cliPath, directory)).ticks };
}

/**
 * Checks each of `commits` against its first parent, in one scratch checkout. Both trees are exported and committed
 * again, because `git checkout` fails in a clone that lacks large blobs. A check that does not complete is logged and
 * not stored, so the next run repeats it. The members of `timedCommits` also get a full check.
 */
export function replayChanges(
  application: string,
  gitDirectory: string,
  commits: readonly string[],
  timedCommits: ReadonlySet<string>,
  cliPath: string,
  store: ResultStore,
): void {
  const checkout = new CommitExport();
  try {
    const repository = new ScratchRepository(checkout.directory);
    for (const [index, commit] of commits.entries()) {
      console.error(`Replaying ${application} ${commit} (${index + 1} of ${commits.length})`);
      checkout.exportCommit(gitDirectory, `${commit}^`);
      const baseCommit = repository.commitAll();
      checkout.exportCommit(gitDirectory, commit);
      repository.commitAll();
      try {
        const result = checkChange(cliPath, checkout.directory, baseCommit, timedCommits.has(commit));
        store.writeResult(application, commit, result);
      } catch (error) {
        console.error(error instanceof Error ? error.message : error);
      }
    }
  } finally {
    checkout.remove();
  }
}
