import { toUpperFirst } from '../../support/letter-case.js';
import type { Framework } from '../framework.js';
import type { LibraryProduct } from '../references.js';
import {
  EXTENSIONS_COMPONENT_TABLE,
  LAYOUTS_COMPONENT_TABLE,
  PRIMEFACES_COMPONENT_TABLE,
} from './primefaces-components.js';
import { PRIMEFACES_REPLACEMENTS } from './primefaces-replacements.js';
import { AJAX_LISTENER, NO_ARGUMENTS } from '../signatures.js';
import {
  ANY_METHOD,
  createBindingUse,
  CHOICE_VARIABLE,
  COLUMN_KEY,
  READ_OR_INVOKED,
  VALUE_OR_METHOD,
  UNKNOWN_VARIABLE,
  INDEX_VARIABLE,
  createMethodUse,
  createTypedVariable,
  ROW_VARIABLE,
  type TagTable,
  VALUE,
  createStateUse,
} from '../tag.js';
import {
  BOOLEAN_INPUT_SPEC,
  COMPONENT_SPEC,
  CONVERTED_BOOLEAN_SPEC,
  IMAGE_SPEC,
  INPUT_SPEC,
  MULTI_VALUE_INPUT_SPEC,
  REPEAT_STATUS,
} from './faces.js';
import { STATE_SPECS } from './primefaces-state.js';

const LICENCE = 'Apache-2.0, later MIT';
const COMPLETE_METHOD = createMethodUse([['java.lang.String']]);
const UPLOAD_LISTENER = createMethodUse([
  ['org.primefaces.event.FileUploadEvent'],
  ['org.primefaces.event.FilesUploadEvent'],
]);

const COMPONENTS: TagTable = {
  namespace: 'primefaces',
  legacyNamespaces: 'http://primefaces.org/ui http://primefaces.prime.com.tr/ui',
  defaultDeclaration: { prefix: 'p', namespace: 'http://primefaces.org/ui' },
  catalogue: 'primefaces',
  // The set of method attributes differs between versions, so the attributes that never take a method are listed
  // instead. No attribute is only written.
  defaultUse: READ_OR_INVOKED,
  common: {
    ...COMPONENT_SPEC,
    attributeUses: {
      ...COMPONENT_SPEC.attributeUses,
      binding: createBindingUse((tag) => `org.primefaces.component.${tag.toLowerCase()}.${toUpperFirst(tag)}`),
      ...Object.fromEntries(
        `value label title header headerText footerText style styleClass disabled readonly required update process
        itemLabel itemValue sortBy filterBy rowKey rowStyleClass emptyMessage placeholder icon visible`
          .split(/\s+/)
          .map((name) => [name, VALUE]),
      ),
    },
  },
  specs: {
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    graphicImage: IMAGE_SPEC,
    'button link linkButton menuitem': { literalReferences: { outcome: 'required-outcome' } },
    poll: { attributeUses: { listener: NO_ARGUMENTS } },
    fileUpload: { attributeUses: { listener: UPLOAD_LISTENER, fileUploadListener: UPLOAD_LISTENER } },
    wizard: { attributeUses: { flowListener: createMethodUse([['org.primefaces.event.FlowEvent']]) } },
    dataExporter: { attributeUses: { preProcessor: ANY_METHOD, postProcessor: ANY_METHOD, onTableRender: ANY_METHOD } },
    'autoComplete inputTextarea': { attributeUses: { completeMethod: COMPLETE_METHOD } },
    // A Map holds a list of suggestions for each key.
    autoComplete: {
      variables: {
        var: {
          source: {
            kind: 'element',
            attributeNames: ['completeMethod', 'lazyModel', 'value'],
            entryPart: 'value-element',
          },
        },
      },
    },
    'importEnum importConstants': { role: 'import-constants' },

    'dataTable subTable columns dataList dataGrid dataScroller dataView carousel galleria repeat tabView accordionPanel':
      {
        variables: {
          var: ROW_VARIABLE,
          rowIndexVar: INDEX_VARIABLE,
          columnIndexVar: INDEX_VARIABLE,
          varStatus: REPEAT_STATUS,
        },
      },
    'orderList pickList ring chronoline contentFlow timeline': {
      variables: { var: ROW_VARIABLE, varGroup: UNKNOWN_VARIABLE },
    },
    'tree treeTable': {
      variables: { var: ROW_VARIABLE, nodeVar: createTypedVariable('org.primefaces.model.TreeNode') },
    },
    organigram: {
      variables: { var: createTypedVariable('org.primefaces.model.OrganigramNode') },
      attributeUses: { selection: createStateUse(() => ({ event: 'a node is selected' })) },
    },
    'selectOneMenu selectOneListbox selectManyMenu selectCheckboxMenu selectOneRadio selectManyCheckbox cascadeSelect':
      { variables: { var: CHOICE_VARIABLE } },
    'dataTable treeTable subTable columnGroup tabView accordionPanel wizard selectOneMenu': {
      hasRestrictedChildren: true,
    },
    'dataTable column columns': { attributeUses: { sortBy: COLUMN_KEY, filterBy: COLUMN_KEY } },

    'inputText inputTextarea inputMask inputNumber inputOtp password keyboard spinner': INPUT_SPEC,
    'autoComplete calendar datePicker chips colorPicker editor textEditor rating knob signature': INPUT_SPEC,

    'selectOneMenu selectOneListbox selectOneRadio selectOneButton triStateCheckbox': INPUT_SPEC,
    'multiSelectListbox cascadeSelect pickList orderList': INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    'selectBooleanButton inputSwitch toggleSwitch': CONVERTED_BOOLEAN_SPEC,
    'selectManyButton selectManyMenu selectManyCheckbox selectCheckboxMenu': MULTI_VALUE_INPUT_SPEC,
    ...STATE_SPECS,
  },
};

