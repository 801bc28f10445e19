// Finds the components that have the same id in one naming container.
import type { Application } from '../../application/application.js';
import { collectAllRootNames } from '../../el/path.js';
import { hasForcedId } from '../../frameworks/conventions.js';
import { getLiteralValue, type Element, type PageNode } from '../../pages/page.js';
import { isJspDocument } from '../../pages/technology.js';
import type { Location } from '../../source/source-file.js';
import { appendToGroup } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import { locateComponent, type ComponentError, type ViewCheck } from './per-view-results.js';
import { CALL, EMPTY, foldBottomUp, isEnabledBy, SubtreeFlag, type ComponentNode, type View } from './tree.js';
import type { ReferenceRecorder } from './reference-recorder.js';

interface IdOccurrence {
  readonly node: ComponentNode;
  /** The conditions that decide whether the node is built, innermost first. */
  readonly conditions: readonly ComponentNode[];
  /** The tags that include the node, innermost first. */
  readonly calls: readonly ComponentNode[];
}

interface IdCollision {
  readonly view: View;
  readonly first: IdOccurrence;
  readonly second: IdOccurrence;
}

/** The `id` of an unknown tag may mean anything, and that of plain markup only goes to the browser. */
function hasComponentId({ id, element, traits }: ComponentNode): boolean {
  if (typeof id !== 'string' || traits.kind === 'unknown' || !element || hasForcedId(element)) return false;
  return (
    element.prefix !== '' || element.attributes.some(({ name, namespace }) => name === 'id' && namespace !== undefined)
  );
}

function canStartNamespace({ traits, element }: ComponentNode): boolean {
  if (traits.kind === 'form' && element && getLiteralValue(element, 'prependId') === 'false') return false;
  return traits.kind === 'unknown' || traits.namingContainer !== undefined;
}

/** Returns the node and the tags that include it. */
function getCallChain({ node, calls }: IdOccurrence): ComponentNode[] {
  return [node, ...calls];
}

function hasScriptletBetween(
  { page, element: earlier }: ComponentNode,
  { page: laterPage, element: later }: ComponentNode,
): boolean {
  if (page !== laterPage || !earlier || !later) return false;
  return page.facts.scriptlets.some(({ start }) => earlier.start < start && start < later.start);
}

/** Whether one of the two is built whenever the other is. A scriptlet between them may select only one. */
function areBuiltTogether(first: IdOccurrence, second: IdOccurrence): boolean {
  const [fewer, more] = first.conditions.length <= second.conditions.length ? [first, second] : [second, first];
  if (!fewer.conditions.every((condition) => more.conditions.includes(condition))) return false;
  return !getCallChain(first).some((earlier) =>
    getCallChain(second).some((later) => hasScriptletBetween(earlier, later)),
  );
}

/** Returns the library tags in `nodes` that enclose `element`, each as its id or, without one, as itself. */
function getAncestorKeys(element: Element, nodes: readonly PageNode[]): (string | Element)[] {
  const ancestor = nodes.find(
    (node): node is Element => node.kind === 'element' && node.start <= element.start && element.start < node.end,
  );
  if (!ancestor || ancestor === element) return [];
  const key = ancestor.prefix === '' ? [] : [getLiteralValue(ancestor, 'id') ?? ancestor];
  return [...key, ...getAncestorKeys(element, ancestor.children)];
}

function areJspSiblings({ page, element }: ComponentNode, other: ComponentNode): boolean {
  if (page.technology !== 'jsp' || page !== other.page || !element || !other.element || element === other.element)
    return false;
  const [keys, otherKeys] = [getAncestorKeys(element, page.children), getAncestorKeys(other.element, page.children)];
  return keys.length === otherKeys.length && keys.every((key, index) => key === otherKeys[index]);
}

const collectStateSettings = foldBottomUp<ComponentNode>(
  SubtreeFlag.ViewMarker | SubtreeFlag.Form,
  (node, childItems) =>
    node.traits.isViewMarker || node.traits.hasCustomJspStateSaving ? [node, ...childItems] : childItems,
);

const collectRenderedForms = foldBottomUp<ComponentNode>(SubtreeFlag.Form, (node, childItems) =>
  node.isShown === false ? EMPTY : node.traits.kind === 'form' ? [node] : childItems,
);

/** Faces compares ids when it saves a view's state, and Mojarra saves a Facelet's state only if a form can carry it. */
function isStateSaved({ page, root }: View): boolean {
  const disablesState = ({ element, traits }: ComponentNode): boolean =>
    isEnabledBy(element, traits.statelessAttribute) ||
    (traits.hasCustomJspStateSaving === true && page.technology === 'jsp');
  return (
    (page.technology === 'jsp' || collectRenderedForms(root).length > 0) &&
    !collectStateSettings(root).some(disablesState)
  );
}

