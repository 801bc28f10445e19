// Times `updateProgram` on a real application, and compares the updated programs and the previews with new programs.
import { deepStrictEqual } from 'node:assert';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parseArgs } from 'node:util';
import { openWorkspace } from '../../src/pipeline/workspace.js';
import { createProgram, type Program } from '../../src/program/create-program.js';
import { Previewer } from '../../src/program/preview-program.js';
import { updateProgram } from '../../src/program/update-program.js';
import { describeProgram } from './describe-program.js';
import { formatTimes } from './table.js';

const USAGE = 'Usage: npx tsx scripts/benchmark/updates.ts DIRECTORY [--pages N] [--java N] [--previews N]';
const OPTIONS = {
  pages: { type: 'string', default: '21' },
  java: { type: 'string', default: '3' },
  previews: { type: 'string', default: '50' },
} as const;

/** Each pattern ends at a name, which the edit misspells. */
const EDITS = {
  pages: { pathPattern: /\.(?:xhtml|jsp[fx]?)$/, namePattern: /[#$]\{\w+\.\w+/ },
  java: { pathPattern: /\.java$/, namePattern: /public \w+ get\w+/ },
};

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function getHeapMegabytes(): number {
  collectGarbage();
  return Math.round(process.memoryUsage().heapUsed / 1e6);
}

async function measure(task: () => Promise<Program>): Promise<{ program: Program; wallMs: number; cpuMs: number }> {
  const [startTime, startUsage] = [performance.now(), process.cpuUsage()];
  const program = await task();
  const { user, system } = process.cpuUsage(startUsage);
  return { program, wallMs: performance.now() - startTime, cpuMs: (user + system) / 1000 };
}

/** Returns at most `count` evenly spaced elements. */
function sampleEvenly(paths: readonly string[], count: number): string[] {
  const length = Math.min(count, paths.length);
  return Array.from({ length }, (_, index) => paths[Math.floor(((index + 0.5) * paths.length) / length)] ?? '');
}

function listFindings({ result }: Program, path: string): Set<string> {
  const findings = result.findings.filter(({ file }) => file === path);
  return new Set(findings.map(({ line, column, severity, rule }) => `${path}:${line}:${column} ${severity} ${rule}`));
}

/** Previews `count` pages, and as many of those that have findings. Prints each difference from `program`. */
async function comparePreviews(program: Program, count: number): Promise<void> {
  const pagePaths = program.views.pages.map(({ file }) => file.path).sort();
  const findingPaths = new Set(program.result.findings.map(({ file }) => file));
  const paths = new Set(
    [pagePaths, pagePaths.filter((path) => findingPaths.has(path))].flatMap((list) => sampleEvenly(list, count)),
  );
  const previewer = new Previewer(program);
  const [times, differences]: [number[], string[]] = [[], []];
  for (const path of paths) {
    const preview = await measure(async () => (await previewer.previewPages(program.tree, [path])) as Program);
    const [actual, expected] = [listFindings(preview.program, path), listFindings(program, path)];
    times.push(preview.wallMs);
    for (const finding of actual.symmetricDifference(expected))
      differences.push(`${actual.has(finding) ? '+' : '-'} ${finding}`);
  }
  const findingCount = [...paths].reduce((sum, path) => sum + listFindings(program, path).size, 0);
  console.log(
    `${paths.size} previews: ${formatTimes(times)}; ${differences.length} differences in ${findingCount} findings`,
  );
  for (const difference of differences) console.log(difference);
}

const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
if (positionals.length !== 1) throw new Error(USAGE);
const { tree, config } = await openWorkspace({ directory: positionals[0] });
let state = await measure(() => createProgram(tree, config));
console.log(
  `full check: ${Math.round(state.cpuMs)} ms CPU, ${Math.round(state.wallMs)} ms wall; heap ${getHeapMegabytes()} MB`,
);
await comparePreviews(state.program, Number(values.previews));

for (const kind of ['pages', 'java'] as const) {
  const { pathPattern, namePattern } = EDITS[kind];
  const getText = (path: string): string => state.program.tree.getFile(path)?.text ?? '';
  const candidates = tree.paths.filter((path) => pathPattern.test(path) && namePattern.test(getText(path)));
  const paths = sampleEvenly(candidates, Number(values[kind]));
  if (paths.length === 0) continue;
  const times = { cpu: [] as number[], wall: [] as number[] };
  let reuseCount = 0;
  for (const path of paths) {
    const { program } = state;
    state = await measure(() => updateProgram(program, new Map([[path, getText(path).replace(namePattern, '$&x')]])));
    times.cpu.push(state.cpuMs);
    times.wall.push(state.wallMs);
    if (state.program.applications === program.applications) reuseCount++;
  }
  console.log(
    `${paths.length} edits of ${kind}: CPU ${formatTimes(times.cpu)}, wall ${formatTimes(times.wall)};`,
    `${reuseCount} reused the applications; heap ${getHeapMegabytes()} MB`,
  );
  deepStrictEqual(describeProgram(state.program), describeProgram(await createProgram(state.program.tree, config)));
  console.log('The updated program equals a new one.');
}
