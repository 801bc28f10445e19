import { cpus, loadavg, totalmem, type } from 'node:os';
import { renderMarkdownTable } from '../measure/tables.js';
import type { ResourceUsage } from './processes.js';

export interface BenchmarkTarget {
  readonly work: string;
  readonly measured: number;
  readonly bound: 'at most' | 'at least' | 'under';
  readonly limit: number;
  readonly unit: 'times' | 'GB' | 's';
}

export interface BenchmarkRow {
  readonly targets: readonly BenchmarkTarget[];
  readonly costs: readonly ResourceUsage[];
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

function isTargetMet({ measured, bound, limit }: BenchmarkTarget): boolean {
  switch (bound) {
    case 'at most':
      return measured <= limit;
    case 'at least':
      return measured >= limit;
    case 'under':
      return measured < limit;
  }
}

export function describeMachine(runs: number): string {
  const hardware = `${cpus()[0]?.model}, ${formatCount(cpus().length, 'core')}, ${Math.round(totalmem() / 1e9)} GB`;
  const load = `load average ${loadavg()[0]?.toFixed(1)} at the start`;
  return `${hardware}; ${type()}, Node ${process.versions.node}; ${load}. Medians of ${formatCount(runs, 'run')}.`;
}

export function renderRows(rows: readonly BenchmarkRow[]): string {
  const targets = rows
    .flatMap((row) => row.targets)
    .map((target) => {
      const { work, measured, bound, limit, unit } = target;
      return [work, `${measured.toFixed(2)} ${unit}`, `${bound} ${limit} ${unit}`, isTargetMet(target) ? 'yes' : 'no'];
    });
  const costs = rows
    .flatMap((row) => row.costs)
    .map(({ name, work, wallSeconds, cpuSeconds, peakBytes }) => [
      name,
      work,
      `${wallSeconds.toFixed(wallSeconds < 1 ? 3 : 2)} s`,
      `${cpuSeconds.toFixed(2)} s`,
      `${Math.round(peakBytes / 1e6)} MB`,
    ]);
  return [
    renderMarkdownTable(['Work', 'Measured', 'Target', 'Met'], targets),
    renderMarkdownTable(['Process', 'Work done', 'Wall time', 'CPU time', 'Peak memory'], costs),
  ].join('\n\n');
}

export function formatTimes(milliseconds: readonly number[]): string {
  const sorted = milliseconds.map(Math.round).sort((a, b) => a - b);
  const getPercentile = (share: number): number | undefined => sorted[Math.floor(sorted.length * share)];
  return `median ${getPercentile(0.5)} ms, 90th percentile ${getPercentile(0.9)} ms, maximum ${sorted.at(-1)} ms`;
}
