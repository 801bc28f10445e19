// Resolves each id that a tag lists, in each view that contains the tag.
//
// A reference is passed up the tree until its nearest naming container resolves it. One that reaches the root is
// searched for in the whole view.
import type { ComponentSettings } from '../../application/application.js';
import { collectAllRootNames } from '../../el/path.js';
import { GENERATED_ID } from '../../frameworks/conventions.js';
import { isAutoUpdated } from '../../frameworks/requests.js';
import { hasIdInMarkup } from '../../pages/markup.js';
import { findAttribute } from '../../pages/page.js';
import { memoize } from '../../support/memoize.js';
import { toLocation, type TemplateSet } from '../template/ir.js';
import { AjaxTargetCheck } from './ajax-targets.js';
import { isSameClientId, splitTopLevel } from './id-lists.js';
import { locateComponent, PerViewResults, type ComponentError, type ViewCheck } from './per-view-results.js';
import type { ReferenceRecorder, ViewOutcome } from './reference-recorder.js';
import {
  getDescendantIndex,
  getMemberIndex,
  parseSearchExpression,
  searchContainer,
  searchSubtree,
  searchView,
  type IdIndex,
  type SearchResult,
} from './search.js';
import {
  createIdLister,
  findIntendedKeyword,
  suggestId,
  type PendingSearch,
  type IdSuggestion,
} from './suggestions.js';
import {
  canMatch,
  EMPTY,
  foldBottomUp,
  isBehavior,
  SubtreeFlag,
  type ComponentNode,
  type IdReference,
  type View,
} from './tree.js';

function getViewIds({ containers }: PendingSearch): IdIndex['nodesById'] {
  return getDescendantIndex(containers.at(-1) as ComponentNode).nodesById;
}

/** A composite retargets a behavior to its own components, and a behavior with a body is attached to all in that body. */
function isAttachedToDescendant(node: ComponentNode, reference: IdReference): boolean {
  if (isBehavior(node)) return node.children.length > 0 && node.references.includes(reference);
  return node.traits.kind === 'composite' && node.element?.children.includes(reference.element) === true;
}

function isResolvedAt(
  node: ComponentNode,
  { reference, expression, containers }: PendingSearch,
  targets: ComponentNode[],
): boolean {
  const { ids, isAbsolute, keyword } = expression;
  if (ids.length > 0 && isAttachedToDescendant(node, reference)) return searchSubtree(node, ids, targets) === 'found';
  const isNearestContainer = node.traits.namingContainer !== undefined && containers.length === 0;
  return isNearestContainer && !isAbsolute && keyword === undefined && searchContainer(node, ids, targets) === 'found';
}

/** Whether the id is that of plain markup, or of an element that a renderer derives from a component's id. */
function isMarkupId(search: PendingSearch): boolean {
  const { reference, expression } = search;
  const viewIds = getViewIds(search);
  return (
    hasIdInMarkup(reference.page, reference.name) ||
    viewIds.has((expression.ids.at(-1) ?? '').replace(/[_-][a-z]+$/i, '')) ||
    expression.ids.slice(0, -1).some((id) => viewIds.get(id)?.some(({ traits }) => !traits.namingContainer))
  );
}

/** Whether the node's `rendered` reads only loop variables of its own file, so that it cannot select a view. */
function isRenderedByRow(templates: TemplateSet, { page, element }: ComponentNode): boolean {
  const names = collectAllRootNames((element && findAttribute(element, 'rendered')?.expressions) ?? []);
  const { declarations } = templates.getTemplate(page).summary;
  const isRow = (name: string): boolean =>
    declarations.some((variable) => variable.isLoopVariable && variable.name === name);
  return names.length > 0 && names.every(isRow);
}

function isUpdatedRegardless({ attribute }: IdReference, { element }: ComponentNode): boolean {
  return attribute.name === 'update' && element !== undefined && isAutoUpdated(element);
}