/** Returns the tag to report and the other occurrence. The tag is in the innermost file that brings in both, or in the root page. */
function chooseReportedTag({ view, first, second }: IdCollision): [ComponentNode, IdOccurrence] {
  if (first.node.page === view.page && second.node.page !== view.page) return [first.node, second];
  const isInCommonFile = ({ page, element }: ComponentNode): boolean =>
    page === view.page || getCallChain(first).some((earlier) => earlier.page === page && earlier.element !== element);
  return [getCallChain(second).find(isInCommonFile) ?? second.node, first];
}

export class DuplicateIdCheck implements ViewCheck {
  private readonly collisions: IdCollision[] = [];
  private readonly collectIds = foldBottomUp<IdOccurrence>(SubtreeFlag.Id, (node, childItems) =>
    this.step(node, childItems),
  );

  constructor(
    private readonly application: Application,
    private readonly recorder: ReferenceRecorder,
  ) {}

  checkView(view: View): void {
    this.collectIds(view.root);
  }

  collectErrors(): ComponentError[] {
    const errors = this.collisions.map((collision) => {
      const { view, first, second } = collision;
      const [node, other] = chooseReportedTag(collision);
      const isIncluded = node !== first.node && node !== second.node;
      const error = {
        kind: 'duplicate-id',
        location: locateComponent(node, isIncluded ? undefined : 'id') as Location,
        name: String(second.node.id),
        fails: 'always',
        other: locateComponent(other.node, 'id') as Location,
        isIncluded,
        isVersionAssumed: this.canReuseSibling(first, second),
        isConditional: first.conditions.length !== second.conditions.length,
        throws: this.application.components.isDuplicateIdCheckEnabled && isStateSaved(view),
      } as const;
      return { error, view };
    });
    // An include that duplicates many ids is one defect.
    return [
      ...Map.groupBy(errors, ({ error }) => `${error.location.file.path} ${error.location.start}`).values(),
    ].flatMap((group) => {
      const worst = group.find(({ error }) => error.throws && !error.isConditional) ?? group[0];
      return worst ? { error: worst.error, views: [...new Set(group.map(({ view }) => view))] } : [];
    });
  }

  private step(node: ComponentNode, childItems: readonly IdOccurrence[]): readonly IdOccurrence[] {
    const { traits } = node;
    let items = childItems;
    // Facelets makes the literal ids in a build-time loop unique.
    if (traits.kind === 'loop' || items.length === 0) items = EMPTY;
    else if (traits.kind === 'condition')
      items = items.map((item) => ({ ...item, conditions: [...item.conditions, node] }));
    else if (traits === CALL) {
      // Calls share a file's nodes, but each call evaluates the file's conditions with its own arguments.
      const bindToCall = memoize((condition: ComponentNode) =>
        this.readsOnlyBeans(condition) ? condition : { ...condition },
      );
      items = items.map((item) => ({
        ...item,
        conditions: item.conditions.map((condition) => bindToCall(condition)),
        calls: [...item.calls, node],
      }));
    } else if (canStartNamespace(node)) {
      this.findCollisions(items);
      items = EMPTY;
    }
    return hasComponentId(node) ? [{ node, conditions: EMPTY, calls: EMPTY }, ...items] : items;
  }

  private addCollision(collision: IdCollision): void {
    this.collisions.push(collision);
    const { first, second } = collision;
    const [node] = chooseReportedTag(collision);
    const location = locateComponent(node, node === first.node || node === second.node ? 'id' : undefined) as Location;
    const span = { name: String(second.node.id), start: location.start, end: location.end };
    this.recorder.record('constraint', node.page, (node.element as Element).nameSpan, () => span, {
      result: 'missing',
    });
  }

  /** In Faces 1.1, a JSP tag reuses a sibling that has its id, and creates no second component. */
  private canReuseSibling(first: IdOccurrence, second: IdOccurrence): boolean {
    return (this.application.layout.runtime.faces ?? 1.1) < 1.2 && areJspSiblings(first.node, second.node);
  }

  /** Where the version is unknown, a JSP document is taken to run on Faces 1.2 or later. */
  private isLaterVersionLikely({ node }: IdOccurrence): boolean {
    return this.application.layout.runtime.faces === undefined && isJspDocument(node.page.file);
  }

  private readsOnlyBeans({ element }: ComponentNode): boolean {
    const names = collectAllRootNames(element?.attributes.flatMap(({ expressions }) => expressions) ?? []);
    return names.length > 0 && names.every((name) => this.application.names.lookupName(name, false).length > 0);
  }

  private findCollisions(occurrences: readonly IdOccurrence[]): void {
    const occurrencesById = new Map<unknown, IdOccurrence[]>();
    for (const second of occurrences) {
      const first = occurrencesById.get(second.node.id)?.find((earlier) => areBuiltTogether(earlier, second));
      if (!first) appendToGroup(occurrencesById, second.node.id, second);
      else if (!this.canReuseSibling(first, second) || this.isLaterVersionLikely(second)) {
        this.addCollision({ view: this.recorder.view as View, first, second });
      }
    }
  }
}
