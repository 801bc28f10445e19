// Evidence for the references outside EL: outcomes, resources, converters, tags and component ids.
import type { SupplierAssessment } from '../../application/dependencies/suppliers.js';
import type { MissingResolution } from '../../application/references/reference.js';
import { type OptionalAssumption, createAssumption, NOTHING_UNAVAILABLE } from '../../types/assumption.js';
import { createExternalFileReason } from '../../types/unknown-reason.js';
import type { ComponentTreeError } from '../../types/component-error.js';
import { type Evidence, assumeFailure } from '../evidence.js';

/** Returns the assumption that `excludedSupplier` lacks the declaration. It names only a plausible supplier. */
export function getSupplierAssumption({ excludedSupplier }: SupplierAssessment): OptionalAssumption {
  if (excludedSupplier === undefined) return undefined;
  const { kind, name } = excludedSupplier;
  return kind === 'unrelated' ? NOTHING_UNAVAILABLE : createAssumption('unavailable', `${name} does not supply it`);
}

export function getReferenceEvidence(missing: SupplierAssessment & Pick<MissingResolution, 'isTypo'>): Evidence {
  const { supplier, isTypo } = missing;
  return {
    ...assumeFailure(getSupplierAssumption(missing)),
    hasSimilarName: isTypo,
    blockedBy: supplier === undefined ? undefined : createExternalFileReason(supplier),
  };
}

const VIEW_ASSUMPTIONS: Record<ComponentTreeError['fails'], OptionalAssumption> = {
  always: undefined,
  sometimes: createAssumption(
    'reachability',
    'a failing view renders this tag; it may be valid in other views that use this file',
  ),
  possibly: createAssumption('view', 'the parts of the view that the checker cannot see do not make it valid'),
};

/** For an error that occurs in only some of a fragment's views, or in no view that is fully known. */
export function getViewAssumption({ fails, assumption }: ComponentTreeError): OptionalAssumption {
  return assumption ?? VIEW_ASSUMPTIONS[fails];
}

/**
 * Whether so many pages use something that the application could hardly run without it. In the measured applications,
 * no name that was really missing was used by more than 15 pages or 2% of all pages.
 */
export function isWidelyUsed(usingPageCount: number, pageCount: number): boolean {
  return usingPageCount >= 50 || (usingPageCount >= 5 && usingPageCount >= pageCount / 5);
}
