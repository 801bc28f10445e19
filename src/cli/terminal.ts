import { isAbsolute, resolve } from 'node:path';
import { getCheckoutRoots, isWithin, getRelativePath } from '../config/repository.js';
import type { RunPhase } from '../pipeline/run.js';
import type { ReadFile } from '../report/report.js';
import type { TextOptions } from '../report/text.js';
import { TOOL } from '../report/tool.js';
import { formatNumber, PHASE_LABELS, sanitizeText } from '../report/wording.js';
import { writeFileAtomically } from '../source/atomic-write.js';

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\u001B[K';

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

/** For standard output: see https://no-color.org. */
function isColourEnabled(): boolean {
  return isTerminal(process.stdout) && !process.env.NO_COLOR;
}

/** Clears the screen if standard output is a terminal. */
export function clearTerminal(): void {
  if (isTerminal(process.stdout)) console.clear();
}

export function printError(message: string): void {
  process.stderr.write(`${TOOL.name}: ${message.split('\n').map(sanitizeText).join('\n')}\n`);
}

/**
 * Returns the prefix that makes a path in `directory` relative to the working directory. Empty if `directory` is
 * absolute and outside the working directory.
 */
function getDisplayPrefix(directory: string): string {
  return isAbsolute(directory) && !isWithin('.', directory) ? '' : getRelativePath('.', resolve(directory));
}

/** Returns the options for text about the checked `directory` that goes to the file `output`, or else to standard output. */
export function createTextOptions(
  readFile: ReadFile,
  directory: string,
  output: string | undefined,
): TextOptions & { pathPrefix: string } {
  return { readFile, pathPrefix: getDisplayPrefix(directory), colour: output === undefined && isColourEnabled() };
}

/** Writes `text` to the file `output`, or else to standard output. `directory` is the checked directory. */
export async function writeOutput(output: string | undefined, text: string, directory: string): Promise<void> {
  if (output === undefined) process.stdout.write(text);
  else await writeFileAtomically(output, text, getCheckoutRoots(directory));
}

/** Runs `task`. If it is slow and standard error is a terminal, shows a progress line there. */
export async function runWithProgress<Result>(
  task: (onProgress?: (phase: RunPhase, done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  if (!isTerminal(process.stderr)) return task();
  let nextUpdateTime = performance.now() + PROGRESS_DELAY_MS;
  let isShown = false;
  try {
    return await task((phase, done, total) => {
      if (performance.now() < nextUpdateTime) return;
      nextUpdateTime = performance.now() + PROGRESS_INTERVAL_MS;
      isShown = true;
      const countText = phase === 'checking' ? `: ${formatNumber(done)} of ${formatNumber(total)}` : '…';
      process.stderr.write(CLEAR_LINE + PHASE_LABELS[phase] + countText);
    });
  } finally {
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}
