// Compares the CPU time of `--since` with that of a full check. Needs Linux.
import { readFileSync } from 'node:fs';

/** Returns the user and system time of all terminated child processes and their descendants, in clock ticks. */
function readChildTicks(): number {
  // Fields 16 and 17 of proc_pid_stat(5). Field 2, in parentheses, may contain spaces.
  const stat = readFileSync('/proc/self/stat', 'utf8');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return Number(fields[13]) + Number(fields[14]);
}

/** Calls `callback`, and returns its value with the CPU time of the child processes that it waited for. */
export function measureChildTicks<Value>(callback: () => Value): { value: Value; ticks: number } {
  const startTicks = readChildTicks();
  const value = callback();
  return { value, ticks: readChildTicks() - startTicks };
}

export function formatCpuRatios(ratios: readonly number[]): string {
  const sorted = ratios.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  const median = middle.reduce((total, ratio) => total + ratio) / middle.length;
  const [minimum, maximum] = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  return `CPU time of --since divided by that of a full check, in ${ratios.length} changes: median ${median.toFixed(2)}, minimum ${minimum}, maximum ${maximum}.`;
}
