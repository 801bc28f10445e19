import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface BenchmarkCommand {
  readonly name: string;
  readonly command: readonly string[];
  /** Overrides variables of the environment. */
  readonly environment?: NodeJS.ProcessEnv;
  /** Runs before each run, and is not timed. */
  readonly prepare?: () => void;
  /** Throws unless `output` shows that the work was done. Returns a description of that work. */
  readonly confirm: (output: string) => string;
}

export interface ResourceUsage {
  readonly name: string;
  readonly work: string;
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

export interface BenchmarkContext {
  /** The product's cli.js. */
  readonly cli: string;
  readonly runs: number;
  readonly tempDirectory: string;
}

// Node cannot read a child's resource usage, so GNU time does.
const GNU_TIME = process.platform === 'darwin' ? 'gtime' : 'time';

function runOnce(
  { name, command, environment, prepare, confirm }: BenchmarkCommand,
  tempDirectory: string,
): ResourceUsage {
  prepare?.();
  const [usageFile, outputFile] = [join(tempDirectory, 'usage'), join(tempDirectory, 'output')];
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const { error, status, stderr } = spawnSync(GNU_TIME, ['-q', '-f', '%U %S %M', '-o', usageFile, ...command], {
    stdio: ['ignore', output, 'pipe'],
    // Loading extra certificates doubles Node's startup time, which would skew ratios against it.
    env: { ...process.env, JSF_EL_CHECK_CACHES: 'off', NODE_EXTRA_CA_CERTS: undefined, ...environment },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const wallSeconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (error) throw new Error(`GNU time must be on the path as '${GNU_TIME}': ${error.message}`);
  // Exit code 1 with a report means findings.
  const text = readFileSync(outputFile, 'utf8');
  if (status !== 0 && (status !== 1 || text === '')) throw new Error(`${name} exited with ${status}:\n${stderr}`);
  const [user = NaN, system = NaN, kibibytes = NaN] = readFileSync(usageFile, 'utf8').split(' ').map(Number);
  return { name, work: confirm(text), wallSeconds, cpuSeconds: user + system, peakBytes: kibibytes * 1024 };
}

function computeMedian(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/**
 * Returns the median resource usage of each of `commands`. Runs are interleaved, so that a change in machine load
 * affects all commands equally.
 */
export function measureCommands<Key extends string>(
  commands: Record<Key, BenchmarkCommand>,
  context: BenchmarkContext,
): Record<Key, ResourceUsage> {
  const series = Object.entries<BenchmarkCommand>(commands).map(([key, benchmarkCommand]) => ({
    key,
    contender: benchmarkCommand,
    costs: new Array<ResourceUsage>(),
  }));
  for (let round = 1; round <= context.runs; round++) {
    for (const { contender: benchmarkCommand, costs } of round % 2 === 1 ? series : series.toReversed()) {
      const cost = runOnce(benchmarkCommand, context.tempDirectory);
      console.error(`${round}/${context.runs} ${cost.name}: ${cost.wallSeconds.toFixed(2)} s`);
      costs.push(cost);
    }
  }
  const medians = series.map(({ key, costs }) => [
    key,
    {
      ...costs[0],
      wallSeconds: computeMedian(costs.map((cost) => cost.wallSeconds)),
      cpuSeconds: computeMedian(costs.map((cost) => cost.cpuSeconds)),
      peakBytes: computeMedian(costs.map((cost) => cost.peakBytes)),
    },
  ]);
  return Object.fromEntries(medians) as Record<Key, ResourceUsage>;
}
