import { findUnusedInWorkspace } from '../pipeline/find-unused.js';
import { openWorkspace } from '../pipeline/workspace.js';
import { formatJson } from '../report/json.js';
import { renderUnused } from '../report/unused.js';
import { COMMON_FLAGS, createUsageError, parseChoice, readArguments, splitClasspath } from './arguments.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printHelp } from './help.js';
import { createTextOptions, writeOutput, runWithProgress } from './terminal.js';

/** `jsf-el-check unused [DIR]` */
export async function runUnusedCommand(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, COMMON_FLAGS);
  if (values.help) return printHelp();
  const [directory = '.', extra] = positionals;
  if (extra !== undefined) throw createUsageError('unused takes only an optional directory.');
  const format = parseChoice('--format', values.format ?? 'text', ['text', 'json']);
  const classpath = splitClasspath(values.classpath);
  const workspace = await openWorkspace({ directory, config: values.config, classpath });
  const unused = await runWithProgress((onProgress) => findUnusedInWorkspace(workspace, { onProgress }));
  const options = createTextOptions((path) => workspace.tree.getFile(path), directory, values.output);
  const text = format === 'json' ? formatJson({ version: 1, ...unused }) : renderUnused(unused, options);
  await writeOutput(values.output, text, directory);
  return EXIT_CODES.passed;
}
