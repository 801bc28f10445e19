// How PrimeFaces tags build a view's component tree.
import {
  type ComponentSpec,
  type ComponentTable,
  NAMING_CONTAINER,
  HANDLER,
  POSSIBLE_NAMING_CONTAINER,
  type ComponentRuntime,
  type IdSearch,
} from '../component.js';

/** Earlier versions were not tested. */
const MIN_TESTED_VERSION = 5;

/**
 * PrimeFaces has its own id search up to version 13. From 14 it uses that of Faces, which succeeds if one id of a list
 * is found.
 */
function getRequiredIdSearch({ libraryVersion = Infinity, implementation }: ComponentRuntime): IdSearch {
  if (libraryVersion < 14)
    return { scope: 'nearest', whenMissing: libraryVersion < MIN_TESTED_VERSION ? 'continues' : 'throws' };
  return { scope: implementation === 'mojarra' ? 'nearest' : 'outward', whenMissing: 'throws-for-all' };
}

/** For an id that some versions do not require, or that is resolved only on a user action. */
function getOptionalIdSearch(runtime: ComponentRuntime): IdSearch {
  return { ...getRequiredIdSearch(runtime), whenMissing: 'continues' };
}

const TRUE_PATTERN = /^true$/i;
const AJAX_CALLBACKS = /^on(?:start|success|error|complete)$/;
const AJAX: ComponentSpec = {
  callbacks: { attributes: AJAX_CALLBACKS },
  references: { update: getRequiredIdSearch, process: getRequiredIdSearch },
  inactiveWhen: { ignoreComponentNotFound: TRUE_PATTERN },
};
const NON_AJAX_CONDITIONS = { ...AJAX.inactiveWhen, ajax: /^false$/i };

function createFormlessBehavior(lastThrowingVersion: number): NonNullable<ComponentSpec['getBehaviorWithoutForm']> {
  return ({ libraryVersion = Infinity }, isAjax) => {
    if (isAjax) return 'submits-other-form';
    return libraryVersion >= MIN_TESTED_VERSION && libraryVersion <= lastThrowingVersion ? 'throws' : 'does-nothing';
  };
}

export const PRIMEFACES_COMPONENT_TABLE: ComponentTable = {
  namespaces: 'primefaces',
  artifact: 'primefaces',
  getConfiguredVersion: ({ primefaces }) => primefaces,
  keywords: 'widgetVar ref row obs',
  // Version 17 introduces `ref`.
  widgets: { attributes: ['widgetVar', 'ref'], lookupFunction: 'PF' },
  idFunctions: `component widgetVar widgetVarFromContext resolveClientId resolveClientIds resolveComponent
    resolveFirstComponentWithId resolveWidgetVar`,
  needsHead: true,
  specs: {
    'accordionPanel tabView carousel columns dataGrid dataList dataScroller dataTable dataView': NAMING_CONTAINER,
    'repeat ring subTable tree treeTable': NAMING_CONTAINER,
    'chronoline diagram galleria ribbon': POSSIBLE_NAMING_CONTAINER,
    'ajax autoUpdate clientValidator collector confirm dataExporter fileDownload': HANDLER,
    'importConstants importEnum printer resetInput validateFile': HANDLER,
    'dialog overlayPanel sidebar tabView accordionPanel': { lazyAttribute: 'dynamic' },
    outputPanel: { lazyAttribute: 'deferred' },
    'outputPanel outputLabel panelGrid message messages growl': { isNonSubmitting: true },
    'inputTextarea button link panel fieldset dialog separator spacer': { isNonSubmitting: true },

    'ajax commandButton commandLink menuitem splitButton remoteCommand poll hotkey': AJAX,
    'ajax commandLink menuitem splitButton': { inactiveWhen: { disabled: TRUE_PATTERN } },
    'commandButton commandLink menuitem splitButton': { inactiveWhen: NON_AJAX_CONDITIONS },
    'commandButton splitButton': { inactiveWhen: { type: /^(?:button|reset)$/ } },
    menuitem: { inactiveWhen: { url: /./, href: /./, outcome: /./ } },
    hotkey: { inactiveWhen: { handler: /./ } },
    commandButton: { getBehaviorWithoutForm: createFormlessBehavior(11), lifecycleRole: 'command' },
    'commandLink splitButton': { getBehaviorWithoutForm: createFormlessBehavior(Infinity) },
    'menuButton speedDial wizard': { getBehaviorWithoutForm: () => 'throws' },
    'fileUpload photoCam': {
      references: { update: getOptionalIdSearch, process: getOptionalIdSearch },
      inactiveWhen: { mode: /^simple$/ },
    },

    'inputText inputTextarea inputMask selectOneMenu selectOneListbox selectOneRadio selectOneButton autoComplete': {
      lifecycleRole: 'text-input',
    },
    // A simple upload sends its own request if it is automatic, or if a script calls its widget.
    fileUpload: {
      lifecycleRole: 'upload',
      callbacks: { attributes: AJAX_CALLBACKS, enablingAttributes: ['auto', 'widgetVar'] },
    },
    dataTable: { lifecycleRole: 'selectable-table' },
    'dialog overlayPanel sidebar': { lifecycleRole: 'overlay' },
    repeat: { rendersNoElement: true },

    'outputLabel message': { references: { for: getRequiredIdSearch } },
    'tooltip overlayPanel watermark focus slider keyFilter radioButton checkbox': {
      references: { for: getOptionalIdSearch },
    },
    'contextMenu draggable droppable effect resizable': { references: { for: getOptionalIdSearch } },
    'defaultCommand dataExporter resetInput printer spotlight sticky': { references: { target: getOptionalIdSearch } },
    'menu tieredMenu slideMenu blockUI columnToggler': { references: { trigger: getOptionalIdSearch } },
    blockUI: { references: { block: getOptionalIdSearch } },
    'columnToggler droppable': { references: { datasource: getOptionalIdSearch } },
    slider: { references: { display: getOptionalIdSearch } },
    password: { references: { match: getOptionalIdSearch } },
  },
};

export const EXTENSIONS_COMPONENT_TABLE: ComponentTable = {
  namespaces: 'primefaces.extensions',
  widgets: PRIMEFACES_COMPONENT_TABLE.widgets,
  specs: {
    'case defaultCase dynaForm fluidGrid keynote orgchart sheet switch': POSSIBLE_NAMING_CONTAINER,
    'convertJson convertLocale javascript methodSignature selectDetailLevel importConstants importEnum': HANDLER,
    remoteCommand: { references: { update: getOptionalIdSearch, process: getOptionalIdSearch } },
  },
};

/** Each PrimeFaces layout has its own tag library, which contains a menu component. */
export const LAYOUTS_COMPONENT_TABLE: ComponentTable = {
  namespaces: /^http:\/\/primefaces\.org\/(?!mobile|ui)[\w-]+$/,
  common: POSSIBLE_NAMING_CONTAINER,
  specs: {},
};
