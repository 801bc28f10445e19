import {
  getViewWideSearch,
  type ComponentSpec,
  type ComponentTable,
  FORM,
  HANDLER,
  POSSIBLE_NAMING_CONTAINER,
  MESSAGE,
  PARTIAL_UPDATE,
} from '../component.js';
import type { Framework } from '../framework.js';
import { AJAX_LISTENER } from '../signatures.js';
import {
  ANY_METHOD,
  mapAttributesToVariable,
  VALUE_OR_METHOD,
  createElementVariable,
  INDEX_VARIABLE,
  toPageScoped,
  ROW_VARIABLE,
  type TagSpec,
  type TagTable,
  TARGET,
  createStateUse,
} from '../tag.js';
import { COMPONENT_SPEC, INPUT_SPEC, REPEAT_STATUS } from './faces.js';

const ITERATOR: TagSpec = { variables: { var: ROW_VARIABLE, iterationStatusVar: REPEAT_STATUS } };

const RICH: TagTable = {
  namespace: 'http://richfaces.org/rich',
  legacyNamespaces: 'http://richfaces.ajax4jsf.org/rich',
  catalogue: 'richfaces',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    'dataTable extendedDataTable scrollableDataTable subTable collapsibleSubTable dataGrid columns': ITERATOR,
    'list dataList dataOrderedList dataDefinitionList orderingList': ITERATOR,
    'dataTable extendedDataTable': { hasRestrictedChildren: true },
    columns: { variables: { index: INDEX_VARIABLE } },
    'togglePanel tabPanel accordion': {
      attributeUses: { activeItem: createStateUse(() => ({ event: 'another item is chosen' })) },
    },
    dataScroller: { attributeUses: { page: createStateUse(() => ({ event: 'another page is chosen' })) } },
    treeNode: { attributeUses: { expanded: createStateUse(() => ({ event: 'the node is toggled' })) } },
    datascroller: { variables: mapAttributesToVariable('pageIndexVar pagesVar', toPageScoped(INDEX_VARIABLE)) },
    listShuttle: { variables: { var: createElementVariable('sourceValue') } },
    autocomplete: {
      variables: { var: createElementVariable('autocompleteMethod', 'autocompleteList') },
      attributeUses: { autocompleteMethod: ANY_METHOD },
    },
    suggestionbox: {
      variables: { var: createElementVariable('suggestionAction') },
      attributeUses: { suggestionAction: ANY_METHOD },
    },
    'calendar editor comboBox select inplaceInput inplaceSelect inputNumberSlider inputNumberSpinner': INPUT_SPEC,
  },
};

const AJAX4JSF: TagTable = {
  namespace: 'http://richfaces.org/a4j',
  legacyNamespaces: 'https://ajax4jsf.dev.java.net/ajax',
  catalogue: 'richfaces-a4j',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: 'form' },
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    repeat: ITERATOR,
    'param actionparam': { attributeUses: { assignTo: TARGET } },
    loadBundle: { role: 'bundle' },
  },
};

const AJAX: ComponentSpec = {
  references: { ...PARTIAL_UPDATE.references, reRender: getViewWideSearch, process: getViewWideSearch },
};

const COMPONENT_TABLES: readonly ComponentTable[] = [
  // Which of its tags are naming containers differs between versions 3 and 4.
  {
    namespaces: RICH.namespace,
    idFunctions: 'clientId component element findComponent jQuery jQuerySelector',
    common: { ...AJAX, ...POSSIBLE_NAMING_CONTAINER },
    specs: {
      message: MESSAGE,
      'dataScroller datascroller': { references: { for: getViewWideSearch } },
      'panel popupPanel modalPanel': { isNonSubmitting: true },
    },
  },
  {
    namespaces: AJAX4JSF.namespace,
    keywords: 'region',
    common: AJAX,
    specs: {
      form: FORM,
      'repeat portlet page': POSSIBLE_NAMING_CONTAINER,
      include: { ...POSSIBLE_NAMING_CONTAINER, hasDynamicChildren: true },
      'ajax actionListener keepAlive': HANDLER,
      // From Faces 2, these submit through the Faces script, which falls back to the document's first form.
      'commandButton commandLink': {
        getBehaviorWithoutForm: ({ facesVersion = 2 }) => (facesVersion < 2 ? 'does-nothing' : 'submits-other-form'),
      },
    },
  },
];

export const RICHFACES: Framework = {
  name: 'RichFaces',
  packages: 'org.richfaces org.ajax4jsf',
  artifacts: 'richfaces ajax4jsf',
  uris: 'richfaces ajax4jsf',
  isJavaxOnly: true,
  implicitNames: 'a4j a4jSkin richSkin vcpSkin ajaxContext rfResourceParam',
  dataModelClasses: 'org.richfaces.model.ExtendedTableDataModel org.ajax4jsf.model.ExtendedDataModel',
  tags: [RICH, AJAX4JSF],
  jars: [
    ['org.richfaces:richfaces-core', '4.5.17.Final', 'LGPL-2.1'],
    ['org.richfaces:richfaces-a4j', '4.5.17.Final', 'LGPL-2.1'],
    ['org.richfaces:richfaces', '4.5.17.Final', 'LGPL-2.1'],
  ],
  components: COMPONENT_TABLES,
};
