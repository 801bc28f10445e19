import type { Comparison } from '../changes/comparison.js';
import type { ReferenceCounts } from '../program/reference-counts.js';
import type { Finding, Result } from '../rules/result.js';
import type { SourceFile } from '../source/source-file.js';

/** Returns the file at a finding's `path`. */
export type ReadFile = (path: string) => SourceFile | undefined;

/** The result of a check. */
export interface Report extends Result {
  readonly version: 1;
  /** Excludes baselined findings. With `since`, only the new ones. */
  readonly findings: readonly Finding[];
  /** The outcomes of the references outside EL. */
  readonly references: ReferenceCounts;
  /** How many findings the baseline suppresses. */
  readonly baselined: number;
  /** Present with `since`. */
  readonly changes?: Comparison;
  readonly milliseconds: number;
}
