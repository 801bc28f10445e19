import { getChildren, getChildText, selectElements } from '../../source/xml.js';
import {
  type LazyNameDeclaration,
  type NameSearchResult,
  collectMalformedSources,
  resolveTypeName,
} from '../name-declarations.js';
import type { Framework } from '../framework.js';
import { getAllElements, type Project } from '../project.js';
import { ROW_VARIABLE, type TagTable, TARGET } from '../tag.js';
import { TRINIDAD, TRINIDAD_TAGS } from './trinidad.js';

const TAGS: TagTable = {
  ...TRINIDAD_TAGS,
  namespace: 'http://xmlns.oracle.com/adf/faces/rich',
  legacyNamespaces: 'http://xmlns.oracle.com/adf/faces',
  specs: {
    ...TRINIDAD_TAGS.specs,
    'listView carousel': { variables: { var: ROW_VARIABLE } },
    setPropertyListener: { attributeUses: { to: TARGET } },
  },
};

/** Faces does not search these scopes, so a page must qualify the bean with its scope. */
const ADF_ONLY_SCOPES = ['pageFlow', 'backingBean'];

/** The managed beans of adfc-config.xml and of the task flows. */
function findManagedBeans({ descriptors, classes }: Project): NameSearchResult[] {
  const files = descriptors.getByKind('adf-controller');
  const beans = getAllElements(files).filter(({ name }) => name === 'managed-bean');
  const declarations = beans.flatMap((bean) => {
    const scope = getChildText(bean, 'managed-bean-scope') ?? 'none';
    return getChildren(bean, 'managed-bean-name').flatMap(({ text, textLocation }): LazyNameDeclaration[] => {
      const getType: LazyNameDeclaration['getType'] = () =>
        resolveTypeName(getChildText(bean, 'managed-bean-class'), classes);
      const declaration = {
        name: text,
        kind: 'bean',
        getType,
        origin: 'the managed bean of ADF',
        location: textLocation,
      } as const;
      return [
        { ...declaration, scopeMapName: `${scope}Scope` },
        ...(ADF_ONLY_SCOPES.includes(scope) ? [] : [declaration]),
      ];
    });
  });
  return [...declarations, ...collectMalformedSources(files)];
}

export const ADF: Framework = {
  name: 'Oracle ADF',
  packages: 'oracle.adf oracle.adfinternal com.oracle.adf',
  uris: 'xmlns.oracle.com/adf',
  implicitNames: `${TRINIDAD.implicitNames} backingBeanScope=java.util.Map<String,Object>
    bindings data securityContext adfFacesContext controllerContext adfContext adfBundle attrs`,
  descriptors: [{ kind: 'adf-controller', rootElements: 'adfc-config' }],
  findBeans: findManagedBeans,
  references: {
    findOutcomes: ({ descriptors }) =>
      selectElements(getAllElements(descriptors.getByKind('adf-controller')), 'from-outcome').map(({ text }) => text),
  },
  tags: [TAGS],
};
