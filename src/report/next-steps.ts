// The commands that a report suggests to run next.
import type { Finding } from '../rules/result.js';
import type { Report } from './report.js';
import { formatCount, isFailing, type FailLevel } from './wording.js';

export interface NextStep {
  /** A sentence that ends with a colon. */
  readonly description: string;
  /** A command line for a POSIX shell. */
  readonly command: string;
}

export interface NextStepContext {
  readonly report: Report;
  readonly fixableFindings: ReadonlySet<Finding>;
  readonly hasBaseline: boolean;
}

function quoteArgument(argument: string): string {
  return /^[\w./:=@+,-][\w./:=@+,#-]*$/.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`;
}

interface CheckArguments {
  readonly directory: string;
  readonly config?: string | undefined;
  readonly classpath?: readonly string[];
  readonly since?: string | undefined;
  readonly baseline?: string | undefined;
}

/** Returns the command's arguments for a check with these options. */
export function formatCheckArguments({ directory, classpath = [], ...flags }: CheckArguments): string[] {
  const flagEntries = [...Object.entries(flags), ...classpath.map((pattern) => ['classpath', pattern])];
  // A bare directory name could be parsed as a flag or a subcommand.
  const directoryArgument = /^(?:[./\\]|[A-Za-z]:)/.test(directory) ? directory : `./${directory}`;
  return [
    ...(directory === '.' || directory === '' ? [] : [directoryArgument]),
    ...flagEntries.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`])),
  ];
}

/** `commandLine` is the program and the arguments that repeat the check. */
export function getNextSteps(
  { report, fixableFindings, hasBaseline }: NextStepContext,
  commandLine: readonly string[],
  failOn: FailLevel,
): NextStep[] {
  const steps: NextStep[] = [];
  const addStep = (description: string, flag: string): void =>
    void steps.push({ description, command: [...commandLine, flag].map(quoteArgument).join(' ') });
  const fixableCount = report.findings.filter((finding) => fixableFindings.has(finding)).length;
  if (fixableCount > 0) {
    addStep(`--fix has an edit for ${formatCount(fixableCount, 'finding')}. Run:`, '--fix');
  }
  if (!hasBaseline && !report.changes && report.internalErrors.length === 0 && isFailing(report.findings, failOn)) {
    addStep('To accept these findings and fail only on new ones, create a baseline:', '--write-baseline');
  }
  return steps;
}
