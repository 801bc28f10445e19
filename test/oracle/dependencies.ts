// Generates an application's pom.xml from the jars that it is served with.
import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';

const parser = new XMLParser({ parseTagValue: false, isArray: (name) => name === 'item' });
const { executions } = parser.parse(readFileSync(new URL('pom.xml', import.meta.url))).project.build.plugins.plugin;
const JARS = new Map(executions.execution.map(({ id, configuration }) => [id, configuration.artifactItems.item]));

function formatDependency(jar) {
  const elements = Object.entries(jar).map(([name, text]) => `<${name}>${text}</${name}>`);
  return `<dependency>${elements.join('')}</dependency>`;
}

/**
 * Returns a POM that declares Weld, `libraries` and `extraParts`. Without Faces in `extraParts`, one check covers both
 * Mojarra and MyFaces.
 */
export function createPom(server, libraries, extraParts = []) {
  const weld = server.parts.filter((part) => part.startsWith('weld-'));
  const jars = [...weld, ...extraParts, ...libraries.map((name) => server.libraries[name])].flatMap((part) =>
    JARS.get(part),
  );
  return [
    '<project><modelVersion>4.0.0</modelVersion>',
    '<groupId>shop</groupId><artifactId>shop</artifactId><version>1</version><packaging>war</packaging>',
    `<dependencies>${jars.map(formatDependency).join('\n')}</dependencies></project>`,
  ].join('\n');
}
