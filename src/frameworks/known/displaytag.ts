import type { Framework } from '../framework.js';
import { createBeanVariable, mapAttributesToVariable, toPageScoped, type TagTable, VALUE } from '../tag.js';

const TAGS: TagTable = {
  namespace: 'http://displaytag.sf.net',
  legacyNamespaces: 'http://displaytag.sf.net/el',
  defaultUse: VALUE,
  specs: {
    table: {
      variables: {
        ...mapAttributesToVariable('id uid', createBeanVariable(undefined, 'name', 'list')),
        varTotals: toPageScoped(createBeanVariable()),
      },
    },
  },
};

export const DISPLAYTAG: Framework = {
  name: 'displaytag',
  dataModelClasses: 'org.displaytag.pagination.PaginatedList',
  tags: [TAGS],
};
