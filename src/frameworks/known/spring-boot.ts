import { readProperties } from '../../source/properties.js';
import { readYamlProperties } from '../../source/yaml-properties.js';
import type { Framework } from '../framework.js';
import type { Project } from '../project.js';

const CONFIG_FILES = ['config/application', 'application'].flatMap((name) =>
  ['properties', 'yml', 'yaml'].map((extension) => `${name}.${extension}`),
);
const CONTEXT_PARAMETER = /^server\.(?:servlet\.)?context[-_]?parameters\.?\[?([^\]]+)\]?$/i;
const JOINFACES_PROPERTY = /^(?:joinfaces\.(?:faces|jsf)|jsf)\.([\w-]+)$/i;

/** Spring Boot binds `facelets-skip-comments`, `faceletsSkipComments` and `FACELETS_SKIP_COMMENTS` alike. */
function toContextParameterName(property: string): string | undefined {
  const relaxedName = JOINFACES_PROPERTY.exec(property)?.[1]?.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_');
  return relaxedName?.toUpperCase() ?? CONTEXT_PARAMETER.exec(property)?.[1];
}

/** Returns the context parameters that Spring Boot and JoinFaces derive from the application's properties. */
function getContextParameters({ layout }: Project): [string, string][] {
  return CONFIG_FILES.flatMap((path) => layout.resources.getFile(path) ?? [])
    .flatMap((file): readonly { key: string; value: string }[] =>
      file.path.endsWith('.properties') ? readProperties(file).entries : readYamlProperties(file),
    )
    .flatMap(({ key, value }): [string, string][] => {
      const name = toContextParameterName(key);
      return name === undefined ? [] : [[name, value.trim()]];
    });
}

export const SPRING_BOOT: Framework = {
  name: 'Spring Boot',
  packages: 'org.springframework.boot org.joinfaces',
  artifacts: 'spring-boot',
  implicitNames: 'buildProperties gitProperties',
  settingsFiles: /(?:^|\/)application[\w-]*\.properties$/i,
  references: { isEmbeddedServer: true },
  getContextParameters,
};
