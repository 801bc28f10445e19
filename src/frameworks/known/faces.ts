import { toUpperFirst } from '../../support/letter-case.js';
import {
  COMMAND,
  type ComponentTable,
  NAMING_CONTAINER,
  FORM,
  HANDLER,
  LABEL,
  MESSAGE,
  type ComponentRuntime,
  type IdSearch,
} from '../component.js';
import type { Framework } from '../framework.js';
import type { Project } from '../project.js';
import type { LibraryProduct } from '../references.js';
import { AJAX_LISTENER, PHASE_LISTENER, STANDARD_METHODS, SYSTEM_LISTENER } from '../signatures.js';
import {
  createBindingUse,
  BOUND,
  VALUE_OR_METHOD,
  INPUT,
  ITEM_VARIABLE,
  createTypedVariable,
  ROW_VARIABLE,
  type TagSpec,
  type TagTable,
  TARGET,
  VALUE,
} from '../tag.js';
import { FACES_CONTAINER } from './managed-beans.js';

function createAttachedObjectSpec(type: string): TagSpec {
  return { attributeUses: { binding: { kind: 'attached', type } } };
}

/** Applies to every component. */
export const COMPONENT_SPEC: TagSpec = {
  attributeUses: { ...STANDARD_METHODS, binding: createBindingUse() },
  literalReferences: { outcome: 'outcome', action: 'action', converter: 'converter', validator: 'validator' },
};
export const RESOURCE_SPEC: TagSpec = { literalReferences: { name: 'resource' } };
export const IMAGE_SPEC: TagSpec = { literalReferences: { name: 'resource', value: 'image', url: 'image' } };
export const INPUT_SPEC: TagSpec = { attributeUses: { value: INPUT } };
export const BOOLEAN_INPUT_SPEC: TagSpec = {
  attributeUses: { value: { kind: 'input', writtenValue: { kind: 'boolean' } } },
};
export const CONVERTED_BOOLEAN_SPEC: TagSpec = {
  attributeUses: { value: { kind: 'input', writtenValue: { kind: 'boolean', isConverted: true } } },
};
export const MULTI_VALUE_INPUT_SPEC: TagSpec = {
  attributeUses: { value: { kind: 'input', writtenValue: { kind: 'many' } } },
};
export const CONVERTER_SPEC: TagSpec = {
  ...createAttachedObjectSpec('convert.Converter'),
  literalReferences: { converterId: 'converter' },
};
export const VALIDATOR_SPEC: TagSpec = {
  ...createAttachedObjectSpec('validator.Validator'),
  literalReferences: { validatorId: 'validator' },
};
export const VIEW_PARAM_SPEC: TagSpec = {
  ...COMPONENT_SPEC,
  role: 'view-param',
  attributeUses: { ...STANDARD_METHODS, value: BOUND },
};
export const SELECT_ITEMS_SPEC: TagSpec = { role: 'select-item', variables: { var: ITEM_VARIABLE } };

const MOJARRA_STATUS = 'com.sun.faces.facelets.tag.IterationStatus';
export const REPEAT_STATUS = createTypedVariable(MOJARRA_STATUS);

const HTML: TagTable = {
  namespace: 'jakarta.faces.html',
  catalogue: 'faces-html',
  defaultUse: VALUE,
  common: {
    ...COMPONENT_SPEC,
    attributeUses: {
      ...COMPONENT_SPEC.attributeUses,
      binding: createBindingUse((tag) => `jakarta.faces.component.html.Html${toUpperFirst(tag)}`),
    },
  },
  specs: {
    form: { role: 'form' },
    dataTable: { variables: { var: ROW_VARIABLE }, hasRestrictedChildren: true },
    'inputText inputTextarea inputSecret inputHidden inputFile': INPUT_SPEC,
    selectBooleanCheckbox: BOOLEAN_INPUT_SPEC,
    'outputScript outputStylesheet': RESOURCE_SPEC,
    graphicImage: IMAGE_SPEC,
    'selectOneMenu selectOneListbox selectOneRadio': INPUT_SPEC,
    'selectManyMenu selectManyListbox selectManyCheckbox': MULTI_VALUE_INPUT_SPEC,
  },
};

