import { NAMING_CONTAINER } from '../../component.js';
import type { Framework } from '../../framework.js';
import { collectAttributeValues } from '../../project.js';
import {
  ANY_METHOD,
  createBeanVariable,
  VALUE_OR_METHOD,
  toPageScoped,
  ROW_VARIABLE,
  type TagTable,
  TARGET,
} from '../../tag.js';
import { SELECT_ITEMS_SPEC } from '../faces.js';
import { findSeamNames } from './components.js';

const TAGS: TagTable = {
  namespace: 'http://jboss.com/products/seam/taglib',
  legacyNamespaces: 'http://jboss.org/schema/seam/taglib',
  // Seam's function mapper registers these two functions without a descriptor.
  implicitPrefix: 's',
  functions: {
    hasRole: [['boolean', 'java.lang.String']],
    hasPermission: [
      ['boolean', 'java.lang.Object', 'java.lang.String'],
      ['boolean', 'java.lang.String', 'java.lang.String', 'java.lang.Object'],
    ],
  },
  defaultUse: VALUE_OR_METHOD,
  specs: {
    decorate: { role: 'decorate', fixedVariables: { invalid: 'java.lang.Boolean', required: 'java.lang.Boolean' } },
    selectItems: SELECT_ITEMS_SPEC,
    fileUpload: { attributeUses: { data: TARGET, contentType: TARGET, fileName: TARGET, fileSize: TARGET } },
    'link button': { attributeUses: { action: ANY_METHOD } },
  },
};

function createDocumentTagTable(name: string, specs: TagTable['specs']): TagTable {
  const [namespace, legacyNamespaces] = [
    `http://jboss.com/products/seam/${name}`,
    `http://jboss.org/schema/seam/${name}`,
  ];
  return { namespace, legacyNamespaces, defaultUse: VALUE_OR_METHOD, specs };
}

const EXCEL = createDocumentTagTable('excel', { worksheet: { variables: { var: ROW_VARIABLE } } });
const MAIL = createDocumentTagTable('mail', {
  attachment: { variables: { status: toPageScoped(createBeanVariable()) } },
});

const FRAMEWORK_PACKAGE = 'org.jboss.seam.framework';

function formatHomeProperties(entityType: string): string {
  return `instance=${entityType} id=java.lang.Object idDefined=boolean managed=boolean`;
}

function formatQueryProperties(entityType: string): string {
  return `resultList=java.util.List<${entityType}> singleResult=${entityType} dataModelSelection=${entityType}
    dataModel=javax.faces.model.DataModel<${entityType}> resultCount=long pageCount=int firstResult=int maxResults=int
    nextFirstResult=int previousFirstResult=int lastFirstResult=long nextExists=boolean previousExists=boolean
    paginated=boolean order=java.lang.String orderColumn=java.lang.String orderDirection=java.lang.String`;
}

// As of Seam 2.3.
const CONTROLLER_MEMBERS = 'persistenceContext clearDirty entityManager session';
const HOME_MEMBERS = `${CONTROLLER_MEMBERS} instance newInstance clearInstance id idDefined entityClass managed createdMessage
  updatedMessage deletedMessage create find persist update remove`;
const QUERY_MEMBERS = `${CONTROLLER_MEMBERS} resultList singleResult resultCount dataModel dataModelSelection
  dataModelSelectionIndex ejbql groupBy hints restrictions restrictionExpressionStrings restrictionLogicOperator order
  orderColumn orderDirection firstResult maxResults nextFirstResult previousFirstResult lastFirstResult pageCount paginated
  nextExists previousExists first previous next last refresh validate`;

