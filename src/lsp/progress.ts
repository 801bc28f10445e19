import type { Connection } from 'vscode-languageserver';
import type { ProgramOptions } from '../program/create-program.js';
import { TOOL } from '../report/tool.js';
import { PHASE_LABELS } from '../report/wording.js';

/** Runs `task`, and reports its progress if the client supports that. */
export async function runWithProgress<Result>(
  connection: Connection,
  task: (onProgress: ProgramOptions['onProgress']) => Promise<Result>,
): Promise<Result> {
  const reporter = await connection.window.createWorkDoneProgress().catch(() => undefined);
  reporter?.begin(TOOL.name, 0);
  let [lastPhase, lastPercentage] = ['', 0];
  try {
    return await task((phase, done, total) => {
      const percentage = Math.max(lastPercentage, total > 0 ? Math.floor((100 * done) / total) : 0);
      if (phase !== lastPhase || percentage !== lastPercentage) reporter?.report(percentage, PHASE_LABELS[phase]);
      [lastPhase, lastPercentage] = [phase, percentage];
    });
  } finally {
    reporter?.done();
  }
}
