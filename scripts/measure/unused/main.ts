// Measures `unused` on checkouts: see ../README.md.
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { checkWorkspace, openWorkspace } from '../../../src/pipeline/workspace.js';
import { createProgram } from '../../../src/program/create-program.js';
import { listUnused } from '../../../src/queries/unused/unused.js';
import type { Finding } from '../../../src/rules/result.js';
import { parseCount, runCommand } from '../command-line.js';
import { shuffleByKey } from '../seeded.js';
import { applyEdits, ENTRY_KINDS, planDeletion, planInjection, type Injection } from './edits.js';

interface Measurement {
  readonly name: string;
  /** One tab-separated line for each listed entry. */
  readonly entries: readonly string[];
  readonly newFindings: readonly string[];
  readonly injections: readonly (Injection & { readonly isListed: boolean })[];
}

const formatFinding = ({ file, line, column, rule, severity }: Finding): string =>
  `${file}:${line}:${column} ${severity} ${rule}`;

async function measureApplication(directory: string): Promise<Measurement> {
  const workspace = await openWorkspace({ directory });
  const { tree, config } = workspace;
  const name = basename(workspace.directory);
  const program = await checkWorkspace(workspace, {});
  const unused = listUnused(program, config);
  const deletion = planDeletion(program, unused);
  const afterDeletion = deletion.size > 0 ? await createProgram(applyEdits(tree, deletion), config) : program;
  const oldFindings = new Set(program.result.findings.map(formatFinding));
  const { edits, injections } = planInjection(program, unused);
  const afterInjection = listUnused(await createProgram(applyEdits(tree, edits), config), config);
  return {
    name,
    entries: ENTRY_KINDS.flatMap((kind) =>
      unused[kind].map((entry) => [name, kind, entry.name, entry.file].join('\t')),
    ),
    newFindings: afterDeletion.result.findings.map(formatFinding).filter((finding) => !oldFindings.has(finding)),
    injections: injections.map((injection) => ({
      ...injection,
      isListed: afterInjection[injection.kind].some((entry) => entry.name.includes(injection.marker)),
    })),
  };
}

function formatRow({ name, entries, newFindings, injections }: Measurement): string {
  const shares = [
    ...ENTRY_KINDS.map((kind) => injections.filter((injection) => injection.kind === kind)),
    injections,
  ].map((group) => `${group.filter(({ isListed }) => isListed).length}/${group.length}`);
  return [name, entries.length, newFindings.length, ...shares].join('\t');
}

/** Takes the same number of entries from each application's list of each kind, as far as the lists allow. */
function sampleEntries(entries: readonly string[], size: number, seed: string): string[] {
  const shuffled = shuffleByKey(entries, (entry) => `${seed} ${entry}`);
  return [...Map.groupBy(shuffled, (entry) => entry.split('\t', 2).join()).values()]
    .flatMap((group) => group.map((entry, rank) => ({ entry, rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, size)
    .map(({ entry }) => entry)
    .sort();
}

await runCommand(async () => {
  const options = { sample: { type: 'string', default: '0' }, seed: { type: 'string', default: '1' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length === 0) throw new Error('Usage: main.ts [--sample SIZE] [--seed TEXT] DIRECTORY...');
  const sampleSize = parseCount('sample', values.sample);
  const measurements: Measurement[] = [];
  for (const directory of positionals) measurements.push(await measureApplication(directory));
  const total = {
    name: 'total',
    entries: measurements.flatMap(({ entries }) => entries),
    newFindings: measurements.flatMap(({ name, newFindings }) => newFindings.map((finding) => `${name}: ${finding}`)),
    injections: measurements.flatMap(({ injections }) => injections),
  };
  const header = ['application', 'listed', 'new findings', ...ENTRY_KINDS, 'all injected'].join('\t');
  return [
    [header, ...[...measurements, total].map(formatRow)],
    total.newFindings,
    measurements.flatMap(({ name, injections }) =>
      injections.flatMap(({ isListed, kind, origin }) =>
        isListed ? [] : ['not listed', name, kind, origin].join('\t'),
      ),
    ),
    sampleEntries(total.entries, sampleSize, values.seed),
  ].map((lines) => lines.join('\n'));
});
