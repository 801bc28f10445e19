import { posix } from 'node:path';
import { type Project, getRootElements } from '../../frameworks/project.js';
import { getChildText, selectElements } from '../../source/xml.js';
import type { WebSettings } from '../application.js';
import { type ContextParameterLookup, getWebDescriptors } from './context-parameters.js';
import { createJspSettingsLookup } from './jsp-settings.js';

const DISABLE_OPTIONAL_PARAMETERS = {
  mojarra: 'com.sun.faces.disableOptionalELResolver',
  myfaces: 'org.apache.myfaces.DISABLE_OPTIONAL_EL_RESOLVER',
};

function normalizeDirectory(value: string | undefined, defaultDirectory: string): string {
  return value ? posix.join('/', value).replace(/\/$/, '') : defaultDirectory;
}

function readPrefixMappings(project: Project): WebSettings['prefixMappings'] {
  const roots = getRootElements(getWebDescriptors(project));
  const facesServletNames = selectElements(roots, 'servlet')
    .filter((servlet) => getChildText(servlet, 'servlet-class')?.endsWith('FacesServlet'))
    .map((servlet) => getChildText(servlet, 'servlet-name'));
  const mappings = selectElements(roots, 'servlet-mapping').flatMap((mapping) =>
    selectElements([mapping], 'url-pattern').flatMap(({ text }) => {
      const prefix = /^(\/.+\/)\*$/.exec(text)?.[1];
      return prefix === undefined
        ? []
        : { prefix, isFaces: facesServletNames.includes(getChildText(mapping, 'servlet-name')) };
    }),
  );
  return [...mappings, { prefix: '/faces/', isFaces: true }];
}

export function createWebSettings(project: Project, getContextParameter: ContextParameterLookup): WebSettings {
  const isEnabled = (name: string): boolean => getContextParameter(name)?.toLowerCase() === 'true';
  const facesRelease = project.layout.runtimeReleases.faces;
  const xmlExtensions = selectElements(
    getRootElements(project.descriptors.getByKind('faces-config')),
    'faces-config-extension',
    'facelets-processing',
  )
    .filter((processing) => ['xml', 'jspx'].includes(getChildText(processing, 'process-as') ?? ''))
    .flatMap((processing) => getChildText(processing, 'file-extension') ?? []);
  return {
    isSkippingComments: (path) =>
      isEnabled('FACELETS_SKIP_COMMENTS') || xmlExtensions.some((extension) => path.endsWith(extension)),
    isOptionalUnwrappingDisabled: Object.entries(DISABLE_OPTIONAL_PARAMETERS).some(
      ([product, name]) => isEnabled(name) && (!facesRelease?.isBundled || facesRelease.product === product),
    ),
    resourcesDirectory: normalizeDirectory(getContextParameter('WEBAPP_RESOURCES_DIRECTORY'), '/resources'),
    contractsDirectory: normalizeDirectory(getContextParameter('WEBAPP_CONTRACTS_DIRECTORY'), '/contracts'),
    faceletsSuffixes: [
      '.xhtml',
      ...['FACELETS_SUFFIX', 'FACELETS_VIEW_MAPPINGS', 'DEFAULT_SUFFIX'].flatMap(
        (name) => getContextParameter(name)?.match(/\.\w+/g) ?? [],
      ),
    ],
    prefixMappings: readPrefixMappings(project),
    getJspSettings: createJspSettingsLookup(getWebDescriptors(project), project.layout.web.paths),
  };
}
