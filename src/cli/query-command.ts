import { resolve } from 'node:path';
import { getRelativePath } from '../config/repository.js';
import { normalizeSeparators } from '../config/roots.js';
import { toTreeName } from '../pipeline/usages.js';
import { checkWorkspace, openWorkspace, type Workspace } from '../pipeline/workspace.js';
import { explainLine } from '../queries/explanation.js';
import { findUsages } from '../queries/usages.js';
import { renderExplanation, renderUsages } from '../report/query-results.js';
import { formatJson } from '../report/json.js';
import type { TextOptions } from '../report/text.js';
import { describeInternalErrors } from '../report/wording.js';
import type { Program } from '../program/create-program.js';
import { CheckError } from '../source/problem.js';
import { splitClasspath, COMMON_FLAGS, parseChoice, readArguments, createUsageError } from './arguments.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printHelp } from './help.js';
import { createTextOptions, writeOutput, printError, runWithProgress } from './terminal.js';

interface QueryResult {
  readonly json: object;
  formatText(options: TextOptions): string;
}

/** A query has two stages, so that `operand` is validated before the analysis, which may be slow. */
type Query = (operand: string, workspace: Workspace) => (program: Program) => QueryResult;

const MAX_CANDIDATES = 5;

/** Resolves `pageArgument` against the working directory, then against the checked directory, then as a path suffix. */
function findPage(pageArgument: string, { directory, tree }: Workspace): string {
  const path = normalizeSeparators(pageArgument);
  const exactMatch = [resolve(path), resolve(directory, path)]
    .map((candidatePath) => tree.getFile(getRelativePath(directory, candidatePath)))
    .find((file) => file !== undefined);
  if (exactMatch) return exactMatch.path;
  const [firstMatch, ...otherMatches] = tree.paths.filter((candidatePath) =>
    candidatePath.endsWith(path.replace(/^\/?/, '/')),
  );
  if (firstMatch === undefined) {
    throw new CheckError(
      `There is no file ${pageArgument} in ${directory}. Specify the application's directory after the page.`,
    );
  }
  if (otherMatches.length === 0) return firstMatch;
  const candidateList = [firstMatch, ...otherMatches].slice(0, MAX_CANDIDATES).join(', ');
  throw new CheckError(
    `${otherMatches.length + 1} files match ${pageArgument}. Specify a longer path: ${candidateList}.`,
  );
}

const prepareExplainQuery: Query = (operand, workspace) => {
  // A location may be pasted from a report, with its column.
  const [, page, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(operand) ?? [];
  if (page === undefined)
    throw createUsageError(`Expected a page and a line, such as cart.xhtml:12, but found '${operand}'.`);
  const file = findPage(page, workspace);
  return (program) => {
    const expressions = explainLine(file, Number(line), program);
    return { json: { expressions }, formatText: (options) => renderExplanation(expressions, options) };
  };
};

const prepareUsagesQuery: Query = (name, workspace) => (program) => {
  const foundUsages = findUsages(toTreeName(name, workspace), program);
  return { json: foundUsages, formatText: (options) => renderUsages(foundUsages, options) };
};

const QUERIES = {
  usages: { query: prepareUsagesQuery, operand: 'a name, such as com.acme.Order.getTotal' },
  explain: { query: prepareExplainQuery, operand: 'a page and a line, such as cart.xhtml:12' },
};

/** `jsf-el-check usages NAME [DIR]` and `jsf-el-check explain PAGE:LINE [DIR]` */
export async function runQueryCommand(name: keyof typeof QUERIES, args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, COMMON_FLAGS);
  if (values.help) return printHelp();
  const [operand, directory = '.', extra] = positionals;
  if (!operand || extra !== undefined) {
    throw createUsageError(`${name} takes ${QUERIES[name].operand}, followed by an optional directory.`);
  }
  const format = parseChoice('--format', values.format ?? 'text', ['text', 'json']);
  const workspace = await openWorkspace({
    directory,
    config: values.config,
    classpath: splitClasspath(values.classpath),
  });
  const executeQuery = QUERIES[name].query(operand, workspace);
  const program = await runWithProgress((onProgress) => checkWorkspace(workspace, { onProgress }));
  const { internalErrors } = program.result;
  describeInternalErrors(internalErrors).forEach(printError);

  const queryResult = executeQuery(program);
  const options = createTextOptions((path) => workspace.tree.getFile(path), directory, values.output);
  const text = format === 'json' ? formatJson({ version: 1, ...queryResult.json }) : queryResult.formatText(options);
  await writeOutput(values.output, text, directory);
  return internalErrors.length > 0 ? EXIT_CODES.couldNotCheck : EXIT_CODES.passed;
}
