import { getLiteralValue } from '../../pages/page.js';
import {
  type ComponentTable,
  NAMING_CONTAINER,
  FORM,
  LABEL,
  POSSIBLE_NAMING_CONTAINER,
  MESSAGE,
} from '../component.js';
import type { Framework } from '../framework.js';
import { hasEnabledAttribute } from '../tag-context.js';
import { VALUE_OR_METHOD, ROW_VARIABLE, type TagTable, TARGET, createStateUse } from '../tag.js';
import { COMPONENT_SPEC, SELECT_ITEMS_SPEC } from './faces.js';

const TAGS: TagTable = {
  namespace: 'http://myfaces.apache.org/tobago/component',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    'page form': { role: 'form' },
    loadBundle: { role: 'bundle' },
    sheet: {
      variables: { var: ROW_VARIABLE },
      attributeUses: { first: createStateUse(() => ({ event: 'another page is chosen' })) },
    },
    tabGroup: {
      attributeUses: {
        selectedIndex: createStateUse(
          ({ element }) =>
            /^reload/.test(getLiteralValue(element, 'switchType') ?? '') && { event: 'another tab is chosen' },
        ),
      },
    },
    'box panel section popup': {
      attributeUses: {
        collapsed: createStateUse(
          (context) =>
            hasEnabledAttribute(context.element, 'collapsedMode') &&
            context.isVersionInRange('tobago-core', { to: '4.6.0' }) && { event: 'it is collapsed or expanded' },
        ),
      },
    },
    'selectItems selectItemsFiltered': SELECT_ITEMS_SPEC,
    'suggest selectItemsFiltered': { attributeUses: { query: TARGET } },
  },
};

/** Its `form` is a subform of the single HTML form that `page` renders. */
const COMPONENT_TABLE: ComponentTable = {
  namespaces: TAGS.namespace,
  specs: {
    page: FORM,
    'form sheet tree treeListbox': NAMING_CONTAINER,
    'popup tab toasts': POSSIBLE_NAMING_CONTAINER,
    label: LABEL,
    'operation messages': MESSAGE,
  },
};

export const TOBAGO: Framework = {
  name: 'Tobago',
  packages: 'org.apache.myfaces.tobago',
  artifacts: 'tobago',
  uris: 'myfaces.apache.org/tobago',
  tags: [TAGS],
  jars: [['org.apache.myfaces.tobago:tobago-core', '4.6.0', 'Apache-2.0']],
  components: [COMPONENT_TABLE],
};
