import { getUnknownType, type NameSearchResult } from '../../frameworks/name-declarations.js';
import type { Project } from '../../frameworks/project.js';
import { type JavaNode, toLocation } from '../../java/code/code.js';

/** Whether the call is `name(…)` on a bean configurator, or creates a `NamedLiteral`. */
function isCdiNamingCall({ name, target }: JavaNode): boolean {
  return name === 'of' ? target?.name === 'NamedLiteral' : name === 'NamedLiteral' || target !== undefined;
}

/** Returns the beans that code adds to Spring's registry, or that a CDI extension names. */
export function findRegisteredBeans({ classes: { code } }: Project): NameSearchResult[] {
  const files = code.findFilesMatching(/Bean(?:Factory|Definition|Discovery)|AnnotatedType/);
  const cdiExtensionFiles = code.findFilesMatching(/AfterBeanDiscovery|ProcessAnnotatedType/, files);
  return [
    ...code.findCalls(/register(?:Singleton|BeanDefinition)/, files),
    ...code.findCalls(/name|NamedLiteral|of/, cdiExtensionFiles).filter(isCdiNamingCall),
  ]
    .flatMap(({ operands }) => operands.slice(0, 1))
    .map((nameArgument) => {
      const name = code.evaluateString(nameArgument);
      if (name === undefined) return { kind: 'computed-name', subject: nameArgument.file.path };
      return {
        name,
        kind: 'bean',
        getType: getUnknownType,
        origin: 'a bean that Java registers',
        location: toLocation(nameArgument),
      };
    });
}