const CORE: TagTable = {
  namespace: 'jakarta.faces.core',
  catalogue: 'faces-core',
  defaultUse: VALUE,
  specs: {
    ajax: { attributeUses: { listener: AJAX_LISTENER } },
    event: { attributeUses: { listener: SYSTEM_LISTENER } },
    view: { attributeUses: { beforePhase: PHASE_LISTENER, afterPhase: PHASE_LISTENER } },
    'converter convertDateTime convertNumber': CONVERTER_SPEC,
    'validator validateBean validateDoubleRange validateLength validateLongRange validateRegex validateRequired':
      VALIDATOR_SPEC,
    actionListener: createAttachedObjectSpec('event.ActionListener'),
    valueChangeListener: createAttachedObjectSpec('event.ValueChangeListener'),
    phaseListener: createAttachedObjectSpec('event.PhaseListener'),
    viewAction: COMPONENT_SPEC,
    viewParam: VIEW_PARAM_SPEC,

    // Pages migrated from Tomahawk's listener keep its `property` attribute.
    setPropertyActionListener: { attributeUses: { target: TARGET, property: TARGET } },
    attribute: { role: 'attribute', attributeUses: { value: VALUE_OR_METHOD } },
    attributes: { role: 'attributes' },
    metadata: { role: 'metadata' },
    facet: { role: 'facet' },
    selectItem: { role: 'select-item' },
    'selectItems selectItemGroups': SELECT_ITEMS_SPEC,
    loadBundle: { role: 'bundle' },
    importConstants: { role: 'import-constants' },
  },
};

const FACELETS: TagTable = {
  namespace: 'jakarta.faces.facelets',
  catalogue: 'faces-facelets',
  defaultUse: VALUE,
  specs: {
    include: { role: 'include' },
    composition: { role: 'composition' },
    decorate: { role: 'decorate' },
    define: { role: 'define' },
    insert: { role: 'insert' },
    param: { role: 'param' },
    repeat: { role: 'repeat', variables: { var: ROW_VARIABLE, varStatus: REPEAT_STATUS } },
    'component fragment repeat': { attributeUses: { binding: createBindingUse() } },
  },
};

const COMPOSITE: TagTable = {
  namespace: 'jakarta.faces.composite',
  catalogue: 'faces-composite',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    interface: { role: 'interface' },
    'insertChildren insertFacet renderFacet': { role: 'insert-children' },
  },
};

const CDDL = 'CDDL-1.1 or GPL-2.0 with the Classpath exception';

const RELEASES: LibraryProduct = {
  name: 'faces',
  title: 'Faces',
  isFaces: true,
  undocumentedTags: { 'jakarta.faces.core': 'resetValues', 'jakarta.faces.html': 'html title' },
  jars: [
    ['javax.faces:jsf-impl', '1.1_02 1.2_15', CDDL],
    ['com.sun.faces:jsf-impl', '2.0.9 2.1.29', CDDL],
    ['org.glassfish:javax.faces', '2.2.20', CDDL],
    [
      'org.glassfish:jakarta.faces',
      '2.3.21 3.0.5 4.0.11 4.1.3 4.1.24',
      'EPL-2.0 or GPL-2.0 with the Classpath exception',
    ],
    [
      'org.apache.myfaces.core:myfaces-impl',
      '1.1.10 1.2.12 2.0.24 2.1.18 2.2.14 2.3.10 3.0.2 4.0.3 4.1.1 4.1.4',
      'Apache-2.0',
    ],
  ],
};

/** The id of the Ajax script changed in Faces 3.0, and again in 4.0. */
function findRenamedScript({ layout }: Project, id: string): string | undefined {
  const { faces } = layout.runtime;
  if (faces === undefined || !/^(?:javax|jakarta)\.faces\/(?:jsf|faces)\.js$/.test(id)) return undefined;
  const expectedId = faces < 3 ? 'javax.faces/jsf.js' : `jakarta.faces/${faces < 4 ? 'jsf' : 'faces'}.js`;
  const isPossibleOnNewerServer =
    faces === 3 && id === 'jakarta.faces/faces.js' && !layout.runtimeProvenance.faces?.isExact;
  return id === expectedId || isPossibleOnNewerServer ? undefined : expectedId;
}

/**
 * Mojarra sends an unresolved id to the browser. MyFaces searches each enclosing naming container, and from 4.0 then
 * throws.
 */
function getAjaxIdSearch({ implementation, facesVersion = 0 }: ComponentRuntime): IdSearch {
  return {
    scope: implementation === 'mojarra' ? 'nearest' : 'outward',
    canLeaveComposite: facesVersion === 0 || facesVersion >= 2.3,
    whenMissing: implementation === 'myfaces' && facesVersion >= 4 ? 'throws-for-all' : 'continues',
    isCommaLiteral: implementation === 'mojarra',
  };
}

const AJAX = {
  references: { render: getAjaxIdSearch, execute: getAjaxIdSearch },
  inactiveWhen: { disabled: /^true$/i },
};