export const SEAM: Framework = {
  name: 'Seam',
  packages: 'org.jboss.seam',
  artifacts: 'jboss-seam',
  // Excludes the tag namespace, which pages often keep after a migration to CDI.
  uris: `jboss.com/products/seam/components jboss.com/products/seam/core jboss.com/products/seam/pages
    jboss.org/schema/seam/components jboss.org/schema/seam/core jboss.org/schema/seam/pages`,
  implicitNames: `identity credentials rememberMe identityManager permissionManager localeSelector localeConfig timeZoneSelector
    locale=java.util.Locale timeZone=java.util.TimeZone themeSelector theme conversation conversationList
    conversationStack conversationEntries switcher manager redirect facesMessages statusMessages facesPage pages
    uiComponent validation httpError captcha resourceBundle interpolator expressions events userPrincipal
    currentDate=java.util.Date currentTime=java.util.Date currentDatetime=java.util.Date renderer transaction
    eventContext pageContext conversationContext sessionContext applicationContext businessProcessContext
    methodContext servletContexts parameters entityManager actor pageflow businessProcess taskInstance
    processInstance taskInstanceList pooledTaskInstanceList taskInstanceListForType taskInstancePriorityList
    pooledTask transition cacheProvider mailSession openid entityConverter invalid required org
    userAction userSearch users roleAction roleSearch roles permissionSearch permissions selectedUser selectedRole
    selectedPermission permissionMapper persistentPermissionResolver ruleBasedPermissionResolver passwordHash
    facesSecurityEvents dispatcher timerHandle userAgent servletSession isUserInRole jbpmContext
    captchaImage configuration contexts conversationPropagation dataModels dateConverter excelExporter identityStore
    init jbpm processInstanceFinder processInstanceList resourceLoader timeZones tokenStore validators webSession
    bundles userLocale defaultLocale userTimeZone defaultTimeZone availableLocales authenticatedUser`,
  groupsWithBeans: 'org.jboss.seam.faces org.jboss.seam.security org.jboss.seam.international org.jboss.solder',
  descriptors: [
    { kind: 'seam', rootElements: 'components pages', contentPattern: /seam/i },
    { kind: 'seam', rootElements: 'component page', contentPattern: /\/seam\// },
  ],
  findBeans: findSeamNames,
  beanMarkerAnnotations: 'Name',
  addedProperties: {
    'java.util.Map': `size=int values=java.util.Collection<$1> keySet=java.util.Set<$0>
      entrySet=java.util.Set<java.util.Map$Entry<$0,$1>>`,
    'java.util.Collection': 'size=int',
    'javax.faces.model.DataModel': 'size=int empty=boolean',
  },
  resolverClass: 'org.jboss.seam.el.SeamELResolver',
  inheritedProperties: {
    [`${FRAMEWORK_PACKAGE}.EntityHome`]: formatHomeProperties('$0'),
    [`${FRAMEWORK_PACKAGE}.HibernateEntityHome`]: formatHomeProperties('$0'),
    [`${FRAMEWORK_PACKAGE}.Home`]: formatHomeProperties('$1'),
    [`${FRAMEWORK_PACKAGE}.EntityQuery`]: formatQueryProperties('$0'),
    [`${FRAMEWORK_PACKAGE}.HibernateEntityQuery`]: formatQueryProperties('$0'),
    [`${FRAMEWORK_PACKAGE}.Query`]: formatQueryProperties('$1'),
  },
  inheritedMemberNames: {
    [`${FRAMEWORK_PACKAGE}.Controller`]: '',
    [`${FRAMEWORK_PACKAGE}.EntityController`]: CONTROLLER_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.EntityHome`]: HOME_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.HibernateEntityHome`]: HOME_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.EntityQuery`]: QUERY_MEMBERS,
    [`${FRAMEWORK_PACKAGE}.HibernateEntityQuery`]: QUERY_MEMBERS,
  },
  hasJbossEl: true,
  evaluatesMessages: true,
  isJavaxOnly: true,
  references: {
    findOutcomes: ({ descriptors }) => collectAttributeValues(descriptors.getByKind('seam'), 'if-outcome'),
    isBeanNameConverterId: true,
  },
  tags: [TAGS, EXCEL, MAIL],
  components: [{ namespaces: TAGS.namespace, specs: { decorate: NAMING_CONTAINER } }],
};
