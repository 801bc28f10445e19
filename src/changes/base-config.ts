import type { LoadedConfig } from '../config/load.js';
import { decodeFile } from '../source/decode.js';
import { runGit } from '../source/git.js';
import { isEqualIgnoringLineEndings } from '../source/line-diff.js';
import { CheckError } from '../source/problem.js';
import type { BaseCommit } from './base.js';
import type { SourceFile } from '../source/source-file.js';

function readBaseFile({ directory, commit }: BaseCommit, paths: readonly string[]): SourceFile | undefined {
  for (const path of paths) {
    const { ok, output } = runGit(directory, ['cat-file', 'blob', `${commit}:./${path}`]);
    if (ok) return decodeFile(path, output);
  }
  return undefined;
}

/**
 * Returns the base commit's config and its file, so that findings count as new if editing or deleting the config reveals
 * them. Severities come from the head, so enabling a rule introduces none. Returns undefined if the base's config is
 * identical, absent or invalid.
 */
export async function loadBaseConfig(config: LoadedConfig, base: BaseCommit): Promise<LoadedConfig | undefined> {
  const file = readBaseFile(base, config.candidatePaths);
  if (!file || (config.file?.path === file.path && isEqualIgnoringLineEndings(file, config.file))) return undefined;
  try {
    return { ...config, ...(await config.withFile(file)), file, rules: config.rules };
  } catch (error) {
    if (error instanceof CheckError) return undefined;
    throw error;
  }
}
