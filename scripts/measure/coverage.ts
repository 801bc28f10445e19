import type { Cause, Result, Summary } from '../../src/rules/result.js';
import { renderMarkdownTable, formatPercent, sumBy, type TableCell } from './tables.js';

export interface ApplicationCoverage extends Summary {
  readonly application: string;
  readonly causes: readonly Cause[];
}

const COUNTS = ['pages', 'expressions', 'verified', 'failed', 'unverified', 'excluded'] as const;
const TOP_CAUSES = 10;

export function measureCoverage(application: string, { summary, causes }: Result): ApplicationCoverage {
  return { application, ...summary, causes };
}

function createRow(name: string, parts: readonly ApplicationCoverage[]): TableCell[] {
  const sumCount = (count: keyof Summary): number => sumBy(parts, (part) => part[count]);
  return [
    name,
    ...COUNTS.map(sumCount),
    formatPercent(sumCount('verified') + sumCount('failed'), sumCount('expressions')),
  ];
}

export function renderCoverage(coverages: readonly ApplicationCoverage[]): string[] {
  const causes = coverages
    .flatMap(({ application, causes }) => causes.map((cause) => ({ application, ...cause })))
    .sort((a, b) => b.expressions - a.expressions)
    .slice(0, TOP_CAUSES);
  return [
    renderMarkdownTable(
      ['Application', 'Pages', 'Expressions', 'Verified', 'Failed', 'Unverified', 'Excluded', 'Verified or failed'],
      [...coverages.map((coverage) => createRow(coverage.application, [coverage])), createRow('**All**', coverages)],
    ),
    renderMarkdownTable(
      ['Unverified', 'Application', 'Reason'],
      causes.map(({ expressions, application, reason }) => [expressions, application, reason]),
    ),
  ];
}
