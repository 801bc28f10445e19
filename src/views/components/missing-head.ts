// Finds the views that use a component whose scripts are rendered by `h:head`, and have none.
import { hasPlainHead } from '../../pages/markup.js';
import type { Element } from '../../pages/page.js';
import { getQualifiedName, toLocation } from '../template/ir.js';
import { PerViewResults, type ComponentError, type ViewCheck } from './per-view-results.js';
import { BODY, EMPTY, foldBottomUp, hasAnyFlag, SubtreeFlag, type ComponentNode, type View } from './tree.js';

/** Returns the first command in a subtree that needs the scripts of its library. */
const findScriptedCommand = foldBottomUp<ComponentNode>(SubtreeFlag.Command, (node, childItems) => {
  if (node.isShown === false) return EMPTY;
  return node.traits.getBehaviorWithoutForm && node.traits.table?.needsHead ? [node] : childItems.slice(0, 1);
});

const findBodies = foldBottomUp<ComponentNode>(SubtreeFlag.Body, (node, childItems) =>
  node.traits === BODY ? [node] : childItems,
);

export class HeadCheck implements ViewCheck {
  private readonly results = new PerViewResults<Element, ComponentNode>();

  checkView(view: View): void {
    const { root } = view;
    if (hasAnyFlag(root, SubtreeFlag.Head | SubtreeFlag.Unknown)) return;
    // A page with no head at all may be a fragment, or get one from its platform.
    if (!findBodies(root).some(({ page }) => hasPlainHead(page))) return;
    const [command] = findScriptedCommand(root);
    if (command?.element) this.results.add(command.element, 'missing', view, command, false);
  }

  collectErrors(): ComponentError[] {
    return this.results.getFailures().map(({ key: element, detail: { page }, views, fails }) => ({
      error: {
        kind: 'missing-head',
        location: toLocation(page, element.nameSpan),
        name: getQualifiedName(element),
        fails,
      },
      views,
    }));
  }
}
