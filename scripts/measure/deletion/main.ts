// The deletion test: removes or renames used declarations, and prints the share of them that fail `--since`.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createDiskTree } from '../../../src/source/disk-tree.js';
import { parseCount, parseChoices, runCommand } from '../command-line.js';
import { renderMarkdownTable, formatPercent } from '../tables.js';
import { type DeletionResult, runDeletions } from './run.js';
import { selectDeletions } from './select.js';
import { TARGET_KINDS } from './target.js';

const USAGE = `Usage: npx tsx scripts/measure/deletion/main.ts --cli FILE DIRECTORY... [options]

Each DIRECTORY is the checkout of one application. It is copied, and never changed.

  --cli FILE      the built cli.js to measure
  --kind NAMES    ${TARGET_KINDS.join(', ')} (default: all)
  --count N       the maximum number of deletions of each kind in each application (default: 10)
  --isolate N     the maximum number of misses in each application to run again singly (default: 10)
  --seed TEXT     selects the deletions (default: 1)`;

type ApplicationResult = DeletionResult & { readonly application: string };

function formatRow(heading: string, results: readonly DeletionResult[]): (string | number)[] {
  const countOutcome = (expected: DeletionResult['outcome']): number =>
    results.filter(({ outcome }) => outcome === expected).length;
  const errorCount = countOutcome('error');
  return [heading, results.length, errorCount, countOutcome('warning'), formatPercent(errorCount, results.length)];
}

function formatMiss({ application, deletion, outcome, isIsolated }: ApplicationResult): string {
  const { kind, operation, name, path, uses } = deletion;
  const locations = uses.slice(0, 3).map(({ file, start }) => `${file.path}:${file.getPosition(start).line}`);
  const columns = [application, kind, operation, name, path, outcome, isIsolated ? 'isolated' : 'batched'];
  return [...columns, `${uses.length} uses: ${locations.join(' ')}`].join('\t');
}

await runCommand(() => {
  const { values, positionals: directories } = parseArgs({
    allowPositionals: true,
    options: {
      cli: { type: 'string' },
      kind: { type: 'string' },
      count: { type: 'string', default: '10' },
      isolate: { type: 'string', default: '10' },
      seed: { type: 'string', default: '1' },
    },
  });
  if (values.cli === undefined || directories.length === 0) throw new Error(USAGE);
  const kinds = parseChoices('kind', values.kind, TARGET_KINDS);
  const sampleOptions = { kinds, count: parseCount('count', values.count), seed: values.seed };
  const runOptions = { cliPath: resolve(values.cli), isolatedRunCount: parseCount('isolate', values.isolate) };
  const results = directories.flatMap((directory) => {
    const application = basename(resolve(directory));
    const tree = createDiskTree(directory);
    const deletions = selectDeletions(tree, sampleOptions);
    console.error(`Measuring ${application}: ${deletions.length} deletions`);
    return runDeletions(directory, tree, deletions, runOptions).map((result) => ({ ...result, application }));
  });
  const rows = kinds.map((kind) =>
    formatRow(
      kind,
      results.filter(({ deletion }) => deletion.kind === kind),
    ),
  );
  return [
    '### Deletions',
    renderMarkdownTable(
      ['Kind', 'Deletions', 'Fail the check', 'Warning only', 'Share that fail'],
      [...rows, formatRow('all', results)],
    ),
    '### Misses',
    ['```', ...results.filter(({ outcome }) => outcome !== 'error').map(formatMiss), '```'].join('\n'),
  ];
});
