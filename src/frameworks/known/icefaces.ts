import { selectElements } from '../../source/xml.js';
import {
  type ComponentTable,
  FORM,
  HANDLER,
  LABEL,
  POSSIBLE_NAMING_CONTAINER,
  MESSAGE,
  PARTIAL_UPDATE,
} from '../component.js';
import type { Framework } from '../framework.js';
import { hasEnabledAttribute } from '../tag-context.js';
import { getRootElements, type Project } from '../project.js';
import {
  COLUMN_KEY,
  DELEGATED,
  mapAttributesToVariable,
  VALUE_OR_METHOD,
  createElementVariable,
  INDEX_VARIABLE,
  toPageScoped,
  createTypedVariable,
  ROW_VARIABLE,
  type TagTable,
  TARGET,
  createStateUse,
} from '../tag.js';
import { COMPONENT_SPEC, INPUT_SPEC } from './faces.js';

const LIST_ITEM = createElementVariable('listValue');

const ICE: TagTable = {
  namespace: 'http://www.icesoft.com/icefaces/component',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: 'form' },
    loadBundle: { role: 'bundle' },
    'dataTable columns panelSeries panelPositioned panelTabSet repeat': { variables: { var: ROW_VARIABLE } },
    dataPaginator: {
      variables: mapAttributesToVariable(
        'displayedRowsCountVar firstRowIndexVar lastRowIndexVar pageCountVar pageIndexVar rowsCountVar',
        toPageScoped(INDEX_VARIABLE),
      ),
    },
    // The variable is the value of each SelectItem.
    selectInputText: { variables: { listVar: createTypedVariable('java.lang.Object') } },
    'inputText inputTextarea inputSecret inputHidden selectInputDate selectBooleanCheckbox': INPUT_SPEC,
    'selectOneMenu selectOneListbox selectOneRadio selectManyMenu selectManyListbox selectManyCheckbox': INPUT_SPEC,
  },
};

const CORE: TagTable = {
  namespace: 'http://www.icefaces.org/icefaces/core',
  legacyNamespaces: 'http://icefaces.org/tld/core',
  defaultUse: VALUE_OR_METHOD,
  specs: { loadBundle: { role: 'bundle' }, repeat: { variables: { var: ROW_VARIABLE } } },
};

const ACE: TagTable = {
  namespace: 'http://www.icefaces.org/icefaces/components',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    dataTable: {
      variables: {
        // A List of entries is a tree: each key is a row, and its value holds the child rows.
        var: { source: { kind: 'element', attributeNames: ['value'], entryPart: 'key' } },
        rowIndexVar: INDEX_VARIABLE,
        rowStateVar: { ...createTypedVariable('org.icefaces.ace.model.table.RowState'), defaultName: 'rowState' },
      },
      lazyModel: 'org.icefaces.ace.model.table.LazyDataModel',
      attributeUses: {
        page: createStateUse(
          ({ element }) => hasEnabledAttribute(element, 'paginator') && { event: 'another page is chosen' },
        ),
      },
    },
    column: { attributeUses: { sortBy: COLUMN_KEY, filterBy: COLUMN_KEY } },
    tree: {
      variables: {
        stateVar: { ...createTypedVariable('org.icefaces.ace.model.tree.NodeState'), defaultName: 'nodeState' },
      },
    },
    list: { variables: { var: ROW_VARIABLE } },
    accordion: { attributeUses: { activeIndex: createStateUse(() => 'submit') } },
    panel: {
      attributeUses: {
        collapsed: createStateUse(
          ({ element }) => hasEnabledAttribute(element, 'toggleable') && { event: 'it is toggled' },
        ),
      },
    },
    tabSet: {
      attributeUses: {
        selectedIndex: createStateUse(
          ({ element }) => !hasEnabledAttribute(element, 'clientSide') && { event: 'another tab is chosen' },
        ),
      },
    },
    'autoCompleteEntry comboBox selectMenu': { variables: { listVar: LIST_ITEM } },
    'tooltip contextMenu': { attributeUses: { fetch: DELEGATED, store: TARGET } },
    'textEntry textAreaEntry dateTimeEntry maskedEntry selectMenu simpleSelectOneMenu': INPUT_SPEC,
  },
};

const MOBILE: TagTable = {
  namespace: 'http://www.icesoft.com/icefaces/mobile/component',
  defaultUse: VALUE_OR_METHOD,
  specs: { dataView: { variables: { var: ROW_VARIABLE, rowIndexVar: INDEX_VARIABLE } } },
};

/** Many of its inputs and panels are naming containers, depending on the version. */
const COMPONENT_TABLE: ComponentTable = {
  namespaces: [ICE, CORE, ACE, MOBILE].map(({ namespace }) => namespace).join(' '),
  common: POSSIBLE_NAMING_CONTAINER,
  specs: { form: FORM, ajax: { ...HANDLER, ...PARTIAL_UPDATE }, message: MESSAGE, outputLabel: LABEL },
};

/** ICEfaces 1 keeps the view in the session and never compares ids. Its Facelets view handlers skip comments. */
function getContextParameters({ descriptors, layout }: Project): [name: string, value: string][] {
  const facesConfigs = getRootElements(descriptors.getByKind('faces-config'));
  const hasViewHandler = selectElements(facesConfigs, 'application', 'view-handler').some(({ text }) =>
    text.startsWith('com.icesoft.faces.facelets.'),
  );
  const isVersion1 =
    hasViewHandler ||
    layout.dependencies.some(({ artifact, version }) => artifact === 'icefaces' && version?.startsWith('1.'));
  const names = [
    isVersion1 && 'com.sun.faces.disableIdUniquenessCheck',
    hasViewHandler && 'javax.faces.FACELETS_SKIP_COMMENTS',
  ];
  return names.filter((name) => name !== false).map((name) => [name, 'true']);
}

export const ICEFACES: Framework = {
  name: 'ICEfaces',
  packages: 'org.icefaces com.icesoft',
  artifacts: 'icefaces',
  uris: 'icefaces.org icesoft.com',
  isJavaxOnly: true,
  implicitNames: 'window windowScope iceBrowser',
  getContextParameters,
  dataModelClasses: 'org.icefaces.ace.model.table.LazyDataModel',
  tags: [ICE, CORE, ACE, MOBILE],
  jars: [
    ['org.icefaces:icefaces', '3.3.0 4.3.0', 'Apache-2.0'],
    ['org.icefaces:icefaces-ace', '3.3.0 4.3.0', 'Apache-2.0'],
    ['org.icefaces:icefaces-compat', '3.3.0', 'Apache-2.0'],
  ],
  components: [COMPONENT_TABLE],
};
