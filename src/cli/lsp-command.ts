import { runLanguageServer } from '../lsp/server.js';
import { COMMON_FLAGS, createUsageError, readArguments, splitClasspath } from './arguments.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printHelp } from './help.js';

const { config, classpath, help } = COMMON_FLAGS;
/** Many clients pass `--stdio`, which is the only transport. */
const LSP_FLAGS = { config, classpath, help, stdio: { type: 'boolean' } } as const;

/** `jsf-el-check lsp` */
export async function runLspCommand(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, LSP_FLAGS);
  if (values.help) return printHelp();
  if (positionals.length > 0) throw createUsageError('lsp takes no directory: the editor names the root directory.');
  await runLanguageServer({ file: values.config, classpath: splitClasspath(values.classpath) });
  return EXIT_CODES.passed;
}
