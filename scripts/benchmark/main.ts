// Times whole processes side by side, and prints the tables of docs/speed.md.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { BenchmarkContext } from './processes.js';
import {
  measureTemplateDepth,
  measureExample,
  measureFanOut,
  measureFullCheck,
  measureJars,
  measureKeyScaling,
  measurePeerRow,
  measureScaling,
  measureSinceCheck,
  measureSubclassScaling,
} from './rows.js';
import { describeMachine, renderRows, type BenchmarkRow } from './table.js';

const USAGE = `Usage: npx tsx scripts/benchmark/main.ts [options]

  --rows NAMES        full, cdb, others, jars, since, example, scale, subclasses, keys, depth, fan-out, peer
                      (default: all whose options are given)
  --runs N            runs of each process (default: 5)
  --dist DIR          the bundle (default: dist)
  --hmis DIR          a checkout of hmis, for full and since
  --cdb DIR           a checkout of ComponentDB, for cdb
  --other DIR         a checkout of any other application, for others; may be repeated
  --jars DIR          a checkout whose dependencies are in --repository, for jars; may be repeated
  --repository DIR    a local Maven repository (default: ~/.m2/repository)
  --peer COMMAND      another checker's command line, for peer; the application's directory is appended
  --peer-setup COMMAND
                      runs once before --peer, with the same argument, and is not timed
  --pages N           the pages of the smaller application in scale (default: 500)
  --seed TEXT         chooses the generated names and faults (default: 1)
  --keep              leaves the generated applications on disk, for a profiler`;

const OPTIONS = {
  rows: { type: 'string' },
  runs: { type: 'string', default: '5' },
  dist: { type: 'string', default: fileURLToPath(new URL('../../dist', import.meta.url)) },
  hmis: { type: 'string' },
  cdb: { type: 'string' },
  other: { type: 'string', multiple: true },
  jars: { type: 'string', multiple: true },
  repository: { type: 'string', default: join(homedir(), '.m2', 'repository') },
  peer: { type: 'string' },
  'peer-setup': { type: 'string' },
  pages: { type: 'string', default: '500' },
  seed: { type: 'string', default: '1' },
  keep: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false },
} as const;

type Measurement = (context: BenchmarkContext) => BenchmarkRow | BenchmarkRow[];

function parsePositiveInteger(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0; not '${text}'.`);
  return Number(text);
}

function resolveExistingPath(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} does not exist.`);
  return resolve(path);
}

/**
 * Returns the measurements that `names` selects. `rows` maps each name to its measurement, or to the missing option
 * that it needs.
 */
function selectMeasurements(rows: ReadonlyMap<string, Measurement | string>, names: string | undefined): Measurement[] {
  return (names?.split(',') ?? [...rows.keys()]).flatMap((name) => {
    const row = rows.get(name);
    if (row === undefined) throw new Error(`--rows takes ${[...rows.keys()].join(', ')}; not '${name}'.`);
    if (typeof row !== 'string') return [row];
    if (names !== undefined) throw new Error(`The row '${name}' needs ${row}.`);
    console.error(`Leaving out the row '${name}', which needs ${row}.`);
    return [];
  });
}

function main(): string {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return USAGE;
  const [runs, pages] = [parsePositiveInteger('runs', values.runs), parsePositiveInteger('pages', values.pages)];
  const cli = resolveExistingPath(join(values.dist, 'cli.js'));
  const [hmis, cdb] = [values.hmis, values.cdb].map((directory) => directory && resolveExistingPath(directory));
  const peer = values.peer && { command: values.peer, setupCommand: values['peer-setup'] };
  const others = values.other?.map(resolveExistingPath);
  const jars = values.jars?.map(resolveExistingPath);
  const rows = new Map<string, Measurement | string>([
    ['full', hmis ? (context) => measureFullCheck(context, hmis, { time: 1, gigabytes: 1 }) : '--hmis'],
    ['cdb', cdb ? (context) => measureFullCheck(context, cdb, { time: 3, gigabytes: 0.5 }) : '--cdb'],
    [
      'others',
      others ? (context) => others.map((other) => measureFullCheck(context, other, { time: 1.5 })) : '--other',
    ],
    [
      'jars',
      jars
        ? (context) => jars.map((checkout) => measureJars(context, checkout, resolveExistingPath(values.repository)))
        : '--jars',
    ],
    ['since', hmis ? (context) => measureSinceCheck(context, hmis) : '--hmis'],
    ['example', measureExample],
    ['scale', (context) => measureScaling(context, pages, values.seed)],
    ['subclasses', (context) => measureSubclassScaling(context, values.seed)],
    ['keys', (context) => measureKeyScaling(context, values.seed)],
    ['depth', measureTemplateDepth],
    ['fan-out', measureFanOut],
    ['peer', peer ? (context) => measurePeerRow(context, peer, values.seed) : '--peer'],
  ]);
  const measures = selectMeasurements(rows, values.rows);

  const machine = describeMachine(runs);
  const scratch = mkdtempSync(join(tmpdir(), 'jsf-el-check-benchmark-'));
  try {
    const measured = measures.flatMap((measure) => measure({ cli, runs, tempDirectory: scratch }));
    return `${machine}\n\n${renderRows(measured)}`;
  } finally {
    if (values.keep) console.error(`Kept ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  console.log(main());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
