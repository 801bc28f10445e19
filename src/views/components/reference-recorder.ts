// Records the result of each id, widget and form in each view, for the reference index.
import type { NamedSpan, Page } from '../../pages/page.js';
import { getOrInsert } from '../../support/collections.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import type { LiteralReference } from '../results.js';
import { toLocation } from '../template/ir.js';
import { locateComponent } from './per-view-results.js';
import type { SearchResult } from './search.js';
import { EMPTY, type ComponentNode, type View } from './tree.js';

const INCOMPLETE_VIEW = 'a view with components that are computed, created in Java or in an unavailable file';

export interface ViewOutcome {
  readonly result: SearchResult;
  /** The components that a found name resolves to. */
  readonly targets?: readonly ComponentNode[];
  readonly isGuarded?: boolean;
  readonly listCandidates?: LiteralReference['listCandidates'];
}

interface Entry {
  readonly outcome: ViewOutcome;
  readonly reference: LiteralReference & { readonly viewPaths: string[] };
}

function isSameOutcome(a: ViewOutcome, b: ViewOutcome): boolean {
  const [targets, otherTargets] = [a.targets ?? EMPTY, b.targets ?? EMPTY];
  return (
    a.result === b.result &&
    a.isGuarded === b.isGuarded &&
    targets.length === otherTargets.length &&
    targets.every(({ element }, index) => element === otherTargets[index]?.element)
  );
}

export function createSymbol(kind: 'id' | 'widget', node: ComponentNode): ResolvedSymbol {
  const location = locateComponent(node, kind === 'id' ? 'id' : 'widgetVar');
  return { kind, owner: node.page.file.path, name: String(node[kind]), location };
}

/** The views in which a position has the same outcome share one reference. */
export class ReferenceRecorder {
  readonly references: LiteralReference[] = [];
  /** Set before each view is checked. */
  view: View | undefined;
  private readonly entriesByPosition = new Map<object, Entry[]>();

  /** `position` identifies the reference. `getName` is called once for each distinct outcome. */
  record(
    kind: LiteralReference['kind'],
    page: Page,
    position: object,
    getName: () => NamedSpan,
    outcome: ViewOutcome,
  ): void {
    const entries = getOrInsert(this.entriesByPosition, position, () => []);
    let entry = entries.find((candidate) => isSameOutcome(candidate.outcome, outcome));
    if (!entry) {
      const { result, targets = EMPTY, isGuarded, listCandidates } = outcome;
      const span = getName();
      const reference: Entry['reference'] = {
        kind,
        name: span.name,
        location: toLocation(page, span),
        status: result === 'found' ? 'resolved' : result,
        symbols: targets.map((node) => createSymbol(kind === 'widget' ? kind : 'id', node)),
        reason: result === 'unknown' ? INCOMPLETE_VIEW : undefined,
        isGuarded,
        listCandidates,
        viewPaths: [],
      };
      entries.push((entry = { outcome, reference }));
      this.references.push(reference);
    }
    entry.reference.viewPaths.push((this.view as View).page.file.path);
  }
}