function findRedundancy(
  reference: IdReference,
  { correctedText, absoluteIds, target }: IdSuggestion,
): 'listed' | 'auto-updated' | undefined {
  const { name, attribute } = reference;
  if (name.includes(',')) return undefined;
  const otherIds = splitTopLevel(attribute.value, /[\s,]/).flatMap((item) => (item.name === name ? [] : item.name));
  const suggestedIds = [correctedText, ...absoluteIds].filter((id) => id !== undefined);
  if (suggestedIds.some((id) => otherIds.some((other) => isSameClientId(other, id)))) return 'listed';
  return absoluteIds.length <= 1 && target && isUpdatedRegardless(reference, target) ? 'auto-updated' : undefined;
}

export class IdReferenceCheck implements ViewCheck {
  private readonly settings: ComponentSettings;
  private readonly targetCheck: AjaxTargetCheck;
  private readonly results = new PerViewResults<IdReference, PendingSearch>();
  private readonly parseExpression = memoize((text: string) => parseSearchExpression(text, this.settings.separator));
  private readonly collectPending = foldBottomUp<PendingSearch>(SubtreeFlag.Reference, (node, searches) =>
    this.step(node, searches),
  );

  constructor(
    private readonly templates: TemplateSet,
    private readonly recorder: ReferenceRecorder,
    /** Returns how many tags in the application declare an id or a widget name. */
    private readonly countDeclarations: (name: string) => number,
  ) {
    this.settings = templates.typeContext.application.components;
    this.targetCheck = new AjaxTargetCheck(templates);
  }

  checkView(view: View): void {
    for (const search of this.collectPending(view.root)) {
      const { reference, isGuarded } = search;
      const targets: ComponentNode[] = [];
      const result = this.resolve(search, targets);
      this.results.add(reference, result, view, search, isGuarded);
      if (result === 'found') this.record(reference, { result, targets });
      else
        this.record(reference, { result, isGuarded, listCandidates: createIdLister(search, this.settings.separator) });
    }
  }

  collectErrors(): ComponentError[] {
    return [...this.collectMissingIds(), ...this.targetCheck.collectErrors()];
  }

  private collectMissingIds(): ComponentError[] {
    const failures = this.results.getFailures();
    const missingByAttribute = Map.groupBy(
      failures.filter(({ fails }) => fails !== 'possibly'),
      ({ key }) => key.attribute,
    );
    return failures.flatMap(({ key: reference, detail: search, views, fails }): ComponentError | [] => {
      const { page, name, attribute, itemCount } = reference;
      const suggestion = suggestId(search, this.settings.separator);
      if (fails === 'possibly' && !this.isLikelyTypo(search, suggestion) && !this.isOutOfReach(search, suggestion))
        return [];
      const { whenMissing } = reference.search;
      const areAllMissing = missingByAttribute.get(attribute)?.length === itemCount;
      const throws = whenMissing === 'throws' || (whenMissing === 'throws-for-all' && areAllMissing);
      return {
        error: {
          kind: 'unknown-component',
          location: toLocation(page, reference),
          name,
          fails,
          throws,
          mayBeSkipped: reference.canBeInactive,
          correctedExpression: suggestion.correctedText,
          paths: suggestion.absoluteIds,
          target: locateComponent(suggestion.target, 'id'),
          redundancy: throws ? undefined : findRedundancy(reference, suggestion),
          autoUpdatedPaths: (throws ? [] : (suggestion.sameIdNodes ?? []))
            .filter((node) => isUpdatedRegardless(reference, node))
            .map((node) => node.page.file.path),
          isMarkup: !suggestion.target && hasIdInMarkup(page, search.expression.ids.at(-1) ?? ''),
        },
        views,
      };
    });
  }

  private record(reference: IdReference, outcome: ViewOutcome): void {
    this.recorder.record('id', reference.page, reference, () => reference, outcome);
    if (outcome.targets) this.targetCheck.checkTargets(this.recorder.view as View, reference, outcome.targets);
  }

