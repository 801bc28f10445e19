// Runs another checker, given as command lines, on a generated application.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { GeneratedApplication } from './application.js';
import type { BenchmarkCommand } from './processes.js';
import { formatCount } from './table.js';

/** Shell command lines. Each receives the application's directory as its last argument. */
export interface Peer {
  /** Is timed, and must print each expression that fails. */
  readonly command: string;
  /** Runs once before the measurement, for example to compile the application. */
  readonly setupCommand: string | undefined;
}

/** Runs `setupCommand`, and returns the contender that runs `command`. */
export function preparePeerCheck(
  { command, setupCommand }: Peer,
  { directory, faults }: GeneratedApplication,
): BenchmarkCommand {
  const toShellArguments = (commandLine: string): string[] => ['-c', `${commandLine} "$1"`, 'sh', directory];
  if (setupCommand !== undefined) execFileSync('sh', toShellArguments(setupCommand), { stdio: ['ignore', 2, 2] });
  return {
    name: 'The peer',
    command: ['sh', ...toShellArguments(command)],
    confirm(output) {
      const missed = faults.map(({ expression }) => expression).filter((expression) => !output.includes(expression));
      assert.equal(missed.length, 0, `The output of --peer lacks these failing expressions: ${missed.join(', ')}`);
      return formatCount(faults.length, 'finding');
    },
  };
}
