import type { RuntimeSettings } from './config.js';

export const EL_VERSIONS = ['2.1', '2.2', '3.0', '4.0', '5.0', '6.0', '6.1'] as const;
export const FACES_VERSIONS = ['1.1', '1.2', '2.0', '2.1', '2.2', '2.3', '3.0', '4.0', '4.1', '5.0'] as const;

/** A platform does not determine the EL implementation, and Tomcat does not include Faces. */
export const RUNTIME_PRESETS = {
  'java-ee-5': { el: 2.1, faces: 1.2 },
  'java-ee-6': { el: 2.2, faces: 2.0 },
  'java-ee-7': { el: 3.0, faces: 2.2 },
  'java-ee-8': { el: 3.0, faces: 2.3 },
  'jakarta-ee-8': { el: 3.0, faces: 2.3 },
  'jakarta-ee-9': { el: 4.0, faces: 3.0 },
  'jakarta-ee-10': { el: 5.0, faces: 4.0 },
  'jakarta-ee-11': { el: 6.0, faces: 4.1 },
  'tomcat-6': { el: 2.1, implementation: 'tomcat' },
  'tomcat-7': { el: 2.2, implementation: 'tomcat' },
  'tomcat-8': { el: 3.0, implementation: 'tomcat' },
  'tomcat-9': { el: 3.0, implementation: 'tomcat' },
  'tomcat-10.0': { el: 4.0, implementation: 'tomcat' },
  'tomcat-10.1': { el: 5.0, implementation: 'tomcat' },
  'tomcat-11': { el: 6.0, implementation: 'tomcat' },
} as const satisfies Record<string, RuntimeSettings>;
