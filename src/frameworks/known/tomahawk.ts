import {
  COMMAND,
  type ComponentTable,
  NAMING_CONTAINER,
  LABEL,
  POSSIBLE_NAMING_CONTAINER,
  MESSAGE,
} from '../component.js';
import type { Framework } from '../framework.js';
import { hasEnabledAttribute, findTableDescendants } from '../tag-context.js';
import {
  BOUND,
  mapAttributesToVariable,
  VALUE_OR_METHOD,
  INDEX_VARIABLE,
  toPageScoped,
  ROW_VARIABLE,
  type TagTable,
  TARGET,
  createStateUse,
} from '../tag.js';
import { BOOLEAN_INPUT_SPEC, COMPONENT_SPEC, INPUT_SPEC, MULTI_VALUE_INPUT_SPEC, SELECT_ITEMS_SPEC } from './faces.js';

const SORT_STATE = createStateUse(
  ({ element }) =>
    (hasEnabledAttribute(element, 'sortable') || findTableDescendants(element, 'commandSortHeader').length > 0) && {
      event: 'the table is sorted',
    },
);

const TAGS: TagTable = {
  namespace: 'http://myfaces.apache.org/tomahawk',
  catalogue: 'tomahawk',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    'dataTable dataList columns newspaperTable': {
      variables: { var: ROW_VARIABLE, rowIndexVar: INDEX_VARIABLE, rowCountVar: INDEX_VARIABLE },
    },
    dataTable: {
      variables: { previousRowDataVar: ROW_VARIABLE },
      attributeUses: { sortColumn: SORT_STATE, sortAscending: SORT_STATE },
    },
    dataScroller: {
      variables: mapAttributesToVariable(
        'displayedRowsCountVar firstRowIndexVar lastRowIndexVar pageCountVar pageIndexVar rowsCountVar',
        toPageScoped(INDEX_VARIABLE),
      ),
    },
    selectItems: SELECT_ITEMS_SPEC,
    aliasBean: { role: 'alias' },
    saveState: { attributeUses: { value: BOUND } },
    updateActionListener: { attributeUses: { property: TARGET } },
    buffer: { attributeUses: { into: TARGET } },
    'inputText inputTextarea inputSecret inputHidden inputDate inputCalendar inputHtml inputFileUpload': INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    'selectOneMenu selectOneListbox selectOneRadio': INPUT_SPEC,
    'selectManyMenu selectManyListbox selectManyCheckbox': MULTI_VALUE_INPUT_SPEC,
  },
};

const COMPONENT_TABLE: ComponentTable = {
  namespaces: TAGS.namespace,
  specs: {
    'dataTable dataList columns newspaperTable tree2': NAMING_CONTAINER,
    'inputHtml panelTabbedPane panelTab subform tree treeColumn collapsiblePanel': POSSIBLE_NAMING_CONTAINER,
    'commandButton commandLink': COMMAND,
    outputLabel: LABEL,
    message: MESSAGE,
  },
};

export const TOMAHAWK: Framework = {
  name: 'Tomahawk',
  packages: 'org.apache.myfaces.tomahawk',
  artifacts: 'tomahawk',
  uris: 'myfaces.apache.org/tomahawk myfaces.apache.org/sandbox',
  isJavaxOnly: true,
  implicitNames: 'securityContext',
  tags: [TAGS],
  jars: [
    ['org.apache.myfaces.tomahawk:tomahawk', '1.1.14', 'Apache-2.0'],
    ['org.apache.myfaces.tomahawk:tomahawk20', '1.1.14', 'Apache-2.0'],
  ],
  components: [COMPONENT_TABLE],
};
