// The attributes that PrimeFaces writes besides an input's value, and those whose literal it converts to an expression.
// Each version bound is a release whose sources were checked. `collapsed`, `visible`, `first`, `rows` and `step` are
// omitted because PrimeFaces checks `isReadOnly` before writing them.
import { findAttribute, type Element, getLiteralValue } from '../../pages/page.js';
import {
  hasEnabledAttribute,
  isDefinitelyEnabled,
  type LifecyclePhase,
  type PhaseResolver,
  findTableDescendants,
  type TagContext,
} from '../tag-context.js';
import { type AttributeUse, type TagSpec, createStateUse } from '../tag.js';
import { COLUMN_CALLBACKS, DYNAMIC_COLUMN_CALLBACKS, TABLE_CALLBACKS, TREE_CALLBACKS } from './primefaces-callbacks.js';

const FILTER_EVENT: LifecyclePhase = { event: 'the table is filtered' };
const SORT_EVENT: LifecyclePhase = { event: 'the table is sorted' };

function isVersionAtLeast(context: TagContext, from: string): boolean {
  return context.isVersionInRange('primefaces', { from }) === true;
}

function isVersionBetween(context: TagContext, from: string | undefined, to: string): boolean {
  return context.isVersionInRange('primefaces', { from, to }) === true;
}

function hasFilter(context: TagContext, column: Element): boolean {
  return (
    isDefinitelyEnabled(column, 'filterable') &&
    hasEnabledAttribute(column, isVersionAtLeast(context, '10') ? 'filterBy field' : 'filterBy')
  );
}

const getFilteredValuePhase: PhaseResolver = (context) => {
  const { element, isLazy } = context;
  const isTree = element.name === 'treeTable';
  if (isTree ? !isVersionAtLeast(context, '10') || isLazy : isLazy && !isVersionBetween(context, undefined, '8.0'))
    return undefined;
  const columns = findTableDescendants(element, 'column columns').filter((column) => hasFilter(context, column));
  const hasInitialFilter = (column: Element): boolean =>
    element.children.includes(column) &&
    isDefinitelyEnabled(column, 'rendered') &&
    Boolean(getLiteralValue(column, 'filterValue')?.trim());
  if (!isTree && isVersionAtLeast(context, '10') && columns.some(hasInitialFilter)) return 'render';
  return columns.length > 0 && FILTER_EVENT;
};

const getFilterValuePhase: PhaseResolver = (context) => {
  if (!context.tablePath?.startsWith('dataTable') || !hasFilter(context, context.element)) return undefined;
  if (isVersionBetween(context, '12', '13.0.10')) return 'submit';
  return isVersionBetween(context, '5.3', '8.0') && FILTER_EVENT;
};

/**
 * Without `selectionMode`, a table writes `selection` up to 8.0. Later versions write it at most while it is not null.
 */
const getSelectionPhase: PhaseResolver = (context) => {
  const { element } = context;
  const isTable = element.name === 'dataTable';
  const hasSelectionMode = [element, ...findTableDescendants(element, 'column')].some((tag) =>
    hasEnabledAttribute(tag, 'selectionMode'),
  );
  return (hasSelectionMode || (isTable && isVersionBetween(context, undefined, '8.0'))) && 'submit';
};

/**
 * Before version 10, `field` was only a name for a lazy model, so a column with no other content implies a later
 * version.
 */
const getFieldPhase: PhaseResolver = (context) => {
  const { element, tablePath, isLazy } = context;
  if (!/^(?:dataTable|treeTable)\b/.test(tablePath ?? '') || isVersionBetween(context, undefined, '9'))
    return undefined;
  const canRenderField =
    tablePath === 'dataTable' || (tablePath === 'treeTable' && isVersionAtLeast(context, '14.0.12'));
  if (canRenderField && context.isEmpty())
    return isVersionAtLeast(context, '10') ? 'render' : { event: 'PrimeFaces is 10 or later' };
  if (isLazy || !isVersionAtLeast(context, '10')) return undefined;
  if (isDefinitelyEnabled(element, 'sortable') && !findAttribute(element, 'sortBy')) return SORT_EVENT;
  return isDefinitelyEnabled(element, 'filterable') && !findAttribute(element, 'filterBy') && FILTER_EVENT;
};

const getGroupFieldPhase: PhaseResolver = (context) =>
  context.tablePath === 'dataTable' &&
  isVersionAtLeast(context, '10') &&
  !findAttribute(context.element, 'groupBy') &&
  'render';

/** Versions after 5.0 do not treat a literal as a key. */
function createColumnKeyUse(phase: LifecyclePhase): AttributeUse {
  return {
    kind: 'column-key',
    getReadPhase: (context) =>
      context.tablePath === 'dataTable' && !context.isLazy && isVersionBetween(context, '4', '5.0') && phase,
  };
}

const ROW_KEY: AttributeUse = {
  kind: 'row-key',
  isNeeded: ({ element }) =>
    findTableDescendants(element, 'rowExpansion include insert insertChildren attribute').length > 0 ||
    [element, ...findTableDescendants(element, 'column')].some((tag) =>
      hasEnabledAttribute(tag, 'selection selectionMode selectionBox'),
    ),
};

const SIGNATURE_STATE = createStateUse(() => ({ event: 'a signature is submitted' }));

export const STATE_SPECS = {
  'dataTable treeTable subTable columnGroup': { isColumnContainer: true },
  'dataTable treeTable': { attributeUses: { filteredValue: createStateUse(getFilteredValuePhase) } },
  dataTable: {
    lazyModel: 'org.primefaces.model.LazyDataModel',
    attributeUses: { ...TABLE_CALLBACKS, rowKey: ROW_KEY },
  },
  tree: { attributeUses: TREE_CALLBACKS },
  columns: { attributeUses: DYNAMIC_COLUMN_CALLBACKS },
  'dataTable tree treeTable': { attributeUses: { selection: createStateUse(getSelectionPhase) } },
  'column columns': { attributeUses: { filterValue: createStateUse(getFilterValuePhase) } },
  column: {
    attributeUses: {
      ...COLUMN_CALLBACKS,
      field: { kind: 'field', getReadPhase: getFieldPhase },
      sortBy: createColumnKeyUse(SORT_EVENT),
      filterBy: createColumnKeyUse(FILTER_EVENT),
    },
  },
  headerRow: { attributeUses: { field: { kind: 'field', getReadPhase: getGroupFieldPhase } } },
  'accordionPanel tabView': {
    attributeUses: {
      activeIndex: createStateUse((context) => isVersionBetween(context, undefined, '8.0') && 'submit'),
    },
  },
  schedule: {
    attributeUses: { view: createStateUse((context) => isVersionBetween(context, '5.3', '10.0.0') && 'submit') },
  },
  signature: { attributeUses: { base64Value: SIGNATURE_STATE, textValue: SIGNATURE_STATE } },
} satisfies Record<string, TagSpec>;
