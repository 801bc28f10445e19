import type { Framework } from '../framework.js';
import { createBeanVariable, mapAttributesToVariable, toPageScoped, type TagTable, VALUE } from '../tag.js';

const TAGS: TagTable = {
  namespace: 'http://tiles.apache.org/tags-tiles',
  legacyNamespaces: 'http://tiles.apache.org/tags-tiles-extras http://struts.apache.org/tags-tiles',
  defaultUse: VALUE,
  specs: {
    importAttribute: { variables: mapAttributesToVariable('name toName', toPageScoped(createBeanVariable())) },
    useAttribute: { variables: mapAttributesToVariable('name id', toPageScoped(createBeanVariable('classname'))) },
  },
};

export const TILES: Framework = {
  name: 'Tiles',
  packages: 'org.apache.tiles org.apache.struts.tiles org.apache.myfaces.tomahawk.application.jsp',
  // Its view handlers treat a view id as the name of a definition.
  references: { findOutcomes: () => [] },
  tags: [TAGS],
};
