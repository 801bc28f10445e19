// Reads the labels of the replay's findings, and computes its figures.
import { join } from 'node:path';
import type { Finding } from '../../../src/index.js';
import { getFindingKey } from '../findings.js';
import { isError } from '../check-since.js';
import { renderMarkdownTable, formatPercent, readTsv } from '../tables.js';
import type { ReplayedChange } from './run.js';

const LABELS = ['true', 'harmless', 'false', 'old'] as const;
const LABEL_COLUMNS = ['application', 'commit', 'file', 'line', 'rule', 'name', 'label', 'reason'] as const;

type Label = (typeof LABELS)[number];

/** The labels by `getLabelKey`. */
export type Labels = ReadonlyMap<string, Label>;

type Category = Label | 'unlabelled';

/** Returns the first six columns of the row that labels `finding`. */
export function getLabelKey(
  { application, commit }: Pick<ReplayedChange, 'application' | 'commit'>,
  finding: Parameters<typeof getFindingKey>[0],
): string {
  return [application, commit.slice(0, 12), getFindingKey(finding)].join('\t');
}

export function readLabels(dataDirectory: string): Labels {
  const path = join(dataDirectory, 'replay-labels.tsv');
  return new Map(
    readTsv(path, LABEL_COLUMNS).map((row) => {
      const label = LABELS.find((validLabel) => validLabel === row.label);
      if (!label) throw new Error(`${path} has the label '${row.label}'; expected one of ${LABELS.join(', ')}.`);
      return [getLabelKey(row, row), label];
    }),
  );
}

/** Returns the first of `precedence` that any of `findings` has. */
function classifyChange(
  change: ReplayedChange,
  findings: readonly Finding[],
  labels: Labels,
  precedence: readonly Category[],
): Category | undefined {
  const categories = new Set(findings.map((finding) => labels.get(getLabelKey(change, finding)) ?? 'unlabelled'));
  return precedence.find((category) => categories.has(category));
}

/**
 * Formats the figures by application. A failure is true only if all of its errors are. A change that passes with
 * warnings is true if any of them is.
 */
export function formatFigures(changes: readonly ReplayedChange[], labels: Labels): string {
  const formatRow = (heading: string, rowChanges: readonly ReplayedChange[]): (string | number)[] => {
    const failures: (Category | undefined)[] = [];
    const warnings: (Category | undefined)[] = [];
    for (const change of rowChanges) {
      const { findings = [] } = change;
      if (findings.some(isError)) {
        failures.push(
          classifyChange(change, findings.filter(isError), labels, ['false', 'old', 'harmless', 'unlabelled', 'true']),
        );
      } else if (findings.length > 0) warnings.push(classifyChange(change, findings, labels, ['true', 'unlabelled']));
    }
    const countCategory = (categories: typeof failures, expected: Category): number =>
      categories.filter((category) => category === expected).length;
    return [
      heading,
      rowChanges.length,
      rowChanges.filter(({ findings }) => !findings).length,
      failures.length,
      ...LABELS.map((label) => countCategory(failures, label)),
      warnings.length,
      formatPercent(countCategory(warnings, 'true'), warnings.length),
      countCategory([...failures, ...warnings], 'unlabelled'),
    ];
  };
  const rows = [...Map.groupBy(changes, ({ application }) => application)].map(([name, group]) =>
    formatRow(name, group),
  );
  return renderMarkdownTable(
    [
      'Application',
      'Changes',
      'Not checked',
      'Failures',
      'True',
      'Harmless',
      'False',
      'Old',
      'Warnings only',
      'With a true warning',
      'Unlabelled',
    ],
    [...rows, formatRow('all', changes)],
  );
}
