// Reads an application's git history, and samples its changes.
import { join } from 'node:path';
import { readGitOutput } from '../../../src/source/git.js';
import type { CorpusApplication } from '../checkouts.js';
import { parseCount } from '../command-line.js';
import { shuffleByKey } from '../seeded.js';
import { readTsv } from '../tables.js';

export interface ReplayApplication extends CorpusApplication {
  /** The number of changes to sample. */
  readonly changeCount: number;
}

export const CHANGES_FILE = 'replay-changes.tsv';
export const CHANGE_COLUMNS = ['application', 'commit'] as const;

/** Only this many recent changes are sampled, so that the sample shows today's development. */
const MAX_CANDIDATES = 500;

/** Pages, Java, bundles and descriptors, outside tests. */
const PATHSPECS = [
  ...['*.xhtml', '*.jsp', '*.jspf', '*.jspx', '*.tag', '*.tagx', '*.java', '*.properties'],
  ...['*faces-config.xml', '*.taglib.xml', '*.tld', '*WEB-INF/*.xml', '*META-INF/beans.xml'],
  ...['**/src/test/**', '**/src/it/**', '**/.mvn/**', '**/gradle*.properties'].map((glob) => `:(exclude,glob)${glob}`),
];

export function readReplayApplications(dataDirectory: string): ReplayApplication[] {
  return readTsv(join(dataDirectory, 'replay-applications.tsv'), ['name', 'repository', 'commit', 'changes']).map(
    ({ changes, ...application }) => ({ ...application, group: 'replay', changeCount: parseCount('changes', changes) }),
  );
}

export function runGit(gitDirectory: string, ...args: string[]): string {
  return readGitOutput(gitDirectory, ['-c', 'core.quotePath=false', ...args]).toString();
}

export function listCommits(gitDirectory: string, ...args: string[]): string[] {
  return runGit(gitDirectory, 'log', '--first-parent', '--no-patch', '--format=%H', ...args).match(/^\w+$/gm) ?? [];
}

/** Returns a uniform sample of the first-parent commits up to `application.commit`, oldest first. */
export function sampleChanges(gitDirectory: string, application: ReplayApplication, seed: string): string[] {
  const options = ['--min-parents=1', `--max-count=${MAX_CANDIDATES}`, '--reverse'];
  const candidates = listCommits(gitDirectory, ...options, application.commit, '--', ...PATHSPECS);
  const sample = shuffleByKey(candidates, (commit) => `${seed} ${commit}`).slice(0, application.changeCount);
  return candidates.filter((commit) => sample.includes(commit));
}
