import { join } from 'node:path';
import type { Finding, Result } from '../../src/rules/result.js';
import type { Tree } from '../../src/source/tree.js';
import { getErrorsAndWarnings, getFindingKey } from './findings.js';
import type { CorpusApplication } from './checkouts.js';
import { shuffleByKey } from './seeded.js';
import { type TableCell, renderMarkdownTable, collapseWhitespace, formatPercent, readTsv, sumBy } from './tables.js';

const COLUMNS = ['application', 'file', 'line', 'rule', 'name', 'verdict', 'reason'] as const;
const VERDICTS = ['true', 'harmless', 'false'];
/** A random sample of root causes would miss large clusters, so the most frequent ones are always included. */
const TOP_ROOT_CAUSE_COUNT = 5;
const RANDOM_SAMPLE_SIZE = 10;

export type FindingLabel = Record<(typeof COLUMNS)[number], string>;

interface LabelledFinding {
  readonly finding: Finding;
  readonly verdict: FindingLabel | undefined;
  /** The page's line. */
  readonly context: string;
}

export interface Precision {
  readonly application: string;
  /** How many errors and warnings there are, in the sample or not. */
  readonly reported: number;
  readonly sample: readonly LabelledFinding[];
  /** Labels of findings that are no longer reported. */
  readonly stale: readonly FindingLabel[];
}

export function readVerdicts(dataDirectory: string): FindingLabel[] {
  const verdicts = readTsv(join(dataDirectory, 'verdicts.tsv'), COLUMNS);
  const invalid = verdicts.find(({ verdict }) => !VERDICTS.includes(verdict));
  if (invalid) throw new Error(`The verdict on ${invalid.file}:${invalid.line} must be true, harmless or false.`);
  return verdicts;
}

/**
 * For each severity, returns the first occurrence of the most frequent root causes, and of others in a seeded order
 * that is stable when findings are added.
 */
function sampleFindings(reported: readonly Finding[]): Finding[] {
  return [...Map.groupBy(reported, ({ severity }) => severity).values()].flatMap((findings) => {
    const mistakes = [...Map.groupBy(findings, ({ mistake }) => mistake).values()].sort((a, b) => b.length - a.length);
    const firstOccurrences = mistakes.flatMap((occurrences) => occurrences.slice(0, 1));
    const others = shuffleByKey(
      firstOccurrences.slice(TOP_ROOT_CAUSE_COUNT),
      ({ file, line, rule, name }) => `${file}${line}${rule}${name}`,
    );
    return [...firstOccurrences.slice(0, TOP_ROOT_CAUSE_COUNT), ...others.slice(0, RANDOM_SAMPLE_SIZE)];
  });
}

/** A finding that only a run with jars makes is labelled under `NAME+jars`. */
export function measurePrecision(
  { name }: CorpusApplication,
  tree: Tree,
  result: Result,
  verdicts: readonly FindingLabel[],
  hasJars: boolean,
): Precision {
  const application = hasJars ? `${name}+jars` : name;
  const applicationVerdicts = verdicts.filter((verdict) => verdict.application === application);
  const byKey = new Map(
    [...verdicts.filter((verdict) => verdict.application === name), ...applicationVerdicts].map((entry) => [
      getFindingKey(entry),
      entry,
    ]),
  );
  const reported = getErrorsAndWarnings(result);
  const present = new Set(reported.map(getFindingKey));
  const sampled = new Set(sampleFindings(reported));
  const candidates = reported.filter((finding) => sampled.has(finding) || byKey.has(getFindingKey(finding)));
  // Findings with the same name on one line share a verdict, which counts once.
  const sample = [...Map.groupBy(candidates, getFindingKey).values()].flatMap((findings) => findings.slice(0, 1));
  return {
    application,
    reported: reported.length,
    sample: sample.map((finding) => ({
      finding,
      verdict: byKey.get(getFindingKey(finding)),
      context: collapseWhitespace(tree.getFile(finding.file)?.getLine(finding.line) ?? '').trim(),
    })),
    stale: applicationVerdicts.filter((verdict) => !present.has(getFindingKey(verdict))),
  };
}

function createRow(name: string, parts: readonly Precision[]): TableCell[] {
  const sample = parts.flatMap((part) => part.sample);
  const countVerdicts = (severity: string): number[] =>
    VERDICTS.map(
      (expected) =>
        sample.filter(({ finding, verdict }) => finding.severity === severity && verdict?.verdict === expected).length,
    );
  const warningCounts = countVerdicts('warning');
  return [
    name,
    sumBy(parts, ({ reported }) => reported),
    ...countVerdicts('error'),
    ...warningCounts,
    formatPercent(
      warningCounts[0] ?? 0,
      sumBy(warningCounts, (count) => count),
    ),
    sample.filter(({ verdict }) => !verdict).length,
    sumBy(parts, ({ stale }) => stale.length),
  ];
}

export function renderPrecision(precisions: readonly Precision[]): string[] {
  const counts = [
    'True errors',
    'Harmless errors',
    'False errors',
    'True warnings',
    'Harmless warnings',
    'False warnings',
  ];
  return [
    renderMarkdownTable(
      ['Application', 'Findings', ...counts, 'Warnings that are true', 'Unlabelled', 'Stale'],
      [
        ...precisions.map((precision) => createRow(precision.application, [precision])),
        createRow('**All**', precisions),
      ],
    ),
  ];
}

/** Each starts with the first five cells of its row in verdicts.tsv. */
export function listUnlabelled({ application, sample }: Precision): string[] {
  return sample
    .filter(({ verdict }) => !verdict)
    .map(({ finding, context }) =>
      [
        `${application}\t${getFindingKey(finding)}`,
        `${finding.severity}: ${finding.message}`,
        context,
        ...finding.related.map(({ kind, file, line }) => `${kind}: ${file}:${line}`),
      ].join('\n    '),
    );
}

export function listFalse({ application, sample }: Precision): string[] {
  return sample.flatMap(({ finding, verdict }) =>
    verdict && verdict.verdict !== 'true'
      ? [`${application}\t${getFindingKey(finding)}\t${finding.severity}\t${verdict.reason}`]
      : [],
  );
}

export function listStale({ stale }: Precision): string[] {
  return stale.map((verdict) => COLUMNS.map((column) => verdict[column]).join('\t'));
}
