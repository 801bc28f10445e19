// Determines, view by view, what a reference that does not resolve at the head resolved to at the base.
import type { Program } from '../../program/create-program.js';
import type { Reference } from '../../references/reference.js';
import { memoize, once } from '../../support/memoize.js';
import type { TreeDiff } from '../tree-diff.js';
import { getReceiverKey, type Counterparts } from './counterparts.js';

/** A reference may have had a different status in each of its views, so several of these can hold. */
export interface BaseStatus {
  /** The base's references that resolved in one of the same views. */
  readonly resolved: readonly Reference[];
  /** The base's references that were missing or unknown in one of the same views. */
  readonly unresolved: readonly Reference[];
  /** The base's references that resolved in a file which nothing includes any longer. */
  readonly abandoned: readonly Reference[];
  /** The reference is new, or is in a view that did not contain it. */
  readonly isAbsent: boolean;
  /** If it is absent only from a new view, and worked in no view of the base: how many views had the same defect. */
  readonly brokenViewCount: number;
}

const MISSING_MEMBER_KINDS = new Set(['missing-property', 'missing-method', 'message-key']);

/** Whether the base's `reference` had no defect, or one that is unrelated to that of `headReference`. */
function wasWorking({ status, error }: Reference, headReference: Reference): boolean {
  if (status !== 'missing' || !error || !headReference.error) return status === 'resolved';
  const kinds = [error.kind, headReference.error.kind];
  return 'start' in error && kinds[0] !== kinds[1] && !kinds.every((kind) => MISSING_MEMBER_KINDS.has(kind));
}

export function createBaseStatusFinder(
  base: Program,
  head: Program,
  counterparts: Counterparts,
  edits: TreeDiff,
): (reference: Reference) => BaseStatus {
  const getBaseViews = memoize((reference: Reference) => base.references.getViews(reference));
  /** The views whose content is not fully known, because they include a missing file. */
  const getIncompleteViews = once(() =>
    base.views.findRoots(
      base.views.tagErrors.flatMap(({ error }) => (error.kind === 'missing-file' ? error.location.file.path : [])),
    ),
  );

  /** An error that is not at a name has no counterpart where the base had none. The expression's names are compared instead. */
  function findCandidates(reference: Reference): readonly Reference[] {
    const candidates = counterparts.find('head', reference);
    if (candidates.length > 0 || reference.kind !== 'constraint' || !reference.inference) return candidates;
    const { expression } = reference.inference;
    return head.references
      .getReferences(expression.file.path)
      .filter(({ inference, access }) => access && inference === reference.inference)
      .flatMap((name) => counterparts.find('head', name))
      .filter(({ inference }) => inference?.expression.parsed.source === expression.parsed.source)
      .map((name) => (name.access?.type.kind === 'unknown' ? { ...name, status: 'unknown' as const } : name));
  }

  return (reference) => {
    const candidates = findCandidates(reference);
    const isWorking = (candidate: Reference): boolean => wasWorking(candidate, reference);
    const [resolved, unresolved, abandoned] = [new Set<Reference>(), new Set<Reference>(), new Set<Reference>()];
    const addView = (inView: readonly Reference[]): void => {
      // A view may include a fragment several times, with different types.
      const sameReceiver = inView.filter((candidate) => getReceiverKey(candidate) === getReceiverKey(reference));
      const compared = sameReceiver.length > 0 ? sameReceiver : inView;
      const hasSameDefect = compared.some(
        (candidate) => !isWorking(candidate) && (sameReceiver.length > 0 || candidate.error !== undefined),
      );
      const working = hasSameDefect ? [] : compared.filter(isWorking);
      for (const candidate of working.length > 0 ? working : compared)
        (working.length > 0 ? resolved : unresolved).add(candidate);
    };
    const headViews = head.references.getViews(reference);
    let hasNewView = false;
    if (headViews.size === 0) addView(candidates);
    for (const headView of candidates.length > 0 ? headViews : []) {
      const view = edits.getBasePath(headView) ?? headView;
      const inView = candidates.filter((candidate) => getBaseViews(candidate).has(view));
      if (inView.length > 0) addView(inView);
      else if (head.views.isOrphan(headView))
        candidates.filter(isWorking).forEach((candidate) => abandoned.add(candidate));
      else hasNewView ||= !getIncompleteViews().has(view) || candidates.some(isWorking);
    }
    const countBrokenViews = (): number => {
      if (candidates.some(isWorking)) return 0;
      const broken = candidates.filter(({ status }) => status === 'missing');
      const views = new Set(broken.flatMap((candidate) => [...getBaseViews(candidate)]));
      return [...views].filter((view) => !base.views.isOrphan(view)).length;
    };
    return {
      resolved: [...resolved],
      unresolved: [...unresolved],
      abandoned: [...abandoned],
      isAbsent: candidates.length === 0 || hasNewView,
      brokenViewCount: hasNewView ? countBrokenViews() : 0,
    };
  };
}
