// The replay: checks real commits with `--since`, and prints the figures and the findings that need a label.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findGitDirectory } from '../checkouts.js';
import { parseCount, parseChoices, runCommand } from '../command-line.js';
import { shuffleByKey } from '../seeded.js';
import { collapseWhitespace, readTsv } from '../tables.js';
import { formatCpuRatios } from './cpu-time.js';
import { type ChangeHistory, createEvidenceFormatter, describeCommit } from './evidence.js';
import {
  CHANGE_COLUMNS,
  CHANGES_FILE,
  readReplayApplications,
  type ReplayApplication,
  sampleChanges,
} from './history.js';
import { formatFigures, getLabelKey, type Labels, readLabels } from './labels.js';
import { replayChanges, type ReplayedChange, ResultStore } from './run.js';

const USAGE = `Usage: npx tsx scripts/measure/replay/main.ts --cli FILE --results DIRECTORY DIRECTORY... [options]
       npx tsx scripts/measure/replay/main.ts --sample SEED DIRECTORY...

Each DIRECTORY holds clones, named as in measurement/replay-applications.tsv or owner+name.

  --cli FILE           the built cli.js to measure
  --results DIRECTORY  where to store each change's findings; a stored change is not checked again
  --app NAMES          the applications to replay (default: all)
  --limit N            check at most N more changes of each application; 0 only prints the stored results
  --time N             compare N changes of each application with a full check, in CPU time (Linux only)
  --unlabelled         also print the findings that have no label, with their evidence
  --sample SEED        write a new sample to ${CHANGES_FILE}, and check nothing
  --data DIRECTORY     where the replay-*.tsv files are (default: measurement)`;

/** Formats the unlabelled findings of `change` as the starts of label rows, with evidence for each root cause. */
function formatUnlabelled(change: ReplayedChange, history: ChangeHistory, labels: Labels): string[] {
  const findings = change.findings?.filter((finding) => !labels.has(getLabelKey(change, finding))) ?? [];
  if (findings.length === 0) return [];
  const formatEvidence = createEvidenceFormatter(history);
  const groups = [...Map.groupBy(findings, ({ mistake, severity }) => `${mistake} ${severity}`).values()];
  return [
    `### ${change.application} ${describeCommit(history.gitDirectory, change.commit)}`,
    ...groups.map((group) =>
      [
        ...new Set(group.map((finding) => getLabelKey(change, finding))),
        ...group
          .slice(0, 1)
          .flatMap((finding) => [
            `  ${finding.severity}: ${collapseWhitespace(finding.message)}`,
            `  ${collapseWhitespace(finding.expression)}`,
            ...finding.related.map(({ kind, file, line }) => `  ${kind}: ${file}:${line}`),
            ...formatEvidence(finding),
          ]),
      ].join('\n'),
    ),
  ];
}

await runCommand(() => {
  const { values, positionals: directories } = parseArgs({
    allowPositionals: true,
    options: {
      cli: { type: 'string' },
      results: { type: 'string' },
      app: { type: 'string' },
      limit: { type: 'string' },
      time: { type: 'string', default: '0' },
      unlabelled: { type: 'boolean', default: false },
      sample: { type: 'string' },
      data: { type: 'string', default: fileURLToPath(new URL('../../../measurement', import.meta.url)) },
    },
  });
  if (directories.length === 0) throw new Error(USAGE);
  process.env.GIT_NO_LAZY_FETCH = '1';
  const applications = readReplayApplications(values.data);
  const changesPath = join(values.data, CHANGES_FILE);
  const getGitDirectory = (application: ReplayApplication): string => {
    const gitDirectory = findGitDirectory(directories, application);
    if (gitDirectory !== undefined) return gitDirectory;
    throw new Error(`There is no clone of ${application.repository} in ${directories.join(', ')}.`);
  };

  const seed = values.sample;
  if (seed !== undefined) {
    const rows = applications.flatMap((application) =>
      sampleChanges(getGitDirectory(application), application, seed).map((commit) => `${application.name}\t${commit}`),
    );
    writeFileSync(
      changesPath,
      [`# Generated with --sample ${seed}.`, CHANGE_COLUMNS.join('\t'), ...rows, ''].join('\n'),
    );
    return [`Wrote ${rows.length} changes to ${changesPath}.`];
  }

  if (values.cli === undefined || values.results === undefined) throw new Error(USAGE);
  const cliPath = resolve(values.cli);
  const limit = values.limit === undefined ? Infinity : parseCount('limit', values.limit);
  const timedCount = parseCount('time', values.time);
  const names = parseChoices(
    'app',
    values.app,
    applications.map(({ name }) => name),
  );
  const [sample, labels] = [readTsv(changesPath, CHANGE_COLUMNS), readLabels(values.data)];
  const store = new ResultStore(values.results, cliPath);
  const changes: ReplayedChange[] = [];
  const cpuRatios: number[] = [];
  const unlabelledSections: string[] = [];
  for (const application of applications.filter(({ name }) => names.includes(name))) {
    const { name, commit: tipCommit } = application;
    const gitDirectory = getGitDirectory(application);
    const commits = sample.filter((row) => row.application === name).map(({ commit }) => commit);
    const pendingCommits = commits.filter((commit) => !store.readResult(name, commit)).slice(0, limit);
    const timedCommits = new Set(shuffleByKey(commits, (commit) => commit).slice(0, timedCount));
    replayChanges(name, gitDirectory, pendingCommits, timedCommits, cliPath, store);
    for (const commit of commits) {
      const { findings, cpuRatio } = store.readResult(name, commit) ?? {};
      if (cpuRatio !== undefined) cpuRatios.push(cpuRatio);
      const change = { application: name, commit, findings };
      changes.push(change);
      if (values.unlabelled)
        unlabelledSections.push(...formatUnlabelled(change, { gitDirectory, commit, tipCommit }, labels));
    }
  }
  const timeSections = cpuRatios.length > 0 ? [formatCpuRatios(cpuRatios)] : [];
  return ['### Replay', formatFigures(changes, labels), ...timeSections, ...unlabelledSections];
});
