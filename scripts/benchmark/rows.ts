import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../src/index.js';
import { generateApplication } from './application.js';
import { generateKeys, generateSubclasses } from './declarations.js';
import { chooseEdits, copyIntoGit, createDescriptorEdit, type FileEdit } from './edits.js';
import { generateFanOut, generateNestedContent, generateTemplateChain } from './fragments.js';
import { type Peer, preparePeerCheck } from './peer.js';
import { type BenchmarkContext, type BenchmarkCommand, type ResourceUsage, measureCommands } from './processes.js';
import { createGeneratedCheckCommand, createCheckCommand } from './product.js';
import { formatCount, type BenchmarkRow, type BenchmarkTarget } from './table.js';

const resolveScriptPath = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function createTimeTarget(work: string, cost: ResourceUsage, reference: ResourceUsage, limit: number): BenchmarkTarget {
  return { work, measured: cost.wallSeconds / reference.wallSeconds, bound: 'at most', limit, unit: 'times' };
}

export interface BenchmarkLimits {
  /** The maximum time, as a multiple of the baseline's. */
  readonly time: number;
  readonly gigabytes?: number;
}

export function measureFullCheck(
  context: BenchmarkContext,
  checkout: string,
  { time, gigabytes }: BenchmarkLimits,
): BenchmarkRow {
  const name = basename(checkout);
  const parseOnly: BenchmarkCommand = {
    name: `${name}, parsing only`,
    command: [process.execPath, resolveScriptPath('parse-only.js'), checkout],
    confirm(output) {
      const { pages, javaFiles } = JSON.parse(output) as { pages: number; javaFiles: number };
      return `${formatCount(pages, 'page')}, ${formatCount(javaFiles, 'Java file')}`;
    },
  };
  const { full, parse } = measureCommands(
    { full: createCheckCommand(`${name}, full check`, context, [checkout]), parse: parseOnly },
    context,
  );
  const targets = [createTimeTarget(`${name}, against parsing only`, full, parse, time)];
  if (gigabytes !== undefined) {
    const measured = full.peakBytes / 1e9;
    targets.push({ work: `${name}, peak memory`, measured, bound: 'under', limit: gigabytes, unit: 'GB' });
  }
  return { costs: [full, parse], targets };
}

/** `repository` is a local Maven repository that has the dependencies of `checkout`. */
export function measureJars(context: BenchmarkContext, checkout: string, repository: string): BenchmarkRow {
  const name = basename(checkout);
  const results = new Set<string>();
  const createCommand = (title: string): BenchmarkCommand =>
    createCheckCommand(`${name}, ${title}`, context, [checkout], ({ findings, summary }) =>
      results.add(JSON.stringify([findings, summary])),
    );
  const environment = { JSF_EL_CHECK_CACHES: undefined, MAVEN_ARGS: `-Dmaven.repo.local="${repository}"` };
  const { withJars, withoutJars } = measureCommands(
    { withJars: { ...createCommand('with jars'), environment }, withoutJars: createCommand('without jars') },
    context,
  );
  assert.equal(results.size, 2, `The jars in ${repository} change no result of ${name}.`);
  return {
    costs: [withJars, withoutJars],
    targets: [createTimeTarget(`${name}, with jars against without`, withJars, withoutJars, 1.4)],
  };
}

export function measureSinceCheck(context: BenchmarkContext, checkout: string): BenchmarkRow {
  const [name, copy] = [basename(checkout), join(context.tempDirectory, 'repository')];
  copyIntoGit(checkout, copy);
  const edits = { ...chooseEdits(copy), descriptor: createDescriptorEdit(copy) };
  const createEditApplier = (selectedEdits: readonly FileEdit[]) => (): void => {
    for (const edit of Object.values(edits)) {
      writeFileSync(edit.path, selectedEdits.includes(edit) ? edit.after : edit.before, 'latin1');
    }
  };
  const createSinceCommand = (...selectedEdits: FileEdit[]): BenchmarkCommand => {
    const changed = selectedEdits.map(({ path }) => basename(path)).join(' and ');
    return {
      ...createCheckCommand(`${name}, \`--since\`, ${changed} changed`, context, [copy, '--since', 'HEAD'], (report) =>
        assert.ok(report.changes?.new.length, `The change to ${changed} gave no new finding.`),
      ),
      prepare: createEditApplier(selectedEdits),
    };
  };
  const unchanged = {
    ...createCheckCommand(`${name} in git, full check`, context, [copy]),
    prepare: createEditApplier([]),
  };
  const { full, page, java, all } = measureCommands(
    {
      full: unchanged,
      page: createSinceCommand(edits.page),
      java: createSinceCommand(edits.java),
      all: createSinceCommand(edits.descriptor, edits.page),
    },
    context,
  );
  return {
    costs: [full, page, java, all],
    targets: [
      createTimeTarget('`--since`, one page changed, against the full check', page, full, 1.3),
      createTimeTarget('`--since`, one Java file changed, against the full check', java, full, 1.3),
      createTimeTarget('`--since`, faces-config changed too, against the full check', all, full, 1.3),
    ],
  };
}

export function measureExample(context: BenchmarkContext): BenchmarkRow {
  const { example, node } = measureCommands(
    {
      example: createCheckCommand('The example', context, [resolveScriptPath('../../fixtures/example')]),
      node: { name: '`node -e 0`', command: [process.execPath, '-e', '0'], confirm: () => 'none' },
    },
    context,
  );
  return { costs: [example, node], targets: [createTimeTarget('The example, against `node -e 0`', example, node, 4)] };
}

