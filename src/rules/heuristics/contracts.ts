import { PAGE_IS_SERVED, TAG_IS_BUILT, type OptionalAssumption } from '../../types/assumption.js';
import type { TagReachability } from '../../types/reference-error.js';
import { assumeFailure, type Evidence } from '../evidence.js';

/** Returns the evidence for a contract violation that throws while the view is built. */
export function getContractEvidence(error: TagReachability & { readonly assumption?: OptionalAssumption }): Evidence {
  return assumeFailure(error.assumption, error.isConditional && TAG_IS_BUILT, !error.isServed && PAGE_IS_SERVED);
}
