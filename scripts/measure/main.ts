// Measures the checker on real applications, and prints the tables of docs/accuracy.md.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createDiskTree } from '../../src/source/disk-tree.js';
import { checkTree } from './findings.js';
import { findGitDirectory, readApplications, withCheckout } from './checkouts.js';
import { parseChoices, runCommand } from './command-line.js';
import { type ApplicationCoverage, measureCoverage, renderCoverage } from './coverage.js';
import { readKnownBugs, renderKnownBugs, type KnownBugResult, checkKnownBugs } from './known-bugs.js';
import {
  listFalse,
  listStale,
  listUnlabelled,
  measurePrecision,
  type Precision,
  readVerdicts,
  renderPrecision,
} from './precision.js';
import { KINDS } from './recall/mutations.js';
import { type AnyMutationKind, measureRecall, type Recall } from './recall/recall.js';
import { REFERENCE_KINDS } from './recall/references.js';
import { listLenient, listMisses, listOutside, renderRecall } from './recall/render.js';

const PARTS = ['precision', 'recall', 'known-bugs', 'coverage'] as const;
const LISTS = ['unlabelled', 'false', 'stale', 'misses', 'lenient', 'outside'] as const;

const USAGE = `Usage: npx tsx scripts/measure/main.ts DIR... [options]

Each DIR holds checkouts or git directories, named as in measurement/applications.tsv.

  --part NAMES    ${PARTS.join(', ')} (default: all)
  --app NAMES     the applications or groups to measure (default: all)
  --kind NAMES    the mutations to make: ${Object.keys({ ...KINDS, ...REFERENCE_KINDS }).join(', ')} (default: all)
  --list NAMES    also list: ${LISTS.join(', ')}
  --seed TEXT     chooses the mutations (default: 1)
  --jars          use the jars in the local Maven and Gradle caches
  --data DIR      where the three .tsv files are (default: measurement)`;

async function main(): Promise<string[]> {
  const { values, positionals: directories } = parseArgs({
    allowPositionals: true,
    options: {
      part: { type: 'string' },
      app: { type: 'string' },
      kind: { type: 'string' },
      list: { type: 'string' },
      seed: { type: 'string', default: '1' },
      jars: { type: 'boolean', default: false },
      data: { type: 'string', default: fileURLToPath(new URL('../../measurement', import.meta.url)) },
    },
  });
  if (directories.length === 0) throw new Error(USAGE);
  const { data, jars, seed } = values;
  const parts = parseChoices('part', values.part, PARTS);
  const kinds = parseChoices('kind', values.kind, Object.keys({ ...KINDS, ...REFERENCE_KINDS }) as AnyMutationKind[]);
  const lists = values.list === undefined ? [] : parseChoices('list', values.list, LISTS);
  const applications = readApplications(data);
  const names = parseChoices(
    'app',
    values.app,
    applications.flatMap(({ name, group }) => [name, group]),
  );
  if (jars) delete process.env.JSF_EL_CHECK_CACHES;
  else process.env.JSF_EL_CHECK_CACHES = 'off';
  process.env.GIT_NO_LAZY_FETCH = '1';

  const [verdicts, knownBugs] = [readVerdicts(data), readKnownBugs(data)];
  const precisions: Precision[] = [];
  const recalls: Recall[] = [];
  const trials: KnownBugResult[] = [];
  const coverages: ApplicationCoverage[] = [];
  for (const application of applications.filter(({ name, group }) => names.includes(name) || names.includes(group))) {
    const { name } = application;
    console.error(`Measuring ${name}`);
    if (parts.includes('known-bugs')) {
      const bugs = knownBugs.filter((bug) => bug.application === name);
      trials.push(...(await checkKnownBugs(bugs, findGitDirectory(directories, application))));
      if (parts.length === 1) continue;
    }
    await withCheckout(directories, application, async (directory) => {
      const tree = createDiskTree(directory);
      const result = await checkTree(tree);
      coverages.push(measureCoverage(name, result));
      precisions.push(measurePrecision(application, tree, result, verdicts, jars));
      if (parts.includes('recall')) recalls.push(await measureRecall(name, tree, result, { seed, kinds }));
    });
  }

  const sections = {
    precision: ['### Precision', ...renderPrecision(precisions)],
    recall: ['### Recall', ...renderRecall(recalls, kinds)],
    'known-bugs': ['### Known bugs', ...renderKnownBugs(trials)],
    coverage: ['### Coverage', ...renderCoverage(coverages)],
  };
  const listed = {
    unlabelled: precisions.flatMap(listUnlabelled),
    false: precisions.flatMap(listFalse),
    stale: precisions.flatMap(listStale),
    misses: recalls.flatMap(listMisses),
    lenient: recalls.flatMap(listLenient),
    outside: recalls.flatMap(listOutside),
  };
  return [
    ...parts.flatMap((part) => sections[part]),
    ...lists.map((list) => [`### List: ${list}`, '', '```', ...listed[list], '```'].join('\n')),
  ];
}

await runCommand(main);