function measureTenfoldScaling(
  dimension: string,
  commands: Record<'small' | 'large', BenchmarkCommand>,
  context: BenchmarkContext,
): BenchmarkRow {
  const { small, large } = measureCommands(commands, context);
  const memory = large.peakBytes / small.peakBytes;
  return {
    costs: [small, large],
    targets: [
      createTimeTarget(`Ten times the ${dimension}, time`, large, small, 12),
      { work: `Ten times the ${dimension}, memory`, measured: memory, bound: 'at most', limit: 10, unit: 'times' },
    ],
  };
}

export function measureTemplateDepth(context: BenchmarkContext): BenchmarkRow {
  const createChainCommand = (depth: number): BenchmarkCommand =>
    createCheckCommand(
      `Templates ${depth} deep`,
      context,
      [generateTemplateChain(join(context.tempDirectory, `chain-${depth}`), depth, 50)],
      ({ summary }) => assert.equal(summary.verified, summary.expressions),
    );
  return measureTenfoldScaling(
    'depth of templates',
    { small: createChainCommand(8), large: createChainCommand(80) },
    context,
  );
}

function assertLimitExceeded({ findings }: Pick<Report, 'findings'>): void {
  assert.deepEqual(new Set(findings.map(({ rule }) => rule)), new Set(['limit-exceeded']));
}

export function measureFanOut(context: BenchmarkContext): BenchmarkRow {
  const fragments = createCheckCommand(
    '30 fragments that each include the next three times',
    context,
    [generateFanOut(join(context.tempDirectory, 'fan-out'), 30, 3)],
    ({ findings, summary }) => assert.deepEqual([findings, summary.verified], [[], 3]),
  );
  const overLimit = createCheckCommand(
    'The same, and the last reads all 30 parameters',
    context,
    [generateFanOut(join(context.tempDirectory, 'over-limit'), 30, 30)],
    assertLimitExceeded,
  );
  const content = createCheckCommand(
    'Content 30 deep in a template that inserts it three times',
    context,
    [generateNestedContent(join(context.tempDirectory, 'nested'), 30)],
    assertLimitExceeded,
  );
  const costs = Object.values(measureCommands({ fragments, overLimit, content }, context));
  return {
    costs,
    targets: costs.map(({ name, wallSeconds }) => ({
      work: name,
      measured: wallSeconds,
      bound: 'at most',
      limit: 3,
      unit: 's',
    })),
  };
}

export function measureScaling(context: BenchmarkContext, pages: number, seed: string): BenchmarkRow {
  const createGeneratedCommand = (name: string, factor: number): BenchmarkCommand => {
    const shape = { pages: pages * factor, seed, plain: false };
    return createGeneratedCheckCommand(
      name,
      context,
      generateApplication(join(context.tempDirectory, `generated-${factor}`), shape),
    );
  };
  return measureTenfoldScaling(
    'size',
    { small: createGeneratedCommand('Generated', 1), large: createGeneratedCommand('Generated, tenfold', 10) },
    context,
  );
}

/** Compares CPU times, which vary less than wall times do in runs this short. */
function measureDeclarationScaling(
  context: BenchmarkContext,
  noun: string,
  count: number,
  createCommand: (name: string, directory: string, count: number) => BenchmarkCommand,
): BenchmarkRow {
  const createSized = (size: number): BenchmarkCommand =>
    createCommand(`${size.toLocaleString('en-US')} ${noun}`, join(context.tempDirectory, `${noun}-${size}`), size);
  const { small, large } = measureCommands({ small: createSized(count), large: createSized(10 * count) }, context);
  const [work, measured] = [`Ten times the ${noun}, CPU time`, large.cpuSeconds / small.cpuSeconds];
  return { costs: [small, large], targets: [{ work, measured, bound: 'at most', limit: 12, unit: 'times' }] };
}

export function measureSubclassScaling(context: BenchmarkContext, seed: string): BenchmarkRow {
  return measureDeclarationScaling(context, 'subclasses', 500, (name, directory, count) =>
    createGeneratedCheckCommand(name, context, generateSubclasses(directory, count, seed)),
  );
}

export function measureKeyScaling(context: BenchmarkContext, seed: string): BenchmarkRow {
  return measureDeclarationScaling(context, 'keys', 5000, (name, directory, count) => {
    const { faults } = generateKeys(directory, count, seed);
    // So many missing keys are collapsed into one note.
    return createCheckCommand(name, context, [directory], ({ findings, summary }) =>
      assert.deepEqual(
        [findings.map(({ rule }) => rule), summary.verified],
        [['unknown-message-key'], count - faults.length],
      ),
    );
  });
}

export function measurePeerRow(context: BenchmarkContext, peer: Peer, seed: string): BenchmarkRow {
  const application = generateApplication(join(context.tempDirectory, 'plain'), { pages: 200, seed, plain: true });
  const { ours, theirs } = measureCommands(
    {
      ours: createGeneratedCheckCommand('Generated for JSF 1.2', context, application),
      theirs: preparePeerCheck(peer, application),
    },
    context,
  );
  const work = 'Faster than the peer';
  const measured = theirs.wallSeconds / ours.wallSeconds;
  return { costs: [ours, theirs], targets: [{ work, measured, bound: 'at least', limit: 10, unit: 'times' }] };
}
