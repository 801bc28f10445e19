// The public form of a planned rename.
import type { Usage } from '../../queries/usages.js';
import type { Region } from '../../rules/result.js';

/** Both are relative to the checked directory. */
export interface FileMove {
  readonly from: string;
  readonly to: string;
}

/** Its region is that of the replaced text, in the file before any edit or move. */
export interface RenameEdit extends Region {
  readonly from: string;
  readonly to: string;
  /** Set if the fragment has a caller for which the reference is unverified, and which may need the old name. */
  readonly reason?: string;
}

/** Paths are relative to the checked directory. */
export interface RenamePlan {
  /** What the old name resolved to. */
  readonly subjects: readonly string[];
  /** They include the lines of the baseline. */
  readonly edits: readonly RenameEdit[];
  readonly moves: readonly FileMove[];
  /** The possible uses, which are not edited. */
  readonly unverified: readonly Usage[];
}
