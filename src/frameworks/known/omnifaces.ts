import {
  type ComponentTable,
  NAMING_CONTAINER,
  FORM,
  HANDLER,
  LABEL,
  POSSIBLE_NAMING_CONTAINER,
  DYNAMIC_CHILDREN,
  PARTIAL_UPDATE,
} from '../component.js';
import type { Framework } from '../framework.js';
import type { Project } from '../project.js';
import { NO_ARGUMENTS } from '../signatures.js';
import {
  ANY_METHOD,
  type AttributeUse,
  BOUND,
  VALUE_OR_METHOD,
  UNKNOWN_VARIABLE,
  toPageScoped,
  PAGE_SCOPED_STRING,
  createTypedVariable,
  ROW_VARIABLE,
  type TagTable,
} from '../tag.js';
import { CDI_CONTAINER } from './cdi/cdi.js';
import {
  COMPONENT_SPEC,
  CONVERTER_SPEC,
  INPUT_SPEC,
  RESOURCE_SPEC,
  SELECT_ITEMS_SPEC,
  VALIDATOR_SPEC,
  VIEW_PARAM_SPEC,
} from './faces.js';

/** From version 5.6, an action that names no method is read as a property or a map key. */
const VIEW_ACTION: AttributeUse = {
  ...NO_ARGUMENTS,
  findOverride: (context) => context.isVersionInRange('omnifaces', { to: '5.5.999' }) !== true && VALUE_OR_METHOD,
};

const TAGS: TagTable = {
  namespace: 'omnifaces',
  legacyNamespaces: 'http://omnifaces.org/ui http://omnifaces.org/functions',
  defaultDeclaration: { prefix: 'of', namespace: 'http://omnifaces.org/functions' },
  catalogue: 'omnifaces',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    form: { role: 'form' },
    'inputFile inputHidden': { attributeUses: { ...COMPONENT_SPEC.attributeUses, ...INPUT_SPEC.attributeUses } },
    'commandScript viewAction': COMPONENT_SPEC,
    viewAction: { attributeUses: { action: VIEW_ACTION } },
    'deferredScript criticalStylesheet graphicImage': RESOURCE_SPEC,

    'viewParam hashParam': VIEW_PARAM_SPEC,
    converter: CONVERTER_SPEC,
    validator: VALIDATOR_SPEC,
    scriptParam: { attributeUses: { value: BOUND } },
    'methodParam cacheValue': { role: 'param' },
    methodParam: { attributeUses: { value: ANY_METHOD } },
    massAttribute: { role: 'mass-attribute' },
    tagAttribute: { role: 'default' },
    loadBundle: { role: 'bundle' },
    importConstants: { role: 'import-constants', enumMethod: 'members' },
    importFunctions: { role: 'import-functions' },
    selectItemGroups: SELECT_ITEMS_SPEC,
    'outputFormat url': { variables: { var: PAGE_SCOPED_STRING } },
    messages: { variables: { var: createTypedVariable('jakarta.faces.application.FacesMessage') } },
    resolveComponent: { variables: { name: toPageScoped(UNKNOWN_VARIABLE) } },
    tree: {
      variables: {
        var: ROW_VARIABLE,
        varNode: createTypedVariable('org.omnifaces.model.tree.TreeModel'),
      },
    },
  },
};

/** FacesViews serves the pages of its scanned directories as if they were in the web root. */
function findFacesViewsOutcomes(
  { layout }: Project,
  getContextParameter: (name: string) => string | undefined,
): string[] | undefined {
  const scanPaths = getContextParameter('org.omnifaces.FACES_VIEWS_SCAN_PATHS')?.split(',') ?? [];
  const directories = [
    ...scanPaths.map((scanPath) => scanPath.trim().replace(/\/?(?:\*.*)?$/, '/')),
    '/WEB-INF/faces-views/',
  ];
  const views = directories.flatMap((directory) =>
    layout.web.paths
      .filter((path) => path.startsWith(directory) && path.endsWith('.xhtml'))
      .map((path) => path.slice(directory.length - 1, -'.xhtml'.length)),
  );
  const isLowercased = getContextParameter('org.omnifaces.FACES_VIEWS_LOWERCASED_REQUEST_URI') === 'true';
  const lowercasedViews = isLowercased ? views.map((view) => view.toLowerCase()) : [];
  return scanPaths.length + views.length > 0 ? [...views, ...lowercasedViews] : undefined;
}

/** CDNResourceHandler takes a list of `library:name=URL` and `library:*=URL` entries. */
function isCdnResource(
  library: string | undefined,
  name: string,
  getContextParameter: (name: string) => string | undefined,
): boolean {
  const entries = getContextParameter('org.omnifaces.CDN_RESOURCE_HANDLER_URLS')?.split(',') ?? [];
  const ids = library === undefined ? [name] : [`${library}:${name}`, `${library}:*`];
  return entries.some((entry) => ids.includes(entry.replace(/=.*/s, '').trim()));
}

const COMPONENT_TABLE: ComponentTable = {
  namespaces: TAGS.namespace,
  keywords: 'messages',
  specs: {
    form: FORM,
    tree: NAMING_CONTAINER,
    outputLabel: LABEL,
    'commandScript hashParam scriptParam': PARTIAL_UPDATE,
    moveComponent: { ...POSSIBLE_NAMING_CONTAINER, ...DYNAMIC_CHILDREN },
    inputHidden: { isNonSubmitting: true },
    'converter validator validateBean importConstants importFunctions loadBundle': HANDLER,
    'massAttribute tagAttribute methodParam cacheValue': HANDLER,
  },
};

export const OMNIFACES: Framework = {
  name: 'OmniFaces',
  javaCalls: {
    calls: [
      { methods: 'update', receivers: 'Ajax', argument: 'render-id' },
      { methods: 'oncomplete', receivers: 'Ajax', argument: 'script' },
      { methods: 'findComponent', receivers: 'Components', argument: 'client-id' },
    ],
  },
  packages: 'org.omnifaces',
  artifacts: 'omnifaces',
  uris: 'omnifaces',
  // `now` and `startup` are a Date up to version 3, and from 4 a Temporal with more properties.
  implicitNames: `faces now=java.util.Date now=org.omnifaces.cdi.DateProducer$TemporalDate
    startup=java.util.Date startup=org.omnifaces.cdi.DateProducer$TemporalDate`,
  beanAnnotations: [
    { simpleNames: 'GraphicImageBean', packages: /^org\.omnifaces\.cdi\./, nameElements: [], container: CDI_CONTAINER },
  ],
  dataModelClasses: 'org.omnifaces.model.tree.TreeModel',
  references: {
    products: [
      {
        name: 'omnifaces',
        title: 'OmniFaces',
        replacements: { replacedTags: { commandScript: 'h:commandScript', selectItemGroups: 'f:selectItemGroups' } },
        jars: [
          ['org.omnifaces:omnifaces', '1.1 1.14.1 2.0 2.7.18 3.0 3.14.12 4.0 4.7.1 4.7.14 5.0 5.6.1', 'Apache-2.0'],
        ],
      },
    ],
    resourceLibraries: 'omnifaces',
    findOutcomes: findFacesViewsOutcomes,
    isMappedResource: isCdnResource,
  },
  tags: [TAGS],
  jars: [['org.omnifaces:omnifaces', '1.14.1 2.7.18 3.14.6 4.6.1 5.0 5.6.1', 'Apache-2.0']],
  components: [COMPONENT_TABLE],
};
