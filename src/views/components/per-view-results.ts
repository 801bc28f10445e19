// Aggregates the results of one position in a file over all views that contain the file.
import type { Location } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import type { ComponentTreeError } from '../../types/component-error.js';
import { toLocation } from '../template/ir.js';
import type { SearchResult } from './search.js';
import type { ComponentNode, View } from './tree.js';

/** An error, with a sample of the views in which it occurs. */
export interface ComponentError {
  readonly error: ComponentTreeError;
  readonly views: readonly View[];
}

/** A check that is run on each view, and then reports each defective position once. */
export interface ViewCheck {
  checkView(view: View): void;
  collectErrors(): ComponentError[];
}

export interface ViewFailure<Key, Detail> {
  readonly key: Key;
  /** From the first of `views`. */
  readonly detail: Detail;
  /** The first few views in which the position is missing or, if there are none, in which it is unknown. */
  readonly views: readonly [View, ...View[]];
  readonly details: readonly Detail[];
  readonly fails: ComponentTreeError['fails'];
}

interface ViewOccurrence<Detail> {
  readonly view: View;
  readonly detail: Detail;
}

interface Occurrences<Detail> {
  /** The position is missing in a view in which no condition guards it. That view is first in `missing`. */
  isUnguarded: boolean;
  readonly missing: ViewOccurrence<Detail>[];
  readonly unknown: ViewOccurrence<Detail>[];
}

const MAX_SAMPLED_VIEWS = 5;

/** The sample must have a view without an assumption if there is one, because that view proves the failure. */
function isSampled(sample: readonly ViewOccurrence<unknown>[], view: View): boolean {
  return sample.length < MAX_SAMPLED_VIEWS || (!view.assumption && sample.every((entry) => entry.view.assumption));
}

export class PerViewResults<Key, Detail> {
  private readonly occurrencesByKey = new Map<Key, Occurrences<Detail>>();
  private readonly foundKeys = new Set<Key>();

  addFound(key: Key): void {
    this.foundKeys.add(key);
  }

  /** `isGuarded` is true if a condition may keep `view` from rendering the position. */
  add(key: Key, result: SearchResult, view: View, detail: Detail, isGuarded: boolean): void {
    if (result === 'found') return this.addFound(key);
    const occurrences = getOrInsert(this.occurrencesByKey, key, () => ({
      isUnguarded: false,
      missing: [],
      unknown: [],
    }));
    if (result === 'missing' && !isGuarded && !occurrences.isUnguarded) {
      occurrences.isUnguarded = true;
      occurrences.missing.unshift({ view, detail });
    } else if (isSampled(occurrences[result], view)) occurrences[result].push({ view, detail });
  }

  /** Omits a position that is found in some view and is guarded in every view in which it is missing. */
  getFailures(): ViewFailure<Key, Detail>[] {
    return [...this.occurrencesByKey].flatMap(([key, { isUnguarded, missing, unknown }]) => {
      const isFound = this.foundKeys.has(key);
      const occurrences = missing.length > 0 ? missing : unknown;
      const [first, ...others] = occurrences;
      if (!first || (isFound && !isUnguarded)) return [];
      return {
        key,
        detail: first.detail,
        views: [first.view, ...others.map(({ view }) => view)],
        details: occurrences.map(({ detail }) => detail),
        fails: missing.length === 0 ? 'possibly' : isFound || unknown.length > 0 ? 'sometimes' : 'always',
      };
    });
  }
}

/** Returns the location of the node's attribute `attributeName`, or else of its tag name. */
export function locateComponent(node: ComponentNode | undefined, attributeName?: string): Location | undefined {
  const attribute = node?.element?.attributes.find(({ name }) => name === attributeName);
  return node?.element && toLocation(node.page, attribute ?? node.element.nameSpan);
}
