import type { CheckedExpression, Finding, Region } from '../rules/result.js';

/** A changed line that broke expressions elsewhere. Its region is in the checked tree; for a deleted file, its first line. */
export interface Breakage extends Region {
  /** "getShift() became getRota(); 3 expressions in 2 pages still use 'shift'." */
  readonly message: string;
  readonly severity: 'error' | 'warning';
  readonly isDeleted: boolean;
  readonly findings: readonly Finding[];
}

/** The findings of a tree, compared with a base. */
export interface Comparison {
  /** The base commit. Undefined if only the list of changed files was available. */
  readonly base: string | undefined;
  readonly new: readonly Finding[];
  /** Old findings on the pages that changed. */
  readonly existing: readonly Finding[];
  /** Findings of the base that no longer occur, at their locations in the base. */
  readonly fixed: readonly Finding[];
  /** The expressions that were verified at the base, and that the change left unverified. */
  readonly unverified: readonly CheckedExpression[];
  readonly breakages: readonly Breakage[];
}