const EXTENSIONS: TagTable = {
  namespace: 'primefaces.extensions',
  legacyNamespaces: 'http://primefaces.org/ui/extensions',
  catalogue: 'primefaces-extensions',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    'importEnum importConstants': { role: 'import-constants' },
    'inputNumber inputPhone timePicker ckEditor codeMirror triStateCheckbox': INPUT_SPEC,
  },
};

const RELEASES: LibraryProduct = {
  name: 'primefaces',
  title: 'PrimeFaces',
  getConfiguredVersion: ({ primefaces }) => primefaces,
  replacements: PRIMEFACES_REPLACEMENTS,
  announcedRemovals: { 17: 'calendar dataGrid dataList' },
  jars: [
    [
      'org.primefaces:primefaces',
      '4.0 5.0 5.1 5.2 5.3 6.0 6.1 6.2 7.0 8.0 10.0.0 11.0.0 12.0.0 13.0.0 13.0.10 14.0.0 14.0.12 15.0.0 15.0.13 15.0.20 16.0.0-RC1',
      LICENCE,
    ],
  ],
};

const EXTENSIONS_RELEASES: LibraryProduct = {
  name: 'primefaces-extensions',
  title: 'PrimeFaces Extensions',
  jars: [
    [
      'org.primefaces.extensions:primefaces-extensions',
      '0.7.1 1.2.1 2.1.0 3.2.0 4.0.0 6.0.0 6.1.1 6.2.11 7.0.3 8.0.5 10.0.7 11.0.6 12.0.12 13.0.19 14.0.16 15.0.13',
      LICENCE,
    ],
  ],
};

export const PRIMEFACES: Framework = {
  name: 'PrimeFaces',
  javaCalls: {
    calls: [
      { methods: 'update', receivers: 'ajax RequestContext', argument: 'render-id' },
      { methods: 'executeScript execute', receivers: 'PrimeFaces RequestContext', argument: 'script' },
    ],
  },
  packages: 'org.primefaces',
  artifacts: 'primefaces',
  uris: 'primefaces',
  implicitNames: 'pfExceptionHandler=org.primefaces.application.exceptionhandler.ExceptionInfo primeFacesContext',
  dataModelClasses: `org.primefaces.model.TreeNode org.primefaces.model.DualListModel
    org.primefaces.model.timeline.TimelineModel`,
  java: { treeNodes: ['org.primefaces.model.TreeNode'] },
  references: { products: [RELEASES, EXTENSIONS_RELEASES], resourceLibraries: 'primefaces' },
  tags: [COMPONENTS, EXTENSIONS],
  jars: [
    [
      'org.primefaces:primefaces',
      '5.0 5.3 6.2 7.0 8.0 10.0.0 11.0.0 12.0.0 13.0.10 14.0.12 15.0.20 16.0.0-RC1',
      LICENCE,
    ],
    ['org.primefaces.extensions:primefaces-extensions', '0.7.1 3.2.0 6.2.11 8.0.5 11.0.6 13.0.14 15.0.13', LICENCE],
  ],
  components: [PRIMEFACES_COMPONENT_TABLE, EXTENSIONS_COMPONENT_TABLE, LAYOUTS_COMPONENT_TABLE],
};
