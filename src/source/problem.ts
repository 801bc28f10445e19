import { LIMITS } from './limits.js';
import type { Location } from './source-file.js';

/**
 * A file that could not be read completely. Parsers return a `Problem`, and never throw because of a file's content.
 */
export interface Problem {
  readonly kind: 'malformed-file' | 'limit-exceeded';
  /** Relative to the tree's root; absolute for a jar outside it. */
  readonly path: string;
  readonly location?: Location;
  /** `path` is a directory that could not be listed. */
  readonly isDirectory?: boolean;
  /** Complete sentences that state the defect and its effect on the check. */
  readonly message: string;
}

export function createTagDepthProblem(location: Location): Problem {
  const message = `Tags are nested more than ${LIMITS.tagNesting} levels deep, so the file is not read.`;
  return { kind: 'limit-exceeded', path: location.file.path, location, message };
}

/** The check could not run: invalid usage, an invalid config, or no pages. The message is shown to the user. */
export class CheckError extends Error {
  override readonly name = 'CheckError';
}
