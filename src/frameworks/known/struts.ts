import type { Framework } from '../framework.js';
import {
  createBeanVariable,
  mapAttributesToVariable,
  VALUE_OR_METHOD,
  INDEX_VARIABLE,
  toPageScoped,
  createTypedVariable,
  type TagSpec,
  type TagTable,
  VALUE,
  type TagVariable,
} from '../tag.js';

const NAMESPACE_PREFIX = 'http://struts.apache.org/tags-';

function createTagTable(name: string, specs: TagTable['specs']): TagTable {
  return { namespace: NAMESPACE_PREFIX + name, defaultUse: VALUE, specs };
}

function createPageScopedIdSpec(variable: TagVariable): TagSpec {
  return { variables: { id: toPageScoped(variable) } };
}

const DEFINE = createPageScopedIdSpec(createBeanVariable('type'));
const SIZE = createPageScopedIdSpec(INDEX_VARIABLE);
const ITERATE: TagSpec = { variables: { id: createBeanVariable('type', 'collection'), indexId: INDEX_VARIABLE } };
const MESSAGES: TagSpec = { variables: { id: createTypedVariable('java.lang.String') } };

/** Struts 2 names an element with `var`, and before 2.1 with `id`. */
const STRUTS_2: TagTable = {
  namespace: '/struts-tags',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    iterator: { variables: mapAttributesToVariable('id status', createBeanVariable()) },
    set: { variables: mapAttributesToVariable('id name', toPageScoped(createBeanVariable())) },
  },
};

export const STRUTS: Framework = {
  name: 'Struts',
  tags: [
    createTagTable('bean', {
      define: DEFINE,
      size: SIZE,
      'cookie header include page parameter resource struts': createPageScopedIdSpec(createBeanVariable()),
    }),
    createTagTable('logic', { iterate: ITERATE }),
    createTagTable('html', { messages: MESSAGES }),
    createTagTable('nested', {
      define: DEFINE,
      size: SIZE,
      iterate: ITERATE,
      messages: MESSAGES,
      writeNesting: createPageScopedIdSpec(createBeanVariable()),
    }),
    STRUTS_2,
  ],
  namespaceRewrites: [
    [
      /^http:\/\/(?:jakarta\.apache\.org\/struts|struts\.apache\.org)\/tags-([a-z]+)(?:-el|-1\.\d)?$/,
      `${NAMESPACE_PREFIX}$1`,
    ],
  ],
};
