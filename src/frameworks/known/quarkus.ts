import type { Framework } from '../framework.js';

/** Its CDI needs no `@Produces` on a method that has a qualifier. */
export const QUARKUS: Framework = {
  name: 'Quarkus',
  packages: 'io.quarkus io.quarkiverse',
  artifacts: 'quarkus',
  // Panache generates getters and setters for the public fields of its entities.
  java: { weavers: [{ name: 'Panache', isWoven: ({ name }) => /^io\.quarkus\..*\.Panache\w*EntityBase$/.test(name) }] },
  references: { isEmbeddedServer: true },
};
