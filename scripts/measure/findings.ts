import { DEFAULT_CONFIG } from '../../src/config/defaults.js';
import { createProgram } from '../../src/program/create-program.js';
import type { Finding, Result } from '../../src/rules/result.js';
import type { Tree } from '../../src/source/tree.js';

/**
 * Checks `tree` with the default config. Throws on an internal error, because missing pages would distort every figure.
 */
export async function checkTree(tree: Tree): Promise<Result> {
  const { result } = await createProgram(tree, DEFAULT_CONFIG);
  const [failure] = result.internalErrors;
  if (failure) throw new Error(`The checker failed on ${failure.file}: ${failure.message}`);
  return result;
}

export function getErrorsAndWarnings(result: Result): Finding[] {
  return result.findings.filter(({ severity }) => severity !== 'note');
}

/** Returns a key for `finding` without its column and message, so that a label survives a change of either. */
export function getFindingKey(finding: { file: string; line: number | string; rule: string; name?: string }): string {
  return [finding.file, finding.line, finding.rule, (finding.name ?? '').replace(/\s+/g, ' ')].join('\t');
}
