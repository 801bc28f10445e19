import type { XmlElement } from '../../source/xml.js';
import { selectElementsAt, selectText, selectTexts } from '../elements.js';

export function getPluginIds(parents: readonly XmlElement[]): string[] {
  return parents.flatMap((parent) => selectTexts(parent, 'plugins', 'plugin', 'artifactId'));
}

/** Returns the configurations of the plugin `artifact` and of its executions, except executions with a test goal. */
export function getPluginConfigurations(buildElements: readonly XmlElement[], artifact: string): XmlElement[] {
  const parents = [...buildElements, ...buildElements.flatMap((build) => selectElementsAt(build, 'pluginManagement'))];
  return parents
    .flatMap((parent) => selectElementsAt(parent, 'plugins', 'plugin'))
    .filter((plugin) => selectText(plugin, 'artifactId') === artifact)
    .flatMap((plugin) => {
      const executions = selectElementsAt(plugin, 'executions', 'execution').filter(
        (execution) => !selectTexts(execution, 'goals', 'goal').some((goal) => goal.includes('test')),
      );
      return [plugin, ...executions].flatMap((parent) => selectElementsAt(parent, 'configuration'));
    });
}
