// Finds the forms that are nested in another form, and the commands that are in none.
import { findAttribute, getLiteralValue, type Element, type NamedSpan } from '../../pages/page.js';
import { getQualifiedName, toLocation } from '../template/ir.js';
import { isInactive } from './id-lists.js';
import { locateComponent, PerViewResults, type ComponentError, type ViewCheck } from './per-view-results.js';
import { EMPTY, foldBottomUp, hasAnyFlag, isEnabledBy, SubtreeFlag, type ComponentNode, type View } from './tree.js';
import type { ReferenceRecorder } from './reference-recorder.js';
import type { SearchResult } from './search.js';

/** A form or a command for which no enclosing form has been found yet. */
interface Unenclosed {
  readonly node: ComponentNode;
  readonly isGuarded: boolean;
}

interface Placement {
  readonly node: ComponentNode;
  readonly outerForm?: ComponentNode;
  readonly throws?: boolean;
  readonly isHarmless?: boolean;
}

/** If this many files nest a form in the form of one file, the application relies on it: their commands submit the outer form. */
const MIN_NESTING_FILE_COUNT = 5;

function isForm({ node }: Unenclosed): boolean {
  return node.traits.kind === 'form';
}

/** A command that only runs a script needs no form. */
function hasAction({ attributes }: Element): boolean {
  return attributes.some(
    ({ name, value }) => (name === 'action' || name === 'actionListener') && value !== '' && value !== '#',
  );
}

/** Returns how a command outside any form fails, or undefined if it may work. */
function getFailureWithoutForm(
  { element, traits }: ComponentNode,
  { root }: View,
): 'throws' | 'does-nothing' | undefined {
  if (!element || !traits.getRuntime || findAttribute(element, 'form') || isInactive(element, traits, 'ajax') !== false)
    return undefined;
  // Without a form or a view marker, the page may be a piece that Java or a script loads into another view.
  if (!hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.ViewMarker)) return undefined;
  const behavior = traits.getBehaviorWithoutForm?.(
    traits.getRuntime(),
    getLiteralValue(element, 'ajax')?.toLowerCase() !== 'false',
  );
  if (behavior === 'throws') return behavior;
  const hasNoFormToSubmit = behavior === 'does-nothing' || !hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.Unknown);
  return hasAction(element) && hasNoFormToSubmit ? 'does-nothing' : undefined;
}

export class FormCheck implements ViewCheck {
  private readonly results = new PerViewResults<Element | undefined, Placement>();
  private readonly collectUnenclosed = foldBottomUp<Unenclosed>(
    SubtreeFlag.Form | SubtreeFlag.Command,
    (node, childItems) => this.step(node, childItems),
  );

  constructor(private readonly recorder: ReferenceRecorder) {}

  checkView(view: View): void {
    for (const item of this.collectUnenclosed(view.root)) {
      const { node, isGuarded } = item;
      const failure = isForm(item) ? undefined : getFailureWithoutForm(node, view);
      this.addResult(failure ? 'missing' : 'found', { node, throws: failure === 'throws' }, isGuarded);
    }
  }

  collectErrors(): ComponentError[] {
    const failures = this.results.getFailures();
    const failuresByOuterFile = Map.groupBy(failures, ({ detail }) => detail.outerForm?.page.file);
    const isCommonlyNestedIn = ({ page }: ComponentNode): boolean =>
      new Set(failuresByOuterFile.get(page.file)?.map(({ detail }) => detail.node.page.file)).size >=
      MIN_NESTING_FILE_COUNT;
    return failures.map(({ detail: { node, outerForm, throws = false }, details, views, fails }) => {
      const element = node.element as Element;
      const [location, name] = [toLocation(node.page, element.nameSpan), getQualifiedName(element)];
      if (!outerForm) return { error: { kind: 'command-outside-form', location, name, fails, throws }, views };
      const isHarmless =
        details.every((detail) => detail.isHarmless) ||
        (outerForm.page.file !== location.file && isCommonlyNestedIn(outerForm));
      const [outer, outerId] = [locateComponent(outerForm), outerForm.id?.toString()];
      return { error: { kind: 'nested-form', location, name, fails, outer, outerId, isHarmless }, views };
    });
  }

  private addResult(result: SearchResult, placement: Placement, isGuarded: boolean): void {
    this.results.add(placement.node.element, result, this.recorder.view as View, placement, isGuarded);
    this.record(placement.node, result);
  }

  private record({ page, element }: ComponentNode, result: SearchResult): void {
    if (!element) return;
    const getName = (): NamedSpan => ({ name: getQualifiedName(element), ...element.nameSpan });
    this.recorder.record('constraint', page, element, getName, { result });
  }

  private addEnclosed(outerForm: ComponentNode, items: readonly Unenclosed[]): void {
    const view = this.recorder.view as View;
    for (const item of items) {
      const { node, isGuarded } = item;
      // A shared fragment may put a form around output only. Its end tag then affects only what follows in the outer form.
      const isHarmless =
        node.page !== view.page &&
        node.page !== outerForm.page &&
        !hasAnyFlag(node, SubtreeFlag.Command | SubtreeFlag.Reference | SubtreeFlag.Unknown) &&
        items.at(-1)?.node === node;
      this.addResult(isForm(item) ? 'missing' : 'found', { node, outerForm, isHarmless }, isGuarded);
    }
  }

  private step(node: ComponentNode, childItems: readonly Unenclosed[]): readonly Unenclosed[] {
    const { kind, getBehaviorWithoutForm, lazyAttribute } = node.traits;
    if (node.isShown === false) return EMPTY;
    let items = childItems;
    if (kind === 'form') {
      this.addEnclosed(node, childItems);
      items = EMPTY;
    } else if (kind === 'unknown') {
      for (const item of items) if (!isForm(item)) this.record(item.node, 'unknown');
      items = items.filter(isForm);
    } else if (items.length > 0 && isEnabledBy(node.element, lazyAttribute))
      items = items.filter((item) => !isForm(item));
    if (kind === 'form' || getBehaviorWithoutForm) items = [{ node, isGuarded: false }, ...items];
    return node.isShown ? items : items.map((item) => ({ node: item.node, isGuarded: true }));
  }
}
