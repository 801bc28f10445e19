import type { Framework } from '../framework.js';
import { VALUE_OR_METHOD, ROW_VARIABLE, type TagTable, TARGET } from '../tag.js';
import { COMPONENT_SPEC, CONVERTED_BOOLEAN_SPEC, INPUT_SPEC } from './faces.js';

const TAGS: TagTable = {
  namespace: 'http://bootsfaces.net/ui',
  defaultUse: VALUE_OR_METHOD,
  common: COMPONENT_SPEC,
  specs: {
    form: { role: 'form' },
    'dataTable tab': { variables: { var: ROW_VARIABLE } },
    gyroscope: { attributeUses: { alpha: TARGET, beta: TARGET, gamma: TARGET } },
    'inputText inputTextarea inputSecret selectOneMenu': INPUT_SPEC,
    'selectBooleanCheckbox switch': CONVERTED_BOOLEAN_SPEC,
  },
};

export const BOOTSFACES: Framework = {
  name: 'BootsFaces',
  packages: 'net.bootsfaces',
  artifacts: 'bootsfaces BootsFaces',
  uris: 'bootsfaces.net',
  tags: [TAGS],
  jars: [['net.bootsfaces:bootsfaces', '1.5.0', 'Apache-2.0']],
};