const COMPONENT_TABLES: readonly ComponentTable[] = [
  {
    namespaces: HTML.namespace,
    keywords: 'all none this form parent child composite id namingcontainer next previous root',
    specs: {
      form: FORM,
      dataTable: NAMING_CONTAINER,
      'head body': { isViewMarker: true },
      'commandButton commandLink': COMMAND,
      commandScript: AJAX,
      head: { isHead: true },
      commandButton: { lifecycleRole: 'command' },
      inputFile: { lifecycleRole: 'upload' },
      'inputText inputTextarea inputHidden selectOneMenu selectOneListbox selectOneRadio': {
        lifecycleRole: 'text-input',
      },
      outputLabel: LABEL,
      message: MESSAGE,
      'inputTextarea button link outputLink': { isNonSubmitting: true },
      'inputHidden outputText outputFormat outputLabel panelGroup panelGrid message messages graphicImage': {
        isNonSubmitting: true,
      },
    },
  },
  {
    namespaces: CORE.namespace,
    common: HANDLER,
    specs: {
      'subview param selectItem selectItems viewParam viewAction websocket': { kind: 'component' },
      subview: NAMING_CONTAINER,
      view: { statelessAttribute: 'transient', isViewMarker: true },
      ajax: AJAX,
      metadata: { lifecycleRole: 'metadata' },
      viewParam: { lifecycleRole: 'text-input' },
      'convertDateTime convertNumber': { lifecycleRole: 'converter' },
      'convertDateTime convertNumber validateDoubleRange validateLength validateLongRange validateRegex': {
        buildTimeAttributes: /./,
      },
      'converter convertNumber convertDateTime facet param attribute': { isNonSubmitting: true },
    },
  },
  {
    namespaces: FACELETS.namespace,
    common: HANDLER,
    specs: {
      'component fragment repeat debug': { kind: 'component' },
      repeat: NAMING_CONTAINER,
      'fragment repeat': { isNonSubmitting: true },
      'component fragment repeat': { rendersNoElement: true },
      'include decorate composition': { buildTimeAttributes: /^(?:src|template)$/ },
    },
  },
  { namespaces: COMPOSITE.namespace, common: HANDLER, specs: {} },
];

export const FACES: Framework = {
  name: 'Faces',
  javaCalls: {
    calls: [
      { methods: 'add addAll', receivers: 'getRenderIds', argument: 'render-id' },
      { methods: 'add', receivers: 'getEvalScripts', argument: 'script' },
      { methods: 'findComponent', receivers: 'getViewRoot UIViewRoot', argument: 'client-id' },
      {
        methods: 'findComponent',
        receivers: 'UIComponent UIForm getComponent getParent getCurrentComponent',
        argument: 'relative-id',
      },
      { methods: 'getString getObject', receivers: 'ResourceBundle', argument: 'message-key' },
    ],
    bundleFactories: [
      { method: 'getBundle', argumentIndex: 0, argument: 'base-name' },
      { method: 'getResourceBundle', argumentIndex: 1, argument: 'variable' },
    ],
  },
  java: { dataModels: ['jakarta.faces.model.DataModel'] },
  beanAnnotations: [
    {
      simpleNames: 'ManagedBean',
      packages: /^(?:javax|jakarta)\.(?:faces\.bean|annotation)\./,
      nameElements: ['name', 'value'],
      container: FACES_CONTAINER,
    },
  ],
  descriptors: [
    { kind: 'faces-config', rootElements: 'faces-config', getConfiguredPaths: ({ facesConfig }) => facesConfig },
    { kind: 'facelet-taglib', rootElements: 'facelet-taglib' },
  ],
  dataModelClasses: 'jakarta.faces.model.DataModel javax.faces.model.DataModel',
  references: {
    products: [RELEASES],
    namespaceMinVersions: [
      ['jakarta.faces', 4],
      ['jakarta.tags.', 4],
      ['http://xmlns.jcp.org/js', 2.2],
    ],
    resourceLibraries: 'javax.faces jakarta.faces',
    findRenamedResource: findRenamedScript,
  },
  tags: [HTML, CORE, FACELETS, COMPOSITE],
  namespaceRewrites: [
    [/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/jsf\/(?=.)/, 'jakarta.faces.'],
    [/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/jsf\/?$/, 'jakarta.faces'],
  ],
  jars: [
    ['org.glassfish:javax.faces', '2.2.20', CDDL],
    ['org.glassfish:jakarta.faces', '2.3.21 4.1.24', 'EPL-2.0 or GPL-2.0 with the Classpath exception'],
  ],
  components: COMPONENT_TABLES,
};
