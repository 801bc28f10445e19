import {
  type ComponentTable,
  NAMING_CONTAINER,
  LABEL,
  POSSIBLE_NAMING_CONTAINER,
  DYNAMIC_CHILDREN,
} from '../component.js';
import type { Framework } from '../framework.js';
import { VALUE_OR_METHOD, UNKNOWN_VARIABLE, createTypedVariable, ROW_VARIABLE, type TagTable, TARGET } from '../tag.js';
import { COMPONENT_SPEC } from './faces.js';

/** ADF Faces is built on these components. Inputs render as read-only if there is no setter, so none is listed. */
export const TRINIDAD_TAGS: TagTable = {
  namespace: 'http://myfaces.apache.org/trinidad',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: 'form' },
    'table iterator tree treeTable breadCrumbs navigationPane navigationTree page processChoiceBar train': {
      variables: { var: ROW_VARIABLE, varStatus: createTypedVariable('java.util.Map<String,Object>') },
    },
    forEach: {
      variables: {
        var: { source: { kind: 'element', attributeNames: ['items'], entryPart: 'value' }, isInVariableMapper: true },
        varStatus: UNKNOWN_VARIABLE,
      },
    },
    setActionListener: { attributeUses: { to: TARGET } },
  },
};

const COMPONENT_TABLE: ComponentTable = {
  namespaces: `${TRINIDAD_TAGS.namespace} ${TRINIDAD_TAGS.namespace}/html`,
  specs: {
    form: { kind: 'form', hasCustomJspStateSaving: true },
    forEach: { kind: 'loop' },
    'outputLabel message panelLabelAndMessage': LABEL,
    'table treeTable tree iterator listView subform': NAMING_CONTAINER,
    'page navigationPane navigationTree breadCrumbs train processChoiceBar decorateCollection':
      POSSIBLE_NAMING_CONTAINER,
    componentRef: { ...NAMING_CONTAINER, ...DYNAMIC_CHILDREN },
  },
};

export const TRINIDAD: Framework = {
  name: 'Trinidad',
  packages: 'org.apache.myfaces.trinidad org.apache.myfaces.trinidadinternal',
  artifacts: 'trinidad',
  uris: 'myfaces.apache.org/trinidad',
  isJavaxOnly: true,
  implicitNames: 'pageFlowScope=java.util.Map<String,Object> processScope=java.util.Map<String,Object> requestContext',
  dataModelClasses: 'org.apache.myfaces.trinidad.model.CollectionModel',
  tags: [TRINIDAD_TAGS],
  jars: [['org.apache.myfaces.trinidad:trinidad-impl', '2.2.1', 'Apache-2.0']],
  components: [COMPONENT_TABLE],
};
