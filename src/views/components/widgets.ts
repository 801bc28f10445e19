// Resolves the widgets that scripts look up by name. A view has one namespace for them, whatever its naming containers.
import type { ComponentSettings } from '../../application/application.js';
import { GENERATED_WIDGET_NAME } from '../../frameworks/conventions.js';
import { isAccessedAsMember } from '../../pages/markup.js';
import type { NamedSpan, Page } from '../../pages/page.js';
import { toLocation } from '../template/ir.js';
import { locateComponent, PerViewResults, type ComponentError, type ViewCheck } from './per-view-results.js';
import type { ReferenceRecorder } from './reference-recorder.js';
import { findIntendedName } from './suggestions.js';
import { canMatch, EMPTY, foldBottomUp, SubtreeFlag, type ComponentNode, type View } from './tree.js';

interface WidgetLookup {
  readonly page: Page;
  readonly span: NamedSpan;
  readonly isGuarded: boolean;
}

/** Returns the nodes that have a widget, or may contain one that no page declares. */
const collectWidgetNodes = foldBottomUp<ComponentNode>(SubtreeFlag.Widget | SubtreeFlag.Unknown, (node, childItems) =>
  node.widget !== undefined || node.isOpen ? [node, ...childItems] : childItems,
);

const collectLookups = foldBottomUp<WidgetLookup>(
  SubtreeFlag.WidgetLookup,
  ({ page, widgetLookups, isShown }, childItems) => {
    if (isShown === false) return EMPTY;
    const lookups =
      widgetLookups.length > 0
        ? [...widgetLookups.map((span) => ({ page, span, isGuarded: false })), ...childItems]
        : childItems;
    return isShown ? lookups : lookups.map((lookup) => ({ ...lookup, isGuarded: true }));
  },
);

export class WidgetCheck implements ViewCheck {
  private readonly results = new PerViewResults<NamedSpan, Page>();

  constructor(
    private readonly settings: ComponentSettings,
    private readonly recorder: ReferenceRecorder,
    private readonly countDeclarations: (name: string) => number,
  ) {}

  checkView(view: View): void {
    const lookups = collectLookups(view.root);
    if (lookups.length === 0) return;
    const nodes = collectWidgetNodes(view.root);
    const nodesByName = Map.groupBy(nodes, ({ widget }) => widget);
    const canExist = (name: string): boolean =>
      nodes.some(({ widget, isOpen }) => isOpen || canMatch(widget, name)) || this.settings.isCreatedInJava(name);
    for (const { page, span, isGuarded } of lookups) {
      const targets = nodesByName.get(span.name);
      const result =
        targets || GENERATED_WIDGET_NAME.test(span.name) ? 'found' : canExist(span.name) ? 'unknown' : 'missing';
      this.results.add(span, result, view, page, isGuarded);
      this.recorder.record('widget', page, span, () => span, { result, targets, isGuarded });
    }
  }

  collectErrors(): ComponentError[] {
    return this.results.getFailures().flatMap(({ key: span, detail: page, views, fails }): ComponentError | [] => {
      const { name } = span;
      const widgets = new Map(
        collectWidgetNodes(views[0].root).flatMap((node) =>
          typeof node.widget === 'string' ? [[node.widget, locateComponent(node, 'widgetVar')] as const] : [],
        ),
      );
      const suggestion = findIntendedName(name, widgets.keys());
      const isLikelyTypo = suggestion !== undefined && this.countDeclarations(name) === 0;
      if ((fails === 'possibly' && !isLikelyTypo) || isAccessedAsMember(page, name)) return [];
      return {
        error: { kind: 'unknown-widget', location: toLocation(page, span), name, fails, widgets, suggestion },
        views,
      };
    });
  }
}
