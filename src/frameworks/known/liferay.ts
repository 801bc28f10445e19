import { BASE_NAME_SEPARATOR, type LazyNameDeclaration, getUnknownType } from '../name-declarations.js';
import { FORM, LABEL, POSSIBLE_NAMING_CONTAINER, MESSAGE, PARTIAL_UPDATE } from '../component.js';
import type { Framework } from '../framework.js';
import { VALUE_OR_METHOD, ROW_VARIABLE, type TagTable } from '../tag.js';
import { COMPONENT_SPEC } from './faces.js';

const ALLOY: TagTable = {
  namespace: 'http://liferay.com/faces/alloy',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: 'form' },
    'accordion dataList dataTable tabView': { variables: { var: ROW_VARIABLE } },
  },
};

/** Resolves keys in the application's `i18n` bundles, then in the portal's bundle, which is in no checkout. */
const I18N: LazyNameDeclaration = {
  name: 'i18n',
  kind: 'library',
  getType: getUnknownType,
  bundle: ['i18n', "the portal's Language"].join(BASE_NAME_SEPARATOR),
  origin: 'a name that Liferay Faces provides',
};

export const LIFERAY: Framework = {
  name: 'Liferay Faces',
  packages: 'com.liferay',
  artifacts: 'liferay com.liferay',
  uris: 'liferay.com',
  implicitNames: 'liferay liferayFacesContext browserSniffer product bridgeFlash',
  findBeans: ({ isUsed }) => (isUsed ? [I18N] : []),
  tags: [ALLOY],
  jars: [
    ['com.liferay.faces:com.liferay.faces.util', '3.4.1', 'Apache-2.0'],
    ['com.liferay.faces:com.liferay.faces.bridge.impl', '4.1.4', 'Apache-2.0'],
  ],
  components: [
    {
      namespaces: ALLOY.namespace,
      common: { ...POSSIBLE_NAMING_CONTAINER, ...PARTIAL_UPDATE },
      specs: { form: FORM, outputLabel: LABEL, message: MESSAGE },
    },
  ],
};
