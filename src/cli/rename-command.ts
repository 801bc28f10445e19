import { realpathSync } from 'node:fs';
import { getCheckoutRoots } from '../config/repository.js';
import { prepareRename } from '../pipeline/rename.js';
import { formatJson } from '../report/json.js';
import { renderRename, renderRenameDiff } from '../report/rename-result.js';
import { sanitizeText } from '../report/wording.js';
import { applyFileChanges } from '../source/file-transaction.js';
import { COMMON_FLAGS, createUsageError, parseChoice, readArguments, splitClasspath } from './arguments.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printHelp } from './help.js';
import { createTextOptions, writeOutput, runWithProgress } from './terminal.js';

const FLAGS = { ...COMMON_FLAGS, baseline: { type: 'string' }, 'dry-run': { type: 'boolean' } } as const;

/** `jsf-el-check rename OLD NEW [DIR]` */
export async function runRenameCommand(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) return printHelp();
  const [oldName, newName, directory = '.', extra] = positionals;
  if (!oldName || !newName || extra !== undefined)
    throw createUsageError('rename takes the old name and the new name, followed by an optional directory.');
  const format = parseChoice('--format', values.format ?? 'text', ['text', 'json']);
  const { config, baseline, output, 'dry-run': isDryRun = false } = values;
  const options = { oldName, newName, directory, config, baseline, classpath: splitClasspath(values.classpath) };
  const { plan, fileChanges, textEdits, workspace } = await runWithProgress((onProgress) =>
    prepareRename({ ...options, onProgress }),
  );

  const textOptions = createTextOptions((path) => workspace.tree.getFile(path), directory, output);
  const isDiff = isDryRun && format === 'text';
  const summary = renderRename(plan, isDryRun, { ...textOptions, colour: textOptions.colour && !isDiff });
  let text = format === 'json' ? formatJson({ version: 1, ...plan }) : summary;
  if (isDiff) text = renderRenameDiff(textEdits, plan.moves, textOptions.pathPrefix);
  // The report is written first, so that a wrong --output leaves the files unchanged.
  if (output !== undefined) await writeOutput(output, text, directory);
  if (!isDryRun) await applyFileChanges(fileChanges, getCheckoutRoots(realpathSync(directory)));
  // A diff has the files' own text, whose control characters a terminal must not interpret.
  if (output === undefined)
    process.stdout.write(isDiff && process.stdout.isTTY ? text.replace(/[^\t\r\n]+/g, sanitizeText) : text);
  if (isDiff) process.stderr.write(summary);
  return EXIT_CODES.passed;
}
