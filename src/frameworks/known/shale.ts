import type { Framework } from '../framework.js';

export const SHALE: Framework = {
  name: 'Shale',
  packages: 'org.apache.shale',
  references: { findOutcomes: () => [] },
  implicitNames: 'dialog dialogScope jndi',
  groupsWithBeans: 'org.apache.shale',
  beanAnnotations: [{ simpleNames: 'Bean', packages: /^org\.apache\.shale\./, nameElements: ['name'], container: {} }],
};