  private startSearch(reference: IdReference): PendingSearch | readonly never[] {
    const expression = this.parseExpression(reference.name);
    const { ids } = expression;
    if ((ids.length === 0 && !findIntendedKeyword(expression)) || ids.some((id) => GENERATED_ID.test(id))) return EMPTY;
    return { reference, expression, containers: EMPTY, isGuarded: false };
  }

  private step(node: ComponentNode, childSearches: readonly PendingSearch[]): readonly PendingSearch[] {
    const { isShown, references, traits } = node;
    if (isShown === false) return EMPTY;
    const searches =
      references.length > 0
        ? [...references.flatMap((reference) => this.startSearch(reference)), ...childSearches]
        : childSearches;
    if (searches.length === 0 || (isShown && !traits.namingContainer && !isBehavior(node))) return searches;
    const isGuarded = !isShown && !isRenderedByRow(this.templates, node);
    const pending: PendingSearch[] = [];
    for (const search of searches) {
      const { reference, expression } = search;
      const containers = traits.namingContainer ? [...search.containers, node] : search.containers;
      const targets: ComponentNode[] = [];
      if (isResolvedAt(node, search, targets)) {
        this.results.addFound(reference);
        this.record(reference, { result: 'found', targets });
      } else pending.push({ reference, expression, containers, isGuarded: search.isGuarded || isGuarded });
    }
    return pending;
  }

  private resolve(search: PendingSearch, targets: ComponentNode[]): SearchResult {
    const { reference, expression, containers } = search;
    // An application may define its own keywords.
    if (findIntendedKeyword(expression)) return 'unknown';
    const result = searchView(expression, reference.search, containers, targets);
    if (result === 'found' || (reference.search.canMatchMarkupId && isMarkupId(search))) return 'found';
    return result === 'missing' && this.canBeCreatedInJava(search) ? 'unknown' : result;
  }

  /** Whether Java may create one of the absent components, or add children to a component of the view. */
  private canBeCreatedInJava(search: PendingSearch): boolean {
    const { settings } = this;
    const viewIds = getViewIds(search);
    const absentIds = search.expression.ids.filter((id) => !viewIds.has(id));
    if (absentIds.length === 0) return false;
    return (
      absentIds.some((id) => settings.isCreatedInJava(id)) ||
      viewIds.keys().some((id) => settings.isPopulatedInJava(id))
    );
  }

  /**
   * An id that some page declares may be in the unknown part of the view, and any id may be inside an unknown
   * component, so neither is taken for a typo.
   */
  private isLikelyTypo(search: PendingSearch, { correctedText }: IdSuggestion): boolean {
    const { ids } = search.expression;
    const isUnknownComponent = (id: string): boolean | undefined =>
      getViewIds(search)
        .get(id)
        ?.some(({ isOpen }) => isOpen);
    if (ids.slice(0, -1).some(isUnknownComponent)) return false;
    return correctedText !== undefined && (ids.length === 0 || ids.some((id) => this.countDeclarations(id) === 0));
  }

  /** Whether the application's only component with the id is in this view, inside containers that the reference omits. */
  private isOutOfReach(search: PendingSearch, { absoluteIds }: IdSuggestion): boolean {
    const { ids } = search.expression;
    const viewIds = getViewIds(search);
    // A composite may give one of its components `id="#{cc.id}"`.
    const canBeComputed = (id: string, parentIndex: number): boolean | undefined =>
      viewIds
        .get(ids[parentIndex] ?? '')
        ?.some((parent) => getMemberIndex(parent).computedIdNodes.some((node) => canMatch(node.id, id)));
    return (
      absoluteIds.length === 1 &&
      absoluteIds[0] !== undefined &&
      ids.every((id) => viewIds.has(id)) &&
      !ids.slice(1).some(canBeComputed) &&
      this.countDeclarations(ids.at(-1) ?? '') === 1
    );
  }
}
