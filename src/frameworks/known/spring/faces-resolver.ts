// Faces can access Spring beans only through an EL resolver.
import type { Dependency } from '../../../build/layout.js';
import { createWordMatcher } from '../../../source/words.js';
import { collectTextualReferences } from '../../../source/xml-prefilter.js';
import { selectElements } from '../../../source/xml.js';
import { memoizeWeak } from '../../../support/memoize.js';
import type { BeanDefect, Deployment } from '../../name-declarations.js';
import { getRootElements, isDeploymentKnown } from '../../project.js';
import { createPrefixMatcher } from '../../detection.js';

/** Libraries that register a resolver automatically, or whose pages Spring renders. */
const isIntegrationPackage = createPrefixMatcher(
  'org.joinfaces org.springframework.webflow org.springframework.faces org.jboss.seam',
);
const INTEGRATION_CODE_PATTERN =
  /springframework\.web\.jsf\.(?:el|Delegating|SpringBean)|ELResolver|VariableResolver|[eE]xposed?ContextBean|ServletContextAttributeExporter/;
const INTEGRATION_XML_MARKERS = [
  'exposeContextBeansAsAttributes',
  'exposedContextBeanNames',
  'ServletContextAttributeExporter',
];
const isUnrelatedResolver = createPrefixMatcher('org.primefaces org.omnifaces');

function canIntegrateSpring({ group, artifact }: Dependency): boolean {
  const isBridge = artifact.includes('spring') && /faces|jsf|integration/.test(`${group} ${artifact}`);
  return isIntegrationPackage(group) || (isBridge && !group.startsWith('org.springframework.'));
}

export const findMissingResolverDefect = memoizeWeak(
  ({ project, unresolvedSources }: Deployment): BeanDefect | undefined => {
    const { layout, descriptors, classes } = project;
    const configs = descriptors.getByKind('faces-config');
    if (!isDeploymentKnown(layout) || unresolvedSources.length > 0) return undefined;
    if (layout.runtime.faces === undefined && configs.length === 0) return undefined;
    const resolvers = ['el-resolver', 'variable-resolver'].flatMap((name) =>
      selectElements(getRootElements(configs), 'application', name),
    );
    const isIntegrated =
      resolvers.some(({ text }) => !isUnrelatedResolver(text)) ||
      layout.dependencies.some(canIntegrateSpring) ||
      [...classes.imports].some(isIntegrationPackage) ||
      descriptors
        .getByKind('spring')
        .some(
          ({ file }) =>
            createWordMatcher(INTEGRATION_XML_MARKERS)(file) ||
            collectTextualReferences(file).some((uri) => uri.includes('webflow')),
        ) ||
      classes.code.findFilesMatching(INTEGRATION_CODE_PATTERN).length > 0;
    if (isIntegrated) return undefined;
    return {
      cause: 'it is a Spring bean, and no EL resolver exposes Spring beans to Faces',
      suggestedFix:
        'Add <el-resolver>org.springframework.web.jsf.el.SpringBeanFacesELResolver</el-resolver> to faces-config.xml.',
      isApplicationWide: true,
    };
  },
);
